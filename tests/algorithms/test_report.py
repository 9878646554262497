import base64
import csv
import io
import re
from pathlib import Path

import geopandas as gpd
import numpy as np
import pytest
import shapely
from PIL import Image
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsFillSymbol,
    QgsLayoutExporter,
    QgsProcessingAlgorithm,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtXml import QDomDocument

from qgis_waterrel import assess, sample_town, set_language
from qgis_waterrel.core.problems import WARNING, problems, work_list
from qgis_waterrel.sample import EPSG
from tests.support.networks import frames
from tests.support.pages import HOSTILE, Read, pdf_ink, pdf_pages
from tests.support.qgis import Log, layer, run, saved

PLACES = {"s": (0, 0), "a": (1000, 0), "b": (1000, 1000)}


def network(links=(("s", "a"), ("a", "b")), prefix=""):
    both = frames(links, {"s": "source"}, positions=PLACES, weights={"b": 5})
    return {prefix + name: layer(frame) for name, frame in zip(("LINKS", "NODES"), both)}


def first_picture(page):
    return base64.b64decode(re.search(r'base64,([^"]*)', page)[1]).decode("latin-1")


def hostile():
    ends = [(f"s{i}", f"a{i}") for i in range(len(HOSTILE))]
    links, nodes = frames(ends, {source: "source" for source, _ in ends})
    areas = gpd.GeoDataFrame({"name": HOSTILE}, geometry=links.buffer(10))
    return {"LINKS": layer(links.assign(wr_zone=HOSTILE)), "NODES": layer(nodes), "DISTRICTS": layer(areas)}


def test_before_and_after_and_districts_give_layers_and_sections():
    districts = layer([shapely.box(-9, -9, 1009, 500).wkt, shapely.box(-9, 500, 1009, 1009).wkt], title=["S", "N"])
    done = run(
        "report",
        **network([("s", "a"), ("a", "b"), ("b", "s")]),
        **network(prefix="BEFORE_"),
        DISTRICTS=districts,
        DISTRICT_FIELD="title",
        OUT_PDF=None,
    )
    down = 0.5 * 8 / (8760 + 0.5 * 8)
    assert done["OUT_CHANGE"].wr_min_old[:2].tolist() == pytest.approx([525_600 * down, 525_600 * (2 - down) * down])
    assert done["OUT_DISTRICTS"][["title", "wr_weight"]].to_numpy().tolist() == [["S", 0], ["N", 5]]
    assert {"Before and after", "Who is served worst"} <= set(
        Read(Path(done["OUT_REPORT"]).read_text("utf-8")).headings
    )


@pytest.mark.parametrize("language", ["en", "uk"])
def test_the_councils_pdf_has_six_full_pages_at_most_and_no_instruction(language, tmp_path):
    town = sample_town()
    result = assess(town.pipes, town.sources, town.valves, town.consumers)
    long = [f"{number} {'is taken as right, ' * 30}" for number in range(40)]
    crowded = [problems(kind, WARNING, long, layer="") for kind in ("unconfirmed", "model_assumption", "doubt")]
    found = work_list(crowded) if language == "uk" else result.problems
    given = {"LINKS": result.links, "NODES": result.nodes, "PROBLEMS": found, "DISTRICTS": town.districts}
    set_language(language)
    try:
        path = run("report", **{name: layer(each) for name, each in given.items()}, OUT_REPORT=None)["OUT_PDF"]
    finally:
        set_language("en")
    pages = pdf_pages(path)
    assert 5 <= len(pages) <= 6 and "Old Town" in pages[2] and "R(r)" in pages[4]
    assert not re.search(r"\b([Tt]ick|layers?|[Rr]un '|[Yy]our?|Advanced|CAIDI|wr_\w+)\b", " ".join(pages))
    for rows in pdf_ink(path, tmp_path):
        assert np.flatnonzero(rows)[-1] / len(rows) > 0.65 and rows.mean() > 0.45


def test_the_pdf_is_written_in_the_background(tmp_path):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("waterrel:report")
    assert not algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading
    context, log, given, loop = QgsProcessingContext(), Log(), network(), QEventLoop()
    task = QgsProcessingAlgRunnerTask(algorithm, {**given, "OUT_PDF": str(tmp_path / "a.pdf")}, context, log)
    task.executed.connect(loop.quit)
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert not log.errors and "How reliable is it?" in pdf_pages(tmp_path / "a.pdf")[0]


