"""Networks in several line layers, pumps drawn as lines, and people in areas."""

import numpy as np
import pytest
import shapely

import qgis_waterrel as wr
from qgis_waterrel.inputs.coded_fields import not_mains
from qgis_waterrel.network.topology.areas import consumer_shares
from qgis_waterrel.network.topology.merging import merge_pipes
from tests.support.drawings import build, drawn, untidy_town

QUIET = wr.Progress().muted()


def named(name, frame):
    frame.attrs["name"] = name
    return frame


def saidi(view):
    return wr.availability(
        wr.failure_rates(view.links, progress=QUIET).features, view.nodes, progress=QUIET
    ).indices.saidi


@pytest.mark.parametrize("seed", range(3))
def test_pipes_dealt_into_three_layers_give_the_same_network(seed):
    layers = untidy_town(seed)[0]
    pipes = layers.pop("pipes")
    pile = np.random.default_rng(seed).integers(3, size=len(pipes))
    first, *more = (pipes[pile == each].reset_index(drop=True) for each in range(3))
    whole, dealt = build(pipes, **layers), build(first, **layers, more_pipes=more)
    assert (dealt.pieces, dealt.rings, dealt.kinds_listed()) == (whole.pieces, whole.rings, whole.kinds_listed())
    assert saidi(dealt) == pytest.approx(saidi(whole), rel=1e-9)


def test_fields_are_one_whatever_their_case_type_codes_and_crs():
    mains = named("mains", drawn([[(500000, 0), (500100, 0)]], Diam=[100], mat=[1], used=[True]).set_crs(32636))
    trunk = drawn([[(500100, 0), (500200, 0)]] * 2, DIAM=["DN300", None], MAT=[1, 2], year=[1970, 1980], USED=[1, 0])
    trunk = named("trunk", trunk.set_crs(32636).to_crs(4326))
    mains.attrs["labels"], trunk.attrs["labels"] = {"mat": {"1": "PVC"}}, {"MAT": {"1": "Steel", "2": "PE"}}
    merged = merge_pipes(mains, [trunk])
    assert merged.Diam.tolist() == ["100", "DN300", None] and merged.mat.tolist() == ["PVC", "Steel", "PE"]
    assert merged.index.tolist() == [1, 11, 12] and merged.year.dropna().tolist() == [1970, 1980]
    view = build(mains, more_pipes=[trunk], pipe_filter="used")
    assert view.pieces == 1 and not view.kinds_listed() and view.length == pytest.approx(200, rel=1e-3)
    assert view.links[["wr_layer", "wr_feature", "wr_pipe"]].values.tolist() == [["mains", 1, 1], ["trunk", 1, 11]]


@pytest.mark.parametrize(
    ("chosen", "length"), [("ok", 150), ([True, False], 150), ([False, True, False], 100), ([2], 150)]
)
def test_a_filter_leaves_alone_the_layers_that_it_does_not_cover(chosen, length):
    mains = drawn([[(0, 0), (100, 0)], [(0, 0), (0, 100)]], ok=[True, False])
    assert build(mains, more_pipes=[drawn([[(0, 0), (-50, 0)]])], pipe_filter=chosen).length == length


def test_a_problem_names_the_further_layer_and_its_own_feature():
    trunk = named("trunk", drawn([[(100, 0), (200, 0)], [(300, 0), (400, 0)]], asset_id=["T1", "T2"]))
    island = build([[(0, 0), (100, 0)]], [(0, 0)], more_pipes=[trunk]).listed("island").iloc[0]
    assert (island.wr_layer, island.wr_feature, island.wr_name) == ("trunk", 2, "T2")
    with pytest.raises(wr.InputError, match="'hydrants' has no lines"):
        build([[(0, 0), (100, 0)]], more_pipes=[named("hydrants", drawn([(0, 0)]))])


def test_a_chain_of_pumps_and_valves_joins_two_pipe_ends_past_another_pipe():
    pipes = [[(0, 0), (200, 0)], [(290, 0), (500, 0)], [(245, -300), (245, 300)]]
    pumps, reducing = drawn([[(200, 0), (230, 0)], [(-80, 0), (0, 0)]]), drawn([[(260, 0), (290, 0)]])
    view = build(pipes, [(-80, 0)], [[(230, 0), (260, 0)]], line_stations={"pump": pumps, "fitting": reducing})
    assert view.links.wr_kind.value_counts().to_dict() == {"pipe": 3, "pump": 2, "valve": 1, "fitting": 1}
    assert view.pieces == 2 and view.length == 1010 and view.nodes_of("source") == [(-80, 0)]


@pytest.mark.parametrize("line", [[(40, 0), (60, 0)], [(50, -3), (50, 3)], [(0, 0), (100, 0)], [(0, 50), (9, 50)]])
def test_a_pump_drawn_on_across_or_away_from_a_pipe_changes_nothing(line):
    view = build([[(0, 0), (100, 0)]], line_stations={"pump": drawn([line])})
    assert view.links.wr_kind.tolist() == ["pipe"] and not view.kinds_listed()


def test_people_in_an_area_live_along_its_pipes():
    """1 km of pipe costs 48 minutes. The area's people are 1.5 km from the source on average."""
    areas = drawn([shapely.box(1000, -10, 2000, 5000), shapely.box(490, -5, 510, 5)], people=[900, 100])
    view = build([[(0, 0), (3000, 0)]], [(0, 0)], None, areas, weight_field="people")
    assert saidi(view) == pytest.approx(48 * (0.9 * 1.5 + 0.1 * 0.5), rel=1e-3)
    assert view.consumers.wr_spread.tolist() == [True, False] and view.nodes.wr_weight.sum() == pytest.approx(1000)
    row, node, share = consumer_shares(view.consumers, view.nodes)
    assert np.bincount(row, share * view.nodes.geometry.x.to_numpy()[node]) == pytest.approx([1500, 500])


def test_an_area_is_spread_only_over_mains_that_may_take_consumers():
    pipes = [[(0, 0), (400, 0)], [(0, 0), (0, 400)], [(200, 0), (200, 300)]]
    bow_tie = shapely.Polygon([(-9, -9), (500, -9), (500, 500), (-9, 500), (-9, -9), (-20, -30), (-30, -20)])
    view = build(pipes, [(0, 0)], None, [bow_tie], consumer_pipes=[1], service_pipes=[3])
    drawing = view.nodes[view.nodes.wr_weight > 0]
    assert drawing.geometry.x.tolist() == [50, 150, 250, 350] and (drawing.wr_weight == 0.25).all()


@pytest.mark.parametrize(
    "odd", ["Branchement privé", "Conduite d'hydrant", "Trop plein", "fictif", "Drain Water", "перелив"]
)
def test_lines_that_are_not_mains(odd):
    pipes = drawn([[(0, y), (100, y)] for y in range(3)], kind=[odd, "distribution", None], network="water service")
    assert not_mains(build(pipes, service_pipes=[3]).links).tolist() == [True, False, True]
