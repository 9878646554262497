"""The report of 'Fit failure rates': where the rates come from, and how well they would have predicted the breaks."""

from __future__ import annotations

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, StrMethodFormatter

from qgis_waterrel.core.arrays import ratio
from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import rates as ranges
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import fixed, number, percent
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.evidence.codes import COUNTED, OUTCOMES
from qgis_waterrel.evidence.records import backtest, cohorts
from qgis_waterrel.evidence.records.cohorts import HALF_LIFE, USUAL_KM, poisson_interval
from qgis_waterrel.evidence.records.fit import FittedRates
from qgis_waterrel.evidence.records.forecast import YEARS_AHEAD
from qgis_waterrel.inputs.materials import material_name
from qgis_waterrel.report.charts import WIDE, chart, legend
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.palette import BLUE, GREEN, MUTED, ORANGE, RED

_MOST_COHORTS = 15
_NEARLY_A_YEAR = 0.9
_RANKINGS = {
    backtest.BLENDED: (translatable("Cohort and own history"), BLUE),
    backtest.COHORT: (translatable("Cohort alone"), GREEN),
    backtest.MATERIAL: (translatable("Material alone"), ORANGE),
    backtest.OLDEST: (translatable("Oldest first"), RED),
}


def rates_report(result: FittedRates, *, progress: Progress = DEFAULT_PROGRESS) -> str:
    """One HTML page."""
    page = Page(tr("Failure rates from the break records"), result.period.label, check=progress.check)
    _summary(page, result)
    for heading, section in (
        (tr("The next three years"), _forecast),
        (tr("Rates"), _rates),
        (tr("Ageing"), _ageing),
        (tr("Back-test"), _backtest),
        (tr("The records"), _records),
    ):
        page.heading(heading)
        section(page, result)
    return page.html()


def _summary(page: Page, result: FittedRates) -> None:
    overall, test, repairs = result.rates.iloc[0], result.backtest, result.repairs
    page.lead(result.forecast.summary, test.summary if test else "")
    page.tiles(
        [
            (result.tally[COUNTED], tr("Breaks counted")),
            (sum(result.tally.values()) - result.tally[COUNTED], tr("Records set aside")),
            (overall[ev.EXPOSURE], tr("Exposure (km-years)")),
            *([(repairs.mean, tr("Mean repair time (h)"))] if repairs and np.isfinite(repairs.mean) else []),
        ]
    )


def _forecast(page: Page, result: FittedRates) -> None:
    forecast = result.forecast
    page.paragraph(
        tr(
            "Breaks a year on today's pipes, as a mean of the three years: about {breaks}, and 9 times in 10 from "
            "{low} to {high}.",
            breaks=number(forecast.breaks / YEARS_AHEAD, 2),
            low=number(forecast.low / YEARS_AHEAD, 2),
            high=number(forecast.high / YEARS_AHEAD, 2),
        ),
        tr(
            "This is an estimate, in which recent years count most. Its range allows for hard and mild winters, for a "
            "drift in the level, and for chance, but not for a change in how the network is run or breaks are recorded."
        ),
    )
    page.figure(
        _outlook(result), tr("Breaks counted in each year, and the forecast. Single years scatter more widely.")
    )


def _outlook(result: FittedRates) -> Figure:
    forecast, period, years = result.forecast, result.period, result.period.years
    whole = np.array([(part := period.of_year(year)).end - part.start for year in years]) >= _NEARLY_A_YEAR
    figure, axes = chart(tr("Year"), tr("Breaks a year"), size=(WIDE[0], 3.2))
    for shown, colour, label in ((whole, BLUE, tr("Observed")), (~whole, MUTED, tr("Part of a year"))):
        if shown.any():
            axes.bar(years[shown], result.yearly_breaks[shown], color=colour, width=0.7, label=label)
    span = np.array([forecast.period.start, forecast.period.end]) - 0.5  # a bar stands on the middle of its year
    low, mean, high = np.array([forecast.low, forecast.breaks, forecast.high]) / YEARS_AHEAD
    axes.plot(span, [mean, mean], color=RED, label=tr("Forecast"))
    axes.fill_between(span, low, high, color=RED, alpha=0.2, linewidth=0, label=tr("9 times in 10"))
    axes.set_ylim(0, 1.5 * max(high, result.yearly_breaks.max()))
    _year_axis(axes, years[0] - 1, span[1] + 0.5)
    legend(axes, "upper right")
    return figure


