"""Vector pictures, which stay sharp on the screen and in print. Places are in millimetres from the top left corner.

They are written in SVG Tiny, the part of SVG that both browsers and Qt draw. It has no clipping and no style sheets.
"""

from __future__ import annotations

import base64
import html
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from qgis_waterrel.core.numbers import number
from qgis_waterrel.report.palette import INK, MUTED, RULE

Place = tuple[float, float, float, float]  # left, top, width, height

WIDE, HALF = (218.0, 70.0), (107.0, 80.0)  # charts on the screen; two HALF ones stand side by side
POINTS = 7.5  # the size of type in a picture
MM_PER_POINT, MM_PER_INCH = 25.4 / 72, 25.4
DOTS_PER_INCH = 190  # of the parts that are images

_UNITS = 20  # to a millimetre, so that whole numbers are exact enough
_NOT_IN_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_NARROW, _BROAD = set(" .,:;'!|()-fijlrtIії\u00a0"), set("mwMW%@жмфшщюЖМФШЩЮ")
# Each marker's corners: how many, the angle of the first, and the radius of each in turn
_CORNERS = {
    "circle": (12, 0, (1,)),
    "triangle": (3, 90, (1.2,)),
    "diamond": (4, 90, (1.15,)),
    "square": (4, 45, (1.2,)),
    "pentagon": (5, 90, (1.1,)),
    "star": (10, 90, (1.2, 0.5)),
    "cross2": (8, 45, (1.3, 0.25)),
}


@dataclass(frozen=True)
class Stroke:
    """Lines, as vertices with a row of NaN after each part."""

    xy: np.ndarray
    colour: str
    width: float
    dashed: bool = False


class Drawing:
    """Later things are drawn over earlier ones."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._parts: list[str] = []

    def line(self, stroke: Stroke) -> None:
        if path := _path(stroke.xy):
            ends = f'stroke-dasharray="{_u(1.2)},{_u(0.7)}"' if stroke.dashed else 'stroke-linecap="round"'
            look = f'stroke="{stroke.colour}" stroke-width="{_UNITS * stroke.width:.1f}" stroke-linejoin="round"'
            self._parts.append(f'<path d="{path}" fill="none" {look} {ends}/>')

    def area(self, rings: np.ndarray, colour: str, opacity: float = 1) -> None:
        """`rings` are given as a stroke's vertices are."""
        if path := _path(rings, joined=False):
            self._parts.append(f'<path d="{path}" fill="{colour}" fill-opacity="{opacity}" fill-rule="evenodd"/>')

    def box(self, place: Place, fill: str, edge: str = "none", *, opacity: float = 1, radius: float = 0) -> None:
        look = f'fill="{fill}" fill-opacity="{opacity}" stroke="{edge}" stroke-width="{_u(0.2)}"'
        self._parts.append(f'<rect {_at(place)} rx="{_u(radius)}" ry="{_u(radius)}" {look}/>')

    def markers(self, xy: np.ndarray, shape: str, size: float, colour: str, edge: str = "#ffffff") -> None:
        count, first, radii = _CORNERS[shape]
        angles = np.radians(first + np.arange(count + 1) * 360 / count)
        corners = np.column_stack([np.cos(angles), -np.sin(angles)]) * np.resize(radii, count + 1)[:, None] * size / 2
        outlines = np.reshape(xy, (-1, 1, 2)) + np.vstack([corners, [np.nan, np.nan]])
        if path := _path(outlines.reshape(-1, 2), joined=False):
            look = f'stroke="{edge}" stroke-width="{_UNITS * min(0.22, size / 10):.1f}" stroke-linejoin="round"'
            self._parts.append(f'<path d="{path}" fill="{colour}" {look}/>')

    def text(
        self,
        x: float,
        y: float,
        text: str,
        colour: str = INK,
        *,
        points: float = POINTS,
        bold: bool = False,
        anchor: str = "start",
    ) -> None:
        """One line, whose middle is at the height `y`. `anchor` is "start", "middle" or "end"."""
        size = points * MM_PER_POINT
        look = f'font-size="{_u(size)}" font-weight="{"bold" if bold else "normal"}" text-anchor="{anchor}"'
        words = html.escape(_NOT_IN_XML.sub(" ", text), quote=False)
        self._parts.append(f'<text x="{_u(x)}" y="{_u(y + 0.36 * size)}" fill="{colour}" {look}>{words}</text>')

    def image(self, png: bytes, place: Place) -> None:
        address = f"data:image/png;base64,{base64.b64encode(png).decode()}"
        self._parts.append(f'<image {_at(place)} preserveAspectRatio="none" xlink:href="{address}"/>')

    def svg(self) -> str:
        return (
            '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" version="1.2" '
            f'baseProfile="tiny" viewBox="0 0 {_u(self.width)} {_u(self.height)}" font-family="sans-serif">'
            f"{''.join(self._parts)}</svg>"
        )


