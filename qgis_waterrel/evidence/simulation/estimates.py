"""One run on a segment graph, and its estimates with 95% intervals from the run's batches.

Time without water is a sum of few, skewed amounts, for which mean ± 2σ is too hopeful above and negative below. The
intervals are gamma intervals with the batches' own mean and variance, and with room above for an event not yet seen.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from qgis_waterrel.core.arrays import ratio
from qgis_waterrel.core.errors import LimitError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import HOURS_PER_YEAR
from qgis_waterrel.evidence.simulation.events import Journal, Ledger, Operation, Parts, UnitTimes, Workload
from qgis_waterrel.evidence.simulation.options import SimulationOptions
from qgis_waterrel.evidence.simulation.reach import Reach
from qgis_waterrel.network.segmentation import SegmentGraph

BATCHES = 50
FEWEST_YEARS_FOR_BAD_YEAR = 20
_BAD_YEAR = 0.95
_TAIL = 0.025
_BATCH_TAIL = special.ndtr(special.stdtrit(BATCHES - 1, _TAIL))  # the variance is itself an estimate
_PRIOR_INTERRUPTIONS = 4  # how many interruptions the assumed scatter of durations is worth
MOST_YEARS = 1_000_000
MOST_BREAKS = 20_000_000
MOST_SEGMENT_YEARS = 2_000_000_000  # the bad year keeps 0.4 bytes for each
NETWORK = -1  # the index of the whole network in a run's arrays
_WARM_UP_REPAIRS = 50  # the run starts with nothing broken, this many repair times before its first year


@dataclass(frozen=True)
class Estimate:
    """A value and its 95% confidence interval: numbers, or arrays of them."""

    value: np.ndarray
    low: np.ndarray
    high: np.ndarray

    def __getitem__(self, index: int | slice | np.ndarray) -> Estimate:
        return Estimate(self.value[index], self.low[index], self.high[index])

    def times(self, factor: float) -> Estimate:
        return Estimate(self.value * factor, self.low * factor, self.high * factor)

    def holds(self, low: np.ndarray | float, high: np.ndarray | float) -> np.ndarray:
        """Whether the interval meets a value that is known to lie between two bounds."""
        return (self.low <= high) & (low <= self.high)


class Batches:
    """Sums over equal stretches of the run, from which the variance of each total follows."""

    def __init__(self, start: np.ndarray) -> None:
        """`start` has three rows: the hours, the interruptions and the hours in long interruptions so far."""
        self._start = self._last = start
        self._squares = np.zeros_like(start)
        self._products = np.zeros_like(start[0])

    def add(self, totals: np.ndarray) -> None:
        batch, self._last = totals - self._last, totals
        self._squares += batch**2
        self._products += batch[0] * batch[1]

    def totals(self, usual_h: float, longest_h: float) -> tuple[Estimate, Estimate, Estimate]:
        """The three totals. A further interruption would last about `usual_h`, and no mean is above `longest_h`."""
        total, variance = self._moments()
        return (
            _gamma_interval(total[0], variance[0], 1.0, usual_h, longest_h),
            _gamma_interval(total[1], variance[1], 0.5, 1.0, 1.0),  # half an event: the mid-p rule for counts
            _gamma_interval(total[2], variance[2], 1.0, usual_h, longest_h),
        )

    def duration(self, variation: float) -> Estimate:
        """Hours per interruption. With few of them, their scatter is taken to be near this coefficient of variation."""
        (hours, count, _), variance = self._moments()
        mean = ratio(hours, count)
        residual = np.maximum(self._squares[0] - 2 * mean * self._products + mean**2 * self._squares[1], 0)
        events = np.fmax(np.fmin(ratio(count**2, variance[1]), BATCHES * count**2 + BATCHES), 1)
        seen = np.minimum(events, BATCHES)
        scatter = ratio(residual, hours**2) * events * BATCHES / (BATCHES - 1)
        scatter = (np.nan_to_num(scatter) * seen + variation**2 * _PRIOR_INTERRUPTIONS) / (
            seen - 1 + _PRIOR_INTERRUPTIONS
        )
        shape = events / np.maximum(scatter, 1e-9)
        low, high = (mean * shape / special.gammaincinv(shape, tail) for tail in (1 - _BATCH_TAIL, _BATCH_TAIL))
        return Estimate(mean, low, high)

    def _moments(self) -> tuple[np.ndarray, np.ndarray]:
        total = np.maximum(self._last - self._start, 0)
        return total, np.maximum(self._squares - total**2 / BATCHES, 0) * BATCHES / (BATCHES - 1)


def _gamma_interval(total: np.ndarray, variance: np.ndarray, unseen: float, usual: float, largest: float) -> Estimate:
    """The upper limit allows for `unseen` more events. With none at all it is Poisson's: 3.7 of the `largest` size."""
    seen = np.nan_to_num(ratio(variance, total))
    events = np.nan_to_num(ratio(total, seen))
    size = (seen * events + usual) / (events + 1)  # a few events say little about their own size
    low = _gamma_quantile(total, variance, _BATCH_TAIL)
    high = _gamma_quantile(total + unseen * size, variance + unseen * size**2, 1 - _BATCH_TAIL)
    return Estimate(total, low, np.where(total > 0, high, -math.log(_TAIL) * largest))


def _gamma_quantile(mean: np.ndarray, variance: np.ndarray, share: float) -> np.ndarray:
    scale = np.nan_to_num(ratio(variance, mean))
    return np.where(scale > 0, scale * special.gammaincinv(np.fmax(ratio(mean, scale), 1e-9), share), mean)


