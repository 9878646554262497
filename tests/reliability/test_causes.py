"""A cause that is defined in this file alone is counted everywhere, beside pressure."""

import geopandas as gpd
import numpy as np
import pytest

import qgis_waterrel as wr
from qgis_waterrel.core.fields.causes import CAUSES, PRESSURE, CauseKind, define_cause
from qgis_waterrel.core.fields.registry import FIELDS, define
from qgis_waterrel.reliability.causes import DOWNSTREAM, GROUP, PLACE, SEGMENT, Costs, Event
from qgis_waterrel.reliability.opening import open_network
from tests.support.networks import frames, random_network
from tests.support.pages import Read

MINUTES = 525_600
DOWN = (4 / 8760) / (1 + 4 / 8760)  # of a kilometre


@pytest.fixture(scope="module")
def frost():
    names = [define(f"wr_{start}_ice", float, "Frost", "Frozen.") for start in ("min", "frq")]
    yield define_cause(CauseKind("frost", "Frozen intakes", *names, recount=f"{__name__}:count_frost"))
    del CAUSES["frost"], FIELDS[names[0]], FIELDS[names[1]]


def count_frost(solved, settings, progress=None):
    """The intake freezes twice a year, for everyone."""
    source = int(np.flatnonzero(solved.network.kind == "source")[0])
    costs = Costs([0], [solved.graph.segment[source]], 2 * settings["minutes"], 2, DOWNSTREAM)
    return solved.counted(CAUSES["frost"], costs, [Event("North intake", "Frost", 2, (source,))], settings)


@pytest.fixture(scope="module")
def town(frost):
    """Ten homes behind twin mains, and thirty beyond. While the first main is repaired, the thirty have no water."""
    links, nodes = frames([("s", "a"), ("s", "a"), ("a", "b")], {"s": "source"}, weights={"a": 10, "b": 30})
    links, nodes = links.set_crs(32636), nodes.set_crs(32636)
    solved = wr.solve_network(links, nodes)
    far = len(links) + nodes.wr_id.tolist().index("b")
    thin = Costs([0], [far], DOWN * MINUTES, solved.graph.down_rate[0])
    return solved.with_cause(solved.counted(PRESSURE, thin)).with_cause(count_frost(solved, {"minutes": 90}))


@pytest.fixture(scope="module", params=["in memory", "gpkg", "shp", "geojson"])
def layers(request, town, tmp_path_factory):
    if request.param == "in memory":
        return town.to_frames()
    paths = [tmp_path_factory.mktemp("saved") / f"{name}.{request.param}" for name in ("links", "nodes")]
    for layer, path in zip(town.to_frames(), paths):
        layer.iloc[::-1].to_file(path)
    return tuple(map(gpd.read_file, paths))


ISOLATION = MINUTES * (DOWN**2 + 0.75 * DOWN * (1 - DOWN**2))
PARTS = {"pressure": 0.75 * DOWN * MINUTES, "frost": 180}
TOTAL = ISOLATION + sum(PARTS.values())


def test_both_are_in_the_indices(layers):
    for solved in (open_network(*layers), wr.solve_network(*layers)):
        assert solved.indices.saidi == pytest.approx(TOTAL)
        assert solved.indices.saidi_connection == pytest.approx(ISOLATION)
        assert {name: part.saidi for name, part in solved.indices.causes.items()} == pytest.approx(PARTS)
        assert solved.indices.causes["frost"].saifi == pytest.approx(2)


def test_both_are_on_the_layers(layers):
    far = wr.valve_segments(*layers).nodes.set_index("wr_id").loc["b"]
    assert (far.wr_min_ice, far.wr_frq_ice, far.wr_min_prs) == pytest.approx((180, 2, DOWN * MINUTES))
    assert far.wr_min_yr == pytest.approx(far.wr_unav_lo * MINUTES + 180 + DOWN * MINUTES)
    assert wr.supply_zones(*layers).zones.wr_saidi.tolist() == pytest.approx([TOTAL])


def test_both_are_in_the_report(layers):
    text = Read(wr.assessment_report(*layers, suggest=False, most_zones=0)).text.lower()
    assert "frozen intakes" in text and "insufficient pressure" in text


def test_both_are_ranked(town, layers):
    found = wr.criticality(*layers)
    assert (found.saidi, found.causes) == (pytest.approx(TOTAL), pytest.approx(PARTS))
    assert found.events[["wr_name", "wr_saved"]].values.tolist() == [["North intake", pytest.approx(40 * 180)]]
    assert found.events.geometry.iloc[0] == town.nodes.geometry[0]
    assert "insufficient pressure" in found.links.set_index("wr_id").wr_reason["L1"]