class LineChart:
    """A few curves over two linear axes. It is drawn at whatever size the page has room for."""

    def __init__(
        self,
        labels: tuple[str, str],
        x_limits: tuple[float, float],
        y_limits: tuple[float, float],
        size: tuple[float, float],
    ) -> None:
        self.size, self._labels = size, labels
        self._limits = np.array([(low, high if high > low else low + 1) for low, high in (x_limits, y_limits)], float)
        self._curves: list[tuple[Stroke, bool, str]] = []

    def curve(self, x: object, y: object, colour: str, label: str = "", *, dashed: bool = False) -> None:
        self._curves.append((Stroke(np.column_stack([x, y]), colour, 0.3 if dashed else 0.6, dashed), False, label))

    def dots(self, x: object, y: object, colour: str, label: str = "") -> None:
        self._curves.append((Stroke(np.column_stack([x, y]), colour, 2), True, label))

    def heights(self, width: float) -> tuple[float, float]:
        """The least height that it can be read at, and the one that suits it."""
        best = width * self.size[1] / self.size[0]
        return 0.8 * best, best

    def drawing(self, width: float, height: float) -> Drawing:
        drawn, (x_ticks, y_ticks) = Drawing(width, height), map(_ticks, self._limits)
        keys = [each for each in self._curves if each[2]]
        spots, rows = in_rows([text_width(label) + 10 for *_, label in keys], width)
        left = max(text_width(label) for _, label in y_ticks) + 2
        plot = (left, 6.0, width - left - 1 - text_width(x_ticks[-1][1]) / 2, height - 15.5 - 4 * rows)
        foot = plot[1] + plot[3]

        def placed(xy: object) -> np.ndarray:
            share = (np.asarray(xy, float) - self._limits[:, 0]) / np.ptp(self._limits, axis=1)
            return np.array([left, foot]) + share * [plot[2], -plot[3]]

        for value, label in x_ticks:
            x = placed([value, 0])[0]
            drawn.line(Stroke(np.array([[x, plot[1]], [x, foot]]), RULE, 0.2))
            drawn.text(x, foot + 2.8, label, MUTED, anchor="middle")
        for value, label in y_ticks:
            y = placed([0, value])[1]
            drawn.line(Stroke(np.array([[left, y], [left + plot[2], y]]), RULE, 0.2))
            drawn.text(left - 1.2, y, label, MUTED, anchor="end")
        drawn.line(Stroke(np.array([[left, plot[1]], [left, foot], [left + plot[2], foot]]), MUTED, 0.25))
        drawn.text(0, 2, self._labels[1])
        drawn.text(left + plot[2] / 2, foot + 7, self._labels[0], anchor="middle")

        def show(stroke: Stroke, as_dots: bool, xy: np.ndarray) -> None:
            if as_dots:
                drawn.markers(xy, "circle", stroke.width, stroke.colour)
            else:
                drawn.line(Stroke(xy, stroke.colour, stroke.width, stroke.dashed))

        for stroke, as_dots, _ in self._curves:
            xy = placed(stroke.xy)
            show(stroke, as_dots, xy if as_dots else clipped(xy, plot))
        for (stroke, as_dots, label), (x, row) in zip(keys, spots):
            y = foot + 11.5 + 4 * row
            show(stroke, as_dots, np.array([[x + 3, y]] if as_dots else [[x + 0.5, y], [x + 5, y]]))
            drawn.text(x + 6.5, y, label)
        return drawn


