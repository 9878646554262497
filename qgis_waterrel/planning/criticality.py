"""What matters most: pipes, segments, pairs of segments and valves, ranked by the supply that they cost."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.arrays import distinct_pairs, pair_keys, pick, ratio, sum_by
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import floats, with_columns
from qgis_waterrel.core.geometry import collect
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import METRES_PER_KM, MINUTES_PER_YEAR
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.network.model import Network
from qgis_waterrel.planning.appraisal import Appraisal, appraise_today
from qgis_waterrel.planning.features import (
    is_pipe,
    loss_text,
    new_layer,
    pipe_groups,
    pipe_layer,
    ranked,
    valve_layer,
    weight_text,
)
from qgis_waterrel.planning.options import CriticalityOptions
from qgis_waterrel.planning.stuck_valves import StuckValves, expected_extra, stuck_valves
from qgis_waterrel.reliability.causes import titles
from qgis_waterrel.reliability.engine.dominators import feed_tree
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.solved import SolvedNetwork

_VALVE_WORK = 40_000  # segments solved anew for valves in rings, unless all are wanted exact
_WORK = 3_000_000  # vertices searched in all, which bounds the time on a huge block
_NOISE = 1e-12  # of the weight served: what rounding leaves of a difference
_SHUT_OFFS = 20  # listed for a cause whose events are the segments
_DEFAULT_OPTIONS = CriticalityOptions()


@dataclass(frozen=True)
class Criticality:
    """Ranked layers, today's SAIDI, and what stuck valves add to it, with the half-width of its 95% interval.

    `events` ranks what else stops, such as pumps, on the same scale as the pipes. `causes` has the minutes of SAIDI
    that each cause adds to isolation by pipe breaks, by its name.
    """

    pipes: gpd.GeoDataFrame
    links: gpd.GeoDataFrame
    segments: gpd.GeoDataFrame
    pairs: gpd.GeoDataFrame
    valves: gpd.GeoDataFrame
    saidi: float
    stuck_saidi: float
    stuck_margin: float
    events: gpd.GeoDataFrame | None = None
    causes: dict[str, float] = field(default_factory=dict)


def criticality(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    *,
    options: CriticalityOptions = _DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> Criticality:
    """Rank pipes, segments and events by the time without water that they cause, and valves by what a stuck one adds.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network. The links need failure rates (per km a year) and repair times (h), from `failure_rates`.
    options : CriticalityOptions
        The number of pairs to list, and the probability (0 to 1) that a valve won't close.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    Criticality
        The ranked layers. Savings are in customer-minutes a year.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> links = wr.failure_rates(built.links).features
    >>> ranking = wr.criticality(links, built.nodes)
    >>> ranking.pipes["wr_saved"].dropna().is_monotonic_decreasing
    True
    """
    opened = open_network(links, nodes, need_rates=True, progress=progress.part(0, 0.05))
    return rank_network(opened, options, progress.part(0.05, 1))


def rank_network(solved: SolvedNetwork, options: CriticalityOptions, progress: Progress) -> Criticality:
    """The same, for a network that is already read."""
    solving, ranking, pairing, sticking, sampling = progress.split(2, 1, 1, 4, 2)
    links, nodes, network = solved.links, solved.nodes, solved.network
    today = appraise_today(solved, options.budget, solving)
    links = links.drop(columns=res.CAUSE_DATA, errors="ignore")
    weight = network.weight * pick(solved.tree.fed, solved.place_segment, False) * MINUTES_PER_YEAR / today.served
    causes = {cause.name: float(weight @ cause.added.unavailability) for cause in solved.causes}
    saidi = float(today.graph.weight @ today.unavailability) * MINUTES_PER_YEAR / today.served + sum(causes.values())
    if of_repairs := [cause for cause in solved.causes if cause.of_repairs]:
        text = tr("The ranking of pipes and segments also counts: {causes}. Pairs and valves count only isolation.")
        progress.info(text.format(causes=titles(of_repairs)))
    segment = today.graph.segment[: network.links]
    pipes, each_link = _pipes(links, solved, today, ranking), _links(links, solved, today, ranking)
    pairs = _pairs(links, network, today, worst_pairs(today, options.pairs, pairing))
    work = math.inf if options.exact_valves else _VALVE_WORK
    valves = stuck_valves(network, today, work, options.budget, sticking)
    if valves.estimate.any():
        progress.info(tr("Valves in large rings whose figure is an estimate: {count}", count=valves.estimate.sum()))
    extra, margin = (
        loss / today.served for loss in expected_extra(today.graph, valves, options.stuck_chance, sampling)
    )
    if len(valves.place):
        progress.info(
            tr(
                "SAIDI is {saidi} minutes a year. If each valve sticks with a chance of {chance}, it rises by an "
                "estimated {extra} ± {margin}.",
                saidi=number(saidi),
                chance=number(options.stuck_chance),
                extra=number(extra),
                margin=number(margin),
            )
        )
    segments = _segments(links, solved, today, segment, ranking.part(1, 1))
    valve_points = _valves(links, nodes, network, today, valves)
    progress.update(1)
    events = _events(solved, today.served, floats(pipes, plan.SAVED), progress)
    return Criticality(pipes, each_link, segments, pairs, valve_points, saidi, extra, margin, events, causes)


def _links(links: gpd.GeoDataFrame, solved: SolvedNetwork, today: Appraisal, progress: Progress) -> gpd.GeoDataFrame:
    network = solved.network
    rows = np.flatnonzero(is_pipe(network))
    segment = today.graph.segment[rows]
    frame = with_columns(links.iloc[rows], {res.SEGMENT: segment + 1})
    shares = np.arange(len(rows)), segment, network.downtime[rows], network.length_m[rows]
    return _by_saving(frame, solved, today, *shares, progress=progress.part(0.5, 1))


def _pipes(links: gpd.GeoDataFrame, solved: SolvedNetwork, today: Appraisal, progress: Progress) -> gpd.GeoDataFrame:
    """A pipe's shares in several segments are added up, which counts twice the moments when two of them are down."""
    network = solved.network
    chosen = is_pipe(network)
    group, first = pipe_groups(links, chosen)
    size = today.graph.size
    pipe, segment = distinct_pairs(group[chosen], today.graph.segment[: network.links][chosen])
    share = np.searchsorted(
        pair_keys(pipe, segment, size), pair_keys(group, today.graph.segment[: network.links], size)[chosen]
    )
    downtime, length = (sum_by(share, values[chosen], len(pipe)) for values in (network.downtime, network.length_m))
    frame = with_columns(pipe_layer(links, group, first), {net.LENGTH: sum_by(pipe, length, len(first))})
    return _by_saving(frame, solved, today, pipe, segment, downtime, length, progress=progress.part(0, 0.5))


