"""The order of inspection that finds a fault soonest, by Adamenko's rule and by its form for several faults."""

from __future__ import annotations

import math
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core.arrays import sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.frames import describe, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.selection import Selection, read_selection
from qgis_waterrel.core.units import HOURS_PER_YEAR
from qgis_waterrel.inputs.values import read_amounts, wrong_value
from qgis_waterrel.network.model import read_network
from qgis_waterrel.planning.features import is_pipe, pipe_groups, pipe_layer
from qgis_waterrel.planning.options import ONE_FAULT, SearchOptions

_DEFAULT_OPTIONS = SearchOptions()


@dataclass(frozen=True)
class Search:
    """An order of positions, the chance of the find at each step of it, and expected times until the find."""

    order: np.ndarray
    found: np.ndarray
    expected: float
    unplanned: float  # the mean over all orders


@dataclass(frozen=True)
class SearchOrder:
    """The drawn pipes in order, and the expected hours in that order and in a random one."""

    pipes: gpd.GeoDataFrame
    expected_h: float
    unplanned_h: float


def search_order(
    links: gpd.GeoDataFrame,
    nodes: pd.DataFrame,
    suspected: Selection = None,
    *,
    options: SearchOptions = _DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> SearchOrder:
    """The order in which to inspect pipes so that a leak is found soonest. Travel takes no time.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network. The links need failure rates (per km a year) and repair times (h), from `failure_rates`.
    suspected : mask, field name or ids, optional
        The links to search. By default, all.
    options : SearchOptions
        The pace (m an hour), the time to set up (h), and where the probabilities come from.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    SearchOrder
        The pipes in order, and the expected hours to the find, with and without that order.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> links = wr.failure_rates(built.links).features
    >>> found = wr.search_order(links, built.nodes)
    >>> bool(found.expected_h < found.unplanned_h)
    True
    """
    network = read_network(links, nodes, need_rates=not options.probability_field)
    chosen = is_pipe(network) & read_selection(links, suspected, "LINKS", default=True)
    if not chosen.any():
        raise InputError(tr("There is no pipe in service to search. Check the zone, the selection and the condition."))
    group, first = pipe_groups(links, chosen)
    whole, _ = pipe_groups(links, is_pipe(network))
    length = sum_by(group[chosen], network.length_m[chosen], len(first))
    share = length / sum_by(whole[whole >= 0], network.length_m[whole >= 0], len(links))[whole[first]]

    if options.probability_field:
        chance = _field(links, first, options.probability_field, most=1) * np.minimum(share, 1)
        if np.isnan(chance).any():
            row, remedy = int(first[np.isnan(chance).argmax()]), tr("Enter a probability from 0 to 1.")
            raise wrong_value(links[options.probability_field], row, describe(links, row, "LINKS"), remedy)
    else:
        failures = sum_by(group[chosen], network.failures[chosen], len(first))
        chance = -np.expm1(-failures * options.days * 24 / HOURS_PER_YEAR)
    hours = options.setup_h + length / options.pace_m_h
    if options.time_field:
        given = _field(links, first, options.time_field) * share
        if np.isnan(given).any():
            progress.warn(tr("Pipes with no inspection time, timed by the pace: {count}", count=np.isnan(given).sum()))
        hours = np.where(np.isnan(given), hours, given)
    progress.update(0.3)

    search = best_search(chance, hours, options.rule, progress.part(0.3, 0.7))
    progress.info(
        tr(
            "Expected time to the find: {planned} h in this order, against {unplanned} h in a random order.",
            planned=number(search.expected),
            unplanned=number(search.unplanned),
        )
    )
    pipes = pipe_layer(links, group, first).iloc[search.order]
    pipes = with_columns(pipes, {net.LENGTH: length[search.order], **_steps(search, hours[search.order])})
    progress.update(1)
    return SearchOrder(pipes, search.expected, search.unplanned)


def best_search(chance: np.ndarray, time: np.ndarray, rule: str, progress: Progress = DEFAULT_PROGRESS) -> Search:
    """The best order for independent faults, given exactly one (by P/((1−P)·t)) or at least one (by P/t)."""
    if not chance.any():
        raise InputError(tr("Every pipe to search has a probability of 0. Check the rates or the probability field."))
    likelihood = _given_one_fault(chance) if rule == ONE_FAULT else chance
    with np.errstate(divide="ignore", invalid="ignore"):
        priority = np.where(likelihood > 0, likelihood / time, 0.0)
    # Rounded, so that pipes of one rate tie whatever their last digits; the quicker then goes first.
    order = np.lexsort((time, -priority.astype(np.float32)))
    if rule == ONE_FAULT:
        found = likelihood[order]
        unplanned = (time.sum() + likelihood @ time) / 2
    else:
        found = chance[order] * np.cumprod(np.append(1, 1 - chance[order][:-1]))
        unplanned = _time_in_random_order(chance, time, progress) / found.sum()
        found /= found.sum()
    return Search(order, found, float(found @ np.cumsum(time[order])), float(unplanned))


def _given_one_fault(chance: np.ndarray) -> np.ndarray:
    certain = chance == 1
    if certain.sum() > 1:
        raise InputError(tr("Several pipes have a probability of 1: that is more than one fault. Use the other rule."))
    odds = certain.astype(float) if certain.any() else chance / (1 - chance)
    return odds / odds.sum()


def _time_in_random_order(chance: np.ndarray, time: np.ndarray, progress: Progress) -> float:
    """The mean time of a search in random order, counted only when there is a fault.

    Give each pipe a random place x in 0…1. It is inspected if no pipe before it is faulty, which has the chance
    Π(1 − P·x) over the others. That falls like exp(−x·ΣP), so the panels of the integral halve towards 0.
    """
    edges = np.append(0, 0.5 ** np.arange(int(np.log2(1 + chance.sum())) + 1, -1, -1))
    points, weights = np.polynomial.legendre.leggauss(12)
    with np.errstate(divide="ignore"):
        all_sound = np.log1p(-chance).sum()
    total = 0.0
    for start, end in zip(edges[:-1], edges[1:]):
        for x, weight in zip(start + (end - start) * (points + 1) / 2, weights * (end - start) / 2):
            progress.update(x)
            passed = np.log1p(-chance * x)
            reached = passed.sum() - passed
            total += weight * time @ (np.exp(reached) * -np.expm1(all_sound - reached))
    return total


def _field(links: pd.DataFrame, rows: np.ndarray, name: str, most: float = math.inf) -> np.ndarray:
    return read_amounts(links, name, "LINKS", most=most, needed=np.isin(np.arange(len(links)), rows))[rows]


def _steps(search: Search, hours: np.ndarray) -> dict[str, object]:
    so_far = np.minimum(np.cumsum(search.found), 1)
    reasons = [
        tr(
            "A {chance}% chance of the find for {hours} h of work; {so_far:.0%} by the end of this pipe.",
            chance=number(100 * chance),
            hours=number(time),
            so_far=total,
        )
        for chance, time, total in zip(search.found.tolist(), hours.tolist(), so_far.tolist())
    ]
    return {
        plan.RANK: np.arange(1, len(hours) + 1),
        plan.PROBABILITY: search.found,
        plan.FOUND_BY: so_far,
        plan.INSPECTION: hours,
        plan.ELAPSED: np.cumsum(hours),
        plan.REASON: reasons,
    }
