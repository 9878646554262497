"""Set-ups without QGIS: their layers are files, which GDAL reads."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl

import geopandas as gpd
import numpy as np
import shapely

from qgis_waterrel.assessment import Assessment, assess
from qgis_waterrel.cli.elevation import raster_heights
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.files import layer_names, meets, read_layer
from qgis_waterrel.inputs import TEXT_SUFFIXES
from qgis_waterrel.inputs.parameters import Parameter
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.values import parse_numbers
from qgis_waterrel.setup import storage
from qgis_waterrel.setup.guess import Guess, Offer, guess
from qgis_waterrel.setup.inputs import read_inputs
from qgis_waterrel.setup.model import Setup

_RASTERS = (".tif", ".tiff", ".asc", ".img", ".hgt", ".bil")
_VECTORS = (".gpkg", ".shp", ".geojson", ".gdb", ".fgb", ".sqlite", ".tab", ".mif", ".gml", ".kml", ".dxf", ".csv")
_DIMENSIONS = {"point": 0, "line": 1, "curve": 1, "polygon": 2, "surface": 2}


def guess_setup(
    files: Iterable[str | os.PathLike[str]],
    *,
    crs: Any = None,
    encoding: str | None = None,
    progress: Progress = DEFAULT_PROGRESS,
) -> Guess:
    """Find the pipes, valves, sources, consumers and break records among any layers, with their fields and filters.

    Parameters
    ----------
    files : list of paths
        Files or folders, all of whose layers are considered. "town.gpkg|layername=pipes" is one layer.
    crs : CRS, optional
        That of layers which name none.
    encoding : str, optional
        That of shapefiles and CSV files, such as "cp1251".
    progress : Progress
        Receives the log, and can cancel.

    Returns
    -------
    Guess
        Its `setup` holds each likely answer as not confirmed. `left_out` says why a layer has no role.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> wr.write_geopackage("town.gpkg", {"mains": town.pipes, "wells": town.sources})
    >>> wr.guess_setup(["town.gpkg"]).setup.value("SOURCES")
    'town.gpkg|layername=wells'
    """
    offers = {offer.source: offer for file in files for offer in _offers(os.fspath(file))}
    return guess(list(offers.values()), FileReader(crs, encoding, progress), progress=progress)


def assess_setup(
    setup: Setup | str | os.PathLike[str],
    *,
    crs: Any = None,
    encoding: str | None = None,
    progress: Progress = DEFAULT_PROGRESS,
) -> Assessment:
    """Assess the network of a set-up, from its files as they are now.

    Parameters
    ----------
    setup : Setup or path
        A set-up, or its file.
    crs : CRS, optional
        That of layers which name none.
    encoding : str, optional
        That of shapefiles and CSV files, such as "cp1251".
    progress : Progress
        Receives the log, and can cancel.

    Returns
    -------
    Assessment

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> wr.write_geopackage("town.gpkg", {"mains": town.pipes, "wells": town.sources})
    >>> setup = wr.Setup({"PIPES": "town.gpkg|layername=mains", "SOURCES": "town.gpkg|layername=wells"})
    >>> wr.assess_setup(setup).indices.saidi > 0
    True
    """
    setup = setup if isinstance(setup, Setup) else storage.read_setup(setup)
    setup.check()
    reading, working = progress.split(1, 6)
    layers, options = read_inputs(setup, FileReader(crs, encoding, reading))
    return assess(**layers, options=options, progress=working)


class FileReader:
    """The `Reader` of files. `crs` is that of layers which name none."""

    def __init__(self, crs: Any, encoding: str | None, progress: Progress) -> None:
        self._crs, self._encoding, self._progress = crs, encoding, progress
        self._frames: dict[str, Any] = {}

    def layer(self, name: str) -> Any:
        if name not in self._frames:
            self._progress.check()
            self._frames[name] = self._placed(self._read(name))
        return self._frames[name]

    def table(self, name: str) -> Any:
        path, options = parse_source(name)
        return path if path.suffix.lower() in TEXT_SUFFIXES and "subset" not in options else self._read(name)

    def heights(self, name: str, pipes: Any) -> Callable[[np.ndarray], np.ndarray]:
        return raster_heights(name, pipes.crs)

    def meets(self, name: str, parameter: Parameter, condition: str) -> np.ndarray:
        if "\ufffd" in condition:  # QGIS read the layer in the wrong encoding, so here it would match nothing
            text = tr(
                "'{option}' has letters that can't be read. In QGIS, set the encoding of layer '{layer}' and guess the "
                "set-up again."
            )
            raise InputError(text.format(option=tr(parameter.label), layer=self.layer(name).attrs["name"]))
        return meets(self.layer(name), condition)

    def _read(self, name: str) -> Any:
        path, options = parse_source(name)
        layer = options.get("layername")
        if layer is None and options.get("layerid", "").isdecimal():
            layer = dict(enumerate(layer_names(path))).get(int(options["layerid"]))
        frame = read_layer(path, layer, encoding=self._encoding, progress=self._progress)
        attrs, kept = dict(frame.attrs), np.ones(len(frame), bool)
        if {options.get("xfield"), options.get("yfield")} <= set(frame):
            x, y = (parse_numbers(frame[options[each]]).values for each in ("xfield", "yfield"))
            points = np.where(np.isnan(x + y), None, shapely.points(x, y))
            frame = gpd.GeoDataFrame(frame, geometry=gpd.array.GeometryArray(points, crs=options.get("crs")))
        if options.get("subset"):
            kept &= meets(frame, options["subset"])
        for word, dimension in _DIMENSIONS.items():
            if word in options.get("geometrytype", "").lower():
                kept &= shapely.get_dimensions(geometries(frame)) == dimension
        frame = frame if kept.all() else frame[kept]
        frame.attrs = attrs
        return frame

    def _placed(self, frame: Any) -> Any:
        if not isinstance(frame, gpd.GeoDataFrame) or frame.crs is not None:
            return frame
        if self._crs is not None:
            frame.set_crs(self._crs, inplace=True)
            return frame
        first = tr(
            "Layer '{layer}' has no CRS, so its map units are taken as metres unless you choose another map unit."
        )
        later = tr("Layer '{layer}' is taken to be in the first layer's CRS: one of them has none.")
        self._progress.warn((later if self._frames else first).format(layer=frame.attrs["name"]))
        return frame


def parse_source(name: str) -> tuple[Path, dict[str, str]]:
    """The file and the options, with names in lower case, of FILE:LAYER or of a source as QGIS writes it."""
    if (text_file := storage.text_file_of(name)) is not None:
        return Path(text_file), {key.lower(): value for key, value in parse_qsl(name.partition("?")[2])}
    if os.path.exists(name):
        return Path(name), {}
    if found := re.fullmatch(r"([^|]+\.\w+):([^/\\]+)", name):
        return Path(found[1]), {"layername": found[2]}
    if not storage.is_file(name):
        text = tr(
            "The command reads only files, and '{layer}' is a layer of a server or of a QGIS project. Run the set-up "
            "with: qgis_process run waterrel:assesssetup"
        )
        raise InputError(text.format(layer=storage.without_password(name)))
    rest, has_subset, subset = name.partition("|subset=")
    path, *options = rest.split("|")
    pairs = (option.partition("=") for option in options)
    return Path(path), {**{key.lower(): value for key, _, value in pairs}, **({"subset": subset} if has_subset else {})}


def _offers(name: str) -> list[Offer]:
    path, options = parse_source(name)
    suffix = path.suffix.lower()
    if path.is_dir() and suffix != ".gdb":
        inside = sorted(each for each in path.iterdir() if each.suffix.lower() in (*_VECTORS, *_RASTERS))
        return [offer for each in inside for offer in _offers(str(each))]
    if suffix == ".inp":
        raise InputError(tr("An EPANET file needs no set-up. Give it to 'waterrel assess'."))
    if suffix in _RASTERS and path.exists():
        return [Offer(str(path), path.stem, is_raster=True)]
    if set(options) - {"layername"}:
        return [Offer(name, options.get("layername", path.stem), path.stem)]
    names = [options["layername"]] if options else layer_names(path)
    if not options and len(names) == 1 and suffix not in (".gpkg", ".gdb", ".sqlite"):
        return [Offer(str(path), path.stem)]
    return [Offer(f"{path}|layername={each}", each, path.stem) for each in names]
