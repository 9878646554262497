"""A report's blocks as pieces of known height, ready to go down an A4 page. Sizes are in millimetres."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Protocol

from qgis_waterrel.report import blocks, palette
from qgis_waterrel.report.drawing import Place
from qgis_waterrel.report.page import rows_shown

from .lettering import line_height, text_width, wrapped

LEFT, TOP, WIDTH, FOOT = 14.0, 13.0, 182.0, 283.0
CELL_MARGIN, RULE = 0.8, 0.2

_PAD, _BETWEEN = 2.0, 2.4  # inside a box, and between the headings of two columns
_INDENT = "\u00a0" * 3  # parts a column of text from the one before it
_FEWEST_APART = 3  # rows of a table on either side of a page break
_HALF_AT_MOST = 130  # on the screen; a wider picture has its row to itself
_POINTS = {blocks.HEADING: 14, blocks.SUBHEADING: 11, blocks.ASIDE: 7.5}
_TINT, _WARNING_TINT = "#f2f7fb", "#fdf3ea"


class Sheet(Protocol):
    """One page of a PDF or of a print layout."""

    def label(self, text: str, place: Place, points: float, colour: str = palette.INK, *, bold: bool = False) -> None:
        """Text that is already broken into lines."""

    def box(self, place: Place, colour: str) -> None:
        """A filled rectangle."""

    def picture(self, picture: blocks.Picture, place: Place) -> None:
        """A map or a chart, without its caption."""

    def table(
        self,
        rows: Sequence[Sequence[str]],
        numeric: Sequence[bool],
        corner: tuple[float, float],
        widths: Sequence[float],
        heights: Sequence[float],
        points: float,
    ) -> None:
        """The first row is the header. `widths` leave out the cells' margins, and `heights` include them."""


@dataclass(frozen=True)
class Piece:
    """`draw` takes the sheet and the top edge.

    A picture can be `resized` to any height up to `best`. A table can be `split` into what fits a height, and the rest.
    """

    height: float
    draw: Callable[[Sheet, float], None]
    leads: bool = False  # stays on the page of what follows it
    follows: bool = False  # stays close to what is above it
    best: float = 0
    resized: Callable[[float], Piece] | None = None
    split: Callable[[float], tuple[Piece, Piece] | None] | None = None

    @property
    def stretch(self) -> float:
        """How much higher it would like to be."""
        return max(self.best - self.height, 0)


def pieces_of(content: Sequence[blocks.Block], scale: float = 1, most_rows: int | None = None) -> list[Piece]:
    """With type of `scale` times its size, and pictures at their least. Tables that may be cut get `most_rows`."""
    pieces: list[Piece] = []
    beside: blocks.Picture | None = None
    for block, following in zip(content, [*content[1:], None]):
        if isinstance(block, blocks.Text):
            piece = _text(block, scale)
            introduces = block.look == blocks.BODY and bool(pieces) and pieces[-1].leads
            pieces.append(replace(piece, leads=piece.leads or (introduces and not isinstance(following, blocks.Text))))
        elif isinstance(block, blocks.Tiles):
            pieces.append(_tiles(block, scale))
        elif isinstance(block, blocks.Table):
            pieces += _table(block, 7.5 * min(scale, 1.07), rows_kept(block, most_rows))
        elif isinstance(block, blocks.Shares):
            pieces.append(_shares(block))
        elif isinstance(block, blocks.Picture):
            if beside is None and _is_half(block) and isinstance(following, blocks.Picture) and _is_half(following):
                beside = block
            else:
                pieces.append(_pictures([beside, block] if beside else [block]))
                beside = None
    return pieces


def rows_kept(table: blocks.Table, most_rows: int | None) -> int:
    """How many of its rows are printed."""
    if table.fewest is None or most_rows is None:
        return len(table.rows)
    return min(len(table.rows), max(table.fewest, most_rows))


def paragraph(text: str, points: float, colour: str = palette.INK, *, bold: bool = False, inset: float = 0) -> Piece:
    """Text across the page."""
    lines = wrapped(text, WIDTH - 2 * inset, points, bold=bold)
    height = len(lines) * line_height(points)

    def draw(sheet: Sheet, top: float) -> None:
        sheet.label("\n".join(lines), (LEFT + inset, top, WIDTH + 6, height + 1), points, colour, bold=bold)

    return Piece(height, draw)


