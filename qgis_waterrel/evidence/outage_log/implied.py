"""The inputs that a log implies: rates and hours for work on pipes, and the rows of an events table."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from qgis_waterrel.core.arrays import sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.evidence.outage_log import grouping
from qgis_waterrel.evidence.outage_log.prediction import supplied_weight
from qgis_waterrel.outages.draft import draft_events
from qgis_waterrel.outages.equipment import read_equipment
from qgis_waterrel.outages.event_study import study_events
from qgis_waterrel.outages.events import EXPONENTIAL, FIXED, Event, Spells
from qgis_waterrel.outages.names import ALL_PUMPS, Names
from qgis_waterrel.outages.study import stored_options
from qgis_waterrel.outages.table import MOST_EVENTS, NOTE, STOPS, events_table
from qgis_waterrel.reliability.solved import SolvedNetwork

_LAWS = {grouping.MAINTENANCE: FIXED, grouping.EVENTS: EXPONENTIAL}
_MOST_CANDIDATES = 100
_SIMILAR_SIZE = 3.0  # a stop that cuts off more than so many times the recorded customers, or fewer, is another one
_MOST_HIDDEN = 20.0  # stops for each one that outlasts the tanks; beyond it the estimate rests on too little


@dataclass(frozen=True)
class Implied:
    """Shut-offs a year, the same per km of pipe, and their mean and median hours. NaN where it is not known."""

    per_year: float
    rate: float
    hours: float
    median_hours: float


def implied_shut_offs(logged: pd.DataFrame, group: str, years: float, km: float) -> Implied:
    """From the log's interruptions of any length."""
    hours = logged.loc[logged["group"] == group, "hours"]
    return Implied(
        len(hours) / years, len(hours) / years / (km or math.nan), float(hours.mean()), float(hours.median())
    )


def implied_events(
    logged: pd.DataFrame, years: float, served: float, solved: SolvedNetwork | None, progress: Progress
) -> pd.DataFrame:
    """A row for each cause and station, the most costly first. Its note says what it rests on."""
    logged = logged[logged["group"].isin((grouping.MAINTENANCE, grouping.EVENTS))]
    known = _Stops(solved, list(logged["pipe"].unique()), progress) if solved and len(logged) else None
    logged = logged.assign(stops=logged["pipe"])
    if known:
        for (cause, group), own in logged[~logged["pipe"].isin(known.spells)].groupby(["cause", "group"]):
            progress.check()
            event = Event("", cause, "", 1.0, own["hours"].mean(), _LAWS[group])
            logged.loc[own.index, STOPS] = known.likeliest(event, own["customers"].to_numpy() / served)
    rows = (
        logged.assign(guessed=logged[STOPS] != logged["pipe"])
        .groupby(["cause", STOPS, "group"], sort=False)
        .agg(count=("hours", "size"), hours=("hours", "mean"), lost=("customer_h", "sum"), guessed=("guessed", "any"))
    )
    rows = rows.sort_values(["lost", "count"], ascending=False, kind="stable")[:MOST_EVENTS].reset_index()
    events, notes = [], []
    for row in rows.to_dict("records"):
        progress.check()
        cause, stops, guessed = row["cause"], row[STOPS], row["guessed"]
        name = f"{cause}: {stops}" if stops else cause
        if not (known or stops) and grouping.says(grouping.POWER, cause):
            stops, guessed = ALL_PUMPS, True
        event = Event(name, cause, stops, row["count"] / years, row["hours"], _LAWS[row["group"]])
        note = tr("What stops is a guess: check it.") if guessed else ""
        if not stops:
            note = tr("Enter what stops, or delete the row.")
        elif known:
            event, how = known.fitted(event, row["lost"] / served / years)
            note = f"{note} {how}".strip()
        events.append(replace(event, per_year=float(f"{event.per_year:.4g}"), hours=float(f"{event.hours:.4g}")))
        text = tr("In the log: {count}, of {hours} h on average.", count=row["count"], hours=number(row["hours"]))
        notes.append(f"{text} {note}".strip())
    return events_table(events).assign(**{NOTE: pd.Series(notes, dtype=object)})


class _Stops:
    """What can stop in a network, and who is then without water when."""

    def __init__(self, solved: SolvedNetwork, named: list[str], progress: Progress) -> None:
        options, own = stored_options(solved), []
        if options.events is not None:
            own = list(zip(options.events["cause"], options.events[STOPS]))
        self._own = {(grouping.cause_key(cause), stops) for cause, stops in own}
        drafted: list[str] = []
        with suppress(InputError):
            drafted = list(draft_events(solved.links, solved.nodes, progress=progress.muted())[STOPS])
        equipment = read_equipment(solved.links, solved.nodes, solved.network)
        names = progress.wait_for(lambda: Names(solved.links, solved.nodes, solved.network, equipment))
        candidates = list(dict.fromkeys([*(stops for _, stops in own), *drafted]))[:_MOST_CANDIDATES]
        events = []
        for stops in filter(None, dict.fromkeys([*candidates, *named[:_MOST_CANDIDATES]])):
            progress.check()
            with suppress(InputError):
                names.pumps_and_places(event := Event(stops, "", stops, 1.0, 1.0))
                events.append(event)
        self.spells: dict[str, Spells] = {}
        if events:
            study = study_events(solved, events, options.switch_hours, progress)
            inside = study.group >= 0
            weight = sum_by(study.group[inside], solved.network.weight[inside], study.storage.groups)
            self._share = weight / supplied_weight(solved)
            self.spells = {event.stops: spells for event, spells in zip(events, study.spells)}

    def fitted(self, event: Event, hours_a_year: float) -> tuple[Event, str]:
        """The event that gives the average customer the recorded hours a year, and a note on it."""
        lengthened = self._outlasting(event)
        cost = lengthened.cost(self.spells[event.stops], len(self._share))[0] @ self._share
        if not 0 < hours_a_year < cost * _MOST_HIDDEN:
            return event, tr("In the network, this row does not give the recorded minutes.")
        note = tr("Scaled so that the network, with its tanks, gives the recorded minutes.")
        return replace(lengthened, per_year=event.per_year * hours_a_year / cost), note

    def likeliest(self, event: Event, shares: np.ndarray) -> np.ndarray:
        """For each interruption, what cuts off most nearly its share of the customers; "" if nothing is near.

        The user's own events of the same cause come first, and are the last resort too.
        """
        best, least = np.full(len(shares), "", object), np.full(len(shares), np.inf)
        for stops, spells in self.spells.items():
            chance = self._outlasting(replace(event, stops=stops)).cost(spells, len(self._share))[1]
            if (most := np.max(chance[self._share > 0], initial=0)) * _MOST_HIDDEN > 1:
                gap = np.abs(np.log(chance @ self._share / most / shares)).round(6)
                own = (grouping.cause_key(event.cause), stops) in self._own
                rank = np.where(gap < math.log(_SIMILAR_SIZE), gap + (not own) * _SIMILAR_SIZE, np.inf)
                rank = np.fmin(rank, 2 * _SIMILAR_SIZE + np.nan_to_num(gap)) if own else rank
                best[rank < least], least = stops, np.minimum(rank, least)
        return best

    def _outlasting(self, event: Event) -> Event:
        """A stop of fixed length began before the tanks ran empty. What is left of an exponential one has its mean."""
        spells = self.spells[event.stops]
        first = spells.since_h[self._share[spells.group] > 0]
        return replace(event, hours=event.hours + first.min()) if event.law == FIXED and len(first) else event
