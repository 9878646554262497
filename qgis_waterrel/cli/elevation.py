"""Ground heights from a raster, for the command. In QGIS, the raster layer gives them."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from pyproj import Transformer

from qgis_waterrel.core.arrays import pair_keys
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr

_TILE = 256  # cells


def raster_heights(path: str | Path, crs: Any) -> Callable[[np.ndarray], np.ndarray]:
    """What gives the first band's value at points in this CRS; NaN outside the raster and where it has no data.

    `path` is any name that GDAL opens: a file, a folder such as an Esri grid, or one raster inside an archive or file.
    """
    try:
        from osgeo import gdal
    except ImportError:
        raise InputError(
            tr("Reading a raster needs GDAL's Python package. Install it, or give a height field.")
        ) from None
    gdal.UseExceptions()
    try:
        raster = gdal.Open(str(path))
    except RuntimeError as error:
        if not os.path.exists(path):
            raise InputError(tr("There is no file '{file}'.", file=path)) from None
        raise InputError(tr("File '{file}' can't be read: {cause}", file=path, cause=error)) from None
    if not raster.RasterCount:
        text = tr("File '{file}' holds several rasters. Give one of these names in its place: {names}")
        raise InputError(text.format(file=path, names=", ".join(name for name, _ in raster.GetSubDatasets()[:10])))
    to_map = raster.GetGeoTransform(can_return_null=True)
    if not (to_pixels := to_map and gdal.InvGeoTransform(to_map)):
        raise InputError(tr("File '{file}' is not georeferenced, so it gives no heights.", file=path))

    def heights(xy: np.ndarray) -> np.ndarray:
        x, y = xy.T
        if crs is not None and raster.GetProjection():
            x, y = Transformer.from_crs(crs, raster.GetProjection(), always_xy=True).transform(x, y)
        column, row = np.floor(np.reshape(to_pixels, (2, 3)) @ np.stack([np.ones(len(x)), x, y]))
        inside = (column >= 0) & (column < raster.RasterXSize) & (row >= 0) & (row < raster.RasterYSize)
        band, found = raster.GetRasterBand(1), np.full(len(xy), np.nan)
        try:
            found[inside] = _cells(band, column[inside].astype(np.int64), row[inside].astype(np.int64))
        except RuntimeError as error:
            raise InputError(tr("File '{file}' can't be read: {cause}", file=path, cause=error)) from None
        found[found == band.GetNoDataValue()] = np.nan
        return found * (band.GetScale() or 1) + (band.GetOffset() or 0)

    return heights


def _cells(band: Any, column: np.ndarray, row: np.ndarray) -> np.ndarray:
    """One window is read for all the cells in a tile, so that a large raster is never read whole."""
    from osgeo import gdal

    tile = pair_keys(row // _TILE, column // _TILE, band.XSize // _TILE + 1)
    order, values = np.argsort(tile, kind="stable"), np.empty(len(tile))
    for cells in np.split(order, np.flatnonzero(np.diff(tile[order])) + 1) if len(tile) else ():
        left, top = int(column[cells].min()), int(row[cells].min())
        width, height = int(column[cells].max()) - left + 1, int(row[cells].max()) - top + 1
        window = np.frombuffer(band.ReadRaster(left, top, width, height, buf_type=gdal.GDT_Float64))
        values[cells] = window.reshape(height, width)[row[cells] - top, column[cells] - left]
    return values
