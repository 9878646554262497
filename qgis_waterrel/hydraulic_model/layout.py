"""The part of LINKS and NODES that a model holds, and the user's features beside it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import geopandas as gpd
import numpy as np
import shapely
from scipy import sparse
from scipy.sparse import csgraph

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components, pair_keys
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import floats, id_texts, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.network.model import Network, read_network

ASSUMPTION = "model_assumption"  # the kind of problem that a report prints word for word
SHORTEST_M = 0.1  # EPANET has no pipe of no length


class MissingDataError(InputError):
    """The layers lack one of the things without which there is no model."""


@dataclass(frozen=True)
class Layout:
    """LINKS and NODES in metres. Only what has a path to a source is modelled: EPANET can't solve the rest.

    Water is traced between *vertices*: the nodes and, after them, the sides of each closed valve but one.
    """

    links: gpd.GeoDataFrame
    nodes: gpd.GeoDataFrame
    network: Network
    start: np.ndarray  # the vertices at each link's ends
    end: np.ndarray
    node: np.ndarray  # of each vertex
    is_open: np.ndarray  # of each link
    fed: np.ndarray  # of each vertex

    @property
    def size(self) -> int:
        """The number of vertices."""
        return len(self.node)

    @cached_property
    def modelled(self) -> np.ndarray:
        """Whether each link is in the model."""
        return self.fed[self.start] & self.fed[self.end]

    @cached_property
    def flowing(self) -> np.ndarray:
        """Whether each link is in the model and open."""
        return self.modelled & self.is_open

    @property
    def supplied(self) -> np.ndarray:
        """Whether each node is in the model."""
        return self.fed[: self.network.nodes]

    @cached_property
    def length_m(self) -> np.ndarray:
        return np.maximum(self.network.length_m, SHORTEST_M)

    @cached_property
    def points(self) -> np.ndarray:
        """Each node's point, or None."""
        shapes = geometries(self.nodes)
        return np.where(shapely.is_empty(shapes), None, shapely.centroid(shapes))

    @cached_property
    def node_ids(self) -> list[str]:
        return list(id_texts(self.nodes[net.ID]))

    def rows_in(self, pipes: gpd.GeoDataFrame) -> np.ndarray:
        """The row of the pipe that each link was cut from; -1 for none."""
        if pipes is self.links:
            return np.arange(self.network.links)
        return pipes.index.get_indexer(np.nan_to_num(floats(self.links, net.PIPE), nan=-(2.0**62)).astype(np.int64))

    def parts(self, links: np.ndarray, pairs: np.ndarray) -> np.ndarray:
        """Each vertex's connected part, over these links and these further pairs of vertices."""
        return components(self.size, np.append(self.start[links], pairs[:, 0]), np.append(self.end[links], pairs[:, 1]))

    def nearest(self, vertices: np.ndarray, links: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For every vertex, the metres along these links to the nearest of `vertices`, and which; -1 for none."""
        if not len(vertices):
            return np.full(self.size, np.inf), np.full(self.size, -1)
        ends = np.sort([self.start[links], self.end[links]], axis=0)
        length = self.length_m[links]
        order = np.argsort(length, kind="stable")
        shortest = order[np.unique(pair_keys(ends[0, order], ends[1, order], self.size), return_index=True)[1]]
        graph = sparse.csr_matrix((length[shortest], tuple(ends[:, shortest])), shape=(self.size, self.size))
        metres, _, which = csgraph.dijkstra(graph, False, vertices, return_predecessors=True, min_only=True)
        return metres, np.maximum(which, -1)


def read_layout(links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame) -> Layout:
    """Check the two layers, and find what is supplied."""
    network = read_network(links, nodes)
    sources = np.flatnonzero(network.node_kind == kinds.SOURCE)
    is_open = ~np.isin(network.link_kind, (kinds.CLOSED_LINK, kinds.CLOSED_VALVE))
    ends = np.concatenate([network.start, network.end])
    sides = np.flatnonzero((network.node_kind == kinds.CLOSED_VALVE)[ends])
    node = np.append(np.arange(network.nodes), ends[sides])
    ends[sides] = np.arange(network.nodes, len(node))
    part = components(len(node), *ends.reshape(2, -1)[:, is_open])
    fed = np.isin(part, part[np.intersect1d(sources, ends)])
    if not (fed[ends.reshape(2, -1)].all(axis=0) & is_open).any():
        text = tr("Layer '{layer}' has no source that feeds a pipe, so no model can be made. Add the sources.")
        raise InputError(text.format(layer=layer_name(nodes, "NODES")))

    # A closed valve's own node takes the place of its first side that has water.
    wet = sides[fed[ends[sides]]]
    first = wet[np.unique(node[ends[wet]], return_index=True)[1]]
    fed[ends[first]], fed[node[ends[first]]] = False, True
    ends[first] = node[ends[first]]
    start, end = ends.reshape(2, -1)
    return Layout(links, nodes, network, start, end, node, is_open, fed)


def nearest_shape(shapes: np.ndarray, others: np.ndarray, reach: float | None) -> np.ndarray:
    """For each shape, the position of the nearest of the others within reach, the first of equals; -1 for none."""
    own, other = shapely.STRtree(others).query_nearest(shapes, max_distance=reach)
    found = np.full(len(shapes), len(others))
    np.minimum.at(found, own, other)
    return np.where(found < len(others), found, -1)


def as_list(layers: gpd.GeoDataFrame | Sequence[gpd.GeoDataFrame] | None) -> list[gpd.GeoDataFrame]:
    """One layer, several or none, as a list."""
    return [layers] if isinstance(layers, gpd.GeoDataFrame) else [each for each in layers or () if each is not None]
