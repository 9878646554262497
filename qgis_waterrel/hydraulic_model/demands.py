"""Each node's demand, and the node that each consumer draws from."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import describe, floats, id_texts
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.numbers import fixed, number
from qgis_waterrel.core.problems import INFO, WARNING
from qgis_waterrel.hydraulic_model.layout import Layout, MissingDataError, nearest_shape
from qgis_waterrel.hydraulic_model.options import LITRES_A_SECOND, SECONDS_PER_DAY, ModelOptions
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.values import read_amounts
from qgis_waterrel.network.model import check_same_network
from qgis_waterrel.network.topology.areas import consumer_shares

_M3_A_DAY = SECONDS_PER_DAY / 1000  # in one litre a second
_CONSUMER_REACH_M = 100.0
_LEAST_LITRES, _MOST_LITRES = 10.0, 2e6  # a day, for a typical consumer: from one person to a district


def consumer_nodes(layout: Layout, consumers: gpd.GeoDataFrame, notes: Notes) -> np.ndarray:
    """The node that each consumer names or, in a layer that names none, the nearest; -1 for none."""
    if consumers is layout.nodes:
        return np.arange(len(consumers))
    if net.NODE not in consumers:
        may_draw = ~np.isin(layout.network.node_kind, kinds.VALVES)
        node = nearest_shape(geometries(consumers), np.where(may_draw, layout.points, None), _CONSUMER_REACH_M)
        text = tr("Consumers that are far from every node, and draw nothing in the model: {ids}.")
        notes.about("too_far", WARNING, text, consumers, node < 0)
        return node
    check_same_network(consumers, layout.nodes, "CONSUMERS")
    node = pd.Index(layout.node_ids).get_indexer(id_texts(consumers[net.NODE]))
    if (strange := (node < 0) & consumers[net.NODE].fillna("").ne("").to_numpy(bool)).any():
        text = tr("{where}: its node is not among the nodes. Use consumers, links and nodes from the same run.")
        raise InputError(text.format(where=describe(consumers, int(strange.argmax()), "CONSUMERS")))
    return node


def read_demands(
    layout: Layout, consumers: gpd.GeoDataFrame, node: np.ndarray, options: ModelOptions, notes: Notes
) -> np.ndarray:
    """Each node's mean demand in litres a second."""
    network, per_person = layout.network, options.demand_per_person / SECONDS_PER_DAY
    if options.demand_field:
        demand = _from_field(layout, consumers, node, options, notes)
        origin = tr("Demands are from field '{field}'.", field=options.demand_field)
    elif network.node_weight.any():
        demand = network.node_weight * per_person
        origin = tr("Demands are {litres} litres a day for each person.", litres=number(options.demand_per_person))
        if options.total_demand:
            origin = tr("Demands are shared among the consumers, by their people if those are given.")
        elif np.median(network.node_weight[network.node_weight > 0]) <= 1:
            text = tr(
                "The model takes each consumer as one person. If they are households or meters, it draws too little "
                "and pressure looks safer than it is. Give the total demand, or a demand field."
            )
            notes.add("assumed_demand", WARNING, text)
    elif options.total_demand:
        demand = sum_by(np.append(network.start, network.end), np.tile(network.link_weight, 2), network.nodes)
        origin = tr("There are no consumers, so demands follow the length of pipe.")
    else:
        raise MissingDataError(tr("Demands: there are none. Add the consumers, or give the network's total demand."))

    demand = np.where(layout.supplied, demand, 0.0)
    if not demand.any():
        raise InputError(tr("No node that has a path to a source has a demand. Check the consumers and their fields."))
    if options.total_demand:
        demand *= options.total_demand / _M3_A_DAY / demand.sum()
    total = tr(
        "The network draws {total} m³ a day, and {peak} times the mean in its peak hour. Compare that with what your "
        "sources deliver, losses included, and give the total demand if it differs.",
        total=fixed(demand.sum() * _M3_A_DAY, 1),
        peak=fixed(max(options.pattern) / np.mean(options.pattern), 1),
    )
    notes.add("assumed_demand", INFO, f"{origin} {total}")
    return demand


def _from_field(
    layout: Layout, consumers: gpd.GeoDataFrame, node: np.ndarray, options: ModelOptions, notes: Notes
) -> np.ndarray:
    attached = node >= 0
    given = read_amounts(consumers, str(options.demand_field), "CONSUMERS", needed=attached)
    given = given * LITRES_A_SECOND[options.demand_unit]
    weight = floats(consumers, net.WEIGHT) if net.WEIGHT in consumers else np.ones(len(consumers))
    empty = attached & np.isnan(given) & (weight > 0)
    text = tr("Consumers with no demand, for which the model takes the demand per person: {ids}.")
    notes.about("assumed_demand", WARNING, text, consumers, empty)
    given = np.nan_to_num(np.where(empty, weight * options.demand_per_person / SECONDS_PER_DAY, given))
    typical = np.median(given[given > 0]) * SECONDS_PER_DAY if given.any() else 0.0
    if not options.total_demand and not _LEAST_LITRES <= typical <= _MOST_LITRES:
        text = tr("By field '{field}', a typical consumer draws {litres} litres a day. Check the unit of the demands.")
        notes.add("demand_unit", WARNING, text.format(field=options.demand_field, litres=fixed(typical, 1)))
    row, node, share = np.flatnonzero(attached), node[attached], np.ones(attached.sum())
    if net.NODE in consumers and consumers is not layout.nodes:
        row, node, share = consumer_shares(consumers, layout.nodes)
    return sum_by(node, given[row] * share, layout.network.nodes)
