"""Check data in real QGIS: its settings can be pasted as they are, and the dialog and the command agree."""

import argparse
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsEditorWidgetSetup, QgsFeature, QgsGeometry, QgsVectorLayer

from qgis_waterrel.cli import arguments
from tests.support.qgis import layer, run

X, Y = 500_000, 5_500_000


def wkt(path):
    return ", ".join(" ".join(map(str, (X + x, Y + y, *z))) for x, y, *z in path)


def lines(*paths, **columns):
    return layer([f"LINESTRING ({wkt(path)})" for path in paths], **columns)


def points(*places, **columns):
    return layer([f"POINT ({X + x} {Y + y})" for x, y in places], **columns)


def test_every_setting_gives_its_price_when_pasted_into_assess():
    arms = [(0, 0), (500, 0), (500, 500)], [(0, 0), (0, 500), (500, 500)], [(0, 0), (500, 500)]
    pipes = lines(
        *arms, name="mains", state=[None, "in use", "abandoned \\ o'clock"], mat=[1, 2, 2], ft=[3281.0, 3281.0, 2320.0]
    )
    pipes.setEditorWidgetSetup(
        pipes.fields().indexOf("mat"), QgsEditorWidgetSetup("ValueMap", {"map": [{"Cast iron": "1"}, {"Steel": "2"}]})
    )
    valves = points(
        (250, 0), (500, 499), (499, 500), (499, 499), (0, 250), (99, 99), name="valves", closed=[True] + [False] * 5
    )
    given = {
        "PIPES": pipes,
        "SOURCES": points((0, 0)),
        "VALVES": valves,
        "CONSUMERS": points((500, 500)),
        "LENGTH_FIELD": "ft",
    }
    checked = run("checkdata", **given)
    doubts = checked["OUT_PROBLEMS"].query("wr_kind == 'doubt'").dropna(subset=["wr_param"])
    assert set(doubts.wr_param) >= {"PIPE_FILTER", "VALVE_CLOSED", "MATERIAL_FIELD", "LENGTH_UNIT", "OUTLET_VALVES"}
    for doubt in doubts.dropna(subset=["wr_value"]).itertuples():
        assert doubt.wr_after != doubt.wr_before
        assert run("assess", **given, OUT_REPORT=None, **{doubt.wr_param: doubt.wr_value})["SAIDI"] == pytest.approx(
            doubt.wr_after, rel=1e-9
        )
    assert "Answer these first" in Path(checked["OUT_REPORT"]).read_text(encoding="utf-8")


def test_heights_services_more_sources_and_conditions_reach_the_library():
    halves = [
        [(0, 0, 1), (500, 0, 1)],
        [(500, 0, 1), (900, 0, 1)],
        [(500, -90, 4), (500, 0, 4)],
        [(500, 0, 4), (500, 90, 4)],
    ]
    pipes = QgsVectorLayer("LineStringZ?crs=EPSG:32636", "pipes", "memory")
    for half in halves:
        feature = QgsFeature()
        feature.setGeometry(QgsGeometry.fromWkt(f"LINESTRING Z ({wkt(half)})"))
        pipes.dataProvider().addFeature(feature)
    built = run(
        "buildnetwork",
        PIPES=pipes,
        VALVES=points((1, 0), status=["closed"]),
        VALVE_CLOSED="status = 'Closed'",
        SERVICES=lines([(200, 0), (200, 9)]),
        MORE_SOURCES=[points((0, 0), name="wells"), points((500, 90), name="tanks")],
    )
    assert list(built["OUT_PROBLEMS"].wr_kind) == ["overpass"]
    assert list(built["OUT_NODES"].wr_layer.dropna()) == ["wells", "tanks"]
    assert "Service tap" in set(built["OUT_NODES"].wr_name)
    assert "Field 'status' holds: 'closed' (1)." in built.log


def test_further_pipe_layers_are_filtered_rated_and_come_back_with_results():
    mains = lines([(0, 0), (1000, 0)], name="mains", state=["in use"], dn=[100])
    trunk = lines(
        [(1000, 0), (2000, 0)], [(0, 0), (0, 9), (2000, 0)], name="trunk", STATE=[None, "gone"], DN=["DN500", None]
    )
    meters = lines([(2000, 0), (2001, 0)], name="meters", serial=["M1"])
    result = run(
        "assess",
        PIPES=mains,
        MORE_PIPES=[trunk, meters],
        SOURCES=points((0, 0)),
        CONSUMERS=points((2001, 0)),
        PIPE_FILTER="state IS NULL OR state <> 'gone'",
        DIAMETER_FIELD="dn",
        OUT_REPORT=None,
    )
    assert result["SAIDI"] == pytest.approx(6 * (8 + 10.5), rel=0.002)
    pipes = result["OUT_PIPES"]
    assert list(pipes.wr_layer) == ["mains", "trunk", "trunk", "meters"] and list(pipes.dn[:2]) == ["100", "DN500"]
    assert list(pipes.wr_min_yr.notna()) == [True, True, False, True]


def test_the_command_has_every_option_of_the_dialog(monkeypatch):
    flags, add = set(), argparse._ActionsContainer.add_argument
    monkeypatch.setattr(
        argparse._ActionsContainer,
        "add_argument",
        lambda self, *names, **more: (flags.update(names), add(self, *names, **more))[1],
    )
    arguments.parse(["sample", "a.gpkg"])
    dialog = QgsApplication.processingRegistry().algorithmById("waterrel:assess")
    names = {each.name() for each in dialog.parameterDefinitions() if not each.isDestination()} - {
        "PIPES",
        "WRITE_BACK",
        "BASE_MAP",  # QGIS draws it
    }
    assert {name for name in names if not flags & {arguments.flag_of(name), arguments.flag_of(f"NO_{name}")}} == set()
