"""Normal pressures that no real network has, and the likely cause of each in the layers."""

from __future__ import annotations

import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd

from qgis_waterrel.core.arrays import pick, sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.numbers import fixed, number, percent
from qgis_waterrel.core.problems import ERROR, WARNING
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.hydraulic_model.options import HIGHEST_PRESSURE_M
from qgis_waterrel.hydraulic_model.sources import Source
from qgis_waterrel.hydraulic_model.stations import CHECK_VALVE, pressure_zones
from qgis_waterrel.hydraulic_model.writer import HOURS, Model
from qgis_waterrel.pressure.normal import UnbalancedError, normal_run
from qgis_waterrel.pressure.package import MissingPackageError, missing_package

UNSOLVED = "unsolved_model"
PRESSURE_FAULTS = ("no_way_in", "low_pressure", "high_pressure")
LEAST_AT_A_TAP_M = 3.0
LEAST_IN_A_PIPE_M = -2.0  # a main may well leave a tank a little above the level that the layer gives
_ONE_ZONE_M = 30.0  # open water at levels farther apart than this can't be in one pressure zone
_SPIKE_M = 50.0  # no ground differs this much from all its neighbours along the pipes
_FRICTION_M = 20.0


def check_pressures(model: Model, text: str, notes: Notes, progress: Progress) -> float | None:
    """Run the model, and report its faults. Gives the share of the demand that they touch, or None if not run."""
    causes = _Causes(model)
    notes.add("joined_zones", WARNING, *causes.joined_zones.values())
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "model.inp")).write_bytes(text.encode())
        try:
            if remedy := missing_package():
                raise MissingPackageError(remedy)
            run = normal_run(path, hours=HOURS, progress=progress.muted())
        except MissingPackageError as error:
            notes.add("not_checked", WARNING, tr("The pressures of the model were not checked. {remedy}", remedy=error))
            return None
        except UnbalancedError:
            text = tr(
                "EPANET can't balance the model that was made from the layers, even with nothing shut. Save the model, "
                "and run it in EPANET with a full status report to see which pump or valve does not settle."
            )
            notes.add(UNSOLVED, ERROR, " ".join([text, *list(causes.joined_zones.values())[:1]]))
            return 1.0
        except InputError as error:
            notes.add(UNSOLVED, ERROR, tr("EPANET can't solve the model. {cause}", cause=error))
            return 1.0

    layout, demand = model.layout, model.demand
    position = pd.Index(run.ids).get_indexer(layout.node_ids)
    lowest, highest = pick(run.lowest_m, position), pick(run.highest_m, position)
    emptied = {run.ids[tank] for tank in run.tanks[run.tank_empties]}
    is_junction = layout.supplied.copy()
    is_junction[[node for source in model.sources for node in source.nodes]] = False
    empty = [each for each in model.sources if model.source_id(each) in emptied]
    text = tr("Tanks that are empty at some time with nothing broken. Check their levels, volume and feed: {ids}.")
    rows, names = [each.nodes[0] for each in empty], [each.name for each in empty]
    notes.about("empty_tank", WARNING, text, layout.nodes, rows, names=names)

    blocked = is_junction & np.isnan(lowest)
    low = is_junction & (lowest < np.where(demand > 0, LEAST_AT_A_TAP_M, LEAST_IN_A_PIPE_M))
    high = is_junction & (highest > HIGHEST_PRESSURE_M)
    faulty = blocked | low | high
    share = float(demand[faulty].sum() / demand.sum())
    if share:
        text = tr(
            "The model is at fault for {share} of the demand: with nothing broken, the pressure there is under "
            "{least} m or over {most} m. Correct the layers before you rely on figures with pressure."
        )
        progress.warn(
            text.format(share=percent(share), least=number(LEAST_AT_A_TAP_M), most=number(HIGHEST_PRESSURE_M))
        )
    if (served := is_junction & (demand > 0) & ~blocked).any():
        text = tr("With nothing broken, consumers have from {least} to {most} m of pressure over {hours} hours.")
        progress.info(
            text.format(least=fixed(lowest[served].min(), 0), most=fixed(highest[served].max(), 0), hours=HOURS)
        )

    _report_areas(model, notes, "no_way_in", blocked, demand, lambda node: causes.of_no_way_in())
    _report_areas(model, notes, "low_pressure", low, -lowest, lambda node: causes.of_low(node, lowest[node], empty))
    _report_areas(model, notes, "high_pressure", high, highest, lambda node: causes.of_high(node, highest[node]))
    return share


def _report_areas(
    model: Model, notes: Notes, kind: str, faulty: np.ndarray, badness: np.ndarray, explain: Callable[[int], str]
) -> None:
    """One problem for each stretch of neighbouring nodes, at its worst. It is an error if consumers are there."""
    layout = model.layout
    inside = layout.flowing & faulty[layout.node[layout.start]] & faulty[layout.node[layout.end]]
    area = layout.parts(inside, np.empty((0, 2), np.int64))
    nodes = np.flatnonzero(faulty)
    nodes = nodes[np.argsort(-badness[nodes], kind="stable")]
    worst = nodes[np.unique(area[nodes], return_index=True)[1]]
    demand = sum_by(area[nodes], model.demand[nodes], layout.size)[area[worst]]
    metres = sum_by(area[layout.start[inside]], layout.length_m[inside], layout.size)[area[worst]]
    order = np.lexsort((-metres, -demand))
    for level, rows in ((ERROR, order[demand[order] > 0]), (WARNING, order[demand[order] == 0])):
        text = tr("Near node '{node}': {fault}")
        messages = [text.format(node=layout.node_ids[node], fault=explain(node)) for node in worst[rows]]
        place = {"features": layout.nodes.index[worst[rows]], "points": layout.points[worst[rows]]}
        notes.add(kind, level, *messages, affected_m=metres[rows], **place)


