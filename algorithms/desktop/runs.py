"""The runs of a project. Each is a group of layers that carries its own record, so it is saved and removed with it."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureRequest, QgsLayerTree, QgsLayerTreeGroup, QgsProject, QgsVectorLayer

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res

SCOPE = "WaterRel"  # of the project's entries
LINKS, NODES, PIPES, CONSUMERS, PROBLEMS = "OUT_LINKS", "OUT_NODES", "OUT_PIPES", "OUT_CONSUMERS", "OUT_PROBLEMS"
MEASURES, REPORT, MODEL, ZONES = "OUT_MEASURES", "OUT_REPORT", "OUT_MODEL", "OUT_ZONES"
ASSESS, BUILD = "assesssetup", "buildnetwork"  # the tools that the set-up is run with
ESTIMATE = "ESTIMATE"  # among a run's numbers: true where they are not proven

FOLDER_SUFFIX = "_waterrel"
OWN_INPUT = "waterrel/input"  # marks a layer in which the panel holds what the user has entered
NO_WARNING = "skipMemoryLayersCheck"  # QGIS's own property: don't say that this temporary layer will be lost

_MAKING_INPUTS = ("sampletown", "fitrates", "failurerates", "draftevents", "outagelog")
_RECORD = "waterrel/run"


@dataclass
class RunRecord:
    """What a tool was asked and what it gave. `layers`, `files` and `numbers` are keyed by output.

    `key` is new each time that the tool runs, and `parent` is the key of the run whose network it took. `looks` has the
    style given to each layer that had features. `edited` says that the user has saved edits to one, and `stale` that
    an input has changed. `digests` tell the same of a reopened project. `setup` holds the set-up's inputs, for a
    run that was made from it.
    """

    key: str
    tool: str
    name: str = ""
    order: int = 0
    parent: str = ""
    parameters: str = ""
    layers: dict[str, str] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    numbers: dict[str, Any] = field(default_factory=dict)
    before: dict[str, Any] = field(default_factory=dict)
    before_name: str = ""
    warnings: list[str] = field(default_factory=list)
    log: str = ""
    looks: dict[str, list[str]] = field(default_factory=dict)
    edited: bool = False
    stale: bool = False
    setup: str = ""
    digests: dict[str, str] = field(default_factory=dict)

    def layer(self, output: str) -> QgsVectorLayer | None:
        """An output layer, unless it was skipped, has been removed or can't be opened."""
        layer = QgsProject.instance().mapLayer(self.layers.get(output, ""))
        return layer if layer is not None and layer.isValid() else None

    def file(self, output: str) -> Path | None:
        """An output file that still exists: beside the project, or where it was written."""
        if output not in self.files:
            return None
        written = Path(self.files[output])
        places = [written]
        if folder := results_folder():
            places.insert(0, folder / self.folder_name / kept_name(written))
            places += [folder / written.name] if written.parent.name == folder.name else []
        return next((path for path in places if path.is_file()), None)

    @property
    def folder_name(self) -> str:
        """Of its own folder, among the project's results."""
        return f"{'assess' if self.tool == ASSESS else self.tool}_{self.key[:8]}"

    @property
    def present(self) -> list[tuple[str, QgsVectorLayer]]:
        """The outputs that have a layer, with it."""
        return [(output, layer) for output in self.layers if (layer := self.layer(output)) is not None]

    @property
    def pipes(self) -> QgsVectorLayer | None:
        """The layer that shows the themes."""
        return next((layer for layer in map(self.layer, (PIPES, LINKS)) if layer is not None), None)

    @property
    def has_network(self) -> bool:
        """Whether it holds a whole network. A shut-off's links are only a part."""
        return self.tool != "shutoff" and self.layer(LINKS) is not None and self.layer(NODES) is not None

    @property
    def takes_over(self) -> bool:
        """Whether it becomes the current run by itself. A plan's network is not built yet."""
        return self.tool == "checkdata" or (self.has_network and self.tool != "reinforce")

    @property
    def emptied(self) -> bool:
        """Whether its layers were temporary, and the project has been reopened since."""
        filled = [layer for layer in map(self.layer, self.looks) if layer is not None]
        return any(is_temporary(layer) and not layer.featureCount() for layer in filled)


def is_temporary(layer: QgsVectorLayer) -> bool:
    return layer.providerType() == "memory"


def results_folder() -> Path | None:
    """Where temporary results are kept for good; None for a project that is not in a file."""
    name = QgsProject.instance().absoluteFilePath()
    return Path(name).with_name(f"{Path(name).stem}{FOLDER_SUFFIX}") if name else None


def kept_name(written: Path | str) -> str:
    """What a temporary file is called among the project's results."""
    path = Path(written)
    return f"{path.stem.removeprefix('OUT_').lower()}{path.suffix}"


