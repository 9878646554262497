"""What users stored with a release opens whole in every later one. Never rewrite the files in tests/stored."""

import json

import pandas as pd
import pytest

from tests.support.networks import enumerate_supply
from tests.support.pages import Read
from tests.support.qgis import frame, layer, run
from tools.package import ROOT

pytestmark = pytest.mark.parametrize("stored", [ROOT / "tests" / "stored" / "format-1"], ids=lambda path: path.name)


def network(stored):
    return {"LINKS": stored / "links.geojson", "NODES": stored / "nodes.geojson"}


@pytest.mark.parametrize("step", ["segments", "availability", "supplyzones"])
def test_a_step_gives_back_every_stored_field_with_its_value(stored, step):
    outcome = run(step, **network(stored))
    for name, path in network(stored).items():
        before = pd.DataFrame(frame(path))
        after = pd.DataFrame(outcome[f"OUT_{name}"])[before.columns]
        pd.testing.assert_frame_equal(*(each.reset_index(drop=True) for each in (after, before)), check_dtype=False)


def test_the_stored_network_means_what_enumeration_says(stored):
    links, nodes = map(frame, network(stored).values())
    unavailability, _ = enumerate_supply(links, nodes)
    result = run("availability", **network(stored))["OUT_LINKS"]
    assert result.wr_unav.tolist() == pytest.approx(unavailability[: len(links)].tolist(), nan_ok=True)


@pytest.mark.parametrize("tool", ["simulate", "criticality", "reinforce", "crews"])
def test_the_other_tools_take_the_stored_network(stored, tool):
    outcome = run(tool, **network(stored))
    layers = [name for name, value in outcome.results.items() if name.startswith("OUT") and ".html" not in value]
    assert any(len(outcome[name]) for name in layers)


def test_the_stored_polynomials_are_written_again_and_read_by_the_report(stored):
    document = json.loads((stored / "polynomials.json").read_text(encoding="utf-8"))
    with open(run("polynomial", **network(stored))["OUT_POLYNOMIALS"], encoding="utf-8") as file:
        again = json.load(file)
    assert set(again) >= set(document)
    for old, new in zip(document["zones"], again["zones"]):
        assert set(new) >= set(old)
        for key in ("zone", "exact", "working_states_by_failed_links", "powers"):
            assert new[key] == old[key]
    outcome = run("report", **network(stored), POLYNOMIALS=stored / "polynomials.json", OUT_PDF=None)
    with open(outcome["OUT_REPORT"], encoding="utf-8") as file:
        text = Read(file.read()).text
    assert len(document["zones"]) == 2 and all(zone["zone"] in text for zone in document["zones"])


def test_every_row_of_the_stored_rate_table_applies(stored):
    table = pd.read_csv(stored / "rates.csv", encoding="utf-8-sig")
    diameter = ((table.wr_d_from + table.wr_d_to) / 2).fillna(1000)  # no row has a range that wide
    lines = [f"LINESTRING(500000 {5500000 + row}, 500100 {5500000 + row})" for row in table.index]
    pipes = layer(lines, material=table.wr_mater.fillna("copper"), diameter=diameter)
    fields = {"MATERIAL_FIELD": "material", "DIAMETER_FIELD": "diameter"}
    rated = run("failurerates", INPUT=pipes, RATE_TABLE=stored / "rates.csv", **fields)["OUTPUT"]
    assert rated.wr_rate.tolist() == pytest.approx(table.wr_rate.tolist())