def text_width(text: str, points: float = POINTS, *, bold: bool = False) -> float:
    """The millimetres that a line takes in a broad font. The reader's own font is not known."""
    ems = sum(
        0.37 if each in _NARROW else 1 if each in _BROAD or ord(each) > 0x2E80 else 0.72 if each.isupper() else 0.63
        for each in text
    )
    return ems * points * MM_PER_POINT * (1.12 if bold else 1)


def in_rows(widths: Sequence[float], room: float) -> tuple[list[tuple[float, int]], int]:
    """The left edge and the row of each of these things, set as words are; and the number of rows."""
    spots, left, row = [], 0.0, 0
    for width in widths:
        if left and left + width > room:
            left, row = 0.0, row + 1
        spots.append((left, row))
        left += width
    return spots, row + bool(widths)


def clipped(xy: np.ndarray, place: Place) -> np.ndarray:
    """The parts of a stroke's lines that lie within a rectangle."""
    low, high = np.array(place[:2]) - 1e-9, np.add(place[:2], place[2:]) + 1e-9
    outside = ((xy < low) | (xy > high)).any(axis=1)
    if not outside.any():
        return xy
    start, end = xy[:-1], xy[1:]
    near = ((np.maximum(start, end) >= low) & (np.minimum(start, end) <= high)).all(axis=1)  # false at a gap
    start, step = start[near], end[near] - start[near]
    with np.errstate(divide="ignore", invalid="ignore"):
        to_low, to_high = (low - start) / step, (high - start) / step
    enter = np.fmax(np.fmin(to_low, to_high).max(axis=1), 0)[:, None]
    leave = np.fmin(np.fmax(to_low, to_high).min(axis=1), 1)[:, None]
    kept = (enter < leave).ravel()
    start, step, enter, leave = start[kept], step[kept], enter[kept], leave[kept]
    return np.stack([start + enter * step, start + leave * step, np.full(start.shape, np.nan)], axis=1).reshape(-1, 2)


def _path(xy: np.ndarray, *, joined: bool = True) -> str:
    """A path in relative steps. If `joined`, a part that begins where the last one ended carries on from it."""
    known = np.isfinite(xy).all(axis=1)
    begins = np.append(True, ~known[:-1])[: len(known)][known]
    steps = np.diff(np.rint(xy[known] * _UNITS).astype(np.int64), axis=0, prepend=[[0, 0]])
    moves = steps.any(axis=1) | (begins & (not joined))
    moves[:1] = True
    # A step after "m" draws a line, so only the jumps need a letter.
    pattern = "".join(np.where(begins[moves], "m%d %d", " %d %d").tolist())
    return pattern % tuple(steps[moves].ravel().tolist())


def _ticks(limits: np.ndarray) -> list[tuple[float, str]]:
    low, high = limits
    decade = 10.0 ** math.floor(math.log10((high - low) / 5))
    step = next(factor * decade for factor in (1, 2, 5, 10) if (high - low) / (factor * decade) < 5.5)
    values = np.arange(math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6) + 1) * step
    return [(value, number(round(float(value), 12), 10)) for value in values]


def _at(place: Place) -> str:
    return 'x="{}" y="{}" width="{}" height="{}"'.format(*map(_u, place))


def _u(millimetres: float) -> int:
    return round(millimetres * _UNITS)
