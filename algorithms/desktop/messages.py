"""The message bar: a run's headline, its most serious question, and its report."""

from __future__ import annotations

import html
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any

from qgis.core import Qgis, QgsFeatureRequest
from qgis.gui import QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QPushButton

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields.causes import CAUSES
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief, number, percent
from qgis_waterrel.report import palette

from . import runs
from .runs import RunRecord
from .widgets import button, open_file, text_label, tip

Buttons = Mapping[str, Callable[[], Any]]

_LONGEST = 230  # characters: four lines of the bar on a small screen
_SMALL_SHARE, _LARGE_SHARE = 0.005, 0.1  # of the customers, never supplied
_BAR_TRIM_PX, _NARROWEST_PX = 170, 300


class MessageBar:
    """Shows one message of ours at a time."""

    def __init__(self, bar: QgsMessageBar) -> None:
        self._bar = bar
        self.item: Any = None

    def announce(self, run: RunRecord, spared: str) -> None:
        """Green, unless the figure can't be trusted yet. `spared` is the new name of a run that was not replaced."""
        serious = serious_question(run)
        has_no_figure = run.takes_over and "SAIDI" not in run.numbers and run.tool != runs.BUILD
        alarming = serious or has_no_figure or run.numbers.get("NEVER_SUPPLIED", 0) > _LARGE_SHARE
        remark = serious or ("" if run.setup and not has_no_figure else next(iter(run.warnings), ""))
        kept = tr("You had edited the last run, so it is kept as '{name}'.", name=spared) if spared else ""
        files = {tr("Open report"): run.file(runs.REPORT), tr("Open"): run.file("OUT_PDF")}
        buttons = {label: partial(open_file, path) for label, path in files.items() if path}
        written = tr("It is in {file}.", file=run.file("OUTPUT")) if run.file("OUTPUT") else ""
        text = " ".join(filter(None, (headline(run), written, kept, remark))) or tr("Done.")
        level = Qgis.MessageLevel.Warning if alarming else Qgis.MessageLevel.Success
        self._show(run.name, text, level, buttons, lasting=bool(alarming or remark or buttons or kept or written))

    def inform(self, text: str, buttons: Buttons | None = None) -> None:
        self._show("WaterRel", text, Qgis.MessageLevel.Success, buttons or {}, lasting=bool(buttons))

    def warn(self, text: str, buttons: Buttons | None = None) -> None:
        self._show("WaterRel", text, Qgis.MessageLevel.Warning, buttons or {}, lasting=True)

    def clear(self) -> None:
        item, self.item = self.item, None
        if item is not None and not sip.isdeleted(item) and item in self._bar.items():
            self._bar.popWidget(item)

    def _show(self, title: str, text: str, level: Any, buttons: Buttons, *, lasting: bool) -> None:
        self.clear()
        short = text if len(text) <= _LONGEST else f"{text[:_LONGEST].rpartition(' ')[0]}…"
        label = text_label(f"<b>{html.escape(title)}:</b> {html.escape(short)}")  # the bar's own shows one line
        label.setTextFormat(Qt.TextFormat.RichText)
        label.setStyleSheet(f"color: {palette.INK}; background: transparent")  # the bar is light in any theme
        self.item = self._bar.createMessage("")
        self.item.layout().addWidget(label, 1)
        self.item.setToolTip(tip(text))
        for caption, action in buttons.items():
            self.item.layout().addWidget(button(caption, action))
        # Left to itself, the bar measures the text at its narrowest, and covers half the map.
        taken = sum(each.sizeHint().width() for each in self.item.findChildren(QPushButton)) + _BAR_TRIM_PX
        label.setFixedHeight(label.heightForWidth(max(self._bar.parentWidget().width() - taken, _NARROWEST_PX)))
        self._bar.pushWidget(self.item, level, 0 if lasting else 10)


def headline(run: RunRecord) -> str:
    """The one figure that the run was made for."""
    given = run.numbers
    if given.get("HEADLINE"):
        return str(given["HEADLINE"])
    if "SAIDI_AFTER" in given:
        before, after = (brief(given.get(name)) for name in ("SAIDI_BEFORE", "SAIDI_AFTER"))
        text = tr("SAIDI goes from {before} to {after} minutes a year, at a cost of {cost}.")
        text = text if "COST" in given else tr("SAIDI goes from {before} to {after} minutes a year.")
        return text.format(before=before, after=after, cost=number(given.get("COST")))
    if "VALVE_COUNT" in given:
        return tr("Valves to close: {count}.", count=number(given["VALVE_COUNT"]))
    if "SAIDI" not in given:
        return ""
    if given.get(runs.ESTIMATE):
        text = tr("The average customer is without water for about {saidi} minutes a year (SAIDI).")
    elif has_wide_bounds(given):
        text = tr("Pipe breaks leave the average customer without water for {saidi} to {high} minutes a year (SAIDI).")
    else:
        text = tr("Pipe breaks leave the average customer without water for {saidi} minutes a year (SAIDI).")
    figures = {"saidi": "SAIDI", "high": "SAIDI_HIGH"}
    text = text.format(**{key: brief(given.get(name)) for key, name in figures.items()})
    if given.get("NEVER_SUPPLIED", 0) > _SMALL_SHARE:
        text = f"{text} {tr('Never supplied, and left out: {share}.', share=percent(given['NEVER_SUPPLIED']))}"
    return text


def has_wide_bounds(numbers: Mapping[str, Any]) -> bool:
    return numbers.get("SAIDI_HIGH", 0) > 1.01 * numbers.get("SAIDI", 0) + 0.01


def causes_in(numbers: Mapping[str, Any]) -> dict[str, str]:
    """The title of each cause that was counted, by the name of its number."""
    titles = {f"SAIDI_{kind.name.upper()}": kind.title for kind in CAUSES.values()}
    return {name: title for name, title in titles.items() if numbers.get(name)}


def serious_question(run: RunRecord) -> str:
    """The first sentence of the problems layer's first row, if that is an open question which could change much."""
    from qgis_waterrel.core import problems  # loaded by the run itself

    layer = run.layer(runs.PROBLEMS)
    for first in () if layer is None else layer.getFeatures(QgsFeatureRequest().setLimit(1)):
        if first[net.KIND] == problems.DOUBT and first[net.LEVEL] != problems.INFO:
            return "".join(str(first[net.MESSAGE]).partition("?")[:2])
    return ""
