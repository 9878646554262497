"""The report of a blackout: who is without water and when, the table to publish, the generators and the tanks."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from qgis_waterrel.blackout import areas
from qgis_waterrel.blackout.schedule import merged, over_days
from qgis_waterrel.blackout.study import Blackout, finding_lines, schedule_lines
from qgis_waterrel.core.fields import model as fields
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields.planning import RANK
from qgis_waterrel.core.fields.report import AREA
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import MISSING, brief, brief_percent, fixed, number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.pressure.stops_model import Outcome, TankLevels
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.charts import FONT_SIZE, HALF, WIDE, chart
from qgis_waterrel.report.maps import point_xy, shortened
from qgis_waterrel.report.names import source_names
from qgis_waterrel.report.page import Markup, Page, tag
from qgis_waterrel.report.results import Results, results_of, weight_figure, weight_title

_MOST_CHARTS = 24
_EMPTY = 1e-3  # of a tank's depth


def blackout_report(found: Blackout, *, title: str = "", progress: Progress = DEFAULT_PROGRESS) -> str:
    """The report of a blackout, as one HTML page that works offline.

    Parameters
    ----------
    found
        The result of `study_blackout`.
    title
        The name of the network.
    progress
        How the work is cancelled.

    Returns
    -------
    str
        The page, with the map, the times with water in each area, the generators and each tank's level.

    Examples
    --------
    >>> import pathlib, qgis_waterrel as wr
    >>> _ = pathlib.Path("town.inp").write_text(
    ...     "[OPTIONS]\\nUNITS LPS\\n[RESERVOIRS]\\nWell 0\\n[JUNCTIONS]\\nTown 0 10\\n"
    ...     "[PUMPS]\\nPump Well Town HEAD C\\n[CURVES]\\nC 10 40\\n"
    ... )
    >>> town = wr.import_inp("town.inp")
    >>> found = wr.study_blackout(town.links, town.nodes, "town.inp", "06:00-12:00")
    >>> "12:00–24:00" in wr.blackout_report(found)
    True
    """
    results = results_of(found.solved)
    page = Page(tr("Water supply in a blackout"), title, check=progress.check)
    _add_summary(page, found, results)
    _add_times(page, found, results)
    _add_generators(page, found, results)
    _add_tanks(page, found, results)
    _add_assumptions(page, found)
    return page.html()


def _add_summary(page: Page, found: Blackout, results: Results) -> None:
    before = found.before
    load = found.weight[before.place] * before.share
    tiles = [
        (f"≈ {fixed(found.dry_hours, 1)}", tr("hours without water on the worst day, on average")),
        (brief_percent(load[before.first].sum() / found.weight.sum()), tr("of customers lose water")),
    ]
    if load.any():
        longest = np.nanmax(np.append(found.links[fields.DRY_HOURS], found.nodes[fields.DRY_HOURS])[found.weight > 0])
        tiles.append((f"≈ {fixed(longest, 1)}", tr("hours a day for the worst served")))
    if len(found.generators):
        tiles.append((f"≈ {fixed(found.dry_hours_after, 1)}", tr("hours on average with the generators")))
    page.tiles(tiles)
    page.lead(*finding_lines(found))
    page.bullets(schedule_lines(found.loads))
    page.note(*found.warnings, warning=True)
    _add_map(
        page, found, results, fields.DRY_HOURS, tr("With no generators. Each pipe shows the mean of its two ends.")
    )
    if load.any():
        page.figure(_timeline(found), tr("Customers without water, hour by hour."))


def _add_map(page: Page, found: Blackout, results: Results, field: str, caption: str) -> None:
    if not results.lines.box:
        return
    drawn, theme = results.new_map(), themes.blackout(field)
    drawn.themed(results.lines, found.links, theme)
    drawn.points(results.source_xy, themes.source())
    if field == fields.DRY_HOURS_AFTER:
        xy = point_xy(geometries(results.projection.to_metres(found.generators)))
        drawn.points(xy, themes.generator())
        drawn.labels(xy, [f"{rank}: {name}" for rank, name in zip(found.generators[RANK], found.generators[net.NAME])])
    page.figure(drawn.finished(theme.title), caption)


def _add_times(page: Page, found: Blackout, results: Results) -> None:
    table = found.areas
    titles = {areas.DISTRICTS: tr("District"), areas.STREETS: tr("Street"), areas.ZONES: tr("Pressure zone")}
    page.heading(tr("Times with water"))
    page.paragraph(
        tr(
            "When at least {share} of an area's customers have water on its worst day, with no generators. The times "
            "are estimates, rounded to the quarter of an hour on the safe side.",
            share=brief_percent(areas.SUPPLIED_SHARE),
        )
    )
    columns = {
        titles[found.area_kind]: table[AREA].tolist(),
        tr("Times with water"): [_unbroken(times) for times in table[fields.WATER_TIMES]],
        tr("Hours with water"): [number(hours, 4) for hours in table[fields.WATER_HOURS]],
        weight_title(results): [weight_figure(weight, results) for weight in table[net.WEIGHT]],
        tr("Customers who lose water"): [brief_percent(share / 100) for share in table[fields.DRY_SHARE]],
        tr("Average hours without water"): [fixed(hours, 1) for hours in table[fields.DRY_HOURS]],
    }
    page.columns(columns)


def _add_generators(page: Page, found: Blackout, results: Results) -> None:
    if not len(table := found.generators):
        return
    page.heading(tr("Generators"))
    columns = {
        tr("Order"): table[RANK].tolist(),
        tr("Pumps or source"): table[net.NAME].tolist(),
        tr("Power needed (kW)"): [brief(each) for each in table[fields.POWER]],
        tr("Energy (kWh a day)"): [brief(each) for each in table[fields.ENERGY]],
        tr("Hours a day saved"): [fixed(each, 2) for each in table[fields.HOURS_SAVED]],
        tr("Hours a day left"): [fixed(each, 2) for each in table[fields.DRY_HOURS_AFTER]],
    }
    page.columns(columns, tr("Each row counts the generators above it. Hours are for the average customer."))
    page.paragraph(
        tr("A generator that saves nothing alone is needed by a later one.")
        * bool(min(table[fields.HOURS_SAVED]) < 0.005),
        tr("Every set of this many stations was tried.")
        if found.every_set_tried
        else tr("There are too many sets of stations to try them all, so a slightly better one may exist."),
        tr(
            "The power is the most that the pumps draw while the grid is off, at an efficiency of {percent}%. Starting "
            "a motor takes more, so ask the supplier for the generator's rating.",
            percent=number(found.options.efficiency),
        ),
    )
    _add_map(page, found, results, fields.DRY_HOURS_AFTER, tr("With the generators."))


def _add_tanks(page: Page, found: Blackout, results: Results) -> None:
    if not found.before.tanks:
        return
    later = found.after.tanks if found.after else [None] * len(found.before.tanks)
    names = source_names(results, np.array([tank.node for tank in found.before.tanks]))
    tanks = sorted(zip(found.before.tanks, later, names), key=lambda each: (_empty_from(each[0]), _lowest(each[0])))
    page.heading(tr("Tanks"))
    columns: dict[str, list[Any]] = {
        tr("Tank"): [name for *_, name in tanks],
        tr("First empty"): [_moment(_empty_from(tank), found.start_min) for tank, *_ in tanks],
        tr("Lowest level"): [brief_percent(_lowest(tank)) for tank, *_ in tanks],
        tr("Lowest level with generators"): [tank and brief_percent(_lowest(tank)) for _, tank, _ in tanks],
    }
    page.columns(columns)
    shown = tanks[:_MOST_CHARTS]
    for first in range(0, len(shown), 2):
        pair = shown[first : first + 2]
        page.figures(*((_levels(found, before, after), shortened(name, 60)) for before, after, name in pair))
    if len(tanks) > len(shown):
        page.aside(tr("Tanks with a chart: {shown} of {total}.", shown=len(shown), total=fixed(len(tanks), 0)))


def _add_assumptions(page: Page, found: Blackout) -> None:
    page.heading(tr("Assumptions"))
    pressure = number(found.options.pressure.dry_pressure)
    page.bullets(
        [
            tr("The figures come from a hydraulic model, and are no better than that model."),
            tr("A customer is without water under {metres} m of pressure at the main.", metres=pressure),
            tr(
                "The first day begins with the model's own tank levels. Days of blackout: {days}.",
                days=found.options.days,
            ),
            tr("When the power returns, each pump does what its controls then ask. Empty pipes refill at once."),
            tr("Demand keeps its usual pattern. If people store water before each cut, tanks will empty sooner."),
            tr("A generator starts at once, and does not fail.") * bool(len(found.generators)),
        ]
    )


def _timeline(found: Blackout) -> Figure:
    figure, axes = _days_chart(found, tr("Customers without water (%)"), (WIDE[0], 2.9))

    def draw(outcome: Outcome, colour: str, label: str) -> None:
        load = 100 * found.weight[outcome.place] * outcome.share / found.weight.sum()
        times, at = np.unique([0, *outcome.since_h, *outcome.until_h, outcome.times_h[-1]], return_inverse=True)
        share = np.bincount(at, [0, *load, *-load, 0]).cumsum()
        axes.step(times, np.append(share[:-1], share[-2]), where="post", color=colour, linewidth=1.8, label=label)

    draw(found.before, palette.RED, tr("No generators"))
    if found.after:
        draw(found.after, palette.GREEN, tr("With generators"))
    axes.set_ylim(bottom=0)
    _legend_above(axes)
    return figure


def _levels(found: Blackout, before: TankLevels, after: TankLevels | None) -> Figure:
    figure, axes = _days_chart(found, tr("Depth of usable water (m)"), (HALF[0], 2.7))
    axes.plot(before.times_h, before.levels_m, color=palette.RED, linewidth=1.8, label=tr("No generators"))
    if after:
        axes.plot(after.times_h, after.levels_m, color=palette.GREEN, linewidth=1.4, label=tr("With generators"))
    axes.set_ylim(-0.02 * before.depth_m, 1.05 * before.depth_m)
    _legend_above(axes)
    return figure


def _days_chart(found: Blackout, label: str, size: tuple[float, float]) -> tuple[Figure, Axes]:
    """Its time runs over the days, and is shaded where any pump has no power."""
    days = found.options.days
    figure, axes = chart(tr("Hours since the start of the first day"), label, size=size)
    off = over_days(merged(period for load in found.loads for period in load.periods), days, found.start_min)
    for at, (since, until) in enumerate(off):
        name = "" if at else tr("Power cut")
        axes.axvspan(since / 60, until / 60, color=palette.MUTED, alpha=0.15, linewidth=0, label=name)
    step = 6 if days < 3 else 12 if days < 5 else 24 * -(-days // 8)
    axes.set(xlim=(0, 24 * days), xticks=range(0, 24 * days + 1, step))
    return figure, axes


def _legend_above(axes: Axes) -> None:
    """The lines fill the whole chart."""
    style: dict[str, Any] = {"fontsize": FONT_SIZE - 2, "labelcolor": palette.INK, "frameon": False, "handlelength": 1}
    axes.legend(loc="lower right", bbox_to_anchor=(1, 1), ncol=3, columnspacing=0.8, borderaxespad=0, **style)


def _unbroken(times: str) -> Markup:
    """A line may end between two periods, but not inside one."""
    return Markup(", ".join(tag("span", period, style="white-space: nowrap") for period in times.split(", ")))


def _lowest(tank: TankLevels) -> float:
    share = tank.levels_m.min() / tank.depth_m
    return float(share) if share > _EMPTY else 0.0


def _empty_from(tank: TankLevels) -> float:
    return float(tank.times_h[tank.levels_m <= _EMPTY * tank.depth_m].min(initial=np.inf))


def _moment(hours: float, start_min: int) -> str:
    if np.isinf(hours):
        return MISSING
    hour, minute = divmod((round(60 * hours) + start_min) % 1440, 60)
    return tr("day {day}, {time}", day=int(hours // 24) + 1, time=f"{hour:02}:{minute:02}")
