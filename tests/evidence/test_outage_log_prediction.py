"""A log beside a network's prediction. The logs come from the simulation, which shares no calculation with it."""

import math

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest

import qgis_waterrel as wr
from qgis_waterrel.evidence.outage_log.options import LogOptions
from qgis_waterrel.evidence.outage_log.prediction import Expected
from qgis_waterrel.evidence.outage_log.study import analyse_log
from qgis_waterrel.report.outage_log import outage_log_report
from tests.support.pages import Read

RATE, HOURS = 0.3, 6.0


@pytest.fixture(scope="module")
def town():
    return wr.sample_town()


def network(town, valves=None, rate=RATE, hours=HOURS):
    valves = town.valves if valves is None else valves
    options = wr.BuildOptions(weight_field="people", valve_closed=valves["status"] == "closed")
    built = wr.build_network(town.pipes, town.sources, valves, town.consumers, options=options)
    return built.links.assign(wr_rate=rate, wr_mttr_h=hours), built.nodes


@pytest.fixture(scope="module")
def true(town):
    return network(town)


def simulated(true, years=30, **more):
    """The log names each pipe as the utility does, so that it fits a network with other valves too."""
    log = wr.simulate(*true, options=wr.SimulationOptions(years=years, **more)).log
    return log.assign(pipe_id=log["wr_id"].map(dict(zip(true[0]["wr_id"], true[0]["pipe_id"])))).drop(columns="wr_id")


@pytest.fixture(scope="module")
def log(true):
    return simulated(true)


def gaps(result):
    return {(each.factor, each.predicted > each.recorded) for each in result.findings}


def test_a_simulated_log_gives_back_its_rates(true):
    simulation = wr.simulate(*true, options=wr.SimulationOptions(years=200))
    result = analyse_log(simulation.log, *true)
    error = 3 / math.sqrt(len(simulation.log))
    assert (result.breaks.rate, result.breaks.hours) == pytest.approx((RATE, HOURS), rel=error)
    assert (result.saidi, result.saifi) == pytest.approx((simulation.saidi.value, simulation.saifi.value), rel=0.01)
    assert result.predicted == pytest.approx(simulation.exact.saidi)
    assert result.findings == ()
    assert (result.sizes["larger"] == 0).mean() > 0.99
    for hours in (3, 12):
        longer = analyse_log(simulation.log, *true, options=LogOptions(shortest_hours=hours))
        # Of exponential repairs, those longer than h make (1 + h/m)·e^(−h/m) of the minutes.
        part = (1 + hours / HOURS) * math.exp(-hours / HOURS)
        assert longer.predicted == pytest.approx(part * result.predicted, rel=0.06)
        assert longer.predicted_low < longer.saidi < longer.predicted_high
        assert longer.findings == ()


def test_missing_valves_make_the_shut_offs_too_large(town, log):
    fewer = network(town, town.valves[np.arange(len(town.valves)) % 3 > 0])
    for table in (log, log.drop(columns="pipe_id")):
        result = analyse_log(table, *fewer)
        assert gaps(result) == {("size", True)}
    assert "shut-offs are too large" in Read(outage_log_report(analyse_log(log, *fewer))).text


def test_stuck_valves_make_them_too_small(true):
    result = analyse_log(simulated(true, valve_sticks=0.2), *true)
    assert gaps(result) == {("size", False)}
    assert "stuck" in result.findings[0].text


def test_a_wrong_rate_or_repair_time_is_named(true, log):
    links, nodes = true
    assert gaps(analyse_log(log, links.assign(wr_rate=RATE / 2), nodes)) == {("number", False)}
    assert gaps(analyse_log(log, links.assign(wr_mttr_h=2 * HOURS), nodes)) == {("length", True)}


