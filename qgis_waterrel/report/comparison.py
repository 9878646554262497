"""Before and after: the change for each consumer, pipe and zone between two runs."""

from __future__ import annotations

from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import pick, sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import FIELDS
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.planning import PLANNED
from qgis_waterrel.core.fields.report import BEFORE, CHANGE, FREQUENCY_BEFORE, GAINING, LOSING
from qgis_waterrel.core.frames import booleans, column, floats, layer_name, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief, brief_percent, number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.network.model import check_same_network
from qgis_waterrel.planning.features import is_pipe, new_layer, pipe_groups, pipe_layer
from qgis_waterrel.reliability.causes import titles
from qgis_waterrel.reliability.indices import Indices
from qgis_waterrel.report import CompareOptions
from qgis_waterrel.report.changes import Comparison, Served
from qgis_waterrel.report.maps import point_xy
from qgis_waterrel.report.names import texts
from qgis_waterrel.report.pairing import nearest, pair, same_id
from qgis_waterrel.report.results import Results, read_results, weight_phrase
from qgis_waterrel.zones.assign import ZoneOptions, find_zones
from qgis_waterrel.zones.outlines import draw_outlines
from qgis_waterrel.zones.zoning import Zoning

_DEFAULTS = CompareOptions()
_SAME_WEIGHT = 0.01
_FEW_PAIRED = 0.8


def compare(
    before_links: gpd.GeoDataFrame,
    before_nodes: gpd.GeoDataFrame,
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    *,
    before_consumers: gpd.GeoDataFrame | None = None,
    consumers: gpd.GeoDataFrame | None = None,
    options: CompareOptions = _DEFAULTS,
    progress: Progress = DEFAULT_PROGRESS,
) -> Comparison:
    """Compare two runs of one network, such as today and a plan. Supply is computed where it is missing or out of date.

    Parameters
    ----------
    before_links, before_nodes, links, nodes : GeoDataFrame
        The earlier and the later network. The links need failure rates.
    before_consumers, consumers : GeoDataFrame, optional
        The assessed consumers. Those of either run will do for both, if they are the same people.
    options : CompareOptions
        How features are paired: by id fields, or within a tolerance (m).
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    Comparison
        The indices of both runs, and layers with the change in minutes a year.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> links = wr.failure_rates(built.links).features
    >>> renewed = links.assign(wr_rate=links["wr_rate"] / 2)
    >>> found = wr.compare(links, built.nodes, renewed, built.nodes)
    >>> round(found.after.saidi / found.before.saidi, 1)
    0.5
    """
    first, second, zoning, pairing, drawing = progress.without_repeats().split(3, 3, 1, 2, 2)
    after = read_results(links, nodes, progress=first)
    before = read_results(before_links, before_nodes, projection=after.projection, progress=second)
    after, outlined = with_zones(after, before, zoning)
    earlier, later = map(after.projection.to_metres, (before_consumers, consumers))
    found = compare_results(before, after, earlier, later, options, pairing)
    if outlined is None:
        outlines = draw_outlines(geometries(after.links), geometries(after.nodes), after.zoning, drawing)
    else:
        outlines = geometries(outlined)
    found = replace(
        found,
        zones=new_layer(
            {name: found.zones[name].to_numpy() for name in found.zones if name in FIELDS}, outlines, after.links
        ),
    )
    text = tr("SAIDI was {before} and is now {after} minutes a year.")
    progress.info(text.format(before=number(found.before.saidi), after=number(found.after.saidi)))
    progress.update(1)
    layers = {name: getattr(found, name) for name in ("links", "pipes", "consumers", "zones")}
    return replace(found, **{name: after.projection.back(each) for name, each in layers.items() if each is not None})


def with_zones(
    results: Results, earlier: Results | None, progress: Progress
) -> tuple[Results, gpd.GeoDataFrame | None]:
    """The results with zones: their own, else those of the earlier results, else new ones, with their outlines."""
    if _has_zones(results):
        return results, None
    if earlier is not None and _has_zones(earlier):
        zoning = _carried(earlier, results, progress)
        if (zoning.node >= 0).any():
            return replace(results, solved=results.solved.with_fields(zoning.link_fields(), zoning.node_fields())), None
    zoned, outlines, _ = find_zones(results.solved, ZoneOptions(), progress)
    return replace(results, solved=zoned), outlines


