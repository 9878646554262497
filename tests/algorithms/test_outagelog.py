"""The tool for a log of interruptions, as a user chains it."""

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from tests.support.qgis import no_pyproj, run

TEXT = (
    "Start;End;Customers;Cause\n14.02.2023 08:00;14.02.2023 12:00;100;Burst\n"
    "20.09.2023 10:00;20.09.2023 12:00;500;Code 7\n"
)


@pytest.fixture(scope="module")
def town():
    return run("sampletown")


@pytest.fixture(scope="module")
def network(town):
    layers = {
        name: town.layer(f"OUT_{name}") for name in ("PIPES", "SOURCES", "VALVES", "CONSUMERS", "PUMPS", "EVENTS")
    }
    options = {"WEIGHT_FIELD": "people", "TANK_VOLUME_FIELD": "volume", "DEMAND_FIELD": "demand"}
    assessed = run("assess", **layers, **options, VALVE_CLOSED="status = 'closed'", OUT_REPORT=None)
    return {"LINKS": assessed.layer("OUT_LINKS"), "NODES": assessed.layer("OUT_NODES")}


def test_the_sample_log_gives_inputs_for_outages(town, network):
    with no_pyproj():
        found = run("outagelog", LOG=town.layer("OUT_LOG"), DISTRICTS=town.layer("OUT_DISTRICTS"), **network)
    log, people = town["OUT_LOG"], town["OUT_CONSUMERS"]["people"].sum()
    assert found["SAIFI"] == pytest.approx(log["people"].sum() / people / 10, rel=0.01)
    assert len(found["OUT_DISTRICTS"]) == len(town["OUT_DISTRICTS"])
    planned = {name: found[name] for name in ("PLANNED_RATE", "PLANNED_HOURS")}
    again = run("outages", EVENTS=found.layer("OUT_EVENTS"), **planned, **network)
    recorded = found["OUTPUT"].set_index("wr_group")["wr_saidi"]
    assert again["SAIDI_EVENTS"] == pytest.approx(recorded["events"], rel=0.002)


def test_a_simulated_log(network):
    simulation = run("simulate", YEARS=20, OUT_REPORT=None, **network)
    found = run("outagelog", LOG=simulation.layer("OUT_LOG"), OUT_REPORT=None, **network)
    assert found["SAIDI"] == pytest.approx(simulation["SAIDI"], rel=0.02)
    assert found["OUT_ROWS"]["wr_p_cust"].notna().all()


def test_a_file_with_a_title_and_corrected_groups(tmp_path):
    (path := tmp_path / "журнал.csv").write_bytes(f"Interruptions\n\n{TEXT}".encode("utf-16"))
    (groups := tmp_path / "groups.csv").write_text("cause,group\ncode 7,ignore\n")
    assert run("outagelog", LOG=str(path), CUSTOMERS_SERVED=1000)["SAIDI"] == pytest.approx(84)
    assert run("outagelog", LOG=str(path), CUSTOMERS_SERVED=1000, GROUPS=str(groups))["SAIDI"] == pytest.approx(24)
    assert run("outagelog", LOG=str(path), OUT_REPORT=None)["SAIDI"] is None


def test_an_end_before_its_start_stops_the_run_unless_it_is_filtered_out(tmp_path):
    (path := tmp_path / "log.csv").write_text(f"{TEXT}21.09.2023 10:00;20.09.2023 12:00;5;Slip\n")
    given = {"LOG": QgsVectorLayer(str(path), "log"), "CUSTOMERS_SERVED": 1000, "OUT_REPORT": None}
    with pytest.raises(QgsProcessingException, match=r"line 4: the end, .* is before the start"):
        run("outagelog", **given)
    assert run("outagelog", LOG_FILTER="Cause <> 'Slip'", **given)["SAIDI"] == pytest.approx(84)
