"""The water level of each source, and which of them are tanks that can run empty."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import column, floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.numbers import fixed, number
from qgis_waterrel.core.problems import INFO, WARNING
from qgis_waterrel.hydraulic_model.heights import own_heights, real_heights
from qgis_waterrel.hydraulic_model.layout import ASSUMPTION, Layout, MissingDataError, nearest_shape
from qgis_waterrel.hydraulic_model.options import HIGHEST_PRESSURE_M, METRES_PER_UNIT, ModelOptions
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.values import listed, read_amounts, shortened

_SOURCE_REACH_M = 250.0  # from a source's node to its feature; wider than any likely tolerance
_TANK_REACH_M = 50.0
_DEEPEST_M = 100.0
_HILLY_M = 50.0  # between the highest and the lowest source


@dataclass(frozen=True)
class Source:
    """Levels are metres above the datum. One with no `volume` is a reservoir: it keeps its level for ever."""

    name: str
    nodes: tuple[int, ...]  # its outlets
    level: float  # at the start
    level_is_given: bool
    volume: float = math.nan
    bottom: float = math.nan
    depth: float = math.nan

    @property
    def is_tank(self) -> bool:
        return bool(self.volume > 0)

    @property
    def top(self) -> float:
        """The highest that its water stands."""
        return self.bottom + self.depth if self.is_tank else self.level


def read_sources(
    layout: Layout,
    layers: list[gpd.GeoDataFrame],
    height: np.ndarray,
    options: ModelOptions,
    notes: Notes,
) -> list[Source]:
    """Each source that feeds the model. With no layers, the nodes hold the fields."""
    node, source, layers, row, tanks, tank_row, volume = _find_sources(layout, layers, options, notes)
    first, unit = node[np.unique(source, return_index=True)[1]], METRES_PER_UNIT[options.height_unit]
    z = np.concatenate([own_heights(layer, options) for layer in layers])
    given = _numbers(layers, options.level_field, row) * unit
    tank_row = np.where(volume > 0, tank_row, -1)
    bottom = _numbers(tanks, options.tank_bottom_field, tank_row) * unit
    depth = _numbers(tanks, options.tank_depth_field, tank_row, least=0, most=_DEEPEST_M / unit) * unit
    names = _names(layout, first)

    def say(kind: str, level: str, text: str, which: np.ndarray) -> None:
        chosen = [name for name, wanted in zip(names, which) if wanted]
        notes.about(kind, level, text, layout.nodes, first[which], names=chosen)

    text = tr("Tanks with no depth, which the model gives the usual one: {ids}.")
    say("assumed_depth", INFO, text, (volume > 0) & ~(depth > 0))
    depth = np.where(depth > 0, depth, options.tank_depth)
    given, bottom = real_heights(given), real_heights(bottom)
    level, ground = np.where(np.isnan(given), bottom + depth, given), height[first]
    if options.flat_ground and ((level <= ground) | (level > ground + HIGHEST_PRESSURE_M)).any():
        text = tr("Sources whose level was not used, because the levels do not fit flat ground: {ids}.")
        say("assumed_level", WARNING, text, ~np.isnan(level))
        level, bottom = np.full((2, len(level)), np.nan)
    is_given = ~np.isnan(level)
    own_z = pick(z, row)
    if options.flat_ground:
        _report_hills(own_z[~np.isnan(own_z)], notes)
        own_z = np.full(len(level), np.nan)
    level = _with_assumed_levels(level, own_z, ground, np.where(volume > 0, depth, np.nan), options, say)
    if np.isnan(level).any():
        text = tr(
            "Water levels: these sources have none: {names}. Choose the field of their level above the datum, or give "
            "'Pressure at sources with no level'."
        )
        if options.flat_ground:
            text = tr("Water levels: on flat ground, these sources need 'Pressure at sources with no level': {names}.")
        raise MissingDataError(text.format(names=listed([name for name, own in zip(names, level) if np.isnan(own)])))
    bottom = np.where(np.isnan(bottom), level - depth, bottom)
    text = tr("Tanks whose level is not between their bottom and their top, and was moved to the nearer: {ids}.")
    say("tank_level", WARNING, text, (volume > 0) & (abs(level - bottom - depth / 2) > depth / 2 + 0.01))
    level = np.where(volume > 0, np.clip(level, bottom, bottom + depth), level)
    text = tr("Sources with no volume, which keep their level and never run empty: {ids}.")
    say("endless_source", INFO, text, ~(volume > 0))
    outlets = pd.Series(node).groupby(source).agg(tuple)
    return [Source(*each) for each in zip(names, outlets, level, is_given, volume, bottom, depth)]


def tank_volumes(layout: Layout, layers: list[gpd.GeoDataFrame], options: ModelOptions, notes: Notes) -> np.ndarray:
    """Each node's tank in m³, or NaN. A tank with several outlets is given at each. It needs no levels or heights."""
    found, volumes = _find_sources(layout, layers, options, notes), np.full(layout.network.nodes, np.nan)
    volumes[found.node] = np.where(found.volume > 0, found.volume, np.nan)[found.source]
    return volumes


class _Found(NamedTuple):
    node: np.ndarray  # every outlet
    source: np.ndarray  # of each outlet
    layers: list[gpd.GeoDataFrame]
    row: np.ndarray  # of each source, in those layers
    tanks: list[gpd.GeoDataFrame]
    tank_row: np.ndarray
    volume: np.ndarray


