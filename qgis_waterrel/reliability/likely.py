"""How far SAIDI may be from the figure shown because the failure rates are uncertain.

The engine's bounds are about arithmetic, and take the rates as given. This range is about the rates. All of them move
together to the low and the high end of their level; the doubts about single pipes and cohorts, which partly cancel,
then widen the result.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import special

from qgis_waterrel.core.arrays import pick, sum_by
from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields.planning import STEP
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number, percent
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.network.segmentation import SegmentGraph
from qgis_waterrel.rates import builtin
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET, Budget
from qgis_waterrel.reliability.engine.supply import Supply
from qgis_waterrel.reliability.indices import Indices
from qgis_waterrel.reliability.solved import SolvedNetwork, solve_graph

FITTED, STAND_IN, OWN = BASES = "fitted", "stand_in", "own"
# Polyethylene fails 0.020 times per km a year in DVGW's German statistics, and 0.438 times in Kostenko et al. A rate
# from elsewhere is taken to be the middle of such a twenty-fold spread.
STAND_IN_FACTOR = math.sqrt(20)
MOST_OWN = 0.25  # of SAIDI; with more on rates that state no range, any range would look surer than it is
_TAIL = 0.05
_NEGLIGIBLE = 0.01
_TINY = 1e-12
_SECONDS = 120.0  # for each further solution; one that is cut short only widens the range


@dataclass(frozen=True)
class LikelyRange:
    """Where SAIDI, in minutes a year, is likely to lie. It is an estimate; `low` and `high` are NaN if none is known.

    `shares` is the part of SAIDI that rests on rates that are "fitted" to break records, "stand_in" (built-in or
    constant), or the user's "own" with no range. With fitted rates the range is meant to hold 9 times in 10.
    `other_causes` is the minutes that don't come from pipe breaks, which are taken as right, and are in no share.
    """

    saidi: float
    low: float
    high: float
    shares: dict[str, float]
    other_causes: float = 0.0

    @property
    def known(self) -> bool:
        """False when too much rests on the user's own rates."""
        return not math.isnan(self.low)

    @property
    def basis(self) -> str:
        """The kind of rates that decides the range: "own" if there is none, else the kind with the larger share."""
        return max((FITTED, STAND_IN), key=self.shares.__getitem__) if self.known else OWN

    @property
    def phrase(self) -> str:
        """Such as "likely 55 to 100", rounded outward; empty if no range is known."""
        if not self.known:
            return ""
        return tr("likely {low} to {high}", low=_rounded(self.low, False), high=_rounded(self.high, True))

    @property
    def explanation(self) -> str:
        """What the range rests on, and what it leaves out."""
        if not self.known:
            return tr(
                "No likely range can be given: {share} of the figure rests on your own failure rates, which don't say "
                "how sure they are. Rates from 'Fit failure rates to break records' carry a range.",
                share=percent(self.shares[OWN]),
            )
        texts = {
            FITTED: tr(
                "{share} of the figure rests on rates fitted to your break records, whose range for the next three "
                "years should hold 9 times in 10."
            ),
            STAND_IN: tr(
                "{share} of the figure rests on built-in or constant rates. Utilities differ twenty-fold, so these may "
                "be {factor} times too high or too low; fitting your own break records narrows the range."
            ),
            OWN: tr("{share} of the figure rests on your own rates, which are taken as right."),
        }
        shown = sorted((basis for basis in BASES if self.shares[basis] >= _NEGLIGIBLE), key=lambda b: -self.shares[b])
        sentences = [
            texts[basis].format(share=percent(self.shares[basis]), factor=number(STAND_IN_FACTOR, 2)) for basis in shown
        ]
        limits = tr(
            "The range estimates the uncertainty of the failure rates, which the proven bounds take as right. It takes "
            "the repair times and the pipe layers as right, and a single year can fall far outside it."
        )
        if self.other_causes:
            text = tr("The range is about pipe breaks only. The {minutes} minutes of other causes are taken as right.")
            sentences.insert(0, text.format(minutes=number(self.other_causes)))
        return " ".join([*sentences, limits])


