"""The parts that water never reaches, the gaps and crossings that were left open, and what closing each would bring."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.sparse import csgraph

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components, pair_keys, sum_by
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import fixed, number, percent
from qgis_waterrel.core.problems import ERROR, INFO, TITLES, WARNING
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.network.topology.assembly import Assembly
from qgis_waterrel.network.topology.crossings import Crossings
from qgis_waterrel.network.topology.features import Reporter
from qgis_waterrel.network.topology.groups import best_of_each, mask_of, matches, norms
from qgis_waterrel.network.topology.locator import Hits, Locator
from qgis_waterrel.network.topology.mesh import Mesh
from qgis_waterrel.network.topology.options import SHORT_LOOP, TOUCH_M
from qgis_waterrel.network.topology.snapping import locally_nearest, no_short_cuts, runs_alongside

WIDEST_GAP_M = 10.0  # or twice the tolerance, if that is more
NEAR_MISS_M = 1.0  # the same, for the gaps that are all listed
TRIAL_TOLERANCES_M = (0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0)


@dataclass(frozen=True)
class Pieces:
    """A piece ends at a gap or a closed valve. With no sources, the longest is taken as the one that is fed."""

    of_link: np.ndarray
    length_m: np.ndarray
    fed: np.ndarray
    island: np.ndarray  # shared by the pieces that only closed valves part
    has_sources: bool
    start: np.ndarray  # the station of each link

    def at(self, station: np.ndarray) -> np.ndarray:
        """The piece at each station."""
        return self.of_link[np.searchsorted(self.start, station, "right") - 1]

    def gain(self, one: np.ndarray, other: np.ndarray) -> float:
        """The further metres that would be fed if each of these pairs of pieces were joined."""
        group = components(len(self.fed), one, other)
        return float(self.length_m[np.isin(group, group[self.fed]) & ~self.fed].sum())

    @property
    def level(self) -> str:
        """How serious it is not to be fed."""
        return ERROR if self.has_sources else WARNING


def find_pieces(network: Assembly, length_m: np.ndarray) -> Pieces:
    """`length_m` is that of each link."""
    mesh = network.mesh
    link = np.tile(np.arange(mesh.links), 2)
    a, b = np.append(link, mesh.links + network.stub_a), mesh.links + np.append(mesh.arm_node, network.stub_b)
    closed = np.append(network.link_kind, network.node_kind) == kinds.CLOSED_VALVE
    passes = ~closed[a] & ~closed[b]
    piece = components(len(closed), a[passes], b[passes])
    size = piece.max() + 1
    island = np.zeros(size, int)
    island[piece] = components(len(closed), a, b)
    length = sum_by(piece[: mesh.links], length_m, size)
    sourced = piece[mesh.links :][network.node_kind == kinds.SOURCE]
    fed = mask_of(size, sourced if len(sourced) else length.argmax())
    return Pieces(piece[: mesh.links], length, fed, island, bool(len(sourced)), mesh.start)


def report_unfed(network: Assembly, pieces: Pieces, reporter: Reporter) -> None:
    """One problem for each piece that is not fed, on its longest link."""
    mesh = network.mesh
    links = np.flatnonzero((~pieces.fed & (pieces.length_m > 0))[pieces.of_link])
    links = links[best_of_each(pieces.of_link[links], -mesh.length[links].round(3))]
    shut_off = np.isin(pieces.island, pieces.island[pieces.fed])[pieces.of_link[links]]
    if pieces.has_sources:
        apart = tr("No pipe joins this part to a source, so it is never supplied. Close a gap, or add its source.")
    else:
        apart = tr("No pipe joins this part to the largest part of the network. Close the gap if there is one.")
    closed = tr("Only closed valves lead to this part, so it gets no water. Check that they really are closed.")
    for kind, text, which in (("island", apart, links[~shut_off]), ("shut_off", closed, links[shut_off])):
        length = pieces.length_m[pieces.of_link[which]]
        reporter.report(kind, pieces.level, text, mesh.row[which], mesh.middle(which), affected_m=length)


@dataclass(frozen=True)
class Gaps:
    """From a node to the nearest place on another piece, or on a distant part of its own."""

    row: np.ndarray
    xy: np.ndarray
    width: np.ndarray
    snaps: np.ndarray  # whether a larger tolerance would close it
    near: np.ndarray  # the node's piece
    far: np.ndarray

    def __getitem__(self, which: np.ndarray) -> Gaps:
        return Gaps(*(values[which] for values in vars(self).values()))


def near_miss_m(tolerance: float) -> float:
    """The width up to which every gap is listed."""
    return max(NEAR_MISS_M, 2 * tolerance)


def find_gaps(locator: Locator, pieces: Pieces, tolerance: float) -> Gaps:
    """Search far from loose ends, and only nearby from other nodes. The mesh is that of the lines alone."""
    mesh = locator.mesh
    arms = best_of_each(mesh.arm_node)
    node, own = mesh.arm_node[arms], _piece_of_arms(mesh, pieces, arms)
    loose, near_miss = mesh.degree[node] == 1, near_miss_m(tolerance)
    radius = np.where(loose, max(WIDEST_GAP_M, near_miss), near_miss)

    def nearest_on_each_piece(hits: Hits) -> Hits:
        near, far = own[hits.point], _piece_at(mesh, pieces, hits.link, hits.station)
        wanted = ~(pieces.fed[near] & pieces.fed[far]) & (pieces.island[near] != pieces.island[far])
        hits, far = hits[wanted], far[wanted]
        return hits[best_of_each(pair_keys(hits.point, far, len(pieces.fed)), hits.distance.round(6), hits.station)]

    all_fed = pieces.fed[pieces.of_link].all()
    hits = locator.within(mesh.node_xy[node], np.nan if all_fed else radius, nearest_on_each_piece)
    hits = _without_overpasses(mesh, node, hits)
    beside = runs_alongside(locator, node, hits, np.maximum(2 * hits.distance, tolerance))
    # Mains in one trench are near each other all along, so only where one of them ends can there be a gap.
    hits, beside = hits[~beside | loose[hits.point]], beside[~beside | loose[hits.point]]
    # An end joins any number of other ends, but only the nearest of the pipes that pass it.
    nearest = mask_of(len(hits), best_of_each(hits.point, beside, hits.distance))
    at_an_end = np.append(mesh.degree, 0)[mesh.node_at(hits.link, hits.station)] == 1
    return Gaps(
        mesh.row[arms[hits.point] % mesh.links],
        (mesh.node_xy[node[hits.point]] + mesh.lines.at(hits.station)) / 2,
        hits.distance,
        loose[hits.point] & ~beside & (nearest | at_an_end) & (hits.distance > tolerance),
        own[hits.point],
        _piece_at(mesh, pieces, hits.link, hits.station),
    )


def find_near_misses(locator: Locator, pieces: Pieces, tolerance: float) -> Gaps:
    """The narrow gaps with water on both sides, where the route along the pipes is long."""
    mesh, reach = locator.mesh, near_miss_m(tolerance)
    arms = best_of_each(mesh.arm_node)
    arms = arms[pieces.fed[_piece_of_arms(mesh, pieces, arms)]]
    node = mesh.arm_node[arms]
    radius = np.where(mesh.degree[node] == 1, reach, tolerance)
    hits = locator.within(mesh.node_xy[node], radius, lambda some: locally_nearest(locator, some))
    hits = _without_overpasses(mesh, node, hits[mesh.node_at(hits.link, hits.station) != node[hits.point]])
    hits = hits[pieces.fed[_piece_at(mesh, pieces, hits.link, hits.station)]]
    hits = hits[~runs_alongside(locator, node, hits, np.maximum(2 * hits.distance, tolerance))]
    hits = hits[np.lexsort((hits.station, hits.distance.round(6)))]
    hits = hits[no_short_cuts(mesh, node[hits.point], hits, SHORT_LOOP * reach)]
    xy = (mesh.node_xy[node[hits.point]] + mesh.lines.at(hits.station)) / 2
    piece = _piece_of_arms(mesh, pieces, arms[hits.point])
    return Gaps(mesh.row[arms[hits.point] % mesh.links], xy, hits.distance, hits.distance > tolerance, piece, piece)


def report_gaps(gaps: Gaps, missed: Gaps, pieces: Pieces, tolerance: float, reporter: Reporter) -> Gaps:
    """List the narrow gaps, each piece's narrowest, and those that would gather the rest. Gives what was listed."""
    gaps = gaps[np.lexsort((~gaps.snaps, gaps.width.round(6)))]
    gaps = gaps[np.sort(np.unique(gaps.xy.round(4) @ [1, 1j], return_index=True)[1])]  # two ends see the same gap
    near, far = _fed_as_one(pieces, gaps.near), _fed_as_one(pieces, gaps.far)
    low, high, size = np.minimum(near, far), np.maximum(near, far), len(pieces.fed) + 1
    narrowest = mask_of(len(low), best_of_each(pair_keys(low, high, size)))

    feeding = np.flatnonzero((low == 0) & (narrowest | (gaps.width <= near_miss_m(tolerance))))
    some, length = gaps[feeding], pieces.length_m[high[feeding] - 1]
    texts = list(map(_gap_message, some.width.tolist(), length.tolist(), some.snaps.tolist()))
    level = np.where(narrowest[feeding], pieces.level, INFO)
    reporter.report("gap", level, texts, some.row, some.xy, affected_m=length, gap_m=some.width)

    between = np.flatnonzero((low > 0) & narrowest)
    ranks = sparse.csr_matrix((np.arange(1.0, len(between) + 1), (low[between], high[between])), shape=(size, size))
    between = between[np.sort(csgraph.minimum_spanning_tree(ranks).data).astype(int) - 1]
    text = tr("This gap lies between two parts that are both cut off. Closing it alone would feed neither.")
    reporter.report("gap", INFO, text, gaps.row[between], gaps.xy[between], affected_m=0, gap_m=gaps.width[between])

    text = tr("This end just misses another pipe. If they do meet, close the gap: it would give a second feed.")
    reporter.report("near_miss", INFO, text, missed.row, missed.xy, gap_m=missed.width)
    return Gaps(*map(np.concatenate, zip(*(vars(each).values() for each in (some, gaps[between], missed)))))


