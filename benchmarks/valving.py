"""Isolation valves for a network that has none, such as most EPANET benchmarks."""

from __future__ import annotations

import geopandas as gpd
import numpy as np

from qgis_waterrel.core import kinds
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.network.model import read_network
from qgis_waterrel.planning.options import DEFAULT_OPTIONS
from qgis_waterrel.planning.reinforce.improved import improved_network
from qgis_waterrel.planning.reinforce.measures import Measure, Site, valve_offset
from qgis_waterrel.planning.reinforce.routes import NO_ROUTES


def with_valves(
    links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, share: float = 0.6, seed: int = 0
) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    """LINKS and NODES with a valve 1 m from one end of this share of the pipes. The links need rates."""
    network = read_network(links, nodes, need_rates=True)
    rng = np.random.default_rng(seed)
    pipes = np.flatnonzero((network.link_kind == kinds.PIPE) & (network.length_m > 0))
    chosen = rng.choice(pipes, round(share * len(pipes)), replace=False)
    offset = valve_offset(network.length_m[chosen])
    spots = map(Site, chosen.tolist(), np.where(rng.random(len(chosen)) < 0.5, offset, 1 - offset).tolist())
    measures = [Measure(plan.NEW_VALVE, 0.0, valves=(spot,)) for spot in spots]
    links, nodes = improved_network(links, nodes, network, measures, NO_ROUTES, DEFAULT_OPTIONS)
    return links.drop(columns=[plan.STEP, plan.PLANNED]), nodes.drop(columns=plan.STEP)
