"""From a log's rows to its interruptions: which rows count, in which period, and for how many customers and hours."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.numbers import number, percent
from qgis_waterrel.core.problems import INFO, UNREAD_VALUE, WARNING, problems
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.selection import read_selection
from qgis_waterrel.evidence.outage_log import columns as fields
from qgis_waterrel.evidence.outage_log import grouping
from qgis_waterrel.evidence.outage_log.columns import LAYER, Columns
from qgis_waterrel.evidence.outage_log.options import LogOptions
from qgis_waterrel.evidence.records.inventory import read_ids
from qgis_waterrel.evidence.records.period import Period, decimal_years, observation_period
from qgis_waterrel.inputs.field_names import labelled
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.spreadsheets import row_name
from qgis_waterrel.inputs.text import tidy
from qgis_waterrel.inputs.values import Parsed, listed, shortened, wrong_value
from qgis_waterrel.rates.attributes import has_shapes

COUNTED, REPEATED, TOO_SHORT = "counted", "repeated", "too_short"
USES = {
    COUNTED: translatable("Counted"),
    "filtered": translatable("Left out by the filter"),
    "cancelled": translatable("Cancelled"),
    "ignored": translatable("Sewer jobs, and other causes in the group 'ignore'"),
    "no_date": translatable("No usable date"),
    "outside": translatable("Outside the period"),
    "no_effect": translatable("No customer lost water, or for no time"),
    REPEATED: translatable("Repeats the customers of another row"),
    TOO_SHORT: translatable("Too short to count"),
}
ASSUMED, DOUBTFUL = "log_assumption", "doubtful_record"  # kinds of problem

_LONGEST_H = 90 * 24.0
_OVER_SERVED = 1.1  # the customers served change over the years
_STANDS_OUT, _ENOUGH_COUNTS = 5, 30  # times the next largest count, among so many
_ENOUGH_IN_YEAR, _NEARLY_ALL = 10, 0.95
_BULK = 10  # breaks in one minute
_QUIET_GAPS, _EMPTY_GAPS = 5, 15  # mean gaps between interruptions: what chance leaves, and what it does not
_MOST_PROBLEMS = 1000


@dataclass(frozen=True)
class Record:
    """`rows` has one for each of the log's, by position.

    Its columns are use, cause, group, start, moment (in decimal years), hours, customers (from least to most, if it
    was a band), estimated, event (the number of the interruption), first (the row that it repeats, or itself),
    pipe, district and point.
    """

    log: pd.DataFrame
    columns: Columns
    rows: pd.DataFrame
    period: Period

    @property
    def years(self) -> float:
        return self.period.end - self.period.start

    @property
    def counted(self) -> pd.DataFrame:
        """The rows that the indices count."""
        return self.rows[self.rows["use"] == COUNTED]

    @property
    def with_repeats_shared(self) -> pd.DataFrame:
        """The same, but the customers that several rows repeat are shared evenly among them, as among districts."""
        first = self.rows.loc[self.rows["use"].isin((COUNTED, REPEATED)), "first"]
        first = first[first.isin(self.counted.index)]
        rows = self.rows.loc[first].set_axis(first.index)
        return rows.assign(customers=rows["customers"] / first.map(first.value_counts()))

    @property
    def of_any_length(self) -> pd.DataFrame:
        """Those and the ones that are too short: rates and hours are of all shut-offs."""
        return self.rows[self.rows["use"].isin((COUNTED, TOO_SHORT))]


def interruptions(rows: pd.DataFrame) -> pd.DataFrame:
    """One row for each interruption. `row` is its first in the log, and `hours` its longest."""
    rows = rows.assign(row=rows.index, customer_h=rows["customers"] * rows["hours"])
    grouped = rows.groupby("event", sort=False)
    sums = grouped[["customers", "least", "most", "customer_h"]].sum(min_count=1)
    firsts = rows.drop_duplicates("event").set_index("event")[["row", "start", "cause", "group", "pipe"]]
    return firsts.join([sums, grouped[["hours", "estimated"]].max()])


def read_record(log: pd.DataFrame, options: LogOptions, served: float, notes: Notes, progress: Progress) -> Record:
    """`served` is NaN if it is not known."""
    wanted = read_selection(log, options.log_filter, LAYER, default=True)
    columns = progress.wait_for(lambda: fields.find_columns(log, options))
    notes.add(ASSUMED, INFO, columns.described())
    reader = _Reader(log, columns, notes, progress)
    reader.set_aside(~wanted, "filtered")
    reader.set_aside(fields.cancelled_rows(log, columns), "cancelled")
    reader.group_causes(grouping.read_groups(options.groups, progress))
    progress.update(0.3)
    reader.read_times(options.date_order)
    progress.update(0.7)
    reader.read_customers(served)
    reader.number_interruptions()
    reader.drop_bulk_loads()
    for name in ("hours", "customers"):
        reader.drop_form_default(name)
    period = reader.choose_period(options.first_year, options.last_year)
    rows = reader.rows
    reader.set_aside((rows["hours"] == 0) | (rows["customers"] == 0), "no_effect")
    reader.count_repeats_once(options.add_equal_counts)
    reader.fill_gaps()
    reader.set_aside(rows["hours"] <= options.shortest_hours, TOO_SHORT)
    tally = rows["use"].value_counts()
    summary = "; ".join(f"{tr(title)}: {number(int(tally[use]))}" for use, title in USES.items() if use in tally)
    notes.add(ASSUMED, INFO, tr("Rows of the log. {summary}.", summary=summary))
    progress.update(1)
    return Record(log, columns, rows, period)


class _Reader:
    """Each step fills in some columns of `rows`, or sets rows aside. A row keeps the first reason that it is given."""

    def __init__(self, log: pd.DataFrame, columns: Columns, notes: Notes, progress: Progress) -> None:
        self.log, self.columns, self.notes, self.progress = log, columns, notes, progress
        self.where = partial(row_name, log)
        points = np.full(len(log), None, object)
        if has_shapes(log):
            shapes = geometries(log)
            points = shapely.point_on_surface(np.where(np.isfinite(shapely.bounds(shapes)).all(axis=1), shapes, None))
        texts = {name: fields.read_texts(log, getattr(columns, name)) for name in ("pipe", "district")}
        self.rows = pd.DataFrame({"use": COUNTED, **texts, "point": points}, dtype=object)

    @property
    def live(self) -> np.ndarray:
        return (self.rows["use"] == COUNTED).to_numpy()

    def set_aside(self, rows: np.ndarray | pd.Series, use: str) -> None:
        self.rows.loc[self.live & np.asarray(rows), "use"] = use

    def group_causes(self, corrections: Mapping[str, str]) -> None:
        written = self.progress.wait_for(lambda: fields.read_causes(self.log, self.columns))
        of_breaks = fields.holds_only_breaks(self.log, self.columns)
        spelling: dict[str, str] = {}
        codes, found = pd.factorize(written)
        causes, groups = [], []
        for cause in found:
            self.progress.check()
            causes.append(spelling.setdefault(grouping.cause_key(cause), cause))
            own = grouping.corrected_group(cause, corrections)
            groups.append(own or grouping.guess_group(causes[-1], of_breaks=of_breaks))
        self.rows["cause"], self.rows["group"] = np.array(causes, object)[codes], np.array(groups, object)[codes]
        self.set_aside(self.rows["group"] == grouping.IGNORE, "ignored")
        if corrections:
            known = {grouping.cause_key(part) for cause in found for part in (cause, *cause.split(grouping.BETWEEN))}
            if unused := [shortened(cause) for cause in corrections if cause not in known]:
                text = tr("Causes in the table of groups that the log does not have: {names}.", names=listed(unused))
                self.notes.add(ASSUMED, WARNING, text)

    def read_times(self, order: str | None) -> None:
        log, columns, live = self.log, self.columns, self.live
        start, end = np.full((2, len(log)), "NaT", "datetime64[s]")
        if live.any():
            start[live], end[live] = self.progress.wait_for(lambda: fields.read_times(log[live], columns, order))
        dated = ~np.isnat(start)
        if not dated.any() or dated.sum() < live.sum() / 2:
            text = tr("Layer '{layer}': too few rows have a date in field '{field}'. Check the field and the filter.")
            raise InputError(text.format(layer=layer_name(log, LAYER), field=columns.start))
        future = start > np.datetime64("today") + np.timedelta64(2, "D")
        undated = live & (~dated | (future & (future.sum() < dated.sum() / 2)))
        self._report(undated, columns.start, tr("It is not a date in the past, so the row is left out."))
        self.set_aside(undated, "no_date")

        hours = (end - start) / np.timedelta64(1, "h")
        start_untimed, end_untimed = (
            (each == each.astype("datetime64[D]")).sum() > _NEARLY_ALL * (~np.isnat(each)).sum()
            for each in (start, end)
        )
        if end_untimed and columns.duration:
            hours[:] = np.nan
        elif end_untimed and start_untimed:
            text = tr("Layer '{layer}': the start and the end have no time of day. Choose a field of durations.")
            raise InputError(text.format(layer=layer_name(log, LAYER)))
        if len(backwards := np.flatnonzero(self.live & (hours < 0))):
            text = tr(
                "{where}: the end, {end}, is before the start, {start}. Correct it, or leave it out with the filter. "
                "Such rows: {count}."
            )
            row = backwards[0]
            times = {"start": str(start[row]).replace("T", " "), "end": str(end[row]).replace("T", " ")}
            raise InputError(text.format(where=self.where(row), count=len(backwards), **times))
        if columns.duration:
            needed = self.live & np.isnan(hours)
            given = fields.read_durations(labelled(log, columns.duration, LAYER))
            hours = np.where(needed, self._checked(given, columns.duration, needed), hours)
        field = columns.end or columns.end_clock or columns.duration or ""
        if not columns.duration:
            unread = self.live & np.isnan(hours) & (fields.read_texts(log, field) != "")
            self._report(unread, field, tr("It can't be read, so it is taken as unknown."))
        endless = self.live & (hours > _LONGEST_H)
        self._report(endless, field, tr("That gives over 90 days without water, so it is taken as unknown."), DOUBTFUL)
        hours[endless] = np.nan
        if np.isnan(hours[self.live]).all():
            text = tr("Layer '{layer}': field '{field}' gives no usable end or duration. Choose another field.")
            raise InputError(text.format(layer=layer_name(log, LAYER), field=field))
        self.rows["start"] = np.char.replace(np.datetime_as_string(start, "m"), "T", " ").astype(object)
        self.rows["second"], self.rows["moment"] = start.astype(np.int64), decimal_years(start)
        self.rows["hours"] = hours

    def read_customers(self, served: float) -> None:
        field, live = self.columns.customers, self.live
        if not field:
            self.rows[["customers", "least", "most"]] = np.nan
            text = tr("No field of customers was found, so only the interruptions and their hours are counted.")
            self.notes.add(ASSUMED, WARNING, text)
            return
        parsed, least, most = fields.read_counts(labelled(self.log, field, LAYER))
        counts = np.where(live, self._checked(parsed, field, live), np.nan)
        known = np.sort(counts[counts > 0])
        if not len(known):
            text = tr("Layer '{layer}': field '{field}' holds no number of customers. Choose another field.")
            raise InputError(text.format(layer=layer_name(self.log, LAYER), field=field))
        if math.isnan(served):
            next_largest = known[known < known[-1]][-1:]
            limit = _STANDS_OUT * next_largest[0] if len(known) >= _ENOUGH_COUNTS and len(next_largest) else math.inf
            text = tr(
                "That is far above every other count, so it is taken as unknown. To count it, enter the customers "
                "served."
            )
        else:
            limit = _OVER_SERVED * served
            text = tr(
                "That is more than the {served} customers served, so it is taken as unknown.", served=number(served)
            )
        too_many = live & (least > limit)
        if too_many.sum() > max(len(known) / 5, 1) and not math.isnan(served):
            remedy = tr("Many rows exceed the {served} customers served. Enter that number in the unit of the log.")
            row = int(too_many.argmax())
            raise wrong_value(self.log[field], row, self.where(row), remedy.format(served=number(served)))
        self._report(too_many, field, text, DOUBTFUL)
        self.rows["customers"] = np.where(too_many, np.nan, np.minimum(counts, limit))
        self.rows["least"], self.rows["most"] = least, most
        if banded := int((live & (least < most)).sum()):
            text = tr("Rows that give the customers as a band, of which the middle is taken: {count}.", count=banded)
            self.notes.add(ASSUMED, INFO, text)

    def number_interruptions(self) -> None:
        """By the log's own id. Without one, rows with the same cause, pipe, start and end are one interruption.

        So are those that end at the same odd minute: districts lose water one by one, and get it back together.
        """
        rows, ids = self.rows, read_ids(self.log, self.columns.event, LAYER)
        end = (rows["second"] + 3600 * rows["hours"]).round()
        only_a_date = (rows["second"] % 86400 == 0) & (self.columns.end is None)
        alone = np.where(only_a_date, rows.index, -1)  # two jobs of one day may well be alike
        start = rows["second"].where(~(end % 300 > 0), 0)
        key = pd.DataFrame(
            {"start": start, "end": end.fillna(0), "alone": alone, "pipe": rows["pipe"], "cause": rows["cause"]}
        )
        by_time = key.groupby(list(key), sort=False).ngroup().to_numpy()
        # Job numbers may begin again each year.
        own = pd.DataFrame({"id": ids, "year": rows["moment"].fillna(0) // 1, "group": rows["group"]})
        by_id = own.groupby(list(own), sort=False).ngroup().to_numpy()
        rows["event"] = pd.factorize(np.where(ids != "", by_id, -1 - by_time))[0] + 1

    def drop_bulk_loads(self) -> None:
        rows = self.rows
        stamped = rows[self.live & (rows["group"] == grouping.BREAKS) & (rows["second"] % 60 > 0)]
        bulk = stamped.index[stamped.groupby(stamped["second"] // 60)["event"].transform("nunique") >= _BULK]
        loaded = rows.index.isin(bulk)
        text = tr("So many breaks have this time that it must be when they were entered. The row is left out.")
        self._report(loaded, self.columns.start, text, DOUBTFUL)
        self.set_aside(loaded, "no_date")

    def drop_form_default(self, name: str) -> None:
        """One value that fills whole years, but is in the minority in others, was never measured in those years."""
        rows = self.rows
        unplanned = self.live & rows[name].notna() & ~rows["group"].isin((grouping.PLANNED, grouping.MAINTENANCE))
        if unplanned.sum() < 2 * _ENOUGH_IN_YEAR:
            return
        usual, year = rows.loc[unplanned, name].mode()[0], rows["moment"] // 1
        alike = (rows[name] == usual)[unplanned]
        by_year = alike.groupby(year[unplanned]).agg(["mean", "size"])
        share = by_year.loc[by_year["size"] >= _ENOUGH_IN_YEAR, "mean"]
        filled = share.index[share >= _NEARLY_ALL].astype(int)
        what = {"what": tr("Duration") if name == "hours" else tr("Customers without water"), "value": number(usual)}
        if len(filled) and (share < 0.5).any():
            rows.loc[unplanned & (rows[name] == usual) & year.isin(filled), name] = np.nan
            text = tr(
                "{what}: nearly every row has {value} in the years {years}. It is taken as a form's default, and so as "
                "unknown."
            )
            self.notes.add(DOUBTFUL, WARNING, text.format(years=_year_spans(filled), **what))
        elif alike.mean() >= _NEARLY_ALL and name == "hours":
            text = tr("{what}: nearly every row has {value}. That may be a form's default, and not a measurement.")
            self.notes.add(DOUBTFUL, WARNING, text.format(**what))

    def choose_period(self, first: int | None, last: int | None) -> Period:
        """The years given. An end that is not given is where the log's full records begin or stop."""
        rows = self.rows[self.live].drop_duplicates("event")
        asked = Period(first or -math.inf, (last or math.inf) + 1)
        if not len(within := rows[asked.holds(rows["moment"])]):
            text = tr("No interruption falls in the years chosen. The log runs from {first} to {last}.")
            dates = self.rows["moment"].dropna()
            raise InputError(text.format(first=int(dates.min()), last=int(dates.max())))
        year = within["moment"] // 1
        full = within[["hours", "customers"] if self.columns.customers else ["hours"]].notna().all(axis=1)
        good = full.groupby(year).mean().loc[lambda share: share >= 0.5].index
        moments = within["moment"].to_numpy()
        span = observation_period(moments, first, last, self.progress.muted())
        start, end = span.start, span.end
        if len(good := good[(good >= start // 1) & (good < end)]):
            start, end = first or max(start, good.min()), end if last else min(end, good.max() + 1)
        moments = np.sort(moments[Period(start, end).holds(moments)])
        gap = (moments[-1] - moments[0]) / (len(moments) - 1) if moments[-1] > moments[0] else 1.0
        quiet = max(_QUIET_GAPS * gap, min((end - start) / 20, 0.25))
        start = math.floor(start) if start % 1 < quiet else start
        period = Period(start, math.ceil(end) if -end % 1 < quiet else end)
        self.set_aside(~period.holds(self.rows["moment"]), "outside")
        if left_out := sorted({*year.astype(int)} - {*period.years}):
            text = tr(
                "Years left out, since they have few rows or most lack hours or customers: {years}. To count them, "
                "enter the first and the last year."
            )
            self.notes.add(ASSUMED, WARNING, text.format(years=_year_spans(left_out)))
        edges = np.concatenate([[period.start], moments, [period.end]])
        usual_gap = min(gap, np.median(np.diff(edges)) / math.log(2) or gap)
        if (longest := np.diff(edges).max()) > max(_EMPTY_GAPS * usual_gap, 0.5) and len(moments) >= _ENOUGH_IN_YEAR:
            text = tr(
                "The log has no interruption for {months} months from {year}. If records are missing or a date is "
                "wrong, the results are too low."
            )
            since = int(edges[np.diff(edges).argmax()])
            self.notes.add(DOUBTFUL, WARNING, text.format(months=round(12 * longest), year=since))
        if period.end - period.start < 0.9:
            text = tr(
                "The log covers only {days} days. The results are scaled to a year, and the season may distort them."
            )
            self.notes.add(ASSUMED, WARNING, text.format(days=round(365 * (period.end - period.start))))
        return period

    def count_repeats_once(self, add_up: bool) -> None:
        rows = self.rows[self.live]
        key = rows[["event", "second", "hours", "customers"]].fillna(-1)
        again, self.rows["first"] = key.duplicated(), self.rows.index
        if add_up or not again.any():
            return
        self.rows.loc[rows.index, "first"] = key.assign(at=key.index).groupby(list(key))["at"].transform("min")
        self.set_aside(self.rows.index.isin(rows.index[again]), REPEATED)
        lost = rows["customers"] * rows["hours"]
        if lost[again].sum() > 0:
            text = tr(
                "Rows that repeat the times and the customers of another row of the same interruption, and are counted "
                "once: {count}. If they are different customers, tick 'Add up equal counts': that adds {share}."
            )
            share = percent(lost[again].sum() / lost[~again].sum())
            self.notes.add(ASSUMED, WARNING, text.format(count=int(again.sum()), share=share))

    def fill_gaps(self) -> None:
        """Unknown hours and customers take the mean of their group, or else of all."""
        rows, live = self.rows, self.live
        names = [name for name in ("hours", "customers") if rows.loc[live, name].notna().any()]
        if live.any() and "hours" not in names:
            raise InputError(tr("No interruption in the years chosen has a known duration. Choose other years."))
        rows["estimated"] = live & rows[names].isna().any(axis=1)
        rows.loc[rows["customers"].isna(), ["least", "most"]] = 0.0, np.inf
        for name in names:
            known = rows.loc[live, name]
            rows.loc[live, name] = known.fillna(known.groupby(rows["group"][live]).transform("mean")).fillna(
                known.mean()
            )
        if count := int(rows["estimated"].sum()):
            lost = (rows["customers"].fillna(1) * rows["hours"])[live]
            share = lost[rows["estimated"][live]].sum() / lost.sum()
            text = tr(
                "Rows with unknown hours or customers, which take the mean of their group: {count}. They make {share} "
                "of the total."
            )
            self.notes.add(ASSUMED, WARNING if share > 0.05 else INFO, text.format(count=count, share=percent(share)))

    def _checked(self, parsed: Parsed, field: str, needed: np.ndarray) -> np.ndarray:
        if (wrong := needed & ((parsed.values < 0) | np.isinf(parsed.values))).any():
            row, remedy = int(wrong.argmax()), tr("Enter a number that is {least} or more, or leave it empty.", least=0)
            raise wrong_value(self.log[field], row, self.where(row), remedy)
        self._report(needed & parsed.unreadable, field, tr("It can't be read, so it is taken as unknown."))
        return parsed.values

    def _report(self, wrong: np.ndarray, field: str, remedy: str, kind: str = UNREAD_VALUE) -> None:
        """A problem for each of these rows, and one warning for them all."""
        if not len(rows := np.flatnonzero(wrong)[:_MOST_PROBLEMS]):
            return
        values = self.log[field].iloc[rows].map(lambda value: "" if pd.isna(value) is True else tidy(value))
        messages = [str(wrong_value(values, at, self.where(row), remedy)) for at, row in enumerate(rows)]
        more = tr("Such rows: {count}.", count=int(wrong.sum())) if len(rows) > 1 else ""
        self.notes.add(kind, WARNING, f"{messages[0]} {more}".strip(), **self._places(rows[:1]))
        layer = layer_name(self.log, LAYER)
        self.notes.found.append(problems(kind, INFO, messages[1:], layer=layer, **self._places(rows[1:])))

    def _places(self, rows: np.ndarray) -> dict[str, np.ndarray]:
        return {"features": self.log.index.to_numpy()[rows], "points": self.rows["point"].to_numpy()[rows]}


def _year_spans(years: list[int] | pd.Index) -> str:
    """Such as "1997–2018, 2023"."""
    runs = np.split(np.asarray(years), np.flatnonzero(np.diff(years) > 1) + 1)
    return listed(["–".join(map(str, dict.fromkeys(run[[0, -1]].tolist()))) for run in runs])
