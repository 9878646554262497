"""The minutes by cause: the split, the causes that were not counted, the worst events, and a map of each."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from qgis_waterrel.core.fields.causes import CAUSES, CauseKind
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import MISSING, as_brief, brief, brief_percent, number
from qgis_waterrel.report import themes
from qgis_waterrel.report.maps import shortened
from qgis_waterrel.report.page import Page
from qgis_waterrel.report.results import Results

_LONGEST_NAME = 60


def parts(results: Results) -> list[tuple[str, float]]:
    """Each cause's title and its minutes a year, the breaks first. They add up to SAIDI."""
    if (indices := results.indices) is None:
        return []
    added = [(cause.kind.title, indices.causes[cause.name].saidi) for cause in results.solved.causes]
    return [(tr("Isolation by pipe breaks"), indices.saidi_connection), *added]


def rounding_note(minutes: Iterable[float]) -> str:
    """For a reader who adds up the parts and gets another whole."""
    minutes = list(minutes)
    adds_up = as_brief(sum(map(as_brief, minutes))) == as_brief(sum(minutes))
    return "" if adds_up else tr("Each figure is rounded on its own.")


def what_counts(results: Results) -> list[str]:
    """Which causes the figures leave out."""
    left_out = [kind for name, kind in CAUSES.items() if not results.solved.cause(name)]
    return [
        "" if results.solved.causes else tr("This counts only isolation from every source while a break is repaired."),
        tr("Not counted: {causes}.", causes=listed(left_out)) if left_out else "",
    ]


def add_split(page: Page, results: Results) -> None:
    """The minutes by cause and the worst events, if more than breaks were counted."""
    found = parts(results)
    if len(found) < 2:
        return
    lost = sum(max(minutes, 0) for _, minutes in found) or np.nan
    rows = [(title, brief(minutes), brief_percent(minutes / lost) if minutes >= 0 else "") for title, minutes in found]
    page.table([tr("Cause"), tr("Minutes a year"), tr("Share")], rows)
    page.aside(
        tr("A negative figure is time saved.") if any(minutes < 0 for _, minutes in found) else "",
        rounding_note(minutes for _, minutes in found),
    )
    _add_events(page, results)


def add_maps(page: Page, results: Results) -> None:
    """Where each cause strikes."""
    if not (results.indices and results.solved.causes and results.lines.box):
        return
    page.heading(tr("Each cause on the map"))
    page.paragraph(tr("Each is an estimate, counted one event at a time, and added to the isolation by pipe breaks."))
    for cause in results.solved.causes:
        minutes = results.indices.causes[cause.name].saidi
        drawn, theme = results.new_map(), themes.added_by(cause.kind, saves=minutes < 0)
        drawn.themed(results.lines, results.links, theme)
        drawn.points(results.source_xy, themes.source())
        caption = tr("{cause}: {minutes} minutes a year on average.", cause=cause.kind.title, minutes=brief(minutes))
        page.figure(drawn.finished(theme.title), caption)


def _add_events(page: Page, results: Results) -> None:
    events = []
    for cause in results.solved.causes:
        if cause.events and (losses := results.solved.event_losses(cause)) is not None:
            events += [(loss, event, cause) for loss, event in zip(losses / results.served.sum(), cause.events)]
    events = sorted((each for each in events if each[0] > 0), key=lambda each: -each[0])
    if events:
        columns = {
            tr("The worst events"): [shortened(event.name, _LONGEST_NAME) for _, event, _ in events],
            tr("Cause"): [shortened(event.group or cause.kind.title, _LONGEST_NAME) for _, event, cause in events],
            tr("Times a year"): [number(event.per_year, 2) if event.per_year else MISSING for _, event, _ in events],
            tr("Minutes a year"): [brief(minutes) for minutes, _, _ in events],
        }
        page.columns(columns, fewest=3)


def listed(kinds: Iterable[CauseKind]) -> str:
    """Their titles inside a sentence, with semicolons, since a title may hold commas."""
    return "; ".join(kind.title[:1].lower() + kind.title[1:] for kind in kinds)
