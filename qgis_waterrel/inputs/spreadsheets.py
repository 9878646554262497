"""Small tables as Excel and Windows save them: any delimiter and encoding, a title above, empty rows between."""

from __future__ import annotations

import csv
import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

import pandas as pd

from qgis_waterrel.core.errors import InputError, LimitError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.text import decode, read_text, tidy

LARGEST_FILE_MB = 10
MOST_ROWS = 10_000
MOST_TITLE_ROWS = 50

_TOP_BYTES = 1 << 16
_DELIMITERS = "\t;|,"  # in a tie the comma loses, since it may be part of a heading or a number
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")

HeaderScore = Callable[[Sequence[str]], int]
_Row = tuple[int, list[str]]


def read_table(
    path: Path,
    score: HeaderScore,
    progress: Progress = DEFAULT_PROGRESS,
    *,
    most_rows: int = MOST_ROWS,
    largest_mb: int = LARGEST_FILE_MB,
) -> pd.DataFrame:
    """A delimited file as a frame of text, indexed by line number.

    `score` counts the headings that the caller knows in a row. The best row, with the best delimiter, is the header.
    """
    text = read_text(path, largest_mb, progress)
    with path.open("rb") as file:
        if file.read(4) in _WORKBOOK_MARKS:
            raise InputError(tr("File '{file}' is a workbook. Open it as a layer, or save it as CSV.", file=path.name))

    def best_score(delimiter: str) -> tuple[int, bool]:
        top = "\n".join(text.split("\n", MOST_TITLE_ROWS)[:MOST_TITLE_ROWS])
        return max(
            ((score(cells), len(cells) > 1) for _, cells in _rows(top, delimiter, path.name)), default=(0, False)
        )

    table = _below_header(_rows(text, max(_DELIMITERS, key=best_score), path.name), score, path.name, most_rows)
    table.attrs["from_file"] = True
    return table


def without_title(frame: pd.DataFrame, score: HeaderScore, name: str, *, most_rows: int = MOST_ROWS) -> pd.DataFrame:
    """A layer's table as text under its true header, which in a spreadsheet may stand below a title."""
    headings = [str(heading) for heading in frame.columns]
    cells = ([_cell(value) for value in row] for row in frame.itertuples(index=False, name=None))
    return _below_header(((0, headings), *zip(frame.index[: most_rows + 1], cells)), score, name, most_rows)


def top_rows(path: Path) -> list[list[str]]:
    """The first rows of a delimited file, as split by each delimiter in turn. It is quick, however large the file."""
    with path.open("rb") as file:
        raw = file.read(_TOP_BYTES)
    if len(raw) == _TOP_BYTES and b"\0" not in raw:  # a cut inside a letter would not pass for UTF-8
        raw = raw.rpartition(b"\n")[0] or raw
    top = "\n".join(decode(raw)[0].splitlines()[:MOST_TITLE_ROWS])
    return [cells for delimiter in _DELIMITERS for _, cells in _rows(top, delimiter, path.name)]


def likely_header(rows: Iterable[Sequence[str]]) -> list[str]:
    """Where no heading is known: the first of the rows with the most cells that begin with a letter."""
    header = max(rows, key=lambda cells: len({cell for cell in cells if cell[:1].isalpha()}), default=())
    return list(dict.fromkeys(filter(None, map(tidy, header))))


def row_name(table: pd.DataFrame, row: int) -> str:
    """The file and line, or the layer and feature, at a row position."""
    if table.attrs.get("from_file"):
        return tr("File '{file}', line {line}", file=table.attrs["name"], line=table.index[row])
    return tr("Layer '{layer}', feature {feature}", layer=table.attrs["name"], feature=table.index[row])


def _cell(value: object) -> str:
    return "" if pd.isna(value) is True else tidy(value)


def _rows(text: str, delimiter: str, name: str) -> Iterator[_Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            yield reader.line_num, [tidy(cell) for cell in cells]
    except csv.Error:
        raise InputError(tr("File '{file}' is not a table of text. Save it as CSV.", file=name)) from None


def _below_header(rows: Iterable[_Row], score: HeaderScore, name: str, most_rows: int) -> pd.DataFrame:
    filled = []
    for line, cells in rows:
        if any(cells):
            filled.append((line, cells))
        if len(filled) > most_rows:
            raise LimitError(tr("Table '{table}' has more than {limit} rows.", table=name, limit=most_rows))
    if not filled:
        raise InputError(tr("Table '{table}' is empty.", table=name))
    start = max(range(min(len(filled), MOST_TITLE_ROWS)), key=lambda row: score(filled[row][1]))
    header = filled[start][1]
    body = [(line, cells) for line, cells in filled[start + 1 :] if cells != header]
    width = max(column for column, heading in enumerate(header) if heading) + 1
    for line, cells in body:
        if any(cells[width:]):
            raise InputError(
                tr(
                    "Table '{table}', row {line}: there are more values than headings. If numbers have decimal "
                    "commas, save the table with semicolons between its columns.",
                    table=name,
                    line=line,
                )
            )
    values = [(cells + [""] * width)[:width] for _, cells in body]
    table = pd.DataFrame(values, columns=header[:width], index=[line for line, _ in body], dtype=object)
    table.attrs["name"] = name
    return table
