"""Sources, pumps and links that stop, with the hours worked out by hand."""

import numpy as np
import pytest

from qgis_waterrel import LimitError
from qgis_waterrel.pressure import reasons
from qgis_waterrel.pressure.options import PressureOptions
from qgis_waterrel.pressure.stops import Stop, pump_places, try_stops
from qgis_waterrel.pressure.study import open_study
from qgis_waterrel.reliability.opening import open_network
from tests.support.blackouts import pumped_town
from tests.support.hydraulics import model_file, network_of
from tests.support.layered_town import HOME, MAIN, WORKS, Town, layer

OPTIONS = PressureOptions(start_hours=(0, 6), workers=1)


def place(solved, name):
    return [*solved.links.wr_id, *solved.nodes.wr_id].index(name)


def tried(path, *stops, solved=None):
    """Each stop is its ids, its hours and the ids to open. Gives the trials, and what finds a place's spells."""
    solved = solved or network_of(path)
    stops = [
        Stop([place(solved, e) for e in ids], hours, [place(solved, e) for e in opens]) for ids, hours, *opens in stops
    ]
    with open_study(solved, path, OPTIONS) as opened:
        trials = try_stops(opened, stops)
    assert all(trial.solved for trial in trials)

    def spells(at, name):
        rows = trials[at].place == place(solved, name)
        return [[round(each, 2) for each in row] for row in zip(trials[at].since_h[rows], trials[at].until_h[rows])]

    return trials, spells


def test_a_tank_of_5_hours_covers_the_start_of_any_stop_above_it(tmp_path):
    trials, spells = tried(pumped_town(tmp_path, 5), (["P"], 200), (["Well"], 8), (["up"], 4), (["down"], 3))
    assert [spells(at, "Town") for at in range(4)] == [[[5, np.inf]] * 2, [[5, np.inf]] * 2, [], [[0, np.inf]] * 2]
    town = trials[0].place == place(network_of(tmp_path / "model.inp"), "Town")
    assert set(trials[0].reason[town]) == {reasons.EMPTY_TANK} and set(trials[0].share[town]) == {0.5}
    assert [np.interp(2.5, tank.times_h, tank.levels_m) for tank in trials[0].tanks] == pytest.approx([2, 2], abs=0.01)


def test_a_second_source_that_fails_only_at_the_peak_gives_one_interruption(tmp_path):
    path = model_file(
        tmp_path,
        reservoirs="Works 40 | Spring 40",
        junctions="Town 0 10 day",
        pipes="main Works Town 1000 200 130 | thin Spring Town 1000 60 130",
        patterns="day 0.1 0.1 3 0.1",
        times="PATTERN TIMESTEP 6:00",
    )
    (trial,), spells = tried(path, (["Works"], 48))
    assert spells(0, "Town") == [[12, 18], [36, 42], [6, 12], [30, 36]]
    assert trial.first[trial.place == trial.place.max()].tolist() == [True, False, True, False]


def test_water_passes_a_stopped_well_and_a_tank_that_is_being_cleaned(tmp_path):
    path = model_file(
        tmp_path,
        reservoirs="Works 45 | Well 60",
        tanks="T 40 2 0 4 10 0",
        junctions="A 0 1 | Town 0 5",
        pipes="a Works Well 500 200 130 0 CV | b Well A 500 200 130 | c A T 500 200 130 | d T Town 500 200 130",
    )
    _, spells = tried(path, (["Well"], 100), (["T"], 5), (["T", "Well", "Works"], 5))
    assert [spells(at, "Town") for at in range(3)] == [[], [], [[0, np.inf]] * 2]


@pytest.mark.parametrize(("level", "too_high"), [(160, False), (230, True)])
def test_a_closed_valve_is_open_only_in_the_stop_that_asks_for_it(tmp_path, level, too_high):
    pipes, sources = layer([[(0, 0), (2000, 0)]], mm=[150]), layer([(0, 0), (2000, 0)], level=[150, level])
    made = Town(tmp_path, pipes, sources, HOME, layer([(1500, 0)]), {"valve_closed": np.array([True])})
    solved, nodes = (
        open_network(made.built.links, made.built.nodes),
        made.built.nodes.set_index(made.built.nodes.geometry.x).wr_id,
    )
    trials, spells = tried(made.path, ([nodes[0]], 4), ([nodes[0]], 4, nodes[1500]), solved=solved)
    assert (spells(0, nodes[1000]), spells(1, nodes[1000])) == ([[0, np.inf]] * 2, [])
    assert (place(solved, nodes[1000]) in trials[1].too_high) == too_high and not len(trials[0].too_high)


def test_a_pump_from_a_layer_is_found_on_its_link_and_a_stop_has_a_limit(tmp_path):
    made = Town(tmp_path, MAIN, WORKS, pumps=layer([(300, 1)], kw=[2]), pump_power_field="kw")
    with open_study(open_network(made.built.links, made.built.nodes), made.path, OPTIONS) as opened:
        assert list(pump_places(opened).values()) == [0]
        with pytest.raises(LimitError, match="at most 744 h"):
            try_stops(opened, [Stop([0], 745)])
