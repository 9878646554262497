"""A study of pressure: every repair tried in the model, and single shut-offs and measures tried on request."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

import geopandas as gpd
import numpy as np

from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields.causes import PRESSURE
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.pressure import reasons
from qgis_waterrel.pressure.findings import Findings, at_most_minutes, new_faults
from qgis_waterrel.pressure.layer_fields import study_fields
from qgis_waterrel.pressure.layout import Layout
from qgis_waterrel.pressure.measures import Measure, NewValve
from qgis_waterrel.pressure.model_file import ModelFile, seconds
from qgis_waterrel.pressure.normal import UnbalancedError, run_normally
from qgis_waterrel.pressure.options import DEFAULT_OPTIONS, LONGEST_HOURS, PressureOptions
from qgis_waterrel.pressure.outages import DryTable, gather
from qgis_waterrel.pressure.pool import Pool
from qgis_waterrel.pressure.tanks import Tank, follow_tanks, read_tanks, tank_fields
from qgis_waterrel.pressure.trials import Trials, try_repairs
from qgis_waterrel.reliability.availability import no_source
from qgis_waterrel.reliability.causes import AddedOutage, Cause
from qgis_waterrel.reliability.solved import SolvedNetwork


@dataclass(frozen=True)
class PressureStudy:
    """What pressure adds to a network's figures. It is an estimate, with one repair at a time.

    `table` says who is dry in which repair. The three dictionaries of fields have a value for each link, node and
    segment. `uncounted_saidi` is the most minutes a year that unsolved, untried and unmatched repairs could add, and
    `dry_anyway` the share of the weight for which the model has too little pressure in normal operation.
    """

    cause: Cause = field(repr=False)
    table: DryTable = field(repr=False)
    link_fields: dict[str, Any] = field(repr=False)
    node_fields: dict[str, Any] = field(repr=False)
    segment_fields: dict[str, Any] = field(repr=False)
    tanks: list[Tank] = field(repr=False)
    problems: gpd.GeoDataFrame = field(repr=False)
    uncounted_saidi: float
    dry_anyway: float
    runs: int

    @property
    def added(self) -> AddedOutage:
        return self.cause.added

    def applied_to(self, solved: SolvedNetwork) -> SolvedNetwork:
        """The network that was studied, with the totals, and with this study's fields on its layers."""
        return solved.with_cause(self.cause).with_fields(self.link_fields, self.node_fields)


@dataclass(frozen=True)
class StoredStudy:
    """What result layers keep of a `PressureStudy`."""

    table: DryTable = field(repr=False)
    tanks: list[Tank] = field(repr=False)


@dataclass(frozen=True)
class ShutOffTrial:
    """One shut-off, with a value for each place. Hours "after" count from its start, and are NaN for never.

    Places that are `cut_off` have no other figures. `empty_after_h` is for the nodes that are tanks. Where `solved` is
    false, EPANET found no balance for some of the time, and more places may be dry.
    """

    cut_off: np.ndarray
    dry_after_h: np.ndarray
    dry_hours: np.ndarray
    low_after_h: np.ndarray
    low_hours: np.ndarray
    reason: np.ndarray
    empty_after_h: np.ndarray
    dry_anyway: np.ndarray
    solved: bool


@dataclass(frozen=True)
class Redone:
    """Some repairs in a changed model. `table` lists the places that are connected in the changed network, yet dry.

    `doubt` is, by segment, the weight that unsolved repairs may dry besides. `faults` says in words what is wrong with
    the changed normal run that was right before. If that can't be balanced at all, the table is empty.
    """

    table: DryTable
    doubt: np.ndarray
    faults: list[str]

    @property
    def sound(self) -> bool:
        return not self.faults


