"""What an INP file says about its nodes and links, checked as EPANET checks it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

import numpy as np

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.values import LONGEST_PIPE_M, shortened
from qgis_waterrel.network.epanet.controls import read_actions
from qgis_waterrel.network.epanet.elements import (
    CHECK_VALVE,
    JUNCTION,
    ONE_WAY,
    PIPE,
    PUMP,
    RESERVOIR,
    SI_FLOWS,
    TANK,
    TCV,
    US_FLOWS,
    Link,
    Model,
    Node,
    Point,
    named_link,
    stops_flow,
)
from qgis_waterrel.network.epanet.syntax import InpFile, Line, to_number

__all__ = ["CHECK_VALVE", "JUNCTION", "ONE_WAY", "PIPE", "PUMP", "RESERVOIR", "TANK", "TCV", "Link", "read_model"]

_VALVE_TYPES = ("PRV", "PSV", "PBV", "FCV", TCV, "GPV", "PCV")
_FOOT_M, _INCH_MM = 0.3048, 25.4
_USUAL_LENGTH_M, _USUAL_LENGTH_FT = 100.0, 330.0  # what EPANET 2.3 gives a pipe that has none
_HUGE = 1e10  # only a no-data marker is a larger coordinate, or demand
_TINY = 1e-100  # the square of a smaller distance is lost, and GEOS divides by it


def read_model(file: InpFile, progress: Progress) -> Model:
    """Read the sections that bear on connection, weights and the map."""
    model = Model()
    steps = (_read_options, _read_nodes, _read_demands, _read_links, _read_status, read_actions, _read_map)
    for done, step in enumerate(steps):
        progress.update(done / len(steps))
        step(file, model)
    return model


def _read_options(file: InpFile, model: Model) -> None:
    default_pattern = "1"
    for line in file.lines("OPTIONS"):
        if len(line.words) > 1 and line.keyword(0, "UNIT"):
            model.flow_unit = line.choice(1, *US_FLOWS, *SI_FLOWS).replace("SI", "LPS")
        elif len(line.words) > 1 and line.keyword(0, "PATT"):
            default_pattern = line.words[1]
        elif len(line.words) > 2 and line.keyword(0, "DEMA") and line.keyword(1, "MULT"):
            model.demand_multiplier = _amount(line, 2)
    factors: dict[str, list[float]] = {}
    for line in file.lines("PATTERNS"):
        factors.setdefault(line.words[0], []).extend(_amount(line, place) for place in range(1, len(line.words)))
    model.pattern_means = {name: sum(values) / len(values) for name, values in factors.items() if values}
    model.pattern_means[""] = model.pattern_means.get(default_pattern, 1.0)


def _read_nodes(file: InpFile, model: Model) -> None:
    unit_m, curves = _FOOT_M if model.in_feet else 1.0, dict[str, list[Point]]()
    for line in file.lines("CURVES"):
        if point := _point(line):
            curves.setdefault(line.words[0], []).append(point)
    for section, kind in (("JUNCTIONS", JUNCTION), ("RESERVOIRS", RESERVOIR), ("TANKS", TANK)):
        for line in file.lines(section):
            if line.words[0] in model.nodes:
                raise _repeated(line)
            if kind != JUNCTION:
                line.needs(2, tr("id, level"))
            line.value(1)
            demands = [_demand(line, 2)] if kind == JUNCTION else []
            model.nodes[line.words[0]] = Node(len(model.nodes), kind, line.comment, demands)
            if kind == TANK and len(line.words) > 5:
                model.nodes[line.words[0]].levels = line.value(3), line.value(4)
                model.nodes[line.words[0]].volume_m3 = _usable_volume(line, curves) * unit_m**3
    if not model.nodes:
        raise InputError(
            tr(
                "File '{file}' has no [JUNCTIONS], so it is not an EPANET input file. To make one in EPANET, choose "
                "File, Export, Network.",
                file=file.name,
            )
        )


def _usable_volume(tank: Line, curves: dict[str, list[Point]]) -> float:
    """In the file's units. NaN for a tank with no diameter, which EPANET takes as a reservoir."""
    least, most, diameter = (_amount(tank, position) for position in (3, 4, 5))
    if curve := curves.get("".join(tank.words[7:8])):
        return float(np.ptp(np.interp([least, most], *zip(*sorted(curve)))))
    return math.pi / 4 * diameter**2 * max(most - least, 0) if diameter else math.nan


