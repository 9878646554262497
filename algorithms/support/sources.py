"""The layers of a set-up, read with QGIS for the library's `setup.inputs.Reader`."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsPointXY,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.parameters import Parameter
from qgis_waterrel.setup.storage import without_password

from .definitions import text_file, whole_text_file
from .reading import Condition, InputLayer
from .run import Run
from .threads import alive


class LayerReader:
    """A layer is named by its id in the project, or by its source. The first that is read decides the CRS."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._read: dict[str, tuple[InputLayer, Any]] = {}
        self._masks: dict[tuple[str, str], np.ndarray] = {}

    def layer(self, name: str) -> Any:
        if name not in self._read:
            layer = self._opened(name, QgsVectorLayer)
            features = InputLayer(QgsProcessingFeatureSource(layer, self._run.context), layer)
            self._read[name] = features, self._run.read(name, features, z=True)
        return self._read[name][1]

    def table(self, name: str) -> Any:
        return text_file(name) or whole_text_file(self._opened(name, QgsVectorLayer)) or self.layer(name)

    def heights(self, name: str, pipes: Any) -> Callable[[np.ndarray], list[float]]:
        return raster_heights(self._run, self._opened(name, QgsRasterLayer))

    def meets(self, name: str, parameter: Parameter, condition: str) -> np.ndarray:
        if (name, condition) not in self._masks:
            frame, (features, _), run = self.layer(name), self._read[name], self._run
            test = Condition("", tr(parameter.label), condition, run.expression_context(features))
            test.prepare(features)
            batches = features.batches(run.progress.part(0, 0))
            chosen = [feature.id() for batch in batches for feature in batch if test.holds(feature, features.name)]
            self._masks[name, condition] = frame.index.isin(chosen)
        return self._masks[name, condition]

    def _opened(self, name: str, kind: Any) -> Any:
        layer: Any = QgsProcessingUtils.mapLayerFromString(name, self._run.context)
        if not isinstance(layer, kind) or not layer.isValid():
            raise InputError(
                tr("Layer '{layer}' can't be opened. Check that it is still there.", layer=without_password(name))
            )
        return layer


def raster_heights(run: Run, layer: QgsRasterLayer) -> Callable[[np.ndarray], list[float]]:
    """What samples the raster at points in the frames' metres. It has its own provider: they are not thread-safe."""
    provider = layer.dataProvider().clone()
    transform = QgsCoordinateTransform(alive(run.crs.metric), alive(layer.crs()), run.context.transformContext())

    def height(x: float, y: float) -> float:
        run.progress.check()
        try:
            return float(provider.sample(transform.transform(QgsPointXY(x, y)), 1)[0])
        except QgsCsException:
            return float("nan")

    return lambda xy: [height(x, y) for x, y in xy.tolist()]
