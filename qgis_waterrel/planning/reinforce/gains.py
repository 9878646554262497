"""Quick estimates of what each new loop and each new valve would save, counting single failures.

For valves, a depth-first tree is grown through the links and nodes of each segment. A site then parts the subtree below
it from the rest, alone if no ring passes through it, or else with a second site that the same rings pass through.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.sparse import csgraph

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import adjacency, positions_within, sum_by
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.network.model import Network
from qgis_waterrel.planning.appraisal import Appraisal, block_weights

VALVINGS = ((True, True), (True, False), (False, True), (False, False))
_RING_SITES = 24  # tried on any one ring; the pairs grow with its square


class Ancestry:
    """Jumps of 1, 2, 4… steps up a forest in which each root is its own parent."""

    def __init__(self, parent: np.ndarray) -> None:
        self._jumps = [parent]
        while ((further := self._jumps[-1][self._jumps[-1]]) != self._jumps[-1]).any():
            self._jumps.append(further)
        self._depth = self.sum_to_root(np.ones(len(parent))).astype(np.int64)

    def sum_to_root(self, values: np.ndarray) -> np.ndarray:
        """Each vertex's value plus those of its ancestors, the root's left out."""
        total = np.where(self._jumps[0] == np.arange(len(values)), 0, values)
        for jump in self._jumps:
            total = total + total[jump]
        return total

    def meet(self, a: np.ndarray, b: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The nearest common ancestor, and the last vertex before it on the way up from a, and from b.

        Where a or b is the ancestor, so is its last vertex.
        """
        x, y = self._raised(a, self._depth[b]), self._raised(b, self._depth[a])
        for jump in reversed(self._jumps):
            apart = jump[x] != jump[y]
            x, y = np.where(apart, jump[x], x), np.where(apart, jump[y], y)
        common = np.where(x == y, x, self._jumps[0][x])
        return common, self._raised(a, self._depth[common] + 1), self._raised(b, self._depth[common] + 1)

    def greatest_below(self, values: np.ndarray, vertex: np.ndarray, ancestor: np.ndarray) -> np.ndarray:
        """The greatest value on the way up from each vertex, short of its ancestor; −∞ where they are the same."""
        steps, greatest = self._depth[vertex] - self._depth[ancestor], np.full(len(vertex), -np.inf)
        for bit, jump in enumerate(self._jumps):
            taken = (steps >> bit & 1).astype(bool)
            greatest = np.where(taken, np.maximum(greatest, values[vertex]), greatest)
            vertex, values = np.where(taken, jump[vertex], vertex), np.maximum(values, values[jump])
        return greatest

    def _raised(self, vertex: np.ndarray, depth: np.ndarray) -> np.ndarray:
        steps = np.maximum(self._depth[vertex] - depth, 0)
        for bit, jump in enumerate(self._jumps):
            vertex = np.where(steps >> bit & 1, jump[vertex], vertex)
        return vertex


def loop_gains(state: Appraisal, x: np.ndarray, y: np.ndarray, downtime: np.ndarray) -> np.ndarray:
    """The loss saved by a pipe with this Σωτ from segment x to segment y: one row for each of `VALVINGS`.

    Every feeder from x or y up to their common feeder gets an alternative route. Against that, a pipe's failures
    fall on the segment that it is not valved from, and with no valve at all the two segments become one.
    """
    tree, down, lost = state.tree, state.graph.down, state.lost
    feeder = np.append(np.where(tree.fed, tree.feeder, tree.size), tree.size)
    ancestry = Ancestry(feeder)
    spared = ancestry.sum_to_root(np.append(np.append(down, 0)[feeder[:-1]] * block_weights(tree, lost), 0))
    common, top_x, top_y = ancestry.meet(x, y)
    # Simultaneous failures only break ties here: a further feed saves some half of what they cost the two ends.
    joint = np.maximum(state.unavailability - tree.in_series(down), 0) * lost / 2
    gain = np.where(x == y, 0, spared[x] - spared[top_x] + spared[y] - spared[top_y] + joint[x] + joint[y])

    both = np.where((common == x) | (common == y), np.maximum(lost[x], lost[y]), lost[x] + lost[y])
    merging = downtime * both + down[x] * (both - lost[x]) + down[y] * (both - lost[y])
    return MINUTES_PER_YEAR * np.array([gain, gain - downtime * lost[y], gain - downtime * lost[x], gain - merging])


