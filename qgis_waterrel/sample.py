"""An invented town to try WaterRel on: an old centre on a river, suburbs, a hill, three sources, and flaws to find."""

from __future__ import annotations

import datetime
import math
from dataclasses import dataclass, replace
from functools import cache
from itertools import cycle
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from scipy.interpolate import CubicSpline
from shapely import LineString, Point
from shapely.ops import split

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import with_columns
from qgis_waterrel.core.language import language, tr
from qgis_waterrel.core.progress import DEFAULT_PROGRESS
from qgis_waterrel.core.units import HOURS_PER_YEAR, METRES_PER_KM
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.network.build import BuildOptions, build_network
from qgis_waterrel.outages.equipment import equipment_fields
from qgis_waterrel.outages.event_study import study_events
from qgis_waterrel.outages.table import COLUMNS, read_events
from qgis_waterrel.reliability.opening import open_network

EPSG = 32636
FIRST_RECORD, LAST_RECORD = 2005, 2024  # the years that the break records cover
FIRST_LOGGED = 2015  # the outage log goes from then to the last record
PLANNED_RATE, PLANNED_HOURS = 0.1, 4.0  # the town's planned shut-offs per km a year, and their duration

_SEED = 11
_CENTRE = np.array([500_000.0, 5_500_000.0])
_RIVER = [(-2100, -120), (-1400, -330), (-700, -170), (0, -340), (600, -470), (1250, -190), (2100, -330)]
_INTAKES = [(-1650, 620), (1600, 900), (250, -1400)]
_MAINS = [  # diameter, and the points that the road passes through
    (400, [_INTAKES[0], (-1150, 430), (-550, 230), (0, 130), (600, 170), (1100, 480), _INTAKES[1]]),
    (300, [_INTAKES[2], (130, -950), (20, -400), (0, 130), (-90, 650), (60, 1150)]),
    (200, [(-800, 20), (-740, 420), (-400, 760), (200, 780), (660, 480), (790, -60), (860, -560), (700, -950)]),
    (200, [(-1150, -800), (-600, -640), (0, -760), (600, -790), (1350, -620)]),
    (150, [(-1400, 0), (-800, 90), (-300, -70), (300, -170), (900, -20), (1500, 170)]),
]
_RATES = {"cast iron": 0.45, "steel": 0.35, "asbestos cement": 0.15, "ductile iron": 0.07, "PVC": 0.04, "PE": 0.03}
_LEVELS, _TANK_M3, _TANK_DEPTH_M = (174.0, 164.0, 174.0), 500.0, 4.0  # the second source is the tank
_HILLTOP, _HILL_M, _HILL_WIDTH_M = Point(1300, 400), 22.0, 640.0
_LITRES_A_DAY = 180.0  # for each person, losses included
_MILL, _MILL_LPS = Point(740, 230), 160.0
_BOOSTER, _BOOSTER_LPS, _BOOSTER_HEAD_M = Point(1054, 751), 1.0, 15.0  # at the foot of a street up the hill
_BANK_M, _BLOCK_M, _GAP_M = 60.0, 75.0, 0.4


