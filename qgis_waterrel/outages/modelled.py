"""Planned work, switching and events in a hydraulic model, where pressure and the tanks' real levels count."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.fields.causes import PRESSURE
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.problems import INFO, WARNING
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.values import listed, shortened
from qgis_waterrel.outages.event_study import EventStudy
from qgis_waterrel.outages.events import Spells
from qgis_waterrel.outages.switching import Switching, find_ties, long_repairs, ties_to_open
from qgis_waterrel.pressure.options import LONGEST_HOURS
from qgis_waterrel.pressure.stops import Stop, StopTrial, try_stops
from qgis_waterrel.pressure.study import OpenedStudy
from qgis_waterrel.reliability.causes import Costs
from qgis_waterrel.reliability.solved import SolvedNetwork

_MOST_ROUNDS = 3  # of trying other valves, where the first choice does not work

# From a stop's position and the valves that are ruled out: the valves to open, and whether each place regains a path
Chooser = Callable[[int, np.ndarray], tuple[Sequence[int], np.ndarray]]


@dataclass(frozen=True)
class Switched:
    """What the model says of the switching in one stop. If no choice of valves works, `opens` is empty.

    `restored` marks the places that regain a path, and `short` has the spells that they are without water all the same.
    Valves that were tried in vain are `unsafe` (over 100 m, or unsolved) or `useless` (too little pressure).
    """

    opens: Sequence[int] = ()
    restored: np.ndarray = field(default_factory=lambda: np.zeros(0, bool))
    short: Spells = field(
        default_factory=lambda: Spells(*(np.empty(0, each) for each in (np.int64, float, float, float, bool)))
    )
    unsafe: Sequence[int] = ()
    useless: Sequence[int] = ()


def try_switching(opened: OpenedStudy, stops: Sequence[Stop], choose: Chooser, progress: Progress) -> list[Switched]:
    """Run each stop with the chosen valves open, and then with others where those don't work."""
    found, waiting = [Switched()] * len(stops), list(range(len(stops)))
    for part in progress.split(*range(_MOST_ROUNDS, 0, -1)):
        plans = []
        for at in waiting:
            part.check()
            opens, restored = choose(at, np.array([*found[at].unsafe, *found[at].useless], np.int64))
            plans += [(at, replace(stops[at], opens=list(opens)), restored)] * bool(len(opens))
        for (at, stop, restored), trial in zip(plans, try_stops(opened, [stop for _, stop, _ in plans], part)):
            short = _spells(trial)[restored[trial.place]]
            if not trial.solved or len(trial.too_high):
                found[at] = replace(found[at], unsafe=[*found[at].unsafe, *stop.opens])
            elif _brings_water(opened.solved.network.weight * restored, short.between(0.0, stop.hours), stop.hours):
                found[at] = replace(found[at], opens=stop.opens, restored=restored, short=short)
            else:
                found[at] = replace(found[at], useless=[*found[at].useless, *stop.opens])
        waiting = [at for at, _, _ in plans if not found[at].opens]
    return found


def planned_in_model(
    opened: OpenedStudy, solved: SolvedNetwork, per_year: np.ndarray, hours: float, notes: Notes, progress: Progress
) -> Costs:
    """What planned shut-offs cost those who stay connected. A segment whose longer repair is harmless is skipped."""
    wanted = per_year > 0
    if (pressure := solved.cause(PRESSURE.name)) and pressure.costs is not None:
        repairs, repair_h = long_repairs(solved, 0.0)
        harmless = (repairs > 0) & (repair_h >= hours * (1 - 1e-9))
        harmless[pressure.costs.event] = False
        wanted &= ~harmless
    redone = opened.redo(np.flatnonzero(wanted).tolist(), progress=progress, hours=hours)
    if (unsure := 60 * hours * per_year @ redone.doubt / (solved.graph.weight[solved.tree.fed].sum() or 1)) > 0:
        text = tr("EPANET could not solve some planned shut-offs. They could add up to {minutes} minutes a year.")
        notes.add("unsolved_event", WARNING, text.format(minutes=number(unsure)))
    table = redone.table
    times = per_year[table.segment]
    return Costs(table.segment, table.place, 60 * hours * times * table.share, times * table.hits)


