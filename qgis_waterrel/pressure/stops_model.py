"""A model that is fitted so that its sources, pumps and links can stop and start, and the runs made with it."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from qgis_waterrel.core.arrays import pick, positions_within
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import id_texts
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.network.epanet import reader
from qgis_waterrel.network.epanet.elements import Node
from qgis_waterrel.network.epanet.syntax import to_number
from qgis_waterrel.pressure.matching import HELPER
from qgis_waterrel.pressure.model_file import ModelFile, seconds
from qgis_waterrel.pressure.normal import run_normally
from qgis_waterrel.pressure.study import OpenedStudy

_HOUR = 3600
_TIE_M, _TIE_MM = 0.1, 1000.0


class Phase(NamedTuple):
    """Until this hour of the run, these vertices of the model are shut: its links, and after them its nodes."""

    until_h: float
    shut: Sequence[int]


@dataclass(frozen=True)
class Plan:
    """One run from one of the start hours. The model's `opened` links start open, and its `emptied` tanks empty."""

    start_hour: float
    phases: Sequence[Phase]
    opened: Sequence[int] = ()
    emptied: Sequence[int] = ()


@dataclass(frozen=True)
class TankLevels:
    """The metres of usable water at `times_h` in one `run`. `node` is the tank's row in NODES."""

    node: int
    name: str
    run: int
    times_h: np.ndarray
    levels_m: np.ndarray
    depth_m: float


@dataclass(frozen=True)
class Outcome:
    """The first six arrays have a row for each spell without water, at a place or at one end of a link.

    `share` is the part of the place that the row stands for, and `first` marks its earliest spell. `power_kw` is what
    each watched pump gives to the water, from each of `times_h` to the next. `highest_m` is by the model's nodes.
    """

    place: np.ndarray
    since_h: np.ndarray
    until_h: np.ndarray
    share: np.ndarray
    first: np.ndarray
    reason: np.ndarray
    tanks: list[TankLevels]
    times_h: np.ndarray
    power_kw: np.ndarray
    highest_m: np.ndarray
    unsolved_h: float


class StopModel:
    """The study's model, with a normal run of `hours` from each start hour.

    Its nodes and links keep their positions. Those `sources` (nodes) can be stopped, those `closed` links opened, and
    those `pumps` (links) restarted and watched.
    """

    def __init__(
        self,
        opened: OpenedStudy,
        hours: float,
        progress: Progress,
        *,
        sources: Collection[int] = (),
        closed: Collection[int] = (),
        pumps: Sequence[int] = (),
    ) -> None:
        self._opened, self._layout, self._first_node = opened, opened.layout, len(opened.model.links)
        model, names = opened.model.copy(), list(opened.model.links)
        model.nodes = dict(model.nodes)
        self._ties = {node: _tie(model, node) for node in sorted(sources)}
        self._added = len(model.links) - self._first_node
        self._closed = set(closed)
        model.rows["STATUS"] += [[names[link], "CLOSED"] for link in sorted(closed)]
        self._shadows = [(link, _add_shadow(model, names[link])) for link in pumps if model.links[names[link]].actions]
        self._pumps = [(link, *opened.model.ends[link].tolist()) for link in pumps]
        model.__dict__.pop("ends", None)
        graph = model.graph(self._layout.graph["closed"])
        graph["closed"] = sorted({*graph["closed"]} - self._closed)
        self._setup = model.setup(graph, opened.options, hours)
        self.normal = run_normally(opened.pool, model, self._setup, progress)

        matching, size = self._layout.matching, len(opened.model.nodes)
        node = pick(matching.node, matching.gauges, -1)
        fed = np.array(self._layout.paths.fed[self._first_node :])
        counts = pick(fed, node, False) & self._layout.connected[:, None]
        self.gauged = counts.any(axis=1)
        place, side = np.nonzero(counts)
        order = np.argsort(node[place, side], kind="stable")
        self._gauge_place, self._gauge_node = place[order], node[place, side][order]
        self._gauge_share = 1 / counts.sum(axis=1)[self._gauge_place]
        self._gauges_from = np.searchsorted(self._gauge_node, np.arange(size + 1))

    def stopping(self, vertices: Collection[int]) -> list[int]:
        """What to shut to stop these vertices of the study's model. A source is only parted from its pipes."""
        first = self._first_node
        return sorted(each if each < first else self._ties.get(each - first, each + self._added) for each in vertices)

    def places_at(self, nodes: np.ndarray) -> np.ndarray:
        """The places whose pressure is read at any of these nodes, which are a mask over the model's."""
        return np.unique(self._gauge_place[nodes[self._gauge_node]])

    def run(self, plans: Sequence[Plan], progress: Progress) -> Iterator[tuple[int, Outcome | None]]:
        """Each plan's position and outcome, as they come. None where EPANET crashed or hung."""
        tasks = deque(enumerate(map(self._request, plans)))
        for done, (at, reply) in enumerate(self._opened.pool.run(self._setup, tasks, progress)):
            progress.update((done + 1) / len(plans))
            yield at, self._outcome(reply) if reply and "node" in reply else None

    def _request(self, plan: Plan) -> dict[str, Any]:
        still_closed = self._closed - set(plan.opened)
        return {
            "do": "stops",
            "start": seconds(plan.start_hour),
            "phases": [(max(seconds(until), 1), sorted({*shut, *still_closed})) for until, shut in plan.phases],
            "opened": list(plan.opened),
            "emptied": list(plan.emptied),
            "shadows": self._shadows,
            "pumps": self._pumps,
        }

    def _outcome(self, reply: dict[str, Any]) -> Outcome:
        node, since, until, reason = (np.array(reply[name], np.int64) for name in ("node", "since", "until", "reason"))
        first = np.zeros(len(node), bool)
        first[np.unique(node, return_index=True)[1]] = True  # a node's spells are listed in their order
        count = pick(np.diff(self._gauges_from), np.where(node < len(self._gauges_from) - 1, node, -1), 0)
        spell = np.repeat(np.arange(len(node)), count)
        gauge = self._gauges_from[node[spell]] + positions_within(count)
        times = np.array(reply["times"]) / _HOUR
        levels = np.reshape(reply["levels"], (len(times), len(self.normal.tanks)))
        ids, rows = id_texts(self._opened.solved.nodes[net.ID]), self._layout.matching.owner[self.normal.tanks]
        tanks = [
            TankLevels(int(row), ids[row], 0, times, levels[:, at], float(self.normal.tank_depth_m[at]))
            for at, row in enumerate(rows)
            if row >= 0
        ]
        return Outcome(
            *(self._gauge_place[gauge], since[spell] / _HOUR, until[spell] / _HOUR, self._gauge_share[gauge]),
            *(first[spell], reason[spell], tanks, times),
            np.reshape(reply["power"], (len(times) - 1, len(self._pumps))),
            np.array(reply["highest_m"]),
            reply["unsolved_s"] / _HOUR,
        )


