"""The step that turns break records into failure rates."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number, percent
from qgis_waterrel.core.problems import work_list
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.evidence.records.ageing import FEWEST_BREAKS, FEWEST_YEARS, Ageing, fit_ageing
from qgis_waterrel.evidence.records.backtest import Backtest, backtest
from qgis_waterrel.evidence.records.breaks import Matches, Screened, break_table, match_breaks, screen_breaks, set_aside
from qgis_waterrel.evidence.records.cohorts import Shrunk, rate_table, shrunk_rates
from qgis_waterrel.evidence.records.forecast import Forecast, forecast_breaks
from qgis_waterrel.evidence.records.inventory import Inventory, read_inventory
from qgis_waterrel.evidence.records.options import FitOptions
from qgis_waterrel.evidence.records.period import Period, recorded_part
from qgis_waterrel.evidence.records.plausibility import coverage_warning
from qgis_waterrel.evidence.records.repairs import Repairs, repair_times
from qgis_waterrel.inputs.projection import Projection, geometries, projection_for
from qgis_waterrel.inputs.values import HIGHEST_RATE
from qgis_waterrel.rates.attributes import has_shapes
from qgis_waterrel.rates.spread import WIDEST

FURTHEST_PROJECTION = 50  # years from the period


@dataclass(frozen=True)
class FittedRates:
    """The two layers with results added, the rate table, and what the report shows.

    `forecast` is of the three years after the records. The rates are for those years, unless `planning_year` or
    `whole_period` says otherwise.
    """

    pipes: pd.DataFrame
    breaks: pd.DataFrame
    rates: pd.DataFrame
    problems: gpd.GeoDataFrame
    period: Period
    planning_year: int | None
    tally: dict[str, int]  # records by outcome
    yearly_breaks: np.ndarray  # for each of `period.years`
    yearly_km_years: np.ndarray
    pipe_shape: float
    ageing: Ageing | None
    backtest: Backtest | None
    repairs: Repairs | None
    notes: list[str]  # the warnings
    forecast: Forecast
    whole_period: bool
    likely_repeats: int = 0  # counted records that seem to be further calls about a break

    @property
    def meaning(self) -> str:
        """The sentence that says which years the fitted rates are for."""
        if self.planning_year:
            return tr("Fitted rates are projected to {year}.", year=self.planning_year)
        if self.whole_period:
            return tr("Fitted rates are means over the period.")
        return tr(
            "Fitted rates are those to expect in {period}: {share} of the mean of the records.",
            period=self.forecast.label,
            share=percent(round(self.forecast.level, 2), 3),
        )


def fit_rates(
    pipes: pd.DataFrame,
    breaks: pd.DataFrame | str | os.PathLike[str],
    *,
    options: FitOptions,
    progress: Progress = DEFAULT_PROGRESS,
) -> FittedRates:
    """A rate for each cohort, and for each pipe one that blends its cohort's with its own history.

    Parameters
    ----------
    pipes : GeoDataFrame or DataFrame
        Lines, or a table with a length field.
    breaks : GeoDataFrame, DataFrame or path
        Points, or a table or text file with the pipes' ids.
    options : FitOptions
        The fields to read, and the years to use.
    progress : Progress
        Receives the log, and can cancel.

    Returns
    -------
    FittedRates
        Rates are in failures per km a year. Its `pipes` suit `rate_field`, and its `rates` suit `rate_table`.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> fitted = wr.fit_rates(town.pipes, town.breaks, options=wr.FitOptions("date", material_field="material"))
    >>> bool(fitted.forecast.low < fitted.forecast.breaks < fitted.forecast.high)
    True
    """
    notes: list[str] = []
    reading, matching, screening, trend, fitting, testing = _noting(progress, notes).split(3, 2, 1, 1, 2, 2)
    breaks = break_table(breaks, options, reading)
    placed = [frame for frame in (pipes, breaks) if has_shapes(frame)]
    projection = projection_for(placed[0]) if placed else Projection()
    lines, points = (projection.to_metres(frame) if has_shapes(frame) else frame for frame in (pipes, breaks))

    inventory = read_inventory(lines, options, reading)
    matches = match_breaks(lines, points, inventory, options, matching)
    screened = screen_breaks(points, matches, inventory, options, screening)
    repairs = repair_times(points, screened.counted, matches, inventory, options, screening)
    found = [*set_aside(points, matches, screened, inventory, options), *([repairs.problems] if repairs else [])]

    period, pipe, moments = screened.period, matches.pipe[screened.counted], screened.moments[screened.counted]
    counts, km_years = np.bincount(pipe, minlength=len(pipes)), inventory.km * period.service(inventory.laid)
    if has_shapes(lines) and (warning := coverage_warning(geometries(lines), inventory.km, counts)):
        screening.warn(warning)
    ageing = fit_ageing(inventory, pipe, moments, period, trend)
    exposure = (
        km_years
        if options.planning_year is None
        else _projected(inventory, period, ageing, options.planning_year, trend)
    )
    rates = shrunk_rates(inventory, pipe, moments, period, exposure, fitting)
    forecast = forecast_breaks(rates.own * inventory.km, inventory.laid, moments, recorded_part(moments, period, trend))
    level = _likely_level(forecast, ageing, period, options)
    if options.planning_year is None and not options.whole_period:
        rates = rates.times(forecast.level)
    result = FittedRates(
        pipes=with_columns(pipes, _pipe_fields(inventory, rates, counts, km_years, level, repairs)),
        breaks=with_columns(breaks, _break_fields(pipes, matches, screened, repairs)),
        rates=rate_table(inventory, rates, counts, km_years, level, ageing, repairs),
        problems=projection.back(work_list(found)),
        period=period,
        planning_year=options.planning_year,
        tally=screened.tally,
        yearly_breaks=np.bincount(np.floor(moments).astype(int) - period.years[0], minlength=len(period.years)),
        yearly_km_years=np.array(
            [inventory.km @ period.of_year(year).service(inventory.laid) for year in period.years]
        ),
        pipe_shape=rates.pipe_shape,
        ageing=ageing,
        backtest=backtest(inventory, pipe, moments, period, options.backtest_year, testing),
        repairs=repairs,
        notes=notes,
        forecast=forecast,
        whole_period=options.whole_period,
        likely_repeats=screened.repeats,
    )
    _log(result, progress)
    progress.update(1)
    return result


def _noting(progress: Progress, notes: list[str]) -> Progress:
    def warn(message: str) -> None:
        notes.append(message)
        progress.warn(message)

    return replace(progress, warn=warn)


def _projected(
    inventory: Inventory, period: Period, ageing: Ageing | None, year: int, progress: Progress
) -> np.ndarray:
    if ageing is None:
        raise InputError(
            tr(
                "The records show no trend to project with: that takes {years} years and {breaks} breaks. Leave the "
                "planning year empty.",
                years=FEWEST_YEARS,
                breaks=FEWEST_BREAKS,
            )
        )
    if not period.start - FURTHEST_PROJECTION <= year <= period.end + FURTHEST_PROJECTION:
        raise InputError(tr("The planning year must be within {most} years of the records.", most=FURTHEST_PROJECTION))
    if not ageing.is_clear:
        progress.warn(tr("The trend can't be told from none, so the projected rates are only a best guess."))
    elif ageing.growth < 0:
        progress.warn(tr("Rates fell over the period, and the projection assumes that they go on falling."))
    return ageing.km_years(inventory, period, year)


def _likely_level(forecast: Forecast, ageing: Ageing | None, period: Period, options: FitOptions) -> dict[str, float]:
    """The fields that give the level's range, as multiples of the rates that are written."""
    written = 1.0 if options.whole_period else forecast.level
    low, high = forecast.level_low / written, forecast.level_high / written
    if ageing and options.planning_year:  # the uncertainty of the trend grows with the years that it is followed
        drift = (ageing.high - ageing.growth) * (options.planning_year + 0.5 - (period.start + period.end) / 2)
        low, high = math.exp(-math.hypot(math.log(low), drift)), math.exp(math.hypot(math.log(high), drift))
    return {ev.LEVEL_LOW: max(low, 1 / WIDEST), ev.LEVEL_HIGH: min(high, WIDEST)}


