"""The events table as users keep it: headings in six languages, times with their units, chances in per cent."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Union

import numpy as np
import pandas as pd

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import PREFIX
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import HOURS_PER_YEAR
from qgis_waterrel.inputs.field_names import plain_name, whole_words
from qgis_waterrel.inputs.spreadsheets import read_table, row_name, without_title
from qgis_waterrel.inputs.text import is_blank
from qgis_waterrel.inputs.values import listed, parse_numbers, shortened, wrong_value
from qgis_waterrel.outages.events import EXPONENTIAL, FIXED, Backup, Event

EventsTable = Union[pd.DataFrame, str, "os.PathLike[str]"]

NAME, CAUSE, STOPS, PER_YEAR, HOURS, LAW = "name", "cause", "stops", "per_year", "hours", "law"
BACKUP_AFTER, BACKUP_FAILS, BACKUP_HOURS, NOTE = "backup_after_h", "backup_fails", "backup_hours", "note"
COLUMNS = (NAME, CAUSE, STOPS, PER_YEAR, HOURS, LAW, BACKUP_AFTER, BACKUP_FAILS, BACKUP_HOURS)
MOST_EVENTS = 2000

# Spellings as `whole_words` takes them, in the order tried. A shapefile cuts backup_after_h to backup_aft.
_MINUTES = "m|min|mins|minut*|хв|хвилин*|мин|минут*"
_DAYS = "d|days?|j|jours?|tage?n?|dias?|доба|доби|діб|день|дн*|сут*"
_HOURS = "h|hrs?|hours?|heures?|std|stunden?|horas?|год|годин*|ч|час|часа|часов|часы"
_BACKUP = "backup*|back up|generat*|gen|standby|spare|secours|notstrom*|respaldo|резерв*|генератор*"
_OF_BACKUP = {
    BACKUP_FAILS: "fai*|chance|prob*|echec|ausfall*|fallo*|відмов*|имовірн*|отказ*|вероятн*",
    BACKUP_AFTER: "aft*|start*|delay|apres|nach|despues|через|після|после|*пуск*|затрим*|задерж*",
    BACKUP_HOURS: f"hou*|runs?|runtime|fuel|duration|autonom*|laufzeit|палив*|топлив*|робот*|работ*|{_HOURS}|{_DAYS}",
}
_HEADINGS = {
    NOTE: "notes?|comments?|remarks?|fid|oid|objectid|примітк*|комент*|примечан*|коммент*|bemerkung*|notas?",
    PER_YEAR: "*year*|yr|annual*|freq*|par an|jahr|haufigkeit|ano|frecuencia|рік|в год|за год|частот*",
    LAW: "law|distribu*|loi|verteilung|закон|розподіл*|распредел*",
    HOURS: f"duration|length|duree|dauer|duracion|тривал*|длительн*|продолжит*|{_HOURS}|{_MINUTES}|{_DAYS}",
    STOPS: "stop*|assets?|equipment|elements?|arret*|anlagen?|equipos?|зупин*|останав*|обладнан*|оборудован*",
    CAUSE: "cause|category|type|ursache|causa|причина|тип",
    NAME: "name|events?|nom|evenement|ereignis|bezeichnung|nombre|evento|назва|подія|название|наименование|событие",
}
_LAWS = {
    EXPONENTIAL: "exp*|random|експ*|эксп*|показн*|показат*|випадк*|случаин*",
    FIXED: "fix*|const*|konst*|determ*|fest|fij[oa]|фікс*|фикс*|стал*|постіин*|постоян*",
}
_NO_LIMIT = "inf|infinit*|unlimited|no limit|необмеж*|неогранич*|без обмеж*|без огранич*"
_NO_BACKUP = ("no", "ні", "нет", "non", "nein")
_CLOCK = re.compile(r"(\d{1,4}):([0-5]\d)(?::([0-5]\d))?")
_WITH_UNIT = re.compile(r"(.*\d) ?([^\W\d_]+)\.?")


def read_events(source: EventsTable, progress: Progress = DEFAULT_PROGRESS) -> list[Event]:
    """The checked rows of a table or its file. Rows whose figures are still to be filled in are left out."""
    if isinstance(source, pd.DataFrame):
        plain = pd.DataFrame(source).drop(columns="geometry", errors="ignore")
        table = without_title(plain, header_score, layer_name(source, "EVENTS"), most_rows=MOST_EVENTS)
    else:
        table = read_table(Path(source), header_score, progress, most_rows=MOST_EVENTS)
    columns, where = _columns(table, progress), partial(row_name, table)
    per_year, hours = _times_a_year(columns[PER_YEAR], where), _hours(columns[HOURS], where)
    laws, backups = _laws(columns[LAW], where), _backups(columns, where)
    events, unfilled = [], []
    for row, (name, cause, stops) in enumerate(zip(columns[NAME], columns[CAUSE], columns[STOPS])):
        name, cause = name or shortened(stops), "" if is_blank(cause) else cause
        event = Event(name, cause, stops, float(per_year[row]), float(hours[row]), laws[row], backups[row], where(row))
        if event.per_year == 0 or (math.isnan(event.per_year) and math.isnan(event.hours)):
            unfilled.append(f"'{shortened(name)}'")
        else:
            _check(event)
            events.append(event)
    if unfilled:
        progress.info(tr("Events with no times a year, which are not counted: {names}.", names=listed(unfilled)))
    if not events:
        progress.warn(tr("Table '{table}' has no event to count.", table=table.attrs["name"]))
    _warn_of_likely_slips(events, progress)
    return events


def events_table(events: Sequence[Event]) -> pd.DataFrame:
    """The table that `read_events` reads back as these events."""
    rows = [
        (
            *(each.name, each.cause, each.stops, each.per_year, each.hours, each.law),
            *(vars(each.backup).values() if each.backup else (math.nan,) * 3),
        )
        for each in events
    ]
    table = pd.DataFrame(rows, columns=list(COLUMNS))
    table = table.astype({name: object if name in (NAME, CAUSE, STOPS, LAW) else float for name in COLUMNS})
    return table.assign(**{BACKUP_HOURS: table[BACKUP_HOURS].where(np.isfinite(table[BACKUP_HOURS]))})


def column_of(heading: str) -> str | None:
    """The standard name of the column with this heading; None for one that is not known."""
    if heading.lower().startswith((PREFIX, "_")):
        return NOTE
    plain = plain_name(heading)
    spellings = _OF_BACKUP if _has(_BACKUP, plain) else _HEADINGS
    return next((name for name, pattern in spellings.items() if _has(pattern, plain)), None)


def header_score(cells: Sequence[str]) -> int:
    """How many different columns of an events table these cells name. Without `stops` they are no header."""
    found = {column_of(cell) for cell in cells[:200]} - {None, NOTE}
    return len(found) if STOPS in found and len(found) > 1 else 0


def _has(spellings: str, plain: str) -> bool:
    return whole_words(spellings).search(plain) is not None


def _columns(table: pd.DataFrame, progress: Progress) -> dict[str, pd.Series]:
    name, titles = table.attrs["name"], [str(title) for title in table.columns]
    exact = [plain_name(title).replace(" ", "_") for title in titles]
    columns: dict[str, pd.Series] = {}
    unused = []
    for position, title in enumerate(titles):
        meaning, values = column_of(title), table.iloc[:, position]
        if meaning == NOTE:
            continue
        if meaning is None or (meaning in exact and exact[position] != meaning):
            unused += [shortened(title)] if title and any(values) else []
        elif meaning in columns:
            text = tr(
                "Table '{table}': columns '{first}' and '{second}' seem to hold the same thing. Remove one, or "
                "name the right one {field}."
            )
            first = shortened(str(columns[meaning].name))
            raise InputError(text.format(table=name, first=first, second=shortened(title), field=meaning))
        else:
            columns[meaning] = values
    if missing := [each for each in (STOPS, PER_YEAR, HOURS) if each not in columns]:
        text = tr(
            "Table '{table}' is not an events table: it has no column {columns}. Give it the headings name, cause, "
            "stops, per_year and hours, or start from 'Draft an events table'."
        )
        raise InputError(text.format(table=name, columns=", ".join(missing)))
    if unused:
        progress.warn(tr("Table '{table}': these columns were not used: {names}.", table=name, names=listed(unused)))
    return {each: columns.get(each, pd.Series("", index=table.index, dtype=object, name=each)) for each in COLUMNS}


def _amounts(
    values: pd.Series, parts: list[tuple[str, float]], most: float, where: Callable[[int], str], remedy: str
) -> np.ndarray:
    """Each cell's number times its factor, from 0 to `most`; NaN where it is empty."""
    parsed = parse_numbers(pd.Series([text for text, _ in parts], dtype=object))
    amounts = parsed.values * [factor for _, factor in parts]
    if (wrong := parsed.unreadable | (amounts < 0) | (amounts > most)).any():
        row = int(wrong.argmax())
        raise wrong_value(values, row, where(row), remedy)
    return amounts


