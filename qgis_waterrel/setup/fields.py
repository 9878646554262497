"""The fields of break records, zones and the layers that pressure needs. The data check finds those of the pipes."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.checks.answers import ValueList
from qgis_waterrel.evidence.records.inventory import read_ids
from qgis_waterrel.evidence.records.plausibility import date_field_fault
from qgis_waterrel.inputs import field_names
from qgis_waterrel.inputs.dates import DAY_FIRST, MONTH_FIRST, read_dates
from qgis_waterrel.inputs.field_names import fields_named, plain_name, users_fields
from qgis_waterrel.inputs.text import distinct
from qgis_waterrel.inputs.values import parse_numbers
from qgis_waterrel.inputs.vocabulary import SERVICE
from qgis_waterrel.setup import vocabulary as words

_SAMPLE = 500  # records that are read as dates
_MOST_VALUES = 20  # of a field of states or types
_BESIDE_PIPE_M = 50.0
_HEIGHTS_M = (-450.0, 6000.0)
# By layer: the parameter, the words of its field, words that rule a field out, and the range of a typical value
_NUMBERS = {
    "SOURCES": (("LEVEL_FIELD", words.LEVEL, words.NOT_A_LEVEL, _HEIGHTS_M),),
    "CONSUMERS": (
        ("HEIGHT_FIELD", words.HEIGHT, "building|roof|floors?", _HEIGHTS_M),
        ("DEMAND_FIELD", words.DEMAND, "id|pattern", (1e-4, 0.5)),  # a larger one is not in litres a second
    ),
    "TANKS": (
        ("TANK_VOLUME_FIELD", words.VOLUME, "min*|curve", (1.0, 1e6)),
        ("TANK_DEPTH_FIELD", words.DEPTH, "min*", (0.5, 50.0)),
    ),
    "REDUCING_VALVES": (("SETTING_FIELD", words.SETTING, "id|fk|*zone|class", (10.0, 120.0)),),
}


def number_fields(layer: str, frame: pd.DataFrame) -> dict[str, str]:
    """The fields of heights, levels, demands, volumes and settings, where both the name and the values fit."""
    found: dict[str, str] = {}
    for parameter, spellings, unless, (least, most) in _NUMBERS.get(layer, ()):
        for name in fields_named(frame, spellings):
            parsed = parse_numbers(frame[name])
            known = parsed.values[~np.isnan(parsed.values)]
            is_usable = known.any() and not parsed.unreadable.any() and not words.says(unless, name)
            if is_usable and least <= np.median(known) <= most:
                found.setdefault(parameter, name)
    return found


def name_field(frame: pd.DataFrame) -> str | None:
    """The field that names zones."""
    named = [*fields_named(frame, "|".join(field_names.NAME)), *fields_named(frame, "*zone*|dma|зона")]
    return next((name for name in named if frame[name].notna().all()), None)


def break_header_score(cells: Iterable[Any]) -> int:
    """How much a row looks like the header of break records: 1 for naming a date, and 1 for naming a pipe."""
    names = [cell for cell in cells if not re.search(r"\d{3}", str(cell))]
    return sum(any(words.says(each, name) for name in names) for each in (words.DATE, words.PIPE_ID))


def break_date_field(frame: pd.DataFrame) -> str | None:
    """The date on which a break was found, rather than that of its repair, of its pipe or of the record's last edit."""
    rows = frame.iloc[:: len(frame) // _SAMPLE + 1]
    offers = []
    for name in users_fields(frame):
        is_named = words.says(words.DATE, name)
        if words.says(words.NOT_A_BREAK_DATE, name) or not (is_named or _holds_dates(rows[name])):
            continue
        readings = (read_dates(rows, name, "", order=order).values for order in (DAY_FIRST, MONTH_FIRST))
        dates = min(readings, key=lambda each: int(np.isnat(each).sum()))
        filled = float(np.mean(~np.isnat(dates)))
        if filled > 0.5 and not date_field_fault(rows[name], dates):
            with_days = bool((dates != dates.astype("datetime64[Y]"))[~np.isnat(dates)].any())
            offers.append(((filled > 0.9, with_days, words.nearness_to_break(name), filled), name))
    return max(offers, key=lambda offer: offer[0])[1] if offers else None


def break_id_fields(
    breaks: pd.DataFrame, pipes: pd.DataFrame, places: tuple[Any, Any] | None
) -> tuple[str, str] | None:
    """The field of the breaks and that of the pipes that hold the same ids; "" for the pipes' feature ids.

    `places` has the shapes of both, row for row, if the breaks have any. Each break must then lie by the pipe it names.
    """
    keys = {name: read_ids(pipes, name, "") for name in users_fields(pipes) if _could_be_key(pipes[name])}
    keys[""] = pipes.index.astype(str).to_numpy(object)
    best, most = None, 0.5
    for name in fields_named(breaks, words.PIPE_ID):
        ids = read_ids(breaks, name, "")
        given = np.flatnonzero(ids != "")
        for key, known in keys.items() if _could_be_key(breaks[name], 0.05) else ():
            row = pd.Series(np.arange(len(known)), known).groupby(level=0).first().reindex(ids[given]).to_numpy()
            found = ~np.isnan(row)
            if places is not None:
                near = shapely.distance(places[0][given[found]], places[1][row[found].astype(int)]) <= _BESIDE_PIPE_M
                found[found] = near
            elif not key:
                continue  # small numbers are all feature ids, so only a place can confirm them
            if len(given) and found.mean() > most:
                best, most = (name, key), found.mean()
    return best


def records_to_leave_out(breaks: pd.DataFrame, *, services: bool) -> Iterator[ValueList]:
    """Lists with the cancelled records ticked and, if `services`, those on service pipes."""
    for name in users_fields(breaks):
        values = distinct(breaks[name])[1][:-1]
        if len(values) > _MOST_VALUES or not all(isinstance(value, (str, int, np.integer)) for value in values):
            continue
        listed = ValueList.of(breaks, name, negated=True)
        labels = {each.value: plain_name(each.label) for each in listed.values}
        cancelled = [value for value, label in labels.items() if words.says(words.CANCELLED, label)]
        on_services = [
            value for value, label in labels.items() if services and SERVICE.in_value(label, plain_name(name))
        ]
        if 0 < len({*cancelled, *on_services}) < len(labels):
            yield listed.with_ticked([*cancelled, *on_services])


def _holds_dates(values: pd.Series) -> bool:
    """Numbers are dates only in a field that is named as one."""
    return np.isnan(parse_numbers(values).values).all() or pd.api.types.is_datetime64_any_dtype(values)


def _could_be_key(values: pd.Series, least: float = 0.5) -> bool:
    filled = values.dropna()
    if pd.api.types.is_float_dtype(values) and (filled % 1).any():
        return False
    return len(distinct(filled)[1]) - 1 > least * len(filled) > 0
