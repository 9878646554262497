"""The project's set-up: guessed from its layers, corrected by the user, and run again after each answer."""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSlot

from qgis_waterrel.checks.answers import Answer
from qgis_waterrel.core.errors import WaterRelError
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.parameters import CONDITION
from qgis_waterrel.setup import storage
from qgis_waterrel.setup.model import Setup
from qgis_waterrel.setup.parameters import LAYER_KINDS, PARAMETERS

from ..support import setups
from . import groups, runs, settings
from .background import Log
from .runs import RunRecord
from .workspace import Workspace, algorithm

OF_THE_FORM = ("layer:", "field:")  # keys of the guesses that the set-up's own pages show

_GUESS = "guesssetup"
_REVIEWED = (runs.SCOPE, "reviewed")  # the project's entry: the layers whose questions have their likely answers
_BEYOND_ISOLATION = ("PRESSURE", "EVENTS", "PLANNED_RATE", "SWITCH_HOURS", "WRITE_BACK")  # no question needs them
_PAUSE_MS = 1200  # before the map is renewed, in case another answer follows
_FILE_PROVIDERS = ("gdal",)  # a raster from a server is a picture, and holds no heights


@dataclass(frozen=True)
class Review:
    """The questions about the data and the parts with no source, as `assesssetup` gives them for `state`."""

    state: tuple[str, int] = ("", 0)
    questions: tuple[dict[str, Any], ...] = ()
    unfed: tuple[dict[str, Any], ...] = ()
    has_effects: bool = False
    error: str = ""


