"""Sums of products of polynomials with huge whole coefficients, in whichever of two exact ways is cheaper.

As integers: a polynomial is held as its value at a power of two so large that the coefficients don't overlap, and
Python multiplies them. That suits narrow graphs, whose tables are mostly small.

By remainders: the sums are worked out at as many points as the polynomial has coefficients, modulo several primes, all
at once in numpy. Interpolation and the Chinese remainder theorem then give it back. That suits meshes.

Costs are in multiplications of 30-bit digits, of which a processor does about a thousand million a second.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from qgis_waterrel.core.arrays import sum_by
from qgis_waterrel.core.progress import Progress

_DIGIT_BITS = 30
_KARATSUBA_DIGITS = 70  # from here on Python multiplies faster than digit by digit
_CHUNK_COST = 1e8
_PRIME_BITS = 20
_COLUMNS, _PRODUCTS = 256, 256  # worked on at once: they stay in the processor's cache


@dataclass(frozen=True)
class Step:
    """Pairs of states, sorted so that those with the same result and `first` are together and share a product."""

    first: np.ndarray
    second: np.ndarray
    result: np.ndarray  # counted from `start`
    start: int
    piece: np.ndarray  # of each new state


def integer_costs(bits: np.ndarray, other_bits: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Of adding, and of multiplying, integers of these sizes."""
    shorter, longer = (each(bits, other_bits) / _DIGIT_BITS + 1 for each in (np.minimum, np.maximum))
    return 100 + longer, longer * np.minimum(shorter, _KARATSUBA_DIGITS * (shorter / _KARATSUBA_DIGITS) ** 0.585)


def remainder_cost(pairs: float, products: float, degree: int, bits: float) -> float:
    """Of the whole work by remainders."""
    return 2e7 + (degree + 1) * (bits / _PRIME_BITS + 1) * (0.4 * pairs + 2.5 * products + 20 * degree)


