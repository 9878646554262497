"""Divides a report into A4 pages: each of its main parts fills one page, and the annex runs on. It draws nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, takewhile

from qgis_waterrel.core.language import tr
from qgis_waterrel.report import blocks, palette
from qgis_waterrel.report.maps import shortened
from qgis_waterrel.report.page import Page

from .lettering import text_width
from .pieces import FOOT, LEFT, TOP, WIDTH, Piece, Sheet, paragraph, pieces_of, rows_kept, stacked

_HEIGHT, _GAP, _WIDEST_GAP = FOOT - TOP, 2.4, 7.0
_MOST_ROWS = 24  # of a table that may be cut
_SPARSE = 0.62  # of a page; a part that fills less shares its page if it can
_LARGER, _SMALLER = (1.15, 1.08), (0.95, 0.9, 0.85, 0.8, 0.72, 0.64, 0.55, 0.45)  # scales of the type
_NEARLY_THE_SAME = (1.0, 0.95, 1.05, 0.9, 1.1, 1.15, 0.85)
_LONGEST_TITLE = 90


@dataclass(frozen=True)
class SetPage:
    """Pieces, each with its top edge."""

    placed: Sequence[tuple[float, Piece]]
    footer: str = ""

    @property
    def filled(self) -> float:
        """The share of its height that is used."""
        top, last = self.placed[-1]
        return (top + last.height - TOP) / _HEIGHT

    def draw(self, sheet: Sheet) -> None:
        for top, piece in self.placed:
            piece.draw(sheet, top)
        sheet.label(self.footer, (LEFT, FOOT + 4, WIDTH, 5), 7, palette.MUTED)


@dataclass(frozen=True)
class _Fitted:
    content: list[blocks.Block]
    pieces: list[Piece]
    scale: float
    rows: int

    @property
    def filled(self) -> float:
        return _height(self.pieces, 1) / _HEIGHT


def paginate(page: Page, *, annex: bool, zones: bool = True, check: Callable[[], None] = lambda: None) -> list[SetPage]:
    """The main parts and then, if wanted, the `annex`. That ends with the `zones`' own pages, if those are wanted."""
    main = list(takewhile(lambda block: block != blocks.Break(blocks.ANNEX), page.printed))
    title = shortened(page.title, _LONGEST_TITLE)
    head = [stacked(paragraph(title, 17, bold=True), paragraph(page.subtitle, 8.5, palette.MUTED), gap=1)]
    fitted = _shared(_parts(main), head, check)
    pages = [_filled(each.pieces) for each in fitted]
    if annex:
        rest = page.printed[len(main) + 1 :]
        rest = list(takewhile(lambda block: zones or block != blocks.Break(blocks.ZONE), rest))
        pages += _annex([*rest[:1], *_cut_tables(fitted), *rest[1:]], check)
    return [
        replace(each, footer=footer(tr("Page {number} of {count}", number=number, count=len(pages)), title))
        for number, each in enumerate(pages, 1)
    ]


def footer(place: str, title: str) -> str:
    """The line at the foot of a page."""
    lines = (f"{place} · {shortened(title, most)} · {tr('Made with WaterRel.')}" for most in (90, 70, 50))
    return next((line for line in lines if text_width(line, 7) < WIDTH), place)


def _parts(content: Sequence[blocks.Block]) -> list[list[blocks.Block]]:
    parts: list[list[blocks.Block]] = [[]]
    for block in content:
        if isinstance(block, blocks.Break):
            parts.append([])
        else:
            parts[-1].append(block)
    return [part for part in parts if part]


def _shared(parts: list[list[blocks.Block]], head: list[Piece], check: Callable[[], None]) -> list[_Fitted]:
    """A page for each part, but a sparse one joins a neighbour: by choice one that is sparse too."""
    alone = [_fit(part, [] if number else head) for number, part in enumerate(parts)]
    fitted = alone[:1]
    for part, following in zip(alone[1:], [*alone[2:], None]):
        check()
        least = min(fitted[-1].filled, 1 if following and following.filled < _SPARSE else part.filled)
        if least < _SPARSE:
            both = _fit([*fitted[-1].content, *part.content], head if len(fitted) == 1 else [])
            if both.rows or (least < 0.5 and both.scale >= 0.9):  # only a half-empty page is worth losing a table
                fitted[-1] = both
                continue
        fitted.append(part)
    return fitted


def _fit(content: list[blocks.Block], head: list[Piece]) -> _Fitted:
    """Large type if all fits. Otherwise tables give up rows and maps give up height, and only then does type shrink."""
    tries = [
        *((scale, _MOST_ROWS, 0.85) for scale in _LARGER),
        *((1.0, rows, 0.45) for rows in range(_MOST_ROWS, 9, -2)),
        *((1.0, rows, 0.0) for rows in (10, 8, 6, 3, 0)),
        *((scale, 0, 0.0) for scale in _SMALLER),
    ]
    for scale, rows, stretched in tries:
        pieces = [*head, *pieces_of(content, scale, rows)]
        if _height(pieces, stretched) <= _HEIGHT:
            break
    return _Fitted(content, pieces, scale, rows)


def _height(pieces: Sequence[Piece], stretched: float = 0) -> float:
    """With the pictures this share of the way from their least height to their best."""
    return sum(piece.height + stretched * piece.stretch + _GAP for piece in pieces) - _GAP


def _filled(pieces: Sequence[Piece], widest_gap: float = _WIDEST_GAP) -> SetPage:
    """The room that is left goes to the pictures, and then to the gaps."""
    share = min(max(_HEIGHT - _height(pieces), 0) / (sum(piece.stretch for piece in pieces) or 1), 1)
    pieces = [each.resized(each.height + share * each.stretch) if each.resized else each for each in pieces]
    loose = [not (above.leads or below.follows) for above, below in zip(pieces, pieces[1:])]
    gap = min(_GAP + max(_HEIGHT - _height(pieces), 0) / (sum(loose) or 1), widest_gap)
    tops = accumulate((piece.height + (gap if wide else _GAP) for piece, wide in zip(pieces, loose)), initial=TOP)
    return SetPage(list(zip(tops, pieces)))


def _cut_tables(fitted: Sequence[_Fitted]) -> list[blocks.Block]:
    """In full, the tables that had to stop short."""
    return [
        block
        for each in fitted
        for block in each.content
        if isinstance(block, blocks.Table) and rows_kept(block, each.rows) < len(block.rows)
    ]


def _annex(content: Sequence[blocks.Block], check: Callable[[], None]) -> list[SetPage]:
    """The type is made a little larger or smaller if that saves a page from being half empty."""
    choices = []
    for scale in _NEARLY_THE_SAME:
        pages = list(_run_on(pieces_of(content, scale), check))
        choices.append((min(page.filled for page in pages), pages))
        if choices[-1][0] >= _SPARSE:
            break
    return max(choices, key=lambda choice: choice[0])[1]


def _run_on(pieces: list[Piece], check: Callable[[], None]) -> Iterator[SetPage]:
    held: list[Piece] = []
    waiting = pieces[::-1]
    while waiting:
        check()
        piece, room = waiting.pop(), _HEIGHT - _height(held) - _GAP
        if piece.height <= room or (not held and not piece.split):
            held.append(piece)
            continue
        if parts := piece.split and piece.split(room):
            held.append(parts[0])
            waiting.append(parts[1])
        elif all(each.leads for each in held):  # no page is high enough
            held.append(piece)
        else:
            waiting.append(piece)
            while held[-1].leads:
                waiting.append(held.pop())
        yield _filled(held, 1.5 * _GAP)
        held = []
    if held:
        yield _filled(held, _GAP)
