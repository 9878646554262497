"""Guess set-up."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputString,
    QgsProcessingParameterMultipleLayers,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr, translatable

from .support.algorithm import ASSESS, Algorithm, plain_errors

if TYPE_CHECKING:
    from qgis_waterrel.setup.guess import Offer

    from .support.run import Run


class GuessSetup(Algorithm):
    TITLE = translatable("Guess set-up")
    GROUP = ASSESS
    HELP = (
        translatable(
            "Finds the pipes, valves, sources, consumers, break records, zones, pumps and heights among any layers. It "
            "goes by their names, fields and values, and by how they lie on the pipes. Sewers, roads, hydrants and "
            "earlier results are left out."
        ),
        translatable(
            "Each question about the data, such as which pipes are abandoned, gets its likely answer. The report lists "
            "these answers for you to check. Give the set-up file to 'Assess from a set-up', or open it in the "
            "WaterRel panel."
        ),
    )

    def declare(self) -> None:
        layers = QgsProcessingParameterMultipleLayers("LAYERS", tr("Layers"), QgsProcessing.SourceType.TypeMapLayer)
        self.add(layers, help=tr("Any layers. If in doubt, choose all of them."))
        text = tr("What it holds is kept, and only the rest is guessed.")
        self.add_file(
            "SETUP", tr("Set-up to complete"), "JSON (*.json);;* (*)", optional=True, advanced=True, help=text
        )
        text = tr("Off: only the layers are guessed, which is quicker.")
        self.add_boolean("QUESTIONS", tr("Also answer the questions about the data"), True, advanced=True, help=text)
        self.add_file_output("OUTPUT", tr("Set-up file"), "json")
        self.add_file_output("OUT_REPORT", tr("Report"), "html")
        self.addOutput(QgsProcessingOutputString("SETUP_TEXT", tr("The set-up, for this project only")))

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        from .support import setups

        with plain_errors():
            self._known = setups.given_setup(self.parameterAsString(parameters, "SETUP", context), context.project())
        return super().prepareAlgorithm(parameters, context, feedback)

    def execute(self, run: Run) -> None:
        from qgis_waterrel.setup import storage, summary
        from qgis_waterrel.setup.guess import guess
        from qgis_waterrel.setup.model import Setup

        from .support import setups
        from .support.sources import LayerReader

        layers = {layer.id(): layer for layer in _layers(run)}
        offers = [_offer(layer) for layer in layers.values()]
        known, questions = self._known or Setup(), run.boolean("QUESTIONS")
        found = guess(offers, LayerReader(run), known=known, questions=questions, progress=run.progress)
        for line in summary.guess_lines(found):
            run.progress.info(line)
        for text in summary.missing_layers(found):
            run.progress.warn(text)

        project = run.context.project()
        in_project = set(project.mapLayers()) if project is not None else set()
        live = found.setup.with_layers(
            lambda name: setups.source_of(layers[name]) if name in layers and name not in in_project else name
        )
        run.result("SETUP_TEXT", storage.to_json(live))
        if run.wants("OUTPUT"):
            stored = live if project is None else setups.with_sources(live, project)
            for name in filter(storage.is_project_layer, stored.layers):
                text = tr("Layer '{layer}' is temporary, so the set-up file works only while that layer is open.")
                run.progress.warn(text.format(layer=found.names.get(name, name)))
            run.write_text("OUTPUT", storage.file_text(stored, run.outputs.destinations["OUTPUT"].path or ""))
        if run.wants("OUT_REPORT"):
            run.write_text("OUT_REPORT", summary.guess_page(found))


def _layers(run: Run) -> list[QgsMapLayer]:
    """Lines first: the first layer that is read decides the CRS. A file that is given by name gives all its layers."""
    given = run.parameters.get("LAYERS")
    found = []
    for value in given if isinstance(given, list) else [given]:
        for each in _tables_in(value):
            if not (opened := run.algorithm.parameterAsLayerList({"LAYERS": [each]}, "LAYERS", run.context)):
                from qgis_waterrel.setup.storage import without_password

                text = tr("Layer '{layer}' can't be opened. Check that it is still there.")
                raise InputError(text.format(layer=without_password(str(each))))
            found += opened
    # A base map from the web holds no heights, and is not fetched.
    usable = [
        each
        for each in found
        if isinstance(each, QgsVectorLayer) or (isinstance(each, QgsRasterLayer) and each.providerType() == "gdal")
    ]
    lines = QgsWkbTypes.GeometryType.LineGeometry
    return sorted(usable, key=lambda layer: not (isinstance(layer, QgsVectorLayer) and layer.geometryType() == lines))


def _tables_in(value: Any) -> list[Any]:
    if not isinstance(value, str) or Path(value).suffix.lower() not in (".gpkg", ".gdb", ".sqlite"):
        return [value]
    tables = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(value)
    return [f"{value}|layername={each.name()}" for each in tables if each.name() != "layer_styles"] or [value]


def _offer(layer: QgsMapLayer) -> Offer:
    from qgis_waterrel.setup.guess import Offer

    from .support.reading import file_of, title_of

    file = file_of(layer)
    return Offer(layer.id(), title_of(layer), file[0].stem if file else "", isinstance(layer, QgsRasterLayer))
