"""'Guess set-up' and 'Assess from a set-up', beside `assess` and the command."""

import json
import shutil

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsVectorLayer

from qgis_waterrel.algorithms.support import setups
from qgis_waterrel.cli import main
from qgis_waterrel.setup.model import Setup
from qgis_waterrel.setup.parameters import DEFAULTS, PARAMETERS
from qgis_waterrel.setup.storage import as_parameters, from_json, read_setup, to_json, write_setup
from tests.support.qgis import layer, run, saved

BREAK_DAYS = [f"{year}-{month:02}-15" for year in range(2010, 2020) for month in (2, 6, 11)]


def tool(name):
    return QgsApplication.processingRegistry().algorithmById(f"waterrel:{name}")


def figures(**parameters):
    return run(
        "assesssetup", **{each.name(): None for each in tool("assess").destinationParameterDefinitions()}, **parameters
    )


@pytest.fixture
def street(project, tmp_path):
    """Three pipes of 1 km in a row from a well, all in one valve segment. The last is abandoned."""
    lines = [f"LINESTRING ({500_000 + x} 0, {501_000 + x} 0)" for x in (0, 1000, 2000)]
    layers = [
        saved(layer(lines, status=["active", "active", "abandoned"]), tmp_path / "town.gpkg", "pipes"),
        layer(["POINT (500000 0)"], name="wells"),
        saved(layer(["POINT (500001 0)"]), tmp_path / "valves.shp"),
    ]
    return project.addMapLayers(layers)


def test_a_set_up_can_hold_every_input_of_assess_and_has_its_defaults():
    inputs = {each.name(): each for each in tool("assess").parameterDefinitions() if not each.isDestination()}
    assert set(inputs) == set(PARAMETERS)
    ours = as_parameters({name: value for name, value in DEFAULTS.items() if value is not None})
    assert {name: inputs[name].defaultValue() or 0 for name in ours} == {
        name: value or 0 for name, value in ours.items()
    }


def test_the_plugin_and_the_command_guess_alike_and_give_one_figure(tmp_path, capsys):
    (tmp_path / "first").mkdir()
    town = tmp_path / "first" / "town.gpkg"
    assert main(["sample", str(town)]) == main(["setup", str(town), "-o", str(town.with_name("command.json"))]) == 0
    guessed = run("guesssetup", LAYERS=[str(town)], OUTPUT=town.with_name("plugin.json"))
    folder = shutil.copytree(town.parent, tmp_path / "second")
    setup = read_setup(folder / "plugin.json")
    assert setup == read_setup(folder / "command.json")
    assert setup.value("BREAKS") == f"{folder / 'town.gpkg'}|layername=breaks"
    capsys.readouterr()
    assert (
        main(
            ["assess", "--setup", str(folder / "plugin.json"), "-o", str(folder / "out.gpkg"), "--no-report", "--json"]
        )
        == 0
    )
    saidi = json.loads(capsys.readouterr().out)["SAIDI"]

    write_setup(setup.with_values(SUGGEST=False), folder / "plugin.json")
    whole = run("assesssetup", SETUP=folder / "plugin.json")
    assert whole["SAIDI"] == pytest.approx(saidi, rel=1e-7)
    assert figures(SETUP=folder / "plugin.json")["SAIDI"] == pytest.approx(saidi, rel=1e-7)
    problems = whole["OUT_PROBLEMS"]
    assert (problems.wr_kind == "unconfirmed").sum() == len(setup.unconfirmed) > 3
    with open(whole["OUT_REPORT"], encoding="utf-8") as report, open(guessed["OUT_REPORT"], encoding="utf-8") as listed:
        assert "break records in" in report.read() and "normally closed?" in listed.read()