def test_the_annex_has_a_part_for_each_zone_and_names_stay_text(tmp_path):
    table = tmp_path / "districts.csv"
    done = run("report", **hostile(), TITLE=HOSTILE[3], ANNEX=True, OUT_REPORT=None, OUT_DISTRICTS=table)
    overview, *rest = pdf_pages(done["OUT_PDF"])
    assert not any("How reliable is it?" in page for page in rest)
    assert f"Water supply reliability: {HOSTILE[3]}" in overview and "How reliable is it?" in overview
    zones = " ".join(rest).partition("Zone by zone")[2]
    assert all(f"{name} Pipe: " in zones for name in HOSTILE) and zones.count("R(r) = r") == len(HOSTILE)
    assert "42" not in " ".join([overview, *rest]).split()
    names = [row["wr_area"] for row in csv.DictReader(table.open(encoding="utf-8-sig"))]
    assert len(names) == len(HOSTILE) and not any(name.startswith("=") for name in names)


def test_the_layout_in_the_project_still_prints_after_saving_and_opening(project, tmp_path):
    for _ in range(2):
        run("report", **network(), TITLE="Town", ADD_LAYOUT=True, OUT_REPORT=None, OUT_PDF=None)
    assert project.write(str(tmp_path / "town.qgz"))
    project.clear()
    assert project.read(str(tmp_path / "town.qgz"))
    first, second = project.layoutManager().printLayouts()
    assert (first.name(), second.name()) == ("Water supply reliability: Town", "Water supply reliability: Town (2)")
    assert all(each.isValid() and each.featureCount() for each in project.mapLayers().values())
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
    QgsLayoutExporter.exportToPdf(second.atlas(), str(tmp_path / "again.pdf"), settings)
    *main, zone = pdf_pages(tmp_path / "again.pdf")
    assert "600+" in main[1] and "Zone 1 of 1" in zone
    QgsLayoutExporter(first).exportToPdf(str(tmp_path / "plain.pdf"), settings)
    assert pdf_pages(tmp_path / "plain.pdf") == main


def test_a_pdf_alone_leaves_the_project_as_it_was():
    assert "What was assumed" in pdf_pages(run("report", **network(), OUT_REPORT=None)["OUT_PDF"])[-1]
    assert not QgsProject.instance().mapLayers() and not QgsProject.instance().layoutManager().layouts()


def test_a_network_in_degrees_gets_a_scale_bar_in_metres():
    both = (each.set_geometry(each.translate(5e5, 55e5)) for each in frames([("s", "a"), ("a", "b")], positions=PLACES))
    links, nodes = (layer(each.set_crs(32636).to_crs(4326), "EPSG:4326") for each in both)
    html = Path(run("report", LINKS=links, NODES=nodes, OUT_PDF=None)["OUT_REPORT"]).read_text("utf-8")
    assert ">200 m<" in first_picture(html)


def test_cancelling_the_pdf_leaves_no_file(tmp_path):
    with pytest.raises(QgsProcessingException):
        run("report", Log(cancel_at=62), **hostile(), OUT_REPORT=None, OUT_PDF=tmp_path / "maps.pdf")
    assert not list(tmp_path.iterdir())


def test_the_sample_town_is_where_the_library_puts_it():
    assert run("sampletown").layer("OUT_PIPES").crs().authid() == f"EPSG:{EPSG}"


def test_bad_input_is_named(tmp_path):
    with pytest.raises(QgsProcessingException, match="both the links and the nodes"):
        run("report", **network(), BEFORE_LINKS=network()["LINKS"])
    (tmp_path / "p.json").write_bytes(b"\xff{")
    with pytest.raises(QgsProcessingException, match=r"'p\.json' can't be read"):
        run("report", **network(), POLYNOMIALS=tmp_path / "p.json")


def test_results_saved_as_shapefiles_give_the_report_of_assess(tmp_path):
    lines = layer(["LINESTRING (0 0, 1000 0)", "LINESTRING (1000 0, 1000 900)"])
    done = run("assess", PIPES=lines, SOURCES=layer(["POINT (0 0)"]), VALVES=layer(["POINT (400 0)"]), TITLE="Town")
    names = ("LINKS", "NODES", "PROBLEMS", "ZONES", "SEGMENTS")
    files = {name: saved(done.layer(f"OUT_{name}"), tmp_path / f"{name}.shp") for name in names}
    again = run("report", **files, POLYNOMIALS=done["OUT_POLYNOMIALS"], TITLE="Town", OUT_PDF=None)
    first, second = (Read(Path(each["OUT_REPORT"]).read_text("utf-8")).text for each in (done, again))
    settings = r"(?<=sources: 1) · [\d-]+|(?<=Value) Date [\d-]+| The settings used.*(?= Every supply zone Zones)"
    assert re.sub(settings, "", first) == re.sub(settings, "", second)


