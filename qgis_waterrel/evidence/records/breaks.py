"""The break records: their table, the pipe that each belongs to, which count, and why the others were set aside."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.frames import column, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import fixed, number, percent
from qgis_waterrel.core.problems import INFO, WARNING, problems
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.selection import read_selection
from qgis_waterrel.evidence import codes
from qgis_waterrel.evidence.records import plausibility
from qgis_waterrel.evidence.records.inventory import Inventory, read_ids
from qgis_waterrel.evidence.records.options import FitOptions, Routine
from qgis_waterrel.evidence.records.period import Period, decimal_years, observation_period
from qgis_waterrel.inputs.dates import read_dates
from qgis_waterrel.inputs.lengths import map_scale
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.spreadsheets import read_table, without_title
from qgis_waterrel.inputs.text import distinct_texts, tidy
from qgis_waterrel.inputs.values import parse_numbers, shortened
from qgis_waterrel.rates.attributes import has_shapes

LAYER = "BREAKS"
MOST_RECORDS, LARGEST_FILE_MB = 1_000_000, 200  # of a table that we read ourselves
_CHUNK = 5000
_USUALLY_LOST = 0.1  # of the breaks that are counted


@dataclass(frozen=True)
class Matches:
    """One entry for each break."""

    pipe: np.ndarray  # a row of the pipe layer, or -1
    ids: np.ndarray  # the pipe id that the record gives, or ""
    points: np.ndarray  # None where it has no place
    gap_m: np.ndarray  # to the nearest pipe, where it was matched by distance


@dataclass(frozen=True)
class Screened:
    """One entry for each record, and the period that they were held to."""

    dates: np.ndarray
    moments: np.ndarray  # decimal years
    outcome: np.ndarray
    period: Period
    repeats: int  # counted records that seem to be further calls about a break

    @property
    def counted(self) -> np.ndarray:
        return self.outcome == codes.COUNTED

    @property
    def tally(self) -> dict[str, int]:
        """How many records had each outcome that occurs."""
        return {outcome: count for outcome in codes.OUTCOMES if (count := int((self.outcome == outcome).sum()))}


def break_table(source: pd.DataFrame | str | os.PathLike[str], options: FitOptions, progress: Progress) -> pd.DataFrame:
    """The records under their true header, which is the row that names the chosen fields.

    Text files and titled sheets are read as rate tables are. Any other frame is given back as it is.
    """
    chosen = (options.date_field, options.break_pipe_field, options.start_field, options.end_field)
    wanted = {tidy(name) for name in (*chosen, options.duration_field) if name}

    def score(cells: Sequence[str]) -> int:
        return len(wanted.intersection(cells))

    if not isinstance(source, pd.DataFrame):
        table = progress.wait_for(
            lambda: read_table(Path(source), score, progress, most_rows=MOST_RECORDS, largest_mb=LARGEST_FILE_MB)
        )
    elif options.date_field in source or has_shapes(source) or not source.head(50).isin(wanted).any(axis=None):
        return source
    else:
        name = layer_name(source, LAYER)
        table = progress.wait_for(lambda: without_title(source, score, name, most_rows=MOST_RECORDS))
    taken = table.columns.str.casefold().duplicated() | (table.columns == "")
    table.columns = [f"{name or 'field'}_{at + 1}" if taken[at] else name for at, name in enumerate(table.columns)]
    return table


def match_breaks(
    pipes: pd.DataFrame, breaks: pd.DataFrame, inventory: Inventory, options: FitOptions, progress: Progress
) -> Matches:
    """By id where the record gives one, and otherwise by distance. Both frames are in metres, or in map units.

    An id that no pipe has is not matched by distance: that pipe is gone, and its neighbour is not to blame.
    """
    placed = has_shapes(pipes) and has_shapes(breaks)
    if not (placed or options.pipe_id_field):
        raise InputError(
            tr("Matching by distance needs geometry in both layers. Choose the id field in the pipes and the breaks.")
        )
    ids = read_ids(breaks, options.break_pipe_field, LAYER)
    pipe = _by_id(ids, inventory)
    points = _points(breaks)
    gap = np.full(len(breaks), np.nan)
    loose = np.flatnonzero((ids == "") & ~shapely.is_missing(points))
    if placed and len(loose):
        nearest, gap[loose] = _nearest(points[loose], geometries(pipes), inventory.km > 0, progress)
        gap *= map_scale(pipes, options.map_unit)
        pipe[loose] = np.where(gap[loose] <= options.break_tolerance, nearest, -1)
    return Matches(pipe, ids, points, gap)


def screen_breaks(
    breaks: pd.DataFrame, matches: Matches, inventory: Inventory, options: FitOptions, progress: Progress
) -> Screened:
    """Give each record the first reason that applies for setting it aside."""
    chosen = read_selection(breaks, options.break_filter, LAYER, default=True)
    dates = progress.wait_for(lambda: read_chosen_dates(breaks, options.date_field, chosen, options.date_order))
    layer = layer_name(breaks, LAYER)
    plausibility.refuse_wrong_dates(column(breaks, options.date_field, LAYER)[chosen], dates[chosen], layer)
    moments = np.where(plausibility.impossible_dates(dates), np.nan, decimal_years(dates))
    if np.isnan(moments).all():
        raise InputError(
            tr(
                "Layer '{layer}' has no break with a date in field '{field}'. Check the field and the filter.",
                layer=layer,
                field=options.date_field,
            )
        )
    period = observation_period(moments[~np.isnan(moments)], options.first_year, options.last_year, progress)
    laid = pick(inventory.laid, matches.pipe)
    outcome = np.full(len(breaks), codes.COUNTED, dtype=object)
    for reason, applies in (
        (codes.FILTERED, ~chosen),
        (codes.UNDATED, np.isnan(moments)),
        (codes.OUTSIDE, ~period.holds(moments)),
        (codes.UNMATCHED, matches.pipe < 0),
        (codes.ON_IDLE_PIPE, pick(inventory.km, matches.pipe) == 0),
        (codes.PREDATES, moments < laid),
    ):
        outcome[applies & (outcome == codes.COUNTED)] = reason
    left = np.flatnonzero(outcome == codes.COUNTED)
    asset = inventory.asset[matches.pipe[left]]
    outcome[left[_entered_twice(breaks, left, asset, dates[left], matches.points[left], options)]] = codes.DUPLICATE
    outcome[left[plausibility.too_soon(asset, dates[left], options.repeat_days)]] = codes.DUPLICATE
    left = np.flatnonzero(outcome == codes.COUNTED)
    repeats = plausibility.likely_repeats(inventory.asset[matches.pipe[left]], dates[left], period)
    screened = Screened(dates, moments, outcome, period, 0 if options.repeat_days else repeats)
    _log(screened, layer, progress)
    return screened


def read_chosen_dates(breaks: pd.DataFrame, field: str, chosen: np.ndarray, order: str | None) -> np.ndarray:
    """NaT in the other rows, which can raise no doubt about the order of day and month."""
    rows = breaks[chosen]
    rows.attrs = dict(breaks.attrs)
    dates = np.full(len(breaks), "NaT", dtype="datetime64[s]")
    dates[chosen] = read_dates(rows, field, LAYER, order=order).values
    return dates


def set_aside(
    breaks: pd.DataFrame, matches: Matches, screened: Screened, inventory: Inventory, options: FitOptions
) -> list[gpd.GeoDataFrame]:
    """A problem for each record that was set aside for a reason that the user may be able to correct."""

    def unmatched(row: int) -> str:
        if matches.ids[row]:
            given = shortened(tidy(breaks[options.break_pipe_field].iloc[row]))
            return tr("No pipe has the id '{id}'. Correct it, unless that pipe has been removed.", id=given)
        if np.isnan(matches.gap_m[row]):
            return tr("The break has neither a pipe id nor a position to match it by. Give it one.")
        return tr(
            "The nearest pipe is {gap} m away. Move the break, or allow a longer distance.",
            gap=fixed(matches.gap_m[row], 1),
        )

    def undated(row: int) -> str:
        value = breaks[options.date_field].iloc[row]
        if not np.isnat(screened.dates[row]):
            return tr("'{value}' is in the future or before 1850. Correct it.", value=shortened(tidy(value)))
        return tr("'{value}' is not a date. Correct it.", value="NULL" if pd.isna(value) else shortened(tidy(value)))

    def predates(row: int) -> str:
        return tr(
            "The break of {date} is earlier than its pipe, laid in {year}. It was probably on a pipe since replaced.",
            date=screened.dates[row].astype("datetime64[D]"),
            year=inventory.year[matches.pipe[row]],
        )

    found = []
    for kind, level, message in (
        (codes.UNMATCHED, WARNING, unmatched),
        (codes.UNDATED, WARNING, undated),
        (codes.PREDATES, INFO, predates),
        (codes.DUPLICATE, INFO, lambda row: tr("Another record describes the same break, so this one is not counted.")),
        (codes.ON_IDLE_PIPE, INFO, lambda row: tr(codes.OUTCOMES[codes.ON_IDLE_PIPE]) + "."),
    ):
        rows = np.flatnonzero(screened.outcome == kind)
        found.append(break_problems(kind, level, [*map(message, rows)], breaks, matches, rows))
    return found


def break_problems(
    kind: str, level: str, messages: list[str], breaks: pd.DataFrame, matches: Matches, rows: np.ndarray
) -> gpd.GeoDataFrame:
    return problems(
        kind,
        level,
        messages,
        layer=layer_name(breaks, LAYER),
        features=breaks.index.to_numpy()[rows],
        points=matches.points[rows],
        gap_m=matches.gap_m[rows],
    )


def _by_id(ids: np.ndarray, inventory: Inventory) -> np.ndarray:
    """Of several features with one id, the longest takes the break."""
    rows = np.argsort(-inventory.km, kind="stable")
    rows = rows[(inventory.ids[rows] != "") & ~pd.Index(inventory.ids[rows]).duplicated()]
    return np.append(rows, -1)[pd.Index(inventory.ids[rows], dtype=object).get_indexer(pd.Index(ids, dtype=object))]


def _points(breaks: pd.DataFrame) -> np.ndarray:
    if not has_shapes(breaks):
        return np.full(len(breaks), None, dtype=object)
    shapes = geometries(breaks)
    return shapely.point_on_surface(np.where(np.isfinite(shapely.bounds(shapes)).all(axis=1), shapes, None))


def _nearest(
    points: np.ndarray, lines: np.ndarray, counted: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Pipes that are filtered out take part, so that a service pipe's leak is not blamed on the main beside it."""
    tree = shapely.STRtree(np.where(np.isfinite(shapely.bounds(lines)).all(axis=1), lines, None))
    pipe, gap = np.full(len(points), -1), np.full(len(points), np.nan)
    for start in range(0, len(points), _CHUNK):
        progress.update(start / len(points))
        (point, line), distance = tree.query_nearest(points[start : start + _CHUNK], return_distance=True)
        best = np.lexsort((line, ~counted[line], point))
        best = best[np.unique(point[best], return_index=True)[1]]
        pipe[start + point[best]], gap[start + point[best]] = line[best], distance[best]
    return pipe, gap