class _Causes:
    """What in the layers most likely explains a pressure."""

    def __init__(self, model: Model) -> None:
        self._model, layout = model, model.layout
        stations = [each for each in model.stations if each.kind != CHECK_VALVE]
        self._zone = pressure_zones(layout, model.sources, stations)
        self._sources: dict[int, list[Source]] = {}  # of each zone, the lowest first
        for source in sorted(model.sources, key=lambda each: each.top):
            self._sources.setdefault(self._zone[source.nodes[0]], []).append(source)
        self._stations = {self._zone[each.ends(layout)[1]]: each for each in stations}
        self.joined_zones = {
            zone: tr(
                "Sources {high} at {top} m and {low} at {bottom} m are joined by open pipes, so one would drain into "
                "the other. A pressure-reducing valve, a pump or a closed valve between two pressure zones is likely "
                "missing.",
                high=sources[-1].name,
                top=fixed(sources[-1].top, 0),
                low=sources[0].name,
                bottom=fixed(sources[0].top, 0),
            )
            for zone, sources in self._sources.items()
            if sources[-1].top - sources[0].top > _ONE_ZONE_M
        }

    def of_no_way_in(self) -> str:
        return tr(
            "no water gets here, as a pump or control valve faces the other way. Draw it as a line along the flow."
        )

    def of_low(self, node: int, pressure: float, empty: list[Source]) -> str:
        zone, height = self._zone[node], self._model.height[node]
        source = self._sources.get(zone, [None])[-1]
        station = self._stations.get(zone)
        if self._is_spike(node):
            cause = tr("Its height, {height} m, is far from its neighbours'. Check it.", height=fixed(height, 0))
        elif source and height > source.top - LEAST_AT_A_TAP_M and not source.level_is_given:
            cause = tr("The level of source {name} was assumed, and is too low. Give it.", name=source.name)
        elif source and height > source.top - LEAST_AT_A_TAP_M:
            cause = tr(
                "At {height} m it stands too high for the highest source, {name} at {level} m. A pump or a source is "
                "likely missing, or a level is wrong.",
                height=fixed(height, 0),
                name=source.name,
                level=fixed(source.top, 0),
            )
        elif drained := [each.name for each in empty if self._zone[each.nodes[0]] in self._feeding(zone)]:
            cause = tr("Tank {name} runs empty.", name=drained[0])
        elif zone in self.joined_zones:
            cause = self.joined_zones[zone]
        elif station and not source:
            cause = tr(
                "The pump or pressure-reducing valve that feeds it gives too little, or the pipes are too narrow."
            )
        elif source and source.top - height < _FRICTION_M:
            cause = tr(
                "It stands only a little below source {name}. Check its height and that level.", name=source.name
            )
        else:
            cause = tr("The pipes to it are too narrow for the demand. Check diameters, demands, units and gaps.")
        return tr(
            "with nothing broken, the pressure falls to {metres} m. {cause}", metres=fixed(pressure, 0), cause=cause
        )

    def of_high(self, node: int, pressure: float) -> str:
        zone, height = self._zone[node], self._model.height[node]
        source = self._sources.get(zone, [None])[-1]
        if self._is_spike(node):
            cause = tr("Its height, {height} m, is far from its neighbours'. Check it.", height=fixed(height, 0))
        elif zone in self.joined_zones:
            cause = self.joined_zones[zone]
        elif source and source.top - height > HIGHEST_PRESSURE_M:
            cause = tr(
                "It lies {metres} m below source {name}. A pressure-reducing valve between two pressure zones is "
                "likely missing, or heights and levels differ in unit or datum.",
                metres=fixed(source.top - height, 0),
                name=source.name,
            )
        else:
            cause = tr(
                "The pump or pressure-reducing valve that feeds it gives too much. Check its figures and their units."
            )
        return tr(
            "with nothing broken, the pressure rises to {metres} m. {cause}", metres=fixed(pressure, 0), cause=cause
        )

    def _feeding(self, zone: int) -> list[int]:
        """The zone, and those above it as far as the first that has a source."""
        zones = [zone]
        while zone not in self._sources and zone in self._stations:
            if (zone := self._zone[self._stations[zone].ends(self._model.layout)[0]]) in zones:
                break
            zones.append(zone)
        return zones

    def _is_spike(self, node: int) -> bool:
        network, height = self._model.layout.network, self._model.height
        steps = height[np.append(network.end[network.start == node], network.start[network.end == node])] - height[node]
        return len(steps) > 1 and bool((steps > _SPIKE_M).all() or (steps < -_SPIKE_M).all())