def _segments(
    links: gpd.GeoDataFrame, solved: SolvedNetwork, today: Appraisal, segment: np.ndarray, progress: Progress
) -> gpd.GeoDataFrame:
    graph = today.graph
    rows = np.unique(segment[segment >= 0])
    values = {
        res.SEGMENT: rows + 1,
        net.LENGTH: graph.length_m[rows],
        net.FAILURES: graph.failures[rows],
        res.LOST: np.where(today.tree.fed, today.lost + today.added, np.nan)[rows],
    }
    frame = new_layer(values, collect(geometries(links), segment, graph.size)[rows], links)
    shares = np.arange(len(rows)), rows, graph.downtime[rows], graph.length_m[rows]
    return _by_saving(frame, solved, today, *shares, progress=progress)


def _by_saving(
    frame: gpd.GeoDataFrame,
    solved: SolvedNetwork,
    today: Appraisal,
    row: np.ndarray,
    segment: np.ndarray,
    downtime: np.ndarray,
    length_m: np.ndarray,
    *,
    progress: Progress,
) -> gpd.GeoDataFrame:
    """Rank the frame, whose `row` holds this much `downtime` and length of each `segment`."""
    size = len(frame)
    saving = today.saving(segment, downtime)
    supplied = np.bincount(row, today.tree.fed[segment], size) > 0
    saved = np.where(supplied, sum_by(row, saving, size), np.nan)

    def share(part: np.ndarray) -> np.ndarray:
        return ratio(sum_by(row, saving * np.nan_to_num(ratio(part, today.slope + today.added))[segment], size), saved)

    joint, causes = share(today.joint_slope), [cause for cause in solved.causes if cause.of_repairs]
    shares = np.nan_to_num([np.zeros(size), *(share(cause.added.lost) for cause in causes)])
    main_cause = np.array(["", *(titles([cause]) for cause in causes)], dtype=object)[shares.argmax(axis=0)]
    lost = np.zeros(size)
    np.maximum.at(lost, row, today.lost[segment])
    unsure = today.indices.wide & (sum_by(row, downtime, size) > 0) & supplied
    reasons: list[str] = []
    columns: list[Any] = [saved, lost, joint, main_cause, shares.max(axis=0), unsure]
    for figures in zip(*(each.tolist() for each in columns)):
        if not len(reasons) % 1000:
            progress.update(len(reasons) / size)
        reasons.append(_saving_reason(solved.network, *figures))
    values = {
        plan.SAVED: saved,
        plan.SAVED_PER_KM: ratio(saved, sum_by(row, length_m, size) / METRES_PER_KM),
        plan.JOINT: joint,
        plan.SAIDI_CHANGE: 0 - saved / today.served,
        plan.ESTIMATE: (np.bincount(row, minlength=size) > 1) | unsure | shares.any(axis=0),
        plan.REASON: np.array(reasons, dtype=object),
    }
    return ranked(with_columns(frame, values), saved)


