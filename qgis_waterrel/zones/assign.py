"""The step that divides the network into supply zones: by nearest source, by the user's polygons, or by a field."""

from __future__ import annotations

from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from scipy import sparse
from scipy.sparse import csgraph

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import pick, ratio
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import column, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import fixed
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.projection import geometries, projection_for
from qgis_waterrel.network.model import Network
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.solved import SolvedNetwork
from qgis_waterrel.zones.outlines import draw_outlines, tidy_areas
from qgis_waterrel.zones.zoning import Zoning, from_links, from_nodes, number_zones, read_zoning, zone_layer

_SHORTEST_M = 1e-9  # to a sparse matrix, a link of no length is no link


@dataclass(frozen=True)
class ZoneOptions:
    """Where the zones come from. By default each source's `wr_source` names one.

    areas, area_field: polygons that are each a zone, and their field that names them.
    field: a field of the links, or else of the nodes, that names the zones.
    source_field: a field of the nodes that groups the sources.
    """

    areas: gpd.GeoDataFrame | None = None
    area_field: str | None = None
    field: str | None = None
    source_field: str | None = None


@dataclass(frozen=True)
class Zoned:
    """The layers that were given, with zone fields added; a polygon for each zone; and the points where zones meet."""

    links: gpd.GeoDataFrame
    nodes: gpd.GeoDataFrame
    zones: gpd.GeoDataFrame
    boundaries: gpd.GeoDataFrame


def supply_zones(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    *,
    options: ZoneOptions = ZoneOptions(),
    progress: Progress = DEFAULT_PROGRESS,
) -> Zoned:
    """Give each link and node its supply zone. Zones are for reporting: supply is computed on the whole network.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network, from `build_network` or `import_inp`.
    options : ZoneOptions
        Where the zones come from. By default each node goes to its nearest source, along the pipes.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    Zoned
        The two layers with the zone fields, a polygon for each zone, and the points where zones meet.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> zoned = wr.supply_zones(built.links, built.nodes)
    >>> set(zoned.zones["wr_zone"]) == set(zoned.nodes["wr_zone"].dropna())
    True
    """
    opened = open_network(links, nodes, progress=progress.part(0, 0.1))
    zoned, zones, boundaries = find_zones(opened, options, progress.part(0.1, 1))
    return Zoned(zoned.links, zoned.nodes, zones, boundaries)


def find_zones(
    solved: SolvedNetwork, options: ZoneOptions, progress: Progress
) -> tuple[SolvedNetwork, gpd.GeoDataFrame, gpd.GeoDataFrame]:
    """The network with its zone fields, a polygon for each zone, and the points where zones meet."""
    if options.areas is not None and options.field:
        raise InputError(tr("Zones can come from polygons or from a field, but not from both. Clear one of the two."))
    links, nodes, network = solved.links, solved.nodes, solved.network
    projection = projection_for(links)
    lines, points = (geometries(projection.to_metres(frame)) for frame in (links, nodes))
    progress.update(0.1)
    if options.areas is not None:
        names, outlines = _named_areas(projection.to_metres(options.areas), options.area_field, progress)
        zoning, outlines = _by_areas(network, names, outlines, lines, points)
    else:
        if options.field:
            zoning = _by_field(links, nodes, network, options.field)
        else:
            zoning = _by_nearest_source(nodes, network, options.source_field, progress)
        outlines = draw_outlines(lines, points, zoning, progress.part(0.2, 0.95))

    zones = zone_layer(solved, zoning, outlines)
    boundaries = _boundaries(links, network, zoning, lines, points)
    progress.info(tr("Zones: {zones}. Points where zones meet: {points}.", zones=len(zones), points=len(boundaries)))
    outside = network.length_m[(zoning.start < 0) & (zoning.end < 0)].sum()
    if outside and (options.areas is not None or options.field):
        progress.warn(tr("Pipe that is in no zone: {km} km.", km=fixed(outside / 1000, 3)))
    progress.update(1)
    zoned = solved.with_fields(zoning.link_fields(), zoning.node_fields())
    return zoned, projection.back(zones), projection.back(boundaries)


def _by_nearest_source(nodes: pd.DataFrame, network: Network, field: str | None, progress: Progress) -> Zoning:
    sources = np.flatnonzero(network.node_kind == kinds.SOURCE)
    if not len(sources):
        progress.info(tr("There are no sources, so the whole network is one zone."))
        return read_zoning(pd.DataFrame(), pd.DataFrame(), network)
    label = nodes[net.ID].iloc[sources].astype(object)
    if net.SOURCE in nodes:
        label = _filled(nodes[net.SOURCE].iloc[sources], label)
    if field:
        remedy = tr("To group the sources by a field of their own layer, choose it in 'Build network'.")
        label = _filled(column(nodes, field, "NODES", remedy).iloc[sources], label)
    names, (group,) = number_zones(label)

    passing, a, b, node = network.open_ends()
    length = network.length_m[passing]
    shortest = pd.Series(length + _SHORTEST_M).groupby([np.minimum(a, b), np.maximum(a, b)]).min()
    ends = tuple(shortest.index.get_level_values(level).to_numpy(np.int32) for level in (0, 1))
    matrix = sparse.csr_matrix((shortest.to_numpy(), ends), shape=(len(node), len(node)))
    distance, _, nearest = csgraph.dijkstra(matrix, False, sources, return_predecessors=True, min_only=True)
    of_source = np.full(len(node), -1)
    of_source[sources] = group
    zone = pick(of_source, np.maximum(nearest, -1), -1)

    # A link that passes no water stays with its start.
    start = np.where(network.link_kind == kinds.CLOSED_LINK, -1, zone[network.start])
    end, split = start.copy(), np.ones(network.links)
    start[passing], end[passing] = zone[a], zone[b]
    distance[np.isinf(distance)] = 0
    split[passing] = np.nan_to_num(ratio(distance[b] + length - distance[a], 2 * length), nan=0.5).clip(0, 1)
    zoning = from_links(network, names, start, end, split)
    return replace(zoning, node=np.where(zone[: network.nodes] >= 0, zone[: network.nodes], zoning.node))


