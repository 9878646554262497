"""The options of the planning tools. Dialogs read their defaults here as QGIS starts, so nothing heavy is imported."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from qgis_waterrel.core.errors import InputError, LimitError
from qgis_waterrel.core.language import tr
from qgis_waterrel.pressure.options import PressureOptions
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET, Budget

MOST_MEASURES = 1000
MEASURES_WITHOUT_BUDGET = 20
_LONGEST_CURRENCY = 20  # characters
ONE_FAULT, FIRST_OF_SEVERAL = "one_fault", "first_of_several"
RULES = (ONE_FAULT, FIRST_OF_SEVERAL)


@dataclass(frozen=True)
class ReinforceOptions:
    """What a plan may spend and propose. Costs are in any one currency.

    Parameters
    ----------
    budget : float, optional
        The money to spend.
    measures : int, optional
        The most measures in the plan. By default the budget is the limit, or 20 measures with no budget, and the plan
        ends sooner if the rest would save next to nothing.
    valves, loops, renewals : bool
        Whether to propose new valves, new pipes that close a loop, and renewals.
    valve_cost, pipe_cost_m, renewal_cost_m : float
        The cost of a valve, of a metre of new pipe and of renewing a metre.
    job_cost : float
        The cost of setting up each new pipe or renewal, whatever its length.
    new_rate, new_repair_h : float
        The failures per km a year of new and renewed pipe, and the repair time of new pipe in hours.
    longest_loop_m : float
        The longest new pipe to look for, in metres.
    proposal_tolerance_m : float
        How near a supplied main the ends of a proposal must lie, in metres.
    engine : Budget
        The accuracy and the time for each solve. With a model, the time also ends the search.
    widening, storage : bool
        Whether to propose wider pipes (with a model, at the cost of a renewal) and storage (with a model or events).
    storage_cost_m3 : float
        The cost of a cubic metre of tank.
    new_diameter_mm : float, optional
        Of new pipes. By default that of the narrower main that each joins, or 100 where neither is known.
    pressure : PressureOptions
        With a model, how repairs are tried in it.
    currency : str
        The text to show with costs, such as "UAH".
    pipe_prices, valve_prices : dict
        By diameter in millimetres: the price of a metre of new or renewed pipe, and of a valve. A diameter takes the
        price of the next listed size up, and an unknown one the plain cost.
    repair_cost : float, optional
        The cost of repairing one break. The repairs that a renewal avoids then count against its cost.
    discount_rate, horizon_years : float
        The real rate a year (0.03 is 3%), and the years, for the present value of those repairs.
    renewal_share : float
        The share of the budget, from 0 to 1, that is reserved for renewal.
    pressure_zone_field : str, optional
        The field of the links that names each one's pressure zone. By default, a field with a telling name.
    district_field : str, optional
        The field that names the districts.
    struck_out, fixed : list of str
        The `wr_key` of each measure that must not be in the plan, and of each that is decided and comes first.
    backups : bool
        Whether to propose generators and standby pumps, where the layers hold events.
    generator_cost, standby_cost : float
        The cost of a generator for one pumping station or source, and of a standby pump.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.ReinforceOptions(budget=500_000, currency="CHF", pipe_prices={100: 350, 200: 520}).most_measures
    1000
    """

    budget: float | None = None
    measures: int | None = None
    valves: bool = True
    loops: bool = True
    renewals: bool = True
    valve_cost: float = 3000.0
    pipe_cost_m: float = 400.0
    renewal_cost_m: float = 400.0
    job_cost: float = 5000.0
    new_rate: float = 0.02
    new_repair_h: float = 8.0
    longest_loop_m: float = 300.0
    proposal_tolerance_m: float = 10.0
    engine: Budget = DEFAULT_BUDGET
    widening: bool = True
    storage: bool = True
    storage_cost_m3: float = 600.0
    new_diameter_mm: float | None = None
    pressure: PressureOptions = field(default_factory=PressureOptions)
    currency: str = ""
    pipe_prices: Mapping[float, float] = field(default_factory=dict, hash=False)
    valve_prices: Mapping[float, float] = field(default_factory=dict, hash=False)
    repair_cost: float | None = None
    discount_rate: float = 0.03
    horizon_years: float = 50.0
    renewal_share: float = 0.0
    pressure_zone_field: str | None = None
    district_field: str | None = None
    struck_out: Sequence[str] = ()
    fixed: Sequence[str] = ()
    backups: bool = True
    generator_cost: float = 50_000.0
    standby_cost: float = 30_000.0

    def __post_init__(self) -> None:
        amounts = [value for value in vars(self).values() if isinstance(value, (int, float))]
        tables = [*self.pipe_prices.items(), *self.valve_prices.items()]
        if not all(0 <= value < math.inf for value in (*amounts, *(price for _, price in tables))):
            raise InputError(tr("The budget, costs, rates and lengths must be numbers that are 0 or more."))
        if not all(0 < size < math.inf for size, _ in tables):
            raise InputError(tr("The diameters in a list of prices must be above 0."))
        if self.most_measures > MOST_MEASURES:
            raise LimitError(tr("A plan holds at most {limit} measures.", limit=MOST_MEASURES))
        if len(self.currency.strip()) > _LONGEST_CURRENCY:
            raise InputError(tr("The currency must be a short text, such as UAH or €."))
        if self.renewal_share > 1:
            raise InputError(tr("The share for renewal can't be more than the whole budget."))
        if self.renewal_share and (self.budget is None or not self.renewals):
            raise InputError(tr("To reserve a share for renewal, give a budget and allow renewals."))

    @property
    def most_measures(self) -> int:
        """The number of measures at which the plan ends, whatever money is left."""
        if self.measures is not None:
            return self.measures
        return MEASURES_WITHOUT_BUDGET if self.budget is None else MOST_MEASURES


DEFAULT_OPTIONS = ReinforceOptions()


@dataclass(frozen=True)
class CriticalityOptions:
    """What `criticality` lists.

    Parameters
    ----------
    pairs : int
        How many pairs of segments to list.
    stuck_chance : float
        The probability, from 0 to 1, that any one valve won't close when it is needed.
    exact_valves : bool
        Solve anew for every valve. Otherwise the lesser ones in large rings get estimates.
    budget : Budget
        The accuracy (minutes a year) and the time (s) for each solve.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.CriticalityOptions(pairs=5).stuck_chance
    0.05
    """

    pairs: int = 20
    stuck_chance: float = 0.05
    exact_valves: bool = False
    budget: Budget = DEFAULT_BUDGET

    def __post_init__(self) -> None:
        if not (0 <= self.stuck_chance <= 1 and self.pairs >= 0):
            raise InputError(tr("The chance of a stuck valve must be from 0 to 1, and the number of pairs 0 or more."))


@dataclass(frozen=True)
class CrewOptions:
    """What the crews must achieve.

    Parameters
    ----------
    crews : int, optional
        The number of crews to report on. By default, the fewest that meet every target.
    peak_factor : float
        Multiplies every failure rate, as in a week of frost.
    target_wait_h, target_chance, target_saidi : float, optional
        The greatest mean wait (h), probability of waiting (0 to 1), and SAIDI (minutes a year).

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.CrewOptions(target_chance=0.1).targets
    (None, 0.1, None)
    """

    crews: int | None = None
    peak_factor: float = 1.0
    target_wait_h: float | None = None
    target_chance: float | None = None
    target_saidi: float | None = None

    def __post_init__(self) -> None:
        if not 0 < self.peak_factor < math.inf:
            raise InputError(tr("The peak factor must be a number above 0."))
        if self.crews is not None and self.crews < 1:
            raise InputError(tr("There must be at least one crew."))
        if not all(target is None or target >= 0 for target in self.targets):
            raise InputError(tr("A target must be a number that is 0 or more."))

    @property
    def targets(self) -> tuple[float | None, ...]:
        """With none given, a mean wait of an hour."""
        given = self.target_wait_h, self.target_chance, self.target_saidi
        return (1.0, None, None) if given == (None, None, None) else given


@dataclass(frozen=True)
class SearchOptions:
    """What is known of the fault, and how fast pipes are inspected.

    Parameters
    ----------
    rule : str
        "one_fault" if there is exactly one, or "first_of_several".
    probability_field : str, optional
        The field with each pipe's probability of a fault.
    time_field : str, optional
        The field with each pipe's inspection time in hours.
    pace_m_h, setup_h : float
        Where no time is given: the metres inspected in an hour, and the hours added to each pipe.
    days : float
        Where no probability is given, it is that of a failure within so many days.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.SearchOptions(pace_m_h=500).rule
    'one_fault'
    """

    rule: str = ONE_FAULT
    probability_field: str | None = None
    time_field: str | None = None
    pace_m_h: float = 1000.0
    setup_h: float = 0.0
    days: float = 7.0

    def __post_init__(self) -> None:
        if self.rule not in RULES:
            raise InputError(tr("The rule must be one of: {known}.", known=", ".join(RULES)))
        if not (0 < self.pace_m_h < math.inf and 0 < self.days < math.inf and 0 <= self.setup_h < math.inf):
            raise InputError(tr("The pace and the days must be above 0, and the set-up time 0 or more."))


@dataclass(frozen=True)
class ShutOffOptions:
    """How a shut-off is made.

    Parameters
    ----------
    drain_valves : bool
        Also close the valves through which the side that loses water would drain back.
    consumer_tolerance : float
        How many metres from a pipe a customer may be that the network was not built with.
    hours : float, optional
        With a model, how long the shut-off lasts. By default, the repair time.
    start_hour : float
        With a model, the hour of the model's run at which it starts.
    pressure : PressureOptions
        With a model, the pressures (m) that give no water and the full demand.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.ShutOffOptions(hours=4).start_hour
    8.0
    """

    drain_valves: bool = False
    consumer_tolerance: float = 100.0
    hours: float | None = None
    start_hour: float = 8.0
    pressure: PressureOptions = field(default_factory=PressureOptions)
