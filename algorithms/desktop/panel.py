"""The panel: the set-up and the results as two tabs, or else the page of a tool."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize, pyqtSlot
from qgis.PyQt.QtWidgets import QFrame, QScrollArea, QTabWidget, QVBoxLayout, QWidget

from qgis_waterrel.core.language import tr

from . import runs
from .live_setup import LiveSetup
from .network import SETUP, SHUT_OFF, SOURCES, WHY
from .results_page import ResultsPage
from .runs import RunRecord
from .setup_page import LAYERS, SetupPage
from .tables import vector_layer
from .tool_page import ToolPage
from .widgets import Busy
from .workspace import Workspace


class _Body(QScrollArea):
    """On a short screen the panel scrolls, rather than make the window taller than the screen."""

    def sizeHint(self) -> QSize:
        return QSize(56 * self.fontMetrics().averageCharWidth(), 500)


class Panel(QgsDockWidget):
    def __init__(self, workspace: Workspace, actions: Mapping[str, Any]) -> None:
        super().__init__("WaterRel", workspace.iface.mainWindow())
        self.setObjectName("WaterRelPanel")
        self._workspace, self._actions = workspace, actions
        self.live, self.busy, self.tabs = LiveSetup(workspace), Busy(), QTabWidget()
        self.setup, self.results = SetupPage(workspace, self.live), ResultsPage(workspace, self.live, actions)
        self.page: Any = None
        self.tabs.setDocumentMode(True)
        self.tabs.addTab(self.setup, tr("Set-up"))
        self.tabs.addTab(self.results, tr("Results"))
        body, scroller = QWidget(), _Body()
        self._column = QVBoxLayout(body)
        self._column.setContentsMargins(4, 4, 4, 4)
        self._column.setSpacing(4)
        self._column.addWidget(self.tabs, 1)
        self._column.addWidget(self.busy)
        scroller.setWidgetResizable(True)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setWidget(body)
        scroller.setMinimumWidth(48 * self.fontMetrics().averageCharWidth())
        self.setWidget(scroller)
        for signal in (self.closed, workspace.page_done):
            signal.connect(self.close_page)
        for signal in (self.tabs.currentChanged, self.visibilityChanged):
            signal.connect(workspace.changed)
        workspace.refreshed.connect(self._refresh)
        workspace.page_wanted.connect(self.open_page)
        workspace.arrived.connect(self._arrived)
        workspace.began.connect(self._began)
        workspace.ended.connect(self.busy.hide)
        QgsProject.instance().cleared.connect(self._cleared)
        workspace.network.dropped.connect(self._network_dropped)

    def show_results(self) -> None:
        self.tabs.setTabEnabled(self.tabs.indexOf(self.results), True)
        self.tabs.setCurrentWidget(self.results)

    @pyqtSlot(str, object)
    def open_page(self, kind: str, values: Mapping[str, Any] | None) -> None:
        if kind in (SHUT_OFF, WHY):
            self._start_map_tool(kind)
        elif kind == SETUP:
            self.tabs.setCurrentWidget(self.setup)
        elif kind != SOURCES:
            self._show_page(ToolPage(self._workspace, self.live, kind, values))
        elif (pipes := vector_layer(self.live.setup.value("PIPES"))) is not None:
            from .sources_tool import SourcesPage

            self._show_page(SourcesPage(self._workspace, self.live, pipes))
            self.page.take_mouse()

    @pyqtSlot()
    def close_page(self) -> None:
        page, self.page = self.page, None
        if page is not None:
            page.leave()
            page.hide()
            page.deleteLater()
            self.tabs.show()
            self._workspace.changed()

    def _show_page(self, page: QWidget) -> None:
        self.close_page()
        self._workspace.highlight.clear()
        self.page = page
        self.tabs.hide()
        self._column.insertWidget(0, page, 1)

    def _start_map_tool(self, kind: str, made: RunRecord | None = None) -> None:
        """It works on the layers as they are now, so a network that is missing or out of date is made first."""
        workspace, live, run = self._workspace, self.live, made or runs.current_network()
        again = partial(self._start_map_tool, kind)
        is_old = run is not None and run.setup and live.is_out_of_date(run) and not live.setup.value("PRESSURE")
        if made is None and (run is None or is_old or (kind == WHY and run.tool == runs.BUILD and run.setup)):
            needs_figures = kind == WHY or (run is not None and run.tool == runs.ASSESS)
            live.once_guessed(partial(live.assess if needs_figures else live.build, again))
        elif run is not None and not workspace.network.holds(run):
            workspace.follow(partial(workspace.network.load, run, _map_pages), lambda loaded: again(run))
        elif run is not None:
            if not isinstance(self.page, wanted := _map_pages()[kind]):  # one that is open keeps its picture
                self._show_page(wanted(workspace, workspace.network.loaded, run, self._actions[kind]))
            self.page.set_out_of_date(live.is_out_of_date(run))
            self.page.take_mouse()

    @pyqtSlot()
    def _refresh(self) -> None:
        """Only what is in sight, so that a closed panel costs nothing."""
        if not self.isVisible():
            return
        has_run = runs.current_run() is not None
        self.tabs.setTabEnabled(self.tabs.indexOf(self.results), has_run)
        if not has_run:
            self.tabs.setCurrentWidget(self.setup)
        if hasattr(self.page, "run_record"):
            self.page.set_out_of_date(
                self.live.is_out_of_date(runs.by_key(self.page.run_record.key) or self.page.run_record)
            )
        (self.tabs.currentWidget() if self.page is None else self.page).refresh()

    @pyqtSlot(object)
    def _arrived(self, run: RunRecord) -> None:
        if run.takes_over:
            self.close_page()
        if (run.takes_over or run.tool == "sampletown") and run.pipes is not None:
            self._workspace.highlight.bring_into_view(run.pipes)
        if run.takes_over or run.tool == "reinforce":
            self.show_results()
        self.results.lists.arrived = run.tool

    @pyqtSlot(object)
    def _began(self, progressed: Any) -> None:
        self.busy.follow(progressed, self._workspace.stop)

    @pyqtSlot()
    def _cleared(self) -> None:
        self.setup.topic = LAYERS

    @pyqtSlot()
    def _network_dropped(self) -> None:
        if hasattr(self.page, "run_record"):
            self.close_page()


def _map_pages() -> dict[str, Any]:
    """They import the library, so the first call is made in a thread."""
    from .shutoff_tool import ShutOffPage
    from .why_tool import WhyPage

    return {SHUT_OFF: ShutOffPage, WHY: WhyPage}
