"""A report as one HTML file that needs no network and runs no script. All text is escaped unless it is `Markup`."""

from __future__ import annotations

import base64
import html
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pandas as pd

from qgis_waterrel.core.fields import FIELDS
from qgis_waterrel.core.language import language, tr
from qgis_waterrel.core.numbers import MISSING, number, superscript
from qgis_waterrel.report import blocks
from qgis_waterrel.report.drawing import MM_PER_INCH, Drawing

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_PIXELS_PER_INCH = 112
_LOOKS_NUMERIC = re.compile(r"[−+<>≤≥≈±]? ?\d[\d\s.,%×–→±⁻⁰¹²³⁴⁵⁶⁷⁸⁹]*")
_FEWEST_SECTIONS_FOR_CONTENTS = 4
_LONGEST_UNBROKEN = 18
_MANY_COLUMNS = 9  # are set tighter, or the last ones would be out of view
_ROWS_IN_VIEW, _MOST_PRINTED, _MOST_ROWS = 30, 500, 5000


class Markup(str):
    """HTML that we built ourselves. Joining it to other text gives a plain `str`, which is escaped again."""


def tag(name: str, /, *parts: Any, **attributes: Any) -> Markup:
    """An element that holds these parts. Write `class_` for the attribute "class"."""
    named = "".join(f' {key.rstrip("_")}="{html.escape(str(value))}"' for key, value in attributes.items() if value)
    if name in ("img", "meta", "link"):
        return Markup(f"<{name}{named}>")
    return Markup(f"<{name}{named}>{''.join(map(_escaped, parts))}</{name}>")


def strong(text: str) -> Markup:
    """Bold text."""
    return tag("b", text)


