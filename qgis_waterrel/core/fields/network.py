"""Fields that describe a network: what is where, what it is made of, and what is wrong with the data."""

from qgis_waterrel.core.fields.registry import define

ID = define("wr_id", str, "Id", "The link's or node's name. An EPANET id is kept as it is.")
FROM = define("wr_from", str, "From node", "The id of the node at the link's start.")
TO = define("wr_to", str, "To node", "The id of the node at the link's end.")
KIND = define("wr_kind", str, "Kind", "What the link, node or problem is.")
WEIGHT = define(
    "wr_weight",
    float,
    "Customers (or m of pipe)",
    "How much this counts in the indices: its customers or, in a network with none, its metres of pipe.",
)
LENGTH = define("wr_len_m", float, "Length (m)", "Length on the ground.")
PIPE = define("wr_pipe", int, "Pipe's feature id", "The feature of the pipe layer that this comes from.")
INNER = define(
    "wr_inner", bool, "Only holds a valve or consumer", "True for a node made only to hold a valve or a consumer."
)
SOURCE = define("wr_source", str, "Source or group", "The name of the source, or of its group. It names the zone.")
NAME = define("wr_name", str, "Own name", "What the utility calls the pipe, valve or source.")
STREET = define("wr_street", str, "Street", "The street that the pipe is in.")
NODE = define("wr_node", str, "Node", "The id of the node that the consumer draws from.")
SERVICE = define("wr_service", bool, "Service connection", "True for a link that was taken as a service connection.")
SPREAD = define(
    "wr_spread", bool, "Spread over its pipes", "True for an area whose people were spread over the pipes inside it."
)

MATERIAL = define("wr_mater", str, "Material", "The material, as WaterRel understood it.")
DIAMETER = define("wr_diam_mm", float, "Diameter (mm)", "The diameter, as WaterRel understood it.")
YEAR = define("wr_year", int, "Year laid", "The year of installation, as WaterRel understood it.")
RATE = define("wr_rate", float, "Failure rate (per km a year)", "Failures per kilometre per year.")
RATE_ORIGIN = define(
    "wr_origin", str, "Origin of the rate", "Where the rate came from: field, table, material or constant."
)
FAILURES = define("wr_fail_yr", float, "Failure flow (failures a year)", "Rate times length.")
MTBF = define("wr_mtbf_h", float, "Mean time between failures (h)", "Empty for what never fails.")
MTTR = define("wr_mttr_h", float, "Mean repair time (h)", "How long the water is off for one repair.")
OWN_AVAILABILITY = define("wr_avail", float, "Own availability (share of time)", "The share of time not under repair.")

LEVEL = define("wr_level", str, "Level", "How much the problem matters: error, warning or info.")
MESSAGE = define("wr_message", str, "Message", "What was found or done, and the remedy.")
LAYER = define("wr_layer", str, "Layer", "The input layer that this comes from.")
FEATURE = define("wr_feature", int, "Feature id", "The feature's id in its input layer.")
AFFECTED = define("wr_affect", float, "Pipe affected (m)", "The length of pipe whose results the problem can change.")
GAP = define("wr_gap_m", float, "Gap (m)", "The width of the gap, or the distance to the nearest pipe.")

PARAMETER = define("wr_param", str, "Parameter to set", "For a question about the data: the parameter that a Yes sets.")
VALUE = define("wr_value", str, "Value to set", "For a question: the value that a Yes gives it. Empty: clear it.")
BEFORE = define(
    "wr_before", float, "SAIDI now (minutes a year)", "For a question: SAIDI from isolation, as the data is read now."
)
AFTER = define(
    "wr_after", float, "SAIDI if so (minutes a year)", "For a question: SAIDI from isolation, if the answer is Yes."
)
