"""The whole job: every step in turn, and the results carried back to the user's own pipes and consumers."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import geopandas as gpd
import pandas as pd

from qgis_waterrel.checks.answers import Answer
from qgis_waterrel.checks.doubts import Doubt, doubt_rows, find_doubts, log_held
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import PRESSURE
from qgis_waterrel.core.fields.model import INP_ID
from qgis_waterrel.core.frames import with_columns
from qgis_waterrel.core.geometry import collect
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.problems import INFO, work_list
from qgis_waterrel.core.problems import problems as problem_rows
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.evidence.records.assessed import with_fitted_rates
from qgis_waterrel.evidence.records.options import RecordOptions
from qgis_waterrel.hydraulic_model.fallback import attempt_model, unless_it_fails
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.network.build import BuildOptions, BuiltNetwork, build_network
from qgis_waterrel.network.epanet import import_inp
from qgis_waterrel.network.topology.merging import with_line_stations, with_more_pipes
from qgis_waterrel.outages.event_study import study_events
from qgis_waterrel.outages.events import Event
from qgis_waterrel.outages.options import OutageOptions
from qgis_waterrel.outages.study import study_outages, with_equipment
from qgis_waterrel.outages.table import read_events
from qgis_waterrel.pressure.options import PressureOptions
from qgis_waterrel.pressure.study import study_pressure
from qgis_waterrel.rates.assign import RateOptions, failure_rates
from qgis_waterrel.reliability.availability import log_supply
from qgis_waterrel.reliability.consumers import consumer_results
from qgis_waterrel.reliability.engine.budget import Budget
from qgis_waterrel.reliability.indices import Indices
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.pipes import pipe_results
from qgis_waterrel.reliability.segments import segment_layer, warn_if_unvalved, worst_place
from qgis_waterrel.reliability.solved import SolvedNetwork
from qgis_waterrel.reliability.stored import result_fields
from qgis_waterrel.zones.assign import ZoneOptions, find_zones
from qgis_waterrel.zones.polynomials import PolynomialOptions, find_polynomials


@dataclass(frozen=True)
class AssessOptions:
    """The options of each step.

    network, rates: how the layers are joined, and where rates and repair times come from.
    budget: the accuracy wanted of the supply figures, and the time allowed.
    zones, polynomials: where the zones come from, and which graph their polynomials are about.
    pressure: how repairs are tried in a hydraulic model. With None, pressure is not counted.
    model: how `assess` makes that model from the layers. Its tanks, pumps and demands serve the events too.
    outages: planned work, events and switching. None of them is counted unless it is given.
    records: break records, to which the failure rates are then fitted.
    answers, declined: questions about the data that are settled, and the keys of others that are not to be asked.
    """

    network: BuildOptions = field(default_factory=BuildOptions)
    rates: RateOptions = field(default_factory=RateOptions)
    budget: Budget = field(default_factory=Budget)
    zones: ZoneOptions = field(default_factory=ZoneOptions)
    polynomials: PolynomialOptions = field(default_factory=PolynomialOptions)
    pressure: PressureOptions | None = None
    model: ModelOptions = field(default_factory=ModelOptions)
    records: RecordOptions = field(default_factory=RecordOptions)
    answers: tuple[Answer, ...] = ()
    declined: frozenset[str] = frozenset()
    outages: OutageOptions = field(default_factory=OutageOptions)


_WITH_PRESSURE = AssessOptions(pressure=PressureOptions())


@dataclass(frozen=True)
class Assessment:
    """`pipes` and `consumers` are the input layers, feature for feature, with the results added.

    With several line layers, `pipes` has the features of them all, those of the first layer first.
    `indices` is None when there are no sources, and `pipes` when the network was not built from a pipe layer.
    `solved` is the network that all the layers come from. `doubts` are the readings of the data that could move SAIDI,
    and `model` is the text of the EPANET file, if one was made from the layers. `events` is the events table, ranked.
    """

    pipes: gpd.GeoDataFrame | None
    links: gpd.GeoDataFrame
    nodes: gpd.GeoDataFrame
    segments: gpd.GeoDataFrame
    zones: gpd.GeoDataFrame
    boundaries: gpd.GeoDataFrame
    consumers: gpd.GeoDataFrame | None
    problems: gpd.GeoDataFrame
    polynomials: dict[str, Any]
    indices: Indices | None
    solved: SolvedNetwork = field(repr=False)
    doubts: tuple[Doubt, ...] = ()
    model: str | None = field(default=None, repr=False)
    events: pd.DataFrame | None = field(default=None, repr=False)

    def report(self, *, title: str = "", progress: Progress = DEFAULT_PROGRESS, **more: Any) -> str:
        """The HTML report, as one page that works offline. It takes the keywords of `assessment_report`."""
        from qgis_waterrel.report.assessment import gather, html_report  # matplotlib is slow to import
        from qgis_waterrel.report.results import results_of

        gathering, writing = progress.split(1, 1)
        contents = gather(
            results_of(self.solved),
            zones=self.zones,
            consumers=self.consumers,
            problems=self.problems,
            polynomials=self.polynomials,
            title=title,
            progress=gathering,
            **more,
        )
        return html_report(contents, progress=writing)


def assess(
    pipes: gpd.GeoDataFrame,
    sources: gpd.GeoDataFrame | None = None,
    valves: gpd.GeoDataFrame | None = None,
    consumers: gpd.GeoDataFrame | None = None,
    *,
    options: AssessOptions = AssessOptions(),
    progress: Progress = DEFAULT_PROGRESS,
) -> Assessment:
    """The whole job: from a utility's layers to each customer's time without water, the zones and their polynomials.

    Parameters
    ----------
    pipes : GeoDataFrame
        The pipes as they are drawn, in any CRS. With no CRS, the coordinates are taken as metres.
    sources, valves, consumers : GeoDataFrame, optional
        Where water enters, the isolation valves, and who draws water.
    options : AssessOptions
        The options of each step.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    Assessment
        The result layers, the polynomials and the indices. SAIDI is in minutes a year.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> result = wr.assess(town.pipes, town.sources, town.valves, town.consumers)
    >>> len(result.pipes) == len(town.pipes), result.indices.saidi > 0
    (True, True)
    """
    if options.pressure:
        options.model.check()
    progress = progress.without_repeats()
    events = _events(options, progress)
    with_pressure, with_breaks = bool(options.pressure), options.records.breaks is not None
    fitting, building, solving, exporting, finishing = progress.split(
        2 * with_breaks, 3, 4, with_pressure, 4 + 8 * with_pressure
    )
    pipes, network = with_more_pipes(pipes, with_line_stations(options.network, options.model))
    with log_held(progress) as held:
        rated = with_fitted_rates(pipes, network, options.rates, options.records, _log_to(held, fitting))
        options = replace(options, network=rated.network, rates=rated.rates)
        built = build_network(
            rated.pipes, sources, valves, consumers, options=options.network, progress=_log_to(held, building)
        )
        solved, doubts, problems = _solve(built, options, held, solving)
    problems += rated.problems
    feeding = [layer for layer in (sources, *options.network.more_sources) if layer is not None]
    if solved.indices:
        given: dict[str, Any] = {"sources": feeding, "valves": valves, "consumers": built.consumers}
        solved, found = with_equipment(solved, options.outages, options.model, **given, progress=solving.part(1, 1))
        problems.append(found)
    with TemporaryDirectory(prefix="waterrel-") as folder:
        path = text = None
        if options.pressure and solved.indices:
            layers: dict[str, Any] = {"pipes": pipes, "sources": feeding, "consumers": built.consumers}
            made = attempt_model(solved.links, solved.nodes, exporting, **layers, valves=valves, options=options.model)
            said = {message for part in problems for message in part[net.MESSAGE]}  # events assume the same demands
            text, problems = made.text, [*problems, *(part[~part[net.MESSAGE].isin(said)] for part in made.problems)]
            if made.usable and text:
                (path := Path(folder, "model.inp")).write_bytes(text.encode())
        result = _finish(built, solved, problems, path, events, options, finishing)
    results = pipe_results(result.links).reindex(pipes.index).assign(**{net.PIPE: pipes.index})
    return replace(result, pipes=_with_results(pipes, results), doubts=doubts, model=text)


def assess_network(
    built: BuiltNetwork,
    *,
    model: str | os.PathLike[str] | None = None,
    valves: pd.DataFrame | None = None,
    options: AssessOptions = AssessOptions(),
    progress: Progress = DEFAULT_PROGRESS,
) -> Assessment:
    """The whole job, for a network that is already built.

    Parameters
    ----------
    built : BuiltNetwork
        From `build_network` or `import_inp`.
    model : path, optional
        The network's EPANET file. With it, pressure is counted too.
    valves : DataFrame, optional
        The layer in which `options.outages.valve_locked` chooses. By default that is the nodes.
    options : AssessOptions
        The options of each step.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    Assessment
        The result layers, the polynomials and the indices. SAIDI is in minutes a year.

    Examples
    --------
    >>> from pathlib import Path
    >>> import qgis_waterrel as wr
    >>> text = "[OPTIONS]\\nUNITS LPS\\n[RESERVOIRS]\\nR 50\\n[JUNCTIONS]\\nA 0 5\\n[PIPES]\\nP R A 1000 150 130\\n"
    >>> _ = Path("town.inp").write_text(text)
    >>> round(wr.assess_network(wr.import_inp("town.inp")).indices.saidi)
    48
    """
    if model is None and options.pressure:
        raise InputError(tr("Counting pressure needs a model of this network. Give its EPANET file."))
    if options.records.breaks is not None:
        raise InputError(tr("Break records need the pipe layer. Use 'assess', or fit the rates first."))
    progress = progress.without_repeats()
    events = _events(options, progress)
    solving, finishing = progress.split(1, 1 if model is None else 6)
    with log_held(progress) as held:
        solved, doubts, problems = _solve(built, options, held, solving)
    if solved.indices:
        solved, found = with_equipment(
            solved, options.outages, options.model, valves=valves, in_model=bool(model), progress=solving.part(1, 1)
        )
        problems.append(found)
    return replace(_finish(built, solved, problems, model, events, options, finishing), doubts=doubts)


def assess_inp(
    path: str | os.PathLike[str],
    *,
    options: AssessOptions = _WITH_PRESSURE,
    progress: Progress = DEFAULT_PROGRESS,
    **reading: Any,
) -> Assessment:
    """The whole job from an EPANET file, by default with pressure.

    Parameters
    ----------
    path : path
        The EPANET file.
    options : AssessOptions
        The options of each step. Unless they have `pressure`, it is not counted.
    progress : Progress
        Takes the log and the progress, and can cancel.
    **reading
        The keywords of `import_inp`, such as `crs`, `valves` and `tcv_as_valves`.

    Returns
    -------
    Assessment
        The result layers, the polynomials and the indices. SAIDI is in minutes a year.

    Examples
    --------
    >>> from pathlib import Path
    >>> import qgis_waterrel as wr
    >>> text = "[OPTIONS]\\nUNITS LPS\\n[RESERVOIRS]\\nR 50\\n[JUNCTIONS]\\nA 0 5\\n[PIPES]\\nP R A 1000 150 130\\n"
    >>> _ = Path("town.inp").write_text(text)
    >>> round(wr.assess_inp("town.inp", options=wr.AssessOptions()).indices.saidi)
    48
    """
    importing, assessing = progress.split(1, 12 if options.pressure else 4)
    built = import_inp(path, progress=importing, **reading)
    model = path if options.pressure else None
    return with_model_layers(
        assess_network(built, model=model, valves=reading.get("valves"), options=options, progress=assessing)
    )


def with_model_layers(result: Assessment) -> Assessment:
    """For an imported network: a pipe for each link of the file, and a consumer for each node with a demand."""
    links, nodes = result.links, result.nodes
    ids = links[INP_ID].fillna(links[net.ID]) if INP_ID in links else links[net.ID]
    pipe, names = pd.factorize(ids)
    values = pipe_results(with_columns(links, {net.PIPE: pipe})).drop(columns=INP_ID, errors="ignore")
    shapes = gpd.array.from_shapely(collect(geometries(links), pipe, len(names)), crs=links.crs)
    pipes = gpd.GeoDataFrame({net.ID: names, **values}, geometry=shapes)
    drawing = nodes[nodes[net.WEIGHT].to_numpy() > 0].drop(columns=res.CAUSE_DATA, errors="ignore")
    return replace(result, pipes=pipes, consumers=with_columns(drawing, {net.NODE: drawing[net.ID]}))


def _events(options: AssessOptions, progress: Progress) -> list[Event] | None:
    return None if options.outages.events is None else read_events(options.outages.events, progress)


def _log_to(log: Progress, progress: Progress) -> Progress:
    return replace(progress, info=log.info, warn=log.warn)


def _solve(
    built: BuiltNetwork, options: AssessOptions, held: Progress, progress: Progress
) -> tuple[SolvedNetwork, tuple[Doubt, ...], list[gpd.GeoDataFrame]]:
    """Isolation by pipe breaks. The steps log to `held`, so that the questions about the data come first."""
    rating, solving, doubting = progress.split(1, 6, 3)
    rated = failure_rates(built.links, options=options.rates, progress=_log_to(held, rating))
    solved = open_network(
        rated.features, built.nodes, solve=True, budget=options.budget, progress=_log_to(held, solving)
    )
    doubts = find_doubts(options, built, solved, answered={each.key for each in options.answers}, progress=doubting)
    asked = doubt_rows(doubts, crs=built.links.crs), _unconfirmed(options.answers, held)
    return solved, doubts, [*asked, built.problems, rated.problems]


def _unconfirmed(answers: Sequence[Answer], progress: Progress) -> gpd.GeoDataFrame:
    texts = [
        tr("{question} Taken as: {answer}.", question=answer.question, answer=tr("yes") if answer.yes else tr("no"))
        for answer in answers
        if not answer.confirmed
    ]
    for text in texts:
        progress.info(tr("Not confirmed: {answer}", answer=text))
    return problem_rows("unconfirmed", INFO, texts, layer="")


def _finish(
    built: BuiltNetwork,
    solved: SolvedNetwork,
    problems: list[gpd.GeoDataFrame],
    model: str | os.PathLike[str] | None,
    events: list[Event] | None,
    options: AssessOptions,
    progress: Progress,
) -> Assessment:
    """Add the other causes, and turn the solved network into layers."""
    with_model = 20 * (model is not None)
    studying, adding, listing, zoning, counting = progress.split(
        with_model, options.outages.wanted * (1 + with_model / 2), 1, 4, 5
    )
    warn_if_unvalved(solved.graph, progress)
    on_segments: dict[str, Any] = {}
    if model is not None and solved.indices:
        if events:
            study_events(solved, events, progress=studying.part(0, 0))  # a wrong name is refused before the long work
        with unless_it_fails(problems, progress):
            study = study_pressure(solved, model, options.pressure or PressureOptions(), studying)
            solved, on_segments = study.applied_to(solved), study.segment_fields
            problems.append(study.problems)
    ranked = None
    if options.outages.wanted and solved.indices:
        working_model = model if solved.cause(PRESSURE.name) else None
        more = study_outages(
            solved, options.outages, events, working_model, options.pressure or PressureOptions(), progress=adding
        )
        solved, ranked, problems = more.solved, more.events, [*problems, more.problems]
    segments = segment_layer(solved)
    listing.info(tr("Segments: {count}.", count=len(segments)))
    worst = worst_place(solved)
    on_segments = {**{name: values[worst] for name, values in solved.supply_fields().items()}, **on_segments}
    if solved.indices:
        log_supply(solved, options.budget, listing)
    else:
        listing.warn(
            tr(
                "No source is on the network, so supply was not computed. With sources you would also get minutes "
                "without water, interruptions, what each repair cuts off, the indices, and a zone for each source."
            )
        )
    solved, zones, boundaries = find_zones(solved.with_results(), options.zones, zoning)
    counted = find_polynomials(solved, zones, options.polynomials, options.budget, counting)
    homes = built.consumers
    return Assessment(
        pipes=None,
        links=solved.links,
        nodes=solved.nodes,
        segments=with_columns(segments, {name: values[: len(segments)] for name, values in on_segments.items()}),
        zones=counted.zones,
        boundaries=boundaries,
        consumers=None if homes is None else _with_results(homes, consumer_results(homes, solved.nodes)),
        problems=work_list(problems),
        polynomials=counted.document,
        indices=solved.indices,
        solved=solved,
        events=ranked,
    )


def _with_results(layer: gpd.GeoDataFrame, results: pd.DataFrame) -> gpd.GeoDataFrame:
    """The user's layer with these results in place of any older ones. A feature with none was left out."""
    results = results.assign(**{res.STATUS: results[res.STATUS].fillna(res.LEFT_OUT)})
    old = [name for name in result_fields() if name in layer and name not in results]
    return with_columns(layer.drop(columns=old) if old else layer, dict(results.items()))
