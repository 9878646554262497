from dataclasses import replace

import geopandas as gpd
import numpy as np
import pytest
import shapely

import qgis_waterrel as waterrel
from qgis_waterrel.core.errors import CancelledError, InputError
from qgis_waterrel.core.numbers import brief
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.reliability.engine.budget import Budget
from qgis_waterrel.report.assessment import assessment_report
from tests.support.networks import enumerate_supply, frames, random_network
from tests.support.pages import HOSTILE, Read, browse, read

MINUTES = 525_600


def line():
    """Source, 1 km, valve, 2 km; ten consumers before the valve and thirty at the end."""
    links = [("s", "a", 500.0), ("a", "v", 500.0), ("v", "b", 2000.0)]
    return frames(links, {"s": "source", "v": "valve"}, weights={"a": 10, "b": 30})


def test_the_first_screen_gives_the_figures_of_the_formula():
    near, far = (km * 0.5 * 8 / 8760 for km in (1, 2))
    at_a, at_b = 1 - 1 / (1 + near), 1 - 1 / (1 + near) / (1 + far)
    saidi = MINUTES * (10 * at_a + 30 * at_b) / 40
    page = read(*line())
    first = page.text.split("Customers, by minutes")[0]
    assert f"a customer is without water for {saidi:.0f} minutes a year" in first
    assert f"it is {MINUTES * at_b:.0f} minutes a year or more" in first
    share = MINUTES * 30 * far / (1 + far) / (40 * saidi)
    assert list(page.table("The repairs that")[0].values()) == ["A", "around pipe L3", "30", "1.0", f"{share:.0%}"]
    assert "Not counted: insufficient pressure; planned work" in first
    assert "default value" not in page.text
    assert [row["Customers cut off"] for row in page.table("The worst segments")] == ["30", "40"]


def test_default_rates_and_what_is_never_supplied_are_on_the_first_screen():
    links, nodes = frames([("s", "a"), ("b", "c", 3000.0)], {"s": "source"})
    page = read(links.assign(wr_origin=["field", "material"]), nodes)
    first = page.text.split("How reliable is it?")[0]
    assert "75% of the pipe: left out" in first and "describe only 25% of the pipe" in first
    assert "mostly default values" in first and "breaks to expect" not in first
    assert "rates of 75% of the pipe are default values" in page.main and "This is optimistic" in page.main
    assert "Correct the data" in page.text and "Correct the data" not in page.main


def test_the_polynomial_is_the_papers():
    ring_and_spur = [(1, 2), (2, 3), (3, 4), (4, 1), (4, 5)]
    page = read(*frames(ring_and_spur, {1: "source"}), most_zones=1)
    assert "R(r) = −3 r^5 + 4 r^4" in page.text
    assert "Working states: 5 of 32" in page.text
    links = [(int(a), int(b)) for a, b in ["06", "09", "12", "17", "18", "26", "35", "39", "46", "47", "49", "58"]]
    page = read(*frames(links, {0: "source"}), most_zones=1)
    assert "R(r) = −62 r^12 + 222 r^11 − 267 r^10 + 108 r^9" in page.text
    assert page.table("The zones, the")[0]["Limit, whole zone"] == "0.9004"
    assert page.table("The zones and")[0]["Polynomial of the rings, R(r)"].split() == [
        *("−6", "r⁶", "+", "24", "r⁵", "−", "33", "r⁴", "+", "16", "r³")
    ]
    assert "The looped core. Nodes: 4. Links: 6. Rings: 3." in page.text
    assert "R(r) = −6 r^6 + 24 r^5 − 33 r^4 + 16 r^3" in page.text


def test_estimates_are_marked():
    links, nodes = frames([(a, b) for a in range(7) for b in range(a)], {0: "source"}, weights={3: 1})
    solved = waterrel.availability(links, nodes)
    document = waterrel.zone_polynomials(links, nodes, budget=Budget()).document
    document["zones"][0].update(exact=False, powers=None, working_states_by_failed_links=None, error=0.01)
    exact = waterrel.solve_network(links, nodes)
    low = np.full(len(exact.unavailability), 1e-5)
    wide = replace(exact, connection=replace(exact.connection, unavailability=low, high=2 * low), supply=None)
    page = read(*wide.to_frames(), polynomials=document, most_zones=1)
    assert "5.3 – 11 minutes without water" in page.text
    assert "given as a range: 5.3 – 11 minutes" in page.text
    assert "the curve is an estimate, within ±0.01" in page.text
    assert page.table("The zones, the")[0]["Limit, whole zone"].startswith("≈")
    assert "from a simulation" in read(solved.links.assign(wr_years=10), solved.nodes).text


