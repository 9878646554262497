"""Where things go on a map: the panels that it is divided into, and the room for each label."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from qgis_waterrel.core.arrays import positions_within
from qgis_waterrel.report.drawing import Place

Box = tuple[float, float, float, float]  # west, south, east, north

_MOST_PANELS = 4
_FEWEST_TO_DIVIDE = 200  # points; the gaps between fewer are not gaps between towns
_WIDE_GAP = 0.35  # of the whole extent
_MARGIN, _GUTTER = 3.5, 1.5  # millimetres inside a panel, and between two
_MOST_SAMPLES = 60_000
_AROUND = np.array([(math.cos(turn), -math.sin(turn)) for turn in np.radians(np.arange(45, 405, 22.5))])
_REACHES = {True: (2.4, 4, 6.5, 10, 15, 21, 28), False: (0, 2, 4, 6.5, 9)}  # beside a place, and on it


@dataclass(frozen=True)
class Panel:
    """A rectangle of the picture, and the ground that it shows."""

    place: Place
    centre: np.ndarray
    metres_per_mm: float

    @property
    def box(self) -> Box:
        """All that it shows."""
        half = np.array(self.place[2:]) * self.metres_per_mm / 2
        (west, south), (east, north) = self.centre - half, self.centre + half
        return west, south, east, north

    def placed(self, xy: np.ndarray) -> np.ndarray:
        """Metres on the ground as millimetres in the picture."""
        left, top, width, height = self.place
        step = np.array([1, -1]) / self.metres_per_mm
        return (xy.reshape(-1, 2) - self.centre) * step + [left + width / 2, top + height / 2]

    def holds(self, xy: np.ndarray) -> np.ndarray:
        """Which of these points on the ground it shows."""
        return within(self.box, xy)


def within(box: Box, xy: np.ndarray) -> np.ndarray:
    """Which of the points are in the box."""
    return ((xy >= box[:2]) & (xy <= box[2:])).all(axis=1)


def box_around(xy: np.ndarray) -> Box | None:
    """The extent of the points, less any few strays that would shrink the rest to a dot."""
    xy = without_strays(xy)
    return _extent(xy) if len(xy) and np.ptp(xy, axis=0).any() else None


def without_strays(xy: np.ndarray) -> np.ndarray:
    """The points that have a place, less any few that lie very far from the rest."""
    xy = xy[np.isfinite(xy).all(axis=1)]
    if not len(xy):
        return xy
    low, high = np.quantile(xy[:: len(xy) // 50_000 + 1], [0.02, 0.98], axis=0)
    reach = 5 * (high - low).max() or math.inf
    return xy[((xy > low - reach) & (xy < high + reach)).all(axis=1)]


def towns(xy: np.ndarray) -> list[Box]:
    """A box for each group of the points that lies far from the others, the most numerous first."""
    groups = [xy]
    while len(groups) < _MOST_PANELS and len(xy) >= _FEWEST_TO_DIVIDE:
        largest = max(np.ptp(group, axis=0).max() for group in groups)
        gaps = [(*_widest_gap(each[:, axis]), at, axis) for at, each in enumerate(groups) for axis in (0, 1)]
        width, middle, at, axis = max(gaps)
        if width <= _WIDE_GAP * largest:
            break
        group = groups.pop(at)
        groups += [group[group[:, axis] < middle], group[group[:, axis] >= middle]]
    groups.sort(key=len, reverse=True)
    least = 0.1 * max(np.ptp(group, axis=0).max() for group in groups) or 1.0
    return [_at_least(_extent(group), least) for group in groups]


def best_height(boxes: list[Box], width: float) -> float:
    """The height at which the boxes fill a frame of this width."""
    across, up = _sides(boxes[0])
    return (width - 2 * _MARGIN) * up / across + 2 * _MARGIN if len(boxes) == 1 else width


def best_width(boxes: list[Box], height: float) -> float:
    """The width at which they fill a frame of this height."""
    across, up = _sides(boxes[0])
    return (height - 2 * _MARGIN) * across / up + 2 * _MARGIN if len(boxes) == 1 else math.inf


def panels(boxes: list[Box], width: float, height: float) -> list[Panel]:
    """The first box gets a large panel, and the others share a strip beside or beneath it."""
    if len(boxes) == 1:
        return [_panel(boxes[0], (0, 0, width, height))]
    count, choices = len(boxes) - 1, []
    for share in (0.5, 0.6, 0.68):
        x, y = share * width, share * height
        tall, broad = (height + _GUTTER) / count, (width + _GUTTER) / count
        beside = [(x + _GUTTER, i * tall, width - x - _GUTTER, tall - _GUTTER) for i in range(count)]
        beneath = [(i * broad, y + _GUTTER, broad - _GUTTER, height - y - _GUTTER) for i in range(count)]
        for places in ([(0, 0, x, height), *beside], [(0, 0, width, y), *beneath]):
            choices.append([_panel(box, place) for box, place in zip(boxes, places)])
    return min(choices, key=lambda each: np.log([panel.metres_per_mm for panel in each]) @ [3 * count, *[1] * count])


class Room:
    """How much is drawn on each square millimetre, so that a label can go where it hides least."""

    def __init__(self, width: float, height: float) -> None:
        self._ink = np.zeros((math.ceil(width) + 1, math.ceil(height) + 1))

    def add_lines(self, xy: np.ndarray, worth: float) -> None:
        start, step = xy[:-1], np.diff(xy, axis=0)
        drawn = np.flatnonzero(np.isfinite(step).all(axis=1))[:: len(step) // _MOST_SAMPLES + 1]
        count = np.ceil(np.hypot(*step[drawn].T)).astype(np.int64) + 1
        share = (positions_within(count) / np.repeat(count, count))[:, None]
        dots = np.repeat(start[drawn], count, axis=0) + share * np.repeat(step[drawn], count, axis=0)
        x, y = np.clip(dots, 0, np.array(self._ink.shape) - 1).astype(np.int64).T
        self._ink[x, y] = np.maximum(self._ink[x, y], worth)

    def take(self, centre: np.ndarray, half: np.ndarray | float, worth: float) -> None:
        (left, top), (right, foot) = np.maximum([np.floor(centre - half), np.ceil(centre + half)], 0).astype(int)
        self._ink[left:right, top:foot] += worth

    def find(self, spot: np.ndarray, half: np.ndarray, frame: Place, *, beside: bool) -> np.ndarray:
        """The centre of a label of twice `half`'s size, near the spot and, if `beside`, not on it."""
        edge = _AROUND * (half / np.maximum(abs(_AROUND), 1e-9)).min(axis=1)[:, None]
        tries = np.concatenate([spot + edge * beside + _AROUND * reach for reach in _REACHES[beside]])
        tries = np.clip(tries, frame[:2] + half + 0.5, np.add(frame[:2], frame[2:]) - half - 0.5)
        return tries[np.argmin(self.hidden(tries, half) + 1.5 * np.hypot(*(tries - spot).T))]

    def hidden(self, centres: np.ndarray, half: np.ndarray) -> np.ndarray:
        """What a label at each of these centres would hide."""
        total = np.pad(self._ink.cumsum(axis=0).cumsum(axis=1), ((1, 0), (1, 0)))
        (left, top), (right, foot) = (
            np.clip(corner, 0, self._ink.shape).astype(int).T
            for corner in (np.floor(centres - half), np.ceil(centres + half))
        )
        return total[right, foot] - total[left, foot] - total[right, top] + total[left, top]


def _widest_gap(values: np.ndarray) -> tuple[float, float]:
    values = np.sort(np.append(values, values[0]))
    at = int(np.diff(values).argmax())
    return values[at + 1] - values[at], (values[at + 1] + values[at]) / 2


def _extent(xy: np.ndarray) -> Box:
    (west, south), (east, north) = xy.min(axis=0), xy.max(axis=0)
    return west, south, east, north


def _sides(box: Box) -> tuple[float, float]:
    return box[2] - box[0], box[3] - box[1]


def _at_least(box: Box, side: float) -> Box:
    x, y = (max(side - each, 0) / 2 for each in _sides(box))
    return box[0] - x, box[1] - y, box[2] + x, box[3] + y


def _panel(box: Box, place: Place) -> Panel:
    scale = max(side / max(room - 2 * _MARGIN, 1) for side, room in zip(_sides(box), place[2:]))
    return Panel(place, np.add(box[:2], box[2:]) / 2, scale)