def compare_results(
    before: Results,
    after: Results,
    before_consumers: gpd.GeoDataFrame | None = None,
    consumers: gpd.GeoDataFrame | None = None,
    options: CompareOptions = _DEFAULTS,
    progress: Progress = DEFAULT_PROGRESS,
) -> Comparison:
    """The same for results that are already read, and layers in their metres. The zones get no outlines."""
    of_links, of_consumers, of_zones = progress.split(2, 1, 2)
    if _indices(before).basis != _indices(after).basis:
        raise InputError(
            tr("Only one of the two sets of results has consumers, so they can't be compared. Give consumers to both.")
        )
    notes = []
    common = {cause.name for cause in before.solved.causes if after.solved.cause(cause.name)}
    if odd := [cause for each in (before, after) for cause in each.solved.causes if cause.name not in common]:
        notes.append(tr("Counted in only one of the two runs, and so left out of both: {causes}.", causes=titles(odd)))
        before, after = (replace(each, solved=each.solved.only(common)) for each in (before, after))
    match = _paired_links(before, after, options, of_links)
    old, new = pick(_minutes(before), match), _minutes(after)[: len(match)]
    if after.by_length:
        weight, rows = after.network.link_weight, np.flatnonzero(after.network.link_weight > 0)
        gone = max(before.network.weight.sum() - weight[match >= 0].sum(), 0)
        served, people = Served(weight[rows], rows, old[rows], new[rows], gone), None
    else:
        served, people = _consumers(before, after, before_consumers, consumers, options, of_consumers)
    notes += _differences(before, after, match)
    for note in notes:
        progress.warn(note)
    zones = _zones(before, after, served, of_zones)
    layers = _links(after, old, new), _pipes(after, old, new), people, zones
    return Comparison(_indices(before), _indices(after), *layers, tuple(notes), served, after)


def _indices(results: Results) -> Indices:
    if results.indices is None:
        raise InputError(
            tr(
                "Nothing is supplied in layer '{layer}', so there is nothing to compare. Assess it with sources.",
                layer=layer_name(results.links, "LINKS"),
            )
        )
    return results.indices


def _minutes(results: Results) -> np.ndarray:
    return results.unavailability * MINUTES_PER_YEAR


def _has_zones(results: Results) -> bool:
    return res.ZONE in results.links or res.ZONE in results.nodes


def _drawn(*runs: Results) -> bool:
    return all(each.lines.box is not None for each in runs)


def _ids(frame: pd.DataFrame, name: str | None, role: str) -> np.ndarray:
    if name:
        column(frame, name, role)
    return texts(frame, name or net.NAME)


def _paired_links(before: Results, after: Results, options: CompareOptions, progress: Progress) -> np.ndarray:
    """The earlier link of each later one, or −1."""
    ids = _ids(after.links, options.pipe_id_field, "LINKS")
    their_ids = _ids(before.links, options.pipe_id_field, "BEFORE_LINKS")
    if _drawn(before, after):
        # A stub or a valve of no length lies on its pipe, and may be in another segment.
        shapes, match = geometries(before.links), np.full(after.network.links, -1)
        for kind, part in zip((True, False), progress.split(4, 1)):
            rows, theirs = np.flatnonzero((after.network.length_m > 0) == kind), (before.network.length_m > 0) == kind
            theirs &= before.network.link_kind != kinds.CLOSED_LINK
            others = np.where(theirs, shapes, None), np.where(theirs, their_ids, None)
            match[rows] = pair(after.xy[rows], ids[rows], *others, options.tolerance, part)
    elif options.pipe_id_field:
        match = same_id(ids, their_ids)
    else:
        match = same_id(texts(after.links, net.ID), texts(before.links, net.ID))
    match[booleans(after.links, PLANNED) & ~pick(booleans(before.links, PLANNED), match, False)] = -1
    if (match < 0).all():
        raise InputError(
            tr(
                "No link of layer '{after}' lies on a link of layer '{before}'. Compare results for the same network.",
                after=layer_name(after.links, "LINKS"),
                before=layer_name(before.links, "BEFORE_LINKS"),
            )
        )
    return match


def _paired_nodes(these: Results, those: Results, reach: float, progress: Progress) -> np.ndarray:
    """For each place of `these` that is a node with weight, the like place of `those`; −1 for the rest."""
    rows, theirs = np.flatnonzero(these.network.node_weight > 0), those.network.node_weight > 0
    if _drawn(these, those):
        points = np.where(theirs, geometries(those.nodes), None)
        match = nearest(these.xy[these.network.links + rows], points, reach, progress)
    else:
        match = same_id(texts(these.nodes, net.ID)[rows], texts(those.nodes, net.ID))
    found = np.full(len(these.network.kind), -1)
    found[these.network.links + rows] = np.where(match >= 0, those.network.links + match, -1)
    return found


