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

CAUSE = define("wr_cause", str, "Cause", "The cause in words.")
GROUP = define(
    "wr_group", str, "Group of causes", "One of: breaks, planned, maintenance, events, other, ignore (not counted)."
)
RECORDED = define("wr_count", int, "Interruptions recorded", "Several rows of one interruption count once.")
SHARE = define("wr_share", float, "Share of customer-minutes", "From 0 to 1, of all that the log records.")
PER_YEAR = define("wr_per_yr", float, "Interruptions a year", "In the whole network, as recorded.")
AFFECTED = define("wr_cust", float, "Customers without water", "In one interruption, or the mean of several.")
PREDICTED_PER_YEAR = define("wr_p_peryr", float, "Predicted interruptions a year", "In the whole network.")
PREDICTED_AFFECTED = define(
    "wr_p_cust", float, "Predicted customers without water", "Those whom the network's shut-off cuts off."
)
PREDICTED_HOURS = define("wr_p_dur_h", float, "Predicted mean interruption (h)", "The mean over the customers.")
PREDICTED_SAIFI = define("wr_p_saifi", float, "Predicted SAIFI (interruptions a year)", "Counted as the record is.")
PREDICTED_SAIDI = define("wr_p_saidi", float, "Predicted SAIDI (minutes a year)", "Counted as the record is.")
PREDICTED_LOW = define(
    "wr_p_lo", float, "Predicted SAIDI, 95% from", "By chance, 1 in 40 records of this length would be lower."
)
PREDICTED_HIGH = define(
    "wr_p_hi", float, "Predicted SAIDI, 95% to", "By chance, 1 in 40 records of this length would be higher."
)
RECORD_YEAR = define("wr_log_yr", int, "Year", "The calendar year in which the interruptions began.")
INTERRUPTION = define("wr_event", int, "Interruption", "The rows of one interruption have the same number.")
USE = define("wr_use", str, "Use of the row", "counted, or why the row is not counted.")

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
