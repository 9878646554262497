"""Models from layers, solved by EPANET and compared with pressures worked out by hand."""

import random

import geopandas as gpd
import numpy as np
import pytest
import shapely
from shapely import Point

from benchmarks.models import ky4_errors
from qgis_waterrel import CancelledError, InputError, Progress, import_inp
from qgis_waterrel.hydraulic_model import faults
from qgis_waterrel.hydraulic_model.export import ModelOptions, export_inp
from qgis_waterrel.hydraulic_model.options import read_pattern
from qgis_waterrel.pressure.normal import normal_run
from tests.support.layered_town import FIELDS, HOME, MAIN, WORKS, layer, loss


def test_a_main_loses_what_the_formula_says(checked):
    made = checked()
    assert made.pressures() == pytest.approx([50 - loss(1000, 10)], abs=0.01)
    assert made.model.faulty_share == 0 and made.problems.empty


def test_without_the_package_the_file_is_the_same_and_said_to_be_unchecked(checked, monkeypatch):
    text = checked().model.text
    monkeypatch.setattr(faults, "missing_package", lambda: "Install it.")
    made = checked()
    assert made.model.text == text and made.model.faulty_share is None
    assert "The pressures of the model were not checked. Install it." in made.log


def test_the_peak_of_the_pattern_sets_the_lowest_pressure(town):
    made = town(pattern=[1] * 12 + [3] * 12)
    assert made.pressures(24) == pytest.approx([50 - loss(1000, 15)], abs=0.01)


@pytest.mark.parametrize("text", ["1 2,5 3", "1, 2.5, 3", "1,2.5,3", "1;2,5;3", "1\t2.5\r\n3\r\n"])
def test_a_pattern_is_read_as_it_is_pasted(text):
    assert read_pattern(text) == (1, 2.5, 3)


@pytest.mark.parametrize(
    ("options", "lps"),
    [
        ({"demand_unit": "m3/h"}, [10 / 3.6, 30 / 3.6]),
        ({"demand_unit": "m3/year"}, [1e4 / 31_536_000, 3e4 / 31_536_000]),
        ({"demand_unit": "gpm"}, [0.6309, 1.8927]),
        ({"total_demand": 864}, [2.5, 7.5]),
        ({"demand_field": None}, [576 * 150 / 86_400, 1]),
        ({"demand_field": "partly", "demand_per_person": 300}, [7, 2]),
    ],
)
def test_demands(town, options, lps):
    homes = layer([(500, 9), (1000, 0)], height=100, demand=[10, 30], people=576, partly=["7,0", None])
    made = town(MAIN, WORKS, homes, build={"weight_field": "people"}, **options)
    assert made.at_consumers("wr_demand") == pytest.approx(lps, rel=1e-4)


def test_meters_are_not_silently_taken_as_people(town):
    assert list(town(demand_field=None).problems.wr_kind) == ["assumed_demand"]
    assert list(town(MAIN, WORKS, HOME.assign(demand=2e-5)).problems.wr_kind) == ["demand_unit"]


def test_heights_come_from_the_field_then_the_raster_then_z_then_along_the_pipes(town):
    pipes = layer([[(0, 0, 0), (300, 0, 0), (400, 0, 104), (600, 0, 0), (800, 0, 108), (1000, 0, -9999)]], mm=[150])
    homes = layer([(x, 5) for x in (100, 200, 500, 700, 900, 1000)], height=[95, 0, None, 103, None, None], demand=1)
    made = town(pipes, WORKS, homes, elevation=lambda xy: np.where(xy[:, 0] == 1000, 115, np.nan))
    assert made.at_consumers("wr_height") == pytest.approx([95, 97.5, 105, 103, 111, 115])


def test_heights_that_disagree_are_not_mixed(town):
    buried = layer([[(0, 0, -1.5), (1000, 0, -1.5)]], mm=[150])
    made = town(buried)
    assert set(made.model.nodes.wr_height) == {100} and list(made.problems.wr_kind) == ["height_mismatch"]


def test_feet_give_the_same_model(town):
    tank = {"tank_volume_field": "m3", "tank_depth_field": "deep"}
    sources = layer([(0, 0), (1000, 0)], level=[150, 140], m3=[None, 50], deep=[None, 3])
    text = town(MAIN, sources, **tank).model.text
    sources = sources.assign(level=sources.level / 0.3048, deep=sources.deep / 0.3048)
    assert town(MAIN, sources, HOME.assign(height=100 / 0.3048), height_unit="ft", **tank).model.text == text


