"""A zone's record in the polynomials document, as a formula, a curve and sentences."""

from __future__ import annotations

from decimal import Decimal
from typing import Any

import numpy as np

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import MISSING, fixed, number, percent, scientific, superscript
from qgis_waterrel.reliability.polynomial import Polynomial
from qgis_waterrel.report.drawing import HALF, LineChart
from qgis_waterrel.report.page import Markup, tag
from qgis_waterrel.report.palette import BLUE, GREEN, MUTED, RED
from qgis_waterrel.zones.polynomials import FORMAT

Record = dict[str, Any]

_MOST_TERMS, _ENDS, _LONGEST_IN_A_CELL = 9, 2, 44
_KEYS = {"zone", "exact", "nodes", "links", "rings", "note", "powers", "curve", "limit_reliability", "largest_piece"}
_STARTS = (0.999, 0.99, 0.98, 0.95, 0.9, 0.8, 0.0)


def check_document(document: Any, zones: np.ndarray) -> None:
    """Refuse what is not the polynomials of these zones."""
    records = document.get("zones") if isinstance(document, dict) and document.get("format") == FORMAT else None
    if not isinstance(records, list) or not all(isinstance(each, dict) and set(each) >= _KEYS for each in records):
        raise InputError(tr("This is not a polynomials file of WaterRel. Choose another, or leave it empty."))
    if {str(record["zone"]) for record in records} != set(zones):
        raise InputError(tr("The polynomials are of other zones than the links. Use those of the same run, or none."))


def solved_part(record: Record) -> Record | None:
    """The record that has the curve: the zone's own or, in a zone of several pieces, the largest piece's."""
    part = record["largest_piece"] or record
    return part if part["curve"] else None


def has_curve(record: Record) -> bool:
    """Whether there is one worth drawing. With no ring, it is only a power of r."""
    solved = solved_part(record)
    return bool(solved and solved["rings"])


def looped_core(record: Record) -> Record | None:
    """The record that has the curve of the zone's looped core. Files from earlier versions have none."""
    core = record.get("core")
    solved = solved_part(core) if isinstance(core, dict) and set(core) >= _KEYS else None
    return solved and {**solved, "limit_reliability": record["core"]["limit_reliability"]}


def limit_text(record: Record | None) -> str:
    """The limit reliability, marked if it is an estimate."""
    limit = record and record["limit_reliability"]
    if record is None or not isinstance(limit, (int, float)):
        return MISSING
    return ("" if record["exact"] else "≈ ") + ("1" if limit == 1 else fixed(limit, 4 if limit < 0.9999 else 7))


