"""Properties of the whole job, from drawn layers to results."""

from functools import cache

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from shapely.ops import substring

from benchmarks.grid import street_grid
from qgis_waterrel import AssessOptions, BuildOptions, InputError, RateOptions, assess

SEEDS = range(12)
FIGURES = ["wr_unav", "wr_freq", "wr_dur_h"]
OPTIONS = AssessOptions(
    network=BuildOptions(valve_closed="closed", weight_field="people"),
    rates=RateOptions(rate_field="rate", mttr_field="hours"),
)


def town(seed):
    """Streets with bends, tees on unsplit mains, valves (a few closed), sources and consumers."""
    rng = np.random.default_rng(seed)
    layers = street_grid(40, 0.6, seed)
    streets = shapely.get_parts(shapely.line_merge(shapely.multilinestrings(layers["pipes"].geometry.to_numpy())))
    count = len(streets)
    along = shapely.line_interpolate_point(rng.choice(streets, 25), rng.uniform(0.1, 0.9, 25), normalized=True)
    columns = {"name": range(count), "rate": rng.uniform(0, 50, count), "hours": rng.uniform(4, 40, count)}
    return {
        "pipes": gpd.GeoDataFrame(columns, geometry=streets),
        "sources": layers["sources"].iloc[: 1 + seed % 3],
        "valves": layers["valves"].assign(closed=rng.random(len(layers["valves"])) < 0.15),
        "consumers": gpd.GeoDataFrame({"people": rng.integers(1, 9, 25)}, geometry=along).pipe(shifted),
    }


def shifted(frame):
    return frame.set_geometry(frame.translate(1.5, 2.5))


def assessed(layers):
    return assess(**layers, options=OPTIONS)


@cache
def as_drawn(seed):
    return assessed(town(seed))


def assert_same_supply(one, other):
    ours, theirs = (pd.DataFrame(each.consumers[[*FIGURES, "wr_status"]]).sort_index() for each in (one, other))
    assert ours.wr_unav.max() > 0
    pd.testing.assert_frame_equal(ours, theirs, rtol=1e-9)
    assert other.indices.saidi == pytest.approx(one.indices.saidi, rel=1e-9)
    assert sorted(other.segments.wr_risk.fillna(0)) == pytest.approx(sorted(one.segments.wr_risk.fillna(0)))


def assert_same_pipes(one, other):
    names = [*FIGURES, "wr_len_m", "wr_fail_yr", "wr_mttr_h", "wr_avail", "wr_lost", "wr_risk", "wr_status"]
    pd.testing.assert_frame_equal(*(pd.DataFrame(each.pipes[names]).sort_index() for each in (one, other)), rtol=1e-9)
    ours, theirs = (sorted(map(str, each.zones.wr_poly)) for each in (one, other))
    assert ours == theirs


@pytest.mark.parametrize("seed", SEEDS)
def test_shuffling_features_changes_nothing(seed):
    layers = town(seed)
    shuffled = {name: frame.sample(frac=1, random_state=seed) for name, frame in layers.items()}
    before, after = as_drawn(seed), assessed(shuffled)
    assert_same_supply(before, after)
    assert_same_pipes(before, after)


@pytest.mark.parametrize("seed", SEEDS)
def test_reversing_lines_changes_nothing(seed):
    layers = town(seed)
    lines = layers["pipes"].geometry.to_numpy()
    turned = np.where(np.random.default_rng(seed).random(len(lines)) < 0.5, shapely.reverse(lines), lines)
    before, after = as_drawn(seed), assessed({**layers, "pipes": layers["pipes"].set_geometry(list(turned))})
    assert_same_supply(before, after)
    assert_same_pipes(before, after)


@pytest.mark.parametrize("seed", SEEDS)
def test_cutting_lines_in_two_changes_nothing(seed):
    layers = town(seed)
    pipes = layers["pipes"]
    cuts = np.random.default_rng(seed).uniform(0.2, 0.8, len(pipes))
    halves = [
        pipes.set_geometry([substring(line, end, cut, normalized=True) for line, cut in zip(pipes.geometry, cuts)])
        for end in (0, 1)
    ]
    assert_same_supply(as_drawn(seed), assessed({**layers, "pipes": pd.concat(halves, ignore_index=True)}))


def lower_some_rates(layers, seed):
    pipes = layers["pipes"]
    factor = np.random.default_rng(seed).choice([0, 0.5, 1], len(pipes))
    return layers, {**layers, "pipes": pipes.assign(rate=pipes.rate * factor)}


def open_some_valves(layers, seed):
    valves = layers["valves"]
    return ({**layers, "valves": valves.assign(closed=(valves.index + seed) % step == 0)} for step in (3, 6))


@pytest.mark.parametrize("change", [lower_some_rates, open_some_valves])
def test_an_improvement_lowers_nobodys_availability(change):
    improved = 0
    for seed in SEEDS:
        results = [assessed(layers) for layers in change(town(seed), seed)]
        was, now = (np.append(each.consumers.wr_unav.fillna(1), each.links.wr_unav.fillna(1)) for each in results)
        assert (now <= was * (1 + 1e-9)).all(), seed
        improved += (now < 0.99 * was).any()
    assert improved > len(SEEDS) / 2


def test_the_inputs_are_left_as_they_were():
    layers = town(0)
    assessed(layers)
    for name, frame in town(0).items():
        pd.testing.assert_frame_equal(pd.DataFrame(layers[name]), pd.DataFrame(frame))


def test_a_missing_field_is_named_beside_those_there_are():
    with pytest.raises(InputError, match=r"no field 'persons'\. Choose one of its fields: people$"):
        assess(**town(0), options=AssessOptions(network=BuildOptions(weight_field="persons")))
