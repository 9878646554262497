import itertools
import json
from fractions import Fraction
from math import comb

import networkx as nx
import numpy as np
import pytest
from scipy.sparse import csgraph

from qgis_waterrel import Budget, PolynomialOptions, Progress, import_inp, supply_zones, zone_polynomials
from qgis_waterrel.reliability.engine import arithmetic, estimates
from qgis_waterrel.reliability.engine.budget import Limits
from qgis_waterrel.reliability.polynomial import Polynomial, digits
from tests.support.networks import frames
from tests.support.papers import USENKO_ZONE_1, USENKO_ZONE_2_4_POWERS, USENKO_ZONE_3_5, square_grid

AT_NINE_TENTHS = 8760 / 8 / 9  # the rate at which 1 km is up 0.9 of the time


def solve(network, budget=None, progress=None, **options):
    result = zone_polynomials(
        *network, options=PolynomialOptions(**options), budget=budget or Budget(), progress=progress or Progress()
    )
    return result.zones.iloc[0], json.loads(json.dumps(result.document, allow_nan=False))["zones"][0]


def counts(record):
    return [int(count) for count in record["working_states_by_failed_links"]]


def test_usenko_zone_1():
    zone, record = solve(frames(USENKO_ZONE_1))
    assert (zone.wr_poly, zone.wr_r_limit, zone.wr_states, zone.wr_trees) == ("-3r^5 + 4r^4", 1, "5", "4")
    assert (zone.wr_nodes, zone.wr_links, zone.wr_rings, zone.wr_exact) == (5, 5, 1, True)
    assert (record["powers"], counts(record)) == ({"5": "-3", "4": "4"}, [1, 4])


def test_usenko_zone_3_5():
    zone, _ = solve(frames(USENKO_ZONE_3_5))
    assert (zone.wr_poly, zone.wr_states) == ("-62r^12 + 222r^11 - 267r^10 + 108r^9", "178")
    assert zone.wr_r_limit == pytest.approx(0.9004, abs=5e-5)


def test_usenko_zone_2_4():
    powers = USENKO_ZONE_2_4_POWERS
    polynomial = Polynomial(35, [sum(a * comb(35 - power, k) for power, a in powers.items()) for k in range(14)])
    assert polynomial.powers == powers
    assert (polynomial.states, polynomial.trees) == (164_623_488, 10_980_898)
    assert polynomial.limit == pytest.approx(0.9001, abs=5e-5)


@pytest.mark.parametrize(
    ("n", "connected", "states", "trees"),
    [
        (3, 0.946984815279, "431", "192"),
        (4, 0.944085044436, "555195", "100352"),
        (5, 0.939813132115, "10286937043", "557568000"),
        (6, 0.935087698651, "2692324030864335", "32565539635200"),
    ],
)
def test_square_grids(n, connected, states, trees):
    zone, record = solve(frames(square_grid(n), rate=AT_NINE_TENTHS))
    assert (zone.wr_states, zone.wr_trees) == (states, trees)
    assert zone.wr_r_conn == pytest.approx(connected, abs=1e-12)
    assert np.interp(0.9, record["curve"]["r"], record["curve"]["R"]) == pytest.approx(connected, abs=1e-9)


@pytest.mark.parametrize("seed", range(200))
def test_equals_enumeration(seed):
    rng = np.random.default_rng(seed)
    size, to_source = int(rng.integers(2, 7)), bool(seed % 2)
    edges = [(int(rng.integers(i)), i) for i in range(1, size)] + rng.integers(size, size=(rng.integers(5), 2)).tolist()
    sources = set(rng.integers(size, size=2).tolist())
    down = rng.random(len(edges)) * 0.4
    rows = [(a, b, 1000 * q / (1 - q)) for (a, b), q in zip(edges, down)]
    zone, record = solve(frames(rows, dict.fromkeys(sources, "source"), rate=8760 / 8), to_source=to_source)

    working, connected = np.zeros(len(edges) + 1, dtype=int), 0
    for up in itertools.product([False, True], repeat=len(edges)):
        parts = nx.utils.UnionFind(range(size))
        for ends in [*itertools.compress(edges, up), sources if to_source else ()]:
            parts.union(*ends)
        if len(list(parts.to_sets())) == 1:
            working[up.count(False)] += 1
            connected += np.where(up, 1 - down, down).prod()
    assert counts(record) == np.trim_zeros(working).tolist()
    assert zone.wr_r_conn == pytest.approx(connected)
    power_form = np.polynomial.Polynomial([int(record["powers"].get(str(k), 0)) for k in range(len(edges) + 1)])
    roots = (power_form - np.polynomial.Polynomial([0, 1])).roots()
    inside = [root.real for root in roots if abs(root.imag) < 1e-9 and 0.01 < root.real < 0.99]
    assert zone.wr_r_limit == pytest.approx(max(inside, default=1), abs=1e-7)


