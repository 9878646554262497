"""Meshes that are fed through a narrow cut, solved through anchors and hubs."""

from dataclasses import replace

import numpy as np
import pytest

from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.reliability.engine import supply
from qgis_waterrel.reliability.engine.anchors import FREE, choose_anchors, tie_to_hubs
from qgis_waterrel.reliability.engine.budget import Budget, Limits
from qgis_waterrel.reliability.engine.supply import Stop, solve_supply
from qgis_waterrel.reliability.indices import is_wide
from tests.reliability.test_engine import enumerated
from tests.support.papers import square_grid

WHOLE = Budget(accuracy_min=1e-6, limits=Limits(narrow=64, small_rings=10**6))
ANCHORED = Budget(limits=Limits(small_rings=6, planned_rings=20, least_cluster=5, retry_vertices=0))

# Each cut joins two towns, or the works (-1) and a town, by so many mains.
LAYOUTS = {
    "twin mains": [(-1, 0, 2)],
    "three mains": [(-1, 0, 3)],
    "a river with two crossings": [(-1, 0, 7), (0, 1, 2)],
    "a town fed through another": [(-1, 0, 2), (0, 1, 2)],
    "three towns in a row": [(-1, 0, 3), (0, 1, 2), (1, 2, 2)],
    "a ring of towns": [(-1, 0, 1), (0, 1, 1), (1, 2, 1), (-1, 2, 1)],
    "two towns that back each other up": [(-1, 0, 2), (-1, 1, 1), (0, 1, 2)],
}


def any_wide(supply):
    return is_wide(525_600 * supply.low, 525_600 * (supply.high - supply.low)).any()


def towns(cuts, seed, side=7):
    """Street grids joined by long mains, some with a village on the way. Returns the graph and its mains."""
    rng = np.random.default_rng(seed)
    count = 1 + max(max(cut[:2]) for cut in cuts)
    streets = np.concatenate([1 + side**2 * town + np.array(square_grid(side)) for town in range(count)])
    edges = streets[rng.random(len(streets)) < 0.95].tolist()
    down = [0.0, *rng.uniform(1e-5, 1e-4, count * side**2) * (rng.random(count * side**2) < 0.95)]
    mains = []
    for one, other, number in cuts:
        starts = [0] * number if one < 0 else 1 + side**2 * one + side * (side - 1) + rng.permutation(side)[:number]
        for start, end in zip(starts, 1 + side**2 * other + rng.permutation(side)[:number]):
            stretch = [rng.uniform(3e-3, 2e-2), 1e-4, rng.uniform(3e-3, 2e-2)][: rng.choice([1, 3])]
            path = [start, *range(len(down), len(down) + len(stretch)), end]
            mains += path[1:-1:2]
            edges += zip(path, path[1:])
            down += stretch
    down = np.array(down)
    return (*np.array(edges).T, np.arange(len(down)) == 0, down, down * rng.uniform(300, 1500, len(down))), mains


@pytest.fixture
def anchorings(monkeypatch):
    """Every choice of anchors that the engine makes."""
    made = []

    def recorded(*arguments, **options):
        made.append(choose_anchors(*arguments, **options))
        return made[-1]

    monkeypatch.setattr(supply, "choose_anchors", recorded)
    return made


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("layout", LAYOUTS)
def test_figure_frequency_and_ranking_are_those_of_the_unanchored_engine(layout, seed, anchorings):
    graph, mains = towns(LAYOUTS[layout], seed)
    exact = solve_supply(*graph, budget=WHOLE)
    assert not anchorings
    assert np.nanmax(exact.high - exact.low) < 1e-11
    found = solve_supply(*graph, budget=ANCHORED)
    assert anchorings[0].cluster.max() > 0, "no hub was forced"

    fed = exact.tree.fed
    assert (found.low <= exact.high + 1e-15)[fed].all()
    assert (found.high >= exact.low - 1e-15)[fed].all()
    assert not any_wide(found)
    np.testing.assert_allclose(found.low, exact.low, rtol=1e-3, atol=1e-8)
    np.testing.assert_allclose(found.frequency, exact.frequency, rtol=1e-3, atol=2e-5)
    weight = np.random.default_rng(seed).random(len(fed))
    ours, right = (result.gradient(weight) * graph[3] for result in (found, exact))
    np.testing.assert_allclose(ours, right, rtol=0.01, atol=1e-3 * np.median(right))
    assert np.argsort(-ours)[:5].tolist() == np.argsort(-right)[:5].tolist()
    telling = np.array(mains)[right[mains] > 1e-6]
    np.testing.assert_allclose(ours[telling], right[telling], rtol=1e-3)


def test_a_town_behind_twin_mains_has_the_figures_of_the_formula():
    side, street, main = 56, 2e-5, 0.016
    size = side**2
    a, b = np.array(
        [*square_grid(side), (size, 27 * side), (size + 1, 29 * side), (size, size + 2), (size + 1, size + 2)]
    ).T
    down, rate = np.array([street] * size + [main, main, 0]), np.array([0.02] * size + [6, 6, 0])
    found = solve_supply(a, b, np.arange(size + 3) == size + 2, down, rate)

    # A way in is a main and the street that it ends in. A street in the middle needs itself and one of the two ways.
    way, way_rate = 1 - (1 - main) * (1 - street), 6 * (1 - street) + 0.02 * (1 - main)
    middle = 28 * side + 28
    assert found.stopped is Stop.ACCURATE
    assert found.low[middle] == pytest.approx(1 - (1 - street) * (1 - way**2), rel=1e-6)
    assert found.frequency[middle] == pytest.approx(0.02 * (1 - way**2) + (1 - street) * 2 * way * way_rate, rel=1e-6)
    saved = found.gradient(np.where(np.arange(size + 3) < size, 1 / size, 0))
    np.testing.assert_allclose(saved[size : size + 2], way, rtol=1e-3)
    assert set(np.argsort(-saved * down)[:2]) == {size, size + 1}


