"""Measuring and wrapping text in the application's font. Sizes are in millimetres. It is safe in any thread."""

from __future__ import annotations

from functools import cache, lru_cache

from qgis.PyQt.QtGui import QFont, QFontMetricsF

from qgis_waterrel.report.drawing import MM_PER_POINT

from ..styles.text import text_format

_PIXELS = 100  # of the type that is measured and drawn; small type is spaced too coarsely


def font(bold: bool) -> QFont:
    """At the one size that is then scaled by `per_pixel`."""
    made = QFont()
    made.fromString(_description(bold))
    made.setPixelSize(_PIXELS)
    return made


def per_pixel(points: float) -> float:
    """The millimetres in one of `font`'s pixels, for type of this size."""
    return points * MM_PER_POINT / _PIXELS


def text_width(text: str, points: float, *, bold: bool = False) -> float:
    """Of one line."""
    return _advance(text, bold) * per_pixel(points)


def line_height(points: float) -> float:
    """From one line to the next."""
    return _line_spacing() * per_pixel(points)


def wrapped(text: str, width: float, points: float, *, bold: bool = False, slack: float = 0.99) -> list[str]:
    """The lines of a text in this width. A word that is longer than that is broken."""
    lines, room, space = [], slack * width / per_pixel(points), _advance(" ", bold)
    for given in text.split("\n"):
        line, used = "", 0.0
        for word in given.split(" "):
            needs = _advance(word, bold)
            if line and used + space + needs <= room:
                line, used = f"{line} {word}", used + space + needs
                continue
            lines += [line] if line else []
            line, used = (word, needs) if needs <= room else ("", 0.0)
            for letter in "" if line else word:
                if line and used + _advance(letter, bold) > room:
                    lines.append(line)
                    line, used = "", 0.0
                line, used = line + letter, used + _advance(letter, bold)
        lines.append(line)
    return lines


@lru_cache(maxsize=20_000)
def _advance(text: str, bold: bool) -> float:
    return QFontMetricsF(font(bold)).horizontalAdvance(text)


@cache
def _line_spacing() -> float:
    return QFontMetricsF(font(False)).lineSpacing()


@cache
def _description(bold: bool) -> str:
    """Kept as text, since a font must not outlive the application."""
    return text_format(10, bold=bold).font().toString()
