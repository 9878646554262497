"""A tank in a run: its volume, and the throttles that hold it at its highest or lowest level. For the workers.

EPANET shuts the links of a full or an empty tank for a whole time step. So it is never shown such a tank. Each link
reaches the tank through a valve of ours, which is throttled until the tank gives just what it gets:

    link -- port valve --+
                         hub -- storage valve -- tank
    link -- port valve --+

The storage valve loses the head by which the level will have moved in the middle of the step. That makes the step
implicit, so it may be long, and tanks that stand side by side do not swing. Flows are in m³/s, and volumes in m³.
"""

from __future__ import annotations

from bisect import bisect_right
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from qgis_waterrel.pressure.toolkit import Project

FULL, BETWEEN, EMPTY = 1, 0, -1
NO_FLOW = 1e-6  # a closed link in EPANET passes a tenth of this
_OPEN_SLOPE, _SHUT_SLOPE = 0.01, 1e9  # metres lost for each m³/s: in an open valve, and beyond a throttled one's flow
_LARGEST_FLOW = 1e4
_FLOW_TOLERANCE = 0.002  # of the flow through a tank that is held at a limit
_HEAD_TOLERANCE_M = 0.005
_LEVEL_TOLERANCE_M = 0.1  # between the level that a step was solved for and the one that it has
_FORCED_HEAD_M = 1e4  # across a throttle: only a fixed inflow does that
STIFF_REVERSALS = 2  # in a row; the tank's steps are then solved for its level at their end


@dataclass
class Port:
    """Where the model's `link` meets a tank. `most` is the flow that it is throttled to; None while it is open."""

    link: int
    valve: int
    junction: int
    curve: int
    most: float | None = None
    head_lost: float = 0.0  # in the file's unit


class TankState(NamedTuple):
    volume: float
    limit: int = BETWEEN
    throttles: tuple[float | None, ...] = ()
    reversals: int = 0


