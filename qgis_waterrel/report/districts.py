"""The page on who is served worst: the districts, and the streets or, where they have no names, the neighbourhoods."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import shapely
from scipy import sparse
from scipy.sparse import csgraph

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.report import AREA
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.areas import AreaSums, valid_polygons
from qgis_waterrel.report.maps import Lines, Map, central
from qgis_waterrel.report.names import area_column, mostly, name_districts, streets_of
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.results import (
    Results,
    by_loss,
    how_often,
    is_tiny,
    summary_columns,
    weight_figure,
    weight_title,
)
from qgis_waterrel.report.themes import MapClass

_LISTED, _MOST_LABELS = 8, 12
_WORST_SHARE = 0.1


@dataclass(frozen=True)
class WorstServed:
    """Streets or neighbourhoods, the worst first. `rank` is each place's row in `sums`, or −1."""

    are_streets: bool
    names: list[Any]  # of their streets, or None
    sums: pd.DataFrame
    rank: np.ndarray


def worst_tenth(results: Results) -> float:
    """The minutes a year that the worst-served tenth of the weight reach or exceed."""
    counted = np.flatnonzero(results.served > 0)
    order = counted[np.argsort(-results.unavailability[counted], kind="stable")]
    reached = results.served[order].cumsum()
    return results.unavailability[order[np.searchsorted(reached, _WORST_SHARE * reached[-1])]] * MINUTES_PER_YEAR


def worst_served(results: Results) -> WorstServed | None:
    """By street where most customers' streets are known. None if supply is not known, or never fails."""
    if not (results.indices and results.indices.saidi > 0):
        return None
    streets, places = streets_of(results), np.arange(len(results.served))
    are_streets = results.served[streets.astype(bool)].sum() > 0.5 * results.served.sum()
    group = _streets(results, streets) if are_streets else _neighbourhoods(results)
    group = np.where(np.isnan(results.unavailability), -1, group)
    sums = results.summed(group, int(group.max()) + 1, places, np.ones(len(places)))
    sums = sums[(sums[res.SAIDI] > 0).to_numpy() & ~is_tiny(sums)]
    if not are_streets:  # of many small ones, those that lose most
        sums = by_loss(sums, results)[:_LISTED]
    sums = sums.sort_values(res.SAIDI, ascending=False, kind="stable")[:_LISTED]
    rank = sums.index.get_indexer(group)
    names = mostly(streets, rank, results.served, len(sums)).tolist()
    return WorstServed(bool(are_streets), names, sums, rank) if len(sums) else None


def add_districts(page: Page, results: Results, areas: AreaSums | None, worst: WorstServed | None) -> None:
    """One map, and a table each for the districts and the streets. Nothing, if there are neither."""
    if not (areas or worst):
        return
    page.heading(tr("Who is served worst") if worst else tr("Districts"))
    if results.lines.box and worst:
        drawn = _map(results, areas, worst)
        if areas:
            caption = tr("Each district is coloured by its average. The numbers are those of the last table.")
            page.figure(drawn.finished(themes.area_supply().title), caption)
        else:
            page.figure(drawn.finished(), tr("The numbers are those of the table."))
    if areas:
        _district_table(page, results, areas)
    if worst:
        _street_table(page, results, worst)


def _streets(results: Results, streets: np.ndarray) -> np.ndarray:
    """A street in each district is a group of its own, since two villages may each have a High Street."""
    street = pd.factorize(streets)[0].astype(np.int64)
    district = 0 if results.districts is None else pd.factorize(results.districts)[0].astype(np.int64) + 1
    return np.where(street >= 0, pd.factorize(district * (street.max() + 2) + street)[0], -1)


def _neighbourhoods(results: Results) -> np.ndarray:
    """Groups of places that are joined by pipes, and are all among the worst-served tenth. −1 for the others."""
    network, least = results.network, worst_tenth(results) * (1 - 1e-9)
    bad = results.unavailability * MINUTES_PER_YEAR >= least
    link = np.tile(np.arange(network.links), 2)
    node = network.links + np.append(network.start, network.end)
    joined = bad[link] & bad[node]
    graph = sparse.coo_matrix((np.ones(joined.sum()), (link[joined], node[joined])), shape=(len(bad),) * 2)
    group = np.full(len(bad), -1)
    group[bad] = pd.factorize(csgraph.connected_components(graph, directed=False)[1][bad])[0]
    return group


def _map(results: Results, areas: AreaSums | None, worst: WorstServed) -> Map:
    drawn, lines = results.new_map(), results.lines
    drawn.lines(
        lines, np.ones(len(lines), dtype=bool), MapClass("", palette.MUTED if areas else palette.NO_VALUE, 0.25)
    )
    key = tr("Worst-served streets") if worst.are_streets else tr("Worst-served areas")
    spots = [central(results.xy[worst.rank == row]) for row in range(len(worst.sums))]
    drawn.labels(np.array(spots), [str(row + 1) for row in range(len(spots))])
    if not areas:
        drawn.close_in(np.array(spots))
    else:
        layer, polygons = areas.layer, valid_polygons(geometries(areas.layer))
        drawn.areas(polygons, layer, themes.area_supply(), opacity=0.4)
        serving = floats(layer, net.WEIGHT) > 0
        drawn.lines(Lines(shapely.boundary(polygons)), serving, MapClass("", "#ffffff", 0.7))
        name_districts(drawn, results, _MOST_LABELS)
    drawn.lines(lines, worst.rank[: len(lines)] >= 0, MapClass(key, palette.SUPPLY_RAMP[-2], 0.8, halo=True))
    return drawn


def _district_table(page: Page, results: Results, areas: AreaSums) -> None:
    """Districts where nobody is served are left out."""
    rows = pd.concat([by_loss(areas.layer[list(areas.outside)], results), by_loss(areas.outside, results)])
    rows = rows[rows[net.WEIGHT] > 1e-6]
    columns = summary_columns(rows, AREA, tr("District"), results, short=True)
    page.columns(columns, tr("The districts, the greatest loss first"), fewest=6)


def _street_table(page: Page, results: Results, worst: WorstServed) -> None:
    sums, count = worst.sums, len(worst.sums)
    where = area_column(results, np.flatnonzero(worst.rank >= 0))
    rank, weight = worst.rank[worst.rank >= 0], results.served[worst.rank >= 0]
    columns = {
        tr("No."): list(range(1, count + 1)),
        tr("Street"): worst.names,
        **{title: mostly(np.array(names, object), rank, weight, count).tolist() for title, names in where.items()},
        weight_title(results): [weight_figure(each, results) for each in sums[net.WEIGHT]],
        tr("Minutes without water a year"): [brief(minutes) for minutes in sums[res.SAIDI]],
        tr("Interruptions"): [how_often(each) for each in sums[res.SAIFI]],
    }
    page.columns(columns, tr("The worst-served streets") if worst.are_streets else tr("The worst-served areas"))
