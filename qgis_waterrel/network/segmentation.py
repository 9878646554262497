"""Valve segments: the graph whose vertices are what is shut off together, and whose edges are the open valves."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components, sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.network.model import Network


@dataclass(frozen=True)
class SegmentGraph:
    """Segments are numbered from 0 here; `wr_seg` is that number plus 1.

    In a network with no isolation valves (`valved` false) each link is a segment, each node is a further vertex that
    never fails, and the edges join links to their nodes.
    """

    valved: bool
    size: int
    segment: np.ndarray  # of each place (links, then nodes); -1 for working valves and links out of service
    a: np.ndarray  # an edge joins segments a and b, which differ; several edges may join the same two
    b: np.ndarray
    edge_place: np.ndarray  # the valve that each edge stands for; -1 when not `valved`
    valve_place: np.ndarray  # one row for each side of each working valve, open or closed: the valve,
    valve_side: np.ndarray  # and the segment on that side
    source: np.ndarray  # whether each segment holds a source
    failures: np.ndarray  # Σω, a year
    downtime: np.ndarray  # Σωτ
    length_m: np.ndarray
    weight: np.ndarray

    @property
    def down(self) -> np.ndarray:
        """The share of time that each segment is under repair: 1 − A."""
        return self.downtime / (1 + self.downtime)

    @property
    def down_rate(self) -> np.ndarray:
        """How often a year each segment goes down: ω·A."""
        return self.failures / (1 + self.downtime)

    def segment_shown(self, unavailability: np.ndarray) -> np.ndarray:
        """Each place's segment. A valve lies between segments, and shows the better supplied one."""
        best_first = np.argsort(unavailability[self.valve_side], kind="stable")
        valves, first = np.unique(self.valve_place[best_first], return_index=True)
        shown = self.segment.copy()
        shown[valves] = self.valve_side[best_first[first]]
        return shown


def segment_graph(network: Network, numbers: np.ndarray | None = None) -> SegmentGraph:
    """Split the network at its working valves. A broken valve parts nothing; a closed one joins nothing.

    The segments keep the `numbers` that their places have from an earlier run, if those still fit.
    """
    links, kind = network.links, network.kind
    in_service = np.flatnonzero(network.link_kind != kinds.CLOSED_LINK)
    link = np.concatenate([in_service, in_service])
    node = links + np.concatenate([network.start[in_service], network.end[in_service]])
    parts = np.isin(kind, (kinds.VALVE, kinds.CLOSED_VALVE))
    valved = bool(parts.any() or (kind == kinds.BROKEN_VALVE).any())
    if (parts[link] & parts[node]).any():
        raise InputError(
            tr(
                "Row {row} of the links is a valve and ends at a node that is a valve too. Make one of them a pipe "
                "or a junction.",
                row=int(link[parts[link] & parts[node]][0]) + 1,
            )
        )

    inside = ~(parts[link] | parts[node]) & valved
    member = ~parts & (kind != kinds.CLOSED_LINK)
    segment = np.full(len(kind), -1)
    found, segment[member] = np.unique(components(len(kind), link[inside], node[inside])[member], return_inverse=True)
    size = len(found)
    if numbers is not None:
        segment[member] = _numbered_as_before(segment[member], numbers[member], size)

    valve = np.where(parts[link], link, node)[~inside & valved]
    side = segment[np.where(parts[link], node, link)[~inside & valved]]
    order = np.argsort(valve, kind="stable")
    valve, side = valve[order], side[order]
    if valved:
        a, b, edge_place = _across(valve[kind[valve] == kinds.VALVE], side[kind[valve] == kinds.VALVE])
    else:
        a, b, edge_place = segment[link], segment[node], np.full(len(link), -1)

    def total(values: np.ndarray, owner: np.ndarray = segment) -> np.ndarray:
        held = owner[: len(values)] >= 0
        return sum_by(owner[: len(values)][held], values[held], size)

    drawing_from = segment.copy()
    drawing_from[valve[::-1]] = side[::-1]  # weight put on a valve by hand counts on its first side
    return SegmentGraph(
        valved=valved,
        size=size,
        segment=segment,
        a=a,
        b=b,
        edge_place=edge_place,
        valve_place=valve,
        valve_side=side,
        source=total((kind == kinds.SOURCE).astype(float)) > 0,
        failures=total(network.failures),
        downtime=total(network.downtime),
        length_m=total(network.length_m),
        weight=total(network.weight, drawing_from),
    )


def _numbered_as_before(segment: np.ndarray, numbers: np.ndarray, size: int) -> np.ndarray:
    known, earlier = ~np.isnan(numbers), np.arange(size, dtype=float)
    earlier[segment[known]] = numbers[known]
    fits = np.array_equal(earlier[segment[known]], numbers[known]) and np.array_equal(np.sort(earlier), np.arange(size))
    return earlier.astype(np.int64)[segment] if fits else segment


def _across(valve: np.ndarray, side: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """An edge between every two sides of each valve, given sides sorted by valve."""
    edges = [np.empty((3, 0), dtype=np.int64)]
    step = 1
    while (same := valve[step:] == valve[:-step]).any():
        edges.append(np.array([side[:-step][same], side[step:][same], valve[step:][same]]))
        step += 1
    a, b, place = np.concatenate(edges, axis=1)
    return a[a != b], b[a != b], place[a != b]
