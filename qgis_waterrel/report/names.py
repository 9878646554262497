"""What a reader knows things by: the utility's own ids and names, streets, districts and zones."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from qgis_waterrel.core.arrays import pick, sum_by
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import floats, id_texts
from qgis_waterrel.core.language import TRANSLATIONS, catalogue, tr, translatable
from qgis_waterrel.report import palette
from qgis_waterrel.report.cartography import Box, towns
from qgis_waterrel.report.maps import Map, central
from qgis_waterrel.report.results import Results, largest

_MOST_STREETS = 2
_NUMBERED_SOURCE = translatable("Source {number}")
_COMPASS = (
    *(translatable("east"), translatable("north-east"), translatable("north"), translatable("north-west")),
    *(translatable("west"), translatable("south-west"), translatable("south"), translatable("south-east")),
)


def texts(frame: pd.DataFrame, name: str) -> np.ndarray:
    """A field as text, whichever way a format stored it; None where it is empty or missing."""
    if name not in frame:
        return np.full(len(frame), None)
    held = id_texts(frame[name]).to_numpy(object)
    return np.where(frame[name].notna().to_numpy() & (held != ""), held, None)


def own_names(rows: pd.DataFrame, feature_field: str) -> list[str]:
    """The utility's name of each pipe or valve; else its feature id; else our id, which in a model is the model's."""
    return [
        name or (str(ours) if np.isnan(feature) else tr("feature {id}", id=int(feature)))
        for name, feature, ours in zip(texts(rows, net.NAME), floats(rows, feature_field), texts(rows, net.ID))
    ]


def pipe_names(results: Results, links: np.ndarray) -> list[str]:
    """The names of these links' pipes."""
    return own_names(results.links.iloc[links], net.PIPE)


def pipe_titles(results: Results, links: np.ndarray) -> list[str]:
    """The same for a sentence, with the street."""
    streets = texts(results.links.iloc[links], net.STREET)
    return [f"{name} ({street})" if street else name for name, street in zip(pipe_names(results, links), streets)]


def source_names(results: Results, nodes: np.ndarray) -> list[str]:
    """The names of these sources or tanks. One with only a number is known by its zone's name, such as "Source 7"."""
    rows = results.nodes.iloc[nodes]
    return [
        own if own and not own.isdecimal() else group or own or ours
        for own, group, ours in zip(*(texts(rows, name) for name in (net.NAME, net.SOURCE, net.ID)))
    ]


def segment_places(results: Results, segments: Sequence[int]) -> list[str]:
    """Where each segment (from 0) is: its longest streets or, with none, its longest pipe."""
    of_link, length, found = results.graph.segment[: results.network.links], results.network.length_m, []
    for segment in segments:
        links = np.flatnonzero(of_link == segment)
        streets = pd.Series(length[links]).groupby(texts(results.links.iloc[links], net.STREET)).sum()
        if len(streets):
            longest = streets.sort_values(ascending=False, kind="stable").index
            found.append(", ".join(longest[:_MOST_STREETS]) + "\u00a0…" * (len(longest) > _MOST_STREETS))
        elif len(links):
            found.append(tr("around pipe {name}", name=pipe_names(results, links[[length[links].argmax()]])[0]))
        else:
            found.append("")
    return found


def streets_of(results: Results) -> np.ndarray:
    """Each place's street, or None. A node is in the street of one of its links."""
    network, of_link = results.network, texts(results.links, net.STREET)
    of_node, named = np.full(network.nodes, None), np.flatnonzero(of_link.astype(bool))
    of_node[network.end[named]] = of_link[named]
    of_node[network.start[named]] = of_link[named]
    return np.append(of_link, of_node)


def mostly(names: np.ndarray | None, group: np.ndarray, weight: np.ndarray, count: int) -> np.ndarray:
    """For each group of places, the name that most of its weight has; None if none of it has one."""
    found = np.full(count, None)
    if names is not None:
        held = (group >= 0) & (weight > 0) & names.astype(bool)
        sums = pd.Series(weight[held]).groupby([group[held], names[held]]).sum().sort_values(kind="stable")
        found[sums.index.get_level_values(0).to_numpy(np.int64)] = sums.index.get_level_values(1)
    return found


