"""How many repair crews are enough: the repair queue for 1, 2, 3… crews, and what waiting does to SAIDI."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
import pandas as pd

from qgis_waterrel.core.errors import InputError, LimitError
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import HOURS_PER_YEAR
from qgis_waterrel.network.segmentation import SegmentGraph
from qgis_waterrel.planning.appraisal import appraise, appraise_today
from qgis_waterrel.planning.options import CrewOptions
from qgis_waterrel.reliability.availability import isolation_only
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET, Budget
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.solved import SolvedNetwork

MOST_DEVICES = 2_000_000
_ROWS = 12  # counts of crews listed from 1 up, and again up to the count that is enough
_OVERLOADED = 0.9  # beyond this utilisation the queue holds so many segments that their differences tell
_RARE = 1e-9  # states and waits less likely than this are not worth a row or a solve
_SAIDI_ACCURACY = 0.01  # of the SAIDI with single failures: finer than the queue's own approximation
_DEFAULT_OPTIONS = CrewOptions()


@dataclass(frozen=True)
class CrewSizing:
    """A row for each count of crews, and each count's state probabilities. `chosen` is the row reported on."""

    table: pd.DataFrame
    states: pd.DataFrame
    fewest: int | None  # None where no number of crews meets the targets
    chosen: pd.Series


