"""Shut-offs and plans in small models. A plan's promise is checked by assessing the model with it written in."""

import geopandas as gpd
import pandas as pd
import pytest
from shapely import LineString, Point

import qgis_waterrel as wr

ONLY_PRESSURE = {"valves": False, "loops": False, "renewals": False}
MAIN_MINUTES = 525_600 * (4 / 8760) / (1 + 4 / 8760)  # 1 km at 0.5 a year and 8 h


def options(**more):
    return wr.AssessOptions(rates=wr.RateOptions(rate=0.5), pressure=wr.PressureOptions(start_hours=(0,)), **more)


def assessed(path, text):
    path.write_text(f"{text}\n[OPTIONS]\nUNITS LPS\n[TIMES]\nHYDRAULIC TIMESTEP 0:30\n")
    return wr.assess_inp(path, options=options())


def planned(result, path, *layers, **more):
    chosen = wr.ReinforceOptions(pressure=options().pressure, measures=1, **more)
    return wr.reinforce(result.links, result.nodes, *layers, model=path, options=chosen)


def thin_way_round(diameter=40):
    return f"""[RESERVOIRS]\nR 50\n[JUNCTIONS]\nA 0 0\nTown 0 30
[PIPES]\nMain R Town 1000 250 120\nFirst R A 600 250 120\nThin A Town 600 {diameter} 120
[COORDINATES]\nR 0 0\nA 500 330\nTown 1000 0"""


def small_tank(diameter=6.7703):
    """10 l/s from a tank of 180 m³, which lasts 5 hours."""
    return f"""[RESERVOIRS]\nR 45.2\n[TANKS]\nT 40 5 0 5 {diameter}\n[JUNCTIONS]\nTown 0 10
[PIPES]\nMain R Town 1000 400 140\nRiser T Town 1 400 140\n[COORDINATES]\nR 0 0\nT 1000 1\nTown 1000 0"""


def two_zones(status="CLOSED", level=52):
    return f"""[RESERVOIRS]\nR 50\nHigh {level}\n[JUNCTIONS]\nA 0 5\nB 0 5
[PIPES]\nLow R A 1000 100 120\nUpper High B 1000 400 120
[COORDINATES]\nR 0 0\nA 1000 0\nHigh 0 100\nB 1000 100"""


def test_a_shut_off_says_when_the_tank_runs_out(tmp_path):
    result = assessed(path := tmp_path / "tank.inp", small_tank())
    found = wr.shut_off(result.links, result.nodes, ["Main"], model=path, consumers=result.consumers)
    (town,) = found.consumers.itertuples()
    assert (town.wr_effect, found.downstream, found.dry) == ("dry", 0, 10)
    assert town.wr_after_h == pytest.approx(5, abs=0.05)
    short = wr.shut_off(result.links, result.nodes, ["Main"], model=path, options=wr.ShutOffOptions(hours=4))
    assert short.dry == 0


def test_a_shut_off_without_the_model_says_that_it_misses_some(tmp_path):
    result, warnings = assessed(tmp_path / "tank.inp", small_tank()), []
    assert wr.shut_off(result.links, result.nodes, ["Main"], progress=wr.Progress(warn=warnings.append)).dry is None
    assert any("Give the model" in text for text in warnings)


def test_a_thin_way_round_is_widened(tmp_path):
    result = assessed(path := tmp_path / "thin.inp", thin_way_round())
    plan = planned(result, path, **ONLY_PRESSURE)
    (measure,) = plan.measures.itertuples()
    assert (measure.wr_measure, measure.wr_len_m, measure.wr_approx) == ("widening", 600, True)
    assert plan.saidi_before == pytest.approx(MAIN_MINUTES, rel=0.01)
    assert plan.links.set_index("wr_id").wr_diam_mm["Thin"] == measure.wr_diam_mm
    rebuilt = assessed(tmp_path / "wide.inp", thin_way_round(measure.wr_diam_mm))
    assert plan.model.split() == (tmp_path / "wide.inp").read_text().replace(".0 120", " 120").split()
    assert plan.saidi_after == pytest.approx(rebuilt.indices.saidi, abs=0.2) and plan.saidi_after < 1


def test_a_small_tank_gets_storage(tmp_path):
    result = assessed(path := tmp_path / "tank.inp", small_tank())
    plan = planned(result, path, job_cost=100_000, **ONLY_PRESSURE)
    (measure,) = plan.measures.itertuples()
    assert measure.wr_measure == "storage" and "120 m³" in measure.wr_reason  # 108 would just last the other 3 hours
    assert plan.saidi_before == pytest.approx(3 / 8 * MAIN_MINUTES, rel=0.02)
    assert plan.saidi_after < 0.01