def zone_titles(results: Results) -> np.ndarray:
    """What a reader calls each zone: its source's name, or else the district or street that it mostly serves.

    Zones that would share a title are told apart by street, then by where they lie, and last by their stored names.
    """
    zoning, zone = results.zoning, results.place_zone
    titles, weight = zoning.names.copy(), np.where(zone >= 0, results.network.weight, 0)
    serving = pd.Series(zone[weight > 0]).groupby(zone[weight > 0]).indices
    nameless = [each for each in np.flatnonzero(_named_by_number(results)) if each in serving]
    if not nameless or zoning.count < 2:
        return titles
    district, street = (mostly(each, zone, weight, zoning.count) for each in (results.districts, streets_of(results)))
    xy, place, boxes = results.xy[weight > 0], {}, towns(results.focus) if results.lines.box else []
    for each in nameless:
        part = street[each] or (_bearing(boxes[0], xy[serving[each]]) if len(boxes) == 1 else "")
        place[each] = f"{district[each]}, {part}" if district[each] and part else district[each] or part
        place[each] = place[each][:1].upper() + place[each][1:]
    for names in (district, place):
        counts = Counter([*(names[each] for each in nameless), *titles])
        for each in nameless:
            titles[each] = names[each] if names[each] and counts[names[each]] == 1 else titles[each]
        nameless = [each for each in nameless if titles[each] != names[each]]
    for each in nameless:
        titles[each] = f"{place[each]} ({titles[each]})" if place[each] else titles[each]
    return titles


def name_districts(drawn: Map, results: Results, most: int = 8) -> None:
    """Write the names of the largest districts on a map, so that a reader finds their way on it."""
    if results.districts is None:
        return
    held = np.flatnonzero(results.network.weight > 0)
    district, names = pd.factorize(results.districts[held])
    sizes = sum_by(district[district >= 0], results.network.weight[held][district >= 0], len(names))
    for each in largest(sizes, most):
        drawn.labels(central(results.xy[held[district == each]]), [names[each]], palette.MUTED, pointing=False)


def area_column(results: Results, links: np.ndarray) -> dict[str, list[Any]]:
    """A table's column of these places' districts or, with no districts, their zones, if there are several."""
    if results.districts is not None:
        return {tr("District"): results.districts[links].tolist()}
    titles = results.zone_titles if results.zone_titles is not None else results.zoning.names
    return {tr("Zone"): pick(titles, results.place_zone[links], None).tolist()} if len(titles) > 1 else {}


def _bearing(town: Box, xy: np.ndarray) -> str:
    """The part of the town that some points are in."""
    low, high = np.reshape(town, (2, 2))
    x, y = (central(xy) - (low + high) / 2) / (high - low).max()
    if np.isnan(x):
        return ""
    return tr("centre") if np.hypot(x, y) < 0.12 else tr(_COMPASS[round(np.arctan2(y, x) / np.pi * 4) % 8])


def _named_by_number(results: Results) -> np.ndarray:
    """Which zones have only their source's number for a name, in whichever language the results were made."""
    languages = [path.stem.partition("_")[2] for path in TRANSLATIONS.glob("*.ts")]
    sources = results.nodes.iloc[results.sources]
    own = {*texts(sources, net.SOURCE), *texts(sources, net.ID)}
    numbered = [name for name in results.zoning.names if name in own and re.search(r"\d\)?$", name)]
    words = {_NUMBERED_SOURCE.format(number=""), ""}
    if any(not name.isascii() for name in numbered):
        words |= {catalogue(code).get(_NUMBERED_SOURCE, "").format(number="") for code in languages}
    plain = {name for name in numbered if re.sub(r"\d+( \(\d+\))*$", "", name) in words}
    return np.array([name in plain for name in results.zoning.names], dtype=bool)
