"""Assess network reliability: the whole job in one dialog."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.hydraulic_model.parameters import MODEL
from qgis_waterrel.outages.parameters import EQUIPMENT

from . import (
    availability,
    buildnetwork,
    exportinp,
    failurerates,
    fitrates,
    outages,
    polynomial,
    pressure,
    report,
    supplyzones,
)
from .layout.background import Reporting
from .support import definitions
from .support.algorithm import ASSESS, Algorithm
from .support.parameters import ANY_GEOMETRY, LINES, POINTS, POLYGONS

if TYPE_CHECKING:
    from qgis_waterrel.assessment import Assessment, AssessOptions
    from qgis_waterrel.core.progress import Progress

    from .support.run import Run

# The steps show these by default. Here they go under "Advanced", so that the everyday options fit on one screen.
_LESS_USED = ("YEAR_FIELD", "RATE_TABLE", "MTTR")
PROVEN_AND_ESTIMATED = translatable(
    "The time for which pipe breaks isolate customers from every source has proven bounds, and counts any number of "
    "simultaneous failures. Insufficient pressure, planned work, pumps and power cuts are estimates, and are counted "
    "only if you ask for them."
)


class AssessNetworkReliability(Reporting):
    TITLE = translatable("Assess network reliability")
    GROUP = ASSESS
    HELP = (
        translatable(
            "Finds how often, and for how many minutes a year, each pipe and customer is without water, and which "
            "pipes are the cause. The mean for all customers is SAIDI, the System Average Interruption Duration Index. "
            "The WaterRel panel does the same, and finds your layers and fields for you."
        ),
        translatable(
            "Only the pipes are needed. Sources give supply and zones, valves give the true size of each shut-off, "
            "and consumers say who is affected. With break records, the failure rates are fitted to them. Otherwise a "
            "pipe's rate comes from its rate field, your rate table, a default for its material, or the constant."
        ),
        translatable(
            "Look at the problems layer first. It lists what was corrected, assumed or left out, the most serious "
            "first. What has no path to a source is marked as never supplied, and is left out of the indices."
        ),
        PROVEN_AND_ESTIMATED,
        translatable(
            "For pressure, a hydraulic model is made from the layers. It needs the pipes' diameters and the package "
            "epanet-plus. If you have no ground heights or water levels, take the ground as flat, and give the "
            "pressure at the sources."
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
        fitrates.add_records(self)
        add_pressure(self, tr("Adds those who stay connected and still get no water. It needs the next fields."), False)
        exportinp.add_options(self)
        outages.add_options(self)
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
        from qgis_waterrel.assessment import assess

        from .support.editing import WriteBack

        target = WriteBack(run, "PIPES") if run.boolean("WRITE_BACK") else None
        layers, options = read_inputs(run)
        assessing, reporting = run.progress.split(12 if options.pressure else 4, run.wants("OUT_REPORT"))
        result = assess(*layers, options=options, progress=assessing)
        pipes: Any = result.pipes
        if len(options.network.more_pipes):
            run.write("OUT_PIPES", pipes, "pipes", like="PIPES")
            pipes = pipes.iloc[: len(layers[0])].drop(columns=[net.LAYER, net.FEATURE], errors="ignore")
        else:
            run.write_onto("OUT_PIPES", "PIPES", pipes, "pipes")
        if result.consumers is not None:
            run.write_onto("OUT_CONSUMERS", "CONSUMERS", result.consumers, "consumers")
        write_outputs(run, result, reporting)
        if result.model is not None:
            run.write_text("OUT_MODEL", result.model)
        if target is not None:
            target.write(pipes)


def read_inputs(run: Run) -> tuple[Sequence[Any], AssessOptions]:
    """The pipes, sources, valves and consumers, and the options."""
    from qgis_waterrel.assessment import AssessOptions

    layers, with_pressure = buildnetwork.read_layers(run), run.boolean("PRESSURE")
    options = AssessOptions(
        network=buildnetwork.read_options(run),
        rates=failurerates.read_options(run, length_field=False),
        budget=availability.read_options(run),
        zones=supplyzones.read_options(run),
        polynomials=polynomial.read_options(run),
        pressure=pressure.read_options(run) if with_pressure else None,
        model=exportinp.read_options(run) if with_pressure else _read_equipment(run),
        records=fitrates.read_records(run),
        outages=outages.read_options(run),
        answers=tuple(run.algorithm.answers),
    )
    return layers, options


def _read_equipment(run: Run) -> ModelOptions:
    """Pumps, tanks and reducing valves matter without pressure too: they join pipes, stop, and store water."""
    wanted = {*EQUIPMENT, "REDUCING_VALVES", "REDUCING_FILTER"}
    return ModelOptions(**definitions.read(run, [each for each in MODEL if each.name in wanted]))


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
    outages.add_outputs(algorithm)


def write_outputs(run: Run, result: Assessment, reporting: Progress) -> None:
    run.write("OUT_ZONES", result.zones, "zones")
    run.write("OUT_PROBLEMS", result.problems, "problems")
    run.write("OUT_LINKS", result.links, "links", like="PIPES")
    run.write("OUT_NODES", result.nodes, "nodes")
    run.write("OUT_SEGMENTS", result.segments, "segments")
    run.write("OUT_BOUNDARIES", result.boundaries, "boundaries")
    polynomial.write_polynomials(run, result.polynomials)
    availability.write_indices(run, result.indices)
    outages.write_outputs(run, result.events, result.indices)
    options = report.read_options(run, result.links)
    if run.wants("OUT_REPORT"):
        run.write_text("OUT_REPORT", result.report(**options, progress=reporting))
