"""Adds the print layout to the user's project. It belongs in the main thread."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsFillSymbol,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.planning.features import new_layer
from qgis_waterrel.report import themes
from qgis_waterrel.report.maps import BASE_OPACITY
from qgis_waterrel.report.sheets import Sheets

from ..styles.catalogue import print_style
from ..support.parameters import LINES, POINTS, POLYGONS
from ..support.run import Run
from .flow import SetPage
from .pages import Layers, build_layout

_MANY_SOURCES = 100  # at their usual size, they would hide the pipes


def add_to_project(run: Run, pages: Sequence[SetPage], content: Sheets, project: QgsProject) -> None:
    """The layout, and its layers in a hidden group. Their data is attached to the project, and is saved with it."""
    manager, name, copy = project.layoutManager(), content.title, 1
    while manager.layoutByName(name):
        copy += 1
        name = f"{content.title} ({copy})"
    layers = _styled({key: _attached(layer, project) for key, layer in _memory_layers(run, content).items()}, content)
    project.addMapLayers(list(layers.values()), False)
    group = project.layerTreeRoot().addGroup(tr("Layers of the layout '{name}'", name=name))
    for layer in layers.values():
        group.addLayer(layer)
    group.setItemVisibilityChecked(False)
    group.setExpanded(False)
    chosen = [(layer.source(), layer.name()) for layer in run.algorithm.background]
    own = {(layer.source(), layer.name()): layer for layer in project.mapLayers().values()}
    background = [own[key] for key in chosen if key in own]
    layout = build_layout(project, pages, content, Layers(**layers, background=background), run.crs.metric)
    layout.setName(name)
    manager.addLayout(layout)
    text = tr("The layout '{name}' is in Project > Layouts. Exported as an atlas, it also has a page for each zone.")
    run.progress.info(text.format(name=name))


def _memory_layers(run: Run, content: Sheets) -> dict[str, QgsVectorLayer]:
    wanted = {
        "sources": (content.sources, tr("Source"), POINTS),
        "first": (content.first, themes.costly_repair().label, POINTS),
        "pipes": (content.pipes, tr("Pipes"), LINES),
        "atlas": (content.atlas, tr("Pages of the atlas"), POLYGONS),
    }
    if run.algorithm.background and content.box:
        wanted["veil"] = (_around(content), tr("Veil over the background"), POLYGONS)
    return {key: run.to_layer(*layer) for key, layer in wanted.items() if layer[0] is not None}


def _around(content: Sheets) -> Any:
    """One square, far larger than any map."""
    whole = shapely.box(*content.box or ())
    return new_layer({}, np.array([whole.buffer(2 * whole.length, join_style="mitre")]), content.pipes)


def _styled(layers: dict[str, QgsVectorLayer], content: Sheets) -> dict[str, QgsVectorLayer]:
    styles = {"sources": "sources", "first": "costly_repairs", "pipes": "supply" if content.supplied else "failures"}
    for key, layer in layers.items():
        if key == "veil":
            white = {"color": f"255,255,255,{round(255 * (1 - BASE_OPACITY))}", "outline_style": "no"}
            layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(white)))
        else:
            print_style(layer, styles.get(key, "zones"))
    if len(content.sources) > _MANY_SOURCES:
        layers["sources"].renderer().symbol().setSize(1.4)
    return layers


def _attached(layer: QgsVectorLayer, project: QgsProject) -> QgsVectorLayer:
    """A memory layer would be empty when the project is next opened."""
    path = project.createAttachedFile("waterrel.gpkg")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    outcome = QgsVectorFileWriter.writeAsVectorFormatV3(layer, path, project.transformContext(), options)
    if outcome[0] != QgsVectorFileWriter.WriterError.NoError:
        raise InputError(tr("The layout's layers could not be saved: {reason}", reason=outcome[1]))
    opening = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
    opening.skipCrsValidation = True
    attached = QgsVectorLayer(path, layer.name(), "ogr", opening)
    attached.setCrs(layer.crs())
    attached.setReadOnly(True)
    return attached
