"""Fields that reports add: sums by area, the change between two runs, and the looped core of a zone."""

from qgis_waterrel.core.fields.registry import define

AREA = define("wr_area", str, "District", "The name of the polygon that the results are summed by.")
NEVER = define("wr_never", float, "Never supplied (share)", "The share of the customers that has no path to a source.")
BEFORE = define("wr_min_old", float, "Minutes without water a year, before", "In the earlier results.")
CHANGE = define("wr_d_min", float, "Change in minutes without water a year", "Negative where supply gets better.")
FREQUENCY_BEFORE = define("wr_frq_old", float, "Interruptions a year, before", "In the earlier results.")
GAINING = define("wr_gaining", float, "Better off (customers, or m of pipe)", "Those who gain over a minute a year.")
LOSING = define(
    "wr_losing",
    float,
    "Worse off (customers, or m of pipe)",
    "Those who lose a minute a year or more, or their path to a source.",
)

CORE_POLYNOMIAL = define(
    "wr_c_poly",
    str,
    "Looped core's polynomial",
    "The polynomial of the zone's rings alone, without the links that have no alternative route, and with chains "
    "merged.",
)
CORE_LIMIT = define(
    "wr_c_limit",
    float,
    "Looped core's limit reliability (probability)",
    "The link reliability above which the rings are more reliable than one link: the lower, the better they are "
    "meshed. Empty if there are too few rings to have one.",
)
CORE_LINKS = define("wr_c_links", int, "Looped core's links", "The links that count in the looped core's polynomial.")
CORE_EXACT = define("wr_c_exact", bool, "Looped core is exact", "False where its curve and limit are estimates.")
