"""The causes of outage that a plan counts again in each changed network, and the measures against events."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields.outages import EVENTS
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.inputs.field_names import plain_name, whole_words
from qgis_waterrel.outages.event_study import EventStudy, study_events
from qgis_waterrel.outages.events import Backup, Event
from qgis_waterrel.outages.modelled import events_in_model
from qgis_waterrel.outages.study import stored_options
from qgis_waterrel.outages.table import read_events
from qgis_waterrel.planning.options import ReinforceOptions
from qgis_waterrel.planning.reinforce.measures import Measure, Rebuilt
from qgis_waterrel.pressure.study import OpenedStudy
from qgis_waterrel.reliability.causes import AddedOutage, Cause
from qgis_waterrel.reliability.solved import SolvedNetwork

NEW_BACKUP = Backup(after_h=0.5, fails=0.01)
_POWER = (
    "power|electri*|blackouts?|grid|feeders?|substations?|strom*|courant|luz|energ*"
    "|електр*|знеструм*|енерг*|живлення|світла|фідер*|блекаут*|электр*|энерг*|питания|света|фидер*"
)
_MORE_STORAGE = (0.25, 0.5, 1.0)  # of the tank's volume


class RecountedCauses:
    """Those of a network's causes that can be counted again from their settings alone, and the events of a model.

    Events that were counted with a model are run in the `opened` one, once. After that only backups change them.
    """

    def __init__(
        self, solved: SolvedNetwork, opened: OpenedStudy | None, options: ReinforceOptions, progress: Progress
    ) -> None:
        self._solved, self._options = solved, options
        self._progress = replace(progress, show=lambda fraction: None).muted()
        again = (solved.recounted(cause.kind, cause.settings, self._progress) for cause in solved.causes)
        self.today = [cause for cause in again if cause is not None]
        self._study: EventStudy | None = None
        if (events := solved.cause(EVENTS.name)) and events.settings:
            recounted = any(cause.kind is EVENTS for cause in self.today)
            if recounted or (opened and events.settings.get("model")):
                stored = stored_options(solved)
                table = read_events(stored.events, self._progress)
                self._study = study_events(solved, table, stored.switch_hours, self._progress)
            if self._study and opened and not recounted:
                notes = Notes(layer_name(solved.nodes, "NODES"), progress)
                self._study = events_in_model(opened, self._study, notes, progress)
                self.today.append(self._study.cause())

    def in_network(self, changed: SolvedNetwork, rebuilt: Rebuilt, built: Sequence[Measure]) -> list[Cause]:
        """The same causes in the network that has these measures built."""
        found, backed = [], {index for measure in built for index in measure.events}
        for cause in self.today:
            settings = cause.settings
            if cause.kind is EVENTS and (study := self._study):
                events = [
                    replace(each, backup=NEW_BACKUP) if at in backed else each for at, each in enumerate(study.events)
                ]
                backed_up = replace(study, events=events).cause() if backed else cause
                settings = backed_up.settings
                if study.in_model:
                    totals = backed_up.added.unavailability, backed_up.added.frequency
                    share, frequency = (rebuilt.carried(values, self._solved.network) for values in totals)
                    added = AddedOutage(share, frequency, np.zeros(changed.graph.size))
                    found.append(Cause(EVENTS, added, settings=settings))
                    continue
            if again := changed.recounted(cause.kind, settings, self._progress):
                found.append(again)
        return found

    @cached_property
    def offers(self) -> dict[Measure, float]:
        """Generators, standby pumps and storage, each with the loss that it would save today."""
        study, found = self._study, {}
        if study and self._options.backups:
            found.update(self._backups(study))
        if study and self._options.storage and not study.in_model:
            found.update(self._storage(study))
        return {measure: gain for measure, gain in found.items() if gain > 0}

    def _backups(self, study: EventStudy) -> dict[Measure, float]:
        """One measure covers the events of its kind that stop the same things, such as short and long power cuts."""
        options = self._options
        covered: dict[tuple[str, tuple[int, ...], tuple[int, ...]], list[int]] = {}
        for index, (event, pumps, places) in enumerate(zip(study.events, study.pumps, study.places)):
            kind = plan.GENERATOR if _is_power_cut(event) else plan.STANDBY if len(pumps) == len(places) == 1 else None
            if kind and event.backup is None and len(places):
                covered.setdefault((kind, tuple(sorted(pumps.tolist())), tuple(sorted(places.tolist()))), []).append(
                    index
                )
        found, equipment, links = {}, study.equipment, self._solved.network.links
        for (kind, _, stopped), events in covered.items():
            further_outlets = links + np.setdiff1d(equipment.outlet, equipment.first_outlet)
            stations = tuple(np.setdiff1d(stopped, further_outlets).tolist()) or stopped
            cost = len(stations) * (options.generator_cost if kind == plan.GENERATOR else options.standby_cost)
            measure = Measure(kind, cost, events=tuple(events), stations=stations, stops=study.events[events[0]].stops)
            found[measure] = sum(
                study.loss(i) - study.loss(i, replace(study.events[i], backup=NEW_BACKUP)) for i in events
            )
        return found

    def _storage(self, study: EventStudy) -> dict[Measure, float]:
        options, found = self._options, {}
        losses = {index: loss for index in range(len(study.events)) if (loss := study.loss(index)) > 0}
        for tank, volume in zip(study.equipment.first_outlet.tolist(), study.equipment.volume_m3.tolist()):
            for share in _MORE_STORAGE if volume > 0 else ():
                self._progress.check()
                more = float(f"{share * volume:.2g}")
                measure = Measure(
                    plan.STORAGE, options.job_cost + options.storage_cost_m3 * more, tank=tank, volume_m3=more
                )
                found[measure] = sum(loss - study.loss(index, more_m3={tank: more}) for index, loss in losses.items())
        return found


def loss_from(causes: Sequence[Cause], solved: SolvedNetwork) -> float:
    """What these causes add in a network, in weight × minutes a year."""
    weight = solved.network.weight * pick(solved.tree.fed, solved.place_segment, False)
    return sum(float(weight @ cause.added.unavailability) for cause in causes) * MINUTES_PER_YEAR


def _is_power_cut(event: Event) -> bool:
    return bool(whole_words(_POWER).search(plain_name(f"{event.cause} {event.name}")))
