"""An EPANET model as LINKS and NODES, and all that was assumed. Links join the nodes that they name."""

from __future__ import annotations

import os
from collections import Counter
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components, sum_by
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.model import DEMAND
from qgis_waterrel.core.fields.outages import VOLUME
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.numbers import fixed, percent
from qgis_waterrel.core.problems import ERROR, INFO, WARNING
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.network.build import BuildOptions, BuiltNetwork
from qgis_waterrel.network.epanet import controls, reader
from qgis_waterrel.network.epanet.elements import LITRES_A_SECOND, Link, Model
from qgis_waterrel.network.epanet.reader import read_model
from qgis_waterrel.network.epanet.syntax import InpFile
from qgis_waterrel.network.epanet.valve_layer import lay_valves
from qgis_waterrel.network.model import read_network, stamped

_MOST_LISTED = 1000  # of the lines that were passed over
_MOST_SHIFT = 0.1  # the share of the weight that patterns may move between nodes without a warning
_SHUT_THROTTLE = 1e8  # a loss coefficient at which 100 m of head moves the water under 5 mm a second
_METRES_PER_DEGREE = 111_320.0
_DEFAULT_OPTIONS = BuildOptions()


def import_inp(
    path: str | os.PathLike[str],
    *,
    crs: Any = None,
    tcv_as_valves: bool = False,
    use_patterns: bool = False,
    valves: gpd.GeoDataFrame | None = None,
    valve_options: BuildOptions = _DEFAULT_OPTIONS,
    metres_per_unit: float = 1.0,
    progress: Progress = DEFAULT_PROGRESS,
) -> BuiltNetwork:
    """Read an EPANET file as links and nodes. Reservoirs and tanks are sources, and base demands weight the indices.

    Parameters
    ----------
    path : str or path
        The .inp file.
    crs : optional
        The CRS of the file's coordinates. By default that of `valves`, or none.
    tcv_as_valves : bool
        Take throttle control valves as isolation valves.
    use_patterns : bool
        Multiply each base demand by the mean of its pattern.
    valves : GeoDataFrame, optional
        Isolation valves to lay onto the file's links.
    valve_options : BuildOptions
        Its `valve_*` fields say how `valves` are read, and how near (m) to a link they must be.
    metres_per_unit : float
        The length of a map unit (m), where there is no CRS to tell it.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    BuiltNetwork
        The links, the nodes, and the problems found in the file.

    Examples
    --------
    >>> import pathlib
    >>> import qgis_waterrel as wr
    >>> text = "[OPTIONS]\\nUNITS LPS\\n[RESERVOIRS]\\nR 40\\n[JUNCTIONS]\\nA 0 10\\n[PIPES]\\nP R A 800 200 130"
    >>> _ = pathlib.Path("town.inp").write_text(text)
    >>> wr.import_inp("town.inp").links["wr_len_m"].tolist()
    [800.0]
    """
    valve_options.check()
    reading, building = progress.split(3, 1)
    file = InpFile(Path(path), reading)
    model = read_model(file, reading)
    idle = controls.idle_links(model)
    base, mean = building.wait_for(lambda: (_demands(model, {}), _demands(model, model.pattern_means)))
    demand = mean if use_patterns else base
    building.update(0.2)
    nodes = building.wait_for(lambda: _nodes(model, demand, mean, file.name))
    building.update(0.4)
    links = building.wait_for(lambda: _links(model, idle, tcv_as_valves, file.name))
    building.update(0.7)

    notes = Notes(file.name, progress)
    _sum_up(model, links, nodes, notes, progress)
    _report_demands(model, nodes, demand, mean, notes, progress)
    _report_closed_links(model, links, idle, notes)
    _report_one_way_links(model, links, notes, progress)
    _report_unread_lines(file, model, nodes, notes)
    if valves is not None:
        if getattr(valves, "crs", None) is not None:
            valves = valves if crs is None else valves.to_crs(crs)
            crs = valves.crs
        if crs is not None:
            metres_per_unit = _metres_per_unit(gpd.GeoSeries([], crs=crs).crs)
        links, nodes = lay_valves(links, nodes, valves, valve_options, metres_per_unit, notes, building.part(0.7, 0.9))
    _report_unfed_parts(links, nodes, notes)
    nodes[res.WEIGHT_NAME] = "demand"
    links, nodes = stamped(links, nodes)
    layers = links, nodes, notes.problems()
    for layer in layers if crs is not None else ():
        layer.set_crs(crs, inplace=True)
    building.update(1)
    return BuiltNetwork(links, nodes, None, layers[2])


def _metres_per_unit(crs: Any) -> float:
    return _METRES_PER_DEGREE if crs.is_geographic else float(crs.axis_info[0].unit_conversion_factor)


def _demands(model: Model, factors: dict[str, float]) -> np.ndarray:
    nodes = model.nodes.values()
    return np.array([sum(base * factors.get(pattern, 1.0) for base, pattern in node.demands) for node in nodes], float)