def switching_in_model(
    opened: OpenedStudy, switching: Switching, hours: np.ndarray, notes: Notes, progress: Progress
) -> Switching:
    """Try the switching of each segment that is shut for so many `hours`, and keep what the model confirms."""
    solved, graph = opened.solved, opened.solved.graph
    segments = np.unique(switching.shut[hours[switching.shut] > switching.hours]).tolist()
    stops = [Stop(np.flatnonzero(graph.segment == each).tolist(), min(hours[each], LONGEST_HOURS)) for each in segments]

    def choose(at: int, ruled_out: np.ndarray) -> tuple[Sequence[int], np.ndarray]:
        shut = np.arange(graph.size) == segments[at]
        opens, through = ties_to_open(solved, switching.ties.without(ruled_out), shut, solved.tree.fed)
        return opens.tolist(), pick((through >= 0) & solved.tree.fed, solved.place_segment, False)

    kept, short = np.zeros(len(switching.shut), bool), {}
    for segment, found in zip(segments, try_switching(opened, stops, choose, progress)):
        if found.opens:
            kept |= (switching.shut == segment) & np.isin(switching.restored, solved.place_segment[found.restored])
            short[segment] = found.short
    if refused := len(segments) - len(short):
        text = tr(
            "Shut-offs for which no closed valve is opened, because the model gives too little pressure, or over "
            "100 m: {count} of {tried}."
        )
        notes.add("switching_refused", INFO, text.format(count=refused, tried=len(segments)))
    return replace(switching, shut=switching.shut[kept], restored=switching.restored[kept], short=short)


def events_in_model(opened: OpenedStudy, study: EventStudy, notes: Notes, progress: Progress) -> EventStudy:
    """The same events with the model's spells. Rows that stop the same things share one run, as long as the longest."""
    stopping, switching = progress.split(1, study.switch_h is not None)
    keys = [tuple(places.tolist()) for places in study.places]
    hours: dict[tuple[int, ...], float] = {}
    for key, event in zip(keys, study.events):
        hours[key] = max(hours.get(key, 0.0), event.tail_h)
    stops = [Stop(key, length) for key, length in hours.items()]
    trials = dict(zip(hours, try_stops(opened, stops, stopping)))
    spells = {key: _spells(trial) for key, trial in trials.items()}
    if study.switch_h is not None:
        harmful = [stop for stop in stops if stop.hours > study.switch_h and len(trials[tuple(stop.places)].place)]
        spells.update(_switched_events(opened, study, harmful, spells, switching))
    if unsolved := [f"'{shortened(event.name)}'" for key, event in zip(keys, study.events) if not trials[key].solved]:
        text = tr("Events that EPANET could not solve to their end, so that they may cost more than is shown: {names}.")
        notes.add("unsolved_event", WARNING, text.format(names=listed(unsolved)))
    group = np.where(study.group >= 0, np.arange(len(study.group)), -1)
    return replace(study, spells=[spells[key] for key in keys], group=group, in_model=True)


def _brings_water(weight: np.ndarray, short: Spells, hours: float) -> bool:
    """Whether the places with these weights have water for more than a moment. With no weight, nothing is lost."""
    without = weight[short.group] @ (short.share * (short.until_h - short.since_h))
    return bool(without <= 0.999 * hours * weight.sum())


def _switched_events(
    opened: OpenedStudy,
    study: EventStudy,
    stops: Sequence[Stop],
    spells: dict[tuple[int, ...], Spells],
    progress: Progress,
) -> dict[tuple[int, ...], Spells]:
    """The places that regain a source have the spells of the run with the valves open, from the switching time on."""
    ties, after_h = find_ties(study.solved).place, study.switch_h or 0.0

    def choose(at: int, ruled_out: np.ndarray) -> tuple[Sequence[int], np.ndarray]:
        return study.storage.ties_to_open(stops[at].places, ties[~np.isin(ties, ruled_out)])

    switched = {}
    for stop, found in zip(stops, try_switching(opened, stops, choose, progress)):
        if found.opens:
            closed = spells[key := tuple(stop.places)]
            early = closed[found.restored[closed.group]].between(0.0, after_h)
            late = found.short.between(after_h, np.inf)
            late = replace(late, first=late.first & ~np.isin(late.group, early.group))
            switched[key] = closed[~found.restored[closed.group]] + early + late
    return switched


def _spells(trial: StopTrial) -> Spells:
    return Spells(trial.place, trial.since_h, trial.until_h, trial.share, trial.first)
