"""LINKS and NODES of the network with a plan built, for any other step to run on."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from shapely.ops import substring

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import ratio
from qgis_waterrel.core.fields import FIELDS
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CAUSES
from qgis_waterrel.core.fields.model import HEIGHT
from qgis_waterrel.core.frames import booleans, floats, with_columns
from qgis_waterrel.core.units import HOURS_PER_YEAR
from qgis_waterrel.inputs.projection import GROUND_LENGTH, geometries
from qgis_waterrel.network.model import Network, stamped
from qgis_waterrel.outages.equipment import read_equipment
from qgis_waterrel.planning.features import place_ids
from qgis_waterrel.planning.options import ReinforceOptions
from qgis_waterrel.planning.reinforce.measures import Measure, Rebuilt, Site, loop_diameter, rebuild
from qgis_waterrel.planning.reinforce.routes import Routes

_LASTING = {*(value for name, value in vars(net).items() if name.isupper()), plan.PLANNED, res.WEIGHT_NAME}
_LASTING |= {HEIGHT, out.PUMPS}


def improved_network(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    network: Network,
    measures: Sequence[Measure],
    routes: Routes,
    options: ReinforceOptions,
) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    """The two layers, with `wr_step` on what is new. Results that the changes put out of date are dropped."""
    rebuilt = rebuild(network, measures, options)
    new_routes = [measure.pipe.route for measure in measures if measure.pipe]
    lines = np.append(geometries(links), routes.shape[new_routes])
    link_step, site_step = _steps(network, measures)
    ids = place_ids(links, nodes)

    cut = np.flatnonzero(rebuilt.low > 0)
    sites = list(map(Site, rebuilt.origin[cut].tolist(), rebuilt.low[cut].tolist()))
    node_step = [site_step.get(site, link_step[site.link]) for site in sites]
    node_ids = _with_unused(ids[network.links :], (f"R{step}" for step in node_step))
    points = shapely.line_interpolate_point(lines[rebuilt.origin[cut]], rebuilt.low[cut], normalized=True)
    nodes = _with_storage(links, nodes, network, measures)
    new_nodes = _nodes(nodes, rebuilt, node_ids, points, node_step, network.links)

    link_ids = _with_unused(ids[: network.links], (f"R{step}" for step in link_step[network.links :]))
    piece_ids = link_ids[rebuilt.origin]
    piece_ids[cut] = _with_unused(link_ids, piece_ids[cut])[len(link_ids) :]
    shapes = lines[rebuilt.origin]
    for row in np.flatnonzero(rebuilt.high - rebuilt.low < 1):
        shapes[row] = stretch(shapes[row], rebuilt.low[row], rebuilt.high[row])
    names = {net.ID: piece_ids, net.FROM: node_ids[rebuilt.network.start], net.TO: node_ids[rebuilt.network.end]}
    if net.DIAMETER in links:
        names[net.DIAMETER] = _diameters(floats(links, net.DIAMETER), measures, options)[rebuilt.origin]
    return stamped(_links(links, rebuilt, names, shapes, link_step[rebuilt.origin], options), new_nodes)


def _with_storage(
    links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, network: Network, measures: Sequence[Measure]
) -> gpd.GeoDataFrame:
    """Each outlet of a tank holds the tank's whole volume."""
    enlarged = [measure for measure in measures if measure.tank >= 0]
    if not enlarged or out.VOLUME not in nodes:
        return nodes
    equipment, volume = read_equipment(links, nodes, network), floats(nodes, out.VOLUME).copy()
    for measure in enlarged:
        source = equipment.outlet_source[equipment.outlet == measure.tank]
        volume[equipment.outlet[np.isin(equipment.outlet_source, source)]] += measure.volume_m3
    return with_columns(nodes, {out.VOLUME: volume})


def _diameters(today: np.ndarray, measures: Sequence[Measure], options: ReinforceOptions) -> np.ndarray:
    """Of today's links, and then of the new pipes."""
    diameter = np.append(today, [loop_diameter(m.pipe.links, today, options) for m in measures if m.pipe])
    for measure in measures:
        if measure.diameter_mm:
            diameter[list(measure.renewed)] = measure.diameter_mm
    return diameter


def stretch(line: Any, low: float, high: float) -> Any:
    """The part of a line between two fractions of its length."""
    if line is None or not line.length:
        return line
    whole = line if line.geom_type == "LineString" else shapely.LineString(shapely.get_coordinates(line))
    return substring(whole, low, high, normalized=True)


