"""When pressure can't be counted, an assessment goes on without it, and one message gives the true cause."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import geopandas as gpd

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number, percent
from qgis_waterrel.core.problems import ERROR, problems
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.hydraulic_model.export import ExportedModel, export_inp
from qgis_waterrel.hydraulic_model.faults import LEAST_AT_A_TAP_M, PRESSURE_FAULTS, UNSOLVED
from qgis_waterrel.hydraulic_model.layout import ASSUMPTION
from qgis_waterrel.hydraulic_model.options import HIGHEST_PRESSURE_M
from qgis_waterrel.pressure.package import MissingPackageError, missing_package

LEFT_OUT = "pressure_left_out"
_MOST_FAULTY = 0.5  # of the demand: a model that is wrong for more says nothing about the rest


@dataclass(frozen=True)
class ModelAttempt:
    """`text` is the EPANET file, or None if none could be made. Pressure is to be counted only if it is `usable`."""

    text: str | None
    usable: bool
    problems: list[gpd.GeoDataFrame]


def attempt_model(links: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame, progress: Progress, **more: Any) -> ModelAttempt:
    """`export_inp`, with its keywords. What was assumed goes to the log only if the model is then used."""
    held: list[tuple[Callable[[str], None], str]] = []
    holding = replace(
        progress,
        info=lambda text: held.append((progress.info, text)),
        warn=lambda text: held.append((progress.warn, text)),
    )
    try:
        model = export_inp(links, nodes, **more, progress=holding)
    except InputError as error:
        return ModelAttempt(None, False, [_left_out(f"{error}\n{missing_package()}".strip(), progress)])
    if cause := _why_unusable(model):
        others = model.problems[~model.problems[net.KIND].isin([UNSOLVED, ASSUMPTION, "not_checked"])]
        return ModelAttempt(model.text, False, [_left_out(cause, progress), others])
    for log, text in held:
        log(text)
    return ModelAttempt(model.text, True, [model.problems])


@contextmanager
def unless_it_fails(found: list[gpd.GeoDataFrame], progress: Progress) -> Iterator[None]:
    """For a pressure study. If EPANET is missing or can't run the model, the cause is logged and added to `found`."""
    try:
        yield
    except (InputError, MissingPackageError) as error:
        found[:] = [each[each[net.KIND] != ASSUMPTION] for each in found]
        found.append(_left_out(str(error), progress))


def _why_unusable(model: ExportedModel) -> str:
    kind, messages = model.problems[net.KIND], model.problems[net.MESSAGE]
    if model.faulty_share is None:
        return missing_package() or messages[kind == "not_checked"].iloc[0]
    if (kind == UNSOLVED).any():
        return messages[kind == UNSOLVED].iloc[0]
    if model.faulty_share <= _MOST_FAULTY:
        return ""
    return tr(
        "In normal operation, the model made from the layers gives {share} of the demand under {least} m or over "
        "{most} m of pressure. {fault} The problems layer has the rest.",
        share=percent(model.faulty_share),
        least=number(LEAST_AT_A_TAP_M),
        most=number(HIGHEST_PRESSURE_M),
        fault=messages[kind.isin(PRESSURE_FAULTS)].iloc[0],
    )


def _left_out(cause: str, progress: Progress) -> gpd.GeoDataFrame:
    text = tr(
        "Pressure could not be counted, so the results leave out customers who lose pressure. {cause}", cause=cause
    )
    progress.warn(text)
    return problems(LEFT_OUT, ERROR, [text], layer="")
