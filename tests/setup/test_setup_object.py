"""The set-up object and its file."""

import json
import random
import shutil
import subprocess
import sys
from dataclasses import replace

import pandas as pd
import pytest

from qgis_waterrel.checks.answers import Answer
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.files import meets
from qgis_waterrel.setup.model import Setup, condition_for
from qgis_waterrel.setup.parameters import PARAMETERS, TOPICS
from qgis_waterrel.setup.storage import from_json, read_setup, to_json, write_setup
from tests.conftest import ROOT

OWN = Setup({"PIPES": "p.shp", "VALVES": "v.shp", "PIPE_FILTER": "(a = 1) OR (b = ')')", "TOLERANCE": 0.3})
ANSWERS = [
    Answer("abandoned", "?", True, False, "PIPE_FILTER", "(c IS NULL OR c <> 'x) AND (')"),
    Answer("raw", "?", True, False, "PIPE_FILTER", "d <> 1 -- it's raw ("),
    Answer("closed", "?", True, False, "VALVE_CLOSED", "e = 1"),
    Answer("shut", "?", True, False, "VALVE_CLOSED", "f = 1"),
    Answer("gaps", "?", True, False, "TOLERANCE", 2.0),
    Answer("inches", "?", True, False, "DIAMETER_UNIT", 1),
    Answer("wells", "?", True, False, "MORE_SOURCES", ["wells.shp"]),
    Answer("remark", "?", True, False),
]


@pytest.mark.parametrize("seed", range(20))
def test_the_inputs_follow_the_last_answers_whatever_came_before(seed):
    rng, setup, last = random.Random(seed), OWN, {}
    for _ in range(25):
        answer = replace(rng.choice(ANSWERS), yes=rng.random() < 0.6, confirmed=rng.random() < 0.5)
        setup, last[answer.key] = from_json(to_json(setup.answered(answer))), answer
    assert {each.key: each for each in setup.answers} == last
    yes = {key for key, answer in last.items() if answer.yes}
    values = {name: [rng.choice([0, 1]) for _ in range(40)] for name in "adef"}
    rows = pd.DataFrame({**values, "b": rng.choices([")", "("], k=40), "c": rng.choices(["x) AND (", "y"], k=40)})
    kept = ((rows.a == 1) | (rows.b == ")")) & ((rows.c == "y") | ("abandoned" not in yes))
    assert list(meets(rows, setup.value("PIPE_FILTER"))) == list(kept & ((rows.d != 1) | ("raw" not in yes)))
    closed = ((rows.e == 1) & ("closed" in yes)) | ((rows.f == 1) & ("shut" in yes))
    assert list(meets(rows, setup.value("VALVE_CLOSED") or "0")) == list(closed)
    assert setup.value("TOLERANCE") == (2.0 if "gaps" in yes else 0.3)
    assert setup.value("DIAMETER_UNIT") == ("in" if "inches" in yes else "mm")
    for key in last:
        setup = setup.without_answer(key)
    assert setup == OWN


def test_another_layer_starts_afresh_and_a_value_set_by_hand_overrules_its_answer():
    setup = OWN.answered(ANSWERS[0]).answered(ANSWERS[2]).answered(ANSWERS[4])
    changed = setup.with_values(VALVES="other.shp", TOLERANCE=1)
    assert "VALVE_CLOSED" not in changed.inputs and [each.key for each in changed.answers] == ["abandoned"]


def test_an_answer_that_is_changed_to_no_in_the_file_is_taken_back():
    document = json.loads(to_json(OWN.answered(ANSWERS[0]).answered(ANSWERS[4])))
    for answer in document["answers"]:
        answer["yes"] = False
    setup = from_json(json.dumps(document))
    assert setup.inputs == OWN.inputs and [each.yes for each in setup.answers] == [False, False]


def test_paths_move_with_the_file(tmp_path):
    def layers(folder):
        return {
            "PIPES": f"{folder / 'data' / 'місто.gpkg'}|layername=pipes|subset=\"a\" = 'b/c'",
            "MORE_SOURCES": [str(folder / "wells.shp")],
            "BREAKS": f"delimitedtext://{(folder / 'my breaks.csv').as_uri()}?type=csv&xField=x",
            "VALVES": "valves_0b6d9a53_6f0e_4c5b_8d0e_1c2d3e4f5a6b",
        }

    write_setup(Setup(layers(tmp_path / "old")), tmp_path / "old" / "town.json")
    shutil.move(tmp_path / "old", tmp_path / "new")
    assert '"data/місто.gpkg|layername=pipes' in (tmp_path / "new" / "town.json").read_text("utf-8")
    assert read_setup(tmp_path / "new" / "town.json").inputs == layers(tmp_path / "new")


