"""A reinforcement plan: its first measures for the first page, and the whole as a section or a report of its own."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import booleans, column, floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief, brief_percent, fixed, number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.projection import geometries, projection_for
from qgis_waterrel.planning.options import ReinforceOptions
from qgis_waterrel.planning.reinforce.plan import plan_network
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.charts import WIDE, chart
from qgis_waterrel.report.maps import Lines, Map, members
from qgis_waterrel.report.names import area_column, texts
from qgis_waterrel.report.page import Page, strong
from qgis_waterrel.report.results import Results
from qgis_waterrel.report.themes import MapClass

FIRST = 5
# The largest network for which a report plans unasked. A size, and not a time, so that the report is always the same.
MOST_LINKS, MOST_SEGMENTS, MOST_RINGS = 20_000, 4000, 300

_MOST_LABELS = 30
_SAME_SAIDI = 0.005


@dataclass(frozen=True)
class Plan:
    """Measures in their order. `results` are those of the report that shows them, which `suggested` them or not."""

    measures: gpd.GeoDataFrame
    results: Results | None = None
    suggested: bool = False

    @cached_property
    def costs(self) -> np.ndarray:
        """The money spent before any measure, and after each."""
        return np.append(0, floats(self.measures, plan.COST).cumsum())

    @cached_property
    def saidi(self) -> np.ndarray:
        """SAIDI at the same points."""
        after = floats(self.measures, res.SAIDI)
        return np.append(after[0] - floats(self.measures, plan.SAIDI_CHANGE)[0], after)

    def fits(self, saidi: float) -> bool:
        """Whether the plan starts from this figure, or ends at it."""
        return any(math.isclose(saidi, end, rel_tol=_SAME_SAIDI, abs_tol=0.01) for end in self.saidi[[0, -1]])

    def sentences(self, count: int) -> list[str]:
        """What the first `count` measures achieve, and what a reader must know of that."""
        indices = self.results.indices if self.results else None
        text = tr(
            "Together they cost {cost} and cut the time without water from {before} to {after} minutes a year, or by "
            "{share}."
        )
        caveat = ""
        if indices and not self.fits(indices.saidi):
            if self.fits(indices.saidi_connection):
                caveat = tr("That is the time with no path to a source: this plan does not count pressure.")
            else:
                caveat = tr("This plan was made for other results than this report's, so plan again before you act.")
        return [
            text.format(
                cost=fixed(self.costs[count], 0),
                before=brief(self.saidi[0]),
                after=brief(self.saidi[count]),
                share=brief_percent(1 - self.saidi[count] / self.saidi[0]),
            ),
            caveat,
            tr("The gains are estimates.") if booleans(self.measures, plan.ESTIMATE).any() else "",
        ]

    def advice(self, count: int) -> str:
        """What to do before building the first `count` measures."""
        laid = plan.LOOP in texts(self.measures, plan.MEASURE)[:count]
        return tr("Check each new pipe hydraulically before it is built.") if laid else ""

    def columns(self, count: int) -> dict[str, list[Any]]:
        """A table of the first `count` measures."""
        rows, results = self.measures.iloc[:count], self.results
        where = area_column(results, results.nearest_links(Lines(geometries(rows)).middles())) if results else {}
        return {
            tr("No."): [number(rank) for rank in floats(rows, plan.RANK)],
            tr("What to do"): texts(rows, plan.WORK if plan.WORK in rows else plan.REASON).tolist(),
            **where,
            tr("Cost"): [fixed(cost, 0) for cost in floats(rows, plan.COST)],
            tr("Minutes a year saved"): [brief(max(gain, 0)) for gain in -floats(rows, plan.SAIDI_CHANGE)],
        }


def plan_report(measures: gpd.GeoDataFrame, links: gpd.GeoDataFrame | None = None) -> str:
    """The page of `reinforce`. The links, if given, are drawn behind the measures."""
    projection = projection_for(measures if links is None else links)
    page = Page(tr("Reinforcement plan"))
    network = None if links is None else Lines(geometries(projection.to_metres(links)), floats(links, net.LENGTH))
    add_plan(page, Plan(in_order(projection.to_metres(measures))), network)
    return page.html()


def in_order(measures: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """The measures by rank, once it is clear that they are measures."""
    remedy = tr("Choose the layer of measures that 'Plan reinforcement' made.")
    for name in (plan.MEASURE, plan.RANK, plan.COST, plan.SAIDI_CHANGE, res.SAIDI):
        column(measures, name, "MEASURES", remedy)
    return measures.iloc[np.argsort(floats(measures, plan.RANK), kind="stable")]


def suggest_measures(results: Results, progress: Progress) -> gpd.GeoDataFrame | None:
    """What `reinforce` gives for five measures and otherwise its defaults. None if that would take long."""
    graph, indices = results.graph, results.indices
    if not (indices and indices.saidi_connection > 0 and results.lines.box) or results.wide or results.simulated:
        return None
    if results.network.links > MOST_LINKS or graph.size > MOST_SEGMENTS or len(graph.a) - graph.size > MOST_RINGS:
        return None
    options = ReinforceOptions(measures=FIRST)
    measures = plan_network(
        results.solved.with_added(None), None, None, None, options, progress.muted(), with_openings=False
    ).measures
    return measures if len(measures) else None


def add_first_measures(page: Page, shown: Plan, target: float | None) -> None:
    """The first page's answer to what should be done first."""
    count, total = min(len(shown.measures), FIRST), len(shown.measures)
    more = tr("The whole plan (measures: {count}) costs {cost}, and gets to {after}.")
    reached = ""
    if target is not None and shown.results and shown.results.indices and shown.fits(shown.results.indices.saidi):
        met = np.flatnonzero(shown.saidi <= target)
        if not len(met):
            reached = tr("That does not reach the target.")
        elif met[0]:
            reached = tr("The target is reached with measure {rank}.", rank=int(met[0]))
    page.lead(
        strong(tr("What should be done first?")),
        tr("These measures save the most for the money."),
        *shown.sentences(count),
        more.format(count=number(total), cost=fixed(shown.costs[-1], 0), after=brief(shown.saidi[-1]))
        * (total > count),
        reached,
        tr("The prices are stand-ins: give your own in 'Plan reinforcement'.") * shown.suggested,
        shown.advice(count),
    )
    page.columns(shown.columns(count))


