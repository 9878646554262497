"""Consumers drawn as areas, such as census districts. Their people live along the pipes inside, not at the centre."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.arrays import positions_within, sum_by
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import booleans, floats, id_texts
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.projection import geometries, projection_for
from qgis_waterrel.network.topology.features import single_parts
from qgis_waterrel.network.topology.groups import mask_of
from qgis_waterrel.network.topology.locator import in_batches
from qgis_waterrel.network.topology.mesh import Mesh
from qgis_waterrel.network.topology.options import ROUNDING_M, TOUCH_M

LEAST_PIPE_M = 100.0  # a polygon with less pipe inside is a building or a plot, with one connection
_SPACING_M = 100.0  # the longest stretch of pipe whose people share one point


def points_along_pipes(
    shapes: np.ndarray, mesh: Mesh, links: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Points along these links inside each area: the area's row, the coordinates, and the share of its pipe length."""
    rows = np.flatnonzero(shapely.area(shapes) > 0)
    if not len(rows) or not len(links):
        return np.empty(0, int), np.empty((0, 2)), np.empty(0)
    areas, lines = shapes[rows], mesh.shapes(links)
    invalid = ~shapely.is_valid(areas)
    areas[invalid] = shapely.buffer(shapely.make_valid(areas[invalid]), 0)
    area, line = progress.wait_for(lambda: shapely.STRtree(lines).query(areas, predicate="intersects"))
    inside = in_batches(lambda batch: _clipped(lines[line[batch]], areas[area[batch]]), len(area), progress)
    parts, pair = single_parts(inside)
    area, length = area[pair], shapely.length(parts)
    total = sum_by(area, length, len(rows))
    kept = (total[area] >= LEAST_PIPE_M) & (length > TOUCH_M)
    parts, area, length = parts[kept], area[kept], length[kept]
    counts = np.ceil(length.round(3) / _SPACING_M).astype(int)
    part = np.repeat(np.arange(len(parts)), counts)
    points = shapely.line_interpolate_point(
        parts[part], (positions_within(counts) + 0.5) / counts[part], normalized=True
    )
    share = (length / counts / sum_by(area, length, len(rows))[area])[part]
    return rows[area[part]], shapely.get_coordinates(points), share


def consumer_shares(consumers: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Where the attached consumers draw: their positions, those of their nodes, and shares that add up to 1 for each.

    An area that was spread draws at the nodes inside it, in proportion to their weights. Others draw at `wr_node`.
    """
    own = pd.Index(id_texts(nodes[net.ID])).get_indexer(id_texts(consumers[net.NODE]))
    row = node = np.empty(0, int)
    weight = np.nan_to_num(floats(nodes, net.WEIGHT))
    if len(spread := np.flatnonzero(booleans(consumers, net.SPREAD) & (own >= 0))):
        projection = projection_for(nodes)
        points = np.where(weight > 0, geometries(projection.to_metres(nodes)), None)
        areas = shapely.make_valid(geometries(projection.to_metres(consumers.iloc[spread])))
        area, node = shapely.STRtree(points).query(shapely.buffer(areas, ROUNDING_M), predicate="intersects")
        row = spread[area]
    share = weight[node] / sum_by(row, weight[node], len(own))[row]
    whole = np.flatnonzero((own >= 0) & ~mask_of(len(own), row))
    return np.append(whole, row), np.append(own[whole], node), np.append(np.ones(len(whole)), share)


def _clipped(lines: np.ndarray, areas: np.ndarray) -> np.ndarray:
    """Most lines lie wholly inside, which is far quicker to test than to cut."""
    shapely.prepare(areas)
    crossing = ~shapely.contains_properly(areas, lines)
    lines[crossing] = shapely.intersection(lines[crossing], areas[crossing])
    shapely.destroy_prepared(areas)
    return lines
