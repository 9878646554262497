"""What a tool opens with: the set-up, the settings last used in this project, and the current run's layers."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsXmlUtils,
)
from qgis.PyQt.QtXml import QDomDocument

from qgis_waterrel.core.errors import WaterRelError
from qgis_waterrel.setup.model import Setup

from ..support import setups
from ..support.compat import is_null
from . import runs
from .runs import RunRecord

_EARLIER = "data"  # where projects from before set-ups hold the settings of their assessment
# What a tool calls a parameter of the set-up, where that differs. None: it has the name, but means something else.
_IN_THE_SETUP: dict[str, dict[str, str | None]] = {
    "fitrates": {"DATE_FIELD": "BREAK_DATE_FIELD"},
    "failurerates": {"INPUT": "PIPES"},
    "report": {"ZONES": None, "VALVES": None},
    **{tool: {"PIPES": None} for tool in ("shutoff", "searchorder", "crews")},
    "outagelog": {"FIRST_YEAR": None, "LAST_YEAR": None},
}
_OF_ANOTHER_NETWORK = ("assessinp", "importinp")
_LAYER_TYPES = ("source", "vector", "raster", "multilayer")
_FROM_THE_RUN = ("LINKS", "NODES", "MODEL")
_RESULTS_TAKEN = {"shutoff": ("CONSUMERS",), "report": ("CONSUMERS", "PROBLEMS", "ZONES")}
_ALWAYS_WITH_MODEL = ("pressure", "shutoff", "blackout")  # the others only if the figures count pressure
_MODEL_PARAMETER = {"importinp": "INPUT", "assessinp": "INPUT", "pressure": "MODEL"}


def to_text(values: Mapping[str, Any]) -> str:
    """Parameters as QGIS itself stores them."""
    document = QDomDocument()
    document.appendChild(QgsXmlUtils.writeVariant(dict(values), document))
    return document.toString(-1)


def from_text(text: str) -> dict[str, Any]:
    document = QDomDocument()
    document.setContent(text)
    values = QgsXmlUtils.readVariant(document.documentElement())
    return {name: None if is_null(v) else v for name, v in values.items()} if isinstance(values, dict) else {}


def remember(tool: str, inputs: Mapping[str, Any]) -> None:
    _write(tool, {**_read(tool), **inputs})


def forget(algorithm: QgsProcessingAlgorithm) -> None:
    QgsProject.instance().removeEntry(runs.SCOPE, f"settings/{algorithm.name()}")


def earlier_setup() -> Setup | None:
    values = _read(_EARLIER)
    return setups.from_parameters(values) if _exists(values.get("PIPES")) else None


def forget_earlier_setup() -> None:
    QgsProject.instance().removeEntry(runs.SCOPE, f"settings/{_EARLIER}")


def follow_layers(new_ids: Mapping[str, str]) -> None:
    """Where settings and runs name a layer that is being replaced, name its successor."""
    project = QgsProject.instance()
    for memory in project.entryList(runs.SCOPE, "settings"):
        _write(memory, from_text(renamed(to_text(_read(memory)), new_ids)))
    for run in runs.all_runs():
        if (text := renamed(run.parameters, new_ids)) != run.parameters:
            run.parameters, run.stale = text, True
            runs.store(run)


def renamed(text: str, new_ids: Mapping[str, str]) -> str:
    for old, new in new_ids.items():
        text = text.replace(old, new)
    return text


def opening_values(algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
    """The values to fill in. A layer that is gone is left out, with its fields and expressions."""
    remembered = {name: value for name, value in _read(algorithm.name()).items() if name not in _FROM_THE_RUN}
    values = {**_from_setup(algorithm), **remembered, **supplied_values(algorithm)}
    definitions = [each for each in algorithm.parameterDefinitions() if each.name() in values]
    gone = {each.name() for each in definitions if each.type() in _LAYER_TYPES and not _exists(values[each.name()])}
    return {
        each.name(): values[each.name()]
        for each in definitions
        if each.name() not in gone
        and not gone.intersection(each.dependsOnOtherParameters())
        and (values[each.name()] is not None or not is_null(each.defaultValue()))
    }


def opening_values_of(tool: str) -> dict[str, Any]:
    return opening_values(QgsApplication.processingRegistry().algorithmById(f"waterrel:{tool}"))


def supplied_values(algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
    """Those that come from the current run."""
    network = runs.current_network()
    return {} if network is None or not algorithm.parameterDefinition("LINKS") else _from_network(algorithm, network)


def usual_outputs(algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
    """The outputs that a tool makes by default, as temporary ones."""
    return {
        each.name(): temporary_layer() if each.type() == "sink" else QgsProcessing.TEMPORARY_OUTPUT
        for each in algorithm.destinationParameterDefinitions()
        if each.createByDefault() or each.name() in ("OUT_SPREADSHEET", "OUT_UNCHOSEN")
    }


def is_destination(value: Any) -> bool:
    return isinstance(value, QgsProcessingOutputLayerDefinition) or value == QgsProcessing.TEMPORARY_OUTPUT


def repeated(run: RunRecord, *, keep_files: bool) -> dict[str, Any]:
    """A run's parameters, for running it again. With `keep_files`, its layers go to temporary ones instead."""
    values = from_text(run.parameters)
    for name, value in values.items():
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            if keep_files:
                values[name] = temporary_layer()
            elif name in run.layers or value.sink.staticValue() == QgsProcessing.TEMPORARY_OUTPUT:
                value.destinationProject = QgsProject.instance()
    return values


