"""Records that can't be what they are said to be: a wrong layer or field is refused, and repeated calls are noticed."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number, percent
from qgis_waterrel.evidence.records.period import Period
from qgis_waterrel.inputs.field_names import plain_name, whole_words
from qgis_waterrel.inputs.text import distinct_texts

REPEAT_WINDOW_DAYS = 3  # calls about one break come within this time
_FIRST_RECORDS = np.datetime64("1850")
_MOST_IMPOSSIBLE = 0.1  # of the dates; fewer are typing errors
_FEWEST_TO_JUDGE = 10  # records
_FEWEST_IN_A_SERIES = 30
_SERIAL_NAMES = "^(?:fid|ogc fid|gid|oid|objectid|object id|rowid|pk|id)$"
_LEAST_REPEATS = 0.05  # of the breaks, beyond those that chance explains
_FEWEST_TO_SHOW_AN_AREA = 30  # broken pipes; the outline of fewer is much smaller than the area they come from
_LEAST_COVERED = 0.4  # of the pipe length


def impossible_dates(dates: np.ndarray) -> np.ndarray:
    """Which are in the future, or before any utility kept records."""
    return (dates > np.datetime64("today") + np.timedelta64(2, "D")) | (dates < _FIRST_RECORDS)  # time zones differ


def date_field_fault(values: pd.Series, dates: np.ndarray) -> str:
    """Why a field can't hold the dates of breaks; "" if it can. `dates` is how its values were read."""
    codes, texts = distinct_texts(values)
    filled, read = np.array([bool(text) for text in texts])[codes], ~np.isnat(dates)
    if _is_serial(str(values.name), [text for text in texts if text], int(filled.sum())):
        return tr("It holds serial numbers.")
    if filled.sum() >= _FEWEST_TO_JUDGE and 0 < read.sum() < filled.sum() / 2:
        return tr("Only {count} of its {total} values are dates.", count=number(read.sum()), total=number(filled.sum()))
    if (impossible := int(impossible_dates(dates).sum())) > max(_MOST_IMPOSSIBLE * read.sum(), 1):
        first, last = (
            int(each.astype("datetime64[Y]").astype(int)) + 1970 for each in (dates[read].min(), dates[read].max())
        )
        text = tr("Its values run from the year {first} to {last}, and {count} are in the future or before 1850.")
        return text.format(first=first, last=last, count=number(impossible))
    return ""


def refuse_wrong_dates(values: pd.Series, dates: np.ndarray, layer: str) -> None:
    """Raise InputError if the field can't hold the dates of breaks."""
    if fault := date_field_fault(values, dates):
        text = tr(
            "Layer '{layer}': field '{field}' can't be the date of the breaks. {cause} Check that the layer holds your "
            "break records, and choose its date field."
        )
        raise InputError(text.format(layer=layer, field=values.name, cause=fault))


def refuse_if_mostly_unmatched(unmatched: int, matched: int, layer: str) -> None:
    """Rates from a minority of the breaks would be far too low."""
    if unmatched > matched and unmatched + matched >= _FEWEST_TO_JUDGE:
        text = tr(
            "Layer '{layer}': no pipe was found for {count} of the {total} breaks, so the rates would be far too low. "
            "Check the id fields, the tolerance for breaks and the layers' CRS. If those breaks belong to another "
            "network, leave them out with 'Breaks that count'."
        )
        raise InputError(text.format(layer=layer, count=number(unmatched), total=number(unmatched + matched)))


def coverage_warning(shapes: np.ndarray, km: np.ndarray, breaks: np.ndarray) -> str:
    """What to say if the records seem to be those of one district; "" if not. Each array has a row for each pipe."""
    if (breaks > 0).sum() < _FEWEST_TO_SHOW_AN_AREA:
        return ""
    outline = shapely.convex_hull(shapely.multipoints(shapely.get_coordinates(shapes[breaks > 0])))
    shapely.prepare(outline)
    if (share := km[shapely.intersects(outline, shapes)].sum() / km.sum()) >= _LEAST_COVERED:
        return ""
    return tr(
        "All the breaks lie in an area with only {share} of the pipe length. If the records cover only that area, the "
        "rates and SAIDI are much too low.",
        share=percent(share),
    )


def too_soon(asset: np.ndarray, dates: np.ndarray, days: float) -> np.ndarray:
    """Which records follow another on the same pipe sooner than this."""
    order = np.lexsort((dates, asset))
    soon = np.zeros(len(asset), dtype=bool)
    soon[order[1:]] = (np.diff(asset[order]) == 0) & (np.diff(dates[order]) / np.timedelta64(1, "D") < days)
    return soon


def likely_repeats(asset: np.ndarray, dates: np.ndarray, period: Period) -> int:
    """How many records follow another on their pipe within days; 0 unless that is far more than chance explains."""
    if (dates == dates.astype("datetime64[M]")).all():  # only years or months
        return 0
    soon, counts = int(too_soon(asset, dates, REPEAT_WINDOW_DAYS).sum()), np.bincount(asset)
    window = min(REPEAT_WINDOW_DAYS / (365 * (period.end - period.start)), 1)
    by_chance = float((counts * (1 - (1 - window) ** np.maximum(counts - 1, 0))).sum())
    return soon if soon - by_chance > max(_LEAST_REPEATS * len(asset), 4 * by_chance**0.5, 2) else 0


def repeats_warning(repeats: int, counted: int) -> str:
    """What to say of `likely_repeats`."""
    return tr(
        "{count} records follow another on the same pipe within {days} days. If they are repeated calls about the same "
        "break, the rates are {share} too high: set 'Days within which a record is a repeat' to {days}.",
        count=number(repeats),
        days=REPEAT_WINDOW_DAYS,
        share=percent(repeats / (counted - repeats)),
    )


def _is_serial(field: str, texts: list[str], filled: int) -> bool:
    """Whole numbers that never repeat, in a field named as a key or with hardly a number skipped."""
    if len(texts) < max(filled, 2) or not all(text.isdecimal() and len(text) < 16 for text in texts):
        return False
    numbers = np.array(list(map(int, texts)), np.int64)
    if whole_words(_SERIAL_NAMES).search(plain_name(field)):
        return True
    are_years = numbers.min() >= 1850 and numbers.max() <= np.datetime64("today", "Y").astype(int) + 1970
    return len(numbers) >= _FEWEST_IN_A_SERIES and not are_years and np.mean(np.diff(np.sort(numbers)) == 1) > 0.9
