"""High points, stations' heights, and layers with no heights or levels."""

import random

import numpy as np
import pytest

import qgis_waterrel as wr
from qgis_waterrel import InputError
from tests.support.layered_town import HOME, MAIN, WORKS, layer, loss

FLAT = {"flat_ground": True, "height_field": None, "level_field": None}


def summits(made):
    """The x and height of each junction that is in no layer."""
    x = {words[0]: float(words[1]) for words in made.rows("COORDINATES")}
    return sorted((x[words[0]], float(words[1])) for words in made.rows("JUNCTIONS") if words[0][0] == "~")


def test_a_hill_between_two_nodes_is_seen_in_z_and_in_the_raster(town):
    x, z = [0, 130, 400, 700, 1000], [120, 112, 141, 104, 100]
    drawn = town(layer([[(a, 0, b) for a, b in zip(x, z)]], mm=[150]))
    sampled = town(elevation=lambda xy: np.interp(xy[:, 0], x, z))
    for made in (drawn, sampled):
        assert np.array(summits(made)) == pytest.approx(np.array([(400, 141)]))
        assert [float(words[3]) for words in made.rows("PIPES")] == pytest.approx([400, 600])
    assert sampled.pressures() == pytest.approx([50 - loss(1000, 10)], abs=0.01)


@pytest.mark.parametrize("seed", range(8))
def test_no_vertex_stands_over_2_m_above_the_modelled_pipe(town, seed):
    dice = random.Random(seed)
    x = [0, *sorted(dice.sample(range(5, 995), 40)), 1000]
    z = 100 + np.cumsum([dice.gauss(0, 4) for _ in x])
    vertices = [(a, 0, b) for a, b in zip(x, z)][:: dice.choice([1, -1])]
    homes = layer([(x[15], 3), (1000, 0)], demand=1)
    made = town(layer([vertices], mm=[150]), WORKS.assign(level=250), homes, height_field=None)
    points = sorted([*summits(made), *((x[at], z[at]) for at in (0, 15, -1))])
    assert (z - np.interp(x, *np.transpose(points))).max() <= 2.001
    assert np.interp(np.transpose(points)[0], x, z) == pytest.approx(np.transpose(points)[1], abs=1e-3)


def test_a_raster_in_another_unit_makes_no_hills(town):
    made = town(elevation=lambda xy: 328 + 50 * np.sin(np.pi * xy[:, 0] / 1000))
    assert not summits(made) and list(made.problems.wr_kind) == ["height_mismatch"]


@pytest.mark.parametrize(
    ("valve", "raster", "height"),
    [((500, 0, 104), True, 104), ((500, 0), True, 102), ((500, 0, -1.5), True, 102), ((500, 0), False, 120)],
)
def test_a_station_stands_at_its_own_z_or_on_the_raster(town, valve, raster, height):
    def ground(xy):
        return np.interp(xy[:, 0], [0, 500, 1000], [140, 102, 100])

    pipes = MAIN if raster else layer([[(0, 0, 140), (1000, 0, 100)]], mm=[150])
    valves = {"reducing_valves": layer([valve], m=[20]), "setting_field": "m"}
    made = town(pipes, elevation=ground if raster else None, **valves)
    assert made.pressures() == pytest.approx([height + 20 - 100 - loss(500, 10)], abs=0.02)


@pytest.mark.parametrize("source", [layer([(0, 0)], m3=[None]), layer([(0, 0, 612)], m3=[300])])
def test_on_flat_ground_each_source_gives_the_stated_pressure(town, source):
    made = town(MAIN, source, **FLAT, source_pressure=35, tank_volume_field="m3")
    assert made.pressures() == pytest.approx([35 - loss(1000, 10)], abs=0.01)
    said = " ".join(made.model.problems.query("wr_kind == 'model_assumption'").wr_message)
    assert "taken as flat" in said and "taken as 35 m" in said and "flat_ground" in set(made.problems.wr_kind)