def stacked(*pieces: Piece, gap: float = 0.4) -> Piece:
    """Pieces as one."""

    def draw(sheet: Sheet, top: float) -> None:
        for piece in pieces:
            piece.draw(sheet, top)
            top += piece.height + gap

    return Piece(sum(piece.height + gap for piece in pieces) - gap, draw)


def _text(block: blocks.Text, scale: float) -> Piece:
    points = min(scale, 1) * _POINTS[block.look] if block.look in _POINTS else scale * 8.7
    if block.look in (blocks.HEADING, blocks.SUBHEADING):
        parts = [Piece(2.5, lambda sheet, top: None), paragraph(block.text, points, bold=True)]
        if block.look == blocks.HEADING:
            parts.append(Piece(0.4, lambda sheet, top: sheet.box((LEFT, top, WIDTH, 0.4), palette.BLUE)))
        return replace(stacked(*parts), leads=True)
    if block.look == blocks.BULLET:
        dot, item = paragraph("•", points), paragraph(block.text, points, inset=3.5)
        return replace(stacked(replace(dot, height=0), item, gap=0), follows=True)
    boxed = block.look in (blocks.NOTE, blocks.WARNING)
    inset, points = (1.5 * _PAD, 0.94 * points) if boxed else (0, points)
    accent = palette.darker(palette.RED) if block.look == blocks.WARNING else palette.BLUE
    colour = palette.MUTED if block.look == blocks.ASIDE else palette.INK
    parts = [paragraph(block.title, points, accent, bold=True, inset=inset)] if block.title else []
    whole = stacked(*parts, *([paragraph(block.text, points, colour, inset=inset)] if block.text else []))
    if not boxed:
        return replace(whole, follows=block.look == blocks.ASIDE)

    def draw(sheet: Sheet, top: float) -> None:
        sheet.box((LEFT, top, WIDTH, whole.height + 2 * _PAD), _WARNING_TINT if block.look == blocks.WARNING else _TINT)
        whole.draw(sheet, top + _PAD)

    return Piece(whole.height + 2 * _PAD, draw)


def _tiles(block: blocks.Tiles, scale: float) -> Piece:
    step, small = (WIDTH + _PAD) / len(block.figures), 7.2 * min(scale, 1.1)
    room = step - 3 * _PAD
    points = min(19 * scale, *(16 * room / text_width(value, 16, bold=True) for value, _ in block.figures))
    meanings = [wrapped(meaning, room, small) for _, meaning in block.figures]
    height = line_height(points) + max(map(len, meanings)) * line_height(small) + 2 * _PAD

    def draw(sheet: Sheet, top: float) -> None:
        for number, ((value, _), lines) in enumerate(zip(block.figures, meanings)):
            left, below = LEFT + number * step, top + _PAD + line_height(points)
            sheet.box((left, top, step - _PAD, height), _TINT)
            sheet.label(value, (left + _PAD, top + _PAD, step, below - top), points, palette.BLUE, bold=True)
            sheet.label("\n".join(lines), (left + _PAD, below, step, top + height - below), small, palette.MUTED)

    return Piece(height, draw)


def _shares(block: blocks.Shares) -> Piece:
    keys, left, line = [], 0.0, 0
    for _, colour, label in block.parts:
        width = text_width(label, 7.5) + 8
        if left + width - 4 > WIDTH:
            left, line = 0.0, line + 1
        keys.append((LEFT + left, 6.5 + 4 * line, width, colour, label))
        left += width

    def draw(sheet: Sheet, top: float) -> None:
        left = LEFT
        for share, colour, _ in block.parts:
            sheet.box((left, top, max(share * WIDTH - 0.2, 0.2), 5), colour)
            left += share * WIDTH
        for x, y, width, colour, label in keys:
            sheet.box((x, top + y + 0.4, 2.4, 2.4), colour)
            sheet.label(label, (x + 3.4, top + y, width, 4), 7.5)

    return stacked(paragraph(block.caption, 8, bold=True), Piece(10.5 + 4 * line, draw), gap=1)


def _is_half(picture: blocks.Picture) -> bool:
    return picture.figure.size[0] < _HALF_AT_MOST


