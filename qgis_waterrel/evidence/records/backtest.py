"""The back-test: fit on the early years alone, and see how many breaks came later, and where."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import percent
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.evidence.records.cohorts import shrunk_rates
from qgis_waterrel.evidence.records.forecast import Forecast, forecast_breaks
from qgis_waterrel.evidence.records.inventory import Inventory
from qgis_waterrel.evidence.records.period import Period

OLDEST, MATERIAL, COHORT, BLENDED = "oldest", "material", "cohort", "blended"
WORST_SHARE = 0.1
LENGTH_SHARES = np.linspace(0, 1, 201)
FEWEST_BREAKS = 10  # in each of the two parts
_LATER_SHARE = 0.25


@dataclass(frozen=True)
class Backtest:
    """Among the pipes laid before the later years. `curves` gives, for each ranking, the share of the later breaks
    that fell on each of LENGTH_SHARES, worst first."""

    early: Period
    later: Period
    breaks: int
    forecast: Forecast
    curves: dict[str, np.ndarray]

    @property
    def predicted(self) -> float:
        return self.forecast.breaks

    def caught(self, ranking: str = BLENDED) -> float:
        """The share of the later breaks on the worst-ranked tenth of the length."""
        return float(np.interp(WORST_SHARE, LENGTH_SHARES, self.curves[ranking]))

    @property
    def summary(self) -> str:
        return tr(
            "Fitted on {early}, the worst-ranked tenth of the length held {share} of the breaks of {later}.",
            early=self.early.label,
            share=percent(self.caught()),
            later=self.later.label,
        )

    def interval(self) -> tuple[float, float]:
        """The binomial 95% interval of `caught`. Breaks cluster, so the true one is somewhat wider."""
        caught = round(self.caught() * self.breaks)
        missed = self.breaks - caught
        low = special.betaincinv(caught, missed + 1, 0.025) if caught else 0.0  # Clopper-Pearson
        high = special.betaincinv(caught + 1, missed, 0.975) if missed else 1.0
        return float(low), float(high)


def backtest(
    inventory: Inventory, pipe: np.ndarray, moments: np.ndarray, period: Period, split: int | None, progress: Progress
) -> Backtest | None:
    """Test the rankings on the breaks from the year `split` on. None if either part has too few."""
    if split is None:
        split = round(period.end - _LATER_SHARE * (period.end - period.start))
    elif not period.start < split < period.end:
        raise InputError(
            tr("The back-test must begin inside the period, {period}, and after its first year.", period=period.label)
        )
    early, later = Period(period.start, split), Period(split, period.end)
    old_enough = ~(inventory.laid >= split)
    before = early.holds(moments)
    after = np.bincount(pipe[later.holds(moments)], minlength=len(inventory.km)) * old_enough
    if min(before.sum(), after.sum()) < FEWEST_BREAKS:
        return None
    rates = shrunk_rates(
        inventory, pipe[before], moments[before], early, inventory.km * early.service(inventory.laid), progress
    )
    km = inventory.km * old_enough
    rankings = {
        OLDEST: -np.nan_to_num(np.floor(inventory.laid), nan=split),
        MATERIAL: rates.by_material,
        COHORT: rates.by_cohort,
        BLENDED: rates.own,
    }
    curves = {name: _curve(score, km, after) for name, score in rankings.items() if name == BLENDED or np.ptp(score)}
    forecast = forecast_breaks(rates.own * km, inventory.laid, moments[before], early, later.end - later.start)
    return Backtest(early, later, int(after.sum()), forecast, curves)


def _curve(score: np.ndarray, km: np.ndarray, breaks: np.ndarray) -> np.ndarray:
    """Pipes that tie count pro rata, so that their order in the layer decides nothing."""
    rank = np.unique(-score, return_inverse=True)[1]
    length, caught = (np.append(0, np.cumsum(np.bincount(rank, values))) / values.sum() for values in (km, breaks))
    return np.interp(LENGTH_SHARES, length, caught)
