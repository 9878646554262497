"""Small array and graph operations that numpy and scipy leave to their callers."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

_FEW_EDGES = 2000


def adjacency(size: int, a: np.ndarray, b: np.ndarray) -> sparse.csr_matrix:
    """The symmetric adjacency matrix of the edges a[i]–b[i], with parallel edges merged."""
    ends = (np.concatenate([a, b]), np.concatenate([b, a]))
    return sparse.csr_matrix((np.ones(2 * len(a)), ends), shape=(size, size))


def components(size: int, a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """Each vertex's connected component, numbered in order of first appearance."""
    if not len(a):
        return np.arange(size, dtype=np.int64)
    if len(a) > _FEW_EDGES:
        matrix = sparse.csr_matrix((np.ones(len(a)), (a, b)), shape=(size, size))
    else:  # scipy takes longer to check the edges of a small graph than to sort them
        starts = np.append(0, np.bincount(a, minlength=size).cumsum()).astype(np.int32)
        matrix = sparse.csr_matrix(
            (np.ones(len(a)), np.take(b, np.argsort(a)).astype(np.int32), starts), shape=(size, size)
        )
    return csgraph.connected_components(matrix, directed=False)[1].astype(np.int64)


def chains(a: np.ndarray, b: np.ndarray, inner: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each edge's chain, and each chain's two ends. Chains run through `inner` vertices, which have two edges."""
    ends, edge = np.append(a, b), np.tile(np.arange(len(a)), 2)
    joined = edge[inner[ends]][np.argsort(ends[inner[ends]], kind="stable")]
    chain = components(len(a), joined[::2], joined[1::2])
    tips = ends[~inner[ends]][np.argsort(chain[edge[~inner[ends]]], kind="stable")]
    return chain, tips[::2], tips[1::2]


def least_by(groups: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The least of the values in each of the groups 0, 1, …, none of which is empty."""
    order = np.lexsort((values, groups))
    return values[order[np.diff(groups[order], prepend=-1) > 0]]


def positions_within(counts: np.ndarray) -> np.ndarray:
    """0, 1, … counts[0] − 1, then 0, 1, … counts[1] − 1, and so on."""
    return np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)


def sum_by(groups: np.ndarray, values: np.ndarray, size: int) -> np.ndarray:
    """The total of the values, real or complex, in each of the groups 0 … size − 1."""
    if np.iscomplexobj(values):
        return np.bincount(groups, values.real, size) + 1j * np.bincount(groups, values.imag, size)
    return np.bincount(groups, values, size).astype(float, copy=False)


def ratio(top: np.ndarray, bottom: np.ndarray) -> np.ndarray:
    """top / bottom, and NaN where bottom is not positive."""
    return np.divide(top, bottom, out=np.full(np.shape(bottom), np.nan), where=np.greater(bottom, 0))


def distinct_pairs(a: np.ndarray, b: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The different pairs (a[i], b[i]) of numbers that are not negative, sorted."""
    span = int(b.max(initial=0)) + 1
    return np.divmod(np.unique(pair_keys(a, b, span)), span)


def pair_keys(a: np.ndarray, b: np.ndarray, span: int) -> np.ndarray:
    """One number for each pair, given that b is below `span`. In 64 bits, which numpy 1 on Windows would not use."""
    return np.asarray(a, dtype=np.int64) * int(span) + b


def pick(values: np.ndarray, index: np.ndarray, missing: object = np.nan) -> np.ndarray:
    """values[index], with `missing` where the index is −1."""
    return np.append(values, np.array([missing], dtype=None if values.dtype != object else object))[index]
