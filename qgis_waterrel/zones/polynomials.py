"""The step that finds each zone's reliability polynomial, and stores it in the zones layer and the JSON document."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.report import CORE_EXACT, CORE_LIMIT, CORE_LINKS, CORE_POLYNOMIAL
from qgis_waterrel.core.frames import booleans, column, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import fixed
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.projection import geometries, projection_for
from qgis_waterrel.network.model import Network
from qgis_waterrel.reliability.connectivity import Connectivity, Graphs, connectivity
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET, Budget
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.polynomial import Polynomial, digits
from qgis_waterrel.reliability.solved import SolvedNetwork
from qgis_waterrel.zones.graphs import ZoneGraphs, zone_graphs
from qgis_waterrel.zones.outlines import draw_outlines
from qgis_waterrel.zones.zoning import read_zoning, zone_layer

FORMAT = 1

# Even steps, and then ever closer to 1, where the curves of real zones rise.
_CURVE_AT = np.unique(np.concatenate([np.linspace(0, 1, 41), 1 - np.logspace(-5, -0.5, 46)]).round(8))
_LONGEST_TEXT = 20_000  # in a field; the document always has the whole
_NAMES_IN_LOG = 8


@dataclass(frozen=True)
class ZoneRecord:
    """A zone has an `answer`, or else a `note` that says why not. `core` is its looped core, if it has rings."""

    zone: str
    nodes: int
    links: int
    pieces: int
    rated: bool
    answer: Connectivity | None = None
    note: str | None = None
    largest_piece: ZoneRecord | None = None
    core: ZoneRecord | None = None

    def without_polynomial(self, note: str) -> ZoneRecord:
        return replace(self, note=note)

    def with_answer(self, answer: Connectivity, nodes: int) -> ZoneRecord:
        """Given the answer for the zone's largest piece, which has this many nodes."""
        piece = replace(self, nodes=nodes, links=answer.links, pieces=1, answer=answer)
        if not answer.polynomial:
            piece = replace(piece, note=tr("Too large for an exact polynomial: the curve is an estimate."))
        if self.pieces == 1:
            return piece
        note = tr("The zone is in several pieces ({count}), so it is never all connected.", count=self.pieces)
        return replace(self, note=note, largest_piece=piece)

    @property
    def polynomial(self) -> Polynomial | None:
        return self.answer.polynomial if self.answer else None

    @property
    def exact(self) -> bool:
        return self.largest_piece.exact if self.largest_piece else not self.answer or bool(self.polynomial)

    @property
    def connected(self) -> float | None:
        return self.answer.connected if self.answer and self.rated else None

    @property
    def rings(self) -> int:
        return self.links - self.nodes + self.pieces

    @cached_property
    def limit(self) -> float | None:
        return self.answer.limit if self.answer else None

    @property
    def core_limit(self) -> float | None:
        """None where there are no rings, or where they are so few that the curve never falls below R = r."""
        core = self.core and (self.core.largest_piece or self.core)
        if core is None or core.answer is None:
            return None
        return core.limit if core.answer.bridges or core.limit != 1 else None

    @property
    def text(self) -> str:
        """The polynomial as a formula, or why there is none."""
        if self.largest_piece:
            return tr("{note} Its largest piece: {polynomial}", note=self.note, polynomial=self.largest_piece.text)
        text = str(self.polynomial or self.note)
        return (
            text
            if len(text) <= _LONGEST_TEXT
            else tr("Too long for a field: see the polynomials file (OUT_POLYNOMIALS).")
        )

    def to_json(self) -> dict[str, Any]:
        answer, polynomial = self.answer, self.polynomial
        return {
            "zone": self.zone,
            "exact": self.exact,
            "nodes": self.nodes,
            "links": self.links,
            "rings": self.rings,
            "pieces": self.pieces,
            "note": self.note,
            "working_states_by_failed_links": polynomial and [digits(count) for count in polynomial.working],
            "powers": polynomial and {str(power): digits(factor) for power, factor in polynomial.powers.items()},
            "limit_reliability": self.limit,
            "all_nodes_connected": self.connected,
            "error": answer and answer.error,
            "curve": answer and {"r": _CURVE_AT.tolist(), "R": answer.curve(_CURVE_AT).round(10).tolist()},
            "largest_piece": self.largest_piece and self.largest_piece.to_json(),
            "core": self.core and {**self.core.to_json(), "limit_reliability": self.core_limit},
        }