def add_plan(page: Page, shown: Plan, network: Lines | None) -> None:
    """The map, the curve of cost against gain, and the list."""
    measures = shown.measures
    if not len(measures):
        page.paragraph(tr("No measure within the budget shortens the time without water."))
        return
    page.paragraph(tr("Measures: {count}.", count=number(len(measures))), *shown.sentences(len(measures)))
    shapes = Lines(geometries(measures))
    if box := (shapes if network is None else network).box:
        drawn = shown.results.new_map() if shown.results else Map(box)
        page.figure(_map(drawn, measures, shapes, network), tr("The measures, numbered in their order."))
    columns = shown.columns(len(measures))
    columns[tr("Cost so far")] = [fixed(cost, 0) for cost in shown.costs[1:]]
    columns[tr("Minutes a year, after")] = [brief(minutes) for minutes in shown.saidi[1:]]
    page.columns(columns, tr("The measures in order. Each saving counts the earlier ones as done"))
    page.aside(_prices(shown), shown.advice(len(measures)))
    if len(measures) > FIRST:
        figure, axes = chart(tr("Money spent"), tr("Minutes without water a year"), size=(WIDE[0], 2.8))
        axes.plot(shown.costs, shown.saidi, marker="o", markersize=4)
        axes.set_ylim(0, 1.08 * shown.saidi.max())
        page.figure(figure, tr("What the money buys. Each dot is one more measure."))


def _prices(shown: Plan) -> str:
    if not shown.suggested:
        return tr("Costs are at the unit prices given.")
    prices = ReinforceOptions()
    return tr(
        "The stand-in prices, in no particular currency: a valve {valve}, a metre of new pipe {new}, a metre renewed "
        "{renewed}, and setting up each new pipe or renewal {job}.",
        valve=number(prices.valve_cost),
        new=number(prices.pipe_cost_m),
        renewed=number(prices.renewal_cost_m),
        job=number(prices.job_cost),
    )


def _map(drawn: Map, measures: pd.DataFrame, shapes: Lines, network: Lines | None) -> Figure:
    if network is not None:
        drawn.lines(network, np.ones(len(network), dtype=bool), MapClass("", palette.NO_VALUE, 0.35))
    middles = shapes.middles()
    for look in themes.measures().classes:
        if look.marker == "circle":
            drawn.lines(shapes, members(measures, look), look)
        else:
            drawn.points(middles[members(measures, look)], replace(look, width_mm=1.2))
    drawn.labels(middles[:_MOST_LABELS], [number(rank) for rank in floats(measures, plan.RANK)])
    return drawn.finished()