def test_each_run_reads_the_projects_layers_as_they_are(project, street, tmp_path):
    pipes, wells, valves = street
    guessed = run(
        "guesssetup", LAYERS=[pipes.id(), wells.id(), valves.id()], OUTPUT=tmp_path / "town.json", OUT_REPORT=None
    )
    assert any("'wells' is temporary" in text for text in guessed.warnings)
    setups.keep_setup(from_json(guessed["SETUP_TEXT"]).with_values(RATE=1.0), project)
    assert figures()["SAIFI"] == pytest.approx(2, rel=0.01)
    pipes.startEditing()
    pipes.changeAttributeValue(3, pipes.fields().indexOf("status"), "active")
    assert figures()["SAIFI"] == run("assesssetup", OUT_REPORT=None)["SAIFI"] == pytest.approx(3, rel=0.01)
    assert figures(SETUP=tmp_path / "town.json")["SAIFI"] == pytest.approx(3 * DEFAULTS["RATE"], rel=0.01)
    pipes.rollBack()
    pipes.setSubsetString("fid = 1")
    assert figures()["SAIFI"] == pytest.approx(1, rel=0.01)
    project.removeMapLayer(wells)
    with pytest.raises(QgsProcessingException, match="layer for 'Sources' is not in this project"):
        figures()


def test_the_command_reads_a_subset_and_a_text_layer_as_qgis_does(project, street, tmp_path, capsys):
    pipes, wells, _ = street
    pipes.setSubsetString("\"status\" = 'active'")
    (tmp_path / "leak log.csv").write_text("x,y,day\n" + "".join(f"500500,1,{day}\n" for day in BREAK_DAYS))
    uri = f"{(tmp_path / 'leak log.csv').as_uri()}?type=csv&xField=x&yField=y&crs=EPSG:32636"
    layers = project.addMapLayers([saved(wells, tmp_path / "wells.shp"), QgsVectorLayer(uri, "leaks", "delimitedtext")])
    run("guesssetup", LAYERS=[pipes, street[2], *layers], OUTPUT=tmp_path / "town.json", OUT_REPORT=None)
    project.clear()
    saifi = figures(SETUP=tmp_path / "town.json")["SAIFI"]
    assert (
        main(
            [
                "assess",
                "--setup",
                str(tmp_path / "town.json"),
                "-o",
                str(tmp_path / "out.gpkg"),
                "--no-report",
                "--json",
            ]
        )
        == 0
    )
    assert json.loads(capsys.readouterr().out)["SAIFI"] == pytest.approx(saifi) == pytest.approx(3, rel=0.1)


def test_questions_come_with_both_figures_and_a_no_is_not_asked_again(street):
    setup = Setup({"PIPES": street[0].id(), "SOURCES": street[1].id(), "VALVES": street[2].id(), "RATE": 1.0})

    def question(setup):
        found = json.loads(figures(SETUP=to_json(setup), PRICE_QUESTIONS=True)["QUESTIONS"])
        (entry,) = [each for each in found if each["key"] == "PIPE_FILTER:status"]
        assert (entry["saidi_no"], entry["saidi_yes"]) == pytest.approx((3 * 480, 2 * 480), rel=0.01)
        return entry

    asked = question(setup)
    assert not asked["answered"] and asked["wkb"]
    refused = from_json(json.dumps({"inputs": setup.inputs, "answers": [{**asked["answer"], "yes": False}]}))
    assert question(refused)["answered"]
    assert "abandoned" not in " ".join(run("assesssetup", SETUP=to_json(refused), OUT_REPORT=None).warnings)


def test_a_condition_holds_in_further_pipe_layers_that_have_its_field(street):
    more = [
        layer(["LINESTRING (502000 0, 502000 1000)"], STATUS=["abandoned"]),
        layer(["LINESTRING (501000 0, 501000 500)"], other=[1]),
    ]
    given = {
        "PIPES": street[0],
        "SOURCES": street[1],
        "VALVES": street[2],
        "MORE_PIPES": more,
        "PIPE_FILTER": "status <> 'abandoned'",
    }
    street[0].project().addMapLayers(more)
    assert run("assess", **given, RATE=1, OUT_REPORT=None)["SAIFI"] == pytest.approx(2.5, rel=0.01)
    assert figures(SETUP=to_json(setups.from_parameters({**given, "RATE": 1})))["SAIFI"] == pytest.approx(2.5, rel=0.01)


