"""Junctions that pass no water, because their pressure would be below what a siphon can hold. For the workers."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from qgis_waterrel.pressure.reach import Paths
from qgis_waterrel.pressure.reasons import SIPHON_LIMIT_M
from qgis_waterrel.pressure.storage import NO_FLOW


class HighPoints:
    """`least_head` is what each node needs to pass water: nothing, until `enforce`. The `blocked` lack it."""

    def __init__(self, paths: Paths, graph: dict[str, Any], ground: np.ndarray, unit_m: float) -> None:
        self._paths, self._limit = paths, ground + SIPHON_LIMIT_M / unit_m
        self._start, self._end = np.array(graph["start"]), np.array(graph["end"])
        self._is_junction = np.isin(graph["role"], ("junction", "inflow"))
        self.links_at: list[list[int]] = [[] for _ in ground]
        for link, ends in enumerate(zip(graph["start"], graph["end"])):
            for node in ends:
                self.links_at[node].append(link)
        self.least_head = np.full(len(ground), -np.inf)
        self.blocked: set[int] = set()
        self._within_reach = False
        self._below: dict[int, list[int]] = {}

    def enforce(self, lowest_normal: np.ndarray) -> None:
        """A point that is under the limit in the normal run is a fault of the model, and goes on passing water."""
        self.least_head = np.where(self._is_junction & (lowest_normal >= self._limit), self._limit, -np.inf)

    @property
    def too_high(self) -> bool:
        """Whether some are blocked, and no water would get over them even if it lost no head on its way."""
        return bool(self.blocked) and not self._within_reach

    def observe(self, heads: np.ndarray, closed: set[int]) -> None:
        """Note whether the water beside a blocked point stands high enough to pass it."""
        first = self._paths.links
        self._within_reach = any(
            first + other not in closed and heads[other] >= self.least_head[node]
            for node in self.blocked
            for link in self.links_at[node]
            for other in (self._start[link], self._end[link])
        )

    def reopen(self) -> bool:
        """If it does, try them all again."""
        if not (self.blocked and self._within_reach):
            return False
        self.blocked = set()
        return True

    def block(
        self,
        heads: np.ndarray,
        closed: set[int],
        part_full: Callable[[], list[tuple[int, float]]],
        flows: Callable[[], np.ndarray],
    ) -> bool:
        """Block the worst of the summits that water passes under the limit. That may relieve the others.

        Below an empty tank the pipes run part full, so the head that its throttle takes is not lost to them.
        """
        lack = self.least_head - heads
        if not len(
            short := [node for node in np.flatnonzero(lack > 0).tolist() if self._paths.links + node not in closed]
        ):
            return False
        regained = np.zeros(len(heads))
        for link, head_lost in part_full():
            below = self._nodes_below(link)
            regained[below] = np.maximum(regained[below], head_lost)
        flow, passes = flows(), np.zeros(len(heads), bool)
        passes[self._start[flow > NO_FLOW]] = passes[self._end[flow < -NO_FLOW]] = True
        worst = np.zeros(len(heads))
        worst[short] = np.maximum(lack - regained, 0)[short] * passes[short]
        if not worst.any():
            return False
        summit = worst >= worst.max() / 2
        summit[self._start[worst[self._start] < worst[self._end]]] = False
        summit[self._end[worst[self._end] < worst[self._start]]] = False
        self.blocked |= set(np.flatnonzero(summit).tolist())
        return True

    def _nodes_below(self, link: int) -> list[int]:
        """The junctions that a link leads to, up to the next tanks and reservoirs."""
        if link not in self._below:
            first, onward = self._paths.links, self._paths.directed.onward
            found, queue = {link}, [link] if link >= 0 else []
            for vertex in queue:
                for other in onward[vertex]:
                    if other not in found and (other < first or self._is_junction[other - first]):
                        found.add(other)
                        queue.append(other)
            self._below[link] = [vertex - first for vertex in queue if vertex >= first]
        return self._below[link]
