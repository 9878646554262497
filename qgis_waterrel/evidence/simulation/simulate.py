"""The step that simulates years of operation, beside the engine's result and with Kostenko's check of the laws."""

from __future__ import annotations

from dataclasses import dataclass, field

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import id_texts, layer_name, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import HOURS_PER_YEAR, MINUTES_PER_YEAR
from qgis_waterrel.evidence.codes import FIXED
from qgis_waterrel.evidence.distributions.goodness import Pearson, pearson_test
from qgis_waterrel.evidence.distributions.laws import LAWS, Law, Sample
from qgis_waterrel.evidence.simulation.estimates import NETWORK, Estimate, Run, check_limits, run_years
from qgis_waterrel.evidence.simulation.events import Parts, Workload
from qgis_waterrel.evidence.simulation.options import SimulationOptions, TimeLaw
from qgis_waterrel.network.segmentation import SegmentGraph
from qgis_waterrel.reliability.availability import isolation_only, log_weights, supplied_indices, warn_if_wide
from qgis_waterrel.reliability.indices import Indices
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.segments import warn_if_unvalved, worst_place
from qgis_waterrel.reliability.solved import SolvedNetwork, supply_figures

_DEFAULT_OPTIONS = SimulationOptions()
_MINUTES_PER_HOUR = 60.0
_FEW_BREAKS = 100
FEWEST_SPELLS = 10
_MOST_LOGGED_YEARS, _MOST_LOGGED_BREAKS, _LAST_LOGGED_YEAR = 200, 100_000, 2024


@dataclass(frozen=True)
class Watched:
    """One place's spells with and without water, and the engine's figures for it."""

    name: str
    up_times_h: np.ndarray
    down_times_h: np.ndarray
    unavailability: Estimate
    exact_unavailability: float
    exact_frequency: float


@dataclass(frozen=True)
class Simulation:
    """The layers that were given, with estimates added, and the network's. SAIDI, CAIDI and years are in minutes."""

    links: gpd.GeoDataFrame
    nodes: gpd.GeoDataFrame
    options: SimulationOptions
    saifi: Estimate
    saidi: Estimate
    caidi: Estimate
    long_minutes: Estimate  # the part of SAIDI in interruptions of three hours or more
    bad_year: float
    yearly_saidi: np.ndarray
    workload: Workload
    exact: Indices  # with crews unlimited and valves sound
    watched: Watched
    interrupted: int  # segments that lost water at least once
    bracketed: int  # those of them whose interval holds the exact unavailability
    log: pd.DataFrame = field(default_factory=pd.DataFrame, repr=False)  # of the first 200 years, for `analyse_log`

    @property
    def asai(self) -> Estimate:
        dry = self.saidi.times(1 / MINUTES_PER_YEAR)
        return Estimate(1 - dry.value, 1 - dry.high, 1 - dry.low)


