"""The parameters of a pressure study, for the dialogs and the command. See `inputs.parameters`."""

from qgis_waterrel.core.language import translatable
from qgis_waterrel.inputs.parameters import NUMBER, SWITCH, TEXT, Parameter

PRESSURE = (
    Parameter(
        "DRY_PRESSURE",
        NUMBER,
        translatable("No water under this pressure (m)"),
        translatable("In metres of water: 10 m is about 1 bar, or 14 psi."),
    ),
    Parameter(
        "FULL_PRESSURE",
        NUMBER,
        translatable("Required pressure (m)"),
        translatable(
            "For pressure-dependent demand: under it, customers draw less, and the time counts as low pressure."
        ),
    ),
    Parameter(
        "START_HOURS",
        TEXT,
        translatable("Hours at which a repair starts"),
        translatable("Counted from the start of the model's run, and taken as equally likely. More hours take longer."),
        advanced=True,
    ),
    Parameter(
        "EXHAUSTIVE",
        SWITCH,
        translatable("Try every segment alone (slow)"),
        translatable("Otherwise dead ends are skipped, and far-apart segments share a run until one does harm."),
        advanced=True,
    ),
    Parameter(
        "PRESSURE_TIME_LIMIT",
        NUMBER,
        translatable("Time allowed for the hydraulic runs (s)"),
        translatable(
            "The riskiest repairs come first. If the time runs out, the log says how much the rest could add."
        ),
        attribute="seconds",
        advanced=True,
    ),
    Parameter(
        "WORKERS",
        NUMBER,
        translatable("Processes for the hydraulic runs"),
        translatable("0 uses every core, up to 8. The results are the same with any number."),
        most=256,
        advanced=True,
    ),
)
