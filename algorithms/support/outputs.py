"""Writes a run's outputs: all of them or, after an error or a cancel, none."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from qgis_waterrel.core.drafts import Drafts, refusing
from qgis_waterrel.core.progress import Progress

from .compat import is_null, python_type
from .databases import POSTGIS, Database
from .destinations import (
    Destination,
    Place,
    check_destinations,
    check_writable,
    places_read_by,
    replaced_layers,
    wanted_destinations,
)
from .features import Table, as_rows
from .formats import TextGuard, layer_options, sized, with_zones_as_text
from .reading import title_of
from .styling import Dresser, dress, save_default_style
from .threads import in_thread_of

_WORKBOOKS = (".xlsx", ".ods")  # a named sheet joins the others


class Outputs:
    """Collects what an algorithm gives, and saves it when its `with` block ends well.

    Files are written as drafts, and tables that join a database inside a transaction. Only when all are ready do the
    drafts take their names and the transactions commit.
    """

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        progress: Progress,
    ) -> None:
        self._algorithm, self._context, self._progress = algorithm, context, progress
        self._drafts = Drafts()
        self._layers: dict[str, tuple[Table, str]] = {}
        self._new: dict[Path, Database] = {}  # in drafts
        self._joined: dict[tuple[bool, str], Database] = {}
        self._replaced: dict[str, list[QgsVectorLayer]] = {}
        self._stale: list[QgsVectorLayer] = []
        self.results: dict[str, Any] = {}
        self.settings: dict[str, str] = {}  # to be kept with an output layer
        self.input_layers = _input_layers(algorithm, parameters, context)
        self.destinations = wanted_destinations(algorithm, parameters, context)
        if any(each.path or each.provider for each in self.destinations.values()):
            check_destinations(self.destinations, list(self._input_places(parameters)))
        for name, destination in self.destinations.items():
            self._replaced[name] = replaced_layers(destination, context.project())
            check_writable(destination, self._replaced[name])

    def __enter__(self) -> None:
        return None

    def __exit__(self, error_type: type | None, *details: object) -> None:
        with ExitStack() as last:
            last.callback(self._layers.clear)
            with self._drafts, ExitStack() as databases:
                if error_type is not None:
                    return
                self._save(databases)
            for name, (table, style) in self._layers.items():
                self._present(self.destinations[name], table, style)
        self._progress.show(1)

    def add_layer(self, name: str, table: Table, style: str) -> None:
        """Keep a layer to be written at the end."""
        self._layers[name] = table, style

    def add_file(self, name: str) -> Path:
        """The draft of an output file."""
        self.results[name] = str(self.destinations[name].path)
        return self._draft(self.destinations[name])

    def _input_places(self, parameters: dict[str, Any]) -> Iterator[tuple[str, Place]]:
        algorithm, context = self._algorithm, self._context
        yield from ((label, Place(path)) for label, path in getattr(algorithm, "files_read", {}).items())
        for layer in self.input_layers.values():
            yield from ((title_of(layer), place) for place in places_read_by(layer))
        for definition in algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if kind == "file" and os.path.exists(path := algorithm.parameterAsFile(parameters, name, context)):
                yield definition.description(), Place(Path(path))
            elif kind == "source" and isinstance(path := parameters.get(name), str) and os.path.isfile(path):
                if name not in self.input_layers:  # a text file that GDAL can't open, but our own reader can
                    yield definition.description(), Place(Path(path))
            elif kind in ("multilayer", "raster") and parameters.get(name):
                layers = algorithm.parameterAsLayerList(parameters, name, context)
                yield from ((layer.name(), place) for layer in layers for place in places_read_by(layer))

    def _save(self, databases: ExitStack) -> None:
        # What only QGIS can write can't be taken back, so it comes last.
        names = sorted(self._layers, key=lambda name: not _can_be_undone(self.destinations[name]))
        sizes = [len(self._layers[name][0].frame) * (len(self._layers[name][0].fields) + 10) for name in names]
        for name, progress in zip(names, self._progress.split(*sizes)):
            destination, table = self.destinations[name], self._layers[name][0]
            if destination.store:
                self.results[name] = self._write_table(destination, table, progress, databases)
            elif _can_be_undone(destination):
                self.results[name] = self._write_file(destination, table, progress)
            else:
                self.results[name] = self._write_through_qgis(destination, table, progress)
        for database in self._new.values():
            database.commit()
            database.close()
        self._progress.check()
        with self._drafts.published():
            for key in sorted(self._joined):  # files first: a reader's lock can still make their commit fail
                self._joined[key].commit()

    def _draft(self, destination: Destination) -> Path:
        return self._drafts.draft(Path(destination.path or ""), destination.refusal)

    def _write_table(self, destination: Destination, table: Table, progress: Progress, databases: ExitStack) -> str:
        uri = QgsDataSourceUri(destination.address)
        if destination.joins_database and destination.suffix != ".gdb":
            path = destination.path
            key = (True, uri.connectionInfo(False)) if path is None else (False, str(path.resolve()))
            if key not in self._joined:
                self._joined[key] = databases.enter_context(destination.open_database())
            database = self._joined[key]
        else:
            if is_copy := destination.joins_database:
                draft = self._drafts.copy_of_folder(Path(destination.path or ""), destination.refusal, progress.check)
            else:
                draft = self._draft(destination)
            if draft not in self._new:
                made = Database(destination.store, str(draft), destination.refusal, new=not is_copy)
                self._new[draft] = databases.enter_context(made)
            database = self._new[draft]
        database.refusal = destination.refusal
        written = database.write(destination.table_name, destination.address, table, progress)
        if destination.path is None:
            geometry = written.geometry if table.wkb_type != QgsWkbTypes.Type.NoGeometry else ""
            uri.setDataSource(written.schema, written.name, geometry, "", written.key)
            uri.setWkbType(table.wkb_type)
            uri.setSrid("")
            return uri.uri(False)
        named = destination.table or destination.suffix == ".gdb"
        return f"{destination.path}|layername={written.name}" if named else str(destination.path)

    def _write_file(self, destination: Destination, table: Table, progress: Progress) -> str:
        table, draft = with_zones_as_text(table), self._draft(destination)
        options = QgsVectorFileWriter.SaveVectorOptions()
        # As a shapefile, "a.dbf" would be written as "a.dbf.dbf".
        is_dbf = destination.suffix == ".dbf"
        options.driverName = driver = (
            "DBF file" if is_dbf else QgsVectorFileWriter.driverForExtension(destination.suffix)
        )
        options.fileEncoding, options.layerName = "UTF-8", destination.table
        options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
        options.layerOptions = layer_options(destination.suffix) or QgsVectorFileWriter.defaultLayerOptions(driver)
        if not destination.whole_file and destination.suffix in _WORKBOOKS:
            if Path(destination.path or "").exists() and not draft.exists():
                with refusing(destination.refusal):
                    shutil.copyfile(destination.path or "", draft)
            if draft.exists():
                options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        fields, transforms = _fields(table, destination.suffix), self._context.transformContext()
        writer = QgsVectorFileWriter.create(str(draft), fields, table.wkb_type, table.crs, transforms, options)
        try:
            if writer.hasError():
                raise destination.refusal(writer.errorMessage())
            _pour(table, writer, destination, progress)
        finally:
            sip.delete(writer)  # closes the file
        return destination.uri if destination.suffix in _WORKBOOKS else str(destination.path)

    def _write_through_qgis(self, destination: Destination, table: Table, progress: Progress) -> str:
        fields = QgsFields()
        for field in map(QgsField, _fields(table)):
            field.setAlias("")  # QGIS 3.40 warns of each one on a temporary layer; they are set with the style
            fields.append(field)
        sink, uri = self._algorithm.parameterAsSink(
            {destination.name: destination.value},
            destination.name,
            self._context,
            fields,
            table.wkb_type,
            table.crs,
            QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
        )
        try:
            _pour(table, sink, destination, progress)
        finally:
            sip.delete(sink)
        return uri

    def _present(self, destination: Destination, table: Table, style: str) -> None:
        """Style the layer, and have it added to the project if the user asked for that."""
        uri, value, aliases = self.results[destination.name], destination.value, _aliases(table)
        settings = self.settings.get(destination.name, "")
        self._stale += self._replaced[destination.name]
        store = self._context.temporaryLayerStore()
        if destination.store == POSTGIS:  # Processing passes such a layer on by its id
            uri = self.results[destination.name] = store.addMapLayer(
                QgsVectorLayer(uri, destination.table, POSTGIS)
            ).id()
        if (layer := store.mapLayer(uri)) is not None:
            layer.setCrs(table.crs)  # given none, a memory layer takes degrees
            dress(layer, aliases, style, settings)
        elif destination.store == ".gpkg":
            save_default_style(uri, aliases, style, settings)
        wants_loading = isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject
        if wants_loading and _can_be_undone(destination):
            details = QgsProcessingContext.LayerDetails(
                value.destinationName or destination.label,
                value.destinationProject,
                destination.name,
                QgsProcessingUtils.LayerHint.Vector,
            )
            self._context.addLayerToLoadOnCompletion(uri, details)
        if layer is None and self._context.willLoadLayerOnCompletion(uri):
            self._context.layerToLoadOnCompletionDetails(uri).setPostProcessor(Dresser(aliases, style, settings))

    def refresh_project(self) -> None:
        """Have the project's layers show what has replaced their data. Call it from the main thread."""
        for layer in self._stale:
            if not sip.isdeleted(layer):
                in_thread_of(layer, partial(_reopen, layer))


