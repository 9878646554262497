"""The way into EPANET 2.3, through the `epanet-plus` package. Only worker processes import this.

The file's units are never changed, since EPANET converts curves and rules only in part. Heads and levels stay in
the file's unit of length, of which there are `unit_m` metres. Links and nodes are numbered from 1, as in EPANET.
"""

from __future__ import annotations

import ctypes
import os
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import epanet
import numpy as np

from qgis_waterrel.pressure.controls import FOREVER_S, Controls

# The toolkit's codes, from epanet2_enums.h
_ELEVATION, _TANK_LEVEL, _DEMAND, _HEAD, _MIN_VOLUME, _MIN_LEVEL, _MAX_LEVEL = 0, 8, 9, 10, 18, 20, 21
_VOLUME_CURVE, _MAX_VOLUME, _CAN_OVERFLOW, _FULL_DEMAND = 19, 25, 26, 32
_FLOW, _STATUS, _SETTING, _STATE, _POWER, _BY_POWER = 8, 11, 12, 16, 18, 0
_DURATION, _HYDRAULIC_STEP, _PATTERN_STEP, _PATTERN_START, _REPORT_STEP, _CLOCK = 0, 1, 3, 4, 5, 11
_TRIALS, _ACCURACY, _GRAVITY, _UNBALANCED, _CHECK_EVERY, _CHECK_UNTIL, _DAMP = 0, 1, 12, 14, 15, 16, 17
_MULTIPLIER, _HEAD_ERROR, _FLOW_CHANGE, _EMITTER_BACKFLOW, _PRESSURE_UNITS = 4, 5, 6, 24, 25
_NODES, _LINKS, _PATTERNS = 0, 2, 3
_TANK, _PIPE, _PUMP, _GPV = 2, 1, 2, 8
_CLOSED, _OPEN = 2, 3  # as states; lower ones are closed for the moment, by a pump's limit
_PRESSURE_DRIVEN, _FRESH_FLOWS, _ITERATIONS, _LARGEST_CHANGE = 1, 10, 0, 3
_FIRST_ERROR = 100  # lower codes are warnings

_FOOT_M, _PSI_PER_FOOT, _KW_PER_HP = 0.3048, 0.4333, 0.7457
# Cubic feet, then cubic metres, that one of each flow unit gives in a second
_US_FLOWS = (1, 1 / 448.831, 1 / 0.64632, 1 / 0.5382, 1 / 1.9837)
_FLOWS = (*_US_FLOWS, 1e-3, 1e-3 / 60, 1e3 / 86400, 1 / 3600, 1 / 86400, 1)
_DAMPED = {_CHECK_EVERY: 10, _CHECK_UNTIL: 100}
_STALLED_FLOW, _SETTLED_FLOW = 1e-4, 1e-5  # m³/s
_NEW_LIFT_M, _DEAD_HEAD_M = 2.0, 1e4
_LEVEL_GAP = 1e-11  # keeps a tank off its limits, at which EPANET would shut it

# Some calls go straight to the package's own copy of EPANET: its wrapper of EN_getstatistic can't be called, those of a
# rule's actions cut the setting to a whole number, and those that give whole arrays are slow or never free them.
_LIBRARY = ctypes.CDLL(epanet.__file__)

LinkState = tuple[int, int, float]


class Try(NamedTuple):
    """When EPANET may stop: the flows change by less than this share, and no link's head loss is further out."""

    accuracy: float
    head_error_m: float  # 0 for any
    damping: float = 0.0  # valves open and close only once the flows change by less than this share; 0 for always
    flow_change_m3s: float = 0.0  # the most in any one link; 0 for any
    trials: int = 100


class EpanetError(Exception):
    """EPANET's own words for what it refused."""