@dataclass(frozen=True)
class SampleTown:
    """Layers as a utility would keep them, in the metres of EPSG:32636 but with no CRS set.

    Attributes
    ----------
    pipes : GeoDataFrame
        With pipe_id, material, diameter (mm), year and street.
    sources : GeoDataFrame
        With name and level (m), and the tank's volume (m³) and depth (m).
    valves : GeoDataFrame
        With valve_id and status (open, closed or broken).
    consumers : GeoDataFrame
        With people, height (m) and demand (l/s).
    breaks : GeoDataFrame
        With pipe_id, date and repair_h.
    districts : GeoDataFrame
        With name.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.sample_town().pumps["name"].tolist()
    ['Hillside booster']
    """

    pipes: gpd.GeoDataFrame
    sources: gpd.GeoDataFrame
    valves: gpd.GeoDataFrame
    consumers: gpd.GeoDataFrame
    breaks: gpd.GeoDataFrame
    districts: gpd.GeoDataFrame

    @property
    def pumps(self) -> gpd.GeoDataFrame:
        """The pumping station, with name, flow (l/s) and head (m)."""
        street = shapely.multilinestrings(shapely.transform(self.pipes.geometry.array, lambda xy: xy - _CENTRE))
        place = shapely.get_point(shapely.shortest_line(street, _BOOSTER), 0)
        return _layer(tr("Pumps"), [place], name=[tr("Hillside booster")], flow=[_BOOSTER_LPS], head=[_BOOSTER_HEAD_M])

    @property
    def events(self) -> pd.DataFrame:
        """The events table: two power feeders, one with a generator, the pump, and the cleaning of the tank."""
        return _events()

    @property
    def log(self) -> pd.DataFrame:
        """Ten years of interruptions, with start, end, people, cause and, for work on a pipe, pipe_id."""
        return _log(language()).copy()


@dataclass(frozen=True)
class _Road:
    line: LineString
    diameter: int
    dead_end: bool = False
    crossings: tuple[float, ...] = ()  # metres along the line
    tees: tuple[float, ...] = ()
    name: str = ""


def sample_town() -> SampleTown:
    """Make the sample town, the same every time.

    Many tees stand on unsplit mains, and a gap leaves one street never supplied. Hillside looks safe if only isolation
    is counted. But with the main from the centre shut, its paper mill empties the tank, and the old pipes that are
    left can't lift water up the hill.

    Returns
    -------
    SampleTown
        Its layers, its events table and its outage log.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> int(wr.sample_town().consumers["people"].sum())
    20400
    """
    return SampleTown(**{name: layer.copy() for name, layer in vars(_town(language())).items()})


@cache
def _town(language: str) -> SampleTown:
    """It is drawn once for each language, in which its streets are named."""
    dice = np.random.RandomState(_SEED)  # the one generator whose stream numpy promises never to change
    river = _curve(_RIVER)
    roads = _named(_with_junctions(_with_gap(_grow_streets(river, dice))))
    pieces = _cut(roads)
    pipes = _pipes(pieces, dice)
    return SampleTown(
        pipes=_layer(tr("Pipes"), [piece.line for piece in pieces], **pipes),
        sources=_sources(),
        valves=_valves(roads, dice),
        consumers=_consumers(roads, river, dice),
        breaks=_breaks(pipes, pieces, dice),
        districts=_districts(roads, river),
    )


def _layer(title: str, shapes: Any, /, **columns: Any) -> gpd.GeoDataFrame:
    placed = shapely.transform(np.array(list(shapes), object), lambda xy: np.round(xy + _CENTRE, 4))
    frame = gpd.GeoDataFrame(columns, geometry=gpd.array.from_shapely(placed), index=range(1, len(placed) + 1))
    frame.attrs["name"] = title
    return frame


def _curve(points: list[tuple[int, int]]) -> LineString:
    steps = np.linspace(0, len(points) - 1, 8 * (len(points) - 1) + 1)
    return LineString(CubicSpline(np.arange(len(points)), points, bc_type="natural")(steps))


def _part(line: LineString, start: float, end: float) -> LineString:
    xy = shapely.get_coordinates(line)
    along = np.append(0, np.hypot(*np.diff(xy, axis=0).T).cumsum())
    stops = [start, *along[(along > start + 0.1) & (along < end - 0.1)], end]
    return LineString(np.column_stack([np.interp(stops, along, axis) for axis in xy.T]))


def _urban(place: Point) -> float:
    """1 in the market square, falling to 0 at the edge of town."""
    x, y = place.coords[0]
    return max(0.0, 1 - math.hypot(x / 1750, (y - 50) / 1350))


def _heading(line: LineString, at: float) -> float:
    before, after = shapely.get_coordinates(shapely.line_interpolate_point(line, [at - 5, at + 5]))
    return math.atan2(after[1] - before[1], after[0] - before[0])


