"""The current run: its indices, the map's theme, its lists, and the next steps."""

from __future__ import annotations

import datetime
import re
from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingUtils, QgsProject
from qgis.gui import QgsMessageViewer
from qgis.PyQt.QtCore import Qt, pyqtSlot
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QMenu, QSizePolicy, QWidget

from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import MISSING, fixed, number, percent

from . import groups, runs, settings
from .lists import Lists
from .live_setup import LiveSetup
from .messages import causes_in, has_wide_bounds
from .network import SETUP, SHUT_OFF, WHY
from .runs import RunRecord
from .widgets import (
    Combo,
    Fold,
    button,
    clear,
    column_in,
    icon_button,
    menu_button,
    open_file,
    row_of,
    say,
    text_label,
    tip,
)
from .workspace import Workspace

_OUR_STYLES = "WaterRel: "
_MORE_TOOLS = (
    *("criticality", "blackout", "outagelog", "compare", "simulate", "crews", "searchorder"),
    *("fitrates", "report", "exportinp", "assessinp", "pressure", "outages"),
)
_OWN_RATES = ("BREAKS", "RATE_FIELD", "RATE_TABLE", "RATE")

_Row = tuple[str, str, Callable[[dict[str, Any]], str]]  # a label, its tool tip, and what makes a cell from numbers


