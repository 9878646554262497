"""The shut-off map tool: click a pipe for its valves and its customers, and a valve if it is stuck."""

from __future__ import annotations

import queue
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsRectangle
from qgis.PyQt.QtCore import QObject, pyqtSignal, pyqtSlot
from qgis.PyQt.QtWidgets import QCheckBox, QDoubleSpinBox, QLabel, QListWidgetItem, QWidget

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.outages.switching import find_ties
from qgis_waterrel.planning.features import weight_text
from qgis_waterrel.planning.options import ShutOffOptions
from qgis_waterrel.planning.shutoff import (
    Isolation,
    Restoration,
    effects,
    isolate,
    log_isolation,
    restoration,
    restoration_in_model,
    try_in_model,
)
from qgis_waterrel.pressure.options import LONGEST_HOURS, PressureOptions
from qgis_waterrel.pressure.study import ShutOffTrial, open_study
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.themes import MapClass

from . import runs, settings
from .background import Job
from .crew_sheet import CrewSheet, SheetPrinter, Switch
from .map_page import NetworkPage
from .overlay import Marks, geometry_of
from .places import Picker, Places
from .runs import RunRecord
from .widgets import PAYLOAD, WrappedList, button, row_of, say, text_label
from .workspace import Workspace

_MOST_LISTED = 300  # valves, in the list and with labels; the layers and the crew sheet have them all
_VALVE, _SEGMENT = "valve", "segment"


class _Hydraulics(QObject):
    """Keeps the model open in a thread, and tries the newest shut-off that it has been given."""

    answered = pyqtSignal(object)

    def __init__(self, places: Places, model: Path, pressure: PressureOptions, failed: Callable[[str], None]) -> None:
        super().__init__()
        self.asked: queue.SimpleQueue[tuple[Isolation, ShutOffOptions]] = queue.SimpleQueue()
        self._opening = places.solved, model, pressure
        self.job = Job(self._serve, lambda nothing: None, failed)
        self.job.stays_open = True

    def _serve(self, progress: Progress) -> None:
        with open_study(*self._opening, progress) as study:
            while True:
                progress.check()
                with suppress(queue.Empty):
                    question = self.asked.get(timeout=0.1)
                    if self.asked.empty():
                        notes: list[str] = []
                        noting = replace(progress, info=notes.append, warn=notes.append)
                        trial = try_in_model(study, *question, noting)
                        back = restoration_in_model(study, *question, noting)
                        self.answered.emit((question, trial, back, notes))


