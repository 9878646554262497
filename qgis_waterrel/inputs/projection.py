"""Frames in any CRS to true metres, and results back again. Frames with no CRS never touch pyproj."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import numpy as np
import shapely

from qgis_waterrel.core.arrays import sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.frames import describe, with_columns
from qgis_waterrel.core.language import tr

GROUND_LENGTH = "_ground_m"
WORST_SCALE_ERROR = 0.005  # national grids stay well within this; Web Mercator never does
_PROBE_M = 100.0


@dataclass(frozen=True)
class Projection:
    """The first layer's CRS and the one in which it is measured; both None for a layer with no CRS."""

    original: Any = None
    metric: Any = None

    def to_metres(self, frame: Any) -> Any:
        """The frame in metres with no CRS; lines gain their ellipsoidal length. None stays None.

        A frame with no CRS of its own is taken to be in the first layer's.
        """
        if frame is None or (frame.crs is None and self.original is None):
            return frame
        shapes = geometries(frame)
        if self.original is None:
            return _with_shapes(frame, shapes, None)
        crs = frame.crs or self.original
        moved = _moved(shapes, crs, self.metric)
        lost = np.isinf(shapely.bounds(moved)).any(axis=1)
        if crs != self.metric and lost.any():
            raise _outside(frame, int(lost.argmax()), crs)
        result = _with_shapes(frame, moved, None)
        if crs.geodetic_crs is None or not (shapely.get_dimensions(shapes) == 1).any():
            return result
        return with_columns(result, {GROUND_LENGTH: _ground_lengths(shapes, crs)})

    def back(self, frame: Any) -> Any:
        """A frame in metres, in the first layer's CRS and without `GROUND_LENGTH`. None stays None."""
        if frame is None or self.original is None:
            return frame
        result = _with_shapes(frame, _moved(geometries(frame), self.metric, self.original), self.original)
        if GROUND_LENGTH in result:
            del result[GROUND_LENGTH]
        return result


def projection_for(first: gpd.GeoDataFrame) -> Projection:
    """The layer's own CRS if it is in true metres, else a transverse Mercator centred on the layer."""
    crs = first.crs
    if crs is None:
        return Projection()
    corners = shapely.bounds(geometries(first))[:, :2]
    placed = np.flatnonzero(np.isfinite(corners).all(axis=1))
    if not len(placed) or crs.geodetic_crs is None:
        return Projection(crs, crs)
    # The median, so that a stray feature at 0, 0 can't move the centre.
    centre = np.quantile(corners[placed], 0.5, axis=0, method="lower")
    lon, lat = _transformer(crs, "EPSG:4326").transform(*centre)
    if not (abs(lon) <= 360 and abs(lat) <= 90):
        raise _outside(first, int(placed[0]), crs)
    if crs.is_projected:
        probes = shapely.linestrings([[centre, centre + step] for step in np.eye(2) * _PROBE_M])
        if (abs(_ground_lengths(probes, crs) / _PROBE_M - 1) < WORST_SCALE_ERROR).all():
            return Projection(crs, crs)
    local = f"+proj=tmerc +lat_0={lat:.2f} +lon_0={lon:.2f} +k=1 +datum=WGS84 +units=m +no_defs"
    return Projection(crs, type(crs)(local))


def geometries(frame: gpd.GeoDataFrame) -> np.ndarray:
    """A frame's geometries as a plain array, with None for NULL."""
    return np.asarray(frame.geometry.array, dtype=object)


def with_xy(shapes: np.ndarray, move: Callable[[np.ndarray], np.ndarray]) -> np.ndarray:
    """The geometries with their x and y moved. Heights stay as they are."""
    if not shapely.has_z(shapes).any():
        return shapely.transform(shapes, move)
    return shapely.transform(shapes, lambda xyz: np.column_stack([move(xyz[:, :2]), xyz[:, 2]]), include_z=True)


def _with_shapes(frame: gpd.GeoDataFrame, shapes: np.ndarray, crs: Any) -> gpd.GeoDataFrame:
    name = frame.geometry.name
    columns = {column: frame[column].array for column in frame.columns}
    columns[name] = gpd.array.GeometryArray(shapes, crs=crs)
    result = gpd.GeoDataFrame(columns, index=frame.index, geometry=name)
    result.attrs = dict(frame.attrs)
    return result


def _transformer(source: Any, target: Any) -> Any:
    from pyproj import Transformer

    return Transformer.from_crs(source, target, always_xy=True)


def _moved(shapes: np.ndarray, source: Any, target: Any) -> np.ndarray:
    if source == target:
        return shapes
    transformer = _transformer(source, target)
    return with_xy(shapes, lambda xy: np.column_stack(transformer.transform(xy[:, 0], xy[:, 1])))


def _ground_lengths(shapes: np.ndarray, crs: Any) -> np.ndarray:
    parts, feature = shapely.get_parts(shapes, return_index=True)
    xy, part = shapely.get_coordinates(parts, return_index=True)
    # The CRS's own longitudes and latitudes go with its own ellipsoid. Some count them in grads.
    degrees = np.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)
    lon, lat = degrees * np.array(_transformer(crs, crs.geodetic_crs).transform(xy[:, 0], xy[:, 1]))
    steps = crs.get_geod().inv(lon[:-1], lat[:-1], lon[1:], lat[1:])[2]
    within = part[:-1] == part[1:]
    return sum_by(feature[part[1:][within]], steps[within], len(shapes))


def _outside(frame: gpd.GeoDataFrame, row: int, crs: Any) -> InputError:
    return InputError(
        tr(
            "{place}: the coordinates do not fit the layer's CRS, {crs}. Set the right CRS, or correct the geometry.",
            place=describe(frame, row, "INPUT"),
            crs=crs.name,
        )
    )
