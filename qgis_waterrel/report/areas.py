"""Results summed by any polygons, such as a city's districts."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.arrays import ratio, sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.report import AREA
from qgis_waterrel.core.frames import booleans, column, floats, id_texts, layer_name, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.planning.reinforce.areas import district_name_field
from qgis_waterrel.report.results import Results, supply_of

_BATCH = 500


@dataclass(frozen=True)
class AreaSums:
    """The polygons with their sums, and one more row for what lies in none of them.

    `of_place` names the polygon that holds most of each link and then each node, or is None.
    """

    layer: gpd.GeoDataFrame
    outside: pd.DataFrame
    of_place: np.ndarray


def sum_by_area(
    results: Results,
    areas: gpd.GeoDataFrame,
    *,
    name_field: str | None = None,
    consumers: gpd.GeoDataFrame | None = None,
    progress: Progress = DEFAULT_PROGRESS,
) -> AreaSums:
    """A pipe counts in each area for the length that lies in it. What lies on a border is shared.

    Assessed `consumers` count where they stand; without them, where they draw from the pipes. Their figures are
    always those of their nodes, so they can't be old.
    """
    areas, title = results.projection.to_metres(areas), layer_name(areas, "DISTRICTS")
    name_field = name_field or district_name_field(areas)
    named = column(areas, name_field, "DISTRICTS") if name_field else areas.index.to_series()
    unnamed = [tr("Feature {feature}", feature=feature) for feature in areas.index]
    names = np.where(named.isna().to_numpy() | (not name_field), unnamed, id_texts(named).to_numpy()).astype(object)
    polygons, count = valid_polygons(geometries(areas)), len(areas) + 1
    places = np.concatenate([geometries(results.links), geometries(results.nodes)])
    area, place, share = _shares(polygons, places, progress.part(0, 0.8))
    if (area == len(areas)).all():
        raise InputError(tr("No polygon of layer '{layer}' holds any of the network. Check its CRS.", layer=title))
    table = results.summed(area, count, place, share)
    of_place, most_last = np.full(len(places), None), np.argsort(share, kind="stable")
    of_place[place[most_last]] = np.append(names, None)[area[most_last]]
    if results.by_length or (consumers is not None and booleans(consumers, net.SPREAD).any()):
        consumers = None  # an area's people are already spread over the nodes in it
    draws = None if consumers is None else _nodes_of(consumers, results)
    if consumers is not None and draws is not None:
        attached = results.projection.to_metres(consumers[draws >= 0])
        area, row, share = _shares(polygons, shapely.centroid(geometries(attached)), progress.part(0.8, 1))
        weight, place = share * np.nan_to_num(floats(attached, net.WEIGHT))[row], draws[draws >= 0][row]
        table = table.assign(**supply_of(area, count, weight, results.unavailability[place], results.frequency[place]))
    elif consumers is not None:
        text = tr(
            "The consumers in layer '{layer}' are not those that the nodes hold, so each district counts the "
            "customers at its nodes. Assess the network again to count them where they stand."
        )
        progress.warn(text.format(layer=layer_name(consumers, "CONSUMERS")))
    table = table.assign(**{res.BASIS: results.network.basis})
    outside = table.iloc[-1:].assign(**{AREA: tr("Outside all of them")})
    return AreaSums(with_columns(areas, {AREA: names, **dict(table.iloc[:-1].items())}), outside, of_place)


def _nodes_of(consumers: pd.DataFrame, results: Results) -> np.ndarray | None:
    """The place that each consumer draws from, or −1. None unless they are the very consumers that the nodes hold."""
    if net.NODE not in consumers or net.WEIGHT not in consumers:
        return None
    node = pd.Index(id_texts(results.nodes[net.ID])).get_indexer(id_texts(consumers[net.NODE]))
    node[consumers[net.NODE].isna().to_numpy()] = -1
    held = sum_by(node[node >= 0], np.nan_to_num(floats(consumers, net.WEIGHT))[node >= 0], results.network.nodes)
    same = np.allclose(held, results.network.node_weight, rtol=1e-6, atol=1e-9)
    return np.where(node >= 0, results.network.links + node, -1) if same else None


def valid_polygons(shapes: np.ndarray) -> np.ndarray:
    """Valid areas, and nothing else that correcting them leaves behind."""
    shapes = shapely.force_2d(shapes)
    broken = ~shapely.is_valid(shapes) & ~shapely.is_missing(shapes)
    shapes[broken] = shapely.buffer(shapely.make_valid(shapes[broken]), 0)
    return np.where(shapely.area(shapes) > 0, shapes, None)


def _shares(polygons: np.ndarray, shapes: np.ndarray, progress: Progress) -> tuple[np.ndarray, ...]:
    """Rows of area, shape, and the share of the shape in the area. What is in none goes to one further area."""
    area, shape = progress.wait_for(lambda: shapely.STRtree(shapes).query(polygons, predicate="intersects"))
    shapely.prepare(polygons)
    within = shapely.contains_properly(polygons[area], shapes[shape])
    length, borders = shapely.length(shapes), shapely.boundary(polygons)
    inner, on_border = within.astype(float), (~within).astype(float)
    crossing = np.flatnonzero(~within & (length[shape] > 0))
    for start in range(0, len(crossing), _BATCH):
        progress.update(start / len(crossing))
        rows = crossing[start : start + _BATCH]
        held, along = (
            shapely.length(shapely.intersection(shapes[shape[rows]], others[area[rows]])) / length[shape[rows]]
            for others in (polygons, borders)
        )
        inner[rows], on_border[rows] = held - along, along
    left = np.maximum(1 - sum_by(shape, inner, len(shapes)), 0)
    claimed = sum_by(shape, on_border, len(shapes))
    share = inner + on_border * np.minimum(np.nan_to_num(ratio(left, claimed)), 1)[shape]
    rest = np.flatnonzero(left - claimed > 1e-9)
    outside = np.full(len(rest), len(polygons))
    return np.append(area, outside), np.append(shape, rest), np.append(share, (left - claimed)[rest])
