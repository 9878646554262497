"""The finished network: the mesh split at everything that attaches to it, as arrays and as LINKS and NODES."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import pick, sum_by
from qgis_waterrel.core.fields import FIELDS
from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.problems import INFO
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.projection import GROUND_LENGTH
from qgis_waterrel.network.topology.consumers import Consumers
from qgis_waterrel.network.topology.features import Layer
from qgis_waterrel.network.topology.groups import best_of_each, mask_of, starts_group
from qgis_waterrel.network.topology.locator import in_batches
from qgis_waterrel.network.topology.mesh import Mesh, linestrings
from qgis_waterrel.network.topology.services import tap_arms
from qgis_waterrel.network.topology.sources import Sources
from qgis_waterrel.network.topology.valves import Valves, site_valves, with_implied_valves

# Of an earlier run's fields, these hold for any stretch of the pipe. The rest would be stale.
_STILL_TRUE = {net.RATE, net.RATE_ORIGIN, net.MTTR, net.MATERIAL, net.DIAMETER, net.YEAR, res.ZONE}
_STILL_TRUE |= {ev.COHORT_RATE, *ev.SPREAD}


@dataclass(frozen=True)
class Assembly:
    """A stub joins a node to the valve that stands on one of its arms. Stubs are not links of the mesh."""

    mesh: Mesh
    link_kind: np.ndarray
    stub_a: np.ndarray
    stub_b: np.ndarray
    node_kind: np.ndarray
    inner: np.ndarray
    weight: np.ndarray
    source_name: np.ndarray
    own_name: np.ndarray  # of a node: that of its source, or of a valve that is implied
    source_layer: np.ndarray
    feature: np.ndarray  # of a node: the id of its valve or source, or None
    valve_row: np.ndarray  # of a node: the row of its valve, or -1
    consumer_node: np.ndarray  # of each consumer; -1 when not attached
    consumer_weight: np.ndarray
    consumer_spread: np.ndarray  # whether each consumer is an area that draws at several nodes
    is_service: np.ndarray  # of each link
    source_row: np.ndarray  # the sources that feed a pipe


def assemble(
    joined: Mesh,
    row_kind: np.ndarray,
    sources: Sources,
    valves: Valves,
    consumers: Consumers,
    source_layer: Layer,
    valve_layer: Layer,
    *,
    is_service: np.ndarray,
    diameters: tuple[np.ndarray, np.ndarray],
    outlet_valves: bool,
) -> Assembly:
    """`row_kind` is the kind of link that each row of the drawing gives, and `is_service` whether that is a service."""
    places = (sources.placed, valves.placed, consumers.placed)
    mesh, node = joined.split(
        *(np.concatenate([getattr(each, name) for each in places]) for name in ("link", "station"))
    )
    at_source, at_valve, at_consumer = np.split(node, np.cumsum([len(sources.row), len(valves.row)]))
    link_kind = row_kind[mesh.row]
    sites = site_valves(
        mesh,
        valves,
        at_valve,
        valve_layer,
        source_nodes=at_source,
        consumer_nodes=at_consumer,
        link_kind=link_kind,
        diameters=diameters,
    )
    if len(sites.row) or np.isin(link_kind, kinds.VALVES).any():  # with no valves, each link is shut off alone anyway
        is_pipe, services = link_kind == kinds.PIPE, is_service[mesh.row]
        outlets = np.tile(is_pipe, 2) & mask_of(mesh.nodes, at_source)[mesh.arm_node] & outlet_valves
        implied = np.append(tap_arms(mesh, services, is_pipe & ~services), np.flatnonzero(outlets))
        sites = with_implied_valves(sites, mesh, implied)
    on_arm, valve_node = sites.arm >= 0, sites.node.copy()
    valve_node[on_arm] = mesh.nodes + np.arange(on_arm.sum())
    mesh = mesh.detached(sites.arm[on_arm], np.arange(on_arm.sum()))

    kind = np.full(mesh.nodes, kinds.JUNCTION, object)
    inner = np.arange(mesh.nodes) >= joined.nodes
    kind[inner], inner[at_source] = kinds.CONSUMER, False
    kind[at_source], kind[valve_node] = kinds.SOURCE, sites.kind
    name, own_name, layer, feature = np.full((4, mesh.nodes), None, object)
    first = _one_to_a_node(sources, at_source, mesh, source_layer)
    name[at_source[first]] = sources.name[first]
    drawn = sites.row >= 0
    feature[at_source[first]] = source_layer.ids[sources.row[first]]
    feature[valve_node[drawn]] = valve_layer.ids[sites.row[drawn]]
    own_name[at_source[first]] = sources.own_name[first]
    own_name[valve_node[~drawn]] = np.where(
        is_service[mesh.row[sites.arm[~drawn] % mesh.links]], tr("Service tap"), tr("Source outlet")
    )
    layer[at_source[first]] = source_layer.reporter.names[sources.row[first]]
    valve_row = np.full(mesh.nodes, -1)
    valve_row[valve_node] = sites.row

    consumer_node = np.full(len(consumers.weight), -1)
    consumer_node[consumers.row] = at_consumer
    drawn_there = consumers.weight[consumers.row] * consumers.share
    by_size = np.argsort(drawn_there)  # so that the sums don't depend on the features' order
    weight = sum_by(at_consumer[by_size], drawn_there[by_size], mesh.nodes)
    stubs = sites.node[on_arm], valve_node[on_arm]
    return Assembly(
        mesh,
        link_kind,
        *stubs,
        kind,
        inner,
        weight,
        name,
        own_name,
        layer,
        feature,
        valve_row,
        consumer_node,
        consumers.weight,
        np.bincount(consumers.row, minlength=len(consumer_node)) > 1,
        is_service[mesh.row],
        sources.row,
    )


def _one_to_a_node(sources: Sources, node: np.ndarray, mesh: Mesh, layer: Layer) -> np.ndarray:
    first = best_of_each(
        node, sources.placed.distance.round(6), np.unique(sources.name.astype(str), return_inverse=True)[1]
    )
    merged = np.flatnonzero(sources.name != sources.name[first[np.searchsorted(node[first], node)]])
    text = tr("Another source feeds the network at the same place, and the zone takes that one's name.")
    layer.report("duplicate_source", INFO, text, sources.row[merged], mesh.node_xy[node[merged]])
    return first


def node_table(
    network: Assembly, valve_names: np.ndarray, several_layers: bool, progress: Progress
) -> tuple[gpd.GeoDataFrame, np.ndarray]:
    """NODES, numbered from west to east, and the id of each node of the mesh. The last id is None.

    With `several_layers` of sources, each source says which it is from.
    """
    mesh = network.mesh
    used = _nodes_in_order(network)
    ids = np.full(mesh.nodes + 1, None, object)
    ids[used] = _numbered("N", len(used))
    columns = {
        net.ID: ids[used],
        net.KIND: network.node_kind[used],
        net.WEIGHT: network.weight[used],
        net.INNER: network.inner[used],
        net.SOURCE: network.source_name[used],
        net.NAME: np.where(network.valve_row >= 0, pick(valve_names, network.valve_row, None), network.own_name)[used],
        net.FEATURE: pd.array(network.feature[used], dtype="Int64"),
    }
    if several_layers:
        columns[net.LAYER] = network.source_layer[used]
    points = in_batches(lambda batch: shapely.points(mesh.node_xy[used[batch]]), len(used), progress)
    return gpd.GeoDataFrame(columns, geometry=gpd.array.GeometryArray(points)), ids


def link_table(
    network: Assembly,
    node_ids: np.ndarray,
    length_m: np.ndarray,
    pipes: Layer,
    valves: Layer,
    names: dict[str, np.ndarray],
    progress: Progress,
) -> gpd.GeoDataFrame:
    """LINKS: the links of the mesh with their pipes' fields, and then the stubs.

    `names` has the utility's own names, by field, for the rows of the pipes and then those of the valves.
    """
    mesh, stubs = network.mesh, len(network.stub_a)
    row = np.append(mesh.row, np.full(stubs, -1))
    pipe = np.where(row < len(pipes), row, -1)
    from_other_layer = pick(np.append(pipes.added, np.ones(len(valves), bool)), row, False)
    columns = {name: _taken(pipes.frame[name], pipe) for name in _own_fields(pipes.frame, _STILL_TRUE)}
    columns.update(
        {
            net.ID: _numbered("L", len(row)),
            net.FROM: node_ids[np.append(mesh.a, network.stub_a)],
            net.TO: node_ids[np.append(mesh.b, network.stub_b)],
            net.KIND: np.append(network.link_kind, np.full(stubs, kinds.STUB, object)),
            net.LENGTH: np.append(length_m, np.zeros(stubs)),
            net.PIPE: _taken(pd.Series(pipes.ids, dtype="Int64"), np.where(from_other_layer, -1, pipe)),
        }
    )
    columns.update(
        {field: pick(values, row, None) for field, values in names.items() if pd.notna(values[mesh.row]).any()}
    )
    origin = pipes.reporter.followed_by(valves.reporter)
    if pipes.is_merged or from_other_layer.any():
        named = np.where(from_other_layer | pipes.is_merged, row, -1)
        columns[net.FEATURE] = _taken(pd.Series(origin.ids, dtype="Int64"), named)
    if pipes.is_merged or valves.added.any():
        columns[net.LAYER] = pick(origin.names, row, None)
    if network.is_service.any():
        columns[net.SERVICE] = np.append(network.is_service, np.zeros(stubs, bool))
    shapes = np.append(
        in_batches(lambda batch: _link_shapes(network, batch), mesh.links, progress),
        linestrings(np.repeat(mesh.node_xy[network.stub_a], 2, axis=0), np.repeat(np.arange(stubs), 2)),
    )
    links = gpd.GeoDataFrame(columns, geometry=gpd.array.GeometryArray(shapes))
    links.attrs = {"name": pipes.name, "cut_from_pipes": True, "labels": pipes.frame.attrs.get("labels", {})}
    return links


def bare_tables(
    network: Assembly, length_m: np.ndarray, pipes: Layer, fields: set[str]
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """LINKS and NODES with no geometry or names, and only these of the pipes' fields: enough to solve."""
    mesh, stubs, used = network.mesh, len(network.stub_a), _nodes_in_order(network)
    pipe = np.append(np.where(mesh.row < len(pipes), mesh.row, -1), np.full(stubs, -1))
    own = [name for name in _own_fields(pipes.frame, _STILL_TRUE) if name in fields or name in _STILL_TRUE]
    links = pd.DataFrame(
        {
            **{name: _taken(pipes.frame[name], pipe) for name in own},
            net.FROM: np.append(mesh.a, network.stub_a),
            net.TO: np.append(mesh.b, network.stub_b),
            net.KIND: np.append(network.link_kind, np.full(stubs, kinds.STUB, object)),
            net.LENGTH: np.append(length_m, np.zeros(stubs)),
        }
    )
    links.attrs = {"name": pipes.name, "labels": pipes.frame.attrs.get("labels", {})}
    return links, pd.DataFrame({net.ID: used, net.KIND: network.node_kind[used], net.WEIGHT: network.weight[used]})


