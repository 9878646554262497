"""How hard the engine works.

The work is fixed by the accuracy wanted and by `Limits`, so it is the same on every machine. The time allowed is only
a deadline, and a result says when it was hit.
"""

from __future__ import annotations

import time
from dataclasses import dataclass, replace

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress


@dataclass(frozen=True)
class Limits:
    """The engine's own sizes. Any values give true bounds; these were tuned in the benchmarks."""

    exact_width: int = 12  # a piece no wider than this is solved to the last digits, whatever the accuracy wanted
    exact_threshold: float = 1e-21
    narrow: int = 26  # a piece no wider than this is tried whole before it is cut up at anchors
    widest: int = 64  # no join makes a table wider than this, unless one of its two is wider already
    most_valves: int = 600  # that one segment may bring into a table
    products: tuple[int, ...] = (20_000, 200_000, 1_500_000)  # for one join, in successive rounds
    entries: int = 40_000_000  # in one circuit, beyond what its size needs; 12 bytes each
    small_rings: int = 120  # anchors are added until no piece has more rings
    planned_rings: int = 4000  # a piece with more is cut at safe anchors before its width is even measured
    least_cluster: int = 8  # anchors; a seed that grows fewer is given up
    nearby: int = 250  # edges searched for one path of an anchor
    retry_vertices: int = (
        3000  # with no more unfinished vertices, anchors are chosen again although the bounds are close,
    )
    retry_width: int = 40  # and pieces no wider than this are then tried whole
    counting_rings: int = 1200  # the most rings in an exact polynomial
    counting_width: int = 14  # the widest table of an exact polynomial
    counting_products: int = 1_500_000  # for the polynomial of one looped part
    counting_cost: float = 1.2e10  # for the same, in multiplications of 30-bit digits


@dataclass(frozen=True)
class Budget:
    """How hard the engine works. It has nothing to do with money.

    `accuracy_min` is the gap between a place's bounds that is good enough, in minutes a year. In a large mesh the work
    also ends once each gap is within `close_share` of its value. `seconds` is the time allowed, and `limits` holds the
    engine's own sizes.
    """

    accuracy_min: float = 0.01
    seconds: float = 600.0
    limits: Limits = Limits()

    def __post_init__(self) -> None:
        if not (self.accuracy_min >= 0 and self.seconds >= 0):
            raise InputError(tr("The accuracy and the time allowed must be numbers that are 0 or more."))

    @property
    def close_share(self) -> float:
        """1% at the default accuracy, and less in step with a finer one."""
        return min(self.accuracy_min, 0.01)


DEFAULT_BUDGET = Budget()


class OutOfTimeError(Exception):
    """The deadline has passed. The engine catches this and answers with what it has."""


def with_deadline(progress: Progress, seconds: float) -> Progress:
    """A progress whose checks raise OutOfTimeError once `seconds` have passed. A cancel still comes first."""
    deadline = time.monotonic() + seconds

    def cancelled() -> bool:
        if progress.cancelled():
            return True
        if time.monotonic() >= deadline:
            raise OutOfTimeError
        return False

    return replace(progress, cancelled=cancelled)
