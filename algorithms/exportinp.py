"""Export EPANET model."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.hydraulic_model.options import ModelOptions, read_pattern
from qgis_waterrel.hydraulic_model.parameters import MODEL
from qgis_waterrel.inputs.parameters import DIAMETER_UNIT

from .support import definitions
from .support.algorithm import STEPS, Algorithm
from .support.parameters import LINES, POINTS, POLYGONS

if TYPE_CHECKING:
    from .support.run import Run

_PIPE_FIELDS = ("DIAMETER_FIELD", "MATERIAL_FIELD", "YEAR_FIELD")
_WITH_Z = ("PUMPS", "REDUCING_VALVES")


class ExportEpanetModel(Algorithm):
    TITLE = translatable("Export EPANET model")
    GROUP = STEPS
    HELP = (
        translatable(
            "Makes a hydraulic model from the links and nodes, as a file that opens in EPANET. It needs the pipes' "
            "diameters, a water level for each source, ground heights and demands. Pick the layers that the network "
            "was built from, and the fields that hold these. Tanks, pumps and control valves are under Advanced."
        ),
        translatable(
            "Heights come from the consumers' field, a raster or the pipes' Z, and are interpolated along the pipes "
            "where there are none. With no heights or levels, take the ground as flat and give the pressure at the "
            "sources. Roughness comes from a table by material and age. The log and the problems layer list all that "
            "was assumed."
        ),
        translatable(
            "If the package epanet-plus is installed, the model is run for three days. Pressures that no real "
            "network has are listed with their likely cause, such as a missing pressure-reducing valve. The model is "
            "not calibrated: compare its pressures with some that you have measured."
        ),
    )

    def declare(self) -> None:
        self.add_network()
        text = tr("The layer that the network was built from. Empty: its fields are looked for on the nodes.")
        self.add_layer("SOURCES", tr("Sources"), POINTS, POLYGONS, optional=True, help=text)
        more = tr("The further layers of sources that the network was built from.")
        self.add_layers("MORE_SOURCES", tr("More sources"), help=more, advanced=True)
        self.add_layer("CONSUMERS", tr("Consumers"), POINTS, POLYGONS, optional=True, help=text)
        text = tr("The layer that the network was built from, if its Z values are to give the heights.")
        self.add_layer("PIPES", tr("Pipes"), LINES, optional=True, help=text)
        text = tr("The layer that the network was built from, if it holds check valves.")
        self.add_layer("VALVES", tr("Valves"), POINTS, LINES, optional=True, help=text, advanced=True)
        text = tr("Not needed if the links have been given failure rates with this field.")
        for name, label in zip(
            _PIPE_FIELDS, (tr("Diameter field"), tr("Material field"), tr("Field of the year laid"))
        ):
            self.add_field(name, label, "LINKS", help=text)
        definitions.declare(self, [DIAMETER_UNIT], ModelOptions)
        add_options(self, "LINKS")
        self.add_file_output("OUTPUT", tr("EPANET file"), "inp")
        self.add_sink("OUT_PROBLEMS", tr("Problems"), POINTS)

    def execute(self, run: Run) -> None:
        from qgis_waterrel.hydraulic_model.export import export_inp

        links, nodes = run.frame("LINKS", z=True), run.frame("NODES")
        sources = [run.frame("SOURCES", z=True), *run.frames("MORE_SOURCES", z=True)]
        layers = {"pipes": run.frame("PIPES", z=True), "sources": sources, "consumers": run.frame("CONSUMERS")}
        layers["valves"] = run.frame("VALVES")
        fields: dict[str, Any] = {name.lower(): run.field(name) for name in _PIPE_FIELDS}
        options = replace(read_options(run), **definitions.read(run, [DIAMETER_UNIT]), **fields)
        model = export_inp(links, nodes, **layers, options=options, progress=run.progress)
        run.write_text("OUTPUT", model.text)
        run.write("OUT_PROBLEMS", model.problems, "problems")


def add_options(algorithm: Algorithm, pipes: str = "PIPES", *, advanced: bool = False) -> None:
    """The options of a model, for an algorithm with SOURCES, CONSUMERS, VALVES and the layer `pipes`.

    All but six go under "Advanced"; with `advanced`, those do too.
    """
    definitions.declare(algorithm, MODEL, ModelOptions, pipes=pipes, advanced=advanced)


def read_options(run: Run) -> ModelOptions:
    """The options that `add_options` declared. Read the pipes or links first: they decide the CRS."""
    values = definitions.read(run, [each for each in MODEL if each.name not in _WITH_Z])
    values.update({name.lower(): run.frame(name, z=True) for name in _WITH_Z})
    pattern = (values["pattern"] or "").strip()
    values.update(elevation=_elevation(run), pattern=read_pattern(pattern) if pattern else ModelOptions.pattern)
    return ModelOptions(**values)


def _elevation(run: Run) -> Callable[[Any], list[float]] | None:
    """What samples the raster at points in the frames' metres."""
    from .support.sources import raster_heights

    if not run.given("ELEVATION"):
        return None
    layer = run.algorithm.parameterAsRasterLayer(run.parameters, "ELEVATION", run.context)
    if layer is None or not layer.isValid():
        raise InputError(run.algorithm.invalidRasterError(run.parameters, "ELEVATION"))
    return raster_heights(run, layer)
