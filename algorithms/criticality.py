"""Which pipes, segments, pairs and valves matter most."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.planning.options import CriticalityOptions

from . import availability
from .support.algorithm import PLANNING, Algorithm
from .support.parameters import LINES, POINTS

if TYPE_CHECKING:
    from .support.run import Run


class RankCriticality(Algorithm):
    TITLE = translatable("Rank critical pipes and valves")
    GROUP = PLANNING
    HELP = (
        translatable(
            "Ranks pipes and segments by the customer-minutes a year that would be saved if they never failed. "
            "Simultaneous failures are counted, so twin mains that look harmless one at a time are found, and the "
            "worst such pairs are listed."
        ),
        translatable(
            "Ranks valves by the customer-minutes a year added if they won't close: the list for a valve-exercising "
            "programme. It also estimates how much SAIDI rises when any valve may stick."
        ),
        translatable(
            "Every cause that the links and nodes hold is counted. Pumps and other events are ranked beside the pipes."
        ),
    )
    OUTPUT_FIELDS = (plan.SAVED, plan.SAVED_PER_KM, plan.JOINT, plan.EXTRA, plan.CUT_OFF, plan.ESTIMATE)

    def declare(self) -> None:
        self.add_network()
        self.add_number(
            "STUCK_CHANCE",
            tr("Probability that a valve won't close"),
            CriticalityOptions.stuck_chance,
            maximum=1,
            help=tr("From 0 to 1. It sets the estimated rise in SAIDI, not the ranking."),
        )
        self.add_number(
            "PAIRS",
            tr("Number of pairs to list"),
            CriticalityOptions.pairs,
            integer=True,
            maximum=1000,
            advanced=True,
            help=tr("Pairs of segments that cut people off only when both are down."),
        )
        self.add_boolean(
            "EXACT_VALVES",
            tr("Compute every valve exactly"),
            advanced=True,
            help=tr("Otherwise the lesser valves in large rings get estimates. In a large city this can take an hour."),
        )
        availability.add_options(self)
        self.add_sink("OUT_PIPES", tr("Critical pipes"), LINES)
        self.add_sink("OUT_LINKS", tr("Critical links"), LINES, by_default=False)
        self.add_sink("OUT_SEGMENTS", tr("Critical segments"), LINES)
        self.add_sink("OUT_PAIRS", tr("Worst pairs"), LINES)
        self.add_sink("OUT_VALVES", tr("Critical valves"), POINTS)
        self.add_sink("OUT_EVENTS", tr("Critical stations and events"), POINTS)
        self.add_result("SAIDI", tr("SAIDI (minutes a year)"))
        self.add_result("STUCK_SAIDI", tr("Estimated rise in SAIDI from stuck valves (minutes a year)"))
        self.add_result("STUCK_MARGIN", tr("Its margin, with 95% confidence (minutes a year)"))

    def execute(self, run: Run) -> None:
        from qgis_waterrel.planning.criticality import criticality

        options = CriticalityOptions(
            pairs=run.number("PAIRS"),
            stuck_chance=run.number("STUCK_CHANCE"),
            exact_valves=run.boolean("EXACT_VALVES"),
            budget=availability.read_options(run),
        )
        found = criticality(run.frame("LINKS"), run.frame("NODES"), options=options, progress=run.progress)
        run.write("OUT_PIPES", found.pipes, "criticality", like="LINKS")
        run.write("OUT_LINKS", found.links, "criticality", like="LINKS")
        run.write("OUT_SEGMENTS", found.segments, "criticality")
        run.write("OUT_PAIRS", found.pairs, "pairs")
        run.write("OUT_VALVES", found.valves, "critical_valves")
        if found.events is not None and len(found.events):
            run.write("OUT_EVENTS", found.events)
        run.result("SAIDI", found.saidi)
        run.result("STUCK_SAIDI", found.stuck_saidi)
        run.result("STUCK_MARGIN", found.stuck_margin)
