"""Counting the working states of biconnected graphs, by the same joins as the supply engine and with nothing skipped.

The count is a polynomial in x, the mark of a failed link. The joins give it as sums of products, which `arithmetic`
works out. The work is foretold from the widths of the tables, so a count that would pass the limits is never begun.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from qgis_waterrel.core.arrays import distinct_pairs, sum_by
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.reliability.engine import arithmetic
from qgis_waterrel.reliability.engine.arithmetic import Step, Sums
from qgis_waterrel.reliability.engine.budget import Limits
from qgis_waterrel.reliability.engine.ordering import JoinPlan, plan_joins
from qgis_waterrel.reliability.engine.reordering import pairs_of_states, reordered
from qgis_waterrel.reliability.engine.states import DEAD, Batch, Side, Tables, distinct_states, join_states

_EASY_PAIRS = 1e4  # with fewer pairs of states, a better order would save less than the search for it costs
_MOST_SAVED = 300  # times: no reordering has been seen to save more
_MOST_OVERRUN = 3  # times the cost allowed: a count that has been begun is finished, unless it was foretold so badly


@dataclass(frozen=True, eq=False)
class Kernel:
    """A biconnected graph whose links each stand for a chain, and are `down` with a chance.

    Each entry of `lengths` is one use of it: the number of links in each chain.
    """

    a: np.ndarray
    b: np.ndarray
    down: np.ndarray
    lengths: list[np.ndarray]

    @property
    def rings(self) -> int:
        return len(self.a) - int(max(self.a.max(), self.b.max()))


@dataclass(frozen=True)
class Counted:
    """F_0, F_1, … for each use of a kernel, and its chance of being connected."""

    working: list[list[int]]
    connected: float


def count_kernels(kernels: Sequence[Kernel], limits: Limits, progress: Progress) -> Iterator[tuple[Kernel, Counted]]:
    """Count those that are within the limits, the easy ones first."""
    if not kernels:
        return
    plan = _plan(kernels, limits, progress.part(0, 0.05))
    pairs = _pairs(plan)
    yield from _count(kernels, plan, pairs <= _EASY_PAIRS, limits, progress.part(0.05, 0.15))
    hard = np.flatnonzero((pairs > _EASY_PAIRS) & (pairs <= _MOST_SAVED * limits.counting_products))
    for number, part in zip(hard, progress.part(0.15, 1).split(*np.ones(len(hard)))):
        kernel = kernels[number]
        best = reordered(plan, number, part.part(0, 0.2))
        few_pairs = _pairs(best)[0] <= limits.counting_products
        if few_pairs and _cost(kernel, best) <= _allowed(kernel, limits):
            yield from _count([kernel], best, np.ones(1, dtype=bool), limits, part.part(0.2, 1))


def _plan(kernels: Sequence[Kernel], limits: Limits, progress: Progress) -> JoinPlan:
    first = np.cumsum([0, *(len(each.a) - each.rings + 1 for each in kernels)])
    junction = np.concatenate([np.column_stack([each.a, each.b]).ravel() + at for each, at in zip(kernels, first)])
    piece = np.repeat(np.arange(len(kernels)), [len(each.a) for each in kernels])
    return plan_joins(np.arange(len(junction)) // 2, junction, piece, widest=limits.counting_width, progress=progress)


def _pairs(plan: JoinPlan) -> np.ndarray:
    """Roughly the pairs of states to join in each piece."""
    pairs = pairs_of_states(plan.width[plan.left], plan.width[plan.right])
    work = sum_by(plan.piece[plan.leaves :], pairs, len(plan.piece_width))
    return np.where(np.isfinite(plan.piece_width), work, np.inf)


def _allowed(kernel: Kernel, limits: Limits) -> float:
    """The whole cost is for the most rings. A town's zone, of up to a fifth as many, may take a tenth of it."""
    return limits.counting_cost * max(kernel.rings / limits.counting_rings, 0.215) ** 1.5


