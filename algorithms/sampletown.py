"""Load sample town."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem

from qgis_waterrel.core.language import tr, translatable

from .support.algorithm import ASSESS, Algorithm
from .support.parameters import LINES, POINTS, POLYGONS, TABLE

if TYPE_CHECKING:
    from .support.run import Run


class LoadSampleTown(Algorithm):
    TITLE = translatable("Load sample town")
    GROUP = ASSESS
    CRS = "EPSG:32636"
    HELP = (
        translatable(
            "Adds an invented town to the map, to try the other tools on: pipes of mixed materials and ages, three "
            "sources, valves, consumers, twenty years of break records, and districts. Just press Run."
        ),
        translatable(
            "Then open 'Assess network reliability' and pick the pipes, sources, valves and consumers, with the fields "
            "material, diameter, people and name. Closed valves are \"status\" = 'closed', and those that won't close "
            "are \"status\" = 'broken'."
        ),
        translatable(
            "To count pressure too, tick that option and pick the fields level, height and demand. Under Advanced, "
            "pick the sources as Tanks, with the fields volume and depth. Hillside then has no water when the old "
            "main from the centre is shut: its paper mill empties the tank, and the alternative route lacks capacity."
        ),
        translatable(
            "Three more outputs are made if you ask for them: a pumping station, an events table with two power "
            "feeders, and ten years of the outage log. The town has 0.1 planned shut-offs per km a year, of 4 h each."
        ),
        translatable(
            "The town has a flaw to find: one street stops 0.4 m short of its main, so it is never supplied. The "
            "problems layer points to the gap, and a tolerance of 0.5 m closes it."
        ),
    )

    def declare(self) -> None:
        self.add_sink("OUT_PIPES", tr("Sample pipes"), LINES)
        self.add_sink("OUT_SOURCES", tr("Sample sources"), POINTS)
        self.add_sink("OUT_VALVES", tr("Sample valves"), POINTS)
        self.add_sink("OUT_CONSUMERS", tr("Sample consumers"), POINTS)
        self.add_sink("OUT_BREAKS", tr("Sample breaks"), POINTS)
        self.add_sink("OUT_DISTRICTS", tr("Sample districts"), POLYGONS)
        self.add_sink("OUT_PUMPS", tr("Sample pumps"), POINTS, by_default=False)
        self.add_sink("OUT_EVENTS", tr("Sample events"), TABLE, by_default=False)
        self.add_sink("OUT_LOG", tr("Sample outage log"), TABLE, by_default=False)

    def execute(self, run: Run) -> None:
        from qgis_waterrel.sample import sample_town

        town = sample_town()
        run.use_crs(QgsCoordinateReferenceSystem(self.CRS))
        run.write("OUT_PIPES", town.pipes, "link_kinds")
        run.write("OUT_SOURCES", town.sources, "town_sources")
        run.write("OUT_VALVES", town.valves, "town_valves")
        run.write("OUT_CONSUMERS", town.consumers, "plain_points")
        run.write("OUT_BREAKS", town.breaks, "town_breaks")
        run.write("OUT_DISTRICTS", town.districts, "town_districts")
        run.write("OUT_PUMPS", town.pumps, "town_sources")
        run.write("OUT_EVENTS", town.events)
        if run.wants("OUT_LOG"):
            run.write("OUT_LOG", town.log)
