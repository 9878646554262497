"""The parameters of break records within an assessment, for the dialogs and the command. See `inputs.parameters`."""

from qgis_waterrel.core.language import translatable
from qgis_waterrel.inputs.parameters import CHOICE, CONDITION, FIELD, LAYER, NUMBER, Parameter

_PERIOD = translatable("Only years in which every break was recorded should count. Empty: inferred from the records.")

RECORDS = (
    Parameter(
        "BREAKS",
        LAYER,
        translatable("Break records"),
        translatable("Points, or a table with the pipes' ids. Failure rates are then fitted to them in the same run."),
        shapes=("points", "table"),
    ),
    Parameter(
        "BREAK_DATE_FIELD",
        FIELD,
        translatable("Date of the break"),
        translatable("A date, a date as text, a year, or milliseconds since 1970."),
        layer="BREAKS",
        attribute="date_field",
    ),
    Parameter(
        "BREAK_FILTER",
        CONDITION,
        translatable("Breaks that count"),
        translatable("Leave out cancelled records and leaks on service pipes. Empty: all count."),
        layer="BREAKS",
        advanced=True,
    ),
    Parameter(
        "BREAK_PIPE_FIELD",
        FIELD,
        translatable("Field of a break's pipe id"),
        translatable("Choose both id fields to match by id. A break with no id is matched to the nearest pipe."),
        layer="BREAKS",
        advanced=True,
    ),
    Parameter(
        "BREAK_TOLERANCE",
        NUMBER,
        translatable("Tolerance for breaks (m)"),
        translatable("A break with no id that is farther than this from every pipe is set aside."),
        advanced=True,
    ),
    Parameter(
        "DATE_ORDER",
        CHOICE,
        translatable("Order of day and month"),
        translatable("Needed only when every date could be read either way. The tool then stops and asks."),
        choices=(
            (None, translatable("Tell from the values")),
            ("dmy", translatable("Day first (31/12/2020)")),
            ("mdy", translatable("Month first (12/31/2020)")),
        ),
        advanced=True,
    ),
    Parameter(
        "REPEAT_DAYS",
        NUMBER,
        translatable("Days within which a record is a repeat"),
        translatable(
            "A further record on the same pipe sooner than this is the same break. At 0, only true copies are."
        ),
        advanced=True,
    ),
    Parameter("FIRST_YEAR", NUMBER, translatable("First year of the records"), _PERIOD, advanced=True),
    Parameter("LAST_YEAR", NUMBER, translatable("Last year of the records"), _PERIOD, advanced=True),
)
