"""Which feature of one run is which of another. Our own ids change whenever a network is built again."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress

_BATCH = 10_000
_MOST_SHARING = 500  # an id that more features share is a placeholder
_ROUNDING_M = 1e-3


def pair(
    xy: np.ndarray, ids: np.ndarray, shapes: np.ndarray, their_ids: np.ndarray, reach: float, progress: Progress
) -> np.ndarray:
    """For each point, the nearest of the shapes with its id or, with none, the nearest within reach; else −1.

    Ids are text or None. Those that mostly contradict the places were numbered anew, and are not used.
    """
    found = nearest(xy, shapes, reach, progress)
    codes = pd.factorize(np.append(ids, their_ids))[0]
    ours, theirs = codes[: len(ids)], codes[len(ids) :]
    holders = np.bincount(theirs[theirs >= 0], minlength=codes.max(initial=0) + 1)
    known = (ours >= 0) & (holders[ours] > 0) & (holders[ours] <= _MOST_SHARING)
    asking = np.flatnonzero(known & (pick(theirs, found, -1) != ours))
    asked = pd.DataFrame({"row": asking, "id": ours[asking]})
    tries = asked.merge(pd.DataFrame({"other": np.arange(len(theirs)), "id": theirs}))
    row, other = tries["row"].to_numpy(), tries["other"].to_numpy()
    apart = np.nan_to_num(shapely.distance(shapely.points(xy[row]), shapes[other]))
    best_last = np.argsort(-apart, kind="stable")
    by_id, far = found.copy(), np.zeros(len(found), dtype=bool)
    by_id[row[best_last]], far[row[best_last]] = other[best_last], apart[best_last] > reach + _ROUNDING_M
    if 2 * (far & (found >= 0)).sum() > known.sum():
        progress.warn(
            tr(
                "Most ids are at other locations than before, as if they had been renumbered, so features are paired "
                "by location alone."
            )
        )
        return found
    return by_id


def nearest(xy: np.ndarray, shapes: np.ndarray, reach: float | None, progress: Progress) -> np.ndarray:
    """The nearest shape to each point, or −1. Of several as near, the one in the same row, as in an unchanged layer."""
    tree, found = shapely.STRtree(shapes), np.full(len(xy), -1)
    placed = np.flatnonzero(np.isfinite(xy).all(axis=1))
    for start in range(0, len(placed), _BATCH):
        progress.update(start / len(placed))
        rows = placed[start : start + _BATCH]
        limit = None if reach is None else reach + _ROUNDING_M
        point, shape = tree.query_nearest(shapely.points(xy[rows]), max_distance=limit)
        best_last = np.argsort(-abs(shape - rows[point]), kind="stable")
        found[rows[point[best_last]]] = shape[best_last]
    return found


def same_id(ids: np.ndarray, their_ids: np.ndarray) -> np.ndarray:
    """For each id, a row of the others that has it, or −1."""
    row = {name: number for number, name in enumerate(their_ids) if name is not None}
    return np.array([row.get(name, -1) for name in ids], dtype=np.int64)
