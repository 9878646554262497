"""The plan's measures. The user strikes one out or fixes one, and the plan is made again around that."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import pyqtSlot
from qgis.PyQt.QtWidgets import QWidget

from qgis_waterrel.core.language import tr

from . import runs, settings
from .runs import RunRecord
from .widgets import PAYLOAD, Row, WrappedList, button, column_in, open_file, row_of
from .workspace import Workspace

STRUCK_OUT, FIXED = "STRUCK_OUT", "FIXED"
_TITLES = (runs.SCOPE, "struck")  # the project's entry: what each key stood for, since no layer holds it any more


@dataclass(frozen=True)
class MeasureRow(Row):
    """`work` says what it is, without its rank and figures."""

    key: str = ""
    work: str = ""


class Measures(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._plan: RunRecord | None = None
        self.rows = WrappedList()
        self.rows.itemSelectionChanged.connect(self.show_buttons)
        self.strike = button("", lambda: self._toggle(STRUCK_OUT), tr("Plan again without this measure."))
        self.fix = button("", lambda: self._toggle(FIXED), tr("This measure is decided. Plan again around it."))
        self.sheet = button(tr("Spreadsheet"), self._open_spreadsheet)
        column = column_in(self, 2)
        column.addWidget(self.rows, 1)
        column.addLayout(row_of(self.strike, self.fix, self.sheet))

    def fill(self, plan: RunRecord | None, found: list[MeasureRow]) -> None:
        self._plan = plan
        self.rows.clear()
        fixed, titles = self._keys(FIXED), _titles()
        for row in found:
            self.rows.add(f"{row.text} [{tr('locked')}]" if row.key in fixed else row.text, row, row.colour)
        for key in self._keys(STRUCK_OUT):
            item = self.rows.add(titles.get(key, key), MeasureRow("", key=key, work=titles.get(key, key)))
            font = item.font()
            font.setStrikeOut(True)
            item.setFont(font)
        self.show_buttons()

    @pyqtSlot()
    def show_buttons(self) -> None:
        key = "" if (row := self._selected()) is None else row.key
        self.strike.setText(tr("Restore") if key in self._keys(STRUCK_OUT) else tr("Strike out"))
        self.fix.setText(tr("Unlock") if key in self._keys(FIXED) else tr("Lock"))
        for each in (self.strike, self.fix):
            each.setEnabled(bool(key) and not self._workspace.is_busy)
        self.sheet.setVisible(self._plan is not None and self._plan.file("OUT_SPREADSHEET") is not None)

    def _selected(self) -> Any:
        return next((item.data(PAYLOAD) for item in self.rows.selectedItems()), None)

    def _keys(self, parameter: str) -> list[str]:
        text = settings.from_text(self._plan.parameters).get(parameter) if self._plan else None
        return [key.strip() for key in (text or "").split(",") if key.strip()]

    def _toggle(self, parameter: str) -> None:
        if self._plan is None or (row := self._selected()) is None:
            return
        keys = {name: [key for key in self._keys(name) if key != row.key] for name in (STRUCK_OUT, FIXED)}
        if row.key not in self._keys(parameter):
            keys[parameter].append(row.key)
        titles = {**_titles(), row.key: row.work}
        QgsProject.instance().writeEntry(*_TITLES, json.dumps(titles))
        changes = {name: ",".join(each) or None for name, each in keys.items()}
        settings.remember("reinforce", changes)  # a plan with another budget heeds them too
        self._workspace.run_again(self._plan, changes)

    def _open_spreadsheet(self) -> None:
        if self._plan is not None and (path := self._plan.file("OUT_SPREADSHEET")):
            open_file(path)


def _titles() -> dict[str, str]:
    try:
        return dict(json.loads(QgsProject.instance().readEntry(*_TITLES)[0]))
    except (ValueError, TypeError):
        return {}
