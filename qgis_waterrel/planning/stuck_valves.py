"""What it costs if a valve won't close, which makes one segment of those on its sides."""

from __future__ import annotations

import random
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csgraph

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import adjacency, components, distinct_pairs, sum_by
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.network.model import Network
from qgis_waterrel.network.segmentation import SegmentGraph
from qgis_waterrel.planning.appraisal import Appraisal
from qgis_waterrel.reliability.availability import supplied_indices
from qgis_waterrel.reliability.engine.budget import Budget
from qgis_waterrel.reliability.engine.dominators import FeedTree, feed_tree
from qgis_waterrel.reliability.engine.supply import solve_supply
from qgis_waterrel.reliability.solved import SolvedNetwork

_SMALL_BLOCK = 30  # its valves are always solved exactly
_BATCH = 20_000  # vertices in one call of the engine
_SAMPLES, _ROUGH_SAMPLES = 400, 100  # the most of them; the fewer for a figure that is given to two digits
_FEWEST_SAMPLES, _ROUGH_MARGIN = 25, 0.02  # of SAIDI: a report gives the figure to two digits
_SAMPLED = 600_000  # vertices in all the samples of stuck valves
_LABEL_BITS = 128
_MOST_EDGES = 64  # beyond this, labels might cancel by chance, and a plain search is quicker anyway


@dataclass(frozen=True)
class StuckValves:
    """One entry for each open valve. `extra` is in weight × minutes a year, and NaN where it is never supplied."""

    place: np.ndarray
    sides: list[tuple[int, ...]]
    cut_off: np.ndarray
    single: np.ndarray  # `extra` as it is with one failure at a time
    extra: np.ndarray
    estimate: np.ndarray


@dataclass(frozen=True)
class _Scope:
    """The part of the graph that a stuck valve can change, with each vertex's weight and unavailability in it."""

    members: np.ndarray
    a: np.ndarray
    b: np.ndarray
    source: np.ndarray
    stake: np.ndarray
    unavailability: np.ndarray


def screen_valves(network: Network, graph: SegmentGraph, tree: FeedTree, progress: Progress) -> StuckValves:
    """An estimate of the extra loss for each valve, counting one failure at a time."""
    working = network.kind[graph.valve_place] == kinds.VALVE
    valve, side = distinct_pairs(graph.valve_place[working], graph.valve_side[working])
    place, first, owner, count = np.unique(valve, return_index=True, return_inverse=True, return_counts=True)
    flat = side.tolist()
    sides = [tuple(flat[start : start + size]) for start, size in zip(first.tolist(), count.tolist())]

    lost = tree.sum_downstream(graph.weight)
    a, b = side[first], side[first + count - 1]
    cut_off = np.where(tree.fed[a], np.maximum(lost[a], lost[b]), np.nan)  # right where one is the other's only feed
    in_rings = np.flatnonzero(tree.fed[a] & ((count > 2) | ((a != b) & (tree.feeder[a] != b) & (tree.feeder[b] != a))))
    if len(in_rings):
        cuts = progress.wait_for(lambda: CutWeights(graph, tree.fed))
        for done, row in enumerate(in_rings.tolist()):
            if not done % 200:
                progress.update(done / len(in_rings))
            cut_off[row] = cuts.lost(sides[row])
    downtime, alone = (sum_by(owner, values[side], len(place)) for values in (graph.downtime, graph.down * lost))
    extra = MINUTES_PER_YEAR * (downtime / (1 + downtime) * cut_off - alone)
    return StuckValves(place, sides, cut_off, extra, extra, np.ones(len(place), dtype=bool))


