"""Generators, against a plain water balance of every set of pumps."""

import math
import random
from itertools import combinations

import numpy as np
import pytest

from qgis_waterrel.blackout import generators
from qgis_waterrel.blackout.generators import Search
from tests.support.blackouts import blackout
from tests.support.hydraulics import model_file


class Hills:
    """Each village has a tank, which a pump fills at a fixed rate from a well or from a lower village's tank."""

    def __init__(self, seed, count):
        dice = random.Random(seed)
        self.feed = [dice.choice([-1, *range(at)]) for at in range(count)]
        self.demand = [dice.uniform(2, 10) for _ in self.feed]
        served = list(self.demand)
        for at in reversed(range(count)):
            served[self.feed[at]] += served[at] * (self.feed[at] >= 0)
        self.rate = [dice.uniform(1.5, 3) * each for each in served]
        self.m3 = [3.6 * dice.uniform(0.5, 5) * each for each in self.demand]
        self.cuts = [(start, start + dice.randint(4, 10)) for start in (dice.randint(0, 14) for _ in self.feed)]

    def model(self, folder):
        rows = {name: [] for name in ("reservoirs", "tanks", "junctions", "pipes", "pumps", "valves", "curves")}
        for at, feed in enumerate(self.feed):
            rows["reservoirs"] += [f"W{at} 0"] * (feed < 0)
            rows["tanks"].append(f"T{at} {20 * at + 30} 4 0 4 {math.sqrt(self.m3[at] / math.pi)} 0")
            rows["junctions"] += [f"V{at} {20 * at} {self.demand[at]}", f"A{at} 0 0", f"B{at} 0 0"]
            rows["pumps"].append(f"P{at} {f'T{feed}' if feed >= 0 else f'W{at}'} A{at} HEAD C{at}")
            rows["curves"].append(f"C{at} {2 * self.rate[at]} 150")
            rows["valves"].append(f"F{at} A{at} B{at} 200 FCV {self.rate[at]} 0")
            rows["pipes"] += [f"U{at} B{at} T{at} 500 300 130", f"D{at} T{at} V{at} 100 300 130"]
        return model_file(folder, **{name: " | ".join(lines) for name, lines in rows.items()})

    @property
    def schedule(self):
        return "; ".join(f"P{at}: {start}-{end}" for at, (start, end) in enumerate(self.cuts))

    def hours(self, powered, days=2, step_h=0.05):
        """The mean of each village's worst day. A pump that draws from an empty tank takes its water first."""
        held, without = list(self.m3), np.zeros((days, len(self.m3)))
        for step in range(round(24 * days / step_h)):
            day, hour = divmod((step + 0.5) * step_h, 24)
            for at, (feed, (start, end)) in enumerate(zip(self.feed, self.cuts)):
                if at in powered or not start < hour < end:
                    room = self.m3[at] - held[at] + 3.6 * step_h * self.demand[at]
                    lifted = min(3.6 * step_h * self.rate[at], room, held[feed] if feed >= 0 else math.inf)
                    held[at] += lifted
                    held[feed] -= lifted * (feed >= 0)
            for at, demand in enumerate(self.demand):
                drawn = min(held[at], 3.6 * step_h * demand)
                held[at] -= drawn
                without[int(day), at] += step_h - drawn / 3.6 / demand
        return np.average(without.max(axis=0), weights=self.demand)


@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.study) for seed in range(1, 8))])
def test_villages_with_their_own_wells_get_the_best_set(tmp_path, seed):
    hills = Hills(seed, 4)
    hills.feed = [-1] * 4
    found = blackout(hills.model(tmp_path), hills.schedule, days=2, generators=2)
    assert found.dry_hours == pytest.approx(hills.hours(()), abs=0.03)
    assert found.dry_hours_after == pytest.approx(min(map(hills.hours, combinations(range(4), 2))), abs=0.03)
    first = int(found.generators.wr_name[0][1:])
    assert hills.hours([first]) == pytest.approx(min(hills.hours([at]) for at in range(4)), abs=0.03)


@pytest.mark.parametrize("seed", [3, *(pytest.param(seed, marks=pytest.mark.study) for seed in range(4, 12))])
def test_villages_one_above_another_get_the_best_set(tmp_path, seed):
    hills = Hills(seed, 4)
    path = hills.model(tmp_path)
    found = blackout(path, hills.schedule, days=2, generators=2)

    def hours(powered):
        groups = [each for at, each in enumerate(hills.schedule.split("; ")) if at not in powered]
        return blackout(path, "; ".join(groups), days=2).dry_hours

    best = min(combinations(range(4), 2), key=hills.hours)
    assert found.dry_hours_after <= hours(best) + 0.02
    assert found.dry_hours_after == pytest.approx(hours([int(name[1:]) for name in found.generators.wr_name]), abs=0.02)


@pytest.mark.parametrize("seed", range(40))
def test_the_search_among_many_stations_comes_close_to_every_set(monkeypatch, seed):
    """Each village loses its hours unless its pump and all those below it have generators."""
    monkeypatch.setattr(generators, "MOST_SETS", 0)
    dice = random.Random(seed)
    feed = [dice.choice([-1, -1, *range(at)]) for at in range(9)]
    loss = [dice.choice([0, 1, 1]) * dice.uniform(0.1, 3) for _ in feed]

    def hours(powered):
        def is_fed(at):
            return at < 0 or (at in powered and is_fed(feed[at]))

        return sum(each for at, each in enumerate(loss) if not is_fed(at))

    pairs = [(below, at) for at, below in enumerate(feed) if below >= 0]
    order = Search(range(9), pairs, sum(loss), lambda sets: list(map(hours, sets))).place(3)
    most = sum(loss) - min(map(hours, combinations(range(9), 3)))
    assert sum(loss) - hours(order) >= 0.9 * most
    assert all(hours(set(order) - {each}) > hours(order) for each in order)