@dataclass(frozen=True)
class _Forest:
    """The places, and then one vertex for each end of a link at a valve node, so that segments don't touch."""

    ends: np.ndarray  # the two vertices of each link
    parent: np.ndarray
    number: np.ndarray  # in the order of the search: a subtree is the range from `number` to `stop`
    stop: np.ndarray
    valve: np.ndarray  # one row for each side of a valve: the valve,
    beside: np.ndarray  # and the vertex next to it
    segment: np.ndarray

    def below(self, values: np.ndarray) -> np.ndarray:
        """Each subtree's total. Vertices past the end of `values` count 0."""
        running = np.append(0, np.cumsum(sum_by(self.number[: len(values)], values, len(self.number))))
        return running[self.stop] - running[self.number]


def valve_gains(
    network: Network, state: Appraisal, link: np.ndarray, fraction: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Positions among the sites of a first valve and of a second (-1 for none), and the loss that they save."""
    forest = _grow(network, state)
    passed = np.where(forest.parent[link] == forest.ends[0, link], fraction, 1 - fraction)
    feeds, touching, only = _attachments(network, state, forest)
    downtime = forest.below(network.downtime)[link] - passed * network.downtime[link]
    weight = forest.below(network.weight)[link] - passed * network.link_weight[link]
    sides = np.array([downtime, weight, *(forest.below(values)[link] for values in (feeds, touching, only))])

    rings = _ring_labels(network, state, forest)[link]
    single = np.flatnonzero(rings == 0)
    upper, lower = _pairs_across_rings(rings, forest.number[link] + passed)
    between = np.maximum(sides[:, upper] - sides[[0, 1, 2, 4, 3]][:, lower], 0)
    first, second = np.append(single, upper), np.append(np.full(len(single), -1), lower)
    segment = state.graph.segment[link[first]]
    feeding = np.flatnonzero(feeds)
    all_feeds = sum_by(forest.segment[feeding], feeds[feeding], state.graph.size)[segment]
    return first, second, _gain(state, segment, np.append(sides[:, single], between, axis=1), all_feeds)


def _gain(state: Appraisal, segment: np.ndarray, side: np.ndarray, all_feeds: np.ndarray) -> np.ndarray:
    """While one side is repaired the other now keeps its water, if it has a feed of its own."""
    downtime, weight, feeds, touching, only = side
    rest_kept = np.where(all_feeds - feeds > 0.5, state.lost[segment] - weight - only, 0)
    side_kept = np.where(feeds > 0.5, weight + touching, 0)
    return MINUTES_PER_YEAR * (downtime * rest_kept + (state.graph.downtime[segment] - downtime) * side_kept)


def _grow(network: Network, state: Appraisal) -> _Forest:
    segment, links = state.graph.segment, network.links
    ends = links + np.array([network.start, network.end])
    inside = segment[:links] >= 0
    at_valve = inside & (segment[ends] < 0)
    valve_links = np.flatnonzero(network.link_kind == kinds.VALVE)
    valve = np.concatenate([ends[at_valve], valve_links, valve_links])
    ends[at_valve] = len(segment) + np.arange(at_valve.sum())
    beside = np.concatenate([ends[at_valve], *ends[:, valve_links]])
    segment = np.append(segment, segment[np.nonzero(at_valve)[1]])

    # One search covers all the segments, along a spine that is joined to a node of each.
    found, root = np.unique(segment[links:], return_index=True)
    root = links + root[found >= 0]
    spine = len(segment) + np.arange(len(root))
    rows = np.flatnonzero(inside)
    a, b = np.concatenate([rows, rows, spine, spine[1:]]), np.concatenate([*ends[:, rows], root, spine[:-1]])
    size = len(segment) + len(spine)
    order, parent = csgraph.depth_first_order(adjacency(size, a, b), spine[0])
    parent = np.where(parent < 0, np.arange(size), parent)
    parent[root], parent[spine] = root, spine
    number = np.full(size, size - 1)
    number[order] = np.arange(len(order))
    count, above = [1] * size, parent.tolist()
    for vertex in order[::-1].tolist():
        if above[vertex] != vertex:
            count[above[vertex]] += count[vertex]
    return _Forest(ends, parent, number, number + np.array(count), valve, beside, segment)


def _ring_labels(network: Network, state: Appraisal, forest: _Forest) -> np.ndarray:
    """For the edge above each vertex, the XOR of a random label for each ring that passes through it."""
    rows = np.flatnonzero(state.graph.segment[: network.links] >= 0)
    start, end = forest.ends[:, rows]
    far = np.where(forest.parent[rows] == start, end, start)
    closing = forest.parent[far] != rows
    ring = np.random.default_rng(0).integers(1, 2**63, closing.sum())
    labels = np.zeros(len(forest.number) + 1, dtype=np.int64)
    np.bitwise_xor.at(labels, 1 + forest.number[np.append(rows[closing], far[closing])], np.append(ring, ring))
    running = np.bitwise_xor.accumulate(labels)
    return running[forest.stop] ^ running[forest.number]


def _attachments(network: Network, state: Appraisal, forest: _Forest) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Values that add up over a subtree to: its feeds, the weight of the blocks it feeds, and of those only it does."""
    graph, tree, size = state.graph, state.tree, len(forest.number)
    near = pd.DataFrame({"valve": forest.valve, "vertex": forest.beside})[network.kind[forest.valve] == kinds.VALVE]
    across = near.merge(pd.DataFrame({"valve": graph.valve_place, "other": graph.valve_side}))
    vertex, other = across["vertex"].to_numpy(int), across["other"].to_numpy(int)
    fed_by_it = tree.feeder[other] == forest.segment[vertex]
    feeding_it = ~fed_by_it & (other != forest.segment[vertex])
    feeding = np.append(vertex[feeding_it], np.flatnonzero(network.kind == kinds.SOURCE))

    vertex, other = vertex[fed_by_it], other[fed_by_it]
    order = np.lexsort((forest.number[vertex], tree.block[other]))
    vertex, block, weight = vertex[order], tree.block[other[order]], block_weights(tree, state.lost)[other[order]]
    first, last = np.flatnonzero(np.diff(block, prepend=-1)), np.flatnonzero(np.diff(block, append=-1))
    again = np.flatnonzero(np.diff(block) == 0)
    ancestry = Ancestry(forest.parent)
    # A block that hangs on two vertices must count once in any subtree that holds both.
    shared = sum_by(ancestry.meet(vertex[again], vertex[again + 1])[0], weight[again], size)
    only = sum_by(ancestry.meet(vertex[first], vertex[last])[0], weight[first], size)
    return np.bincount(feeding, minlength=size).astype(float), sum_by(vertex, weight, size) - shared, only


def _pairs_across_rings(rings: np.ndarray, depth: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of sites with the same label, the one nearer the root first."""
    sites = np.flatnonzero(rings)
    sites = sites[np.lexsort((depth[sites], rings[sites]))]
    counts = np.unique(rings[sites], return_counts=True)[1]
    slot = positions_within(counts) * (_RING_SITES - 1) // np.repeat(np.maximum(counts - 1, 1), counts)
    sites = sites[np.diff(slot, prepend=-1) != 0]
    pairs = [np.empty((2, 0), dtype=np.int64)]
    for step in range(1, _RING_SITES):
        same = rings[sites[step:]] == rings[sites[:-step]]
        if not same.any():
            break
        pairs.append(np.array([sites[:-step][same], sites[step:][same]]))
    upper, lower = np.concatenate(pairs, axis=1)
    return upper, lower
