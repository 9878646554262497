"""The page of 'Check data', and the doubts that stand beside a report's headline."""

from __future__ import annotations

import math
from collections.abc import Sequence

import pandas as pd

from qgis_waterrel.checks.doubts import DataCheck, Doubt
from qgis_waterrel.core import problems as levels
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import MISSING, brief, number, percent, signed
from qgis_waterrel.core.problems import DOUBT, title_of
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.inputs.parameters import BY_NAME, CONDITION
from qgis_waterrel.report.page import Markup, Page, strong, tag

_MOST_BESIDE_THE_HEADLINE = 5
_TO_COPY = "user-select: all; white-space: pre-wrap; padding: .1em .4em; background: #fff; border: 1px solid #c9d2db"


def add_doubts(page: Page, problems: pd.DataFrame | None, *, with_pressure: bool = False) -> None:
    """A warning with the grave doubts in the problems layer. Nothing, if there are none."""
    if problems is None or not len(problems):
        return
    messages = problems[net.MESSAGE][(problems[net.KIND] == DOUBT) & (problems[net.LEVEL] != levels.INFO)].tolist()
    if not messages:
        return
    items = messages[:_MOST_BESIDE_THE_HEADLINE]
    if len(messages) > len(items):
        items.append(tr("More doubts are in the problems layer: {count}.", count=len(messages) - len(items)))
    if with_pressure:
        items.append(tr("The minutes in this box leave out what pressure adds."))
    title = strong(tr("Settle these doubts before you quote the figures. Each could change them by over 10%."))
    page.add(tag("div", title, tag("ul", *(tag("li", item) for item in items)), class_="note warning"))


def data_check_report(check: DataCheck, *, title: str = "") -> str:
    """What `check_data` found, as one HTML page that works offline."""
    page = Page(tr("Data check"), title)
    grave = [doubt for doubt in check.doubts if doubt.grave]
    lesser = [doubt for doubt in check.doubts if doubt.likely and not doubt.grave]
    page.tiles(
        (value, label)
        for value, label in (
            (brief(check.saidi), tr("minutes a year without water (SAIDI), as the data is read now")),
            (brief(check.saidi_if_all) if grave or lesser else MISSING, tr("with all the likely settings below")),
            (percent(check.supplied, 3) if check.supplied else MISSING, tr("of the weight has a path to a source now")),
            (number(len(grave)), tr("doubts could change the result by over 10%")),
        )
        if value != MISSING
    )
    if not check.doubts:
        page.lead(tr("No doubt was found."))
    else:
        page.lead(
            tr(
                "Only you know which reading is right. Paste the settings that are true, run this again, and then "
                "use the same ones in 'Assess network reliability'."
            )
        )
        if any(doubt.priced for doubt in check.doubts):
            _ranking(page, check.doubts)
        else:
            page.note(
                tr("Nothing is supplied from a source, so the doubts could not be priced in minutes."), warning=True
            )
    for heading, doubts in (
        (tr("Settle these first"), grave),
        (tr("Lesser doubts"), lesser),
        (tr("Unlikely, and priced only for comparison"), [doubt for doubt in check.doubts if not doubt.likely]),
    ):
        if doubts:
            page.heading(heading)
        for doubt in doubts:
            page.add(_card(doubt))
    _other_problems(page, check.problems[check.problems[net.KIND] != DOUBT])
    page.aside(
        tr(
            "Each doubt is priced alone, by connection to a source, so the changes do not add up. What the layers do "
            "not record cannot be found here."
        )
    )
    return page.html()


def _ranking(page: Page, doubts: Sequence[Doubt]) -> None:
    rows = [
        (_title(doubt), doubt.figures[1], _change(doubt), percent(doubt.supplied_after, 3))
        for doubt in doubts
        if doubt.priced and doubt.likely
    ]
    if rows:
        page.table([tr("Setting"), tr("SAIDI if so (minutes a year)"), tr("Change"), tr("Weight supplied")], rows)


def _change(doubt: Doubt) -> str:
    change = doubt.saidi_after / doubt.saidi_before - 1 if doubt.saidi_before > 0 else math.nan
    return MISSING if math.isnan(change) else f"{signed(100 * change, 0)}%"


def _title(doubt: Doubt) -> str:
    return tr(BY_NAME[doubt.parameter].label) if doubt.parameter else tr("Very large segments")


def _card(doubt: Doubt) -> Markup:
    parts = [strong(_title(doubt)), tag("p", doubt.finding, " ", strong(doubt.price))]
    if doubt.parameter:
        parameter = BY_NAME[doubt.parameter]
        if parameter.kind == CONDITION:
            advice = [parameter.advice(""), tag("code", doubt.value, style=_TO_COPY)]
        else:
            advice = [parameter.advice(doubt.value)]
        parts.append(
            tag("p", *advice, tag("span", f" ({tr('under Advanced')})", class_="aside") if parameter.advanced else "")
        )
    if doubt.feature is not None:
        where = tr("Layer '{layer}', feature {feature}", layer=doubt.layer, feature=doubt.feature)
        parts.append(tag("p", tr("For example: {where}", where=where), class_="aside"))
    return tag("section", *parts, class_="note warning" if doubt.grave else "note", style="margin: .8rem 0")


def _other_problems(page: Page, problems: pd.DataFrame) -> None:
    if not len(problems):
        return
    page.heading(tr("Also in the problems layer"))
    rows = [
        (
            title_of(kind),
            kind,
            len(part),
            int((part[net.LEVEL] != levels.INFO).sum()),
            part[net.AFFECTED].max() / METRES_PER_KM,
        )
        for kind, part in pd.DataFrame(problems).groupby(net.KIND, sort=False)
    ]
    page.table(
        [tr("Problem"), net.KIND, tr("Count"), tr("Errors and warnings"), tr("Most pipe affected by one (km)")], rows
    )