def stuck_valves(network: Network, today: Appraisal, work: float, budget: Budget, progress: Progress) -> StuckValves:
    """The screened figures with simultaneous failures added.

    Valves in rings are solved anew, worst first, until `work` vertices are spent.
    """
    screening, adding, solving = progress.split(1, 1, 8)
    screened = screen_valves(network, today.graph, today.tree, screening)
    cut_off = dict(zip(screened.sides, screened.cut_off.tolist()))
    figures: dict[tuple[int, ...], tuple[float, bool]] = {}
    for done, (joined, lost) in enumerate(cut_off.items()):
        adding.update(done / len(cut_off))
        figures[joined] = _with_joint_failures(today, joined, lost)
    rough = sorted((joined for joined, found in figures.items() if found[1]), key=lambda joined: -figures[joined][0])
    figures.update({joined: (extra, False) for joined, extra in _solved(today, rough, work, budget, solving).items()})
    extra, estimate = np.array([figures[joined] for joined in screened.sides], dtype=float).reshape(-1, 2).T
    return replace(screened, extra=extra, estimate=estimate > 0)


def stuck_saidi(
    solved: SolvedNetwork, chance: float, progress: Progress, valves: StuckValves | None = None
) -> tuple[float, float]:
    """An estimate of SAIDI when each valve sticks with this chance, and the half-width of its 95% interval.

    The rise counts isolation and one failure at a time. `valves` saves calling `screen_valves` again.
    """
    valves = valves or screen_valves(solved.network, solved.graph, solved.tree, progress.part(0, 0.5))
    saidi, served = supplied_indices(solved).saidi, float(solved.graph.weight[solved.tree.fed].sum())
    close_enough = _ROUGH_MARGIN * saidi * served
    extra, margin = expected_extra(solved.graph, valves, chance, progress.part(0.5, 1), _ROUGH_SAMPLES, close_enough)
    return saidi + extra / served, margin / served


