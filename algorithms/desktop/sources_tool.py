"""Click sources onto the map. The largest parts that no source feeds are listed, each with a likely feed point."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsPointXY,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerUtils,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import pyqtSlot
from qgis.PyQt.QtWidgets import QListWidgetItem

from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief, brief_percent
from qgis_waterrel.report import themes

from ..styles.catalogue import apply_style
from ..support.compat import new_field
from . import runs, saving
from .groups import unused_name
from .live_setup import LiveSetup
from .map_page import MapPage
from .overlay import Marks
from .widgets import PAYLOAD, WrappedList, button, main_button, row_of, say, shape_of, text_label
from .workspace import Workspace

_ROLE, _NAME = "sources", "name"


class SourcesPage(MapPage):
    """The sources go into a layer of their own, so that the user's layers stay as they are."""

    def __init__(self, workspace: Workspace, live: LiveSetup, pipes: QgsVectorLayer) -> None:
        super().__init__(workspace, pipes.crs(), None, tr("Place sources"))
        self._live, self._pipes = live, pipes
        self._listed: Any = None
        hint = text_label(tr("Click a pipe where water enters. Click a source that you have placed to remove it."))
        self.headline, self.rows = text_label(bold=True), WrappedList()
        self.rows.itemClicked.connect(self._row_clicked)
        self.accept = button(tr("Place a source there"), self._accept, tr("At the selected part's likely feed point."))
        for widget in (hint, self.headline, self.rows):
            self.column.addWidget(widget, int(widget is self.rows))
        self.column.addLayout(row_of(self.accept, main_button(tr("Assess"), live.assess)))
        pipes.willBeDeleted.connect(workspace.page_done)
        self.refresh()

    @property
    def working(self) -> bool:
        return self._live.review.state != self._live.state

    def refresh(self) -> None:
        self._live.ask_for_review(with_effects=False)
        review = self._live.review
        if self.working:
            say(self.headline, tr("Looking for the parts with no source…"))
        else:
            found = tr("The largest parts with no source:") if review.unfed else tr("Every part has a source.")
            say(self.headline, review.error or found)
        if review.unfed != self._listed:
            self._listed = review.unfed
            self.rows.clear()
            for part in review.unfed:
                size = tr("{length} km of pipe", length=brief(part["length_m"] / 1000))
                self.rows.add(f"{size} ({brief_percent(part['share'])}). {part['reason']}", part)
        self.rows.setEnabled(not self.working)
        self.accept.setEnabled(
            any(_needs_source(item.data(PAYLOAD)) for item in self.rows.selectedItems()) and not self.working
        )

    def find(self, box: QgsRectangle) -> tuple[float, float] | None:
        """The nearest point of a pipe."""
        if box.isEmpty():
            return None
        middle = QgsGeometry.fromPointXY(box.center())
        near = self._pipes.getFeatures(QgsFeatureRequest(box).setNoAttributes())
        points = [feature.geometry().nearestPoint(middle) for feature in near]
        nearest = min((each for each in points if not each.isNull()), key=middle.distance, default=None)
        return (point.x(), point.y()) if nearest is not None and box.contains(point := nearest.asPoint()) else None

    def highlight(self, found: tuple[float, float]) -> list[Marks]:
        return [Marks(themes.source(), np.array([shapely.Point(found)]))]

    def click(self, box: QgsRectangle, adding: bool) -> None:
        layer = saving.adopted(_ROLE)
        placed = [] if layer is None or box.isEmpty() else list(layer.getFeatures(box))
        if layer is not None and placed:
            saving.edit(layer, lambda layer: layer.deleteFeature(placed[0].id()))
            self._use(layer)
        elif (found := self.find(box)) is not None:
            self._place(*found)

    def clear(self) -> None:
        self.rows.clearSelection()
        self.accept.setEnabled(False)
        self.workspace.highlight.clear()
        self.picture.show([])

    def _place(self, x: float, y: float) -> None:
        layer = saving.adopted(_ROLE)
        layer = self._new_layer() if layer is None else layer
        feature = QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromPointXY(QgsPointXY(x, y)))
        feature[_NAME] = unused_name(tr("Placed source"), {each[_NAME] for each in layer.getFeatures()})
        saving.edit(layer, lambda layer: layer.addFeature(feature))
        self._use(layer)

    def _new_layer(self) -> QgsVectorLayer:
        fields = QgsFields()
        fields.append(new_field(_NAME, str))
        layer = QgsMemoryProviderUtils.createMemoryLayer(tr("Placed sources"), fields, QgsWkbTypes.Type.Point, self.crs)
        layer.setCrs(self.crs)  # given none, a memory layer takes degrees
        apply_style(layer, "sources")
        return saving.adopt(layer, _ROLE)

    def _use(self, layer: QgsVectorLayer) -> None:
        """Have the set-up name the layer while it holds a source."""
        setup, ours = self._live.setup, [layer.id()] * bool(layer.featureCount())
        if setup.value("SOURCES") in (None, layer.id()):
            setup = setup.with_values(SOURCES=next(iter(ours), None))
        else:
            others = [name for name in setup.value("MORE_SOURCES") or () if name != layer.id()]
            setup = setup.with_values(MORE_SOURCES=[*others, *ours])
        self._live.keep(setup)
        self.clear()
        if (run := runs.current_run()) is not None and run.tool == runs.ASSESS:
            self._live.renew()

    def _accept(self) -> None:
        for item in self.rows.selectedItems():
            self._place(item.data(PAYLOAD)["x"], item.data(PAYLOAD)["y"])

    @pyqtSlot(QListWidgetItem)
    def _row_clicked(self, item: QListWidgetItem) -> None:
        part = item.data(PAYLOAD)
        lines = shapely.get_parts(shapely.from_wkb(bytes.fromhex(part["wkb"])))
        label = tr("Likely feed point") if _needs_source(part) else tr("Check here")
        feed = Marks(themes.first_place(), np.array([shapely.Point(part["x"], part["y"])]), [label])
        self.workspace.highlight.zoom([shape_of(part["wkb"])], self.crs)
        self.picture.show([Marks(themes.blamed(0.2), lines), feed])
        self.accept.setEnabled(_needs_source(part))


def _needs_source(part: dict[str, Any]) -> bool:
    """A source would only hide a gap in the drawing, or a closed valve."""
    return part["cause"] == "source"