def _times_a_year(values: pd.Series, where: Callable[[int], str]) -> np.ndarray:
    fractions = [re.fullmatch(r"(\d{1,4}) ?/ ?([1-9]\d{0,3})", text) for text in values]
    parts = [(found[1], 1 / int(found[2])) if found else (text, 1.0) for text, found in zip(values, fractions)]
    remedy = tr("Enter how many times a year it happens, such as 2, or 0.1 for once in ten years.")
    return _amounts(values, parts, HOURS_PER_YEAR, where, remedy)


def _hours(values: pd.Series, where: Callable[[int], str]) -> np.ndarray:
    """A cell's own unit comes before that of the heading."""
    usual = hours_per(plain_name(values.name)) or 1.0

    def part(text: str) -> tuple[str, float]:
        if clock := _CLOCK.fullmatch(text):
            return "1", int(clock[1]) + int(clock[2]) / 60 + int(clock[3] or 0) / 3600
        found = _WITH_UNIT.fullmatch(text)
        return (found[1], unit) if found and (unit := hours_per(plain_name(found[2]))) else (text, usual)

    remedy = tr("Enter a time of at most a year: in hours, or with its unit, such as 90 min or 2 days.")
    return _amounts(values, [part(text) for text in values], HOURS_PER_YEAR, where, remedy)