def test_z_survives_a_layer_in_degrees(town):
    def degrees(frame):
        return frame.set_geometry(frame.translate(500_000, 5_500_000)).set_crs(32636).to_crs(4326)

    pipes, works = layer([[(0, 0, 120), (1000, 0, 100)]], mm=[150]), layer([(0, 0, 150)])
    made = town(*map(degrees, (pipes, works, layer([(250, 5)], demand=[10]))), height_field=None, level_field=None)
    assert made.pressures() == pytest.approx([35 - loss(250, 10)], abs=0.02)
    assert list(made.problems.wr_kind) == ["assumed_level"] and made.model.problems.crs == "EPSG:4326"


def test_roughness_by_material_and_age_and_a_missing_diameter(town):
    age = np.array([0, 15, 90, np.nan, 20, 50, 5, 5])
    pipes = layer(
        [[(125 * i, 0), (125 * i + 125, 0)] for i in range(8)],
        made=["cast iron"] * 4 + ["steel", "PVC", "bamboo", "PVC"],
        laid=2000 - age,
        mm=[200, None, 100, 150, 150, 150, 150, None],
        c=[None] * 7 + [99],
    )
    made = town(pipes, material_field="made", year_field="laid", roughness_field="c", roughness_year=2000)
    rows = {words[0]: words for words in made.rows("PIPES")}
    rows = [rows[name] for name in made.built.links.sort_values("wr_pipe").wr_id]
    assert [float(words[5]) for words in rows] == [130, 102.5, 74, 74, 122.5, 150, 120, 99]
    assert [float(words[4]) for words in rows] == [200, 100, 100, 150, 150, 150, 150, 150]
    assert sorted(made.problems.wr_feature) == [2, 8]


def test_a_closed_valve_passes_nothing_and_an_island_is_left_out(town):
    pipes = layer([[(0, 0), (1000, 0)], [(0, 0), (500, 300), (1000, 0)], [(0, 900), (500, 900)]], mm=150)
    made = town(pipes, valves=layer([(500, 300), (10, 0)]), build={"valve_closed": np.array([True, False])})
    assert made.pressures() == pytest.approx([50 - loss(1000, 10)], abs=0.01)
    links = made.built.links
    assert {words[0] for words in made.rows("PIPES") if words[0][0] != "~"} == set(links.wr_id[links.wr_pipe < 3])
    assert any("0.50 km of pipe have no path" in line for line in made.log)


def test_a_tank_holds_its_volume_and_feeds_all_its_outlets(town):
    pipes = layer([[(0, 0), (995, 0)], [(1005, 0), (2000, 0)]], mm=[25, 300])
    sources = gpd.GeoDataFrame(
        {"level": [141, 140], "m3": [None, 360]}, geometry=[Point(0, 0), Point(1000, 0).buffer(10)], index=[1, 2]
    )
    made = town(pipes, sources, layer([(2000, 0)], height=[100], demand=[10]), tank_volume_field="m3")
    # The last step's middle is at 5¼ hours, when 10 l/s have taken 2.1 of its 4 m. The 25 mm pipe adds next to nothing.
    assert made.pressures(5.5) == pytest.approx([37.9 - loss(995, 10, 300)], abs=0.03)


def test_a_tank_that_nothing_fills_stays_full_and_that_is_said(town):
    made = town(MAIN, WORKS.assign(m3=10), tank_volume_field="m3")
    assert not made.rows("TANKS") and list(made.problems.wr_kind) == ["unfilled_tank"]


def test_a_tank_with_no_feed_still_fills_those_below_it_and_those_that_it_is_pumped_to(town):
    sources = layer([(0, 0), (400, 0), (1000, 0)], level=[150, 140, 190], m3=100, name=["Spring", "Low", "High"])
    pumps = {"pumps": layer([(700, 0)], kw=[5]), "pump_power_field": "kw"}
    made = town(MAIN, sources, tank_volume_field="m3", **pumps)
    assert sorted(float(words[1]) for words in made.rows("TANKS")) == [136, 186]
    assert made.problems.wr_message.iloc[0].endswith("Add what feeds them: 'Spring'.")


def test_tanks_in_a_layer_of_their_own(town):
    tanks = layer([(1003, 0), (5000, 0)], m3=[np.pi * 100, 9], bottom=[130, 0])
    sources = layer([(0, 0), (1000, 0)], level=[150, None])
    made = town(MAIN, sources, tanks=tanks, tank_volume_field="m3", tank_bottom_field="bottom")
    assert [[float(word) for word in words[1:6]] for words in made.rows("TANKS")] == [[130, 4, 0, 4, 10]]
    assert list(zip(made.problems.wr_kind, made.problems.wr_feature)) == [("too_far", 2)]


