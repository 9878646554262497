"""Adds or refreshes the `wr_*` fields on the user's own layer, and changes nothing else."""

from __future__ import annotations

import os
import shutil
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd
from qgis.core import (
    QgsApplication,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsVectorDataProvider,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from qgis_waterrel.core.drafts import draft_folder
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr

from .compat import SAVES_NEW_FIELDS_OF_NEW_FEATURES, is_null, python_type, typed_null
from .features import as_rows, attribute_columns, result_columns, result_field
from .formats import TextGuard, native_field
from .reading import file_of, title_of
from .styling import StylesStep
from .threads import in_thread_of

if TYPE_CHECKING:
    from .run import Run

Changes = dict[int, dict[int, Any]]  # values by feature id and field index

_CAN = QgsVectorDataProvider.Capability


class WriteBack:
    """Make one before the work, so that a read-only layer is refused at once; give it the results with `write`.

    A layer that is open in the project gets one undo step, and the user saves it. Any other is saved at once.
    """

    def __init__(self, run: Run, parameter: str) -> None:
        layer = run.outputs.input_layers.get(parameter)
        if layer is None:
            raise InputError(run.algorithm.invalidSourceError(run.parameters, parameter))
        self.layer, self._name, self._run = layer, title_of(layer), run
        self._file = (file_of(layer) or (None,))[0]
        self._suffix = self._file.suffix.lower() if self._file else ""
        project = run.context.project()
        self._in_project = project is not None and project.mapLayer(layer.id()) is not None
        self.uri = layer.id() if self._in_project else layer.source()
        if layer.readOnly() or not layer.dataProvider().capabilities() & _CAN.ChangeAttributeValues:
            raise self._refusal("")

    def write(self, results: pd.DataFrame) -> None:
        """Once the run has succeeded, write the frame's `wr_*` fields to the features whose ids are its index."""
        names = [name for name in result_columns(results) if name != net.PIPE]
        provider = self.layer.dataProvider()
        fields = [native_field(result_field(name, results[name]), results[name], provider) for name in names]
        rows = as_rows(attribute_columns(results, names, fields), len(results))
        guard = TextGuard(names, [i for i, field in enumerate(fields) if python_type(field) is str], self._suffix)
        guard.mend(rows)
        guard.report(self._run.progress.warn)
        self._missing(self.layer, fields)
        values = dict(zip(results.index.tolist(), rows))
        self._run.afterwards(lambda: self._apply(fields, values))

    def _apply(self, fields: list[QgsField], values: dict[int, list[Any]]) -> None:
        if sip.isdeleted(self.layer):
            raise InputError(tr("Layer '{layer}' was removed while WaterRel was working.", layer=self._name))
        in_thread_of(self.layer, lambda: self._edit_or_save(fields, values))

    def _edit_or_save(self, fields: list[QgsField], values: dict[int, list[Any]]) -> None:
        progress = self._run.progress
        progress.check()
        if self.layer.isEditable() or (self._in_project and QgsApplication.platform() != "qgis_process"):
            self._edit(fields, values)
            progress.info(tr("The results are in '{layer}'. Save its edits to keep them, or undo.", layer=self._name))
        else:
            if not (self._suffix == ".shp" and self._save_through_copy(fields, values)):
                self._save(self.layer, fields, values)
            progress.info(tr("The results are saved in '{layer}'.", layer=self._name))
            self._styles(fields).redo()

    def _styles(self, fields: list[QgsField]) -> StylesStep:
        return StylesStep(self.layer, {field.name(): field.alias() for field in fields}, self._in_project)

    def _edit(self, fields: list[QgsField], values: dict[int, list[Any]]) -> None:
        """One command on the undo stack, on top of any edits that the user has not yet saved."""
        layer, was_editing = self.layer, self.layer.isEditable()
        if not was_editing and not layer.startEditing():
            raise self._refusal("")
        layer.beginEditCommand(tr("Write WaterRel results"))
        try:
            if not all(layer.addAttribute(field) for field in self._missing(layer, fields)):
                raise self._refusal("")
            new, old = _changes(layer, fields, values, self._run.progress.check)
            for feature, attributes in new.items():
                self._run.progress.check()
                if not layer.changeAttributeValues(feature, attributes, old[feature], True):
                    raise self._refusal("")
            layer.undoStack().push(self._styles(fields))
        except BaseException:
            layer.destroyEditCommand()
            if not was_editing:
                layer.rollBack()
            raise
        layer.endEditCommand()
        edits = layer.editBuffer()
        if edits.addedAttributes() and edits.addedFeatures() and not SAVES_NEW_FIELDS_OF_NEW_FEATURES:
            text = tr(
                "This QGIS may not save the results of newly drawn pipes. Save the edits, then run the tool again."
            )
            self._run.progress.warn(text)

    def _save(self, layer: QgsVectorLayer, fields: list[QgsField], values: dict[int, list[Any]]) -> None:
        """All the values go in one call, which a database makes one transaction."""
        provider, added = layer.dataProvider(), self._missing(layer, fields)
        provider.clearErrors()
        old: Changes = {}
        try:
            if added and not provider.addAttributes(added):
                raise self._refusal(" ".join(provider.errors()[:1]))
            layer.updateFields()
            new, old = _changes(layer, fields, values, self._run.progress.check)
            if new and (not provider.changeAttributeValues(new) or provider.hasErrors()):
                raise self._refusal(" ".join(provider.errors()[:1]))
        except BaseException:
            provider.changeAttributeValues(old)
            if indices := [i for field in added if (i := provider.fieldNameIndex(field.name())) >= 0]:
                provider.deleteAttributes(indices)
            raise
        finally:
            layer.updateFields()

    def _save_through_copy(self, fields: list[QgsField], values: dict[int, list[Any]]) -> bool:
        """Adding a field rewrites a shapefile's table in place, which a crash would ruin. So a copy is swapped in.

        False if that can't be done: the folder is read-only, or Windows holds the table open.
        """
        shapefile = Path(self._file or "")
        parts = {file.suffix.lower(): file for file in shapefile.parent.iterdir() if file.stem == shapefile.stem}
        table = parts.get(".dbf")
        if table is None:
            return False
        try:
            with draft_folder(shapefile.parent) as folder:
                for file in filter(None, (table, parts.get(".cpg"))):
                    shutil.copy2(file, folder)
                copy = QgsVectorLayer(str(Path(folder, table.name)), self._name, "ogr")
                copy.setProviderEncoding(self.layer.dataProvider().encoding())
                try:
                    self._save(copy, fields, values)
                finally:
                    sip.delete(copy)  # closes its files
                os.replace(Path(folder, table.name), table.resolve())
        except PermissionError:
            return False
        except OSError as error:
            raise self._refusal(error.strerror or "") from error
        self.layer.reload()
        self.layer.updateFields()
        return True

    def _missing(self, layer: QgsVectorLayer, fields: list[QgsField]) -> list[QgsField]:
        """The fields that the layer lacks. It must be able to take them."""
        own = layer.fields()
        indices = _indices(own)
        stored = (QgsFields.FieldOrigin.OriginProvider, QgsFields.FieldOrigin.OriginEdit)
        for name in (field.name() for field in fields):
            if name in indices and own.fieldOrigin(indices[name]) not in stored:
                raise self._refusal(tr("Its field '{field}' is virtual or joined.", field=name))
        missing = [field for field in fields if field.name() not in indices]
        if missing and not layer.dataProvider().capabilities() & _CAN.AddAttributes:
            raise self._refusal(tr("Fields can't be added to it."))
        return missing

    def _refusal(self, cause: str) -> InputError:
        text = tr(
            "Layer '{layer}' can't be written to, and is unchanged. Get write access, or use a copy of it.",
            layer=self._name,
        )
        return InputError(f"{text} {cause}".strip())


def _indices(fields: QgsFields) -> dict[str, int]:
    return {name.lower(): index for index, name in enumerate(fields.names())}


def _changes(
    layer: QgsVectorLayer, fields: list[QgsField], values: dict[int, list[Any]], check: Callable[[], None]
) -> tuple[Changes, Changes]:
    """The values that differ from the layer's, and what they replace."""
    by_name = _indices(layer.fields())
    indices = [by_name[field.name()] for field in fields]
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes(indices)
    # Given None as a cell's old value, undo would read each such cell from the provider again.
    nulls = {i: typed_null(layer.fields().at(i)) for i in indices}
    new: Changes = {}
    old: Changes = {}
    for feature in layer.getFeatures(request):
        check()
        present = [None if is_null(value) else value for value in feature.attributes()]
        differing = {i: value for i, value in zip(indices, values.get(feature.id(), ())) if value != present[i]}
        if differing:
            new[feature.id()] = differing
            old[feature.id()] = {i: nulls[i] if present[i] is None else present[i] for i in differing}
    return new, old
