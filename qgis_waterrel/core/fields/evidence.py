"""Fields of fitted rates, fitted laws and simulations."""

from qgis_waterrel.core.fields.registry import define

COHORT = define(
    "wr_cohort", str, "Level of the cohort", "How finely the row divides the pipes: all, material, diameter or decade."
)
BREAKS = define("wr_breaks", int, "Breaks counted", "The breaks in the period that were not set aside.")
EXPOSURE = define("wr_km_yr", float, "Exposure (km-years)", "Length times the years in service within the period.")
OBSERVED = define(
    "wr_obs", float, "Observed rate (per km a year)", "Breaks over exposure, before any shrinking or projection."
)
OBSERVED_LOW = define(
    "wr_obs_lo", float, "Observed rate, lower limit (per km a year)", "The lower end of the 95% interval."
)
OBSERVED_HIGH = define(
    "wr_obs_hi", float, "Observed rate, upper limit (per km a year)", "The upper end of the 95% interval."
)
COHORT_RATE = define(
    "wr_rate_co",
    float,
    "Cohort's rate (per km a year)",
    "The rate of pipes of this material, diameter class and decade.",
)
RATE_LOW = define(
    "wr_rate_lo", float, "Failure rate, lower limit (per km a year)", "The lower end of the 95% interval."
)
RATE_HIGH = define(
    "wr_rate_hi", float, "Failure rate, upper limit (per km a year)", "The upper end of the 95% interval."
)
LEVEL_LOW = define(
    "wr_lvl_lo",
    float,
    "Likely level, low (× the rate)",
    "One time in twenty, the whole network's rates over the next three years are under this multiple of the fitted.",
)
LEVEL_HIGH = define(
    "wr_lvl_hi",
    float,
    "Likely level, high (× the rate)",
    "One time in twenty, the whole network's rates over the next three years are over this multiple of the fitted.",
)
RATE_SCATTER = define(
    "wr_rate_cv",
    float,
    "Uncertainty of one pipe's rate (σ over the rate)",
    "How far a single pipe's true rate may be from the fitted one, if its cohort's is right.",
)
COHORT_SCATTER = define(
    "wr_coh_cv",
    float,
    "Uncertainty of a cohort's rate (σ over the rate)",
    "How far the true rate of all pipes of this material and diameter class may be from the fitted one.",
)
SPREAD = (LEVEL_LOW, LEVEL_HIGH, RATE_SCATTER, COHORT_SCATTER)
GROWTH = define(
    "wr_growth", float, "Growth of the rate (% a year)", "How fast the same pipes' rate rose over the period."
)
OUTCOME = define("wr_outcome", str, "Outcome", "Whether the break record was counted and, if not, why.")
REPAIR_TIME = define(
    "wr_fix_h", float, "Repair time (h)", "From the record's start to its end, where that is plausible."
)

LAW = define("wr_law", str, "Distribution", "One of: normal, lognormal, exponential, weibull, gamma.")
METHOD = define("wr_method", str, "Method", "How the distribution was fitted: likelihood or paper.")
SCALE = define(
    "wr_scale",
    float,
    "Scale (the field's unit)",
    "The mean of a normal or exponential distribution, the median of a lognormal one, the scale of the others.",
)
SHAPE = define(
    "wr_shape",
    float,
    "Shape",
    "σ of a normal distribution, σ of the logarithm for a lognormal one, the shape of the others.",
)
MEAN = define("wr_mean", float, "Mean (the field's unit)", "The mean of the fitted distribution.")
SD = define("wr_sd", float, "σ (the field's unit)", "The standard deviation of the fitted distribution.")
VARIATION = define("wr_cv", float, "Coefficient of variation", "σ over the mean.")
AIC = define("wr_aic", float, "Akaike's criterion", "The lower, the better the fit. A difference under 2 means little.")
KOLMOGOROV = define(
    "wr_ks_d", float, "Kolmogorov's D", "The largest gap between the sample's distribution and the fitted one."
)
CRITICAL = define(
    "wr_ks_crit",
    float,
    "Critical D",
    "The classical limit for D. It is too lenient for a distribution fitted to the same sample.",
)
BOOTSTRAP_P = define(
    "wr_ks_p",
    float,
    "Bootstrap p-value",
    "How often a sample drawn from the distribution, and fitted in the same way, gives as large a D.",
)
PEARSON = define("wr_chi2", float, "Pearson's χ²", "The sum of (observed − expected)² / expected over the classes.")
FREEDOM = define(
    "wr_chi2_df", int, "Degrees of freedom", "Of Pearson's test. Empty when the sample is too small for it."
)
PEARSON_P = define("wr_chi2_p", float, "Pearson's p-value", "The chance of as large a χ² if the distribution is right.")
REJECTED = define(
    "wr_reject", bool, "Rejected", "True when the bootstrap p-value is at or under the significance level."
)

YEARS = define(
    "wr_years",
    int,
    "Years simulated",
    "Present where the supply figures are estimates from a simulation, with 95% intervals.",
)
FREQUENCY_LOW = define("wr_freq_lo", float, "Interruptions a year, lower limit", "The lower end of the 95% interval.")
FREQUENCY_HIGH = define("wr_freq_hi", float, "Interruptions a year, upper limit", "The upper end of the 95% interval.")
DURATION_LOW = define("wr_dur_lo", float, "Mean interruption, lower limit (h)", "The lower end of the 95% interval.")
DURATION_HIGH = define("wr_dur_hi", float, "Mean interruption, upper limit (h)", "The upper end of the 95% interval.")
BAD_YEAR = define(
    "wr_bad_yr",
    float,
    "Bad year (minutes without water)",
    "One year in twenty is worse. Empty after fewer than 20 years.",
)
LONG_MINUTES = define(
    "wr_min_3h",
    float,
    "Minutes a year in long interruptions",
    "The whole of every interruption of three hours or more.",
)
EXACT_UNAVAILABILITY = define(
    "wr_unav_ex",
    float,
    "Engine's unavailability (share of time)",
    "The lower bound that the engine gives, with crews unlimited and valves sound.",
)
SIMULATED = (
    YEARS,
    FREQUENCY_LOW,
    FREQUENCY_HIGH,
    DURATION_LOW,
    DURATION_HIGH,
    BAD_YEAR,
    LONG_MINUTES,
    EXACT_UNAVAILABILITY,
)
