"""From the layers that a utility draws to LINKS and NODES, with a list of what was repaired, assumed or left out."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import floats, layer_name, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.problems import work_list
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs import field_names
from qgis_waterrel.inputs.field_names import fields_named
from qgis_waterrel.inputs.lengths import map_scale, metres_per, rescaled
from qgis_waterrel.inputs.parameters import BUILDING, CONDITION
from qgis_waterrel.inputs.projection import Projection, geometries, projection_for
from qgis_waterrel.network.model import stamped
from qgis_waterrel.network.topology import assembly, gaps
from qgis_waterrel.network.topology.assembly import Assembly
from qgis_waterrel.network.topology.consumers import place_consumers
from qgis_waterrel.network.topology.crossings import find_crossings
from qgis_waterrel.network.topology.drawing import Drawing, read_drawing
from qgis_waterrel.network.topology.features import Layer, ProblemList, check_condition, check_size, own_names
from qgis_waterrel.network.topology.gaps import Gains, find_pieces, log_summary, report_unfed
from qgis_waterrel.network.topology.joining import join_lines
from qgis_waterrel.network.topology.locator import Placer
from qgis_waterrel.network.topology.merging import with_more_pipes
from qgis_waterrel.network.topology.options import BuildOptions
from qgis_waterrel.network.topology.services import service_rows, without_service_loops
from qgis_waterrel.network.topology.sources import place_sources
from qgis_waterrel.network.topology.valves import diameters_to_compare, place_valves, valve_kinds, valve_names

__all__ = ["BuildOptions", "BuiltNetwork", "build_network"]

_DEFAULT_OPTIONS = BuildOptions()
_PIPE_NAME_FIELDS = ("pipeid", "pipeno", "mainid", *field_names.ASSET_ID)
_AFTER_JOINING = (
    "source_filter",
    "source_tolerance",
    "consumer_tolerance",
    "weight_field",
    "service_pipes",
    "outlet_valves",
)


@dataclass(frozen=True)
class BuiltNetwork:
    """`consumers` is as it was given, or None. The other layers are in the CRS of the pipes."""

    links: gpd.GeoDataFrame
    nodes: gpd.GeoDataFrame
    consumers: gpd.GeoDataFrame | None
    problems: gpd.GeoDataFrame


@dataclass(frozen=True)
class Layers:
    """The layers in metres. Services follow the pipes, further sources the sources, and line stations the valves."""

    pipes: Layer
    sources: Layer
    valves: Layer
    consumers: Layer


@dataclass(frozen=True)
class Draft:
    """A network as arrays, with the work that went into it, so that other options can be tried at little cost."""

    options: BuildOptions
    layers: Layers
    drawing: Drawing
    placer: Placer
    network: Assembly

    @property
    def length_m(self) -> np.ndarray:
        """Each link's length on the ground."""
        return self.network.mesh.length * self.drawing.scale[self.network.mesh.row]

    def must_join_again(self, changed: Collection[str]) -> bool:
        """Whether these options have a say in how the lines join."""
        as_points = len(self.drawing.valve_row) and not (shapely.get_dimensions(self.layers.valves.shapes) > 0).any()
        return any(name not in _AFTER_JOINING and not (as_points and name.startswith("valve_")) for name in changed)

    def changed(self, changes: Mapping[str, Any], progress: Progress) -> Draft:
        """The network that these other options give. "valves" stands for leaving that layer out."""
        options = replace(self.options, **{name: value for name, value in changes.items() if name != "valves"})
        layers = self.layers
        if "valves" in changes:
            layers = replace(
                layers, valves=Layer(None, "VALVES", layers.valves.reporter.found, layers.valves.parts[1:])
            )
        if "map_unit" in changes:
            factor = metres_per(options.map_unit) / metres_per(self.options.map_unit)
            layers = Layers(*(_rescaled_layer(layer, factor) for layer in vars(layers).values()))
        if self.must_join_again(changes):
            joining, placing = progress.split(2, 1)
            return _attach(layers, *_join(layers, options, joining), options, placing)
        return _attach(layers, self.drawing, self.placer, options, progress)