def _year_axis(axes: Axes, first: float, last: float) -> None:
    axes.set_xlim(first, last)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True))
    axes.xaxis.set_major_formatter(StrMethodFormatter("{x:.0f}"))


def _rates(page: Page, result: FittedRates) -> None:
    rates, overall = result.rates, result.rates.iloc[0]
    page.paragraph(
        tr(
            "All pipes: {rate} breaks per km a year, with a 95% interval from {low} to {high}.",
            rate=number(overall[ev.OBSERVED]),
            low=number(overall[ev.OBSERVED_LOW]),
            high=number(overall[ev.OBSERVED_HIGH]),
        ),
        tr(
            "All rates are per km a year. The observed rate is breaks over exposure, with its Poisson interval. "
            "The fitted rate of a cohort with few records is moved toward that of its wider group, so none gets 0."
        ),
        result.meaning,
    )
    materials = rates[rates[ev.COHORT] == cohorts.MATERIAL].sort_values(ev.BREAKS, ascending=False, kind="stable")
    _cohort_table(page, pd.concat([materials, rates.iloc[:1]]) if len(materials) else rates.iloc[:1], "")
    for level in (cohorts.DECADE_LAID, cohorts.DIAMETER):
        if len(finest := rates[rates[ev.COHORT] == level]):
            worst = finest.iloc[np.argsort(-(finest[net.RATE] * finest[net.LENGTH]).to_numpy(), kind="stable")]
            _cohort_table(page, worst.iloc[:_MOST_COHORTS], tr("The cohorts with the most breaks a year"))
            page.rows_left_out(_MOST_COHORTS, len(worst))
            break
    page.paragraph(
        tr(
            "Each pipe's own rate blends its cohort's with the record of that material's pipes of the same year, and "
            "with its own, in which a break's weight halves every {years} years. For a pipe of {length} m, its own "
            "record counts for half once its cohort's rate would have given it this many recent breaks: {breaks}.",
            years=number(HALF_LIFE),
            length=number(USUAL_KM * METRES_PER_KM),
            breaks=number(result.pipe_shape, 2),
        )
    )


def _cohort_table(page: Page, rows: pd.DataFrame, caption: str) -> None:
    header = [tr("Cohort"), tr("Length (km)"), tr("Breaks"), tr("Exposure (km-years)"), tr("Observed")]
    header += [tr("95% from"), tr("95% to"), tr("Fitted")]
    hours = [net.MTTR] if net.MTTR in rows else []
    page.table(
        header + [tr("Mean repair time (h)")] * len(hours),
        [
            (
                _cohort_name(row),
                fixed(row[net.LENGTH] / METRES_PER_KM, 1),
                row[ev.BREAKS],
                fixed(row[ev.EXPOSURE], 1),
                *(fixed(row[name], 3) for name in (ev.OBSERVED, ev.OBSERVED_LOW, ev.OBSERVED_HIGH, net.RATE)),
                *(fixed(row[name], 1) for name in hours),
            )
            for row in rows.to_dict("records")
        ],
        caption,
    )


def _cohort_name(row: dict) -> str:
    material, low, high = row[net.MATERIAL], row[ranges.DIAMETER_FROM], row[ranges.DIAMETER_TO]
    parts = [material_name(None if material == cohorts.NO_MATERIAL else material)] if isinstance(material, str) else []
    if pd.notna(low) or pd.notna(high):
        size = (
            f"≤ {number(high, 4)}"
            if pd.isna(low)
            else f"> {number(low, 4)}"
            if pd.isna(high)
            else f"{number(low, 4)}–{number(high, 4)}"
        )
        parts.append(tr("{size} mm", size=size))
    if pd.notna(row[ranges.YEAR_FROM]):
        parts.append(f"{row[ranges.YEAR_FROM]}–{row[ranges.YEAR_TO]}")
    return ", ".join(parts) or tr("All pipes")


