"""An input layer's geometry, fields and names, and the problems found in it."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.errors import InputError, LimitError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import column, describe, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.problems import problems
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.selection import Selection, read_selection
from qgis_waterrel.inputs.field_names import labelled, plain_name, users_fields
from qgis_waterrel.inputs.parameters import Parameter
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.text import distinct, distinct_texts, tidy
from qgis_waterrel.inputs.values import listed, read_amounts, shortened
from qgis_waterrel.network.topology.options import MOST_FEATURES, MOST_VERTICES

MERGED = "merged"  # in the `attrs` of a frame that `merge_pipes` made
_FARTHEST_M = 1e10  # only a no-data marker lies farther from the origin


class ProblemList(list):
    """The problems found so far. Once it is `closed`, what a trial with other options finds is not gathered."""

    closed = False


@dataclass(frozen=True)
class Reporter:
    """Collects problems about features, which it takes by row."""

    names: np.ndarray
    ids: np.ndarray
    found: list[gpd.GeoDataFrame]

    def report(
        self, kind: Any, level: Any, message: str | Sequence[str], rows: np.ndarray, xy: Any = None, **amounts: Any
    ) -> None:
        """One problem for each row, at `xy`. The amounts are `affected_m` and `gap_m`."""
        if not len(rows) or (isinstance(self.found, ProblemList) and self.found.closed):
            return
        points = None if xy is None else np.where(np.isfinite(xy).all(axis=1), shapely.points(np.nan_to_num(xy)), None)
        texts = [message] * len(rows) if isinstance(message, str) else message
        self.found.append(
            problems(kind, level, texts, layer=self.names[rows], features=self.ids[rows], points=points, **amounts)
        )

    def followed_by(self, other: Reporter) -> Reporter:
        """A reporter whose rows are this one's and then the other's."""
        return Reporter(np.append(self.names, other.names), np.append(self.ids, other.ids), self.found)


class Layer:
    """A frame in metres, followed by the rows of any `more` that play the same part.

    One that was not given has no rows, and every field is empty in it.
    """

    def __init__(
        self,
        frame: gpd.GeoDataFrame | None,
        role: str,
        found: list[gpd.GeoDataFrame],
        more: Sequence[gpd.GeoDataFrame] = (),
    ) -> None:
        self.given = frame is not None
        self.parts = [gpd.GeoDataFrame(geometry=[]) if frame is None else frame, *more]
        self.name = layer_name(self.parts[0], role)
        self.frame = _stacked(self.parts)
        self.shapes = _usable(np.concatenate([geometries(part) for part in self.parts]))
        self.ids = np.concatenate([feature_ids(part) for part in self.parts])
        self.added = np.arange(len(self.ids)) >= len(self.parts[0])  # whether each row is from one of `more`
        names = [self.name, *(layer_name(part, f"{role} {position}") for position, part in enumerate(more, 2))]
        self.reporter = Reporter(np.repeat(np.array(names, object), list(map(len, self.parts))), self.ids.copy(), found)
        self.is_merged = bool(self.parts[0].attrs.get(MERGED))
        if self.is_merged:  # problems name each feature as its own layer does
            self.reporter.names[~self.added] = self.parts[0][net.LAYER].to_numpy(object)
            self.reporter.ids[~self.added] = self.parts[0][net.FEATURE].to_numpy(np.int64)
        self.report = self.reporter.report

    def __len__(self) -> int:
        return len(self.shapes)

    def describe(self, row: int) -> str:
        """The layer and feature, as messages name them."""
        if self.added[row] or self.is_merged:
            layer, feature = self.reporter.names[row], self.reporter.ids[row]
            return tr("Layer '{layer}', feature {feature}", layer=layer, feature=feature)
        return describe(self.parts[0], row, self.name)

    def selected(self, selection: Selection, default: bool) -> np.ndarray:
        """Which rows a filter or condition marks. It is about the first frame: the others take the default."""
        own = read_selection(self.parts[0], selection if self.given else None, self.name, default=default)
        return np.append(own, np.full(len(self) - len(own), default))

    def texts(self, field: str | None, *, labels: bool = False) -> np.ndarray:
        """A field as tidy text, so that 7, 7.0 and " 7" match; "" where it is empty or none was chosen."""
        texts = []
        for part in self.parts:
            if not field or not self._has(part, field):
                texts.append(np.full(len(part), "", object))
                continue
            codes, found = distinct_texts((labelled if labels else column)(part, field, self.name))
            texts.append(np.array(found, object)[codes])
        return np.concatenate(texts)

    def amounts(self, field: str, *, most: float, needed: np.ndarray) -> np.ndarray:
        """A field of numbers from 0 to `most`; NaN where it is empty or not needed."""
        needs = np.split(needed, np.cumsum(list(map(len, self.parts)))[:-1])
        return np.concatenate(
            [
                read_amounts(part, field, self.name, most=most, needed=need)
                if self._has(part, field)
                else np.full(len(part), np.nan)
                for part, need in zip(self.parts, needs)
            ]
        )

    def _has(self, part: gpd.GeoDataFrame, field: str) -> bool:
        """A chosen field must be in the first frame, and may be in the others."""
        return self.given if part is self.parts[0] else field in part


def own_names(layer: Layer, field: str | None, usual: Sequence[str], note: str, progress: Progress) -> np.ndarray:
    """What the utility calls each feature, or None.

    With no `field`, it is the first of the `usual` ones that tells the features apart, and `note` says so in the log.
    """
    names = []
    for part in layer.parts:
        one, chosen = Layer(part, layer.name, []) if len(layer.parts) > 1 else layer, field
        if not field or (part is not layer.parts[0] and field not in part) or not len(part):
            by_name = {plain_name(name).replace(" ", ""): name for name in users_fields(part)}
            offers = (by_name[name] for name in usual if name in by_name)
            # A field called "name" may well say "gate valve" throughout.
            chosen = next((name for name in offers if len(set(one.texts(name)) - {""}) > len(part) / 2), None)
            if chosen:
                progress.info(note.format(field=chosen))
        names.append(one.texts(chosen, labels=True))
    texts = np.concatenate(names)
    return np.where(texts == "", None, texts)


def check_condition(layer: Layer, parameter: Parameter, selection: Selection, progress: Progress) -> None:
    """Warn of a filter or condition that marks nothing or everything, and show what its fields do hold."""
    if selection is None or not len(layer.parts[0]):
        return
    marked = layer.selected(selection, False)[~layer.added]
    if marked.any() and not marked.all():
        return
    text = (
        tr("'{option}' marks every feature of layer '{layer}'.")
        if marked.any()
        else tr("'{option}' marks no feature of layer '{layer}'.")
    )
    frame = layer.parts[0]
    written = condition_text(frame, parameter) or (selection if isinstance(selection, str) else "")
    named = [name for name in users_fields(frame) if re.search(rf"(?i)(?<!\w){re.escape(name)}(?!\w)", written)]
    holds = [tr("Field '{field}' holds: {values}.", field=name, values=_values_held(frame, name)) for name in named[:3]]
    progress.warn(" ".join([text.format(option=tr(parameter.label), layer=layer.name), *holds]))


def condition_text(frame: gpd.GeoDataFrame, parameter: Parameter) -> str:
    """The expression that a mask was made from, which the dialog and the command leave in `attrs["conditions"]`."""
    return frame.attrs.get("conditions", {}).get(parameter.name, "")


def _values_held(frame: gpd.GeoDataFrame, field: str) -> str:
    codes, found = distinct(frame[field])
    counts, labels = np.bincount(codes, minlength=len(found)), frame.attrs.get("labels", {}).get(field, {})
    shown = []
    for code in np.argsort(-counts, kind="stable")[: min(np.count_nonzero(counts), 11)]:
        value = found[code]
        text = "NULL" if value is None else f"'{shortened(value)}'" if isinstance(value, str) else tidy(value)
        label = f" = {shortened(labels[tidy(value)])}" if tidy(value) in labels else ""
        shown.append(f"{text}{label} ({counts[code]})")
    return listed(shown)


def feature_ids(frame: gpd.GeoDataFrame) -> np.ndarray:
    """The index, if it holds whole numbers; else the positions."""
    whole = pd.api.types.is_integer_dtype(frame.index)
    return frame.index.to_numpy(np.int64) if whole else np.arange(len(frame), dtype=np.int64)


def _stacked(parts: list[gpd.GeoDataFrame]) -> gpd.GeoDataFrame:
    """One frame with the first one's fields. The others fill those that they share with it."""
    first = parts[0]
    if len(parts) == 1:
        return first
    columns = {}
    for name in first.columns.drop(first.geometry.name):
        own = first[name]
        if isinstance(own.dtype, np.dtype) and own.dtype.kind in "iub":  # so that whole numbers stay whole beside NULL
            own = own.convert_dtypes()
        empty = (pd.Series(own.array.take(np.full(len(part), -1), allow_fill=True)) for part in parts[1:])
        others = [labelled(part, name, "") if name in part else none for part, none in zip(parts[1:], empty)]
        columns[name] = pd.concat([own, *others], ignore_index=True)
    shapes = gpd.array.GeometryArray(np.concatenate([geometries(part) for part in parts]))
    frame = gpd.GeoDataFrame(pd.DataFrame(columns, index=pd.RangeIndex(len(shapes))), geometry=shapes)
    frame.attrs = dict(first.attrs)
    return frame


