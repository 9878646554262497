"""Switching: crews open normally closed valves, so that customers behind a shut-off get water back."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components, ratio, sum_by
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.frames import booleans, floats
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.outages.events import Spells
from qgis_waterrel.reliability.causes import DOWNSTREAM, Costs
from qgis_waterrel.reliability.engine.dominators import feed_tree
from qgis_waterrel.reliability.solved import SolvedNetwork


@dataclass(frozen=True)
class Ties:
    """The closed valves that crews may open, those on the widest pipes first, and the two segments that each parts."""

    place: np.ndarray
    a: np.ndarray
    b: np.ndarray

    def __len__(self) -> int:
        return len(self.place)

    def without(self, places: np.ndarray) -> Ties:
        kept = ~np.isin(self.place, places)
        return Ties(self.place[kept], self.a[kept], self.b[kept])


@dataclass(frozen=True)
class Switching:
    """While segment `shut[i]` is shut, segment `restored[i]` and all that it alone feeds get water after `hours`.

    By shut segment, `short` has the spells for which a model leaves some of their places without water all the same.
    """

    hours: float
    ties: Ties
    shut: np.ndarray
    restored: np.ndarray
    short: Mapping[int, Spells] = field(default_factory=dict)

    def saving(self, per_year: np.ndarray, hours: np.ndarray, shortest_h: float = 0.0) -> Costs:
        """What it takes off the shut-offs of each segment, which come so often and last so long.

        Where only interruptions longer than `shortest_h` count, one that switching makes shorter is taken off whole.
        """
        whole = 0 < shortest_h >= self.hours
        per_year = per_year * (hours > max(self.hours, shortest_h))
        minutes = 60 * per_year * (hours - self.hours * (not whole))
        rows = per_year[self.shut] > 0
        shut = self.shut[rows]
        tables = [Costs(shut, self.restored[rows], -minutes[shut], -per_year[shut] * whole, DOWNSTREAM)]
        for segment, spells in self.short.items():
            late = spells.between(self.hours, hours[segment])
            times, counted = per_year[segment] * late.share, late.first & whole
            back = 60 * times * (late.until_h - late.since_h + self.hours * counted)
            tables.append(Costs(np.full(len(times), segment), late.group, back, times * counted))
        return Costs.joined(tables)


def find_ties(solved: SolvedNetwork) -> Ties:
    """Those that are not locked. One on a tee is left out: opening it could fill the pipe that is being repaired."""
    graph, network = solved.graph, solved.network
    locked = np.append(booleans(solved.links, out.LOCKED), booleans(solved.nodes, out.LOCKED))
    sides = np.bincount(graph.valve_place, minlength=len(locked))
    usable = ((network.kind == kinds.CLOSED_VALVE) & ~locked & (sides == 2))[graph.valve_place]
    place, (a, b) = graph.valve_place[usable][::2], graph.valve_side[usable].reshape(-1, 2).T
    on_links = floats(solved.links, net.DIAMETER)
    on_nodes = np.full(network.nodes, np.nan)
    np.fmin.at(on_nodes, np.append(network.start, network.end), np.tile(on_links, 2))
    order = np.argsort(-np.nan_to_num(np.append(on_links, on_nodes))[place], kind="stable")
    return Ties(place[order], a[order], b[order])


def find_switching(solved: SolvedNetwork, hours: float, progress: Progress) -> Switching:
    """For every segment at once: switching helps where a segment's feeder is no longer one with all ties open."""
    graph, tree, ties = solved.graph, solved.tree, find_ties(solved)
    tied = feed_tree(np.append(graph.a, ties.a), np.append(graph.b, ties.b), graph.source, progress) if ties else tree
    restored = np.flatnonzero(tree.fed & (tree.feeder < tree.size) & (tied.feeder != tree.feeder))
    return Switching(hours, ties, tree.feeder[restored], restored)


def long_repairs(solved: SolvedNetwork, hours: float) -> tuple[np.ndarray, np.ndarray]:
    """For each segment, how many repairs a year last longer than so many hours, and their mean duration."""
    network, graph = solved.network, solved.graph
    links = np.flatnonzero((network.repair_h > hours) & (network.failures > 0))
    failures, segment = network.failures[links], graph.segment[links]
    per_year = sum_by(segment, failures, graph.size)
    mean_h = np.nan_to_num(ratio(sum_by(segment, failures * network.repair_h[links], graph.size), per_year))
    return per_year / (1 + graph.downtime), mean_h


def ties_to_open(
    solved: SolvedNetwork, ties: Ties, shut: np.ndarray, wanted: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The ties that bring water back to the `wanted` segments while others are `shut`, in the order of opening.

    Gives their places and, for each segment, the position among them of the tie through which it gets water, or −1.
    """
    graph = solved.graph
    passing = ~(shut[graph.a] | shut[graph.b])
    part = components(graph.size, graph.a[passing], graph.b[passing])
    side = np.where(np.isin(part, part[graph.source & ~shut]), -1, part)  # all that has water is one part, −1
    usable = ~(shut[ties.a] | shut[ties.b])
    opened = opening_order(ties.place[usable], side[ties.a[usable]], side[ties.b[usable]], part[wanted])
    position = np.full(graph.size, -1)
    position[list(opened)] = np.arange(len(opened))
    return np.array(list(opened.values()), np.int64), position[part]


def opening_order(ties: np.ndarray, a: np.ndarray, b: np.ndarray, wanted: np.ndarray) -> dict[int, int]:
    """Ties join the parts a and b, and part −1 has water. Gives the tie of each part on the way to those wanted."""
    onward = defaultdict(list)
    for tie, one, other in zip(ties.tolist(), a.tolist(), b.tolist()):
        onward[one].append((tie, other))
        onward[other].append((tie, one))
    opened: dict[int, tuple[int, int]] = {}
    queue = [-1]
    for before in queue:
        for tie, behind in onward[before]:
            if behind >= 0 and behind not in opened:
                opened[behind] = tie, before
                queue.append(behind)
    needed = set(np.unique(wanted).tolist())
    for behind in reversed(opened):
        if behind in needed:
            needed.add(opened[behind][1])
    return {behind: tie for behind, (tie, _) in opened.items() if behind in needed}