def _entered_twice(
    breaks: pd.DataFrame,
    rows: np.ndarray,
    asset: np.ndarray,
    dates: np.ndarray,
    points: np.ndarray,
    options: FitOptions,
) -> np.ndarray:
    """Records alike in pipe, time, place and every other field but serial numbers.

    A pipe can break twice in a day, so any difference keeps both. So do dates that are only years or months.
    """
    coarse = (dates == dates.astype("datetime64[M]")).all()
    key = pd.DataFrame(
        {"asset": asset, "date": dates.astype(np.int64), "x": shapely.get_x(points), "y": shapely.get_y(points)}
    )
    twice = key.duplicated(keep=False).to_numpy() & ~(coarse & shapely.is_missing(points))
    if not twice.any():
        return twice
    for position, (name, values) in enumerate(breaks.items()):
        if str(values.dtype) != "geometry" and name not in (options.date_field, options.break_pipe_field):
            kind, texts = distinct_texts(values)
            if not _is_serial(values, kind):
                key[position] = pd.factorize(np.array([text.casefold() for text in texts], dtype=object))[0][kind[rows]]
    return key.duplicated().to_numpy() & twice


def _is_serial(values: pd.Series, kind: np.ndarray) -> bool:
    """Whether every record has a value of its own that is no measurement, such as a coordinate."""
    return len(np.unique(kind)) == len(kind) and not (np.nan_to_num(parse_numbers(values).values) % 1).any()


