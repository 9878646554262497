"""The crew sheet of a shut-off, as a PDF: the map, the valves to tick off, and the customers to notify."""

from __future__ import annotations

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsDistanceArea, QgsMapSettings, QgsPointXY, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QMarginsF, QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QImage, QPageSize, QPainter, QPdfWriter, QPen
from qgis.PyQt.QtWidgets import QFileDialog

from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.drafts import Drafts
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.planning.shutoff import Isolation, Restoration, effects
from qgis_waterrel.pressure.study import ShutOffTrial
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.themes import MapClass

from . import runs
from .background import Job
from .overlay import Drawing, Marks, geometry_of, layers_of
from .places import Places
from .widgets import open_file
from .workspace import Workspace

# Millimetres, of a page that fits both A4 and US Letter
_MARGIN, _WIDTH, _HEIGHT, _MAP_HEIGHT = 14, 182, 252, 112
_DOTS = 10  # to a millimetre
_MAP_DPI = 180
_WRAPPED = Qt.TextFlag.TextWordWrap


class Switch(NamedTuple):
    """A step that brings water back: a valve to open, or one to close before that."""

    valve: int
    opens: bool
    text: str


@dataclass(frozen=True)
class CrewSheet:
    """A shut-off as it stood when the user asked for its sheet."""

    title: str
    places: Places
    marks: Sequence[Marks]
    totals: Sequence[tuple[MapClass, str]]
    notes: Sequence[str]
    valves: np.ndarray
    stuck: Sequence[int]
    switching: Sequence[Switch]
    back: Restoration | None
    found: Isolation
    trial: ShutOffTrial | None


class SheetPrinter:
    """Draws the map and then writes the PDF, both in the background."""

    def __init__(self, workspace: Workspace, sheet: CrewSheet) -> None:
        self._workspace, self._sheet = workspace, sheet
        self.chooser: Any = None
        self._work: Drawing | Job | None = None

    def ask_and_print(self) -> None:
        name = re.sub(r"[^\w()]+", " ", self._sheet.title).strip()[:80]
        folder = Path(QgsProject.instance().homePath() or Path.home())
        self.chooser = QFileDialog(
            self._workspace.iface.mainWindow(), tr("Crew sheet"), str(folder / f"{name}.pdf"), "PDF (*.pdf)"
        )
        self.chooser.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        self.chooser.setDefaultSuffix("pdf")
        self.chooser.fileSelected.connect(lambda path: self.print_to(Path(path)))
        self.chooser.open()

    def print_to(self, path: Path) -> None:
        bar = self._workspace.bar
        settings, layers = _map(self._sheet, self._workspace.iface.mapCanvas())

        def written(nothing: None) -> None:
            bar.inform(tr("The crew sheet is in {file}.", file=path), {tr("Open"): partial(open_file, path)})
            open_file(path)

        def drawn(image: QImage) -> None:
            self._work = Job(partial(_write, self._sheet, image, width_m, path), written, bar.warn)

        width_m = _width_on_the_ground(settings)
        self._work = Drawing(settings, layers, drawn)

    def cancel(self) -> None:
        if self._work is not None:
            self._work.cancel()
        if self.chooser is not None:
            self.chooser.reject()
            self.chooser.deleteLater()
        self._work = self.chooser = None


def _map(sheet: CrewSheet, canvas: Any) -> tuple[QgsMapSettings, list[Any]]:
    """Near enough to find the valves, over the user's own layers. Our other colours would only confuse."""
    places, settings = sheet.places, QgsMapSettings(canvas.mapSettings())
    settings.setRotation(0)
    settings.setDevicePixelRatio(1)
    settings.setOutputDpi(_MAP_DPI)
    settings.setOutputSize(QSize(*(round(mm * _MAP_DPI / 25.4) for mm in (_WIDTH, _MAP_HEIGHT))))
    settings.setBackgroundColor(QColor("white"))
    shut = np.append(places.links_in(np.flatnonzero(sheet.found.shut)), sheet.valves)
    shut = np.append(shut, np.array([step.valve for step in sheet.switching], int))
    to_map = QgsCoordinateTransform(places.crs, settings.destinationCrs(), QgsProject.instance())
    box = to_map.transformBoundingBox(geometry_of(places.corners(places.shapes[shut])).boundingBox())
    settings.setExtent(box.buffered(0.3 * max(box.width(), box.height())))
    from_map = QgsCoordinateTransform(settings.destinationCrs(), places.crs, QgsProject.instance())
    around = places.pipes.within(from_map.transformBoundingBox(settings.visibleExtent()))
    ours = {layer for run in runs.all_runs() for layer in run.layers.values()}
    beneath = [layer for layer in canvas.layers() if layer.id() not in ours]
    marks = [Marks(MapClass("", palette.SKY, 0.5), places.shapes[around]), *sheet.marks]
    return settings, [*layers_of(marks, places.crs, on_paper=True), *beneath]