@pytest.mark.parametrize(
    ("level", "options", "pressure"),
    [(45, {}, 45), (645, {}, 35), (150, {"height_field": "height"}, 50)],
    ids=["above the ground", "above the sea", "above known ground"],
)
def test_levels_on_flat_ground(town, level, options, pressure):
    made = town(MAIN, WORKS.assign(level=level), **{**FLAT, "level_field": "level", **options}, source_pressure=35)
    assert made.pressures() == pytest.approx([pressure - loss(1000, 10)], abs=0.01)


def test_a_works_with_no_level_gives_its_pressure_and_a_tank_stands_on_the_ground(town):
    pipes = layer([[(0, 0, 100), (1000, 0, 130)]], mm=[150])
    sources, options = layer([(0, 0), (1000, 0)], m3=[None, 200]), {"height_field": None, "level_field": None}
    made = town(pipes, sources, **options, source_pressure=45, tank_volume_field="m3")
    assert made.rows("RESERVOIRS")[0][1] == "145"
    assert made.rows("TANKS")[0][1:5] == ["130", "4", "0", "4"]


def test_flat_ground_is_doubted_where_the_sources_own_heights_show_hills(town):
    made = town(MAIN, layer([(0, 0, 420), (600, 0, 770)]), **FLAT, source_pressure=30)
    assert any("from 420 to 770 m, so the real ground is far from flat" in line for line in made.log)


def assessed(pipes, sources, **model):
    rates, pressure = wr.RateOptions(diameter_field="mm"), wr.PressureOptions(workers=1)
    model = wr.ModelOptions(demand_field="demand", pattern=[1] * 24, **model)
    return wr.assess(pipes, sources, None, HOME, options=wr.AssessOptions(rates=rates, pressure=pressure, model=model))


def test_flat_ground_finds_the_alternative_route_that_lacks_capacity():
    """A kilometre costs 48 minutes a year."""
    pipes = layer([[(0, 0), (1000, 0)], [(0, 0), (500, 300), (1000, 0)]], mm=[150, 32])
    assert assessed(pipes, WORKS, flat_ground=True, source_pressure=40).indices.saidi == pytest.approx(48, abs=0.1)


@pytest.mark.parametrize(("summit", "minutes"), [(155, 0), (165, 48)])
def test_no_water_comes_over_a_vertex_that_is_10_m_above_its_source(summit, minutes):
    """The second works feeds through a check valve at the foot of the hill, when the main is shut."""
    outlet, over_the_hill = [(2000, 0, 140), (1990, 0, 140)], [(1990, 0, 140), (1900, 0, summit), (1000, 0, 100)]
    pipes = layer([[(0, 0, 140), (1000, 0, 100)], outlet, over_the_hill], mm=200, status=["Open", "CV", "Open"])
    found = assessed(pipes, layer([(0, 0), (2000, 0)], level=[175, 150]), level_field="level")
    assert found.indices.saidi == pytest.approx(minutes, abs=0.1)


@pytest.mark.parametrize(("summit", "listed"), [(156, 0), (162, 1)])
def test_a_high_point_that_no_siphon_could_pass_in_normal_operation_is_listed_once(summit, listed):
    pipes = layer([[(0, 0, 140), (400, 0, summit), (1000, 0, 100)]], mm=[150])
    assert list(assessed(pipes, WORKS, level_field="level").problems.wr_kind).count("high_point") == listed


def test_tanks_at_one_level_do_not_fill_each_other(town):
    made = town(MAIN, layer([(0, 0), (600, 0)], m3=50), **FLAT, source_pressure=30, tank_volume_field="m3")
    assert not made.rows("TANKS") and len(made.rows("RESERVOIRS")) == 2


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (FLAT, "on flat ground, these sources need 'Pressure at sources"),
        ({"height_field": None}, "Take the ground as flat"),
        ({"source_pressure": 0}, "above 0 and at most 160 m"),
        ({"roughness_year": 26}, "from 1800 to 2200"),
    ],
)
def test_the_remedy_is_named(town, options, message):
    with pytest.raises(InputError, match=message):
        town(MAIN, WORKS, HOME, **options)
