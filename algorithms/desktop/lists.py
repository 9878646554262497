"""The lists of a run: questions, problems, the worst pipes and the measures. A clicked row stays marked on the map."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

from qgis.core import QgsFeatureRequest
from qgis.PyQt.QtCore import Qt, pyqtSlot
from qgis.PyQt.QtWidgets import QListWidgetItem, QSizePolicy, QTabWidget

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief, number
from qgis_waterrel.core.progress import Progress

from ..support.compat import is_null
from . import runs
from .background import Job, Snapshot
from .live_setup import LiveSetup
from .measures import MeasureRow, Measures
from .messages import serious_question
from .questions import Questions
from .runs import RunRecord
from .widgets import PAYLOAD, Row, WrappedList
from .workspace import Workspace

_MOST_ROWS, _MOST_PIPES = 200, 50
_OF_A_PLAN = (runs.MEASURES, "OUT_UNCHOSEN", "OUT_GAPS")


class Lists(QTabWidget):
    """The rows are read in the background: finding the worst pipes means going through them all."""

    def __init__(self, workspace: Workspace, live: LiveSetup) -> None:
        super().__init__()
        self._workspace, self._live = workspace, live
        self._shown: Any = None
        self.arrived = ""  # the tool that has just run, whose list is then put in front
        self.job: Job | None = None
        self.questions, self.measures = Questions(workspace, live), Measures(workspace)
        self.problems, self.pipes = WrappedList(), WrappedList()
        self.setDocumentMode(True)
        self.setUsesScrollButtons(False)
        self.tabBar().setStyleSheet("QTabBar::tab { padding: 5px; min-width: 0 }")  # so that four tabs fit
        self.setElideMode(Qt.TextElideMode.ElideRight)
        self.setMinimumHeight(130)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)  # it takes the room that is left
        self.addTab(self.questions, tr("Questions"))
        self.addTab(self.problems, tr("Problems"))
        self.addTab(self.pipes, tr("Worst pipes"))
        self.addTab(self.measures, tr("Measures"))
        for rows in (self.problems, self.pipes, self.measures.rows):
            rows.itemClicked.connect(self._clicked)
            rows.itemActivated.connect(self._clicked)
        self.tabBarClicked.connect(self._tab_clicked)
        self.currentChanged.connect(workspace.changed)

    def show_run(self, run: RunRecord) -> None:
        planned = run if run.tool == "reinforce" else runs.made_from(run, "reinforce")
        self._show_tabs(run, planned)
        if self.currentWidget() is self.questions:
            # The questions come much sooner than their effects.
            self._live.ask_for_review(with_effects=self._live.review.state == self._live.state)
            self.questions.refresh()
        self.measures.show_buttons()
        layers = [
            run.layer(runs.PROBLEMS),
            run.pipes,
            *(planned.layer(name) if planned else None for name in _OF_A_PLAN),
        ]
        shown = run.key, run.edited, [layer is not None and layer.id() for layer in layers]
        if shown != self._shown:
            self._shown = shown
            if self.job is not None:
                self.job.cancel()
            self._fill(None, ([], [], []))
            snapshots = [None if layer is None else Snapshot(layer) for layer in layers]
            self.job = Job(partial(_read, run, snapshots), partial(self._fill, planned), self._workspace.bar.warn)

    def _show_tabs(self, run: RunRecord, planned: RunRecord | None) -> None:
        """After a run, the list that the user needs next is in front."""
        has_list = {self.questions: bool(run.setup), self.pipes: "SAIDI" in run.numbers, self.measures: bool(planned)}
        for page, is_wanted in has_list.items():
            if self.isTabVisible(self.indexOf(page)) != is_wanted:
                self.setTabVisible(self.indexOf(page), is_wanted)
        arrived, self.arrived = self.arrived, ""
        if arrived == "reinforce" and planned:
            self.setCurrentWidget(self.measures)
        elif arrived == run.tool or not has_list.get(self.currentWidget(), True):
            self.questions.start_afresh()
            to_answer = run.setup and (self._live.unconfirmed or serious_question(run) or not has_list[self.pipes])
            self.setCurrentWidget(
                self.questions if to_answer else self.pipes if has_list[self.pipes] else self.problems
            )

    def _fill(self, planned: RunRecord | None, found: tuple[list[Row], list[Row], list[MeasureRow]]) -> None:
        self.job = None
        for widget, rows in zip((self.problems, self.pipes), found[:2]):
            widget.clear()
            for row in rows:
                widget.add(row.text, row, row.colour)
        self.measures.fill(planned, found[2])

    @pyqtSlot(int)
    def _tab_clicked(self, index: int) -> None:
        """The problems are on the map while the user looks at their list."""
        self._workspace.highlight.clear()
        run, asked = runs.current_run(), self.widget(index) is self.problems
        node = runs.group_of(run).findLayer(run.layers.get(runs.PROBLEMS, "")) if run else None
        if node is not None and (asked or self.currentWidget() is self.problems):
            node.setItemVisibilityChecked(asked)

    @pyqtSlot(QListWidgetItem)
    def _clicked(self, item: QListWidgetItem) -> None:
        row = item.data(PAYLOAD)
        self._workspace.highlight.show([] if row.shape is None else [row.shape], row.crs)


def _read(run: RunRecord, layers: list[Any], progress: Progress) -> tuple[list[Row], list[Row], list[MeasureRow]]:
    from qgis_waterrel.report import themes

    problems, pipes, *of_plan = layers
    listed = _problems(run, problems)
    progress.check()
    return listed, _worst_pipes(pipes, themes.loss_unit(run.numbers.get("WEIGHTED_BY"))), _measures(*of_plan)


def _problems(run: RunRecord, problems: Snapshot | None) -> list[Row]:
    """The log's warnings come first. A set-up's questions have a list of their own."""
    from qgis_waterrel.core.problems import DOUBT, INFO
    from qgis_waterrel.report import palette, themes

    rows, seen, levels = [], set(), {look.codes[0]: look.colour for look in themes.problem_levels().classes}
    for values, place in _features(problems, QgsFeatureRequest().setLimit(_MOST_ROWS)):
        seen.add(text := str(values.get(net.MESSAGE, "")))
        if not (run.setup and values.get(net.KIND) == DOUBT):
            rows.append(Row(text, levels.get(values.get(net.LEVEL, INFO), ""), *place))
    if problems is not None and problems.featureCount() > _MOST_ROWS:
        more = number(problems.featureCount() - _MOST_ROWS)
        rows.append(Row(tr("Layer '{layer}' has {count} more.", layer=problems.sourceName(), count=more)))
    warnings = [Row(text, palette.YELLOW) for text in run.warnings if text not in seen]
    return [*warnings, *rows] or [Row(tr("Nothing was found."))]


def _measures(chosen: Snapshot | None, unchosen: Snapshot | None, gaps: Snapshot | None) -> list[MeasureRow]:
    from qgis_waterrel.report import themes

    def of(layer: Snapshot | None) -> Any:
        return _features(layer, QgsFeatureRequest().setLimit(_MOST_ROWS))

    def row(start: str, values: dict[str, Any], place: Any, colour: str = "", *, priced: bool = True) -> MeasureRow:
        text = str(values.get(plan.REASON, ""))
        work = ": ".join(str(values[name]).rstrip(".") for name in (plan.WHERE, plan.WORK) if values.get(name))
        if priced and {plan.WORK, plan.COST, plan.SAIDI_CHANGE} <= set(values):
            cost = f"{number(values[plan.COST])} {values.get(plan.CURRENCY, '')}".strip()
            gain = tr("It costs {cost}, and saves {minutes} min of SAIDI.")
            text = f"{work}. {gain.format(cost=cost, minutes=brief(-values[plan.SAIDI_CHANGE]))}"
        return MeasureRow(f"{start} {text}", colour, place[0], place[1], values.get(plan.KEY, ""), work or text)

    colours = {look.codes[0]: look.colour for look in themes.measures().classes}
    return [
        *(row(f"{v.get(plan.RANK, '')}.", v, at, colours.get(v.get(plan.MEASURE, ""), "")) for v, at in of(chosen)),
        *(row(tr("Not chosen:"), values, at) for values, at in of(unchosen)),
        *(row(tr("Check on site:"), values, at, priced=False) for values, at in of(gaps)),
    ]


def _worst_pipes(pipes: Snapshot | None, unit: str) -> list[Row]:
    if pipes is None or res.RISK not in pipes.fields().names():
        return []
    ranking = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setFilterExpression(f"{res.RISK} > 0")
    ranking.setSubsetOfAttributes([res.RISK], pipes.fields()).addOrderBy(res.RISK, False).setLimit(_MOST_PIPES)
    worst = QgsFeatureRequest().setFilterFids([feature.id() for feature in pipes.getFeatures(ranking)])
    rows = []
    for rank, (values, place) in enumerate(sorted(_features(pipes, worst), key=lambda row: -row[0][res.RISK]), 1):
        diameter = tr("{diameter} mm", diameter=number(values[net.DIAMETER])) if net.DIAMETER in values else ""
        name = values.get(net.NAME) or values.get(net.ID) or tr("Pipe {id}", id=values.get(net.PIPE, values[""]))
        about = ", ".join(map(str, filter(None, (name, values.get(net.STREET), diameter))))
        rows.append(Row(f"{rank}. {about}: {number(values[res.RISK])} {unit}", "", *place))
    return rows


def _features(layer: Snapshot | None, request: QgsFeatureRequest) -> Iterator[tuple[dict[str, Any], tuple[Any, Any]]]:
    """Each feature's values that are not NULL, with its id under "", and its shape and CRS."""
    if layer is not None:
        names = layer.fields().names()
        for feature in layer.getFeatures(request):
            values = {name: value for name, value in zip(names, feature.attributes()) if not is_null(value)}
            shape = None if feature.geometry().isEmpty() else feature.geometry()
            yield {**values, "": feature.id()}, (shape, layer.sourceCrs())
