"""Doubts about the drawing: gaps, crossings, features out of reach, and valves that seem to be missing."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from qgis_waterrel.checks.suggestion import GRAVE_SHARE, LEAST_MINUTES, Doubt, suggest
from qgis_waterrel.core import kinds
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import number, percent
from qgis_waterrel.core.units import METRES_PER_KM, MINUTES_PER_YEAR
from qgis_waterrel.inputs.diameters import parse_diameters
from qgis_waterrel.inputs.field_names import DIAMETER, fields_named, labelled
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.network.build import BuiltFromLayers
from qgis_waterrel.network.topology.features import Layer
from qgis_waterrel.network.topology.gaps import TRIAL_TOLERANCES_M
from qgis_waterrel.network.topology.valves import pipes_diameter_field
from qgis_waterrel.reliability.solved import SolvedNetwork

_BOLDEST_USUAL_M = 2.0  # a wider tolerance is offered only if this one leaves much unconnected
_MOST_OF_THE_GOOD = 0.9
_FARTHEST = 5  # times its tolerance: a feature farther off than this belongs to no pipe in the layer
_LARGE_SEGMENT_M, _MANY_TEES = 1500.0, 30
_WITHIN_REACH = {
    "SOURCE_TOLERANCE": translatable("Do these {count} sources, up to {distance} m from a pipe, feed it?"),
    "VALVE_TOLERANCE": translatable("Are these {count} valves, up to {distance} m from a pipe, on it?"),
    "CONSUMER_TOLERANCE": translatable("Are these {count} consumers, up to {distance} m from a pipe, connected to it?"),
}


def joining_doubts(built: BuiltFromLayers) -> Iterator[Doubt]:
    """A wider tolerance, and joining lines where they cross."""
    gains, options, pipes = built.gains, built.draft.options, built.draft.layers.pipes
    gaps, missed, crossings = (_listed(built, kind) for kind in ("gap", "near_miss", "crossing"))
    missed = missed[missed[net.GAP] > options.tolerance]
    offers = gains.by_tolerance
    usual = [offer for offer in offers if offer[0] <= _BOLDEST_USUAL_M]
    if offers and offers[-1][1] - max((gain for _, gain in usual), default=0) < GRAVE_SHARE * gains.total_m:
        offers = usual or offers
    if offers:
        tolerance, gain = next(offer for offer in offers if offer[1] >= _MOST_OF_THE_GOOD * offers[-1][1])
        finding = tr(
            "Pipe ends miss one another by up to {width} m. If they do meet, about {length} km more is connected.",
            width=number(tolerance),
            length=number(gain / METRES_PER_KM),
        )
        share = gain / gains.total_m
        likely = tolerance <= _BOLDEST_USUAL_M or share > GRAVE_SHARE
        yield suggest(
            _gap_question(tolerance),
            finding,
            "TOLERANCE",
            tolerance,
            suspicion=share,
            likely=likely,
            affected_m=gain,
            **_first(gaps, pipes),
        )
    elif len(missed):
        tolerance = next((each for each in TRIAL_TOLERANCES_M if each >= missed[net.GAP].max()), 2 * options.tolerance)
        text = tr("Ends that miss another pipe by up to {width} m, and would close a ring if they do meet: {count}.")
        finding = text.format(width=number(tolerance), count=len(missed))
        yield suggest(
            _gap_question(tolerance),
            finding,
            "TOLERANCE",
            tolerance,
            suspicion=GRAVE_SHARE / 2,
            **_first(missed, pipes),
        )
    if len(crossings) and not options.join_crossings:
        # Pipes do pass over one another, so crossings are suspect only where nothing narrower explains an island.
        share = (gains.by_crossings - max((gain for _, gain in usual), default=0)) / gains.total_m
        text = tr(
            "Places where two pipes cross and were not joined: {count}. Most such pipes pass over one another, but "
            "these may meet."
        )
        finding, likely = text.format(count=len(crossings)), share > GRAVE_SHARE
        yield suggest(
            tr("Are pipes joined at these {count} crossings?", count=number(len(crossings))),
            finding,
            "JOIN_CROSSINGS",
            True,
            suspicion=max(share, 0),
            likely=likely,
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
        farthest = _FARTHEST * max(
            getattr(draft.options, parameter.lower()), getattr(type(draft.options), parameter.lower())
        )
        far = left_out[left_out[net.LAYER].isin(set(layer.reporter.names)) & (left_out[net.GAP] <= farthest)]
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
            finding += " " + tr("They have {share} of the weight.", share=percent(share, 3))
        elif closed := int((far[net.KIND] == "lost_closed_valve").sum()):
            finding, share = finding + " " + tr("Closed valves among them: {count}.", count=closed), 1.0
        elif layer is layers.sources:
            share = max(share, GRAVE_SHARE)
        reach = _rounded_up(far[net.GAP].max())
        question = tr(_WITHIN_REACH[parameter]).format(count=number(len(far)), distance=number(reach))
        yield suggest(question, finding, parameter, reach, suspicion=share, **_first(far, layer))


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
            **_first(guessed, valves),
        )


def valving_doubts(built: BuiltFromLayers, solved: SolvedNetwork) -> Iterator[Doubt]:
    """Source outlets with no valve, too few valves to be all of them, and very large segments."""
    network, graph, layers = solved.network, solved.graph, built.draft.layers
    if not graph.valved:
        return
    ends, link = np.append(network.start, network.end), np.tile(np.arange(network.links), 2)
    degree, of_node = np.bincount(ends, minlength=network.nodes), graph.segment[network.links :]
    supplied = graph.weight[solved.tree.fed].sum()
    minutes = np.nan_to_num(graph.down * solved.cut_off) * MINUTES_PER_YEAR / (supplied or 1)
    saidi = max(solved.indices.saidi if solved.indices and supplied else 0, LEAST_MINUTES / GRAVE_SHARE)

    unvalved = np.bincount(ends[network.link_kind[link] == kinds.PIPE], minlength=network.nodes) > 0
    sources = np.flatnonzero((network.node_kind == kinds.SOURCE) & (degree > 1) & unvalved)
    if len(sources) and not built.draft.options.outlet_valves:
        at_stake, worst = minutes[np.unique(of_node[sources])].sum(), sources[minutes[of_node[sources]].argmax()]
        text = tr(
            "Sources with several outlets and no valve drawn at one of them: {count}. A break on one shuts off the "
            "others, unless the valves are inside the works."
        )
        node = built.nodes.iloc[worst]
        place = {"layer": node.get(net.LAYER, layers.sources.name), "feature": int(node[net.FEATURE])}
        yield suggest(
            tr("Does every pipe that leaves a source have a valve there?"),
            text.format(count=len(sources)),
            "OUTLET_VALVES",
            True,
            suspicion=at_stake / saidi,
            at_stake=at_stake,
            point=node.geometry,
            shapes=geometries(built.nodes)[sources],
            **place,
        )

    inside = (graph.segment[link] == of_node[ends]) & (of_node[ends] >= 0)
    places = np.bincount(graph.segment[graph.segment >= 0], minlength=graph.size)
    rings = np.bincount(of_node[ends[inside]], minlength=graph.size) - places + 1
    tees = np.bincount(of_node[(degree > 2) & (of_node >= 0)], minlength=graph.size)
    large = (graph.length_m >= _LARGE_SEGMENT_M) & ((rings > 0) | (tees >= _MANY_TEES))
    if not large.any():
        return
    length = graph.length_m[large].sum()
    worst = np.flatnonzero(large)[np.lexsort((graph.length_m[large], minutes[large]))[-1]]
    longest = np.where(graph.segment[: network.links] == worst, network.length_m, -1).argmax()
    pipe, point = (
        built.links[net.PIPE].iloc[longest],
        built.links.geometry.iloc[longest].interpolate(0.5, normalized=True),
    )
    place = {
        "layer": layers.pipes.name,
        "feature": None if pd.isna(pipe) else int(pipe),
        "point": point,
        "affected_m": length,
        "shapes": geometries(built.links)[np.append(large, False)[graph.segment[: network.links]]],
    }
    finding = tr(
        "Very large segments, each shut off whole for any repair: {count}, with {share} of the pipe. The largest has "
        "{length} km.",
        count=int(large.sum()),
        share=percent(length / graph.length_m.sum()),
        length=number(graph.length_m[large].max() / METRES_PER_KM),
    )
    if length > graph.length_m.sum() / 2:
        text = tr(
            "The valves seem too few to be all of them. Add the rest, or compare with the hopeful case in which each "
            "pipe is shut off alone."
        )
        yield replace(
            suggest(tr("Is the valve layer too incomplete to use?"), f"{finding} {text}", "VALVES", None), **place
        )
    else:
        at_stake = minutes[large].sum()
        yield Doubt(
            f"{finding} {tr('Check that none of their valves is missing from the layer.')}",
            key="large_segments",
            question=tr("Are valves missing from these {count} very large segments?", count=number(large.sum())),
            suspicion=at_stake / saidi,
            at_stake=at_stake,
            **place,
        )


def _listed(built: BuiltFromLayers, *wanted: str) -> pd.DataFrame:
    return built.problems[built.problems[net.KIND].isin(wanted)]


def _first(problems: pd.DataFrame, layer: Layer) -> dict[str, Any]:
    """The arguments of `Doubt` that point at the gravest of these problems."""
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
