"""Maps of a network, with a legend and a scale bar. Coordinates are in metres."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.arrays import positions_within, ratio
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import fixed, number
from qgis_waterrel.report import cartography
from qgis_waterrel.report.cartography import Box, Panel, Room, box_around
from qgis_waterrel.report.drawing import DOTS_PER_INCH, MM_PER_INCH, Drawing, Stroke, clipped, in_rows, text_width
from qgis_waterrel.report.palette import INK, MUTED, NO_VALUE
from qgis_waterrel.report.themes import MapClass, Theme

BASE_OPACITY = 0.5

_MOST_VERTICES = 60_000  # that are drawn as vectors
_FEW_POINTS = 40  # more are drawn smaller
_LEGEND_ROW, _KEY = 4.4, 8.0  # millimetres: the height of an entry, and the width of its symbol
_LONGEST_LABEL, _LONGEST_KEY = 28, 44
_WHITE = "#ffffff"
_LINE, _AREA, _POINT = "line", "area", "point"
# What it costs to hide a square millimetre of each under a label
_PIPE, _HIGHLIGHT, _TAKEN = 1.6, 30.0, 5000.0


@dataclass(frozen=True)
class BaseMap:
    """What lies beneath every map. `draw` takes a box, a width and a height, and gives rows of red, green and blue.

    The box is in the metres that the report works in. `credit` is printed on the map.
    """

    draw: Callable[[Box, int, int], np.ndarray]
    credit: str = ""


class Lines:
    """Geometries taken apart once, so that any choice of them can be drawn as a few long paths."""

    def __init__(self, shapes: np.ndarray, length_m: np.ndarray | None = None) -> None:
        """Lines whose true lengths differ much from those drawn, as in many EPANET files, are not `to_scale`."""
        drawn = shapely.length(shapes)
        true = drawn if length_m is None else length_m
        known = (drawn > 0) & (true > 0)
        self.to_scale = not known.any() or bool(0.8 < np.median(drawn[known] / true[known]) < 1.25)
        parts, owner = shapes, np.arange(len(shapes))
        if (shapely.get_type_id(shapes) > shapely.GeometryType.POLYGON).any():  # taking apart copies every line
            parts, owner = shapely.get_parts(shapes, return_index=True)
        xy, part = shapely.get_coordinates(parts, return_index=True)
        ends = np.flatnonzero(np.diff(part, append=-1)) + 1
        self._xy = np.insert(xy, ends, np.nan, axis=0)  # a gap after each part
        self._count = np.bincount(owner[np.append(part, part[ends - 1])], minlength=len(shapes))
        self._first = np.cumsum(self._count) - self._count

    def __len__(self) -> int:
        return len(self._count)

    def path(self, chosen: np.ndarray) -> np.ndarray:
        """The vertices of the rows of a mask."""
        count = self._count[chosen]
        return self._xy[np.repeat(self._first[chosen], count) + positions_within(count)]

    def middles(self) -> np.ndarray:
        """A point halfway along each line; NaN where there is no line."""
        found, rows = np.full((len(self), 2), np.nan), np.flatnonzero(self._count)
        along = np.append(0, np.nan_to_num(np.hypot(*np.diff(self._xy, axis=0).T)).cumsum())
        first, last = self._first[rows], self._first[rows] + self._count[rows] - 2
        half = (along[first] + along[last]) / 2
        after = np.clip(np.searchsorted(along, half), first, last)
        before = np.maximum(after - 1, first)
        share = np.nan_to_num(ratio(half - along[before], along[after] - along[before]))
        found[rows] = self._xy[before] + share[:, None] * (self._xy[after] - self._xy[before])
        return found

    @cached_property
    def vertices(self) -> np.ndarray:
        """Those of all the lines, less any strays."""
        return cartography.without_strays(self._xy)

    @cached_property
    def box(self) -> Box | None:
        """What a map of all of them shows; None when there is nothing to draw."""
        return box_around(self.vertices)


def point_xy(shapes: np.ndarray) -> np.ndarray:
    """The x and y of each geometry's centre; NaN where there is none."""
    are_points = (shapely.get_type_id(shapes) <= shapely.GeometryType.POINT).all()
    return shapely.bounds(shapes if are_points else shapely.centroid(shapes))[:, :2]


