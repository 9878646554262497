import geopandas as gpd
import numpy as np
import pytest
import shapely

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.report.areas import sum_by_area
from qgis_waterrel.report.results import read_results
from tests.support.networks import enumerate_supply, frames

ALONG = {"s": (0, 0), "a": (1000, 0), "b": (2000, 0)}


def network(**more):
    return frames([("s", "a"), ("a", "b")], {"s": "source"}, positions=ALONG, **more)


def polygons(*shapes):
    return gpd.GeoDataFrame(geometry=[shapely.box(*each) if isinstance(each, tuple) else each for each in shapes])


def test_a_pipe_counts_for_the_length_in_each_area():
    minutes = enumerate_supply(*network())[0] * 525_600
    sums = sum_by_area(read_results(*network()), polygons((-1, -1, 1250, 1), (1250, -1, 1900, 1), None))
    assert sums.layer.wr_len_m.tolist() == pytest.approx([1250, 650, 0])
    assert sums.layer.wr_saidi[:2].tolist() == pytest.approx([0.8 * minutes[0] + 0.2 * minutes[1], minutes[1]])
    assert sums.outside.wr_len_m.item() == pytest.approx(100)
    assert sums.layer.wr_area.tolist() == ["Feature 0", "Feature 1", "Feature 2"]


def test_what_lies_on_a_border_is_shared_and_overlaps_count_in_full():
    results = read_results(*network(weights={"a": 8, "b": 2}))
    banks = sum_by_area(results, polygons((-5, 0, 2005, 9), (-5, -9, 2005, 0))).layer
    assert (banks.wr_len_m.tolist(), banks.wr_weight.tolist()) == ([1000, 1000], [5, 5])
    nested = sum_by_area(results, polygons((-5, -9, 2005, 9), (900, -9, 1100, 9))).layer
    assert nested.wr_weight.tolist() == [10, 8]


def test_a_polygon_that_crosses_itself_is_mended():
    bow_tie = shapely.Polygon([(-10, -500), (2010, 700), (2010, -500), (-10, 700)])
    inside = shapely.make_valid(bow_tie).intersection(shapely.LineString([(0, 0), (2000, 0)])).length
    assert sum_by_area(read_results(*network()), polygons(bow_tie)).layer.wr_len_m.item() == pytest.approx(inside)


def test_consumers_count_where_they_stand():
    columns = {"wr_node": ["a", None], "wr_weight": [4.0, 9.0], "wr_unav": [1e-4, np.nan], "wr_freq": [0.5, np.nan]}
    consumers = gpd.GeoDataFrame(columns, geometry=shapely.points([(1000, 30), (1000, 40)]))
    areas = polygons((-5, -9, 2005, 9), (-5, 9, 2005, 90))
    sums = sum_by_area(read_results(*network(weights={"a": 4})), areas, consumers=consumers).layer
    assert sums.wr_weight.tolist() == [0, 4]
    assert sums.wr_saidi[1] == pytest.approx(525_600 * 4 / 8764)  # that of the node, and not the old one that they hold
    warnings = []
    edited = read_results(*network(weights={"a": 7}))
    sums = sum_by_area(edited, areas, consumers=consumers, progress=Progress(warn=warnings.append)).layer
    assert sums.wr_weight.tolist() == [7, 0] and "are not those that the nodes hold" in warnings[0]


def test_polygons_elsewhere_are_refused():
    with pytest.raises(InputError, match="Check its CRS"):
        sum_by_area(read_results(*network()), polygons((5000, 0, 6000, 1)))
