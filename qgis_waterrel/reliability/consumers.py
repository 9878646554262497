"""From nodes back to the consumers that draw from them."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core.arrays import ratio, sum_by
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import pressure as prs
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CAUSES
from qgis_waterrel.core.frames import booleans, floats
from qgis_waterrel.core.units import HOURS_PER_YEAR
from qgis_waterrel.network.topology.areas import consumer_shares
from qgis_waterrel.reliability.indices import weighted_means
from qgis_waterrel.reliability.stored import SUPPLY_FIELDS, cause_fields

_OF_TANKS = (prs.STORAGE, prs.TANK_SEGMENT, prs.TANK_LEVELS)
_AVERAGED = (
    *(res.MINUTES, res.FREQUENCY, res.SUPPLY, prs.LOW_MINUTES),
    *(res.UNAVAILABILITY, res.UNAVAILABILITY_LOW, res.UNAVAILABILITY_HIGH),
)


def consumer_results(consumers: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame) -> pd.DataFrame:
    """The results of each consumer's node. An area that draws at many nodes has their weighted mean."""
    wanted = (res.SEGMENT, res.ZONE, *SUPPLY_FIELDS, *cause_fields(), res.NETWORK, res.FINGERPRINT)
    at_node = pd.DataFrame(nodes[[name for name in wanted if name in nodes and name not in _OF_TANKS]])
    at_node = at_node.astype(dict.fromkeys(at_node.select_dtypes(bool), "boolean")).set_axis(nodes[net.ID].to_numpy())
    results = at_node.reindex(consumers[net.NODE].to_numpy()).reset_index(drop=True)
    if (spread := booleans(consumers, net.SPREAD)).any():
        _average_areas(results, spread, nodes, *consumer_shares(consumers, nodes))
    own = (name for name in (net.NODE, net.WEIGHT, net.SPREAD) if name in consumers)
    return results.assign(**{name: consumers[name].to_numpy() for name in own})


def _average_areas(
    results: pd.DataFrame, spread: np.ndarray, nodes: pd.DataFrame, row: np.ndarray, node: np.ndarray, share: np.ndarray
) -> None:
    of_causes = (name for kind in CAUSES.values() for name in (kind.minutes, kind.frequency))
    for name in (name for name in (*_AVERAGED, *of_causes) if name in results):
        results.loc[spread, name] = weighted_means(row, len(spread), share, floats(nodes, name)[node])[spread]
    hours = floats(results, res.UNAVAILABILITY) * HOURS_PER_YEAR
    results.loc[spread, res.DURATION] = ratio(hours, floats(results, res.FREQUENCY))[spread]
    supplied = sum_by(row, share * (nodes[res.STATUS].to_numpy()[node] == res.SUPPLIED), len(spread))
    results.loc[spread & (supplied > 0), res.STATUS] = res.PARTLY_SUPPLIED
    results.loc[spread & np.isclose(supplied, 1), res.STATUS] = res.SUPPLIED