def _ageing(page: Page, result: FittedRates) -> None:
    if ageing := result.ageing:
        growth, low, high = (percent(np.expm1(value)) for value in (ageing.growth, ageing.low, ageing.high))
        page.paragraph(
            tr(
                "The rate of the same pipes changed by {growth} a year, with a 95% interval from {low} to {high}.",
                growth=growth,
                low=low,
                high=high,
            ),
            "" if ageing.is_clear else tr("That can't be told from no change."),
            tr("Changes in pressure, in the weather or in record-keeping look the same as ageing."),
        )
    else:
        page.paragraph(tr("The records are too few, or too short, to show a trend."))
    page.figure(_yearly(result), tr("The whole network's rate in each year. Laying new pipes lowers it."))


def _yearly(result: FittedRates) -> Figure:
    years, exposure = result.period.years, result.yearly_km_years
    rate, (low, high) = ratio(result.yearly_breaks, exposure), poisson_interval(result.yearly_breaks, exposure)
    figure, axes = chart(tr("Year"), tr("Failure rate (per km a year)"), size=(WIDE[0], 2.9))
    axes.errorbar(
        years, rate, [rate - low, high - rate], fmt="o", color=BLUE, markersize=4, linewidth=1, label=tr("Observed")
    )
    if result.ageing:
        axes.plot(years, ratio(result.ageing.fitted, exposure), color=RED, label=tr("Fitted"))
    axes.set_ylim(0, 1.25 * min(np.nanmax(high), 3 * np.nanmedian(high)))  # a year of a few days has a vast interval
    _year_axis(axes, years[0] - 1, years[-1] + 1)
    legend(axes, "upper right")
    return figure


def _backtest(page: Page, result: FittedRates) -> None:
    if not (test := result.backtest):
        page.paragraph(tr("There are too few breaks in the early or the later years for a back-test."))
        return
    low, high = test.interval()
    page.paragraph(
        test.summary,
        tr("Chance alone could move that from {low} to {high}.", low=percent(low), high=percent(high)),
        tr(
            "Only pipes laid before the later years take part. Their breaks in those years: {breaks}; predicted: "
            "{predicted}, and 9 times in 10 from {low} to {high}.",
            breaks=number(test.breaks),
            predicted=number(round(test.predicted)),
            low=number(test.forecast.low),
            high=number(test.forecast.high),
        ),
    )
    shown = [name for name in _RANKINGS if name in test.curves]
    page.table(
        (tr("Pipes ranked by"), tr("Later breaks on the worst tenth of the length")),
        [(tr(_RANKINGS[name][0]), percent(test.caught(name))) for name in shown],
    )
    figure, axes = chart(tr("Share of the length, worst first (%)"), tr("Share of the later breaks (%)"), size=WIDE)
    for name in shown:
        label, colour = _RANKINGS[name]
        axes.plot(100 * backtest.LENGTH_SHARES, 100 * test.curves[name], color=colour, label=tr(label))
    axes.plot([0, 100], [0, 100], ":", color=MUTED, label=tr("At random"))
    axes.axvline(100 * backtest.WORST_SHARE, color=MUTED, linewidth=0.8)
    axes.set(xlim=(0, 100), ylim=(0, 101))
    legend(axes, "lower right")
    page.figure(figure, tr("The steeper a line begins, the better that ranking found the pipes that later broke."))


def _records(page: Page, result: FittedRates) -> None:
    page.table(
        (tr("Outcome"), tr("Records")), [(tr(OUTCOMES[outcome]), count) for outcome, count in result.tally.items()]
    )
    page.aside(
        tr(
            "The rates are those of the pipes in today's layer. Pipes that were replaced, often for breaking, are gone "
            "with their breaks, so the early years look better than they were."
        )
    )
    for note in dict.fromkeys(result.notes):
        page.note(note, warning=True)
