"""Answers to questions about the data, and the values that a user ticks in place of writing a condition.

QGIS loads this when it starts, so numpy and pandas are imported only where a layer is read.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import numpy as np
    import pandas as pd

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
        from qgis_waterrel.inputs.text import tidy

        counts = _counts(frame, field)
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
        import numpy as np

        (codes, found), chosen = _distinct(frame, self.field), set(self.ticked)
        return np.array([value in chosen for value in found])[codes] != self.negated


@dataclass(frozen=True)
class Answer:
    """The answer to one question about the data. `dataclasses.asdict` gives what JSON can store.

    `key`, `question` and `details` are from the `Doubt`. `yes` is the answer, and `confirmed` is False while it is only
    the likely one. A Yes gives the Processing parameter `parameter` the `value`, as Processing takes it.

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
    details: str = ""

    def value_list(self, frame: pd.DataFrame) -> ValueList | None:
        """The values of the layer as it is now, ticked as they were answered. None if the answer has no list."""
        return None if self.field is None else ValueList.of(frame, self.field, self.ticked, negated=self.negated)

    def with_values(self, values: ValueList) -> Answer:
        """The same answer with other ticks. Its details were about the earlier ones."""
        details = self.details if set(values.ticked) == set(self.ticked) else ""
        return replace(
            self,
            details=details,
            value=values.condition,
            field=values.field,
            ticked=values.ticked,
            negated=values.negated,
        )


def combined(parameter: str, written: str, added: str) -> str:
    """One expression for both. A filter then leaves out more, and any other condition marks more."""
    if not written.strip():
        return added
    enclosed = f"({written}\n)" if "--" in written else f"({written})"
    return f"{enclosed} {'AND' if parameter in FILTERS else 'OR'} {added}"


def _distinct(frame: pd.DataFrame, field: str) -> tuple[np.ndarray, list[Any]]:
    from qgis_waterrel.core.frames import column
    from qgis_waterrel.inputs.text import distinct

    codes, found = distinct(column(frame, field, ""))
    return codes, list(map(_plain, found))


def _counts(frame: pd.DataFrame, field: str) -> dict[Any, int]:
    import numpy as np

    codes, found = _distinct(frame, field)
    return dict(zip(found, np.bincount(codes, minlength=len(found)).tolist()))


def _plain(value: Any) -> Any:
    """A value as JSON stores it."""
    return value.item() if hasattr(value, "item") else value


def _literal(value: Any) -> str:
    """A value as both QGIS and SQLite read it. They differ on backslashes, and agree on char()."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, (int, float)):
        return str(int(value) if value % 1 == 0 else value)
    quoted = text = str(value).replace("'", "''")
    for code in (92, 10, 13):
        text = text.replace(chr(code), f"' || char({code}) || '")
    return f"'{text}'" if text == quoted else f"('{text}')"
