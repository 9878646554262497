"""The options of an assessment's report, for the dialogs, the set-up and the command. Nothing heavy is imported."""

from __future__ import annotations

from qgis_waterrel.core.language import translatable
from qgis_waterrel.inputs.parameters import FIELD, LAYER, LAYERS, NUMBER, SWITCH, TEXT, Parameter

TITLE = Parameter(
    "TITLE", TEXT, translatable("Name of the network"), translatable("It goes in the title, such as the town's name.")
)
TARGET_SAIDI = Parameter(
    "TARGET_SAIDI",
    NUMBER,
    translatable("Your target (minutes without water a year)"),
    translatable("The report's first page says whether the average meets it, and how many are above it."),
    attribute="target",
)
BASE_MAP = Parameter(
    "BASE_MAP",
    LAYERS,
    translatable("Background layers for the report's maps"),
    translatable("Any layers of the project, such as streets or an aerial photo, in their own styles and order."),
)
DATE = Parameter(
    "DATE",
    TEXT,
    translatable("Date of the report"),
    translatable("If empty, today's. Give one to get the very same report on another day."),
    advanced=True,
)
SUGGEST = Parameter(
    "SUGGEST",
    SWITCH,
    translatable("Suggest five measures in the report"),
    translatable("At default prices, if no plan is given and the network is no larger than a town's."),
    advanced=True,
)
DISTRICTS = Parameter(
    "DISTRICTS",
    LAYER,
    translatable("Districts"),
    translatable("Any polygons to sum the results by. They also name the zones whose sources have no name."),
    shapes=("polygons",),
)
DISTRICT_FIELD = Parameter(
    "DISTRICT_FIELD",
    FIELD,
    translatable("District name field"),
    translatable("If empty, a field such as 'name' is looked for."),
    layer="DISTRICTS",
)
REPORT = (TITLE, TARGET_SAIDI, DISTRICTS, DISTRICT_FIELD, BASE_MAP, DATE, SUGGEST)


class ReportDefaults:
    """The defaults that are not empty."""

    suggest = True
