"""Every vertex's chance of being cut off from the sources, with proven bounds, when vertices fail independently.

A vertex is fed when its feeder is fed and a path joins the two inside their block. Those events are independent, so
each block is solved alone, with its feeder as a source that never fails, and the answers are then chained. Blocks that
are too wide are tied together at anchors, and the tied graph is solved in the same way, hubs and ways in included.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Enum

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from qgis_waterrel.core.arrays import adjacency, pick, sum_by
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.reliability.engine.anchors import choose_anchors, tie_to_hubs
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET, Budget, Limits, OutOfTimeError, with_deadline
from qgis_waterrel.reliability.engine.circuit import Circuit, compile_circuit, loss_gradient, unsupplied
from qgis_waterrel.reliability.engine.dominators import FeedTree, feed_tree
from qgis_waterrel.reliability.engine.ordering import JoinPlan, Pieces, cut_into_pieces, plan_joins

_STEP = 1e-30  # of the complex step, which gives a derivative with no subtraction
_STEP_NOISE = 1e-45  # what the step's square leaves in a value that is really 0
_ROUNDING = 1e-15  # a gap this small is closed, even if the accuracy wanted is 0
_SHORTEST_REPAIR = 1e-4  # years; quicker repairs are ranked as this long, so that their interruptions still count
_ENTRIES_PER_ELEMENT = 60
THRESHOLD_SHARE = 1e-6  # of the accuracy wanted: a piece skips many pairs, each rarer than the threshold
_FINER = 1e-2  # the threshold of each round, against the one before
_LEAST_RISK = 1e-16
_PATH_LENGTH = 12  # of a long path of an anchor, in vertices; three such paths set the risk tolerated at first
_STRICTER = 1 / 16  # that risk in each attempt, against the one before


class Stop(Enum):
    """Why the work ended. The bounds are true in every case."""

    ACCURATE = "accurate"  # every gap is within the accuracy wanted
    CLOSE = "close"  # every other gap is within `Budget.close_share` of its value
    OUT_OF_TIME = "out of time"
    TOO_HARD = "too hard"  # every method was tried to its limit, so more time would not help


@dataclass(frozen=True)
class Supply:
    """One value for each vertex; NaN where it is never fed. `low` is also the estimate, as `frequency` is."""

    tree: FeedTree
    low: np.ndarray
    high: np.ndarray
    frequency: np.ndarray
    out_of_time: bool
    stopped: Stop
    _blocks: _Blocks = field(repr=False)

    def gradient(self, weight: np.ndarray, progress: Progress = DEFAULT_PROGRESS) -> np.ndarray:
        """The derivative of Σ weight × unavailability by `down`, for each vertex that can fail; 0 for the others."""
        return self._blocks.gradient(weight, progress)


def solve_supply(
    a: np.ndarray,
    b: np.ndarray,
    source: np.ndarray,
    down: np.ndarray,
    down_rate: np.ndarray,
    *,
    budget: Budget = DEFAULT_BUDGET,
    progress: Progress = DEFAULT_PROGRESS,
) -> Supply:
    """Solve the graph with edges a[i]–b[i]. A vertex is down a share `down` of the time, `down_rate` times a year."""
    effort = _Effort(budget.accuracy_min / MINUTES_PER_YEAR, budget.close_share, budget.limits)
    blocks = _Blocks(a, b, source, down, down_rate, effort, progress)
    blocks.solve(with_deadline(progress.part(0.03, 0.98), budget.seconds))
    value, high = blocks.chained()
    value = np.where(blocks.tree.fed, value, complex(np.nan, np.nan))
    low = np.where(np.abs(value.real) < _STEP_NOISE, 0, np.minimum(value.real, 1))
    high = np.clip(high, low, 1)
    if blocks.out_of_time:
        stopped = Stop.OUT_OF_TIME
    elif effort.unmet(low, high, effort.share).any():
        stopped = Stop.TOO_HARD
    else:
        stopped = Stop.CLOSE if effort.unmet(low, high, 0).any() else Stop.ACCURATE
    progress.update(1)
    return Supply(blocks.tree, low, high, np.maximum(value.imag / _STEP, 0), blocks.out_of_time, stopped, blocks)


@dataclass(frozen=True)
class _Effort:
    """What is asked of one graph: the user's own, or a tied one that stands in for its wide blocks."""

    accuracy: float
    share: float  # of its value, within which a gap is close
    limits: Limits
    thorough: bool = True  # whether wide pieces are tried whole, which is slow
    risk: float = 0.0  # in a tied graph: what further anchors may run,
    error: np.ndarray | float = 0.0  # and what those so far add to each upper bound, which no work here can win back

    @property
    def tied(self) -> bool:
        return self.risk > 0

    def stricter(self) -> _Effort:
        """For another choice of anchors: less risk, and a longer search."""
        return replace(self, risk=self.risk * _STRICTER, limits=replace(self.limits, nearby=2 * self.limits.nearby))

    def unmet(self, low: np.ndarray, high: np.ndarray, share: float) -> np.ndarray:
        return high - low > np.maximum(np.maximum(max(self.accuracy, _ROUNDING), share * low), self.error / 4)


