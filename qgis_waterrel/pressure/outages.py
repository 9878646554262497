"""The repairs' effects, gathered: who is dry in which repair, what that adds, and what may have been missed."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from qgis_waterrel.core.arrays import ratio
from qgis_waterrel.core.fields import pressure as prs
from qgis_waterrel.core.fields.causes import PRESSURE
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.pressure.layout import Layout
from qgis_waterrel.pressure.trials import Trials
from qgis_waterrel.reliability.causes import AddedOutage, Cause, Costs
from qgis_waterrel.reliability.solved import SolvedNetwork

DOUBTFUL = (prs.UNSOLVED, prs.UNTRIED, prs.NOT_IN_MODEL)


@dataclass(frozen=True)
class DryTable:
    """A row for each segment under repair and each place that it leaves connected but dry, sorted by segment.

    `share` is the share of the repair for which the place is dry, and `hits` the share of the repairs in which it goes
    dry at all. `reason` is a position in `reasons.NAMES`. A segment that new valves part has rows for each part, which
    add up.
    """

    segment: np.ndarray
    place: np.ndarray
    share: np.ndarray
    hits: np.ndarray
    reason: np.ndarray

    @classmethod
    def of_costs(cls, costs: Costs, solved: SolvedNetwork) -> DryTable:
        """The table that gave these costs."""
        order, graph = np.lexsort((costs.target, costs.event)), solved.graph
        segment = costs.event[order]
        share = ratio(costs.minutes[order], graph.down[segment] * MINUTES_PER_YEAR)
        hits = ratio(costs.interruptions[order], graph.down_rate[segment])
        return cls(segment, costs.target[order], np.fmin(share, 1), np.fmin(hits, 1), costs.reason[order])

    def cause(self, solved: SolvedNetwork, settings: Mapping[str, Any] | None = None) -> Cause:
        """What these rows add to the figures for isolation."""
        graph, segment = solved.graph, self.segment
        minutes, interruptions = (
            graph.down[segment] * self.share * MINUTES_PER_YEAR,
            graph.down_rate[segment] * self.hits,
        )
        costs = Costs(segment, self.place, minutes, interruptions, reason=self.reason)
        return solved.counted(PRESSURE, costs, settings=settings)

    def added(self, solved: SolvedNetwork) -> AddedOutage:
        """The totals of `cause`."""
        return self.cause(solved).added


@dataclass(frozen=True)
class Outages:
    """`low` is each place's share of time at low pressure. By segment, `how` says how its repair was tried (None for
    not at all), and `doubt` is the weight that may be dry in it besides the table's."""

    table: DryTable
    low: np.ndarray
    how: np.ndarray
    doubt: np.ndarray


def gather(layout: Layout, trials: Trials, starts: int, progress: Progress) -> Outages:
    graph, weight = layout.solved.graph, layout.solved.network.weight
    down, whole = graph.down, weight[layout.connected].sum()
    low, how, doubt = np.zeros(len(weight)), np.full(graph.size, None, object), np.zeros(graph.size)
    rows = [tuple(np.empty(0, kind) for kind in (np.int32, np.int32, float, np.float32, np.int8))]
    for done, (repair, tried, outcome) in enumerate(zip(trials.repairs, trials.how, trials.outcomes)):
        progress.update(done / len(trials.repairs))
        if how[repair.segment] not in DOUBTFUL:
            how[repair.segment] = tried
        effect = layout.effect(repair.places, outcome, starts)
        if effect:
            low[effect.places] += down[repair.segment] * repair.downtime_share * effect.low
            dry = effect.dry > 0
            rows.append(
                (
                    np.full(dry.sum(), repair.segment, np.int32),
                    effect.places[dry].astype(np.int32),
                    effect.dry[dry] * repair.downtime_share,
                    (effect.hits[dry] * repair.failure_share).astype(np.float32),
                    effect.reason[dry],
                )
            )
        if tried in DOUBTFUL:
            connected = whole - weight[sorted(layout.cut_off(repair.places))].sum()
            wet = max(connected - (weight[effect.places] @ effect.dry if effect else 0), 0)
            if outcome and tried == prs.UNSOLVED:
                wet = min(wet, connected * outcome["unsolved"] / starts)
            doubt[repair.segment] += wet * repair.downtime_share
    return Outages(DryTable(*map(np.concatenate, zip(*rows))), low, how, doubt)
