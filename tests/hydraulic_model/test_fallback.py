"""When pressure can't be counted: the results without it, and one message with the true cause."""

import json
import sys

import pytest

import qgis_waterrel as wr
from qgis_waterrel.cli import main
from qgis_waterrel.hydraulic_model import faults
from qgis_waterrel.pressure import package
from qgis_waterrel.pressure.normal import UnbalancedError
from tests.support.hydraulics import ring
from tests.support.layered_town import HOME, MAIN, WORKS, layer

FIELDS = {"level_field": "level", "height_field": "height", "demand_field": "demand"}


@pytest.fixture
def no_package(monkeypatch):
    monkeypatch.setattr(package, "find_spec", lambda name: None)


def cause_of(call):
    """The message, once it is clear that it is the only word on pressure, and that the other results are there."""
    log = []
    found = call(wr.Progress(info=log.append, warn=log.append))
    assert found.indices.saidi == found.indices.saidi_connection > 0 and "wr_min_prs" not in found.nodes
    (message,) = [line for line in log if "pressure" in line.lower()]
    assert found.problems.query("wr_kind == 'pressure_left_out'").wr_message.tolist() == [message]
    assert "model_assumption" not in set(found.problems.wr_kind)
    return message


def from_layers(sources=WORKS, **model):
    rates, model = wr.RateOptions(diameter_field="mm"), wr.ModelOptions(**{**FIELDS, **model})
    options = wr.AssessOptions(rates=rates, pressure=wr.PressureOptions(workers=1), model=model)
    return cause_of(lambda progress: wr.assess(MAIN, sources, None, HOME, options=options, progress=progress))


def test_a_missing_package(no_package, tmp_path):
    assert "pip install" in from_layers()
    assert "pip install" in cause_of(lambda progress: wr.assess_inp(ring(tmp_path), progress=progress))
    both = from_layers(level_field=None)
    assert "Water levels: " in both and "pip install" in both


def test_layers_that_make_no_model():
    assert "Take the ground as flat" in from_layers(height_field=None)
    assert "a pump needs its flow and head" in from_layers(pumps=layer([(5, 0)]))


def test_a_model_with_impossible_pressures_names_its_worst_fault():
    assert "It lies 800 m below source" in from_layers(WORKS.assign(level=900))


def test_a_model_that_does_not_balance_is_not_blamed_on_the_levels(monkeypatch):
    def unbalanced(*_, **__):
        raise UnbalancedError("File 'model.inp': no balance")

    monkeypatch.setattr(faults, "normal_run", unbalanced)
    message = from_layers()
    assert "can't balance the model that was made from the layers" in message and "%" not in message


def test_a_file_that_epanet_refuses(tmp_path):
    path = ring(tmp_path, pumps="P R B HEAD missing")
    assert "EPANET refuses it" in cause_of(lambda progress: wr.assess_inp(path, progress=progress))


def test_the_command_writes_its_results_all_the_same(no_package, tmp_path, capsys):
    assert main(["assess", str(ring(tmp_path)), "-o", str(tmp_path / "out.gpkg"), "--no-report", "--json"]) == 0
    out, log = capsys.readouterr()
    assert json.loads(out)["SAIDI"] > 0 and log.count("pip install") == 1 and (tmp_path / "out.gpkg").exists()


@pytest.mark.parametrize("program", ["QGIS", "python3.12"])
def test_on_macos_the_command_names_the_wrapper(no_package, monkeypatch, tmp_path, program):
    (folder := tmp_path / "QGIS.app" / "Contents" / "MacOS").mkdir(parents=True)
    for name in ("QGIS", "python", "python3.12", "python{}.{}".format(*sys.version_info)):
        (folder / name).touch()
    with monkeypatch.context() as patch:
        patch.setattr(sys, "executable", str(folder / program))
        patch.setattr(sys, "platform", "darwin")
        patch.setattr(package, "_profile_folder", lambda: "profile")
        message = package.missing_package()
    assert f'"{folder / "python"}" -m pip install' in message
