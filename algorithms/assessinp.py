"""Assess an EPANET model: the whole job from one file."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.inputs.parameters import RATES
from qgis_waterrel.rates.options import RateOptions

from . import assess, availability, importinp, outages, polynomial, pressure
from .layout.background import Reporting
from .support import definitions
from .support.algorithm import ASSESS
from .support.parameters import LINES, POINTS

if TYPE_CHECKING:
    from .support.run import Run

_RATES = [each for each in RATES if each.name in ("RATE_TABLE", "RATE", "MTTR")]  # a model has no other fields


class AssessEpanetModel(Reporting):
    TITLE = translatable("Assess an EPANET model")
    GROUP = ASSESS
    HELP = (
        translatable(
            "Finds how often, and for how many minutes a year, each pipe and junction of an EPANET file is without "
            "water, and which pipes are to blame. Reservoirs and tanks are the sources, and the indices are weighted "
            "by demand."
        ),
        translatable(
            "Models rarely hold the isolation valves. Without them each pipe is shut off alone, which is optimistic: "
            "pick your layer of valves, and the pipes are cut where they stand."
        ),
        assess.PROVEN_AND_ESTIMATED,
    )
    OUTPUT_FIELDS = (*availability.SUPPLY_FIELDS, res.ADDED_MINUTES, res.SEGMENT, res.LOST, res.RISK, res.ZONE)

    def declare(self) -> None:
        importinp.add_options(self)
        definitions.declare(self, _RATES, RateOptions)
        assess.add_pressure(
            self, tr("Adds those who stay connected and still get no water. It needs epanet-plus."), True
        )
        outages.add_options(self)
        assess.add_last_options(self)
        self.add_sink("OUT_PIPES", tr("Assessed pipes"), LINES)
        self.add_sink("OUT_CONSUMERS", tr("Assessed demands"), POINTS)
        assess.add_outputs(self)

    def execute(self, run: Run) -> None:
        from qgis_waterrel.assessment import AssessOptions, assess_network, with_model_layers

        with_pressure = run.boolean("PRESSURE")
        reading, assessing, reporting = run.progress.split(1, 12 if with_pressure else 4, run.wants("OUT_REPORT"))
        built = importinp.read_network(run, reading)
        options = AssessOptions(
            rates=RateOptions(**definitions.read(run, _RATES)),
            budget=availability.read_options(run),
            polynomials=polynomial.read_options(run),
            outages=outages.read_options(run),
            pressure=pressure.read_options(run) if with_pressure else None,
        )
        model = run.file("INPUT") if with_pressure else None
        valves = run.frame("VALVES") if options.outages.valve_locked else None
        result = with_model_layers(
            assess_network(built, model=model, valves=valves, options=options, progress=assessing)
        )
        run.write("OUT_PIPES", result.pipes, "pipes")
        run.write("OUT_CONSUMERS", result.consumers, "consumers")
        assess.write_outputs(run, result, reporting)
