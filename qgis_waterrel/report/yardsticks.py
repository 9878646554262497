"""What the figure is measured against: the user's own target, and figures that regulators publish."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import brief_percent, number
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.reliability.indices import Indices
from qgis_waterrel.report.contents import Contents
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.results import of_whom


@dataclass(frozen=True)
class Published:
    """Minutes without water a year, as someone else counts them."""

    minutes: float
    what: str
    definition: str
    source: str


_ILT = translatable(
    "Human Environment and Transport Inspectorate (ILT), comparison of the drinking water companies for 2022, as "
    "reported by Vewin on 1 December 2023 (vewin.nl)"
)
DUTCH_FAULTS = Published(
    6.5, translatable("The Netherlands, 2022: faults"), translatable("Per connection, without maintenance"), _ILT
)
DUTCH_ALL = Published(
    15.5, translatable("The Netherlands, 2022: all"), translatable("Per connection, with maintenance"), _ILT
)
OFWAT_TARGET = Published(
    12,
    translatable("England and Wales, target for 2017–20"),
    translatable("Per property, from interruptions of over three hours. Set at the level of the best quarter"),
    translatable("Ofwat, as reported by Wessex Water for 2019–20 (ourperformance.wessexwater.co.uk)"),
)


def against(contents: Contents, indices: Indices) -> list[str]:
    """The first page's sentences."""
    published = tr(
        "For scale: faults cost a connection in the Netherlands {dutch} minutes in 2022, and the target in England and "
        "Wales for 2017–20 was {english} minutes, counting only interruptions of over three hours.",
        dutch=number(DUTCH_FAULTS.minutes),
        english=number(OFWAT_TARGET.minutes),
    )
    return [published] if contents.target is None else [*_against_target(contents, indices, contents.target), published]


def add_published(page: Page) -> None:
    """The figures with their definitions and sources."""
    rows = [
        (tr(each.what), number(each.minutes), tr(each.definition), tr(each.source))
        for each in (DUTCH_FAULTS, DUTCH_ALL, OFWAT_TARGET)
    ]
    header = [tr("Where"), tr("Minutes a year"), tr("What is counted"), tr("Published by")]
    page.long_table(
        header, rows, tr("Published figures. They are recorded, not calculated, and only show the scale"), fewest=0
    )


def _against_target(contents: Contents, indices: Indices, target: float) -> list[str]:
    results, likely = contents.results, contents.likely
    highest = indices.saidi + (indices.gap if results.wide else 0)
    if indices.saidi > target:
        verdict = tr("The average misses the target of {target} minutes a year.")
    elif highest > target:
        verdict = tr("The calculation can't tell whether the target of {target} minutes a year is met.")
    else:
        verdict = tr("The average meets the target of {target} minutes a year.")
    open_question = likely is not None and likely.low <= target < likely.high
    # Of all the weight, as in the bar of the next page, where those who are never supplied have their own share
    over = np.average(np.nan_to_num(results.unavailability) * MINUTES_PER_YEAR > target, weights=results.network.weight)
    return [
        verdict.format(target=number(target)),
        tr("It is exceeded for {share} {whom}.", share=brief_percent(over), whom=of_whom(results)) if over else "",
        tr("The target lies within the likely range, so this verdict is not certain.") if open_question else "",
    ]