def test_with_no_sources_it_says_so_and_ranks_by_failures():
    page = read(*frames([("a", "b"), ("b", "c", 3000.0)]))
    assert "no sources were given" in page.text
    assert "SAIDI" not in page.text
    assert [(row["Pipe"], row["Share of all failures"]) for row in page.table("The worst pipes")] == [
        ("L2", "75%"),
        ("L1", "25%"),
    ]


def test_with_no_coordinates_it_has_all_but_the_maps():
    links, nodes = (frame.set_geometry([None] * len(frame)) for frame in line())
    page = read(links, nodes, before=(links, nodes), most_zones=1)
    assert "no coordinates" in page.text
    assert page.tags.count("img") == 0
    assert page.table("The change by zone")[0]["Change (minutes)"] == "0"


def test_demands_are_not_called_consumers():
    page = read(*frames([("s", "a")], {"s": "source"}, weights={"a": 0.35}))
    assert "demand: 0.35" in page.text and "customers: 0.35" not in page.text


def test_valves_are_listed_by_the_utilitys_own_names():
    links, nodes = line()
    ranked = waterrel.criticality(links, nodes).valves.assign(wr_name="K-17")
    assert [row["Valve"] for row in read(links, nodes, valves=ranked).table("The valves")] == ["K-17"]


def test_a_network_that_never_fails():
    page = read(*frames([("s", "a")], {"s": "source"}, rate=0.0))
    assert "without water for 0 minutes a year" in page.text


@pytest.mark.parametrize("seed", range(6))
def test_odd_networks_give_the_average_of_enumeration(seed):
    links, nodes = random_network(seed, size=5, extra=2)
    unavailability, _ = enumerate_supply(links, nodes)
    weight = np.append(np.zeros(len(links)), nodes.wr_weight)
    if not weight.any():
        weight = np.append(links.wr_len_m, np.zeros(len(nodes)))
    known = ~np.isnan(unavailability)
    text = read(links, nodes, most_zones=1).text
    saidi = MINUTES * np.average(unavailability[known], weights=weight[known])
    assert " ".join(f"without water for {brief(saidi)} minutes a year".split()) in text
    assert " nan" not in text.lower() and " None" not in text


def test_any_crs_gives_the_same_tables_and_the_same_input_the_same_bytes():
    links, nodes = (frame.set_geometry(frame.translate(5e5, 55e5)) for frame in line())
    plain = assessment_report(links, nodes)
    assert assessment_report(links, nodes) == plain
    degrees = assessment_report(*(frame.set_crs(32636).to_crs(4326) for frame in (links, nodes)))
    assert Read(degrees).tables == Read(plain).tables


def test_a_plan_is_listed_and_leads_the_findings():
    links, nodes = line()
    plan = waterrel.reinforce(links, nodes)
    page = read(links, nodes, measures=plan.measures.iloc[::-1])
    rows = page.table("The measures in order")
    assert [row["What to do"] for row in rows] == plan.measures.wr_work.tolist()
    assert rows[-1]["Cost so far"] == f"{plan.cost:,.0f}"
    assert (
        f"from {plan.saidi_before:.0f} to {brief(plan.saidi_after)} minutes" in page.text.split("How sure is that")[0]
    )
    warnings = []
    other = read(links.assign(wr_rate=0.9), nodes, measures=plan.measures, progress=Progress(warn=warnings.append))
    assert "Reinforcement plan" not in other.headings and any("made for other results" in each for each in warnings)


def test_an_improved_network_is_not_passed_off_as_todays():
    plan = waterrel.reinforce(*line())
    assert "as it would be after the plan" in read(plan.links, plan.nodes).text
    assert "after the plan" not in read(*line()).text


def test_the_wrong_layer_or_file_is_refused():
    links, nodes = line()
    with pytest.raises(InputError, match="no links"):
        read(links[:0], nodes)
    for wrong in ("measures", "valves", "problems"):
        with pytest.raises(InputError, match="has no field"):
            read(links, nodes, **{wrong: nodes})
    with pytest.raises(InputError, match="not a polynomials file"):
        read(links, nodes, polynomials={"format": 1, "zones": [{}]})
    with pytest.raises(InputError, match="other zones"):
        read(links, nodes, polynomials={"format": 1, "zones": []})


