"""Polygons for zones that hug their pipes and never overlap.

Points along the pipes, and a fringe of points in the open land around them, are triangulated. A border runs through
each triangle whose corners differ, so neighbouring zones share their border exactly.
"""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely
from scipy import spatial

from qgis_waterrel.core.arrays import components, pick, positions_within
from qgis_waterrel.core.geometry import collect
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.zones.zoning import Zoning

_MARGIN_M = 60.0  # about the depth of a plot: how far a zone reaches from its pipes, in a town
_MOST_POINTS = 80_000
_MOST_FRINGE = 35_000
_OPEN_LAND = -1
_QHULL = "Qbb Qc Qz Q12 Q5"  # scipy's usual options, and Q5, which skips a last check that we have no use for


def draw_outlines(lines: np.ndarray, points: np.ndarray, zoning: Zoning, progress: Progress) -> np.ndarray:
    """A multipolygon for each zone, from the links' lines and the nodes' points in metres. None if it has neither."""
    xy, zone, margin = _sample(lines, points, zoning, progress)
    if not len(xy):
        return np.full(zoning.count, None, dtype=object)
    progress.update(0.2)
    fringe = _fringe(xy, margin)
    if len(fringe) > _MOST_FRINGE:  # a rural network is nearly all edge, and is looked at from farther away
        margin *= len(fringe) / _MOST_FRINGE
        xy, zone = _thinned(xy, zone, margin / 2)
        fringe = _fringe(xy, margin)
    xy, zone = np.concatenate([xy, fringe]), np.append(zone, np.full(len(fringe), _OPEN_LAND))
    progress.update(0.3)
    mesh = progress.wait_for(lambda: spatial.Delaunay(xy - xy.mean(axis=0), qhull_options=_QHULL))
    progress.update(0.6)
    zone = _fill_holes(mesh, zone)
    borders = _borders(xy, zone, mesh.simplices, margin)
    faces = progress.wait_for(lambda: _faces(borders, margin / 8))
    progress.update(0.9)
    face, point = progress.wait_for(lambda: shapely.STRtree(shapely.points(xy)).query(faces, predicate="contains"))
    votes = (
        pd.DataFrame({"face": face, "zone": zone[point]}).groupby(["face", "zone"]).size().sort_values(kind="stable")
    )
    owner = np.full(len(faces), _OPEN_LAND)
    owner[votes.index.get_level_values("face")] = votes.index.get_level_values("zone")
    return _merged(collect(faces, owner, zoning.count, areas=True), progress)


def tidy_areas(shapes: np.ndarray, zone: np.ndarray, count: int, progress: Progress) -> tuple[np.ndarray, int]:
    """The user's polygons, repaired and merged by zone, with each overlap left to the smaller zone.

    Also returns how many zones lost some area.
    """

    def only_areas(mixed: np.ndarray, group: np.ndarray) -> np.ndarray:
        parts, index = shapely.get_parts(mixed, return_index=True)
        return collect(parts, group[index], count, areas=True)

    whole = _merged(only_areas(shapely.make_valid(shapes), zone), progress)
    size = np.nan_to_num(shapely.area(whole))
    rank = np.argsort(np.argsort(size, kind="stable"))
    larger, smaller = shapely.STRtree(whole).query(whole, predicate="intersects")
    tidy = whole.copy()
    for loser, winner in zip(larger[rank[larger] > rank[smaller]], smaller[rank[larger] > rank[smaller]]):
        progress.check()
        tidy[loser] = shapely.difference(tidy[loser], whole[winner])
    return only_areas(tidy, np.arange(count)), int((shapely.area(tidy) < size * (1 - 1e-6)).sum())


def _merged(areas: np.ndarray, progress: Progress) -> np.ndarray:
    """Multipolygons in which parts that touch or overlap have become one."""
    for number in np.flatnonzero(shapely.get_num_geometries(areas) > 1):
        progress.check()
        if not areas[number].is_valid:
            areas[number] = shapely.multipolygons(
                shapely.get_parts(shapely.union_all(shapely.get_parts(areas[number])))
            )
    return areas


