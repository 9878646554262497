"""Compare two runs."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis_waterrel.core.fields import report as fields
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.report import CompareOptions

from .layout.background import Reporting
from .report import add_page_options, read_page_options
from .support.algorithm import REPORTS
from .support.parameters import ANY_GEOMETRY, LINES, POINTS, POLYGONS

if TYPE_CHECKING:
    from .support.run import Run


class CompareTwoRuns(Reporting):
    TITLE = translatable("Compare two runs")
    GROUP = REPORTS
    HELP = (
        translatable(
            "Shows who gains and who loses between two runs, such as today and a plan, or last year and this. It gives "
            "the change in minutes without water for each consumer, pipe and zone, and a page that sums it up."
        ),
        translatable(
            "Features are paired by your own ids where both runs have them, and otherwise by location. The improved "
            "links and nodes of 'Plan reinforcement' will do as they are."
        ),
        translatable("A cause that only one of the two runs counts, such as pressure, is left out of both."),
    )
    OUTPUT_FIELDS = (fields.BEFORE, res.MINUTES, fields.CHANGE, fields.GAINING, fields.LOSING)

    def declare(self) -> None:
        rated = tr("From an assessment, or from any step after the failure rates are assigned.")
        self.add_layer("BEFORE_LINKS", tr("Links before the change"), LINES, help=rated)
        self.add_layer("BEFORE_NODES", tr("Nodes before the change"), POINTS, help=rated)
        self.add_layer("LINKS", tr("Links after the change"), LINES, help=rated)
        self.add_layer("NODES", tr("Nodes after the change"), POINTS, help=rated)
        either = tr("One layer will do if the consumers are the same. With none, their nodes are compared.")
        self.add_layer("BEFORE_CONSUMERS", tr("Assessed consumers before the change"), optional=True, help=either)
        self.add_layer("CONSUMERS", tr("Assessed consumers after the change"), optional=True, help=either)
        own = tr("Your own ids, in a field that both runs have. If empty, the pipes' own names are used.")
        self.add_field("PIPE_ID_FIELD", tr("Pipe id field"), "LINKS", help=own, advanced=True)
        own = tr("Your own ids, in a field that both layers of consumers have. If empty, they are paired by location.")
        self.add_field("CONSUMER_ID_FIELD", tr("Consumer id field"), "CONSUMERS", help=own, advanced=True)
        self.add_number(
            "TOLERANCE",
            tr("Tolerance for pairing by location (m)"),
            CompareOptions.tolerance,
            advanced=True,
            help=tr("A feature that is farther than this from every earlier one, and has none's id, counts as new."),
        )
        add_page_options(self, advanced=True)
        self.add_sink("OUT_CONSUMERS", tr("Change by consumer"), ANY_GEOMETRY)
        self.add_sink("OUT_PIPES", tr("Change by pipe"), LINES)
        self.add_sink("OUT_LINKS", tr("Change by link"), LINES, by_default=False)
        self.add_sink("OUT_ZONES", tr("Change by zone"), POLYGONS)
        self.add_file_output("OUT_REPORT", tr("Report"), "html")
        self.add_result("SAIDI_BEFORE", tr("SAIDI before (minutes a year)"))
        self.add_result("SAIDI_AFTER", tr("SAIDI after (minutes a year)"))
        self.add_result("SAIDI_CHANGE", tr("Change in SAIDI (minutes a year)"))

    def execute(self, run: Run) -> None:
        from qgis_waterrel.report.comparison import compare

        links, nodes = run.frame("LINKS"), run.frame("NODES")
        options = CompareOptions(run.field("PIPE_ID_FIELD"), run.field("CONSUMER_ID_FIELD"), run.number("TOLERANCE"))
        found = compare(
            *(run.frame("BEFORE_LINKS"), run.frame("BEFORE_NODES"), links, nodes),
            before_consumers=run.frame("BEFORE_CONSUMERS"),
            consumers=run.frame("CONSUMERS"),
            options=options,
            progress=run.progress.part(0, 0.85),
        )
        like = "CONSUMERS" if run.given("CONSUMERS") else "BEFORE_CONSUMERS"
        run.write("OUT_CONSUMERS", found.consumers, "change", like=like)
        run.write("OUT_PIPES", found.pipes, "change", like="LINKS")
        run.write("OUT_LINKS", found.links, "change")
        run.write("OUT_ZONES", found.zones, "change")
        if run.wants("OUT_REPORT"):
            run.write_text("OUT_REPORT", found.report(**read_page_options(run)))
        run.result("SAIDI_BEFORE", found.before.saidi)
        run.result("SAIDI_AFTER", found.after.saidi)
        run.result("SAIDI_CHANGE", found.after.saidi - found.before.saidi)