def memory_layer(table: Table, title: str, style: str, progress: Progress) -> QgsVectorLayer:
    """The table as a styled layer that belongs to the caller."""
    layer = QgsMemoryProviderUtils.createMemoryLayer(title, _fields(table), table.wkb_type, table.crs)
    for features in _features(table, "", progress):
        layer.dataProvider().addFeatures(features, QgsFeatureSink.Flag.FastInsert)
    layer.updateExtents()
    layer.setCrs(table.crs)
    dress(layer, _aliases(table), style)
    return layer


def _pour(table: Table, sink: QgsFeatureSink, destination: Destination, progress: Progress) -> None:
    for features in _features(table, destination.suffix, progress):
        if not sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise destination.refusal(sink.lastError())
    if not sink.flushBuffer():
        raise destination.refusal(sink.lastError())


def _input_layers(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, QgsVectorLayer]:
    layers = {}
    for definition in algorithm.parameterDefinitions():
        name, value = definition.name(), parameters.get(definition.name())
        if definition.type() in ("source", "vector") and not is_null(value):
            value = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
            if (layer := algorithm.parameterAsVectorLayer({name: value}, name, context)) is not None:
                layers[name] = layer
    return layers


def _can_be_undone(destination: Destination) -> bool:
    return bool(destination.store or (destination.path and not destination.appends))


