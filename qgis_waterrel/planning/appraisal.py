"""What a network's failures cost its customers, and how that cost answers to each segment."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from qgis_waterrel.core.arrays import sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.network.segmentation import SegmentGraph
from qgis_waterrel.reliability.availability import log_weights, warn_if_wide
from qgis_waterrel.reliability.engine.budget import Budget
from qgis_waterrel.reliability.engine.dominators import FeedTree
from qgis_waterrel.reliability.engine.supply import Supply, solve_supply
from qgis_waterrel.reliability.indices import Indices, network_indices
from qgis_waterrel.reliability.segments import warn_if_unvalved
from qgis_waterrel.reliability.solved import SolvedNetwork


@dataclass(frozen=True)
class Appraisal:
    """A solved segment graph, today's or a changed one. Losses are in weight × minutes a year.

    Unlike a `SolvedNetwork` it has no layers, so a search can make thousands, and it knows the slope of the loss.
    `added` is the weight that each segment's repair leaves without water although it is connected; `loss` and `saving`
    count it. `other_loss` is what further causes add to `loss` as a lump sum.
    """

    graph: SegmentGraph
    supply: Supply
    progress: Progress
    added: np.ndarray
    other_loss: float = 0.0

    @property
    def tree(self) -> FeedTree:
        return self.supply.tree

    @cached_property
    def unavailability(self) -> np.ndarray:
        """Of each segment; 0 where it is never supplied."""
        return np.nan_to_num(self.supply.low)

    @cached_property
    def served(self) -> float:
        """The weight that the indices count."""
        return float(self.graph.weight[self.tree.fed].sum())

    @cached_property
    def loss(self) -> float:
        of_breaks = float(self.graph.weight @ self.unavailability + self.graph.down @ self.added) * MINUTES_PER_YEAR
        return of_breaks + self.other_loss

    @cached_property
    def indices(self) -> Indices:
        """For isolation alone, for their bounds. Frequencies are not kept."""
        supply = self.supply
        return network_indices(self.graph.weight, supply.low, supply.high, np.zeros(self.graph.size), res.BY_CONSUMERS)

    @property
    def saidi(self) -> float:
        return self.loss / self.served

    @cached_property
    def lost(self) -> np.ndarray:
        """The weight that each segment cuts off when nothing else is down."""
        return self.tree.sum_downstream(self.graph.weight)

    @cached_property
    def slope(self) -> np.ndarray:
        """The weight that each segment cuts off on average, whatever else is down at the time."""
        return self.supply.gradient(self.graph.weight, self.progress)

    @cached_property
    def supplied_below(self) -> np.ndarray:
        """The part of `slope` that the segment alone feeds."""
        return self.tree.sum_downstream(self.graph.weight * (1 - self.unavailability)) * (1 + self.graph.downtime)

    @cached_property
    def joint_slope(self) -> np.ndarray:
        """The part of `slope` that the segment cuts off only together with others."""
        joint = self.slope - self.supplied_below
        return np.where(joint > 1e-12 * self.slope, joint, 0.0)

    def block_graph(self, block: int) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """One block's segments, the edges among them by their positions, and which of them its feeder feeds."""
        members, edges = (rows[starts[block] : starts[block + 1]] for rows, starts in self._by_block)
        ends = np.array([self.graph.a[edges], self.graph.b[edges]])
        at, is_feeder = np.searchsorted(members, ends), ends == self.tree.feeder[members[0]]
        source = self.graph.source[members]
        source[at[is_feeder[::-1]]] = True
        a, b = at[:, ~is_feeder.any(axis=0)]
        return members, a, b, source

    @cached_property
    def _by_block(self) -> list[tuple[np.ndarray, np.ndarray]]:
        """The segments and then the edges in the order of their blocks, each with where every block starts."""
        tree, found = self.tree, []
        for block in (tree.block, tree.edge_blocks(self.graph.a, self.graph.b)):
            rows = np.argsort(block, kind="stable")
            found.append((rows, np.searchsorted(block[rows], np.arange(tree.size + 1))))
        return found

    def saving(self, segment: np.ndarray, downtime: np.ndarray) -> np.ndarray:
        """The loss saved by taking this much Σωτ from a segment: the loss is linear in each one's `down`."""
        whole = self.graph.downtime[segment]
        return MINUTES_PER_YEAR * (self.slope + self.added)[segment] * downtime / (1 + whole) / (1 + whole - downtime)


def appraise(graph: SegmentGraph, budget: Budget, progress: Progress) -> Appraisal:
    """Solve the graph, counting isolation alone."""
    # The engine gives slopes only where there is a failure flow, but a valve matters beside a perfect segment too.
    flow = np.maximum(graph.down_rate, 0.01) if graph.valved else graph.down_rate
    supply = solve_supply(graph.a, graph.b, graph.source, graph.down, flow, budget=budget, progress=progress)
    return Appraisal(graph, supply, progress.part(1, 1), np.zeros(graph.size))


def appraise_today(solved: SolvedNetwork, budget: Budget, progress: Progress) -> Appraisal:
    """The user's own network, which must supply someone. The log says what its figures rest on."""
    graph = solved.graph
    if not graph.source.any():
        raise InputError(tr("The network has no sources, so nobody is supplied. Build it again with a source layer."))
    if solved.supply and (graph.down_rate.all() or not graph.valved):
        today = Appraisal(graph, solved.supply, progress.part(1, 1), np.zeros(graph.size))
    else:
        today = appraise(graph, budget, progress)
    if not today.served:
        raise InputError(tr("No customer or pipe is joined to a source. Correct the gaps in the problems layer first."))
    warn_if_unvalved(graph, progress)
    log_weights(replace(today.indices, basis=solved.network.basis), progress)
    warn_if_wide(today.indices, progress)
    return replace(today, added=solved.added.lost) if solved.added else today


def block_weights(tree: FeedTree, lost: np.ndarray) -> np.ndarray:
    """For each segment, the weight fed through its whole block: what the block's feeder cuts off on that side."""
    totals = sum_by(tree.block[tree.fed], lost[tree.fed], tree.size)
    return np.where(tree.fed, totals[tree.block], 0.0)
