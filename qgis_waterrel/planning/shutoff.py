"""The valves to close for a repair, who loses water meanwhile, and the closed valves that bring it back."""

from __future__ import annotations

import os
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components, pick, ratio, sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import describe, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.selection import Selection, read_selection
from qgis_waterrel.core.units import HOURS_PER_YEAR
from qgis_waterrel.outages.modelled import try_switching
from qgis_waterrel.outages.switching import Ties, find_ties, ties_to_open
from qgis_waterrel.planning.features import place_ids, place_names, place_titles, ranked, valve_layer, weight_text
from qgis_waterrel.planning.options import ShutOffOptions
from qgis_waterrel.planning.picking import consumer_places, read_valves
from qgis_waterrel.pressure.stops import Stop
from qgis_waterrel.pressure.study import OpenedStudy, ShutOffTrial, open_study
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.segments import warn_if_unvalved
from qgis_waterrel.reliability.solved import SolvedNetwork

_DEFAULT_OPTIONS = ShutOffOptions()
_EFFECTS = (plan.INSIDE, plan.DOWNSTREAM, plan.DRY, plan.LOW)
_USUAL_REPAIR_H = 8.0


@dataclass(frozen=True)
class ShutOff:
    """The valves to close, and the links, nodes and consumers that suffer.

    Attributes
    ----------
    valves : GeoDataFrame
        The valves to close.
    links, nodes, consumers : GeoDataFrame
        Those that lose water or pressure. `wr_effect` says how, and `wr_back_by` which valve brings water back.
    inside, downstream : float
        The customers (or metres of pipe) inside the shut-off, and those isolated behind it.
    dry, low : float or None
        With a model, those who stay connected and have no water, or low pressure.
    switching : GeoDataFrame
        The steps that bring water back, in order: further valves to close, and then the closed valves to open.
    restored : float
        The customers (or metres of pipe) that get water back by those steps.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> found = wr.shut_off(built.links, built.nodes, built.links["wr_name"] == "P010")
    >>> found.restored <= found.downstream
    True
    """

    valves: gpd.GeoDataFrame
    links: gpd.GeoDataFrame
    nodes: gpd.GeoDataFrame
    consumers: gpd.GeoDataFrame | None
    inside: float
    downstream: float
    dry: float | None = None
    low: float | None = None
    switching: gpd.GeoDataFrame | None = None
    restored: float = 0.0


@dataclass(frozen=True)
class Isolation:
    """A shut-off as arrays. `shut` marks segments, and `effect` is "inside", "downstream" or "" for each place.

    `valves` are the places to close. `drain_valves` are the others around the shut-off: their far side loses water
    too, and drains back through them.
    """

    shut: np.ndarray
    effect: np.ndarray
    valves: np.ndarray
    drain_valves: np.ndarray
    inside: float
    downstream: float


@dataclass(frozen=True)
class Restoration:
    """The switching for a shut-off, as places: first `close` these drain valves, and then `open` these, in order.

    For each place that gets water back, `through` has the position of its valve in `open`, and otherwise −1. `weights`
    has the weight for each valve. With `checked`, a model has shown that they get pressure, and nobody too much.
    """

    close: np.ndarray
    open: np.ndarray
    through: np.ndarray
    weights: np.ndarray
    checked: bool = False

    @property
    def restored(self) -> float:
        """The weight that gets water back."""
        return float(self.weights.sum())


