"""Layers from and to files, for use outside QGIS. GDAL does the work, through pyogrio or else fiona."""

from __future__ import annotations

import html
import os
import re
import shutil
import sqlite3
import tempfile
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.drafts import Drafts, refusing
from qgis_waterrel.core.errors import InputError, LimitError
from qgis_waterrel.core.fields import FIELDS
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.projection import GROUND_LENGTH, geometries
from qgis_waterrel.inputs.text import decode
from qgis_waterrel.inputs.values import listed
from qgis_waterrel.network.topology.options import MOST_FEATURES

_NO_CRS = 'LOCAL_CS["Undefined Cartesian SRS"]'  # left to itself, GDAL marks a layer with no CRS as being in degrees
_DEFAULT_CODE_PAGES = (0x00, 0x03, 0x57)  # what programs put in a .dbf header whatever the language
_DTYPES = {int: "Int64", float: "float64", bool: "boolean", str: "object"}


def read_layer(
    path: str | os.PathLike[str],
    layer: str | None = None,
    *,
    encoding: str | None = None,
    progress: Progress = DEFAULT_PROGRESS,
) -> Any:
    """Read a layer as the steps take it: named, and indexed by feature id.

    Parameters
    ----------
    path : str or path
        A file in any vector format that GDAL reads.
    layer : str, optional
        Needed if the file has several.
    encoding : str, optional
        That of a shapefile or a CSV file. With none, and no .cpg file, it is told from the text.
    progress : Progress
        Receives the log.

    Returns
    -------
    GeoDataFrame, or DataFrame for a table
        `attrs["labels"]` gives, for each field that has a coded-value domain, the label of each code.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.write_geopackage("town.gpkg", {"tanks": wr.sample_town().sources})
    >>> wr.read_layer("town.gpkg").attrs["name"]
    'tanks'
    """
    path = Path(path)
    names = layer_names(path)
    if layer not in names and (layer is not None or len(names) != 1):
        raise InputError(
            tr(
                "File '{file}': name one of its layers: {layers}. In a command, write FILE:LAYER.",
                file=path,
                layers=listed(names, 30),
            )
        )
    layer = layer or names[0]
    if path.suffix.lower() == ".shp" and encoding is None:
        encoding = _unstated_encoding(path, progress)
    with _reading(path), _in_utf8(path, encoding, progress) as readable:
        # Unless told, pyogrio reads a CSV file in Windows' own code page.
        frame = _read(readable, layer, {".shp": encoding, ".csv": "utf-8"}.get(path.suffix.lower()))
        labels = _labels(path, layer)
    if not frame.index.is_unique:  # as the parts of a CAD block may be
        frame.index = pd.RangeIndex(len(frame))
    if isinstance(frame, gpd.GeoDataFrame) and frame.crs is not None and frame.crs.name.startswith("Undefined"):
        frame = gpd.GeoDataFrame(frame.drop(columns="geometry"), geometry=gpd.array.GeometryArray(geometries(frame)))
    frame.index.name, frame.attrs["name"] = None, layer
    if labels:
        frame.attrs["labels"] = labels
    return frame


def layer_names(path: Path) -> list[str]:
    """The names of a file's layers, but for the table in which QGIS keeps styles."""
    if not path.exists():
        raise InputError(tr("There is no file '{file}'.", file=path))
    if path.suffix.lower() == ".csv":  # GDAL can't even open one in UTF-16
        return [path.stem]
    with _reading(path):
        if find_spec("pyogrio"):
            import pyogrio

            names = [name for name, _ in pyogrio.list_layers(str(path))]
        else:
            import fiona

            names = fiona.listlayers(str(path))
    return [name for name in names if name != "layer_styles"]


