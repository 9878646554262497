"""The set-up's form: a first page with the layers, and a page for each topic of the table of parameters."""

from __future__ import annotations

import textwrap
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QButtonGroup, QFileDialog, QGridLayout, QMenu, QSizePolicy, QToolButton, QWidget

from qgis_waterrel.core.errors import WaterRelError
from qgis_waterrel.core.language import tr
from qgis_waterrel.setup import storage
from qgis_waterrel.setup.parameters import LAYER_KINDS, PARAMETERS, TOPICS

from ..support import setups
from . import groups, runs, settings
from .editors import layer_title
from .events_table import EventsTable
from .form import Form
from .live_setup import LiveSetup
from .network import SOURCES
from .widgets import Scroller, button, column_in, main_button, menu_button, row_of, say, text_label
from .workspace import Workspace, algorithm

LAYERS = "layers"  # the first page
_ALWAYS_FIRST = ("PIPES", "SOURCES", "VALVES", "CONSUMERS", "BREAKS")
_COLUMNS, _LETTERS = 3, 14  # of the pages' buttons, and of a line on one
_FILE_FILTER = "JSON (*.json)"


class SetupPage(QWidget):
    """Each page is made when it is first shown. The editors are those of the assessment tool's own parameters."""

    def __init__(self, workspace: Workspace, live: LiveSetup) -> None:
        super().__init__()
        self._workspace, self._live = workspace, live
        self._tool = algorithm("assess")  # it owns the definitions
        self.topic = LAYERS
        self.forms: dict[str, Form] = {}
        self.note, self.error = text_label(), text_label(bold=True)
        self.events: Any = None  # made with its page
        hint = tr("For a network with no layer of sources, or with parts that no source feeds.")
        self.place = button(tr("Place sources on the map"), partial(workspace.page_wanted.emit, SOURCES, None), hint)
        self.sample = button(tr("Sample town"), self._load_sample, tr("Adds an invented town to try WaterRel on."))
        self.epanet = button(tr("EPANET file…"), partial(workspace.page_wanted.emit, "assessinp", None))
        self.run = main_button(tr("Assess"), live.assess)
        self.scroller = Scroller()
        self.scroller.add(self.note, self.place, self.sample, self.epanet)
        column = column_in(self)
        column.addLayout(self._make_topics())
        column.addWidget(self.scroller, 1)
        column.addWidget(self.error)
        column.addLayout(bottom := row_of(self.run, menu_button(tr("More"), self._make_menu())))
        bottom.setStretch(0, 1)

    def show_topic(self, topic: str) -> None:
        self.topic = topic
        self.scroller.verticalScrollBar().setValue(0)
        self.refresh()

    def refresh(self) -> None:
        live, is_first = self._live, self.topic == LAYERS
        self.topics[self.topic].setChecked(True)
        live.guess_layers()
        values, shown = live.values, self._form(self.topic)
        shown.show_values(values)
        for form in self.forms.values():
            form.setVisible(form is shown)
        for name, editor in shown.editors.items() if is_first else ():
            editor.setVisible(name in _ALWAYS_FIRST or name in values)
        has_pipes = "PIPES" in values
        say(self.note, self._first_words(has_pipes) if is_first else "")
        say(self.error, live.error if has_pipes or live.stored else "")
        self.place.setVisible(has_pipes and (self.topic == "sources" or (is_first and "SOURCES" not in values)))
        for start in (self.sample, self.epanet):
            start.setVisible(is_first and not has_pipes and not live.is_guessing)
        if self.events is not None and self.events.isVisible():
            self.events.refresh()
        self.run.setEnabled(has_pipes)

    def _first_words(self, has_pipes: bool) -> str:
        if not has_pipes and self._live.is_guessing:
            return tr("Looking through the project's layers…")
        if not has_pipes:
            return tr("Add your network's layers to the project, or choose them here. Only the pipes are needed.")
        return "" if self._live.stored else tr("These layers were found. Correct any that is wrong.")

    def _make_topics(self) -> QGridLayout:
        grid, group, self.topics = QGridLayout(), QButtonGroup(self), {}
        grid.setSpacing(1)
        for position, (name, title) in enumerate([(LAYERS, tr("Layers")), *((t.name, tr(t.title)) for t in TOPICS)]):
            choice = self.topics[name] = QToolButton(
                text=textwrap.fill(title, _LETTERS), checkable=True, autoRaise=True
            )
            choice.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            choice.clicked.connect(lambda _, name=name: self.show_topic(name))
            group.addButton(choice)
            grid.addWidget(choice, *divmod(position, _COLUMNS))
        return grid

    def _form(self, topic: str) -> Form:
        if topic not in self.forms:
            if topic == LAYERS:
                others = [name for name, each in PARAMETERS.items() if each.kind in LAYER_KINDS and name != "BASE_MAP"]
                names, rare = list(dict.fromkeys([*_ALWAYS_FIRST, *others])), []
            else:
                (parameters,) = (each.parameters for each in TOPICS if each.name == topic)
                names, rare = [each.name for each in parameters], [each.name for each in parameters if each.advanced]
            definitions = [each for each in map(self._tool.parameterDefinition, names) if each is not None]
            form = self.forms[topic] = Form(definitions, rare=rare, with_results=False)
            for editor in form.editors.values() if topic == LAYERS else ():
                editor.beside()
            if topic != LAYERS and "EVENTS" in form.editors:
                self.events = EventsTable(self._workspace, self._live)
                form.editors["EVENTS"].column.addWidget(self.events)
            form.edited.connect(self._live.change)
            self.scroller.column.insertWidget(1, form)
        return self.forms[topic]

    def _make_menu(self) -> QMenu:
        menu = QMenu(self)
        for label, action in (
            (tr("Assess, and keep the last results too"), self._assess_apart),
            (tr("Save the set-up as a file…"), self._save),
            (tr("Open a set-up file…"), self._open),
            (tr("Discard the set-up, and guess again"), self._start_again),
            (tr("Sample town"), self._load_sample),
            (tr("EPANET file…"), self.epanet.click),
        ):
            menu.addAction(label).triggered.connect(lambda _, action=action: action())
        return menu

    def _assess_apart(self) -> None:
        self._live.assess(name=groups.unused_name(tr("Assessment"), {run.name for run in runs.all_runs()}))

    def _start_again(self) -> None:
        old, live = self._live.stored, self._live
        live.start_again()
        self.show_topic(LAYERS)
        if old is not None:
            undo = {tr("Undo"): partial(live.keep, old, reviewed=True)}
            self._workspace.bar.inform(tr("The set-up was discarded."), undo)

    def _load_sample(self) -> None:
        tool = algorithm("sampletown")
        self._workspace.run_tool("sampletown", groups.usual_name(tool), settings.usual_outputs(tool))

    def _choose_file(self, title: str, chosen: Any, *, saving: bool) -> None:
        project = QgsProject.instance()
        start = Path(project.homePath() or Path.home(), f"{project.baseName() or 'setup'}.json" if saving else "")
        self.chooser = QFileDialog(self, title, str(start), _FILE_FILTER)
        self.chooser.setAcceptMode(QFileDialog.AcceptMode.AcceptSave if saving else QFileDialog.AcceptMode.AcceptOpen)
        self.chooser.setDefaultSuffix("json")
        self.chooser.fileSelected.connect(partial(self._guarded, chosen))
        self.chooser.finished.connect(self.chooser.deleteLater)
        self.chooser.open()

    def _guarded(self, action: Any, path: str) -> None:
        try:
            action(path)
        except WaterRelError as error:
            self._workspace.bar.warn(str(error))

    def _save(self) -> None:
        setup = setups.with_sources(self._live.setup, QgsProject.instance())

        def write(path: str) -> None:
            storage.write_setup(setup, path)
            self._workspace.bar.inform(tr("The set-up is in {file}.", file=path))

        if temporary := [layer_title(name) for name in setup.layers if storage.is_project_layer(name)]:
            text = tr("A set-up file can't name the temporary layer '{layer}'. Save the layer, or the project, first.")
            self._workspace.bar.warn(text.format(layer=temporary[0]))
        else:
            self._choose_file(tr("Save the set-up"), write, saving=True)

    def _open(self) -> None:
        def read(path: str) -> None:
            setup = setups.with_project_layers(storage.read_setup(path), QgsProject.instance())
            setup.check()
            self._live.keep(setup, reviewed=True)

        self._choose_file(tr("Open a set-up"), read, saving=False)
