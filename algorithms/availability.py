"""Compute availability."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputString

from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CAUSES
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.inputs.parameters import ACCURACY
from qgis_waterrel.reliability.engine.budget import Budget

from .support import definitions
from .support.algorithm import STEPS, Algorithm
from .support.parameters import LINES, POINTS

if TYPE_CHECKING:
    from qgis_waterrel.reliability.indices import Indices

    from .support.run import Run

CONNECTION_ONLY = translatable(
    "This tool counts only customers whom a pipe break isolates from every source. Other tools add insufficient "
    "pressure, planned work and other causes."
)
SUPPLY_FIELDS = (res.STATUS, res.MINUTES, res.FREQUENCY, res.DURATION, res.SUPPLY, res.UNAVAILABILITY_HIGH, res.WIDE)


def add_time_limit(algorithm: Algorithm) -> None:
    definitions.declare(algorithm, [each for each in ACCURACY if each.name == "TIME_LIMIT"], Budget)


def add_options(algorithm: Algorithm) -> None:
    definitions.declare(algorithm, ACCURACY, Budget)


def read_options(run: Run) -> Budget:
    return Budget(**definitions.read(run, ACCURACY))


def add_indices(algorithm: Algorithm, *, with_causes: bool = True) -> None:
    algorithm.add_result("SAIFI", tr("SAIFI (interruptions a year)"))
    algorithm.add_result("SAIDI", tr("SAIDI (minutes a year)"))
    algorithm.add_result("CAIDI", tr("CAIDI (minutes)"))
    algorithm.add_result("ASAI", tr("ASAI (share of time)"))
    algorithm.add_result("SAIDI_HIGH", tr("SAIDI, upper bound (minutes a year)"))
    algorithm.add_result("SAIDI_CONNECTION", tr("SAIDI from isolation by pipe breaks (minutes a year)"))
    for kind in CAUSES.values() if with_causes else ():
        algorithm.add_result(
            f"SAIDI_{kind.name.upper()}", tr("{cause}: part of SAIDI (minutes a year)", cause=kind.title)
        )
    algorithm.add_result("NEVER_SUPPLIED", tr("Never supplied (share of customers, or of pipe length)"))
    algorithm.addOutput(QgsProcessingOutputString("WEIGHTED_BY", tr("Weighted by")))


def write_indices(run: Run, indices: Indices | None) -> None:
    for name in ("SAIFI", "SAIDI", "CAIDI", "ASAI", "SAIDI_HIGH", "SAIDI_CONNECTION", "NEVER_SUPPLIED"):
        run.result(name, indices and getattr(indices, name.lower()))
    for name in CAUSES:
        if run.algorithm.outputDefinition(output := f"SAIDI_{name.upper()}"):
            run.result(output, indices.causes[name].saidi if indices and name in indices.causes else None)
    run.result("WEIGHTED_BY", indices and indices.basis)


class ComputeAvailability(Algorithm):
    TITLE = translatable("Compute availability")
    GROUP = STEPS
    HELP = (
        translatable(
            "Finds how often, and for how many minutes a year, each link and node is without water, and the whole "
            "network's SAIFI, SAIDI, CAIDI and ASAI. The links need rates: run 'Assign failure rates' first."
        ),
        translatable(
            "Any number of simultaneous failures is counted, and nothing is sampled. Each figure has a proven lower "
            "and upper bound; on a very hard network they move apart, and the log says how far."
        ),
        translatable(
            "Whatever has no path to a source is marked as never supplied, and is left out of the indices. The indices "
            "are weighted by consumers or, if there are none, by length of pipe."
        ),
        CONNECTION_ONLY,
    )
    OUTPUT_FIELDS = SUPPLY_FIELDS

    def declare(self) -> None:
        self.add_network()
        add_options(self)
        self.add_sink("OUT_LINKS", tr("Links"), LINES)
        self.add_sink("OUT_NODES", tr("Nodes"), POINTS)
        add_indices(self, with_causes=False)

    def execute(self, run: Run) -> None:
        from qgis_waterrel.reliability.availability import availability

        result = availability(run.frame("LINKS"), run.frame("NODES"), budget=read_options(run), progress=run.progress)
        run.write("OUT_LINKS", result.links, "links", like="LINKS")
        run.write("OUT_NODES", result.nodes, "nodes", like="NODES")
        write_indices(run, result.indices)
