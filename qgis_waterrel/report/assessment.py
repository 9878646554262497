"""The report of an assessment, for a reader who is not a specialist."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import geopandas as gpd
import numpy as np

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief_percent
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.planning.stuck_valves import screen_valves, stuck_saidi
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET
from qgis_waterrel.reliability.likely import likely_range
from qgis_waterrel.report import MOST_ZONES, caveats, headline, themes
from qgis_waterrel.report.areas import add_areas, sum_by_area
from qgis_waterrel.report.blocks import OVERVIEW
from qgis_waterrel.report.changes import add_comparison
from qgis_waterrel.report.comparison import compare_results, with_zones
from qgis_waterrel.report.contents import STUCK_CHANCE, Contents
from qgis_waterrel.report.maps import BaseMap, members
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.plan import Plan, add_plan, in_order, suggest_measures
from qgis_waterrel.report.polynomials import check_document
from qgis_waterrel.report.pressure import add_pressure
from qgis_waterrel.report.results import Results, read_results, weight_title
from qgis_waterrel.report.weak_points import add_weak_points, ranked_valves, worst_valves
from qgis_waterrel.report.yardsticks import add_published
from qgis_waterrel.report.zones import add_zone_pages, add_zone_table
from qgis_waterrel.zones.polynomials import PolynomialOptions, find_polynomials


def assessment_report(
    links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, *, progress: Progress = DEFAULT_PROGRESS, **more: Any
) -> str:
    """One HTML page that works offline and prints well. It takes the keywords of `gather`."""
    reading, gathering, writing = progress.split(1, 4, 5)
    more.pop("segments", None)  # they follow from the links and nodes
    results = read_results(links, nodes, progress=reading)
    return html_report(gather(results, progress=gathering, **more), progress=writing)


def gather(
    results: Results,
    *,
    zones: gpd.GeoDataFrame | None = None,
    consumers: gpd.GeoDataFrame | None = None,
    problems: gpd.GeoDataFrame | None = None,
    polynomials: dict[str, Any] | None = None,
    valves: gpd.GeoDataFrame | None = None,
    measures: gpd.GeoDataFrame | None = None,
    suggest: bool = True,
    before: tuple[gpd.GeoDataFrame, gpd.GeoDataFrame] | None = None,
    districts: gpd.GeoDataFrame | None = None,
    district_field: str | None = None,
    title: str = "",
    target: float | None = None,
    date: datetime.date | None = None,
    settings: Sequence[tuple[str, str]] = (),
    base_map: BaseMap | None = None,
    most_zones: int = MOST_ZONES,
    progress: Progress = DEFAULT_PROGRESS,
) -> Contents:
    """The results are enough: what else the steps give is computed if it is missing.

    `valves` are those that `criticality` ranks, and `measures` those of `reinforce`; with none, the report will
    `suggest` five. `before` is the links and nodes of earlier results to compare with. `districts` are any polygons to
    sum by, named by their `district_field`. `target` is the SAIDI aimed at, in minutes a year. `date` and `settings`,
    which are pairs of label and value, are printed as they are given.
    """
    if target is not None and not 0 <= target < math.inf:
        raise InputError(tr("A target must be a number that is 0 or more."))
    if not isinstance(date, (datetime.date, type(None))):
        raise InputError(tr("Give the report's date as a datetime.date."))
    suggest = suggest and measures is None
    counting, comparing, summing, ranging, sticking, planning = progress.split(
        1 + 3 * (polynomials is None), 3 * (before is not None), 1, 1, 2, 6 * suggest
    )
    zones, valves, measures = map(results.projection.to_metres, (zones, valves, measures))
    problems = caveats.checked_problems(problems)
    valves = None if valves is None else ranked_valves(valves)
    measures = None if measures is None else in_order(measures)
    earlier = comparison = areas = outlines = stuck = None
    if before is not None:
        earlier = read_results(*before, projection=results.projection, progress=counting.part(0, 0.1))
    if polynomials is None and zones is None:
        results, outlines = with_zones(results, earlier, counting.part(0.1, 0.4))
    if polynomials is None:
        counted = find_polynomials(results.solved, outlines, PolynomialOptions(), DEFAULT_BUDGET, counting.part(0.4, 1))
        polynomials, zones = counted.document, counted.zones if zones is None else zones
    if earlier is not None:
        comparison = compare_results(earlier, results, progress=comparing)
    if districts is not None:
        areas = sum_by_area(results, districts, name_field=district_field, consumers=consumers, progress=summing)
    results = replace(results, districts=areas.of_place if areas else None, base_map=base_map)
    check_document(polynomials, results.zoning.names)
    likely = likely_range(results.solved, progress=ranging.muted())
    if results.indices and results.graph.valved:
        screened = screen_valves(results.network, results.graph, results.solved.tree, sticking.part(0, 0.5))
        valves = worst_valves(results, screened) if valves is None else valves
        if len(screened.place) and not results.simulated:
            stuck = stuck_saidi(results.solved, STUCK_CHANCE, sticking.part(0.5, 1), screened)[0]
    if suggest:
        measures = suggest_measures(results, planning)
    return Contents(
        *(results, polynomials, title, zones, consumers, problems, valves, measures, suggest, comparison, areas),
        *(most_zones, likely, stuck, target, date.date() if isinstance(date, datetime.datetime) else date, settings),
    )


def html_report(contents: Contents, *, progress: Progress = DEFAULT_PROGRESS) -> str:
    """The HTML of what `gather` found."""
    return report_page(contents, progress=progress).html()


def report_page(contents: Contents, *, zone_figures: bool = True, progress: Progress = DEFAULT_PROGRESS) -> Page:
    """The whole report. The print layout draws the zones' own pages itself, so it needs no `zone_figures`."""
    results = contents.results
    writing, zoning = progress.split(1, zone_figures)
    page = Page(headline.title(contents), headline.subtitle(contents), check=progress.check)
    headline.add_first_page(page, contents)
    _add_supply(page, results, headline.first_place(contents))
    writing.update(0.25)
    add_pressure(page, results)
    if contents.measures is not None:
        page.heading(tr("Suggested measures") if contents.suggested else tr("Reinforcement plan"))
        add_plan(page, Plan(contents.measures, results, contents.suggested), results.lines)
    if contents.comparison:
        page.heading(tr("Before and after"))
        add_comparison(page, contents.comparison, results.base_map)
    writing.update(0.5)
    if contents.areas:
        add_areas(page, contents.areas, results)
    add_zone_table(page, contents)
    writing.update(0.75)
    add_weak_points(page, results, contents.valves)
    caveats.add_data_quality(page, contents)
    caveats.add_assumptions(page, contents)
    if results.indices:
        add_published(page)
    caveats.add_settings(page, contents)
    add_zone_pages(page, contents, zoning, figures=zone_figures)
    progress.update(1)
    return page


