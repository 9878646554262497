"""What pressure adds: where, why, what is left uncounted, and each tank through its worst repair."""

from __future__ import annotations

import numpy as np

from qgis_waterrel.core.fields import pressure as prs
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import PRESSURE
from qgis_waterrel.core.frames import booleans, floats
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import MISSING, brief, brief_percent, fixed, number
from qgis_waterrel.pressure.tanks import FOLLOWED_HOURS, Tank, read_tanks
from qgis_waterrel.report import palette
from qgis_waterrel.report.drawing import HALF, LineChart
from qgis_waterrel.report.maps import shortened
from qgis_waterrel.report.names import segment_places, source_names
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.results import Results, cells, of_whom

_MOST_CHARTS = 12
_REASONS = {
    "too_thin": translatable("The alternative route lacks capacity, or comes from too low a level"),
    "one_way": translatable("A pump or valve faces the other way"),
    "empty_tank": translatable("A tank runs empty"),
    "high_point": translatable("The alternative route passes over a high point"),
    "switched_off": translatable("A control keeps the alternative route closed"),
}


def uncounted(results: Results) -> list[str]:
    """What the hydraulic model could not judge."""
    if not (results.indices and results.solved.cause(PRESSURE.name)):
        return []
    weight, sentences = results.served, []
    if most := np.nansum(floats(results.links, prs.DOUBT)) / weight.sum():
        text = tr("Repairs that the hydraulic model did not solve or try could add at most {minutes} minutes more.")
        sentences.append(text.format(minutes=brief(most)))
    anyway = np.append(booleans(results.links, prs.DRY_ANYWAY), booleans(results.nodes, prs.DRY_ANYWAY))
    if share := weight[anyway].sum() / weight.sum():
        text = tr(
            "The hydraulic model gives {share} {whom} insufficient pressure in normal operation, so it adds no "
            "minutes for them."
        )
        sentences.append(text.format(share=brief_percent(share), whom=of_whom(results)))
    return sentences


def add_pressure(page: Page, results: Results) -> None:
    """The section, if the results count pressure."""
    if not (results.indices and results.solved.cause(PRESSURE.name)):
        return
    page.heading(tr("Pressure and tanks"))
    page.paragraph(
        tr(
            "Customers can stay connected during a repair and still get no water. A hydraulic model with "
            "pressure-dependent demand tried one repair at a time: it adds an estimated {minutes} minutes a year.",
            minutes=brief(results.indices.causes[PRESSURE.name].saidi),
        ),
        *uncounted(results),
    )
    _reason_table(page, results)
    _add_tanks(page, results)


def _reason_table(page: Page, results: Results) -> None:
    loss = np.nan_to_num(results.of_places(res.ADDED_MINUTES)) * results.network.weight
    cause = np.array([str(each) for frame in (results.links, results.nodes) for each in cells(frame, prs.REASON)])
    found = sorted(((loss[cause == code].sum(), tr(title)) for code, title in _REASONS.items()), reverse=True)
    if rows := [(title, brief_percent(part / loss.sum())) for part, title in found if part > 0]:
        page.table([tr("Main reason"), tr("Share of the added minutes")], rows, tr("Why the pressure is insufficient"))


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


def _levels(tank: Tank) -> LineChart:
    end = min(max(tank.times_h[-1], tank.repair_hours), 4 * tank.repair_hours) or 1
    top = 1.05 * max(tank.depth_m, tank.levels_m.max()) or 1
    labels = tr("Hours since the shut-off"), tr("Depth of usable water (m)")
    chart = LineChart(labels, (0, 1.03 * end), (0, top), (HALF[0], 70))
    chart.curve(tank.times_h, tank.levels_m, palette.BLUE, tr("Level, if it stays shut"))
    chart.curve([tank.repair_hours] * 2, [0, top], palette.ORANGE, tr("End of the repair"), dashed=True)
    if tank.hours <= end:
        chart.dots([tank.hours], [0], palette.RED, tr("Empty"))
    return chart
