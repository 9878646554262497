"""Declares and reads the parameters that `inputs.parameters` defines for the dialogs and the command alike."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterFeatureSource, QgsProcessingParameterRasterLayer, QgsVectorLayer

from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs import TEXT_SUFFIXES, parameters
from qgis_waterrel.inputs.parameters import Parameter

from .parameters import ANY_GEOMETRY, LINES, POINTS, POLYGONS, TABLE, Declarations

if TYPE_CHECKING:
    from .run import Run

_SHAPES = {"points": POINTS, "lines": LINES, "polygons": POLYGONS, "table": TABLE}


class TableParameter(QgsProcessingParameterFeatureSource):
    """Also takes a text file that GDAL can't open, such as Excel's "Unicode text"."""

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return text_file(value) is not None or super().checkValueIsAcceptable(value, context)


def declare(
    algorithm: Declarations,
    defined: Iterable[Parameter],
    defaults: Any = None,
    *,
    pipes: str = "PIPES",
    advanced: bool = False,
    texts: Mapping[str, str] | None = None,
) -> None:
    """Add the parameters. `defaults` is their options class, and `pipes` the input that stands for the pipes.

    `texts` has the defaults of text parameters, by name.
    """
    for each in defined:
        name, label, layer = each.name, tr(each.label), pipes if each.layer == "PIPES" else each.layer
        more: dict[str, Any] = {"help": tr(each.help), "advanced": advanced or each.advanced}
        default: Any = getattr(defaults, each.option, None)
        if "table" in each.shapes:
            algorithm.add(TableParameter(name, label, [_SHAPES[shape] for shape in each.shapes], optional=True), **more)
        elif each.kind == parameters.LAYER:
            algorithm.add_layer(
                name, label, *(_SHAPES[shape] for shape in each.shapes), optional=name != "PIPES", **more
            )
        elif each.kind == parameters.LAYERS:
            algorithm.add_layers(name, label, LINES if each.shapes == ("lines",) else ANY_GEOMETRY, **more)
        elif each.kind == parameters.TABLE:
            algorithm.add(TableParameter(name, label, [TABLE], optional=True), **more)
        elif each.kind == parameters.CONDITION:
            algorithm.add_expression(name, label, layer, **more)
        elif each.kind == parameters.FIELD:
            algorithm.add_field(name, label, layer, **more)
        elif each.kind == parameters.NUMBER:
            algorithm.add_number(
                name,
                label,
                default,
                maximum=each.most,
                integer=each.name.endswith("_YEAR") or isinstance(default, int),
                **more,
            )
        elif each.kind == parameters.TEXT:
            algorithm.add_text(name, label, (texts or {}).get(name), **more)
        elif each.kind == parameters.RASTER:
            algorithm.add(QgsProcessingParameterRasterLayer(name, label, optional=True), **more)
        elif each.kind == parameters.SWITCH:
            algorithm.add_boolean(name, label, default, **more)
        else:
            values, labels = zip(*each.choices)
            algorithm.add_choice(name, label, list(map(tr, labels)), values.index(default), **more)


def read(run: Run, defined: Iterable[Parameter]) -> dict[str, Any]:
    """The parameters' values, by the attributes of their options class. Read the pipes first: they decide the CRS."""
    return {each.option: _value(run, each) for each in defined}


def _value(run: Run, parameter: Parameter) -> Any:
    name = parameter.name
    if parameter.kind == parameters.CHOICE:
        return run.choice(name, [value for value, _ in parameter.choices])
    if parameter.kind == parameters.LAYER:
        return run.frame(name, z=name in ("PIPES", "SOURCES", "SERVICES", "PUMPS", "REDUCING_VALVES"))
    if parameter.kind == parameters.TABLE:
        return read_table(run, name)
    readers: dict[str, Any] = {
        parameters.LAYERS: lambda name: run.frames(name, z=True),
        parameters.TEXT: run.text,
        parameters.RASTER: run.given,  # the caller opens it
        parameters.CONDITION: run.mask,
        parameters.FIELD: run.field,
        parameters.NUMBER: run.number,
        parameters.SWITCH: run.boolean,
    }
    return readers[parameter.kind](name)


def read_table(run: Run, name: str) -> Any:
    """A whole text file goes to our own reader: GDAL takes a title for the header, and can't read UTF-16."""
    value, layer = run.parameters.get(name), run.outputs.input_layers.get(name)
    if layer is None:
        path = text_file(value)
    else:
        path = None if getattr(value, "selectedFeaturesOnly", False) else whole_text_file(layer)
    return path or run.frame(name, geometry=False)


def whole_text_file(layer: QgsVectorLayer) -> Path | None:
    """The text file that a layer shows, unless it is filtered or edited."""
    from .reading import file_of  # it loads numpy

    file = file_of(layer)
    return text_file(str(file[0])) if file and not (layer.subsetString() or layer.isModified()) else None


def text_file(value: Any) -> Path | None:
    is_text = isinstance(value, str) and value.lower().endswith(TEXT_SUFFIXES)
    return Path(value) if is_text and Path(value).is_file() else None
