"""The questions about the data. Each is one line with its effect on SAIDI, and Yes or No. Details are a click away."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSlot
from qgis.PyQt.QtWidgets import QHBoxLayout, QToolButton, QWidget

from qgis_waterrel.checks.answers import Answer
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number, percent
from qgis_waterrel.inputs.parameters import CONDITION
from qgis_waterrel.setup.model import is_filter
from qgis_waterrel.setup.parameters import PARAMETERS

from .conditions import ValueTicks, value_ticks
from .live_setup import OF_THE_FORM, LiveSetup
from .network import SOURCES
from .tables import vector_layer
from .widgets import Fold, Scroller, button, clear, column_in, row_of, say, shape_of, text_label, tip
from .workspace import Workspace

_UNSUPPLIED = "unsupplied"
_NOTICEABLE_SHARE = 0.005


class QuestionRow(QWidget):
    """A guessed answer is pressed already, and says so until the user presses either."""

    def __init__(self, workspace: Workspace, live: LiveSetup, key: str) -> None:
        super().__init__()
        self._workspace, self._live, self.key = workspace, live, key
        self.entry: dict[str, Any] = {}
        self.ticks: ValueTicks | None = None
        self.question, self.effect = text_label(), text_label(bold=True)
        self.effect.setWordWrap(False)
        self.effect.setMinimumWidth(0)
        self.effect.setToolTip(tip(tr("SAIDI in minutes a year: with No, and with Yes.")))
        self.state = text_label()
        self.state.setStyleSheet("font-style: italic")
        self.yes, self.no = (self._choice(text, yes) for text, yes in ((tr("Yes"), True), (tr("No"), False)))
        self.fold = Fold("", self._show_details)
        self.fold.setToolTip(tr("Details"))
        self.details = QWidget()
        self._details = column_in(self.details)
        self.details.hide()
        line, answers = QHBoxLayout(), row_of(self.effect, self.state, self.yes, self.no)
        line.addWidget(self.fold, 0, Qt.AlignmentFlag.AlignTop)
        line.addWidget(self.question, 1)
        line.setSpacing(0)
        answers.setSpacing(4)
        answers.setStretch(1, 1)
        for layout in (answers, self._details):
            layout.setContentsMargins(self.fold.sizeHint().width(), 0, 0, 0)
        column = column_in(self, 1)
        column.addLayout(line)
        column.addLayout(answers)
        column.addWidget(self.details)

    @property
    def answer(self) -> Answer:
        """The one that was given, or else what a Yes would be."""
        return self._live.setup.answer(self.key) or Answer(**self.entry["answer"])

    def show_entry(self, entry: dict[str, Any], given: Answer | None, *, is_current: bool) -> None:
        self.entry = {**self.entry, **{name: value for name, value in entry.items() if value is not None}}
        is_urgent = entry.get("serious") and given is None
        self.question.setText(f"⚠ {entry['question']}" if is_urgent else entry["question"])
        self.effect.setText(_effect(entry) if is_current else _effect(self.entry) or "…")
        self.effect.setEnabled(is_current)
        self.state.setText(tr("guessed") if given is not None and not given.confirmed else "")
        self.yes.setChecked(given is not None and given.yes)
        self.no.setChecked(given is not None and not given.yes)

    def mousePressEvent(self, event: Any) -> None:
        if self.question.geometry().contains(event.pos()):
            self.fold.toggle()

    def _choice(self, text: str, yes: bool) -> QToolButton:
        choice = QToolButton(text=text, checkable=True)
        choice.setMinimumWidth(6 * self.fontMetrics().averageCharWidth())
        choice.setStyleSheet(
            "QToolButton:checked { background: palette(highlight); color: palette(highlighted-text); "
            "border: 1px solid palette(dark); border-radius: 3px }"
        )
        choice.clicked.connect(lambda: self._live.answer(replace(self.answer, yes=yes, confirmed=True)))
        return choice

    def _show_details(self) -> None:
        clear(self._details)
        self.ticks = None
        self.details.setVisible(self.fold.isChecked())
        if not self.fold.isChecked():
            return
        answer, layer = self.answer, self._layer()
        text = " ".join(filter(None, (self.entry.get("details"), _supply(self.entry))))
        if answer.parameter is None:
            text = f"{text} {tr('An answer changes no figure here: correct the layers, and assess again.')}"
        self._details.addWidget(label := text_label())
        say(label, text.strip())
        if layer is not None and answer.parameter and answer.value:
            self.ticks = value_ticks(layer, answer.parameter, answer.value)
        if self.ticks is not None:
            self.ticks.tick_where(holds=not is_filter(answer.parameter or ""))
            self.ticks.edited.connect(self._ticked)
            self._details.addWidget(text_label(tr("By '{field}':", field=self.ticks.field)))
            self._details.addWidget(self.ticks)
        if self.entry.get("wkb") or (layer is not None and answer.value):
            self._details.addWidget(button(tr("Show on map"), self._show_on_map))
        if self.key == _UNSUPPLIED:
            place = partial(self._workspace.page_wanted.emit, SOURCES, None)
            self._details.addWidget(button(tr("Place sources on the map"), place))

    def _layer(self) -> Any:
        """The layer that the question's condition is about."""
        parameter = PARAMETERS.get(self.answer.parameter or "")
        is_condition = parameter is not None and parameter.kind == CONDITION
        return vector_layer(self._live.setup.value(parameter.layer)) if parameter and is_condition else None

    def _ticked(self, condition: str) -> None:
        """With no tick left, it is a No to the values that were ticked last."""
        answer = replace(self.answer, yes=bool(condition), confirmed=True)
        if condition and self.ticks is not None:
            answer = replace(answer, value=condition, field=self.ticks.field, ticked=self.ticks.singled_out)
        self._live.answer(answer)

    def _show_on_map(self) -> None:
        answer, layer = self.answer, self._layer()
        if layer is not None and answer.value:
            about = f"NOT coalesce(({answer.value}\n), false)" if is_filter(answer.parameter or "") else answer.value
            features = layer.getFeatures(QgsFeatureRequest().setFilterExpression(about))
            shapes: list[QgsGeometry] = [feature.geometry() for feature in features if feature.hasGeometry()]
        else:
            layer, shapes = vector_layer(self._live.setup.value("PIPES")), [shape_of(self.entry["wkb"])]
        if layer is not None:
            self._workspace.highlight.show(shapes, layer.crs())