def zone_fields(records: list[ZoneRecord]) -> dict[str, pd.Series]:
    """The polynomial fields, with a row for each record."""

    def field(value: Callable[[ZoneRecord], Any], dtype: type) -> pd.Series:
        return pd.Series([value(record) for record in records], dtype=dtype)

    return {
        res.NODES: field(lambda zone: zone.nodes, np.int64),
        res.LINKS: field(lambda zone: zone.links, np.int64),
        res.RINGS: field(lambda zone: zone.rings, np.int64),
        res.PIECES: field(lambda zone: zone.pieces, np.int64),
        res.EXACT: field(lambda zone: zone.exact, bool),
        res.LIMIT: field(lambda zone: zone.limit, float),
        res.CONNECTED: field(lambda zone: zone.connected, float),
        res.ERROR: field(lambda zone: zone.answer.error if zone.answer and not zone.exact else None, float),
        res.TREES: field(lambda zone: zone.polynomial and digits(zone.polynomial.trees), object),
        res.STATES: field(lambda zone: zone.polynomial and digits(zone.polynomial.states), object),
        res.POLYNOMIAL: field(lambda zone: zone.text, object),
        CORE_LIMIT: field(lambda zone: zone.core_limit, float),
        CORE_LINKS: field(lambda zone: zone.core.links if zone.core else 0, np.int64),
        CORE_EXACT: field(lambda zone: zone.core is None or zone.core.exact, bool),
        CORE_POLYNOMIAL: field(lambda zone: zone.core and zone.core.text, object),
    }


@dataclass(frozen=True)
class PolynomialOptions:
    """Which graph the polynomial is about. By default: all of the zone's links must connect all of its nodes.

    least_diameter_mm: count only the trunk mains, of this diameter or more.
    looped_core: give only the looped core, which is otherwise given beside the whole zone.
    to_source: ask that every node reaches a source, and not that all nodes are connected.
    """

    least_diameter_mm: float | None = None
    looped_core: bool = False
    to_source: bool = False


@dataclass(frozen=True)
class ZonePolynomials:
    """One feature for each zone, and the polynomials in full, ready for `json.dump`."""

    zones: gpd.GeoDataFrame
    document: dict[str, Any]


def zone_polynomials(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    *,
    zones: gpd.GeoDataFrame | None = None,
    options: PolynomialOptions = PolynomialOptions(),
    budget: Budget = DEFAULT_BUDGET,
    progress: Progress = DEFAULT_PROGRESS,
) -> ZonePolynomials:
    """Each zone's reliability polynomial in exact integers, or an estimated curve where the zone is too large.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network. With no zone field it is one zone.
    zones : GeoDataFrame, optional
        The zones from `supply_zones`, which saves drawing their outlines again.
    options : PolynomialOptions
        Which links and nodes count.
    budget : Budget
        The time allowed (s).
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    ZonePolynomials
        A feature for each zone, and the polynomials in full.

    Examples
    --------
    >>> from pathlib import Path
    >>> import qgis_waterrel as wr
    >>> text = "[OPTIONS]\\nUNITS LPS\\n[RESERVOIRS]\\nR 50\\n[JUNCTIONS]\\nA 0 5\\n[PIPES]\\nP R A 1000 150 130\\n"
    >>> _ = Path("town.inp").write_text(text)
    >>> built = wr.import_inp("town.inp")
    >>> wr.zone_polynomials(built.links, built.nodes).zones["wr_poly"].tolist()
    ['r']
    """
    opened = open_network(links, nodes, progress=progress.part(0, 0.05))
    return find_polynomials(opened, zones, options, budget, progress.part(0.05, 1))


def find_polynomials(
    solved: SolvedNetwork,
    zones: gpd.GeoDataFrame | None,
    options: PolynomialOptions,
    budget: Budget,
    progress: Progress,
) -> ZonePolynomials:
    """The same, for a network that is already read. Polynomials are about connection alone."""
    links, nodes, network = solved.links, solved.nodes, solved.network
    zoning = read_zoning(links, nodes, network)
    if zones is None:
        projection = projection_for(links)
        lines, points = (geometries(projection.to_metres(frame)) for frame in (links, nodes))
        outlines = draw_outlines(lines, points, zoning, progress.part(0, 0.2))
        zones = projection.back(zone_layer(solved, zoning, outlines))

    graphs = zone_graphs(network, zoning, booleans(nodes, net.INNER), _trunks(links, network, options, progress))
    progress.update(0.25)
    if options.least_diameter_mm:
        graphs = graphs.trunk_mains()
    if options.to_source:
        graphs = graphs.sources_as_one()
    cores = graphs.looped_core(keep_sources=options.to_source)
    pieces = [_largest_pieces(each, zoning.count) for each in ((cores,) if options.looped_core else (cores, graphs))]
    answers, out_of_time = connectivity([each.graphs for each in pieces], budget, progress.part(0.3, 0.9))
    if out_of_time:
        progress.warn(
            tr("The time allowed ran out, so some polynomials are estimates that more time might make exact.")
        )
    records = _records(pieces[0], answers[0], zoning.names, network.has_rates, replace(options, looped_core=True))
    ringed = [core if core.rings and (core.answer or core.largest_piece) else None for core in records]
    if not options.looped_core:
        records = _records(pieces[1], answers[1], zoning.names, network.has_rates, options)
    records = [replace(record, core=core) for record, core in zip(records, ringed)]
    _log(records, progress)

    written = []
    for done, record in enumerate(records):
        progress.update(0.9 + 0.1 * done / len(records))
        written.append(record.to_json())
    document = {
        "format": FORMAT,
        "criterion": "every_node_reaches_a_source" if options.to_source else "all_nodes_connected",
        "looped_core": options.looped_core,
        "least_diameter_mm": options.least_diameter_mm or None,
        "zones": written,
    }
    return ZonePolynomials(with_columns(zones, zone_fields(records)), document)


