"""Single shut-offs and measures in an opened study, against answers by hand and models changed by hand."""

import numpy as np
import pytest

from qgis_waterrel.pressure.measures import MoreStorage, NewPipe, NewValve, Opening, WiderPipe
from qgis_waterrel.pressure.options import PressureOptions
from qgis_waterrel.pressure.study import open_study, stored_study
from qgis_waterrel.reliability.opening import open_network
from tests.support.hydraulics import Studied, hill, network_of, ring

ONE = PressureOptions(workers=1)


def places(solved):
    return {name: at for at, name in enumerate([*solved.links.wr_id, *solved.nodes.wr_id])}


def shares(redone, place):
    """The share of each segment's repair for which a place is dry."""
    rows = redone.table.place == place
    return {
        int(segment): pytest.approx(redone.table.share[rows & (redone.table.segment == segment)].sum(), abs=1e-3)
        for segment in redone.table.segment[rows]
    }


@pytest.mark.parametrize("tank", ["T 40 2 0 2 10.704745 0", "T 40 2 0 2 1 0 shape"])
def test_shut_off_and_more_storage(tmp_path, tank):
    path = hill(tmp_path, tanks=tank, curves="shape 0 0 | shape 1 50 | shape 2 180")
    solved = network_of(path)
    at = places(solved)
    with open_study(solved, path, ONE) as opened:
        trial = opened.shut_off([1], hours=30, start_hour=7.5)
        assert trial.solved
        assert list(np.flatnonzero(trial.cut_off)) == [at["main"]]
        assert (trial.dry_after_h[at["A"]], trial.dry_hours[at["A"]]) == pytest.approx((5, 25), abs=1e-3)
        assert (trial.reason[at["A"]], trial.reason[at["B"]]) == ("empty_tank", None)
        assert trial.empty_after_h[at["T"]] == pytest.approx(5, abs=1e-3)
        assert np.isnan(opened.shut_off([1], hours=4).dry_after_h).all()
        both = opened.shut_off([1, 2], hours=4)
        assert (both.cut_off[at["A"]], both.dry_hours.sum()) == (True, 0)

        assert shares(opened.redo([0, 1, 2]), at["A"]) == {0: 3 / 8, 1: 3 / 8}
        larger = opened.redo([1], [MoreStorage(at["T"] - 3, 72)])
        assert (shares(larger, at["A"]), larger.sound) == ({1: 1 / 8}, True)
        assert shares(opened.redo([1]), at["A"]) == {1: 3 / 8}


@pytest.mark.parametrize(("units", "pipes"), [("LPS", (200, 25)), ("GPM", (8, 1))])
def test_wider_pipe_new_pipe_and_opening(tmp_path, units, pipes):
    wide, thin = pipes
    demand = 10 if units == "LPS" else 158
    path = ring(
        tmp_path,
        units=units,
        junctions=f"A 0 {demand} | B 0 0 | C 0 {demand}",
        reservoirs="R 40" if units == "LPS" else "R 131",
        pipes=f"main R A 1000 {wide} 130 | up R B 500 {wide} 130 | round B A 500 {thin} 130 | "
        f"spare B A 500 {wide} 130 0 Closed | lane B C 100 {wide} 130",
    )
    solved = network_of(path)
    at, (a, b, c) = places(solved), range(3)
    main, lane = solved.graph.segment[[at["main"], at["lane"]]]
    with open_study(solved, path, ONE) as opened:
        for measure, is_dry in (
            (WiderPipe(at["round"], 30), True),
            (WiderPipe(at["round"], 100), False),
            (NewPipe(a, b, 500, 30), True),
            (NewPipe(a, b, 500, 100), False),
            (Opening(at["spare"]), False),
        ):
            assert shares(opened.redo([main], [measure]), at["A"]) == ({main: 1} if is_dry else {})
        # A loop that connection calls a cure, and pressure does not
        assert shares(opened.redo([lane]), at["C"]) == {}
        assert shares(opened.redo([lane], [NewPipe(a, c, 500, 25)]), at["C"]) == {lane: 1}


def test_a_measure_that_drains_a_high_zone_is_not_sound(tmp_path):
    path = ring(
        tmp_path,
        junctions="A 25 1 | B 0 1",
        reservoirs="R 45 | Low 20",
        pipes="main R A 2000 80 130 | lower Low B 100 300 130 | boundary A B 10 200 130 0 Closed",
    )
    with open_study(network_of(path), path, ONE) as opened:
        assert opened.redo([], [Opening(2)]).faults == ["In normal operation, these would be without water: A."]


def test_new_valve_parts_a_segment(tmp_path):
    """The segment is the 600 m main and a 400 m stump. With a valve on the stump, only the main's repairs dry A."""
    path = ring(
        tmp_path,
        junctions="A 0 10 | B 0 0 | M 0 0 | N 0 0 | S 0 0",
        pipes="main M N 600 200 130 | stump N S 400 200 130 | up R B 500 200 130 | round B A 500 25 130",
        valves="v1 R M 200 TCV 0 | v2 N A 200 TCV 0",
    )
    solved = network_of(path, tcv_as_valves=True)
    at = places(solved)
    segment = solved.graph.segment[at["main"]]
    with open_study(solved, path, ONE) as opened:
        assert shares(opened.redo([segment]), at["A"]) == {segment: 1}
        assert shares(opened.redo([segment], [NewValve(at["stump"], 3)]), at["A"]) == {segment: 0.6}


def test_a_shut_off_of_a_fixed_length(tmp_path):
    """The tank lasts 5 hours."""
    path = hill(tmp_path)
    solved = network_of(path)
    with open_study(solved, path, ONE) as opened:
        for hours, expected in ((4, {}), (20, {1: 15 / 20})):
            assert shares(opened.redo([1], hours=hours), places(solved)["A"]) == expected


def test_a_stored_study_is_given_back_only_for_the_same_model_and_options(tmp_path):
    path = hill(tmp_path)
    result = Studied(path).result
    solved = open_network(result.links, result.nodes)
    (renamed := tmp_path / "copy.inp").write_text(path.read_text() + "[COORDINATES]\nA 1 2 ; moved on the map\n")
    stored = stored_study(solved, renamed, PressureOptions(workers=2))
    assert len(stored.table.share) and [tank.name for tank in stored.tanks] == ["T"]
    for name in ("segment", "place", "share", "hits", "reason"):
        assert getattr(stored.table, name) == pytest.approx(getattr(result.study.table, name))
    assert stored_study(solved, path, PressureOptions(dry_pressure=5)) is None
    assert stored_study(solved, hill(tmp_path, junctions="A 0 11 | B 0 0")) is None
