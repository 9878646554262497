"""Why one place is without water: its minutes a year, split by the segments whose repairs are to blame."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from qgis_waterrel.core.arrays import sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields.causes import PRESSURE
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.reliability.causes import Event
from qgis_waterrel.reliability.solved import SolvedNetwork

if TYPE_CHECKING:
    from qgis_waterrel.pressure.outages import DryTable

_SAME_STUDY = 1e-3  # of the added minutes; layers round them a little


@dataclass(frozen=True)
class BlamedEvent:
    """An event that has a name, such as a pump's failure, with its cause's name and its minutes a year."""

    cause: str
    event: Event
    minutes: float


@dataclass(frozen=True)
class Blame:
    """The segments to blame (numbered from 0), the worst first, with their minutes a year.

    `alone` is for the place's `own` segment and those that it is fed only through. The time in which any of them is
    down is shared in proportion to how much each is down. `together` is the rest of the time with no path to a source,
    which takes several repairs at once. It is shared in proportion to the time in which ending that one repair would
    bring the water back.

    The rest is estimated. `by_segment` has what each further cause adds to these segments, by its name, and `pressure`
    is one of those. `events` lists what else stops, the worst first. `causes` has each cause's whole minutes, and
    `unsplit` is as much of them as is known only in total.
    """

    own: int
    segments: np.ndarray
    alone: np.ndarray
    together: np.ndarray
    pressure: np.ndarray
    unsplit: float
    by_segment: dict[str, np.ndarray] = field(default_factory=dict)
    events: tuple[BlamedEvent, ...] = ()
    causes: dict[str, float] = field(default_factory=dict)

    @property
    def minutes(self) -> np.ndarray:
        """Each segment's minutes a year."""
        return self.alone + self.together + sum({**self.by_segment, PRESSURE.name: self.pressure}.values())

    @property
    def total(self) -> float:
        """The place's minutes without water a year."""
        return float(self.minutes.sum() + sum(each.minutes for each in self.events) + self.unsplit)


def blame(
    solved: SolvedNetwork, place: int, *, table: DryTable | None = None, progress: Progress = DEFAULT_PROGRESS
) -> Blame:
    """Split the minutes without water of one link or node by the segments and events that cause them.

    Parameters
    ----------
    solved : SolvedNetwork
        From `solve_network`, or an assessment's `solved`.
    place : int
        A row of the links or, counting on from their end, of the nodes.
    table : DryTable, optional
        The `table` of the pressure study. It is needed only where the layers have lost the field `wr_causes`.
    progress : Progress
        Takes the progress, and can cancel.

    Returns
    -------
    Blame
        The segments and events, each with its minutes a year.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> solved = wr.solve_network(wr.failure_rates(built.links).features, built.nodes)
    >>> found = wr.blame(solved, 0)
    >>> round(found.total) == round(float(solved.unavailability[0]) * 525_600)
    True
    """
    solved = solved.with_supply(progress=progress.part(0, 0.8))
    graph, supply = solved.graph, solved.supply
    own = int(solved.place_segment[place])
    if supply is None or own < 0 or not solved.tree.fed[own]:
        raise InputError(tr("No source reaches this point, even in normal operation. The problems layer says why."))

    down, is_feeder = graph.down, np.isin(np.arange(graph.size), solved.tree.feeders_of(own))
    by_feeders = -np.expm1(np.log1p(-down[is_feeder]).sum())
    critical = down * supply.gradient((np.arange(graph.size) == own).astype(float), progress.part(0.8, 1))
    alone = _shared(by_feeders, down * is_feeder)
    together = _shared(max(supply.low[own] - by_feeders, 0), critical * ~is_feeder)

    totals = {cause.name: float(cause.added.unavailability[place]) * MINUTES_PER_YEAR for cause in solved.causes}
    by_segment: dict[str, np.ndarray] = {}
    events: list[BlamedEvent] = []
    unsplit = dict(totals)
    for cause in solved.causes:
        if (minutes := solved.event_minutes(cause, place)) is not None:
            events += [BlamedEvent(cause.name, *each) for each in zip(cause.events, minutes.tolist()) if each[1]]
            by_segment.update({} if cause.events else {cause.name: minutes})
            del unsplit[cause.name]
    if table is not None:
        by_segment[PRESSURE.name] = _from_table(table, place, down, totals.get(PRESSURE.name, 0.0))
        unsplit.pop(PRESSURE.name, None)
    minutes = alone + together + sum(by_segment.values())
    order = np.argsort(-minutes, kind="stable")
    order = order[minutes[order] != 0]
    by_segment = {name: values[order] for name, values in by_segment.items()}
    pressure = by_segment.get(PRESSURE.name, np.zeros(len(order)))
    worst_first = tuple(sorted(events, key=lambda each: -each.minutes))
    rest = float(sum(unsplit.values()))
    return Blame(own, order, alone[order], together[order], pressure, rest, by_segment, worst_first, totals)


def _from_table(table: DryTable, place: int, down: np.ndarray, total: float) -> np.ndarray:
    repairs = table.segment[table.place == place]
    minutes = sum_by(repairs, down[repairs] * table.share[table.place == place], len(down)) * MINUTES_PER_YEAR
    if not np.isclose(minutes.sum(), total, rtol=_SAME_STUDY, atol=1e-6):
        raise InputError(tr("The hydraulic model no longer gives the minutes on the layers. Add pressure again."))
    return minutes


def _shared(unavailability: float, parts: np.ndarray) -> np.ndarray:
    whole = parts.sum()
    return parts * (unavailability * MINUTES_PER_YEAR / whole if whole > 0 else 0.0)
