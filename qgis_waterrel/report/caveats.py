"""How far the figures can be trusted: the quality of the data, what was assumed, and the settings."""

from __future__ import annotations

import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds, problems
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import column, floats
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import MISSING, at_least, brief, brief_percent, fixed, number
from qgis_waterrel.inputs.materials import material_name
from qgis_waterrel.rates import builtin
from qgis_waterrel.report import pressure
from qgis_waterrel.report.contents import Contents
from qgis_waterrel.report.maps import distance
from qgis_waterrel.report.names import texts
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.results import Results, cells, of_whom, weight_figure, weight_title

_GRAVEST, _MOST_RATES, _KINDS_ON_FIRST_PAGE = 8, 15, 3
_MUCH_NEVER_SUPPLIED = 0.1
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
_ORIGINS = {
    builtin.FROM_FIELD: translatable("A field of the pipes"),
    builtin.FROM_TABLE: translatable("Your rate table"),
    builtin.FROM_MATERIAL: translatable("Built-in stand-in for the material"),
    builtin.FROM_CONSTANT: translatable("The constant"),
}


def after_a_plan(results: Results) -> str:
    """A warning if the network is not today's."""
    if np.isnan(results.of_places(plan.STEP)).all():
        return ""
    return tr("These figures are for the network as it would be after the plan, and not as it is today.")


def how_sure(contents: Contents) -> list[str]:
    """What a reader must know before quoting the figures."""
    results, likely = contents.results, contents.likely
    indices, found = results.indices, []
    if (share := _stand_in_share(results)) > 0.99:
        found.append(tr("The failure rates are built-in stand-ins, not this utility's own records."))
    elif share:
        text = tr("The failure rates of {share} of the pipe are built-in stand-ins, not this utility's own records.")
        found.append(text.format(share=brief_percent(share)))
    if likely and likely.known:
        found.append(tr("Allowing for the doubt about the rates, the average is {range} minutes.", range=likely.phrase))
    elif likely:
        found.append(likely.explanation)
    if indices is None:
        return found
    if contents.stuck_saidi is not None:
        text = tr("If one valve in ten won't close when needed, the average is about {minutes} minutes.")
        found.append(text.format(minutes=brief(contents.stuck_saidi)))
    if not results.graph.valved:
        found.append(tr("No valves were given, so each link is taken to be shut off alone. This is optimistic."))
    if results.simulated:
        found.append(tr("The figures come from a simulation, so they are estimates."))
    if results.wide:
        text = tr(
            "The network is too hard to solve exactly, so the average is given as a range: {minutes} minutes. The "
            "other figures are lower bounds, and a weak point may have been missed."
        )
        found.append(text.format(minutes=results.minutes_text))
    if indices.never_supplied > 0:
        if results.by_length:
            text = tr("Never supplied: {share} of the pipe has no path to a source in the data, and is left out.")
        else:
            text = tr("Never supplied: {share} {whom} have no path to a source in the data, and are left out.")
        found.append(text.format(share=brief_percent(indices.never_supplied), whom=of_whom(results)))
    return [*found, *pressure.uncounted(results)]


def to_fix(contents: Contents) -> list[str]:
    """What would do most to make the figures right, in its order."""
    results, found = contents.results, contents.problems
    sentences = []
    if results.indices and results.indices.never_supplied > _MUCH_NEVER_SUPPLIED:
        sentences.append(tr("Mend the data before relying on the figures: much of it is not joined to a source."))
    if found is not None:
        grave = found[(found[net.LEVEL] != problems.INFO).to_numpy()]
        doubt = (grave[net.KIND] == problems.DOUBT).to_numpy()
        if doubt.any():
            sentences.append(tr("Settle the doubts above."))
        if counts := _counts(grave[~doubt])[:_KINDS_ON_FIRST_PAGE]:
            listed = "; ".join(f"{kind[:1].lower()}{kind[1:]} ({number(count)})" for kind, _, count in counts)
            sentences.append(tr("Work through the problems layer from its top: {kinds}.", kinds=listed))
    if results.indices and not results.graph.valved:
        sentences.append(tr("Add the valves."))
    if results.indices and results.by_length:
        sentences.append(tr("Add the consumers, so that the averages count them and not the length of pipe."))
    if _stand_in_share(results) > 0.5:
        sentences.append(tr("Fit the failure rates to your own break records."))
    if found is None:
        sentences.append(tr("Run 'Check data' to find what is wrong in the layers."))
    return sentences or [tr("Nothing grave was found.")]


def add_data_quality(page: Page, contents: Contents) -> None:
    """What is not joined up, and the problems by kind."""
    results, found = contents.results, contents.problems
    page.heading(tr("Data quality"))
    page.paragraph(*_coverage(contents))
    if found is None:
        page.paragraph(tr("No problems layer was given, so repairs to the drawing are not listed here."))
        return
    if not len(found):
        page.paragraph(tr("No problem was found in the data."))
        return
    rows = _counts(found)
    page.table([tr("Problem"), tr("Level"), tr("Count")], rows, tr("What was found, repaired or assumed"))
    grave = found[((found[net.LEVEL] != problems.INFO) & (found[net.KIND] != problems.DOUBT)).to_numpy()].iloc[
        :_GRAVEST
    ]
    if len(grave):
        columns = {
            tr("Layer"): cells(grave, net.LAYER),
            tr("Own name"): texts(grave, net.NAME).tolist(),
            tr("Feature id"): [MISSING if np.isnan(each) else str(int(each)) for each in floats(grave, net.FEATURE)],
            tr("Message"): cells(grave, net.MESSAGE),
        }
        page.columns(columns, tr("To mend first"))
    if results.lines.box:
        page.aside(tr("The problems layer shows each of them on the map."))


