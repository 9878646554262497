import itertools
from math import factorial
from types import SimpleNamespace

import numpy as np
import pytest

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.planning.blame import blame
from qgis_waterrel.reliability.causes import AddedOutage
from qgis_waterrel.reliability.opening import open_network, solve_network
from tests.support.networks import fed_places, frames, place_graph, random_network

YEAR = 525600


class Enumeration:
    """Every combination of repairs, with the segments numbered as the solved network numbers them."""

    def __init__(self, links, nodes, solved):
        graph, units = place_graph(links, nodes)
        places = [("link", row) for row in range(len(links))] + [("node", name) for name in nodes.wr_id]
        units = [unit for unit in units if any(graph.nodes[place]["flow"] for place in unit)]
        downtime = np.array([sum(graph.nodes[place]["downtime"] for place in unit) for unit in units])
        self.segments = [solved.graph.segment[places.index(next(iter(unit)))] for unit in units]
        self.down = downtime / (1 + downtime)
        self.states = np.array(list(itertools.product([0, 1], repeat=len(units))), bool).reshape(2 ** len(units), -1)
        self.chance = np.where(self.states, self.down, 1 - self.down).prod(axis=1)
        fed = [fed_places(graph, set().union(*itertools.compress(units, state))) for state in self.states]
        self.dry = np.array([[place not in reached for place in places] for reached in fed])

    def minutes(self, found, values):
        by_segment = dict(zip(found.segments, values))
        return [by_segment.get(segment, 0) for segment in self.segments]

    def shapley(self, place):
        """In each state without water, every repair gets its Shapley value of the blame."""
        count, dry = len(self.segments), self.dry[:, place].astype(float)
        shares = np.zeros(count)
        for state, chance in zip(self.states, self.chance):
            within = ~(self.states & ~state).any(axis=1)
            for unit in np.flatnonzero(state):
                for row in np.flatnonzero(within & ~self.states[:, unit]):
                    size, whole = self.states[row].sum(), state.sum()
                    orders = factorial(size) * factorial(whole - size - 1) / factorial(whole)
                    shares[unit] += chance * orders * (dry[row + (1 << count - 1 - unit)] - dry[row])
        return shares * YEAR


@pytest.mark.parametrize("seed", range(25))
def test_the_split_is_what_enumeration_gives(seed):
    links, nodes = random_network(seed, size=6, extra=3)
    solved = solve_network(links, nodes)
    truth = Enumeration(links, nodes, solved)
    for place in np.flatnonzero(~truth.dry[0] & (solved.graph.segment >= 0)):
        dry, states, chance = truth.dry[:, place], truth.states, truth.chance
        single = states[dry & (states.sum(axis=1) == 1)].any(axis=0)
        by_singles = chance @ states[:, single].any(axis=1)
        critical = np.array([chance[on] @ (dry[on] & ~dry[~on]) for on in states.T]) * ~single
        found = blame(solved, place)
        assert found.total == pytest.approx(chance @ dry * YEAR, abs=0.02)
        assert found.total == pytest.approx(solved.supply_fields()["wr_min_yr"][place], rel=1e-9, abs=1e-9)
        alone = by_singles * truth.down * single / (truth.down @ single or 1)
        together = (chance @ dry - by_singles) * critical / (critical.sum() or 1)
        assert truth.minutes(found, found.alone) == pytest.approx(alone * YEAR, abs=1e-6)
        assert truth.minutes(found, found.together) == pytest.approx(together * YEAR, abs=0.02)
        assert (np.diff(found.minutes) <= 0).all()


def ring_and_spur():
    rows = [("S", "A"), ("A", "B", 3000.0), ("B", "D"), ("A", "C", 500.0), ("C", "D", 700.0), ("D", "E"), ("X", "Y")]
    return frames(rows, {"S": "source"}, weights={"E": 1})


def test_at_real_rates_it_is_the_shapley_value():
    links, nodes = ring_and_spur()
    solved = solve_network(links, nodes)
    place = len(links) + list(nodes.wr_id).index("E")
    truth, found = Enumeration(links, nodes, solved), blame(open_network(links, nodes), place)
    assert truth.minutes(found, found.minutes) == pytest.approx(truth.shapley(place), rel=2e-3)


def test_pressure_is_split_by_its_table_or_else_kept_whole():
    links, nodes = ring_and_spur()
    solved = solve_network(links, nodes)
    place, down = len(links) + list(nodes.wr_id).index("E"), solved.graph.down
    table = SimpleNamespace(segment=np.array([1, 1, 3]), place=np.array([place, 0, place]), share=np.array([0.5, 1, 1]))
    added = np.zeros(len(links) + len(nodes))
    added[place] = 0.5 * down[1] + down[3]
    solved = solved.with_added(AddedOutage(added, added, np.zeros(len(down))))
    whole, split = blame(solved, place), blame(solved, place, table=table)
    assert whole.total == pytest.approx(solved.supply_fields()["wr_min_yr"][place]) == split.total
    assert (whole.unsplit, split.unsplit) == (pytest.approx(added[place] * YEAR), 0)
    assert split.segments[0] == 1 and split.pressure[0] == pytest.approx(0.5 * 1.5 * 8 * 60, rel=2e-3)
    table.share = table.share / 2
    with pytest.raises(InputError, match="no longer gives"):
        blame(solved, place, table=table)


def test_a_place_that_is_never_supplied_has_nobody_to_blame():
    with pytest.raises(InputError, match="No source reaches"):
        blame(solve_network(*ring_and_spur()), 6)
