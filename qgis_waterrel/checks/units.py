"""Questions about units: feet read as metres, inches read as millimetres, and diameters that no pipe has."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.checks.suggestion import Doubt, counted, example, features_of, suggest
from qgis_waterrel.checks.unpicked import guess_fields
from qgis_waterrel.checks.valving import segment_minutes
from qgis_waterrel.core.arrays import pick, ratio
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import number
from qgis_waterrel.inputs.diameters import NARROWEST_MM, likelier_unit, parse_diameters
from qgis_waterrel.inputs.field_names import LENGTH, fields_named, labelled
from qgis_waterrel.inputs.lengths import typical_ratio, unit_that_fits
from qgis_waterrel.inputs.parameters import METRES_PER_UNIT
from qgis_waterrel.inputs.projection import GROUND_LENGTH
from qgis_waterrel.inputs.text import tidy
from qgis_waterrel.inputs.values import listed, parse_numbers, shortened
from qgis_waterrel.network.build import Draft
from qgis_waterrel.rates.options import RateOptions
from qgis_waterrel.reliability.solved import SolvedNetwork

_FOOT_M = METRES_PER_UNIT["ft"]
_IN_FEET = "ft|feet|foot|footage|pies|pieds|fuss|фут*"
_SAME_RATIO = 0.05
_WIDEST_USUAL_MM, _TIMES_THE_REST = 1500.0, 3.0
_REPAIR_TIME_SHARE = 0.3  # without a rate table, a diameter changes only the repair time, and by no more than this
_QUESTIONS = {
    "LENGTH_UNIT": translatable("Is the length field {in_unit}?"),
    "MAP_UNIT": translatable("Is the map drawn {in_unit}?"),
    "DIAMETER_UNIT": translatable("Are the diameters {in_unit}?"),
}
_UNITS = {
    "m": translatable("in metres"),
    "ft": translatable("in feet"),
    "km": translatable("in kilometres"),
    "mi": translatable("in miles"),
    "cm": translatable("in centimetres"),
    "mm": translatable("in millimetres"),
    "in": translatable("in inches"),
}


def length_doubts(draft: Draft, rates: RateOptions) -> Iterator[Doubt]:
    """The unit that makes a length field agree with the map, and signs that the map is in feet."""
    options, pipes, frame = draft.options, draft.layers.pipes, draft.layers.pipes.parts[0]
    has_crs, place = GROUND_LENGTH in frame, example(pipes, 0)
    text = tr("Field '{field}' is typically {times} times the length on the map.")
    if options.length_field:
        times = draft.drawing.length_ratio
        if fitting := unit_that_fits(times, options.length_unit, None if has_crs else options.map_unit):
            yield _unit(text.format(field=options.length_field, times=number(times)), *fitting, **place)
        return
    if options.map_unit != "m" and not has_crs:
        return
    drawn = frame[GROUND_LENGTH].to_numpy(float) if has_crs else shapely.length(pipes.shapes[: len(frame)])
    for name in fields_named(frame, LENGTH):
        given, says_feet = parse_numbers(frame[name]).values, name in fields_named(frame, _IN_FEET)
        if (given > 0).mean() < 0.5:
            continue
        times = typical_ratio(given, drawn)
        if abs(times / (1 if says_feet else _FOOT_M) - 1) < _SAME_RATIO:
            finding = text.format(field=name, times=number(times))
            if not has_crs:
                yield _unit(finding, "MAP_UNIT", "ft", **place)
                return
            question = tr("Is the map drawn in feet, although its CRS is in metres?")
            finding += " " + tr("If so, correct the CRS of the layers: every length is 3.3 times too long.")
            yield Doubt(finding, None, None, {"length_factor": _FOOT_M}, key="crs_unit", question=question, **place)
            return
    if not has_crs and (sizes := rates.diameter_field or guess_fields(frame, ["DIAMETER_FIELD"]).get("DIAMETER_FIELD")):
        unit = likelier_unit(labelled(frame, sizes, pipes.name), rates.diameter_unit) or rates.diameter_unit
        if unit == "in":  # but several countries lay pipes by the inch and survey by the metre
            finding = tr("The layers have no CRS, and the diameters are in inches. Such drawings are often in feet.")
            yield _unit(finding, "MAP_UNIT", "ft", assumed=False, **place)


def diameter_doubts(draft: Draft, rates: RateOptions, solved: SolvedNetwork) -> Iterator[Doubt]:
    """Another unit for the diameter field or, if its unit is right, the single values that can't be."""
    pipes, name = draft.layers.pipes, rates.diameter_field
    if not name or name not in pipes.frame:
        return
    values, has_table = labelled(pipes.frame, name, pipes.name), rates.rate_table is not None
    sizes = parse_diameters(values, rates.diameter_unit).values
    if unit := likelier_unit(values, rates.diameter_unit):
        text = tr("Field '{field}' most often holds {values}. As it is read now, no network has such pipes.")
        finding = text.format(field=name, values=_commonest(values))
        yield _unit(
            finding, "DIAMETER_UNIT", unit, suspicion=1.0 if has_table else _REPAIR_TIME_SHARE, **example(pipes, 0)
        )
        return
    if np.isnan(sizes).all():
        return
    widest = max(_WIDEST_USUAL_MM, _TIMES_THE_REST * np.nanquantile(sizes, 0.98))
    row_of_link = draft.network.mesh.row
    rows = np.intersect1d(np.flatnonzero((sizes < NARROWEST_MM) | (sizes > widest)), row_of_link)
    if not len(rows):
        return
    links = np.flatnonzero(np.isin(row_of_link, rows))
    (minutes, saidi), graph = segment_minutes(solved), solved.graph
    of_segment = ratio(solved.network.downtime[links], pick(graph.downtime, graph.segment[links]))
    at_stake = float(np.nansum(pick(minutes, graph.segment[links]) * of_segment))
    yield Doubt(
        tr(
            "Field '{field}' holds {values} for them, which may be in another unit or a typing error.",
            field=name,
            values=_commonest(values.iloc[rows]),
        ),
        key="impossible_diameters",
        question=counted(
            len(rows),
            translatable("Is the diameter of this pipe wrong?"),
            translatable("Are the diameters of these {count} pipes wrong?"),
        ),
        suspicion=at_stake / saidi * (1.0 if has_table else _REPAIR_TIME_SHARE),
        at_stake=at_stake,
        affected_m=float(draft.length_m[links].sum()),
        **features_of(pipes, rows),
    )


def _unit(finding: str, parameter: str, unit: str, **more: Any) -> Doubt:
    return suggest(tr(_QUESTIONS[parameter]).format(in_unit=tr(_UNITS[unit])), finding, parameter, unit, **more)


def _commonest(values: pd.Series) -> str:
    counts = (
        values.dropna().astype(object).map(tidy).value_counts().sort_index().sort_values(ascending=False, kind="stable")
    )
    return listed([shortened(value) for value in counts.index[:4]])
