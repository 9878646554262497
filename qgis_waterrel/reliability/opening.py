"""The one way to open LINKS and NODES. Their results are then true of the layers, or are said to be left out."""

from __future__ import annotations

from dataclasses import replace

import geopandas as gpd
import numpy as np

from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import floats, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.network.model import read_network
from qgis_waterrel.network.segmentation import segment_graph
from qgis_waterrel.reliability.causes import titles
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET, Budget
from qgis_waterrel.reliability.engine.dominators import feed_tree
from qgis_waterrel.reliability.fingerprint import Inputs
from qgis_waterrel.reliability.solved import SolvedNetwork, solve_graph
from qgis_waterrel.reliability.stored import StoredResults, result_fields

QUICK_SEGMENTS = 100_000  # no more are solved in a few seconds, so it is done without being asked


def open_network(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    *,
    need_rates: bool = False,
    solve: bool = False,
    budget: Budget = DEFAULT_BUDGET,
    progress: Progress = DEFAULT_PROGRESS,
) -> SolvedNetwork:
    """Read and segment a network, and take the results that its layers hold. With `solve`, run the engine as well.

    Results from before an edit are computed again where that is quick or asked for, and are otherwise taken off the
    layers. The log says which. Layers that hold no results get none, unless `solve` is set.
    """
    network = read_network(links, nodes, need_rates=need_rates or solve)
    reading, solving, recounting = progress.split(1, 12 if solve else 1, 0)
    reading.update(0.4)
    graph = segment_graph(network, np.concatenate([floats(layer, res.SEGMENT) for layer in (links, nodes)]) - 1)
    reading.update(0.8)
    fed = bool(graph.source.any())
    if solve and fed:
        supply = solve_graph(graph, budget, solving)
        bare = SolvedNetwork(links, nodes, network, graph, supply.tree).with_answer(supply)
    else:
        bare = SolvedNetwork(links, nodes, network, graph, feed_tree(graph.a, graph.b, graph.source, progress))
    stored = StoredResults(Inputs(links, nodes, network), graph)
    if not stored.present:
        return _with_true_segments(bare, progress)

    can_solve = fed and network.has_rates and (solve or graph.size <= QUICK_SEGMENTS)
    changes = stored.changes(replace(bare, causes=stored.causes).link_risk if stored.fingerprint is None else None)
    if not changes and can_solve and (stored.fingerprint is None or stored.connection is None):
        bare = bare.with_supply(budget, solving)
        if stored.fingerprint is None and bare.connection and not stored.agree_with(bare.connection):
            changes = [tr("the network or its rates")]
    if changes:
        return _renewed(bare.with_supply(budget, solving) if can_solve else bare, stored, changes, solve, recounting)
    if not fed:
        return bare
    if stored.fingerprint is None and not bare.supply:
        text = tr(
            "Layers '{links}' and '{nodes}' are from an earlier version, and were not solved again. If you have edited "
            "them, assess the network again."
        )
        progress.warn(text.format(**_names(bare)))
    if bare.supply and (solve or ev.YEARS not in links):
        return replace(bare, causes=stored.causes)
    return replace(bare, connection=stored.connection, causes=stored.causes, supply=None)


def solve_network(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    *,
    budget: Budget = DEFAULT_BUDGET,
    progress: Progress = DEFAULT_PROGRESS,
) -> SolvedNetwork:
    """Read, segment and solve a network. The causes that the layers hold are kept, unless an edit has outdated them.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network. The links need failure rates (per km a year) and repair times (h).
    budget : Budget
        The accuracy wanted (minutes a year) and the time allowed (s).
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    SolvedNetwork
        The supply of every link and node, and the indices.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> solved = wr.solve_network(wr.failure_rates(built.links).features, built.nodes)
    >>> solved.indices.saidi <= solved.indices.saidi_high
    True
    """
    return open_network(links, nodes, solve=True, budget=budget, progress=progress)


def _renewed(
    bare: SolvedNetwork, stored: StoredResults, changes: list[str], asked: bool, progress: Progress
) -> SolvedNetwork:
    """The network with none of its old results, and with new ones if it has been solved."""
    old = [*result_fields(), res.SEGMENT, res.LOST, res.RISK]
    fresh = replace(bare, links=bare.links.drop(columns=old, errors="ignore"))
    fresh = replace(fresh, nodes=bare.nodes.drop(columns=old, errors="ignore"))
    for kind in stored.kinds if fresh.supply else ():
        if cause := fresh.recounted(kind, stored.packed.settings(kind.name), progress):
            fresh = fresh.with_cause(cause)
    text = tr(
        "Layers '{links}' and '{nodes}' have changed since their results were computed ({changes}).",
        changes="; ".join(changes),
        **_names(bare),
    )
    lines = [text, tr("Supply was computed again.") if fresh.supply else tr("The old figures are left out.")]
    if dropped := [kind for kind in stored.kinds if not fresh.cause(kind.name)]:
        lines.append(tr("No longer counted, until you add it again: {causes}.", causes=titles(dropped)))
    if ev.YEARS in bare.links:
        lines.append(tr("The simulated figures are left out."))
    (progress.info if asked and len(lines) == 2 else progress.warn)(" ".join(lines))
    return fresh.with_results() if fresh.supply else fresh


def _with_true_segments(bare: SolvedNetwork, progress: Progress) -> SolvedNetwork:
    """Layers with no supply figures may still hold what each repair costs, which is quick to find again."""
    if res.LOST not in bare.links:
        return bare
    on_links, on_nodes = bare.segment_fields()
    held = [name for name in (res.LOST, res.RISK) if name in bare.links and name in on_links]
    if all(np.allclose(floats(bare.links, name), on_links[name], atol=1e-6, equal_nan=True) for name in held):
        return bare
    text = tr("Layers '{links}' and '{nodes}' have changed since their segments were found, so that was done again.")
    progress.info(text.format(**_names(bare)))
    return bare.with_fields(on_links, on_nodes)


def _names(solved: SolvedNetwork) -> dict[str, str]:
    return {"links": layer_name(solved.links, "LINKS"), "nodes": layer_name(solved.nodes, "NODES")}
