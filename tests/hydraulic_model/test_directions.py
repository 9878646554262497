"""Check valves, and stations that are drawn backwards or on a tank."""

import pytest

from qgis_waterrel import InputError
from tests.support.layered_town import HOME, MAIN, layer, loss

PUMP = {"pump_flow_field": "lps", "pump_head_field": "m"}
TWO_WORKS = layer([(0, 0), (1000, 0)], level=[150, 140])
BETWEEN = layer([(700, 0)], height=[100], demand=[10])


def kinds(made):
    return set(made.problems.wr_kind)


def eastward(made):
    """For each check valve of a straight main: whether it passes water to the east."""
    x = {words[0]: float(words[1]) for words in made.rows("COORDINATES")}
    pipes = [words for words in made.rows("PIPES") if words[-1] != "CV"]
    beyond = {one: x[other] - x[one] for words in pipes for one, other in (words[1:3], words[2:0:-1])}
    return [beyond[words[2]] > beyond[words[1]] for words in made.rows("PIPES") if words[-1] == "CV"]


@pytest.mark.parametrize(
    "fields",
    [
        {"type": ["Swing Check Valve"]},
        {"fonction": ["clapet"]},
        {"remark": ["non-return"]},
        {"тип": ["Зворотний клапан"]},
        {"check_valve": [True]},
    ],
)
def test_a_check_valve_with_no_direction_is_said_to_be_two_way(town, fields):
    made = town(valves=layer([(300, 0)], **fields))
    assert not eastward(made) and list(made.problems.wr_kind) == ["one_way"]


@pytest.mark.parametrize("fields", [{"remark": ["beside the check valve"]}, {"status": ["check"]}, {"type": ["gate"]}])
def test_other_valves_are_left_alone(town, fields):
    assert town(valves=layer([(300, 0)], **fields)).problems.empty


@pytest.mark.parametrize("pipe_eastward", [True, False])
@pytest.mark.parametrize(
    ("shape", "value", "east"),
    [
        ([(300, 0), (301, 0)], None, True),
        ([(301, 0), (300, 0)], None, False),
        ((300, 0), 80, True),
        ((300, 0), "270", False),
        ((300, 0), 1, "as the pipe"),
        ((300, 0), -1, "against the pipe"),
    ],
)
def test_its_direction_comes_from_its_line_or_a_field(town, shape, value, east, pipe_eastward):
    pipes = layer([[(0, 0), (1000, 0)][:: 1 if pipe_eastward else -1]], mm=[150])
    east = {"as the pipe": pipe_eastward, "against the pipe": not pipe_eastward}.get(east, east)
    valves = layer([shape], flow=[value])
    made = town(pipes, TWO_WORKS, BETWEEN, valves, check_valves=[True], flow_direction_field="flow")
    assert eastward(made) == [east] and made.problems.empty


def test_a_pipe_with_the_status_cv_keeps_the_higher_works_out(town):
    pipes = layer([[(700, 0), (0, 0)], [(700, 0), (1000, 0)]], mm=150, status=["CV", "Open"])
    assert town(pipes, TWO_WORKS, BETWEEN).pressures() == pytest.approx([40 - loss(300, 10)], abs=0.02)


def test_a_direction_that_is_no_bearing_is_refused(town):
    with pytest.raises(InputError, match="feature 1: field 'flow' must hold degrees"):
        town(valves=layer([(300, 0)], type=["NRV"], flow=[1999]), flow_direction_field="flow")


def test_stations_drawn_backwards_one_after_another_are_reversed(town):
    pipes = layer([[(0, 0), (500, 0)], [(500, 0), (1000, 0)]], mm=150)
    stations = {"pumps": layer([[(201, 0), (200, 0)]], lps=[10], m=[40]), "setting_field": "m"}
    made = town(pipes, **stations, **PUMP, reducing_valves=layer([[(800.5, 0), (799.5, 0)]], m=[70]))
    assert made.pressures() == pytest.approx([70 - loss(200, 10)], abs=0.02)
    assert list(made.problems.wr_kind) == ["reversed_station"] * 2


@pytest.mark.parametrize("pumped", [False, True])
def test_a_valve_back_towards_the_source_is_reversed_unless_a_pump_lifts_its_water(town, pumped):
    pipes = layer([[(0, 0), (1000, 0)], [(0, 0), (0, 500), (1000, 500), (1000, 0)]], mm=150)
    back, feed = [(501, 500), (500, 500)], layer([[(500, 0), (501, 0)]], lps=[10], m=[30])
    stations = {"pumps": feed, **PUMP, "reducing_valves": layer([back], m=[28])}
    if not pumped:
        stations = {"reducing_valves": layer([feed.geometry[1].coords, back], m=[30, 28])}
    assert ("reversed_station" in kinds(town(pipes, **stations, setting_field="m"))) != pumped


def test_a_pump_that_faces_a_lower_level_is_named(town):
    sources, pumps = layer([(0, 0), (1000, 0)], level=[110, 150]), layer([[(201, 0), (200, 0)]], lps=[10], m=[45])
    assert "reversed_station" in kinds(town(MAIN, sources, BETWEEN, pumps=pumps, **PUMP))


@pytest.mark.parametrize("side", [1, -1])
def test_a_booster_on_its_tank_goes_on_the_outlet_although_the_inlet_is_wider(town, side):
    pipes = layer([[(0, 0), (side * 900, 0)], [(side * 900, 0), (side * 1000, 0)]], mm=[200, 150])
    sources = layer([(0, 0), (side * 900, 0)], level=[110, 94], m3=[None, 700])
    home = HOME.set_geometry(HOME.scale(side, 1, origin=(0, 0)))
    made = town(pipes, sources, home, tank_volume_field="m3", pumps=layer([(side * 900, 0)], lps=[10], m=[40]), **PUMP)
    assert made.pressures(0.01) == pytest.approx([94 + 40 - 100 - loss(100, 10)], abs=0.05)
    assert kinds(made) == {"station_guess"}
