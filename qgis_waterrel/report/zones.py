"""The table of zones, and each zone's network, polynomial and curve."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import at_least, brief, number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.blocks import ZONE
from qgis_waterrel.report.charts import HALF
from qgis_waterrel.report.contents import Contents
from qgis_waterrel.report.maps import Box, box_around, distance
from qgis_waterrel.report.page import Page, strong
from qgis_waterrel.report.polynomials import accounts, curve, formula, has_curve, limit_text, looped_core, solved_part
from qgis_waterrel.report.results import Results, by_loss, is_tiny, largest, summary_columns, weight_phrase
from qgis_waterrel.report.themes import MapClass, Theme

_MOST_LABELS = 20


@dataclass(frozen=True)
class ZonePage:
    """What the HTML and the print layout say of one zone. `record` is its entry in the polynomials document."""

    name: str
    links: np.ndarray  # a mask
    box: Box | None
    summary: list[str]
    record: dict[str, Any] | None

    @property
    def heading(self) -> str:
        """A bare number would be taken for a page's."""
        return tr("Zone {name}", name=self.name) if self.name.isdigit() else self.name


def zone_pages(contents: Contents) -> list[ZonePage]:
    """The zones where most is lost, the greatest loss first. Tiny ones come after all the others."""
    results, zoning = contents.results, contents.results.zoning
    table, records, pages = pd.concat(_sizeable_and_tiny(results)), _records(contents), []
    for zone in table.index[: contents.most_zones]:
        links, name = (zoning.start == zone) | (zoning.end == zone), zoning.names[zone]
        box = box_around(results.lines.path(links))
        pages.append(ZonePage(name, links, box, _summary(results, table.loc[zone]), records.get(name)))
    return pages


def add_zone_table(page: Page, contents: Contents) -> None:
    """Where the zones are, and a row for each."""
    results = contents.results
    page.heading(tr("Supply zones"))
    page.paragraph(tr("Zones only group the results. Supply is computed on the whole network, across their borders."))
    if results.lines.box and results.zoning.count > 1:
        page.figure(_overview(contents), tr("The zones. Their colours only tell them apart."))
    records, (sizeable, tiny) = _records(contents), _sizeable_and_tiny(results)
    captions = tr("The zones, the greatest loss first"), tr("Very small zones, whose averages concern few")
    for table, caption in zip((sizeable, tiny), captions):
        if len(table):
            found = [records[name] for name in table[res.ZONE]]
            columns = summary_columns(table, res.ZONE, tr("Zone"), results)
            columns[tr("Rings")] = [record["rings"] for record in found]
            columns[tr("Limit, whole zone")] = [limit_text(solved_part(record)) for record in found]
            columns[tr("Limit, looped core")] = [limit_text(looped_core(record)) for record in found]
            if contents.polynomials.get("looped_core"):
                columns[tr("Limit, looped core")] = columns.pop(tr("Limit, whole zone"))
            page.columns(columns, caption)
    page.aside(_in_no_zone(results), _limit_meaning())


def add_zone_pages(page: Page, contents: Contents, progress: Progress, *, figures: bool = True) -> None:
    """A part for each zone, in the manner of Usenko, Novokhatniy and Kretovich. Without `figures`, only the preface."""
    results, count = contents.results, min(contents.most_zones, contents.results.zoning.count)
    if not count:
        return
    page.heading(tr("Zone by zone"))
    page.paragraph(*method_sentences(contents.polynomials))
    if count < results.zoning.count:
        page.note(pages_left_out(count, results.zoning.count))
    page.new_sheet(ZONE)
    for done, zone in enumerate(zone_pages(contents) if figures else ()):
        progress.update(done / count)
        with page.kept_together():
            page.subheading(zone.heading)
            page.paragraph(*zone.summary)
            drawn = [(_network(results, zone), tr("The zone's network."))] if zone.box else []
            if zone.record and has_curve(zone.record):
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


def _limit_meaning() -> str:
    return tr(
        "One dead end makes a whole zone's limit reliability 1, so look at the looped core: among cores of a like "
        "size, the lower that limit, the better the rings bear several breaks at once."
    )


def _sizeable_and_tiny(results: Results) -> tuple[pd.DataFrame, pd.DataFrame]:
    table = by_loss(results.by_zone, results)
    return table[~is_tiny(table)], table[is_tiny(table)]


def _records(contents: Contents) -> dict[str, dict[str, Any]]:
    return {str(record["zone"]): record for record in contents.polynomials["zones"]}


def _summary(results: Results, row: Any) -> list[str]:
    sentences = [
        tr(
            "Pipe: {length}. Failures a year: {failures}.",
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


def _overview(contents: Contents) -> Figure:
    results, zoning, colours = contents.results, contents.results.zoning, palette.CATEGORIES
    drawn, zone = results.new_map(), np.where(zoning.split >= 0.5, zoning.start, zoning.end)
    if contents.zones is not None and zoning.count <= _MOST_LABELS:
        looks = [MapClass("", colours[i % len(colours)], 0, res.ZONE, (name,)) for i, name in enumerate(zoning.names)]
        drawn.areas(geometries(contents.zones), contents.zones, Theme("", looks), opacity=0.12)
    drawn.lines(results.lines, zone < 0, MapClass(tr("In no zone"), palette.NO_VALUE, 0.35))
    for turn, colour in enumerate(colours):
        drawn.lines(results.lines, (zone >= 0) & (zone % len(colours) == turn), MapClass("", colour, 0.5))
    drawn.points(results.source_xy, themes.source())
    named = largest(results.by_zone[net.LENGTH].to_numpy(), _MOST_LABELS)
    for each in named:
        heart = _heart(results.xy[: len(zone)][zone == each])
        drawn.labels(heart, [zoning.names[each]], palette.darker(colours[each % len(colours)]))
    return drawn.finished()


def _heart(xy: np.ndarray) -> np.ndarray:
    """The one of these points that is nearest to their middle."""
    xy = xy[np.isfinite(xy).all(axis=1)]
    return xy[np.hypot(*(xy - np.median(xy, axis=0)).T).argmin()] if len(xy) else np.full(2, np.nan)


def _network(results: Results, zone: ZonePage) -> Figure:
    drawn = results.new_map(zone.box, width=HALF[0], heights=(2.7, 2.7))
    x, y = results.xy[: len(zone.links)].T
    west, south, east, north = drawn.box
    around = (x > west) & (x < east) & (y > south) & (y < north)
    drawn.lines(results.lines, around & ~zone.links, MapClass("", palette.RULE, 0.3))
    theme = themes.supply() if results.indices else themes.failure_rate()
    drawn.themed(results.lines, results.links, theme, zone.links)
    sources = results.sources[results.zoning.node[results.sources] == list(results.zoning.names).index(zone.name)]
    drawn.points(results.xy[len(zone.links) + sources], themes.source())
    return drawn.finished(theme.title)
