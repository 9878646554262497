"""The parameters that the dialogs and the command share: each one's name, kind, label and help, written once.

Defaults are not here. They come from the options classes, whose attribute is `Parameter.option`.
"""

from __future__ import annotations

from qgis_waterrel.core.language import translatable
from qgis_waterrel.inputs.definition import CHOICE, CONDITION, FIELD, LAYER, LAYERS, NUMBER, SWITCH, TABLE, Parameter
from qgis_waterrel.inputs.definition import RASTER as RASTER
from qgis_waterrel.inputs.definition import TEXT as TEXT

METRES_PER_UNIT = {"m": 1.0, "ft": 0.3048, "km": 1000.0, "mi": 1609.344, "cm": 0.01, "mm": 0.001, "in": 0.0254}
WIDEST_TOLERANCE_M = 100.0


_UNIT_NAMES = {
    "m": translatable("Metres"),
    "ft": translatable("Feet"),
    "km": translatable("Kilometres"),
    "mi": translatable("Miles"),
    "cm": translatable("Centimetres"),
    "mm": translatable("Millimetres"),
    "in": translatable("Inches"),
}
_TOO_FAR = translatable("One that is farther from every pipe is left out and listed as a problem.")
_BY_NODE = translatable("Ends with the same node id are joined, and ends with different ids are not.")
_BY_PIPE = translatable("The id of the pipe to attach to. Where it is empty, the nearest pipe is used.")
_LAST_RESORT = translatable("For the pipes that no field or table has a value for.")

LENGTH_FIELD = Parameter(
    "LENGTH_FIELD",
    FIELD,
    translatable("Length field"),
    translatable("Empty: lengths are measured on the map."),
    layer="PIPES",
    advanced=True,
)
LENGTH_UNIT = Parameter(
    "LENGTH_UNIT",
    CHOICE,
    translatable("Unit of the length field"),
    translatable("The log warns if the field is far longer or shorter than the lines."),
    choices=tuple(_UNIT_NAMES.items()),
    advanced=True,
)
MAP_UNIT = Parameter(
    "MAP_UNIT",
    CHOICE,
    translatable("Map unit of layers with no CRS"),
    translatable("Such as a CAD drawing in feet. A layer with a CRS is measured by that."),
    choices=tuple(_UNIT_NAMES.items()),
    advanced=True,
)
DIAMETER_UNIT = Parameter(
    "DIAMETER_UNIT",
    CHOICE,
    translatable("Unit of the diameter field"),
    translatable("For plain numbers. A value that names its unit, such as DN50 or 6 in, keeps it."),
    choices=tuple((unit, _UNIT_NAMES[unit]) for unit in ("mm", "in", "cm", "m")),
    advanced=True,
)

