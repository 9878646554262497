import datetime
from dataclasses import replace

import geopandas as gpd
import numpy as np
import pytest
import shapely

import qgis_waterrel as waterrel
from qgis_waterrel.checks.suggestion import Doubt, doubt_rows
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.problems import DOUBT, ERROR, WARNING, problems, work_list
from qgis_waterrel.reliability.causes import AddedOutage
from qgis_waterrel.report import causes
from tests.support.networks import frames
from tests.support.pages import read

MINUTES = 525_600
NEAR, FAR = (km * 0.5 * 8 / 8760 for km in (1, 2))
AT_A, AT_B = MINUTES * (1 - 1 / (1 + NEAR)), MINUTES * (1 - 1 / (1 + NEAR) / (1 + FAR))
SAIDI = (10 * AT_A + 30 * AT_B) / 40


def line():
    """Source, 1 km, valve, 2 km; ten consumers before the valve and thirty at the end."""
    links = [("s", "a", 500.0), ("a", "v", 500.0), ("v", "b", 2000.0)]
    places = {"s": (0, 0), "a": (500, 0), "v": (1000, 0), "b": (1000, 2000)}
    return frames(links, {"s": "source", "v": "valve"}, weights={"a": 10, "b": 30}, positions=places)


def first_page(page):
    return page.text.split("lists what was assumed")[0]


def test_the_target_the_date_the_range_and_the_stuck_valve():
    links, nodes = line()
    stand_ins = links.assign(wr_origin="material")
    page = read(stand_ins, nodes, target=300, date=datetime.date(2025, 3, 31), settings=[("Filter", "a < 1")])
    first = first_page(page)
    assert "misses the target of 300 minutes a year. It is exceeded for 75% of customers" in first
    assert "this verdict is not certain" in first and "2025-03-31" in first
    assert "on average; likely 130 to 2,700" in first  # 599 over and times the root of 20, rounded outward
    stuck = MINUTES * (NEAR + FAR) / (1 + NEAR + FAR)
    assert f"won't close when needed, the average is about {0.9 * SAIDI + 0.1 * stuck:.0f} minutes" in page.main
    assert page.table("The settings used") == [{"Setting": "Filter", "Value": "a < 1"}]
    own = first_page(read(links, nodes, target=1000))
    assert "meets the target" in own and "No likely range can be given" in own
    with pytest.raises(InputError, match="target"):
        read(links, nodes, target=float("nan"))


def test_five_measures_are_suggested_as_reinforce_would_choose_them():
    plan = waterrel.reinforce(*line(), options=waterrel.ReinforceOptions(measures=5))
    first = first_page(read(*line(), suggest=True))
    for work, cost in zip(plan.measures.wr_work, plan.measures.wr_cost):
        assert f"{work} {cost:,.0f}" in first
    assert f"cost {plan.cost:,.0f} and cut the time without water from {SAIDI:.0f} to" in first
    assert "(at default prices)" in first


def test_a_council_gets_the_open_questions_and_the_annex_what_to_do_about_them():
    found = [
        problems(DOUBT, WARNING, ["Are 13 valves closed? Tick it."], layer="v"),
        problems("gap", ERROR, "ab", layer="p"),
    ]
    page = read(*line(), problems=work_list(found))
    assert "could change the figures: 1." in first_page(page)
    assert [row["Open questions about the data"] for row in page.table("Open questions")] == ["Are 13 valves closed?"]
    assert "Work through the problems layer from its top: gaps (2)." in page.text
    assert "Tick" not in page.main and "problems layer" not in page.main


def test_a_handful_of_consumers_does_not_lead():
    zones = {"town": (1000.0, 3000), "hill": (2000.0, 400), "farm": (9000.0, 6)}
    links, nodes = frames(
        [(name, f"{name} end", length) for name, (length, _) in zones.items()],
        dict.fromkeys(zones, "source"),
        weights={f"{name} end": weight for name, (_, weight) in zones.items()},
    )
    page = read(links, nodes)
    assert "78% falls in zone 'town' (customers: 3,000), at 240 minutes" in page.text
    assert "Very small ones aside, the highest average is in zone 'hill'" in page.text
    assert [row["Zone"] for row in page.table("The zones, the")] == ["town", "hill"]
    assert [row["Zone"] for row in page.table("Very small zones")] == ["farm"]


def test_things_go_by_the_utilitys_names_streets_and_districts():
    links, nodes = line()
    links = links.assign(wr_name=["M-1", "M-2", None], wr_pipe=[1, 2, 9], wr_street=["Low Road"] * 2 + ["Mill Lane"])
    halves = [shapely.box(-9, -9, 1009, 1), shapely.box(-9, 1, 1009, 2009)]
    districts = gpd.GeoDataFrame({"name": ["Quay", "Heath"]}, geometry=halves)
    page = read(links, nodes, districts=districts, district_field="name")
    assert [(row["Pipe"], row["Street"], row["District"]) for row in page.table("The worst pipes")] == [
        ("feature 9", "Mill Lane", "Heath"),
        ("M-1", "Low Road", "Quay"),
        ("M-2", "Low Road", "Quay"),
    ]
    assert "falls in district 'Heath' (customers: 30)" in first_page(page)
    for row, link in zip(page.table("The worst segments"), (2, 0)):
        assert int(row["Valves to close"]) == len(waterrel.shut_off(links, nodes, np.arange(3) == link).valves)


