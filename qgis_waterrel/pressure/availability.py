"""The step that adds pressure to the figures by connection."""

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
    """Minutes without water, counting those who stay connected during a repair and still get none.

    `model` is an EPANET file whose ids are the layers' `wr_id`s, and the links need rates. The part by connection is
    proven, and the added part is an estimate from EPANET, one repair at a time. It needs the package `epanet-plus`.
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
