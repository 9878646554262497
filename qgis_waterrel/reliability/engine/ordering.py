"""The pieces of a failing graph, and the order in which their tables are joined.

No path to a source needs to pass another source, so the graph is cut at its sources, and each piece gets its own copy
of those around it. A vertex that fails is an *element*. One that never fails is a *junction*, and so is an edge
between two elements. Each element starts as a table whose *slots* are its junctions. Joining two tables closes the
junctions that no other table holds, and the work grows steeply with the slots that stay open.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from heapq import heapify, heappop, heappush
from itertools import chain

import numpy as np
from scipy import sparse

from qgis_waterrel.core.arrays import components, distinct_pairs, pair_keys
from qgis_waterrel.core.progress import Progress

_CHECK_EVERY = 1 << 10
_MANY, _FEW = 2500, 60  # with many elements the easy joins are made in bulk, until a round finds only few
_SMALL, _EASY = 8, 3.0  # the most slots and the highest score of such a join
_GROWTH_BONUS = 0.5  # for each slot of the wider table: growing one table is better than starting many
_CROWD = 12  # at a junction with more tables than this, a table considers only the newest of them


@dataclass(frozen=True)
class Pieces:
    """Elements, the junctions that they meet, and where each vertex's answer is read."""

    count: int
    vertex: np.ndarray  # of each element
    piece: np.ndarray
    is_source: np.ndarray
    element: np.ndarray  # element[i] meets junction[i]; sorted by element
    junction: np.ndarray
    asked: np.ndarray  # the vertices inside the pieces: all but the sources
    read_at: np.ndarray  # for each, an element that is or touches it,
    read_slot: np.ndarray  # and the slot of its junction there, or -1 for the element itself

    @property
    def piece_asked(self) -> np.ndarray:
        return self.piece[self.read_at]

    @cached_property
    def rings(self) -> np.ndarray:
        """Of each piece, with its sources taken as one."""
        meetings = np.bincount(self.piece[self.element], minlength=self.count)
        junctions = self.piece[self.element[np.unique(self.junction, return_index=True)[1]]]
        return meetings - np.bincount(np.append(junctions, self.piece[~self.is_source]), minlength=self.count)

    def holding(self, vertices: np.ndarray) -> np.ndarray:
        """Which pieces hold one of the marked vertices."""
        return np.bincount(self.piece_asked[vertices[self.asked]], minlength=self.count) > 0


