"""The settings of a run, in words for its report. An assessment's stay with its links, for a later report's sake."""

from __future__ import annotations

import json
from collections.abc import Collection
from pathlib import PurePath
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import QgsVectorLayer

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number

from ..support.reading import InputLayer
from ..support.run import Run
from ..support.styling import SETTINGS

Settings = list[tuple[str, str]]

_LONGEST = 300


def settings_of(run: Run, left_out: Collection[str]) -> Settings:
    """Each parameter that has a value, but for advanced ones at their defaults. Layers go by name, never by source."""
    found = []
    for definition in run.algorithm.parameterDefinitions():
        name = definition.name()
        if name in left_out or definition.isDestination() or not run.given(name):
            continue
        value, text = _value(run, definition)
        advanced = definition.flags() & definition.Flag.FlagAdvanced
        if text and not (advanced and value == definition.defaultValue() and "TOLERANCE" not in name):
            found.append((definition.description(), text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"))
    return found


def keep_settings(run: Run, settings: Settings, links: pd.DataFrame) -> None:
    """Leave them on the links: in the project, for a model's next step, and in a GeoPackage's style."""
    run.outputs.settings["OUT_LINKS"] = json.dumps({_fingerprint(links): settings})


def kept_settings(run: Run, links: pd.DataFrame) -> Settings:
    """Those of the assessment that made the links, or else a row that says that they are not known."""
    layer = run.outputs.input_layers.get("LINKS")
    kept = layer and layer.customProperty(SETTINGS)
    if layer and not kept and ".gpkg" in layer.source().lower():  # Processing opens a file without its style
        options = QgsVectorLayer.LayerOptions(loadDefaultStyle=True)
        options.skipCrsValidation = True
        kept = QgsVectorLayer(layer.source(), "", "ogr", options).customProperty(SETTINGS)
    try:
        return [(str(label), str(value)) for label, value in json.loads(kept or "")[_fingerprint(links)]]
    except (KeyError, TypeError, ValueError):
        return [(tr("The assessment's own settings"), tr("Not kept with these links"))]


def _fingerprint(links: pd.DataFrame) -> str:
    """Tells these results from others, since pasting a style would carry the settings to another layer."""
    return " ".join(f"{np.nansum(floats(links, name)):.8g}" for name in (net.FAILURES, res.MINUTES))


def _value(run: Run, definition: Any) -> tuple[Any, str]:
    """The value to compare with the default, and its words."""
    name, kind, tool = definition.name(), definition.type(), run.algorithm
    if kind == "boolean":
        return run.boolean(name), tr("yes") if run.boolean(name) else ""
    if kind == "number":
        return run.number(name), number(run.number(name), 6)
    if kind == "enum":
        chosen = tool.parameterAsEnums(run.parameters, name, run.context)
        return chosen[0] if chosen else None, ", ".join(definition.options()[each] for each in chosen)
    if kind == "file":
        return name, PurePath(run.text(name) or "").name
    if kind == "crs":
        return name, tool.parameterAsCrs(run.parameters, name, run.context).authid()
    if kind == "source":
        source = tool.parameterAsSource(run.parameters, name, run.context)
        selected = getattr(run.parameters.get(name), "selectedFeaturesOnly", False)
        text = tr("{layer} (selected features)") if selected else "{layer}"
        return name, text.format(layer=InputLayer(source, run.outputs.input_layers.get(name)).name) if source else ""
    if kind in ("multilayer", "raster", "vector", "layer"):
        return name, ", ".join(layer.name() for layer in tool.parameterAsLayerList(run.parameters, name, run.context))
    text = run.text(name) or "" if kind in ("string", "field", "expression") else ""
    return text, text
