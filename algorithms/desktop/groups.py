"""Loads a run's layers as one group, in drawing order, in place of the last run of the same name."""

from __future__ import annotations

import hashlib
import math
import uuid
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsMapLayerStyle,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from qgis_waterrel.core.language import tr, translatable

from . import runs, settings
from .runs import RunRecord

_NAMES = {
    "sampletown": translatable("Sample town"),
    runs.ASSESS: translatable("Assessment"),
    "assessinp": translatable("Assessment"),
    "fitrates": translatable("Fitted rates"),
    "shutoff": translatable("Shut-off"),
    "reinforce": translatable("Plan"),
    "report": translatable("Report"),
    "compare": translatable("Comparison"),
}
_UNTICKED = {
    ("sampletown", "OUT_BREAKS"),
    ("reinforce", runs.LINKS),
    ("reinforce", runs.NODES),
    ("reinforce", "OUT_UNCHOSEN"),
}
_UNTIL_ASKED_FOR = (runs.PROBLEMS, runs.ZONES, runs.CONSUMERS)  # of a run with the network, whose map stays calm
_POINTS, _LINES = QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.LineGeometry
_POLYGONS = QgsWkbTypes.GeometryType.PolygonGeometry
_NOT_KEPT = ("QUESTIONS", "UNFED")  # long, and asked for anew
_MOST_WARNINGS, _LONGEST_LOG = 30, 30_000


