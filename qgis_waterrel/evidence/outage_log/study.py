"""The step that counts a utility's log of interruptions, and tests a network's prediction against it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import layer_name, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.numbers import number, percent
from qgis_waterrel.core.problems import INFO, WARNING
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import METRES_PER_KM
from qgis_waterrel.evidence.outage_log import comparison, grouping
from qgis_waterrel.evidence.outage_log.columns import LAYER, LogTable, log_table
from qgis_waterrel.evidence.outage_log.comparison import Finding, totals, with_zeros
from qgis_waterrel.evidence.outage_log.implied import Implied, implied_events, implied_shut_offs
from qgis_waterrel.evidence.outage_log.options import DEFAULT_OPTIONS, LogOptions
from qgis_waterrel.evidence.outage_log.places import find_districts, match_pipes
from qgis_waterrel.evidence.outage_log.prediction import cut_off_shares, predict, supplied_weight
from qgis_waterrel.evidence.outage_log.record import ASSUMED, DOUBTFUL, Record, interruptions, read_record
from qgis_waterrel.inputs.projection import Projection, projection_for
from qgis_waterrel.inputs.spreadsheets import row_name
from qgis_waterrel.outages.table import STOPS
from qgis_waterrel.rates.attributes import has_shapes
from qgis_waterrel.reliability.availability import supplied_indices
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.solved import SolvedNetwork

_DOMINANT, _ENOUGH_TO_DOMINATE = 0.2, 30  # one interruption's share of the total, among so many
_MUCH_UNGROUPED = 0.2
_SAME_CUSTOMERS = 1.2


@dataclass(frozen=True)
class OutageLog:
    """The result of `analyse_log`. A figure that can't be known is NaN.

    Attributes
    ----------
    saidi, saifi : float
        As recorded: minutes without water, and interruptions, for each customer in a year.
    groups : DataFrame
        A row for each group of causes, with the prediction beside the record.
    causes : DataFrame
        A row for each cause as the log words it, with its group. Edit it, and give it back as `LogOptions.groups`.
    years, districts : DataFrame
        The same figures by year and by district. `districts` is None if none is known.
    rows : DataFrame
        The log, with how each row was read and used.
    breaks, planned : Implied
        Their `rate` (per km a year) and mean `hours`, for `failure_rates` and `OutageOptions`.
    events : DataFrame
        The events table that the log implies.
    predicted, predicted_low, predicted_high, comparable : float
        The predicted SAIDI, its 95% range for a record of this length, and the recorded SAIDI of the same groups.
    findings : tuple of Finding
        The gaps that chance does not explain.
    sizes : DataFrame
        The recorded and the predicted customers of each interruption whose pipe was found.
    problems : GeoDataFrame
        What was assumed or left out.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.analyse_log(wr.sample_town().log).planned.hours
    4.0
    """

    saidi: float
    saifi: float
    groups: pd.DataFrame = field(repr=False)
    causes: pd.DataFrame = field(repr=False)
    years: pd.DataFrame = field(repr=False)
    districts: pd.DataFrame | None = field(repr=False)
    rows: pd.DataFrame = field(repr=False)
    breaks: Implied
    planned: Implied
    events: pd.DataFrame = field(repr=False)
    predicted: float
    predicted_low: float
    predicted_high: float
    comparable: float
    findings: tuple[Finding, ...]
    sizes: pd.DataFrame = field(repr=False)
    problems: gpd.GeoDataFrame = field(repr=False)
    served: float
    record: Record = field(repr=False)
    options: LogOptions = field(repr=False)


def analyse_log(
    log: LogTable,
    links: gpd.GeoDataFrame | None = None,
    nodes: gpd.GeoDataFrame | None = None,
    *,
    districts: gpd.GeoDataFrame | None = None,
    district_name_field: str | None = None,
    options: LogOptions = DEFAULT_OPTIONS,
    progress: Progress = DEFAULT_PROGRESS,
) -> OutageLog:
    """Count the recorded SAIDI and SAIFI in a log of interruptions, and set a network's prediction beside them.

    Parameters
    ----------
    log : DataFrame, GeoDataFrame or path
        The log, or its CSV file: a start, an end or a duration, and where known the customers, cause and pipe.
    links, nodes : GeoDataFrame, optional
        The network. The links need failure rates. Planned work and events are predicted if the layers hold them.
    districts : GeoDataFrame, optional
        Polygons to compare by. Without them, the log's own districts or the supply zones are used.
    district_name_field : str, optional
        The polygons' field of names. By default, one such as "name".
    options : LogOptions
        The fields, the customers served, the years and the shortest interruption (h).
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    OutageLog
        The indices (minutes and interruptions a year), their tables, the gaps, and the inputs that the log implies.

    Examples
    --------
    >>> import pandas as pd
    >>> import qgis_waterrel as wr
    >>> log = pd.DataFrame({"date": ["2024-03-05", "2024-10-20"], "hours": [4, 2], "customers": [100, 50]})
    >>> wr.analyse_log(log, options=wr.LogOptions(customers_served=1000)).saidi
    30.0
    """
    if (links is None) != (nodes is None):
        raise InputError(tr("To compare the log with a network, give both its links and its nodes."))
    opening, reading, predicting, implying = progress.split(3 * (links is not None), 3, 1, 1)
    given = log_table(log, options, reading)
    drawn = [each for each in (links, given, districts) if each is not None and has_shapes(each)]
    projection = projection_for(drawn[0]) if drawn else Projection()
    table = projection.to_metres(given) if has_shapes(given) else given
    notes, solved = Notes(layer_name(table, LAYER), progress), None
    if links is not None:
        solved = open_network(links, nodes, need_rates=True, progress=opening)
        solved = solved if solved.connection else solved.with_supply(progress=opening)
        if math.isnan(supplied_indices(solved).saidi):
            raise InputError(tr("No consumer or pipe has a path to a source. Look for gaps and closed valves."))
        links = projection.to_metres(solved.links) if has_shapes(links) else solved.links
    served = _customers_served(solved, options, notes)
    record = read_record(table, options, served, notes, reading)
    logged, km = interruptions(record.of_any_length), options.network_km or math.nan

    expected, matches = (
        {},
        pd.DataFrame({"link": -1, **dict.fromkeys(("share", "low", "high"), np.nan)}, record.rows.index),
    )
    if solved:
        shares = cut_off_shares(solved)
        km = float(solved.network.length_m[shares > 0].sum()) / METRES_PER_KM  # work elsewhere is not in the log
        expected = predict(solved, logged, options.shortest_hours, predicting)
        matches = match_pipes(record, solved, links, shares, notes, predicting)
    draws = {group: each.records(record.years, seed) for seed, (group, each) in enumerate(expected.items())}
    groups = comparison.by_group(record, served, expected, draws)
    sizes = comparison.paired_sizes(record, matches, served)
    places = find_districts(
        record, links, matches["link"].to_numpy(), projection.to_metres(districts), district_name_field
    )
    events = implied_events(logged, record.years, served, solved, implying)
    known = 1.0 if comparison.has_indices(record, served) else math.nan
    low, high = comparison.chance_range(np.sum([*draws.values()], axis=0)[2]) if draws else (math.nan, math.nan)
    _warn_of_weak_points(record, groups, events, notes)
    problems = notes.problems()
    result = OutageLog(
        saidi=float(groups[res.SAIDI].sum()) * known,
        saifi=float(groups[res.SAIFI].sum()) * known,
        groups=groups,
        causes=_by_cause(record, served),
        years=_by_year(record, served),
        districts=comparison.by_district(record, served, *places, expected, implying),
        rows=_rows(given, record, matches["share"].to_numpy() * served),
        breaks=implied_shut_offs(logged, grouping.BREAKS, record.years, km),
        planned=implied_shut_offs(logged, grouping.PLANNED, record.years, km),
        events=events,
        predicted=sum(each.saidi for each in expected.values()) if expected else math.nan,
        predicted_low=low,
        predicted_high=high,
        comparable=float(groups.loc[groups[out.GROUP].isin(expected), res.SAIDI].sum()) * known
        if expected
        else math.nan,
        findings=tuple(comparison.find_gaps(record, groups, draws, sizes, served)),
        sizes=sizes,
        problems=projection.back(problems),
        served=served,
        record=record,
        options=options,
    )
    for sentence in headline(result):
        progress.info(sentence)
    for finding in result.findings:
        progress.warn(finding.text)
    progress.update(1)
    return result


def headline(result: OutageLog) -> list[str]:
    """The record, and the prediction if there is one, in a few sentences."""
    count = number(int(result.record.counted["event"].nunique()))
    lines = [tr("Interruptions counted in {period}: {count}.", period=result.record.period.label, count=count)]
    if hours := result.options.shortest_hours:
        lines.append(tr("Only those longer than {hours} h count.", hours=number(hours)))
    if not math.isnan(result.saidi):
        text = tr(
            "The average customer was without water for {minutes} minutes a year (SAIDI, the System Average "
            "Interruption Duration Index)."
        )
        lines.append(text.format(minutes=number(result.saidi)))
    if not math.isnan(result.comparable):
        text = tr(
            "For the causes that the network counts, the log has {recorded} minutes and the prediction is {predicted}. "
            "By chance alone, a record of this length would lie between {low} and {high}."
        )
        figures = result.comparable, result.predicted, result.predicted_low, result.predicted_high
        lines.append(text.format(**dict(zip(("recorded", "predicted", "low", "high"), map(number, figures)))))
    return lines


def _customers_served(solved: SolvedNetwork | None, options: LogOptions, notes: Notes) -> float:
    given, counted = options.customers_served, math.nan
    if solved and solved.network.basis == res.BY_CONSUMERS and solved.network.weight_name != "demand":
        counted = supplied_weight(solved)
    if given is None and math.isnan(counted):
        notes.add(ASSUMED, WARNING, tr("Enter the customers served to get the recorded SAIDI and SAIFI."))
    elif given is None:
        text = tr(
            "The customers served are taken from the network: {count}. If the log counts in another unit, such as "
            "connections and not people, enter them."
        )
        notes.add(ASSUMED, INFO, text.format(count=number(counted)))
    elif solved and solved.network.basis == res.BY_LENGTH:
        text = tr(
            "The network has no consumers, so the customers are taken as spread evenly along the pipes. The predicted "
            "sizes are rough."
        )
        notes.add(ASSUMED, WARNING, text)
    elif max(given / counted, counted / given) > _SAME_CUSTOMERS:
        text = tr(
            "The network has {count} customers, and is scaled to the {served} that you entered. The comparison holds "
            "only if both are of the same area."
        )
        notes.add(ASSUMED, WARNING, text.format(count=number(counted), served=number(given)))
    return float(given or counted)


def _warn_of_weak_points(record: Record, groups: pd.DataFrame, events: pd.DataFrame, notes: Notes) -> None:
    counted = interruptions(record.counted)
    lost = counted["customer_h"].fillna(0)
    if len(counted) >= _ENOUGH_TO_DOMINATE and lost.max() > _DOMINANT * lost.sum():
        row = int(counted["row"].iloc[lost.argmax()])
        text = tr("{where}: this one interruption makes {share} of the total. Check its customers and its hours.")
        text = text.format(where=row_name(record.log, row), share=percent(lost.max() / lost.sum()))
        notes.add(DOUBTFUL, WARNING, text, features=record.log.index[[row]], points=record.rows["point"][[row]])
    other = groups[groups[out.GROUP] == grouping.OTHER]
    if (share := other[out.SHARE].fillna(other[out.RECORDED] / max(len(counted), 1)).sum()) > _MUCH_UNGROUPED:
        text = tr(
            "{share} of the total has another cause, or none. If some of it is breaks or planned work, correct the "
            "output 'Causes and their groups' and give it as the table of groups."
        )
        notes.add(ASSUMED, WARNING, text.format(share=percent(share)))
    if unnamed := int((events[STOPS] == "").sum()):
        text = tr("Rows of the implied events table in which you must still enter what stops: {count}.", count=unnamed)
        notes.add(ASSUMED, INFO, text)


def _by_cause(record: Record, served: float) -> pd.DataFrame:
    """Every cause of the log, also those that are not counted, so that each can be given another group."""
    rows, every = record.counted, record.rows.drop_duplicates("cause")
    table = totals(rows, rows["cause"], record.years, served)
    table = with_zeros(table, every["cause"], has_indices=comparison.has_indices(record, served))
    table.insert(0, out.GROUP, every["group"].to_numpy())
    table = table.sort_values([out.SHARE, out.RECORDED], ascending=False, kind="stable")
    return table.rename_axis(out.CAUSE).reset_index()


def _by_year(record: Record, served: float) -> pd.DataFrame:
    """The part of a year that the period holds is scaled to a whole one."""
    rows, period = record.counted, record.period
    parts = pd.Series({year: (part := period.of_year(year)).end - part.start for year in period.years.tolist()})
    table = totals(rows, (rows["moment"] // 1).astype(np.int64), parts, served)
    table = with_zeros(table, parts.index, has_indices=comparison.has_indices(record, served))
    return table.rename_axis(out.RECORD_YEAR).reset_index()


def _rows(log: pd.DataFrame, record: Record, predicted: np.ndarray) -> pd.DataFrame:
    names = {
        out.USE: "use",
        out.INTERRUPTION: "event",
        out.GROUP: "group",
        res.DURATION: "hours",
        out.AFFECTED: "customers",
    }
    return with_columns(
        log, {**{field: record.rows[name] for field, name in names.items()}, out.PREDICTED_AFFECTED: predicted}
    )
