"""Work that must not hold up the window: the library's functions in a thread, and Processing tools as tasks."""

from __future__ import annotations

import threading
import time
import traceback
from collections.abc import Callable, Collection, Mapping
from typing import Any, ClassVar

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsFields,
    QgsMessageLog,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsTask,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot

from qgis_waterrel.core.errors import CancelledError, WaterRelError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress

from .groups import Finished
from .settings import layer_ids

_PATIENCE_S = 0.5  # a job holds nothing of the project's, so one that is slower to stop may end unheeded


class Snapshot:
    """A layer as it is now. A thread may read it, whatever becomes of the layer meanwhile."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._source = QgsVectorLayerFeatureSource(layer)
        self._name, self._crs, self._fields = layer.name(), layer.crs(), layer.fields()
        self._type, self._count = layer.wkbType(), layer.featureCount()
        self.keys = layer.primaryKeyAttributes()

    def sourceName(self) -> str:
        return self._name

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self._crs

    def fields(self) -> QgsFields:
        return self._fields

    def wkbType(self) -> Any:
        return self._type

    def featureCount(self) -> int:
        return max(self._count, 1)

    def getFeatures(self, request: QgsFeatureRequest | None = None, flags: Any = None) -> Any:
        return self._source.getFeatures(QgsFeatureRequest() if request is None else request)


class Job(QObject):
    """Calls `work` in a thread, and then `done` or `failed` in the window's. Once cancelled, it calls neither."""

    progressed = pyqtSignal(float)
    _ended = pyqtSignal()
    running: ClassVar[set[Job]] = set()
    stays_open = False  # true of one that serves until it is cancelled

    def __init__(
        self, work: Callable[[Progress], Any], done: Callable[[Any], None], failed: Callable[[str], None]
    ) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self._done, self._failed = done, failed
        self._stop, self._shown = threading.Event(), -1
        self._result: Any = None
        self._error = ""
        self._ended.connect(self._deliver)
        self._thread = threading.Thread(target=self._work, args=(work,), name="WaterRel", daemon=True)
        Job.running.add(self)
        self._thread.start()

    def cancel(self) -> None:
        self._stop.set()

    @classmethod
    def stop_all(cls) -> None:
        deadline = time.monotonic() + _PATIENCE_S
        for job in cls.running:
            job.cancel()
        for job in list(cls.running):
            job._thread.join(max(deadline - time.monotonic(), 0))

    def _work(self, work: Callable[[Progress], Any]) -> None:
        try:
            self._result = work(Progress(self._show, self._stop.is_set, lambda message: None, self.warnings.append))
        except CancelledError:
            self._stop.set()
        except WaterRelError as error:
            self._error = str(error)
        except MemoryError:
            self._error = tr("There is not enough memory. Work on a part of the network.")
        except Exception:  # a thread has nobody else to tell
            self._error = _logged(traceback.format_exc())
        self._ended.emit()

    def _show(self, fraction: float) -> None:
        if int(100 * fraction) != self._shown and not self._stop.is_set():
            self._shown = int(100 * fraction)
            self.progressed.emit(100 * fraction)

    @pyqtSlot()
    def _deliver(self) -> None:
        Job.running.discard(self)
        result, self._result = self._result, None
        if self._stop.is_set():
            return
        if self._error:
            self._failed(self._error)
        else:
            self._done(result)


def _logged(details: str) -> str:
    QgsMessageLog.logMessage(details, "WaterRel", Qgis.MessageLevel.Critical)
    return tr("Something went wrong. The details are in View ▸ Panels ▸ Log Messages.")


class Log(QgsProcessingFeedback):
    """Keeps a tool's warnings and errors, which no dialog shows."""

    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.errors: list[str] = []
        self.is_over = False

    @property
    def is_running(self) -> bool:
        return not (self.is_over or self.isCanceled())

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)
        super().pushWarning(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(_logged(error) if error.startswith("Traceback") else error)


class Tasks:
    """The tools that are running. Each is stopped before a layer that it reads is deleted under it."""

    def __init__(self) -> None:
        self._tasks: list[tuple[QgsTask, set[str], Log]] = []

    def start(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        log: Log,
        ended: Callable[[Finished | None, str], None],
    ) -> None:
        """Run a tool with no dialog. `ended` gets the run or an error, or neither if it was cancelled."""
        context, project = QgsProcessingContext(), QgsProject.instance()
        context.setProject(project)
        context.setFeedback(log)
        context.expressionContext().appendScope(QgsExpressionContextUtils.globalScope())
        context.expressionContext().appendScope(QgsExpressionContextUtils.projectScope(project))

        def executed(succeeded: bool, results: Mapping[str, Any]) -> None:  # also keeps the context alive
            if succeeded and not log.isCanceled():
                ended(Finished(algorithm, parameters, results, context, log, log.warnings), "")
            else:
                ended(None, "" if log.isCanceled() else " ".join(log.errors))

        # From QGIS 3.26, a task can end with no notification from the system.
        flags = [QgsTask.Flag.CanCancel | QgsTask.Flag.Silent] if hasattr(QgsTask.Flag, "Silent") else []
        valid, message = algorithm.checkParameterValues(parameters, context)
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log, *flags) if valid else None
        if task is None or task.isCanceled():
            ended(None, message or " ".join(log.errors))
        else:
            task.executed.connect(executed)
            read = {name for value in parameters.values() for name in layer_ids(value)}
            self._tasks = [*self._live(), (task, read, log)]
            QgsApplication.taskManager().addTask(task)

    def stop(self, reading: Collection[str] | None = None) -> list[Log]:
        """Cancel those that read any of these layers, or all, and wait for them. Gives their logs."""
        found = [(task, log) for task, read, log in self._live() if reading is None or read.intersection(reading)]
        for task, log in found:
            log.cancel()
            task.cancel()
        for task, _ in found:
            if not sip.isdeleted(task) and task.status() == QgsTask.TaskStatus.Running:
                task.waitForFinished()
        return [log for _, log in found]

    def _live(self) -> list[tuple[QgsTask, set[str], Log]]:
        over = (QgsTask.TaskStatus.Complete, QgsTask.TaskStatus.Terminated)
        return [each for each in self._tasks if not sip.isdeleted(each[0]) and each[0].status() not in over]