class BadYears:
    """The 95th percentile of yearly values, for which only the worst twentieth of the years need be kept."""

    def __init__(self, size: int, years: int) -> None:
        self._enough = years >= FEWEST_YEARS_FOR_BAD_YEAR
        self._kept = years - math.ceil(round(_BAD_YEAR * years, 6)) + 1
        self._years = np.zeros((2 * self._kept, size), dtype=np.float32)
        self._next = 0

    def add(self, values: np.ndarray) -> None:
        if self._next == self._kept:
            self._drop_the_better()
        self._years[self._next] = values
        self._next += 1

    def percentile(self) -> np.ndarray:
        """The least value that 95% of the years do not exceed; NaN after too few years."""
        self._drop_the_better()
        return np.where(self._enough, self._years[self._kept].astype(float), np.nan)

    def _drop_the_better(self) -> None:
        self._years.partition(self._kept, axis=0)
        self._next = 0


@dataclass(frozen=True)
class Run:
    """Each array has a value for each segment, NaN where it is never supplied, and last the network's weighted mean."""

    unavailability: Estimate
    frequency: Estimate  # interruptions a year
    duration_h: Estimate
    long_hours: Estimate  # a year, in interruptions of three hours or more
    bad_year_h: np.ndarray
    yearly_hours: np.ndarray  # the network's, year by year
    up_times_h: np.ndarray  # of the watched segment
    down_times_h: np.ndarray
    workload: Workload
    journal: np.ndarray  # the rows of a `Journal`


def check_limits(parts: Parts, segments: int, years: int) -> None:
    """Refuse a run that would take hours or fill the memory."""
    most = int(min(MOST_YEARS, MOST_BREAKS / max(parts.failures.sum(), 1), MOST_SEGMENT_YEARS / max(segments, 1)))
    if years > most:
        raise LimitError(tr("That is too long a run for this network. The most years allowed: {most}.", most=most))


def run_years(
    graph: SegmentGraph,
    parts: Parts,
    options: SimulationOptions,
    *,
    watched: int = 0,
    logged_years: int = 0,
    progress: Progress = DEFAULT_PROGRESS,
) -> Run:
    """Simulate the network, keeping every up and down time of the `watched` segment."""
    years = int(options.years)
    reach = Reach(graph.a, graph.b, graph.source)
    progress.check()
    ledger = Ledger(reach.size, reach.position[watched])
    warm_up = min(_WARM_UP_REPAIRS * parts.longest_repair_h, years * HOURS_PER_YEAR)
    operation = Operation(parts, reach, ledger, options, -warm_up, progress)
    weight = _weights(graph, reach)
    operation.journal = journal = Journal(weight, logged_years * HOURS_PER_YEAR)
    batches, bad_years, yearly = _observe(operation, ledger, weight / weight.sum(), years, progress)

    variation, wait_h = UnitTimes(options.repair_law).variation, operation.workload.mean_wait_h
    hours, count, long_hours = batches.totals(
        parts.usual_repair_h * (1 + variation**2) + wait_h, parts.longest_repair_h + wait_h
    )
    index = np.append(reach.position, 0)

    def by_segment(values: np.ndarray) -> np.ndarray:
        return np.where(index >= 0, values[index], np.nan)

    def estimate(total: Estimate, factor: float) -> Estimate:
        return Estimate(*(by_segment(values * factor) for values in (total.value, total.low, total.high)))

    share = estimate(hours, 1 / (years * HOURS_PER_YEAR))
    changes = np.array(ledger.changes)
    spells, counted = np.diff(changes), changes[:-1] >= 0
    return Run(
        unavailability=Estimate(share.value, share.low, np.minimum(share.high, 1)),
        frequency=estimate(count, 1 / years),
        duration_h=estimate(batches.duration(max(variation, 0.5)), 1),
        long_hours=estimate(long_hours, 1 / years),
        bad_year_h=by_segment(bad_years.percentile()),
        yearly_hours=yearly,
        up_times_h=spells[1::2][counted[1::2]],
        down_times_h=spells[::2][counted[::2]],
        workload=operation.workload,
        journal=np.array(journal.rows).reshape(-1, 4),
    )


def _weights(graph: SegmentGraph, reach: Reach) -> np.ndarray:
    """The weight at each position."""
    fed = reach.position >= 0
    return np.bincount(reach.position[fed], graph.weight[fed], reach.size)


def _observe(
    operation: Operation, ledger: Ledger, shares: np.ndarray, years: int, progress: Progress
) -> tuple[Batches, BadYears, np.ndarray]:
    """Run, stopping at the end of each year and of each batch. Position 0 is no segment, and holds the network."""

    def with_network(values: np.ndarray) -> np.ndarray:
        values[..., 0] = (values * shares).sum(axis=-1)
        return values

    def totals(now: float) -> np.ndarray:
        return with_network(np.array([ledger.hours(now), ledger.interruptions, ledger.long_hours]))

    operation.run_until(0.0)
    operation.workload = Workload()
    batches, bad_years, yearly = Batches(totals(0.0)), BadYears(len(shares), years), np.zeros(years)
    before, batch = with_network(ledger.hours(0.0)), 1
    for year in range(1, years + 1):
        while batch * years <= year * BATCHES:
            now = batch * years / BATCHES * HOURS_PER_YEAR
            operation.run_until(now)
            batches.add(totals(now))
            progress.update(batch / BATCHES)
            batch += 1
        operation.run_until(year * HOURS_PER_YEAR)
        hours = with_network(ledger.hours(year * HOURS_PER_YEAR))
        bad_years.add(hours - before)
        yearly[year - 1], before = hours[0] - before[0], hours
        progress.check()
    return batches, bad_years, yearly
