"""The items of a print layout. Places are x, y, width and height in millimetres."""

from __future__ import annotations

import base64
from collections.abc import Callable, Sequence
from typing import Any

from qgis.core import (
    QgsBasicNumericFormat,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsLayoutFrame,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemManualTable,
    QgsLayoutItemMap,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutItemShape,
    QgsLayoutMeasurement,
    QgsLayoutObject,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProperty,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsTableCell,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from qgis_waterrel.core.language import tr
from qgis_waterrel.report import blocks, palette
from qgis_waterrel.report.drawing import Place

from ..styles.text import literal, text_format
from .pieces import CELL_MARGIN, RULE


class LayoutSheet:
    """One more upright A4 page of a layout. `overview` draws the chief map in a place, in that picture's stead."""

    def __init__(self, layout: QgsPrintLayout, overview: Callable[[LayoutSheet, Place], object]) -> None:
        page = QgsLayoutItemPage(layout)
        page.setPageSize("A4", QgsLayoutItemPage.Orientation.Portrait)
        layout.pageCollection().addPage(page)
        self._layout, self._page, self._overview = layout, layout.pageCollection().pageCount() - 1, overview

    def label(self, text: str, place: Place, points: float, colour: str = palette.INK, *, bold: bool = False) -> None:
        """Text, as it is."""
        self.template(literal(text), place, points, colour, bold=bold)

    def template(
        self, text: str, place: Place, points: float, colour: str = palette.INK, *, bold: bool = False
    ) -> None:
        """Text that wraps. What stands in [% %] is run, so a user's words must pass through `literal`."""
        label, look = QgsLayoutItemLabel(self._layout), text_format(points, colour, bold=bold)
        label.setText(text)
        if hasattr(label, "setTextFormat"):
            label.setTextFormat(look)
        else:  # before QGIS 3.24
            label.setFont(look.font())
            label.setFontColor(look.color())
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        self._add(label, place)

    def map(
        self, layers: Sequence[QgsMapLayer], crs: QgsCoordinateReferenceSystem, box: Sequence[float], place: Place
    ) -> QgsLayoutItemMap:
        """A map of these layers, the first on top."""
        view = QgsLayoutItemMap(self._layout)
        self._add(view, place)
        view.setCrs(crs)
        view.setLayers(list(layers))
        view.setKeepLayerSet(True)
        view.zoomToExtent(QgsRectangle(*box))
        view.setFrameEnabled(True)
        view.setFrameStrokeColor(QColor(palette.NO_VALUE))
        view.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
        return view

    def legend(self, title: str, layers: Sequence[QgsVectorLayer], place: Place) -> None:
        """The classes of these layers, in columns."""
        legend = QgsLayoutItemLegend(self._layout)
        legend.setAutoUpdateModel(False)
        root = legend.model().rootGroup()
        root.clear()
        for layer in layers:
            QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), QgsLegendStyle.Style.Hidden)
        legend.setTitle(title)
        for part, bold in ((QgsLegendStyle.Style.Title, True), (QgsLegendStyle.Style.SymbolLabel, False)):
            style, look = legend.rstyle(part), text_format(8, bold=bold)
            if hasattr(style, "setTextFormat"):
                style.setTextFormat(look)
            else:  # before QGIS 3.30
                style.setFont(look.font())
        legend.rstyle(QgsLegendStyle.Style.Title).setMargin(QgsLegendStyle.Side.Bottom, 1.5)
        legend.rstyle(QgsLegendStyle.Style.Symbol).setMargin(QgsLegendStyle.Side.Top, 1)
        legend.setColumnCount(3 + len(layers))
        legend.setSplitLayer(True)
        legend.setSymbolHeight(3)
        legend.setBoxSpace(0)
        legend.setColumnSpace(3.5)
        self._add(legend, place)

    def atlas_picture(self, field: str, place: Place) -> None:
        """The SVG picture that the atlas's feature holds in a field."""
        picture = QgsLayoutItemPicture(self._layout)
        picture.setMode(QgsLayoutItemPicture.Format.FormatSVG)
        defined(picture, QgsLayoutObject.DataDefinedProperty.PictureSource, f'"{field}"')
        defined(picture, QgsLayoutObject.DataDefinedProperty.ExcludeFromExports, f"coalesce(\"{field}\", '') = ''")
        self._add(picture, place)

    def picture(self, picture: blocks.Picture, place: Place) -> None:
        """A map or a chart, which is then saved with the layout."""
        if picture.role == blocks.OVERVIEW:
            self._overview(self, place)
            return
        item, svg = QgsLayoutItemPicture(self._layout), picture.figure.drawing(*place[2:]).svg()
        item.setPicturePath(f"base64:{base64.b64encode(svg.encode()).decode()}", QgsLayoutItemPicture.Format.FormatSVG)
        self._add(item, place)

    def box(self, place: Place, colour: str) -> None:
        """A filled rectangle."""
        shape = QgsLayoutItemShape(self._layout)
        shape.setSymbol(QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}))
        self._add(shape, place)

    def table(
        self,
        rows: Sequence[Sequence[str]],
        numeric: Sequence[bool],
        corner: tuple[float, float],
        widths: Sequence[float],
        heights: Sequence[float],
        points: float,
    ) -> None:
        """The first row is the header. `widths` leave out the cells' margins, and `heights` include them."""
        table = QgsLayoutItemManualTable.create(self._layout)
        self._layout.addMultiFrame(table)
        table.setIncludeTableHeader(False)
        table.setCellMargin(CELL_MARGIN)
        table.setVerticalGrid(False)
        table.setGridColor(QColor(palette.RULE))
        table.setGridStrokeWidth(RULE)
        table.setContentTextFormat(text_format(points))
        heading, side = text_format(points, palette.MUTED, bold=True), Qt.AlignmentFlag

        def cell(text: str, right: bool, heads: bool) -> QgsTableCell:
            made = QgsTableCell(text)
            made.setHorizontalAlignment(side.AlignRight if right else side.AlignLeft)
            made.setVerticalAlignment(side.AlignBottom if heads else side.AlignTop)
            if heads:
                made.setTextFormat(heading)
            return made

        table.setTableContents([[cell(*each, row is rows[0]) for each in zip(row, numeric)] for row in rows])
        table.setColumnWidths(list(widths))
        table.setRowHeights([height - 2 * CELL_MARGIN for height in heights])
        frame = QgsLayoutFrame(self._layout, table)
        # A frame drops the rows that it has no room for, so it is given far more than they need.
        frame.attemptResize(QgsLayoutSize(sum(widths), 1.3 * sum(heights) + 10))
        frame.attemptMove(QgsLayoutPoint(*corner), page=self._page)
        table.addFrame(frame)

    def scale_bar(self, view: QgsLayoutItemMap, place: Place) -> None:
        """For a map whose CRS is in true metres, or that has none."""
        bar = QgsLayoutItemScaleBar(self._layout)
        bar.setStyle("Line Ticks Up")
        bar.setLinkedMap(view)
        bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)  # the map's own units
        bar.setUnitLabel(tr("m"))
        bar.setNumberOfSegments(1)
        bar.setNumberOfSegmentsLeft(0)
        bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
        bar.setMinimumBarWidth(18)
        bar.setMaximumBarWidth(42)
        plain = QgsBasicNumericFormat()
        plain.setShowThousandsSeparator(False)  # the computer's separator may not be the report's
        bar.setNumericFormat(plain)
        bar.setHeight(1.5)
        bar.setLabelBarSpace(1)
        bar.setTextFormat(text_format(8, palette.MUTED))
        self._add(bar, place)

    def _add(self, item: QgsLayoutItem, place: Place) -> None:
        self._layout.addLayoutItem(item)
        item.attemptResize(QgsLayoutSize(*place[2:]))
        item.attemptMove(QgsLayoutPoint(*place[:2]), page=self._page)


def defined(item: QgsLayoutObject, setting: Any, expression: str) -> None:
    """Have an expression decide one of an item's settings."""
    item.dataDefinedProperties().setProperty(setting, QgsProperty.fromExpression(expression))