def likely_range(solved: SolvedNetwork, *, progress: Progress = DEFAULT_PROGRESS) -> LikelyRange | None:
    """The range in which SAIDI is likely to lie, given how uncertain the failure rates are.

    Parameters
    ----------
    solved : SolvedNetwork
        From `solve_network`, or an assessment's `solved`.
    progress : Progress
        Takes the log and the progress, and can cancel.

    Returns
    -------
    LikelyRange or None
        In minutes a year. None if there is no SAIDI, or pipe breaks add nothing to it.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> town = wr.sample_town()
    >>> built = wr.build_network(town.pipes, town.sources, town.valves, town.consumers)
    >>> links = wr.failure_rates(built.links).features
    >>> found = wr.likely_range(wr.solve_network(links, built.nodes))
    >>> found.low < found.saidi < found.high
    True
    """
    shown = solved.indices
    if shown is None or not shown.saidi > 0 or not solved.network.downtime.any():
        return None
    if not all(cause.of_repairs for cause in solved.causes):
        found = likely_range(solved.only(c.name for c in solved.causes if c.of_repairs), progress=progress)
        if found is None:
            return None
        rest = shown.saidi - found.saidi
        return LikelyRange(shown.saidi, found.low + rest, found.high + rest, found.shares, rest)
    basis, lower, upper = _levels(solved.links)
    today, sloping, low_end, high_end = progress.split(3, 1, 3, 3)
    simple = _single_failures_suffice(solved, shown, upper)
    supply = None if simple else solved.supply or _solve(solved.graph, shown.saidi, today)
    effect = _effects(solved, supply, sloping)
    if not effect.sum() > 0:
        return None
    shares = {name: float(effect[basis == name].sum() / effect.sum()) for name in BASES}
    if shares[OWN] > MOST_OWN:
        return LikelyRange(shown.saidi, math.nan, math.nan, shares)

    calm, hard = _scaled(solved, lower), _scaled(solved, upper)
    if supply is None:
        middle, low, high = (_saidi(solved, graph) for graph in (solved.graph, calm, hard))
    else:  # two mains are down together with the square of the level, so nothing short of solving again will do
        middle = _saidi(solved, solved.graph, supply.low)
        low = _saidi(solved, calm, _solve(calm, shown.saidi * lower.min(), low_end).low)
        high = _saidi(solved, hard, _solve(hard, shown.saidi, high_end).high)
    under, over = _scatter(solved.links, np.where(basis == FITTED, effect / middle, 0.0))
    down, up = (
        math.hypot(math.log(max(end / middle, _TINY)), math.log(max(scatter, _TINY)))
        for end, scatter in ((low, under), (high, over))
    )
    progress.update(1)
    return LikelyRange(
        shown.saidi, shown.saidi * math.exp(-down), min(shown.saidi * math.exp(up), MINUTES_PER_YEAR), shares
    )


def _levels(links: pd.DataFrame) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each link's kind of rate, and the multiples of it at the two ends of the range."""
    low, high = floats(links, ev.LEVEL_LOW), floats(links, ev.LEVEL_HIGH)
    stand_in = floats(links, STEP) > 0  # a plan's new pipes take a constant
    if net.RATE_ORIGIN in links:
        stand_in |= links[net.RATE_ORIGIN].isin((builtin.FROM_MATERIAL, builtin.FROM_CONSTANT)).to_numpy(bool)
    cases = [stand_in, (low > 0) & (high >= low) & np.isfinite(high)]
    return (
        np.select(cases, [STAND_IN, FITTED], OWN),
        np.select(cases, [1 / STAND_IN_FACTOR, np.fmin(low, 1)], 1.0),
        np.select(cases, [STAND_IN_FACTOR, np.fmax(high, 1)], 1.0),
    )


