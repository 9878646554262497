"""What each map shows: its classes, colours and legend, for the reports and the QGIS styles alike."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from qgis_waterrel.core import kinds, problems
from qgis_waterrel.core.fields import FIELDS
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CauseKind
from qgis_waterrel.core.fields.outages import ACTION, CLOSE, OPEN
from qgis_waterrel.core.fields.report import CHANGE
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.report import palette

# Fixed, so that a colour means the same on pipes and on consumers, before and after, and in any town
MINUTE_BREAKS = (10, 30, 60, 180, 600)
ADDED_BREAKS = (1, 10, 30, 60, 180)
BLACKOUT_BREAKS = (0.1, 1, 3, 6, 12)
BLAME_BREAKS = (0.02, 0.1, 0.25)
RATE_BREAKS = (0.02, 0.05, 0.1, 0.2, 0.5)
CHANGE_BREAKS = (-30, -1, 1, 30)

_WIDTHS_MM = (0.4, 0.5, 0.65, 0.8, 1.0, 1.2)


@dataclass(frozen=True)
class MapClass:
    """The features whose `field` is one of `codes` or, with no codes, is at least `low` and under `high`."""

    label: str
    colour: str
    width_mm: float
    field: str = ""
    codes: tuple[str, ...] = ()
    low: float = -math.inf
    high: float = math.inf
    dashed: bool = False
    marker: str = "circle"
    halo: bool = False  # stands out from whatever is drawn beneath
    close_up: bool = False  # would only clutter a map of the whole town


@dataclass(frozen=True)
class Theme:
    """Later classes are drawn over earlier ones. `unit` follows a range where the legend has no title."""

    title: str
    classes: Sequence[MapClass]
    rest: MapClass | None = None
    unit: str = ""


def supply(*, drawn_pipes: bool = False) -> Theme:
    """Minutes without water. What is never supplied is black and dashed, as is part of some drawn pipes."""
    never = _never_supplied()
    partly = replace(never, label=tr("Part has no path to a source"), width_mm=0.25, codes=(res.PARTLY_SUPPLIED,))
    classes = _graded(res.MINUTES, MINUTE_BREAKS, palette.SUPPLY_RAMP)
    classes += [*([partly] if drawn_pipes else []), replace(never, marker="cross2")]
    return Theme(_alias(res.MINUTES), classes, _no_result(), tr("min a year without water"))


def added_by(cause: CauseKind, *, saves: bool = False) -> Theme:
    """The minutes without water that one cause adds or, if it `saves`, takes away."""
    classes = _graded(cause.minutes, ADDED_BREAKS, palette.SAVING_RAMP if saves else palette.ADDED_RAMP)
    if saves:
        classes = [replace(look, low=-look.high, high=-look.low) for look in classes]
    title = tr("{cause}: minutes a year saved") if saves else tr("{cause}: minutes a year added")
    unit = tr("min a year saved") if saves else tr("min a year added")
    return Theme(title.format(cause=cause.title), classes, _no_result(), unit)


def blackout(field: str = "wr_dry_h") -> Theme:
    """Hours without water on the worst day of a blackout."""
    classes = _graded(field, BLACKOUT_BREAKS, palette.SUPPLY_RAMP)
    return Theme(tr("Hours without water on the worst day"), classes, _no_result(), tr("h a day without water"))


def area_supply() -> Theme:
    """SAIDI of zones or districts, in the classes of `supply`."""
    classes = _graded(res.SAIDI, MINUTE_BREAKS, palette.SUPPLY_RAMP)
    return Theme(_alias(res.MINUTES), classes, _no_result(), tr("min a year without water"))


def failure_rate() -> Theme:
    """How prone each pipe is to break, whatever its length."""
    classes = _graded(net.RATE, RATE_BREAKS, palette.FAILURE_RAMP)
    return Theme(_alias(net.RATE), classes, _no_result(), tr("failures per km a year"))


def failure_flow(largest: float) -> Theme:
    """How often each pipe breaks."""
    classes = _graded(net.FAILURES, ladder(largest), palette.FAILURE_RAMP)
    return Theme(_alias(net.FAILURES), classes, _no_result(), tr("failures a year"))


def loss(field: str, largest: float, basis: str | None) -> Theme:
    """A field in customer-minutes a year: a risk, a saving or an extra loss."""
    unit = loss_unit(basis)
    return Theme(unit[0].upper() + unit[1:], _graded(field, ladder(largest), palette.RISK_RAMP), _no_result(), unit)


def loss_unit(basis: str | None) -> str:
    """What weight × minutes means when the weights are these."""
    units = {res.BY_CONSUMERS: tr("customer-minutes a year"), res.BY_LENGTH: tr("metre-minutes a year")}
    return units.get(basis or "", tr("minutes a year × customers"))


def change() -> Theme:
    """After less before, in minutes without water a year."""
    much, little = number(CHANGE_BREAKS[-1]), number(CHANGE_BREAKS[-2])
    labels = (
        tr("Better by over {minutes} min a year", minutes=much),
        tr("Better by {least}–{most} min a year", least=little, most=much),
        tr("About the same"),
        tr("Worse by {least}–{most} min a year", least=little, most=much),
        tr("Worse by over {minutes} min a year", minutes=much),
    )
    graded = _graded(CHANGE, CHANGE_BREAKS, palette.CHANGE_RAMP)
    classes = [replace(c, label=label, width_mm=w) for c, label, w in zip(graded, labels, (1, 0.7, 0.35, 0.7, 1))]
    classes.append(_never_supplied())
    return Theme(
        tr("Change in minutes without water"), classes, MapClass(tr("New, or newly supplied"), palette.GREEN, 0.9)
    )


def zones(names: Sequence[str]) -> Theme:
    """A colour for each zone."""
    colours = palette.CATEGORIES
    classes = [MapClass(name, colours[i % len(colours)], 0.6, res.ZONE, (name,)) for i, name in enumerate(names)]
    return Theme(_alias(res.ZONE), classes, MapClass(tr("In no zone"), palette.NO_VALUE, 0.35))


def link_kinds() -> Theme:
    """A network that has no results yet."""
    classes = [
        MapClass(tr("Out of service"), palette.NO_VALUE, 0.5, net.KIND, (kinds.CLOSED_LINK,), dashed=True),
        MapClass(tr("Pump"), palette.GREEN, 1.2, net.KIND, (kinds.PUMP,)),
        *(replace(each, width_mm=1.2, close_up=False) for each in valve_classes(net.KIND, kinds.VALVES)),
    ]
    return Theme(tr("Network"), classes, MapClass(tr("Pipe"), palette.BLUE, 0.5))


def node_kinds() -> Theme:
    """Sources and faulty valves stand out; the rest appear on zooming in."""
    classes = [*valve_classes(net.KIND, kinds.VALVES), replace(source(), field=net.KIND, codes=(kinds.SOURCE,))]
    return Theme(tr("Network"), classes, MapClass(tr("Junction"), palette.MUTED, 0.2, close_up=True))


def valve_classes(field: str, codes: Sequence[str]) -> list[MapClass]:
    """Open, closed and broken valves, given the three codes in that order."""
    return [
        MapClass(tr("Valve"), palette.INK, 0.5, field, (codes[0],), marker="diamond", close_up=True),
        MapClass(tr("Closed valve"), palette.RED, 0.8, field, (codes[1],), marker="square"),
        replace(stuck_valve(), width_mm=1.0, field=field, codes=(codes[2],), halo=False),
    ]


def stuck_valve() -> MapClass:
    """On every map, pink is a valve that won't close."""
    return MapClass(tr("Valve that won't close"), palette.PINK, 1.8, marker="diamond", halo=True)