def cut_into_pieces(a: np.ndarray, b: np.ndarray, source: np.ndarray, fails: np.ndarray, within: np.ndarray) -> Pieces:
    """The pieces that hold the vertices `within`. Every vertex must have a path to a source."""
    size = len(source)
    stand_in, a, b, source = _merge_perfect(a, b, source, fails)
    inner = np.zeros(size, dtype=bool)
    inner[stand_in[within]] = True
    inner &= ~source
    both_inner = ~source[a] & ~source[b]
    part = components(size, a[both_inner], b[both_inner])
    inner = np.isin(part, part[inner]) & ~source
    piece = np.full(size, -1)
    parts, piece[inner] = np.unique(part[inner], return_inverse=True)

    # Turn each edge to begin at an element, and at the source if it has one.
    a, b = a[inner[a] | inner[b]], b[inner[a] | inner[b]]
    turn = source[b] | ~fails[a]
    a, b = np.where(turn, b, a), np.where(turn, a, b)
    own = np.flatnonzero(inner & fails)
    element_of = np.full(size, -1)
    element_of[own] = np.arange(len(own))
    copies, copy = np.unique(pair_keys(a[source[a]], piece[b[source[a]]], size), return_inverse=True)
    at_a = element_of[a]
    at_a[source[a]] = len(own) + copy
    meeting = np.where(fails[b], size + np.arange(len(b)), b)
    element, junction = distinct_pairs(np.append(at_a, element_of[b[fails[b]]]), np.append(meeting, meeting[fails[b]]))

    # A junction that only one element meets is no slot: it fares as that element does.
    perfect = junction < size
    element_of[junction[perfect]] = element[perfect]
    shared = np.bincount(junction)[junction] > 1
    element, junction = element[shared], junction[shared]
    slot_of = np.full(size, -1)
    perfect = junction < size
    slot_of[junction[perfect]] = (np.arange(len(element)) - np.searchsorted(element, element))[perfect]
    element_of[junction[perfect]] = element[perfect]

    asked = np.flatnonzero(inner[stand_in])
    return Pieces(
        count=len(parts),
        vertex=np.append(own, copies // size),
        piece=np.append(piece[own], copies % size),
        is_source=np.arange(len(own) + len(copies)) >= len(own),
        element=element,
        junction=np.unique(junction, return_inverse=True)[1],
        asked=asked,
        read_at=element_of[stand_in[asked]],
        read_slot=slot_of[stand_in[asked]],
    )


def _merge_perfect(
    a: np.ndarray, b: np.ndarray, source: np.ndarray, fails: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Let one vertex stand in for each cluster that never fails. Next to such a source, every vertex is a source."""
    perfect = ~fails[a] & ~fails[b]
    cluster = components(len(source), a[perfect], b[perfect])
    stand_in = np.unique(cluster, return_index=True)[1][cluster]
    a, b = stand_in[a[~perfect]], stand_in[b[~perfect]]
    source = np.isin(cluster, cluster[source])
    unfailing = source & ~fails
    source[a[unfailing[b]]] = source[b[unfailing[a]]] = True
    return (stand_in, *distinct_pairs(np.minimum(a, b), np.maximum(a, b)), source)


@dataclass(frozen=True)
class JoinPlan:
    """Tables 0 … leaves − 1 are the elements; table leaves + j joins left[j] and right[j]."""

    leaves: int
    left: np.ndarray
    right: np.ndarray
    height: np.ndarray  # of each table; a join's is above both of its parts'
    piece: np.ndarray  # the connected piece that each table lies in
    width: np.ndarray
    first_slot: np.ndarray
    junctions: np.ndarray  # every table's slots, end to end
    piece_width: np.ndarray  # the widest table of each piece; infinite if it could not be joined within the limit

    def slots(self, tables: np.ndarray, padding: int) -> np.ndarray:
        """The junctions of these tables, one row each, filled up with `padding`."""
        column = np.arange(max(self.width[tables].max(), 1))
        real = column < self.width[tables, None]
        return np.where(real, self.junctions[np.where(real, self.first_slot[tables, None] + column, 0)], padding)


def plan_joins(
    element: np.ndarray,
    junction: np.ndarray,
    piece: np.ndarray,
    *,
    widest: int,
    progress: Progress,
) -> JoinPlan:
    """Join greedily, narrowest result first. `element[i]` meets `junction[i]`; the pairs are sorted and distinct."""
    joins = _Joins(element, junction, piece)
    if len(piece) > _MANY:
        while joins.add_easy_ones(widest):
            progress.check()
    joins.add_the_rest(widest, progress)
    left, right, height, pieces, width = joins.left, joins.right, joins.height, joins.piece, joins.width
    reach = width.astype(float)
    unjoined = width > 0
    unjoined[np.append(left, right)] = False
    reach[unjoined] = np.inf
    order = np.argsort(reach, kind="stable")
    piece_width = np.zeros(int(piece.max(initial=-1)) + 1)
    piece_width[pieces[order]] = reach[order]
    junctions = np.concatenate([*joins.slots, [0]])
    return JoinPlan(len(piece), left, right, height, pieces, width, np.cumsum(width) - width, junctions, piece_width)


class _Joins:
    """A plan in the making. Of the tables not yet joined, `table[i]` holds `junction[i]`; sorted by table."""

    def __init__(self, element: np.ndarray, junction: np.ndarray, piece: np.ndarray) -> None:
        self.table, self.junction = element, junction
        self.left = self.right = np.zeros(0, dtype=np.int64)
        self.piece, self.height = piece.astype(np.int64), np.zeros(len(piece), dtype=np.int64)
        self.width = np.bincount(element, minlength=len(piece))
        self.slots = [junction.astype(np.int64)]

    def add_easy_ones(self, widest: int) -> bool:
        """Join, all at once, the small tables that are each other's best choice. Says whether to go on so."""
        holders = np.bincount(self.junction)[self.junction]
        usable = (holders > 1) & (holders <= _CROWD) & (self.width[self.table] <= _SMALL)
        if not usable.any():
            return False
        at = self.table[usable], self.junction[usable]
        meets, saves = (sparse.csr_matrix((each[usable], at)) for each in (np.ones(len(usable)), 1 + (holders == 2)))
        pairs = sparse.triu(meets @ saves.T, 1)
        one, other = pairs.row.astype(np.int64), pairs.col.astype(np.int64)
        result = self.width[one] + self.width[other] - pairs.data
        score = result - _GROWTH_BONUS * np.maximum(self.width[one], self.width[other])
        easy = np.flatnonzero((score <= _EASY) & (result <= min(widest, _SMALL)))
        # Ties fall in no pattern, or a long chain would give only one pair in each round.
        easy = np.random.default_rng(0).permutation(easy)
        easy = easy[np.lexsort((np.maximum(self.height[one[easy]], self.height[other[easy]]), score[easy]))]
        pairs = np.column_stack([one[easy], other[easy]])
        is_best = np.zeros(pairs.size, dtype=bool)
        is_best[np.unique(pairs, return_index=True)[1]] = True
        left, right = pairs[is_best.reshape(-1, 2).all(axis=1)].T
        if len(left) < _FEW:
            return False

        first = len(self.width)
        becomes = np.arange(first)
        becomes[left] = becomes[right] = first + np.arange(len(left))
        table, junction = distinct_pairs(becomes[self.table], self.junction)
        still_open = (np.bincount(junction)[junction] > 1) | (table < first)
        self.table, self.junction = table[still_open], junction[still_open]
        new = self.table >= first
        self.slots.append(self.junction[new])
        height = np.maximum(self.height[left], self.height[right]) + 1
        self._add(left, right, height, self.piece[left], np.bincount(self.table[new] - first, minlength=len(left)))
        return True

    def add_the_rest(self, widest: int, progress: Progress) -> None:
        shared = np.bincount(self.junction)[self.junction] > 1
        tables = np.unique(self.table[shared])
        junctions, flat = np.unique(self.junction[np.isin(self.table, tables)], return_inverse=True)
        listed, ends = flat.tolist(), np.cumsum(self.width[tables]).tolist()
        slots = [listed[start:end] for start, end in zip([0, *ends], ends)]
        height, piece = self.height[tables].tolist(), self.piece[tables].tolist()
        left, right = _join_greedily(slots, height, len(junctions), widest, progress)
        for table in left:
            piece.append(piece[table])
        number = np.append(tables, len(self.width) + np.arange(len(left)))
        new = slice(len(tables), None)
        self.slots.append(junctions[np.fromiter(chain.from_iterable(slots[new]), dtype=np.int64)])
        rest = (np.array(values, dtype=np.int64) for values in (height[new], piece[new], list(map(len, slots[new]))))
        self._add(number[left], number[right], *rest)

    def _add(
        self, left: np.ndarray, right: np.ndarray, height: np.ndarray, piece: np.ndarray, width: np.ndarray
    ) -> None:
        self.left, self.right = np.append(self.left, left), np.append(self.right, right)
        self.height, self.piece = np.append(self.height, height), np.append(self.piece, piece)
        self.width = np.append(self.width, width)


def _join_greedily(
    slots: list[list[int]],
    height: list[int],
    junctions: int,
    widest: int,
    progress: Progress,
) -> tuple[list[int], list[int]]:
    """Append each join's slots and height to those given, and return the joins' two parts."""
    leaves = len(slots)
    holders: list[list[int]] = [[] for _ in range(junctions)]
    for table, held in enumerate(slots):
        for junction in held:
            holders[junction].append(table)
    joined = [False] * (2 * leaves)

    def offers(table: int) -> list[tuple[float, int, int, int]]:
        """The joins of this table with older neighbours. Among equals the lower tree wins, which keeps it shallow."""
        saved: dict[int, int] = {}
        for junction in slots[table]:
            others = holders[junction]
            saving = 2 if len(others) == 2 else 1
            if len(others) > _CROWD:
                at = others.index(table)
                others = others[max(at - _CROWD, 0) : at]
            for other in others:
                if other < table:
                    saved[other] = saved.get(other, 0) + saving
        mine, found = len(slots[table]), []
        for other, saving in saved.items():
            theirs = len(slots[other])
            result, wider = mine + theirs - saving, max(mine, theirs)
            if result <= widest or result < wider:
                score = result - _GROWTH_BONUS * wider
                found.append((score, max(height[table], height[other]), table, other))
        return found

    heap = []
    for table in range(leaves):
        heap += offers(table)
        if not table % _CHECK_EVERY:
            progress.check()
    heapify(heap)
    left: list[int] = []
    right: list[int] = []
    while heap:
        _, below, one, other = heappop(heap)
        if joined[one] or joined[other]:
            continue
        joined[one] = joined[other] = True
        table, still_open = len(slots), []
        for junction in slots[one]:
            holders[junction].remove(one)
        for junction in slots[other]:
            holders[junction].remove(other)
        for junction in dict.fromkeys(slots[one] + slots[other]):
            if holders[junction]:
                holders[junction].append(table)
                still_open.append(junction)
        slots.append(still_open)
        height.append(below + 1)
        left.append(one)
        right.append(other)
        for offer in offers(table):
            heappush(heap, offer)
        if not table % _CHECK_EVERY or len(still_open) > widest:
            progress.update(len(left) / leaves)
    return left, right
