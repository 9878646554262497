"""What pressure adds: where, why, what is left uncounted, and each tank through its worst repair."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure

from qgis_waterrel.core.fields import pressure as prs
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import booleans, floats
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import MISSING, as_brief, brief, brief_percent, fixed, number
from qgis_waterrel.pressure.tanks import FOLLOWED_HOURS, Tank, read_tanks
from qgis_waterrel.reliability.indices import Indices
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.charts import HALF, chart, legend
from qgis_waterrel.report.maps import shortened
from qgis_waterrel.report.names import segment_places, source_names
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.results import Results, cells

_MOST_CHARTS = 12
_CAUSES = {
    "too_thin": translatable("The way round is too thin, or comes from too low a level"),
    "one_way": translatable("A pump or valve faces the other way"),
    "empty_tank": translatable("A tank runs empty"),
    "switched_off": translatable("A control keeps the way round closed"),
}


def parts(indices: Indices) -> tuple[str, str]:
    """The minutes by connection and those that pressure adds."""
    return brief(indices.saidi_connection), brief(indices.saidi - indices.saidi_connection)


def rounding_note(indices: Indices) -> str:
    """For a reader who adds up the `parts` and gets another whole."""
    connection, added, whole = map(
        as_brief, (indices.saidi_connection, indices.saidi - indices.saidi_connection, indices.saidi)
    )
    return "" if as_brief(connection + added) == whole else tr("Each figure is rounded on its own.")


def uncounted(results: Results) -> list[str]:
    """What the hydraulic model could not judge."""
    if not (results.indices and results.indices.connection):
        return []
    weight, sentences = np.where(np.isnan(results.unavailability), 0, results.network.weight), []
    if most := np.nansum(floats(results.links, prs.DOUBT)) / weight.sum():
        text = tr("Repairs that the hydraulic model did not solve or try could add at most {minutes} minutes more.")
        sentences.append(text.format(minutes=brief(most)))
    anyway = np.append(booleans(results.links, prs.DRY_ANYWAY), booleans(results.nodes, prs.DRY_ANYWAY))
    if share := weight[anyway].sum() / weight.sum():
        text = tr(
            "In the model, {share} of those served have too little pressure even with nothing shut, so pressure adds "
            "nothing for them."
        )
        sentences.append(text.format(share=brief_percent(share)))
    return sentences


def add_pressure(page: Page, results: Results) -> None:
    """The section, if the results count pressure."""
    if not (results.indices and results.indices.connection):
        return
    page.heading(tr("Pressure and tanks"))
    page.paragraph(
        tr(
            "A place can stay connected during a repair and still get no water. A hydraulic model tried one repair at "
            "a time: it adds an estimated {minutes} minutes a year to the average.",
            minutes=parts(results.indices)[1],
        ),
        *uncounted(results),
    )
    if results.lines.box:
        drawn, theme = results.new_map(), themes.added_by_pressure()
        drawn.themed(results.lines, results.links, theme)
        drawn.points(results.source_xy, themes.source())
        page.figure(drawn.finished(theme.title), tr("Where places go dry although they are still connected."))
    _cause_table(page, results)
    _add_tanks(page, results)


def _cause_table(page: Page, results: Results) -> None:
    loss = np.nan_to_num(results.of_places(res.ADDED_MINUTES)) * results.network.weight
    cause = np.array([str(each) for frame in (results.links, results.nodes) for each in cells(frame, prs.REASON)])
    found = sorted(((loss[cause == code].sum(), tr(title)) for code, title in _CAUSES.items()), reverse=True)
    if rows := [(title, brief_percent(part / loss.sum())) for part, title in found if part > 0]:
        page.table([tr("Main cause at each place"), tr("Share of the added minutes")], rows, tr("Why places go dry"))


def _add_tanks(page: Page, results: Results) -> None:
    tanks = [tank for tank in read_tanks(results.nodes) if 0 <= tank.segment < results.graph.size]
    if not tanks:
        return
    tanks.sort(key=lambda tank: np.nan_to_num(tank.hours, nan=np.inf) - tank.repair_hours)
    names = source_names(results, np.array([tank.node for tank in tanks]))
    repairs = segment_places(results, [tank.segment for tank in tanks])
    longer = f">{number(FOLLOWED_HOURS)}"
    rows = [
        (
            *(name, repair or MISSING, brief(tank.repair_hours)),
            *(longer if np.isnan(tank.hours) else brief(tank.hours), bool(tank.runs_dry)),
        )
        for tank, name, repair in zip(tanks, names, repairs)
    ]
    header = [
        tr("Tank"),
        tr("Its worst repair"),
        tr("The repair takes (h)"),
        tr("The tank lasts (h)"),
        tr("Runs empty"),
    ]
    page.long_table(header, rows, tr("The tanks that repairs draw down, the most at risk first"))
    for first in range(0, min(len(tanks), _MOST_CHARTS), 2):
        caption = tr("{tank}: its level through its worst repair, begun at hour {hour} of the model's run.")
        charts = [
            (_levels(tank), caption.format(tank=shortened(name, 60), hour=number(tank.start_hour)))
            for tank, name in zip(tanks[first : first + 2], names[first:])
        ]
        with page.kept_together():
            page.figures(*charts)
    if len(tanks) > _MOST_CHARTS:
        page.aside(tr("Tanks with a chart: {shown} of {total}.", shown=_MOST_CHARTS, total=fixed(len(tanks), 0)))


def _levels(tank: Tank) -> Figure:
    figure, axes = chart(tr("Hours since the shut-off"), tr("Depth of usable water (m)"), size=(HALF[0], 2.7))
    end = min(max(tank.times_h[-1], tank.repair_hours), 4 * tank.repair_hours) or 1
    axes.axvspan(0, tank.repair_hours, color=palette.ORANGE, alpha=0.15, linewidth=0, label=tr("The repair"))
    axes.plot(tank.times_h, tank.levels_m, color=palette.BLUE, linewidth=2, label=tr("Level, if it stays shut"))
    if tank.hours <= end:
        axes.plot([tank.hours], [0], "o", color=palette.RED, clip_on=False, label=tr("Empty"))
    axes.set(xlim=(0, 1.03 * end), ylim=(0, 1.05 * max(tank.depth_m, tank.levels_m.max()) or 1))
    legend(axes)
    return figure
