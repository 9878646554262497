"""Questions as a form uses them, and those about sources, unfed parts, units, fields and EPANET files."""

import json
from dataclasses import asdict, replace

import numpy as np
import pandas as pd
import pytest
import shapely

import qgis_waterrel as wr
from qgis_waterrel.checks.answers import Answer, FieldValue, ValueList
from qgis_waterrel.checks.doubts import review_data
from qgis_waterrel.checks.unfed import unfed_parts
from qgis_waterrel.checks.unpicked import guess_fields
from qgis_waterrel.files import meets
from tests.support.drawings import drawn

QUIET = wr.Progress().muted()


def street(count, step=100, start=0, y=0):
    return [[(start + i * step, y), (start + (i + 1) * step, y)] for i in range(count)]


def reviewed(*layers, rates=None, answered=(), **network):
    options = wr.AssessOptions(network=wr.BuildOptions(**network), rates=wr.RateOptions(**rates or {}))
    return review_data(*map(drawn, layers), options=options, answered=answered, progress=QUIET)


def asked(*layers, **more):
    review = reviewed(*layers, **more)
    return {doubt.key: review.priced(doubt) for doubt in review.doubts}


@pytest.mark.parametrize("seed", range(8))
def test_ticked_values_give_a_condition_that_marks_just_them(seed):
    random = np.random.default_rng(seed)
    values = np.array([[None, "a", "o'clock", "a\\b", "x\ny", ""], [None, 1, 2, 30, -4, 0]][seed % 2], object)
    frame = pd.DataFrame({"my field": pd.Series(random.choice(values, 40), dtype=object)})
    ticked, negated = values[random.random(6) < seed / 7].tolist(), bool(seed & 2)
    listed = ValueList.of(frame, "my field", ticked, negated=negated)
    right = [(value in ticked) != negated for value in frame["my field"]]
    assert meets(frame, listed.condition).tolist() == listed.mask(frame).tolist() == right
    assert sum(each.count for each in listed.values) == 40


def test_answers_are_stored_add_up_and_are_not_asked_again_after_an_edit():
    pipes = drawn(street(4), status=["ok", "ok", "planned", "abandoned"], water=[None, "raw", "potable", "potable"])
    doubts = asked(pipes, [(0, 0)])
    status, water = doubts["PIPE_FILTER:status"], doubts["PIPE_FILTER:water"]
    assert status.question == "Are these 2 pipes abandoned, or not yet built?" and status.features == {"PIPES": (3, 4)}
    assert water.question == "Does this pipe carry something other than drinking water?"
    assert [(each.label, each.count, each.ticked) for each in status.values.values][-1] == ("ok", 2, False)
    stored = json.dumps([asdict(status.answer(True, ticked=["abandoned"])), asdict(water.answer(True))])
    answers = [Answer(**each) for each in json.loads(stored)]
    assert meets(pipes, " AND ".join(each.value for each in answers)).tolist() == [True, False, True, False]
    assert [each.details for each in answers] == ["", water.finding]
    assert answers[0].value_list(pipes.iloc[:2]).values[0] == FieldValue("abandoned", "abandoned", 0, True)
    both = water.applied_to(status.applied_to(wr.AssessOptions())).network.pipe_filter
    assert both.tolist() == [True, False, False, False]
    assert list(asked(pipes.iloc[::-1].iloc[1:], [(0, 0)], answered=[status.key])) == [water.key]
    (pasted,) = wr.check_data(pipes, drawn([(0, 0)]), progress=QUIET).doubts
    assert meets(pipes, pasted.value).tolist() == both.tolist() and pasted.question.startswith("Are these 3 pipes")
    assert pasted.saidi_after == pytest.approx(4.8, rel=1e-3) and not asked(pipes, [(0, 0)], answered=[pasted.key])


@pytest.mark.parametrize(
    ("source", "others"),
    [
        ("TANK", ["JUNCTION", "ADAPTATION", None]),
        ("Hochbehälter", ["Abzweig", "Muffe", "Hydrant"]),
        ("réservoir", ["té", "vanne de réservoir", "réservoir abandonné"]),
        ("свердловина", ["колодязь", "поворот", "трійник"]),
    ],
)
def test_of_a_layer_of_all_nodes_only_what_gives_water_is_kept(source, others):
    nodes = drawn([(100 * i, 0) for i in range(13)], node_type=[source, *others * 4])
    (doubt,) = asked(street(12), nodes).values()
    assert doubt.question == "Is this feature the only source?" and doubt.values.ticked == (source,)
    assert meets(nodes, doubt.value).sum() == 1 and doubt.saidi_after == pytest.approx(4.8 * 6.5, rel=1e-3)