def _saving_reason(
    network: Network, saved: float, lost: float, joint: float, cause: str, share: float, unsure: bool
) -> str:
    if math.isnan(saved):
        return tr("Not ranked: no source reaches it.")
    if unsure:
        text = tr("Not known exactly, as the bounds are wide: its failures cost {loss}, and perhaps much more.")
        return text.format(loss=loss_text(saved, network.basis))
    if share > 0.5:
        text = tr("Its failures cost an estimated {loss}, mostly through {cause} ({share:.0%}).")
        return text.format(loss=loss_text(saved, network.basis), cause=cause, share=share)
    if not saved:
        return tr("Nothing to save: it never fails, or its failure cuts nobody off.")
    if joint > 0.5:
        return tr(
            "Its failures cost {loss}, mostly while another feed is down too ({joint:.0%}).",
            loss=loss_text(saved, network.basis),
            joint=joint,
        )
    return tr(
        "Its failures cost {loss}. Cut off by one repair: {weight}.",
        loss=loss_text(saved, network.basis),
        weight=weight_text(lost, network),
    )


def _events(solved: SolvedNetwork, served: float, of_pipes: np.ndarray, progress: Progress) -> gpd.GeoDataFrame:
    """The events that are no pipe break: all that have a name, and the worst shut-offs of the other causes."""
    rows: list[tuple[str, str, float, np.ndarray]] = []
    for cause in (cause for cause in solved.causes if not cause.of_repairs):
        if (losses := solved.event_losses(cause)) is None:
            text = tr(
                "{cause}: the layers hold only its total, so its events are not ranked. Add it again to see them."
            )
            progress.warn(text.format(cause=cause.kind.title))
        elif cause.events:
            for event, loss in zip(cause.events, losses):
                rows.append((event.name, event.group or cause.kind.title, loss, np.array(event.places, dtype=int)))
        else:
            for segment in np.argsort(-losses, kind="stable")[: min(_SHUT_OFFS, np.count_nonzero(losses > 0))]:
                name = tr("Segment {number}", number=int(segment) + 1)
                rows.append((name, cause.kind.title, losses[segment], np.flatnonzero(solved.graph.segment == segment)))
    shapes = np.concatenate([geometries(solved.links), geometries(solved.nodes)])
    saved = np.array([row[2] for row in rows], dtype=float)
    text = tr("It costs an estimated {loss}. Pipes that cost more: {count}.")
    reasons = [text.format(loss=loss_text(each, solved.network.basis), count=(of_pipes > each).sum()) for each in saved]
    values = {
        net.NAME: np.array([row[0] for row in rows], dtype=object),
        net.KIND: np.array([row[1] for row in rows], dtype=object),
        plan.SAVED: saved,
        plan.SAIDI_CHANGE: 0 - saved / served,
        plan.ESTIMATE: np.ones(len(rows), dtype=bool),
        plan.REASON: np.array(reasons, dtype=object),
    }
    points = [shapely.point_on_surface(shapes[row[3][0]]) if len(row[3]) else None for row in rows]
    return ranked(new_layer(values, np.array(points, dtype=object), solved.links), saved)


def _pairs(links: gpd.GeoDataFrame, network: Network, today: Appraisal, pairs: pd.DataFrame) -> gpd.GeoDataFrame:
    segment, lines = today.graph.segment[: network.links], geometries(links)
    both = pairs[[res.SEGMENT, plan.OTHER_SEGMENT]].to_numpy()
    shapes = np.full(len(both), None, dtype=object)
    for row, pair in enumerate(both):
        shapes[row] = collect(lines, np.isin(segment, pair) - 1, 1)[0]
    reasons = [
        tr(
            "Each is the other's alternative route. Cut off only when both are down: {weight}, which costs {loss}.",
            weight=weight_text(weight, network),
            loss=loss_text(loss, network.basis),
        )
        for weight, loss in zip(pairs[plan.CUT_OFF], pairs[plan.EXTRA])
    ]
    values = {
        **pairs,
        res.SEGMENT: both[:, 0] + 1,
        plan.OTHER_SEGMENT: both[:, 1] + 1,
        plan.ESTIMATE: np.full(len(both), today.indices.wide),
    }
    layer = new_layer({**values, plan.REASON: np.array(reasons, dtype=object)}, shapes, links)
    return ranked(layer, pairs[plan.EXTRA].to_numpy())