def _nodes(model: Model, demand: np.ndarray, mean: np.ndarray, name: str) -> gpd.GeoDataFrame:
    nodes = list(model.nodes.values())
    is_source = np.array([node.type != reader.JUNCTION for node in nodes])
    xy = np.array([node.point or (np.nan, np.nan) for node in nodes])
    columns = {
        net.ID: list(model.nodes),
        net.KIND: np.where(is_source, kinds.SOURCE, kinds.JUNCTION).astype(object),
        net.WEIGHT: np.maximum(demand, 0.0),
        net.SOURCE: np.where(is_source, np.array(list(model.nodes), object), None),
        DEMAND: np.maximum(mean, 0.0) * model.demand_multiplier * LITRES_A_SECOND[model.flow_unit or "GPM"],
        VOLUME: [node.volume_m3 for node in nodes],
    }
    return _layer(name, columns, nodes, np.where(np.isnan(xy[:, 0]), None, shapely.points(np.nan_to_num(xy))))


def _links(model: Model, idle: dict[str, str], tcv_as_valves: bool, name: str) -> gpd.GeoDataFrame:
    links = list(model.links.values())
    columns = {
        net.ID: list(model.links),
        net.FROM: [link.start for link in links],
        net.TO: [link.end for link in links],
        net.KIND: [_kind(link, name in idle, tcv_as_valves) for name, link in model.links.items()],
        net.LENGTH: [link.length_m for link in links],
        net.DIAMETER: [np.nan if controls.is_placeholder(link) else link.diameter_mm for link in links],
    }
    return _layer(name, columns, links, _lines(model))


def _kind(link: Link, closed: bool, tcv_as_valves: bool) -> str:
    if link.type == reader.TCV and tcv_as_valves:
        return kinds.CLOSED_VALVE if closed else kinds.VALVE
    if closed:
        return kinds.CLOSED_LINK
    if link.type == reader.PUMP:
        return kinds.PUMP
    return kinds.PIPE if link.type in (reader.PIPE, reader.CHECK_VALVE) else kinds.FITTING


def _lines(model: Model) -> np.ndarray:
    """Each link through those of its points that the file gives; None if they are fewer than two."""
    xy, owner = [], []
    for row, link in enumerate(model.links.values()):
        points = [each for each in (model.nodes[link.start].point, *link.vertices, model.nodes[link.end].point) if each]
        if len(points) > 1:
            xy += points
            owner += [row] * len(points)
    lines = np.full(len(model.links), None, object)
    return shapely.linestrings(xy, indices=owner, out=lines) if xy else lines


def _layer(name: str, columns: dict[str, Any], items: list[Any], shapes: np.ndarray) -> gpd.GeoDataFrame:
    """The file's own words come along: a tag or a comment often holds the material."""
    own = {key: [" ".join(getattr(item, key).split()) or None for item in items] for key in ("type", "tag", "comment")}
    layer = gpd.GeoDataFrame(
        {**columns, **own}, geometry=gpd.array.from_shapely(shapes), index=np.arange(1, len(items) + 1)
    )
    layer.attrs["name"] = name
    return layer


def _sum_up(model: Model, links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, notes: Notes, progress: Progress) -> None:
    progress.info(
        tr(
            "Links: {links}, with {length} km of pipe. Nodes: {nodes}. Reservoirs and tanks, taken as sources "
            "that never run empty: {sources}.",
            links=len(links),
            length=fixed(links[net.LENGTH].sum() / METRES_PER_KM, 2),
            nodes=len(nodes),
            sources=(nodes[net.KIND] == kinds.SOURCE).sum(),
        )
    )
    if model.flow_unit is None:
        text = tr(
            "The file names no units, so lengths are in feet and diameters in inches, as EPANET takes them. If "
            "they are metric, add the line UNITS LPS under [OPTIONS]."
        )
        notes.add("assumed_units", WARNING, text)
    if count := int(((links["type"] == reader.TCV) & (links[net.KIND] == kinds.FITTING)).sum()):
        text = tr("TCVs that isolate nothing: {count}. If they stand for isolation valves, choose that option.")
        progress.info(text.format(count=count))
    text = tr("Pipes with no length, which were given 100 m, or 330 ft in US units: {ids}.")
    notes.about("assumed_length", WARNING, text, links, [link.length_assumed for link in model.links.values()])


def _report_demands(
    model: Model, nodes: gpd.GeoDataFrame, used: np.ndarray, mean: np.ndarray, notes: Notes, progress: Progress
) -> None:
    """`used` are the demands taken as weights, and `mean` those over the patterns."""
    if (used > 0).any():
        progress.info(tr("The indices are weighted by demand, in {unit}.", unit=model.flow_unit or "GPM"))
    else:
        progress.info(tr("No junction has a demand, so the indices will be weighted by length of pipe."))
    if (used > 0).any() and (mean > 0).any():
        shares = [np.maximum(each, 0) / np.maximum(each, 0).sum() for each in (used, mean)]
        if (shift := abs(shares[0] - shares[1]).sum() / 2) > _MOST_SHIFT:
            progress.warn(
                tr(
                    "The indices are weighted by base demand, but the file's patterns move {share} of the demand to "
                    "other junctions. Choose the option that applies demand patterns.",
                    share=percent(shift),
                )
            )
    text = tr("Junctions with a negative demand, which count neither as customers nor as sources: {ids}.")
    notes.about("negative_demand", WARNING, text, nodes, used < 0)