class Questions(Scroller):
    """The rows keep their places while the user answers. They are ranked after an assessment, never under the mouse."""

    def __init__(self, workspace: Workspace, live: LiveSetup) -> None:
        super().__init__()
        self._workspace, self._live = workspace, live
        self.rows: dict[str, QuestionRow] = {}
        self._is_ranked = False
        self.note, self._likely, self._unlikely = text_label(), QWidget(), QWidget()
        self._columns = {True: column_in(self._likely, 8), False: column_in(self._unlikely, 8)}
        self.fold = Fold("", lambda: self._unlikely.setVisible(self.fold.isChecked()))
        self.confirm = button(tr("Confirm all guessed answers"), self._confirm)
        self.add(self.note, self._likely, self.confirm, self.fold, self._unlikely)
        self._unlikely.hide()
        QgsProject.instance().cleared.connect(self.start_afresh)

    @pyqtSlot()
    def start_afresh(self) -> None:
        """The same key may now stand for other features."""
        self.rows, self._is_ranked = {}, False
        for column in self._columns.values():
            clear(column)

    def refresh(self) -> None:
        live, setup = self._live, self._live.setup
        review = live.review
        entries = {
            each["key"]: each for each in review.questions if each["answered"] <= bool(setup.answer(each["key"]))
        }
        for answer in setup.answers:
            entries.setdefault(answer.key, {"question": answer.question, "likely": answer.yes or answer.confirmed})
        entries = {key: entry for key, entry in entries.items() if not key.startswith(OF_THE_FORM)}
        is_current = review.state == live.state and review.has_effects
        may_rank = review.state == live.state and not (self._is_ranked or self.underMouse())
        for key in set(self.rows) - set(entries):
            self.rows[key].hide()
            self.rows.pop(key).deleteLater()
        for key, entry in entries.items():
            given, is_new = setup.answer(key), key not in self.rows
            row = self.rows[key] = QuestionRow(self._workspace, live, key) if is_new else self.rows[key]
            row.show_entry(entry, given, is_current=is_current)
            if is_new or may_rank:
                for column in self._columns.values():
                    column.removeWidget(row)
                self._columns[bool(entry["likely"] or (given and given.yes))].addWidget(row)
        self._is_ranked |= is_current and may_rank
        unlikely = sum(row.parent() is self._unlikely for row in self.rows.values())
        self.fold.setText(tr("Less likely ({count})", count=unlikely))
        self.fold.setVisible(unlikely > 0)
        self.confirm.setVisible(bool(live.unconfirmed))
        if review.error and is_current:
            say(self.note, review.error)
        elif not entries:
            say(self.note, tr("The data raises no question.") if is_current else tr("Checking the data…"))
        else:
            say(self.note)

    def _confirm(self) -> None:
        setup = self._live.setup
        for answer in setup.unconfirmed:
            setup = setup.answered(replace(answer, confirmed=True))
        self._live.keep(setup)


def _effect(entry: dict[str, Any]) -> str:
    no, yes = entry.get("saidi_no"), entry.get("saidi_yes")
    if no is None and yes is None:
        return ""
    return tr("no change") if number(no) == number(yes) else f"{number(no)} → {number(yes)}"


def _supply(entry: dict[str, Any]) -> str:
    no, yes = entry.get("supplied_no"), entry.get("supplied_yes")
    if no is None or yes is None or abs(yes - no) < _NOTICEABLE_SHARE:
        return ""
    return tr("The share that is supplied goes from {before} to {after}.", before=percent(no, 3), after=percent(yes, 3))
