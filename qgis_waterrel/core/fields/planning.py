"""Fields of shut-offs, rankings, plans, crews and search orders."""

from qgis_waterrel.core.fields.registry import define

RANK = define("wr_rank", int, "Rank", "The place in the list: 1 comes first.")
REASON = define("wr_reason", str, "Reason", "Why the row is here, in plain words.")
ESTIMATE = define("wr_approx", bool, "Estimate", "True where the figure is an estimate, or its bounds are wide.")
EFFECT = define(
    "wr_effect",
    str,
    "Effect of the shut-off",
    "One of: inside, downstream; with a model also dry (connected, but no water) and low (low pressure).",
)
AFTER = define("wr_after_h", float, "Begins after (h)", "The hours from the start of the shut-off to its effect here.")

SAVED = define(
    "wr_saved",
    float,
    "Saving (customer-minutes a year)",
    "The customer-minutes saved by the measure, or if this never failed. Simultaneous failures are included.",
)
SAVED_PER_KM = define("wr_save_km", float, "Saving per km (customer-minutes a year)", "The saving over the length.")
JOINT = define(
    "wr_joint",
    float,
    "Due to simultaneous failures (share)",
    "The share of the saving that a study of one failure at a time would miss.",
)
EXTRA = define(
    "wr_extra",
    float,
    "Extra loss (customer-minutes a year)",
    "The customer-minutes added if the valve won't close, or lost only because both of a pair are down.",
)
SAIDI_CHANGE = define("wr_d_saidi", float, "Change in SAIDI (minutes a year)", "Negative where supply gets better.")
OTHER_SEGMENT = define("wr_seg_b", int, "Other segment", "The second of the pair, or the valve's other side.")
CUT_OFF = define(
    "wr_cut_off",
    float,
    "Isolated (customers, or m of pipe)",
    "Those whom only the pair together isolates, or whom a repair isolates when the valve won't close.",
)

MEASURE = define(
    "wr_measure", str, "Measure", "One of: valve, loop, renewal, opening, widening, storage, generator, standby, gap."
)
WORK = define("wr_work", str, "What to do", "The measure in words, without what it saves.")
NEW_VALVES = define("wr_new_vlv", int, "New valves", "How many valves the measure installs.")
COST = define("wr_cost", float, "Cost (your currency)", "What the measure costs, at the unit costs given.")
TOTAL_COST = define("wr_cost_to", float, "Cost so far (your currency)", "The cost of the plan up to this measure.")
CURRENCY = define("wr_currncy", str, "Currency", "The currency of the costs.")
WHERE = define("wr_where", str, "Street or district", "The street and the district, or else the supply zone.")
BREAKS_AVOIDED = define("wr_avoided", float, "Breaks avoided (a year)", "The old pipe's breaks less the new one's.")
REPAIRS_SAVED = define(
    "wr_rep_pv", float, "Repairs saved (present value)", "What the repairs of the breaks avoided would have cost."
)
KEY = define("wr_key", str, "Measure's key", "Copy it to strike the measure out, or to fix it, in the next plan.")
FIXED = define("wr_fixed", bool, "Already decided", "True for a measure that you fixed.")
SUMMARY = define("wr_plan", str, "About the plan", "For the report: the budget, the prices, and why the plan ends.")
UNCHOSEN = define("wr_others", str, "Kinds not chosen", "For the report: the best candidate of each kind not chosen.")
STEP = define("wr_step", int, "Measure's rank", "The measure of the plan that made or renewed this.")
PLANNED = define(
    "wr_planned",
    bool,
    "Planned pipe",
    "True for a new pipe of a plan. It serves nobody, so its length does not count in the indices.",
)

CREWS = define("wr_crews", int, "Crews", "The number of repair crews.")
DOWN = define("wr_down", int, "Elements down", "How many are under repair or waiting for a crew.")
PROBABILITY = define("wr_prob", float, "Probability", "The chance of this state, or that the fault is found here.")
NONE_DOWN = define("wr_p_none", float, "None down (share of time)", "The share of time with nothing to repair.")
MEAN_DOWN = define("wr_n_down", float, "Mean number down", "Those under repair and those waiting, on average.")
WAIT_CHANCE = define("wr_p_wait", float, "Chance of waiting", "The chance that a failure finds every crew busy.")
WAIT = define("wr_wait_h", float, "Mean wait (h)", "The wait for a crew, averaged over all failures.")
UTILISATION = define("wr_busy", float, "Utilisation (share of time)", "The share of its time that a crew is at work.")
MEETS_TARGET = define("wr_meets", bool, "Meets the target", "True where this many crews meet every target given.")

INSPECTION = define("wr_insp_h", float, "Inspection time (h)", "How long it takes to inspect the pipe.")
ELAPSED = define("wr_total_h", float, "Running time (h)", "The time spent once this pipe has been inspected.")
FOUND_BY = define("wr_found", float, "Found by now (probability)", "The chance of a find here or earlier in the order.")

# The values of EFFECT and MEASURE
INSIDE, DOWNSTREAM, DRY, LOW = "inside", "downstream", "dry", "low"
NEW_VALVE, LOOP, RENEWAL, OPENING = "valve", "loop", "renewal", "opening"
WIDENING, STORAGE, GENERATOR, STANDBY, GAP = "widening", "storage", "generator", "standby", "gap"
