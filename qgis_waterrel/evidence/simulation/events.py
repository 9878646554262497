"""The clock of a simulation: what breaks and when, the queue for crews, repairs, and the hours without water."""

from __future__ import annotations

import heapq
from bisect import bisect_right
from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from scipy import special

from qgis_waterrel.core import kinds
from qgis_waterrel.core.errors import LimitError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import HOURS_PER_YEAR
from qgis_waterrel.evidence.codes import FIXED
from qgis_waterrel.evidence.distributions.laws import LAWS
from qgis_waterrel.evidence.simulation.options import SimulationOptions, TimeLaw
from qgis_waterrel.evidence.simulation.reach import Reach, Span
from qgis_waterrel.network.model import Network
from qgis_waterrel.network.segmentation import SegmentGraph

_BLOCK = 2048
_SCORES = np.linspace(-8, 8, 3201)  # normal scores: a grid of quantiles that reaches far into the tail
LONG_INTERRUPTION_H = 3.0
_ROUNDING_H = 1e-6  # a repair of exactly three hours must count, however late in the run it falls
LONGEST_QUEUE = 2000
_CHECK_EVERY = 256  # segments shut


def stream(draw: Callable[[int], np.ndarray]) -> Iterator[float]:
    """Endless draws, made a block at a time because single calls to numpy are slow."""
    while True:
        yield from draw(_BLOCK).tolist()


class UnitTimes:
    """A law scaled to mean 1. The normal law is cut off at 0 first."""

    def __init__(self, law: TimeLaw) -> None:
        self._law = None if law.name == FIXED else LAWS[law.name].with_variation(law.variation)
        self._grid, self._mass = np.ones(len(_SCORES)), np.exp(-(_SCORES**2) / 2)
        self._mass /= self._mass.sum()
        self._negative = 0.0
        if self._law:
            self._negative = float(self._law.cumulative(np.array(0.0)))
            shares = self._negative + (1 - self._negative) * special.ndtr(_SCORES)
            self._grid = np.maximum(self._law.quantile(np.minimum(shares, 1 - 1e-16)), 0)
        self._mean = float(self._mass @ self._grid)

    @property
    def variation(self) -> float:
        return float(np.sqrt(self._mass @ (self._grid / self._mean - 1) ** 2))

    def draw(self, rng: np.random.Generator, count: int) -> np.ndarray:
        if self._law is None:
            return np.ones(count)
        if self._negative > 1e-12:
            return np.maximum(self._law.quantile(rng.uniform(self._negative, 1, count)), 0) / self._mean
        return self._law.draw(rng, count) / self._mean

    def remaining(self, rng: np.random.Generator, count: int) -> np.ndarray:
        """What is left of the time in progress at a random moment, so that no run starts with all pipes new."""
        in_progress = rng.choice(self._grid, count, p=self._mass * self._grid / self._mean)
        return in_progress / self._mean * rng.random(count)


class _Lists:
    """For each owner, the values that belong to it, in two flat lists: a million small lists would be slow to make."""

    def __init__(self, owner: np.ndarray, values: np.ndarray, owners: int) -> None:
        order = np.argsort(owner, kind="stable")
        self.first = np.searchsorted(owner[order], np.arange(owners + 1)).tolist()
        self.values = values[order].tolist()

    def __getitem__(self, owner: int) -> list:
        return self.values[self.first[owner] : self.first[owner + 1]]


