"""Finding the doubts, and pricing each by solving the network again with the other reading."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import geopandas as gpd

from qgis_waterrel.checks.conditions import condition_doubts
from qgis_waterrel.checks.drawing import joining_doubts, reach_doubts, tee_doubts, valving_doubts
from qgis_waterrel.checks.suggestion import GRAVE_SHARE, Doubt, doubt_rows, split_changes
from qgis_waterrel.checks.unpicked import unit_doubts, unpicked_doubts
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief
from qgis_waterrel.core.problems import work_list
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.network.build import BuildOptions, BuiltFromLayers, BuiltNetwork, Draft, build_network
from qgis_waterrel.network.topology.assembly import bare_tables
from qgis_waterrel.rates.assign import RateOptions, failure_rates
from qgis_waterrel.reliability.engine.budget import Budget
from qgis_waterrel.reliability.solved import SolvedNetwork, solve_network

__all__ = ["DataCheck", "Doubt", "check_data", "doubt_rows", "find_doubts", "log_held"]

# `assess` prices only as much as this, counted in links so that it is the same on every machine.
_ALLOWANCE = 50_000
_LINKS_PER_RING = 20  # what a ring of segments costs the engine
_COST_OF_RATES, _COST_OF_ATTACHING, _COST_OF_JOINING = 0.6, 1.0, 2.5  # for each link, solving included
_NEGLIGIBLE = GRAVE_SHARE / 2  # a suspicion that `assess` mentions without a price,
_SMALL = 1_000  # unless the network has fewer links than this


@dataclass(frozen=True)
class _Settings:
    """The part of `AssessOptions` that has a say in SAIDI by connection."""

    network: BuildOptions
    rates: RateOptions
    budget: Budget


_DEFAULTS = _Settings(BuildOptions(), RateOptions(), Budget())


@dataclass(frozen=True)
class DataCheck:
    """What `check_data` found.

    `doubts` are ranked by their effect, and `problems` holds them and everything that was repaired, assumed or left
    out. `saidi` is in minutes a year by connection, with the options as given; `supplied` is the share of the weight
    that has a path to a source. `saidi_if_all` and `supplied_if_all` are the same with all the likely doubts applied.
    Each is NaN where it is not known.
    """

    doubts: tuple[Doubt, ...]
    problems: gpd.GeoDataFrame
    saidi: float
    supplied: float
    saidi_if_all: float
    supplied_if_all: float


def check_data(
    pipes: gpd.GeoDataFrame,
    sources: gpd.GeoDataFrame | None = None,
    valves: gpd.GeoDataFrame | None = None,
    consumers: gpd.GeoDataFrame | None = None,
    *,
    options: Any = _DEFAULTS,
    progress: Progress = DEFAULT_PROGRESS,
) -> DataCheck:
    """Every doubt about these layers and `AssessOptions`, each priced in minutes of SAIDI. Nothing is changed."""
    building, solving, pricing, last = progress.split(2, 1, 8, 1)
    with log_held(progress) as held:
        built = build_network(
            pipes, sources, valves, consumers, options=options.network, progress=replace(held, show=building.show)
        )
        rated = failure_rates(built.links, options=options.rates, progress=replace(held, show=lambda fraction: None))
        solved = solve_network(rated.features, built.nodes, budget=options.budget, progress=solving.muted())
        doubts = find_doubts(options, built, solved, in_full=True, progress=pricing)
        draft = _draft_of(built)
        now = together = _outcome(draft, solved)
        likely = [doubt for doubt in doubts if doubt.likely and doubt.changes and doubt.parameter != "VALVES"]
        if len(likely) > 1 and len(draft.layers.sources):
            changes = {name: value for doubt in likely for name, value in doubt.changes.items()}
            together = _solved_with(changes, draft, options, last.muted())
            text = tr("With all {count} of the likely settings, SAIDI is {after} minutes a year.")
            progress.info(text.format(count=len(likely), after=brief(together[0])))
        elif likely:
            together = likely[0].saidi_after, likely[0].supplied_after
        if not doubts:
            progress.info(tr("No doubt was found."))
        elif not any(doubt.priced for doubt in doubts) and math.isnan(now[0]):
            progress.warn(tr("Nothing is supplied from a source, so the doubts could not be priced in minutes."))
    progress.update(1)
    problems = work_list([doubt_rows(doubts, crs=pipes.crs), built.problems, rated.problems])
    return DataCheck(doubts, problems, *now, *together)


def find_doubts(
    options: Any,
    built: BuiltNetwork,
    solved: SolvedNetwork,
    *,
    in_full: bool = False,
    progress: Progress = DEFAULT_PROGRESS,
) -> tuple[Doubt, ...]:
    """The doubts about a network that `build_network` made, the gravest first. They are also written to the log.

    Unless `in_full`, only the likely ones are kept, and only as many are priced as a small share of the time allows.
    """
    if not isinstance(built, BuiltFromLayers):
        return ()
    draft = built.draft
    of_fields = [*unit_doubts(draft), *unpicked_doubts(draft, options.rates), *condition_doubts(draft, progress)]
    of_drawing = [*reach_doubts(built), *valving_doubts(built, solved), *tee_doubts(built), *joining_doubts(built)]
    if not in_full:
        of_drawing = [doubt for doubt in of_drawing if doubt.likely and not _proven_slight(doubt)]
    found = [*(replace(doubt, point=built.in_layers_crs(doubt.point)) for doubt in of_fields), *of_drawing]
    found.sort(key=lambda doubt: -doubt.suspicion)

    saidi, supplied = _outcome(draft, solved)
    graph, allowance, doubts = solved.graph, math.inf if in_full else _ALLOWANCE, []
    size = solved.network.links + _LINKS_PER_RING * max(len(graph.a) - graph.size, 0)
    for doubt, part in zip(found, progress.muted().split(*[1] * len(found))):
        doubt = replace(doubt, saidi_before=saidi, supplied_before=supplied)
        cost = size * _cost_per_link(doubt, draft)
        worth_it = in_full or size < _SMALL or doubt.suspicion > _NEGLIGIBLE
        if doubt.changes and len(draft.layers.sources) and worth_it and cost <= allowance:
            allowance -= cost
            after = _solved_with(doubt.changes, draft, options, part)
            if not (math.isnan(after[0]) and math.isnan(saidi)):
                doubt = replace(doubt, saidi_after=after[0], supplied_after=after[1])
        doubts.append(doubt)
    if not in_full:  # the problems layer has the drawing's small faults already
        slight = {doubt.finding for doubt in of_drawing}
        doubts = [doubt for doubt in doubts if doubt.grave or not doubt.priced or doubt.finding not in slight]
    doubts.sort(key=lambda doubt: (not doubt.grave, not doubt.likely, not doubt.priced, -doubt.effect))
    for doubt in doubts:
        (progress.warn if doubt.grave else progress.info)(doubt.message)
    return tuple(doubts)


@contextmanager
def log_held(progress: Progress) -> Iterator[Progress]:
    """A progress whose messages wait until the block ends, however it ends, so that the doubts come first."""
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


def _draft_of(built: Any) -> Draft:
    return built.draft


def _proven_slight(doubt: Doubt) -> bool:
    """More valves can save no more than the minutes that their segments cause."""
    return not math.isnan(doubt.at_stake) and doubt.suspicion <= GRAVE_SHARE


def _cost_per_link(doubt: Doubt, draft: Draft) -> float:
    building, _ = split_changes(doubt.changes)
    return _COST_OF_JOINING if draft.must_join_again(building) else _COST_OF_ATTACHING if building else _COST_OF_RATES


def _solved_with(changes: Mapping[str, Any], draft: Draft, options: Any, progress: Progress) -> tuple[float, float]:
    """SAIDI and the share supplied, as `assess` would give them with these changes; NaN if it would refuse them."""
    building, rating = split_changes(changes)
    rates = replace(options.rates, **rating)
    fields = {value for name, value in vars(rates).items() if name.endswith("_field")}
    try:
        draft = draft.changed(building, progress.part(0, 0.5)) if building else draft
        links, nodes = bare_tables(draft.network, draft.length_m, draft.layers.pipes, fields)
        rated = failure_rates(links, options=rates, progress=progress.part(0.5, 0.6)).features
        return _outcome(draft, solve_network(rated, nodes, budget=options.budget, progress=progress.part(0.6, 1)))
    except InputError:
        return math.nan, math.nan


def _outcome(draft: Draft, solved: SolvedNetwork) -> tuple[float, float]:
    """Consumers that reach no pipe count among the weight that is not supplied."""
    if solved.indices is None or math.isnan(solved.indices.saidi):
        return math.nan, 0.0
    weight, attached = draft.network.consumer_weight.sum(), draft.network.weight.sum()
    return solved.indices.saidi, (1 - solved.indices.never_supplied) * (attached / weight if attached else 1.0)