@dataclass(frozen=True)
class _Compiled:
    """Pieces that were solved by a circuit. `failing` gives the vertex of each of its elements."""

    asked: np.ndarray
    failing: np.ndarray
    circuit: Circuit

    def slopes(self, weight: np.ndarray, down: np.ndarray, progress: Progress) -> np.ndarray:
        return sum_by(self.failing, loss_gradient(self.circuit, down[self.failing], weight, progress), len(down))


@dataclass(frozen=True)
class _Tied:
    """Pieces that were solved as a tied graph. Its vertices begin with `asked`, and stand for `original`."""

    asked: np.ndarray
    original: np.ndarray
    blocks: _Blocks

    def slopes(self, weight: np.ndarray, down: np.ndarray, progress: Progress) -> np.ndarray:
        slopes = self.blocks.gradient(np.pad(weight, (0, len(self.original) - len(weight))), progress)
        return sum_by(self.original[self.original >= 0], slopes[self.original >= 0], len(down))


class _Blocks:
    """The best answer so far for each vertex inside its block. It starts from single failures and only improves."""

    def __init__(
        self,
        a: np.ndarray,
        b: np.ndarray,
        source: np.ndarray,
        down: np.ndarray,
        down_rate: np.ndarray,
        effort: _Effort,
        progress: Progress,
    ) -> None:
        tree = self.tree = feed_tree(a, b, source, progress)
        inside = tree.fed[a] & (tree.block[a] == tree.block[b]) & (a != b)
        self.a, self.b = a[inside], b[inside]
        self.source = source.copy()
        self.source[a[tree.feeder[a] == b]] = self.source[b[tree.feeder[b] == a]] = True
        self.down, self.down_rate = down, down_rate
        self.rank = np.maximum(down, np.minimum(down_rate * _SHORTEST_REPAIR, 0.5))
        self.fails = self.rank > 0
        self.stepped = down + 1j * _STEP * down_rate
        self.value = self.stepped.copy()
        self.high = np.where(self.source | ~tree.fed, down, 1.0)
        self.owner = np.full(len(down), -1)  # the solution that `value` comes from
        self.solutions: dict[int, _Compiled | _Tied] = {}
        self.out_of_time = False
        # A vertex gathers the gaps of all the blocks between it and the sources.
        looped = np.bincount(tree.block[tree.fed], minlength=tree.size + 1)[tree.block] > 1
        self.effort, self.each_block = effort, replace(effort, accuracy=effort.accuracy / _depth(tree, looped))

    def chained(self) -> tuple[np.ndarray, np.ndarray]:
        """Each vertex's value and upper bound, with those of its feeders."""
        return self.tree.in_series(self.value), self.tree.in_series(self.high)

    def gradient(self, weight: np.ndarray, progress: Progress) -> np.ndarray:
        tree = self.tree
        feeder_fed = np.append(1 - tree.in_series(self.value.real), 1)[tree.feeder]
        at_stake = feeder_fed * tree.sum_downstream(weight, 1 - self.value.real)
        gradient = np.where(self.owner < 0, at_stake, 0.0)
        for number, solution in self.solutions.items():
            owned = np.where(self.owner[solution.asked] == number, at_stake[solution.asked], 0)
            gradient += solution.slopes(owned, self.down, progress)
        return np.where(self.fails & tree.fed, np.maximum(gradient, 0), 0)

    def solve(self, progress: Progress) -> None:
        try:
            self._narrow_bounds(progress)
        except OutOfTimeError:
            self.out_of_time = True
        if self._loose().any():
            self._bound_by_best_path()

    def _narrow_bounds(self, progress: Progress) -> None:
        """The cheapest method first, and each further one only for the pieces that still need it."""
        effort, limits = self.effort, self.effort.limits
        planning, narrow, first, second, whole, third = progress.split(1, 2, 12, 1, 1, 1)
        planning.check()
        pieces = cut_into_pieces(self.a, self.b, self.source, self.fails, self.tree.fed)
        outside = np.ones(len(self.down), dtype=bool)
        outside[pieces.asked] = False
        self.high[outside] = self.down[outside]
        postponed = (pieces.rings > limits.planned_rings) & (effort.risk <= effort.accuracy)
        plan = self._plan(pieces, postponed, planning)
        self._refine(pieces, plan, plan.piece_width <= limits.narrow, lambda: pieces.holding(self._loose()), narrow)

        loose = pieces.holding(self._loose())
        if not loose.any():
            return
        vertices = pieces.asked[loose[pieces.piece_asked]]
        share = 0.0 if not effort.tied and len(vertices) <= limits.retry_vertices else effort.share
        tied = replace(self.each_block, share=share)
        if not effort.tied:
            tied = replace(tied, thorough=False, risk=self._first_risk(vertices))
        measured = not postponed.any()

        def unfinished_whole() -> np.ndarray:
            affordable = plan.piece_width <= limits.retry_width
            return np.where(affordable, self._unfinished(pieces, share), self._unfinished(pieces, effort.share))

        self._tie(pieces, loose, tied, measured, first)
        if not effort.tied:
            self._tie(pieces, self._unfinished(pieces, share), tied.stricter(), measured, second)
        untried = np.isfinite(plan.piece_width) & (plan.piece_width > limits.narrow)
        if effort.thorough and untried.any():
            self._refine(pieces, plan, untried & unfinished_whole(), unfinished_whole, whole)
        if not effort.tied:
            last = replace(tied.stricter().stricter(), thorough=True, share=effort.share)
            self._tie(pieces, self._unfinished(pieces, effort.share), last, measured, third)

    def _first_risk(self, vertices: np.ndarray) -> float:
        """A risk at which anchors spread freely through a mesh of these vertices, but cross no cut that matters.

        Even with all the vertices behind it, a cut that rare costs much less than a usual vertex's own repairs, or
        than the accuracy wanted.
        """
        failing = vertices[self.fails[vertices]]
        edges = np.bincount(np.append(self.a, self.b), minlength=len(self.down))[failing]
        usual = float(np.median(np.repeat(self.rank[failing], edges))) if edges.any() else 0.0  # as paths meet them
        harmless = max(usual / (4 * len(vertices)), self.each_block.accuracy / 100)
        return max(min((_PATH_LENGTH * usual) ** 3, harmless), _LEAST_RISK)

    def _loose(self) -> np.ndarray:
        """The vertices whose gap inside their block is wider than wanted. A tied graph may use half of the share."""
        return self.each_block.unmet(self.value.real, self.high, self.effort.share / 2 if self.effort.tied else 0)

    def _unfinished(self, pieces: Pieces, share: float) -> np.ndarray:
        """The pieces with a loose vertex that leaves some vertex's whole gap wider than wanted."""
        value, high = self.chained()
        unmet = self.effort.unmet(value.real, high, share / 2 if self.effort.tied else share)
        loose = self.each_block.unmet(self.value.real, self.high, share / 2)
        return pieces.holding(loose & (self.tree.sum_downstream(unmet) > 0) if unmet.any() else unmet)

    def _plan(self, pieces: Pieces, left_out: np.ndarray, progress: Progress) -> JoinPlan:
        """A piece that is left out, or has too large an element, gets no joins, which marks it as too wide."""
        limits = self.effort.limits
        large = np.bincount(pieces.element, minlength=len(pieces.piece)) > limits.most_valves
        unjoined = (left_out[pieces.piece] | np.isin(pieces.piece, pieces.piece[large]))[pieces.element]
        junction = np.where(unjoined, len(pieces.junction) + np.arange(len(pieces.junction)), pieces.junction)
        return plan_joins(pieces.element, junction, pieces.piece, widest=limits.widest, progress=progress)

    def _refine(
        self, pieces: Pieces, plan: JoinPlan, wanted: np.ndarray, loose: Callable[[], np.ndarray], progress: Progress
    ) -> None:
        """Solve the wanted pieces, and again with more work for as long as they stay loose."""
        limits = self.effort.limits
        threshold = np.full(pieces.count, self.each_block.accuracy * THRESHOLD_SHARE)
        exact = (plan.piece_width <= limits.exact_width) & (not self.effort.tied)
        threshold[exact] = np.minimum(threshold[exact], limits.exact_threshold)
        for products, part in zip(limits.products, progress.split(*[1] * len(limits.products))):
            if not wanted.any():
                return
            circuit = compile_circuit(
                pieces,
                plan,
                self.down[pieces.vertex],
                self.rank[pieces.vertex],
                np.where(wanted, threshold, np.nan),
                products=products,
                room=limits.entries + _ENTRIES_PER_ELEMENT * plan.leaves,
                progress=part,
            )
            solution = _Compiled(pieces.asked[circuit.asked], pieces.vertex[circuit.elements], circuit)
            value = unsupplied(circuit, self.stepped[solution.failing], part)
            self._accept(solution, value, value.real + circuit.skipped[pieces.piece_asked[circuit.asked]])
            wanted = wanted & loose() & (circuit.skipped > 0) & (not circuit.out_of_room)
            threshold *= _FINER

    def _tie(self, pieces: Pieces, wanted: np.ndarray, effort: _Effort, measured: bool, progress: Progress) -> None:
        """Solve the wanted pieces through anchors. Unless all were `measured`, that is worth while even with none."""
        asked = pieces.asked[(wanted & (pieces.rings > effort.limits.small_rings))[pieces.piece_asked]]
        if not len(asked):
            return
        edges = np.isin(self.a, asked) | np.isin(self.b, asked)
        vertex = np.append(asked, np.setdiff1d(np.append(self.a[edges], self.b[edges]), asked))
        number = np.zeros(len(self.down), dtype=np.int64)
        number[vertex] = np.arange(len(vertex))
        a, b, source = number[self.a[edges]], number[self.b[edges]], np.arange(len(vertex)) >= len(asked)
        anchors = choose_anchors(
            a,
            b,
            source,
            self.rank[vertex],
            risk=effort.risk,
            limits=effort.limits,
            insist=measured,
            progress=progress.part(0, 0.6),
        )
        if anchors.next_risk == effort.risk or (measured and (anchors.cluster[: len(asked)] < 0).all()):
            return
        progress.check()
        a, b, stands_for = tie_to_hubs(a, b, anchors.cluster)
        original = pick(vertex, stands_for, -1)
        error = anchors.error + np.broadcast_to(effort.error, len(self.down))[vertex]
        blocks = _Blocks(
            a,
            b,
            pick(anchors.cluster == 0, stands_for, False),
            pick(self.down, original, 0.0),
            pick(self.down_rate, original, 0.0),
            replace(effort, risk=anchors.next_risk, error=pick(error, stands_for, 0.0)),
            progress,
        )
        blocks.solve(progress.part(0.6, 1))
        value, high = (values[: len(asked)] for values in blocks.chained())
        self._accept(_Tied(asked, original, blocks), value, high + anchors.error[: len(asked)])
        if blocks.out_of_time:
            raise OutOfTimeError

    def _accept(self, solution: _Compiled | _Tied, value: np.ndarray, high: np.ndarray) -> None:
        asked = solution.asked
        self.high[asked] = np.minimum(self.high[asked], high)
        better = value.real >= self.value.real[asked] * (1 - 1e-12) - _STEP_NOISE
        number = max(self.solutions, default=-1) + 1
        self.value[asked[better]], self.owner[asked[better]] = value[better], number
        self.solutions[number] = solution
        self.solutions = {n: kept for n, kept in self.solutions.items() if (self.owner[kept.asked] == n).any()}

    def _bound_by_best_path(self) -> None:
        """A vertex is fed at least as often as its safest single path to a source works."""
        cost = -np.log1p(-np.minimum(self.down, 1 - 1e-16))
        root, sources = len(cost), np.flatnonzero(self.source)
        matrix = adjacency(root + 1, np.append(self.a, sources), np.append(self.b, np.full(len(sources), root)))
        entering = np.append(cost, 0)[matrix.indices] + 1e-300  # a weight of 0 would mean no edge
        distance = csgraph.dijkstra(sparse.csr_matrix((entering, matrix.indices, matrix.indptr)), indices=root)
        self.high = np.minimum(self.high, -np.expm1(-distance[:root]))


def _depth(tree: FeedTree, counted: np.ndarray) -> int:
    """The most counted vertices on any vertex's chain of feeders, itself included; at least 1."""
    small = 1e-12  # such chances in series simply add up
    return max(round(tree.in_series(counted * small).max(initial=0) / small), 1)
