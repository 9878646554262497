"""The models that ship with the plugin. The files are made in the model designer, in English."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingModelAlgorithm, QgsXmlUtils
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtXml import QDomDocument

from qgis_waterrel.core.language import tr, translatable

from ..support.algorithm import ICON
from ..support.dependencies import dependency_message
from ..support.threads import hold_dialogs

FOLDER = Path(__file__).parent
_SHOWN = ("model_name", "model_group", "description", "component_description", "help")

# What the files say in their own words. Their other texts are those of the algorithms that they call.
TEXTS = (
    translatable("Ready-made models"),
    translatable("From layers to report"),
    translatable("It places the network on the map, and changes no result. Leave it empty if you don't know it."),
    translatable(
        "Assesses the network, ranks its pipes and valves, and writes the report and the maps to print, with figures "
        "for each district if you give them."
    ),
    translatable("From EPANET file to report"),
    translatable(
        "Reads an EPANET file, gives every pipe the same failure rate, computes supply and zones, and writes the "
        "report. The indices are weighted by the junctions' demands."
    ),
    translatable("From break records to renewal plan"),
    translatable(
        "Fits failure rates to your break records, assesses the network with them, and chooses the pipes whose "
        "renewal saves the most time without water for the money."
    ),
    translatable("Report on the fitted rates"),
    translatable("Pipes to renew"),
)


class ShippedModel(QgsProcessingModelAlgorithm):
    """A model in the user's language. An ordinary model's id is its title; here it is the file's name."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        document = QDomDocument()
        document.setContent(path.read_bytes())
        stored = QgsXmlUtils.readVariant(document.documentElement())
        if not (isinstance(stored, dict) and self.loadVariant(_translated(stored))):
            raise ValueError(f"{path.name} is not a model")

    def name(self) -> str:
        return self._path.stem

    def groupId(self) -> str:
        return "models"

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def canExecute(self) -> tuple[bool, str]:
        message = dependency_message()
        return (False, message) if message else super().canExecute()

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        hold_dialogs()  # the steps can't: they are prepared in the worker
        return True

    def createInstance(self) -> ShippedModel:
        return ShippedModel(self._path)

    def processAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> dict[str, Any]:
        """QGIS does not make an output that the user skips, even if a later step needs it."""
        needed = {
            f"{source.outputChildId()}:{source.outputName()}"
            for step in self.childAlgorithms().values()
            for sources in step.parameterSources().values()
            for source in sources
        }
        skipped = [name for name in needed if self.parameterDefinition(name) and not parameters.get(name)]
        temporary = dict.fromkeys(skipped, QgsProcessing.TEMPORARY_OUTPUT)
        results = super().processAlgorithm({**parameters, **temporary}, context, feedback)
        self._title_layers(results, context)
        return results

    def _title_layers(self, results: dict[str, Any], context: Any) -> None:
        """QGIS would name each layer by its output's id, such as OUT_PIPES."""
        for output in self.destinationParameterDefinitions():
            layer = results.get(output.name())
            if isinstance(layer, str) and context.willLoadLayerOnCompletion(layer):
                context.layerToLoadOnCompletionDetails(layer).name = output.description()

    def editable_copy(self) -> QgsProcessingModelAlgorithm:
        """An ordinary model, with no file yet, so that saving it can't overwrite ours."""
        copy = QgsProcessingModelAlgorithm()
        copy.loadVariant(self.toVariant())
        return copy


def shipped_models() -> list[ShippedModel]:
    """A model for each file."""
    return [ShippedModel(path) for path in sorted(FOLDER.glob("*.model3"))]


def _translated(value: Any, key: str = "") -> Any:
    if isinstance(value, dict):  # the model's own "help" holds a text for itself and for each parameter
        return {name: _translated(inner, key if key == "help" else name) for name, inner in value.items()}
    return tr(value) if key in _SHOWN and isinstance(value, str) else value
