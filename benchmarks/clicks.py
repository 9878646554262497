"""Steps for `responsiveness.desktop`, taken inside the QGIS window: how soon a click is answered, and any freeze."""

from __future__ import annotations

import json
import time
from typing import Any

from qgis import utils
from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer

from tools.user import PLUGIN, User

_CLICKS = 8
_LAYERS = ("PIPES", "SOURCES", "VALVES", "CONSUMERS")


class _Pulse(QObject):
    """The longest time for which the window answered nothing: by the clock, and in its own thread's CPU time."""

    def __init__(self) -> None:
        super().__init__()
        self.longest, self._last = [0.0, 0.0], (time.perf_counter(), time.thread_time())
        self.timer = QTimer(self, interval=20, timeout=self._beat)
        self.timer.start()

    def _beat(self) -> None:
        now = time.perf_counter(), time.thread_time()
        self.longest = [max(longest, end - start) for longest, end, start in zip(self.longest, now, self._last)]
        self._last = now


def step_start(user: User) -> float:
    """The seconds of CPU that the panel's buttons add to loading the tools."""
    utils.unloadPlugin(PLUGIN)
    utils.loadPlugin(PLUGIN)
    plugin = utils.plugins[PLUGIN] = __import__(PLUGIN).classFactory(user.iface)
    plugin.initProcessing()
    start = time.thread_time()
    plugin.initGui()
    return time.thread_time() - start


def step_networks(user: User) -> dict[str, Any]:
    networks = json.loads((user.folder / "networks.json").read_text(encoding="utf-8"))
    return {name: _measure(user, parameters) for name, parameters in networks.items()}


def _measure(user: User, parameters: dict[str, Any]) -> dict[str, Any]:
    user.iface.newProject(False)
    for name in set(_LAYERS) & set(parameters):
        parameters[name] = QgsProject.instance().addMapLayer(QgsVectorLayer(parameters[name], name)).id()
    for name in ("PIPES", "CONSUMERS", "ZONES", "PROBLEMS", "LINKS", "NODES"):
        parameters[f"OUT_{name}"] = user.module("settings").temporary_layer()
    user.desktop.show_panel()
    user.settle()
    pulse = _Pulse()
    user.workspace.run_tool("assess", "Assessment", parameters)
    user.settle()
    user.iface.messageBar().clearWidgets()
    start = time.perf_counter()
    user.press("Shut off a pipe")
    page = user.wait(lambda: user.panel.page)
    reading = time.perf_counter() - start

    # The repair that cuts off the most comes first, since it has the most to draw.
    solved, places, clicks = page.places.solved, page.places, []
    QgsProject.instance().setCrs(places.crs)  # the places are looked at by their own coordinates
    user.settle()
    user.canvas.zoomToFullExtent()
    by_loss = (-solved.cut_off).argsort()[: int(solved.tree.fed.sum())]
    links = [places.longest_link(segment) for segment in by_loss[:: len(by_loss) // _CLICKS + 1]]
    for point in places.middles([link for link in links if link is not None]):
        page.clear()
        user.look_at(point.x, point.y, 10_000)
        box = page.mouse.box_around(user.canvas.viewport().mapFromGlobal(user.on_map(point.x, point.y, places.crs)))
        start, work = time.perf_counter(), time.process_time()
        page.click(box, False)
        while page.picture.drawing is not None:
            user.pause(0.005)
        if page.found is None:
            raise LookupError("a click found no pipe")
        clicks.append((time.perf_counter() - start, time.process_time() - work))
    user.screenshot(user.folder / f"shut-off-{len(places.ids)}.png")
    user.press("Close", user.panel)
    pulse.timer.stop()
    return {"reading": reading, "click": list(map(max, zip(*clicks))), "freeze": pulse.longest}
