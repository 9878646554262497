import geopandas as gpd
import numpy as np
import pytest
import shapely

from qgis_waterrel.core.errors import CancelledError, InputError
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.network.segmentation import segment_graph
from qgis_waterrel.planning.appraisal import appraise
from qgis_waterrel.planning.options import ReinforceOptions
from qgis_waterrel.planning.reinforce import candidates as screening
from qgis_waterrel.planning.reinforce.gains import Ancestry
from qgis_waterrel.planning.reinforce.measures import rebuild
from qgis_waterrel.planning.reinforce.plan import reinforce
from qgis_waterrel.planning.reinforce.survey import GivenLayers, survey
from qgis_waterrel.reliability.availability import availability
from qgis_waterrel.reliability.engine.budget import Budget
from qgis_waterrel.reliability.opening import open_network
from tests.support.networks import frames, random_network
from tests.support.plans import brute_loss, small_town, supplies_someone, with_kind

HORSESHOE = {
    "S": (0, 0),
    "v": (0, 10),
    "A": (0, 1000),
    "w": (50, 1000),
    "B": (100, 1000),
    "x": (100, 500),
    "C": (100, 0),
}


def horseshoe(**options):
    """A dead end that comes back to within 100 m of its source."""
    names = list(HORSESHOE)
    rows = [(a, b, np.hypot(*np.subtract(HORSESHOE[a], HORSESHOE[b]))) for a, b in zip(names, names[1:])]
    kinds = {"S": "source", **dict.fromkeys("vwx", "valve")}
    return frames(rows, kinds, positions=HORSESHOE, **{"weights": {"C": 100}, **options})


def lines(*wkt):
    return gpd.GeoDataFrame(geometry=shapely.from_wkt(wkt))


def assert_promise_kept(links, nodes, found):
    before, after = availability(links, nodes).indices, availability(found.links, found.nodes).indices
    assert (found.saidi_before, found.saidi_after) == pytest.approx((before.saidi, after.saidi), rel=1e-9, abs=1e-12)
    assert found.saidi_before + found.measures.wr_d_saidi.sum() == pytest.approx(after.saidi, abs=1e-9 * before.saidi)
    assert found.links.wr_id.is_unique and found.nodes.wr_id.is_unique


@pytest.mark.parametrize("seed", range(6))
def test_the_promised_gain_is_what_availability_gives(seed):
    links, nodes = small_town(seed, size=12, valved=0.5 * bool(seed % 3), consumers=bool(seed % 2))
    kept = links.copy()
    found = reinforce(
        links, nodes, options=ReinforceOptions(measures=6, pipe_cost_m=20, renewal_cost_m=40, job_cost=100)
    )
    assert len(found.measures) == 6 and links.equals(kept)
    assert_promise_kept(links, nodes, found)
    np.testing.assert_allclose(found.links.length, found.links.wr_len_m)
    point = found.nodes.set_index("wr_id").geometry
    for index, field in ((0, "wr_from"), (-1, "wr_to")):
        ends = shapely.get_point(np.array(found.links.geometry), index)
        assert shapely.distance(ends, np.array(point[found.links[field]])).max() < 1e-6


@pytest.mark.parametrize(
    "seed", [seed for seed in range(15) if supplies_someone(*random_network(seed, size=5, extra=2))]
)
def test_the_promised_gain_is_what_enumeration_gives_on_odd_networks(seed):
    links, nodes = random_network(seed, size=5, extra=2)
    found = reinforce(links, nodes, options=ReinforceOptions(measures=2, longest_loop_m=5000, engine=Budget(0)))
    before = brute_loss(links, nodes)
    assert found.measures.wr_saved.sum() == pytest.approx(
        before - brute_loss(found.links, found.nodes), abs=1e-9 * before
    )
    for valve in found.openings.itertuples():
        assert valve.wr_saved == pytest.approx(before - brute_loss(*with_kind(links, nodes, [valve.wr_id], "valve")))


@pytest.mark.parametrize("seed", range(5))
def test_estimates_miss_only_simultaneous_failures(seed, monkeypatch):
    monkeypatch.setattr(screening, "_SHORT_LIST", 8)
    links, nodes = small_town(seed, size=14, rings=6, valved=0.35, consumers=bool(seed % 2))
    solved, options = open_network(links, nodes), ReinforceOptions(longest_loop_m=600)
    network, today = solved.network, appraise(solved.graph, options.engine, DEFAULT_PROGRESS)
    found = survey(solved, today, GivenLayers(), options).candidates
    for measure, estimate in found.short_list((), rebuild(network, (), options), today).items():
        after = appraise(segment_graph(rebuild(network, [measure], options).network), options.engine, DEFAULT_PROGRESS)
        if not measure.pipe or any(measure.pipe.valved):  # making one of two segments may cut off more than their sum
            assert estimate == pytest.approx(today.loss - after.loss, abs=0.005 * today.loss), measure


def test_a_ring_with_no_valves_gets_two_at_once():
    rows = [
        ("S", "u", 1),
        ("u", "A", 10),
        ("A", "B", 2000),
        ("B", "C", 2000),
        ("C", "A", 2000),
        ("S", "v", 1),
        ("v", "D", 1),
    ]
    links, nodes = frames(rows, {"S": "source", "u": "valve", "v": "valve"}, weights={"A": 100})
    found = reinforce(links, nodes, options=ReinforceOptions(measures=1, loops=False, renewals=False))
    assert list(found.measures.wr_new_vlv) == [2] and len(found.valves) == 2
    assert found.saidi_after < 0.01 * found.saidi_before


