"""Pumps and control valves: what each does, which way it faces, and the pressure zones between them."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import ratio, sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import describe, floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.problems import INFO, WARNING
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.selection import read_selection
from qgis_waterrel.hydraulic_model.heights import Terrain
from qgis_waterrel.hydraulic_model.layout import Layout
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.hydraulic_model.placing import Placer
from qgis_waterrel.hydraulic_model.sources import Source
from qgis_waterrel.inputs.field_names import ASSET_ID, NAME, plain_name, users_fields
from qgis_waterrel.inputs.text import tidy
from qgis_waterrel.inputs.values import read_amounts

SERVICE_PRESSURE_M = 30.0  # what a reducing valve with no setting leaves the highest consumer behind it
_MOST_FLOW, _MOST_HEAD_M, _MOST_KW = 50_000.0, 1000.0, 20_000.0
_MOST_BAR = 10.0  # settings that are all below this were hardly meant as metres
_CLEARLY_HIGHER_M = 10.0
_LONGEST_NAME = 60
PUMP, REDUCING_VALVE, CHECK_VALVE = "pump", "reducing valve", "check valve"


@dataclass(frozen=True)
class Station:
    """One pump or control valve. It passes water from its link's start to its end if it faces `forward`."""

    kind: str
    layer: gpd.GeoDataFrame = field(repr=False, compare=False)
    row: int  # in its layer
    link: int
    at: float  # the share of the link's length before it
    forward: bool | None  # None until it is known
    height: float
    flow: float = math.nan  # litres a second
    head: float = math.nan  # a pump's lift, or the pressure behind a valve
    power: float = math.nan
    standby: bool = False
    tank: Source | None = None  # the one whose level starts and stops a pump

    def ends(self, layout: Layout) -> tuple[int, int]:
        """The vertices upstream and downstream."""
        start, end = int(layout.start[self.link]), int(layout.end[self.link])
        return (end, start) if self.forward is False else (start, end)

    @property
    def is_pump(self) -> bool:
        return self.kind == PUMP


def read_stations(placer: Placer, options: ModelOptions, notes: Notes) -> list[Station]:
    """The pumps and pressure-reducing valves, each on its link."""
    layout = placer.layout
    stations = []
    if (pumps := options.pumps) is not None:
        counts = read_selection(pumps, options.pump_filter, "PUMPS", default=True)
        standby = read_selection(pumps, options.pump_standby, "PUMPS")
        flow = _amounts(pumps, options.pump_flow_field, "PUMPS", _MOST_FLOW, counts)
        head = _amounts(pumps, options.pump_head_field, "PUMPS", _MOST_HEAD_M, counts)
        power = _amounts(pumps, options.pump_power_field, "PUMPS", _MOST_KW, counts)
        for site in placer.sites(pumps, counts):
            if np.isnan(flow[row := site.row] * head[row]) and np.isnan(power[row]):
                text = tr(
                    "{where}: a pump needs its flow and head, or its power. Choose those fields and fill them in."
                )
                raise InputError(text.format(where=describe(pumps, row, "PUMPS")))
            duty = {"flow": flow[row], "head": head[row], "power": power[row], "standby": bool(standby[row])}
            stations.append(Station(PUMP, pumps, *site, **duty))
    if (valves := options.reducing_valves) is not None:
        counts = read_selection(valves, options.reducing_filter, "REDUCING_VALVES", default=True)
        setting = _amounts(valves, options.setting_field, "REDUCING_VALVES", _MOST_HEAD_M, counts)
        if not np.isnan(setting).all() and np.nanmax(setting) <= _MOST_BAR:
            text = tr("The settings in field '{field}' look like bar. They are read as metres: 1 bar is 10.2 m.")
            notes.add("setting_unit", WARNING, text.format(field=options.setting_field))
        stations += [Station(REDUCING_VALVE, valves, *at, head=setting[at.row]) for at in placer.sites(valves, counts)]
    bare = layout.flowing & (layout.network.link_kind == kinds.PUMP)
    bare[[each.link for each in stations]] = False
    text = tr("Links that are pumps but are not in the layer of pumps, so they lift nothing in the model: {ids}.")
    notes.about("pump_as_pipe", WARNING, text, layout.links, bare)
    return stations


