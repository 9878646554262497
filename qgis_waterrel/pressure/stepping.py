"""A run of the model through time, with a part of it shut. This runs in the worker processes.

Links and nodes are numbered as in the `Paths` of the model. Times are in seconds.
"""

from __future__ import annotations

from collections.abc import Callable, Generator
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from qgis_waterrel.pressure.high_points import HighPoints
from qgis_waterrel.pressure.reach import Paths
from qgis_waterrel.pressure.storage import EMPTY, STIFF_REVERSALS, Storage, TankState
from qgis_waterrel.pressure.toolkit import LinkState, Project, Try

_HOUR = 3600
# The share alone would let a small district of a large model stay unsolved, so each link is checked too. Where much is
# without water, pumps and valves can open and close for long before they settle, so there are many tries.
_FINE = (
    Try(0.001, 0.05, trials=25),
    Try(0.001, 0, flow_change_m3s=1e-5, trials=50),
    Try(1e-6, 0, damping=1e-6),
    Try(0.001, 0, damping=0.1),
)
_THOROUGH = (*_FINE, *(Try(0.001, 0), Try(0.01, 0.05, damping=0.1), Try(1e-4, 0, damping=1e-4)) * 3)
_ROUGH = (Try(0.05, 0.05, trials=25), *_FINE[1:])
_PROBE_DEPTH = 0.1  # the share of its depth by which a tank is moved, to see how its flow answers
_MOST_ROUNDS = 60  # of solving one step and adjusting its tanks and high points
_MOST_REFITS = 3  # of a step that turns out longer or shorter than it was solved for
_MOST_RESTARTS = 3  # of stalled pumps in one step
_MOST_EXTRA_STEPS = 500  # in any one hour; more is a control that switches without end
_BALANCE_TOLERANCE = 0.01  # of the water that moved
_LEAST_ERROR_M3 = 0.1
_SEARCHES_KEPT = 32


class Step(NamedTuple):
    """`heads`, of every node, hold from `time` for `length`. They are None where EPANET found no balance.

    A tank's head is that at `time`. A junction that no water reaches has the head of its ground.
    """

    time: int
    length: int
    heads: Any


class Moment(NamedTuple):
    """All that a run carries from one step to the next: the tanks, and the links that controls move."""

    tanks: list[TankState]
    states: list[LinkState]


