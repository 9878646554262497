"""Check data."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr, translatable

from . import availability, buildnetwork, failurerates
from .support.algorithm import ASSESS, Algorithm
from .support.parameters import POINTS

if TYPE_CHECKING:
    from .support.run import Run


class CheckData(Algorithm):
    TITLE = translatable("Check data")
    GROUP = ASSESS
    HELP = (
        translatable(
            "Run this first, with only your layers picked. It looks through their fields and the drawing for what "
            "could make the result wrong: abandoned pipes, closed valves, air and drain valves, points that are not "
            "sources, fields that were not chosen, gaps, and valves that seem to be missing."
        ),
        translatable(
            "Each finding is a yes-or-no question, with its effect on SAIDI (System Average Interruption Duration "
            "Index) and the setting to paste here and into 'Assess network reliability'. None is applied for you: "
            "only you know the answer."
        ),
    )
    OUTPUT_FIELDS = (net.MESSAGE, net.PARAMETER, net.VALUE, net.BEFORE, net.AFTER, net.LEVEL, net.AFFECTED)

    def declare(self) -> None:
        buildnetwork.add_layers(self)
        buildnetwork.add_options(self)
        failurerates.add_options(self, "PIPES", length_field=False)
        availability.add_options(self)
        self.add_sink("OUT_PROBLEMS", tr("Problems"), POINTS)
        self.add_file_output("OUT_REPORT", tr("Report"), "html")

    def execute(self, run: Run) -> None:
        from qgis_waterrel.assessment import AssessOptions
        from qgis_waterrel.checks.doubts import check_data

        layers = buildnetwork.read_layers(run)
        options = AssessOptions(
            network=buildnetwork.read_options(run),
            rates=failurerates.read_options(run, length_field=False),
            budget=availability.read_options(run),
        )
        check = check_data(*layers, options=options, progress=run.progress)
        run.write("OUT_PROBLEMS", check.problems, "problems")
        if run.wants("OUT_REPORT"):
            from qgis_waterrel.report.doubts import data_check_report  # matplotlib is slow to import

            run.write_text("OUT_REPORT", data_check_report(check, title=layers[0].attrs["name"]))
