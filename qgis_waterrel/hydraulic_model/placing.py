"""The link on which a pump or a control valve stands, where on it, and which way it is drawn."""

from __future__ import annotations

from typing import NamedTuple

import geopandas as gpd
import numpy as np
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.problems import ERROR, WARNING
from qgis_waterrel.hydraulic_model.heights import Terrain, own_heights
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.hydraulic_model.sources import Source
from qgis_waterrel.inputs.projection import geometries

_SAME_PLACE_M = 0.01
_DEEPEST_COVER_M, _CLEARLY_ABOVE_M = 5.0, 20.0  # a Z under the first is a depth, in a town that much higher


class Site(NamedTuple):
    """`at` is the share of the link's length before it. `forward` is None where the drawing gives no direction."""

    row: int
    link: int
    at: float
    forward: bool | None
    height: float


class Placer:
    """Finds the sites of one layer's features after another's."""

    def __init__(
        self,
        terrain: Terrain,
        diameter: np.ndarray,
        demand: np.ndarray,
        sources: list[Source],
        options: ModelOptions,
        notes: Notes,
    ) -> None:
        self.layout = layout = terrain.layout
        self._terrain, self._diameter, self._demand, self._sources = terrain, diameter, demand, sources
        self._options, self._notes = options, notes
        self.lines = np.where((layout.network.link_kind != kinds.STUB) & layout.is_open, geometries(layout.links), None)

    def sites(self, layer: gpd.GeoDataFrame, counts: np.ndarray) -> list[Site]:
        """Those of the features that count and stand on a link of the model."""
        layout, lines, notes, shapes = self.layout, self.lines, self._notes, geometries(layer)
        is_pump = layout.network.link_kind == kinds.PUMP
        centres = _centres(np.where(counts & ~shapely.is_empty(shapes), shapes, None))
        tree, reach = shapely.STRtree(lines), self._options.station_tolerance
        (rows, _), gaps = tree.query_nearest(centres, reach, return_distance=True, all_matches=False)
        text = tr("Pumps or control valves that are too far from any pipe, and are not in the model. Move them: {ids}.")
        notes.about("too_far", ERROR, text, layer, np.setdiff1d(np.flatnonzero(counts), rows))
        placed, at_tee, at_source, unfed = [], [], [], []
        for row, gap in zip(rows, gaps):
            near = np.sort(tree.query(centres[row].buffer(gap + 1)))
            near = near[shapely.distance(lines[near], centres[row]) <= gap + _SAME_PLACE_M]
            if not len(near := near[layout.flowing[near]]):
                unfed.append(row)
                continue
            link = max(near, key=lambda each: (is_pump[each], self._diameter[each]))
            on_source = len(near) > 1 and not is_pump[link] and self._stands_on_source(centres[row], gap)
            if on_source:
                link = self._outlet(near, centres[row])
                at_source.append(row)
            elif len(near) > 2 and not is_pump[link]:
                at_tee.append(row)
            line = lines[link]
            at = line.project(centres[row]) / line.length if line.length else 0.5
            forward = _drawn_forward(line, shapes[row], at)
            placed.append((int(row), int(link), at, bool(at < 0.5) if on_source and forward is None else forward))
        text = tr("Pumps or control valves on a tee, which were put on its widest pipe. Move each onto its own: {ids}.")
        notes.about("station_guess", WARNING, text, layer, at_tee)
        text = tr(
            "Pumps or control valves on the point of a tank or another source, which were put on the pipe that seems "
            "to be its outlet. To say otherwise, move each a metre along its own pipe: {ids}."
        )
        notes.about("station_guess", WARNING, text, layer, at_source)
        text = tr("Pumps or control valves on pipes that no source feeds, which are not in the model: {ids}.")
        notes.about("not_modelled", WARNING, text, layer, unfed)
        return [Site(*each, height) for each, height in zip(placed, self._heights(layer, placed))]

    def _heights(self, layer: gpd.GeoDataFrame, placed: list[tuple[int, int, float, bool | None]]) -> list[float]:
        """Its own Z, or the raster at its spot, or its pipe's Z, or else between the ends of its link."""
        row, link = (np.array([each[column] for each in placed], np.int64) for column in (0, 1))
        at, terrain = np.array([each[2] for each in placed], float), self._terrain
        height = terrain.between_ends(link, at)
        if self._options.flat_ground:
            return height.tolist()
        own = own_heights(layer, self._options)[row]
        is_depth = (own < _DEEPEST_COVER_M) & (own < terrain.height.min() - _CLEARLY_ABOVE_M)
        text = tr("Pumps or control valves whose Z is far below the whole network, and was not used: {ids}.")
        self._notes.about("height_mismatch", WARNING, text, layer, row[is_depth])
        raster, z = terrain.along(link, at)
        for better in (z, raster, np.where(is_depth, np.nan, own)):
            height = np.where(np.isnan(better), height, better)
        return height.tolist()

    def _stands_on_source(self, point: shapely.Point, gap: float) -> bool:
        outlets = self.layout.points[[node for each in self._sources for node in each.nodes]]
        return bool((shapely.distance(outlets, point) <= gap + _SAME_PLACE_M).any())

    def _outlet(self, links: np.ndarray, point: shapely.Point) -> int:
        """Of the links at a source that lead to no works or well, the one that must climb highest."""
        layout, others = self.layout, self.layout.flowing.copy()
        others[links] = False
        part = layout.parts(others, np.empty((0, 2), np.int64))

        def likeness(link: int) -> tuple[bool, float, float]:
            starts_here = self.lines[link].project(point) < self.lines[link].length / 2
            beyond = part == part[layout.end[link] if starts_here else layout.start[link]]
            sources = [each for each in self._sources if beyond[list(each.nodes)].any()]
            homes = self._terrain.height[beyond[: layout.network.nodes] & (self._demand > 0)]
            highest = max([homes.max(initial=-np.inf), *(each.top for each in sources)])
            return all(each.is_tank for each in sources), highest, self._diameter[link]

        return int(max(links, key=likeness))


def heading(line: shapely.LineString, at: float) -> np.ndarray:
    """A short step along a line, as x and y, at this share of its length."""
    ends = np.clip(at * line.length + np.array([-0.05, 0.05]), 0, line.length)
    return np.diff(shapely.get_coordinates(shapely.line_interpolate_point(line, ends)), axis=0)[0]


def _centres(shapes: np.ndarray) -> np.ndarray:
    """A bent line's centroid is not on it."""
    centres, lines = shapely.centroid(shapes), (shapely.get_dimensions(shapes) == 1) & (shapely.length(shapes) > 0)
    centres[lines] = shapely.line_interpolate_point(shapes[lines], 0.5, normalized=True)
    return centres


def _drawn_forward(link: shapely.LineString, shape: shapely.Geometry, at: float) -> bool | None:
    if shapely.get_dimensions(shape) != 1 or not shape.length:
        return None
    agreement = heading(link, at) @ heading(shape, 0.5)
    return bool(agreement > 0) if abs(agreement) > 1e-9 else None
