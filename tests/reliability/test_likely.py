"""The likely range of SAIDI, against formulas, enumeration and random draws of the rates."""

import numpy as np
import pytest

from qgis_waterrel.reliability.causes import AddedOutage
from qgis_waterrel.reliability.likely import STAND_IN_FACTOR, LikelyRange, likely_range
from qgis_waterrel.reliability.opening import open_network, solve_network
from tests.support.networks import enumerate_supply, frames, random_network

FITTED = {"wr_origin": "field", "wr_lvl_lo": 0.7, "wr_lvl_hi": 1.4}


def town(links, **fields):
    links, nodes = frames(links, {"s": "source"}, weights={"t": 1})
    return solve_network(links.assign(**fields), nodes)


def ends(solved):
    found = likely_range(solved)
    return found.low / found.saidi, found.high / found.saidi


def test_one_main_follows_the_level_and_twin_mains_its_square():
    assert ends(town([("s", "t")], **FITTED)) == pytest.approx((0.7, 1.4), rel=1e-3)
    assert ends(town([("s", "t"), ("s", "t")], **FITTED)) == pytest.approx((0.7**2, 1.4**2), rel=1e-3)


@pytest.mark.parametrize("origin", ["material", "constant"])
def test_stand_ins_are_far_wider_whatever_an_earlier_fit_left(origin):
    solved = town([("s", "t")], **{**FITTED, "wr_origin": origin})
    assert ends(solved) == pytest.approx((1 / STAND_IN_FACTOR, STAND_IN_FACTOR), rel=1e-2)
    assert likely_range(solved).basis == "stand_in"
    assert "4.5 times" in likely_range(solved).explanation


def test_own_rates_get_no_range_unless_little_rests_on_them():
    for fields in ({}, {"wr_origin": "field"}, {"wr_origin": "table", "wr_lvl_lo": None, "wr_lvl_hi": None}):
        found = likely_range(town([("s", "t")], **fields))
        assert (found.known, found.basis, found.phrase) == (False, "own", "")
        assert "100% of the figure rests on your own" in found.explanation
    mixed = town([("s", "a", 9000), ("a", "t", 1000)], **{**FITTED, "wr_lvl_lo": [0.7, None]})
    assert ends(mixed) == pytest.approx((0.9 * 0.7 + 0.1, 0.9 * 1.4 + 0.1), rel=1e-2)
    assert likely_range(mixed).shares == pytest.approx({"fitted": 0.9, "stand_in": 0, "own": 0.1}, abs=0.01)


def test_own_rates_on_twin_mains_are_seen_though_neither_cuts_anyone_off():
    links = [("s", "a", 100_000), ("s", "a", 100_000), ("a", "t", 100)]
    assert not likely_range(town(links, **{**FITTED, "wr_lvl_lo": [None, None, 0.7]})).known


@pytest.mark.parametrize("seed", range(12))
def test_the_ends_are_those_of_enumeration_also_from_the_layers_alone(seed):
    links, nodes = random_network(seed, valves=False, most_down=0.05)
    rng = np.random.default_rng(seed)
    low, high = rng.uniform(0.3, 1, len(links)), rng.uniform(1, 3, len(links))
    solved = solve_network(links.assign(wr_lvl_lo=low, wr_lvl_hi=high), nodes)
    weight = solved.network.weight

    def saidi(factor):
        dry = enumerate_supply(links.assign(wr_rate=links.wr_rate * factor), nodes)[0]
        return 525_600 * np.nansum(dry * weight) / weight[~np.isnan(dry)].sum()

    found = likely_range(open_network(*solved.to_frames()))
    assert ((found.low, found.high) if found else (0, 0)) == pytest.approx((saidi(low), saidi(high)), rel=0.02)


def test_what_pressure_adds_follows_the_level_beside_twin_mains():
    solved = town([("s", "t", 30_000), ("s", "t", 30_000)], **FITTED)
    lost = np.zeros(solved.graph.size)
    lost[solved.graph.segment[0]] = solved.graph.down.max()  # as many minutes again as by connection
    dry = np.where(solved.network.weight > 0, solved.graph.down @ lost, 0)
    both = solved.with_added(AddedOutage(dry, 0 * dry, lost))
    assert ends(both) == pytest.approx(((0.7 + 0.7**2) / 2, (1.4 + 1.4**2) / 2), rel=0.02)


@pytest.mark.parametrize(("pipes", "links_each"), [(1, 1), (1, 20), (4, 5), (40, 1)])
def test_the_range_holds_nine_draws_of_the_rates_in_ten(pipes, links_each):
    names = ["s", *range(pipes * links_each - 1), "t"]
    pipe = np.repeat(np.arange(pipes), links_each)
    doubts = {"wr_pipe": pipe, "wr_rate_cv": 0.7, "wr_coh_cv": 0.25, "wr_lvl_lo": 1 / 1.4}
    low, high = ends(town([(a, b, 50) for a, b in zip(names, names[1:])], **{**FITTED, **doubts}))
    rng, draws = np.random.default_rng(0), 20_000
    truth = rng.gamma(1 / 0.7**2, 0.7**2, (draws, pipes)).mean(axis=1) * rng.gamma(16, 1 / 16, draws)
    truth *= rng.lognormal(0, np.log(1.4) / 1.645, draws)
    assert 0.87 < np.mean((low < truth) & (truth < high)) < 0.93


def test_the_phrase_is_rounded_outward():
    assert LikelyRange(73.4, 55.9, 99.2, {}).phrase == "likely 55 to 100"
    assert LikelyRange(0.5, 0.29, 1234.0, {}).phrase == "likely 0.29 to 1,300"


def test_there_is_none_without_sources_or_failures():
    assert likely_range(solve_network(*frames([("s", "t")]))) is None
    assert likely_range(town([("s", "t")], wr_rate=0.0)) is None