def central(xy: np.ndarray) -> np.ndarray:
    """The one of these points that is nearest to their middle; NaN if there is none."""
    xy = xy[np.isfinite(xy).all(axis=1)]
    return xy[np.hypot(*(xy - np.median(xy, axis=0)).T).argmin()] if len(xy) else np.full(2, np.nan)


def members(frame: pd.DataFrame, look: MapClass) -> np.ndarray:
    """Which rows are in a class."""
    if look.field not in frame:
        return np.zeros(len(frame), dtype=bool)
    if look.codes:
        return frame[look.field].isin(look.codes).to_numpy(bool)
    values = floats(frame, look.field)
    return (values >= look.low) & (values < look.high)


@dataclass(frozen=True)
class _Label:
    xy: np.ndarray
    text: str
    colour: str
    pointing: bool


class Map:
    """Areas lie beneath lines, and lines beneath points. Whatever has a label enters the legend.

    It is drawn only when the page knows its size. Towns that lie far apart then get a panel each.
    """

    def __init__(
        self,
        extent: Box | np.ndarray | None,
        *,
        width: float = 8.6,
        heights: tuple[float, float] = (3.0, 7.0),
        base: BaseMap | None = None,
    ) -> None:
        """`extent` is a box, or the points that must be in view. `width` and `heights` are inches on the screen."""
        self._focus = np.reshape((0, 0, 1, 1) if extent is None else extent, (-1, 2)).astype(float)
        self._width, self._heights, self._base = width * MM_PER_INCH, np.multiply(heights, MM_PER_INCH), base
        self._to_scale, self._title, self._wanted = True, "", np.empty((0, 2))
        self._areas: list[tuple[np.ndarray, str, float]] = []
        self._lines: list[tuple[np.ndarray, MapClass]] = []
        self._points: list[tuple[np.ndarray, MapClass]] = []
        self._labels: list[_Label] = []
        self._keys: list[tuple[str, MapClass, float]] = []  # the kind of symbol, its look and its opacity

    def lines(self, lines: Lines, chosen: np.ndarray, look: MapClass, *, always_in_legend: bool = False) -> None:
        """Draw the rows of a mask."""
        xy = lines.path(chosen)
        self._to_scale &= lines.to_scale
        self._lines.append((xy, look))
        if look.label and (len(xy) or always_in_legend):
            self._keys.append((_LINE, look, 1))

    def themed(self, lines: Lines, frame: pd.DataFrame, theme: Theme, only: np.ndarray | bool = True) -> None:
        """Draw the rows, each in its class. A scale of values is listed whole, even where it is not used."""
        chosen = [members(frame, look) & only for look in theme.classes]
        first = len(self._keys)
        if theme.rest:
            self.lines(lines, ~np.any([np.zeros(len(frame), dtype=bool), *chosen], axis=0) & only, theme.rest)
        rest, self._keys[first:] = self._keys[first:], []
        for look, rows in zip(theme.classes, chosen):
            self.lines(lines, rows, look, always_in_legend=not look.codes)
        self._keys += rest

    def areas(self, polygons: np.ndarray, frame: pd.DataFrame, theme: Theme, opacity: float = 0.6) -> None:
        """Fill polygons, each in its class."""
        for look in theme.classes:
            self._areas.append((polygons[members(frame, look)], look.colour, opacity))
            if look.label:
                self._keys.append((_AREA, look, opacity))

    def points(self, xy: np.ndarray, look: MapClass) -> None:
        """Mark places; the more there are, the smaller."""
        xy = np.reshape(xy, (-1, 2))
        self._points.append((xy, look))
        if look.label and np.isfinite(xy).any():
            self._keys.append((_POINT, look, 1))

    def labels(self, xy: np.ndarray, texts: Sequence[str], colour: str = INK, *, pointing: bool = True) -> None:
        """Name places, each where it hides least. If `pointing`, the place is kept in view and a line leads to it."""
        spots = zip(np.reshape(xy, (-1, 2)), texts)
        self._labels += [_Label(at, shortened(text), colour, pointing) for at, text in spots if np.isfinite(at).all()]

    def close_in(self, xy: np.ndarray) -> None:
        """Keep these points in view, and leave out the towns that have none of them."""
        self._wanted = xy[np.isfinite(xy).all(axis=1)]

    def finished(self, legend_title: str = "") -> Map:
        """The map, ready for a page."""
        self._title = legend_title
        return self

    @property
    def size(self) -> tuple[float, float]:
        """Its width and height on the screen, in millimetres."""
        frame = np.clip(cartography.best_height(self._boxes, self._width), *self._heights)
        return self._width, float(frame) + self._legend_height(self._width)

    def heights(self, width: float) -> tuple[float, float]:
        """The least height that it can be read at, and the one at which it fills this width."""
        best = float(np.clip(cartography.best_height(self._boxes, width), 0.35 * width, 1.3 * width))
        if self._width < 130:  # one of two that stand side by side
            best = min(best, 0.75 * width)
        legend = self._legend_height(width)
        return min(best + legend, 0.55 * width + legend * (self._width < 130)), best + legend

    def panels(self, width: float, height: float) -> list[Panel]:
        """The frames in a picture of this size. The legend goes beside them where that leaves the larger map."""
        beneath = (width, height - self._legend_height(width))
        beside = (width - self._legend_width, height)
        choices = [beneath, beside] if self._keys and _LEGEND_ROW * (len(self._keys) + 3) < height else [beneath]
        across, up = min(choices, key=lambda size: cartography.panels(self._boxes, *size)[0].metres_per_mm)
        if (across, up) != beneath:
            across = min(across, max(1.15 * cartography.best_width(self._boxes, up), 0.4 * width))
        return cartography.panels(self._boxes, across, up)

    def drawing(self, width: float, height: float) -> Drawing:
        """The map at this size, with its scale bars and its legend."""
        drawn, room, panels = Drawing(width, height), Room(width, height), self.panels(width, height)
        for panel in panels:
            self._draw_ground(drawn, panel)
        self._draw_lines(drawn, room, panels)
        for panel in panels:
            self._draw_points(drawn, room, panel)
            self._draw_frame(drawn, room, panel)
        self._draw_labels(drawn, room, panels)
        right, foot = (max(panel.place[side] + panel.place[side + 2] for panel in panels) for side in (0, 1))
        self._draw_legend(drawn, right, foot)
        return drawn

    @cached_property
    def _boxes(self) -> list[Box]:
        spots = [label.xy for label in self._labels if label.pointing]
        boxes = cartography.towns(np.vstack([self._focus, self._wanted, *spots]))
        return [box for box in boxes if cartography.within(box, self._wanted).any()] or boxes

    def _draw_ground(self, drawn: Drawing, panel: Panel) -> None:
        if self._base:  # paled, so that its roads can't be taken for pipes
            from qgis_waterrel.report.charts import pixels_png

            dots = (round(side * DOTS_PER_INCH / MM_PER_INCH) for side in panel.place[2:])
            pale = 255 - BASE_OPACITY * (255 - self._base.draw(panel.box, *dots))
            drawn.image(pixels_png(pale), panel.place)
        for polygons, colour, opacity in self._areas:
            in_view = shapely.clip_by_rect(shapely.simplify(polygons, 0.1 * panel.metres_per_mm), *panel.box)
            rings = Lines(shapely.get_rings(shapely.get_parts(in_view)))
            drawn.area(panel.placed(rings.path(np.ones(len(rings), dtype=bool))), colour, opacity)

    def _draw_lines(self, drawn: Drawing, room: Room, panels: list[Panel]) -> None:
        plain, highlighted = [], []
        # Lines are thinner where there is much to a millimetre, or they would run together.
        ink = sum(np.nansum(abs(np.diff(xy, axis=0))) for xy, _ in self._lines) / panels[0].metres_per_mm
        thinning = float(np.clip(0.62 * math.sqrt(0.2 * math.prod(panels[0].place[2:]) / (ink or 1)), 0.4, 0.8))
        for metres, look in self._lines:
            xy = np.concatenate([_visible(clipped(panel.placed(metres), panel.place)) for panel in panels])
            room.add_lines(xy, _HIGHLIGHT if look.halo else _PIPE)
            if look.halo:
                highlighted += _strokes(xy, look, 0.7)
            else:
                plain += _strokes(xy, look, thinning)
        if sum(len(stroke.xy) for stroke in plain) > _MOST_VERTICES:
            from qgis_waterrel.report.charts import lines_png

            drawn.image(lines_png(plain, drawn.width, drawn.height), (0, 0, drawn.width, drawn.height))
            plain = []
        for stroke in (*plain, *highlighted):
            drawn.line(stroke)

    def _draw_points(self, drawn: Drawing, room: Room, panel: Panel) -> None:
        for metres, look in self._points:
            xy = panel.placed(metres[panel.holds(metres)])
            factor = float(np.clip(math.sqrt(_FEW_POINTS / max(len(xy), 1)), 0.3, 1))
            _mark(drawn, xy, look, factor)
            for spot in xy if factor > 0.3 else ():
                room.take(spot, factor * _marker_size(look) / 2, _HIGHLIGHT)

    def _draw_frame(self, drawn: Drawing, room: Room, panel: Panel) -> None:
        left, top, width, height = panel.place
        drawn.box((left + 0.1, top + 0.1, width - 0.2, height - 0.2), "none", NO_VALUE)
        most = panel.metres_per_mm * width / 5
        decade = 10 ** math.floor(math.log10(most))
        metres = max(step * decade for step in (1, 2, 5) if step * decade <= most)
        text = distance(metres) if self._to_scale else tr("Not to scale")
        bar = metres / panel.metres_per_mm if self._to_scale else 0
        half, y = np.array([(bar + text_width(text, 7) + 3.5) / 2, 2]), top + height - 3
        corners = [np.array([x, y]) for x in (left + 1 + half[0], left + width - 1 - half[0])]
        centre = corners[0] if self._base else min(corners, key=lambda corner: room.hidden(corner, half))
        x = centre[0] - half[0] + 1
        drawn.box((x - 1, y - 2, *2 * half), _WHITE, opacity=0.8)
        room.take(centre, half, _TAKEN)
        if bar:
            drawn.line(Stroke(np.array([[x, y - 0.7], [x, y + 0.7], [x + bar, y + 0.7], [x + bar, y - 0.7]]), INK, 0.3))
        drawn.text(x + bar + 1.2, y, text, MUTED, points=7)
        if self._base and self._base.credit:
            credit = shortened(self._base.credit, max(int((width - 2 * half[0]) / 1.3), 8))
            drawn.text(left + width - 1, y + 1, credit, MUTED, points=5.5, anchor="end")

    def _draw_labels(self, drawn: Drawing, room: Room, panels: list[Panel]) -> None:
        shown = []
        for label in self._labels:
            if panel := next((each for each in panels if each.holds(label.xy[None])[0]), None):
                shown.append((label, panel.placed(label.xy)[0], panel))
                room.take(shown[-1][1], 1.2, _TAKEN * label.pointing)
        placed, marked = [], np.vstack([np.empty((0, 2)), *(xy for xy, _ in self._points)])
        for label, spot, panel in shown:
            half = np.array([max(text_width(label.text, bold=True) / 2 + 0.8, 2), 2])
            at = room.find(spot, half, panel.place, beside=label.pointing)
            if not label.pointing and room.hidden(at, half) >= _TAKEN:  # an area's name never hides a number
                continue
            room.take(at, half, _TAKEN)
            placed.append((label, at, half))
            if label.pointing:
                clear = 1.4 * (marked == label.xy).all(axis=1).any()  # of its marker
                leader = np.array([spot + (at - spot) * clear / (np.hypot(*(at - spot)) or 1), at])
                room.add_lines(leader, _HIGHLIGHT)
                drawn.line(Stroke(leader, label.colour, 0.22))
        for label, at, half in placed:
            edge, opacity = (label.colour, 1.0) if label.pointing else ("none", 0.8)
            drawn.box((*at - half, *2 * half), _WHITE, edge, opacity=opacity, radius=2 if label.pointing else 1)
            drawn.text(at[0], at[1], label.text, label.colour, bold=True, anchor="middle")

    @property
    def _key_widths(self) -> list[float]:
        return [_KEY + text_width(shortened(look.label, _LONGEST_KEY)) + 3 for _, look, _ in self._keys]

    @property
    def _legend_width(self) -> float:
        return max([0, *self._key_widths, *(text_width(word, bold=True) + 3 for word in self._title.split())]) + 2

    def _legend_height(self, width: float) -> float:
        rows = in_rows(self._key_widths, width)[1]
        return _LEGEND_ROW * (rows + bool(self._title)) + 1 if rows else 0

    def _draw_legend(self, drawn: Drawing, right: float, foot: float) -> None:
        beside = right < drawn.width - 1
        left, top = (right + 3, 2.0) if beside else (0, foot + 3.2)
        words = self._title.split() if self._keys else []
        spots, rows = in_rows([text_width(f"{word} ", bold=True) for word in words], drawn.width - left)
        for row in range(rows if beside else min(rows, 1)):
            line = " ".join(word for word, (_, on) in zip(words, spots) if on == row or not beside)
            drawn.text(left, top, line, bold=True)
            top += _LEGEND_ROW * (1 if row == rows - 1 else 0.8)
        for (kind, look, opacity), (x, row) in zip(
            self._keys, in_rows(self._key_widths, drawn.width * (not beside))[0]
        ):
            x, y = left + x, top + row * _LEGEND_ROW
            if kind == _AREA:
                drawn.box((x, y - 1.4, _KEY - 2, 2.8), look.colour, opacity=opacity)
            elif kind == _POINT:
                _mark(drawn, np.array([[x + 3, y]]), replace(look, width_mm=min(look.width_mm, 1.7)), 1)
            for stroke in _strokes(np.array([[x + 0.8, y], [x + _KEY - 2.5, y]]), look, 0.9) if kind == _LINE else ():
                drawn.line(stroke)
            drawn.text(x + _KEY - 0.5, y, shortened(look.label, _LONGEST_KEY))


