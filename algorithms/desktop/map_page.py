"""What the map tools share: the mouse, the pictures over the map, and a page in the panel."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsProject, QgsRectangle
from qgis.gui import QgsMapTool
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtWidgets import QApplication, QWidget

from qgis_waterrel.core.language import tr

from .overlay import Marks, Overlay
from .places import Places
from .runs import RunRecord
from .widgets import column_in, heading_row, say, text_label
from .workspace import Workspace

_REACH_PX = 11
_ADDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier


class _Mouse(QgsMapTool):
    """A click asks, a drag moves the map, and Esc or the right button clears."""

    def __init__(self, page: MapPage) -> None:
        super().__init__(page.canvas)
        self._page = page
        self._pressed: QPoint | None = None
        self._dragging = False
        self.setCursor(Qt.CursorShape.CrossCursor)

    def canvasPressEvent(self, event: Any) -> None:
        self._pressed = event.originalPixelPoint() if event.button() == Qt.MouseButton.LeftButton else None

    def canvasMoveEvent(self, event: Any) -> None:
        at = event.originalPixelPoint()
        if self._pressed is None or not event.buttons() & Qt.MouseButton.LeftButton:
            self._page.hover(self.box_around(at))
        elif self._dragging or (at - self._pressed).manhattanLength() > QApplication.startDragDistance():
            self._dragging = True
            self.canvas().panAction(event)

    def canvasReleaseEvent(self, event: Any) -> None:
        dragged, self._dragging, self._pressed = self._dragging, False, None
        if dragged:
            self.canvas().panActionEnd(event.originalPixelPoint())
        elif event.button() == Qt.MouseButton.LeftButton:
            self._page.click(self.box_around(event.originalPixelPoint()), bool(event.modifiers() & _ADDING))
        elif event.button() == Qt.MouseButton.RightButton:
            self._page.clear()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self._page.clear()

    def deactivate(self) -> None:
        self._page.hover(QgsRectangle())
        super().deactivate()

    def box_around(self, at: QPoint) -> QgsRectangle:
        """Around the mouse, in the network's CRS; empty where that has no coordinates."""
        settings = self.canvas().mapSettings()
        point, reach = self.toMapCoordinates(at), _REACH_PX * settings.mapUnitsPerPixel()
        box = QgsRectangle(point.x() - reach, point.y() - reach, point.x() + reach, point.y() + reach)
        transform = QgsCoordinateTransform(settings.destinationCrs(), self._page.crs, QgsProject.instance())
        try:
            return transform.transformBoundingBox(box)
        except QgsCsException:
            return QgsRectangle()


class MapPage(QWidget):
    """A map tool with its page. Its picture stays while another tool has the mouse, until the page is left."""

    def __init__(self, workspace: Workspace, crs: Any, action: Any, title: str) -> None:
        """`action` is its button on the toolbar, if it has one."""
        super().__init__()
        self.workspace, self.crs = workspace, crs
        self.canvas = workspace.iface.mapCanvas()
        self.picture = Overlay(self.canvas, crs, veil=True)
        self.pointed = Overlay(self.canvas, crs, veil=False)
        self.mouse = _Mouse(self)
        if action is not None:
            self.mouse.setAction(action)
        self.under_mouse: Any = None
        self.column = column_in(self)
        self.column.addLayout(heading_row(title, workspace.page_done.emit))

    def take_mouse(self) -> None:
        self.canvas.setMapTool(self.mouse)
        if self.mouse.action() is not None:
            self.mouse.action().setChecked(True)

    def refresh(self) -> None:
        """Called whenever the project or the set-up may have changed."""

    def leave(self) -> None:
        self.clear()
        self.workspace.highlight.clear()
        if self.canvas.mapTool() is self.mouse:
            self.workspace.iface.actionPan().trigger()
        self.canvas.unsetMapTool(self.mouse)
        self.picture.remove()
        self.pointed.remove()
        sip.delete(self.mouse)

    def hover(self, box: QgsRectangle) -> None:
        if (found := self.find(box)) != self.under_mouse:
            self.under_mouse = found
            self.pointed.show([] if found is None else self.highlight(found))

    @property
    def working(self) -> bool:
        """Whether more of the answer is on its way."""
        raise NotImplementedError

    def find(self, box: QgsRectangle) -> Any:
        """What a click here would ask about; None for nothing."""
        raise NotImplementedError

    def highlight(self, found: Any) -> list[Marks]:
        raise NotImplementedError

    def click(self, box: QgsRectangle, adding: bool) -> None:
        raise NotImplementedError

    def clear(self) -> None:
        """Forget the answer, and stop all work on it."""
        raise NotImplementedError


class NetworkPage(MapPage):
    """A map tool that works on a run's network."""

    def __init__(self, workspace: Workspace, places: Places, run: RunRecord, action: Any, title: str) -> None:
        super().__init__(workspace, places.crs, action, f"{title}: {run.name}" if run.name else title)
        self.places, self.run_record = places, run
        self._outdated = text_label()
        self.column.addWidget(self._outdated)

    @property
    def standing_warnings(self) -> list[str]:
        return list(filter(None, [self._outdated.text(), *self.places.warnings]))

    def set_out_of_date(self, is_old: bool) -> None:
        say(self._outdated, tr("Out of date: the inputs have changed.") if is_old else "")