def shut_off(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    repaired: Selection,
    *,
    stuck: Selection = None,
    consumers: gpd.GeoDataFrame | None = None,
    model: str | os.PathLike[str] | None = None,
    options: ShutOffOptions = _DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> ShutOff:
    """List the valves that isolate some links, who loses water, and the closed valves that bring it back.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network. Closed valves whose `wr_locked` is true are never opened.
    repaired : mask, field name or ids
        The links to isolate, all at once: a mask over the links, a true-or-false field, or their `wr_id`s.
    stuck : mask, field name or names, optional
        The valves that won't close: their names or `wr_id`s, a field, or a mask over the links and then the nodes.
    consumers : GeoDataFrame, optional
        Any layer of consumers.
    model : path, optional
        An EPANET file. With it, those who stay connected and lose water or pressure are listed too, and the switching
        is checked.
    options : ShutOffOptions
        Whether to close the valves that would drain back, and for a model the duration (h) and the start hour.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    ShutOff
        The valves, and the links, nodes and consumers that are affected.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> len(wr.shut_off(built.links, built.nodes, built.links["wr_name"] == "P010").valves) > 0
    True
    """
    chosen = read_selection(links, repaired, "LINKS")
    solved = open_network(links, nodes, progress=progress.part(0, 0.3))
    jammed = None if stuck is None else read_valves(links, nodes, solved.network, stuck)
    return plan_shut_off(solved, chosen, jammed, consumers, model, options, progress.part(0.3, 1))


def plan_shut_off(
    solved: SolvedNetwork,
    repaired: np.ndarray,
    stuck: np.ndarray | None,
    consumers: gpd.GeoDataFrame | None,
    model: str | os.PathLike[str] | None,
    options: ShutOffOptions,
    progress: Progress,
) -> ShutOff:
    """The same, for a network that is already read, and masks as `isolate` takes them."""
    found, trial = isolate(solved, repaired, stuck), None
    log_isolation(solved, found, stuck, options, progress)
    back = restoration(solved, found)
    if model is not None:
        with open_study(solved, model, options.pressure, progress.part(0.1, 0.6)) as hydraulics:
            trial = try_in_model(hydraulics, found, options, progress.part(0.6, 0.8))
            back = restoration_in_model(hydraulics, found, options, progress.part(0.8, 0.9))
    elif any((cause.added.lost[found.shut] > 0).any() for cause in solved.causes):
        progress.warn(tr("Others stay connected and get no water during this repair. Give the model to see who."))
    log_restoration(solved, back, progress)
    return shut_off_layers(solved, found, trial, consumers, options, progress.part(0.9, 1), back)


def isolate(solved: SolvedNetwork, repaired: np.ndarray, stuck: np.ndarray | None = None) -> Isolation:
    """`repaired` is a mask over the links, and `stuck` one over the places."""
    graph, is_open = solved.graph, solved.network.kind[solved.graph.valve_place] == kinds.VALVE
    jammed = is_open & (False if stuck is None else stuck[graph.valve_place])
    shut = _segments_to_shut(solved, np.flatnonzero(repaired), jammed)
    passing = ~(shut[graph.a] | shut[graph.b])
    piece = components(graph.size, graph.a[passing], graph.b[passing])
    fed = np.isin(piece, piece[graph.source & ~shut])
    dry = solved.tree.fed & ~fed & ~shut

    place, side = graph.valve_place[is_open], graph.valve_side[is_open]
    around = np.intersect1d(place[shut[side]], place[~shut[side]])
    # Where the data shows no source, water must come from somewhere, so any side may be live.
    needed = np.isin(around, place[(~shut & ~dry)[side]])
    segment = graph.segment.copy()
    segment[graph.valve_place[jammed]] = graph.valve_side[jammed]
    effect = np.array(["", plan.INSIDE, plan.DOWNSTREAM], dtype=object)[np.append(shut + 2 * dry, 0)[segment]]
    inside, downstream = float(graph.weight[shut].sum()), float(graph.weight[dry].sum())
    drains = around[~needed]
    return Isolation(shut, effect, around[needed], drains[~_is_implied(solved, drains)], inside, downstream)


def restoration(solved: SolvedNetwork, found: Isolation, ties: Ties | None = None) -> Restoration:
    """The fewest closed valves that give the customers downstream a path to a source again."""
    graph, wanted = solved.graph, solved.tree.fed & (solved.graph.weight > 0)
    opened, of_segment = ties_to_open(solved, find_ties(solved) if ties is None else ties, found.shut, wanted)
    through = np.where(found.effect == plan.DOWNSTREAM, pick(of_segment, graph.segment, -1), -1)
    close = np.intersect1d(found.drain_valves, graph.valve_place[of_segment[graph.valve_side] >= 0])
    return Restoration(close, opened, through, _weights(solved, through, len(opened)))


def restoration_in_model(
    hydraulics: OpenedStudy, found: Isolation, options: ShutOffOptions, progress: Progress
) -> Restoration:
    """The same, but only valves that give nobody over 100 m, and only the customers who regain pressure."""
    solved, ties = hydraulics.solved, find_ties(hydraulics.solved)
    shut = np.flatnonzero(pick(found.shut, solved.graph.segment, False)).tolist()

    def choose(_: int, ruled_out: np.ndarray) -> tuple[list[int], np.ndarray]:
        back = restoration(solved, found, ties.without(ruled_out))
        return back.open.tolist(), back.through >= 0

    (tried,) = try_switching(hydraulics, [Stop(shut, _hours(solved, found, options))], choose, progress)
    for valves, text in (
        (tried.unsafe, tr("Do not open {names}: the model gives over 100 m of pressure, or can't be solved.")),
        (tried.useless, tr("Opening {names} would not help: in the model, the pressure stays too low.")),
    ):
        if valves:
            progress.warn(text.format(names=", ".join(valve_names(solved, np.array(valves)))))
    back = restoration(solved, found, ties.without(np.setdiff1d(ties.place, tried.opens)))
    through = np.where(np.isin(np.arange(len(back.through)), tried.short.group), -1, back.through)
    return Restoration(back.close, back.open, through, _weights(solved, through, len(back.open)), checked=True)


def try_in_model(
    hydraulics: OpenedStudy, found: Isolation, options: ShutOffOptions, progress: Progress
) -> ShutOffTrial:
    """Run the shut-off in EPANET: by default, for as long as the longest repair of its segments takes."""
    hours = _hours(hydraulics.solved, found, options)
    text = tr("In the model, the shut-off starts at hour {start} and lasts {hours} h.")
    progress.info(text.format(start=number(options.start_hour), hours=number(hours)))
    trial = hydraulics.shut_off(np.flatnonzero(found.shut).tolist(), hours, options.start_hour, progress)
    if not trial.solved:
        progress.warn(
            tr("EPANET could not solve all of this shut-off, so more customers may lose water than are listed.")
        )
    if (anyway := float(hydraulics.solved.network.weight[trial.dry_anyway].sum())) > 0:
        text = tr("The model gives {weight} insufficient pressure in normal operation, so it can't judge their supply.")
        progress.warn(text.format(weight=weight_text(anyway, hydraulics.solved.network)))
    return trial


def effects(found: Isolation, trial: ShutOffTrial | None) -> tuple[np.ndarray, np.ndarray | None]:
    """Each place's `wr_effect`, or "", and with a trial the hours after which it begins."""
    if trial is None:
        return found.effect, None
    cases = [found.effect != "", trial.dry_hours > 0, trial.low_hours > 0]
    after_h = np.select(cases, [0.0, trial.dry_after_h, trial.low_after_h], np.nan)
    return np.select(cases, [found.effect, plan.DRY, plan.LOW], ""), after_h


def shut_off_layers(
    solved: SolvedNetwork,
    found: Isolation,
    trial: ShutOffTrial | None,
    consumers: gpd.GeoDataFrame | None,
    options: ShutOffOptions,
    progress: Progress,
    back: Restoration | None = None,
) -> ShutOff:
    """The layers of a shut-off, with what its trial in the model found, and its switching."""
    back = back or restoration(solved, found)
    back_by = pick(np.array(valve_names(solved, back.open), object), back.through, None)
    network, (effect, after_h) = solved.network, effects(found, trial)
    dry = low = None
    if trial is not None:
        dry, low = (float(network.weight[effect == each].sum()) for each in (plan.DRY, plan.LOW))
        text = tr("Estimated to stay connected and have no water: {dry}; to have low pressure: {low}.")
        progress.info(text.format(dry=weight_text(dry, network), low=weight_text(low, network)))

    def affected(frame: gpd.GeoDataFrame, place: np.ndarray) -> gpd.GeoDataFrame:
        frame = with_columns(frame, {out.RESTORED_BY: pick(back_by, place, None)})
        return _affected(frame, pick(effect, place, ""), None if after_h is None else pick(after_h, place))

    links, nodes = np.split(np.arange(len(effect)), [network.links])
    served = None
    if consumers is not None:
        served = affected(consumers, consumer_places(solved, consumers, options.consumer_tolerance, progress))
    valves = _valve_list(solved, found, options.drain_valves)
    progress.update(1)
    layers = affected(solved.links, links), affected(solved.nodes, nodes), served
    steps = switching_layer(solved, back, drains_closed=options.drain_valves)
    return ShutOff(valves, *layers, found.inside, found.downstream, dry, low, steps, back.restored)


def switching_layer(solved: SolvedNetwork, back: Restoration, *, drains_closed: bool = False) -> gpd.GeoDataFrame:
    """The steps of the switching, in order. With `drains_closed`, the drain valves were closed with the others."""
    close = back.close[:0] if drains_closed else back.close
    text = tr("Close valve {name} first, or the water that comes back will run into the repair.")
    reasons = [text.format(name=name) for name in valve_names(solved, close)]
    for name, weight in zip(valve_names(solved, back.open), back.weights.tolist()):
        text = tr("Open valve {name}. Water comes back to {weight}.") if weight else tr("Open valve {name}.")
        caution = "" if back.checked else " " + tr("Check first that it does not separate two pressure zones.")
        reasons.append(text.format(name=name, weight=weight_text(weight, solved.network)) + caution)
    values = {
        out.ACTION: np.array([out.CLOSE] * len(close) + [out.OPEN] * len(back.open), object),
        out.RESTORED: np.append(np.full(len(close), np.nan), back.weights),
        plan.REASON: np.array(reasons, object),
    }
    layer = valve_layer(solved.links, solved.nodes, np.append(close, back.open))
    return ranked(with_columns(layer, values), np.zeros(len(layer)))


def log_restoration(solved: SolvedNetwork, back: Restoration, progress: Progress) -> None:
    """Say who gets water back, if anyone does."""
    if len(back.open):
        text = tr("Closed valves to open: {names}. Water then comes back to {weight}.")
        names = ", ".join(valve_names(solved, back.open))
        progress.info(text.format(names=names, weight=weight_text(back.restored, solved.network)))


def _weights(solved: SolvedNetwork, through: np.ndarray, valves: int) -> np.ndarray:
    return sum_by(through[through >= 0], solved.network.weight[through >= 0], valves)


def valve_names(solved: SolvedNetwork, places: np.ndarray) -> list[str]:
    """What a crew would call these valves. A service tap or a source's outlet is named after its pipe."""
    if not len(places):
        return []
    links, nodes, network = solved.links, solved.nodes, solved.network
    names = [name or ours for name, ours in zip(place_names(links, nodes)[places], place_ids(links, nodes)[places])]
    for at in np.flatnonzero(_is_implied(solved, places)):
        node = places[at] - network.links
        pipes = np.flatnonzero(((network.start == node) | (network.end == node)) & (network.link_kind != kinds.STUB))
        names[at] = tr("{valve} on pipe {pipe}", valve=names[at], pipe=", ".join(place_titles(links, nodes, pipes)))
    return names


def _is_implied(solved: SolvedNetwork, places: np.ndarray) -> np.ndarray:
    """Which of these valves are in no layer, but were taken to stand at a service's tap or a source's outlet."""
    network, nodes = solved.network, solved.nodes
    if not len(places) or net.FEATURE not in nodes:
        return np.zeros(len(places), bool)
    behind_stub = network.end[network.link_kind == kinds.STUB]
    return np.isin(places - network.links, behind_stub[nodes[net.FEATURE].isna().to_numpy()[behind_stub]])


def _hours(solved: SolvedNetwork, found: Isolation, options: ShutOffOptions) -> float:
    graph = solved.graph
    repair_h = np.nan_to_num(ratio(graph.downtime * HOURS_PER_YEAR, graph.failures))[found.shut].max()
    return options.hours or float(repair_h) or _USUAL_REPAIR_H


def _segments_to_shut(solved: SolvedNetwork, rows: np.ndarray, jammed: np.ndarray) -> np.ndarray:
    graph = solved.graph
    if not len(rows):
        raise InputError(tr("No pipe was chosen. Click a point, select pipes or give a condition."))
    shut = np.zeros(graph.size, dtype=bool)
    shut[graph.segment[rows][graph.segment[rows] >= 0]] = True
    # Where valves alone were chosen, work on a valve drains both its sides.
    shut[graph.valve_side[np.isin(graph.valve_place, rows) & (jammed | ~shut.any())]] = True
    if not shut.any():
        where = describe(solved.links, int(rows[0]), "LINKS")
        raise InputError(tr("{where}: the link is out of service already. Choose one in service.", where=where))
    if jammed.any():
        through = np.isin(graph.edge_place, graph.valve_place[jammed])
        merged = components(graph.size, graph.a[through], graph.b[through])
        shut = np.isin(merged, merged[shut])
    return shut


def log_isolation(
    solved: SolvedNetwork, found: Isolation, stuck: np.ndarray | None, options: ShutOffOptions, progress: Progress
) -> None:
    """Say who loses water, and what the crew must know."""
    network = solved.network
    if stuck is not None and (count := int((stuck & (network.kind == kinds.VALVE)).sum())):
        progress.info(tr("Valves taken as stuck open: {count}", count=count))
    elif stuck is not None:
        progress.warn(tr("No open valve was marked as stuck."))
    warn_if_unvalved(solved.graph, progress)
    if (found.shut & solved.graph.source).any():
        progress.warn(tr("A source lies inside the shut-off, with no valve between. It must be stopped too."))
    if (found.shut & ~solved.tree.fed).any():
        progress.warn(
            tr("No source reaches the pipe, so every valve around it is listed and nothing downstream is known.")
        )
    progress.info(
        tr(
            "Valves to close: {count}. Without water inside: {inside}; downstream: {downstream}.",
            count=len(found.valves) + options.drain_valves * len(found.drain_valves),
            inside=weight_text(found.inside, network),
            downstream=weight_text(found.downstream, network),
        )
    )
    if len(found.drain_valves) and not options.drain_valves:
        text = tr(
            "Valves left out, as their far side loses water too: {count}. That side drains back through them, unless "
            "you choose to close them."
        )
        progress.info(text.format(count=len(found.drain_valves)))


def _valve_list(solved: SolvedNetwork, found: Isolation, drains: bool) -> gpd.GeoDataFrame:
    """Those that stop the water come first."""
    graph, places = solved.graph, np.append(found.valves, found.drain_valves) if drains else found.valves
    inner = found.shut[graph.valve_side]
    segment = pd.Series(graph.valve_side[inner] + 1).groupby(graph.valve_place[inner]).first().loc[places].to_numpy(int)
    layer, later = valve_layer(solved.links, solved.nodes, places), np.arange(len(places)) >= len(found.valves)
    texts = (
        tr("Close valve {name}: its far side still has water."),
        tr("Close valve {name}, so that its far side does not drain back."),
    )
    names = valve_names(solved, places)
    reasons = [texts[last].format(name=name) for name, last in zip(names, later.tolist())]
    own = np.where(layer[net.NAME].notna(), np.array(names, object), None)
    layer = with_columns(layer, {net.NAME: own, res.SEGMENT: segment, plan.REASON: reasons})
    return ranked(layer, -(segment + later * graph.size).astype(float))


def _affected(frame: gpd.GeoDataFrame, effect: np.ndarray, after_h: np.ndarray | None) -> gpd.GeoDataFrame:
    """The rows that suffer, those inside first."""
    rows = np.concatenate([np.flatnonzero(effect == each) for each in _EFFECTS])
    texts = {
        plan.INSIDE: tr("No water: no working valve separates it from the repair."),
        plan.DOWNSTREAM: tr("No water: it is fed only through the part that is shut off."),
        plan.DRY: tr("Still connected, but estimated to get no water after {hours} h."),
        plan.LOW: tr("Estimated to get low pressure after {hours} h."),
    }
    hours = np.zeros(len(rows)) if after_h is None else after_h[rows]
    reasons = [texts[each].format(hours=number(round(time, 1))) for each, time in zip(effect[rows], hours.tolist())]
    values = {plan.EFFECT: effect[rows].astype(object), plan.REASON: np.array(reasons, dtype=object)}
    return with_columns(frame.iloc[rows], values if after_h is None else {**values, plan.AFTER: hours})