def _valves(
    links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, network: Network, today: Appraisal, valves: StuckValves
) -> gpd.GeoDataFrame:
    wide = today.indices.wide
    figures = zip(valves.sides, valves.cut_off.tolist(), valves.extra.tolist())
    values = {
        res.SEGMENT: np.array([sides[0] + 1 for sides in valves.sides], dtype=int),
        plan.OTHER_SEGMENT: np.array([sides[-1] + 1 for sides in valves.sides], dtype=int),
        plan.CUT_OFF: valves.cut_off,
        plan.EXTRA: valves.extra,
        plan.SAIDI_CHANGE: valves.extra / today.served,
        plan.ESTIMATE: valves.estimate | wide,
        plan.REASON: np.array([_valve_reason(*found, wide, network) for found in figures], dtype=object),
    }
    return ranked(with_columns(valve_layer(links, nodes, valves.place), values), valves.extra)


def _valve_reason(sides: tuple[int, ...], cut_off: float, extra: float, wide: bool, network: Network) -> str:
    if math.isnan(extra):
        return tr("Not ranked: no source reaches it.")
    if len(sides) == 1:
        return tr("It isolates nothing: no other segment lies beyond it.")
    if extra <= 0 and wide:
        return tr("What it adds if it won't close is not known, as the bounds are wide.")
    if extra <= 0:
        return tr("If it won't close, next to nothing changes: both sides lose water together anyway.")
    return tr(
        "If it won't close, both sides are shut together, which adds {loss}. Cut off by one repair: {weight}.",
        loss=loss_text(extra, network.basis),
        weight=weight_text(cut_off, network),
    )


def worst_pairs(today: Appraisal, count: int, progress: Progress) -> pd.DataFrame:
    """Up to `count` pairs, worst first, with the weight that neither cuts off alone and its minutes a year.

    No pair can cost much more than its segment's whole joint loss, which the engine's slopes give. So segments are
    tried in that order, and the search ends when the rest can't enter the list.
    """
    graph = today.graph
    # A pair counts in the joint loss only while the rest of its supply is up.
    bound = MINUTES_PER_YEAR * graph.down * today.joint_slope / max(1 - today.unavailability.max(), 1e-3)
    found: dict[tuple[int, int], tuple[float, float]] = {}
    least, work = 0.0, 0
    for segment in np.argsort(-bound, kind="stable").tolist():
        if not count or bound[segment] <= least:
            break
        if work > _WORK:
            progress.warn(tr("The search for pairs was cut short, so the list may miss some."))
            break
        progress.update(work / _WORK)
        members, cut_off = _cut_off_with(today, segment)
        work += len(members)
        loss = MINUTES_PER_YEAR * graph.down[segment] * graph.down[members] * cut_off
        for i in np.argsort(-loss, kind="stable")[: min(count, np.count_nonzero(loss))].tolist():
            found[min(segment, members[i]), max(segment, members[i])] = cut_off[i], loss[i]
        found = dict(sorted(found.items(), key=lambda item: (-item[1][1], item[0]))[:count])
        least = min(loss for _, loss in found.values()) if len(found) == count else 0.0
    table = np.array([(*pair, *figures) for pair, figures in found.items()], dtype=float).reshape(-1, 4)
    frame = pd.DataFrame(table, columns=[res.SEGMENT, plan.OTHER_SEGMENT, plan.CUT_OFF, plan.EXTRA])
    return frame.astype({res.SEGMENT: int, plan.OTHER_SEGMENT: int})


def _cut_off_with(today: Appraisal, segment: int) -> tuple[np.ndarray, np.ndarray]:
    """The members of the segment's block, and for each the weight that only the two together cut off."""
    members, a, b, source = today.block_graph(today.tree.block[segment])
    up = members != segment
    passing = up[a] & up[b]
    alone = today.lost[members]
    extra = feed_tree(a[passing], b[passing], source & up).sum_downstream(alone) - alone
    return members, np.where(up & (extra > _NOISE * today.served), extra, 0.0)
