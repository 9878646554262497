"""A widget for each kind of Processing parameter. Values are as Processing takes them, and None is "not set"."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsIconUtils,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsDoubleSpinBox, QgsFileWidget, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt, pyqtSignal, pyqtSlot
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QCheckBox, QFileDialog, QLineEdit, QMenu, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from qgis_waterrel.core.language import tr

from ..support.compat import is_null
from ..support.parameters import ANY_GEOMETRY, LINES, POINTS, POLYGONS, TABLE
from . import runs
from .settings import layer_ids
from .tables import field_names
from .widgets import Combo, row_of, text_label, tip

_SHAPES = {
    POINTS: QgsWkbTypes.GeometryType.PointGeometry,
    LINES: QgsWkbTypes.GeometryType.LineGeometry,
    POLYGONS: QgsWkbTypes.GeometryType.PolygonGeometry,
}
_LARGEST, _DECIMALS = 1e12, 6
_ELSEWHERE, _SELECTED = "\0file", "\0selected"  # entries of a list of layers that no id or path can equal


class Editor(QWidget):
    """A label over a widget. `edited` gives the parameter's name and its new value, for the user's changes only."""

    edited = pyqtSignal(str, object)

    def __init__(self, definition: Any) -> None:
        super().__init__()
        self.definition, self.value = definition, None
        self.label = text_label(definition.description())
        self.setToolTip(tip(definition.help()) if definition.help() else "")
        self.column = QVBoxLayout(self)
        self.column.setContentsMargins(0, 0, 0, 0)
        self.column.setSpacing(1)
        self.widget = self.make()
        self.widget.setAccessibleName(definition.description())
        self.arrange()

    @property
    def default(self) -> Any:
        if self.definition.type() == "sink":  # a tick box: whether the layer is wanted
            return self.definition.createByDefault()
        return None if is_null(self.definition.defaultValue()) else self.definition.defaultValue()

    def show_values(self, values: Mapping[str, Any]) -> None:
        """It gets those of the whole form, since a list of fields depends on its layer."""
        value = values.get(self.definition.name())
        self.value = self.default if value is None else value
        blocked = self.widget.blockSignals(True)
        self.display(self.value, values)
        self.widget.blockSignals(blocked)

    def arrange(self) -> None:
        self.column.addWidget(self.label)
        self.column.addWidget(self.widget)

    def beside(self) -> None:
        """Put the label beside the widget, which takes half the height."""
        row = row_of(self.label, self.widget)
        row.setStretch(0, 2)
        row.setStretch(1, 3)
        self.column.addLayout(row)

    def give(self, value: Any) -> None:
        if value != self.value:
            self.value = value
            self.edited.emit(self.definition.name(), value)

    def make(self) -> Any:
        raise NotImplementedError

    def display(self, value: Any, values: Mapping[str, Any]) -> None:
        raise NotImplementedError


def offered_layers(definition: Any, *, with_results: bool) -> list[Any]:
    """The project's layers that suit the parameter, in the order of the Layers panel."""
    kind, ours = definition.type(), set() if with_results else runs.result_layers()
    wanted = [definition.layerType()] if kind == "multilayer" else [] if kind == "raster" else definition.dataTypes()
    numbers = {int(getattr(each, "value", each)) for each in wanted}

    def among(option: Any) -> bool:
        return int(getattr(option, "value", option)) in numbers

    def suits(layer: Any) -> bool:
        if kind == "raster":
            return isinstance(layer, QgsRasterLayer)
        if not any(map(among, (*_SHAPES, ANY_GEOMETRY, TABLE))):
            return kind == "multilayer" or isinstance(layer, QgsVectorLayer)
        if not isinstance(layer, QgsVectorLayer):
            return False
        shaped = any(among(option) and layer.geometryType() == shape for option, shape in _SHAPES.items())
        return shaped or among(TABLE) or (among(ANY_GEOMETRY) and layer.isSpatial())

    layers = (node.layer() for node in QgsProject.instance().layerTreeRoot().findLayers())
    return [each for each in dict.fromkeys(layers) if each is not None and each.id() not in ours and suits(each)]


