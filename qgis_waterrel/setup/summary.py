"""What was guessed, for the user to check: as a page, or as lines for the log and the terminal."""

from __future__ import annotations

from typing import Any

from qgis_waterrel.checks.answers import Answer
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.inputs.parameters import CONDITION, NUMBER, SWITCH, Parameter
from qgis_waterrel.setup.guess import Guess
from qgis_waterrel.setup.parameters import LAYER_KINDS, TOPICS


def guess_lines(guess: Guess) -> list[str]:
    """The layers, the answers that are not confirmed, and what was left out."""
    sections = {
        tr("Layers"): [f"{label}: {value}" for label, value in _settings(guess, layers=True)],
        tr("Answers that are not confirmed"): [
            f"{each.question} {_yes_or_no(each)}" for each in guess.setup.unconfirmed
        ],
        tr("Layers that were left out"): [f"{name}: {reason}" for name, reason in guess.left_out],
    }
    return [line for title, lines in sections.items() if lines for line in (title, *(f"  {each}" for each in lines))]


def guess_page(guess: Guess) -> str:
    """The same with the fields and options, as one HTML page that works offline."""
    from qgis_waterrel.report.page import Page  # matplotlib is slow to import

    setup = guess.setup
    page = Page(tr("Guessed set-up"), guess.names.get(setup.value("PIPES"), ""))
    page.lead(tr("Check these guesses before you quote a figure. Confirm or change them in the WaterRel panel."))
    for text in missing_layers(guess):
        page.note(text, warning=True)
    tables = (
        (tr("Layers"), (tr("Role"), tr("Layer")), _settings(guess, layers=True)),
        (
            tr("Answers that are not confirmed"),
            (tr("Question"), tr("Answer"), tr("Details")),
            [(each.question, _yes_or_no(each), each.details) for each in setup.unconfirmed],
        ),
        (tr("Layers that were left out"), (tr("Layer"), tr("Reason")), list(guess.left_out)),
        (tr("Fields and options"), (tr("Setting"), tr("Value")), _settings(guess, layers=False)),
    )
    for heading, header, rows in tables:
        if rows:
            page.heading(heading)
            page.table(header, rows)
    return page.html()


def missing_layers(guess: Guess) -> list[str]:
    """Warnings of the layers without which the figures mean little."""
    texts = {
        "SOURCES": tr(
            "No sources were found. Add a point where water enters the network, or supply can't be computed."
        ),
        "VALVES": tr("No valves were found. Add them if you can: they decide how much each repair shuts off."),
    }
    return [text for name, text in texts.items() if name not in guess.setup.inputs]


def _settings(guess: Guess, *, layers: bool) -> list[tuple[str, str]]:
    ordered = [each for topic in TOPICS for each in topic.parameters if each.name in guess.setup.inputs]
    chosen = [
        each
        for each in ordered
        if (each.kind in LAYER_KINDS) == layers and (layers or each.kind != CONDITION or not _asked(guess, each))
    ]
    return [(tr(each.label), _shown(each, guess.setup.inputs[each.name], guess)) for each in chosen]


def _asked(guess: Guess, parameter: Parameter) -> bool:
    """Its questions say in words what its condition says in SQL."""
    return any(answer.parameter == parameter.name for answer in guess.setup.unconfirmed)


def _shown(parameter: Parameter, value: Any, guess: Guess) -> str:
    if parameter.kind in LAYER_KINDS:
        return ", ".join(guess.names.get(each) or str(each) for each in (value if isinstance(value, list) else [value]))
    if parameter.kind == SWITCH:
        return tr("yes") if value else tr("no")
    if parameter.choices:
        return tr(dict(parameter.choices)[value])
    return number(value, 6) if parameter.kind == NUMBER else str(value)


def _yes_or_no(answer: Answer) -> str:
    return tr("Yes") if answer.yes else tr("No")
