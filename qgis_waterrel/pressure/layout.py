"""The layers and the model side by side, as they are or with measures: what a repair shuts, and whom it leaves dry."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components, pick, ratio
from qgis_waterrel.core.errors import InputError, LimitError
from qgis_waterrel.core.frames import describe
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.units import HOURS_PER_YEAR
from qgis_waterrel.network.epanet import reader
from qgis_waterrel.pressure.matching import Matching, closed_by_layers, match
from qgis_waterrel.pressure.measures import Measure, MoreStorage, NewPipe, NewValve, Opening, WiderPipe
from qgis_waterrel.pressure.model_file import ModelFile
from qgis_waterrel.pressure.normal import NormalRun
from qgis_waterrel.pressure.options import LONGEST_HOURS
from qgis_waterrel.pressure.reach import Paths, Reach
from qgis_waterrel.pressure.reasons import ONE_WAY
from qgis_waterrel.reliability.solved import SolvedNetwork


class Repair(NamedTuple):
    """Places that are shut together. Where new valves part a segment, the two last fields say what part this is."""

    segment: int
    places: list[int]
    hours: float
    downtime_share: float = 1.0
    failure_share: float = 1.0


@dataclass(frozen=True)
class Effect:
    """One repair's effect on the places that it leaves connected, of which only those that suffer are listed."""

    places: np.ndarray
    dry: np.ndarray  # share of the repair, as a mean over the starts
    low: np.ndarray
    hits: np.ndarray  # share of the starts at which it goes dry at all
    reason: np.ndarray
    first_dry_h: np.ndarray  # NaN for never
    first_low_h: np.ndarray


