import pandas as pd
import pytest

import qgis_waterrel as waterrel
from qgis_waterrel.sample import FIRST_RECORD, LAST_RECORD


@pytest.fixture(scope="module")
def town():
    return waterrel.sample_town()


def built(town, tolerance):
    status = town.valves.status.to_numpy()
    options = waterrel.BuildOptions(tolerance, valve_closed=status == "closed", valve_broken=status == "broken")
    return waterrel.build_network(town.pipes, town.sources, town.valves, town.consumers, options=options)


def test_it_is_the_same_town_every_time(town):
    for name, layer in vars(waterrel.sample_town()).items():
        pd.testing.assert_frame_equal(layer, getattr(town, name))


def test_its_one_flaw_is_the_gap_that_the_help_promises(town):
    problems = built(town, 0.1).problems
    grave = problems[problems.wr_level != "info"]
    assert sorted(grave.wr_kind) == ["gap", "island"]
    assert grave.wr_gap_m.max() == pytest.approx(0.4, abs=0.02)
    assert set(built(town, 0.5).problems.wr_level) == {"info"}


def test_breaks_lie_on_their_pipes_after_they_were_laid(town):
    pipes = town.pipes.set_index("pipe_id").loc[town.breaks.pipe_id]
    years = pd.to_datetime(town.breaks.date).dt.year.to_numpy()
    assert pipes.distance(town.breaks, align=False).max() < 0.01
    assert (years > pipes.year).all() and (years.min(), years.max()) == (FIRST_RECORD, LAST_RECORD)


def test_the_districts_hold_each_consumer_once(town):
    assert (sum(town.consumers.within(shape) for shape in town.districts.geometry) == 1).all()


def test_the_log_holds_the_recorded_breaks_and_the_pump_stands_on_a_pipe(town):
    log = town.log
    logged, recorded = log[log.cause == "Pipe break"], town.breaks[pd.to_datetime(town.breaks.date).dt.year >= 2015]
    hours = (pd.to_datetime(logged.end) - pd.to_datetime(logged.start)).dt.total_seconds() / 3600
    found = set(zip(logged.pipe_id, logged.start.str[:10], hours.round(1)))
    assert found <= set(zip(recorded.pipe_id, recorded.date.map(str), recorded.repair_h))
    assert len(found) > 0.9 * len(recorded) and set(log.cause) == {
        "Pipe break",
        "Planned work",
        "Power supply",
        "Pumps",
    }
    assert log.people.between(1, town.consumers.people.sum()).all()
    assert town.pipes.distance(town.pumps.geometry.iloc[0]).min() < 0.001
