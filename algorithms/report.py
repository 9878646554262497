"""Write report."""

from __future__ import annotations

import datetime
import json
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing, QgsProcessingAlgorithm, QgsProcessingParameterDateTime

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import report as fields
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.report import MOST_ZONES

from .layout.background import Reporting, base_map
from .support.algorithm import REPORTS
from .support.parameters import LINES, POINTS, POLYGONS, TABLE

if TYPE_CHECKING:
    import pandas as pd

    from qgis_waterrel.core.progress import Progress
    from qgis_waterrel.report.contents import Contents
    from qgis_waterrel.report.page import Page

    from .support.run import Run

_OPTIONAL_LAYERS = ("ZONES", "CONSUMERS", "PROBLEMS", "VALVES", "MEASURES", "DISTRICTS")
# These change no figure, so the list of settings leaves them out.
_NOT_SETTINGS = ("TITLE", "DATE", "BASE_MAP", "SUGGEST", "ADD_LAYOUT", "MOST_ZONES", "WRITE_BACK")


def add_page_options(algorithm: Reporting, *, advanced: bool = False) -> None:
    """What any page may have."""
    named = tr("It goes in the title, such as the town's name.")
    algorithm.add_text("TITLE", tr("Name of the network"), help=named, advanced=advanced)
    algorithm.add_layers(
        "BASE_MAP",
        tr("Background layers for the report's maps"),
        QgsProcessing.SourceType.TypeMapLayer,
        advanced=advanced,
        help=tr("Any layers of the project, such as streets or an aerial photo, in their own styles and order."),
    )
    day = QgsProcessingParameterDateTime.Type.Date
    algorithm.add(
        QgsProcessingParameterDateTime("DATE", tr("Date of the report"), day, optional=True),
        advanced=True,
        help=tr("If empty, today's. Give one to get the very same report on another day."),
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
    algorithm.add_number(
        "TARGET_SAIDI",
        tr("Your target (minutes without water a year)"),
        advanced=advanced,
        help=tr("The report's first page says whether the average meets it, and how many are above it."),
    )
    algorithm.add_boolean(
        "SUGGEST",
        tr("Suggest five measures in the report"),
        True,
        advanced=True,
        help=tr("At stand-in prices, if no plan is given and the network is no larger than a town's."),
    )


def read_options(run: Run, links: pd.DataFrame) -> dict[str, Any]:
    """The keywords of `gather`. Call it even if no report is wanted: it leaves the settings on the links."""
    from .layout.settings import keep_settings, kept_settings, settings_of

    settings = settings_of(run, _NOT_SETTINGS)
    if run.algorithm.parameterDefinition("LINKS"):
        settings = [*kept_settings(run, links), *settings]
    else:
        keep_settings(run, settings, links)
    options = {"target": run.number("TARGET_SAIDI"), "suggest": run.boolean("SUGGEST"), "settings": settings}
    return {**read_page_options(run), **options}


class WriteReport(Reporting):
    TITLE = translatable("Write report")
    GROUP = REPORTS
    HELP = (
        translatable(
            "Writes the results for a reader who is not a specialist: a web page that works offline and prints well, "
            "and a PDF that holds the same. The first page stands alone. Only the links and nodes are needed. Each "
            "further layer adds a section."
        ),
        translatable(
            "To see what a change achieves, also give the links and nodes from before it. To get figures for city "
            "districts, or any other polygons, give them as districts."
        ),
    )
    OUTPUT_FIELDS = (fields.BEFORE, fields.CHANGE, res.SAIDI, res.SAIFI, fields.NEVER)

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading  # a layout is not safe in a thread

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
        self.add_layer(
            "DISTRICTS", tr("Districts"), POLYGONS, optional=True, help=tr("Any polygons to sum the results by.")
        )
        self.add_field(
            "DISTRICT_FIELD", tr("District name field"), "DISTRICTS", help=tr("If empty, feature ids name them.")
        )
        self.add_boolean(
            "ADD_LAYOUT",
            tr("Add the print layout to the project"),
            help=tr("The layout that the PDF is made from, for you to edit: to add a logo, say."),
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
            help=tr("The zones that lose most get a page. The table of zones lists the others too."),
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
            district_field=run.field("DISTRICT_FIELD"),
            **options,
            most_zones=run.number("MOST_ZONES"),
            progress=gathering.part(0.3, 1),
        )
        if contents.comparison:
            run.write("OUT_CHANGE", contents.comparison.links, "change")
        if contents.areas:
            run.write_onto("OUT_DISTRICTS", "DISTRICTS", contents.areas.layer, "areas")
        if printed or run.wants("OUT_REPORT"):
            page = report_page(contents, zone_figures=run.wants("OUT_REPORT"), progress=writing)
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

    from .layout.printing import add_to_project, export_pdf

    content = print_sheets(contents, page, progress=progress.part(0, 0.3))
    if run.wants("OUT_PDF"):
        export_pdf(run, content, run.file_to_write("OUT_PDF"), progress.part(0.3, 1))
    if run.boolean("ADD_LAYOUT"):
        run.afterwards(lambda: add_to_project(run, content, run.context.project()))
