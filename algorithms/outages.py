"""Add planned work, events and switching."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.hydraulic_model.parameters import MODEL
from qgis_waterrel.outages.options import OutageOptions
from qgis_waterrel.outages.parameters import EQUIPMENT, OUTAGES
from qgis_waterrel.pressure.options import DEFAULT_OPTIONS

from . import availability, pressure
from .shutoff import add_model
from .support import definitions
from .support.algorithm import STEPS, Algorithm
from .support.parameters import LINES, POINTS, TABLE

if TYPE_CHECKING:
    from qgis_waterrel.reliability.indices import Indices

    from .support.run import Run

_OF_MODEL = [replace(each, layer="NODES") if each.layer == "CONSUMERS" else each for each in MODEL]


def add_options(algorithm: Algorithm, valves: str = "VALVES", *, advanced: bool = False) -> None:
    """`valves` is the input in which the locked valves are chosen."""
    defined = [replace(each, layer=valves) if each.layer else each for each in OUTAGES]
    definitions.declare(algorithm, defined, OutageOptions, advanced=advanced)
    hours = algorithm.parameterDefinition("PLANNED_HOURS")  # a saved model that lacks a mandatory one is invalid
    hours.setFlags(hours.flags() | hours.Flag.FlagOptional)


def read_options(run: Run) -> OutageOptions:
    """Read the pipes or links first: they decide the CRS."""
    return OutageOptions(**definitions.read(run, OUTAGES))


def add_equipment(algorithm: Algorithm, names: tuple[str, ...] = EQUIPMENT) -> None:
    """The tanks, pumps and demands, for links and nodes that do not hold them."""
    definitions.declare(algorithm, [each for each in _OF_MODEL if each.name in names], ModelOptions, advanced=True)


def read_equipment(run: Run, names: tuple[str, ...] = EQUIPMENT) -> ModelOptions:
    return ModelOptions(**definitions.read(run, [each for each in _OF_MODEL if each.name in names]))


def add_outputs(algorithm: Algorithm) -> None:
    algorithm.add_sink("OUT_EVENTS", tr("Ranked events"), TABLE)


def write_outputs(run: Run, events: Any, indices: Indices | None) -> None:
    """After the indices. A cause that was not given adds 0, so that a model can add the parts up."""
    from qgis_waterrel.outages.study import saidi_of

    run.write("OUT_EVENTS", events)
    for cause in (out.PLANNED, out.EVENTS, out.SWITCHING):
        run.result(f"SAIDI_{cause.name.upper()}", indices and saidi_of(indices, cause.name))


class AddOutages(Algorithm):
    TITLE = translatable("Add planned work, events and switching")
    GROUP = STEPS
    HELP = (
        translatable(
            "Adds other causes to the minutes without water a year (SAIDI, the System Average Interruption Duration "
            "Index): planned shut-offs, and stops of pumps, sources and power. It also takes off the time that crews "
            "save by opening closed valves. Each is an estimate, and is counted only if you give it. The links need "
            "rates: run 'Assign failure rates' first."
        ),
        translatable(
            "The events table has a row for each thing that stops, with the columns name, cause, stops, per_year and "
            "hours. In stops, write names or ids with commas between, or 'all pumps'. The column law is exponential "
            "or fixed. A generator or a spare takes backup_after_h, backup_fails and backup_hours."
        ),
        translatable(
            "With no model, a part that loses its sources is supplied by its tanks for their volume divided by its "
            "mean demand. Links and nodes from an EPANET file or an assessment hold the tanks and pumps; for others, "
            "give them under Advanced. With an EPANET model, pressure and the tanks' real levels count too."
        ),
    )
    OUTPUT_FIELDS = (res.MINUTES, out.PLANNED_MINUTES, out.EVENT_MINUTES, out.SWITCHED_MINUTES, out.FIRST_WITHOUT)

    def declare(self) -> None:
        self.add_network()
        add_options(self, "NODES")
        add_model(self, tr("An .inp file of the same network, with the same ids. It needs epanet-plus."))
        add_equipment(self)
        pressure.add_options(self, advanced=True)
        availability.add_options(self)
        self.add_sink("OUT_LINKS", tr("Links"), LINES)
        self.add_sink("OUT_NODES", tr("Nodes"), POINTS)
        add_outputs(self)
        self.add_sink("OUT_PROBLEMS", tr("Problems"), POINTS, by_default=False)
        availability.add_indices(self)

    def execute(self, run: Run) -> None:
        from qgis_waterrel.outages.study import add_outages

        model = run.file("MODEL")
        result = add_outages(
            run.frame("LINKS"),
            run.frame("NODES"),
            model,
            options=read_options(run),
            equipment=read_equipment(run),
            pressure=DEFAULT_OPTIONS if model is None else pressure.read_options(run),
            budget=availability.read_options(run),
            progress=run.progress,
        )
        run.write("OUT_LINKS", result.links, "links", like="LINKS")
        run.write("OUT_NODES", result.nodes, "nodes", like="NODES")
        run.write("OUT_PROBLEMS", result.problems, "problems")
        availability.write_indices(run, result.indices)
        write_outputs(run, result.events, result.indices)
