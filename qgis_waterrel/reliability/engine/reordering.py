"""A better order of joins for an exact count, by simulated annealing of the tree of joins.

A move turns ((A, B), C) into ((A, C), B). It changes one table, so its effect on the work is known at once.
"""

from __future__ import annotations

import math
import random
from itertools import chain
from typing import Any

import numpy as np

from qgis_waterrel.core.progress import Progress
from qgis_waterrel.reliability.engine.ordering import JoinPlan

_SWEEPS = 120
_HOTTEST = 0.35  # at first, a move that costs this share more is taken about one time in three
_CHEAP_SLOTS = 7  # a join of two tables with fewer slots in all costs next to nothing, and is left as it is


def pairs_of_states(width: Any, other_width: Any) -> Any:
    """Roughly the pairs in a join of tables with so many slots: each slot about trebles a table's states."""
    return 0.7 * 3.0 ** (width + other_width - 3) + 4


def reordered(plan: JoinPlan, piece: int, progress: Progress) -> JoinPlan:
    """One piece of a plan, as a plan of its own with the same leaves and less work. The same input gives the same."""
    tables = np.flatnonzero(plan.piece == piece)
    joins = tables[tables >= plan.leaves] - plan.leaves
    leaves = len(tables) - len(joins)
    slots = [frozenset(plan.junctions[plan.first_slot[at] :][: plan.width[at]].tolist()) for at in tables]
    parts = [[]] * leaves + np.searchsorted(tables, np.column_stack([plan.left[joins], plan.right[joins]])).tolist()
    _anneal(parts, slots, leaves, progress)

    order, stack = [], [len(parts) - 1]
    while stack:
        if parts[table := stack.pop()]:
            order.append(table)
            stack += parts[table]
    order = [*range(leaves), *reversed(order)]
    left, right = np.argsort(order)[np.array([parts[table] for table in order[leaves:]]).T]
    height = [0] * leaves
    for one, other in zip(left.tolist(), right.tolist()):
        height.append(max(height[one], height[other]) + 1)
    width = np.array([len(slots[table]) for table in order], dtype=np.int64)
    junctions = np.array([*chain.from_iterable(sorted(slots[table]) for table in order), 0], dtype=np.int64)
    first_slot, widest = np.cumsum(width) - width, np.array([float(width.max())])
    return JoinPlan(leaves, left, right, np.array(height), 0 * width, width, first_slot, junctions, widest)


def _anneal(parts: list[list[int]], slots: list[frozenset[int]], leaves: int, progress: Progress) -> None:
    """Change each join's two `parts`, and each table's `slots`, in place."""
    draw = random.Random(leaves).random  # nosec B311: it guards no secret
    work = [3.0**width for width in range(4 * max(map(len, slots)) + 8)]
    widest = max(map(len, slots))
    for sweep in range(_SWEEPS):
        progress.update(sweep / _SWEEPS)
        heat = _HOTTEST * (1 - sweep / _SWEEPS)
        for top in range(leaves, len(parts)):
            side = draw() < 0.5
            middle, c = parts[top][side], parts[top][not side]
            if middle < leaves or len(slots[middle]) + len(slots[c]) < _CHEAP_SLOTS:
                continue
            turn = draw() < 0.5
            a, b = parts[middle][turn], parts[middle][not turn]
            new = (slots[a] | slots[c]) & (slots[b] | slots[top])
            if len(new) > widest:
                continue
            before = work[len(slots[a]) + len(slots[b])] + work[len(slots[middle]) + len(slots[c])]
            after = work[len(slots[a]) + len(slots[c])] + work[len(new) + len(slots[b])]
            if after <= before or math.log(after / before) < -heat * math.log(1 - draw()):
                parts[middle], parts[top], slots[middle] = [a, c], [middle, b], new
