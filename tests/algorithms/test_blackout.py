"""Study a blackout, in real QGIS."""

from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from tests.support.blackouts import pumped_town
from tests.support.qgis import layer, run


@pytest.fixture
def network(tmp_path):
    path = str(pumped_town(tmp_path))
    imported = run("importinp", INPUT=path, CRS="EPSG:3857")
    return {"MODEL": path, **{name: imported.layer(f"OUT_{name}") for name in ("LINKS", "NODES")}}


def test_the_layers_the_table_and_the_report(network):
    districts = layer(["POLYGON ((0 0.002, 1 0.002, 1 1, 0 1, 0 0.002))"], "EPSG:4326", area=["Поділ"])
    found = run("blackout", **network, SCHEDULE="06:00-12:00", GENERATORS=1, DISTRICTS=districts, DISTRICT_FIELD="area")
    assert (found["DRY_HOURS"], found["DRY_HOURS_AFTER"]) == pytest.approx((4, 0), abs=0.01)
    assert found["OUT_LINKS"].set_index("wr_id").wr_dry_h["down"] == pytest.approx(4, abs=0.01)
    assert found["OUT_GENERATORS"].wr_name.tolist() == ["P"]
    assert found["OUT_TIMES"][["wr_area", "wr_water"]].values.tolist() == [["Поділ", "00:00–08:00, 12:00–24:00"]]
    page = Path(found["OUT_REPORT"]).read_text(encoding="utf-8")
    assert "Поділ" in page and "day 1, 08:00" in page and page.count("<img") == 4


def test_with_the_defaults_no_generator_is_placed(network):
    found = run("blackout", **network, SCHEDULE="6-12", OUT_REPORT=None)
    assert found["DRY_HOURS_AFTER"] == found["DRY_HOURS"] and not len(found["OUT_GENERATORS"])


def test_a_schedule_that_cannot_be_read_writes_nothing(network, tmp_path):
    with pytest.raises(QgsProcessingException, match="can't be read at 'mornings'"):
        run("blackout", **network, SCHEDULE="mornings", OUT_LINKS=str(tmp_path / "links.gpkg"))
    assert not (tmp_path / "links.gpkg").exists()