def pump_links(
    layout: Layout, options: ModelOptions, notes: Notes, volumes: np.ndarray | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """The rows of `options.pumps` that stand on the network, and their links. It needs no heights or duty points.

    The nodes' `volumes`, from `tank_volumes`, help to tell a tank's outlet from its inlet.
    """
    network = layout.network
    volumes = np.full(network.nodes, np.nan) if volumes is None else volumes
    outlets = np.flatnonzero(network.node_kind == kinds.SOURCE).tolist()
    sources = [Source("", (node,), 0.0, False, volumes[node], 0.0, 0.0) for node in outlets]
    flat, diameter = Terrain(layout, np.zeros(network.nodes)), np.nan_to_num(floats(layout.links, net.DIAMETER))
    placer = Placer(flat, diameter, network.node_weight, sources, replace(options, flat_ground=True), notes)
    sites = placer.sites(options.pumps, read_selection(options.pumps, options.pump_filter, "PUMPS", default=True))
    return np.array([each.row for each in sites], np.int64), np.array([each.link for each in sites], np.int64)


def pump_name(pumps: gpd.GeoDataFrame, row: int) -> str:
    """Its own name or id, or else its feature id. Users name it so in other tools."""
    fields = {plain_name(name): name for name in users_fields(pumps)}
    own = [pumps[fields[name]].iloc[row] for name in (*NAME, *ASSET_ID) if name in fields]
    names = [tidy(tidy(each).replace(";", " ")) for each in own if not pd.isna(each)]
    return next(filter(None, names), str(pumps.index[row]))[:_LONGEST_NAME]


def pressure_zones(layout: Layout, sources: list[Source], stations: list[Station]) -> np.ndarray:
    """Each vertex's pressure zone: what it is joined to with none of these stations between."""
    links = layout.flowing.copy()
    links[[each.link for each in stations]] = False
    outlets = [(each.nodes[0], node) for each in sources for node in each.nodes]
    return layout.parts(links, np.array(outlets, np.int64))


def settled(
    layout: Layout,
    stations: list[Station],
    sources: list[Source],
    height: np.ndarray,
    demand: np.ndarray,
    notes: Notes,
    progress: Progress,
) -> tuple[list[Station], list[Source]]:
    """Give stations their direction, valves their setting and pumps their tank. Tanks with no feed keep their level."""

    def say(kind: str, level: str, text: str, which: list[bool]) -> None:
        _say(notes, kind, level, text, [each for each, wanted in zip(stations, which) if wanted])

    drawn, stations = stations, _turned(layout, stations, sources, demand, progress)
    text = tr(
        "Pumps or control valves that are drawn backwards, so that they could never pass water. The model reverses "
        "their direction. Check them: {ids}."
    )
    say("reversed_station", WARNING, text, [one.forward != other.forward for one, other in zip(drawn, stations)])
    check_valves = [each for each in stations if each.kind == CHECK_VALVE]
    stations = [each for each in stations if each.kind != CHECK_VALVE]
    zone = pressure_zones(layout, sources, stations)
    text = tr("Pumps or pressure-reducing valves with an open bypass. A closed valve may be missing: {ids}.")
    say("bypassed", WARNING, text, [len({*zone[list(each.ends(layout))]}) == 1 for each in stations])
    text = tr(
        "Pumps or pressure-reducing valves drawn as points. A pump was taken to face away from its source and towards "
        "the higher water level, a valve towards the lower. To say otherwise, draw it as a line: {ids}."
    )
    say("assumed_direction", INFO, text, [each.forward is None for each in stations])
    level = _source_levels(layout, sources, zone)
    rises = [np.diff(level[zone[list(each.ends(layout))]])[0] * (-1 if each.is_pump else 1) for each in stations]
    text = tr(
        "Pumps that face a lower water level, or pressure-reducing valves that face a higher one. Check that each is "
        "drawn in the direction of flow: {ids}."
    )
    doubtful = [each.forward is not None and rise > _CLEARLY_HIGHER_M for each, rise in zip(stations, rises)]
    say("reversed_station", WARNING, text, doubtful)
    stations = _faced(layout, stations, sources, zone, height, progress)
    sources = _with_unfilled_tanks_fixed(layout, sources, stations, zone, notes)

    highest = np.full(layout.size, -np.inf)  # that each zone must get water to
    np.maximum.at(highest, zone[np.flatnonzero(demand)], height[demand > 0] + SERVICE_PRESSURE_M)
    for source in sources:
        highest[zone[source.nodes[0]]] = max(highest[zone[source.nodes[0]]], source.top)
    passes_on = {zone[each.ends(layout)[0]] for each in stations}
    behind = [zone[each.ends(layout)[1]] for each in stations]
    text = tr("Pumps or pressure-reducing valves that feed nothing. Check which pipe each stands on: {ids}.")
    say("idle_station", WARNING, text, [np.isinf(highest[each]) and each not in passes_on for each in behind])
    text = tr(
        "Pressure-reducing valves with no setting, which were set to give 30 m to the highest consumer behind them: "
        "{ids}."
    )
    say("assumed_setting", WARNING, text, [not each.is_pump and math.isnan(each.head) for each in stations])
    for index, (station, fed) in enumerate(zip(stations, behind)):
        if station.is_pump:
            tanks = [each for each in sources if each.is_tank and zone[each.nodes[0]] == fed]
            stations[index] = replace(station, tank=_tank_to_follow(layout, station, tanks))
        elif math.isnan(station.head):
            needed = highest[fed] - station.height
            stations[index] = replace(station, head=max(needed, 0.0) if np.isfinite(needed) else SERVICE_PRESSURE_M)
    text = tr("Pumps that the model starts and stops by the level of a tank that they fill: {ids}.")
    say("assumed_control", INFO, text, [each.tank is not None for each in stations])
    text = tr("Standby pumps with no tank to start them, which stay off in the model: {ids}.")
    say("assumed_control", INFO, text, [each.standby and each.tank is None for each in stations])
    return [*stations, *check_valves], sources


def _amounts(layer: gpd.GeoDataFrame, field: str | None, role: str, most: float, needed: np.ndarray) -> np.ndarray:
    """NaN where the field is empty, or 0."""
    values = read_amounts(layer, field, role, most=most, needed=needed) if field else np.zeros(len(layer))
    return np.where(values > 0, values, np.nan)


def _say(notes: Notes, kind: str, level: str, text: str, stations: list[Station]) -> None:
    for layer, is_pump in {(id(each.layer), each.is_pump): (each.layer, each.is_pump) for each in stations}.values():
        rows = [each.row for each in stations if each.layer is layer and each.is_pump == is_pump]
        name = tr("pump {feature}") if is_pump else tr("valve {feature}")
        notes.about(kind, level, text, layer, rows, names=[name.format(feature=i) for i in layer.index[rows]])


def _turned(
    layout: Layout, stations: list[Station], sources: list[Source], demand: np.ndarray, progress: Progress
) -> list[Station]:
    """Turn those that could never pass water as they are drawn, nearest to the sources first."""
    part, stations = pressure_zones(layout, sources, stations), list(stations)
    origins = {int(part[each.nodes[0]]) for each in sources}
    sides = [part[list(each.ends(layout))].tolist() for each in stations]
    stations_at = Counter(side for pair in sides for side in pair)
    needs_water = {*part[np.flatnonzero(demand)].tolist(), *(side for side, count in stations_at.items() if count > 1)}

    def reached(starts: set[int], without: int = -1) -> set[int]:
        onward = defaultdict(list)
        for station, (before, behind) in zip(stations, sides):
            onward[before].append(behind)
            onward[behind] += [before] * (station.forward is None)
        found = starts - {without}
        waiting = list(found)
        while waiting:
            new = set(onward[waiting.pop()]) - found - {without}
            found |= new
            waiting += new
        return found

    def turn(index: int) -> None:
        stations[index] = replace(stations[index], forward=not stations[index].forward)
        sides[index].reverse()

    drawn = [index for index, each in enumerate(stations) if each.forward is not None]
    while True:
        progress.check()
        fed = reached(origins)
        blocking = [at for at in drawn if sides[at][1] in fed and sides[at][0] in needs_water - fed]
        if not blocking:
            break
        turn(blocking[0])
    for index in drawn:  # a pressure-reducing valve back into the zone that all its water comes from, unpumped
        progress.check()
        before, behind = sides[index]
        if stations[index].kind == REDUCING_VALVE and before != behind and before in fed:
            lifted = {
                side for each, pair in zip(stations, sides) if each.is_pump for side in pair[each.forward is not None :]
            }
            if before not in reached(origins | lifted, without=behind):
                turn(index)
    return stations


def _source_levels(layout: Layout, sources: list[Source], zone: np.ndarray) -> np.ndarray:
    """The highest water level in each zone; NaN in one with no source."""
    level = np.full(layout.size, np.nan)
    np.fmax.at(level, zone[[each.nodes[0] for each in sources]], [each.top for each in sources])
    return level


def _faced(
    layout: Layout,
    stations: list[Station],
    sources: list[Source],
    zone: np.ndarray,
    height: np.ndarray,
    progress: Progress,
) -> list[Station]:
    """Water levels spread from the zones that have a source, through one station at a time, to those that have none."""
    level = _source_levels(layout, sources, zone)
    fed = np.flatnonzero(layout.fed)
    ground = ratio(sum_by(zone[fed], height[layout.node[fed]], layout.size), np.bincount(zone[fed], None, layout.size))
    origins = [each for each in sources if not each.is_tank] or sources
    metres = layout.nearest(np.array([node for each in origins for node in each.nodes]), layout.flowing)[0]

    def facing(station: Station) -> tuple[int, bool]:
        """How sure the direction is, and whether it is forward."""
        a, b = layout.start[station.link], layout.end[station.link]
        rise = level[zone[b]] - level[zone[a]]
        if np.isnan(level[zone[[a, b]]]).all():
            return 0, True
        if np.isnan(rise):  # into the zone with no water yet; surer if the ground agrees
            forward = bool(np.isnan(level[zone[b]]))
            if station.forward is not None:
                return (3 if station.forward == forward else 0), station.forward
            return 1 + (((ground[zone[b]] > ground[zone[a]]) == forward) == station.is_pump), forward
        return 4, bool((rise > 0) == station.is_pump if rise else metres[a] <= metres[b])

    faced, waiting = list(stations), list(range(len(stations)))
    while waiting:
        progress.check()
        index = max(waiting, key=lambda each: facing(faced[each])[0])
        waiting.remove(index)
        if (station := faced[index]).forward is None:
            beside = (each.forward for each in faced if each.link == station.link and each.forward is not None)
            station = faced[index] = replace(station, forward=next(beside, facing(station)[1]))
        before, behind = zone[list(station.ends(layout))]
        if np.isnan(level[behind]):
            start = level[before] if station.is_pump else station.height
            level[behind] = start + np.nan_to_num(station.head, nan=SERVICE_PRESSURE_M)
    return faced


def _with_unfilled_tanks_fixed(
    layout: Layout, sources: list[Source], stations: list[Station], zone: np.ndarray, notes: Notes
) -> list[Source]:
    """A tank whose feed is not drawn would soon be empty. It keeps its level instead, and may fill lower ones."""
    feeds = [(*zone[list(each.ends(layout))], each.is_pump) for each in stations]
    feeds = [(before, behind, lifts) for before, behind, lifts in feeds if before != behind]
    has_feed = {behind for _, behind, _ in feeds}
    lasting: dict[int, float] = defaultdict(lambda: -math.inf)  # the level that each zone can keep for ever

    def fill(start: int, level: float) -> None:
        waiting = [(start, level)]
        while waiting:
            here, level = waiting.pop()
            if level > lasting[here]:
                lasting[here] = level
                waiting += [(behind, math.inf if lifts else level) for before, behind, lifts in feeds if before == here]

    unfilled = []
    for source in sorted(sources, key=lambda each: (each.is_tank, zone[each.nodes[0]] in has_feed, -each.top)):
        if not source.is_tank or lasting[zone[source.nodes[0]]] <= source.bottom:
            fill(zone[source.nodes[0]], source.bottom if source.is_tank else source.level)
            unfilled += [source] * source.is_tank
    text = tr(
        "Tanks that no higher source or pump fills, so the model keeps their level, and pressure looks safer than it "
        "is. Add what feeds them: {ids}."
    )
    rows, names = [each.nodes[0] for each in unfilled], [each.name for each in unfilled]
    notes.about("unfilled_tank", WARNING, text, layout.nodes, rows, names=names)
    return [replace(each, volume=math.nan) if each.nodes[0] in rows else each for each in sources]


def _tank_to_follow(layout: Layout, pump: Station, tanks: list[Source]) -> Source | None:
    """A duty pump follows the highest tank, which is the last to fill. One on standby follows the nearest."""
    if not tanks:
        return None
    if not pump.standby:
        return max(tanks, key=lambda tank: tank.top)
    metres = layout.nearest(np.array(pump.ends(layout)[1:]), layout.flowing)[0]
    return min(tanks, key=lambda tank: metres[tank.nodes[0]])