def source_nodes(opened: OpenedStudy, row: int) -> list[int]:
    """The model's reservoirs and tanks that a row of NODES is, or is an outlet of."""
    model, own = opened.model, int(opened.layout.matching.node[row])
    if own < 0:
        return []
    names, beside = list(model.nodes), np.unique(model.ends[(model.ends == own).any(axis=1)]).tolist()
    nodes = [own, *(node for node in beside if node != own and names[node].startswith(HELPER))]
    return [node for node in nodes if model.nodes[names[node]].type != reader.JUNCTION]


def pump_sites(opened: OpenedStudy) -> dict[int, tuple[int, float]]:
    """For each of the model's pumps, by position: its row in LINKS, or −1, and the share of that link before it."""
    links, rows = opened.model.links, opened.layout.matching.link.tolist()
    position = {name: at for at, name in enumerate(links)}
    row_of = {link: row for row, link in reversed(list(enumerate(rows)))}
    sites = {}
    for name in (name for name, link in links.items() if link.type == reader.PUMP):
        owner, _, number = name.removeprefix(HELPER).rpartition(".")
        if position[name] in row_of or not (owner in links and number.isdecimal()):
            sites[position[name]] = row_of.get(position[name], -1), 0.5
            continue
        # In a model made from layers, the link's own id goes to its first stretch, and the others are numbered.
        earlier = [owner, *(f"{HELPER}{owner}.{each}" for each in range(1, int(number)))]
        row = row_of.get(position[owner], -1)
        metres = sum(links[each].length_m for each in earlier if each in links)
        sites[position[name]] = row, min(metres / (opened.solved.network.length_m[row] or math.inf), 1.0)
    return sites


def _tie(model: ModelFile, node: int) -> int:
    """Move a source's links to a junction beside it, so that water can pass it when it stops. Gives the tie's link."""
    name = list(model.nodes)[node]
    own = [each for each, link in model.links.items() if name in (link.start, link.end)]
    if len(own) == 1:
        return list(model.links).index(own[0])
    junction, near = f"beside {name}", {end for each in own for end in (model.links[each].start, model.links[each].end)}
    rows = [words for section in ("JUNCTIONS", "RESERVOIRS", "TANKS") for words in model.rows[section]]
    lowest = min(to_number(words[1]) if len(words) > 1 else 0.0 for words in rows if words[0] in near | {name})
    model.rows["JUNCTIONS"].append([junction, f"{lowest:.12g}"])
    model.nodes[junction] = Node(len(model.nodes), reader.JUNCTION, "", [])

    def moved(ends: Sequence[str]) -> list[str]:
        return [junction if end == name else end for end in ends]

    for section in ("PIPES", "PUMPS", "VALVES"):
        model.rows[section] = [[words[0], *moved(words[1:3]), *words[3:]] for words in model.rows[section]]
    for each in own:
        start, end = moved((model.links[each].start, model.links[each].end))
        model.links[each] = replace(model.links[each], start=start, end=end)
    model.add_pipe(name, junction, _TIE_M, _TIE_MM)
    return len(model.links) - 1


def _add_shadow(model: ModelFile, pump: str) -> str:
    """A dummy pump apart from the network. It never loses power, so it shows what the pump's controls ask for."""
    rows, name = model.rows, f"{HELPER}shadow.{len(model.rows['PUMPS'])}"
    words = next(words for words in rows["PUMPS"] if words[0] == pump)
    pairs = [words[at : at + 2] for at in range(3, len(words), 2)]
    speeds = [word for pair in pairs if pair[0].upper().startswith(("SPEE", "PATT")) for word in pair]
    rows["RESERVOIRS"] += [[f"{name}.in", "0"], [f"{name}.out", "1"]]
    rows["CURVES"].append([name, "0.001", "1"])
    rows["PUMPS"].append([name, f"{name}.in", f"{name}.out", "HEAD", name, *speeds])
    rows["STATUS"] += [[name, *words[1:]] for words in rows["STATUS"] if words[0] == pump]
    rows["CONTROLS"] += [[words[0], name, *words[2:]] for words in rows["CONTROLS"] if words[1] == pump]
    rules, acting = [], False
    for words in rows["RULES"]:
        keyword = words[0].upper()
        acting = keyword.startswith(("THEN", "ELSE")) or (acting and keyword == "AND")
        rules += [words, *[["AND", *words[1:2], name, *words[3:]]] * (acting and words[2:3] == [pump])]
    rows["RULES"] = rules
    return name
