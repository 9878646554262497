"""Small models whose answers follow from Hazen-Williams and a tank's volume."""

import numpy as np
import pytest

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.network.epanet import import_inp
from qgis_waterrel.pressure.normal import normal_run
from qgis_waterrel.pressure.tanks import read_tanks
from tests.support.hydraulics import Studied, hill, minutes_down, model_file, rated_layers, ring


def pressure_behind(diameter_mm):
    """At A in the ring with its main shut: where the loss in the alternative route meets the demand that is left."""
    pressure = np.linspace(0, 40, 400_001)
    flow = 0.010 * np.sqrt(np.minimum(pressure / 14, 1))
    loss = sum(10.667 * 500 * (flow / 130) ** 1.852 / size**4.871 for size in (0.2, diameter_mm / 1000))
    return pressure[np.argmin(abs(40 - loss - pressure))]


@pytest.mark.parametrize(("diameter", "state"), [(56, "dry"), (57, "low"), (81, "low"), (82, "full")])
def test_thin_way_round(tmp_path, diameter, state):
    assert ["dry", "low", "full"][np.searchsorted([3, 14], pressure_behind(diameter))] == state
    studied = Studied(ring(tmp_path, diameter))
    a, dry = studied.nodes.loc["A"], state == "dry"
    assert a.wr_min_prs == pytest.approx(minutes_down(1000) * dry)
    assert a.wr_min_low == pytest.approx(minutes_down(1000) * (state == "low"))
    assert a.wr_frq_prs == pytest.approx(minutes_down(1000) / 480 * dry)
    assert a.wr_min_yr == pytest.approx(a.wr_min_prs + a.wr_unav_lo * 525600)
    assert list(studied.links.wr_lst_prs) == pytest.approx([10 * dry, 0, 0])
    if dry:
        assert (a.wr_why, studied.links.wr_rep_why["main"]) == ("too_thin", "too_thin")
        assert a.wr_why_seg == studied.links.wr_seg["main"]
    ways = np.array([1000 / 0.2**4.871, 500 / 0.2**4.871 + 500 / (diameter / 1000) ** 4.871])
    loss = 10.667 * (0.01 / 130 / (ways ** (-1 / 1.852)).sum()) ** 1.852  # of both ways side by side
    assert a.wr_prs_m == pytest.approx(40 - loss, abs=0.01)


def test_check_valve_facing_back(tmp_path):
    studied = Studied(ring(tmp_path, pipes="main R A 1000 200 130 | up R B 500 200 130 | round A B 500 200 130 0 CV"))
    assert studied.nodes.wr_min_prs["A"] == pytest.approx(minutes_down(1000))
    assert studied.nodes.wr_why["A"] == "one_way"
    assert studied.nodes.wr_min_prs["B"] == 0


def test_pipe_with_a_check_valve_is_really_shut(tmp_path):
    studied = Studied(ring(tmp_path, pipes="main R A 1000 200 130 0 CV | up R B 500 200 130 | round B A 500 25 130"))
    assert studied.nodes.wr_min_prs["A"] == pytest.approx(minutes_down(1000))


@pytest.mark.parametrize("litres_a_second", [10, 10.00002, 9.99998, 9.1, 11.3])
def test_tank_lasts_five_hours_of_eight(tmp_path, litres_a_second):
    """Whichever way the moment of emptying is rounded, no water is drawn from the empty tank."""
    lasts = 50 / litres_a_second
    studied = Studied(hill(tmp_path, junctions=f"A 0 {litres_a_second} | B 0 0"))
    assert studied.nodes.wr_min_prs["A"] == pytest.approx(2 * minutes_down(1000) * (8 - lasts) / 8, rel=1e-3)
    assert studied.nodes.wr_why["A"] == "empty_tank"
    assert studied.nodes.wr_tank_h["T"] == pytest.approx(lasts, abs=1e-3)
    for tank in (*studied.study.tanks, *read_tanks(studied.result.nodes)):
        assert (tank.name, tank.repair_hours, tank.depth_m, tank.runs_dry) == ("T", 8, pytest.approx(2), True)
        assert tank.volume_m3 == pytest.approx(180, rel=1e-4)
        levels = np.interp([0, lasts / 2, lasts, 8], tank.times_h, tank.levels_m)
        assert list(levels) == pytest.approx([2, 1, 0, 0], abs=0.01)
        assert tank.times_h[-1] == 8


