"""The table of zones, and each zone's network, polynomial and curve."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import at_least, brief, number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.blocks import ZONE, Scalable
from qgis_waterrel.report.cartography import Box, box_around
from qgis_waterrel.report.contents import Contents
from qgis_waterrel.report.maps import Map, central, distance
from qgis_waterrel.report.page import Page, strong
from qgis_waterrel.report.polynomials import (
    accounts,
    core_formula,
    curve,
    formula,
    has_curve,
    limit_text,
    looped_core,
    solved_part,
)
from qgis_waterrel.report.results import (
    TITLE,
    Results,
    by_loss,
    is_tiny,
    summary_columns,
    weight_figure,
    weight_phrase,
    weight_title,
)
from qgis_waterrel.report.themes import MapClass

_MOST_LABELS = 10


@dataclass(frozen=True)
class ZonePage:
    """What the HTML and the print layout say of one zone. `record` is its entry in the polynomials document."""

    name: str  # as it is stored
    title: str
    links: np.ndarray  # a mask
    box: Box | None
    summary: list[str]
    record: dict[str, Any] | None


def zone_pages(contents: Contents) -> list[ZonePage]:
    """The zones that serve somebody, the greatest loss first. Tiny ones come after all the others."""
    results, zoning = contents.results, contents.results.zoning
    table, records, pages = _serving(results), _records(contents), []
    for zone, row in table[: contents.most_zones].iterrows():
        links, name = (zoning.start == zone) | (zoning.end == zone), zoning.names[zone]
        # A bare number would be taken for a page's.
        title = tr("Zone {name}", name=row[TITLE]) if row[TITLE].isdigit() else row[TITLE]
        box = box_around(results.lines.path(links))
        pages.append(ZonePage(name, title, links, box, _summary(results, row), records.get(name)))
    return pages


def add_zones(page: Page, contents: Contents) -> None:
    """Where the zones are, and the polynomial of each one's rings."""
    results, records = contents.results, _records(contents)
    table = _serving(results)
    page.heading(tr("Supply zones and their rings"))
    page.paragraph(
        tr(
            "Rings of pipe let water take another route during a repair. A zone's polynomial R(r) is the chance that "
            "its rings hold together if each stretch of pipe works with chance r."
        ),
        tr(
            "It tells a planner about the layout alone, whatever the pipes' age: among zones of a like size, the lower "
            "the limit reliability, the better the rings bear several breaks at once."
        ),
    )
    if results.lines.box and results.zoning.count > 1:
        page.figure(_overview(results, table), tr("The zones. Their colours only tell them apart."))
    found = [records[name] for name in table[res.ZONE]]
    columns = {
        tr("Zone"): table[TITLE].tolist(),
        weight_title(results): [weight_figure(weight, results) for weight in table[net.WEIGHT]],
        tr("Minutes without water a year"): [brief(minutes) for minutes in table[res.SAIDI]],
        tr("Rings"): [record["rings"] for record in found],
        tr("Polynomial of the rings, R(r)"): [core_formula(record) for record in found],
        tr("Limit reliability"): [_core_limit(contents, record) for record in found],
    }
    page.columns(columns, tr("The zones and their polynomials"), fewest=8)
    idle = results.zoning.count - len(table)
    page.aside(
        tr("Above the limit reliability, the rings together are more reliable than one stretch of pipe."),
        tr("Zones with no customers, which are not listed: {count}.", count=number(idle)) if idle else "",
        _in_no_zone(results),
    )


def add_zone_table(page: Page, contents: Contents) -> None:
    """A row for every zone, with the name that the layers hold."""
    results, records = contents.results, _records(contents)
    page.heading(tr("Every supply zone"))
    page.paragraph(tr("Zones only group the results. Supply is computed on the whole network, across their borders."))
    table = by_loss(results.by_zone, results)
    captions = tr("The zones, the greatest loss first"), tr("Very small zones, whose averages concern few")
    for part, caption in zip((table[~is_tiny(table)], table[is_tiny(table)]), captions):
        if len(part):
            found = [records[name] for name in part[res.ZONE]]
            stored = [name if name not in title else None for name, title in zip(part[res.ZONE], part[TITLE])]
            columns = {tr("Zone"): [], tr("Name in the layers"): stored}
            columns.update(summary_columns(part, TITLE, tr("Zone"), results))
            if not contents.polynomials.get("looped_core"):
                columns[tr("Limit, whole zone")] = [limit_text(solved_part(record)) for record in found]
            columns[tr("Limit, looped core")] = [_core_limit(contents, record) for record in found]
            page.columns(columns, caption)
    page.aside(tr("One dead end makes a whole zone's limit reliability 1, so look at the looped core."))


