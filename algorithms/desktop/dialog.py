"""Processing's own dialog, filled in from the project, with a name for the run."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any

from processing.gui.AlgorithmDialog import AlgorithmDialog
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback, QgsTask
from qgis.PyQt.QtCore import pyqtSlot
from qgis.PyQt.QtWidgets import QDockWidget, QHBoxLayout, QLabel, QLineEdit, QPushButton, QSplitter

from qgis_waterrel.core.language import tr

from ..support.compat import is_null
from . import groups, settings
from .tables import follow_tables
from .widgets import text_label

if TYPE_CHECKING:
    from .window import Desktop

_WIDTH, _HEIGHT = 940, 660  # with its frame, this fits a screen of 1366 × 768 that has a task bar
_HELP_SHARE = 0.3


class ToolDialog(AlgorithmDialog):
    """Hands its run to the desktop, which loads the layers as a group."""

    def __init__(self, algorithm: QgsProcessingAlgorithm, desktop: Desktop) -> None:
        super().__init__(algorithm, parent=desktop.iface.mainWindow())
        self.close_when_done = False
        self._desktop = desktop
        self._asked: dict[str, Any] = {}
        self._warnings: list[str] = []
        self.run_name = QLineEdit(groups.usual_name(algorithm))
        self.run_name.setToolTip(tr("A run with the same name is replaced. Give a new name to keep both."))
        self._kept = text_label()
        reset = QPushButton(tr("Reset"), autoDefault=False)
        reset.setToolTip(tr("Forget the settings that this project remembers for the tool."))
        reset.clicked.connect(self._reset)
        row = QHBoxLayout()
        for widget in (QLabel(tr("Name of the run")), self.run_name, reset):
            row.addWidget(widget)
        below = self.layout().count() - 1
        self.layout().insertLayout(below, row)
        self.layout().insertWidget(below, self._kept)
        follow_tables(self)
        self._fill()
        self._fit_screen()

    def follow_layers(self, new_ids: Mapping[str, str]) -> None:
        """Otherwise a list of layers would jump to any other when its own is replaced."""
        values = {name: wrapper.parameterValue() for name, wrapper in self.mainWidget().wrappers.items()}
        outputs = {each.name() for each in self.algorithm().destinationParameterDefinitions()}
        text = settings.to_text({name: value for name, value in values.items() if name not in outputs})
        if (renamed := settings.renamed(text, new_ids)) != text:
            self.setParameters(settings.from_text(renamed))

    def createFeedback(self) -> QgsProcessingFeedback:
        feedback = super().createFeedback()
        self._warnings = []
        with suppress(AttributeError):  # the signal is not part of QGIS's public interface
            feedback.warningPushed.connect(self._warned)
        return feedback

    def blockAdditionalControlsWhileRunning(self) -> None:
        self._asked = self.mainWidget().createProcessingParameters()
        settings.remember(self.algorithm(), self._asked)  # also if the run fails, so that one slip costs no others
        super().blockAdditionalControlsWhileRunning()

    def setCurrentTask(self, task: QgsTask) -> None:
        self._desktop.tasks.watch(task, self._asked)
        super().setCurrentTask(task)

    def finish(
        self,
        successful: bool,
        result: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        *more: Any,
        **named: Any,
    ) -> None:
        if self._desktop.closed:
            return
        if successful and self.iterateParam is None and not feedback.isCanceled():
            name = self.run_name.text().strip() or groups.usual_name(self.algorithm())
            self._desktop.load(
                groups.Finished(self.algorithm(), name, self._asked, result, context, feedback, self._warnings)
            )
        viewer = self._desktop.iface.mainWindow().findChild(QDockWidget, "ResultsViewer")
        was_hidden = viewer is not None and viewer.isHidden()
        super().finish(successful, result, context, feedback, *more, **named)
        if was_hidden:  # it would take half the panel's room, to offer a report that the panel has too
            viewer.hide()
        if successful and self.close_when_done:
            self.close()

    @pyqtSlot(str)
    def _warned(self, text: str) -> None:
        self._warnings.append(text)

    def _fill(self) -> None:
        """Advanced settings are out of sight, so those that differ from the defaults are named."""
        values = settings.opening_values(self.algorithm())
        self.setParameters(values)
        unusual = [
            each.description()
            for each in self.algorithm().parameterDefinitions()
            if each.flags() & each.Flag.FlagAdvanced and _differs(values.get(each.name()), each.defaultValue())
        ]
        self._kept.setText(tr("Also set, under Advanced: {options}", options="; ".join(unusual)))
        self._kept.setVisible(bool(unusual))

    @pyqtSlot()
    def _reset(self) -> None:
        settings.forget(self.algorithm())
        inputs = [each for each in self.algorithm().parameterDefinitions() if not each.isDestination()]
        self.setParameters({each.name(): each.defaultValue() for each in inputs})
        self._fill()

    def _fit_screen(self) -> None:
        """One long label would push every row's buttons out of sight."""
        for label in self.mainWidget().findChildren(QLabel):
            label.setWordWrap(True)
        room = self._desktop.iface.mainWindow().screen().availableGeometry()
        width = min(max(self.width(), _WIDTH), room.width() - 40)
        self.resize(width, min(max(self.height(), _HEIGHT), room.height() - 60))
        splitter = self.findChild(QSplitter)
        if splitter is not None and splitter.count() == 2:
            splitter.setSizes([round(width * (1 - _HELP_SHARE)), round(width * _HELP_SHARE)])


def _differs(value: Any, default: Any) -> bool:
    return not is_null(value) and value != default and not (is_null(default) and not value)
