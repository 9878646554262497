"""The parts of a network that no source supplies, and where each is most likely fed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely
from scipy import sparse
from scipy.sparse import csgraph

from qgis_waterrel.checks.suggestion import GRAVE_SHARE, Doubt
from qgis_waterrel.checks.unpicked import guess_fields
from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components, pair_keys, sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number, percent
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.inputs.diameters import parse_diameters
from qgis_waterrel.inputs.field_names import labelled
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.network.build import BuiltFromLayers, BuiltNetwork, Draft
from qgis_waterrel.network.topology.gaps import WIDEST_GAP_M, Pieces, find_pieces
from qgis_waterrel.network.topology.groups import best_of_each, mask_of
from qgis_waterrel.network.topology.options import TOUCH_M
from qgis_waterrel.reliability.solved import SolvedNetwork

UNSUPPLIED = "unsupplied"  # the key of the question
SOURCE, GAP, CLOSED_VALVE = "source", "gap", "closed_valve"

_FARTHEST_GAP_M = 50.0
_FARTHEST_SOURCE_M = 500.0
_STUB_M = 15.0  # a shorter dead end is a hydrant's lead or a stub for later
_STANDS_OUT_M = 10.0  # above the part's median height
_NEARLY_AS_WIDE = 0.85


@dataclass(frozen=True)
class UnfedPart:
    """A connected part of the network with no path to a source.

    `length_m` is its length of pipe, `consumers` the sum of its consumers' weights, and `share` its share of all the
    consumers or, if there are none, of the pipe. `shapes` are its lines.

    `point` is where water most likely enters, and `reason` says why. `cause` is "source" if a source seems to be
    missing there, "gap" if two pipes seem to meet there, or "closed_valve". It is a guess from the drawing alone.
    Geometries are in the CRS of the pipes.
    """

    length_m: float
    consumers: float
    share: float
    point: Any
    cause: str
    reason: str
    shapes: Sequence[Any] = field(default=(), repr=False, compare=False)


def unfed_parts(built: BuiltNetwork, *, most: int = 10) -> tuple[UnfedPart, ...]:
    """The largest parts that have no path to a source, each with its likely feed point.

    Parameters
    ----------
    built : BuiltNetwork
        What `build_network` gave. It may have no sources at all.
    most : int
        How many parts to list.

    Returns
    -------
    tuple of UnfedPart
        By falling share of the consumers, and then by length.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> part = wr.unfed_parts(wr.build_network(wr.sample_town().pipes))[0]
    >>> part.cause, part.share > 0.9
    ('source', True)
    """
    if not isinstance(built, BuiltFromLayers):
        raise InputError(tr("Feed points can be suggested only for a network that was built from layers."))
    draft = built.draft
    network, pieces = draft.network, find_pieces(draft.network, draft.length_m)
    of_node = np.zeros(network.mesh.nodes, int)
    of_node[network.mesh.arm_node] = np.tile(pieces.of_link, 2)
    weight = sum_by(of_node, network.weight, len(pieces.fed))
    share = weight / weight.sum() if weight.any() else pieces.length_m / pieces.length_m.sum()
    fed = pieces.fed & pieces.has_sources
    order = np.lexsort((-pieces.length_m.round(3), -share.round(9)))
    order = order[~fed[order] & (pieces.length_m[order] > 0)][: max(most, 0)]
    if not len(order):
        return ()
    finder, parts = _FeedFinder(draft, pieces, fed), []
    for piece in order:
        links = np.flatnonzero(pieces.of_link == piece)
        xy, cause, reason = finder.feed_of(piece, links)
        shapes = built.in_layers_crs(np.append(shapely.points([xy]), finder.lines[links]))
        amounts = float(pieces.length_m[piece]), float(weight[piece]), float(share[piece])
        parts.append(UnfedPart(*amounts, shapes[0], cause, reason, shapes[1:]))
    return tuple(parts)


def unsupplied_doubts(built: BuiltNetwork, solved: SolvedNetwork, supplied: float) -> Iterator[Doubt]:
    """The question that comes first if much of the network has no path to a source, since SAIDI leaves that out."""
    from_layers, network = isinstance(built, BuiltFromLayers), solved.network
    has_sources = len(built.draft.layers.sources) if from_layers else (network.node_kind == kinds.SOURCE).any()  # type: ignore[attr-defined]
    if not has_sources or supplied >= 1 - GRAVE_SHARE:
        return
    share = percent(1 - supplied)
    question = tr("Is a source or a connection missing for {share} of the pipe length?", share=share)
    if built.consumers is not None or network.node_weight.any():
        by_demand = tr("Is a source or a connection missing for {share} of the demand?", share=share)
        by_count = tr("Is a source or a connection missing for {share} of the customers?", share=share)
        question = by_count if from_layers else by_demand
    finding = [tr("With no path to a source, that share is left out of SAIDI.")]
    segment = solved.graph.segment[: network.links]
    unfed = (segment >= 0) & ~solved.tree.fed[segment]
    shapes = geometries(built.links)[unfed]
    point = None
    if from_layers and (parts := unfed_parts(built, most=1)):
        length, point = number(parts[0].length_m / METRES_PER_KM), parts[0].point
        finding += [tr("The largest such part has {length} km of pipe.", length=length), parts[0].reason]
    if built.consumers is not None and (astray := built.consumers[net.NODE].isna()).any():
        weight = floats(built.consumers, net.WEIGHT)
        if weight[astray].sum() > weight.sum() * (1 - supplied) / 2:
            finding[1:], point = [tr("Most of them are too far from any pipe. A pipe layer may be missing.")], None
            shapes = _in_crs_of(built.consumers[astray], built.links)
    yield Doubt(
        " ".join(finding),
        key=UNSUPPLIED,
        question=question,
        suspicion=1 - supplied,
        point=point,
        shapes=shapes[~shapely.is_missing(shapes)],
        affected_m=float(network.length_m[unfed].sum()),
    )


def _in_crs_of(frame: Any, other: Any) -> np.ndarray:
    return geometries(frame if frame.crs is None or other.crs is None else frame.to_crs(other.crs))


class _FeedFinder:
    """Tries the clues to a part's feed point in turn, the surest first."""

    def __init__(self, draft: Draft, pieces: Pieces, fed: np.ndarray) -> None:
        self._draft, self._pieces, self._fed, self._mesh = draft, pieces, fed, draft.network.mesh
        self.lines = self._mesh.shapes(np.arange(self._mesh.links))
        pipes, sources = draft.layers.pipes, draft.layers.sources
        sizes = np.full(len(draft.drawing.scale), np.nan)
        if name := guess_fields(pipes.parts[0], ["DIAMETER_FIELD"]).get("DIAMETER_FIELD"):
            sizes[: len(pipes)] = parse_diameters(labelled(pipes.frame, name, pipes.name)).values
        self._size = sizes[self._mesh.row]
        left_out = sources.selected(draft.options.source_filter, True) & ~mask_of(
            len(sources), draft.network.source_row
        )
        self._sources_left_out = sources.shapes[left_out]
        self._ends = shapely.points(self._mesh.node_xy[self._mesh.arm_node[self._mesh.loose_arms]])
        self._of_end = self._mesh.loose_arms % self._mesh.links
        self._upstream = self._neighbours_upstream()

    def feed_of(self, piece: int, links: np.ndarray) -> tuple[np.ndarray, str, str]:
        """The coordinates, the cause and the reason."""
        upstream = self._upstream[piece]
        return (
            self._closed_valve(piece, links)
            or (self._gap(links, mask_of(len(self._fed), upstream), WIDEST_GAP_M) if upstream >= 0 else None)
            or self._source_out_of_reach(links)
            or self._gap(links, self._fed, _FARTHEST_GAP_M)
            or self._inlet(links)
        )

    def _neighbours_upstream(self) -> np.ndarray:
        """For each piece, the one across a narrow gap on its way to a source or, with none, to the largest nearby."""
        pieces, size, xy = self._pieces, len(self._fed), shapely.get_coordinates(self._ends)
        end, link = shapely.STRtree(self.lines).query(shapely.box(*(xy - WIDEST_GAP_M).T, *(xy + WIDEST_GAP_M).T))
        one, other = pieces.of_link[self._of_end[end]], pieces.of_link[link]
        open_gap = (one != other) & ~(self._fed[one] & self._fed[other])
        width = shapely.distance(self._ends[end[open_gap]], self.lines[link[open_gap]])
        one, other, width = (each[width <= WIDEST_GAP_M] for each in (one[open_gap], other[open_gap], width))
        narrowest = best_of_each(pair_keys(one, other, size), width)
        gaps = sparse.csr_matrix((width[narrowest] + TOUCH_M, (one[narrowest], other[narrowest])), shape=(size, size))
        has_water, group = np.isin(pieces.island, pieces.island[self._fed]), components(size, one, other)
        largest = best_of_each(group, -pieces.length_m.round(3))
        roots = np.append(np.flatnonzero(has_water), largest[~np.isin(group[largest], group[has_water])])
        return csgraph.dijkstra(gaps, directed=False, indices=roots, return_predecessors=True, min_only=True)[1]

    def _closed_valve(self, piece: int, links: np.ndarray) -> tuple[np.ndarray, str, str] | None:
        network, mesh, pieces = self._draft.network, self._mesh, self._pieces
        if not self._fed[pieces.island == pieces.island[piece]].any():
            return None
        closed = network.node_kind == kinds.CLOSED_VALVE
        closed[mesh.arm_node[np.tile(network.link_kind == kinds.CLOSED_VALVE, 2)]] = True
        closed[network.stub_a[closed[network.stub_b]]] = True
        nodes = np.intersect1d(np.append(mesh.a[links], mesh.b[links]), np.flatnonzero(closed))
        supplied = shapely.STRtree(self.lines[self._fed[pieces.of_link]])
        distance = supplied.query_nearest(shapely.points(mesh.node_xy[nodes]), return_distance=True, all_matches=False)
        if not len(nodes):
            return None
        return mesh.node_xy[nodes[distance[1].argmin()]], CLOSED_VALVE, tr("Only a closed valve leads to it.")

    def _gap(self, links: np.ndarray, wanted: np.ndarray, reach: float) -> tuple[np.ndarray, str, str] | None:
        """The narrowest gap to one of the `wanted` pieces, from a loose end on either side."""
        mesh = self._mesh
        own, others = mask_of(mesh.links, links), wanted[self._pieces.of_link]
        best = None
        for starts, targets in ((own, others), (others, own)):
            points, lines = self._ends[starts[self._of_end]], self.lines[targets]
            (point, line), width = shapely.STRtree(lines).query_nearest(points, reach, True, all_matches=False)
            if len(width) and (best is None or width.min() < best.length):
                best = shapely.shortest_line(points[point[width.argmin()]], lines[line[width.argmin()]])
        if best is None:
            return None
        text = tr("A gap of {width} m separates it from a supplied pipe.")
        if not self._fed[wanted].all():
            text = tr("A gap of {width} m separates it from the next part.")
        return shapely.get_coordinates(best).mean(axis=0), GAP, text.format(width=number(best.length, 2))

    def _source_out_of_reach(self, links: np.ndarray) -> tuple[np.ndarray, str, str] | None:
        sources, lines = self._sources_left_out, self.lines[links]
        tree = shapely.STRtree(lines)
        (source, line), distance = tree.query_nearest(sources, _FARTHEST_SOURCE_M, True, all_matches=False)
        if not len(distance):
            return None
        way = shapely.shortest_line(lines[line[distance.argmin()]], sources[source[distance.argmin()]])
        text = tr("A source stands {distance} m from it, too far to be attached.", distance=number(way.length, 2))
        return shapely.get_coordinates(way)[0], SOURCE, text

    def _inlet(self, links: np.ndarray) -> tuple[np.ndarray, str, str]:
        """Water enters at the top or through the widest main, and most often at the end of a long branch."""
        mesh = self._mesh
        is_main = ~self._draft.network.is_service[links]
        links = links[is_main] if is_main.any() else links
        arms = np.append(links, links + mesh.links)
        node, link = mesh.arm_node[arms], np.tile(links, 2)
        branch = self._branch_lengths(links)
        is_end = (np.bincount(node)[node] == 1) & (np.tile(branch, 2) > _STUB_M)
        size = np.nan_to_num(self._size[link])
        height = np.interp(np.append(mesh.start, mesh.end)[arms], mesh.lines.station, mesh.lines.z)
        height[height == 0] = np.nan
        is_wide = size >= _NEARLY_AS_WIDE * size[is_end if is_end.any() else slice(None)].max()
        reason = tr("The end of its widest main is a likely feed point.")
        if not size.any() or size[size > 0].min() == size.max():
            reason = tr("The end of its longest branch is a possible feed point.")
        first = np.zeros(len(arms))
        if np.isfinite(height).mean() > 0.5 and np.nanmax(height) - np.nanmedian(height) > _STANDS_OUT_M:
            is_wide = size >= np.median(size)
            first, reason = (
                np.nan_to_num(height, nan=-np.inf),
                tr("The highest end of its mains is a likely feed point."),
            )
        if not is_end.any():
            reason = tr("It has no dead end. Its widest or highest pipe is a possible feed point.")
        xy = mesh.node_xy[node]
        best = np.lexsort((*xy.T, np.tile(branch, 2).round(3), first, is_wide, is_end))[-1]
        return xy[best], SOURCE, reason

    def _branch_lengths(self, links: np.ndarray) -> np.ndarray:
        """For each link, the length of the run that it is in, from one fork to the next."""
        node = np.append(self._mesh.a[links], self._mesh.b[links])
        through = np.flatnonzero(np.bincount(node)[node] == 2)
        pairs = (through[np.argsort(node[through], kind="stable")] % len(links)).reshape(-1, 2)
        run = components(len(links), pairs[:, 0], pairs[:, 1])
        return np.bincount(run, self._mesh.length[links])[run]
