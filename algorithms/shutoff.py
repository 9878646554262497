"""Which valves to close for a repair, and who loses water."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterPoint

from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.planning.options import ShutOffOptions
from qgis_waterrel.pressure.options import PressureOptions

from . import pressure
from .support.algorithm import PLANNING, Algorithm
from .support.parameters import ANY_GEOMETRY, LINES, POINTS, POLYGONS

if TYPE_CHECKING:
    from .support.run import Run


def add_selection(algorithm: Algorithm, label: str) -> None:
    algorithm.add_layer(
        "PIPES",
        label,
        LINES,
        POLYGONS,
        optional=True,
        help=tr(
            "Choose the links or your own pipe layer, and tick 'Selected features only' here, not on the links above. "
            "Polygons choose the pipes that they touch."
        ),
    )
    algorithm.add_expression(
        "LINK_FILTER",
        tr("Links for which this is true"),
        "LINKS",
        help=tr("Another way to choose pipes: a condition on the links' fields."),
    )


def add_model(algorithm: Algorithm, help: str) -> None:
    algorithm.add_file("MODEL", tr("EPANET model"), "EPANET (*.inp *.INP);;* (*)", optional=True, help=help)


def read_selections(run: Run, links: Any) -> list[Any]:
    """A mask over the links for each way of choosing them that the user took."""
    from qgis_waterrel.planning.picking import links_of

    pipes, condition = run.frame("PIPES"), run.mask("LINK_FILTER")
    masks = [] if pipes is None else [links_of(links, pipes)]
    return [*masks, links[condition].to_numpy(bool)] if condition else masks


class ShutOff(Algorithm):
    TITLE = translatable("Plan a shut-off")
    GROUP = PLANNING
    HELP = (
        translatable(
            "Lists the valves to close for a repair, and the pipes and consumers that lose water inside the shut-off "
            "and downstream of it. A valve whose far side loses water too is left out."
        ),
        translatable(
            "It also lists the normally closed valves that bring water back, and to whom. Close the valves in that "
            "list before you open any. A valve whose field wr_locked is true is never listed. Only with a model is the "
            "pressure checked."
        ),
        translatable(
            "Click a point, choose pipes or give a condition. Several pipes are shut off together. If a valve won't "
            "close, click it or enter its id, and run again to see the wider shut-off."
        ),
    )
    OUTPUT_FIELDS = (plan.EFFECT, plan.AFTER, plan.REASON, out.RESTORED_BY, out.ACTION, out.RESTORED)

    def declare(self) -> None:
        self.add_network()
        self.add(
            QgsProcessingParameterPoint("POINT", tr("Place of the repair"), optional=True),
            help=tr("Click on the map. The nearest pipe is shut off."),
        )
        add_selection(self, tr("Pipes to repair"))
        self.add(
            QgsProcessingParameterPoint("STUCK_POINT", tr("Stuck valve"), optional=True),
            help=tr("Click a valve that won't close."),
        )
        self.add_text(
            "STUCK",
            tr("Stuck valves (names or ids, separated by commas)"),
            help=tr("Values of wr_name or wr_id, as the list of valves to close shows them."),
        )
        self.add_layer(
            "CONSUMERS",
            tr("Consumers"),
            optional=True,
            help=tr("Your own layer of consumers, or the assessed one."),
        )
        self.add_boolean(
            "DRAIN_VALVES",
            tr("Also close the valves that would drain back"),
            ShutOffOptions.drain_valves,
            help=tr("Their far side loses water too, but its water would run back into the trench."),
        )
        self._declare_model()
        self.add_number(
            "CONSUMER_TOLERANCE",
            tr("Tolerance for consumers (m)"),
            ShutOffOptions.consumer_tolerance,
            advanced=True,
            help=tr("One that is farther from every pipe is left out."),
        )
        self.add_number(
            "POINT_TOLERANCE",
            tr("Greatest distance from a clicked point (m)"),
            50,
            advanced=True,
            help=tr("A click that is farther than this from every pipe or valve is refused."),
        )
        self.add_sink("OUT_VALVES", tr("Valves to close"), POINTS)
        self.add_sink("OUT_LINKS", tr("Pipes without water"), LINES)
        self.add_sink("OUT_NODES", tr("Nodes without water"), POINTS, by_default=False)
        self.add_sink("OUT_CONSUMERS", tr("Consumers without water"), ANY_GEOMETRY)
        self.add_sink("OUT_SWITCHING", tr("Valves that bring water back"), POINTS)
        self.add_result("VALVE_COUNT", tr("Valves to close"))
        self.add_result("INSIDE", tr("Customers inside the shut-off"))
        self.add_result("DOWNSTREAM", tr("Customers isolated downstream"))
        self.add_result("DRY", tr("Customers who stay connected and have no water"))
        self.add_result("LOW", tr("Customers at low pressure"))
        self.add_result("RESTORED", tr("Customers who get water back"))

    def _declare_model(self) -> None:
        add_model(self, tr("With it, those who stay connected and lose water or pressure are listed, with the hour."))
        text = tr("With a model. If empty, the pipe's repair time.")
        self.add_number("HOURS", tr("Length of the shut-off (h)"), help=text, advanced=True)
        text = tr("With a model: the hours since its time 0, which is usually midnight.")
        self.add_number("START_HOUR", tr("Start hour"), ShutOffOptions.start_hour, help=text, advanced=True)
        pressure.add_pressures(self, advanced=True)

    def execute(self, run: Run) -> None:
        import numpy as np

        from qgis_waterrel.planning.picking import link_at, valve_at, valves_named
        from qgis_waterrel.planning.shutoff import plan_shut_off
        from qgis_waterrel.reliability.opening import open_network

        options = ShutOffOptions(
            drain_valves=run.boolean("DRAIN_VALVES"),
            consumer_tolerance=run.number("CONSUMER_TOLERANCE"),
            hours=run.number("HOURS"),
            start_hour=run.number("START_HOUR"),
            pressure=PressureOptions(run.number("DRY_PRESSURE"), run.number("FULL_PRESSURE")),
        )
        links = run.frame("LINKS")
        solved = open_network(links, run.frame("NODES"), progress=run.progress.part(0, 0.3))
        repaired, stuck, reach = read_selections(run, links), [], run.number("POINT_TOLERANCE")
        if run.given("POINT"):
            repaired.append(link_at(solved, run.point("POINT"), reach))
        if run.given("STUCK_POINT"):
            stuck.append(valve_at(solved, run.point("STUCK_POINT"), reach))
        if run.given("STUCK"):
            stuck.append(valves_named(solved, run.text("STUCK") or ""))
        found = plan_shut_off(
            solved,
            np.any(repaired, axis=0),
            np.any(stuck, axis=0) if stuck else None,
            run.frame("CONSUMERS"),
            run.file("MODEL"),
            options,
            run.progress.part(0.3, 1),
        )
        run.write("OUT_VALVES", found.valves, "valves_to_close")
        run.write("OUT_LINKS", found.links, "shutoff", like="LINKS")
        run.write("OUT_NODES", found.nodes, "shutoff", like="NODES")
        run.write("OUT_CONSUMERS", found.consumers, "shutoff", like="CONSUMERS")
        run.write("OUT_SWITCHING", found.switching, "valves_to_open")
        run.result("RESTORED", found.restored)
        run.result("VALVE_COUNT", len(found.valves))
        run.result("INSIDE", found.inside)
        run.result("DOWNSTREAM", found.downstream)
        run.result("DRY", found.dry)
        run.result("LOW", found.low)
