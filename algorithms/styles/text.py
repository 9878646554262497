"""Labels and map tips, in which a user's names stay text."""

from __future__ import annotations

import html

from qgis.core import (
    QgsExpression,
    QgsPalLayerSettings,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from qgis_waterrel.core.fields import FIELDS
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CAUSES
from qgis_waterrel.core.fields.report import AREA, BEFORE, CHANGE
from qgis_waterrel.core.language import tr
from qgis_waterrel.report import palette

_MIDDLE = "closest_point($geometry, centroid($geometry))"
_INVISIBLE = "\u2060"
_IN_TIPS = (
    *(AREA, net.NAME, plan.RANK, plan.REASON, net.MESSAGE, net.SOURCE, res.ZONE, res.ZONE_TO, res.SEGMENT),
    *(BEFORE, CHANGE, res.MINUTES, res.FREQUENCY, res.DURATION),
    *(res.SAIDI, res.SAIFI, plan.SAIDI_CHANGE, res.LIMIT),
    *(net.MATERIAL, net.DIAMETER, net.LENGTH, net.RATE, net.FAILURES, res.LOST, res.RISK, plan.SAVED, plan.COST),
)


def literal(text: str) -> str:
    """Text that a legend or a layout's label will show as it is, though they run whatever stands in [% %]."""
    return text.replace("[%", f"[{_INVISIBLE}%").replace("$CURRENT_DATE", f"${_INVISIBLE}CURRENT_DATE")


def text_format(points: float, colour: str = palette.INK, *, bold: bool = False) -> QgsTextFormat:
    """The application's font at this size."""
    look = QgsTextFormat()
    font = look.font()
    font.setBold(bold)
    font.setPointSizeF(points)
    look.setFont(font)
    look.setSize(points)
    look.setColor(QColor(colour))
    return look


def label_with(layer: QgsVectorLayer, expression: str, *, crowded: bool = False) -> None:
    """Label each feature, in dark type with a white halo. An empty expression turns labels off.

    With `crowded`, a label that finds no room is drawn all the same.
    """
    layer.setLabelsEnabled(bool(expression))
    if not expression:
        return
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.8)
    look = text_format(9, bold=True)
    look.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.displayAll = crowded
    if layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry:
        settings.placement = QgsPalLayerSettings.Placement.Horizontal
    else:  # beside a point of the feature, since a line of a few metres would be hidden under its own label
        settings.dist = 2
        settings.geometryGenerator, settings.geometryGeneratorEnabled = _MIDDLE, True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.setFormat(look)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def map_tip(layer: QgsVectorLayer) -> str:
    """A line for each of the telling fields that has a value."""
    present = layer.fields().names()
    after = _IN_TIPS.index(res.MINUTES) + 1
    names = (*_IN_TIPS[:after], *(cause.minutes for cause in CAUSES.values()), *_IN_TIPS[after:])
    lines = [_tip_line(name) for name in names if name in present]
    if res.STATUS in present:
        never = QgsExpression.quotedString(f"<b>{html.escape(tr('Never supplied'))}</b><br>")
        lines.insert(0, f"[% if({res.STATUS} = '{res.NEVER_SUPPLIED}', {never}, '') %]")
    return "\n".join(lines)


def rounded(expression: str) -> str:
    """An expression for a number to about three digits, with the separators of the user's locale."""
    size = f"abs({expression})"
    return f"format_number({expression}, if({size} >= 100 OR {size} = 0, 0, min(6, 2 - floor(log10({size})))))"


def _tip_line(name: str) -> str:
    field = FIELDS[name]
    value = f"replace(to_string({name}), array('&', '<', '>'), array('&amp;', '&lt;', '&gt;'))"
    shown = rounded(name) if field.type is float else value
    title = QgsExpression.quotedString(f"{html.escape(tr(field.alias))}: <b>")
    return f"[% if({name} IS NULL, '', {title} || {shown} || '</b><br>') %]"