def crews_for_devices(
    devices: int,
    failure_rate: float,
    repair_rate: float,
    *,
    options: CrewOptions = _DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> CrewSizing:
    """How many repair crews a number of identical devices need. The queue is solved exactly.

    Parameters
    ----------
    devices : int
        How many there are.
    failure_rate : float
        Failures an hour, of one working device.
    repair_rate : float
        Repairs an hour, of one crew at work.
    options : CrewOptions
        The targets to meet, and the peak factor.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    CrewSizing
        A row for each number of crews, and the one that is chosen. Waits are in hours.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> len(wr.crews_for_devices(6, 0.01, 0.1).table) > 0
    True
    """
    if not (devices >= 1 and 0 < failure_rate < math.inf and 0 < repair_rate < math.inf):
        raise InputError(tr("The number of devices, the failure rate and the repair rate must all be above 0."))
    if options.target_saidi is not None:
        raise InputError(tr("A target for SAIDI needs a network with sources. Give one, or leave that target empty."))
    return _sized(int(devices), failure_rate * options.peak_factor, repair_rate, None, options, progress)


def crews_for_network(
    links: pd.DataFrame,
    nodes: pd.DataFrame,
    *,
    options: CrewOptions = _DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> CrewSizing:
    """How many repair crews a network needs. Its segments are taken as like ones, with the same failures and work.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network. The links need failure rates (per km a year) and repair times (h), from `failure_rates`.
    options : CrewOptions
        The targets to meet, and the peak factor.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    CrewSizing
        A row for each number of crews, and the one that is chosen. Waits are in hours.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> links = wr.failure_rates(built.links).features
    >>> len(wr.crews_for_network(links, built.nodes).table) > 0
    True
    """
    opened = open_network(links, nodes, need_rates=True, progress=progress.part(0, 0.02))
    return size_crews(opened, options, progress.part(0.02, 1))


def size_crews(solved: SolvedNetwork, options: CrewOptions, progress: Progress) -> CrewSizing:
    """The same, for a network that is already read. Its SAIDI counts only isolation by pipe breaks."""
    graph = solved.graph
    solved = isolation_only(solved, progress)
    if not graph.downtime.any():
        raise InputError(tr("Nothing in the network needs repair time. Check the failure rates and repair times."))
    flow = graph.failures.sum() / HOURS_PER_YEAR
    # A segment can't fail while it is down. So many like ones are as likely to fail two at a time as the real ones.
    failing = math.ceil(round(graph.failures.sum() ** 2 / (graph.failures @ graph.failures), 6))
    repair_rate = flow / graph.downtime.sum()
    progress.info(
        tr(
            "An approximation: the unequal segments ({count}) are taken as identical units ({alike}) that fail as "
            "often in all, with exponential repairs of {hours} h on average, served in turn. The water stays off "
            "during a wait.",
            count=int((graph.failures > 0).sum()),
            alike=failing,
            hours=number(1 / repair_rate),
        )
    )
    if not graph.source.any():
        progress.warn(tr("There are no sources, so the effect on SAIDI is not known."))
        sizing = crews_for_devices(failing, flow / failing, repair_rate, options=options, progress=progress)
        table = sizing.table.assign(**{plan.ESTIMATE: True})
        return replace(sizing, table=table, chosen=table.loc[sizing.chosen.name])
    first, rest = progress.split(1, 8)
    appraise_today(solved, DEFAULT_BUDGET, first)
    peak = options.peak_factor
    at_peak = replace(graph, failures=graph.failures * peak, downtime=graph.downtime * peak)
    sizing = _sized(failing, flow / failing * peak, repair_rate, _saidi_by_wait(at_peak, rest), options, rest)
    if sizing.chosen[plan.UTILISATION] > _OVERLOADED:
        progress.warn(tr("These crews are almost never idle, so the real wait may be far longer. Simulate to see."))
    return sizing


def _saidi_by_wait(graph: SegmentGraph, progress: Progress) -> Callable[[float], float]:
    """SAIDI as a function of the hours that each repair must wait."""
    quiet = replace(progress, show=lambda fraction: None)

    @cache
    def saidi(wait_h: float) -> float:
        delayed = replace(graph, downtime=graph.downtime + graph.failures * wait_h / HOURS_PER_YEAR)
        if not wait_h:
            return appraise(delayed, DEFAULT_BUDGET, quiet).saidi
        rough = appraise(delayed, Budget(seconds=0), quiet)
        return appraise(delayed, Budget(accuracy_min=rough.saidi * _SAIDI_ACCURACY), quiet).saidi

    return lambda wait_h: max(saidi(wait_h if wait_h > _RARE else 0.0), saidi(0.0))


def _sized(
    devices: int,
    failure_rate: float,
    repair_rate: float,
    saidi: Callable[[float], float] | None,
    options: CrewOptions,
    progress: Progress,
) -> CrewSizing:
    if devices > MOST_DEVICES:
        raise LimitError(tr("The queue takes at most {limit} elements.", limit=number(MOST_DEVICES)))

    @cache
    def queue(crews: int) -> dict[str, float]:
        progress.check()
        state = repair_queue(devices, failure_rate, repair_rate, crews)
        return {
            plan.NONE_DOWN: state.chances[0],
            plan.MEAN_DOWN: state.mean_down,
            plan.WAIT_CHANCE: state.wait_chance,
            plan.WAIT: state.mean_wait,
            plan.UTILISATION: state.utilisation,
        }

    def meets(crews: int) -> bool:
        wait, chance, most_saidi = (math.inf if target is None else target for target in options.targets)
        row = queue(crews)
        if row[plan.WAIT] > wait or row[plan.WAIT_CHANCE] > chance:
            return False
        return saidi is None or most_saidi == math.inf or saidi(row[plan.WAIT]) <= most_saidi

    fewest = _fewest(meets, devices)
    ample = _fewest(lambda crews: queue(crews)[plan.WAIT_CHANCE] < 1e-3, devices) or devices
    chosen = options.crews or fewest or ample
    counts = _counts_to_list(fewest or ample, min(max(ample, (fewest or 0) + 1, 3), devices), chosen)
    rows, states = [], []
    for done, crews in enumerate(counts):
        progress.update(done / len(counts))
        row = {plan.CREWS: crews, **queue(crews), plan.MEETS_TARGET: fewest is not None and crews >= fewest}
        if saidi is not None:
            row[res.SAIDI] = saidi(row[plan.WAIT])
            row[plan.SAIDI_CHANGE] = row[res.SAIDI] - saidi(0.0)
        rows.append({**row, plan.ESTIMATE: saidi is not None, plan.REASON: _reason(row, crews == fewest)})
        states.append(_states(repair_queue(devices, failure_rate, repair_rate, crews).chances, crews))
    if fewest is None:
        progress.warn(tr("No number of crews meets the target: SAIDI is above it even with no waiting."))
    else:
        progress.info(tr("The fewest crews that meet the target: {count}", count=fewest))
    table = pd.DataFrame(rows)
    return CrewSizing(table, pd.concat(states, ignore_index=True), fewest, table.iloc[counts.index(chosen)])


def _fewest(enough: Callable[[int], bool], most: int) -> int | None:
    """The least count that is enough, given that more never hurts."""
    if not enough(most):
        return None
    short, ample = 0, most
    while ample - short > 1:
        middle = min(2 * short + 1, (short + ample) // 2)
        short, ample = (short, middle) if enough(middle) else (middle, ample)
    return ample


def _counts_to_list(enough: int, last: int, chosen: int) -> list[int]:
    around = range(max(enough - _ROWS // 2, 1), min(enough + _ROWS // 2, last) + 1)
    return sorted({*range(1, min(_ROWS, last) + 1), *around, chosen})


def _states(chances: np.ndarray, crews: int) -> pd.DataFrame:
    likely = np.flatnonzero(chances >= _RARE)
    return pd.DataFrame({plan.CREWS: crews, plan.DOWN: likely, plan.PROBABILITY: chances[likely]})


def _reason(row: dict[str, float], fewest: bool) -> str:
    verdict = tr("Meets the target.") if row[plan.MEETS_TARGET] else tr("Misses the target.")
    figures = tr(
        "{chance:.1%} of failures wait for a crew, the mean wait is {wait} h, and crews work {busy:.0%} of the time.",
        chance=row[plan.WAIT_CHANCE],
        wait=number(round(row[plan.WAIT], 3)),
        busy=row[plan.UTILISATION],
    )
    return f"{tr('The fewest that meet the target.') if fewest else verdict} {figures}"


@dataclass(frozen=True)
class QueueState:
    """The long-run state. `chances[n]` is the share of time with n devices down; the wait is in the rates' unit."""

    chances: np.ndarray
    mean_down: float
    wait_chance: float
    mean_wait: float
    utilisation: float


def repair_queue(devices: int, failure_rate: float, repair_rate: float, crews: int) -> QueueState:
    """Solve the birth-and-death chain. The chance of waiting and the wait are those that a failing device meets."""
    down = np.arange(devices + 1)
    busy = np.minimum(down, crews)
    # In logarithms, since the products overflow at a few hundred devices.
    steps = np.log(devices - down[:-1]) - np.log(busy[1:]) + np.log(failure_rate) - np.log(repair_rate)
    logs = np.append(0, np.cumsum(steps))
    chances = _normalised(logs)
    met = _normalised(logs[:-1] + np.log(devices - down[:-1]))
    repairs_ahead = np.maximum(down[:-1] - crews + 1, 0)
    return QueueState(
        chances=chances,
        mean_down=float(chances @ down),
        wait_chance=min(float(met[crews:].sum()), 1.0),
        mean_wait=float(met @ repairs_ahead) / (crews * repair_rate),
        utilisation=min(float(chances @ busy) / crews, 1.0),
    )


def _normalised(logs: np.ndarray) -> np.ndarray:
    values = np.exp(logs - logs.max())
    return values / values.sum()
