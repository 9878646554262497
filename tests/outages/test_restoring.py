"""The valves that a shut-off lists to bring water back, carried out on the network's graph."""

import networkx as nx
import numpy as np
import pytest

from qgis_waterrel.network.build import BuildOptions, build_network
from qgis_waterrel.planning.options import ShutOffOptions
from qgis_waterrel.planning.shutoff import shut_off
from tests.outages.test_in_time import Simulation, random_town
from tests.support.drawings import drawn


@pytest.mark.parametrize("seed", range(8))
def test_the_steps_reach_all_who_can_be_reached_and_let_no_water_into_the_repair(seed):
    links, nodes = random_town(np.random.default_rng(seed))
    world = Simulation(links, nodes, None)
    weights = world.rows.wr_weight[world.customers].to_numpy()
    for pipe in links.wr_id[links.wr_kind == "pipe"]:
        found = shut_off(links, nodes, [pipe])
        inside = {*found.links.query("wr_effect == 'inside'").wr_id, *found.nodes.query("wr_effect == 'inside'").wr_id}
        to_close, to_open = (
            set(found.switching.wr_id[found.switching.wr_action == each]) for each in ("close", "open")
        )
        closed, sources = world.closed - to_open | to_close | set(found.valves.wr_id), world.sources - inside
        before, after = world.fed(world.closed | inside, sources), world.fed(closed, sources)
        assert (after == world.fed(world.locked | inside, sources)).all()
        assert found.restored == weights[after & ~before].sum()
        assert set(found.nodes.wr_id[found.nodes.wr_back_by.notna()]) >= set(np.array(world.customers)[after & ~before])
        assert not nx.node_connected_component(world.graph.subgraph(set(world.graph) - closed), pipe) & sources


def test_a_service_tap_is_listed_only_where_it_must_be_closed_and_is_named_after_its_pipe():
    pipes = drawn([[(0, 0), (100, 0)], [(100, 0), (200, 0)], [(150, 0), (150, 20)]], pipe_id=["M1", "M2", "S1"])
    options = BuildOptions(service_pipes=[False, False, True])
    built = build_network(pipes, drawn([(0, 0)]), drawn([(100, 0)], valve_id=["V1"]), options=options)

    def valves(name):
        repaired = built.links.wr_name == name
        return list(
            shut_off(built.links, built.nodes, repaired, options=ShutOffOptions(drain_valves=True)).valves.wr_name
        )

    assert (valves("M2"), valves("S1")) == (["V1"], ["Service tap on pipe S1"])
