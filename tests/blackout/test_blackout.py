"""Blackouts whose hours can be worked out by hand."""

import geopandas as gpd
import numpy as np
import pytest
from shapely import box

from benchmarks.blackout import day_without_pumps
from qgis_waterrel import CancelledError, InputError, Progress, import_inp
from qgis_waterrel.blackout.options import BlackoutOptions
from qgis_waterrel.blackout.study import study_blackout
from qgis_waterrel.report.blackout import blackout_report
from tests.support.blackouts import QUIET, blackout, pumped_town
from tests.support.hydraulics import model_file
from tests.support.layered_town import MAIN, Town, layer


def at(found, node, field="wr_dry_h"):
    return found.nodes.set_index("wr_id").at[node, field]


def level(found, hour):
    return np.interp(hour, found.before.times_h, found.before.tanks[0].levels_m)


def test_a_tank_of_2_hours_and_6_hours_with_no_power_leave_4_and_none_with_a_generator(tmp_path):
    found = blackout(pumped_town(tmp_path), "06:00-12:00", generators=2)
    assert (found.dry_hours, found.dry_hours_after) == pytest.approx((4, 0), abs=0.01)
    assert (at(found, "Town"), at(found, "Town", "wr_dry_at")) == pytest.approx((4, 8), abs=0.01)
    assert [level(found, hour) for hour in (6, 7, 10, 12.5, 14)] == pytest.approx([4, 2, 0, 2, 4], abs=0.02)
    assert found.areas[["wr_water", "wr_water_h"]].values.tolist() == [["00:00–08:00, 12:00–24:00", 20]]
    assert found.generators[["wr_rank", "wr_name"]].values.tolist() == [[1, "P"]] and not found.warnings


@pytest.mark.parametrize(("units", "lps", "metre", "mm"), [("LPS", 1, 1, 1), ("GPM", 15.8503, 1 / 0.3048, 1 / 25.4)])
def test_the_power_is_that_of_the_duty_point(tmp_path, units, lps, metre, mm):
    path = model_file(
        tmp_path,
        units=units,
        reservoirs="Well 0",
        junctions=f"A 0 0 | Town 0 {20 * lps}",
        pumps="P1 Well A HEAD C | P2 Well A HEAD C | Spare Well A HEAD C",
        status="Spare CLOSED",
        curves=f"C {10 * lps} {50 * metre}",
        pipes=f"main A Town 100 {300 * mm} 130",
    )
    found = blackout(path, "6-9:30", generators=1, efficiency=60, days=2)
    kw = 9.81 * 0.020 * 50 / 0.6
    assert found.generators.wr_name.tolist() == ["P1, P2"] and found.dry_hours == pytest.approx(3.5)
    assert found.generators[["wr_kw", "wr_kwh_day"]].values[0] == pytest.approx([kw, 3.5 * kw], rel=0.002)


@pytest.mark.parametrize(("days", "hours"), [(1, 0), (2, 2), (3, 4), (4, 4)])
def test_a_tank_that_does_not_refill_fails_on_a_later_day(tmp_path, days, hours):
    """It holds 14 hours, loses 12 each day, and regains 8."""
    found = blackout(pumped_town(tmp_path, 14, 50 / 3), "0-12", days=days)
    assert found.dry_hours == pytest.approx(hours, abs=0.02)
    assert any("Try more days" in each for each in found.warnings) == (days < 4)


def test_the_schedule_is_by_the_models_clock(tmp_path):
    found = blackout(pumped_town(tmp_path, times="START CLOCKTIME 6 PM"), "22:00-04:00")
    assert (found.dry_hours, at(found, "Town", "wr_dry_at")) == pytest.approx((4, 6), abs=0.01)
    assert found.areas.wr_water.tolist() == ["04:00–24:00"]


@pytest.mark.parametrize(
    "sections",
    [
        {"controls": "LINK P CLOSED AT CLOCKTIME 7 AM | LINK P OPEN AT CLOCKTIME 2 PM"},
        {"controls": "LINK P CLOSED AT TIME 7 | LINK P OPEN AT TIME 14", "times": "DURATION 24:00"},
        {
            "rules": "RULE 1 | IF SYSTEM CLOCKTIME = 7 AM | THEN PUMP P STATUS IS CLOSED | "
            "RULE 2 | IF SYSTEM CLOCKTIME = 2 PM | THEN PUMP P STATUS IS OPEN"
        },
        {"pumps": "P Well A HEAD C PATTERN day", "patterns": "day" + " 1" * 7 + " 0" * 7 + " 1" * 10},
    ],
    ids=["clock", "timer", "rule", "pattern"],
)
def test_a_pump_obeys_what_its_controls_did_while_it_had_no_power(tmp_path, sections):
    """They stop it from 7 to 14. With the cuts, it stands from 6 to 16, and its tank holds 8 hours."""
    found = blackout(pumped_town(tmp_path, 8, **sections), "6-9, 13-16", days=2)
    assert found.dry_hours == pytest.approx(2, abs=0.02) and level(found, 20) == pytest.approx(4, abs=0.02)


@pytest.mark.parametrize(("cut", "metres"), [("0-1", 3), ("0-3", 4 - 1.5 + 1)])
def test_a_pump_that_waits_for_a_low_level_goes_on_waiting(tmp_path, cut, metres):
    """An hour after the power returns, the tank has fallen further, or has gained 2 hours of demand."""
    controls = "LINK P OPEN IF NODE T BELOW 2.8 | LINK P CLOSED IF NODE T ABOVE 3.9"
    found = blackout(pumped_town(tmp_path, 8, controls=controls, status="P CLOSED"), cut, days=1)
    assert level(found, int(cut[-1]) + 1) == pytest.approx(metres, abs=0.02)