def add_zone_pages(page: Page, contents: Contents, progress: Progress) -> None:
    """A part for each zone, in the manner of Usenko, Novokhatniy and Kretovich."""
    results, total = contents.results, len(_serving(contents.results))
    count = min(contents.most_zones, total)
    if not count:
        return
    page.heading(tr("Zone by zone"))
    page.paragraph(*method_sentences(contents.polynomials))
    if count < total:
        page.note(pages_left_out(count, total))
    page.new_sheet(ZONE)
    for done, zone in enumerate(zone_pages(contents)):
        progress.update(done / count)
        with page.kept_together():
            page.subheading(zone.title)
            page.paragraph(*zone.summary)
            drawn: list[tuple[Scalable, str]] = []
            if zone.box:
                drawn.append((_network(results, zone), tr("The zone's network.")))
            if zone.record and (has_curve(zone.record) or (zone.box and solved_part(zone.record))):
                drawn.append((curve(zone.record), tr("The zone's reliability R against that of one link, r.")))
            page.figures(*drawn)
            for title, powers, sentences in accounts(zone.record) if zone.record else ():
                page.aside(strong(title), *sentences)
                if powers:
                    page.add(formula(powers))


def method_sentences(document: dict[str, Any]) -> list[str]:
    """What the polynomials of this document mean."""
    if document.get("criterion") == "every_node_reaches_a_source":
        meaning = tr(
            "R(r) is the chance that every node of a zone reaches a source when each link works with chance r."
        )
    else:
        meaning = tr("R(r) is the chance that all of a zone's nodes are connected when each link works with chance r.")
    least = document.get("least_diameter_mm")
    return [
        meaning,
        tr("It judges the layout alone. Above the limit reliability, the zone is more reliable than one of its links."),
        tr("The looped core is the rings alone, with each chain of links taken as one."),
        tr("Only the looped core counts: dead ends are left out.") if document.get("looped_core") else "",
        tr("Only pipes of {diameter} mm or more count.", diameter=number(least)) if least else "",
    ]


def pages_left_out(shown: int, total: int) -> str:
    """That not every zone has a page."""
    return tr(
        "Only the zones that lose most are shown: {shown} of {total}. The tool 'Write report' can show more.",
        shown=number(shown),
        total=number(total),
    )


def _in_no_zone(results: Results) -> str:
    """Why the rows don't add up to the whole."""
    whole = results.network.weight.sum()
    rest = whole - results.by_zone[net.WEIGHT].sum()
    return (
        tr("The table leaves out what is in no zone ({weight}).", weight=weight_phrase(rest, results))
        if rest > 1e-6 * whole
        else ""
    )


def _core_limit(contents: Contents, record: dict[str, Any]) -> str:
    return limit_text(solved_part(record) if contents.polynomials.get("looped_core") else looped_core(record))


def _serving(results: Results) -> pd.DataFrame:
    table = by_loss(results.by_zone, results)
    table = table[table[net.WEIGHT] > 0]
    return pd.concat([table[~is_tiny(table)], table[is_tiny(table)]])


def _records(contents: Contents) -> dict[str, dict[str, Any]]:
    return {str(record["zone"]): record for record in contents.polynomials["zones"]}


def _summary(results: Results, row: Any) -> list[str]:
    sentences = [
        tr(
            "Pipe: {length}. Breaks a year: {failures}.",
            length=distance(row[net.LENGTH]),
            failures=at_least(row[net.FAILURES], 1),
        )
    ]
    if not results.by_length:
        sentences.append(f"{weight_phrase(row[net.WEIGHT], results).capitalize()}.")
    if results.indices and results.zoning.count > 1 and not np.isnan(row[res.SAIDI]):
        sentences.append(
            tr(
                "Without water for {minutes} minutes a year, against {average} in the whole network.",
                minutes=brief(row[res.SAIDI]),
                average=brief(results.indices.saidi),
            )
        )
    return sentences


def _overview(results: Results, table: pd.DataFrame) -> Map:
    drawn, colours = results.new_map(), palette.CATEGORIES
    order = table.index.get_indexer(results.place_zone)
    of_link = order[: results.network.links]
    drawn.lines(results.lines, of_link < 0, MapClass(tr("In no zone with customers"), palette.NO_VALUE, 0.35))
    for turn, colour in enumerate(colours):
        drawn.lines(results.lines, (of_link >= 0) & (of_link % len(colours) == turn), MapClass("", colour, 0.55))
    drawn.points(results.source_xy, themes.source())
    for row, title in enumerate(table[TITLE][:_MOST_LABELS]):
        heart = central(results.xy[(order == row) & (results.network.weight > 0)])
        drawn.labels(heart, [title], palette.darker(colours[row % len(colours)]))
    return drawn.finished()


def _network(results: Results, zone: ZonePage) -> Map:
    drawn = results.new_map(zone.box, width=4.2, heights=(2.7, 2.7))
    low, high = np.reshape(zone.box or (), (2, 2))
    around = (abs(results.xy[: len(zone.links)] - (low + high) / 2) < (high - low).max()).all(axis=1)
    drawn.lines(results.lines, around & ~zone.links, MapClass("", palette.RULE, 0.3))
    theme = themes.supply() if results.indices else themes.failure_rate()
    drawn.themed(results.lines, results.links, theme, zone.links)
    sources = results.sources[results.zoning.node[results.sources] == list(results.zoning.names).index(zone.name)]
    drawn.points(results.xy[len(zone.links) + sources], themes.source())
    return drawn.finished(theme.title)
