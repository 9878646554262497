"""The nodes and links of an EPANET model, as far as they bear on connection, weights and the map."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.values import shortened
from qgis_waterrel.network.epanet.syntax import Line

JUNCTION, RESERVOIR, TANK, PIPE, PUMP = "junction", "reservoir", "tank", "pipe", "pump"
CHECK_VALVE, TCV = "CV", "TCV"
ONE_WAY = (CHECK_VALVE, PUMP, "PRV", "PSV")

US_FLOWS = ("CFS", "GPM", "MGD", "IMGD", "AFD")  # with these, lengths are in feet and diameters in inches
SI_FLOWS = ("LPS", "LPM", "MLD", "CMH", "CMD", "CMS", "SI")
_GALLON_L, _DAY_S = 3.785411784, 86400
LITRES_A_SECOND = {
    "CFS": 28.316846592,
    "GPM": _GALLON_L / 60,
    "MGD": 1e6 * _GALLON_L / _DAY_S,
    "IMGD": 4546090 / _DAY_S,
    "AFD": 1233481.84 / _DAY_S,
    "LPS": 1.0,
    "LPM": 1 / 60,
    "MLD": 1e6 / _DAY_S,
    "CMH": 1 / 3.6,
    "CMD": 1000 / _DAY_S,
    "CMS": 1000.0,
}

Point = tuple[float, float]


@dataclass
class Node:
    """`demands` are base demands, each with the id of its pattern; "" is the file's default pattern."""

    row: int
    type: str
    comment: str
    demands: list[tuple[float, str]]
    tag: str = ""
    point: Point | None = None
    levels: tuple[float, float] = (math.nan, math.nan)  # a tank's least and most
    volume_m3: float = math.nan  # between those


class Action(NamedTuple):
    """One thing that a control or a rule does to a link."""

    opens: bool
    hour: float  # when it is first sure to act; NaN if that depends on the hydraulics
    repeats: bool
    periodic: bool = False  # it acts again every day, or in every period of the model
    possible: bool = True  # false for a level that its tank never reaches


@dataclass
class Link:
    """`closed` says that its status or setting lets nothing through at the start, before any control acts."""

    type: str
    start: str
    end: str
    comment: str
    length_m: float = 0.0
    diameter_mm: float = math.nan
    length_assumed: bool = False
    closed: bool = False
    setting: float = math.nan  # of a valve
    can_be_fixed_open: bool = False  # a valve that its status, a control or a rule sets to OPEN
    on_standby: bool = False  # a pump whose status is CLOSED
    runs_by_pattern: bool = False  # a pump whose speed pattern starts it, whatever its status
    stopped_by_level: bool = False  # a pump that a control stops at every level that its tank can have
    stopped_by_pattern: bool = False  # one whose speed pattern is 0 throughout
    tag: str = ""
    vertices: list[Point] = field(default_factory=list)
    actions: list[Action] = field(default_factory=list)

    @property
    def one_way(self) -> bool:
        """Whether water can only ever pass from its start to its end."""
        return self.type in ONE_WAY and not (self.can_be_fixed_open and self.type in ("PRV", "PSV"))

    @property
    def never_started(self) -> bool:
        """Whether it is a pump that is off from the start, and that nothing in the file can start."""
        started = self.runs_by_pattern or any(action.opens and action.possible for action in self.actions)
        return self.type == PUMP and (self.closed or self.stopped_by_level) and not started

    @property
    def controlled(self) -> bool:
        """Whether a control, a rule or a speed pattern can open it."""
        return self.runs_by_pattern or any(action.opens for action in self.actions)


@dataclass
class Model:
    """Nodes and links by id, in the file's order."""

    nodes: dict[str, Node] = field(default_factory=dict)
    links: dict[str, Link] = field(default_factory=dict)
    flow_unit: str | None = None  # EPANET then takes GPM
    demand_multiplier: float = 1.0
    start_h: float = 0.0  # the time of day at which it starts
    period_h: float = 0.0  # with which timers repeat: the duration, if that is a whole number of days
    pattern_means: dict[str, float] = field(default_factory=dict)
    unread_points: list[Line] = field(default_factory=list)

    @property
    def in_feet(self) -> bool:
        return self.flow_unit not in SI_FLOWS


def stops_flow(link_type: str, setting: float) -> bool:
    """Whether this setting lets nothing through: a speed, flow or opening of 0."""
    return setting == 0 and link_type in (PIPE, PUMP, "FCV", "PCV")


def named_link(line: Line, position: int, model: Model) -> Link:
    """The link whose id stands at a position."""
    if (name := line.words[position]) not in model.links:
        text = tr("there is no link '{link}'. Check its spelling and letter case, or add it.", link=shortened(name))
        raise line.error(text)
    return model.links[name]
