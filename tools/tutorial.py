"""Follow docs/tutorial.md in a QGIS window, and take its screenshots.

Usage: python -m tools.tutorial [FOLDER [LANGUAGE [THEME]]]. With no folder, the pictures in docs/images are replaced.
Options are set from the tutorial's own tables, and only buttons that its text names are pressed.
"""

from __future__ import annotations

import math
import re
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

from tools.package import ROOT


def sections() -> list[str]:
    """The text of each numbered step."""
    text = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    return re.split(r"^## \d+\. ", text, flags=re.MULTILINE)[1:]


class Reader:
    """Does what one step says, and notes all the text that the window shows meanwhile."""

    def __init__(self, user: Any, number: int) -> None:
        self.user, self.text, self.seen = user, sections()[number - 1], ""

    def says(self, label: str) -> str:
        if f"*{label}*" not in self.text:
            raise LookupError(f"the step does not name {label}")
        return label

    def press(self, label: str) -> None:
        self.user.press(self.says(label), self.user.panel)
        self.look()

    def set(self, editors: Any) -> None:
        """The options of the step's table that this page has."""
        by_label = {editor.label.text(): editor for editor in editors.values()}
        for option, shown in re.findall(r"^\| .*?([^|]+) \| ([^|]+) \|$", self.text, flags=re.MULTILINE):
            if (editor := by_label.get(self.user.translated(option.strip()))) is None:
                continue
            if shown == "ticked":
                self.user.click(editor.widget)
            elif editor.definition.type() == "number":
                self.user.type_into(editor.widget, shown)
            else:
                self.user.choose(editor.widget, shown)

    def look(self, *, picture: bool = False) -> str:
        self.user.settle()
        self.seen += self.user.text_in_sight()
        if picture:
            (name,) = re.findall(r"\(images/(.+?)\)", self.text)
            self.user.screenshot(self.user.folder / name)
        return self.seen


def step_1_assess(user: Any) -> str:
    user.click(user.desktop.toolbar.widgetForAction(user.desktop.actions["panel"]))
    reader = Reader(user, 1)
    reader.press("Sample town")
    user.iface.messageBar().clearWidgets()
    reader.look(picture=True)
    reader.press("Assess")
    return reader.seen


def step_2_questions(user: Any) -> str:
    reader, live = Reader(user, 2), user.panel.live
    row, figure = user.panel.results.lists.questions.rows["VALVE_BROKEN:status"], user.module("runs").current_run
    user.click(row.fold)
    reader.look(picture=True)
    guessed, other = figure().numbers["SAIDI"], row.entry["saidi_no"]
    for choice, expected in ((row.no, other), (row.yes, guessed)):
        user.click(choice)
        user.wait(lambda: live.figure or not live.is_renewing)
        shown = (live.figure or figure().numbers)["SAIDI"]
        if not math.isclose(shown, expected, rel_tol=1e-3):
            raise ValueError(f"the answer gave {shown}, and its question {expected}")
    reader.press("Confirm all guessed answers")
    reader.press("Open report")
    return reader.seen


def step_3_plan(user: Any) -> str:
    reader, measures = Reader(user, 3), user.panel.results.lists.measures
    reader.press("Plan…")
    reader.set(user.panel.page.form.editors)
    reader.press("Run")
    user.click_row(measures.rows, 2)
    user.canvas.zoomToFullExtent()
    user.canvas.zoomByFactor(1.25)
    reader.look(picture=True)
    reader.press("PDF report")
    return reader.seen + str(shutil.copy(user.opened[-1], user.folder / "report.pdf"))


def step_4_more_causes(user: Any) -> str:
    reader = Reader(user, 4)
    for topic in ("pressure", "causes"):
        reader.set(user.open_topic(topic))
    reader.press("Assess")
    user.iface.messageBar().clearWidgets()
    reader.press("Ask why")
    places = user.panel.page.places
    user.click_map(places.customer_shapes[places.consumers["wr_min_prs"].to_numpy().argmax()])
    reader.look(picture=True)
    reader.press("Close")
    return reader.seen


def step_5_shut_off(user: Any) -> str:
    reader = Reader(user, 5)
    reader.press("Shut off a pipe")
    page = user.panel.page
    solved = page.places.solved
    main = page.places.longest_link((solved.cause("pressure").added.lost * solved.graph.down).argmax())
    middle = page.places.middles([main])[0]
    user.look_at(middle.x + 350, middle.y + 200, 11_000)
    user.click_map(middle)
    reader.look()
    user.click_map(min(page.places.points(page.found.valves), key=lambda valve: valve.y))
    reader.look(picture=True)
    user.press(reader.says("Crew sheet…"))
    user.name_file(page.printer.chooser, sheet := user.folder / "crew sheet.pdf")
    user.wait(lambda: str(sheet) in user.opened)
    reader.press("Close")
    return reader.seen


def main(target: str = str(ROOT / "docs" / "images"), language: str = "en", theme: str = "default") -> None:
    from tools.window import run_in_window

    with tempfile.TemporaryDirectory() as folder:
        outcomes = run_in_window(["tools.tutorial"], Path(folder), language=language, theme=theme)
        Path(target).mkdir(parents=True, exist_ok=True)
        for picture in Path(folder).glob("tutorial-*.png"):
            shutil.copy(picture, target)
    if errors := [f"{step}: {outcome['error']}" for step, outcome in outcomes.items() if "error" in outcome]:
        sys.exit("\n".join(errors))


if __name__ == "__main__":
    main(*sys.argv[1:])
