import geopandas as gpd
import numpy as np
import pytest
import shapely

import qgis_waterrel as waterrel
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.reliability.causes import AddedOutage
from qgis_waterrel.report import CompareOptions
from qgis_waterrel.report.changes import change_sentence
from qgis_waterrel.report.comparison import compare
from tests.support.networks import enumerate_supply, frames
from tests.support.pages import Read

PLACES = {"s": (0, 0), "a": (1000, 0), "b": (1000, 1000)}
LINE = [("s", "a"), ("a", "b")]


def network(links, **more):
    return frames(links, {"s": "source"}, **{"positions": PLACES, "weights": {"a": 1, "b": 3}, **more})


def street(consumers, shift=0.0, order=slice(None), **columns):
    """A source, two mains with a valve between them, and houses at these distances along."""

    def layer(shapes, **values):
        made = gpd.GeoDataFrame(values, geometry=shapes)
        return made.set_geometry(made.translate(0, shift))

    pipes = layer([shapely.LineString([(x, 0), (x + 1000, 0)]) for x in (0, 1000)], asset=["A", "B"]).iloc[order]
    houses = layer(shapely.points([(x, 10) for x in consumers]), **columns)
    return waterrel.assess(pipes, layer([shapely.Point(0, 0)]), layer([shapely.Point(1000, 0)]), houses)


def test_links_are_matched_by_place_and_zones_are_the_later_ones():
    before, after = network(LINE), network([("b", "s"), ("b", "a"), ("s", "a")])
    old, new = (enumerate_supply(*each)[0] * 525_600 for each in (before, after))
    zoned = after[1].assign(wr_zone=after[1].wr_id.map({"s": "low", "a": "low", "b": "high"}))
    found = compare(*before, after[0], zoned)
    np.testing.assert_allclose(found.links.wr_d_min, [np.nan, new[1] - old[1], new[2] - old[0]], atol=1e-6)
    assert dict(zip(found.zones.wr_zone, found.zones.wr_min_old)) == pytest.approx({"low": old[3], "high": old[4]})
    assert dict(zip(found.zones.wr_zone, found.zones.wr_gaining)) == {"low": 1, "high": 3}
    assert "falls from" in change_sentence(found)
    page = Read(compare(*after, *before).report())
    assert "rises from" in page.text and "Some lose (customers: 4)" in page.text and "Some gain" not in page.text


def test_a_plan_gives_the_gain_that_it_promised_and_the_parts_add_up_to_it():
    today = street([100, 600, 1100, 1900], meter=list("wxyz"))
    plan = waterrel.reinforce(today.links, today.nodes, options=waterrel.ReinforceOptions(measures=3))
    promised = plan.saidi_after - plan.saidi_before
    assert promised < -1
    for given in ({}, {"consumers": today.consumers}, {"before_consumers": today.consumers}):
        found = compare(today.links, today.nodes, plan.links, plan.nodes, **given)
        assert found.after.saidi - found.before.saidi == pytest.approx(promised)
        for layer in (found.consumers, found.zones):
            assert np.average(layer.wr_d_min, weights=layer.wr_weight) == pytest.approx(promised)
        assert found.zones.wr_zone.tolist() == today.zones.wr_zone.tolist()
        assert found.pipes.asset.tolist() == ["A", "B"] and not found.notes
    assert found.consumers.meter.tolist() == list("wxyz")


def test_own_ids_pair_what_a_new_survey_has_moved():
    old = street([500, 1500], meter=["m1", "m2"])
    new = street([1500, 500, 1700], shift=6, order=slice(None, None, -1), meter=["m2", "m1", "m3"])
    runs = old.links, old.nodes, new.links, new.nodes
    with pytest.raises(InputError, match="the same network"):
        compare(*(each.drop(columns="wr_name", errors="ignore") for each in runs))
    options = CompareOptions(pipe_id_field="asset", consumer_id_field="meter")
    found = compare(*runs, before_consumers=old.consumers, consumers=new.consumers, options=options)
    np.testing.assert_allclose(found.pipes.wr_d_min, [0, 0], atol=1e-6)
    np.testing.assert_allclose(found.consumers.wr_d_min, [0, 0, np.nan], atol=1e-6)
    assert any("do not serve the same" in note for note in found.notes)
    with pytest.raises(InputError, match="different runs"):
        compare(*runs, before_consumers=new.consumers, consumers=old.consumers, options=options)


def test_ids_that_were_numbered_anew_are_not_trusted():
    (links, nodes), warnings = network(LINE), []
    runs = links.assign(wr_name=["1", "2"]), nodes, links.assign(wr_name=["2", "1"]), nodes
    assert compare(*runs, progress=waterrel.Progress(warn=warnings.append)).links.wr_d_min.tolist() == [0, 0]
    assert any("renumbered" in warning for warning in warnings)


def test_pipes_in_one_trench_are_each_compared_with_themselves():
    links, nodes = network([("s", "a", 1000.0, "pipe", 0.1), ("s", "a", 1000.0, "pipe", 2.0), ("a", "b")])
    assert compare(links, nodes, links, nodes).links.wr_d_min.tolist() == [0, 0, 0]
    named = links.assign(wr_name=list("xyz"))
    assert compare(named, nodes, named.iloc[[1, 0, 2]], nodes).links.wr_d_min.tolist() == [0, 0, 0]


def test_losing_the_source_is_not_passed_off_as_a_gain():
    found = compare(*network(LINE), *network([("s", "a"), ("a", "b", 1000.0, "closed")]))
    assert found.after.saidi < found.before.saidi
    assert "lost their path to a source altogether (customers: 3)" in Read(found.report()).text
    assert any("never supplied was 0% and is now 75%" in note for note in found.notes)


def test_pressure_on_one_side_only_is_left_out():
    links, nodes = network(LINE)
    solved = waterrel.solve_network(links, nodes)
    dry, lost = np.zeros(len(solved.unavailability)), np.zeros(solved.graph.size)
    dry[-1], lost[0] = solved.graph.down[0], 3
    found = compare(*solved.with_added(AddedOutage(dry, 0 * dry, lost)).to_frames(), links, nodes)
    assert found.after.saidi == pytest.approx(found.before.saidi)
    assert found.notes == ("Counted in only one of the two runs, and so left out of both: insufficient pressure.",)


def test_with_no_consumers_the_length_of_pipe_gains():
    found = compare(*network(LINE, weights=None), *network(LINE, weights=None, rate=0.25))
    assert found.consumers is None and found.zones.wr_gaining.tolist() == [2000]
    with pytest.raises(InputError, match="Give consumers to both"):
        compare(*network(LINE), *network(LINE, weights=None))
