"""The keys of measures, and the user's decisions by key: measures struck out, and measures already fixed.

A key names links by their drawn pipe and their length. So it survives saving, a new CRS, a new order of rows, and
building the network again with changes elsewhere.
"""

from __future__ import annotations

import re
import zlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import geopandas as gpd
import numpy as np
import shapely

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.values import listed, shortened
from qgis_waterrel.network.model import Network
from qgis_waterrel.planning.features import place_ids
from qgis_waterrel.planning.reinforce.candidates import Candidates
from qgis_waterrel.planning.reinforce.measures import Measure, Site

_SITE = re.compile(r"([0-9a-f]{8}(?:~\d+)?)@([01]\.\d{4})")
_SAME_PLACE_M = 0.5
_TWIN_VALVE_M, _TWIN_ROUTE_M = 25.0, 50.0  # so near a measure that is struck out, its like is ruled out too


class Keys:
    """Writes the keys of one network's measures, and reads their sites back."""

    def __init__(self, links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, network: Network) -> None:
        self._lines, self._nodes, self.pipe = geometries(links), nodes, floats(links, net.PIPE)
        ids, seen = place_ids(links, nodes).tolist(), Counter[str]()
        pipe, length = self.pipe.tolist(), network.length_m.tolist()
        self._names = [""] * network.links
        for row in sorted(range(network.links), key=lambda row: (len(ids[row]), ids[row])):
            text = ids[row] if np.isnan(pipe[row]) else f"{pipe[row]:.0f} {length[row]:.1f}"
            name = _digest(text)
            self._names[row] = f"{name}~{seen[name]}" if seen[name] else name
            seen[name] += 1
        self._rows = {name: row for row, name in enumerate(self._names)}

    def of(self, measure: Measure) -> str:
        """Such as "valve:5d41402a@0.0125"."""
        if measure.pipe:
            ends = sorted(zip(map(self._site, measure.pipe.ends), measure.pipe.valved))
            parts = [f"{site}{'v' * valved}" for site, valved in ends] + [f"{measure.pipe.length_m:.0f}m"]
        elif measure.valves:
            parts = sorted(map(self._site, measure.valves))
        elif measure.renewed:
            parts = [min(self._names[link] for link in measure.renewed)]
            parts += [f"{len(measure.renewed)}x{measure.diameter_mm:.0f}"] * bool(measure.diameter_mm)
        elif measure.events:
            parts = [_digest(measure.stops)]
        else:
            parts = [_digest(self._node_name(measure.tank)), f"{measure.volume_m3:.0f}"]
        return f"{measure.kind}:{'+'.join(parts)}"

    def sites(self, key: str) -> list[Site]:
        """The places that a key names; none if one is not in this network."""
        found = _SITE.findall(key)
        known = all(name in self._rows for name, _ in found)
        return [Site(self._rows[name], float(fraction)) for name, fraction in found] if known else []

    def link(self, key: str) -> int | None:
        """The link that the key of a renewal names."""
        return self._rows.get(key.partition(":")[2])

    def distance(self, site: Site, link: np.ndarray, fraction: np.ndarray) -> np.ndarray:
        """On the map, from one site to others; infinite where there is no geometry."""
        here = shapely.line_interpolate_point(self._lines[site.link], site.fraction, normalized=True)
        others = shapely.line_interpolate_point(self._lines[link], fraction, normalized=True)
        return np.nan_to_num(shapely.distance(here, others), nan=np.inf)

    def _node_name(self, node: int) -> str:
        row = self._nodes.iloc[node]
        return f"{row.get(net.SOURCE)} {row.get(net.NAME)}" if isinstance(row.get(net.NAME), str) else str(row[net.ID])

    def _site(self, site: Site) -> str:
        return f"{self._names[site.link]}@{site.fraction:.4f}"


def _digest(text: str) -> str:
    return f"{zlib.crc32(text.encode(errors='replace')):08x}"


def split_keys(keys: str | Sequence[str]) -> list[str]:
    """The different keys in a text, or in several, separated by commas, semicolons or spaces."""
    return list(
        dict.fromkeys(re.findall(r"""[^\s,;'"]+""", (keys if isinstance(keys, str) else " ".join(keys)).lower()))
    )