class ShutOffPage(NetworkPage):
    def __init__(self, workspace: Workspace, places: Places, run: RunRecord, action: Any) -> None:
        super().__init__(workspace, places, run, action, tr("Shut-off"))
        self.repaired: list[int] = []
        self.stuck: list[int] = []
        self.found: Isolation | None = None
        self.back: Restoration | None = None
        self.trial: ShutOffTrial | None = None
        self._ties = find_ties(places.solved)
        self._valves = Picker(places.shapes, np.empty(0, int))
        self._model = settings.model_of(run)
        self._question: tuple[Isolation, ShutOffOptions] | None = None
        self._hydraulics: _Hydraulics | None = None
        self._warnings: list[str] = []
        self._model_notes: list[str] = []
        self.printer: SheetPrinter | None = None

        self.headline, self.notes, self.hint = text_label(bold=True), text_label(), text_label()
        self.rows = WrappedList()
        self.rows.itemClicked.connect(self._row_clicked)
        self.drain = QCheckBox(tr("Also close drain-back valves"))
        self.drain.setToolTip(tr("Their far side loses water too, but its water would run back into the trench."))
        self.drain.toggled.connect(self._show)
        self.start_hour, self.hours = self._hours_box(ShutOffOptions.start_hour), self._hours_box(0)
        self.hours.setSuffix(f" {tr('h')}")
        self.hours.setSpecialValueText(tr("the repair"))
        timing = QWidget()
        timing.setLayout(row_of(QLabel(tr("From hour")), self.start_hour, QLabel(tr("for")), self.hours))
        timing.layout().addStretch()
        timing.layout().setContentsMargins(0, 0, 0, 0)
        self.keep = button(tr("Keep as layers"), self._keep)
        self.sheet = button(tr("Crew sheet…"), self._print, tr("A PDF: the map, the valves, and whom to notify."))
        for widget in (self.headline, self.hint, self.rows, self.notes, self.drain, timing):
            self.column.addWidget(widget, int(widget is self.rows))
        self.column.addLayout(row_of(self.keep, self.sheet))
        timing.setVisible(self._model is not None)
        self._show()

    def find(self, box: QgsRectangle) -> tuple[str, int] | None:
        if (valve := self._valves.at(box)) is not None:
            return _VALVE, valve
        link = self.places.pipes.at(box)
        return None if link is None else (_SEGMENT, int(self.places.solved.graph.segment[link]))

    def highlight(self, found: tuple[str, int]) -> list[Marks]:
        kind, index = found
        if kind == _VALVE:
            return [Marks(replace(themes.stuck_valve(), width_mm=2.2), self.places.points([index]))]
        return [Marks(themes.pointed_at(), self.places.shapes[self.places.links_in([index])])]

    def click(self, box: QgsRectangle, adding: bool) -> None:
        valve, link = self._valves.at(box), self.places.pipes.at(box)
        if valve is not None and not adding:
            self.stuck = sorted({*self.stuck} ^ {valve})
        elif link is None:
            return
        elif adding:
            self.repaired = [*self.repaired, link]
        else:
            self.repaired, self.stuck = [link], []
        self.hover(QgsRectangle())
        self._isolate()

    def clear(self) -> None:
        self.repaired, self.stuck = [], []
        self._isolate()

    def leave(self) -> None:
        if self._hydraulics is not None:
            self._hydraulics.job.cancel()
        if self.printer is not None:
            self.printer.cancel()
        super().leave()

    @property
    def working(self) -> bool:
        return self.found is not None and self.trial is None and self._hydraulics is not None

    def _hours_box(self, value: float) -> QDoubleSpinBox:
        box = QDoubleSpinBox(decimals=1, maximum=LONGEST_HOURS, value=value, keyboardTracking=False)
        box.valueChanged.connect(self._isolate)
        return box

    def _options(self) -> ShutOffOptions:
        given = settings.pressure_values(self.run_record)
        dry, full = (
            given.get(name.upper()) or getattr(PressureOptions, name) for name in ("dry_pressure", "full_pressure")
        )
        return ShutOffOptions(
            drain_valves=self.drain.isChecked(),
            hours=self.hours.value() or None,
            start_hour=self.start_hour.value(),
            pressure=PressureOptions(dry, full, workers=1),
        )

    @pyqtSlot()
    def _isolate(self) -> None:
        solved, options = self.places.solved, self._options()
        self.found, self.trial, self._warnings, self._model_notes = None, None, [], []
        self._question = self.back = None
        if self.repaired:
            places = np.arange(len(self.places.ids))
            stuck = np.isin(places, self.stuck) if self.stuck else None
            self.found = isolate(solved, np.isin(places[: solved.network.links], self.repaired), stuck)
            self.back = restoration(solved, self.found, self._ties)
            log = Progress(info=lambda message: None, warn=self._warnings.append)
            log_isolation(solved, self.found, stuck, options, log)
            self._ask_model(self.found, options)
        self._show()

    def _ask_model(self, found: Isolation, options: ShutOffOptions) -> None:
        if self._model is None:
            if any((cause.added.lost[found.shut] > 0).any() for cause in self.places.solved.causes):
                text = tr("Others stay connected and get no water during this repair. Give the model to see who.")
                self._model_notes = [text]
            return
        if self._hydraulics is None:
            self._hydraulics = _Hydraulics(self.places, self._model, options.pressure, self._model_failed)
            self._hydraulics.answered.connect(self._model_answered)
        self._question = question = found, options
        self._hydraulics.asked.put(question)
        self._model_notes = [tr("Trying it in the hydraulic model…")]

    @pyqtSlot(object)
    def _model_answered(self, answer: Any) -> None:
        if answer[0] is self._question:
            _, self.trial, self.back, self._model_notes = answer
            self._show()

    def _model_failed(self, message: str) -> None:
        self._hydraulics, self._model_notes = None, [tr("Pressure is not counted: {reason}", reason=message)]
        self._show()

    @pyqtSlot()
    def _show(self) -> None:
        found = self.found
        self.rows.clear()
        self.workspace.highlight.clear()
        for widget in (self.keep, self.sheet):
            widget.setEnabled(found is not None)
        self.drain.setEnabled(found is not None and len(found.drain_valves) > 0)
        say(self.notes, *self.places.warnings, *self._warnings, *self._caution(), *self._model_notes)
        if found is None:
            say(self.headline)
            say(self.hint, tr("Click the pipe to repair. Ctrl+click adds another, and Esc clears."))
            self._valves = Picker(self.places.shapes, np.empty(0, int))
            self.picture.show([])
            return
        valves, effect = self._to_close(found), effects(found, self.trial)[0]
        self._valves = Picker(self.places.shapes, np.array([*valves, *self.stuck], int))
        weight = weight_text(found.inside + found.downstream, self.places.solved.network)
        say(self.headline, tr("Valves to close: {count}. Cut off: {weight}.", count=len(valves), weight=weight))
        say(self.hint, tr("Click a valve on the map if it is stuck."))
        for look, text in self._totals(found, effect):
            self.rows.add(text, look.codes[0], look.colour)
        for valve, title in zip(self.stuck, self.places.valve_titles(self.stuck)):
            self.rows.add(tr("Stuck: {valve}", valve=title), valve, themes.stuck_valve().colour)
        for valve, title in zip(valves.tolist(), self.places.valve_titles(valves[:_MOST_LISTED])):
            self.rows.add(tr("Close {valve}", valve=title), valve, palette.INK)
        for step in self._switching():
            self.rows.add(step.text, step.valve, palette.LEAF if step.opens else palette.INK)
        self.picture.show(self._marks(valves, effect))

    def _to_close(self, found: Isolation) -> np.ndarray:
        return np.append(found.valves, found.drain_valves) if self.drain.isChecked() else found.valves

    def _switching(self) -> list[Switch]:
        """The steps that bring water back, in order."""
        if (back := self.back) is None:
            return []
        places, first = self.places, back.close[:0] if self.drain.isChecked() else back.close
        text = tr("Then close {valve}, so that no water runs back into the repair")
        steps = [Switch(v, False, text.format(valve=t)) for v, t in zip(first.tolist(), places.valve_titles(first))]
        for valve, title, weight in zip(back.open.tolist(), places.valve_titles(back.open), back.weights.tolist()):
            text = tr("Then open {valve}: water comes back to {weight}") if weight else tr("Then open {valve}")
            steps.append(
                Switch(valve, True, text.format(valve=title, weight=weight_text(weight, places.solved.network)))
            )
        return steps

    def _caution(self) -> list[str]:
        is_unchecked = self.back is not None and len(self.back.open) and not self.back.checked
        return [tr("Before you open a valve, check that it does not separate two pressure zones.")] * bool(is_unchecked)

    def _totals(self, found: Isolation, effect: np.ndarray) -> list[tuple[MapClass, str]]:
        """A line for each effect that somebody suffers, the gravest first."""
        places, network, lines = self.places, self.places.solved.network, []
        at_customers = places.of_customers(effect)
        for look in reversed(themes.shutoff().classes):
            code = look.codes[0]
            if (suffering := effect == code).any():
                known = {plan.INSIDE: found.inside, plan.DOWNSTREAM: found.downstream}
                weight = known[code] if code in known else float(network.weight[suffering].sum())
                text, count = f"{look.label}: {weight_text(weight, network)}", int((at_customers == code).sum())
                if places.consumers is not None and network.basis == res.BY_CONSUMERS and count != weight:
                    text = tr("{total} (customers: {count})", total=text, count=number(count))
                lines.append((look, text))
        return lines

    def _marks(self, valves: np.ndarray, effect: np.ndarray) -> list[Marks]:
        places, links = self.places, self.places.solved.network.links
        looks, at_customers = themes.shutoff().classes, places.of_customers(effect)
        middles, steps = places.middles(self.repaired), self._switching()
        valves = np.array([*valves, *(step.valve for step in steps if not step.opens)], int)
        opened = [step.valve for step in steps if step.opens]
        restored = np.zeros(links, bool) if self.back is None else self.back.through[:links] >= 0
        return [
            *(Marks(look, places.shapes[:links][effect[:links] == look.codes[0]]) for look in looks),
            *(
                Marks(replace(look, width_mm=0.8), places.customer_shapes[at_customers == look.codes[0]])
                for look in looks
            ),
            Marks(MapClass("", palette.LEAF, 0.5), places.shapes[:links][restored]),
            Marks(themes.repair(), middles),
            Marks(
                themes.valve_to_close(),
                places.points(valves),
                places.valve_names(valves) if len(valves) <= _MOST_LISTED else (),
            ),
            Marks(
                replace(themes.valve_to_close(), colour=palette.LEAF), places.points(opened), places.valve_names(opened)
            ),
            Marks(themes.stuck_valve(), places.points(self.stuck), places.valve_names(self.stuck)),
        ]

    @pyqtSlot(QListWidgetItem)
    def _row_clicked(self, item: QListWidgetItem) -> None:
        what, places = item.data(PAYLOAD), self.places
        if self.found is not None and isinstance(what, str):
            suffering = effects(self.found, self.trial)[0] == what
            self.workspace.highlight.clear()
            self.workspace.highlight.zoom([geometry_of(places.corners(places.shapes[suffering]))], places.crs)
        else:
            self.workspace.highlight.show([geometry_of(places.points([what]))], places.crs)

    def _name(self) -> str:
        return tr("Shut-off of {pipe}", pipe=self.places.title(self.repaired[0]))

    def _keep(self) -> None:
        """By the Processing tool, so that the layers are those that a model or a script would get."""
        places, options = self.places, self._options()
        consumers = runs.inherited_layer(self.run_record, runs.CONSUMERS)
        ids = ", ".join(QgsExpression.quotedString(each) for each in places.ids[self.repaired])
        parameters = {
            "LINKS": self.run_record.layers[runs.LINKS],
            "NODES": self.run_record.layers[runs.NODES],
            "CONSUMERS": None if consumers is None else consumers.id(),
            "LINK_FILTER": f"to_string({net.ID}) IN ({ids})",
            "STUCK": ", ".join(f"{net.ID}:{each}" for each in places.ids[self.stuck]),
            "DRAIN_VALVES": options.drain_valves,
            "MODEL": str(self._model) if self.trial is not None or self.working else None,
            "HOURS": options.hours,
            "START_HOUR": options.start_hour,
            "DRY_PRESSURE": options.pressure.dry_pressure,
            "FULL_PRESSURE": options.pressure.full_pressure,
            **{name: settings.temporary_layer() for name in ("OUT_VALVES", runs.LINKS)},
            "OUT_SWITCHING": settings.temporary_layer() if self._switching() else None,
            runs.NODES if consumers is None else runs.CONSUMERS: settings.temporary_layer(),
        }
        self.workspace.run_tool("shutoff", self._name(), parameters)

    def _print(self) -> None:
        if (found := self.found) is None:
            return
        valves, effect = self._to_close(found), effects(found, self.trial)[0]
        unchecked = [tr("Pressure was not checked: others may lose water though they stay connected.")]
        on_pressure = [*([] if self.working else self._model_notes), *(unchecked if self.trial is None else [])]
        sheet = CrewSheet(
            title=self._name(),
            places=self.places,
            marks=self._marks(valves, effect),
            totals=self._totals(found, effect),
            notes=[*self.standing_warnings, *self._warnings, *self._caution(), *on_pressure],
            valves=valves,
            stuck=list(self.stuck),
            switching=self._switching(),
            back=self.back,
            found=found,
            trial=self.trial,
        )
        if self.printer is not None:
            self.printer.cancel()
        self.printer = SheetPrinter(self.workspace, sheet)
        self.printer.ask_and_print()