def _log(screened: Screened, layer: str, progress: Progress) -> None:
    tally = screened.tally
    summary = "; ".join(f"{tr(codes.OUTCOMES[outcome])}: {number(count)}" for outcome, count in tally.items())
    if codes.COUNTED not in tally:
        raise InputError(
            tr(
                "Layer '{layer}': no break can be counted. {summary}. Check the id fields, the distance allowed and "
                "the layers' CRS.",
                layer=layer,
                summary=summary,
            )
        )
    unmatched = tally.get(codes.UNMATCHED, 0)
    on_pipes = (codes.COUNTED, codes.ON_IDLE_PIPE, codes.PREDATES, codes.DUPLICATE)
    plausibility.refuse_if_mostly_unmatched(unmatched, sum(tally.get(each, 0) for each in on_pipes), layer)
    progress.info(tr("Break records, {period}. {summary}.", period=screened.period.label, summary=summary))
    if lost := unmatched + tally.get(codes.UNDATED, 0):
        text = tr(
            "Breaks with no pipe or no date: {count}. If they were on pipes still in service, the rates should be "
            "{share} higher. The problems layer lists them.",
            count=number(lost),
            share=percent(lost / tally[codes.COUNTED]),
        )
        progress.warn(text if lost > _USUALLY_LOST * tally[codes.COUNTED] else Routine(text))
    if screened.repeats:
        progress.warn(plausibility.repeats_warning(screened.repeats, tally[codes.COUNTED]))
