"""What makes a plan one that an engineer would build: where measures go, what they cost, and the user's decisions."""

import geopandas as gpd
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from shapely import LineString, Point, box

import qgis_waterrel as wr
from qgis_waterrel.network.model import read_network
from qgis_waterrel.planning.reinforce.mains import lacks_capacity
from qgis_waterrel.planning.reinforce.plan import first_measures
from qgis_waterrel.planning.reinforce.prices import read_prices
from qgis_waterrel.planning.reinforce.summary import read_summary
from tests.support.plans import small_town

LOOPS = {"measures": 1, "valves": False, "renewals": False}
RENEWALS = {"valves": False, "loops": False}


def lines(*paths, **fields):
    return gpd.GeoDataFrame(fields, geometry=[LineString(path) for path in paths])


def points(*places, **fields):
    return gpd.GeoDataFrame(fields, geometry=[Point(place) for place in places])


def network(pipes, sources, valves, homes, rate=0.1, **build):
    built = wr.build_network(pipes, points(*sources), points(*valves), points(*homes), options=wr.BuildOptions(**build))
    rates = wr.RateOptions(rate=rate, built_in=False, diameter_field="d" if "d" in pipes else None)
    return wr.failure_rates(built.links, options=rates).features, built.nodes


def plan(layers, *more, progress=wr.Progress(), zones=None, districts=None, **options):  # noqa: B008
    chosen = wr.ReinforceOptions(**options)
    return wr.reinforce(*layers, *more, pressure_zones=zones, districts=districts, options=chosen, progress=progress)


def two_streets(*more, apart=200, **fields):
    """Two dead ends of 2 km from one tank, with a home at the end of each."""
    pipes = lines([(0, 0), (2000, 0)], [(0, 0), (0, 400), (1900, 400), (1900, apart), (2000, apart)], *more, **fields)
    return network(pipes, [(0, 0)], [(1, 0), (0, 1), (1990, 0), (1990, apart)], [(2000, 0), (2000, apart)])


def street(count=12, rate=0.1, **fields):
    """Pipes of 100 m in a row, with a home on each."""
    pipes = lines(*([(100 * i, 0), (100 * i + 100, 0)] for i in range(count)), **fields)
    return network(pipes, [(0, 0)], [(1, 0)], [(100 * i + 50, 2) for i in range(count)], rate)


@pytest.mark.parametrize(
    "fields",
    [
        {"function": ["Main", "Main", "Service connection", "Hydrant lead"]},
        {"status": ["en service", "en service", "fictif", "fictif"]},
        {"d": [150, 150, 25, 32]},
    ],
)
def test_measures_go_on_mains_only(fields):
    spurs = [(1995, 0), (1995, 90)], [(1995, 200), (1995, 110)]
    assert plan(two_streets(*spurs), **LOOPS).measures.wr_len_m[0] == pytest.approx(20)
    layers = two_streets(*spurs, **fields)
    assert plan(layers, **LOOPS).measures.wr_len_m[0] == pytest.approx(200, abs=1)
    found = plan(layers, measures=8, loops=False, renewal_cost_m=0.01, job_cost=1)
    assert len(found.measures) and not found.measures.intersects(box(1990, 2, 2000, 198)).any()


def test_no_new_pipe_joins_two_pressure_zones():
    assert len(plan(two_streets(zone=["low", " Low"]), pressure_zone_field="zone", **LOOPS).measures) == 1
    assert plan(two_streets(zone=["low", "high"]), pressure_zone_field="zone", **LOOPS).measures.empty
    assert plan(two_streets(Druckzone=[1, 2]), **LOOPS).measures.empty
    whole, north = box(-9, -9, 3000, 900), box(-9, 100, 3000, 900)
    assert len(plan(two_streets(), zones=gpd.GeoDataFrame(geometry=[whole]), **LOOPS).measures) == 1
    assert plan(two_streets(), zones=gpd.GeoDataFrame(geometry=[north, whole]), **LOOPS).measures.empty
    with pytest.raises(wr.InputError, match="No pipe lies in"):
        plan(two_streets(), zones=gpd.GeoDataFrame(geometry=[box(-9, -9, -8, -8)]), **LOOPS)


