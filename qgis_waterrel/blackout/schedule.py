"""The daily hours with no power, as users write them: "06:00-10:00, 18:00-22:00", or "P1, P2: 6-10; P3: 10-14"."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.text import tidy

DAY_MIN = 1440
_LONGEST_TEXT = 20_000
_TIME = r"(\d{1,2})(?:[:.h](\d\d)(?::00)?|h)?(?: ?([ap])\.?m\.?)?"
_PERIOD = re.compile(rf"{_TIME} ?(?:[-‐‑‒–—−]|to|до) ?{_TIME}(?![\d:]|\.\d)", re.IGNORECASE)
_BETWEEN = re.compile(r"(?:[ ,.&+]|\band\b)*")
# A colon ends the names if a space follows it, or if it is the first in a word that has a letter.
_AFTER_NAMES = re.compile(r"=|:(?= |$)|(?<![^ ,])(?=[^ ,:]*?[^\W\d])[^ ,:=]+:| :")

Periods = tuple[tuple[int, int], ...]  # minutes from midnight: sorted, apart, and none across midnight


class Group(NamedTuple):
    """`names` are the pumps as they were written; empty for those that no other group names."""

    names: str
    periods: Periods


def read_schedule(text: str) -> list[Group]:
    """Groups are parted by semicolons or lines. Hours with no names before them continue the group before."""
    if len(text) > _LONGEST_TEXT:
        raise InputError(tr("The schedule is longer than {most} characters.", most=_LONGEST_TEXT))
    groups: list[Group] = []
    for part in filter(None, map(tidy, re.split(r"[;\r\n]", text))):
        marks = list(_AFTER_NAMES.finditer(part)) if not _is_hours(part) else []
        names, hours = (part[: marks[-1].end() - 1].strip(), part[marks[-1].end() :]) if marks else ("", part)
        if _PERIOD.search(names) and ":" in names:
            text = tr("The schedule can't be read at '{part}'. Put a semicolon between the groups of pumps.")
            raise InputError(text.format(part=part[:80]))
        periods = _periods(hours, part)
        if groups and not names:
            groups[-1] = Group(groups[-1].names, merged([*groups[-1].periods, *periods]))
        else:
            groups.append(Group(names, merged(periods)))
    if not groups:
        raise InputError(tr("Give the hours with no power, like 06:00-10:00, 18:00-22:00."))
    return groups


def merged(periods: Iterable[tuple[int, int]]) -> Periods:
    """Sorted, with those that overlap or touch made one."""
    found: list[tuple[int, int]] = []
    for start, end in sorted(periods):
        if found and start <= found[-1][1]:
            found[-1] = found[-1][0], max(end, found[-1][1])
        else:
            found.append((start, end))
    return tuple(found)


def over_days(periods: Periods, days: int, start_min: int) -> Periods:
    """In minutes from the start of a run that begins at this time of day and lasts so many days."""
    moved = (
        (since + day * DAY_MIN - start_min, until + day * DAY_MIN - start_min)
        for day in range(days + 1)
        for since, until in periods
    )
    cut = ((max(since, 0), min(until, days * DAY_MIN)) for since, until in moved)
    return merged(period for period in cut if period[0] < period[1])


def as_text(periods: Periods) -> str:
    """As they would be typed."""
    return ", ".join("–".join(f"{minute // 60:02}:{minute % 60:02}" for minute in period) for period in periods)


def _is_hours(text: str) -> bool:
    return bool(_PERIOD.search(text) and _BETWEEN.fullmatch(_PERIOD.sub(" ", text)))


def _periods(hours: str, part: str) -> list[tuple[int, int]]:
    if not _is_hours(hours):
        text = tr(
            "The schedule can't be read at '{part}'. Write the hours with no power like 06:00-10:00, 18:00-22:00. For "
            "groups of pumps, write P1, P2: 06:00-10:00; P3: 10:00-14:00."
        )
        raise InputError(text.format(part=part[:80]))
    periods = []
    for each in _PERIOD.finditer(hours):
        start, end = (_minute(each[0], *each.group(at, at + 1, at + 2)) for at in (1, 4))
        if bool(each[3]) != bool(each[6]):
            raise InputError(
                tr("In the schedule, '{period}' needs am or pm on both times, or on neither.", period=each[0])
            )
        if start % DAY_MIN == end:
            text = tr("In the schedule, '{period}' ends when it starts. For a whole day, write 00:00-24:00.")
            raise InputError(text.format(period=each[0]))
        pieces = [(start, end)] if start < end else [(start, DAY_MIN), (0, end)]
        periods += [(since, until) for since, until in pieces if since < until]
    return periods


def _minute(period: str, hour: str, minute: str | None, half: str | None) -> int:
    minutes = 60 * (int(hour) % 12 + 12 * (half.lower() == "p") if half else int(hour)) + int(minute or 0)
    if minutes > DAY_MIN or int(minute or 0) > 59 or (half and not 1 <= int(hour) <= 12):
        raise InputError(tr("In the schedule, '{period}' has a time that is not from 00:00 to 24:00.", period=period))
    return minutes
