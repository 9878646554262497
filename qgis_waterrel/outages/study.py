"""The step that adds planned work, events and switching to the figures for pipe breaks."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CAUSES, PRESSURE
from qgis_waterrel.core.frames import floats, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.problems import INFO, WARNING, work_list
from qgis_waterrel.core.problems import problems as problem_rows
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.selection import Selection, read_selection
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.inputs.values import listed, shortened
from qgis_waterrel.outages import modelled
from qgis_waterrel.outages.draft import with_default_values
from qgis_waterrel.outages.equipment import equipment_fields
from qgis_waterrel.outages.event_study import EventStudy, study_events
from qgis_waterrel.outages.events import Event
from qgis_waterrel.outages.options import DEFAULT_OPTIONS, OutageOptions
from qgis_waterrel.outages.switching import Switching, find_switching, long_repairs
from qgis_waterrel.outages.table import COLUMNS, read_events
from qgis_waterrel.pressure.options import PressureOptions
from qgis_waterrel.pressure.package import require_package
from qgis_waterrel.pressure.study import open_study
from qgis_waterrel.reliability.availability import log_supply, supplied_indices
from qgis_waterrel.reliability.causes import DOWNSTREAM, Cause, Costs, titles
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET, Budget
from qgis_waterrel.reliability.indices import Indices
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.segments import warn_if_unvalved
from qgis_waterrel.reliability.solved import SolvedNetwork

OUR_CAUSES = (out.PLANNED.name, out.EVENTS.name, out.SWITCHING.name)
_DEFAULT_EQUIPMENT, _DEFAULT_PRESSURE = ModelOptions(), PressureOptions()


@dataclass(frozen=True)
class Outages:
    """The result of `outages`.

    Attributes
    ----------
    links, nodes : GeoDataFrame
        The layers with the totals, and with each cause in its own fields.
    events : DataFrame or None
        The events table, ranked, with what each event adds to SAIDI (minutes a year) and SAIFI.
    problems : GeoDataFrame
        What was assumed, or could not be solved.
    indices : Indices
        The totals. `indices.causes` has the part of "planned", "events" and "switching".
    solved : SolvedNetwork
        The network that the layers come from.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> result = wr.assess(town.pipes, town.sources, town.valves)
    >>> added = wr.add_outages(result.links, result.nodes, options=wr.OutageOptions(planned_rate=0.1))
    >>> added.indices.saidi > added.saidi_planned > 0
    True
    """

    links: gpd.GeoDataFrame = field(repr=False)
    nodes: gpd.GeoDataFrame = field(repr=False)
    events: pd.DataFrame | None = field(repr=False)
    problems: gpd.GeoDataFrame = field(repr=False)
    indices: Indices
    solved: SolvedNetwork = field(repr=False)

    @property
    def saidi_planned(self) -> float:
        """The minutes a year due to planned work; 0 if it was not counted."""
        return saidi_of(self.indices, out.PLANNED.name)

    @property
    def saidi_events(self) -> float:
        """The minutes a year due to the events; 0 if there are none."""
        return saidi_of(self.indices, out.EVENTS.name)


@dataclass(frozen=True)
class OutageStudy:
    """The network with the causes that were asked for, the ranked events if there was a table, and the problems."""

    solved: SolvedNetwork
    events: pd.DataFrame | None
    problems: gpd.GeoDataFrame


def add_outages(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    model: str | os.PathLike[str] | None = None,
    *,
    options: OutageOptions = DEFAULT_OPTIONS,
    equipment: ModelOptions = _DEFAULT_EQUIPMENT,
    pressure: PressureOptions = _DEFAULT_PRESSURE,
    budget: Budget = DEFAULT_BUDGET,
    progress: Progress = DEFAULT_PROGRESS,
) -> Outages:
    """Add planned work, events and switching to the minutes without water. Each is an estimate, one event at a time.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network. The links need failure rates. What pressure added is kept, and the other causes are replaced.
    model : path, optional
        An EPANET file of the same network. With it, pressure and the tanks' real levels count. It needs `epanet-plus`.
    options : OutageOptions
        The events table, the planned shut-offs (per km a year, and hours) and the switching time (h).
    equipment : ModelOptions
        Its `pumps`, `tanks`, `tank_volume_field` (m³), `demand_per_person` (litres a day) and `total_demand` (m³ a
        day), for a network that does not hold them yet.
    pressure : PressureOptions
        With a model: the pressure under which there is no water (m), and the start hours.
    budget : Budget
        The accuracy wanted (minutes a year) and the time allowed (s) for the pipe breaks.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    Outages
        The layers, the ranked events and the indices.

    Examples
    --------
    >>> import pandas as pd
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> result = wr.assess(town.pipes, town.sources.iloc[:1], town.valves, town.consumers)
    >>> events = pd.DataFrame({"stops": ["West wells"], "per_year": [2], "hours": [3]})
    >>> round(wr.add_outages(result.links, result.nodes, options=wr.OutageOptions(events)).saidi_events)
    360
    """
    if model is not None:
        require_package()
    events = None if options.events is None else read_events(options.events, progress)
    solving, equipping, studying = progress.split(5, 1, 3 if model is None else 30)
    solved = open_network(links, nodes, solve=True, budget=budget, progress=solving)
    supplied_indices(solved)
    warn_if_unvalved(solved.graph, progress)
    solved, problems = with_equipment(solved, options, equipment, in_model=model is not None, progress=equipping)
    if replaced := [cause for cause in solved.causes if cause.name in OUR_CAUSES]:
        progress.info(tr("What the layers held from an earlier run is replaced: {causes}.", causes=titles(replaced)))
    if not options.wanted:
        progress.warn(tr("Nothing was added. Give an events table, a rate of planned shut-offs or a switching time."))
    study = study_outages(solved, options, events, model, pressure, progress=studying)
    log_supply(study.solved, budget, progress)
    progress.update(1)
    problems = work_list([problems, study.problems])
    return Outages(*study.solved.to_frames(), study.events, problems, supplied_indices(study.solved), study.solved)


def study_outages(
    solved: SolvedNetwork,
    options: OutageOptions,
    events: Sequence[Event] | None,
    model: str | os.PathLike[str] | None = None,
    pressure: PressureOptions = _DEFAULT_PRESSURE,
    *,
    shortest_h: float = 0.0,
    progress: Progress = DEFAULT_PROGRESS,
) -> OutageStudy:
    """Count the causes in a network that has a source. `events` is the table of `options`, already read.

    With `shortest_h`, only the interruptions that are longer count, as some regulators have it.
    """
    solved = solved.only(name for name in CAUSES if name not in OUR_CAUSES)
    notes, switch_h, planned = Notes(layer_name(solved.nodes, "NODES"), progress), options.switch_hours, None
    finding, opening, switching_part, planning, stopping, counting = progress.split(
        1, *(bool(model) * each for each in (1, 3 * (switch_h is not None), 6 * bool(options.planned_rate), 6)), 1
    )
    study = study_events(solved, events, switch_h, finding) if events else None  # wrong names stop the run early
    switching = None if switch_h is None else find_switching(solved, switch_h, finding.part(1, 1))
    with ExitStack() as stack:
        opened = None
        if model is not None and options.wanted:
            opened = stack.enter_context(open_study(solved, model, pressure, opening.muted()))
        if opened and switching:
            longest_h = np.maximum(
                long_repairs(solved, switching.hours)[1], bool(options.planned_rate) * options.planned_hours
            )
            switching = modelled.switching_in_model(opened, switching, longest_h, notes, switching_part)
        if opened and options.planned_rate and options.planned_hours > shortest_h:
            per_year = _planned_shut_offs(solved, options)
            planned = modelled.planned_in_model(opened, solved, per_year, options.planned_hours, notes, planning)
        if opened and study:
            study = modelled.events_in_model(opened, study, notes, stopping)
    if options.planned_rate:
        solved = solved.with_cause(_planned_cause(solved, options, switching, planned, model is not None, shortest_h))
        _log_planned(solved, options, model is not None, notes, progress)
    if switching:
        solved = solved.with_cause(_switching_cause(solved, switching, model is not None, shortest_h))
        _log_switching(solved, switching, model is not None, notes, progress)
    ranked = None
    if study:
        solved, ranked = solved.with_cause(study.cause(shortest_h, counting)), study.ranked(shortest_h)
        _log_events(study, ranked, notes, progress)
    stated = _assumptions(options, study, model is not None)
    problems = work_list([*notes.found, problem_rows("cause_assumption", INFO, stated, layer="")])
    return OutageStudy(solved, ranked, problems.set_crs(solved.links.crs) if solved.links.crs else problems)


def with_equipment(
    solved: SolvedNetwork,
    options: OutageOptions,
    equipment: ModelOptions,
    *,
    sources: Sequence[gpd.GeoDataFrame] = (),
    valves: pd.DataFrame | None = None,
    consumers: gpd.GeoDataFrame | None = None,
    in_model: bool = False,
    progress: Progress = DEFAULT_PROGRESS,
) -> tuple[SolvedNetwork, gpd.GeoDataFrame]:
    """The network with the pumps, volumes, demands and locked valves on its layers, and the problems with them.

    Without events they are only kept for later tools, so nothing is said of them, and they never stop the run.
    """
    needed = options.events is not None
    solved, none = _with_locked_valves(solved, options.valve_locked, valves, progress), work_list([])
    try:
        on_links, on_nodes, problems = equipment_fields(
            *(solved.links, solved.nodes, equipment),
            sources=sources,
            consumers=consumers,
            need_demand=needed and not in_model,
            progress=progress if needed else progress.muted(),
        )
    except InputError:
        if needed:
            raise
        return solved, none
    return solved.with_fields(on_links, on_nodes), problems if needed else none


def _with_locked_valves(
    solved: SolvedNetwork, locked: Selection, valves: pd.DataFrame | None, progress: Progress
) -> SolvedNetwork:
    """The network with `wr_locked` on its layers. `locked` chooses among the `valves`, or else among the nodes."""
    if locked is None:
        return solved
    links = solved.network.links
    if valves is None:
        marked = np.append(np.zeros(links, bool), read_selection(solved.nodes, locked, "NODES"))
    else:
        ids = pd.to_numeric(valves.index[read_selection(valves, locked, "VALVES")], errors="coerce")
        marked = np.isin(np.append(floats(solved.links, net.FEATURE), floats(solved.nodes, net.FEATURE)), ids)
    marked &= solved.network.kind == kinds.CLOSED_VALVE
    if not marked.any():
        progress.warn(tr("No closed valve is marked as one that must never be opened. Check the condition."))
    return solved.with_fields({out.LOCKED: marked[:links]}, {out.LOCKED: marked[links:]})


def saidi_of(indices: Indices, cause: str) -> float:
    """A cause's minutes a year; 0 if it was not counted."""
    return indices.causes[cause].saidi if cause in indices.causes else 0.0


