"""A worker process: it answers each line of JSON on its input with one on its output, until its input ends.

An empty line says that it is still at work. Writing one fails when the parent has gone, which ends the worker.
"""

from __future__ import annotations

import faulthandler
import json
import os
import sys
import time
import traceback
from typing import Any, TextIO

from qgis_waterrel.pressure.hydraulics import Hydraulics
from qgis_waterrel.pressure.toolkit import EpanetError

_BEAT_S = 0.5
_MOST_DEMAND_SHUT = 0.15  # by one group; with more, its flows are too unlike those of any one repair


class Worker:
    """Each public method is a request."""

    def __init__(self, replies: TextIO, hang_s: float) -> None:
        self._replies, self._hang_s = replies, hang_s
        self._last_beat = 0.0
        self._model: Any = None

    def answer(self, request: dict[str, Any]) -> None:
        self._watch()
        do = request.pop("do")
        try:
            if do != "open" and not self._model:
                raise EpanetError
            reply = getattr(self, do)(**request)
        except EpanetError as error:
            reply = {"refused": str(error)}
        except Exception:  # a fault of ours must not pass for an unsolved repair
            reply = {"fault": traceback.format_exc()}
        faulthandler.cancel_dump_traceback_later()
        print(json.dumps(reply), file=self._replies, flush=True)

    def open(self, setup: dict[str, Any], report: bool) -> dict[str, Any]:
        """Load a model and do its normal run."""
        if self._model:
            self._model.project.close()
            self._model = None
        self._model = Hydraulics(setup, self._beat)
        return self._model.summary if report else {}

    def repairs(self, shut: list[list[int]], lengths: list[int], screen: bool) -> dict[str, Any]:
        """The outcome of each of a group of repairs; None for one that is harmless at every start."""
        model: Hydraulics = self._model
        lost = [model.paths.lost(vertices) for vertices in shut]
        everyone, model.runs = list(range(len(shut))), 0
        suspects = self._suspects(everyone, lost, lengths) if screen else everyone
        outcomes = [model.repair(lost[at], model.starts, lengths[at]) if at in suspects else None for at in everyone]
        return {"outcomes": outcomes, "runs": model.runs}

    def shut_off(self, shut: list[int], start: int, length: int) -> dict[str, Any]:
        """The outcome of one shut-off at one start."""
        return self._model.repair(self._model.paths.lost(shut), [start], length)

    def tank(self, tank: int, shut: list[int], start: int, length: int, longest: int) -> dict[str, Any]:
        """One tank through one repair."""
        return self._model.follow_tank(tank, self._model.paths.lost(shut), start, length, longest)

    def stops(self, **request: Any) -> dict[str, Any]:
        """Sources, pumps or links stopped for a time."""
        from qgis_waterrel.pressure.stops_worker import run_stops

        return run_stops(self._model, **request)

    def _suspects(self, group: list[int], lost: list[set[int]], lengths: list[int]) -> list[int]:
        """Shut the whole group at once, and halve it if that does any harm."""
        model: Hydraulics = self._model
        together = set().union(*(lost[at] for at in group))
        is_apart = len(together) == sum(len(lost[at]) for at in group) and model.paths.lost(together) == together
        # Alone, a repair is worth screening only where that takes a few moments rather than whole runs.
        is_worth = (len(group) > 1 or model.peaks) and is_apart and model.demand_share(together) <= _MOST_DEMAND_SHUT
        if is_worth and model.is_harmless(together, max(lengths[at] for at in group)):
            return []
        if len(group) == 1:
            return group
        return self._suspects(group[::2], lost, lengths) + self._suspects(group[1::2], lost, lengths)

    def _beat(self) -> None:
        if time.monotonic() - self._last_beat > _BEAT_S:
            self._watch()
            print(file=self._replies, flush=True)

    def _watch(self) -> None:
        """EPANET holds the interpreter's lock, so only a watchdog that needs none can end a call that hangs."""
        self._last_beat = time.monotonic()
        faulthandler.dump_traceback_later(self._hang_s, exit=True)


def main(hang_s: float) -> None:
    replies = os.fdopen(os.dup(1), "w", encoding="ascii")
    os.dup2(2, 1)  # whatever EPANET prints must not come between the replies
    worker = Worker(replies, hang_s)
    print("{}", file=replies, flush=True)
    for line in sys.stdin:
        worker.answer(json.loads(line))