def _scaled(solved: SolvedNetwork, factor: np.ndarray) -> SegmentGraph:
    """The segments with each link's rate multiplied."""
    graph, network = solved.graph, solved.network
    segment = graph.segment[: network.links]
    held = segment >= 0
    failures, downtime = (
        sum_by(segment[held], (values * factor)[held], graph.size) for values in (network.failures, network.downtime)
    )
    return replace(graph, failures=failures, downtime=downtime)


def _solve(graph: SegmentGraph, saidi: float, progress: Progress) -> Supply:
    accuracy = max(_NEGLIGIBLE * saidi, DEFAULT_BUDGET.accuracy_min)
    return solve_graph(graph, Budget(accuracy_min=accuracy, seconds=_SECONDS), progress)


def _saidi(solved: SolvedNetwork, graph: SegmentGraph, unavailability: np.ndarray | None = None) -> float:
    """From the segments' unavailability by connection or, without it, counting one failure at a time."""
    if unavailability is None:
        return float(np.nansum(graph.down * solved.lost)) * _per_weight(solved)
    added = graph.down @ solved.added.lost if solved.added else 0.0
    return float(np.nansum(graph.weight * unavailability) + added) * _per_weight(solved)


def _per_weight(solved: SolvedNetwork) -> float:
    return MINUTES_PER_YEAR / float(solved.graph.weight[solved.tree.fed].sum())


def _single_failures_suffice(solved: SolvedNetwork, shown: Indices, upper: np.ndarray) -> bool:
    """Whether simultaneous failures would be negligible even at the high end."""
    rest = abs(shown.saidi - _saidi(solved, solved.graph)) + np.nan_to_num(shown.gap)
    highest = upper[solved.network.downtime > 0].max()
    return bool(rest * highest**2 < 2 * _NEGLIGIBLE * _saidi(solved, _scaled(solved, upper)))


def _effects(solved: SolvedNetwork, supply: Supply | None, progress: Progress) -> np.ndarray:
    """The derivative of SAIDI by the logarithm of each link's rate."""
    graph, network = solved.graph, solved.network
    slope = solved.lost
    if supply is not None:
        slope = supply.gradient(graph.weight, progress) + (solved.added.lost if solved.added else 0)
    per_downtime = np.fmax(slope, 0) / (1 + graph.downtime) ** 2 * _per_weight(solved)
    return pick(per_downtime, graph.segment[: network.links], 0.0) * network.downtime


def _scatter(links: pd.DataFrame, elasticity: np.ndarray) -> tuple[float, float]:
    """The multiples of SAIDI between which the doubts about single pipes and cohorts alone would leave it.

    The links of one pipe err together. So do the pipes of one cohort, which are known by their equal doubt.
    """
    pipe, of_cohort = floats(links, net.PIPE), np.nan_to_num(floats(links, ev.COHORT_SCATTER))
    variance = 0.0
    for group, doubt in (
        (np.where(np.isnan(pipe), -0.5 - np.arange(len(pipe)), pipe), np.nan_to_num(floats(links, ev.RATE_SCATTER))),
        (of_cohort, of_cohort),
    ):
        variance += float(np.square(np.bincount(pd.factorize(group)[0], elasticity * doubt)).sum())
    if not _TINY < variance < math.inf:
        return 1.0, 1.0
    low, high = special.gammaincinv(1 / variance, [_TAIL, 1 - _TAIL]) * variance
    return float(low), max(float(high), 1.0)


def _rounded(minutes: float, up: bool) -> str:
    """To two digits, since a range that claimed a third would look surer than it is."""
    step = 10.0 ** (math.floor(math.log10(max(minutes, _TINY))) - 1)
    steps = round(minutes / step, 6)
    return number((math.ceil(steps) if up else math.floor(steps)) * step, 2)
