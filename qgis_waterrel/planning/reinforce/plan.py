"""The step that makes a reinforcement plan: find the candidates, choose among them, and confirm each gain."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import PRESSURE
from qgis_waterrel.core.fields.outages import EVENTS
from qgis_waterrel.core.frames import with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.projection import projection_for
from qgis_waterrel.planning.appraisal import Appraisal, appraise, appraise_today
from qgis_waterrel.planning.options import DEFAULT_OPTIONS, ReinforceOptions
from qgis_waterrel.planning.reinforce import summary as summaries
from qgis_waterrel.planning.reinforce.causes import RecountedCauses, loss_from
from qgis_waterrel.planning.reinforce.changed_model import changed_model_text
from qgis_waterrel.planning.reinforce.choosing import IGNORABLE_JOINT_SHARE, SINGLE_FAILURES, Plan, Planner
from qgis_waterrel.planning.reinforce.decisions import Keys, decided
from qgis_waterrel.planning.reinforce.gains import loop_gains
from qgis_waterrel.planning.reinforce.improved import improved_network
from qgis_waterrel.planning.reinforce.layers import PlanWriter, valve_points
from qgis_waterrel.planning.reinforce.measures import Rebuilt
from qgis_waterrel.planning.reinforce.pressure import PressureTrials
from qgis_waterrel.planning.reinforce.routes import Routes
from qgis_waterrel.planning.reinforce.summary import PlanSummary, Unchosen, unit_prices
from qgis_waterrel.planning.reinforce.survey import GivenLayers, survey
from qgis_waterrel.pressure.study import open_study
from qgis_waterrel.reliability.causes import Cause, titles
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.solved import SolvedNetwork

_ROUTES_IN_QUICK_SEARCH = 200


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
        Places to check on site: mains that nearly meet, and stations with no valve drawn.
    unchosen : GeoDataFrame
        The best candidate of each kind that the plan has none of, with what it would save on top of the plan.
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
        if not len(self.measures) and self.summary.stop in (summaries.BUDGET, summaries.RESERVE):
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
    reading, studying, planning = progress.split(1, 20 * (model is not None), 80)
    projection = projection_for(links)
    links, nodes = map(projection.to_metres, (links, nodes))
    given = GivenLayers(*map(projection.to_metres, (proposals, barriers, pressure_zones, districts)))
    solved = open_network(links, nodes, need_rates=True, progress=reading)
    with_model = model is not None and (options.widening or options.storage)
    with_events = solved.cause(EVENTS.name) and (options.backups or options.storage)
    if not (options.valves or options.loops or options.renewals or with_model or with_events):
        raise InputError(tr("Allow at least one kind of measure."))
    if model is None:
        causes = RecountedCauses(solved, None, options, studying)
        _log_causes(solved, causes.today, False, progress)
        found = _plan(solved.only(), None, causes, given, options, planning)[0]
    else:
        with open_study(solved.only([PRESSURE.name]), model, options.pressure, studying.part(0, 0.1)) as hydraulics:
            if stored := hydraulics.stored():
                progress.info(tr("The layers hold a pressure study of this model, so it is not repeated."))
            trials = PressureTrials(hydraulics, stored or hydraulics.study(studying.part(0.1, 0.8)), options, planning)
            causes = RecountedCauses(solved, hydraulics, options, studying.part(0.8, 1))
            _log_causes(solved, causes.today, True, progress)
            found, chosen = _plan(solved.only().with_cause(trials.today), trials, causes, given, options, planning)
            found = replace(found, model=changed_model_text(model, *trials.models(chosen), planning.part(1, 1)))
    _log(found, progress)
    names = ("measures", "valves", "openings", "links", "nodes", "gaps", "unchosen")
    return replace(found, **{name: projection.back(getattr(found, name)) for name in names})


def first_measures(solved: SolvedNetwork, count: int, progress: Progress = DEFAULT_PROGRESS) -> gpd.GeoDataFrame:
    """The layer of the first few measures, found quickly: at the default prices, against isolation by breaks alone.

    Only the most promising routes are tried. Where simultaneous failures matter little, the gains leave them out and
    are marked as estimates.
    """
    options, solved = ReinforceOptions(measures=count), solved.only()
    solving, finding, choosing, confirming = progress.muted().split(0, 2, 2, 1)
    today = appraise(solved.graph, SINGLE_FAILURES, solving)
    whole = solved.indices.saidi * today.served if solved.indices else np.inf
    if estimated := today.loss > (1 - IGNORABLE_JOINT_SHARE) * whole:
        options = replace(options, engine=SINGLE_FAILURES)
    else:
        today = appraise_today(solved, options.engine, solving)

    def promising(routes: Routes) -> np.ndarray:
        x, y = today.graph.segment[routes.places(solved.network, routes.link)]
        cost = options.job_cost + options.pipe_cost_m * routes.length_m
        value = loop_gains(today, x, y, np.zeros(len(cost)))[0] / cost
        return np.argsort(np.argsort(-value, kind="stable")) < _ROUTES_IN_QUICK_SEARCH

    candidates = survey(solved, today, GivenLayers(), options, finding, promising=promising).candidates
    planner = Planner(candidates, (), today, choosing)
    chosen = planner.best_plan()
    if estimated:
        losses = [planner.single_failure_loss(chosen[:built]) for built in range(len(chosen) + 1)]
        losses = [loss * whole / losses[0] for loss in losses]
    else:
        losses = [state.loss for _, state in planner.confirmed(chosen, confirming)]
    writer = PlanWriter(solved, today, candidates, Keys(solved.links, solved.nodes, solved.network), None, estimated)
    stop = summaries.COUNT if len(chosen) == count else summaries.LITTLE
    return _in_order(writer, chosen, losses, 0, PlanSummary(stop=stop, prices=unit_prices(options)))


def _plan(
    solved: SolvedNetwork,
    pressure: PressureTrials | None,
    causes: RecountedCauses,
    given: GivenLayers,
    options: ReinforceOptions,
    progress: Progress,
) -> tuple[Reinforcement, Plan]:
    solving, finding, choosing, confirming, comparing, opening = progress.split(1, 2, 10, 10, 1, 2)
    links, nodes, network = solved.links, solved.nodes, solved.network
    today = appraise_today(solved, options.engine, solving)
    keys = progress.wait_for(lambda: Keys(links, nodes, network))
    with_shut_offs = today.loss + loss_from([cause for cause in causes.today if not cause.events], solved)
    factor = with_shut_offs / today.loss if today.loss else 1.0
    today = replace(today, other_loss=loss_from(causes.today, solved))
    found = survey(solved, today, given, options, finding, pressure)
    candidates = replace(found.candidates, offers={**found.candidates.offers, **causes.offers}, shut_off_factor=factor)
    writer = PlanWriter(solved, today, candidates, keys, given.districts, bool(pressure or causes.today))
    gaps = writer.to_check(found.gaps)
    candidates, fixed = decided(candidates, keys, progress)

    def other_loss(built: Plan, rebuilt: Rebuilt, state: Appraisal) -> float:
        layers = improved_network(links, nodes, network, built, candidates.routes, options)
        changed = SolvedNetwork(*layers, rebuilt.network, state.graph, state.tree).with_answer(state.supply)
        return loss_from(causes.in_network(changed, rebuilt, built), changed)

    planner = Planner(candidates, fixed, today, choosing, other_loss if causes.today else None)
    chosen = planner.best_plan()
    stop = planner.why_it_ends(chosen)
    if found.zones and any((found.zones.zone[each.pipe.links] < 0).any() for each in chosen if each.pipe):
        text = tr("The pressure zones of some new pipes are only inferred. Check them, or give the zones or a model.")
        progress.warn(text)
    losses = []
    for last in planner.confirmed(chosen, confirming):
        losses.append(last[1].loss)

    others = planner.best_of_other_kinds(chosen, losses[-1], comparing)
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
    if pressure or causes.today:  # no later tool could count these by itself, so the layers hold them
        improved = open_network(new_links, new_nodes, solve=True, budget=options.engine, progress=opening.part(0, 0))
        counted = causes.in_network(improved, last[0], chosen)
        for cause in counted + ([Cause(PRESSURE, pressure.added_outage(chosen, *last))] if pressure else []):
            improved = improved.with_cause(cause)
        new_links, new_nodes = improved.to_frames()
    openings = writer.openings(found.mains, found.zones, opening)
    progress.update(1)
    layers = measures, valve_points(new_nodes, measures), openings, curve, new_links, new_nodes
    return Reinforcement(*layers, today.saidi, float(saidi[-1]), summary.cost, gaps, unchosen, summary), chosen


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


def _log_causes(solved: SolvedNetwork, counted: Sequence[Cause], modelled: bool, progress: Progress) -> None:
    if counted:
        progress.info(tr("Besides pipe breaks, the plan counts: {causes}.", causes=titles(counted)))
    left_out = [cause for cause in solved.causes if cause.name not in {each.name for each in counted}]
    need_model = [cause for cause in left_out if cause.kind in (PRESSURE, EVENTS) and not modelled]
    if need_model:
        text = tr("This plan does not count: {causes}. For it to count them, give the EPANET model.")
        progress.warn(text.format(causes=titles(need_model)))
    if others := [cause for cause in left_out if cause.kind not in (PRESSURE, *(each.kind for each in need_model))]:
        text = tr("This plan does not count: {causes}. For it to count them, add them to the network without a model.")
        progress.warn(text.format(causes=titles(others)))


def _log(found: Reinforcement, progress: Progress) -> None:
    summary = found.summary
    cut_short = summary.stop == summaries.TIME or (summary.stop == summaries.COUNT and summary.budget is not None)
    (progress.warn if cut_short or not len(found.measures) else progress.info)(found.headline)
    if summary.stop == summaries.COUNT and summary.budget is not None:
        progress.info(tr("To let the budget be the limit, leave the number of measures empty."))
    for note in summary.notes():
        progress.info(note)
