"""Diameters as they are typed: DN50, 1.25", 1 1/4", 160/63, Ø110, 110x6,6."""

from __future__ import annotations

import math
import re
import unicodedata

import numpy as np
import pandas as pd

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.text import distinct_texts, redecoded
from qgis_waterrel.inputs.values import Parsed

MM_PER_UNIT = {"mm": 1.0, "in": 25.4, "cm": 10.0, "m": 1000.0}
UNITS = tuple(MM_PER_UNIT)
NARROWEST_MM, WIDEST_MM = 10.0, 5000.0

_METRIC_SIZES = (
    *(13, 15, 16, 19, 20, 25, 32, 40, 50, 60, 63, 65, 70, 75, 80, 90, 100, 110, 125, 140, 150, 160, 175, 180, 200, 225),
    *(250, 280, 300, 315, 350, 355, 375, 400, 450, 500, 560, 600, 630, 700, 710, 750, 800, 900, 1000, 1200, 1400),
)
_INCH_SIZES = (0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 6, 8, 10, 12, 14, 15, 16, 18, 20, 24, 30, 36, 42, 48, 54, 60, 72)
_NARROWEST_TYPICAL_MM, _WIDEST_USUAL_MM = 13.0, 1500.0
_NEARLY_ALL = 0.9

_UNKNOWN = re.compile(r"(0|-1|-9{2,}|9{4,})([.,]0*)?")
_NUMBER = r"(?:\d+(?:[.,]\d+)?|[.,]\d+)"
_SIZE = re.compile(
    rf"""(?:(?P<nominal>dn|de|da|ду|дн|dy)|od|id|nps|dia(?:m|meter)?|[dдøφф⌀∅])?(?:(?<=\D)-)?[ .:=]*?
    (?:(?:(?P<whole>\d+)[ -])?(?P<top>[1357])/(?P<bottom>[248]|16)(?![\d.,])
      |(?P<first>{_NUMBER})(?:\ ?(?P<by>[xх×*/])\ ?(?P<second>{_NUMBER}))?)
    \ ?(?:(?P<mm>mm|мм)|(?P<cm>cm|см)|(?P<m>m|м)|(?P<in>"|''|”|“|′′|in|inch|inches|zoll|po|pouces?|pulg\w*|дюйм\w*))?\.?
    (?:\ ?(?:pn|sdr)\ ?{_NUMBER})*""",
    re.VERBOSE,
)
# Among other words a number is a diameter only if it says so: "PIPA 150mm", "PVC DN110", but not "PE 100".
_INSIDE_WORDS = re.compile(
    rf"""(?:(?<![^\W\d])(?:dn|ду)|[ø⌀∅])\ ?{_NUMBER}(?:\ ?[xх×*/]\ ?{_NUMBER})?(?:\ ?(?:mm|мм|"))?
    |(?<![\d.,/-])(?:(?:\d+[ -])?\d/\d|{_NUMBER}(?:\ ?[xх×*]\ ?{_NUMBER})?)\ ?(?:(?:mm|мм|inch|zoll)\b|")""",
    re.VERBOSE,
)


def parse_diameters(values: pd.Series, unit: str = "mm") -> Parsed:
    """Diameters in millimetres. `unit`, one of UNITS, is that of the values that name none."""
    if unit not in MM_PER_UNIT:
        raise InputError(tr("'{value}' is not one of: {known}.", value=unit, known=", ".join(UNITS)))
    codes, texts = distinct_texts(values)
    given = np.array([bool(text) and not _UNKNOWN.fullmatch(text) for text in texts])
    sizes = np.array([_millimetres(text, unit) for text in texts]).round(3)
    good = given & (sizes > 0) & (sizes <= WIDEST_MM)
    return Parsed(np.where(good, sizes, np.nan)[codes], (given & ~good & (sizes != 0))[codes])