@pytest.fixture
def two_steps(tmp_path):
    """A well's pump feeds the low town, and a booster the high one. There is no tank."""
    return model_file(
        tmp_path,
        reservoirs="Well 0",
        junctions="A 0 0 | Low 0 1 | High 40 3",
        pumps="P1 Well A HEAD C | P2 Low High HEAD C",
        curves="C 5 40",
        pipes="main A Low 1000 200 130",
        coordinates="Well 0 0 | A 10 0 | Low 1000 0 | High 1010 0",
    )


@pytest.mark.parametrize(
    ("schedule", "pumps_off", "low", "high"),
    [
        ("6-8", "all", 2, 2),
        ("6-8", " p2 ", 0, 2),
        ("P1: 6-8; P2: 7-12", "all", 2, 6),
        ("6-8; P2: 10-11", "all", 2, 3),
        ("P2: 10-11", "all", 0, 1),
        ("6-9", "Well", 3, 3),
    ],
)
def test_groups_have_their_own_hours(two_steps, schedule, pumps_off, low, high):
    found = blackout(two_steps, schedule, pumps_off=pumps_off, days=1)
    assert (at(found, "Low"), at(found, "High"), found.dry_hours) == pytest.approx((low, high, (low + 3 * high) / 4))


def test_generators_come_in_the_order_in_which_they_help(two_steps):
    found = blackout(two_steps, "6-10", generators=2, days=1)
    assert found.generators[["wr_name", "wr_saved_h", "wr_dry_gen"]].values.tolist() == [["P1", 1, 3], ["P2", 3, 0]]
    assert found.generators.geometry.x.tolist() == [5, 1005]
    assert found.areas.wr_area.tolist() == ["Zone behind P1", "Zone behind P2"]


def test_the_table_goes_by_district_or_by_street_and_names_stay_text(two_steps):
    districts = gpd.GeoDataFrame({"name": ["<b>Hill $x$"]}, geometry=[box(1005, -5, 1020, 5)])
    found = blackout(two_steps, "P2: 06:10-07:50", districts, district_field="name", days=1, generators=1)
    rows = [["<b>Hill $x$", "00:00–06:00, 08:00–24:00", 100], ["Outside all of them", "all day", 0]]
    assert found.areas[["wr_area", "wr_water", "wr_dry_pct"]].values.tolist() == rows
    assert "&lt;b&gt;Hill $x$" in blackout_report(found)
    built = import_inp(two_steps, progress=QUIET)
    found = study_blackout(built.links.assign(wr_street="Mill Lane"), built.nodes, two_steps, "0-24", progress=QUIET)
    assert found.areas[["wr_area", "wr_water", "wr_dry_h"]].values.tolist() == [["Mill Lane", "none", 24]]


def test_a_model_made_from_layers_knows_its_pumps_by_their_names(tmp_path):
    sources, pumps = layer([(0, 0)], level=[100]), layer([(300, 1)], name=["Mill; East"], lps=[10], m=[40])
    made = Town(tmp_path, MAIN, sources, pumps=pumps, pump_flow_field="lps", pump_head_field="m")
    options = BlackoutOptions(pumps_off="mill east", generators=1, days=1)
    found = study_blackout(made.built.links, made.built.nodes, made.path, "6-10", options=options, progress=QUIET)
    assert (found.dry_hours, found.generators.wr_name[0]) == (4, "Mill East")
    assert found.generators.geometry.x[0] == pytest.approx(300, abs=0.5)


@pytest.mark.parametrize(
    ("schedule", "options", "message"),
    [
        ("6-8", {"pumps_off": "P1, P3"}, "no pump or source 'P3'. Choose from among: P1, P2, Well"),
        ("main: 6-8", {}, "no pump or source 'main'"),
        ("P1: 6-8", {"pumps_off": "P2"}, "no hours for these pumps: P2"),
        ("6-8", {"pumps_off": ","}, "names no pump"),
        ("6-8", {"days": 0}, "whole number of days"),
        ("6-8", {"generators": 1.5}, "whole number from 0"),
        ("6-8", {"efficiency": 0.75}, "from 10 to 100 percent"),
    ],
)
def test_bad_input_is_named(two_steps, schedule, options, message):
    with pytest.raises(InputError, match=message):
        blackout(two_steps, schedule, **options)


def test_a_model_with_no_pumps_says_what_else_can_lose_power(tmp_path):
    path = model_file(tmp_path, reservoirs="Works 40", junctions="Town 0 1", pipes="main Works Town 100 100 130")
    with pytest.raises(InputError, match=r"has no pumps\. Name the sources that need power, from among: Works"):
        blackout(path, "6-8")


def test_a_model_whose_tank_empties_even_with_power_is_refused(tmp_path):
    with pytest.raises(InputError, match="even with power, 100% of the customers have insufficient pressure within 72"):
        blackout(pumped_town(tmp_path, 20, 1), "6-8")


def test_cancel(two_steps):
    built, shown = import_inp(two_steps, progress=QUIET), [0]
    progress = Progress(show=shown.append, cancelled=lambda: shown[-1] > 0.5).muted()
    with pytest.raises(CancelledError):
        study_blackout(
            built.links, built.nodes, two_steps, "6-8", options=BlackoutOptions(generators=1), progress=progress
        )


@pytest.mark.parametrize("name", ["Net3.inp", "CTOWN.INP"])
def test_a_day_with_no_pumps_agrees_with_plain_epanet_at_short_steps(data, name):
    ours, plain = day_without_pumps(data / "epanet" / name)
    assert plain > 1 and ours == pytest.approx(plain, rel=0.1)
