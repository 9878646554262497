"""Fields that hold materials, diameters, years or weights but were not chosen, and units that seem wrong."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np
import pandas as pd

from qgis_waterrel.checks.suggestion import GRAVE_SHARE, Doubt, example, suggest
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import number
from qgis_waterrel.inputs import field_names
from qgis_waterrel.inputs.coded_fields import MOST_VALUES
from qgis_waterrel.inputs.dates import parse_years
from qgis_waterrel.inputs.diameters import parse_diameters
from qgis_waterrel.inputs.field_names import fields_named, labelled, users_fields
from qgis_waterrel.inputs.lengths import unit_that_fits
from qgis_waterrel.inputs.materials import iron_by_year, parse_materials, recognise
from qgis_waterrel.inputs.parameters import BY_NAME
from qgis_waterrel.inputs.projection import GROUND_LENGTH
from qgis_waterrel.inputs.text import distinct, distinct_texts
from qgis_waterrel.inputs.values import parse_numbers
from qgis_waterrel.inputs.vocabulary import PROPER_NAMES
from qgis_waterrel.network.build import Draft
from qgis_waterrel.network.topology.consumers import outsized_weight
from qgis_waterrel.network.topology.features import Layer
from qgis_waterrel.rates.options import RateOptions

_ANOTHER_DATE = "rehab*|repair*|renov*|sanier*|inspect*|edit*|updat*|modif*|lined|lining|abandon*|ремонт*"
_AN_ID = "id|fk|code|type|name|category"
_MOST_MATERIALS = 1000
_LEAST_FILLED = 0.1  # of the rows, in a field with a telling name
_SMALL_EFFECT = GRAVE_SHARE / 2  # without a rate table, a diameter or a year changes few pipes' figures
_QUESTIONS = {
    "MATERIAL_FIELD": translatable("Is '{field}' the material of the pipes?"),
    "DIAMETER_FIELD": translatable("Is '{field}' the diameter of the pipes?"),
    "YEAR_FIELD": translatable("Is '{field}' the year in which the pipes were laid?"),
    "WEIGHT_FIELD": translatable("Is '{field}' the number of people, or the demand, of each consumer?"),
    "LENGTH_UNIT": translatable("Is the length field in {unit}?"),
    "MAP_UNIT": translatable("Is the map drawn in {unit}?"),
    "DIAMETER_UNIT": translatable("Are the diameters in {unit}?"),
}


def unpicked_doubts(draft: Draft, rates: RateOptions) -> Iterator[Doubt]:
    """One doubt for each parameter that a field seems made for."""
    pipes, consumers, frame = draft.layers.pipes, draft.layers.consumers, draft.layers.pipes.parts[0]
    has_table, material = rates.rate_table is not None, rates.material_field
    if not material and not rates.rate_field and (rates.built_in or has_table):
        named = fields_named(frame, field_names.MATERIAL)
        # Unnamed, a field must show it by nearly all of its values: "Main St" is not steel.
        others = [name for name in users_fields(frame) if name not in fields_named(frame, f"{PROPER_NAMES}|name|id")]
        found = _best(pipes, named, _materials) or _best(
            pipes, [name for name in others if len(distinct(frame[name])[1]) <= MOST_VALUES], _materials, 0.8
        )
        if found:
            material = found[0]
            text = tr("Field '{field}' gives the material of {count} of the {total} pipes, but all have the same rate.")
            yield _pick("MATERIAL_FIELD", text, pipes, *found)
    if not draft.options.weight_field and consumers.given:
        for spellings in (field_names.WEIGHT, field_names.DEMAND):
            named = [
                name
                for name in fields_named(consumers.frame, spellings)
                if name not in fields_named(consumers.frame, _AN_ID)
            ]
            if found := _best(consumers, named, _weights):
                text = tr(
                    "Field '{field}' seems to give the size of {count} of the {total} consumers, but each counts as 1."
                )
                doubt = _pick("WEIGHT_FIELD", text, consumers, *found)
                weight = np.nan_to_num(parse_numbers(consumers.frame[found[0]]).values)
                slip = outsized_weight(consumers, weight)
                yield replace(doubt, finding=f"{doubt.finding} {slip}", likely=False) if slip else doubt
                break
    suspicion = 1.0 if has_table else _SMALL_EFFECT
    if not rates.diameter_field and (has_table or (rates.built_in and not rates.mttr_field)):
        named = fields_named(frame, field_names.DIAMETER)
        if found := _best(pipes, named, lambda values: ~np.isnan(parse_diameters(values).values)):
            text = tr("Field '{field}' gives the diameter of {count} of the {total} pipes, and is not used.")
            yield _pick("DIAMETER_FIELD", text, pipes, *found, suspicion=suspicion)
    if not rates.year_field and not rates.rate_field and (material or has_table):
        named = [
            name for name in fields_named(frame, field_names.YEAR) if name not in fields_named(frame, _ANOTHER_DATE)
        ]
        if found := _best(pipes, named, lambda values: ~np.isnan(parse_years(values).values)):
            text = tr(
                "Field '{field}' gives the year in which {count} of the {total} pipes were laid, and is not used."
            )
            if material and _tells_irons_apart(pipes, material, found[0]):
                text, suspicion = f"{text} {tr('With the material field, it tells ductile iron from grey.')}", 1.0
            yield _pick("YEAR_FIELD", text, pipes, *found, suspicion=suspicion)


def unit_doubts(draft: Draft) -> Iterator[Doubt]:
    """The unit that would make the length field agree with the map."""
    options, pipes, times = draft.options, draft.layers.pipes, draft.drawing.length_ratio
    if fitting := unit_that_fits(
        times, options.length_unit, None if GROUND_LENGTH in pipes.frame else options.map_unit
    ):
        text = tr("Field '{field}' is typically {times} times the length on the map.")
        yield suggest(
            unit_question(*fitting),
            text.format(field=options.length_field, times=number(times)),
            *fitting,
            **example(pipes, 0),
        )


def unit_question(parameter: str, unit: str) -> str:
    """Whether this is the unit."""
    return tr(_QUESTIONS[parameter]).format(unit=tr(dict(BY_NAME[parameter].choices)[unit]).lower())


def _best(
    layer: Layer, fields: list[str], readable: Callable[[pd.Series], np.ndarray], least: float = _LEAST_FILLED
) -> tuple[str, np.ndarray] | None:
    """The field with the most readable rows, and those rows. Of two nearly as good, the first."""
    offers = [(name, readable(labelled(layer.parts[0], name, layer.name))) for name in fields if len(layer.parts[0])]
    most = max((rows.mean() for _, rows in offers), default=0)
    return next(((name, rows) for name, rows in offers if rows.mean() >= max(least, 0.9 * most)), None)


def _pick(parameter: str, text: str, layer: Layer, field: str, rows: np.ndarray, suspicion: float = 1.0) -> Doubt:
    finding = text.format(field=field, count=number(rows.sum()), total=number(len(rows)))
    return suggest(
        tr(_QUESTIONS[parameter]).format(field=field),
        finding,
        parameter,
        field,
        suspicion=suspicion,
        **example(layer, int(rows.argmax())),
    )


def _tells_irons_apart(pipes: Layer, material_field: str, year_field: str) -> bool:
    materials = parse_materials(labelled(pipes.parts[0], material_field, pipes.name))
    years = parse_years(labelled(pipes.parts[0], year_field, pipes.name)).values
    return bool((iron_by_year(materials, years).values != materials.values).any())


def _materials(values: pd.Series) -> np.ndarray:
    if pd.api.types.is_numeric_dtype(values) or len(distinct(values)[1]) > _MOST_MATERIALS:
        return np.zeros(len(values), bool)
    codes, texts = distinct_texts(values)
    return np.array([recognise(text) is not None or text.upper() in ("AC", "IRON") for text in texts])[codes]


def _weights(values: pd.Series) -> np.ndarray:
    """No rows, unless all that are filled could be weights and some differ."""
    parsed = parse_numbers(values)
    known = ~np.isnan(parsed.values)
    usable = (
        not parsed.unreadable.any() and (parsed.values[known] >= 0).all() and len(np.unique(parsed.values[known])) > 1
    )
    return known & usable
