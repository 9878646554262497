"""A condition shown as lists of a field's values to tick, so that nobody has to read or write an expression."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsVectorLayer,
)
from qgis.gui import QgsExpressionBuilderDialog
from qgis.PyQt.QtCore import Qt, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QListWidget, QListWidgetItem, QSizePolicy, QWidget

from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.setup.model import condition_terms, is_filter, joined_condition

from ..support.compat import is_null, python_type
from .editors import Editor
from .tables import vector_layer
from .widgets import Combo, clear, column_in, icon_button, row_of, text_label, tip

_MOST_VALUES, _ROWS_IN_SIGHT = 2000, 6


class ValueTicks(QListWidget):
    """One field's values with their counts. `edited` gives the condition that the ticks then stand for.

    A filter names the values that it leaves out, so that a value which is first used later still counts.
    """

    edited = pyqtSignal(str)

    def __init__(self, field: str, holds: Mapping[Any, bool], titles: Mapping[Any, str], *, of_filter: bool) -> None:
        super().__init__()
        self.field, self._of_filter, self._tick_means = field, of_filter, True
        self._values = sorted(holds, key=lambda value: holds[value] == of_filter)
        self._holds = dict(holds)
        for value in self._values:
            QListWidgetItem(titles[value], self).setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsUserCheckable)
        self.tick_where(holds=True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(max(self.sizeHintForRow(0), 1) * min(self.count(), _ROWS_IN_SIGHT) + 2 * self.frameWidth())
        self.itemChanged.connect(self._ticked)

    def tick_where(self, *, holds: bool) -> None:
        """A question about a filter ticks the values that it would leave out."""
        self._tick_means, blocked = holds, self.blockSignals(True)
        for row, value in enumerate(self._values):
            ticked = self._holds[value] == holds
            self.item(row).setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self.blockSignals(blocked)

    @property
    def singled_out(self) -> tuple[Any, ...]:
        """The values that the condition names."""
        return tuple(value for value, holds in self._holds.items() if holds != self._of_filter)

    @property
    def condition(self) -> str:
        """Empty while no value is singled out."""
        from qgis_waterrel.checks.answers import FieldValue, ValueList

        named = tuple(FieldValue(value, "", 0, True) for value in self.singled_out)
        return ValueList(self.field, named, self._of_filter).condition if named else ""

    @pyqtSlot(QListWidgetItem)
    def _ticked(self, item: QListWidgetItem) -> None:
        ticked = item.checkState() == Qt.CheckState.Checked
        self._holds[self._values[self.row(item)]] = ticked == self._tick_means
        self.edited.emit(self.condition)


def value_ticks(layer: QgsVectorLayer, parameter: str, term: str, field: str = "") -> ValueTicks | None:
    """The list for one term of a condition, or a fresh one for a field. None if no list can stand for the term."""
    from ..support.reading import value_labels

    expression = QgsExpression(term or ("true" if is_filter(parameter) else "false"))
    columns = [field] if field else list(expression.referencedColumns())
    index = layer.fields().lookupField(columns[0]) if len(columns) == 1 else -1
    if index < 0 or expression.hasParserError() or expression.needsGeometry() or not _can_be_listed(layer, index):
        return None
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes([index])
    counts = Counter(None if is_null(value := feature[index]) else value for feature in layer.getFeatures(request))
    if len(counts) > _MOST_VALUES:
        return None
    context, sample = _context(layer), QgsFeature(layer.fields())
    labels, holds, titles = value_labels(layer.fields()[index]), {}, {}
    for value, count in counts.most_common():
        sample.setAttribute(index, value)
        context.setFeature(sample)
        holds[value] = not is_null(outcome := expression.evaluate(context)) and bool(outcome)
        text = str(value).removesuffix(".0" if isinstance(value, float) else "")
        title = tr("(empty)") if value is None or not text.strip() else labels.get(text, text)
        titles[value] = f"{title} ({number(count)})"
    return ValueTicks(layer.fields()[index].name(), holds, titles, of_filter=is_filter(parameter))


def _can_be_listed(layer: QgsVectorLayer, index: int) -> bool:
    return python_type(layer.fields()[index]) is not object


def _context(layer: QgsVectorLayer) -> QgsExpressionContext:
    return QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))


class ConditionEditor(Editor):
    """A list for each field that the condition is about. Any other term is kept as it is written."""

    def make(self) -> Combo:
        self.lists: list[ValueTicks] = []
        self._terms: list[str] = []
        self._shown: tuple[Any, Any] = None, None  # the layer and the condition
        self._holder = QWidget()
        self._rows = column_in(self._holder, 1)
        combo = Combo()
        combo.addItem(tr("Tick the values of a field…"))
        combo.opening.connect(self._list_fields)
        combo.activated.connect(self._field_chosen)
        return combo

    def arrange(self) -> None:
        self.column.addWidget(self.label)
        self.column.addWidget(self._holder)
        write = icon_button("mIconExpression.svg", tr("Write an expression…"), self._write)
        self.column.addLayout(row_of(self.widget, write))

    def display(self, value: Any, values: Mapping[str, Any]) -> None:
        shown = values.get(self.definition.parentLayerParameterName()), value
        if shown != self._shown:
            self._shown, self._terms, self.lists = shown, [], []
            clear(self._rows)
            for term in condition_terms(self.definition.name(), value):
                self._add(term)

    def _add(self, term: str, field: str = "") -> None:
        layer, position = vector_layer(self._shown[0]), len(self._terms)
        ticks = None if layer is None else value_ticks(layer, self.definition.name(), term, field)
        self._terms.append(term)
        if ticks is not None:
            ticks.edited.connect(partial(self._replace, position))
            self.lists.append(ticks)
            self._rows.addWidget(text_label(tr("By '{field}':", field=ticks.field)))
            self._rows.addWidget(ticks)
        else:
            text = tr("'{field}' has too many values for a list.", field=field) if field else tr("By an expression.")
            self._rows.addWidget(label := text_label(text))
            label.setToolTip(tip(term) if term else "")

    def _replace(self, position: int, term: str) -> None:
        self._terms[position] = term
        condition = joined_condition(self.definition.name(), list(filter(None, self._terms))) or None
        self._shown = self._shown[0], condition  # so that the list under the mouse stays as it is
        self.give(condition)

    @pyqtSlot()
    def _list_fields(self) -> None:
        while self.widget.count() > 1:
            self.widget.removeItem(1)
        if (layer := vector_layer(self._shown[0])) is not None:
            listed = {ticks.field for ticks in self.lists}
            names = enumerate(layer.fields().names())
            self.widget.addItems([name for index, name in names if name not in listed and _can_be_listed(layer, index)])

    @pyqtSlot(int)
    def _field_chosen(self, index: int) -> None:
        if index:
            self._add("", self.widget.itemText(index))
        self.widget.setCurrentIndex(0)

    def _write(self) -> None:
        if (layer := vector_layer(self._shown[0])) is not None:
            dialog = QgsExpressionBuilderDialog(layer, self.value or "", self.window(), "generic", _context(layer))
            dialog.setWindowTitle(self.label.text())
            if dialog.exec():
                self.give(dialog.expressionText().strip() or None)
            dialog.deleteLater()
