"""The events of a table in one network: who is without water when, what each event costs, and their ranking."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import pandas as pd

from qgis_waterrel.core.arrays import sum_by
from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.outages.equipment import Equipment, read_equipment
from qgis_waterrel.outages.events import Event, Spells
from qgis_waterrel.outages.names import Names
from qgis_waterrel.outages.storage import Storage
from qgis_waterrel.outages.switching import find_ties
from qgis_waterrel.outages.table import events_table
from qgis_waterrel.reliability import causes
from qgis_waterrel.reliability.causes import GROUP, PLACE, Cause, Costs
from qgis_waterrel.reliability.solved import SolvedNetwork


@dataclass(frozen=True)
class EventStudy:
    """For each event, the `pumps` (positions in `equipment`) and the `places` that it stops, and its `spells`.

    The spells are those of groups of places, and `group` has each place's, or −1. With a model, each is its own.
    """

    solved: SolvedNetwork = field(repr=False)
    events: Sequence[Event]
    switch_h: float | None
    equipment: Equipment = field(repr=False)
    storage: Storage = field(repr=False)
    pumps: Sequence[np.ndarray] = field(repr=False)
    places: Sequence[np.ndarray] = field(repr=False)
    spells: Sequence[Spells] = field(repr=False)
    group: np.ndarray = field(repr=False)
    in_model: bool = False

    def loss(self, index: int, changed: Event | None = None, more_m3: Mapping[int, float] | None = None) -> float:
        """An event's weight × minutes a year: as it is, with `changed` figures or backup, or with larger tanks.

        `more_m3` is by row of NODES. With it, even if it is empty, the loss comes from the volumes and not the model.
        """
        spells, weight = self.spells[index], self._weight
        if more_m3 is not None:
            spells, weight = self.storage.spells(self.places[index], self.switch_h, more_m3), self._weight_in_storage
        return float(60 * (changed or self.events[index]).cost(spells, len(weight))[0] @ weight)

    def cause(self, shortest_h: float = 0.0, progress: Progress = DEFAULT_PROGRESS) -> Cause:
        """The events as one cause, counting the interruptions that are longer than `shortest_h`."""
        tables, reach = [], PLACE if self.in_model else GROUP
        for index, (event, spells) in enumerate(zip(self.events, self.spells)):
            progress.update(index / len(self.events))
            hours, count = event.cost(spells, len(self._weight), shortest_h)
            hit = np.flatnonzero(hours > 0)
            tables.append(Costs(np.full(len(hit), index), hit, 60 * hours[hit], count[hit], reach))
        named = [
            causes.Event(event.name, event.cause, event.per_year, tuple(places.tolist()))
            for event, places in zip(self.events, self.places)
        ]
        table = events_table(self.events).astype(object)
        rows_as_json = table.where(table.notna(), None).to_numpy().tolist()
        settings = {"events": rows_as_json, "switch_hours": self.switch_h, "model": self.in_model}
        return self.solved.counted(
            out.EVENTS, Costs.joined(tables, None if self.in_model else self.group), named, settings
        )

    def ranked(self, shortest_h: float = 0.0) -> pd.DataFrame:
        """The events table with each event's results, the most costly first. It can be edited and used again."""
        weight, rows = self._weight, []
        for event, spells in zip(self.events, self.spells):
            hours, count = event.cost(spells, len(weight), shortest_h)
            first = spells.since_h[weight[spells.group] > 0]
            rows.append((60 * hours @ weight, count @ weight, weight[hours > 0].sum(), min(first, default=np.nan)))
        risk, interruptions, lost, first_h = np.array(rows).reshape(-1, 4).T
        total = weight.sum() or np.nan
        results = {res.SAIDI: risk / total, res.SAIFI: interruptions / total, res.RISK: risk, res.LOST: lost}
        table = events_table(self.events).assign(**results, **{out.FIRST_WITHOUT: first_h})
        table = table.iloc[np.argsort(-risk, kind="stable")].reset_index(drop=True)
        table.insert(0, plan.RANK, np.arange(1, len(table) + 1))
        return table

    @cached_property
    def _weight(self) -> np.ndarray:
        return self._weights(self.group, len(self.group) if self.in_model else self.storage.groups)

    @cached_property
    def _weight_in_storage(self) -> np.ndarray:
        return self._weights(self.storage.group, self.storage.groups)

    def _weights(self, group: np.ndarray, groups: int) -> np.ndarray:
        return sum_by(group[group >= 0], self.solved.network.weight[group >= 0], groups)


def study_events(
    solved: SolvedNetwork,
    events: Sequence[Event],
    switch_h: float | None = None,
    progress: Progress = DEFAULT_PROGRESS,
) -> EventStudy:
    """Find what the events stop, and who is without water when, from the tanks' volumes."""
    network = solved.network
    equipment = read_equipment(solved.links, solved.nodes, network)
    names = progress.wait_for(lambda: Names(solved.links, solved.nodes, network, equipment))
    stopped = [names.pumps_and_places(event) for event in events]
    pumps, places = [each for each, _ in stopped], [each for _, each in stopped]
    progress.update(0.4)
    switchable = np.zeros(len(network.kind), bool)
    switchable[find_ties(solved).place] = True
    storage = Storage(network, equipment, np.concatenate([np.empty(0, np.int64), *places]), switchable)
    spells: list[Spells] = []
    for each in places:
        progress.update(0.6 + 0.4 * len(spells) / len(places))
        spells.append(storage.spells(each, switch_h))
    return EventStudy(solved, events, switch_h, equipment, storage, pumps, places, spells, storage.group)
