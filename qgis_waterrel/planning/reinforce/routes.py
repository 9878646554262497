"""Where a new pipe could run: between places near on the map and far in the network, or as the user proposes."""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import shapely
from scipy import spatial

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import distinct_pairs, positions_within
from qgis_waterrel.core.frames import describe
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.projection import GROUND_LENGTH, geometries
from qgis_waterrel.network.model import Network
from qgis_waterrel.planning.features import is_pipe
from qgis_waterrel.planning.options import ReinforceOptions
from qgis_waterrel.planning.reinforce.measures import VALVE_OFFSET_M, cut_links

_DETOUR, _LEAST_DETOUR_M = 3.0, 50.0  # far in the network: over 3 times the straight line, plus 50 m
_WIDEST_GAP_M = 5.0  # a new pipe this short is more likely a gap in the drawing
_NEIGHBOURS = 6
_MOST_TEES = 20_000  # points tried along the pipes, besides the nodes
_NUDGE = 1e-7  # keeps a new tee off the round fractions where valves are tried
_CHUNK = 5000
_NAMED = 10  # proposals named in the log


@dataclass(frozen=True)
class Routes:
    """`link` and `fraction` have a row for the routes' starts and one for their ends."""

    link: np.ndarray
    fraction: np.ndarray
    length_m: np.ndarray
    shape: np.ndarray
    feature: np.ndarray  # the id of the user's proposal; -1 for our own

    def kept(self, wanted: np.ndarray) -> Routes:
        return Routes(*(values[..., wanted] for values in vars(self).values()))

    def places(self, network: Network, link: np.ndarray) -> np.ndarray:
        """The node or link at each end, in a network where the ends lie on these links."""
        at_node = [self.fraction == 0, self.fraction == 1]
        return np.select(at_node, [network.links + network.start[link], network.links + network.end[link]], link)


NO_ROUTES = Routes(np.zeros((2, 0), int), np.zeros((2, 0)), np.zeros(0), np.zeros(0, object), np.zeros(0, int))


def nearby_routes(
    lines: np.ndarray,
    network: Network,
    mains: np.ndarray,
    fed: np.ndarray,
    valved: bool,
    options: ReinforceOptions,
    progress: Progress,
    promising: Callable[[Routes], np.ndarray] | None = None,
) -> tuple[Routes, Routes]:
    """Straight pipes between mains, no longer than allowed, and apart from them the likely gaps in the drawing.

    `fed` marks the places that have water today. `promising` picks the routes to look at, for a quick search.
    """
    scale = _map_scale(lines, network, progress)
    # With no valves a new tee would also halve its link's shut-off, which no real pipe does.
    tee_link, tee_fraction = _tees(lines, network, mains & valved, options, scale)
    fine = cut_links(network, tee_link, tee_fraction, np.full(len(tee_link), kinds.JUNCTION, dtype=object))
    node, link, fraction = _node_sites(network, mains, fed)
    node = np.append(node, network.nodes + np.arange(len(tee_link)))
    link, fraction = np.append(link, tee_link), np.append(fraction, tee_fraction)
    drawn = ~(shapely.is_missing(lines[link]) | shapely.is_empty(lines[link]))
    node, link, fraction = node[drawn], link[drawn], fraction[drawn]
    if len(node) < 2:
        return NO_ROUTES, NO_ROUTES
    xy = shapely.get_coordinates(shapely.line_interpolate_point(lines[link], fraction, normalized=True))
    pair = np.array(_neighbours(xy))
    length = np.maximum(np.hypot(*(xy[pair[0]] - xy[pair[1]]).T) * scale, VALVE_OFFSET_M)
    pair, length = pair[:, length <= options.longest_loop_m], length[length <= options.longest_loop_m]
    if not len(length):
        return NO_ROUTES, NO_ROUTES
    found = Routes(link[pair], fraction[pair], length, shapely.linestrings(xy[pair.T]), np.full(len(length), -1))
    if promising:
        wanted = promising(found) | (length <= _WIDEST_GAP_M)
        found, pair, length = found.kept(wanted), pair[:, wanted], length[wanted]
    limit, gap = _DETOUR * length + _LEAST_DETOUR_M, length <= _WIDEST_GAP_M
    far = np.zeros(len(length), dtype=bool)
    pipes = fine.network.start, fine.network.end, fine.network.length_m
    far[gap] = _far_apart(fine.network.nodes, pipes, node[pair[:, gap]], limit[gap], progress.part(0, 0.1))
    # Each gap counts as joined, or a longer pipe would be proposed beside it.
    joined = [np.append(old, new) for old, new in zip(pipes, (*node[pair[:, far]], length[far]))]
    far[~gap] = _far_apart(fine.network.nodes, joined, node[pair[:, ~gap]], limit[~gap], progress.part(0.1, 1))
    return found.kept(far & ~gap), found.kept(far & gap)


