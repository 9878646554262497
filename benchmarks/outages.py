"""What planned work, switching and 200 events add to the time of `assess`, through qgis_process."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely
from scipy import sparse
from scipy.sparse import csgraph

from benchmarks import grid
from benchmarks.city import installed_plugin, output_parameters
from benchmarks.measure import WORK, Finished, Row, require, run_process

PIPES, PUMPS, EVENTS = 100_000, 100, 200
_CLOSED_SHARE = 0.1  # of the valves that lie on a ring


def rows() -> Iterator[Row]:
    network, causes = _parameters()
    (alone, before), (whole, after) = _assess(network), _assess({**network, **causes})
    parts = [after[f"SAIDI_{name}"] for name in ("PLANNED", "EVENTS", "SWITCHING")]
    require(parts[0] > 0 and parts[1] > 0 and parts[2] < 0, "a cause was not counted")
    require(np.isclose(after["SAIDI"], before["SAIDI"] + sum(parts), rtol=1e-4), "the causes don't add up")
    added = whole.cpu_seconds / alone.cpu_seconds - 1
    work = f"`assess` with planned work, switching and {EVENTS} events ({PIPES:,} pipes)"
    measured = f"{whole.cpu_seconds:.1f} CPU s against {alone.cpu_seconds:.1f} without them: {added:+.0%}"
    yield Row(work, measured, "+50%", added <= 0.5, whole.peak_mb)


def _parameters() -> tuple[dict[str, Any], dict[str, Any]]:
    """A street grid with two works and three tanks. Half the events stop one pump, and half both works as well."""
    WORK.mkdir(parents=True, exist_ok=True)
    path, table, random = WORK / "outages.gpkg", WORK / "events.csv", np.random.default_rng(1)
    path.unlink(missing_ok=True)
    layers = grid.street_grid(PIPES, 0.2)
    pipes, valves = layers["pipes"], layers["valves"]
    valves["closed"] = (_on_rings(pipes, valves) & (random.random(len(valves)) < _CLOSED_SHARE)).astype(int)
    layers["sources"] = layers["sources"].assign(name=[*"ABCDE"], volume=[np.nan, np.nan, 9e4, 9e4, 9e4])
    places = shapely.centroid(pipes.geometry.array[random.choice(len(pipes), PUMPS, replace=False)])
    layers["pumps"] = gpd.GeoDataFrame({"name": [f"P{each}" for each in range(PUMPS)]}, geometry=places)
    for name, frame in layers.items():
        frame.set_crs(grid.EPSG).to_file(path, layer=name)
    stops = [f"P{each % PUMPS}" + ", A, B" * (each >= PUMPS) for each in range(EVENTS)]
    events = pd.DataFrame({"stops": stops, "per_year": 0.05, "hours": random.uniform(1, 12, EVENTS).round(1)})
    events.assign(backup_after_h=0.5, backup_fails=0.1).to_csv(table, index=False)

    network: dict[str, Any] = {name.upper(): f"{path}|layername={name}" for name in layers}
    equipment = {"PUMPS": network.pop("PUMPS"), "TANKS": network["SOURCES"], "TANK_VOLUME_FIELD": "volume"}
    causes = {**equipment, "TOTAL_DEMAND": 1e6, "EVENTS": table, "PLANNED_RATE": 0.1, "SWITCH_HOURS": 1}
    return {**network, "RATE": grid.RATE, "VALVE_CLOSED": '"closed" = 1'}, causes


def _on_rings(pipes: gpd.GeoDataFrame, valves: gpd.GeoDataFrame) -> np.ndarray:
    """The valves on the pipes outside one spanning tree: with all of them closed, every pipe still has water."""
    corners, ends = np.unique(shapely.get_coordinates(pipes.geometry.array), axis=0, return_inverse=True)
    a, b = np.sort(ends.reshape(-1, 2), axis=1).T
    tree = csgraph.minimum_spanning_tree(sparse.csr_matrix((np.ones(len(a)), (a, b)), (len(corners),) * 2)).tocsr()
    spare = np.asarray((tree + tree.T)[a, b]).ravel() == 0
    return spare[shapely.STRtree(pipes.geometry.array).nearest(valves.geometry.array)]


def _assess(parameters: dict[str, Any]) -> tuple[Finished, dict[str, Any]]:
    qgis = installed_plugin()
    process = run_process(qgis.command("assess", **parameters, **output_parameters()), qgis.environment())
    return process, json.loads(process.output[process.output.index("{") :])["results"]
