"""A user's EPANET file as the workers get it: only its hydraulics, in plain letters, with every link closable."""

from __future__ import annotations

import hashlib
import json
import math
import os
from collections import Counter
from collections.abc import Iterable
from copy import copy
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from qgis_waterrel.core.progress import Progress
from qgis_waterrel.network.epanet import reader
from qgis_waterrel.network.epanet.syntax import InpFile, to_number
from qgis_waterrel.pressure.options import PressureOptions

# In an order in which each names only what came before it
_SECTIONS = (
    "OPTIONS TIMES PATTERNS CURVES JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES DEMANDS EMITTERS LEAKAGE STATUS"
)
_SECTIONS += " CONTROLS RULES"
# The options that are kept. The others name files, say when a step has balanced, or belong to other programs.
_OPTIONS = (
    "UNIT",
    "PRES",
    "HEADL",
    "VISC",
    "SPEC",
    "PATT",
    "DEMA",
    "EMIT",
    "CHEC",
    "MAXC",
    "DAMP",
    "HTOL",
    "QTOL",
)
_TIMES = ("HYDR", "PATT", "RULE", "STAR")  # the hydraulic step only sets the default of the rules' step
_LONGEST_ID, _MOST_WORDS = 31, 40
_FOOT_M, _INCH_MM = 0.3048, 25.4
_NEW_ROUGHNESS = {"H-W": 130.0, "D-W": 0.1, "C-M": 0.011}  # D-W in millimetres
_CHECK_VALVE_SHARE = 1e-4
# Links with next to no resistance, beside closed ones, make EPANET's equations ill-conditioned.
_LEAST_GRADIENT = "0.0001"  # feet lost for each cubic foot a second
_LEAST_VALVE_LOSS = 1e-4  # as a coefficient
_SHORTEST_M_PER_M4, _MOST_ADDED_DIAMETERS = 10.0, 10.0  # a pipe's least length, by its diameter
_LEAST_DEPTH = 0.01  # of a tank

STEP_S = 3600  # the longest step of a run

Rows = dict[str, list[list[str]]]


