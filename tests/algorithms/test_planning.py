"""shutoff, criticality, reinforce, crews and searchorder, as a user runs them."""

import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from osgeo import ogr
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException, QgsProcessingFeatureSourceDefinition
from qgis.gui import QgsGui, QgsProcessingGui
from shapely import Point

from qgis_waterrel.algorithms.support.compat import is_null
from tests.support.qgis import UTM, layer, run, saved

X, Y = 500_000, 5_000_000


def points(*places):
    return [f"POINT({X + x} {Y + y})" for x, y in places]


def lines(*ends):
    return [f"LINESTRING({X + a} {Y + b}, {X + c} {Y + d})" for a, b, c, d in ends]


def click(x, y):
    return f"{X + x},{Y + y} [{UTM}]"


def network_of(outcome):
    return {"LINKS": outcome.layer("OUT_LINKS"), "NODES": outcome.layer("OUT_NODES")}


@pytest.fixture
def pipes():
    """A dead end that comes back to within 100 m of its source."""
    return layer(lines((0, 0, 0, 1000), (0, 1000, 100, 1000), (100, 1000, 100, 0)), street=["A", "B", "C"], r=[1, 4, 2])


@pytest.fixture
def built(pipes):
    return run(
        "buildnetwork",
        PIPES=pipes,
        SOURCES=layer(points((0, 0))),
        VALVES=layer(points((0, 10), (50, 1000), (100, 500)), tag=["V1", "V2", None]),
        VALVE_NAME_FIELD="tag",
        CONSUMERS=layer(points((0, 1000), (100, 1000), (100, 0)), people=[1, 10, 100]),
        WEIGHT_FIELD="people",
    )


@pytest.fixture
def network(built):
    rated = run("failurerates", INPUT=built.layer("OUT_LINKS"), RATE_FIELD="r")
    return {"LINKS": rated.layer("OUTPUT"), "NODES": built.layer("OUT_NODES")}


def test_a_click_gives_the_valves_and_the_consumers_and_a_stuck_valve_widens_it(built):
    given = {**network_of(built), "POINT": click(103, 800), "CONSUMERS": built.layer("OUT_CONSUMERS")}
    found = run("shutoff", **given)
    assert (found["INSIDE"], found["DOWNSTREAM"], list(found["OUT_VALVES"].wr_feature)) == (10, 100, [2])
    assert found["OUT_CONSUMERS"].set_index("people").wr_effect.to_dict() == {10: "inside", 100: "downstream"}
    assert list(found["OUT_VALVES"].wr_name) == ["V2"] and "V2" in found["OUT_VALVES"].wr_reason.iloc[0]
    for stuck in ({"STUCK_POINT": click(52, 1001)}, {"STUCK": found["OUT_VALVES"].wr_id.iloc[0]}, {"STUCK": "V2"}):
        wider = run("shutoff", **given, **stuck)
        assert (wider["INSIDE"], wider["DOWNSTREAM"], list(wider["OUT_VALVES"].wr_feature)) == (11, 100, [1])


def test_pipes_are_chosen_by_selection_condition_or_polygon(network, pipes, project):
    project.addMapLayer(pipes)
    pipes.selectByIds([3])
    selected = QgsProcessingFeatureSourceDefinition(pipes.id(), True)
    area = layer([f"POLYGON(({X + 90} {Y + 400}, {X + 110} {Y + 400}, {X + 100} {Y + 600}, {X + 90} {Y + 400}))"])
    for way in ({"PIPES": selected}, {"LINK_FILTER": "street = 'C'"}, {"PIPES": area}):
        found = run("shutoff", **network, **way)
        assert (found["VALVE_COUNT"], found["INSIDE"], found["DOWNSTREAM"]) == (1, 110, 0)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({}, "No pipe was chosen"),
        ({"POINT": click(900, 0)}, "within 50 m"),
        ({"STUCK": "x"}, "No valve has the name or id"),
    ],
)
def test_a_shut_off_of_nothing_is_refused(network, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("shutoff", **network, **given)


def test_criticality_ranks_by_what_availability_would_save(network):
    found, before = run("criticality", **network), run("availability", **network)["SAIDI"]
    ranked = found["OUT_PIPES"]
    assert list(ranked.street) == ["C", "A", "B"] and ranked.wr_reason.str.contains("customer-minutes").all()
    assert (found["SAIDI"], -ranked.wr_d_saidi.sum()) == pytest.approx((before, before), rel=0.01)
    assert list(found["OUT_VALVES"].wr_rank) == [1, 2, 3] and found["OUT_VALVES"].wr_feature.iloc[0] == 3
    assert found["STUCK_SAIDI"] > 0 and found["OUT_PAIRS"].empty and len(found["OUT_SEGMENTS"]) == 4


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_reinforce_keeps_its_promise_through_files(network, tmp_path, suffix):
    stored = {name: saved(source, tmp_path / f"{name}.{suffix}") for name, source in network.items()}
    outputs = {f"OUT_{name}": tmp_path / f"new_{name}.{suffix}" for name in network}
    found = run("reinforce", **stored, **outputs, BUDGET=60_000)
    measures = found["OUT_MEASURES"]
    assert "loop" in set(measures.wr_measure) and found["COST"] == pytest.approx(measures.wr_cost.sum())
    assert found["COST"] <= 60_000 and found["SAIDI_AFTER"] < found["SAIDI_BEFORE"] / 2
    assert run("availability", **network_of(found))["SAIDI"] == pytest.approx(found["SAIDI_AFTER"], rel=1e-6)
    assert list(found["OUT_CURVE"].wr_saidi) == pytest.approx([found["SAIDI_BEFORE"], *measures.wr_saidi])
    assert "<img" in Path(found["OUT_REPORT"]).read_text(encoding="utf-8")


def test_a_dialog_opens_with_no_number_of_measures(network):
    definition = QgsApplication.processingRegistry().algorithmById("waterrel:reinforce").parameterDefinition("MEASURES")
    context = QgsProcessingContext()
    wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
        definition, QgsProcessingGui.WidgetType.Standard
    )
    widget = wrapper.createWrappedWidget(context)
    assert widget is not None and is_null(wrapper.parameterValue())
    cheap = {**network, "BUDGET": 25, "VALVE_COST": 1, "OUT_REPORT": None}
    assert "number of measures was limited" in run("reinforce", **cheap, MEASURES=1)["HEADLINE"]
    assert len(run("reinforce", **cheap, MEASURES=None)["OUT_MEASURES"]) > 1


