"""Small widgets that the panel's pages share. They take the theme's colours, and show a user's words as plain text."""

from __future__ import annotations

import html
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsCoordinateTransform, QgsCsException, QgsGeometry, QgsProject, QgsRectangle
from qgis.gui import QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSize, Qt, QUrl, pyqtSignal, pyqtSlot
from qgis.PyQt.QtGui import QColor, QDesktopServices, QIcon, QPainter, QPixmap
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QListView,
    QListWidget,
    QListWidgetItem,
    QMenu,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from qgis_waterrel.core.language import tr

PAYLOAD = Qt.ItemDataRole.UserRole
_STREET_SCALE = 2500
_MARK = "#e600e6"  # no theme of ours uses it


@dataclass(frozen=True)
class Row:
    """A line of a list, with its place on the map."""

    text: str
    colour: str = ""
    shape: QgsGeometry | None = None
    crs: Any = None


def text_label(text: str = "", *, bold: bool = False) -> QLabel:
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setMinimumWidth(1)  # a long word must not widen the panel
    font = label.font()
    font.setBold(bold)
    label.setFont(font)
    return label


def say(label: QLabel, *sentences: str) -> None:
    """Show a label only while it has something to say."""
    label.setText(" ".join(filter(None, sentences)))
    label.setVisible(bool(label.text()))


def tip(text: str) -> str:
    """A tool tip that wraps, and in which tags are not obeyed."""
    return f"<p>{html.escape(text)}</p>"


def button(text: str, action: Callable[[], Any], hint: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setToolTip(tip(hint) if hint else "")
    made.clicked.connect(lambda: action())
    return made


def icon_button(icon: str, hint: str, action: Callable[[], Any]) -> QToolButton:
    """With one of QGIS's own icons."""
    made = QToolButton()
    made.setIcon(QgsApplication.getThemeIcon(icon))
    made.setToolTip(hint)
    made.setAccessibleName(hint)
    made.setAutoRaise(True)
    made.clicked.connect(lambda: action())
    return made


def row_of(*widgets: QWidget) -> QHBoxLayout:
    row = QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget)
    return row


def column_in(widget: QWidget, spacing: int = 4) -> QVBoxLayout:
    column = QVBoxLayout(widget)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(spacing)
    return column


def clear(layout: Any) -> None:
    """Its widgets are deleted later, since one of them may be the sender of the present signal."""
    while (item := layout.takeAt(0)) is not None:
        if item.widget() is not None:
            item.widget().hide()
            item.widget().deleteLater()


def main_button(text: str, action: Callable[[], Any], hint: str = "") -> QPushButton:
    """The one that a page leads to."""
    made = button(text, action, hint)
    made.setDefault(True)
    made.setFont(text_label(bold=True).font())
    return made


def menu_button(text: str, menu: QMenu) -> QPushButton:
    made = QPushButton(text)
    made.setMenu(menu)
    return made


def heading_row(title: str, close: Callable[[], Any]) -> QHBoxLayout:
    """The top of a tool's page."""
    row = row_of(text_label(title, bold=True), button(tr("Close"), close))
    row.setStretch(0, 1)
    return row


def is_open(page: QWidget) -> bool:
    return not sip.isdeleted(page) and not page.isHidden()


def shape_of(wkb: str) -> QgsGeometry:
    """From hexadecimal text."""
    shape = QgsGeometry()
    shape.fromWkb(bytes.fromhex(wkb))
    return shape


def open_file(path: Path) -> None:
    """In the program that the user's computer has for it."""
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


class Combo(QComboBox):
    """Takes the width that there is. `opening` lets its owner list the entries as they are then."""

    opening = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(4)
        self.setMaxVisibleItems(20)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def offer(self, entries: list[tuple[str, Any]], chosen: Any) -> None:
        """Texts with their data. A list that is the same is left alone, since it may be open."""
        if entries != [(self.itemText(row), self.itemData(row)) for row in range(self.count())]:
            self.clear()
            for text, data in entries:
                self.addItem(text, data)
        self.setCurrentIndex(self.findData(chosen))

    def showPopup(self) -> None:
        self.opening.emit()
        super().showPopup()

    def focusInEvent(self, event: Any) -> None:
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self.opening.emit()  # the arrow keys choose without opening it
        super().focusInEvent(event)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()  # the wheel scrolls the page, and must not change a choice on its way


class Fold(QToolButton):
    """A heading with an arrow. It is checked while what it stands for is shown."""

    def __init__(self, text: str, toggled: Callable[[], Any]) -> None:
        super().__init__()
        self.setText(text)
        self.setCheckable(True)
        self.setStyleSheet("QToolButton { border: none; background: transparent }")
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setIconSize(QSize(10, 10))
        self.setArrowType(Qt.ArrowType.RightArrow)
        self.toggled.connect(lambda on: self.setArrowType(Qt.ArrowType.DownArrow if on else Qt.ArrowType.RightArrow))
        self.toggled.connect(lambda: toggled())


