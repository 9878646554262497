"""The normal run, and repairs that start from its stored moments. This runs in the worker processes.

Links and nodes are numbered as in the `Paths` of the model. Times are in seconds.
"""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Generator
from contextlib import closing
from typing import Any

import numpy as np

from qgis_waterrel.pressure import reasons
from qgis_waterrel.pressure.stepping import Moment, Simulation, Step

_LEAST_DROP_M = 0.1  # to count as low, a pressure must also be this far under the normal one
_SAFETY_MARGIN = 0.25  # a group is cleared only if falls of pressure this much larger would be harmless too
_TANK_ALARM = 0.1  # nor if a tank goes this share of its depth under its lowest normal level
_EMPTY = 1e-4  # of a tank's depth
_MOST_PEAKS = 100
_MOST_UNBALANCED = 0.1  # of the normal run's time


class Hydraulics:
    """One model, with its normal run done. `beat` is called at every try of a step, to show that it is alive."""

    def __init__(self, setup: dict[str, Any], beat: Callable[[], None]) -> None:
        self.simulation = simulation = Simulation(setup, beat)
        self.project, self.paths, self.tanks = simulation.project, simulation.paths, simulation.tanks
        self.starts: list[int] = setup["starts"]
        self.runs, project = 0, self.project
        self._ground, self._junction = simulation.ground, simulation.is_junction
        self._dry_head, self._full_head = (self._ground + setup[name] / project.unit_m for name in ("dry_m", "full_m"))
        self._fed = np.array(self.paths.fed[self.paths.links :])
        self._bottom, self._top = np.array([(each.bottom, each.top) for each in simulation.storages]).reshape(-1, 2).T
        self._memoryless = not len(self.tanks) and not project.controlled  # no hour depends on the one before
        self.peaks: list[int] = []  # in such a model, a few moments that are together at least as hard as any other
        self._demand = [sum(max(base, 0) for _, base in project.demands(node)) for node in simulation.node_index]
        self._whole_demand = sum(self._demand)
        self.summary = self._run_normally(setup["end"])

    def steps(
        self, lost: set[int], start: int, length: int, moment: Moment | None = None, **how: Any
    ) -> Generator[Step, None, None]:
        """`Simulation.steps`, by default from the normal run's moment at `start`, which must be a start hour."""
        self.runs += length > 1
        return self.simulation.steps(lost, start, length, moment or self.moments[start], **how)

    def without_water(self, heads: np.ndarray, lost: set[int]) -> np.ndarray:
        """The junctions that keep a path, yet are under the dry pressure, which in normal operation they never are."""
        return (heads < self._dry_head) & ~self._dry_anyway & self._live(lost)

    def demand_share(self, lost: set[int]) -> float:
        """The share of all demand that lies in this part."""
        links = self.paths.links
        return sum(self._demand[vertex - links] for vertex in lost if vertex >= links) / (self._whole_demand or 1)

    def is_harmless(self, lost: set[int], length: int) -> bool:
        """Whether, with all this shut, nobody comes near to being dry or low, and no tank falls far, at any start.

        No start is cleared by itself: shutting more shifts the pumps' hours, and can so hide harm at one of them.
        """
        if self.peaks:
            return not any(self._does_harm(lost, peak, 1) for peak in self.peaks)
        return not any(self._does_harm(lost, start, length) for start in self._distinct(self.starts))

    def repair(self, lost: set[int], starts: list[int], length: int) -> dict[str, Any]:
        """What one repair does to the nodes that keep a path: totals over these starts, as shares of one repair."""
        size, live = len(self._ground), self._live(lost)
        (dry_s, low_s, hits), why = np.zeros((3, size)), np.zeros((size, len(reasons.NAMES)))
        first_dry, first_low = np.full(size, length), np.full(size, length)
        unsolved, tanks = 0.0, []
        for start, count in self._distinct(starts).items():
            reason, trusted_s = np.full(size, -1), length
            lowest, emptied = self._top.copy(), np.full(len(self.tanks), -1)
            for time, span, heads in self.steps(lost, start, length):
                if heads is None:
                    trusted_s = min(trusted_s, time - start)
                    continue
                normal, limit = self._normal_at(time)
                lowest = np.minimum(lowest, heads[self.tanks])
                empty = self._is_empty(heads[self.tanks])
                emptied[empty & (emptied < 0)] = time - start
                short = np.flatnonzero((heads < limit) & live)
                if not len(short):
                    continue
                is_dry = (heads[short] < self._dry_head[short]) & ~self._dry_anyway[short]
                dry, low = short[is_dry], short[~is_dry & (normal[short] >= self._full_head[short])]
                if len(new := dry[reason[dry] < 0]):
                    tank_ran_out = (empty & ~self._is_empty(normal[self.tanks])).any()
                    reason[new] = reasons.EMPTY_TANK if tank_ran_out else self._why_short(new, lost)
                    first_dry[new] = np.minimum(first_dry[new], time - start)
                first_low[low] = np.minimum(first_low[low], time - start)
                dry_s[dry] += span * count
                low_s[low] += span * count
                why[dry, reason[dry]] += span * count
            hits += (reason >= 0) * count
            if trusted_s == length and not self.simulation.water_balanced:
                trusted_s = 0
            unsolved += count * (1 - trusted_s / length)
            if trusted_s == length:
                lowest = np.minimum(lowest, self.simulation.tank_heads())
            fallen = np.flatnonzero(lowest < self._tank_lowest - 0.01 * (self._top - self._bottom))
            tanks += [(int(at), start, int(emptied[at]), float(lowest[at])) for at in fallen]
        nodes = np.flatnonzero(dry_s + low_s)
        columns = {"dry": dry_s / length, "low": low_s / length, "hits": hits, "reason": why.argmax(axis=1)}
        columns.update(first_dry=first_dry, first_low=first_low)
        found = {name: values[nodes].tolist() for name, values in columns.items()}
        return {"nodes": nodes.tolist(), **found, "unsolved": unsolved, "tanks": tanks}

    def follow_tank(self, tank: int, lost: set[int], start: int, length: int, longest: int) -> dict[str, Any]:
        """A tank's level, in metres of usable water, through a repair; and when it empties if the repair drags on."""
        times, levels, emptied = [], [], None
        with closing(self.steps(lost, start, max(length, longest), stop=start + length)) as steps:
            for time, _, heads in steps:
                if heads is None or (emptied is not None and time - start > length):
                    break
                if emptied is None and self._is_empty(heads[self.tanks])[tank]:
                    emptied = time - start
                times.append(time - start)
                levels.append(max(float(heads[self.tanks[tank]] - self._bottom[tank]), 0.0) * self.project.unit_m)
        return {"times": times, "levels": levels, "emptied": emptied}

    def _does_harm(self, lost: set[int], start: int, length: int) -> bool:
        live = self._live(lost)
        factor = 1 / (1 - self.demand_share(lost))  # or what is shut would relieve the rest
        with closing(self.steps(lost, start, length, rough=True, factor=factor)) as steps:
            for time, _, heads in steps:
                if heads is None:
                    return True
                normal, limit = self._normal_at(time)
                if self.peaks:  # who is low anyway at a peak may still be made low at another hour
                    limit = self._limit(normal, self._highest)
                if ((heads + _SAFETY_MARGIN * (heads - normal) < limit) & live).any():
                    return True
                if (heads[self.tanks] < self._tank_alarm).any():
                    return True
        return bool((self.simulation.tank_heads() < self._tank_alarm).any())

    def _run_normally(self, end: int) -> dict[str, Any]:
        project, simulation, size = self.project, self.simulation, len(self._ground)
        self.moments = {0: simulation.first}
        stored: dict[int, Moment] = {}
        self._slots: list[int] = []  # the regular steps, of which each keeps its lowest heads
        self._normal: list[np.ndarray] = []
        highest, peak = np.full(size, -np.inf), np.zeros(self.paths.links)
        unbalanced: list[tuple[int, int]] = []
        restless: list[int] = []
        hardest: dict[int, np.ndarray] = {}
        rows, slot_end = simulation.node_rows, 0

        def solved(time: int, balanced: bool) -> None:
            if not balanced and not unbalanced:
                indices = set(project.restless_links())
                restless.extend(link for link, index in enumerate(simulation.link_index) if index in indices)
            np.maximum(peak, np.abs(simulation.flows()) * balanced, out=peak)
            if self._memoryless and len(hardest) <= _MOST_PEAKS:
                strain = np.where(self._junction, project.wanted()[rows], -project.heads()[rows])
                if not any((other >= strain).all() for other in hardest.values()):
                    for milder in [at for at, other in hardest.items() if (strain >= other).all()]:
                        del hardest[milder]
                    hardest[time] = strain
            if time in self.starts:
                stored[time] = simulation.moment()

        for time, span, heads in self.steps(set(), 0, end, solved=solved):
            if heads is None:
                unbalanced.append((time, span))
                if sum(span for _, span in unbalanced) > _MOST_UNBALANCED * end:
                    return {"unbalanced": unbalanced, "restless": restless, "usable": False}
                continue
            np.maximum(highest, heads, out=highest)
            if time >= slot_end:
                slot_end = self.simulation.next_stop(time)
                self._slots.append(time)
                self._normal.append(heads.astype(np.float32))
            else:
                np.minimum(self._normal[-1], heads, out=self._normal[-1], casting="same_kind")
        self.moments.update({time: moment for time, moment in stored.items() if time})
        if len(stored) < len(self.starts) or not (unbalanced or simulation.water_balanced):
            return {"unbalanced": unbalanced, "restless": restless, "usable": False}

        if self._memoryless and not unbalanced and len(hardest) <= min(max(len(self._slots) / 3, 1), _MOST_PEAKS):
            self.peaks = sorted(hardest)
            self.moments.update(dict.fromkeys(self.peaks, self.moments[0]))
        self._highest = highest
        lowest = np.min(self._normal, axis=0).astype(float)
        self._dry_anyway = (lowest < self._dry_head) | ~self._fed
        simulation.high_points.enforce(lowest)
        self._tank_lowest, depth = lowest[self.tanks], self._top - self._bottom
        alarm = np.maximum(self._tank_lowest - _TANK_ALARM * depth, self._bottom + _EMPTY * depth)
        self._tank_alarm = np.where(self._is_empty(self._tank_lowest), -np.inf, alarm)
        self._limits: dict[int, np.ndarray] = {}
        lowest_m, highest_m = ((heads - self._ground) * project.unit_m for heads in (lowest, highest))
        return {
            "usable": True,
            "unbalanced": unbalanced,
            "restless": restless,
            "lowest_m": np.where(self._fed, lowest_m, np.nan).tolist(),
            "highest_m": np.where(self._fed, highest_m, np.nan).tolist(),
            "dry_anyway": self._dry_anyway.tolist(),
            "peak_flow": peak.tolist(),
            "tanks": self.tanks.tolist(),
            "tank_depth_m": (depth * project.unit_m).tolist(),
            "tank_volume_m3": [storage.capacity for storage in simulation.storages],
            "tank_empties": self._is_empty(self._tank_lowest).tolist(),
        }

    def _normal_at(self, time: int) -> tuple[np.ndarray, np.ndarray]:
        """The normal heads, and the heads under which each node is dry or low."""
        slot = max(bisect_right(self._slots, time) - 1, 0)
        normal = self._normal[slot]
        if slot not in self._limits:
            self._limits[slot] = self._limit(normal, normal)
        return normal, self._limits[slot]

    def _limit(self, normal: np.ndarray, at_best: np.ndarray) -> np.ndarray:
        low = np.minimum(self._full_head, normal - _LEAST_DROP_M / self.project.unit_m)
        dry = np.where(self._dry_anyway, self.simulation.high_points.least_head, self._dry_head)
        return np.where(at_best >= self._full_head, np.maximum(low, dry), dry).astype(np.float32)

    def _distinct(self, starts: list[int]) -> Counter[int]:
        """How many of the starts each run stands for. Where the clock changes nothing, equal moments have one run."""
        if not self.simulation.timeless:
            return Counter(starts)
        first: dict[Any, int] = {}
        counts: Counter[int] = Counter()
        for start in starts:
            tanks, states = self.moments[start]
            fill = (round(tank.volume / each.capacity, 4) for tank, each in zip(tanks, self.simulation.storages))
            counts[first.setdefault((*fill, *states), start)] += 1
        return counts

    def _why_short(self, nodes: np.ndarray, lost: set[int]) -> np.ndarray:
        unfed = self.paths.lost(lost | self.simulation.switched_off())
        other = reasons.HIGH_POINT if self.simulation.high_points.too_high else reasons.THIN
        return np.array(
            [reasons.SWITCHED_OFF if self.paths.links + node in unfed else other for node in nodes.tolist()]
        )

    def _live(self, lost: set[int]) -> np.ndarray:
        live = self._junction & self._fed
        live[[vertex - self.paths.links for vertex in lost if vertex >= self.paths.links]] = False
        return live

    def _is_empty(self, tank_heads: np.ndarray) -> np.ndarray:
        return tank_heads < self._bottom + _EMPTY * (self._top - self._bottom)