def test_a_band_agrees_with_any_count_in_it(true, log):
    low = (log["customers"] // 500 * 500).astype(int)
    assert gaps(analyse_log(log.assign(customers=low.astype(str) + "-" + (low + 500).astype(str)), *true)) == set()


def test_a_position_stands_for_the_pipe_and_gives_the_district(town, true):
    log = wr.simulate(*true, options=wr.SimulationOptions(years=10)).log
    middles = true[0].set_index("wr_id").geometry.interpolate(0.5, normalized=True)
    placed = gpd.GeoDataFrame(log.drop(columns="wr_id"), geometry=list(middles[log["wr_id"]]), crs=true[0].crs)
    result = analyse_log(placed, *true, districts=town.districts)
    assert len(result.sizes) == len(log)
    assert (result.sizes["larger"] == 0).mean() > 0.97
    assert set(result.districts["wr_area"]) == set(town.districts["name"])
    sums = result.districts[["wr_saidi", "wr_p_saidi"]].sum()
    assert sums.tolist() == pytest.approx([result.saidi, result.predicted], rel=0.02)


def test_those_switched_back_in_time_are_not_counted(true, log):
    added = wr.add_outages(*true, options=wr.OutageOptions(planned_rate=0.2, switch_hours=1))
    fixed = log.assign(end=pd.to_datetime(log["start"]) + pd.Timedelta(hours=HOURS))
    assert analyse_log(fixed, added.links, added.nodes).predicted == pytest.approx(added.indices.saidi)
    options = LogOptions(shortest_hours=5)
    without, switched = (analyse_log(fixed, *each, options=options) for each in (true, (added.links, added.nodes)))
    # The customers who are switched lose 1 h of the 6, and now that goes too. Planned work lasts only 4 h.
    saved = -added.indices.causes["switching"].saidi
    assert without.predicted - switched.predicted == pytest.approx(saved * 6 / 5, rel=0.01)
    assert saved > 0


def test_the_implied_inputs_give_the_recorded_minutes(town, true):
    equipment = wr.ModelOptions(pumps=town.pumps, tanks=town.sources, tank_volume_field="volume")
    drawn = wr.add_outages(*true, options=wr.OutageOptions(town.events), equipment=equipment)
    result = analyse_log(town.log, drawn.links, drawn.nodes)
    assert [each for each in result.findings if each.group == "events"] == []
    assert (result.planned.rate, result.planned.hours) == pytest.approx((0.1, 4), rel=0.2)
    options = wr.OutageOptions(result.events, result.planned.rate, result.planned.hours)
    again = wr.add_outages(drawn.links, drawn.nodes, options=options)
    recorded = dict(zip(result.groups["wr_group"], result.groups["wr_saidi"]))
    assert again.saidi_events == pytest.approx(recorded["events"], rel=0.002)
    assert again.saidi_planned == pytest.approx(recorded["planned"], rel=0.15)


def test_the_range_is_that_of_records_drawn_one_interruption_at_a_time():
    rng = np.random.default_rng(0)
    per_year, share, hours = rng.uniform(0, 0.2, 50), rng.lognormal(-5, 1.2, 50), rng.uniform(4, 12, 50)
    records = []
    for _ in range(4000):
        which = np.repeat(np.arange(50), rng.poisson(3 * per_year))
        records.append(60 * share[which] @ rng.exponential(hours[which]) / 3)
    drawn = Expected(per_year, share, hours, 1.0).records(3, seed=1)[2]
    assert np.quantile(drawn, [0.025, 0.975]) == pytest.approx(np.quantile(records, [0.025, 0.975]), rel=0.08)


@pytest.mark.study
def test_true_networks_are_seldom_blamed_and_missing_valves_are_found(town, true):
    fewer = network(town, town.valves[np.arange(len(town.valves)) % 3 > 0])
    whole = simulated(true, years=200)
    year, inside, blamed, found = whole["start"].str[:4].astype(int), 0, 0, 0
    for first in range(year.min(), year.max(), 4):
        options = LogOptions(first_year=first, last_year=first + 3)
        log = whole[year.between(first, first + 3)]
        result = analyse_log(log, *true, options=options)
        inside += result.predicted_low <= result.saidi <= result.predicted_high
        blamed += bool(result.findings)
        found += ("size", True) in gaps(analyse_log(log, *fewer, options=options))
    print(f"Of 50 records: {inside} within the range, {blamed} blamed wrongly, {found} with missing valves found")
    assert inside >= 44
    assert blamed <= 3
    assert found >= 48
