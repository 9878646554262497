import numpy as np
import pandas as pd
import pytest

from qgis_waterrel import BuildOptions, ShutOffOptions, build_network, sample_town
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.planning.picking import valves_named
from qgis_waterrel.planning.shutoff import shut_off
from qgis_waterrel.reliability.opening import open_network
from tests.support.networks import frames, random_network
from tests.support.plans import Repairs, with_kind

VALVES = {"S": "source", "v1": "valve", "v2": "valve", "v3": "valve"}
STREET = [("S", "v1"), ("v1", "A"), ("A", "v2"), ("v2", "B"), ("B", "v3"), ("v3", "C")]


@pytest.mark.parametrize("seed", range(80))
def test_equals_a_walk_of_the_graph_with_any_stuck_valves(seed):
    links, nodes = random_network(seed, size=9)
    rng = np.random.default_rng(seed)
    rows = rng.choice(np.flatnonzero(links.wr_kind == "pipe"), rng.integers(1, 3))
    stuck = (np.append(links.wr_kind, nodes.wr_kind) == "valve") & (rng.random(len(links) + len(nodes)) < 0.3)
    found = shut_off(links, nodes, np.isin(range(len(links)), rows), stuck=stuck)
    Repairs(*with_kind(links, nodes, np.append(links.wr_id, nodes.wr_id)[stuck])).check(found, rows)


def test_a_valve_whose_far_side_goes_dry_is_left_out_and_a_stuck_one_widens_the_shut_off():
    links, nodes = frames(STREET, VALVES, weights={"A": 1, "B": 10, "C": 100})
    consumers = pd.DataFrame({"wr_node": ["C", "A", None, "B"]})
    found = shut_off(links, nodes, links.wr_id == "L4", consumers=consumers)
    assert (list(found.valves.wr_id), found.inside, found.downstream) == (["v2"], 10, 100)
    assert found.consumers.wr_effect.to_dict() == {3: "inside", 0: "downstream"}
    wider = shut_off(links, nodes, links.wr_id == "L4", stuck=valves_named(open_network(links, nodes), " v2;"))
    assert (list(wider.valves.wr_id), wider.inside, wider.downstream) == (["v1"], 11, 100)


def test_the_utilitys_name_for_a_valve_goes_before_our_id_and_must_be_unique():
    links, nodes = frames(STREET, VALVES)
    nodes["wr_name"] = nodes.wr_id.map({"v1": "v2", "v2": "twin", "v3": "twin"})
    assert list(nodes.wr_id[valves_named(open_network(links, nodes), "v2, v3")[len(links) :]]) == ["v1", "v3"]
    with pytest.raises(InputError, match="Several valves"):
        valves_named(open_network(links, nodes), "twin")


def test_with_no_source_every_valve_around_is_listed():
    links, nodes = frames(STREET, {**VALVES, "S": "junction"})
    warnings = []
    found = shut_off(links, nodes, links.wr_id == "L4", progress=Progress(warn=warnings.append))
    assert list(found.valves.wr_id) == ["v2", "v3"]
    assert "No source reaches" in warnings[0]


def test_a_source_inside_is_reported():
    links, nodes = frames(STREET, VALVES)
    warnings = []
    assert shut_off(links, nodes, links.wr_id == "L1", progress=Progress(warn=warnings.append)).valves.empty
    assert "must be stopped" in warnings[0]


def test_nothing_to_repair_is_refused():
    links, nodes = frames([*STREET, ("A", "C", 10, "closed")], VALVES)
    with pytest.raises(InputError, match="No pipe was chosen"):
        shut_off(links, nodes, np.zeros(len(links), bool))
    with pytest.raises(InputError, match=r"'L7'.*out of service"):
        shut_off(links, nodes, links.wr_id == "L7")


def test_the_valves_that_would_drain_back_are_closed_last():
    links, nodes = frames(STREET, VALVES)
    found = shut_off(links, nodes, ["L4"], options=ShutOffOptions(drain_valves=True))
    assert found.valves.wr_id.tolist() == ["v2", "v3"] and "drain back" in found.valves.wr_reason.iloc[1]


def test_the_users_own_consumers_fare_as_the_assessed_ones():
    town = sample_town()
    built = build_network(
        town.pipes, town.sources, town.valves, town.consumers, options=BuildOptions(weight_field="people")
    )
    lines = []
    for link in built.links.wr_id[::400]:
        own, assessed = (
            shut_off(built.links, built.nodes, [link], consumers=layer, progress=Progress(info=lines.append))
            for layer in (town.consumers, built.consumers)
        )
        assert own.consumers.wr_effect.to_dict() == assessed.consumers.wr_effect.to_dict()
        assert own.consumers.people.sum() == own.inside + own.downstream
    assert any("people" in line for line in lines) and not any("consumers;" in line for line in lines)
