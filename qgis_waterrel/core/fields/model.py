"""Fields that tie LINKS and NODES to an EPANET model, and those of a blackout."""

from qgis_waterrel.core.fields.registry import define

INP_ID = define("wr_inp_id", str, "Link of the EPANET file", "The model's link that this is a piece of.")
HEIGHT = define("wr_height", float, "Ground height (m)", "The height that the model gives the node.")
DEMAND = define("wr_demand", float, "Mean demand (l/s)", "The demand that the model gives the node.")

DRY_HOURS = define(
    "wr_dry_h", float, "Hours without water on the worst day", "In the blackout, with no generators. An estimate."
)
DRY_HOURS_AFTER = define(
    "wr_dry_gen",
    float,
    "Hours without water, with generators",
    "On the worst day of the blackout. For a generator: the average, with it and those before it in place.",
)
DRY_FROM = define(
    "wr_dry_at", float, "First without water after (h)", "Counted from the start of the first day of the blackout."
)
DRY_SHARE = define("wr_dry_pct", float, "Customers who lose water (%)", "At some time in the blackout.")
WATER_HOURS = define("wr_water_h", float, "Hours with water", "The length of the times with water, added up.")
WATER_TIMES = define(
    "wr_water",
    str,
    "Times with water",
    "When at least 90% of the area's customers have water on its worst day, to the quarter of an hour.",
)
POWER = define(
    "wr_kw",
    float,
    "Power needed (kW)",
    "The most that the station's pumps draw while the grid is off. Starting a motor takes more. Empty for a source.",
)
ENERGY = define("wr_kwh_day", float, "Energy (kWh a day)", "What the generator supplies, as a mean over the days.")
HOURS_SAVED = define(
    "wr_saved_h", float, "Hours a day saved", "For the average customer, with the generators before it in place."
)