def terms(powers: dict[str, str], most: int = _MOST_TERMS) -> list[tuple[str, str, int | None]]:
    """The sign, factor and power of each term to print. A long polynomial keeps its ends, around a power of None."""
    ordered = sorted(powers, key=int, reverse=True)
    ends = min(most // 2, _ENDS)
    shown = ordered if len(ordered) <= most else [*ordered[:ends], None, *ordered[-ends:]]
    found: list[tuple[str, str, int | None]] = []
    for power in shown:
        if power is None:
            found.append(("+", "…", None))
            continue
        factor = _whole(powers[power])
        size = "" if abs(factor) == 1 and int(power) else _count(abs(factor))
        found.append(("−" if factor < 0 else "+", size, int(power)))
    return found


def formula(powers: dict[str, str]) -> Markup:
    """R(r) set as mathematics."""
    parts: list[Any] = [tag("span", tag("i", "R"), "(", tag("i", "r"), ") =")]
    for place, (sign, factor, power) in enumerate(terms(powers)):
        lead = f"{sign} " if place else sign.strip("+")
        letter = ("\u2009" * bool(factor), tag("i", "r"), tag("sup", str(power)) if power > 1 else "") if power else ()
        parts += [" ", tag("span", lead, factor, *letter)]
    return tag("p", *parts, class_="formula")


def plain_formula(powers: dict[str, str], most: int = _MOST_TERMS) -> str:
    """R(r) as plain text, with raised powers."""
    parts = ["R(r) ="]
    for place, (sign, factor, power) in enumerate(terms(powers, most)):
        letter = "\u00a0" * bool(factor) + "r" + (superscript(power) if power > 1 else "") if power else ""
        parts.append((f"{sign}\u00a0" if place else sign.strip("+")) + factor + letter)
    return " ".join(parts)


def core_formula(record: Record) -> str:
    """The looped core's polynomial for a table's cell: its first and last terms, if it is long."""
    core = looped_core(record) or solved_part(record)
    if core is None:
        return MISSING
    if not core["rings"] and core["nodes"] > 1:
        return tr("No rings")
    if core["nodes"] == 1:
        return tr("Too few rings") if record["rings"] else tr("No rings")
    if not core["powers"]:
        return tr("Too large to be exact")
    whole, short = (plain_formula(core["powers"], most).partition("= ")[2] for most in (_MOST_TERMS, 2))
    return whole if len(whole) <= _LONGEST_IN_A_CELL else short


def accounts(record: Record) -> list[tuple[str, dict[str, str] | None, list[str]]]:
    """For the whole zone and for its looped core: a title, the powers if they are known, and what they say."""
    whole, core = solved_part(record), looped_core(record)
    found = [(tr("The whole zone."), whole and whole["powers"], _sentences(record))]
    if core is None:
        return found
    if whole and core["links"] == whole["links"] and core["nodes"] == whole["nodes"]:
        return [(tr("The looped core."), *found[0][1:])]
    limit = tr("Its rings are too few to have a limit reliability.")
    if core["nodes"] == 1:  # its polynomial is 1
        return [*found, (tr("The looped core."), None, [limit])]
    if core["limit_reliability"] is not None:
        limit = tr("Limit reliability: {limit}.", limit=limit_text(core))
    largest = tr("What follows is about its largest piece.") if record["core"]["largest_piece"] else ""
    return [*found, (tr("The looped core."), core["powers"], [largest, *_counts(core), limit])]


def _sentences(record: Record) -> list[str]:
    """What the polynomial says, and how far it can be trusted."""
    solved = solved_part(record)
    if solved is None:
        return [record["note"] or ""]
    sentences = [] if solved is record else [record["note"], tr("What follows is about its largest piece.")]
    sentences += _counts(solved)
    if solved["limit_reliability"] == 1:
        sentences.append(tr("The curve never rises above R = r, as with any dead end, so the limit reliability is 1."))
    else:
        sentences.append(tr("Limit reliability: {limit}.", limit=limit_text(solved)))
    if (connected := solved["all_nodes_connected"]) is not None:
        share = ("" if solved["exact"] else "≈ ") + percent(connected, 3)
        sentences.append(
            tr("With each link at its own availability, all of it holds {share} of the time.", share=share)
        )
    return sentences


def _counts(solved: Record) -> list[str]:
    sentences = []
    counts = {name: number(solved[name]) for name in ("nodes", "links", "rings")}
    sentences.append(tr("Nodes: {nodes}. Links: {links}. Rings: {rings}.", **counts))
    if working := _working(solved):
        sentences.append(
            tr(
                "Working states: {states} of {all}. Spanning trees: {trees}.",
                states=_count(sum(working)),
                all=_count(2 ** solved["links"]),
                trees=_count(working[-1]),
            )
        )
        if len(solved["powers"]) > _MOST_TERMS or any(
            len(factor.lstrip("-")) > 7 for factor in solved["powers"].values()
        ):
            sentences.append(tr("The formula is shortened; the polynomials file has it in full."))
    else:
        error = number(solved["error"], 2)
        sentences.append(
            tr("Too large for an exact polynomial: the curve is an estimate, within ±{error}.", error=error)
        )
    return sentences


def curve(record: Record) -> LineChart:
    """R(r) of the zone and of its looped core, against R = r. The axis starts where the curves begin to rise."""
    whole, core = solved_part(record) or record, looped_core(record)
    drawn = [(whole, BLUE, tr("The whole zone"))]
    if core and (core["links"], core["nodes"]) == (whole["links"], whole["nodes"]):
        drawn = []
    if (core and core["nodes"] > 1) or not drawn:
        drawn.append((core or whole, GREEN, tr("The looped core")))
    lowest = drawn[-1][0]["curve"]
    start = next(each for each in _STARTS if not each or np.interp(each, lowest["r"], lowest["R"]) < 1e-3)
    chart = LineChart((tr("Reliability of one link, r"), tr("Reliability of the zone, R")), (start, 1), (0, 1), HALF)
    chart.curve([0, 1], [0, 1], MUTED, "R = r", dashed=True)
    for part, colour, label in drawn:
        r, reliability = (np.array(part["curve"][axis], dtype=float) for axis in ("r", "R"))
        if working := _working(part):
            r = np.union1d(np.linspace(start, 1, 161), r[r > start])
            reliability = Polynomial(part["links"], working)(r)
        chart.curve(r, reliability, colour, label if working else f"≈ {label}")
    if (limit := drawn[-1][0]["limit_reliability"]) is not None and limit >= start:
        chart.dots([limit], [limit], RED, tr("Limit: {limit}", limit=limit_text(drawn[-1][0])))
    return chart


def _count(states: int) -> str:
    """Nobody reads a count of more than seven digits."""
    return number(states) if states < 10**7 else scientific(states)


def _working(record: Record) -> list[int]:
    return [_whole(count) for count in record.get("working_states_by_failed_links") or ()]


def _whole(digits: str) -> int:
    """`int` refuses a text of more than 4,300 digits."""
    return int(Decimal(digits))