@pytest.mark.parametrize("backwards", [False, True])
@pytest.mark.parametrize(
    ("pumps", "lift"),
    [
        (layer([(300, 1)], lps=[10], m=[40], kw=[None]), 40),
        (layer([(300, 1), (302, 1)], lps=5, m=40, kw=None), 40),  # side by side
        (layer([(0, 0), (600, 0)], lps=10, m=[15, 20], kw=None), 35),  # one after the other
        (layer([[(299, 0), (301, 0)]], lps=[None], m=[None], kw=[4.9]), 4900 / 9.81 / 10),
    ],
    ids=range(4),
)
def test_pumps_lift_away_from_the_source(town, pumps, lift, backwards):
    side = -1 if backwards else 1

    def turned(frame):
        return frame.set_geometry(frame.scale(side, 1, origin=(0, 0)))

    fields = {"pump_flow_field": "lps", "pump_head_field": "m", "pump_power_field": "kw"}
    made = town(turned(MAIN), WORKS, turned(HOME), pumps=turned(pumps), **fields)
    assert made.pressures() == pytest.approx([50 + lift - loss(1000, 10)], abs=0.003 * lift)


def test_a_pump_keeps_its_tank_filled_and_a_standby_one_waits(checked):
    sources = layer([(0, 0), (1000, 0)], level=[100, 140], m3=[None, 200])
    pumps = layer([(50, 0), (52, 0)], lps=20, m=50, spare=[False, True])
    fields = {"pump_flow_field": "lps", "pump_head_field": "m", "pump_standby": "spare", "tank_volume_field": "m3"}
    made = checked(MAIN, sources, layer([(900, 0)], height=[95], demand=[10]), pumps=pumps, **fields)
    run = normal_run(made.path, hours=48)
    assert (run.lowest_m[run.tanks[0]], made.model.faulty_share) == pytest.approx((0.8 * 4, 0), abs=0.01)
    assert len(made.rows("STATUS")) == 1


@pytest.mark.parametrize(("setting", "pressure"), [(25, 25 + 30), (None, 30)])
def test_a_reducing_valve_holds_its_setting_at_its_own_height(town, setting, pressure):
    pipes = layer([[(1000, 0, 100), (0, 0, 160)]], mm=[150])
    valves = layer([(500, 0), (501, 0)], m=[setting, setting])
    made = town(pipes, layer([(0, 0)], level=[300]), reducing_valves=valves, setting_field="m")
    assert made.pressures() == pytest.approx([pressure - loss(500, 10)], abs=0.1)
    assert set(made.problems.wr_kind) == (set() if setting else {"assumed_setting"})


def test_a_zone_is_pumped_up_to_and_reduced_down_from(town):
    pipes = layer([[(0, 0), (1000, 0)], [(0, 0), (0, 500), (1000, 500), (1000, 0)]], mm=150)
    homes = layer([(100, 0), (1000, 250)], height=[100, 170], demand=5)
    pumps, valves = layer([(500, 0)], lps=[5], m=[60]), layer([(500, 500)], m=[1])
    fields = {"pump_flow_field": "lps", "pump_head_field": "m", "setting_field": "m"}
    made = town(pipes, WORKS, homes, pumps=pumps, reducing_valves=valves, **fields)
    assert made.pressures()[1] == pytest.approx(40 - loss(100, 10) - loss(1150, 5), abs=0.1)
    ((_, above, below, *_),) = made.rows("VALVES")
    ends = {end: words[1:3] for words in made.rows("PIPES") for end in words[1:3]}
    assert made.built.consumers.wr_node[2] in ends[above] and made.built.consumers.wr_node[2] not in ends[below]


