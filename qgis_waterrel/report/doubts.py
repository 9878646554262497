"""The page of 'Check data', and the questions about the data that stand beside a report's headline."""

from __future__ import annotations

import math
import re

import pandas as pd

from qgis_waterrel.checks.doubts import DataCheck, Doubt
from qgis_waterrel.core import problems as levels
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import MISSING, brief, percent
from qgis_waterrel.core.problems import DOUBT, title_of
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.inputs.parameters import BY_NAME, CONDITION
from qgis_waterrel.report.page import Markup, Page, strong, tag

_MOST_BESIDE_THE_HEADLINE = 5
_QUESTION = re.compile(r".*?\?(?= |$)", re.DOTALL)
_TO_COPY = "user-select: all; white-space: pre-wrap; padding: .1em .4em; background: #fff; border: 1px solid #c9d2db"
_LINE = "margin: 0; padding: .35rem 0; border-bottom: 1px solid #dde3e9"
_EFFECT = "float: right; margin-left: 1em; white-space: nowrap; font-variant-numeric: tabular-nums"


def add_doubts(page: Page, problems: pd.DataFrame | None, *, with_pressure: bool = False) -> None:
    """A warning with the serious questions in the problems layer, a line for each. Nothing, if there are none."""
    if problems is None or not len(problems):
        return
    rows = problems[((problems[net.KIND] == DOUBT) & (problems[net.LEVEL] != levels.INFO)).to_numpy()]
    if not len(rows):
        return
    lines = map(_in_one_line, rows[net.MESSAGE], floats(rows, net.BEFORE), floats(rows, net.AFTER))
    items = list(lines)[:_MOST_BESIDE_THE_HEADLINE]
    if len(rows) > len(items):
        items.append(tr("More questions are in the problems layer: {count}.", count=len(rows) - len(items)))
    if with_pressure:
        items.append(tr("The minutes in this box count only customers who are isolated from every source."))
    title = strong(tr("Answer these questions before you quote the figures. Each could change them by over 10%."))
    page.add(tag("div", title, tag("ul", *(tag("li", item) for item in items)), class_="note warning"))


def data_check_report(check: DataCheck, *, title: str = "") -> str:
    """What `check_data` found, as one HTML page that works offline.

    Parameters
    ----------
    check : DataCheck
        The result of `check_data`.
    title : str
        Shown under the heading, such as the name of the network.

    Returns
    -------
    str
        The page. Each question is one line, which opens to show its details.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> "Data check" in wr.data_check_report(wr.check_data(wr.sample_town().pipes))
    True
    """
    page = Page(tr("Data check"), title)
    serious = [doubt for doubt in check.doubts if doubt.grave]
    changed = any(doubt.likely_answer for doubt in check.doubts)
    page.tiles(
        (value, label)
        for value, label in (
            (brief(check.saidi), tr("minutes a year without water, as the data is read now")),
            (brief(check.saidi_if_all) if changed else MISSING, tr("minutes with all the likely answers")),
            (percent(check.supplied, 3) if check.supplied else MISSING, tr("has a path to a source now")),
        )
        if value != MISSING
    )
    if not check.doubts:
        page.lead(tr("There are no questions about the data."))
    else:
        page.paragraph(tr("Open a question to see its details, and what to set if the answer is Yes."))
        if any(doubt.priced for doubt in check.doubts):
            page.aside(
                tr(
                    "The figures are SAIDI (System Average Interruption Duration Index) in minutes a year, now and "
                    "with a Yes. Each is computed alone, counting only customers who are isolated, so they do not "
                    "add up."
                )
            )
        elif math.isnan(check.saidi):
            text = tr("Nothing is supplied from a source, so the effects on SAIDI could not be computed.")
            page.note(text, warning=True)
    for heading, doubts in (
        (tr("Answer these first"), serious),
        (tr("Smaller effects"), [doubt for doubt in check.doubts if doubt.likely and not doubt.grave]),
        (tr("Unlikely, shown for comparison"), [doubt for doubt in check.doubts if not doubt.likely]),
    ):
        if doubts:
            page.subheading(heading)
        for doubt in doubts:
            page.add(_line(doubt))
    _other_problems(page, check.problems[check.problems[net.KIND] != DOUBT])
    return page.html()


def _in_one_line(message: str, before: float, after: float) -> str:
    """A message from an earlier version has no question, and is shown whole."""
    if not (question := _QUESTION.match(message)):
        return message
    if math.isnan(after) or brief(before) == brief(after):
        return question[0]
    effect = tr("If so, SAIDI is {after} minutes a year.", after=brief(after))
    if not math.isnan(before):
        effect = tr(
            "If so, SAIDI goes from {before} to {after} minutes a year.", before=brief(before), after=brief(after)
        )
    return f"{question[0]} {effect}"


def _line(doubt: Doubt) -> Markup:
    effect = doubt.change
    if not effect and doubt.at_stake > 0:
        effect = tr("up to {minutes} min", minutes=brief(doubt.at_stake))
    details = [tag("p", doubt.finding, " ", doubt.price)]
    if doubt.parameter:
        parameter = BY_NAME[doubt.parameter]
        advice = [parameter.advice(doubt.value)]
        if parameter.kind == CONDITION:
            advice = [parameter.advice(""), tag("code", doubt.value, style=_TO_COPY)]
        where = tag("span", f" ({tr('under Advanced')})", class_="aside") if parameter.advanced else ""
        details.append(tag("p", *advice, where))
    if doubt.feature is not None:
        where = tr("Layer '{layer}', feature {feature}", layer=doubt.layer, feature=doubt.feature)
        details.append(tag("p", tr("For example: {where}", where=where), class_="aside"))
    summary = tag("summary", tag("b", effect, style=_EFFECT), doubt.question or doubt.finding, style="color: inherit")
    return tag("details", summary, tag("div", *details, class_="note"), style=_LINE)


def _other_problems(page: Page, problems: pd.DataFrame) -> None:
    if not len(problems):
        return
    page.subheading(tr("Also in the problems layer"))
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
