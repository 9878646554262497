"""What a network predicts for each group of causes, counted as the log is, and how far a few years differ by chance."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from qgis_waterrel.core.arrays import pick, ratio, sum_by
from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.fields.causes import PRESSURE
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.evidence.outage_log import grouping
from qgis_waterrel.outages.event_study import study_events
from qgis_waterrel.outages.events import FIXED
from qgis_waterrel.outages.study import stored_options
from qgis_waterrel.outages.switching import find_switching
from qgis_waterrel.outages.table import read_events
from qgis_waterrel.reliability.availability import supplied_indices
from qgis_waterrel.reliability.solved import SolvedNetwork

FEWEST_FOR_SCATTER = 10
_EXPONENTIAL = -np.log1p(-(np.arange(2000) + 0.5) / 2000)
_DRAWS, _CLASSES_PER_DECADE = 4000, 8


@dataclass(frozen=True)
class Expected:
    """For each link or event: interruptions a year, the share of all customers that one cuts off, and their hours.

    `variation` is the standard deviation of a duration over its mean.
    """

    per_year: np.ndarray
    share: np.ndarray
    hours: np.ndarray
    variation: float

    @property
    def saifi(self) -> float:
        return float(self.per_year @ self.share)

    @property
    def saidi(self) -> float:
        return float(60 * self.per_year @ (self.share * self.hours))

    def records(self, years: float, seed: int) -> np.ndarray:
        """Many random records of this length. The three rows are their interruptions a year, SAIFI and SAIDI.

        Interruptions of about the same size are drawn together, so the work does not grow with the network.
        """
        real = self.per_year * self.share * self.hours > 0
        per_year, share, hours = self.per_year[real], self.share[real], self.hours[real]
        size = pd.factorize(np.floor(_CLASSES_PER_DECADE * np.log10(share)))[0]
        rate, saifi, saidi = (np.bincount(size, per_year * each) for each in (1, share, 60 * share * hours))
        rng, shape = np.random.default_rng(seed), 1 / max(self.variation, 0.05) ** 2
        counts = rng.poisson(rate * years, (_DRAWS, len(rate)))
        lengths = rng.gamma(shape * counts) / shape
        return np.array([counts.sum(axis=1), counts @ (saifi / rate), lengths @ (saidi / rate)]) / years


def cut_off_shares(solved: SolvedNetwork) -> np.ndarray:
    """The share of the supplied customers that each link's shut-off leaves without water, before any switching."""
    pressure = solved.cause(PRESSURE.name)
    lost = np.nan_to_num(solved.cut_off + (pressure.added.lost if pressure else 0))
    return pick(lost, solved.graph.segment[: solved.network.links], 0.0) / supplied_weight(solved)


def supplied_weight(solved: SolvedNetwork) -> float:
    """The weight that has a path to a source."""
    return float(solved.graph.weight[solved.tree.fed].sum())


