"""A QGIS layer as the frame that the library takes. NULL is normalised here, once."""

from __future__ import annotations

import datetime
import struct
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from qgis.core import (
    QgsCsException,
    QgsDistanceArea,
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsMapLayer,
    QgsProcessingFeatureSource,
    QgsProject,
    QgsProviderRegistry,
    QgsValueRelationFieldFormatter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime, QVariant

from qgis_waterrel.core.errors import InputError, LimitError
from qgis_waterrel.core.fields import FIELDS
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.projection import GROUND_LENGTH

from .compat import exact_type, is_null, python_type
from .crs import WorkingCrs
from .threads import alive

MOST_FEATURES = 5_000_000
_BATCH = 5_000
_PLAIN_WKB = {struct.pack("<BI", 1, code) for code in range(1, 7)}  # flat points, lines and polygons
_NULLABLE = {int: "Int64", bool: "boolean"}
_MOST_LABELS = 1_000  # a longer list is of assets rather than of kinds


class InputLayer:
    """The features that the user chose, and the layer that they come from."""

    def __init__(self, source: QgsProcessingFeatureSource, layer: QgsVectorLayer | None) -> None:
        self.source, self.layer = source, layer
        self.name = source.sourceName() if layer is None else title_of(layer)
        self.crs = alive(source.sourceCrs())
        self.columns = {_column_name(field.name()): QgsField(field) for field in source.fields()}
        # Kept by `read_frame`, so that a copy holds what was assessed, whatever the user has edited since.
        self.attributes = pd.DataFrame()
        self.wkb: list[bytes | None] = []

    def batches(self, progress: Progress) -> Iterator[list[QgsFeature]]:
        """The features, some thousands at a time. Invalid geometry comes through, whatever Processing's setting."""
        total, done = self.source.featureCount(), 0
        self._refuse_if_over_limit(total)
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        features = self.source.getFeatures(QgsFeatureRequest(), unchecked)
        while len(batch := list(islice(features, _BATCH))) == _BATCH:
            done += _BATCH
            self._refuse_if_over_limit(done)  # some providers can't count in advance
            progress.update(done / max(total, done))
            yield batch
        self._refuse_if_over_limit(done + len(batch))
        progress.update(1)
        yield batch

    def _refuse_if_over_limit(self, count: int) -> None:
        if count > MOST_FEATURES:
            raise LimitError(
                tr(
                    "Layer '{layer}' has more features than the limit of {limit}. Select or filter a part of it.",
                    layer=self.name,
                    limit=number(MOST_FEATURES),
                )
            )


class Condition:
    """A QGIS expression that says yes or no for each feature. NULL is no."""

    def __init__(self, column: str, label: str, text: str, context: QgsExpressionContext) -> None:
        self.column, self._label, self._context = column, label, context
        self._expression = QgsExpression(text)

    def prepare(self, layer: InputLayer) -> None:
        """Refuse an expression that can't be parsed, or that names a field which the layer lacks."""
        fields = layer.source.fields()
        self._context.setFields(fields)
        if self._expression.hasParserError():
            raise self._error(tr("Layer '{layer}'", layer=layer.name), self._expression.parserErrorString())
        for name in sorted(self._expression.referencedColumns() - {QgsFeatureRequest.ALL_ATTRIBUTES}):
            if fields.lookupField(name) < 0:
                cause = tr("There is no field '{field}'. Text values go in single quotes.", field=name)
                raise self._error(tr("Layer '{layer}'", layer=layer.name), cause)
        self._expression.prepare(self._context)

    def holds(self, feature: QgsFeature, layer: str) -> bool:
        """Whether the feature meets the condition."""
        self._context.setFeature(feature)
        value = self._expression.evaluate(self._context)
        if self._expression.hasEvalError():
            cause = self._expression.evalErrorString()
        elif is_null(value) or isinstance(value, (bool, int, float)):
            return not is_null(value) and bool(value)
        elif (answer := str(value).strip().lower()) in ("", "0", "1", "false", "true"):
            return answer in ("1", "true")
        else:
            cause = tr("It gives '{value}' rather than true or false.", value=value)
        raise self._error(tr("Layer '{layer}', feature {feature}", layer=layer, feature=feature.id()), cause)

    def _error(self, place: str, cause: str) -> InputError:
        text = tr("{place}: correct the expression in '{option}'.", place=place, option=self._label)
        return InputError(f"{text} {cause.strip()}")


def file_of(layer: QgsMapLayer) -> tuple[Path, str] | None:
    """The file and the table, if it is named, that a layer reads."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path") or layer.source().startswith("PG:"):
        return None
    return Path(parts["path"]), "" if is_null(parts.get("layerName")) else parts["layerName"]


def title_of(layer: QgsVectorLayer) -> str:
    """What messages call a layer. QGIS names one that is given by path after its file, whichever table it is."""
    path, table = file_of(layer) or (Path(), "")
    return table if table and layer.project() is None and layer.name() == path.stem else layer.name()


def read_frame(
    layer: InputLayer, conditions: Sequence[Condition], crs: WorkingCrs | None, progress: Progress, *, z: bool = False
) -> pd.DataFrame:
    """The layer's features, indexed by feature id. With no `crs`, geometry is left out; with `z`, heights are kept."""
    source = layer.source
    if source.wkbType() == QgsWkbTypes.Type.NoGeometry:
        crs = None
    is_lines = QgsWkbTypes.geometryType(source.wkbType()) == QgsWkbTypes.GeometryType.LineGeometry
    ruler = crs.ruler(layer.crs) if crs and is_lines else None
    for condition in conditions:
        condition.prepare(layer)

    parts: list[pd.DataFrame] = []
    layer.wkb = []
    for batch in layer.batches(progress):
        ids = np.array([feature.id() for feature in batch], np.int64)
        columns = _attributes(batch, ids, layer)
        for condition in conditions:
            columns[condition.column] = np.array([condition.holds(feature, layer.name) for feature in batch], bool)
        geometries = [feature.geometry() for feature in batch]
        wkb = [each.asWkb().data() or None for each in geometries]
        layer.wkb += wkb
        if crs:
            columns["geometry"] = _shapes(geometries, wkb, z)
        if ruler is not None:
            columns[GROUND_LENGTH] = np.array([_ground_length(each, ruler) for each in geometries], float)
        if batch or not parts:
            parts.append(_frame(columns, ids))
    frame = pd.concat(parts)
    layer.attributes = frame[list(layer.columns)]
    for name, field in layer.columns.items():
        if name in FIELDS and FIELDS[name].type is bool and python_type(field) is int:  # as a shapefile stores it
            frame[name] = frame[name].astype("Int64") != 0
    if crs:
        shapes = frame.pop("geometry").to_numpy(object)
        shapes = crs.to_metres(shapes, layer.crs, layer.name, frame.index.to_numpy(), progress)
        frame = gpd.GeoDataFrame(frame, geometry=gpd.array.GeometryArray(shapes))
    frame.attrs["name"] = layer.name
    if labels := {name: found for name, field in layer.columns.items() if (found := value_labels(field))}:
        frame.attrs["labels"] = labels
    return frame


def value_labels(field: QgsField) -> dict[str, str]:
    """What QGIS shows for each code: a value map, as it also makes of a coded domain, or a value relation."""
    widget = field.editorWidgetSetup()
    settings, pairs = widget.config(), []
    if widget.type() == "ValueMap":
        entries = settings.get("map") or []
        entries = [entries] if isinstance(entries, dict) else entries
        pairs = [(code, label) for entry in entries for label, code in entry.items()]
    elif widget.type() == "ValueRelation":
        related = QgsValueRelationFieldFormatter.resolveLayer(settings, QgsProject.instance())
        if related is not None and related.featureCount() <= _MOST_LABELS:
            key, label = (related.fields().lookupField(settings.get(part) or "") for part in ("Key", "Value"))
            pairs = [(row[key], row[label]) for row in related.getFeatures()] if min(key, label) >= 0 else []
    needless = ".0" if field.isNumeric() else ""
    return {str(code).removesuffix(needless): str(label) for code, label in pairs if not is_null(code)}


def _column_name(field: str) -> str:
    return "geometry_" if field == "geometry" else field


def _frame(columns: dict[str, Any], ids: np.ndarray) -> pd.DataFrame:
    """Explicit types keep pandas from guessing at dates and text."""
    series = {name: pd.Series(values, dtype=values.dtype) for name, values in columns.items()}
    return pd.DataFrame(series, index=pd.RangeIndex(len(ids))).set_axis(ids, axis=0)


def _attributes(batch: list[QgsFeature], ids: np.ndarray, layer: InputLayer) -> dict[str, Any]:
    rows = [feature.attributes() for feature in batch]
    kinds = [exact_type(field) for field in layer.columns.values()]
    for row in np.flatnonzero(ids < 0):
        rows[row] = list(map(_if_set, rows[row], kinds))
    by_field = list(zip(*rows)) or [()] * len(kinds)
    return {name: _to_column(values, kind) for name, values, kind in zip(layer.columns, by_field, kinds)}


def _if_set(value: Any, kind: type) -> Any:
    """Until a new feature is saved, a value that the database will give is a note such as "Autogenerate"."""
    if type(value).__name__ == "QgsUnsetAttributeValue":
        return None
    if isinstance(value, str) and kind in (int, float):
        try:
            return kind(value)
        except ValueError:
            return None
    return None if isinstance(value, str) and kind is bool else value


def _to_column(values: Sequence[Any], kind: type) -> Any:
    """A field's values as an array. NULL is NaN among floats, NA among whole numbers and booleans, else None."""
    found = set(map(type, values))
    if found & set(_FROM_QT):
        values = [_from_qt(value) for value in values]
    elif QVariant in found:
        values = [None if type(value) is QVariant else value for value in values]
    present = found - {QVariant, type(None)}
    if kind is float and present <= {float, int}:
        return np.array(values, dtype=float)
    if kind in _NULLABLE and present <= {kind}:
        return np.array(values, dtype=kind) if present == found else pd.array(values, dtype=_NULLABLE[kind])
    return np.fromiter(values, dtype=object, count=len(values))


def _moment(value: QDateTime) -> datetime.datetime:
    """With its offset from UTC, if it states one."""
    zone = datetime.timezone(datetime.timedelta(seconds=value.offsetFromUtc()))
    return value.toPyDateTime().replace(tzinfo=None if value.timeSpec() == Qt.TimeSpec.LocalTime else zone)


_FROM_QT = {QDate: QDate.toPyDate, QDateTime: _moment, QTime: QTime.toPyTime, QByteArray: bytes}


def _from_qt(value: Any) -> Any:
    convert = _FROM_QT.get(type(value))
    if convert is None:
        return None if is_null(value) else value
    try:
        return None if value.isNull() else convert(value)
    except ValueError:  # a year that Python's dates can't hold
        return None


def _shapes(geometries: list[QgsGeometry], wkb: list[bytes | None], z: bool) -> np.ndarray:
    plain = [own if not own or own[:5] in _PLAIN_WKB else _straightened(each, z) for each, own in zip(geometries, wkb)]
    with np.errstate(invalid="ignore"):
        return shapely.from_wkb(np.array(plain, object), on_invalid="ignore")


def _straightened(geometry: QgsGeometry, z: bool) -> bytes:
    """With curves as short straight pieces, and with no M."""
    straight = geometry.constGet().segmentize()
    straight.dropMValue()
    if not z:
        straight.dropZValue()
    return straight.asWkb().data()


def _ground_length(geometry: QgsGeometry, ruler: QgsDistanceArea) -> float:
    try:
        return ruler.measureLength(geometry)
    except QgsCsException:  # the transformation that follows names the feature
        return np.nan
