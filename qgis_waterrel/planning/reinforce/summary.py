"""What holds for a plan as a whole: why it ends, its prices, and what it leaves out. It is stored with the measures."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import NamedTuple

import pandas as pd

from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import fixed, number
from qgis_waterrel.planning.options import DEFAULT_OPTIONS, ReinforceOptions

# Why a plan ends
BUDGET, RESERVE, COUNT, LITTLE, TIME = "budget", "reserve", "count", "little", "time"


class Unchosen(NamedTuple):
    """The best candidate of a kind that the plan has none of: its cost, and the minutes and breaks a year it saves."""

    kind: str
    cost: float
    minutes: float
    breaks: float


class UnitPrices(NamedTuple):
    """A price is None where it goes by diameter, or was not given."""

    valve: float | None
    new_m: float | None
    renewed_m: float | None
    job: float
    repair: float | None


def unit_prices(options: ReinforceOptions) -> UnitPrices:
    """The prices that a plan with these options uses."""
    new, renewed = (None, None) if options.pipe_prices else (options.pipe_cost_m, options.renewal_cost_m)
    valve = None if options.valve_prices else options.valve_cost
    return UnitPrices(valve, new, renewed, options.job_cost, options.repair_cost)


def kind_name(kind: str) -> str:
    """What a reader calls a kind of measure."""
    return {
        plan.NEW_VALVE: tr("New valve"),
        plan.LOOP: tr("New pipe"),
        plan.RENEWAL: tr("Renewal"),
        plan.WIDENING: tr("Wider pipe"),
        plan.STORAGE: tr("More storage"),
        plan.GENERATOR: tr("Generator"),
        plan.STANDBY: tr("Standby pump"),
    }.get(kind, kind)


@dataclass(frozen=True)
class PlanSummary:
    """`stop` says why the plan ends, and `gaps` counts the places to check on site."""

    cost: float = 0.0
    currency: str = ""
    budget: float | None = None
    stop: str = ""
    gaps: int = 0
    prices: UnitPrices | None = None
    unchosen: tuple[Unchosen, ...] = ()

    @property
    def default_prices(self) -> bool:
        """Whether the user gave no price of their own for the works."""
        return self.prices is not None and self.prices[:4] == unit_prices(DEFAULT_OPTIONS)[:4]

    def money(self, amount: float) -> str:
        """An amount with its currency."""
        return f"{fixed(amount, 0)}\u00a0{self.currency}".strip()

    def why_it_ends(self) -> str:
        """One sentence for the headline; empty for the layers of releases that did not store it."""
        if self.budget is None:
            return {
                COUNT: tr("The list ends at a set number of measures; further ones would save more."),
                LITTLE: tr("Further measures would save next to nothing."),
                TIME: tr("The time allowed for the search ended the list; further measures may save more."),
            }.get(self.stop, "")
        left = max(self.budget - self.cost, 0)
        if self.stop == BUDGET and left < 0.005 * self.budget:
            return tr("The plan uses the whole budget of {budget}.", budget=self.money(self.budget))
        text = {
            BUDGET: tr("Of the budget of {budget}, {left} is left: too little for another useful measure."),
            RESERVE: tr("Of the budget of {budget}, {left} is left: it is kept for renewal, but buys no further job."),
            COUNT: tr("Of the budget of {budget}, {left} is left, because the number of measures was limited."),
            LITTLE: tr(
                "Of the budget of {budget}, {left} is left, because further measures would save next to nothing."
            ),
            TIME: tr("Of the budget of {budget}, {left} is left, because the time allowed ended the search."),
        }.get(self.stop, "")
        return text.format(budget=self.money(self.budget), left=self.money(left))

    def notes(self) -> list[str]:
        """On the kinds of measure that were not chosen, and on gaps in the drawing."""
        notes = []
        for kind, cost, minutes, breaks in self.unchosen:
            text = tr("{kind}: none was chosen. The best would cost {cost} and save {minutes} more minutes a year.")
            notes.append(text.format(kind=kind_name(kind), cost=self.money(cost), minutes=number(minutes, 2)))
            if breaks:
                notes[-1] += " " + tr("It would avoid {breaks} breaks a year.", breaks=number(breaks, 2))
        if self.gaps:
            text = tr("Places to check on site, where the map may lack a joint or a valve: {count}.")
            notes.append(text.format(count=number(self.gaps)))
        return notes

    def prices_used(self) -> str:
        """The unit prices, and whether they are only default values."""
        if self.prices is None:
            return ""
        valve, new, renewed, job = (tr("by diameter") if x is None else self.money(x) for x in self.prices[:4])
        sentences = [
            tr("Unit prices: a valve {valve}, a metre of new pipe {new}, a metre renewed {renewed}, each job {job}."),
            tr("They are default values, not the utility's own.") if self.default_prices else "",
            tr("The repair of a break costs {repair}.") if self.prices.repair else "",
        ]
        values = {"valve": valve, "new": new, "renewed": renewed, "job": job}
        return " ".join(filter(None, sentences)).format(**values, repair=self.money(self.prices.repair or 0))

    def fields(self) -> dict[str, str | None]:
        """The values that every row of the measures holds. Each is short enough for a shapefile."""
        whole = {"budget": self.budget, "stop": self.stop, "gaps": self.gaps, "prices": self.prices}
        others = [(kind, round(cost), *(float(f"{x:.3g}") for x in gains)) for kind, cost, *gains in self.unchosen]
        texts = (json.dumps(value, separators=(",", ":"), default=float) for value in (whole, others))
        return {plan.CURRENCY: self.currency or None, **dict(zip((plan.SUMMARY, plan.UNCHOSEN), texts))}


def read_summary(measures: pd.DataFrame) -> PlanSummary:
    """The summary that a layer of measures holds. What is missing or can't be read is left empty."""

    def text(name: str) -> str:
        return next(map(str, measures[name].dropna()), "") if name in measures else ""

    bare = float(pd.Series(floats(measures, plan.COST)).sum()), text(plan.CURRENCY)
    try:
        whole, others = json.loads(text(plan.SUMMARY)), json.loads(text(plan.UNCHOSEN))
        budget, *prices = (None if x is None else float(x) for x in (whole["budget"], *whole["prices"]))
        unchosen = tuple(Unchosen(str(kind), *map(float, figures)) for kind, *figures in others)
        return PlanSummary(*bare, budget, str(whole["stop"]), int(whole["gaps"]), UnitPrices(*prices), unchosen)  # type: ignore[arg-type]
    except (ValueError, TypeError, KeyError):
        return PlanSummary(*bare)