def simulate(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    *,
    options: SimulationOptions = _DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> Simulation:
    """Estimate each customer's time without water by Monte Carlo simulation of pipe breaks, with 95% intervals.

    The computed figures are given beside the estimates. The same seed repeats a run.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network. The links need failure rates (per km a year) and repair times (h), from `failure_rates`.
    options : SimulationOptions
        The years, the seed, the crews, the valves' faults and the probability distributions.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    Simulation
        The two layers with the estimates, and the indices. SAIDI is in minutes a year.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> links = wr.failure_rates(built.links).features
    >>> found = wr.simulate(links, built.nodes, options=wr.SimulationOptions(years=100))
    >>> bool(found.saidi.low < found.saidi.value < found.saidi.high)
    True
    """
    opened = open_network(links, nodes, need_rates=True, progress=progress.part(0, 0.05))
    return simulate_network(opened, options=options, progress=progress.part(0.05, 1))


def simulate_network(solved: SolvedNetwork, *, options: SimulationOptions, progress: Progress) -> Simulation:
    """The same, for a network that is already read."""
    links, nodes, graph = solved.links, solved.nodes, solved.graph
    parts = Parts(solved.network, graph, options)
    check_limits(parts, graph.size, options.years)
    solved = isolation_only(solved, progress).with_supply(progress=progress.part(0, 0.2))
    exact = supplied_indices(solved)
    _check_and_warn(graph, exact, options, progress)
    place = worst_place(solved)
    low, frequency = solved.unavailability[place], solved.frequency[place]
    high = low + solved.gap[place] / MINUTES_PER_YEAR
    shown = graph.segment_shown(low)
    watched, name = _choose_watched(links, nodes, graph, shown, frequency, options.watched_node)

    logged = int(max(min(options.years, _MOST_LOGGED_YEARS, _MOST_LOGGED_BREAKS / max(parts.failures.sum(), 1)), 1))
    run = run_years(graph, parts, options, watched=watched, logged_years=logged, progress=progress.part(0.2, 0.97))
    interrupted = run.frequency.value[:NETWORK] > 0
    result = Simulation(
        *_layers(solved, run, shown, options.years),
        options=options,
        saifi=run.frequency[NETWORK],
        saidi=run.unavailability[NETWORK].times(MINUTES_PER_YEAR),
        caidi=run.duration_h[NETWORK].times(_MINUTES_PER_HOUR),
        long_minutes=run.long_hours[NETWORK].times(_MINUTES_PER_HOUR),
        bad_year=float(run.bad_year_h[NETWORK]) * _MINUTES_PER_HOUR,
        yearly_saidi=run.yearly_hours * _MINUTES_PER_HOUR,
        workload=run.workload,
        exact=exact,
        watched=Watched(
            name, run.up_times_h, run.down_times_h, run.unavailability[watched], low[watched], frequency[watched]
        ),
        interrupted=int(interrupted.sum()),
        bracketed=int((interrupted & run.unavailability[:NETWORK].holds(low, high)).sum()),
        log=_outage_log(run.journal, links, parts, logged),
    )
    _log(result, progress)
    progress.update(1)
    return result


def _check_and_warn(graph: SegmentGraph, exact: Indices, options: SimulationOptions, progress: Progress) -> None:
    if np.isnan(exact.saidi):
        raise InputError(tr("No consumer or pipe has a path to a source. Look for gaps and closed valves."))
    warn_if_unvalved(graph, progress)
    if not graph.valved and (options.valve_sticks or options.valve_rate):
        progress.warn(tr("The network has no isolation valves, so the options for valves have no effect."))
    log_weights(exact, progress)
    warn_if_wide(exact, progress)


def _choose_watched(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    graph: SegmentGraph,
    shown: np.ndarray,
    frequency: np.ndarray,
    wanted: str | None,
) -> tuple[int, str]:
    """The segment to watch and its name: the node asked for, or else the node that is interrupted most often."""
    ids, of_node = id_texts(nodes[net.ID]), shown[len(links) :]
    often = np.nan_to_num(pick(frequency, of_node), nan=-1)
    if wanted:
        node = int(ids.get_indexer([str(wanted).strip()])[0])
        if node < 0 or often[node] < 0:
            raise InputError(
                tr(
                    "Layer '{layer}' has no supplied node with the id '{node}'. Enter a value of its field wr_id.",
                    layer=layer_name(nodes, "NODES"),
                    node=wanted,
                )
            )
    else:
        counts = (often >= 0) & (pick(graph.weight, of_node) > 0)
        node = int(np.where(counts | ~counts.any(), often, -2).argmax())
    return int(of_node[node]), ids[node]


def _layers(
    solved: SolvedNetwork, run: Run, shown: np.ndarray, years: int
) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    share, frequency, duration = run.unavailability, run.frequency, run.duration_h
    figures = {
        **supply_figures(share.value, share.low, share.high, frequency.value),
        ev.FREQUENCY_LOW: frequency.low,
        ev.FREQUENCY_HIGH: frequency.high,
        ev.DURATION_LOW: duration.low,
        ev.DURATION_HIGH: duration.high,
        ev.BAD_YEAR: run.bad_year_h * _MINUTES_PER_HOUR,
        ev.LONG_MINUTES: run.long_hours.value * _MINUTES_PER_HOUR,
    }

    def layer(frame: gpd.GeoDataFrame, segments: np.ndarray) -> gpd.GeoDataFrame:
        estimates = {name: pick(values, segments) for name, values in figures.items()}
        return with_columns(
            frame, {**estimates, ev.EXACT_UNAVAILABILITY: frame[res.UNAVAILABILITY], ev.YEARS: int(years)}
        )

    links, nodes = (frame.drop(columns=res.WIDE) for frame in solved.to_frames())
    return layer(links, shown[: len(links)]), layer(nodes, shown[len(links) :])


def _outage_log(journal: np.ndarray, links: pd.DataFrame, parts: Parts, years: int) -> pd.DataFrame:
    """The interruptions as a utility would log them. One that still waits for a crew at the end is left out."""
    start_h, end_h, customers, link = journal[~np.isnan(journal[:, 1])].T
    year, hour = np.divmod(start_h, HOURS_PER_YEAR)
    new_year = (_LAST_LOGGED_YEAR + 1 - years - 1970 + year).astype(np.int64).astype("datetime64[Y]")
    start, end = (
        [text.replace("T", " ") for text in np.datetime_as_string(new_year + (3600 * at).astype("timedelta64[s]"))]
        for at in (hour, hour + end_h - start_h)
    )
    ids = id_texts(links[net.ID] if net.ID in links else links.index.to_series()).to_numpy()[parts.failing_links]
    causes = np.where(link < 0, tr("Valve break"), tr("Pipe break"))
    columns = {"start": start, "end": end, "customers": customers.round(2), "cause": causes}
    log = pd.DataFrame({**columns, net.ID: pick(ids, link.astype(np.int64), None)}, index=range(1, len(link) + 1))
    log.attrs["name"] = tr("Outage log")
    return log


def _log(result: Simulation, progress: Progress) -> None:
    progress.info(
        tr("Years simulated: {years}. Breaks: {count}.", years=result.options.years, count=result.workload.breaks)
    )
    for name, estimate, exact in (
        ("SAIFI", result.saifi, result.exact.saifi),
        ("SAIDI", result.saidi, result.exact.saidi),
    ):
        progress.info(
            tr(
                "{index}: {value:.4g}, with a 95% interval from {low:.4g} to {high:.4g}. Computed with crews "
                "unlimited and valves sound, it is {exact:.4g}.",
                index=name,
                value=estimate.value,
                low=estimate.low,
                high=estimate.high,
                exact=exact,
            )
        )
    if result.workload.breaks < _FEW_BREAKS:
        progress.warn(tr("So few breaks give wide intervals. Simulate more years."))


@dataclass(frozen=True)
class SpellTest:
    """`law` and `pearson` are None for times that are not random. `exact_mean` is NaN where there is none."""

    sample: Sample
    exact_mean: float
    law: Law | None
    pearson: Pearson | None


def spell_tests(result: Simulation) -> list[SpellTest]:
    """The tests of the watched place's up times and down times; none if it was seldom interrupted."""
    watched, options = result.watched, result.options
    if len(watched.up_times_h) < FEWEST_SPELLS:
        return []
    cycle = HOURS_PER_YEAR / watched.exact_frequency if options.matches_exact and watched.exact_frequency else np.nan
    return [
        _test(watched.up_times_h, options.failure_law, cycle * (1 - watched.exact_unavailability)),
        _test(watched.down_times_h, options.repair_law, cycle * watched.exact_unavailability),
    ]


def _test(times: np.ndarray, simulated: TimeLaw, exact_mean: float) -> SpellTest:
    """The law has the exact mean where there is one, and otherwise the times' own."""
    sample, fitted = Sample.of(times), bool(np.isnan(exact_mean))
    if simulated.name == FIXED or not times.any():
        return SpellTest(sample, exact_mean, None, None)
    law = LAWS[simulated.name].with_variation(simulated.variation).stretched(times.mean() if fitted else exact_mean)
    return SpellTest(sample, exact_mean, law, pearson_test(sample, law, fitted=fitted))
