import cProfile
import dataclasses

import networkx as nx
import numpy as np
import pytest

import qgis_waterrel as wr
from qgis_waterrel.network import model, segmentation
from qgis_waterrel.reliability.causes import AddedOutage
from qgis_waterrel.reliability.opening import open_network
from tests.support.networks import frames, random_network

MINUTES = 525_600


def logged():
    lines = []
    return lines, wr.Progress(info=lines.append, warn=lines.append)


def twin_mains():
    """A town of 10 behind two mains. While the first is repaired, the second is too thin for half of the time."""
    links, nodes = frames([("s", "t", 1000.0), ("s", "t", 3000.0)], {"s": "source"}, weights={"t": 10})
    solved = wr.solve_network(links, nodes)
    town = np.arange(4) == 3
    lost = np.where(np.arange(solved.graph.size) == 0, 5.0, 0)
    return solved.with_added(AddedOutage(town * solved.graph.down[0] / 2, town * solved.graph.down_rate[0], lost))


FIRST, SECOND = (km * 4 / 8760 / (1 + km * 4 / 8760) for km in (1, 3))


def test_a_second_cause_adds_to_every_total():
    solved = twin_mains()
    links, nodes = solved.to_frames()
    assert solved.indices.saidi_connection == pytest.approx(MINUTES * FIRST * SECOND)
    assert solved.indices.saidi == pytest.approx(MINUTES * (FIRST * SECOND + FIRST / 2))
    assert np.isnan(solved.indices.saidi_high) and nodes.wr_unav_hi.isna().all()
    assert nodes.wr_min_prs.tolist() == pytest.approx([0, MINUTES * FIRST / 2])
    assert nodes.wr_unav_lo[1] == pytest.approx(FIRST * SECOND)
    assert links.wr_lost.tolist() == [5, 0]
    assert links.wr_risk[0] == pytest.approx(5 * MINUTES * FIRST)


def test_later_tools_get_it_from_the_layers():
    solved = twin_mains()
    layers, total = solved.to_frames(), solved.indices.saidi
    ranked = wr.criticality(*layers)
    assert ranked.saidi == pytest.approx(total)
    assert ranked.links.wr_id.tolist() == ["L1", "L2"] and ranked.links.wr_approx.tolist() == [True, False]
    assert ranked.links.wr_saved.tolist() == pytest.approx([10 * total, 10 * MINUTES * FIRST * SECOND])
    assert wr.supply_zones(*layers).zones.wr_saidi.tolist() == pytest.approx([total])
    assert wr.valve_segments(*layers).segments.wr_lost.tolist() == [5, 0]
    assert wr.solve_network(*layers).indices.saidi == pytest.approx(total)


@pytest.mark.parametrize("tool", [wr.availability, wr.simulate, wr.crews_for_network])
def test_tools_that_stay_by_connection_say_so(tool):
    lines, progress = logged()
    result = tool(*twin_mains().to_frames(), progress=progress)
    assert any("only isolation" in line and "pressure" in line for line in lines)
    assert "wr_min_prs" not in getattr(result, "nodes", ())


def test_pressure_from_before_an_edit_is_left_out_and_said():
    links, nodes = twin_mains().to_frames()
    lines, progress = logged()
    solved = wr.solve_network(links.assign(wr_rate=[5.0, 0.5]), nodes, progress=progress)
    assert solved.added is None and "wr_min_prs" not in solved.to_frames()[1]
    assert any("have changed" in line and "add it again: insufficient pressure" in line for line in lines)


def test_supply_from_before_an_edit_is_not_reported():
    solved = wr.availability(*frames([("s", "t")], {"s": "source"}, weights={"t": 1}))
    assert open_network(solved.links, solved.nodes).indices == solved.indices
    lines, progress = logged()
    page = wr.assessment_report(solved.links.assign(wr_rate=1.0), solved.nodes, most_zones=0, progress=progress)
    assert "without water for 480 minutes" in page
    assert any("(failure rates or repair times). Supply was computed again" in line for line in lines)


def test_it_cannot_be_changed():
    solved = twin_mains()
    with pytest.raises(dataclasses.FrozenInstanceError):
        solved.added = None
    with pytest.raises(ValueError, match="read-only"):
        solved.unavailability[0] = 0


