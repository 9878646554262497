"""Write report."""

from __future__ import annotations

import datetime
import json
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing, QgsProcessingParameterDateTime

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import report as fields
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.report import MOST_ZONES, parameters

from .layout.background import Reporting, base_map
from .support import definitions
from .support.algorithm import REPORTS
from .support.parameters import LINES, POINTS, POLYGONS, TABLE

if TYPE_CHECKING:
    import pandas as pd

    from qgis_waterrel.core.progress import Progress
    from qgis_waterrel.report.contents import Contents
    from qgis_waterrel.report.page import Page

    from .support.run import Run

_OPTIONAL_LAYERS = ("ZONES", "CONSUMERS", "PROBLEMS", "VALVES", "MEASURES")
_OF_ASSESSMENTS = (parameters.TARGET_SAIDI, parameters.DISTRICTS, parameters.DISTRICT_FIELD, parameters.SUGGEST)
# These change no figure, so the list of settings leaves them out.
_NOT_SETTINGS = ("TITLE", "DATE", "BASE_MAP", "SUGGEST", "ADD_LAYOUT", "ANNEX", "MOST_ZONES", "WRITE_BACK")


def add_page_options(algorithm: Reporting, *, advanced: bool = False) -> None:
    """What any page may have."""
    definitions.declare(algorithm, [parameters.TITLE], advanced=advanced)
    base, date = parameters.BASE_MAP, parameters.DATE
    any_layer, day = QgsProcessing.SourceType.TypeMapLayer, QgsProcessingParameterDateTime.Type.Date
    algorithm.add_layers(base.name, tr(base.label), any_layer, advanced=advanced, help=tr(base.help))
    algorithm.add(
        QgsProcessingParameterDateTime(date.name, tr(date.label), day, optional=True), advanced=True, help=tr(date.help)
    )


def read_page_options(run: Run) -> dict[str, Any]:
    try:
        date = datetime.date.fromisoformat(given[:10]) if (given := run.text("DATE")) else datetime.date.today()
    except ValueError:
        raise InputError(tr("Give the report's date as year-month-day, such as 2025-03-31.")) from None
    return {"title": run.text("TITLE") or "", "date": date, "base_map": base_map(run, run.algorithm.background)}


def add_options(algorithm: Reporting, *, advanced: bool = False) -> None:
    """The options of an assessment's report."""
    add_page_options(algorithm, advanced=advanced)
    definitions.declare(algorithm, _OF_ASSESSMENTS, parameters.ReportDefaults, advanced=advanced)


def read_options(run: Run, links: pd.DataFrame) -> dict[str, Any]:
    """The keywords of `gather`. Call it even if no report is wanted: it leaves the settings on the links."""
    from .layout.settings import keep_settings, kept_settings, settings_of

    settings = settings_of(run, _NOT_SETTINGS)
    if run.algorithm.parameterDefinition("LINKS"):
        settings = [*kept_settings(run, links), *settings]
    else:
        keep_settings(run, settings, links)
    return {**read_page_options(run), **definitions.read(run, _OF_ASSESSMENTS), "settings": settings}