@pytest.mark.parametrize(
    "source",
    [
        r"""postgres://dbname='town' user='ann' password='it\'s s3cret' table="gis"."pipes" (geom)""",
        "postgres://password=s3cret dbname=town table=pipes",
        "PG:dbname=town password=s3cret|layername=pipes",
        "postgresql://ann:s3cret@example.org/town|layername=pipes",
        "MSSQL:server=town;UID=ann;PWD=s3cret;tables=pipes",
        "MySQL:town,user=ann,password=s3cret|layername=pipes",
        "OCI:ann/s3cret@town:pipes",
        "WFS://url='https://example.org/town?token=s3cret&v=2' typename='pipes'",
        "/vsicurl/https://ann:s3cret@example.org/town/pipes.fgb",
    ],
)
def test_no_password_is_stored(source):
    setup = Setup({"PIPES": source}).answered(Answer("layer:VALVES", "?", True, False, "VALVES", source))
    assert "s3cret" not in to_json(setup)
    kept = from_json(to_json(setup))
    assert "town" in kept.value("PIPES") and "pipes" in kept.value("PIPES") and len(kept.answers) == 1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_a_file_that_notepad_saved(tmp_path, encoding):
    text = '{"inputs": {"PIPES": "дані\\\\труби.shp", "DIAMETER_UNIT": "in", "LENGTH_UNIT": 1, "RATE": "0.3"}, "x": 1}'
    (tmp_path / "town.json").write_text(text, encoding)
    expected = {"PIPES": str(tmp_path / "дані" / "труби.shp"), "DIAMETER_UNIT": "in", "LENGTH_UNIT": "ft", "RATE": 0.3}
    assert read_setup(tmp_path / "town.json").inputs == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"inputs": {"PIPES": "C:\\data"}}', "not valid JSON: see line 1"),
        ('{"format": 1, "zones": []}', "is not a set-up file"),
        ("[1]", "is not a set-up file"),
        ('{"format": 2, "inputs": {}}', "from a later version"),
        ('{"inputs": {}}', "names no pipes"),
        ('{"inputs": {"PIPES": "a", "TOLERENCE": 1}}', "Did you mean TOLERANCE"),
        ('{"inputs": {"PIPES": "a", "TOLERANCE": 500}}', "a number from 0 to 100"),
        ('{"inputs": {"PIPES": "a", "RATE": NaN}}', "a number that is 0 or more"),
        ('{"inputs": {"PIPES": "a", "RATE": true}}', "a number that is 0 or more"),
        ('{"inputs": {"PIPES": "a", "PRESSURE": "no"}}', "true, false"),
        ('{"inputs": {"PIPES": "a", "DIAMETER_UNIT": 9}}', '"mm", "in"'),
        ('{"inputs": {"PIPES": "a", "VALVE_CLOSED": "x = 1"}}', "VALVE_CLOSED needs VALVES"),
    ],
)
def test_a_faulty_file_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        from_json(text).check()


def test_a_file_with_a_lost_letter_is_refused(tmp_path):
    text = '{"inputs": {"PIPES": "труби.shp", "PIPE_FILTER": "стан = \'діюча\'"}}'
    (tmp_path / "town.json").write_bytes(text.encode().replace("ю".encode(), b"\xfe"))
    with pytest.raises(InputError, match="letters that can't be read"):
        read_setup(tmp_path / "town.json")


def test_a_condition_holds_in_a_further_layer_as_far_as_it_has_the_fields():
    both = "(\"Status\" <> 'use') AND (use = 1) AND ($length > 2) AND (status = 1 OR use = 2)"
    assert condition_for("PIPE_FILTER", both, ["STATUS"], ["status", "use", "length"]) == (
        "(\"Status\" <> 'use') AND ($length > 2) AND (status = 1 OR NULL = 2)"
    )
    assert condition_for("PIPE_FILTER", "use = 1", ["status"], ["status", "use"]) == ""


def test_each_parameter_is_in_one_topic():
    assert sorted(each.name for topic in TOPICS for each in topic.parameters) == sorted(PARAMETERS)


def test_the_table_of_parameters_loads_without_numpy():
    code = "import sys, qgis_waterrel.setup.parameters; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0