def temporary_layer() -> QgsProcessingOutputLayerDefinition:
    return QgsProcessingOutputLayerDefinition(QgsProcessing.TEMPORARY_OUTPUT, QgsProject.instance())


def model_of(run: RunRecord) -> Path | None:
    """The EPANET file that goes with a run's network, if there is one."""
    for each in runs.lineage(run):
        given = from_text(each.parameters).get(_MODEL_PARAMETER.get(each.tool, ""))
        path = each.file(runs.MODEL) or (Path(given) if isinstance(given, str) and Path(given).is_file() else None)
        if path or each.tool == "reinforce":
            return path
    return None


def pressure_values(run: RunRecord) -> dict[str, Any]:
    """The parameters with which pressure was added to a run's network; none if it was not."""
    for each in runs.lineage(run):
        values = from_text(each.parameters)
        if values.get("PRESSURE", each.tool in ("pressure", "assessinp")) and each.tool != runs.BUILD:
            return values
    return {}


def layer_ids(value: Any) -> list[str]:
    """The ids or paths that a parameter's value names."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.staticValue()
    return [each for each in (value if isinstance(value, list) else [value]) if isinstance(each, str) and each]


def _from_setup(algorithm: QgsProcessingAlgorithm) -> dict[str, Any]:
    """The set-up's values for the parameters that the tool has too. A field goes only with its own layer."""
    inputs: dict[str, Any] = {}
    if algorithm.name() in _OF_ANOTHER_NETWORK:
        return inputs
    with suppress(WaterRelError):  # the set-up's page says why
        inputs = setups.to_parameters(setups.project_setup(QgsProject.instance()) or earlier_setup() or Setup())
    names = _IN_THE_SETUP.get(algorithm.name(), {})
    definitions = algorithm.parameterDefinitions()
    values = {each.name(): inputs.get(names.get(each.name(), each.name()) or "") for each in definitions}
    return {
        each.name(): values[each.name()]
        for each in definitions
        if values[each.name()] is not None and not each.isDestination()
        if all(values.get(layer) or layer == "LINKS" for layer in each.dependsOnOtherParameters())
    }


def _from_network(algorithm: QgsProcessingAlgorithm, network: RunRecord) -> dict[str, Any]:
    tool = algorithm.name()
    values: dict[str, Any] = {"LINKS": network.layers[runs.LINKS], "NODES": network.layers[runs.NODES]}
    for name in _RESULTS_TAKEN.get(tool, ()):  # a report must not show an earlier run's figures
        layer = network.layer(f"OUT_{name}") if tool == "report" else runs.inherited_layer(network, f"OUT_{name}")
        values[name] = None if layer is None else layer.id()
    if tool == "report":
        for name, maker, output in (("MEASURES", "reinforce", runs.MEASURES), ("VALVES", "criticality", "OUT_VALVES")):
            made = runs.made_from(network, maker)
            values[name] = made.layers.get(output) if made else None
    if tool == "compare":
        for prefix, run in zip(("BEFORE_", ""), runs.pair_to_compare(network) or ()):
            values.update({prefix + name: run.layers.get(f"OUT_{name}") for name in ("LINKS", "NODES", "CONSUMERS")})
    if (tool in _ALWAYS_WITH_MODEL or pressure_values(network)) and (model := model_of(network)):
        values["MODEL"] = str(model)
    return values


def _exists(value: Any) -> bool:
    names = layer_ids(value)
    project = QgsProject.instance()
    return bool(names) and all(project.mapLayer(name) is not None or "/" in name or "\\" in name for name in names)


def _read(memory: str) -> dict[str, Any]:
    return from_text(QgsProject.instance().readEntry(runs.SCOPE, f"settings/{memory}")[0])


def _write(memory: str, values: Mapping[str, Any]) -> None:
    QgsProject.instance().writeEntry(runs.SCOPE, f"settings/{memory}", to_text(values))
