"""Finding the questions about the data, and the effect of each on SAIDI, by solving the network again with a Yes."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any

import geopandas as gpd
import numpy as np

from qgis_waterrel.checks.answers import Answer
from qgis_waterrel.checks.conditions import condition_doubts, one_for_each_parameter
from qgis_waterrel.checks.drawing import joining_doubts, reach_doubts, tee_doubts
from qgis_waterrel.checks.imported import OF_LINKS, changed_links, model_doubts
from qgis_waterrel.checks.sources import source_doubts
from qgis_waterrel.checks.suggestion import GRAVE_SHARE, Doubt, doubt_rows, split_changes
from qgis_waterrel.checks.unfed import UNSUPPLIED, unsupplied_doubts
from qgis_waterrel.checks.units import diameter_doubts, length_doubts
from qgis_waterrel.checks.unpicked import unpicked_doubts
from qgis_waterrel.checks.valving import LARGE_SEGMENTS, outlet_doubts, segment_doubts
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief
from qgis_waterrel.core.problems import work_list
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.network.build import BuildOptions, BuiltFromLayers, BuiltNetwork, Draft, build_network
from qgis_waterrel.network.topology.assembly import bare_tables
from qgis_waterrel.network.topology.merging import with_line_stations
from qgis_waterrel.rates.assign import RateOptions, failure_rates
from qgis_waterrel.reliability.engine.budget import Budget
from qgis_waterrel.reliability.opening import solve_network
from qgis_waterrel.reliability.solved import SolvedNetwork

__all__ = ["DataCheck", "DataReview", "Doubt", "check_data", "doubt_rows", "find_doubts", "log_held", "review_data"]

# The work that `assess` may spend on computing effects, counted in links so that it is the same on every machine.
_ALLOWANCE = 50_000
_LINKS_PER_RING = 20  # what a ring of segments costs the engine
_COST_OF_RATES, _COST_OF_ATTACHING, _COST_OF_JOINING = 0.6, 1.0, 2.5  # for each link, solving included
_NEGLIGIBLE = GRAVE_SHARE / 2  # `assess` does not compute the effect of a question with no more suspicion than this,
_SMALL = 1_000  # unless the network has fewer links than this
_OF_DRAWING = ("JOIN_CROSSINGS", "OUTLET_VALVES", "VALVE_DIAMETER_FIELD", "VALVES", LARGE_SEGMENTS)


@dataclass(frozen=True)
class _Settings:
    """The part of `AssessOptions` that has a say in SAIDI from isolation."""

    network: BuildOptions
    rates: RateOptions
    budget: Budget
    model: ModelOptions
    answers: tuple[Answer, ...] = ()
    declined: frozenset[str] = frozenset()


_DEFAULTS = _Settings(BuildOptions(), RateOptions(), Budget(), ModelOptions())


@dataclass(frozen=True)
class DataCheck:
    """What `check_data` found.

    `doubts` are the questions about the data, ranked by their effect. `problems` holds them and everything that was
    repaired, assumed or left out. `saidi` is in minutes a year with the options as given, counting only customers who
    are isolated; `supplied` is the share of the customers that has a path to a source. `saidi_if_all` and
    `supplied_if_all` are the same with all the likely answers. Each is NaN where it is not known.
    """

    doubts: tuple[Doubt, ...]
    problems: gpd.GeoDataFrame
    saidi: float
    supplied: float
    saidi_if_all: float
    supplied_if_all: float


@dataclass(frozen=True)
class DataReview:
    """The questions about the data, found without their effects, which `priced` then computes one at a time.

    `doubts` are the open questions, the most suspect first. `saidi` is in minutes a year, counting only customers who
    are isolated, and `supplied` is the share of the customers that has a path to a source. `built` and `solved` are the
    network with the `options` as they were given, and `problems` is what was repaired, assumed or left out.
    """

    doubts: tuple[Doubt, ...]
    saidi: float
    supplied: float
    options: Any = field(repr=False)
    built: BuiltNetwork = field(repr=False)
    solved: SolvedNetwork = field(repr=False)
    problems: tuple[gpd.GeoDataFrame, ...] = field(default=(), repr=False)

    def priced(self, doubt: Doubt, progress: Progress = DEFAULT_PROGRESS) -> Doubt:
        """The question with `saidi_after` and `supplied_after`, if they can be computed."""
        if not doubt.changes or not _has_sources(self.built):
            return doubt
        saidi, supplied = self.outcome_with(doubt.changes, progress)
        if math.isnan(saidi) and math.isnan(self.saidi):
            return doubt
        return replace(doubt, saidi_after=saidi, supplied_after=supplied)

    def outcome_with(self, changes: Mapping[str, Any], progress: Progress = DEFAULT_PROGRESS) -> tuple[float, float]:
        """SAIDI and the share supplied with other attributes of `BuildOptions` and `RateOptions`; NaN if refused."""
        return _solved_with(changes, self.built, self.options, progress.muted())


def review_data(
    pipes: gpd.GeoDataFrame,
    sources: gpd.GeoDataFrame | None = None,
    valves: gpd.GeoDataFrame | None = None,
    consumers: gpd.GeoDataFrame | None = None,
    *,
    options: Any = _DEFAULTS,
    answered: Collection[str] = (),
    progress: Progress = DEFAULT_PROGRESS,
) -> DataReview:
    """SAIDI and the questions about the data, quickly: the network is solved only once.

    There is one question for each field, with a list of its values to tick.

    Parameters
    ----------
    pipes, sources, valves, consumers : GeoDataFrame
        The layers, in any CRS. Only the pipes are required.
    options : AssessOptions
        How the layers are read now.
    answered : collection of str
        The keys of questions that are not to be asked again.
    progress : Progress
        Receives the log, and can cancel.

    Returns
    -------
    DataReview
        Its `priced` computes the effect of one question.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> review = wr.review_data(town.pipes, town.sources, town.valves)
    >>> closed = next(doubt for doubt in review.doubts if doubt.key == "VALVE_CLOSED:status")
    >>> closed.values.ticked, review.priced(closed).priced
    (('closed',), True)
    """
    building, rating, solving, asking = progress.split(6, 1, 3, 1)
    network = with_line_stations(options.network, options.model)
    built = build_network(pipes, sources, valves, consumers, options=network, progress=building)
    rated = failure_rates(built.links, options=options.rates, progress=rating)
    solved = solve_network(rated.features, built.nodes, budget=options.budget, progress=solving.muted())
    return replace(_review(options, built, solved, answered, asking), problems=(built.problems, rated.problems))


def check_data(
    pipes: gpd.GeoDataFrame,
    sources: gpd.GeoDataFrame | None = None,
    valves: gpd.GeoDataFrame | None = None,
    consumers: gpd.GeoDataFrame | None = None,
    *,
    options: Any = _DEFAULTS,
    answered: Collection[str] = (),
    progress: Progress = DEFAULT_PROGRESS,
) -> DataCheck:
    """Every question about the data, each with its effect on SAIDI. Nothing is changed.

    There is at most one question for each parameter, so its `value` can be pasted as it is.

    Parameters
    ----------
    pipes, sources, valves, consumers : GeoDataFrame
        The layers, in any CRS. Only the pipes are required; with no sources, no effect can be computed.
    options : AssessOptions
        How the layers are read now.
    answered : collection of str
        The keys of questions that are not to be asked again.
    progress : Progress
        Receives the log, and can cancel.

    Returns
    -------
    DataCheck

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.check_data(wr.sample_town().pipes).doubts[0].question
    "Is 'material' the material of the pipes?"
    """
    finding, pricing, last = progress.split(3, 8, 1)
    with log_held(finding) as held:
        review = review_data(pipes, sources, valves, consumers, options=options, answered=answered, progress=held)
        found = one_for_each_parameter(review.doubts)
        doubts = _logged(ranked(map(review.priced, found, pricing.split(*[1] * len(found)))), progress)
        now = together = review.saidi, review.supplied
        likely = [doubt for doubt in doubts if doubt.likely_answer]
        if len(likely) > 1 and _has_sources(review.built):
            changes = {name: value for doubt in likely for name, value in doubt.changes.items()}
            together = review.outcome_with(changes, last)
            text = tr("With all {count} of the likely answers, SAIDI is {after} minutes a year.")
            progress.info(text.format(count=len(likely), after=brief(together[0])))
        elif likely:
            together = likely[0].saidi_after, likely[0].supplied_after
        if not doubts:
            progress.info(tr("There are no questions about the data."))
        elif not any(doubt.priced for doubt in doubts) and math.isnan(now[0]):
            progress.warn(tr("Nothing is supplied from a source, so the effects on SAIDI could not be computed."))
    progress.update(1)
    return DataCheck(doubts, work_list([doubt_rows(doubts, crs=pipes.crs), *review.problems]), *now, *together)


def find_doubts(
    options: Any,
    built: BuiltNetwork,
    solved: SolvedNetwork,
    *,
    answered: Collection[str] = (),
    progress: Progress = DEFAULT_PROGRESS,
) -> tuple[Doubt, ...]:
    """The likely questions, as an assessment gives them, the most serious first. They are also written to the log.

    Effects are computed for only as many as a small share of the time allows.
    """
    review = _review(options, built, solved, answered, progress)
    found = one_for_each_parameter(review.doubts)
    found = [doubt for doubt in found if not _of_drawing(doubt) or (doubt.likely and not _proven_slight(doubt))]
    graph, allowance, doubts = solved.graph, float(_ALLOWANCE), []
    size = solved.network.links + _LINKS_PER_RING * max(len(graph.a) - graph.size, 0)
    for doubt, part in zip(found, progress.split(*[1] * len(found))):
        cost = size * _cost_per_link(doubt, built)
        if doubt.changes and (size < _SMALL or doubt.suspicion > _NEGLIGIBLE) and cost <= allowance:
            allowance -= cost
            doubt = review.priced(doubt, part)
        if doubt.grave or not doubt.priced or not _of_drawing(doubt):  # the problems layer has the small faults
            doubts.append(doubt)
    return _logged(ranked(doubts), progress)


def ranked(doubts: Iterable[Doubt]) -> tuple[Doubt, ...]:
    """A large unsupplied share first, then the serious questions, and the unlikely ones last; each group by effect."""

    def rank(doubt: Doubt) -> tuple[Any, ...]:
        return doubt.key != UNSUPPLIED, not doubt.grave, not doubt.likely, not doubt.priced, -doubt.effect

    return tuple(sorted(doubts, key=rank))


def _logged(doubts: tuple[Doubt, ...], progress: Progress) -> tuple[Doubt, ...]:
    for doubt in doubts:
        (progress.warn if doubt.grave else progress.info)(doubt.message)
    return doubts


def _review(
    options: Any, built: BuiltNetwork, solved: SolvedNetwork, answered: Collection[str], progress: Progress
) -> DataReview:
    saidi, supplied = _outcome(built.draft if isinstance(built, BuiltFromLayers) else None, solved)
    found = (
        _of_layers(built, solved, options.rates, progress)
        if isinstance(built, BuiltFromLayers)
        else model_doubts(built)
    )
    keys = *answered, *options.declined, *(answer.key for answer in options.answers)
    settled = {part for key in keys for part in (key, *key.split("+"))}
    doubts = [
        replace(doubt, saidi_before=saidi, supplied_before=supplied)
        for doubt in (*unsupplied_doubts(built, solved, supplied), *found, *segment_doubts(built, solved))
        if doubt.key not in settled
    ]
    doubts.sort(key=lambda doubt: (doubt.key != UNSUPPLIED, not doubt.likely, -doubt.suspicion))
    return DataReview(tuple(doubts), saidi, supplied, options, built, solved)


def _of_layers(built: BuiltFromLayers, solved: SolvedNetwork, rates: RateOptions, progress: Progress) -> list[Doubt]:
    draft = built.draft
    conditions = list(condition_doubts(draft, progress))
    filtered = np.zeros(len(draft.layers.sources), bool)
    for mask in (doubt.changes["source_filter"] for doubt in conditions if doubt.parameter == "SOURCE_FILTER"):
        filtered[: len(mask)] |= ~mask
    in_metres = [
        *source_doubts(draft, filtered, progress),
        *length_doubts(draft, rates),
        *unpicked_doubts(draft, rates),
        *diameter_doubts(draft, rates, solved),
        *conditions,
    ]
    of_drawing = [*reach_doubts(built), *outlet_doubts(built, solved), *tee_doubts(built), *joining_doubts(built)]
    return [*(_in_layers_crs(doubt, built) for doubt in in_metres), *of_drawing]


def _has_sources(built: BuiltNetwork) -> bool:
    return not isinstance(built, BuiltFromLayers) or bool(len(built.draft.layers.sources))


def _in_layers_crs(doubt: Doubt, built: BuiltFromLayers) -> Doubt:
    shapes = built.in_layers_crs(np.array([doubt.point, *doubt.shapes], object))
    return replace(doubt, point=shapes[0], shapes=shapes[1:])


def _of_drawing(doubt: Doubt) -> bool:
    return doubt.key.endswith("TOLERANCE") or doubt.key in _OF_DRAWING


@contextmanager
def log_held(progress: Progress) -> Iterator[Progress]:
    """A progress whose messages wait until the block ends, however it ends, so that the questions come first."""
    held: list[tuple[Callable[[str], None], str]] = []
    try:
        yield replace(
            progress,
            info=lambda message: held.append((progress.info, message)),
            warn=lambda message: held.append((progress.warn, message)),
        )
    finally:
        for say, message in held:
            say(message)


def _proven_slight(doubt: Doubt) -> bool:
    """More valves can save no more than the minutes that their segments cause."""
    return not math.isnan(doubt.at_stake) and doubt.suspicion <= GRAVE_SHARE


def _cost_per_link(doubt: Doubt, built: BuiltNetwork) -> float:
    building, _ = split_changes(doubt.changes)
    if not building or not isinstance(built, BuiltFromLayers):
        return _COST_OF_RATES
    return _COST_OF_JOINING if built.draft.must_join_again(building) else _COST_OF_ATTACHING


def _solved_with(
    changes: Mapping[str, Any], built: BuiltNetwork, options: Any, progress: Progress
) -> tuple[float, float]:
    """SAIDI and the share supplied, as `assess` would give them with these changes; NaN if it would refuse them."""
    building, rating = split_changes({name: value for name, value in changes.items() if name not in OF_LINKS})
    rates = replace(options.rates, **rating)
    fields = {value for name, value in vars(rates).items() if name.endswith("_field")}
    draft, links, nodes = None, built.links, built.nodes
    try:
        if isinstance(built, BuiltFromLayers):
            draft = built.draft.changed(building, progress.part(0, 0.5)) if building else built.draft
            links, nodes = bare_tables(draft.network, draft.length_m, draft.layers.pipes, fields)
        rated = failure_rates(changed_links(links, changes), options=rates, progress=progress.part(0.5, 0.6)).features
        return _outcome(draft, solve_network(rated, nodes, budget=options.budget, progress=progress.part(0.6, 1)))
    except InputError:
        return math.nan, math.nan


def _outcome(draft: Draft | None, solved: SolvedNetwork) -> tuple[float, float]:
    """Consumers that reach no pipe count among those that are not supplied."""
    if solved.indices is None or math.isnan(solved.indices.saidi):
        return math.nan, 0.0
    supplied = 1 - solved.indices.never_supplied
    if draft is not None and (weight := draft.network.consumer_weight.sum()):
        supplied *= draft.network.weight.sum() / weight
    return solved.indices.saidi, supplied
