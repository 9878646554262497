"""The controls, rules and speed patterns of an open model: suspended for a shut link, and repeated. For the workers."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple

# The toolkit's codes, from epanet2_enums.h
_CONTROLS, _RULES, _JUNCTION, _PUMP, _GPV, _PATTERN = 5, 6, 0, 2, 8, 15
_TIMER, _TIME_OF_DAY, _RULE_CLOSES, _MISSING = 2, 3, 2, -1e10

FOREVER_S = 10**9  # fits the 32 bits that times have on Windows


class Control(NamedTuple):
    """A simple control, as the toolkit takes it. `level` is a timer's time."""

    kind: int
    link: int
    setting: float
    node: int
    level: float


class Switch(NamedTuple):
    """How to keep one control, action of a rule or speed pattern from opening its link, and how to undo that."""

    off: Callable[[], Any]
    on: Callable[[], Any]


class Controls:
    """`links` are those that anything moves, and `by_clock` says whether anything may depend on the time."""

    def __init__(
        self, call: Callable[..., Any], action: Callable[..., Any], text: str, link_types: list[int], period_s: int
    ) -> None:
        """`call` calls the toolkit; `action` reads a rule's action. Timers repeat every `period_s`, unless 0."""
        self._call, self._action, self._period_s = call, action, period_s
        self._simple = self._read(text, link_types)
        self._switches = self._find_switches(link_types)
        self._timers, self._timers_from = self._repeating_timers(), 0
        self._suspended: set[int] = set()
        self.links = sorted(self._switches)
        timed = any(control.kind in (_TIMER, _TIME_OF_DAY) for control in self._simple.values())
        self.by_clock = timed or call("getcount", _RULES) > 0

    @contextmanager
    def suspended(self, links: list[int]) -> Iterator[None]:
        """Meanwhile, nothing opens these links."""
        switches = [switch for link in links for switch in self._switches.get(link, ())]
        self._suspended = set(links)
        try:
            for switch in switches:
                switch.off()
            yield
        finally:
            self._suspended = set()
            for switch in switches:
                switch.on()

    def repeat_timers(self, time_s: int) -> None:
        """Move the timers into the period that holds this time."""
        if self._timers and (since := time_s - time_s % self._period_s) != self._timers_from:
            self._timers_from = since
            for index, offset in self._timers.items():
                control = self._simple[index]
                time = control.level if not since else FOREVER_S if offset is None else since + offset
                self._call("setcontrol", index, *control._replace(level=float(time)))
                self._call("setcontrolenabled", index, int(control.link not in self._suspended))

    def _read(self, text: str, link_types: list[int]) -> dict[int, Control]:
        """Those that are enabled. The toolkit does not tell whether one opens or closes a GPV, but the text does."""
        lines = text.partition("[CONTROLS]\n")[2].splitlines()
        controls = {}
        for index in range(1, self._call("getcount", _CONTROLS) + 1):
            control = Control(*self._call("getcontrol", index))
            if link_types[control.link] == _GPV:
                control = control._replace(setting=float(lines[index - 1].split()[2].upper().startswith("OPEN")))
            if self._call("getcontrolenabled", index):
                controls[index] = control
            else:  # EPANET obeys a control on a junction's pressure even when it is disabled
                self._call("setcontrol", index, *control._replace(link=0))
        return controls

    def _repeating_timers(self) -> dict[int, float | None]:
        """Each one's time within later periods. One at the very end acts at their start, unless another does."""
        period_s = self._period_s
        timers = {index: control for index, control in self._simple.items() if control.kind == _TIMER and period_s}
        written_out = {control.link for control in timers.values() if control.level > period_s}
        at_start = {control.link for control in timers.values() if not control.level}
        return {
            index: None if control.level == period_s and control.link in at_start else control.level % period_s
            for index, control in timers.items()
            if control.link not in written_out
        }

    def _find_switches(self, link_types: list[int]) -> dict[int, list[Switch]]:
        call = self._call
        found: dict[int, list[Switch]] = defaultdict(list)
        for index, control in self._simple.items():
            if control.node and call("getnodetype", control.node) == _JUNCTION:
                change = partial(call, "setcontrol", index)
                change(*control)  # once now, so that its rounding is the same in every run
                found[control.link].append(
                    Switch(partial(change, *control._replace(link=0)), partial(change, *control))
                )
            else:
                change = partial(call, "setcontrolenabled", index)
                found[control.link].append(Switch(partial(change, 0), partial(change, 1)))
        for rule in range(1, call("getcount", _RULES) + 1):
            for branch, count in zip(("then", "else"), call("getrule", rule)[1:3]):
                for action in range(1, count + 1):
                    link, *does = self._action(branch, rule, action)
                    change = partial(call, f"set{branch}action", rule, action, link)
                    found[link].append(Switch(partial(change, _RULE_CLOSES, _MISSING), partial(change, *does)))
        for pump, kind in enumerate(link_types):
            if kind == _PUMP and (pattern := call("getlinkvalue", pump, _PATTERN)):
                change = partial(call, "setlinkvalue", pump, _PATTERN)
                found[pump].append(Switch(partial(change, 0.0), partial(change, pattern)))
        return dict(found)