def _strokes(xy: np.ndarray, look: MapClass, factor: float) -> list[Stroke]:
    stroke = Stroke(xy, look.colour, factor * look.width_mm, look.dashed)
    return [Stroke(xy, INK, stroke.width + 0.45), stroke] if look.halo else [stroke]


def _marker_size(look: MapClass) -> float:
    return 0.7 + 1.4 * look.width_mm


def _mark(drawn: Drawing, xy: np.ndarray, look: MapClass, factor: float) -> None:
    edge = INK if look.marker == "star" or look.halo else _WHITE
    drawn.markers(xy, look.marker, factor * _marker_size(look), look.colour, edge)


def _visible(xy: np.ndarray) -> np.ndarray:
    """A path with a gap at its end, less the vertices on the same dot as the one before. Parts keep their ends."""
    xy = np.vstack([xy, [np.nan, np.nan]])
    moves = (np.diff(np.floor(xy * DOTS_PER_INCH / MM_PER_INCH), axis=0) != 0).any(axis=1)
    return xy[np.append(True, moves) | np.append(np.isnan(xy[1:, 0]), True)]


def distance(metres: float) -> str:
    """A length with the unit that suits it."""
    if metres >= 1000:
        return tr("{length} km", length=fixed(metres / 1000, 1 if metres < 1e5 and metres % 1000 else 0))
    return tr("{length} m", length=number(metres, 2))


def shortened(text: str, most: int = _LONGEST_LABEL) -> str:
    """A name on one line, cut with an ellipsis where it would cover the map."""
    text = " ".join(text.split())
    return text if len(text) <= most else f"{text[: most - 1]}…"