class WriteReport(Reporting):
    TITLE = translatable("Write report")
    GROUP = REPORTS
    HELP = (
        translatable(
            "Writes the results for a council or a board. The PDF has at most six pages: the summary, the map, the "
            "districts and streets, the plan, the supply zones, and what was assumed. The web page holds the same, "
            "and a technical annex. Only the links and nodes are needed."
        ),
        translatable(
            "To see what a change achieves, also give the links and nodes from before it. To get figures for city "
            "districts, or any other polygons, give them as districts."
        ),
    )
    OUTPUT_FIELDS = (fields.BEFORE, fields.CHANGE, res.SAIDI, res.SAIFI, fields.NEVER)

    def declare(self) -> None:
        self.add_network()
        add_options(self)
        same_run = tr("From the same assessment as the links.")
        self.add_layer("PROBLEMS", tr("Problems"), TABLE, optional=True, help=same_run)
        self.add_layer(
            "MEASURES", tr("Measures"), LINES, optional=True, help=tr("The plan that 'Plan reinforcement' made.")
        )
        earlier = tr("Earlier results for the same network. The report then maps the change, and lists it by zone.")
        self.add_layer("BEFORE_LINKS", tr("Links before the change"), LINES, optional=True, help=earlier)
        self.add_layer("BEFORE_NODES", tr("Nodes before the change"), POINTS, optional=True, help=earlier)
        self.add_boolean(
            "ANNEX",
            tr("Add the technical annex to the PDF"),
            help=tr("Every measure, the weak points, the problems in the data, the settings, and each zone's curves."),
        )
        self.add_boolean(
            "ADD_LAYOUT",
            tr("Add the print layout to the project"),
            help=tr("The PDF's pages, for you to edit: to add a logo, say."),
        )
        self._declare_advanced(same_run)
        self.add_file_output("OUT_REPORT", tr("Report"), "html")
        self.add_file_output("OUT_PDF", tr("Report to print"), "pdf", by_default=False)
        self.add_sink("OUT_CHANGE", tr("Change in supply"), LINES)
        self.add_sink("OUT_DISTRICTS", tr("Results by district"), POLYGONS)

    def _declare_advanced(self, same_run: str) -> None:
        rare: dict[str, Any] = {"optional": True, "advanced": True}
        consumers = tr("With these, a consumer counts in the district where it stands, and not where its pipe lies.")
        self.add_layer("CONSUMERS", tr("Assessed consumers"), help=consumers, **rare)
        valves = tr("From 'Rank critical pipes and valves'. If empty, valves are ranked by a quicker estimate.")
        self.add_layer("VALVES", tr("Ranked valves"), POINTS, help=valves, **rare)
        computed = f"{same_run} {tr('If empty, they are computed again, with the usual options.')}"
        self.add_layer("ZONES", tr("Supply zones"), POLYGONS, help=computed, **rare)
        self.add_layer(
            "SEGMENTS", tr("Segments"), LINES, help=tr("Not needed: they follow from the links and nodes."), **rare
        )
        self.add_file("POLYNOMIALS", tr("Polynomials"), "JSON (*.json)", help=computed, **rare)
        self.add_number(
            "MOST_ZONES",
            tr("Most zones with a page of their own"),
            MOST_ZONES,
            maximum=5000,
            integer=True,
            advanced=True,
            help=tr("In the annex. The zones that lose most come first, and one with no customers gets no page."),
        )

    def execute(self, run: Run) -> None:
        from qgis_waterrel.report.assessment import gather, report_page
        from qgis_waterrel.report.results import read_results

        if run.given("BEFORE_LINKS") != run.given("BEFORE_NODES"):
            raise InputError(tr("Give both the links and the nodes from before the change, or neither."))
        if run.boolean("ADD_LAYOUT") and run.context.project() is None:
            raise InputError(tr("There is no project to add the layout to. Open one, or untick that option."))
        printed = run.wants("OUT_PDF") or run.boolean("ADD_LAYOUT")
        gathering, writing, printing = run.progress.split(2, 2, 3 * printed)
        links = run.frame("LINKS")
        options = read_options(run, links)
        options["suggest"] &= printed or run.wants("OUT_REPORT")
        contents = gather(
            read_results(links, run.frame("NODES"), progress=gathering.part(0, 0.3)),
            **{name.lower(): run.frame(name) for name in _OPTIONAL_LAYERS},
            before=(run.frame("BEFORE_LINKS"), run.frame("BEFORE_NODES")) if run.given("BEFORE_LINKS") else None,
            polynomials=_polynomials(run),
            **options,
            most_zones=run.number("MOST_ZONES"),
            progress=gathering.part(0.3, 1),
        )
        if contents.comparison:
            run.write("OUT_CHANGE", contents.comparison.links, "change")
        if contents.areas:
            run.write_onto("OUT_DISTRICTS", "DISTRICTS", contents.areas.layer, "areas")
        if printed or run.wants("OUT_REPORT"):
            page = report_page(contents, screen=run.wants("OUT_REPORT"), annex=run.boolean("ANNEX"), progress=writing)
            run.write_text("OUT_REPORT", page.html())
            if printed:
                _print(run, contents, page, printing)


def _polynomials(run: Run) -> Any:
    if (path := run.file("POLYNOMIALS")) is None:
        return None
    try:
        return json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        raise InputError(
            tr("'{file}' can't be read as a polynomials file. Choose another, or leave it empty.", file=path.name)
        ) from None


def _print(run: Run, contents: Contents, page: Page, progress: Progress) -> None:
    from qgis_waterrel.report.sheets import print_sheets

    from .layout.flow import paginate
    from .layout.pdf import pdf
    from .layout.printing import add_to_project

    annex = run.boolean("ANNEX")
    if run.wants("OUT_PDF"):
        printed = pdf(paginate(page, annex=annex, check=progress.check), page.title, progress.part(0, 0.8))
        run.file_to_write("OUT_PDF").write_bytes(printed)
    if run.boolean("ADD_LAYOUT"):
        pages = paginate(page, annex=annex, zones=False, check=progress.check)
        content = print_sheets(contents, page.title, progress=progress.part(0.8, 1))
        run.afterwards(lambda: add_to_project(run, pages, content, run.context.project()))
