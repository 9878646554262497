"""Print the layout to a PDF, or add it to the user's project. Both belong in the main thread."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    Qgis,
    QgsFeedback,
    QgsFillSymbol,
    QgsLayoutExporter,
    QgsLayoutRenderContext,
    QgsProject,
    QgsSingleSymbolRenderer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields.planning import RANK
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.planning.features import new_layer
from qgis_waterrel.report import themes
from qgis_waterrel.report.maps import BASE_OPACITY
from qgis_waterrel.report.sheets import Sheets

from ..styles.catalogue import print_style
from ..styles.text import label_with
from ..support.parameters import LINES, POINTS, POLYGONS
from ..support.run import Run
from .background import copy_layer
from .pages import Layers, build_layout

_DOTS_PER_INCH = 200  # of the background; all else keeps its own
_MANY_SOURCES = 100  # at their usual size, they would hide the pipes


def export_pdf(run: Run, content: Sheets, path: Path, progress: Progress) -> None:
    """Every page. A scratch project holds the layers, so the user's is not touched."""
    project, layers = QgsProject(), _styled(_memory_layers(run, content), content)
    project.setTransformContext(run.context.transformContext())
    background = [copy_layer(layer) for layer in run.algorithm.background]
    project.addMapLayers([*layers.values(), *background], False)
    layout = build_layout(project, content, Layers(**layers, background=background), run.crs.metric, progress.check)
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi = _DOTS_PER_INCH
    settings.flags |= QgsLayoutRenderContext.Flag.FlagLosslessImageRendering  # JPEG would smear the lines
    settings.appendGeoreference = settings.exportMetadata = False
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText  # so that it can be searched and copied
    feedback = QgsFeedback()

    def follow(percent: float) -> None:
        progress.show(percent / 100)
        if progress.cancelled():
            feedback.cancel()

    feedback.progressChanged.connect(follow)
    try:
        if layout.atlas().enabled():
            outcome, _ = QgsLayoutExporter.exportToPdf(layout.atlas(), str(path), settings, feedback)
        else:
            outcome = QgsLayoutExporter(layout).exportToPdf(str(path), settings)
    finally:
        sip.delete(layout)  # before the project that it refers to
    progress.check()
    if outcome != QgsLayoutExporter.ExportResult.Success:
        raise InputError(tr("The PDF could not be written. Choose another folder, or free some disk space."))


def add_to_project(run: Run, content: Sheets, project: QgsProject) -> None:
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
    layout = build_layout(
        project, content, Layers(**layers, background=[own[key] for key in chosen if key in own]), run.crs.metric
    )
    layout.setName(name)
    manager.addLayout(layout)
    run.progress.info(tr("The layout '{name}' is in Project > Layouts. Export it as an atlas.", name=name))


def _memory_layers(run: Run, content: Sheets) -> dict[str, QgsVectorLayer]:
    wanted = {
        "sources": (content.sources, tr("Source"), POINTS),
        "first": (content.first, themes.first_place().label, POINTS),
        "pipes": (content.pipes, tr("Pipes"), LINES),
        "outlines": (content.outlines, tr("Supply zones"), POLYGONS),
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
    styles = {"sources": "sources", "first": "first_place", "pipes": "supply" if content.supplied else "failures"}
    for key, layer in layers.items():
        if key == "veil":
            white = {"color": f"255,255,255,{round(255 * (1 - BASE_OPACITY))}", "outline_style": "no"}
            layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(white)))
        else:
            print_style(layer, styles.get(key, "zones"))
    if content.first is not None and len(content.first) > 1:
        label_with(layers["first"], RANK)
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