def _pictures(row: Sequence[blocks.Picture]) -> Piece:
    room = WIDTH / 2 - _PAD if _is_half(row[0]) else WIDTH
    least, best = map(max, zip(*(each.figure.heights(room) for each in row)))
    captions = [wrapped(each.caption, room, 7.5) for each in row]
    below = max(map(len, captions)) * line_height(7.5) + 1

    def resized(whole: float) -> Piece:
        def draw(sheet: Sheet, top: float) -> None:
            for number, (picture, lines) in enumerate(zip(row, captions)):
                left, foot = LEFT + number * (room + 2 * _PAD), top + whole - below
                sheet.picture(picture, (left, top, room, foot - top))
                sheet.label("\n".join(lines), (left, foot + 0.8, room + 3, below), 7.5, palette.MUTED)

        return Piece(whole, draw, best=best + below, resized=resized)

    return resized(least + below)


def _table(table: blocks.Table, points: float, count: int) -> list[Piece]:
    total, table = len(table.rows) + table.left_out, replace(table, rows=table.rows[:count])
    if not table.rows:
        return []
    caption = [replace(paragraph(table.caption, points + 0.5, bold=True), leads=True)] if table.caption else []
    note = [replace(paragraph(rows_shown(count, total), 7, palette.MUTED), follows=True)] if total > count else []
    indents = [_INDENT * (column > 0 and not numeric) for column, numeric in enumerate(table.numeric)]
    inner, points = _column_widths(table, points, text_width("".join(indents), points))
    widths = [width + text_width(indent, points) for width, indent in zip(inner, indents)]
    cells = [
        [
            "\n".join(indent + line for line in wrapped(cell, width - spare, points, bold=not number, slack=1))
            for cell, width, indent in zip(row, inner, indents)
        ]
        for number, row in enumerate([table.header, *table.rows])
        for spare in [0 if number else _BETWEEN - 0.8]
    ]
    lines = [1 + max(cell.count("\n") for cell in row) for row in cells]
    heights = [each * line_height(points) * 1.05 + 2 * CELL_MARGIN + 0.1 for each in lines]

    def part(first: int, end: int) -> Piece:
        rows, own = [cells[0], *cells[first:end]], [heights[0], *heights[first:end]]
        reach = list(accumulate(each + RULE for each in own))

        def split(room: float) -> tuple[Piece, Piece] | None:
            fitting = min(sum(each + 1 <= room for each in reach) - 1, end - first - 1)
            enough = fitting >= (_FEWEST_APART if room < (FOOT - TOP) / 2 else 1)
            return (part(first, first + fitting), part(first + fitting, end)) if enough else None

        def draw(sheet: Sheet, top: float) -> None:
            sheet.table(rows, table.numeric, (LEFT, top), widths, own, points)

        return Piece(reach[-1] + 1, draw, follows=True, split=split)

    return [*caption, part(1, len(cells)), *note]


def _column_widths(table: blocks.Table, points: float, taken: float) -> tuple[list[float], float]:
    """Each column gets its longest word, then its longest cell, then its heading. Type shrinks if need be."""
    room = WIDTH - taken - len(table.header) * 2 * CELL_MARGIN
    needs = []
    for column, title in enumerate(table.header):
        cells = {row[column] for row in table.rows}
        words = {word[:24] for cell in cells for word in ([cell] if table.numeric[column] else cell.split(" "))}
        of_title = max(text_width(word, points, bold=True) for word in title.split(" "))
        of_words = max(of_title, *(text_width(word, points) for word in words)) + _BETWEEN
        of_cells = max(min(text_width(cell, points) + 0.5, room) for cell in cells)
        heading = text_width(title, points, bold=True)
        on_two_lines = min(heading, 0.58 * heading + 3) + _BETWEEN
        needs.append(list(accumulate((of_words, of_cells, on_two_lines), max)))
    steps = list(zip(*needs))
    if sum(steps[0]) > room:
        points *= 0.94 * room / sum(steps[0])
    for less, more in zip(steps, steps[1:]):
        if sum(less) <= room < sum(more):
            share = (room - sum(less)) / (sum(more) - sum(less))
            return [low + share * (high - low) for low, high in zip(less, more)], points
    widths = steps[0 if sum(steps[0]) > room else -1]
    return [width * room / sum(widths) for width in widths], points