def layer_title(name: str) -> str:
    """What to call the layer with this id or path."""
    if (layer := QgsProject.instance().mapLayer(name)) is not None:
        return layer.name()
    path, _, table = name.partition("|layername=")
    return table or (Path(path).name if "/" in name or "\\" in name else tr("(a layer that was removed)"))


class LayerEditor(Editor):
    with_results = True  # whether our own results are offered, and selections

    def make(self) -> Combo:
        combo = Combo()
        combo.activated.connect(self._chosen)
        combo.opening.connect(lambda: self.display(self.value, {}))
        return combo

    def display(self, value: Any, values: Mapping[str, Any]) -> None:
        combo = self.widget
        combo.clear()
        combo.addItem("", "")
        for layer in offered_layers(self.definition, with_results=self.with_results):
            combo.addItem(QgsIconUtils.iconForLayer(layer), layer.name(), layer.id())
            if self.with_results and self.definition.type() == "source" and layer.selectedFeatureCount():
                combo.addItem(tr("{layer} (selected features)", layer=layer.name()), _SELECTED + layer.id())
        name = next(iter(layer_ids(value)), "")
        entry = _SELECTED + name if getattr(value, "selectedFeaturesOnly", False) else name
        if combo.findData(entry) < 0:
            combo.addItem(QIcon(), layer_title(name), entry)
        combo.addItem(tr("A file…"), _ELSEWHERE)
        combo.setCurrentIndex(combo.findData(entry))

    @pyqtSlot(int)
    def _chosen(self, index: int) -> None:
        entry = self.widget.itemData(index)
        if entry == _ELSEWHERE:
            entry = QFileDialog.getOpenFileName(self, self.label.text(), QgsProject.instance().homePath())[0]
            if not entry:
                self.display(self.value, {})
                return
        is_selection = entry.startswith(_SELECTED)
        self.give(
            QgsProcessingFeatureSourceDefinition(entry[len(_SELECTED) :], True) if is_selection else entry or None
        )


class LayersEditor(Editor):
    with_results = True

    def make(self) -> QPushButton:
        made = QPushButton()
        made.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        made.setStyleSheet("text-align: left; padding: 3px 6px")
        made.setMenu(QMenu(made))
        made.menu().aboutToShow.connect(self._list)
        made.menu().triggered.connect(self._toggled)
        return made

    def display(self, value: Any, values: Mapping[str, Any]) -> None:
        self.widget.setText(", ".join(map(layer_title, layer_ids(value))).replace("&", "&&"))

    @pyqtSlot()
    def _list(self) -> None:
        menu, chosen = self.widget.menu(), layer_ids(self.value)
        menu.clear()
        offered = [layer.id() for layer in offered_layers(self.definition, with_results=self.with_results)]
        for name in dict.fromkeys([*offered, *chosen]):
            action = menu.addAction(layer_title(name).replace("&", "&&"))
            action.setCheckable(True)
            action.setChecked(name in chosen)
            action.setData(name)

    def _toggled(self, action: Any) -> None:
        others = [name for name in layer_ids(self.value) if name != action.data()]
        self.give([*others, *([action.data()] if action.isChecked() else [])] or None)


class FieldEditor(Editor):
    def make(self) -> Combo:
        self._layer: Any = None
        combo = Combo()
        combo.activated.connect(lambda index: self.give(combo.itemData(index) or None))
        combo.opening.connect(lambda: self._list(field_names(self._layer)))
        return combo

    def display(self, value: Any, values: Mapping[str, Any]) -> None:
        self._layer = values.get(self.definition.parentLayerParameterName())
        self._list([])

    def _list(self, names: list[str]) -> None:
        self.widget.clear()
        for name in dict.fromkeys(["", *names, self.value or ""]):
            self.widget.addItem(name, name)
        self.widget.setCurrentIndex(self.widget.findData(self.value or ""))


class ChoiceEditor(Editor):
    def make(self) -> Combo:
        combo = Combo()
        combo.addItems(self.definition.options())
        combo.activated.connect(self.give)
        return combo

    def display(self, value: Any, values: Mapping[str, Any]) -> None:
        self.widget.setCurrentIndex(int(value or 0))


