"""The step that makes a reinforcement plan: find the candidates, choose among them, and confirm each gain."""

from __future__ import annotations

import os
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import floats, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.projection import geometries, projection_for
from qgis_waterrel.planning.appraisal import Appraisal, appraise_today
from qgis_waterrel.planning.options import DEFAULT_OPTIONS, ReinforceOptions
from qgis_waterrel.planning.reinforce import summary as summaries
from qgis_waterrel.planning.reinforce.areas import PressureZones, pressure_zones
from qgis_waterrel.planning.reinforce.candidates import Candidates, renewal_jobs, valve_sites
from qgis_waterrel.planning.reinforce.choosing import Plan, Planner
from qgis_waterrel.planning.reinforce.decisions import Keys, decided
from qgis_waterrel.planning.reinforce.improved import improved_network
from qgis_waterrel.planning.reinforce.layers import PlanWriter, valve_points
from qgis_waterrel.planning.reinforce.mains import find_mains, lacks_capacity
from qgis_waterrel.planning.reinforce.pressure import PressureTrials
from qgis_waterrel.planning.reinforce.routes import NO_ROUTES, Routes, clear_of, nearby_routes, proposed_routes
from qgis_waterrel.planning.reinforce.summary import PlanSummary, Unchosen, unit_prices
from qgis_waterrel.pressure.study import open_study
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.solved import SolvedNetwork, added_fields

_PROPOSALS_NAMED = 10


@dataclass(frozen=True)
class Reinforcement:
    """A plan, and the network with the plan built.

    Attributes
    ----------
    measures, valves : GeoDataFrame
        The measures in order, and their new valves as points.
    openings : GeoDataFrame
        The closed valves that are worth opening.
    curve : DataFrame
        The cost so far and SAIDI, after each measure.
    links, nodes : GeoDataFrame
        The improved network, which any other function can take.
    saidi_before, saidi_after : float
        In minutes a year.
    cost : float
        Of all the measures.
    gaps : GeoDataFrame
        Places where two mains nearly meet, to be checked on site.
    unchosen : GeoDataFrame
        The best candidate of each kind that the plan has none of, judged alone on today's network.
    summary : PlanSummary
        Why the plan ends, and its prices.
    model : str or None
        With a model, the text of the EPANET file with the plan built.
    """

    measures: gpd.GeoDataFrame
    valves: gpd.GeoDataFrame
    openings: gpd.GeoDataFrame
    curve: pd.DataFrame
    links: gpd.GeoDataFrame
    nodes: gpd.GeoDataFrame
    saidi_before: float
    saidi_after: float
    cost: float
    gaps: gpd.GeoDataFrame | None = None
    unchosen: gpd.GeoDataFrame | None = None
    summary: PlanSummary = field(default_factory=PlanSummary)
    model: str | None = field(default=None, repr=False)

    @property
    def headline(self) -> str:
        """What the plan costs and gains, and why it ends."""
        if not len(self.measures) and self.summary.stop == summaries.BUDGET:
            return tr("No measure within the budget lowers SAIDI. Raise it, or allow more kinds of measure.")
        if not len(self.measures):
            return tr("No measure was found that lowers SAIDI. The log says which candidates were ruled out.")
        text = tr(
            "Measures: {count}, costing {cost}. SAIDI falls from {before} to {after} minutes a year.",
            count=len(self.measures),
            cost=self.summary.money(self.cost),
            before=number(self.saidi_before),
            after=number(self.saidi_after),
        )
        return f"{text} {self.summary.why_it_ends()}"


class GivenLayers(NamedTuple):
    """The user's optional layers."""

    proposals: gpd.GeoDataFrame | None = None
    barriers: gpd.GeoDataFrame | None = None
    pressure_zones: gpd.GeoDataFrame | None = None
    districts: gpd.GeoDataFrame | None = None


class Survey(NamedTuple):
    """What could be built, and what was learnt in finding it. `zones` is None where a model checks the pressures."""

    candidates: Candidates
    mains: np.ndarray
    zones: PressureZones | None
    gaps: Routes


