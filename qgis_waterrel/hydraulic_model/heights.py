"""The height of each node, and of the pipes between the nodes: where a station stands, and the high points."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import shapely
from scipy import sparse
from scipy.sparse.linalg import spsolve

from qgis_waterrel.core.arrays import components, pick, positions_within, ratio, sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.numbers import fixed, percent
from qgis_waterrel.core.problems import INFO, WARNING
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.hydraulic_model.layout import Layout, MissingDataError, nearest_shape
from qgis_waterrel.hydraulic_model.options import HIGHEST_GROUND_M, LOWEST_GROUND_M, METRES_PER_UNIT, ModelOptions
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.values import read_numbers

_AT_VERTEX_M = 1.0
_FAR_FROM_HEIGHT_M = 200.0  # farther along the pipes from any known height, a consumer's own is a guess
_USEFUL_REACH_M = 500.0  # half the consumers must be this near a known height
_MOST_DISAGREEMENT_M = 10.0  # between two kinds of height at the same nodes
_LEAST_RISE_M = 2.0  # a high point stands this far above the straight line between the points on either side
_SAMPLE_SPACING_M, _MOST_SAMPLES = 20.0, 300_000  # of the raster; a very long network is sampled more widely

Profile = list[tuple[float, float]]  # points of one link, in order: the share of its length before each, and its height


@dataclass(frozen=True)
class Terrain:
    """`height` is each node's, in metres. `pipes` and `raster` are None where they are absent or not to be trusted."""

    layout: Layout
    height: np.ndarray
    pipes: PipeHeights | None = None
    raster: Raster | None = None

    def between_ends(self, link: np.ndarray, share: np.ndarray) -> np.ndarray:
        """The height at these shares of these links' lengths, if each link were straight."""
        network = self.layout.network
        start, end = self.height[network.start[link]], self.height[network.end[link]]
        return start + share * (end - start)

    def along(self, link: np.ndarray, share: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The raster's heights and the pipes' Z there; NaN where there are none."""
        raster, z = np.full((2, len(link)), np.nan)
        if self.raster:
            raster = self.raster.at(_points_on(self.raster.links[link], share))
        if self.pipes:
            z = self.pipes.at(link, _points_on(geometries(self.layout.links)[link], share))
        return raster, z

    def high_points(self, stations: Mapping[int, Profile], progress: Progress) -> dict[int, Profile]:
        """The summits of each link that has any. Its `stations` are points whose height is settled."""
        if not (self.raster or self.pipes):
            return {}
        link, share = self._samples()
        height = np.fmax(*(self.along(link, share) if self.raster else self._waiting_for_z(link, share, progress)))
        link, share, height = (each[~np.isnan(height)] for each in (link, share, height))
        rising = link[height > self.between_ends(link, share) + _LEAST_RISE_M]
        network, found = self.layout.network, {}
        for each in sorted({*rising.tolist(), *stations}):
            progress.check()
            rows = slice(*np.searchsorted(link, [each, each + 1]))
            ends = [(0.0, self.height[network.start[each]]), (1.0, self.height[network.end[each]])]
            if summits := _summits(share[rows], height[rows], [ends[0], *sorted(stations.get(each, [])), ends[1]]):
                found[each] = summits
        return found

    def _waiting_for_z(self, link: np.ndarray, share: np.ndarray, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
        """Not for a raster, which QGIS must read in the tool's own thread."""
        return progress.wait_for(lambda: self.along(link, share))

    def _samples(self) -> tuple[np.ndarray, np.ndarray]:
        """Every inner vertex and, for a raster, points at even steps: their links, sorted, and shares of the length."""
        lines = geometries(self.layout.links)
        links = np.flatnonzero(self.layout.flowing & (shapely.length(lines) > 0))
        xy, owner = shapely.get_coordinates(lines[links], return_index=True)
        along = np.append(0, np.cumsum(np.hypot(*np.diff(xy, axis=0).T) * (np.diff(owner) == 0)))[: len(owner)]
        length = shapely.length(lines[links])
        link, share = links[owner], (along - along[np.searchsorted(owner, owner)]) / length[owner]
        if self.raster:
            steps = np.ceil(length / max(_SAMPLE_SPACING_M, length.sum() / _MOST_SAMPLES)).astype(np.int64)
            link = np.append(link, np.repeat(links, steps))
            share = np.append(share, positions_within(steps) / np.repeat(steps, steps))
        order = np.lexsort((share, link))
        order = order[(share[order] > 1e-6) & (share[order] < 1 - 1e-6)]
        return link[order], share[order]


class Raster:
    """The elevation raster. It is read in the layers' own CRS, so it holds the links and nodes as they were given."""

    def __init__(self, links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, options: ModelOptions) -> None:
        self.links, self.nodes, self._options = geometries(links), geometries(nodes), options

    def at(self, points: np.ndarray) -> np.ndarray:
        """Metres; NaN where it has none."""
        xy = shapely.bounds(points)[:, :2]
        placed, heights = np.isfinite(xy).all(axis=1), np.full(len(points), np.nan)
        if self._options.elevation is not None and placed.any():
            heights[placed] = self._options.elevation(xy[placed])
        return real_heights(heights * METRES_PER_UNIT[self._options.height_unit])


class PipeHeights:
    """The pipes' Z. All the pipes are laid end to end, so that one search finds the vertices either side of a point."""

    def __init__(self, layout: Layout, pipes: gpd.GeoDataFrame, options: ModelOptions) -> None:
        self._shapes, self._name, self._pipe = geometries(pipes), layer_name(pipes, "PIPES"), layout.rows_in(pipes)
        self._is_line = (shapely.get_dimensions(self._shapes) == 1) & (shapely.length(self._shapes) > 0)
        parts, owner = shapely.get_parts(self._shapes, return_index=True)
        xyz, part = shapely.get_coordinates(parts, include_z=True, return_index=True)
        z, owner = real_heights(xyz[:, 2] * METRES_PER_UNIT[options.height_unit]), owner[part]
        steps = np.where(np.diff(part) == 0, np.nan_to_num(np.hypot(*np.diff(xyz[:, :2], axis=0).T)), 0.0)
        along = np.append(0, np.cumsum(steps + 10 * _AT_VERTEX_M * (np.diff(owner) != 0)))
        self._origin = along[np.minimum(np.searchsorted(owner, np.arange(len(pipes))), len(along) - 1)]
        self._along, self._owner, self._z = (each[~np.isnan(z)] for each in (along[: len(z)], owner, z))

    def __bool__(self) -> bool:
        return bool(len(self._z))

    def at(self, link: np.ndarray, points: np.ndarray) -> np.ndarray:
        """The Z at these points of these links; NaN beyond a pipe's first and last vertex that has one."""
        found, pipe = np.full(len(link), np.nan), self._pipe[link]
        rows = np.flatnonzero((pipe >= 0) & self._is_line[pipe] & ~shapely.is_missing(points))
        if not self or not len(rows):
            return found
        pipe, points = pipe[rows], points[rows]
        if np.median(shapely.distance(self._shapes[pipe[:1000]], points[:1000])) > _AT_VERTEX_M:
            text = tr("The links were not built from layer '{layer}'. Choose the pipes that they were built from.")
            raise InputError(text.format(layer=self._name))
        with np.errstate(invalid="ignore"):  # GEOS divides by zero at a repeated vertex, to no ill effect
            at = self._origin[pipe] + shapely.line_locate_point(self._shapes[pipe], points)
        first, last = np.searchsorted(self._owner, pipe), np.searchsorted(self._owner, pipe, "right") - 1
        low, high = self._along[np.minimum(first, len(self._along) - 1)], self._along[last]
        within = (first <= last) & (at >= low - _AT_VERTEX_M) & (at <= high + _AT_VERTEX_M)
        found[rows[within]] = np.interp(np.clip(at, low, high)[within], self._along, self._z)
        return found


def read_terrain(
    layout: Layout,
    consumers: gpd.GeoDataFrame,
    consumer_node: np.ndarray,
    pipes: gpd.GeoDataFrame,
    raster: Raster,
    options: ModelOptions,
    notes: Notes,
    progress: Progress,
) -> Terrain:
    """Each node's height is its consumers', the raster's or its pipes', or else is interpolated along the pipes."""
    network, count = layout.network, layout.network.nodes
    field = np.full(count, np.nan)
    if options.height_field:
        given = read_numbers(consumers, options.height_field, "CONSUMERS") * METRES_PER_UNIT[options.height_unit]
        field = mean_by(consumer_node, real_heights(given), count)
    pipe_z = progress.wait_for(lambda: PipeHeights(layout, pipes, options))
    link, node = np.tile(np.arange(network.links), 2), np.append(network.start, network.end)
    z = progress.wait_for(lambda: mean_by(node, pipe_z.at(link, layout.points[node]), count))
    origins = np.stack([field, raster.at(raster.nodes), z])
    dropped = _drop_those_that_disagree(origins, notes)
    known = ~np.isnan(origins)
    height = origins[known.argmax(axis=0), np.arange(count)]
    if options.flat_ground:
        text = tr(
            "The ground is taken as flat. The model finds alternative routes that lack capacity, but not customers "
            "who lose pressure because they live on higher ground. Give heights to count those."
        )
        notes.add("flat_ground", WARNING, text)
        return Terrain(layout, np.full(count, np.nanmedian(height) if known.any() else 0.0))

    _report_coverage(layout, known, notes)
    terrain = Terrain(layout, _interpolated(layout, height), pipe_z if pipe_z and 2 not in dropped else None)
    return replace(terrain, raster=raster) if options.elevation is not None and 1 not in dropped else terrain


def real_heights(metres: np.ndarray) -> np.ndarray:
    """NaN in place of what stands for no data: 0, -9999 and the like."""
    return np.where((metres > LOWEST_GROUND_M) & (metres < HIGHEST_GROUND_M) & (metres != 0), metres, np.nan)


def own_heights(layer: gpd.GeoDataFrame, options: ModelOptions) -> np.ndarray:
    """Each feature's mean Z in metres; NaN where it has none."""
    xyz, row = shapely.get_coordinates(geometries(layer), include_z=True, return_index=True)
    return mean_by(row, real_heights(xyz[:, 2] * METRES_PER_UNIT[options.height_unit]), len(layer))


def mean_by(node: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
    """The mean of the known values at each node; NaN where there are none."""
    known = (node >= 0) & ~np.isnan(values)
    return ratio(sum_by(node[known], values[known], count), np.bincount(node[known], minlength=count))


def _points_on(lines: np.ndarray, share: np.ndarray) -> np.ndarray:
    return shapely.line_interpolate_point(np.where(shapely.length(lines) > 0, lines, None), share, normalized=True)


def _summits(share: np.ndarray, height: np.ndarray, settled: Profile) -> Profile:
    """The point that stands highest above the line through the others is added, until none stands out."""
    points, found = list(settled), []
    while len(share):
        rise = height - np.interp(share, *np.transpose(points))
        rise[np.isin(share, [at for at, _ in points])] = 0
        if rise[top := rise.argmax()] <= _LEAST_RISE_M:
            break
        found.append((float(share[top]), float(height[top])))
        points = sorted([*points, found[-1]], key=lambda point: point[0])
    return sorted(found)


def _report_coverage(layout: Layout, known: np.ndarray, notes: Notes) -> None:
    """`known` says which nodes have a height from the consumers' field, the raster and the pipes' Z."""
    network, has_height = layout.network, known.any(axis=0)
    metres = layout.nearest(np.flatnonzero(has_height), np.ones(network.links, bool))[0][: network.nodes]
    weight = network.node_weight * layout.supplied
    if (covered := np.average(metres <= _USEFUL_REACH_M, weights=weight if weight.any() else layout.supplied)) < 0.5:
        text = tr(
            "Ground heights: they are known at {count} of {nodes} nodes, which are within 500 m of {share} of the "
            "network. A Z of 0 is no height. Choose the consumers' height field or an elevation raster, or tick 'Take "
            "the ground as flat'."
        )
        counts = {"count": has_height[layout.supplied].sum(), "nodes": layout.supplied.sum()}
        raise MissingDataError(text.format(share=percent(covered), **counts))
    taken = np.bincount(np.where(has_height, known.argmax(axis=0), 3)[layout.supplied], minlength=4)
    text = tr(
        "Nodes' heights: {field} from the consumers' field, {raster} from the raster, {z} from the pipes' Z, and "
        "{rest} interpolated along the pipes. A height of exactly 0 counts as empty."
    )
    notes.add("assumed_height", INFO, text.format(**dict(zip(("field", "raster", "z", "rest"), taken))))
    far = layout.supplied & (layout.network.node_weight > 0) & (metres > _FAR_FROM_HEIGHT_M)
    text = tr("Nodes with consumers whose height is a guess, being far from any that is known: {ids}.")
    notes.about("assumed_height", WARNING, text, layout.nodes, far)


def _drop_those_that_disagree(origins: np.ndarray, notes: Notes) -> list[int]:
    """Heights in two units or datums, or a Z that is a depth, would make false hills. Gives the rows emptied."""
    dropped = []
    names = (tr("the consumers' field"), tr("the raster"), tr("the pipes' Z"))
    for one, other in ((0, 1), (0, 2), (1, 2)):
        gaps = abs(origins[one] - origins[other])
        if not np.isnan(gaps).all() and (gap := np.nanmedian(gaps)) > _MOST_DISAGREEMENT_M:
            text = tr(
                "Heights from {one} and from {other} typically differ by {metres} m, so the second were not used. "
                "Check their units and datum."
            )
            notes.add("height_mismatch", WARNING, text.format(one=names[one], other=names[other], metres=fixed(gap, 0)))
            origins[other] = np.nan
            dropped.append(other)
    return dropped


def _interpolated(layout: Layout, height: np.ndarray) -> np.ndarray:
    """Straight between the known heights along a pipe, and level beyond the last: Laplace's equation on the graph."""
    start, end, count = layout.network.start, layout.network.end, len(height)
    part = components(count, start, end)
    known = ~np.isnan(height)
    height = height.copy()
    if len(apart := np.flatnonzero(~np.isin(part, part[known]))):  # a part with none takes the nearest on the map
        nearest = nearest_shape(layout.points[apart], layout.points[known], None)
        height[apart] = pick(height[known], nearest, np.median(height[known]))
    near = sparse.csr_matrix((1 / layout.length_m, (start, end)), shape=(count, count))
    near = near + near.T
    free = np.flatnonzero(np.isnan(height))
    if len(free):
        laplacian = (sparse.diags(np.asarray(near.sum(axis=1)).ravel()) - near).tocsr()[free][:, free]
        height[free] = spsolve(laplacian.tocsc(), (near @ np.nan_to_num(height))[free])
    return height