def test_tank_that_outlasts_the_repair_is_followed_on(tmp_path):
    studied = Studied(hill(tmp_path, junctions="A 0 2.5 | B 0 0"))
    assert studied.nodes.wr_min_prs["A"] == 0
    assert studied.nodes.wr_tank_h["T"] == pytest.approx(20, abs=1e-3)


def test_start_hours_meet_their_own_demand(tmp_path):
    """The alternative route carries the night's demand but not the day's, which lasts from 6 to 18."""
    path = ring(tmp_path, 40, junctions="A 0 10 day | B 0 0", patterns="day 0.05 1 1 0.05", times="PATTERN TIMESTEP 6")
    a = Studied(path).nodes.loc["A"]
    assert a.wr_min_prs == pytest.approx(minutes_down(1000) * (2 + 8 + 6 + 0) / 32)
    assert a.wr_frq_prs == pytest.approx(minutes_down(1000) / 480 * 3 / 4)
    assert Studied(path, start_hours=(15.5,)).nodes.wr_min_prs["A"] == pytest.approx(minutes_down(1000) * 2.5 / 8)


@pytest.mark.parametrize(
    "reopening",
    [
        {"controls": "LINK main OPEN IF NODE A BELOW 20"},
        {"controls": "LINK main OPEN AT TIME 1 | LINK main OPEN AT CLOCKTIME 7 AM"},
        {"rules": "RULE 1 | IF NODE A PRESSURE BELOW 20 | THEN PIPE main STATUS IS OPEN"},
        {"rules": "RULE 1 | IF NODE A PRESSURE ABOVE 99 | THEN PIPE up STATUS IS OPEN | ELSE PIPE main STATUS IS OPEN"},
    ],
)
def test_no_control_reopens_the_link(tmp_path, reopening):
    assert Studied(ring(tmp_path, **reopening)).nodes.wr_min_prs["A"] == pytest.approx(minutes_down(1000))


def test_a_links_controls_work_again_in_the_other_repairs(tmp_path):
    """The standby pipe is the longest, so its own repair is run first."""
    pipes = "main R A 1000 200 130 | standby R A 9000 300 130 0 Closed | up R B 1 200 130 | round B A 500 25 130"
    controls = "LINK standby OPEN IF NODE A BELOW 20 | LINK standby OPEN AT TIME 25"
    assert Studied(ring(tmp_path, pipes=pipes, controls=controls)).nodes.wr_min_prs["A"] == 0


def test_way_round_that_a_control_keeps_closed(tmp_path):
    """From hour 2 to hour 10, as the normal run has it: 6 + 4 + 0 + 0 hours of the four repairs."""
    path = ring(tmp_path, 200, controls="LINK round CLOSED AT TIME 2 | LINK round OPEN AT TIME 10")
    a = Studied(path).nodes.loc["A"]
    assert (a.wr_min_prs, a.wr_why) == (pytest.approx(minutes_down(1000) * 10 / 32), "switched_off")


def test_place_that_is_dry_anyway(tmp_path):
    """High has 1 m at best. It loses water with its path, when the check valve is all that is left, and not before."""
    pipes = "main R A 1000 200 130 | up R B 500 200 130 | round B A 500 25 130 | lane A High 200 100 130"
    studied = Studied(
        ring(tmp_path, junctions="A 0 10 | B 0 0 | High 38.5 1", pipes=f"{pipes} | back High B 9 50 130 0 CV")
    )
    high = studied.nodes.loc["High"]
    assert (high.wr_dry_any, high.wr_why) == (True, "one_way")
    assert high.wr_min_prs == pytest.approx(minutes_down(200))
    assert studied.study.dry_anyway == pytest.approx(1 / 11)
    assert ["High" in text for text in studied.problems.wr_message[studied.problems.wr_kind == "dry_anyway"]] == [True]
    assert any("9.1% of the demand" in warning for warning in studied.warnings)