def _filled(wanted: pd.Series, fallback: pd.Series) -> pd.Series:
    names, (code,) = number_zones(wanted)
    return pd.Series(np.where(code >= 0, pick(names, code, None), fallback.to_numpy(object)))


def _by_field(links: pd.DataFrame, nodes: pd.DataFrame, network: Network, field: str) -> Zoning:
    if field not in links and field in nodes:
        names, (node,) = number_zones(nodes[field])
        return from_nodes(network, names, node)
    names, (zone,) = number_zones(column(links, field, "LINKS"))
    node = from_links(network, names, zone, zone, np.ones(network.links)).node
    # Valves and stubs have no fields of their own, and go with the pipes at their ends.
    adopted = (zone < 0) & (network.link_kind != kinds.PIPE)
    zone = np.where(adopted, np.maximum(node[network.start], node[network.end]), zone)
    return from_links(network, names, zone, zone, np.ones(network.links))


def _named_areas(areas: gpd.GeoDataFrame, field: str | None, progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    label = pd.Series(areas.index.astype(str))
    names, (zone,) = number_zones(_filled(column(areas, field, "ZONES"), label) if field else label)
    outlines, overlapping = tidy_areas(geometries(areas), zone, len(names), progress)
    name = layer_name(areas, "ZONES")
    if shapely.is_missing(outlines).all():
        raise InputError(tr("Layer '{layer}' has no polygons. Choose a polygon layer, or none.", layer=name))
    if overlapping:
        progress.warn(
            tr(
                "Layer '{layer}': zones that overlap a smaller one: {count}. The overlap goes to the smaller zone.",
                layer=name,
                count=overlapping,
            )
        )
    return names, outlines


def _by_areas(
    network: Network, names: np.ndarray, areas: np.ndarray, lines: np.ndarray, points: np.ndarray
) -> tuple[Zoning, np.ndarray]:
    """The zoning, and the areas that it uses: one that holds no node is no zone."""
    area, point = shapely.STRtree(points).query(areas, predicate="intersects")
    node = np.full(network.nodes, -1)
    node[point[::-1]] = area[::-1]
    used, node[node >= 0] = np.unique(node[node >= 0], return_inverse=True)
    zoning, areas = from_nodes(network, names[used], node), areas[used]
    ties = np.flatnonzero(zoning.ties & (shapely.length(lines) > 0))
    left = np.where(zoning.start[ties] >= 0, zoning.start[ties], zoning.end[ties])
    crossings, tie = shapely.get_coordinates(
        shapely.intersection(lines[ties], shapely.boundary(areas)[left]), return_index=True
    )
    split = zoning.split.copy()
    split[ties[tie]] = shapely.line_locate_point(lines[ties[tie]], shapely.points(crossings), normalized=True)
    return replace(zoning, split=split), areas


def _boundaries(
    links: pd.DataFrame, network: Network, zoning: Zoning, lines: np.ndarray, points: np.ndarray
) -> gpd.GeoDataFrame:
    """A point on each tie, and one where a link meets a node of another zone."""
    ties = np.flatnonzero(zoning.ties)
    found = [(ties, zoning.start[ties], zoning.end[ties], _along(lines[ties], zoning.split[ties]))]
    for node, zone in ((network.start, zoning.start), (network.end, zoning.end)):
        meets = np.flatnonzero((zone >= 0) & (zoning.node[node] >= 0) & (zoning.node[node] != zone))
        found.append((meets, zoning.node[node[meets]], zone[meets], points[node[meets]]))
    link, here, there, where = (np.concatenate(values) for values in zip(*found))
    columns = {
        net.ID: links[net.ID].to_numpy(object)[link] if net.ID in links else link.astype(str),
        res.ZONE: pick(zoning.names, here, None),
        res.ZONE_TO: pick(zoning.names, there, None),
    }
    return gpd.GeoDataFrame(columns, geometry=gpd.array.GeometryArray(where.astype(object)))


def _along(lines: np.ndarray, share: np.ndarray) -> np.ndarray:
    return shapely.line_interpolate_point(lines, share, normalized=True) if len(lines) else lines
