"""The parameters of planned work, events and switching, for the dialogs and the command. See `inputs.parameters`."""

from qgis_waterrel.core.language import translatable
from qgis_waterrel.inputs.parameters import CONDITION, NUMBER, TABLE, Parameter
from qgis_waterrel.outages.options import HIGHEST_PLANNED_RATE
from qgis_waterrel.pressure.options import LONGEST_HOURS

OUTAGES = (
    Parameter(
        "EVENTS",
        TABLE,
        translatable("Events table (pumps, sources, power)"),
        translatable(
            "A spreadsheet or CSV file with a row for each thing that stops, and the columns name, cause, stops, "
            "per_year and hours. 'Draft an events table' writes a first one. Empty: no events are counted."
        ),
    ),
    Parameter(
        "PLANNED_RATE",
        NUMBER,
        translatable("Planned shut-offs (per km a year)"),
        translatable("Your planned shut-offs in a year, divided by the km of pipe. Empty: they are not counted."),
        most=HIGHEST_PLANNED_RATE,
    ),
    Parameter(
        "PLANNED_HOURS",
        NUMBER,
        translatable("Duration of a planned shut-off (h)"),
        translatable("How long the water is off for one planned job."),
        most=LONGEST_HOURS,
    ),
    Parameter(
        "SWITCH_HOURS",
        NUMBER,
        translatable("Time to open closed valves (h)"),
        translatable(
            "After this time, crews have opened the normally closed valves that bring water back. Empty: closed "
            "valves stay closed."
        ),
        most=LONGEST_HOURS,
    ),
    Parameter(
        "VALVE_LOCKED",
        CONDITION,
        translatable("Closed valves that must never be opened"),
        translatable("Such as those between pressure zones. Empty: crews may open any closed valve."),
        layer="VALVES",
        advanced=True,
    ),
)

# The parameters of `hydraulic_model.parameters` that events use even with no model
TANKS_AND_PUMPS = ("TANKS", "TANK_VOLUME_FIELD", "PUMPS", "PUMP_FILTER", "STATION_TOLERANCE")
EQUIPMENT = (*TANKS_AND_PUMPS, "DEMAND_FIELD", "DEMAND_UNIT", "DEMAND_PER_PERSON", "TOTAL_DEMAND")