def add_assumptions(page: Page, contents: Contents) -> None:
    """The rates that were used, and the limits of the model."""
    page.heading(tr("Assumptions"))
    results = contents.results
    indices, repairs = results.indices, results.network.repair_h[results.network.failures > 0]
    stand_ins = tr(
        "Built-in rates come from other utilities' statistics, and utilities differ twenty-fold. Until they are "
        "replaced by rates fitted to local break records, use the figures to compare places, and not as a forecast."
    )
    items = [
        contents.likely.explanation
        if contents.likely and contents.likely.known
        else stand_ins * bool(_stand_in_share(results)),
        tr("Only pipe failures count, and not planned work, power cuts or failures of the sources."),
        tr("A repair shuts off the whole segment between the nearest working valves.")
        if results.graph.valved
        else tr("No valves were given, so each link is taken to be shut off alone. This is optimistic."),
        tr(
            "One valve in ten stuck is a well-kept network: in Baltimore, 60% of valves worked when first surveyed, "
            "and 90% after ten years of upkeep (Espinosa and Wilson, WaterWorld). The average with stuck valves is an "
            "estimate, which counts the wider shut-offs one at a time."
        )
        * (contents.stuck_saidi is not None),
        _repair_times(repairs),
        tr("There are no consumers, so places are weighted by their length of pipe.")
        if results.by_length
        else tr("Averages are weighted by consumers: each counts as 1, or by its weight field or its demand."),
    ]
    if indices and not results.simulated:
        low = indices.saidi_connection
        text = tr(
            "Segments fail independently, and a crew is always free. Any number of simultaneous failures is counted: "
            "on these assumptions the time with no path to a source is {minutes} minutes a year, and the calculation "
            "is proven to miss at most {gap}. That says nothing of how right the rates and the drawing are."
        )
        items.append(text.format(minutes=brief(low), gap=fixed(max(np.ceil(10 * indices.gap), 1) / 10, 1)))
    page.bullets(items)
    _rate_table(page, results)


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
    """Each kind of problem with its level and count, the gravest first."""
    counts = pd.DataFrame(found[[net.LEVEL, net.KIND]]).groupby([net.LEVEL, net.KIND], sort=False).size()
    return [
        (problems.title_of(kind), tr(title), count)
        for wanted, title in _LEVELS.items()
        for (level, kind), count in counts.items()
        if level == wanted
    ]


def _repair_times(hours: np.ndarray) -> str:
    if not len(hours):
        return ""
    if hours.min() == hours.max():
        return tr("Each repair takes {hours} h.", hours=number(hours[0], 2))
    return tr("A repair takes from {least} to {most} h.", least=number(hours.min(), 2), most=number(hours.max(), 2))


def _origins(results: Results) -> np.ndarray:
    origin = results.links.get(net.RATE_ORIGIN, pd.Series("", results.links.index))
    return origin.astype(object).where(origin.notna(), "").to_numpy(object)


def _stand_in_share(results: Results) -> float:
    origin, length = _origins(results), results.network.length_m
    usual = (origin == builtin.FROM_CONSTANT) & (floats(results.links, net.RATE) == builtin.USUAL_RATE)
    stand_in = length * (usual | (origin == builtin.FROM_MATERIAL))
    return float(stand_in.sum() / length.sum()) if stand_in.any() else 0.0


def _coverage(contents: Contents) -> list[str]:
    results, sentences = contents.results, []
    network = results.network
    if len(results.sources):
        unknown = np.isnan(results.unavailability[: network.links]) & (network.link_kind != kinds.CLOSED_LINK)
        if dry := network.length_m[unknown].sum():
            text = tr(
                "Pipe with no path to a source: {length}, or {share}. This usually means a gap in the drawing, a "
                "missing source, or a valve wrongly recorded as closed."
            )
            sentences.append(text.format(length=distance(dry), share=brief_percent(dry / network.length_m.sum())))
        else:
            sentences.append(tr("Every pipe in service has a path to a source."))
    if contents.consumers is not None and (left_out := cells(contents.consumers, res.STATUS).count(res.LEFT_OUT)):
        text = tr("Consumer features that are on no pipe, and are left out: {count} of {total}.")
        sentences.append(text.format(count=number(left_out), total=number(len(contents.consumers))))
    return sentences


def _rate_table(page: Page, results: Results) -> None:
    network = results.network
    materials = [each if isinstance(each, str) else "" for each in cells(results.links, net.MATERIAL)]
    pipes = pd.DataFrame({"km": network.length_m / 1000, "failures": network.failures})
    sums = pipes.groupby([np.array(materials, dtype=object), _origins(results)]).sum()
    sums = sums[sums["km"] > 0].sort_values("km", ascending=False, kind="stable")
    shown = sums.iloc[:_MOST_RATES]
    columns: dict[str, list[str | None]] = {
        tr("Material"): [material_name(code or None) if any(materials) else None for code, _ in shown.index],
        tr("Origin of the rate"): [tr(_ORIGINS[origin]) if origin in _ORIGINS else None for _, origin in shown.index],
        tr("Pipe (km)"): [at_least(km, 1) for km in shown["km"]],
        tr("Failure rate (per km a year)"): [at_least(rate, 3) for rate in shown["failures"] / shown["km"]],
        tr("Failures a year"): [at_least(failures, 1) for failures in shown["failures"]],
    }
    page.columns(columns, tr("The failure rates used"))
    page.rows_left_out(len(shown), len(sums))
