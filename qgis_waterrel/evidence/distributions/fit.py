"""The step that fits every law to a field, tests each fit and ranks them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from qgis_waterrel.core.errors import InputError, LimitError
from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.frames import describe, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.selection import read_selection
from qgis_waterrel.evidence.codes import LIKELIHOOD, PAPER, TITLES
from qgis_waterrel.evidence.distributions.goodness import (
    FEWEST_VALUES,
    Kolmogorov,
    Pearson,
    bootstrap_p,
    critical_value,
    kolmogorov_test,
    pearson_test,
)
from qgis_waterrel.evidence.distributions.laws import LAWS, Law, Sample
from qgis_waterrel.inputs.values import read_amounts, read_numbers, wrong_value

MOST_OBSERVATIONS = 1_000_000
_FEWEST_ENDED = 3
_LARGEST_VALUE = 1e100  # its square must be a number too
_LEAST_SCATTER = 1e-6  # of the values' own size; less is rounding noise
_SMALL_SAMPLE = 30


@dataclass(frozen=True)
class Fit:
    """One law fitted by one method, and its tests."""

    law: Law
    method: str
    aic: float
    kolmogorov: Kolmogorov
    bootstrap_p: float
    pearson: Pearson


@dataclass(frozen=True)
class Distributions:
    """The fits, best first, and the same as a table."""

    field: str
    sample: Sample
    fits: list[Fit]
    significance: float
    critical: float
    table: pd.DataFrame
    notes: list[str]


def fit_distribution(
    frame: pd.DataFrame,
    field: str,
    *,
    count_field: str | None = None,
    running: str | np.ndarray | None = None,
    significance: float = 0.1,
    seed: int = 1,
    progress: Progress = DEFAULT_PROGRESS,
) -> Distributions:
    """Find which probability distribution fits some times, such as repair times.

    Five are fitted by maximum likelihood, and four on probability paper. They are ranked by Akaike's criterion.

    Parameters
    ----------
    frame : DataFrame
        The observations.
    field : str
        The field that holds the times, in any one unit.
    count_field : str, optional
        The field that says how many observations each row is.
    running : mask or field name, optional
        The times that have not ended yet (right-censored).
    significance : float
        A distribution is rejected when its p-value is no more than this, from 0 to 1.
    seed : int
        Of the random samples that give the p-values.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    Distributions
        A row for each distribution and method, the best first.

    Examples
    --------
    >>> import pandas as pd
    >>> import qgis_waterrel as wr
    >>> repairs = pd.DataFrame({"hours": [3, 4, 4.5, 5, 6, 7, 8, 10, 13, 21]})
    >>> len(wr.fit_distribution(repairs, "hours").table)
    9
    """
    if not 0 < significance < 1 or seed < 0:
        raise InputError(tr("The significance level must be between 0 and 1, and the seed 0 or more."))
    sample, notes = _read_sample(frame, field, count_field, running)
    laws = [law for law in LAWS.values() if law.admits(sample)]
    if left_out := [tr(TITLES[name]) for name, law in LAWS.items() if law not in laws]:
        notes.append(
            tr(
                "Left out, because the field has values of 0 or less: {laws}. Filter such values out to try them.",
                laws=", ".join(left_out),
            )
        )
    for note in notes:
        progress.warn(note)

    tried = [(law, method) for law in laws for method in (LIKELIHOOD, PAPER)]
    rng = np.random.default_rng(seed)
    found = (_fit(sample, *pair, rng, part) for pair, part in zip(tried, progress.split(*[1] * len(tried))))
    fits = sorted((fit for fit in found if fit), key=lambda fit: fit.aic)
    critical = critical_value(sample, significance)
    progress.info(tr("Best fit: {law}.", law=tr(TITLES[fits[0].law.name])))
    if all(fit.bootstrap_p <= significance for fit in fits):
        progress.warn(
            tr("The tests reject every distribution. The values may mix several kinds of event: fit each kind alone.")
        )
    progress.update(1)
    return Distributions(field, sample, fits, significance, critical, _table(fits, critical, significance), notes)


def _read_sample(
    frame: pd.DataFrame, field: str, count_field: str | None, running: str | np.ndarray | None
) -> tuple[Sample, list[str]]:
    values = read_numbers(frame, field, "INPUT")
    counts = read_amounts(frame, count_field, "INPUT") if count_field else np.ones(len(frame))
    for name, wrong, remedy in (
        (count_field, np.nan_to_num(counts) % 1 > 0, tr("A count must be a whole number.")),
        (field, np.abs(values) > _LARGEST_VALUE, tr("That is too large to be a time.")),
    ):
        if wrong.any():
            raise wrong_value(frame[name], int(wrong.argmax()), describe(frame, int(wrong.argmax()), "INPUT"), remedy)
    empty = np.isnan(values) | np.isnan(counts)
    used = ~empty & (counts > 0)
    if counts[used].sum() > MOST_OBSERVATIONS:
        raise LimitError(tr("Too many observations. The most allowed: {most}.", most=MOST_OBSERVATIONS))
    sample = Sample.of(values[used], counts[used], read_selection(frame, running, "INPUT", default=False)[used])
    ends = sample.ends
    if len(ends) < FEWEST_VALUES or sample.ended.sum() < _FEWEST_ENDED or np.ptp(ends) < _LEAST_SCATTER * abs(ends[-1]):
        raise InputError(
            tr(
                "Layer '{layer}', field '{field}': a fit needs at least three times that have ended, not all the same.",
                layer=layer_name(frame, "INPUT"),
                field=field,
            )
        )
    notes = [tr("Features left out for an empty value: {count}.", count=int(empty.sum()))] if empty.any() else []
    if sample.ended.sum() < _SMALL_SAMPLE:
        notes.append(tr("The sample is small, so the tests can seldom tell one distribution from another."))
    return sample, notes


def _fit(sample: Sample, kind: type[Law], method: str, rng: np.random.Generator, progress: Progress) -> Fit | None:
    on_paper = method == PAPER
    fit = kind.on_paper if on_paper else kind.likeliest
    law = fit(sample)
    if law is None:
        return None
    return Fit(
        law,
        method,
        2 * (law.parameters - law.log_likelihood(sample)),
        kolmogorov_test(sample, law, on_paper=on_paper),
        bootstrap_p(sample, law, fit, on_paper=on_paper, rng=rng, progress=progress),
        pearson_test(sample, law, fitted=law.parameters),
    )


def _table(fits: list[Fit], critical: float, significance: float) -> pd.DataFrame:
    with np.errstate(all="ignore"):
        rows = [
            {
                plan.RANK: rank,
                ev.LAW: fit.law.name,
                ev.METHOD: fit.method,
                ev.MEAN: fit.law.mean,
                ev.SD: fit.law.sd,
                ev.VARIATION: fit.law.sd / fit.law.mean if fit.law.mean > 0 else np.nan,
                ev.SCALE: fit.law.scale,
                ev.SHAPE: fit.law.shape,
                ev.AIC: fit.aic,
                ev.KOLMOGOROV: fit.kolmogorov.statistic,
                ev.CRITICAL: critical,
                ev.BOOTSTRAP_P: fit.bootstrap_p,
                ev.REJECTED: bool(fit.bootstrap_p <= significance),
                ev.PEARSON: fit.pearson.statistic if fit.pearson.freedom >= 1 else np.nan,
                ev.FREEDOM: fit.pearson.freedom if fit.pearson.freedom >= 1 else None,
                ev.PEARSON_P: fit.pearson.p_value,
            }
            for rank, fit in enumerate(fits, 1)
        ]
    return pd.DataFrame(rows).replace([np.inf, -np.inf], np.nan).astype({ev.FREEDOM: "Int64"})