def reinforce(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    proposals: gpd.GeoDataFrame | None = None,
    barriers: gpd.GeoDataFrame | None = None,
    *,
    model: str | os.PathLike[str] | None = None,
    pressure_zones: gpd.GeoDataFrame | None = None,
    districts: gpd.GeoDataFrame | None = None,
    options: ReinforceOptions = DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> Reinforcement:
    """Choose the new valves, new pipes and renewals that lower SAIDI most for the money.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        A network whose links have failure rates.
    proposals : GeoDataFrame, optional
        Lines from one main to another. If given, only these new pipes are tried.
    barriers : GeoDataFrame, optional
        Shapes that no new pipe may touch.
    model : path, optional
        The network's EPANET file. Savings then count pressure, and each new pipe and opening is checked in it.
    pressure_zones : GeoDataFrame, optional
        Polygons. Without a model, no new pipe or opening joins two.
    districts : GeoDataFrame, optional
        Polygons that say where each measure is.
    options : ReinforceOptions
        The budget, the prices, and the measures that are struck out or fixed.
    progress : Progress
        Shows progress, takes the log, and can cancel.

    Returns
    -------
    Reinforcement
        The measures in order, SAIDI before and after in minutes a year, and the improved network.

    Examples
    --------
    >>> import geopandas as gpd
    >>> import qgis_waterrel as wr
    >>> def layer(*wkt):
    ...     return gpd.GeoDataFrame(geometry=gpd.GeoSeries.from_wkt(wkt))
    >>> main, tank, valve = layer("LINESTRING (0 0, 1000 0)"), layer("POINT (0 0)"), layer("POINT (1 0)")
    >>> town = wr.assess(main, tank, valve, layer("POINT (200 5)", "POINT (1000 5)"))
    >>> plan = wr.reinforce(town.links, town.nodes, options=wr.ReinforceOptions(budget=3000))
    >>> list(plan.measures.wr_measure), round(plan.saidi_before), round(plan.saidi_after)
    (['valve'], 48, 29)
    """
    for_pressure = model is not None and (options.widening or options.storage)
    if not (options.valves or options.loops or options.renewals or for_pressure):
        raise InputError(tr("Allow at least one kind of measure."))
    reading, studying, planning = progress.split(1, 20 * (model is not None), 80)
    projection = projection_for(links)
    links, nodes = map(projection.to_metres, (links, nodes))
    given = GivenLayers(*map(projection.to_metres, (proposals, barriers, pressure_zones, districts)))
    solved = open_network(links, nodes, need_rates=True, progress=reading)
    if model is None:
        if solved.added:
            progress.warn(tr("This plan counts connection alone. Give the EPANET model to count pressure too."))
        found = _plan(solved.with_added(None), None, given, options, planning)
    else:
        with open_study(solved.with_added(None), model, options.pressure, studying.part(0, 0.1)) as hydraulics:
            study = hydraulics.study(studying.part(0.1, 1))
            trials = PressureTrials(hydraulics, study, options, planning)
            found = _plan(solved.with_added(study.added), trials, given, options, planning)
    _log(found, progress)
    names = ("measures", "valves", "openings", "links", "nodes", "gaps", "unchosen")
    return replace(found, **{name: projection.back(getattr(found, name)) for name in names})


def first_measures(solved: SolvedNetwork, count: int, progress: Progress = DEFAULT_PROGRESS) -> gpd.GeoDataFrame:
    """Only the layer of the first few measures, at the default prices and against isolation by breaks alone."""
    options, quiet = ReinforceOptions(measures=count), progress.muted()
    solved = solved.with_added(None)
    finding, choosing, confirming = quiet.split(2, 1, 2)
    today = appraise_today(solved, options.engine, quiet.part(0, 0))
    candidates = survey(solved, today, GivenLayers(), options, finding).candidates
    planner = Planner(candidates, (), today, choosing)
    chosen = planner.best_plan()
    losses = [state.loss for _, state in planner.confirmed(chosen, confirming)]
    writer = PlanWriter(solved, today, candidates, Keys(solved.links, solved.nodes, solved.network), None)
    stop = summaries.COUNT if len(chosen) == count else summaries.LITTLE
    return _in_order(writer, chosen, losses, 0, PlanSummary(stop=stop, prices=unit_prices(options)))


def plan_network(solved, pressure, proposals, barriers, options, progress, *, with_openings=True):
    return _plan(solved, pressure, GivenLayers(proposals, barriers), options, progress)


def survey(
    solved: SolvedNetwork,
    today: Appraisal,
    given: GivenLayers,
    options: ReinforceOptions,
    progress: Progress = DEFAULT_PROGRESS,
    pressure: PressureTrials | None = None,
) -> Survey:
    """Nothing is offered where there is no water today: joining such a place would change whom SAIDI counts."""
    links, network, valved = solved.links, solved.network, today.graph.valved
    lines, diameter = geometries(links), floats(links, net.DIAMETER)
    fed = np.append(today.tree.fed, False)[today.graph.segment]
    mains = find_mains(links, network, progress) & fed[: network.links]
    zones = None if pressure else pressure_zones(solved, options.pressure_zone_field, given.pressure_zones, progress)
    if options.valves and not valved:
        progress.warn(tr("No new valves are proposed, as the valves that exist are not known. Add a layer of valves."))
    sites = valve_sites(network, mains & valved & options.valves)

    routes = gaps = NO_ROUTES
    if options.loops and given.proposals is not None:
        routes = proposed_routes(given.proposals, lines, network, mains, options, progress)
    elif options.loops:
        routes, gaps = nearby_routes(lines, network, mains, fed, valved, options, progress.part(0, 0.8))
    if given.barriers is not None:
        routes = clear_of(routes, given.barriers, progress.part(0.8, 1))
    if zones is not None:
        routes = _sound_routes(
            routes, zones.differ(*routes.link), lacks_capacity(network, diameter, routes.link), progress
        )
        gaps = gaps.kept(~zones.differ(*gaps.link))

    job = renewal_jobs(links, network, mains & options.renewals)
    text = tr("Candidates: valve sites {sites}, routes for new pipes {routes}, renewal jobs {jobs}.")
    progress.info(text.format(sites=len(sites[0]), routes=len(routes.shape), jobs=job.max(initial=-1) + 1))
    offers = pressure.own_measures() if pressure else {}
    struck = np.zeros(len(routes.shape), dtype=bool)
    return Survey(
        Candidates(network, diameter, *sites, routes, struck, job, options, pressure, offers), mains, zones, gaps
    )


def _sound_routes(routes: Routes, across_zones: np.ndarray, too_thin: np.ndarray, progress: Progress) -> Routes:
    """The routes that need no model to be trusted. A proposal of the user's own is kept even if it looks too thin."""
    proposed = routes.feature >= 0
    for row in np.flatnonzero(proposed & (across_zones | too_thin))[:_PROPOSALS_NAMED].tolist():
        text = (
            tr("Proposal {feature} is left out: it joins two pressure zones. Give the zones, or a model.")
            if across_zones[row]
            else tr(
                "Proposal {feature} joins pipes that may lack the capacity to feed each other. Check it in a model."
            )
        )
        progress.warn(text.format(feature=routes.feature[row]))
    too_thin = too_thin & ~proposed & ~across_zones
    if across_zones.any() or too_thin.any():
        text = tr("Routes ruled out: {zones} join two pressure zones, and {thin} lack capacity.")
        progress.info(text.format(zones=across_zones.sum(), thin=too_thin.sum()))
    return routes.kept(~(across_zones | too_thin))


def _plan(
    solved: SolvedNetwork,
    pressure: PressureTrials | None,
    given: GivenLayers,
    options: ReinforceOptions,
    progress: Progress,
) -> Reinforcement:
    solving, finding, choosing, confirming, comparing, opening = progress.split(1, 2, 10, 10, 1, 2)
    links, nodes, network = solved.links, solved.nodes, solved.network
    today, keys = appraise_today(solved, options.engine, solving), Keys(links, nodes, network)
    found = survey(solved, today, given, options, finding, pressure)
    writer = PlanWriter(solved, today, found.candidates, keys, given.districts)
    gaps = writer.gaps(found.gaps)
    candidates, fixed = decided(found.candidates, keys, progress)
    planner = Planner(candidates, fixed, today, choosing)
    chosen = planner.best_plan()
    stop = planner.why_it_ends(chosen)
    losses = []
    for last in planner.confirmed(chosen, confirming):
        losses.append(last[1].loss)

    others = planner.best_of_other_kinds(chosen, comparing)
    unchosen = writer.measures(list(others), np.array(list(others.values()), dtype=float))
    figures = unchosen[plan.COST], -unchosen[plan.SAIDI_CHANGE], unchosen[plan.BREAKS_AVOIDED].fillna(0)
    summary = PlanSummary(
        float(sum(measure.cost for measure in chosen)),
        options.currency.strip(),
        options.budget,
        stop,
        len(gaps),
        unit_prices(options),
        tuple(map(Unchosen, unchosen[plan.MEASURE], *figures)),
    )
    measures = _in_order(writer, chosen, losses, len(fixed), summary)
    costs, saidi = np.append(0.0, measures[plan.TOTAL_COST]), np.array(losses) / today.served
    curve = pd.DataFrame({plan.RANK: range(len(costs)), plan.TOTAL_COST: costs, res.SAIDI: saidi})
    new_links, new_nodes = improved_network(links, nodes, network, chosen, candidates.routes, options)
    if pressure:
        on_links, on_nodes = added_fields(pressure.added_outage(chosen, *last), last[1].graph, len(new_links))
        new_links, new_nodes = with_columns(new_links, on_links), with_columns(new_nodes, on_nodes)
    openings = writer.openings(found.mains, found.zones, opening)
    progress.update(1)
    layers = measures, valve_points(new_nodes, measures), openings, curve, new_links, new_nodes
    return Reinforcement(*layers, today.saidi, float(saidi[-1]), summary.cost, gaps, unchosen, summary)


def _in_order(
    writer: PlanWriter, chosen: Plan, losses: list[float], fixed: int, summary: PlanSummary
) -> gpd.GeoDataFrame:
    """The layer of measures. `losses` are today's and that after each measure; the first few measures are `fixed`."""
    measures, rank = writer.measures(chosen, -np.diff(losses)), np.arange(1, len(chosen) + 1)
    measures.insert(0, plan.RANK, rank)
    values = {
        plan.TOTAL_COST: measures[plan.COST].cumsum(),
        res.SAIDI: np.array(losses[1:], dtype=float) / writer.today.served,
        plan.FIXED: rank <= fixed,
        **{name: np.full(len(chosen), text, dtype=object) for name, text in summary.fields().items()},
    }
    return with_columns(measures, values)


def _log(found: Reinforcement, progress: Progress) -> None:
    summary = found.summary
    cut_short = summary.stop == summaries.TIME or (summary.stop == summaries.COUNT and summary.budget is not None)
    (progress.warn if cut_short or not len(found.measures) else progress.info)(found.headline)
    if summary.stop == summaries.COUNT and summary.budget is not None:
        progress.info(tr("To let the budget be the limit, leave the number of measures empty."))
    for note in summary.notes():
        progress.info(note)
