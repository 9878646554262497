import re
import subprocess
import sys

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from scipy import stats

from benchmarks.backtest import fit_kitchener
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.evidence.records.fit import FitOptions, fit_rates
from qgis_waterrel.rates.assign import RateOptions, failure_rates
from qgis_waterrel.report.fitted_rates import rates_report
from tests.support.records import RATES, fit, generated
from tools.package import ROOT

PIPES = pd.DataFrame(
    {"id": [1, 2, 3], "material": ["CI", "CI", "PVC"], "size": 100, "laid": [1950, 2010, None], "metres": 1000}
)


def records(*rows):
    return pd.DataFrame(rows, columns=["pipe", "date"])


def materials(found):
    return found.rates[found.rates.wr_cohort == "material"].set_index("wr_mater")


@pytest.fixture(scope="module")
def kitchener(data):
    return fit_kitchener(data, backtest_year=2017)


@pytest.mark.parametrize(
    ("material", "breaks", "rate"),
    [
        ("cast_iron", 1220, 0.324),
        ("ductile_iron", 466, 0.064),
        ("pvc", 42, 0.008),
        ("asbestos_cement", 8, 0.056),
        ("concrete", 12, 0.014),
    ],
)
def test_kitcheners_rates(kitchener, material, breaks, rate):
    row = materials(kitchener).loc[material]
    assert (row.wr_breaks, round(row.wr_obs, 3)) == (breaks, rate)


def test_kitcheners_back_test_gives_the_known_figures_for_the_simple_rankings(kitchener):
    test = kitchener.backtest
    assert (test.early.label, test.later.label, test.breaks) == ("2000–2016", "2017–2022", 447)
    assert [test.caught(name) for name in ("oldest", "material", "cohort")] == pytest.approx(
        [0.25, 0.32, 0.43], abs=0.01
    )


def test_in_kitchener_the_pipes_rate_ranks_better_than_the_cohorts(kitchener):
    assert kitchener.backtest.caught() > kitchener.backtest.caught("cohort")


def test_the_back_test_is_a_fit_on_the_early_years_alone():
    pipes, breaks = generated(0, frailty=1)
    early = fit(pipes, breaks[breaks.date < "2015"], last_year=2014).pipes.sort_values("wr_rate", ascending=False)
    later = breaks["pipe"][breaks.date >= "2015"].value_counts().reindex(early.id, fill_value=0)
    expected = np.interp(0.1, early.metres.cumsum() / early.metres.sum(), later.cumsum() / later.sum())
    assert fit(pipes, breaks, backtest_year=2015).backtest.caught() == pytest.approx(expected)


def test_exposure_counts_from_installation_and_intervals_are_poissons():
    found = fit(PIPES, records((1, "2003-05-01"), (1, "2011-02-03"), (2, "2015-07-07")), whole_period=True)
    assert list(found.pipes.wr_km_yr) == [20, 10, 20]
    iron, pvc = materials(found).loc["cast_iron"], materials(found).loc["pvc"]
    assert (iron.wr_obs, iron.wr_obs_lo, iron.wr_obs_hi) == pytest.approx(
        (3 / 30, stats.chi2.ppf(0.025, 6) / 60, stats.chi2.ppf(0.975, 8) / 60)
    )
    assert (pvc.wr_obs, pvc.wr_obs_hi) == pytest.approx((0, -np.log(0.025) / 20))
    assert 0 < pvc.wr_rate <= 3 / 50  # shrunk toward all pipes, so never 0


def test_every_record_gets_its_outcome_and_the_mendable_ones_are_listed():
    rows = {
        "counted": (1, "2003-05-21"),
        "duplicate_break": ("001", "2003-05-21"),
        "break_predates_pipe": (2, "2005-01-09"),
        "unmatched_break": (9, "2005-01-09"),
        "undated_break": (1, "soon"),
        "break_outside_period": (1, "1990-01-09"),
        "break_on_pipe_left_out": (3, "2005-01-09"),
        "filtered_break": (1, "2006-01-09"),
    }
    found = fit(PIPES, records(*rows.values()), break_filter=np.arange(8) < 7, pipe_filter=PIPES.id < 3)
    assert list(found.breaks.wr_outcome) == list(rows)
    assert dict(zip(found.problems.wr_feature, found.problems.wr_kind)) == {i: list(rows)[i] for i in (1, 2, 3, 4, 6)}
    assert np.isnan(found.pipes.wr_rate[2])