class ResultsPage(QWidget):
    """`refresh` reads everything anew from the project, so nothing here outlives a layer."""

    def __init__(self, workspace: Workspace, live: LiveSetup, actions: Mapping[str, Any]) -> None:
        super().__init__()
        self._workspace, self._live = workspace, live
        self._table: Any = None
        self.runs, self.themes = Combo(), Combo()
        self.runs.setToolTip(tr("The current run. The map tools and the later steps work on its network."))
        self.runs.activated.connect(self._run_chosen)
        self.themes.activated.connect(self._theme_chosen)
        self.note, self.caveat = text_label(), text_label()
        self.renew = button(tr("Assess again"), self._with_run(self._run_again))
        self.note.hide()
        self.renew.hide()
        self.fold = Fold("", workspace.changed)
        self.fold.setToolTip(tr("The other indices"))
        self.report = button(tr("Open report"), self._with_run(self._open_report))
        self.indices = QGridLayout()
        self.indices.setVerticalSpacing(1)
        self.indices.setHorizontalSpacing(12)
        self.indices.setColumnStretch(0, 1)
        self.lists = Lists(workspace, live)
        self._theme_label = QLabel(tr("Map"))
        column = column_in(self)
        column.setContentsMargins(0, 4, 0, 0)
        column.addWidget(self.runs)
        column.addLayout(outdated := row_of(self.note, self.renew))
        outdated.setStretch(0, 1)
        column.addLayout(figures := row_of())
        figures.setSpacing(0)
        figures.addWidget(self.fold, 0, Qt.AlignmentFlag.AlignTop)
        figures.addLayout(self.indices, 1)
        column.addWidget(self.caveat)
        again = icon_button("mActionRefresh.svg", tr("Run again"), self._with_run(self._run_again))
        column.addLayout(row_of(self._theme_label, self.themes, self.report, again))
        column.addWidget(self.lists, 1)
        column.addLayout(self._make_steps(actions))

    def refresh(self) -> None:
        if (run := runs.current_run()) is None:
            return
        listed = [(each.name, each.key) for each in runs.all_runs() if each.takes_over or each.has_network]
        self.runs.offer(listed, run.key)
        self.runs.setVisible(sum(each.takes_over for each in runs.all_runs()) > 1 or not run.takes_over)
        self.report.setEnabled(run.file(runs.REPORT) is not None)
        newer = self._live.figure if run.setup and self._live.is_out_of_date(run) else {}
        is_old = self._show_note(run, bool(newer))
        self._show_indices(run, newer, is_old=is_old and not newer)
        by_default = run.setup and "SAIDI" in run.numbers and not set(_OWN_RATES) & set(self._live.setup.inputs)
        say(self.caveat, tr("With default failure rates. Add your break records.") if by_default else "")
        self._show_themes(run)
        self.lists.show_run(run)

    def _show_note(self, run: RunRecord, has_newer_figure: bool) -> bool:
        """Says whether the figures are not those of the layers and the set-up as they now are."""
        note = ""
        if run.emptied:
            note = tr("This run's layers were temporary, and are empty now.")
        elif self._live.is_out_of_date(run):
            note = tr("The map is out of date.") if has_newer_figure else tr("Out of date: the inputs have changed.")
        elif groups.is_edited(run):
            note = tr("The results have been edited, so these figures may no longer hold.")
        elif run.tool == runs.BUILD:
            note = tr("The network has not been assessed yet.")
        is_renewing = bool(run.setup) and self._live.is_renewing
        if not is_renewing:  # meanwhile, no question may move under the mouse
            self.renew.setVisible(bool(note))
            say(self.note, note)
        self.renew.setEnabled(not is_renewing)
        return bool(note) and not run.emptied

    def _show_indices(self, run: RunRecord, newer: dict[str, Any], *, is_old: bool) -> None:
        now, before = (newer, run.numbers) if newer else (run.numbers, run.before)
        rows = [*_main_rows(now, before), *(_other_rows() if self.fold.isChecked() else ())]
        columns = [now, *([before] if before.get("SAIDI") and before["SAIDI"] != now.get("SAIDI") else [])]
        table = [(label, hint, [cell(each) for each in columns]) for label, hint, cell in rows if "SAIDI" in now]
        table = [row for row in table if set(row[2]) != {MISSING}]
        self.fold.setVisible(bool(table))
        if (table, is_old) == self._table:
            return
        self._table = table, is_old
        clear(self.indices)
        for row, (label, hint, cells) in enumerate(table):
            self.indices.addWidget(title := text_label(label, bold=row == 0), row, 0)
            title.setToolTip(tip(hint) if hint else "")
            for column, text in enumerate(cells, 1):
                was = tr("was {figure}", figure=text) if text != MISSING else ""
                shown = text_label(text if column == 1 else was, bold=(row, column) == (0, 1))
                shown.setWordWrap(False)
                shown.setMinimumWidth(0)
                shown.setEnabled(not is_old)
                shown.setStyleSheet("font-style: italic" if column == 2 else "")
                shown.setToolTip(tip(run.before_name) if column == 2 and run.before_name and not newer else "")
                self.indices.addWidget(shown, row, column, Qt.AlignmentFlag.AlignRight)

    def _show_themes(self, run: RunRecord) -> None:
        manager = None if run.pipes is None else run.pipes.styleManager()
        names = [] if manager is None else manager.styles()
        self.themes.offer(
            [(name.removeprefix(_OUR_STYLES), name) for name in names], manager and manager.currentStyle()
        )
        for widget in (self._theme_label, self.themes):
            widget.setVisible(len(names) > 1)

    def _make_steps(self, actions: Mapping[str, Any]) -> QGridLayout:
        wanted, grid = self._workspace.page_wanted.emit, QGridLayout()
        steps = [
            button(label, partial(wanted, kind, None), actions[kind].text())
            for kind, label in ((SHUT_OFF, tr("Shut off a pipe")), (WHY, tr("Ask why")))
        ]
        for step, kind in zip(steps, (SHUT_OFF, WHY)):
            step.setIcon(actions[kind].icon())
        hint = tr("A few pages for the council: the results, the map, the districts and the plan.")
        steps += [
            button(tr("Plan…"), partial(wanted, "reinforce", None), tr("The best use of a budget.")),
            button(tr("PDF report"), self._print, hint),
            menu_button(tr("More"), self._make_menu()),
        ]
        grid.setSpacing(3)
        for step, place in zip(steps, ((0, 0, 1, 3), (0, 3, 1, 3), (1, 0, 1, 2), (1, 2, 1, 2), (1, 4, 1, 2))):
            step.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            grid.addWidget(step, *place)
        return grid

    def _make_menu(self) -> QMenu:
        menu = self.menu = QMenu(self)

        def add(label: str, action: Callable[[], Any]) -> None:
            menu.addAction(label).triggered.connect(lambda: action())

        for tool in _MORE_TOOLS:
            if (found := QgsApplication.processingRegistry().algorithmById(f"waterrel:{tool}")) is not None:
                add(f"{found.displayName()}…", partial(self._workspace.page_wanted.emit, tool, None))
        menu.addSeparator()
        add(tr("Change this run's settings…"), self._with_run(self._edit))
        add(tr("Show the log"), self._with_run(self._show_log))
        return menu

    def _with_run(self, action: Callable[[RunRecord], Any]) -> Callable[[], Any]:
        return lambda: (run := runs.current_run()) and action(run)

    def _run_again(self, run: RunRecord) -> None:
        if run.setup:
            self._live.assess()
        elif (origin := runs.lineage(run)[-1]).key != run.key and self._live.is_out_of_date(origin):
            self._run_again(origin)
        else:
            self._workspace.run_again(run)

    def _edit(self, run: RunRecord) -> None:
        if run.setup:
            self._workspace.page_wanted.emit(SETUP, None)
        else:
            self._workspace.page_wanted.emit(run.tool, settings.from_text(run.parameters))

    def _print(self) -> None:
        """No figure that is out of date goes on paper."""
        run, bar = runs.current_network(), self._workspace.bar
        if run is None or "SAIDI" not in run.numbers or self._live.is_out_of_date(run):
            bar.warn(tr("Assess the network again first, so that the report has the present figures."))
            return
        values = settings.opening_values_of("report")
        title = re.sub(r"\W+", " ", values.get("TITLE") or QgsProject.instance().baseName() or "WaterRel").strip()
        folder = runs.results_folder() or Path(QgsProcessingUtils.tempFolder())
        try:
            folder.mkdir(exist_ok=True)
        except OSError:
            folder = Path(QgsProcessingUtils.tempFolder())
        name = groups.unused_name(f"{title[:80]} {datetime.date.today()}".strip(), {p.stem for p in folder.glob("*")})
        path = folder / f"{name}.pdf"

        def written(finished: groups.Finished) -> None:
            text = " ".join([tr("The report is in {file}.", file=path), *finished.warnings[:1]])
            self._workspace.tell(partial(bar.inform, text, {tr("Open"): partial(open_file, path)}))
            open_file(path)

        self._workspace.ask("report", {**values, "ADD_LAYOUT": False, "OUT_PDF": str(path)}, written)

    def _open_report(self, run: RunRecord) -> None:
        if report := run.file(runs.REPORT):
            open_file(report)

    def _show_log(self, run: RunRecord) -> None:
        viewer = QgsMessageViewer(self)
        viewer.setWindowTitle(run.name)
        viewer.setMessageAsPlainText(run.log)
        viewer.setModal(False)
        viewer.show()

    @pyqtSlot(int)
    def _run_chosen(self, index: int) -> None:
        if (run := runs.by_key(self.runs.itemData(index))) is not None:
            self._workspace.choose(run)

    @pyqtSlot(int)
    def _theme_chosen(self, index: int) -> None:
        """Consumers are coloured by supply, so they would be misread under any other legend."""
        run, name = runs.current_run(), self.themes.itemData(index)
        if run is not None and run.pipes is not None:
            run.pipes.styleManager().setCurrentStyle(name)
            run.pipes.triggerRepaint()
            node = runs.group_of(run).findLayer(run.layers.get(runs.CONSUMERS, ""))
            if node is not None and name != f"{_OUR_STYLES}{tr('Supply')}":
                node.setItemVisibilityChecked(False)


