"""An event, and what it costs a place in a year, given when the place is without water after the event begins."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from qgis_waterrel.core.arrays import sum_by
from qgis_waterrel.pressure.options import LONGEST_HOURS

EXPONENTIAL, FIXED = "exponential", "fixed"
_TAIL_MEANS = 7.0  # one event in a thousand lasts longer than this many means


@dataclass(frozen=True)
class Backup:
    """A generator or a spare. It starts `after_h` into the event, unless it `fails` to, and runs for `hours`."""

    after_h: float = 0.0
    fails: float = 0.0
    hours: float = math.inf


@dataclass(frozen=True)
class Spells:
    """A row for each spell without water of a group of places, in an event that has no backup and never ends.

    The hours count from the start of the event, and `until_h` may be infinite. `share` is what the row counts for,
    where there are several runs or a link has two ends. `first` marks the spells that begin an interruption.
    """

    group: np.ndarray
    since_h: np.ndarray
    until_h: np.ndarray
    share: np.ndarray
    first: np.ndarray

    def __getitem__(self, rows: np.ndarray) -> Spells:
        return Spells(*(values[rows] for values in vars(self).values()))

    def __add__(self, other: Spells) -> Spells:
        return Spells(*map(np.concatenate, zip(vars(self).values(), vars(other).values())))

    def between(self, start_h: float | np.ndarray, end_h: float | np.ndarray) -> Spells:
        """The parts of the spells that lie between these hours."""
        cut = replace(self, since_h=np.maximum(self.since_h, start_h), until_h=np.minimum(self.until_h, end_h))
        return cut[cut.until_h > cut.since_h]


@dataclass(frozen=True)
class Event:
    """A row of the events table. `stops` is as the user wrote it, and `where` names the row in messages."""

    name: str
    cause: str
    stops: str
    per_year: float
    hours: float
    law: str = EXPONENTIAL
    backup: Backup | None = None
    where: str = ""

    @property
    def tail_h(self) -> float:
        """How long the event is followed in a model."""
        return min(self.hours * (1 if self.law == FIXED else _TAIL_MEANS), LONGEST_HOURS)

    def cost(self, spells: Spells, groups: int, shortest_h: float = 0.0) -> tuple[np.ndarray, np.ndarray]:
        """Each group's hours without water and interruptions in a year, from spells longer than `shortest_h`."""
        since, until = spells.since_h, spells.until_h
        hours, count = self._expected(since, until, shortest_h)
        if (backup := self.backup) and backup.hours > 0:
            # While the backup runs, everyone has water and the tanks keep their level. Then the stop goes on.
            early_h, early = self._expected(since, np.minimum(until, backup.after_h), shortest_h)
            resumed = np.maximum(since, backup.after_h) + backup.hours
            late_h, late = self._expected(resumed, until + backup.hours, shortest_h)
            hours = backup.fails * hours + (1 - backup.fails) * (early_h + late_h)
            count = backup.fails * count + (1 - backup.fails) * np.maximum(early, late)
        times = self.per_year * spells.share
        return sum_by(spells.group, times * hours, groups), sum_by(spells.group, times * count * spells.first, groups)

    def _expected(self, since: np.ndarray, until: np.ndarray, shortest_h: float) -> tuple[np.ndarray, np.ndarray]:
        """The mean hours of each spell that one event reaches, and the chance that it reaches the spell at all."""
        counted = since + shortest_h
        if self.law == FIXED:
            chance = (counted < self.hours).astype(float)
            hours = np.minimum(until, self.hours) - np.minimum(counted, self.hours)
        else:
            chance = np.exp(-counted / self.hours)
            hours = self.hours * (chance - np.exp(-until / self.hours))
        long_enough = until > counted
        return np.where(long_enough, hours + shortest_h * chance, 0.0), np.where(long_enough, chance, 0.0)
