"""What the user can choose about a model made from the layers, and the default values for what they lack."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr

SECONDS_PER_DAY = 86_400
METRES_PER_UNIT = {"m": 1.0, "ft": 0.3048}
LITRES_A_SECOND = {
    "l/s": 1.0,
    "m3/h": 1000 / 3600,
    "m3/day": 1000 / SECONDS_PER_DAY,
    "m3/year": 1000 / SECONDS_PER_DAY / 365,
    "m3/s": 1000.0,
    "gpm": 3.785411784 / 60,
}
# The default, for a town of homes, hour by hour from midnight: little at night, and peaks at 7 and 19 o'clock.
USUAL_DAY = (
    *(0.45, 0.35, 0.3, 0.3, 0.35, 0.6, 1.15, 1.6, 1.5, 1.3, 1.2, 1.15),
    *(1.2, 1.15, 1.05, 1.0, 1.05, 1.25, 1.5, 1.6, 1.4, 1.1, 0.85, 0.6),
)
LOWEST_GROUND_M, HIGHEST_GROUND_M = -450.0, 6000.0  # beyond these, a height is a marker for no data
HIGHEST_PRESSURE_M = 160.0  # that a real network has


@dataclass(frozen=True)
class ModelOptions:
    """How a hydraulic model is made from the layers. A condition is a boolean column's name, a mask, or feature ids.

    Parameters
    ----------
    level_field
        On the sources: the water's level above the datum. Without it a source's Z is taken.
    height_field
        On the consumers: the ground's height. It comes before `elevation`, and that before the pipes' Z.
    elevation
        A function from an array of x, y in the nodes' CRS to their heights, NaN where it has none.
    height_unit
        "m" or "ft", for all heights, levels and Z, and for tanks' bottoms and depths.
    demand_field
        On the consumers: the mean demand.
    demand_unit
        That of the demand field: "l/s", "m3/h", "m3/day", "m3/year", "m3/s" or "gpm".
    demand_per_person
        Litres a day for each person, where there is no demand. The consumers' weights count the people.
    total_demand
        m³ a day that the whole network takes, losses included. All demands are scaled to it.
    pattern
        The demand in each of the 24 hours from midnight, on any scale.
    diameter_field, diameter_unit, material_field, year_field
        For links that have not been given failure rates: the fields of the diameter, material and year laid, and the
        diameter's unit, "mm" by default.
    roughness_field
        On the links: the Hazen-Williams C. It comes before the table by material and age.
    roughness
        The C of a pipe whose material is not known.
    tanks
        The layer that holds the next three fields; by default the sources. Each tank must be among the sources.
    tank_volume_field
        m³ between empty and full. A source without one never runs empty.
    tank_bottom_field
        The level when empty; by default the source's level less the depth.
    tank_depth_field
        The depth when full.
    tank_depth
        The depth in metres where that field is empty.
    pumps, reducing_valves
        Layers of points, or of lines drawn in the direction of flow.
    pump_filter, reducing_filter
        Conditions for the features that are pumps, and pressure-reducing valves.
    pump_standby
        A condition for the pumps that start only when the nearest tank is nearly empty.
    pump_flow_field, pump_head_field
        The duty point, in litres a second and metres.
    pump_power_field
        Kilowatts given to the water, for a pump with no duty point.
    setting_field
        The pressure that each pressure-reducing valve holds downstream, in metres.
    station_tolerance
        How many metres from its pipe a pump or a pressure-reducing valve may be drawn.
    flat_ground
        Take the ground as level, for layers with no heights.
    source_pressure
        Metres of water above the ground at a source that has no level. A tank with no level stands on the ground,
        unless that is flat.
    roughness_year
        The year in which the pipes' ages are counted.
    check_valves
        A condition for the valves that are check valves. By default they are recognised by their type.
    flow_direction_field
        On the valves: a check valve's direction of flow, in degrees clockwise from north; or 1 for the direction in
        which its pipe is drawn, and -1 for the opposite.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.ModelOptions(flat_ground=True, source_pressure=40).demand_per_person
    150.0
    """

    level_field: str | None = None
    height_field: str | None = None
    elevation: Callable[[Any], Any] | None = None
    height_unit: str = "m"

    demand_field: str | None = None
    demand_unit: str = "l/s"
    demand_per_person: float = 150.0  # the middle of the European Environment Agency's 100 to 200 (SOER 2010)
    total_demand: float | None = None
    pattern: Sequence[float] = USUAL_DAY

    diameter_field: str | None = None
    diameter_unit: str = "mm"
    material_field: str | None = None
    year_field: str | None = None
    roughness_field: str | None = None
    roughness: float = 120.0

    tanks: Any = None
    tank_volume_field: str | None = None
    tank_bottom_field: str | None = None
    tank_depth_field: str | None = None
    tank_depth: float = 4.0

    pumps: Any = None
    pump_filter: Any = None
    pump_standby: Any = None
    pump_flow_field: str | None = None
    pump_head_field: str | None = None
    pump_power_field: str | None = None
    reducing_valves: Any = None
    reducing_filter: Any = None
    setting_field: str | None = None
    station_tolerance: float = 20.0

    flat_ground: bool = False
    source_pressure: float | None = None
    roughness_year: int = 2026  # never today's, or the same layers would give another model each year
    check_valves: Any = None
    flow_direction_field: str | None = None

    def check(self) -> None:
        """Raise InputError for options that make no sense."""
        for unit, known in ((self.height_unit, METRES_PER_UNIT), (self.demand_unit, LITRES_A_SECOND)):
            if unit not in known:
                raise InputError(tr("'{value}' is not one of: {known}.", value=unit, known=", ".join(known)))
        total = 1.0 if self.total_demand is None else self.total_demand
        amounts = (self.demand_per_person, total, self.roughness, self.tank_depth, self.station_tolerance)
        if not all(0 < amount < math.inf for amount in amounts):
            raise InputError(tr("The model's demands, roughness, tank depth and tolerance must be above 0."))
        if self.source_pressure is not None and not 0 < self.source_pressure <= HIGHEST_PRESSURE_M:
            text = tr("The pressure at the sources must be above 0 and at most {most} m. 1 bar is 10.2 m.")
            raise InputError(text.format(most=f"{HIGHEST_PRESSURE_M:g}"))
        if not 1800 <= self.roughness_year <= 2200:
            raise InputError(tr("The year for the pipes' roughness must be from 1800 to 2200."))
        if len(self.pattern) != 24 or not all(0 <= each < math.inf for each in self.pattern) or not any(self.pattern):
            raise InputError(
                tr("The daily pattern needs 24 numbers that are 0 or more, one for each hour, with spaces between.")
            )
        if (self.tanks is not None or self.tank_bottom_field or self.tank_depth_field) and not self.tank_volume_field:
            raise InputError(tr("Choose the field of the tanks' volume: without it, no tank can run empty."))


def read_pattern(text: str) -> tuple[float, ...]:
    """A daily pattern as it is typed or pasted from a spreadsheet. A word that is no number gives NaN."""
    words = [word.strip(",") for word in text.replace(";", " ").split()]
    words = words[0].split(",") if len(words) == 1 else words
    return tuple(_number(word.replace(",", ".")) for word in words if word)


def _number(word: str) -> float:
    try:
        return float(word)
    except ValueError:
        return math.nan
