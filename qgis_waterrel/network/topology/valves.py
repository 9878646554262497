"""Which valves count, what state they are in, where they stand, and which pipe one closes when it is on a tee."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.problems import ERROR, INFO, WARNING
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs import field_names
from qgis_waterrel.inputs.diameters import parse_diameters
from qgis_waterrel.inputs.field_names import fields_named, labelled
from qgis_waterrel.network.topology.drawing import Drawing
from qgis_waterrel.network.topology.features import Layer, own_names
from qgis_waterrel.network.topology.groups import best_of_each, dots, mask_of, matches
from qgis_waterrel.network.topology.locator import Placed, Placer, within_reach
from qgis_waterrel.network.topology.mesh import Mesh
from qgis_waterrel.network.topology.options import TOUCH_M, BuildOptions

_NAME_FIELDS = ("valveid", "valveno", *field_names.ASSET_ID)

_DRAWN_THROUGH = -2.0  # below any cosine
_STRAIGHT_ON = -0.9
_SAME_SIZE = np.log(1.3)  # a valve of DN 100 is fitted to a plastic pipe of 125 mm


@dataclass(frozen=True)
class Valves:
    """One entry for each attached valve that is not itself a link."""

    placed: Placed
    row: np.ndarray
    kind: np.ndarray
    xy: np.ndarray


def valve_kinds(layer: Layer, options: BuildOptions) -> np.ndarray:
    """The kind of each feature. One that is closed and broken stays closed; one filtered out only passes water.

    The rows after the valves' own are those of `line_stations`.
    """
    kind = np.full(len(layer), kinds.VALVE, object)
    kind[layer.selected(options.valve_broken, False)] = kinds.BROKEN_VALVE
    kind[layer.selected(options.valve_closed, False)] = kinds.CLOSED_VALVE
    kind[~layer.selected(options.valve_filter, True)] = kinds.FITTING
    kind[layer.added] = np.repeat(list(options.line_stations), list(map(len, layer.parts[1:])))
    return kind


def valve_names(layer: Layer, field: str | None, progress: Progress) -> np.ndarray:
    """What the utility calls each feature, or None."""
    return own_names(layer, field, _NAME_FIELDS, tr("Valves are named by their field '{field}'."), progress)


def diameters_to_compare(
    valves: Layer, pipes: Layer, field: str | None, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """The diameters of the valves and of the pipes, NaN where unknown. Only their ratio is used.

    The valves' field is never taken by default: for a service's valve, some utilities record the main that it taps.
    """
    of_pipes = field and pipes_diameter_field(pipes, field)
    if not (field and of_pipes and valves.given):
        if field and valves.given:
            progress.warn(tr("Layer '{layer}' has no diameter field to compare the valves' with.", layer=pipes.name))
        return np.full(len(valves), np.nan), np.full(len(pipes), np.nan)
    text = tr(
        "A valve on a tee goes on the pipe of its own diameter: its field '{field}' against the pipes' '{other}'."
    )
    progress.info(text.format(field=field, other=of_pipes))
    one, other = (
        parse_diameters(labelled(layer.frame, name, layer.name)).values
        for layer, name in ((valves, field), (pipes, of_pipes))
    )
    return one, other


def pipes_diameter_field(pipes: Layer, valves_field: str) -> str | None:
    """The pipes' field of the same name, or else one with a telling name."""
    return (
        valves_field
        if valves_field in pipes.frame
        else next(iter(fields_named(pipes.frame, field_names.DIAMETER)), None)
    )


def place_valves(layer: Layer, drawing: Drawing, placer: Placer, options: BuildOptions) -> Valves:
    """Each valve stands on the pipe that it names, or else on the nearest."""
    kind = valve_kinds(layer, options)
    undrawn = np.flatnonzero(shapely.is_missing(layer.shapes))
    row, xy = np.append(drawing.valve_row, undrawn), np.vstack([drawing.valve_xy, np.full((len(undrawn), 2), np.nan)])
    order = np.lexsort(xy.T[::-1])
    order = order[np.isin(kind[row[order]], kinds.VALVES)]
    row, xy = row[order], xy[order]

    pipe = placer.named_pipes(layer, options.valve_pipe_field, row, xy)
    placed = placer.place(xy, placer.is_pipe, pipe)
    idle = _on_unused_pipes(xy, pipe, placed.distance, placer.pipes, options)
    text = tr("This valve stands on a pipe that is filtered out, and was left out with it.")
    layer.report("unused_valve", INFO, text, row[idle], xy[idle])
    row, xy, placed = row[~idle], xy[~idle], placed[~idle]

    closed = kind[row] == kinds.CLOSED_VALVE
    attached = within_reach(layer, row, xy, placed, options.valve_tolerance, WARNING, listed=~closed)
    lost = closed & ~attached
    text = tr("This closed valve is on no pipe, so water is taken to pass it. Move it, or raise its tolerance.")
    layer.report("lost_closed_valve", ERROR, text, row[lost], xy[lost], gap_m=placed.distance[lost])
    moved = attached & ~placed.named & (placed.distance > max(options.tolerance, TOUCH_M))
    text = tr("This valve is off the line and was put on the nearest pipe. Snap it to its pipe to make that certain.")
    layer.report("moved_valve", INFO, text, row[moved], xy[moved], gap_m=placed.distance[moved])
    placed = _copies_together(placed[attached], placer, options.copy_width)
    return Valves(placed, row[attached], kind[row[attached]], xy[attached])


