"""Gives an output layer its aliases and its style, wherever it is opened."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..styles import add_named_styles, apply_style
from .compat import UndoCommand, save_style
from .threads import unwatched

SETTINGS = "waterrel/settings"  # a custom property, which is saved with the project and with a style
_SAVED_STYLE = "WaterRel"


def dress(layer: QgsVectorLayer, aliases: Mapping[str, str], style: str, settings: str = "") -> None:
    """Set the aliases of the fields, the named style if there is one, and the settings that made the layer."""
    if settings:
        layer.setCustomProperty(SETTINGS, settings)
    for name, alias in aliases.items():
        if (index := layer.fields().indexOf(name)) >= 0:
            layer.setFieldAlias(index, alias)
    if style:
        apply_style(layer, style)


def save_default_style(uri: str, aliases: Mapping[str, str], style: str, settings: str = "") -> None:
    """Keep the styles in a GeoPackage, so that the layer opens styled in any project."""
    options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(uri, "", "ogr", options)
    manager = unwatched(layer.styleManager())
    dress(layer, aliases, style, settings)
    # Asked to replace a style, QGIS 3.22 opens a message box, which nobody can answer from a Processing thread.
    own, ids, names, *_ = layer.listStylesInDatabase()
    earlier = [key for key, name in zip(ids[: max(own, 0)], names) if name.partition(": ")[0] == _SAVED_STYLE]
    if not all(_deleted(layer, key) for key in earlier):
        return
    save_style(layer, _SAVED_STYLE, True)
    for name in manager.styles():
        if _is_ours(name):
            manager.setCurrentStyle(name)
            save_style(layer, name, False)


def _deleted(layer: QgsVectorLayer, style_id: str) -> bool:
    layer.deleteStyleFromDatabase(style_id)
    return style_id not in layer.listStylesInDatabase()[1]


class StylesStep(UndoCommand):
    """Gives the user's layer our aliases and named styles. Undone, it leaves no style that points at a lost field."""

    def __init__(self, layer: QgsVectorLayer, aliases: Mapping[str, str], with_styles: bool) -> None:
        super().__init__()
        self._layer, self._aliases, self._with_styles = layer, aliases, with_styles
        manager = layer.styleManager()
        self._current = manager.currentStyle()
        self._before = {name: manager.style(name) for name in manager.styles() if _is_ours(name)}
        if with_styles:
            _steps[:] = [*(step for step in _steps if not sip.isdeleted(step)), self]

    def redo(self) -> None:
        dress(self._layer, self._aliases, "")
        if self._with_styles:
            add_named_styles(self._layer)
            self._layer.triggerRepaint()

    def undo(self) -> None:
        if not self._with_styles or sip.isdeleted(self._layer):
            return
        manager = self._layer.styleManager()
        if _is_ours(manager.currentStyle()) and manager.currentStyle() not in self._before:
            manager.setCurrentStyle(self._current)
        for name in filter(_is_ours, manager.styles()):
            if name != manager.currentStyle():
                manager.removeStyle(name)
                if name in self._before:
                    manager.addStyle(name, self._before[name])


def _is_ours(style: str) -> bool:
    return style.startswith(f"{_SAVED_STYLE}: ")


class Dresser(QgsProcessingLayerPostProcessorInterface):
    """Styles a layer when Processing adds it to the project."""

    def __init__(self, aliases: Mapping[str, str], style: str, settings: str = "") -> None:
        super().__init__()
        self._aliases, self._style, self._settings = aliases, style, settings
        _waiting.append(self)

    def postProcessLayer(
        self, layer: QgsVectorLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        dress(layer, self._aliases, self._style, self._settings)


# Qt never calls a post-processor or an undo step that Python no longer holds.
_waiting: list[Dresser] = []
_steps: list[StylesStep] = []
