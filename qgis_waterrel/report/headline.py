"""The first page, which stands alone: how reliable, how sure, against what, where, what to do, and what to mend."""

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
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.reliability.indices import Indices
from qgis_waterrel.report import caveats, pressure, yardsticks
from qgis_waterrel.report.changes import change_sentence
from qgis_waterrel.report.contents import Contents
from qgis_waterrel.report.doubts import add_doubts
from qgis_waterrel.report.maps import Lines, distance, shortened
from qgis_waterrel.report.names import area_column, pipe_titles, segment_places
from qgis_waterrel.report.page import Page, strong
from qgis_waterrel.report.plan import FIRST, Plan, add_first_measures
from qgis_waterrel.report.results import LOSS, Results, by_loss, is_tiny, of_whom, weight_phrase
from qgis_waterrel.report.weak_points import worst_pipes, worst_segments

_LONGEST_NAME = 60
_NOTABLY_WORSE = 1.25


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
        tr("zones: {count}", count=number(results.zoning.count)),
        contents.date.isoformat() if contents.date else "",
    ]
    return " · ".join(filter(None, parts))


def add_first_page(page: Page, contents: Contents) -> None:
    """The chief figures, the doubts, and each question with its answer."""
    results, indices = contents.results, contents.results.indices

    def answer(question: str, sentences: list[str]) -> None:
        if any(sentences):
            page.lead(strong(question), *sentences)

    page.tiles(_chief_figures(contents))
    page.note(caveats.after_a_plan(results), warning=True)
    add_doubts(page, contents.problems, with_pressure=bool(indices and indices.connection))
    answer(tr("How reliable is it?"), _how_reliable(contents, indices) if indices else _no_supply(results))
    answer(tr("How sure is that?"), caveats.how_sure(contents))
    if indices:
        answer(tr("Is that good?"), yardsticks.against(contents, indices))
    answer(tr("Where is it worst?"), _where(contents) if indices else _where_it_fails(results))
    if indices and contents.measures is not None and len(contents.measures):
        add_first_measures(page, Plan(contents.measures, results, contents.suggested), contents.target)
    else:
        answer(tr("What should be done first?"), _where_to_look(results))
        if indices:
            _add_places_to_look(page, results)
    answer(tr("What in the data should be fixed first?"), caveats.to_fix(contents))
    page.new_sheet()


def first_place(contents: Contents) -> np.ndarray:
    """Where the first page says to start: the x and y of its measures in order, or of the worst weak point."""
    results = contents.results
    if contents.measures is not None and len(contents.measures):
        return Lines(geometries(contents.measures)[:FIRST]).middles()
    if results.indices is None:
        return np.empty((0, 2))
    return results.xy[(worst_segments if results.graph.valved else worst_pipes)(results).link[:1]]


def _chief_figures(contents: Contents) -> list[tuple[str, str]]:
    results = contents.results
    failures = results.network.failures.sum()
    broken = brief(failures), tr("pipe failures a year")
    if not (indices := results.indices):
        per_km = failures * METRES_PER_KM / (results.network.length_m.sum() or np.nan)
        segments = [(number(results.graph.size), tr("valve segments"))] if results.graph.valved else []
        return [broken, (at_least(per_km, 2), tr("failures per km a year")), *segments]
    rough = "≈ " if results.simulated or indices.connection else ""
    meaning = [tr("minutes without water a year (SAIDI)"), contents.likely.phrase if contents.likely else ""]
    figures = [(rough + results.minutes_text, ", ".join(filter(None, meaning)))]
    if indices.connection:
        connection, added = pressure.parts(indices)
        figures.append(("≥ " * results.wide + connection, tr("of them cut off from every source (proven)")))
        figures.append((rough + added, tr("of them connected but dry (estimated)")))
    figures += [
        (("≥ " if results.wide else rough) + at_least(indices.saifi, 2), tr("interruptions a year (SAIFI)")),
        (brief(indices.caidi / 60), tr("hours for each interruption (CAIDI)")),
        (percent(indices.asai), tr("of the time with water (ASAI)")),
    ]
    return figures if indices.connection else [*figures, broken]


