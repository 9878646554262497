"""A first events table, from the network's own pumps and sources, with published figures where there are any."""

from __future__ import annotations

import math
from collections.abc import Sequence

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import layer_name, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.inputs.field_names import plain_name, whole_words
from qgis_waterrel.network.model import Network, read_network
from qgis_waterrel.outages.equipment import Equipment, equipment_fields, read_equipment
from qgis_waterrel.outages.events import EXPONENTIAL, FIXED, Event
from qgis_waterrel.outages.names import ALL_PUMPS, PUMP, SOURCE, Names
from qgis_waterrel.outages.table import NOTE, events_table

# Times a year, and mean hours
_PUMP = 0.53, 7.6  # Schultz and Parr 1981: the pump 0.40 and 7.8 h, and its motor 0.13 and 6.9 h
_POWER_CUT = 1.0, 2.0  # EIA, United States 2017, without major events
_LONG_POWER_CUT = 0.4, 14.5  # what major events add to that: 0.4 cuts and 5.8 h a year
_SPRING = "springs?|quelle*|captage|manantial*|naciente|каптаж*|родник*"  # these run without power
_TO_FILL_IN = math.nan, math.nan
_DEFAULT_OPTIONS = ModelOptions()


def draft_events(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    *,
    equipment: ModelOptions = _DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> pd.DataFrame:
    """Write a first events table, with a row for each pump and source, and two for power cuts.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network.
    equipment : ModelOptions
        Its `pumps`, `tanks` and `tank_volume_field` (m³), for a network that does not hold them yet.
    progress : Progress
        Takes the log, and can cancel.

    Returns
    -------
    DataFrame
        The table that `outages` takes. The column `note` says where each default value comes from. Rows for which no
        figure is published are left empty, and are not counted until they are filled in.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources)
    >>> "South works" in wr.draft_events(built.links, built.nodes)["stops"].tolist()
    True
    """
    network = read_network(links, nodes)
    on_links, on_nodes, _ = equipment_fields(links, nodes, equipment, need_demand=False, progress=progress)
    links, nodes = with_columns(links, on_links), with_columns(nodes, on_nodes)
    found = read_equipment(links, nodes, network)
    if not (len(found.outlet) or len(found.pump_link)):
        text = tr("Layer '{layer}' has no source, so nothing can stop. Build the network with a layer of sources.")
        raise InputError(text.format(layer=layer_name(nodes, "NODES")))
    names, rows = Names(links, nodes, network, found), []
    progress.update(0.7)

    def add(name: str, cause: str, stops: str, figures: tuple[float, float], note: str, law: str = EXPONENTIAL) -> None:
        rows.append((Event(name, cause, stops, *figures, law), note))

    own = nodes[net.SOURCE if net.SOURCE in nodes else net.ID]
    titles = (nodes[net.NAME].fillna(own) if net.NAME in nodes else own).fillna(nodes[net.ID])
    sources = [names.name_for(SOURCE, network.links + node, str(titles.iloc[node])) for node in found.first_outlet]
    is_tank = np.isfinite(found.volume_m3)
    is_spring = np.array([bool(whole_words(_SPRING).search(plain_name(name))) for name in sources], bool)
    powered = ALL_PUMPS if len(found.pump_link) else ", ".join(np.array(sources, object)[~is_tank & ~is_spring])
    for name, (times, hours) in (
        (tr("Power cut"), _POWER_CUT),
        (tr("Long power cut, as after a storm"), _LONG_POWER_CUT),
    ):
        note = tr("Default value: the grid of the United States in 2017 (EIA). Ask your power supplier.")
        if not len(found.pump_link):  # the sources may well be tanks, or feed by gravity
            text = tr("Not counted yet. Remove the sources that need no power, and enter {times} in per_year.")
            note, times = f"{text.format(times=number(times))} {note}", 0.0
        if powered:
            add(name, tr("Power supply"), powered, (times, hours), note)
    for pump, name in enumerate(found.pump_name):
        stops, note = (
            names.name_for(PUMP, pump, name),
            tr("Default value: a pump and its motor (Schultz and Parr 1981)."),
        )
        add(tr("{name} fails", name=stops), tr("Pumps"), stops, _PUMP, note)
    for stops, tank, spring, pumped in zip(sources, is_tank, is_spring, _feeds_only_pumps(network, found)):
        if tank or spring:
            note = tr("Not counted until you enter how often it is out of service, and for how long.")
            name = tr("{name} is cleaned", name=stops) if tank else tr("{name} stops", name=stops)
            add(name, tr("Tanks") if tank else tr("Sources"), stops, _TO_FILL_IN, note, FIXED if tank else EXPONENTIAL)
        elif pumped:
            note = tr("Its pumps have their own rows. Enter how often it stops for other reasons, and for how long.")
            add(tr("{name} stops", name=stops), tr("Sources"), stops, _TO_FILL_IN, note)
        else:
            note = tr("Default value: that of one pump (Schultz and Parr 1981). Enter 0 for a source with no pump.")
            add(tr("{name} stops", name=stops), tr("Sources"), stops, _PUMP, note)
    events, notes = zip(*rows)
    progress.info(
        tr(
            "Rows: {rows}, for pumps: {pumps}, and sources: {sources}. The figures are default values from other "
            "utilities. Replace them with your own, and add your generators.",
            rows=len(rows),
            pumps=len(found.pump_link),
            sources=len(sources),
        )
    )
    progress.update(1)
    return events_table(events).assign(**{NOTE: np.array(notes, object)})


def with_default_values(events: Sequence[Event]) -> list[Event]:
    """The events that still have the figures of a draft."""
    return [each for each in events if (each.per_year, each.hours) in (_PUMP, _POWER_CUT, _LONG_POWER_CUT)]


def _feeds_only_pumps(network: Network, equipment: Equipment) -> np.ndarray:
    """Whether nobody draws from each source, and no tank is filled by it, except through a pump."""
    passing = ~np.isin(network.link_kind, (kinds.CLOSED_LINK, kinds.CLOSED_VALVE))
    passing[equipment.pump_link] = False
    zone = components(network.nodes, network.start[passing], network.end[passing])
    tanks = equipment.first_outlet[np.isfinite(equipment.volume_m3)]
    drawing = np.append(np.flatnonzero(network.node_weight), tanks)
    pumped = np.append(network.start[equipment.pump_link], network.end[equipment.pump_link])
    own = zone[equipment.first_outlet]
    return np.isin(own, zone[pumped]) & ~np.isin(own, zone[drawing]) & network.node_weight.any()