def proposed_routes(
    proposals: gpd.GeoDataFrame,
    lines: np.ndarray,
    network: Network,
    mains: np.ndarray,
    options: ReinforceOptions,
    progress: Progress,
) -> Routes:
    """The user's lines, each end joined to the nearest of the `mains`. One that can't be joined is named in the log."""
    drawn = shapely.line_merge(shapely.force_2d(geometries(proposals)))
    whole = (shapely.get_type_id(drawn) == shapely.GeometryType.LINESTRING) & (shapely.length(drawn) > 0)
    tips = np.array([shapely.get_point(np.where(whole, drawn, None), index) for index in (0, -1)])
    pipes = np.flatnonzero(mains)
    tolerance = options.proposal_tolerance_m
    tip, nearest = shapely.STRtree(lines[pipes]).query_nearest(tips.ravel(), tolerance + 1e-9, all_matches=False)
    link = np.full(tips.shape, -1)
    link.flat[tip] = pipes[nearest]
    joined = (link >= 0).all(axis=0)
    for row in np.flatnonzero(~joined)[:_NAMED]:
        progress.warn(
            tr(
                "{where}: left out. It must be one line with both ends within {tolerance} m of a supplied main.",
                where=describe(proposals, row, "PROPOSALS"),
                tolerance=number(tolerance),
            )
        )
    progress.info(tr("Proposals joined to the network: {count} of {total}", count=joined.sum(), total=len(joined)))
    if not joined.any():
        return NO_ROUTES

    link, drawn = link[:, joined], drawn[joined]
    along = np.nan_to_num(shapely.line_locate_point(lines[link], tips[:, joined], normalized=True))
    fraction = _at_node_or_tee(network, link, along)
    joints = shapely.line_interpolate_point(lines[link], fraction, normalized=True)
    shape = np.empty(len(drawn), dtype=object)
    for row, line in enumerate(drawn):
        start, end = shapely.get_coordinates(joints[:, row])
        shape[row] = shapely.LineString([start, *shapely.get_coordinates(line)[1:-1], end])
    length = shapely.length(shape)
    if GROUND_LENGTH in proposals:
        length = length * np.nan_to_num(proposals[GROUND_LENGTH].to_numpy(float)[joined] / shapely.length(drawn), nan=1)
    feature = proposals.index.to_numpy() if proposals.index.dtype.kind == "i" else np.arange(len(proposals))
    return Routes(link, fraction, np.maximum(length, VALVE_OFFSET_M), shape, feature[joined])


def clear_of(routes: Routes, barriers: gpd.GeoDataFrame, progress: Progress) -> Routes:
    """The routes that touch no barrier."""
    obstacles = shapely.STRtree(geometries(barriers))
    blocked = np.zeros(len(routes.shape), dtype=bool)
    for start in range(0, len(blocked), _CHUNK):
        progress.update(start / len(blocked))
        blocked[start + obstacles.query(routes.shape[start : start + _CHUNK], predicate="intersects")[0]] = True
    progress.info(tr("Routes for new pipes that a barrier rules out: {count}", count=blocked.sum()))
    return routes.kept(~blocked)


def _map_scale(lines: np.ndarray, network: Network, progress: Progress) -> float:
    """Metres of pipe to a unit of the map. An EPANET file's coordinates may be in feet, or in no unit at all."""
    on_map = shapely.length(lines)
    known = is_pipe(network) & (on_map > 0)
    scale = float(np.median(network.length_m[known] / on_map[known])) if known.any() else 1.0
    if abs(scale - 1) > 0.05:
        progress.warn(
            tr(
                "Pipes are {scale} times as long as drawn. New pipes are measured so too.",
                scale=number(scale),
            )
        )
    return scale


