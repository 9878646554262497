"""The report of 'Simulate years of operation': whether the simulation and the calculation agree."""

from __future__ import annotations

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator

from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import MISSING, number, percent
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.evidence.codes import EXPONENTIAL, FIXED, TITLES
from qgis_waterrel.evidence.simulation.estimates import Estimate
from qgis_waterrel.evidence.simulation.options import TimeLaw
from qgis_waterrel.evidence.simulation.simulate import Simulation, spell_tests
from qgis_waterrel.report.charts import chart, legend
from qgis_waterrel.report.goodness import histogram, pearson_working
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.palette import BLUE, INK, RED, SKY

_FEWEST_YEARS_FOR_CHARTS = 10


def simulation_report(result: Simulation, *, progress: Progress = DEFAULT_PROGRESS) -> str:
    """One HTML page."""
    options = result.options
    subtitle = tr(
        "Years simulated: {years}. Breaks: {count}.", years=number(options.years), count=number(result.workload.breaks)
    )
    page = Page(tr("Simulated years of operation"), subtitle, check=progress.check)
    _summary(page, result)
    page.heading(tr("Against the calculation"))
    _comparison(page, result)
    page.heading(tr("Times with and without water"))
    _spells(page, result)
    page.heading(tr("What was assumed"))
    _assumptions(page, result)
    return page.html()


def _summary(page: Page, result: Simulation) -> None:
    saidi, exact = result.saidi, result.exact
    if not result.options.matches_exact:
        verdict = tr(
            "With crews unlimited and valves sound, the computed figure is {exact}.", exact=number(exact.saidi, 4)
        )
    elif saidi.holds(exact.saidi, exact.saidi_high):
        verdict = tr("The computed figure, {exact}, lies within that interval.", exact=number(exact.saidi, 4))
    else:
        verdict = tr(
            "The computed figure, {exact}, lies outside that interval. One run in twenty does so by chance: try "
            "another seed, and more years.",
            exact=number(exact.saidi, 4),
        )
    page.lead(
        tr(
            "The mean time without water was {value} minutes a year, with a 95% interval from {low} to {high}.",
            value=number(saidi.value, 4),
            low=number(saidi.low, 4),
            high=number(saidi.high, 4),
        ),
        verdict,
    )
    page.tiles(
        [
            (result.saifi.value, tr("Interruptions a year")),
            (saidi.value, tr("Minutes without water a year")),
            (result.long_minutes.value, tr("Of those, in interruptions of three hours or more")),
            (result.bad_year, tr("Minutes in a bad year, one in twenty")),
        ]
    )
    page.aside(
        tr("The averages count each metre of pipe alike.")
        if exact.basis == res.BY_LENGTH
        else tr("The averages are over the customers."),
        tr(
            "Left out of the indices, with no path to a source: {share}% of them.",
            share=number(100 * exact.never_supplied),
        )
        if exact.never_supplied > 0
        else "",
    )


def _comparison(page: Page, result: Simulation) -> None:
    exact, same = result.exact, result.options.matches_exact

    def row(label: str, estimate: Estimate, low: float, high: float, digits: int = 4) -> list:
        figures = [number(value, digits) for value in (estimate.value, estimate.low, estimate.high, low)]
        known = same and np.isfinite(low + estimate.low)
        return [label, *figures, bool(estimate.holds(low, high)) if known else MISSING]

    lowest_asai = 1 - (1 - exact.asai) * exact.saidi_high / (exact.saidi or 1)
    page.table(
        ("", tr("Simulated"), tr("95% from"), tr("95% to"), tr("Computed"), tr("Within the interval")),
        [
            row(tr("SAIFI (interruptions a year)"), result.saifi, exact.saifi, exact.saifi),
            row(tr("SAIDI (minutes a year)"), result.saidi, exact.saidi, exact.saidi_high),
            row(tr("CAIDI (minutes)"), result.caidi, exact.caidi, exact.caidi),
            row(tr("ASAI (share of time)"), result.asai, lowest_asai, exact.asai, 7),
            row(tr("Minutes a year in long interruptions"), result.long_minutes, np.nan, np.nan),
        ],
    )
    if not same:
        page.note(tr("This run includes what the calculation leaves out, so the two should differ by what that costs."))
    elif result.interrupted:
        page.paragraph(
            tr(
                "Segments that lost water: {count}. The computed unavailability lies within the interval for {share} "
                "of them. About 95% is to be expected, give or take, since neighbours lose water together.",
                count=number(result.interrupted),
                share=percent(result.bracketed / result.interrupted, 3),
            )
        )
    if len(result.yearly_saidi) >= _FEWEST_YEARS_FOR_CHARTS and result.yearly_saidi.any():
        page.figures(
            (_running_mean(result), tr("The running mean of minutes without water a year.")),
            (_years(result), tr("Good years and bad.")),
        )


