"""What a parameter of the dialogs and the command is: its kind, its texts, and the option that it sets."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number

LAYER, LAYERS, TABLE, RASTER, TEXT = "layer", "layers", "table", "raster", "text"
CONDITION, FIELD, NUMBER, SWITCH, CHOICE = "condition", "field", "number", "switch", "choice"


@dataclass(frozen=True)
class Parameter:
    """`label`, `help` and the labels of `choices` are in English, and are translated where they are shown."""

    name: str
    kind: str
    label: str
    help: str
    layer: str = ""  # the input that a field or condition is about
    advanced: bool = False
    choices: tuple[tuple[Any, str], ...] = ()  # values and labels; models store positions, so new ones go last
    shapes: tuple[str, ...] = ()  # what a layer may be drawn as
    most: float | None = None
    attribute: str = ""  # of the options class, where that is not the name in lower case

    @property
    def option(self) -> str:
        """The attribute of the options class."""
        return self.attribute or self.name.lower()

    def advice(self, value: Any) -> str:
        """The sentence that tells the user to give the parameter this value."""
        if self.kind == SWITCH:
            return tr("Tick '{option}'.", option=tr(self.label))
        if value is None:
            return tr("Leave '{option}' empty.", option=tr(self.label))
        shown = tr(dict(self.choices)[value]) if self.choices else number(value, 6) if self.kind == NUMBER else value
        return tr("Set '{option}' to: {value}", option=tr(self.label), value=shown)