def meets(frame: pd.DataFrame, condition: str) -> np.ndarray:
    """Which features meet an SQL condition. NULL is no. SQLite judges it, so it means the same for every format."""
    fields = [name for name in frame if name != "geometry" and name.lower() in condition.lower()]
    table = pd.DataFrame(frame[fields]).reset_index(drop=True)
    if "fid" not in map(str.lower, fields):
        table["fid"] = frame.index
    # SQLite would take a misspelt "field" for text, but never a misspelt `field`.
    strict = re.sub(r"""('[^']*')|"([^"`]*)\"""", lambda found: found[1] or f"`{found[2]}`", condition)
    # The user's own SQL, on a copy in memory.
    query = f"SELECT ({strict}\n) FROM layer ORDER BY rowid"  # nosec B608
    try:
        with closing(sqlite3.connect(":memory:")) as database:
            table.to_sql("layer", database, index=False)
            answers = [row[0] for row in database.execute(query)]
        if len(answers) == len(frame) and not any(isinstance(answer, (str, bytes)) for answer in answers):
            return np.array([bool(answer) for answer in answers], bool)
        cause = tr("It must give true or false for each feature.")
    except (sqlite3.Error, sqlite3.Warning, pd.errors.DatabaseError) as error:
        cause = f"{error}. {tr('Text values go in single quotes.')}"
    text = tr("Layer '{layer}': correct the condition {condition}.", layer=layer_name(frame, ""), condition=condition)
    raise InputError(f"{text} {cause}")


def write_geopackage(
    path: str | os.PathLike[str], layers: Mapping[str, Any], *, progress: Progress = DEFAULT_PROGRESS
) -> None:
    """Write layers in place of the whole file. After an error, the file is as it was.

    Parameters
    ----------
    path : str or path
        The GeoPackage.
    layers : mapping
        A GeoDataFrame, or a DataFrame for a table, by the name of each layer. None is skipped.
    progress : Progress
        Shows the progress, and can cancel.

    Returns
    -------
    None

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.write_geopackage("town.gpkg", {"pipes": wr.sample_town().pipes})
    """
    frames = {name: frame for name, frame in layers.items() if frame is not None}
    with drafted(Path(path)) as draft, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "You are attempting to write an empty")
        for done, (name, frame) in enumerate(frames.items()):
            progress.update(done / len(frames))
            plain = _storable(frame)
            keys = {"FID": _free_name("fid", plain), "GEOMETRY_NAME": _free_name("geom", plain)}
            try:
                _write(plain, draft, layer=name, driver="GPKG", VERSION="1.2", **keys)
            except Exception as error:  # GDAL's errors have no narrower base
                raise _unwritable(Path(path), error) from None
        progress.update(1)


@contextmanager
def drafted(path: Path) -> Iterator[Path]:
    """Where to write a file for now. It takes its place when the `with` block ends well."""
    with drafted_together([path]) as drafts:
        yield drafts[path]


@contextmanager
def drafted_together(paths: Iterable[Path]) -> Iterator[dict[Path, Path]]:
    """Where to write each file for now. When the `with` block ends well, all take their places, or none does."""
    paths = list(paths)
    with Drafts() as drafts:
        for path in paths:
            if os.path.isdir(path):
                raise InputError(tr("'{file}' is a folder. Name a file.", file=path))
        _refuse_if_open(paths)
        found = {path: drafts.draft(path, partial(_unwritable, path)) for path in paths}
        with refusing(partial(_unwritable, ", ".join(map(str, paths)))):
            yield found
        _refuse_if_open(paths)
        with drafts.published():
            pass


def _refuse_if_open(paths: list[Path]) -> None:
    for path in paths:
        if os.path.exists(f"{path}-wal"):  # whatever that program saves from now on would be lost
            raise InputError(tr("File '{file}' is open in another program. Close it there.", file=path))


def _unwritable(path: Path | str, cause: object) -> InputError:
    return InputError(tr("File '{file}' can't be written: {cause}", file=path, cause=cause))


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except UnicodeError:
        text = tr("File '{file}' has letters that can't be read. Name its encoding, such as cp1251.", file=path)
        raise InputError(text) from None
    except Exception as error:  # GDAL's errors have no narrower base
        raise InputError(tr("File '{file}' can't be read: {cause}", file=path, cause=error)) from None


def _unstated_encoding(path: Path, progress: Progress) -> str | None:
    """The encoding of a shapefile that states none, if its text is more than ASCII."""
    beside = {file.suffix.lower(): file for file in path.parent.iterdir() if file.stem == path.stem}
    if ".cpg" in beside or ".dbf" not in beside:
        return None
    with _reading(path), beside[".dbf"].open("rb") as file:
        raw = file.read(100_000_000)
    records = raw[int.from_bytes(raw[8:10], "little") :].replace(b"\0", b" ")
    if records.isascii() or raw[29] not in _DEFAULT_CODE_PAGES:
        return None
    encoding = decode(records)[1] or "UTF-8"
    progress.info(tr("File '{file}' has no .cpg file, and was read as {encoding}.", file=path.name, encoding=encoding))
    return encoding.replace("Windows-", "CP")