def _trunks(links: pd.DataFrame, network: Network, options: PolynomialOptions, progress: Progress) -> np.ndarray:
    if not options.least_diameter_mm:
        return np.ones(network.links, dtype=bool)
    remedy = tr("To keep only the trunk mains, choose the diameter field in 'Assign failure rates'.")
    diameter = pd.to_numeric(column(links, net.DIAMETER, "LINKS", remedy), errors="coerce").to_numpy(
        float, na_value=np.nan
    )
    unknown = network.length_m[np.isnan(diameter) & (network.link_kind == kinds.PIPE)].sum()
    if unknown:
        progress.warn(
            tr("Pipe of unknown diameter, left out of the polynomials: {km} km.", km=fixed(unknown / 1000, 3))
        )
    return diameter >= options.least_diameter_mm


@dataclass(frozen=True)
class _LargestPieces:
    """The largest piece of each zone, which is usually all of it."""

    whole: ZoneGraphs
    piece_zone: np.ndarray  # of every piece
    graphs: Graphs
    zones: np.ndarray  # of each of those graphs


def _largest_pieces(graphs: ZoneGraphs, zones: int) -> _LargestPieces:
    piece = components(len(graphs.zone), graphs.a, graphs.b)
    piece_nodes = np.bincount(piece)
    piece_zone = graphs.zone[np.unique(piece, return_index=True)[1]]
    largest = np.full(zones, -1)
    by_size = np.lexsort((np.bincount(piece[graphs.a], minlength=len(piece_nodes)), piece_nodes))
    largest[piece_zone[by_size]] = by_size
    chosen = graphs.subgraph(np.ones(len(graphs.a), dtype=bool), np.isin(piece, largest))
    present, graph = np.unique(chosen.zone, return_inverse=True)
    return _LargestPieces(graphs, piece_zone, Graphs(chosen.a, chosen.b, chosen.downtime, chosen.name, graph), present)


def _records(
    largest: _LargestPieces, answers: list[Connectivity], names: np.ndarray, rated: bool, options: PolynomialOptions
) -> list[ZoneRecord]:
    graphs, piece_zone = largest.whole, largest.piece_zone
    solved = dict(zip(largest.zones.tolist(), zip(answers, np.bincount(largest.graphs.graph).tolist())))
    nodes, links, pieces, sources = (
        np.bincount(zone, minlength=len(names)).tolist()
        for zone in (graphs.zone, graphs.zone[graphs.a], piece_zone, graphs.zone[graphs.source])
    )
    records = []
    for zone, name in enumerate(names):
        whole = ZoneRecord(name, nodes[zone], links[zone], pieces[zone], rated)
        if options.to_source and nodes[zone] and not sources[zone]:
            records.append(whole.without_polynomial(tr("The zone has no source.")))
        elif not nodes[zone] or (options.looped_core and not links[zone]):
            note = tr("The zone has no loops.") if options.looped_core else tr("The zone has no links that count.")
            records.append(whole.without_polynomial(note))
        else:
            records.append(whole.with_answer(*solved[zone]))
    return records


def _log(records: list[ZoneRecord], progress: Progress) -> None:
    def listed(chosen: list[ZoneRecord]) -> str:
        more = f", … ({len(chosen)})" if len(chosen) > _NAMES_IN_LOG else ""
        return ", ".join(f"'{record.zone}'" for record in chosen[:_NAMES_IN_LOG]) + more

    if parted := [record for record in records if record.pieces > 1]:
        progress.warn(
            tr(
                "Zones in several pieces, which are never all connected: {zones}. The polynomial of each one's largest "
                "piece is given instead.",
                zones=listed(parted),
            )
        )
    if estimated := [record for record in records if not record.exact]:
        progress.warn(
            tr(
                "Zones too large for an exact polynomial: {zones}. Their curves are estimates. Try trunk mains only, "
                "or smaller zones.",
                zones=listed(estimated),
            )
        )
