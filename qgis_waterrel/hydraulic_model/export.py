"""From LINKS, NODES and the user's layers to an EPANET file, with a list of everything that was assumed."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np

from qgis_waterrel.core import kinds
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import model as fields
from qgis_waterrel.core.frames import layer_name, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes, named
from qgis_waterrel.core.numbers import fixed, number
from qgis_waterrel.core.problems import INFO, problems
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.hydraulic_model.check_valves import read_check_valves
from qgis_waterrel.hydraulic_model.demands import consumer_nodes, read_demands
from qgis_waterrel.hydraulic_model.faults import check_pressures
from qgis_waterrel.hydraulic_model.heights import Profile, Raster, read_terrain
from qgis_waterrel.hydraulic_model.layout import ASSUMPTION, Layout, MissingDataError, as_list, read_layout
from qgis_waterrel.hydraulic_model.options import SECONDS_PER_DAY, ModelOptions
from qgis_waterrel.hydraulic_model.pipes import read_pipes
from qgis_waterrel.hydraulic_model.placing import Placer
from qgis_waterrel.hydraulic_model.sources import read_sources
from qgis_waterrel.hydraulic_model.stations import PUMP, REDUCING_VALVE, read_stations, settled
from qgis_waterrel.hydraulic_model.writer import Model, model_text
from qgis_waterrel.inputs.projection import geometries, projection_for

__all__ = ["ExportedModel", "ModelOptions", "export_inp"]

_DEFAULT_OPTIONS = ModelOptions()


@dataclass(frozen=True)
class ExportedModel:
    """`text` is the EPANET file. `nodes` is NODES with the heights and demands that it holds.

    `faulty_share` is the share of the demand at nodes whose normal pressure no real network has. It is None if the
    model was not run, for want of epanet-plus, and 1 if EPANET could not solve it.
    """

    text: str
    nodes: gpd.GeoDataFrame
    problems: gpd.GeoDataFrame
    faulty_share: float | None

    def write(self, path: str | os.PathLike[str]) -> None:
        """Save the file."""
        try:
            Path(path).write_bytes(self.text.encode())
        except OSError as error:
            raise InputError(tr("File '{file}' can't be written: {cause}", file=path, cause=error.strerror)) from None


def export_inp(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    *,
    pipes: gpd.GeoDataFrame | None = None,
    sources: gpd.GeoDataFrame | Sequence[gpd.GeoDataFrame] | None = None,
    consumers: gpd.GeoDataFrame | None = None,
    valves: gpd.GeoDataFrame | None = None,
    options: ModelOptions = _DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> ExportedModel:
    """Make an EPANET model whose ids are the `wr_id`s, and check its normal pressures.

    Parameters
    ----------
    links, nodes
        The network, from `build_network` or any later step.
    pipes, sources, consumers, valves
        The layers that it was built from; `sources` may be several. They give the Z, the water levels, the heights and
        demands, and the check valves. The fields of sources or consumers that are left out are looked for on the nodes.
    options
        Which fields hold what, and the default values for what the layers lack.
    progress
        Where progress and messages go, and how the work is cancelled.

    Returns
    -------
    ExportedModel
        The file's text, the nodes with their heights (m) and demands (l/s), and everything that was assumed.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> options = wr.ModelOptions(diameter_field="diameter", flat_ground=True, source_pressure=40, total_demand=900)
    >>> model = wr.export_inp(built.links, built.nodes, options=options)
    >>> model.write("town.inp")
    >>> set(model.nodes.wr_height)
    {0.0}
    """
    options.check()
    reading, writing, checking = progress.split(3, 1, 4)
    projection = projection_for(links)

    def in_metres(layer: Any, role: str) -> Any:
        return named(projection.to_metres(layer), role)

    layers = {name: in_metres(getattr(options, name), name.upper()) for name in ("tanks", "pumps", "reducing_valves")}
    notes = Notes(layer_name(nodes, "NODES"), progress)
    layout = reading.wait_for(lambda: read_layout(in_metres(links, "LINKS"), in_metres(nodes, "NODES")))
    model = _read_model(
        layout,
        layout.links if pipes is None else in_metres(pipes, "PIPES"),
        [in_metres(layer, "SOURCES") for layer in as_list(sources)],
        layout.nodes if consumers is None else in_metres(consumers, "CONSUMERS"),
        None if valves is None else in_metres(valves, "VALVES"),
        Raster(links, nodes, options),
        replace(options, **layers),
        notes,
        reading,
    )
    text = model_text(model, geometries(nodes), geometries(links), writing)
    _sum_up(model, options, notes, progress)
    faulty_share = check_pressures(model, text, notes, checking)
    checking.update(1)
    given = {fields.HEIGHT: model.height, fields.DEMAND: np.where(layout.supplied, model.demand, np.nan)}
    return ExportedModel(text, with_columns(nodes, given), projection.back(notes.problems()), faulty_share)


def _read_model(
    layout: Layout,
    pipes: gpd.GeoDataFrame,
    sources: list[gpd.GeoDataFrame],
    consumers: gpd.GeoDataFrame,
    valves: gpd.GeoDataFrame | None,
    raster: Raster,
    options: ModelOptions,
    notes: Notes,
    progress: Progress,
) -> Model:
    lacking = []

    def needed(read: Callable[..., Any], *arguments: Any) -> Any:
        """So that one run names everything that is lacking."""
        progress.check()
        try:
            return read(layout, *arguments)
        except MissingDataError as error:
            lacking.append(str(error))
            return None

    sizes = needed(read_pipes, options, notes, progress)
    progress.update(0.3)
    node = consumer_nodes(layout, consumers, notes)
    terrain = needed(read_terrain, consumers, node, pipes, raster, options, notes, progress)
    height = terrain.height if terrain else np.full(layout.network.nodes, np.nan)
    progress.update(0.5)
    feeding = needed(read_sources, sources, height, options, notes)
    demand = needed(read_demands, consumers, node, options, notes)
    if lacking:
        raise InputError("\n".join([tr("The layers lack what a hydraulic model needs."), *lacking]))
    diameter, roughness = sizes
    placer = Placer(terrain, diameter, demand, feeding, options, notes)
    stations = [*read_stations(placer, options, notes), *read_check_valves(placer, valves, pipes, options, notes)]
    stations, feeding = settled(layout, stations, feeding, height, demand, notes, progress)
    progress.update(0.7)
    on_links: dict[int, Profile] = {}
    for station in stations:
        on_links.setdefault(station.link, []).append((station.at, station.height))
    high_points = terrain.high_points(on_links, progress)
    return Model(layout, height, demand, diameter, roughness, feeding, stations, high_points, options.pattern)


def _main_assumptions(model: Model, options: ModelOptions) -> list[str]:
    """For the report's readers, who need no instructions. The log has each of them with its remedy."""
    assumed = [each for each in model.sources if not each.level_is_given]
    found = [tr("The hydraulic model was made from the map's layers, and is not calibrated.")]
    if options.flat_ground:
        found.append(tr("The ground is taken as flat, so loss of pressure on higher ground is not counted."))
    if assumed and options.flat_ground:
        text = tr("At {count} of {total} sources, the pressure is taken as {metres} m.")
        found.append(text.format(count=len(assumed), total=len(model.sources), metres=number(options.source_pressure)))
    elif assumed:
        text = tr("At {count} of {total} sources, the water level is assumed from the height of the ground.")
        found.append(text.format(count=len(assumed), total=len(model.sources)))
    if not any(each.is_tank for each in model.sources):
        found.append(tr("No source or tank is taken to run empty."))
    if not (options.demand_field or options.total_demand):
        text = tr("The demand is taken as {total} m³ a day, at {litres} litres for each person.")
        total = fixed(model.demand.sum() * SECONDS_PER_DAY / 1000, 0)
        found.append(text.format(total=total, litres=number(options.demand_per_person)))
    return found