def test_a_source_every_few_pipes_is_questioned_even_with_no_field_to_say_so():
    assert asked(street(60), [(300 * i, 4) for i in range(20)])["too_many_sources:SOURCES"].grave
    assert not asked(street(60, step=500), [(3000 * i, 0) for i in range(10)])


@pytest.mark.parametrize("state", ["disused", "not yet commissioned", "im Bau", "законсервована", "Capped"])
def test_sources_out_of_use_are_questioned_in_any_source_layer(state):
    wells = drawn([(0, 0), (400, 0)], status=["in operation", state])
    assert asked(street(4), wells)["SOURCE_FILTER:status"].features == {"SOURCES": (2,)}
    (doubt,) = asked(street(4), [(200, 0)], more_sources=[wells]).values()
    assert doubt.features == {"SOURCES 2": (2,)} and doubt.likely_answer is None


def test_a_large_unsupplied_share_is_the_first_question():
    pipes = drawn([[(0, 0), (100, 0)], *street(49, start=130)], material="cast iron")
    first = wr.assess(pipes, drawn([(0, 0)]), progress=QUIET).problems.iloc[0]
    assert first.wr_message.startswith("Is a source or a connection missing for 98% of the pipe length?")
    assert "A gap of 30 m" in first.wr_message and first.geometry.coords[0] == (115, 0)
    far = asked(street(2), [(0, 0)], None, [(50, 5), (50, 900), (60, 900)])["unsupplied"]
    assert "67% of the customers" in far.question and "too far" in far.finding and len(far.shapes) == 2


def test_each_unfed_part_has_its_likely_feed_point():
    village = [[(0, 5000), (900, 5000)], [(900, 5000), (900, 7000)], [(900, 5000), (1000, 5000)]]
    hill = [f"LINESTRING Z ({x} 9000 {x / 10 + 1}, {x + 400} 9000 {x / 10 + 41})" for x in (0, 400, 800)]
    pipes = [*street(10), *street(8, start=1003), *village, *hill, [(0, 3000), (700, 3000)]]
    pipes = drawn(pipes, dn=[100] * 18 + [300, 100, 50] + [100] * 4)
    options = wr.BuildOptions(valve_closed=[True])
    built = wr.build_network(pipes, drawn([(0, 0), (780, 3000)]), drawn([(850, 0)]), options=options, progress=QUIET)
    assert [(round(part.length_m), part.cause, part.point.coords[0]) for part in unfed_parts(built)] == [
        (3000, "source", (0, 5000)),
        (1200, "source", (1200, 9000)),
        (800, "gap", (1001.5, 0)),
        (700, "source", (700, 3000)),
        (150, "closed_valve", (850, 0)),
    ]
    in_degrees = pipes.set_crs(32636).to_crs(4326)
    (largest,) = unfed_parts(wr.build_network(in_degrees, progress=QUIET), most=1)
    assert largest.point.distance(shapely.get_point(in_degrees.geometry.iloc[18], 0)) < 1e-7


def test_missing_valves_go_by_minutes():
    ring = [(0, 0), (-50, 0)], [(-50, 0), (-50, 400), (-450, 400)], [(-50, 0), (-450, 0), (-450, 400)]
    district = [*street(11), *([(100 * i, 0), (100 * i, 300)] for i in range(1, 12))]
    layers = [*ring, *district, [(0, 0), (0, -9000)]], [(0, 0)], [(-49, 0), (1, 0), (0, -1)]
    doubt = asked(*layers, [(100 * i, 299) for i in range(1, 12)])["large_segments"]
    assert doubt.question == "Are valves missing from this very large segment?" and "4.4 km" in doubt.finding
    assert doubt.at_stake == pytest.approx(4.4 * 48, rel=0.01)


def test_accepting_every_likely_tolerance_comes_to_an_end():
    ends = np.cumsum([100 + 1.5**power for power in range(-2, 9)])
    pipes = [[(0, 0), (-20000, 0)], *([(end - 100, 0), (end, 0)] for end in ends)]
    layers = drawn(pipes), drawn([(-20000, 0)]), drawn([(-100 * i, 1.5**i) for i in range(1, 12)])
    options = wr.AssessOptions()
    for _ in range(4):
        for doubt in review_data(*layers, options=options, progress=QUIET).doubts:
            options = doubt.applied_to(options) if doubt.likely_answer else options
    assert options.network.tolerance == 1 and 2 < options.network.valve_tolerance <= 10