def check_size(frame: Any, role: str) -> None:
    """Raise an error for a layer that has no geometry or is past the limits."""
    if frame is None:
        return
    name = layer_name(frame, role)
    if not isinstance(frame, gpd.GeoDataFrame):
        raise InputError(tr("Layer '{layer}' has no geometry. Choose a layer that is drawn on the map.", layer=name))
    if len(frame) > MOST_FEATURES or shapely.get_num_coordinates(geometries(frame)).sum() > MOST_VERTICES:
        raise LimitError(
            tr(
                "Layer '{layer}' is past the limit of {features} features or {vertices} vertices. Use a part of it.",
                layer=name,
                features=number(MOST_FEATURES),
                vertices=number(MOST_VERTICES),
            )
        )


def single_parts(shapes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The points, lines and polygons that the geometries consist of, and the position of each one's geometry."""
    owner = np.flatnonzero(~shapely.is_missing(shapes))
    parts = shapes[owner]
    while (several := shapely.get_type_id(parts) >= shapely.GeometryType.MULTIPOINT).any():
        inner, index = shapely.get_parts(parts[several], return_index=True)
        parts, owner = np.append(parts[~several], inner), np.append(owner[~several], owner[several][index])
    drawn = ~shapely.is_empty(parts)
    return parts[drawn], owner[drawn]


def centres(shapes: np.ndarray) -> np.ndarray:
    """The coordinates of each geometry's centre; NaN where there is no geometry."""
    points = shapes.copy()
    kind = shapely.get_type_id(shapes)
    scattered = kind == shapely.GeometryType.MULTIPOINT
    points[scattered] = shapely.point_on_surface(shapely.normalize(shapes[scattered]))
    extended = (kind > shapely.GeometryType.POINT) & ~scattered
    points[extended] = shapely.centroid(shapes[extended])
    return shapely.bounds(points)[:, :2]


def _usable(shapes: np.ndarray) -> np.ndarray:
    """None in place of what is empty or has a coordinate that is not a place."""
    xy, row = shapely.get_coordinates(shapes, return_index=True)
    unusable = shapely.is_empty(shapes)
    unusable[row[~(abs(xy) < _FARTHEST_M).all(axis=1)]] = True
    return np.where(unusable, None, shapes)
