import csv
import datetime
import sqlite3
from contextlib import closing

import numpy as np
import pandas as pd
import pytest
from osgeo import gdal
from osgeo_utils.samples import validate_gpkg
from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from qgis_waterrel.algorithms.support import features, reading, styling
from qgis_waterrel.core.errors import InputError
from tests.support.probe import probe
from tests.support.qgis import Log, frame, layer, run, saved

LINE = "LINESTRING(500000 5500000, 500100 5500000)"


def tables(path):
    with closing(sqlite3.connect(path)) as database:
        return sorted(name for (name,) in database.execute("SELECT table_name FROM gpkg_contents"))


def doubled(run, rows):
    return rows.iloc[[0, 0, 1]]


def failing(run, rows):
    raise InputError("Mend the layer.")


def test_users_fields_keep_their_types_and_ours_get_aliases():
    source = QgsVectorLayer("LineString?crs=EPSG:32636&field=n:integer&field=s:string(7)&field=d:date", "a", "memory")
    source.setFieldAlias(0, "Number")
    for name in ("OUT_COPY", "OUT_JOINED"):
        fields = probe(INPUT=source).layer(name).fields()
        assert [(f.type(), f.length()) for f in fields][:3] == [(f.type(), f.length()) for f in source.fields()]
        assert [field.alias() for field in fields] == ["Number", "", "", "Pipe's feature id"]


@pytest.mark.parametrize("file", ["a.gpkg", "a.shp", "a.geojson"])
def test_numpy_values_reach_a_file(tmp_path, file):
    def work(run, rows):
        boxed = np.array([np.float64(0.5), np.float32(2)], object)
        return rows.assign(wr_rate=boxed, wr_mtbf_h=[np.inf, 1e9], wr_year=[1990.0, np.nan], wr_inner=[True, False])

    written = probe(work, INPUT=layer([LINE] * 2), OUT_COPY=tmp_path / file)["OUT_COPY"]
    assert written["wr_rate"].tolist() == [0.5, 2]
    assert written["wr_mtbf_h"].fillna(-1).tolist() == [-1, 1e9]
    assert written["wr_year"].fillna(-1).tolist() == [1990, -1]
    assert [repr(value) for value in written["wr_inner"].tolist()] == ["True", "False"]


@pytest.mark.parametrize("destination", ["{}/out.gpkg", "ogr:dbname='{}/out.gpkg' table=\"t\" (geom)"])
@pytest.mark.parametrize("fids", [[7, 3], ["a", "b"], [None, 1]])
def test_a_repeated_or_odd_fid_loses_no_row_and_no_value(tmp_path, destination, fids):
    source = layer([LINE] * 2, fid=fids, geom=["x", "y"])
    written = probe(doubled, INPUT=source, OUT_COPY=destination.format(tmp_path))["OUT_COPY"]
    assert written["fid"].fillna(-1).tolist() == [fid or -1 for fid in (fids[0], *fids)]
    assert written["geom"].tolist() == ["x", "x", "y"]
    assert written["wr_pipe"].tolist() == [1, 1, 2]


def test_a_copy_of_a_geopackage_keeps_its_feature_ids(tmp_path):
    source = saved(layer([LINE] * 2, fid=[5, 9]), tmp_path / "in.gpkg")
    assert probe(INPUT=source, OUT_JOINED=tmp_path / "out.gpkg")["OUT_JOINED"].index.tolist() == [5, 9]


def test_old_results_are_refreshed_not_repeated():
    outcome = probe(lambda run, rows: rows.assign(wr_rate=2.0), INPUT=layer([LINE], wr_pipe=[9], WR_RATE=[1.0], n=[1]))
    for name in ("OUT_COPY", "OUT_JOINED"):
        assert outcome[name].drop(columns="geometry").to_dict("records") == [{"n": 1, "wr_pipe": 1, "wr_rate": 2}]


def test_a_feature_with_no_result_stays_with_null():
    written = probe(lambda run, rows: rows.iloc[1:], INPUT=layer([LINE] * 2))["OUT_JOINED"]
    assert written["wr_pipe"].fillna(-1).tolist() == [-1, 2]