@dataclass(frozen=True)
class Sums:
    """Each link has two states, up and down. The steps lead from those to the `roots`, one for each of `pieces`."""

    steps: list[Step]
    states: int
    link_piece: np.ndarray
    pieces: np.ndarray
    roots: np.ndarray

    def evaluate(
        self, up: np.ndarray, down: np.ndarray, progress: Progress, costs: list[np.ndarray] | None = None
    ) -> np.ndarray:
        """The roots' values, worked out in chunks small enough to stop between."""
        values = np.zeros(self.states, dtype=down.dtype)
        values[: 2 * len(down)] = np.column_stack([up, down]).ravel()
        costs = costs or [np.full(len(step.result), 1000.0) for step in self.steps]
        done, total = 0.0, sum(cost.sum() for cost in costs)
        for step, cost in zip(self.steps, costs):
            cuts = np.flatnonzero(np.diff(np.cumsum(cost) // _CHUNK_COST)) + 1
            for pairs in np.split(np.arange(len(cost)), cuts):
                shared = _runs(step.result[pairs], step.first[pairs])
                products = values[step.first[pairs[shared]]] * np.add.reduceat(values[step.second[pairs]], shared)
                result = step.result[pairs[shared]]
                starts = _runs(result)
                values[step.start + result[starts]] += np.add.reduceat(products, starts)
                done += cost[pairs].sum()
                progress.update(done / total)
            if values.dtype == object:  # each state is used by one step only, and the integers are large
                values[step.first] = values[step.second] = 0
        return values[self.roots]

    def polynomials(self, ways: np.ndarray, allowed: np.ndarray, progress: Progress) -> list[list[int] | None]:
        """Each root's coefficients when each link can be down in so many `ways`. None where it costs over `allowed`."""
        ones, counts = np.full(len(ways), 1, dtype=object), np.array(ways.tolist(), dtype=object)
        size = np.zeros(len(allowed), dtype=np.int64)  # in bytes, of one coefficient: none exceeds their sum
        size[self.pieces] = [total.bit_length() // 8 + 1 for total in self.evaluate(ones, counts, progress.part(0, 0))]
        costs, degrees = self._costs(ways > 0, 8 * size)
        cost = sum(sum_by(step.piece[step.result], each, len(size)) for step, each in zip(self.steps, costs))
        if len(allowed) == 1:
            pairs = sum(len(step.first) for step in self.steps)
            products = sum(len(_runs(step.result, step.first)) for step in self.steps)
            if remainder_cost(pairs, products, degrees[0], 8 * size[0]) < min(np.sum(cost), allowed[0]):
                return [self._by_remainders(ways, int(degrees[0]), 8 * int(size[0]), progress)]
        size[cost > allowed] = 0
        mark = np.array([1 << 8 * width for width in size.tolist()], dtype=object)
        values = self.evaluate(ones, counts * mark[self.link_piece], progress, costs)
        return [_coefficients(value, width) if width else None for value, width in zip(values, size[self.pieces])]

    def _costs(self, fails: np.ndarray, bits: np.ndarray) -> tuple[list[np.ndarray], np.ndarray]:
        """What each pair will cost as integers, from the degrees of its two polynomials; and the roots' degrees."""
        degree = np.zeros(self.states, dtype=np.int64)
        degree[1 : 2 * len(fails) : 2] = fails
        costs = []
        for step in self.steps:
            ours, theirs, starts = degree[step.first], degree[step.second], _runs(step.result)
            degree[step.start : step.start + len(starts)] = np.maximum.reduceat(ours + theirs, starts)
            size, leading = bits[step.piece[step.result]], _runs(step.result, step.first)
            cost, multiplying = integer_costs(ours * size, theirs * size)
            cost[leading] += multiplying[leading]
            costs.append(cost)
        return costs, degree[self.roots]

    def _by_remainders(self, ways: np.ndarray, degree: int, bits: int, progress: Progress) -> list[int]:
        # A remainder lies within half a prime of 0, so that a state's sum of products is exact in floating point.
        most_terms = max(int(np.bincount(step.result).max()) for step in self.steps)
        primes = _primes(math.isqrt(2**54 // most_terms), bits)
        modulus, x = np.repeat(primes, degree + 1).astype(float), np.tile(np.arange(degree + 1.0), len(primes))
        batches, found = [list(self._batches(step)) for step in self.steps], []
        values = np.empty((self.states, -(-len(x) // -(-len(x) // _COLUMNS))))
        for start in range(0, len(x), values.shape[1]):
            columns = np.arange(start, start + values.shape[1]) % len(x)
            values[:], prime = 0, modulus[columns]
            values[: 2 * len(ways) : 2] = 1
            values[1 : 2 * len(ways) : 2] = _reduced(np.outer(ways, x[columns]), prime)
            for step, batch in zip(self.steps, batches):
                progress.update(start / len(x))
                for seconds, first, results, rows in batch:
                    products = seconds @ values
                    products *= values[first]
                    values[rows] += results @ products
                new = values[step.start : step.start + len(step.piece)]
                for at in range(0, len(new), _PRODUCTS):
                    _reduced(new[at : at + _PRODUCTS], prime)
            found.append(values[self.roots[0]].astype(np.int64))
        remainders = _interpolated(np.concatenate(found)[: len(x)].reshape(len(primes), -1).T, primes, progress)
        whole = math.prod(primes.tolist())
        basis = np.array([whole // p * pow(whole // p, -1, p) for p in primes.tolist()], dtype=object)
        return (remainders.astype(object) @ basis % whole).tolist()

    def _batches(self, step: Step) -> Iterator[tuple[Any, np.ndarray, Any, slice]]:
        """For a few products at a time: what sums their second factors, their first, what sums them, and into where."""
        bounds = np.append(_runs(step.result, step.first), len(step.first))
        for at in range(0, len(bounds) - 1, _PRODUCTS):
            starts = bounds[at : at + _PRODUCTS + 1]
            second, result = step.second[starts[0] : starts[-1]], step.result[starts[:-1]]
            count, groups = len(result), np.append(_runs(result), len(result))
            yield (
                sparse.csr_matrix((np.ones(len(second)), second, starts - starts[0]), (count, self.states)),
                step.first[starts[:-1]],
                sparse.csr_matrix((np.ones(count), np.arange(count), groups), (len(groups) - 1, count)),
                slice(step.start + result[0], step.start + result[-1] + 1),
            )


def _reduced(values: np.ndarray, prime: np.ndarray) -> np.ndarray:
    multiple = np.rint(values * (1 / prime))
    multiple *= prime
    values -= multiple
    return values


def _primes(limit: int, bits: int) -> np.ndarray:
    """The largest primes below the limit, enough for their product to have this many bits."""
    divisors, found, held = np.arange(3, math.isqrt(limit) + 1, 2), [], 0.0
    for number in range(limit - 1 - limit % 2, 2, -2):
        if held > bits + 1:
            break
        if (number % divisors).all():
            found.append(number)
            held += math.log2(number)
    return np.array(found, dtype=np.int64)


def _interpolated(values: np.ndarray, primes: np.ndarray, progress: Progress) -> np.ndarray:
    """The coefficients from the values at x = 0, 1, …, by Newton's differences. There is a column for each prime."""
    values = values % primes
    for order in range(1, len(values)):
        progress.check()
        inverse = np.array([pow(order, -1, prime) for prime in primes.tolist()], dtype=np.int64)
        values[order:] = (values[order:] - values[order - 1 : -1]) * inverse % primes
    for point in range(len(values) - 2, 0, -1):
        progress.check()
        values[point:-1] = (values[point:-1] - point * values[point + 1 :]) % primes
    return values


def _runs(*keys: np.ndarray) -> np.ndarray:
    """Where each run of equal keys begins."""
    return np.flatnonzero(np.diff(keys, prepend=-1).any(axis=0))


def _coefficients(packed: int, size: int) -> list[int]:
    raw = packed.to_bytes((packed.bit_length() + 7) // 8, "little")
    return [int.from_bytes(raw[start : start + size], "little") for start in range(0, len(raw), size)]
