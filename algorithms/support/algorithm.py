"""The base class that leaves an algorithm's file only its names, its parameters and its calls to the library."""

from __future__ import annotations

import html
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from qgis_waterrel.core.errors import WaterRelError
from qgis_waterrel.core.fields import FIELDS
from qgis_waterrel.core.language import tr, translatable

from .dependencies import dependency_message
from .parameters import Declarations
from .threads import hold_dialogs, keep_thread_state, make_crs_in_advance

if TYPE_CHECKING:
    from .run import Run

ASSESS = translatable("Assess")
STEPS = translatable("Steps")
EVIDENCE = translatable("Evidence")
PLANNING = translatable("Planning")
REPORTS = translatable("Reports")

ICON = Path(__file__).parent.parent / "icon.svg"


class Algorithm(Declarations):
    """A WaterRel algorithm. Its id is its file's name; its texts are marked with `translatable`."""

    TITLE = ""
    GROUP = STEPS
    HELP: Sequence[str] = ()  # paragraphs of plain text
    OUTPUT_FIELDS: Sequence[str] = ()  # explained at the end of the help
    CRS = ""  # such as "EPSG:32636", if the outputs have a CRS that no parameter gives

    make_dialog: ClassVar[Any] = None  # set by the desktop: fills a dialog in from the project

    answers: Sequence[Any] = ()  # those of the set-up that the run comes from
    files_read: Mapping[str, Path] = MappingProxyType({})  # by label: inputs that no parameter names

    _run: Run | None = None  # from its end in the worker to its last steps

    def declare(self) -> None:
        """Add the parameters and outputs."""
        raise NotImplementedError

    def execute(self, run: Run) -> None:
        """Do the work, in a background thread. It can't be called `run`: Processing calls a method of that name."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__module__.rpartition(".")[2]

    def displayName(self) -> str:
        return tr(self.TITLE)

    def group(self) -> str:
        return tr(self.GROUP)

    def groupId(self) -> str:
        return self.GROUP.lower()

    def icon(self) -> QIcon:
        return QIcon(str(ICON))

    def svgIconPath(self) -> str:
        return str(ICON)

    def tags(self) -> list[str]:
        words = tr("water,pipe,network,reliability,failure,valve,outage,isolation,mincut,trace,SAIDI,shut-off")
        return words.split(",")

    def createInstance(self) -> Algorithm:
        return type(self)()

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return Algorithm.make_dialog(self, parent) if Algorithm.make_dialog else None

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.declare()

    def shortHelpString(self) -> str:
        parts = [f"<p>{_escaped(paragraph)}</p>" for paragraph in self.HELP]
        if self.OUTPUT_FIELDS:
            fields = [FIELDS[name] for name in self.OUTPUT_FIELDS]
            items = "".join(f"<li><code>{f.name}</code>: {_escaped(f.alias)}. {_escaped(f.help)}</li>" for f in fields)
            parts.append(f"<h3>{html.escape(tr('Fields in the results'))}</h3><ul>{items}</ul>")
        return "".join(parts)

    def canExecute(self) -> tuple[bool, str]:
        message = dependency_message()
        return not message, message

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        hold_dialogs()
        with plain_errors():
            make_crs_in_advance(self, parameters, context, [self.CRS])
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        keep_thread_state()
        if message := dependency_message():
            raise QgsProcessingException(message)
        from .run import Run

        with plain_errors():
            run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
            with run.outputs:
                self.execute(run)
        self._run = run
        return run.outputs.results

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        run, self._run = self._run, None
        if run is not None:
            run.context = context  # QGIS has deleted the worker's own by now
            with plain_errors():
                for step in run.last_steps:
                    step()
        return {}  # Processing then keeps the results of processAlgorithm


@contextmanager
def plain_errors() -> Iterator[None]:
    """Show our own errors to the user as their message alone, with no traceback."""
    try:
        yield
    except WaterRelError as error:
        raise QgsProcessingException(str(error)) from None
    except MemoryError:
        raise QgsProcessingException(tr("There is not enough memory. Work on a part of the network.")) from None


def _escaped(text: str) -> str:
    return html.escape(tr(text), quote=False)