def _sample(
    lines: np.ndarray, points: np.ndarray, zoning: Zoning, progress: Progress
) -> tuple[np.ndarray, np.ndarray, float]:
    """Evenly spaced points of the network with their zones, and the margin that suits its scale."""
    zoned = np.flatnonzero((zoning.start >= 0) | (zoning.end >= 0))
    length = np.nan_to_num(shapely.length(lines[zoned]))
    node_xy, node = shapely.get_coordinates(points[zoning.node >= 0], return_index=True)
    extent = float(np.ptp(node_xy, axis=0).max()) if len(node_xy) else 0.0
    typical = float(np.median(length)) if len(length) else 0.0
    margin = max(min(_MARGIN_M, extent / 10), min(typical, extent / 10) / 2, 1.5 * length.sum() / _MOST_POINTS) or 1.0
    spacing = max(margin / 4, length.sum() / _MOST_POINTS)

    # A short link in a big network needs no point of its own: its nodes stand for it.
    count = np.round(length / spacing).astype(np.int64)
    link = np.repeat(zoned, count)
    share = (positions_within(count) + 0.5) / np.repeat(count, count)
    along = progress.wait_for(lambda: shapely.line_interpolate_point(lines[link], share, normalized=True))
    xy = np.concatenate([node_xy, shapely.get_coordinates(along)])
    zone = np.where(share < zoning.split[link], zoning.start[link], zoning.end[link])
    zone = np.concatenate([zoning.node[zoning.node >= 0][node], zone])
    return (*_thinned(xy, zone, spacing), margin)


def _thinned(xy: np.ndarray, zone: np.ndarray, spacing: float) -> tuple[np.ndarray, np.ndarray]:
    """One point of each zone in each square of this side."""
    cell = np.floor(xy / spacing)
    kept = ~pd.DataFrame({"x": cell[:, 0], "y": cell[:, 1], "zone": zone}).duplicated().to_numpy() & (zone >= 0)
    return xy[kept], zone[kept]


def _fringe(xy: np.ndarray, margin: float) -> np.ndarray:
    """The points of a lattice that lie a little beyond the margin, all round the network."""
    step = 1.2 * margin
    around = (np.arange(-2, 3)[:, None] + 1j * np.arange(-2, 3)).ravel()
    occupied = pd.unique(np.round(xy[:, 0] / step) + 1j * np.round(xy[:, 1] / step))
    cells = pd.unique((occupied[:, None] + around).ravel()) * step
    lattice = np.column_stack([cells.real, cells.imag])
    distance = spatial.cKDTree(xy).query(lattice, distance_upper_bound=3 * margin)[0]
    return lattice[distance > 1.25 * margin]


def _fill_holes(mesh: spatial.Delaunay, zone: np.ndarray) -> np.ndarray:
    """Give open land to the zone that alone surrounds it."""
    a, b = mesh.simplices.ravel(), np.roll(mesh.simplices, 1, axis=1).ravel()
    is_open = zone == _OPEN_LAND
    field = components(len(zone), a[is_open[a] & is_open[b]], b[is_open[a] & is_open[b]])
    a, b = np.append(a, b), np.append(b, a)
    edge = is_open[a] & ~is_open[b]
    around = pd.Series(zone[b[edge]]).groupby(field[a[edge]]).agg(["min", "max"])
    around = around[around["min"] == around["max"]]
    owner = np.full(len(zone), _OPEN_LAND)
    owner[around.index] = around["min"]
    owner[field[mesh.convex_hull.ravel()]] = _OPEN_LAND
    return np.where(is_open, pick(owner, field, _OPEN_LAND), zone)


def _borders(xy: np.ndarray, zone: np.ndarray, triangles: np.ndarray, margin: float) -> np.ndarray:
    """Line pieces across the triangles whose corners differ, as an array of (piece, end, coordinate)."""
    triangles = triangles[(zone[triangles] != zone[triangles[:, :1]]).any(axis=1)]
    a, b = triangles, np.roll(triangles, 1, axis=1)
    # Both triangles beside an edge must compute the very same crossing, so its ends get a fixed order.
    inner, outer = np.where(zone[a] > zone[b], a, b), np.where(zone[a] > zone[b], b, a)
    step = xy[outer] - xy[inner]
    reach = np.minimum(margin / np.maximum(np.hypot(step[..., 0], step[..., 1]), 1e-9), 0.9)
    crossing = xy[inner] + np.where(zone[outer] == _OPEN_LAND, reach, 0.5)[..., None] * step
    crossed = zone[a] != zone[b]
    three = crossed.all(axis=1)
    straight = crossing[~three][crossed[~three]].reshape(-1, 2, 2)
    middle = np.repeat(crossing[three].mean(axis=1), 3, axis=0)
    return np.concatenate([straight, np.stack([crossing[three].reshape(-1, 2), middle], axis=1)])


def _faces(borders: np.ndarray, tolerance: float) -> np.ndarray:
    lines = shapely.line_merge(shapely.multilinestrings(shapely.linestrings(borders)))
    simple = shapely.simplify(lines, tolerance, preserve_topology=True)
    faces, _, _, invalid = shapely.polygonize_full(shapely.get_parts(simple))
    if not (shapely.is_empty(invalid) and shapely.is_simple(simple)):
        faces = shapely.polygonize(shapely.get_parts(lines))
    return shapely.get_parts(faces)