def _attached(consumers: gpd.GeoDataFrame, results: Results, role: str) -> tuple[gpd.GeoDataFrame, np.ndarray]:
    """The consumers that are on a pipe, and the place that each draws from."""
    for name in (net.NODE, net.WEIGHT):
        column(consumers, name, role, tr("Choose the assessed consumers that WaterRel made."))
    check_same_network(consumers, results.nodes, role)
    node = same_id(texts(consumers, net.NODE), texts(results.nodes, net.ID))
    rows = (node >= 0) & (floats(consumers, net.WEIGHT) > 0)
    return consumers[rows], results.network.links + node[rows]


def _belongs(consumers: gpd.GeoDataFrame, results: Results) -> bool:
    return bool((set(texts(consumers, res.NETWORK)) & set(texts(results.nodes, res.NETWORK))) - {None})


def _consumers(
    before: Results,
    after: Results,
    earlier: gpd.GeoDataFrame | None,
    later: gpd.GeoDataFrame | None,
    options: CompareOptions,
    progress: Progress,
) -> tuple[Served, gpd.GeoDataFrame]:
    forward, backward = progress.split(1, 1)
    if earlier is None and later is not None and _belongs(later, before) and not _belongs(later, after):
        earlier, later = later, None  # a plan has no layer of consumers of its own
    if earlier is not None and later is not None:
        (layer, place), (theirs, their_place) = (
            _attached(later, after, "CONSUMERS"),
            _attached(earlier, before, "BEFORE_CONSUMERS"),
        )
        ids = _ids(layer, options.consumer_id_field, "CONSUMERS")
        their_ids = _ids(theirs, options.consumer_id_field, "BEFORE_CONSUMERS")
        here, there = (shapely.centroid(geometries(each)) for each in (layer, theirs))
        was = pick(their_place, pair(point_xy(here), ids, there, their_ids, options.tolerance, forward), -1)
        stays = pair(point_xy(there), their_ids, here, ids, options.tolerance, backward.muted()) >= 0
        gone = floats(theirs, net.WEIGHT)[~stays].sum()
    else:
        to_earlier = _paired_nodes(after, before, options.tolerance, forward)
        to_later = _paired_nodes(before, after, options.tolerance, backward)
        gone = before.network.weight[to_later < 0].sum()
        if earlier is not None:
            layer, was = _attached(earlier, before, "BEFORE_CONSUMERS")
            place = to_later[was]
            layer, was, place = layer[place >= 0], was[place >= 0], place[place >= 0]
            # The earlier layer can't show those who are new, so they are counted from the nodes.
            return _from_nodes(before, after, to_earlier, gone)[0], _consumer_layer(before, after, layer, was, place)
        if later is None:
            return _from_nodes(before, after, to_earlier, gone)
        layer, place = _attached(later, after, "CONSUMERS")
        was = to_earlier[place]
    served = Served(floats(layer, net.WEIGHT), place, pick(_minutes(before), was), _minutes(after)[place], float(gone))
    return served, _consumer_layer(before, after, layer, was, place)


def _from_nodes(
    before: Results, after: Results, to_earlier: np.ndarray, gone: float
) -> tuple[Served, gpd.GeoDataFrame]:
    rows = np.flatnonzero(after.network.node_weight > 0)
    place, weight = after.network.links + rows, after.network.node_weight[rows]
    layer = new_layer(
        {net.NODE: texts(after.nodes, net.ID)[rows], net.WEIGHT: weight}, geometries(after.nodes)[rows], after.nodes
    )
    served = Served(weight, place, pick(_minutes(before), to_earlier[place]), _minutes(after)[place], float(gone))
    return served, _consumer_layer(before, after, layer, to_earlier[place], place)


def _consumer_layer(
    before: Results, after: Results, layer: gpd.GeoDataFrame, was: np.ndarray, place: np.ndarray
) -> gpd.GeoDataFrame:
    stale = [name for name in layer.columns if name in FIELDS and name not in (net.WEIGHT, net.NAME)]
    zone = pick(after.zoning.names, after.zoning.node[place - after.network.links], None)
    change = _change_fields(pick(_minutes(before), was), _minutes(after)[place])
    return with_columns(layer.drop(columns=stale), {res.ZONE: zone, **change})


def _change_fields(old: np.ndarray, new: np.ndarray) -> dict[str, np.ndarray]:
    status = np.where(np.isnan(new), res.NEVER_SUPPLIED, res.SUPPLIED).astype(object)
    return {res.STATUS: status, BEFORE: old, res.MINUTES: new, CHANGE: new - old}