def _on_unused_pipes(
    xy: np.ndarray, pipe: np.ndarray, distance: np.ndarray, pipes: Layer, options: BuildOptions
) -> np.ndarray:
    """The closed valve of an abandoned pipe must not shut the live main beside it."""
    unused = ~pipes.selected(options.pipe_filter, True)
    off_line = np.flatnonzero((pipe < 0) & (distance > max(options.tolerance, TOUCH_M)))
    tree = shapely.STRtree(pipes.shapes[unused])
    on_unused = tree.query_nearest(shapely.points(xy[off_line]), max_distance=options.copy_width)[0]
    return ((pipe >= 0) & unused[pipe]) | mask_of(len(xy), off_line[on_unused])


def _copies_together(placed: Placed, placer: Placer, width: float) -> Placed:
    """Valves that all but coincide in the middle of a link go to the same place."""
    order = np.argsort(placed.station, kind="stable")
    order = order[placer.mesh.node_at(placed.link[order], placed.station[order]) < 0]
    first = (np.diff(placed.station[order], prepend=-1) > width) | (np.diff(placed.link[order], prepend=-1) != 0)
    station = placed.station.copy()
    station[order] = station[order[first]][np.cumsum(first) - 1]
    return replace(placed, station=station)


@dataclass(frozen=True)
class ValveSites:
    """One entry for each valve that is kept."""

    row: np.ndarray
    kind: np.ndarray
    node: np.ndarray
    arm: np.ndarray  # the arm that it closes, behind a stub; -1 where the node itself becomes the valve


def site_valves(
    mesh: Mesh,
    valves: Valves,
    node: np.ndarray,
    layer: Layer,
    *,
    source_nodes: np.ndarray,
    consumer_nodes: np.ndarray,
    link_kind: np.ndarray,
    diameters: tuple[np.ndarray, np.ndarray],
) -> ValveSites:
    """Give each valve, which is at `node`, that node or one of its arms. Of those on one site only one is kept."""
    is_pipe = np.tile(link_kind == kinds.PIPE, 2)
    held = np.concatenate([source_nodes, consumer_nodes, mesh.arm_node[~is_pipe]])
    shared = np.flatnonzero((mask_of(mesh.nodes, held) | (mesh.degree > 2))[node])
    which, arm = matches(node[shared], mesh.arm_node)
    valve, likeness = shared[which], _likeness_to_a_branch(mesh, which, arm)
    possible = is_pipe[arm] & _may_close(mesh, valves, valve, arm)
    has_branch = mask_of(len(node), valve[likeness > _STRAIGHT_ON])
    valve, arm, likeness = valve[possible], arm[possible], likeness[possible]
    fitting = _of_its_size(valve, diameters[0][valves.row[valve]], diameters[1][mesh.row[arm % mesh.links]], len(node))
    valve, arm, likeness = valve[fitting], arm[fitting], likeness[fitting]
    on_main = has_branch & ~mask_of(len(node), valve[likeness > _STRAIGHT_ON])

    shut = (valves.kind[valve] == kinds.CLOSED_VALVE) & (mesh.degree[node[valve]] == 2)
    if shut.any():  # a source goes to the side that lacks water, a consumer to the side that has it
        blocked = np.append(arm[shut], _arms_at(mesh, np.delete(node, shared), np.delete(valves.kind, shared)))
        wet = _fed_links(mesh, blocked, source_nodes, link_kind)[arm % mesh.links]
        likeness = np.where(shut, wet == mask_of(mesh.nodes, source_nodes)[node[valve]], likeness)
    heading = mesh.heading(arm).round(6)
    through = mask_of(len(node), valve[likeness == _DRAWN_THROUGH])
    best = best_of_each(valve, -likeness.round(6), heading[:, 0], heading[:, 1])
    closes = np.full(len(node), -1)
    closes[valve[best]] = arm[best]

    kept = _one_to_a_site(valves, np.where(closes < 0, node, mesh.nodes + closes), layer)
    guessed = kept[np.bincount(valve, minlength=len(node))[kept] > 1]
    plain = (through & (mesh.degree[node] == 3))[guessed]  # a main drawn on through leaves one branch to close
    _report_guesses(mesh, valves, guessed, closes[guessed], plain, on_main[guessed], source_nodes, layer)
    return ValveSites(valves.row[kept], valves.kind[kept], node[kept], closes[kept])


