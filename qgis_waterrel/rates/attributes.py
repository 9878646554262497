"""What a rate depends on: each pipe's length, material, diameter and year, read from the user's fields."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import describe, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.dates import parse_years
from qgis_waterrel.inputs.diameters import parse_diameters, unit_warning
from qgis_waterrel.inputs.field_names import labelled
from qgis_waterrel.inputs.lengths import length_warning, map_scale, metres_per, typical_ratio
from qgis_waterrel.inputs.materials import Materials, iron_by_year, parse_materials
from qgis_waterrel.inputs.projection import GROUND_LENGTH, geometries, projection_for
from qgis_waterrel.inputs.values import LONGEST_PIPE_M, Parsed, read_amounts

LAYER = "PIPES"


@dataclass(frozen=True)
class Attributes:
    """One entry for each row. `fields` names the user's field behind each `wr_*` field that has one."""

    materials: Materials
    diameters: Parsed
    years: Parsed
    fields: dict[str, str]


def read_attributes(
    pipes: pd.DataFrame,
    *,
    material_field: str | None,
    diameter_field: str | None,
    diameter_unit: str,
    year_field: str | None,
    progress: Progress,
) -> Attributes:
    """Read the chosen fields. Where none is chosen, the `wr_*` field that an earlier step left is kept."""
    chosen = {net.MATERIAL: material_field, net.DIAMETER: diameter_field, net.YEAR: year_field}
    fields = {ours: field or ours for ours, field in chosen.items() if field or ours in pipes}

    def values(ours: str) -> pd.Series:
        return labelled(pipes, fields[ours], LAYER) if ours in fields else pd.Series(np.full(len(pipes), np.nan))

    unit = "mm" if fields.get(net.DIAMETER, net.DIAMETER) == net.DIAMETER else diameter_unit
    materials = progress.wait_for(lambda: parse_materials(values(net.MATERIAL)))
    diameters = progress.wait_for(lambda: parse_diameters(values(net.DIAMETER), unit))
    years = progress.wait_for(lambda: parse_years(values(net.YEAR)))
    materials = iron_by_year(materials, years.values)
    for note in (*materials.notes, diameter_field and unit_warning(values(net.DIAMETER), unit, diameter_field)):
        if note:
            progress.warn(note)
    return Attributes(materials, diameters, years, fields)


def read_lengths(
    pipes: pd.DataFrame,
    length_field: str | None,
    needed: np.ndarray,
    progress: Progress,
    *,
    length_unit: str = "m",
    map_unit: str = "m",
) -> np.ndarray:
    """Metres, from the field where it has a length, else as measured. NaN where there is neither."""
    measured, on_map = _measured(pipes, needed, map_unit)
    if length_field:
        unit = metres_per(length_unit)
        given = unit * progress.wait_for(
            lambda: read_amounts(pipes, length_field, LAYER, most=LONGEST_PIPE_M / unit, needed=needed)
        )
        if net.PIPE in pipes and net.FROM in pipes and length_field != net.LENGTH:
            # Each link carries the length of its whole pipe.
            whole = pd.Series(measured).groupby(pipes[net.PIPE].to_numpy(float, na_value=np.nan)).transform("sum")
            given = given * (measured / whole).fillna(1.0).to_numpy()
        if warning := length_warning(
            typical_ratio(given, measured), length_field, length_unit, map_unit if on_map else None
        ):
            progress.warn(warning)
        if count := int((needed & ~(given > 0) & (measured > 0)).sum()):
            progress.warn(
                tr(
                    "Pipes with no length in field '{field}', measured instead: {count}.",
                    field=length_field,
                    count=count,
                )
            )
        return np.where(given > 0, given, measured)
    if not has_shapes(pipes) and net.LENGTH not in pipes:
        raise InputError(tr("Layer '{layer}' has no geometry. Choose a length field.", layer=layer_name(pipes, LAYER)))
    if (absurd := needed & (measured > LONGEST_PIPE_M)).any():
        raise InputError(
            tr(
                "{where}: the pipe is over {limit} km long. Check its vertices and the layer's CRS.",
                where=describe(pipes, int(absurd.argmax()), LAYER),
                limit=f"{LONGEST_PIPE_M / 1000:.0f}",
            )
        )
    return measured


def has_shapes(frame: pd.DataFrame) -> bool:
    """Whether the frame is a layer with geometry, not a plain table."""
    return isinstance(frame, gpd.GeoDataFrame) and "geometry" in map(str, frame.dtypes)


def _measured(pipes: pd.DataFrame, needed: np.ndarray, map_unit: str) -> tuple[np.ndarray, bool]:
    """The lengths, and whether they rest on the map unit.

    A link's length is the one it was built with. A drawn pipe is measured afresh: it may have been edited.
    """
    if net.LENGTH in pipes and (net.FROM in pipes or not has_shapes(pipes)):
        stored = read_amounts(pipes, net.LENGTH, LAYER, most=LONGEST_PIPE_M, needed=needed)
        return np.where(
            needed, stored, pd.to_numeric(pipes[net.LENGTH], errors="coerce").to_numpy(float, na_value=0)
        ), False
    if not has_shapes(pipes):
        return np.full(len(pipes), np.nan), False
    pipes = projection_for(pipes).to_metres(pipes)
    shapes = geometries(pipes)
    length = shapely.length(shapes)
    if GROUND_LENGTH in pipes:  # QGIS can't measure on the ellipsoid of some custom CRSs
        ground = pipes[GROUND_LENGTH].to_numpy(float)
        length = np.where(np.isnan(ground), length, ground)
    return np.where(
        shapely.get_dimensions(shapes) == 1, length * map_scale(pipes, map_unit), np.nan
    ), GROUND_LENGTH not in pipes