def _add_supply(page: Page, results: Results, first: np.ndarray) -> None:
    page.heading(tr("Supply and failures"))
    maps = [(themes.failure_rate(), tr("How prone each pipe is to fail."))]
    if results.indices:
        maps.insert(0, (themes.supply(), tr("How long each place is without water in an average year.")))
        _add_spread(page, results)
    if results.lines.box is None:
        page.note(tr("The network has no coordinates, so there are no maps."))
        return
    for (theme, caption), role in zip(maps, (OVERVIEW, "")):
        drawn = results.new_map()
        drawn.themed(results.lines, results.links, theme)
        drawn.points(results.source_xy, themes.source())
        drawn.points(first, themes.first_place())
        if len(first) > 1:
            drawn.labels(first, [str(rank + 1) for rank in range(len(first))])
        page.figure(drawn.finished(theme.title), caption, role)


def _add_spread(page: Page, results: Results) -> None:
    """An average hides the unlucky, so show how the weight is spread over the map's classes."""
    weight, parts = results.network.weight, []
    for look in themes.supply().classes:
        held = weight[np.append(members(results.links, look), members(results.nodes, look))].sum()
        if held:
            parts.append((held / weight.sum(), look.colour, f"{look.label}: {brief_percent(held / weight.sum())}"))
    if results.by_length:
        page.shares(parts, tr("The length of pipe, by minutes without water a year"))
    else:
        page.shares(parts, tr("{who}, by minutes without water a year", who=weight_title(results)))
        if not results.graph.valved:
            page.aside(
                tr("With no valves, a pipe's own repairs colour it on the map, but spare the nodes at its ends.")
            )
