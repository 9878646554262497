"""Carries the causes' settings, events and tables in one text field of LINKS and NODES.

A field goes wherever the layers go: through a model, into a database, or through "Save as". The data is compressed and
dealt out over the rows in numbered pieces. It names places by the order of their keys, so the rows may be sorted anew.
"""

from __future__ import annotations

import base64
import io
import json
import re
import zlib
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from qgis_waterrel.network.segmentation import SegmentGraph
from qgis_waterrel.reliability.causes import COLUMNS, DOWNSTREAM, PLACE, SEGMENT, Cause, Costs, Event

_PIECE_LETTERS = 230  # with its number, it fits a shapefile's field
_MOST_ROWS = 1_000_000  # of one table; a larger one would weigh more than the layers, and is left behind
_MOST_BYTES = 200_000_000
_PIECE = re.compile(r"([ht])(\d{1,9})/(\d{1,9}):([A-Za-z0-9+/=]+)")
_HEAD, _TABLES = "h", "t"


def packed(causes: Sequence[Cause], keys: np.ndarray, graph: SegmentGraph, fingerprint: str) -> np.ndarray:
    """The field's value for each place."""
    rank = np.argsort(np.argsort(keys, kind="stable"))
    of_segment = np.zeros(graph.size, dtype=np.int64)
    of_segment[graph.segment[graph.segment >= 0]] = rank[graph.segment >= 0]
    head: dict[str, dict[str, Any]] = {}
    tables = []
    for cause in causes:
        events = [[e.name, e.group, float(e.per_year), rank[list(e.places)].tolist()] for e in cause.events]
        head[cause.name] = {"settings": cause.settings, "events": events}
        if cause.costs is not None and len(cause.costs) <= _MOST_ROWS:
            costs = _renumbered(cause.costs, not cause.events, rank, of_segment)
            head[cause.name].update(rows=len(costs), grouped=costs.groups is not None)
            tables += [_by_byte(getattr(costs, name), dtype) for name, dtype in COLUMNS.items()]
            tables += [] if costs.groups is None else [_by_byte(costs.groups[np.argsort(rank)], "<i4")]
    first = _pieces(_HEAD, json.dumps({"of": fingerprint, "causes": head}).encode(), max(len(keys) // 2, 1))
    pieces = first + (_pieces(_TABLES, b"".join(tables), len(keys) - len(first)) if tables else [])
    return np.array(pieces + [None] * (len(keys) - len(pieces)), dtype=object)


class Packed:
    """What the field holds. Whatever is missing or damaged is left out."""

    def __init__(self, values: Iterable[object]) -> None:
        self._pieces = [found.groups() for value in values if (found := _PIECE.fullmatch(str(value).strip()))]
        try:
            head = json.loads(self._data(_HEAD))
            self._fingerprint, self._causes = head["of"], dict(head["causes"])
        except (ValueError, KeyError, TypeError):
            self._fingerprint, self._causes = "", {}

    def settings(self, name: str) -> dict[str, Any] | None:
        """What a cause was counted with."""
        return self._causes[name]["settings"] if name in self._causes else None

    def onto(self, causes: Sequence[Cause], keys: np.ndarray, graph: SegmentGraph, fingerprint: str) -> list[Cause]:
        """The causes of the results with this fingerprint, with their settings, events and tables."""
        if fingerprint != self._fingerprint:
            return list(causes)
        place, data, parts = np.argsort(keys, kind="stable"), self._data(_TABLES), {}
        stream = io.BytesIO(data)
        for name, held in self._causes.items():
            events = tuple(Event(each[0], each[1], each[2], tuple(place[each[3]].tolist())) for each in held["events"])
            rows, costs = held.get("rows"), None
            if rows == 0 or (rows and data):
                columns = {column: _read(stream, rows, dtype) for column, dtype in COLUMNS.items()}
                groups = _read(stream, len(keys), "<i4")[np.argsort(place)] if held["grouped"] and data else None
                costs = _renumbered(Costs(**columns, groups=groups), not events, place, graph.segment[place])
            parts[name] = {"settings": held["settings"], "events": events, "costs": costs}
        return [replace(cause, **parts.get(cause.name, {})) for cause in causes]

    def _data(self, letter: str) -> bytes:
        pieces = {(int(count), int(number)): text for kind, number, count, text in self._pieces if kind == letter}
        if {count for count, _ in pieces} != {len(pieces)}:
            return b""
        try:
            reader = zlib.decompressobj()
            data = reader.decompress(base64.b64decode("".join(pieces[key] for key in sorted(pieces))), _MOST_BYTES)
        except (ValueError, zlib.error):
            return b""
        return data if reader.eof else b""


def _renumbered(costs: Costs, by_segment: bool, of_place: np.ndarray, of_segment: np.ndarray) -> Costs:
    target, in_segments = costs.target.copy(), np.isin(costs.reach, (SEGMENT, DOWNSTREAM))
    target[costs.reach == PLACE] = of_place[target[costs.reach == PLACE]]
    target[in_segments] = of_segment[target[in_segments]]
    return replace(costs, event=of_segment[costs.event] if by_segment else costs.event, target=target)


def _by_byte(values: np.ndarray, dtype: str) -> bytes:
    """All the first bytes, then all the second, and so on, which compresses far better."""
    return values.astype(dtype).view(np.uint8).reshape(len(values), np.dtype(dtype).itemsize).T.tobytes()


def _read(stream: io.BytesIO, count: int, dtype: str) -> np.ndarray:
    size = np.dtype(dtype).itemsize
    return np.frombuffer(stream.read(count * size), np.uint8).reshape(size, count).T.flatten().view(dtype)


def _pieces(letter: str, data: bytes, most: int) -> list[str]:
    if most < 1:
        return []
    text = base64.b64encode(zlib.compress(data, 3)).decode()
    size = max(_PIECE_LETTERS, -(-len(text) // most))
    starts = range(0, len(text), size)
    return [f"{letter}{number + 1}/{len(starts)}:{text[at : at + size]}" for number, at in enumerate(starts)]
