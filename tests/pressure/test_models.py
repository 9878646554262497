"""Matching a model to the layers, and files as users have them."""

import math
import random

import geopandas as gpd
import pytest
import shapely

from qgis_waterrel.core.errors import InputError, LimitError
from qgis_waterrel.pressure.normal import normal_run
from qgis_waterrel.pressure.options import PressureOptions, parse_hours
from tests.support.hydraulics import Studied, hill, minutes_down, model_file, rated_layers, ring, town


def test_another_network_is_refused_even_with_the_same_ids(tmp_path):
    nodes = {"junctions": "2 0 1 | 3 0 1 | 4 0 1", "reservoirs": "1 40"}
    line = model_file(tmp_path, "line.inp", **nodes, pipes="1 1 2 9 99 99 | 2 2 3 9 99 99 | 3 3 4 9 99 99")
    star = model_file(tmp_path, "star.inp", **nodes, pipes="1 1 2 9 99 99 | 2 2 4 9 99 99 | 3 2 3 9 99 99")
    with pytest.raises(InputError, match=r"'star\.inp' is a model of another network: of the 3 .* only 1 are in it"):
        Studied(star, rated_layers(line))


def test_mismatches_are_listed_and_never_taken_as_harmless(tmp_path):
    path = ring(tmp_path, coordinates="R 0 0 | A 1000 0 | B 500 300")
    links, nodes = rated_layers(path)
    studied = Studied(path, (links.assign(wr_id=["Main", "up", "round"]), nodes))
    listed = studied.problems.set_index("wr_kind")
    assert "no link 'Main'" in listed.wr_message["not_in_model"]
    assert listed.geometry["not_in_model"].intersects(links.geometry.iloc[0])
    assert "lack the model's link 'main'" in listed.wr_message["only_in_model"]
    assert studied.links.wr_tried["Main"] == "not_in_model"
    assert studied.study.uncounted_saidi == pytest.approx(minutes_down(1000))


def test_a_link_that_the_layers_close_is_closed_in_the_model(tmp_path):
    path = ring(tmp_path, pipes="main R A 1000 200 130 | twin R A 900 200 130 | up R B 9 99 130 | round B A 500 25 130")
    links, nodes = rated_layers(path)
    closed = links.assign(wr_kind=["pipe", "closed", "pipe", "pipe"])
    assert Studied(path, (closed, nodes)).nodes.wr_min_prs["A"] == pytest.approx(minutes_down(1000))


def test_valves_laid_on_whole_pipes(tmp_path):
    """Valves leave 600 m of the main to be shut alone. The rest is shut with A or with the source."""
    path = ring(tmp_path, coordinates="R 0 0 | A 1000 0 | B 500 300")
    valves = gpd.GeoDataFrame(geometry=shapely.points([(200, 0), (800, 0), (250, 150), (750, 150)]))
    studied = Studied(path, rated_layers(path, valves=valves))
    assert studied.nodes.wr_min_prs["A"] == pytest.approx(minutes_down(600))
    assert studied.problems.empty


def test_ids_in_any_letters_and_of_any_length(tmp_path):
    a, main = "вузол_на_розі_Шевченка_і_Франка", '"main 1"'
    path = model_file(
        tmp_path,
        "мережа.inp",
        junctions=f"{a} 0 10 добовий | `0 0 0",
        reservoirs="Rü 40",
        pipes=f"{main} Rü {a} 1000 200 130 0 CV | up Rü `0 500 200 130 | {'r' * 40} `0 {a} 500 25 130",
        patterns="добовий" + " 1" * 45,
        options="HYDRAULICS SAVE stray.hyd | QUALITY TRACE nowhere",
    )
    assert Studied(path).nodes.wr_min_prs[a] == pytest.approx(minutes_down(1000))
    assert [file.name for file in tmp_path.iterdir()] == ["мережа.inp"]


def test_a_long_pattern_line_is_read_whole(tmp_path):
    path = ring(tmp_path, junctions="A 0 10 day | B 0 0", patterns="day" + " 0" * 45 + " 1")
    assert normal_run(path, hours=46).lowest_m[0] == pytest.approx(39.35, abs=0.02)


def test_what_only_epanet_objects_to_is_told_in_the_users_ids(tmp_path):
    with pytest.raises(InputError, match=r"'model\.inp': EPANET refuses it.*Error 225.* бак"):
        normal_run(hill(tmp_path, tanks="бак 40 5 0 2 10 0", pipes="a R B 9 99 99 | b B A 9 99 99 | c A бак 9 99 99"))


def test_when_the_time_runs_out_the_rest_is_bounded(tmp_path):
    path = town(tmp_path, random.Random(1), blocks=4)
    whole, cut = Studied(path), Studied(path, seconds=0)
    assert "untried" in set(cut.links.wr_tried)
    assert cut.result.indices.saidi < whole.result.indices.saidi < cut.result.indices.saidi + cut.study.uncounted_saidi
    assert any("The time allowed ran out" in warning for warning in cut.warnings)


@pytest.mark.parametrize(("units", "litres", "metres"), [("CMH", 1 / 3.6, 1), ("GPM", 0.0630902, 0.3048)])
def test_imported_nodes_have_their_mean_demand_and_usable_volume(tmp_path, units, litres, metres):
    tanks = {"tanks": "T 40 2 1 3 10 0 | U 40 2 1 3 10 0 shape", "curves": "shape 0 0 | shape 2 20 | shape 4 100"}
    demands = {"junctions": "A 0 10 day | B 0 -3", "patterns": "day 1 2", "options": "DEMAND MULTIPLIER 2"}
    nodes = rated_layers(hill(tmp_path, units=units, **tanks, **demands))[1].set_index("wr_id")
    assert list(nodes.wr_demand[["A", "B"]]) == pytest.approx([30 * litres, 0], rel=1e-5)
    assert list(nodes.wr_volume.dropna() / metres**3) == pytest.approx([50 * math.pi, 50])


def test_a_model_with_no_demand_says_so(tmp_path):
    assert list(Studied(ring(tmp_path, junctions="A 0 0 | B 0 0")).problems.wr_kind) == ["no_demand"]


def test_an_endless_repair_is_refused(tmp_path):
    with pytest.raises(LimitError, match="feature 'main': its repair takes 8,000 h"):
        Studied(ring(tmp_path), rated_layers(ring(tmp_path), hours=8000))


@pytest.mark.parametrize("text", ["0, 6, 12.5", "0,6,12.5", "0 6 12:30", " 0; 6; 12,5;", "[0, 6, 12.5]", "0 6 12,50"])
def test_hours_as_typed(text):
    assert parse_hours(text) == (0, 6, 12.5)


@pytest.mark.parametrize("text", ["noon", "-6", "0, 6,12", "6:75"])
def test_hours_that_are_unclear(text):
    with pytest.raises(InputError, match="is not an hour"):
        parse_hours(text)


@pytest.mark.parametrize(
    "wrong", [{"dry_pressure": 14}, {"dry_pressure": 0}, {"full_pressure": float("nan")}, {"start_hours": (1e6,)}]
)
def test_options_that_make_no_sense(wrong):
    with pytest.raises(InputError):
        PressureOptions(**wrong)
