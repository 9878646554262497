"""From a set-up to the layers and options that `assess` takes, whoever reads the layers."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from datetime import date
from typing import Any, Protocol

import numpy as np

from qgis_waterrel.assessment import AssessOptions
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.hydraulic_model.options import read_pattern
from qgis_waterrel.inputs.parameters import CONDITION, LAYER, LAYERS, RASTER, TABLE, Parameter
from qgis_waterrel.pressure.options import parse_hours
from qgis_waterrel.rates.attributes import has_shapes
from qgis_waterrel.setup.model import Setup, condition_for, is_filter
from qgis_waterrel.setup.parameters import STEPS


def _read_date(text: str) -> date:
    try:
        return date.fromisoformat(text[:10])
    except ValueError:
        raise InputError(tr("Give the report's date as year-month-day, such as 2025-03-31.")) from None


_TEXT_READERS: dict[str, Callable[[str], Any]] = {
    "PATTERN": read_pattern,
    "START_HOURS": parse_hours,
    "DATE": _read_date,
}


class Reader(Protocol):
    """Opens what a set-up names: with QGIS in the plugin, and with GDAL elsewhere. It reads each layer only once."""

    def layer(self, name: str) -> Any:
        """A frame, with its heights."""

    def table(self, name: str) -> Any:
        """A frame, or the path of a text file."""

    def heights(self, name: str, pipes: Any) -> Callable[[np.ndarray], Any]:
        """What samples a raster at points in the coordinates of the pipes."""

    def meets(self, name: str, parameter: Parameter, condition: str) -> np.ndarray:
        """Which features of the layer meet the parameter's condition."""


def read_inputs(
    setup: Setup, reader: Reader, *, steps: Sequence[str] | None = None
) -> tuple[dict[str, Any], AssessOptions]:
    """The four layers by name, and the options of these steps; by default, of all."""
    layers = {
        name: _with_conditions(frame, name.upper(), setup)
        for name, frame in step_values("layers", setup, reader).items()
    }
    usual = AssessOptions()
    options = {
        step.name: (step.defaults or type(getattr(usual, step.name)))(**step_values(step.name, setup, reader))
        for step in STEPS
        if hasattr(usual, step.name)
        and (steps is None or step.name in steps)
        and (step.name != "pressure" or setup.value("PRESSURE"))
    }
    return layers, AssessOptions(**options, answers=setup.answers)


def step_values(step: str, setup: Setup, reader: Reader) -> dict[str, Any]:
    """The step's parameters that have a value, as its options class takes them."""
    parameters = next(each.parameters for each in STEPS if each.name == step)
    return {each.option: _value(each, setup, reader) for each in parameters if each.name in setup.inputs}


def _value(parameter: Parameter, setup: Setup, reader: Reader) -> Any:
    given = setup.inputs[parameter.name]
    if parameter.name == "BREAKS":
        return _break_records(setup, reader)
    if parameter.kind == TABLE:
        return reader.table(given)
    if parameter.kind == LAYER:
        return reader.layer(given)
    if parameter.kind == LAYERS:
        return list(map(reader.layer, given))
    if parameter.kind == RASTER:
        return reader.heights(given, reader.layer(setup.inputs["PIPES"]))
    if parameter.kind == CONDITION:
        return _mask(setup, reader, parameter)
    return _TEXT_READERS[parameter.name](given) if parameter.name in _TEXT_READERS else given


def _mask(setup: Setup, reader: Reader, parameter: Parameter) -> np.ndarray:
    """A condition on the pipes covers each of their layers in turn."""
    more = setup.inputs.get("MORE_PIPES", ()) if parameter.layer == "PIPES" else ()
    frames = {name: reader.layer(name) for name in (setup.inputs[parameter.layer], *more)}
    all_fields, masks = [field for frame in frames.values() for field in frame], []
    for name in (setup.inputs[parameter.layer], *more):
        own = condition_for(parameter.name, setup.inputs[parameter.name], frames[name].columns, all_fields)
        masks.append(
            reader.meets(name, parameter, own) if own else np.full(len(frames[name]), is_filter(parameter.name))
        )
    return np.concatenate(masks)


def _break_records(setup: Setup, reader: Reader) -> Any:
    """A text file whose header GDAL can't find, below a title or in UTF-16, is left to the fit's own reader."""
    name = setup.inputs["BREAKS"]
    try:
        frame = reader.layer(name)
    except InputError:
        return reader.table(name)
    return frame if setup.value("BREAK_DATE_FIELD") in frame or has_shapes(frame) else reader.table(name)


def _with_conditions(frame: Any, layer: str, setup: Setup) -> Any:
    """The data check words its advice from the conditions that are set already."""
    about = [each.name for step in STEPS for each in step.parameters if each.kind == CONDITION and each.layer == layer]
    frame = frame.copy(deep=False)
    frame.attrs = {**frame.attrs, "conditions": {name: setup.inputs[name] for name in about if name in setup.inputs}}
    return frame
