"""Build network: drawn pipes, sources, valves and consumers to links and nodes."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.inputs.parameters import BUILDING, CONDITION, INPUT_LAYERS
from qgis_waterrel.network.topology.options import BuildOptions

from .support import definitions
from .support.algorithm import STEPS, Algorithm
from .support.parameters import ANY_GEOMETRY, LINES, POINTS

if TYPE_CHECKING:
    from .support.run import Run


class BuildNetwork(Algorithm):
    TITLE = translatable("Build network")
    GROUP = STEPS
    HELP = (
        translatable(
            "Turns pipes as they are drawn into the links and nodes that the other steps work on. Loose ends join "
            "within the tolerance, an end that meets the middle of a pipe splits it, and lines that only cross stay "
            "apart. A pipe drawn twice counts once. Valves, sources and consumers attach to the nearest pipe."
        ),
        translatable(
            "Your layers are not changed. The problems layer lists everything that was repaired, assumed or left "
            "out, the most serious first. Work down it, correct your layers, and run again."
        ),
    )
    OUTPUT_FIELDS = (
        net.ID,
        net.FROM,
        net.TO,
        net.KIND,
        net.LENGTH,
        net.PIPE,
        net.WEIGHT,
        net.NAME,
        net.STREET,
        net.NODE,
        net.LEVEL,
        net.AFFECTED,
        net.GAP,
    )

    def declare(self) -> None:
        add_layers(self)
        add_options(self)
        self.add_sink("OUT_LINKS", tr("Links"), LINES)
        self.add_sink("OUT_NODES", tr("Nodes"), POINTS)
        self.add_sink("OUT_CONSUMERS", tr("Consumers"), ANY_GEOMETRY)
        self.add_sink("OUT_PROBLEMS", tr("Problems"), POINTS)

    def execute(self, run: Run) -> None:
        from qgis_waterrel.network.build import build_network

        built = build_network(*read_layers(run), options=read_options(run), progress=run.progress)
        run.write("OUT_LINKS", built.links, "links", like="PIPES")
        run.write("OUT_NODES", built.nodes, "nodes")
        if built.consumers is not None:
            run.write_onto("OUT_CONSUMERS", "CONSUMERS", built.consumers, "consumers")
        run.write("OUT_PROBLEMS", built.problems, "problems")


def add_layers(algorithm: Algorithm) -> None:
    """The four input layers."""
    definitions.declare(algorithm, INPUT_LAYERS)


def add_options(algorithm: Algorithm) -> None:
    """The options of this step. Call `add_layers` first."""
    definitions.declare(algorithm, BUILDING, BuildOptions)


def read_layers(run: Run) -> tuple[Any, Any, Any, Any]:
    """The pipes, sources, valves and consumers as frames; None for a layer left empty."""
    frames = definitions.read(run, INPUT_LAYERS)
    for each in BUILDING:
        if each.kind == CONDITION and run.mask(each.name) and (frame := frames[each.layer.lower()]) is not None:
            frame.attrs.setdefault("conditions", {})[each.name] = run.text(each.name)
    return frames["pipes"], frames["sources"], frames["valves"], frames["consumers"]


def read_options(run: Run) -> BuildOptions:
    """The options that `add_options` declared. Call `read_layers` first."""
    return BuildOptions(**definitions.read(run, BUILDING))