def _find_sources(layout: Layout, layers: list[gpd.GeoDataFrame], options: ModelOptions, notes: Notes) -> _Found:
    node = np.flatnonzero((layout.network.node_kind == kinds.SOURCE) & layout.supplied)
    row = _features_of(layout, node, layers) if layers else node
    layers = layers or [layout.nodes]
    source, features = pd.factorize(np.where(row < 0, -1 - node, row))
    row = np.maximum(features, -1)
    tanks, tank_row = layers, row
    if options.tanks is not None:
        tanks, tank_row = [options.tanks], _tanks_of(layout, node, source, options, notes)
    return _Found(
        node, source, layers, row, tanks, tank_row, _numbers(tanks, options.tank_volume_field, tank_row, least=0)
    )


def _report_hills(z: np.ndarray, notes: Notes) -> None:
    if len(z) and np.ptp(z) > _HILLY_M:
        text = tr(
            "The sources stand at heights from {low} to {high} m, so the real ground is far from flat. The minutes "
            "with insufficient pressure are probably much too low.",
            low=fixed(z.min(), 0),
            high=fixed(z.max(), 0),
        )
        notes.add(ASSUMPTION, WARNING, text)


def _with_assumed_levels(
    level: np.ndarray,
    own_z: np.ndarray,
    ground: np.ndarray,
    tank_depth: np.ndarray,
    options: ModelOptions,
    say: Callable[[str, str, str, np.ndarray], None],
) -> np.ndarray:
    """Each rule fills in the levels that those before it left empty. NaN stays where none applies."""
    level, pressure = level.copy(), options.source_pressure

    def assume(values: np.ndarray, text: str) -> None:
        rows = np.isnan(level) & ~np.isnan(values)
        say("assumed_level", WARNING, text, rows)
        level[rows] = values[rows]

    if pressure is None:
        text = tr(
            "Sources with no level, for which the model takes their Z. If that is the ground, give the level: {ids}."
        )
        assume(own_z, text)
    ground = np.where(np.isnan(own_z), np.nan_to_num(ground), own_z)
    if not options.flat_ground:  # on flat ground a tank would give no pressure
        text = tr(
            "Tanks with no level, which the model stands on the ground. For a water tower, give the level: {ids}."
        )
        assume(ground + tank_depth, text)
    if pressure is not None:
        text = tr("Sources with no level, at which the model takes a pressure of {metres} m: {ids}.")
        assume(ground + pressure, text.format(metres=number(pressure), ids="{ids}"))
    elif not options.flat_ground and not np.isnan(level).all():
        text = tr("Sources with no level and no Z, which the model puts at the height of their pipe. Give it: {ids}.")
        assume(ground, text)
    return level


def _features_of(layout: Layout, node: np.ndarray, layers: list[gpd.GeoDataFrame]) -> np.ndarray:
    """The feature whose id each source node holds, or else the nearest; -1 for none."""
    shapes = np.concatenate([geometries(layer) for layer in layers])
    ids = np.concatenate([pd.to_numeric(layer.index, errors="coerce").to_numpy(float) for layer in layers])
    row = nearest_shape(layout.points[node], shapes, _SOURCE_REACH_M)
    own, other = shapely.STRtree(shapes).query(shapely.buffer(layout.points[node], _SOURCE_REACH_M, quad_segs=4))
    named = floats(layout.nodes, net.FEATURE)[node][own] == ids[other]
    own, other = own[named], other[named]
    farthest_first = np.argsort(-shapely.distance(layout.points[node][own], shapes[other]), kind="stable")
    row[own[farthest_first]] = other[farthest_first]
    return row


def _tanks_of(layout: Layout, node: np.ndarray, source: np.ndarray, options: ModelOptions, notes: Notes) -> np.ndarray:
    """Each source's row in the layer of tanks; -1 for none."""
    rows = np.flatnonzero(read_amounts(options.tanks, str(options.tank_volume_field), "TANKS") > 0)
    outlet = nearest_shape(geometries(options.tanks)[rows], layout.points[node], _TANK_REACH_M)
    tank_row = np.full(source.max() + 1, -1)
    tank_row[source[outlet[outlet >= 0]]] = rows[outlet >= 0]
    text = tr("Tanks that are not among the sources, or share one, and are not in the model. Add them there: {ids}.")
    notes.about("too_far", WARNING, text, options.tanks, np.setdiff1d(rows, tank_row))
    return tank_row


def _numbers(
    layers: list[gpd.GeoDataFrame], field: str | None, row: np.ndarray, least: float = -math.inf, most: float = math.inf
) -> np.ndarray:
    """A field that at least one of the layers must have, in these rows of them all."""
    if not field:
        return np.full(len(row), np.nan)
    if not any(field in layer for layer in layers):
        column(layers[0], field, "SOURCES")
    values, offset = [], 0
    for layer in layers:
        needed = np.isin(np.arange(offset, offset + len(layer)), row)
        offset += len(layer)
        values.append(
            read_amounts(layer, field, "SOURCES", least=least, most=most, needed=needed)
            if field in layer
            else np.full(len(layer), np.nan)
        )
    return pick(np.concatenate(values), row)


def _names(layout: Layout, nodes: np.ndarray) -> list[str]:
    own = layout.nodes[net.SOURCE] if net.SOURCE in layout.nodes else pd.Series([None] * len(layout.nodes))
    return [f"'{shortened(str(layout.node_ids[i] if pd.isna(own.iloc[i]) else own.iloc[i]))}'" for i in nodes]
