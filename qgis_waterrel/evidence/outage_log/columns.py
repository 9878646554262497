"""The log under its true header, what each of its fields holds, and their values as times, hours and counts."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Union

import numpy as np
import pandas as pd

from qgis_waterrel.core.errors import InputError, LimitError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import column, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import named
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.evidence.outage_log.grouping import BETWEEN, BREAK, CANCELLED, SCHEDULED, UNPLANNED, says
from qgis_waterrel.evidence.outage_log.options import LogOptions
from qgis_waterrel.evidence.records.options import HOURS_PER_UNIT
from qgis_waterrel.evidence.records.repairs import parse_durations
from qgis_waterrel.inputs.dates import DAY_FIRST, MONTH_FIRST, read_dates
from qgis_waterrel.inputs.field_names import WEIGHT, labelled, plain_name, users_fields
from qgis_waterrel.inputs.spreadsheets import MOST_TITLE_ROWS, read_table, without_title
from qgis_waterrel.inputs.text import distinct_texts, tidy
from qgis_waterrel.inputs.values import Parsed, parse_numbers
from qgis_waterrel.inputs.vocabulary import answer_of
from qgis_waterrel.outages.table import hours_per
from qgis_waterrel.rates.attributes import has_shapes

LogTable = Union[pd.DataFrame, str, "os.PathLike[str]"]
LAYER = "LOG"
MOST_ROWS, _LARGEST_FILE_MB = 200_000, 100
_SAMPLE, _MOST_CAUSES = 300, 60
_WIDE_BAND = 4  # with a top over so many times its bottom, most counts in a band are far below its middle

# Spellings as `whole_words` takes them
_START = "start*|begin*|began|from|off|shut*|debut|anfang|von|inicio|desde|почат*|начал*|відключ*|отключ*"
_END = (
    "end|ended|end(?:date|time)|finish*|until|to|on|back|restor*|resum*|fin|retabl*|ende|bis|termino|hasta|restablec*"
    "|кінець|кінця|закінч*|заверш*|віднов*|включ*|конец|оконч*|восстан*"
)
_DATE = "*date|*datum|*time|timestamp|when|day|reported|fecha|hora|heure|*zeit|дата|час|время"
_BOOKKEEPING = "creat*|edit*|updat*|modif*|install*|entered"
_DURATION = "dur|durat*|duree|*dauer|duracion|тривал*|длительн*|продолжит*"
_UNITS_OF_TIME = "h|hrs?|hours?|mins?|minut*|heures?|stunden|horas|годин*|хвилин*|часов|часы|минут*"
_CUSTOMERS = (
    f"{WEIGHT}|cust*|consumers?|connections?|props|premises|units|accounts|homes|clients?|abonnes?|kunden|anschlusse"
    "|conexiones|clientes|абонент*|споживач*|потребител*"
)
_AFFECTED = "affected|impacted|betroffen*|afectad*|touches"
_NOT_AFFECTED = "served|notified|name|type|calls?|complaints?"
_ID = "*id|ref*|code|key"
_NUMBERED = f"{_ID}|no|nr|num*|номер"
_CAUSE = "*cause*|reason*|motif|*ursache|grund|causa|motivo|причин*"
_KIND = "type|kind|class*|categor*|nature|art|typ|tipo|clasific*|тип|вид|категор*|характер"
_REMARK = "descri*|comments?|notes?|remarks?|опис*|примітк*"
_STATUS = "status|state|statut|etat|estado|стан|статус"
_ASSET = "pipe*|main|link|asset*|facility*|equipment|station|conduite|leitung*|tuberia|труб*|ділянк*|об єкт|объект"
_NOT_AN_ID = f"{_KIND}|{_CAUSE}|mater*|diam*|size|len*|age|year|depth|exists"
_DISTRICT = "district*|dma|zone|ward|area|sector|quartier|secteur|*bezirk|ortsteil|distrito|zona|раион*|зона"
_EVENT = "*incident*|event*|outage*|interruption*|job*|ticket*|order*|заявк*|подіі"
_CLOCK = re.compile(r"(?:1899-12-3[01][ t])?(\d\d?):([0-5]\d)(?::([0-5]\d))?(?:\.\d+)? ?(?:([ap])\.?m\.?)?")
_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}([ '’.,])\d{3}(?:\1\d{3})*(?![\d.,])")
_UNDER = re.compile(r"(?:<=?|≤|under|less than|up to|до|менше|менее|hasta|menos de|moins de|bis) ?(\d.*)")
_OVER = re.compile(r"(?:>=?|≥|over|more than|понад|більше|более|m[aá]s de|plus de|über) ?(\d.*)|(\d[\d.,]*) ?\+(.*)")
_COUNTS = re.compile(r"(\d+)(?: ?(?:[-–—]|to|a|à|bis|до) ?(\d+))?(?: [^\W\d_]+\.?)?")


@dataclass(frozen=True)
class Columns:
    """The field that holds each thing, or None. A `clock` is a time of day that has a field of its own."""

    start: str
    start_clock: str | None
    end: str | None
    end_clock: str | None
    duration: str | None
    customers: str | None
    causes: tuple[str, ...]
    status: str | None
    pipe: str | None
    district: str | None
    event: str | None

    def described(self) -> str:
        """The fields in use, for the user to check."""
        roles = {
            tr("Start"): (self.start, self.start_clock),
            tr("End"): (self.end, self.end_clock),
            tr("Duration"): (self.duration,),
            tr("Customers without water"): (self.customers,),
            tr("Cause"): self.causes,
            tr("Pipe or station"): (self.pipe,),
            tr("District"): (self.district,),
            tr("Id of the interruption"): (self.event,),
        }
        found = [f"{role}: {', '.join(filter(None, names))}" for role, names in roles.items() if any(names)]
        return tr("Fields read from the log. {fields}.", fields="; ".join(found))


def log_table(source: LogTable, options: LogOptions, progress: Progress) -> pd.DataFrame:
    """A text file, or a sheet with a title, is read from its header down. Any other frame stays as it is."""
    chosen = {tidy(value) for name, value in vars(options).items() if name.endswith("_field") and value}

    def score(cells: Sequence[str]) -> int:
        headings = [cell for cell in cells[:200] if len(cell) < 50 and not cell[:1].isdigit()]
        roles = (f"{_START}|{_DATE}", f"{_END}|{_DURATION}|{_UNITS_OF_TIME}", f"{_CUSTOMERS}|{_AFFECTED}", _CAUSE)
        found = sum(any(says(role, cell) for cell in headings) for role in roles)
        return min(found, len(headings)) + 2 * len(chosen.intersection(cells))

    if not isinstance(source, pd.DataFrame):
        table = progress.wait_for(
            lambda: read_table(Path(source), score, progress, most_rows=MOST_ROWS, largest_mb=_LARGEST_FILE_MB)
        )
    else:
        table, name = named(source, LAYER), layer_name(source, LAYER)
        if len(table) > MOST_ROWS:
            raise LimitError(tr("Table '{table}' has more than {limit} rows.", table=name, limit=MOST_ROWS))
        top = table.head(MOST_TITLE_ROWS).itertuples(index=False, name=None)
        own = score([*map(str, table.columns)])
        if has_shapes(table) or own >= 2 or all(score([*map(tidy, row)]) < 2 for row in top):
            return table
        table = progress.wait_for(lambda: without_title(source, score, name, most_rows=MOST_ROWS))
    taken = table.columns.str.casefold().duplicated() | (table.columns == "")
    table.columns = [f"{name or 'field'}_{at + 1}" if taken[at] else name for at, name in enumerate(table.columns)]
    return table


def find_columns(log: pd.DataFrame, options: LogOptions) -> Columns:
    """The fields that were chosen, and a guess for each of the others."""
    chosen = [value for name, value in vars(options).items() if name.endswith("_field") and value]
    for name in chosen:
        column(log, name, LAYER)
    if not len(log):
        raise InputError(tr("Table '{table}' is empty.", table=layer_name(log, LAYER)))
    samples = {name: _sample(labelled(log, name, LAYER)) for name in dict.fromkeys([*users_fields(log), *chosen])}
    free = [name for name, values in samples.items() if len(values) and name not in chosen]

    def take(words: str, fits: Callable[[pd.Series], bool] = lambda _: True, unless: str = "$^") -> str | None:
        found = next((n for n in free if says(words, n) and not says(unless, n) and fits(samples[n])), None)
        if found:
            free.remove(found)
        return found

    def date_and_clock(name: str | None) -> tuple[str | None, str | None]:
        return (None, name) if name and _are_clocks(samples[name]) else (name, None)

    not_start, not_end = f"{_BOOKKEEPING}|{_DURATION}", f"{_BOOKKEEPING}|{_DURATION}|{_START}|reported"
    (start, start_clock), (end, end_clock) = date_and_clock(options.start_field), date_and_clock(options.end_field)
    if options.end_field or not options.duration_field:
        end = end or take(_END, _are_dates, not_end)
        end_clock = end_clock or take(_END, _are_clocks, not_end)
    start = start or take(_START, _are_dates, not_start) or take(_DATE, _are_dates, not_start)
    start_clock = start_clock or take(f"{_START}|{_DATE}", _are_clocks, f"{not_start}|{_END}")
    duration = options.duration_field
    if not (duration or options.end_field):
        duration = take(_DURATION, _are_durations) or take(_UNITS_OF_TIME, _are_durations, f"{_CUSTOMERS}|response")
    if not start or not (end or end_clock or duration):
        text = tr(
            "Layer '{layer}': no field was found for the start, or for the end or the duration. Choose them among its "
            "fields: {fields}."
        )
        raise InputError(text.format(layer=layer_name(log, LAYER), fields=", ".join(list(samples)[:30])))
    no_count = f"{_ID}|{_UNITS_OF_TIME}|{_NOT_AFFECTED}"
    customers = options.customers_field or take(_CUSTOMERS, _are_counts, no_count)
    customers = customers or take(_AFFECTED, _are_counts, no_count)
    causes = [take(".+", _tell_if_planned), options.cause_field]
    if not options.cause_field:
        causes += [take(_KIND, _are_kinds, f"{_ASSET}|{_CUSTOMERS}|soil|surface") for _ in range(2)]
        causes += [take(_CAUSE, _are_words) or take(_CAUSE)]
        causes += [] if any(causes[1:]) else [take(_REMARK, _are_words)]
    return Columns(
        *(start, start_clock, end, end_clock, duration, customers),
        causes=tuple(filter(None, causes)),
        status=take(_STATUS),
        event=options.event_field or take(_EVENT, _are_ids, _KIND),
        pipe=options.pipe_field or (net.ID if net.ID in log else take(_ASSET, unless=_NOT_AN_ID)),
        district=options.district_field or take(_DISTRICT),
    )


def read_times(log: pd.DataFrame, columns: Columns, order: str | None) -> tuple[np.ndarray, np.ndarray]:
    """Each row's start and end, or NaT. An end that is only a time of day is the first such time after the start."""
    fields = [name for name in (columns.start, columns.end) if name]
    together = pd.concat([log[name].astype(object) for name in fields]).to_frame(columns.start)
    together.attrs["name"] = layer_name(log, LAYER)  # either field may show whether the day comes first
    dates = read_dates(together, columns.start, LAYER, order=order).values.reshape(len(fields), -1)
    start = _at_time_of_day(dates[0], log, columns.start_clock)
    if columns.end:
        return start, _at_time_of_day(dates[1], log, columns.end_clock)
    if not columns.end_clock:
        return start, np.full_like(start, "NaT")
    end = start.astype("datetime64[D]") + _times_of_day(log[columns.end_clock])
    return start, np.where(end < start, end + np.timedelta64(1, "D"), end)


