"""Study a blackout."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterString

from qgis_waterrel.blackout.options import MOST_DAYS, MOST_GENERATORS, BlackoutOptions
from qgis_waterrel.core.fields import model as fields
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.pressure.options import PressureOptions

from . import pressure
from .support.algorithm import PLANNING, Algorithm
from .support.parameters import LINES, POINTS, POLYGONS, TABLE

if TYPE_CHECKING:
    from .support.run import Run


class StudyBlackout(Algorithm):
    TITLE = translatable("Study a blackout")
    GROUP = PLANNING
    HELP = (
        translatable(
            "Finds who is without water, when and for how long, if the pumps have no power in the same hours of every "
            "day. It gives a map, each tank's level, and a table of the times with water that you can publish. It can "
            "also place generators where they save the most, with the power that each needs."
        ),
        translatable(
            "It needs an EPANET model with the ids of the links and nodes, and the free Python package epanet-plus. "
            "Use the file that the links were imported from, or make one with 'Export EPANET model'. The results are "
            "estimates, no better than the model."
        ),
    )
    OUTPUT_FIELDS = (
        *(fields.DRY_HOURS, fields.DRY_HOURS_AFTER, fields.DRY_FROM),
        *(fields.POWER, fields.ENERGY, fields.HOURS_SAVED, fields.WATER_TIMES),
    )

    def declare(self) -> None:
        self.add_network()
        text = tr("An .inp file of the same network, with the same ids.")
        self.add_file("MODEL", tr("EPANET file"), "EPANET (*.inp *.INP);;* (*)", help=text)
        text = tr(
            "Such as 06:00-10:00, 18:00-22:00. For rolling blackouts, give each group of pumps its hours: P1, P2: "
            "06:00-10:00; P3: 10:00-14:00."
        )
        self.add(QgsProcessingParameterString("SCHEDULE", tr("Hours with no power")), help=text)
        text = tr("Tanks may fall a little lower each day. The results are for the worst day.")
        self.add_number("DAYS", tr("Days"), BlackoutOptions.days, minimum=1, maximum=MOST_DAYS, integer=True, help=text)
        text = tr("Write all, or ids or names with commas between. Name a source too if its pump is not in the model.")
        self.add_text("PUMPS_OFF", tr("Pumps that lose power"), BlackoutOptions.pumps_off, help=text)
        text = tr("Each powers one pumping station: the pumps that work side by side.")
        label, count = tr("Generators to place"), BlackoutOptions.generators
        self.add_number("GENERATORS", label, count, maximum=MOST_GENERATORS, integer=True, help=text)
        text = tr("For the table of times with water. Without them, it goes by street or by pressure zone.")
        self.add_layer("DISTRICTS", tr("Districts"), POLYGONS, optional=True, help=text)
        text = tr("If empty, feature ids name them.")
        self.add_field("DISTRICT_FIELD", tr("District name field"), "DISTRICTS", help=text)
        text = tr("Of pump and motor together. It sets the power that a generator needs.")
        label, usual = tr("Efficiency of the pumps (%)"), BlackoutOptions.efficiency
        self.add_number("EFFICIENCY", label, usual, minimum=10, maximum=100, help=text, advanced=True)
        pressure.add_pressures(self, advanced=True)
        self.add_sink("OUT_LINKS", tr("Pipes in the blackout"), LINES)
        self.add_sink("OUT_NODES", tr("Nodes in the blackout"), POINTS, by_default=False)
        self.add_sink("OUT_GENERATORS", tr("Generators"), POINTS)
        self.add_sink("OUT_TIMES", tr("Times with water"), TABLE)
        self.add_file_output("OUT_REPORT", tr("Report"), "html")
        self.add_result("DRY_HOURS", tr("Average hours without water on the worst day"))
        self.add_result("DRY_HOURS_AFTER", tr("Average hours without water, with the generators"))

    def execute(self, run: Run) -> None:
        from qgis_waterrel.blackout.study import study_blackout

        options = BlackoutOptions(
            days=run.number("DAYS"),
            pumps_off=run.text("PUMPS_OFF") or "",
            generators=run.number("GENERATORS"),
            efficiency=run.number("EFFICIENCY"),
            district_field=run.field("DISTRICT_FIELD"),
            pressure=PressureOptions(run.number("DRY_PRESSURE"), run.number("FULL_PRESSURE")),
        )
        studying, reporting = run.progress.split(2 + 3 * options.generators, run.wants("OUT_REPORT"))
        given = run.frame("LINKS"), run.frame("NODES"), run.file("MODEL") or "", run.text("SCHEDULE") or ""
        found = study_blackout(*given, districts=run.frame("DISTRICTS"), options=options, progress=studying)
        run.write("OUT_LINKS", found.links, "blackout", like="LINKS")
        run.write("OUT_NODES", found.nodes, "blackout", like="NODES")
        run.write("OUT_GENERATORS", found.generators, "generators")
        run.write("OUT_TIMES", found.areas)
        run.result("DRY_HOURS", found.dry_hours)
        run.result("DRY_HOURS_AFTER", found.dry_hours_after)
        if run.wants("OUT_REPORT"):
            from qgis_waterrel.report.blackout import blackout_report

            run.write_text("OUT_REPORT", blackout_report(found, progress=reporting))
