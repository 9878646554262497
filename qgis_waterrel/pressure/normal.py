"""The model's normal run: pressure-dependent demand, with nothing under repair."""

from __future__ import annotations

import os
from dataclasses import dataclass
from typing import Any

import numpy as np

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.values import listed, shortened
from qgis_waterrel.pressure.model_file import ModelFile
from qgis_waterrel.pressure.options import PressureOptions
from qgis_waterrel.pressure.pool import Pool


class UnbalancedError(InputError):
    """EPANET finds no normal run."""


@dataclass(frozen=True)
class NormalRun:
    """By the model's nodes, in the order of `ids`. Pressures are NaN where no water can come; a tank's is its level.

    `tanks` are positions in `ids`, and the three arrays after it go by tank. `peak_flow` goes by the model's links, in
    m³/s. `unbalanced_h` is the time for which EPANET found no balance, which the pressures leave out.
    """

    ids: list[str]
    lowest_m: np.ndarray
    highest_m: np.ndarray
    dry_anyway: np.ndarray
    tanks: np.ndarray
    tank_depth_m: np.ndarray
    tank_volume_m3: np.ndarray
    tank_empties: np.ndarray
    peak_flow: np.ndarray
    hours: float
    unbalanced_h: float


def normal_run(
    path: str | os.PathLike[str], *, hours: float = 24.0, progress: Progress = DEFAULT_PROGRESS
) -> NormalRun:
    """Run an EPANET file from its time 0, in a process of its own."""
    with Pool(1) as pool:
        pool.warm(1)
        model = ModelFile(path, progress.part(0, 0.5))
        setup = model.setup(model.graph(), PressureOptions(start_hours=(0,)), hours)
        return run_normally(pool, model, setup, progress)


def run_normally(pool: Pool, model: ModelFile, setup: dict[str, Any], progress: Progress) -> NormalRun:
    reply = pool.open(setup, progress)
    if reply is None:
        text = tr(
            "File '{file}': EPANET crashed or hung in normal operation. Check that the model runs in EPANET itself."
        )
        raise UnbalancedError(text.format(file=model.name))
    if "refused" in reply:
        text = tr("File '{file}': EPANET refuses it. Correct this, in EPANET's words: {cause}")
        raise InputError(text.format(file=model.name, cause=model.in_users_words(reply["refused"])))
    if not reply["usable"] and not reply["unbalanced"]:
        text = tr(
            "File '{file}': in normal operation the model fails its water balance: water appears or disappears. Look "
            "for negative demands and flow control valves that force water into a closed part."
        )
        raise UnbalancedError(text.format(file=model.name))
    if not reply["usable"]:
        raise UnbalancedError(_why_unbalanced(model, reply))
    amounts = ("lowest_m", "highest_m", "tank_depth_m", "tank_volume_m3", "peak_flow")
    return NormalRun(
        ids=list(model.nodes),
        **{name: np.array(reply[name], float) for name in amounts},
        dry_anyway=np.array(reply["dry_anyway"], bool),
        tanks=np.array(reply["tanks"], np.int64),
        tank_empties=np.array(reply["tank_empties"], bool),
        hours=setup["end"] / 3600,
        unbalanced_h=sum(span for _, span in reply["unbalanced"]) / 3600,
    )


def _why_unbalanced(model: ModelFile, reply: dict[str, Any]) -> str:
    text = tr("File '{file}': EPANET can't balance the model in normal operation, first at hour {hour}.")
    names = list(model.links)
    if restless := [shortened(names[link]) for link in reply["restless"]]:
        cause = tr(
            "These links keep opening and closing: {ids}. Check their controls and settings.", ids=listed(restless, 5)
        )
    else:
        cause = tr("Run it in EPANET with pressure-dependent demand and a full status report to see where.")
    return f"{text.format(file=model.name, hour=number(reply['unbalanced'][0][0] / 3600))} {cause}"
