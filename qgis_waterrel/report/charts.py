"""What matplotlib paints: statistical charts, and the parts of a map that are images. It is slow to import.

No global setting is touched, so it is safe in any thread.
"""

from __future__ import annotations

import io
import warnings
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter, NullFormatter
from matplotlib.transforms import Affine2D
from PIL import Image

from qgis_waterrel.core.numbers import number
from qgis_waterrel.report.drawing import DOTS_PER_INCH, MM_PER_INCH, MM_PER_POINT, Stroke
from qgis_waterrel.report.palette import INK, MUTED, RULE, SERIES

WIDE, HALF = (8.6, 3.6), (4.2, 3.4)  # inches; two HALF figures stand side by side
FONT_SIZE = 9

_VERTICES_AT_ONCE = 10_000  # Agg refuses a much longer path


def chart(x_label: str, y_label: str, *, size: tuple[float, float] = HALF, fitted: bool = True) -> tuple[Figure, Axes]:
    """An empty chart, whose lines take the colours of `palette.SERIES` in turn. Its title is the page's caption.

    Margins that are not `fitted` to the labels suit short numbers, and are drawn twice as fast.
    """
    figure = Figure(figsize=size, layout="constrained" if fitted else None)
    axes = figure.add_subplot() if fitted else figure.add_axes((0.13, 0.13, 0.83, 0.84))
    axes.set_prop_cycle(color=SERIES)
    axes.set_xlabel(plain(x_label), fontsize=FONT_SIZE, color=INK)
    axes.set_ylabel(plain(y_label), fontsize=FONT_SIZE, color=INK)
    axes.tick_params(which="both", labelsize=FONT_SIZE - 1, colors=MUTED, length=0)
    axes.grid(color=RULE, linewidth=0.6)
    axes.set_axisbelow(True)
    axes.spines[["top", "right"]].set_visible(False)
    axes.spines[["left", "bottom"]].set_color(MUTED)
    return figure, axes


def legend(axes: Axes, place: str = "best") -> None:
    """A legend of what was drawn with a `label`."""
    axes.legend(loc=place, fontsize=FONT_SIZE - 1, labelcolor=INK, edgecolor="none", framealpha=0.85)


def plain(text: object) -> str:
    """A user's text, safe from being read as matplotlib's mathematics."""
    return str(text).replace("$", r"\$")


def png(figure: Figure, dots_per_inch: float = DOTS_PER_INCH) -> bytes:
    """The figure as a small PNG of 256 colours, with its axes' numbers written as the page's are."""
    for axes in figure.axes:
        _local_ticks(axes)
    figure.set_dpi(dots_per_inch)
    canvas = FigureCanvasAgg(figure)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # a name in a script that the font lacks
        canvas.draw()
    pixels = np.frombuffer(canvas.buffer_rgba(), np.uint32).reshape(canvas.get_width_height()[::-1])
    is_ink = pixels != 0xFFFFFFFF  # the octree would grey the paper, which is most of the picture besides
    ink = Image.frombytes("RGBA", (np.count_nonzero(is_ink), 1), pixels[is_ink].tobytes())
    ink = ink.convert("RGB").quantize(255, method=2)  # 2 is the fast octree, which Pillow has named in several ways
    colours = np.full(pixels.shape, 255, np.uint8)
    colours[is_ink] = np.asarray(ink).ravel()
    image = Image.fromarray(colours)
    image.putpalette([*(ink.getpalette() or ()), *[255] * 768][:765] + [255] * 3)
    file = io.BytesIO()
    image.save(file, "PNG")
    return file.getvalue()


def lines_png(strokes: Sequence[Stroke], width: float, height: float) -> bytes:
    """A transparent image of so many millimetres, for more lines than a reader's program would draw quickly."""
    dots = DOTS_PER_INCH / MM_PER_INCH
    size = round(width * dots), round(height * dots)
    canvas, to_dots = RendererAgg(*size, DOTS_PER_INCH), Affine2D().scale(dots, -dots).translate(0, size[1])
    for stroke in strokes:
        pen = canvas.new_gc()
        pen.set_foreground(stroke.colour)
        pen.set_linewidth(stroke.width / MM_PER_POINT)
        pen.set_capstyle("projecting")  # round ends are slow to draw
        pen.set_snap(False)
        for start in range(0, len(stroke.xy), _VERTICES_AT_ONCE):
            canvas.draw_path(pen, Path(stroke.xy[start : start + _VERTICES_AT_ONCE + 1]), to_dots)
    return pixels_png(np.asarray(canvas.buffer_rgba()))


def pixels_png(pixels: np.ndarray) -> bytes:
    """Rows of red, green, blue and perhaps alpha, as a PNG of 256 colours."""
    file = io.BytesIO()
    Image.fromarray(pixels.astype(np.uint8)).quantize(256, method=2).save(file, "PNG")
    return file.getvalue()


def _local_ticks(axes: Axes) -> None:
    if not axes.axison:
        return
    for axis, scale in ((axes.xaxis, axes.get_xscale()), (axes.yaxis, axes.get_yscale())):
        if axis.isDefault_majfmt and scale in ("linear", "log") and not axis.have_units():
            axis.set_major_formatter(FuncFormatter(lambda value, _: number(round(float(value), 12), 10)))
            axis.set_minor_formatter(NullFormatter())