class Parts:
    """The parts are the segments and then, where valves break, the valves. `failures` is each one's flow a year.

    A segment is one part, whose clock stops while it is being repaired: that gives the availability 1 / (1 + Σωτ).
    """

    def __init__(self, network: Network, graph: SegmentGraph, options: SimulationOptions) -> None:
        self._segments, self._sticks, self._valve_repair_h = graph.size, options.valve_sticks, options.valve_repair_h
        stuck_open = np.flatnonzero(network.kind == kinds.BROKEN_VALVE)
        places, valve = np.unique(np.append(graph.valve_place, stuck_open), return_inverse=True)
        side = np.append(graph.valve_side, graph.segment[stuck_open])
        to_close = network.kind[places][valve] == kinds.VALVE
        self._sides = _Lists(valve, side, len(places))
        self._valves = _Lists(side[to_close], valve[to_close], graph.size)

        failing = np.flatnonzero(network.failures > 0)
        failing = failing[np.argsort(graph.segment[failing], kind="stable")]
        self._repairs = _Lists(graph.segment[failing], network.repair_h[failing], graph.size)
        self.failing_links = failing
        self._flow_before = np.append(0, np.cumsum(network.failures[failing])).tolist()

        valves = len(places) if options.valve_rate else 0
        self.failures = np.append(graph.failures, np.full(valves, options.valve_rate))
        self.longest_repair_h = max([*self._repairs.values, options.valve_repair_h if valves else 0.0])
        self.crews_busy = graph.downtime.sum() + valves * options.valve_rate * options.valve_repair_h / HOURS_PER_YEAR
        self.usual_repair_h = self.crews_busy * HOURS_PER_YEAR / (self.failures.sum() or 1)

    def broken_link(self, part: int, chance: Iterator[float]) -> tuple[int, float]:
        """The link's position in `failing_links` (−1 for a valve), drawn by failure flow, and its mean repair time."""
        if part >= self._segments:
            return -1, self._valve_repair_h
        link, last = self._repairs.first[part], self._repairs.first[part + 1] - 1
        if last > link:
            before = self._flow_before
            drawn = before[link] + next(chance) * (before[last + 1] - before[link])
            link = bisect_right(before, drawn, link + 1, last + 1) - 1
        return link, self._repairs.values[link]

    def shut_off(self, part: int, chance: Iterator[float]) -> list[int]:
        """The segments shut for this repair: the part's own, and those behind each valve that fails to close."""
        shut = [part] if part < self._segments else list(dict.fromkeys(self._sides[part - self._segments]))
        if self._sticks:
            inside, tried = set(shut), set()
            for segment in shut:
                for valve in self._valves[segment]:
                    if valve not in tried and next(chance) < self._sticks:
                        for other in self._sides[valve]:
                            if other not in inside:
                                inside.add(other)
                                shut.append(other)
                    tried.add(valve)
        return shut


class Ledger:
    """Totals since the start for each position, and every change at the one position that is `watched`."""

    def __init__(self, size: int, watched: int) -> None:
        self.interruptions = np.zeros(size)
        self.long_hours = np.zeros(size)  # an interruption counts here, whole, when it ends
        self.changes: list[float] = []  # when the watched position lost water, got it back, lost it…
        self._watched = watched
        self._hours = np.zeros(size)
        self._since = np.full(size, np.inf)

    def lose(self, spans: list[Span], now: float) -> None:
        for low, high in spans:
            if high - low == 1:  # the commonest case, and several times quicker without slices
                self._since[low] = now
                self.interruptions[low] += 1
            else:
                self._since[low:high] = now
                self.interruptions[low:high] += 1
            if low <= self._watched < high:
                self.changes.append(now)

    def regain(self, spans: list[Span], now: float) -> None:
        for low, high in spans:
            where = low if high - low == 1 else slice(low, high)
            hours = now - self._since[where]
            self._since[where] = np.inf
            self._hours[where] += hours
            self.long_hours[where] += hours * (hours >= LONG_INTERRUPTION_H - _ROUNDING_H)
            if low <= self._watched < high:
                self.changes.append(now)

    def hours(self, now: float) -> np.ndarray:
        """The hours without water so far, interruptions in progress included."""
        return self._hours + np.maximum(now - self._since, 0)


class Journal:
    """A row for each break from hour 0 to `until_h` that cuts someone off: start, end, weight and link."""

    def __init__(self, weight: np.ndarray, until_h: float) -> None:
        """`weight` has a value for each position."""
        self.rows: list[list[float]] = []
        self._before, self._until_h = np.append(0, np.cumsum(weight)).tolist(), until_h
        self._waiting: dict[int, list[float]] = {}

    def shut_off(self, part: int, lost: list[Span], now: float) -> None:
        if 0 <= now < self._until_h and (weight := sum(self._before[high] - self._before[low] for low, high in lost)):
            self._waiting[part] = [now, np.nan, weight, -1]
            self.rows.append(self._waiting[part])

    def repair(self, part: int, link: int, end: float) -> None:
        if row := self._waiting.pop(part, None):
            row[1], row[3] = end, link