class OpenedStudy:
    """A model that is matched to a network and loaded in workers. Get it from `open_study`."""

    def __init__(
        self,
        pool: Pool,
        solved: SolvedNetwork,
        path: str | os.PathLike[str],
        options: PressureOptions,
        progress: Progress,
    ) -> None:
        self.solved, self.options, self.pool = solved, options, pool
        self.model = ModelFile(path, progress.part(0, 0.4))
        self.layout = Layout(solved, self.model)
        progress.update(0.6)
        self._repairs = self.layout.repairs()
        self._hours = max((repair.hours for repair in self._repairs), default=1.0)
        self.setup = self.model.setup(self.layout.graph, options, self._hours)
        self.normal = run_normally(pool, self.model, self.setup, progress)
        progress.update(1)

    @property
    def model_links(self) -> np.ndarray:
        """Each row of LINKS' link in the model, by position; −1 for none. The pieces of one pipe share it."""
        return self.layout.matching.link

    @property
    def model_nodes(self) -> list[str | None]:
        """Each row of NODES' id in the model; for a row that the model lacks, that of the nearest node that it has."""
        matching, links = self.layout.matching, self.solved.network.links
        nodes = np.where(matching.node >= 0, matching.node, pick(matching.node, matching.gauges[links:, 0], -1))
        return pick(np.array(list(self.model.nodes), object), nodes, None).tolist()

    def stored(self) -> StoredStudy | None:
        """As `stored_study`."""
        return _stored(self.solved, self.model, self.options)

    def study(self, progress: Progress = DEFAULT_PROGRESS) -> PressureStudy:
        """Try every repair."""
        layout, normal, setup, solved = self.layout, self.normal, self.setup, self.solved
        findings = Findings(layout, normal, self.options, progress)
        findings.of_the_model()
        trying, following, gathering = progress.split(90, 5, 5)
        trials = try_repairs(self.pool, setup, layout, normal, self._repairs, self.options, trying)
        tanks = follow_tanks(self.pool, setup, layout, normal, trials, following)
        outages = gather(layout, trials, len(setup["starts"]), gathering)
        findings.of_the_repairs(outages, tanks)
        on_links, on_nodes, on_segments = study_fields(layout, normal, outages)
        on_nodes.update(tank_fields(tanks, solved.network.nodes))
        progress.update(1)
        return PressureStudy(
            outages.table.cause(solved, self.model.settings(self.options)),
            outages.table,
            on_links,
            on_nodes,
            on_segments,
            tanks,
            findings.problems(),
            float(at_most_minutes(layout, outages).sum()),
            findings.dry_anyway_share,
            trials.runs,
        )

    def shut_off(
        self, segments: Sequence[int], hours: float, start_hour: float = 0.0, progress: Progress = DEFAULT_PROGRESS
    ) -> ShutOffTrial:
        """Shut these segments (numbered from 0) together."""
        if not (0 < hours <= LONGEST_HOURS and 0 <= start_hour <= LONGEST_HOURS):
            text = tr("A shut-off must last more than 0 hours, and neither last nor start later than {most} hours.")
            raise InputError(text.format(most=number(LONGEST_HOURS)))
        layout, setup, normal, network = self.layout, self.setup, self.normal, self.solved.network
        start, length = seconds(start_hour), max(seconds(hours), 1)
        if start not in setup["starts"] or start + length > setup["end"]:
            setup = {**setup, "starts": sorted({*setup["starts"], start}), "end": max(setup["end"], start + length)}
            normal = run_normally(self.pool, self.model, setup, progress)
        places = np.flatnonzero(np.isin(self.solved.graph.segment, segments)).tolist()
        request = {"do": "shut_off", "shut": layout.shut(places), "start": start, "length": length}
        reply = dict(self.pool.run(setup, deque([(0, request)]), progress))[0]
        outcome = reply if reply and "nodes" in reply else None

        size = len(network.kind)
        dry_after, low_after, empty_after = np.full((3, size), np.nan)
        (dry, low), reason, cut_off = np.zeros((2, size)), np.full(size, -1), np.zeros(size, bool)
        cut_off[list(layout.cut_off(places))] = True
        if effect := layout.effect(places, outcome, 1):
            at = effect.places
            dry_after[at], low_after[at] = effect.first_dry_h, effect.first_low_h
            dry[at], low[at] = effect.dry * hours, effect.low * hours
            reason[at] = np.where(effect.dry > 0, effect.reason, -1)
        for tank, _, emptied, _ in outcome["tanks"] if outcome else ():
            if emptied >= 0 and (row := layout.matching.owner[normal.tanks[tank]]) >= 0:
                empty_after[network.links + row] = emptied / 3600
        names = pick(np.array(reasons.NAMES, object), reason, None)
        is_solved = bool(outcome and not outcome["unsolved"]) and not layout.is_beyond_the_model(places)
        anyway = layout.dry_anyway(normal)
        return ShutOffTrial(cut_off, dry_after, dry, low_after, low, names, empty_after, anyway, is_solved)

    def redo(
        self,
        segments: Sequence[int],
        measures: Sequence[Measure] = (),
        progress: Progress = DEFAULT_PROGRESS,
        *,
        hours: float | None = None,
    ) -> Redone:
        """Try the repairs of these segments (numbered from 0, as they are today) with these measures carried out.

        With `hours`, each is shut for that long in place of its repair time, even if it never fails.
        """
        layout = Layout(self.solved, self.model, self.layout.matching, measures) if measures else self.layout
        repairs, setup, normal, faults = layout.repairs(segments, hours), self.setup, self.normal, []
        hours = max([self._hours, *(repair.hours for repair in repairs)])
        try:
            if hours > self._hours or not all(isinstance(each, NewValve) for each in measures):
                setup = layout.model.setup(layout.graph, self.options, hours)
                normal = run_normally(self.pool, layout.model, setup, progress)
                faults = new_faults(layout, self.normal, normal, self.options) if measures else []
            options = replace(self.options, seconds=float("inf"))
            trials = try_repairs(self.pool, setup, layout, normal, repairs, options, progress.part(0.1, 0.95))
        except UnbalancedError:
            faults = [tr("EPANET can't balance the model with this change.")]
            trials = Trials.unsolved(repairs)
        outages = gather(layout, trials, len(setup["starts"]), progress.part(0.95, 1))
        return Redone(outages.table, outages.doubt, faults)


@contextmanager
def open_study(
    solved: SolvedNetwork,
    model: str | os.PathLike[str],
    options: PressureOptions = DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> Iterator[OpenedStudy]:
    """Match an EPANET file to the network and do its normal run. The workers live until the block ends."""
    with Pool(options.workers) as pool:
        if not solved.graph.source.any():
            raise no_source(solved)
        pool.warm(1 + solved.graph.size // 100)
        yield OpenedStudy(pool, solved, model, options, progress)


def study_pressure(
    solved: SolvedNetwork,
    model: str | os.PathLike[str],
    options: PressureOptions = DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> PressureStudy:
    """Try every repair of a network in its EPANET file."""
    with open_study(solved, model, options, progress.part(0, 0.05)) as opened:
        return opened.study(progress.part(0.05, 1))


def stored_study(
    solved: SolvedNetwork,
    model: str | os.PathLike[str],
    options: PressureOptions = DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> StoredStudy | None:
    """The study that the network's results hold, if it was of this model with these options. It runs no EPANET."""
    return _stored(solved, ModelFile(model, progress), options)


def _stored(solved: SolvedNetwork, model: ModelFile, options: PressureOptions) -> StoredStudy | None:
    cause = solved.cause(PRESSURE.name)
    if not cause or cause.costs is None or cause.settings != model.settings(options):
        return None
    return StoredStudy(DryTable.of_costs(cause.costs, solved), read_tanks(solved.nodes))