def read_durations(values: pd.Series) -> Parsed:
    """Hours. A band counts as its middle, and "over 24 h" as 24."""
    size = hours_per(plain_name(values.name)) or 1.0
    unit = min(HOURS_PER_UNIT, key=lambda name: abs(HOURS_PER_UNIT[name] - size))
    if pd.api.types.is_numeric_dtype(values) or pd.api.types.is_timedelta64_dtype(values):
        return parse_durations(values, unit)
    codes, texts = distinct_texts(values)
    parsed = parse_durations(pd.Series([_closed_band(text) for text in texts], dtype=object), unit)
    return Parsed(parsed.values[codes], parsed.unreadable[codes])


def read_counts(values: pd.Series) -> tuple[Parsed, np.ndarray, np.ndarray]:
    """Customers, and the least and the most that each value can mean."""
    if pd.api.types.is_numeric_dtype(values):
        plain = parse_numbers(values)
        return plain, plain.values, plain.values
    codes, texts = distinct_texts(values)
    whole = [_THOUSANDS.sub(lambda found: found[0].replace(found[1], ""), text) for text in texts]
    if not (parse_numbers(pd.Series(whole, dtype=object)).values % 1 > 0).any():
        texts = whole  # customers are whole, so 1.650 is not a fraction
    plain = parse_numbers(pd.Series(texts, dtype=object))
    low, high = plain.values.copy(), plain.values.copy()
    for at in np.flatnonzero(plain.unreadable):
        if (band := _COUNTS.fullmatch(_closed_band(texts[at]))) and float(band[1]) <= float(band[2] or band[1]):
            low[at], high[at] = float(band[1]), float(band[2] or band[1])
    counts = np.where((low > 0) & (high > _WIDE_BAND * low), np.sqrt(np.abs(low * high)), (low + high) / 2)
    high[[_OVER.fullmatch(text.lower()) is not None for text in texts]] = np.inf
    return Parsed(counts[codes], (plain.unreadable & np.isnan(counts))[codes]), low[codes], high[codes]