def _running_mean(result: Simulation) -> Figure:
    yearly, saidi, exact = result.yearly_saidi, result.saidi, result.exact.saidi
    years = np.unique(np.geomspace(1, len(yearly), 600).round().astype(int))
    figure, axes = chart(tr("Years simulated"), tr("SAIDI (minutes a year)"))
    axes.axhspan(saidi.low, saidi.high, color=SKY, alpha=0.3, linewidth=0, label=tr("Final 95% interval"))
    axes.plot(years, np.cumsum(yearly)[years - 1] / years, color=BLUE, linewidth=1.2, label=tr("Simulated"))
    axes.axhline(exact, color=RED, linewidth=1.2, linestyle="--", label=tr("Computed"))
    axes.set_xscale("log")
    axes.xaxis.set_major_locator(LogLocator(numticks=8))
    axes.set_xlim(1, len(yearly))
    legend(axes)
    return figure


def _years(result: Simulation) -> Figure:
    yearly = result.yearly_saidi
    figure, axes = chart(tr("Minutes without water a year"), tr("Years"))
    axes.hist(yearly, bins=int(np.clip(np.sqrt(len(yearly)), 5, 40)), color=SKY, edgecolor="white", linewidth=0.5)
    axes.axvline(result.saidi.value, color=INK, linewidth=1.2, label=tr("Mean"))
    if np.isfinite(result.bad_year):
        axes.axvline(result.bad_year, color=RED, linewidth=1.2, linestyle="--", label=tr("Bad year"))
    legend(axes, "upper right")
    return figure


def _spells(page: Page, result: Simulation) -> None:
    watched, tests = result.watched, spell_tests(result)
    page.paragraph(
        tr("At node '{node}'. Interruptions: {count}.", node=watched.name, count=number(len(watched.down_times_h)))
    )
    if not tests:
        page.aside(tr("That is too few for a histogram. Simulate more years, or watch another node."))
        return
    titles = (tr("Time with water (h)"), tr("Time without water (h)"))
    page.table(
        ("", tr("Mean"), tr("Computed mean"), "σ", tr("Coefficient of variation")),
        [
            (title, number(mean, 4), number(test.exact_mean, 4), number(sd, 4), sd / mean if mean else np.nan)
            for title, test in zip(titles, tests)
            for mean, sd in [test.sample.moments()]
        ],
    )
    page.figures(*((histogram(test.sample, test.law, title), title) for title, test in zip(titles, tests) if test.law))
    for title, test in zip(titles, tests):
        if test.law and test.pearson:
            pearson_working(page, test.pearson, f"{tr(TITLES[test.law.name])}: {title.lower()}")
    page.aside(
        tr(
            "The times are tested against the probability distributions that were simulated. Where several segments "
            "with different repair times cut a customer off, or crews are short, the times are a mixture, and the test "
            "may rightly reject."
        )
    )


def _assumptions(page: Page, result: Simulation) -> None:
    options, workload = result.options, result.workload
    rows = [
        (tr("Distribution of times to failure"), _law_text(options.failure_law)),
        (tr("Distribution of repair times"), _law_text(options.repair_law)),
        (tr("Crews"), options.crews or tr("As many as are needed")),
        (tr("Chance that a valve fails to close"), options.valve_sticks),
        (tr("Breaks of one valve a year"), options.valve_rate),
        (tr("Seed"), str(options.seed)),
    ]
    page.table((tr("Option"), tr("Value")), rows)
    if options.crews:
        page.paragraph(
            tr(
                "Breaks that waited for a crew: {share}. The mean wait, over all breaks, was {hours} h.",
                share=percent(workload.chance_of_waiting),
                hours=number(workload.mean_wait_h),
            )
        )
    page.aside(
        tr("The intervals show only the chance in the simulation, not any uncertainty of the rates and repair times."),
        tr("Only isolation from every source is counted. Pressure, check valves and empty tanks are not modelled."),
    )


def _law_text(law: TimeLaw) -> str:
    title = tr(TITLES[law.name])
    return title if law.name in (EXPONENTIAL, FIXED) else f"{title}, σ / {tr('Mean').lower()} = {number(law.variation)}"
