"""What a study of a blackout can be told."""

from __future__ import annotations

from dataclasses import dataclass, field

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.pressure.options import PressureOptions

MOST_DAYS, MOST_GENERATORS = 31, 50
ALL_PUMPS = "all"


@dataclass(frozen=True)
class BlackoutOptions:
    """How a blackout is studied.

    Parameters
    ----------
    days
        For how many days the schedule is repeated, from 1 to 31.
    pumps_off
        The pumps that lose power: "all", or their ids or names with commas between. Sources may be named too, such as
        a well whose pump is not in the model.
    generators
        How many generators to place. Each powers one pumping station.
    efficiency
        Of pump and motor together, in percent. It turns the power given to the water into the power needed.
    district_field
        The field that names the districts.
    pressure
        The pressures in metres under which a customer is without water, and from which the whole demand is drawn; and
        the number of processes.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.BlackoutOptions(pumps_off="P1, P2", generators=1).days
    3
    """

    days: int = 3
    pumps_off: str = ALL_PUMPS
    generators: int = 0
    efficiency: float = 75.0  # EPANET's default
    district_field: str | None = None
    pressure: PressureOptions = field(default_factory=PressureOptions)

    def __post_init__(self) -> None:
        if self.days not in range(1, MOST_DAYS + 1):
            raise InputError(tr("The blackout must last a whole number of days, from 1 to {most}.", most=MOST_DAYS))
        if self.generators not in range(MOST_GENERATORS + 1):
            raise InputError(
                tr("The number of generators must be a whole number from 0 to {most}.", most=MOST_GENERATORS)
            )
        if not 10 <= self.efficiency <= 100:
            raise InputError(tr("The pumps' efficiency must be from 10 to 100 percent."))