@contextmanager
def _in_utf8(path: Path, encoding: str | None, progress: Progress) -> Iterator[Path]:
    """The file itself or, for a CSV file in another encoding, a copy: GDAL takes them all for UTF-8."""
    raw = path.read_bytes() if path.suffix.lower() == ".csv" else b""
    try:
        is_utf8 = "\0" not in raw.decode()
    except UnicodeError:
        is_utf8 = False
    if is_utf8:
        yield path
        return
    text, guessed = (raw.decode(encoding), None) if encoding else decode(raw)
    if guessed:
        progress.info(
            tr("File '{file}' is not in UTF-8, and was read as {encoding}.", file=path.name, encoding=guessed)
        )
    with tempfile.TemporaryDirectory(prefix="waterrel-") as folder:
        for companion in filter(Path.exists, (path.with_suffix(".csvt"), path.with_suffix(".prj"))):
            shutil.copyfile(companion, Path(folder, companion.name))
        Path(folder, path.name).write_bytes(text.encode())
        yield Path(folder, path.name)


def _check_count(count: int, layer: str) -> None:
    if count > MOST_FEATURES:
        raise LimitError(
            tr(
                "Layer '{layer}' has more features than the limit of {limit}. Select or filter a part of it.",
                layer=layer,
                limit=number(MOST_FEATURES),
            )
        )


def _read(path: Path, layer: str, encoding: str | None) -> pd.DataFrame:
    frame = (_read_with_pyogrio if find_spec("pyogrio") else _read_with_fiona)(path, layer, encoding)
    _check_count(len(frame), layer)  # DXF, MIF and GML can't count in advance
    return frame


def _read_with_pyogrio(path: Path, layer: str, encoding: str | None) -> pd.DataFrame:
    import pyogrio

    info = pyogrio.read_info(str(path), layer=layer, encoding=encoding)
    _check_count(info["features"], layer)
    frame = pyogrio.read_dataframe(str(path), layer=layer, encoding=encoding, fid_as_index=True, on_invalid="ignore")
    return _with_whole_numbers(frame, dict(zip(info["fields"], info["dtypes"])))


def _read_with_fiona(path: Path, layer: str, encoding: str | None) -> pd.DataFrame:
    import fiona

    with fiona.open(str(path), layer=layer, encoding=encoding, allow_unsupported_drivers=True) as source:
        with suppress(TypeError):
            _check_count(len(source), layer)
        schema, crs = source.schema, source.crs_wkt or None  # after a NULL geometry, asking for no CRS fails
        ids, rows, shapes = [], [], []
        for feature in source:
            ids.append(int(feature["id"]))
            _check_count(len(ids), layer)
            rows.append(dict(feature["properties"]))
            shapes.append(_shape(feature["geometry"]))
    frame = pd.DataFrame(rows, columns=list(schema["properties"]), index=np.array(ids, np.int64))
    for name, kind in schema["properties"].items():
        if kind.startswith("str") and bytes in set(map(type, frame[name])):  # how fiona gives what it can't decode
            raise UnicodeError(name)
    frame = _with_whole_numbers(frame, schema["properties"])
    if schema["geometry"] in (None, "None"):
        return frame
    return gpd.GeoDataFrame(frame, geometry=gpd.array.GeometryArray(np.array(shapes, object), crs=crs))


def _labels(path: Path, layer: str) -> dict[str, dict[str, str]]:
    """The coded-value domains of a GeoPackage or a File Geodatabase, which neither pyogrio nor fiona passes on."""
    labels: dict[str, dict[str, str]] = {}
    if path.suffix.lower() == ".gpkg":
        for field, code, label in _geopackage_codes(path, layer):
            labels.setdefault(field, {})[str(code)] = label
    elif path.suffix.lower() == ".gdb":
        items = _read(path, "GDB_Items", None).dropna(subset=["Name", "Definition"])
        defined = dict(zip(items["Name"], items["Definition"]))
        for field in _tagged("GPFieldInfoEx", defined.get(layer, "")):
            for name, domain in zip(_tagged("Name", field), _tagged("DomainName", field)):
                for entry in _tagged("CodedValue", defined.get(html.unescape(domain), "")):
                    for code, label in zip(_tagged("Code", entry), _tagged("Name", entry)):
                        labels.setdefault(html.unescape(name), {})[html.unescape(code)] = html.unescape(label)
    return labels


