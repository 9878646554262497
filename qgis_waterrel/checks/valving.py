"""Questions about valves that seem to be missing: at the outlets of sources, and inside very large segments."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from qgis_waterrel.checks.suggestion import GRAVE_SHARE, LEAST_MINUTES, Doubt, counted, suggest
from qgis_waterrel.core import kinds
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import number, percent
from qgis_waterrel.core.units import METRES_PER_KM, MINUTES_PER_YEAR
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.network.build import BuiltFromLayers, BuiltNetwork
from qgis_waterrel.reliability.solved import SolvedNetwork

LARGE_SEGMENTS = "large_segments"  # the key of the question

_LARGE_SEGMENT_M = 1500.0
_MANY_TEES, _MANY_OPEN_TEES = 30, 5  # an open tee has no valve on any of its pipes
_WORTH_NAMING = 0.02  # of SAIDI


def segment_minutes(solved: SolvedNetwork) -> tuple[np.ndarray, float]:
    """The minutes of SAIDI that each segment's repairs cause, and the SAIDI by which to judge them."""
    graph = solved.graph
    supplied = graph.weight[solved.tree.fed].sum()
    minutes = np.nan_to_num(graph.down * solved.cut_off) * MINUTES_PER_YEAR / (supplied or 1)
    return minutes, max(solved.indices.saidi if solved.indices and supplied else 0, LEAST_MINUTES / GRAVE_SHARE)


def outlet_doubts(built: BuiltFromLayers, solved: SolvedNetwork) -> Iterator[Doubt]:
    """Sources with several outlets, and no valve at one of them."""
    network = solved.network
    if not solved.graph.valved or built.draft.options.outlet_valves:
        return
    ends, of_node = np.append(network.start, network.end), solved.graph.segment[network.links :]
    unvalved = np.bincount(ends[np.tile(network.link_kind == kinds.PIPE, 2)], minlength=network.nodes) > 0
    forks = np.bincount(ends, minlength=network.nodes) > 1
    if not len(sources := np.flatnonzero((network.node_kind == kinds.SOURCE) & forks & unvalved)):
        return
    minutes, saidi = segment_minutes(solved)
    at_stake = minutes[np.unique(of_node[sources])].sum()
    node = built.nodes.iloc[sources[minutes[of_node[sources]].argmax()]]
    text = tr(
        "Sources with several outlets and no valve drawn at one of them: {count}. A break on one shuts off the "
        "others, unless the valves are inside the works."
    )
    yield suggest(
        tr("Does every pipe that leaves a source have a valve there?"),
        text.format(count=len(sources)),
        "OUTLET_VALVES",
        True,
        suspicion=at_stake / saidi,
        assumed=False,  # it lowers SAIDI, and nothing in the data shows these valves
        at_stake=at_stake,
        layer=node.get(net.LAYER, built.draft.layers.sources.name),
        feature=int(node[net.FEATURE]),
        point=node.geometry,
        shapes=geometries(built.nodes)[sources],
    )


def segment_doubts(built: BuiltNetwork, solved: SolvedNetwork) -> Iterator[Doubt]:
    """The very large segments that cost the most minutes, or too few valves to be all of them."""
    graph = solved.graph
    if not graph.valved or not (large := _large(solved)).any():
        return
    minutes, saidi = segment_minutes(solved)
    if isinstance(built, BuiltFromLayers) and graph.length_m[large].sum() > graph.length_m.sum() / 2:
        text = tr(
            "The valves seem too few to be all of them. Add the rest, or compare with the optimistic case in which "
            "each pipe is shut off alone."
        )
        finding, place = _described(built, solved, large, minutes)
        question = tr("Is the valve layer too incomplete to use?")
        yield suggest(question, f"{finding} {text}", "VALVES", None, assumed=False, **place)
        return
    if minutes.any():
        large &= minutes >= _WORTH_NAMING * saidi
    if large.any():
        finding, place = _described(built, solved, large, minutes)
        question = counted(
            large.sum(),
            translatable("Are valves missing from this very large segment?"),
            translatable("Are valves missing from these {count} very large segments?"),
        )
        at_stake = minutes[large].sum()
        yield Doubt(
            finding, key=LARGE_SEGMENTS, question=question, suspicion=at_stake / saidi, at_stake=at_stake, **place
        )


def _large(solved: SolvedNetwork) -> np.ndarray:
    """The long segments in which one would expect valves. A trunk main with no branches may well have none."""
    network, graph = solved.network, solved.graph
    ends, of_node = np.append(network.start, network.end), graph.segment[network.links :]
    inside = (np.tile(graph.segment[: network.links], 2) == of_node[ends]) & (of_node[ends] >= 0)
    members = np.bincount(graph.segment[graph.segment >= 0], minlength=graph.size)
    rings = np.bincount(of_node[ends[inside]], minlength=graph.size) - members + 1

    def tees(arms: np.ndarray) -> np.ndarray:
        forks = (np.bincount(arms, minlength=network.nodes) > 2) & (of_node >= 0)
        return np.bincount(of_node[forks], minlength=graph.size)

    # A valve a few metres down a branch leaves a short link in the segment, which is no branch without a valve.
    at_valve = np.isin(network.node_kind, kinds.VALVES)
    is_open = (network.link_kind == kinds.PIPE) & ~at_valve[network.start] & ~at_valve[network.end]
    branched = (tees(ends) >= _MANY_TEES) | (tees(ends[inside & np.tile(is_open, 2)]) >= _MANY_OPEN_TEES)
    return (graph.length_m >= _LARGE_SEGMENT_M) & ((rings > 0) | branched)


def _described(
    built: BuiltNetwork, solved: SolvedNetwork, chosen: np.ndarray, minutes: np.ndarray
) -> tuple[str, dict[str, Any]]:
    """The details of these segments, and the arguments of `Doubt` that show them."""
    network, graph = solved.network, solved.graph
    segment, length = graph.segment[: network.links], graph.length_m[chosen].sum()
    worst = np.flatnonzero(chosen)[np.lexsort((graph.length_m[chosen], minutes[chosen]))[-1]]
    link = built.links.iloc[np.where(segment == worst, network.length_m, -1).argmax()]
    feature = link.get(net.PIPE) if pd.isna(link.get(net.FEATURE)) else link[net.FEATURE]
    finding = tr(
        "Very large segments, each shut off whole for any repair: {count}, with {share} of the pipe. The worst has "
        "{length} km.",
        count=int(chosen.sum()),
        share=percent(length / graph.length_m.sum()),
        length=number(graph.length_m[worst] / METRES_PER_KM, 2),
    )
    return finding, {
        "layer": link.get(net.LAYER) or layer_name(built.links, "PIPES"),
        "feature": None if pd.isna(feature) else int(feature),
        "point": link.geometry and link.geometry.interpolate(0.5, normalized=True),
        "affected_m": length,
        "shapes": geometries(built.links)[np.append(chosen, False)[segment]],
    }