def test_zones_are_inferred_from_pumps_and_heights():
    (links, nodes), warnings = two_streets(), []
    assert len(plan((links, nodes), progress=wr.Progress(warn=warnings.append), **LOOPS).measures) == 1
    assert "only inferred" in warnings[-1]
    first = (links.length < 2) & (links.centroid.y > 0)
    assert plan((links.assign(wr_kind=links.wr_kind.mask(first, "pump")), nodes), **LOOPS).measures.empty
    for slope, count in ((0.1, 1), (0.5, 0)):
        assert len(plan((links, nodes.assign(wr_height=slope * nodes.geometry.y)), **LOOPS).measures) == count


@pytest.mark.parametrize(("zones", "count"), [([1, 1, 1], 1), ([1, 2, 2], 0)])
def test_a_valve_between_two_zones_stays_closed(zones, count):
    pipes = lines(
        [(0, 0), (2000, 0), (2000, 100)], [(0, 0), (0, 200), (2000, 200)], [(2000, 200), (2000, 100)], pz=zones
    )
    layers = network(
        pipes, [(0, 0)], [(1, 0), (0, 1), (1990, 0), (2000, 100)], [(2000, 50)], valve_closed=np.arange(4) == 3
    )
    assert len(plan(layers, measures=1).openings) == count


def test_a_thin_pipe_does_not_stand_in_for_a_wide_one():
    assert plan(two_streets(d=[300, 100]), **LOOPS).measures.empty
    assert list(plan(two_streets(d=[150, 100]), **LOOPS).measures.wr_diam_mm) == [100]


@pytest.mark.parametrize("seed", range(5))
def test_capacity_against_a_walk_of_a_tree(seed):
    links, nodes = small_town(seed, size=20, rings=0, valved=0)
    rng = np.random.default_rng(seed)
    size, ends = rng.choice([80.0, 100, 150, 200], len(links)), rng.integers(len(links), size=(2, 40))
    tree = nx.Graph([(row, f"n{node}") for row, pair in enumerate(zip(links.wr_from, links.wr_to)) for node in pair])
    expected = []
    for a, b in ends.T.tolist():
        ring = size[
            [
                row
                for row in set(nx.shortest_path(tree, "n0", a)) ^ set(nx.shortest_path(tree, "n0", b))
                if isinstance(row, int)
            ]
        ]
        expected.append(len(ring) > 0 and ring.min() < 0.6 * ring.max())
    assert list(lacks_capacity(read_network(links, nodes), size, ends)) == expected and any(expected)


def test_a_gap_is_listed_apart_and_no_pipe_is_laid_beside_it():
    pipes = lines([(0, 0), (2000, 0)], [(0, 0), (0, 30), (1533, 30), (1533, 3)])
    layers = network(pipes, [(0, 0)], [(1, 0), (0, 1), (1500, 0), (1500, 30)], [(2000, 0), (1533, 10)])
    found = plan(layers, longest_loop_m=29, **LOOPS)
    assert found.measures.empty and list(found.gaps.wr_gap_m) == [pytest.approx(3, abs=0.01)]
    assert found.summary.gaps == 1


def test_an_outlet_with_no_valve_drawn_is_to_be_checked_and_can_be_fixed():
    pipes = lines([(0, 0), (10, 0)], [(10, 0), (2000, 0)], [(10, 0), (10, 500)])
    layers = network(pipes, [(0, 0)], [(1999, 0)], [(60, 0), (10, 500)])
    found = plan(layers, measures=3, loops=False, renewals=False)
    assert list(found.gaps.wr_measure) == ["valve"] * 2 and found.valves.distance(Point(10, 0)).min() > 40
    assert wr.availability(found.links, found.nodes).indices.saidi == pytest.approx(found.saidi_after)
    fixed = plan(layers, measures=1, fixed=[found.gaps.wr_key[0]])
    assert fixed.measures.wr_d_saidi[0] == pytest.approx(found.gaps.wr_d_saidi[0], rel=0.01)


def test_the_budget_is_the_limit_and_the_plan_says_why_it_ends():
    layers, valves = street(40), {"loops": False, "renewals": False}
    spent = plan(layers, budget=75_000, currency="₴", **valves)
    assert len(spent.measures) == 25 and "whole budget of 75,000\u00a0₴" in spent.headline
    assert read_summary(spent.measures) == spent.summary
    assert len(plan(layers, **valves).measures) == 20
    assert "69,000 is left, because the number" in plan(layers, budget=75_000, measures=2, **valves).headline
    ample = plan(street(3), budget=1e6, **valves)
    assert len(ample.measures) == 3 and "next to nothing" in ample.headline


