import re
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

from qgis_waterrel.algorithms.models import FOLDER, shipped_models
from qgis_waterrel.core.language import set_language
from tests.support.pages import Read, pdf_pages
from tests.support.qgis import Log, run

NAMES = ["breakstoplan", "epanettoreport", "layerstoreport"]
TOWN = {"MATERIAL_FIELD": "material", "WEIGHT_FIELD": "people", "VALVE_CLOSED": "status = 'closed'"}
EPANET = """[JUNCTIONS]\nJ 0 5\n[RESERVOIRS]\nR 50\n[PIPES]\nP R J 2000 200 100\n[OPTIONS]\nUnits LPS\n"""


@pytest.fixture(scope="module")
def town(provider):
    done = run("sampletown")
    return {name.removeprefix("OUT_"): done.layer(name) for name in done.results}


def page(done):
    return Read(Path(done["report:OUT_REPORT"]).read_text("utf-8"))


def test_layers_to_report_gives_the_figure_of_assess(town):
    layers = {name: town[name] for name in ("PIPES", "SOURCES", "VALVES", "CONSUMERS")}
    done = run("layerstoreport", **layers, **TOWN, DISTRICTS=town["DISTRICTS"], DISTRICT_FIELD="name")
    saidi = run("assess", **layers, **TOWN, OUT_REPORT=None)["SAIDI"]
    assert f"SAIDI {saidi:.5g} minutes" in done.log and f"for {saidi:.2g} minutes a year" in page(done).text
    assert len(page(done).table("The districts")) == 4
    assert "Old Town" in pdf_pages(done["report:OUT_PDF"])[2]


def test_epanet_file_to_report_gives_the_figure_of_the_formula(tmp_path):
    (tmp_path / "one.inp").write_text(EPANET)
    skipped = {"supplyzones:OUT_LINKS": None, "importinp:OUT_PROBLEMS": None}  # the report needs them all the same
    done = run("epanettoreport", INPUT=tmp_path / "one.inp", RATE=0.25, MTTR=10, **skipped)
    assert f"for {525_600 * 5 / (8760 + 5):.0f} minutes a year" in page(done).text
    assert "no coordinates" in " ".join(pdf_pages(done["report:OUT_PDF"]))


def test_break_records_to_plan_renews_pipes_at_the_fitted_rates(town):
    layers = {name: town[name] for name in ("PIPES", "BREAKS", "SOURCES", "VALVES", "CONSUMERS")}
    done = run("breakstoplan", **layers, **TOWN, DATE_FIELD="date", BUDGET=300_000, **{"report:OUT_PDF": None})
    measures = done["reinforce:OUT_MEASURES"]
    assert set(measures.wr_measure) == {"renewal"} and 0 < measures.wr_cost.sum() <= 300_000
    assert {row["Origin of the rate"] for row in page(done).table("The failure rates")} == {"Fitted to break records"}
    assert len(page(done).table("The measures")) == len(measures)


def test_a_layer_loads_under_its_title(tmp_path):
    (tmp_path / "one.inp").write_text(EPANET)
    loaded = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    done = run(
        "epanettoreport", INPUT=tmp_path / "one.inp", **{"supplyzones:OUT_LINKS": loaded, "report:OUT_PDF": None}
    )
    assert [details.name for details in done.context.layersToLoadOnCompletion().values()] == ["Links"]


def test_a_steps_error_reaches_the_user(tmp_path):
    (tmp_path / "empty.inp").write_text("")
    log = Log()
    with pytest.raises(QgsProcessingException) as raised:
        run("epanettoreport", log, INPUT=tmp_path / "empty.inp")
    shown = " ".join([*log.errors, str(raised.value)])  # QGIS 3.22 logs the step's message, and 3.40 raises it
    assert "empty.inp" in shown and "Traceback" not in shown, shown


@pytest.mark.parametrize("name", NAMES)
def test_the_file_is_an_ordinary_valid_model(name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(FOLDER / f"{name}.model3"))
    assert model.validate() == (True, [])


def test_they_speak_ukrainian_under_the_same_ids():
    set_language("uk")
    try:
        models = shipped_models()
    finally:
        set_language("en")
    assert [model.name() for model in models] == NAMES
    for model in models:
        texts = [model.displayName(), model.group(), model.helpContent()["ALG_DESC"]]
        texts += [text for each in model.parameterDefinitions() for text in (each.description(), each.help()) if text]
        assert model.parameterDefinition("TITLE").help()
        texts += [step.description() for step in model.childAlgorithms().values()]
        assert [text for text in texts if not re.search("[а-я]", text)] == []


@pytest.mark.parametrize("name", NAMES)
def test_a_copy_opens_in_the_model_designer(name):
    from processing.modeler.ModelerDialog import ModelerDialog

    from qgis_waterrel.algorithms.models.designer import EditCopy

    action = EditCopy()
    action.setData(QgsApplication.processingRegistry().algorithmById(f"waterrel:{name}"), None)
    assert action.isEnabled()
    action.execute()
    dialog = ModelerDialog.dlgs[-1]
    assert dialog.model().name() == action.itemData.displayName()
    assert dialog.model().validate()[0] and not dialog.model().sourceFilePath()
    dialog.close()


def test_a_model_saved_with_a_release_stays_valid():
    """It holds the parameters of its day, so a tool that has been released may gain only optional ones."""
    released = (Path(__file__).parents[1] / "released_parameters.txt").read_text().splitlines()
    added = [
        (tool, each.name())
        for tool, *held in map(str.split, released)
        for each in QgsApplication.processingRegistry().algorithmById(tool).parameterDefinitions()
        if not each.flags() & each.Flag.FlagOptional and each.name() not in held
    ]
    assert len(released) > 15 and added == []
