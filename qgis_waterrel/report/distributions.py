"""The report of 'Fit a distribution': the ranking, and the working of the tests."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, MaxNLocator
from scipy import special

from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import fixed, number, percent
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.evidence.codes import LIKELIHOOD, LOGNORMAL, NORMAL, PAPER, TITLES, WEIBULL
from qgis_waterrel.evidence.distributions.fit import Distributions, Fit
from qgis_waterrel.evidence.distributions.laws import Sample
from qgis_waterrel.report.charts import chart, legend
from qgis_waterrel.report.goodness import histogram, p_text, pearson_working
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.palette import BLUE, RED

_MOST_ROWS, _MOST_POINTS = 25, 1500
_CLOSE_AIC = 2.0
_PAPER_SHARES = np.array([0.001, 0.01, 0.05, 0.2, 0.5, 0.8, 0.95, 0.99, 0.999])


def distribution_report(result: Distributions, *, progress: Progress = DEFAULT_PROGRESS) -> str:
    """One HTML page."""
    page = Page(tr("Which probability distribution fits the values?"), tr("Field '{field}'", field=result.field))
    _summary(page, result)
    page.heading(tr("Ranking"))
    _ranking(page, result)
    names = dict.fromkeys(fit.law.name for fit in result.fits)
    for done, name in enumerate(names):
        progress.update(done / len(names))
        page.heading(tr(TITLES[name]))
        _working(page, result, [fit for fit in result.fits if fit.law.name == name])
    return page.html()


def _summary(page: Page, result: Distributions) -> None:
    best, sample = result.fits[0], result.sample
    rivals = [fit for fit in result.fits[1:] if fit.method == LIKELIHOOD and fit.aic - best.aic < _CLOSE_AIC]
    level = percent(result.significance)
    page.lead(
        tr("Best fit: {law}.", law=tr(TITLES[best.law.name])),
        tr("Even so, Kolmogorov's test rejects it at the {level} level.", level=level)
        if best.bootstrap_p <= result.significance
        else tr("Kolmogorov's test does not reject it at the {level} level.", level=level),
        tr("About as good: {laws}.", laws=", ".join(tr(TITLES[fit.law.name]) for fit in rivals)) if rivals else "",
    )
    mean, sd = (best.law.mean, best.law.sd) if sample.censored else sample.moments()
    sd *= 1 if sample.censored else np.sqrt(sample.size / (sample.size - 1))
    page.tiles(
        [
            (sample.size, tr("Observations")),
            *([(int(sample.running.sum()), tr("Still running"))] if sample.censored else []),
            (number(mean, 4), tr("Mean")),
            (number(sd, 4), "σ"),
            (sd / mean if mean > 0 else np.nan, tr("Coefficient of variation")),
        ]
    )
    if sample.censored:
        page.aside(tr("Some times are still running, so the mean and σ are those of the best-fitting distribution."))
    for note in result.notes:
        page.note(note, warning=True)


def _ranking(page: Page, result: Distributions) -> None:
    header = (tr("Distribution"), tr("Method"), tr("Mean"), "σ", "σ / " + tr("Mean").lower(), "ΔAIC", "D")
    rows = [
        (
            tr(TITLES[fit.law.name]),
            tr(TITLES[fit.method]),
            number(fit.law.mean, 4),
            number(fit.law.sd, 4),
            variation,
            fixed(fit.aic - result.fits[0].aic, 1),
            fixed(fit.kolmogorov.statistic, 3),
            p_text(fit.bootstrap_p),
            p_text(fit.pearson.p_value),
            bool(fit.bootstrap_p <= result.significance),
        )
        for fit, variation in zip(result.fits, result.table[ev.VARIATION])
    ]
    page.table((*header, tr("Bootstrap p-value"), tr("Pearson's p-value"), tr("Rejected")), rows)
    page.aside(
        tr(
            "ΔAIC is how far a fit lies behind the best by Akaike's criterion; under 2 means little. D is Kolmogorov's "
            "largest gap between the sample and the distribution."
        ),
        tr(
            "The classical critical value of D is {critical}. It is too lenient, because each was fitted to this "
            "same sample. The bootstrap p-value allows for that, and decides the last column.",
            critical=fixed(result.critical, 3),
        )
        if not result.sample.censored
        else "",
    )


def _working(page: Page, result: Distributions, fits: list[Fit]) -> None:
    """One law: charts and Pearson's test of its better fit, and Kolmogorov's table of each."""
    page.figures(
        (histogram(result.sample, fits[0].law, result.field), tr("The histogram and the fitted density.")),
        (_probability_plot(result, fits), tr("Probability paper: the points lie on a line if the distribution fits.")),
    )
    for fit in fits:
        _kolmogorov_working(page, result, fit)
    pearson_working(page, fits[0].pearson, _caption(tr("Pearson's test"), fits[0]))


def _caption(test: str, fit: Fit) -> str:
    return f"{test} ({tr(TITLES[fit.method]).lower()})"


def _kolmogorov_working(page: Page, result: Distributions, fit: Fit) -> None:
    """The table of Meddour's paper. A long one is thinned, keeping the row of the largest gap."""
    sample, test = result.sample, fit.kolmogorov
    ended, widest = sample.ended[sample.ended > 0], int(test.gaps.argmax())
    shown = np.union1d(_spread(len(ended), _MOST_ROWS if len(ended) <= _MOST_ROWS else 8), [widest])
    so_far = np.cumsum(ended)
    page.table(
        (tr("Value"), "n", "Σn", tr("Share in the sample"), tr("Share by the distribution"), tr("Gap")),
        [
            (
                number(sample.ends[row], 5),
                int(ended[row]),
                int(so_far[row]),
                *(fixed(values[row], 3) for values in (test.empirical, test.theoretical, test.gaps)),
            )
            for row in shown
        ],
        _caption(tr("Kolmogorov's test"), fit),
    )
    page.rows_left_out(len(shown), len(ended))
    page.paragraph(
        tr(
            "D = {statistic}, at {value}; critical value: {critical}; bootstrap p-value: {p}.",
            statistic=fixed(test.statistic, 3),
            value=number(sample.ends[widest], 5),
            critical=fixed(result.critical, 3),
            p=p_text(fit.bootstrap_p),
        ),
        "" if fit.method == PAPER else tr("The gap is the larger of those just before and just after the value."),
    )


