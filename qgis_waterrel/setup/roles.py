"""Which layer is which: by its name, its fields, its values, and how its features lie on the pipes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from scipy.spatial import cKDTree

from qgis_waterrel.checks.answers import ValueList
from qgis_waterrel.core.fields import PREFIX
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs import field_names
from qgis_waterrel.inputs.field_names import fields_named, users_fields
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.text import distinct
from qgis_waterrel.inputs.vocabulary import PROPER_NAMES
from qgis_waterrel.rates.attributes import has_shapes
from qgis_waterrel.setup import vocabulary as words
from qgis_waterrel.setup.fields import break_date_field

POINTS, LINES, POLYGONS, TABLE = "points", "lines", "polygons", "table"
BY_NAME, BY_FIELDS, BY_VALUES, BY_PLACE = "name", "fields", "values", "place"

_SAMPLE = 2000  # features of a layer that are measured
_MOST_KINDS = 40  # values of a field that says what its features are
_TOUCHING_M, _ON_PIPE_M, _NEAR_M, _SAME_AREA_M = 0.1, 2.0, 100.0, 500.0
_SHORT_LINE_M = 10.0  # a valve, a meter or a pump drawn as a line
_PIPES_PER_SOURCE = 30  # at least, in a layer that only its place marks as sources
_FEWEST_PIPES_PER_SOURCE = 10  # any denser, points along the pipes are manholes or hydrants, whatever their name
SHAPES = {
    "PIPES": (LINES,),
    "VALVES": (POINTS, LINES, POLYGONS),
    "SOURCES": (POINTS, POLYGONS),
    "CONSUMERS": (POINTS, POLYGONS),
    "SERVICES": (LINES,),
    "BREAKS": (POINTS, TABLE),
    "ZONES": (POLYGONS,),
    "DISTRICTS": (POLYGONS,),
    "PUMPS": (POINTS, LINES),
    "REDUCING_VALVES": (POINTS, LINES),
}
_ORDER = (BY_NAME, BY_VALUES, BY_FIELDS, BY_PLACE)


@dataclass(eq=False)
class Candidate:
    """A layer that was offered. `source` is what a set-up calls it, and `named` the role that its name gives it."""

    source: str
    name: str
    named: str
    frame: Any = field(repr=False)
    placed: np.ndarray = field(init=False, repr=False)  # a shape for each row
    shapes: np.ndarray = field(init=False, repr=False)  # those that can be used

    def __post_init__(self) -> None:
        self.place(geometries(self.frame) if has_shapes(self.frame) else np.empty(0, object))
        if self.named == "SERVICES" and self.drawn_as != LINES:  # service connections, as points
            self.named = "CONSUMERS"
        elif self.named == "DISTRICTS" and self.drawn_as != POLYGONS:
            self.named = ""

    def place(self, shapes: np.ndarray) -> None:
        """Take these shapes for the features: their own, or the same in metres."""
        self.placed, self.shapes = shapes, shapes[np.isfinite(shapely.bounds(shapes)).all(axis=1)]

    @cached_property
    def drawn_as(self) -> str:
        if not len(self.shapes):
            return TABLE
        return (POINTS, LINES, POLYGONS)[np.bincount(shapely.get_dimensions(self.shapes)).argmax()]

    @property
    def has_results(self) -> bool:
        """Whether it is a copy that WaterRel made, or the user's layer with results written back."""
        return any(str(name).lower().startswith(PREFIX) for name in self.frame)

    @property
    def is_result(self) -> bool:
        """Whether it is one of the layers that only WaterRel makes."""
        names = {str(name).lower() for name in self.frame}
        own = [name for name in users_fields(self.frame) if name.lower() != "fid"]
        return bool(names & {net.ID, net.FROM, net.MESSAGE}) or (self.has_results and not own and net.PIPE not in names)

    @property
    def is_old_copy(self) -> bool:
        return words.says(words.OLD_COPY, self.name)

    @property
    def describes_pipes(self) -> bool:
        return bool(fields_named(self.frame, f"{field_names.MATERIAL}|{field_names.DIAMETER}"))

    @cached_property
    def seems_sewer(self) -> bool:
        """Whether its fields or its materials are those of sewers, though its name may be only "pipes"."""
        for name in fields_named(self.frame, field_names.MATERIAL):
            codes, values = distinct(self.frame[name])
            if np.array([words.says(words.SEWER_MATERIALS, value) for value in values])[codes].mean() > 0.1:
                return True
        return self.has_fields_of(words.OTHER_NETWORK) and not words.says(words.WATER, self.name)

    def has_fields_of(self, role: str) -> bool:
        return bool(fields_named(self.frame, words.FIELD_NAMES[role]))

    @cached_property
    def kinds(self) -> dict[str, ValueList]:
        """For each role, the field whose values give it to the most features, with those values ticked."""
        found: dict[str, ValueList] = {}
        proper = set(fields_named(self.frame, f"{PROPER_NAMES}|{'|'.join(field_names.NAME)}|id|table|comment*|remark*"))
        for name in users_fields(self.frame):
            values = distinct(self.frame[name])[1][:-1]
            if (
                name in proper
                or len(values) > _MOST_KINDS
                or not all(isinstance(v, (str, int, np.integer)) for v in values)
            ):
                continue
            listed = ValueList.of(self.frame, name)
            roles = {each.value: words.role_by_word(each.label) for each in listed.values}
            for role in set(roles.values()) - {""}:
                ticked = listed.with_ticked(value for value in roles if roles[value] == role)
                if role not in found or _count(ticked) > _count(found[role]):
                    found[role] = ticked
        return found

    def share_of(self, role: str) -> float:
        """The share of the features whose values give them this role."""
        return _count(self.kinds[role]) / len(self.frame) if role in self.kinds else 0.0

    @property
    def sample(self) -> np.ndarray:
        return self.shapes[:: len(self.shapes) // _SAMPLE + 1]


@dataclass(frozen=True)
class Pick:
    """A layer in a role. `evidence` is what showed it. In a layer of many kinds, `only` ticks the features meant.

    `rivals` are the names of layers that fit the role as well, and that go unused.
    """

    parameter: str
    layer: Candidate
    evidence: str
    only: ValueList | None = None
    rivals: tuple[str, ...] = ()


class Network:
    """The pipes, for measuring how other layers lie on them."""

    def __init__(self, lines: np.ndarray) -> None:
        self.count, self._tree = len(lines), shapely.STRtree(lines)
        self._ends = _ends(lines)
        self._end_tree = cKDTree(self._ends)
        self._distances: dict[Candidate, np.ndarray] = {}

    def within(self, layer: Candidate, metres: float) -> float:
        """The share of the layer's features that are this near a pipe."""
        if layer not in self._distances:
            self._distances[layer] = self._distance(layer.sample)
        return float(np.mean(self._distances[layer] <= metres)) if len(layer.shapes) else 0.0

    def repeats(self, layer: Candidate) -> bool:
        """Whether most of its lines are these pipes, drawn again. A few are enough if it is named as a copy."""
        middles = shapely.line_interpolate_point(_lines(layer.sample), 0.5, normalized=True)
        share = 0.1 if layer.is_old_copy else 0.5
        return not _are_short(layer) and np.mean(self._distance(middles) <= _ON_PIPE_M / 2) > share

    def is_joined_by(self, layer: Candidate) -> bool:
        """Whether one of its lines ends on a pipe, or a pipe on it. Lines that only cross the pipes do not count."""
        if (self._distance(shapely.points(_ends(layer.shapes))) <= _ON_PIPE_M).any():
            return True
        return bool(shapely.STRtree(layer.shapes).query_nearest(shapely.points(self._ends), _ON_PIPE_M).size)

    def is_bridged_by(self, layer: Candidate) -> bool:
        """Whether it holds short lines from one pipe's end to another's."""
        if layer.drawn_as != LINES or not _are_short(layer):
            return False
        return np.mean(self._end_tree.query(_ends(layer.sample))[0] <= _TOUCHING_M) > 0.9

    def at_dead_ends(self, layer: Candidate) -> float:
        """The share of the layer's features that stand where a single pipe ends."""
        near = self._end_tree.query_ball_point(_centres(layer.sample), _ON_PIPE_M, return_length=True)
        return float(np.mean(near == 1))

    def ends_marked_by(self, layer: Candidate) -> float:
        """The share of the pipes' ends at which the layer has a feature."""
        return float(np.mean(cKDTree(_centres(layer.shapes)).query(self._ends)[0] <= _TOUCHING_M))

    def _distance(self, shapes: np.ndarray) -> np.ndarray:
        (rows, _), found = self._tree.query_nearest(shapes, _SAME_AREA_M, return_distance=True, all_matches=False)
        distance = np.full(len(shapes), np.inf)
        distance[rows] = found
        return distance


def pick_pipes(layers: Sequence[Candidate]) -> Candidate | None:
    """The lines that are most surely water pipes. Of two that are equally sure, the larger, then the better joined."""

    def rank(layer: Candidate) -> tuple[Any, ...]:
        signs = layer.named == "PIPES", not layer.seems_sewer, not layer.is_old_copy, not layer.has_results
        return *signs, layer.describes_pipes, len(layer.shapes), -_loose_ends(layer)

    lines = [layer for layer in layers if layer.drawn_as == LINES and layer.named in ("PIPES", "", words.NODES)]
    return max((layer for layer in lines if not reason_to_leave_out(layer)), key=rank, default=None)


def pick_others(layers: Sequence[Candidate], pipes: Candidate, progress: Progress) -> tuple[list[Pick], dict[str, str]]:
    """The layers' roles, the pipes and then the surest first; and by source, the reason to give if one goes unused.

    Their `shapes` must be in the same metres as the pipes'.
    """
    layers = [layer for layer in layers if layer is not pipes and not reason_to_leave_out(layer)]
    network = Network(pipes.shapes)
    picks = [Pick("MORE_PIPES", each, BY_NAME) for each in layers if _extends(each, network) and each.named == "PIPES"]
    if picks:
        network = Network(np.concatenate([pipes.shapes, *(pick.layer.shapes for pick in picks)]))
    reasons, like_pipes = {}, []
    for layer in layers:
        progress.check()
        if layer.drawn_as != TABLE and not network.within(layer, _SAME_AREA_M):
            text = tr("It lies over {metres:g} m from every pipe. If it should not, check its CRS.")
            reasons[layer.source] = text.format(metres=_SAME_AREA_M)
            if layer.named in SHAPES:
                progress.warn(f"{layer.name}: {reasons[layer.source]}")
        elif found := list(_roles_of(layer, network)):
            picks += found
            reasons[layer.source] = tr("Another layer fits its role better.")
        elif layer.drawn_as == LINES and layer.seems_sewer:
            reasons[layer.source] = reason_by_name(words.OTHER_NETWORK)
        elif layer.drawn_as == LINES and (layer.named == "PIPES" or (not layer.named and layer.describes_pipes)):
            if layer.named:
                reasons[layer.source] = tr("It is a copy of the pipes, or does not touch them.")
            if all(pick.layer is not layer for pick in picks):
                like_pipes.append(Pick("PIPES", layer, BY_NAME))
    for pick in list(picks):
        if reason := _too_bold(pick, picks, network):
            picks.remove(pick)
            reasons[pick.layer.source] = reason
            progress.warn(f"{pick.layer.name}: {reason}")
    picks.sort(
        key=lambda pick: (
            pick.layer.is_old_copy and pick.parameter not in ("CONSUMERS", "ZONES", "DISTRICTS"),
            pick.layer.has_results,
            _rank(pick),
            pick.layer.is_old_copy,
            -len(pick.layer.frame),
            -network.within(pick.layer, _TOUCHING_M),
        )
    )
    if not any(pick.parameter == "SOURCES" for pick in picks):  # a pumping station is then where the water enters
        stations = (pick for pick in picks if pick.parameter == "PUMPS" and pick.evidence == BY_NAME)
        feeding = [
            pick
            for pick in stations
            if pick.layer.drawn_as == POINTS and not words.says(words.BOOSTER, pick.layer.name)
        ][:1]
        picks = [replace(pick, parameter="SOURCES", evidence=BY_PLACE) if pick in feeding else pick for pick in picks]
    first = Pick("PIPES", pipes, BY_NAME if pipes.named else BY_FIELDS, rivals=_current_names(like_pipes))
    return [first, *(_with_rivals(pick, picks) for pick in picks)], reasons


def _too_bold(pick: Pick, picks: list[Pick], network: Network) -> str:
    """Why the role is left for the user to give: a wrong guess would change SAIDI much, and look right."""
    layer = pick.layer
    if pick.parameter == "BREAKS" and pick.evidence == BY_PLACE:
        return tr("It has dates and lies on the pipes, but nothing says that it holds breaks. If it does, choose it.")
    others = [each.layer for each in picks if each.parameter == "SOURCES" and each.layer is not layer]
    if pick.parameter != "SOURCES" or pick.only is not None or not others:
        return ""
    if layer.is_old_copy and any(each.named == "SOURCES" and not each.is_old_copy for each in others):
        return tr("It seems to be an old copy.")
    is_dense = len(layer.shapes) >= max(network.count / _FEWEST_PIPES_PER_SOURCE, 10)
    if is_dense and network.at_dead_ends(layer) < 0.3:
        return tr("It has too many features along the pipes to be sources. If they do give water, choose it.")
    return ""


def _with_rivals(pick: Pick, picks: list[Pick]) -> Pick:
    """Only one layer of valves, consumers or breaks is used, so a second that is as sure must not go unnoticed."""
    if pick.parameter not in ("VALVES", "CONSUMERS", "BREAKS", "SERVICES"):
        return pick
    alike = [each for each in picks if each is not pick and each.parameter == pick.parameter]
    return replace(pick, rivals=_current_names([each for each in alike if _rank(each) <= _rank(pick)]))


def _current_names(picks: list[Pick]) -> tuple[str, ...]:
    return tuple(each.layer.name for each in picks if not each.layer.has_results and not each.layer.is_old_copy)


def reason_to_leave_out(layer: Candidate) -> str:
    """Why the layer can have no role, whatever the others are; "" if it can have one."""
    if layer.is_result:
        return tr("It is a result of WaterRel.")
    if not len(layer.frame):
        return tr("It has no features.")
    if layer.named == "" and layer.drawn_as == LINES:
        seems = next((role for role in (words.OTHER_NETWORK, words.BACKGROUND) if layer.has_fields_of(role)), "")
        return reason_by_name(seems)
    return reason_by_name(layer.named)


def reason_by_name(role: str) -> str:
    """Why a layer with such a name is left out, with no need to read it; "" if it is not."""
    return {
        words.OTHER_NETWORK: tr("It seems to belong to another network, such as sewers or gas."),
        words.BACKGROUND: tr("It seems to be a background layer, such as roads or rivers."),
        words.FITTINGS: tr("It seems to hold hydrants or other fittings, which isolate no main."),
        words.UNRELATED: tr("By its name, it holds neither the network's sources nor its pipe breaks."),
        words.OUT_OF_USE: tr("It seems to hold what is out of use, or not yet built."),
    }.get(role, "")


def _rank(pick: Pick) -> tuple[int, bool]:
    """Meters come before addresses, and those before buildings, whatever showed them."""
    proxies = {words.ADDRESSES: len(_ORDER) - 1, words.BUILDINGS: len(_ORDER)}
    if pick.parameter == "CONSUMERS" and pick.layer.drawn_as == POLYGONS and not pick.layer.named:
        return proxies[words.ADDRESSES], False  # areas with a population
    return proxies.get(pick.layer.named, _ORDER.index(pick.evidence)), pick.only is not None


def _extends(layer: Candidate, network: Network) -> bool:
    return (
        layer.drawn_as == LINES
        and not layer.has_results
        and not layer.seems_sewer
        and network.is_joined_by(layer)
        and not network.repeats(layer)
    )


def _roles_of(layer: Candidate, network: Network) -> Iterator[Pick]:
    named = "CONSUMERS" if layer.named in (words.ADDRESSES, words.BUILDINGS) else layer.named
    if named == "PIPES" and layer.drawn_as == LINES:
        return
    if layer.drawn_as in SHAPES.get(named, ()):
        main = Pick(named, layer, BY_NAME)
    elif network.is_bridged_by(layer) and not layer.has_fields_of("VALVES") and layer.share_of("VALVES") < 0.5:
        main = Pick("MORE_PIPES", layer, BY_PLACE)  # meters and the like, which water passes
    elif named in ("", "PIPES", words.NODES) and (unnamed := _role_of_unnamed(layer, network)):
        main = unnamed
    else:
        main = Pick("", layer, "")
    if main.parameter:
        yield main
    # One layer of nodes or installations often holds several kinds.
    if main.parameter in ("", "SOURCES", "VALVES") and layer.drawn_as != TABLE:
        further = ("SOURCES", "VALVES") if not main.parameter and named in ("", "PIPES", words.NODES) else ()
        for role in (*further, "PUMPS", "REDUCING_VALVES"):
            if role in layer.kinds and layer.drawn_as in SHAPES[role]:
                yield Pick(role, layer, BY_VALUES, layer.kinds[role] if layer.share_of(role) < 1 else None)


def _role_of_unnamed(layer: Candidate, network: Network) -> Pick | None:
    if layer.drawn_as == LINES and not network.is_bridged_by(layer):
        return None
    if layer.share_of(words.FITTINGS) > 0.5 or (layer.drawn_as == POINTS and layer.has_fields_of(words.OTHER_NETWORK)):
        return None
    fits = [role for role in ("BREAKS", "VALVES", "SOURCES", "CONSUMERS") if layer.drawn_as in SHAPES[role]]
    if "BREAKS" in fits and not break_date_field(layer.frame):
        fits.remove("BREAKS")
    for role in fits:
        if layer.share_of(role) > 0.5:
            # Values that never repeat are names, and "Riverside" may give water as well as "West wells".
            are_kinds = any(each.count > 1 for each in layer.kinds[role].values)
            only = layer.kinds[role] if role == "SOURCES" and layer.share_of(role) < 1 and are_kinds else None
            return Pick(role, layer, BY_VALUES, only)
    if layer.drawn_as != TABLE and any(role in layer.kinds for role in ("SOURCES", "VALVES")):
        return None
    if layer.named == words.NODES:
        return None
    for role in fits:
        if layer.has_fields_of(role) and (layer.drawn_as == TABLE or network.within(layer, _NEAR_M) > 0.5):
            return Pick(role, layer, BY_FIELDS)
    if layer.drawn_as != POINTS or network.within(layer, _NEAR_M) < 0.7 or network.ends_marked_by(layer) > 0.7:
        return None
    if "BREAKS" in fits and network.within(layer, 10) > 0.7:
        return Pick("BREAKS", layer, BY_PLACE)
    count, on_pipes, at_ends = len(layer.shapes), network.within(layer, _ON_PIPE_M), network.at_dead_ends(layer)
    if count <= max(network.count / _PIPES_PER_SOURCE, 1):
        return Pick("SOURCES", layer, BY_PLACE) if at_ends >= 0.5 else None
    if on_pipes > 0.7 and at_ends < 0.3:
        return Pick("VALVES", layer, BY_PLACE)
    return Pick("CONSUMERS", layer, BY_PLACE) if count > network.count / 4 else None


def _count(values: ValueList) -> int:
    return sum(each.count for each in values.values if each.ticked)


def _lines(shapes: np.ndarray) -> np.ndarray:
    parts = shapely.get_parts(shapes)
    return parts[(shapely.get_type_id(parts) == 1) & ~shapely.is_empty(parts)]


def _ends(shapes: np.ndarray) -> np.ndarray:
    return shapely.get_coordinates(shapely.get_point(_lines(shapes)[:, None], [0, -1]))


def _loose_ends(layer: Candidate) -> int:
    return len(np.unique(_ends(layer.shapes), axis=0))


def _centres(shapes: np.ndarray) -> np.ndarray:
    corners = shapely.bounds(shapes)
    return (corners[:, :2] + corners[:, 2:]) / 2


def _are_short(layer: Candidate) -> bool:
    return bool(np.quantile(shapely.length(layer.sample), 0.9) <= _SHORT_LINE_M)
