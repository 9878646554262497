"""Who gains and who loses between two runs: the page of `compare`, and a section of the report."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field, replace

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.report import BEFORE, CHANGE, GAINING, LOSING
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import at_least, brief, brief_change, brief_percent, number
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.reliability.causes import titles
from qgis_waterrel.reliability.indices import Indices
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.maps import BaseMap, Lines
from qgis_waterrel.report.names import pipe_names, texts
from qgis_waterrel.report.page import Page, strong
from qgis_waterrel.report.results import Results, weight_figure, weight_phrase, weight_title

NOTICEABLE = themes.CHANGE_BREAKS[-2]  # minutes a year
_LISTED = 10


@dataclass(frozen=True)
class Served:
    """Those who count in the later run: each one's weight, its place there, and its minutes a year before and after.

    `gone` is the weight of the earlier run that the later one lacks.
    """

    weight: np.ndarray
    place: np.ndarray
    old: np.ndarray
    new: np.ndarray
    gone: float

    @property
    def gains(self) -> np.ndarray:
        return self.new - self.old < -NOTICEABLE

    @property
    def loses(self) -> np.ndarray:
        """Those who have lost their path to a source are among them."""
        return (self.new - self.old >= NOTICEABLE) | self.cut_off

    @property
    def cut_off(self) -> np.ndarray:
        return np.isnan(self.new) & ~np.isnan(self.old)


@dataclass(frozen=True)
class Comparison:
    """The indices `before` and `after`, and layers with the minutes a year before, after, and their change.

    `links` and `pipes` are those of the later run; a pipe has the figures of its worst link. `consumers` are the layer
    that was given or else the nodes that have weight, and None if there are none. `zones` sums both runs over the same
    ground. `notes` says why the two may not be alike.
    """

    before: Indices
    after: Indices
    links: gpd.GeoDataFrame = field(repr=False)
    pipes: gpd.GeoDataFrame = field(repr=False)
    consumers: gpd.GeoDataFrame | None = field(repr=False)
    zones: gpd.GeoDataFrame = field(repr=False)
    notes: tuple[str, ...]
    _served: Served = field(repr=False)
    _later: Results = field(repr=False)

    def report(self, *, title: str = "", date: datetime.date | None = None, base_map: BaseMap | None = None) -> str:
        """The page on who gains and who loses, as HTML."""
        return comparison_report(self, title, date, base_map)


def comparison_report(comparison: Comparison, title: str, date: datetime.date | None, base_map: BaseMap | None) -> str:
    """A page of its own."""
    before, after = comparison.before, comparison.after
    heading = tr("Before and after: {name}", name=title) if title else tr("Before and after")
    page = Page(heading, date.isoformat() if date else "")
    page.tiles(
        [
            (f"{brief(before.saidi)} → {brief(after.saidi)}", tr("minutes without water a year (SAIDI)")),
            (f"{at_least(before.saifi, 2)} → {at_least(after.saifi, 2)}", tr("interruptions a year (SAIFI)")),
            (brief_percent(_share(comparison, comparison._served.gains)), tr("are better off")),
            (brief_percent(_share(comparison, comparison._served.loses)), tr("are worse off")),
        ]
    )
    add_comparison(page, comparison, base_map)
    return page.html()


def change_sentence(comparison: Comparison) -> str:
    """How the whole network's minutes without water changed."""
    before, after = comparison.before.saidi, comparison.after.saidi
    if brief(before) == brief(after):
        text = tr("Compared with the earlier results, the time without water stays at {after} minutes a year.")
    elif after < before:
        text = tr(
            "Compared with the earlier results, the time without water falls from {before} to {after} minutes a year."
        )
    else:
        text = tr(
            "Compared with the earlier results, the time without water rises from {before} to {after} minutes a year."
        )
    return text.format(before=brief(before), after=brief(after))


def add_comparison(page: Page, comparison: Comparison, base_map: BaseMap | None) -> None:
    """Who gains and loses, the map of the change, and its tables."""
    later, served = replace(comparison._later, base_map=base_map), comparison._served
    causes = later.solved.causes
    estimated = tr("Both figures include an estimate for: {causes}.", causes=titles(causes)) if causes else ""
    page.paragraph(change_sentence(comparison), estimated, *_who(comparison))
    page.note(*comparison.notes, warning=True)
    same = ~(served.gains | served.loses | np.isnan(served.old))
    groups = (
        (served.gains, palette.CHANGE_RAMP[0], tr("Better off")),
        (same, palette.CHANGE_RAMP[2], tr("About the same")),
        (served.loses, palette.CHANGE_RAMP[-1], tr("Worse off")),
        (np.isnan(served.old) & ~np.isnan(served.new), palette.GREEN, tr("New, or newly supplied")),
        (np.isnan(served.old) & np.isnan(served.new), palette.NEVER_SUPPLIED, tr("No path to a source")),
    )
    shares = ((_share(comparison, rows), colour, label) for rows, colour, label in groups)
    parts = [(share, colour, f"{label}: {brief_percent(share)}") for share, colour, label in shares if share]
    page.shares(parts, tr("Who gains and who loses"))
    if later.lines.box:
        drawn, theme, rows = later.new_map(), themes.change(), comparison.links.index.to_numpy()
        drawn.themed(Lines(geometries(later.links)[rows], later.network.length_m[rows]), comparison.links, theme)
        page.figure(drawn.finished(theme.title), tr("Where supply gets better, and where it gets worse."))
    _cause_table(page, comparison)
    _zone_table(page, comparison)
    _street_table(page, comparison, served.gains, tr("Where most is gained"))
    _street_table(page, comparison, served.loses & ~served.cut_off, tr("Where most is lost"))