def _sum_up(model: Model, options: ModelOptions, notes: Notes, progress: Progress) -> None:
    layout = model.layout
    tanks, stations = sum(each.is_tank for each in model.sources), Counter(each.kind for each in model.stations)
    progress.info(
        tr(
            "The model has {length} km of pipe. Reservoirs: {reservoirs}. Tanks: {tanks}. Pumps: {pumps}. "
            "Pressure-reducing valves: {valves}. High points between nodes: {summits}. It is not calibrated: compare "
            "its pressures with some that you have measured.",
            length=fixed(layout.network.length_m[layout.modelled].sum() / METRES_PER_KM, 1),
            reservoirs=len(model.sources) - tanks,
            tanks=tanks,
            pumps=stations[PUMP],
            valves=stations[REDUCING_VALVE],
            summits=sum(map(len, model.high_points.values())),
        )
    )
    notes.found.append(problems(ASSUMPTION, INFO, _main_assumptions(model, options), layer=""))
    left_out = ~layout.modelled & (layout.network.link_kind == kinds.PIPE)
    if left_out.any():
        text = tr("{length} km of pipe have no path to a source, and are not in the model.")
        metres = layout.network.length_m[left_out].sum()
        notes.add("not_modelled", INFO, text.format(length=fixed(metres / METRES_PER_KM, 2)), affected_m=metres)
