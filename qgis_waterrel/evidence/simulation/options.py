"""What a simulation is asked to do."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.language import tr
from qgis_waterrel.evidence.codes import EXPONENTIAL, FIXED, REPAIR_LAWS

if TYPE_CHECKING:
    import pandas as pd

VARIATIONS = (0.01, 10.0)


@dataclass(frozen=True)
class TimeLaw:
    """How times scatter about their mean, which the links give.

    name: "exponential", "weibull", "lognormal", "gamma", "normal" or, for repairs, "fixed".
    variation: σ over the mean. The exponential law, where it is 1, and the fixed one ignore it.
    """

    name: str = EXPONENTIAL
    variation: float = 1.0

    def __post_init__(self) -> None:
        if self.name not in REPAIR_LAWS:
            known = ", ".join(REPAIR_LAWS)
            raise InputError(
                tr("'{law}' is not a known distribution. Use one of: {known}.", law=self.name, known=known)
            )
        if self.name not in (EXPONENTIAL, FIXED) and not VARIATIONS[0] <= self.variation <= VARIATIONS[1]:
            raise InputError(
                tr(
                    "The coefficient of variation must be from {low:g} to {high:g}.",
                    low=VARIATIONS[0],
                    high=VARIATIONS[1],
                )
            )

    @classmethod
    def from_fits(cls, fits: pd.DataFrame) -> TimeLaw:
        """The best-ranked law in a table that `fit_distribution` made."""
        from qgis_waterrel.core.frames import column, floats, layer_name  # QGIS reads the defaults without pandas

        remedy = tr("Use the table that 'Fit a distribution' made.")
        _, law, _ = (column(fits, name, "FITS", remedy) for name in (plan.RANK, ev.LAW, ev.VARIATION))
        ranked = [(place, row) for row, place in enumerate(floats(fits, plan.RANK)) if not math.isnan(place)]
        if not ranked:
            raise InputError(tr("Layer '{layer}' has no features.", layer=layer_name(fits, "FITS")) + " " + remedy)
        best = min(ranked)[1]
        return cls(str(law.iloc[best]), float(floats(fits, ev.VARIATION)[best]))


@dataclass(frozen=True)
class SimulationOptions:
    """What to simulate.

    years, seed: the length of the run, and its random seed.
    crews: how many repairs can go on at once; 0 for as many as are needed.
    failure_law, repair_law: how the times to failure and the repair times scatter.
    valve_sticks: the chance that a valve fails to close when it is needed.
    valve_rate, valve_repair_h: the breaks of one valve a year, and the hours of its repair.
    watched_node: the id of the node whose times are kept; by default, the one most often without water.
    """

    years: int = 1000
    seed: int = 1
    crews: int = 0
    failure_law: TimeLaw = TimeLaw()
    repair_law: TimeLaw = TimeLaw()
    valve_sticks: float = 0.0
    valve_rate: float = 0.0
    valve_repair_h: float = 8.0
    watched_node: str | None = None

    def __post_init__(self) -> None:
        if not (self.years >= 1 and self.seed >= 0 and self.crews >= 0) or any(
            number % 1 for number in (self.years, self.seed, self.crews)
        ):
            raise InputError(tr("The years, the seed and the crews must be whole numbers, and the years at least 1."))
        if not 0 <= self.valve_sticks <= 1:
            raise InputError(tr("The chance that a valve fails to close must be from 0 to 1."))
        if not (0 <= self.valve_rate < math.inf and 0 <= self.valve_repair_h < math.inf):
            raise InputError(tr("The valves' break rate and repair time must be numbers that are 0 or more."))
        if self.failure_law.name == FIXED:
            raise InputError(tr("Times to failure must be random. Choose another distribution for them."))

    @property
    def matches_exact(self) -> bool:
        """Whether the engine answers the same question. Long-run means do not depend on the laws."""
        return not (self.crews or self.valve_sticks or self.valve_rate)
