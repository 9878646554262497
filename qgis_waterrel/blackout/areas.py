"""The table that a utility can publish: the times with water in each district, street or pressure zone."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.blackout.pumps import Load, pressure_zones
from qgis_waterrel.blackout.schedule import as_text, merged
from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import pick, ratio, sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import model as fields
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields.report import AREA
from qgis_waterrel.core.frames import column, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.projection import geometries, projection_for
from qgis_waterrel.inputs.text import tidy
from qgis_waterrel.inputs.values import listed
from qgis_waterrel.pressure.stops_model import Outcome
from qgis_waterrel.pressure.study import OpenedStudy

DISTRICTS, STREETS, ZONES = "districts", "streets", "zones"
SUPPLIED_SHARE = 0.9  # an area has water while at least this share of its customers has
_SLOT_MIN, _SLOTS = 15, 96
_SLACK = 0.1  # of a slot: a spell that reaches no further into one does not spoil it


def area_names(
    opened: OpenedStudy, loads: list[Load], districts: gpd.GeoDataFrame | None, field: str | None
) -> tuple[str, np.ndarray]:
    """What the areas are, and the name of each place's. Streets are taken if most customers have one."""
    links, network = opened.solved.links, opened.solved.network
    if districts is not None:
        return DISTRICTS, _districts(opened, districts, field)
    on_links, on_nodes = _texts(links, net.STREET), np.full(network.nodes, "", object)
    for end in (network.start, network.end):
        on_nodes[end[on_links != ""]] = on_links[on_links != ""]
    streets = np.append(on_links, on_nodes)
    if network.weight[streets != ""].sum() > network.weight.sum() / 2:
        return STREETS, np.where(streets == "", tr("Other streets"), streets)
    return ZONES, _zones(opened, loads)


def hours_by_day(outcome: Outcome, group: np.ndarray, weight: np.ndarray, size: int, days: int) -> np.ndarray:
    """The spells' hours, times each one's `weight`, added up by its `group` (rows) and by day (columns)."""
    within = (
        np.clip(outcome.until_h - 24 * day, 0, 24) - np.clip(outcome.since_h - 24 * day, 0, 24) for day in range(days)
    )
    return np.column_stack([sum_by(group, weight * hours, size) for hours in within])


def water_table(
    names: np.ndarray, weight: np.ndarray, hours: np.ndarray, outcome: Outcome, days: int, start_min: int
) -> pd.DataFrame:
    """A row for each area with customers, by name. `hours` is each place's on its own worst day, and NaN if unknown."""
    area, titles = pd.factorize(names, sort=True)
    weight, size = np.where(np.isnan(hours), 0.0, weight), len(titles)
    whole, own, load = sum_by(area, weight, size), area[outcome.place], weight[outcome.place] * outcome.share
    worst_day = days - 1 - hours_by_day(outcome, own, load, size, days).round(6)[:, ::-1].argmax(axis=1)

    # Slots are by the clock. A day of the run may begin at any time, so it is laid over two and then folded.
    since, until = (
        (60 * np.clip(each - 24 * worst_day[own], 0, 24) + start_min) / _SLOT_MIN
        for each in (outcome.since_h, outcome.until_h)
    )
    first, last = np.floor(since + _SLACK).astype(np.int64), np.ceil(until - _SLACK).astype(np.int64)
    lasts = (until - since > _SLACK) & (last > first)
    steps = np.zeros((size, 2 * _SLOTS + 1))
    np.add.at(steps, (own[lasts], first[lasts]), load[lasts])
    np.subtract.at(steps, (own[lasts], last[lasts]), load[lasts])
    without = steps.cumsum(axis=1)[:, :-1].reshape(size, 2, _SLOTS).sum(axis=1)
    supplied = without <= (1 - SUPPLIED_SHARE + 1e-9) * whole[:, None]
    table = {
        AREA: titles,
        net.WEIGHT: whole,
        fields.WATER_TIMES: [_times(slots) for slots in supplied],
        fields.WATER_HOURS: supplied.sum(axis=1) * _SLOT_MIN / 60,
        fields.DRY_HOURS: ratio(sum_by(area, weight * np.nan_to_num(hours), size), whole),
        fields.DRY_SHARE: 100 * ratio(sum_by(own[outcome.first], load[outcome.first], size), whole),
    }
    return pd.DataFrame(table)[whole > 0].reset_index(drop=True)


