"""What the user can choose about building a network, and the fixed distances and limits that go with it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from qgis_waterrel.core import kinds
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.parameters import WIDEST_TOLERANCE_M

TOUCH_M = 0.001  # places this near are one place, whatever the tolerance
ROUNDING_M = 0.01  # coordinates kept to a centimetre put a junction up to this far off its main
SAME_LINE_M = 0.02  # lines this near all along are one pipe, whatever the tolerance
SAME_TRENCH_M = 0.1  # two pipes can't lie nearer, so only a copy does
SHORT_LOOP = 5  # times the tolerance: a join that would close a shorter loop is a short cut, not a repair

MOST_FEATURES = 5_000_000
MOST_VERTICES = 50_000_000


@dataclass(frozen=True)
class BuildOptions:
    """How the drawn layers become a network.

    Distances, in metres: `tolerance` is how near a loose pipe end must be to join; `valve_tolerance`,
    `source_tolerance` and `consumer_tolerance` are how far from a pipe each may be. `join_vertices` joins lines at the
    inner vertices that they share, and `join_crossings` wherever they cross.

    Selections, each a mask, a column's name or feature ids: `pipe_filter`, `valve_filter` and `source_filter` are what
    counts; `valve_closed` is normally closed and `valve_broken` cannot be closed; `consumer_pipes` may take consumers;
    `service_pipes` are services.

    Further layers: `more_sources` is a list of frames, all of whose features count, and `services` a frame of service
    pipes. `more_pipes` is a list of further line layers; a mask of the pipes may go on to cover them, in order.
    `line_stations` has frames of pumps (under "pump") and of reducing valves or meters (under "fitting"), whose lines
    join the pipes that stop at them. With `outlet_valves`, every pipe that leaves a source is valved there.

    Units (m, ft, km, mi, cm, mm or in): `length_unit` is that of `length_field`, and `map_unit` that of layers with no
    CRS.

    Fields: `weight_field` is how much each consumer counts. Sources that share a `source_group_field` share a zone.
    `pipe_name_field`, `street_field`, `source_name_field` and `valve_name_field` hold the utility's own names; by
    default each is a field with a telling name. `valve_diameter_field` puts a valve on a tee on the pipe of its size.
    `from_node_field` and `to_node_field` hold the ids of a pipe's ends. `valve_pipe_field` and
    `consumer_pipe_field` name a pipe by its `pipe_id_field`, or by default by its feature id.
    """

    tolerance: float = 0.1
    valve_tolerance: float = 2.0
    source_tolerance: float = 50.0
    consumer_tolerance: float = 100.0
    join_vertices: bool = False
    join_crossings: bool = False

    pipe_filter: Any = None
    valve_filter: Any = None
    source_filter: Any = None
    valve_closed: Any = None
    valve_broken: Any = None
    consumer_pipes: Any = None

    length_field: str | None = None
    weight_field: str | None = None
    source_group_field: str | None = None
    valve_name_field: str | None = None
    from_node_field: str | None = None
    to_node_field: str | None = None
    pipe_id_field: str | None = None
    valve_pipe_field: str | None = None
    consumer_pipe_field: str | None = None

    more_sources: Sequence[Any] = ()
    outlet_valves: bool = False
    services: Any = None
    service_pipes: Any = None
    length_unit: str = "m"
    map_unit: str = "m"
    pipe_name_field: str | None = None
    street_field: str | None = None
    source_name_field: str | None = None
    valve_diameter_field: str | None = None
    more_pipes: Sequence[Any] = ()
    line_stations: Mapping[str, Any] = field(default_factory=dict, hash=False)

    def check(self) -> None:
        """Raise InputError for options that make no sense."""
        if not 0 <= self.tolerance <= WIDEST_TOLERANCE_M:
            raise InputError(tr("The tolerance must be from 0 to {most} m.", most=f"{WIDEST_TOLERANCE_M:g}"))
        if not all(each >= 0 for each in (self.valve_tolerance, self.source_tolerance, self.consumer_tolerance)):
            raise InputError(tr("The tolerances for valves, sources and consumers must be 0 or more."))
        if bool(self.from_node_field) != bool(self.to_node_field):
            raise InputError(tr("Choose both the from-node field and the to-node field, or neither."))
        if not isinstance(self.more_sources, (list, tuple)):
            raise InputError(tr("Give the further source layers as a list."))
        if not isinstance(self.more_pipes, (list, tuple)):
            raise InputError(tr("Give the further pipe layers as a list."))
        for kind in set(self.line_stations) - {kinds.PUMP, kinds.FITTING}:
            raise InputError(
                tr("'{value}' is not one of: {known}.", value=kind, known=f"{kinds.PUMP}, {kinds.FITTING}")
            )

    @property
    def copy_width(self) -> float:
        """How near another a dead-end pipe must lie all along, or a valve stand, to be a copy of it."""
        return max(min(self.tolerance, SAME_TRENCH_M), SAME_LINE_M)
