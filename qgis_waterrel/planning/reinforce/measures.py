"""Measures, and the network that results from a set of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import pick, positions_within
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.network.model import Network
from qgis_waterrel.planning.options import ReinforceOptions

VALVE_OFFSET_M = 1.0  # from the junction that a new valve guards
_USUAL_MAIN_MM = 100.0


class Site(NamedTuple):
    """A place on a link of today's network. The fractions 0 and 1 are its two nodes."""

    link: int
    fraction: float


class NewPipe(NamedTuple):
    """One way to build a route: with or without a valve at each end."""

    route: int
    ends: tuple[Site, Site]
    length_m: float
    valved: tuple[bool, bool]

    @property
    def links(self) -> list[int]:
        """The two links that it joins."""
        return [site.link for site in self.ends]


@dataclass(frozen=True)
class Measure:
    """One job, in terms of today's network, so that it means the same whatever else is built."""

    kind: str
    cost: float
    valves: tuple[Site, ...] = ()
    renewed: tuple[int, ...] = ()
    pipe: NewPipe | None = None
    diameter_mm: float = 0.0  # of the links renewed, where they are widened
    tank: int = -1  # the node that gets this much more storage
    volume_m3: float = 0.0
    repairs_saved: float = 0.0  # their present value
    events: tuple[int, ...] = ()  # the rows of the events table that get a backup,
    stations: tuple[int, ...] = ()  # the places where it stands,
    stops: str = ""  # and the user's words for those

    @property
    def net_cost(self) -> float:
        """What the measure is ranked by. The budget pays the whole cost."""
        return self.cost - self.repairs_saved

    def overlaps(self, other: Measure) -> bool:
        """Whether the two do the same work in some place, so that a plan can hold only one."""
        same_route = self.pipe and other.pipe and self.pipe.route == other.pipe.route
        pairs = (self.valves, other.valves), (self.renewed, other.renewed), (self.events, other.events)
        shared = any(set(ours) & set(theirs) for ours, theirs in pairs)
        return bool(shared or same_route or self.tank == other.tank >= 0)

    @property
    def new_valves(self) -> int:
        return len(self.valves) + (sum(self.pipe.valved) if self.pipe else 0)


@dataclass(frozen=True)
class Rebuilt:
    """A changed network. Each link is the stretch `low` to `high` of the link `origin`; new pipes follow today's links.

    Today's nodes come first, then one for each cut, in the order of the links.
    """

    network: Network
    origin: np.ndarray
    low: np.ndarray
    high: np.ndarray

    def locate(self, link: np.ndarray, fraction: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Sites of today's network as links of this one, and fractions along them."""
        piece = np.searchsorted(2 * self.origin + self.low, 2 * link + fraction, side="right") - 1
        return piece, (fraction - self.low[piece]) / (self.high[piece] - self.low[piece])

    def carried(self, values: np.ndarray, today: Network) -> np.ndarray:
        """A value for each of today's places, on the places of this network. New pipes and nodes get 0."""
        link = np.where(self.origin < today.links, self.origin, -1)
        node = np.arange(self.network.nodes)
        return pick(values, np.append(link, np.where(node < today.nodes, today.links + node, -1)), 0.0)


def valve_offset(length_m: np.ndarray | float) -> np.ndarray:
    """The fraction of a pipe between its end and a new valve there."""
    return VALVE_OFFSET_M / np.maximum(length_m, 4 * VALVE_OFFSET_M)


def loop_diameter(ends: np.ndarray | list[int], diameter_mm: np.ndarray, options: ReinforceOptions) -> np.ndarray:
    """Of new pipes between the two rows of links: the user's choice, else that of the narrower, else 100 mm."""
    narrower = np.fmin(*np.where(diameter_mm[ends] > 0, diameter_mm[ends], np.nan))
    if options.new_diameter_mm:
        return np.full(np.shape(narrower), options.new_diameter_mm)
    return np.nan_to_num(narrower, nan=_USUAL_MAIN_MM)


def breaks_avoided(network: Network, options: ReinforceOptions) -> np.ndarray:
    """The breaks a year that renewing each link avoids."""
    avoided = network.failures - options.new_rate * network.length_m / METRES_PER_KM
    return np.where(avoided > 1e-9 * network.failures, avoided, 0.0)


def rebuild(network: Network, measures: Sequence[Measure], options: ReinforceOptions) -> Rebuilt:
    """The network with the measures carried out. New pipes come in the measures' order, and weigh nothing."""
    pipes = [measure.pipe for measure in measures if measure.pipe]
    cuts = {end: kinds.JUNCTION for pipe in pipes for end in pipe.ends if 0 < end.fraction < 1}
    cuts.update({site: kinds.VALVE for measure in measures for site in measure.valves})
    for link, pipe in enumerate(pipes, network.links):
        offset = float(valve_offset(pipe.length_m))
        cuts.update({Site(link, at): kinds.VALVE for at, wanted in zip((offset, 1 - offset), pipe.valved) if wanted})
    sites = sorted(cuts)
    node_at = {site: network.nodes + number for number, site in enumerate(sites)}

    def ends(side: int) -> np.ndarray:
        found = [pipe.ends[side] for pipe in pipes]
        return np.array([node_at.get(s, (network.end if s.fraction else network.start)[s.link]) for s in found], int)

    failures = network.failures.copy()
    renewed = [link for measure in measures for link in measure.renewed]
    failures[renewed] = np.minimum(failures[renewed], options.new_rate * network.length_m[renewed] / METRES_PER_KM)
    length = np.array([pipe.length_m for pipe in pipes])
    grown = replace(
        network,
        start=np.append(network.start, ends(0)),
        end=np.append(network.end, ends(1)),
        link_kind=np.append(network.link_kind, np.full(len(pipes), kinds.PIPE, dtype=object)),
        length_m=np.append(network.length_m, length),
        failures=np.append(failures, options.new_rate * length / METRES_PER_KM),
        repair_h=np.append(network.repair_h, np.full(len(pipes), options.new_repair_h)),
        link_weight=np.append(network.link_weight, np.zeros(len(pipes))),
    )
    link, fraction = np.array([s.link for s in sites], dtype=int), np.array([s.fraction for s in sites])
    return cut_links(grown, link, fraction, np.array([cuts[site] for site in sites], dtype=object))


def cut_links(network: Network, link: np.ndarray, fraction: np.ndarray, kind: np.ndarray) -> Rebuilt:
    """Put a node of this kind at each site. The sites are sorted, distinct, and strictly inside their links."""
    pieces = np.bincount(link, minlength=network.links) + 1
    origin = np.repeat(np.arange(network.links), pieces)
    after = np.flatnonzero(positions_within(pieces) > 0)
    start, end = network.start[origin], network.end[origin]
    low, high = np.zeros(len(origin)), np.ones(len(origin))
    start[after] = end[after - 1] = network.nodes + np.arange(len(link))
    low[after] = high[after - 1] = fraction
    cut = replace(
        network,
        start=start,
        end=end,
        link_kind=network.link_kind[origin],
        node_kind=np.append(network.node_kind, kind),
        length_m=network.length_m[origin] * (high - low),
        failures=network.failures[origin] * (high - low),
        repair_h=network.repair_h[origin],
        link_weight=network.link_weight[origin] * (high - low),
        node_weight=np.append(network.node_weight, np.zeros(len(link))),
    )
    return Rebuilt(cut, origin, low, high)
