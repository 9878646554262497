"""Writes tables into a GeoPackage, SpatiaLite, a File Geodatabase or PostGIS: in bulk, by GDAL, in one transaction.

Handing GDAL one value at a time from Python is slow. So each batch of rows goes to a scratch SQLite table, which
Python fills quickly, and GDAL copies that.
"""

from __future__ import annotations

import datetime
import json
import math
import re
import shutil
import sqlite3
import tempfile
import uuid
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd
from osgeo import gdal, ogr, osr
from qgis.core import QgsCredentials, QgsDataSourceUri, QgsField, QgsWkbTypes
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from qgis_waterrel.core.drafts import Refusal
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress

from .compat import exact_type, is_narrow_integer, iso_text, wkt_of
from .features import Batch, Table

POSTGIS = "postgres"
DRIVERS = {".gpkg": "GPKG", ".sqlite": "SQLite", ".db": "SQLite", ".gdb": "OpenFileGDB", POSTGIS: "PostgreSQL"}

_CREATION_OPTIONS = {"SQLite": ["SPATIALITE=YES", "INIT_WITH_EPSG=NO"]}
_FIELD_TYPES = {
    bool: ogr.OFTInteger,
    int: ogr.OFTInteger64,
    float: ogr.OFTReal,
    bytes: ogr.OFTBinary,
    datetime.date: ogr.OFTDate,
    datetime.time: ogr.OFTTime,
    datetime.datetime: ogr.OFTDateTime,
}
_SUBTYPES: dict[type, int] = {bool: ogr.OFSTBoolean, object: ogr.OFSTJSON}
_NULL = math.nan  # SQLite stores it as NULL, and Python binds it many times faster than None
_CONVERSIONS: dict[type, Callable[[Any], Any]] = {
    bool: int,
    QDate: lambda day: day.toString(Qt.DateFormat.ISODate),
    QTime: lambda time: time.toString(Qt.DateFormat.ISODateWithMs),
    QDateTime: iso_text,
    QByteArray: bytes,
    list: lambda values: json.dumps(values, ensure_ascii=False, default=str),
    dict: lambda values: json.dumps(values, ensure_ascii=False, default=str),
}
_NO_CRS = 'LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'  # or a GeoPackage would call it undefined degrees
# From GDAL 3.8 a GeoPackage's index is built at once in a moment. Before, that is slow and can't be stopped.
_INDEXES_QUICKLY = int(gdal.VersionInfo()) >= 3_08_00_00
_LONGEST_NAME = 63  # bytes, in PostgreSQL; a Cyrillic letter takes two
_ROOM_FOR_INDEX = 12  # bytes that GDAL adds to the names of a table and its geometry, to name the index


class Written(NamedTuple):
    """The names that a table, its key and its geometry were given."""

    name: str
    key: str
    geometry: str
    schema: str = ""