@dataclass(frozen=True)
class Finished:
    """A tool that has run well, and whose layers are still in its context."""

    algorithm: QgsProcessingAlgorithm
    parameters: Mapping[str, Any]
    results: Mapping[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback
    warnings: list[str]


def usual_name(algorithm: QgsProcessingAlgorithm) -> str:
    """That of the tool's current run, or else of its newest, so that running again replaces it."""
    earlier = [run for run in (runs.current_run(), *runs.all_runs()) if run and _kind(run) == algorithm.name()]
    if earlier := [run for run in earlier if not run.edited and run.tool != "shutoff"]:
        return earlier[0].name
    return tr(_NAMES[algorithm.name()]) if algorithm.name() in _NAMES else algorithm.displayName()


def is_edited(run: RunRecord) -> bool:
    """Whether replacing the run would lose something that the user did to its data."""
    layers = [layer for layer in map(run.layer, run.layers) if layer is not None]
    return run.edited or any(layer.isModified() for layer in layers)


def load_run(
    finished: Finished, name: str, replacing: Callable[[dict[str, str]], None], *, setup: str = "", stale: bool = False
) -> tuple[RunRecord, str]:
    """The run, and the new name of an edited one that it has spared. A run with no layers is not stored.

    `replacing` gets each old layer's id with its successor's, while both are in the project.
    """
    project, earlier = QgsProject.instance(), runs.all_runs()
    run, layers = _record(finished, name, earlier), _take_layers(finished)
    run.setup, run.stale = setup, stale
    old = next((each for each in earlier if each.name == name and _kind(each) == _kind(run)), None)
    _hand_files_up(run, earlier)
    if not layers:
        return run, ""
    spared = ""
    if old is not None and is_edited(old):
        spared, old = _spare(old, earlier), None
    group = runs.group_of(old) if old else project.layerTreeRoot().insertGroup(0, run.name)
    # A layer that the user has dragged out of the group is theirs.
    leaving = {key: id_ for key, id_ in (old.layers if old else {}).items() if group.findLayer(id_) is not None}
    taken = {layer.name() for layer in project.mapLayers().values() if layer.id() not in leaving.values()}
    is_kept = runs.results_folder() is not None or not project.fileName()  # a project in a database has no folder
    for output, layer in layers.items():
        if layer.name() in taken:
            layer.setName(f"{layer.name()} ({run.name})")
        run.layers[output] = layer.id()
        layer.setCustomProperty(runs.NO_WARNING, int(is_kept))
        if layer.featureCount():
            run.looks[output] = look_of(layer)
    project.addMapLayers(list(layers.values()), False)
    _arrange(group, run, layers, old if old and old.tool == run.tool else None, leaving)

    new_ids = {id_: run.layers[output] for output, id_ in leaving.items() if output in layers}
    run.parameters = settings.renamed(run.parameters, new_ids)
    runs.store(run, group)
    settings.follow_layers(new_ids)
    replacing(new_ids)
    project.removeMapLayers(list(leaving.values()))
    if run.takes_over:
        runs.make_current(run)
    show_run(run, as_network=run.takes_over and run.has_network)
    if run.tool == runs.ASSESS and not any(each.tool == runs.ASSESS for each in earlier):
        _calm_the_map(run)
    return run, spared


def show_run(run: RunRecord, *, as_network: bool) -> None:
    """Tick its group, and untick those of our own that would hide it or show through it."""
    network = runs.current_network()
    for other in runs.all_runs():
        group = runs.group_of(other)
        if other.key == run.key:
            group.setItemVisibilityCheckedParentRecursive(True)
            group.setExpanded(False)  # the view heeds only a change
            group.setExpanded(True)
        elif as_network or not (other.tool == "sampletown" or (network and other.key == network.key)):
            group.setItemVisibilityChecked(False)
            group.setExpanded(False)
    if as_network and run.tool == "reinforce":
        for node in runs.group_of(run).findLayers():
            node.setItemVisibilityChecked(True)
    elif not as_network and network is not None and network.key not in ("", run.key):
        _lift_over(runs.group_of(run), runs.group_of(network))


def _calm_the_map(run: RunRecord) -> None:
    """Untick the user's points, and the areas that were read. Only for the first run: then the ticks are the user's."""
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        layer = node.layer()
        if isinstance(layer, QgsVectorLayer) and layer.id() not in run.layers.values():
            is_read_area = layer.geometryType() == _POLYGONS and layer.id() in run.parameters
            is_needed = layer.labelsEnabled() or layer.customProperty(runs.OWN_INPUT)
            if is_read_area or (layer.geometryType() == _POINTS and not is_needed):
                node.setItemVisibilityChecked(False)


def look_of(layer: QgsVectorLayer) -> list[str]:
    """The current style's name, and a digest of its symbols."""
    symbols = layer.renderer().dump() if layer.renderer() is not None else ""
    return [layer.styleManager().currentStyle(), hashlib.sha256(symbols.encode(errors="replace")).hexdigest()[:16]]


def unused_name(name: str, taken: Collection[str]) -> str:
    names = (name if copy == 1 else f"{name} {copy}" for copy in range(1, len(taken) + 2))
    return next(each for each in names if each not in taken)


def numbers_of(finished: Finished) -> dict[str, Any]:
    """The figures and short texts that a tool gave."""
    kinds = {output.name(): output.type() for output in finished.algorithm.outputDefinitions()}
    numbers = {
        name: value
        for name, value in finished.results.items()
        if (kinds.get(name) == "outputNumber" and _is_number(value))
        or (kinds.get(name) == "outputString" and isinstance(value, str) and name not in _NOT_KEPT)
    }
    if finished.algorithm.name() == "simulate" or ("SAIDI" in numbers and "SAIDI_HIGH" not in numbers):
        numbers[runs.ESTIMATE] = True
        numbers.pop("SAIDI_HIGH", None)  # a simulation's is not proven
    else:
        numbers.pop("SAIDI_CONNECTION", None)  # so that it stands only where other causes were counted
    return numbers


def _kind(run: RunRecord) -> str:
    """Runs of one kind and one name replace each other."""
    return runs.ASSESS if run.setup or run.tool == "assess" else run.tool


def _record(finished: Finished, name: str, earlier: list[RunRecord]) -> RunRecord:
    algorithm, results = finished.algorithm, finished.results
    files = [each.name() for each in algorithm.outputDefinitions() if each.type() in ("outputFile", "outputHtml")]
    links = settings.layer_ids(finished.parameters.get("LINKS"))
    run = RunRecord(
        key=uuid.uuid4().hex,
        tool=algorithm.name(),
        name=name,
        files={output: results[output] for output in files if isinstance(results.get(output), str)},
        numbers=numbers_of(finished),
        order=max((each.order for each in earlier), default=0) + 1,
        parameters=settings.to_text(finished.parameters),
        warnings=list(dict.fromkeys(finished.warnings))[:_MOST_WARNINGS],
        log=finished.feedback.textLog()[:_LONGEST_LOG],
    )
    if parent := next((each for each in earlier if each.layers.get(runs.LINKS) in links), None):
        is_replaced = (parent.tool, parent.name) == (run.tool, run.name)
        run.parent = parent.parent if is_replaced else parent.key
    if "SAIDI_AFTER" in run.numbers:
        run.numbers["SAIDI"], run.before = run.numbers["SAIDI_AFTER"], {"SAIDI": run.numbers.get("SAIDI_BEFORE")}
        run.numbers[runs.ESTIMATE] = run.before[runs.ESTIMATE] = bool(parent and parent.numbers.get(runs.ESTIMATE))
    elif (last := runs.current_network()) is not None and "SAIDI" in run.numbers:
        run.before, run.before_name = last.numbers, last.name
    return run


def _is_number(value: Any) -> bool:
    return isinstance(value, (int, float)) and math.isfinite(value)


def _hand_files_up(run: RunRecord, earlier: list[RunRecord]) -> None:
    """A fuller report, or a model, belongs to the network that it was made from."""
    given, kept = {"report": (runs.REPORT, runs.REPORT), "exportinp": ("OUTPUT", runs.MODEL)}.get(run.tool, ("", ""))
    for parent in earlier:
        has_model = kept == runs.MODEL and bool(settings.pressure_values(parent))  # which its figures come from
        if parent.key == run.parent and given in run.files and not (has_model and settings.model_of(parent)):
            parent.files[kept] = run.files[given]
            runs.store(parent)


def _take_layers(finished: Finished) -> dict[str, QgsVectorLayer]:
    """The layers that Processing would load, in the order of the tool's outputs. It is left with none to load."""
    context, found = finished.context, {}
    for source, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(source, context, True, details.layerTypeHint)
        if layer is not None:
            # A file that has been written again is open in the project already.
            owned = context.temporaryLayerStore().takeMapLayer(layer)
            layer = QgsVectorLayer(layer.source(), "", layer.providerType()) if owned is None else owned
            layer.setName(details.name)
            if details.postProcessor():
                details.postProcessor().postProcessLayer(layer, context, finished.feedback)
            found[details.outputName] = source, layer
    loaded = {source for source, _ in found.values()}
    left = {source: details for source, details in context.layersToLoadOnCompletion().items() if source not in loaded}
    context.setLayersToLoadOnCompletion(left)  # Processing says that these could not be opened
    outputs = [each.name() for each in finished.algorithm.destinationParameterDefinitions()]
    return {output: found[output][1] for output in outputs if output in found}


def _spare(old: RunRecord, earlier: list[RunRecord]) -> str:
    name = unused_name(tr("{name} (edited)", name=old.name), {each.name for each in earlier})
    runs.group_of(old).setName(name)
    return name


def _arrange(
    group: QgsLayerTreeGroup,
    run: RunRecord,
    layers: Mapping[str, QgsVectorLayer],
    old: RunRecord | None,
    leaving: Mapping[str, str],
) -> None:
    """Marks over lines, over consumers, over areas. Only one layer of lines is ticked, since they hide each other."""
    lines = next((output for output, layer in layers.items() if layer.geometryType() == _LINES), "")
    for position, output in enumerate(sorted(layers, key=lambda output: _depth(output, layers[output]))):
        layer = layers[output]
        before = group.findLayer(leaving[output]) if output in leaving else None
        if before is None or old is None:
            node = group.insertLayer(min(position, len(group.children())), layer)
            hidden = (layer.geometryType() == _LINES and output != lines) or (run.tool, output) in _UNTICKED
            hidden |= run.tool in (runs.ASSESS, runs.BUILD, "assessinp") and output in _UNTIL_ASKED_FOR
            node.setItemVisibilityChecked(not hidden)
            node.setExpanded(output == lines)
        else:
            node = before.parent().insertLayer(before.parent().children().index(before), layer)
            node.setItemVisibilityChecked(before.itemVisibilityChecked())
            node.setExpanded(before.isExpanded())
            if output in old.looks and before.layer() is not None and not old.emptied:
                _carry_style(before.layer(), layer, old.looks[output], run, output)


def _depth(output: str, layer: QgsVectorLayer) -> tuple[int, bool]:
    kind = {_POINTS: 0, _LINES: 1, _POLYGONS: 3}.get(layer.geometryType(), 4)
    return 2 if output == runs.CONSUMERS else kind, output != runs.PROBLEMS


def _carry_style(old: QgsVectorLayer, new: QgsVectorLayer, given: list[str], run: RunRecord, output: str) -> None:
    """Keep the theme that was chosen, or the user's own symbols. Ours are made anew, to suit the new figures."""
    name, digest = look_of(old)
    manager = new.styleManager()
    if name != given[0] and name in manager.styles():
        manager.setCurrentStyle(name)
        run.looks[output] = look_of(new)
    elif [name, digest] != given and (name == given[0] or not name.startswith("WaterRel: ")):
        style = QgsMapLayerStyle()
        style.readFromLayer(old)
        own = name if name not in manager.styles() else tr("My style")
        manager.addStyle(own, style)
        manager.setCurrentStyle(own)


def _lift_over(group: QgsLayerTreeGroup, other: QgsLayerTreeGroup) -> None:
    parent = group.parent()
    siblings = [each for each in parent.children() if QgsLayerTree.isGroup(each)]
    if other in siblings and siblings.index(other) < siblings.index(group):
        parent.insertChildNode(parent.children().index(other), group.clone())
        parent.removeChildNode(group)
