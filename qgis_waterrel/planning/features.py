"""The features that planning writes: ranked rows, and the shapes and names of valves, segments and drawn pipes."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.fields import PREFIX
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import floats, id_texts, with_columns
from qgis_waterrel.core.geometry import collect
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.network.model import Network

_PEOPLE = re.compile(
    r"people|person|popul|(^|_)pop($|_|\d)|resident|habitan|einwohner|mieszka|ludno|населен|мешкан|жител|людей|осіб"
)


def new_layer(values: Mapping[str, Any], shapes: np.ndarray, like: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """A layer of these fields and shapes, in the CRS of `like`."""
    return gpd.GeoDataFrame(dict(values), geometry=gpd.array.from_shapely(shapes, crs=like.crs))


def ranked(frame: pd.DataFrame, score: np.ndarray) -> pd.DataFrame:
    """The rows by falling score, with their rank. Ties keep their order; rows with no score come last, unranked."""
    order = np.argsort(-score, kind="stable")
    rank = pd.Series(np.arange(1, len(order) + 1), dtype="Int64").mask(np.isnan(score[order]))
    return with_columns(frame.iloc[order], {plan.RANK: rank})


def weight_text(value: float, network: Network) -> str:
    """A weight with its unit."""
    if network.basis == res.BY_LENGTH:
        return tr("{length} m of pipe", length=number(value))
    if counts_people(network):
        return tr("1 person") if value == 1 else tr("{count} people", count=number(value))
    if network.weight_name:
        return tr("{amount} ({field})", amount=number(value), field=network.weight_name)
    return tr("1 customer") if value == 1 else tr("{count} customers", count=number(value))


def counts_people(network: Network) -> bool:
    """Whether the name of the weights' field says that they are people."""
    return bool(_PEOPLE.search(network.weight_name.casefold()))


def loss_text(value: float, basis: str) -> str:
    """A yearly loss with its unit."""
    if basis == res.BY_LENGTH:
        return tr("{loss} pipe-metre-minutes a year", loss=number(value))
    return tr("{loss} customer-minutes a year", loss=number(value))


def pipe_groups(links: pd.DataFrame, chosen: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The drawn pipe of each chosen link, numbered from 0 (-1 for the rest), and each pipe's first link."""
    pipe = floats(links, net.PIPE)
    key = np.where(np.isnan(pipe), -1.0 - np.arange(len(links)) - abs(np.nanmin(pipe, initial=0)), pipe)
    group = np.full(len(links), -1)
    group[chosen] = pd.factorize(key[chosen])[0]
    return group, np.flatnonzero(chosen)[np.unique(group[chosen], return_index=True)[1]]


def pipe_layer(links: gpd.GeoDataFrame, group: np.ndarray, first: np.ndarray) -> gpd.GeoDataFrame:
    """One row for each drawn pipe, with its own fields and none that belong to a single link."""
    whole = (net.ID, net.NAME, net.STREET, net.PIPE, net.MATERIAL, net.DIAMETER, net.YEAR, net.RATE)
    names = [name for name in links.columns if name in whole or not _ours(name)]
    values = {name: links[name].iloc[first].array for name in names if name != links.geometry.name}
    return new_layer(values, collect(geometries(links), group, len(first)), links)


def place_ids(links: pd.DataFrame, nodes: pd.DataFrame) -> np.ndarray:
    """The id of each link and then of each node."""
    link_ids = id_texts(links[net.ID] if net.ID in links else links.index.to_series())
    return np.concatenate([link_ids.to_numpy(object), id_texts(nodes[net.ID]).to_numpy(object)])


def place_names(links: pd.DataFrame, nodes: pd.DataFrame) -> np.ndarray:
    """What the utility calls each link and then each node; None where it has no name."""
    fields = [frame.get(net.NAME, pd.Series(np.nan, index=frame.index)) for frame in (links, nodes)]
    return np.concatenate([np.where(names.notna(), id_texts(names).to_numpy(object), None) for names in fields])


def place_titles(links: pd.DataFrame, nodes: pd.DataFrame, places: np.ndarray) -> list[str]:
    """How a sentence names these places: by the utility's own name if there is one, and with the street."""
    names, ids = place_names(links, nodes)[places], place_ids(links, nodes)[places]
    streets = np.concatenate([frame.get(net.STREET, np.full(len(frame), None)) for frame in (links, nodes)])[places]
    return [
        f"{name or ours} ({street})" if isinstance(street, str) and street else name or ours
        for name, ours, street in zip(names, ids, streets)
    ]


def valve_layer(links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, places: np.ndarray) -> gpd.GeoDataFrame:
    """These valves as points with their ids and names, whether they are nodes or links."""
    shapes = np.concatenate([geometries(links), geometries(nodes)])[places]
    feature = np.append(floats(links, net.FEATURE), floats(nodes, net.FEATURE))
    values = {
        net.ID: place_ids(links, nodes)[places],
        net.NAME: place_names(links, nodes)[places],
        net.FEATURE: pd.array(feature[places], dtype="Int64"),
    }
    return new_layer(values, shapely.centroid(shapes), links)


def is_pipe(network: Network) -> np.ndarray:
    """The links that are in service and have a length: those that can burst, be searched or be renewed."""
    return ~np.isin(network.link_kind, (kinds.CLOSED_LINK, *kinds.VALVES)) & (network.length_m > 0)


def _ours(name: object) -> bool:
    return str(name).startswith((PREFIX, "_"))
