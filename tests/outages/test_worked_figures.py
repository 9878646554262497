"""Small networks whose answers can be worked by hand."""

import math
from dataclasses import replace

import pandas as pd
import pytest

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.outages.event_study import study_events
from qgis_waterrel.outages.events import Backup, Event
from qgis_waterrel.outages.options import OutageOptions
from qgis_waterrel.outages.study import stored_options, study_outages
from qgis_waterrel.outages.table import read_events
from qgis_waterrel.reliability.opening import open_network, solve_network
from tests.support.networks import frames

WORKS = {"stops": "works", "per_year": 1, "hours": 8}
POWER = {"stops": "works", "per_year": 10, "hours": 4, "law": "fixed"}


def town(tank_h=None):
    """Works, and 100 customers who draw 10 l/s, with or without a tank."""
    kinds = {"works": "source", "tank": "source" if tank_h else "junction"}
    links, nodes = frames([("works", "tank"), ("tank", "town")], kinds, weights={"town": 100}, rate=0)
    volume = nodes.wr_id.map({"tank": 36 * (tank_h or 0)})
    return links, nodes.assign(wr_volume=volume, wr_demand=nodes.wr_weight / 10)


def street(rate=0.1):
    """A kilometre of main, and behind it customers who have a closed valve to another source."""
    links = [("works", "v", 1000, "pipe", rate), ("v", "homes", 0), ("homes", "tie", 0), ("tie", "other", 0)]
    kinds = {"works": "source", "other": "source", "v": "valve", "tie": "closed_valve"}
    return frames(links, kinds, weights={"homes": 50})


def test_works_and_a_town(counted):
    result = counted(town(), {"stops": "works", "per_year": 2, "hours": 3})
    assert (result.saidi_events, result.indices.saidi, result.indices.saifi) == pytest.approx((360, 360, 2))


@pytest.mark.parametrize(("law", "minutes", "times"), [("fixed", 180, 1), ("", 256.925, math.exp(-5 / 8))])
def test_a_tank_covers_the_first_hours(counted, law, minutes, times):
    result = counted(town(5), {**WORKS, "law": law})
    assert (result.saidi_events, result.indices.saifi) == pytest.approx((minutes, times), rel=1e-5)
    assert result.events.wr_first_h[0] == pytest.approx(5)


def test_a_stop_that_the_tank_outlasts_interrupts_nobody(counted):
    result = counted(town(5), {**WORKS, "hours": 4, "law": "fixed"})
    assert (result.indices.saidi, result.indices.saifi) == (0, 0)


def test_a_generator_that_starts_late_and_sometimes_fails(counted):
    result = counted(town(), {**POWER, "backup_after_h": 0.5, "backup_fails": 0.1})
    assert (result.saidi_events, result.indices.saifi) == pytest.approx((510, 10))


def test_a_generator_that_runs_out_of_fuel(counted):
    assert counted(town(), {**POWER, "backup_after_h": 0.5, "backup_hours": 2}).saidi_events == pytest.approx(1200)
    assert counted(town(1), {**POWER, "backup_hours": 2}).saidi_events == pytest.approx(600)


def test_planned_work_behind_a_kilometre(counted):
    result = counted(street(rate=0), planned_rate=0.2, planned_hours=4)
    assert (result.saidi_planned, result.indices.saifi) == pytest.approx((48, 0.2))
    assert result.problems.wr_message.str.contains("0.2 times a year, for 4 h").sum() == 1


def test_switching_shortens_a_repair_and_leaves_the_interruption(counted):
    before, after = counted(street(), switch_hours=8).indices, counted(street(), switch_hours=1).indices
    assert (before.saidi, after.saidi) == pytest.approx((48, 6), rel=1e-3)
    assert after.saifi == before.saifi and after.saidi_connection == before.saidi


def test_switching_shortens_planned_work_and_events_too(counted):
    result = counted(street(rate=0), {**WORKS, "law": "fixed"}, planned_rate=0.2, switch_hours=1)
    assert (result.saidi_planned, result.saidi_events) == pytest.approx((12, 60))


def test_a_locked_valve_stays_closed_also_in_a_later_run(counted):
    locked = counted(street(), {**WORKS, "law": "fixed"}, switch_hours=1, valve_locked=["tie"])
    assert locked.indices.saidi == pytest.approx(48 + 480, rel=1e-3)
    again = counted((locked.links, locked.nodes), switch_hours=1)
    assert again.indices.saidi == pytest.approx(48, rel=1e-3) and "changes nothing" in again.warnings
    assert "wr_min_evt" not in again.nodes


