"""Drawings read as their authors meant them. At the default rates, 1 km that a consumer depends on costs 48 minutes."""

import numpy as np
import pytest
import shapely

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.network.build import BuildOptions, build_network
from qgis_waterrel.network.topology.locator import Locator
from qgis_waterrel.rates.assign import RateOptions, failure_rates
from qgis_waterrel.reliability.availability import availability
from tests.support.drawings import build, drawn, shuffled, untidy_town

MAIN = [(0, 0), (1000, 0)]
RING = [[(0, 0), (500, 0), (500, 500)], [(0, 0), (0, 500), (500, 500)]]


def saidi(built):
    quiet = Progress().muted()
    return availability(failure_rates(built.links, progress=quiet).features, built.nodes, progress=quiet).indices.saidi


def minutes(metres):
    return pytest.approx(0.048 * metres, rel=1e-3)


@pytest.mark.parametrize("drain", [0, 2, 5])
def test_a_tank_feeds_its_main_although_its_drain_is_nearer(drain):
    built = build([[(8, 0), (1008, 0)], [(-drain, 0), (-drain - 3, 0)]], [(0, 0)], consumers=[(1008, 0)])
    assert built.nodes_of("source") == [(-drain, 0), (8, 0)]
    assert saidi(built) == minutes(1000) and len(built.listed("outlet")) == 1


def test_a_tank_closes_the_ring_whose_two_ends_stop_at_its_wall():
    built = build([[(4, 0), (500, 0), (500, 500)], [(0, 6), (0, 500), (500, 500)]], [(0, 0)], consumers=[(500, 500)])
    assert saidi(built) < 0.01


@pytest.mark.parametrize(
    ("other", "source"),
    [
        ([(0, 30), (0, 500), (500, 500)], (-3, 0)),  # too far behind the nearest
        ([(0, 6), (0, 500), (500, 500)], (0, 0)),  # the author snapped the source, and this end has water already
    ],
)
def test_a_source_takes_no_end_that_is_not_plainly_its_own(other, source):
    assert build([RING[0], other], [source]).nodes_of("source") == [(0, 0)]


def test_a_source_out_of_reach_is_logged_with_its_distance():
    assert "feature 1: this source is 73.5 m from the nearest pipe" in build([MAIN], [(-73.5, 0)]).log


def test_more_sources_all_count_and_say_which_layer_they_are_from():
    wells = drawn([(1000, 0)], nom=["Puits"])
    wells.attrs["name"] = "wells"
    built = build([MAIN], drawn([(0, 0), (500, 0)], use=[True, False]), source_filter="use", more_sources=[wells])
    sources = built.nodes[built.nodes.wr_kind == "source"]
    assert sources[["wr_layer", "wr_feature", "wr_source"]].to_numpy().tolist() == [
        ["SOURCES", 1, "Source 1"],
        ["wells", 1, "Puits"],
    ]
    assert build([MAIN], more_sources=[wells]).fed() == 1000
    with pytest.raises(InputError, match="as a list"):
        build([MAIN], more_sources=wells)


def test_outlet_valves_keep_a_break_on_one_outlet_from_the_other():
    layers = RING, [(0, 0)], [(500, 499), (499, 500)], [(500, 500)]
    assert saidi(build(*layers)) == minutes(2000)
    assert saidi(build(*layers, outlet_valves=True)) == pytest.approx(0.048 * 2 + 48**2 / 525600, rel=0.01)


def test_implied_valves_leave_a_network_with_no_valves_as_it_is():
    built = build([*RING, [(250, 0), (250, -9)]], [(0, 0)], outlet_valves=True, service_pipes=[3])
    assert built.nodes_of("valve") == []


def test_a_lost_closed_valve_is_an_error_of_its_own():
    built = build([MAIN], [(0, 0)], drawn([(300, 2.5), (600, 2.5)], shut=[True, False]), valve_closed="shut")
    assert built.problems[["wr_kind", "wr_level", "wr_feature", "wr_gap_m"]].to_numpy().tolist() == [
        ["lost_closed_valve", "error", 1, 2.5],
        ["too_far", "warning", 2, 2.5],
    ]


@pytest.mark.parametrize(
    ("size", "longest", "guessed"), [("DN150", 700, 1), ("25", 1000, 0), (None, 1000, 1), ("600", 1000, 1)]
)
def test_a_valve_on_a_tee_goes_on_the_pipe_of_its_diameter(size, longest, guessed):
    pipes = drawn([MAIN, [(300, 0), (300, 8)]], Durchmesser=[160, 32])
    built = build(pipes, valves=drawn([(300, 0)], DN=[size]), valve_diameter_field="DN")
    assert built.segments()[-1] in (longest, longest + 8) and len(built.listed("valve_guess")) == guessed
    assert (built.segments()[0] == 8) == (longest == 1000)