class Scroller(QScrollArea):
    """A column that takes the room that is left, and scrolls if that is too little."""

    def __init__(self) -> None:
        super().__init__()
        body = QWidget()
        self.column = column_in(body, 6)
        self.column.setContentsMargins(0, 2, 4, 2)
        self.column.addStretch(1)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setMinimumHeight(70)
        self.setWidget(body)

    def add(self, *widgets: QWidget) -> None:
        for widget in widgets:
            self.column.insertWidget(self.column.count() - 1, widget)


class WrappedList(QListWidget):
    """Rows of text that wrap, each with a colour mark."""

    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setSpacing(2)
        self.setIconSize(QSize(10, 10))
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setMinimumHeight(70)

    def add(self, text: str, payload: Any = None, colour: str = "") -> QListWidgetItem:
        item = QListWidgetItem(text, self)
        item.setData(PAYLOAD, payload)
        if colour:
            mark = QPixmap(10, 10)
            mark.fill(QColor("gray"))  # an edge, so that every colour shows in every theme
            with QPainter(mark) as painter:
                painter.fillRect(1, 1, 8, 8, QColor(colour))
            icon = QIcon(mark)
            icon.addPixmap(mark, QIcon.Mode.Selected)
            item.setIcon(icon)
        return item


class Busy(QWidget):
    """A progress bar with a Cancel button, shown while something runs."""

    def __init__(self) -> None:
        super().__init__()
        self._bar = QProgressBar()
        self._cancel: Callable[[], None] = self.hide
        self.cancel_button = button(tr("Cancel"), lambda: self._cancel())
        self.setLayout(row_of(self._bar, self.cancel_button))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.hide()

    def follow(self, progressed: Any, cancel: Callable[[], None]) -> None:
        """`progressed` is a signal that gives percentages."""
        self._cancel = cancel
        self._bar.setValue(0)
        progressed.connect(self._moved)
        self.show()

    @pyqtSlot(float)
    def _moved(self, percent: float) -> None:
        self._bar.setValue(int(percent))


class Highlight:
    """Marks the shapes of the row that was clicked, until another is."""

    def __init__(self, canvas: Any) -> None:
        self._canvas = canvas
        self.bands: list[QgsRubberBand] = []

    def show(self, shapes: Sequence[QgsGeometry], crs: Any) -> None:
        self.clear()
        by_kind: dict[Any, list[QgsGeometry]] = {}
        for part in (part for shape in shapes for part in shape.asGeometryCollection()):
            by_kind.setdefault(part.type(), []).append(part)
        for kind, parts in by_kind.items():
            band, colour = QgsRubberBand(self._canvas, kind), QColor(_MARK)
            colour.setAlpha(120)
            band.setColor(colour)
            band.setWidth(9)
            band.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
            band.setIconSize(12)
            band.setToGeometry(QgsGeometry.collectGeometry(parts), crs)
            self.bands.append(band)
        self.zoom(shapes, crs)

    def zoom(self, shapes: Sequence[QgsGeometry], crs: Any) -> None:
        """Bring the shapes into view, near enough to make out a street."""
        boxes, canvas = [shape.boundingBox() for shape in shapes if not shape.isEmpty()], self._canvas
        if not boxes:
            return
        least = (min(map(edge, boxes)) for edge in (QgsRectangle.xMinimum, QgsRectangle.yMinimum))
        most = (max(map(edge, boxes)) for edge in (QgsRectangle.xMaximum, QgsRectangle.yMaximum))
        try:
            transform = QgsCoordinateTransform(crs, canvas.mapSettings().destinationCrs(), QgsProject.instance())
            box = transform.transformBoundingBox(QgsRectangle(*least, *most))
        except QgsCsException:  # it lies outside the map's CRS
            return
        if box.width() or box.height():
            canvas.setExtent(box.buffered(0.25 * max(box.width(), box.height())))
        else:
            canvas.setCenter(box.center())
        if canvas.scale() < _STREET_SCALE or not (box.width() or box.height()):
            canvas.zoomScale(_STREET_SCALE)
        canvas.refresh()

    def bring_into_view(self, layer: Any) -> None:
        """Unless a part of it is in view already."""
        extent = self._canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        if not extent.intersects(self._canvas.extent()):
            self.zoom([QgsGeometry.fromRect(layer.extent())], layer.crs())

    def clear(self) -> None:
        while self.bands:
            self._canvas.scene().removeItem(band := self.bands.pop())
            sip.delete(band)