def _width_on_the_ground(settings: QgsMapSettings) -> float:
    """In metres; 0 for a map that has no CRS, and so gets no scale bar."""
    box: QgsRectangle = settings.visibleExtent()
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(settings.destinationCrs(), settings.transformContext())
    if not (settings.destinationCrs().ellipsoidAcronym() and ruler.setEllipsoid("EPSG:7030")):
        return 0.0
    return ruler.measureLine(*(QgsPointXY(x, box.center().y()) for x in (box.xMinimum(), box.xMaximum())))


class _Pages:
    """Text that runs down the pages. Lengths are in millimetres."""

    def __init__(self, writer: QPdfWriter, painter: QPainter, footer: str) -> None:
        self._writer, self.painter, self._footer = writer, painter, footer
        self.y, self._page = 0.0, 1
        self._write_footer()

    def box(self, x: float, y: float, width: float, height: float) -> QRectF:
        return QRectF(*(_DOTS * value for value in (_MARGIN + x, _MARGIN + y, width, height)))

    def set_font(self, points: float, *, bold: bool = False, colour: str = palette.INK) -> None:
        font = QFont()
        font.setPointSizeF(points)
        font.setBold(bold)
        self.painter.setFont(font)
        self.painter.setPen(QPen(QColor(colour), 2))

    def paragraph(self, text: str, points: float = 9, *, bold: bool = False, key: str = "", room: float = 0) -> None:
        """`key` is a colour of the map, and `room` what must follow on the same page."""
        self.set_font(points, bold=bold)
        indent = 6 if key else 0
        height = self._height(text, _WIDTH - indent)
        self._make_room(height + room)
        if key:
            self.painter.fillRect(self.box(0, self.y + 0.7, 4, 2.6), QColor(key))
        self.painter.drawText(self.box(indent, self.y, _WIDTH - indent, height), _WRAPPED, text)
        self.y += height + 1

    def table(self, title: str, columns: Sequence[tuple[str, float]], rows: Any, progress: Progress) -> None:
        """Each row starts with a box to tick. The headings are repeated on each page."""
        self.y += 3
        self.paragraph(title, 11, bold=True, room=14)
        shares = np.array([share for _, share in columns])
        widths, headings = shares / shares.sum() * (_WIDTH - 6), [heading for heading, _ in columns]
        self._row(headings, widths, heading=True)
        for row in rows:
            progress.check()
            self.set_font(9)
            if self._make_room(max(map(self._height, row, widths - 2)) + 2):
                self._row(headings, widths, heading=True)
            self._row(row, widths, heading=False)

    def _row(self, cells: Sequence[str], widths: np.ndarray, *, heading: bool) -> None:
        self.set_font(9, bold=heading)
        height = max(map(self._height, cells, widths - 2))
        if not heading:
            self.painter.drawRect(self.box(0.3, self.y + 1.2, 3, 3))
        for text, x, width in zip(cells, 6 + np.cumsum(widths) - widths, widths):
            self.painter.drawText(self.box(x, self.y + 1, width - 2, height), _WRAPPED, text)
        self.y += height + 2
        self.painter.fillRect(self.box(0, self.y, _WIDTH, 0.15), QColor(palette.NO_VALUE))

    def _height(self, text: str, width: float) -> float:
        return self.painter.boundingRect(self.box(0, 0, width, _HEIGHT), _WRAPPED, text or " ").height() / _DOTS

    def _make_room(self, height: float) -> bool:
        if self.y + height <= _HEIGHT - 6:
            return False
        self._writer.newPage()
        self.y, self._page = 0.0, self._page + 1
        self._write_footer()
        return True

    def _write_footer(self) -> None:
        self.painter.save()
        self.set_font(7, colour=palette.MUTED)
        self.painter.drawText(self.box(0, _HEIGHT - 3, _WIDTH, 5), 0, f"{self._page} · {self._footer}")
        self.painter.restore()


def _write(sheet: CrewSheet, image: QImage, width_m: float, path: Path, progress: Progress) -> None:
    def refusal(reason: str) -> InputError:
        return InputError(tr("The crew sheet could not be written to {file}. {reason}", file=path, reason=reason))

    with Drafts() as drafts:
        writer, painter = QPdfWriter(str(drafts.draft(path, refusal))), QPainter()
        writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
        writer.setPageMargins(QMarginsF())
        writer.setResolution(round(25.4 * _DOTS))
        writer.setTitle(sheet.title)
        if not painter.begin(writer):
            raise refusal("")
        try:
            pages = _Pages(writer, painter, f"{sheet.title} · {datetime.date.today().isoformat()} · WaterRel")
            _first_page(pages, sheet, image, width_m)
            _valve_table(pages, sheet, progress)
            _customer_table(pages, sheet, progress)
        finally:
            painter.end()
            del writer
        with drafts.published():
            progress.check()