class Simulation:
    """An open model, which does one run at a time. `beat` is called at every try of a step, to show that it is alive.

    `node_index` and `link_index` give EPANET's numbers. `tanks` are the nodes that `storages` belong to.
    """

    def __init__(self, setup: dict[str, Any], beat: Callable[[], None]) -> None:
        self.project = project = Project(setup["text"], setup["full_m"], setup["period"])
        self.paths = paths = Paths(**setup["graph"])
        self._beat, self._starts, self._step = beat, setup["starts"], setup["step"]
        self.node_index = [project.node_index(name) for name in setup["nodes"]]
        self.link_index = [project.link_index(name) for name in setup["links"]]
        self.node_rows, self.link_rows = np.array(self.node_index) - 1, np.array(self.link_index) - 1
        self.ground = project.elevation[self.node_rows]
        self.is_junction = np.isin(setup["graph"]["role"], ("junction", "inflow"))
        self._unfed = {vertex for vertex, fed in enumerate(paths.fed) if not fed}

        tanks = [tank for tank in setup["tanks"] if project.is_tank(self.node_index[tank["node"]])]
        self.tanks = np.array([tank["node"] for tank in tanks], dtype=np.int64)
        has_inflows = "inflow" in setup["graph"]["role"]
        self.storages = [Storage(project, self.node_index[tank["node"]], tank, has_inflows) for tank in tanks]
        self.high_points = HighPoints(paths, setup["graph"], self.ground, project.unit_m)

        self.timeless = not project.has_patterns() and not project.controls.by_clock  # the clock changes nothing
        self._without_path = lru_cache(_SEARCHES_KEPT)(paths.directed.lost)
        self._controlled = set(project.controlled)
        switchable = {*project.controlled, *project.pumps()}
        self._switchable = {index: link for link, index in enumerate(self.link_index) if index in switchable}
        self.first = Moment([self._first_state(at) for at in range(len(tanks))], [])

    def steps(
        self,
        lost: set[int],
        start: int,
        length: int,
        moment: Moment,
        *,
        stop: int = 0,
        rough: bool = False,
        factor: float = 1.0,
        solved: Callable[[int, bool], None] | None = None,
    ) -> Generator[Step, None, None]:
        """Run from a moment, at any time and for any length, with these vertices shut. Close a run that you leave.

        A step also ends at the time `stop`. A `rough` run is quicker, and ignores high points. Demands are multiplied
        by `factor`. Before the clock moves on, `solved` is told the time and whether the step balanced. Flows hold
        until the next step is taken.
        """
        project, time, end = self.project, start, start + length
        # All that has no path is closed and draws nothing: left open, it makes EPANET's equations ill-conditioned.
        self._shut, tries = lost | self._unfed, _ROUGH if rough else _THOROUGH
        self._lost = frozenset(self._shut)
        self._begin(start, moment)
        with project.shut(*self._indices(self._shut), factor):
            try:
                hour, steps_left = -1, 0
                while time < end:
                    if time // _HOUR > hour:
                        hour, steps_left = time // _HOUR, _HOUR // self._step + _MOST_EXTRA_STEPS
                    steps_left -= 1
                    project.controls.repeat_timers(time)
                    last = min(end, stop if stop > time else end)
                    most = min(self.next_stop(time), last) - time
                    heads = self._settle(most, tries, rough)
                    if steps_left < 0 or (heads is not None and not np.isfinite(heads.sum())):
                        yield Step(time, end - time, None)
                        return
                    tries = _FINE if heads is None else tries
                    if solved:
                        solved(time, heads is not None)
                    if self.timeless and all(storage.is_still for storage in self.storages):
                        span = min([last, *(each for each in self._starts if each > time and solved)]) - time
                        project.set_clock(time + span)
                    else:
                        span = max(project.advance(most), 1)
                    self._account(span, heads is not None and not rough)
                    yield Step(time, span, heads)
                    time += span
            finally:
                project.set_drawing(self._indices(self._drained)[1], True)

    def moment(self) -> Moment:
        """The state after the last step, from which a run can go on. Links that were shut are closed in it."""
        return Moment([storage.state() for storage in self.storages], self.project.link_states(self.project.controlled))

    @property
    def water_balanced(self) -> bool:
        """Whether the run so far has neither made nor lost water, in the pipes or in any one tank."""
        accounts = [(each.error, each.passed + each.capacity) for each in self.storages] + [(self._error, self._moved)]
        return all(error <= _BALANCE_TOLERANCE * moved + _LEAST_ERROR_M3 for error, moved in accounts)

    def tank_heads(self) -> np.ndarray:
        return np.array([storage.head for storage in self.storages])

    def switched_off(self) -> set[int]:
        """The links that their status or a control keeps closed now."""
        closed = {self._switchable[index] for index in self.project.switched_off(list(self._switchable))}
        return closed - self._drained

    def next_stop(self, time: int) -> int:
        """The end of the regular step: the same moments in every run, so that runs can be compared."""
        period, offset = self.project.pattern_s, self.project.pattern_start_s
        stops = [time - time % self._step + self._step, time - (time + offset) % period + period]
        return min(stops + [start for start in self._starts if start > time])

    def _first_state(self, tank: int) -> TankState:
        """A tank is stiff if, within a step, its flow would more than undo a change of its level."""
        storage, flows = self.storages[tank], []
        for share in (0.5, 0.5 + _PROBE_DEPTH):
            states = [TankState(each.capacity * (share if each is storage else 0.5)) for each in self.storages]
            self._shut = self._unfed
            self._begin(0, Moment(states, []))
            with self.project.shut(*self._indices(self._shut)):
                self.project.solve(_FINE, self._beat)
            flows.append(self.project.net_inflow(self.node_index[self.tanks[tank]]))
        undone = (flows[0] - flows[1]) * self._step / (_PROBE_DEPTH * storage.capacity)
        return TankState(storage.first_volume, reversals=STIFF_REVERSALS if undone > 2 else 0)

    def _begin(self, start: int, moment: Moment) -> None:
        self.project.restart(start, moment.states)
        for storage, state in zip(self.storages, moment.tanks):
            storage.restore(state)
        self.high_points.blocked = set()
        self._error = self._moved = 0.0
        self._stoppages: set[int] = set()  # empty tanks that get nothing, and high points that pass nothing
        self._drained: set[int] = set()  # what has no water because of those
        self._closed = set(self._shut)
        self._reopening: dict[int, LinkState] = {}
        self._waterless: dict[frozenset[int], np.ndarray] = {}

    def _settle(self, most_s: int, tries: tuple[Try, ...], rough: bool) -> np.ndarray | None:
        """Solve the present step, until the tanks and high points need no more change. Gives the heads."""
        project, storages, high_points = self.project, self.storages, self.high_points
        self._look_ahead(most_s)
        restarts, refits = 0, 0
        retried = high_points.reopen()
        self._drain()
        for _ in range(_MOST_ROUNDS):
            balanced = project.solve(tries, self._beat)
            if restarts < _MOST_RESTARTS and project.restart_stalled_pumps():
                restarts += 1
                continue
            adjusted = [storage.throttle(self._closed) for storage in storages]
            if not balanced and not any(adjusted):
                return None
            tries = tries if balanced else _FINE
            if self._drain() or any(adjusted):
                continue
            if storages and refits < _MOST_REFITS:
                span = project.next_event(most_s)
                if not all(storage.fits(span) for storage in storages):
                    refits += 1
                    self._look_ahead(most_s)
                    continue
            heads = self._heads()
            if rough:
                return heads
            high_points.observe(heads, self._closed)
            if (not retried and high_points.reopen()) or high_points.block(
                heads, self._closed, self._part_full, self.flows
            ):
                retried = True
            else:
                return heads
            self._drain()
        return None

    def flows(self) -> np.ndarray:
        """Of the model's links, in m³/s."""
        return self.project.flows()[self.link_rows]

    def _look_ahead(self, most_s: int) -> None:
        if self.storages:
            span = self.project.next_event(most_s)
            for storage in self.storages:
                storage.look_ahead(span)

    def _part_full(self) -> list[tuple[int, float]]:
        """The outlets of empty tanks that pass on what they get, each with the head that its throttle takes."""
        empty = [storage for storage in self.storages if storage.limit == EMPTY]
        return [(port.link, port.head_lost) for storage in empty for port in storage.ports if port.most]

    def _drain(self) -> bool:
        """Close what empty tanks and high points leave without water, and open what has water again."""
        links, project = self.paths.links, self.project
        empty = [node for node, storage in zip(self.tanks.tolist(), self.storages) if storage.gives_nothing]
        stoppages = {links + node for node in (*empty, *self.high_points.blocked)}
        if stoppages == self._stoppages:
            return False
        drained = set(self._without_path(self._lost | stoppages)) if stoppages else set()
        drained.update(link for node in self.high_points.blocked for link in self.high_points.links_at[node])
        drained -= self._shut
        (opened, wet), (closed, dry) = self._indices(self._drained - drained), self._indices(drained - self._drained)
        project.set_states([self._reopening.pop(link) for link in opened if link in self._reopening])
        states = project.close_links([link for link in closed if link not in self._controlled])
        self._reopening.update((state[0], state) for state in states)
        project.set_drawing(wet, True)
        project.set_drawing(dry, False)
        self._stoppages, self._drained, self._closed = stoppages, drained, self._shut | drained
        self._waterless = {}
        return bool(opened or closed)

    def _heads(self) -> np.ndarray:
        heads = self.project.heads()[self.node_rows]
        if self._stoppages:  # such a part keeps a head through EPANET's closed links
            if (off := frozenset(self.switched_off())) not in self._waterless:
                lost = self._without_path(self._lost | self._stoppages | off)
                nodes = np.array([vertex - self.paths.links for vertex in lost if vertex >= self.paths.links], np.int64)
                self._waterless[off] = nodes[self.is_junction[nodes]]
            nodes = self._waterless[off]
            heads[nodes] = self.ground[nodes]
        return heads

    def _account(self, span: int, with_pipes: bool) -> None:
        if with_pipes:
            outflows = self.project.outflows()
            self._error += abs(outflows.sum()) * span
            self._moved += np.abs(outflows).sum() / 2 * span
        for storage in self.storages:
            storage.advance(span)

    def _indices(self, vertices: set[int]) -> tuple[list[int], list[int]]:
        """EPANET's numbers for the links among these, and for the nodes."""
        links, ordered = self.paths.links, sorted(vertices)
        return (
            [self.link_index[vertex] for vertex in ordered if vertex < links],
            [self.node_index[vertex - links] for vertex in ordered if vertex >= links],
        )