def likelier_unit(values: pd.Series, unit: str) -> str | None:
    """Another unit for the plain numbers, if the pipes could not be so wide or so narrow in this one."""
    sizes = _plain_numbers(values)
    if not len(sizes) or len(sizes) < np.isfinite(parse_diameters(values).values).sum() / 2:
        return None
    as_inches, as_metric = np.isin(sizes, _INCH_SIZES).mean(), np.isin(sizes, _METRIC_SIZES).mean()

    def possible(each: str) -> bool:
        millimetres = sizes * MM_PER_UNIT[each]
        return np.median(millimetres) >= _NARROWEST_TYPICAL_MM and (millimetres > _WIDEST_USUAL_MM).mean() <= 0.25

    if possible(unit):  # but trunk mains of 16 to 36 are no sizes in millimetres
        return "in" if unit == "mm" and possible("in") and as_inches >= _NEARLY_ALL > as_metric else None
    as_centimetres = np.isin(sizes * 10, _METRIC_SIZES).mean()
    order = ["mm", "cm", "in", "m"] if as_centimetres >= _NEARLY_ALL > as_inches else ["mm", "in", "m"]
    return next(filter(possible, ["m", *order] if np.quantile(sizes, 0.9) < 1.25 else order), None)


def unit_warning(values: pd.Series, unit: str, field: str) -> str | None:
    """A warning if the diameters would make more sense in another unit."""
    texts = {
        "mm": tr("The diameters in field '{field}' look like millimetres. Check the unit."),
        "cm": tr("The diameters in field '{field}' look like centimetres. Check the unit."),
        "m": tr("The diameters in field '{field}' look like metres. Check the unit."),
        "in": tr("The diameters in field '{field}' look like inches. Check the unit."),
    }
    other = likelier_unit(values, unit)
    return other and texts[other].format(field=field)


def look_like_diameters(values: pd.Series) -> bool:
    """Whether a field's values alone show that they are diameters: they say DN or mm, or are the standard sizes."""
    sizes = _plain_numbers(values)
    if len(sizes) < len(values) / 2:
        known = parse_diameters(values).values
        return bool(np.isin(known, _METRIC_SIZES).mean() + np.isin((known / 25.4).round(2), _INCH_SIZES).mean() > 0.5)
    found = set(sizes)
    # Roughness coefficients, percentages, pressure classes and codes also fall on some of these sizes.
    metric = np.isin(sizes, _METRIC_SIZES).mean() >= _NEARLY_ALL and max(found) > 100
    metric = metric and bool(found & {32, 63, 160, 200, 225, 250, 300, 315, 400})
    inches = np.isin(sizes, _INCH_SIZES).mean() >= _NEARLY_ALL and {6, 8} <= found and not found & {5, 7}
    return len(found) >= 3 and bool(metric or inches)


def _plain_numbers(values: pd.Series) -> np.ndarray:
    """The sizes that name no unit, as they are written."""
    as_mm, as_m = (parse_diameters(values, unit).values for unit in ("mm", "m"))
    return as_mm[~np.isnan(as_mm) & (as_mm != as_m)]


def _millimetres(text: str, unit: str) -> float:
    for attempt in (text, *(other for other, _ in redecoded(text))):
        spelled = unicodedata.normalize("NFKC", re.sub("(?<=[0-9])(?=[¼½¾])", " ", attempt)).replace("⁄", "/")
        spelled = re.sub(r"\b([1-4])[ '’](\d00)\b", r"\1\2", spelled)  # 1 200
        if size := _SIZE.fullmatch(spelled.lower().lstrip("'")):
            return _measure(size, unit)
        inside = _INSIDE_WORDS.findall(spelled.lower()[:200])
        if len(inside) == 1 and (size := _SIZE.fullmatch(inside[0])):
            return _measure(size, unit)
    return math.nan


def _measure(size: re.Match[str], unit: str) -> float:
    if size["top"]:  # only inches come in fractions
        return (int(size["whole"] or 0) + int(size["top"]) / int(size["bottom"])) * MM_PER_UNIT["in"]
    unit = next((name for name in UNITS if size[name]), "mm" if size["nominal"] else unit)
    if unit == "mm" and re.fullmatch(r"[1-4][.,]\d00", size["first"]):  # 1,200
        return float(re.sub("[.,]", "", size["first"]))
    # The larger is the pipe, whether the other is a wall (110x6,6), a liner (160/63) or a count (2x150).
    return max(float(part.replace(",", ".")) for part in (size["first"], size["second"]) if part) * MM_PER_UNIT[unit]
