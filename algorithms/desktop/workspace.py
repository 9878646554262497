"""What every page of the panel works with: running a tool, loading its results, the message bar and the map."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal, pyqtSlot

from qgis_waterrel.core.errors import WaterRelError
from qgis_waterrel.core.language import tr

from . import groups, runs, saving, settings
from .background import Job, Log, Tasks
from .freshness import Freshness
from .messages import MessageBar
from .network import NetworkLoader
from .runs import RunRecord
from .widgets import Highlight


def algorithm(tool: str) -> Any:
    """None if this QGIS could not load it."""
    return QgsApplication.processingRegistry().createAlgorithmById(f"waterrel:{tool}")


class Workspace(QObject):
    """One piece of work at a time stands under the panel's progress bar, and starting another stops it.

    The pages ask the panel for things through the signals here, and so need not know it.
    """

    refreshed = pyqtSignal()  # what the panel shows may have changed
    began = pyqtSignal(object)  # with a signal that gives percentages
    ended = pyqtSignal()
    arrived = pyqtSignal(object)  # with a run that the user has waited for
    layers_replaced = pyqtSignal(object)  # with each old id's successor
    page_wanted = pyqtSignal(str, object)  # with a map tool or a tool's id, and the values to fill in
    page_done = pyqtSignal()

    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.iface, self.closed = iface, False
        self.tasks, self.bar, self.network = Tasks(), MessageBar(iface.messageBar()), NetworkLoader()
        self.freshness, self.highlight = Freshness(), Highlight(iface.mapCanvas())
        self._cancel: Callable[[], None] | None = None
        self._news: Callable[[], None] | None = None
        self._replaced: list[RunRecord] = []  # whose files the project on disk may still name
        self._later = QTimer(self, singleShot=True, interval=0, timeout=self._refresh)
        for each in (self.network, self.freshness):
            each.setParent(self)
        self.network.dropped.connect(self._network_dropped)
        self.freshness.changed.connect(self.changed)
        project = QgsProject.instance()
        project.layersWillBeRemoved["QStringList"].connect(self._removing)
        project.cleared.connect(self._cleared)
        project.writeProject.connect(self._saving)
        project.projectSaved.connect(self._saved)
        root = project.layerTreeRoot()
        for signal in (root.addedChildren, root.removedChildren, root.nameChanged):
            signal.connect(self.changed)

    @property
    def is_busy(self) -> bool:
        return self._cancel is not None

    def close(self) -> None:
        self.closed = True
        self._cleared()
        Job.stop_all()

    @pyqtSlot()
    def changed(self) -> None:
        """Bring the panel up to date, once the present changes are over."""
        self._later.start()

    def ask(
        self,
        tool: str,
        parameters: dict[str, Any],
        done: Callable[[groups.Finished], None],
        failed: Callable[[str], None] | None = None,
        *,
        aside: bool = False,
    ) -> Log:
        """Run a tool in the background, and load nothing. One that runs `aside` has no progress bar.

        Once the log is cancelled, neither `done` nor `failed` is called.
        """
        log, made = Log(), algorithm(tool)

        def over(finished: groups.Finished | None, error: str) -> None:
            wanted = not (self.closed or log.isCanceled())
            log.is_over = True
            if self._cancel == log.cancel:
                self._cancel = None
                self.stop()
            if wanted and finished is not None:
                done(finished)
            elif wanted and error:
                (failed or self.bar.warn)(error)
            if not self.closed:
                self.changed()

        if not aside:
            self.stop()
            self._cancel = log.cancel
            self.began.emit(log.progressChanged)
        unloaded = tr("The tool '{tool}' could not be loaded in this version of QGIS.", tool=tool)
        if reason := unloaded if made is None else made.canExecute()[1]:
            over(None, reason)
        else:
            self.tasks.start(made, parameters, log, over)
        return log

    def run_tool(
        self,
        tool: str,
        name: str,
        parameters: dict[str, Any],
        then: Callable[[RunRecord], None] | None = None,
        failed: Callable[[str], None] | None = None,
        *,
        setup: str = "",
        quiet: bool = False,
    ) -> None:
        """Run it, and put its layers in the project. `setup` is given for a run whose parameters are the set-up's."""

        def done(finished: groups.Finished) -> None:
            written_back = parameters.get("PIPES") if parameters.get("WRITE_BACK") else None
            read = {layer for value in parameters.values() for layer in settings.layer_ids(value)} - {written_back}
            stale, earlier = any(self.freshness.edits[layer] != edits[layer] for layer in read), runs.all_runs()
            run, spared = groups.load_run(finished, name, self.layers_replaced.emit, setup=setup, stale=stale)
            self._replaced += [each for each in earlier if runs.by_key(each.key) is None]
            self.freshness.remember(run)
            if not quiet:
                self.arrived.emit(run)
            if spared or not quiet:
                self._news = partial(self.bar.announce, run, spared)  # after QGIS's own note that a task has ended
            if then is not None:
                then(run)

        edits = self.freshness.edits.copy()
        self.bar.clear()
        self.ask(tool, parameters, done, failed)

    def run_again(self, run: RunRecord, changes: Mapping[str, Any] | None = None) -> None:
        values = settings.repeated(run, keep_files=groups.is_edited(run))
        self.run_tool(run.tool, run.name, {**values, **(changes or {})})

    def choose(self, run: RunRecord) -> None:
        """Make a run the current one, and show it."""
        runs.make_current(run)
        groups.show_run(run, as_network=run.has_network)
        self.changed()

    def follow(self, start: Callable[..., Job | None], done: Callable[[Any], None]) -> None:
        """Start a job under the panel's progress bar."""

        def over(then: Callable[[Any], None], outcome: Any) -> None:
            self.stop()
            then(outcome)

        self.stop()
        if (job := start(partial(over, done), partial(over, self.bar.warn))) is not None:
            self._cancel = job.cancel
            self.began.emit(job.progressed)

    def stop(self) -> None:
        """Stop what the progress bar follows."""
        cancel, self._cancel = self._cancel, None
        if cancel is not None:
            cancel()
        self.ended.emit()
        self.changed()

    def tell(self, news: Callable[[], None]) -> None:
        """Use the message bar once QGIS has had its say about the task that has just ended."""
        self._news = news
        self.changed()

    @pyqtSlot()
    def _refresh(self) -> None:
        news, self._news = self._news, None
        if news is not None:
            news()
        self.refreshed.emit()

    @pyqtSlot("QStringList")
    def _removing(self, layer_ids: list[str]) -> None:
        was_busy = self._cancel
        stopped = self.tasks.stop(layer_ids)
        if was_busy in [log.cancel for log in stopped]:
            self.bar.warn(tr("A tool was stopped, because a layer that it was reading has been removed."))
        self.changed()

    @pyqtSlot()
    def _network_dropped(self) -> None:
        if self.network.job is not None and self._cancel == self.network.job.cancel:
            self.stop()

    @pyqtSlot()
    def _cleared(self) -> None:
        self.stop()
        self.tasks.stop()
        self.network.drop()
        self.page_done.emit()
        self.highlight.clear()
        self._news, self._replaced = None, []
        self.bar.clear()

    @pyqtSlot()
    def _saving(self) -> None:
        try:
            left = ", ".join(saving.keep_results(self.tasks.stop))
        except WaterRelError as error:
            self.tell(partial(self.bar.warn, str(error)))
            return
        text = tr("These layers are temporary, and will be empty when the project is next opened: {layers}.")
        remedy = tr("Stop editing them, and save the project as a file.")
        if left:
            self.tell(partial(self.bar.warn, f"{text.format(layers=left)} {remedy}"))

    @pyqtSlot()
    def _saved(self) -> None:
        replaced, self._replaced = self._replaced, []
        saving.discard(replaced)
        self.changed()