def _pipe_fields(
    inventory: Inventory,
    rates: Shrunk,
    counts: np.ndarray,
    km_years: np.ndarray,
    level: dict[str, float],
    repairs: Repairs | None,
) -> dict[str, object]:
    def rate(values: np.ndarray) -> np.ndarray:
        return np.where(inventory.chosen, np.minimum(values, HIGHEST_RATE), np.nan)

    low, high = rates.own_interval()
    spread = {**level, ev.RATE_SCATTER: rates.own_doubt, ev.COHORT_SCATTER: rates.cohort_doubts[-1]}
    understood = {
        net.MATERIAL: inventory.attributes.materials.values,
        net.DIAMETER: inventory.attributes.diameters.values,
        net.YEAR: pd.array(inventory.attributes.years.values, dtype="Int64"),
    }
    fields = {
        net.LENGTH: inventory.length_m,
        **{name: values for name, values in understood.items() if name in inventory.attributes.fields},
        ev.BREAKS: pd.arrays.IntegerArray(counts, ~inventory.chosen),
        ev.EXPOSURE: np.where(inventory.chosen, km_years, np.nan),
        ev.COHORT_RATE: rate(rates.by_cohort),
        net.RATE: rate(rates.own),
        ev.RATE_LOW: rate(low),
        ev.RATE_HIGH: rate(high),
        **{name: np.where(inventory.chosen, values, np.nan) for name, values in spread.items()},
        net.FAILURES: rate(rates.own) * inventory.length_m / METRES_PER_KM,
    }
    if repairs and not np.isnan(repairs.mean):
        fields[net.MTTR] = np.where(inventory.chosen, repairs.by_size[inventory.size_class], np.nan)
    return fields


def _break_fields(
    pipes: pd.DataFrame, matches: Matches, screened: Screened, repairs: Repairs | None
) -> dict[str, object]:
    feature = pd.to_numeric(pd.Series(pipes.index), errors="coerce").to_numpy(float)
    return {
        ev.OUTCOME: screened.outcome,
        net.PIPE: pd.array(pick(feature, matches.pipe), dtype="Int64"),
        net.GAP: matches.gap_m,
        **({ev.REPAIR_TIME: repairs.hours} if repairs else {}),
    }


def _log(result: FittedRates, progress: Progress) -> None:
    overall = result.rates.iloc[0]
    progress.info(
        tr(
            "All pipes: {rate} breaks per km a year, with a 95% interval from {low} to {high}.",
            rate=number(overall[ev.OBSERVED]),
            low=number(overall[ev.OBSERVED_LOW]),
            high=number(overall[ev.OBSERVED_HIGH]),
        )
    )
    progress.info(f"{result.forecast.summary} {result.meaning}")
    test = result.backtest
    progress.info(
        test.summary if test else tr("There are too few breaks in the early or the later years for a back-test.")
    )
