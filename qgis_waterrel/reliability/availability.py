"""The step that finds how often and for how long each link and node is without water."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import fixed, number, percent
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.reliability.causes import titles
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET, Budget
from qgis_waterrel.reliability.engine.supply import Stop
from qgis_waterrel.reliability.indices import Indices, is_wide
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.segments import warn_if_unvalved
from qgis_waterrel.reliability.solved import SolvedNetwork


@dataclass(frozen=True)
class Availability:
    """The layers that were given, with supply fields added, and the whole network's indices."""

    links: gpd.GeoDataFrame
    nodes: gpd.GeoDataFrame
    indices: Indices


def availability(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    *,
    budget: Budget = DEFAULT_BUDGET,
    progress: Progress = DEFAULT_PROGRESS,
) -> Availability:
    """How often, and for how long, pipe breaks isolate each link and node from every source.

    Any number of simultaneous failures is counted, and the time has proven bounds. No other cause is counted.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network. The links need failure rates (per km a year) and repair times (h), from `failure_rates`.
    budget : Budget
        The accuracy wanted (minutes a year) and the time allowed (s).
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    Availability
        The two layers with the supply fields, and the indices. SAIDI is in minutes a year.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> links = wr.failure_rates(built.links).features
    >>> found = wr.availability(links, built.nodes)
    >>> found.indices.saidi_high - found.indices.saidi < 0.01
    True
    """
    solved = isolation_only(
        open_network(links, nodes, solve=True, budget=budget, progress=progress.part(0, 0.97)), progress
    )
    indices = supplied_indices(solved)
    warn_if_unvalved(solved.graph, progress)
    log_supply(solved, budget, progress)
    progress.update(1)
    return Availability(*solved.to_frames(), indices)


def isolation_only(solved: SolvedNetwork, progress: Progress) -> SolvedNetwork:
    """For a tool that can count no other cause: the network without them, and a word in the log."""
    if solved.causes:
        text = tr("This tool counts only isolation by pipe breaks. It leaves out: {causes}.")
        progress.warn(text.format(causes=titles(solved.causes)))
    return solved.only()


def supplied_indices(solved: SolvedNetwork) -> Indices:
    """The indices of a network that must have a source."""
    if solved.indices is None:
        raise no_source(solved)
    return solved.indices


def no_source(solved: SolvedNetwork) -> InputError:
    text = tr("Layer '{layer}' has no source, so nothing can be supplied. Build the network with a layer of sources.")
    return InputError(text.format(layer=layer_name(solved.nodes, "NODES")))


def log_supply(solved: SolvedNetwork, budget: Budget, progress: Progress) -> None:
    """Say what the indices are, and how far they can be trusted."""
    indices = supplied_indices(solved)
    log_weights(indices, progress)
    if np.isnan(indices.saidi):
        return
    progress.info(
        tr(
            "SAIFI {saifi} interruptions a year; SAIDI {saidi} minutes a year; CAIDI {caidi} minutes; ASAI {asai}.",
            saifi=number(indices.saifi, 4),
            saidi=number(indices.saidi, 5),
            caidi=number(indices.caidi, 4),
            asai=fixed(indices.asai, 7),
        )
    )
    parts = [f"{cause.kind.title}: {number(indices.causes[cause.name].saidi)}" for cause in solved.causes]
    if parts:
        text = tr("Of that SAIDI, {isolation} minutes are isolation by pipe breaks. The rest is estimated. {causes}.")
        progress.info(text.format(isolation=number(indices.saidi_connection), causes=". ".join(parts)))
    else:
        progress.info(tr("These results count only customers who are isolated from every source by a pipe break."))
    _log_bounds(solved, budget, progress)
    warn_if_wide(indices, progress)


def warn_if_wide(indices: Indices, progress: Progress) -> None:
    if indices.wide:
        text = tr("The figures are lower bounds: the true SAIDI may be up to {gap} minutes higher.")
        progress.warn(text.format(gap=number(indices.gap)))


def log_weights(indices: Indices, progress: Progress) -> None:
    """Say whom the indices count, and whom they leave out."""
    by_length = indices.basis == res.BY_LENGTH
    if by_length:
        progress.info(tr("There are no consumers, so the indices are weighted by length of pipe."))
    if indices.never_supplied > 0:
        share = number(100 * indices.never_supplied)
        progress.warn(
            tr("Never supplied: {share}% of the pipe length.", share=share)
            if by_length
            else tr("Never supplied: {share}% of customers.", share=share)
        )
        progress.warn(tr("What has no path to a source is left out of the indices. Look for gaps and closed valves."))


def _log_bounds(solved: SolvedNetwork, budget: Budget, progress: Progress) -> None:
    if (supply := solved.supply) is None:
        return
    weight = solved.graph.weight
    gap = np.nan_to_num(supply.high - supply.low)
    widest = float(gap.max()) * MINUTES_PER_YEAR
    if supply.stopped is Stop.OUT_OF_TIME:
        progress.warn(tr("The time allowed ran out. The bounds are still true, but more time would narrow them."))
    if widest <= max(budget.accuracy_min, 1e-9):
        shown = number(max(np.ceil(1e4 * widest), 1) / 1e4)
        progress.info(
            tr("Everywhere, the lower and upper bounds are within {gap} minutes a year of each other.", gap=shown)
        )
        return
    if supply.stopped is Stop.CLOSE:
        text = tr(
            "Everywhere, the lower and upper bounds are within {share} of the value, and {gap} minutes a year of each "
            "other. A finer accuracy narrows them further."
        )
        progress.info(text.format(share=percent(budget.close_share), gap=number(widest)))
        return
    fed = supply.tree.fed
    close = weight[fed & ~is_wide(supply.low * MINUTES_PER_YEAR, gap * MINUTES_PER_YEAR)].sum() / (
        weight[fed].sum() or 1
    )
    progress.warn(
        tr(
            "The accuracy wanted was not reached: the bounds are up to {gap} minutes a year apart, and within 1% of "
            "the value for {share}% of customers (or of pipe length). They are still true. The figures shown are the "
            "lower bounds; the field wr_wide marks where they may be over 1% too low.",
            gap=number(widest),
            share=number(np.floor(1000 * close) / 10),
        )
    )
