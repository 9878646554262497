"""Each pipe's rate and repair time, and what follows from them."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
from shapely import LineString

from qgis_waterrel import InputError, Progress, RateOptions, failure_rates


def pipes(**columns):
    count = len(next(iter(columns.values())))
    lines = [LineString([(0, i), (1000 * (i + 1), i)]) for i in range(count)]
    frame = gpd.GeoDataFrame(columns, geometry=gpd.array.from_shapely(lines), index=range(11, 11 + count))
    frame.attrs["name"] = "mains"
    return frame


def rated(frame, log=None, **options):
    say = [].append if log is None else log.append
    return failure_rates(frame, options=RateOptions(**options), progress=Progress(info=say, warn=say))


def test_formulas():
    pipe = rated(pipes(a=[0, 0]), rate=0.438, mttr=8).features.loc[12]
    assert (pipe.wr_pipe, pipe.wr_len_m, pipe.wr_fail_yr, pipe.wr_mtbf_h) == pytest.approx((12, 2000, 0.876, 10_000))
    assert pipe.wr_avail == pytest.approx(10_000 / 10_008, abs=1e-15)


def test_first_value_wins():
    frame = pipes(
        own=["0", "NA", None, ""], material=["CI", "CI", "DI", "lead"], hours=[3, 0, None, None], size=[0, 0, 500, 0]
    )
    options = {
        "rate_field": "own",
        "rate_table": pd.DataFrame({"material": ["cast iron"], "rate": [0.5], "repair_h": [4]}),
        "material_field": "material",
        "diameter_field": "size",
        "mttr_field": "hours",
        "rate": 0.7,
        "mttr": 9,
    }
    result = rated(frame, **options).features
    assert list(result.wr_rate) == [0, 0.5, 0.064, 0.7]
    assert list(result.wr_origin) == ["field", "table", "material", "constant"]
    assert list(result.wr_mttr_h) == [3, 4, 10.5, 9]
    result = rated(frame, **options, built_in=False).features
    assert (result.wr_rate[13], result.wr_mttr_h[13]) == (0.7, 9)


def test_repair_times_by_diameter():
    result = rated(pipes(size=[100, 425, 426, 2000]), diameter_field="size").features
    assert list(result.wr_mttr_h) == [8, 8, 10.5, 10.5]


def test_plain_iron_is_ductile_if_it_was_laid_after_1975():
    made = ["Fonte", "Guss DN 100", "iron", "iron", "iron", "fonte", "fonte grise", "cast iron", "чавун"]
    made += ["Fonte auto-étanche", "FAE", "FAE"]
    laid = [2005, 1976, 1990, 1975, None, None, 2005, 2005, 1985, 2005, 2005, 1960]
    result = rated(pipes(made=made, laid=laid), material_field="made", year_field="laid").features
    assert list(result.wr_rate) == [0.064, 0.064, 0.064, 0.324, 0.1, 0.324, 0.324, 0.324, 0.324, 0.064, 0.064, 0.324]


def test_plain_iron_stays_grey_where_the_utility_has_its_own_name_for_ductile():
    log = []
    result = rated(
        pipes(made=["Fonte", "Fonte ductile"], laid=[2005, 2005]), log, material_field="made", year_field="laid"
    )
    assert list(result.features.wr_rate) == [0.324, 0.064] and "'Fonte' laid after 1975 may be" in log[0]


def test_short_codes_and_diameters_inside_words():
    made = ["YDI", "PDI", "PVCG", "CON", "RCON", "STCL", "acero con mortero"]
    size = ["PIPA 150mm", "PVC DN110", "tube Ø 63x5,8", 'GI 1 1/2" old', "PE 100", "100mm or 150mm", "труба 200 мм"]
    result = rated(pipes(made=made, size=size), material_field="made", diameter_field="size").features
    assert list(result.wr_mater) == ["ductile_iron"] * 2 + ["pvc", "concrete", "concrete", "steel", "steel"]
    assert list(result.wr_diam_mm.fillna(0)) == [150, 110, 63, 38.1, 0, 0, 200]


def test_what_was_not_understood_is_listed_with_its_length():
    log = []
    frame = pipes(material=["{bamboo}", "CI", "{bamboo}", None], size=["big", 100, 100, 100])
    found = rated(frame, log, material_field="material", diameter_field="size").problems
    assert found[["wr_kind", "wr_feature", "wr_affect"]].values.tolist() == [
        ["unknown_material", 13, 4000],
        ["assumed_rate", 14, 4000],
        ["unread_value", 11, 1000],
    ]
    assert any("'{bamboo}' (4.0 km)" in line for line in log)


@pytest.mark.parametrize("value", [-1, np.inf, 1e7, "lots"])
@pytest.mark.parametrize("option", ["rate_field", "length_field", "mttr_field"])
def test_absurd_value_names_the_feature(option, value):
    with pytest.raises(InputError, match=r"Layer 'mains', feature 12: field 'x' holds .* Enter a number from 0 to"):
        rated(pipes(x=[1, value]), **{option: "x"})


@pytest.mark.parametrize("options", [{"rate": -1}, {"rate": np.nan}, {"rate": 1e4}, {"mttr": 0}, {"mttr": np.inf}])
def test_absurd_constant(options):
    with pytest.raises(InputError, match="must be"):
        rated(pipes(x=[1]), **options)


def test_missing_length_is_measured_and_counted():
    log = []
    assert list(rated(pipes(x=["12,5", 0, None]), log, length_field="x").features.wr_len_m) == [12.5, 2000, 3000]
    assert any("measured instead: 2" in line for line in log)


def test_links_share_their_pipes_length_and_only_pipes_fail():
    links = pipes(
        wr_from=list("abc"), wr_pipe=[7, 7, None], wr_kind=["pipe", "pipe", "pump"], wr_len_m=[10, 30, 0], x=100
    )
    result = rated(links, length_field="x", rate=1).features
    assert list(result.wr_fail_yr) == [0.025, 0.075, 0]
    assert list(result.wr_pipe[:2]) == [7, 7]


def test_degrees_are_measured_on_the_ellipsoid():
    equator = gpd.GeoDataFrame(geometry=gpd.array.from_shapely([LineString([(0, 0), (0.1, 0)]), None]), crs=4326)
    lengths = rated(equator).features.wr_len_m
    assert lengths[0] == pytest.approx(6378137 * np.radians(0.1)) and np.isnan(lengths[1])


def test_running_again_refreshes_and_leaves_the_input_alone():
    frame = pipes(material=["CI", "PE"])
    once = rated(frame, material_field="material").features
    twice = rated(once, rate=2).features
    assert list(frame) == ["material", "geometry"] and list(twice) == list(once)
    assert (list(once.wr_rate), list(twice.wr_rate)) == ([0.324, 0.02], [2, 2])


def test_no_pipes():
    result = rated(pipes(x=[]), material_field="x", diameter_field="x", year_field="x", rate_field="x")
    assert len(result.features) == len(result.problems) == 0 and "wr_rate" in result.features
