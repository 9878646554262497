"""For the annex: what is wrong in the data, what to do about it, and the settings of the run."""

from __future__ import annotations

import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds, problems
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import column, floats
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import MISSING, brief_percent, number
from qgis_waterrel.report.caveats import MUCH_UNSUPPLIED, cut_short, default_share
from qgis_waterrel.report.contents import Contents
from qgis_waterrel.report.doubts import add_doubts
from qgis_waterrel.report.maps import distance
from qgis_waterrel.report.names import texts
from qgis_waterrel.report.page import Page, strong
from qgis_waterrel.report.results import cells, weight_figure, weight_title

_MOST_LISTED, _MOST_KINDS = 8, 3
_VALVES = {
    kinds.VALVE: translatable("Open valves"),
    kinds.CLOSED_VALVE: translatable("Closed valves"),
    kinds.BROKEN_VALVE: translatable("Valves that won't close"),
}
_LEVELS = {
    problems.ERROR: translatable("Error"),
    problems.WARNING: translatable("Warning"),
    problems.INFO: translatable("For information"),
}


def add_data_quality(page: Page, contents: Contents) -> None:
    """What is not joined up, and the problems by kind."""
    results, found = contents.results, contents.problems
    page.heading(tr("Data quality"))
    page.paragraph(*_coverage(contents))
    add_doubts(page, found)
    page.lead(strong(tr("What should be corrected first?")), *_to_correct(contents))
    if found is None:
        page.paragraph(tr("No problems layer was given, so repairs to the drawing are not listed here."))
        return
    if not len(found):
        page.paragraph(tr("No problem was found in the data."))
        return
    rows = _counts(found)
    page.table([tr("Problem"), tr("Level"), tr("Count")], rows, tr("What was found, repaired or assumed"))
    serious = found[((found[net.LEVEL] != problems.INFO) & (found[net.KIND] != problems.DOUBT)).to_numpy()].iloc[
        :_MOST_LISTED
    ]
    if len(serious):
        columns = {
            tr("Layer"): cells(serious, net.LAYER),
            tr("Own name"): texts(serious, net.NAME).tolist(),
            tr("Feature id"): [MISSING if np.isnan(each) else str(int(each)) for each in floats(serious, net.FEATURE)],
            tr("Message"): cells(serious, net.MESSAGE),
        }
        page.columns(columns, tr("To correct first"))
    if stated := cut_short(found):
        page.subheading(tr("Further assumptions"))
        page.bullets(stated)
    if results.lines.box:
        page.aside(tr("The problems layer shows each of them on the map."))


def add_settings(page: Page, contents: Contents) -> None:
    """What was assessed, and how, so that the figures can be made again."""
    results, network = contents.results, contents.results.network
    page.heading(tr("Settings"))
    # The valves that services and source outlets imply have a name, but no feature.
    named = np.append(texts(results.links, net.NAME), texts(results.nodes, net.NAME)).astype(bool)
    drawn = ~(named & np.isnan(results.of_places(net.FEATURE)) & (net.PIPE in results.links))
    rows = [
        (tr("Date"), contents.date.isoformat() if contents.date else ""),
        (tr("Length of pipe"), distance(network.length_m.sum())),
        ("" if results.by_length else weight_title(results), weight_figure(network.weight.sum(), results)),
        (tr("Sources"), number(results.source_count)),
        *((tr(title), number(int(((network.kind == kind) & drawn).sum()))) for kind, title in _VALVES.items()),
        (tr("Valve segments"), number(results.graph.size) if results.graph.valved else ""),
    ]
    page.table([tr("What"), tr("Value")], [row for row in rows if all(row)], tr("What was assessed"))
    if contents.settings:
        page.table([tr("Setting"), tr("Value")], contents.settings, tr("The settings used"))


def checked_problems(found: pd.DataFrame | None) -> pd.DataFrame | None:
    """The layer, once it is clear that it holds problems."""
    if found is not None and len(found):
        for name in (net.KIND, net.LEVEL, net.MESSAGE):
            column(found, name, "PROBLEMS", tr("Choose the problems layer that WaterRel made."))
        return found
    return found if found is None else problems.work_list([])


def _counts(found: pd.DataFrame) -> list[tuple[str, str, int]]:
    """Each kind of problem with its level and count, the most serious first."""
    counts = pd.DataFrame(found[[net.LEVEL, net.KIND]]).groupby([net.LEVEL, net.KIND], sort=False).size()
    return [
        (problems.title_of(kind), tr(title), count)
        for wanted, title in _LEVELS.items()
        for (level, kind), count in counts.items()
        if level == wanted
    ]


def _to_correct(contents: Contents) -> list[str]:
    """What would do most to make the figures right, in its order."""
    results, found = contents.results, contents.problems
    sentences = []
    if results.indices and results.indices.never_supplied > MUCH_UNSUPPLIED:
        sentences.append(tr("Correct the data before relying on the figures: much of it is not joined to a source."))
    if found is not None:
        serious = found[(found[net.LEVEL] != problems.INFO).to_numpy()]
        question = (serious[net.KIND] == problems.DOUBT).to_numpy()
        if question.any():
            sentences.append(tr("Answer the questions above."))
        if counts := _counts(serious[~question])[:_MOST_KINDS]:
            listed = "; ".join(f"{kind[:1].lower()}{kind[1:]} ({number(count)})" for kind, _, count in counts)
            sentences.append(tr("Work through the problems layer from its top: {kinds}.", kinds=listed))
    if results.indices and not results.graph.valved:
        sentences.append(tr("Add the valves."))
    if results.indices and results.by_length:
        sentences.append(tr("Add the consumers, so that the averages count them and not the length of pipe."))
    if default_share(results) > 0.5:
        sentences.append(tr("Fit the failure rates to your own break records."))
    if found is None:
        sentences.append(tr("Run 'Check data' to find what is wrong in the layers."))
    return sentences or [tr("Nothing serious was found.")]


def _coverage(contents: Contents) -> list[str]:
    results, sentences = contents.results, []
    network = results.network
    if len(results.sources):
        unknown = np.isnan(results.unavailability[: network.links]) & (network.link_kind != kinds.CLOSED_LINK)
        if unsupplied := network.length_m[unknown].sum():
            text = tr(
                "Pipe with no path to a source: {length}, or {share}. This usually means a gap in the drawing, a "
                "missing source, or a valve wrongly recorded as closed."
            )
            sentences.append(
                text.format(length=distance(unsupplied), share=brief_percent(unsupplied / network.length_m.sum()))
            )
        else:
            sentences.append(tr("Every pipe in service has a path to a source."))
    if contents.consumers is not None and (left_out := cells(contents.consumers, res.STATUS).count(res.LEFT_OUT)):
        text = tr("Consumer features that are on no pipe, and are left out: {count} of {total}.")
        sentences.append(text.format(count=number(left_out), total=number(len(contents.consumers))))
    return sentences
