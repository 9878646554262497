"""Add pressure."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis_waterrel.core.fields import pressure as prs
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.pressure.options import PressureOptions, parse_hours
from qgis_waterrel.pressure.package import require_package
from qgis_waterrel.pressure.parameters import PRESSURE

from . import availability
from .support import definitions
from .support.algorithm import STEPS, Algorithm
from .support.parameters import LINES, POINTS

if TYPE_CHECKING:
    from .support.run import Run


def add_pressures(algorithm: Algorithm, *, advanced: bool = False) -> None:
    """The minimum and the required pressure alone."""
    definitions.declare(algorithm, PRESSURE[:2], PressureOptions, advanced=advanced)


def add_options(algorithm: Algorithm, *, advanced: bool = False) -> None:
    """With `advanced`, the two pressures go under "Advanced" with the rest."""
    hours = ", ".join(f"{hour:g}" for hour in PressureOptions.start_hours)
    definitions.declare(algorithm, PRESSURE, PressureOptions, advanced=advanced, texts={"START_HOURS": hours})


def read_options(run: Run) -> PressureOptions:
    values = definitions.read(run, PRESSURE)
    values["start_hours"] = parse_hours(values["start_hours"] or "") or PressureOptions.start_hours
    return PressureOptions(**values)


class AddPressure(Algorithm):
    TITLE = translatable("Add pressure")
    GROUP = STEPS
    HELP = (
        translatable(
            "Counts the customers who stay connected during a repair and still get no water: the alternative route "
            "lacks capacity or climbs too high, a pump or valve faces the other way, or a tank runs empty. Each repair "
            "is simulated in an EPANET model with pressure-dependent demand, and the minutes are added to those due to "
            "isolation. The links need rates: run 'Assign failure rates' first."
        ),
        translatable(
            "The model's ids must be those of the links and nodes. Use the file that they were imported from, or one "
            "that was exported from them. What does not match is listed under the problems."
        ),
        translatable(
            "The added part is an estimate, no better than the model: it takes one repair at a time, of the mean "
            "length, and ignores what follows the reopening. A repair that EPANET can't solve is listed, with the most "
            "that it could add to SAIDI (System Average Interruption Duration Index)."
        ),
        translatable(
            "This tool needs the free Python package epanet-plus. If it is missing, the log says what to type."
        ),
    )
    OUTPUT_FIELDS = (
        *(res.MINUTES, res.ADDED_MINUTES, prs.REASON, prs.WORST_SEGMENT, prs.LOW_MINUTES, prs.PRESSURE),
        *(prs.DRY_ANYWAY, res.ADDED_LOST, prs.REPAIR_REASON, prs.TRIAL, prs.STORAGE),
    )

    def declare(self) -> None:
        self.add_network()
        self.add_file(
            "MODEL",
            tr("EPANET file"),
            "EPANET (*.inp *.INP);;* (*)",
            help=tr("An .inp file of the same network, with the same ids."),
        )
        add_options(self)
        availability.add_options(self)
        self.add_sink("OUT_LINKS", tr("Links"), LINES)
        self.add_sink("OUT_NODES", tr("Nodes"), POINTS)
        self.add_sink("OUT_SEGMENTS", tr("Segments"), LINES)
        self.add_sink("OUT_PROBLEMS", tr("Problems"), POINTS)
        availability.add_indices(self)
        self.add_result("SAIDI_CONNECTION", tr("SAIDI due to isolation alone (minutes a year)"))
        self.add_result("SAIDI_UNCOUNTED", tr("Most that unsolved and untried repairs could add (minutes a year)"))

    def execute(self, run: Run) -> None:
        from qgis_waterrel.pressure.availability import pressure_availability

        require_package()
        options = read_options(run)
        result = pressure_availability(
            run.frame("LINKS"),
            run.frame("NODES"),
            run.file("MODEL") or "",
            options=options,
            budget=availability.read_options(run),
            progress=run.progress,
        )
        run.write("OUT_LINKS", result.links, "links", like="LINKS")
        run.write("OUT_NODES", result.nodes, "nodes", like="NODES")
        run.write("OUT_SEGMENTS", result.segments, "segments")
        run.write("OUT_PROBLEMS", result.problems, "problems")
        availability.write_indices(run, result.indices)
        run.result("SAIDI_CONNECTION", result.indices.saidi_connection)
        run.result("SAIDI_UNCOUNTED", result.study.uncounted_saidi)
