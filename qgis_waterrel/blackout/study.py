"""The study of a blackout: the run with no generators, the generators, and the results as layers."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass, field, replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.blackout.areas import area_names, hours_by_day, water_table
from qgis_waterrel.blackout.generators import Search, Stations
from qgis_waterrel.blackout.options import BlackoutOptions
from qgis_waterrel.blackout.pumps import Load, find_loads, pressure_zones, without_power
from qgis_waterrel.blackout.schedule import Periods, as_text, over_days, read_schedule
from qgis_waterrel.core import kinds
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import model as fields
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields.planning import RANK
from qgis_waterrel.core.fields.results import BY_LENGTH
from qgis_waterrel.core.frames import with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief_percent, fixed, number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.values import listed
from qgis_waterrel.pressure.normal import UnbalancedError
from qgis_waterrel.pressure.stops_model import Outcome, Phase, Plan, StopModel, TankLevels
from qgis_waterrel.pressure.study import OpenedStudy, open_study
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.solved import SolvedNetwork

_DEFAULT_OPTIONS = BlackoutOptions()
_MOST_UNSOLVED = 0.1  # of a run's time
_MOST_SHORT_ANYWAY = 0.5  # of the customers, with insufficient pressure in normal operation
_STILL_WORSENING = 1.05  # the last day's hours without water, over those of the day before
_MUCH_OF_A_TANK = 0.1  # of its depth
_RUNNING_KW = 1e-3


@dataclass(frozen=True)
class Blackout:
    """`links` and `nodes` have the hours without water on each one's worst day. All figures are estimates.

    `dry_hours` is their mean over the customers, and `dry_hours_after` the same with the `generators`. `areas` has the
    times with water in each district, street or pressure zone, with no generators; `area_kind` says which. `warnings`
    are what a reader must know. The rest is for `blackout_report`: the run `before` the generators, and `after` them.
    """

    links: gpd.GeoDataFrame = field(repr=False)
    nodes: gpd.GeoDataFrame = field(repr=False)
    generators: gpd.GeoDataFrame = field(repr=False)
    areas: pd.DataFrame = field(repr=False)
    dry_hours: float
    dry_hours_after: float
    warnings: list[str]
    area_kind: str = field(repr=False)
    options: BlackoutOptions = field(repr=False)
    solved: SolvedNetwork = field(repr=False)
    loads: list[Load] = field(repr=False)
    start_min: int = field(repr=False)
    weight: np.ndarray = field(repr=False)
    before: Outcome = field(repr=False)
    after: Outcome | None = field(repr=False)
    every_set_tried: bool = field(repr=False)


def study_blackout(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    model: str | os.PathLike[str],
    schedule: str,
    *,
    districts: gpd.GeoDataFrame | None = None,
    options: BlackoutOptions = _DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> Blackout:
    """Who is without water, when and for how long, if pumps have no power in the same hours of every day.

    Parameters
    ----------
    links, nodes
        The network, from `import_inp`, `build_network` or any later step. It needs no failure rates.
    model
        An EPANET file whose ids are the layers' `wr_id`s. Running it needs the package `epanet-plus`.
    schedule
        The hours with no power, such as "06:00-10:00, 18:00-22:00". Groups of pumps may have their own:
        "P1, P2: 06:00-10:00; P3: 10:00-14:00".
    districts
        Polygons for the table of times with water. Without them, it goes by street or by pressure zone.
    options
        The number of days, the pumps that lose power, and how many generators to place.
    progress
        Where progress and messages go, and how the work is cancelled.

    Returns
    -------
    Blackout
        The hours without water on the worst day, the generators with their power in kW, and the table by area.

    Examples
    --------
    A pump fills a tank that holds 2 hours of demand, and the power is off for 6 hours a day.

    >>> import pathlib, qgis_waterrel as wr
    >>> _ = pathlib.Path("town.inp").write_text(
    ...     "[OPTIONS]\\nUNITS LPS\\n[RESERVOIRS]\\nWell 0\\n[TANKS]\\nTank 30 4 0 4 4.787 0\\n"
    ...     "[JUNCTIONS]\\nTown 0 10\\n[PUMPS]\\nPump Well Tank HEAD C\\n[CURVES]\\nC 30 34\\n"
    ...     "[PIPES]\\nMain Tank Town 100 200 130\\n"
    ... )
    >>> town, options = wr.import_inp("town.inp"), wr.BlackoutOptions(generators=1)
    >>> found = wr.study_blackout(town.links, town.nodes, "town.inp", "06:00-12:00", options=options)
    >>> round(found.dry_hours, 1), found.dry_hours_after
    (4.0, 0.0)
    """
    groups = read_schedule(schedule)
    reading, opening, running, placing = progress.split(1, 2, 2, 5 * options.generators)
    solved = open_network(links, nodes, progress=reading)
    with open_study(solved, model, replace(options.pressure, start_hours=(0,)), opening) as opened:
        loads = without_power(find_loads(opened), groups, options.pumps_off, opened.model.name)
        area_kind, areas = area_names(opened, loads, districts, options.district_field)
        for line in schedule_lines(loads):
            progress.info(line)
        runs = _Runs(opened, loads, options, running.part(0, 0.5))
        before = runs.outcome(frozenset(), running.part(0.5, 1))
        hours = hours_after = runs.worst_day(before)
        search = runs.search(runs.mean(hours), placing)
        order = search.place(options.generators) if options.generators and runs.mean(hours) else []
        after = runs.outcome(frozenset(order), placing.part(1, 1)) if order else None

    values = {fields.DRY_HOURS: hours, fields.DRY_FROM: np.full(len(hours), np.nan)}
    np.fmin.at(values[fields.DRY_FROM], before.place, before.since_h)
    if options.generators:
        values[fields.DRY_HOURS_AFTER] = hours_after = runs.worst_day(after) if after else hours
    count, own = solved.network.links, [fields.DRY_HOURS_AFTER]
    found = Blackout(
        with_columns(solved.links.drop(columns=own, errors="ignore"), {k: v[:count] for k, v in values.items()}),
        with_columns(solved.nodes.drop(columns=own, errors="ignore"), {k: v[count:] for k, v in values.items()}),
        runs.generator_layer(order, search, after),
        water_table(areas, runs.weight, hours, before, options.days, runs.start_min),
        *(runs.mean(hours), runs.mean(hours_after), runs.warnings(before, after, search), area_kind, options, solved),
        *(loads, runs.start_min, runs.weight, before, after, search.is_exhaustive(options.generators)),
    )
    for warning in found.warnings:
        progress.warn(warning)
    for line in finding_lines(found):
        progress.info(line)
    progress.update(1)
    return found


def schedule_lines(loads: list[Load]) -> list[str]:
    """What has no power when, and what keeps working."""
    names: dict[Periods, list[str]] = {}
    for load in loads:
        names.setdefault(load.periods, []).append(load.name)
    lines = [
        tr("No power {hours}: {names}.", hours=as_text(periods), names=listed(own, 30))
        for periods, own in names.items()
        if periods
    ]
    if pumps := [load.name for load in loads if load.is_pump and not load.periods]:
        lines.append(tr("Pumps that keep their power: {names}.", names=listed(pumps, 30)))
    if sources := [load.name for load in loads if not load.is_pump and not load.periods]:
        lines.append(tr("Sources that are taken to give water with no power: {names}.", names=listed(sources, 30)))
    return lines


def finding_lines(found: Blackout) -> list[str]:
    """The result in a few sentences."""
    if not found.dry_hours:
        return [tr("In the model, no customer is without water. Days of blackout: {days}.", days=found.options.days)]
    text = tr("On their worst day, customers are without water for an estimated {hours} hours on average.")
    lines = [text.format(hours=fixed(found.dry_hours, 1))]
    if len(found.generators):
        text = tr("With generators at {names}, that falls to {hours} hours.")
        names = "; ".join(found.generators[net.NAME])
        lines.append(text.format(names=names, hours=fixed(found.dry_hours_after, 1)))
    if len(found.generators) < found.options.generators:
        lines.append(tr("A further generator would save nothing."))
    return lines


def _is_still_falling(tank: TankLevels) -> bool:
    """Whether it lost much on the last day, and has yet to run empty."""
    earlier = np.interp(tank.times_h[-1] - 24, tank.times_h, tank.levels_m)
    return bool(earlier - tank.levels_m[-1] > _MUCH_OF_A_TANK * tank.depth_m and tank.levels_m.min() > 0)


class _Runs:
    """The blackout with generators at any set of stations."""

    def __init__(self, opened: OpenedStudy, loads: list[Load], options: BlackoutOptions, progress: Progress) -> None:
        self._opened, self._options, self.start_min = opened, options, round(60 * opened.model.start_h) % 1440
        self._loads = [load for load in loads if load.periods]
        self._pumps = [load for load in loads if load.is_pump]
        self._off = {load: over_days(load.periods, options.days, self.start_min) for load in self._loads}
        first_node = len(opened.model.links)
        sources = [vertex - first_node for load in self._loads if not load.is_pump for vertex in load.vertices]
        pumps = [load.vertices[0] for load in self._pumps]
        self._model = StopModel(opened, 24 * options.days, progress, sources=sources, pumps=pumps)
        network = opened.solved.network
        self._known = self._model.gauged | (network.kind == kinds.SOURCE)
        self.weight = np.where(self._known, network.weight, 0.0)
        if not self.weight.any():
            raise InputError(tr("No customer has a path to a source in file '{file}'.", file=opened.model.name))
        self._short_anyway = self.weight[opened.layout.dry_anyway(self._model.normal)].sum() / self.weight.sum()
        if self._short_anyway > _MOST_SHORT_ANYWAY:
            text = tr(
                "File '{file}': even with power, {share} of the customers have insufficient pressure within {hours} "
                "hours, so the model can't show what a blackout adds. Check that its pumps keep the tanks filled, or "
                "study fewer days."
            )
            share = brief_percent(self._short_anyway)
            raise InputError(text.format(file=opened.model.name, share=share, hours=24 * options.days))

    def outcome(self, powered: Stations, progress: Progress) -> Outcome:
        outcome = dict(self._model.run([self._plan(powered)], progress))[0]
        if outcome is None or not self._is_usable(outcome):
            text = tr(
                "File '{file}': EPANET can't balance the model while the pumps are off, so there is no result. Run it "
                "in EPANET with those pumps closed, and look in the status report for valves that do not settle."
            )
            raise UnbalancedError(text.format(file=self._opened.model.name))
        return outcome

    def worst_day(self, outcome: Outcome) -> np.ndarray:
        """Each place's hours without water; NaN for one that is never supplied."""
        by_day = hours_by_day(outcome, outcome.place, outcome.share, len(self.weight), self._options.days)
        return np.where(self._known, by_day.max(axis=1), np.nan)

    def mean(self, hours: np.ndarray) -> float:
        return float(self.weight @ np.nan_to_num(hours) / self.weight.sum())

    def search(self, hours_without: float, progress: Progress) -> Search:
        def hours_with(sets: list[Stations]) -> list[float]:
            done, total = len(search.hours), search.expected_runs(self._options.generators)
            part, hours = progress.part(*np.minimum([done, done + len(sets)], total) / total), [math.inf] * len(sets)
            for at, outcome in self._model.run([self._plan(each) for each in sets], part):
                if outcome and self._is_usable(outcome):
                    hours[at] = self.mean(self.worst_day(outcome))
            return hours

        zone, ends = pressure_zones(self._opened), self._opened.model.ends
        sides = [
            (load.station, *(zone[ends[vertex]] if load.is_pump else (-1, zone[vertex - len(ends)])))
            for load in self._loads
            for vertex in load.vertices
        ]
        pairs = {(one, other) for one, _, behind in sides for other, before, _ in sides if behind == before}
        search = Search({load.station for load in self._loads}, pairs, hours_without, hours_with)
        return search

    def generator_layer(self, order: list[int], search: Search, after: Outcome | None) -> gpd.GeoDataFrame:
        """A point for each. The power is what its pumps draw with all the generators in place."""
        solved, rows, points = self._opened.solved, [], []
        shapes = np.append(geometries(solved.links), geometries(solved.nodes))
        left = [search.hours[frozenset(order[:count])] for count in range(len(order) + 1)]
        for rank, station in enumerate(order, 1):
            loads = [load for load in self._loads if load.station == station]
            names, power, energy = [load.name for load in loads], math.nan, math.nan
            if loads[0].is_pump and after:
                kw = np.column_stack([self._drawn(load, after) for load in loads])
                names = [name for name, most in zip(names, kw.max(axis=0)) if most > _RUNNING_KW] or names
                power, energy = kw.sum(axis=1).max(), kw.sum(axis=1) @ np.diff(after.times_h) / self._options.days
            saved, still = np.where(np.isfinite(left[rank - 1 : rank + 1]), left[rank - 1 : rank + 1], np.nan)
            rows.append((rank, ", ".join(dict.fromkeys(names)), power, energy, saved - still, still))
            shape: Any = shapes[loads[0].place] if loads[0].place >= 0 else None
            is_line = shapely.length(shape) > 0
            points.append(shape.interpolate(loads[0].at, normalized=True) if is_line else shapely.centroid(shape))
        columns = {RANK: int, net.NAME: object, fields.POWER: float, fields.ENERGY: float}
        columns.update({fields.HOURS_SAVED: float, fields.DRY_HOURS_AFTER: float})
        table = pd.DataFrame(rows, columns=list(columns)).astype(columns)
        return gpd.GeoDataFrame(table, geometry=gpd.array.from_shapely(points, crs=solved.links.crs))

    def warnings(self, before: Outcome, after: Outcome | None, search: Search) -> list[str]:
        network, days, found = self._opened.solved.network, self._options.days, []
        if network.basis == BY_LENGTH:
            found.append(tr("There are no consumers, so averages and shares are by length of pipe."))
        if left_out := network.weight[~self._known].sum() / network.weight.sum():
            text = tr("Left out, with no path to a source or not in the model: {share} of the customers.")
            found.append(text.format(share=brief_percent(left_out)))
        if self._short_anyway:
            text = tr(
                "In the model, {share} of the customers have insufficient pressure in normal operation. They count as "
                "without water only when no path to a source is left, so their hours may be too low."
            )
            found.append(text.format(share=brief_percent(self._short_anyway)))
        if unsolved := max(each.unsolved_h for each in (before, after) if each):
            text = tr("For {hours} hours EPANET found no balance. Supply is taken to stay as it was just before.")
            found.append(text.format(hours=number(unsolved)))
        if failed := sum(map(math.isinf, search.hours.values())):
            text = tr("Sets of generators that EPANET could not solve, and that were passed over: {count}.")
            found.append(text.format(count=failed))
        load = self.weight[before.place] * before.share
        by_day = np.append(0, hours_by_day(before, np.zeros(len(load), np.int64), load, 1, days)[0])
        worsens = days > 1 and by_day[-1] > _STILL_WORSENING * by_day[:-1].max()
        if worsens or any(map(_is_still_falling, before.tanks)):
            found.append(
                tr("On the last day, supply is still getting worse or tanks are still falling. Try more days.")
            )
        return found

    def _plan(self, powered: Stations) -> Plan:
        """Steps end wherever the grid goes off or on, even if all have generators, so that all runs are alike."""
        off = {load: periods for load, periods in self._off.items() if load.station not in powered}
        changes = {minute for periods in self._off.values() for period in periods for minute in period}
        phases = []
        for until in sorted({*changes, 1440 * self._options.days} - {0}):
            stopped = [load for load, periods in off.items() if any(start < until <= end for start, end in periods)]
            phases.append(Phase(until / 60, self._model.stopping([at for load in stopped for at in load.vertices])))
        return Plan(0, phases)

    def _drawn(self, pump: Load, outcome: Outcome) -> np.ndarray:
        """The kilowatts that a pump takes from its generator in each step."""
        minute = 60 * outcome.times_h[:-1] + 1e-6
        is_off = np.any([(start <= minute) & (minute < end) for start, end in self._off[pump]], axis=0)
        return outcome.power_kw[:, self._pumps.index(pump)] * is_off * 100 / self._options.efficiency

    def _is_usable(self, outcome: Outcome) -> bool:
        return outcome.unsolved_h <= _MOST_UNSOLVED * 24 * self._options.days
