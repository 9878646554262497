"""The parameters of a model made from the layers, for the dialogs and the command. See `inputs.parameters`."""

from qgis_waterrel.core.language import translatable
from qgis_waterrel.inputs.parameters import CHOICE, CONDITION, FIELD, LAYER, NUMBER, RASTER, SWITCH, TEXT, Parameter

MODEL = (
    Parameter(
        "LEVEL_FIELD",
        FIELD,
        translatable("Field of a source's water level"),
        translatable(
            "The water's level above the datum. For a pumped well, the ground's height plus the pressure. Empty: the "
            "source's Z."
        ),
        layer="SOURCES",
    ),
    Parameter(
        "HEIGHT_FIELD",
        FIELD,
        translatable("Field of a consumer's ground height"),
        translatable("Where it is empty, the raster is used, and then the pipes' Z."),
        layer="CONSUMERS",
    ),
    Parameter(
        "ELEVATION",
        RASTER,
        translatable("Elevation raster"),
        translatable("Ground heights in its first band, in any CRS."),
    ),
    Parameter(
        "FLAT_GROUND",
        SWITCH,
        translatable("Take the ground as flat"),
        translatable("For layers with no heights. It finds routes that lack capacity, but not the effect of hills."),
    ),
    Parameter(
        "SOURCE_PRESSURE",
        NUMBER,
        translatable("Pressure at sources with no level (m)"),
        translatable(
            "Metres of water above the ground: 1 bar is 10.2 m. A tank with no level stands on the ground, unless the "
            "ground is taken as flat."
        ),
    ),
    Parameter(
        "DEMAND_FIELD",
        FIELD,
        translatable("Field of a consumer's demand"),
        translatable("The mean demand, in litres a second unless you choose another unit. Empty: by the people."),
        layer="CONSUMERS",
    ),
    Parameter(
        "HEIGHT_UNIT",
        CHOICE,
        translatable("Unit of heights"),
        translatable("For the heights, the raster, Z, the levels, and the tanks' bottoms and depths."),
        choices=(
            ("m", translatable("Metres")),
            ("ft", translatable("Feet")),
        ),
        advanced=True,
    ),
    Parameter(
        "DEMAND_UNIT",
        CHOICE,
        translatable("Unit of the demand field"),
        translatable("Billing records are often in m³ a year."),
        choices=(
            ("l/s", translatable("Litres a second")),
            ("m3/h", translatable("m³ an hour")),
            ("m3/day", translatable("m³ a day")),
            ("m3/year", translatable("m³ a year")),
            ("m3/s", translatable("m³ a second")),
            ("gpm", translatable("US gallons a minute")),
        ),
        advanced=True,
    ),
    Parameter(
        "DEMAND_PER_PERSON",
        NUMBER,
        translatable("Demand per person (litres a day)"),
        translatable("For a consumer with no demand of its own: times its people, or once if they are not given."),
        advanced=True,
    ),
    Parameter(
        "TOTAL_DEMAND",
        NUMBER,
        translatable("Total demand (m³ a day)"),
        translatable("What your sources deliver, losses included. If given, all demands are scaled to it."),
        advanced=True,
    ),
    Parameter(
        "ROUGHNESS",
        NUMBER,
        translatable("Roughness of unknown materials (C)"),
        translatable("The Hazen-Williams C of the pipes that no field or table has a value for."),
        advanced=True,
    ),
    Parameter(
        "ROUGHNESS_FIELD",
        FIELD,
        translatable("Roughness field (C)"),
        translatable("Each pipe's own Hazen-Williams C. Where it is empty, a table by material and age is used."),
        layer="PIPES",
        advanced=True,
    ),
    Parameter(
        "ROUGHNESS_YEAR",
        NUMBER,
        translatable("Year for the pipes' roughness"),
        translatable("Metal and concrete pipes get rougher with age. Their age is counted in this year."),
        advanced=True,
    ),
    Parameter(
        "PATTERN",
        TEXT,
        translatable("Daily pattern of demand"),
        translatable("The demand in each hour from midnight: 24 numbers on any scale. Empty: that of a town of homes."),
        advanced=True,
    ),
    Parameter(
        "TANKS",
        LAYER,
        translatable("Tanks"),
        translatable(
            "The layer that holds the tanks' figures, which may be that of the sources. Each tank must be a source."
        ),
        shapes=("points", "polygons"),
        advanced=True,
    ),
    Parameter(
        "TANK_VOLUME_FIELD",
        FIELD,
        translatable("Field of a tank's volume (m³)"),
        translatable("Between empty and full. A source with no volume never runs empty."),
        layer="TANKS",
        advanced=True,
    ),
    Parameter(
        "TANK_BOTTOM_FIELD",
        FIELD,
        translatable("Field of a tank's bottom"),
        translatable("The level when empty, above the datum. Empty: the source's level less the depth."),
        layer="TANKS",
        advanced=True,
    ),
    Parameter(
        "TANK_DEPTH_FIELD",
        FIELD,
        translatable("Field of a tank's depth"),
        translatable("The depth of the water when the tank is full."),
        layer="TANKS",
        advanced=True,
    ),
    Parameter(
        "TANK_DEPTH",
        NUMBER,
        translatable("Usual depth of a tank (m)"),
        translatable("For the tanks whose depth is not given."),
        advanced=True,
    ),
    Parameter(
        "PUMPS",
        LAYER,
        translatable("Pumps"),
        translatable("Points on their pipes, or short lines drawn along them in the direction of flow."),
        shapes=("points", "lines"),
        advanced=True,
    ),
    Parameter(
        "PUMP_FILTER",
        CONDITION,
        translatable("Pumps that count"),
        translatable("For a layer that holds other things too. Empty: all count."),
        layer="PUMPS",
        advanced=True,
    ),
    Parameter(
        "PUMP_STANDBY",
        CONDITION,
        translatable("Pumps on standby"),
        translatable("They start only when the nearest tank is nearly empty."),
        layer="PUMPS",
        advanced=True,
    ),
    Parameter(
        "PUMP_FLOW_FIELD",
        FIELD,
        translatable("Field of a pump's flow (l/s)"),
        translatable("At the pump's duty point."),
        layer="PUMPS",
        advanced=True,
    ),
    Parameter(
        "PUMP_HEAD_FIELD",
        FIELD,
        translatable("Field of a pump's head (m)"),
        translatable("At the pump's duty point."),
        layer="PUMPS",
        advanced=True,
    ),
    Parameter(
        "PUMP_POWER_FIELD",
        FIELD,
        translatable("Field of a pump's power (kW)"),
        translatable(
            "What it gives to the water: the motor's power times the efficiency. For a pump with no flow and head."
        ),
        layer="PUMPS",
        advanced=True,
    ),
    Parameter(
        "REDUCING_VALVES",
        LAYER,
        translatable("Pressure-reducing valves"),
        translatable("Points on their pipes, or short lines drawn along them in the direction of flow."),
        shapes=("points", "lines"),
        advanced=True,
    ),
    Parameter(
        "REDUCING_FILTER",
        CONDITION,
        translatable("Pressure-reducing valves that count"),
        translatable("For a layer that holds other things too. Empty: all count."),
        layer="REDUCING_VALVES",
        advanced=True,
    ),
    Parameter(
        "SETTING_FIELD",
        FIELD,
        translatable("Field of a pressure-reducing valve's setting (m)"),
        translatable("The pressure that it holds downstream. Empty: enough to give the highest consumer 30 m."),
        layer="REDUCING_VALVES",
        advanced=True,
    ),
    Parameter(
        "CHECK_VALVES",
        CONDITION,
        translatable("Check valves"),
        translatable("The valves that pass water one way only. Empty: they are recognised by their type."),
        layer="VALVES",
        advanced=True,
    ),
    Parameter(
        "FLOW_DIRECTION_FIELD",
        FIELD,
        translatable("Field of a check valve's direction of flow"),
        translatable(
            "Degrees clockwise from north; or 1 for the direction in which its pipe is drawn, and -1 for the opposite. "
            "A valve that is drawn as a line needs none."
        ),
        layer="VALVES",
        advanced=True,
    ),
    Parameter(
        "STATION_TOLERANCE",
        NUMBER,
        translatable("Tolerance for pumps and control valves (m)"),
        translatable("One that is farther from every pipe is left out and listed as a problem."),
        advanced=True,
    ),
)
