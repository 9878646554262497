"""Colours, for the reports and the QGIS styles alike. All can be told apart with any common colour blindness."""

INK, MUTED, RULE = "#1c2733", "#5d6b79", "#e1e6eb"

# Okabe and Ito's set
BLUE, ORANGE, GREEN, RED, PINK, SKY = "#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9"
YELLOW = "#f0e442"
# In none of the ramps, for what is drawn over them: purples for a shut-off, greens for a plan
VIOLET, LILAC, MAGENTA, SAND = "#7a1fe0", "#d2b0ff", "#ff2fb3", "#ffe9b8"
LIME, LEAF, CYAN, TEAL, PINE = "#00d68f", "#b6f23a", "#7df3ff", "#0098a6", "#00694d"
SERIES = (BLUE, RED, GREEN, ORANGE, PINK, SKY)
CATEGORIES = (*SERIES, "#332288", "#999933", "#882255", "#44aa99")

# From good to bad. The lines also grow wider, so that a grey printer keeps the order.
SUPPLY_RAMP = ("#92c5e8", "#3a8cc9", "#f0b429", "#e8702a", "#b81d3e", "#5c0a3c")
FAILURE_RAMP = ("#bfd98a", "#7fc497", "#3aa6ad", "#2479b5", "#28479c", "#141b5c")
RISK_RAMP = ("#d3cfe0", "#f5bd6b", "#ee8445", "#d1453f", "#94195f", "#42094f")
SAVING_RAMP = ("#d5dadf", "#b8e0a8", "#7cc47f", "#38a169", "#0b7348", "#00432a")
ADDED_RAMP = ("#c5d5e0", "#fbb9d0", "#f478b4", "#dc3497", "#a3017a", "#49006a")
CHANGE_RAMP = ("#08519c", "#6baed6", "#cfd4d9", "#f19a4d", "#b33806")

NEVER_SUPPLIED, NO_VALUE = "#000000", "#c9ced4"


def darker(colour: str) -> str:
    """The same hue, dark enough for text."""
    return "#" + bytes(round(0.62 * level) for level in bytes.fromhex(colour[1:])).hex()