def _spread(count: int, most: int) -> np.ndarray:
    return np.unique(np.linspace(0, count - 1, min(count, most)).round().astype(int))


def _probability_plot(result: Distributions, fits: list[Fit]) -> Figure:
    """The vertical axis is stretched so that the law is a straight line. Gamma's paper depends on its fitted shape."""
    law, sample = fits[0].law, result.sample

    def height(share: np.ndarray) -> np.ndarray:
        if law.name in (NORMAL, LOGNORMAL):
            return special.ndtri(share)
        return np.log(-np.log1p(-share)) if law.name == WEIBULL else law.quantile(share)

    figure, axes = chart(result.field, tr("Share of the values that are no greater"))
    points = _plotted(sample)
    shares = sample.positions[points]
    axes.plot(sample.ends[points], height(shares), "o", color=BLUE, markersize=4 if len(points) < 60 else 2)
    ends = np.array([min(shares[0], 0.05), max(shares[-1], 0.5)])
    for fit in fits:
        style = "--" if fit.method == PAPER else "-"
        axes.plot(fit.law.quantile(ends), height(ends), style, color=RED, linewidth=1.2, label=tr(TITLES[fit.method]))
    if law.name in (LOGNORMAL, WEIBULL):
        _logarithmic(axes)
    ticks = _apart(height, _PAPER_SHARES[(ends[0] / 1.5 <= _PAPER_SHARES) & ((1 - ends[1]) / 1.5 <= 1 - _PAPER_SHARES)])
    axes.set_yticks(height(ticks), [percent(share, 3) for share in ticks])
    legend(axes, "lower right")
    return figure


def _plotted(sample: Sample) -> np.ndarray:
    """Every point in the tails, where laws differ, and enough of the others."""
    rows = np.arange(len(sample.ends))
    return np.unique([*rows[:100], *_spread(len(rows), _MOST_POINTS), *rows[-100:]])


def _logarithmic(axes: Axes) -> None:
    low, high = axes.dataLim.intervalx
    axes.set_xscale("log")
    if high < 30 * low:  # powers of ten alone would leave the axis bare
        axes.xaxis.set_major_locator(MaxNLocator(5) if high < 5 * low else LogLocator(subs=(1, 2, 5)))


def _apart(height: Callable[[np.ndarray], np.ndarray], shares: np.ndarray) -> np.ndarray:
    """The shares whose labels would not overlap."""
    heights = height(shares)
    return shares[np.append(np.diff(heights) > 0.05 * np.ptp(heights), True)]