def _report_closed_links(model: Model, links: gpd.GeoDataFrame, idle: dict[str, str], notes: Notes) -> None:
    reason = np.array([idle.get(name, "") for name in model.links], object)
    text = tr("Links that start closed, or set to 0, and that no control or rule opens, so they pass no water: {ids}.")
    notes.about("closed_link", INFO, text, links, reason == controls.NEVER_OPENED)
    text = tr("Links that a control or rule closes for good on the first day, so they are no alternative route: {ids}.")
    notes.about("closed_link", WARNING, text, links, reason == controls.CLOSED_FOR_GOOD)
    text = tr("Pipes under 5 mm wide, which were taken as placeholders that pass no water: {ids}.")
    notes.about("placeholder", WARNING, text, links, reason == controls.PLACEHOLDER)
    if controls.sizes_are_missing(model):
        text = tr(
            "Nearly all pipes are under 5 mm wide, as in a network still to be sized. They were taken as open pipes "
            "of unknown diameter. If they have been sized, check the file's units."
        )
        notes.add("placeholder", WARNING, text)
    throttled = [link.type == reader.TCV and link.setting >= _SHUT_THROTTLE for link in model.links.values()]
    text = tr("TCVs that are throttled almost shut, but count as open. If they are shut, give them that status: {ids}.")
    notes.about("throttled", WARNING, text, links, (reason == "") & throttled)
    kept = (reason == "") & [link.closed for link in model.links.values()]
    started = np.array([link.controlled for link in model.links.values()])
    standby = (reason == "") & [link.never_started for link in model.links.values()]
    text = tr("Links that start closed but were taken as open, since a control, rule or pattern opens them: {ids}.")
    notes.about("opened_link", INFO, text, links, kept & started & ~standby)
    text = tr(
        "Pumps that no control ever starts: {ids}. They count as standby pumps, and so as an alternative route, but "
        "stay off when pressure is counted. If one is out of use, set its status to 0 and remove its controls."
    )
    notes.about("standby_pump", WARNING, text, links, standby)


def _report_one_way_links(model: Model, links: gpd.GeoDataFrame, notes: Notes, progress: Progress) -> None:
    one_way = (links[net.KIND] != kinds.CLOSED_LINK).to_numpy() & [link.one_way for link in model.links.values()]
    counts = Counter(links["type"][one_way])
    progress.info(
        tr(
            "One-way elements taken as two-way: {count} (check valves: {checks}, pumps: {pumps}, PRVs and PSVs: "
            "{valves}).",
            count=one_way.sum(),
            checks=counts[reader.CHECK_VALVE],
            pumps=counts[reader.PUMP],
            valves=counts["PRV"] + counts["PSV"],
        )
    )
    text = tr("One-way elements that were taken as two-way, so supply may look safer than it is: {ids}.")
    notes.about("one_way", INFO, text, links, one_way)


def _report_unfed_parts(links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, notes: Notes) -> None:
    """One problem for each part that no open link joins to a source, at its first node."""
    network = read_network(links, nodes)
    if not len(sources := np.flatnonzero(network.node_kind == kinds.SOURCE)):
        notes.add("no_source", WARNING, tr("The file has no reservoir or tank, so nothing is supplied."))
        return
    link, start, end, node = network.open_ends()
    part = components(len(node), start, end)
    metres = sum_by(part[start], network.length_m[link], part.max() + 1)
    first = np.unique(part, return_index=True)[1]
    first = first[~np.isin(part[first], part[sources]) & (network.node_kind[node[first]] != kinds.CLOSED_VALVE)]
    text = tr("Parts that no open link joins to a source, so they are never supplied, at these nodes: {ids}.")
    notes.about("island", ERROR, text, nodes, first, metres[part[first]])


def _report_unread_lines(file: InpFile, model: Model, nodes: gpd.GeoDataFrame, notes: Notes) -> None:
    """The sections and points that were passed over, and the nodes that are left with no place."""
    text = tr("{place}: section [{name}] is not one of EPANET's, and was passed over.")
    headings = file.unknown[:_MOST_LISTED]
    notes.add("unread_line", WARNING, *(text.format(place=line.place(), name=line.words[0]) for line in headings))
    text = tr("{place}: the point was passed over. It needs a known id, and two numbers with decimal points.")
    notes.add("unread_line", WARNING, *(text.format(place=line.place()) for line in model.unread_points[:_MOST_LISTED]))
    unplaced = shapely.is_missing(geometries(nodes))
    if unplaced.all():
        notes.add("no_geometry", WARNING, tr("The file has no coordinates, so the results have no map."))
    else:
        text = tr("Nodes with no coordinates, which count in the results but are not on the map: {ids}.")
        notes.about("no_geometry", WARNING, text, nodes, unplaced)
