"""Tanks against a plain water balance: a full one takes in what leaves it, an empty one passes on what reaches it."""

import math
import random

import numpy as np
import pytest

from qgis_waterrel.pressure import pool
from tests.support.hydraulics import Studied, hill, minutes_down, model_file, rated_layers

STARTS, TICK_S = (0, 7), 10


class Cascade:
    """A spring above a chain or a tree of full tanks. Each feeds its own village, and fills the tanks below it."""

    def __init__(self, rng):
        count, is_chain = rng.randint(1, 6), rng.random() < 0.5
        self.parent = [at - 1 if is_chain else rng.randint(min(at - 1, 0), at - 1) for at in range(count)]
        self.demand = [10 ** rng.uniform(-4, -2) for _ in range(count)]  # m³/s
        self.pattern = [rng.uniform(0.3, 1.7) for _ in range(6)] if rng.random() < 0.5 else [1.0] * 6
        self.through = list(self.demand)
        for at in range(count - 1, 0, -1):
            self.through[self.parent[at]] += self.through[at]
        self.volume = [flow * 600 * 288 ** rng.random() for flow in self.through]  # from 10 minutes to 2 days
        self.feed_m = [rng.uniform(5, 2000) for _ in range(count)]
        self.hours = rng.choice([3, 8, 20])
        self._rng = rng

    def write(self, folder):
        rng = self._rng
        units, metre, millimetre, flow = rng.choice([("LPS", 1, 1, 1000), ("GPM", 1 / 0.3048, 1 / 25.4, 15850.3)])
        floor, rows = {-1: rng.uniform(-50, 4000)}, {"junctions": [], "tanks": [], "pipes": []}
        for at, parent in enumerate(self.parent):
            floor[at] = floor[parent] - rng.uniform(25, 90)
            least, depth = rng.choice([0, 0.5]), rng.uniform(1, 6)
            sizes = [floor[at], least + depth, least, least + depth, math.sqrt(4 * self.volume[at] / depth / math.pi)]
            rows["tanks"].append(f"T{at} " + " ".join(repr(size * metre) for size in sizes) + " 0")
            size = 1000 * millimetre * math.sqrt(self.through[at]) * rng.uniform(2.5, 4)
            ends = [f"T{parent}" if at else "Spring", f"T{at}"]
            if rng.random() < 0.5:  # a joint on the slope, which has no pressure when the tank above is empty
                rows["junctions"].append(f"J{at} {(floor[at] + 15) * metre} 0")
                rows["pipes"].append(f"stub{at} J{at} {ends.pop()} {0.001 * metre} {size} 130")
                ends.append(f"J{at}")
            rng.shuffle(ends)
            rows["pipes"].append(f"feed{at} {ends[0]} {ends[1]} {self.feed_m[at] * metre} {size} 130")
            rows["junctions"].append(f"V{at} {(floor[at] - 30) * metre} {self.demand[at] * flow} day")
            rows["pipes"].append(f"outlet{at} T{at} V{at} {100 * metre} {size} 130")
        return model_file(
            folder,
            units=units,
            reservoirs=f"Spring {floor[-1] * metre}",
            patterns="day " + " ".join(map(str, self.pattern)),
            times="PATTERN TIMESTEP 4",
            **{name: " | ".join(lines) for name, lines in rows.items()},
        )

    def hours_without_water(self, shut, start):
        """Of each village, while one tank's feed is shut."""
        held, without = list(self.volume), np.zeros(len(self.volume))
        for tick in range(start * 3600, (start + self.hours) * 3600, TICK_S):
            drawn = self.pattern[tick // 14400 % 6] * TICK_S
            refilled = {-1: 1.0}  # the share of what is asked of each that it gives
            for at, parent in enumerate(self.parent):
                comes = 0.0 if at == shut else refilled[parent]
                wanted = self.through[at] * drawn
                taken = min(held[at], wanted * (1 - comes))
                held[at] -= taken
                refilled[at] = comes + taken / wanted
                without[at] += (1 - refilled[at]) * TICK_S / 3600
        return without


@pytest.mark.parametrize("seed", [*range(10), *(pytest.param(n, marks=pytest.mark.study) for n in range(10, 150))])
def test_chains_and_trees_of_tanks(tmp_path, seed):
    cascade = Cascade(random.Random(seed))
    path, hours = cascade.write(tmp_path), cascade.hours
    studied = Studied(path, rated_layers(path, hours=hours), start_hours=STARTS)
    expected = sum(
        minutes_down(length, hours) * cascade.hours_without_water(shut, start) / hours / len(STARTS)
        for shut, length in enumerate(cascade.feed_m)
        for start in STARTS
    )
    assert "unsolved" not in set(studied.links.wr_tried)
    villages = [f"V{at}" for at in range(len(expected))]
    assert list(studied.nodes.wr_min_prs[villages]) == pytest.approx(list(expected), rel=0.005, abs=0.1)


def two_feeds(folder, second_lps, **changes):
    """A tank of 180 m³ gives 10 l/s. When its main is shut, a little still reaches it through a flow control valve."""
    sections = {
        "junctions": "A 0 10 | B 0 0 | C 0 0 | Slope 35 0",
        "pipes": "main R T 1000 200 130 | in R B 1 200 130 | out C T 1 200 130 | down T Slope 1 200 130 | "
        "on Slope A 1 200 130",
        "valves": f"V B C 200 FCV {second_lps}",
    }
    return hill(folder, **{**sections, **changes})


@pytest.mark.parametrize(("second_lps", "field"), [(4, "wr_min_prs"), (5, "wr_min_low")])
def test_an_empty_tank_passes_on_what_reaches_it(tmp_path, second_lps, field):
    """4 l/s give 2.2 m of pressure and 5 l/s give 3.5 m. The pipe down the slope then runs part full."""
    path = two_feeds(tmp_path, second_lps)
    a = Studied(path, rated_layers(path, hours=20)).nodes.loc["A"]
    share = 1 - 50 / (10 - second_lps) / 20
    assert a[field] == pytest.approx(minutes_down(1000, 20) * share, rel=0.005)
    assert a.wr_min_prs + a.wr_min_low == pytest.approx(a[field])


@pytest.mark.parametrize(("overflows", "hours"), [("NO", 5), ("YES", 1)])
def test_a_tank_that_may_overflow_drains_the_one_above(tmp_path, overflows, hours):
    """The upper tank gives 10 l/s to its village, and 40 l/s to a lower tank if that takes them."""
    path = hill(
        tmp_path,
        junctions="A 0 10 | B 0 0 | C 0 0",
        tanks=f"T 40 2 0 2 10.704745 0 | U 10 2 0 2 5 0 * {overflows}",
        pipes="main R T 1000 300 130 | riser T A 1 200 130 | in T B 1 200 130 | out C U 1 200 130",
        valves="V B C 200 FCV 40",
    )
    assert Studied(path).nodes.wr_min_prs["A"] == pytest.approx(minutes_down(1000) * (8 - hours) / 8, rel=0.005)


def test_tanks_side_by_side_empty_as_one(tmp_path):
    """Three tanks of 60 m³, a few metres apart and at very different levels at first."""
    path = hill(
        tmp_path,
        junctions="A 0 10",
        tanks="T 40 2 0 2 6.180387 0 | U 40 0.1 0 2 6.180387 0 | V 40 1 0 2 6.180387 0",
        pipes="main R T 1000 200 130 | a T U 0.001 300 130 | b U V 0.001 300 130 | riser V A 1 200 130",
    )
    a = Studied(path, start_hours=(12,)).nodes.loc["A"]
    assert a.wr_min_prs == pytest.approx(minutes_down(1000) * 3 / 8, rel=0.01)


def test_a_tank_with_no_depth_is_a_chamber(tmp_path):
    path = hill(tmp_path, junctions="A 0 10", tanks="T 40 1 1 1 1 0", pipes="main R T 1000 200 130 | d T A 1 200 130")
    a = Studied(path).nodes.loc["A"]
    assert (a.wr_prs_m, a.wr_min_prs) == pytest.approx((41, minutes_down(1000)), rel=0.001)


def test_a_well_overflows_the_tank_that_it_fills(tmp_path):
    path = hill(
        tmp_path,
        junctions="A 0 10 | Well 0 -15",
        pipes="main Well T 1000 200 130 | d T A 1 200 130 | x R A 1 9 130 0 Closed",
    )
    assert Studied(path).nodes.wr_min_prs["A"] == pytest.approx(minutes_down(1000) * 3 / 8, rel=0.005)


def test_a_run_that_makes_water_is_unsolved(tmp_path, monkeypatch):
    """The tank is made to ignore what is drawn from it once it is empty."""
    broken = "from qgis_waterrel.pressure.storage import Storage as S; S._hold = lambda s, _: None; "
    broken += "S.gives_nothing = False; "
    monkeypatch.setattr(pool, "_START", pool._START.replace("from qgis_waterrel", broken + "from qgis_waterrel"))
    studied = Studied(hill(tmp_path, tanks="T 40 2 0 2 10.704745 0 * YES"))
    assert list(studied.links.wr_tried[["feed", "main"]]) == ["unsolved", "unsolved"]
    assert studied.study.uncounted_saidi >= 2 * minutes_down(1000) * 3 / 8