def _cost(kernel: Kernel, plan: JoinPlan) -> float:
    """Foretold for the kernel's largest use, by the cheaper kind of arithmetic."""
    rings, links = kernel.rings, len(kernel.a)
    # The coefficients' size and the share of pairs that need a product of their own are fitted to street grids.
    bits = max(0.7 * links + rings * np.log2(lengths.mean()) for lengths in kernel.lengths)
    held = [1] * plan.leaves
    for left, right in zip(plan.left.tolist(), plan.right.tolist()):
        held.append(held[left] + held[right])
    pairs, size = pairs_of_states(plan.width[plan.left], plan.width[plan.right]), np.array(held) * rings / links * bits
    adding, multiplying = arithmetic.integer_costs(size[plan.left], size[plan.right])
    products = pairs / np.clip(pairs**0.12, 1, 5)
    by_remainders = arithmetic.remainder_cost(pairs.sum(), products.sum(), rings, bits)
    return min(float(pairs @ adding + products @ multiplying), by_remainders)


def _count(
    kernels: Sequence[Kernel], plan: JoinPlan, wanted: np.ndarray, limits: Limits, progress: Progress
) -> Iterator[tuple[Kernel, Counted]]:
    wanted = wanted.copy()
    tables = Tables(plan)
    leaves = np.arange(plan.leaves)
    is_up = np.tile([True, False], plan.leaves)
    tables.add_leaves(leaves, np.repeat(leaves, 2), is_up, np.zeros(len(is_up), dtype=bool))
    steps, pairs = [], np.zeros(len(wanted))
    for batch in tables.batches(wanted):
        np.add.at(pairs, plan.piece[batch.tables], batch.counts[0] * batch.counts[1])
        wanted &= pairs <= limits.counting_products
        if wanted[plan.piece[batch.tables]].any():
            steps.append(_join(tables, batch, wanted, progress))
    roots = np.flatnonzero((plan.width == 0) & wanted[plan.piece])
    if not len(roots):
        return
    sums = Sums(steps, tables.states, plan.piece[: plan.leaves], plan.piece[roots], tables.first[roots])
    down = np.concatenate([kernel.down for kernel in kernels])
    connected = sums.evaluate(1 - down, down, progress.part(0.2, 0.2))
    uses = max(len(kernel.lengths) for kernel in kernels)
    working, allowed = [], np.array([_allowed(each, limits) for each in kernels])
    for use, part in enumerate(progress.part(0.2, 1).split(*[1] * uses)):
        lengths = [each.lengths[use] if use < len(each.lengths) else 0 * each.a for each in kernels]
        working.append(sums.polynomials(np.concatenate(lengths), _MOST_OVERRUN * allowed, part))
    for piece, chance, *counts in zip(sums.pieces.tolist(), connected.tolist(), *working):
        if all(counts):
            yield kernels[piece], Counted(counts, chance)


def _join(tables: Tables, batch: Batch, wanted: np.ndarray, progress: Progress) -> Step:
    """Join all pairs, and keep those that shut no class in. At the last join, all must meet the first class."""
    piece = tables.plan.piece[batch.tables]
    one, other = batch.sides
    last = (tables.plan.width[batch.tables] == 0)[batch.join[0]]
    one = replace(one, shared=np.maximum(one.shared - last, 0).astype(one.shared.dtype), classes=one.classes - last)
    first, second = batch.pairs((batch.counts[1] * wanted[piece])[batch.join[0]])
    labels, ours, theirs = join_states(one, other, first, second, progress)
    whole = np.flatnonzero(~_shuts_in(ours, one, first) & ~_shuts_in(theirs, other, second))
    labels, first, second = labels.take(whole, axis=1), first[whole], second[whole]
    join = batch.join[0][first]
    result, example = distinct_states(labels, join)
    by_join = np.argsort(join[example], kind="stable")
    result, example = np.argsort(by_join)[result], example[by_join]
    start = tables.states
    tables.add_joined(batch.tables, join[example], labels.take(example, axis=1))
    first, second = batch.states[0][first], batch.states[1][second]
    if len(distinct_pairs(result, second)[0]) < len(distinct_pairs(result, first)[0]):
        first, second = second, first
    order = np.lexsort((first, result))
    return Step(first[order], second[order], result[order], start, piece[join[example]])


def _shuts_in(fate: np.ndarray, side: Side, state: np.ndarray) -> np.ndarray:
    return ((fate == DEAD) & (np.arange(len(fate))[:, None] < side.classes[state])).any(axis=0)
