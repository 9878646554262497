"""A set-up in QGIS. In a project it names layers by id, so a run sees their unsaved edits; in a file, by source.

Call these in the main thread.
"""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsMapLayer, QgsProcessingFeatureSourceDefinition, QgsProject

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.parameters import LAYERS
from qgis_waterrel.setup import storage
from qgis_waterrel.setup.model import Setup
from qgis_waterrel.setup.parameters import LAYER_KINDS, PARAMETERS

from .compat import is_null

_ENTRY = ("WaterRel", "setup")


def project_setup(project: QgsProject | None) -> Setup | None:
    """The set-up that the project keeps, if any."""
    text = project.readEntry(*_ENTRY)[0] if project is not None else ""
    return storage.from_json(text, project.baseName()) if project is not None and text else None


def given_setup(value: str, project: QgsProject | None) -> Setup | None:
    """The set-up that a parameter gives, as a file's name or as text, with the project's layers where it has them."""
    if not value.strip():
        return None
    setup = storage.from_json(value) if value.lstrip().startswith("{") else storage.read_setup(value)
    return with_project_layers(setup, project)


def keep_setup(setup: Setup | None, project: QgsProject) -> None:
    """Make it the project's set-up, which is saved with the project. None removes it."""
    if setup is None:
        project.removeEntry(*_ENTRY)
    elif (text := storage.to_json(setup)) != project.readEntry(*_ENTRY)[0]:
        project.writeEntry(*_ENTRY, text)


def to_parameters(setup: Setup) -> dict[str, Any]:
    """The set-up as parameters of `assess`. A step, such as `checkdata`, takes those that it has."""
    return storage.as_parameters(setup.inputs)


def from_parameters(parameters: Mapping[str, Any]) -> Setup:
    """The set-up that a dialog's parameters describe. Outputs, and "selected features only", are not part of it."""

    def plain(value: Any) -> Any:
        if isinstance(value, list):
            return list(map(plain, value))
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            return value.source.staticValue()
        if hasattr(value, "toPyDate"):
            return value.toPyDate().isoformat() if value.isValid() else None
        return value.id() if isinstance(value, QgsMapLayer) else None if is_null(value) else value

    known = {name: plain(value) for name, value in parameters.items() if name in PARAMETERS}
    return Setup().with_values(**storage.from_parameters(known))


def with_project_layers(setup: Setup, project: QgsProject | None) -> Setup:
    """With the project's own layer in place of each source that it has open, subset included."""
    layers = sorted(project.mapLayers().values(), key=_is_modified) if project is not None else []
    ids = {_comparable(source_of(layer)): layer.id() for layer in layers if layer.isValid()}
    return setup.with_layers(lambda layer: ids.get(_comparable(layer), layer))


def with_sources(setup: Setup, project: QgsProject) -> Setup:
    """Ready for `write_setup`. A temporary layer has no source, so it keeps its id and works in this project only."""
    return setup.with_layers(lambda name: name if (layer := project.mapLayer(name)) is None else source_of(layer))


def missing_layers(setup: Setup, project: QgsProject | None) -> list[str]:
    """The parameters that name a layer which has been removed from the project."""
    return [
        name
        for name, value in setup.inputs.items()
        if name in PARAMETERS and PARAMETERS[name].kind in LAYER_KINDS
        for layer in (value if PARAMETERS[name].kind == LAYERS else [value])
        if storage.is_project_layer(layer) and (project is None or project.mapLayer(layer) is None)
    ]


def removed_layer_error(name: str) -> InputError:
    """For a parameter that `missing_layers` gave."""
    text = tr("The set-up's layer for '{option}' is not in this project. Choose the layer again.")
    return InputError(text.format(option=tr(PARAMETERS[name].label)))


def source_of(layer: QgsMapLayer) -> str:
    """What Processing opens the layer by, with no password."""
    provider = layer.providerType()
    if provider == "memory":
        return layer.id()
    return storage.without_password(layer.source() if provider in ("ogr", "gdal") else f"{provider}://{layer.source()}")


def _is_modified(layer: QgsMapLayer) -> bool:
    return hasattr(layer, "isModified") and layer.isModified()


def _comparable(layer: str) -> str:
    path, bar, options = layer.partition("|")
    return os.path.normcase(os.path.realpath(path)) + bar + options if storage.is_file(layer) else layer