def expected_extra(
    graph: SegmentGraph,
    valves: StuckValves,
    chance: float,
    progress: Progress,
    most: int = _SAMPLES,
    close_enough: float = 0.0,
) -> tuple[float, float]:
    """The loss added when each valve sticks with this chance, and the half-width of its 95% interval.

    Each valve's own share is known. What stuck neighbours add to that is sampled, one failure at a time.
    """
    counted = np.flatnonzero(~np.isnan(valves.extra))
    if not (chance and len(counted)):
        return 0.0, 0.0
    single, alone = (
        _single_failure_loss(graph, np.zeros(len(graph.a), dtype=bool)),
        valves.single[counted] / MINUTES_PER_YEAR,
    )

    edge_valve = np.searchsorted(valves.place, graph.edge_place)
    rng = np.random.default_rng(0)
    samples, together = int(np.clip(_SAMPLED // (graph.size + 1000), 10, most)), []
    fewest = np.clip(_SAMPLED // (6 * graph.size), 4, _FEWEST_SAMPLES)  # one sample of a city holds many stuck valves
    for count in range(1, samples + 1):
        progress.update(count / samples)
        stuck = rng.random(len(valves.place)) < chance
        together.append(
            (_single_failure_loss(graph, stuck[edge_valve]) - single - alone @ stuck[counted]) * MINUTES_PER_YEAR
        )
        margin = 1.96 * np.std(together, ddof=1) / np.sqrt(count) if count > 1 else np.inf
        if count >= fewest and margin < close_enough:
            break
    return float(chance * valves.extra[counted].sum() + np.mean(together)), float(margin)


def _single_failure_loss(graph: SegmentGraph, stuck_edge: np.ndarray) -> float:
    merged = components(graph.size, graph.a[stuck_edge], graph.b[stuck_edge])
    size = int(merged.max()) + 1
    tree = feed_tree(merged[graph.a], merged[graph.b], np.bincount(merged, graph.source, size) > 0)
    downtime = sum_by(merged, graph.downtime, size)
    return float(downtime / (1 + downtime) @ tree.sum_downstream(sum_by(merged, graph.weight, size)))


def _with_joint_failures(today: Appraisal, joined: tuple[int, ...], lost: float) -> tuple[float, bool]:
    """The extra loss of joined segments that cut off this weight, and whether that is only an estimate."""
    feeder, slope = today.tree.feeder, today.slope
    if feeder[joined[0]] < 0:
        return np.nan, False
    if len(joined) == 1:
        return 0.0, False
    rows = list(joined)
    downtime = today.graph.downtime[rows]
    down, down_joined = downtime / (1 + downtime), downtime.sum() / (1 + downtime.sum())
    for upper, lower in ((0, 1), (1, 0)):
        if len(joined) == 2 and feeder[joined[lower]] == joined[upper]:  # its failure already takes the other with it
            below = slope[joined[lower]] / (1 - down[upper])
            both = slope[joined[upper]] + down[lower] * below
            extra = (down_joined - down[upper]) * both - down[lower] * (1 - down[upper]) * below
            return MINUTES_PER_YEAR * extra, False
    both = lost * (1 - today.unavailability[rows].min() + down.min()) + today.joint_slope[rows].max()
    return MINUTES_PER_YEAR * (down_joined * both - down @ slope[rows]), True


def _solved(
    today: Appraisal, wanted: list[tuple[int, ...]], work: float, budget: Budget, progress: Progress
) -> dict[tuple[int, ...], float]:
    """Exact extra losses, from copies of each valve's block with its sides made one. Many copies go in one call."""
    block = today.tree.block
    sizes = np.bincount(block[today.tree.fed])
    stake, unavailability = _within_blocks(today)
    batches: list[list[tuple[tuple[int, ...], int]]] = []
    room = 0
    for joined in wanted:
        key = int(block[joined[0]]) if len(set(block[list(joined)])) == 1 else -1
        size = int(sizes[key]) if key >= 0 else today.graph.size
        if size > _SMALL_BLOCK:
            if size > work:
                continue
            work -= size
        if room <= 0:
            batches.append([])
            room = _BATCH
        batches[-1].append((joined, key))
        room -= size

    extras: dict[tuple[int, ...], float] = {}
    for number, batch in enumerate(batches):
        part = progress.part(number / len(batches), (number + 1) / len(batches))
        scopes = {key: _scope(today, key, stake, unavailability, part) for key in {key for _, key in batch}}
        copies = [(joined, scopes[key]) for joined, key in batch]
        extras.update(zip((joined for joined, _ in batch), _solve_copies(today, copies, budget, part)))
    return extras


def _within_blocks(today: Appraisal) -> tuple[np.ndarray, np.ndarray]:
    """The weight that hangs on each segment's being fed within its block, and the chance that it is not."""
    of_feeder = np.append(today.unavailability, 0)[today.tree.feeder]
    within = (today.unavailability - of_feeder) / np.maximum(1 - of_feeder, 1e-300)
    return today.supplied_below * (1 - today.graph.down) / np.maximum(1 - within, 1e-300), within


def _scope(today: Appraisal, block: int, stake: np.ndarray, within: np.ndarray, progress: Progress) -> _Scope:
    progress.check()
    graph = today.graph
    if block < 0:  # a valve of three or more sides, between a block and its feeder
        return _Scope(np.arange(graph.size), graph.a, graph.b, graph.source, graph.weight, today.unavailability)
    members, a, b, source = today.block_graph(block)
    return _Scope(members, a, b, source, stake[members], within[members])


def _solve_copies(
    today: Appraisal, copies: list[tuple[tuple[int, ...], _Scope]], budget: Budget, progress: Progress
) -> list[float]:
    starts = np.cumsum([0, *(len(scope.members) for _, scope in copies)])
    moved = []
    for (joined, scope), start in zip(copies, starts):
        vertex = start + np.arange(len(scope.members))
        rows = np.searchsorted(scope.members, joined)
        vertex[rows] = vertex[rows[0]]
        moved.append((vertex, replace(scope, a=vertex[scope.a], b=vertex[scope.b])))
    vertex = np.concatenate([vertex for vertex, _ in moved])
    whole = _Scope(**{name: np.concatenate([vars(s)[name] for _, s in moved]) for name in vars(copies[0][1])})
    downtime = sum_by(vertex, today.graph.downtime[whole.members], len(vertex))
    source = np.bincount(vertex, whole.source, len(vertex)) > 0
    apart = whole.a != whole.b
    down = downtime / (1 + downtime)
    supply = solve_supply(
        whole.a[apart], whole.b[apart], source, down, np.zeros(len(down)), budget=budget, progress=progress
    )
    change = whole.stake * (np.nan_to_num(supply.low)[vertex] - whole.unavailability)
    return (MINUTES_PER_YEAR * np.add.reduceat(change, starts[:-1])).tolist()


class CutWeights:
    """The weight that a few adjoining segments cut off together, in a time that does not grow with the network.

    Each edge gets a label: a random one for each ring, combined by XOR. The labels of a set of edges then cancel
    exactly when the set is a cut, which sorts the edges around the segments by the piece that they lead into. A flow
    that brings each vertex its weight from the sources tells what each piece weighs.

    Call `lost` with segments that a source reaches, and that are joined to each other, as a valve's sides are.
    The edges around each of two segments that lie apart would cancel too, and be taken for a piece.
    """

    def __init__(self, graph: SegmentGraph, fed: np.ndarray) -> None:
        root, sources = graph.size, np.flatnonzero(graph.source)
        low, high = np.minimum(graph.a, graph.b)[fed[graph.a]], np.maximum(graph.a, graph.b)[fed[graph.a]]
        self._a, self._b = distinct_pairs(np.append(low, sources), np.append(high, np.full(len(sources), root)))
        self._weight = np.append(np.where(fed, graph.weight, 0), 0)
        order, parents = csgraph.breadth_first_order(adjacency(root + 1, self._a, self._b), root)
        parent = parents.tolist()

        self._around: list[list[tuple[int, int, float]]] = [[] for _ in range(root + 1)]
        label, below = [0] * (root + 1), self._weight.tolist()
        chance = random.Random(0)  # nosec B311
        for a, b in zip(self._a.tolist(), self._b.tolist()):
            if parent[a] != b and parent[b] != a:
                ring = chance.getrandbits(_LABEL_BITS)
                label[a] ^= ring
                label[b] ^= ring
                self._join(a, b, ring, 0.0)
        for vertex in order[:0:-1].tolist():
            label[parent[vertex]] ^= label[vertex]
            below[parent[vertex]] += below[vertex]
            self._join(parent[vertex], vertex, label[vertex], below[vertex])

    def lost(self, segments: Sequence[int]) -> float:
        """The weight without water while these segments, and no others, are down."""
        if sum(len(self._around[segment]) for segment in segments) > _MOST_EDGES:
            return self._searched(segments)
        total = sum(self._weight[segment] for segment in segments)
        basis: list[tuple[int, int]] = []
        edges = [edge for segment in segments for edge in self._around[segment] if edge[0] not in segments]
        for number, (_, label, _) in enumerate(edges):
            members = 1 << number
            for other, its_members in basis:
                if label ^ other < label:
                    label, members = label ^ other, members ^ its_members
            if label:
                basis.append((label, members))
            else:  # these edges are all that lead into one piece; more flows out of the piece that holds the sources
                total += max(sum(edge[2] for i, edge in enumerate(edges) if members >> i & 1), 0)
        return float(total)

    def _join(self, start: int, end: int, label: int, flow: float) -> None:
        self._around[start].append((end, label, flow))
        self._around[end].append((start, label, -flow))

    def _searched(self, segments: Sequence[int]) -> float:
        passing = ~(np.isin(self._a, segments) | np.isin(self._b, segments))
        piece = components(len(self._weight), self._a[passing], self._b[passing])
        return float(self._weight[piece != piece[-1]].sum())
