"""Find supply zones."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable

from .support.algorithm import STEPS, Algorithm
from .support.parameters import LINES, POINTS, POLYGONS

if TYPE_CHECKING:
    from qgis_waterrel.zones.assign import ZoneOptions

    from .support.run import Run


def add_options(algorithm: Algorithm, lines: str, *, advanced: bool = False) -> None:
    """`lines` names the parameter whose fields may hold the zones."""
    algorithm.add_layer(
        "ZONES",
        tr("Your own zones"),
        POLYGONS,
        optional=True,
        advanced=advanced,
        help=tr("Polygons such as pressure zones or districts. Leave empty for a zone around each source."),
    )
    algorithm.add_field(
        "ZONE_NAME_FIELD",
        tr("Field that names your zones"),
        "ZONES",
        advanced=advanced,
        help=tr("Polygons with the same name make one zone."),
    )
    algorithm.add_field(
        "ZONE_FIELD",
        tr("Field of the pipes that holds their zone"),
        lines,
        advanced=advanced,
        help=tr("Use this in place of polygons."),
    )


def read_options(run: Run) -> ZoneOptions:
    from qgis_waterrel.zones.assign import ZoneOptions

    return ZoneOptions(run.frame("ZONES"), run.field("ZONE_NAME_FIELD"), run.field("ZONE_FIELD"))


class FindSupplyZones(Algorithm):
    TITLE = translatable("Find supply zones")
    GROUP = STEPS
    HELP = (
        translatable(
            "Gives each node to the source, or group of sources, that is nearest along open pipes, and draws each zone "
            "as a polygon. You can use your own polygons, or a field of the pipes, instead."
        ),
        translatable(
            "A link between two zones is a tie, and gets a boundary point where the zones meet. Zones are for "
            "reporting only: water may reach a customer from any source. Run 'Compute availability' first to get each "
            "zone's SAIFI and SAIDI."
        ),
    )
    OUTPUT_FIELDS = (res.ZONE, res.ZONE_TO, res.SAIFI, res.SAIDI)

    def declare(self) -> None:
        self.add_network()
        self.add_field(
            "SOURCE_GROUP_FIELD",
            tr("Field of the nodes that groups the sources"),
            "NODES",
            advanced=True,
            help=tr("Sources with the same value share a zone. Groups chosen in 'Build network' apply by themselves."),
        )
        add_options(self, "LINKS")
        self.add_sink("OUT_LINKS", tr("Links"), LINES)
        self.add_sink("OUT_NODES", tr("Nodes"), POINTS)
        self.add_sink("OUT_ZONES", tr("Supply zones"), POLYGONS)
        self.add_sink("OUT_BOUNDARIES", tr("Zone boundaries"), POINTS)

    def execute(self, run: Run) -> None:
        from qgis_waterrel.zones.assign import supply_zones

        links, nodes = run.frame("LINKS"), run.frame("NODES")
        options = replace(read_options(run), source_field=run.field("SOURCE_GROUP_FIELD"))
        result = supply_zones(links, nodes, options=options, progress=run.progress)
        run.write("OUT_LINKS", result.links, "links", like="LINKS")
        run.write("OUT_NODES", result.nodes, "nodes", like="NODES")
        run.write("OUT_ZONES", result.zones, "zones")
        run.write("OUT_BOUNDARIES", result.boundaries, "boundaries")