class Storage:
    """One tank. `volume` is its usable water, and `limit` says whether it is held FULL or EMPTY.

    Since `restore`, `error` is the water that was made or lost, and `passed` all that came and went.
    """

    def __init__(self, project: Project, index: int, fittings: dict[str, Any], may_be_forced: bool) -> None:
        self._project, self._index, self._may_be_forced = project, index, may_be_forced
        self._heads, self._volumes = project.tank_shape(index)
        self.bottom, self.top, self.capacity = self._heads[0], self._heads[-1], self._volumes[-1]
        self._overflows = project.take_over_overflow(index)
        self._hub, self._curve = project.node_index(fittings["hub"]), project.curve_index(fittings["hub"])
        self.ports = [
            Port(link, project.link_index(name), project.node_index(name), project.curve_index(name))
            for link, name in fittings["ports"]
        ]
        for port in self.ports:
            project.set_loss(port.curve, 3, _LARGEST_FLOW, _LARGEST_FLOW * _SHUT_SLOPE)
        self._slope = 0.0
        self.first_volume = float(np.interp(project.tank_start(index), self._heads, self._volumes))
        self.restore(TankState(self.first_volume))

    def restore(self, state: TankState) -> None:
        self.volume, self.limit, self._reversals = state.volume, state.limit, state.reversals
        for port, most in zip(self.ports, state.throttles or [None] * len(self.ports)):
            self._set_port(port, most)
        self.net = self.error = self.passed = self._inflow = self._last_net = self._last_excess = 0.0
        self._spills = self._overflows
        self._set_level()
        self.look_ahead(0)

    def state(self) -> TankState:
        return TankState(self.volume, self.limit, tuple(port.most for port in self.ports), self._reversals)

    @property
    def gives_nothing(self) -> bool:
        """Whether it is empty, and nothing reaches it."""
        return self.limit == EMPTY and not self._inflow

    @property
    def is_still(self) -> bool:
        return bool(self.limit) or abs(self.net) < NO_FLOW

    def look_ahead(self, seconds: int) -> None:
        """Have the next solution hold for a step of this length."""
        self._step_s, self._ahead_s = seconds, self._lead(seconds)
        if (slope := self._ahead_s / self._area + _OPEN_SLOPE) != self._slope:
            self._slope = slope
            self._project.set_loss(self._curve, 2, 1.0, slope)

    def fits(self, seconds: int) -> bool:
        """Whether the last solution holds for a step of this length too."""
        return abs(self.net * (self._lead(seconds) - self._ahead_s)) <= _LEVEL_TOLERANCE_M * self._area

    def throttle(self, closed: set[int]) -> bool:
        """After a solution: adjust the ports, and say whether it must be solved again. `closed` links are left out."""
        self.net = net = self._project.net_inflow(self._index)
        if self.limit:
            return self._hold(closed)
        # The clock counts whole seconds, so a limit that is nearer than one has been reached.
        if abs(net) < NO_FLOW or (self.capacity - self.volume if net > 0 else self.volume) > abs(net):
            return False
        self._reach(FULL if net > 0 else EMPTY)
        self.limit, self._last_excess = FULL if net > 0 else EMPTY, 0.0
        self.look_ahead(self._step_s)
        self._hold(closed)
        return True

    def advance(self, seconds: int) -> None:
        """Take in, or give, the last solution's flow for this long."""
        net, self._last_excess = self.net, 0.0
        self.passed += (self._inflow if self.limit else abs(net)) * seconds
        if self.limit:
            self.error += 0 if self.limit == FULL and self._spills else abs(net) * seconds
            self._spills = self._overflows
        elif abs(net) >= NO_FLOW:
            self.volume += net * seconds
            if (self.capacity - self.volume if net > 0 else self.volume) < abs(net):
                self._reach(FULL if net > 0 else EMPTY)
            if self._reversals < STIFF_REVERSALS:
                self._reversals = self._reversals + 1 if net * self._last_net < 0 else 0
            self._last_net = net
        self._set_level()

    def _lead(self, seconds: int) -> float:
        return 0.0 if self.limit else seconds if self._reversals >= STIFF_REVERSALS else seconds / 2

    def _reach(self, limit: int) -> None:
        volume = self.capacity if limit == FULL else 0.0
        self.error += abs(volume - self.volume)
        self.volume = volume
        self._set_level()

    def _hold(self, closed: set[int]) -> bool:
        project, side = self._project, self.limit
        if side == FULL and self._spills:
            return self.net < -NO_FLOW and self._release()
        hub, slack = project.head(self._hub), _HEAD_TOLERANCE_M / project.unit_m
        pushing: list[tuple[Port, float]] = []  # the flows that would take it past its limit
        binding, turned, allowed = [], [], 0.0
        for port in self.ports:
            port.head_lost = 0.0
            if port.link in closed:
                continue
            flow = side * project.flow(port.valve)
            if port.most is not None:
                port.head_lost = side * (project.head(port.junction) - hub)
                flow = max(min(flow, port.most), -port.most)
                if port.head_lost < -slack or flow < -NO_FLOW:
                    turned.append(port)
                elif port.head_lost > slack and flow >= port.most * (1 - _FLOW_TOLERANCE):
                    binding.append(port)
            if flow > NO_FLOW:
                pushing.append((port, flow))
            elif flow < -NO_FLOW:
                allowed -= flow
        total = sum(flow for _, flow in pushing)
        self._inflow, excess = total if side == FULL else allowed, total - allowed

        if side == FULL and self._may_be_forced and any(p.head_lost * project.unit_m > _FORCED_HEAD_M for p in binding):
            self._spills, turned = True, self.ports
        if turned:
            for port in turned:
                self._set_port(port, None)
            return self._spills or any(port.most is not None for port in self.ports) or self._release()
        if abs(excess) <= NO_FLOW + _FLOW_TOLERANCE * allowed:
            return False
        if excess < 0 and not binding:
            return self._release()
        change = self._correction(excess)
        if excess > 0:
            for port, flow in pushing:
                self._set_port(port, flow * max(1 - change / total, 0))
        else:
            for port in binding:
                self._set_port(port, (port.most or 0.0) - change / len(binding))
        return True

    def _correction(self, excess: float) -> float:
        """Where the outflow follows the inflow, each correction leaves the same share undone: make them all at once."""
        share, self._last_excess = excess / (self._last_excess or -excess), excess
        if not 0.3 < share < 1.01:
            return excess
        self._last_excess = 0.0
        return excess / max(1 - share, 0.02)

    def _release(self) -> bool:
        self.limit = BETWEEN
        for port in self.ports:
            self._set_port(port, None)
        self.look_ahead(self._step_s)
        return True

    def _set_port(self, port: Port, most: float | None) -> None:
        was_shut, port.most = port.most == 0, most if most is None or most >= NO_FLOW else 0.0
        if was_shut or port.most == 0:
            self._project.set_open(port.valve, port.most != 0)
        knee = min(port.most or _LARGEST_FLOW, _LARGEST_FLOW / 10)
        self._project.set_loss(port.curve, 2, knee, knee * _OPEN_SLOPE)

    def _set_level(self) -> None:
        volumes, heads = self._volumes, self._heads
        at = bisect_right(volumes, self.volume, 1, len(volumes) - 1)
        area = (volumes[at] - volumes[at - 1]) / (heads[at] - heads[at - 1])
        self.head = heads[at - 1] + (self.volume - volumes[at - 1]) / area
        self._area = area / self._project.unit_m
        self._project.set_tank_head(self._index, self.head, self.bottom, self.top)
