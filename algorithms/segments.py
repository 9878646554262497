"""Find valve segments."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable

from .support.algorithm import STEPS, Algorithm
from .support.parameters import LINES, POINTS

if TYPE_CHECKING:
    from .support.run import Run


class FindValveSegments(Algorithm):
    TITLE = translatable("Find valve segments")
    GROUP = STEPS
    HELP = (
        translatable(
            "To repair a pipe, a crew closes the valves around it. Everything between those valves is one segment. "
            "This tool finds the segments, and who is without water during each repair, including the customers "
            "downstream who lose their only feed."
        ),
        translatable(
            "A broken valve parts nothing, and a closed valve passes no water. If the network has no valves, each link "
            "is taken to be shut off alone, which is optimistic. Run 'Assign failure rates' first to get risks too."
        ),
    )
    OUTPUT_FIELDS = (res.SEGMENT, res.VALVES, res.LOST, res.RISK)

    def declare(self) -> None:
        self.add_network()
        self.add_sink("OUT_LINKS", tr("Links"), LINES)
        self.add_sink("OUT_SEGMENTS", tr("Segments"), LINES)
        self.add_sink("OUT_NODES", tr("Nodes"), POINTS, by_default=False)

    def execute(self, run: Run) -> None:
        from qgis_waterrel.reliability.segments import valve_segments

        result = valve_segments(run.frame("LINKS"), run.frame("NODES"), progress=run.progress)
        run.write("OUT_LINKS", result.links, "links", like="LINKS")
        run.write("OUT_SEGMENTS", result.segments, "segments")
        run.write("OUT_NODES", result.nodes, "nodes", like="NODES")