class Layout:
    """Measures need the `matching` of the network without them."""

    def __init__(
        self,
        solved: SolvedNetwork,
        model: ModelFile,
        matching: Matching | None = None,
        measures: Sequence[Measure] = (),
    ) -> None:
        self.solved, network = solved, solved.network
        self._valves = {(each.link, each.node) for each in measures if isinstance(each, NewValve)}
        closed = np.isin(network.kind, (kinds.CLOSED_LINK, kinds.CLOSED_VALVE))
        closed[[each.place for each in measures if isinstance(each, Opening)]] = False
        self._layers = self._layer_paths(closed, [each for each in measures if isinstance(each, NewPipe)])
        self.connected = np.array(self._layers.fed)
        self.matching = matching = matching or match(solved, model, self.connected)
        self.model = model = self._changed(model, measures) if measures else model
        self.graph = model.graph(closed_by_layers(network, model, matching, closed))
        self.paths = Paths(**self.graph)

        self._at_node: list[list[int]] = [[] for _ in model.nodes]
        for link, ends in enumerate(model.ends.tolist()):
            for node in ends:
                self._at_node[node].append(link)
        self._in_model = [*matching.link.tolist(), *matching.node.tolist()]
        has_water = pick(np.array(self.paths.fed[self.paths.links :]), matching.node, False)
        self._gauges = np.where(pick(has_water, matching.gauges, False) & self.connected[:, None], matching.gauges, -1)
        self._readers: list[list[int]] = [[] for _ in range(network.nodes)]
        for place, side in np.argwhere(self._gauges >= 0).tolist():
            self._readers[self._gauges[place, side]].append(place)
        self._row = [-1] * len(model.nodes)  # of each model node that is a gauge
        for row, node in enumerate(matching.node.tolist()):
            if self._readers[row]:
                self._row[node] = row

    def members(self) -> list[list[int]]:
        """The places of each segment."""
        members: list[list[int]] = [[] for _ in range(self.solved.graph.size + 1)]
        for place, segment in enumerate(self.solved.graph.segment.tolist()):
            members[segment].append(place)
        return members[:-1]

    def repairs(self, segments: Sequence[int] | None = None, fixed_hours: float | None = None) -> list[Repair]:
        """The repairs of these segments, or of all; but none of what never has water, or takes no time."""
        graph, members = self.solved.graph, self.members()
        hours = ratio(graph.downtime * HOURS_PER_YEAR, graph.failures)
        if fixed_hours is not None:
            hours = np.full(graph.size, fixed_hours)
        parted = {graph.segment[link] for link, _ in self._valves}
        found = []
        for segment in range(graph.size) if segments is None else sorted(set(map(int, segments))):
            places = members[segment]
            if hours[segment] > 0 and self.connected[places[0]]:
                if hours[segment] > LONGEST_HOURS * (1 + 1e-9):
                    text = tr("{where}: its repair takes {hours} h. With pressure, the limit is {most} h.")
                    where = describe(self.solved.links, places[0], "LINKS")
                    raise LimitError(text.format(where=where, hours=number(hours[segment]), most=number(LONGEST_HOURS)))
                whole = Repair(segment, places, float(hours[segment]))
                found += self._parts(whole) if segment in parted and graph.valved else [whole]
        return found

    def shut(self, places: list[int]) -> list[int]:
        """The model's vertices that these places are, and every link at their nodes."""
        links, vertices = self.solved.network.links, set()
        for place in places:
            if (found := self._in_model[place]) >= 0:
                vertices.update([found] if place < links else [self.paths.links + found, *self._at_node[found]])
        return sorted(vertices)

    def cut_off(self, places: list[int]) -> set[int]:
        """The places that lose their connection, these included."""
        return self._layers.lost(places)

    def is_beyond_the_model(self, places: list[int]) -> bool:
        """Whether the model lacks a link of these that may be somebody's alternative route."""
        links = self.solved.network.links
        if all(self._in_model[place] >= 0 for place in places if place < links):
            return False
        return len(self._layers.neighbours(self.cut_off(places))) > 1

    def on_places(self, of_model_nodes: np.ndarray) -> np.ndarray:
        """Each place's two gauges' values; NaN for a gauge that it lacks."""
        return pick(pick(of_model_nodes.astype(float), self.matching.node), self.matching.gauges)

    def dry_anyway(self, normal: NormalRun) -> np.ndarray:
        """Whether each place is dry at some time in normal operation: for a link, at both its ends."""
        return self.connected & (np.fmin(*self.on_places(normal.dry_anyway).T) == 1)

    def effect(self, places: list[int], outcome: dict[str, Any] | None, starts: int) -> Effect | None:
        """From the paths, and from what a worker found, if there was a run. None if nobody suffers."""
        first, links = self.paths.links, self.solved.network.links
        pathless = [self._row[vertex - first] for vertex in self.paths.lost(self.shut(places)) if vertex >= first]
        run = [self._row[node] for node in outcome["nodes"]] if outcome else []
        if max(pathless + run, default=-1) < 0:
            return None
        cut_off = self.cut_off(places)
        pathless = [row for row in pathless if row >= 0 and links + row not in cut_off]
        suffering = [row for row in pathless + run if row >= 0 and links + row not in cut_off]
        if not suffering:
            return None

        # A row for each node, and a last one for "no gauge": dry, low, hits, reason, first dry, first low
        values = np.zeros((self.solved.network.nodes + 1, 6))
        if outcome:
            names = ("dry", "low", "hits", "reason", "first_dry", "first_low")
            values[run] = np.column_stack([outcome[name] for name in names]) / (starts, starts, starts, 1, 3600, 3600)
        values[pathless] = (1, 0, 1, ONE_WAY, 0, 0)
        found = np.array(sorted({place for row in suffering for place in self._readers[row]} - cut_off), np.int64)
        gauges = self._gauges[found]
        counts = (gauges >= 0) & ~np.isin(links + gauges, list(cut_off))
        read = values[gauges] * counts[:, :, None]
        dry, low, hits = (read[:, :, :3].sum(axis=1) / counts.sum(axis=1, keepdims=True)).T
        reason = read[np.arange(len(found)), read[:, :, 0].argmax(axis=1), 3].astype(np.int8)
        first_dry, first_low = (np.fmin(*np.where(read[:, :, at] > 0, read[:, :, 4 + at], np.nan).T) for at in (0, 1))
        return Effect(found, dry, low, hits, reason, first_dry, first_low)

    def _layer_paths(self, closed: np.ndarray, pipes: list[NewPipe]) -> Reach:
        """Water reaches a closed valve, and goes no further."""
        network = self.solved.network
        link = np.tile(np.flatnonzero(~closed[: network.links]), 2)
        half = len(link) // 2
        node = network.links + np.concatenate([network.start[link[:half]], network.end[link[half:]]])
        arcs = [*zip(link.tolist(), node.tolist()), *zip(node[~closed[node]].tolist(), link[~closed[node]].tolist())]
        for pipe in pipes:
            ends = (network.links + pipe.start, network.links + pipe.end)
            arcs += [ends, ends[::-1]]
        return Reach(len(closed), arcs, np.flatnonzero(network.kind == kinds.SOURCE).tolist())

    def _parts(self, whole: Repair) -> list[Repair]:
        network, places = self.solved.network, np.array(whole.places)
        at = {place: position for position, place in enumerate(whole.places)}
        joints = [
            (at[link], at[network.links + node])
            for link in whole.places
            if link < network.links
            for node in (int(network.start[link]), int(network.end[link]))
            if network.links + node in at and (link, node) not in self._valves
        ]
        part = components(len(places), *np.array(joints, np.int64).reshape(-1, 2).T)
        on_links = places < network.links
        downtime, failures = (
            np.bincount(part[on_links], values[places[on_links]]) for values in (network.downtime, network.failures)
        )
        return [
            Repair(
                whole.segment,
                places[part == each].tolist(),
                downtime[each] * HOURS_PER_YEAR / failures[each],
                downtime[each] / downtime.sum(),
                failures[each] / failures.sum(),
            )
            for each in np.flatnonzero(downtime).tolist()
        ]

    def _changed(self, model: ModelFile, measures: Sequence[Measure]) -> ModelFile:
        network, matching, changed = self.solved.network, self.matching, model.copy()
        links, nodes = list(model.links), list(model.nodes)

        def needed(position: int, place: int) -> int:
            if position < 0:
                on_links = place < network.links
                frame, row = (self.solved.links, place) if on_links else (self.solved.nodes, place - network.links)
                where = describe(frame, row, "LINKS" if on_links else "NODES")
                raise InputError(tr("{where} can't be changed in the model, which lacks it.", where=where))
            return position

        def node_for(row: int) -> str:
            stand_in = row if matching.node[row] >= 0 else matching.gauges[network.links + row, 0]
            return nodes[needed(matching.node[stand_in] if stand_in >= 0 else -1, network.links + row)]

        for each in measures:
            if isinstance(each, NewPipe):
                if (start := node_for(each.start)) != (end := node_for(each.end)):
                    changed.add_pipe(start, end, each.length_m, each.diameter_mm)
            elif isinstance(each, WiderPipe):
                changed.widen(links[needed(matching.link[each.link], each.link)], each.diameter_mm)
            elif isinstance(each, MoreStorage):
                owned = np.flatnonzero(matching.owner == each.node).tolist()
                tank = next((at for at in owned if model.nodes[nodes[at]].type == reader.TANK), -1)
                changed.enlarge(nodes[needed(tank, network.links + each.node)], each.volume_m3)
            elif isinstance(each, Opening) and each.place < network.links:
                changed.open_link(links[needed(matching.link[each.place], each.place)])
            elif isinstance(each, Opening):
                for link in np.flatnonzero((model.ends == matching.node[each.place - network.links]).any(axis=1)):
                    changed.open_link(links[link])
        return changed
