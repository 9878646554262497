"""The pumps and sources that lose power, by the names that users know, and the stations that they form."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.sparse import csgraph

from qgis_waterrel.blackout.options import ALL_PUMPS
from qgis_waterrel.blackout.schedule import Group, Periods, merged
from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.text import tidy
from qgis_waterrel.inputs.values import listed, shortened
from qgis_waterrel.network.epanet import reader
from qgis_waterrel.pressure.matching import HELPER
from qgis_waterrel.pressure.stops_model import pump_sites, source_nodes
from qgis_waterrel.pressure.study import OpenedStudy

_ONE_STATION_M = 100.0  # along the pipes, between two pumps' inlets and between their outlets


@dataclass(frozen=True)
class Load:
    """A pump, or a source that needs power. `vertices` are its link or its nodes in the model.

    It stands at the share `at` of `place`, which is −1 if the layers lack it. It has no power in its `periods`.
    """

    name: str
    aliases: frozenset[str]
    is_pump: bool
    vertices: tuple[int, ...]
    place: int
    at: float = 0.0
    station: int = -1
    periods: Periods = ()


def find_loads(opened: OpenedStudy) -> list[Load]:
    """Every pump of the model, and then every source that is no tank."""
    model, solved, names = opened.model, opened.solved, list(opened.model.links)
    sites = pump_sites(opened)
    loads = []
    for (link, (row, at)), station in zip(sites.items(), _stations(opened, list(sites))):
        own = _names_in(solved.links, row, net.NAME, net.ID)
        name = (names[link].startswith(HELPER) and tidy(model.links[names[link]].comment)) or names[link]
        loads.append(Load(name, frozenset([name, names[link], *own]), True, (link,), row, at, int(station)))
    outlets, types = defaultdict(list), [node.type for node in model.nodes.values()]
    for row in np.flatnonzero(solved.network.node_kind == kinds.SOURCE).tolist():
        if nodes := [node for node in source_nodes(opened, row) if types[node] == reader.RESERVOIR]:
            is_drawn = _names_in(solved.nodes, row, net.FEATURE)
            outlets[tuple(_names_in(solved.nodes, row, net.FEATURE, net.LAYER, net.NAME)) if is_drawn else row].append(
                (row, nodes)
            )
    for source in outlets.values():
        rows, of_outlets = zip(*source)
        own = [name for at in rows for name in _names_in(solved.nodes, at, net.NAME, net.SOURCE, net.ID)]
        vertices = tuple(sorted({len(names) + node for found in of_outlets for node in found}))
        loads.append(Load(own[0], frozenset(own), False, vertices, solved.network.links + rows[0], station=len(loads)))
    return loads


def without_power(loads: list[Load], groups: list[Group], pumps_off: str, file: str) -> list[Load]:
    """The loads with their periods. The hours that name no pumps are for those of `pumps_off` that no group names."""
    if not loads:
        raise InputError(tr("File '{file}' has no pumps or reservoirs, so nothing in it can lose power.", file=file))
    periods: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for group in groups:
        for at in _named(loads, group.names, file) if group.names else ():
            periods[at] += group.periods
    pumps_off = pumps_off.strip() or ALL_PUMPS
    if not groups[0].names:
        periods.update({at: list(groups[0].periods) for at in _named(loads, pumps_off, file) if at not in periods})
    elif not _is_all(pumps_off) and (idle := [at for at in _named(loads, pumps_off, file) if at not in periods]):
        text = tr("The schedule gives no hours for these pumps: {names}. Add them to a group.")
        raise InputError(text.format(names=listed([loads[at].name for at in idle])))
    return [replace(load, periods=merged(periods.get(at, ()))) for at, load in enumerate(loads)]


def pressure_zones(opened: OpenedStudy) -> np.ndarray:
    """Each model node's zone: what open links join it to, with no pump or pressure-reducing valve between."""
    joins = np.array([link.type not in (reader.PUMP, "PRV") for link in opened.model.links.values()])
    joins[opened.layout.graph["closed"]] = False
    return components(len(opened.model.nodes), *opened.model.ends[joins].T)


def _named(loads: list[Load], names: str, file: str) -> list[int]:
    pumps = [at for at, load in enumerate(loads) if load.is_pump]

    def matches(name: str) -> list[int]:
        """The name that is shown comes before other names, and the same letter case before another."""
        tests = (
            lambda load: load.name == name,
            lambda load: name in load.aliases,
            lambda load: name.casefold() in map(str.casefold, load.aliases),
        )
        return next(filter(None, ([at for at, load in enumerate(loads) if test(load)] for test in tests)), [])

    found = []
    for name in [tidy(names)] if matches(tidy(names)) else filter(None, map(tidy, names.replace(";", ",").split(","))):
        own = matches(name) or matches(name.strip("'\""))
        if not own and _is_all(name) and not pumps:
            text = tr("File '{file}' has no pumps. Name the sources that need power, from among: {names}.")
            raise InputError(text.format(file=file, names=listed([load.name for load in loads])))
        if not own and not _is_all(name):
            text = tr("File '{file}' has no pump or source '{name}'. Choose from among: {names}.")
            raise InputError(text.format(file=file, name=shortened(name), names=listed([e.name for e in loads], 30)))
        if len({loads[at].station for at in own}) > 1:
            text = tr("'{name}' names several pumps or sources. Use a name that only one has, such as: {names}.")
            others = [min(loads[at].aliases - {name}, key=lambda each: (len(each), each), default=name) for at in own]
            raise InputError(text.format(name=shortened(name), names=listed(others)))
        found += own or pumps
    if not found:
        raise InputError(tr("'{name}' names no pump. Write all, or names with commas between.", name=shortened(names)))
    return found


def _is_all(name: str) -> bool:
    return name.casefold() in (ALL_PUMPS, "all pumps", "усі", "всі", "усі насоси", "всі насоси")


def _names_in(layer: pd.DataFrame, row: int, *fields: str) -> list[str]:
    values = [layer[name].iloc[row] for name in fields if name in layer and row >= 0]
    return [tidy(value) for value in values if not pd.isna(value) and tidy(value)]


def _stations(opened: OpenedStudy, pumps: list[int]) -> np.ndarray:
    """A number for each pump. Those that work side by side share one, and so share a generator."""
    if not pumps:
        return np.empty(0, np.int64)
    model, size = opened.model, len(opened.model.nodes)
    others = np.setdiff1d(np.arange(len(model.links)), pumps)
    metres = np.array([link.length_m for link in model.links.values()])[others] + 1e-3
    short = metres <= _ONE_STATION_M
    graph = sparse.csr_matrix((metres[short], tuple(model.ends[others[short]].T.astype(np.int32))), shape=(size, size))
    near = [
        csgraph.dijkstra(graph, False, ends, limit=_ONE_STATION_M)[:, ends] < np.inf for ends in model.ends[pumps].T
    ]
    return components(len(pumps), *np.nonzero(near[0] & near[1]))
