"""Causes of outage besides isolation by pipe breaks: their events, and what each event costs each place."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from qgis_waterrel.core.arrays import pick, sum_by
from qgis_waterrel.core.fields.causes import CauseKind
from qgis_waterrel.reliability.engine.dominators import FeedTree

# What a row of costs applies to: one place; each place of a segment; those and all that are fed only through them; or
# each place of one of the table's own groups.
PLACE, SEGMENT, DOWNSTREAM, GROUP = range(4)
COLUMNS = {"event": "<i4", "target": "<i4", "minutes": "<f4", "interruptions": "<f4", "reach": "i1", "reason": "i1"}


@dataclass(frozen=True)
class Event:
    """Something with a name that stops, such as a pump. `group` is the user's word for its kind."""

    name: str
    group: str = ""
    per_year: float = 0.0
    places: tuple[int, ...] = ()  # what stops


@dataclass(frozen=True)
class Costs:
    """A sparse table: the `minutes` and `interruptions` a year that an `event` adds to each place of a `target`.

    `event` is a position in the cause's events or, where it has none, the segment that is shut. `reach` says whether
    the target is a PLACE, a SEGMENT, all DOWNSTREAM of one, or a GROUP, so that an event needs no row for each
    customer. `groups` has each place's group, or −1. `reason` is a small number of the cause's own. Rows add up, and
    may be negative. A single value stands for every row.
    """

    event: np.ndarray
    target: np.ndarray
    minutes: np.ndarray
    interruptions: Any
    reach: Any = PLACE
    reason: Any = 0
    groups: np.ndarray | None = None

    def __post_init__(self) -> None:
        for name, dtype in zip(COLUMNS, (np.int64, np.int64, float, float, np.int8, np.int8)):
            object.__setattr__(self, name, np.broadcast_to(np.asarray(getattr(self, name), dtype), len(self.event)))

    def __len__(self) -> int:
        return len(self.event)

    @classmethod
    def joined(cls, tables: Iterable[Costs], groups: np.ndarray | None = None) -> Costs:
        """The rows of several tables, or of none."""
        tables = [cls(*np.empty((4, 0))), *tables]
        columns = {name: np.concatenate([getattr(each, name) for each in tables]) for name in COLUMNS}
        return cls(**columns, groups=groups)

    def by_place(self, values: np.ndarray, tree: FeedTree, segment: np.ndarray) -> np.ndarray:
        """A column summed for each place, given the `segment` of each."""
        of_places, of_segments, downstream, of_groups = (
            sum_by(self.target[self.reach == reach], values[self.reach == reach], size)
            for reach, size in enumerate((len(segment), tree.size, tree.size, len(segment)))
        )
        total = of_places + pick(of_segments + tree.sum_upstream(downstream), segment, 0.0)
        return total if self.groups is None else total + pick(of_groups, self.groups, 0.0)

    def of_place(self, place: int, tree: FeedTree, segment: np.ndarray) -> np.ndarray:
        """Which rows apply to one place."""
        group = -1 if self.groups is None else self.groups[place]
        rows = self.target == np.array([place, segment[place], -1, group])[self.reach]
        return rows | ((self.reach == DOWNSTREAM) & np.isin(self.target, tree.feeders_of(segment[place])))

    def weights(self, of_places: np.ndarray, of_segments: np.ndarray, downstream: np.ndarray) -> np.ndarray:
        """The weight of each row's target."""
        groups = np.full(len(of_places), -1) if self.groups is None else self.groups
        parts = of_places, of_segments, downstream, sum_by(groups + 1, of_places, len(of_places) + 1)[1:]
        return np.concatenate(parts)[np.cumsum([0, *map(len, parts)])[self.reach] + self.target]


@dataclass(frozen=True)
class AddedOutage:
    """What is added to the figures for isolation by pipe breaks.

    `unavailability` and `frequency` have a value for each place. `lost` has one for each segment: the weight that is
    without water during its repair, as a mean over the repair, beyond what it isolates.
    """

    unavailability: np.ndarray
    frequency: np.ndarray
    lost: np.ndarray


@dataclass(frozen=True)
class Cause:
    """One cause, counted in one network: always an estimate. Make it with `SolvedNetwork.counted`.

    `costs` is None where the table did not travel with the layers; the totals in `added` are always there.
    `settings` holds what it was counted with, as plain JSON values, and is stored with the results.
    """

    kind: CauseKind
    added: AddedOutage = field(repr=False)
    costs: Costs | None = field(default=None, repr=False)
    events: tuple[Event, ...] = field(default=(), repr=False)
    settings: Mapping[str, Any] = field(default_factory=dict, repr=False)

    @property
    def name(self) -> str:
        return self.kind.name

    @property
    def of_repairs(self) -> bool:
        """Whether it comes with the repair of breaks, and so grows and shrinks with them."""
        return self.kind.lost is not None


def titles(causes: Iterable[Cause | CauseKind]) -> str:
    """The causes' names as they stand inside a sentence."""
    names = [(each.kind if isinstance(each, Cause) else each).title for each in causes]
    return ", ".join(name[:1].lower() + name[1:] for name in names)