def stored_options(solved: SolvedNetwork) -> OutageOptions:
    """What the causes that a network holds were counted with."""
    return _options({name: value for cause in solved.causes for name, value in cause.settings.items()})


def recount_planned(solved: SolvedNetwork, settings: Mapping[str, Any], progress: Progress) -> Cause | None:
    """The cause in a changed network. None if it was counted with a model."""
    return _recounted(solved, settings, out.PLANNED.name, progress)


def recount_events(solved: SolvedNetwork, settings: Mapping[str, Any], progress: Progress) -> Cause | None:
    """The cause in a changed network. None if it was counted with a model."""
    return _recounted(solved, settings, out.EVENTS.name, progress)


def recount_switching(solved: SolvedNetwork, settings: Mapping[str, Any], progress: Progress) -> Cause | None:
    """The cause in a changed network. None if it was counted with a model."""
    return _recounted(solved, settings, out.SWITCHING.name, progress)


def _recounted(solved: SolvedNetwork, settings: Mapping[str, Any], name: str, progress: Progress) -> Cause | None:
    if settings.get("model"):
        return None
    options, quiet = _options(settings), progress.muted()
    events = None if options.events is None else read_events(options.events, quiet)
    return study_outages(solved, options, events, progress=quiet).solved.cause(name)


