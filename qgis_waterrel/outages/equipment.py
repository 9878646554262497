"""What events need to know of a network: its pumps, its sources, the tanks' volumes and the demand behind them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.fields.model import DEMAND
from qgis_waterrel.core.frames import floats, id_texts, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes, named
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.hydraulic_model import demands
from qgis_waterrel.hydraulic_model.layout import Layout, MissingDataError, as_list, read_layout
from qgis_waterrel.hydraulic_model.options import LITRES_A_SECOND, ModelOptions
from qgis_waterrel.hydraulic_model.sources import tank_volumes
from qgis_waterrel.hydraulic_model.stations import pump_links, pump_name
from qgis_waterrel.inputs.projection import projection_for
from qgis_waterrel.inputs.values import read_amounts
from qgis_waterrel.network.model import Network

_BETWEEN_PUMPS = "; "


@dataclass(frozen=True)
class Equipment:
    """Several pumps may stand on one link, and one source may have several outlets, each a node."""

    pump_name: list[str]
    pump_link: np.ndarray
    outlet: np.ndarray
    outlet_source: np.ndarray  # sources are numbered from 0
    volume_m3: np.ndarray  # of each source; NaN for one that is no tank
    demand_m3_h: np.ndarray  # of each node

    @property
    def first_outlet(self) -> np.ndarray:
        """A node of each source."""
        return self.outlet[np.unique(self.outlet_source, return_index=True)[1]]


def read_equipment(links: pd.DataFrame, nodes: pd.DataFrame, network: Network) -> Equipment:
    """From the fields that `equipment_fields` or the import of an EPANET file has written."""
    listed = links[out.PUMPS].fillna("").astype(str).to_numpy() if out.PUMPS in links else np.full(len(links), "")
    has_pump = ((listed != "") | (network.link_kind == kinds.PUMP)) & (network.link_kind != kinds.CLOSED_LINK)
    rows = np.flatnonzero(has_pump)
    ids = id_texts(links[net.ID].iloc[rows] if net.ID in links else links.index[rows].to_series())
    pumps = [(name.strip(), row) for row, own in zip(rows, ids) for name in (listed[row] or own).split(";")]

    outlet = np.flatnonzero(network.node_kind == kinds.SOURCE)
    feature = floats(nodes, net.FEATURE)[outlet]
    layers = nodes[net.LAYER].iloc[outlet].astype(str) if net.LAYER in nodes else [""] * len(outlet)
    owners = [
        f"node {node}" if np.isnan(own) else f"{layer} {own}" for node, own, layer in zip(outlet, feature, layers)
    ]
    source = pd.factorize(np.array(owners, object))[0]
    volume = np.full(source.max(initial=-1) + 1, np.nan)
    np.fmax.at(volume, source, _amounts(nodes, out.VOLUME)[outlet])
    return Equipment(
        [name for name, _ in pumps],
        np.array([row for _, row in pumps], np.int64),
        outlet,
        source,
        np.where(volume > 0, volume, np.nan),
        np.nan_to_num(_amounts(nodes, DEMAND)) / LITRES_A_SECOND["m3/h"],
    )


def equipment_fields(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    options: ModelOptions,
    *,
    sources: gpd.GeoDataFrame | Sequence[gpd.GeoDataFrame] | None = None,
    consumers: gpd.GeoDataFrame | None = None,
    need_demand: bool = True,
    progress: Progress = DEFAULT_PROGRESS,
) -> tuple[dict[str, Any], dict[str, Any], gpd.GeoDataFrame]:
    """The fields for LINKS and for NODES that hold the pumps, volumes and demands of `options`, and the problems.

    Where `sources` or `consumers` is left out, its fields are looked for on the nodes. Demands are found only if there
    are tanks, and without `need_demand` they may be lacking.
    """
    options.check()
    notes, projection = Notes(layer_name(nodes, "NODES"), progress), projection_for(links)
    has_volumes = bool(options.tank_volume_field) or bool((floats(nodes, out.VOLUME) > 0).any())
    new_demand = bool(options.demand_field or options.total_demand) or DEMAND not in nodes
    if options.pumps is None and not options.tank_volume_field and not (has_volumes and new_demand):
        return {}, {}, projection.back(notes.problems())

    def in_metres(layer: Any, role: str) -> Any:
        return named(projection.to_metres(layer), role)

    options = replace(options, tanks=in_metres(options.tanks, "TANKS"), pumps=in_metres(options.pumps, "PUMPS"))
    layout = progress.wait_for(lambda: read_layout(in_metres(links, "LINKS"), in_metres(nodes, "NODES")))
    on_links, on_nodes = {}, {}
    if options.tank_volume_field:
        feeding = [in_metres(layer, "SOURCES") for layer in as_list(sources)]
        on_nodes[out.VOLUME] = tank_volumes(layout, feeding, options, notes)
    if options.pumps is not None:
        volumes = on_nodes.get(out.VOLUME, floats(nodes, out.VOLUME))
        on_links[out.PUMPS] = _pump_names(layout, options, volumes, notes)
    if has_volumes and (new_demand or consumers is not None):
        drawing = layout.nodes if consumers is None else in_metres(consumers, "CONSUMERS")
        if consumers is None and DEMAND in nodes and not options.demand_field:
            options = replace(options, demand_field=DEMAND, demand_unit="l/s")
        try:
            node = demands.consumer_nodes(layout, drawing, notes)
            on_nodes[DEMAND] = demands.read_demands(layout, drawing, node, options, notes)
        except MissingDataError:
            if need_demand:
                text = tr(
                    "How long a tank lasts depends on the demand behind it, and there are no consumers. Add them, or "
                    "give the network's total demand."
                )
                raise InputError(text) from None
    return on_links, on_nodes, projection.back(notes.problems())


def _pump_names(layout: Layout, options: ModelOptions, volumes: np.ndarray, notes: Notes) -> np.ndarray:
    rows, links = pump_links(layout, options, notes, volumes)
    names = np.full(layout.network.links, None, object)
    for row, link in zip(rows, links):
        name = pump_name(options.pumps, row).replace(";", ",")
        names[link] = name if names[link] is None else names[link] + _BETWEEN_PUMPS + name
    return names


def _amounts(nodes: pd.DataFrame, field: str) -> np.ndarray:
    return read_amounts(nodes, field, "NODES") if field in nodes else np.full(len(nodes), np.nan)
