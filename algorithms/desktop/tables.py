"""A layer's or a table's true fields, also where QGIS can't open the file or takes its title for the header."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import Any

from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayer

from qgis_waterrel.core.errors import WaterRelError

from ..support.compat import is_null
from ..support.definitions import text_file
from .settings import layer_ids

_UNNAMED = re.compile(r"(?i)field_?\d+")  # what GDAL and QGIS call a column that has no heading


def vector_layer(value: Any) -> QgsVectorLayer | None:
    """The project's layer or the file that a parameter's value names."""
    for name in layer_ids(value)[:1]:
        layer = QgsProject.instance().mapLayer(name)
        if layer is None:
            options = QgsVectorLayer.LayerOptions(loadDefaultStyle=False)
            options.skipCrsValidation = True
            layer = QgsVectorLayer(name, "", "ogr", options)
        if isinstance(layer, QgsVectorLayer) and layer.isValid():
            return layer
    return None


def field_names(value: Any) -> list[str]:
    """The tool finds a table's header by the fields that were chosen from these."""
    layer = vector_layer(value)
    seen = [] if layer is None else layer.fields().names()
    if layer is not None and (layer.isSpatial() or (len(seen) > 1 and not any(map(_UNNAMED.fullmatch, seen)))):
        return seen

    from qgis_waterrel.inputs.spreadsheets import MOST_TITLE_ROWS, likely_header, top_rows

    from ..support.reading import file_of

    rows: list[list[str]] = []
    if path := text_file(str(file[0]) if layer is not None and (file := file_of(layer)) else value):
        with suppress(WaterRelError, OSError):  # the run says why
            rows = top_rows(path)
    elif layer is not None:
        top = layer.getFeatures(QgsFeatureRequest().setLimit(MOST_TITLE_ROWS))
        rows = [[each for each in seen if not _UNNAMED.fullmatch(each)]]
        rows += [["" if is_null(cell) else str(cell) for cell in feature.attributes()] for feature in top]
    header = likely_header(rows)
    return seen if set(header) <= set(seen) else header