def decided(candidates: Candidates, keys: Keys, progress: Progress) -> tuple[Candidates, tuple[Measure, ...]]:
    """The candidates less those that are struck out, and the fixed measures in the order given."""
    options = candidates.options
    struck, wanted = split_keys(options.struck_out), split_keys(options.fixed)
    if both := [shortened(key) for key in wanted if key in struck]:
        raise InputError(tr("These measures are both fixed and struck out: {keys}. Choose one.", keys=listed(both)))
    fixed: list[Measure] = []
    for key in wanted:
        progress.check()
        if (measure := _measure(key, candidates, keys)) is None:
            text = tr(
                "The fixed measure '{key}' is not among the candidates. Its pipe may have changed, or the options "
                "rule it out. Remove it from the fixed measures."
            )
            raise InputError(text.format(key=shortened(key)))
        if any(measure.overlaps(other) for other in fixed):
            raise InputError(tr("The fixed measure '{key}' repeats an earlier one. Remove it.", key=shortened(key)))
        fixed.append(measure)
    cost = sum(measure.cost for measure in fixed)
    if options.budget is not None and cost > options.budget * (1 + 1e-12):
        raise InputError(tr("The fixed measures cost {cost}. Raise the budget, or fix fewer.", cost=number(cost)))

    unknown, left = [], candidates
    for key in struck:
        progress.check()
        fewer = _without(key, left, keys)
        unknown += [shortened(key)] * (fewer is None)
        left = fewer or left
    if unknown:
        progress.warn(tr("These struck-out measures match nothing in this network: {keys}.", keys=listed(unknown)))
    presumed = tuple(each for each in left.presumed if not any(map(each.overlaps, fixed)))
    return replace(left, presumed=presumed), tuple(fixed)


def _measure(key: str, candidates: Candidates, keys: Keys) -> Measure | None:
    kind, sites = key.partition(":")[0], keys.sites(key)
    if kind == plan.NEW_VALVE and sites:
        rows = [
            np.flatnonzero((candidates.site_link == link) & (abs(candidates.site_fraction - fraction) < 1e-4))
            for link, fraction in sites
        ]
        return candidates.valves([int(row[0]) for row in rows]) if all(map(len, rows)) else None
    if kind == plan.LOOP and len(sites) == 2 and (length := re.search(r"\+(\d{1,9})m$", key)):
        valved, routes = [part.endswith("v") for part in key.split("+")[:2]], candidates.routes
        for way in (1, -1):
            near = _routes_between(sites[::way], _SAME_PLACE_M, candidates, keys)
            for route in np.flatnonzero(near & (abs(routes.length_m - float(length[1])) <= 1)).tolist():
                return candidates.loop(route, (valved[::way][0], valved[::way][1]))
    if kind == plan.RENEWAL and (link := keys.link(key)) is not None and candidates.job[link] >= 0:
        return candidates.renewal(int(candidates.job[link]))
    return next((measure for measure in candidates.offers if keys.of(measure) == key), None)


def _without(key: str, candidates: Candidates, keys: Keys) -> Candidates | None:
    """The candidates less this measure and its near twins; None if the key names nothing."""
    kind, sites = key.partition(":")[0], keys.sites(key)
    if kind == plan.NEW_VALVE and sites:
        link, fraction = candidates.site_link, candidates.site_fraction
        near = np.zeros(len(link), dtype=bool)
        for site in sites:
            near |= (link == site.link) | (keys.pipe[link] == keys.pipe[site.link])
            near |= keys.distance(site, link, fraction) <= _TWIN_VALVE_M
        return replace(candidates, site_link=link[~near], site_fraction=fraction[~near])
    if kind == plan.LOOP and len(sites) == 2:
        near = np.any([_routes_between(sites[::way], _TWIN_ROUTE_M, candidates, keys) for way in (1, -1)], axis=0)
        ruled_out = candidates.ruled_out | near
        return replace(candidates, ruled_out=ruled_out)
    if kind == plan.RENEWAL and (row := keys.link(key)) is not None:
        return replace(candidates, job=np.where(candidates.job == candidates.job[row], -1, candidates.job))
    # The other kinds come in several sizes at one place, and the place is what is struck out.
    kept = {m: gain for m, gain in candidates.offers.items() if keys.of(m).split("+")[0] != key.split("+")[0]}
    return replace(candidates, offers=kept) if len(kept) < len(candidates.offers) else None


def _routes_between(ends: Sequence[Site], reach_m: float, candidates: Candidates, keys: Keys) -> np.ndarray:
    routes = candidates.routes
    return np.all([keys.distance(*each) <= reach_m for each in zip(ends, routes.link, routes.fraction)], axis=0)
