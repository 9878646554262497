"""Where the consumers draw from the network, and how much each counts."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely
from scipy.spatial import cKDTree

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number, percent
from qgis_waterrel.core.problems import WARNING
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.values import read_amounts
from qgis_waterrel.network.topology.areas import points_along_pipes
from qgis_waterrel.network.topology.features import Layer, centres
from qgis_waterrel.network.topology.groups import best_of_each, mask_of, norms
from qgis_waterrel.network.topology.locator import Placed, Placer, within_reach
from qgis_waterrel.network.topology.mesh import Mesh
from qgis_waterrel.network.topology.options import BuildOptions

_MANY_CONSUMERS, _OUTSIZED = 100, 0.2
_SERVICE_SHORT_M = 15.0  # how far short of its consumer a service may end


@dataclass(frozen=True)
class Consumers:
    """`weight` has an entry for every feature. The rest have one for each attached consumer, or several for an area.

    `share` is the part of its consumer's weight at each. An area's last entry is the one nearest its centre.
    """

    placed: Placed
    row: np.ndarray
    weight: np.ndarray
    share: np.ndarray


def place_consumers(
    layer: Layer, placer: Placer, is_service: np.ndarray, options: BuildOptions, progress: Progress
) -> Consumers:
    """Each consumer draws from the pipe that it names, else from its service, else from the nearest that it may.

    An area draws along all the mains inside it, in proportion to their length.
    """
    rows, xy = np.arange(len(layer)), centres(layer.shapes)
    allowed = _allowed_links(layer, placer, options) | is_service
    pipe = placer.named_pipes(layer, options.consumer_pipe_field, rows, xy)
    out_of_use = (pipe >= 0) & ~placer.pipes.selected(options.pipe_filter, True)[pipe]
    text = tr("The pipe that this consumer names is filtered out, so the nearest pipe was used. Check the id.")
    layer.report("pipe_id", WARNING, text, rows[out_of_use], xy[out_of_use])

    placed = placer.place(xy, allowed, np.where(out_of_use, -1, pipe))
    mains = allowed & placer.is_pipe & ~is_service
    area, points, share = points_along_pipes(
        np.where(placed.named, None, layer.shapes), placer.mesh, np.flatnonzero(mains), progress
    )
    is_spread = mask_of(len(layer), area)
    placed = replace(placed, distance=np.where(is_spread, 0.0, placed.distance))
    large = (shapely.get_dimensions(layer.shapes) > 0) & (placed.distance > options.consumer_tolerance) & ~placed.named
    if large.any():  # a plot is as near as its edge
        distance = placed.distance.copy()
        distance[large] = placer.locator(allowed).distances(layer.shapes[large])
        placed = replace(placed, distance=distance)
    placed = _on_own_services(xy, placed, placer.mesh, is_service, options.consumer_tolerance)
    attached = within_reach(layer, rows, xy, placed, options.consumer_tolerance, WARNING)
    weight = _weights(layer, options.weight_field, xy)
    if warning := outsized_weight(layer, weight):
        progress.warn(warning)
    if weight[~attached].any():
        progress.warn(
            tr(
                "Consumers that reach no pipe, and are left out of the indices: {count}, or {share} of all.",
                count=int((~attached).sum()),
                share=percent(weight[~attached].sum() / weight.sum(), 3),
            )
        )
    whole = attached & ~is_spread
    if not len(area):
        return Consumers(placed[whole], rows[whole], weight, np.ones(whole.sum()))
    progress.info(tr("Areas whose people were spread over the pipes inside them: {count}.", count=int(is_spread.sum())))
    order = np.lexsort((*points.round(4).T, -norms(points - xy[area]).round(4)))
    along = placer.place(points[order], mains)
    placed = Placed(*map(np.concatenate, zip(vars(placed[whole]).values(), vars(along).values())))
    return Consumers(placed, np.append(rows[whole], area[order]), weight, np.append(np.ones(whole.sum()), share[order]))


def outsized_weight(layer: Layer, weight: np.ndarray) -> str | None:
    """A warning if, among many consumers, one so outweighs the rest that the indices would be about it alone."""
    if np.count_nonzero(weight) < _MANY_CONSUMERS or weight.max() < _OUTSIZED * weight.sum():
        return None
    return tr(
        "{where}: its value, {weight}, is {share} of the total. If that is a mistake, correct it first.",
        where=layer.describe(int(weight.argmax())),
        weight=number(weight.max()),
        share=percent(weight.max() / weight.sum()),
    )


def _on_own_services(xy: np.ndarray, placed: Placed, mesh: Mesh, is_service: np.ndarray, reach: float) -> Placed:
    """A service often stops at the wall or the meter pit, so another main may pass nearer the consumer's point."""
    arms, drawn = mesh.loose_arms[is_service[mesh.loose_arms % mesh.links]], np.flatnonzero(placed.link >= 0)
    if not len(arms) or not len(drawn):
        return placed
    distance, consumer = cKDTree(xy[drawn]).query(mesh.node_xy[mesh.arm_node[arms]])
    consumer = drawn[consumer]
    own = np.flatnonzero(
        (distance <= min(_SERVICE_SHORT_M, reach)) & ~(placed.named | is_service[placed.link])[consumer]
    )
    own = own[best_of_each(consumer[own], distance[own].round(6))]
    link, station, gap = placed.link.copy(), placed.station.copy(), placed.distance.copy()
    link[consumer[own]], gap[consumer[own]] = arms[own] % mesh.links, distance[own]
    station[consumer[own]] = np.append(mesh.start, mesh.end)[arms[own]]
    return replace(placed, link=link, station=station, distance=gap)


def _allowed_links(layer: Layer, placer: Placer, options: BuildOptions) -> np.ndarray:
    if options.consumer_pipes is None or not len(layer):
        return np.ones(placer.mesh.links, bool)
    allowed = placer.is_pipe.copy()
    allowed[allowed] = placer.pipes.selected(options.consumer_pipes, True)[placer.mesh.row[allowed]]
    if not allowed.any():
        raise InputError(
            tr("No pipe in layer '{layer}' may take consumers. Change the expression.", layer=placer.pipes.name)
        )
    return allowed


def _weights(layer: Layer, field: str | None, xy: np.ndarray) -> np.ndarray:
    if not field or not layer.given:
        return np.ones(len(layer))
    weight = read_amounts(layer.frame, field, layer.name)
    missing = np.flatnonzero(np.isnan(weight))
    text = tr("The field of people or demand is empty, so this consumer does not count in the indices. Fill it in.")
    layer.report("assumed_weight", WARNING, text, missing, xy[missing])
    return np.nan_to_num(weight)
