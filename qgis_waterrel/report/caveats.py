"""How sure the figures are, and what was assumed. It is for a council, so it tells nobody how to use the software."""

from __future__ import annotations

import math
import re

import numpy as np
import pandas as pd

from qgis_waterrel.core import problems
from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import MISSING, at_least, brief, brief_percent, fixed, number
from qgis_waterrel.inputs.materials import material_name
from qgis_waterrel.rates import builtin
from qgis_waterrel.report import causes, pressure
from qgis_waterrel.report.contents import Contents
from qgis_waterrel.report.maps import shortened
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.results import Results, cells, of_whom

MUCH_UNSUPPLIED = 0.1
# Kinds of problem whose messages are plain statements, and are printed as they are
RECORDS, UNCONFIRMED, MODEL, CAUSE = "break_records", "unconfirmed", "model_assumption", "cause_assumption"

_MOST_STATED, _LONGEST = 6, 220  # statements of one kind on the page, and the characters of each
_MOST_UNCONFIRMED = 14  # on a full page
_ORIGINS = {
    builtin.FROM_FIELD: translatable("The utility's data"),
    builtin.FROM_TABLE: translatable("The utility's table of rates"),
    builtin.FROM_MATERIAL: translatable("Default value for the material"),
    builtin.FROM_CONSTANT: translatable("One assumed value"),
    RECORDS: translatable("Fitted to break records"),
}


def messages(found: pd.DataFrame | None, kind: str) -> list[str]:
    """Those of one kind of problem, each once."""
    return [] if found is None else list(dict.fromkeys(map(str, found[net.MESSAGE][found[net.KIND] == kind])))


def cut_short(found: pd.DataFrame | None) -> list[str]:
    """The assumptions that the council's page has no room for, or gives only in part."""
    texts = (pair for kind in (CAUSE, MODEL) for pair in enumerate(messages(found, kind)))
    return [text for number, text in texts if number >= _MOST_STATED or len(text) > _LONGEST]


def default_share(results: Results) -> float:
    """The share of the pipe whose failure rate is a default value."""
    origin, length = _origins(results), results.network.length_m
    usual = (origin == builtin.FROM_CONSTANT) & (floats(results.links, net.RATE) == builtin.USUAL_RATE)
    default = length * (usual | (origin == builtin.FROM_MATERIAL))
    return float(default.sum() / length.sum()) if default.any() else 0.0


def warnings(contents: Contents) -> list[str]:
    """What must stand beside the headline figures."""
    results, found = contents.results, []
    if not np.isnan(results.of_places(plan.STEP)).all():
        found.append(tr("These figures are for the network as it would be after the plan, and not as it is today."))
    if results.indices and results.indices.never_supplied > MUCH_UNSUPPLIED:
        text = tr(
            "The figures describe only {share} {whom}. The rest have no path to a source in the data, which usually "
            "means that a source or a connection is missing from the map."
        )
        found.append(text.format(share=brief_percent(1 - results.indices.never_supplied), whom=of_whom(results)))
    if default_share(results) > 0.5:
        found.append(
            tr(
                "The failure rates are mostly default values from other utilities, not local records. The figures are "
                "fit to compare places and measures, but are not a forecast."
            )
        )
    if messages(contents.problems, "default_event"):
        found.append(tr("How often some events happen, and how long they last, are default values."))
    return found


def in_brief(contents: Contents) -> list[str]:
    """How sure the average is, for the first page."""
    counts = len(_questions(contents)), len(messages(contents.problems, UNCONFIRMED))
    return [
        *(shortened(text, _LONGEST) for text in messages(contents.problems, RECORDS)[:1]),
        _likely(contents),
        _exactness(contents.results),
        tr("Open questions about the data that could change the figures: {count}.", count=counts[0]) * bool(counts[0]),
        tr("Readings of the data that nobody has confirmed: {count}.", count=counts[1]) * bool(counts[1]),
        tr("The part 'How sure it is' lists what was assumed."),
    ]


