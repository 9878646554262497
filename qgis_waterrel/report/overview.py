"""The page with the chief map: how long each place is without water, and where repairs cost the most."""

from __future__ import annotations

import numpy as np

from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief_percent
from qgis_waterrel.report import themes
from qgis_waterrel.report.blocks import OVERVIEW
from qgis_waterrel.report.names import area_column, name_districts, segment_places
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.results import Results, cut_off_title, weight_figure, years_between
from qgis_waterrel.report.weak_points import Worst, worst_pipes, worst_segments

_MARKED = 5


def add_overview(page: Page, results: Results) -> None:
    """With no supply figures, it shows the failure rates."""
    page.heading(tr("Where the water goes off") if results.indices else tr("Where pipes break"))
    if results.lines.box is None:
        page.note(tr("The network has no coordinates, so there are no maps."))
    elif results.indices:
        drawn, theme, xy = results.new_map(), themes.supply(), costly_repairs_xy(results)
        drawn.themed(results.lines, results.links, theme)
        drawn.points(results.source_xy, themes.source())
        drawn.points(xy, themes.costly_repair())
        drawn.labels(xy, letters(len(xy)))
        name_districts(drawn, results)
        caption = tr("How long the customers along each pipe are without water in an average year.")
        page.figure(drawn.finished(theme.title), caption, OVERVIEW)
        if not (results.graph.valved or results.by_length):
            page.aside(
                tr("With no valves, a pipe's own repairs colour it on the map, but spare the nodes at its ends.")
            )
    else:
        add_failure_map(page, results, OVERVIEW)
    if results.indices:
        _add_costly_repairs(page, results)


def add_failure_map(page: Page, results: Results, role: str = "") -> None:
    """The failure rates."""
    drawn, theme = results.new_map(), themes.failure_rate()
    drawn.themed(results.lines, results.links, theme)
    drawn.points(results.source_xy, themes.source())
    page.figure(drawn.finished(theme.title), tr("How prone each pipe is to fail."), role)


def costly_repairs_xy(results: Results) -> np.ndarray:
    """The x and y of the places that the map marks, in their order."""
    return results.xy[_worst(results).link[:_MARKED]] if results.indices else np.empty((0, 2))


def _worst(results: Results) -> Worst:
    return (worst_segments if results.graph.valved else worst_pipes)(results)


def letters(count: int) -> list[str]:
    """The marks of those places. They are not numbers, which would be taken for the measures'."""
    return tr("A B C D E").split()[:count]


def _add_costly_repairs(page: Page, results: Results) -> None:
    worst = _worst(results)
    if not len(links := worst.link[:_MARKED]):
        page.paragraph(tr("No single repair cuts anybody off, so no one place stands out."))
        return
    columns = {
        tr("On the map"): letters(len(links)),
        tr("Where"): segment_places(results, results.graph.segment[links]),
        **area_column(results, links),
        cut_off_title(results): [weight_figure(lost, results) for lost in worst.lost],
        tr("Years between breaks"): [years_between(failures) for failures in worst.failures],
        tr("Share of all time without water"): [brief_percent(share) for share in worst.share],
    }
    page.columns(columns, tr("The repairs that cost the most time without water"))
