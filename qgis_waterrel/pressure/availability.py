"""The step that adds pressure to the figures for isolation."""

from __future__ import annotations

import os
from dataclasses import dataclass, field

import geopandas as gpd

from qgis_waterrel.core.fields.causes import PRESSURE
from qgis_waterrel.core.frames import with_columns
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.pressure.options import DEFAULT_OPTIONS, PressureOptions
from qgis_waterrel.pressure.study import PressureStudy, open_study
from qgis_waterrel.reliability.availability import log_supply, supplied_indices
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET, Budget
from qgis_waterrel.reliability.indices import Indices
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.segments import segment_layer, warn_if_unvalved


@dataclass(frozen=True)
class PressureAvailability:
    """The layers with totals and with the added part in its own fields. `indices.connection` leaves that part out."""

    links: gpd.GeoDataFrame = field(repr=False)
    nodes: gpd.GeoDataFrame = field(repr=False)
    segments: gpd.GeoDataFrame = field(repr=False)
    problems: gpd.GeoDataFrame = field(repr=False)
    indices: Indices
    study: PressureStudy


def pressure_availability(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    model: str | os.PathLike[str],
    *,
    options: PressureOptions = DEFAULT_OPTIONS,
    budget: Budget = DEFAULT_BUDGET,
    progress: Progress = DEFAULT_PROGRESS,
) -> PressureAvailability:
    """Minutes without water, counting also the customers who stay connected during a repair and still get none.

    Each repair is tried in EPANET, one at a time, so the added part is an estimate. It needs the package `epanet-plus`.
    Other causes that the layers hold are kept.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network. The links need failure rates (per km a year) and repair times (h).
    model : str or path
        An EPANET file whose ids are the layers' `wr_id`.
    options : PressureOptions
        The pressure limits (m), the hours at which repairs start, and the time allowed (s).
    budget : Budget
        The accuracy wanted (minutes a year) and the time allowed (s) for the part due to isolation.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    PressureAvailability
        The links, nodes and segments with their totals, the problems found in the model, and the indices.

    Examples
    --------
    While the main is repaired, the 25 mm alternative route lacks capacity.

    >>> import pathlib
    >>> import qgis_waterrel as wr
    >>> nodes = "[OPTIONS]\\nUNITS LPS\\n[RESERVOIRS]\\nR 40\\n[JUNCTIONS]\\nA 0 10\\n"
    >>> pipes = "[PIPES]\\nmain R A 1000 200 130\\nold R A 1000 25 130"
    >>> _ = pathlib.Path("town.inp").write_text(nodes + pipes)
    >>> built = wr.import_inp("town.inp")
    >>> links = wr.failure_rates(built.links, options=wr.RateOptions(rate=0.5)).features
    >>> indices = wr.pressure_availability(links, built.nodes, "town.inp").indices
    >>> round(indices.saidi_connection), round(indices.saidi)
    (0, 240)
    """
    reading, opening, solving, studying = progress.split(1, 4, 10, 85)
    network = open_network(links, nodes, need_rates=True, progress=reading)
    network = network.only(cause.name for cause in network.causes if cause.kind != PRESSURE)
    with open_study(network, model, options, opening) as opened:  # a wrong model is refused before the long work
        warn_if_unvalved(network.graph, progress)
        solved = network.with_supply(budget, solving)
        study = opened.study(studying)
    solved = study.applied_to(solved)
    log_supply(solved, budget, progress)
    segments = segment_layer(solved)
    segments = with_columns(segments, {name: values[: len(segments)] for name, values in study.segment_fields.items()})
    return PressureAvailability(*solved.to_frames(), segments, study.problems, supplied_indices(solved), study)
