"""Keeps results beside the project: whenever that is saved, our temporary layers and files move into a folder there."""

from __future__ import annotations

import re
import shutil
import uuid
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsDataProvider,
    QgsFeature,
    QgsFields,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr

from ..support.compat import new_field
from . import runs
from .groups import unused_name
from .runs import RunRecord


def adopt(layer: QgsVectorLayer, role: str) -> QgsVectorLayer:
    """Add a temporary layer of the user's entries to the project. It is kept as the results are, and never removed."""
    layer.setCustomProperty(runs.OWN_INPUT, role)
    layer.setCustomProperty(runs.NO_WARNING, 1)
    QgsProject.instance().addMapLayer(layer, False)
    QgsProject.instance().layerTreeRoot().insertLayer(0, layer)
    return layer


def adopted(role: str) -> QgsVectorLayer | None:
    layers = QgsProject.instance().mapLayers().values()
    return next((each for each in layers if each.customProperty(runs.OWN_INPUT) == role and each.isValid()), None)


def edit(layer: QgsVectorLayer, change: Callable[[QgsVectorLayer], Any]) -> None:
    """Make one change. It is saved at once, unless the user is editing the layer too."""
    is_ours = not layer.isEditable() and layer.startEditing()
    layer.beginEditCommand("WaterRel")
    change(layer)
    layer.endEditCommand()
    if is_ours:
        layer.commitChanges()
    layer.triggerRepaint()
    QgsProject.instance().setDirty(True)


def keep_results(stop_readers: Callable[[list[str]], Any]) -> list[str]:
    """Call it while the project is being written, before its layers are. Gives the names of those that stay temporary.

    The layers stay the same objects, with their styles. Those in the folder of another project are copied, so that a
    project saved under a new name stands alone.
    """
    folder, left = runs.results_folder(), []
    wanted = [(layer, run.folder_name, out) for run in runs.all_runs() if not run.emptied for out, layer in run.present]
    for layer in QgsProject.instance().mapLayers().values():
        if role := layer.customProperty(runs.OWN_INPUT):
            wanted.append((layer, "inputs", f"{role}_{uuid.uuid4().hex[:8]}"))
    for layer, subfolder, name in wanted:
        if runs.is_temporary(layer) or (layer.isValid() and _is_borrowed(Path(layer.source().partition("|")[0]))):
            if folder is None or layer.isEditable():
                left += [layer.name()] * runs.is_temporary(layer)
            else:
                stop_readers([layer.id()])
                _move(layer, folder / subfolder / f"{_file_stem(name)}.gpkg")
    for run in runs.all_runs() if folder is not None else ():
        _copy_files(run)
    return left


def discard(replaced: Iterable[RunRecord]) -> None:
    """Remove the files of runs that were replaced. Call it once the saved project no longer names them."""
    folder = runs.results_folder()
    in_use = {Path(layer.source().partition("|")[0]) for layer in QgsProject.instance().mapLayers().values()}
    for run in replaced if folder is not None else ():
        own = Path(folder or "", run.folder_name)
        names = [f"{_file_stem(output)}.gpkg" for output in run.layers]
        with suppress(OSError):  # such as a report that is open in another program
            for path in {own / name for name in (*names, *map(runs.kept_name, run.files.values()))} - in_use:
                path.unlink(missing_ok=True)
            own.rmdir()


def _file_stem(output: str) -> str:
    return re.sub(r"\W+", "_", output.removeprefix("OUT_").lower())


def _is_borrowed(path: Path) -> bool:
    return path.parent.parent.name.endswith(runs.FOLDER_SUFFIX) and path.parent.parent != runs.results_folder()


def _copy_files(run: RunRecord) -> None:
    scratch = Path(QgsProcessingUtils.tempFolder())
    for output, written in run.files.items():
        target, path = Path(runs.results_folder() or "", run.folder_name, runs.kept_name(written)), run.file(output)
        if path is not None and (scratch in path.parents or _is_borrowed(path)):
            try:
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(path, target)
            except OSError as error:
                raise _refusal(target.parent, error.strerror or "") from None


def _move(layer: QgsVectorLayer, path: Path) -> None:
    crs, subset = layer.crs(), layer.subsetString()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise _refusal(path.parent, error.strerror or "") from None
    provider = layer.dataProvider()
    try:
        if subset:
            provider.setSubsetString("")
        _write(layer, path)
    finally:
        if subset:
            provider.setSubsetString(subset)
    blocked = layer.blockSignals(True)  # its features are the same, so no result goes out of date
    layer.setDataSource(str(path), layer.name(), "ogr", QgsDataProvider.ProviderOptions())
    layer.setCrs(crs)
    if subset:
        layer.setSubsetString(subset)
    layer.blockSignals(blocked)
    layer.updatedFields.emit()


def _write(layer: QgsVectorLayer, path: Path) -> None:
    """Feature ids are kept, since results name features by them."""
    provider, fields = layer.dataProvider(), QgsFields()
    keys = [] if runs.is_temporary(layer) else provider.pkAttributeIndexes()
    own = [index for index in range(provider.fields().count()) if index not in keys]
    key = unused_name("fid", [provider.fields()[index].name().lower() for index in own]).replace(" ", "_")
    for field in (new_field(key, int), *(provider.fields()[index] for index in own)):
        fields.append(field)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerOptions = "GPKG", [f"FID={key}"]
    context = QgsCoordinateTransformContext()
    writer = QgsVectorFileWriter.create(str(path), fields, layer.wkbType(), layer.crs(), context, options)
    try:
        for feature in provider.getFeatures():
            copy, values = QgsFeature(fields), feature.attributes()
            copy.setGeometry(feature.geometry())
            copy.setAttributes([feature.id(), *([values[index] for index in own] if keys else values)])
            if writer.hasError() or not writer.addFeature(copy):
                break
        if writer.hasError():
            raise _refusal(path.parent, writer.errorMessage())
    finally:
        sip.delete(writer)  # closes the file


def _refusal(folder: Path, reason: str) -> InputError:
    return InputError(tr("The layers could not be saved in {folder}: {reason}", folder=folder, reason=reason))
