"""Draft an events table."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.outages.parameters import TANKS_AND_PUMPS

from .outages import add_equipment, read_equipment
from .support.algorithm import STEPS, Algorithm
from .support.parameters import TABLE

if TYPE_CHECKING:
    from .support.run import Run


class DraftEvents(Algorithm):
    TITLE = translatable("Draft an events table")
    GROUP = STEPS
    HELP = (
        translatable(
            "Writes a first table of the things that can stop: a row for each pump and source of the network, and "
            "two for power cuts. Edit it in QGIS or in a spreadsheet, and then choose it as the events table."
        ),
        translatable(
            "The figures are default values from other utilities, and the column note names their source. Replace "
            "them with your own. A row whose per_year and hours are empty is not counted."
        ),
        translatable(
            "For a power feeder, name all that it supplies in one row. For its generator, enter the hours until it "
            "starts in backup_after_h, the chance that it fails to start in backup_fails (about 0.01), and the hours "
            "of fuel in backup_hours."
        ),
    )

    def declare(self) -> None:
        self.add_network()
        add_equipment(self, TANKS_AND_PUMPS)
        self.add_sink("OUTPUT", tr("Events"), TABLE)

    def execute(self, run: Run) -> None:
        from qgis_waterrel.outages.draft import draft_events

        links, nodes = run.frame("LINKS"), run.frame("NODES")
        run.write(
            "OUTPUT", draft_events(links, nodes, equipment=read_equipment(run, TANKS_AND_PUMPS), progress=run.progress)
        )