def add_caveats(page: Page, contents: Contents) -> None:
    """The last of the main pages."""
    results = contents.results
    page.heading(tr("How sure it is"))
    page.bullets(_how_sure(contents))
    if questions := _questions(contents):
        columns = {
            tr("Open questions about the data"): [question for question, _ in questions],
            tr("Minutes a year: now → if so"): [effect for _, effect in questions],
        }
        page.columns(columns, fewest=4)
        page.aside(tr("These minutes count only isolation by pipe breaks.") * bool(results.solved.causes))
    page.subheading(tr("What was assumed"))
    page.bullets([*_assumptions(contents), *_stated(contents, CAUSE), *_stated(contents, MODEL)])
    if unconfirmed := messages(contents.problems, UNCONFIRMED):
        rows = [shortened(text, _LONGEST) for text in unconfirmed]
        page.columns({tr("Read from the data, and not confirmed"): rows}, fewest=_MOST_UNCONFIRMED)
    _add_rates(page, results)


def add_method(page: Page, contents: Contents) -> None:
    """For the annex: what the range and the bounds rest on."""
    results, indices = contents.results, contents.results.indices
    items = [
        contents.likely.explanation if contents.likely else "",
        tr(
            "One valve in ten stuck is a well-kept network: in Baltimore, 60% of valves worked when first surveyed, "
            "and 90% after ten years of upkeep (Espinosa and Wilson, WaterWorld). The average with stuck valves is an "
            "estimate, which counts the wider shut-offs one at a time."
        )
        * (contents.stuck_saidi is not None),
    ]
    if indices and not results.simulated:
        text = tr(
            "Segments fail independently, and a crew is always free. Any number of simultaneous failures is counted: "
            "on these assumptions the time with no path to a source is {minutes} minutes a year, and the calculation "
            "is proven to miss at most {gap}. That says nothing of how right the rates and the drawing are."
        )
        gap = fixed(max(np.ceil(10 * indices.gap), 1) / 10, 1)
        items.append(text.format(minutes=brief(indices.saidi_connection), gap=gap))
    page.bullets(items)


def _likely(contents: Contents) -> str:
    if contents.likely is None:
        return ""
    if not contents.likely.known:
        return tr("No likely range can be given, because it is not known how sure the failure rates are.")
    return tr("Allowing for the uncertain failure rates, the average is {range} minutes.", range=contents.likely.phrase)


def _exactness(results: Results) -> str:
    if results.indices and results.simulated:
        return tr("The figures come from a simulation, so they are estimates.")
    text = tr(
        "The network is too hard to solve exactly, so the average is given as a range: {minutes} minutes. The "
        "other figures are lower bounds, and a weak point may have been missed."
    )
    return text.format(minutes=results.minutes_text) if results.wide else ""


def _how_sure(contents: Contents) -> list[str]:
    results, indices = contents.results, contents.results.indices
    found = [tr("The figures are calculated from the map of the network. They are averages over many years.")]
    if indices is None:
        return found
    found += [_likely(contents), _exactness(results), " ".join(causes.what_counts(results)).strip()]
    if messages(contents.problems, "pressure_left_out"):
        found.append(tr("Pressure could not be counted: no usable hydraulic model could be made from the data."))
    if contents.stuck_saidi is not None:
        text = tr("If one valve in ten won't close when needed, the average is about {minutes} minutes.")
        found.append(text.format(minutes=brief(contents.stuck_saidi)))
    if indices.never_supplied > 0:
        text = tr("Left out, because the data gives them no path to a source: {share} {whom}.")
        found.append(text.format(share=brief_percent(indices.never_supplied), whom=of_whom(results)))
    if results.edited:
        found.append(tr("The network was edited after it was assessed, so these figures were calculated again."))
    return [*found, *pressure.uncounted(results)]


