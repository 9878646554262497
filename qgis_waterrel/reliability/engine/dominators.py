"""What each vertex alone cuts off from the sources, for all vertices in one depth-first pass."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from qgis_waterrel.core.arrays import adjacency
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress

_CHECK_EVERY = 1 << 15


@dataclass(frozen=True)
class FeedTree:
    """Each vertex's `feeder`: the nearest vertex that all its paths to the sources pass through.

    The index `size`, one past the last vertex, stands for the sources together. `order` lists the vertices that can
    be fed, each after its feeder. Vertices with the same `block` lie, with their feeder, in one biconnected component.
    """

    feeder: np.ndarray  # -1 where there is no path to a source
    block: np.ndarray
    order: np.ndarray

    @property
    def size(self) -> int:
        return len(self.feeder)

    @property
    def fed(self) -> np.ndarray:
        return self.feeder >= 0

    def edge_blocks(self, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """The block that each of the edges a[i]–b[i] lies in."""
        return np.where(self.feeder[b] == a, self.block[b], self.block[a])

    def sum_downstream(self, values: np.ndarray, passing: np.ndarray | None = None) -> np.ndarray:
        """Each vertex's value plus those of all that it alone feeds; 0 where never fed.

        With `passing`, a vertex hands only that share of its total on to its feeder.
        """
        total = [*np.where(self.fed, values, 0).tolist(), 0]
        feeder = self.feeder.tolist()
        share = [1] * self.size if passing is None else passing.tolist()
        for vertex in self.order[::-1].tolist():
            total[feeder[vertex]] += total[vertex] * share[vertex]
        return np.array(total[:-1])

    def sum_upstream(self, values: np.ndarray) -> np.ndarray:
        """Each vertex's value plus those of its feeders in turn; 0 where never fed."""
        return self._along_feeders(values, np.add)

    def in_series(self, failing: np.ndarray) -> np.ndarray:
        """The chance that a vertex or any of its feeders in turn fails, given each one's own independent chance."""
        return self._along_feeders(failing, lambda near, far: near + (1 - near) * far)

    def feeders_of(self, vertex: int) -> list[int]:
        """The vertex and its feeders in turn; none if it is never fed."""
        found = []
        while 0 <= vertex < self.size and self.feeder[vertex] >= 0:
            found.append(int(vertex))
            vertex = self.feeder[vertex]
        return found

    def _along_feeders(self, values: np.ndarray, join: Callable[[np.ndarray, np.ndarray], np.ndarray]) -> np.ndarray:
        total = np.append(np.where(self.fed, values, 0), 0)
        ahead = np.append(np.where(self.fed, self.feeder, self.size), self.size)
        while (ahead != self.size).any():  # each round doubles the stretch covered
            total = join(total, total[ahead])
            ahead = ahead[ahead]
        return total[:-1]


def feed_tree(a: np.ndarray, b: np.ndarray, source: np.ndarray, progress: Progress = DEFAULT_PROGRESS) -> FeedTree:
    """The feed tree of the graph with edges a[i]–b[i], by Hopcroft and Tarjan's low points."""
    root = len(source)
    sources = np.flatnonzero(source)
    matrix = adjacency(root + 1, np.append(a, np.full(len(sources), root)), np.append(b, sources))
    order, parent, low, number = _depth_first(matrix.indptr.tolist(), matrix.indices.tolist(), root, progress)

    feeder, block = [-1] * root, [-1] * root
    for vertex in order:
        above = parent[vertex]
        if low[vertex] >= number[above]:
            feeder[vertex], block[vertex] = above, vertex
        else:
            feeder[vertex], block[vertex] = feeder[above], block[above]
    return FeedTree(*(np.array(values, dtype=np.int64) for values in (feeder, block, order)))


def _depth_first(
    first: list[int], neighbours: list[int], root: int, progress: Progress
) -> tuple[list[int], list[int], list[int], list[int]]:
    # scipy's depth_first_order rescans a vertex's neighbours on each return: quadratic in a hub's degree.
    number, parent = [-1] * (root + 1), [root] * (root + 1)
    low = [0] * (root + 1)
    cursor = first[:-1]
    order: list[int] = []
    number[root] = 0
    vertex = root
    while True:
        at = cursor[vertex]
        if at < first[vertex + 1]:
            cursor[vertex] = at + 1
            other = neighbours[at]
            if number[other] < 0:
                order.append(other)
                number[other] = low[other] = len(order)
                parent[other], vertex = vertex, other
                if not len(order) % _CHECK_EVERY:
                    progress.check()
            elif number[other] < low[vertex]:
                low[vertex] = number[other]
        elif vertex == root:
            return order, parent, low, number
        else:
            above = parent[vertex]
            low[above] = min(low[above], low[vertex])
            vertex = above
