"""The report of 'Analyse an outage log': the record, the prediction beside it, and the inputs that the log implies."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, StrMethodFormatter

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.report import AREA
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import MISSING, brief, brief_percent, number
from qgis_waterrel.core.problems import WARNING
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.evidence.outage_log import grouping
from qgis_waterrel.evidence.outage_log.record import ASSUMED, interruptions
from qgis_waterrel.evidence.outage_log.study import OutageLog, headline
from qgis_waterrel.inputs.values import shortened
from qgis_waterrel.report.charts import WIDE, chart, legend
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.palette import BLUE, GREEN, INK, MUTED, NO_VALUE, ORANGE, RED, SKY

_COLOURS = dict(zip(grouping.COUNTED_GROUPS, (RED, BLUE, SKY, ORANGE, NO_VALUE)))
_MOST_ROWS, _LARGEST = 200, 5


def outage_log_report(result: OutageLog, *, progress: Progress = DEFAULT_PROGRESS) -> str:
    """The results of `analyse_log` as one page.

    Parameters
    ----------
    result : OutageLog
        From `analyse_log`.
    progress : Progress
        Can cancel.

    Returns
    -------
    str
        HTML that needs no other file.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> "Pipe breaks" in wr.outage_log_report(wr.analyse_log(wr.sample_town().log))
    True
    """
    page = Page(tr("Recorded interruptions"), layer_name(result.record.log, ""), check=progress.check)
    _summary(page, result)
    if not math.isnan(result.predicted):
        _comparison(page, result)
    _years(page, result)
    _districts(page, result)
    _implied(page, result)
    _reading(page, result)
    return page.html()


def _summary(page: Page, result: OutageLog) -> None:
    groups = result.groups
    page.lead(*headline(result))
    if not math.isnan(result.saidi):
        planned = groups.loc[groups[out.GROUP].isin((grouping.PLANNED, grouping.MAINTENANCE)), res.SAIDI].sum()
        page.tiles(
            [
                (brief(result.saidi), tr("Minutes without water a year")),
                (brief(result.saidi - planned), tr("The same, without planned work")),
                (number(result.saifi, 2), tr("Interruptions a year for each customer (SAIFI)")),
                (number(result.served), tr("Customers served")),
            ]
        )
    for finding in result.findings:
        page.note(finding.text, warning=True)
    if not math.isnan(result.predicted) and not result.findings:
        page.note(
            tr("The number, the length and the size of the interruptions show no gap that chance could not explain.")
        )
    if len(shown := groups[groups[out.SHARE] > 0]):
        parts = zip(shown[out.SHARE], shown[out.GROUP], shown[out.CAUSE])
        bar = [(share, _COLOURS[group], f"{title}: {brief_percent(share)}") for share, group, title in parts]
        page.shares(bar, tr("Share of customer-minutes"))
    if len(groups):
        page.columns({tr("Cause"): list(groups[out.CAUSE]), **_recorded(groups)})
    warnings = result.problems.loc[result.problems[net.LEVEL] == WARNING, net.MESSAGE]
    if len(warnings):
        page.subheading(tr("Check before you quote these results"))
        page.bullets(warnings)


def _recorded(table: pd.DataFrame) -> dict[str, list[str]]:
    return {
        tr("Count"): [number(each) for each in table[out.RECORDED]],
        tr("Share of customer-minutes"): [brief_percent(each) for each in table[out.SHARE]],
        tr("SAIDI (minutes a year)"): [brief(each) for each in table[res.SAIDI]],
        "SAIFI": [number(each, 2) for each in table[res.SAIFI]],
        tr("Customers in each"): [brief(each) for each in table[out.AFFECTED]],
        tr("Hours for each customer"): [brief(each) for each in table[res.DURATION]],
    }


def _beside(table: pd.DataFrame) -> dict[str, list[str]]:
    def pairs(recorded: str, predicted: str) -> list[str]:
        return [f"{brief(one)} / {brief(other)}" for one, other in zip(table[recorded], table[predicted])]

    ranges = zip(table[out.PREDICTED_LOW], table[out.PREDICTED_HIGH])
    return {
        tr("Recorded SAIDI"): [brief(each) for each in table[res.SAIDI]],
        tr("Predicted SAIDI"): [brief(each) for each in table[out.PREDICTED_SAIDI]],
        tr("Range by chance (95%)"): [
            MISSING if np.isnan(low) else f"{brief(low)}–{brief(high)}" for low, high in ranges
        ],
        tr("Interruptions a year"): pairs(out.PER_YEAR, out.PREDICTED_PER_YEAR),
        tr("Customers in each"): pairs(out.AFFECTED, out.PREDICTED_AFFECTED),
        tr("Hours for each customer"): pairs(res.DURATION, out.PREDICTED_HOURS),
    }


def _comparison(page: Page, result: OutageLog) -> None:
    page.heading(tr("Record and prediction"))
    predicted = result.groups[out.PREDICTED_SAIDI].notna()
    table = result.groups[predicted]
    page.columns({tr("Cause"): list(table[out.CAUSE]), **_beside(table)})
    missing = "; ".join(result.groups.loc[~predicted, out.CAUSE])
    page.aside(
        tr("Each pair is the record, and then the prediction."),
        tr("The range shows only the chance in a record of this length, not any uncertainty of the rates."),
        tr("In the log, but not predicted by the network: {causes}.", causes=missing) if missing else "",
    )
    if not len(sizes := result.sizes):
        return
    page.subheading(tr("Customers cut off, pipe by pipe"))
    counts = {
        name: number(int((sizes["larger"] == side).sum())) for name, side in (("same", 0), ("more", 1), ("fewer", -1))
    }
    text = tr(
        "The network cuts off about the recorded customers in {same} interruptions, more in {more}, and fewer in "
        "{fewer}."
    )
    page.paragraph(text.format(**counts))
    page.figure(
        _sizes(sizes), tr("Above the line, valves may be missing from the layers. Below it, they may be stuck.")
    )
    worst = sizes.assign(gap=(sizes["nearest"] - sizes["recorded"]).abs())[sizes["larger"] != 0].nlargest(10, "gap")
    if len(worst):
        columns = {
            tr("Start"): list(worst["start"]),
            tr("Pipe"): [shortened(each) or MISSING for each in worst["pipe"]],
            tr("Recorded"): [brief(each) for each in worst["recorded"]],
            tr("Predicted"): [brief(each) for each in worst["nearest"]],
        }
        page.columns(columns, tr("The largest differences: check the valves here first"))


def _sizes(sizes: pd.DataFrame) -> Figure:
    figure, axes = chart(tr("Recorded"), tr("Predicted"), size=WIDE)
    recorded, predicted = (np.maximum(sizes[name].to_numpy(float), 1) for name in ("recorded", "nearest"))
    ends = [0.8 * min(recorded.min(), predicted.min()), 1.25 * max(recorded.max(), predicted.max())]
    axes.plot(ends, ends, color=MUTED, linewidth=0.8)
    axes.scatter(recorded, predicted, s=14, c=np.where(sizes["larger"] == 0, GREEN, RED), alpha=0.6, linewidths=0)
    axes.set(xscale="log", yscale="log", xlim=ends, ylim=ends)
    return figure


def _years(page: Page, result: OutageLog) -> None:
    if len(years := result.years) < 2:
        return
    page.heading(tr("Year by year"))
    rows, known = result.record.counted, not math.isnan(result.saidi)
    if len(rows):
        label, total = (
            (tr("SAIDI (minutes a year)"), res.SAIDI) if known else (tr("Interruptions a year"), out.PER_YEAR)
        )
        rows = rows if known else rows.drop_duplicates("event")
        amounts = rows["customers"] * rows["hours"] if known else pd.Series(1.0, rows.index)
        parts = amounts.groupby([(rows["moment"] // 1).astype(int), rows["group"]]).sum().unstack(fill_value=0)
        parts = parts.div(parts.sum(axis=1), axis=0).reindex(years[out.RECORD_YEAR], fill_value=0)
        figure, axes = chart("", label, size=WIDE)
        below = np.zeros(len(years))
        for group in (each for each in grouping.COUNTED_GROUPS if each in parts):
            heights = parts[group].to_numpy() * years[total].to_numpy()
            axes.bar(parts.index, heights, bottom=below, color=_COLOURS[group], label=tr(grouping.TITLES[group]))
            below = below + heights
        if known and not math.isnan(result.predicted):
            axes.axhline(result.predicted, color=INK, linewidth=1, linestyle="--", label=tr("Predicted"))
        axes.set_ylim(0, 1.35 * np.nanmax([below.max(), result.predicted if known else 0]))
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))
        axes.xaxis.set_major_formatter(StrMethodFormatter("{x:.0f}"))
        legend(axes, "upper left")
        page.figure(figure, tr("A year that the log covers only in part is scaled to a whole one."))
    page.columns({tr("Year"): [str(year) for year in years[out.RECORD_YEAR]], **_recorded(years)})


def _districts(page: Page, result: OutageLog) -> None:
    if result.districts is None:
        return
    table = result.districts[:_MOST_ROWS]
    compared = out.PREDICTED_SAIDI in table
    page.heading(tr("Districts"))
    page.columns({tr("District"): [*map(shortened, table[AREA])], **(_beside if compared else _recorded)(table)})
    page.rows_left_out(len(table), len(result.districts))
    page.aside(
        tr("Each row is what the interruptions in that district add to the indices of the whole network."),
        tr("Only breaks and planned work are compared, by where the pipe lies.") if compared else "",
    )


def _implied(page: Page, result: OutageLog) -> None:
    page.heading(tr("Inputs that the log implies"))
    both = result.breaks, result.planned
    page.columns(
        {
            tr("Cause"): [tr(grouping.TITLES[group]) for group in (grouping.BREAKS, grouping.PLANNED)],
            tr("Shut-offs a year"): [number(each.per_year) for each in both],
            tr("Per km a year"): [number(each.rate) for each in both],
            tr("Mean hours"): [number(each.hours) for each in both],
            tr("Median hours"): [number(each.median_hours) for each in both],
        }
    )
    page.aside(
        tr("Enter the planned rate and the mean hours in 'Add planned work, events and switching'."),
        tr("For rates per km, give the network or the km of pipe.") if math.isnan(result.breaks.rate) else "",
    )
    if len(events := result.events[:_MOST_ROWS]):
        columns = {
            tr("Event"): [shortened(each, 120) for each in events["name"]],
            tr("What stops"): [shortened(each) or MISSING for each in events["stops"]],
            tr("Times a year"): [number(each) for each in events["per_year"]],
            tr("Mean hours"): [number(each) for each in events["hours"]],
            tr("Note"): list(events["note"]),
        }
        page.columns(columns, tr("Implied events table"))


def _reading(page: Page, result: OutageLog) -> None:
    page.heading(tr("How the log was read"))
    problems = result.problems
    page.bullets(problems.loc[(problems[net.KIND] == ASSUMED) & (problems[net.LEVEL] != WARNING), net.MESSAGE])
    causes = result.causes[:_MOST_ROWS]
    columns = {
        tr("Cause"): [shortened(each, 120) for each in causes[out.CAUSE]],
        tr("Group of causes"): [tr(grouping.TITLES[group]) for group in causes[out.GROUP]],
        **dict(list(_recorded(causes).items())[:3]),
    }
    page.columns(columns, tr("Causes and their groups"))
    page.rows_left_out(len(causes), len(result.causes))
    events = interruptions(result.record.counted)
    if len(largest := events.dropna(subset=["customer_h"]).nlargest(_LARGEST, "customer_h")):
        columns = {
            tr("Start"): list(largest["start"]),
            tr("Cause"): [shortened(each, 120) for each in largest["cause"]],
            tr("Customers without water"): [brief(each) for each in largest["customers"]],
            tr("Duration (h)"): [brief(each) for each in largest["hours"]],
            tr("Share of customer-minutes"): [*map(brief_percent, largest["customer_h"] / events["customer_h"].sum())],
        }
        page.columns(columns, tr("The largest interruptions"))