@pytest.mark.parametrize(
    ("layers", "options", "kind", "cause"),
    [
        ((MAIN, layer([(0, 0)], level=[300])), {}, "high_pressure", "rises to 197 m. It lies 200 m below .*-reducing"),
        ((MAIN, layer([(0, 0)], level=[90])), {}, "low_pressure", "falls to −10 m. .* A pump or a source is likely"),
        ((MAIN.assign(mm=25),), {}, "low_pressure", "too narrow for the demand"),
        (
            (MAIN, layer([(0, 0), (500, 0)], level=[400, 300], name=["Upper", "Lower"])),
            {},
            "high_pressure",
            "'Upper' at 400 m and 'Lower' at 300 m are joined",
        ),
        (
            (),
            {"pumps": layer([[(501, 0), (499, 0)], [(799, 0), (801, 0)]], kw=1), "pump_power_field": "kw"},
            "no_way_in",
            "faces the other way",
        ),
    ],
    ids=range(5),
)
def test_impossible_pressures_are_a_fault_with_a_cause(checked, layers, options, kind, cause):
    made = checked(*layers, **options)
    worst = made.problems.iloc[0]
    assert (worst.wr_kind, worst.wr_level, worst.geometry, made.model.faulty_share) == (
        kind,
        "error",
        Point(1000, 0),
        1,
    )
    assert made.problems.wr_message.iloc[:1].str.contains(cause).all(), worst.wr_message


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"level_field": None}, "Water levels: these sources have none"),
        ({"height_field": None, "pipes": layer([[(0, 0, 30), (1000, 0, 0)]], mm=[99])}, "known at 1 of 2 nodes"),
        (dict.fromkeys(FIELDS), "(?s)Diameters: .*Ground heights: .*Water levels: "),
        ({"level_field": "head"}, "has no field 'head'"),
        ({"sources": None}, "has no source"),
        ({"consumers": HOME.assign(demand=-1)}, "feature 1: field 'demand' holds '-1'"),
        ({"consumers": HOME.assign(demand=0)}, "No node that has a path to a source has a demand"),
        ({"pumps": layer([(5, 0)])}, "feature 1: a pump needs its flow and head, or its power"),
        ({"pumps": layer([(5, 0)], w=[37_000]), "pump_power_field": "w"}, "holds '37000'"),
        ({"pipes": MAIN.assign(k=0.1), "roughness_field": "k"}, "from 20 to 200"),
        ({"pattern": [1] * 23}, "24 numbers"),
        ({"tank_depth_field": "level"}, "field of the tanks' volume"),
        ({"demand_unit": "buckets"}, "'buckets' is not one of"),
    ],
    ids=range(13),
)
def test_what_the_layers_lack_is_said(town, options, message):
    with pytest.raises(InputError, match=message):
        town(**options)


def test_links_and_nodes_alone_will_do_if_the_nodes_hold_the_fields(town):
    made = town()
    nodes = made.built.nodes.assign(level=150, height=100, demand=[0, 10])
    options = ModelOptions(**FIELDS, pattern=[1] * 24)
    assert export_inp(made.built.links, nodes, options=options).text == made.model.text
    with pytest.raises(InputError, match="no space"):
        export_inp(made.built.links.assign(wr_id="High Street"), nodes, options=options)
    with pytest.raises(CancelledError):
        export_inp(made.built.links, nodes, options=options, progress=Progress(cancelled=lambda: True))


@pytest.mark.parametrize("seed", range(6))
def test_any_town_reads_back_whole_and_is_solved(town, seed):
    """Rings that are one pipe, valves on tees, closed valves and stations anywhere."""
    dice = random.Random(seed)
    streets = [[(x, y), (x + a, y + 100 - a)] for x in range(0, 400, 100) for y in range(0, 400, 100) for a in (0, 100)]
    pipes = layer([*streets[:2], *dice.sample(streets[2:], 24), [(0, 0), (-50, 0), (-50, -50), (0, 0)]], mm=150)

    def anywhere(count, **fields):
        lines = dice.choices(list(pipes.geometry), k=count)
        return layer([line.interpolate(dice.choice([0, 30, 70])).coords[0] for line in lines], **fields)

    made = town(
        pipes,
        WORKS,
        anywhere(20, height=100, demand=0.5),
        anywhere(12),
        {"valve_closed": np.arange(12) < 3},
        reducing_valves=anywhere(3, m=40),
        setting_field="m",
    )
    back = import_inp(made.path)
    modelled = made.model.nodes.dropna(subset=["wr_demand"])
    assert back.nodes.wr_weight.sum() == pytest.approx(modelled.wr_demand.sum())
    links = made.built.links[made.built.links.wr_id.isin(back.links.wr_id)]
    assert back.links.wr_len_m.sum() == pytest.approx(links.wr_len_m.sum(), abs=2)
    assert shapely.length(back.links.geometry.array).sum() == pytest.approx(links.length.sum())
    assert "island" not in set(back.problems.wr_kind)
    assert np.nanmax(normal_run(made.path, hours=1).highest_m) == pytest.approx(50, abs=1)


def test_ky4_from_its_layers_has_the_pressures_of_its_own_model(data):
    for errors in ky4_errors(data).values():
        assert len(errors) > 900 and (errors.abs().quantile([0.5, 0.95, 1]).max(axis=1) < [0.5, 2, 4]).all()
