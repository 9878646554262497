"""What measures cost, and what the repairs that a renewal avoids are worth."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np
import pandas as pd

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.values import parse_numbers, shortened
from qgis_waterrel.planning.options import ReinforceOptions

_ENTRY = re.compile(r"[\s;,]*(?:DN|Ø|ø)?\s*(\d+(?:[.,]\d+)?)\s*(?:mm|мм)?\s*[:=]\s*([^;:=\n]*?)\s*(?:;|\n|,\s|$)", re.I)
_LONGEST_LIST = 2000  # characters


def read_prices(text: str | None) -> dict[float, float]:
    """Prices by diameter from text such as "100: 350; 200: 520"."""
    rest = (text or "").strip(" \t\r\n;,")
    prices: dict[float, float] = {}
    while rest:
        entry = _ENTRY.match(rest) if len(rest) <= _LONGEST_LIST else None
        size, price = parse_numbers(pd.Series(entry.groups())).values if entry else (np.nan, np.nan)
        if not (entry and size > 0 and 0 <= price < np.inf) or prices.setdefault(size, price) != price:
            raise InputError(
                tr(
                    "The prices by diameter can't be read from '{text}' on. Give each diameter once, in millimetres, "
                    "and no thousands separators: 100: 350; 200: 520",
                    text=shortened(rest.lstrip(" ;,")),
                )
            )
        rest = rest[entry.end() :]
    return prices


def valve_cost(diameter_mm: np.ndarray, options: ReinforceOptions) -> np.ndarray:
    """Of one valve of each diameter."""
    return _by_diameter(options.valve_prices, diameter_mm, options.valve_cost)


def new_pipe_cost_m(diameter_mm: np.ndarray, options: ReinforceOptions) -> np.ndarray:
    """Of a metre of new pipe of each diameter."""
    return _by_diameter(options.pipe_prices, diameter_mm, options.pipe_cost_m)


def renewal_cost_m(diameter_mm: np.ndarray, options: ReinforceOptions) -> np.ndarray:
    """Of renewing a metre at each diameter."""
    return _by_diameter(options.pipe_prices, diameter_mm, options.renewal_cost_m)


def repairs_saved(breaks_a_year: np.ndarray, options: ReinforceOptions) -> np.ndarray:
    """The present value of the repairs avoided, each paid at the end of its year; 0 with no cost of a repair."""
    rate, years = options.discount_rate, options.horizon_years
    annuity = (1 - (1 + rate) ** -years) / rate if rate else years
    return breaks_a_year * (options.repair_cost or 0.0) * annuity


def _by_diameter(prices: Mapping[float, float], diameter_mm: np.ndarray, otherwise: float) -> np.ndarray:
    """The price of the next listed size up. Above the largest, the price grows in proportion to the diameter."""
    if not prices:
        return np.full(np.shape(diameter_mm), float(otherwise))
    size, price = np.array(sorted(prices.items()), dtype=float).T
    row = np.minimum(np.searchsorted(size, np.round(diameter_mm)), len(size) - 1)
    return np.where(diameter_mm > 0, price[row] * np.maximum(diameter_mm / size[-1], 1), otherwise)