def _figure(name: str) -> Callable[[dict[str, Any]], str]:
    def cell(numbers: dict[str, Any]) -> str:
        return ("≈ " if numbers.get(runs.ESTIMATE) and name in numbers else "") + number(numbers.get(name))

    return cell


def _main_rows(now: dict[str, Any], before: dict[str, Any]) -> list[_Row]:
    """SAIDI, with what must be read beside it. A row that neither run has is left out."""

    def plain(name: str) -> Callable[[dict[str, Any]], str]:
        return lambda numbers: number(numbers.get(name) or None)

    def weights(numbers: dict[str, Any]) -> str:
        names = {res.BY_LENGTH: tr("pipe length"), res.BY_CONSUMERS: tr("customers")}
        matters = res.BY_LENGTH in (each.get("WEIGHTED_BY") for each in (now, before))
        return names.get(numbers.get("WEIGHTED_BY", ""), MISSING) if matters else MISSING

    saidi = tr("System Average Interruption Duration Index: the minutes a year that an average customer has no water.")
    causes = {**causes_in(now), **causes_in(before)}
    return [
        (tr("SAIDI (min a year)"), saidi, _figure("SAIDI")),
        (tr("Isolation by pipe breaks"), "", plain("SAIDI_CONNECTION")),
        *((title, "", plain(name)) for name, title in causes.items()),
        (tr("Upper bound"), "", lambda each: number(each["SAIDI_HIGH"]) if has_wide_bounds(each) else MISSING),
        (
            tr("Never supplied"),
            tr("No source reaches these, so SAIDI leaves them out."),
            lambda each: percent(each["NEVER_SUPPLIED"]) if each.get("NEVER_SUPPLIED") else MISSING,
        ),
        (tr("Averaged over"), "", weights),
    ]


def _other_rows() -> list[_Row]:
    return [
        (tr("SAIFI (times a year)"), tr("How often an average customer loses water."), _figure("SAIFI")),
        (tr("CAIDI (minutes)"), tr("How long an average interruption lasts."), _figure("CAIDI")),
        (
            tr("ASAI (share of time)"),
            tr("The share of the time in which an average customer has water."),
            lambda each: f"{fixed(100 * each['ASAI'], 4)}%" if "ASAI" in each else MISSING,
        ),
    ]
