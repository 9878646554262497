"""Failure rates fitted within an assessment, so that they come from the pipes and the records as they are now."""

from __future__ import annotations

from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import PREFIX
from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import layer_name, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.problems import INFO, WARNING, problems
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.evidence import codes
from qgis_waterrel.evidence.records.breaks import LAYER
from qgis_waterrel.evidence.records.fit import FittedRates, fit_rates
from qgis_waterrel.evidence.records.options import FitOptions, RecordOptions, Routine
from qgis_waterrel.inputs.values import HIGHEST_RATE, read_amounts
from qgis_waterrel.network.topology.merging import with_more_pipes
from qgis_waterrel.network.topology.options import BuildOptions
from qgis_waterrel.rates.options import RateOptions

BREAK_RECORDS = "break_records"  # the kind of the problem that tells reports where the rates come from
_FEATURE_ID = "_wr_feature"
FEW_BREAKS = 10  # with fewer, the mean rate is not known within a factor of 2


@dataclass(frozen=True)
class RatedLayers:
    """What to build the network from, in place of what was given. `fit` is None where there are no records."""

    pipes: gpd.GeoDataFrame
    network: BuildOptions
    rates: RateOptions
    problems: tuple[gpd.GeoDataFrame, ...] = ()
    fit: FittedRates | None = None


def with_fitted_rates(
    pipes: gpd.GeoDataFrame,
    network: BuildOptions,
    rates: RateOptions,
    records: RecordOptions,
    progress: Progress = DEFAULT_PROGRESS,
) -> RatedLayers:
    """Give the pipes their fitted rates. A rate in the user's own field still comes first."""
    if records.breaks is None:
        return RatedLayers(pipes, network, rates)
    if not records.date_field:
        raise InputError(tr("Choose the field that holds the date of each break."))

    def warn(message: str) -> None:
        (progress.info if isinstance(message, Routine) else progress.warn)(message)

    pipes, network = with_more_pipes(pipes, network)
    numbered = with_columns(pipes, {_FEATURE_ID: pipes.index.to_numpy()})
    options = _fit_options(network, rates, records)
    fit = fit_rates(numbered, records.breaks, options=options, progress=replace(progress, warn=warn))
    fields = {name: fit.pipes[name].to_numpy(float) for name in (net.RATE, ev.COHORT_RATE, *ev.SPREAD)}
    if rates.rate_field and not rates.rate_field.lower().startswith(PREFIX):  # not that of an earlier fit
        own = read_amounts(pipes, rates.rate_field, "PIPES", most=HIGHEST_RATE, needed=~np.isnan(fields[net.RATE]))
        fields = {name: np.where(np.isnan(own), values, np.nan) for name, values in fields.items()}
        fields[net.RATE] = np.where(np.isnan(own), fields[net.RATE], own)
        text = tr("Pipes that take their rate from field '{field}' and not from the break records: {count}.")
        progress.warn(text.format(field=rates.rate_field, count=number((~np.isnan(own)).sum())))
    found = (_statements(fit, progress), fit.problems)
    return RatedLayers(with_columns(pipes, fields), network, replace(rates, rate_field=net.RATE), found, fit)


def _fit_options(network: BuildOptions, rates: RateOptions, records: RecordOptions) -> FitOptions:
    return FitOptions(
        **{name: value for name, value in vars(records).items() if name != "breaks"},
        pipe_filter=network.pipe_filter,
        pipe_id_field=(network.pipe_id_field or _FEATURE_ID) if records.break_pipe_field else None,
        length_field=network.length_field,
        length_unit=network.length_unit,
        map_unit=network.map_unit,
        material_field=rates.material_field,
        diameter_field=rates.diameter_field,
        diameter_unit=rates.diameter_unit,
        year_field=rates.year_field,
    )


def _statements(fit: FittedRates, progress: Progress) -> pd.DataFrame:
    """The first is printed in the report as it stands."""
    counted, layer = fit.tally[codes.COUNTED], layer_name(fit.breaks, LAYER)
    text = tr("The failure rates are fitted to {count} of the {total} break records in '{layer}', of {period}.")
    text = text.format(count=number(counted), total=number(len(fit.breaks)), layer=layer, period=fit.period.label)
    progress.info(text)
    warnings = [note for note in fit.notes if not isinstance(note, Routine)]
    if counted < FEW_BREAKS:
        warnings.append(tr("With so few breaks, the true rates may be less than half or more than twice those fitted."))
        progress.warn(warnings[-1])
    kinds = [BREAK_RECORDS, *["uncertain_records"] * len(warnings)]
    found = problems(kinds, [INFO, *[WARNING] * len(warnings)], [text, *warnings], layer=layer)
    return found if fit.problems.crs is None else found.set_crs(fit.problems.crs)
