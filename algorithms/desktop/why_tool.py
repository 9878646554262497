"""Click a customer to see why they lose water: their minutes, split by the segments to blame."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import pyqtSlot
from qgis.PyQt.QtWidgets import QListWidgetItem

from qgis_waterrel.core.fields import pressure as prs
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief, brief_percent, number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.planning.blame import Blame, blame
from qgis_waterrel.pressure.options import PressureOptions, parse_hours
from qgis_waterrel.pressure.study import study_pressure
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.themes import MapClass

from . import settings
from .background import Job
from .map_page import MapPage
from .network import WHY
from .overlay import Marks, geometry_of
from .places import Places
from .runs import RunRecord
from .widgets import PAYLOAD, Busy, WrappedList, button, say, text_label, zoom_to

if TYPE_CHECKING:
    from .window import Desktop

_MOST_LISTED, _MOST_LABELLED = 25, 8
_LEAST_SHARE = 0.001  # of the minutes: a segment with less goes among the others
_SAME_FIGURE = 0.005  # of the minutes on the layer
_CUSTOMER, _PIPE = "customer", "pipe"


class _Cause(NamedTuple):
    minutes: float
    segment: int  # −1 for none in particular
    words: str
    label: str


class WhyPage(MapPage):
    def __init__(self, desktop: Desktop, places: Places, run: RunRecord) -> None:
        super().__init__(desktop, places, run, WHY, tr("Why"))
        self.asked: tuple[str, int] | None = None
        self.answer: Blame | None = None
        self.job: Job | None = None
        self._model = settings.model_of(run)
        self.who, self.headline, self.notes = text_label(), text_label(bold=True), text_label()
        self.busy, self.rows = Busy(), WrappedList()
        self.rows.itemClicked.connect(self._row_clicked)
        hint = tr("Tries every repair in the hydraulic model again, which takes as long as it did in the run.")
        self.split = button(tr("Split pressure by segment"), partial(self._ask, with_study=True), hint)
        for widget in (self.who, self.headline, self.busy, self.rows, self.notes, self.split):
            self.column.addWidget(widget, int(widget is self.rows))
        self.clear()

    def find(self, box: QgsRectangle) -> tuple[str, int] | None:
        if (customer := self.places.customers.at(box)) is not None:
            return _CUSTOMER, customer
        link = self.places.pipes.at(box)
        return None if link is None else (_PIPE, link)

    def highlight(self, found: tuple[str, int]) -> list[Marks]:
        shapes = self.places.customer_shapes if found[0] == _CUSTOMER else self.places.shapes
        return [Marks(themes.pointed_at(), shapes[[found[1]]])]

    def click(self, box: QgsRectangle, adding: bool) -> None:
        if (found := self.find(box)) is not None:
            self.clear()
            self.hover(QgsRectangle())
            self.asked = found
            self._ask(with_study=False)

    def clear(self) -> None:
        self._stop()
        self.asked = self.answer = None
        self.rows.clear()
        self.split.hide()
        self.picture.show([])
        say(self.who, tr("Click a customer, or a pipe."))
        say(self.headline)
        say(self.notes, *self.standing_warnings)

    @property
    def working(self) -> bool:
        return self.job is not None

    def _stop(self) -> None:
        if self.job is not None:
            self.job.cancel()
        self.job = None
        self.busy.hide()

    def _place(self) -> int:
        kind, index = self.asked or (_PIPE, -1)
        return int(self.places.customer_place[index]) if kind == _CUSTOMER else index

    def _ask(self, *, with_study: bool) -> None:
        if self.asked is None:
            return
        kind, index = self.asked
        say(self.who, self.places.customer_title(index) if kind == _CUSTOMER else self.places.title(index))
        self._stop()
        if self._place() < 0:
            self._failed(tr("This consumer is on no pipe. The problems layer says why."))
        elif not self.places.solved.network.has_rates:
            self._failed(tr("Run 'Assign failure rates' on the links first."))
        else:
            study = (self._model, settings.pressure_values(self.run)) if with_study and self._model else None
            self.job = Job(partial(_explain, self.places, self._place(), study), self._show, self._failed)
            self.busy.follow(self.job.progressed, self._stop)

    def _failed(self, message: str) -> None:
        self._stop()
        say(self.notes if self.answer else self.headline, message)

    def _show(self, answer: Blame) -> None:
        self._stop()
        self.answer, total = answer, answer.total
        exact, about = (
            tr("Without water {minutes} minutes a year."),
            tr("Without water about {minutes} minutes a year."),
        )
        say(self.headline, (about if answer.unsplit or answer.pressure.any() else exact).format(minutes=brief(total)))
        say(self.notes, *self.standing_warnings, self._caveat(total))
        self.split.setVisible(bool(answer.unsplit and self._model))
        causes = self._causes(answer)
        self.rows.clear()
        for cause in causes:
            colour = themes.blamed(cause.minutes / total).colour if cause.segment >= 0 else palette.NO_VALUE
            share = f"{_minutes(cause.minutes)} ({brief_percent(cause.minutes / total)})"
            self.rows.add(f"{share} · {cause.words}", cause.segment, colour)
        self.picture.show(self._marks([cause for cause in causes if cause.segment >= 0], total))

    def _causes(self, answer: Blame) -> list[_Cause]:
        """The worst first, and the many small ones together."""
        minutes = answer.minutes
        count = min(int((minutes > _LEAST_SHARE * answer.total).sum()), _MOST_LISTED)
        causes = [
            _Cause(minutes[row], int(answer.segments[row]), self._describe(answer, row), _minutes(minutes[row]))
            for row in range(count)
        ]
        if answer.unsplit:
            label = tr("the largest part of {minutes}", minutes=_minutes(answer.unsplit))
            causes.append(_Cause(answer.unsplit, *self._pressure_row(), label))
        causes.sort(key=lambda cause: -cause.minutes)
        if minutes[count:].sum() > _LEAST_SHARE * answer.total:
            others = tr("Other segments: {count}", count=number(len(minutes) - count))
            causes.append(_Cause(minutes[count:].sum(), -1, others, ""))
        return causes

    def _marks(self, causes: list[_Cause], total: float) -> list[Marks]:
        places, (kind, index) = self.places, self.asked or (_PIPE, 0)
        lines = [Marks(themes.blamed(c.minutes / total), places.shapes[places.links_in([c.segment])]) for c in causes]
        labels = {places.longest_link(cause.segment): cause.label for cause in causes[:_MOST_LABELLED]}
        labels.pop(None, "")
        asked = places.customer_shapes[[index]] if kind == _CUSTOMER else places.middles([index])
        return [
            *reversed(lines),
            Marks(MapClass("", palette.INK, 0.3), places.middles(list(labels)), list(labels.values())),
            Marks(themes.first_place(), asked),
        ]

    def _describe(self, answer: Blame, row: int) -> str:
        segment = int(answer.segments[row])
        alone = tr("its own segment") if segment == answer.own else tr("on its only way to a source")
        causes = [
            (answer.alone[row], alone),
            (answer.together[row], tr("when another is shut too")),
            (answer.pressure[row], tr("connected, but dry (estimate)")),
        ]
        return f"{self.places.segment_title(segment)}: {max(causes)[1]}"

    def _stored(self, field: str) -> float:
        solved = self.places.solved
        return float(np.append(floats(solved.links, field), floats(solved.nodes, field))[self._place()])

    def _pressure_row(self) -> tuple[int, str]:
        """The layers hold only the total that pressure adds, and the segment that adds most."""
        worst = self._stored(prs.WORST_SEGMENT) - 1
        if not 0 <= worst < self.places.solved.graph.size:
            return -1, tr("Connected, but dry (estimate)")
        title = self.places.segment_title(int(worst))
        return int(worst), tr("Connected, but dry (estimate), above all from {segment}", segment=title)

    def _caveat(self, total: float) -> str:
        stored = self._stored(res.MINUTES)
        if abs(stored - total) > _SAME_FIGURE * stored + 0.01:
            text = tr("The layers say {minutes}: they come from a simulation, or were computed to another accuracy.")
            return text.format(minutes=number(stored))
        if self._stored(res.WIDE) > 0:
            return tr("The bounds are wide here, so the true figure may be higher.")
        return "" if self.places.solved.added else tr("By connection alone: pressure is not counted.")

    @pyqtSlot(QListWidgetItem)
    def _row_clicked(self, item: QListWidgetItem) -> None:
        links = self.places.links_in([item.data(PAYLOAD)])
        if item.data(PAYLOAD) >= 0 and len(links):
            zoom_to(self.canvas, geometry_of(self.places.shapes[links]), self.places.crs)


def _minutes(value: float) -> str:
    return tr("{minutes} min", minutes=brief(value))


def _explain(places: Places, place: int, study: tuple[Path, dict[str, Any]] | None, progress: Progress) -> Blame:
    """The engine's answer and the study are kept, so only the first question waits for them."""
    solving, studying, blaming = progress.split(2, 8 * bool(study), 1)
    places.solved = solved = places.solved.with_supply(progress=solving)
    table = places.table
    if study is not None:
        model, given = study
        names = {"dry_pressure": "DRY_PRESSURE", "full_pressure": "FULL_PRESSURE", "exhaustive": "EXHAUSTIVE"}
        names.update(seconds="PRESSURE_TIME_LIMIT", workers="WORKERS")
        values = {option: given[name] for option, name in names.items() if given.get(name) is not None}
        hours = parse_hours(given.get("START_HOURS") or "") or PressureOptions.start_hours
        table = study_pressure(solved, model, PressureOptions(start_hours=hours, **values), studying).table
    answer = blame(solved, place, table=table, progress=blaming)
    places.table = table
    return answer
