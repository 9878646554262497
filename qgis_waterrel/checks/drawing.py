"""Questions about the drawing: gaps, crossings, features out of reach, and valves exactly on a tee."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from qgis_waterrel.checks.suggestion import GRAVE_SHARE, Doubt, counted, suggest
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import number, percent
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.inputs.diameters import parse_diameters
from qgis_waterrel.inputs.field_names import DIAMETER, fields_named, labelled
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.network.build import BuiltFromLayers
from qgis_waterrel.network.topology.features import Layer
from qgis_waterrel.network.topology.gaps import NEAR_MISS_M, TRIAL_TOLERANCES_M, WIDEST_GAP_M
from qgis_waterrel.network.topology.valves import pipes_diameter_field

# Each width, and the share of the pipe that it must connect beyond what the narrower ones do. These are fixed, and so
# is the reach for other features, so that accepting one tolerance never invites a wider one.
_WORTH_JOINING = ((NEAR_MISS_M, 0.0), (2.0, 0.02), (math.inf, GRAVE_SHARE))
_MOST_OF_THE_GOOD = 0.98  # the narrowest tolerance that connects this much of what the widest does is offered
_FARTHEST = 5  # times the default tolerance: a feature farther off than this belongs to no pipe in the layer
_SURELY_ITS_OWN = 1.5  # times the default tolerance: past this, a source or consumer may be on a pipe that is not drawn
_WITHIN_REACH = {
    "SOURCE_TOLERANCE": (
        translatable("Does this source, up to {distance} m from a pipe, feed it?"),
        translatable("Do these {count} sources, up to {distance} m from a pipe, feed it?"),
    ),
    "VALVE_TOLERANCE": (
        translatable("Is this valve, up to {distance} m from a pipe, on it?"),
        translatable("Are these {count} valves, up to {distance} m from a pipe, on it?"),
    ),
    "CONSUMER_TOLERANCE": (
        translatable("Is this consumer, up to {distance} m from a pipe, connected to it?"),
        translatable("Are these {count} consumers, up to {distance} m from a pipe, connected to it?"),
    ),
}


def joining_doubts(built: BuiltFromLayers) -> Iterator[Doubt]:
    """A wider tolerance, and joining lines where they cross."""
    gains, options, pipes = built.gains, built.draft.options, built.draft.layers.pipes
    gaps, missed, crossings = (_listed(built, kind) for kind in ("gap", "near_miss", "crossing"))
    missed = missed[(missed[net.GAP] > options.tolerance) & (missed[net.GAP] <= NEAR_MISS_M)]
    worthwhile: list[tuple[float, float]] = []
    for width, least in _WORTH_JOINING:
        within = [offer for offer in gains.by_tolerance if offer[0] <= width]
        if within and within[-1][1] - (worthwhile[-1][1] if worthwhile else 0) > least * gains.total_m:
            worthwhile = within
    if offers := worthwhile or [offer for offer in gains.by_tolerance if offer[0] <= WIDEST_GAP_M]:
        tolerance, gain = next(offer for offer in offers if offer[1] >= _MOST_OF_THE_GOOD * offers[-1][1])
        finding = tr(
            "Pipe ends miss one another by up to {width} m. If they do meet, about {length} km more is connected.",
            width=number(tolerance),
            length=number(gain / METRES_PER_KM),
        )
        share = gain / gains.total_m
        yield suggest(
            _gap_question(tolerance),
            finding,
            "TOLERANCE",
            tolerance,
            suspicion=share,
            likely=bool(worthwhile),
            affected_m=gain,
            **_first(gaps[gaps[net.GAP] <= tolerance], pipes),
        )
    elif len(missed):
        tolerance = next(each for each in TRIAL_TOLERANCES_M if each >= missed[net.GAP].max())
        text = tr("Ends that miss another pipe by up to {width} m, and would close a ring if they do meet: {count}.")
        finding = text.format(width=number(tolerance), count=len(missed))
        yield suggest(
            _gap_question(tolerance),
            finding,
            "TOLERANCE",
            tolerance,
            suspicion=GRAVE_SHARE / 2,
            assumed=False,
            **_first(missed, pipes),
        )
    if len(crossings) and not options.join_crossings:
        # Pipes do pass over one another, so crossings are suspect only where nothing narrower explains an island.
        share = (gains.by_crossings - max((gain for _, gain in worthwhile), default=0)) / gains.total_m
        text = tr(
            "Places where two pipes cross and were not joined: {count}. Most such pipes pass over one another, but "
            "these may meet."
        )
        finding, likely = text.format(count=len(crossings)), share > GRAVE_SHARE
        yield suggest(
            counted(
                len(crossings),
                translatable("Are the pipes joined at this crossing?"),
                translatable("Are pipes joined at these {count} crossings?"),
            ),
            finding,
            "JOIN_CROSSINGS",
            True,
            suspicion=max(share, 0),
            likely=likely,
            assumed=False,
            affected_m=gains.by_crossings,
            **_first(crossings, pipes),
        )


def reach_doubts(built: BuiltFromLayers) -> Iterator[Doubt]:
    """The sources, valves and consumers that a wider tolerance of their own would take in."""
    draft = built.draft
    layers, weight = draft.layers, draft.network.consumer_weight
    left_out = _listed(built, "too_far", "lost_closed_valve")
    for parameter, layer in (
        ("SOURCE_TOLERANCE", layers.sources),
        ("VALVE_TOLERANCE", layers.valves),
        ("CONSUMER_TOLERANCE", layers.consumers),
    ):
        usual = getattr(type(draft.options), parameter.lower())
        far = left_out[left_out[net.LAYER].isin(set(layer.reporter.names)) & (left_out[net.GAP] <= _FARTHEST * usual)]
        far = far[far[net.FEATURE].isin(layer.ids) & (far[net.GAP] > getattr(draft.options, parameter.lower()))]
        if not len(far):
            continue
        finding = tr(
            "Features of layer '{layer}' that are left out, though within {distance} m of a pipe: {count}.",
            layer=far[net.LAYER].iloc[0],
            count=len(far),
            distance=number(far[net.GAP].max()),
        )
        share = len(far) / len(layer)
        if layer is layers.consumers and weight.any():
            share = weight[np.isin(layer.ids, far[net.FEATURE].to_numpy(np.int64))].sum() / weight.sum()
            finding += " " + tr("They are {share} of the customers.", share=percent(share, 3))
        elif closed := int((far[net.KIND] == "lost_closed_valve").sum()):
            finding, share = finding + " " + tr("Closed valves among them: {count}.", count=closed), 1.0
        elif layer is layers.sources:
            share = max(share, GRAVE_SHARE)
        reach = _rounded_up(far[net.GAP].max())
        question = counted(len(far), *_WITHIN_REACH[parameter], distance=number(reach))
        # A few valves off the mains are those of hydrants and services whose pipes are not drawn.
        likely = layer is not layers.valves or share > GRAVE_SHARE
        is_only_supply = layer is layers.sources and not len(draft.network.source_row)
        assumed = layer is layers.valves or is_only_supply or reach <= _SURELY_ITS_OWN * usual
        yield suggest(
            question, finding, parameter, reach, suspicion=share, likely=likely, assumed=assumed, **_first(far, layer)
        )


def tee_doubts(built: BuiltFromLayers) -> Iterator[Doubt]:
    """Valves exactly on a tee, whose diameters could say which pipe they are on."""
    valves, guessed = built.draft.layers.valves, _listed(built, "valve_guess", "closed_on_tee")
    field = next(iter(fields_named(valves.frame, DIAMETER)), None)
    if built.draft.options.valve_diameter_field or not (
        field and pipes_diameter_field(built.draft.layers.pipes, field)
    ):
        return
    sized = ~np.isnan(parse_diameters(labelled(valves.frame, field, valves.name)).values)
    guessed = guessed[guessed[net.FEATURE].isin(valves.ids[sized])]
    if len(guessed):
        text = tr(
            "Valves exactly on a tee, which were taken to close the branch: {count}. Field '{field}' can tell which "
            "pipe each is on, unless it gives a service's valve the size of the main."
        )
        suspicion = (
            1.0 if (guessed[net.KIND] == "closed_on_tee").any() else min(len(guessed) / len(valves), GRAVE_SHARE)
        )
        yield suggest(
            tr("Is '{field}' the diameter of the pipe that each valve is on?", field=field),
            text.format(count=len(guessed), field=field),
            "VALVE_DIAMETER_FIELD",
            field,
            suspicion=suspicion,
            assumed=suspicion == 1,
            **_first(guessed, valves),
        )


def _listed(built: BuiltFromLayers, *wanted: str) -> pd.DataFrame:
    return built.problems[built.problems[net.KIND].isin(wanted)]


def _first(problems: pd.DataFrame, layer: Layer) -> dict[str, Any]:
    """The arguments of `Doubt` that point at the most serious of these problems."""
    if not len(problems):
        return {"layer": layer.name}
    row = problems.iloc[0]
    return {
        "layer": row[net.LAYER],
        "feature": int(row[net.FEATURE]),
        "point": row.geometry,
        "features": {name: tuple(map(int, ids.unique())) for name, ids in problems.groupby(net.LAYER)[net.FEATURE]},
        "shapes": geometries(problems),
    }


def _gap_question(tolerance: float) -> str:
    return tr("Do pipe ends up to {width} m apart meet?", width=number(tolerance))


def _rounded_up(metres: float) -> float:
    """Past this distance, to two digits."""
    step = 10.0 ** (math.floor(math.log10(metres)) - 1)
    return round((math.floor(metres / step + 1e-6) + 1) * step, 9)