def test_measures_are_fixed_and_struck_out_by_their_keys(network):
    given = {**network, "MEASURES": 2, "OUT_REPORT": None}
    first, second = run("reinforce", **given)["OUT_MEASURES"].wr_key
    again = run("reinforce", **given, STRUCK_OUT=first, FIXED=f" {second}, ")["OUT_MEASURES"]
    assert again.wr_key.iloc[0] == second and first not in set(again.wr_key) and list(again.wr_fixed) == [True, False]


def test_the_spreadsheet_keeps_text_as_text(network, tmp_path):
    links = network["LINKS"]
    street = {links.fields().indexOf("wr_street"): "=1+1\x07"}
    assert links.dataProvider().changeAttributeValues(dict.fromkeys(links.allFeatureIds(), street))
    districts = layer([Point(X, Y).buffer(1e5).wkt], name_=["Centre"])
    given = {**network, "MEASURES": 2, "OUT_REPORT": None, "DISTRICTS": districts, "DISTRICT_FIELD": "name_"}
    found = run("reinforce", **given, CURRENCY="<₴>", OUT_SPREADSHEET=(path := tmp_path / "plan.xlsx"))
    with zipfile.ZipFile(path) as book:
        parts = [ElementTree.fromstring(book.read(name)) for name in book.namelist() if name.endswith(".xml")]
    assert not [each for part in parts for each in part.iter() if each.tag.endswith("}f")]
    book = ogr.Open(str(path))
    rows = [row.items() for row in book.GetLayer("Measures")]
    assert [row["Cost (<₴>)"] for row in rows] == pytest.approx(list(found["OUT_MEASURES"].wr_cost), abs=0.01)
    assert rows[0]["Street or district"].replace(" ", "") == "=1+1,Centre"
    with pytest.raises(QgsProcessingException, match="xlsx"):
        run("reinforce", **given, OUT_SPREADSHEET=tmp_path / "plan.csv")


def test_proposals_barriers_and_an_empty_plan(network):
    given = {**network, "NEW_VALVES": False, "RENEWALS": False, "PROPOSALS": layer(lines((2, 0, 99, 0)))}
    assert list(run("reinforce", **given, OUT_REPORT=None)["OUT_MEASURES"].wr_feature) == [1]
    barred = run("reinforce", **given, BARRIERS=layer(lines((50, -50, 50, 50))))
    assert barred["OUT_MEASURES"].empty and barred["COST"] == 0 and "No measure" in barred.log


def test_crews_for_like_devices_and_for_a_network(network):
    found = run("crews", DEVICES=20, FAILURE_RATE=0.1, REPAIR_RATE=1, CREWS=3)
    assert (found["P_NONE_DOWN"], found["MEAN_DOWN"]) == pytest.approx((0.136250, 2.126232), abs=5e-7)
    assert found["SAIDI"] is None and found["OUT_STATES"].query("wr_crews == 3").wr_prob.sum() == pytest.approx(1)
    ample = run("crews", **network, CREWS=9)
    assert ample["SAIDI"] == pytest.approx(run("availability", **network)["SAIDI"]) and "approximation" in ample.log
    assert run("crews", **network, PEAK_FACTOR=100)["FEWEST_CREWS"] > ample["FEWEST_CREWS"] == 1
    with pytest.raises(QgsProcessingException, match="either"):
        run("crews", **network, DEVICES=3)


def test_a_search_begins_where_a_find_is_likeliest_for_the_time(network):
    found = run("searchorder", **network, DAYS=0.001)
    assert list(found["OUTPUT"].street) == ["B", "C", "A"]
    assert found["EXPECTED_TIME"] == pytest.approx((0.4 * 0.1 + 2 * 1.1 + 1 * 2.1) / 3.4, rel=1e-3)
    assert found["EXPECTED_TIME"] < found["UNPLANNED_TIME"]
    zoned = network_of(run("supplyzones", **network))
    zone = next(zoned["LINKS"].getFeatures())["wr_zone"]
    part = run("searchorder", **zoned, ZONE=zone, LINK_FILTER="street <> 'B'", RULE=1)
    assert list(part["OUTPUT"].street) == ["C", "A"]
    with pytest.raises(QgsProcessingException, match="no zone 'x'"):
        run("searchorder", **zoned, ZONE="x")
