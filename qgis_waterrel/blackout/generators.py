"""Which stations get the generators, and in what order. It knows only the hours without water that each set leaves."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable
from itertools import combinations

Stations = frozenset[int]

MOST_SETS = 60  # up to so many, every set is tried
_MOST_CHAINS = 100  # of one length, of stations in series
_LEAST_SAVING = 0.002  # of the hours with no generator: less is noise of the time steps


class Search:
    """`hours_with` gives the hours for each of some sets of stations; infinite for one that can't be judged.

    `in_series` are pairs of stations of which the first feeds the second, so that neither may help alone.
    """

    def __init__(
        self,
        stations: Collection[int],
        in_series: Collection[tuple[int, int]],
        hours_without: float,
        hours_with: Callable[[list[Stations]], list[float]],
    ) -> None:
        self._stations, self._in_series, self._hours_with = sorted(stations), in_series, hours_with
        self.hours: dict[Stations, float] = {frozenset(): hours_without}
        self._noise = _LEAST_SAVING * hours_without

    def is_exhaustive(self, count: int) -> bool:
        return math.comb(len(self._stations), min(count, len(self._stations))) <= MOST_SETS

    def expected_runs(self, count: int) -> int:
        size, count = len(self._stations), min(count, len(self._stations))
        return (math.comb(size, count) if self.is_exhaustive(count) else 2 * count * size) + count * (count + 1)

    def place(self, count: int) -> list[int]:
        """At most so many stations, in the order in which each saves most. One that saves nothing is left out."""
        count = min(count, len(self._stations))
        if self.is_exhaustive(count):
            chosen = self._best(map(frozenset, combinations(self._stations, count)))
        else:
            steps = self._steps(count)
            # A long chain may save most in all, although not most for each generator.
            starts: list[Stations] = [frozenset(), self._best(steps)]
            chosen = self._best(self._one_after_another(start, steps, count) for start in starts)
            for station in sorted(chosen):  # an early choice may be a poor one beside the later ones
                if station in chosen and self.hours[chosen] > self._noise:
                    other = self._best(chosen - {station} | {each} for each in self._stations)
                    chosen = other if self.hours[other] < self.hours[chosen] - self._noise else chosen
        least = self.hours[chosen]
        while chosen and self.hours[fewer := self._best(chosen - {each} for each in chosen)] <= least + self._noise:
            chosen = fewer
        order: list[int] = []
        while left := sorted(chosen.difference(order)):
            order += self._best(frozenset([*order, each]) for each in left).difference(order)
        return order

    def _steps(self, count: int) -> list[Stations]:
        """Each station, and each chain of up to so many in series."""
        steps: list[Stations] = []
        chains = [[each] for each in self._stations]
        while chains and len(chains[0]) <= count and (not steps or len(chains) <= _MOST_CHAINS):
            steps += map(frozenset, chains)
            chains = [
                [*own, fed] for own in chains for one, fed in self._in_series if one == own[-1] and fed not in own
            ]
        return steps

    def _one_after_another(self, chosen: Stations, steps: list[Stations], count: int) -> Stations:
        while len(chosen) < count and self.hours[chosen] > self._noise:
            options = self._tried(chosen | step for step in steps if len(chosen) < len(chosen | step) <= count)
            saving = {each: (self.hours[chosen] - self.hours[each]) / len(each - chosen) for each in options}
            best = max(options, key=saving.__getitem__)
            if saving[best] <= self._noise:
                break
            chosen = best
        return chosen

    def _best(self, sets: Iterable[Stations]) -> Stations:
        return min(self._tried(sets), key=self.hours.__getitem__)

    def _tried(self, sets: Iterable[Stations]) -> list[Stations]:
        ordered = sorted(set(sets), key=sorted)
        if new := [each for each in ordered if each not in self.hours]:
            self.hours.update(zip(new, self._hours_with(new)))
        return ordered
