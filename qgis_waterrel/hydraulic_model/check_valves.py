"""The check valves among the valves and the pipes, and the direction in which each passes water."""

from __future__ import annotations

import re

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.frames import describe
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.problems import INFO, WARNING
from qgis_waterrel.core.selection import read_selection
from qgis_waterrel.hydraulic_model.options import ModelOptions
from qgis_waterrel.hydraulic_model.placing import Placer, Site, heading
from qgis_waterrel.hydraulic_model.stations import CHECK_VALVE, Station
from qgis_waterrel.inputs.field_names import labelled, plain_name, users_fields, whole_words
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.values import read_numbers

# Spelt as `whole_words` takes them
_NAMES = (
    "check ?valves?|non ?return(?: valves?)?|reflux valves?|nrv|clapets?(?: anti ?retour| de (?:non retour|retenue))?"
    "|anti ?retour|ruckschlag*|ruckflussverhinderer|(?:valvula )?(?:de )?retencion|(?:valvula )?antirretorno"
    "|(?:зворотн|обратн)* клапан*|клапан* (?:зворотн|обратн)*"
)
_SHORT_NAMES = "check|зворотн*|обратн*"
_TYPE_FIELDS = "*type*|*typ|kind|class|function|fonction|funktion|*art|tipo|valve|тип|вид|призначення|назначение"
_YES = re.compile("1|1 0|true|t|yes|y")
_REACH_M = 2.0
_LEAST_COSINE = 0.5  # a bearing that is more than 60° off the pipe says nothing
_MOST_TYPES = 1000  # a field with more values holds names or remarks


def read_check_valves(
    placer: Placer, valves: gpd.GeoDataFrame | None, pipes: gpd.GeoDataFrame, options: ModelOptions, notes: Notes
) -> list[Station]:
    """Those whose direction is known. The others stay two-way, with a warning."""
    found = []
    if valves is not None:
        chosen = options.check_valves
        counts = _recognised(valves) if chosen is None else read_selection(valves, chosen, "VALVES")
        near = _is_near_open_pipe(placer, valves, counts)
        text = tr("Check valves that are over 2 m from every open pipe, and are not in the model: {ids}.")
        notes.about("too_far", WARNING, text, valves, counts & ~near)
        sites = placer.sites(valves, near)
        if options.flow_direction_field:
            sites = _directed(placer, sites, valves, pipes, options.flow_direction_field)
        text = tr(
            "Check valves with no direction, which the model takes as two-way, so that supply may look safer than it "
            "is. Draw each as a line in the direction of flow, or choose the field of its direction: {ids}."
        )
        notes.about("one_way", WARNING, text, valves, [each.row for each in sites if each.forward is None])
        found += [Station(CHECK_VALVE, valves, *each) for each in sites if each.forward is not None]
        text = tr("Check valves that pass water one way in the model: {ids}.")
        notes.about("check_valve", INFO, text, valves, [each.row for each in found])
    if pipes is not placer.layout.links:  # links are not drawn in their pipes' direction
        in_use = np.isin(np.arange(len(pipes)), placer.layout.rows_in(pipes)[placer.layout.flowing])
        sites = [each for each in placer.sites(pipes, in_use & _recognised(pipes, True)) if each.forward is not None]
        text = tr("Pipes with a check valve, which pass water only in the direction in which they are drawn: {ids}.")
        notes.about("check_valve", INFO, text, pipes, [each.row for each in sites])
        found += [Station(CHECK_VALVE, pipes, *each) for each in sites]
    return found


def _recognised(layer: gpd.GeoDataFrame, of_pipes: bool = False) -> np.ndarray:
    """By a field of types, a value that says nothing else, a yes-or-no field, or a pipe's status CV as in EPANET."""
    names, found = whole_words(_NAMES), np.zeros(len(layer), bool)
    for field in users_fields(layer):
        title, values = plain_name(field), labelled(layer, field, "")
        if pd.api.types.is_numeric_dtype(values) and not names.fullmatch(title):
            continue
        codes, distinct = pd.factorize(values.astype(str))
        if len(distinct) > _MOST_TYPES:
            continue
        if names.fullmatch(title):
            test = _YES.fullmatch
        elif whole_words(_TYPE_FIELDS).search(title) and not of_pipes:
            test = whole_words(f"{_NAMES}|{_SHORT_NAMES}").search
        else:
            test = whole_words(f"{_NAMES}|cv").fullmatch if of_pipes and "status" in title else names.fullmatch
        found |= np.array([*(bool(test(plain_name(value))) for value in distinct), False])[codes]
    return found


def _is_near_open_pipe(placer: Placer, valves: gpd.GeoDataFrame, counts: np.ndarray) -> np.ndarray:
    """Those of services and abandoned pipes are in the layer too, and must not land on a main nearby."""
    near, tree = np.zeros(len(valves), bool), shapely.STRtree(placer.lines)
    near[tree.query_nearest(np.where(counts, geometries(valves), None), _REACH_M)[0]] = True
    return near


def _directed(
    placer: Placer, sites: list[Site], valves: gpd.GeoDataFrame, pipes: gpd.GeoDataFrame, field: str
) -> list[Site]:
    """The field overrules the drawing. If it holds only 1 and -1, they are about the pipes' own direction."""
    values, pipe_of = read_numbers(valves, field, "VALVES"), placer.layout.rows_in(pipes)
    given = values[[each.row for each in sites]]
    by_pipe = np.isin(given[~np.isnan(given)], (1, -1)).all()
    directed = []
    for site, value in zip(sites, given):
        line, flow = placer.lines[site.link], np.zeros(2)
        if abs(value) > 360:
            text = tr("{where}: field '{field}' must hold degrees from north, or 1 or -1.")
            raise InputError(text.format(where=describe(valves, site.row, "VALVES"), field=field))
        if by_pipe and pipes is not placer.layout.links and pipe_of[site.link] >= 0:
            pipe = geometries(pipes)[pipe_of[site.link]]
            spot = line.interpolate(np.clip(site.at, 0.01, 0.99), normalized=True)
            flow = value * heading(pipe, pipe.project(spot, normalized=True))
        elif not by_pipe:
            flow = np.array([np.sin(np.radians(value)), np.cos(np.radians(value))])
        along = heading(line, site.at)
        is_clear = abs(along @ flow) > _LEAST_COSINE * np.hypot(*along) * np.hypot(*flow)
        directed.append(site._replace(forward=bool(along @ flow > 0)) if is_clear else site)
    return directed
