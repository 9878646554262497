"""Pressure through the dialogs: from the sample town's layers, and from an EPANET file."""

from functools import cache
from pathlib import Path

import pytest

from tests.support.qgis import Log, layer, run

SETTINGS = {
    "VALVE_CLOSED": "status = 'closed'",
    "VALVE_BROKEN": "status = 'broken'",
    "WEIGHT_FIELD": "people",
    "MATERIAL_FIELD": "material",
    "DIAMETER_FIELD": "diameter",
    "OUT_REPORT": None,
}
HYDRAULICS = {
    "LEVEL_FIELD": "level",
    "HEIGHT_FIELD": "height",
    "DEMAND_FIELD": "demand",
    "TANK_VOLUME_FIELD": "volume",
    "TANK_DEPTH_FIELD": "depth",
    "START_HOURS": "6",
}
THIN_WAY_ROUND = """[RESERVOIRS]\nR 50\n[JUNCTIONS]\nA 0 0\nTown 0 30\n[OPTIONS]\nUNITS LPS
[PIPES]\nMain R Town 1000 250 120\nFirst R A 600 250 120\nThin A Town 600 40 120
[COORDINATES]\nR 500000 5500000\nA 500500 5500330\nTown 501000 5500000\n"""


def town():
    loaded = run("sampletown")
    return {name: loaded.layer(f"OUT_{name}") for name in ("PIPES", "SOURCES", "VALVES", "CONSUMERS")}


@cache
def with_pressure():
    return run("assess", **town(), **SETTINGS, **HYDRAULICS, PRESSURE=True)


def network(outcome):
    return {name: outcome.layer(f"OUT_{name}") for name in ("LINKS", "NODES")}


def test_the_totals_are_connection_and_what_pressure_adds():
    found, log = with_pressure(), Log()
    floor = run("assess", log, **town(), **SETTINGS)
    assert found["SAIDI_CONNECTION"] == pytest.approx(floor["SAIDI"]) and found["SAIDI_HIGH"] is None
    assert found["SAIDI"] > 1.02 * floor["SAIDI"]
    homes = found["OUT_CONSUMERS"].dropna(subset="wr_min_yr")
    mean = homes[["wr_min_yr", "wr_min_prs"]].mul(homes.people, axis=0).sum() / homes.people.sum()
    assert mean.tolist() == pytest.approx([found["SAIDI"], found["SAIDI"] - floor["SAIDI"]])
    assert sum("count only customers who are isolated" in line for line in log.lines) == 1
    assert "wr_min_prs" not in floor["OUT_CONSUMERS"] and "OUT_MODEL" not in floor


def test_later_tools_count_it():
    found = with_pressure()
    assert run("criticality", **network(found), PAIRS=0)["SAIDI"] == pytest.approx(found["SAIDI"])
    worst = found["OUT_LINKS"].nlargest(1, "wr_lst_prs").iloc[0]
    chosen = {"LINK_FILTER": f"wr_id = '{worst.wr_id}'", "MODEL": found["OUT_MODEL"], "START_HOUR": 6}
    shut = run("shutoff", **network(found), **chosen, CONSUMERS=town()["CONSUMERS"])
    homes = shut["OUT_CONSUMERS"]
    assert homes.people[homes.wr_effect == "dry"].sum() == shut["DRY"] >= worst.wr_lst_prs > 0


def test_a_model_that_is_wrong_for_most_gives_no_totals():
    layers, log = town(), Log()
    wrong = {**HYDRAULICS, "TANK_VOLUME_FIELD": None, "TANK_DEPTH_FIELD": None}
    sources = layers["SOURCES"]
    sources.dataProvider().changeAttributeValues(
        {each.id(): {sources.fields().indexOf("level"): 900.0} for each in sources.getFeatures()}
    )
    found = run("assess", log, **layers, **SETTINGS, **wrong, PRESSURE=True)
    assert found["SAIDI"] == found["SAIDI_CONNECTION"]
    assert "pressure_left_out" in set(found["OUT_PROBLEMS"].wr_kind)


def test_without_the_package_it_gives_the_rest_and_says_what_to_type(monkeypatch, model):
    monkeypatch.setattr("qgis_waterrel.pressure.package.find_spec", lambda name: None)
    from_layers = run("assess", **town(), **SETTINGS, **HYDRAULICS, PRESSURE=True)
    for found in (from_layers, run("assessinp", **model, OUT_REPORT=None)):
        assert found["SAIDI"] == found["SAIDI_CONNECTION"] > 0
        assert sum("pip install" in line for line in found.warnings) == 1 and "Also count pressure" not in found.log


def test_with_no_heights_or_levels_the_ground_can_be_taken_as_flat():
    flat = {"FLAT_GROUND": True, "SOURCE_PRESSURE": 25, "DEMAND_FIELD": "demand", "START_HOURS": "6"}
    found = run("assess", **town(), **SETTINGS, **flat, PRESSURE=True)
    assert found["OUT_CONSUMERS"].wr_prs_m.max() == pytest.approx(25, abs=0.5)
    assert {"flat_ground", "assumed_level"} <= set(found["OUT_PROBLEMS"].wr_kind)


@pytest.fixture
def model(tmp_path):
    (path := tmp_path / "town.inp").write_text(THIN_WAY_ROUND)
    return {"INPUT": str(path), "CRS": "EPSG:32636", "RATE": 0.5}


def test_an_epanet_file_in_one_dialog(model):
    found = run("assessinp", **model)
    assert (found["SAIDI"], found["SAIDI_CONNECTION"]) == pytest.approx((240, 0.131), rel=0.01)
    assert found["OUT_CONSUMERS"].wr_why.tolist() == ["too_thin"]
    assert found["OUT_PIPES"].set_index("wr_id").wr_lost.to_dict() == {"Main": 30, "First": 0, "Thin": 0}
    assert "SAIDI" in Path(found["OUT_REPORT"]).read_text(encoding="utf-8")
    assert run("assessinp", **model, PRESSURE=False, OUT_REPORT=None)["SAIDI"] == found["SAIDI_CONNECTION"]


def test_valves_laid_on_it_keep_one_feature_for_each_pipe(model):
    valves = layer([f"POINT({x} {y})" for x, y in [(500001, 5500000), (500999, 5500000), (500500, 5500330)]])
    found = run("assessinp", **model, VALVES=valves, OUT_REPORT=None)
    pipes = found["OUT_PIPES"].set_index("wr_id")
    assert pipes.wr_len_m.to_dict() == pytest.approx({"Main": 1000, "First": 600, "Thin": 600})
    assert found["SAIDI_CONNECTION"] == pytest.approx(240 * 1.202, rel=0.01)  # the two unvalved pipes of the way round
    assert found["SAIDI"] == pytest.approx(240 * 2.2, rel=0.01)


def test_a_plan_with_the_model(model):
    found = run("assessinp", **model, OUT_REPORT=None)
    plan = run("reinforce", **network(found), MODEL=model["INPUT"], MEASURES=1, NEW_PIPES=False)
    assert plan["OUT_MEASURES"].wr_measure.tolist() == ["widening"]
    assert plan["SAIDI_BEFORE"] == pytest.approx(found["SAIDI"]) and plan["SAIDI_AFTER"] < 1