def _geopackage_codes(path: Path, layer: str) -> list[tuple[str, Any, str]]:
    query = """SELECT column_name, value, rule.description
        FROM gpkg_data_columns JOIN gpkg_data_column_constraints AS rule USING (constraint_name)
        WHERE table_name = ? AND constraint_type = 'enum' AND rule.description NOT NULL"""
    # A file with no domains lacks these tables.
    with suppress(sqlite3.OperationalError), closing(sqlite3.connect(path)) as database:
        return database.execute(query, [layer]).fetchall()
    return []


def _tagged(tag: str, xml: str) -> list[str]:
    return re.findall(rf"<{tag}(?:\s[^>]*)?>(.*?)</{tag}>", xml, re.DOTALL)


def _shape(geometry: Any) -> Any:
    try:
        return shapely.geometry.shape(geometry) if geometry else None
    except (ValueError, shapely.errors.ShapelyError):  # a line of one point; the problems layer will list it
        return None


def _with_whole_numbers(frame: pd.DataFrame, types: Mapping[str, str]) -> pd.DataFrame:
    """A NULL turns a field of integers into floats."""
    for name, kind in types.items():
        if kind.startswith(("int", "bool")) and frame[name].dtype.kind not in "ib":
            is_bool = kind == "bool" or pd.api.types.infer_dtype(frame[name]) == "boolean"  # fiona 1.9 says "int"
            frame[name] = frame[name].astype("boolean" if is_bool else "Int64")
    return frame


def _write(frame: pd.DataFrame, path: Path, **options: Any) -> None:
    if isinstance(frame, gpd.GeoDataFrame):
        frame.to_file(path, index=False, **options)
    elif find_spec("pyogrio"):
        import pyogrio

        pyogrio.write_dataframe(frame, str(path), **options)
    else:
        table = gpd.GeoDataFrame(frame, geometry=gpd.array.GeometryArray(np.full(len(frame), None, object)))
        schema = {**gpd.io.file.infer_schema(table), "geometry": "None"}
        table.to_file(path, index=False, schema=schema, **options)


def _storable(frame: pd.DataFrame) -> pd.DataFrame:
    """One type of geometry, our fields in their own types, and no two names that differ only in letter case."""
    geometry = frame.geometry.name if isinstance(frame, gpd.GeoDataFrame) else None
    names = [name for name in frame if name not in (geometry, GROUND_LENGTH)]
    table = pd.DataFrame(index=frame.index)
    for name in names:
        values = frame[name]
        if name in FIELDS:
            values = values.astype(_DTYPES[FIELDS[name].type])
        elif name.lower() in FIELDS and name.lower() in names:  # an older result, in a format that shouts
            continue
        if values.dtype == object:
            values = values.map(str, na_action="ignore").astype(object).where(values.notna(), None)
        table[_free_name(name, table)] = values
    if geometry is None:
        return table.reset_index(drop=True)
    shapes = gpd.array.GeometryArray(_of_one_type(geometries(frame)), crs=frame.crs or _NO_CRS)
    return gpd.GeoDataFrame(table.reset_index(drop=True), geometry=shapes)


def _of_one_type(shapes: np.ndarray) -> np.ndarray:
    shapes, types = shapes.copy(), shapely.get_type_id(shapes)
    for single, multi, gather in (
        (0, 4, shapely.multipoints),
        (1, 5, shapely.multilinestrings),
        (3, 6, shapely.multipolygons),
    ):
        if (types == multi).any() and (types == single).any():
            shapes[types == single] = gather(shapes[types == single, None])
    return shapes


def _free_name(name: str, frame: pd.DataFrame) -> str:
    while name.lower() in map(str.lower, frame.columns):
        name += "_"
    return name