def test_a_loop_is_closed_between_places_near_on_the_map_unless_a_barrier_is_in_the_way():
    links, nodes = horseshoe()
    options = ReinforceOptions(measures=1, valves=False, renewals=False, longest_loop_m=101)
    loop = reinforce(links, nodes, options=options).measures.iloc[0]
    assert (loop.wr_measure, loop.wr_len_m) == ("loop", pytest.approx(100))
    # Unvalved, it puts the customers in the source's own segment, which cut them off before too.
    assert (loop.wr_cost, loop.wr_new_vlv) == (pytest.approx(5000 + 100 * 400), 0)
    assert reinforce(links, nodes, None, lines("LINESTRING(50 -10, 50 990)"), options=options).measures.empty


def test_a_new_pipe_fails_too():
    options = {"measures": 1, "valves": False, "renewals": False, "valve_cost": 1e9}
    proposal = lines("LINESTRING(0 0, 100 0)")
    sound, frail = (reinforce(*horseshoe(), proposal, options=ReinforceOptions(**options, new_rate=r)) for r in (0, 2))
    assert list(sound.measures.wr_new_vlv) == list(frail.measures.wr_new_vlv) == [0]
    assert frail.saidi_after - sound.saidi_after == pytest.approx(2 * 0.1 * 8 * 60, rel=0.01)


def test_proposals_join_in_mid_pipe_and_strays_are_named():
    links, nodes = horseshoe(weights=None)
    proposals = lines("LINESTRING(500 0, 600 0)", "MULTILINESTRING((1 5, 50 -20), (50 -20, 99 250))", None)
    warnings = []
    options = ReinforceOptions(valves=False, renewals=False)
    found = reinforce(links, nodes, proposals, options=options, progress=Progress(warn=warnings.append))
    assert list(found.measures.wr_feature) == [1]
    assert found.measures.geometry[0].equals_exact(shapely.from_wkt("MULTILINESTRING((0 5, 50 -20, 100 250))"), 1e-3)
    assert ["feature 0" in warnings[0], "feature 2" in warnings[1]] == [True, True]
    assert_promise_kept(links, nodes, found)


def test_a_plan_can_be_made_on_a_plan_and_old_results_are_dropped():
    solved = availability(*horseshoe(weights=None))
    first = reinforce(solved.links.assign(depth=2), solved.nodes, options=ReinforceOptions(measures=2, valves=False))
    assert "wr_min_yr" not in first.links and first.links.depth.isna().equals(first.links.wr_planned)
    assert first.links.wr_planned.any()
    assert_promise_kept(
        first.links, first.nodes, reinforce(first.links, first.nodes, options=ReinforceOptions(measures=3))
    )


def test_renewal_takes_the_whole_drawn_pipe():
    links, nodes = horseshoe()
    links["wr_pipe"] = [1, 1, 2, 2, 3, 3]
    links["wr_rate"] = [0.1, 0.1, 0.1, 0.1, 2, 2]
    found = reinforce(links, nodes, options=ReinforceOptions(measures=1, valves=False, loops=False))
    assert (found.cost, list(found.links.wr_rate[4:])) == (5000 + 400 * 1000, [0.02, 0.02])


def test_the_budget_is_kept_and_too_small_a_one_gives_an_empty_plan():
    links, nodes = small_town(4)
    assert 0 < reinforce(links, nodes, options=ReinforceOptions(budget=7000)).cost <= 7000
    empty = reinforce(links, nodes, options=ReinforceOptions(budget=10))
    assert empty.measures.empty and len(empty.curve) == 1 and empty.saidi_after == empty.saidi_before


def test_any_crs_gives_the_same_plan():
    links, nodes = (frame.set_geometry(frame.translate(500_000, 5e6)).set_crs(32636) for frame in horseshoe())
    options = ReinforceOptions(measures=2, valves=False)
    metres, degrees = reinforce(links, nodes, options=options), reinforce(links.to_crs(4326), nodes, options=options)
    assert degrees.measures.crs == degrees.nodes.crs == 4326
    assert (degrees.cost, degrees.saidi_after) == pytest.approx((metres.cost, metres.saidi_after), rel=1e-3)


def test_common_ancestors():
    rng = np.random.default_rng(0)
    parent = np.array([0, *(rng.integers(max(i - 3, 0), i) for i in range(1, 200))])

    def path(vertex):
        return [vertex, *path(parent[vertex])] if vertex else [0]

    a, b = rng.integers(200, size=(2, 300))
    for x, y, common, top_x, _ in zip(a, b, *Ancestry(parent).meet(a, b)):
        assert common == max(set(path(x)) & set(path(y)))
        assert top_x == path(x)[max(path(x).index(common) - 1, 0)]


def test_bad_options_and_cancel():
    with pytest.raises(InputError, match="0 or more"):
        ReinforceOptions(budget=float("nan"))
    with pytest.raises(InputError, match="at least one kind"):
        reinforce(*small_town(0), options=ReinforceOptions(valves=False, loops=False, renewals=False))
    shown = [0]
    with pytest.raises(CancelledError):
        reinforce(*small_town(0), progress=Progress(shown.append, lambda: shown[-1] > 0.3))
