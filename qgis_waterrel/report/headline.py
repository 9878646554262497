"""The first page, which stands alone: how reliable, why, against what, where, what to do, and how sure."""

from __future__ import annotations

import numpy as np
import pandas as pd

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.report import AREA
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import at_least, brief, brief_percent, number, percent
from qgis_waterrel.core.units import METRES_PER_KM, MINUTES_PER_YEAR
from qgis_waterrel.report import causes, caveats, themes, yardsticks
from qgis_waterrel.report.changes import change_sentence
from qgis_waterrel.report.contents import Contents
from qgis_waterrel.report.districts import WorstServed, worst_tenth
from qgis_waterrel.report.maps import distance, members, shortened
from qgis_waterrel.report.page import Page, strong
from qgis_waterrel.report.plan import Plan, add_first_measures
from qgis_waterrel.report.results import (
    LOSS,
    TITLE,
    Results,
    by_loss,
    is_tiny,
    of_whom,
    weight_phrase,
    weight_title,
    years_between,
)
from qgis_waterrel.report.weak_points import worst_pipes

_LONGEST_NAME = 60
_NOTABLY_WORSE = 1.25
_NOTABLY_UNSUPPLIED = 0.02


def title(contents: Contents) -> str:
    """The report's title."""
    return (
        tr("Water supply reliability: {name}", name=contents.title)
        if contents.title
        else tr("Water supply reliability")
    )


def subtitle(contents: Contents) -> str:
    """The size of the network, and the date."""
    results = contents.results
    parts = [
        tr("{length} of pipe", length=distance(results.network.length_m.sum())),
        "" if results.by_length else weight_phrase(results.network.weight.sum(), results),
        tr("sources: {count}", count=number(results.source_count)),
        contents.date.isoformat() if contents.date else "",
    ]
    return " · ".join(filter(None, parts))


def add_first_page(page: Page, contents: Contents, plan: Plan | None, worst: WorstServed | None) -> None:
    """The chief figures, the warnings, and each question with its answer."""
    results, indices = contents.results, contents.results.indices

    def answer(question: str, sentences: list[str]) -> None:
        if any(sentences):
            page.lead(strong(question), *sentences)

    page.tiles(_chief_figures(contents, plan))
    page.note(*caveats.warnings(contents), warning=True)
    answer(tr("How reliable is it?"), _how_reliable(contents) if indices else _no_supply(results))
    causes.add_split(page, results)
    if indices:
        answer(tr("Is that good?"), yardsticks.against(contents, indices))
    answer(tr("Where is it worst?"), _where(contents, worst) if indices else _where_it_fails(results))
    if indices:
        _add_spread(page, results)
    if plan:
        add_first_measures(page, plan, contents.target)
    elif indices and len(worst_pipes(results).link):
        text = tr("No measures were costed. The places to look at first are the costliest repairs, marked on the map.")
        answer(tr("What should be done first?"), [text])
    answer(tr("How sure is that?"), caveats.in_brief(contents))


def add_indices(page: Page, results: Results) -> None:
    """For the annex: the indices as engineers and regulators know them."""
    if not (indices := results.indices):
        return
    rough = "≈ " if results.simulated or indices.causes else ""
    rows = [
        ("SAIDI", tr("System average interruption duration index (minutes a year)"), rough + results.minutes_text),
        (
            "SAIFI",
            tr("System average interruption frequency index (interruptions a year)"),
            ("≥ " if results.wide else rough) + at_least(indices.saifi, 3),
        ),
        (
            "CAIDI",
            tr("Customer average interruption duration index (hours), which follows the repair times assumed"),
            rough + brief(indices.caidi / 60),
        ),
        ("ASAI", tr("Average service availability index (share of the time with water)"), percent(indices.asai)),
    ]
    page.table([tr("Index"), tr("Meaning"), tr("Value")], rows, tr("The reliability indices"))


def _chief_figures(contents: Contents, plan: Plan | None) -> list[tuple[str, str]]:
    """Only findings: the hours of an interruption are an assumption, and so are the breaks at default rates."""
    results = contents.results
    failures = results.network.failures.sum()
    broken = brief(failures), tr("pipe breaks to expect in a year")
    if not (indices := results.indices):
        per_km = failures * METRES_PER_KM / (results.network.length_m.sum() or np.nan)
        segments = [(number(results.graph.size), tr("valve segments"))] if results.graph.valved else []
        return [broken, (at_least(per_km, 2), tr("failures per km a year")), *segments]
    rough = "≈ " if results.simulated or indices.causes else ""
    meaning = [tr("minutes without water a year, on average"), contents.likely.phrase if contents.likely else ""]
    figures = [(rough + results.minutes_text, "; ".join(filter(None, meaning)))]
    if indices.never_supplied > _NOTABLY_UNSUPPLIED:
        left_out = tr("{whom}: left out, with no path to a source in the data", whom=of_whom(results))
        figures.append((brief_percent(indices.never_supplied), left_out))
    if indices.saifi >= 0.5:
        figures.append((("≥ " if results.wide else rough) + at_least(indices.saifi, 1), tr("interruptions a year")))
    elif indices.saifi > 0:
        years = ("≤ " if results.wide else rough) + years_between(indices.saifi)
        figures.append((years, tr("years between interruptions, on average")))
    if len(figures) < 3 and not caveats.default_share(results) > 0.5:
        figures.append(broken)
    if plan and not plan.is_done:
        saved = tr("minutes a year, with measures that cost {cost}", cost=plan.summary.money(plan.costs[-1]))
        saved += f" ({tr('at default prices')})" * plan.summary.default_prices
        figures.append((brief(plan.saidi[-1] - plan.saidi[0]), saved))
    return figures


