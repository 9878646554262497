"""The engine on bare graphs, with every reduction and fallback forced."""

from functools import cache

import networkx as nx
import numpy as np
import pytest

from qgis_waterrel.reliability.engine import ordering, states, supply
from qgis_waterrel.reliability.engine.budget import Budget, Limits
from qgis_waterrel.reliability.engine.dominators import feed_tree
from qgis_waterrel.reliability.engine.supply import solve_supply
from tests.support.papers import square_grid

FORCED = {
    "coarse threshold": Budget(accuracy_min=1e9, limits=Limits(exact_width=0, products=(1000,))),
    "few products": Budget(limits=Limits(products=(3,), small_rings=1000)),
    "rounds": Budget(limits=Limits(products=(2, 6, 12), small_rings=1000)),
    "no room": Budget(limits=Limits(entries=-(10**6), small_rings=1000)),
    "anchors": Budget(limits=Limits(narrow=0, widest=2, small_rings=1)),
    "anchors, then whole": Budget(limits=Limits(narrow=0, products=(8,), small_rings=2)),
    "large segments": Budget(limits=Limits(most_valves=2, small_rings=1000)),
    "no time": Budget(seconds=0),
}


def random_graph(seed):
    rng = np.random.default_rng(seed)
    size = int(rng.integers(5, 12))
    a, b = rng.integers(size, size=(2, int(rng.integers(size, 3 * size))))
    source = np.isin(np.arange(size), rng.integers(size, size=rng.integers(1, 4)))
    down = rng.random(size) * rng.choice([0.4, 0.02, 0.9]) * (rng.random(size) < 0.85)
    return a, b, source, down


def enumerated(a, b, source, down):
    """Each vertex's chance of not being fed, summed over every state."""
    failed = (np.arange(2 ** len(down)) >> np.arange(len(down))[:, None]) % 2 == 1
    fed, reached = source[:, None] & ~failed, -1
    while fed.sum() > reached:
        reached = fed.sum()
        for one, other in [*zip(a, b), *zip(b, a)]:
            fed[one] |= fed[other] & ~failed[one]
    chance = np.where(failed, down[:, None], 1 - down[:, None]).prod(axis=0)
    return np.where(fed[:, 0], (chance * ~fed).sum(axis=1), np.nan)


@cache
def enumerated_graph(seed):
    return enumerated(*random_graph(seed))


@pytest.mark.parametrize("case", FORCED)
def test_the_true_value_lies_within_the_bounds(case):
    widened = 0
    for seed in range(150):
        a, b, source, down = random_graph(seed)
        truth = enumerated_graph(seed)
        result = solve_supply(a, b, source, down, down, budget=FORCED[case])
        fed = ~np.isnan(truth)
        assert (np.isnan(result.low) == ~fed).all(), seed
        assert (result.low[fed] <= truth[fed] + 1e-13).all(), seed
        assert (result.high[fed] >= truth[fed] - 1e-13).all(), seed
        widened += (result.high - result.low)[fed].max() > 1e-9
    assert widened > 20, "the case did not force its fallback"


@pytest.mark.parametrize("seed", range(8))
def test_anchored_bounds_on_a_mesh_hold_the_exact_value_and_are_close(seed):
    rng = np.random.default_rng(seed)
    a, b = np.array(square_grid(8))[rng.random(112) < 0.9].T
    source = np.isin(np.arange(64), rng.integers(64, size=1 + seed % 3))
    down = rng.random(64) * 1e-3 * (rng.random(64) < 0.9)
    exact = solve_supply(a, b, source, down, down, budget=Budget(accuracy_min=1e-5))
    cut = solve_supply(a, b, source, down, down, budget=Budget(limits=Limits(narrow=0, widest=5, small_rings=4)))
    fed = exact.tree.fed
    assert np.nanmax(exact.high - exact.low) < 1e-10 < np.nanmax(cut.high - cut.low) < 1e-4
    assert (cut.low <= exact.high + 1e-15)[fed].all()
    assert (cut.high >= exact.low - 1e-15)[fed].all()


@pytest.mark.parametrize("seed", range(60))
def test_gradient_equals_the_difference_between_always_down_and_never(seed):
    a, b, source, down = random_graph(seed)
    weight = np.random.default_rng(seed).random(len(down))
    gradient = solve_supply(a, b, source, down, down).gradient(weight)
    for vertex in np.flatnonzero(down):
        never, always = (enumerated(a, b, source, np.where(np.arange(len(down)) == vertex, q, down)) for q in (0, 1))
        assert gradient[vertex] == pytest.approx(np.nansum(weight * (always - never)), abs=1e-9)


@pytest.mark.parametrize("seed", range(60))
def test_feed_tree_equals_removing_each_vertex(seed):
    a, b, source, weight = random_graph(seed)
    graph = nx.Graph([*zip(a, b), *((-1, vertex) for vertex in np.flatnonzero(source))])
    fed = nx.node_connected_component(graph, -1)
    lost = [fed - nx.node_connected_component(nx.restricted_view(graph, [v], []), -1) for v in range(len(source))]
    expected = [weight[list(vertices)].sum() for vertices in lost]
    np.testing.assert_allclose(feed_tree(a, b, source).sum_downstream(weight), expected)


def test_hash_collisions_cost_no_accuracy(monkeypatch):
    monkeypatch.setattr(states, "_MIX", np.int64(0))
    for seed in range(20):
        a, b, source, down = random_graph(seed)
        np.testing.assert_allclose(
            solve_supply(a, b, source, down, down).low, enumerated(a, b, source, down), atol=1e-12
        )


def test_a_long_chain_needs_no_recursion():
    size = 20_000
    result = supply.solve_supply(
        np.arange(size - 1), np.arange(1, size), np.arange(size) == 0, *np.full((2, size), 1e-5)
    )
    assert result.low[-1] == pytest.approx(1 - (1 - 1e-5) ** size)


def test_joins_made_in_bulk_give_the_same_answers(monkeypatch):
    monkeypatch.setattr(ordering, "_MANY", 0)
    monkeypatch.setattr(ordering, "_FEW", 1)
    for seed in range(40):
        a, b, source, down = random_graph(seed)
        np.testing.assert_allclose(
            solve_supply(a, b, source, down, down).low, enumerated(a, b, source, down), atol=1e-12
        )
