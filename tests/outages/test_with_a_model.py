"""Planned work, events and switching in EPANET, on models that can be worked by hand."""

import math

import pytest

from qgis_waterrel.planning.shutoff import shut_off
from qgis_waterrel.pressure.availability import pressure_availability
from qgis_waterrel.pressure.options import PressureOptions
from tests.support.hydraulics import hill, minutes_down, model_file, rated_layers, ring

pytest.importorskip("epanet")

QUICK = PressureOptions(start_hours=(0,), workers=1)
STOP = {"stops": "R", "per_year": 1, "hours": 8}


@pytest.fixture
def modelled(counted):
    return lambda path, *events, layers=None, **options: counted(
        layers or rated_layers(path, tcv_as_valves=True), *events, model=path, more={"pressure": QUICK}, **options
    )


def district(folder, other_m=40, tie_mm=200, more="", high_m=0):
    """10 l/s at A, behind a 1 km main. Two closed valves could join it to other sources; the wider comes first."""
    return model_file(
        folder,
        junctions=f"M 0 0 | A {high_m} 10 | B 0 0 | C 0 0",
        reservoirs=f"R 40 | S {other_m} | U 45",
        pipes="main R M 1000 200 130 | far S B 1 200 130 | near U C 1 200 130",
        valves=f"v M A 200 TCV 0 | tie B A {tie_mm} TCV 0 | {more}",
        status="tie CLOSED" + " | spare CLOSED" * bool(more),
    )


def test_a_tank_of_five_hours_gives_the_same_with_and_without_the_model(tmp_path, counted, modelled):
    path = hill(tmp_path)
    rows = {**STOP, "law": "fixed"}, STOP, {**STOP, "law": "fixed", "backup_fails": 0.5, "backup_hours": 1}
    expected = [480 * math.exp(-5 / 8), 180, 150]
    assert list(modelled(path, *rows).events.wr_saidi) == pytest.approx(expected, rel=0.03)
    assert list(counted(rated_layers(path), *rows).events.wr_saidi) == pytest.approx(expected, rel=1e-4)


def test_only_the_model_sees_that_the_other_route_lacks_capacity(tmp_path, counted, modelled):
    path, row = ring(tmp_path), {**STOP, "stops": "main", "law": "fixed"}
    assert counted(rated_layers(path), row).saidi_events == 0
    assert modelled(path, row).saidi_events == pytest.approx(480)


@pytest.mark.parametrize("with_pressure", [False, True])
def test_planned_work_counts_pressure_for_its_own_duration(tmp_path, modelled, with_pressure):
    path = hill(tmp_path)
    layers = rated_layers(path, hours=4.0)  # so the tank outlasts every repair
    if with_pressure:
        studied = pressure_availability(*layers, path, options=QUICK)
        layers = studied.links, studied.nodes
    assert modelled(path, layers=layers, planned_rate=0.2, planned_hours=4).saidi_planned == 0
    longer = modelled(path, layers=layers, planned_rate=0.2, planned_hours=8)
    assert longer.saidi_planned == pytest.approx(0.2 * 2 * 180, rel=0.03)
    assert ("pressure" in longer.indices.causes) == with_pressure


@pytest.mark.parametrize(
    ("changes", "opened"),
    [
        ({}, ["tie"]),
        ({"other_m": 130}, []),
        ({"other_m": 21, "high_m": 20}, []),
        ({"other_m": 130, "more": "spare C A 150 TCV 0"}, ["spare"]),
        ({"other_m": 21, "high_m": 20, "more": "spare C A 150 TCV 0"}, ["spare"]),
    ],
    ids=["enough pressure", "over 100 m", "too little", "another valve is safe", "another valve has pressure"],
)
def test_switching_counts_only_where_the_model_confirms_it(tmp_path, modelled, changes, opened):
    path, share = district(tmp_path, **changes), 1 / 8 if opened else 1
    result = modelled(path, {**STOP, "law": "fixed"}, planned_rate=0.2, planned_hours=8, switch_hours=1)
    assert (result.saidi_events, result.saidi_planned) == pytest.approx((480 * share, 96 * share), rel=0.01)
    breaks = result.indices.saidi - result.saidi_events - result.saidi_planned
    assert breaks == pytest.approx(minutes_down(1000) * share, rel=0.01)
    assert result.indices.causes["events"].saifi == pytest.approx(1)

    found = shut_off(*rated_layers(path, tcv_as_valves=True), ["main"], model=path)
    assert list(found.switching.wr_id) == ["v"] * bool(opened) + opened and found.restored == 10 * bool(opened)


def test_an_event_that_stops_one_of_two_pumps_on_a_pipe_adds_nothing(tmp_path, modelled):
    links, nodes = rated_layers(path := hill(tmp_path))
    layers = links.assign(wr_pump=links.wr_id.map({"main": "Duty; Spare"})), nodes
    rows = ({**STOP, "stops": stops, "law": "fixed"} for stops in ("Duty", "all pumps"))
    assert list(modelled(path, *rows, layers=layers).events.wr_saidi) == pytest.approx([180, 0], rel=0.03)