def _steps(network: Network, measures: Sequence[Measure]) -> tuple[np.ndarray, dict[Site, int]]:
    """The measure that renews or lays each link, 0 for none, and the first that makes a node at each site."""
    of_links = [0] * network.links
    of_sites: dict[Site, int] = {}
    for step, measure in enumerate(measures, 1):
        for link in measure.renewed:
            of_links[link] = step
        if measure.pipe:
            of_links.append(step)
        for site in measure.pipe.ends if measure.pipe else measure.valves:
            of_sites.setdefault(site, step)
    return np.array(of_links), of_sites


def _with_unused(ids: np.ndarray, stems: Iterable[str]) -> np.ndarray:
    """The ids, and then a new one made from each stem."""
    taken, added = set(ids), []
    for stem in stems:
        number = 1
        while (name := f"{stem}.{number}") in taken:
            number += 1
        taken.add(name)
        added.append(name)
    return np.append(ids, np.array(added, dtype=object))


def _rows(frame: gpd.GeoDataFrame, origin: np.ndarray, shapes: np.ndarray) -> gpd.GeoDataFrame:
    """These rows of the frame, with new shapes. A position past its end gives an empty row."""
    taken = np.where(origin < len(frame), origin, -1)
    values, lasting = {}, _LASTING.union(*(kind.inputs for kind in CAUSES.values()))
    for name in frame.columns:
        if name not in (frame.geometry.name, GROUND_LENGTH) and (name in lasting or name not in FIELDS):
            column = frame[name].convert_dtypes() if frame[name].dtype.kind in "iub" else frame[name]
            values[name] = column.array.take(taken, allow_fill=True)
    return gpd.GeoDataFrame(values, geometry=gpd.array.from_shapely(shapes, crs=frame.crs))


def _nodes(
    nodes: gpd.GeoDataFrame, rebuilt: Rebuilt, ids: np.ndarray, points: np.ndarray, steps: list[int], old_links: int
) -> gpd.GeoDataFrame:
    network = rebuilt.network
    frame = _rows(nodes, np.arange(network.nodes), np.append(geometries(nodes), points))
    inner = np.append(booleans(nodes, net.INNER), network.node_kind[len(nodes) :] == kinds.VALVE)
    new = rebuilt.origin >= old_links
    inner[np.append(network.start[new & (rebuilt.low == 0)], network.end[new & (rebuilt.high == 1)])] = False
    step = pd.array([None] * len(nodes) + steps, dtype="Int64")
    values = {net.ID: ids, net.KIND: network.node_kind, net.WEIGHT: network.node_weight, net.INNER: inner}
    return with_columns(frame, {**values, plan.STEP: step})


def _links(
    links: gpd.GeoDataFrame,
    rebuilt: Rebuilt,
    names: dict[str, np.ndarray],
    shapes: np.ndarray,
    step: np.ndarray,
    options: ReinforceOptions,
) -> gpd.GeoDataFrame:
    network, new = rebuilt.network, rebuilt.origin >= len(links)
    frame = _rows(links, rebuilt.origin, shapes).drop(columns=net.WEIGHT, errors="ignore")
    rate, repair_h = (pd.to_numeric(frame[name]).to_numpy(float, na_value=np.nan) for name in (net.RATE, net.MTTR))
    values = {
        **names,
        net.KIND: network.link_kind,
        net.LENGTH: network.length_m,
        net.RATE: np.where(step > 0, np.fmin(rate, options.new_rate), rate),
        net.MTTR: np.where(new, options.new_repair_h, repair_h),
        net.FAILURES: network.failures,
        net.MTBF: ratio(np.full(network.links, HOURS_PER_YEAR), network.failures),
        net.OWN_AVAILABILITY: 1 / (1 + network.downtime),
        plan.PLANNED: new | booleans(frame, plan.PLANNED),
        plan.STEP: pd.Series(step, dtype="Int64").mask(step == 0),
    }
    for name in {net.MATERIAL, net.YEAR, net.RATE_ORIGIN} & set(frame.columns):  # they describe the old pipe
        values[name] = frame[name].mask(step > 0)
    if out.PUMPS in frame:  # a pump stands on only one piece of its pipe
        values[out.PUMPS] = frame[out.PUMPS].mask(rebuilt.low > 0)
    return with_columns(frame, values)