def _options(settings: Mapping[str, Any]) -> OutageOptions:
    options = OutageOptions(**{name: settings[name] for name in vars(DEFAULT_OPTIONS) if name in settings})
    if options.events is None:
        return options
    table = pd.DataFrame(options.events, columns=list(COLUMNS), index=range(1, len(options.events) + 1))
    table.attrs["name"] = tr("Events")
    return replace(options, events=table)


def _planned_shut_offs(solved: SolvedNetwork, options: OutageOptions) -> np.ndarray:
    """How often a year each segment is shut."""
    return (options.planned_rate or 0.0) * solved.graph.length_m / METRES_PER_KM * solved.tree.fed


def _planned_cause(
    solved: SolvedNetwork,
    options: OutageOptions,
    switching: Switching | None,
    connected: Costs | None,
    in_model: bool,
    shortest_h: float,
) -> Cause:
    hours = options.planned_hours
    per_year = _planned_shut_offs(solved, options) * (hours > shortest_h)
    shut = np.flatnonzero(per_year)
    tables = [Costs(shut, shut, 60 * hours * per_year[shut], per_year[shut], DOWNSTREAM)]
    if switching:
        tables.append(switching.saving(per_year, np.full(len(per_year), hours), shortest_h))
    if connected is not None:
        tables.append(connected)
    settings = {"planned_rate": options.planned_rate, "planned_hours": hours, "switch_hours": options.switch_hours}
    return solved.counted(out.PLANNED, Costs.joined(tables), settings={**settings, "model": in_model})


