"""The layout: the report's pages, and then one that the atlas repeats for each zone."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutItemMap,
    QgsLayoutObject,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsVectorLayer,
)

from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr
from qgis_waterrel.report import palette, sheets, themes
from qgis_waterrel.report.drawing import Place
from qgis_waterrel.report.maps import shortened
from qgis_waterrel.report.sheets import Sheets

from ..styles.catalogue import restricted_style
from ..styles.text import literal
from .flow import SetPage, footer
from .items import LayoutSheet, defined
from .lettering import line_height, wrapped
from .pieces import FOOT, LEFT, TOP, WIDTH

_LEGEND_HEIGHT, _CURVE = 17.0, sheets.CURVE_SIZE
_IN_THIS_ZONE = f"attribute(@atlas_feature, '{res.ZONE}') IN ({res.ZONE}, {res.ZONE_TO})"


@dataclass(frozen=True)
class Layers:
    """What the layout draws, and `atlas`, which has a feature for each zone's page. `veil` pales the `background`."""

    pipes: QgsVectorLayer
    sources: QgsVectorLayer
    atlas: QgsVectorLayer
    first: QgsVectorLayer | None = None
    veil: QgsVectorLayer | None = None
    background: Sequence[QgsMapLayer] = ()


def build_layout(
    project: QgsProject, pages: Sequence[SetPage], content: Sheets, layers: Layers, crs: QgsCoordinateReferenceSystem
) -> QgsPrintLayout:
    """Exported as it is, it gives the PDF's pages; as an atlas, the zones' too. The layers must be in the project."""
    layout = QgsPrintLayout(project)
    layout.undoStack().blockCommands(True)
    layout.setName(content.title)

    def overview(sheet: LayoutSheet, place: Place) -> None:
        """The chief map is one of QGIS's own, so that it can be edited."""
        shown = [layers.first, layers.sources, layers.pipes]
        _map(sheet, content, layers, crs, shown, place[1], place[3] - _LEGEND_HEIGHT)

    for page in pages:
        page.draw(LayoutSheet(layout, overview))
    if len(content.atlas):
        left_out = QgsLayoutObject.DataDefinedProperty.ExcludeFromExports
        for item in layout.pageCollection().pages():
            defined(item, left_out, "@atlas_featurenumber > 1")
        atlas = layout.atlas()
        atlas.setCoverageLayer(layers.atlas)
        atlas.setPageNameExpression(f'"{sheets.HEADING}"')
        atlas.setSortFeatures(True)
        atlas.setSortExpression(f'"{sheets.ORDER}"')
        atlas.setEnabled(True)
        layout.setCustomProperty("singleFile", True)
        _zone(LayoutSheet(layout, overview), content, layers, crs)
        defined(layout.pageCollection().pages()[-1], left_out, "@atlas_featureid IS NULL OR @atlas_featureid < 0")
    layout.undoStack().blockCommands(False)
    return layout


def _zone(sheet: LayoutSheet, content: Sheets, layers: Layers, crs: QgsCoordinateReferenceSystem) -> None:
    place = tr("Zone {number} of {count}", number="[% @atlas_featurenumber %]", count="[% @atlas_totalfeatures %]")
    sheet.template(_field(sheets.HEADING), (LEFT, TOP, WIDTH, 8), 13, bold=True)
    sheet.template(f"{place}{literal(footer('', content.title))}", (LEFT, FOOT + 4, WIDTH, 5), 7, palette.MUTED)
    summary = max(_text_height(text, WIDTH, 9) for text in content.atlas[sheets.SUMMARY]) + 3
    sheet.template(_field(sheets.SUMMARY), (LEFT, TOP + 8, WIDTH, summary), 9)
    beside = WIDTH - _CURVE[0] - 4
    details = max(_CURVE[1], *(_text_height(text, beside, 8) + 3 for text in content.atlas[sheets.DETAILS]))
    top = TOP + 8 + summary
    if content.box is None:
        sheet.label(
            tr("The network has no coordinates, so there are no maps."), (LEFT, top, WIDTH, 6), 8, palette.MUTED
        )
        top += 10
    else:
        height = max(FOOT - top - details - _LEGEND_HEIGHT - 3, 60)
        view = _map(sheet, content, layers, crs, [layers.sources, layers.pipes], top, height)
        view.setKeepLayerStyles(True)
        view.setLayerStyleOverrides({layers.pipes.id(): restricted_style(layers.pipes, _IN_THIS_ZONE)})
        view.setAtlasDriven(True)
        view.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
        view.setAtlasMargin(0.02)
        top += height + _LEGEND_HEIGHT + 3
    sheet.atlas_picture(sheets.CURVE, (LEFT, top, *_CURVE))
    sheet.template(_field(sheets.DETAILS), (LEFT + WIDTH - beside, top, beside, details), 8)


def _text_height(text: str, width: float, points: float) -> float:
    return len(wrapped(text, width, points, slack=0.95)) * line_height(points)


def _map(
    sheet: LayoutSheet,
    content: Sheets,
    layers: Layers,
    crs: QgsCoordinateReferenceSystem,
    wanted: list[QgsVectorLayer | None],
    top: float,
    height: float,
) -> QgsLayoutItemMap:
    theme = themes.supply() if content.supplied else themes.failure_rate()
    drawn = [layer for layer in wanted if layer is not None and layer.featureCount()]
    keyed = drawn[::-1]
    sheet.legend(theme.title, keyed, (LEFT, top + height + 1.5, WIDTH, _LEGEND_HEIGHT))
    beneath = [layers.veil, *layers.background] if layers.veil else []
    view = sheet.map([*drawn, *beneath], crs, content.box or (), (LEFT, top, WIDTH, height))
    if content.to_scale:
        sheet.scale_bar(view, (LEFT + 1, top + height - 9, 50, 9))
    else:
        sheet.label(tr("Not to scale"), (LEFT + 2, top + height - 5, 50, 4), 7.5, palette.MUTED)
    if content.credit:
        credit = shortened(content.credit, 100)
        sheet.label(credit, (LEFT + 56, top + height - 4, WIDTH - 57, 4), 6, palette.MUTED)
    return view


def _field(name: str) -> str:
    return f'[% "{name}" %]'
