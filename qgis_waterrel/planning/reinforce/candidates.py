"""Everything that could be built, and a short list of what looks best once some of it has been."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components, ratio, sum_by
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.units import HOURS_PER_YEAR, METRES_PER_KM
from qgis_waterrel.network.model import Network
from qgis_waterrel.planning.appraisal import Appraisal
from qgis_waterrel.planning.features import pipe_groups
from qgis_waterrel.planning.options import ReinforceOptions
from qgis_waterrel.planning.reinforce import prices
from qgis_waterrel.planning.reinforce.gains import VALVINGS, loop_gains, valve_gains
from qgis_waterrel.planning.reinforce.mains import ValveSpacing
from qgis_waterrel.planning.reinforce.measures import (
    Measure,
    NewPipe,
    Rebuilt,
    Site,
    breaks_avoided,
    loop_diameter,
    valve_offset,
)
from qgis_waterrel.planning.reinforce.pressure import PressureTrials
from qgis_waterrel.planning.reinforce.routes import Routes

_SHORT_LIST = 20  # of each kind, by gain for the money and again by gain
_LONG_LINK_M = 100.0  # with weights by length, such a link gets sites along it as well as at its ends
_LONGEST_JOB_M = 300.0  # neighbouring pipes are joined for renewal up to this length
_LIKE_RATES = 1.5  # pipes whose rates differ by a greater factor are not renewed in one job,
_REPAIR_PIECE_M = 10.0  # unless one is this short, like the new piece that a repair leaves


@dataclass(frozen=True)
class _Screened:
    """The candidates of one kind. A gain of NaN rules one out; `net_cost` is the cost less the repairs saved."""

    gain: np.ndarray
    cost: np.ndarray
    net_cost: np.ndarray
    measure: Callable[[int], Measure]


@dataclass(frozen=True)
class Candidates:
    """Valve sites, routes and renewal jobs of today's network.

    `job` is each link's job, or −1, and `ruled_out` marks the routes that are struck out. `offers` are the measures
    that a cause of outage asks for, such as storage, each with the loss that it may save.
    `presumed` are the valves that stations surely have, though they are not drawn. `shut_off_factor` is how much
    more a shut-off costs with the other causes than with breaks alone.
    """

    network: Network
    diameter_mm: np.ndarray
    site_link: np.ndarray
    site_fraction: np.ndarray
    spacing: ValveSpacing
    routes: Routes
    ruled_out: np.ndarray
    job: np.ndarray
    options: ReinforceOptions
    pressure: PressureTrials | None = None
    offers: dict[Measure, float] = field(default_factory=dict)
    presumed: tuple[Measure, ...] = ()
    shut_off_factor: float = 1.0

    def valves(self, sites: Sequence[int]) -> Measure:
        """The measure that fits a valve at each of these sites."""
        valves = sorted(Site(int(self.site_link[site]), float(self.site_fraction[site])) for site in sites)
        return Measure(plan.NEW_VALVE, float(self._site_cost[list(sites)].sum()), valves=tuple(valves))

    def loop(self, route: int, valved: tuple[bool, bool]) -> Measure:
        """The measure that lays a pipe along a route."""
        start, end = map(Site, self.routes.link[:, route].tolist(), self.routes.fraction[:, route].tolist())
        pipe = NewPipe(route, (start, end), float(self.routes.length_m[route]), valved)
        laying, valve = self._route_cost[:, route].tolist()
        return Measure(plan.LOOP, laying + valve * sum(valved), pipe=pipe)

    def renewal(self, job: int) -> Measure:
        """The measure that renews a job's pipes."""
        cost, saved = self._job_cost[:, job].tolist()
        return Measure(plan.RENEWAL, cost, renewed=tuple(np.flatnonzero(self.job == job).tolist()), repairs_saved=saved)

    def money_left(self, built: Sequence[Measure]) -> tuple[float, float]:
        """What is left for renewals, and the part of it that is not reserved for them."""
        budget = self.options.budget
        if budget is None:
            return np.inf, np.inf
        left = budget * (1 + 1e-12) - sum(measure.cost for measure in built)
        renewing = sum(measure.cost for measure in built if measure.renewed)
        return left, left - max(self.options.renewal_share * budget - renewing, 0)

    def short_list(
        self, built: Sequence[Measure], rebuilt: Rebuilt, state: Appraisal, *, at_any_cost: bool = False
    ) -> dict[Measure, float]:
        """Measures that the rest of the budget can pay for, with the gain estimated for each."""
        for_renewal, for_others = (np.inf, np.inf) if at_any_cost else self.money_left(built)
        screens = [
            (self._valves, for_others, len(self.site_link) and for_others >= self._site_cost.min()),
            (self._loops, for_others, len(self.routes.shape) and for_others >= self._route_cost[0].min()),
            (self._renewals, for_renewal, self.job.max(initial=-1) >= 0),
        ]
        listed: dict[Measure, float] = {}
        for screen, money, possible in screens:
            if possible:
                listed.update(_best_few(screen(built, rebuilt, state), money))
        for measure, gain in self.offers.items():
            if measure.cost <= (for_renewal if measure.renewed else for_others):
                listed[measure] = gain
        for_causes = [measure for measure in built if not (measure.valves or measure.pipe)]
        return {m: gain for m, gain in listed.items() if m.valves or not any(map(m.overlaps, for_causes))}

    @cached_property
    def _site_cost(self) -> np.ndarray:
        return prices.valve_cost(self.diameter_mm[self.site_link], self.options)

    @cached_property
    def _route_cost(self) -> np.ndarray:
        """A row for laying each route, and one for a valve on it."""
        options, size = self.options, loop_diameter(self.routes.link, self.diameter_mm, self.options)
        laying = options.job_cost + prices.new_pipe_cost_m(size, options) * self.routes.length_m
        return np.array([laying, prices.valve_cost(size, options)])

    @cached_property
    def _job_cost(self) -> np.ndarray:
        """A row for each job's cost, and one for the present value of the repairs that it saves."""
        options, rows = self.options, np.flatnonzero(self.job >= 0)
        job, count = self.job[rows], int(self.job.max(initial=-1)) + 1
        laying = prices.renewal_cost_m(self.diameter_mm[rows], options) * self.network.length_m[rows]
        breaks = sum_by(job, breaks_avoided(self.network, options)[rows], count)
        return np.array([options.job_cost + sum_by(job, laying, count), prices.repairs_saved(breaks, options)])

    def _valves(self, built: Sequence[Measure], rebuilt: Rebuilt, state: Appraisal) -> _Screened:
        link, fraction = rebuilt.locate(self.site_link, self.site_fraction)
        fitted = [site for measure in built for site in measure.valves]
        free = np.flatnonzero((fraction > 0) & ~self.spacing.too_near(self.site_link, self.site_fraction, fitted))
        first, second, gain = valve_gains(rebuilt.network, state, link[free], fraction[free])
        gain = gain * self.shut_off_factor
        cost = self._site_cost[free[first]] + np.where(second < 0, 0, self._site_cost[free[second]])
        return _Screened(
            gain, cost, cost, lambda row: self.valves([free[s] for s in (first[row], second[row]) if s >= 0])
        )

    def _loops(self, built: Sequence[Measure], rebuilt: Rebuilt, state: Appraisal) -> _Screened:
        routes, options = self.routes, self.options
        downtime = options.new_rate * routes.length_m / METRES_PER_KM * options.new_repair_h / HOURS_PER_YEAR
        link, _ = rebuilt.locate(routes.link, routes.fraction)
        x, y = state.graph.segment[routes.places(rebuilt.network, link)]
        gain = loop_gains(state, x, y, downtime)
        # With no valves in the model, a link is shut off alone, as if it had one at each end.
        valvings, gain = (VALVINGS, gain) if state.graph.valved else (VALVINGS[-1:], gain[:1])
        gain = gain * self.shut_off_factor
        if self.pressure:
            today = self.pressure.solved.graph.segment[routes.places(self.network, routes.link)]
            gain = gain + self.pressure.loop_gains(*today)
            if state.graph.valved:  # a pipe with no valve makes one repair of two, which the model can't try
                gain[-1] = np.nan
        gain[:, self.ruled_out] = gain[:, [measure.pipe.route for measure in built if measure.pipe]] = np.nan
        laying, valve = self._route_cost
        cost = (laying + valve * np.sum(valvings, axis=1, keepdims=True)).ravel()
        count = len(routes.shape)
        return _Screened(gain.ravel(), cost, cost, lambda row: self.loop(row % count, valvings[row // count]))

    def _renewals(self, built: Sequence[Measure], rebuilt: Rebuilt, state: Appraisal) -> _Screened:
        network, (cost, repairs) = rebuilt.network, self._job_cost
        job = np.append(self.job, -1)[np.minimum(rebuilt.origin, len(self.job))]
        rows = np.flatnonzero(job >= 0)
        avoided = breaks_avoided(network, self.options)[rows]
        saving = state.saving(state.graph.segment[rows], avoided * network.repair_h[rows] / HOURS_PER_YEAR)
        gain, useful = (sum_by(job[rows], values, len(cost)) for values in (saving, avoided))
        return _Screened(np.where(useful > 0, gain, np.nan), cost, cost - repairs, self.renewal)


def _best_few(screened: _Screened, money: float) -> Iterator[tuple[Measure, float]]:
    rows = np.flatnonzero((screened.cost <= money) & ~np.isnan(screened.gain))
    gain = screened.gain[rows]
    for score in (value_for_money(gain, screened.net_cost[rows]), gain):
        for row in rows[np.argsort(-score, kind="stable")[:_SHORT_LIST]].tolist():
            yield screened.measure(row), float(screened.gain[row])


def value_for_money(gain: np.ndarray | float, net_cost: np.ndarray | float) -> np.ndarray:
    """Gain over cost. What is free, or pays for itself in repairs, is ranked by its gain, ahead of the rest."""
    return np.where(np.less(net_cost, 0), np.maximum(gain, 0) + 1, gain) / np.maximum(net_cost, 1e-9)


def valve_sites(network: Network, allowed: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The links and fractions where a valve is tried.

    With consumers on the nodes, a valve's gain is linear along a link, so one of the two ends is always best.
    """
    ends = np.flatnonzero(allowed)
    long = ends[(network.length_m[ends] >= _LONG_LINK_M) & (network.basis == res.BY_LENGTH)]
    offset = valve_offset(network.length_m[ends])
    link = np.concatenate([ends, ends, long, long, long])
    return link, np.concatenate([offset, 1 - offset, np.repeat([0.25, 0.5, 0.75], len(long))])


def renewal_jobs(links: gpd.GeoDataFrame, network: Network, allowed: np.ndarray) -> np.ndarray:
    """Each allowed link's job, and −1 for the rest.

    A job is a drawn pipe, joined with neighbours of the same street and diameter and of a like rate, shortest first.
    """
    pipe, first = pipe_groups(links, allowed)
    rows = np.flatnonzero(allowed)
    length, failures = (sum_by(pipe[rows], values[rows], len(first)) for values in (network.length_m, network.failures))
    rate = ratio(failures, length).tolist()
    between = np.flatnonzero(np.isin(network.link_kind, (kinds.STUB, kinds.VALVE, kinds.BROKEN_VALVE)))
    joint = components(network.nodes, network.start[between], network.end[between])
    ends = pd.DataFrame(
        {
            "joint": joint[np.append(network.start[rows], network.end[rows])],
            "street": np.tile(pd.factorize(links[net.STREET])[0][rows], 2) if net.STREET in links else 0,
            "size": np.tile(np.nan_to_num(floats(links, net.DIAMETER))[rows], 2),
            "pipe": np.tile(pipe[rows], 2),
        }
    ).drop_duplicates()
    a, b = ends.merge(ends, on=["joint", "street", "size"])[["pipe_x", "pipe_y"]].to_numpy(np.int64).T
    a, b = a[a < b], b[a < b]

    joined_to, total = list(range(len(first))), length.tolist()

    def job_of(each: int) -> int:
        while joined_to[each] != each:
            joined_to[each] = each = joined_to[joined_to[each]]
        return each

    order = np.argsort(length[a] + length[b], kind="stable")
    for one, other in zip(a[order].tolist(), b[order].tolist()):
        shorter, longer = sorted((job_of(one), job_of(other)), key=total.__getitem__)
        low, high = sorted((rate[shorter], rate[longer]))
        alike = high <= _LIKE_RATES * low or total[shorter] < _REPAIR_PIECE_M
        if shorter != longer and alike and total[shorter] + total[longer] <= _LONGEST_JOB_M:
            joined_to[shorter], total[longer] = longer, total[shorter] + total[longer]
    job = pd.factorize(np.array([job_of(each) for each in range(len(first))], dtype=np.int64))[0]
    return np.append(job, -1)[pipe]
