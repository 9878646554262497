"""Click a customer to see why they lose water: their minutes, split by the segments and events to blame."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsRectangle
from qgis.PyQt.QtCore import pyqtSlot
from qgis.PyQt.QtWidgets import QListWidgetItem

from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CAUSES
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief, brief_percent, number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.planning.blame import Blame, blame
from qgis_waterrel.reliability.causes import titles as cause_titles
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.themes import MapClass

from .background import Job
from .map_page import NetworkPage
from .overlay import Marks, geometry_of
from .places import Places
from .runs import RunRecord
from .widgets import PAYLOAD, Busy, WrappedList, say, text_label
from .workspace import Workspace

_MOST_LISTED, _MOST_LABELLED = 25, 8
_LEAST_SHARE = 0.001  # of the minutes: a segment with less goes among the others
_SAME_FIGURE = 0.005  # of the minutes on the layer
_CUSTOMER, _PIPE = "customer", "pipe"


class _Share(NamedTuple):
    """A row of the list. `places` are its links, or the pumps and sources that stop."""

    minutes: float
    words: str
    places: Any = ()


class WhyPage(NetworkPage):
    def __init__(self, workspace: Workspace, places: Places, run: RunRecord, action: Any) -> None:
        super().__init__(workspace, places, run, action, tr("Why"))
        self.asked: tuple[str, int] | None = None
        self.answer: Blame | None = None
        self.job: Job | None = None
        self.who, self.headline, self.notes = text_label(), text_label(bold=True), text_label()
        self.busy, self.rows = Busy(), WrappedList()
        self.rows.itemClicked.connect(self._row_clicked)
        for widget in (self.who, self.headline, self.busy, self.rows, self.notes):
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
            self._ask()

    def clear(self) -> None:
        self._stop()
        self.asked = self.answer = None
        self.rows.clear()
        self.workspace.highlight.clear()
        self.picture.show([])
        say(self.who, tr("Click a customer, or a pipe."))
        say(self.headline)
        say(self.notes, *self.places.warnings)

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

    def _ask(self) -> None:
        if self.asked is None:
            return
        kind, index = self.asked
        say(self.who, self.places.customer_title(index) if kind == _CUSTOMER else self.places.title(index))
        self._stop()
        if self._place() < 0:
            self._failed(tr("This customer is on no pipe. The problems layer says why."))
        elif not self.places.solved.network.has_rates:
            self._failed(tr("Run 'Assign failure rates' on the links first."))
        else:
            self.job = Job(partial(_explain, self.places, self._place()), self._show, self._failed)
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
        say(self.headline, (about if any(answer.causes.values()) else exact).format(minutes=brief(total)))
        say(self.notes, *self.places.warnings, self._caveat(total))
        shares = self._shares(answer)
        whole = sum(max(share.minutes, 0) for share in shares)
        self.rows.clear()
        for share in shares:
            colour = themes.blamed(share.minutes / whole).colour if len(share.places) else palette.NO_VALUE
            part = f" ({brief_percent(share.minutes / whole)})" if share.minutes > 0 else ""
            self.rows.add(f"{_minutes(share.minutes)}{part} · {share.words}", list(map(int, share.places)), colour)
        self.picture.show(self._marks([each for each in shares if len(each.places) and each.minutes > 0], whole))

    def _shares(self, answer: Blame) -> list[_Share]:
        """The worst first, and the many small ones together."""
        solved, least = self.places.solved, _LEAST_SHARE * answer.total
        titles = {cause.name: cause.kind.title for cause in solved.causes}
        minutes = answer.minutes
        shares = [
            _Share(minutes[row], self._describe(answer, row, titles), self.places.links_in([answer.segments[row]]))
            for row in range(min(int((minutes > least).sum()), _MOST_LISTED))
        ]
        shares += [
            _Share(each.minutes, f"{each.event.name}: {each.event.group or titles[each.cause]}", each.event.places)
            for each in answer.events[:_MOST_LISTED]
            if each.minutes > least
        ]
        if abs(answer.unsplit) > least:
            names = ", ".join(cause.kind.title for cause in solved.causes if cause.costs is None)
            shares.append(_Share(answer.unsplit, tr("{causes}: the layers hold only the total", causes=names)))
        shares.sort(key=lambda share: -share.minutes)
        rest = answer.total - sum(share.minutes for share in shares)
        return [*shares, _Share(rest, tr("All the others"))] if abs(rest) > least else shares

    def _marks(self, shares: list[_Share], whole: float) -> list[Marks]:
        places, (kind, index) = self.places, self.asked or (_PIPE, 0)
        marks: list[Marks] = []
        labels: dict[Any, str] = {}
        for rank, share in enumerate(shares):
            at, look = np.array(share.places, int), themes.blamed(share.minutes / whole)
            links, nodes = at[at < places.solved.network.links], at[at >= places.solved.network.links]
            marks += [Marks(look, places.shapes[links]), Marks(replace(look, width_mm=2), places.shapes[nodes])]
            if rank < _MOST_LABELLED:
                longest = links[[places.solved.network.length_m[links].argmax()]] if len(links) else ()
                spot = places.middles(longest)[0] if len(links) else places.shapes[nodes[0]]
                labels.setdefault(spot, _minutes(share.minutes))
        asked = places.customer_shapes[[index]] if kind == _CUSTOMER else places.middles([index])
        return [
            *reversed(marks),
            Marks(MapClass("", palette.INK, 0.3), np.array(list(labels), object), list(labels.values())),
            Marks(themes.first_place(), asked),
        ]

    def _describe(self, answer: Blame, row: int, titles: dict[str, str]) -> str:
        """The segment, and the main way in which it does harm."""
        segment = int(answer.segments[row])
        alone = tr("its own segment") if segment == answer.own else tr("on its only route to a source")
        ways = [
            (answer.alone[row], alone),
            (answer.together[row], tr("when another is shut too")),
            *((each[row], titles[name][:1].lower() + titles[name][1:]) for name, each in answer.by_segment.items()),
        ]
        return f"{self.places.segment_title(segment)}: {max(ways)[1]}"

    def _stored(self, field: str) -> float:
        solved = self.places.solved
        return float(np.append(floats(solved.links, field), floats(solved.nodes, field))[self._place()])

    def _caveat(self, total: float) -> str:
        stored = self._stored(res.MINUTES)
        if abs(stored - total) > _SAME_FIGURE * stored + 0.01:
            text = tr("The layers say {minutes}: they come from a simulation, or were computed to another accuracy.")
            return text.format(minutes=number(stored))
        if self._stored(res.WIDE) > 0:
            return tr("The bounds are wide here, so the true figure may be higher.")
        missing = [kind for kind in CAUSES.values() if self.places.solved.cause(kind.name) is None]
        return tr("Not counted: {causes}.", causes=cause_titles(missing)) if missing else ""

    @pyqtSlot(QListWidgetItem)
    def _row_clicked(self, item: QListWidgetItem) -> None:
        shapes = [geometry_of(self.places.shapes[[place]]) for place in item.data(PAYLOAD) or ()]
        self.workspace.highlight.show(shapes, self.places.crs)


def _minutes(value: float) -> str:
    return tr("{minutes} min", minutes=brief(value))


def _explain(places: Places, place: int, progress: Progress) -> Blame:
    """The engine's answer is kept, so only the first question waits for it."""
    places.solved = solved = places.solved.with_supply(progress=progress.part(0, 0.7))
    return blame(solved, place, progress=progress.part(0.7, 1))
