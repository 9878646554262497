"""What running in a worker thread calls for: keeping dialogs and CRSs alive, and changing a layer in its own thread.

A CRS that QGIS first made in a worker thread dies with that thread, yet stays in the cache and calls itself valid.
Transformations from it then silently do nothing (seen on 3.22 and 3.40).
"""

from __future__ import annotations

import ctypes
import threading
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
)
from qgis.PyQt.QtCore import QObject, Qt, QThread, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QApplication

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr

from .compat import DIALOG_CLASSES, wkt_of

WGS84 = "EPSG:4326"

_dialogs: list[QObject] = []
_this_thread = threading.local()


class _Errand(QObject):
    started = pyqtSignal()

    def __init__(self, work: Callable[[], None]) -> None:
        super().__init__()
        self._work = work
        self.error: Exception | None = None

    @pyqtSlot()
    def do(self) -> None:
        try:
            self._work()
        except Exception as error:  # raised again in the caller's thread
            self.error = error


def hold_dialogs() -> None:
    """A dialog owns its run's context. Closed mid-run, it would be garbage-collected, and QGIS 3.22 would crash."""
    application = QApplication.instance()
    if isinstance(application, QApplication) and application.thread() == QThread.currentThread():
        _dialogs[:] = [each for each in application.allWidgets() if any(map(each.inherits, DIALOG_CLASSES))]


def keep_thread_state() -> None:
    """Call it first in a worker thread. Python's state for that thread then lasts as long as the thread does.

    Otherwise each task gets a new state, while scipy and matplotlib (through pybind11) keep a pointer to the first.
    The next task in the same thread then aborts QGIS (seen on 3.40).
    """
    if not hasattr(_this_thread, "kept"):
        _this_thread.kept = ctypes.pythonapi.PyGILState_Ensure()


def unwatched(short_lived: QObject) -> Any:
    """For an object that QGIS made and that will die in a worker thread, before anything else uses it.

    PyQt would hear of its end later, in the main thread, and would take whatever had its address by then for dead.
    """
    with suppress(TypeError):  # nothing was watching
        short_lived.destroyed.disconnect()
    return short_lived


def in_thread_of(owner: QObject, work: Callable[[], None]) -> None:
    """Do the work in the owner's thread, and wait for it. Only that thread may change a layer."""
    if owner.thread() == QThread.currentThread():
        work()
        return
    errand = _Errand(work)
    errand.moveToThread(owner.thread())
    errand.started.connect(errand.do, Qt.ConnectionType.BlockingQueuedConnection)
    errand.started.emit()
    if errand.error is not None:
        raise errand.error


def make_crs_in_advance(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, known: Iterable[str]
) -> None:
    """Call in the main thread. The worker then finds, in the cache, every CRS that an output may carry."""
    scratch = QgsProcessingContext()  # takes the layers that are opened only for their CRS
    scratch.copyThreadSafeSettings(context)
    made = [QgsCoordinateReferenceSystem(name) for name in (WGS84, *known)]
    for definition in algorithm.parameterDefinitions():
        name = definition.name()
        if definition.type() == "crs":
            made.append(algorithm.parameterAsCrs(parameters, name, scratch))
        elif definition.type() in ("source", "vector") and parameters.get(name):
            source = algorithm.parameterAsSource(parameters, name, scratch)
            made += [source.sourceCrs()] if source is not None else []
        elif definition.type() == "multilayer" and parameters.get(name):
            made += [layer.crs() for layer in algorithm.parameterAsLayerList(parameters, name, scratch)]
        elif definition.type() == "raster" and parameters.get(name):
            raster = algorithm.parameterAsRasterLayer(parameters, name, scratch)
            made += [raster.crs()] if raster is not None else []
    for crs in made:
        alive(crs)


def alive(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The same CRS, made anew if it has died."""
    if not crs.isValid() or wkt_of(crs):
        return crs
    definition = crs.authid() or f"PROJ:{crs.toProj()}"
    fresh = QgsCoordinateReferenceSystem(definition)
    if not wkt_of(fresh):
        QgsCoordinateReferenceSystem.invalidateCache()
        QgsCoordinateTransform.invalidateCache()
        fresh = QgsCoordinateReferenceSystem(definition)
    if not wkt_of(fresh):
        raise InputError(tr("QGIS has lost the definition of a layer's CRS. Save the layer and restart QGIS."))
    return fresh