def test_both_are_blamed(layers):
    solved = wr.solve_network(*layers)
    place = len(solved.links) + solved.nodes.wr_id.tolist().index("b")
    found = wr.blame(solved, place)
    assert [(each.cause, each.event.name, each.minutes) for each in found.events] == [("frost", "North intake", 180)]
    first_main = solved.graph.segment[solved.links.wr_id.tolist().index("L1")]
    assert found.pressure[found.segments == first_main] == pytest.approx([DOWN * MINUTES])
    assert (found.unsplit, found.total) == (0, pytest.approx(solved.unavailability[place] * MINUTES))


def test_without_the_table_the_totals_still_work(layers):
    bare = [layer.drop(columns="wr_causes") for layer in layers]
    solved = wr.solve_network(*bare)
    assert solved.indices.saidi == pytest.approx(TOTAL)
    found = wr.blame(solved, len(solved.links) + solved.nodes.wr_id.tolist().index("b"))
    assert (found.events, found.unsplit) == ((), pytest.approx(180 + DOWN * MINUTES))
    warnings = []
    assert wr.criticality(*bare, progress=wr.Progress(warn=warnings.append)).saidi == pytest.approx(TOTAL)
    assert any("Frozen intakes" in line and "only its total" in line for line in warnings)


def test_both_are_compared(town, layers):
    heated = town.with_cause(count_frost(town, {"minutes": 15})).to_frames()
    found = wr.compare(*layers, *heated)
    assert (found.before.saidi, found.after.saidi) == pytest.approx((TOTAL, TOTAL - 150))
    assert found.after.causes["pressure"].saidi == pytest.approx(PARTS["pressure"])
    assert "Frozen intakes" in Read(found.report()).text
    one_sided = wr.compare(*layers, *town.only(["pressure"]).to_frames())
    assert one_sided.before.saidi == pytest.approx(TOTAL - 180) and "frozen intakes" in one_sided.notes[0]


def test_the_likely_range_is_about_breaks_alone(town):
    rated = town.with_fields({"wr_origin": "constant"}, {})
    both, breaks = wr.likely_range(rated), wr.likely_range(rated.only(["pressure"]))
    assert (both.low, both.high, both.other_causes) == pytest.approx((breaks.low + 180, breaks.high + 180, 180))


def test_after_an_edit_one_is_counted_again_and_the_other_is_said_to_be_gone(layers):
    warnings = []
    solved = open_network(layers[0].assign(wr_mttr_h=4.0), layers[1], progress=wr.Progress(warn=warnings.append))
    assert {name: part.saidi for name, part in solved.indices.causes.items()} == {"frost": pytest.approx(180)}
    assert len(warnings) == 1 and warnings[0].endswith("until you add it again: insufficient pressure.")


@pytest.mark.parametrize("seed", range(20))
def test_a_table_means_the_same_as_its_rows_written_out(seed, frost):
    """Who is downstream of a segment is found by breaking it for good. The layers are then shuffled."""
    rng = np.random.default_rng(seed)
    links, nodes = random_network(seed, valves=True)
    solved = wr.solve_network(links, nodes)
    size, segment, fed = len(solved.network.kind), solved.graph.segment, ~np.isnan(solved.unavailability)
    if solved.indices is None or not (fed & (segment >= 0))[: len(links)].any():
        return
    link, groups = rng.choice(np.flatnonzero((fed & (segment >= 0))[: len(links)])), rng.integers(-1, 2, size)
    broken = wr.solve_network(links.assign(wr_rate=1e12 * (np.arange(len(links)) == link), wr_len_m=1.0), nodes)
    reached = {
        PLACE: np.arange(size) == link,
        SEGMENT: segment == segment[link],
        DOWNSTREAM: broken.unavailability > 0.5,
        GROUP: groups == 1,
    }
    if solved.network.link_kind[link] != "pipe":
        del reached[DOWNSTREAM]
    reach, minutes = np.array(list(reached)), rng.uniform(1, 9, len(reached))
    target = np.array([link, segment[link], segment[link], 1])[reach]
    costs = Costs(np.arange(len(reach)), target, minutes, 1, reach, groups=groups)
    stored = solved.with_cause(solved.counted(frost, costs, [Event(str(each)) for each in reach])).to_frames()
    orders = [rng.permutation(len(layer)) for layer in stored]
    opened = open_network(*(layer.iloc[order] for layer, order in zip(stored, orders)))
    cause, was = opened.cause("frost"), np.append(orders[0], len(links) + orders[1])
    assert (opened.graph.segment == segment[was])[: len(links)].all()
    for place in np.flatnonzero((fed & (segment >= 0))[was]):
        right = minutes * [rows[was[place]] for rows in reached.values()]
        assert opened.event_minutes(cause, place) == pytest.approx(right)
        assert cause.added.unavailability[place] * MINUTES == pytest.approx(right.sum())