FIGHTING = "LINK spare OPEN IF NODE A BELOW 20 | LINK spare CLOSED IF NODE A ABOVE 30"
WITH_SPARE = "main R A 1000 200 130 | up R B 500 200 130 | round B A 500 25 130 | spare R A 10 200 130 0 Closed"


def test_repair_that_will_not_balance_is_listed_with_its_worst(tmp_path):
    studied = Studied(ring(tmp_path, pipes=WITH_SPARE, controls=FIGHTING))
    assert studied.links.wr_tried["main"] == "unsolved"
    assert studied.study.uncounted_saidi == pytest.approx(minutes_down(1000))
    assert studied.links.wr_rsk_max.sum() == pytest.approx(10 * minutes_down(1000))
    assert list(studied.problems.wr_kind) == ["unsolved_repair"]
    assert any("could not solve: 1. They could add up to 240 minutes" in warning for warning in studied.warnings)


def test_model_that_will_not_balance_is_refused(tmp_path):
    with pytest.raises(
        InputError, match=r"can't balance the model in normal operation, first at hour 0.* closing: spare\."
    ):
        Studied(ring(tmp_path, pipes=WITH_SPARE.replace("1000 200", "1000 25"), controls=FIGHTING))


def test_fixed_inflow_feeds_the_network_through_its_check_valve(tmp_path):
    """A well gives 9.9 of A's 10 l/s, so a thin pipe is enough, and the well's own pipe is no dead end."""
    pipes = "main R A 1000 25 130 | round R A 1000 25 130 | rising Well A 300 200 130 0 CV"
    studied = Studied(ring(tmp_path, junctions="A 0 10 | Well 0 -9.9", pipes=pipes))
    assert studied.nodes.wr_min_prs["A"] == pytest.approx(minutes_down(300))


def over_a_hill(folder, hill_m, demand=10, **changes):
    """The main feeds A from 100 m. The alternative route starts at 40 m, and climbs a hill by a pipe of 100 mm."""
    pipes = "main High A 1000 200 130 | up Low B 10 200 130 0 CV | climb B Hill 1000 100 130 | down Hill A 9 200 130"
    sections = {
        "junctions": f"A 0 {demand} | B 0 0 | Hill {hill_m} 0",
        "reservoirs": "High 100 | Low 40",
        "pipes": pipes,
    }
    return model_file(folder, **{**sections, **changes})


@pytest.mark.parametrize(("hill_m", "reason"), [(30, None), (32, "too_thin"), (49, "too_thin"), (51, "high_point")])
def test_no_water_passes_a_high_point(tmp_path, hill_m, reason):
    loss = 10.667 * 1000 * (0.01 / 130) ** 1.852 / 0.1**4.871
    assert (40 - loss - hill_m < -10) == bool(reason)
    a = Studied(over_a_hill(tmp_path, hill_m)).nodes.loc["A"]
    assert (a.wr_min_prs, a.wr_why if reason else None) == (pytest.approx(minutes_down(1000) * bool(reason)), reason)


def test_a_high_point_passes_water_again_when_the_demand_falls(tmp_path):
    """It is too high for the day's flow, from 6 to 18, and not for the night's."""
    day = {"patterns": "day 0.1 1 1 0.1", "times": "PATTERN TIMESTEP 6"}
    a = Studied(over_a_hill(tmp_path, 45, "10 day", **day)).nodes.loc["A"]
    assert a.wr_min_prs == pytest.approx(minutes_down(1000) * (2 + 8 + 6 + 0) / 32)


def test_a_high_point_of_the_normal_run_is_listed_and_passes_water(tmp_path):
    studied = Studied(over_a_hill(tmp_path, 115))
    assert studied.nodes.wr_min_prs["A"] == 0
    (message,) = studied.problems.wr_message[studied.problems.wr_kind == "high_point"]
    assert "'Hill' the pressure falls to −15.7 m" in message


