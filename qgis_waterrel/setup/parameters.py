"""Every parameter of an assessment, by topic. The form, the set-up file and the command are all made from this.

A new entry in a step's table appears here by itself. A new table needs a line in `STEPS`. Nothing heavy is imported.
"""

from __future__ import annotations

import json
import math
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.evidence.records.options import RecordOptions
from qgis_waterrel.evidence.records.parameters import RECORDS
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.hydraulic_model.parameters import MODEL
from qgis_waterrel.inputs import parameters as shared
from qgis_waterrel.inputs.parameters import CHOICE, LAYER, LAYERS, NUMBER, RASTER, SWITCH, TABLE, Parameter
from qgis_waterrel.network.topology.options import BuildOptions
from qgis_waterrel.outages.options import OutageOptions
from qgis_waterrel.outages.parameters import OUTAGES
from qgis_waterrel.pressure.options import PressureOptions
from qgis_waterrel.pressure.parameters import PRESSURE
from qgis_waterrel.rates.options import RateOptions
from qgis_waterrel.reliability.engine.budget import Budget
from qgis_waterrel.report.parameters import REPORT, ReportDefaults

LAYER_KINDS = (LAYER, LAYERS, TABLE, RASTER)

COUNT_PRESSURE = Parameter(
    "PRESSURE",
    SWITCH,
    translatable("Also count pressure"),
    translatable("Adds the customers who stay connected to a source and still get no water."),
)
WRITE_BACK = Parameter(
    "WRITE_BACK",
    SWITCH,
    translatable("Also add the results to my pipe layer"),
    translatable("Adds or refreshes the wr_ fields as one edit that you can undo. Nothing else is changed."),
    advanced=True,
)


@dataclass(frozen=True)
class Step:
    """One table of parameters, and the options that it fills."""

    name: str  # the attribute of `AssessOptions`, where there is one
    parameters: tuple[Parameter, ...]
    defaults: Any = None  # the options class
    topic: str = ""  # empty: each parameter goes with the layer that it is about


@dataclass(frozen=True)
class Topic:
    """A page of the form. `title` is in English, and is translated where it is shown."""

    name: str
    title: str
    parameters: tuple[Parameter, ...]


STEPS = (
    Step("layers", shared.INPUT_LAYERS),
    Step("network", shared.BUILDING, BuildOptions),
    Step("records", RECORDS, RecordOptions, "rates"),
    Step("rates", shared.RATES, RateOptions, "rates"),
    Step("switches", (COUNT_PRESSURE,), None, "pressure"),
    Step("model", MODEL, ModelOptions, "pressure"),
    Step("pressure", PRESSURE, PressureOptions, "pressure"),
    Step("outages", OUTAGES, OutageOptions, "causes"),
    Step("report", REPORT, ReportDefaults, "report"),
    Step("zones", shared.ZONES, None, "report"),
    Step("polynomials", shared.POLYNOMIALS, None, "report"),
    Step("budget", shared.ACCURACY, Budget, "report"),
    Step("editing", (WRITE_BACK,), None, "report"),
)
_TITLES = {
    "pipes": translatable("Pipes"),
    "valves": translatable("Valves"),
    "sources": translatable("Sources"),
    "customers": translatable("Customers"),
    "rates": translatable("Failure rates"),
    "pressure": translatable("Pressure"),
    "causes": translatable("Other causes"),
    "report": translatable("Report"),
}
_TOPIC_BY_WORD = {"VALVE": "valves", "SOURCE": "sources", "CONSUMER": "customers", "SERVICE": "customers"}
_OF_THE_PIPES = ("MATERIAL_FIELD", "DIAMETER_FIELD", "DIAMETER_UNIT", "YEAR_FIELD")  # more steps than one read them


def _topic_of(parameter: Parameter, step: Step) -> str:
    if parameter.name in _OF_THE_PIPES:
        return "pipes"
    about = f"{parameter.name} {parameter.layer}"
    return step.topic or next((topic for word, topic in _TOPIC_BY_WORD.items() if word in about), "pipes")


def _default_of(parameter: Parameter, step: Step) -> Any:
    value = getattr(step.defaults, parameter.option, None)
    if parameter.kind == SWITCH:
        return bool(value)
    if parameter.kind == CHOICE:
        return parameter.choices[0][0] if value is None else value
    return value if parameter.kind == NUMBER or isinstance(value, str) else None


_ALL = [(parameter, step) for step in STEPS for parameter in step.parameters]

PARAMETERS = {parameter.name: parameter for parameter, _ in _ALL}
DEFAULTS = {parameter.name: _default_of(parameter, step) for parameter, step in _ALL}
TOPICS = tuple(
    Topic(name, title, found)
    for name, title in _TITLES.items()
    if (found := tuple(parameter for parameter, step in _ALL if _topic_of(parameter, step) == name))
)


def choices_of(name: str) -> list[Any]:
    """The values of a choice, in the order of their positions."""
    return [value for value, _ in PARAMETERS[name].choices]


def checked(name: str, value: Any) -> Any:
    """A value that Processing would take, as a set-up holds it. One of the wrong kind is refused."""
    parameter = PARAMETERS[name]
    if value is None or value == "":
        return None
    if isinstance(value, str) and parameter.kind in (CHOICE, NUMBER, SWITCH):
        with suppress(ValueError):
            value = json.loads(value.lower())
    if parameter.kind == CHOICE:
        known = choices_of(name)
        if type(value) in (int, float) and value in range(len(known)):
            return known[int(value)]
        fits, wanted = value in known, ", ".join(json.dumps(each) for each in known)
    elif parameter.kind == NUMBER:
        most = parameter.most
        is_number = isinstance(value, (int, float)) and not isinstance(value, bool)
        fits = is_number and 0 <= value < math.inf and value <= (most or value)
        wanted = tr("a number that is 0 or more") if most is None else tr("a number from 0 to {most:g}", most=most)
    elif parameter.kind == SWITCH:
        fits, wanted = isinstance(value, bool), "true, false"
    elif parameter.kind == LAYERS:
        value = list(value) if isinstance(value, (list, tuple)) else [value]
        fits, wanted = all(isinstance(each, str) for each in value), tr("a list of layers")
    else:
        fits, wanted = isinstance(value, str), tr("text in double quotes")
    if not fits:
        text = tr("In the set-up, {name} is {value}. It must be: {wanted}.")
        raise InputError(text.format(name=name, value=str(value)[:60], wanted=wanted))
    return value
