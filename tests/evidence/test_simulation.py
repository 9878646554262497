import networkx as nx
import numpy as np
import pytest
from scipy import stats

from qgis_waterrel.core.errors import CancelledError, InputError, LimitError
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.evidence.codes import REPAIR_LAWS
from qgis_waterrel.evidence.simulation.estimates import BadYears
from qgis_waterrel.evidence.simulation.options import TimeLaw
from qgis_waterrel.evidence.simulation.reach import Reach
from qgis_waterrel.evidence.simulation.simulate import SimulationOptions, simulate, spell_tests
from qgis_waterrel.report.simulation import simulation_report
from tests.support.networks import enumerate_supply, frames, random_network
from tests.support.papers import havrylenko
from tests.support.plans import supplies_someone, weights


def run(network, **options):
    return simulate(*network, options=SimulationOptions(**options))


def one_pipe(rate=2.0, repair_h=8.0):
    return frames([("S", "A")], {"S": "source"}, weights={"A": 1}, rate=rate, repair_h=repair_h)


def holds(estimate, value):
    return estimate.low <= value <= estimate.high


def test_kostenkos_two_pipes():
    rows = [("S", "A", 1000), ("A", "B", 2000), ("B", "v", 0)]
    network = frames(rows, {"S": "source", "v": "valve"}, weights={"B": 1}, rate=0.438)
    found = run(network, years=11_500, watched_node="B")  # about the paper's 15,103 cycles
    cycle_h = 20_000 / 3 + 8
    assert holds(found.saifi, 8760 / cycle_h) and holds(found.saidi, 525_600 * 8 / cycle_h) and holds(found.caidi, 480)
    for test, mean in zip(spell_tests(found), (20_000 / 3, 8)):
        assert test.exact_mean == pytest.approx(mean) and test.pearson.p_value > 0.05
        assert test.sample.moments() == pytest.approx((mean, mean), rel=0.03)


@pytest.mark.parametrize("valves", [4, 5, 6])
def test_havrylenkos_layouts(valves):
    asai = run(havrylenko(valves), years=1000).asai
    assert holds(asai, 0.998578) and asai.high - asai.low < 3e-4


@pytest.mark.study
def test_about_95_percent_of_the_intervals_hold_the_enumerated_value():
    held = {name: [] for name in ("saidi", "saifi", "unav", "freq", "dur")}
    for seed in range(200):
        links, nodes = random_network(seed, size=5, extra=2, most_down=0.02)
        if not supplies_someone(links, nodes):
            continue
        share, frequency = enumerate_supply(links, nodes)
        weight = weights(links, nodes) * ~np.isnan(share)
        found = run((links, nodes), years=25, seed=seed)
        if np.nansum(weight * share) > 0:
            held["saidi"].append(holds(found.saidi, 525_600 * np.nansum(weight * share) / weight.sum()))
            held["saifi"].append(holds(found.saifi, np.nansum(weight * frequency) / weight.sum()))
        for row in np.flatnonzero(found.links.wr_freq.gt(0) & (share[: len(links)] > 0)):
            link = found.links.iloc[row]
            held["unav"].append(link.wr_unav_lo <= share[row] <= link.wr_unav_hi)
            held["freq"].append(link.wr_freq_lo <= frequency[row] <= link.wr_freq_hi)
            held["dur"].append(link.wr_dur_lo <= 8760 * share[row] / frequency[row] <= link.wr_dur_hi)
    shares = {name: np.mean(hits) for name, hits in held.items()}
    assert shares == pytest.approx(dict.fromkeys(held, 0.95), abs=0.035)


@pytest.mark.parametrize("seed", range(10))
def test_what_has_water_follows_any_order_of_shutting_and_opening(seed):
    rng, size = np.random.default_rng(seed), 25
    a, b = np.array(nx.gnm_random_graph(size, int(rng.integers(22, 45)), seed=seed).edges).T
    source = np.arange(size) < rng.integers(1, 4)
    reach, shut = Reach(a, b, source), set()
    graph = nx.Graph([*zip(a, b), *(("root", vertex) for vertex in np.flatnonzero(source))])
    wet = np.ones(reach.size, bool)
    for _ in range(150):
        opening = shut and rng.random() < len(shut) / 8
        vertex = rng.choice(sorted(shut if opening else set(np.flatnonzero(reach.position >= 0)) - shut or shut))
        for low, high in (reach.open if vertex in shut else reach.shut)(int(reach.position[vertex])):
            wet[low:high] ^= True
        shut ^= {vertex}
        fed = nx.node_connected_component(nx.restricted_view(graph, shut, []), "root") - {"root"}
        assert set(np.flatnonzero(wet[1:]) + 1) == set(reach.position[list(fed)])


