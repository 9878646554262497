"""The command line. Options have the names of the Processing parameters: VALVE_CLOSED is --valve-closed."""

from __future__ import annotations

import argparse
from collections.abc import Iterable, Sequence
from datetime import date
from importlib import metadata
from pathlib import Path
from typing import Any

from qgis_waterrel.core.language import TRANSLATIONS, set_language, tr
from qgis_waterrel.inputs import parameters
from qgis_waterrel.inputs.parameters import Parameter
from qgis_waterrel.setup.parameters import DEFAULTS, PARAMETERS, STEPS, TOPICS

ONLY_IN_QGIS = ("BASE_MAP", "WRITE_BACK")
_OF_CHECK = ("layers", "network", "rates", "budget")  # steps
_OF_LAYERS = ("layers", "network", "records", "model")  # steps that an EPANET file does not need
_ALSO_FOR_EPANET = (
    "VALVES",
    "VALVE_FILTER",
    "VALVE_CLOSED",
    "VALVE_BROKEN",
    "VALVE_TOLERANCE",
    "VALVE_NAME_FIELD",
    "VALVE_PIPE_FIELD",
)
_BRIDGES = ("PUMPS", "PUMP_FILTER", "REDUCING_VALVES", "REDUCING_FILTER")  # drawn as lines, they join pipes
_METAVARS = {
    parameters.LAYER: "FILE[:LAYER]",
    parameters.LAYERS: "FILE[:LAYER]",
    parameters.TABLE: "FILE",
    parameters.CONDITION: "SQL",
    parameters.FIELD: "FIELD",
    parameters.NUMBER: "N",
    parameters.RASTER: "FILE",
    parameters.TEXT: "TEXT",
}
# For choices whose values are not words
_CHOICE_WORDS = {"CRITERION": ("connected", "source"), "DATE_ORDER": ("auto", "dmy", "mdy")}


class _Once(argparse.Action):
    """A second value would silently replace the first."""

    def __call__(self, parser: Any, namespace: Any, values: Any, option_string: Any = None) -> None:
        if getattr(namespace, self.dest) is not None:
            parser.error(tr("{option} is given twice.", option=option_string))
        setattr(namespace, self.dest, self.const[values] if self.const else values)


def parse(argv: Sequence[str]) -> argparse.Namespace:
    """The arguments; an option that was left out is None. A wrong command line ends the program with code 2."""
    common = argparse.ArgumentParser(prog="waterrel", add_help=False, allow_abbrev=False)
    languages = ["en", *sorted(file.stem[-2:] for file in TRANSLATIONS.glob("*.ts"))]
    language = common.add_argument("--language", choices=languages, default="en")
    set_language(common.parse_known_args(argv)[0].language)  # first, so that the help is in it too
    language.help = tr("The language of messages and of the report")

    parser = argparse.ArgumentParser(
        prog="waterrel", description=tr("Reliability of water supply networks."), parents=[common]
    )
    parser.add_argument("--version", action="version", version=f"WaterRel {_version()}")
    common.add_argument("--overwrite", action="store_true", help=tr("Replace output files that exist"))
    common.add_argument("-q", "--quiet", action="store_true", help=tr("Log only warnings and errors"))
    commands = parser.add_subparsers(dest="command", required=True)
    titles = {
        "setup": tr("Guess set-up"),
        "assess": tr("Assess network reliability"),
        "check": tr("Check data"),
        "sample": tr("Write the sample town"),
    }
    parsers = {
        name: commands.add_parser(name, parents=[common], help=text, description=text, allow_abbrev=False)
        for name, text in titles.items()
    }
    parsers["sample"].add_argument("output", type=_geopackage, metavar="FILE.gpkg")
    _add_setup(parsers["setup"])
    _add_files(parsers["assess"], tr("The pipes, as FILE or FILE:LAYER; or an EPANET .inp file"), required=True)
    _add_files(parsers["check"], tr("The pipes, as FILE or FILE:LAYER"), required=False)
    parsers["assess"].add_argument("--polynomials", type=Path, metavar="FILE.json", help=tr("Polynomials"))
    parsers["assess"].add_argument("--model", type=Path, metavar="FILE.inp", help=tr("EPANET model, with pressure"))
    for topic in TOPICS:
        offered = [each for each in topic.parameters if each.name not in ("PIPES", *ONLY_IN_QGIS)]
        _add(parsers["assess"], tr(topic.title), offered)
        _add(parsers["check"], tr(topic.title), [each for each in offered if each.name in _names_in(_OF_CHECK)])
    of_epanet = _add_epanet(parsers["assess"])

    arguments = parser.parse_args(argv)
    if arguments.command in ("assess", "check"):
        _refuse_what_cannot_apply(parsers[arguments.command], arguments, of_epanet)
    return arguments


def _names_in(steps: Sequence[str]) -> list[str]:
    return [each.name for step in STEPS if step.name in steps for each in step.parameters]


