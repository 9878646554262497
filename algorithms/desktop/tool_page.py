"""A page for any other tool, filled in from the project. It stands where Processing's own dialog would."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.PyQt.QtCore import pyqtSlot
from qgis.PyQt.QtWidgets import QLabel, QLineEdit, QWidget

from qgis_waterrel.core.language import tr

from . import groups, runs, settings
from .form import Form, is_advanced
from .live_setup import LiveSetup
from .measures import FIXED, STRUCK_OUT
from .runs import RunRecord
from .widgets import Fold, Scroller, button, column_in, heading_row, is_open, main_button, row_of, say, text_label
from .workspace import Workspace, algorithm


class ToolPage(QWidget):
    """What the current run supplies is folded away. The page closes once the tool has run."""

    def __init__(self, workspace: Workspace, live: LiveSetup, tool: str, values: Mapping[str, Any] | None) -> None:
        super().__init__()
        self._workspace, self._live, self.tool = workspace, live, algorithm(tool)
        given = {name: value for name, value in (values or {}).items() if not settings.is_destination(value)}
        self.values = {**settings.opening_values(self.tool), **given}
        self._edits = set(given)  # only these are remembered, so that the rest follow the set-up
        supplied = self._supplied = settings.supplied_values(self.tool)
        definitions = self.tool.parameterDefinitions()
        rare = [each.name() for each in definitions if is_advanced(each) or _is_rare_output(each)]
        self.form = Form(definitions, rare=rare, folded=[] if tool == "compare" else [*supplied, STRUCK_OUT, FIXED])
        self.form.edited.connect(self._edited)
        self.name = QLineEdit(groups.usual_name(self.tool))
        self.name.setToolTip(tr("A run with the same name is replaced. Give a new name to keep both."))
        self.note, self.error = text_label(), text_label(bold=True)
        about, rest = text_label(tr(self.tool.HELP[0])), text_label("\n\n".join(map(tr, self.tool.HELP[1:])))
        fold = Fold(tr("About this tool"), lambda: [each.setVisible(fold.isChecked()) for each in (about, rest)])
        self.run = main_button(tr("Run"), self._run)
        reset = button(tr("Reset"), self._reset, tr("Forget the settings that this project remembers for the tool."))
        scroller = Scroller()
        scroller.add(fold, about, rest, self.form)
        column = column_in(self)
        column.addLayout(heading_row(self.tool.displayName(), workspace.page_done.emit))
        for widget in (self.note, scroller, self.error):
            column.addWidget(widget, int(widget is scroller))
        column.addLayout(row_of(QLabel(tr("Name of the run")), self.name))
        column.addLayout(bottom := row_of(self.run, reset))
        bottom.setStretch(0, 1)
        for widget in (about, rest, self.error):
            widget.hide()
        workspace.layers_replaced.connect(self._follow_layers)
        self.refresh()

    def refresh(self) -> None:
        network = runs.current_network() if self.tool.parameterDefinition("LINKS") else None
        is_old = network is not None and self._live.is_out_of_date(network)
        say(self.note, tr("The results are out of date. Assess again first.") if is_old else "")
        self.form.show_values(self.values)

    def leave(self) -> None:
        """A tool that is running goes on."""

    @pyqtSlot(str, object)
    def _edited(self, name: str, value: Any) -> None:
        stale = [each.name() for each in self.tool.parameterDefinitions() if name in each.dependsOnOtherParameters()]
        self.values = {**self.values, **dict.fromkeys(stale), name: value}
        self._edits |= {*stale, name}
        self.refresh()

    @pyqtSlot(object)
    def _follow_layers(self, new_ids: Mapping[str, str]) -> None:
        self.values = settings.from_text(settings.renamed(settings.to_text(self.values), new_ids))

    def _reset(self) -> None:
        settings.forget(self.tool)
        self.values, self._edits = settings.opening_values(self.tool), set()
        self.refresh()

    def _run(self) -> None:
        self.run.setFocus()  # so that a number which is being typed counts
        parameters = settings.usual_outputs(self.tool)
        for definition in self.tool.parameterDefinitions():
            name = definition.name()
            if definition.type() == "sink" and isinstance(wanted := self.values.get(name), bool):
                parameters[name] = settings.temporary_layer() if wanted else None
            elif self.values.get(name) is not None:
                parameters[name] = self.values[name]
        outputs = {each.name() for each in self.tool.destinationParameterDefinitions()}
        own = {name: self.values[name] for name in self._edits - outputs - set(self._supplied)}
        settings.remember(self.tool.name(), own)  # also if the run fails, so that one slip costs no others
        say(self.error)
        workspace = self._workspace
        name = self.name.text().strip() or groups.usual_name(self.tool)

        def done(run: RunRecord) -> None:
            if is_open(self):
                workspace.page_done.emit()

        def failed(error: str) -> None:
            if is_open(self):
                say(self.error, error)
            else:
                workspace.bar.warn(error)

        workspace.run_tool(self.tool.name(), name, parameters, done, failed)


def _is_rare_output(definition: Any) -> bool:
    """A file is asked for only by a tool that is run for its file."""
    return definition.isDestination() and not (definition.type() == "fileDestination" and definition.name() == "OUTPUT")
