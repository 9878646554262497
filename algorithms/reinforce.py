"""The best use of a budget."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputString, QgsProcessingParameterNumber

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.planning.options import MEASURES_WITHOUT_BUDGET, ReinforceOptions

from . import availability, pressure
from .shutoff import add_model
from .support.algorithm import PLANNING, Algorithm
from .support.compat import is_null
from .support.parameters import LINES, POINTS, POLYGONS, TABLE

if TYPE_CHECKING:
    import pandas as pd

    from .support.run import Run

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_CELL = 32_767  # characters


class Reinforce(Algorithm):
    TITLE = translatable("Plan reinforcement")
    GROUP = PLANNING
    HELP = (
        translatable(
            "Chooses the new valves, new pipes that close a loop, and renewals that lower SAIDI (the minutes a year "
            "without water, per customer) most for the money, and lists them in order. Each saving is computed with "
            "the earlier measures in place. Measures go on mains only. Closed valves worth opening, and likely faults "
            "in the drawing, are listed apart."
        ),
        translatable(
            "Enter your own costs, all in one currency: the defaults are only round figures. The improved links and "
            "nodes can go into any other tool."
        ),
        translatable(
            "With an EPANET model, savings count pressure and are estimates, each new pipe and opening is checked in "
            "the model, and wider pipes and more storage are proposed too. Without one, no new pipe or opening joins "
            "two pressure zones."
        ),
    )
    OUTPUT_FIELDS = (plan.MEASURE, plan.COST, plan.SAVED, res.SAIDI, plan.BREAKS_AVOIDED, plan.KEY, plan.STEP)

    def declare(self) -> None:
        self.add_network()
        self.add_number("BUDGET", tr("Budget"), help=tr("If empty, only the number of measures limits the plan."))
        self.add_text("CURRENCY", tr("Currency"), help=tr("A text to show with the costs, such as UAH or €."))
        whole = QgsProcessingParameterNumber.Type.Integer
        label = tr("Greatest number of measures")
        count = QgsProcessingParameterNumber("MEASURES", label, whole, MEASURES_WITHOUT_BUDGET, True, 1)
        count.setGuiDefaultValueOverride(0)  # below the minimum, so a dialog opens with it empty
        self.add(count, help=tr("If empty, the budget is the limit. With no budget either, it is 20."))
        add_model(self, tr("With it, the plan counts pressure, and each new pipe is checked."))
        self.add_boolean(
            "NEW_VALVES",
            tr("Propose new valves"),
            ReinforceOptions.valves,
            help=tr("A valve makes a shut-off smaller."),
        )
        self.add_boolean(
            "NEW_PIPES",
            tr("Propose new pipes"),
            ReinforceOptions.loops,
            help=tr("A pipe that closes a loop gives an alternative route."),
        )
        self.add_boolean(
            "RENEWALS",
            tr("Propose renewals"),
            ReinforceOptions.renewals,
            help=tr("A renewed pipe fails at the rate of new pipe."),
        )
        self.add_number(
            "VALVE_COST", tr("Cost of a valve"), ReinforceOptions.valve_cost, help=tr("Fitted, with the digging.")
        )
        self.add_number(
            "PIPE_COST",
            tr("Cost of a metre of new pipe"),
            ReinforceOptions.pipe_cost_m,
            help=tr("Laid, with the digging."),
        )
        self.add_number(
            "RENEWAL_COST",
            tr("Cost of renewing a metre"),
            ReinforceOptions.renewal_cost_m,
            help=tr("Laid, with the digging."),
        )
        self.add_number(
            "JOB_COST",
            tr("Cost of setting up each new pipe or renewal"),
            ReinforceOptions.job_cost,
            help=tr("Added once to each, so that very short jobs do not look free."),
        )
        text = tr("If given, the present value of the repairs that a renewal avoids counts against its cost.")
        self.add_number("REPAIR_COST", tr("Cost of repairing one break"), help=text)
        label, text = tr("Share of the budget reserved for renewal (%)"), tr("Other measures can't spend this part.")
        self.add_number("RENEWAL_SHARE", label, maximum=100, help=text)
        text = tr("If empty, a field with a telling name; else closed valves, control valves and pumps part the zones.")
        self.add_field("PRESSURE_ZONE_FIELD", tr("Pressure zone field"), "LINKS", help=text)
        text = tr("Polygons, in place of the field.")
        self.add_layer("PRESSURE_ZONES", tr("Pressure zones"), POLYGONS, optional=True, help=text)
        self._declare_routes()
        self._declare_details()
        self._declare_for_other_causes()
        availability.add_options(self)
        self._declare_outputs()

    def _declare_details(self) -> None:
        text = tr("Their keys (wr_key), separated by commas. They and their near twins stay out of the plan.")
        self.add_text("STRUCK_OUT", tr("Measures struck out"), help=text, advanced=True)
        text = tr("Their keys (wr_key), separated by commas. They come first, and the budget pays for them.")
        self.add_text("FIXED", tr("Measures already decided"), help=text, advanced=True)
        text = tr("Millimetres and price, such as 100: 350; 200: 520. A diameter takes the price of the next size up.")
        self.add_text(
            "PIPE_PRICES", tr("Price of a metre of new or renewed pipe, by diameter"), help=text, advanced=True
        )
        self.add_text("VALVE_PRICES", tr("Price of a valve, by diameter"), help=text, advanced=True)
        text = tr("For the present value of the repairs that a renewal avoids.")
        rate, years = 100 * ReinforceOptions.discount_rate, ReinforceOptions.horizon_years
        self.add_number(
            "DISCOUNT_RATE", tr("Real discount rate (% a year)"), rate, maximum=100, help=text, advanced=True
        )
        self.add_number("HORIZON", tr("Period of appraisal (years)"), years, help=text, advanced=True)
        text = tr("Polygons that say where each measure is.")
        self.add_layer("DISTRICTS", tr("Districts"), POLYGONS, optional=True, help=text, advanced=True)
        text = tr("If empty, feature ids name them.")
        self.add_field("DISTRICT_FIELD", tr("District name field"), "DISTRICTS", help=text, advanced=True)

    def _declare_routes(self) -> None:
        self.add_layer(
            "PROPOSALS",
            tr("Proposed pipes"),
            LINES,
            optional=True,
            help=tr("If given, only these new pipes are tried. Draw each from one main to another."),
        )
        self.add_layer(
            "BARRIERS",
            tr("Barriers that new pipes must not touch"),
            optional=True,
            help=tr("Rivers, railways, buildings or private land."),
        )
        self.add_number(
            "NEW_RATE",
            tr("Failure rate of new pipe (per km a year)"),
            ReinforceOptions.new_rate,
            advanced=True,
            help=tr("For new and renewed pipes alike."),
        )
        self.add_number(
            "NEW_MTTR",
            tr("Repair time of new pipe (h)"),
            ReinforceOptions.new_repair_h,
            advanced=True,
            help=tr("How long the water is off for one repair."),
        )
        self.add_number(
            "LONGEST_PIPE",
            tr("Longest new pipe to look for (m)"),
            ReinforceOptions.longest_loop_m,
            advanced=True,
            help=tr("Straight routes up to this length are tried. Your own proposals may be longer."),
        )
        self.add_number(
            "PROPOSAL_TOLERANCE",
            tr("Greatest gap from a proposal to a pipe (m)"),
            ReinforceOptions.proposal_tolerance_m,
            advanced=True,
            help=tr("A proposal with an end farther than this from every supplied main is left out."),
        )

    def _declare_for_other_causes(self) -> None:
        text = tr("With a model. It is costed as a renewal.")
        self.add_boolean("WIDER_PIPES", tr("Propose wider pipes"), ReinforceOptions.widening, help=text, advanced=True)
        text = tr("For tanks that run empty during a repair (with a model) or during an event.")
        self.add_boolean("STORAGE", tr("Propose more storage"), ReinforceOptions.storage, help=text, advanced=True)
        label, text = tr("Cost of a cubic metre of storage"), tr("Built, beside the tank that is there.")
        self.add_number("STORAGE_COST", label, ReinforceOptions.storage_cost_m3, help=text, advanced=True)
        label, text = tr("Propose generators and standby pumps"), tr("Against the events that the layers hold.")
        self.add_boolean("BACKUPS", label, ReinforceOptions.backups, help=text, advanced=True)
        label, text = tr("Cost of a generator"), tr("Installed, for one pumping station or source.")
        self.add_number("GENERATOR_COST", label, ReinforceOptions.generator_cost, help=text, advanced=True)
        self.add_number(
            "STANDBY_COST", tr("Cost of a standby pump"), ReinforceOptions.standby_cost, help=text, advanced=True
        )
        text = tr("If empty, that of the narrower main that each joins.")
        self.add_number("NEW_DIAMETER", tr("Diameter of new pipes (mm)"), help=text, advanced=True)
        pressure.add_options(self, advanced=True)

    def _declare_outputs(self) -> None:
        self.add_sink("OUT_MEASURES", tr("Measures"), LINES)
        self.add_sink("OUT_VALVES", tr("New valves"), POINTS)
        self.add_sink("OUT_OPENINGS", tr("Closed valves worth opening"), POINTS)
        self.add_sink("OUT_GAPS", tr("To check on site"), LINES)
        self.add_sink("OUT_UNCHOSEN", tr("Best of the kinds not chosen"), LINES, by_default=False)
        self.add_sink("OUT_CURVE", tr("Cost against SAIDI"), TABLE, by_default=False)
        self.add_sink("OUT_LINKS", tr("Improved links"), LINES)
        self.add_sink("OUT_NODES", tr("Improved nodes"), POINTS)
        self.add_file_output("OUT_REPORT", tr("Report"), "html")
        self.add_file_output("OUT_SPREADSHEET", tr("Plan as a spreadsheet"), "xlsx")
        self.add_file_output("OUT_MODEL", tr("EPANET model with the plan built"), "inp", by_default=False)
        self.addOutput(QgsProcessingOutputString("HEADLINE", tr("The plan in brief")))
        self.add_result("SAIDI_BEFORE", tr("SAIDI before the plan (minutes a year)"))
        self.add_result("SAIDI_AFTER", tr("SAIDI after the plan (minutes a year)"))
        self.add_result("COST", tr("Cost of the plan"))

    def execute(self, run: Run) -> None:
        from qgis_waterrel.planning.reinforce.plan import reinforce
        from qgis_waterrel.planning.reinforce.tables import plan_sheets

        options, model = _options(run), run.file("MODEL")
        workbook = run.file_to_write("OUT_SPREADSHEET") if run.wants("OUT_SPREADSHEET") else None
        if workbook and workbook.suffix.lower() != ".xlsx":
            raise InputError(tr("The spreadsheet is an Excel workbook. Give it a name that ends in .xlsx."))
        if run.wants("OUT_MODEL") and model is None:
            run.progress.info(tr("No changed model is written, as no EPANET model was given."))
        layers = [run.frame(name) for name in ("LINKS", "NODES", "PROPOSALS", "BARRIERS")]
        polygons = {"pressure_zones": run.frame("PRESSURE_ZONES"), "districts": run.frame("DISTRICTS")}
        found = reinforce(*layers, model=model, **polygons, options=options, progress=run.progress)
        run.write("OUT_MEASURES", found.measures, "measures")
        run.write("OUT_VALVES", found.valves, "new_valves")
        run.write("OUT_OPENINGS", found.openings, "openings")
        run.write("OUT_GAPS", found.gaps, "gaps")
        run.write("OUT_UNCHOSEN", found.unchosen, "unchosen")
        run.write("OUT_CURVE", found.curve)
        run.write("OUT_LINKS", found.links, "links", like="LINKS")
        run.write("OUT_NODES", found.nodes, "nodes", like="NODES")
        if run.wants("OUT_REPORT"):
            from qgis_waterrel.report.plan import plan_report

            run.write_text("OUT_REPORT", plan_report(found.measures, layers[0]))
        if workbook:
            _write_workbook(workbook, plan_sheets(found))
        if found.model is not None:
            run.write_text("OUT_MODEL", found.model)
        run.result("HEADLINE", found.headline)
        run.result("SAIDI_BEFORE", found.saidi_before)
        run.result("SAIDI_AFTER", found.saidi_after)
        run.result("COST", found.cost)


def _options(run: Run) -> ReinforceOptions:
    from qgis_waterrel.planning.reinforce.prices import read_prices

    return ReinforceOptions(
        budget=run.number("BUDGET"),
        measures=None if is_null(run.parameters.get("MEASURES")) else run.number("MEASURES"),
        valves=run.boolean("NEW_VALVES"),
        loops=run.boolean("NEW_PIPES"),
        renewals=run.boolean("RENEWALS"),
        valve_cost=run.number("VALVE_COST"),
        pipe_cost_m=run.number("PIPE_COST"),
        renewal_cost_m=run.number("RENEWAL_COST"),
        job_cost=run.number("JOB_COST"),
        new_rate=run.number("NEW_RATE"),
        new_repair_h=run.number("NEW_MTTR"),
        longest_loop_m=run.number("LONGEST_PIPE"),
        proposal_tolerance_m=run.number("PROPOSAL_TOLERANCE"),
        engine=availability.read_options(run),
        widening=run.boolean("WIDER_PIPES"),
        storage=run.boolean("STORAGE"),
        storage_cost_m3=run.number("STORAGE_COST"),
        new_diameter_mm=run.number("NEW_DIAMETER"),
        pressure=pressure.read_options(run),
        currency=run.text("CURRENCY") or "",
        pipe_prices=read_prices(run.text("PIPE_PRICES")),
        valve_prices=read_prices(run.text("VALVE_PRICES")),
        repair_cost=run.number("REPAIR_COST"),
        discount_rate=run.number("DISCOUNT_RATE") / 100,
        horizon_years=run.number("HORIZON"),
        renewal_share=(run.number("RENEWAL_SHARE") or 0) / 100,
        pressure_zone_field=run.field("PRESSURE_ZONE_FIELD"),
        district_field=run.field("DISTRICT_FIELD"),
        struck_out=(run.text("STRUCK_OUT") or "",),
        fixed=(run.text("FIXED") or "",),
        backups=run.boolean("BACKUPS"),
        generator_cost=run.number("GENERATOR_COST"),
        standby_cost=run.number("STANDBY_COST"),
    )


def _write_workbook(path: Path, sheets: Mapping[str, pd.DataFrame]) -> None:
    """One sheet for each table. GDAL stores text as text, so no cell becomes a formula."""
    from osgeo import ogr

    try:
        book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
        for title, table in sheets.items():
            _add_sheet(book.CreateLayer(title, geom_type=ogr.wkbNone), table)
        book = None  # writes the file
    except (AttributeError, RuntimeError):  # GDAL gives None or raises, as its exceptions are off or on
        path.unlink(missing_ok=True)
    if not path.exists():
        raise InputError(tr("The spreadsheet could not be written. Choose another place for it, or skip it."))


def _add_sheet(sheet: Any, table: pd.DataFrame) -> None:
    from osgeo import ogr

    numeric = [kind.kind in "iuf" for kind in table.dtypes]
    for name, is_number in zip(table.columns, numeric):
        sheet.CreateField(ogr.FieldDefn(_cell_text(name), ogr.OFTReal if is_number else ogr.OFTString))
    for values, known in zip(table.itertuples(index=False), table.notna().to_numpy()):
        row = ogr.Feature(sheet.GetLayerDefn())
        for at in known.nonzero()[0].tolist():
            row.SetField(at, float(values[at]) if numeric[at] else _cell_text(values[at]))
        sheet.CreateFeature(row)


def _cell_text(value: object) -> str:
    return _NOT_IN_XML.sub(" ", str(value))[:_LONGEST_CELL]