def _tees(
    lines: np.ndarray, network: Network, allowed: np.ndarray, options: ReinforceOptions, scale: float
) -> tuple[np.ndarray, np.ndarray]:
    """Sorted sites inside the allowed links: at even steps, and opposite each dead end."""
    length = np.where(allowed, network.length_m, 0)
    spacing = max(options.longest_loop_m / 3, length.sum() / _MOST_TEES, 10 * VALVE_OFFSET_M)
    counts = (length // spacing).astype(int)
    link = np.repeat(np.arange(network.links), counts)
    sites = np.array([link, (positions_within(counts) + 1) / (counts[link] + 1)])

    rows = np.flatnonzero(allowed & (shapely.get_type_id(lines) == shapely.GeometryType.LINESTRING))
    passing = np.flatnonzero(allowed | (network.length_m == 0) | (network.link_kind != kinds.PIPE))
    degree = np.bincount(np.append(network.start[passing], network.end[passing]), minlength=network.nodes)
    side, row = np.nonzero(degree[np.array([network.start[rows], network.end[rows]])] == 1)
    tips = shapely.get_point(lines[rows[row]], -side)
    reach = min(spacing / 2, options.longest_loop_m) / scale  # beyond it, an even step is nearly as short a way
    tip, near = shapely.STRtree(lines[rows]).query(shapely.buffer(tips, reach, quad_segs=2))
    along = shapely.line_locate_point(lines[rows[near]], tips[tip], normalized=True).round(4)
    inside = np.minimum(along, 1 - along) * length[rows[near]] > 2 * VALVE_OFFSET_M
    link, fraction = np.unique(np.append(sites, [rows[near][inside], along[inside]], axis=1), axis=1)
    return link.astype(np.int64), fraction + _NUDGE


def _node_sites(network: Network, mains: np.ndarray, fed: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each supplied node of a main, as the end of one of them."""
    rows = np.flatnonzero(mains)
    node, first = np.unique(np.append(network.start[rows], network.end[rows]), return_index=True)
    wanted = fed[network.links + node]
    fraction, row = np.divmod(first[wanted], max(len(rows), 1))
    return node[wanted], rows[row], fraction.astype(float)


def _neighbours(xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each point's nearest, and its Delaunay neighbours, which reach across gaps however dense the points are."""
    nearest = spatial.cKDTree(xy).query(xy, min(_NEIGHBOURS + 1, len(xy)))[1]
    a, b = np.repeat(np.arange(len(xy)), nearest.shape[1]), nearest.ravel()
    if len(xy) > _NEIGHBOURS + 1 and np.ptp(xy, axis=0).any():
        corners = spatial.Delaunay(xy - xy.mean(axis=0), qhull_options="QJ").simplices  # QJ copes with a straight line
        a, b = np.append(a, corners), np.append(b, np.roll(corners, 1, axis=1))
    return distinct_pairs(np.minimum(a, b)[a != b], np.maximum(a, b)[a != b])


def _far_apart(
    nodes: int, pipes: Sequence[np.ndarray], pair: np.ndarray, limit: np.ndarray, progress: Progress
) -> np.ndarray:
    """Whether the pipes between each pair of nodes, which are sorted by the first, are longer than its limit.

    `pipes` holds their starts, ends and lengths. Closed valves count as open, or a bypass would be proposed round each.
    """
    around: list[list[tuple[int, float]]] = [[] for _ in range(nodes)]
    for a, b, length in zip(*(values.tolist() for values in pipes)):
        around[a].append((b, length))
        around[b].append((a, length))
    far = np.zeros(len(limit), dtype=bool)
    firsts = np.flatnonzero(np.diff(pair[0], prepend=-1)).tolist()
    for first, stop in zip(firsts, [*firsts[1:], len(far)]):
        progress.update(first / len(far))
        targets = pair[1, first:stop].tolist()
        distance = _distances(around, int(pair[0, first]), set(targets), float(limit[first:stop].max()))
        far[first:stop] = [distance.get(target, math.inf) for target in targets] > limit[first:stop]
    return far


def _distances(around: list[list[tuple[int, float]]], start: int, targets: set[int], limit: float) -> dict[int, float]:
    # scipy's dijkstra takes a time in proportion to the whole network for each start, whatever the limit.
    distance: dict[int, float] = {}
    waiting = [(0.0, start)]
    while waiting and targets:
        gone, node = heapq.heappop(waiting)
        if node not in distance:
            distance[node] = gone
            targets.discard(node)
            for other, length in around[node]:
                if gone + length <= limit and other not in distance:
                    heapq.heappush(waiting, (gone + length, other))
    return distance


def _at_node_or_tee(network: Network, link: np.ndarray, along: np.ndarray) -> np.ndarray:
    """A joint near a node goes onto it, unless it is a valve."""
    node = np.where(along < 0.5, network.start[link], network.end[link])
    near = np.minimum(along, 1 - along) * network.length_m[link] <= 2 * VALVE_OFFSET_M
    on_node = near & ~np.isin(network.node_kind[node], kinds.VALVES)
    return np.where(on_node, along >= 0.5, np.clip(along, 1e-4, 1 - 1e-4) + _NUDGE)
