"""The graph that each zone's polynomial is about."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import chains, components, least_by, pair_keys, sum_by
from qgis_waterrel.network.model import Network
from qgis_waterrel.reliability.engine.dominators import feed_tree
from qgis_waterrel.zones.zoning import Zoning


@dataclass(frozen=True)
class ZoneGraphs:
    """The graphs of all zones side by side: they share no vertex."""

    a: np.ndarray
    b: np.ndarray
    downtime: np.ndarray  # Σωτ of each edge
    pipes: np.ndarray  # how many pipe links an edge stands for, and how many of them are trunk mains
    trunks: np.ndarray
    name: np.ndarray  # the first link that an edge stands for
    zone: np.ndarray  # of each vertex
    source: np.ndarray

    @property
    def degree(self) -> np.ndarray:
        return np.bincount(np.append(self.a, self.b), minlength=len(self.zone))

    def trunk_mains(self) -> ZoneGraphs:
        """Only the trunk mains, with the valves and pumps that lie between them."""
        kept = self.subgraph(self.trunks == self.pipes, np.ones(len(self.zone), dtype=bool))
        on_trunk = np.isin(np.arange(len(kept.zone)), [kept.a[kept.pipes > 0], kept.b[kept.pipes > 0]])
        return kept._without_dead_ends(protected=on_trunk | (kept.source & (kept.degree > 0)))

    def sources_as_one(self) -> ZoneGraphs:
        """Each zone's sources merged: all nodes are then connected exactly when each reaches a source."""
        sources = np.flatnonzero(self.source)
        merged_into = np.arange(len(self.zone))
        merged_into[sources] = pd.Series(sources).groupby(self.zone[sources]).transform("min")
        merged = replace(self, a=merged_into[self.a], b=merged_into[self.b])
        return merged.subgraph(np.ones(len(self.a), dtype=bool), merged_into == np.arange(len(merged_into)))

    def looped_core(self, *, keep_sources: bool) -> ZoneGraphs:
        """The rings alone, with chains merged into single links.

        Dead ends are removed, and a lone link between two groups of rings is shrunk to a point: either would make the
        limit 1, however good the rings. With `keep_sources` the lone links stay, since they are the way to the source.
        """
        core = self._without_dead_ends(protected=self.source & keep_sources)
        if not keep_sources and len(core.a):
            core = core._lone_links_shrunk()
        return core.merge_chains(~(core.source & keep_sources))

    def subgraph(self, edges: np.ndarray, vertices: np.ndarray) -> ZoneGraphs:
        edges = edges & vertices[self.a] & vertices[self.b]
        number = np.cumsum(vertices) - 1
        downtime, pipes, trunks, name = (each[edges] for each in (self.downtime, self.pipes, self.trunks, self.name))
        a, b = number[self.a[edges]], number[self.b[edges]]
        return ZoneGraphs(a, b, downtime, pipes, trunks, name, self.zone[vertices], self.source[vertices])

    def merge_chains(self, may_go: np.ndarray) -> ZoneGraphs:
        """Make one edge of each run of edges through vertices that `may_go`. A bare ring keeps one vertex."""
        goes = may_go & (self.degree == 2)
        piece = components(len(goes), self.a, self.b)
        first = np.unique(piece, return_index=True)[1]
        goes[first[np.bincount(piece, ~goes) == 0]] = False
        chain, a, b = chains(self.a, self.b, goes)
        downtime, pipes, trunks = (sum_by(chain, each, len(a)) for each in (self.downtime, self.pipes, self.trunks))
        merged = ZoneGraphs(a, b, downtime, pipes, trunks, least_by(chain, self.name), self.zone, self.source)
        return merged.subgraph(np.ones(len(merged.a), dtype=bool), ~goes)

    def _lone_links_shrunk(self) -> ZoneGraphs:
        a, b, size = self.a, self.b, len(self.zone)
        root = np.zeros(size, dtype=bool)
        root[np.unique(components(size, a, b), return_index=True)[1]] = True
        block = feed_tree(a, b, root).edge_blocks(a, b)
        lone = (a != b) & (np.bincount(block[a != b], minlength=size)[block] == 1)
        group = components(size, a[lone], b[lone])
        merged_into = np.unique(group, return_index=True)[1][group]
        return replace(self, a=merged_into[a], b=merged_into[b]).subgraph(~lone, merged_into == np.arange(size))

    def _without_dead_ends(self, protected: np.ndarray) -> ZoneGraphs:
        degree, safe = self.degree.tolist(), protected.tolist()
        others = np.zeros(len(degree), dtype=np.int64)  # the sum of the neighbours: at a dead end, the only one
        np.add.at(others, np.append(self.a, self.b), np.append(self.b, self.a))
        neighbour = others.tolist()
        tips = np.flatnonzero((self.degree == 1) & ~protected).tolist()
        for tip in tips:
            if degree[tip] == 1:
                other = neighbour[tip]
                degree[tip] = 0
                degree[other] -= 1
                neighbour[other] -= tip
                if degree[other] == 1 and not safe[other]:
                    tips.append(other)
        return self.subgraph(np.ones(len(self.a), dtype=bool), (np.array(degree) > 0) | protected)


def zone_graphs(network: Network, zoning: Zoning, inner: np.ndarray, is_trunk: np.ndarray) -> ZoneGraphs:
    """The open links inside each zone. Nodes that are `inner` don't count, and a closed valve ends its pipes."""
    links, a, b, node = network.open_ends()
    idle_stub = (network.link_kind[links] == kinds.STUB) & (np.maximum(a, b) >= network.nodes)
    links, a, b = links[~idle_stub], a[~idle_stub], b[~idle_stub]
    degree = np.bincount(np.append(a, b), minlength=len(node))
    goes = (np.arange(len(node)) < network.nodes) & inner[node] & (degree == 2)
    alone = np.flatnonzero((degree == 0)[: network.nodes] & (network.node_kind != kinds.CLOSED_VALVE))

    # A node where the links of several zones meet is a vertex in each of them.
    vertex = np.concatenate([a, b, alone])
    zone = np.where(goes[vertex], -1, np.concatenate([zoning.start[links], zoning.end[links], zoning.node[alone]]))
    _, example, number = np.unique(
        pair_keys(vertex, zone + 1, zoning.count + 1), return_index=True, return_inverse=True
    )
    is_pipe = network.link_kind[links] == kinds.PIPE
    graphs = ZoneGraphs(
        number[: len(links)],
        number[len(links) : 2 * len(links)],
        network.downtime[links],
        is_pipe.astype(float),
        (is_pipe & is_trunk[links]).astype(float),
        links,
        zone[example],
        network.node_kind[node[vertex[example]]] == kinds.SOURCE,
    ).merge_chains(goes[vertex[example]])
    return graphs.subgraph(graphs.zone[graphs.a] == graphs.zone[graphs.b], graphs.zone >= 0)