def test_neighbours_are_renewed_in_jobs_within_one_street():
    found = plan(street(5, street=["A", "A", "B", "B", "B"]), **RENEWALS).measures
    found = found.sort_values("wr_where")
    assert list(zip(found.wr_where, found.wr_len_m.round())) == [("A", 200), ("B", 300)]
    assert list(found.wr_avoided) == pytest.approx([0.2 * 0.08, 0.3 * 0.08])
    assert plan(street(12), **RENEWALS).measures.wr_len_m.round().between(200, 300).all()


def test_the_repairs_saved_count_against_a_renewal():
    layers = street(6, rate=2.02)
    plain = plan(layers, measures=1)
    assert list(plain.measures.wr_measure) == ["valve"] and "Renewal: none was chosen" in plain.summary.notes()[0]
    both = plan(layers, measures=2, fixed=[*plain.measures.wr_key, *plain.unchosen.wr_key])
    assert both.measures.wr_d_saidi[1] == pytest.approx(plain.unchosen.wr_d_saidi[0])
    (job,) = plan(layers, measures=1, repair_cost=9000).measures.itertuples()
    assert job.wr_rep_pv == pytest.approx(sum(2 * job.wr_len_m / 1000 * 9000 / 1.03**year for year in range(1, 51)))
    assert job.wr_cost == pytest.approx(5000 + 400 * job.wr_len_m)


def test_a_share_is_reserved_for_renewal():
    costs = plan(street(30), budget=140_000, renewal_share=0.9).measures.groupby("wr_measure").wr_cost.sum()
    assert costs.to_dict() == pytest.approx({"renewal": 125_000, "valve": 12_000})
    assert "91,000 is left: it is kept for renewal" in plan(street(30), budget=100_000, renewal_share=0.9).headline
    with pytest.raises(wr.InputError, match="give a budget"):
        wr.ReinforceOptions(renewal_share=0.5)


@pytest.mark.parametrize(("size", "price"), [(80, 300), (100, 300), (125, 500), (400, 1000)])
def test_prices_go_by_diameter(size, price):
    prices = read_prices("DN100: 300, 200 mm = 500;")
    found = plan(street(2, d=[size] * 2), loops=False, pipe_prices=prices, valve_prices=prices).measures
    assert found.groupby("wr_measure").wr_cost.max().to_dict() == pytest.approx(
        {"valve": price, "renewal": 5000 + 200 * price}
    )


@pytest.mark.parametrize("text", ["100", "100: x", "100: 1; 100: 2", "100: 1,200", "0: 5", "100: -1", "1:" * 5000])
def test_unreadable_prices_are_refused(text):
    with pytest.raises(wr.InputError, match="can't be read"):
        read_prices(text)


def test_a_measure_names_its_street_and_district():
    districts = gpd.GeoDataFrame({"name": ["Old town"]}, geometry=[box(0, -9, 900, 9)])
    found = plan(street(2, street=["Elm"] * 2), districts=districts, measures=1)
    assert list(found.measures.wr_where) == ["Elm, Old town"]


def test_a_valve_that_is_struck_out_does_not_come_back_along_the_same_pipe():
    links, nodes = street(6)
    layers = links.assign(wr_pipe=(links.centroid.x > 400).astype(int)), nodes
    first = plan(layers, measures=1, renewals=False).measures
    second = plan(layers, measures=1, renewals=False, struck_out=list(first.wr_key)).measures
    assert first.geometry[0].centroid.x < 400 <= second.geometry[0].centroid.x


@pytest.mark.parametrize("seed", range(4))
def test_any_measure_can_be_fixed_or_struck_out_after_shuffling_the_rows(seed):
    links, nodes = small_town(seed, size=12, valved=0.5)
    cheap = {"measures": 5, "pipe_cost_m": 20, "renewal_cost_m": 40, "job_cost": 100}
    first = plan((links, nodes), **cheap).measures
    shuffled = links.sample(frac=1, random_state=seed), nodes.sample(frac=1, random_state=seed)
    again = plan(shuffled, fixed=list(first.wr_key[::-1]), **cheap).measures
    assert again.wr_fixed.all() and list(again.wr_cost) == pytest.approx(list(first.wr_cost[::-1]))
    assert again.wr_saidi.iloc[-1] == pytest.approx(first.wr_saidi.iloc[-1])
    other = plan(shuffled, struck_out=", ".join(first.wr_key), **cheap).measures
    assert len(other) == 5 and not other.wr_fixed.any()
    for old in first.itertuples():
        alike = other.geometry[other.wr_measure == old.wr_measure]
        assert all(old.geometry.hausdorff_distance(new) > 20 for new in alike)


