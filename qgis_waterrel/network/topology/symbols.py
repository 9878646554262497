"""Valves and pumps drawn with more than a point: a line that bridges a gap, or a CAD circle or bow-tie."""

from __future__ import annotations

import numpy as np
import shapely
from scipy.spatial import cKDTree

from qgis_waterrel.core.arrays import components
from qgis_waterrel.network.topology.features import centres, single_parts
from qgis_waterrel.network.topology.groups import best_of_each, mask_of, matches, norms
from qgis_waterrel.network.topology.options import ROUNDING_M, SAME_LINE_M, TOUCH_M, BuildOptions

_LARGEST_SYMBOL_M = 10.0


def read_valve_shapes(
    shapes: np.ndarray, is_station: np.ndarray, pipes: np.ndarray, options: BuildOptions
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each valve as a plain shape, the row that it comes from, and whether it is a link between two pipes.

    `is_station` marks the rows that are pumps or reducing valves.
    """
    parts, row = single_parts(shapes)
    if not (shapely.get_dimensions(parts) > 0).any():
        return parts, row, np.zeros(len(parts), bool)
    outlines, first, in_symbol = _symbols(np.where(is_station[row], None, parts), row)
    spans = _spans(outlines, pipes, max(options.tolerance, ROUNDING_M))
    spanning = ~shapely.is_missing(spans)
    spans[~spanning] = shapely.points(centres(outlines[~spanning]))
    others = parts[~in_symbol]
    is_link = _bridges(others, pipes, options.valve_tolerance)
    is_link |= _drawn_end_to_end(others, is_station[row[~in_symbol]], pipes, max(options.tolerance, ROUNDING_M))
    return (
        np.append(others, spans),
        np.append(row[~in_symbol], row[first]),
        np.append(is_link, spanning),
    )


def _symbols(parts: np.ndarray, row: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each small figure's outline and first part, and which parts are in one. A figure may be exploded into strokes."""
    bounds = shapely.bounds(parts)
    small = np.flatnonzero(
        (shapely.get_dimensions(parts) > 0) & (norms(bounds[:, 2:] - bounds[:, :2]) <= _LARGEST_SYMBOL_M)
    )
    strokes = np.where(shapely.get_dimensions(parts[small]) == 2, shapely.boundary(parts[small]), parts[small])
    one, other = shapely.STRtree(strokes).query(strokes, predicate="intersects")
    # Two whole symbols that overlap are two valves, unless they are halves that meet at a point.
    hulls, closed = shapely.convex_hull(strokes), shapely.is_closed(strokes)
    rivals = closed[one] & closed[other] & (row[small[one]] != row[small[other]])
    rivals[rivals] = ~shapely.touches(hulls[one[rivals]], hulls[other[rivals]])
    figure = components(len(small), one[~rivals], other[~rivals])
    order = np.lexsort((row[small], figure))
    outlines, first, in_symbol = [], [], np.zeros(len(parts), bool)
    for members in np.split(order, np.flatnonzero(np.diff(figure[order])) + 1) if len(small) else ():
        if len(members) == 1 and not closed[members[0]]:
            continue
        drawn = shapely.union_all(strokes[members])
        if shapely.area(shapely.polygonize(shapely.get_parts(drawn))) > 0:
            outlines.append(shapely.convex_hull(drawn))
            first.append(small[members[0]])
            in_symbol[small[members]] = True
    return np.array([None, *outlines], object)[1:], np.array(first, int), in_symbol


def _spans(outlines: np.ndarray, pipes: np.ndarray, reach: float) -> np.ndarray:
    """For each symbol, the line between the two pipes that were trimmed at it; None if there aren't two."""
    spans = np.full(len(outlines), None, object)
    if not len(outlines):
        return spans
    ends = np.append(shapely.get_point(pipes, 0), shapely.get_point(pipes, -1))
    symbol, end = shapely.STRtree(ends).query(shapely.buffer(outlines, reach), predicate="intersects")
    met, pipe = shapely.STRtree(pipes).query(shapely.buffer(ends[end], TOUCH_M), predicate="intersects")
    loose = ~mask_of(len(end), met[pipe != end[met] % len(pipes)])
    symbol, end = symbol[loose], end[loose]
    xy = shapely.get_coordinates(ends[end])
    outward = xy - centres(outlines)[symbol]
    one, two = matches(symbol, symbol)
    across = (end[one] % len(pipes) != end[two] % len(pipes)) & (norms(xy[one] - xy[two]) > reach)
    one, two = one[across], two[across]
    best = best_of_each(symbol[one], norms(outward[one] + outward[two]).round(6), *xy[one].T, *xy[two].T)
    if len(best):
        spans[symbol[one[best]]] = shapely.linestrings(np.stack([xy[one[best]], xy[two[best]]], axis=1))
    return spans


def _drawn_end_to_end(shapes: np.ndarray, is_station: np.ndarray, pipes: np.ndarray, reach: float) -> np.ndarray:
    """Which lines continue the pipes from end to end, as a model's export draws them, whatever they pass on the way.

    A pump or reducing valve needs a pipe at one end only, since the other may be at a source.
    """
    is_link = (shapely.get_dimensions(shapes) == 1) & (shapely.length(shapes) > reach)
    if not is_link.any():
        return is_link
    lines, tree = shapes[is_link], shapely.STRtree(pipes)
    off_pipes = np.zeros(len(lines), bool)
    for share in (0.25, 0.5, 0.75):
        points = shapely.line_interpolate_point(lines, share, normalized=True)
        off_pipes |= ~mask_of(len(lines), tree.query_nearest(points, max_distance=SAME_LINE_M)[0])
    is_link[is_link] = off_pipes
    both = np.append(lines[off_pipes], pipes)
    count = int(off_pipes.sum())
    ends = shapely.get_coordinates(np.append(shapely.get_point(both, 0), shapely.get_point(both, -1)))
    end, other = cKDTree(ends).query_pairs(reach, output_type="ndarray").T
    end, other = np.append(end, other), np.append(other, end)
    apart = end % len(both) != other % len(both)
    end, other = end[apart], other[apart] % len(both)
    met = mask_of(len(ends), end).reshape(2, -1)[:, :count]
    own = end % len(both) < count
    chain = components(count + 1, end[own] % len(both), np.minimum(other[own], count))
    is_link[is_link] = (chain[:count] == chain[count]) & (met.all(axis=0) | is_station[is_link])
    return is_link


def _bridges(symbols: np.ndarray, pipes: np.ndarray, reach: float) -> np.ndarray:
    """Which valves are lines that span a gap. One along, across or sticking out of a pipe only marks it."""
    is_link = (shapely.get_dimensions(symbols) == 1) & (shapely.length(symbols) > TOUCH_M)
    if not is_link.any():
        return is_link
    tree, lines = shapely.STRtree(pipes), symbols[is_link]
    points = [shapely.line_interpolate_point(lines, share, normalized=True) for share in (0, 0.5, 1)]
    start, middle, end = (tree.query_nearest(each, return_distance=True, all_matches=False)[1] for each in points)
    nearer, far_end = np.minimum(start, end), np.where(start > end, points[0], points[2])
    line, other = shapely.STRtree(lines).query(shapely.buffer(far_end, SAME_LINE_M), predicate="intersects")
    in_a_row = mask_of(len(lines), line[line != other])
    leaves = (middle >= nearer + shapely.length(lines) / 4) & (nearer <= max(reach, TOUCH_M))
    is_link[is_link] = leaves & (in_a_row | (np.maximum(start, end) < middle))
    return is_link
