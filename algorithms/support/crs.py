"""One metric CRS for all the layers of a run. It uses QGIS's own classes, since pyproj can crash QGIS."""

from __future__ import annotations

import struct
from collections.abc import Callable

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
    QgsUnitTypes,
)

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.projection import WORST_SCALE_ERROR, with_xy

from .compat import wkt_of
from .threads import WGS84, alive

_PROBE_M = 100.0
_BATCH = 20_000
_LINE_HEADER = struct.Struct("<BII")


class WorkingCrs:
    """The first layer's CRS if it is in true metres, else a transverse Mercator centred on that layer."""

    def __init__(self, context: QgsCoordinateTransformContext, warn: Callable[[str], None]) -> None:
        self._context, self._warn = context, warn
        self._chosen = False
        self.original = QgsCoordinateReferenceSystem()
        self.metric = QgsCoordinateReferenceSystem()

    def adopt(self, crs: QgsCoordinateReferenceSystem) -> None:
        """Take coordinates in this CRS as they are."""
        self.original = self.metric = alive(crs)
        self._chosen = True

    def ruler(self, crs: QgsCoordinateReferenceSystem) -> QgsDistanceArea | None:
        """What measures on the ellipsoid in a layer's CRS; None if the layer is not placed on the Earth."""
        crs = crs if crs.isValid() else self.original
        if not self._on_earth(crs):
            return None
        ruler = QgsDistanceArea()
        ruler.setSourceCrs(crs, self._context)
        if not ruler.setEllipsoid(crs.ellipsoidAcronym()) or not ruler.willUseEllipsoid():
            ruler.setEllipsoid("EPSG:7030")
        return ruler

    def to_metres(
        self, shapes: np.ndarray, crs: QgsCoordinateReferenceSystem, layer: str, ids: np.ndarray, progress: Progress
    ) -> np.ndarray:
        """A layer's geometries in the working CRS."""
        if not self._chosen:
            self._choose(shapes, crs, layer)
        elif not self._on_earth(crs) or not self._on_earth(self.original):
            if crs != self.original:
                text = tr("Layer '{layer}' is taken to be in the first layer's CRS: one of them has none.", layer=layer)
                self._warn(text)
            crs = self.original
        moved = self._moved(shapes, crs, self.metric, progress)
        lost = ids[np.isinf(shapely.bounds(moved)).any(axis=1)]
        if crs != self.metric and len(lost):
            raise _outside(tr("Layer '{layer}', feature {feature}", layer=layer, feature=lost[0]), crs)
        return moved

    def point_to_metres(self, x: float, y: float) -> shapely.Point:
        """A point of the first layer's CRS in the working CRS."""
        return self._moved(shapely.points([[x, y]]), self.original, self.metric, Progress())[0]

    def from_metres(self, shapes: np.ndarray) -> np.ndarray:
        """Geometries back in the first layer's CRS."""
        return self._moved(shapes, self.metric, self.original, Progress())

    def _choose(self, shapes: np.ndarray, crs: QgsCoordinateReferenceSystem, layer: str) -> None:
        self.adopt(crs)
        corners = shapely.bounds(shapes)[:, :2]
        corners = corners[np.isfinite(corners).all(axis=1)]
        if not self._on_earth(crs):
            text = tr(
                "Layer '{layer}' has no CRS, so its map units are taken as metres unless you choose another map unit."
            )
            self._warn(text.format(layer=layer))
        elif len(corners):
            # The median of each axis alone, so that a stray feature at 0, 0 can't move the centre.
            centre = np.quantile(corners, 0.5, axis=0, method="lower")
            lon, lat = _transformed(centre[None], self._transform(crs, QgsCoordinateReferenceSystem(WGS84)))[0]
            if not (abs(lon) <= 360 and abs(lat) <= 90):
                raise _outside(tr("Layer '{layer}'", layer=layer), crs)
            if not self._in_true_metres(crs, *centre):
                local = f"+proj=tmerc +lat_0={lat:.2f} +lon_0={lon:.2f} +k=1 +datum=WGS84 +units=m +no_defs"
                self.metric = alive(QgsCoordinateReferenceSystem.fromProj(local))

    def _on_earth(self, crs: QgsCoordinateReferenceSystem) -> bool:
        undefined = crs.description().lower().startswith("undefined ")  # how a GeoPackage says that it has none
        return crs.isValid() and not undefined and bool(crs.ellipsoidAcronym() or crs.toProj())

    def _in_true_metres(self, crs: QgsCoordinateReferenceSystem, x: float, y: float) -> bool:
        ruler = self.ruler(crs)
        if ruler is None or crs.mapUnits() != QgsUnitTypes.DistanceUnit.DistanceMeters:
            return False
        ends = QgsPointXY(x + _PROBE_M, y), QgsPointXY(x, y + _PROBE_M)
        return all(abs(ruler.measureLine(QgsPointXY(x, y), end) / _PROBE_M - 1) < WORST_SCALE_ERROR for end in ends)

    def _transform(
        self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
    ) -> QgsCoordinateTransform:
        """Never one that would silently leave the coordinates as they are."""
        for _ in range(2):
            transform = QgsCoordinateTransform(alive(source), alive(target), self._context)
            if transform.isValid() and wkt_of(transform.sourceCrs()) and wkt_of(transform.destinationCrs()):
                return transform
            QgsCoordinateTransform.invalidateCache()  # it may hold a CRS that has died
        names = {"source": source.authid() or source.description(), "target": target.authid() or target.description()}
        raise InputError(tr("QGIS can't transform from {source} to {target}. Check the layers' CRS.", **names))

    def _moved(
        self,
        shapes: np.ndarray,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        progress: Progress,
    ) -> np.ndarray:
        if source == target or not len(shapes):
            return shapes
        transform = self._transform(source, target)
        parts = []
        for start in range(0, len(shapes), _BATCH):
            progress.check()
            parts.append(with_xy(shapes[start : start + _BATCH], lambda xy: _transformed(xy, transform)))
        return np.concatenate(parts)


def _transformed(xy: np.ndarray, transform: QgsCoordinateTransform) -> np.ndarray:
    """Many points in one call, as the vertices of one line. A point that can't be transformed becomes infinite."""
    if not len(xy):
        return xy
    line = QgsGeometry()
    line.fromWkb(_LINE_HEADER.pack(1, 2, len(xy)) + xy.astype("<f8").tobytes())
    try:
        line.transform(transform)
    except QgsCsException:
        if len(xy) == 1:
            return np.full((1, 2), np.inf)
        return np.concatenate([_transformed(half, transform) for half in np.array_split(xy, 2)])
    moved = np.frombuffer(line.asWkb().data(), "<f8", offset=_LINE_HEADER.size).reshape(-1, 2)
    return np.where(np.isfinite(moved), moved, np.inf)


def _outside(place: str, crs: QgsCoordinateReferenceSystem) -> InputError:
    return InputError(
        tr(
            "{place}: the coordinates do not fit the layer's CRS, {crs}. Set the right CRS, or correct the geometry.",
            place=place,
            crs=crs.authid() or crs.description(),
        )
    )
