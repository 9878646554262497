"""The tools for planned work, events and switching, as a user chains them."""

import math

import pytest
from qgis.core import QgsProcessingException

from tests.support.qgis import layer, run

X, Y = 500_000, 5_500_000


def point(x, y=0):
    return f"POINT ({X + x} {Y + y})"


def line(x, to):
    return f"LINESTRING ({X + x} {Y}, {X + to} {Y})"


@pytest.fixture(scope="module")
def village():
    """Works, a booster, a tank of 5 h and 240 people in a row. Beyond a closed valve lies a neighbour's main."""
    sources = layer([point(0), point(1000), point(3000)], name_=["Works", "Tower", "Neighbour"], m3=[None, 7.5, None])
    return {
        "PIPES": layer([line(0, 1000), line(1000, 2000), line(2000, 3000)]),
        "SOURCES": sources,
        "VALVES": layer([point(1500), point(2500)], valve_id=["V1", "V2"], shut=[0, 1]),
        "CONSUMERS": layer([point(2000, 5)], people=[240], m3_day=[72]),
        "VALVE_CLOSED": "shut = 1",
        "WEIGHT_FIELD": "people",
    }


@pytest.fixture(scope="module")
def network(village):
    built = run("buildnetwork", **village)
    rated = run("failurerates", INPUT=built.layer("OUT_LINKS"), RATE=0.1, MTTR=8, BUILT_IN=False)
    return {"LINKS": rated.layer("OUTPUT"), "NODES": built.layer("OUT_NODES")}


@pytest.fixture(scope="module")
def equipment(village):
    return {"TANKS": village["SOURCES"], "TANK_VOLUME_FIELD": "m3", "PUMPS": layer([point(500)], name_=["Booster"])}


@pytest.fixture
def events(tmp_path):
    text = "Подія 2025\r\n\r\nname;stops;per_year;hours;law\r\nНасос;booster;1,0;8 год;fixed\r\n"
    (path := tmp_path / "події.csv").write_bytes(text.encode("utf-16"))
    return path


def test_a_draft_saved_as_a_workbook_is_counted_as_it_is(network, equipment, tmp_path):
    draft = run("draftevents", **network, **equipment, OUTPUT=tmp_path / "events.xlsx")
    assert list(draft["OUTPUT"].stops) == ["all pumps", "all pumps", "Booster", "Works", "Tower", "Neighbour"]
    done = run("outages", **network, **equipment, EVENTS=draft.layer("OUTPUT"))
    expected = sum(60 * times * h * math.exp(-5 / h) for times, h in ((1, 2), (0.4, 14.5), (0.53, 7.6)))
    assert done["SAIDI_EVENTS"] == pytest.approx(expected)
    assert done["OUT_EVENTS"].wr_saidi.sum() == pytest.approx(expected) and "default values" in done.log


def test_the_causes_add_up_and_stay_with_the_layers(network, equipment, events):
    done = run("outages", **network, **equipment, EVENTS=events, PLANNED_RATE=0.2, PLANNED_HOURS=4)
    assert (done["SAIDI_EVENTS"], done["SAIDI_PLANNED"]) == pytest.approx((180, 120), rel=1e-3)
    assert done["SAIDI"] == pytest.approx(120 + 180 + 120, rel=2e-3)
    later = {"LINKS": done.layer("OUT_LINKS"), "NODES": done.layer("OUT_NODES")}
    switched = run("outages", **later, EVENTS=events, SWITCH_HOURS=1)
    assert (switched["SAIDI_EVENTS"], switched["SAIDI_PLANNED"]) == (0, 0)
    assert switched["SAIDI"] == pytest.approx(48 + 1.5 * 6, rel=2e-3)
    locked = run("outages", **later, EVENTS=events, SWITCH_HOURS=1, VALVE_LOCKED="wr_name = 'V2'")
    assert locked["SAIDI"] == pytest.approx(120 + 180, rel=2e-3)


def test_a_pump_that_the_network_lacks_is_named_with_the_remedy(network, events):
    with pytest.raises(QgsProcessingException, match=r"line 4: no source.* 'booster'.* give the layer of pumps"):
        run("outages", **network, EVENTS=events)


def test_the_shut_off_lists_the_valves_that_bring_water_back(network, village):
    done = run("shutoff", **network, POINT=f"{X + 1200},{Y}", CONSUMERS=village["CONSUMERS"])
    steps = done["OUT_SWITCHING"]
    assert list(zip(steps.wr_action, steps.wr_name)) == [("close", "V1"), ("open", "V2")]
    assert done["RESTORED"] == 240 and list(done["OUT_CONSUMERS"].wr_back_by) == ["V2"]


def test_assess_takes_and_gives_the_same(village, equipment, events):
    given = {**village, **equipment, "EVENTS": events, "RATE": 0.1, "BUILT_IN": False, "OUT_REPORT": None}
    done = run("assess", **given, PLANNED_RATE=0.2, SWITCH_HOURS=1, VALVE_LOCKED="valve_id = 'V2'")
    assert (done["SAIDI_EVENTS"], done["SAIDI_PLANNED"], done["SAIDI_SWITCHING"]) == pytest.approx((180, 120, 0), 1e-3)
    assert list(done["OUT_EVENTS"].name) == ["Насос"] and list(done["OUT_CONSUMERS"].wr_min_evt.round()) == [180]
    assert run("assess", **given, DEMAND_FIELD="m3_day", DEMAND_UNIT=2)["SAIDI_EVENTS"] == pytest.approx(330)
    assert run("assess", **given, SWITCH_HOURS=1)["SAIDI_SWITCHING"] == pytest.approx(-1.5 * 42, rel=2e-3)