def _gap_message(width: float, length: float, snaps: bool) -> str:
    finding = tr(
        "Closing this gap of {width} m would connect {length} m of pipe.", width=number(width), length=fixed(length, 0)
    )
    if snaps:
        return f"{finding} {tr('If the pipes do meet, snap the end or raise the tolerance.')}"
    return f"{finding} {tr('If the pipes do meet, snap them by hand: it is not safe to do automatically.')}"


def gains_by_tolerance(gaps: Gaps, pieces: Pieces, tolerance: float) -> list[tuple[float, float]]:
    """Larger tolerances, with the further metres that would be fed if every loose end within each were joined."""
    gains, so_far = [], 0.0
    for trial in (each for each in TRIAL_TOLERANCES_M if tolerance < each <= max(WIDEST_GAP_M, 2 * tolerance)):
        closed = gaps.snaps & (gaps.width <= trial)
        gain = pieces.gain(gaps.near[closed], gaps.far[closed])
        if gain > so_far:
            gains.append((trial, so_far := gain))
    return gains


def report_crossings(
    mesh: Mesh, crossings: Crossings, listed: Gaps, pieces: Pieces, tolerance: float, reporter: Reporter
) -> None:
    """List each pair of lines that cross once, unless that is only the overshoot of an end listed as a gap."""
    xy, rows = mesh.lines.at(crossings.station), mesh.row[np.stack([crossings.link, crossings.other])]
    crossing, gap = matches(rows.ravel(), listed.row)
    crossing %= max(len(xy), 1)
    overshoot = crossing[norms(xy[crossing] - listed.xy[gap]) <= near_miss_m(tolerance)]
    kept = np.flatnonzero(~mask_of(len(xy), overshoot))
    kept = kept[
        best_of_each(pair_keys(mesh.line[crossings.link[kept]], mesh.line[crossings.other[kept]], len(mesh.lines.row)))
    ]

    one, other = pieces.at(crossings.station[kept]), pieces.at(crossings.other_station[kept])
    would_feed, unfed = pieces.fed[one] != pieces.fed[other], np.where(pieces.fed[one], other, one)
    # Pipes do pass over one another, so a crossing is suspect only where no narrow gap explains the island.
    narrow = listed[listed.width <= near_miss_m(tolerance)]
    reporter.report(
        "crossing",
        np.where(would_feed & ~np.isin(unfed, np.append(narrow.near, narrow.far)), WARNING, INFO),
        tr("Two pipes cross here and were not joined. If they do meet, split one of them at the crossing."),
        rows[pieces.fed[one].astype(int), kept],
        xy[kept],
        affected_m=np.where(would_feed, pieces.length_m[unfed], np.nan),
    )