def valve_to_close() -> MapClass:
    return MapClass("", palette.INK, 1.6, marker="diamond")


def repair() -> MapClass:
    """Where the crew digs."""
    return MapClass("", palette.YELLOW, 2.2, marker="star")


def pointed_at() -> MapClass:
    """What lies under the mouse."""
    return MapClass("", palette.YELLOW, 1.4, halo=True)


def blamed(share: float) -> MapClass:
    """A segment that causes this share of a customer's minutes."""
    level = sum(share >= low for low in BLAME_BREAKS)
    return MapClass("", palette.RISK_RAMP[1 + level], 0.9 + 0.3 * level, halo=True)


def source() -> MapClass:
    """How a source is marked on every map."""
    return MapClass(tr("Source"), palette.INK, 1.7, marker="triangle")


def first_place() -> MapClass:
    """The mark of the place to look at."""
    return MapClass(tr("Start here"), palette.YELLOW, 2.6, marker="star")


def generator() -> MapClass:
    """Where a generator is proposed."""
    return MapClass(tr("Generator"), palette.YELLOW, 2.2, marker="square", halo=True)


def switching() -> Theme:
    """The valves that a crew closes, and those that it then opens."""
    classes = [
        replace(valve_to_close(), label=tr("Close"), field=ACTION, codes=(CLOSE,)),
        MapClass(tr("Open"), palette.GREEN, 1.8, ACTION, (OPEN,), marker="square", halo=True),
    ]
    return Theme(_alias(ACTION), classes)


