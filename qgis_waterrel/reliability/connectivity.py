"""How likely connected graphs are to stay connected: exactly where the limits allow, and estimated where not.

A graph holds when each of its biconnected blocks does, so the blocks of all the graphs are solved together. In a block,
a chain of links acts as one link that can fail in as many ways, provided that no two of them fail. What is left when
chains are merged is the block's *kernel*. A zone and its looped core have the same kernels, and each is joined once.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from qgis_waterrel.core.arrays import chains, least_by, pair_keys, sum_by
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.reliability.engine.budget import Budget, OutOfTimeError, with_deadline
from qgis_waterrel.reliability.engine.counting import Counted, Kernel, count_kernels
from qgis_waterrel.reliability.engine.dominators import feed_tree
from qgis_waterrel.reliability.engine.estimates import (
    Sampled,
    all_connected,
    sample_block,
    sample_connected,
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


@dataclass(frozen=True)
class Graphs:
    """Connected graphs side by side. A chain of links has the least `name` among them, in every set of graphs."""

    a: np.ndarray
    b: np.ndarray
    downtime: np.ndarray  # Σωτ of each link
    name: np.ndarray
    graph: np.ndarray  # of each vertex, numbered from 0


@dataclass(frozen=True)
class _Block:
    """`links` are its rows in its graphs. A bare ring has no `kernel`."""

    links: np.ndarray
    kernel: Kernel | None
    use: int  # which of the kernel's `lengths` are this block's
    chains_hold: float  # the chance that no chain has two links down


def connectivity(sets: Sequence[Graphs], effort: Budget, progress: Progress) -> tuple[list[list[Connectivity]], bool]:
    """The answer for each graph of each set. Also says whether the time ran out."""
    kernels: dict[bytes, Kernel] = {}
    blocks = [_blocks(graphs, kernels, progress) for graphs in sets]
    counted: dict[Kernel, Counted] = {}
    out_of_time = False
    try:
        wanted = [each for each in kernels.values() if each.rings <= effort.limits.counting_rings]
        counted.update(count_kernels(wanted, effort.limits, with_deadline(progress.part(0.1, 0.6), effort.seconds)))
    except OutOfTimeError:
        out_of_time = True
    hard = [kernel for kernel in kernels.values() if kernel not in counted]
    proven = {
        kernel: None if out_of_time else all_connected(kernel.a, kernel.b, kernel.down, effort.limits, part)
        for kernel, part in zip(hard, progress.part(0.6, 0.7).split(*(len(each.a) for each in hard)))
    }
    parts = progress.part(0.7, 1).split(*(len(graphs.a) for graphs in sets))
    answers = [_answers(each, own, counted, proven, effort, part) for each, own, part in zip(sets, blocks, parts)]
    return answers, out_of_time


def _blocks(graphs: Graphs, kernels: dict[bytes, Kernel], progress: Progress) -> list[_Block]:
    """The blocks of more than one link. Their kernels are added to those that are known."""
    a, b, size = graphs.a, graphs.b, len(graphs.graph)
    root = np.zeros(size, dtype=bool)
    root[np.unique(graphs.graph, return_index=True)[1]] = True
    head = feed_tree(a, b, root, progress).edge_blocks(a, b)
    links = np.flatnonzero((a != b) & (np.bincount(head[a != b], minlength=size)[head] > 1))
    if not len(links):
        return []
    links = links[np.argsort(head[links], kind="stable")]
    block = np.unique(head[links], return_inverse=True)[1]

    # A vertex that two blocks share is one in each. A bare ring keeps one vertex, for its chain to end at.
    vertices, ends = np.unique(pair_keys(np.tile(block, 2), np.append(a[links], b[links]), size), return_inverse=True)
    inner = np.bincount(ends) == 2
    inner[np.searchsorted(vertices // size, np.flatnonzero(np.bincount(vertices // size, ~inner) == 0))] = False
    chain, start, end = chains(ends[: len(links)], ends[len(links) :], inner)
    name, of_chain = least_by(chain, graphs.name[links]), least_by(chain, block)
    lengths, downtime = np.bincount(chain), sum_by(chain, graphs.downtime[links], len(name))
    hold = np.exp(np.bincount(of_chain, np.log1p(downtime)) - np.bincount(block, np.log1p(graphs.downtime[links])))

    found = []
    own_links = np.split(links, np.cumsum(np.bincount(block))[:-1])
    own_chains = np.split(np.lexsort((name, of_chain)), np.cumsum(np.bincount(of_chain))[:-1])
    for rows, own, chance in zip(own_links, own_chains, hold.tolist()):
        key = name[own].tobytes()
        if len(own) > 1 and key not in kernels:
            a, b = np.unique([start[own], end[own]], return_inverse=True)[1].reshape(2, -1)
            kernels[key] = Kernel(a, b, downtime[own] / (1 + downtime[own]), [])
        if kernel := kernels.get(key):
            kernel.lengths.append(lengths[own])
        found.append(_Block(rows, kernel, len(kernel.lengths) - 1 if kernel else 0, chance))
    return found


def _answers(
    graphs: Graphs,
    blocks: list[_Block],
    counted: dict[Kernel, Counted],
    proven: dict[Kernel, float | None],
    effort: Budget,
    progress: Progress,
) -> list[Connectivity]:
    a, b, owner, count = graphs.a, graphs.b, graphs.graph[graphs.a], int(graphs.graph.max(initial=-1)) + 1
    is_bridge = a != b
    for block in blocks:
        is_bridge[block.links] = False
    connected = np.exp(-sum_by(owner[is_bridge], np.log1p(graphs.downtime[is_bridge]), count))
    factors = [[Polynomial(1, (1, 1))] * loops for loops in np.bincount(owner[a == b], minlength=count).tolist()]
    sampled: list[list[Sampled]] = [[] for _ in range(count)]
    hard = [len(block.links) for block in blocks if block.kernel in proven]
    samples, parts = sample_count(sum(hard)), iter(progress.split(*hard))
    for block in blocks:
        links, kernel, graph = block.links, block.kernel, owner[block.links[0]]
        connected[graph] *= block.chains_hold
        if kernel is None:
            factors[graph].append(Polynomial(len(links), (1, len(links))))
        elif kernel in counted:
            factors[graph].append(Polynomial(len(links), counted[kernel].working[block.use]))
            connected[graph] *= counted[kernel].connected
        else:
            part, chance = next(parts), proven[kernel]
            sampled[graph].append(sample_block(a[links], b[links], samples, part))
            if chance is None:
                chance = sample_connected(kernel.a, kernel.b, kernel.down, samples, part.part(1, 1))
            connected[graph] *= chance
    sizes = zip(np.bincount(owner, minlength=count).tolist(), np.bincount(owner[is_bridge], minlength=count).tolist())
    answers = []
    for (size, bridges), exact, estimated, chance in zip(sizes, factors, sampled, connected.tolist()):
        progress.check()
        working = [factor.working for factor in exact]
        known = not estimated and sum(len(counts) - 1 for counts in working) <= effort.limits.counting_rings
        whole = Polynomial(size, product(working)) if known else None
        error = sampling_error(samples, len(estimated)) if estimated else 0.0
        answers.append(Connectivity(size, bridges, exact, estimated, whole, min(chance, 1.0), error))
    return answers
