"""The text of the EPANET file. What is in no layer is a helper, named after its link or node: ~L12.1."""

from __future__ import annotations

import math
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import column, describe, id_texts
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.hydraulic_model.heights import Profile
from qgis_waterrel.hydraulic_model.layout import SHORTEST_M, Layout
from qgis_waterrel.hydraulic_model.sources import Source
from qgis_waterrel.hydraulic_model.stations import CHECK_VALVE, REDUCING_VALVE, Station, pump_name

HOURS = 72  # long enough to show a tank that drains from day to day
_LONGEST_ID = 31  # bytes
_USABLE_ID = re.compile(r'[^\s;"\[][^\s;"]*')
_PATTERN = "day"
_SIDE_BY_SIDE_M = 10.0  # pumps this near each other on one pipe work in parallel
_DUTY_LEVELS, _STANDBY_LEVELS = (0.8, 0.98), (0.1, 0.8)  # a pump starts and stops at these shares of its tank's depth
_GRAVITY = 9.81
_CURVE_HEADS_M = np.geomspace(500, 2, 60)  # straight between these, the power is within 0.3%
_HEADINGS = {
    "JUNCTIONS": "id height demand pattern",
    "RESERVOIRS": "id level",
    "TANKS": "id bottom start least most diameter least_volume",
    "PIPES": "id from to length diameter roughness minor_loss status",
    "PUMPS": "id from to duty",
    "VALVES": "id from to diameter type setting minor_loss",
    "STATUS": "link status",
    "PATTERNS": "id factors",
    "CURVES": "id flow head",
    "CONTROLS": "",
    "TIMES": "",
    "OPTIONS": "",
    "COORDINATES": "node x y",
    "VERTICES": "link x y",
}


@dataclass(frozen=True)
class Model:
    """Everything that the file holds. Heights and demands are of nodes, diameters and roughness of links."""

    layout: Layout
    height: np.ndarray
    demand: np.ndarray
    diameter: np.ndarray
    roughness: np.ndarray
    sources: list[Source]
    stations: list[Station]
    high_points: dict[int, Profile]
    pattern: Sequence[float]

    def source_id(self, source: Source) -> str:
        """Its node's id, unless it is a helper tied to its outlets: a tank is one node, and only junctions draw."""
        apart = (source.is_tank and len(source.nodes) > 1) or self.demand[list(source.nodes)].any()
        return ("~" if apart else "") + self.layout.node_ids[source.nodes[0]]


def model_text(model: Model, points: np.ndarray, lines: np.ndarray, progress: Progress) -> str:
    """The file, in litres a second and metres. `points` and `lines` are the nodes and links as its map shows them."""
    return _Writer(model, points, lines).text(progress)


