"""Pressure in a plan: what measures change in the hydraulic model, and the measures that only pressure asks for.

A trial runs again the repairs that cost most by pressure today, and those whose cut-off the measures shrink, since a
new alternative route may lack capacity. The plan that is chosen is then tried against every repair.
"""

from __future__ import annotations

import math
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import pick, sum_by
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.inputs.coded_fields import not_mains
from qgis_waterrel.planning.appraisal import Appraisal
from qgis_waterrel.planning.options import ReinforceOptions
from qgis_waterrel.planning.reinforce import prices
from qgis_waterrel.planning.reinforce.measures import Measure, Rebuilt, Site, breaks_avoided, loop_diameter
from qgis_waterrel.pressure import measures as changes
from qgis_waterrel.pressure.layout import Layout
from qgis_waterrel.pressure.model_file import ModelFile
from qgis_waterrel.pressure.outages import DryTable
from qgis_waterrel.pressure.reasons import EMPTY_TANK, THIN
from qgis_waterrel.pressure.study import OpenedStudy, PressureStudy, StoredStudy
from qgis_waterrel.reliability.causes import AddedOutage

_WATCHED = 16  # the most repairs that every trial runs again,
_WATCHED_SHARE = 0.98  # and the share of the added loss that is enough
_USUAL_SIZES_MM = (100.0, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1200, 1600, 2000)
_DIAMETER_POWER = 4.87  # of Hazen and Williams' head loss
_BOTTLENECKS = (0.6, 0.95)  # the shares of a route's resistance that a widening takes on
_STORAGE_STEPS = (0.5, 1.1, 2.0)  # of the volume that would just last the worst repair
_EXPECTED_LOOP_SAVING = 0.5  # of a repair's added loss, for a pipe from the side with water to the side without


@dataclass(frozen=True)
class Tried:
    """A changed network by today's segments and places: who has no water in which repair, and any faults."""

    table: DryTable
    faults: list[str]


