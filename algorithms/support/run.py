"""One run of an algorithm: its options as plain values, its layers as frames, and its outputs."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpressionContext,
    QgsField,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterExpression,
    QgsProcessingParameterNumber,
    QgsVectorLayer,
)
from shapely import Point

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.setup.model import condition_for

from .compat import is_null
from .crs import WorkingCrs
from .features import Table, frame_table, joined_table
from .outputs import Outputs, memory_layer
from .reading import Condition, InputLayer, read_frame

T = TypeVar("T")

_OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional


class Run:
    """What `Algorithm.execute` works with. Outputs are written, all or none, once `execute` has returned."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context
        whole = Progress(
            lambda fraction: feedback.setProgress(100 * fraction),
            feedback.isCanceled,
            feedback.pushInfo,
            feedback.pushWarning,
        )
        self._reading, self.progress, writing = whole.split(10, 65, 25)
        self.crs = WorkingCrs(context.transformContext(), whole.warn)
        self.outputs = Outputs(algorithm, parameters, context, writing)
        self.last_steps: list[Callable[[], None]] = [self.outputs.refresh_project]
        self._layers: dict[str, InputLayer] = {}

    def given(self, name: str) -> bool:
        """Whether the parameter has a value, the user's or its default."""
        value = self.parameters.get(name)
        if is_null(value):
            value = self._definition(name).defaultValue()
        return not is_null(value) and not (isinstance(value, str) and not value.strip())

    def number(self, name: str) -> Any:
        """A float or an int, as declared; None for an optional number left empty."""
        if not self.given(name):
            return None
        if self._definition(name).dataType() == QgsProcessingParameterNumber.Type.Integer:
            return self.algorithm.parameterAsInt(self.parameters, name, self.context)
        value = self.algorithm.parameterAsDouble(self.parameters, name, self.context)
        if not math.isfinite(value):
            raise InputError(tr("'{option}' must be a finite number.", option=self._definition(name).description()))
        return value

    def boolean(self, name: str) -> bool:
        """A tick box."""
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def choice(self, name: str, values: Sequence[T]) -> T:
        """The one of `values` that stands where the chosen option does."""
        return values[self.algorithm.parameterAsEnum(self.parameters, name, self.context)]

    def text(self, name: str) -> str | None:
        """A line of text or a field's name; None if empty."""
        return self.algorithm.parameterAsString(self.parameters, name, self.context) or None

    field = text

    def file(self, name: str) -> Path | None:
        """An input file; None if empty."""
        return Path(self.algorithm.parameterAsFile(self.parameters, name, self.context)) if self.given(name) else None

    def mask(self, name: str) -> str | None:
        """The boolean column that `frame` adds for this expression; None if the expression is empty."""
        return f"_wr_{name}" if (self.text(name) or "").strip() else None

    def point(self, name: str) -> Point | None:
        """A point picked on the map, in the frames' coordinates. Read a layer first."""
        if not self.given(name):
            return None
        point = self.algorithm.parameterAsPoint(self.parameters, name, self.context, self.crs.original)
        return self.crs.point_to_metres(point.x(), point.y())

    def frame(self, name: str, *, geometry: bool = True, z: bool = False) -> Any:
        """An input layer as a frame in metres; None for an optional layer left empty.

        The first layer read with geometry decides the CRS of the outputs. A table gives a plain DataFrame.
        Geometries are flat unless `z` asks for their heights, which come as they are stored.
        """
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            # Inside a model, nothing else notices that a required layer was skipped by the step before.
            if self.given(name) or not self._definition(name).flags() & _OPTIONAL:
                raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
            return None
        return self.read(name, InputLayer(source, self.outputs.input_layers.get(name)), geometry=geometry, z=z)

    def frames(self, name: str, *, z: bool = False) -> list[Any]:
        """Each layer of a parameter that takes several, as `frame` gives it."""
        layers = self.algorithm.parameterAsLayerList(self.parameters, name, self.context) if self.given(name) else []
        given = self.parameters.get(name) or []
        # QGIS leaves out, without a word, a layer that it can't open.
        if len(layers) < (len(given) if isinstance(given, list) else 1):
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return [
            self.read(f"{name} {i}", InputLayer(QgsProcessingFeatureSource(layer, self.context), layer), z=z)
            for i, layer in enumerate(layers)
        ]

    def read(self, name: str, layer: InputLayer, *, geometry: bool = True, z: bool = False) -> Any:
        """Any layer as `frame` gives it. `name` is that of its parameter, if it has one."""
        self._layers[name] = layer
        share = 0.5 ** len(self._layers)  # how many more layers will be read is not known
        progress = self._reading.part(1 - 2 * share, 1 - share)
        return read_frame(layer, self._conditions(name), self.crs if geometry else None, progress, z=z)

    def expression_context(self, layer: InputLayer) -> QgsExpressionContext:
        """For a condition on the layer's features."""
        return self.algorithm.createExpressionContext(self.parameters, self.context, layer.source)

    def use_crs(self, crs: QgsCoordinateReferenceSystem) -> None:
        """For a run that reads no layer: the frames it writes are already in this CRS."""
        self.crs.adopt(crs)

    def wants(self, name: str) -> bool:
        """Whether the user has asked for this output."""
        return name in self.outputs.destinations

    def write(self, name: str, frame: pd.DataFrame | None, style: str = "", *, like: str = "") -> None:
        """Write a frame to an output layer. Users' fields keep the types they have in the input layer `like`."""
        if frame is not None and self.wants(name):
            self.outputs.add_layer(name, self._table(frame, self._definition(name).dataType(), like), style)

    def write_onto(self, name: str, layer: str, frame: pd.DataFrame, style: str = "") -> None:
        """Write an input layer's own features, untouched, with the frame's `wr_*` fields matched by feature id."""
        if self.wants(name):
            self.outputs.add_layer(name, joined_table(self._layers[layer], frame), style)

    def write_text(self, name: str, text: str) -> None:
        """Write an output file in UTF-8."""
        if self.wants(name):
            self.file_to_write(name).write_bytes(text.encode())

    def file_to_write(self, name: str) -> Path:
        """Where to write a wanted output file. It is moved to its destination when the run has succeeded."""
        return self.outputs.add_file(name)

    def result(self, name: str, value: Any) -> None:
        """Set an output number. NaN becomes NULL."""
        value = value.item() if hasattr(value, "item") else value
        self.outputs.results[name] = None if isinstance(value, float) and math.isnan(value) else value

    def to_layer(self, frame: pd.DataFrame, title: str, kind: Any, style: str = "") -> QgsVectorLayer:
        """A frame as a styled memory layer in the outputs' CRS, for drawing."""
        return memory_layer(self._table(frame, kind, ""), title, style, self.progress.part(1, 1))

    def afterwards(self, step: Callable[[], None]) -> None:
        """Do this in the main thread once the outputs are written. Only there may the user's project be changed."""
        self.last_steps.append(step)

    def _definition(self, name: str) -> Any:
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            raise KeyError(f"{self.algorithm.name()} has no parameter {name}")
        return definition

    def _conditions(self, name: str) -> list[Condition]:
        """Those on the pipes hold in their further layers too."""
        layer, parent = self._layers[name], "PIPES" if name.startswith("MORE_PIPES ") else name
        known = self._fields_of_all_pipes() if parent == "PIPES" else []
        return [
            Condition(column, definition.description(), text, self.expression_context(layer))
            for definition in self.algorithm.parameterDefinitions()
            if isinstance(definition, QgsProcessingParameterExpression)
            and definition.parentLayerParameterName() == parent
            and (column := self.mask(definition.name()))
            and (text := condition_for(definition.name(), self.text(definition.name()) or "", layer.columns, known))
        ]

    def _fields_of_all_pipes(self) -> list[str]:
        if self.algorithm.parameterDefinition("MORE_PIPES") is None or not self.given("MORE_PIPES"):
            return []
        more = self.algorithm.parameterAsLayerList(self.parameters, "MORE_PIPES", self.context)
        return [*self._layers["PIPES"].columns, *(name for layer in more for name in layer.fields().names())]

    def _table(self, frame: pd.DataFrame, kind: Any, like: str) -> Table:
        """With no `like`, fields are typed as in the input layer that shares the most names with the frame."""
        layers = sorted(self._layers.values(), key=lambda layer: -len(set(layer.columns) & set(frame.columns)))
        known: dict[str, QgsField] = {}
        for layer in [self._layers[like]] if like in self._layers else layers:
            known = {**layer.columns, **known}
        return frame_table(frame, kind, known, self.crs)