def _nodes_in_order(network: Assembly) -> np.ndarray:
    used = np.union1d(network.mesh.arm_node, network.stub_a)
    return used[np.lexsort(network.mesh.node_xy[used].round(6).T[::-1])]


def consumer_table(given: gpd.GeoDataFrame, network: Assembly, node_ids: np.ndarray) -> gpd.GeoDataFrame:
    """Every consumer as it was given, with its node's id and its weight."""
    added = {net.NODE: node_ids[network.consumer_node], net.WEIGHT: network.consumer_weight}
    if network.consumer_spread.any():
        added[net.SPREAD] = network.consumer_spread
    consumers = with_columns(given, added)
    for name in [name for name in consumers if name in FIELDS and name not in added]:
        del consumers[name]
    return consumers


def _own_fields(frame: gpd.GeoDataFrame, also: set[str]) -> list[str]:
    dropped = {frame.geometry.name, "geometry", GROUND_LENGTH, *(set(FIELDS) - also)}
    return [name for name in frame if str(name).lower() not in dropped and name != frame.geometry.name]


def _taken(values: pd.Series, rows: np.ndarray) -> pd.Series:
    """The values in these rows, and NULL for row -1. Whole numbers stay whole."""
    if isinstance(values.dtype, np.dtype) and values.dtype.kind in "iub" and (rows < 0).any():
        values = values.convert_dtypes()
    taken = values.array.take(rows, allow_fill=True)
    if values.dtype == object:
        return pd.Series(np.where(rows < 0, None, np.asarray(taken)), dtype=object)
    return pd.Series(taken)


def _link_shapes(network: Assembly, batch: slice) -> np.ndarray:
    """As drawn, but with each end on its node."""
    mesh = network.mesh
    xy, _, link = mesh.lines.vertices(mesh.start[batch], mesh.end[batch])
    is_first = starts_group(link)
    xy[is_first], xy[np.roll(is_first, -1)] = mesh.node_xy[mesh.a[batch]], mesh.node_xy[mesh.b[batch]]
    return linestrings(xy, link)


def _numbered(prefix: str, count: int) -> np.ndarray:
    return np.array([f"{prefix}{number}" for number in range(1, count + 1)], object)
