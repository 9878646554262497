"""The report of an assessment, for a reader who is not a specialist."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import geopandas as gpd

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.problems import DOUBT
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.planning.stuck_valves import screen_valves, stuck_saidi
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET
from qgis_waterrel.reliability.likely import likely_range
from qgis_waterrel.report import MOST_ZONES, causes, caveats, data_quality, headline, overview
from qgis_waterrel.report.areas import sum_by_area
from qgis_waterrel.report.blocks import ANNEX
from qgis_waterrel.report.changes import add_comparison
from qgis_waterrel.report.comparison import compare_results, with_zones
from qgis_waterrel.report.contents import STUCK_CHANCE, Contents
from qgis_waterrel.report.districts import add_districts, worst_served
from qgis_waterrel.report.maps import BaseMap
from qgis_waterrel.report.names import zone_titles
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.plan import Plan, add_plan, add_whole_plan, in_order, suggest_measures
from qgis_waterrel.report.polynomials import check_document
from qgis_waterrel.report.pressure import add_pressure
from qgis_waterrel.report.results import Results, read_results
from qgis_waterrel.report.weak_points import add_weak_points, ranked_valves, worst_valves
from qgis_waterrel.report.yardsticks import add_published
from qgis_waterrel.report.zones import add_zone_pages, add_zone_table, add_zones
from qgis_waterrel.zones.polynomials import PolynomialOptions, find_polynomials


def assessment_report(
    links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, *, progress: Progress = DEFAULT_PROGRESS, **more: Any
) -> str:
    """The report of an assessment, with its technical annex, as one HTML page that works offline.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network, with failure rates. Results that they lack, or that an edit has outdated, are computed.
    progress : Progress
        Takes the log and the progress, and can cancel.
    **more
        Any of the following.
    title : str
        The network's name.
    target : float
        The SAIDI aimed at (minutes a year).
    districts : GeoDataFrame
        Any polygons to sum the results by.
    district_field : str
        Their names. By default a field such as "name" is looked for.
    measures : GeoDataFrame
        The plan that `reinforce` made. One made for other results is left out, with a warning.
    suggest : bool
        With no plan, whether to suggest five measures at the default prices. True by default.
    before : tuple of GeoDataFrame
        The links and nodes of earlier results, to compare with.
    consumers, problems, zones : GeoDataFrame
        Those of the same assessment.
    polynomials : dict
        The assessment's own, to keep its options. By default they are computed again.
    valves : GeoDataFrame
        The valves that `criticality` ranked. By default a quicker estimate ranks them.
    most_zones : int
        How many zones get a part of their own in the annex. 30 by default.
    date : datetime.date
        The date to print. By default there is none.
    settings : sequence of (str, str)
        Labels and values, which the annex lists as they are.

    Returns
    -------
    str
        The HTML.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> result = wr.assess(town.pipes, town.sources, town.valves, town.consumers)
    >>> html = wr.assessment_report(result.links, result.nodes, districts=town.districts, suggest=False)
    >>> "Old Town" in html
    True
    """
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
    """All that the report says. It takes the keywords of `assessment_report`, and a `base_map` to draw on."""
    if target is not None and not 0 <= target < math.inf:
        raise InputError(tr("A target must be a number that is 0 or more."))
    if not isinstance(date, (datetime.date, type(None))):
        raise InputError(tr("Give the report's date as a datetime.date."))
    problems = data_quality.checked_problems(problems)
    if measures is not None:
        measures = _if_current(results.projection.to_metres(measures), results, progress)
    if results.edited and any(each is not None for each in (zones, polynomials, valves, problems)):
        progress.warn(
            tr(
                "The zones, polynomials and ranked valves are from before the edit, so the report computes its own, "
                "with the default options. It leaves out the questions about the data."
            )
        )
        zones = polynomials = valves = None
        problems = None if problems is None else problems[(problems[net.KIND] != DOUBT).to_numpy()]
    suggest = suggest and measures is None
    counting, comparing, summing, ranging, sticking, planning = progress.split(
        1 + 3 * (polynomials is None), 3 * (before is not None), 1, 1, 2, 6 * suggest
    )
    valves = None if valves is None else ranked_valves(results.projection.to_metres(valves))
    earlier = comparison = areas = outlines = stuck = None
    if before is not None:
        earlier = read_results(*before, projection=results.projection, progress=counting.part(0, 0.1))
    if polynomials is None and zones is None:
        results, outlines = with_zones(results, earlier, counting.part(0.1, 0.4))
    if polynomials is None:
        quiet = replace(counting.part(0.4, 1), warn=counting.info)  # the zones' own pages say what it would warn of
        polynomials = find_polynomials(results.solved, outlines, PolynomialOptions(), DEFAULT_BUDGET, quiet).document
    if earlier is not None:
        comparison = compare_results(earlier, results, progress=comparing)
    if districts is not None:
        areas = sum_by_area(results, districts, name_field=district_field, consumers=consumers, progress=summing)
    results = replace(results, districts=areas.of_place if areas else None, base_map=base_map)
    results = replace(results, zone_titles=zone_titles(results))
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
        *(results, polynomials, title, consumers, problems, valves, measures, suggest, comparison, areas),
        *(most_zones, likely, stuck, target, date.date() if isinstance(date, datetime.datetime) else date, settings),
    )


def html_report(contents: Contents, *, progress: Progress = DEFAULT_PROGRESS) -> str:
    """The HTML of what `gather` found."""
    return report_page(contents, progress=progress).html()


def report_page(
    contents: Contents, *, screen: bool = True, annex: bool = True, progress: Progress = DEFAULT_PROGRESS
) -> Page:
    """The main parts, which print on a page each, and the annex. For the `screen`, the annex is always there."""
    results = contents.results
    page = Page(headline.title(contents), headline.subtitle(contents), check=progress.check, only_printed=not screen)
    main, rest = progress.split(1, 2 * (screen or annex))
    plan = None if contents.measures is None else Plan(contents.measures, results)
    worst = worst_served(results)
    headline.add_first_page(page, contents, plan if plan and len(plan.measures) else None, worst)
    page.new_sheet()
    overview.add_overview(page, results)
    page.new_sheet()
    main.update(0.3)
    add_districts(page, results, contents.areas, worst)
    if plan:
        page.new_sheet()
        page.heading(tr("Suggested measures") if contents.suggested else tr("Reinforcement plan"))
        add_plan(page, plan, results.lines)
    main.update(0.7)
    page.new_sheet()
    add_zones(page, contents)
    page.new_sheet()
    caveats.add_caveats(page, contents)
    if results.indices:
        add_published(page)
    if screen or annex:
        _add_annex(page, contents, plan, rest)
    progress.update(1)
    return page


def _add_annex(page: Page, contents: Contents, plan: Plan | None, progress: Progress) -> None:
    results = contents.results
    page.new_sheet(ANNEX)
    page.heading(tr("Technical annex"))
    headline.add_indices(page, results)
    caveats.add_method(page, contents)
    if plan:
        add_whole_plan(page, plan)
    if contents.comparison:
        page.heading(tr("Before and after"))
        add_comparison(page, contents.comparison, results.base_map)
    causes.add_maps(page, results)
    add_pressure(page, results)
    progress.update(0.2)
    add_weak_points(page, results, contents.valves)
    if results.indices and results.lines.box:
        overview.add_failure_map(page, results)
    progress.update(0.4)
    data_quality.add_data_quality(page, contents)
    data_quality.add_settings(page, contents)
    add_zone_table(page, contents)
    add_zone_pages(page, contents, progress.part(0.5, 1))


def _if_current(measures: gpd.GeoDataFrame, results: Results, progress: Progress) -> gpd.GeoDataFrame | None:
    """The plan in its order, unless its figures are those of other results."""
    plan = Plan(in_order(measures), results)
    if not len(measures) or plan.starts_from_results or plan.is_done:
        return plan.measures
    text = tr("The plan in layer '{layer}' was made for other results, so the report leaves it out. Plan again.")
    progress.warn(text.format(layer=layer_name(measures, "MEASURES")))
    return None
