"""Each pipe's failure rate and repair time, and what follows from them: failure flow and own availability."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import ratio
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import floats, layer_name, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import HOURS_PER_YEAR, METRES_PER_KM
from qgis_waterrel.inputs.text import distinct_texts
from qgis_waterrel.inputs.values import HIGHEST_RATE, LONGEST_REPAIR_H, read_amounts
from qgis_waterrel.rates import builtin
from qgis_waterrel.rates.assumptions import Assumptions
from qgis_waterrel.rates.attributes import LAYER, read_attributes, read_lengths
from qgis_waterrel.rates.options import RateOptions
from qgis_waterrel.rates.rate_table import matching_rows, read_rate_table
from qgis_waterrel.rates.spread import spread_fields

__all__ = ["RateOptions", "RatedPipes", "failure_rates"]

_DEFAULT_OPTIONS = RateOptions()


@dataclass(frozen=True)
class RatedPipes:
    """The features with their rates, and what was assumed. Both are in the input's CRS."""

    features: pd.DataFrame
    problems: gpd.GeoDataFrame


def failure_rates(
    features: pd.DataFrame,
    *,
    options: RateOptions = _DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> RatedPipes:
    """Give each pipe or link its failure rate and repair time. Links that are not pipes never fail.

    Parameters
    ----------
    features : GeoDataFrame
        Drawn pipes, or the links of a network.
    options : RateOptions
        Where the rates (per km a year) and the repair times (h) come from.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    RatedPipes
        The features with `wr_rate`, `wr_mttr_h` and what follows from them, and a layer of what was assumed.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> rated = wr.failure_rates(wr.sample_town().pipes, options=wr.RateOptions(rate=0.2))
    >>> set(rated.features["wr_rate"])
    {0.2}
    """
    _check_constants(options)
    table = None if options.rate_table is None else read_rate_table(options.rate_table, progress)
    is_pipe = _is_pipe(features)
    length = read_lengths(
        features, options.length_field, is_pipe, progress, length_unit=options.length_unit, map_unit=options.map_unit
    )
    progress.update(0.2)
    pipes = read_attributes(
        features,
        material_field=options.material_field,
        diameter_field=options.diameter_field,
        diameter_unit=options.diameter_unit,
        year_field=options.year_field,
        progress=progress,
    )
    progress.update(0.4)

    rates, hours = _from_fields(features, options, is_pipe)
    row = None
    if table is not None:
        row = matching_rows(table, pipes, progress)
        rates[builtin.FROM_TABLE] = np.append(table[net.RATE].to_numpy(float), np.nan)[row]
        hours[builtin.FROM_TABLE] = np.append(table[net.MTTR].to_numpy(float), np.nan)[row]
    if options.built_in and options.material_field:
        rates[builtin.FROM_MATERIAL] = pd.Series(pipes.materials.values).map(builtin.RATES).to_numpy(float)
    if options.built_in and options.diameter_field:
        hours[builtin.FROM_DIAMETER] = _repair_by_diameter(pipes.diameters.values)
    rate, origin = _first_known(rates, options.rate, is_pipe)
    repair_h, repair_origin = _first_known(hours, options.mttr, is_pipe)
    progress.update(0.6)

    understood = {
        net.MATERIAL: pipes.materials.values,
        net.DIAMETER: pipes.diameters.values,
        net.YEAR: pd.array(pipes.years.values, dtype="Int64"),
    }
    rate = np.where(is_pipe, rate, 0.0)
    flow = np.where(is_pipe, rate * length / METRES_PER_KM, 0.0)
    rated = with_columns(
        features,
        {
            **_pipe_ids(features),
            net.LENGTH: length,
            **{name: values for name, values in understood.items() if name in pipes.fields},
            net.RATE: rate,
            net.RATE_ORIGIN: origin,
            **spread_fields(features, origin, options.rate_field, table, row),
            net.FAILURES: flow,
            net.MTTR: repair_h,
            net.MTBF: ratio(np.full(len(flow), HOURS_PER_YEAR), flow),
            net.OWN_AVAILABILITY: 1 / (1 + flow * np.nan_to_num(repair_h) / HOURS_PER_YEAR),
        },
    )
    _warn_of_old_results(features, rated, progress)
    assumed = Assumptions(features, length, is_pipe, progress)
    assumed.origins(rate, origin, repair_origin, options.rate, options.mttr)
    assumed.unread_values(pipes)
    if rates:
        assumed.constant_rates(pipes.materials, origin == builtin.FROM_CONSTANT, options.rate)
    progress.update(1.0)
    return RatedPipes(rated, assumed.problems())


def _warn_of_old_results(before: pd.DataFrame, after: pd.DataFrame, progress: Progress) -> None:
    same = all(
        np.allclose(floats(before, name), floats(after, name), rtol=0, atol=1e-9, equal_nan=True)
        for name in (net.FAILURES, net.OWN_AVAILABILITY)
    )
    if not same and any(name in before for name in (res.MINUTES, res.RISK)):
        text = tr("Layer '{layer}' holds results from before its rates changed. Compute them again.")
        progress.warn(text.format(layer=layer_name(before, LAYER)))


def _check_constants(options: RateOptions) -> None:
    if not 0 <= options.rate <= HIGHEST_RATE:
        raise InputError(tr("The failure rate must be from 0 to {most} per km a year.", most=f"{HIGHEST_RATE:.0f}"))
    if not 0 < options.mttr <= LONGEST_REPAIR_H:
        raise InputError(tr("The repair time must be above 0 and at most {most} h.", most=f"{LONGEST_REPAIR_H:.0f}"))


def _is_pipe(features: pd.DataFrame) -> np.ndarray:
    if net.KIND not in features:
        return np.ones(len(features), bool)
    codes, texts = distinct_texts(features[net.KIND])
    return np.array([text.lower() == kinds.PIPE or text.lower() not in kinds.LINK_KINDS for text in texts])[codes]


def _pipe_ids(features: pd.DataFrame) -> dict[str, np.ndarray]:
    """Drawn pipes get their own feature ids, by which results are written back. Links already name their pipes."""
    is_drawn = net.FROM not in features and pd.api.types.is_integer_dtype(features.index)
    return {net.PIPE: features.index.to_numpy()} if is_drawn else {}


def _from_fields(
    features: pd.DataFrame, options: RateOptions, is_pipe: np.ndarray
) -> tuple[dict[str, np.ndarray], dict[str, np.ndarray]]:
    """Rates and hours by origin. A rate of 0 means a pipe that never fails, but no repair takes 0 hours."""
    rates, hours = {}, {}
    if options.rate_field:
        rates[builtin.FROM_FIELD] = read_amounts(features, options.rate_field, LAYER, most=HIGHEST_RATE, needed=is_pipe)
    if options.mttr_field:
        given = read_amounts(features, options.mttr_field, LAYER, most=LONGEST_REPAIR_H, needed=is_pipe)
        hours[builtin.FROM_FIELD] = np.where(given > 0, given, np.nan)
    return rates, hours


def _repair_by_diameter(diameter_mm: np.ndarray) -> np.ndarray:
    hours = np.where(diameter_mm >= builtin.LARGE_MAIN_MM, builtin.LARGE_MAIN_REPAIR_H, builtin.USUAL_REPAIR_H)
    return np.where(np.isnan(diameter_mm), np.nan, hours)


def _first_known(offers: dict[str, np.ndarray], constant: float, is_pipe: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each pipe's first offer that is not NaN, else the constant, and the name of its origin."""
    values = np.where(is_pipe, float(constant), np.nan)
    origin = np.where(is_pipe, len(offers), -1)
    for position, offer in reversed(list(enumerate(offers.values()))):
        known = is_pipe & ~np.isnan(offer)
        values[known], origin[known] = offer[known], position
    return values, np.array([*offers, builtin.FROM_CONSTANT, None], dtype=object)[origin]
