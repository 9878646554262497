"""The table of events in the form: drafted from the network's own sources and pumps, and edited in place."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsFeature, QgsProcessing, QgsVectorLayer, QgsVectorLayerUtils
from qgis.PyQt.QtCore import QLocale, pyqtSlot
from qgis.PyQt.QtWidgets import QSizePolicy, QTableWidget, QTableWidgetItem, QWidget

from qgis_waterrel.core.language import tr

from ..support.compat import is_null, python_type, typed_null
from . import groups, runs, saving, settings
from .live_setup import LiveSetup
from .runs import RunRecord
from .widgets import PAYLOAD, button, column_in, row_of, tip
from .workspace import Workspace

_ROLE = "events"
_FIRST = ("name", "per_year", "hours")  # what fits in the panel; the others are a scroll away
_ROWS_IN_SIGHT = 7


class EventsTable(QWidget):
    """Only the drafted table is edited here. A table of the user's own is edited where it is kept."""

    def __init__(self, workspace: Workspace, live: LiveSetup) -> None:
        super().__init__()
        self._workspace, self._live = workspace, live
        self._shown: Any = None
        hint = tr("A row for each source and pump, with default values for you to correct.")
        self.draft = button(tr("Draft the events table"), self._draft, hint)
        self.table = QTableWidget()
        self.table.verticalHeader().hide()
        self.table.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.table.setFixedHeight((_ROWS_IN_SIGHT + 2) * self.table.verticalHeader().defaultSectionSize())
        self.table.itemChanged.connect(self._edited)
        self.add, self.remove = button(tr("Add a row"), self._add), button(tr("Remove the row"), self._remove)
        column = column_in(self)
        column.addWidget(self.draft)
        column.addWidget(self.table)
        column.addLayout(row_of(self.add, self.remove))

    @property
    def layer(self) -> QgsVectorLayer | None:
        layer = saving.adopted(_ROLE)
        return layer if layer is not None and self._live.setup.value("EVENTS") == layer.id() else None

    def refresh(self) -> None:
        layer = self.layer
        self.draft.setVisible(not self._live.setup.value("EVENTS"))
        for widget in (self.table, self.add, self.remove):
            widget.setVisible(layer is not None)
        if layer is not None and self._shown != self._state(layer):
            self._fill(layer)

    def _state(self, layer: QgsVectorLayer) -> Any:
        return layer.id(), layer.source(), self._workspace.freshness.edits[layer.id()]

    def _fill(self, layer: QgsVectorLayer) -> None:
        self._shown, table = self._state(layer), self.table
        names = [name for at, name in enumerate(layer.fields().names()) if at not in layer.primaryKeyAttributes()]
        names.sort(key=lambda name: _FIRST.index(name) if name in _FIRST else len(_FIRST))
        features, blocked = list(layer.getFeatures()), table.blockSignals(True)
        table.setRowCount(len(features))
        table.setColumnCount(len(names))
        table.setHorizontalHeaderLabels(names)
        for column, name in enumerate(names):
            table.horizontalHeaderItem(column).setToolTip(layer.attributeDisplayName(layer.fields().indexOf(name)))
            for row, feature in enumerate(features):
                table.setItem(row, column, cell := QTableWidgetItem(_text(feature[name])))
                cell.setData(PAYLOAD, (feature.id(), name))
                cell.setToolTip(tip(cell.text()))
        table.resizeColumnsToContents()
        for column in range(len(names)):
            table.setColumnWidth(column, min(table.columnWidth(column), 24 * self.fontMetrics().averageCharWidth()))
        table.blockSignals(blocked)

    def _draft(self) -> None:
        def keep(finished: groups.Finished) -> None:
            layer = finished.context.takeResultLayer(finished.results["OUTPUT"])
            layer.setName(tr("Events"))
            self._live.change("EVENTS", saving.adopt(layer, _ROLE).id())

        def draft(run: RunRecord) -> None:
            values = {**settings.opening_values_of("draftevents"), "OUTPUT": QgsProcessing.TEMPORARY_OUTPUT}
            self._workspace.ask("draftevents", values, keep)

        if (earlier := saving.adopted(_ROLE)) is not None:
            self._live.change("EVENTS", earlier.id())
        elif (run := runs.current_network()) is not None and not self._live.is_out_of_date(run):
            draft(run)
        else:
            self._live.build(draft)

    def _change(self, edit: Callable[[QgsVectorLayer], Any]) -> None:
        if (layer := self.layer) is not None:
            saving.edit(layer, edit)
            self._workspace.changed()

    @pyqtSlot(QTableWidgetItem)
    def _edited(self, cell: QTableWidgetItem) -> None:
        if (layer := self.layer) is None:
            return
        (feature, name), text = cell.data(PAYLOAD), cell.text().strip()
        field, value = layer.fields().field(name), text
        if text and python_type(field) in (int, float):
            try:
                value = python_type(field)(text.replace(",", "."))
            except ValueError:
                self._workspace.bar.warn(tr("'{text}' is not a number.", text=text))
                self._shown = None
                self._workspace.changed()
                return
        index = layer.fields().indexOf(name)
        self._change(lambda layer: layer.changeAttributeValue(feature, index, value if text else typed_null(field)))
        self._shown = self._state(layer)

    def _add(self) -> None:
        self._change(lambda layer: layer.addFeature(QgsFeature(QgsVectorLayerUtils.createFeature(layer))))
        self.refresh()
        self.table.setCurrentCell(self.table.rowCount() - 1, 0)

    def _remove(self) -> None:
        if (cell := self.table.currentItem()) is not None:
            self._change(lambda layer: layer.deleteFeature(cell.data(PAYLOAD)[0]))


def _text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.6g}".replace(".", QLocale().decimalPoint())
    return "" if is_null(value) else str(value)