@dataclass(frozen=True)
class BuiltFromLayers(BuiltNetwork):
    """What `build_network` gives, with what the questions about the data start from.

    `pipes` is the pipe layer, followed by the features of any `more_pipes`. Its index is the links' `wr_pipe`.
    """

    pipes: gpd.GeoDataFrame = field(repr=False)
    draft: Draft = field(repr=False)
    gains: Gains = field(repr=False)
    projection: Projection = field(repr=False)

    def in_layers_crs(self, shapes: np.ndarray) -> np.ndarray:
        """Geometries of the draft, which is in metres, in the coordinates of the layers."""
        scale = map_scale(self.draft.layers.pipes.frame, self.draft.options.map_unit)
        frame = gpd.GeoDataFrame(geometry=gpd.array.GeometryArray(shapes))
        return geometries(self.projection.back(rescaled(frame, 1 / scale)))


def build_network(
    pipes: gpd.GeoDataFrame,
    sources: gpd.GeoDataFrame | None = None,
    valves: gpd.GeoDataFrame | None = None,
    consumers: gpd.GeoDataFrame | None = None,
    *,
    options: BuildOptions = _DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> BuiltNetwork:
    """Join the pipes into links and nodes, and attach the sources, valves and consumers.

    The result does not depend on the order or the direction of the features.

    Parameters
    ----------
    pipes : GeoDataFrame
        Lines, in any CRS. The index holds the feature ids.
    sources, valves, consumers : GeoDataFrame, optional
        Points or polygons; valves may also be short lines.
    options : BuildOptions
        Tolerances in metres, filters, fields and further layers.
    progress : Progress
        Receives the log, and can cancel.

    Returns
    -------
    BuiltNetwork
        The links, the nodes, the consumers with their nodes, and what was repaired, assumed or left out.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, options=wr.BuildOptions(tolerance=0.5))
    >>> sorted(set(built.nodes["wr_kind"]))
    ['junction', 'source']
    """
    options.check()
    check_size(pipes, "PIPES")
    pipes, options = with_more_pipes(pipes, options)
    services = [] if options.services is None else [options.services]
    given = {
        "PIPES": [pipes, *services],
        "SOURCES": [sources, *options.more_sources],
        "VALVES": [valves, *options.line_stations.values()],
        "CONSUMERS": [consumers],
    }
    for role, frames in given.items():
        for frame in frames:
            check_size(frame, role)
    joining, placing, listing, writing = progress.split(5, 2, 2, 1)
    projection, found = projection_for(pipes), ProblemList()
    metric = {role: [projection.to_metres(frame) for frame in frames] for role, frames in given.items()}
    scale = map_scale(metric["PIPES"][0], options.map_unit)
    if scale != metres_per(options.map_unit):
        progress.warn(
            tr(
                "Layer '{layer}' has a CRS, so the map unit that you chose is not used.",
                layer=layer_name(pipes, "PIPES"),
            )
        )
    layers = Layers(
        *(
            Layer(rescaled(first, scale), role, found, [rescaled(frame, scale) for frame in more])
            for role, (first, *more) in metric.items()
        )
    )
    for parameter in BUILDING:
        if parameter.kind == CONDITION:
            check_condition(
                getattr(layers, parameter.layer.lower()), parameter, getattr(options, parameter.option), progress
            )
    names = _own_names(layers, options, progress)
    draft = _attach(layers, *_join(layers, options, joining), options, placing)
    problems, gains = _list_problems(draft, listing)
    problems, found.closed = _with_own_names(problems, layers, names[net.NAME]), True

    network = draft.network
    writing.update(0)
    nodes, node_ids = assembly.node_table(
        network, names[net.NAME][len(layers.pipes) :], bool(options.more_sources), writing
    )
    writing.update(0.4)
    links = assembly.link_table(network, node_ids, draft.length_m, layers.pipes, layers.valves, names, writing)
    if options.weight_field and consumers is not None:
        nodes[res.WEIGHT_NAME] = options.weight_field
    links, nodes = stamped(links, nodes)
    if consumers is not None:
        consumers = assembly.consumer_table(consumers, network, node_ids)
        consumers[res.NETWORK] = nodes[res.NETWORK].iloc[0]
    links, nodes, problems = (projection.back(rescaled(frame, 1 / scale)) for frame in (links, nodes, problems))
    writing.update(1)
    return BuiltFromLayers(links, nodes, consumers, problems, pipes, draft, gains, projection)


def _rescaled_layer(layer: Layer, factor: float) -> Layer:
    first, *more = (rescaled(part, factor) for part in layer.parts)
    return Layer(first if layer.given else None, layer.name, layer.reporter.found, more)


def _own_names(layers: Layers, options: BuildOptions, progress: Progress) -> dict[str, np.ndarray]:
    """The utility's names, by field, for the rows of the pipes and then those of the valves."""
    pipes, note = layers.pipes, tr("Pipes are named by their field '{field}'.")
    names = own_names(pipes, options.pipe_name_field, _PIPE_NAME_FIELDS, note, progress)
    street_field = options.street_field or next(iter(fields_named(pipes.frame, f"^(?:{field_names.STREET})$")), None)
    if street_field and not options.street_field:
        progress.info(tr("Streets are taken from field '{field}'.", field=street_field))
    streets = np.append(pipes.texts(street_field, labels=True), np.full(len(layers.valves), "", object))
    return {
        net.NAME: np.append(names, valve_names(layers.valves, options.valve_name_field, progress)),
        net.STREET: np.where(streets == "", None, streets),
    }


def _with_own_names(problems: gpd.GeoDataFrame, layers: Layers, names: np.ndarray) -> gpd.GeoDataFrame:
    """Name the pipes and valves among the problems' features, unless another layer is called the same."""
    groups = (layers.pipes, layers.valves, layers.sources, layers.consumers)
    titles = [title for layer in groups for title in pd.unique(layer.reporter.names)]
    found = np.full(len(problems), None)
    for layer, own in zip(groups, np.split(names, [len(layers.pipes)])):
        for title in pd.unique(layer.reporter.names):
            rows, about = layer.reporter.names == title, (problems[net.LAYER] == title).to_numpy()
            if titles.count(title) == 1 and (ids := pd.Index(layer.reporter.ids[rows])).is_unique:
                found[about] = pick(own[rows], ids.get_indexer(floats(problems, net.FEATURE)[about]), None)
    return with_columns(problems, {net.NAME: found}) if pd.notna(found).any() else problems


def _join(layers: Layers, options: BuildOptions, progress: Progress) -> tuple[Drawing, Placer]:
    reading, joining = progress.split(1, 4)
    reading.update(0.3)
    drawing = read_drawing(layers.pipes, layers.valves, options, reading)
    joining.update(0)
    return drawing, Placer(join_lines(drawing, layers.pipes, options, joining), layers.pipes, options, progress)


def _attach(layers: Layers, drawing: Drawing, placer: Placer, options: BuildOptions, progress: Progress) -> Draft:
    progress.update(0)
    is_service = np.append(service_rows(layers.pipes, options), np.zeros(len(layers.valves), bool))
    services = is_service[placer.mesh.row]
    sources = place_sources(layers.sources, placer, ~services, options, progress)
    valves = place_valves(layers.valves, drawing, placer, options)
    progress.update(0.4)
    consumers = place_consumers(layers.consumers, placer, services, options, progress)
    progress.update(0.8)
    network = assembly.assemble(
        without_service_loops(placer.mesh, services, layers.pipes),
        np.append(np.full(len(layers.pipes), kinds.PIPE, object), valve_kinds(layers.valves, options)),
        sources,
        valves,
        consumers,
        layers.sources,
        layers.valves,
        is_service=is_service,
        diameters=diameters_to_compare(layers.valves, layers.pipes, options.valve_diameter_field, progress),
        outlet_valves=options.outlet_valves,
    )
    for layer, attached in ((layers.sources, sources.row), (layers.consumers, consumers.row)):
        if layer.given and not len(attached):
            progress.warn(tr("Nothing in layer '{layer}' was attached to a pipe.", layer=layer.name))
    return Draft(options, layers, drawing, placer, network)


def _list_problems(draft: Draft, progress: Progress) -> tuple[gpd.GeoDataFrame, Gains]:
    """Add what is still unconnected to the problems found on the way, and sum them all up in the log."""
    network, drawing, placer, tolerance = draft.network, draft.drawing, draft.placer, draft.options.tolerance
    progress.update(0)
    pieces = find_pieces(network, draft.length_m)
    open_gaps = gaps.find_gaps(placer.locator(), pieces, tolerance)
    missed = gaps.find_near_misses(placer.locator(), pieces, tolerance)
    listed = gaps.report_gaps(open_gaps, missed, pieces, tolerance, drawing.reporter)
    report_unfed(network, pieces, drawing.reporter)
    progress.update(0.4)
    crossings = find_crossings(placer.mesh, tolerance, progress)
    gaps.report_crossings(placer.mesh, crossings, listed, pieces, tolerance, drawing.reporter)
    problems = work_list(drawing.reporter.found)
    gains = Gains(
        pieces.length_m.sum(),
        gaps.gains_by_tolerance(open_gaps, pieces, tolerance),
        pieces.gain(pieces.at(crossings.station), pieces.at(crossings.other_station)),
    )
    log_summary(pieces, gains, problems, progress)
    return problems, gains
