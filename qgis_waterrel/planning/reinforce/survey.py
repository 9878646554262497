"""Finds what could be built in a network: valve sites, routes for new pipes, and renewal jobs."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import geopandas as gpd
import numpy as np

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.planning.appraisal import Appraisal
from qgis_waterrel.planning.options import ReinforceOptions
from qgis_waterrel.planning.reinforce.areas import PressureZones, pressure_zones
from qgis_waterrel.planning.reinforce.candidates import Candidates, renewal_jobs, valve_sites
from qgis_waterrel.planning.reinforce.mains import find_mains, lacks_capacity, station_pipes, valve_spacing
from qgis_waterrel.planning.reinforce.pressure import PressureTrials
from qgis_waterrel.planning.reinforce.routes import NO_ROUTES, Routes, clear_of, nearby_routes, proposed_routes
from qgis_waterrel.reliability.solved import SolvedNetwork

_PROPOSALS_NAMED = 10
_BESIDE_THE_END = 0.26  # of a link: a valve at its end is never farther from it


class GivenLayers(NamedTuple):
    """The user's optional layers."""

    proposals: gpd.GeoDataFrame | None = None
    barriers: gpd.GeoDataFrame | None = None
    pressure_zones: gpd.GeoDataFrame | None = None
    districts: gpd.GeoDataFrame | None = None


class Survey(NamedTuple):
    """What could be built, and what was learnt in finding it. `zones` is None where a model checks the pressures."""

    candidates: Candidates
    mains: np.ndarray
    zones: PressureZones | None
    gaps: Routes


def survey(
    solved: SolvedNetwork,
    today: Appraisal,
    given: GivenLayers,
    options: ReinforceOptions,
    progress: Progress = DEFAULT_PROGRESS,
    pressure: PressureTrials | None = None,
    promising: Callable[[Routes], np.ndarray] | None = None,
) -> Survey:
    """Nothing is offered where there is no water today: joining such a place would change whom SAIDI counts."""
    links, network, valved = solved.links, solved.network, today.graph.valved
    lines, diameter = geometries(links), floats(links, net.DIAMETER)
    fed = np.append(today.tree.fed, False)[today.graph.segment]
    mains = find_mains(links, network, progress) & fed[: network.links]
    zones = None if pressure else pressure_zones(solved, options.pressure_zone_field, given.pressure_zones, progress)
    if options.valves and not valved:
        progress.warn(tr("No new valves are proposed, as the valves that exist are not known. Add a layer of valves."))
    in_station, outlet_end = station_pipes(network, today.graph.segment, mains & valved, zones.zone if zones else None)
    sites = valve_sites(network, mains & ~in_station & valved & options.valves)

    routes = gaps = NO_ROUTES
    if options.loops and given.proposals is not None:
        routes = proposed_routes(given.proposals, lines, network, mains, options, progress)
    elif options.loops:
        routes, gaps = nearby_routes(lines, network, mains, fed, valved, options, progress.part(0, 0.8), promising)
    if given.barriers is not None:
        routes = clear_of(routes, given.barriers, progress.part(0.8, 1))
    if zones is not None:
        too_thin = progress.wait_for(lambda: lacks_capacity(network, diameter, routes.link))
        routes = _sound_routes(routes, zones.differ(*routes.link), too_thin, progress)
        gaps = gaps.kept(~zones.differ(*gaps.link))

    job = progress.wait_for(lambda: renewal_jobs(links, network, mains & options.renewals))
    text = tr("Candidates: valve sites {sites}, routes for new pipes {routes}, renewal jobs {jobs}.")
    progress.info(text.format(sites=len(sites[0]), routes=len(routes.shape), jobs=job.max(initial=-1) + 1))
    offers = pressure.own_measures() if pressure else {}
    struck = np.zeros(len(routes.shape), dtype=bool)
    found = Candidates(
        network, diameter, *sites, valve_spacing(lines, network, mains), routes, struck, job, options, pressure, offers
    )
    at_station = np.flatnonzero(abs(found.site_fraction - outlet_end[found.site_link]) < _BESIDE_THE_END)
    first = at_station[np.unique(found.site_link[at_station], return_index=True)[1]]
    return Survey(replace(found, presumed=tuple(found.valves([site]) for site in first.tolist())), mains, zones, gaps)


def _sound_routes(routes: Routes, across_zones: np.ndarray, too_thin: np.ndarray, progress: Progress) -> Routes:
    """The routes that need no model to be trusted. A proposal of the user's own is kept even if it looks too thin."""
    proposed = routes.feature >= 0
    for row in np.flatnonzero(proposed & (across_zones | too_thin))[:_PROPOSALS_NAMED].tolist():
        text = (
            tr("Proposal {feature} is left out: it joins two pressure zones. Give the zones, or a model.")
            if across_zones[row]
            else tr(
                "Proposal {feature} joins pipes that may lack the capacity to feed each other. Check it in a model."
            )
        )
        progress.warn(text.format(feature=routes.feature[row]))
    too_thin = too_thin & ~proposed & ~across_zones
    if across_zones.any() or too_thin.any():
        text = tr("Routes ruled out: {zones} join two pressure zones, and {thin} lack capacity.")
        progress.info(text.format(zones=across_zones.sum(), thin=too_thin.sum()))
    return routes.kept(~(across_zones | too_thin))
