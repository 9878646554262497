"""The tutorial, the panel and the map tools, in one real QGIS window with real clicks.

The steps are in `MODULES`. Processing's dialog is hidden, as QGIS 4.2 has none. A step that fails leaves a screenshot.
"""

import html
import json
import re
import subprocess
import sys

import pytest

from tools.package import ROOT
from tools.tutorial import sections
from tools.window import open_window, run_in_window

MODULES = ("tools.tutorial", "tests.support.setup_steps", "tests.support.desktop_steps")
STEPS = [
    step
    for module in MODULES
    for step in re.findall(r"^def step_(\w+)", (ROOT / f"{module.replace('.', '/')}.py").read_text("utf-8"), re.M)
]


@pytest.fixture(scope="module")
def window(tmp_path_factory):
    with open_window(MODULES, tmp_path_factory.mktemp("window")) as opened:
        yield opened


def value(window, step):
    outcomes = window.outcomes(step)
    outcome = outcomes.get(step) or {"error": f"QGIS ended before this step: {outcomes['exit']}"}
    assert "error" not in outcome, outcome["error"]
    return outcome["value"]


def command(*arguments):
    """In a process of its own, since this one holds QGIS."""
    return subprocess.run([sys.executable, "-m", "qgis_waterrel", *arguments], capture_output=True, check=True).stdout


def pdf_text(path):
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True).stdout.decode()
    return text.replace("ﬀ", "ff").replace("ﬃ", "ffi")


@pytest.mark.parametrize("step", [*STEPS, "exit"])
def test_step(window, step):
    value(window, step)


def test_the_window_shows_what_the_tutorial_quotes(window):
    quoted = [
        (quotation, html.unescape(value(window, step)))
        for step, text in zip(STEPS, sections())
        for quotation in re.findall("`(.+?)`", text)
    ]
    assert len(sections()) == 5 and len(quoted) >= 2
    assert [quotation for quotation, seen in quoted if quotation not in seen] == []
    assert "Old Town" in pdf_text(value(window, "3_plan").splitlines()[-1])


@pytest.mark.study
def test_five_clicks_on_real_layers_give_the_commands_figure(data, tmp_path):
    (tmp_path / "data.txt").write_text(str(data), encoding="utf-8")
    outcomes = run_in_window(["tests.support.utility_steps"], tmp_path)
    assert [each["error"] for each in outcomes.values() if "error" in each] == []
    for town in ("montreux", "narok", "kitchener"):
        seen, setup = outcomes[town]["value"], tmp_path / f"{town}.json"
        command("setup", *seen["files"], "-o", setup)
        figures = json.loads(
            command("assess", "--setup", setup, "--no-report", "--json", "-o", tmp_path / f"{town}.gpkg")
        )
        assert figures["SAIDI"] == pytest.approx(seen["saidi"], rel=1e-3)
        assert seen["clicks"] <= 5
    assert outcomes["montreux"]["value"]["fitted"] and outcomes["forest_city"]["value"]["clicks"] <= 5


def test_the_crew_sheets_list_the_valves_and_the_customers(window):
    village = pdf_text(value(window, "the_kept_layers_and_the_sheet_say_the_same"))
    assert re.findall(r"^ *(V\d) ", village.partition("Valves to close: 3")[2], re.M) == ["V1", "V3", "V5"]
    assert re.findall("Bakery|Chapel|Школа № 2", village) == ["Bakery", "Chapel", "Школа № 2"]
    assert "Stuck: <b>V4, [% 1+1 %]" in village and "Pressure was not checked" in village
    switching = pdf_text(value(window, "a_closed_valve_brings_water_back"))
    assert switching.index("Then close V2") < switching.index("Then open V7") < switching.index("Customers to notify")
    assert switching.partition("Customers to notify")[2].count("V7") == 2
    town = pdf_text(value(window, "the_tutorial_leaves_a_tidy_project"))
    pages, (count,) = town.split("\f")[:-1], re.findall(r"Customers to notify: (\d+)", town)
    effects = re.findall("Inside the|Isolated from|Insufficient|Low pressure", town.partition("Customers to notify")[2])
    assert len(effects) == int(count) > 100 and all("Effect" in page for page in pages[1:])