def _how_reliable(contents: Contents) -> list[str]:
    results = contents.results
    if results.by_length:
        average = tr("On average, a point on the network is without water for {minutes} minutes a year.")
    else:
        average = tr("On average, a customer is without water for {minutes} minutes a year.")
    return [
        average.format(minutes=results.minutes_text),
        tr("Engineers call this the system average interruption duration index, SAIDI."),
        *causes.what_counts(results),
        change_sentence(contents.comparison) if contents.comparison else "",
    ]


def _add_spread(page: Page, results: Results) -> None:
    """An average hides the unlucky, so show how the weight is spread over the map's classes."""
    weight, parts = results.network.weight, []
    for look in themes.supply().classes:
        held = weight[np.append(members(results.links, look), members(results.nodes, look))].sum()
        if held:
            parts.append((held / weight.sum(), look.colour, f"{look.label}: {brief_percent(held / weight.sum())}"))
    if results.by_length:
        page.shares(parts, tr("The length of pipe, by minutes without water a year"))
    else:
        page.shares(parts, tr("{who}, by minutes without water a year", who=weight_title(results)))


def _no_supply(results: Results) -> list[str]:
    why = (
        tr("Supply is not known, because nothing that counts is joined to a source.")
        if len(results.sources)
        else tr("Supply is not known, because no sources were given.")
    )
    return [why, tr("Pipe breaks to expect in a year: {count}.", count=brief(results.network.failures.sum()))]


def _where(contents: Contents, worst: WorstServed | None) -> list[str]:
    """Districts if there are any, since a reader knows them, and else zones."""
    results = contents.results
    if not (most := results.unavailability[results.served > 0].max() * MINUTES_PER_YEAR):
        return []
    sentences = _worst_areas(contents.areas.layer, AREA, tr("district '{name}'"), results) if contents.areas else []
    sentences = sentences or _worst_areas(results.by_zone, TITLE, tr("zone '{name}'"), results)
    text = tr("For the worst-served tenth {whom} it is {least} minutes a year or more, up to {most}.")
    sentences.append(text.format(whom=of_whom(results), least=brief(worst_tenth(results)), most=brief(most)))
    if worst and worst.are_streets:
        streets = ", ".join(shortened(name, _LONGEST_NAME) for name in list(dict.fromkeys(worst.names))[:3])
        sentences.append(tr("The worst-served streets: {streets}.", streets=streets))
    return sentences


def _worst_areas(sums: pd.DataFrame, name: str, called: str, results: Results) -> list[str]:
    """Where most people lose most, and where each loses most. A handful of consumers never leads."""
    table = by_loss(sums, results).dropna(subset=[res.SAIDI])
    if len(table) < 2:
        return []
    sizeable = table[~is_tiny(table)]
    most, worst = sizeable.iloc[0], sizeable.iloc[sizeable[res.SAIDI].argmax()]

    def filled(text: str, row: pd.Series) -> str:
        return text.format(
            area=called.format(name=shortened(row[name], _LONGEST_NAME)),
            weight=weight_phrase(row[net.WEIGHT], results),
            minutes=brief(row[res.SAIDI]),
            share=brief_percent(row[LOSS]),
        )

    lead = tr("Of all the time without water, {share} falls in {area} ({weight}), at {minutes} minutes a year.")
    other = tr("The highest average is in {area} ({weight}), at {minutes}.")
    if len(sizeable) < len(table) and table[res.SAIDI].max() > worst[res.SAIDI]:
        other = tr("Very small ones aside, the highest average is in {area} ({weight}), at {minutes}.")
    return [filled(lead, most), filled(other, worst) if worst[res.SAIDI] > _NOTABLY_WORSE * most[res.SAIDI] else ""]


def _where_it_fails(results: Results) -> list[str]:
    rates = floats(results.links, net.RATE)
    highest = np.nanmax(rates, initial=0)
    length = results.network.length_m[rates == highest].sum()
    if not highest or (rates[results.network.length_m > 0] == highest).all():
        return []
    text = tr("The highest failure rate is {rate} per km a year, on {length} of pipe.")
    return [text.format(rate=at_least(highest, 3), length=distance(length))]
