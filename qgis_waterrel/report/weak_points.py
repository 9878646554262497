"""The pipes, segments and valves that cost the most time without water."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core.arrays import pick, sum_by
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.frames import booleans, column, floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import MISSING, brief, brief_percent
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.inputs.materials import material_name
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.planning.features import is_pipe, pipe_groups, valve_layer
from qgis_waterrel.planning.stuck_valves import StuckValves
from qgis_waterrel.reliability.segments import valves_to_close
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.maps import Map, point_xy
from qgis_waterrel.report.names import area_column, own_names, pipe_names, segment_places, texts
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.results import Results, cells, cut_off_title, largest, weight_figure
from qgis_waterrel.report.themes import MapClass

LISTED = 10
# One run of numbers for the whole map. A label such as P7 or V10 would be taken for the utility's own id.
_SEGMENTS, _PIPES, _VALVES = ([str(first + rank) for rank in range(LISTED)] for first in range(1, 3 * LISTED, LISTED))


@dataclass(frozen=True)
class Worst:
    """The worst groups of links. `rank` is each link's place among them, or −1; `link` is the longest of each."""

    rank: np.ndarray
    link: np.ndarray
    length_m: np.ndarray
    failures: np.ndarray
    lost: np.ndarray
    share: np.ndarray  # of all the time without water or, where supply is not known, of all failures


def worst_pipes(results: Results) -> Worst:
    """Drawn pipes."""
    return _worst(results, pipe_groups(results.links, is_pipe(results.network))[0])


def worst_segments(results: Results) -> Worst:
    """Valve segments."""
    return _worst(results, results.graph.segment[: results.network.links])


def worst_valves(results: Results, valves: StuckValves) -> gpd.GeoDataFrame:
    """Of the screened valves, those that would add the most loss if they did not close."""
    graph, tree = results.graph, results.solved.tree
    worst = largest(np.nan_to_num(valves.extra), LISTED)
    layer = valve_layer(results.links, results.nodes, valves.place[worst])
    added = valves.extra[worst] / graph.weight[tree.fed].sum()
    return layer.assign(**{plan.CUT_OFF: valves.cut_off[worst], plan.SAIDI_CHANGE: added, plan.ESTIMATE: True})