@pytest.mark.parametrize(
    ("change", "covered"),
    [({}, False), ({"status": "V OPEN"}, True), ({"controls": "LINK V OPEN AT TIME 0"}, True)],
)
@pytest.mark.parametrize("kind", ["PRV 30", "PSV 60"])
def test_a_valve_that_is_fixed_open_passes_water_both_ways(tmp_path, kind, change, covered):
    pipes = "main R A 1000 200 130 | other S B 1000 200 130"
    path = ring(tmp_path, reservoirs="R 50 | S 50", pipes=pipes, valves=f"V A B 200 {kind} 0", **change)
    assert Studied(path).nodes.wr_min_prs["A"] == pytest.approx(0 if covered else minutes_down(1000))


@pytest.mark.parametrize(("kilowatts", "minutes"), [(3, 0), (0.1, minutes_down(1000))])
def test_a_pump_given_by_its_power_starts_on_a_pressure(tmp_path, kilowatts, minutes):
    """3 kW lift 10 l/s by 31 m. With 0.1 kW, the pressure and the demand settle at 2.4 m."""
    path = ring(
        tmp_path,
        reservoirs="R 50 | W 0",
        pipes="main R A 1000 250 120 | rising B A 1 200 120",
        pumps=f"P W B POWER {kilowatts}",
        status="P CLOSED",
        controls="LINK P OPEN IF NODE A BELOW 20",
    )
    assert Studied(path).nodes.wr_min_prs["A"] == pytest.approx(minutes)


@pytest.mark.parametrize(
    "off",
    [{"status": "P CLOSED"}, {"controls": "LINK P OPEN IF NODE T BELOW -5 | LINK P CLOSED IF NODE T ABOVE -1"}],
)
def test_a_pump_that_no_control_starts_is_named_and_stays_off(tmp_path, off):
    pipes = "main R A 1000 200 130 | rising B A 10 200 130"
    path = ring(tmp_path, tanks="T 0 2 0 4 50 0", pipes=pipes, pumps="P T B HEAD C", curves="C 20 50", **off)
    problems = import_inp(path, progress=Progress().muted()).problems
    assert "no control ever starts: 'P'." in problems.wr_message[problems.wr_kind == "standby_pump"].item()
    a = Studied(path).nodes.loc["A"]
    assert (a.wr_min_prs, a.wr_why) == (pytest.approx(minutes_down(1000)), "switched_off")


def test_a_pump_may_deliver_less_than_its_curve_begins_with(tmp_path):
    curve = "C 20 50 | C 30 45 | C 40 35 | C 50 20"
    path = ring(tmp_path, reservoirs="R 0", pipes="main B A 1 200 130", pumps="P R B HEAD C", curves=curve)
    assert Studied(path).nodes.wr_prs_m["A"] == pytest.approx(50, abs=0.1)


@pytest.mark.parametrize(
    ("duration", "more", "closed_hours"),
    [
        ("24", "", 6 + 12),
        ("1 DAY", "LINK round CLOSED AT TIME 24", 6 + 12),
        ("48", "", 30),
        ("24", "LINK round OPEN AT TIME 50", 32),  # a schedule that is written out beyond the duration
        ("30", "LINK round OPEN AT TIME 50", 32),
    ],
)
def test_timers_repeat_with_a_whole_number_of_days(tmp_path, duration, more, closed_hours):
    """A repair from hour 18 to hour 54 meets the hours in which the alternative route is closed."""
    controls = f"LINK round OPEN AT TIME 0 | LINK round CLOSED AT TIME 12 | {more}"
    path = ring(tmp_path, 200, controls=controls, times=f"DURATION {duration}")
    a = Studied(path, rated_layers(path, hours=36), start_hours=(18,)).nodes.loc["A"]
    assert a.wr_min_prs == pytest.approx(minutes_down(1000, 36) * closed_hours / 36)


def test_a_pipe_with_a_check_valve_leaks_as_it_does_without(tmp_path):
    pressures = []
    for status in ("OPEN", "CV"):
        pipes = f"main R A 100 150 130 | far A B 2000 150 130 0 {status}"
        path = ring(tmp_path, junctions="A 500 0 | B 500 5", reservoirs="R 540", pipes=pipes, leakage="far 2 0.05")
        pressures.append(Studied(path).nodes.wr_prs_m["B"])
    assert pressures == pytest.approx([38.06, 38.06], abs=0.02)