def _grow_streets(river: LineString, dice: np.random.RandomState) -> list[_Road]:
    """Streets branch off the mains, and lanes off the streets, until they meet another road or peter out."""
    roads = [_Road(_curve(points), diameter) for diameter, points in _MAINS]
    parents, lines, banks = list(roads), np.array([road.line for road in roads]), river.buffer(_BANK_M, 2)
    for diameter, reach in ((150, 640), (100, 330)):
        first = len(roads)
        for parent in parents:
            at = dice.uniform(70, 130)
            while at < parent.line.length - 30:
                start = parent.line.interpolate(at)
                for turn in (math.pi / 2, -math.pi / 2):
                    line = _street(start, _heading(parent.line, at) + turn, reach * dice.uniform(0.55, 1), dice)
                    if _urban(start) > 0.12 and (road := _fit(line, diameter, lines, banks)):
                        roads.append(road)
                        lines = np.append(lines, road.line)
                at += dice.uniform(0.85, 1.2) * (310 - 190 * _urban(start))
        parents = roads[first:]
    return roads


def _street(start: Point, heading: float, length: float, dice: np.random.RandomState) -> LineString:
    """Nearly straight in the centre, and winding in the suburbs."""
    steps = max(int(length / 30), 3)
    headings = heading + np.arange(steps) * dice.normal(0, 0.09) * (1 - _urban(start))
    moves = 30 * np.column_stack([np.cos(headings), np.sin(headings)])
    return LineString(np.cumsum(np.vstack([start.coords[0], moves]), axis=0))


def _fit(line: LineString, diameter: int, lines: np.ndarray, banks: shapely.Polygon) -> _Road | None:
    """The street as far as the first road or the river, or None if it would crowd its neighbours."""
    others = shapely.multilinestrings(lines[shapely.STRtree(lines).query(line.envelope.buffer(_BLOCK_M, 1))])
    ahead = _part(line, 1, line.length)
    road_at, river_at = (
        min((line.project(Point(xy)) for xy in shapely.get_coordinates(ahead.intersection(obstacle))), default=math.inf)
        for obstacle in (others, banks)
    )
    joins = road_at < river_at
    length = road_at if joins else min(river_at, line.length)
    while not joins and length > _BLOCK_M and line.interpolate(length).distance(others) < _BLOCK_M - 15:
        length -= 20
    if length < _BLOCK_M + 10:
        return None
    middle = _part(line, _BLOCK_M, max(length - _BLOCK_M * joins, _BLOCK_M + 1))
    if middle.distance(others) < min(0.8 * _BLOCK_M, 0.8 * (length - _BLOCK_M)):
        return None
    return _Road(_part(line, 0, length), diameter, dead_end=not joins)


def _near(tree: shapely.STRtree, line: LineString, metres: float) -> np.ndarray:
    around = tree.geometries[tree.query(line.envelope.buffer(metres, 1))]
    return around[shapely.distance(around, line) < metres]


def _with_gap(roads: list[_Road]) -> list[_Road]:
    """The longest lone cul-de-sac was drawn a little short of its main."""
    lines = [road.line for road in roads]
    tree = shapely.STRtree(lines)
    lone = [i for i, road in enumerate(roads) if road.dead_end and len(_near(tree, road.line, 1)) == 2]
    chosen = max(lone, key=lambda i: round(lines[i].length))
    short = _Road(_part(lines[chosen], _GAP_M, lines[chosen].length), roads[chosen].diameter, dead_end=True)
    return [*roads[:chosen], short, *roads[chosen + 1 :]]


