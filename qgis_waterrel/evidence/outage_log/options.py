"""How a log is read and counted. Dialogs read the defaults as QGIS starts, so nothing heavy is imported."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr


@dataclass(frozen=True)
class LogOptions:
    """How to read a log of interruptions. A field that is not named is guessed from the headings and the values.

    Parameters
    ----------
    start_field, end_field : str, optional
        When the water went off, and when it came back.
    duration_field : str, optional
        In place of the end: hours, unless the heading or the value names another unit. Bands are understood.
    customers_field : str, optional
        The customers without water: numbers or bands.
    cause_field : str, optional
        The cause, in the utility's own words.
    pipe_field : str, optional
        The id of the pipe, or the name of the pump or source.
    district_field : str, optional
        The district's name.
    event_field : str, optional
        An id that the rows of one interruption share.
    customers_served : float, optional
        All the customers, in the unit of `customers_field`. By default, those of the network.
    first_year, last_year : int, optional
        The years to count. By default, those that the log covers fully.
    shortest_hours : float
        Only longer interruptions count, in the record and in the prediction.
    network_km : float, optional
        The km of pipe, for the rates per km where no network is given.
    groups : mapping, DataFrame or path, optional
        The group of each cause whose guessed group is wrong: breaks, planned, maintenance, events, other or ignore.
    log_filter : mask, field name or ids, optional
        The rows that count.
    add_equal_counts : bool
        Whether rows of one interruption that have the same number of customers are added up, and not counted once.
    date_order : {"dmy", "mdy"}, optional
        Needed only if every date can be read either way.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.LogOptions(customers_served=12_000, shortest_hours=3, groups={"Flushing": "planned"}).shortest_hours
    3
    """

    start_field: str | None = None
    end_field: str | None = None
    duration_field: str | None = None
    customers_field: str | None = None
    cause_field: str | None = None
    pipe_field: str | None = None
    district_field: str | None = None
    event_field: str | None = None
    customers_served: float | None = None
    first_year: int | None = None
    last_year: int | None = None
    shortest_hours: float = 0.0
    network_km: float | None = None
    groups: Any = None
    log_filter: Any = None
    add_equal_counts: bool = False
    date_order: str | None = None

    def __post_init__(self) -> None:
        if not all(each is None or 0 < each < math.inf for each in (self.customers_served, self.network_km)):
            raise InputError(tr("The customers served and the km of pipe must be above 0, or left empty."))
        if not 0 <= self.shortest_hours < math.inf:
            raise InputError(tr("The shortest interruption must be 0 hours or more."))
        years = [year for year in (self.first_year, self.last_year) if year is not None]
        if years != sorted(years) or not all(1700 <= year <= 2200 for year in years):
            raise InputError(tr("Enter the years with four digits, and the first no later than the last."))


DEFAULT_OPTIONS = LogOptions()