def _links(after: Results, old: np.ndarray, new: np.ndarray) -> gpd.GeoDataFrame:
    names = [name for name in (net.ID, net.NAME, net.STREET, res.ZONE) if name in after.links]
    values = {**{name: texts(after.links, name) for name in names}, **_change_fields(old, new)}
    layer = new_layer(values, geometries(after.links), after.links)
    return layer[after.network.link_kind != kinds.CLOSED_LINK]


def _pipes(after: Results, old: np.ndarray, new: np.ndarray) -> gpd.GeoDataFrame:
    group, first = pipe_groups(after.links, is_pipe(after.network))
    worst = (pd.Series(values[group >= 0]).groupby(group[group >= 0]).max().to_numpy() for values in (old, new))
    return with_columns(pipe_layer(after.links, group, first), _change_fields(*worst))


def _carried(source: Results, onto: Results, progress: Progress) -> Zoning:
    """The zones of one run, laid on the other's links and nodes."""
    count, zones = onto.network.links, source.zoning
    if _drawn(source, onto):
        link = nearest(onto.xy[:count], geometries(source.links), None, progress.part(0, 0.5))
        node = nearest(onto.xy[count:], geometries(source.nodes), None, progress.part(0.5, 1))
    else:
        link, node = (
            same_id(texts(ours, net.ID), texts(theirs, net.ID))
            for ours, theirs in ((onto.links, source.links), (onto.nodes, source.nodes))
        )
    start, end = pick(zones.start, link, -1), pick(zones.end, link, -1)
    return Zoning(zones.names, pick(zones.node, node, -1), start, end, pick(zones.split, link, 1.0))


def _zones(before: Results, after: Results, served: Served, progress: Progress) -> gpd.GeoDataFrame:
    old, new, zoning = before.summed_by(_carried(after, before, progress)), after.by_zone, after.zoning
    zone = np.append(np.where(zoning.split >= 0.5, zoning.start, zoning.end), zoning.node)[served.place]
    gaining, losing = (
        sum_by(zone[rows & (zone >= 0)], served.weight[rows & (zone >= 0)], zoning.count)
        for rows in (served.gains, served.loses)
    )
    values = {
        res.ZONE: zoning.names,
        net.WEIGHT: floats(new, net.WEIGHT),
        **_change_fields(floats(old, res.SAIDI), floats(new, res.SAIDI)),
        FREQUENCY_BEFORE: floats(old, res.SAIFI),
        res.FREQUENCY: floats(new, res.SAIFI),
        GAINING: gaining,
        LOSING: losing,
    }
    values[res.STATUS] = np.where(values[net.WEIGHT] > 0, values[res.STATUS], None)
    return new_layer(values, np.full(zoning.count, None), after.links)


def _differences(before: Results, after: Results, match: np.ndarray) -> list[str]:
    """What else than the network may have moved the figures."""
    notes, old, new = [], _indices(before), _indices(after)
    if brief_percent(old.never_supplied) != brief_percent(new.never_supplied):
        text = tr(
            "The share that is never supplied was {before} and is now {after}, so the two averages do not cover quite "
            "the same customers."
        )
        notes.append(text.format(before=brief_percent(old.never_supplied), after=brief_percent(new.never_supplied)))
    was, now = before.network.weight.sum(), after.network.weight.sum()
    if abs(now - was) > _SAME_WEIGHT * was:
        text = tr("The two runs do not serve the same: before, {before}; after, {after}.")
        notes.append(text.format(before=weight_phrase(was, before), after=weight_phrase(now, after)))
    if before.graph.valved != after.graph.valved:
        notes.append(tr("Only one of the two runs has valves, which changes the figures more than most works do."))
    length = after.network.length_m * ~booleans(after.links, PLANNED)
    if length[match >= 0].sum() < _FEW_PAIRED * length.sum():
        text = tr("Only {share} of the pipe was found in the earlier run. Choose an id field, or widen the tolerance.")
        notes.append(text.format(share=brief_percent(length[match >= 0].sum() / length.sum())))
    if before.simulated or after.simulated:
        notes.append(tr("Some of the figures come from a simulation, so small changes may be chance."))
    if before.wide or after.wide:
        text = tr("The bounds are wide, so the change in the average may be out by {minutes} minutes.")
        notes.append(text.format(minutes=brief(max(old.gap * before.wide, new.gap * after.wide))))
    return notes