class ModelFile:
    """The nodes and links, in the file's order, and each section's `rows` of words. Change only a `copy`."""

    def __init__(self, path: str | os.PathLike[str], progress: Progress) -> None:
        file = InpFile(Path(path), progress.part(0, 0.1))
        model = reader.read_model(file, progress.part(0.1, 0.7))
        self.name, self.nodes, self.links, self._in_feet = file.name, model.nodes, model.links, model.in_feet
        self.rows = {name: [line.words for line in file.lines(name)] for name in _SECTIONS.split()}
        for name, kept in (("OPTIONS", _OPTIONS), ("TIMES", _TIMES)):
            self.rows[name] = [words for words in self.rows[name] if words[0].upper().startswith(kept)]
        self.start_h, self.period_h = model.start_h, model.period_h
        self._aliases: dict[str, str] = {}
        progress.update(1)

    def copy(self) -> ModelFile:
        other = copy(self)
        other.links, other.rows = dict(self.links), {name: list(rows) for name, rows in self.rows.items()}
        other.__dict__.pop("ends", None)
        return other

    @cached_property
    def ends(self) -> np.ndarray:
        """Each link's two nodes, by position."""
        position = {name: at for at, name in enumerate(self.nodes)}
        return np.array([(position[link.start], position[link.end]) for link in self.links.values()], dtype=np.int64)

    def settings(self, options: PressureOptions) -> dict[str, Any]:
        """What a study's results depend on besides the layers. The file's name, map and comments are no part of it."""
        digest = hashlib.sha256(json.dumps([self.rows, self.period_h]).encode()).hexdigest()[:16]
        pressures = {"dry_pressure": float(options.dry_pressure), "full_pressure": float(options.full_pressure)}
        return {"model": digest, **pressures, "start_hours": list(options.start_hours)}

    def graph(self, also_closed: Iterable[int] = ()) -> dict[str, list[Any]]:
        """The arguments of `Paths`. A pump that starts closed is on standby, and counts as a path."""
        links = list(self.links.values())
        closed = [
            at for at, link in enumerate(links) if link.closed and not link.controlled and link.type != reader.PUMP
        ]
        return {
            "start": self.ends[:, 0].tolist(),
            "end": self.ends[:, 1].tolist(),
            "one_way": [at for at, link in enumerate(links) if link.one_way],
            "closed": sorted({*closed, *also_closed}),
            "role": ["inflow" if any(base < 0 for base, _ in n.demands) else n.type for n in self.nodes.values()],
        }

    def setup(self, graph: dict[str, list[Any]], options: PressureOptions, hours: float) -> dict[str, Any]:
        """What a worker needs for a normal run that covers repairs of this many hours."""
        starts = sorted({seconds(hour) for hour in options.start_hours})
        rows, tanks = self._fitted_rows()
        return {
            "text": self._text(rows),
            "tanks": tanks,
            "step": STEP_S,
            "period": seconds(self.period_h),
            "nodes": [self._plain(name) for name in self.nodes],
            "links": [self._plain(name) for name in self.links],
            "graph": graph,
            "dry_m": options.dry_pressure,
            "full_m": options.full_pressure,
            "starts": starts,
            "end": starts[-1] + max(seconds(hours), 1),
        }

    def in_users_words(self, message: str) -> str:
        """A message of EPANET's, with the ids as the file has them."""
        original = {alias: word for word, alias in self._aliases.items()}
        return " ".join(original.get(word, word) for word in message.split())

    def add_pipe(self, start: str, end: str, length_m: float, diameter_mm: float) -> None:
        roughness = _NEW_ROUGHNESS.get(self._formula, _NEW_ROUGHNESS["H-W"])
        roughness /= _FOOT_M if self._formula == "D-W" and self._in_feet else 1
        name = f"new pipe {len(self.links)}"
        sizes = (max(length_m, 0.1) / self._unit_m, self._diameter(diameter_mm), roughness)
        self.rows["PIPES"].append([name, start, end, *map(_word, sizes)])
        self.links[name] = reader.Link(reader.PIPE, start, end, "", length_m, diameter_mm)

    def open_link(self, name: str) -> None:
        """A link that nothing opens today; the controls that close it go too."""
        link = self.links[name]
        if (link.closed or link.actions) and not link.controlled:
            self.rows["STATUS"].append([name, "OPEN"])
            self.rows["CONTROLS"] = [words for words in self.rows["CONTROLS"] if words[1] != name]
            self.links[name] = replace(link, closed=False, actions=[])

    def widen(self, name: str, diameter_mm: float) -> None:
        for at, words in enumerate(self.rows["PIPES"]):
            if words[0] == name and len(words) > 4:
                self.rows["PIPES"][at] = [*words[:4], _word(self._diameter(diameter_mm)), *words[5:]]

    def enlarge(self, tank: str, volume_m3: float) -> None:
        """More usable volume between the same levels."""
        at = next(at for at, words in enumerate(self.rows["TANKS"]) if words[0] == tank)
        words, volume = list(self.rows["TANKS"][at]), volume_m3 / self._unit_m**3
        low, high, diameter = map(to_number, words[3:6])
        curve = [row for row in self.rows["CURVES"] if row[:1] == words[7:8]]
        if curve:
            words[7] = f"larger {len(self.rows['CURVES'])}"
            for _, level, held, *_ in curve:
                more = volume * max(to_number(level) - low, 0) / (high - low)
                self.rows["CURVES"].append([words[7], level, _word(to_number(held) + more)])
        else:
            words[5] = _word(math.sqrt(diameter**2 + 4 * volume / (math.pi * (high - low))))
        self.rows["TANKS"][at] = words

    @property
    def _unit_m(self) -> float:
        return _FOOT_M if self._in_feet else 1.0

    @property
    def _formula(self) -> str:
        given = (words[1] for words in self.rows["OPTIONS"] if words[0].upper().startswith("HEADL") and words[1:])
        return ["H-W", *given][-1].upper()

    def _long_enough(self, pipe: list[str]) -> list[str]:
        if len(pipe) < 5:
            return pipe
        diameter_m = to_number(pipe[4]) / self._diameter(1000)
        shortest = min(_SHORTEST_M_PER_M4 * diameter_m**4, _MOST_ADDED_DIAMETERS * diameter_m) / self._unit_m
        return pipe if to_number(pipe[3]) >= shortest else [*pipe[:3], _word(shortest), *pipe[4:]]

    def _diameter(self, millimetres: float) -> float:
        return millimetres / _INCH_MM if self._in_feet else millimetres

    def _fitted_rows(self) -> tuple[Rows, list[dict[str, Any]]]:
        """The rows as EPANET gets them, and the names of the valves that were fitted to each tank."""
        rows = {name: list(section) for name, section in self.rows.items()}
        rows["OPTIONS"].append(["RQTOL", _LEAST_GRADIENT])
        rows["VALVES"] = [_with_resistance(words) for words in rows["VALVES"]]
        rows["TANKS"] = [_with_depth(words) for words in rows["TANKS"]]
        rows["CURVES"] = _from_no_flow(rows["CURVES"], rows["PUMPS"])
        most = _MOST_WORDS - 1  # EPANET drops the words of a line after the fortieth
        patterns = self.rows["PATTERNS"]
        rows["PATTERNS"] = [[row[0], *row[at : at + most]] for row in patterns for at in range(1, len(row), most)]
        tanks = self._fit_tank_valves(rows)
        self._move_check_valves(rows)
        if self._formula == "D-W":  # for which EPANET has no least gradient
            rows["PIPES"] = [self._long_enough(words) for words in rows["PIPES"]]
        return rows, tanks

    def _fit_tank_valves(self, rows: Rows) -> list[dict[str, Any]]:
        """See `storage`. Each valve shares its name with its curve and its first node."""
        nodes, links = ({name: at for at, name in enumerate(names)} for names in (self.nodes, self.links))
        tanks = {words[0]: words for words in rows["TANKS"] if len(words) > 5}
        ports: dict[str, list[tuple[int, str]]] = {tank: [] for tank in tanks}
        fitted = [(f"hub of {tank}", tank, words[1]) for tank, words in tanks.items()]
        at_tanks = set()
        for section in ("PIPES", "PUMPS", "VALVES"):
            for at, words in enumerate(rows[section]):
                for end in (1, 2):
                    if (tank := words[end]) in tanks:
                        port = f"port {end} of {words[0]}"
                        rows[section][at] = words = [*words[:end], port, *words[end + 1 :]]
                        ports[tank].append((links.get(words[0], -1), self._plain(port)))
                        floor, top = to_number(tanks[tank][1]), to_number(tanks[tank][4])
                        fitted.append((port, f"hub of {tank}", _word(floor + top * (section == "PIPES"))))
                        at_tanks.add(words[0])
        for name, onward, height in fitted:
            rows["JUNCTIONS"].append([name, height])
            rows["VALVES"].append([name, name, onward, _word(self._diameter(100)), "GPV", name])
            rows["CURVES"] += [[name, "0", "0"], [name, "1e-9", "0"], *[[name, "2e-9", "0"]] * (onward not in tanks)]
        # EPANET shares a pipe's leaks between its junctions. A port stands too high to leak, so the other takes all.
        rows["LEAKAGE"] = [
            [words[0], *(_word(2 * to_number(word)) for word in words[1:3])] if words[0] in at_tanks else words
            for words in rows["LEAKAGE"]
        ]
        return [{"node": nodes[tank], "hub": self._plain(f"hub of {tank}"), "ports": ports[tank]} for tank in tanks]

    def _move_check_valves(self, rows: Rows) -> None:
        """EPANET can't close a check valve, so the pipe keeps its id and the valve moves to a last short piece."""
        heights = {words[0]: words[1] for words in rows["JUNCTIONS"] if len(words) > 1}
        for at, words in enumerate(list(rows["PIPES"])):
            if (link := self.links.get(words[0])) and link.type == reader.CHECK_VALVE:
                joint, length = f"check valve {words[0]}", link.length_m / self._unit_m
                rows["JUNCTIONS"].append([joint, heights.get(words[2], heights.get(words[1], "0"))])  # for its leaks
                rows["PIPES"][at] = [*words[:2], joint, _word(length * (1 - _CHECK_VALVE_SHARE)), *words[4:6]]
                rows["PIPES"].append([joint, joint, words[2], _word(length * _CHECK_VALVE_SHARE), *words[4:]])

    def _text(self, rows: Rows) -> str:
        lines = []
        for name, section in rows.items():
            lines += [f"[{name}]", *(" ".join(map(self._plain, words)) for words in section)]
        return "\n".join([*lines, "[END]", ""])

    def _plain(self, word: str) -> str:
        """EPANET counts an id's length in bytes, and the package reads it as UTF-8: any unusual id gets an alias."""
        if 0 < len(word) <= _LONGEST_ID and word.isascii() and " " not in word and word[0] not in '`"[':
            return word
        if not math.isnan(number := to_number(word)) and word not in self.nodes and word not in self.links:
            return _word(number)
        return self._aliases.setdefault(word, f"`{len(self._aliases)}")


