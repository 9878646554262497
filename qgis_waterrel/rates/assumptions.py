"""What the log and the problems layer say about the rates: where they came from, and what had to be assumed."""

from __future__ import annotations

from collections.abc import Iterator

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.arrays import sum_by
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import fixed, number
from qgis_waterrel.core.problems import ASSUMED_RATE, INFO, UNKNOWN_MATERIAL, UNREAD_VALUE, WARNING, problems, work_list
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.inputs.field_names import labelled
from qgis_waterrel.inputs.materials import Materials, material_name
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.text import tidy
from qgis_waterrel.inputs.values import listed, shortened
from qgis_waterrel.rates import builtin
from qgis_waterrel.rates.attributes import LAYER, Attributes, has_shapes

_MOST_LISTED = 1000  # different values of one field; more means that the wrong field was chosen
_UNLIKELY_RATE = 10.0


class Assumptions:
    """Writes to the log, and gathers one problem for each different value, placed on its longest pipe."""

    def __init__(self, features: pd.DataFrame, length_m: np.ndarray, is_pipe: np.ndarray, progress: Progress) -> None:
        self._features, self._is_pipe, self._progress = features, is_pipe, progress
        self._length = np.nan_to_num(length_m)
        self._found: list[gpd.GeoDataFrame] = []
        if count := int((is_pipe & np.isnan(length_m)).sum()):
            progress.warn(tr("Pipes with no length, and so no failure flow: {count}.", count=count))

    def origins(self, rate: np.ndarray, origin: np.ndarray, repair: np.ndarray, constant: float, hours: float) -> None:
        """Say how much of the length took its rate, and its repair time, from where."""
        labels = {
            builtin.FROM_FIELD: tr("the field"),
            builtin.FROM_TABLE: tr("your table"),
            builtin.FROM_MATERIAL: tr("the built-in table by material"),
            builtin.FROM_DIAMETER: tr("the built-in table by diameter"),
        }

        def shares(origins: np.ndarray, value: float) -> str:
            named = {**labels, builtin.FROM_CONSTANT: tr("the constant ({value})", value=number(value, 6))}
            used = {label: rows for code, label in named.items() if (rows := origins == code).any()}
            return "; ".join(f"{label}: {_km(self._length[rows].sum())}" for label, rows in used.items())

        if not self._is_pipe.any():
            return
        self._progress.info(tr("Failure rates came from {origins}.", origins=shares(origin, constant)))
        self._progress.info(tr("Repair times (h) came from {origins}.", origins=shares(repair, hours)))
        usual = (origin == builtin.FROM_CONSTANT) & (constant == builtin.USUAL_RATE)
        if (by_default := usual | (origin == builtin.FROM_MATERIAL)).any():
            self._progress.warn(
                tr(
                    "The rates of {length} of pipe are default values. Utilities differ twenty-fold, so use your "
                    "own break records before you rely on the figures.",
                    length=_km(self._length[by_default].sum()),
                )
            )
        if np.median(rate[self._is_pipe]) > _UNLIKELY_RATE:
            self._progress.warn(tr("These rates are very high. They must be per km a year, not per 100 km."))

    def unread_values(self, pipes: Attributes) -> None:
        """List the diameters and years that made no sense and were taken as unknown."""
        for ours, parsed in ((net.DIAMETER, pipes.diameters), (net.YEAR, pipes.years)):
            if not (rows := parsed.unreadable & self._is_pipe).any():
                continue
            field = pipes.fields[ours]
            found = list(self._by_value(labelled(self._features, field, LAYER).to_numpy(object), rows))
            text = tr("Field '{field}': these values can't be read, and count as unknown: {values}.")
            self._report(UNREAD_VALUE, INFO, found, text, field=field)

    def constant_rates(self, materials: Materials, constant: np.ndarray, rate: float) -> None:
        """List, by material, the pipes that no field or table had a rate for."""
        text = tr(
            "These materials are not recognised, so they took the constant rate, {rate}: {values}. Add them to a "
            "rate table."
        )
        found = list(self._by_value(materials.values, constant & materials.unreadable))
        self._report(UNKNOWN_MATERIAL, WARNING, found, text, rate=number(rate, 6))
        text = tr("No rate was found for these materials, so they took the constant, {rate}: {values}.")
        found = list(self._by_value(materials.values, constant & ~materials.unreadable))
        named = [(material_name(value or None), metres, row) for value, metres, row in found]
        self._report(ASSUMED_RATE, INFO, named, text, rate=number(rate, 6))

    def problems(self) -> gpd.GeoDataFrame:
        """The problems found, in the features' CRS."""
        found = work_list(self._found)
        crs = self._features.crs if self._shapes() is not None else None
        return found if crs is None else found.set_crs(crs)

    def _by_value(self, values: np.ndarray, chosen: np.ndarray) -> Iterator[tuple[str, float, int]]:
        """Each different value among the chosen rows, its metres of pipe and its longest row; the most first."""
        rows = np.flatnonzero(chosen)
        rows = rows[np.argsort(-self._length[rows], kind="stable")]
        codes, found = pd.factorize(pd.Series(values[rows], dtype=object).fillna("").map(str))
        metres = sum_by(codes, self._length[rows], len(found))
        longest = rows[np.unique(codes, return_index=True)[1]]
        for code in np.argsort(-metres, kind="stable")[:_MOST_LISTED]:
            yield shortened(tidy(found[code])), metres[code], longest[code]

    def _report(self, kind: str, level: str, found: list[tuple[str, float, int]], text: str, **values: str) -> None:
        if not found:
            return
        items = [f"'{value}' ({_km(metres)})" for value, metres, _ in found]
        self._progress.warn(text.format(values=listed(items), **values))
        rows = np.array([row for _, _, row in found])
        features = self._features
        ids = features[net.PIPE].to_numpy(object) if features.attrs.get("cut_from_pipes") else features.index.to_numpy()
        layers = np.full(len(features), layer_name(features, LAYER), object)
        if net.LAYER in features and net.FEATURE in features:  # pipes from several layers
            own = (features[net.LAYER].notna() & features[net.FEATURE].notna()).to_numpy()
            layers = np.where(own, features[net.LAYER].to_numpy(object), layers)
            ids = np.where(own, features[net.FEATURE].to_numpy(object), ids)
        self._found.append(
            problems(
                kind,
                level,
                [text.format(values=item, **values) for item in items],
                layer=layers[rows],
                features=ids[rows],
                points=self._middles(rows),
                affected_m=[metres for _, metres, _ in found],
            )
        )

    def _shapes(self) -> np.ndarray | None:
        return geometries(self._features) if has_shapes(self._features) else None

    def _middles(self, rows: np.ndarray) -> np.ndarray | None:
        if (shapes := self._shapes()) is None:
            return None
        lines = np.isin(shapely.get_type_id(shapes[rows]), (1, 5)) & ~shapely.is_empty(shapes[rows])
        return shapely.line_interpolate_point(
            shapely.force_2d(np.where(lines, shapes[rows], None)), 0.5, normalized=True
        )


def _km(metres: float) -> str:
    return tr("{length} km", length=fixed(metres / METRES_PER_KM, 1 if metres >= METRES_PER_KM else 3))
