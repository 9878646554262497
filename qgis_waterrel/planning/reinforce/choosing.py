"""The search for a plan: the best value for money step by step, and then other ways to spend the same budget.

Estimates only say what to try. Every gain that decides anything comes from solving the changed network: for
single failures alone where those are nearly all of the loss, as that is far quicker. What is promised comes from the
engine in full and, with a model, from running the repairs in it.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.network.segmentation import segment_graph
from qgis_waterrel.planning.appraisal import Appraisal, appraise
from qgis_waterrel.planning.reinforce import summary
from qgis_waterrel.planning.reinforce.candidates import Candidates, value_for_money
from qgis_waterrel.planning.reinforce.measures import Measure, Rebuilt, rebuild
from qgis_waterrel.reliability.engine.budget import Budget
from qgis_waterrel.reliability.engine.dominators import feed_tree

Plan = tuple[Measure, ...]
OtherLoss = Callable[[Plan, Rebuilt, Appraisal], float]

SINGLE_FAILURES = Budget(seconds=0)
IGNORABLE_JOINT_SHARE = 0.01  # of today's loss: the search ignores simultaneous failures that cost less
_TRIES = 4  # solves for one step once something helps; three times as many to find anything that does
_PRESSURE_TRIES = 40  # estimates for pressure are rough, and many a loop joins two pressure zones
_NEAR_ENOUGH = 0.9  # of the next estimate: a confirmed value this good ends the step
_NEGLIGIBLE = 1e-7  # of today's loss
# A measure saves next to nothing if it is below both of these.
_LEAST_GAIN_PER_VALVE_COST = 1e-4  # of today's loss
_LEAST_SHARE_OF_BEST_VALUE = 1e-3
_SEGMENTS_TO_SOLVE = 9000  # in the search for a better plan than the first
_SOLVE_OVERHEAD = 40  # what any solve costs, in segments
_RECOUNT_FACTOR = 8  # how much longer a solve takes when further causes are counted again
_MANY_MEASURES, _NEARLY_ALL = 12, 0.9


class Planner:
    """Remembers the loss and the short list of each set of measures that it has solved.

    Every plan begins with the `fixed` measures. The search takes the presumed valves as built, so that it buys nothing
    in their place; what is promised is for the network as drawn. `other_loss` gives what further causes add.
    """

    def __init__(
        self,
        candidates: Candidates,
        fixed: Plan,
        today: Appraisal,
        progress: Progress,
        other_loss: OtherLoss | None = None,
    ) -> None:
        self._candidates, self._options, self._progress = candidates, candidates.options, progress
        self._engine, self._today, self._pressure = candidates.options.engine, today, candidates.pressure
        self._other_loss, self._solves, self._fixed = other_loss, 0, fixed
        rough = (
            today if self._engine is SINGLE_FAILURES else appraise(today.graph, SINGLE_FAILURES, progress.part(0, 0))
        )
        rough = replace(rough, added=today.added, other_loss=today.other_loss)
        if rough.loss >= (1 - IGNORABLE_JOINT_SHARE) * today.loss:
            self._engine, today = SINGLE_FAILURES, rough
        self._losses: dict[frozenset[Measure], float] = {frozenset(): today.loss}
        self._lists: dict[frozenset[Measure], dict[Measure, float]] = {}
        self._recent: dict[frozenset[Measure], tuple[Rebuilt, Appraisal]] = {
            frozenset(): (rebuild(candidates.network, (), self._options), today)
        }
        self._single_failure_losses: dict[frozenset[Measure], float] = {}
        if candidates.presumed:
            today = self._solve(())[1]
        self._negligible = _NEGLIGIBLE * today.loss
        work = today.graph.size + candidates.network.links // 10 + _SOLVE_OVERHEAD
        self._allowance = _SEGMENTS_TO_SOLVE // (work * (_RECOUNT_FACTOR if other_loss else 1))
        first_choices = candidates.short_list((), *self._recent[frozenset()], at_any_cost=True)
        if self._options.budget is None:
            self._lists[frozenset()] = first_choices
        best_value = max((_value(*each) for each in first_choices.items()), default=0.0)
        by_loss = _LEAST_GAIN_PER_VALVE_COST * today.loss / max(self._options.valve_cost, 1e-9)
        # A user who asks for a number of measures gets that many, however little they save.
        self._least_value = min(by_loss, _LEAST_SHARE_OF_BEST_VALUE * best_value) * (self._options.measures is None)

    def loss(self, plan: Plan) -> float:
        """The loss once the plan is built, as the search counts it."""
        if frozenset(plan) not in self._losses:
            self._solve(plan)
        return self._losses[frozenset(plan)]

    def single_failure_loss(self, plan: Plan) -> float:
        """By isolation alone, one failure at a time, in the network as drawn."""
        if (key := frozenset(plan)) not in self._single_failure_losses:
            graph = segment_graph(rebuild(self._candidates.network, plan, self._options).network)
            cut_off = feed_tree(graph.a, graph.b, graph.source).sum_downstream(graph.weight)
            self._single_failure_losses[key] = float(graph.down @ cut_off) * MINUTES_PER_YEAR
        return self._single_failure_losses[key]

    def confirmed(self, plan: Plan, progress: Progress) -> Iterator[tuple[Rebuilt, Appraisal]]:
        """The network today, and then after each measure in turn, solved in full."""
        checking, *parts = progress.split(len(plan) * bool(self._pressure), *[1] * len(plan))
        if self._pressure and plan:
            self._pressure.check_every_repair(plan, checking)
        yield rebuild(self._candidates.network, (), self._options), self._today
        for count, part in enumerate(parts, 1):
            yield self._appraised(plan[:count], self._options.engine, part)[:2]

    @property
    def out_of_time(self) -> bool:
        return bool(self._pressure and self._pressure.out_of_time)

    def why_it_ends(self, plan: Plan) -> str:
        """One of the reasons in `summary`."""
        if self.out_of_time:
            return summary.TIME
        listed = self._candidates.short_list(plan, *self._state(plan), at_any_cost=True)
        money = self._candidates.money_left(plan)
        useful = [measure for measure, gain in listed.items() if self._worthwhile(plan, measure, gain)]
        affordable = [measure for measure in useful if measure.cost <= money[not measure.renewed]]
        if len(plan) >= self._options.most_measures and affordable:
            return summary.COUNT
        if not affordable and any(measure.cost <= money[0] for measure in useful):
            return summary.RESERVE
        return summary.BUDGET if len(useful) > len(affordable) else summary.LITTLE

    def best_of_other_kinds(self, plan: Plan, loss: float, progress: Progress) -> dict[Measure, float]:
        """For each kind that the plan lacks, its best value for money, with what it takes off the plan's `loss`."""
        listed, found = self._candidates.short_list(plan, *self._state(plan), at_any_cost=True), {}
        kinds = sorted({measure.kind for measure in listed} - {measure.kind for measure in plan})
        for kind, part in zip(kinds, progress.split(*[1] * len(kinds))):
            ranked = sorted((m for m in listed if m.kind == kind), key=lambda m: -_value(m, listed[m]))[:_TRIES]
            gains = {measure: self.loss(plan) - self.loss((*plan, measure)) for measure in ranked}
            best, gain = max(gains.items(), key=lambda each: _value(*each))
            if gain > self._negligible:
                found[best] = loss - self._appraised((*plan, best), self._options.engine, part)[1].loss
        return {measure: saved for measure, saved in found.items() if saved > self._negligible}

    def best_plan(self) -> Plan:
        """The measures in the order in which to build them."""
        growing, searching = self._progress.split(3, 0 if self._options.budget is None else 1)
        if self._pressure and math.isinf(self.loss(self._fixed)):
            raise InputError(tr("In the model, the fixed measures spoil the pressures in normal operation. Fix fewer."))
        for best in self._grown(self._fixed):
            spent = sum(measure.cost for measure in best) / (self._options.budget or float("inf"))
            growing.update(max(len(best) / max(self._options.most_measures, 1), spent))
        # The search below looks at SAIDI alone, and would undo renewals that were chosen for the repairs they save.
        if any(measure.repairs_saved for measure in best[len(self._fixed) :]):
            return best
        # Once the money is spent in many small steps, rearranging the last ones wins next to nothing.
        if self._options.budget is None or (len(best) >= _MANY_MEASURES and spent >= _NEARLY_ALL):
            return best
        improved = self._improved(best, searching)
        if improved == best:
            return best
        ordered = self._in_order(self._pruned(improved))
        steps = [ordered[:count] for count in range(len(ordered))] if self._pressure else []
        return best if any(math.isinf(self.loss(step)) for step in steps) else ordered

    def _grown(self, plan: Plan) -> Iterator[Plan]:
        """The plan, and then the plan with each next best measure added."""
        trust: dict[Measure, float] = {}  # what share of its estimate a measure gave when it was last tried
        yield plan
        while len(plan) < self._options.most_measures and (measure := self._next(plan, trust)):
            plan = (*plan, measure)
            yield plan

    def _next(self, plan: Plan, trust: dict[Measure, float]) -> Measure | None:
        listed = self._short_list(plan)
        expected = {measure: _value(measure, gain * trust.get(measure, 1)) for measure, gain in listed.items()}
        promising = [m for m in sorted(listed, key=lambda m: -expected[m]) if self._worthwhile(plan, m, listed[m])]
        best, best_value = None, 0.0
        for tries, measure in enumerate(promising[: _PRESSURE_TRIES if self._pressure else 3 * _TRIES]):
            if self.out_of_time:
                break
            if best and (tries >= _TRIES or best_value >= _NEAR_ENOUGH * expected[measure]):
                break
            gain = self.loss(plan) - self.loss((*plan, measure))
            trust[measure] = max(min(gain / max(listed[measure], 1e-300), 1), -1)
            if (
                self._worthwhile(plan, measure, gain)
                and (value := _value(measure, gain)) > best_value
                and self._helps_as_drawn(plan, measure)
            ):
                best, best_value = measure, value
        return best

    def _helps_as_drawn(self, plan: Plan, measure: Measure) -> bool:
        """False for a valve that would only close a ring's shut-off together with a presumed one."""
        if not (measure.valves and self._candidates.presumed):
            return True
        return self.single_failure_loss(plan) - self.single_failure_loss((*plan, measure)) > self._negligible

    def _worthwhile(self, plan: Plan, measure: Measure, gain: float) -> bool:
        if measure.net_cost < 0:
            return gain > -self._negligible
        if gain <= self._negligible:
            return False
        if _value(measure, gain) >= self._least_value:
            return True
        left, unreserved = self._candidates.money_left(plan)
        return bool(measure.renewed) and unreserved < left

    def _improved(self, best: Plan, progress: Progress) -> Plan:
        """Value for money leaves a budget's end badly used, and misses measures that only pay together."""
        first = self._solves
        starts = self._other_starts(best)
        while (start := next(starts, None)) is not None:
            if math.isinf(self.loss(start)):
                continue
            for trial in self._grown(start):
                dearer = sum(m.cost for m in trial) - sum(m.cost for m in best)
                if self.loss(best) - self.loss(trial) > max(self._negligible, self._least_value * dearer):
                    best, starts = trial, self._other_starts(trial)
                if self._solves - first >= self._allowance or self.out_of_time:
                    return best
                progress.update((self._solves - first) / self._allowance)
        return best

    def _other_starts(self, plan: Plan) -> Iterator[Plan]:
        """Each beginning of the plan, and the plan less each measure, with some other measure next."""
        fixed, longest = len(self._fixed), min(len(plan), self._options.most_measures - 1)
        beginnings = [plan[:count] for count in range(longest, fixed - 1, -1)]
        bases = [*beginnings, *(plan[:i] + plan[i + 1 :] for i in range(fixed, len(plan) - 1))]
        for rank in itertools.count():
            exhausted = True
            for base in bases:
                if rank < len(choices := self._choices(base)):
                    exhausted = False
                    yield (*base, choices[rank])
            if exhausted:
                return

    def _choices(self, plan: Plan) -> list[Measure]:
        """By turns, the next largest gain and the next best value."""
        listed = self._short_list(plan)
        by_gain = sorted(listed, key=lambda m: -listed[m])
        by_value = sorted(listed, key=lambda m: -_value(m, listed[m]))
        return list(dict.fromkeys(itertools.chain.from_iterable(zip(by_gain, by_value))))

    def _pruned(self, plan: Plan) -> Plan:
        """Less the measures that later ones have made needless. Only a short plan is worth the solves."""
        for measure in plan[len(self._fixed) :] if len(plan) <= self._allowance else ():
            rest = tuple(other for other in plan if other != measure)
            if self.loss(rest) <= self.loss(plan) + self._negligible:
                plan = rest
        return plan

    def _in_order(self, plan: Plan) -> Plan:
        """Move each measure forward for as long as it is better value than the one before."""

        def value(before: Plan, measure: Measure) -> float:
            return _value(measure, self.loss(before) - self.loss((*before, measure)))

        for start in range(1, len(plan)):
            for at in range(start, len(self._fixed), -1):
                before, earlier, later = plan[: at - 1], plan[at - 1], plan[at]
                long_plan = len(plan) > self._allowance and value(plan[:at], later) <= value(before, earlier)
                if long_plan or value(before, later) <= value(before, earlier):
                    break
                plan = (*before, later, earlier, *plan[at + 1 :])
        return plan

    def _short_list(self, plan: Plan) -> dict[Measure, float]:
        key = frozenset(plan)
        if key not in self._lists:
            self._lists[key] = self._candidates.short_list(plan, *self._state(plan))
        return self._lists[key]

    def _state(self, plan: Plan) -> tuple[Rebuilt, Appraisal]:
        return self._recent.get(frozenset(plan)) or self._solve(plan)

    def _solve(self, plan: Plan) -> tuple[Rebuilt, Appraisal]:
        self._progress.check()
        silent = replace(self._progress, show=lambda fraction: None)
        rebuilt, state, sound = self._appraised((*self._candidates.presumed, *plan), self._engine, silent)
        self._solves += 1
        self._losses[frozenset(plan)] = state.loss if sound else math.inf
        self._recent = {**dict(list(self._recent.items())[1 - _TRIES :]), frozenset(plan): (rebuilt, state)}
        return rebuilt, state

    def _appraised(self, plan: Plan, engine: Budget, progress: Progress) -> tuple[Rebuilt, Appraisal, bool]:
        """Also says whether the normal pressures stay sound."""
        rebuilt = rebuild(self._candidates.network, plan, self._options)
        state = appraise(segment_graph(rebuilt.network), engine, progress)
        if self._other_loss:
            state = replace(state, other_loss=self._other_loss(plan, rebuilt, state))
        checked = self._pressure.with_pressure(plan, rebuilt, state) if self._pressure else state
        return rebuilt, checked or state, checked is not None


def _value(measure: Measure, gain: float) -> float:
    return float(value_for_money(gain, measure.net_cost)) if math.isfinite(gain) else -math.inf
