"""What the main pages say of causes, zones, streets, plans and assumptions, and that none of it is out of date."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely

import qgis_waterrel as wr
from qgis_waterrel.core.fields.causes import CAUSES
from qgis_waterrel.core.problems import ERROR, INFO, problems, work_list
from qgis_waterrel.reliability.causes import PLACE, Costs, Event
from tests.support.networks import frames
from tests.support.pages import read

MINUTES = 525_600
KM = MINUTES * 4 / 8764  # the minutes a year behind one kilometre


def villages(count, **links):
    """Each has a source with a number for a name, and a kilometre of pipe. The last has no customers."""
    ends = [(f"s{i}", f"a{i}") for i in range(count)]
    places = {name: (1000.0 * end, 1000.0 * i) for i, pair in enumerate(ends) for end, name in enumerate(pair)}
    weights = {f"a{i}": 100 - 10 * i for i in range(count - 1)}
    found, nodes = frames(ends, {source: "source" for source, _ in ends}, positions=places, weights=weights)
    return found.assign(**links), nodes.assign(
        wr_source=[f"Source 3{x[1]}" if x[0] == "s" else None for x in nodes.wr_id]
    )


def titles(page):
    return [row["Zone"] for row in page.table("The zones and")]


def test_a_zone_goes_by_its_source_or_its_district_or_its_street_and_one_with_no_customers_has_no_page():
    links, nodes = villages(5, wr_street=["Quay", "Mill Lane", "High Road", "Old Road", "Track"])
    nodes.loc[nodes.wr_id == "s0", "wr_source"] = "Reservoir 2"
    areas = gpd.GeoDataFrame({"Nom": ["Vale", "Heath"]}, geometry=shapely.box(-9, [-9, 1500], 1009, [1500, 4009]))
    zoned = wr.supply_zones(links, nodes)
    page = read(zoned.links, zoned.nodes, districts=areas, most_zones=30)
    assert titles(page) == ["Reservoir 2", "Vale", "Heath, High Road", "Heath, Old Road"]
    assert set(titles(page)) <= set(page.headings) and "Source 34" not in page.headings and "Source 3" not in page.main
    assert [row["Name in the layers"] for row in page.table("The zones, the")][1:] == [
        f"Source 3{i}" for i in (1, 2, 3)
    ]
    assert titles(read(links, nodes)) == ["Reservoir 2", "Mill Lane", "High Road", "Old Road"]


def test_a_zone_that_was_numbered_in_another_language_is_named_too():
    links, nodes = villages(3, wr_street=["Quay", "Mill Lane", "Track"])
    assert titles(read(links, nodes.assign(wr_source=nodes.wr_source.str.replace("Source", "Джерело")))) == [
        *("Quay", "Mill Lane")
    ]


def test_the_worst_served_streets_are_weighted_by_their_customers():
    links = [("s", "a"), ("a", "v", 0.0), ("v", "b"), ("b", "w", 0.0), ("w", "c")]
    links, nodes = frames(links, {"s": "source", "v": "valve", "w": "valve"}, weights={"a": 10, "b": 30, "c": 10})
    page = read(links.assign(wr_street=["Quay"] * 2 + ["Mill Lane"] * 3), nodes)
    behind = [MINUTES * (1 - (1 - KM / MINUTES) ** km) for km in (1, 2, 3)]
    rows = [(row["Street"], row["Customers"], row["Minutes without water a year"]) for row in page.table("The worst-s")]
    assert rows == [("Mill Lane", "40", f"{0.75 * behind[1] + 0.25 * behind[2]:.0f}"), ("Quay", "10", f"{KM:.0f}")]
    (row,) = read(links, nodes).table("The worst-served areas")
    assert (row["Customers"], row["Minutes without water a year"]) == ("10", f"{behind[2]:.0f}")


def test_the_minutes_are_split_by_cause_with_a_saving_and_the_worst_events():
    solved = wr.solve_network(*frames([("s", "a")], {"s": "source"}, weights={"s": 30, "a": 10}))
    far = 1 + solved.nodes.wr_id.tolist().index("a")
    events = [Event("Well", "Pumps", 1), Event("Feeder 7", "Power", 4), Event("Spare", "Pumps", 2)]
    stops = solved.counted(CAUSES["events"], Costs([0, 1], [far, far], [40, 200], 1, PLACE), events)
    switching = solved.counted(CAUSES["switching"], Costs([0], [far], -80, 0, PLACE))
    page = read(*solved.with_cause(stops).with_cause(switching).to_frames(), suggest=True)
    assert [tuple(row.values())[1:] for row in page.table("Cause")] == [("60", "50%"), ("60", "50%"), ("−20", "")]
    assert [tuple(row.values()) for row in page.table("The worst events")] == [
        *(("Feeder 7", "Power", "4", "50"), ("Well", "Pumps", "1", "10"))
    ]
    assert "without water for 100 minutes" in page.main
    assert "of the 60 that the plan counts. It does not count: stops of pumps" in page.main
    assert "Not counted: insufficient pressure; planned work." in page.main


def test_the_records_the_unconfirmed_answers_and_the_models_assumptions_are_stated():
    stated = {
        "break_records": ["The rates are fitted to 187 breaks in 'leaks', from 2001 to 2016."],
        "unconfirmed": [f"Reading {number} is taken as right." for number in range(9)],
        "model_assumption": ["The ground is taken as level.", *(f"Tank {number} is full." for number in range(8))],
    }
    found = [problems(kind, INFO, texts, layer="") for kind, texts in stated.items()]
    found.append(problems("pressure_left_out", ERROR, ["Give heights."], layer=""))
    page = read(*villages(2), problems=work_list(found))
    assert page.main.count("187 breaks in 'leaks', from 2001 to 2016") == 2 and "ground is taken as level" in page.main
    assert "nobody has confirmed: 9" in page.main and "Reading 8" in page.main and "in the annex: 3" in page.main
    assert "Tank 7" in page.text and "Pressure could not be counted" in page.main and "Give heights" not in page.main


def test_after_an_edit_nothing_that_came_with_the_layers_gives_an_old_figure():
    """Twin mains cut nobody off alone, so only their joint failure answers to their rate."""
    pipes = gpd.GeoDataFrame(geometry=shapely.linestrings([[(0, 0), (500, y), (1000, 0)] for y in (99, -99)]))
    points = (gpd.GeoDataFrame(geometry=[shapely.Point(x, 0)]) for x in (0, 1000))
    old = wr.assess(pipes, next(points), None, next(points), options=wr.AssessOptions(rates=wr.RateOptions(rate=20)))
    plan = wr.reinforce(old.links, old.nodes).measures
    districts = gpd.GeoDataFrame({"name": ["Vale"]}, geometry=[shapely.box(-9, -999, 1009, 999)])
    given = {name: getattr(old, name) for name in ("zones", "consumers", "polynomials")}
    edited, warnings = old.links.assign(wr_rate=60.0), []
    more = {"districts": districts, "most_zones": 1}
    page = read(edited, old.nodes, **given, measures=plan, **more, progress=wr.Progress(warn=warnings.append))
    assert len(plan) and page.text == read(edited, old.nodes, consumers=old.consumers, **more).text
    down = 60 * 8 * pipes.length[0] / 1000 / 8760
    assert (
        page.table("The districts")[0]["Minutes without water a year"] == f"{MINUTES * (down / (1 + down)) ** 2:,.0f}"
    )
    assert "was edited after it was assessed" in page.main
    assert any("polynomials" in each for each in warnings) and any("other results" in each for each in warnings)


def test_a_long_plan_shows_its_costliest_measures_to_the_council_and_all_in_the_annex():
    links, nodes = villages(2)
    cost = np.where(np.arange(40) == 33, 90_000.0, 3000)
    plan = pd.DataFrame({"wr_rank": np.arange(40) + 1, "wr_cost": cost, "wr_d_saidi": -2.0, "wr_work": "Dig."})
    plan = plan.assign(wr_measure=np.where(cost > 3000, "renewal", "valve"), wr_saidi=KM - 2 * plan.wr_rank)
    page = read(links, nodes, measures=gpd.GeoDataFrame(plan, geometry=[links.geometry[0]] * 40))
    assert [int(row["No."]) for row in page.table("The first and the costliest")] == [*range(1, 14), 34]
    assert "Renew a pipe (1): 90,000" in page.main and "New valve (39): 117,000" in page.main
    assert "Up to measure 30, they cost 90,000 and give 75%" in page.main
    assert page.table("The measures in order")[-1]["Cost so far"] == "90,000" and "Further rows: 10" in page.text


@pytest.mark.parametrize("seed", range(8))
def test_any_chain_lists_as_its_worst_served_exactly_those_at_its_end(seed):
    rng = np.random.default_rng(seed)
    weights = {f"n{i}": int(rng.integers(1, 20)) for i in range(1, 25)}
    rows = read(*frames([(f"n{i}", f"n{i + 1}") for i in range(24)], {"n0": "source"}, weights=weights))
    from_the_end = np.cumsum(list(weights.values())[::-1])
    (row,) = rows.table("The worst-served areas")
    assert int(row["Customers"]) == from_the_end[from_the_end >= 0.1 * from_the_end[-1]][0]