def _times(supplied: np.ndarray) -> str:
    if supplied.all() or not supplied.any():
        return tr("all day") if supplied.any() else tr("none")
    return as_text(merged((slot * _SLOT_MIN, (slot + 1) * _SLOT_MIN) for slot in np.flatnonzero(supplied).tolist()))


def _texts(layer: pd.DataFrame, name: str) -> np.ndarray:
    values = layer[name] if name in layer else [None] * len(layer)
    return np.array(["" if pd.isna(value) else tidy(value) for value in values], object)


def _districts(opened: OpenedStudy, districts: gpd.GeoDataFrame, field: str | None) -> np.ndarray:
    """A link belongs where its middle is, and what is on a border to the first polygon."""
    solved, projection = opened.solved, projection_for(opened.solved.links)
    if field:
        column(districts, field, "DISTRICTS")
    own = _texts(districts, field or "")
    names = [name or tr("Feature {feature}", feature=feature) for name, feature in zip(own, districts.index)]
    lines, points, polygons = (geometries(projection.to_metres(e)) for e in (solved.links, solved.nodes, districts))
    middles = shapely.line_interpolate_point(np.where(shapely.length(lines) > 0, lines, None), 0.5, normalized=True)
    polygon, place = shapely.STRtree(np.append(middles, points)).query(shapely.make_valid(polygons), "intersects")
    if not len(place):
        text = tr("No polygon of layer '{layer}' holds any of the network. Check its CRS.")
        raise InputError(text.format(layer=layer_name(districts, "DISTRICTS")))
    first = np.full(len(lines) + len(points), len(names))
    np.minimum.at(first, place, polygon)
    return np.array([*names, tr("Outside all of them")], object)[first]


def _zones(opened: OpenedStudy, loads: list[Load]) -> np.ndarray:
    """Each is named after its sources or else its pumps. One behind a pressure-reducing valve takes the valve's id."""
    solved, model, matching, zone = opened.solved, opened.model, opened.layout.matching, pressure_zones(opened)
    own = [_texts(solved.nodes, name) for name in (net.SOURCE, net.NAME, net.ID)]
    sources: dict[int, dict[str, None]] = {}
    for row in np.flatnonzero((solved.network.node_kind == kinds.SOURCE) & (matching.node >= 0)):
        sources.setdefault(zone[matching.node[row]], {})[next(each[row] for each in own if each[row])] = None
    pump_names = {load.vertices[0]: load.name for load in loads if load.is_pump}
    feeds: dict[int, dict[str, None]] = {}
    for link, (name, (before, behind)) in enumerate(zip(model.links, zone[model.ends].tolist())):
        if before != behind and model.links[name].one_way:
            feeds.setdefault(behind, {})[pump_names.get(link, name)] = None
    titles = [
        tr("Zone of {names}", names=listed(list(sources[each]), 4))
        if each in sources
        else tr("Zone behind {names}", names=listed(list(feeds.get(each, "–")), 4))
        for each in range(zone.max() + 1)
    ]
    gauge = np.where(matching.gauges[:, 0] >= 0, matching.gauges[:, 0], matching.gauges[:, 1])
    links = solved.network.links
    gauge[links:] = np.where(gauge[links:] >= 0, gauge[links:], np.arange(solved.network.nodes))
    return pick(np.array(titles, object), pick(zone, pick(matching.node, gauge, -1), -1), "")