def _refuse_what_cannot_apply(
    parser: argparse.ArgumentParser, arguments: argparse.Namespace, of_epanet: list[str]
) -> None:
    def given(name: str) -> bool:
        return getattr(arguments, name.lower(), None) is not None

    if not arguments.pipes and not arguments.setup:
        parser.error(tr("Give the pipes, or a set-up with --setup."))
    is_model = is_inp(arguments.pipes)
    if is_model and arguments.command == "check":
        parser.error(tr("{option} does not apply to '{file}'.", option="check", file=arguments.pipes))
    of_layers = [
        "MODEL",
        "SETUP",
        *(name for name in _names_in(_OF_LAYERS) if name not in ("PIPES", *_ALSO_FOR_EPANET)),
    ]
    for name in filter(given, of_layers if is_model else of_epanet):
        file = arguments.pipes or arguments.setup
        parser.error(tr("{option} does not apply to '{file}'.", option=flag_of(name), file=file))
    if arguments.command == "assess" and is_model and arguments.pressure is None:
        arguments.pressure = True
    if not arguments.setup:  # which may hold what is missing here
        with_events = _names_in(["model"]) if given("EVENTS") else []
        for name in filter(given, ("MODEL", *_names_in(["pressure", "model"]))):
            if not arguments.pressure and name not in (*with_events, *_BRIDGES):
                parser.error(tr("{option} needs {other}.", option=flag_of(name), other="--pressure"))
        for each in PARAMETERS.values():
            # The tanks' fields may be those of the sources.
            if each.layer not in ("", "TANKS") and given(each.name) and not given(each.layer):
                parser.error(tr("{option} needs {other}.", option=flag_of(each.name), other=flag_of(each.layer)))
    if given("SOURCE_FILTER") and len(arguments.sources or ()) > 1:
        parser.error(tr("--source-filter is about one layer. Give the others with --more-sources."))
    if given("SOURCES"):
        arguments.sources, *more = arguments.sources
        arguments.more_sources = [*more, *(arguments.more_sources or ())] or None


def is_inp(name: str | None) -> bool:
    """Whether the input is an EPANET file."""
    return (name or "").lower().endswith(".inp")


def _add_files(parser: argparse.ArgumentParser, pipes: str, *, required: bool) -> None:
    add = parser.add_argument
    add("pipes", nargs="?", help=pipes)
    add("--setup", type=Path, metavar="FILE.json", help=tr("A set-up file. Other options take the place of its values"))
    add("-o", "--output", required=required, type=_geopackage, metavar="FILE.gpkg", help=tr("The result layers"))
    report = parser.add_mutually_exclusive_group()
    report.add_argument("--report", type=Path, metavar="FILE.html", help=tr("The report; by default beside the layers"))
    report.add_argument("--no-report", action="store_true", help=tr("Write no report"))
    add("--json", action="store_true", help=tr("Print the result as JSON, with all its digits"))
    _add_reading(parser)


def _add_setup(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("files", nargs="+", metavar="FILE[:LAYER]", help=tr("Any files, layers or folders"))
    add("-o", "--output", required=True, type=Path, metavar="FILE.json", help=tr("Set-up file"))
    add("--report", type=Path, metavar="FILE.html", help=tr("Report"))
    _add_reading(parser)


def _add_reading(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--crs", help=tr("The CRS of inputs that name none, such as EPSG:32636"))
    add("--encoding", help=tr("The encoding of shapefiles, such as cp1251"))


def _add(parser: argparse.ArgumentParser, title: str, defined: Iterable[Parameter]) -> None:
    """An option for each of the dialog's parameters."""
    group = parser.add_argument_group(title)
    for each in defined:
        default = DEFAULTS[each.name]
        shown = f" [{default:g}]" if each.kind == parameters.NUMBER and default is not None else ""
        settings: dict[str, Any] = {"action": _Once, "metavar": _METAVARS.get(each.kind)}
        if each.kind == parameters.SWITCH:
            settings, shown = {"action": argparse.BooleanOptionalAction}, f" [{tr('yes')}]" if default else ""
        elif each.name == "DATE":
            settings.update(type=_day, metavar="YYYY-MM-DD")
        elif each.kind == parameters.LAYERS or each.name == "SOURCES":
            settings["action"] = "append"
        elif each.kind == parameters.NUMBER:
            settings["type"] = int if isinstance(default, int) or each.name.endswith("_YEAR") else float
        elif each.kind == parameters.CHOICE:
            values = [value for value, _ in each.choices]
            settings["choices"] = settings["const"] = dict(zip(_CHOICE_WORDS.get(each.name, values), values))
        text = f"{tr(each.label)}{shown}. {tr(each.help)}"
        group.add_argument(flag_of(each.name), dest=each.name.lower(), help=text.replace("%", "%%"), **settings)


def _add_epanet(parser: argparse.ArgumentParser) -> list[str]:
    group = parser.add_argument_group(tr("Import EPANET file"))
    switches = {
        "tcv_as_valves": tr("Take TCVs as isolation valves"),
        "use_patterns": tr("Apply demand patterns to the weights"),
    }
    for name, label in switches.items():
        group.add_argument(flag_of(name), action="store_const", const=True, help=label)
    return list(switches)


def flag_of(name: str) -> str:
    """The command's option for a Processing parameter."""
    return "--" + name.lower().replace("_", "-")


def _day(text: str) -> str:
    return date.fromisoformat(text).isoformat()


def _geopackage(name: str) -> Path:
    if not name.lower().endswith(".gpkg"):
        raise argparse.ArgumentTypeError(tr("The name must end in .gpkg"))
    return Path(name)


def _version() -> str:
    try:
        return metadata.version("qgis-waterrel")
    except metadata.PackageNotFoundError:  # run from a checkout, or from the plugin's folder
        return "(not installed)"
