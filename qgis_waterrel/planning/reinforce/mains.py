"""Where measures make sense: on mains, outside stations, and between pipes wide enough to feed each other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import shapely
from scipy import sparse
from scipy.sparse import csgraph

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components, distinct_pairs
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.inputs.coded_fields import not_mains
from qgis_waterrel.network.model import Network
from qgis_waterrel.planning.reinforce.gains import Ancestry
from qgis_waterrel.planning.reinforce.measures import Site
from qgis_waterrel.reliability.engine.dominators import feed_tree

_THINNEST_MAIN_MM = 50.0
_LEAST_VALVE_SPACING_M = 50.0
_STATION_M = 25.0  # of pipe: the reach of a valve chamber or a pump house
# At the same head loss, 0.6 of the diameter carries a quarter of the flow: about the mean demand of a main that was
# sized for the peak.
_LEAST_DIAMETER_RATIO = 0.6


def find_mains(links: gpd.GeoDataFrame, network: Network, progress: Progress) -> np.ndarray:
    """The pipes that may take a measure. One under 50 mm is no main, unless most of the network is as thin."""
    pipes = (network.link_kind == kinds.PIPE) & (network.length_m > 0)
    mains, diameter = pipes & ~not_mains(links), floats(links, net.DIAMETER)
    sized = np.flatnonzero(mains & (diameter > 0))
    thinnest = _THINNEST_MAIN_MM
    if len(sized):
        sized = sized[np.argsort(diameter[sized], kind="stable")]
        length = np.cumsum(network.length_m[sized])
        thinnest = min(thinnest, diameter[sized[np.searchsorted(length, length[-1] / 2)]])
        mains[sized[diameter[sized] < thinnest]] = False
    if (pipes & ~mains).any():
        progress.info(
            tr(
                "Measures go on mains only. Left out: {length} km of services, hydrant leads, drains, fictitious "
                "lines and pipes under {size} mm.",
                length=number(network.length_m[pipes & ~mains].sum() / METRES_PER_KM),
                size=number(thinnest),
            )
        )
    return mains


def station_pipes(
    network: Network, segment: np.ndarray, mains: np.ndarray, zone: np.ndarray | None
) -> tuple[np.ndarray, np.ndarray]:
    """Which links lie within a station; and for each main that leaves one with no valve drawn, which end is there.

    A station is a source, a pump, a control valve, or a node where pipes of two of the user's `zone`s meet. The second
    array has 0 for a link's start, 1 for its end, and −1 for the other links.
    """
    ends = np.array([network.start, network.end])
    is_station = network.node_kind == kinds.SOURCE
    is_station[ends[:, np.isin(network.link_kind, (kinds.PUMP, kinds.FITTING))]] = True
    if zone is not None:
        zoned = np.flatnonzero((network.link_kind == kinds.PIPE) & (zone >= 0))
        nodes, _ = distinct_pairs(ends[:, zoned].ravel(), np.tile(zone[zoned], 2))
        is_station |= np.bincount(nodes, minlength=network.nodes) > 1
    # Links are vertices too, and valves join nothing, so distances stay within a segment.
    side, link = np.nonzero((segment[network.links + ends] >= 0) & (segment[: network.links] >= 0))
    edges = link.astype(np.int32), (network.links + ends[side, link]).astype(np.int32)
    halves = sparse.csr_matrix((network.length_m[link] / 2 + 1e-9, edges), shape=(len(segment),) * 2)
    starts = network.links + np.flatnonzero(is_station & (segment[network.links :] >= 0))
    if not len(starts):
        return np.zeros(network.links, dtype=bool), np.full(network.links, -1)
    distance = csgraph.dijkstra(halves, False, starts, limit=_STATION_M, min_only=True)[network.links + ends]
    inside = distance.min(axis=0) + network.length_m <= _STATION_M
    return inside, np.where(mains & ~inside & np.isfinite(distance.min(axis=0)), distance.argmin(axis=0), -1)


@dataclass(frozen=True)
class ValveSpacing:
    """Keeps new valves apart along a main. `run` numbers the stretches of main with no branch, for each link."""

    lines: np.ndarray
    run: np.ndarray

    def too_near(self, link: np.ndarray, fraction: np.ndarray, valves: Sequence[Site]) -> np.ndarray:
        """Which of these sites have one of the valves close by, with no branch of a main between."""
        near = np.zeros(len(link), dtype=bool)
        if valves:
            at, along = map(np.array, zip(*valves))
            rows = np.flatnonzero(np.isin(self.run[link], self.run[at]))
            sites, built = (self._points(*each) for each in ((link[rows], fraction[rows]), (at, along)))
            valve, site = shapely.STRtree(sites).query(shapely.buffer(built, _LEAST_VALVE_SPACING_M))
            site = rows[site]
            near[site[self.run[link[site]] == self.run[at[valve]]]] = True
        return near

    def _points(self, link: np.ndarray, fraction: np.ndarray) -> np.ndarray:
        return shapely.line_interpolate_point(self.lines[link], fraction, normalized=True)


def valve_spacing(lines: np.ndarray, network: Network, mains: np.ndarray) -> ValveSpacing:
    """A run ends at a valve, and where three mains meet."""
    rows = np.flatnonzero(mains | (network.link_kind == kinds.STUB))
    link, node = np.tile(rows, 2), np.append(network.start[rows], network.end[rows])
    # A stub counts as a main only if one follows it: that of a service's valve is no branch.
    on_main = np.bincount(node, mains[link], network.nodes) > 0
    counted = np.tile(on_main[network.start[rows]] & on_main[network.end[rows]], 2)
    through = (np.bincount(node[counted], minlength=network.nodes) == 2) & ~np.isin(network.node_kind, kinds.VALVES)
    joins = counted & through[node]
    return ValveSpacing(lines, components(len(network.kind), link[joins], network.links + node[joins])[: network.links])


def lacks_capacity(network: Network, diameter_mm: np.ndarray, ends: np.ndarray) -> np.ndarray:
    """Whether a new pipe between the two rows of links closes a ring that is too thin to be an alternative route.

    The ring runs along the widest pipes from each end towards the sources. Its thinnest pipe is compared with the
    widest that is someone's only feed today. Unknown diameters rule nothing out.
    """
    known = (diameter_mm > 0) & (network.link_kind == kinds.PIPE)
    if not (known.any() and ends.size):
        return np.zeros(ends.shape[1], dtype=bool)
    # The vertices are the links, then their ends, and last the sources together.
    rows, start, end, node = network.open_ends()
    root = network.links + len(node)
    link, vertex = np.tile(rows, 2), network.links + np.append(start, end)
    is_source = np.append(np.zeros(network.links, dtype=bool), network.node_kind[node] == kinds.SOURCE)
    sources = np.flatnonzero(is_source)
    narrowness = np.append(2 + 1 / np.where(known, diameter_mm, np.inf)[link], np.ones(len(sources)))
    edges = np.append(link, sources).astype(np.int32), np.append(vertex, [root] * len(sources)).astype(np.int32)
    tree = csgraph.minimum_spanning_tree(sparse.csr_matrix((narrowness, edges), shape=(root + 1, root + 1)))
    parent = csgraph.breadth_first_order(tree, root, directed=False)[1]
    ancestry = Ancestry(np.where(parent < 0, root, parent))

    only_feed = np.isin(np.arange(network.links), feed_tree(link, vertex, is_source).feeder)
    common, others = ancestry.meet(*ends)[0], np.full(root + 1 - network.links, -np.inf)

    def greatest(of_links: np.ndarray) -> np.ndarray:
        values = np.append(of_links, others)
        return np.maximum(*(ancestry.greatest_below(values, side, common) for side in ends))

    thinnest = -greatest(np.where(known, -diameter_mm, -np.inf))
    return thinnest < _LEAST_DIAMETER_RATIO * greatest(np.where(known & only_feed, diameter_mm, -np.inf))
