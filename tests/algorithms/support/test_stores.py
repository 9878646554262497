"""Every store, in every state, at every ending: the user's data stays whole, and the outputs are all there or none."""

import json
import shutil
import subprocess
import sys
import tempfile
import uuid
from pathlib import Path

import pytest
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsCredentials,
    QgsDataSourceUri,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)

from tests.conftest import ROOT
from tests.support.postgis import postgis
from tests.support.probe import probe
from tests.support.qgis import frame, layer, run

LINE = "LINESTRING(500000 5500000, 500100 5500000)"
STORES = ["gpkg", "gpkg, whole file", "shp", "sqlite", "gdb", "postgis"]
STATES = ["new", "existing", "open", "read-only", "input"]
ENDINGS = {
    "success": "saved 3 and 3",
    "error": "Mend the layer.",
    "late error": "In use",
    "cancel": "Cancelled.",
    "kill": "SIGKILL",
}
DRIVERS = {"gpkg": "GPKG", "shp": "ESRI Shapefile", "sqlite": "SQLite", "gdb": "OpenFileGDB"}
TABLES = ("copy", "joined", "other")  # two outputs, and a table that is none of our business


class Files:
    """Tables in one database file, or each in a file of its own."""

    def __init__(self, kind, folder):
        self.suffix, self.folder = kind.partition(",")[0], folder
        self.shared = kind in ("gpkg", "sqlite", "gdb")

    def path(self, table):
        return self.folder / f"{'town' if self.shared else table}.{self.suffix}"

    def source(self, table, user=None):
        return f"{self.path(table)}|layername={table}", "ogr"

    def destination(self, table, user=None):
        return f"ogr:dbname='{self.path(table)}' table=\"{table}\" (geom)" if self.shared else str(self.path(table))

    def fill(self):
        options = ["SPATIALITE=YES", "INIT_WITH_EPSG=NO"] * (self.suffix == "sqlite")
        for path in {self.path(table) for table in TABLES}:
            data = gdal.GetDriverByName(DRIVERS[self.suffix]).Create(str(path), 0, 0, 0, gdal.GDT_Unknown, options)
            for table in TABLES if self.shared else [path.stem]:
                add_old_table(data, table, [])

    def contents(self):
        files = self.folder.glob(f"*.{self.suffix}")
        return {name: held for path in files for name, held in tables_in(gdal.OpenEx(str(path))).items()}


class Schema:
    def __init__(self, server):
        self.server, self.name = server, f"s{uuid.uuid4().hex}"
        server.sql(f"CREATE SCHEMA {self.name}; GRANT USAGE ON SCHEMA {self.name} TO reader")

    def source(self, table, user="owner"):
        return self.server.uri(table, user, self.name), "postgres"

    def destination(self, table, user="owner"):
        return f"postgres://{self.source(table, user)[0]}"

    def fill(self):
        data = self._open()
        for table in TABLES:
            add_old_table(data, table, ["FID=id", "GEOMETRY_NAME=geom"])

    def contents(self):
        return tables_in(self._open())

    def _open(self):
        return gdal.OpenEx(f"PG:{self.server.login()} schemas={self.name}", gdal.OF_VECTOR | gdal.OF_UPDATE)


def add_old_table(data, name, options):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32636)
    table = data.CreateLayer(name, crs, ogr.wkbLineString, options)
    table.CreateField(ogr.FieldDefn("old", ogr.OFTString))
    feature = ogr.Feature(table.GetLayerDefn())
    feature["old"] = name
    feature.SetGeometry(ogr.CreateGeometryFromWkt("LINESTRING(400000 5400000, 400100 5400100)"))
    assert table.CreateFeature(feature) == table.SyncToDisk() == ogr.OGRERR_NONE


def tables_in(data):
    """Each table's CRS, recorded count and extent, and the rows that its spatial index finds."""
    found = {}
    for table in map(data.GetLayer, range(data.GetLayerCount())):
        if table.GetName() != "layer_styles":
            facts = table.GetSpatialRef().GetAuthorityCode(None), table.GetFeatureCount(), table.GetExtent()
            table.SetSpatialFilterRect(300_000, 5_300_000, 600_000, 5_600_000)
            found[table.GetName()] = (*facts, [feature.items() for feature in table])
    return found


