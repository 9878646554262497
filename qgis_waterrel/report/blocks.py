"""What a page holds, apart from how it is set. The print layout sets the same blocks as the HTML, so the two agree."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol, Union

if TYPE_CHECKING:
    from qgis_waterrel.report.drawing import Drawing

# The looks of a text
HEADING, SUBHEADING, BODY, LEAD, ASIDE, NOTE, WARNING = "h2", "h3", "", "lead", "aside", "note", "note warning"
BULLET = "bullet"
# The roles of what the layout sets in a way of its own
OVERVIEW, ANNEX, ZONE = "overview", "annex", "zone"


@dataclass(frozen=True)
class Text:
    """A paragraph or a heading. `title` is the bold text that it opens with."""

    look: str
    text: str
    title: str = ""


@dataclass(frozen=True)
class Tiles:
    """Headline figures, each a value and what it means."""

    figures: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Table:
    """`numeric` says which columns are set to the right.

    A full printed page may stop after the `fewest` rows, if given. `left_out` counts those that `rows` already lacks.
    """

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    numeric: Sequence[bool]
    caption: str
    fewest: int | None = None
    left_out: int = 0


@dataclass(frozen=True)
class Shares:
    """A bar whose parts are each a share, a colour and a label."""

    parts: Sequence[tuple[float, str, str]]
    caption: str


class Scalable(Protocol):
    """A map or a chart that can be drawn at any size. Sizes are in millimetres."""

    @property
    def size(self) -> tuple[float, float]:
        """Its width and height on the screen."""

    def heights(self, width: float) -> tuple[float, float]:
        """The least height that it can be read at, and the one that suits it."""

    def drawing(self, width: float, height: float) -> Drawing:
        """The picture."""


@dataclass(frozen=True)
class Picture:
    """A figure with its caption."""

    figure: Scalable
    caption: str
    role: str = ""


@dataclass(frozen=True)
class Break:
    """What follows starts on a new sheet. With the role ANNEX or ZONE, the annex or the zones' own pages begin."""

    role: str = ""


Block = Union[Text, Tiles, Table, Shares, Picture, Break]