class Project:
    """An open model with pressure-dependent demand, whose clock, tanks and links can be set."""

    def __init__(self, text: str, full_pressure_m: float, period_s: int = 0) -> None:
        """Timers repeat every `period_s`, unless that is 0."""
        self._handle = _open(text)
        self._pointer, self._one_value = ctypes.c_void_p(self._handle), (ctypes.c_double * 1)()
        call = self._call
        units = call("getflowunits")
        self.unit_m, self._flow_volume = _FOOT_M if units < len(_US_FLOWS) else 1.0, _FLOWS[units]
        self._flow_m3s = self._flow_volume * self.unit_m**3
        self.pattern_s, self.pattern_start_s = (call("gettimeparam", code) for code in (_PATTERN_STEP, _PATTERN_START))
        call("settimeparam", _DURATION, FOREVER_S)
        call("settimeparam", _REPORT_STEP, FOREVER_S)
        self._undamped = {code: call("getoption", code) for code in (*_DAMPED, _DAMP)}
        self._multiplier = call("getoption", _MULTIPLIER)
        self._try: Try | None = None
        call("setoption", _UNBALANCED, 0)  # go on, but never accept an answer with the valves frozen
        call("setoption", _EMITTER_BACKFLOW, 0)  # or a leak would feed a dry district
        psi = _PSI_PER_FOOT * call("getoption", _GRAVITY)
        per_foot = (psi, 6.895 * psi, _FOOT_M, 0.068948 * psi, 1.0)[int(call("getoption", _PRESSURE_UNITS))]
        call("setdemandmodel", _PRESSURE_DRIVEN, 0.0, full_pressure_m / _FOOT_M * per_foot, 0.5)

        self.elevation = self._array("getnodevalues", _ELEVATION, call("getcount", _NODES))
        self._link_type = [-1, *(call("getlinktype", link + 1) for link in range(call("getcount", _LINKS)))]
        self._powered = [pump for pump in self.pumps() if call("getpumptype", pump) == _BY_POWER]
        if self._powered and self.unit_m == 1:
            self._correct_power()
        self.controls = Controls(call, self._rule_action, text, self._link_type, period_s)
        self.controlled = self.controls.links
        self._stalled: dict[int, tuple[float, float]] = {}  # each pump's speed and lift when it was last restarted
        self._demands: dict[int, list[tuple[int, float]]] = {}

    def close(self) -> None:
        epanet.EN_closeH(self._handle)
        epanet.EN_close(self._handle)
        epanet.EN_deleteproject(self._handle)

    def node_index(self, name: str) -> int:
        return self._call("getnodeindex", name)

    def link_index(self, name: str) -> int:
        return self._call("getlinkindex", name)

    def pumps(self) -> list[int]:
        return [link for link, kind in enumerate(self._link_type) if kind == _PUMP]

    def curve_index(self, name: str) -> int:
        return self._call("getcurveindex", name)

    def is_tank(self, node: int) -> bool:
        value = partial(self._call, "getnodevalue", node)
        return self._call("getnodetype", node) == _TANK and value(_MAX_VOLUME) > value(_MIN_VOLUME)

    def tank_shape(self, node: int) -> tuple[list[float], list[float]]:
        """Heads from a tank's lowest to its highest, and the usable cubic metres under each."""
        value = partial(self._call, "getnodevalue", node)
        levels, volumes = [value(_MIN_LEVEL), value(_MAX_LEVEL)], [value(_MIN_VOLUME), value(_MAX_VOLUME)]
        if curve := int(value(_VOLUME_CURVE)):
            for point in range(self._call("getcurvelen", curve)):
                level, volume = self._call("getcurvevalue", curve, point + 1)
                if levels[-2] < level < levels[-1] and volumes[-2] < volume < volumes[-1]:
                    levels.insert(-1, level)
                    volumes.insert(-1, volume)
        ground = float(self.elevation[node - 1])
        return [ground + level for level in levels], [(volume - volumes[0]) * self.unit_m**3 for volume in volumes]

    def take_over_overflow(self, tank: int) -> bool:
        """Whether the file lets a tank overflow. From now on, EPANET leaves it open when it is full."""
        overflows = bool(self._call("getnodevalue", tank, _CAN_OVERFLOW))
        self._call("setnodevalue", tank, _CAN_OVERFLOW, 1.0)
        return overflows

    def set_tank_head(self, tank: int, head: float, bottom: float, top: float) -> None:
        level = min(max(head, bottom + _LEVEL_GAP), top - _LEVEL_GAP) - float(self.elevation[tank - 1])
        if code := epanet.EN_setnodevalue(self._handle, tank, _TANK_LEVEL, level)[0]:
            raise EpanetError(_message(code))

    def set_loss(self, curve: int, point: int, flow_m3s: float, loss_m: float) -> None:
        """Move a point of a valve's head loss curve."""
        if code := epanet.EN_setcurvevalue(self._handle, curve, point, flow_m3s / self._flow_m3s, loss_m / self.unit_m)[
            0
        ]:
            raise EpanetError(_message(code))

    def tank_start(self, node: int) -> float:
        """A tank's head at time 0, until another is set."""
        return self.elevation[node - 1] + self._call("getnodevalue", node, _TANK_LEVEL)

    def has_patterns(self) -> bool:
        """Whether a pattern makes one hour differ from another."""
        call = self._call
        return any(
            len({call("getpatternvalue", pattern, at + 1) for at in range(call("getpatternlen", pattern))}) > 1
            for pattern in range(1, call("getcount", _PATTERNS) + 1)
        )

    def demands(self, node: int) -> list[tuple[int, float]]:
        """A node's base demands that are not 0, each with its category."""
        if node not in self._demands:
            count = self._call("getnumdemands", node)
            listed = ((at, self._call("getbasedemand", node, at)) for at in range(1, count + 1))
            self._demands[node] = [(at, base) for at, base in listed if base]
        return self._demands[node]

    def restart(self, time_s: int, states: list[LinkState]) -> None:
        """Go to a stored moment. Flows start afresh, so that no result depends on the runs before it."""
        self._call("initH", _FRESH_FLOWS)
        self._stalled = {}
        self.set_clock(time_s)
        self.set_states(states)

    def set_clock(self, time_s: int) -> None:
        self._call("settimeparam", _CLOCK, time_s)

    def set_states(self, states: list[LinkState]) -> None:
        for link, state, setting in states:
            kind = self._link_type[link]
            if kind == _PUMP and state != _CLOSED:
                self._call("setlinkvalue", link, _SETTING, setting)
            elif kind in (_PIPE, _PUMP, _GPV) or (not setting and state <= _OPEN):
                self._call("setlinkvalue", link, _STATUS, float(state != _CLOSED))
            else:  # a valve that works to a setting finds its own state, once it is open
                self._call("setlinkvalue", link, _STATUS, 1.0)
                self._call("setlinkvalue", link, _SETTING, setting)

    def link_states(self, links: list[int]) -> list[LinkState]:
        value = partial(self._call, "getlinkvalue")
        return [(link, int(value(link, _STATE)), value(link, _SETTING)) for link in links]

    def switched_off(self, links: list[int]) -> list[int]:
        """Those of the links that their status or a control has closed, rather than the flow."""
        states = self.link_states(links)
        valve = {link for link in links if self._link_type[link] not in (_PIPE, _PUMP, _GPV)}
        return [link for link, state, setting in states if state == _CLOSED and not (link in valve and setting)]

    @contextmanager
    def shut(self, links: list[int], nodes: list[int], factor: float = 1.0) -> Iterator[None]:
        """After `restart`: close these links so that nothing reopens them, and take these nodes' demands away.

        The other demands are multiplied by `factor`.
        """
        self._call("setoption", _MULTIPLIER, self._multiplier * factor)
        with self.controls.suspended(links):
            try:
                self.close_links(links)
                self.set_drawing(nodes, False)
                yield
            finally:
                self.set_drawing(nodes, True)

    def close_links(self, links: list[int]) -> list[LinkState]:
        """Gives the states that open them again."""
        handle, set_link, kind = self._handle, epanet.EN_setlinkvalue, self._link_type
        states = [(link, _OPEN, 0.0) for link in links if kind[link] == _PIPE]
        states += self.link_states([link for link in links if kind[link] != _PIPE])
        for link in links:
            if code := set_link(handle, link, _STATUS, 0.0)[0]:
                raise EpanetError(_message(code))
        return states

    def set_open(self, link: int, is_open: bool) -> None:
        self._call("setlinkvalue", link, _STATUS, float(is_open))

    def set_drawing(self, nodes: list[int], draws: bool) -> None:
        """Take these nodes' demands away, or give them back."""
        for node in nodes:
            for category, base in self.demands(node):
                epanet.EN_setbasedemand(self._handle, node, category, base * draws)

    def restart_stalled_pumps(self) -> bool:
        """EPANET never brings a pump that is given by its power back from no flow. Says whether any was started again.

        One that stalls again has no way to deliver, and is left alone until its speed or the heads beside it change.
        """
        if not self._powered:
            return False
        idle = self.link_states([pump for pump in self._powered if self.flow(pump) < _STALLED_FLOW])
        known, self._stalled, again = self._stalled, {}, []
        for pump, state, speed in idle:
            if state != _CLOSED and speed:
                lift = self._lift_m(pump)
                was_speed, was_lift = self._stalled[pump] = known.get(pump, (0.0, 0.0))
                if speed != was_speed or abs(lift - was_lift) > _NEW_LIFT_M:
                    self._stalled[pump] = speed, lift
                    again.append((pump, _OPEN, speed))
        self.close_links([pump for pump, _, _ in again])
        self.set_states(again)
        return bool(again)

    def solve(self, tries: Sequence[Try], beat: Callable[[], None]) -> bool:
        """Solve the present moment, and say whether it balanced. Each try goes on from where the last one stopped."""
        for each in tries:
            beat()
            # A stalled pump's head loss never fits its flow.
            self._set_try(each._replace(head_error_m=0, flow_change_m3s=_SETTLED_FLOW) if self._stalled else each)
            # A later warning hides an earlier one in the code, so the trials are counted instead.
            if epanet.EN_runH(self._handle)[0] >= _FIRST_ERROR:
                continue
            if self._statistic(_ITERATIONS) <= each.trials or (each is not tries[0] and self._is_dead_headed()):
                return True
        return False

    def restless_links(self) -> list[int]:
        """After a step that would not balance: the links that go on opening and closing."""
        seen = []
        for trials in range(2, 12):
            self._set_try(Try(0.001, 0, trials=trials))
            epanet.EN_runH(self._handle)
            seen.append(self._array("getlinkvalues", _STATE, len(self._link_type) - 1))
        return (np.flatnonzero(np.ptp(seen, axis=0)) + 1).tolist()

    def _set_try(self, wanted: Try) -> None:
        if wanted != self._try:
            self._try = wanted
            options = {
                _ACCURACY: wanted.accuracy,
                _TRIALS: wanted.trials,
                _HEAD_ERROR: wanted.head_error_m / self.unit_m,
            }
            options[_FLOW_CHANGE] = wanted.flow_change_m3s / self._flow_m3s
            options.update({**_DAMPED, _DAMP: wanted.damping} if wanted.damping else self._undamped)
            for code, value in options.items():
                self._call("setoption", code, value)

    def _is_dead_headed(self) -> bool:
        """Whether the flows have settled, with a pump of constant power working against closed pipes.

        Its head then has no limit, and EPANET's test of the demands beside it can never pass.
        """
        settled = self._statistic(_LARGEST_CHANGE) * self._flow_m3s < _SETTLED_FLOW
        return settled and any(self._lift_m(pump) > _DEAD_HEAD_M for pump in self._powered)

    def _lift_m(self, pump: int) -> float:
        suction, delivery = map(self.head, self._call("getlinknodes", pump))
        return (delivery - suction) * self.unit_m

    def _rule_action(self, branch: str, rule: int, action: int) -> tuple[int, int, float]:
        """Its link, status and setting."""
        link, status, setting = ctypes.c_int(), ctypes.c_int(), ctypes.c_double()
        read = getattr(_LIBRARY, f"EN_get{branch}action")
        if code := read(self._pointer, rule, action, ctypes.byref(link), ctypes.byref(status), ctypes.byref(setting)):
            raise EpanetError(_message(code))
        return link.value, status.value, setting.value

    def _statistic(self, code: int) -> float:
        _LIBRARY.EN_getstatistic(self._pointer, code, self._one_value)
        return self._one_value[0]

    def next_event(self, most_s: int) -> int:
        """The seconds until a tank reaches a limit or a control acts, at the last solution's flows; or `most_s`."""
        epanet.EN_settimeparam(self._handle, _HYDRAULIC_STEP, most_s)
        return epanet.EN_timetonextevent(self._handle)[2]

    def advance(self, most_s: int) -> int:
        """Move the clock on by this much, or to the next thing that happens. Gives the seconds moved."""
        epanet.EN_settimeparam(self._handle, _HYDRAULIC_STEP, most_s)
        return self._call("nextH")

    def head(self, node: int) -> float:
        return epanet.EN_getnodevalue(self._handle, node, _HEAD)[1]

    def flow(self, link: int) -> float:
        """In cubic metres a second."""
        return epanet.EN_getlinkvalue(self._handle, link, _FLOW)[1] * self._flow_m3s

    def net_inflow(self, tank: int) -> float:
        """In cubic metres a second."""
        return epanet.EN_getnodevalue(self._handle, tank, _DEMAND)[1] * self._flow_m3s

    def outflows(self) -> np.ndarray:
        """What leaves the pipes at each node, in cubic metres a second. At a source it is negative."""
        return self._array("getnodevalues", _DEMAND, len(self.elevation)) * self._flow_m3s

    def heads(self) -> np.ndarray:
        return self._array("getnodevalues", _HEAD, len(self.elevation))

    def wanted(self) -> np.ndarray:
        """What each node would draw at full pressure."""
        return self._array("getnodevalues", _FULL_DEMAND, len(self.elevation))

    def flows(self) -> np.ndarray:
        """In cubic metres a second."""
        return self._array("getlinkvalues", _FLOW, len(self._link_type) - 1) * self._flow_m3s

    def _array(self, name: str, what: int, size: int) -> np.ndarray:
        values = (ctypes.c_double * size)()
        if code := getattr(_LIBRARY, "EN_" + name)(self._pointer, what, values):
            raise EpanetError(_message(code))
        return np.frombuffer(values)

    def _call(self, name: str, *arguments: Any) -> Any:
        code, *values = getattr(epanet, "EN_" + name)(self._handle, *arguments)
        if code >= _FIRST_ERROR:
            raise EpanetError(_message(code))
        return values[0] if len(values) == 1 else values

    def _correct_power(self) -> None:
        self._call("closeH")
        for pump in self._powered:
            self._call("setlinkvalue", pump, _POWER, self._call("getlinkvalue", pump, _POWER) / _power_excess())
        self._call("openH")