def _may_close(mesh: Mesh, valves: Valves, valve: np.ndarray, arm: np.ndarray) -> np.ndarray:
    """A valve that names its pipe, or is nearer to one link than to the rest, stays on it."""
    placed, link = valves.placed[valve], arm % mesh.links
    own_line = np.searchsorted(mesh.lines.start, placed.station + TOUCH_M) - 1
    own_place = abs(np.append(mesh.start, mesh.end)[arm] - placed.station) <= 2 * TOUCH_M
    own = np.where(placed.sure, own_place, ~placed.named | (mesh.row[link] == mesh.lines.row[own_line]))
    return own | ~mask_of(len(valves.row), valve[own])[valve]


def _of_its_size(valve: np.ndarray, own_mm: np.ndarray, pipe_mm: np.ndarray, count: int) -> np.ndarray:
    """For pairs of a valve and an arm: false where the arm is of another size, and some other arm is of the valve's."""
    misfit, least = abs(np.log(own_mm / pipe_mm)), np.full(count, np.inf)
    np.fmin.at(least, valve, misfit)
    return ~((least[valve] <= _SAME_SIZE) & (misfit > least[valve] + _SAME_SIZE / 2))


def _likeness_to_a_branch(mesh: Mesh, group: np.ndarray, arm: np.ndarray) -> np.ndarray:
    """Least for an arm whose line is drawn on through the node, then for one that another continues straight on."""
    one, two = matches(group, group)
    one, two = one[one != two], two[one != two]
    station, heading = np.append(mesh.start, mesh.end)[arm], mesh.heading(arm)
    bend = np.where(station[one] == station[two], _DRAWN_THROUGH, dots(heading[one], heading[two]))
    likeness = np.ones(len(arm))
    np.minimum.at(likeness, one, bend)
    return likeness


def _arms_at(mesh: Mesh, node: np.ndarray, kind: np.ndarray) -> np.ndarray:
    return np.flatnonzero(mask_of(mesh.nodes, node[kind == kinds.CLOSED_VALVE])[mesh.arm_node])


def _fed_links(mesh: Mesh, blocked: np.ndarray, source_nodes: np.ndarray, link_kind: np.ndarray) -> np.ndarray:
    arms = np.flatnonzero(~mask_of(2 * mesh.links, blocked) & np.tile(link_kind != kinds.CLOSED_VALVE, 2))
    piece = components(mesh.links + mesh.nodes, arms % mesh.links, mesh.links + mesh.arm_node[arms])
    return np.isin(piece[: mesh.links], piece[mesh.links + source_nodes])


def _one_to_a_site(valves: Valves, site: np.ndarray, layer: Layer) -> np.ndarray:
    """Where copies disagree, the worse state is believed."""
    kept = best_of_each(site, valves.kind != kinds.CLOSED_VALVE, valves.kind != kinds.BROKEN_VALVE)
    copies = np.flatnonzero(~mask_of(len(site), kept))
    differs = valves.kind[copies] != valves.kind[kept[np.searchsorted(site[kept], site[copies])]]
    text = tr("Another valve stands at the same place, so this one was left out. Delete the copy.")
    layer.report("duplicate_valve", np.where(differs, WARNING, INFO), text, valves.row[copies], valves.xy[copies])
    return kept


def _report_guesses(
    mesh: Mesh,
    valves: Valves,
    valve: np.ndarray,
    arm: np.ndarray,
    plain: np.ndarray,
    on_main: np.ndarray,
    sources: np.ndarray,
    layer: Layer,
) -> None:
    node = mesh.arm_node[arm]
    on_tee, at_source = mesh.degree[node] > 2, np.isin(node, sources)
    closed = on_tee & (valves.kind[valve] == kinds.CLOSED_VALVE)
    cases = (
        (
            on_tee & on_main,
            tr("This valve is exactly on a tee and was put on the main, on one side. Move it onto its pipe."),
        ),
        (
            on_tee & ~on_main,
            tr("This valve is exactly on a tee and was taken to close the branch. Move it onto its pipe."),
        ),
        (
            ~on_tee & at_source,
            tr("A source attaches exactly at this valve and was put on one side of it. Move it to its own side."),
        ),
        (
            ~on_tee & ~at_source,
            tr("A consumer attaches exactly at this valve and was put on one side of it. Move it to its own side."),
        ),
    )
    kind = np.where(closed, "closed_on_tee", "valve_guess")
    level = np.where(closed | np.where(on_tee, ~plain, at_source), WARNING, INFO)
    for which, text in cases:
        rows, length = valves.row[valve[which]], mesh.length[arm[which] % mesh.links]
        layer.report(kind[which], level[which], text, rows, valves.xy[valve[which]], affected_m=length)


def with_implied_valves(sites: ValveSites, mesh: Mesh, arms: np.ndarray) -> ValveSites:
    """The sites, and a valve that nobody drew on each of these arms, unless one stands there already. Its row is -1."""
    arms = np.setdiff1d(arms, sites.arm)
    arms = arms[~np.isin(mesh.arm_node[arms], sites.node[sites.arm < 0])]
    more = np.full(len(arms), -1), np.full(len(arms), kinds.VALVE, object), mesh.arm_node[arms], arms
    return ValveSites(*map(np.concatenate, zip(vars(sites).values(), more)))
