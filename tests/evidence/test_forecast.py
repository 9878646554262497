"""The level of the rates in the coming years, and its way to the headline."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from qgis_waterrel import AssessOptions, RateOptions, assess, failure_rates, sample_town
from qgis_waterrel.core.fields.evidence import SPREAD
from qgis_waterrel.evidence.records import forecast
from qgis_waterrel.evidence.records.fit import FitOptions, fit_rates
from qgis_waterrel.evidence.records.period import Period
from qgis_waterrel.reliability.likely import likely_range
from qgis_waterrel.reliability.opening import open_network
from tests.support.records import fit, generated
from tools.package import ROOT

ONE_PIPE = pd.DataFrame({"id": [1], "material": "CI", "size": 100, "laid": 1950, "metres": 50_000})
INFERRED = {"first_year": None, "last_year": None}


def spread_over(counts, *, winter=0.0):
    """So many breaks in each year from 2000, evenly but for a share that falls in the first two months."""
    dates = []
    for year, count in enumerate(counts, 2000):
        cold = round(winter * count)
        days = [*np.linspace(1, 58, cold), *np.linspace(3, 360, count - cold)]
        dates += [pd.Timestamp(year, 1, 1) + pd.Timedelta(days=day) for day in days]
    return pd.DataFrame({"pipe": 1, "date": dates})


@pytest.mark.parametrize("seen", [[1, 0, 3, 2], [40, 55, 31, 28]])
def test_the_level_is_the_posterior_that_sampling_gives(seen):
    rng, seen, draws = np.random.default_rng(0), np.array(seen, float), 400_000
    steps = rng.choice(np.arange(-2, 3), (3, draws, 1), p=(odds := stats.norm.pdf(np.arange(-2, 3) / 1.2)) / odds.sum())
    wander, trend, weather = np.array(forecast._USUAL)[:, None, None] * 1.8**steps * rng.normal(size=(3, draws, 7))
    for year in range(1, 7):
        trend[:, year] = 0.9 * trend[:, year - 1] + np.sqrt(1 - 0.9**2) * trend[:, year]
    shape = np.exp(np.cumsum(wander + trend, axis=1) + weather)
    past = shape[:, :4].sum(axis=1)
    weight = np.exp(np.log(shape[:, :4] / past[:, None]) @ seen)
    ahead = shape[:, 4:].mean(axis=1) * rng.gamma(seen.sum(), 1 / past)
    level, levels = forecast.next_level(seen, np.ones(4), 3)
    assert level == pytest.approx(np.average(ahead, weights=weight), rel=0.02)
    low, high = np.quantile(levels, [0.05, 0.95])
    assert np.average((low < ahead) & (ahead < high), weights=weight) == pytest.approx(0.9, abs=0.02)


def test_with_a_known_level_the_range_is_poissons():
    for mean in (0.01, 4.2, 30_000.0):
        assert [forecast._count_below(p, np.array([mean])) for p in (0.05, 0.95)] == [
            *stats.poisson.ppf([0.05, 0.95], mean)
        ]


def test_forecasts_beat_the_mean_of_the_record_and_their_range_holds_about_nine_in_ten():
    rng, rows = np.random.default_rng(0), []
    for growth in [-0.05, 0.05] * 40:
        level = 80 * np.exp(growth * np.arange(-6, 9) + rng.normal(0, 0.15, 15))
        counts = rng.poisson(level)
        moments = np.repeat(np.arange(12) + 2000.5, counts[:12])
        found = forecast.forecast_breaks(np.ones(1), np.zeros(1), moments, Period(2000, 2012))
        rows.append(
            {"seen": counts[12:].sum(), "mean": counts[:12].sum() / 4, "truth": level[12:].mean(), **vars(found)}
        )
    found = pd.DataFrame(rows)
    assert (found.breaks / found.seen - 1).abs().mean() < (found["mean"] / found.seen - 1).abs().mean() / 2
    assert 0.8 <= found.seen.between(found.low, found.high).mean() <= 0.97
    assert 0.8 <= found.truth.between(found.level_low, found.level_high).mean() <= 0.97


def test_the_back_tests_forecast_is_that_of_the_early_years_alone():
    layers = generated(1, count=500, growth=-0.05)
    assert fit(*layers, backtest_year=2017).backtest.forecast == fit(*layers, last_year=2016).forecast


def test_only_the_level_differs_from_the_whole_periods_mean():
    layers = generated(0, growth=-0.06, frailty=1)
    coming, mean = fit(*layers), fit(*layers, whole_period=True)
    assert coming.forecast == mean.forecast and coming.forecast.label == "2020–2022" and coming.forecast.level < 0.7
    for ours, theirs in ((coming.pipes, mean.pipes), (coming.rates, mean.rates)):
        np.testing.assert_allclose(ours.wr_rate, theirs.wr_rate * coming.forecast.level)
        np.testing.assert_allclose(ours.wr_rate * ours.wr_lvl_hi, theirs.wr_rate * theirs.wr_lvl_hi)
    assert coming.rates.wr_obs.equals(mean.rates.wr_obs) and mean.rates.wr_rate[0] == mean.rates.wr_obs[0]
    assert coming.forecast.breaks == pytest.approx(3 * coming.pipes.wr_fail_yr.sum())


def test_a_far_planning_year_is_less_sure():
    layers = generated(0, growth=0.02, swing=0.15)
    near, far = (fit(*layers, planning_year=year).rates.iloc[0] for year in (2021, 2060))
    assert far.wr_lvl_lo < near.wr_lvl_lo < 1 < near.wr_lvl_hi < far.wr_lvl_hi


@pytest.mark.parametrize(
    "counts", [[200, 200, 200, 150, 100, 60, 40, 25], [100] * 7 + [15], [15, 25, 40, 60, *[90] * 4]]
)
def test_quiet_years_that_are_complete_are_kept(counts):
    found = fit(ONE_PIPE, spread_over(counts), **INFERRED)
    of_years = [note for note in found.notes if "repeated calls" not in note]  # one pipe has all these breaks
    assert list(found.yearly_breaks) == counts and len(of_years) == 1


def test_a_part_year_and_the_start_of_record_keeping_are_left_out():
    breaks = spread_over([9, *[100] * 6, 120])
    found = fit(ONE_PIPE, breaks[breaks.date < "2007-03"], **INFERRED)
    assert found.period.label == "2001–2006" and "only in part: 2000, 2007" in found.notes[1]


def test_bare_years_cannot_show_a_part_year_and_the_log_says_so():
    breaks = spread_over([100] * 5 + [50])
    found = fit(ONE_PIPE, breaks.assign(date=breaks.date.dt.year), **INFERRED)
    assert found.forecast.label == "2006–2008" and "If 2005 is not complete" in found.notes[-1]


@pytest.mark.parametrize("years", [INFERRED, {"last_year": 2008}, {"last_year": 2011}])
def test_records_that_stop_after_a_winter_bend_the_forecast_neither_way(years):
    breaks = spread_over([100] * 9, winter=0.6)
    found = fit(ONE_PIPE, breaks[breaks.date < "2008-03-20"], **years)
    assert found.forecast.breaks == pytest.approx(300, rel=0.03)
    assert any("stop in 2008-03" in note for note in found.notes) == (years is not INFERRED)


@pytest.fixture(scope="module")
def town():
    """The sample town, and a fit to twenty years of breaks at 0.5 per km a year."""
    town, rng = sample_town(), np.random.default_rng(0)
    pipes = town.pipes.assign(asset=range(len(town.pipes)), mine=0.3)
    asset = np.repeat(pipes.asset.to_numpy(), rng.poisson(pipes.length / 1000 * 0.5 * 20))
    dates = pd.Timestamp("2000") + pd.to_timedelta(rng.integers(7305, size=len(asset)), "D")
    options = FitOptions("date", pipe_id_field="asset", break_pipe_field="asset")
    return town, fit_rates(pipes, pd.DataFrame({"asset": asset, "date": dates}), options=options)


def headline(town, pipes, **rates):
    found = assess(pipes, town.sources, town.valves, town.consumers, options=AssessOptions(rates=RateOptions(**rates)))
    return likely_range(open_network(found.links, found.nodes))


def test_the_range_reaches_the_headline_by_the_field_and_by_the_table(town):
    town, fitted = town
    truth, stand_in = headline(town, fitted.pipes, rate=0.5).saidi, headline(town, fitted.pipes)
    assert stand_in.basis == "stand_in" and stand_in.high / stand_in.low > 19
    for found in (
        headline(town, fitted.pipes, rate_field="wr_rate"),
        headline(town, town.pipes, rate_table=fitted.rates),
    ):
        assert found.shares["fitted"] == 1 and found.low < truth < found.high < 4 * found.low


def test_other_rates_never_borrow_the_range(town):
    town, fitted = town
    assert not headline(town, fitted.pipes, rate_field="mine").known
    assert not headline(town, fitted.pipes, rate_table=ROOT / "tests/stored/format-1/rates.csv").known
    assert failure_rates(fitted.pipes).features[list(SPREAD)].isna().all(axis=None)
    assert not set(SPREAD) & set(failure_rates(town.pipes).features)
