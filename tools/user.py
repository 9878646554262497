"""A user inside the QGIS window that `tools.window` starts. Clicks come from the X server, as a mouse's would."""

from __future__ import annotations

import faulthandler
import importlib
import importlib.util
import json
import subprocess
import sys
import time
import traceback
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import QgsApplication, QgsCoordinateTransform, QgsPointXY, QgsProject
from qgis.PyQt.QtCore import QEvent, QEventLoop, QObject, QPoint, Qt, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QKeyEvent
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialogButtonBox,
    QDockWidget,
    QLabel,
    QLineEdit,
    QListWidget,
    QMenu,
    QMessageBox,
    QScrollArea,
    QToolBar,
    QWidget,
)

PLUGIN = "qgis_waterrel"
_DIALOG = "processing.gui.AlgorithmDialog"
_PATIENCE_S = 60  # for a widget to come into sight


class User(QObject):
    """`opened` holds the files that would have opened in other programs, and `errors` what Python raised unheard."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.folder, self.iface = folder, utils.iface
        self.window, self.canvas = self.iface.mainWindow(), self.iface.mapCanvas()
        self.opened: list[str] = []
        self.errors: list[str] = []
        self.clicks = 0
        # QGIS 4.2 has no such module, so the panel must do without it.
        self.hidden = {_DIALOG: importlib.import_module(_DIALOG)} if importlib.util.find_spec(_DIALOG) else {}
        sys.modules[_DIALOG] = None  # type: ignore[assignment]
        QDesktopServices.setUrlHandler("file", self, "_open")
        sys.excepthook = lambda *error: self.errors.append("".join(traceback.format_exception(*error)))
        QgsApplication.messageLog().messageReceived.connect(self._logged)
        QTimer(self, interval=2000, timeout=self._dismiss).start()

    @property
    def desktop(self) -> Any:
        return utils.plugins[PLUGIN].desktop

    @property
    def panel(self) -> Any:
        return self.desktop.panel

    @property
    def workspace(self) -> Any:
        return self.desktop.workspace

    def module(self, name: str) -> Any:
        return importlib.import_module(f"{PLUGIN}.algorithms.desktop.{name}")

    def tidy_window(self) -> None:
        """Fill the screen, less a title bar and a task bar."""
        for dock in self.window.findChildren(QDockWidget):
            dock.setVisible(dock.objectName() == "Layers")
        for bar in self.window.findChildren(QToolBar):
            if bar.parent() is self.window:
                bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar", "WaterRelToolbar"))
        screen = self.window.screen().geometry()
        self.window.setGeometry(0, 0, screen.width(), screen.height() - 64)
        self.iface.newProject(False)
        self.iface.messageBar().clearWidgets()
        self.pause()

    def pause(self, seconds: float = 0.1) -> None:
        loop = QEventLoop()
        QTimer.singleShot(round(1000 * seconds), loop.quit)
        loop.exec()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def wait(self, condition: Callable[[], Any], seconds: float = 600) -> Any:
        deadline = time.monotonic() + seconds
        while not (found := condition()):
            if time.monotonic() > deadline or self.errors:
                raise TimeoutError("it never happened")
            self.pause(0.05)
        return found

    def settle(self) -> None:
        """Until no tool runs, and all is read and drawn."""

        def idle() -> bool:
            panel, page = self.panel, self.panel and self.panel.page
            return not (
                QgsApplication.taskManager().countActiveTasks()
                or any(not job.stays_open for job in self.module("background").Job.running)
                or self.canvas.isDrawing()
                or self.workspace.is_busy
                or (panel and panel.live.is_working)
                or (hasattr(page, "picture") and (page.picture.drawing or page.pointed.drawing or page.working))
            )

        def stays_idle() -> bool:
            """One piece of work may start the next from a timer."""
            return all(idle() and not self.pause(0.03) for _ in range(3)) and idle()

        self.wait(stays_idle)

    def mouse(self, at: QPoint, *then: str) -> None:
        """Once the server has the events, a round trip to it brings them here, however busy the machine is."""
        subprocess.run(["xdotool", "mousemove", str(at.x()), str(at.y()), *then], check=True)
        self.clicks += "click" in then
        QApplication.sync()
        self.pause(0.06)

    def click(self, widget: QWidget, at: QPoint | None = None) -> None:
        """It must be in sight, or within scrolling."""

        def in_reach() -> bool:
            for area in reversed(widget.window().findChildren(QScrollArea)):
                if area.widget() is not None and area.widget().isAncestorOf(widget):
                    area.ensureWidgetVisible(widget, 0, 0)
            self.pause(0.05)
            under = QApplication.widgetAt(spot())
            return widget.isEnabled() and (under is widget or widget.isAncestorOf(under))

        def spot() -> QPoint:
            return widget.mapToGlobal(widget.rect().center() if at is None else at)

        self.wait(in_reach, _PATIENCE_S)
        self.mouse(spot(), "click", "1")

    def press(self, text: str, within: QWidget | None = None) -> None:
        """The button with this text, or this tool tip, in English."""
        wanted = self.translated(text)

        def shown() -> list[QAbstractButton]:
            buttons = (within or self.window).findChildren(QAbstractButton)
            return [b for b in buttons if b.isVisible() and wanted in (b.text().replace("&", ""), b.toolTip())]

        self.click(self.wait(shown, _PATIENCE_S)[0])

    def translated(self, text: str) -> str:
        return importlib.import_module(f"{PLUGIN}.core.language").tr(text)

    def click_row(self, rows: Any, index: int) -> None:
        rows.scrollToItem(rows.item(index))
        self.click(rows.viewport(), rows.visualItemRect(rows.item(index)).topLeft() + QPoint(30, 8))

    def tick(self, rows: Any, text: str) -> None:
        """The box of the first row that starts with this text."""
        item = next(each for each in map(rows.item, range(rows.count())) if each.text().startswith(text))
        rows.scrollToItem(item)
        self.click(rows.viewport(), QPoint(10, rows.visualItemRect(item).center().y()))

    def type_into(self, widget: QWidget, text: str) -> None:
        """In place of what it holds. With no window manager, the server's keys would reach no window."""
        self.click(widget)
        widget.selectAll()
        for key, typed in [*((0, letter) for letter in text), (Qt.Key.Key_Return, "")]:
            QApplication.sendEvent(widget, QKeyEvent(QEvent.Type.KeyPress, key, Qt.KeyboardModifier.NoModifier, typed))
        self.pause()

    def open_tab(self, tabs: Any, page: QWidget) -> None:
        self.click(tabs.tabBar(), tabs.tabBar().tabRect(tabs.indexOf(page)).center())
        self.settle()

    def open_topic(self, topic: str) -> Any:
        """A page of the set-up. Gives its editors."""
        self.open_tab(self.panel.tabs, self.panel.setup)
        self.click(self.panel.setup.topics[topic])
        return self.panel.setup.forms[topic].editors

    def pick(self, owner: QWidget, text: str) -> None:
        """An entry of the menu of a button or of a page. An open menu blocks the steps, so it is not clicked."""
        menus = owner.findChildren(QMenu)
        for menu in menus:
            menu.aboutToShow.emit()
        next(each for menu in menus for each in menu.actions() if each.text() == self.translated(text)).trigger()
        self.settle()

    def choose(self, combo: Any, text: str) -> None:
        self.click(combo)
        view = combo.view()
        self.wait(view.isVisible, _PATIENCE_S)
        if (index := combo.findText(text)) < 0:
            combo.hidePopup()
            raise LookupError(f"the list does not offer {text}")
        view.scrollTo(view.model().index(index, 0))
        self.pause(QApplication.doubleClickInterval() / 1000)  # a list ignores a click that follows its opening
        self.click(view.viewport(), view.visualRect(view.model().index(index, 0)).center())
        self.wait(lambda: not view.isVisible(), _PATIENCE_S)

    def on_map(self, x: float, y: float, crs: Any) -> QPoint:
        """Where a place is on the screen."""
        to_map = QgsCoordinateTransform(crs, self.canvas.mapSettings().destinationCrs(), QgsProject.instance())
        pixel = self.canvas.getCoordinateTransform().transform(to_map.transform(QgsPointXY(x, y)))
        at = QPoint(round(pixel.x()), round(pixel.y()))
        if not self.canvas.viewport().rect().contains(at):
            raise LookupError(f"{x}, {y} is not in view")
        return self.canvas.viewport().mapToGlobal(at)

    def click_map(self, point: Any, *, key: str = "") -> None:
        """`point` is a shapely point of the open map tool's network."""
        at = self.on_map(point.x, point.y, self.panel.page.crs)
        self.mouse(at, *(["keydown", key, "click", "1", "keyup", key] if key else ["click", "1"]))

    def look_at(self, x: float, y: float, scale: float) -> None:
        box = self.canvas.extent()
        box.scale(scale / self.canvas.scale(), x, y)
        self.canvas.setExtent(box)
        self.canvas.refresh()
        self.settle()

    def name_file(self, chooser: Any, path: Path) -> None:
        """Answer a file dialog."""
        self.wait(chooser.isVisible)
        chooser.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        box, kinds = chooser.findChild(QDialogButtonBox), QDialogButtonBox.StandardButton
        self.click(box.button(kinds.Save) or box.button(kinds.Open))
        self.settle()

    def text_in_sight(self) -> str:
        """In the message bar and the panel, with what is only a scroll away."""
        owners = self.iface.messageBar(), self.panel
        labels = [each.text() for owner in owners for each in owner.findChildren(QLabel) if each.isVisible()]
        lists = [each for each in self.panel.findChildren(QListWidget) if each.isVisible()]
        return "\n".join([*labels, *(each.item(row).text() for each in lists for row in range(each.count())), ""])

    def screenshot(self, path: Path) -> None:
        self.window.screen().grabWindow(0).copy(self.window.geometry()).save(str(path))

    def _logged(self, message: str, tag: str, level: Any) -> None:
        if tag == "WaterRel":
            self.errors.append(message)

    @pyqtSlot()
    def _dismiss(self) -> None:
        """A message box would hold up the steps for ever."""
        if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
            self.errors.append(f"A message box said: {box.text()}")
            box.reject()

    @pyqtSlot(QUrl)
    def _open(self, url: QUrl) -> None:
        self.opened.append(url.toLocalFile())


def take_steps(modules: Sequence[str], folder: str) -> None:
    """Once QGIS has started: take every step, write down each outcome at once, and leave as a user would."""

    def take() -> None:
        faulthandler.enable(2)  # so that a crash says where Python stood
        user, outcomes = User(Path(folder)), {}
        user.tidy_window()
        for module in map(importlib.import_module, modules):
            for name, step in list(vars(module).items()):
                if name.startswith("step_"):
                    outcomes[name.removeprefix("step_")] = _outcome(user, step)
                    Path(folder, "outcomes.part").write_text(json.dumps(outcomes), encoding="utf-8")
                    Path(folder, "outcomes.part").replace(Path(folder, "outcomes.json"))
        QDesktopServices.unsetUrlHandler("file")
        QgsProject.instance().clear()
        user.iface.actionExit().trigger()

    QTimer.singleShot(500, take)


def _outcome(user: User, step: Callable[[User], Any]) -> dict[str, Any]:
    value = None
    try:
        value = step(user)
    except Exception:
        user.errors.append(traceback.format_exc())
        user.screenshot(user.folder / f"failed_{step.__name__}.png")
    errors, user.errors = user.errors, []
    return {"error": "\n".join(errors)} if errors else {"value": value}
