"""The simulation and the planning tools on BWSN Network 2, and a plan for Montreux."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import geopandas as gpd
import numpy as np

from benchmarks.measure import DATA, Row, require, timed
from benchmarks.strategies import montreux
from benchmarks.valving import with_valves
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.evidence.simulation.simulate import SimulationOptions, simulate
from qgis_waterrel.network.epanet import import_inp
from qgis_waterrel.planning.criticality import criticality
from qgis_waterrel.planning.reinforce.plan import ReinforceOptions, reinforce
from qgis_waterrel.planning.shutoff import shut_off
from qgis_waterrel.rates.assign import RateOptions, failure_rates
from qgis_waterrel.reliability.availability import availability
from qgis_waterrel.report.comparison import compare

RATE = 0.1
_QUIET = Progress().muted()
_VALVED = "BWSN Network 2 with valves on 60% of its pipes"


def rows() -> Iterator[Row]:
    for row in (simulation_row, criticality_row, reinforcement_row, montreux_plan_row, shutoff_row):
        yield row()


def simulation_row() -> Row:
    links, nodes = _bwsn()
    run, seconds = timed(lambda: simulate(links, nodes, options=SimulationOptions(years=1000), progress=_QUIET))
    saidi = run.saidi
    require(abs(saidi.value - run.exact.saidi) < saidi.high - saidi.low, "the simulation is far from the exact SAIDI")
    measured = f"{seconds:.1f} s; {run.workload.breaks:,} breaks"
    return Row(f"`simulate`, 1,000 years of BWSN Network 2 at {RATE} per km a year", measured, "30 s", seconds <= 30)


def criticality_row() -> Row:
    links, nodes = _valved()
    found, seconds = timed(lambda: criticality(links, nodes, progress=_QUIET))
    measured = f"{seconds:.1f} s; {len(found.segments):,} segments and {len(found.valves):,} valves"
    return Row(f"`criticality`, {_VALVED}", measured, "15 s", seconds <= 15)


def reinforcement_row() -> Row:
    links, nodes = _valved()
    plan, seconds = timed(lambda: reinforce(links, nodes, options=ReinforceOptions(measures=20), progress=_QUIET))
    after = availability(plan.links, plan.nodes, progress=_QUIET).indices.saidi
    require(len(plan.measures) == 20 and abs(after - plan.saidi_after) < 1e-3, "the plan does not keep its promise")
    return Row(f"`reinforce`, 20 measures, {_VALVED}", f"{seconds:.1f} s", "60 s", seconds <= 60)


def montreux_plan_row() -> Row:
    layers = montreux(DATA)
    plan, seconds = timed(lambda: reinforce(*layers, options=ReinforceOptions(budget=500_000), progress=_QUIET))
    change = compare(*layers, plan.links, plan.nodes, progress=_QUIET)
    gain = change.after.saidi - change.before.saidi
    require(abs(gain - plan.measures.wr_d_saidi.sum()) < 1e-3, "the plan does not keep its promise")
    measured = f"{seconds:.1f} s; {len(plan.measures)} measures"
    return Row("`reinforce`, Montreux with a budget of 500,000", measured, "60 s", seconds <= 60)


def shutoff_row() -> Row:
    links, nodes = _valved()
    longest = np.arange(len(links)) == links.wr_len_m.argmax()
    _, seconds = timed(lambda: shut_off(links, nodes, longest, progress=_QUIET), 5)
    return Row(f"`shutoff`, {_VALVED}", f"{seconds:.2f} s", "2 s", seconds <= 2)


@cache
def _bwsn() -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    model = import_inp(DATA / "epanet" / "BWSN_Network_2.inp", progress=_QUIET)
    options = RateOptions(rate=RATE, built_in=False)
    return failure_rates(model.links, options=options, progress=_QUIET).features, model.nodes


@cache
def _valved() -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
    return with_valves(*_bwsn())