def by_key(key: str) -> RunRecord | None:
    return next((run for run in all_runs() if run.key == key), None)


def result_layers() -> set[str]:
    """The ids of our own layers, but for those that are meant to be inputs."""
    return {name for run in all_runs() if run.tool not in _MAKING_INPUTS for name in run.layers.values()}


def all_runs() -> list[RunRecord]:
    """The newest first. Of a group that the user has copied, only the first counts."""
    found: dict[str, RunRecord] = {}
    for _, run in _groups(QgsProject.instance().layerTreeRoot()):
        found.setdefault(run.key, run)
    return sorted(found.values(), key=lambda run: -run.order)


def group_of(run: RunRecord) -> Any:
    """The run's group, or None. Never keep it: QGIS replaces a group with a copy when it is dragged."""
    groups = _groups(QgsProject.instance().layerTreeRoot())
    return next((group for group, other in groups if other.key == run.key), None)


def store(run: RunRecord, group: QgsLayerTreeGroup | None = None) -> None:
    """Write the record on this group, or on the one that has it already."""
    group = group_of(run) if group is None else group
    if group is not None:
        group.setCustomProperty(_RECORD, json.dumps(asdict(run)))
        QgsProject.instance().setDirty(True)


def current_run() -> RunRecord | None:
    """The run that the panel shows."""
    key, runs = QgsProject.instance().readEntry(SCOPE, "current")[0], all_runs()
    chosen = [run for run in runs if run.key == key and (run.has_network or run.takes_over)]
    return next(iter(chosen or [run for run in runs if run.takes_over]), None)


def make_current(run: RunRecord) -> None:
    QgsProject.instance().writeEntry(SCOPE, "current", run.key)


def current_network() -> RunRecord | None:
    """The run whose links and nodes the later tools take. With none, any pair that a model or a script has left."""
    runs = [current_run(), *(run for run in all_runs() if run.takes_over)]
    return next((run for run in runs if run and run.has_network and not run.emptied), None) or _loose_network()


def lineage(run: RunRecord) -> list[RunRecord]:
    """The run, the one whose network it took, and so on back."""
    runs, found = {each.key: each for each in all_runs()}, [run]
    while (parent := runs.pop(found[-1].parent, None)) is not None:
        found.append(parent)
    return found


def inherited_layer(run: RunRecord, output: str) -> QgsVectorLayer | None:
    """An output of the run or of those before it. A plan changes the network, so nothing passes it."""
    for each in lineage(run):
        if (layer := each.layer(output)) is not None or each.tool == "reinforce":
            return layer
    return None


def made_from(run: RunRecord, tool: str) -> RunRecord | None:
    """The newest run of a tool on this run's network."""
    return next((each for each in all_runs() if each.tool == tool and each.parent == run.key), None)


def pair_to_compare(run: RunRecord) -> tuple[RunRecord, RunRecord] | None:
    """Before and after: a network and its plan, or else the newest other network and this one."""
    others = [each for each in all_runs() if each.key != run.key and each.has_network and not each.emptied]
    if (planned := made_from(run, "reinforce")) is not None and planned.has_network:
        return run, planned
    earlier = [each for each in others if each.key == run.parent] or [each for each in others if each.takes_over]
    return (earlier[0], run) if earlier else None


def _groups(parent: QgsLayerTreeGroup) -> Iterator[tuple[QgsLayerTreeGroup, RunRecord]]:
    for group in filter(QgsLayerTree.isGroup, parent.children()):
        if (run := _read(group)) is not None:
            yield group, run
        yield from _groups(group)


def _read(group: QgsLayerTreeGroup) -> RunRecord | None:
    """A later version's further entries are passed over, and a damaged record leaves an ordinary group."""
    try:
        entries = json.loads(group.customProperty(_RECORD) or "")
        known = {name: value for name, value in entries.items() if name in RunRecord.__dataclass_fields__}
        return RunRecord(**{**known, "name": group.name()})
    except (ValueError, TypeError, AttributeError):
        return None


def _loose_network() -> RunRecord | None:
    stamps: dict[str, dict[str, str]] = {}
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        layer = node.layer()
        names = set(layer.fields().names()) if isinstance(layer, QgsVectorLayer) else set()
        if res.NETWORK in names and not names & {plan.EFFECT, plan.RANK, plan.STEP}:
            output = LINKS if net.FROM in names else CONSUMERS if net.NODE in names else NODES
            for feature in layer.getFeatures(QgsFeatureRequest().setLimit(1)):
                stamps.setdefault(str(feature[res.NETWORK]), {}).setdefault(output, layer.id())
    return next((run for layers in stamps.values() if (run := RunRecord("", "", layers=layers)).has_network), None)
