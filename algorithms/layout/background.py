"""The user's own background layers, drawn beneath a report's maps."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from qgis.core import QgsMapLayer, QgsMapRendererCustomPainterJob, QgsMapSettings, QgsRectangle
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from qgis_waterrel.core.language import tr

from ..support.algorithm import Algorithm

if TYPE_CHECKING:
    from qgis_waterrel.report.cartography import Box
    from qgis_waterrel.report.maps import BaseMap

    from ..support.run import Run

_SERVED_TEXTS = ("attribution", "attributionUrl", "title", "shortName", "abstract", "keywordList", "dataUrl")


class Reporting(Algorithm):
    """A tool whose maps can lie on the user's background layers. Only the main thread may copy those."""

    background: list[Any]

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        given = parameters.get("BASE_MAP") or []
        layers = self.parameterAsLayerList(parameters, "BASE_MAP", context) if given else []
        if feedback and len(layers) < (len(given) if isinstance(given, list) else 1):
            feedback.pushWarning(tr("A background layer could not be opened, so the maps are drawn without it."))
        order = context.project().layerTreeRoot().layerOrder() if context.project() else []
        layers.sort(key=lambda layer: order.index(layer) if layer in order else -1)
        self.background = [copy_layer(layer) for layer in layers]
        return super().prepareAlgorithm(parameters, context, feedback)


def base_map(run: Run, layers: Sequence[QgsMapLayer]) -> BaseMap | None:
    """The layers, the first on top. They must be copies, since they are drawn in whichever thread the tool runs."""
    import numpy as np

    from qgis_waterrel.report.drawing import DOTS_PER_INCH
    from qgis_waterrel.report.maps import BaseMap

    if not layers:
        return None
    warn = run.progress.without_repeats().warn

    def draw(box: Box, width: int, height: int) -> np.ndarray:
        run.progress.check()
        settings = QgsMapSettings()
        settings.setLayers(list(layers))
        settings.setDestinationCrs(run.crs.metric)
        settings.setTransformContext(run.context.transformContext())
        settings.setOutputSize(QSize(width, height))
        settings.setOutputDpi(DOTS_PER_INCH)
        settings.setExtent(QgsRectangle(*box))
        image = QImage(width, height, QImage.Format.Format_ARGB32_Premultiplied)
        image.setDotsPerMeterX(round(DOTS_PER_INCH / 0.0254))
        image.setDotsPerMeterY(image.dotsPerMeterX())
        image.fill(QColor("white"))
        painter = QPainter(image)
        job = QgsMapRendererCustomPainterJob(settings, painter)
        job.renderSynchronously()
        painter.end()
        pixels = image.convertToFormat(QImage.Format.Format_RGBA8888)
        colours = np.frombuffer(pixels.constBits().asstring(4 * width * height), np.uint8).reshape(height, width, 4)
        if job.errors() or colours.min() == 255:
            warn(tr("The background is missing from some maps. Check that its layers open, and cover the network."))
        return colours[..., :3]

    return BaseMap(draw, credit(layers))


def credit(layers: Sequence[QgsMapLayer]) -> str:
    """Whom the layers ask to be credited, as most published maps do."""
    texts = (text for layer in layers for text in (_served(layer).attribution(), *layer.metadata().rights()))
    return "; ".join(dict.fromkeys(filter(None, texts)))


def _served(layer: QgsMapLayer) -> Any:
    """What holds the layer's properties for QGIS Server: in older versions, the layer itself."""
    served = layer.serverProperties() if hasattr(layer, "serverProperties") else None
    return served if hasattr(served, "attribution") else layer


def copy_layer(layer: QgsMapLayer) -> QgsMapLayer:
    """Cloning in QGIS 3.40.6 wipes the attribution, in the user's own layer too, so it and its like are put back."""
    texts = {name: getattr(_served(layer), name)() for name in _SERVED_TEXTS}
    copy = layer.clone()
    for served in map(_served, (layer, copy)):
        for name, text in texts.items():
            if getattr(served, name)() != text:
                getattr(served, f"set{name[0].upper()}{name[1:]}")(text)
    return copy