def ranked_valves(valves: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
    """The worst of the valves that `criticality` gave."""
    remedy = tr("Choose the layer of ranked valves that 'Rank critical pipes and valves' made.")
    column(valves, plan.CUT_OFF, "VALVES", remedy)
    return valves.iloc[largest(floats(valves, plan.SAIDI_CHANGE), LISTED)]


def add_weak_points(page: Page, results: Results, valves: gpd.GeoDataFrame | None) -> None:
    """A map and three tables. `valves` are the worst, in their order."""
    pipes = worst_pipes(results)
    if not len(pipes.link):
        return
    segments = worst_segments(results) if results.graph.valved else None
    page.heading(tr("Weak points"))
    if results.indices:
        page.paragraph(
            tr("A weak point fails often, takes long to repair, or cuts many off while it is repaired."),
            tr("Each one's share counts what its own repairs cut off, customers downstream included."),
            _concentration(results, pipes),
        )
    else:
        page.paragraph(tr("Supply is not known, so these are ranked by how often they fail."))
    if results.lines.box:
        page.figure(_map(results, pipes, segments, valves).finished(), tr("The numbers are those of the tables below."))
    if segments:
        _segment_table(page, results, segments)
    _pipe_table(page, results, pipes)
    if valves is not None and len(valves):
        _valve_table(page, results, valves)


def _pipe_labels(results: Results) -> list[str]:
    """With no valves there is no table of segments, so the pipes come first."""
    return _PIPES if results.graph.valved else _SEGMENTS


def _worst(results: Results, group: np.ndarray) -> Worst:
    network, held = results.network, group >= 0
    count = int(group.max(initial=-1)) + 1
    if results.indices:
        score = np.nan_to_num(results.solved.link_risk)
        whole = max(MINUTES_PER_YEAR * np.nansum(network.weight * results.unavailability), score.sum())
    else:
        score, whole = network.failures, network.failures.sum()
    chosen = largest(sum_by(group[held], score[held], count), LISTED)
    rank = pd.Index(chosen).get_indexer(group)
    members = [np.flatnonzero(rank == place) for place in range(len(chosen))]
    lost = np.nan_to_num(pick(results.solved.lost, results.graph.segment[: network.links]))
    return Worst(
        rank,
        np.array([rows[network.length_m[rows].argmax()] for rows in members], dtype=int),
        np.array([network.length_m[rows].sum() for rows in members]),
        np.array([network.failures[rows].sum() for rows in members]),
        np.array([lost[rows].max() for rows in members]),
        np.array([score[rows].sum() / whole for rows in members]),
    )


def _concentration(results: Results, pipes: Worst) -> str:
    length = pipes.length_m.sum() / results.network.length_m.sum()
    if len(pipes.link) < LISTED or length > 0.5:
        return ""
    text = tr("The ten worst pipes are {length} of the length, and cause {share} of the time without water.")
    return text.format(length=brief_percent(length), share=brief_percent(pipes.share.sum()))


def _map(results: Results, pipes: Worst, segments: Worst | None, valves: gpd.GeoDataFrame | None) -> Map:
    drawn, lines = results.new_map(), results.lines
    drawn.lines(lines, np.ones(len(lines), dtype=bool), MapClass("", palette.NO_VALUE, 0.35))
    if segments:
        drawn.lines(
            lines,
            segments.rank >= 0,
            MapClass(_key(tr("Worst segments"), _SEGMENTS, len(segments.link)), palette.ORANGE, 1.5),
        )
    key = _key(tr("Worst pipes"), _pipe_labels(results), len(pipes.link))
    drawn.lines(lines, pipes.rank >= 0, MapClass(key, palette.SUPPLY_RAMP[-1], 0.7))
    drawn.points(results.source_xy, themes.source())
    if segments:
        drawn.labels(results.xy[segments.link], _SEGMENTS, palette.darker(palette.ORANGE))
    drawn.labels(results.xy[pipes.link], _pipe_labels(results), palette.SUPPLY_RAMP[-1])
    if valves is not None:
        xy = point_xy(geometries(valves))
        key = _key(tr("Valves that matter most"), _VALVES, len(valves))
        drawn.points(xy, MapClass(key, palette.GREEN, 0.8, marker="diamond"))
        drawn.labels(xy, _VALVES, palette.darker(palette.GREEN))
    return drawn


def _key(title: str, labels: list[str], count: int) -> str:
    return f"{title} ({labels[0]}–{labels[count - 1]})" if count > 1 else title


def _shared_columns(results: Results, worst: Worst) -> dict[str, list[Any]]:
    columns: dict[str, list[Any]] = {
        tr("Length (m)"): [brief(metres) for metres in worst.length_m],
        tr("Years between breaks"): [brief(1 / failures if failures else np.nan) for failures in worst.failures],
    }
    if results.indices:
        columns[cut_off_title(results)] = [weight_figure(lost, results) for lost in worst.lost]
    title = tr("Share of all time without water") if results.indices else tr("Share of all failures")
    return {**columns, title: [brief_percent(share) for share in worst.share]}


def _segment_table(page: Page, results: Results, worst: Worst) -> None:
    numbers = results.graph.segment[worst.link] + 1
    columns = {
        tr("On the map"): _SEGMENTS[: len(numbers)],
        tr("Segment"): [str(segment) for segment in numbers],
        tr("Where"): segment_places(results, numbers - 1),
        **area_column(results, worst.link),
        tr("Valves to close"): valves_to_close(results.solved)[numbers - 1].tolist(),
        **_shared_columns(results, worst),
    }
    page.columns(columns, tr("The worst segments. A segment is what has to be shut off for one repair"))


def _pipe_table(page: Page, results: Results, worst: Worst) -> None:
    rows = results.links.iloc[worst.link]
    columns = {
        tr("On the map"): _pipe_labels(results)[: len(rows)],
        tr("Pipe"): pipe_names(results, worst.link),
        tr("Street"): texts(rows, net.STREET).tolist(),
        **area_column(results, worst.link),
        tr("Material"): [material_name(code) if isinstance(code, str) else None for code in cells(rows, net.MATERIAL)],
        tr("Diameter (mm)"): [MISSING if np.isnan(size) else str(round(size)) for size in floats(rows, net.DIAMETER)],
        tr("Year laid"): [MISSING if np.isnan(year) else str(int(year)) for year in floats(rows, net.YEAR)],
        **_shared_columns(results, worst),
    }
    page.columns(columns, tr("The worst pipes"))


def _valve_table(page: Page, results: Results, valves: gpd.GeoDataFrame) -> None:
    estimate = booleans(valves, plan.ESTIMATE)
    added = floats(valves, plan.SAIDI_CHANGE)
    links = results.nearest_links(point_xy(geometries(valves)))
    columns = {
        tr("On the map"): _VALVES[: len(valves)],
        tr("Valve"): own_names(valves, net.FEATURE),
        tr("Street"): texts(results.links.iloc[links], net.STREET).tolist(),
        **area_column(results, links),
        cut_off_title(results): [weight_figure(lost, results) for lost in floats(valves, plan.CUT_OFF)],
        tr("Minutes a year added to the average"): [
            f"{'≈ ' * int(rough)}{brief(minutes)}" for rough, minutes in zip(estimate, added)
        ],
    }
    page.columns(columns, tr("The valves to test first: what it costs if one won't close"))
    if estimate.any():
        page.aside(tr("≈ marks an estimate that counts one failure at a time."))