def predict(solved: SolvedNetwork, logged: pd.DataFrame, shortest_h: float, progress: Progress) -> dict[str, Expected]:
    """For each group that the network counts. `logged` has the log's interruptions of any length.

    A network knows only mean durations, so the log's own scatter says how many are longer than `shortest_h`.
    """
    indices, options = supplied_indices(solved), stored_options(solved)
    network, shares = solved.network, cut_off_shares(solved)
    restored, switch_h = np.zeros(network.links), options.switch_hours
    if switch_h is not None:
        switching = find_switching(solved, switch_h, progress)
        weight = sum_by(switching.shut, solved.cut_off[switching.restored], solved.graph.size)
        restored = pick(weight, solved.graph.segment[: network.links], 0.0) / supplied_weight(solved)

    def shut_offs(per_year: np.ndarray, mean_h: np.ndarray, scatter: np.ndarray, shortest: float) -> Expected:
        chance, hours = _longer_than(shortest, mean_h, scatter)
        if switch_h is None or 0 < shortest >= switch_h:
            share = (shares - restored).clip(0).round(12)
            share_h = share * hours
        else:
            late, late_h = _longer_than(switch_h, mean_h, scatter)
            share, share_h = shares, shares * hours - restored * (late_h - switch_h * late)
        mean = np.nan_to_num(ratio(share_h, share * chance))
        return Expected(per_year * chance * (share > 0), share, mean, float(scatter.std()))

    def on_pipes(group: str, per_year: np.ndarray, mean_h: np.ndarray, saifi: float, saidi: float) -> Expected:
        """Scaled to the network's own indices, which also hold pressure and repairs that overlap."""
        hours = logged.loc[(logged["group"] == group) & ~logged["estimated"].astype(bool), "hours"].to_numpy(float)
        usual = _EXPONENTIAL if group == grouping.BREAKS else np.ones(1)
        scatter = np.sort(hours if len(hours) >= FEWEST_FOR_SCATTER else usual)
        whole, long = (shut_offs(per_year, mean_h, scatter / scatter.mean(), each) for each in (0.0, shortest_h))
        if not whole.saidi * saifi > 0:
            return long
        larger = saifi / whole.saifi
        return replace(long, share=long.share * larger, hours=long.hours * saidi / whole.saidi / larger)

    others = [indices.causes[name] for name in (out.PLANNED.name, out.EVENTS.name) if name in indices.causes]
    saifi, saidi = (
        indices.saifi - sum(each.saifi for each in others),
        indices.saidi - sum(each.saidi for each in others),
    )
    expected = {grouping.BREAKS: on_pipes(grouping.BREAKS, network.failures, network.repair_h, saifi, saidi)}
    if options.planned_rate and (planned := indices.causes.get(out.PLANNED.name)):
        per_year = options.planned_rate * network.length_m / METRES_PER_KM
        mean_h = np.full(network.links, options.planned_hours)
        expected[grouping.PLANNED] = on_pipes(grouping.PLANNED, per_year, mean_h, planned.saifi, planned.saidi)
    groups = dict(zip(map(grouping.cause_key, logged["cause"].unique()), logged.drop_duplicates("cause")["group"]))
    return {**expected, **_events(solved, groups, shortest_h, progress)}


def _longer_than(hours: float, mean_h: np.ndarray, scatter: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The chance that a duration is longer, and the part of its mean that such durations make. `scatter` is sorted."""
    first = np.searchsorted(scatter, np.nan_to_num(ratio(np.full(len(mean_h), hours * (1 + 1e-9)), mean_h), nan=np.inf))
    above = np.append(np.cumsum(scatter[::-1])[::-1], 0)
    return 1 - first / len(scatter), mean_h * above[first] / len(scatter)


def _events(
    solved: SolvedNetwork, groups: Mapping[str, str], shortest_h: float, progress: Progress
) -> dict[str, Expected]:
    """An event is in the group that its cause has in the log, or else in the one that its words suggest."""
    options, stored = stored_options(solved), solved.cause(out.EVENTS.name)
    if stored is None or options.events is None:
        return {}
    events = read_events(options.events, progress.muted())
    modelled = stored.costs if stored.settings.get("model") else None
    costs = modelled or study_events(solved, events, options.switch_hours, progress).cause(shortest_h).costs
    if costs is None:
        return {}
    weight = costs.weights(solved.network.weight, solved.graph.weight, np.nan_to_num(solved.cut_off))
    saifi, saidi = (
        sum_by(costs.event, each * weight / supplied_weight(solved), len(events))
        for each in (costs.interruptions, costs.minutes)
    )
    per_year = np.zeros(len(events))
    np.maximum.at(per_year, costs.event[weight > 0], costs.interruptions[weight > 0])
    share, hours = np.nan_to_num(ratio(saifi, per_year)), np.nan_to_num(ratio(saidi / 60, saifi))
    fixed = np.array([event.law == FIXED for event in events])
    if modelled and shortest_h:  # the model is not at hand, so each event's own distribution is applied to its mean
        per_year = per_year * np.where(fixed, hours > shortest_h, np.exp(-shortest_h / np.maximum(hours, 1e-9)))
        hours = hours + shortest_h * ~fixed
    planned = np.array(
        [
            (groups.get(grouping.cause_key(each.cause)) or grouping.guess_group(f"{each.cause} {each.name}"))
            in (grouping.MAINTENANCE, grouping.PLANNED)
            for each in events
        ]
    )
    return {
        group: Expected(per_year[own], share[own], hours[own], 0.3 if fixed[own].all() else 1.0)
        for group, own in ((grouping.MAINTENANCE, planned), (grouping.EVENTS, ~planned))
        if per_year[own].any()
    }