@pytest.mark.parametrize("law", REPAIR_LAWS)
def test_a_law_sets_the_scatter_and_keeps_the_mean(law):
    failures = TimeLaw("weibull" if law == "fixed" else law, 0.3)
    found = run(one_pipe(50), years=200, failure_law=failures, repair_law=TimeLaw(law, 0.3))
    up, down = found.watched.up_times_h, found.watched.down_times_h
    assert (up.mean(), down.mean()) == pytest.approx((8760 / 50, 8), rel=0.03)
    assert stats.variation(down) == pytest.approx({"exponential": 1, "fixed": 0}.get(law, 0.3), abs=0.03)


def test_one_crew_gives_adamenkos_queue():
    star = frames([("S", number) for number in range(6)], {"S": "source"}, rate=0.1 * 8760 / 8)
    workload = run(star, years=40, crews=1).workload
    assert (workload.none_down, workload.mean_down) == pytest.approx((0.484515, 0.845149), rel=0.03)


def test_a_stuck_valve_spreads_the_shut_off_and_a_broken_one_shuts_both_sides():
    rows = [("S", "v", 1, "pipe", 0), ("v", "A", 1, "pipe", 0), ("A", "w", 1, "pipe", 0), ("w", "B", 1000, "pipe", 5)]
    network = frames(rows, {"S": "source", "v": "valve", "w": "valve"}, weights={"A": 1})
    stuck = run(network, years=2000, valve_sticks=0.4).nodes.set_index("wr_id").wr_freq
    assert list(stuck[["B", "A", "S"]]) == pytest.approx([5, 5 * 0.4, 5 * 0.4**2], rel=0.05)
    broken = run(network, years=2000, valve_rate=1, valve_repair_h=2)
    assert holds(broken.saifi, 2) and holds(broken.saidi, 2 * 2 * 60)


def test_long_interruptions_count_whole_from_three_hours():
    for hours, share in ((2.99, 0), (3, 1)):
        found = run(one_pipe(repair_h=hours), years=50, repair_law=TimeLaw("fixed"))
        assert found.long_minutes.value == pytest.approx(share * found.saidi.value)
    found = run(one_pipe(20, 2), years=1000)
    assert found.long_minutes.value / found.saidi.value == pytest.approx(2.5 * np.exp(-1.5), rel=0.03)


def test_the_bad_year_is_the_95th_percentile():
    found = run(one_pipe(2, 1), years=2000, repair_law=TimeLaw("fixed"))
    assert found.bad_year == pytest.approx(60 * stats.poisson.ppf(0.95, 2), rel=0.2)
    assert found.bad_year == pytest.approx(np.sort(found.yearly_saidi)[1899])
    for years in (20, 21, 137):
        values, bad = np.random.default_rng(years).random((years, 3)), BadYears(3, years)
        for row in values:
            bad.add(row)
        np.testing.assert_allclose(bad.percentile(), np.quantile(values, 0.95, axis=0, method="inverted_cdf"), 1e-6)


def test_a_place_with_no_outage_gets_an_upper_limit_and_one_never_supplied_gets_nothing():
    found = run(frames([("S", "A"), ("X", "Y")], {"S": "source"}, rate=1e-6), years=100)
    fed, cut_off = found.links.iloc[0], found.links.iloc[1]
    assert (fed.wr_freq, fed.wr_freq_hi) == (0, pytest.approx(-np.log(0.025) / 100))
    assert fed.wr_unav_hi == pytest.approx(fed.wr_freq_hi * 8 / 8760)
    assert np.isnan([cut_off.wr_unav, cut_off.wr_unav_hi]).all()
    assert "too few for a histogram" in simulation_report(found)


def test_the_seed_decides_the_run():
    first, again, other = (run(one_pipe(), years=20, seed=seed).saidi.value for seed in (1, 1, 2))
    assert first == again != other


def test_bad_input_limits_and_cancel():
    with pytest.raises(LimitError, match="most years"):
        run(one_pipe(), years=10**9)
    with pytest.raises(LimitError, match="cannot keep up"):
        run(frames([("S", n) for n in range(2500)], {"S": "source"}, rate=50), years=5, crews=1)
    with pytest.raises(InputError, match="no supplied node"):
        run(one_pipe(), watched_node="Z")
    with pytest.raises(InputError, match="0 to 1"):
        SimulationOptions(valve_sticks=2)
    with pytest.raises(InputError, match="not a known distribution"):
        TimeLaw("cauchy")
    shown = [0]
    with pytest.raises(CancelledError):
        simulate(*one_pipe(), progress=Progress(shown.append, lambda: shown[-1] > 0.5))
