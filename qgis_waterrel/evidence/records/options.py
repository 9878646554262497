"""What a fit of failure rates is asked to do. It stands alone so that the dialog can read it without loading numpy."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr

if TYPE_CHECKING:
    import numpy as np

HOURS_PER_UNIT = {"h": 1.0, "min": 1 / 60, "d": 24.0}


class Routine(str):
    """A warning that nearly every fit gives. Within an assessment it is only logged."""


@dataclass(frozen=True)
class FitOptions:
    """How the two layers are read, and which years the rates are for. Years are whole and inclusive.

    date_field: the breaks' date. date_order: "dmy" or "mdy", where the values alone can't tell.
    break_filter, pipe_filter: those that count, as a true-or-false field, a mask or ids; by default all.
    pipe_id_field, break_pipe_field: the pipe's id in each layer. With neither, breaks are matched by distance.
    break_tolerance: the most metres from a break with no id to its pipe.
    repeat_days: a further record on the same pipe sooner than this is the same break.
    material_field, diameter_field, year_field: what the pipes are grouped by. The last holds a year or a date.
    diameter_unit: that of plain numbers: mm, in, cm or m.
    length_field: replaces the measured length.
    length_unit, map_unit: that of `length_field`, and that of layers with no CRS: m, ft, km, mi, cm, mm or in.
    first_year, last_year: the years whose records are complete; by default they are inferred.
    whole_period: rates are the mean of the records, and not those to expect in the three years after them.
    planning_year: rates are projected to this year along the ageing trend instead.
    backtest_year: the first year that the back-test foretells; by default it takes the last quarter.
    start_field, end_field: when the water went off (by default `date_field`), and when it came back.
    duration_field: how long it was off. Where a record has one, its start and end are not used.
    duration_unit: that of plain numbers in `duration_field`: h, min or d.
    longest_repair: in hours. A longer time is taken for an error.
    """

    date_field: str
    date_order: str | None = None
    break_filter: str | np.ndarray | None = None
    pipe_filter: str | np.ndarray | None = None
    pipe_id_field: str | None = None
    break_pipe_field: str | None = None
    break_tolerance: float = 10
    repeat_days: float = 0
    material_field: str | None = None
    diameter_field: str | None = None
    diameter_unit: str = "mm"
    year_field: str | None = None
    length_field: str | None = None
    first_year: int | None = None
    last_year: int | None = None
    planning_year: int | None = None
    backtest_year: int | None = None
    start_field: str | None = None
    end_field: str | None = None
    longest_repair: float = 168
    duration_field: str | None = None
    duration_unit: str = "h"
    whole_period: bool = False
    length_unit: str = "m"
    map_unit: str = "m"

    def __post_init__(self) -> None:
        from qgis_waterrel.inputs.dates import EARLIEST_YEAR, LATEST_YEAR  # it loads numpy

        if not self.date_field:
            raise InputError(tr("Choose the field that holds the date of each break."))
        if bool(self.pipe_id_field) != bool(self.break_pipe_field):
            raise InputError(tr("To match by id, choose the id field in both the pipes and the breaks."))
        if self.start_field and not self.end_field:
            raise InputError(tr("For repair times, choose the field that holds the end of each repair too."))
        if self.duration_unit not in HOURS_PER_UNIT:
            known = ", ".join(HOURS_PER_UNIT)
            raise InputError(tr("'{value}' is not one of: {known}.", value=self.duration_unit, known=known))
        if self.whole_period and self.planning_year is not None:
            raise InputError(tr("Choose either the mean of the whole period or a planning year, not both."))
        if not all(0 <= value < math.inf for value in (self.break_tolerance, self.repeat_days, self.longest_repair)):
            raise InputError(tr("The distance, the days and the longest repair must be numbers that are 0 or more."))
        for year in (self.first_year, self.last_year, self.planning_year, self.backtest_year):
            if year is not None and (year % 1 or not EARLIEST_YEAR <= year <= LATEST_YEAR):
                raise InputError(tr("{year} is not a year. Enter all four digits, or leave it empty.", year=year))


@dataclass(frozen=True)
class RecordOptions:
    """The break records of an assessment. The failure rates are fitted to them within the run.

    Parameters
    ----------
    breaks : DataFrame, path or None
        Points, or a table with the pipes' ids. With None, no rates are fitted.
    date_field : str
        The date of each break.
    date_order : {None, "dmy", "mdy"}
        Whether the day or the month comes first, where the values alone can't tell.
    break_filter : mask, field name or ids
        The breaks that count; by default all.
    break_pipe_field : str
        The id of a break's pipe: its `BuildOptions.pipe_id_field`, or else its feature id.
    break_tolerance : float
        The most metres from a break with no id to its pipe.
    repeat_days : float
        A further record on the same pipe within this many days is the same break.
    first_year, last_year : int
        The years whose records are complete; by default they are inferred.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> records = wr.RecordOptions(wr.sample_town().breaks, date_field="date")
    >>> options = wr.AssessOptions(records=records)
    """

    breaks: Any = None
    date_field: str | None = None
    date_order: str | None = None
    break_filter: Any = None
    break_pipe_field: str | None = None
    break_tolerance: float = float(FitOptions.break_tolerance)
    repeat_days: float = float(FitOptions.repeat_days)
    first_year: int | None = None
    last_year: int | None = None