class _NumberBox(QgsDoubleSpinBox):
    def textFromValue(self, value: float) -> str:
        text = super().textFromValue(value)
        return text.rstrip("0").rstrip(self.locale().decimalPoint()) if self.decimals() else text

    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # the wheel scrolls the page, and must not change a number on its way


class NumberEditor(Editor):
    def make(self) -> _NumberBox:
        box, definition = _NumberBox(), self.definition
        self._whole = definition.dataType() == definition.Type.Integer
        self._least = max(definition.minimum(), -_LARGEST)
        box.setDecimals(0 if self._whole else _DECIMALS)
        box.setKeyboardTracking(False)
        box.setButtonSymbols(box.ButtonSymbols.NoButtons)
        box.setRange(self._least - (self.default is None), min(definition.maximum(), _LARGEST))
        if self.default is None:
            box.setClearValueMode(box.ClearValueMode.MinimumValue, tr("Not set"))
        else:
            box.setClearValue(float(self.default))
        box.setFixedWidth(15 * box.fontMetrics().averageCharWidth())
        box.valueChanged.connect(self._changed)
        return box

    @property
    def default(self) -> Any:
        """A tool has its dialog open with no number by giving one below the minimum."""
        value = self.definition.defaultValueForGui()
        return None if is_null(value) or float(value) < self.definition.minimum() else value

    def arrange(self) -> None:
        self.column.addLayout(row_of(self.label, self.widget))

    def display(self, value: Any, values: Mapping[str, Any]) -> None:
        if not self.widget.hasFocus():  # which would wipe a number that is half typed
            self.widget.setValue(self.widget.minimum() if value is None else float(value))

    def _changed(self, value: float) -> None:
        self.give(None if value < self._least else int(value) if self._whole else value)


class SwitchEditor(Editor):
    def make(self) -> QCheckBox:
        box = QCheckBox()
        box.clicked.connect(self.give)
        return box

    def arrange(self) -> None:
        """A tick box's own label does not wrap."""
        row = row_of(self.widget, self.label)
        row.setStretch(1, 1)
        row.setSpacing(4)
        self.column.addLayout(row)

    def display(self, value: Any, values: Mapping[str, Any]) -> None:
        self.widget.setChecked(bool(value))

    def mousePressEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.widget.click()


class TextEditor(Editor):
    def make(self) -> QLineEdit:
        line = QLineEdit()
        line.editingFinished.connect(lambda: self.give(line.text().strip() or None))
        return line

    def display(self, value: Any, values: Mapping[str, Any]) -> None:
        if not self.widget.hasFocus():
            self.widget.setText("" if value is None else str(value))


class FileEditor(Editor):
    def make(self) -> QgsFileWidget:
        chooser = QgsFileWidget()
        chooser.setFilter(self.definition.fileFilter())
        if self.definition.isDestination():
            chooser.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
            if self.definition.createByDefault():
                chooser.lineEdit().setPlaceholderText(tr("Kept with the project"))
        chooser.fileChanged.connect(lambda path: self.give(path or None))
        return chooser

    def display(self, value: Any, values: Mapping[str, Any]) -> None:
        if self.widget.filePath() != (path := value if isinstance(value, str) else ""):
            self.widget.setFilePath(path)


class CrsEditor(Editor):
    def make(self) -> QgsProjectionSelectionWidget:
        chooser = QgsProjectionSelectionWidget()
        chooser.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        chooser.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        chooser.crsChanged.connect(lambda crs: self.give(crs if crs.isValid() else None))
        return chooser

    def display(self, value: Any, values: Mapping[str, Any]) -> None:
        self.widget.setCrs(QgsCoordinateReferenceSystem(value or ""))


EDITORS: dict[str, type[Editor]] = {
    **dict.fromkeys(("source", "vector", "raster"), LayerEditor),
    **dict.fromkeys(("number", "distance"), NumberEditor),
    **dict.fromkeys(("file", "fileDestination"), FileEditor),
    **dict.fromkeys(("boolean", "sink"), SwitchEditor),
    "multilayer": LayersEditor,
    "field": FieldEditor,
    "enum": ChoiceEditor,
    "crs": CrsEditor,
}
