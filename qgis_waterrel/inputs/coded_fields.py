"""Fields of few values, such as a status or a type, and what their values say about the features."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import booleans
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs import field_names, vocabulary
from qgis_waterrel.inputs.field_names import fields_named, plain_name, users_fields
from qgis_waterrel.inputs.text import distinct, is_blank, is_garbled, redecoded, tidy

MOST_VALUES = 60  # a field with more holds names or measures, not a state or a type
_NOT_MAINS = (vocabulary.SERVICE, vocabulary.NOT_A_MAIN, vocabulary.NOT_DRINKING_WATER)


@dataclass(frozen=True)
class CodedField:
    """Row i holds `values[codes[i]]`, which the user sees as `shown`. The last value is NULL."""

    name: str
    codes: np.ndarray
    values: list[Any]
    shown: list[str]

    def saying(self, meaning: vocabulary.Meaning) -> list[int]:
        """The positions of the values that have this meaning."""
        name, plain = plain_name(self.name), [plain_name(text) for text in self.shown]
        answers = [vocabulary.answer_of(text) for text in plain]
        yes_or_no = all(answer is not None or is_blank(text) for answer, text in zip(answers, self.shown))
        if yes_or_no and (wanted := meaning.in_name(name)) is not None:
            return [position for position, answer in enumerate(answers) if answer is wanted]
        return [
            position
            for position, text in enumerate(self.shown)
            if any(meaning.in_value(each, name) for each in _readings(text))
        ]

    def rows_saying(self, meaning: vocabulary.Meaning) -> np.ndarray:
        """Whether each row's value has this meaning."""
        return np.isin(self.codes, self.saying(meaning))


def coded_fields(frame: pd.DataFrame, progress: Progress = DEFAULT_PROGRESS) -> list[CodedField]:
    """The user's fields that may hold a state or a type. Names, streets and materials are left out."""
    names, found = {name for name in users_fields(frame) if plain_name(name) in field_names.NAME}, []
    skipped = names | set(fields_named(frame, f"{vocabulary.PROPER_NAMES}|{field_names.MATERIAL}"))
    for name in users_fields(frame):
        progress.check()
        if name in skipped:
            continue
        codes, values = distinct(frame[name])
        if len(values) <= MOST_VALUES + 1 and all(
            isinstance(each, (str, int, float, np.number, np.bool_)) for each in values[:-1]
        ):
            labels = frame.attrs.get("labels", {}).get(name, {})
            shown = [labels.get(tidy(each), tidy(each)) for each in values[:-1]]
            found.append(CodedField(name, codes, values, [*shown, ""]))
    return found


def not_mains(links: pd.DataFrame) -> np.ndarray:
    """Which links are services, hydrant leads, drains, overflows, fictitious lines or not for drinking water.

    They are those that were built as services, and those that the user's own fields describe so. A field that says it
    of every link is about something else.
    """
    marked = booleans(links, net.SERVICE)
    for field in coded_fields(links):
        rows = np.logical_or.reduce([field.rows_saying(meaning) for meaning in _NOT_MAINS])
        is_filled = field.codes < len(field.values) - 1
        if not rows[is_filled].all() or is_filled.mean() < 0.5:
            marked |= rows
    return marked


def _readings(text: str) -> list[str]:
    """A shapefile with no .cpg file shows Cyrillic, or UTF-8, as Western letters."""
    corrected = [other for other, encoding in redecoded(text) if encoding == "UTF-8" or is_garbled(text)]
    return [plain_name(each) for each in corrected or [text]]
