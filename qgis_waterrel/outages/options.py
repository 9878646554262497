"""Which causes to count besides pipe breaks. Dialogs read the defaults as QGIS starts, so nothing heavy is imported."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.pressure.options import LONGEST_HOURS

HIGHEST_PLANNED_RATE = 100.0  # shut-offs per km a year


@dataclass(frozen=True)
class OutageOptions:
    """The causes to count besides pipe breaks. None is counted unless it is given.

    Parameters
    ----------
    events : DataFrame or path, optional
        The events table, or its CSV file. Its columns are name, cause, stops, per_year and hours, and optionally law,
        backup_after_h, backup_fails and backup_hours.
    planned_rate : float, optional
        Planned shut-offs per km of pipe a year.
    planned_hours : float
        The duration of each planned shut-off, in hours.
    switch_hours : float, optional
        The hours after which crews have opened the normally closed valves that bring water back.
    valve_locked : mask, field name or ids, optional
        The closed valves that must never be opened: among the valves in `assess`, and otherwise among the nodes.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.OutageOptions(planned_rate=0.2, switch_hours=1).wanted
    True
    """

    events: Any = None
    planned_rate: float | None = None
    planned_hours: float = 4.0
    switch_hours: float | None = None
    valve_locked: Any = None

    def __post_init__(self) -> None:
        if not 0 <= (self.planned_rate or 0) <= HIGHEST_PLANNED_RATE:
            text = tr("The rate of planned work must be from 0 to {most} shut-offs per km a year.")
            raise InputError(text.format(most=f"{HIGHEST_PLANNED_RATE:g}"))
        if self.planned_rate and not 0 < self.planned_hours <= LONGEST_HOURS:
            text = tr("A planned shut-off must last more than 0 hours, and at most {most}.")
            raise InputError(text.format(most=f"{LONGEST_HOURS:g}"))
        if not 0 <= (self.switch_hours or 0) <= LONGEST_HOURS:
            raise InputError(tr("The switching time must be from 0 to {most} hours.", most=f"{LONGEST_HOURS:g}"))

    @property
    def wanted(self) -> bool:
        """Whether there is anything to count."""
        return self.events is not None or bool(self.planned_rate) or self.switch_hours is not None


DEFAULT_OPTIONS = OutageOptions()
