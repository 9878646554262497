"""The problems layer: everything that was repaired, assumed or left out, as a work list on the map."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr, translatable

ERROR, WARNING, INFO = "error", "warning", "info"
_RANK = {ERROR: 0, WARNING: 1, INFO: 2}

DOUBT = "doubt"
UNKNOWN_MATERIAL, ASSUMED_RATE, UNREAD_VALUE = "unknown_material", "assumed_rate", "unread_value"

# Each value of `wr_kind`, in the order in which the log sums them up. The values are stored, so never translated.
TITLES = {
    DOUBT: translatable("Questions about the data"),
    "lost_closed_valve": translatable("Closed valves that are on no pipe, so that water passes them"),
    "closed_on_tee": translatable("Closed valves exactly on a tee, whose pipe was guessed"),
    "island": translatable("Parts that no pipe joins to the rest"),
    "shut_off": translatable("Parts behind closed valves"),
    "gap": translatable("Gaps"),
    "near_miss": translatable("Ends that just miss another pipe"),
    "crossing": translatable("Crossings not joined"),
    "overpass": translatable("Joints parted because the pipes are at different heights"),
    "outlet": translatable("Further pipe ends that a source feeds"),
    "service_loop": translatable("Services that meet the mains twice"),
    "joined": translatable("Ends joined"),
    "duplicate": translatable("Lines drawn twice"),
    "twin": translatable("Pipes that may be copies"),
    "no_geometry": translatable("Features with no usable geometry"),
    "too_far": translatable("Features too far from any pipe"),
    "moved_valve": translatable("Valves moved onto a pipe"),
    "unused_valve": translatable("Valves on pipes that are filtered out"),
    "duplicate_valve": translatable("Valves drawn twice"),
    "duplicate_source": translatable("Sources at the same point as another"),
    "valve_guess": translatable("Valves whose side was guessed"),
    "node_id": translatable("Node ids that may be wrong"),
    "pipe_id": translatable("Pipe ids that may be wrong"),
    "assumed_length": translatable("Lengths missing from the field"),
    "assumed_weight": translatable("Numbers of customers missing from the field"),
    UNKNOWN_MATERIAL: translatable("Materials not recognised"),
    ASSUMED_RATE: translatable("Materials with no rate"),
    UNREAD_VALUE: translatable("Values that can't be read"),
    "one_way": translatable("One-way links taken as two-way"),
    "closed_link": translatable("Closed links"),
    "opened_link": translatable("Closed links taken as open"),
    "negative_demand": translatable("Negative demands"),
    "pressure_left_out": translatable("Pressure could not be counted"),
    "no_source": translatable("No source"),
    "assumed_units": translatable("Units not stated"),
    "unread_line": translatable("Lines of the file that can't be read"),
    "few_valves": translatable("Very few valves"),
    "placeholder": translatable("Pipes too narrow to be real"),
    "throttled": translatable("Valves throttled almost shut"),
    "standby_pump": translatable("Pumps that no control starts"),
    "not_modelled": translatable("Left out of the hydraulic model"),
    "not_checked": translatable("The model's pressures were not checked"),
    "unsolved_model": translatable("A model that EPANET can't solve"),
    "assumed_demand": translatable("Demands assumed"),
    "demand_unit": translatable("Demands that may be in another unit"),
    "assumed_diameter": translatable("Diameters assumed"),
    "assumed_roughness": translatable("Roughness assumed"),
    "assumed_height": translatable("Heights assumed"),
    "height_mismatch": translatable("Heights that disagree"),
    "assumed_level": translatable("Water levels assumed"),
    "assumed_depth": translatable("Tank depths assumed"),
    "tank_level": translatable("Tank levels outside the tank"),
    "endless_source": translatable("Sources taken never to run empty"),
    "unfilled_tank": translatable("Tanks that nothing fills"),
    "empty_tank": translatable("Tanks that run empty in the new model"),
    "pump_as_pipe": translatable("Pumps that lift nothing in the model"),
    "station_guess": translatable("Pumps or reducing valves whose pipe was guessed"),
    "assumed_direction": translatable("Pumps or reducing valves whose direction was assumed"),
    "bypassed": translatable("Pumps or reducing valves with an open bypass"),
    "idle_station": translatable("Pumps or reducing valves that feed nothing"),
    "assumed_setting": translatable("Settings of reducing valves assumed"),
    "setting_unit": translatable("Valve settings that may be in another unit"),
    "assumed_control": translatable("Pump controls assumed"),
    "joined_zones": translatable("Pressure zones that are open to each other"),
    "no_way_in": translatable("Nodes that water can't reach in the model"),
    "low_pressure": translatable("Nodes with too low a pressure"),
    "high_pressure": translatable("Nodes with too high a pressure"),
    "no_demand": translatable("A model with no demand"),
    "unbalanced_model": translatable("Hours with no hydraulic balance"),
    "tank_empties": translatable("Tanks that run empty in normal operation"),
    "dry_anyway": translatable("Nodes with insufficient pressure in normal operation"),
    "not_in_model": translatable("Features that the model lacks"),
    "only_in_model": translatable("Links that only the model has"),
    "unsolved_repair": translatable("Repairs that EPANET could not solve"),
    "untried_repair": translatable("Repairs not tried in the time allowed"),
    "high_point": translatable("High points under −10 m in normal operation"),
    "flat_ground": translatable("Ground taken as flat"),
    "model_assumption": translatable("Assumptions of the hydraulic model"),
    "cause_assumption": translatable("Assumptions about other causes"),
    "log_assumption": translatable("How the outage log was read"),
    "doubtful_record": translatable("Rows of the outage log that may be wrong"),
    "check_valve": translatable("Check valves in the model"),
    "reversed_station": translatable("Pumps or valves that seem to be drawn backwards"),
    "break_records": translatable("Break records used"),
    "uncertain_records": translatable("Uncertain break records"),
    "unconfirmed": translatable("Answers that are not confirmed"),
    "default_event": translatable("Events with default values"),
    "harmless_event": translatable("Events that add nothing"),
    "unsolved_event": translatable("Events or planned shut-offs that EPANET could not solve"),
    "without_model": translatable("Counted without a hydraulic model"),
    "no_switching": translatable("No closed valve to open"),
    "switching_refused": translatable("Switching that the model rules out"),
    "not_in_model_repair": translatable("Repairs that the model lacks"),
}


def title_of(kind: Any) -> str:
    """What a value of `wr_kind` means, in the user's language."""
    return tr(TITLES[kind]) if kind in TITLES else str(kind).replace("_", " ").capitalize()