def _without_overpasses(mesh: Mesh, node: np.ndarray, hits: Hits) -> Hits:
    """Joints that touch on the map, with no ids to keep them apart, were parted for their heights."""
    own = node[hits.point]
    return hits[(hits.distance > TOUCH_M) | (mesh.node_name[own] >= 0) | (mesh.degree[own] == 1)]


def _piece_at(mesh: Mesh, pieces: Pieces, link: np.ndarray, station: np.ndarray) -> np.ndarray:
    return pieces.at(np.minimum(station, mesh.end[link] - 1e-6))


def _piece_of_arms(mesh: Mesh, pieces: Pieces, arms: np.ndarray) -> np.ndarray:
    return _piece_at(mesh, pieces, arms % mesh.links, np.append(mesh.start, mesh.end)[arms])


def _fed_as_one(pieces: Pieces, piece: np.ndarray) -> np.ndarray:
    return np.where(pieces.fed[piece], 0, piece + 1)


@dataclass(frozen=True)
class Gains:
    """The further metres of pipe that bolder joining would feed, out of `total_m`."""

    total_m: float
    by_tolerance: list[tuple[float, float]]
    by_crossings: float


def log_summary(pieces: Pieces, gains: Gains, problems: pd.DataFrame, progress: Progress) -> None:
    """How much is connected, what bolder joining would add, and the count of each kind of problem."""
    total, unfed = pieces.length_m.sum(), pieces.length_m[~pieces.fed].sum()
    say = progress.warn if unfed else progress.info
    values = {"share": percent(1 - unfed / total, 3), "length": fixed(total / METRES_PER_KM, 2)}
    if pieces.has_sources:
        say(tr("Connected to a source: {share} of {length} km of pipe.", **values))
    else:
        say(tr("In the largest connected part: {share} of {length} km of pipe.", **values))
    for tolerance, gain in gains.by_tolerance:
        progress.info(
            tr(
                "A tolerance of {tolerance} m would connect about {length} km more ({share}).",
                tolerance=number(tolerance),
                length=fixed(gain / METRES_PER_KM, 2),
                share=percent(gain / total),
            )
        )
    if crossing_gain := gains.by_crossings:
        values = {"length": fixed(crossing_gain / METRES_PER_KM, 2), "share": percent(crossing_gain / total)}
        progress.info(tr("Joining lines wherever they cross would connect {length} km more ({share}).", **values))
    counts, serious = problems[net.KIND].value_counts(), set(problems[net.KIND][problems[net.LEVEL] != INFO])
    for kind, title in TITLES.items():
        if kind in counts:
            say = progress.warn if kind in serious else progress.info
            say(
                tr(
                    "{problem}: {count}. See '{kind}' in the problems layer.",
                    problem=tr(title),
                    count=number(counts[kind]),
                    kind=kind,
                )
            )