def _share(comparison: Comparison, rows: np.ndarray) -> float:
    return float(comparison._served.weight[rows].sum() / (comparison._served.weight.sum() or np.nan))


def _who(comparison: Comparison) -> list[str]:
    served, later, sentences = comparison._served, comparison._later, []
    for rows, text in (
        (served.gains, tr("Some gain ({weight}), on average by {minutes} minutes a year.")),
        (served.loses & ~served.cut_off, tr("Some lose ({weight}), on average by {minutes} minutes a year.")),
    ):
        if rows.any():
            minutes = abs(np.average((served.new - served.old)[rows], weights=served.weight[rows]))
            sentences.append(
                text.format(weight=weight_phrase(served.weight[rows].sum(), later), minutes=brief(minutes))
            )
    if not served.loses.any():
        sentences.append(tr("Nobody is worse off by {minutes} minute a year or more.", minutes=number(NOTICEABLE)))
        if (floats(comparison.links, CHANGE) >= NOTICEABLE).any():
            sentences.append(tr("The pipes that the map shows as worse serve nobody."))
    if cut_off := served.weight[served.cut_off].sum():
        text = tr("Some have lost their path to a source altogether ({weight}), and are not in the later average.")
        sentences.append(strong(text.format(weight=weight_phrase(cut_off, later))))
    if served.gone > 1e-6 * served.weight.sum():
        sentences.append(tr("Some are only in the earlier run ({weight}).", weight=weight_phrase(served.gone, later)))
    return sentences


def _cause_table(page: Page, comparison: Comparison) -> None:
    if causes := comparison._later.solved.causes:
        old, new = (
            np.array([run.saidi_connection, *(run.causes[cause.name].saidi for cause in causes)])
            for run in (comparison.before, comparison.after)
        )
        names = [tr("Isolation by pipe breaks"), *(cause.kind.title for cause in causes)]
        page.columns({tr("Cause"): names, **_change_columns(old, new)}, tr("The change by cause"))


def _zone_table(page: Page, comparison: Comparison) -> None:
    zones, served, later = comparison.zones, comparison._served, comparison._later
    weight = floats(zones, net.WEIGHT)
    order = np.argsort(-abs(weight * floats(zones, CHANGE)), kind="stable")
    order = order[weight[order] > 0] if len(zones) > 1 else order[:0]

    def with_whole(whole: float, name: str) -> np.ndarray:
        return np.append(whole, floats(zones, name)[order])

    def weights(rows: np.ndarray, name: str) -> list[str]:
        return [weight_figure(each, later) for each in with_whole(served.weight[rows].sum(), name)]

    old, new = with_whole(comparison.before.saidi, BEFORE), with_whole(comparison.after.saidi, res.MINUTES)
    columns = {
        tr("Zone"): [strong(tr("Whole network")), *zones[res.ZONE].to_numpy()[order]],
        weight_title(later): weights(served.weight > 0, net.WEIGHT),
        **_change_columns(old, new),
        tr("Better off"): weights(served.gains, GAINING),
        tr("Worse off"): weights(served.loses, LOSING),
    }
    page.columns(columns, tr("The change by zone, the greatest first"))
    page.aside(
        tr("Both runs are summed over the same zones, so each row compares the same ground."),
        tr("Changes are worked out before rounding."),
    )


def _street_table(page: Page, comparison: Comparison, rows: np.ndarray, caption: str) -> None:
    """Those who are affected, by the street that they draw from or, where there is none, the pipe."""
    served, later = comparison._served, comparison._later
    if not rows.any():
        return
    network = later.network
    link = np.append(np.arange(network.links), np.zeros(network.nodes, dtype=np.int64))
    longest_last = np.argsort(np.tile(network.length_m, 2), kind="stable")
    link[network.links + np.append(network.start, network.end)[longest_last]] = longest_last % network.links
    link, weight = link[served.place[rows]], served.weight[rows]
    streets = texts(later.links.iloc[link], net.STREET)
    names = [street or tr("pipe {name}", name=pipe) for street, pipe in zip(streets, pipe_names(later, link))]
    sums = pd.DataFrame({"weight": weight, "old": weight * served.old[rows], "new": weight * served.new[rows]})
    sums = sums.groupby(np.array(names, dtype=object)).sum()
    sums = sums.iloc[np.argsort(-abs(sums["new"] - sums["old"]).to_numpy(), kind="stable")[:_LISTED]]
    columns = {
        tr("Where"): sums.index.tolist(),
        weight_title(later): [weight_figure(each, later) for each in sums["weight"]],
        **_change_columns(*((sums[name] / sums["weight"]).to_numpy() for name in ("old", "new"))),
    }
    page.columns(columns, caption)


def _change_columns(old: np.ndarray, new: np.ndarray) -> dict[str, list[str]]:
    return {
        tr("Minutes a year, before"): [brief(minutes) for minutes in old],
        tr("Minutes a year, after"): [brief(minutes) for minutes in new],
        tr("Change (minutes)"): [brief_change(minutes) for minutes in new - old],
    }
