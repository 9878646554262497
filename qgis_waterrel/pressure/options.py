"""What a study of pressure can be told."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number

LONGEST_HOURS = 744.0  # of a repair, and of the wait for its start


@dataclass(frozen=True)
class PressureOptions:
    """How repairs are tried in the hydraulic model.

    Parameters
    ----------
    dry_pressure : float
        The pressure (m) under which a customer is without water.
    full_pressure : float
        The pressure (m) from which a customer draws all the demand. Under it, the pressure counts as low.
    start_hours : tuple of float
        The hours after the model's start at which a repair may begin. They are equally likely.
    exhaustive : bool
        Simulate every segment alone, dead ends included, and none in groups.
    seconds : float
        The time allowed (s) for the repairs. The riskiest are tried first.
    workers : int
        How many processes run EPANET; 0 is one for each core, up to 8. It changes no result.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.PressureOptions(start_hours=(18, 6)).start_hours
    (6.0, 18.0)
    """

    dry_pressure: float = 3.0
    full_pressure: float = 14.0
    start_hours: tuple[float, ...] = (0.0, 6.0, 12.0, 18.0)
    exhaustive: bool = False
    seconds: float = 3600.0
    workers: int = 0

    def __post_init__(self) -> None:
        if not 0 < self.dry_pressure <= self.full_pressure - 0.1 < math.inf:
            raise InputError(
                tr(
                    "The pressure for no water ({dry} m) must be above 0, and below the required pressure ({full} m).",
                    dry=number(self.dry_pressure),
                    full=number(self.full_pressure),
                )
            )
        object.__setattr__(self, "start_hours", tuple(sorted({float(hour) for hour in self.start_hours})))
        if not self.start_hours or not all(0 <= hour <= LONGEST_HOURS for hour in self.start_hours):
            raise InputError(tr("Give at least one start hour, each from 0 to {most}.", most=number(LONGEST_HOURS)))
        if not (self.seconds >= 0 and self.workers >= 0):
            raise InputError(tr("The time allowed and the number of processes can't be negative."))


def parse_hours(text: str) -> tuple[float, ...]:
    """Hours as a user types them: "0, 6, 12.5", "0 6 12:30" or "0; 6; 12,5"."""
    tidy = text.strip().strip("[]()")
    # A comma is a decimal mark only where something else parts the hours.
    parted = ";" in tidy or re.search(r"\d\s+\d", tidy) or re.search(r",\s", tidy)
    words = re.split(r"[;\s]+" if parted else ",", tidy)
    hours = []
    for word in filter(None, (word.strip(",") for word in words)):
        found = re.fullmatch(r"(\d+(?:\.\d+|,(?:5|25|75)0?)?)|(\d+):([0-5]\d)", word)
        if not found:
            raise InputError(tr("'{value}' is not an hour. Write the start hours like 0, 6, 12, 18.", value=word[:40]))
        hours.append(float(found[1].replace(",", ".")) if found[1] else int(found[2]) + int(found[3]) / 60)
    return tuple(hours)


DEFAULT_OPTIONS = PressureOptions()
