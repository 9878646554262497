"""How many repair crews are enough."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.planning.options import CrewOptions

from .support.algorithm import PLANNING, Algorithm
from .support.parameters import TABLE

if TYPE_CHECKING:
    from .support.run import Run

_RESULTS = {
    "CREWS_USED": (plan.CREWS, translatable("Crews reported on")),
    "P_NONE_DOWN": (plan.NONE_DOWN, translatable("None down (share of time)")),
    "MEAN_DOWN": (plan.MEAN_DOWN, translatable("Mean number down")),
    "P_WAIT": (plan.WAIT_CHANCE, translatable("Chance of waiting")),
    "MEAN_WAIT": (plan.WAIT, translatable("Mean wait (h)")),
    "UTILISATION": (plan.UTILISATION, translatable("Utilisation (share of time)")),
    "SAIDI": (res.SAIDI, translatable("SAIDI (minutes a year)")),
}


class SizeCrews(Algorithm):
    TITLE = translatable("Size repair crews")
    GROUP = PLANNING
    HELP = (
        translatable(
            "Solves the repair queue for 1, 2, 3… crews, and finds the fewest that meet your targets. Give either a "
            "network with rates, or a number of like devices and their two rates. A crew here is one on duty round "
            "the clock."
        ),
        translatable(
            "For identical devices the figures are exact. A network's segments are taken as identical units with the "
            "same total failure flow, so its figures are estimates: a simulation with the same crews checks them. "
            "SAIDI counts only isolation by pipe breaks."
        ),
    )
    OUTPUT_FIELDS = (plan.NONE_DOWN, plan.MEAN_DOWN, plan.WAIT_CHANCE, plan.WAIT, plan.UTILISATION, plan.MEETS_TARGET)

    def declare(self) -> None:
        self.add_network(optional=True)
        self.add_number(
            "DEVICES",
            tr("Number of like devices, with no network"),
            integer=True,
            minimum=1,
            help=tr("Pumps, meters or pipe sections that fail alike. Leave it empty with a network."),
        )
        self.add_number(
            "FAILURE_RATE",
            tr("Failures of one device per hour"),
            help=tr("1 divided by the mean hours between failures of one device."),
        )
        self.add_number(
            "REPAIR_RATE", tr("Repairs by one crew per hour"), help=tr("1 divided by the mean hours of one repair.")
        )
        self.add_number(
            "CREWS",
            tr("Crews to report on"),
            integer=True,
            help=tr("If empty or 0, the fewest that meet the targets."),
        )
        self.add_number(
            "PEAK_FACTOR",
            tr("Peak factor"),
            CrewOptions.peak_factor,
            help=tr("Multiplies every failure rate, as in a week of frost. The figures are for a peak that lasts."),
        )
        self.add_number("TARGET_WAIT", tr("Target: longest mean wait (h)"), help=tr("With no target at all, 1 h."))
        self.add_number(
            "TARGET_CHANCE",
            tr("Target: greatest chance of waiting"),
            maximum=1,
            help=tr("From 0 to 1: the share of failures that may find every crew busy."),
        )
        self.add_number(
            "TARGET_SAIDI", tr("Target: greatest SAIDI (minutes a year)"), help=tr("Needs a network with sources.")
        )
        self.add_sink("OUTPUT", tr("Crews"), TABLE)
        self.add_sink("OUT_STATES", tr("State probabilities"), TABLE)
        self.add_result("FEWEST_CREWS", tr("The fewest crews that meet the targets"))
        for name, (_, label) in _RESULTS.items():
            self.add_result(name, tr(label))

    def execute(self, run: Run) -> None:
        from qgis_waterrel.planning.crews import crews_for_devices, crews_for_network

        targets = [run.number(name) for name in ("TARGET_WAIT", "TARGET_CHANCE", "TARGET_SAIDI")]
        options = CrewOptions(run.number("CREWS") or None, run.number("PEAK_FACTOR"), *targets)
        devices = [run.number(name) for name in ("DEVICES", "FAILURE_RATE", "REPAIR_RATE")]
        layers = [run.given(name) for name in ("LINKS", "NODES")]
        if all(layers) and not any(devices):
            links, nodes = run.frame("LINKS", geometry=False), run.frame("NODES", geometry=False)
            sizing = crews_for_network(links, nodes, options=options, progress=run.progress)
        elif None not in devices and not any(layers):
            sizing = crews_for_devices(*devices, options=options, progress=run.progress)
        else:
            raise InputError(tr("Give either links and nodes, or the number of devices and both rates, but not both."))
        run.write("OUTPUT", sizing.table)
        run.write("OUT_STATES", sizing.states)
        run.result("FEWEST_CREWS", sizing.fewest)
        for name, (field, _) in _RESULTS.items():
            run.result(name, sizing.chosen.get(field))