def costly_repair() -> MapClass:
    """The mark of a place whose repairs cost the most time without water."""
    return MapClass(tr("Costliest repairs"), palette.YELLOW, 2.0, marker="star")


def problem_levels() -> Theme:
    """The most serious on top."""
    classes = [
        MapClass(tr("For information"), palette.SKY, 0.5, net.LEVEL, (problems.INFO,), close_up=True),
        MapClass(tr("Warning"), palette.YELLOW, 1.1, net.LEVEL, (problems.WARNING,), marker="pentagon"),
        MapClass(tr("Error"), palette.RED, 2.0, net.LEVEL, (problems.ERROR,), marker="star"),
    ]
    return Theme(tr("Problems"), classes)


def shutoff() -> Theme:
    """Who loses water, and why: wide, and in hues that the supply map beneath does not have."""
    classes = [
        MapClass(tr("Low pressure (estimate)"), palette.SAND, 1.0, plan.EFFECT, (plan.LOW,), halo=True),
        MapClass(tr("Insufficient pressure (estimate)"), palette.MAGENTA, 1.2, plan.EFFECT, (plan.DRY,), halo=True),
        MapClass(tr("Isolated from every source"), palette.LILAC, 1.4, plan.EFFECT, (plan.DOWNSTREAM,), halo=True),
        MapClass(tr("Inside the shut-off"), palette.VIOLET, 1.6, plan.EFFECT, (plan.INSIDE,), halo=True),
    ]
    return Theme(_alias(plan.EFFECT), classes)


def measures() -> Theme:
    """The kinds of measure in a plan."""
    classes = [
        MapClass(tr("Renew a pipe"), palette.CYAN, 1.4, plan.MEASURE, (plan.RENEWAL,), halo=True),
        MapClass(tr("Wider pipe"), palette.PINE, 1.8, plan.MEASURE, (plan.WIDENING,), halo=True),
        MapClass(tr("More storage"), palette.TEAL, 2.4, plan.MEASURE, (plan.STORAGE,), marker="triangle", halo=True),
        MapClass(tr("New pipe"), palette.LIME, 1.4, plan.MEASURE, (plan.LOOP,), halo=True),
        MapClass(tr("New valve"), palette.LEAF, 2.2, plan.MEASURE, (plan.NEW_VALVE,), marker="diamond", halo=True),
        replace(generator(), field=plan.MEASURE, codes=("generator",)),
        MapClass(tr("Standby pump"), palette.ORANGE, 2.0, plan.MEASURE, ("standby",), marker="pentagon", halo=True),
        MapClass(tr("Open a closed valve"), palette.SKY, 1.4, plan.MEASURE, (plan.OPENING,), marker="square"),
    ]
    return Theme(_alias(plan.MEASURE), classes)


def search_order() -> Theme:
    """The pipes to inspect first are the darkest."""
    graded = _graded(plan.FOUND_BY, (0.25, 0.5, 0.75, 0.9), palette.RISK_RAMP[:0:-1])
    labels = [*(tr("Until {share}% of faults are found", share=share) for share in (25, 50, 75, 90)), tr("The rest")]
    classes = [replace(c, label=label, width_mm=w) for c, label, w in zip(graded, labels, _WIDTHS_MM[::-1])]
    return Theme(_alias(plan.RANK), classes)


def ladder(largest: float) -> list[float]:
    """Five round breaks, each about three times the last, up to half the largest value: they suit skewed data."""
    top = largest / 2 if 0 < largest < math.inf else 1.0
    decade = math.floor(math.log10(top))
    steps = [float(f"{factor}e{power}") for power in range(decade - 3, decade + 1) for factor in (1, 3)]
    return [step for step in steps if step <= top][-5:]


def _graded(field: str, breaks: Sequence[float], colours: Sequence[str]) -> list[MapClass]:
    labels = [
        tr("under {value}", value=number(breaks[0])),
        *(f"{number(low)}–{number(high)}" for low, high in zip(breaks, breaks[1:])),
        f"{number(breaks[-1])}+",
    ]
    edges = [-math.inf, *breaks, math.inf]
    return [
        MapClass(label, colour, width, field, low=low, high=high)
        for label, colour, width, low, high in zip(labels, colours, _WIDTHS_MM, edges, edges[1:])
    ]


def _never_supplied() -> MapClass:
    return MapClass(
        tr("No path to a source"), palette.NEVER_SUPPLIED, 0.5, res.STATUS, (res.NEVER_SUPPLIED,), dashed=True
    )


def _no_result() -> MapClass:
    return MapClass(tr("No result"), palette.NO_VALUE, 0.25)


def _alias(field: str) -> str:
    return tr(FIELDS[field].alias)