def _with_junctions(roads: list[_Road]) -> list[_Road]:
    """Only the mains cross each other; a street stops at the first road that it meets."""
    lines = np.array([road.line for road in roads])
    mains, ends = lines[: len(_MAINS)], np.append(shapely.get_point(lines, 0), shapely.get_point(lines, -1))
    pairs = np.triu_indices(len(mains), 1)
    crossings = shapely.points(shapely.get_coordinates(shapely.intersection(mains[pairs[0]], mains[pairs[1]])))

    def along(line: LineString, points: shapely.STRtree) -> tuple[float, ...]:
        found = np.unique(shapely.line_locate_point(line, _near(points, line, 0.01)).round(3))
        return tuple(found[(found > 1) & (found < line.length - 1)])

    crossings, ends = shapely.STRtree(crossings), shapely.STRtree(ends)
    return [replace(road, crossings=along(road.line, crossings), tees=along(road.line, ends)) for road in roads]


def _named(roads: list[_Road]) -> list[_Road]:
    words = tr(
        "Market,Bridge,Castle,Meadow,Harbour,Linden,Oak,Maple,Cherry,Birch,Willow,Chestnut,Walnut,Poplar,Pine,Rowan,"
        "Apple,Orchard,Garden,Forest,School,Theatre,Station,Post,Potter,Weaver,Cooper,Sunny,Quiet,Green"
    ).split(",")
    forms = tr("{} Road,{} Street,{} Avenue,{} Lane,{} Way,{} Row").split(",")
    names = (form.format(word) for form in forms for word in words)
    return [replace(road, name=name) for road, name in zip(roads, cycle(names))]


def _cut(roads: list[_Road]) -> list[_Road]:
    """Roads cut into pipes at every crossing and at most tees."""
    pieces = []
    for road in roads:
        gaps = np.diff([0, *road.tees])
        tees = [at for i, at in enumerate(road.tees) if i % 3 != 2 and gaps[i] > 20 and at < road.line.length - 20]
        stops = sorted({0.0, *road.crossings, *tees, road.line.length})
        pieces += [_Road(_part(road.line, a, b), road.diameter, name=road.name) for a, b in zip(stops, stops[1:])]
    return pieces


def _pipes(pieces: list[_Road], dice: np.random.RandomState) -> dict[str, Any]:
    """The town grew outward, and some of its oldest pipes have been renewed."""
    years, materials = [], []
    for piece in pieces:
        year = int(min(2022 - 98 * _urban(piece.line.centroid) + dice.normal(0, 6), LAST_RECORD - 5))
        if year < 1970 and dice.rand() < 0.12:
            year = int(dice.randint(1995, LAST_RECORD - 5))
        eras = ("cast iron", "steel", "ductile iron", "ductile iron")
        if piece.diameter < 200:
            eras = ("cast iron", "asbestos cement", "PVC", "PE")
        years.append(year)
        materials.append(eras[np.searchsorted([1962, 1978, 1996], year)])
    return {
        "pipe_id": [f"P{number:03d}" for number in range(1, len(pieces) + 1)],
        "material": materials,
        "diameter": [piece.diameter for piece in pieces],
        "year": years,
        "street": [piece.name for piece in pieces],
    }


def _sources() -> gpd.GeoDataFrame:
    return _layer(
        tr("Sources"),
        shapely.points(_INTAKES),
        name=[tr("West wells"), tr("Hill reservoir"), tr("South works")],
        level=_LEVELS,
        volume=[math.nan, _TANK_M3, math.nan],
        depth=[math.nan, _TANK_DEPTH_M, math.nan],
    )


def _valves(roads: list[_Road], dice: np.random.RandomState) -> gpd.GeoDataFrame:
    """Most streets can be shut off where they leave a road; the mains have a valve every few blocks."""
    points, on_loop = [], []
    for number, road in enumerate(roads):
        length, is_main = road.line.length, number < len(_MAINS)
        places = [at + side for at in road.crossings for side in (-8, 8)]
        places += [at + 8 for at in road.tees if at < length - 20 and dice.rand() < (0.45 if is_main else 0.25)]
        if not is_main:
            places += [at for at in [8.0, length - 8][: 2 - road.dead_end] if dice.rand() < 0.8]
        points += [road.line.interpolate(at) for at in places]
        on_loop += [not (is_main or road.dead_end) and at > length - 9 for at in places]
    status = np.full(len(points), "open", object)
    status[dice.choice(len(points), 5, replace=False)] = "broken"
    status[dice.choice(np.flatnonzero(on_loop), 3, replace=False)] = "closed"
    return _layer(tr("Valves"), points, valve_id=[f"V{n:03d}" for n in range(1, len(points) + 1)], status=status)