class Page:
    """Built from top to bottom. Wherever text is taken, a number may be given, and is formatted.

    `printed` holds the same content as plain blocks, for the print layout.
    """

    def __init__(
        self, title: str, subtitle: str = "", *, check: Callable[[], None] = lambda: None, only_printed: bool = False
    ) -> None:
        """`check` is called before each figure is drawn, so that a long report can be cancelled.

        A page that is `only_printed` draws no figures for its HTML.
        """
        self.title, self.subtitle, self._check, self._only_printed = title, subtitle, check, only_printed
        self.printed: list[blocks.Block] = []
        self._blocks: list[Markup] = []
        self._contents: list[Markup] = []

    def add(self, block: Markup) -> None:
        """Any block made with `tag`. It is printed as its text, in the look that its class names."""
        look = re.match(r'<\w+ class="([^"]*)"', block)
        self._add(block, _printed(look[1] if look else blocks.BODY, block))

    def heading(self, text: str) -> None:
        """Begin a section, which the list of contents links to."""
        anchor = f"section-{len(self._contents) + 1}"
        self._contents.append(tag("a", text, href=f"#{anchor}"))
        self._add(tag("h2", text, id=anchor), blocks.Text(blocks.HEADING, text))

    def subheading(self, text: str) -> None:
        """Begin a part of a section."""
        self._add(tag("h3", text), blocks.Text(blocks.SUBHEADING, text))

    def new_sheet(self, role: str = "") -> None:
        """In print, go on to the next sheet."""
        self._add(tag("div", class_="" if role == blocks.ZONE else "sheet"), blocks.Break(role))

    def paragraph(self, *sentences: Any) -> None:
        """Sentences, joined by spaces. Empty ones are left out."""
        self._text("", sentences)

    def lead(self, *sentences: Any) -> None:
        """A paragraph in larger type, for the findings on the first screen."""
        self._text("lead", sentences)

    def aside(self, *sentences: Any) -> None:
        """A paragraph in small type."""
        self._text("aside", sentences)

    def note(self, *sentences: Any, warning: bool = False) -> None:
        """A paragraph in a box."""
        self._text("note warning" if warning else "note", sentences)

    def bullets(self, items: Iterable[Any]) -> None:
        """A list. Empty items are left out."""
        listed = [tag("li", item) for item in items if item]
        self._add(tag("ul", *listed), *(blocks.Text(blocks.BULLET, _plain(item)) for item in listed))

    def tiles(self, figures: Iterable[tuple[Any, str]]) -> None:
        """A row of headline figures, each a value and what it means."""
        shown = [(_text(value), label) for value, label in figures]
        tiles = (tag("div", strong(value), tag("span", label)) for value, label in shown)
        self._add(tag("div", *tiles, class_="tiles"), blocks.Tiles(shown))

    def table(self, header: Sequence[str], rows: Iterable[Sequence[Any]], caption: str = "") -> None:
        """A table. Columns of numbers, raw or already formatted, are set to the right."""
        table = _table(header, rows, caption)
        self._add(_table_markup(table), _printed_table(table))

    def columns(self, columns: Mapping[str, Sequence[Any]], caption: str = "", *, fewest: int | None = None) -> None:
        """A table given by its columns. Those that hold no value at all are left out."""
        filled = {title: values for title, values in columns.items() if any(_text(v) != MISSING for v in values)}
        self.long_table(list(filled), list(zip(*filled.values())), caption, fewest=fewest)

    def long_table(
        self, header: Sequence[str], rows: Sequence[Sequence[Any]], caption: str = "", *, fewest: int | None = None
    ) -> None:
        """A table whose further rows are folded away. In print, one with `fewest` rows may be cut to fit its page."""
        table = _table(header, rows[:_MOST_ROWS], caption)
        self._add(_table_markup(replace(table, rows=table.rows[:_ROWS_IN_VIEW])))
        if rest := table.rows[_ROWS_IN_VIEW:]:
            summary = tag("summary", tr("Further rows: {count}", count=number(len(rest))))
            self._add(tag("details", summary, _table_markup(replace(table, rows=rest, caption=""))))
        if len(rows) > _MOST_ROWS:
            self._add(tag("p", rows_shown(_MOST_ROWS, len(rows)), class_=blocks.ASIDE))
        left_out = max(len(rows) - _MOST_PRINTED, 0)
        printed = replace(table, rows=table.rows[:_MOST_PRINTED], fewest=fewest, left_out=left_out)
        self.printed.append(_printed_table(printed))

    def shares(self, parts: Sequence[tuple[float, str, str]], caption: str) -> None:
        """One bar divided into parts, each a share, a colour and a label."""
        bar = (tag("i", style=f"flex: {1000 * share:.1f}; background: {colour}") for share, colour, _ in parts)
        keys = (tag("span", tag("i", style=f"background: {colour}"), label) for _, colour, label in parts)
        whole = tag("div", strong(caption), tag("div", *bar, class_="bar"), tag("p", *keys), class_="shares")
        self._add(whole, blocks.Shares(parts, caption))

    @contextmanager
    def kept_together(self) -> Iterator[None]:
        """What is added inside is printed on one sheet."""
        first = len(self._blocks)
        yield
        self._blocks[first:] = [tag("section", *self._blocks[first:])]

    def fields(self, frame: pd.DataFrame, names: Sequence[str], caption: str = "", *, most: int = 50) -> None:
        """A table of those of the fields that the frame has, under their aliases. It says if rows are left out."""
        shown = [name for name in names if name in frame]
        header = [tr(FIELDS[name].alias) if name in FIELDS else name for name in shown]
        self.table(header, zip(*(frame[name].iloc[:most].tolist() for name in shown)), caption)
        self.rows_left_out(most, len(frame))

    def rows_left_out(self, shown: int, total: int) -> None:
        """Say so, if the table above holds only the first rows."""
        if total > shown:
            self.aside(rows_shown(shown, total))

    def figure(self, figure: blocks.Scalable | Figure, caption: str, role: str = "") -> None:
        """A chart or a map. The caption also describes it to those who can't see it."""
        self.figures((figure, caption), role=role)

    def figures(self, *captioned: tuple[blocks.Scalable | Figure, str], role: str = "") -> None:
        """Charts side by side."""
        self._check()
        pictures = [
            blocks.Picture(figure if hasattr(figure, "drawing") else _Painted(figure), caption, role)
            for figure, caption in captioned
        ]
        self._add(tag("div", *map(_figure, () if self._only_printed else pictures), class_="figures"), *pictures)

    def html(self) -> str:
        """The whole file."""
        head = tag(
            "head",
            tag("meta", charset="utf-8"),
            tag("meta", name="viewport", content="width=device-width, initial-scale=1"),
            tag("meta", content=_POLICY, **{"http-equiv": "Content-Security-Policy"}),
            tag("link", rel="icon", href="data:,"),  # or a browser would ask the server for one
            tag("title", self.title),
            tag("style", Markup(Path(__file__).with_suffix(".css").read_text(encoding="utf-8"))),
        )
        contents = tag("nav", *self._contents) if len(self._contents) >= _FEWEST_SECTIONS_FOR_CONTENTS else ""
        header = tag("header", tag("h1", self.title), tag("p", self.subtitle), contents)
        body = tag(
            "body", header, tag("main", Markup("\n".join(self._blocks))), tag("footer", tr("Made with WaterRel."))
        )
        return f"<!DOCTYPE html>\n{tag('html', head, body, lang=language())}\n"

    def _text(self, look: str, sentences: Sequence[Any]) -> None:
        if text := " ".join(filter(None, map(_escaped, sentences))):
            self._add(tag("p", Markup(text), class_=look), _printed(look, Markup(text)))

    def _add(self, block: Markup, *printed: blocks.Block) -> None:
        self._blocks.append(block)
        self.printed += printed


