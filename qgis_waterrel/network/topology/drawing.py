"""The pipe layer, and the valves that are drawn as pieces of the line, as lines with lengths on the ground."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.arrays import ratio, sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import PREFIX
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.problems import INFO, WARNING
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.lengths import length_warning, metres_per, typical_ratio
from qgis_waterrel.inputs.projection import GROUND_LENGTH
from qgis_waterrel.inputs.values import LONGEST_PIPE_M
from qgis_waterrel.network.topology.features import Layer, Reporter, centres, single_parts
from qgis_waterrel.network.topology.groups import mask_of
from qgis_waterrel.network.topology.mesh import Lines, canonical_lines
from qgis_waterrel.network.topology.options import TOUCH_M, BuildOptions
from qgis_waterrel.network.topology.symbols import read_valve_shapes

_LONGEST_IN_DEGREES = 1.0
_MOST_DEGREES = 360


@dataclass(frozen=True)
class Drawing:
    """The rows are those of the pipe layer and then those of the valve layer."""

    lines: Lines
    is_pipe: np.ndarray
    scale: np.ndarray  # metres of pipe for each metre drawn; 0 for a valve
    reporter: Reporter
    valve_xy: np.ndarray  # the valves that are not among the lines
    valve_row: np.ndarray  # and their rows in their own layer
    length_ratio: float  # the length field over the drawn length, typically


def read_drawing(pipes: Layer, valves: Layer, options: BuildOptions, progress: Progress) -> Drawing:
    """Everything that is a line of the network."""
    counts = pipes.selected(options.pipe_filter, True)
    parts, row = _pipe_parts(pipes, counts)
    scale, length_ratio = _scale(pipes, sum_by(row, shapely.length(parts), len(pipes)), options, progress)

    symbols, valve_row, is_link = read_valve_shapes(valves.shapes, valves.added, parts, options)
    lines = canonical_lines(
        np.append(parts, symbols[is_link]),
        np.append(row, len(pipes) + valve_row[is_link]),
        lambda rows: _rank(rows, pipes, valves, options),
    )
    return Drawing(
        lines,
        np.arange(len(pipes) + len(valves)) < len(pipes),
        np.append(scale, np.zeros(len(valves))),
        pipes.reporter.followed_by(valves.reporter),
        centres(symbols[~is_link]),
        valve_row[~is_link],
        length_ratio,
    )


def _pipe_parts(pipes: Layer, counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    if not counts[~pipes.added].any():
        if not pipes.added.all():
            raise InputError(tr("The filter leaves no pipes in layer '{layer}'. Change it.", layer=pipes.name))
        raise InputError(tr("Layer '{layer}' has no pipes. Check its filter and selection.", layer=pipes.name))
    parts, row = single_parts(np.where(counts, pipes.shapes, None))
    _refuse_degrees(parts, pipes)
    usable = (shapely.get_dimensions(parts) == 1) & (shapely.length(parts) > TOUCH_M)
    if not usable.any():
        raise InputError(tr("Layer '{layer}' has no lines with a length. Choose the pipe layer.", layer=pipes.name))
    empty = np.flatnonzero(counts & ~mask_of(len(pipes), row[usable]))
    text = tr("This feature has no usable geometry and was left out. Draw it or delete it.")
    pipes.report("no_geometry", WARNING, text, empty, shapely.bounds(pipes.shapes[empty])[:, :2])
    return parts[usable], row[usable]


def _refuse_degrees(parts: np.ndarray, pipes: Layer) -> None:
    """With no CRS, degrees would be read as metres, and a whole town would lie within the tolerance."""
    length = shapely.length(parts)
    if GROUND_LENGTH in pipes.frame or not length.any() or np.median(length[length > 0]) > 10 * TOUCH_M:
        return
    if length.max() < _LONGEST_IN_DEGREES and abs(shapely.bounds(parts)).max() <= _MOST_DEGREES:
        raise InputError(tr("Layer '{layer}' seems to be in degrees but has no CRS. Set its CRS.", layer=pipes.name))


def _scale(pipes: Layer, drawn: np.ndarray, options: BuildOptions, progress: Progress) -> tuple[np.ndarray, float]:
    used, length, times = drawn > 0, drawn, 1.0
    if GROUND_LENGTH in pipes.frame:
        ground = pipes.frame[GROUND_LENGTH].to_numpy(float)
        length = np.where(ground > 0, ground, drawn)
    if field := options.length_field:
        unit, measured = metres_per(options.length_unit), np.where(used, length, 0)
        given = unit * pipes.amounts(field, most=LONGEST_PIPE_M / unit, needed=used)
        missing = np.flatnonzero((measured > 0) & ~(given > 0))
        text = tr("The length field is empty or 0, so the length was measured on the map.")
        pipes.report(
            "assumed_length", INFO, text, missing, centres(pipes.shapes[missing]), affected_m=measured[missing]
        )
        times, map_unit = typical_ratio(given, measured), None if GROUND_LENGTH in pipes.frame else options.map_unit
        if warning := length_warning(times, field, options.length_unit, map_unit):
            progress.warn(warning)
        length = np.where(given > 0, given, length)
    if (absurd := used & (np.maximum(length, drawn) > LONGEST_PIPE_M)).any():
        raise InputError(
            tr(
                "{where}: the line is over {limit} km long. Look for a stray vertex, or check the layer's CRS.",
                where=pipes.describe(int(absurd.argmax())),
                limit=f"{LONGEST_PIPE_M / 1000:.0f}",
            )
        )
    return np.nan_to_num(ratio(length, drawn)), times


def _rank(rows: np.ndarray, pipes: Layer, valves: Layer, options: BuildOptions) -> np.ndarray:
    """An order for lines drawn exactly alike. The first is kept: the best described pipe, or the closed valve."""
    is_pipe = rows < len(pipes)
    table = pd.DataFrame(pipes.frame.iloc[rows[is_pipe]]).drop(columns=pipes.frame.geometry.name)
    table = table[
        [name for name in table if str(name) not in ("fid", GROUND_LENGTH) and not str(name).startswith(PREFIX)]
    ]
    rank = np.zeros(len(rows))
    if table.shape[1]:
        digest = pd.util.hash_pandas_object(table.astype(str), index=False).to_numpy()
        rank[is_pipe] = table.isna().to_numpy().sum(axis=1) + digest / 2.0**64
    state = 2 * valves.selected(options.valve_closed, False) + valves.selected(options.valve_broken, False)
    state[valves.added] = 4  # a reducing valve that is also in the layer of valves is not one that isolates
    rank[~is_pipe] = -((1 + state) * valves.selected(options.valve_filter, True))[rows[~is_pipe] - len(pipes)]
    return rank
