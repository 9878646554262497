"""`reinforce` against the rules of thumb, at equal cost: the figures of docs/planning.md.

Run `python -m benchmarks.strategies`. The data is read from WATERREL_DATA, or else ../shared/data.
"""

from __future__ import annotations

import sys
from pathlib import Path

import geopandas as gpd
import networkx as nx
import numpy as np
import pandas as pd

from benchmarks.datasets import DATA
from qgis_waterrel.core import kinds
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.network.build import BuildOptions, build_network
from qgis_waterrel.network.epanet import import_inp
from qgis_waterrel.network.model import Network, read_network
from qgis_waterrel.network.segmentation import segment_graph
from qgis_waterrel.planning.features import pipe_groups
from qgis_waterrel.planning.reinforce.improved import improved_network
from qgis_waterrel.planning.reinforce.measures import Measure, Site, rebuild
from qgis_waterrel.planning.reinforce.plan import ReinforceOptions, reinforce
from qgis_waterrel.planning.reinforce.routes import NO_ROUTES
from qgis_waterrel.rates.assign import RateOptions, failure_rates
from qgis_waterrel.reliability.availability import availability
from qgis_waterrel.reliability.engine.dominators import feed_tree

Layers = tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]

BUDGETS = (60_000, 300_000)
_QUIET = Progress().muted()


def montreux(data: Path) -> Layers:
    """With the built-in rates and repair times, weighted by subscribers."""
    pipes, sources, valves, consumers = (
        gpd.read_file(data / "montreux" / "montreux.gpkg", layer=name)
        for name in ("pipes", "installations", "valves", "subscribers")
    )
    building = BuildOptions(
        pipe_filter=pipes.functional == 1,
        source_filter=sources.kind == "tank",
        valve_filter=~valves.function.isin(["ventouse", "vidange"]),
        valve_closed=valves.closed == 1,
        service_pipes=pipes.function.str.startswith("Branchement"),
    )
    built = build_network(pipes, sources, valves, consumers, options=building, progress=_QUIET)
    rating = RateOptions(material_field="material", diameter_field="diameter", year_field="year")
    return failure_rates(built.links, options=rating, progress=_QUIET).features, built.nodes


def ky8_v(data: Path) -> Layers:
    """At 0.5 failures per km a year and 8 h, weighted by demand. It has no years or materials."""
    built = import_inp(data / "epanet" / "ky8_v.inp", tcv_as_valves=True, progress=_QUIET)
    rating = RateOptions(rate=0.5, built_in=False)
    return failure_rates(built.links, options=rating, progress=_QUIET).features, built.nodes


def compare(links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, budget: float) -> dict[str, float]:
    """The SAIDI that `availability` gives once each strategy has spent the budget, at the default unit costs."""
    options = ReinforceOptions(budget=budget)
    network = read_network(links, nodes, need_rates=True)
    plans = {
        "today": [],
        "renew most failure-prone": renewals(links, network, links.wr_rate.to_numpy(float), options),
        "valve longest segments": valves_in_longest_segments(network, options),
    }
    if "wr_year" in links:
        plans["renew oldest"] = renewals(links, network, -links.wr_year.to_numpy(float, na_value=np.nan), options)
    layers = {name: improved_network(links, nodes, network, built, NO_ROUTES, options) for name, built in plans.items()}
    chosen = reinforce(links, nodes, options=options, progress=_QUIET)
    layers["reinforce"] = chosen.links, chosen.nodes
    return {name: availability(*pair, progress=_QUIET).indices.saidi for name, pair in layers.items()}


def renewals(links: pd.DataFrame, network: Network, score: np.ndarray, options: ReinforceOptions) -> list[Measure]:
    """Supplied pipes by falling score, and then by failures a year. One that costs more than is left is passed over."""
    pipe, first = pipe_groups(links, _supplied_pipes(network))
    rows = np.flatnonzero(pipe >= 0)
    cost = options.job_cost + options.renewal_cost_m * np.bincount(pipe[rows], network.length_m[rows])
    money, measures = options.budget or 0.0, []
    for number in np.lexsort((-np.bincount(pipe[rows], network.failures[rows]), -score[first])):
        if cost[number] <= money:
            money -= cost[number]
            measures.append(Measure(plan.RENEWAL, cost[number], renewed=tuple(np.flatnonzero(pipe == number).tolist())))
    return measures


def valves_in_longest_segments(network: Network, options: ReinforceOptions) -> list[Measure]:
    """Again and again, one valve where it comes nearest to halving the longest supplied segment."""
    measures: list[Measure] = []
    for _ in range(int((options.budget or 0) // options.valve_cost)):
        rebuilt = rebuild(network, measures, options)
        graph = segment_graph(rebuilt.network)
        longest = np.where(feed_tree(graph.a, graph.b, graph.source).fed, graph.length_m, 0).argmax()
        link, fraction = _halving_spot(rebuilt.network, graph.segment, longest)
        spot = Site(int(rebuilt.origin[link]), rebuilt.low[link] + fraction * (rebuilt.high[link] - rebuilt.low[link]))
        measures.append(Measure(plan.NEW_VALVE, options.valve_cost, valves=(spot,)))
    return measures


def _supplied_pipes(network: Network) -> np.ndarray:
    graph = segment_graph(network)
    fed = np.append(feed_tree(graph.a, graph.b, graph.source).fed, False)[graph.segment[: network.links]]
    return fed & (network.link_kind == kinds.PIPE) & (network.length_m > 0)


def _halving_spot(network: Network, segment: np.ndarray, chosen: int) -> tuple[int, float]:
    """Where no one valve parts a third of the segment from the rest, the valve opens a ring for the next one."""
    rows = np.flatnonzero(segment[: network.links] == chosen).tolist()
    graph = nx.Graph()
    for row in rows:
        for side, node in enumerate((network.start[row], network.end[row])):
            graph.add_edge(("link", row), ("node", node) if segment[network.links + node] >= 0 else (side, row))
    half = network.length_m[rows].sum() / 2

    def miss(row: int) -> tuple[float, int, float]:
        start, *end = graph["link", row]
        behind = nx.node_connected_component(nx.restricted_view(graph, [("link", row)], []), start)
        if not end or end[0] in behind:
            return half / 3, row, 0.5
        wanted = half - sum(network.length_m[other] for sort, other in behind if sort == "link")
        fraction = float(np.clip(wanted / network.length_m[row], 0.01, 0.99))
        return abs(wanted - fraction * network.length_m[row]), row, fraction

    return min(miss(row) for row in rows if network.link_kind[row] == kinds.PIPE and network.length_m[row])[1:]


def main() -> None:
    if not DATA.is_dir():
        sys.exit(f"No public data at {DATA}. Set WATERREL_DATA to its folder.")
    rows = [
        {"network": load.__name__, "budget": budget, **compare(*layers, budget)}
        for load in (montreux, ky8_v)
        for layers in [load(DATA)]
        for budget in BUDGETS
    ]
    print(pd.DataFrame(rows).round(2).to_string(index=False))


if __name__ == "__main__":
    main()
