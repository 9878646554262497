"""What the plugin adds to the QGIS window: a toolbar, a menu and the panel. It imports no numpy, to start quickly."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSlot
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from qgis_waterrel.core.language import tr

from ..support.algorithm import ICON, Algorithm
from . import runs, settings
from .network import SHUT_OFF, WHY
from .workspace import Workspace

_MENU = "&WaterRel"


class Desktop(QObject):
    """Owns the toolbar, the panel and all running work, and takes them away again in `close`."""

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.iface, self.workspace = iface, Workspace(iface)
        self.workspace.setParent(self)
        self.panel: Any = None  # built when it is first shown
        self.toolbar = iface.addToolBar("WaterRel")
        self.toolbar.setObjectName("WaterRelToolbar")
        here = Path(__file__).parent
        self.actions = {
            "panel": self._action(ICON, tr("WaterRel panel"), self._toggle_panel),
            SHUT_OFF: self._action(here / "shutoff.svg", tr("Shut off a pipe"), partial(self.start_tool, SHUT_OFF)),
            WHY: self._action(here / "why.svg", tr("Ask why a customer loses water"), partial(self.start_tool, WHY)),
        }
        iface.projectRead.connect(self._opened)
        Algorithm.make_dialog = _fill_in

    def close(self) -> None:
        Algorithm.make_dialog = None
        self.workspace.close()
        if self.panel is not None:
            self.iface.removeDockWidget(self.panel)
            sip.delete(self.panel)
        for action in self.actions.values():
            self.iface.removePluginMenu(_MENU, action)
        self.iface.mainWindow().removeToolBar(self.toolbar)
        for each in (self.toolbar, self):  # which ends all their connections
            sip.delete(each)

    def show_panel(self) -> Any:
        if self.panel is None:
            from .panel import Panel

            self.panel = Panel(self.workspace, self.actions)
            self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel, [], True)
            self.panel.setToggleVisibilityAction(self.actions["panel"])
        self.panel.setUserVisible(True)
        self.workspace.changed()
        return self.panel

    def start_tool(self, kind: str) -> None:
        self.actions[kind].setChecked(False)  # the map tool ticks it, once it is set
        self.show_panel().open_page(kind, None)

    def _action(self, icon: Path, text: str, triggered: Callable[[], None]) -> QAction:
        action = QAction(QIcon(str(icon)), text, self, checkable=True, objectName=f"waterrel_{icon.stem}")
        action.triggered.connect(lambda: triggered())
        self.toolbar.addAction(action)
        self.iface.addPluginToMenu(_MENU, action)
        return action

    def _toggle_panel(self) -> None:
        if self.panel is None:  # from then on, the panel follows the button by itself
            self.show_panel()

    @pyqtSlot()
    def _opened(self) -> None:
        self.workspace.freshness.verify()
        if runs.current_run() is not None:
            self.show_panel().show_results()


def _fill_in(algorithm: QgsProcessingAlgorithm, parent: Any) -> None:
    """Have the toolbox's dialog open on the set-up and the current run. Each dialog has its own copy of the tool."""
    for name, value in settings.opening_values(algorithm).items():
        algorithm.parameterDefinition(name).setGuiDefaultValueOverride(value)