def _first_page(pages: _Pages, sheet: CrewSheet, image: QImage, width_m: float) -> None:
    pages.paragraph(sheet.title, 15, bold=True)
    pages.y += 2
    pages.paragraph(tr("Date: ______________   Crew: ______________   Water off: ________   Water on: ________"))
    frame = pages.box(0, pages.y + 1, _WIDTH, _MAP_HEIGHT)
    pages.painter.drawImage(frame, image)
    pages.painter.drawRect(frame)
    pages.y += _MAP_HEIGHT + 3
    if 0 < width_m < np.inf:
        metres = themes.ladder(width_m / 2)[-1]
        length = metres / width_m * _WIDTH
        pages.painter.fillRect(pages.box(2, pages.y - 11, length + 4, 8), QColor("white"))
        pages.painter.fillRect(pages.box(4, pages.y - 5.5, length, 0.8), QColor(palette.INK))
        pages.painter.drawText(pages.box(4, pages.y - 10.5, 40, 5), 0, f"{number(metres)} {tr('m')}")
    for look, text in sheet.totals:
        pages.paragraph(text, key=look.colour)
    for title in sheet.places.valve_titles(sheet.stuck):
        pages.paragraph(tr("Stuck: {valve}", valve=title), key=themes.stuck_valve().colour)
    for note in sheet.notes:
        pages.paragraph(note)


def _valve_table(pages: _Pages, sheet: CrewSheet, progress: Progress) -> None:
    places, drains = sheet.places, set(sheet.found.drain_valves.tolist())
    decimals = 6 if places.crs.isGeographic() else 1

    def position(valve: int) -> str:
        (point,) = places.points([valve])
        return f"{point.x:.{decimals}f}, {point.y:.{decimals}f}"

    rows: Any = (
        (name, str(places.streets[valve]), position(valve), tr("stops drain-back") if valve in drains else "", "")
        for valve, name in zip(sheet.valves.tolist(), places.valve_names(sheet.valves))
    )
    where = f"x, y ({places.crs.authid()})" if places.crs.authid() else "x, y"
    columns = [(tr("Valve"), 3), (tr("Street"), 4), (where, 4.5), (tr("Note"), 3), (tr("Reopened"), 2.5)]
    pages.table(tr("Valves to close: {count}.", count=len(sheet.valves)).rstrip("."), columns, rows, progress)
    if sheet.switching:
        rows = ((step.text, position(step.valve), "") for step in sheet.switching)
        columns = [(tr("Step"), 10), (where, 4.5), (tr("Set back"), 2.5)]
        pages.table(tr("To bring water back, in this order"), columns, rows, progress)


def _customer_table(pages: _Pages, sheet: CrewSheet, progress: Progress) -> None:
    """By effect, and then street by street."""
    places, (effect, after_h) = sheet.places, effects(sheet.found, sheet.trial)
    if not len(places.customer_place):
        pages.paragraph(tr("The network has no customers, so there is no list of whom to notify."))
        return
    at_customers, streets = places.of_customers(effect), places.of_customers(places.streets)
    after = np.zeros(len(streets)) if after_h is None else pick(after_h, places.customer_place)
    weight = (
        pick(places.solved.network.weight, places.customer_place)
        if places.consumers is None
        else floats(places.consumers, net.WEIGHT)
    )
    fields, rows = places.telling_fields(), []
    through = np.full(len(streets), -1) if sheet.back is None else pick(sheet.back.through, places.customer_place, -1)
    opened = [] if sheet.back is None else places.valve_names(sheet.back.open)
    for look in reversed(themes.shutoff().classes):
        for row in sorted(np.flatnonzero(at_customers == look.codes[0]).tolist(), key=lambda row: str(streets[row])):
            when = tr(", after {hours} h", hours=number(round(after[row], 1))) if after[row] >= 0.05 else ""
            when += tr(", until {valve} is opened", valve=opened[through[row]]) if through[row] >= 0 else ""
            rows.append(
                (*places.customer_values(row, fields), str(streets[row]), number(weight[row]), look.label + when)
            )
    weight_name = places.solved.network.weight_name or tr("Customers")
    columns = [
        *((name, 3) for name in fields or [tr("Id")]),
        (tr("Street of the pipe"), 3.5),
        (weight_name, 1.7),
        (tr("Effect"), 6.5),
    ]
    pages.table(tr("Customers to notify: {count}", count=number(len(rows))), columns, rows, progress)
    if lost := int((places.customer_place < 0).sum()):
        pages.paragraph(tr("Customers of this network who are on no pipe, and so in no list: {count}", count=lost))