def read_texts(log: pd.DataFrame, field: str | None) -> np.ndarray:
    """A field as the user sees it; "" where it is empty, and throughout if there is none."""
    if not field:
        return np.full(len(log), "", object)
    codes, texts = distinct_texts(labelled(log, field, LAYER))
    return np.array(texts, object)[codes]


def read_causes(log: pd.DataFrame, columns: Columns) -> np.ndarray:
    """Each row's cause, from all the fields that tell it. A yes or no under a heading "planned" becomes that word."""
    parts = [read_texts(log, None)]
    for name in columns.causes:
        texts = read_texts(log, name)
        if says(f"{SCHEDULED}|{UNPLANNED}", name):
            said = {not says(UNPLANNED, name): tr("Planned"), says(UNPLANNED, name): tr("Unplanned"), None: ""}
            meaning = {text: said[answer_of(plain_name(text))] or text for text in set(texts)}
            texts = np.array([meaning[text] for text in texts], object)
        parts.append(texts)
    joined = {row: BETWEEN.join(dict.fromkeys(filter(None, row))) or tr("Not stated") for row in set(zip(*parts))}
    return np.array([joined[row] for row in zip(*parts)], object)


def holds_only_breaks(log: pd.DataFrame, columns: Columns) -> bool:
    """Whether the headings of the cause, or with none the layer's name, speak of breaks."""
    return any(says(BREAK, name) for name in columns.causes or (layer_name(log, ""), columns.start))