def test_only_interruptions_longer_than_the_shortest_count():
    def parts(layers, shortest_h, *rows, **options):
        events = read_events(pd.DataFrame(rows)) if rows else None
        study = study_outages(solve_network(*layers), OutageOptions(**options), events, shortest_h=shortest_h)
        return study.solved.indices.saidi, study.solved.indices.saifi

    chance = math.exp(-(5 + 3) / 8)  # and what is left of an exponential duration is as long as ever
    assert parts(town(5), 3, WORKS) == pytest.approx((chance * (3 + 8) * 60, chance))
    assert parts(town(5), 3, {**WORKS, "law": "fixed"}) == (0, 0)
    assert parts(street(0), 3, planned_rate=0.2) == pytest.approx((48, 0.2))
    assert parts(street(0), 4, planned_rate=0.2) == (0, 0)
    assert parts(street(), 3, planned_rate=0.2, switch_hours=1) == pytest.approx((0, 0), abs=1e-9)


def test_one_event_is_counted_again_with_a_generator_or_more_storage():
    event = Event("Stop", "", "works", 1, 8, "fixed")
    study = study_events(solve_network(*town(5)), [event])
    assert study.loss(0) == pytest.approx(100 * 180)
    assert study.loss(0, more_m3={1: 72}) == pytest.approx(100 * 60)
    assert study.loss(0, replace(event, backup=Backup(0.5, 0.1))) == pytest.approx(100 * 18)


def test_the_causes_follow_an_edit_of_the_stored_layers(counted):
    layers = frames([(i, i + 1, 100) for i in range(10)], {0: "source"}, weights={10: 1})
    result = counted(layers, {**WORKS, "stops": "0"}, planned_rate=0.2)
    longer = open_network(result.links.assign(wr_len_m=200.0), result.nodes)
    assert [longer.indices.causes[name].saidi for name in ("planned", "events")] == pytest.approx([96, 480])
    assert read_events(stored_options(longer).events)[0].hours == 8


def test_a_tank_with_no_known_demand_is_refused_until_it_is_given(counted):
    links, nodes = frames([("works", "tank", 0), ("tank", "town")], {"works": "source", "tank": "source"}, rate=0)
    layers = links, nodes.assign(wr_volume=nodes.wr_id.map({"tank": 180}))
    with pytest.raises(InputError, match="total demand"):
        counted(layers, WORKS)
    result = counted(layers, {**WORKS, "law": "fixed"}, more={"equipment": ModelOptions(total_demand=864)})
    assert result.saidi_events == pytest.approx(180)


def test_what_would_hide_an_event_is_said(counted):
    links, nodes = town(5)
    result = counted((links, nodes.drop(columns="wr_volume")), WORKS)
    assert result.saidi_events == 0
    assert "No source has a volume" in result.warnings and "keeps a path to a source" in result.warnings


def test_a_tank_whose_feed_is_not_drawn_never_runs_empty_but_one_behind_its_pump_does(counted):
    links = [("low", "a"), ("a", "b", 0, "pump"), ("b", "high")]
    links, nodes = frames(links, {"low": "source", "high": "source"}, weights={"a": 1, "b": 1}, rate=0)
    nodes = nodes.assign(wr_volume=nodes.wr_id.map({"low": 3.6, "high": 18.0}), wr_demand=nodes.wr_weight)
    result = counted((links, nodes), {**WORKS, "stops": "all pumps", "law": "fixed"})
    assert result.nodes.set_index("wr_id").wr_min_evt[["a", "b"]].tolist() == pytest.approx([0, 180])
    assert "never to run empty. Add their feed: 'low'" in result.warnings


def test_the_ranked_events_add_up_and_can_be_used_again(counted):
    rows = [{**WORKS, "name": "Small"}, {**POWER, "name": "Large", "backup_fails": 0.9}]
    result = counted(town(1), *rows)
    assert result.events.name.tolist() == ["Large", "Small"]
    assert result.events.wr_saidi.sum() == pytest.approx(result.saidi_events)
    again = counted(town(1), *result.events.to_dict("records"))
    assert again.saidi_events == pytest.approx(result.saidi_events) and "not used" not in again.warnings