def _text(value: Any) -> str:
    if isinstance(value, str):
        return value
    if pd.api.types.is_bool(value):
        return tr("yes") if value else tr("no")
    if pd.isna(value):
        return MISSING
    return number(value) if pd.api.types.is_number(value) else str(value)


def _escaped(value: Any) -> str:
    return value if isinstance(value, Markup) else html.escape(_text(value))


def _brief(cell: str) -> str:
    """Short names stay on one line, and leave the wrapping to the headings."""
    return "brief" if len(cell) <= _LONGEST_UNBROKEN else ""


def _is_numeric(cells: Iterable[str]) -> bool:
    return all(_LOOKS_NUMERIC.fullmatch(cell) for cell in cells if cell not in ("", MISSING))


def rows_shown(shown: int, total: int) -> str:
    """That a table holds only its first rows."""
    return tr("Rows shown: {shown} of {total}.", shown=number(shown), total=number(total))


def _table(header: Sequence[str], rows: Iterable[Sequence[Any]], caption: str) -> blocks.Table:
    cells = [[_text(value) for value in row] for row in rows]
    return blocks.Table(header, cells, [_is_numeric(row[i] for row in cells) for i in range(len(header))], caption)


def _table_markup(table: blocks.Table) -> Markup:
    def line(cell: str, values: Sequence[str]) -> Markup:
        sides = ("n" if numeric else _brief(value) for value, numeric in zip(values, table.numeric))
        cells = (f'<{cell} class="{side}">{_escaped(value)}</{cell}>' for value, side in zip(values, sides))
        return Markup(f"<tr>{''.join(cells)}</tr>")  # not by `tag`, which is slow for thousands of rows

    caption = tag("caption", table.caption) if table.caption else ""
    body = tag("tbody", *(line("td", row) for row in table.rows))
    wide = "wide" if len(table.header) >= _MANY_COLUMNS else ""
    return tag("div", tag("table", caption, tag("thead", line("th", table.header)), body, class_=wide), class_="table")


class _Painted:
    """A chart of matplotlib's, which keeps its shape."""

    def __init__(self, figure: Any) -> None:
        self.png = png(figure)
        self.size: tuple[float, float] = tuple(figure.get_size_inches() * MM_PER_INCH)

    def heights(self, width: float) -> tuple[float, float]:
        return (width * self.size[1] / self.size[0],) * 2

    def drawing(self, width: float, height: float) -> Drawing:
        drawn = Drawing(width, height)
        drawn.image(self.png, (0, 0, width, self.heights(width)[0]))
        return drawn


def png(figure: Figure) -> bytes:
    """A chart of matplotlib's as an image."""
    from qgis_waterrel.report import charts  # slow to import, and an assessment's report does without it

    return charts.png(figure)


def _figure(picture: blocks.Picture) -> Markup:
    figure = picture.figure
    width, height = (round(side / MM_PER_INCH * _PIXELS_PER_INCH) for side in figure.size)
    if isinstance(figure, _Painted):
        kind, data = "png", figure.png
    else:
        kind, data = "svg+xml", figure.drawing(*figure.size).svg().encode()
    address = f"data:image/{kind};base64,{base64.b64encode(data).decode()}"
    image = tag("img", src=address, alt=picture.caption, width=width, height=height)
    return tag("figure", image, tag("figcaption", picture.caption))


def _plain(markup: str) -> str:
    """The text of our own markup, with a line for each item of a list."""
    text = re.sub(r"<sup>(\d+)</sup>", lambda power: superscript(int(power[1])), markup)
    text = re.sub(r"(?<=.)<li>", "\n• ", text).replace("</p>", "\n")
    return html.unescape(re.sub(r"<[^>]*>", "", text)).strip()


def _printed(look: str, markup: Markup) -> blocks.Text:
    opening = re.match(r"(?:<\w[^>]*>)??<b>(.*?)</b>", markup, re.DOTALL)
    return (
        blocks.Text(look, _plain(markup[opening.end() :]), _plain(opening[1]))
        if opening
        else blocks.Text(look, _plain(markup))
    )


def _printed_table(table: blocks.Table) -> blocks.Table:
    return replace(
        table, rows=[[_plain(each) if isinstance(each, Markup) else each for each in row] for row in table.rows]
    )