class PressureTrials:
    """Remembers each repair that it has run, for each set of changes to the model."""

    def __init__(
        self, hydraulics: OpenedStudy, study: PressureStudy | StoredStudy, options: ReinforceOptions, progress: Progress
    ) -> None:
        self._hydraulics, self._study, self._options = hydraulics, study, options
        self._progress = replace(progress, show=lambda fraction: None).muted()
        self.solved = solved = hydraulics.solved
        self.diameter_mm = floats(solved.links, net.DIAMETER)
        self._deadline = time.monotonic() + options.engine.seconds
        self.today = study.table.cause(solved)
        self._loss = solved.graph.down * self.today.added.lost * MINUTES_PER_YEAR
        worst = np.argsort(-self._loss, kind="stable")[:_WATCHED]
        ahead = np.cumsum(self._loss[worst]) - self._loss[worst]
        self._worst = worst[(self._loss[worst] > 0) & (ahead < _WATCHED_SHARE * self._loss.sum())].tolist()
        self._watched = set(self._worst)
        self._rows: dict[tuple[frozenset[changes.Measure], int], DryTable] = {}
        self._faults: dict[frozenset[changes.Measure], list[str]] = {frozenset(): []}

    @property
    def out_of_time(self) -> bool:
        return time.monotonic() >= self._deadline

    def with_pressure(self, chosen: Sequence[Measure], rebuilt: Rebuilt, state: Appraisal) -> Appraisal | None:
        """The state with what pressure adds to it; None if the measures spoil the normal pressures."""
        tried = self._try_plan(chosen, rebuilt, state)
        return None if tried.faults else replace(state, added=self._lost(tried.table, self._origin(rebuilt, state)))

    def with_opening(self, place: int, opened: Appraisal) -> tuple[Appraisal, list[str]]:
        """The same for today's network with one closed valve open, and what that spoils."""
        origin = np.arange(opened.graph.size)
        tried = self._try([changes.Opening(place)], self._watched | self._spared(origin, opened))
        return replace(opened, added=self._lost(tried.table, origin)), tried.faults

    def check_every_repair(self, chosen: Sequence[Measure], progress: Progress) -> None:
        """From now on, also run each repair that dries anyone today or with this plan built."""
        everything = set(np.flatnonzero(self.solved.tree.fed).tolist())
        table = self._try(self._changes(chosen), everything, progress.muted()).table
        self._watched |= {*table.segment.tolist(), *self._study.table.segment.tolist()}

    def added_outage(self, chosen: Sequence[Measure], rebuilt: Rebuilt, state: Appraisal) -> AddedOutage:
        """What pressure adds to the rebuilt network, by its own places and segments. New nodes get nothing."""
        table, origin = self._try_plan(chosen, rebuilt, state).table, self._origin(rebuilt, state)
        today, held = self.solved.network, origin >= 0
        down, rate = (
            sum_by(origin[held], values[held], self.solved.graph.size)[table.segment]
            for values in (state.graph.down, state.graph.down_rate)
        )
        unavailability, frequency = (
            rebuilt.carried(sum_by(table.place, values, len(today.kind)), today)
            for values in (down * table.share, rate * table.hits)
        )
        return AddedOutage(unavailability, frequency, self._lost(table, origin))

    def models(self, chosen: Sequence[Measure]) -> tuple[ModelFile, ModelFile]:
        """The model as it is, and with these measures built."""
        opened = self._hydraulics
        return opened.model, Layout(self.solved, opened.model, opened.layout.matching, self._changes(chosen)).model

    def loop_gains(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """The loss that a pipe between each two of today's segments may save: one end goes dry, and the other not."""
        graph, table, gain = self.solved.graph, self._study.table, np.zeros(len(x))
        for segment in self._worst:
            dry = np.zeros(graph.size + 1, dtype=bool)
            dry[graph.segment[table.place[table.segment == segment]]] = True
            gain += _EXPECTED_LOOP_SAVING * self._loss[segment] * ((dry[x] != dry[y]) & (x != segment) & (y != segment))
        return gain

    def own_measures(self) -> dict[Measure, float]:
        """Wider pipes and more storage, each with the loss that it may save."""
        offers: dict[Measure, float] = {}
        mains = (self.solved.network.link_kind == kinds.PIPE) & ~not_mains(self.solved.links)  # however thin
        table, weight = self._study.table, self.solved.network.weight
        loss = self.solved.graph.down[table.segment] * weight[table.place] * table.share * MINUTES_PER_YEAR
        for segment in self._worst if self._options.widening else ():
            rows = np.flatnonzero((table.segment == segment) & (table.reason == THIN) & (loss > 0))
            for measure in self._widenings(segment, table.place[rows], loss[rows], mains) if len(rows) else ():
                offers[measure] = offers.get(measure, 0.0) + float(loss[rows].sum())
        for tank in self._study.tanks if self._options.storage else ():
            emptied = table.reason == EMPTY_TANK
            served = np.isin(table.place, table.place[emptied & (table.segment == tank.segment)])
            for step in _STORAGE_STEPS if tank.runs_dry and tank.hours > 0 else ():
                volume = float(f"{step * tank.volume_m3 * (tank.repair_hours / tank.hours - 1):.2g}")
                cost = self._options.job_cost + self._options.storage_cost_m3 * volume
                measure = Measure(plan.STORAGE, cost, tank=tank.node, volume_m3=volume)
                offers[measure] = min(step, 1) * float(loss[emptied & served].sum())
        return offers

    def _widenings(self, segment: int, dry: np.ndarray, loss: np.ndarray, mains: np.ndarray) -> list[Measure]:
        """Widen the worst pipes of the easiest alternative route, to the size of the main that it stands in for."""
        network, graph = self.solved.network, self.solved.graph
        resistance = np.nan_to_num(network.length_m / np.maximum(self.diameter_mm, 1) ** _DIAMETER_POWER)
        node = np.append(network.start, np.arange(network.nodes))[dry]
        path = self._alternative_route(segment, node, loss, resistance)
        path = path[np.argsort(-resistance[path], kind="stable")]
        path = path[(resistance[path] > 0) & mains[path]]
        if not len(path):
            return []
        replaced = np.nanmax(self.diameter_mm[graph.segment[: network.links] == segment], initial=0)
        in_model, found = self._hydraulics.model_links, []
        for share in _BOTTLENECKS:
            worst = path[: np.searchsorted(np.cumsum(resistance[path]), share * resistance[path].sum()) + 1]
            wider = [size for size in _USUAL_SIZES_MM if size > 1.1 * self.diameter_mm[worst].min()][:1]
            for size in sorted({*wider, max([float(replaced), *wider])}):
                narrow = worst[(self.diameter_mm[worst] < size / 1.1) & (in_model[worst] >= 0)]
                links = np.flatnonzero(np.isin(in_model, in_model[narrow]))
                if len(links):
                    found.append(self._widening(links, size))
        return list(dict.fromkeys(found))

    def _widening(self, links: np.ndarray, size: float) -> Measure:
        network, options = self.solved.network, self._options
        cost = options.job_cost + float(prices.renewal_cost_m(np.array(size), options) * network.length_m[links].sum())
        repairs = float(prices.repairs_saved(breaks_avoided(network, options)[links].sum(), options))
        return Measure(plan.WIDENING, cost, renewed=tuple(links.tolist()), diameter_mm=size, repairs_saved=repairs)

    def _alternative_route(self, segment: int, dry: np.ndarray, loss: np.ndarray, resistance: np.ndarray) -> np.ndarray:
        """The links of least resistance from a source to the dry node that loses most, with the segment shut."""
        network, shut = self.solved.network, self.solved.graph.segment == segment
        links, a, b, node = network.open_ends()
        usable = ~shut[links] & (a != b)
        easiest_last = np.flatnonzero(usable)[np.argsort(-resistance[links[usable]], kind="stable")]
        between = {(min(a[i], b[i]), max(a[i], b[i])): links[i] for i in easiest_last.tolist()}
        sources = np.flatnonzero((network.node_kind == kinds.SOURCE) & ~shut[network.links :])
        if not (between and len(sources)):
            return np.empty(0, dtype=np.int64)
        ends = np.array(list(between), dtype=np.int32).T
        matrix = sparse.csr_matrix((resistance[list(between.values())] + 1e-30, tuple(ends)), shape=(len(node),) * 2)
        distance, before, _ = csgraph.dijkstra(matrix, False, sources, return_predecessors=True, min_only=True)
        at, path = int(dry[np.argmax(loss * np.where(np.isinf(distance[dry]), 0, distance[dry]))]), []
        while before[at] >= 0:
            path.append(between[min(at, before[at]), max(at, before[at])])
            at = before[at]
        return np.array(path, dtype=np.int64)

    def _try_plan(self, chosen: Sequence[Measure], rebuilt: Rebuilt, state: Appraisal) -> Tried:
        segment = self.solved.graph.segment
        parted = {int(segment[site.link]) for measure in chosen for site in measure.valves}
        return self._try(
            self._changes(chosen), self._watched | parted | self._spared(self._origin(rebuilt, state), state)
        )

    def _try(self, made: list[changes.Measure], segments: set[int], progress: Progress | None = None) -> Tried:
        """The repairs that are not asked for are taken to be as they are today."""
        of_link, today = self.solved.graph.segment, self._study.table
        shared: frozenset[changes.Measure] = frozenset(each for each in made if not isinstance(each, changes.NewValve))
        keys = {segment: shared for segment in segments if shared}
        for valve in (each for each in made if isinstance(each, changes.NewValve)):  # it changes only its own repair
            segment = int(of_link[valve.link])
            keys[segment] = keys.get(segment, shared) | {valve}
        missing = sorted(segment for segment, key in keys.items() if (key, segment) not in self._rows)
        if shared not in self._faults or (missing and not self._faults[shared]):
            redone = self._hydraulics.redo(missing, made, progress or self._progress)
            self._faults[shared] = redone.faults
            for segment in missing:
                rows = _rows(redone.table, slice(*np.searchsorted(redone.table.segment, [segment, segment + 1])))
                # What EPANET can't solve must not look like a gain.
                self._rows[keys[segment], segment] = self._as_today(segment) if redone.doubt[segment] else rows
        if self._faults[shared]:
            return Tried(today, self._faults[shared])
        parts = [_rows(today, ~np.isin(today.segment, list(keys))), *(self._rows[key, s] for s, key in keys.items())]
        return Tried(_joined(parts), [])

    def _as_today(self, segment: int) -> DryTable:
        """Those whom the repair dries today, and those beyond it whom it cuts off, as dry."""
        solved, table = self.solved, self._study.table
        alone = np.arange(solved.graph.size) == segment
        beyond = np.flatnonzero(
            np.append((solved.tree.in_series(alone * 1.0) > 0) & ~alone, False)[solved.graph.segment]
        )
        always = np.ones(len(beyond))
        whole = DryTable(np.full(len(beyond), segment), beyond, always, always, np.full(len(beyond), THIN))
        return _joined([_rows(table, table.segment == segment), whole])

    def _changes(self, chosen: Sequence[Measure]) -> list[changes.Measure]:
        """Measures as the model takes them. A renewal changes nothing in it, and a site goes to its nearer node."""
        made: list[changes.Measure] = []
        for measure in chosen:
            made += [changes.NewValve(site.link, self._node(site)) for site in measure.valves]
            if measure.pipe:
                start, end = map(self._node, measure.pipe.ends)
                size = float(loop_diameter(measure.pipe.links, self.diameter_mm, self._options))
                made.append(changes.NewPipe(start, end, measure.pipe.length_m, size))
            if measure.kind == plan.WIDENING:
                made += [changes.WiderPipe(link, measure.diameter_mm) for link in measure.renewed]
            if measure.kind == plan.STORAGE:
                made.append(changes.MoreStorage(measure.tank, measure.volume_m3))
        return made

    def _node(self, site: Site) -> int:
        """Never a valve, which belongs to neither side, if the link has another end."""
        network = self.solved.network
        near, far = (network.start, network.end) if site.fraction < 0.5 else (network.end, network.start)
        is_valve = [network.node_kind[ends[site.link]] in kinds.VALVES for ends in (near, far)]
        return int((far if is_valve[0] and not is_valve[1] else near)[site.link])

    def _origin(self, rebuilt: Rebuilt, state: Appraisal) -> np.ndarray:
        """Today's segment of each rebuilt one; −1 for a new pipe's own, and for a node's."""
        old = rebuilt.origin < self.solved.network.links
        origin = np.full(state.graph.size + 1, -1)
        origin[state.graph.segment[: rebuilt.network.links][old]] = self.solved.graph.segment[rebuilt.origin[old]]
        return origin[:-1]

    def _spared(self, origin: np.ndarray, state: Appraisal) -> set[int]:
        """Today's segments whose repair now cuts fewer off."""
        return set(origin[state.lost < (1 - 1e-9) * pick(self.solved.cut_off, origin, -math.inf)].tolist())

    def _lost(self, table: DryTable, origin: np.ndarray) -> np.ndarray:
        weight = self.solved.network.weight[table.place]
        return pick(sum_by(table.segment, weight * table.share, self.solved.graph.size), origin, 0.0)


def _rows(table: DryTable, which: np.ndarray | slice) -> DryTable:
    return DryTable(*(values[which] for values in vars(table).values()))


def _joined(tables: list[DryTable]) -> DryTable:
    return DryTable(*map(np.concatenate, zip(*(vars(table).values() for table in tables))))
