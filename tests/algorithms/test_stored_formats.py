"""What users stored with a release opens whole in every later one. Never rewrite the files in tests/stored."""

import json
import shutil
from pathlib import Path

import pandas as pd
import pytest

from tests.support.networks import enumerate_supply
from tests.support.pages import Read
from tests.support.qgis import frame, layer, run
from tools.package import ROOT

FIRST, SECOND = (ROOT / "tests" / "stored" / name for name in ("format-1", "format-1-pressure"))


@pytest.fixture(params=["first release", "GeoPackage with pressure", "shapefile with pressure"])
def stored(request, tmp_path):
    """A copy, since QGIS writes to a GeoPackage that it opens."""
    folder = shutil.copytree(FIRST if "first" in request.param else SECOND, tmp_path / "stored")
    name = {"f": "{}.geojson", "G": "results.gpkg|layername={}", "s": "{}.shp"}[request.param[0]]
    return {layer.upper(): str(folder / name.format(layer)) for layer in ("links", "nodes")}


@pytest.mark.parametrize("step", ["segments", "supplyzones"])
def test_a_step_gives_back_every_stored_field_with_its_value(stored, step):
    outcome = run(step, **stored)
    for name, path in stored.items():
        before = pd.DataFrame(frame(path)).drop(columns="fid", errors="ignore")
        after = pd.DataFrame(outcome[f"OUT_{name}"])[before.columns]
        pd.testing.assert_frame_equal(*(each.reset_index(drop=True) for each in (after, before)), check_dtype=False)


def test_the_stored_network_means_what_enumeration_says(stored):
    links, nodes = map(frame, stored.values())
    unavailability, _ = enumerate_supply(links, nodes)
    result = run("availability", **stored)["OUT_LINKS"]
    assert result.wr_unav.tolist() == pytest.approx(unavailability[: len(links)].tolist(), nan_ok=True)


@pytest.mark.parametrize("tool", ["simulate", "criticality", "reinforce", "crews"])
def test_the_other_tools_take_the_stored_network(stored, tool):
    outcome = run(tool, **stored)
    layers = [name for name, value in outcome.results.items() if name.startswith("OUT") and ".html" not in value]
    assert any(len(outcome[name]) for name in layers)


def test_the_stored_polynomials_are_written_again_and_read_by_the_report(stored):
    path = Path(stored["LINKS"].partition("|")[0]).with_name("polynomials.json")
    document = json.loads(path.read_text(encoding="utf-8"))
    with open(run("polynomial", **stored)["OUT_POLYNOMIALS"], encoding="utf-8") as file:
        again = json.load(file)
    assert set(again) >= set(document)
    for old, new in zip(document["zones"], again["zones"]):
        assert set(new) >= set(old)
        for key in ("zone", "exact", "working_states_by_failed_links", "powers"):
            assert new[key] == old[key]
    outcome = run("report", **stored, POLYNOMIALS=path, OUT_PDF=None)
    with open(outcome["OUT_REPORT"], encoding="utf-8") as file:
        text = Read(file.read()).text
    assert len(document["zones"]) == 2 and all(zone["zone"] in text for zone in document["zones"])


def test_every_row_of_the_stored_rate_table_applies():
    table = pd.read_csv(FIRST / "rates.csv", encoding="utf-8-sig")
    diameter = ((table.wr_d_from + table.wr_d_to) / 2).fillna(1000)  # no row has a range that wide
    lines = [f"LINESTRING(500000 {5500000 + row}, 500100 {5500000 + row})" for row in table.index]
    pipes = layer(lines, material=table.wr_mater.fillna("copper"), diameter=diameter)
    fields = {"MATERIAL_FIELD": "material", "DIAMETER_FIELD": "diameter"}
    rated = run("failurerates", INPUT=pipes, RATE_TABLE=FIRST / "rates.csv", **fields)["OUTPUT"]
    assert rated.wr_rate.tolist() == pytest.approx(table.wr_rate.tolist())


def test_the_stored_pressure_and_settings_reach_the_report(tmp_path):
    stored = shutil.copy(SECOND / "results.gpkg", tmp_path)
    layers = {name.upper(): f"{stored}|layername={name}" for name in ("links", "nodes", "zones", "consumers")}
    outcome = run("report", **layers, OUT_PDF=None)
    with open(outcome["OUT_REPORT"], encoding="utf-8") as file:
        text = Read(file.read()).text
    assert not any("changed" in line for line in outcome.warnings)
    assert "268 minutes" in text and "town.inp" in text
