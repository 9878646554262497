"""The pipes as a fit sees them: how long each is, since when it has served, and which cohorts it belongs to."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import column, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.selection import read_selection
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.evidence.records.options import FitOptions, Routine
from qgis_waterrel.evidence.records.period import decimal_years
from qgis_waterrel.inputs.dates import read_dates
from qgis_waterrel.inputs.materials import spelling
from qgis_waterrel.inputs.text import distinct_texts
from qgis_waterrel.rates.attributes import LAYER, Attributes, read_attributes, read_lengths

# Between the usual sizes, in millimetres and in inches. A class holds its upper end.
DIAMETER_EDGES = np.array([75.0, 125.0, 175.0, 275.0, 425.0, 650.0])
DECADE = 10
UNKNOWN = -1
MOST_MATERIALS = 500


@dataclass(frozen=True)
class Inventory:
    """One entry for each row of the pipe layer. Classes are UNKNOWN where the value is."""

    attributes: Attributes
    length_m: np.ndarray
    chosen: np.ndarray  # by the filter
    km: np.ndarray  # 0 for a pipe that is filtered out or has no length
    laid: np.ndarray  # a decimal year, or NaN
    ids: np.ndarray  # "" where there is none
    asset: np.ndarray  # features that share an id are one asset, with one history
    material: np.ndarray  # a position in `material_names`
    material_names: list[str | None]
    size_class: np.ndarray
    year: np.ndarray

    @property
    def decade(self) -> np.ndarray:
        return np.where(self.year == UNKNOWN, UNKNOWN, self.year // DECADE)


def read_inventory(pipes: pd.DataFrame, options: FitOptions, progress: Progress) -> Inventory:
    """Read the pipe layer, and warn of what is unknown."""
    chosen = read_selection(pipes, options.pipe_filter, LAYER, default=True)
    length = read_lengths(
        pipes, options.length_field, chosen, progress, length_unit=options.length_unit, map_unit=options.map_unit
    )
    km = np.where(chosen, np.nan_to_num(length), 0) / METRES_PER_KM
    if not km.any():
        raise InputError(tr("Layer '{layer}' has no pipe with a length that counts.", layer=layer_name(pipes, LAYER)))
    progress.update(0.3)
    attributes = read_attributes(
        pipes,
        material_field=options.material_field,
        diameter_field=options.diameter_field,
        diameter_unit=options.diameter_unit,
        year_field=options.year_field,
        progress=progress,
    )
    progress.update(0.6)
    laid, diameter = _installation(pipes, attributes, options), attributes.diameters.values
    _warn_of_unknown(chosen & (km == 0), (km > 0) & np.isnan(laid), (km > 0) & np.isnan(diameter), attributes, progress)
    ids = read_ids(pipes, options.pipe_id_field, LAYER)
    return Inventory(
        attributes,
        length,
        chosen,
        km,
        laid,
        ids,
        np.where(ids == "", len(ids) + np.arange(len(ids)), pd.factorize(ids)[0]),
        *_materials(attributes),
        np.where(np.isnan(diameter), UNKNOWN, np.searchsorted(DIAMETER_EDGES, diameter)),
        np.nan_to_num(np.floor(laid), nan=UNKNOWN).astype(np.int64),
    )


def read_ids(frame: pd.DataFrame, field: str | None, layer: str) -> np.ndarray:
    """Ids in the form in which two layers' are compared: 7, 7.0, "7.0" and " 007" are the same."""
    if not field:
        return np.full(len(frame), "", dtype=object)
    codes, texts = distinct_texts(column(frame, field, layer))
    bare = (text.casefold().removesuffix(".0") for text in texts)
    return np.array([text.lstrip("0") or "0" if text.isdecimal() else text for text in bare], dtype=object)[codes]


def cohorts(*classes: np.ndarray) -> np.ndarray:
    """Number the combinations of classes that occur, in sorted order."""
    key = np.zeros(len(classes[0]), dtype=np.int64)
    for values in classes:
        key = key * (values.max() + 2) + values + 1
    return np.unique(key, return_inverse=True)[1]


def _installation(pipes: pd.DataFrame, attributes: Attributes, options: FitOptions) -> np.ndarray:
    """To the day where the field has dates, since a main is often replaced in the year of its last break."""
    years = attributes.years.values
    if not options.year_field:
        return years
    moments = decimal_years(read_dates(pipes, options.year_field, LAYER, order=options.date_order).values)
    return np.where(np.isnan(moments), years, moments)


def _materials(attributes: Attributes) -> tuple[np.ndarray, list[str | None]]:
    """Names that are not recognised are materials of their own, as a rate table would match them."""
    codes, names = pd.factorize(attributes.materials.values, sort=True)
    if len(names) > MOST_MATERIALS:
        raise InputError(
            tr(
                "Field '{field}' has over {most} different values. Choose the field that holds the material.",
                field=attributes.fields[net.MATERIAL],
                most=MOST_MATERIALS,
            )
        )
    merged, _ = pd.factorize(np.array([*map(spelling, names), ""], dtype=object))
    first = np.unique(merged, return_index=True)[1]
    return merged[codes], [names[at] if at < len(names) and spelling(names[at]) else None for at in first]


def _warn_of_unknown(
    no_length: np.ndarray, no_year: np.ndarray, no_diameter: np.ndarray, attributes: Attributes, progress: Progress
) -> None:
    if no_length.any():
        progress.warn(tr("Pipes with no length, and so no failure flow: {count}.", count=number(no_length.sum())))
    if no_year.any():
        text = tr("Pipes with no known installation, taken to have served throughout: {count}.")
        progress.warn(Routine(text.format(count=number(no_year.sum()))))
    if no_diameter.any() and net.DIAMETER in attributes.fields:
        text = tr("Pipes with no known diameter, fitted as a class: {count}.")
        progress.warn(Routine(text.format(count=number(no_diameter.sum()))))