class Database:
    """A database that is open for writing. Nothing in it changes until `commit`, even if the process is killed.

    A File Geodatabase is the exception: it has no transactions, so only a draft or a copy of one is written to.
    """

    def __init__(self, store: str, address: str, refusal: Refusal, *, new: bool = False) -> None:
        """`address` is a path or, for PostGIS, a table's QgsDataSourceUri."""
        self._driver, self.refusal = DRIVERS[store], refusal
        self._uri = QgsDataSourceUri(address if store == POSTGIS else "")
        self._data: Any = None
        self._begun = False
        self._indexes_last = self._driver == "GPKG" and _INDEXES_QUICKLY
        with self._checked():
            if store == POSTGIS:
                self._data = _connected(self._uri)
            elif new:
                driver, options = gdal.GetDriverByName(self._driver), _CREATION_OPTIONS.get(self._driver, [])
                self._data = driver and driver.Create(address, 0, 0, 0, gdal.GDT_Unknown, options)
            else:
                self._data = gdal.OpenEx(address, gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
            _need(self._data)
            if new and self._driver in ("GPKG", "SQLite"):
                self._ask("PRAGMA cache_size = -64000")  # 64 MB, for the spatial index

    def __enter__(self) -> Database:
        return self

    def __exit__(self, *details: object) -> None:
        self.close()

    def write(self, name: str, address: str, table: Table, progress: Progress) -> Written:
        """Add a table, or replace the one of that name.

        `address` is a QgsDataSourceUri that may name the schema, the key and the geometry's column.
        """
        uri = QgsDataSourceUri(address)
        key, geometry = (
            table.key_name(uri.keyColumn().strip('"') or "fid"),
            table.free_name(uri.geometryColumn() or "geom"),
        )
        with self._checked():
            self._begin()
            if self._driver == "PostgreSQL":
                return self._write_on_server(name, self._schema(uri), table, key, geometry, progress)
            self._drop(name)
            layer = self._create(name, "", table, key, geometry)
            self._fill(layer, table, progress)
            if self._indexes_last and layer.GetGeomType() != ogr.wkbNone:
                progress.check()
                self._ask(
                    "SELECT CreateSpatialIndex('{}', '{}')".format(*(n.replace("'", "''") for n in (name, geometry)))
                )
        return Written(layer.GetName(), key, geometry)

    def commit(self) -> None:
        """Make all the tables real at once."""
        with self._checked():
            _need(not self._begun or self._data.CommitTransaction() == ogr.OGRERR_NONE)
        self._begun = False

    def close(self) -> None:
        """Forget whatever is not committed."""
        with suppress(RuntimeError), _gdal_errors():
            # SQLite rolls back as it closes. Told to do so sooner, GDAL would go on to write the extent and the count
            # of the abandoned table into the records of the one that came back.
            if self._begun and self._driver == "PostgreSQL":
                self._data.RollbackTransaction()
            self._data, self._begun = None, False

    def rehearse(self) -> None:
        """Raise now if the server will refuse the table: for want of rights, or because a view is built on it."""
        if self._driver == "PostgreSQL":
            with self._checked():
                self._begin()
                schema = self._schema(self._uri)
                self._drop_on_server(self._uri.table(), schema)
                self._ask(f"CREATE TABLE {_qualified(schema, self._uri.table())} ()")

    def stored_tables(self, *, to_write: bool = False) -> set[tuple[str, ...]]:
        """What identifies, on any connection, the PostGIS tables that this table, view or query reads.

        With no schema, a table is read from any schema on the search path, but it is written to the first.
        """
        name = self._uri.table()
        is_query = name.startswith("(")
        with self._checked():
            schema = self._schema(self._uri) if to_write else self._uri.schema()
            query = f"{name} AS query" if is_query else _qualified(schema, name)
            if not is_query and not self._ask(f"SELECT to_regclass({_literal(query)})::text")[0]:  # not there yet
                return {(*self._ask("SELECT current_database()::text"), self._schema(self._uri), _shortened(name))}
            (plan,) = self._ask(f"EXPLAIN (VERBOSE, FORMAT JSON) SELECT * FROM {query}")  # nosec B608 # as QGIS does
            nodes: list[dict[str, Any]] = []
            json.loads(plan, object_hook=nodes.append)
            read = {_qualified(node["Schema"], node["Relation Name"]) for node in nodes if "Relation Name" in node}
            identity = "SELECT current_database()::text, to_regclass({})::oid::text"
            return {
                tuple(self._ask(identity.format(_literal(each)))) for each in (read if is_query else {query, *read})
            }

    def _begin(self) -> None:
        if not self._begun and self._driver != "OpenFileGDB":
            _need(self._data.StartTransaction() == ogr.OGRERR_NONE)
            self._begun = True
            if self._driver == "PostgreSQL":
                self._ask("SET LOCAL lock_timeout = '2s'")

    def _schema(self, uri: QgsDataSourceUri) -> str:
        """Always name it: a DROP with none would search the whole path, and find another schema's table."""
        if not (schema := uri.schema() or self._ask("SELECT current_schema()::text")[0]):
            raise RuntimeError(tr("Name the schema."))
        return schema

    def _write_on_server(
        self, name: str, schema: str, table: Table, key: str, geometry: str, progress: Progress
    ) -> Written:
        """A long name is given last: cut to fit, the names of the table's key and index would be the same as it."""
        self._drop_on_server(name, schema)
        is_long = len((name + geometry).encode()) + _ROOM_FOR_INDEX > _LONGEST_NAME
        first = f"wr_{uuid.uuid4().hex[:12]}" if is_long else name
        self._fill(self._create(first, schema, table, key, geometry), table, progress)
        if is_long:
            self._ask(f"ALTER TABLE {_qualified(schema, first)} RENAME TO {_quoted(_shortened(name))}")
        if _shortened(name) != name:
            self._ask(f"COMMENT ON TABLE {_qualified(schema, _shortened(name))} IS {_literal(name)}")
            progress.warn(tr("The name is too long for PostgreSQL, so the table is '{table}'.", table=_shortened(name)))
        return Written(_shortened(name), key, geometry, schema)

    def _drop_on_server(self, name: str, schema: str) -> None:
        """Not in GDAL's way, which would drop the user's views too. A cut name is kept whole as a comment."""
        stored = _qualified(schema, _shortened(name))
        if _shortened(name) != name:
            found = f"to_regclass({_literal(stored)})"
            exists, comment = self._ask(f"SELECT {found}::text AS name, obj_description({found}, 'pg_class') AS note")
            if exists and comment != name:
                text = tr("PostgreSQL would cut the name to that of another table, '{table}'. Choose a shorter name.")
                raise RuntimeError(text.format(table=_shortened(name)))
        self._ask(f"DROP TABLE IF EXISTS {stored}")

    def _drop(self, name: str) -> None:
        names = [self._data.GetLayer(index).GetName().lower() for index in range(self._data.GetLayerCount())]
        if name.lower() in names:
            _need(self._data.DeleteLayer(names.index(name.lower())) == ogr.OGRERR_NONE)

    def _create(self, name: str, schema: str, table: Table, key: str, geometry: str) -> ogr.Layer:
        options = [f"FID={key}", f"GEOMETRY_NAME={geometry}"]
        if self._indexes_last:
            options += ["SPATIAL_INDEX=NO"]
        if self._driver in ("SQLite", "PostgreSQL"):
            options += ["LAUNDER=NO"]
        if self._driver == "PostgreSQL":
            options += ["FID64=YES", "EXTRACT_SCHEMA_FROM_LAYER_NAME=NO", f"SCHEMA={schema}"]
        if self._driver == "OpenFileGDB":
            options = [f"FID={table.free_name('OBJECTID')}", f"GEOMETRY_NAME={table.free_name('SHAPE')}"]
        crs = None
        if table.crs.isValid() or self._driver == "GPKG":
            crs = osr.SpatialReference(wkt_of(table.crs) or _NO_CRS)
            crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        layer = _need(self._data.CreateLayer(name, crs, _geometry_type(table.wkb_type), options))
        for field, column in zip(table.fields, table.columns):
            definition = _definition(field)
            if self._driver == "OpenFileGDB":
                definition.SetAlternativeName(field.alias())
                if exact_type(field) is int and _fits_32_bits(column):  # or it would be stored as a decimal
                    definition.SetType(ogr.OFTInteger)
            _need(layer.CreateField(definition) == ogr.OGRERR_NONE)
        return layer

    def _fill(self, layer: ogr.Layer, table: Table, progress: Progress) -> None:
        """GDAL copies each batch while Python makes the next."""
        _need(layer.SyncToDisk() == ogr.OGRERR_NONE)  # the table is now there, even if it gets no row
        with tempfile.TemporaryDirectory(prefix="waterrel-") as folder, ThreadPoolExecutor(1) as helper:
            empty = _empty_scratch(Path(folder, "empty.sqlite"), table.fields)
            copying = helper.submit(lambda: None)
            for number, batch in enumerate(table.batches(progress)):
                scratch = shutil.copyfile(empty, Path(folder, f"{number % 2}.sqlite"))
                _fill_scratch(scratch, table.fields, batch)
                copying.result()
                copying = helper.submit(self._copy, scratch, layer)
            copying.result()

    def _copy(self, scratch: Path, layer: ogr.Layer) -> None:
        options = ["-append", "-nln", layer.GetName(), "-unsetFid"]
        options += ["-fieldmap", "identity"]  # by position, since a format may change the names
        options += ["-gt", "0", "-lyr_transaction"]  # only the two together leave the transaction to us
        if ogr.GT_IsSubClassOf(layer.GetGeomType(), ogr.wkbGeometryCollection):  # a pipe just drawn may be one line
            options += ["-nlt", "PROMOTE_TO_MULTI"]
        with _gdal_errors():
            _need(gdal.VectorTranslate(self._data, str(scratch), options=options))
            _need(layer.SyncToDisk() == ogr.OGRERR_NONE)

    def _ask(self, statement: str) -> list[Any]:
        """The first row of the answer."""
        with _gdal_errors():
            answer = self._data.ExecuteSQL(statement)
            if answer is None:
                return []
            try:
                return [value for row in islice(answer, 1) for value in row.items().values()]
            finally:
                self._data.ReleaseResultSet(answer)

    @contextmanager
    def _checked(self) -> Iterator[None]:
        try:
            with _gdal_errors():
                yield
        except (RuntimeError, sqlite3.Error, UnicodeError, OSError) as error:
            cause = str(error).strip()
            raise self.refusal(cause.replace(self._uri.password(), "…") if self._uri.password() else cause) from None


def files_behind(path: Path) -> list[Path]:
    """The files that a virtual dataset reads."""
    with suppress(RuntimeError), _gdal_errors():
        return [Path(name) for name in _need(gdal.OpenEx(str(path))).GetFileList() or ()]
    return []


def tables_behind(path: Path, name: str, query: str) -> set[str]:
    """The tables of an SQLite file that a view or a layer's query names, directly or through other views."""
    found: set[str] = set()
    with suppress(RuntimeError), _gdal_errors():
        # Through GDAL: closing a file that a second copy of SQLite had opened would drop QGIS's locks on it.
        data = _need(gdal.OpenEx(str(path), gdal.OF_VECTOR))
        answer = _need(data.ExecuteSQL("SELECT name, iif(type = 'view', sql, '') AS view FROM sqlite_master"))
        views = {row.GetField(0).lower(): row.GetField(1) or "" for row in answer}
        data.ReleaseResultSet(answer)
        texts = [views.get(name.lower(), ""), query if "select" in query.lower() else ""]
        for text in filter(None, texts):
            named = {each for each in views if re.search(rf"(?<!\w){re.escape(each)}(?!\w)", text.lower())} - found
            texts += [views[each] for each in named]
            found |= named
    return found


def _empty_scratch(path: Path, fields: list[QgsField]) -> Path:
    data = _need(gdal.GetDriverByName("SQLite").Create(str(path), 0, 0, 0, gdal.GDT_Unknown))
    layer = _need(data.CreateLayer("rows", None, ogr.wkbUnknown, ["FORMAT=WKB", "GEOMETRY_NAME=shape"]))
    for i, field in enumerate(fields):
        definition = _definition(field)
        definition.SetName(f"field{i}")
        _need(layer.CreateField(definition) == ogr.OGRERR_NONE)
    del layer, data  # closes the file
    return path


def _fill_scratch(path: Path, fields: list[QgsField], batch: Batch) -> None:
    columns, shapes = batch
    names = [*(f"field{i}" for i in range(len(fields))), "shape"]
    insert = f"INSERT INTO rows ({', '.join(names)}) VALUES ({', '.join('?' * len(names))})"  # nosec B608 # our names
    rows = zip(*map(_storable, columns, fields), [bytearray(wkb) if wkb else _NULL for wkb in shapes])
    with closing(sqlite3.connect(path)) as scratch:
        scratch.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
        scratch.executemany(insert, rows)
        scratch.commit()


def _storable(values: Sequence[Any], field: QgsField) -> Sequence[Any]:
    if exact_type(field) not in (int, float, str):
        values = [_CONVERSIONS[type(value)](value) if type(value) in _CONVERSIONS else value for value in values]
    return [_NULL if value is None else value for value in values]


def _definition(field: QgsField) -> ogr.FieldDefn:
    """Lists and maps are kept as JSON. Text has no width, so that nothing can be cut."""
    kind = exact_type(field)
    code = ogr.OFTInteger if is_narrow_integer(field) else _FIELD_TYPES.get(kind, ogr.OFTString)
    definition = ogr.FieldDefn(field.name(), code)
    definition.SetSubType(_SUBTYPES.get(kind, ogr.OFSTNone))
    return definition


def _fits_32_bits(column: pd.Series) -> bool:
    return not (pd.to_numeric(column, errors="coerce").dropna().abs() >= 2**31).any()


def _geometry_type(wkb_type: Any) -> int:
    """QGIS and GDAL number the flat types alike."""
    flat = int(QgsWkbTypes.flatType(wkb_type))
    return ogr.GT_SetModifier(flat, int(QgsWkbTypes.hasZ(wkb_type)), int(QgsWkbTypes.hasM(wkb_type)))


def _connected(uri: QgsDataSourceUri) -> gdal.Dataset | None:
    """As QGIS connects: with the stored login, or else with the one that it remembers or asks the user for."""

    def attempt(login: QgsDataSourceUri) -> gdal.Dataset:
        with _gdal_errors():
            flags = gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
            # Left to list every table, GDAL would go on believing in one that has been dropped.
            listed = ["TABLES=pg_catalog.pg_am"]
            return _need(gdal.OpenEx(f"PG:{login.connectionInfo(True)}", flags, open_options=listed))

    try:
        return attempt(uri)
    except RuntimeError as error:
        realm, login = uri.connectionInfo(False), QgsDataSourceUri(uri)
        if "password" not in str(error).lower() and "fe_sendauth" not in str(error):
            raise
        given, user, password = QgsCredentials.instance().get(realm, uri.username(), uri.password(), str(error))
        if not given:
            raise
    login.setUsername(user)
    login.setPassword(password)
    data = attempt(login)
    QgsCredentials.instance().put(realm, user, password)
    return data


@contextmanager
def _gdal_errors() -> Iterator[None]:
    """Raise GDAL's first error as RuntimeError, whether or not another plugin has turned its exceptions on."""
    errors: list[str] = []
    gdal.PushErrorHandler(lambda level, code, text: errors.append(text) if level >= gdal.CE_Failure else None)
    try:
        yield
    except RuntimeError as error:
        errors.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if errors:
        raise RuntimeError(errors[0])


def _need(outcome: Any) -> Any:
    """GDAL tells of a failure by giving nothing. An empty layer is no failure, though it counts as false."""
    if outcome is None or (isinstance(outcome, int) and not outcome):
        raise RuntimeError(gdal.GetLastErrorMsg())
    return outcome


def _shortened(name: str) -> str:
    """As PostgreSQL stores it."""
    return name.encode()[:_LONGEST_NAME].decode(errors="ignore")


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _qualified(schema: str, name: str) -> str:
    return ".".join(map(_quoted, filter(None, (schema, name))))


def _literal(text: str) -> str:
    return "E'" + text.replace("\\", "\\\\").replace("'", "''") + "'"
