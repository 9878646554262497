"""A reinforcement plan: its first measures for the first page, and the whole as a section or a report of its own."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CauseKind
from qgis_waterrel.core.frames import booleans, column, floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import at_least, brief, brief_percent, fixed, number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.projection import geometries, projection_for
from qgis_waterrel.planning.reinforce.plan import first_measures
from qgis_waterrel.planning.reinforce.summary import PlanSummary, read_summary
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.causes import listed
from qgis_waterrel.report.drawing import WIDE, LineChart
from qgis_waterrel.report.maps import Lines, Map, members
from qgis_waterrel.report.names import area_column, name_districts, texts
from qgis_waterrel.report.page import Page, strong
from qgis_waterrel.report.results import Results, largest
from qgis_waterrel.report.themes import MapClass

FIRST = 5
# The largest network for which a report plans unasked. A size, and not a time, so that the report is always the same.
MOST_LINKS, MOST_SEGMENTS, MOST_RINGS = 20_000, 4000, 300

_MOST_LABELS, _MOST_ON_A_PAGE = 30, 14
_MOST_OF_THE_GAIN = 0.75
# How near two figures must be, as a share, to be of the same results: after an edit, usually, and after a simulation
_ROUNDING, _SAME_SAIDI, _SAME_SIMULATED = 1e-5, 0.005, 0.2


@dataclass(frozen=True)
class Plan:
    """Measures in their order. `results` are those of the report that shows them."""

    measures: gpd.GeoDataFrame
    results: Results | None = None

    @cached_property
    def costs(self) -> np.ndarray:
        """The money spent before any measure, and after each."""
        return np.append(0, floats(self.measures, plan.COST).cumsum())

    @cached_property
    def saidi(self) -> np.ndarray:
        """SAIDI at the same points."""
        after = floats(self.measures, res.SAIDI)
        return np.append(after[0] - floats(self.measures, plan.SAIDI_CHANGE)[0], after)

    @cached_property
    def summary(self) -> PlanSummary:
        """What holds for the whole plan."""
        return read_summary(self.measures)

    @property
    def is_done(self) -> bool:
        """Whether the report's results are those after the plan."""
        return not self.starts_from_results and self._left_out(self.saidi[-1]) is not None

    @property
    def starts_from_results(self) -> bool:
        """Whether the plan was made for the report's results, with all their causes or with only some."""
        return self._left_out(self.saidi[0]) is not None

    def sentences(self) -> list[str]:
        """What the measures achieve, why there are no more, and what a reader must know of that."""
        text = tr(
            "Measures: {count}. Together they cost {cost} and cut the time without water from {before} to {after} "
            "minutes a year, or by {share}."
        )
        left_out = self._left_out(self.saidi[-1 if self.is_done else 0])
        if left_out:  # its figures before and after would be taken for the headline's
            text = tr(
                "Measures: {count}. Together they cost {cost} and save {saved} minutes a year, of the {before} that "
                "the plan counts."
            )
        breaks = np.nansum(floats(self.measures, plan.BREAKS_AVOIDED))
        return [
            text.format(
                count=number(len(self.measures)),
                cost=self.summary.money(self.costs[-1]),
                before=brief(self.saidi[0]),
                after=brief(self.saidi[-1]),
                saved=brief(self.saidi[0] - self.saidi[-1]),
                share=brief_percent(1 - self.saidi[-1] / self.saidi[0]),
            ),
            tr("It does not count: {causes}.", causes=listed(left_out)) if left_out else "",
            tr("Breaks avoided in a year: {count}.", count=brief(breaks)) if breaks >= 0.05 else "",
            self.summary.why_it_ends(),
            tr("The gains are estimates.") if booleans(self.measures, plan.ESTIMATE).any() else "",
        ]

    def chief(self, count: int) -> np.ndarray:
        """The positions of so many measures: those that cost far more than the usual one, and else the first."""
        cost = floats(self.measures, plan.COST)
        costliest = largest(np.where(cost > 2 * np.median(cost), cost, 0), count // 2)
        first = np.setdiff1d(np.arange(len(cost)), costliest)[: count - len(costliest)]
        return np.union1d(first, costliest)

    def columns(self, positions: np.ndarray) -> dict[str, list[Any]]:
        """A table of these measures."""
        rows, results, currency = self.measures.iloc[positions], self.results, self.summary.currency
        where = texts(rows, plan.WHERE).tolist()
        if results and len(links := results.nearest_links(Lines(geometries(rows)).middles())):
            # The plan may know only a zone's stored name, where the report knows the district.
            areas = next(iter(area_column(results, links).values()), [None] * len(links))
            own = [None if name in results.zoning.names else name for name in where]
            where = [", ".join(dict.fromkeys(filter(None, names))) or None for names in zip(own, areas)]
        return {
            tr("No."): [number(rank) for rank in floats(rows, plan.RANK)],
            tr("What to do"): texts(rows, plan.WORK if plan.WORK in rows else plan.REASON).tolist(),
            tr("Where"): where,
            f"{tr('Cost')} ({currency})" if currency else tr("Cost"): [fixed(x, 0) for x in floats(rows, plan.COST)],
            tr("Minutes a year saved"): [_saving(gain) for gain in -floats(rows, plan.SAIDI_CHANGE)],
        }

    def _left_out(self, minutes: float) -> list[CauseKind] | None:
        """The causes without which the report's results come to these minutes. None if they never do."""
        if not (self.results and (indices := self.results.indices)):
            return None
        causes = self.results.solved.causes
        tolerance = _ROUNDING if self.results.edited else _SAME_SIMULATED if self.results.simulated else _SAME_SAIDI
        choices = [each for count in range(len(causes) + 1) for each in combinations(causes, count)]
        counted = [indices.saidi - sum(indices.causes[cause.name].saidi for cause in each) for each in choices]
        nearest = int(np.argmin(np.round(abs(np.subtract(counted, minutes)), 6)))
        fits = math.isclose(minutes, counted[nearest], rel_tol=tolerance, abs_tol=0.01)
        return [cause.kind for cause in choices[nearest]] if fits else None


def plan_report(measures: gpd.GeoDataFrame, links: gpd.GeoDataFrame | None = None) -> str:
    """The page of `reinforce`. The links, if given, are drawn behind the measures."""
    projection = projection_for(measures if links is None else links)
    page = Page(tr("Reinforcement plan"))
    network = None if links is None else Lines(geometries(projection.to_metres(links)), floats(links, net.LENGTH))
    shown = Plan(in_order(projection.to_metres(measures)))
    add_plan(page, shown, network, whole=True)
    _add_gain_curve(page, shown)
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
    measures = first_measures(results.solved, FIRST, progress.muted())
    return measures if len(measures) else None


def add_first_measures(page: Page, shown: Plan, target: float | None) -> None:
    """The first page's answer to what should be done first."""
    reached, indices = "", shown.results.indices if shown.results else None
    if target is not None and indices and not shown.is_done:
        met = np.flatnonzero(indices.saidi + shown.saidi - shown.saidi[0] <= target)
        if not len(met):
            reached = tr("That does not reach the target.")
        elif met[0]:
            reached = tr("The target is reached with measure {rank}.", rank=int(met[0]))
    first = tr("The first five are below.") if len(shown.measures) > FIRST else ""
    page.lead(strong(tr("What should be done first?")), *shown.sentences(), _most_of_the_gain(shown), reached, first)
    page.columns(shown.columns(np.arange(len(shown.measures))[:FIRST]))


def add_plan(page: Page, shown: Plan, network: Lines | None, *, whole: bool = False) -> None:
    """The map, the list and the prices. A long list has only the chief measures, unless it is wanted `whole`."""
    measures, summary = shown.measures, shown.summary
    if not len(measures):
        page.paragraph(tr("No measure within the budget shortens the time without water."))
        return
    page.paragraph(*shown.sentences(), _most_of_the_gain(shown))
    _add_spending(page, shown)
    shapes, chief = Lines(geometries(measures)), shown.chief(_MOST_LABELS if whole else _MOST_ON_A_PAGE)
    if box := (shapes if network is None else network).box:
        drawn = shown.results.new_map() if shown.results else Map(box if network is None else network.vertices)
        _draw(drawn, measures, shapes, network, chief)
        if shown.results:
            name_districts(drawn, shown.results)
        caption = tr("The measures, numbered in their order.")
        if len(chief) < len(measures):
            caption = tr("The measures. The first and the costliest have their numbers.")
        page.figure(drawn.finished(), caption)
    if whole or len(chief) == len(measures):
        _add_list(page, shown, np.arange(len(measures)))
    else:
        caption = tr("The first and the costliest measures: {shown} of {total}", shown=len(chief), total=len(measures))
        _add_list(page, shown, chief, caption)
    laid = plan.LOOP in texts(measures, plan.MEASURE)
    page.aside(
        summary.prices_used() or tr("Costs are at the unit prices given."),
        *summary.notes(),
        tr("Each new pipe needs a hydraulic check before it is built.") if laid else "",
    )


def add_whole_plan(page: Page, shown: Plan) -> None:
    """For the annex: the curve and every measure, if `add_plan` did not list them all."""
    if len(shown.measures) > FIRST:
        page.heading(tr("The whole plan"))
        _add_gain_curve(page, shown)
    if len(shown.measures) > _MOST_ON_A_PAGE:
        _add_list(page, shown, np.arange(len(shown.measures)))


def _add_list(page: Page, shown: Plan, rows: np.ndarray, caption: str = "") -> None:
    columns, breaks = shown.columns(rows), floats(shown.measures, plan.BREAKS_AVOIDED)[rows]
    columns[tr("Breaks a year avoided")] = [number(each, 2) if each > 0 else None for each in breaks]
    if not caption:
        columns[tr("Cost so far")] = [fixed(cost, 0) for cost in shown.costs[1 + rows]]
        columns[tr("Minutes a year, after")] = [brief(minutes) for minutes in shown.saidi[1 + rows]]
    page.columns(columns, caption or tr("The measures in order. Each saving counts the earlier ones as done"))


def _add_gain_curve(page: Page, shown: Plan) -> None:
    if len(shown.measures) > FIRST:
        labels = tr("Money spent"), tr("Minutes without water a year")
        chart = LineChart(labels, (0, 1.02 * shown.costs[-1]), (0, 1.08 * shown.saidi.max()), WIDE)
        chart.curve(shown.costs, shown.saidi, palette.BLUE)
        if len(shown.measures) <= 2 * _MOST_LABELS:
            chart.dots(shown.costs, shown.saidi, palette.BLUE)
        page.figure(chart, tr("What the money buys, as one measure follows another."))


def _add_spending(page: Page, shown: Plan) -> None:
    """A long plan by kind of measure."""
    measures, total = shown.measures, shown.costs[-1]
    if len(measures) <= FIRST or not total > 0:
        return
    cost, parts = floats(measures, plan.COST), []
    for look in themes.measures().classes:
        if spent := cost[rows := members(measures, look)].sum():
            parts.append((spent / total, look.colour, f"{look.label} ({rows.sum()}): {shown.summary.money(spent)}"))
    page.shares(parts, tr("Where the money goes"))


def _most_of_the_gain(shown: Plan) -> str:
    """What a smaller budget would buy."""
    gains = shown.saidi[0] - shown.saidi
    count = int(np.argmax(gains >= _MOST_OF_THE_GAIN * gains[-1]))
    if len(shown.measures) <= FIRST or not 0 < count < len(shown.measures):
        return ""
    return tr(
        "Up to measure {rank}, they cost {cost} and give {share} of the whole saving.",
        rank=count,
        cost=shown.summary.money(shown.costs[count]),
        share=brief_percent(gains[count] / gains[-1]),
    )


def _saving(minutes: float) -> str:
    """Most measures save under a minute of the average, and one decimal would not tell them apart."""
    return at_least(max(minutes, 0), 2) if minutes < 0.995 else brief(minutes)


def _draw(drawn: Map, measures: pd.DataFrame, shapes: Lines, network: Lines | None, numbered: np.ndarray) -> None:
    if network is not None:
        drawn.lines(network, np.ones(len(network), dtype=bool), MapClass("", palette.NO_VALUE, 0.35))
    middles = shapes.middles()
    for look in themes.measures().classes:
        if look.marker == "circle":
            drawn.lines(shapes, members(measures, look), look)
        else:
            drawn.points(middles[members(measures, look)], replace(look, width_mm=1.5))
    drawn.labels(middles[numbered], [number(rank) for rank in floats(measures, plan.RANK)[numbered]])
    drawn.close_in(middles)