def problems(
    kind: Any,
    level: Any,
    messages: Iterable[str],
    *,
    layer: Any,
    features: Any = None,
    points: Any = None,
    affected_m: Any = np.nan,
    gap_m: Any = np.nan,
) -> gpd.GeoDataFrame:
    """One row for each message. Each other argument is one value for all, or an array with one for each."""
    texts = list(messages)

    def spread(value: Any, dtype: Any) -> np.ndarray:
        return np.broadcast_to(np.asarray(value, dtype=dtype), len(texts)).copy()

    return gpd.GeoDataFrame(
        {
            net.KIND: spread(kind, object),
            net.LEVEL: spread(level, object),
            net.MESSAGE: spread(texts, object),
            net.LAYER: spread(layer, object),
            net.FEATURE: pd.to_numeric(pd.Series(spread(features, object)), errors="coerce").astype("Int64"),
            net.AFFECTED: spread(affected_m, float),
            net.GAP: spread(gap_m, float),
            "geometry": gpd.array.GeometryArray(spread(points, object)),
        }
    )


def work_list(parts: Iterable[gpd.GeoDataFrame]) -> gpd.GeoDataFrame:
    """All the problems in one layer, the most serious first and then by the length of pipe that they affect.

    Serious questions about the data come before all else. Questions keep their own order, by their effect on SAIDI.
    """
    found = [part for part in parts if len(part)] or [problems("", INFO, [], layer="")]
    crs = next((part.crs for part in found if part.crs is not None), None)
    found = [part.set_crs(crs) if part.crs is None and crs is not None else part for part in found]
    merged = pd.concat(found, ignore_index=True)
    is_doubt, rank = (merged[net.KIND] == DOUBT).to_numpy(), merged[net.LEVEL].map(_RANK).to_numpy(int)
    affected = np.where(is_doubt, np.inf, merged[net.AFFECTED].fillna(0).to_numpy(float))
    order = np.lexsort((-affected, np.where(is_doubt & (rank == _RANK[WARNING]), -1, rank)))
    return merged.iloc[order].reset_index(drop=True)