class LiveSetup(QObject):
    """A guess is not stored in the project until the user changes it or runs it, and follows the layers until then."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self.error = ""  # why the last guess or run has failed
        self.review = Review()
        self._guess: tuple[Setup, list[str]] = Setup(), []  # and the layers that it was made from
        self._figure: tuple[tuple[str, int], dict[str, Any]] = ("", 0), {}
        self._guessing: Log | None = None
        self._waiting: Callable[[], None] | None = None  # for the guess
        self._reviewing: tuple[Log, tuple[str, int]] | None = None
        self._renewal = QTimer(self, singleShot=True, interval=_PAUSE_MS, timeout=self._renew_map)
        workspace.layers_replaced.connect(self._follow_layers)
        QgsProject.instance().cleared.connect(self._cleared)

    @property
    def stored(self) -> Setup | None:
        """That of a project from before set-ups is made from the settings that its dialogs remembered."""
        try:
            return setups.project_setup(QgsProject.instance()) or settings.earlier_setup()
        except WaterRelError as error:
            self.error = str(error)
            return Setup()

    @property
    def setup(self) -> Setup:
        return self.stored or self._guess[0]

    @property
    def values(self) -> dict[str, Any]:
        return setups.to_parameters(self.setup)

    @property
    def unconfirmed(self) -> list[Answer]:
        return [answer for answer in self.setup.unconfirmed if not answer.key.startswith(OF_THE_FORM)]

    @property
    def is_guessing(self) -> bool:
        return self._guessing is not None and self._guessing.is_running

    @property
    def is_working(self) -> bool:
        return self.is_guessing or self._renewal.isActive() or bool(self._reviewing and self._reviewing[0].is_running)

    @property
    def is_renewing(self) -> bool:
        return self._renewal.isActive() or self._workspace.is_busy

    @property
    def state(self) -> tuple[str, int]:
        """What the figures depend on: the parameters, and how often the layers have been edited."""
        edits = self._workspace.freshness.edits
        return json.dumps(self.values, sort_keys=True), sum(edits[layer] for layer in self.setup.layers)

    @property
    def figure(self) -> dict[str, Any]:
        """The numbers for the set-up as it now is, while the layers of results are still those from before."""
        return self._figure[1] if self._figure[0] == self.state else {}

    def is_out_of_date(self, run: RunRecord) -> bool:
        origin = runs.lineage(run)[-1]
        removed = any(QgsProject.instance().mapLayer(name) is None for name in origin.digests)
        return run.stale or origin.stale or removed or bool(origin.setup and origin.setup != self.state[0])

    def keep(self, setup: Setup | None, *, reviewed: bool = False) -> None:
        """`reviewed` says that its questions need no likely answers, as in a colleague's set-up."""
        if self._guessing is not None and setup is None:
            self._guessing.cancel()
        self.error = ""
        setups.keep_setup(setup, QgsProject.instance())
        if reviewed or setup is None:
            QgsProject.instance().writeEntry(*_REVIEWED, _layers_text(setup or Setup()))
        self._workspace.changed()

    def start_again(self) -> None:
        settings.forget_earlier_setup()
        self.keep(None)
        self._guess = Setup(), []

    def guess_layers(self) -> None:
        """Unless the project has a set-up, or the guess is that of the layers which it has now."""
        layers = _candidates()
        if self.stored is None and layers != self._guess[1]:
            self._guess, self.error = (Setup(), layers), ""

            def done(guessed: Setup) -> None:
                self._guess = guessed, layers
                then, self._waiting = self._waiting, None
                if then is not None:
                    then()

            self._start_guess(layers, None, done)

    def once_guessed(self, then: Callable[[], None]) -> None:
        self.guess_layers()
        if self.is_guessing and self.stored is None:
            self._waiting = then
        else:
            then()

    def change(self, name: str, value: Any) -> None:
        """The user has set a parameter. A new layer has its fields guessed."""
        setup, parameter = self.setup, PARAMETERS[name]
        value = storage.from_parameters({name: value})[name]
        for answer in setup.answers if parameter.kind != CONDITION else ():
            if answer.parameter == name and answer.yes:  # so that it is not guessed again
                setup = setup.answered(replace(answer, yes=False, confirmed=True))
        self.keep(setup := setup.with_values(**{name: value}))
        if value and parameter.kind in LAYER_KINDS and "PIPES" in setup.inputs:
            self._start_guess(setup.layers, setup, self.keep)

    def answer(self, answer: Answer) -> None:
        before, run = self.state, runs.current_run()
        self.keep(self.setup.answered(answer))
        if self.state == before or run is None or not run.setup:
            return
        if self.is_out_of_date(run):
            self._foresee(answer, before, run)
            self.renew()
        else:  # the answer was taken back before its results came
            self._stop_aside()
            self._workspace.stop()

    def assess(self, then: Callable[[RunRecord], None] | None = None, *, name: str = "") -> None:
        """Run the set-up. Questions about layers that are new to it get their likely answers first."""
        self._reviewed(partial(self._run, runs.ASSESS, name, then))

    def build(self, then: Callable[[RunRecord], None]) -> None:
        """Only the network, which is all that a shut-off needs."""
        self._reviewed(partial(self._run, runs.BUILD, "", then, quiet=True))

    def renew(self) -> None:
        """First the figure alone, which is quick, and then the layers."""
        state = self.state

        def done(finished: groups.Finished) -> None:
            self._figure = state, groups.numbers_of(finished)
            self._take_review(state, finished, has_effects=False)
            self._renewal.start()

        self._stop_aside()
        self._workspace.bar.clear()
        if any(map(self.setup.value, _BEYOND_ISOLATION)):  # the figure would take as long as the whole run
            self._workspace.stop()
            self._renewal.start()
        else:
            self._workspace.ask(runs.ASSESS, self.values, done, self._failed)

    def ask_for_review(self, *, with_effects: bool) -> None:
        """Have `review` brought up to date, once nothing else is running."""
        state, setup = self.state, self.setup
        is_known = self.review.state == state and (self.review.has_effects or not with_effects)
        is_asked = self._reviewing is not None and self._reviewing[0].is_running and self._reviewing[1] == state
        if is_known or is_asked or self.is_renewing or self.is_guessing or "PIPES" not in setup.inputs:
            return

        def failed(error: str) -> None:
            self.review = Review(state, has_effects=True, error=error)

        self._stop_aside()
        text = storage.to_json(setup.with_values(**dict.fromkeys(_BEYOND_ISOLATION)))
        parameters = {"SETUP": text, "PRICE_QUESTIONS": with_effects, "LAYERS": setup.layers}  # those that it reads
        done = partial(self._take_review, state, has_effects=with_effects)
        self._reviewing = self._workspace.ask(runs.ASSESS, parameters, done, failed, aside=True), state

    def _take_review(self, state: tuple[str, int], finished: groups.Finished, *, has_effects: bool) -> None:
        questions, unfed = (tuple(json.loads(finished.results.get(name) or "[]")) for name in ("QUESTIONS", "UNFED"))
        self.review = Review(state, questions, unfed, has_effects)

    def _foresee(self, answer: Answer, before: tuple[str, int], run: RunRecord) -> None:
        """The effect that stands beside the question is the new figure, if nothing else has changed since."""
        asked = next((each for each in self.review.questions if each["key"] == answer.key), None)
        if asked is not None and self.review.state == before and asked["answer"]["value"] == answer.value:
            old, new = (asked["saidi_no"], asked["saidi_yes"])[:: 1 if answer.yes else -1]
            if None not in (old, new) and math.isclose(old, run.numbers.get("SAIDI", math.nan), rel_tol=1e-3):
                self._figure = self.state, {"SAIDI": new}

    def _reviewed(self, then: Callable[[], None]) -> None:
        project, setup = QgsProject.instance(), self.setup

        def done(finished: groups.Finished) -> None:
            if self.setup == setup:
                self.keep(storage.from_json(finished.results["SETUP_TEXT"]), reviewed=True)
            self._reviewed(then)

        self._stop_aside()
        if self._guessing is not None:
            self._guessing.cancel()
        self.keep(setup)
        if missing := setups.missing_layers(setup, project):
            self._failed(str(setups.removed_layer_error(missing[0])))
        elif "PIPES" not in setup.inputs:
            self._failed(tr("Choose the layer of pipes first."))
        elif project.readEntry(*_REVIEWED)[0] == _layers_text(setup):
            then()
        else:
            self._workspace.ask(_GUESS, _guess_parameters(setup.layers, setup, questions=True), done, self._failed)

    def _run(self, tool: str, name: str, then: Callable[[RunRecord], None] | None, *, quiet: bool = False) -> None:
        parameters = {**self.values, **settings.usual_outputs(algorithm(tool))}
        name = name or groups.usual_name(algorithm(runs.ASSESS))
        self._workspace.run_tool(tool, name, parameters, then, self._failed, setup=self.state[0], quiet=quiet)

    @pyqtSlot()
    def _renew_map(self) -> None:
        if not self._workspace.is_busy:  # the user has started something else
            self._run(runs.ASSESS, "", None, quiet=True)
        self._workspace.changed()

    def _start_guess(self, layers: list[str], pinned: Setup | None, done: Callable[[Setup], None]) -> None:
        def failed(error: str) -> None:
            self.error = "" if pinned else error

        def read(finished: groups.Finished) -> None:
            if pinned is None or self.setup == pinned:
                done(storage.from_json(finished.results["SETUP_TEXT"]))

        if self._guessing is not None:
            self._guessing.cancel()
        if layers:
            parameters = _guess_parameters(layers, pinned, questions=False)
            self._guessing = self._workspace.ask(_GUESS, parameters, read, failed, aside=True)

    def _failed(self, error: str) -> None:
        self.error = error
        self._workspace.tell(partial(self._workspace.bar.warn, error))

    def _stop_aside(self) -> None:
        self._renewal.stop()
        if self._reviewing is not None:
            self._reviewing[0].cancel()

    @pyqtSlot(object)
    def _follow_layers(self, new_ids: Mapping[str, str]) -> None:
        if (setup := self.stored) is not None and not set(new_ids).isdisjoint(setup.layers):
            self.keep(setup.with_layers(lambda name: new_ids.get(name, name)))

    @pyqtSlot()
    def _cleared(self) -> None:
        self._stop_aside()
        self._waiting = None
        self.error, self.review, self._guess = "", Review(), (Setup(), [])


def _candidates() -> list[str]:
    """The project's own layers."""
    ours = runs.result_layers()
    return sorted(
        name
        for name, layer in QgsProject.instance().mapLayers().items()
        if name not in ours and layer.isValid()
        if isinstance(layer, QgsVectorLayer)
        or (isinstance(layer, QgsRasterLayer) and layer.providerType() in _FILE_PROVIDERS)
    )


def _guess_parameters(layers: list[str], pinned: Setup | None, *, questions: bool) -> dict[str, Any]:
    return {"LAYERS": layers, "SETUP": pinned and storage.to_json(pinned), "QUESTIONS": questions}


def _layers_text(setup: Setup) -> str:
    return " ".join(str(setup.inputs.get(name, "")) for name in ("PIPES", "SOURCES", "VALVES", "CONSUMERS"))