def seconds(hours: float) -> int:
    return round(hours * 3600)


def _with_resistance(valve: list[str]) -> list[str]:
    """A valve's minor loss, and a TCV's setting, raised from 0."""
    words = [*valve, "0"][:7] + valve[7:] if len(valve) > 5 else valve
    losses = (5, 6) if words[4].upper().startswith(reader.TCV) else (6,)
    return [_word(_LEAST_VALVE_LOSS) if at in losses and to_number(w) == 0 else w for at, w in enumerate(words)]


def _from_no_flow(curves: list[list[str]], pumps: list[list[str]]) -> list[list[str]]:
    """Pump curves of several points, continued almost level to no flow.

    Where less is drawn than at the first point, EPANET would stop and start the pump without end.
    """
    heads = {name for words in pumps for key, name in zip(words[3::2], words[4::2]) if key.upper().startswith("HEAD")}
    points, rows = Counter(words[0] for words in curves), []
    for words in curves:
        if words[0] in heads and points.pop(words[0], 0) > 1 and len(words) > 2 and to_number(words[1]) > 0:
            flow, head = map(to_number, words[1:3])  # two are added, since three points are fitted with a formula
            rows += [[words[0], _word(flow * share), _word(head * (1.002 - 0.002 * share))] for share in (0, 0.5)]
        rows.append(words)
    return rows


def _with_depth(tank: list[str]) -> list[str]:
    """A tank with no depth is a chamber that passes on what reaches it."""
    if len(tank) > 5 and to_number(tank[3]) == to_number(tank[4]) and tank[7:8] in ([], ["*"]):
        return [*tank[:4], _word(to_number(tank[4]) + _LEAST_DEPTH), *tank[5:]]
    return tank


def _word(number: float) -> str:
    return f"{number:.12g}"