def test_fields_are_known_by_their_values():
    random = np.random.default_rng(0)

    def some(*values):
        return random.choice(np.array(values, object), 150)

    others = {
        "arc": np.arange(1870, 2020),
        "serial": np.arange(20000, 50000, 200),
        "label": [f"ST-{number}" for number in range(150)],
        "where": some("Main St", "High St"),
        "f1": some(100, 110, 140, 150),
        "f2": some(6, 10, 16),
        "f3": some(1, 2, 3, 4, 5, 6, 7, 8),
        "f4": some("2021-03-04", "2024-01-01"),
        "enddate": some("1960-01-01", "2001-01-01"),
    }
    assert guess_fields(pd.DataFrame(others)) == {}
    for material, size, laid in (
        (some("PVC110-PN16", "FD150", None), some("63", "110", "160"), some("1960-05-01", "2011-01-01")),
        (some("чавун", "ПЕ"), some(4, 6, 8, 12), some(1955, 1999, 0)),
        (some("Guss", "PE"), some("DN 80", "DN 100"), some(19550101, 20100615)),
    ):
        found = guess_fields(pd.DataFrame({**others, "cat_id": material, "a": size, "b": laid}))
        assert found == {"MATERIAL_FIELD": "cat_id", "DIAMETER_FIELD": "a", "YEAR_FIELD": "b"}


def test_diameters_in_another_unit_or_impossible():
    rates = {"diameter_field": "d"}
    inches = asked(drawn(street(3, 1000), d=[36, 30, 24]), [(0, 0)], rates=rates)["DIAMETER_UNIT"]
    assert inches.value == "in" and inches.saidi_after == pytest.approx(inches.saidi_before * 10.5 / 8, rel=1e-3)
    (slip,) = asked(drawn(street(4, 1000), d=[150, 6, 100, 100]), [(0, 0)], rates=rates).values()
    assert slip.features == {"PIPES": (2,)} and slip.at_stake == pytest.approx(48 * 3 / 4, rel=1e-3)


@pytest.mark.parametrize(
    ("fields", "crs", "key", "answer"),
    [
        ({"Length_FT": 1000.0}, None, "MAP_UNIT", True),
        ({"len": 304.8}, None, "MAP_UNIT", True),
        ({"size": [6, 8]}, None, "MAP_UNIT", False),
        ({"length_m": 304.8}, 32636, "crs_unit", None),
    ],
)
def test_feet_read_as_metres(fields, crs, key, answer):
    layers = [drawn(street(2, 1000, 500000), **fields), drawn([(500000, 0)])]
    doubt = asked(*(layer.set_crs(crs) if crs else layer for layer in layers))[key]
    assert doubt.saidi_after == pytest.approx(0.3048 * doubt.saidi_before, rel=1e-3) and doubt.likely_answer is answer
    assert not asked(drawn(street(2, 1000), Shape_Length=1000.0), [(0, 0)])


def test_an_epanet_file_gets_questions_with_the_effect_that_a_yes_has(tmp_path):
    def assessed(units, **reading):
        nodes = "".join(f"A{i} 0 0\nB{i} 0 1\n" for i in range(6))
        pipes = "".join(f"P{i} {f'B{i - 1}' if i else 'R'} A{i} 1000 150 100\n" for i in range(6))
        valves = "".join(f"V{i} A{i} B{i} 150 TCV 0\n" for i in range(6))
        text = (
            f"[JUNCTIONS]\n{nodes}X 0 2\nY 0 0\n[RESERVOIRS]\nR 50\n[PIPES]\n{pipes}Q X Y 9 150 100\n[VALVES]\n{valves}"
        )
        (path := tmp_path / "town.inp").write_text(f"{text}[OPTIONS]\n{units}\n")
        return wr.assess_inp(path, options=replace(wr.AssessOptions(), pressure=None), progress=QUIET, **reading)

    metric = assessed("UNITS LPS")
    unsupplied, valves = metric.doubts
    assert unsupplied.question == "Is a source or a connection missing for 25% of the demand?"
    valved = assessed("UNITS LPS", tcv_as_valves=True)
    assert valves.saidi_after == pytest.approx(valved.indices.saidi) != metric.indices.saidi and len(valved.doubts) == 1
    units = next(doubt for doubt in assessed("").doubts if doubt.key == "file_units")
    assert units.grave and units.saidi_after == pytest.approx(metric.indices.saidi)