def cancelled_rows(log: pd.DataFrame, columns: Columns) -> np.ndarray:
    """The rows whose status says that the interruption did not take place."""
    codes, texts = pd.factorize(read_texts(log, columns.status))
    return np.array([says(CANCELLED, text) for text in texts], bool)[codes]


def _closed_band(text: str) -> str:
    text = text.lower()
    if under := _UNDER.fullmatch(text):
        return f"0-{under[1]}"
    return (over[1] or over[2] + over[3]) if (over := _OVER.fullmatch(text)) else text


def _times_of_day(values: pd.Series) -> np.ndarray:
    def seconds(text: str) -> int | None:
        if not (clock := _CLOCK.fullmatch(text.lower())) or int(clock[1]) > 24:
            return None
        hour = int(clock[1]) % 12 + 12 * (clock[4] == "p") if clock[4] else int(clock[1])
        return 3600 * hour + 60 * int(clock[2]) + int(clock[3] or 0)

    codes, texts = distinct_texts(values)
    return np.array([seconds(text) for text in texts], "timedelta64[s]")[codes]


def _at_time_of_day(dates: np.ndarray, log: pd.DataFrame, clock: str | None) -> np.ndarray:
    if not clock:
        return dates
    times = _times_of_day(log[clock])
    return np.where(np.isnat(times) | (dates != dates.astype("datetime64[D]")), dates, dates + times)


def _sample(values: pd.Series) -> pd.Series:
    """Some of the filled values, from all through the log, as text."""
    filled = values[values.notna() & (values.astype(object) != "")]
    codes, texts = distinct_texts(filled.iloc[:: math.ceil(len(filled) / _SAMPLE) or 1])
    return pd.Series([texts[code] for code in codes if texts[code]], dtype=object, name=values.name)


def _are_clocks(sample: pd.Series) -> bool:
    return len(sample) > 0 and np.isnat(_times_of_day(sample)).mean() < 0.5


def _are_dates(sample: pd.Series) -> bool:
    read = (read_dates(sample.to_frame("v"), "v", LAYER, order=order).values for order in (DAY_FIRST, MONTH_FIRST))
    return not sample.str.fullmatch(r"\d{1,4}").all() and any(np.isnat(dates).mean() < 0.5 for dates in read)


def _are_durations(sample: pd.Series) -> bool:
    return read_durations(sample).unreadable.mean() < 0.5


def _are_counts(sample: pd.Series) -> bool:
    return read_counts(sample)[0].unreadable.mean() < 0.5


def _are_words(sample: pd.Series) -> bool:
    return parse_numbers(sample).unreadable.mean() > 0.5


def _are_kinds(sample: pd.Series) -> bool:
    return sample.nunique() <= _MOST_CAUSES and _are_words(sample)


def _are_ids(sample: pd.Series) -> bool:
    """A code for the kind of job repeats far more often than the number of one job does."""
    return (
        says(_NUMBERED, sample.name) and sample.nunique() > len(sample) / 10 and sample.str.contains(r"\d").mean() > 0.5
    )


def _tell_if_planned(sample: pd.Series) -> bool:
    values, either = sample.unique(), f"{SCHEDULED}|{UNPLANNED}"
    if len(values) > 4:
        return False
    answers = says(either, sample.name) and all(answer_of(plain_name(value)) is not None for value in values)
    return answers or all(says(either, value) for value in values)