@pytest.mark.parametrize(
    "text", [small_tank(), small_tank("1 0 Shape ;the tower") + "\n[CURVES]\nShape 0 0\nShape 5 180", two_zones()]
)
def test_the_changed_model_gives_what_was_promised(tmp_path, text):
    result = assessed(path := tmp_path / "town.inp", text)
    plan = planned(result, path, budget=50_000, renewals=False, loops="High" in text, widening=False)
    (changed := tmp_path / "changed.inp").write_text(plan.model)
    assert wr.assess_inp(changed, options=options()).indices.saidi == pytest.approx(plan.saidi_after, rel=0.01, abs=0.2)
    assert plan.saidi_after < 0.6 * plan.saidi_before
    assert len(set(path.read_text().splitlines()) - set(plan.model.splitlines())) <= 1


def test_a_study_of_the_same_model_is_not_repeated(tmp_path):
    result, log = assessed(path := tmp_path / "tank.inp", small_tank()), []
    chosen = wr.ReinforceOptions(pressure=options().pressure, measures=1, **ONLY_PRESSURE)

    def before():
        log.clear()
        found = wr.reinforce(
            result.links, result.nodes, model=path, options=chosen, progress=wr.Progress(info=log.append)
        )
        return found.saidi_before, any("not repeated" in line for line in log)

    assert before() == (pytest.approx(result.indices.saidi), True)
    larger = assessed(path, small_tank(7.5))
    assert before() == (pytest.approx(larger.indices.saidi), False)


def test_a_generator_against_power_cuts_that_were_run_in_the_model(tmp_path):
    result = assessed(path := tmp_path / "tank.inp", small_tank())
    cuts = pd.DataFrame({"name": ["Power cut"], "stops": ["R"], "per_year": [10], "hours": [8], "law": ["fixed"]})
    added = wr.add_outages(
        result.links, result.nodes, path, options=wr.OutageOptions(cuts), pressure=options().pressure
    )
    plan = planned(added, path, **ONLY_PRESSURE)
    (measure,) = plan.measures.itertuples()
    assert (measure.wr_measure, measure.wr_d_saidi) == ("generator", pytest.approx(-0.99 * 10 * 3 * 60, rel=0.02))
    change = wr.compare(added.links, added.nodes, plan.links, plan.nodes)
    assert (change.before.saidi, change.after.saidi) == pytest.approx((plan.saidi_before, plan.saidi_after))


def test_the_improved_layers_keep_what_pressure_still_adds(tmp_path):
    result = assessed(path := tmp_path / "tank.inp", small_tank())
    plan = planned(result, path, budget=50_000, **ONLY_PRESSURE)
    assert plan.saidi_after == pytest.approx(1.5 / 8 * MAIN_MINUTES, rel=0.03)
    assert wr.solve_network(plan.links, plan.nodes).indices.saidi == pytest.approx(plan.saidi_after)


@pytest.mark.parametrize(("diameter", "helps"), [(150, True), (10, False)])
def test_a_loop_counts_only_if_it_carries_the_water(tmp_path, diameter, helps):
    result = assessed(path := tmp_path / "zones.inp", two_zones())
    plan = planned(result, path, renewals=False, new_diameter_mm=diameter)
    assert (plan.saidi_after < 0.05 * plan.saidi_before) == helps
    one_zone = result.links.assign(pressure_zone="Town", wr_diam_mm=150)
    by_connection = wr.reinforce(one_zone, result.nodes, options=wr.ReinforceOptions(renewals=False, measures=1))
    assert by_connection.saidi_after < 0.05 * by_connection.saidi_before


def test_a_loop_that_joins_two_pressure_zones_is_not_proposed(tmp_path):
    text = two_zones(level=220).replace("B 0 5", "B 170 5")
    result = assessed(path := tmp_path / "zones.inp", text)
    proposal = gpd.GeoDataFrame(geometry=[LineString([(1000, 0), (1000, 100)])])
    assert planned(result, path, proposal, renewals=False).measures.empty


@pytest.mark.parametrize(("level", "height", "verdict"), [(52, 0, "stay sound"), (220, 170, "Keep it closed")])
def test_an_opening_is_checked(tmp_path, level, height, verdict):
    text = two_zones(level=level).replace("B 0 5", f"B {height} 5").replace("[COORD", "Tie A B 100 150 120\n[COORD")
    (path := tmp_path / "zones.inp").write_text(f"{text}\n[OPTIONS]\nUNITS LPS\n")
    valves = gpd.GeoDataFrame(geometry=[Point(1000, 50), Point(999, 0), Point(999, 100)])
    closed = wr.BuildOptions(valve_closed=[True, False, False])
    result = wr.assess_inp(path, valves=valves, valve_options=closed, options=options())
    (opening,) = planned(result, path, valves=False, loops=False).openings.itertuples()
    assert verdict in opening.wr_reason