def hours_per(plain: str) -> float | None:
    """The hours in the unit of time that these plain words name; None if they name none."""
    units = ((_MINUTES, 1 / 60), (_DAYS, 24.0), (_HOURS, 1.0))
    return next((hours for spellings, hours in units if _has(spellings, plain)), None)


def _laws(values: pd.Series, where: Callable[[int], str]) -> list[str]:
    laws = []
    for row, text in enumerate(values):
        found = [law for law, spellings in _LAWS.items() if _has(spellings, plain_name(text))]
        if len(found) != 1 and not is_blank(text):
            raise wrong_value(values, row, where(row), tr("Enter exponential or fixed, or leave it empty."))
        laws.append(found[0] if found else EXPONENTIAL)
    return laws


def _backups(columns: dict[str, pd.Series], where: Callable[[int], str]) -> list[Backup | None]:
    """A row has a backup if any of its three cells is filled in."""
    after, fails, runs = (
        columns[name].mask(columns[name].str.lower().isin(_NO_BACKUP), "")
        for name in (BACKUP_AFTER, BACKUP_FAILS, BACKUP_HOURS)
    )
    unlimited = np.array([text == "∞" or _has(_NO_LIMIT, plain_name(text)) for text in runs], bool)
    in_percent = "%" in str(fails.name) or _has("percent|per cent|pct", plain_name(fails.name))
    chances = [(text.rstrip("% "), 0.01 if in_percent or text.endswith("%") else 1.0) for text in fails]
    cells = (
        _hours(after, where),
        _amounts(fails, chances, 1.0, where, tr("Enter a chance from 0 to 1, or a percentage such as 10%.")),
        np.where(unlimited, np.inf, _hours(runs.mask(unlimited, ""), where)),
    )
    return [
        None if np.isnan(row).all() else Backup(*np.where(np.isnan(row), (0.0, 0.0, np.inf), row).tolist())
        for row in np.column_stack(cells)
    ]


def _check(event: Event) -> None:
    if not event.stops:
        text = tr("{where}: column stops is empty. Name the sources, pumps or pipes that stop, or delete the row.")
    elif math.isnan(event.per_year):
        text = tr("{where}: column per_year is empty. Enter how many times a year it happens, or 0 to leave it out.")
    elif not event.hours > 0:
        text = tr("{where}: the duration is missing or 0. Enter the mean hours of one event.")
    elif event.per_year * event.hours > HOURS_PER_YEAR:
        text = tr("{where}: {times} times {hours} h is more than a year. Enter the hours of one event.")
    else:
        return
    raise InputError(text.format(where=event.where, times=number(event.per_year), hours=number(event.hours)))


def _warn_of_likely_slips(events: list[Event], progress: Progress) -> None:
    if perfect := [f"'{shortened(each.name)}'" for each in events if each.backup == Backup()]:
        text = tr(
            "Events whose backup starts at once, never fails and never stops, so that they add nothing: {names}. For "
            "no backup, leave its three cells empty."
        )
        progress.warn(text.format(names=listed(perfect)))
    repeated = events_table(events).duplicated().to_numpy()
    if names := [f"'{shortened(each.name)}'" for each, again in zip(events, repeated) if again]:
        progress.warn(tr("Events that repeat an earlier row, and are counted again: {names}.", names=listed(names)))
