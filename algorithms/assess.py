"""Assess network reliability: the whole job in one dialog."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable

from . import availability, buildnetwork, exportinp, failurerates, polynomial, pressure, report, supplyzones
from .layout.background import Reporting
from .support.algorithm import ASSESS, Algorithm
from .support.parameters import ANY_GEOMETRY, LINES, POINTS, POLYGONS

if TYPE_CHECKING:
    from qgis_waterrel.assessment import Assessment
    from qgis_waterrel.core.progress import Progress

    from .support.run import Run

# The steps show these by default. Here they go under "Advanced", so that the everyday options fit on one screen.
_LESS_USED = ("YEAR_FIELD", "RATE_TABLE", "MTTR")
PROVEN_AND_ESTIMATED = translatable(
    "The time with no path to a source has proven bounds, and counts any number of simultaneous failures. It is a "
    "floor. What pressure, one-way elements and empty tanks add is an estimate from EPANET, one repair at a time."
)


class AssessNetworkReliability(Reporting):
    TITLE = translatable("Assess network reliability")
    GROUP = ASSESS
    HELP = (
        translatable(
            "Finds how often, and for how many minutes a year, each pipe and consumer is without water, and which "
            "pipes are to blame. Only the pipes are needed. Sources give supply and zones, valves give the true size "
            "of each shut-off, and consumers give the weights."
        ),
        translatable(
            "A pipe's failure rate is the first of these that has a value: its rate field, your rate table, the "
            "built-in table for its material, the constant. Built-in rates are stand-ins: fit your own from break "
            "records when you can."
        ),
        translatable(
            "Look at the problems layer first. It lists what was repaired, assumed or left out, with the gravest "
            "first. A place with no path to a source is marked as never supplied, and is left out of the indices."
        ),
        PROVEN_AND_ESTIMATED,
        translatable(
            "For pressure, a hydraulic model is made from the layers. It needs the pipes' diameters, the sources' "
            "levels, ground heights and the package epanet-plus. Tanks, pumps and reducing valves are under Advanced."
        ),
    )
    OUTPUT_FIELDS = (
        *availability.SUPPLY_FIELDS,
        net.RATE,
        net.FAILURES,
        net.OWN_AVAILABILITY,
        res.SEGMENT,
        res.LOST,
        res.RISK,
        res.ZONE,
        res.POLYNOMIAL,
        res.LIMIT,
    )

    def declare(self) -> None:
        buildnetwork.add_layers(self)
        buildnetwork.add_options(self)
        failurerates.add_options(self, "PIPES", length_field=False)
        add_pressure(self, tr("Adds those who stay connected and still get no water. It needs the next fields."), False)
        exportinp.add_options(self)
        self.add_boolean(
            "WRITE_BACK",
            tr("Also add the results to my pipe layer"),
            help=tr("Adds or refreshes the wr_ fields as one edit that you can undo. Nothing else is changed."),
        )
        for parameter in map(self.parameterDefinition, _LESS_USED):
            parameter.setFlags(parameter.flags() | parameter.Flag.FlagAdvanced)
        supplyzones.add_options(self, "PIPES", advanced=True)
        add_last_options(self)
        self.add_sink("OUT_PIPES", tr("Assessed pipes"), LINES)
        self.add_sink("OUT_CONSUMERS", tr("Assessed consumers"), ANY_GEOMETRY)
        add_outputs(self)
        self.add_file_output("OUT_MODEL", tr("EPANET model, with pressure"), "inp")

    def execute(self, run: Run) -> None:
        from qgis_waterrel.assessment import AssessOptions, assess

        from .support.editing import WriteBack

        target = WriteBack(run, "PIPES") if run.boolean("WRITE_BACK") else None
        layers, with_pressure = buildnetwork.read_layers(run), run.boolean("PRESSURE")
        options = AssessOptions(
            network=buildnetwork.read_options(run),
            rates=failurerates.read_options(run, length_field=False),
            budget=availability.read_options(run),
            zones=supplyzones.read_options(run),
            polynomials=polynomial.read_options(run),
        )
        if with_pressure:
            options = replace(options, pressure=pressure.read_options(run), model=exportinp.read_options(run))
        assessing, reporting = run.progress.split(12 if with_pressure else 4, run.wants("OUT_REPORT"))
        result = assess(*layers, options=options, progress=assessing)
        run.write_onto("OUT_PIPES", "PIPES", result.pipes, "pipes")
        if result.consumers is not None:
            run.write_onto("OUT_CONSUMERS", "CONSUMERS", result.consumers, "consumers")
        write_outputs(run, result, reporting)
        if result.model is not None:
            run.write_text("OUT_MODEL", result.model)
        if target is not None:
            target.write(result.pipes)


def add_pressure(algorithm: Algorithm, help: str, default: bool) -> None:
    algorithm.add_boolean("PRESSURE", tr("Also count pressure"), default, help=help)
    pressure.add_options(algorithm, advanced=True)


def add_last_options(algorithm: Reporting) -> None:
    """Those of the polynomials, the engine and the report."""
    polynomial.add_options(algorithm, advanced=True)
    availability.add_options(algorithm)
    report.add_options(algorithm, advanced=True)


def add_outputs(algorithm: Algorithm) -> None:
    """Those that every assessment has."""
    algorithm.add_sink("OUT_ZONES", tr("Supply zones"), POLYGONS)
    algorithm.add_sink("OUT_PROBLEMS", tr("Problems"), POINTS)
    algorithm.add_file_output("OUT_REPORT", tr("Report"), "html")
    algorithm.add_sink("OUT_LINKS", tr("Links"), LINES)
    algorithm.add_sink("OUT_NODES", tr("Nodes"), POINTS)
    algorithm.add_sink("OUT_SEGMENTS", tr("Segments"), LINES, by_default=False)
    algorithm.add_sink("OUT_BOUNDARIES", tr("Zone boundaries"), POINTS, by_default=False)
    algorithm.add_file_output("OUT_POLYNOMIALS", tr("Polynomials"), "json", by_default=False)
    availability.add_indices(algorithm)


def write_outputs(run: Run, result: Assessment, reporting: Progress) -> None:
    run.write("OUT_ZONES", result.zones, "zones")
    run.write("OUT_PROBLEMS", result.problems, "problems")
    run.write("OUT_LINKS", result.links, "links", like="PIPES")
    run.write("OUT_NODES", result.nodes, "nodes")
    run.write("OUT_SEGMENTS", result.segments, "segments")
    run.write("OUT_BOUNDARIES", result.boundaries, "boundaries")
    polynomial.write_polynomials(run, result.polynomials)
    availability.write_indices(run, result.indices)
    options = report.read_options(run, result.links)
    if run.wants("OUT_REPORT"):
        run.write_text("OUT_REPORT", result.report(**options, progress=reporting))
