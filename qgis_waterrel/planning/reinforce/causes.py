"""The causes of outage that a plan counts again in each changed network, and the measures against events."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields.outages import EVENTS
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.inputs.field_names import plain_name, whole_words
from qgis_waterrel.outages.event_study import EventStudy, study_events
from qgis_waterrel.outages.events import Backup, Event
from qgis_waterrel.outages.study import stored_options
from qgis_waterrel.outages.table import events_table, read_events
from qgis_waterrel.planning.options import ReinforceOptions
from qgis_waterrel.planning.reinforce.measures import Measure
from qgis_waterrel.reliability.causes import Cause
from qgis_waterrel.reliability.solved import SolvedNetwork

NEW_BACKUP = Backup(after_h=0.5, fails=0.01)
_POWER = (
    "power|electri*|blackouts?|grid|feeders?|substations?|strom*|courant|luz|energ*"
    "|електр*|знеструм*|енерг*|живлення|світла|фідер*|блекаут*|электр*|энерг*|питания|света|фидер*"
)
_MORE_STORAGE = (0.25, 0.5, 1.0)  # of the tank's volume


class RecountedCauses:
    """Those of a network's causes that can be counted again from their settings alone."""

    def __init__(self, solved: SolvedNetwork, options: ReinforceOptions, progress: Progress) -> None:
        self._solved, self._options = solved, options
        self._progress = replace(progress, show=lambda fraction: None).muted()
        again = (solved.recounted(cause.kind, cause.settings, self._progress) for cause in solved.causes)
        self.today = [cause for cause in again if cause is not None]

    def in_network(self, changed: SolvedNetwork, built: Sequence[Measure]) -> list[Cause]:
        """The same causes in the network that has these measures built."""
        again = (changed.recounted(each.kind, self._settings(each, built), self._progress) for each in self.today)
        return [cause for cause in again if cause is not None]

    @cached_property
    def offers(self) -> dict[Measure, float]:
        """Generators, standby pumps and storage, each with the loss that it would save today."""
        if not any(cause.kind is EVENTS for cause in self.today):
            return {}
        found = {
            **(self._backups() if self._options.backups else {}),
            **(self._storage() if self._options.storage else {}),
        }
        return {measure: gain for measure, gain in found.items() if gain > 0}

    @cached_property
    def _study(self) -> EventStudy:
        stored = stored_options(self._solved)
        return study_events(
            self._solved, read_events(stored.events, self._progress), stored.switch_hours, self._progress
        )

    def _settings(self, cause: Cause, built: Sequence[Measure]) -> Mapping[str, Any]:
        backed = {index for measure in built for index in measure.events}
        if cause.kind is not EVENTS or not backed:
            return cause.settings
        events = [
            replace(each, backup=NEW_BACKUP) if at in backed else each for at, each in enumerate(self._study.events)
        ]
        table = events_table(events).astype(object)
        return {**cause.settings, "events": table.where(table.notna(), None).to_numpy().tolist()}

    def _backups(self) -> dict[Measure, float]:
        """One measure covers the events of its kind that stop the same things, such as short and long power cuts."""
        study, options = self._study, self._options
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

    def _storage(self) -> dict[Measure, float]:
        study, options, found = self._study, self._options, {}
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