def test_an_assessment_reads_and_segments_once():
    """Only what tries another network, such as a suggested measure, segments anew."""
    links, nodes = frames([("s", "v"), ("v", "t")], {"s": "source", "v": "valve"}, weights={"t": 1})
    built = wr.BuiltNetwork(links, nodes, None, wr.build_network(links[["geometry"]]).problems)
    with cProfile.Profile() as profile:
        wr.assess_network(built).report(suggest=False, most_zones=0)
    calls = {entry.code: entry.callcount for entry in profile.getstats()}
    assert (calls[model.read_network.__code__], calls[segmentation.segment_graph.__code__]) == (1, 1)


@pytest.fixture(scope="module")
def two_runs():
    town = wr.sample_town()
    layers = town.pipes, town.sources, town.valves, town.consumers
    closed = wr.BuildOptions(valve_closed=town.valves.status == "closed")
    runs = [wr.build_network(*layers, options=options) for options in (wr.BuildOptions(), closed)]
    return [(wr.failure_rates(run.links).features, run.nodes) for run in runs]


def named(frame, name):
    frame = frame.copy()
    frame.attrs["name"] = name
    return frame


def test_links_and_nodes_of_different_runs_are_refused(two_runs):
    (links, own), (_, other) = two_runs
    assert set(own.wr_id) == set(other.wr_id)
    with pytest.raises(wr.InputError, match="'Links of Monday' and 'Nodes of Friday' come from different runs"):
        wr.availability(named(links, "Links of Monday"), named(other, "Nodes of Friday"))


def test_unstamped_layers_are_told_apart_by_their_shapes(two_runs):
    links, nodes = (frame.drop(columns="wr_net") for frame in two_runs[0])
    assert wr.availability(links, nodes).indices == wr.availability(*two_runs[0]).indices
    with pytest.raises(wr.InputError, match="different runs"):
        wr.availability(links, nodes.assign(wr_id=np.roll(nodes.wr_id, 40)))


def test_layers_edited_on_purpose_still_open(two_runs):
    links, nodes = two_runs[0]
    edited = links.iloc[[*range(len(links)), 0]].reset_index(drop=True).assign(wr_rate=0.3)
    edited.loc[len(links), ["wr_id", "wr_net"]] = "mine", None
    assert len(wr.availability(edited, nodes).links) == len(links) + 1


@pytest.mark.parametrize("seed", range(15))
def test_a_segment_counts_the_valves_that_a_shut_off_lists(seed):
    links, nodes = random_network(seed, valves=True)
    parted = wr.valve_segments(links, nodes)
    for segment in parted.segments[parted.segments.wr_links > 0].itertuples():
        found = wr.shut_off(links, nodes, (parted.links.wr_seg == segment.wr_seg).fillna(False))
        assert segment.wr_valves == len(found.valves)


def test_to_networkx_keeps_parallel_pipes_and_fields():
    graph = wr.to_networkx(*twin_mains().to_frames())
    assert isinstance(graph, nx.MultiGraph)
    assert {key: data["wr_len_m"] for key, data in graph["s"]["t"].items()} == {"L1": 1000, "L2": 3000}
    assert graph.nodes["t"]["wr_weight"] == 10


class TestWideBounds:
    """With no time the engine counts single failures alone, so it misses all that twin mains cost."""

    NO_TIME = wr.Budget(seconds=0)

    @pytest.fixture
    def layers(self):
        rows = [
            ("s", "v1", 1.0),
            ("s", "v2", 1.0),
            ("v1", "v3", 9000.0),
            ("v2", "v4", 9000.0),
            ("v3", "t"),
            ("v4", "t"),
        ]
        return frames(rows, {"s": "source", **{f"v{i}": "valve" for i in range(1, 5)}}, weights={"t": 1})

    def test_places_are_flagged(self, layers):
        assert wr.availability(*layers, budget=self.NO_TIME).nodes.set_index("wr_id").wr_wide["t"]
        assert not wr.availability(*layers).nodes.wr_wide.any()

    def test_no_ranking_looks_sure(self, layers):
        lines, progress = logged()
        found = wr.criticality(*layers, options=wr.CriticalityOptions(budget=self.NO_TIME), progress=progress)
        assert any("true SAIDI may be up to" in line for line in lines)
        for layer in (found.pipes, found.links, found.segments, found.valves):
            assert layer.wr_approx.all()
            assert not layer.wr_reason.str.contains("Nothing to save|next to nothing").any()
        assert not wr.criticality(*layers).segments.wr_approx.any()

    def test_nor_does_a_plan(self, layers):
        lines, progress = logged()
        found = wr.reinforce(*layers, options=wr.ReinforceOptions(measures=1, engine=self.NO_TIME), progress=progress)
        assert any("true SAIDI may be up to" in line for line in lines)
        assert found.measures.wr_approx.tolist() == [True]
