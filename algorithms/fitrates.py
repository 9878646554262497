"""Fit failure rates to break records."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes

from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.evidence.records.options import HOURS_PER_UNIT, FitOptions, RecordOptions
from qgis_waterrel.evidence.records.parameters import RECORDS
from qgis_waterrel.inputs.parameters import DIAMETER_UNIT, LENGTH_UNIT, MAP_UNIT

from .support import definitions
from .support.algorithm import EVIDENCE, Algorithm
from .support.dependencies import dependency_message
from .support.parameters import ANY_GEOMETRY, LINES, POINTS, TABLE

if TYPE_CHECKING:
    from .support.run import Run

_DATE_ORDERS = (None, "dmy", "mdy")
_FILTERS = ("BREAK_FILTER", "PIPE_FILTER")
_FIELDS = (
    "DATE_FIELD",
    "PIPE_ID_FIELD",
    "BREAK_PIPE_FIELD",
    "MATERIAL_FIELD",
    "DIAMETER_FIELD",
    "YEAR_FIELD",
    "LENGTH_FIELD",
    "START_FIELD",
    "END_FIELD",
    "DURATION_FIELD",
)
_NUMBERS = (
    "BREAK_TOLERANCE",
    "REPEAT_DAYS",
    "FIRST_YEAR",
    "LAST_YEAR",
    "PLANNING_YEAR",
    "BACKTEST_YEAR",
    "LONGEST_REPAIR",
)


class FitRates(Algorithm):
    TITLE = translatable("Fit failure rates to break records")
    GROUP = EVIDENCE
    HELP = (
        translatable(
            "Turns your own break records into the failure rate to expect in the next three years, for each kind of "
            "pipe and for each single pipe, and forecasts the number of breaks with a range. Breaks are matched to "
            "pipes by id or by distance. Records that can't be counted go to the problems layer."
        ),
        translatable(
            "The report shows where the rates come from, and how well a fit on the early years would have predicted "
            "the later breaks. For an assessment you don't need this tool: give the break records to 'Assess network "
            "reliability', which fits the rates to your layers as they are at each run."
        ),
    )
    OUTPUT_FIELDS = (
        net.RATE,
        ev.RATE_LOW,
        ev.RATE_HIGH,
        ev.COHORT_RATE,
        *ev.SPREAD,
        ev.BREAKS,
        ev.EXPOSURE,
        ev.COHORT,
        ev.OBSERVED,
        ev.GROWTH,
        ev.OUTCOME,
    )

    def declare(self) -> None:
        self.add_layer("PIPES", tr("Pipes"), LINES, TABLE, help=tr("Lines, or a table with a length field."))
        breaks = definitions.TableParameter("BREAKS", tr("Break records"), [POINTS, TABLE])
        self.add(breaks, help=tr("Points, or a table with the pipes' ids."))
        text = tr("A date, a date as text, a year, or milliseconds since 1970.")
        self.add_field("DATE_FIELD", tr("Date of the break"), "BREAKS", optional=False, help=text)
        self._add_pipes()
        self._add_breaks()
        self._add_years()
        self._add_repairs()
        self.add_sink("OUT_PIPES", tr("Pipes with fitted rates"), ANY_GEOMETRY)
        self.add_sink("OUT_RATES", tr("Table of rates"), TABLE)
        self.add_sink("OUT_BREAKS", tr("Break records with their outcome"), ANY_GEOMETRY, by_default=False)
        self.add_sink("OUT_PROBLEMS", tr("Problems"), POINTS)
        self.add_file_output("OUT_REPORT", tr("Report"), "html")
        self.add_result("FORECAST", tr("Breaks expected in the next three years"))
        self.add_result("FORECAST_LOW", tr("Breaks in the next three years, likely at least"))
        self.add_result("FORECAST_HIGH", tr("Breaks in the next three years, likely at most"))

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        """Left to itself, QGIS opens a dialog on the first layer and the first field, whatever they hold."""
        found = {} if dependency_message() else _likely_inputs(QgsProject.instance())
        for name in ("PIPES", "BREAKS", "DATE_FIELD"):
            definition = self.parameterDefinition(name)
            if name in found:
                definition.setGuiDefaultValueOverride(found[name])
            elif name != "PIPES":  # only the list of an optional parameter can start empty
                definition.setFlags(definition.flags() | definition.Flag.FlagOptional)
        return super().createCustomParametersWidget(parent)

    def execute(self, run: Run) -> None:
        from qgis_waterrel.evidence.records.fit import fit_rates
        from qgis_waterrel.report.fitted_rates import rates_report

        options = _read_options(run)
        result = fit_rates(run.frame("PIPES"), _read_breaks(run, options), options=options, progress=run.progress)
        run.write_onto("OUT_PIPES", "PIPES", result.pipes, "failures")
        run.write("OUT_RATES", result.rates)
        run.write_onto("OUT_BREAKS", "BREAKS", result.breaks)
        run.write("OUT_PROBLEMS", result.problems, "problems")
        run.result("FORECAST", result.forecast.breaks)
        run.result("FORECAST_LOW", result.forecast.low)
        run.result("FORECAST_HIGH", result.forecast.high)
        if run.wants("OUT_REPORT"):
            run.write_text("OUT_REPORT", rates_report(result, progress=run.progress))

    def _add_breaks(self) -> None:
        self.add_choice(
            "DATE_ORDER",
            tr("Order of day and month"),
            [tr("Tell from the values"), tr("Day first (31/12/2020)"), tr("Month first (12/31/2020)")],
            advanced=True,
            help=tr("Needed only when every date could be read either way. The tool then stops and asks."),
        )
        text = tr("Leave out cancelled records and leaks on service pipes. Empty: all count.")
        self.add_expression("BREAK_FILTER", tr("Breaks that count"), "BREAKS", help=text)
        text = tr("Choose both id fields to match by id. A break with no id is matched to the nearest pipe.")
        self.add_field("PIPE_ID_FIELD", tr("Pipe id field"), "PIPES", help=text)
        self.add_field("BREAK_PIPE_FIELD", tr("Field of a break's pipe id"), "BREAKS", help=text)
        text = tr("A break with no id that is farther than this from every pipe is set aside.")
        self.add_number("BREAK_TOLERANCE", tr("Tolerance for breaks (m)"), FitOptions.break_tolerance, help=text)
        text = tr("A further record on the same pipe sooner than this is the same break. At 0, only true copies are.")
        self.add_number(
            "REPEAT_DAYS",
            tr("Days within which a record is a repeat"),
            FitOptions.repeat_days,
            advanced=True,
            help=text,
        )

    def _add_pipes(self) -> None:
        text = tr("Pipes are grouped by it. Empty: they are not.")
        self.add_field("MATERIAL_FIELD", tr("Material field"), "PIPES", help=text)
        self.add_field("DIAMETER_FIELD", tr("Diameter field"), "PIPES", help=text)
        definitions.declare(self, [DIAMETER_UNIT], FitOptions)
        text = tr("The year or date of installation. A pipe's years in service count from it.")
        self.add_field("YEAR_FIELD", tr("Field of the year laid"), "PIPES", help=text)
        text = tr("Needed for a table. Empty: lengths are measured on the map.")
        self.add_field("LENGTH_FIELD", tr("Length field"), "PIPES", advanced=True, help=text)
        definitions.declare(self, [LENGTH_UNIT, MAP_UNIT], FitOptions)
        text = tr("Leave out abandoned and planned pipes. Empty: all count.")
        self.add_expression("PIPE_FILTER", tr("Pipes that count"), "PIPES", advanced=True, help=text)

    def _add_years(self) -> None:
        period = tr("Only years in which every break was recorded should count. Empty: inferred from the records.")
        for name, label, text in (
            ("FIRST_YEAR", tr("First year of the records"), period),
            ("LAST_YEAR", tr("Last year of the records"), period),
            (
                "PLANNING_YEAR",
                tr("Planning year"),
                tr("Rates are projected to it along the ageing trend. Empty: they are for the next three years."),
            ),
            (
                "BACKTEST_YEAR",
                tr("First year of the back-test"),
                tr(
                    "The back-test is fitted on the years before it. Empty: it tests on the last quarter of the period."
                ),
            ),
        ):
            self.add_number(name, label, integer=True, advanced=name == "BACKTEST_YEAR", help=text)
        text = tr("Off: recent years set the level, and the rates are those to expect in the next three years.")
        label = tr("Rates are the mean of the whole period")
        self.add_boolean("WHOLE_PERIOD", label, FitOptions.whole_period, advanced=True, help=text)

    def _add_repairs(self) -> None:
        text = tr("How long the water was off, such as 2.5, 2:30 or 150 min. With it, repair times are fitted too.")
        self.add_field("DURATION_FIELD", tr("Duration of the repair"), "BREAKS", advanced=True, help=text)
        self.add_choice(
            "DURATION_UNIT",
            tr("Unit of the duration"),
            [tr("Hours"), tr("Minutes"), tr("Days")],
            list(HOURS_PER_UNIT).index(FitOptions.duration_unit),
            advanced=True,
            help=tr("For plain numbers. A value that names its unit keeps it."),
        )
        text = tr("The date and time at which the water went off. Empty: the date of the break.")
        self.add_field("START_FIELD", tr("Start of the repair"), "BREAKS", advanced=True, help=text)
        text = tr("The date and time at which the water came back. With it, repair times are fitted too.")
        self.add_field("END_FIELD", tr("End of the repair"), "BREAKS", advanced=True, help=text)
        text = tr("A longer time is taken for an error in the records, and is listed as a problem.")
        self.add_number(
            "LONGEST_REPAIR", tr("Longest believable repair (h)"), FitOptions.longest_repair, advanced=True, help=text
        )


def _likely_inputs(project: QgsProject) -> dict[str, str]:
    """By names alone, since a dialog must open at once."""
    from qgis_waterrel.setup import vocabulary as words

    kinds = QgsWkbTypes.GeometryType
    shapes = {"PIPES": (kinds.LineGeometry,), "BREAKS": (kinds.PointGeometry, kinds.NullGeometry)}
    found: dict[str, str] = {}
    for layer in project.mapLayers().values():
        role = words.role_by_name(layer.name())
        if not isinstance(layer, QgsVectorLayer) or layer.geometryType() not in shapes.get(role, ()) or role in found:
            continue
        names = layer.fields().names()
        if not {net.ID, net.RATE, ev.OUTCOME}.intersection(names):
            found[role] = layer.id()
            dates = [
                each for each in names if words.says(words.DATE, each) and not words.says(words.NOT_A_BREAK_DATE, each)
            ]
            if role == "BREAKS" and dates:
                found["DATE_FIELD"] = max(dates, key=words.nearness_to_break)
    return found


def add_records(algorithm: Algorithm) -> None:
    """The break records of an assessment, for an algorithm with PIPES."""
    definitions.declare(algorithm, RECORDS, RecordOptions)


def read_records(run: Run) -> RecordOptions:
    """What `add_records` declared. Read the pipes first: they decide the CRS."""
    if not run.given("BREAKS"):
        return RecordOptions()
    options = RecordOptions(**definitions.read(run, RECORDS[1:]))
    columns = FitOptions(options.date_field or "")
    return replace(options, breaks=_read_breaks(run, columns))


def _read_options(run: Run) -> FitOptions:
    readers = ((_FILTERS, run.mask), (_FIELDS, run.field), (_NUMBERS, run.number))
    values: dict[str, Any] = {name.lower(): read(name) for names, read in readers for name in names}
    return FitOptions(
        date_order=run.choice("DATE_ORDER", _DATE_ORDERS),
        duration_unit=run.choice("DURATION_UNIT", list(HOURS_PER_UNIT)),
        whole_period=run.boolean("WHOLE_PERIOD"),
        **definitions.read(run, [DIAMETER_UNIT, LENGTH_UNIT, MAP_UNIT]),
        **values,
    )


def _read_breaks(run: Run, options: FitOptions) -> Any:
    """A table in which QGIS doesn't find the date field is read as rate tables are, and then takes its place."""
    from qgis_waterrel.evidence.records.breaks import break_table

    source = run.algorithm.parameterAsSource(run.parameters, "BREAKS", run.context)
    if source is None or (source.fields().indexOf(options.date_field) < 0 and not source.sourceCrs().isValid()):
        given = definitions.read_table(run, "BREAKS")
        table = break_table(given, options, run.progress.part(0, 0))
        if table is not given:
            layer = run.to_layer(table, table.attrs["name"], TABLE)
            run.parameters = {**run.parameters, "BREAKS": layer}
            run.outputs.input_layers["BREAKS"] = layer
    return run.frame("BREAKS")