def test_only_the_zones_that_lose_most_get_a_page_but_the_table_has_all():
    count = 33
    links, nodes = frames(
        [(f"s{i}", f"a{i}", 2000.0 if i == 4 else 1000.0) for i in range(count)],
        {f"s{i}": "source" for i in range(count)},
        weights={f"a{i}": i + 1 for i in range(count)},
    )
    page = read(links, nodes, most_zones=2)
    assert {"s31", "s32"} == {heading for heading in page.headings if heading[1].isdigit()}
    assert "2 of 33" in page.text and "Further rows: 2" in page.text
    assert len(page.table("The zones, the")) + 2 + len(page.table("Very small")) == count


def test_cancel():
    steps = []
    with pytest.raises(CancelledError):
        assessment_report(*line(), progress=Progress(steps.append, lambda: bool(steps) and steps[-1] > 0.3))
    assert steps == sorted(steps) and steps[-1] < 0.7


@pytest.fixture(scope="module")
def hostile():
    ends = [(f"s{i}", f"a{i}") for i in range(len(HOSTILE))]
    links, nodes = frames(ends, {source: "source" for source, _ in ends})
    links = links.assign(wr_zone=HOSTILE, wr_mater=HOSTILE, wr_id=HOSTILE)
    areas = gpd.GeoDataFrame({"name": HOSTILE}, geometry=shapely.buffer(np.asarray(links.geometry), 10))
    areas.attrs["name"] = HOSTILE[0]
    return assessment_report(links, nodes, title=HOSTILE[0], districts=areas, district_field="name")


def test_hostile_names_stay_text(hostile):
    page = Read(hostile)
    assert "script" not in page.tags
    for caption, column in (("The zones, the", "Zone"), ("The worst pipes", "Material"), ("The districts", "District")):
        assert sorted(row[column] for row in page.table(caption)) == sorted(HOSTILE)


def test_a_browser_finds_no_error_and_asks_for_nothing(hostile, tmp_path):
    path = tmp_path / "report.html"
    path.write_text(hostile, encoding="utf-8")
    console, requests, seen = browse(path, "[document.title, ...[...document.images].map(i => i.naturalWidth > 0)]")
    assert (console, requests) == ([], [path.as_uri()])
    assert seen == [f"Water supply reliability: {HOSTILE[0]}", *[True] * hostile.count("<img")]


def test_no_column_of_the_widest_table_is_out_of_view_in_ukrainian(tmp_path):
    links, nodes = line()
    known = {"wr_name": "P019", "wr_street": "Театральна вулиця", "wr_mater": "ductile_iron", "wr_year": 1961}
    area = gpd.GeoDataFrame({"name": ["Старе місто"]}, geometry=[shapely.box(*links.total_bounds).buffer(9)])
    waterrel.set_language("uk")
    try:
        html = assessment_report(
            links.assign(**known, wr_diam_mm=300),
            nodes,
            districts=area,
            district_field="name",
            suggest=False,
            most_zones=0,
        )
    finally:
        waterrel.set_language("en")
    (path := tmp_path / "report.html").write_text(html, encoding="utf-8")
    tables = "document.body.style.width = '62rem'; [...document.querySelectorAll('.table')]"
    seen = browse(path, f"{tables}.map(t => [t.querySelectorAll('th').length, t.scrollWidth - t.clientWidth])")[2]
    assert max(seen) == [11, 0] and not any(hidden for _, hidden in seen)


def test_the_browser_would_notice(tmp_path):
    path = tmp_path / "bad.html"
    path.write_text("<img src='missing.png'><script>nothing()</script>")
    console, requests, _ = browse(path, "1")
    assert console and requests == [path.as_uri(), (tmp_path / "missing.png").as_uri()]


def test_ukrainian_leaves_no_english_and_writes_its_own_numbers():
    waterrel.set_language("uk")
    try:
        links, nodes = line()
        html = assessment_report(links, nodes, before=(links, nodes))
    finally:
        waterrel.set_language("en")
    words = {word.strip("().,:") for word in Read(html).text.split()}
    assert {word for word in words if word.isascii() and word.isalpha() and len(word) > 1} == {
        *(
            "SAIDI",
            "SAIFI",
            "CAIDI",
            "ASAI",
            "WaterRel",
            "ILT",
            "Vewin",
            "Ofwat",
            "Wessex",
            "Water",
            "Espinosa",
            "Wilson",
            "WaterWorld",
        )
    }
    assert 'lang="uk"' in html and "1,5" in words
