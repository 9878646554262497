"""What an INP file's statuses, controls and rules do: which of its links can never carry water, and why."""

from __future__ import annotations

import math
from collections.abc import Iterator

from qgis_waterrel.core.language import tr
from qgis_waterrel.network.epanet.elements import CHECK_VALVE, PIPE, PUMP, Action, Link, Model, named_link, stops_flow
from qgis_waterrel.network.epanet.syntax import InpFile, Line, to_number

PLACEHOLDER, NEVER_OPENED, CLOSED_FOR_GOOD = "placeholder", "never_opened", "closed_for_good"
NARROWEST_MM = 5.0  # a design problem draws the pipes that might be laid with a diameter near 0

_MOST_PLACEHOLDERS = 0.9  # past this share of the pipes, it is the sizes that are missing, not the pipes
_DAY_H = 24.0
_HOURS_IN = {"SEC": 1 / 3600, "MIN": 1 / 60, "HOU": 1.0, "DAY": _DAY_H}
_LEVEL_SLACK = 0.01


def read_actions(file: InpFile, model: Model) -> None:
    """Give each link its actions in the file's order, without those that are disabled or can never be set off."""
    for line in file.lines("TIMES"):
        if line.keyword(0, "STAR") and len(line.words) > 2:
            model.start_h = _hours(line, 2)
        elif line.keyword(0, "DURA") and len(line.words) > 1 and to_number(line.words[1].replace(":", "")) > 0:
            duration = round(_hours(line, 1), 6)
            model.period_h = 0.0 if duration % _DAY_H else duration
    for name, action in (*_controls(file, model), *_rules(file, model)):
        model.links[name].actions.append(action)


def idle_links(model: Model) -> dict[str, str]:
    """The links that are no alternative route, each with its reason. A pump that is merely closed is on standby."""
    placeholders = not sizes_are_missing(model)
    idle = {}
    for name, link in model.links.items():
        if placeholders and is_placeholder(link):
            idle[name] = PLACEHOLDER
        elif (link.closed or link.actions) and (reason := _reason(link)):
            idle[name] = reason
    return idle


def is_placeholder(link: Link) -> bool:
    """Whether it is a pipe too narrow to be one."""
    return link.type in (PIPE, CHECK_VALVE) and link.diameter_mm < NARROWEST_MM


def sizes_are_missing(model: Model) -> bool:
    """Whether the whole network is still to be sized."""
    pipes = [is_placeholder(link) for link in model.links.values() if link.type in (PIPE, CHECK_VALVE)]
    return sum(pipes) > _MOST_PLACEHOLDERS * len(pipes)


def _reason(link: Link) -> str | None:
    at_start = [each for each in link.actions if each.hour == 0]
    later = [each for each in link.actions if each.hour != 0 or each.repeats]
    if link.runs_by_pattern or any(each.opens for each in later):
        return None
    if at_start and not at_start[-1].opens:
        return CLOSED_FOR_GOOD
    if not at_start and link.closed:
        return None if link.on_standby else NEVER_OPENED
    if at_start and at_start[-1].periodic:
        return None
    # A pump's one stop is the end of its day's work, in a model of one day.
    return CLOSED_FOR_GOOD if link.type != PUMP and any(each.hour < _DAY_H for each in later) else None


def _controls(file: InpFile, model: Model) -> Iterator[tuple[str, Action]]:
    for line in file.lines("CONTROLS"):
        line.needs(6, "LINK id status IF NODE id ABOVE|BELOW value / LINK id status AT TIME|CLOCKTIME time")
        opens = _opens(named_link(line, 1, model), line, 2)
        if opens is None or line.keyword(len(line.words) - 1, "DISABLED"):
            continue
        if line.keyword(4, "TIME"):
            yield line.words[1], Action(opens, _hours(line, 5), False, model.period_h > 0)
        elif line.keyword(4, "CLOCKTIME"):  # it acts once a day, and is overruled as often by a later line
            yield line.words[1], Action(opens, round(_hours(line, 5) - model.start_h, 6) % _DAY_H, False, True)
        else:
            link, holds = model.links[line.words[1]], _level_holds(line, model)
            if link.type == PUMP:  # one that its levels keep off is on standby
                link.stopped_by_level |= holds is True and not opens
                yield line.words[1], Action(opens, math.nan, True, possible=holds is not False)
            elif holds is not False:
                yield line.words[1], Action(opens, 0.0 if holds else math.nan, True)


def _level_holds(line: Line, model: Model) -> bool | None:
    """Whether a control's level is always passed, or never: one beyond its tank's range is a way to switch it off."""
    line.needs(8, "LINK id status IF NODE id ABOVE|BELOW value")
    above, level = line.choice(6, "ABOVE", "BELOW") == "ABOVE", line.value(7)
    least, most = model.nodes[line.words[5]].levels if line.words[5] in model.nodes else (math.nan, math.nan)
    if level < least - _LEVEL_SLACK:
        return above
    return not above if level > most + _LEVEL_SLACK else None


def _rules(file: InpFile, model: Model) -> Iterator[tuple[str, Action]]:
    rules: list[list[Line]] = [[]]
    for line in file.lines("RULES"):
        if line.keyword(0, "RULE"):
            rules.append([])
        rules[-1].append(line)
    for rule in rules:
        clause, conditions, actions = "IF", list[Line](), []
        for line in rule:
            clause = line.keyword(0, "THEN", "ELSE") or clause
            if not line.keyword(0, "IF", "AND", "OR", "THEN", "ELSE"):
                continue
            if clause == "IF":
                conditions.append(line)
                continue
            line.needs(6, tr("THEN, the kind of link, its id, STATUS or SETTING, IS, the value"))
            if (opens := _opens(named_link(line, 2, model), line, 5)) is not None:
                hour = _first_hour(conditions) if clause == "THEN" else math.nan
                actions.append((line.words[2], Action(opens, hour, True)))
        if not any(line.keyword(0, "DISABLED") for line in rule):
            yield from actions


def _first_hour(conditions: list[Line]) -> float:
    """When a rule that looks only at the time has acted; NaN for any other."""
    if len(conditions) != 1 or len((line := conditions[0]).words) < 5 or not line.keyword(1, "SYST"):
        return math.nan
    if line.keyword(2, "CLOCKTIME"):
        return _DAY_H / 2  # some time on the first day
    if not line.keyword(2, "TIME"):
        return math.nan
    return _hours(line, 4) if line.words[3].upper() in (">", ">=", "=", "IS", "ABOVE") else 0.0


def _opens(link: Link, line: Line, position: int) -> bool | None:
    """Whether a status or setting lets water through; None for ACTIVE, which EPANET does not act on."""
    if math.isnan(setting := to_number(line.words[position])):
        status = line.choice(position, "OPEN", "CLOSED", "ACTIVE")
        link.can_be_fixed_open |= status == "OPEN"
        return {"OPEN": True, "CLOSED": False}.get(status)
    return not stops_flow(link.type, setting)


def _hours(line: Line, position: int) -> float:
    """A time as EPANET writes it: 1.5, 1:30, 90 MIN or 1:30 PM."""
    hours = sum(to_number(part) / 60**place for place, part in enumerate(line.words[position].split(":")[:3]))
    if not hours >= 0:
        raise line.error(tr("the time can't be read. Write it as 6, 6.5 or 6:30."))
    unit = line.keyword(position + 1, "AM", "PM", *_HOURS_IN)
    if unit in ("AM", "PM"):
        return hours % 12 + 12 * (unit == "PM")
    return hours * _HOURS_IN.get(unit or "", 1.0)