def test_a_key_survives_an_edit_elsewhere_and_wrong_keys_are_named():
    short, long, warnings = street(6), street(9), []
    first = plan(short, measures=1)
    (key,) = first.measures.wr_key
    around = plan(long, fixed=[key], budget=9000)
    assert around.measures.geometry[0].equals(first.measures.geometry[0]) and around.cost == 9000
    plan(short, measures=1, struck_out=["valve:00000000@0.5000"], progress=wr.Progress(warn=warnings.append))
    assert "match nothing" in warnings[0]
    for wrong, text in (
        ({"fixed": ["loop:x"]}, "not among"),
        ({"fixed": [key], "struck_out": [key]}, "both"),
        ({"fixed": [key], "budget": 5}, "cost 3,000"),
    ):
        with pytest.raises(wr.InputError, match=text):
            plan(short, **wrong)


@pytest.mark.parametrize("seed", range(3))
def test_the_quick_search_finds_what_the_full_one_does(seed):
    layers = small_town(seed, size=20, rings=4)
    quick, full = first_measures(wr.solve_network(*layers), 5), plan(layers, measures=5).measures
    assert list(quick.wr_key) == list(full.wr_key)
    assert list(quick.wr_saidi) == pytest.approx(list(full.wr_saidi), rel=0.01)


def with_events(layers, *rows, **options):
    events = pd.DataFrame(rows, columns=["name", "stops", "per_year", "hours", "law"]) if rows else None
    added = wr.add_outages(*layers, options=wr.OutageOptions(events, **options))
    return added.links, added.nodes


def pumped_town(volume=None):
    """Works, a pump, a tank and a home that draws 36 m³ an hour."""
    pipes = lines([(0, 0), (100, 0)], [(100, 0), (500, 0)], [(500, 0), (900, 0)])
    links, nodes = network(pipes, [(0, 0), *[(500, 0)] * bool(volume)], [(501, 0)], [(900, 0)])
    at = nodes.geometry.x
    nodes = nodes.assign(wr_demand=10.0 * (at == 900), wr_volume=np.where(at == 500, volume or np.nan, np.nan))
    return links.assign(wr_pump=np.where(links.centroid.x < 100, "P1", None)), nodes


def assert_as_compared(layers, found):
    change = wr.compare(*layers, found.links, found.nodes)
    assert (change.before.saidi, change.after.saidi) == pytest.approx((found.saidi_before, found.saidi_after))


def test_a_generator_and_a_standby_pump_against_events():
    rows = ("Power cut", "all pumps", 10, 4, "fixed"), ("Long power cut", "all pumps", 1, 9, "fixed")
    layers = with_events(pumped_town(), *rows, ("P1 fails", "P1", 1, 8, "fixed"))
    found = plan(layers, budget=80_000, renewals=False, **RENEWALS)
    assert list(found.measures.wr_measure) == ["generator", "standby"] and found.cost == 80_000
    assert list(found.measures.wr_d_saidi) == pytest.approx([-0.99 * 60 * (10 * 3.5 + 8.5), -0.99 * 60 * 7.5])
    assert_as_compared(layers, found)
    assert list(plan(layers, measures=1, struck_out=[found.measures.wr_key[0]]).measures.wr_measure) != ["generator"]


def test_storage_against_an_event():
    layers = with_events(pumped_town(180), ("Cleaning", "P1", 2, 8, "fixed"))
    found = plan(layers, budget=5000 + 600 * 90, backups=False, renewals=False, **RENEWALS)
    assert found.measures.wr_d_saidi[0] == pytest.approx(-2 * 60 * 90 / 36) and found.nodes.wr_volume.max() == 270
    assert_as_compared(layers, found)


@pytest.mark.parametrize("seed", range(3))
def test_planned_work_and_switching_are_counted_in_each_gain(seed):
    links, nodes = small_town(seed, size=12, rings=4, valved=0.7)
    nodes.loc[nodes.index[nodes.wr_kind == "valve"][-1], "wr_kind"] = "closed_valve"
    layers = with_events((links, nodes), planned_rate=0.5, switch_hours=1)
    found = plan(layers, measures=3)
    assert_as_compared(layers, found)
    afresh = wr.add_outages(found.links, found.nodes, options=wr.OutageOptions(planned_rate=0.5, switch_hours=1))
    assert afresh.indices.saidi == pytest.approx(found.saidi_after) and found.measures.wr_approx.all()
