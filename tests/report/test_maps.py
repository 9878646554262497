import re
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely

from qgis_waterrel.report.cartography import box_around, towns
from qgis_waterrel.report.drawing import Drawing, Stroke, clipped
from qgis_waterrel.report.maps import Lines, Map
from qgis_waterrel.report.themes import MapClass
from tests.support.pages import HOSTILE

UNITS = 20  # of the SVG, to a millimetre


def elements(drawing, name):
    return ElementTree.fromstring(drawing.svg()).findall(f"{{*}}{name}")


def parts(path):
    """A path's lines, in millimetres."""
    found, at = [], np.zeros(2)
    for part in path.get("d").split("m")[1:]:
        xy = at + np.array(part.split(), int).reshape(-1, 2).cumsum(axis=0)
        found.append(xy / UNITS)
        at = xy[-1]
    return found


def test_the_scale_bar_is_as_long_as_it_says():
    lines = Lines(shapely.from_wkt(["LINESTRING (0 0, 12000 0)"]))
    drawn = Map((0, 0, 12_000, 5000))
    drawn.lines(lines, np.array([True]), MapClass("", "#000000", 1))
    picture = drawn.drawing(180, 90)
    pipe, bar = (np.ptp(parts(path)[0][:, 0]) for path in elements(picture, "path"))
    assert [text.text for text in elements(picture, "text")] == ["2 km"]
    assert bar / pipe == pytest.approx(2000 / 12_000, rel=0.01)


def test_a_schematic_has_no_scale_bar():
    lines = Lines(shapely.from_wkt(["LINESTRING (0 0, 10 0)"]), np.array([3000.0]))
    drawn = Map(lines.box)
    drawn.lines(lines, np.array([True]), MapClass("", "#000000", 1))
    assert [text.text for text in elements(drawn.drawing(180, 90), "text")] == ["Not to scale"]


@pytest.mark.parametrize("seed", range(10))
def test_clipping_and_writing_a_path_agree_with_shapely(seed):
    rng = np.random.default_rng(seed)
    shapes = np.array([shapely.LineString(rng.integers(0, 12, (size, 2)) * 10.0) for size in rng.integers(2, 6, 9)])
    picture, frame = Drawing(100, 100), shapely.box(15, 25, 85, 75)
    picture.line(Stroke(clipped(Lines(shapes).path(np.ones(9, bool)), (15, 25, 70, 50)), "#000000", 1))
    ours = shapely.multilinestrings(
        [shapely.LineString(xy) for xy in parts(elements(picture, "path")[0]) if len(xy) > 1]
    )
    pieces = shapely.get_parts(shapely.intersection(shapely.union_all(shapes), frame))
    right = shapely.multilinestrings(pieces[shapely.length(pieces) > 0])  # a line that touches a corner draws nothing
    assert ours.buffer(0.1).contains(right) and right.buffer(0.1).contains(ours)


def test_towns_that_lie_far_apart_each_fill_a_panel():
    rng = np.random.default_rng(0)
    homes = [rng.uniform(0, 2000, (count, 2)) + corner for count, corner in ((90, 0), (400, 3e4), (60, (8e4, 0)))]
    found = Map(np.vstack(homes)).panels(180, 180)
    assert [[int(panel.holds(town).sum()) for town in homes] for panel in found] == [
        [0, 400, 0],
        [90, 0, 0],
        [0, 0, 60],
    ]
    for panel, town in zip(found, (homes[1], homes[0], homes[2])):
        assert (np.ptp(panel.placed(town), axis=0) / panel.place[2:]).max() > 0.85
    assert len(towns(homes[1])) == 1


def test_a_city_is_drawn_as_an_image_and_its_file_stays_small():
    ends = np.random.default_rng(0).uniform(0, 1e4, (30_000, 1, 2)) + np.array([[0, 0], [50, 0]])
    lines = Lines(shapely.linestrings(ends))
    drawn = Map(lines.box)
    drawn.lines(lines, np.ones(len(lines), bool), MapClass("", "#000000", 0.3))
    picture = drawn.drawing(180, 180)
    assert len(elements(picture, "image")) == 1 and len(picture.svg()) < 1e6


def test_a_stray_feature_does_not_shrink_the_town():
    town = np.random.default_rng(0).uniform(5e5, 5.01e5, (500, 2))
    assert box_around(np.vstack([town, [0, 0]])) == (*town.min(axis=0), *town.max(axis=0))


def test_parts_and_rows_are_not_joined_up():
    lines = Lines(shapely.from_wkt(["MULTILINESTRING ((0 0, 1 0), (2 0, 3 0))", None, "LINESTRING (4 0, 5 0)"]))
    np.testing.assert_equal(lines.path(np.array([True, True, False]))[:, 0], [0, 1, np.nan, 2, 3, np.nan])


def test_labels_cover_neither_each_other_nor_what_they_name():
    drawn = Map((0, 0, 1000, 1000))
    spots = np.array([(500, 500)] * 4 + [(510, 505), (0, 0), (1000, 1000)], float)
    names = [*HOSTILE, "7", "a\x00b"]
    drawn.labels(spots, names)
    picture, (panel,) = drawn.drawing(180, 180), drawn.panels(180, 180)
    places = np.array(
        [[int(box.get(side)) for side in ("x", "y", "width", "height")] for box in elements(picture, "rect")]
    )
    boxes = [shapely.box(x, y, x + width, y + height) for x, y, width, height in places[-len(names) :] / UNITS]
    assert not any(a.intersects(b) for i, a in enumerate(boxes) for b in boxes[:i])
    assert not shapely.union_all(boxes).intersects(shapely.multipoints(panel.placed(spots)))
    assert [text.text for text in elements(picture, "text")][1:] == [re.sub("\x00", " ", name) for name in names]


def test_middles_are_those_of_shapely():
    rng = np.random.default_rng(0)
    lines = [shapely.LineString(rng.random((size, 2)) * 1000) for size in (2, 3, 9, 2)]
    shapes = np.array([None, *lines, shapely.MultiLineString(lines[:3]), None], dtype=object)
    expected = shapely.bounds(shapely.line_interpolate_point(shapes, 0.5, normalized=True))[:, :2]
    np.testing.assert_allclose(Lines(shapes).middles(), expected)
    still = np.array([lines[0], shapely.LineString([(5, 6), (5, 6)]), shapely.Point(7, 8), lines[1]], dtype=object)
    assert Lines(still).middles()[1:3].tolist() == [[5, 6], [7, 8]]