def test_the_pdf_holds_every_word_of_the_html_over_the_users_background(project):
    corner = layer([shapely.box(0, 500, 500, 1000).wkt], name="Parks")
    corner.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "#00ff00", "outline_style": "no"}))
    corner.setAttribution("Town survey")
    project.addMapLayer(corner)
    ring = network([("s", "a"), ("a", "b"), ("b", "s")])
    done = run("report", **ring, BASE_MAP=[corner.id()], TARGET_SAIDI=30, DATE="2025-03-31", ANNEX=True)
    html = Path(done["OUT_REPORT"]).read_text("utf-8")
    pages = pdf_pages(done["OUT_PDF"])
    printed = re.sub(r"\s", "", "".join(pages))
    assert [word for word in Read(html).text.split() if word not in printed and "^" not in word] == []
    assert "2025-03-31" in pages[0] and "the target of 30" in pages[0] and "Town survey" in first_picture(html)
    assert corner.attribution() == "Town survey"
    first_map = first_picture(first_picture(html)).encode("latin-1")
    red, green, _ = np.asarray(Image.open(io.BytesIO(first_map)).convert("RGB"), int).T
    x, y = np.nonzero(green - red > 100)
    assert np.ptp(x) == pytest.approx(np.ptp(y), rel=0.02) and len(x) > 0.1 * red.size
    assert x.mean() < 0.45 * red.shape[0] and y.mean() < 0.45 * red.shape[1]  # in the north-west


def test_compare_gives_the_gain_that_the_plan_promised():
    today = network()
    plan = run("reinforce", **today, OUT_REPORT=None)
    earlier = {f"BEFORE_{name}": each for name, each in today.items()}
    done = run("compare", **earlier, LINKS=plan.layer("OUT_LINKS"), NODES=plan.layer("OUT_NODES"))
    promised = plan["OUT_MEASURES"].wr_d_saidi.sum()
    assert promised < -1 and done["SAIDI_CHANGE"] == pytest.approx(promised)
    assert done["OUT_CONSUMERS"].wr_d_min.tolist() == done["OUT_ZONES"].wr_d_min.tolist() == [pytest.approx(promised)]
    assert "Some gain (customers: 5)" in Read(Path(done["OUT_REPORT"]).read_text("utf-8")).text


def test_a_later_report_lists_the_settings_of_the_assessment():
    pipes = layer(["LINESTRING (0 0, 1000 0)"], name="Mains", size=[100])
    done = run("assess", PIPES=pipes, SOURCES=layer(["POINT (0 0)"]), PIPE_FILTER="size > 50", OUT_REPORT=None)
    both = {name: done.layer(f"OUT_{name}") for name in ("LINKS", "NODES")}
    again = run("report", **both, SUGGEST=False, MOST_ZONES=0, OUT_PDF=None)
    listed = Read(Path(again["OUT_REPORT"]).read_text("utf-8")).table("The settings used")
    assert {"Mains", "size > 50"} <= {row["Value"] for row in listed}


def test_a_geopackage_keeps_the_settings_and_a_pasted_style_does_not_lend_them(tmp_path):
    given = {"PIPES": layer(["LINESTRING (0 0, 1000 0)"], size=[100]), "SOURCES": layer(["POINT (0 0)"])}
    files = {name: str(tmp_path / f"{name}.gpkg") for name in ("LINKS", "NODES")}
    run("assess", **given, PIPE_FILTER="size > 50", OUT_REPORT=None, **{f"OUT_{name}": files[name] for name in files})

    def listed(**layers):
        done = run("report", **layers, SUGGEST=False, MOST_ZONES=0, OUT_PDF=None)
        return {row["Value"] for row in Read(Path(done["OUT_REPORT"]).read_text("utf-8")).table("The settings used")}

    assert "size > 50" in listed(**files)
    other = run("assess", **given, RATE=3, OUT_REPORT=None)
    style = QDomDocument()
    QgsVectorLayer(files["LINKS"]).exportNamedStyle(style)
    assert other.layer("OUT_LINKS").importNamedStyle(style)[0]
    found = listed(LINKS=other.layer("OUT_LINKS"), NODES=other.layer("OUT_NODES"))
    assert "size > 50" not in found and "Not kept with these links" in found
