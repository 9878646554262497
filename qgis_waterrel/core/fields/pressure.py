"""Fields that a study of pressure adds, beside the added minutes: pressures, reasons, limits and tanks."""

from qgis_waterrel.core.fields.registry import define

LOW_MINUTES = define(
    "wr_min_low",
    float,
    "Minutes at low pressure a year",
    "Time with water but under the required pressure, because of repairs. It is not part of the minutes without water.",
)
PRESSURE = define("wr_prs_m", float, "Lowest normal pressure (m)", "The lowest in normal operation, by the model.")
DRY_ANYWAY = define(
    "wr_dry_any",
    bool,
    "Insufficient pressure in normal operation",
    "True where the model has too little pressure even with no repair. Low pressure then adds no minutes there.",
)
REASON = define(
    "wr_why",
    str,
    "Why it loses water while connected",
    "The cause of most added minutes: too_thin (the alternative route lacks capacity or head), one_way (a pump or "
    "valve faces the other way), empty_tank, switched_off (a control keeps the alternative route closed), or "
    "high_point (that route climbs too high).",
)
WORST_SEGMENT = define(
    "wr_why_seg", int, "Segment most to blame for pressure", "The segment whose repair adds the most minutes here."
)
REPAIR_REASON = define(
    "wr_rep_why",
    str,
    "Why its repair stops connected customers' water",
    "The cause of most of what its repair adds: too_thin, one_way, empty_tank, switched_off or high_point.",
)
TRIAL = define(
    "wr_tried",
    str,
    "How its repair was tried",
    "One of: alone, in_group (harmless even with others shut), dead_end (needs no run), unsolved, untried (the time "
    "ran out), not_in_model.",
)
DOUBT = define(
    "wr_rsk_max",
    float,
    "Uncounted risk, at most (customer-minutes a year)",
    "What an unsolved or untried repair would add if it left everyone without water throughout.",
)
STORAGE = define(
    "wr_tank_h",
    float,
    "Storage in its worst repair (h)",
    "How long the tank lasts if that repair goes on. Empty if it outlasts 72 hours, or no repair draws it down.",
)
TANK_SEGMENT = define("wr_tank_sg", int, "Tank's worst repair (segment)", "The repair that empties the tank soonest.")
TANK_LEVELS = define(
    "wr_tank_lv",
    str,
    "Tank's level in its worst repair",
    "The start hour, the repair's hours, the usable depth (m) and volume (m³); then pairs of hour:metres.",
)

# The values of TRIAL
ALONE, IN_GROUP, DEAD_END = "alone", "in_group", "dead_end"
UNSOLVED, UNTRIED, NOT_IN_MODEL = "unsolved", "untried", "not_in_model"

STUDIED = (
    *(LOW_MINUTES, PRESSURE, DRY_ANYWAY, REASON, WORST_SEGMENT),
    *(REPAIR_REASON, TRIAL, DOUBT, STORAGE, TANK_SEGMENT, TANK_LEVELS),
)