def test_a_closed_valve_on_a_tee_is_a_warning():
    built = build([MAIN, [(300, 0), (300, 8)]], valves=[(300, 0)], valve_closed=[True])
    assert list(built.listed("closed_on_tee").wr_level) == ["warning"]


CIRCLE = shapely.Point(500, 0).buffer(0.5)
HALVES = [
    "POLYGON ((499.5 -0.3, 500 0, 499.5 0.3, 499.5 -0.3))",
    "POLYGON ((500.5 -0.3, 500 0, 500.5 0.3, 500.5 -0.3))",
]
BOW_TIE = [(499.5, -0.3), (500.5, 0.3), (500.5, -0.3), (499.5, 0.3), (499.5, -0.3)]
SYMBOLS = {
    "ring": [CIRCLE.exterior],
    "disc": [CIRCLE],
    "bow-tie": [BOW_TIE],
    "two triangles": HALVES,
    "one feature of two triangles": [shapely.multipolygons(shapely.from_wkt(HALVES))],
    "exploded": [list(stroke) for stroke in zip(BOW_TIE, BOW_TIE[1:])],
}


@pytest.mark.parametrize("symbol", SYMBOLS)
@pytest.mark.parametrize("trimmed", [0, 0.5])
def test_a_cad_symbol_is_one_valve_and_joins_the_lines_trimmed_at_it(symbol, trimmed):
    built = build([[(0, 0), (500 - trimmed, 0)], [(500 + trimmed, 0), (1000, 0)]], [(0, 0)], SYMBOLS[symbol])
    assert built.segments() == [500 - trimmed] * 2 and built.fed() == 1000 - 2 * trimmed
    assert (built.links.wr_kind == "valve").sum() + len(built.nodes_of("valve")) == 1


def crossing(west, east, south, north):
    return [
        [(0, 0, 1), (500, 0, west)],
        [(500, 0, east), (1000, 0, 1)],
        [(500, -900, 4), (500, 0, south)],
        [(500, 0, north), (500, 900, 4)],
    ]


@pytest.mark.parametrize(
    ("pipes", "pieces"),
    [
        (crossing(1, 1, 4, 4), 2),
        ([[(0, 0, 0.5), (1000, 0, 1.5)], *crossing(1, 1, 4, 4)[2:]], 2),  # only the upper one is split
        (crossing(1, 1, 1.4, 1.4), 1),
        (crossing(0, 0, 400, 400), 1),  # 0 is "not surveyed"
        (crossing(1, 1.7, 4, 3.2), 1),  # noise
        ([*crossing(1, 1, 4, 4), [(500, 0, 1), (500, 0, 4)]], 1),  # a riser
        ([*crossing(1, 1, 4, 4), [(1000, 0, 9), (1000, 50, 9)]], 1),  # plain joints disagree as much
    ],
)
def test_lines_split_where_they_cross_are_not_joined_if_their_heights_say_so(pipes, pieces):
    built = build(pipes)
    assert (built.pieces, len(built.listed("overpass"))) == (pieces, pieces - 1)


@pytest.mark.parametrize("own_layer", [False, True])
def test_a_break_on_a_service_costs_its_consumer_alone(own_layer):
    services = [[(x, 0), (x, 20 * n)] for n, x in enumerate((200, 400, 600), 1)]
    rest = [(0, 0)], [(1, 0)], [line[1] for line in services]
    if own_layer:
        built = build(drawn([MAIN], n=[7]), *rest, services=drawn(services))
        assert set(built.links.wr_pipe.dropna()) == {1} and set(built.links.wr_feature.dropna()) == {1, 2, 3}
        assert built.links.n.dropna().tolist() == [7] * 5
    else:
        assert saidi(build([MAIN, *services], *rest)) == minutes(1120)
        built = build([MAIN, *services], *rest, service_pipes=[2, 3, 4])
    assert saidi(built) == minutes(1000 + 40)


def test_a_service_says_which_main_feeds_its_consumer():
    pipes, home = [MAIN, [(0, 30), (1000, 30)]], [(400, 24)]
    built = build(pipes, consumers=home, services=drawn([[(400, 0), (400, 15)]]))
    assert built.nodes.geometry[built.nodes.wr_weight > 0].iloc[0].coords[0] == (400, 15)


def test_a_service_is_no_way_round():
    pipes = [[(0, 0), (1000, 0), (1000, 30), (0, 30)], [(10, 0), (10, 30)]]
    built = build(pipes, service_pipes=[2])
    assert (build(pipes).rings, built.rings, built.pieces, len(built.listed("service_loop"))) == (1, 0, 1, 1)