def _consumers(roads: list[_Road], river: LineString, dice: np.random.RandomState) -> gpd.GeoDataFrame:
    """Blocks of flats in the centre, and groups of houses farther out."""
    points, people = [], []
    for road in roads:
        for at in np.arange(35, road.line.length - 10, 70):
            here, across = road.line.interpolate(at), _heading(road.line, at) + dice.choice([-1, 1]) * math.pi / 2
            if (urban := _urban(here)) > 0.05 or road.dead_end:
                points.append(Point(np.add(here.coords[0], [14 * math.cos(across), 14 * math.sin(across)])))
                people.append(1 + int(dice.gamma(4, 2 + 16 * urban**2)))
    demand = np.array(people) * _LITRES_A_DAY / 86_400
    demand[shapely.distance(points, _MILL).argmin()] += _MILL_LPS
    return _layer(tr("Consumers"), points, people=people, height=_ground(points, river), demand=demand.round(4))


def _ground(points: list[Point], river: LineString) -> np.ndarray:
    """The land rises gently from the river, and to a hill in the east."""
    hill = _HILL_M * np.exp(-((shapely.distance(points, _HILLTOP) / _HILL_WIDTH_M) ** 4))
    return (118 + 0.004 * shapely.distance(points, river) + hill).round(1)


def _breaks(pipes: dict[str, Any], pieces: list[_Road], dice: np.random.RandomState) -> gpd.GeoDataFrame:
    """Each material has its rate, which grows with age, and some pipes are simply worse than others."""
    records = []
    for pipe_id, material, laid, piece in zip(pipes["pipe_id"], pipes["material"], pipes["year"], pieces):
        flow = _RATES[material] * dice.gamma(2, 0.5) * piece.line.length / 1000
        for year in range(max(FIRST_RECORD, laid + 1), LAST_RECORD + 1):
            for _ in range(dice.poisson(flow * math.exp(0.015 * (year - laid - 50)))):
                date = datetime.date(year, 1, 1) + datetime.timedelta(int(dice.randint(365)))
                hours = round(dice.lognormal(math.log(5 + piece.diameter / 60), 0.4), 1)
                records.append((date, pipe_id, hours, piece.line.interpolate(dice.uniform(0.1, 0.9), normalized=True)))
    dates, ids, repairs, points = zip(*sorted(records, key=lambda record: record[:2]))
    return _layer(tr("Breaks"), points, pipe_id=list(ids), date=list(dates), repair_h=list(repairs))


def _districts(roads: list[_Road], river: LineString) -> gpd.GeoDataFrame:
    town = shapely.multilinestrings([road.line for road in roads]).convex_hull.buffer(90, 4)
    south, north = sorted(split(town, river).geoms, key=lambda bank: bank.centroid.y)
    old = north.intersection(Point(0, 60).buffer(560, 6))
    west = shapely.box(-9000, -9000, 130, 9000)
    shapes = [old, north.difference(old).intersection(west), north.difference(old).difference(west), south]
    largest = [max(shapely.get_parts(shape), key=lambda part: part.area) for shape in shapes]
    names = [tr("Old Town"), tr("Westfield"), tr("Hillside"), tr("South Bank")]
    return _layer(tr("Districts"), largest, name=names)