@pytest.mark.parametrize("name", ["Net3", "ky3", "L-TOWN", "ky4"])
def test_reference_polynomials(data, reference, name):
    network = import_inp(data / "epanet" / f"{name}.inp")
    expected = json.loads((reference / "polynomials.json").read_text())[name]
    zone, record = solve((network.links, network.nodes))
    assert record["working_states_by_failed_links"] == expected["working_states_by_failed_links"]
    assert (zone.wr_nodes, zone.wr_links) == (expected["nodes"], expected["links"])


def test_evaluation_does_not_cancel():
    ladder = [(i, i + 2) for i in range(300)] + [(i, i + 1) for i in range(0, 302, 2)]
    _, record = solve(frames(ladder))
    assert max(map(len, record["powers"].values())) > 100
    for r, value in list(zip(*record["curve"].values()))[40::9]:
        exact = sum(int(factor) * Fraction(r) ** int(power) for power, factor in record["powers"].items())
        assert value == pytest.approx(float(exact), abs=1e-9)


def test_integers_of_any_length_become_text():
    assert digits(-(10**5000)) == "-1" + "0" * 5000


def test_nodes_that_only_hold_a_valve_or_consumer_do_not_count():
    plain, _ = solve(frames(USENKO_ZONE_1))
    rows = [(0, "v", 400), ("v", "c", 100), ("c", 1, 500), *USENKO_ZONE_1[1:4], (0, "t", 0, "stub"), ("t", 4)]
    links, nodes = frames(rows, {"v": "valve", "t": "valve", "c": "consumer"})
    zone, _ = solve((links, nodes.assign(wr_inner=nodes.wr_kind != "junction")))
    assert (zone.wr_poly, zone.wr_nodes, zone.wr_r_conn) == (
        plain.wr_poly,
        5,
        pytest.approx(plain.wr_r_conn, abs=1e-15),
    )


def test_a_closed_valve_opens_a_ring():
    zone, _ = solve(frames([(0, 1), (1, "v"), ("v", 0)], {"v": "closed_valve"}))
    assert (zone.wr_poly, zone.wr_rings) == ("r^3", 0)


def test_looped_core():
    network = frames([*USENKO_ZONE_3_5, (5, "a"), ("a", "b"), ("a", "c")])
    assert solve(network)[0].wr_r_limit == 1
    core, _ = solve(network, looped_core=True)  # the complete graph on four nodes
    assert (core.wr_poly, core.wr_nodes) == ("-6r^6 + 24r^5 - 33r^4 + 16r^3", 4)
    assert core.wr_r_limit < 0.5
    assert "no loops" in solve(frames([(0, 1), (1, 2)]), looped_core=True)[0].wr_poly
    assert solve(frames(USENKO_ZONE_1), looped_core=True)[0].wr_poly == "1"


def test_trunk_mains_keep_the_pumps_between_them():
    links, nodes = frames([(0, 1), (1, 2, 0, "pump"), (2, 0), (0, 3, 0, "valve"), (3, 4), (1, 5)])
    warnings = []
    network = links.assign(wr_diam_mm=[300, None, 200, None, 50, None]), nodes
    zone, _ = solve(network, progress=Progress(warn=warnings.append), least_diameter_mm=200)
    assert zone.wr_poly == "-2r^3 + 3r^2"
    assert any("unknown diameter" in warning for warning in warnings)


@pytest.mark.parametrize("seed", range(3))
def test_rare_failures_give_a_close_connectivity_even_in_a_hard_zone(seed):
    rates = np.random.default_rng(seed).choice([0, 1, 3], size=60)
    network = frames([(a, b, 1000, "pipe", rate) for (a, b), rate in zip(square_grid(6), rates)])
    hard, _ = solve(network, Budget(limits=Limits(counting_rings=0)))
    assert not hard.wr_exact
    assert hard.wr_r_conn == pytest.approx(solve(network)[0].wr_r_conn, abs=1e-9)


def test_a_zone_in_pieces_says_so():
    network = frames([*USENKO_ZONE_1, ("x", "y")], {0: "source", "x": "source"})
    zone, record = solve(network)
    assert zone.wr_pieces == 2
    assert "several pieces" in zone.wr_poly
    assert np.isnan(zone.wr_r_conn)
    assert record["largest_piece"]["powers"] == {"5": "-3", "4": "4"}
    assert solve(network, to_source=True)[0].wr_poly == "-3r^6 + 4r^5"
    assert "no source" in solve(frames(USENKO_ZONE_1), to_source=True)[0].wr_poly