def test_a_drawing_in_feet_gives_metres_and_stays_where_it_is():
    built = build([[(0, 0), (1000, 0)], [(1000.3, 0), (2000, 0)]], [(-160, 0)], map_unit="ft")
    assert built.fed() == pytest.approx(1999.7 * 0.3048, abs=0.01)  # the gap is 9 cm, and the source 49 m away
    assert built.links.total_bounds == pytest.approx([0, 0, 2000, 0])
    assert "map unit that you chose is not used" in build(drawn([MAIN]).set_crs(32636), map_unit="ft").log


@pytest.mark.parametrize(
    ("recorded", "crs", "unit", "advice"),
    [
        (3281, 32636, "ft", "'Unit of the length field' to: Feet"),
        (1, 32636, "km", "'Unit of the length field' to: Kilometres"),
        (1e6, 32636, "mm", "'Unit of the length field' to: Millimetres"),
        (305, None, None, "'Map unit of layers with no CRS' to: Feet"),
    ],
)
def test_a_length_field_in_another_unit_is_noticed_by_both_steps(recorded, crs, unit, advice):
    pipes = drawn([[(500000, 0), (501000, 0)]], length=[recorded])
    pipes = pipes.set_crs(crs) if crs else pipes
    right = {"length_field": "length", **({"length_unit": unit} if unit else {"map_unit": "ft"})}
    log = []
    failure_rates(pipes, options=RateOptions(length_field="length"), progress=Progress(warn=log.append))
    assert advice in build(pipes, length_field="length").log and advice in log[0]
    built, rated = build(pipes, **right), failure_rates(pipes, options=RateOptions(**right)).features
    assert [built.length, rated.wr_len_m.sum()] == pytest.approx([1000 if unit else 305] * 2, rel=1e-3)
    assert "typically" not in built.log


def test_the_share_of_the_weight_that_is_left_out_is_said():
    homes = drawn([(10, 2), (1000, 120)], people=[25, 75])
    assert "indices: 1, or 75% of all" in build([MAIN], consumers=homes, weight_field="people").log


def test_a_condition_that_marks_nothing_shows_what_its_field_holds():
    valves = drawn([(100, 0), (200, 0), (300, 0)], status=["closed", "open", "open"])
    valves.attrs["conditions"] = {"VALVE_CLOSED": "Status = 'Closed'"}
    log = build([MAIN], valves=valves, valve_closed=[False] * 3, valve_broken=[True] * 3).log
    assert "marks no feature of layer 'VALVES'. Field 'status' holds: 'open' (2), 'closed' (1)." in log
    assert "'Valves that cannot be closed' marks every feature" in log


def test_pipes_and_sources_keep_the_utilitys_names():
    pipes = drawn(RING, PIPE_ID=["W-7", "W-9"], Strasse=["Am Bach", None], other=["a", "b"])
    built = build(pipes, drawn([(0, 0)], id=[41]))
    assert set(zip(built.links.wr_name, built.links.wr_street.fillna("-"))) == {("W-7", "Am Bach"), ("W-9", "-")}
    assert built.nodes[["wr_name", "wr_source"]].dropna().to_numpy().tolist() == [["41", "Source 41"]]
    assert "'PIPE_ID'" in built.log and "'Strasse'" in built.log
    assert set(build(pipes, pipe_name_field="other").links.wr_name) == {"a", "b"}


@pytest.mark.parametrize("seed", range(4))
def test_the_names_of_sources_do_not_depend_on_their_order(seed):
    sources = drawn([(0, 0), (0, 0), (300, 0), (600, 0), (900, 0)], name=[None, "Tank", None, "Well", None])
    sources = shuffled(sources, np.random.default_rng(seed))
    nodes = build([MAIN], sources, source_name_field="name").nodes
    assert nodes.wr_source.dropna().tolist() == ["Source 1", "Source 3", "Well", "Source 5"]


@pytest.mark.parametrize("seed", range(4))
def test_the_nearest_place_is_the_one_that_shapely_finds(seed):
    random = np.random.default_rng(seed)
    mesh = build_network(
        untidy_town(seed)[0]["pipes"], options=BuildOptions(), progress=Progress().muted()
    ).draft.placer.mesh
    links = np.flatnonzero(random.random(mesh.links) < 0.5)
    xy = random.normal(200, 10 ** random.uniform(1, 4.5, (200, 1)), (200, 2))
    right = shapely.distance(shapely.points(xy), shapely.multilinestrings(mesh.shapes(links)))
    assert Locator(mesh, Progress(), links).nearest(xy).distance == pytest.approx(right, abs=1e-5)