def _reopen(layer: QgsVectorLayer) -> None:
    if not layer.isModified():
        layer.rollBack()
        layer.reload()
        layer.setDataSource(layer.source(), layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
        layer.triggerRepaint()


def _fields(table: Table, suffix: str = "") -> QgsFields:
    fields = QgsFields()
    for field in table.fields:
        fields.append(sized(field, suffix))
    return fields


def _aliases(table: Table) -> dict[str, str]:
    return {field.name(): field.alias() for field in table.fields if field.alias()}


def _features(table: Table, suffix: str, progress: Progress) -> Iterator[list[QgsFeature]]:
    """The table's features, a batch at a time."""
    text_columns = [i for i, field in enumerate(table.fields) if python_type(field) is str]
    guard = TextGuard([field.name() for field in table.fields], text_columns, suffix)
    fields = _fields(table)
    for columns, shapes in table.batches(progress):
        rows = as_rows(columns, len(shapes))
        guard.mend(rows)
        features = [QgsFeature(fields) for _ in rows]
        for feature, row, wkb in zip(features, rows, shapes):
            feature.setAttributes(row)
            if wkb:
                geometry = QgsGeometry()
                geometry.fromWkb(wkb)
                feature.setGeometry(geometry)
        yield features
    guard.report(progress.warn)
