"""Fields of planned work, events and switching, and those three causes."""

from qgis_waterrel.core.fields.causes import CauseKind, define_cause
from qgis_waterrel.core.fields.model import DEMAND
from qgis_waterrel.core.fields.registry import define
from qgis_waterrel.core.language import translatable

VOLUME = define("wr_volume", float, "Tank volume (m³)", "Between empty and full. A source with none never runs empty.")
PUMPS = define("wr_pump", str, "Pumps", "The names of the pumps on this link, with semicolons between.")
LOCKED = define("wr_locked", bool, "Must never be opened", "True for a closed valve that crews may not open.")

PLANNED_MINUTES = define(
    "wr_min_pln", float, "Planned work (minutes a year)", "The estimated time without water due to planned shut-offs."
)
PLANNED_FREQUENCY = define(
    "wr_frq_pln", float, "Planned work (interruptions a year)", "The estimated interruptions due to planned shut-offs."
)
EVENT_MINUTES = define(
    "wr_min_evt", float, "Events (minutes a year)", "The estimated time without water due to the events table."
)
EVENT_FREQUENCY = define(
    "wr_frq_evt", float, "Events (interruptions a year)", "The estimated interruptions due to the events table."
)
SWITCHED_MINUTES = define(
    "wr_min_swi",
    float,
    "Switching (minutes a year)",
    "Negative: the time that opening closed valves takes off the repair of pipe breaks.",
)
SWITCHED_FREQUENCY = define(
    "wr_frq_swi", float, "Switching (interruptions a year)", "Always 0: switching only shortens interruptions."
)
SWITCHED_LOST = define(
    "wr_lst_swi",
    float,
    "Restored by switching (customers, or m of pipe)",
    "Negative: those who get water back during this segment's repair, as a mean over the repair.",
)

FIRST_WITHOUT = define(
    "wr_first_h",
    float,
    "First without water after (h)",
    "The hours until the first customer has no water, with no backup.",
)
ACTION = define("wr_action", str, "What to do", "close or open. Close all that are listed before you open any.")
RESTORED = define(
    "wr_restore", float, "Get water back (customers, or m of pipe)", "Those who get water back through this valve."
)
RESTORED_BY = define("wr_back_by", str, "Water back through valve", "The closed valve that brings water back here.")

# The values of ACTION
CLOSE, OPEN = "close", "open"

PLANNED = define_cause(
    CauseKind(
        "planned",
        translatable("Planned work"),
        PLANNED_MINUTES,
        PLANNED_FREQUENCY,
        inputs=(LOCKED,),
        recount="qgis_waterrel.outages.study:recount_planned",
    )
)
EVENTS = define_cause(
    CauseKind(
        "events",
        translatable("Stops of pumps, sources and power"),
        EVENT_MINUTES,
        EVENT_FREQUENCY,
        inputs=(LOCKED, VOLUME, DEMAND, PUMPS),
        recount="qgis_waterrel.outages.study:recount_events",
    )
)
SWITCHING = define_cause(
    CauseKind(
        "switching",
        translatable("Opening closed valves"),
        SWITCHED_MINUTES,
        SWITCHED_FREQUENCY,
        SWITCHED_LOST,
        inputs=(LOCKED,),
        recount="qgis_waterrel.outages.study:recount_switching",
    )
)
