"""Compute reliability polynomials."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any

from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.report import CORE_LIMIT, CORE_POLYNOMIAL
from qgis_waterrel.core.language import tr, translatable

from .availability import add_time_limit
from .support.algorithm import STEPS, Algorithm
from .support.parameters import POLYGONS

if TYPE_CHECKING:
    from qgis_waterrel.zones.polynomials import PolynomialOptions

    from .support.run import Run


def add_options(algorithm: Algorithm, *, advanced: bool = False) -> None:
    algorithm.add_number(
        "MIN_DIAMETER",
        tr("Polynomials: trunk mains only, from this diameter (mm)"),
        advanced=advanced,
        help=tr("Leave empty to use all pipes."),
    )
    algorithm.add_boolean(
        "LOOPED_CORE",
        tr("Polynomials: looped core only"),
        advanced=advanced,
        help=tr("The looped core is always given, in the wr_c_ fields. This puts it in the other fields too."),
    )
    algorithm.add_choice(
        "CRITERION",
        tr("Polynomials: a zone works when"),
        [tr("All its nodes are connected"), tr("Every node reaches a source")],
        advanced=advanced,
        help=tr("The two differ only in a zone with several sources."),
    )


def read_options(run: Run) -> PolynomialOptions:
    from qgis_waterrel.zones.polynomials import PolynomialOptions

    to_source = run.choice("CRITERION", (False, True))
    return PolynomialOptions(run.number("MIN_DIAMETER"), run.boolean("LOOPED_CORE"), to_source)


def write_polynomials(run: Run, document: dict[str, Any]) -> None:
    run.write_text("OUT_POLYNOMIALS", json.dumps(document, ensure_ascii=False, allow_nan=False))


class ComputePolynomials(Algorithm):
    TITLE = translatable("Compute reliability polynomials")
    GROUP = STEPS
    HELP = (
        translatable(
            "Judges each zone's layout alone. Its polynomial R(r) is the chance that the zone stays connected when "
            "every link works with the same chance r. The lower the limit reliability, the more the loops help."
        ),
        translatable(
            "One dead end makes a zone's limit 1, so the looped core is given beside it: the rings alone, without the "
            "links that have no alternative route."
        ),
        translatable(
            "Run 'Find supply zones' first, or the whole network is taken as one zone. Ties between zones don't count, "
            "nor do nodes that only hold an open valve or a consumer."
        ),
        translatable(
            "The coefficients are exact. A zone too large for that is marked as not exact, and gets an estimated curve "
            "with its error. The polynomials file holds everything in full."
        ),
    )
    OUTPUT_FIELDS = (
        res.POLYNOMIAL,
        res.LIMIT,
        res.CONNECTED,
        res.RINGS,
        res.TREES,
        res.STATES,
        res.PIECES,
        res.EXACT,
        CORE_POLYNOMIAL,
        CORE_LIMIT,
    )

    def declare(self) -> None:
        self.add_network()
        add_options(self)
        add_time_limit(self)
        self.add_sink("OUT_ZONES", tr("Supply zones"), POLYGONS)
        self.add_file_output("OUT_POLYNOMIALS", tr("Polynomials"), "json")

    def execute(self, run: Run) -> None:
        from qgis_waterrel.reliability.engine.budget import Budget
        from qgis_waterrel.zones.polynomials import zone_polynomials

        result = zone_polynomials(
            run.frame("LINKS"),
            run.frame("NODES"),
            options=read_options(run),
            budget=Budget(seconds=run.number("TIME_LIMIT")),
            progress=run.progress,
        )
        run.write("OUT_ZONES", result.zones, "zones")
        write_polynomials(run, result.document)