def test_every_output_can_be_skipped():
    assert probe(INPUT=layer([LINE]), OUT_COPY=None, OUT_JOINED=None, OUT_TEXT=None).results == {"COUNT": 1}


def test_layers_sent_to_one_geopackage_get_their_own_tables(tmp_path):
    path = tmp_path / "new folder" / "it's.gpkg"
    outcome = probe(doubled, INPUT=layer([LINE] * 2), OUT_COPY=path, OUT_JOINED=path)
    assert (len(outcome["OUT_COPY"]), len(outcome["OUT_JOINED"])) == (3, 2)
    assert {"copy", "joined"} <= set(tables(path))


def test_a_table_is_added_to_the_input_file_and_then_replaced(tmp_path):
    source = saved(layer([LINE] * 2), tmp_path / "town.gpkg", "pipes")
    destination = f"ogr:dbname='{tmp_path}/town.gpkg' table=\"my results\" (geom)"
    probe(INPUT=source, OUT_COPY=destination)
    assert len(probe(doubled, INPUT=source, OUT_COPY=destination)["OUT_COPY"]) == 3
    assert set(tables(tmp_path / "town.gpkg")) - {"layer_styles"} == {"my results", "pipes"}


def test_two_outputs_in_one_shapefile_are_refused_before_the_work(tmp_path):
    with pytest.raises(QgsProcessingException, match="'Copy' and 'Joined' would both be saved as"):
        probe(failing, INPUT=layer([LINE]), OUT_COPY=tmp_path / "a.shp", OUT_JOINED=tmp_path / "a.shp")


@pytest.mark.parametrize("destination", ["{}", "ogr:dbname='{}' table=\"Pipes\" (geom)"])
def test_an_output_never_overwrites_an_input(tmp_path, destination):
    source = saved(layer([LINE]), tmp_path / "town.gpkg", "pipes")
    with pytest.raises(QgsProcessingException, match="would overwrite the input 'pipes'"):
        probe(INPUT=source, OUT_COPY=destination.format(tmp_path / "town.gpkg"))