def _switching_cause(solved: SolvedNetwork, switching: Switching, in_model: bool, shortest_h: float) -> Cause:
    saving = switching.saving(*long_repairs(solved, max(switching.hours, shortest_h)), shortest_h)
    return solved.counted(out.SWITCHING, saving, settings={"switch_hours": switching.hours, "model": in_model})


def _assumptions(options: OutageOptions, study: EventStudy | None, in_model: bool) -> list[str]:
    """What the causes rest on, as a report states it."""
    stated = []
    if options.planned_rate:
        text = tr("Planned work is taken to shut off each km of pipe {rate} times a year, for {hours} h.")
        stated.append(text.format(rate=number(options.planned_rate), hours=number(options.planned_hours)))
    if options.switch_hours is not None:
        stated.append(tr("Crews are taken to open closed valves after {hours} h.", hours=number(options.switch_hours)))
    if study:
        stated.append(tr("Stops of pumps, sources and power are those of the events table, taken one at a time."))
    if study and not in_model and np.isfinite(study.equipment.volume_m3).any():
        stated.append(tr("In those stops, tanks are taken to start full and to supply the mean demand until empty."))
    return stated


def _log_planned(
    solved: SolvedNetwork, options: OutageOptions, in_model: bool, notes: Notes, progress: Progress
) -> None:
    text = tr("Planned work: {count} shut-offs a year, of {hours} h each. Compare that with your records.")
    count = _planned_shut_offs(solved, options).sum()
    progress.info(text.format(count=number(count), hours=number(options.planned_hours)))
    if solved.cause(PRESSURE.name) and not in_model:
        text = tr("Pressure is counted for pipe breaks, but not for planned work. Give the EPANET model to count it.")
        notes.add("without_model", WARNING, text)


def _log_switching(
    solved: SolvedNetwork, switching: Switching, in_model: bool, notes: Notes, progress: Progress
) -> None:
    if not switching.ties:
        text = tr("Switching changes nothing: the network has no normally closed valve that may be opened.")
        notes.add("no_switching", WARNING, text)
        return
    text = tr("Closed valves that crews may open: {valves}. Segments whose shut-off they shorten: {segments}.")
    progress.info(text.format(valves=len(switching.ties), segments=len(np.unique(switching.shut))))
    if len(switching.shut) and not in_model:
        text = tr(
            "With no hydraulic model, switching is taken to work wherever it gives a path to a source. Mark the valves "
            "between pressure zones as never to be opened."
        )
        notes.add("without_model", INFO if out.LOCKED in solved.nodes else WARNING, text)


def _log_events(study: EventStudy, ranked: pd.DataFrame, notes: Notes, progress: Progress) -> None:
    def names(events: Sequence[Event]) -> str:
        return listed([f"'{shortened(each.name)}'" for each in events])

    worst = ranked[ranked[res.SAIDI] > 0].head(3)
    if costly := [f"{shortened(name)}: {number(minutes)}" for name, minutes in zip(worst["name"], worst[res.SAIDI])]:
        progress.info(tr("The events that add most, in minutes a year: {events}.", events="; ".join(costly)))
    if defaults := with_default_values(study.events):
        text = tr("Events that still have default values, which may be far from your own: {names}.")
        notes.add("default_event", WARNING, text.format(names=names(defaults)))
    if idle := [event for event, places in zip(study.events, study.places) if not len(places)]:
        text = tr("Events that add nothing, since another pump on the same pipe is taken to do the work: {names}.")
        notes.add("harmless_event", INFO, text.format(names=names(idle)))
    if study.in_model:
        return
    equipment, nodes = study.equipment, study.solved.nodes
    if harmless := [
        event
        for event, places, spells in zip(study.events, study.places, study.spells)
        if len(places) and not len(spells.group)
    ]:
        text = tr(
            "Events that add nothing, since everyone keeps a path to a source: {names}. Only a hydraulic model can "
            "show whether what is left has the capacity and the pressure."
        )
        notes.add("harmless_event", WARNING, text.format(names=names(harmless)))
    if len(equipment.volume_m3) > 1 and np.isnan(equipment.volume_m3).all():
        text = tr("No source has a volume, so none runs empty in an event. If some are tanks, give their volumes.")
        notes.add("endless_source", WARNING, text)
    text = tr("Tanks that nothing in the network fills, which are taken never to run empty. Add their feed: {ids}.")
    notes.about("unfilled_tank", WARNING, text, nodes, equipment.first_outlet[study.storage.unfilled])
