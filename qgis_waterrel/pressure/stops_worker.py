"""A run in which sources, pumps or links stop and start again. This runs in the worker processes.

Links and nodes are numbered as in the `Paths` of the model. Times are in seconds from the start of the run.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from qgis_waterrel.pressure import reasons
from qgis_waterrel.pressure.hydraulics import Hydraulics
from qgis_waterrel.pressure.stepping import Moment
from qgis_waterrel.pressure.storage import TankState

_OPEN = 3  # a link's state
_KW_PER_M3S_M = 9.81
_EMPTY = 1e-4  # of a tank's volume


def run_stops(
    model: Hydraulics,
    start: int,
    phases: list[tuple[int, list[int]]],
    opened: list[int],
    emptied: list[int],
    shadows: list[tuple[int, str]],
    pumps: list[tuple[int, int, int]],
) -> dict[str, Any]:
    """Run the `phases`, each an end and the vertices that are shut until then, from the normal run's state at `start`.

    The `opened` links start open, and the `emptied` tanks empty. Each of the `shadows` is a pump's link, and the name
    of a dummy that has the same controls. `pumps` are links with their two nodes, whose power is recorded.
    """
    simulation, paths = model.simulation, model.paths
    index, moment = simulation.link_index, model.moments[start]
    shadow_of = {index[link]: model.project.link_index(name) for link, name in shadows}
    tanks = [TankState(0.0) if node in emptied else state for node, state in zip(model.tanks.tolist(), moment.tanks)]
    moment = Moment(tanks, [*moment.states, *((index[link], _OPEN, 0.0) for link in opened)])
    # A controlled valve in a part with no water must go on obeying its controls, so it is not shut with that part.
    controlled = {*model.project.controlled} - {*model.project.pumps()}
    obeying = {link for link, each in enumerate(index) if each in controlled}
    record, since = _Record(model, pumps), 0
    for until, shut in phases:
        lost = (paths.lost(shut) - obeying) | set(shut)
        record.begin(lost)
        for time, span, heads in model.steps(lost, start + since, until - since, moment):
            record.step(time - start, span, heads)
        if not simulation.water_balanced:
            record.unsolved_s += until - since
        moment, since = (
            _as_controlled(simulation.moment(), {index[v] for v in lost if v < paths.links}, shadow_of),
            until,
        )
    return record.finished(since)


def _as_controlled(moment: Moment, stopped: set[int], shadow_of: dict[int, int]) -> Moment:
    """A stopped pump takes the state that its controls have given its shadow. Any other link takes its first state."""
    states = {link: rest for link, *rest in moment.states}
    kept = [state for state in moment.states if state[0] not in stopped]
    resumed: list[Any] = [(link, *states[shadow]) for link, shadow in shadow_of.items() if link in stopped]
    return Moment(moment.tanks, [*kept, *resumed])


class _Record:
    """The spells without water, the tanks' levels and the pumps' power."""

    def __init__(self, model: Hydraulics, pumps: list[tuple[int, int, int]]) -> None:
        self._model, self._simulation, size = model, model.simulation, len(model.simulation.ground)
        self._pumps = np.array(pumps, np.int64).reshape(-1, 3).T
        self._since, self._reason = np.full(size, -1), np.zeros(size, int)
        self._highest = np.full(size, -np.inf)
        self._spells: list[np.ndarray] = [np.empty((4, 0), int)]
        self._times: list[int] = []
        self._levels: list[list[float]] = []
        self._power: list[list[float]] = []
        self._bottom = np.array([each.bottom for each in self._simulation.storages])
        self._may_empty = ~np.array(model.summary["tank_empties"], bool)
        self.unsolved_s = 0

    def begin(self, lost: set[int]) -> None:
        paths, self._lost = self._model.paths, lost
        self._pathless = np.zeros(len(self._since), bool)
        self._pathless[[vertex - paths.links for vertex in lost if vertex >= paths.links and paths.fed[vertex]]] = True
        self._pathless &= self._simulation.is_junction

    def step(self, time: int, span: int, heads: np.ndarray | None) -> None:
        """Where EPANET finds no balance, all stays as it last was."""
        if heads is None:
            self.unsolved_s += span
            self._note(time, self._pathless | (self._since >= 0))
            return
        self._note(time, self._pathless | self._model.without_water(heads, self._lost))
        np.maximum(self._highest, np.where(self._pathless, -np.inf, heads), out=self._highest)
        self._add_levels(time, heads[self._model.tanks])
        link, inlet, outlet = self._pumps
        lift_m = np.maximum(heads[outlet] - heads[inlet], 0) * self._model.project.unit_m
        flow = np.maximum(self._simulation.flows()[link], 0) if len(link) else lift_m
        self._power.append((_KW_PER_M3S_M * flow * lift_m).tolist())

    def finished(self, end: int) -> dict[str, Any]:
        self._note(end, np.zeros(len(self._since), bool))
        self._add_levels(end, self._simulation.tank_heads())
        node, since, until, reason = np.hstack(self._spells).tolist()
        highest_m = (self._highest - self._simulation.ground) * self._model.project.unit_m
        return {
            "node": node,
            "since": since,
            "until": until,
            "reason": reason,
            "times": self._times,
            "levels": self._levels,
            "power": self._power,
            "highest_m": np.maximum(highest_m, 0).round(2).tolist(),
            "unsolved_s": min(self.unsolved_s, end),
        }

    def _note(self, time: int, without: np.ndarray) -> None:
        if len(ended := np.flatnonzero(~without & (self._since >= 0))):
            self._spells.append(np.stack([ended, self._since[ended], np.full(len(ended), time), self._reason[ended]]))
            self._since[ended] = -1
        if len(begun := np.flatnonzero(without & (self._since < 0))):
            empty = np.array([each.volume <= _EMPTY * each.capacity for each in self._simulation.storages], bool)
            reason = reasons.EMPTY_TANK if (empty & self._may_empty).any() else reasons.THIN
            self._since[begun], self._reason[begun] = (
                time,
                np.where(self._pathless[begun], reasons.SWITCHED_OFF, reason),
            )

    def _add_levels(self, time: int, tank_heads: np.ndarray) -> None:
        self._times.append(time)
        self._levels.append((np.maximum(tank_heads - self._bottom, 0) * self._model.project.unit_m).round(4).tolist())
