"""Absurd break records, repeated calls, and rates fitted within an assessment."""

from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely

from qgis_waterrel.assessment import AssessOptions, assess
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.evidence.records.fit import FitOptions, fit_rates
from qgis_waterrel.evidence.records.options import RecordOptions
from qgis_waterrel.network.build import BuildOptions
from qgis_waterrel.rates.options import RateOptions
from tests.support.records import fit, generated

PIPES, BREAKS = generated(1, count=300)
COUNT = len(BREAKS)


@pytest.mark.parametrize(
    ("dates", "cause"),
    [
        (np.arange(COUNT) + 1900, "serial numbers"),
        (np.arange(COUNT) + 40_000, "serial numbers"),
        ((np.arange(COUNT) * 131 + 30_000).astype(str), "in the future"),
        (BREAKS.date + pd.Timedelta(days=365 * 60), "in the future"),
        (np.where(np.arange(COUNT) % 3, "Mill Road", "2010-05-06"), "values are dates"),
    ],
)
def test_a_field_that_cannot_be_the_date_is_refused(dates, cause):
    with pytest.raises(InputError, match=f"field 'date' can't be the date of the breaks.*{cause}"):
        fit(PIPES, BREAKS.assign(date=dates), first_year=None, last_year=None)


def test_a_key_is_refused_even_if_its_numbers_could_be_dates():
    with pytest.raises(InputError, match="serial numbers"):
        fit(PIPES, BREAKS.assign(OBJECTID=np.arange(COUNT) * 7 + 37_000), date_field="OBJECTID")


def test_one_mistyped_year_is_set_aside_and_does_not_stretch_the_period():
    dates = BREAKS.date.dt.strftime("%Y-%m-%d").where(BREAKS.index != 5, "2109-03-04")
    found = fit(PIPES, BREAKS.assign(date=dates), first_year=None, last_year=None)
    assert found.period.years[-1] == 2019 and found.tally["undated_break"] == 1
    assert "'2109-03-04' is in the future" in found.problems.wr_message.iloc[0]


def test_records_that_mostly_match_no_pipe_are_refused():
    def with_unknown(share):
        return BREAKS.assign(pipe=np.where(np.arange(COUNT) < share * COUNT, -1, BREAKS["pipe"]))

    assert any("no pipe or no date" in note for note in fit(PIPES, with_unknown(0.4)).notes)
    with pytest.raises(InputError, match="no pipe was found for"):
        fit(PIPES, with_unknown(0.6))


def test_repeated_calls_are_noticed_and_the_advice_counts_them_once():
    again = BREAKS.iloc[::4].assign(date=lambda rows: rows.date + pd.Timedelta(hours=20))
    calls = pd.concat([BREAKS, again], ignore_index=True)
    found = fit(PIPES, calls)
    assert found.likely_repeats == pytest.approx(len(again), abs=2) and any("repeated calls" in n for n in found.notes)
    assert fit(PIPES, calls, repeat_days=3).tally["counted"] == pytest.approx(COUNT, abs=2)


@pytest.mark.parametrize("seed", range(4))
def test_pipes_that_break_very_often_are_not_taken_for_repeats(seed):
    pipes, breaks = generated(seed, count=20, frailty=0.3)
    often = breaks.sample(3000, replace=True, random_state=seed, ignore_index=True)
    often["date"] = pd.Timestamp("2015") + pd.to_timedelta(
        np.random.default_rng(seed).integers(1825 * 24, size=3000), "h"
    )
    assert fit(pipes, often, first_year=2015).likely_repeats == 0


def test_an_assessment_fits_the_same_rates_from_all_its_pipe_layers():
    """One main with its consumer at the far end, so SAIFI is the sum of the pipes' failure flows."""
    lines = shapely.linestrings([[(1000 * i, 0), (1000 * i + 1000, 0)] for i in range(4)])
    pipes = gpd.GeoDataFrame({"material": ["CI", "CI", "PVC", "PVC"], "own": [None, None, None, 2.0]}, geometry=lines)
    days = pd.date_range("2010-01-10", "2019-12-20", 40)
    breaks = gpd.GeoDataFrame({"day": days}, geometry=shapely.points(np.resize([300, 700, 1500, 2500], 40), 1))
    source = gpd.GeoDataFrame(geometry=[shapely.Point(0, 0)])
    fitted = fit_rates(pipes, breaks, options=FitOptions("day", material_field="material")).pipes.wr_rate
    options = AssessOptions(
        network=BuildOptions(more_pipes=[pipes.iloc[2:]]),
        rates=RateOptions(material_field="material"),
        records=RecordOptions(breaks, "day"),
    )
    result = assess(pipes.iloc[:2], source, None, gpd.GeoDataFrame(geometry=[shapely.Point(4000, 0)]), options=options)
    assert list(result.pipes.wr_rate) == pytest.approx(list(fitted))
    assert result.indices.saifi == pytest.approx(fitted.sum(), rel=0.01) == pytest.approx(4, rel=0.15)
    said = result.problems.wr_message[result.problems.wr_kind == "break_records"].item()
    assert "40 of the 40 break records" in said and "2010–2019" in said
    own = assess(pipes.iloc[:2], source, options=replace(options, rates=replace(options.rates, rate_field="own")))
    assert list(own.pipes.wr_rate) == pytest.approx([*fitted[:3], 2.0])
