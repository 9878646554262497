"""Questions about a network that was read from an EPANET file."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pandas as pd

from qgis_waterrel.checks.suggestion import Doubt, counted, suggest
from qgis_waterrel.core import kinds
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import floats, layer_name, with_columns
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import number
from qgis_waterrel.inputs.diameters import MM_PER_UNIT
from qgis_waterrel.inputs.parameters import METRES_PER_UNIT
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.network.build import BuiltNetwork
from qgis_waterrel.network.epanet.reader import TCV

OF_LINKS = ("tcv_as_valves", "length_factor", "diameter_factor")  # the changes that `changed_links` makes

_MANY_TCVS, _PIPES_A_TCV = 5, 20  # a model has a few real throttles at most
_WIDEST_TYPICAL_MM, _NARROWEST_TYPICAL_MM = 1000.0, 13.0
_FOOT_M = METRES_PER_UNIT["ft"]


def model_doubts(built: BuiltNetwork) -> Iterator[Doubt]:
    """Throttle control valves that stand for isolation valves, and a file whose units can't be right."""
    links, layer = built.links, layer_name(built.links, "INPUT")
    is_pipe, idle = (links[net.KIND] == kinds.PIPE).to_numpy(), _idle_tcvs(links)
    if idle.sum() >= max(_MANY_TCVS, is_pipe.sum() / _PIPES_A_TCV):
        yield suggest(
            counted(
                idle.sum(),
                translatable("Is this throttle control valve an isolation valve?"),
                translatable("Are these {count} throttle control valves isolation valves?"),
            ),
            tr("Many models hold their isolation valves as TCVs. As they are read now, they isolate nothing."),
            "TCV_AS_VALVES",
            True,
            layer=layer,
            shapes=geometries(links)[idle],
        )
    sizes = floats(links, net.DIAMETER)[is_pipe]
    typical = np.nanmedian(sizes) if np.isfinite(sizes).any() else np.nan
    text = tr(
        "Its typical pipe is {size} mm wide. If so, correct the line UNITS under [OPTIONS].", size=number(typical)
    )
    if typical > _WIDEST_TYPICAL_MM:
        changes = {"length_factor": 1 / _FOOT_M, "diameter_factor": 1 / MM_PER_UNIT["in"]}
        question = tr("Is this file in metres and millimetres, although it is read in US units?")
    elif typical < _NARROWEST_TYPICAL_MM:
        changes = {"length_factor": _FOOT_M, "diameter_factor": MM_PER_UNIT["in"]}
        question = tr("Is this file in feet and inches, although it is read in metric units?")
    else:
        return
    if _NARROWEST_TYPICAL_MM <= typical * changes["diameter_factor"] <= _WIDEST_TYPICAL_MM:
        yield Doubt(text, None, None, changes, key="file_units", question=question, layer=layer)


def changed_links(links: pd.DataFrame, changes: Mapping[str, Any]) -> pd.DataFrame:
    """The links as they would be if one of these questions were answered with Yes."""
    columns = {}
    if changes.get("tcv_as_valves"):
        closed = (links["type"] == TCV).to_numpy() & (links[net.KIND] == kinds.CLOSED_LINK).to_numpy()
        kind = np.where(closed, kinds.CLOSED_VALVE, links[net.KIND].to_numpy(object))
        columns[net.KIND] = np.where(_idle_tcvs(links), kinds.VALVE, kind)
    for name, factor in ((net.LENGTH, "length_factor"), (net.DIAMETER, "diameter_factor")):
        if factor in changes:
            columns[name] = floats(links, name) * changes[factor]
    return with_columns(links, columns)


def _idle_tcvs(links: pd.DataFrame) -> np.ndarray:
    if "type" not in links:
        return np.zeros(len(links), bool)
    return (links["type"] == TCV).to_numpy(bool, na_value=False) & (links[net.KIND] == kinds.FITTING).to_numpy()
