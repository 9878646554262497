"""Notices that a run's input layers have changed: at once in QGIS, and when a project is opened for other changes."""

from __future__ import annotations

import hashlib
from collections import Counter
from collections.abc import Callable, Collection, Mapping
from functools import partial

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from qgis_waterrel.core.progress import Progress

from ..support.compat import is_null
from . import runs
from .background import Job, Snapshot
from .runs import RunRecord


class Freshness(QObject):
    """Marks runs as `stale` or `edited`. `edits` counts the changes to each layer."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.edits: Counter[str] = Counter()
        self._watched: set[str] = set()
        QgsProject.instance().layersAdded.connect(self._watch_layers)
        QgsProject.instance().layersWillBeRemoved["QStringList"].connect(self._removing)
        self._watch_layers()

    def remember(self, run: RunRecord) -> None:
        """Store a digest of each input layer with the run."""

        def keep(now: RunRecord, digests: dict[str, str]) -> None:
            now.digests = digests
            runs.store(now)

        layers = [name for name in QgsProject.instance().mapLayers() if _reads(run, name)]
        self._digest(run, layers if run.takes_over and not run.stale else [], keep)

    def verify(self) -> None:
        """Edits may have been discarded after the project was saved, or made by another program."""

        def compare(now: RunRecord, digests: dict[str, str]) -> None:
            if digests != now.digests:
                now.stale = True
                runs.store(now)
                self.changed.emit()

        for run in runs.all_runs():
            self._digest(run, [] if run.stale else run.digests, compare)

    def _digest(self, run: RunRecord, layer_ids: Collection[str], then: Callable[..., None]) -> None:
        def done(digests: dict[str, str]) -> None:
            if (now := runs.by_key(run.key)) is not None:
                then(now, digests)

        layers = {name: QgsProject.instance().mapLayer(name) for name in layer_ids}
        found = {name: each for name, each in layers.items() if isinstance(each, QgsVectorLayer) and each.isValid()}
        if layers:
            Job(partial(_digests, {name: Snapshot(each) for name, each in found.items()}), done, lambda error: None)

    def _outdate(self, layer_ids: Collection[str]) -> None:
        self.edits.update(layer_ids)
        self.changed.emit()
        for run in runs.all_runs():
            if not run.stale and any(_reads(run, name) for name in layer_ids):
                run.stale = True
                runs.store(run)

    @pyqtSlot()
    def _watch_layers(self) -> None:
        for layer_id, layer in QgsProject.instance().mapLayers().items():
            if isinstance(layer, QgsVectorLayer) and layer_id not in self._watched:
                self._watched.add(layer_id)
                layer.layerModified.connect(self._modified)
                for signal in (layer.subsetStringChanged, layer.dataSourceChanged, layer.crsChanged):
                    signal.connect(self._replaced)
                layer.beforeCommitChanges.connect(self._saving_edits)
                layer.styleManager().currentStyleChanged.connect(self.changed)

    @pyqtSlot()
    def _modified(self) -> None:
        """An edit, an undo or a rollback. Saving edits only empties the undo stack."""
        if self.sender().undoStack().count() or self.sender().isModified():
            self._outdate([self.sender().id()])

    @pyqtSlot()
    def _replaced(self) -> None:
        self._outdate([self.sender().id()])

    @pyqtSlot()
    def _saving_edits(self) -> None:
        layer = self.sender()
        for run in runs.all_runs():
            if layer.id() in run.layers.values() and layer.isModified():
                run.edited = True
                runs.store(run)
        self.changed.emit()

    @pyqtSlot("QStringList")
    def _removing(self, layer_ids: list[str]) -> None:
        self._watched.difference_update(layer_ids)


def _reads(run: RunRecord, layer_id: str) -> bool:
    return layer_id in run.parameters and layer_id not in run.layers.values()


def _digests(layers: Mapping[str, Snapshot], progress: Progress) -> dict[str, str]:
    """Whatever the order of the features, and without the keys, which a feature gets only when it is saved."""
    digests = {}
    for name, layer in layers.items():
        total, columns = 0, [index for index in range(layer.fields().count()) if index not in layer.keys]
        for feature in layer.getFeatures():
            progress.check()
            values = feature.attributes()
            text = repr([None if is_null(values[index]) else values[index] for index in columns])
            content = text.encode(errors="replace") + feature.geometry().asWkb().data()
            total += int.from_bytes(hashlib.blake2b(content, digest_size=8).digest(), "big")
        digests[name] = f"{total:x}"
    return digests