def test_the_set_up_file_is_never_overwritten_and_no_set_up_is_explained(project, street, tmp_path):
    write_setup(setups.with_sources(Setup({"PIPES": street[0].id()}), project), tmp_path / "town.json")
    with pytest.raises(QgsProcessingException, match="would overwrite the input 'Set-up file'"):
        run("assesssetup", SETUP=tmp_path / "town.json", OUT_POLYNOMIALS=tmp_path / "town.json")
    with pytest.raises(QgsProcessingException, match="This project has no set-up"):
        run("assesssetup")


def test_the_dialog_of_fit_rates_opens_on_the_break_records_or_on_nothing(project, street):
    def opening():
        algorithm = tool("fitrates").create()
        algorithm.createCustomParametersWidget(None)
        breaks, date = map(algorithm.parameterDefinition, ("BREAKS", "DATE_FIELD"))
        return (
            breaks.defaultValueForGui() or None,
            date.defaultValueForGui() or None,
            bool(breaks.flags() & breaks.Flag.FlagOptional),
        )

    assert opening() == (None, None, True)
    leaks = project.addMapLayer(layer(["POINT (0 0)"], name="Fuites", fid=[1], repair_date=[""], detection_date=[""]))
    assert opening() == (leaks.id(), "detection_date", False)


def test_a_shapefile_read_in_the_wrong_encoding_is_named_and_its_set_up_still_runs(street, tmp_path, capsys):
    lines = [f"LINESTRING ({500_000 + x} 0, {501_000 + x} 0)" for x in (0, 1000, 2000)]
    mains = tmp_path / "mains.shp"
    saved(layer(lines, status=["active", "active", "abandonnX"]), mains)
    table = mains.with_suffix(".dbf")
    table.write_bytes(table.read_bytes().replace(b"abandonnX", "abandonné".encode("cp1252")))
    wells = saved(street[1], tmp_path / "wells.shp")
    guessed = run("guesssetup", LAYERS=[str(mains), wells.source()], OUTPUT=tmp_path / "town.json")
    assert any("Layer 'mains' has letters that can't be read" in warning for warning in guessed.warnings)
    assert run("assesssetup", SETUP=tmp_path / "town.json", OUT_REPORT=None)["OUT_PIPES"].wr_rate.count() == 2
    assert main(["assess", "--setup", str(tmp_path / "town.json"), "-o", str(tmp_path / "results.gpkg")]) != 0


def test_rates_are_fitted_in_a_custom_crs(tmp_path):
    crs = "PROJ:+proj=utm +zone=32 +datum=WGS84 +units=us-ft"
    pipes = saved(layer(["LINESTRING (1640000 9000000, 1643280.8 9000000)"], crs), tmp_path / "pipes.shp")
    breaks = saved(layer(["POINT (1641000 9000000)"] * 30, crs, date=BREAK_DAYS), tmp_path / "breaks.shp")
    fitted = run("fitrates", PIPES=pipes, BREAKS=breaks, DATE_FIELD="date", OUT_REPORT=None)
    assert fitted["OUT_PIPES"].wr_rate.item() == pytest.approx(3, rel=0.1)


def test_a_set_up_that_was_moved_without_its_data_says_so(tmp_path, capsys):
    (tmp_path / "town.json").write_text('{"inputs": {"PIPES": "data/pipes.shp"}}')
    assert main(["assess", "--setup", str(tmp_path / "town.json"), "-o", str(tmp_path / "results.gpkg")]) != 0
    assert "move the set-up and the data together" in capsys.readouterr().err
