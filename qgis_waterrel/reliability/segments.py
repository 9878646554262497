"""The step that finds valve segments, and what the repair of each one cuts off."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np

from qgis_waterrel.core.arrays import distinct_pairs
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import with_columns
from qgis_waterrel.core.geometry import collect
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.network.segmentation import SegmentGraph
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.solved import SolvedNetwork, failure_figures


@dataclass(frozen=True)
class Segmented:
    """The layers that were given, with segment fields added, and one feature for each segment."""

    links: gpd.GeoDataFrame
    nodes: gpd.GeoDataFrame
    segments: gpd.GeoDataFrame


def valve_segments(
    links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, *, progress: Progress = DEFAULT_PROGRESS
) -> Segmented:
    """Split the network at its working valves, and find who is without water while each segment is repaired.

    Failure figures and risk are added where the links have rates, and customers cut off where there are sources.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network, from `build_network` or `import_inp`.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    Segmented
        The two layers with the segment fields, and a feature for each segment.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> segments = wr.valve_segments(built.links, built.nodes).segments
    >>> bool(segments["wr_lost"].max() > segments["wr_weight"].max())
    True
    """
    opened = open_network(links, nodes, progress=progress.part(0, 0.75))
    warn_if_unvalved(opened.graph, progress)
    segments = segment_layer(opened)
    progress.info(tr("Segments: {count}.", count=len(segments)))
    on_links, on_nodes = opened.segment_fields()
    progress.update(1)
    return Segmented(with_columns(opened.links, on_links), with_columns(opened.nodes, on_nodes), segments)


def warn_if_unvalved(graph: SegmentGraph, progress: Progress) -> None:
    if not graph.valved:
        progress.warn(
            tr(
                "The network has no isolation valves, so each link is taken to be shut off alone, and nodes never "
                "fail. This is optimistic: add the valves for realistic figures."
            )
        )


def segment_layer(solved: SolvedNetwork) -> gpd.GeoDataFrame:
    """One feature for each segment: its size, how it fails, and what its repair costs."""
    network, graph = solved.network, solved.graph
    of_link = graph.segment[: network.links]
    count = graph.size if graph.valved else int(of_link.max(initial=-1)) + 1
    columns = {
        res.SEGMENT: np.arange(graph.size) + 1,
        res.LINKS: np.bincount(of_link[of_link >= 0], minlength=graph.size),
        res.VALVES: valves_to_close(solved),
        net.LENGTH: graph.length_m,
        net.WEIGHT: graph.weight,
        res.LOST: solved.lost.copy(),
        res.BASIS: np.full(graph.size, network.basis),
    }
    if network.has_rates:
        columns.update(failure_figures(graph.failures, graph.downtime, graph.length_m))
        columns[res.RISK] = solved.lost * graph.down * MINUTES_PER_YEAR
    columns.update(solved.repair_fields())
    lines = gpd.array.GeometryArray(collect(solved.links.geometry.to_numpy(), of_link, count))
    return gpd.GeoDataFrame(
        {name: values[:count] for name, values in columns.items()}, geometry=lines, crs=solved.links.crs
    )


def valves_to_close(solved: SolvedNetwork) -> np.ndarray:
    """How many valves a crew closes for each segment. As in a shut-off, one whose far side goes dry is left open."""
    graph = solved.graph
    if not graph.valved:
        return np.zeros(graph.size, dtype=np.int64)
    near, far, valve = np.append(graph.a, graph.b), np.append(graph.b, graph.a), np.tile(graph.edge_place, 2)
    live = solved.tree.feeder[far] != near
    return np.bincount(distinct_pairs(near[live], valve[live])[0], minlength=graph.size)


def worst_place(solved: SolvedNetwork) -> np.ndarray:
    """The worst supplied place of each segment. They are isolated together, but other causes tell them apart."""
    places = np.flatnonzero(solved.graph.segment >= 0)
    places = places[np.argsort(solved.unavailability[places], kind="stable")]
    worst = np.zeros(solved.graph.size, dtype=np.int64)
    worst[solved.graph.segment[places]] = places
    return worst