def test_a_place_that_cannot_be_written_is_refused_before_the_work(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(QgsProcessingException, match="'Text' can't be saved as"):
        probe(failing, INPUT=layer([LINE]), OUT_TEXT=tmp_path / "file" / "report.html")


def test_text_too_long_for_a_shapefile_becomes_a_pointer(tmp_path):
    texts = {"wr_poly": ["r" * 254, "r" * 255], "wr_message": ["ж" * 127, "ж" * 128]}
    outcome = probe(lambda run, rows: rows.assign(**texts), INPUT=layer([LINE] * 2), OUT_COPY=tmp_path / "a.shp")
    assert outcome["OUT_COPY"]["wr_poly"].tolist() == ["r" * 254, "Too long: see OUT_POLYNOMIALS"]
    assert outcome["OUT_COPY"]["wr_message"].tolist() == ["ж" * 127, "Too long: save as a GeoPackage"]
    assert "replaced by a note in: wr_message, wr_poly" in outcome.log


def test_formulas_stay_text_in_csv(tmp_path):
    probe(INPUT=layer([LINE] * 5, s=["=1+1", "@SUM(A1)", "-3r^5 + 4r^4", "-1.5", "ПЕ"]), OUT_COPY=tmp_path / "a.csv")
    with open(tmp_path / "a.csv", encoding="utf-8-sig") as file:
        assert [row["s"] for row in csv.DictReader(file)] == ["'=1+1", "'@SUM(A1)", "'-3r^5 + 4r^4", "-1.5", "ПЕ"]


@pytest.mark.parametrize(("work", "cancel_at"), [(failing, None), (None, 5), (None, 80)])
def test_an_error_or_a_cancel_leaves_the_old_files_and_no_new_ones(tmp_path, work, cancel_at):
    saved(layer([LINE], old=[1]), tmp_path / "a.shp")
    saved(layer([LINE], old=[1]), tmp_path / "b.gpkg", "t")
    before = sorted(tmp_path.iterdir())
    with pytest.raises(QgsProcessingException, match=r"^(Mend the layer|Cancelled)\.$"):
        probe(
            work,
            feedback=Log(cancel_at),
            INPUT=layer([LINE] * 3),
            OUT_COPY=f"{tmp_path}/b.gpkg|layername=t",
            OUT_JOINED=tmp_path / "a.shp",
            OUT_TEXT=tmp_path / "report.html",
        )
    assert sorted(tmp_path.iterdir()) == before
    assert tables(tmp_path / "b.gpkg") == ["t"]
    assert frame(tmp_path / "a.shp")["old"].tolist() == frame(tmp_path / "b.gpkg")["old"].tolist() == [1]


def test_progress_only_rises():
    steps = probe(INPUT=layer([LINE]), OTHER=layer([LINE])).feedback.steps
    assert steps == sorted(steps)
    assert steps[-1] == 100


def test_a_geopackage_opens_with_its_aliases(tmp_path):
    probe(INPUT=layer([LINE]), OUT_COPY=tmp_path / "a.gpkg")
    assert QgsVectorLayer(str(tmp_path / "a.gpkg")).fields().field("wr_pipe").alias() == "Pipe's feature id"


def test_a_file_is_dressed_when_processing_loads_it(tmp_path, project):
    destination = QgsProcessingOutputLayerDefinition(str(tmp_path / "a.shp"), project)
    outcome = probe(INPUT=layer([LINE]), OUT_COPY=destination)
    ((uri, details),) = outcome.context.layersToLoadOnCompletion().items()
    loaded = QgsVectorLayer(uri)
    details.postProcessor().postProcessLayer(loaded, outcome.context, outcome.feedback)
    assert (details.name, loaded.fields().field("wr_pipe").alias()) == ("Copy", "Pipe's feature id")


@pytest.mark.parametrize("file", ["", "a.gpkg", "a.shp"])
def test_an_output_with_no_crs_does_not_come_back_as_degrees(tmp_path, file):
    destination = tmp_path / file if file else "TEMPORARY_OUTPUT"
    copy = probe(INPUT=layer(["LINESTRING(0 0, 30 40)"], crs=None), OUT_COPY=destination).layer("OUT_COPY")
    assert not copy.crs().isGeographic()
    again = probe(INPUT=copy)
    assert again.seen["INPUT"].geometry.iloc[0].length == 50
    assert "has no CRS" in again.log


@pytest.mark.parametrize("destination", ["{}/a.gpkg", "{}/a.shp", "ogr:dbname='{}/a.gpkg' table=\"t\" (geom)"])
def test_running_again_replaces_an_output_that_is_open_in_the_project(tmp_path, project, destination):
    for count in (2, 3, 4):
        uri = probe(INPUT=layer([LINE] * count), OUT_COPY=destination.format(tmp_path)).results["OUT_COPY"]
        assert len(frame(project.addMapLayer(QgsVectorLayer(uri, "result")))) == count
    project.clear()
    assert len(frame(uri)) == 4


SHAPES = {
    "lines": ["LINESTRING(0 0, 10 5)", None, "LINESTRING(20 20, 30 -5)"],
    "mixed": ["MULTILINESTRING((0 0, 1 1), (2 2, 3 5))", "LINESTRING(20 20, 30 -5)", None],
    "points": ["POINT(1 2)", "POINT(25 2)", None],
    "polygons": ["POLYGON((0 0, 4 0, 4 4, 0 0))", None, "POLYGON((20 0, 24 0, 24 4, 20 0))"],
}
COLUMNS = {
    "n": [2**60 + 1, None, -1],
    "x": [None, 1e-300, 0.1],
    'It\'s "odd"': ["чавун", "", None],
    "number": [True, False, None],
    "d": [datetime.date(1961, 4, 12), None, None],
    "t": [None, datetime.datetime(2020, 1, 2, 3, 4, 5), None],
}


def one_feature(uri, wkt, *values):
    source, feature = QgsVectorLayer(uri, "a", "memory"), QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    feature.setAttributes(list(values))
    assert source.dataProvider().addFeature(feature)
    return source


@pytest.mark.parametrize("file", ["it's.out.gpkg", "out.sqlite"])
@pytest.mark.parametrize("shapes", SHAPES)
def test_a_database_gives_back_every_value(tmp_path, monkeypatch, shapes, file):
    for module in (features, reading):
        monkeypatch.setattr(module, "_BATCH", 2)
    source = layer(SHAPES[shapes], **COLUMNS)
    outcome = probe(INPUT=source, OUT_COPY=tmp_path / file, OUT_JOINED=tmp_path / file)
    for name in ("OUT_COPY", "OUT_JOINED"):
        pd.testing.assert_frame_equal(outcome[name][[*COLUMNS, "geometry"]].to_wkb(), frame(source).to_wkb())


def test_a_geopackage_is_valid_and_its_index_follows_later_edits(tmp_path):
    probe(INPUT=layer(SHAPES["lines"], n=COLUMNS["n"], d=COLUMNS["d"]), OUT_COPY=tmp_path / "a.gpkg")
    assert validate_gpkg.check(str(tmp_path / "a.gpkg"), abort_at_first_error=False) == []
    written, drawn = QgsVectorLayer(str(tmp_path / "a.gpkg")), QgsFeature()
    drawn.setGeometry(QgsGeometry.fromWkt("LINESTRING(25 0, 26 0)"))
    assert written.dataProvider().addFeature(drawn)
    near = written.getFeatures(QgsFeatureRequest(QgsRectangle(15, -9, 40, 9)))
    assert sorted(feature.id() for feature in near) == [3, 4]


@pytest.mark.parametrize(
    "wkt",
    ["LineStringZ (0 0 1, 1 1 2)", "LineStringM (0 0 1, 1 1 2)", "CompoundCurve (CircularString (0 0, 1 1, 2 0))"],
)
def test_heights_measures_and_curves_reach_the_file(tmp_path, wkt):
    source = one_feature(f"{wkt.split()[0]}?crs=EPSG:32636", wkt)
    written = probe(INPUT=source, OUT_JOINED=tmp_path / "a.gpkg").layer("OUT_JOINED")
    assert next(written.getFeatures()).geometry().asWkb() == QgsGeometry.fromWkt(wkt).asWkb()


def test_photos_and_lists_reach_the_file(tmp_path):
    uri = "LineString?crs=EPSG:32636&field=photo:binary&field=tags:stringlist"
    source = one_feature(uri, LINE, QByteArray(b"\0\xff"), ["чавун", "b"])
    probe(INPUT=source, OUT_JOINED=tmp_path / "a.gpkg")
    with closing(sqlite3.connect(tmp_path / "a.gpkg")) as database:
        assert database.execute("SELECT photo, tags ->> 0 FROM a").fetchall() == [(b"\0\xff", "чавун")]


def test_a_table_with_no_geometry(tmp_path):
    source = layer(pd.DataFrame({"n": [1, 2]}))
    assert probe(INPUT=source, OUT_COPY=tmp_path / "a.gpkg")["OUT_COPY"]["n"].tolist() == [1, 2]


def test_a_copy_holds_the_features_that_were_assessed_whatever_is_edited_meanwhile():
    source = layer([LINE] * 2, n=[1, 2])
    written = probe(lambda run, rows: source.dataProvider().truncate() and rows, INPUT=source)["OUT_JOINED"]
    assert written["n"].tolist() == [1, 2]


@pytest.mark.parametrize("output", ["OUT_COPY", "OUT_JOINED"])
@pytest.mark.parametrize("file", ["", "a.gpkg", "a.sqlite", "a.geojson", "a.shp"])
def test_a_date_time_keeps_its_zone(tmp_path, file, output):
    moment = QDateTime(QDate(2020, 1, 2), QTime(3, 4, 5), Qt.TimeSpec.OffsetFromUTC, 19_800)
    source = one_feature("LineString?crs=EPSG:32636&field=t:datetime", LINE, moment)
    outcome = probe(INPUT=source, **{output: tmp_path / file if file else "TEMPORARY_OUTPUT"})
    assert outcome.seen["INPUT"]["t"].iloc[0].isoformat() == "2020-01-02T03:04:05+05:30"
    if file:  # as GDAL reads it: QGIS 3.22 itself drops the zones in a file
        data = gdal.OpenEx(str(tmp_path / file))
        stored = data.GetLayer(0).GetNextFeature()["t"]
    else:
        stored = next(outcome.layer(output).getFeatures())["t"].toString(Qt.DateFormat.ISODate)
    assert pd.Timestamp(stored).isoformat() == "2020-01-02T03:04:05+05:30"


@pytest.mark.parametrize("way", ["link", "hard link", "dots", "table", "folder", "virtual"])
def test_a_file_input_is_known_however_it_is_spelled(tmp_path, way):
    source, destination = saved(layer([LINE]), tmp_path / "mains.shp"), tmp_path / "other.shp"
    if way.endswith("link"):
        (destination.symlink_to if way == "link" else destination.hardlink_to)(tmp_path / "mains.shp")
    elif way in ("dots", "table"):
        destination = tmp_path / ("new/../mains.shp" if way == "dots" else "mains.dbf")
    else:
        text = f"<SrcDataSource>{tmp_path}/mains.shp</SrcDataSource>"
        vrt = f'<OGRVRTDataSource><OGRVRTLayer name="mains">{text}</OGRVRTLayer></OGRVRTDataSource>'
        (tmp_path / "a.vrt").write_text(vrt)
        source = QgsVectorLayer(f"{tmp_path}|layername=mains" if way == "folder" else str(tmp_path / "a.vrt"), "mains")
        destination = tmp_path / "mains.shp"
    with pytest.raises(QgsProcessingException, match="would overwrite the input 'mains'"):
        probe(INPUT=source, OUT_COPY=destination)


@pytest.mark.parametrize("prefix", ["ogr:", "spatialite://"])
def test_the_table_behind_a_view_is_an_input_too(tmp_path, prefix):
    path = tmp_path / "town.sqlite"
    probe(INPUT=layer([LINE], n=[1]), OUT_COPY=f"ogr:dbname='{path}' table=\"pipes\" (geom)")
    with closing(sqlite3.connect(path)) as database:
        database.executescript("CREATE VIEW mains AS SELECT n FROM pipes; CREATE VIEW used AS SELECT * FROM mains")
    with pytest.raises(QgsProcessingException, match="would overwrite the input 'used'"):
        probe(INPUT=f"{path}|layername=used", OUT_COPY=f"{prefix}dbname='{path}' table=\"pipes\" (geom)")


def test_a_sheet_joins_a_workbook(tmp_path):
    for sheet in ("first", "second"):
        probe(INPUT=layer([LINE], n=[1]), OUT_COPY=f"{tmp_path}/a.xlsx|layername={sheet}")
    assert [len(frame(f"{tmp_path}/a.xlsx|layername={sheet}")) for sheet in ("first", "second")] == [1, 1]


def test_a_missing_drive_is_refused(monkeypatch, tmp_path):
    monkeypatch.setattr("os.path.exists", lambda path: False)  # as for every folder of a drive that is not there
    with pytest.raises(QgsProcessingException, match="'Copy' can't be saved as"):
        probe(failing, INPUT=layer([LINE]), OUT_COPY=tmp_path / "a.gpkg")


def test_styles_are_saved_by_the_newer_call_where_there_is_one(tmp_path, monkeypatch):
    class Newer(QgsVectorLayer):
        def saveStyleToDatabaseV2(self, *arguments):
            super().saveStyleToDatabase(*arguments)

        def saveStyleToDatabase(self, *arguments):
            pytest.fail("deprecated")

    monkeypatch.setattr(styling, "QgsVectorLayer", Newer)
    test_a_geopackage_opens_with_its_aliases(tmp_path)


def test_a_table_that_only_our_own_reader_opens_is_an_input_too(tmp_path):
    (table := tmp_path / "rates.txt").write_text("material;rate\nCI;0,5", encoding="utf-16")
    with pytest.raises(QgsProcessingException, match="would overwrite the input"):
        run("assess", PIPES=layer([LINE]), SOURCES=layer(["POINT(0 0)"]), RATE_TABLE=table, OUT_REPORT=table)


def test_a_dbase_table_has_the_name_that_was_asked_for(tmp_path):
    outcome = probe(INPUT=layer([LINE], n=[7]), OUT_COPY=tmp_path / "a.dbf")
    assert outcome.results["OUT_COPY"] == str(tmp_path / "a.dbf") and frame(tmp_path / "a.dbf")["n"].tolist() == [7]
