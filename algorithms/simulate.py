"""Simulate years of operation."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.evidence.codes import FAILURE_LAWS, REPAIR_LAWS, TITLES
from qgis_waterrel.evidence.simulation.options import SimulationOptions, TimeLaw

from .availability import CONNECTION_ONLY
from .fitdistribution import add_seed
from .support.algorithm import EVIDENCE, Algorithm
from .support.parameters import LINES, POINTS, TABLE

if TYPE_CHECKING:
    from .support.run import Run

_LAWS = {"FAILURE": FAILURE_LAWS, "REPAIR": REPAIR_LAWS}


class Simulate(Algorithm):
    TITLE = translatable("Simulate years of operation")
    GROUP = EVIDENCE
    HELP = (
        translatable(
            "A Monte Carlo simulation of breaks and repairs. It counts how often and how long each link and node is "
            "without water. The links need rates: run 'Assign failure rates' first. Every figure is an estimate, with "
            "a 95% interval; a node that never lost water still gets an upper limit."
        ),
        translatable(
            "With the default options it checks 'Compute availability' by a quite different method, and the report "
            "says whether the two agree. It can also add what that tool leaves out: too few crews, valves that fail to "
            "close or that break, and other probability distributions of the times. A distribution changes how times "
            "scatter, never their mean."
        ),
        CONNECTION_ONLY,
    )
    OUTPUT_FIELDS = (
        res.MINUTES,
        res.FREQUENCY,
        ev.FREQUENCY_LOW,
        ev.FREQUENCY_HIGH,
        ev.BAD_YEAR,
        ev.LONG_MINUTES,
        ev.EXACT_UNAVAILABILITY,
        ev.YEARS,
    )

    def declare(self) -> None:
        self.add_network()
        self.add_number(
            "YEARS",
            tr("Years"),
            SimulationOptions.years,
            minimum=1,
            integer=True,
            help=tr("Four times the years halve the intervals."),
        )
        add_seed(self, advanced=False)
        self.add_number(
            "CREWS",
            tr("Crews (0 for as many as are needed)"),
            SimulationOptions.crews,
            integer=True,
            help=tr("A break that finds every crew busy waits its turn, with the water off."),
        )
        self.add_number(
            "VALVE_STICKS",
            tr("Chance that a valve fails to close"),
            SimulationOptions.valve_sticks,
            maximum=1,
            help=tr("From 0 to 1. The segment behind such a valve is then shut off too."),
        )
        self.add_number(
            "VALVE_RATE",
            tr("Breaks of one valve a year"),
            SimulationOptions.valve_rate,
            advanced=True,
            help=tr("A valve's repair shuts off the segments on all its sides."),
        )
        self.add_number(
            "VALVE_MTTR",
            tr("Repair time of a valve (h)"),
            SimulationOptions.valve_repair_h,
            advanced=True,
            help=tr("How long the water is off for one repair."),
        )
        self._add_law("FAILURE", tr("Distribution of times to failure"))
        self._add_law("REPAIR", tr("Distribution of repair times"))
        self.add_text(
            "WATCHED_NODE",
            tr("Node for the report's histograms"),
            advanced=True,
            help=tr("A value of wr_id. By default, the node that loses water most often."),
        )
        self.add_sink("OUT_LINKS", tr("Links"), LINES)
        self.add_sink("OUT_NODES", tr("Nodes"), POINTS)
        text = tr("The interruptions of at most the first 200 years, with dates, for 'Analyse an outage log'.")
        self.add_sink("OUT_LOG", tr("Outage log"), TABLE, by_default=False, help=text)
        self.add_file_output("OUT_REPORT", tr("Report"), "html")
        for name, label in (("SAIFI", tr("SAIFI (interruptions a year)")), ("SAIDI", tr("SAIDI (minutes a year)"))):
            self.add_result(name, label)
            self.add_result(f"{name}_LOW", f"{label}, {tr('95% from')}")
            self.add_result(f"{name}_HIGH", f"{label}, {tr('95% to')}")
        self.add_result("BAD_YEAR", tr("Bad year (minutes without water)"))
        self.add_result("LONG_MINUTES", tr("Minutes a year in long interruptions"))

    def execute(self, run: Run) -> None:
        from qgis_waterrel.evidence.simulation.simulate import simulate
        from qgis_waterrel.report.simulation import simulation_report

        links, nodes = run.frame("LINKS"), run.frame("NODES")
        result = simulate(links, nodes, options=_read_options(run), progress=run.progress)
        run.write("OUT_LINKS", result.links, "supply", like="LINKS")
        run.write("OUT_NODES", result.nodes, "supply", like="NODES")
        run.write("OUT_LOG", result.log)
        if run.wants("OUT_REPORT"):
            run.write_text("OUT_REPORT", simulation_report(result, progress=run.progress))
        for name, estimate in (("SAIFI", result.saifi), ("SAIDI", result.saidi)):
            run.result(name, estimate.value)
            run.result(f"{name}_LOW", estimate.low)
            run.result(f"{name}_HIGH", estimate.high)
        run.result("BAD_YEAR", result.bad_year)
        run.result("LONG_MINUTES", result.long_minutes.value)

    def _add_law(self, name: str, label: str) -> None:
        self.add_choice(
            f"{name}_LAW",
            label,
            [tr(TITLES[law]) for law in _LAWS[name]],
            advanced=True,
            help=tr("The mean always comes from the links."),
        )
        self.add_number(
            f"{name}_CV",
            tr("{law}: coefficient of variation", law=label),
            1,
            minimum=0.01,
            maximum=10,
            advanced=True,
            help=tr("The standard deviation divided by the mean. For the exponential distribution it is always 1."),
        )
        self.add_layer(
            f"{name}_FITS",
            tr("{law}: take it from this table instead", law=label),
            TABLE,
            optional=True,
            advanced=True,
            help=tr("The table that 'Fit a distribution' made. Its best-ranked row is used."),
        )


def _read_options(run: Run) -> SimulationOptions:
    return SimulationOptions(
        years=run.number("YEARS"),
        seed=run.number("SEED"),
        crews=run.number("CREWS"),
        failure_law=_read_law(run, "FAILURE"),
        repair_law=_read_law(run, "REPAIR"),
        valve_sticks=run.number("VALVE_STICKS"),
        valve_rate=run.number("VALVE_RATE"),
        valve_repair_h=run.number("VALVE_MTTR"),
        watched_node=run.text("WATCHED_NODE"),
    )


def _read_law(run: Run, name: str) -> TimeLaw:
    fits = run.frame(f"{name}_FITS", geometry=False)
    if fits is not None:
        return TimeLaw.from_fits(fits)
    return TimeLaw(run.choice(f"{name}_LAW", _LAWS[name]), run.number(f"{name}_CV"))
