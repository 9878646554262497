"""Sets a report's blocks down A4 pages, as a browser sets them down the screen. Sizes are in millimetres."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from qgis.core import QgsLayoutItemPage, QgsPrintLayout

from qgis_waterrel.report import blocks, palette

from ..styles.text import literal
from .items import CELL_MARGIN, Sheet, line_height, text_width, wrapped

LEFT, TOP, WIDTH, FOOT = 14.0, 13.0, 182.0, 283.0

_GAP, _PAD = 2.4, 2.0
_TALLEST_PICTURE, _TALLEST_OVERVIEW = 135.0, 215.0
_INDENT = "\u00a0" * 3  # parts a column of text from the one before it
_FEWEST_ROWS = 12  # a table of no more is never split
_SCALES = (1.0, 0.95, 0.9, 0.85, 0.8)  # of the first page's type, to fit it on one sheet
_POINTS = {blocks.HEADING: 13, blocks.SUBHEADING: 10.5, blocks.ASIDE: 7.5}
_TINT, _WARNING_TINT = "#f2f7fb", "#fdf3ea"


@dataclass(frozen=True)
class Piece:
    """Something that is never split. `draw` takes the sheet and the top edge."""

    height: float
    draw: Callable[[Sheet, float], None]
    leads: bool = False  # stays on the page of what follows it


def new_sheet(layout: QgsPrintLayout) -> Sheet:
    """One more upright A4 page."""
    page = QgsLayoutItemPage(layout)
    page.setPageSize("A4", QgsLayoutItemPage.Orientation.Portrait)
    layout.pageCollection().addPage(page)
    return Sheet(layout, layout.pageCollection().pageCount() - 1)


def flow(
    layout: QgsPrintLayout,
    head: Piece,
    content: Sequence[blocks.Block],
    overview: Callable[[float], Piece | None],
    check: Callable[[], None],
) -> list[Sheet]:
    """Add the pages. What comes before the first break is fitted to one.

    `overview` gives the chief map for a height. It stands in for that picture, and fills what the first page has left.
    """
    split = content.index(blocks.Break())
    for scale in _SCALES:
        first = [head, *_pieces(content[:split], scale, None)]
        if TOP + sum(piece.height + _GAP for piece in first) <= FOOT:
            break
    if small := overview(FOOT - TOP - sum(piece.height + _GAP for piece in first)):
        first.append(small)
    sheets = []
    for pieces in (first, _pieces(content[split + 1 :], 1.0, overview(_TALLEST_OVERVIEW))):
        top = FOOT
        for number, piece in enumerate(pieces):
            check()
            if top + _kept_height(pieces[number:]) > FOOT + 0.01 and top > TOP:
                sheets.append(new_sheet(layout))
                top = TOP
            piece.draw(sheets[-1], top)
            top += piece.height + _GAP
    return sheets


def paragraph(text: str, points: float, colour: str = palette.INK, *, bold: bool = False, inset: float = 0) -> Piece:
    """Text across the page. It wraps here, and not in QGIS, so that its height is known."""
    lines = wrapped(text, WIDTH - 2 * inset, points, bold=bold)
    height = len(lines) * line_height(points)

    def draw(sheet: Sheet, top: float) -> None:
        sheet.label(literal("\n".join(lines)), (LEFT + inset, top, WIDTH + 6, height + 1), points, colour, bold=bold)

    return Piece(height, draw)


def stacked(*pieces: Piece, gap: float = 0.4) -> Piece:
    """Pieces as one."""

    def draw(sheet: Sheet, top: float) -> None:
        for piece in pieces:
            piece.draw(sheet, top)
            top += piece.height + gap

    return Piece(sum(piece.height + gap for piece in pieces) - gap, draw)


def _kept_height(pieces: Sequence[Piece]) -> float:
    height = 0.0
    for piece in pieces:
        height += piece.height + _GAP
        if not piece.leads:
            break
    return height - _GAP


def _pieces(content: Sequence[blocks.Block], scale: float, overview: Piece | None) -> list[Piece]:
    pieces: list[Piece] = []
    beside: blocks.Picture | None = None
    for block, following in zip(content, [*content[1:], None]):
        if isinstance(block, blocks.Text):
            piece = _text(block, scale)
            introduces = block.look == blocks.BODY and bool(pieces) and pieces[-1].leads
            pieces.append(replace(piece, leads=piece.leads or (introduces and not isinstance(following, blocks.Text))))
        elif isinstance(block, blocks.Tiles):
            pieces.append(_tiles(block))
        elif isinstance(block, blocks.Table):
            pieces += _table(block, 7.5 * scale)
        elif isinstance(block, blocks.Shares):
            pieces.append(_shares(block))
        elif isinstance(block, blocks.Picture):
            if block.role == blocks.OVERVIEW and overview:
                pieces.append(stacked(overview, paragraph(block.caption, 7.5, palette.MUTED)))
            elif beside is None and _is_half(block) and isinstance(following, blocks.Picture) and _is_half(following):
                beside = block
            else:
                pieces.append(_pictures([beside, block] if beside else [block]))
                beside = None
    return pieces


def _text(block: blocks.Text, scale: float) -> Piece:
    points = scale * _POINTS.get(block.look, 8.5)
    if block.look in (blocks.HEADING, blocks.SUBHEADING):
        parts = [Piece(2.5, lambda sheet, top: None), paragraph(block.text, points, bold=True)]
        if block.look == blocks.HEADING:
            parts.append(Piece(0.4, lambda sheet, top: sheet.box((LEFT, top, WIDTH, 0.4), palette.BLUE)))
        return replace(stacked(*parts), leads=True)
    if block.look == blocks.BULLET:
        dot, item = paragraph("•", points), paragraph(block.text, points, inset=3.5)
        return stacked(replace(dot, height=0), item, gap=0)
    boxed = block.look in (blocks.NOTE, blocks.WARNING)
    inset, points = (1.5 * _PAD, 0.94 * points) if boxed else (0, points)
    accent = palette.darker(palette.RED) if block.look == blocks.WARNING else palette.BLUE
    colour = palette.MUTED if block.look == blocks.ASIDE else palette.INK
    parts = [paragraph(block.title, points, accent, bold=True, inset=inset)] if block.title else []
    whole = stacked(*parts, *([paragraph(block.text, points, colour, inset=inset)] if block.text else []))
    if not boxed:
        return whole

    def draw(sheet: Sheet, top: float) -> None:
        sheet.box((LEFT, top, WIDTH, whole.height + 2 * _PAD), _WARNING_TINT if block.look == blocks.WARNING else _TINT)
        whole.draw(sheet, top + _PAD)

    return Piece(whole.height + 2 * _PAD, draw)


def _tiles(block: blocks.Tiles) -> Piece:
    step = (WIDTH + _PAD) / len(block.figures)
    room = step - 3 * _PAD
    points = min(16, *(16 * room / text_width(value, 16, bold=True) for value, _ in block.figures))
    meanings = [wrapped(meaning, room, 7) for _, meaning in block.figures]
    height = line_height(points) + max(map(len, meanings)) * line_height(7) + 2 * _PAD

    def draw(sheet: Sheet, top: float) -> None:
        for number, ((value, _), lines) in enumerate(zip(block.figures, meanings)):
            left, below = LEFT + number * step, top + _PAD + line_height(points)
            sheet.box((left, top, step - _PAD, height), _TINT)
            sheet.label(value, (left + _PAD, top + _PAD, step, below - top), points, palette.BLUE, bold=True)
            sheet.label("\n".join(lines), (left + _PAD, below, step, top + height - below), 7, palette.MUTED)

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
    return picture.inches[0] < 5


def _pictures(row: Sequence[blocks.Picture]) -> Piece:
    room = WIDTH / 2 - _PAD if _is_half(row[0]) else WIDTH
    heights = [min(room * each.inches[1] / each.inches[0], _TALLEST_PICTURE) for each in row]
    captions = [wrapped(each.caption, room, 7.5) for each in row]
    below = max(map(len, captions)) * line_height(7.5) + 1

    def draw(sheet: Sheet, top: float) -> None:
        for number, (picture, height, lines) in enumerate(zip(row, heights, captions)):
            left = LEFT + number * (room + 2 * _PAD)
            sheet.image(picture.data, (left, top, height * picture.inches[0] / picture.inches[1], height))
            sheet.label(literal("\n".join(lines)), (left, top + height + 0.5, room + 3, below), 7.5, palette.MUTED)

    return Piece(max(heights) + below, draw)


def _table(table: blocks.Table, points: float) -> list[Piece]:
    """The table in parts that each fit a page, with the header repeated."""
    indents = [_INDENT * (column > 0 and not numeric) for column, numeric in enumerate(table.numeric)]
    inner, points = _column_widths(table, points, text_width("".join(indents), points))
    widths = [width + text_width(indent, points) for width, indent in zip(inner, indents)]
    header, *rows = (
        [wrapped(cell, width + 0.01, points, bold=row is table.header, slack=1) for cell, width in zip(row, inner)]
        for row in [table.header, *table.rows]
    )

    def height(row: Sequence[Sequence[str]]) -> float:
        return max(map(len, row)) * line_height(points) * 1.05 + 2 * CELL_MARGIN + 0.1

    def part(chosen: list[list[list[str]]]) -> Piece:
        cells = [["\n".join(indent + line for line in lines) for lines, indent in zip(row, indents)] for row in chosen]
        heights = [height(row) for row in chosen]
        return Piece(
            sum(heights) + 0.2 * len(heights) + 1,
            lambda sheet, top: sheet.table(cells, table.numeric, (LEFT, top), widths, heights, points),
        )

    parts: list[list[list[list[str]]]] = [[header]]
    for row in rows:
        full = sum(map(height, [*parts[-1], row])) > (FOOT - TOP) / 2 - 12 and len(parts[-1]) > 1
        if full and (len(rows) > _FEWEST_ROWS or sum(map(height, [*parts[-1], row])) > FOOT - TOP - 20):
            parts.append([header])
        parts[-1].append(row)
    caption = [replace(paragraph(table.caption, points + 0.5, bold=True), leads=True)] if table.caption else []
    return [*caption, *map(part, parts)]


def _column_widths(table: blocks.Table, points: float, taken: float) -> tuple[list[float], float]:
    """Each column gets its longest word, and then a share of the room for its longest cell. Type shrinks if need be."""
    room = WIDTH - taken - len(table.header) * 2 * CELL_MARGIN
    least, most = [], []
    for column, title in enumerate(table.header):
        cells = {row[column] for row in table.rows}
        words = {word[:24] for cell in cells for word in ([cell] if table.numeric[column] else cell.split(" "))}
        widest = [
            *(text_width(word, points, bold=True) for word in title.split(" ")),
            *(text_width(word, points) for word in words),
        ]
        least.append(max(widest) + 1.5)
        most.append(max(least[-1], *(min(text_width(cell, points) + 1.5, room) for cell in [*cells, ""])))
    if sum(least) > room:
        return [width * room / sum(least) for width in least], points * room / sum(least)
    if sum(most) <= room:
        return [width + (room - sum(most)) / len(most) for width in most], points
    share = (room - sum(least)) / (sum(most) - sum(least))
    return [low + share * (high - low) for low, high in zip(least, most)], points
