"""The step that makes a reinforcement plan: its layers, and the closed valves that are worth opening."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import floats, with_columns
from qgis_waterrel.core.geometry import collect
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief, number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.projection import geometries, projection_for
from qgis_waterrel.inputs.values import listed
from qgis_waterrel.network.model import Network
from qgis_waterrel.planning.appraisal import Appraisal, appraise, appraise_today
from qgis_waterrel.planning.features import (
    is_pipe,
    loss_text,
    new_layer,
    pipe_groups,
    place_titles,
    ranked,
    valve_layer,
)
from qgis_waterrel.planning.options import DEFAULT_OPTIONS, ReinforceOptions
from qgis_waterrel.planning.reinforce.candidates import Candidates, valve_sites
from qgis_waterrel.planning.reinforce.choosing import Planner
from qgis_waterrel.planning.reinforce.gains import loop_gains
from qgis_waterrel.planning.reinforce.improved import improved_network, stretch
from qgis_waterrel.planning.reinforce.measures import Measure, Site, loop_diameter
from qgis_waterrel.planning.reinforce.pressure import PressureTrials
from qgis_waterrel.planning.reinforce.routes import NO_ROUTES, Routes, clear_of, nearby_routes, proposed_routes
from qgis_waterrel.pressure.study import open_study
from qgis_waterrel.reliability.engine.budget import Budget
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.solved import SolvedNetwork, added_fields

_VALVE_MARK_M = 2.0  # the stretch of pipe that stands for a new valve in the layer of measures
_GAP_M = 3.0  # a new pipe this short more likely mends the drawing than the network
_WORK = 60_000  # segments solved; valves beyond that keep their estimates
_NEGLIGIBLE = 1e-7  # of today's loss


@dataclass(frozen=True)
class Reinforcement:
    """The measures in order, their new valves, the closed valves worth opening, and the improved network."""

    measures: gpd.GeoDataFrame
    valves: gpd.GeoDataFrame
    openings: gpd.GeoDataFrame
    curve: pd.DataFrame
    links: gpd.GeoDataFrame
    nodes: gpd.GeoDataFrame
    saidi_before: float
    saidi_after: float
    cost: float


def reinforce(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    proposals: gpd.GeoDataFrame | None = None,
    barriers: gpd.GeoDataFrame | None = None,
    *,
    model: str | os.PathLike[str] | None = None,
    options: ReinforceOptions = DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> Reinforcement:
    """Choose the measures that lower SAIDI most for the money. With `proposals`, only those new pipes are tried.

    With an EPANET `model`, savings count pressure, and each new pipe and opening is checked in it.
    """
    for_pressure = model is not None and (options.widening or options.storage)
    if not (options.valves or options.loops or options.renewals or for_pressure):
        raise InputError(tr("Allow at least one kind of measure."))
    reading, studying, planning = progress.split(1, 20 * (model is not None), 80)
    projection = projection_for(links)
    links, nodes, proposals, barriers = map(projection.to_metres, (links, nodes, proposals, barriers))
    solved = open_network(links, nodes, need_rates=True, progress=reading)
    if model is None:
        if solved.added:
            progress.warn(tr("This plan counts connection alone. Give the EPANET model to count pressure too."))
        found = plan_network(solved.with_added(None), None, proposals, barriers, options, planning)
    else:
        with open_study(solved.with_added(None), model, options.pressure, studying.part(0, 0.1)) as hydraulics:
            study = hydraulics.study(studying.part(0.1, 1))
            trials = PressureTrials(hydraulics, study, options, planning)
            found = plan_network(solved.with_added(study.added), trials, proposals, barriers, options, planning)
    names = ("measures", "valves", "openings", "links", "nodes")
    return replace(found, **{name: projection.back(getattr(found, name)) for name in names})


def plan_network(
    solved: SolvedNetwork,
    pressure: PressureTrials | None,
    proposals: gpd.GeoDataFrame | None,
    barriers: gpd.GeoDataFrame | None,
    options: ReinforceOptions,
    progress: Progress,
    *,
    with_openings: bool = True,
) -> Reinforcement:
    """The same, for a network that is already read, and layers in metres."""
    solving, routing, choosing, confirming, opening = progress.split(1, 2, 10, 10, 2)
    links, nodes, network = solved.links, solved.nodes, solved.network
    today = appraise_today(solved, options.engine, solving)
    candidates = find_candidates(links, network, today, proposals, barriers, options=options, progress=routing)
    planner = Planner(replace(candidates, pressure=pressure), today, choosing)
    chosen = planner.best_plan()
    if planner.out_of_time:
        progress.warn(tr("The time allowed ended the search. The plan holds, but more time may find a better one."))
    losses = []
    for last in planner.confirmed(chosen, confirming):
        losses.append(last[1].loss)
    costs = np.cumsum([0.0, *(measure.cost for measure in chosen)])
    saidi = np.array(losses) / today.served
    curve = pd.DataFrame({plan.RANK: range(len(costs)), plan.TOTAL_COST: costs, res.SAIDI: saidi})
    _log(curve, options, progress)

    measures = _measure_layer(solved, candidates, chosen, -np.diff(losses), curve, pressure is not None)
    measures = with_columns(measures, {plan.ESTIMATE: np.full(len(chosen), today.indices.wide or bool(pressure))})
    new_links, new_nodes = improved_network(links, nodes, network, chosen, candidates.routes, options)
    if pressure:
        on_links, on_nodes = added_fields(pressure.added_outage(chosen, *last), last[1].graph, len(new_links))
        new_links, new_nodes = with_columns(new_links, on_links), with_columns(new_nodes, on_nodes)
    to_open = openings(solved, today, pressure, options.engine, opening) if with_openings else measures.iloc[:0]
    progress.update(1)
    layers = measures, _valve_points(new_nodes, measures), to_open, curve, new_links, new_nodes
    return Reinforcement(*layers, today.saidi, float(saidi[-1]), costs[-1])


def find_candidates(
    links: gpd.GeoDataFrame,
    network: Network,
    today: Appraisal,
    proposals: gpd.GeoDataFrame | None = None,
    barriers: gpd.GeoDataFrame | None = None,
    *,
    options: ReinforceOptions,
    progress: Progress = DEFAULT_PROGRESS,
) -> Candidates:
    """Nothing is offered where there is no water today: joining such a place would change whom SAIDI counts."""
    valved, lines = today.graph.valved, geometries(links)
    fed = np.append(today.tree.fed, False)[today.graph.segment]
    if options.valves and not valved:
        progress.warn(tr("No new valves are proposed, as the valves that exist are not known. Add a layer of valves."))
    sites = valve_sites(network, fed[: network.links] & valved & options.valves)
    routes = NO_ROUTES
    if options.loops and proposals is not None:
        routes = proposed_routes(proposals, lines, network, fed, options, progress)
    elif options.loops:
        routes = nearby_routes(lines, network, fed, valved, options, progress.part(0, 0.8))
    if barriers is not None:
        routes = clear_of(routes, barriers, progress.part(0.8, 1))
    pipe, first = pipe_groups(links, is_pipe(network) & (network.link_kind == kinds.PIPE) & options.renewals)
    progress.info(
        tr(
            "Candidates: valve sites {sites}, routes for new pipes {routes}, pipes to renew {pipes}.",
            sites=len(sites[0]),
            routes=len(routes.shape),
            pipes=len(first),
        )
    )
    return Candidates(network, *sites, routes, pipe, options)


def _log(curve: pd.DataFrame, options: ReinforceOptions, progress: Progress) -> None:
    if len(curve) == 1:
        progress.warn(tr("No measure within the budget lowers SAIDI. Raise it, or allow more kinds of measure."))
        return
    progress.info(
        tr(
            "Measures: {count}, costing {cost}. SAIDI falls from {before} to {after} minutes a year.",
            count=len(curve) - 1,
            cost=number(curve[plan.TOTAL_COST].iloc[-1]),
            before=number(curve[res.SAIDI].iloc[0]),
            after=number(curve[res.SAIDI].iloc[-1]),
        )
    )
    left = None if options.budget is None else options.budget - curve[plan.TOTAL_COST].iloc[-1]
    if len(curve) > options.measures and left is None:
        text = tr("The plan ended at the greatest number of measures, {count}. Raise that for a longer one.")
        progress.info(text.format(count=options.measures))
    elif len(curve) > options.measures and left:
        text = tr("The plan ended at the greatest number of measures, with {left} of the budget unspent. Raise that.")
        progress.warn(text.format(left=number(left)))
    elif left:
        progress.info(
            tr("Unspent: {left}. No further measure that it can pay for was found to help.", left=number(left))
        )


def _measure_layer(
    solved: SolvedNetwork,
    candidates: Candidates,
    chosen: Sequence[Measure],
    saved: np.ndarray,
    curve: pd.DataFrame,
    modelled: bool,
) -> gpd.GeoDataFrame:
    links, network, routes, lines = solved.links, solved.network, candidates.routes, geometries(solved.links)
    ids = place_titles(links, solved.nodes, np.arange(len(network.kind)))
    diameter = floats(links, net.DIAMETER)
    sizes = [loop_diameter(m.pipe, diameter, candidates.options) if m.pipe else m.diameter_mm or np.nan for m in chosen]
    shapes = np.full(len(chosen), None, dtype=object)
    for row, measure in enumerate(chosen):
        parts = _parts(measure, lines, network, routes)
        shapes[row] = collect(parts, np.zeros(len(parts), dtype=int), 1)[0]
    length = np.array([m.pipe.length_m if m.pipe else network.length_m[list(m.renewed)].sum() for m in chosen])
    checked = tr("It was checked in the model at {size} mm.")
    works = [
        _work(measure, ids, metres, candidates)
        + f" {checked.format(size=number(size))}" * bool(modelled and measure.pipe)
        for measure, metres, size in zip(chosen, length, sizes)
    ]
    reasons = [f"{work} {_worth(loss, network.basis)}" for work, loss in zip(works, saved)]
    proposal = [routes.feature[m.pipe.route] if m.pipe else -1 for m in chosen]
    values = {
        plan.RANK: np.arange(1, len(chosen) + 1),
        plan.MEASURE: np.array([measure.kind for measure in chosen], dtype=object),
        plan.WORK: np.array(works, dtype=object),
        plan.COST: np.array([measure.cost for measure in chosen], dtype=float),
        plan.TOTAL_COST: curve[plan.TOTAL_COST].to_numpy()[1:],
        plan.SAVED: saved,
        plan.SAIDI_CHANGE: np.diff(curve[res.SAIDI]),
        res.SAIDI: curve[res.SAIDI].to_numpy()[1:],
        net.LENGTH: length,
        net.DIAMETER: np.array(sizes, dtype=float),
        plan.NEW_VALVES: np.array([measure.new_valves for measure in chosen], dtype=int),
        net.FEATURE: pd.array([feature if feature >= 0 else None for feature in proposal], dtype="Int64"),
        plan.REASON: np.array(reasons, dtype=object),
    }
    return new_layer(values, shapes, links)


def _parts(measure: Measure, lines: np.ndarray, network: Network, routes: Routes) -> np.ndarray:
    if measure.pipe:
        return routes.shape[[measure.pipe.route]]
    sites = measure.valves
    if measure.kind == plan.STORAGE:
        end, outlet = divmod(int((np.append(network.start, network.end) == measure.tank).argmax()), network.links)
        sites = (Site(outlet, end),)
    marks = np.empty(len(sites), dtype=object)
    for row, (link, fraction) in enumerate(sites):
        reach = _VALVE_MARK_M / 2 / max(network.length_m[link], _VALVE_MARK_M / 2)
        marks[row] = stretch(lines[link], max(fraction - reach, 0), min(fraction + reach, 1))
    return np.append(marks, lines[list(measure.renewed)])


def _work(measure: Measure, ids: list[str], length_m: float, candidates: Candidates) -> str:
    length = brief(length_m)
    if measure.kind == plan.STORAGE:
        text = tr("Add {volume} m³ of storage at tank {tank}.")
        return text.format(volume=number(measure.volume_m3), tank=ids[candidates.network.links + measure.tank])
    if measure.kind == plan.WIDENING:
        pipes = listed(list(dict.fromkeys(ids[link] for link in measure.renewed)))
        text = tr("Widen {length} m of pipe to {size} mm: {pipes}.")
        return text.format(length=length, size=number(measure.diameter_mm), pipes=pipes)
    if measure.renewed:
        return tr("Renew {length} m of pipe {link}.", length=length, link=ids[measure.renewed[0]])
    if measure.pipe:
        start, end = (ids[site.link] for site in measure.pipe.ends)
        sentences = (
            tr("Lay {length} m of pipe from pipe {start} to pipe {end}.", length=length, start=start, end=end),
            tr("New valves on it: {count}.", count=measure.new_valves) if measure.new_valves else "",
            tr("So short a gap may be an error in the drawing.") if length_m < _GAP_M else "",
        )
        return " ".join(filter(None, sentences))
    return " ".join(
        tr(
            "Fit a valve on pipe {link}, where the map shows it.",
            link=ids[link],
        )
        for link, _ in measure.valves
    )


def _worth(saved: float, basis: str) -> str:
    if saved <= 0:
        return tr("It pays only together with a later measure.")
    return tr("It saves {loss}.", loss=loss_text(saved, basis))


def _valve_points(nodes: gpd.GeoDataFrame, measures: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    new = nodes[nodes[plan.STEP].notna().to_numpy() & (nodes[net.KIND] == kinds.VALVE).to_numpy()]
    new = new.sort_values(plan.STEP, kind="stable")
    row = new[plan.STEP].to_numpy(int) - 1
    values = {name: measures[name].to_numpy()[row] for name in (plan.RANK, plan.MEASURE, plan.REASON)}
    return new_layer({net.ID: new[net.ID].to_numpy(object), **values}, geometries(new), nodes)


def openings(
    solved: SolvedNetwork, today: Appraisal, pressure: PressureTrials | None, budget: Budget, progress: Progress
) -> gpd.GeoDataFrame:
    """The closed valves between supplied segments that would help, each judged alone on today's network.

    Opening one costs nothing, but it may join two pressure zones. One that the model shows to do harm is not ranked.
    """
    graph, network = today.graph, solved.network
    closed = network.kind[graph.valve_place] == kinds.CLOSED_VALVE
    sides = pd.Series(graph.valve_side[closed]).groupby(graph.valve_place[closed]).agg(["min", "max"])
    place, x, y = sides.index.to_numpy(int), sides["min"].to_numpy(int), sides["max"].to_numpy(int)
    useful = (x != y) & today.tree.fed[x] & today.tree.fed[y]
    place, x, y = place[useful], x[useful], y[useful]

    saved = loop_gains(today, x, y, np.zeros(len(place)))[0] + (pressure.loop_gains(x, y) if pressure else 0)
    estimate, faults = np.ones(len(place), dtype=bool), {}
    confirmed = np.argsort(-saved, kind="stable")[: max(_WORK // graph.size, 1)]
    for row, part in zip(confirmed.tolist(), progress.split(*[1] * len(confirmed))):
        opened = appraise(replace(graph, a=np.append(graph.a, x[row]), b=np.append(graph.b, y[row])), budget, part)
        if pressure and saved[row] > 0:
            opened, faults[row] = pressure.with_opening(int(place[row]), opened)
        else:
            opened = replace(opened, added=today.added)
        saved[row], estimate[row] = today.loss - opened.loss, bool(pressure)

    harms = np.array([bool(faults.get(row)) for row in range(len(place))], dtype=bool)
    rows = np.flatnonzero((saved > _NEGLIGIBLE * today.loss) | harms)
    reasons = [_opening_reason(saved[row], faults.get(row), network.basis) for row in rows.tolist()]
    saved = np.where(harms, np.nan, saved)[rows]
    values = {
        plan.MEASURE: np.full(len(rows), plan.OPENING, dtype=object),
        plan.SAVED: saved,
        plan.SAIDI_CHANGE: -saved / today.served,
        plan.ESTIMATE: estimate[rows] | today.indices.wide,
        plan.REASON: np.array(reasons, dtype=object),
    }
    return ranked(with_columns(valve_layer(solved.links, solved.nodes, place[rows]), values), saved)


def _opening_reason(saved: float, faults: list[str] | None, basis: str) -> str:
    if faults:
        return " ".join([tr("Keep it closed."), *faults])
    if faults is None:
        return tr("Left open, it would save {loss}. Check the pressures first.", loss=loss_text(saved, basis))
    return tr("Left open, it would save {loss}. In the model, the pressures stay sound.", loss=loss_text(saved, basis))