def _assumptions(contents: Contents) -> list[str]:
    results, share = contents.results, default_share(contents.results)
    defaults = tr(
        "The failure rates of {share} of the pipe are default values from other utilities' statistics. Utilities "
        "differ twenty-fold.",
        share=brief_percent(share),
    )
    all_defaults = tr(
        "The failure rates are default values from other utilities' statistics. Utilities differ twenty-fold."
    )
    return [
        *_stated(contents, RECORDS),
        (all_defaults if share > 0.995 else defaults) if share else "",
        _repair_times(results.network.repair_h[results.network.failures > 0]),
        tr("A repair shuts off all the pipe between the nearest working valves, and a crew is always free.")
        if results.graph.valved
        else tr("No valves were given, so each link is taken to be shut off alone. This is optimistic."),
        tr("No customers were given, so each metre of pipe counts alike in the averages.") * results.by_length,
    ]


def _stated(contents: Contents, kind: str) -> list[str]:
    found = [shortened(text, _LONGEST) for text in messages(contents.problems, kind)]
    if len(found) > _MOST_STATED:
        found[_MOST_STATED:] = [tr("More are in the annex: {count}.", count=len(found) - _MOST_STATED)]
    return found


def _questions(contents: Contents) -> list[tuple[str, str]]:
    """The serious ones, each without its details and its remedy, and with its effect if that is of these results."""
    found, indices = contents.problems, contents.results.indices
    if found is None:
        return []
    rows = found[((found[net.KIND] == problems.DOUBT) & (found[net.LEVEL] != problems.INFO)).to_numpy()]
    questions = []
    for message, before, after in zip(rows[net.MESSAGE], floats(rows, net.BEFORE), floats(rows, net.AFTER)):
        current = indices and math.isclose(before, indices.saidi_connection, rel_tol=0.02) and not math.isnan(after)
        question = re.split(r"(?<=\?) " if "? " in str(message) else r"(?<=\.) ", str(message))[0]
        questions.append((shortened(question, _LONGEST), f"{brief(before)} → {brief(after)}" if current else MISSING))
    return questions


def _repair_times(hours: np.ndarray) -> str:
    if not len(hours):
        return ""
    if hours.min() == hours.max():
        return tr("The water is taken to be off for {hours} h in each repair.", hours=number(hours[0], 2))
    text = tr("The water is taken to be off for {least} to {most} h in a repair.")
    return text.format(least=number(hours.min(), 3), most=number(hours.max(), 3))


def _origins(results: Results) -> np.ndarray:
    origin = results.links.get(net.RATE_ORIGIN, pd.Series("", results.links.index))
    origin = origin.astype(object).where(origin.notna(), "").to_numpy(object)
    return np.where((origin == builtin.FROM_FIELD) & (floats(results.links, ev.LEVEL_LOW) > 0), RECORDS, origin)


def _add_rates(page: Page, results: Results) -> None:
    network = results.network
    materials = [each if isinstance(each, str) else "" for each in cells(results.links, net.MATERIAL)]
    pipes = pd.DataFrame({"km": network.length_m / 1000, "failures": network.failures})
    sums = pipes.groupby([np.array(materials, dtype=object), _origins(results)]).sum()
    sums = sums[sums["km"] > 0].sort_values("km", ascending=False, kind="stable")
    columns: dict[str, list[str | None]] = {
        tr("Material"): [material_name(code or None) if any(materials) else None for code, _ in sums.index],
        tr("Origin of the rate"): [tr(_ORIGINS[origin]) if origin in _ORIGINS else None for _, origin in sums.index],
        tr("Pipe (km)"): [at_least(km, 1) for km in sums["km"]],
        tr("Failure rate (per km a year)"): [at_least(rate, 3) for rate in sums["failures"] / sums["km"]],
        tr("Breaks a year"): [at_least(failures, 1) for failures in sums["failures"]],
    }
    page.columns(columns, tr("The failure rates used"), fewest=0)
