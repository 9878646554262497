"""Which links are mains, and whether the mains that a new pipe joins are wide enough to feed each other."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from qgis_waterrel.core import kinds
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.inputs.coded_fields import not_mains
from qgis_waterrel.network.model import Network
from qgis_waterrel.planning.reinforce.gains import Ancestry
from qgis_waterrel.reliability.engine.dominators import feed_tree

_THINNEST_MAIN_MM = 50.0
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
