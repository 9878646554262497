"""The years in which breaks were recorded. Moments are decimal years: 2000.5 is the middle of 2000."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.evidence.records.options import Routine
from qgis_waterrel.inputs.values import listed

_DAY = 1 / 365
_THIN = 0.25  # of a typical year's records
_FEWEST_TYPICAL = 8  # with fewer records a year, chance alone makes thin years
_FEW_THIN_YEARS = 0.1  # of the period, and so about the most that they could take off the rates
_SHORT_YEARS = 3
_NEIGHBOURS = 3  # the years that one is compared with
_MOST_MONTHS = 6  # records in so many months were kept all year
_UNLIKELY = 0.01
_SURELY_DUE = 7  # records; chance alone leaves none of them once in a thousand times


@dataclass(frozen=True)
class Period:
    """From `start` up to, but without, `end`."""

    start: float
    end: float

    @property
    def years(self) -> np.ndarray:
        """The calendar years that it touches."""
        return np.arange(math.floor(self.start), math.ceil(self.end))

    @property
    def label(self) -> str:
        return "–".join(map(str, dict.fromkeys(self.years[[0, -1]])))

    def holds(self, moments: np.ndarray) -> np.ndarray:
        return (moments >= self.start) & (moments < self.end)

    def of_year(self, year: int) -> Period:
        return Period(max(self.start, year), min(self.end, year + 1))

    def service(self, laid: np.ndarray) -> np.ndarray:
        """The years that each pipe served in it. One with no known installation served throughout."""
        return np.maximum(self.end - np.fmax(laid, self.start), 0)


def decimal_years(dates: np.ndarray) -> np.ndarray:
    """NaN for NaT."""
    year = dates.astype("datetime64[Y]")
    start, end = year.astype(dates.dtype), (year + 1).astype(dates.dtype)
    return np.where(np.isnat(dates), np.nan, 1970 + year.astype(np.int64) + (dates - start) / (end - start))


def observation_period(moments: np.ndarray, first: int | None, last: int | None, progress: Progress) -> Period:
    """The years given, and where one is not, the span of the records without the part years at that end."""
    years = np.floor(moments).astype(int)
    counts = np.bincount(years - years.min())
    typical = np.median(counts[years - years.min()])
    full = years.min() + np.flatnonzero(counts >= (_THIN * typical if typical >= _FEWEST_TYPICAL else 1))
    full = _with_quiet_years(moments, full)
    kept = moments[(years >= full[0]) & (years <= full[-1])]
    only_years = not (moments % 1).any()
    period = Period(
        kept.min() if first is None else first,
        min(kept.max() + (1 if only_years else _DAY), full[-1] + 1) if last is None else last + 1,
    )
    if period.end <= period.start or not period.holds(moments).any():
        raise InputError(
            tr(
                "No break falls in the years chosen. The records run from {first} to {last}.",
                first=years.min(),
                last=years.max(),
            )
        )
    if first is None or last is None:
        text = tr(
            "The period, {period}, was inferred from the records. If early years were recorded only in part, "
            "the rates come out too low: enter the first and last years that are complete."
        )
        progress.warn(Routine(text.format(period=period.label)))
    if trimmed := sorted({*years[(years < full[0]) & (first is None)], *years[(years > full[-1]) & (last is None)]}):
        text = tr("Years left out because they seem to be recorded only in part: {years}.")
        progress.warn(Routine(text.format(years=listed([*map(str, trimmed)]))))
    doubtful = np.setdiff1d(period.years, full)
    if typical < _FEWEST_TYPICAL:
        doubtful = doubtful[(doubtful < full[0] - 1) | (doubtful > full[-1] + 1)]
    if len(doubtful):
        text = tr(
            "Years in the period with few records or none: {years}. If records are missing, the rates are too low."
        )
        text = text.format(years=listed([*map(str, doubtful)]))
        progress.warn(text if len(doubtful) > _FEW_THIN_YEARS * len(period.years) else Routine(text))
    if only_years and last is None:
        text = tr("The dates give no months. If {year} is not complete, the forecast is too low: enter the last year.")
        progress.warn(text.format(year=period.years[-1]))
    if period.end - period.start < _SHORT_YEARS:
        progress.warn(tr("The period is under three years, so one hard or mild winter can decide the rates."))
    return period


def recorded_part(moments: np.ndarray, period: Period, progress: Progress) -> Period:
    """The period up to its last record, if the years before had many records in the months that follow it.

    Recent years set the level, so a last year that is only a part must not pass for a good one.
    """
    last = moments.max() + (_DAY if (moments % 1).any() else 1)
    back = math.ceil(period.end - last) + np.arange(_NEIGHBOURS)
    due = [Period(last - years, period.end - years).holds(moments).sum() for years in back]
    if np.median(due) < _SURELY_DUE:
        return period
    progress.warn(
        tr(
            "The records stop in {month}, well before the period ends. The forecast takes them to end there, but the "
            "observed rates are too low: enter the last year that is complete.",
            month=f"{math.floor(last - _DAY / 2)}-{math.floor((last - _DAY / 2) % 1 * 12) + 1:02}",
        )
    )
    return Period(period.start, last)


def _with_quiet_years(moments: np.ndarray, full: np.ndarray) -> np.ndarray:
    """Add, at both ends, the years that have few records because there were few breaks.

    Such a year has its records spread over the months as other years do, and follows on from its neighbours. A sudden
    drop is believed only at the end, and with records in most months: at the start it is how record-keeping begins.
    """
    years = np.floor(moments).astype(int)
    season = moments[np.isin(years, full)] % 1
    found = list(full)
    for year, step in ((full[0] - 1, -1), (full[-1] + 1, 1)):
        while len(days := moments[years == year] % 1):
            beside = np.median([(years == year - step * (away + 1)).sum() for away in range(_NEIGHBOURS)])
            all_year = step > 0 and len(np.unique(np.floor(days * 12))) >= _MOST_MONTHS
            spread = min(np.mean(season >= days.min()), np.mean(season <= days.max())) ** len(days) > _UNLIKELY
            if not (spread and (len(days) >= _THIN * beside or all_year)):
                break
            found.append(year)
            year += step
    return np.sort(found)
