"""A column of editors for any Processing parameters. The set-up's pages and the tools' pages are made of these."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from qgis_waterrel.core.language import tr

from .conditions import ConditionEditor
from .editors import EDITORS, Editor, LayerEditor, LayersEditor, TextEditor
from .widgets import Fold


class Form(QWidget):
    """A field or a condition is shown once its layer is chosen. A rare option is folded away unless it is set."""

    edited = pyqtSignal(str, object)

    def __init__(
        self,
        definitions: Iterable[Any],
        *,
        rare: Collection[str] = (),
        folded: Collection[str] = (),
        with_results: bool = True,
    ) -> None:
        """Those that are `folded` stay so even when they are set."""
        super().__init__()
        self.editors: dict[str, Editor] = {}
        self._values: Mapping[str, Any] = {}
        self._rare, self._folded = {*rare, *folded}, set(folded)
        self.more = Fold(tr("More options"), lambda: self.show_values(self._values))
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(6)
        for definition in definitions:
            kind = ConditionEditor if definition.type() == "expression" else EDITORS.get(definition.type(), TextEditor)
            editor = self.editors[definition.name()] = kind(definition)
            if isinstance(editor, (LayerEditor, LayersEditor)):
                editor.with_results = with_results
            editor.edited.connect(self.edited)
        self._arrange(self._rare)

    def show_values(self, values: Mapping[str, Any]) -> None:
        self._values, folded = values, set()
        for name, editor in self.editors.items():
            is_set = values.get(name) not in (None, editor.default)
            possible = is_set or all(values.get(layer) for layer in editor.definition.dependsOnOtherParameters())
            is_folded = name in self._folded or (name in self._rare and not is_set)
            folded |= {name} if possible and is_folded else set()
            if shown := possible and (self.more.isChecked() or not is_folded):
                editor.show_values(values)
            editor.setVisible(shown)
        self.more.setVisible(bool(folded) or self.more.isChecked())
        if not self.more.isChecked():  # an option that is set while it is open stays where it is
            self._arrange(folded)

    def _arrange(self, folded: Collection[str]) -> None:
        above = sorted((name for name in self.editors if name not in folded), key=lambda name: name in self._rare)
        below = [editor for name, editor in self.editors.items() if name in folded]
        for position, widget in enumerate([*(self.editors[name] for name in above), self.more, *below]):
            if self.layout().indexOf(widget) != position:
                self.layout().removeWidget(widget)
                self.layout().insertWidget(position, widget)


def is_advanced(definition: Any) -> bool:
    return bool(definition.flags() & definition.Flag.FlagAdvanced)
