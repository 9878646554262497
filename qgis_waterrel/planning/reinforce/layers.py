"""What a plan writes: its measures in words and on the map, the valves worth opening, and what to check on site."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.frames import floats, with_columns
from qgis_waterrel.core.geometry import collect
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief, number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.values import listed, shortened
from qgis_waterrel.network.model import Network
from qgis_waterrel.planning.appraisal import Appraisal, appraise
from qgis_waterrel.planning.features import loss_text, new_layer, place_ids, place_names, ranked, valve_layer
from qgis_waterrel.planning.reinforce import prices
from qgis_waterrel.planning.reinforce.areas import PressureZones, locations
from qgis_waterrel.planning.reinforce.candidates import Candidates
from qgis_waterrel.planning.reinforce.decisions import Keys
from qgis_waterrel.planning.reinforce.gains import loop_gains, valve_gains
from qgis_waterrel.planning.reinforce.improved import stretch
from qgis_waterrel.planning.reinforce.measures import Measure, Site, breaks_avoided, loop_diameter
from qgis_waterrel.planning.reinforce.routes import Routes
from qgis_waterrel.planning.reinforce.summary import PlanSummary
from qgis_waterrel.reliability.solved import SolvedNetwork

_VALVE_MARK_M = 2.0  # the stretch of pipe that stands for a new valve in the layer of measures
_SEGMENTS_TO_SOLVE = 60_000  # for all the openings together; those beyond keep their estimates
_NEGLIGIBLE = 1e-7  # of today's loss
_LEAST_GAIN_TO_CHECK = 1e-3  # of today's loss: a place that matters less is not worth a visit
_SAME_GAP_M = 20.0
_PIPES_NAMED = 3


@dataclass(frozen=True)
class PlanWriter:
    """Turns measures of today's network into rows that a user can read."""

    solved: SolvedNetwork
    today: Appraisal
    candidates: Candidates
    keys: Keys
    districts: gpd.GeoDataFrame | None
    estimated: bool = False  # whether other causes than isolation by breaks are counted

    def measures(self, chosen: Sequence[Measure], saved: np.ndarray) -> gpd.GeoDataFrame:
        """A row for each measure, given the loss that each saves."""
        network, options, routes = self.solved.network, self.candidates.options, self.candidates.routes
        parts = [self._parts(measure) for measure in chosen]
        owner = np.repeat(np.arange(len(chosen)), [len(each) for each in parts])
        shapes = collect(np.concatenate([np.empty(0, dtype=object), *parts]), owner, len(chosen))
        links = np.array([self._main_link(measure) for measure in chosen], dtype=int)
        length = np.array([m.pipe.length_m if m.pipe else network.length_m[list(m.renewed)].sum() for m in chosen])
        sizes = np.array([self._diameter(measure) for measure in chosen], dtype=float)
        avoided = breaks_avoided(network, options)
        breaks = np.array([avoided[list(m.renewed)].sum() if m.renewed else np.nan for m in chosen], dtype=float)
        repairs = prices.repairs_saved(breaks, options) if options.repair_cost else np.full(len(chosen), np.nan)
        works = [self._work(*each) for each in zip(chosen, length, sizes)]
        reasons = [self._reason(*each) for each in zip(chosen, works, saved, breaks, repairs)]
        proposal = [routes.feature[m.pipe.route] if m.pipe else -1 for m in chosen]
        values = {
            plan.MEASURE: np.array([measure.kind for measure in chosen], dtype=object),
            plan.WORK: np.array(works, dtype=object),
            plan.WHERE: self._where(links, shapes),
            plan.COST: np.array([measure.cost for measure in chosen], dtype=float),
            plan.CURRENCY: np.full(len(chosen), options.currency.strip() or None, dtype=object),
            plan.SAVED: saved,
            plan.SAIDI_CHANGE: -saved / self.today.served,
            plan.BREAKS_AVOIDED: breaks,
            plan.REPAIRS_SAVED: repairs,
            net.LENGTH: length,
            net.DIAMETER: sizes,
            plan.NEW_VALVES: np.array([measure.new_valves for measure in chosen], dtype=int),
            net.FEATURE: pd.array([feature if feature >= 0 else None for feature in proposal], dtype="Int64"),
            plan.ESTIMATE: np.full(len(chosen), self.today.indices.wide or self.estimated),
            plan.REASON: np.array(reasons, dtype=object),
            plan.KEY: np.array([self.keys.of(measure) for measure in chosen], dtype=object),
        }
        return new_layer(values, shapes, self.solved.links)

    def to_check(self, gaps: Routes) -> gpd.GeoDataFrame:
        """The likely faults of the drawing that matter, with an estimate of what each costs if it is real."""
        found = pd.concat([self._gaps(gaps), self._undrawn_valves()], ignore_index=True)
        found = found[found[plan.SAVED] > _LEAST_GAIN_TO_CHECK * self.today.loss]
        saved = found[plan.SAVED].to_numpy(float)
        values = {plan.SAIDI_CHANGE: -saved / self.today.served, plan.ESTIMATE: np.ones(len(found), dtype=bool)}
        names = [plan.RANK, plan.MEASURE, plan.WHERE, net.GAP, plan.SAVED, *values, plan.REASON, plan.KEY, "geometry"]
        return ranked(with_columns(found, values), saved)[names].reset_index(drop=True)

    def _gaps(self, routes: Routes) -> gpd.GeoDataFrame:
        """Each gap once, however many routes cross it."""
        today, network = self.today, self.solved.network
        x, y = today.graph.segment[routes.places(network, routes.link)]
        saved = loop_gains(today, x, y, np.zeros(len(routes.shape)))[0]
        rows = np.lexsort((routes.length_m, -saved))
        later, earlier = shapely.STRtree(routes.shape[rows]).query(shapely.buffer(routes.shape[rows], _SAME_GAP_M))
        rows = np.delete(rows, later[earlier < later])
        text = tr(
            "Pipes {start} and {end} nearly meet on the map. Check on site whether they are joined. If they are not, "
            "joining them would save about {loss}."
        )
        reasons = [
            text.format(start=start, end=end, loss=loss_text(loss, network.basis))
            for start, end, loss in zip(*map(self._names, routes.link[:, rows]), saved[rows])
        ]
        shapes = collect(routes.shape[rows], np.arange(len(rows)), len(rows))
        values = {
            plan.MEASURE: np.full(len(rows), plan.GAP, dtype=object),
            plan.WHERE: self._where(routes.link[0, rows], shapes),
            net.GAP: shapely.length(shapes).astype(float),
            plan.SAVED: saved[rows],
            plan.REASON: np.array(reasons, dtype=object),
        }
        return new_layer(values, shapes, self.solved.links)

    def _undrawn_valves(self) -> gpd.GeoDataFrame:
        presumed, network = self.candidates.presumed, self.solved.network
        saved = np.zeros(len(presumed))
        if presumed:
            link, fraction = map(np.array, zip(*(measure.valves[0] for measure in presumed)))
            first, second, gain = valve_gains(network, self.today, link, fraction)
            np.maximum.at(saved, np.append(first, second[second >= 0]), np.append(gain, gain[second >= 0]))
        text = tr(
            "No valve is drawn where pipe {pipe} leaves a source, a station or its pressure zone. Check on site "
            "whether there is one. If there is not, fitting it would save about {loss}."
        )
        names = self._names([measure.valves[0].link for measure in presumed])
        reasons = [text.format(pipe=name, loss=loss_text(loss, network.basis)) for name, loss in zip(names, saved)]
        rows = self.measures(presumed, saved)[[plan.MEASURE, plan.WHERE, plan.SAVED, plan.KEY, "geometry"]]
        return with_columns(rows, {plan.REASON: np.array(reasons, dtype=object)})

    def openings(self, mains: np.ndarray, zones: PressureZones | None, progress: Progress) -> gpd.GeoDataFrame:
        """The closed valves between supplied mains that would help, each judged alone on today's network.

        Opening one costs nothing. Without a model, one between two pressure zones is left out; one that the model
        shows to do harm is listed, but not ranked.
        """
        today, network, pressure = self.today, self.solved.network, self.candidates.pressure
        graph, budget = today.graph, self.candidates.options.engine
        closed = network.kind[graph.valve_place] == kinds.CLOSED_VALVE
        sides = pd.Series(graph.valve_side[closed]).groupby(graph.valve_place[closed]).agg(["min", "max"])
        place, x, y = sides.index.to_numpy(int), sides["min"].to_numpy(int), sides["max"].to_numpy(int)
        a, b = (_pipe_beside(network, graph.segment, mains, place, side) for side in (x, y))
        useful = (x != y) & today.tree.fed[x] & today.tree.fed[y] & (a >= 0) & (b >= 0)
        if zones is not None and (boundary := useful & zones.differ(a, b)).any():
            progress.info(
                tr("Closed valves that part two pressure zones, and stay closed: {count}", count=boundary.sum())
            )
            useful &= ~boundary
        place, x, y = place[useful], x[useful], y[useful]

        saved = loop_gains(today, x, y, np.zeros(len(place)))[0] + (pressure.loop_gains(x, y) if pressure else 0)
        estimate, faults = np.ones(len(place), dtype=bool), {}
        confirmed = np.argsort(-saved, kind="stable")[: max(_SEGMENTS_TO_SOLVE // graph.size, 1)]
        for row, part in zip(confirmed.tolist(), progress.split(*[1] * len(confirmed))):
            opened = appraise(replace(graph, a=np.append(graph.a, x[row]), b=np.append(graph.b, y[row])), budget, part)
            if pressure and saved[row] > 0:
                opened, faults[row] = pressure.with_opening(int(place[row]), opened)
            else:
                opened = replace(opened, added=today.added)
            saved[row], estimate[row] = today.loss - today.other_loss - opened.loss, bool(pressure)

        harms = np.array([bool(faults.get(row)) for row in range(len(place))], dtype=bool)
        rows = np.flatnonzero((saved > _NEGLIGIBLE * today.loss) | harms)
        reasons = [_opening_reason(saved[row], faults.get(row), network.basis) for row in rows.tolist()]
        saved = np.where(harms, np.nan, saved)[rows]
        values = {
            plan.MEASURE: np.full(len(rows), plan.OPENING, dtype=object),
            plan.SAVED: saved,
            plan.SAIDI_CHANGE: -saved / today.served,
            plan.ESTIMATE: estimate[rows] | today.indices.wide | self.estimated,
            plan.REASON: np.array(reasons, dtype=object),
        }
        return ranked(with_columns(valve_layer(self.solved.links, self.solved.nodes, place[rows]), values), saved)

    def _where(self, links: np.ndarray, shapes: np.ndarray) -> np.ndarray:
        field = self.candidates.options.district_field
        return locations(self.solved.links, links, shapely.point_on_surface(shapes), self.districts, field)

    def _names(self, places: Sequence[int]) -> list[str]:
        """The utility's own names; else the pipes' feature ids; else our ids, which in a model are the model's."""
        names, features, ids = self._identities
        return [names[at] or (ids[at] if np.isnan(features[at]) else f"#{features[at]:.0f}") for at in places]

    @cached_property
    def _identities(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        links, nodes = self.solved.links, self.solved.nodes
        features = np.append(floats(links, net.PIPE), np.full(len(nodes), np.nan))
        return place_names(links, nodes), features, place_ids(links, nodes)

    def _sites(self, measure: Measure) -> Sequence[Site]:
        """Where a measure that is no line is marked. A node is marked on its first pipe."""
        network, sites = self.solved.network, list(measure.valves)
        for place in measure.stations or [network.links + measure.tank] * (measure.tank >= 0):
            if place < network.links:
                sites.append(Site(place, 0.5))
            else:
                end, link = divmod(
                    int((np.append(network.start, network.end) == place - network.links).argmax()), network.links
                )
                sites.append(Site(link, end))
        return sites

    def _main_link(self, measure: Measure) -> int:
        if measure.renewed:
            return max(measure.renewed, key=self.solved.network.length_m.__getitem__)
        return (measure.pipe.ends if measure.pipe else self._sites(measure))[0].link

    def _diameter(self, measure: Measure) -> float:
        known = self.candidates.diameter_mm
        if measure.pipe:
            return float(loop_diameter(measure.pipe.links, known, self.candidates.options))
        return measure.diameter_mm or (known[self._main_link(measure)] if measure.valves or measure.renewed else np.nan)

    def _parts(self, measure: Measure) -> np.ndarray:
        if measure.pipe:
            return self.candidates.routes.shape[[measure.pipe.route]]
        lines, sites = geometries(self.solved.links), self._sites(measure)
        marks = np.empty(len(sites), dtype=object)
        for row, (link, fraction) in enumerate(sites):
            reach = _VALVE_MARK_M / 2 / max(self.solved.network.length_m[link], _VALVE_MARK_M / 2)
            marks[row] = stretch(lines[link], max(fraction - reach, 0), min(fraction + reach, 1))
        return np.append(marks, lines[list(measure.renewed)])

    def _work(self, measure: Measure, length_m: float, diameter_mm: float) -> str:
        length = brief(length_m)
        if measure.kind == plan.STORAGE:
            (tank,) = self._names([self.solved.network.links + measure.tank])
            return tr("Add {volume} m³ of storage at tank {tank}.", volume=number(measure.volume_m3), tank=tank)
        if measure.kind == plan.GENERATOR:
            return tr(
                "Install generators ({count}) for {stops}.", count=len(measure.stations), stops=shortened(measure.stops)
            )
        if measure.kind == plan.STANDBY:
            return tr("Install a standby pump for {stops}.", stops=shortened(measure.stops))
        if measure.pipe:
            start, end = self._names(measure.pipe.links)
            laying = tr("Lay {length} m of {size} mm pipe from pipe {start} to pipe {end}.")
            valves = tr("New valves on it: {count}.", count=measure.new_valves) if measure.new_valves else ""
            return f"{laying.format(length=length, size=number(diameter_mm), start=start, end=end)} {valves}".strip()
        names = list(dict.fromkeys(self._names(measure.renewed or [site.link for site in measure.valves])))
        pipes = listed(names, _PIPES_NAMED)
        if measure.kind == plan.WIDENING:
            return tr(
                "Widen {length} m of pipe to {size} mm: {pipes}.", length=length, size=number(diameter_mm), pipes=pipes
            )
        if measure.renewed:
            return tr("Renew {length} m of pipe: {pipes}.", length=length, pipes=pipes)
        if len(measure.valves) > 1:
            return tr("Fit two valves on a ring: {pipes}.", pipes=pipes)
        if diameter_mm > 0:
            return tr("Fit a {size} mm valve on pipe {pipes}.", size=number(diameter_mm), pipes=pipes)
        return tr("Fit a valve on pipe {pipes}.", pipes=pipes)

    def _reason(self, measure: Measure, work: str, saved: float, breaks: float, repairs: float) -> str:
        money = PlanSummary(currency=self.candidates.options.currency.strip()).money
        sentences = (
            work,
            tr("It was checked in the model.") if self.candidates.pressure and measure.pipe else "",
            tr("It saves {loss}.", loss=loss_text(saved, self.solved.network.basis))
            if saved > 0
            else tr("By itself it does not lower SAIDI."),
            tr("It avoids {breaks} breaks a year.", breaks=number(breaks, 2)) if breaks > 0 else "",
            tr("Their repairs have a present value of {value}.", value=money(repairs)) if repairs > 0 else "",
        )
        return " ".join(filter(None, sentences))


def valve_points(nodes: gpd.GeoDataFrame, measures: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """The new valves among the improved nodes, each with its measure."""
    new = nodes[nodes[plan.STEP].notna().to_numpy() & (nodes[net.KIND] == kinds.VALVE).to_numpy()]
    new = new.sort_values(plan.STEP, kind="stable")
    row = new[plan.STEP].to_numpy(int) - 1
    values = {name: measures[name].to_numpy()[row] for name in (plan.RANK, plan.MEASURE, plan.WHERE, plan.REASON)}
    return new_layer({net.ID: new[net.ID].to_numpy(object), **values}, geometries(new), nodes)


def _pipe_beside(
    network: Network, segment: np.ndarray, mains: np.ndarray, valves: np.ndarray, sides: np.ndarray
) -> np.ndarray:
    """For each valve, the main that meets it from the segment on one side; −1 where only other pipes do."""
    found = np.full(len(valves), -1)
    is_pipe = (network.link_kind == kinds.PIPE) & (network.length_m > 0)
    for row, (valve, side) in enumerate(zip(valves.tolist(), sides.tolist())):
        nodes = [valve - network.links] if valve >= network.links else [network.start[valve], network.end[valve]]
        inside = segment[: network.links] == side
        for _ in range(2):  # the second round looks past a stub
            meeting = np.flatnonzero(inside & (np.isin(network.start, nodes) | np.isin(network.end, nodes)))
            if is_pipe[meeting].any():
                break
            nodes = [*nodes, *network.start[meeting], *network.end[meeting]]
        usable = meeting[mains[meeting]] if is_pipe[meeting].any() else meeting
        # A valve that is a link may have nothing but a node on one side.
        found[row] = usable[0] if len(usable) else valve if valve < network.links and not len(meeting) else -1
    return found


def _opening_reason(saved: float, faults: list[str] | None, basis: str) -> str:
    if faults:
        return " ".join([tr("Keep it closed."), *faults])
    if faults is None:
        return tr("Left open, it would save {loss}. Check the pressures first.", loss=loss_text(saved, basis))
    return tr("Left open, it would save {loss}. In the model, the pressures stay sound.", loss=loss_text(saved, basis))
