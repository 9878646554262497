"""The utility's indices: weighted means of how often and how long places are without water."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from qgis_waterrel.core.arrays import ratio, sum_by
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.units import MINUTES_PER_YEAR

_CLOSE_SHARE, _CLOSE_MINUTES = 0.01, 0.01  # bounds this near each other change no decision


@dataclass(frozen=True)
class Indices:
    """Over the places that can be supplied; NaN when there are none.

    SAIFI is in interruptions a year, SAIDI in minutes a year and CAIDI in minutes. The true SAIDI is proven to lie
    between `saidi` and `saidi_high`. `basis` says what the weights are, and `never_supplied` is the share left out.

    With further causes the four indices are estimated totals, and `saidi_high` is NaN since nothing proves it. Then
    `connection` holds the indices for isolation by pipe breaks alone, and `causes` what each cause adds, by its name.
    """

    saifi: float
    saidi: float
    caidi: float
    asai: float
    saidi_high: float
    basis: str
    never_supplied: float
    connection: Indices | None = None
    causes: dict[str, Indices] = field(default_factory=dict, hash=False)

    @property
    def saidi_connection(self) -> float:
        """The part of SAIDI that is spent with no path to a source."""
        return (self.connection or self).saidi

    @property
    def gap(self) -> float:
        """The most by which the calculation may have understated the time of isolation, in minutes a year."""
        bounded = self.connection or self
        return bounded.saidi_high - bounded.saidi

    @property
    def wide(self) -> bool:
        """Whether the bounds of SAIDI are far enough apart to matter to its three printed digits."""
        return self.gap > 0.001 * self.saidi + 1e-6


def is_wide(minutes: np.ndarray, gap: np.ndarray) -> np.ndarray:
    """Where a figure may be too low by more than 1% and by more than 0.01 minutes, given the gap between its bounds."""
    return gap > np.maximum(_CLOSE_SHARE * minutes, _CLOSE_MINUTES)


def weighted_means(group: np.ndarray, count: int, weight: np.ndarray, values: np.ndarray) -> np.ndarray:
    """The mean in each of the groups 0 … count − 1. Group −1 and values that are NaN are left out."""
    known = (group >= 0) & ~np.isnan(values)
    return ratio(sum_by(group[known], (weight * values)[known], count), sum_by(group[known], weight[known], count))


def indices_by_group(
    group: np.ndarray, count: int, weight: np.ndarray, unavailability: np.ndarray, frequency: np.ndarray
) -> dict[str, np.ndarray]:
    """SAIFI, SAIDI, CAIDI and ASAI of each group, by field name."""
    dry, saifi = (weighted_means(group, count, weight, values) for values in (unavailability, frequency))
    saidi = dry * MINUTES_PER_YEAR
    return {res.SAIFI: saifi, res.SAIDI: saidi, res.CAIDI: ratio(saidi, saifi), res.ASAI: 1 - dry}


def network_indices(
    weight: np.ndarray, low: np.ndarray, high: np.ndarray, frequency: np.ndarray, basis: str
) -> Indices:
    """The indices of all places together. Those that are never supplied have NaN for their figures."""
    whole = np.zeros(len(weight), dtype=np.int64)
    saifi, saidi, caidi, asai = (
        float(value[0]) for value in indices_by_group(whole, 1, weight, low, frequency).values()
    )
    saidi_high = float(weighted_means(whole, 1, weight, high)[0]) * MINUTES_PER_YEAR
    return Indices(
        saifi, saidi, caidi, asai, saidi_high, basis, float(weighted_means(whole, 1, weight, np.isnan(low))[0])
    )
