"""Paints pages into a PDF. Unlike a print layout, a painter may work in any thread, so QGIS does not freeze."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import QBuffer, QByteArray, QIODevice, QMarginsF, QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QPageSize, QPainter, QPdfWriter
from qgis.PyQt.QtSvg import QSvgRenderer

from qgis_waterrel.core.progress import Progress
from qgis_waterrel.report import blocks, palette
from qgis_waterrel.report.drawing import MM_PER_INCH, Place

from .flow import SetPage
from .lettering import font, line_height, per_pixel, text_width
from .pieces import CELL_MARGIN, RULE


def pdf(pages: Sequence[SetPage], title: str, progress: Progress) -> bytes:
    """The file. Its text can be searched and copied, and its maps are vectors."""
    file = QBuffer()
    file.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(file)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF())
    writer.setTitle(title)
    writer.setCreator("WaterRel")
    painter = QPainter(writer)
    try:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)  # JPEG would smear the lines
        painter.scale(*[writer.resolution() / MM_PER_INCH] * 2)
        for number, page in enumerate(pages):
            progress.update(number / len(pages))
            if number:
                writer.newPage()
            page.draw(_PaintedSheet(painter))
    finally:
        painter.end()
    return bytes(file.data())


class _PaintedSheet:
    def __init__(self, painter: QPainter) -> None:
        self._painter, self._fonts = painter, (font(False), font(True))

    def label(self, text: str, place: Place, points: float, colour: str = palette.INK, *, bold: bool = False) -> None:
        painter, scale = self._painter, per_pixel(points)
        painter.save()
        painter.translate(*place[:2])
        painter.scale(scale, scale)
        painter.setFont(self._fonts[bold])
        painter.setPen(QColor(colour))
        for number, line in enumerate(text.split("\n")):
            painter.drawText(QPointF(0, (number + 0.8) * line_height(points) / scale), line)
        painter.restore()

    def box(self, place: Place, colour: str) -> None:
        self._painter.fillRect(QRectF(*place), QColor(colour))

    def picture(self, picture: blocks.Picture, place: Place) -> None:
        svg = picture.figure.drawing(*place[2:]).svg()
        QSvgRenderer(QByteArray(svg.encode())).render(self._painter, QRectF(*place))

    def table(
        self,
        rows: Sequence[Sequence[str]],
        numeric: Sequence[bool],
        corner: tuple[float, float],
        widths: Sequence[float],
        heights: Sequence[float],
        points: float,
    ) -> None:
        top, step = corner[1], line_height(points)
        for number, (row, height) in enumerate(zip(rows, heights)):
            left, heads = corner[0], not number
            for cell, width, right in zip(row, widths, numeric):
                lines = cell.split("\n")
                y = top + (height - CELL_MARGIN - len(lines) * step if heads else CELL_MARGIN + 0.1)
                for down, line in enumerate(lines):
                    x = left + CELL_MARGIN + (width - text_width(line, points, bold=heads) if right else 0)
                    colour = palette.MUTED if heads else palette.INK
                    self.label(line, (x, y + down * step, width, step), points, colour, bold=heads)
                left += width + 2 * CELL_MARGIN
            self.box((corner[0], top + height, left - corner[0], RULE), palette.MUTED if heads else palette.RULE)
            top += height + RULE