@dataclass
class Workload:
    """What the crews have had to do."""

    hours: float = 0.0
    breaks: int = 0
    waited: int = 0  # breaks that found every crew busy
    waiting_hours: float = 0.0
    broken_hours: float = 0.0  # summed over the parts, waiting included
    quiet_hours: float = 0.0  # with nothing broken

    @property
    def none_down(self) -> float:
        """The share of time with nothing broken."""
        return self.quiet_hours / self.hours

    @property
    def mean_down(self) -> float:
        """The mean number of parts that are broken."""
        return self.broken_hours / self.hours

    @property
    def chance_of_waiting(self) -> float:
        return self.waited / max(self.breaks, 1)

    @property
    def mean_wait_h(self) -> float:
        """The mean over all breaks, those that did not wait included."""
        return self.waiting_hours / max(self.breaks, 1)


class Operation:
    """A network at work. A break is shut off at once, and crews take breaks in the order in which they came."""

    def __init__(
        self, parts: Parts, reach: Reach, ledger: Ledger, options: SimulationOptions, start: float, progress: Progress
    ) -> None:
        self.workload = Workload()
        self.journal: Journal | None = None
        self._parts, self._reach, self._ledger, self._progress = parts, reach, ledger, progress
        self._position = reach.position.tolist()
        self._now, self._crews = start, options.crews or len(parts.failures)
        self._broken: dict[int, list[int]] = {}  # the positions that each broken part keeps shut
        self._holds = [0] * reach.size  # how many repairs keep each position shut
        self._queue: deque[tuple[int, float]] = deque()
        self._until_check = 0

        rng = np.random.default_rng(int(options.seed))
        lives, repairs = UnitTimes(options.failure_law), UnitTimes(options.repair_law)
        self._lives = stream(lambda count: lives.draw(rng, count))
        self._repairs = stream(lambda count: repairs.draw(rng, count))
        self._chance = stream(rng.random)

        failing = np.flatnonzero(parts.failures > 0)
        mean_life = np.zeros(len(parts.failures))
        mean_life[failing] = HOURS_PER_YEAR / parts.failures[failing]
        self._mean_life = mean_life.tolist()
        first = start + mean_life[failing] * lives.remaining(rng, len(failing))
        self._events = [*zip(first.tolist(), failing.tolist()), (np.inf, -1)]  # a break or, if broken, a repair's end
        heapq.heapify(self._events)

    def run_until(self, end: float) -> None:
        events = self._events
        while events[0][0] < end:
            time, part = heapq.heappop(events)
            self._pass_time(time)
            if part in self._broken:
                self._finish_repair(part)
            else:
                self._break(part)
        self._pass_time(end)

    def _pass_time(self, time: float) -> None:
        hours, workload = time - self._now, self.workload
        self._now = time
        workload.hours += hours
        if self._broken:
            workload.broken_hours += hours * len(self._broken)
        else:
            workload.quiet_hours += hours

    def _break(self, part: int) -> None:
        segments = self._parts.shut_off(part, self._chance)
        self._broken[part] = shut = [at for segment in segments if (at := self._position[segment]) >= 0]
        lost: list[Span] = []
        for at in shut:
            self._holds[at] += 1
            if self._holds[at] == 1:
                lost += self._reach.shut(at)
        self._ledger.lose(lost, self._now)
        if self.journal:
            self.journal.shut_off(part, lost, self._now)
        self._until_check -= len(segments)
        if self._until_check < 0:
            self._until_check = _CHECK_EVERY
            self._progress.check()
        self.workload.breaks += 1
        if len(self._broken) <= self._crews:
            self._start_repair(part)
        else:
            self._wait(part)

    def _wait(self, part: int) -> None:
        self.workload.waited += 1
        self._queue.append((part, self._now))
        if len(self._queue) > LONGEST_QUEUE:
            raise LimitError(
                tr(
                    "The crews cannot keep up: the queue of breaks grew past {limit}. The repairs alone would keep "
                    "{busy:.1f} crews busy. Allow more crews.",
                    limit=LONGEST_QUEUE,
                    busy=self._parts.crews_busy,
                )
            )

    def _start_repair(self, part: int) -> None:
        link, mean_h = self._parts.broken_link(part, self._chance)
        end = self._now + mean_h * next(self._repairs)
        heapq.heappush(self._events, (end, part))
        if self.journal:
            self.journal.repair(part, link, end)

    def _finish_repair(self, part: int) -> None:
        for at in self._broken.pop(part):
            self._holds[at] -= 1
            if not self._holds[at]:
                self._ledger.regain(self._reach.open(at), self._now)
        heapq.heappush(self._events, (self._now + self._mean_life[part] * next(self._lives), part))
        if self._queue:
            waiting, since = self._queue.popleft()
            self.workload.waiting_hours += self._now - since
            self._start_repair(waiting)