def _how_reliable(contents: Contents, indices: Indices) -> list[str]:
    results = contents.results
    if results.by_length:
        average = tr("On average, a place on the network is without water for {minutes} minutes a year.")
    else:
        average = tr("On average, a consumer is without water for {minutes} minutes a year.")
    sentences, hours = [average.format(minutes=results.minutes_text)], brief(indices.caidi / 60)
    if indices.saifi >= 0.5:
        often = tr("The water goes off about {count} times a year, for {hours} hours each time.")
        sentences.append(often.format(count=at_least(indices.saifi, 2), hours=hours))
    elif indices.saifi > 0:
        often = tr("The water goes off about once in {years} years, for {hours} hours.")
        sentences.append(often.format(years=number(round(1 / indices.saifi)), hours=hours))
    if indices.connection:
        text = tr(
            "Of the minutes, {connection} are with no path to a source, which is proven for the rates used. The other "
            "{added} are an estimate from a hydraulic model: connected, but with too little pressure."
        )
        connection, added = pressure.parts(indices)
        sentences += [text.format(connection=connection, added=added), pressure.rounding_note(indices)]
    else:
        sentences.append(
            tr(
                "This is a floor: it leaves out those who stay connected and get no pressure. To count them, tick "
                "'Also count pressure' when you assess."
            )
        )
    return [*sentences, change_sentence(contents.comparison) if contents.comparison else ""]


def _no_supply(results: Results) -> list[str]:
    why = (
        tr("Supply is not known, because nothing that counts is joined to a source.")
        if len(results.sources)
        else tr("Supply is not known, because no sources were given.")
    )
    return [why, tr("Pipe failures to expect in a year: {count}.", count=brief(results.network.failures.sum()))]


def _where(contents: Contents) -> list[str]:
    """Districts if there are any, since a reader knows them, and else zones."""
    results = contents.results
    counted = (results.network.weight > 0) & ~np.isnan(results.unavailability)
    order = np.argsort(-results.unavailability[counted], kind="stable")
    minutes, weight = results.unavailability[counted][order] * MINUTES_PER_YEAR, results.network.weight[counted][order]
    if not minutes[0]:
        return []
    tenth = minutes[np.searchsorted(weight.cumsum(), 0.1 * weight.sum())]
    if results.by_length:
        text = tr(
            "The worst-served tenth of the pipe is without water for {least} minutes a year or more, up to {most}."
        )
    else:
        text = tr("The worst-served tenth {whom} are without water for {least} minutes a year or more, up to {most}.")
    sentences = []
    if contents.areas:
        sentences = _worst_areas(contents.areas.layer, AREA, tr("district '{name}'"), results)
    sentences = sentences or _worst_areas(results.by_zone, res.ZONE, tr("zone '{name}'"), results)
    return [*sentences, text.format(whom=of_whom(results), least=brief(tenth), most=brief(minutes[0]))]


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

    lead = tr("The greatest loss, {share} of the whole, is in {area} ({weight}), at {minutes} minutes a year.")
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


def _where_to_look(results: Results) -> list[str]:
    """With no plan, the weak points stand in for one."""
    if results.indices is None:
        return [tr("Run the assessment with sources that lie on the pipes, to learn who loses water and for how long.")]
    if not len(worst_pipes(results).link):
        return [tr("No single repair cuts anybody off, so no one place stands out.")]
    return [
        tr("Look at these places, whose repairs cost the most."),
        tr("For measures with their costs, run 'Plan reinforcement' and give its result to 'Write report'."),
    ]


def _add_places_to_look(page: Page, results: Results) -> None:
    worst = (worst_segments if results.graph.valved else worst_pipes)(results)
    if not len(links := worst.link[:FIRST]):
        return
    if results.graph.valved:
        segments = results.graph.segment[links]
        names = {tr("Segment"): [str(each + 1) for each in segments], tr("Where"): segment_places(results, segments)}
    else:
        names = {tr("Pipe"): pipe_titles(results, links)}
    page.columns(
        {
            **names,
            **area_column(results, links),
            tr("Length (m)"): [brief(metres) for metres in worst.length_m[:FIRST]],
            tr("Share of all time without water"): [brief_percent(share) for share in worst.share[:FIRST]],
        }
    )