def _read_demands(file: InpFile, model: Model) -> None:
    """A junction's lines here replace its demand in [JUNCTIONS]."""
    listed: dict[str, list[tuple[float, str]]] = {}
    for line in file.lines("DEMANDS"):
        line.needs(2, tr("junction, demand"))
        if line.words[0] not in model.nodes and line.keyword(0, "MULT"):  # the old way to scale all demands alike
            continue
        if model.nodes[_node_id(line, 0, model)].type == JUNCTION:
            listed.setdefault(line.words[0], []).append(_demand(line, 1))
    for name, demands in listed.items():
        model.nodes[name].demands = demands


def _read_links(file: InpFile, model: Model) -> None:
    for section, kind in (("PIPES", PIPE), ("PUMPS", PUMP), ("VALVES", "")):
        layout = tr("id, first node, second node") if kind else tr("id, first node, second node, diameter, type")
        for line in file.lines(section):
            line.needs(3 if kind else 5, layout)
            if line.words[0] in model.links:
                raise _repeated(line)
            start, end = _node_id(line, 1, model), _node_id(line, 2, model)
            if start == end:
                raise line.error(tr("the link starts and ends at the same node. Correct one of them."))
            link = model.links[line.words[0]] = Link(kind or line.choice(4, *_VALVE_TYPES), start, end, line.comment)
            if kind == PIPE:
                _read_pipe(line, link, model.in_feet)
            elif kind == PUMP:
                _read_pump(line, link, model)
            else:
                link.diameter_mm = _diameter_mm(line, 3, model.in_feet)
                link.setting = math.nan if link.type == "GPV" else line.value(5, math.nan)
                link.closed = stops_flow(link.type, link.setting)
    if not model.links:
        raise InputError(tr("File '{file}' has no [PIPES]. Check that the file is complete.", file=file.name))


def _read_pipe(line: Line, pipe: Link, in_feet: bool) -> None:
    """After the nodes come length, diameter, roughness, minor loss and status. Either of the last two may be absent."""
    pipe.length_m = line.value(3, _USUAL_LENGTH_FT) * _FOOT_M if in_feet else line.value(3, _USUAL_LENGTH_M)
    pipe.length_assumed = len(line.words) == 3
    if not 0 < pipe.length_m <= LONGEST_PIPE_M:
        raise line.error(
            tr(
                "pipe '{pipe}' has the length {value}. It must be above 0 and at most {most} km.",
                pipe=shortened(line.words[0]),
                value=shortened(line.words[3]),
                most=f"{LONGEST_PIPE_M / 1000:.0f}",
            )
        )
    pipe.diameter_mm = _diameter_mm(line, 4, in_feet)
    line.value(5)
    statuses = ("OPEN", "CLOSED", CHECK_VALVE)
    status = line.choice(7, *statuses) if len(line.words) > 7 else line.keyword(6, *statuses)
    if len(line.words) > 7 or not status:
        line.value(6)
    pipe.closed = status == "CLOSED"
    pipe.type = CHECK_VALVE if status == CHECK_VALVE else PIPE


def _read_pump(line: Line, pump: Link, model: Model) -> None:
    """After the nodes come keywords, each with its value."""
    for position in range(3, len(line.words) - 1, 2):
        if line.keyword(position, "SPEE") and line.value(position + 1) == 0:
            pump.closed = True
        elif line.keyword(position, "PATT") and line.words[position + 1] in model.pattern_means:
            pump.runs_by_pattern = model.pattern_means[line.words[position + 1]] > 0
            pump.stopped_by_pattern = not pump.runs_by_pattern
    pump.closed |= pump.stopped_by_pattern


