"""Fields that hold results: segments, supply and zones."""

from qgis_waterrel.core.fields.registry import define

SEGMENT = define("wr_seg", int, "Segment", "The valve segment: what is shut off together for one repair.")
VALVES = define(
    "wr_valves", int, "Valves to close", "The open valves around the segment that have water on their far side."
)
LOST = define(
    "wr_lost",
    float,
    "Cut off by its repair (customers, or m of pipe)",
    "The customers who are without water while this alone is repaired, including those downstream.",
)
RISK = define(
    "wr_risk",
    float,
    "Risk (customer-minutes, or metre-minutes, a year)",
    "The customers cut off by its repair, times the minutes of repair a year.",
)

STATUS = define(
    "wr_status",
    str,
    "Supply status",
    "One of: supplied, partly_supplied (a drawn pipe), never_supplied, left_out, no_sources.",
)
SUPPLY = define("wr_supply", float, "Supply availability (share of time)", "The long-run share of time with water.")
UNAVAILABILITY = define(
    "wr_unav",
    float,
    "Unavailability (share of time)",
    "The long-run share of time without water, simultaneous failures included.",
)
UNAVAILABILITY_LOW = define(
    "wr_unav_lo",
    float,
    "Unavailability, lower bound (share of time)",
    "The true value is proven to be no less. After a simulation: the 95% limit.",
)
UNAVAILABILITY_HIGH = define(
    "wr_unav_hi",
    float,
    "Unavailability, upper bound (share of time)",
    "The true value is proven to be no more. After a simulation: the 95% limit.",
)
FREQUENCY = define("wr_freq", float, "Interruptions a year", "How often the water goes off.")
MINUTES = define("wr_min_yr", float, "Minutes without water a year", "Unavailability times the minutes in a year.")
DURATION = define("wr_dur_h", float, "Mean interruption (h)", "How long the water stays off, on average.")

WIDE = define(
    "wr_wide",
    bool,
    "Bounds are wide",
    "True where the calculation could not get within 1% of the true value. The figures shown are then too low.",
)
ADDED_MINUTES = define(
    "wr_min_prs",
    float,
    "Added by pressure (minutes a year)",
    "Estimated minutes without water through insufficient pressure, while still connected to a source. They are "
    "included in wr_min_yr.",
)
ADDED_FREQUENCY = define(
    "wr_frq_prs",
    float,
    "Added by pressure (interruptions a year)",
    "Estimated interruptions through insufficient pressure, while still connected to a source. They are included in "
    "wr_freq.",
)
ADDED_LOST = define(
    "wr_lst_prs",
    float,
    "Without pressure during its repair (customers, or m of pipe)",
    "The estimated customers who stay connected and get no water, as a mean over the repair. Included in wr_lost.",
)
NETWORK = define(
    "wr_net",
    str,
    "Network's stamp",
    "The same on the links and nodes that belong together. Leave it empty on new ones.",
)
FINGERPRINT = define(
    "wr_inputs",
    str,
    "Fingerprint of the inputs",
    "Made from all that the results depend on. By it, later tools know that the layers have been edited since.",
)
CAUSE_DATA = define(
    "wr_causes",
    str,
    "Details of the causes (packed)",
    "What each repair or event costs each customer, for later tools. If the field is deleted, the totals still hold.",
)
WEIGHT_NAME = define(
    "wr_wt_name",
    str,
    "What is counted as customers",
    "The field that gave the number of people, or the demand. Empty where each consumer counts 1.",
)

ZONE = define("wr_zone", str, "Zone", "The supply zone.")
ZONE_TO = define("wr_zone_to", str, "Zone at the far end", "On a tie between two zones, the zone at the link's end.")
SPLIT = define("wr_split", float, "Boundary (share of the link)", "On a tie, how far along it the zones meet.")
NODES = define("wr_nodes", int, "Nodes", "The nodes that count in the zone's polynomial.")
LINKS = define("wr_links", int, "Links", "The links that count in the zone's polynomial, or that the segment holds.")
RINGS = define("wr_rings", int, "Rings", "The number of independent loops.")
PIECES = define("wr_pieces", int, "Pieces", "The zone's unconnected pieces. With more than one it is never connected.")
TREES = define("wr_trees", str, "Spanning trees", "The ways to connect the zone with no link to spare.")
STATES = define("wr_states", str, "Working states", "The combinations of failed links that leave the zone connected.")
POLYNOMIAL = define(
    "wr_poly",
    str,
    "Reliability polynomial",
    "The chance that the zone is connected when each link is up with chance r.",
)
EXACT = define("wr_exact", bool, "Exact", "False where the zone was too hard, and its curve is an estimate.")
LIMIT = define(
    "wr_r_limit",
    float,
    "Limit reliability (probability)",
    "The link reliability above which the zone as a whole is more reliable than one link. 1 if there is none.",
)
CONNECTED = define(
    "wr_r_conn",
    float,
    "All nodes connected (probability)",
    "The chance that the zone is connected, with each link at its own availability.",
)
ERROR = define(
    "wr_r_error", float, "Error of the estimate (probability)", "With 95% confidence, the estimate is this close."
)
SAIFI = define("wr_saifi", float, "SAIFI (interruptions a year)", "The weighted mean of interruptions a year.")
SAIDI = define("wr_saidi", float, "SAIDI (minutes a year)", "The weighted mean of minutes without water a year.")
CAIDI = define("wr_caidi", float, "CAIDI (minutes)", "The mean length of an interruption: SAIDI over SAIFI.")
ASAI = define("wr_asai", float, "ASAI (share of time)", "The weighted mean share of time with water.")
BASIS = define("wr_basis", str, "Weighted by", "What the indices are weighted by: consumers or length.")

# The values of STATUS and BASIS
SUPPLIED, NEVER_SUPPLIED, LEFT_OUT, NO_SOURCES = "supplied", "never_supplied", "left_out", "no_sources"
PARTLY_SUPPLIED = "partly_supplied"
BY_CONSUMERS, BY_LENGTH = "consumers", "length"