def _events() -> pd.DataFrame:
    wells, tank, works, booster = tr("West wells"), tr("Hill reservoir"), tr("South works"), tr("Hillside booster")
    rows = [
        (
            tr("Main substation"),
            tr("Power supply"),
            f"{wells}, {works}, {booster}",
            0.5,
            3.0,
            "exponential",
            0.5,
            0.2,
            24.0,
        ),
        (tr("Hillside feeder"), tr("Power supply"), booster, 3.0, 2.0, "exponential"),
        (tr("{name} fails", name=booster), tr("Pumps"), booster, 0.5, 8.0, "exponential"),
        (tr("{name} is cleaned", name=tank), tr("Tanks"), tank, 0.5, 10.0, "fixed"),
    ]
    table = pd.DataFrame(rows, columns=list(COLUMNS), index=range(1, len(rows) + 1))
    table.attrs["name"] = tr("Events")
    return table


@cache
def _log(language: str) -> pd.DataFrame:
    """The recorded breaks, and planned jobs and events drawn at their rates, each with those whom it cuts off."""
    town, dice, quiet = _town(language), np.random.RandomState(_SEED), DEFAULT_PROGRESS.muted()
    closed, broken = (town.valves["status"] == each for each in ("closed", "broken"))
    as_built = BuildOptions(2 * _GAP_M, valve_closed=closed, valve_broken=broken, weight_field="people")
    built = build_network(town.pipes, town.sources, town.valves, town.consumers, options=as_built, progress=quiet)
    equipment = ModelOptions(demand_field="demand", tank_volume_field="volume", pumps=town.pumps)
    layers: dict[str, Any] = {"sources": town.sources, "consumers": built.consumers, "progress": quiet}
    on_links, on_nodes, _ = equipment_fields(built.links, built.nodes, equipment, **layers)
    solved = open_network(with_columns(built.links, on_links), with_columns(built.nodes, on_nodes), progress=quiet)
    pipes, weight = np.flatnonzero(solved.network.length_m), solved.network.weight
    people, names = solved.cut_off[solved.graph.segment[pipes]], solved.links[net.NAME].to_numpy()[pipes]
    first, years, rows = datetime.datetime(FIRST_LOGGED, 1, 1), LAST_RECORD + 1 - FIRST_LOGGED, []

    def record(start_h: float, hours: float, count: float, cause: str, pipe: str | None = None) -> None:
        if hours > 0 and count > 0:
            times = (first + datetime.timedelta(minutes=round(60 * at)) for at in (start_h, start_h + hours))
            rows.append((*(f"{each:%Y-%m-%d %H:%M}" for each in times), int(count), cause, pipe))

    for each in town.breaks[[date >= first.date() for date in town.breaks["date"]]].itertuples():
        at = shapely.distance(solved.links.geometry.array[pipes], each.geometry).argmin()
        start_h = 24 * ((each.date - first.date()).days + dice.rand())
        record(start_h, each.repair_h, people[at], tr("Pipe break"), each.pipe_id)
    km = solved.network.length_m[pipes] / METRES_PER_KM
    for at in dice.choice(len(pipes), dice.poisson(PLANNED_RATE * km.sum() * years), p=km / km.sum()):
        record(24 * dice.randint(365 * years) + 9, PLANNED_HOURS, people[at], tr("Planned work"), names[at])
    study = study_events(solved, read_events(town.events, quiet))
    for event, spells in zip(study.events, study.spells):
        after_h = np.full(study.storage.groups + 1, np.inf)
        after_h[spells.group] = spells.since_h
        for _ in range(dice.poisson(event.per_year * years)):
            start_h, hours = dice.uniform(0, years * HOURS_PER_YEAR - 100), dice.exponential(event.hours)
            if event.backup and dice.rand() > event.backup.fails:
                hours = min(hours, event.backup.after_h)
            for since in np.unique(spells.since_h):
                record(start_h + since, hours - since, weight[after_h[study.group] == since].sum(), event.cause)
    log = pd.DataFrame(sorted(rows, key=lambda row: row[:2]), columns=["start", "end", "people", "cause", "pipe_id"])
    log.index, log.attrs["name"] = log.index + 1, tr("Outage log")
    return log