class _Writer:
    def __init__(self, model: Model, points: np.ndarray, lines: np.ndarray) -> None:
        self._model, self._layout, self._lines = model, model.layout, lines
        self._xy = shapely.bounds(points)[:, :2].tolist()
        self._rows: dict[str, list[str]] = defaultdict(list)
        layout = model.layout
        self._link_ids = _checked_ids(layout.links, "LINKS", layout.modelled)
        self._vertex_ids = _checked_ids(layout.nodes, "NODES", layout.supplied)
        self._taken, self._helpers = {*self._link_ids, *self._vertex_ids}, Counter[str]()
        self._widest = float(model.diameter[layout.modelled].max())

    def text(self, progress: Progress) -> str:
        self._nodes()
        stations = defaultdict(list)
        for station in sorted(self._model.stations, key=lambda each: each.at):
            stations[station.link].append(station)
        links = np.flatnonzero(self._layout.modelled)
        xy, owner = shapely.get_coordinates(self._lines, return_index=True)
        bounds, xy = np.searchsorted(owner, np.arange(len(self._lines) + 1)), xy.tolist()
        for done, link in enumerate(links.tolist()):
            if not done % 5000:
                progress.update(done / len(links))
            self._link(link, stations.get(link, []), xy[bounds[link] : bounds[link + 1]])
        self._settings()
        sections = ["[TITLE]\nMade by WaterRel from GIS layers. It is not calibrated.\n"]
        for name, heading in _HEADINGS.items():
            comment = [";" + heading.replace(" ", "\t")] if heading else []
            sections.append("\n".join([f"[{name}]", *comment, *self._rows[name], ""]))
        return "\n".join([*sections, "[END]\n"])

    def _add(self, section: str, *words: Any) -> None:
        self._rows[section].append("\t".join(word if isinstance(word, str) else f"{word:.7g}" for word in words))

    def _place(self, section: str, name: str, xy: Sequence[float]) -> None:
        if math.isfinite(xy[0] + xy[1]):
            self._add(section, name, f"{xy[0]:.11g}", f"{xy[1]:.11g}")

    def _helper(self, owner: str) -> str:
        while True:
            self._helpers[owner] += 1
            if (name := f"~{owner}.{self._helpers[owner]}") not in self._taken:
                break
        if len(name.encode()) > _LONGEST_ID:
            raise InputError(tr("The id '{id}' is too long for EPANET. Shorten it by four characters.", id=owner))
        self._taken.add(name)
        return name

    def _junction(self, name: str, height: float, xy: Sequence[float], demand: float = 0.0) -> str:
        self._add("JUNCTIONS", name, height, demand, _PATTERN)
        self._place("COORDINATES", name, xy)
        return name

    def _tie(self, one: str, other: str, status: str) -> None:
        self._add("PIPES", self._helper(one), one, other, SHORTEST_M, self._widest, 140, 0, status)

    def _nodes(self) -> None:
        model, layout, ids = self._model, self._layout, self._vertex_ids
        is_junction = layout.supplied.copy()
        for source in model.sources:
            first, name = source.nodes[0], model.source_id(source)
            places = [(ids[node], node) for node in source.nodes]
            if name == ids[first]:
                is_junction[list(source.nodes)] = False
            else:
                places = [(name, first)]
                for node in source.nodes:
                    self._tie(ids[node], name, "OPEN")
            for name, node in places:
                self._place("COORDINATES", name, self._xy[node])
                if source.is_tank:
                    width = math.sqrt(4 * source.volume / source.depth / math.pi)
                    start = min(max(source.level - source.bottom, 0.0), source.depth)
                    self._add("TANKS", name, source.bottom, start, 0, source.depth, width, 0)
                else:
                    self._add("RESERVOIRS", name, source.level)
        for node in np.flatnonzero(is_junction).tolist():
            self._junction(ids[node], model.height[node], self._xy[node], model.demand[node])
        for vertex in range(layout.network.nodes, layout.size):  # the far sides of closed valves
            node = layout.node[vertex]
            ids.append(self._helper(ids[node]) if layout.fed[vertex] else "")
            if layout.fed[vertex]:
                self._tie(ids[node], self._junction(ids[vertex], model.height[node], self._xy[node]), "CLOSED")

    def _link(self, link: int, stations: list[Station], xy: list[list[float]]) -> None:
        """The link's own id goes to its first stretch, so that closing it stops all that is in series with it."""
        model, layout, name = self._model, self._layout, self._link_ids[link]
        start, end = self._vertex_ids[layout.start[link]], self._vertex_ids[layout.end[link]]
        length, status = layout.length_m[link], "OPEN" if layout.is_open[link] else "CLOSED"
        size = model.diameter[link], model.roughness[link], 0
        summits = model.high_points.get(link, [])
        if not stations and not summits and start != end:
            self._add("PIPES", name, start, end, length, *size, status)
            for point in xy[1:-1]:
                self._place("VERTICES", name, point)
            return

        along = np.append(0, np.hypot(*np.diff(np.reshape(xy, (-1, 2)), axis=0).T).cumsum())
        along = along / (along[-1] or 1)

        def stretch(pipe: str, one: str, other: str, since: float, until: float) -> None:
            self._add("PIPES", pipe, one, other, max((until - since) * length, SHORTEST_M), *size, status)
            for point, share in zip(xy, along):
                if since < share < until:
                    self._place("VERTICES", pipe, point)

        def junction(at: float, height: float) -> str:
            point = [np.interp(at, along, axis) for axis in np.transpose(xy)] if xy else [math.nan] * 2
            return self._junction(self._helper(name), height, point)

        cuts: list[tuple[float, float, list[Station]]] = [(at, height, []) for at, height in summits]
        cuts += [(group[0].at, group[0].height, group) for group in _side_by_side(stations, length)]
        if not cuts:  # EPANET has no pipe that ends where it starts
            cuts = [(0.5, model.height[layout.node[layout.start[link]]], [])]
        pipe, since = name, 0.0
        for at, height, group in sorted(cuts, key=lambda cut: cut[0]):
            near = junction(at, height)
            far = junction(at, height) if group else near
            stretch(pipe, start, near, since, at)
            for station in group:
                ends = (near, far) if station.forward else (far, near)
                if station.is_pump:
                    self._pump(self._helper(name), ends, station)
                elif station.kind == CHECK_VALVE:
                    self._add("PIPES", self._helper(name), *ends, SHORTEST_M, *size, "CV")
                else:
                    self._add("VALVES", self._helper(name), *ends, size[0], "PRV", station.head, 0)
            pipe, start, since = self._helper(name), far, at
        stretch(pipe, start, end, since, 1.0)

    def _pump(self, name: str, ends: tuple[str, str], pump: Station) -> None:
        # A power is written as a curve, since EPANET 2.3.5 gives a third too much for POWER in kilowatts.
        by_power = [(1000 * pump.power / _GRAVITY / head, head) for head in _CURVE_HEADS_M]
        for point in [(pump.flow, pump.head)] if pump.flow * pump.head > 0 else by_power:
            self._add("CURVES", name, *point)
        self._add("PUMPS", name, *ends, "HEAD", name, ";" + pump_name(pump.layer, pump.row))
        if pump.standby:
            self._add("STATUS", name, "CLOSED")
        if tank := pump.tank:
            low, high = _STANDBY_LEVELS if pump.standby else _DUTY_LEVELS
            tank_id = self._model.source_id(tank)
            self._add("CONTROLS", f"LINK {name} OPEN IF NODE {tank_id} BELOW {low * tank.depth:.3f}")
            self._add("CONTROLS", f"LINK {name} CLOSED IF NODE {tank_id} ABOVE {high * tank.depth:.3f}")

    def _settings(self) -> None:
        for factors in np.reshape(self._model.pattern, (-1, 6)) / np.mean(self._model.pattern):
            self._add("PATTERNS", _PATTERN, *factors)
        self._rows["TIMES"] = [f"DURATION {HOURS}:00", "HYDRAULIC TIMESTEP 1:00", "PATTERN TIMESTEP 1:00"]
        self._rows["OPTIONS"] = ["UNITS LPS", "HEADLOSS H-W", f"PATTERN {_PATTERN}", "UNBALANCED CONTINUE 10"]


def _side_by_side(stations: list[Station], length: float) -> list[list[Station]]:
    """Stations that work in parallel. EPANET has no two reducing valves so, and the higher setting would prevail."""
    groups: list[list[Station]] = []
    for station in stations:
        last = groups[-1][0] if groups else None
        if not last or last.kind != station.kind or (station.at - last.at) * length > _SIDE_BY_SIDE_M:
            groups.append([station])
        elif station.is_pump:
            groups[-1].append(station)
        elif station.kind == REDUCING_VALVE and station.head > last.head:
            groups[-1] = [station]
    return groups


def _checked_ids(layer: Any, role: str, used: np.ndarray) -> list[str]:
    ids = id_texts(column(layer, net.ID, role))
    wrong = ids.duplicated() | [not _USABLE_ID.fullmatch(name) or len(name.encode()) > _LONGEST_ID for name in ids]
    if (wrong & used).any():
        text = tr("{where}: EPANET needs an id of its own, of at most 31 letters, with no space, semicolon or quote.")
        raise InputError(text.format(where=describe(layer, int((wrong & used).argmax()), role)))
    return list(ids)
