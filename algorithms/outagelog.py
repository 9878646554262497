"""Analyse an outage log."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.evidence.outage_log.options import LogOptions

from .support import definitions
from .support.algorithm import EVIDENCE, Algorithm
from .support.parameters import ANY_GEOMETRY, POINTS, POLYGONS, TABLE

if TYPE_CHECKING:
    from .support.run import Run

_FIELDS = ("START", "END", "DURATION", "CUSTOMERS", "CAUSE", "PIPE", "DISTRICT", "EVENT")
_NUMBERS = ("CUSTOMERS_SERVED", "FIRST_YEAR", "LAST_YEAR", "NETWORK_KM")
_DATE_ORDERS = (None, "dmy", "mdy")


class AnalyseOutageLog(Algorithm):
    TITLE = translatable("Analyse an outage log")
    GROUP = EVIDENCE
    HELP = (
        translatable(
            "Counts the recorded minutes without water a year (SAIDI, the System Average Interruption Duration Index) "
            "and interruptions a year (SAIFI) in your own log, by cause, year and district. Fields that you leave "
            "empty are guessed, and the report lists them."
        ),
        translatable(
            "With links and nodes, it sets the prediction beside the record. It says whether the number, the length "
            "or the size of the interruptions explains a gap. It also gives the planned rate, the hours and the "
            "events table for 'Add planned work, events and switching'."
        ),
    )
    OUTPUT_FIELDS = (out.GROUP, out.SHARE, out.PREDICTED_SAIDI, out.PREDICTED_LOW, out.PREDICTED_HIGH, out.USE)

    def declare(self) -> None:
        text = tr("A table or a layer, with one or more rows for each interruption.")
        self.add(definitions.TableParameter("LOG", tr("Outage log"), [TABLE]), help=text)
        self._add_field("START", tr("Start"), tr("When the water went off."))
        self._add_field("END", tr("End"), tr("When the water came back."))
        text = tr("In place of the end. In hours, unless the heading or the value names a unit, as in 4-8 hours.")
        self._add_field("DURATION", tr("Duration"), text)
        self._add_field("CUSTOMERS", tr("Customers without water"), tr("Numbers, or bands such as 50-100."))
        self._add_field("CAUSE", tr("Cause"), tr("The cause, in your own words."))
        text = tr("All your customers, in the unit of the log. Empty: those of the network.")
        self.add_number("CUSTOMERS_SERVED", tr("Customers served"), help=text)
        text = tr("Empty: taken from the log, without the years that it covers only in part.")
        self.add_number("FIRST_YEAR", tr("First year"), integer=True, help=text)
        self.add_number("LAST_YEAR", tr("Last year"), integer=True, help=text)
        text = tr("As your regulator counts. It applies to the record and to the prediction.")
        self.add_number("SHORTEST_HOURS", tr("Count only interruptions longer than (h)"), 0, help=text)
        self.add_network(optional=True)
        self._declare_advanced()
        self.add_sink("OUTPUT", tr("Results by cause"), TABLE)
        self.add_sink("OUT_CAUSES", tr("Causes and their groups"), TABLE)
        self.add_sink("OUT_EVENTS", tr("Implied events table"), TABLE)
        self.add_sink("OUT_YEARS", tr("Results by year"), TABLE, by_default=False)
        self.add_sink("OUT_DISTRICTS", tr("Results by district"), TABLE, by_default=False)
        self.add_sink("OUT_ROWS", tr("The log's rows, as they were read"), ANY_GEOMETRY, by_default=False)
        self.add_sink("OUT_PROBLEMS", tr("Problems"), POINTS)
        self.add_file_output("OUT_REPORT", tr("Report"), "html")
        self.add_result("SAIDI", tr("SAIDI (minutes a year)"))
        self.add_result("SAIFI", tr("SAIFI (interruptions a year)"))
        self.add_result("SAIDI_PREDICTED", tr("Predicted SAIDI (minutes a year)"))
        self.add_result("PLANNED_RATE", tr("Planned shut-offs per km a year"))
        self.add_result("PLANNED_HOURS", tr("Mean duration of a planned shut-off (h)"))
        self.add_result("BREAK_RATE", tr("Breaks per km a year"))
        self.add_result("BREAK_HOURS", tr("Mean time without water in a break (h)"))

    def execute(self, run: Run) -> None:
        from qgis_waterrel.evidence.outage_log.study import analyse_log
        from qgis_waterrel.report.outage_log import outage_log_report

        links, nodes = run.frame("LINKS"), run.frame("NODES")
        options = LogOptions(
            **{f"{name.lower()}_field": run.field(f"{name}_FIELD") for name in _FIELDS},  # type: ignore[arg-type]
            **{name.lower(): run.number(name) for name in _NUMBERS},
            shortest_hours=run.number("SHORTEST_HOURS"),
            groups=definitions.read_table(run, "GROUPS"),
            log_filter=run.mask("LOG_FILTER"),
            add_equal_counts=run.boolean("ADD_EQUAL_COUNTS"),
            date_order=run.choice("DATE_ORDER", _DATE_ORDERS),
        )
        result = analyse_log(
            _read_log(run),
            links,
            nodes,
            districts=run.frame("DISTRICTS"),
            district_name_field=run.field("DISTRICT_NAME_FIELD"),
            options=options,
            progress=run.progress.part(0, 0.85),
        )
        run.write("OUTPUT", result.groups)
        for name in ("causes", "events", "years", "districts"):
            run.write(f"OUT_{name.upper()}", getattr(result, name))
        run.write("OUT_ROWS", result.rows, like="LOG")
        run.write("OUT_PROBLEMS", result.problems, "problems")
        if run.wants("OUT_REPORT"):
            run.write_text("OUT_REPORT", outage_log_report(result, progress=run.progress.part(0.85, 1)))
        run.result("SAIDI", result.saidi)
        run.result("SAIFI", result.saifi)
        run.result("SAIDI_PREDICTED", result.predicted)
        for name, implied in (("PLANNED", result.planned), ("BREAK", result.breaks)):
            run.result(f"{name}_RATE", implied.rate)
            run.result(f"{name}_HOURS", implied.hours)

    def _add_field(self, name: str, label: str, text: str, *, advanced: bool = False) -> None:
        self.add_field(f"{name}_FIELD", label, "LOG", advanced=advanced, help=f"{text} {tr('Empty: it is guessed.')}")

    def _declare_advanced(self) -> None:
        text = tr("The output 'Causes and their groups' of an earlier run, with the groups corrected.")
        groups = definitions.TableParameter("GROUPS", tr("Table of groups"), [TABLE], optional=True)
        self.add(groups, advanced=True, help=text)
        text = tr("Leave out rows that are wrong, or of another area. Empty: all count.")
        self.add_expression("LOG_FILTER", tr("Rows that count"), "LOG", advanced=True, help=text)
        text = tr("The id of the pipe, or the name of the pump or source.")
        self._add_field("PIPE", tr("Pipe or station"), text, advanced=True)
        self._add_field("DISTRICT", tr("District"), tr("The district's name in the log."), advanced=True)
        text = tr("A number that the rows of one interruption share.")
        self._add_field("EVENT", tr("Id of the interruption"), text, advanced=True)
        text = tr("Rows of one interruption with the same number of customers are otherwise counted once.")
        self.add_boolean("ADD_EQUAL_COUNTS", tr("Add up equal counts"), advanced=True, help=text)
        text = tr("Polygons to compare by. Empty: the log's own districts, or the supply zones.")
        self.add_layer("DISTRICTS", tr("Districts"), POLYGONS, optional=True, advanced=True, help=text)
        text = tr("If empty, a field such as 'name' is looked for.")
        self.add_field("DISTRICT_NAME_FIELD", tr("District name field"), "DISTRICTS", advanced=True, help=text)
        text = tr("For the rates per km, if you give no links and nodes.")
        self.add_number("NETWORK_KM", tr("Length of all pipes (km)"), advanced=True, help=text)
        self.add_choice(
            "DATE_ORDER",
            tr("Order of day and month"),
            [tr("Tell from the values"), tr("Day first (31/12/2020)"), tr("Month first (12/31/2020)")],
            advanced=True,
            help=tr("Needed only when every date could be read either way. The tool then stops and asks."),
        )


def _read_log(run: Run) -> Any:
    """A text file goes to our own reader, unless QGIS must apply the filter or has found positions in it."""
    layer = run.outputs.input_layers.get("LOG")
    if run.mask("LOG_FILTER") or (layer is not None and layer.isSpatial()):
        return run.frame("LOG")
    return definitions.read_table(run, "LOG")
