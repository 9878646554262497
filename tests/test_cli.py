"""The `waterrel` command."""

import io
import json
import re
import shlex
import signal
import subprocess
import sys
from importlib.util import find_spec

import geopandas as gpd
import pytest
import shapely

from qgis_waterrel import set_language
from qgis_waterrel.cli import main
from qgis_waterrel.cli.arguments import flag_of
from qgis_waterrel.cli.terminal import Terminal
from qgis_waterrel.files import layer_names, read_layer, write_geopackage
from qgis_waterrel.setup.parameters import PARAMETERS
from tests.conftest import ROOT

MODEL = "[JUNCTIONS]\nJ 0 5\n[RESERVOIRS]\nR 50\n[PIPES]\nP R J 2000 100 100\n[OPTIONS]\nUNITS LPS\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    """Two kilometres of main in map units, from a source to a consumer, and an abandoned pipe."""
    monkeypatch.chdir(tmp_path)

    def layer(*shapes, **columns):
        return gpd.GeoDataFrame(columns, geometry=gpd.array.from_shapely(shapely.from_wkt(shapes)))

    pipes = layer("LINESTRING (0 0, 2000 0)", "LINESTRING (0 0, 0 500)", material=["чавун", "PE"], used=[1, 0])
    write_geopackage("town.gpkg", {"pipes": pipes, "wells": layer("POINT (0 0)"), "consumers": layer("POINT (2000 0)")})
    (tmp_path / "town.inp").write_text(MODEL)
    yield tmp_path
    set_language("en")


def files(folder):
    return sorted(path.name for path in folder.iterdir() if not path.name.startswith("town"))


def test_layers_to_geopackage_and_report(folder, capsys):
    (folder / "town.csv").write_text("material;rate\nCI;0,5", encoding="utf-16")
    layers = ["town.gpkg", "--sources", "town.gpkg:wells", "--consumers", "town.gpkg|layername=consumers"]
    options = ["--pipe-filter", "used = 1", "--material-field", "material", "--rate-table", "town.csv", "--mttr", "24"]
    assert main(["assess", *layers, *options, "-o", "out.gpkg", "--polynomials", "p.json", "--json"]) == 0
    printed = capsys.readouterr()
    assert json.loads(printed.out)["ASAI"] == pytest.approx(365 / 366, abs=1e-12)  # one failure a year, of one day
    assert "Warning: Layer 'pipes' has no CRS" in printed.err and "\r" not in printed.err
    assert files(folder) == ["out.gpkg", "out.html", "p.json"]
    pipes = read_layer("out.gpkg", "pipes")
    assert (list(pipes.material), list(pipes.wr_pipe), list(pipes.wr_rate.fillna(-1))) == (
        ["чавун", "PE"],
        [1, 2],
        [0.5, -1],
    )
    assert "SAIDI" in (folder / "out.html").read_text("utf-8")
    assert json.loads((folder / "p.json").read_text())["format"] == 1


def test_epanet_file(folder, capsys):
    assert main(["assess", "town.inp", "--rate", "0.5", "--mttr", "24", "-o", "out.gpkg", "--no-report", "-q"]) == 0
    printed = capsys.readouterr()
    assert f"{525600 / 366:.2f}" in printed.out and "Failure rates came from" not in printed.err
    assert files(folder) == ["out.gpkg"]
    assert read_layer("out.gpkg", "nodes").wr_unav[1] == pytest.approx(1 / 366)


def test_no_sources(capsys):
    assert main(["assess", "town.gpkg", "--crs", "EPSG:32636", "-o", "out.gpkg", "--no-report", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["SAIDI"] is None
    assert read_layer("out.gpkg", "links").crs.to_epsg() == 32636


def test_check_prints_options_that_assess_takes_as_they_are(folder, capsys):
    layers = ["town.gpkg", "--sources", "town.gpkg:wells", "--consumers", "town.gpkg:consumers", "-q"]
    assert main(["check", *layers, "-o", "check.gpkg"]) == 0
    price, *options = shlex.split(capsys.readouterr().out.splitlines()[1])
    assert (price, options) == ("311", ["--material-field", "material"])  # 2 km of cast iron, 8 h each time
    assert files(folder) == ["check.gpkg", "check.html"] and read_layer("check.gpkg").wr_param[1] == "MATERIAL_FIELD"
    assert main(["assess", *layers, *options, "-o", "out.gpkg", "--no-report", "--json"]) == 0
    assert round(json.loads(capsys.readouterr().out)["SAIDI"]) == 311


def test_a_second_layer_of_sources_is_added_to_the_first(capsys):
    sources = ["--sources", "town.gpkg:wells", "--sources", "town.gpkg:consumers"]
    options = ["--zone-field", "material", "--criterion", "source", "--map-unit", "ft", "--no-built-in"]
    assert main(["assess", "town.gpkg", *sources, *options, "-o", "out.gpkg", "--no-report"]) == 0
    assert list(read_layer("out.gpkg", "nodes").wr_layer.dropna()) == ["wells", "consumers"]
    assert read_layer("out.gpkg", "links").wr_len_m.sum() == pytest.approx(2500 * 0.3048)


def test_pressure_from_the_layers_and_a_raster(folder, capsys):
    """The consumer stands at 30 m in the raster's eastern cell, 20 m below the well's water."""
    (folder / "town.asc").write_text("ncols 2\nnrows 1\nxllcorner -1000\nyllcorner -1000\ncellsize 2000\n10 30\n")
    layers = {name: read_layer("town.gpkg", name) for name in ("pipes", "wells", "consumers")}
    write_geopackage("town.gpkg", {name: layer.assign(n=50) for name, layer in layers.items()})
    given = ["town.gpkg", "--sources", "town.gpkg:wells", "--consumers", "town.gpkg", "--diameter-field", "n"]
    model = ["--pressure", "--level-field", "n", "--elevation", "town.asc", "--start-hours", "3", "--workers", "1"]
    if not find_spec("osgeo"):  # pip has no wheel of it
        assert main(["assess", *given, *model, "-o", "out.gpkg"]) == 1
        assert "give a height field" in capsys.readouterr().err
        write_geopackage("town.gpkg", {name: layer.assign(n=50, h=30) for name, layer in layers.items()})
        model[3:5] = "--height-field", "h"
    assert main(["assess", *given, *model, "--model", "m.inp", "-o", "out.gpkg", "--no-report", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["SAIDI_CONNECTION"] == pytest.approx(96, abs=0.1)
    assert read_layer("out.gpkg", "consumers").wr_prs_m[1] == pytest.approx(20, abs=0.1)
    assert "[JUNCTIONS]" in (folder / "m.inp").read_text()


def test_setup_and_assess_with_an_option_in_place_of_its_value(folder, capsys):
    assert main(["setup", "town.gpkg", "-o", "my/set-up.json", "--report", "guess.html"]) == 0
    printed = capsys.readouterr()
    assert "Sources: wells" in printed.out and "No valves were found" in printed.err
    assert (
        json.loads((folder / "my/set-up.json").read_text("utf-8"))["inputs"]["PIPES"] == "../town.gpkg|layername=pipes"
    )
    options = ["--pipe-filter", "used = 1", "--no-built-in", "--rate", "0.5", "--mttr", "24", "--no-report", "--json"]
    assert main(["assess", "--setup", "my/set-up.json", *options, "-o", "out.gpkg"]) == 0
    assert json.loads(capsys.readouterr().out)["ASAI"] == pytest.approx(365 / 366, abs=1e-12)
    assert main(["check", "--setup", "my/set-up.json", "--json"]) == 0
    assert "MATERIAL_FIELD" not in capsys.readouterr().out  # the guess has answered it
    assert main(["assess", "--setup", "my/set-up.json", "-o", "town.gpkg", "--overwrite"]) == 1
    assert "is also an input" in capsys.readouterr().err


def test_a_set_up_with_a_database_layer_is_sent_to_qgis(folder, capsys):
    (folder / "town.json").write_text('{"inputs": {"PIPES": "postgres://dbname=town password=s3cret table=pipes"}}')
    assert main(["assess", "--setup", "town.json", "-o", "out.gpkg"]) == 1
    assert re.search(r"dbname=town table=pipes.*qgis_process", capsys.readouterr().err)


def test_every_parameter_is_an_option(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["assess", "--help"])
    offered = set(re.findall(r"--[a-z-]+", capsys.readouterr().out))
    assert {name for name in PARAMETERS if flag_of(name) not in offered} == {"PIPES", "BASE_MAP", "WRITE_BACK"}


def test_results_without_pressure_when_it_cannot_be_counted(folder, capsys):
    given = [
        "town.gpkg",
        "--sources",
        "town.gpkg:wells",
        "--consumers",
        "town.gpkg",
        "--pressure",
        "--model",
        "m.inp",
        "--no-report",
        "--json",
    ]
    assert main(["assess", *given, "-o", "out.gpkg"]) == 0
    printed = capsys.readouterr()
    assert json.loads(printed.out)["SAIDI"] == pytest.approx(2 * 0.1 * 480, rel=0.01)
    assert "'m.inp' was not written" in printed.err and files(folder) == ["out.gpkg"]


def test_events_and_planned_work(folder, capsys):
    (folder / "town.csv").write_text("name,cause,stops,per_year,hours\nWell,power,well,2,3\n")
    layers = {name: read_layer("town.gpkg", name) for name in ("pipes", "wells", "consumers")}
    write_geopackage("town.gpkg", {**layers, "wells": layers["wells"].assign(name="well")})
    causes = ["--events", "town.csv", "--planned-rate", "0.4", "--planned-hours", "2", "--no-report", "--json"]
    assert (
        main(
            [
                "assess",
                "town.gpkg",
                "--sources",
                "town.gpkg:wells",
                "--consumers",
                "town.gpkg",
                *causes,
                "-o",
                "out.gpkg",
            ]
        )
        == 0
    )
    indices = json.loads(capsys.readouterr().out)
    assert (indices["SAIDI_EVENTS"], indices["SAIDI_PLANNED"]) == pytest.approx((360, 96), rel=0.01)
    assert len(read_layer("out.gpkg", "events")) == 1


def test_sample(folder):
    assert main(["sample", "new/sample.gpkg"]) == 0
    assert {"pipes", "sources", "valves", "consumers", "breaks"} <= set(layer_names(folder / "new/sample.gpkg"))


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["none.shp"], "There is no file 'none.shp'"),
        (["town.gpkg", "--sources", "town.gpkg"], "name one of its layers: pipes, wells, consumers"),
        (
            ["town.gpkg", "--rate-field", "material", "--pipe-filter", "used"],
            "Layer 'pipes', feature 1: field 'material' holds 'чавун'",
        ),
        (["town.gpkg", "--pipe-filter", "usd = 1"], "no such column: usd"),
        (["town.gpkg", "--crs", "flat"], "'flat' is not a CRS"),
        (["town.gpkg", "--tolerance", "nan"], "The tolerance must be"),
        (["town.gpkg", "-o", "town.gpkg", "--overwrite"], "is also an input"),
        (["town.inp", "-o", "town.gpkg"], "exists. Choose another name, or add --overwrite"),
        (["town.inp", "--report", "town.inp/a.html"], "can't be written"),
        (["none.inp", "--language", "uk"], "Помилка: "),
    ],
)
def test_bad_input_gives_1_and_writes_nothing(folder, capsys, arguments, message):
    before = (folder / "town.gpkg").read_bytes()
    assert main(["assess", "-o", "out.gpkg", *arguments]) == 1
    printed = capsys.readouterr()
    assert message in printed.err and not printed.out
    assert files(folder) == [] and (folder / "town.gpkg").read_bytes() == before


@pytest.mark.parametrize(
    "arguments",
    [
        ["town.inp", "--tolerance", "1"],
        ["town.gpkg", "--tcv-as-valves"],
        ["town.gpkg", "--valve-closed", "1"],
        ["town.gpkg", "-o", "a.shp"],
        ["town.gpkg", "--dry-pressure", "5"],
        ["town.gpkg", "--valves", "a.shp", "--valves", "b.shp"],
        [],
    ],
)
def test_wrong_command_line_gives_2(arguments):
    with pytest.raises(SystemExit, match="2"):
        main(["assess", "-o", "out.gpkg", *arguments])


@pytest.mark.skipif(sys.platform == "win32", reason="sends POSIX signals")
@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM])
def test_interrupt_gives_130_and_leaves_the_old_results(folder, sent):
    (folder / "out.gpkg").write_text("old")
    command = [sys.executable, "-m", "qgis_waterrel", "assess", str(folder / "town.inp"), "--overwrite"]
    with subprocess.Popen(
        [*command, "-o", str(folder / "out.gpkg")],
        cwd=ROOT,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a background job inherits it as ignored
    ) as process:
        process.stderr.readline()  # the work has begun
        process.send_signal(sent)
        assert process.stderr.read().endswith(b"Cancelled.\n")
    assert process.returncode == 130
    assert files(folder) == ["out.gpkg"] and (folder / "out.gpkg").read_text() == "old"


def test_bar_on_a_terminal_stays_below_the_log():
    screen = io.StringIO()
    screen.isatty = lambda: True
    progress = Terminal(screen, quiet=False).progress()
    progress.update(0.5)
    progress.info("news")
    shown = [line.split("\r")[-1] for line in screen.getvalue().split("\n")]
    assert shown == ["news", "[" + "#" * 20 + "." * 20 + "]  50%"]


def test_the_summary_in_ukrainian_has_decimal_commas(capsys):
    assert main(["assess", "town.inp", "--no-pressure", "--language", "uk", "-o", "out.gpkg"]) == 0
    printed = capsys.readouterr().out
    assert "95,98" in printed and not re.search(r"\d\.\d", printed)  # 0.2 failures a year, of 8 hours each