def test_ties_belong_to_neither_zone():
    other = [(f"b{a}", f"b{b}") for a, b in USENKO_ZONE_3_5]
    zoned = supply_zones(*frames([*USENKO_ZONE_1, *other, (2, "b0", 50_000)], {0: "source", "b0": "source"}))
    zones = zone_polynomials(zoned.links, zoned.nodes).zones
    assert list(zones.wr_states) == ["5", "178"]


@pytest.mark.parametrize(
    "budget",
    [
        Budget(seconds=0),
        *(Budget(limits=Limits(**{f"counting_{limit}": 3})) for limit in ("width", "products", "cost", "rings")),
    ],
)
def test_a_hard_zone_gets_an_estimate_within_its_error(budget):
    network = frames(square_grid(6), rate=AT_NINE_TENTHS)
    exact, exact_record = solve(network)
    warnings = []
    zone, record = solve(network, budget, Progress(warn=warnings.append))
    assert not zone.wr_exact
    assert (record["exact"], record["powers"], zone.wr_trees) == (False, None, None)
    assert 0 < np.abs(np.subtract(record["curve"]["R"], exact_record["curve"]["R"])).max() < zone.wr_r_error < 0.03
    assert zone.wr_r_conn == pytest.approx(exact.wr_r_conn, abs=zone.wr_r_error)
    assert zone.wr_r_limit == pytest.approx(exact.wr_r_limit, abs=0.02)
    assert any("estimates" in warning for warning in warnings)


def test_the_looped_core_is_given_beside_the_whole_zone():
    zone, record = solve(frames([*USENKO_ZONE_3_5, (5, "a"), ("a", "b")]))
    assert (zone.wr_r_limit, zone.wr_c_poly, zone.wr_c_links) == (1, "-6r^6 + 24r^5 - 33r^4 + 16r^3", 6)
    r = zone.wr_c_limit
    assert 0 < r < 1 and -6 * r**6 + 24 * r**5 - 33 * r**4 + 16 * r**3 == pytest.approx(r)
    assert record["core"]["limit_reliability"] == r
    tree, record = solve(frames([(0, 1), (1, 2)]))
    assert np.isnan(tree.wr_c_limit) and tree.wr_c_links == 0 and record["core"] is None
    assert np.isnan(solve(frames(USENKO_ZONE_1))[0].wr_c_limit)  # a bare ring has no limit to give


def test_a_lone_link_between_rings_does_not_make_the_cores_limit_1():
    meshes = [(a + shift, b + shift) for shift in (0, 4) for a in range(4) for b in range(a)]
    network = frames([*meshes, (0, "x"), ("x", 4), ("x", "y")])
    zone = solve(network)[0]
    r = zone.wr_c_limit
    assert 0 < r < 1 and (-6 * r**6 + 24 * r**5 - 33 * r**4 + 16 * r**3) ** 2 == pytest.approx(r)
    assert solve(network, looped_core=True)[0].wr_r_limit == r


def subdivided_mesh(seed, side):
    """A street grid with some streets gone, and the rest drawn in one to three pieces."""
    rng, rows = np.random.default_rng(seed), []
    for number, (a, b) in enumerate(square_grid(side)):
        ends = [a, *(f"{number}/{piece}" for piece in range(rng.integers(3))), b]
        rows += list(zip(ends, ends[1:])) * bool(rng.random() < 0.93)
    return list(max(map(nx.Graph(rows).subgraph, nx.connected_components(nx.Graph(rows))), key=len).edges)


@pytest.mark.parametrize("seed", range(3))
def test_both_kinds_of_arithmetic_count_the_spanning_trees_of_a_mesh(seed, monkeypatch):
    rows, found = subdivided_mesh(seed, 7), []
    for cost in (0, np.inf):
        monkeypatch.setattr(arithmetic, "remainder_cost", lambda *sizes, cost=cost: cost)
        found.append(solve(frames(rows))[1])
    assert counts(found[0]) == counts(found[1]) and counts(found[0]["core"]) == counts(found[1]["core"])
    laplacian = csgraph.laplacian(nx.to_numpy_array(nx.Graph(rows)))[1:, 1:]
    assert np.log(float(counts(found[0])[-1])) == pytest.approx(np.linalg.slogdet(laplacian)[1], abs=1e-9)
    assert counts(found[0])[1] == len(rows) - len(list(nx.bridges(nx.Graph(rows))))


@pytest.mark.parametrize("seed", range(5))
def test_a_sample_finds_the_failure_that_parts_the_graph(seed):
    graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(7, 7))
    edges = np.array(graph.edges)
    failed = np.random.default_rng(seed).integers(len(edges), size=(11, 6 + 8 * seed))

    def fatal(row):
        left = graph.copy()
        for link in row:
            left.remove_edges_from([edges[link]])
            if not nx.is_connected(left):
                return len(edges) - len(left.edges)
        return 0

    assert estimates._fatal_counts(edges.T, failed).tolist() == list(map(fatal, failed))
