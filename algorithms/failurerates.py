"""Assign failure rates."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.inputs.parameters import DIAMETER_UNIT, LENGTH_FIELD, LENGTH_UNIT, MAP_UNIT, RATES
from qgis_waterrel.rates.options import RateOptions

from .support import definitions
from .support.algorithm import STEPS, Algorithm
from .support.parameters import POINTS, TABLE

if TYPE_CHECKING:
    from .support.run import Run

DIAMETER_UNITS = tuple(unit for unit, _ in DIAMETER_UNIT.choices)
_LENGTHS = (LENGTH_FIELD, LENGTH_UNIT, MAP_UNIT)


class AssignFailureRates(Algorithm):
    TITLE = translatable("Assign failure rates")
    GROUP = STEPS
    HELP = (
        translatable(
            "Gives each pipe or link its failure rate, failure flow, repair time and own availability. Its rate is the "
            "first of these that has a value: the rate field, your rate table, the built-in table for its material, "
            "the constant. Built-in rates are only default values: fit your own from break records when you can."
        ),
        translatable(
            "Materials and diameters are read as they are typed, such as CI, uPVC, PE100, DN50 or 110x6,6. What "
            "can't be read is listed, with its length of pipe, in the log and in the problems layer."
        ),
    )
    OUTPUT_FIELDS = (net.RATE, net.RATE_ORIGIN, net.FAILURES, net.MTBF, net.MTTR, net.OWN_AVAILABILITY)

    def declare(self) -> None:
        self.add_layer(
            "INPUT",
            tr("Pipes or links"),
            TABLE,
            help=tr("Your pipe layer, or the links from another step. A table with no geometry needs a length field."),
        )
        add_options(self, "INPUT")
        self.add_sink("OUTPUT", tr("With failure rates"), TABLE)
        self.add_sink("OUT_PROBLEMS", tr("Problems"), POINTS)

    def execute(self, run: Run) -> None:
        from qgis_waterrel.rates.assign import failure_rates

        rated = failure_rates(run.frame("INPUT"), options=read_options(run), progress=run.progress)
        run.write_onto("OUTPUT", "INPUT", rated.features, "failures")
        run.write("OUT_PROBLEMS", rated.problems, "problems")


def add_options(algorithm: Algorithm, layer: str, *, length_field: bool = True) -> None:
    """The options of this step, for the fields of the input `layer`."""
    definitions.declare(algorithm, RATES + _LENGTHS if length_field else RATES, RateOptions, pipes=layer)


def read_options(run: Run, *, length_field: bool = True) -> RateOptions:
    """The options that `add_options` declared."""
    return RateOptions(**definitions.read(run, RATES + _LENGTHS if length_field else RATES))