@pytest.mark.parametrize(
    ("written", "order"),
    [
        (lambda dates: dates.dt.strftime("%d.%m.%Y %H:%M"), None),
        (lambda dates: dates.dt.strftime("%m/%d/%Y %H:%M"), None),
        (lambda dates: dates.dt.strftime("%d/%m/%Y %H:%M"), "dmy"),
        (lambda dates: (dates - pd.Timestamp(0)) // pd.Timedelta(1, "ms"), None),
    ],
)
def test_dates_as_people_store_them_give_the_same_rates(written, order):
    pipes, breaks = generated(1, count=200)
    found = fit(pipes, breaks.assign(date=written(breaks.date)), date_order=order)
    np.testing.assert_allclose(found.pipes.wr_rate, fit(pipes, breaks).pipes.wr_rate)


def test_ambiguous_dates_are_asked_about():
    with pytest.raises(InputError, match="either way"):
        fit(PIPES, records((1, "01/02/2003"), (2, "03/04/2015")))


def test_an_inferred_period_leaves_out_thin_early_years_and_says_so():
    pipes, breaks = generated(2)
    found = fit(pipes, pd.concat([records((100, pd.Timestamp("1987-03-01"))), breaks]), first_year=None, last_year=None)
    assert found.period.label == "2000–2019"
    assert any("inferred" in note for note in found.notes) and any("1987" in note for note in found.notes)


def test_breaks_are_matched_to_the_nearest_pipe_within_the_tolerance_in_any_crs():
    lines = [shapely.LineString([(500_000, 5e6 + y), (501_000, 5e6 + y)]) for y in (0, 30)]
    pipes = gpd.GeoDataFrame(geometry=lines, crs=32636)
    points = shapely.points(500_500, 5e6 + np.array([4, 27, 15]))
    breaks = gpd.GeoDataFrame({"date": ["2001-01-20", "2002-01-20", "2003-01-20"]}, geometry=points, crs=32636)
    found = fit_rates(pipes.to_crs(4326), breaks.to_crs(3857), options=FitOptions("date"))
    assert list(found.breaks.wr_pipe.fillna(-1)) == [0, 1, -1]
    assert list(found.breaks.wr_gap_m) == pytest.approx([4, 3, 15], rel=0.01)
    assert "15.0 m away" in found.problems.wr_message[0]


@pytest.mark.study
def test_about_95_percent_of_the_intervals_hold_the_known_rates_and_trend():
    rates, trends = [], []
    for seed in range(40):
        steady = materials(fit(*generated(seed, count=300)))
        rates += [steady.wr_obs_lo[name] <= rate <= steady.wr_obs_hi[name] for name, rate in RATES.items()]
        ageing = fit(*generated(seed, count=300, growth=0.04)).ageing
        trends.append(ageing.low <= 0.04 <= ageing.high)
    assert 0.91 <= np.mean(rates) < 1 and np.mean(trends) >= 0.9


def test_rates_are_projected_along_the_known_trend():
    found = fit(*generated(3, count=12_000, growth=0.04), planning_year=2030)
    assert found.ageing.growth == pytest.approx(0.04, abs=0.006)
    expected = RATES["cast_iron"] * np.exp(0.04 * 20.5)
    assert materials(found).wr_rate["cast_iron"] == pytest.approx(expected, rel=0.1)
    assert found.pipes.wr_rate[found.pipes.material == "cast_iron"].mean() == pytest.approx(expected, rel=0.1)


def test_a_pipes_history_counts_as_much_as_pipes_really_differ():
    found = fit(*generated(4, count=8000, frailty=1.5), whole_period=True)
    pipes = found.pipes
    assert found.pipe_shape == pytest.approx(1.5, rel=0.25)
    assert ((pipes.wr_rate - pipes.truth) ** 2).mean() < 0.7 * ((pipes.wr_rate_co - pipes.truth) ** 2).mean()
    assert pipes.truth.between(pipes.wr_rate_lo, pipes.wr_rate_hi).mean() == pytest.approx(0.95, abs=0.025)
    assert pipes.wr_rate @ pipes.wr_km_yr == pytest.approx(pipes.wr_breaks.sum(), rel=0.02)
    assert fit(*generated(4, count=8000)).pipe_shape > 20


def test_a_length_field_in_feet_is_doubted_until_its_unit_is_given():
    pipes = gpd.GeoDataFrame({"feet": [3281]}, geometry=[shapely.LineString([(5e5, 5e6), (501_000, 5e6)])], crs=32636)
    breaks = gpd.GeoDataFrame({"date": ["2001-01-20"]}, geometry=shapely.points([500_500], [5e6]), crs=32636)
    assert "3.28 times" in " ".join(fit_rates(pipes, breaks, options=FitOptions("date", length_field="feet")).notes)
    found = fit_rates(pipes, breaks, options=FitOptions("date", length_field="feet", length_unit="ft"))
    assert found.pipes.wr_len_m[0] == pytest.approx(1000, abs=0.1) and "times" not in " ".join(found.notes)


def test_the_map_unit_scales_lengths_and_the_tolerance():
    pipes = gpd.GeoDataFrame(geometry=[shapely.LineString([(0, 0), (1000, 0)])])
    breaks = gpd.GeoDataFrame({"date": ["2001-01-20", "2003-01-20"]}, geometry=shapely.points(500, [30, 40]))
    found = fit_rates(pipes, breaks, options=FitOptions("date", map_unit="ft"))
    assert [found.pipes.wr_len_m[0], *found.breaks.wr_gap_m] == pytest.approx([304.8, 9.144, 12.192])
    assert list(found.breaks.wr_outcome) == ["counted", "unmatched_break"]


@pytest.mark.parametrize(("encoding", "delimiter"), [("utf-16", "\t"), ("utf-8-sig", ";")])
def test_a_break_table_may_have_a_title_in_any_encoding(tmp_path, encoding, delimiter):
    pipes, breaks = generated(1, count=200)
    text = "Журнал аварій\n\n" + breaks.assign(a="", b="").rename(columns={"b": "a"}).to_csv(sep=delimiter)
    (tmp_path / "log.csv").write_text(text, encoding=encoding)
    np.testing.assert_allclose(fit(pipes, tmp_path / "log.csv").pipes.wr_rate, fit(pipes, breaks).pipes.wr_rate)


def test_a_sheet_may_have_a_title_and_more_rows_than_a_rate_table():
    days = pd.date_range("2000-01-01", periods=12_000, freq="720min").astype(str)
    sheet = pd.DataFrame([("pipe", "date"), *((1, day) for day in days)], columns=["Break log", "Field2"])
    assert fit(PIPES, sheet).tally == {"counted": 12_000}


def test_the_options_load_no_numpy_and_each_is_documented():
    code = "import sys, qgis_waterrel.evidence.records.options; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0
    assert [name for name in FitOptions.__annotations__ if not re.search(rf"\b{name}[:,]", FitOptions.__doc__)] == []


def test_the_table_gives_each_pipe_its_cohorts_rate():
    pipes, breaks = generated(6, frailty=1)
    found = fit(pipes, breaks)
    options = RateOptions(
        rate_table=found.rates,
        material_field="material",
        diameter_field="size",
        year_field="laid",
        length_field="metres",
    )
    np.testing.assert_allclose(failure_rates(pipes, options=options).features.wr_rate, found.pipes.wr_rate_co)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"first_year": 1950, "last_year": 1960}, "No break falls"),
        ({"planning_year": 2030}, "no trend"),
        ({"planning_year": 2030, "whole_period": True}, "not both"),
        ({"duration_unit": "weeks"}, "not one of"),
        ({"backtest_year": 2040}, "inside the period"),
        ({"first_year": 20}, "not a year"),
        ({"pipe_id_field": None}, "both"),
        ({"pipe_id_field": None, "break_pipe_field": None}, "needs geometry"),
        ({"pipe_id_field": "size"}, "no break can be counted"),
        ({"date_field": "when"}, "no field 'when'"),
        ({"break_filter": np.array([False])}, "no break with a date"),
    ],
)
def test_bad_input(options, message):
    with pytest.raises(InputError, match=message):
        fit(PIPES, records((1, "2003-05-01")), **options)


def test_the_report_keeps_a_users_text_as_text_and_copes_with_one_break():
    html = rates_report(fit(PIPES.assign(material="<b>odd</b>"), records((1, "2003-05-01"))))
    assert "&lt;b&gt;odd" in html and "<b>odd" not in html and "too few breaks" in html