def test_the_frequency_inside_an_anchored_piece_counts_the_anchors_around_it(anchorings):
    """A lane between two streets of a mesh never fails itself, and is dry only while both of them are down."""
    side, size = 12, 144
    one, other = 5 * side + 5, 6 * side + 6
    a, b = np.array([*square_grid(side), (size, one), (size, other)]).T
    down, rate = np.append(np.full(size, 1e-5), 0), np.append(np.linspace(0.01, 0.03, size), 0)
    found = solve_supply(a, b, np.arange(size + 1) < side, down, rate, budget=ANCHORED)
    assert anchorings[0].cluster.tolist().count(FREE) < size / 2
    assert found.frequency[size] == pytest.approx(1e-5 * (rate[one] + rate[other]), rel=1e-3)


def tied_alone(a, b, source, down, risk):
    """Anchors wherever they can go, and the figures of their tied graph with no other method to make up for it."""
    limits = Limits(small_rings=0, least_cluster=3)
    anchors = choose_anchors(a, b, source, down, risk=risk, limits=limits, insist=True, progress=Progress())
    *edges, original = tie_to_hubs(a, b, anchors.cluster)
    real = original >= 0
    chance = np.where(real, down[original], 0)
    tied = solve_supply(*edges, real & (anchors.cluster[original] == 0), chance, chance, budget=WHOLE)
    return anchors, tied.low[: len(down)]


def two_knots(seed):
    """Two tight knots of five, and a source: small enough to enumerate, and with room for a hub in each."""
    rng = np.random.default_rng(seed)
    knot = np.array(np.triu_indices(5, 1)).T
    edges = np.concatenate([knot + 1, knot + 6])[rng.random(20) < 0.85].tolist()
    edges += [(0, 11), (0, 12), (11, rng.integers(1, 6)), (12, rng.integers(1, 11))]
    edges += zip(rng.integers(1, 6, 2), rng.integers(6, 11, 2))
    down = rng.random(13) * rng.choice([0.02, 0.1]) * (rng.random(13) < 0.85)
    down[11:] = 0.5
    return *np.array(edges).T, np.arange(13) == 0, down


def test_the_tied_graph_and_the_anchors_risks_bound_the_enumerated_truth():
    hubs, understated = [], 0
    for seed in range(90):
        a, b, source, down = two_knots(seed)
        truth = enumerated(a, b, source, down)
        if np.isnan(truth).any() or (np.bincount(np.unique([a, b], axis=1).ravel()) < 2).any():
            continue
        anchors, tied = tied_alone(a, b, source, down, (1e-4, 1e-3, 1e-2)[seed % 3])
        assert (tied <= truth + 1e-13).all(), seed
        assert (tied + anchors.error >= truth - 1e-13).all(), seed
        hubs.append(anchors.cluster.max())
        understated += (truth - tied).max() > 1e-9
    assert min(hubs.count(1), hubs.count(2), understated) >= 15


def test_hubs_within_hubs_keep_the_bounds_true(anchorings):
    forced = Budget(limits=Limits(narrow=2, widest=3, small_rings=1, least_cluster=3))
    for seed in range(25):
        graph = two_knots(seed)
        truth, found = enumerated(*graph), solve_supply(*graph, graph[3], budget=forced)
        assert not (found.low > truth + 1e-13).any(), seed
        assert not (found.high < truth - 1e-13).any(), seed
    assert sum(anchors.cluster.max() > 0 for anchors in anchorings) > 25


def test_the_result_says_why_the_work_ended(anchorings):
    a, b = np.array(square_grid(14)).T
    graph = a, b, np.arange(196) < 14, np.full(196, 2e-3), np.ones(196)
    large = replace(ANCHORED.limits, narrow=8, retry_width=0)
    close = solve_supply(*graph, budget=Budget(limits=large))
    assert (close.stopped, len(anchorings), any_wide(close)) == (Stop.CLOSE, 1, False)
    assert (close.high - close.low).max() * MINUTES_PER_YEAR > 0.01

    finer = solve_supply(*graph, budget=Budget(accuracy_min=1e-4, limits=large))
    assert len(anchorings) > 2
    assert (finer.high - finer.low).max() < (close.high - close.low).max() / 2
    late = solve_supply(*graph, budget=Budget(seconds=0))
    assert (late.stopped, late.out_of_time, any_wide(late)) == (Stop.OUT_OF_TIME, True, True)
    hard = solve_supply(*graph, budget=Budget(limits=Limits(widest=2, small_rings=1000)))
    assert (hard.stopped, hard.out_of_time, any_wide(hard)) == (Stop.TOO_HARD, False, True)


def test_the_risk_charged_along_a_route_covers_what_each_place_loses_and_little_more():
    node = np.arange(70).reshape(14, 5)
    streets = np.array([np.append(node[:, :-1], node[:-1]), np.append(node[:, 1:], node[1:])])
    used = []
    for seed in range(12):
        rng = np.random.default_rng(seed)
        a, b = streets[:, rng.random(streets.shape[1]) < 0.88]
        down = rng.random(70) ** 2 * rng.choice([3e-3, 3e-2]) * (rng.random(70) < 0.9)
        source = np.arange(70) < rng.integers(2, 6)
        truth = solve_supply(a, b, source, down, down, budget=WHOLE).low
        anchors, tied = tied_alone(a, b, source, down, rng.choice([1e-6, 1e-4]))
        understated = truth - tied > 1e-12
        used.append(((truth - tied)[understated] / anchors.error[understated]).max(initial=0))
    assert 0.9 < max(used) <= 1
