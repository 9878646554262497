"""Answers to questions about the data: the values that a user ticks, and the settings that the answers add up to."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from qgis_waterrel.core.frames import column
from qgis_waterrel.inputs.parameters import BY_NAME, CONDITION
from qgis_waterrel.inputs.text import distinct, tidy

FILTERS = ("PIPE_FILTER", "VALVE_FILTER", "SOURCE_FILTER")


@dataclass(frozen=True)
class FieldValue:
    """One value of a field. `value` is as it is stored (None for NULL), and `label` as the user sees it ("" for NULL).

    `count` is the number of features that hold it, and `ticked` whether the question is about them.
    """

    value: Any
    label: str
    count: int
    ticked: bool


@dataclass(frozen=True)
class ValueList:
    """The values of a field, for the user to tick in place of writing a condition.

    `field` is its name, and `values` has the ticked ones first. If `negated`, the condition leaves the ticked values
    out; otherwise it takes only them.
    """

    field: str
    values: tuple[FieldValue, ...]
    negated: bool = False

    @classmethod
    def of(cls, frame: pd.DataFrame, field: str, ticked: Iterable[Any] = (), *, negated: bool = False) -> ValueList:
        """The list for a layer as it is now. A ticked value that no feature holds any more stays, with a count of 0."""
        codes, found = distinct(column(frame, field, ""))
        counts = dict(zip(map(_plain, found), np.bincount(codes, minlength=len(found)).tolist()))
        chosen, labels = dict.fromkeys(map(_plain, ticked), 0), frame.attrs.get("labels", {}).get(field, {})
        values = [
            FieldValue(value, "" if value is None else labels.get(tidy(value), tidy(value)), count, value in chosen)
            for value, count in {**chosen, **counts}.items()
            if count or value in chosen
        ]
        return cls(field, tuple(sorted(values, key=lambda each: (not each.ticked, -each.count, each.label))), negated)

    @property
    def ticked(self) -> tuple[Any, ...]:
        """The ticked values, as they are stored."""
        return tuple(each.value for each in self.values if each.ticked)

    def with_ticked(self, ticked: Iterable[Any]) -> ValueList:
        """The same list with just these values ticked."""
        chosen = set(map(_plain, ticked))
        return replace(self, values=tuple(replace(each, ticked=each.value in chosen) for each in self.values))

    @property
    def condition(self) -> str:
        """An expression that QGIS and the command both take. It also holds for features that are added later."""
        field = '"' + self.field.replace('"', '""') + '"'
        literals = sorted(_literal(value) for value in self.ticked if value is not None)
        null_passes = (None in self.ticked) != self.negated
        if not literals:
            if None in self.ticked:
                return f"{field} IS NULL" if null_passes else f"{field} IS NOT NULL"
            return "1 = 1" if self.negated else "1 = 0"
        if len(literals) == 1:
            test = f"{field} {'<>' if self.negated else '='} {literals[0]}"
        else:
            test = f"{field} {'NOT IN' if self.negated else 'IN'} ({', '.join(literals)})"
        return f"({field} IS NULL OR {test})" if null_passes else test

    def mask(self, frame: pd.DataFrame) -> np.ndarray:
        """Which features meet the condition."""
        codes, found = distinct(column(frame, self.field, ""))
        chosen = set(self.ticked)
        return np.array([_plain(value) in chosen for value in found])[codes] != self.negated


@dataclass(frozen=True)
class Answer:
    """The answer to one question about the data. `dataclasses.asdict` gives what JSON can store.

    `key` and `question` are those of the `Doubt`. `yes` is the answer, and `confirmed` is False while it is only the
    likely one. A Yes gives the Processing parameter `parameter` the `value`, as Processing takes it.

    For a condition, `value` is this answer's own part of it, and `field`, `ticked` and `negated` are what
    `ValueList.of` needs to show the list again.
    """

    key: str
    question: str
    yes: bool
    confirmed: bool = True
    parameter: str | None = None
    value: Any = None
    field: str | None = None
    ticked: Sequence[Any] = ()
    negated: bool = False

    def value_list(self, frame: pd.DataFrame) -> ValueList | None:
        """The values of the layer as it is now, ticked as they were answered. None if the answer has no list."""
        return None if self.field is None else ValueList.of(frame, self.field, self.ticked, negated=self.negated)

    def with_values(self, values: ValueList) -> Answer:
        """The same answer with other ticks."""
        return replace(self, value=values.condition, field=values.field, ticked=values.ticked, negated=values.negated)


def inputs_with(inputs: Mapping[str, Any], answers: Iterable[Answer]) -> dict[str, Any]:
    """The parameters of `assess` with every Yes applied. Conditions add to one another and to the user's own."""
    result = dict(inputs)
    for answer in answers:
        if not answer.yes or answer.parameter is None:
            continue
        if answer.value is None:
            result.pop(answer.parameter, None)
        elif answer.parameter in BY_NAME and BY_NAME[answer.parameter].kind == CONDITION:
            result[answer.parameter] = combined(answer.parameter, result.get(answer.parameter) or "", answer.value)
        else:
            result[answer.parameter] = answer.value
    return result


def combined(parameter: str, written: str, added: str) -> str:
    """One expression for both. A filter then leaves out more, and any other condition marks more."""
    if not written.strip():
        return added
    enclosed = f"({written}\n)" if "--" in written else f"({written})"
    return f"{enclosed} {'AND' if parameter in FILTERS else 'OR'} {added}"


def _plain(value: Any) -> Any:
    """A value as JSON stores it."""
    return value.item() if isinstance(value, np.generic) else value


def _literal(value: Any) -> str:
    """A value as both QGIS and SQLite read it. They differ on backslashes, and agree on char()."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, (int, float)):
        return tidy(value)
    quoted = text = str(value).replace("'", "''")
    for code in (92, 10, 13):
        text = text.replace(chr(code), f"' || char({code}) || '")
    return f"'{text}'" if text == quoted else f"('{text}')"
