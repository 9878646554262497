"""Lists a table's true fields in a dialog, where QGIS can't open the file or takes its title for the header."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import Any

from qgis.core import QgsFeatureRequest, QgsFields, QgsProcessingContext, QgsProject, QgsVectorLayer
from qgis.gui import QgsFieldComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSlot

from qgis_waterrel.core.errors import WaterRelError

from ..support.compat import is_null, new_field
from ..support.definitions import TableParameter, text_file

_UNNAMED = re.compile(r"(?i)field_?\d+")  # what GDAL and QGIS call a column that has no heading


class TrueFields(QObject):
    """Follows one table of a dialog. The tool then finds the header by the fields that were chosen."""

    def __init__(self, dialog: Any, name: str) -> None:
        super().__init__(dialog)
        self._name = name
        dialog.mainWidget().wrappers[name].widgetValueHasChanged.connect(self._list)

    @pyqtSlot()
    def _list(self) -> None:
        dialog = self.parent()
        wrappers = dialog.mainWidget().wrappers
        if not (names := _missed_headings(dialog.algorithm(), self._name, wrappers[self._name].parameterValue())):
            return
        dialog.messageBar().clearWidgets()  # QGIS has just said that it can't list the fields
        fields = QgsFields()
        for name in names:
            fields.append(new_field(name, str))
        for wrapper in wrappers.values():
            widget, parents = wrapper.wrappedWidget(), wrapper.parameterDefinition().dependsOnOtherParameters()
            if self._name in parents and widget.inherits("QgsFieldComboBox"):
                sip.cast(widget, QgsFieldComboBox).setFields(fields)


def follow_tables(dialog: Any) -> None:
    """Do so for each table that has fields to choose."""
    definitions = dialog.algorithm().parameterDefinitions()
    parents = {name for each in definitions for name in each.dependsOnOtherParameters()}
    for each in definitions:
        if isinstance(each, TableParameter) and each.name() in parents:
            TrueFields(dialog, each.name())


def _missed_headings(algorithm: Any, name: str, value: Any) -> list[str]:
    """Empty if QGIS has read the header itself."""
    from qgis_waterrel.inputs.spreadsheets import MOST_TITLE_ROWS, likely_header, top_rows

    from ..support.destinations import file_of

    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    layer: QgsVectorLayer | None = algorithm.parameterAsVectorLayer({name: value}, name, context) if value else None
    seen = layer.fields().names() if layer else []
    if layer and (layer.isSpatial() or (len(seen) > 1 and not any(map(_UNNAMED.fullmatch, seen)))):
        return []
    rows: list[list[str]] = []
    if path := text_file(str(file[0]) if layer and (file := file_of(layer)) else value):
        with suppress(WaterRelError, OSError):  # the run says why
            rows = top_rows(path)
    elif layer:
        top = layer.getFeatures(QgsFeatureRequest().setLimit(MOST_TITLE_ROWS))
        rows = [[each for each in seen if not _UNNAMED.fullmatch(each)]]
        rows += [["" if is_null(cell) else str(cell) for cell in feature.attributes()] for feature in top]
    header = likely_header(rows)
    return [] if set(header) <= set(seen) else header
