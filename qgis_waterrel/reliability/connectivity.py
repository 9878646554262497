"""How likely connected graphs are to stay connected: exactly where the limits allow, and estimated where not.

A graph holds when each of its biconnected blocks does, so the blocks of all the graphs are solved together.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from qgis_waterrel.core.arrays import pair_keys, sum_by
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.reliability.engine.budget import Budget, OutOfTimeError, with_deadline
from qgis_waterrel.reliability.engine.counting import Counted, count_blocks
from qgis_waterrel.reliability.engine.dominators import feed_tree
from qgis_waterrel.reliability.engine.estimates import (
    Sampled,
    all_connected,
    sample_block,
    sample_count,
    sampling_error,
)
from qgis_waterrel.reliability.polynomial import Polynomial, crossing, product


@dataclass(frozen=True)
class Connectivity:
    """One graph's answer: the exact polynomials of some parts, times the estimates of the others."""

    links: int
    bridges: int
    factors: list[Polynomial]
    sampled: list[Sampled]
    polynomial: Polynomial | None  # of the whole, where that is known
    connected: float  # with each link at its own availability
    error: float

    def curve(self, r: np.ndarray) -> np.ndarray:
        if self.polynomial:
            return self.polynomial(r)
        parts = [*(factor(r) for factor in self.factors), *(part.reliability(r) for part in self.sampled)]
        return r**self.bridges * np.prod(parts, axis=0)

    @property
    def limit(self) -> float:
        if self.polynomial:
            return self.polynomial.limit
        if self.bridges:
            return 1.0
        ends = np.array([1e-9, 1 - 1e-9])
        below, above = self.curve(ends) - ends
        return crossing(self.curve, self.links) if below < 0 < above else 1.0


def connectivity(
    a: np.ndarray, b: np.ndarray, graph: np.ndarray, down: np.ndarray, effort: Budget, progress: Progress
) -> tuple[list[Connectivity], bool]:
    """Solve the connected graphs 0, 1, …, where `graph` gives each vertex's. Also says whether the time ran out."""
    count = int(graph.max(initial=-1)) + 1
    owner = graph[a]
    block = _blocks(a, b, graph, progress)
    looped = np.flatnonzero(block >= 0)
    members = np.split(looped[np.argsort(block[looped], kind="stable")], np.cumsum(np.bincount(block[looped]))[:-1])
    members = members[: block.max(initial=-1) + 1]
    counted, out_of_time = _count(a, b, block, members, down, effort, progress.part(0.1, 0.6))

    hard = [links for links, result in zip(members, counted) if result is None]
    samples = sample_count(sum(map(len, hard)))
    sampled: list[list[Sampled]] = [[] for _ in range(count)]
    for links, part in zip(hard, progress.part(0.6, 0.95).split(*map(len, hard))):
        graph_of_block = a[links], b[links], down[links]
        proven = None if out_of_time else all_connected(*graph_of_block, effort.limits, part.part(0, 0.3))
        sampled[owner[links[0]]].append(sample_block(*graph_of_block, samples, proven, part.part(0.3, 1)))

    is_bridge = (block < 0) & (a != b)
    connected = np.exp(sum_by(owner[is_bridge], np.log1p(-down[is_bridge]), count))
    factors = [[Polynomial(1, (1, 1))] * loops for loops in np.bincount(owner[a == b], minlength=count).tolist()]
    for links, result in zip(members, counted):
        if result:
            factors[owner[links[0]]].append(Polynomial(len(links), result.working))
            connected[owner[links[0]]] *= result.connected
    sizes = zip(np.bincount(owner, minlength=count).tolist(), np.bincount(owner[is_bridge], minlength=count).tolist())
    answers = []
    for (size, bridges), exact, estimated, chance in zip(sizes, factors, sampled, connected.tolist()):
        progress.check()
        working = [factor.working for factor in exact]
        known = not estimated and sum(len(counts) - 1 for counts in working) <= effort.limits.counting_rings
        answers.append(
            Connectivity(
                size,
                bridges,
                exact,
                estimated,
                Polynomial(size, product(working)) if known else None,
                min(chance * float(np.prod([part.connected for part in estimated])), 1.0),
                sampling_error(samples, len(estimated)) if estimated else 0.0,
            )
        )
    return answers, out_of_time


def _blocks(a: np.ndarray, b: np.ndarray, graph: np.ndarray, progress: Progress) -> np.ndarray:
    """Each link's block, numbered from 0; -1 for a bridge, and for a link that ends where it starts."""
    root = np.zeros(len(graph), dtype=bool)
    root[np.unique(graph, return_index=True)[1]] = True
    head = feed_tree(a, b, root, progress).edge_blocks(a, b)
    looped = (a != b) & (np.bincount(head[a != b], minlength=len(graph))[head] > 1)
    block = np.full(len(a), -1)
    block[looped] = np.unique(head[looped], return_inverse=True)[1]
    return block


def _count(
    a: np.ndarray,
    b: np.ndarray,
    block: np.ndarray,
    members: list[np.ndarray],
    down: np.ndarray,
    effort: Budget,
    progress: Progress,
) -> tuple[list[Counted | None], bool]:
    counted: list[Counted | None] = [None] * len(members)
    rings = [len(links) - len(np.unique([a[links], b[links]])) + 1 for links in members]
    tried = np.flatnonzero(np.array(rings) <= effort.limits.counting_rings)
    links = np.flatnonzero(np.isin(block, tried))
    if not len(links):
        return counted, False
    number = np.searchsorted(tried, block[links])
    own_a, own_b = (pair_keys(end[links], number, len(tried)) for end in (a, b))  # a cut vertex is one in each block
    try:
        for index, result in count_blocks(
            own_a, own_b, number, down[links], effort.limits, with_deadline(progress, effort.seconds)
        ):
            counted[tried[index]] = result
    except OutOfTimeError:
        return counted, True
    return counted, False