@pytest.fixture(scope="module")
def server():
    with postgis() as started:
        yield started


@pytest.fixture(scope="module")
def save():
    command = [sys.executable, "-m", "tests.support.saver"]
    with subprocess.Popen(command, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as saver:

        def ask(outputs, ending, source=None, opened=(), unprivileged=False, note=1):
            request = {"source": source, "opened": opened, "outputs": outputs, "ending": ending, "note": note}
            print(json.dumps({**request, "unprivileged": unprivileged}), file=saver.stdin, flush=True)
            return json.loads(saver.stdout.readline())

        yield ask


@pytest.fixture
def folder():
    """Unlike pytest's own, one that another user can reach."""
    made = Path(tempfile.mkdtemp(prefix="waterrel-stores-"))
    made.chmod(0o777)
    yield made
    subprocess.run(["chmod", "-R", "u+w", made], check=True)
    shutil.rmtree(made)


@pytest.fixture
def store(request, folder):
    return Schema(request.getfixturevalue("server")) if request.param == "postgis" else Files(request.param, folder)


def outputs_in(store, folder, user="owner"):
    places = {f"OUT_{table.upper()}": store.destination(table, user) for table in TABLES[:2]}
    return {**places, "OUT_TEXT": str(folder / "report.html")}


@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize("state", STATES)
@pytest.mark.parametrize("store", STORES, indirect=True)
def test_all_the_outputs_or_none(save, store, folder, state, ending):
    if state != "new":
        store.fill()
    if state == "read-only":
        subprocess.run(["chmod", "-R", "a+rX,a-w", folder], check=True)
        folder.chmod(0o777)
    before, files = store.contents(), set(folder.iterdir())
    assert len(before) == (0 if state == "new" else 3)
    outcome = save(
        outputs_in(store, folder, "reader" if state == "read-only" else "owner"),
        ending,
        source=store.source("joined") if state == "input" else None,
        opened=[store.source("copy")] * (state == "open"),
        unprivileged=state == "read-only",
    )
    refusal = {"read-only": "'Copy' can't be saved as", "input": "would overwrite the input"}.get(state)
    assert (refusal or ENDINGS[ending]) in outcome["said"]
    after, added = store.contents(), {path.name for path in set(folder.iterdir()) - files}
    if ending == "success" and not refusal:
        rows = [{"new": "x", "wr_pipe": pipe} for pipe in (1, 2, 3)]
        written = "32636", 3, pytest.approx((500_000, 500_100, 5_500_000, 5_500_000), abs=1), rows
        assert after == {**before, "copy": written, "joined": written}
        assert (folder / "report.html").read_text(encoding="utf-8") == "текст"
        assert [name for name in added if name.startswith(".")] == []
        assert outcome["shown"] == [3] * (state == "open")
    else:
        assert after == before
        assert files <= set(folder.iterdir())
        # A killed run can't tidy up, and SQLite keeps its journals beside a file that is open.
        litter = [name for name in added if ending == "kill" and name.startswith(".waterrel-")]
        assert [name for name in added.difference(litter) if not name.endswith(("-wal", "-shm", "-journal"))] == []


@pytest.mark.parametrize("store", ["gpkg", "sqlite", "gdb"], indirect=True)
def test_a_database_opens_after_a_kill_that_came_when_rows_had_reached_the_disk(save, store, folder):
    store.fill()
    before = store.contents()
    assert save(outputs_in(store, folder), "kill", note=3_000_000)["said"] == "SIGKILL"
    assert frame(QgsVectorLayer(store.source("copy")[0]))["old"].tolist() == ["copy"]
    assert store.contents() == before
    assert save(outputs_in(store, folder), "success")["said"] == "saved 3 and 3"


@pytest.mark.parametrize("store", ["sqlite", "gdb", "postgis"], indirect=True)
def test_the_same_table_can_be_written_again_and_again(store):
    for count in (1, 2, 3):
        outcome = probe(INPUT=layer([LINE] * count, id=[7] * count), OUT_COPY=store.destination("copy"))
        assert outcome["OUT_COPY"]["wr_pipe"].tolist() == list(range(1, count + 1))
        assert outcome["OUT_COPY"]["wr_pipe"].dtype.kind == "i"
    assert {name: held[1] for name, held in store.contents().items()} == {"copy": 3}


@pytest.mark.parametrize("store", ["gdb"], indirect=True)
def test_a_geodatabase_given_by_its_path_keeps_its_tables(store):
    store.fill()
    before = store.contents()
    assert len(probe(INPUT=layer([LINE]), OUT_COPY=store.path(""))["OUT_COPY"]) == 1
    after = store.contents()
    assert (after.pop("town")[1], after) == (1, before)


@pytest.mark.parametrize("store", ["gpkg", "shp", "postgis"], indirect=True)
def test_a_layer_with_unsaved_edits_is_not_replaced(store, project):
    store.fill()
    uri, provider = store.source("copy")
    edited = project.addMapLayer(QgsVectorLayer(uri, "Mine", provider))
    assert edited.startEditing() and edited.deleteFeature(next(edited.getFeatures()).id())
    with pytest.raises(QgsProcessingException, match="the layer 'Mine', which has unsaved edits"):
        probe(INPUT=layer([LINE]), OUT_COPY=store.destination("copy"))


@pytest.fixture
def mains(server):
    """A table in the schema that is taken when none is named."""
    name = f"mains_{uuid.uuid4().hex}"
    server.sql(
        f"CREATE TABLE {name} (id serial PRIMARY KEY, geom geometry(LineString, 32636));"
        f"INSERT INTO {name} (geom) VALUES ('SRID=32636;{LINE}')"
    )
    yield name
    assert server.sql(f"SELECT count(*), count(geom) FROM {name}") == "1|1"


@pytest.mark.parametrize(
    "spelling",
    [
        'postgres://{login} table="public"."{table}" (geom)',
        'postgis:{other_name} table="{table}" (shape)',
        "ogr:dbname='PG:dbname=postgres host=127.0.0.1 port={port} user=owner' table=\"{table}\" (geom)",
    ],
)
@pytest.mark.parametrize("way", ["table", "view", "query", "ogr"])
def test_a_postgis_input_is_known_however_it_is_spelled(server, mains, spelling, way):
    login = server.login()
    if way == "view":
        server.sql(f"CREATE VIEW {mains}_view AS SELECT * FROM {mains}")
    source = {
        "table": (server.uri(mains), "postgres"),
        "view": (server.uri(f"{mains}_view"), "postgres"),
        "query": (f"{login} key='id' table=\"(SELECT * FROM {mains})\" (geom)", "postgres"),
        "ogr": (f"PG:{login}|layername={mains}", "ogr"),
    }[way]
    other_name = login.replace("127.0.0.1", "localhost")
    destination = spelling.format(login=login, other_name=other_name, port=server.port, table=mains)
    with pytest.raises(QgsProcessingException, match="would overwrite the input 'Mains'"):
        probe(INPUT=QgsVectorLayer(source[0], "Mains", source[1]), OUT_COPY=destination)


def test_a_namesake_in_another_schema_is_written_and_loaded(server, mains, project):
    destination = QgsProcessingOutputLayerDefinition(Schema(server).destination(mains), project)
    outcome = probe(INPUT=QgsVectorLayer(server.uri(mains), "Mains", "postgres"), OUT_COPY=destination)
    assert list(outcome.context.layersToLoadOnCompletion()) == [outcome.layer("OUT_COPY").id()]
    assert outcome["OUT_COPY"][["id", "wr_pipe"]].to_numpy().tolist() == [[1, 1]]


def test_a_destination_with_no_schema_leaves_a_namesake_later_on_the_search_path(server, mains):
    user = Schema(server).name  # a user's own schema comes first on the path
    server.sql(f"CREATE ROLE {user} LOGIN SUPERUSER")
    outcome = probe(INPUT=layer([LINE, LINE]), OUT_COPY=f'postgres://{server.login(user)} table="{mains}" (geom)')
    assert server.sql(f"SELECT (SELECT count(*) FROM public.{mains}), (SELECT count(*) FROM {user}.{mains})") == "1|2"
    assert len(outcome["OUT_COPY"]) == 2


@pytest.mark.parametrize("letters", [28, 31, 45])
def test_a_long_cyrillic_name_is_written_and_replaced(server, letters):
    schema, name = Schema(server), "результати_оцінки_надійності_мережі_водопроводу"[:letters]
    for count in (1, 2):
        assert len(probe(INPUT=layer([LINE] * count), OUT_COPY=schema.destination(name))["OUT_COPY"]) == count
    assert server.sql(f"SELECT count(*) FROM pg_tables WHERE schemaname = '{schema.name}'") == "1"
    assert server.sql(f'SELECT count(*) FROM {schema.name}."{name}"') == "2"


def test_a_name_that_is_cut_to_that_of_another_table_is_refused(server):
    schema, name = Schema(server), "результати_оцінки_надійності_мережі_"
    probe(INPUT=layer([LINE]), OUT_COPY=schema.destination(f"{name}2024"))
    with pytest.raises(QgsProcessingException, match="cut the name to that of another table"):
        probe(INPUT=layer([LINE, LINE]), OUT_COPY=schema.destination(f"{name}2025"))
    assert server.sql(f'SELECT count(*) FROM {schema.name}."{name}2024"') == "1"


def test_a_set_up_file_reopens_a_postgis_layer_and_holds_no_password(server, mains, project, tmp_path):
    pipes = project.addMapLayer(QgsVectorLayer(f"password='s3cret' {server.uri(mains)}", "Mains", "postgres"))
    run("guesssetup", LAYERS=[pipes], OUTPUT=tmp_path / "town.json", OUT_REPORT=None)
    project.clear()
    assert "s3cret" not in (tmp_path / "town.json").read_text("utf-8")
    assert run("assesssetup", SETUP=tmp_path / "town.json", OUT_REPORT=None)["OUT_PIPES"]["id"].tolist() == [1]


def test_a_view_on_the_table_is_never_dropped_with_it(server, mains):
    server.sql(f"CREATE VIEW {mains}_view AS SELECT * FROM {mains}")
    with pytest.raises(QgsProcessingException, match=r"(?s)can't be saved as the table .*depend"):
        probe(INPUT=layer([LINE]), OUT_COPY=f"postgres://{server.uri(mains)}")


def test_two_outputs_in_one_postgis_table_are_refused(server):
    first = f"postgres://{server.uri('twice')}"
    with pytest.raises(QgsProcessingException, match="would both be saved as twice"):
        probe(INPUT=layer([LINE]), OUT_COPY=first, OUT_JOINED=first.replace('"public".', ""))


@pytest.mark.parametrize("store", ["gpkg", "sqlite", "gdb", "postgis"], indirect=True)
def test_the_users_own_keys_and_a_single_line_among_multiple_ones_are_kept(store):
    source = layer([f"MULTILINESTRING({LINE.removeprefix('LINESTRING')})"], fid=[5], id=[5], OBJECTID=[5])
    drawn = QgsFeature()
    drawn.setAttributes([9, 9, 9])
    drawn.setGeometry(QgsGeometry.fromWkt(LINE))
    assert source.startEditing() and source.addFeature(drawn) and source.commitChanges()
    written = probe(INPUT=source, OUT_JOINED=store.destination("joined"))["OUT_JOINED"]
    written = written.rename(columns={"OBJECTID_": "OBJECTID"})  # a geodatabase keeps that name for itself
    assert written[["fid", "id", "OBJECTID"]].to_numpy().tolist() == [[5] * 3, [9] * 3]
    assert written.geom_type.tolist() == ["MultiLineString"] * 2


def test_a_password_that_qgis_remembers_is_used_and_a_wrong_one_is_never_shown(server):
    rules = Path(server.sql("SHOW hba_file"))
    rules.write_text(f"host all guarded 127.0.0.1/32 scram-sha-256\n{rules.read_text()}")
    server.sql("CREATE ROLE guarded LOGIN SUPERUSER PASSWORD 'right one'; SELECT pg_reload_conf()")
    uri = server.uri("guarded", "guarded")
    with pytest.raises(QgsProcessingException, match="password authentication failed") as refused:
        probe(INPUT=layer([LINE]), OUT_COPY=f"postgres://password='wrong one' {uri}")
    assert "wrong one" not in str(refused.value)
    QgsCredentials.instance().put(QgsDataSourceUri(uri).connectionInfo(False), "guarded", "right one")
    assert len(probe(INPUT=layer([LINE]), OUT_COPY=f"postgres://{uri}")["OUT_COPY"]) == 1
