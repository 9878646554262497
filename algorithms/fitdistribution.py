"""Fit a distribution."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.language import tr, translatable

from .support.algorithm import EVIDENCE, Algorithm
from .support.parameters import TABLE

if TYPE_CHECKING:
    from .support.run import Run


def add_seed(algorithm: Algorithm, *, advanced: bool) -> None:
    algorithm.add_number(
        "SEED", tr("Seed"), 1, integer=True, advanced=advanced, help=tr("The same seed gives the same random numbers.")
    )


class FitDistribution(Algorithm):
    TITLE = translatable("Fit a distribution")
    GROUP = EVIDENCE
    HELP = (
        translatable(
            "Finds which probability distribution a field of times follows, such as repair times or times to failure: "
            "normal, lognormal, exponential, Weibull or gamma. Each is fitted by maximum likelihood and, but for "
            "gamma, on probability paper. The table has a row for each, best first."
        ),
        translatable(
            "The report shows Kolmogorov's and Pearson's tests with their working. 'Simulate years of operation' can "
            "take the best distribution from the table."
        ),
    )
    OUTPUT_FIELDS = (
        ev.LAW,
        ev.METHOD,
        ev.SCALE,
        ev.SHAPE,
        ev.AIC,
        ev.KOLMOGOROV,
        ev.CRITICAL,
        ev.BOOTSTRAP_P,
        ev.REJECTED,
    )

    def declare(self) -> None:
        self.add_layer(
            "INPUT",
            tr("Layer or table"),
            TABLE,
            help=tr("Any layer or table with a field of times, such as hours of repair."),
        )
        self.add_field("FIELD", tr("Field of times"), "INPUT", optional=False, help=tr("Numbers, in any one unit."))
        self.add_field("COUNT_FIELD", tr("Count"), "INPUT", help=tr("How many observations each row stands for."))
        self.add_expression(
            "STILL_RUNNING",
            tr("Still running"),
            "INPUT",
            help=tr(
                "A field or a condition that marks times not yet ended, such as the age of a pipe that never broke."
            ),
        )
        self.add_number(
            "SIGNIFICANCE",
            tr("Significance level"),
            0.1,
            minimum=0.01,
            maximum=0.5,
            advanced=True,
            help=tr("A distribution is rejected when its p-value is no more than this."),
        )
        add_seed(self, advanced=True)
        self.add_sink("OUTPUT", tr("Fitted distributions"), TABLE)
        self.add_file_output("OUT_REPORT", tr("Report"), "html")

    def execute(self, run: Run) -> None:
        from qgis_waterrel.evidence.distributions.fit import fit_distribution
        from qgis_waterrel.report.distributions import distribution_report

        result = fit_distribution(
            run.frame("INPUT", geometry=False),
            run.field("FIELD") or "",
            count_field=run.field("COUNT_FIELD"),
            running=run.mask("STILL_RUNNING"),
            significance=run.number("SIGNIFICANCE"),
            seed=run.number("SEED"),
            progress=run.progress.part(0, 0.85),
        )
        run.write("OUTPUT", result.table)
        if run.wants("OUT_REPORT"):
            run.write_text("OUT_REPORT", distribution_report(result, progress=run.progress.part(0.85, 1)))
