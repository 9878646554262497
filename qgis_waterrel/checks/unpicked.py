"""Fields that hold materials, diameters, years or numbers of people but were not chosen, known by name or by value."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from qgis_waterrel.checks.suggestion import GRAVE_SHARE, Doubt, example, suggest
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import number
from qgis_waterrel.inputs import field_names
from qgis_waterrel.inputs.dates import parse_years
from qgis_waterrel.inputs.diameters import look_like_diameters, parse_diameters
from qgis_waterrel.inputs.field_names import fields_named, labelled, users_fields
from qgis_waterrel.inputs.materials import iron_by_year, parse_materials, recognise
from qgis_waterrel.inputs.text import distinct_texts
from qgis_waterrel.inputs.values import parse_numbers
from qgis_waterrel.inputs.vocabulary import PROPER_NAMES
from qgis_waterrel.network.build import Draft
from qgis_waterrel.network.topology.consumers import outsized_weight
from qgis_waterrel.network.topology.features import Layer
from qgis_waterrel.rates.options import RateOptions

_ANOTHER_DATE = (
    "rehab*|repair*|renov*|renew*|replac*|sanier*|inspect*|*edit*|*updat*|modif*|lined|lining|abandon*|end*|last*"
    "|creat*|insert*|survey*|tstamp|timestamp|retir*|remov*|break*|leak*|ремонт*"
)
_ANOTHER_SIZE = "rough*|rugos*|rauh*|c|k|hw*|pn|press*|presion|druck*|class*|sdr|depth|cover|zone|тиск|давлен*"
_A_MEASURE = f"{field_names.LENGTH}|elev*|z|height|level|x|y|cost|node*"
_AN_ID = "id|fk|code|type|name|category"
_MOST_MATERIALS = 1000
_LEAST_FILLED = 0.1  # of the rows
_NEARLY_ALL = 0.8  # of the filled rows, in a field whose name says nothing: "Main St" is not steel
_SAMPLE = 2000  # rows by which such a field is judged
_OLDEST_PIPE, _YEARS_OF_LAYING = 1850, 15  # dates of editing are all recent
_SMALL_EFFECT = GRAVE_SHARE / 2  # without a rate table, a diameter or a year changes few pipes' figures
_QUESTIONS = {
    "MATERIAL_FIELD": translatable("Is '{field}' the material of the pipes?"),
    "DIAMETER_FIELD": translatable("Is '{field}' the diameter of the pipes?"),
    "YEAR_FIELD": translatable("Is '{field}' the year in which the pipes were laid?"),
    "WEIGHT_FIELD": translatable("Is '{field}' the number of people, or the demand, of each consumer?"),
}


def guess_fields(pipes: pd.DataFrame, wanted: Collection[str] | None = None) -> dict[str, str]:
    """The fields that seem to be MATERIAL_FIELD, DIAMETER_FIELD and YEAR_FIELD, or only the `wanted` ones of these."""
    found = {name: _find(pipes, name) for name in _ATTRIBUTES if wanted is None or name in wanted}
    return {name: each[0] for name, each in found.items() if each}


def unpicked_doubts(draft: Draft, rates: RateOptions) -> Iterator[Doubt]:
    """One question for each parameter that a field seems made for."""
    pipes, frame = draft.layers.pipes, draft.layers.pipes.parts[0]
    has_table, material = rates.rate_table is not None, rates.material_field
    uses_material = not rates.rate_field and (rates.built_in or has_table)
    if not material and uses_material and (found := _find(frame, "MATERIAL_FIELD")):
        material = found[0]
        text = tr("Field '{field}' gives the material of {count} of the {total} pipes.")
        yield _pick("MATERIAL_FIELD", text, pipes, *found)
    if not draft.options.weight_field and draft.layers.consumers.given:
        yield from _weight_doubts(draft.layers.consumers)
    suspicion = 1.0 if has_table else _SMALL_EFFECT
    uses_diameter = has_table or (rates.built_in and not rates.mttr_field)
    if not rates.diameter_field and uses_diameter and (found := _find(frame, "DIAMETER_FIELD")):
        text = tr("Field '{field}' gives the diameter of {count} of the {total} pipes.")
        yield _pick("DIAMETER_FIELD", text, pipes, *found, suspicion=suspicion)
    uses_year = not rates.rate_field and (material or has_table)
    if not rates.year_field and uses_year and (found := _find(frame, "YEAR_FIELD")):
        text = tr("Field '{field}' gives the year in which {count} of the {total} pipes were laid.")
        if material and _tells_irons_apart(pipes, material, found[0]):
            text, suspicion = f"{text} {tr('With the material field, it tells ductile iron from grey.')}", 1.0
        yield _pick("YEAR_FIELD", text, pipes, *found, suspicion=suspicion)


def _weight_doubts(consumers: Layer) -> Iterator[Doubt]:
    frame = consumers.frame
    for spellings in (field_names.WEIGHT, field_names.DEMAND):
        named = [name for name in fields_named(frame, spellings) if name not in fields_named(frame, _AN_ID)]
        if found := _best(frame, named, _weights):
            text = tr("Field '{field}' seems to give the size of {count} of the {total} consumers.")
            doubt = _pick("WEIGHT_FIELD", text, consumers, *found)
            slip = outsized_weight(consumers, np.nan_to_num(parse_numbers(frame[found[0]]).values))
            yield replace(doubt, finding=f"{doubt.finding} {slip}", likely=False) if slip else doubt
            return


def _find(frame: pd.DataFrame, parameter: str) -> tuple[str, np.ndarray] | None:
    """A field with a telling name, or else one whose values tell, and its readable rows."""
    attribute = _ATTRIBUTES[parameter]
    named = [name for name in fields_named(frame, attribute.names) if name not in fields_named(frame, attribute.never)]
    if found := _best(frame, named, attribute.readable):
        return found
    skipped = {*named, *fields_named(frame, f"{attribute.never}|{attribute.not_unnamed}|{PROPER_NAMES}|^name$")}
    others = []
    for name in (name for name in users_fields(frame) if name not in skipped):
        filled = labelled(frame, name, "").dropna()
        sample = filled.iloc[np.random.default_rng(0).permutation(len(filled))[:_SAMPLE]]
        codes, texts = distinct_texts(sample)
        sample = sample[np.array([text not in ("", "0") for text in texts])[codes]]
        if len(sample) and attribute.readable(sample).mean() >= _NEARLY_ALL and attribute.typical(sample):
            others.append(name)
    return _best(frame, others, attribute.readable)


def _best(
    frame: pd.DataFrame, fields: list[str], readable: Callable[[pd.Series], np.ndarray]
) -> tuple[str, np.ndarray] | None:
    """The field with the most readable rows, and those rows. Of two nearly as good, the first."""
    offers = [(name, readable(labelled(frame, name, ""))) for name in fields if len(frame)]
    most = max((rows.mean() for _, rows in offers), default=0)
    return next(((name, rows) for name, rows in offers if rows.mean() >= max(_LEAST_FILLED, 0.9 * most)), None)


def _pick(parameter: str, text: str, layer: Layer, field: str, rows: np.ndarray, suspicion: float = 1.0) -> Doubt:
    question = tr(_QUESTIONS[parameter]).format(field=field)
    finding = text.format(field=field, count=number(rows.sum()), total=number(len(rows)))
    return suggest(question, finding, parameter, field, suspicion=suspicion, **example(layer, int(rows.argmax())))


def _tells_irons_apart(pipes: Layer, material_field: str, year_field: str) -> bool:
    materials = parse_materials(labelled(pipes.parts[0], material_field, pipes.name))
    years = parse_years(labelled(pipes.parts[0], year_field, pipes.name)).values
    return bool((iron_by_year(materials, years).values != materials.values).any())


def _materials(values: pd.Series) -> np.ndarray:
    if pd.api.types.is_numeric_dtype(values) or len((found := distinct_texts(values))[1]) > _MOST_MATERIALS:
        return np.zeros(len(values), bool)
    return np.array([recognise(text) is not None or text.upper() in ("AC", "IRON") for text in found[1]])[found[0]]


def _look_like_materials(values: pd.Series) -> bool:
    """Materials repeat, unlike ids such as ST-104, and are not the "St" of street names."""
    texts = values.astype(str)
    is_street = texts.str.contains(r"(?i)\w{3} st\.?$").mean() > 0.5
    return values.nunique() <= max(len(values) / 3, 5) and not is_street


def _look_like_years(values: pd.Series) -> bool:
    """Years or dates over several decades. Serial numbers, which could pass for a spreadsheet's dates, don't count."""
    numbers, this_year = parse_numbers(values.astype(str)).values, datetime.date.today().year
    numbers = numbers[~np.isnan(numbers)]
    if len(numbers) > len(values) / 2:
        is_year = (numbers >= _OLDEST_PIPE) & (numbers <= this_year) & (numbers % 1 == 0)
        is_packed_date = (numbers >= _OLDEST_PIPE * 10_000) & (numbers < (this_year + 1) * 10_000)
        is_serial = len(np.unique(numbers)) == len(numbers) > np.ptp(numbers) / 2
        if is_serial or max(is_year.mean(), is_packed_date.mean()) < _NEARLY_ALL:
            return False
    early, late = np.nanquantile(parse_years(values).values, [0.05, 0.95])
    return bool(early >= _OLDEST_PIPE and late <= this_year and late - early >= _YEARS_OF_LAYING)


def _weights(values: pd.Series) -> np.ndarray:
    """No rows, unless all that are filled could be weights and some differ."""
    parsed = parse_numbers(values)
    known = ~np.isnan(parsed.values)
    usable = (
        not parsed.unreadable.any() and (parsed.values[known] >= 0).all() and len(np.unique(parsed.values[known])) > 1
    )
    return known & usable


@dataclass(frozen=True)
class _Attribute:
    """How to know a field: by words in its name, or else by values that are `readable` and `typical`."""

    names: str
    readable: Callable[[pd.Series], np.ndarray]
    typical: Callable[[pd.Series], bool]
    never: str = "$^"  # words in the name of a field that is about something else
    not_unnamed: str = "$^"  # the same, unless the name also has one of `names`


_ATTRIBUTES = {
    "MATERIAL_FIELD": _Attribute(field_names.MATERIAL, _materials, _look_like_materials, not_unnamed="lining|coating"),
    "DIAMETER_FIELD": _Attribute(
        field_names.DIAMETER,
        lambda values: ~np.isnan(parse_diameters(values).values),
        look_like_diameters,
        not_unnamed=f"{_ANOTHER_SIZE}|{_A_MEASURE}",
    ),
    "YEAR_FIELD": _Attribute(
        field_names.YEAR,
        lambda values: ~np.isnan(parse_years(values).values),
        _look_like_years,
        never=_ANOTHER_DATE,
        not_unnamed=f"{_A_MEASURE}|id|fk",
    ),
}
