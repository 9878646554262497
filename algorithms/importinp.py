"""Import EPANET file."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterCrs, QgsUnitTypes

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.inputs.parameters import BY_NAME
from qgis_waterrel.network.topology.options import BuildOptions

from .support import definitions
from .support.algorithm import STEPS, Algorithm
from .support.parameters import LINES, POINTS

if TYPE_CHECKING:
    from qgis_waterrel.core.progress import Progress
    from qgis_waterrel.network.build import BuiltNetwork

    from .support.run import Run

_VALVE_OPTIONS = [BY_NAME[f"VALVE_{name}"] for name in ("FILTER", "CLOSED", "BROKEN", "TOLERANCE", "NAME_FIELD")]


class ImportEpanetFile(Algorithm):
    TITLE = translatable("Import EPANET file")
    GROUP = STEPS
    HELP = (
        translatable(
            "Reads an input file of EPANET 2.0 to 2.3 as the links and nodes that the other steps work on. Links join "
            "the nodes that they name, wherever those are drawn, and pipes keep the file's lengths. Reservoirs and "
            "tanks become sources, and demands weight the indices. Run 'Assign failure rates' on the links next."
        ),
        translatable(
            "A link that can never carry water is left out: one that is closed or set to 0 and that no control or "
            "rule opens, and a pipe with a placeholder for a diameter. A closed pump counts as standby. Pumps, "
            "check valves and pressure valves are taken to pass water both ways; the log counts them."
        ),
        translatable(
            "Without isolation valves each pipe is shut off alone, which is optimistic. Pick your layer of valves, "
            "and the pipes are cut where they stand."
        ),
    )
    OUTPUT_FIELDS = (net.ID, net.FROM, net.TO, net.KIND, net.LENGTH, net.DIAMETER, net.WEIGHT)

    def declare(self) -> None:
        add_options(self)
        self.add_sink("OUT_LINKS", tr("Links"), LINES)
        self.add_sink("OUT_NODES", tr("Nodes"), POINTS)
        self.add_sink("OUT_PROBLEMS", tr("Problems"), POINTS)

    def execute(self, run: Run) -> None:
        built = read_network(run, run.progress)
        run.write("OUT_LINKS", built.links, "links")
        run.write("OUT_NODES", built.nodes, "nodes")
        run.write("OUT_PROBLEMS", built.problems, "problems")


def add_options(algorithm: Algorithm) -> None:
    """The file, how to read it, and the layer of valves to lay on it."""
    algorithm.add_file(
        "INPUT",
        tr("EPANET file"),
        "EPANET (*.inp *.INP);;* (*)",
        help=tr("An .inp file. To make one in EPANET, choose File, Export, Network."),
    )
    algorithm.add(
        QgsProcessingParameterCrs("CRS", tr("CRS of the file's coordinates"), optional=True),
        help=tr("It places the network on the map, and under the valves. Empty: that of the valves, if there are any."),
    )
    algorithm.add_boolean(
        "TCV_AS_VALVES",
        tr("Take TCVs as isolation valves"),
        help=tr("For models in which throttle control valves stand for the valves that are shut for a repair."),
    )
    algorithm.add_boolean(
        "USE_PATTERNS",
        tr("Apply demand patterns to the base demands"),
        help=tr("Multiplies each base demand by the mean of its pattern. The log says when that matters."),
        advanced=True,
    )
    text = tr("Your isolation valves, which a model rarely holds. Each is laid on the nearest link.")
    algorithm.add_layer("VALVES", tr("Valves"), POINTS, LINES, optional=True, help=text)
    definitions.declare(algorithm, _VALVE_OPTIONS, BuildOptions)
    text = tr("The id of the valve's link in the EPANET file. Where it is empty, the nearest link is used.")
    algorithm.add_field("VALVE_PIPE_FIELD", tr("Field of a valve's pipe id"), "VALVES", help=text, advanced=True)


def read_network(run: Run, progress: Progress) -> BuiltNetwork:
    """Import the file as `add_options` asks. It decides the outputs' CRS, so call it before reading another layer."""
    from qgis_waterrel.network.epanet import import_inp

    crs = run.algorithm.parameterAsCrs(run.parameters, "CRS", run.context)
    source = run.algorithm.parameterAsSource(run.parameters, "VALVES", run.context)
    if not crs.isValid() and source is not None:
        crs = source.sourceCrs()
    run.use_crs(crs)
    options = BuildOptions(**definitions.read(run, _VALVE_OPTIONS), valve_pipe_field=run.field("VALVE_PIPE_FIELD"))
    return import_inp(
        run.file("INPUT") or "",
        tcv_as_valves=run.boolean("TCV_AS_VALVES"),
        use_patterns=run.boolean("USE_PATTERNS"),
        valves=run.frame("VALVES"),
        valve_options=options,
        metres_per_unit=QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters),
        progress=progress,
    )