def test_pressure_shows_both_parts_the_tanks_and_what_is_uncounted():
    solved = waterrel.solve_network(*line())
    far, dry, lost = solved.graph.segment[2], np.zeros(len(solved.unavailability)), np.zeros(solved.graph.size)
    dry[solved.network.weight == 10], lost[far] = solved.graph.down[far], 10
    links, nodes = solved.with_added(AddedOutage(dry, dry * 1095, lost)).to_frames()
    tank = nodes.wr_kind == "source"
    nodes = nodes.assign(
        wr_why="too_thin",
        wr_name=np.where(tank, "High tank", None),
        wr_tank_h=np.where(tank, 5, np.nan),
        wr_tank_sg=np.where(tank, far + 1, np.nan),
        wr_tank_lv=np.where(tank, "6 8 4 400 0:4 5:0 8:0", None),
    )
    page = read(links.assign(wr_rsk_max=[0, 80, 40]), nodes)
    first, added = first_page(page), MINUTES * FAR / (1 + FAR) / 4
    assert f"≈ {SAIDI + added:.0f} minutes without water" in first
    split = [(row["Cause"], row["Minutes a year"]) for row in page.table("Cause")]
    assert split == [("Isolation by pipe breaks", f"{SAIDI:.0f}"), ("Insufficient pressure", f"{added:.0f}")]
    assert "could add at most 3.0 minutes more" in page.main and "Not counted: planned work" in first
    (row,) = page.table("The tanks")
    assert list(row.values()) == ["High tank", "around pipe L3", "8.0", "5.0", "yes"]
    assert "High tank: its level" in page.text and "Insufficient pressure: 120 minutes a year on average" in page.text


@pytest.mark.parametrize(
    ("connection", "added", "said"), [(50.4, 4.3, True), (50.1, 4.2, False), (20.4, 20.4, True), (3.2, 0.02, False)]
)
def test_parts_that_seem_not_to_add_up_are_explained(connection, added, said):
    assert bool(causes.rounding_note([connection, added])) == said


def test_people_are_called_people_and_the_targets_share_is_that_of_the_bar():
    links, nodes = frames([("s", "a", 500.0), ("x", "y", 100.0)], {"s": "source"}, weights={"s": 20, "a": 30, "y": 50})
    text = read(links, nodes.assign(**{res.WEIGHT_NAME: "people"}), target=60).text
    assert "It is exceeded for 30% of people" in text and "50% of people: left out" in text
    assert "People, by minutes without water a year under 10: 20% 60–180: 30% No path to a source: 50%" in text


def test_a_doubt_and_the_headline_give_the_same_minutes():
    doubt = Doubt("Why?", saidi_before=SAIDI, saidi_after=SAIDI / 2, supplied_before=1, supplied_after=1)
    main = read(*line(), problems=doubt_rows([doubt])).main
    assert f"{SAIDI:.0f} → {SAIDI / 2:.0f}" in main and f"without water for {SAIDI:.0f} minutes" in main
    assert "→ 17" not in read(*line(), problems=doubt_rows([replace(doubt, saidi_before=34, saidi_after=17)])).main
    small = replace(doubt, saidi_before=46.14, saidi_after=38.3)
    assert small.figures == ("46", "38") and replace(small, saidi_after=46.4).figures == ("46.1", "46.4")


def test_problems_go_by_the_utilitys_names():
    lines = shapely.linestrings([[(0, 0), (100, 0)], [(100.5, 0), (200, 0)]])
    pipes = gpd.GeoDataFrame({"asset_id": ["M-1", "M-2"]}, geometry=lines, index=[7, 3])
    result = waterrel.assess(pipes, gpd.GeoDataFrame(geometry=[shapely.Point(0, 0)]))
    listed = read(result.links, result.nodes, problems=result.problems).table("To correct first")
    assert {(row["Own name"], row["Feature id"]) for row in listed} == {("M-1", "7"), ("M-2", "3")}


def test_a_source_with_two_outlets_counts_once():
    lines = shapely.linestrings([[(2, 0), (100, 0)], [(-2, 0), (-100, 0)]])
    tank = gpd.GeoDataFrame(geometry=[shapely.Point(0, 0).buffer(5)])
    result = waterrel.assess(gpd.GeoDataFrame(geometry=lines), tank)
    assert (result.nodes.wr_kind == "source").sum() == 2
    assert "· sources: 1 " in read(result.links, result.nodes).text