@cache
def _power_excess() -> float:
    """EPANET 2.3.5 converts a metric file's kilowatts twice. The excess is measured, in case a later one does not."""
    handle = _open("[OPTIONS]\nUNITS LPS\n[JUNCTIONS]\nJ 0 10\n[RESERVOIRS]\nR 0\n[PUMPS]\nP R J POWER 0.9802\n")
    epanet.EN_initH(handle, _FRESH_FLOWS)
    epanet.EN_runH(handle)
    lift_m = epanet.EN_getnodevalue(handle, 1, _HEAD)[1]  # that power lifts 10 l/s by 10 m
    epanet.EN_closeH(handle)
    epanet.EN_deleteproject(handle)
    return 1 / _KW_PER_HP if lift_m > 11 else 1.0


def _open(text: str) -> int:
    """The file gets a plain name in the working folder: EPANET can't open a path with other letters on Windows."""
    model, report = Path(f"{os.getpid()}.inp"), Path(f"{os.getpid()}.rpt")
    try:
        model.write_text(text, encoding="ascii")
        for log in (os.devnull, str(report)):  # the second time only to learn what is wrong
            handle = epanet.EN_createproject()[1]
            code = epanet.EN_open(handle, str(model), log, "")[0] or epanet.EN_openH(handle)[0]
            if code < _FIRST_ERROR:
                epanet.EN_setreport(handle, "MESSAGES NO")
                return handle
            epanet.EN_close(handle)
        lines = report.read_text(encoding="ascii", errors="replace").splitlines()
        first = next((at for at, line in enumerate(lines) if "Error" in line), len(lines))
        raise EpanetError(" ".join(" ".join(lines[first : first + 2]).split()) or _message(code))
    finally:
        model.unlink(missing_ok=True)
        report.unlink(missing_ok=True)


def _message(code: int) -> str:
    return epanet.EN_geterror(code)[1]