def _diameter_mm(line: Line, position: int, in_inches: bool) -> float:
    diameter = _amount(line, position, math.nan)
    if diameter <= 0:
        raise line.error(tr("the diameter must be above 0."))
    return round(diameter * _INCH_MM, 6) if in_inches else diameter


def _read_status(file: InpFile, model: Model) -> None:
    for line in file.lines("STATUS"):
        line.needs(2, tr("link, status"))
        last = len(line.words) - 1
        status = line.keyword(last, "OPEN", "CLOSED")
        if not status and not to_number(line.words[last]) >= 0:
            status = line.choice(last, "OPEN", "CLOSED")
        for link in [named_link(line, 0, model)] if last == 1 else _links_between(line.words[0], line.words[1], model):
            if link.stopped_by_pattern or (not status and link.type in (PIPE, CHECK_VALVE, "GPV")):
                continue  # a pattern overrules a status, and a setting means nothing to a pipe
            link.closed = status == "CLOSED" if status else stops_flow(link.type, line.value(last))
            link.setting = to_number(line.words[last])
            link.can_be_fixed_open = status == "OPEN"
            link.on_standby = link.type == PUMP and status == "CLOSED"


def _links_between(first: str, last: str, model: Model) -> Iterator[Link]:
    """A range of ids is compared as numbers if both of its ends begin with one, else as text."""
    low, high = _leading_number(first), _leading_number(last)
    for name, link in model.links.items():
        within = low <= _leading_number(name) <= high if low and high else first <= name <= last
        if within and link.type != CHECK_VALVE:
            yield link


def _leading_number(name: str) -> int:
    digits = re.match(r"[0-9]{1,18}", name)
    return int(digits[0]) if digits else 0


def _read_map(file: InpFile, model: Model) -> None:
    """No result depends on these, so a line that makes no sense is passed over, as in EPANET 2.3."""
    for line in file.lines("COORDINATES"):
        if (point := _point(line)) and line.words[0] in model.nodes:
            model.nodes[line.words[0]].point = point
        else:
            model.unread_points.append(line)
    for line in file.lines("VERTICES"):
        if (point := _point(line)) and line.words[0] in model.links:
            model.links[line.words[0]].vertices.append(point)
        else:
            model.unread_points.append(line)
    for line in file.lines("TAGS"):
        owners = model.nodes if line.keyword(0, "NODE") else model.links
        if len(line.words) > 2 and line.words[1] in owners:
            owners[line.words[1]].tag = " ".join(line.words[2:])


def _point(line: Line) -> Point | None:
    if len(line.words) < 3:
        return None
    x, y = to_number(line.words[1]), to_number(line.words[2])
    x, y = (0.0 if abs(each) < _TINY else each for each in (x, y))
    return (x, y) if abs(x) < _HUGE and abs(y) < _HUGE else None


def _demand(line: Line, position: int) -> tuple[float, str]:
    return _amount(line, position), "".join(line.words[position + 1 : position + 2])


def _amount(line: Line, position: int, default: float = 0.0) -> float:
    if abs(value := line.value(position, default)) > _HUGE:
        raise line.error(tr("the number {value} is too large to be meant.", value=shortened(line.words[position])))
    return value


def _node_id(line: Line, position: int, model: Model) -> str:
    if (name := line.words[position]) not in model.nodes:
        text = tr("there is no node '{node}'. Check its spelling and letter case, or add it.", node=shortened(name))
        raise line.error(text)
    return name


def _repeated(line: Line) -> InputError:
    return line.error(tr("the id '{id}' is used twice. Give each its own.", id=shortened(line.words[0])))