INPUT_LAYERS = (
    Parameter(
        "PIPES",
        LAYER,
        translatable("Pipes"),
        translatable("The pipes as they are drawn, in any CRS."),
        shapes=("lines",),
    ),
    Parameter(
        "SOURCES",
        LAYER,
        translatable("Sources"),
        translatable("Where water enters: intakes, wells, plants and tanks."),
        shapes=("points", "polygons"),
    ),
    Parameter(
        "VALVES",
        LAYER,
        translatable("Valves"),
        translatable("Isolation valves, as points, short lines or CAD symbols."),
        shapes=("points", "lines", "polygons"),
    ),
    Parameter(
        "CONSUMERS",
        LAYER,
        translatable("Consumers"),
        translatable("Meters, addresses or buildings. The people of a census area are spread over its pipes."),
        shapes=("points", "polygons"),
    ),
)
BUILDING = (
    Parameter(
        "TOLERANCE",
        NUMBER,
        translatable("Tolerance for joining pipe ends (m)"),
        translatable("How near another pipe a loose end must be to join it. The log says what a larger one would add."),
        most=WIDEST_TOLERANCE_M,
    ),
    Parameter(
        "PIPE_FILTER",
        CONDITION,
        translatable("Pipes that count"),
        translatable("Leave out abandoned and planned pipes. Empty: all count."),
        layer="PIPES",
    ),
    Parameter(
        "SOURCE_FILTER",
        CONDITION,
        translatable("Sources that count"),
        translatable("Leave out what gives no water. Empty: all count."),
        layer="SOURCES",
    ),
    Parameter(
        "VALVE_FILTER",
        CONDITION,
        translatable("Valves that count"),
        translatable("Leave out air and drain valves. Empty: all count."),
        layer="VALVES",
    ),
    Parameter(
        "VALVE_CLOSED",
        CONDITION,
        translatable("Valves that are normally closed"),
        translatable("No water passes them."),
        layer="VALVES",
    ),
    Parameter(
        "WEIGHT_FIELD",
        FIELD,
        translatable("Field of people or demand"),
        translatable("How much each consumer counts, such as people or demand. Empty: each counts as 1."),
        layer="CONSUMERS",
    ),
    Parameter(
        "VALVE_BROKEN",
        CONDITION,
        translatable("Valves that cannot be closed"),
        translatable("A repair beside one shuts off both its sides."),
        layer="VALVES",
        advanced=True,
    ),
    Parameter(
        "MORE_PIPES",
        LAYERS,
        translatable("More pipe layers"),
        translatable("Further lines of the same network. Fields of the same name, in any letter case, are one field."),
        shapes=("lines",),
        advanced=True,
    ),
    Parameter(
        "MORE_SOURCES",
        LAYERS,
        translatable("More source layers"),
        translatable("Wells, plants or tanks that are kept in other layers. All their features count."),
        shapes=("points", "polygons"),
        advanced=True,
    ),
    Parameter(
        "OUTLET_VALVES",
        SWITCH,
        translatable("Every pipe that leaves a source has a valve there"),
        translatable(
            "Valves inside a works are seldom drawn. Without them, a break on one outlet shuts off the others."
        ),
        advanced=True,
    ),
    Parameter(
        "SERVICES",
        LAYER,
        translatable("Service pipes"),
        translatable("A service says which main feeds its consumer, and its breaks shut no main."),
        shapes=("lines",),
        advanced=True,
    ),
    Parameter(
        "SERVICE_PIPES",
        CONDITION,
        translatable("Pipes that are services"),
        translatable("For service pipes that are in the same layer as the mains."),
        layer="PIPES",
        advanced=True,
    ),
    Parameter(
        "CONSUMER_PIPES",
        CONDITION,
        translatable("Pipes that may take consumers"),
        translatable("Leave out trunk mains. Empty: any pipe may."),
        layer="PIPES",
        advanced=True,
    ),
    Parameter("VALVE_TOLERANCE", NUMBER, translatable("Tolerance for valves (m)"), _TOO_FAR, advanced=True),
    Parameter("SOURCE_TOLERANCE", NUMBER, translatable("Tolerance for sources (m)"), _TOO_FAR, advanced=True),
    Parameter("CONSUMER_TOLERANCE", NUMBER, translatable("Tolerance for consumers (m)"), _TOO_FAR, advanced=True),
    Parameter(
        "JOIN_VERTICES",
        SWITCH,
        translatable("Join lines at shared inner vertices"),
        translatable("For layers in which pipes that meet share a vertex but are not split there."),
        advanced=True,
    ),
    Parameter(
        "JOIN_CROSSINGS",
        SWITCH,
        translatable("Join lines wherever they cross"),
        translatable("Only for layers in which no pipe passes over another: a false join makes supply look safer."),
        advanced=True,
    ),
    LENGTH_FIELD,
    LENGTH_UNIT,
    MAP_UNIT,
    Parameter(
        "SOURCE_GROUP_FIELD",
        FIELD,
        translatable("Source group field"),
        translatable("Sources with the same value share one supply zone, which takes that name."),
        layer="SOURCES",
        advanced=True,
    ),
    Parameter(
        "PIPE_NAME_FIELD",
        FIELD,
        translatable("Pipe name field"),
        translatable("Your own id for each pipe, for reports. Empty: a field such as pipe_id, name or id."),
        layer="PIPES",
        advanced=True,
    ),
    Parameter(
        "STREET_FIELD",
        FIELD,
        translatable("Street field"),
        translatable("The street of each pipe, for reports. Empty: a field such as street."),
        layer="PIPES",
        advanced=True,
    ),
    Parameter(
        "SOURCE_NAME_FIELD",
        FIELD,
        translatable("Source name field"),
        translatable("What you call each source. Empty: a field such as name or id."),
        layer="SOURCES",
        advanced=True,
    ),
    Parameter(
        "VALVE_NAME_FIELD",
        FIELD,
        translatable("Valve name field"),
        translatable(
            "What your crews call each valve, for shut-off lists. Empty: a field such as valve_id, name or id."
        ),
        layer="VALVES",
        advanced=True,
    ),
    Parameter(
        "VALVE_DIAMETER_FIELD",
        FIELD,
        translatable("Valve diameter field"),
        translatable("A valve on a tee goes on the pipe of its own size. Empty: it closes the branch."),
        layer="VALVES",
        advanced=True,
    ),
    Parameter("FROM_NODE_FIELD", FIELD, translatable("From-node field"), _BY_NODE, layer="PIPES", advanced=True),
    Parameter("TO_NODE_FIELD", FIELD, translatable("To-node field"), _BY_NODE, layer="PIPES", advanced=True),
    Parameter(
        "PIPE_ID_FIELD",
        FIELD,
        translatable("Pipe id field"),
        translatable("The id by which valves and consumers name their pipe. Empty: the feature id."),
        layer="PIPES",
        advanced=True,
    ),
    Parameter(
        "VALVE_PIPE_FIELD", FIELD, translatable("Field of a valve's pipe id"), _BY_PIPE, layer="VALVES", advanced=True
    ),
    Parameter(
        "CONSUMER_PIPE_FIELD",
        FIELD,
        translatable("Field of a consumer's pipe id"),
        _BY_PIPE,
        layer="CONSUMERS",
        advanced=True,
    ),
)
RATES = (
    Parameter(
        "MATERIAL_FIELD",
        FIELD,
        translatable("Material field"),
        translatable("Picks the row of your rate table, or the built-in rate."),
        layer="PIPES",
    ),
    Parameter(
        "DIAMETER_FIELD",
        FIELD,
        translatable("Diameter field"),
        translatable("Picks the row of your rate table, and the built-in repair time: wider pipes take longer."),
        layer="PIPES",
    ),
    Parameter(
        "YEAR_FIELD",
        FIELD,
        translatable("Field of the year laid"),
        translatable("A year or a date. It picks the row of your rate table."),
        layer="PIPES",
    ),
    Parameter(
        "RATE_FIELD",
        FIELD,
        translatable("Failure rate field (per km a year)"),
        translatable("Each pipe's own rate. Where it is empty, a table or the constant is used. 0 means never fails."),
        layer="PIPES",
    ),
    Parameter(
        "RATE_TABLE",
        TABLE,
        translatable("Rate table"),
        translatable(
            "A spreadsheet or CSV file, or rates fitted from your break records. It has the columns material and "
            "rate (per km a year) and, if you need them, diameter_from, diameter_to, year_from, year_to and repair_h."
        ),
    ),
    Parameter("RATE", NUMBER, translatable("Constant failure rate (per km a year)"), _LAST_RESORT),
    Parameter("MTTR", NUMBER, translatable("Constant repair time (h)"), _LAST_RESORT),
    Parameter(
        "MTTR_FIELD",
        FIELD,
        translatable("Repair time field (h)"),
        translatable(
            "Each pipe's own hours without water for one repair. Where it is empty, a table or the constant is used."
        ),
        layer="PIPES",
        advanced=True,
    ),
    DIAMETER_UNIT,
    Parameter(
        "BUILT_IN",
        SWITCH,
        translatable("Use the built-in rates and repair times"),
        translatable("Off: the pipes that your own fields and table don't cover take the constants."),
        advanced=True,
    ),
)
ZONES = (
    Parameter(
        "ZONES",
        LAYER,
        translatable("Your own zones"),
        translatable("Polygons such as pressure zones or districts. Leave empty for a zone around each source."),
        shapes=("polygons",),
        attribute="areas",
    ),
    Parameter(
        "ZONE_NAME_FIELD",
        FIELD,
        translatable("Field that names your zones"),
        translatable("Polygons with the same name make one zone."),
        layer="ZONES",
        attribute="area_field",
    ),
    Parameter(
        "ZONE_FIELD",
        FIELD,
        translatable("Field of the pipes that holds their zone"),
        translatable("Use this in place of polygons."),
        layer="PIPES",
        attribute="field",
    ),
)
POLYNOMIALS = (
    Parameter(
        "MIN_DIAMETER",
        NUMBER,
        translatable("Polynomials: trunk mains only, from this diameter (mm)"),
        translatable("Leave empty to use all pipes."),
        attribute="least_diameter_mm",
    ),
    Parameter(
        "LOOPED_CORE",
        SWITCH,
        translatable("Polynomials: looped core only"),
        translatable("Removes dead ends and merges chains of links. Without this, one dead end makes the limit 1."),
    ),
    Parameter(
        "CRITERION",
        CHOICE,
        translatable("Polynomials: a zone works when"),
        translatable("The two differ only in a zone with several sources."),
        choices=(
            (False, translatable("All its nodes are connected")),
            (True, translatable("Every node reaches a source")),
        ),
        attribute="to_source",
    ),
)
ACCURACY = (
    Parameter(
        "ACCURACY",
        NUMBER,
        translatable("Accuracy wanted (minutes a year)"),
        translatable("How close the lower and upper bounds of each result should be. They hold at any setting."),
        attribute="accuracy_min",
        advanced=True,
    ),
    Parameter(
        "TIME_LIMIT",
        NUMBER,
        translatable("Time allowed for the calculation (s)"),
        translatable("When it runs out, the tool answers with what it has, and the log says so."),
        attribute="seconds",
        advanced=True,
    ),
)

TCV_AS_VALVES = Parameter(
    "TCV_AS_VALVES",
    SWITCH,
    translatable("Take TCVs as isolation valves"),
    translatable("For models in which throttle control valves stand for the valves that are shut for a repair."),
)

BY_NAME = {each.name: each for each in (*INPUT_LAYERS, *BUILDING, *RATES, TCV_AS_VALVES)}
