"""Reads the current network once for the map tools, and lets go of it as soon as its layers change."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress

from ..support.dependencies import dependency_message
from . import runs
from .background import Job, Snapshot
from .runs import RunRecord

if TYPE_CHECKING:
    from .places import Places

# The panel's pages that are not a Processing tool's form
SHUT_OFF, WHY, SOURCES, SETUP = "shut off a pipe", "ask why", "place sources", "set-up"


class NetworkLoader(QObject):
    """`dropped` says that `loaded` no longer matches the layers, or that they are gone."""

    dropped = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.loaded: Places | None = None
        self.job: Job | None = None
        self._layers: list[QgsVectorLayer] = []

    def holds(self, run: RunRecord) -> bool:
        return self.loaded is not None and self._layers == _layers_of(run)

    def load(
        self, run: RunRecord, first: Callable[[], Any], done: Callable[[Places], None], failed: Callable[[str], None]
    ) -> Job | None:
        """`first` is called in the job's thread."""
        self.drop()
        layers = _layers_of(run)
        text = tr("Layer '{layer}' has a filter, which hides a part of the network. Clear the filter.")
        filtered = [text.format(layer=layer.name()) for layer in layers if layer.subsetString()]
        if refusal := dependency_message() or next(iter(filtered), ""):
            failed(refusal)
            return None
        self._layers = layers
        for signal in self._signals():
            signal.connect(self.drop)

        def keep(loaded: Places) -> None:
            self.loaded, self.job = loaded, None
            done(loaded)

        context = QgsProject.instance().transformContext()
        self.job = Job(partial(_read, first, [Snapshot(layer) for layer in layers], context), keep, failed)
        return self.job

    @pyqtSlot()
    def drop(self) -> None:
        for signal in self._signals():
            with suppress(TypeError):
                signal.disconnect(self.drop)
        had, self._layers, self.loaded = bool(self._layers), [], None
        if had:
            self.dropped.emit()
        if self.job is not None:
            self.job.cancel()
            self.job = None

    def _signals(self) -> list[Any]:
        names = ("willBeDeleted", "layerModified", "dataChanged", "subsetStringChanged", "crsChanged")
        return [getattr(layer, name) for layer in self._layers if not sip.isdeleted(layer) for name in names]


def _layers_of(run: RunRecord) -> list[QgsVectorLayer]:
    layers = run.layer(runs.LINKS), run.layer(runs.NODES), runs.inherited_layer(run, runs.CONSUMERS)
    return [layer for layer in layers if layer is not None]


def _read(
    first: Callable[[], Any], layers: list[Snapshot], context: QgsCoordinateTransformContext, progress: Progress
) -> Places:
    """The library is first imported here, since that alone would hold up the window for seconds."""
    from .places import read_places

    first()
    return read_places(layers, context, progress)