def test_a_pipe_from_a_tank_leaks_as_it_does_from_a_reservoir(tmp_path):
    pressures = []
    for source in ({"reservoirs": "R 540"}, {"tanks": "R 538 2 0 4 2000 0"}):
        pipe = {"pipes": "main R A 2000 150 130", "leakage": "main 2 0.05"}
        pressures.append(normal_run(model_file(tmp_path, junctions="A 500 5", **pipe, **source)).lowest_m[0])
    assert pressures[1] == pytest.approx(pressures[0], abs=0.05)


@pytest.mark.parametrize("status", ["CLOSED IF NODE A BELOW 10", "OPEN AT TIME 1"])
def test_a_general_purpose_valve_under_a_control(tmp_path, status):
    valve = {"valves": "V A B 150 GPV L", "curves": "X 1 1 | L 0 0 | L 10 1", "controls": f"LINK V {status}"}
    path = ring(tmp_path, junctions="A 0 0 | B 0 10", pipes="main R A 1000 200 130", times="DURATION 24", **valve)
    assert Studied(path).nodes.wr_prs_m["B"] == pytest.approx(40 - 0.65 - 1, abs=0.02)


def test_us_and_metric_units_agree(tmp_path):
    """A pump given by its power, a reducing valve, a tank, and a control on a pressure."""
    found = []
    for units, ft, inch, gpm, hp, psi in (("LPS", 1, 1, 1, 1, 1), ("GPM", 0.3048, 25.4, 0.0630902, 0.7457, 0.70344)):
        sizes = {"rising O A": (900, 150), "riser A T": (300, 150), "down V B": (700, 100), "thin A B": (2000, 50)}
        path = model_file(
            tmp_path,
            f"{units}.inp",
            units,
            junctions=f"O 0 0 | A {10 / ft} {6 / gpm} day | V {10 / ft} 0 | B {5 / ft} {5 / gpm} day",
            reservoirs="R 0",
            tanks=f"T {45 / ft} {2 / ft} 0 {4 / ft} {11 / ft} 0",
            pipes="|".join(f"{name} {length / ft} {size / inch} 120" for name, (length, size) in sizes.items()),
            pumps=f"pump R O POWER {6 / hp}",
            valves=f"prv A V {100 / inch} PRV {25 / psi}",
            patterns="day 0.5 1.4 1.1 1",
            times="PATTERN TIMESTEP 6",
            controls=f"LINK prv {30 / psi} IF NODE B BELOW {10 / psi}",
        )
        found.append(Studied(path).nodes)
    metric, us = found
    assert (metric.wr_min_prs[["A", "B"]] > 10).all()
    assert metric.wr_min_low["B"] > 10
    for name in ("wr_min_prs", "wr_min_low", "wr_prs_m", "wr_tank_h"):
        assert list(us[name]) == pytest.approx(list(metric[name]), rel=2e-3, nan_ok=True)


@pytest.mark.parametrize(
    "branch", ["THEN PUMP P SETTING IS 0.9", "THEN PIPE M STATUS IS OPEN\nELSE PUMP P SETTING IS 0.9"]
)
def test_a_rule_is_the_same_after_its_link_was_shut(branch):
    from qgis_waterrel.pressure.toolkit import Project, Try

    when = "< 0" if "ELSE" in branch else ">= 0"
    text = (
        "[OPTIONS]\nUNITS LPS\n[RESERVOIRS]\nR 0\n[JUNCTIONS]\nA 0 0\nB 0 10\n[PIPES]\nM A B 100 200 130\n"
        f"[PUMPS]\nP R A HEAD C\n[CURVES]\nC 10 40\n[RULES]\nRULE 1\nIF SYSTEM TIME {when}\n{branch}\n"
    )
    project = Project(text, 14.0, 0)
    pump = project.link_index("P")
    project.restart(0, [])
    with project.shut([pump], []):
        pass
    project.restart(0, [])
    project.solve([Try(0.001, 0)], lambda: None)
    project.advance(3600)
    assert project.link_states([pump])[0][2] == pytest.approx(0.9)
    project.close()
