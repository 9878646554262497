"""Sources, pumps or links that stop for a long time: when each place is then without water, and the tanks' levels."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from qgis_waterrel.core import kinds
from qgis_waterrel.core.errors import LimitError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.pressure.model_file import seconds
from qgis_waterrel.pressure.options import LONGEST_HOURS
from qgis_waterrel.pressure.stops_model import Outcome, Phase, Plan, StopModel, TankLevels, pump_sites, source_nodes
from qgis_waterrel.pressure.study import OpenedStudy

__all__ = ["Stop", "StopTrial", "TankLevels", "pump_places", "try_stops"]

HIGH_PRESSURE_M = 100.0


@dataclass(frozen=True)
class Stop:
    """These places, links first and then nodes, stop together for `hours`. The closed valves at `opens` are opened.

    A link is closed, and no control reopens it. A source gives nothing, but water passes it; a tank is drained.
    """

    places: Sequence[int]
    hours: float
    opens: Sequence[int] = ()


@dataclass(frozen=True)
class StopTrial:
    """A row for each spell without water, at a place or at one end of a link, in the `run` from one start hour.

    Hours count from the start of the stop, and `until_h` is infinite for a spell that outlasts the run. `share` is what
    the row counts for, and `first` marks the earliest spell there in that run. `reason` is a position in
    `reasons.NAMES`. `too_high` are the places that get over 100 m, and never do in normal operation. Unless it is
    `solved`, EPANET found no balance for some of the time, and more places may be without water.
    """

    place: np.ndarray
    run: np.ndarray
    since_h: np.ndarray
    until_h: np.ndarray
    share: np.ndarray
    first: np.ndarray
    reason: np.ndarray
    too_high: np.ndarray
    solved: bool
    tanks: list[TankLevels]


def try_stops(opened: OpenedStudy, stops: Sequence[Stop], progress: Progress = DEFAULT_PROGRESS) -> list[StopTrial]:
    """Run each stop from every start hour of the study."""
    if not stops:
        return []
    if not all(0 < stop.hours <= LONGEST_HOURS for stop in stops):
        raise LimitError(tr("With a model, a stop must last over 0 and at most {most} h.", most=number(LONGEST_HOURS)))
    first_node, starts = len(opened.model.links), opened.options.start_hours
    sources, shut = zip(*(_vertices(opened, stop.places) for stop in stops))
    opens = [_closed_links(opened, stop.opens) for stop in stops]
    model = StopModel(
        opened,
        max(stop.hours for stop in stops),
        progress.part(0, 0.1),
        sources={node for nodes in sources for node in nodes},
        closed={link for links in opens for link in links},
    )
    plans = [
        Plan(start, [Phase(stop.hours, model.stopping([*vertices, *(first_node + n for n in nodes)]))], links, nodes)
        for stop, nodes, vertices, links in zip(stops, sources, shut, opens)
        for start in starts
    ]
    trials: dict[int, StopTrial] = {}
    waiting: dict[int, dict[int, Outcome | None]] = {}
    for at, outcome in model.run(plans, progress.part(0.1, 1)):
        stop, run = divmod(at, len(starts))
        waiting.setdefault(stop, {})[run] = outcome
        if len(waiting[stop]) == len(starts):
            trials[stop] = _trial(model, stops[stop], waiting.pop(stop))
    return [trials[at] for at in range(len(stops))]


def pump_places(opened: OpenedStudy) -> dict[str, int]:
    """The row in LINKS of each of the model's pumps that has one, by its id."""
    names = list(opened.model.links)
    return {names[link]: row for link, (row, _) in pump_sites(opened).items() if row >= 0}


def _vertices(opened: OpenedStudy, places: Sequence[int]) -> tuple[list[int], list[int]]:
    """The model's nodes for the sources among these places, and the vertices that the others shut."""
    network = opened.solved.network
    sources = [int(place) for place in places if network.kind[place] == kinds.SOURCE]
    nodes = {node for place in sources for node in source_nodes(opened, place - network.links)}
    return sorted(nodes), opened.layout.shut([int(place) for place in places if place not in sources])


def _closed_links(opened: OpenedStudy, places: Sequence[int]) -> list[int]:
    """The model's links that these closed valves keep closed."""
    network, matching, found = opened.solved.network, opened.layout.matching, set()
    for place in places:
        if (row := place - network.links) < 0:
            found.add(int(matching.link[place]))
        elif matching.node[row] >= 0:
            found.update(np.flatnonzero((opened.model.ends == matching.node[row]).any(axis=1)).tolist())
        else:  # laid on a pipe of the model
            found.update(matching.link[(network.start == row) | (network.end == row)].tolist())
    return sorted(found.intersection(opened.layout.graph["closed"]))


def _trial(model: StopModel, stop: Stop, outcomes: dict[int, Outcome | None]) -> StopTrial:
    runs = {run: outcome for run, outcome in sorted(outcomes.items()) if outcome}

    def joined(name: str, kind: type) -> np.ndarray:
        return np.concatenate([np.empty(0, kind), *(getattr(outcome, name) for outcome in runs.values())])

    until, normal = joined("until_h", float), model.normal.highest_m
    highest = np.max([np.zeros(len(normal)), *(outcome.highest_m for outcome in runs.values())], axis=0)
    return StopTrial(
        place=joined("place", np.int64),
        run=np.repeat(np.array(list(runs), np.int64), [len(outcome.place) for outcome in runs.values()] or 0),
        since_h=joined("since_h", float),
        until_h=np.where(until >= seconds(stop.hours) / 3600, np.inf, until),
        share=joined("share", float) / len(outcomes),
        first=joined("first", bool),
        reason=joined("reason", np.int64),
        too_high=model.places_at((highest > HIGH_PRESSURE_M) & (normal <= HIGH_PRESSURE_M)),
        solved=len(runs) == len(outcomes) and not any(outcome.unsolved_h for outcome in runs.values()),
        tanks=[replace(tank, run=run) for run, outcome in runs.items() for tank in outcome.tanks],
    )
