"""Whether a biconnected graph stays connected, where counting is past the limits.

At the links' own rare failures a circuit can often prove the chance. The rest is sampled, with a seed, so it repeats.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse, special
from scipy.sparse import csgraph

from qgis_waterrel.core.arrays import components, pair_keys
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.reliability.engine.budget import Limits
from qgis_waterrel.reliability.engine.circuit import all_fed, compile_circuit
from qgis_waterrel.reliability.engine.ordering import cut_into_pieces, plan_joins

TOLERANCE = 1e-6
_THRESHOLD = 1e-13
_MOST_LINKS = 15_000  # a larger block is nearly always too wide, and finding that out takes long
CONFIDENCE = 0.95
_LINK_VISITS = 12_000_000  # the work spent on all the graphs of one network, unless that leaves too few samples
_BATCH_LINKS = 1_500_000  # links times samples in one batch
_FEWEST, _MOST = 200, 3000


def all_connected(a: np.ndarray, b: np.ndarray, down: np.ndarray, limits: Limits, progress: Progress) -> float | None:
    """The chance to within TOLERANCE, or None if that can't be proven. One node is taken as the source."""
    if len(a) > _MOST_LINKS:
        return None
    links = np.arange(len(a))
    nodes = len(a) + np.unique(np.append(a, b), return_inverse=True)[1]
    vertex = np.arange(nodes.max() + 1)
    pieces = cut_into_pieces(np.tile(links, 2), nodes, vertex == nodes[0], vertex < len(a), vertex >= len(a))
    plan = plan_joins(
        pieces.element, pieces.junction, pieces.piece, widest=limits.narrow, progress=progress.part(0, 0.3)
    )
    if not np.isfinite(plan.piece_width).all():
        return None
    chance = down[pieces.vertex]
    circuit = compile_circuit(
        pieces,
        plan,
        chance,
        chance,
        np.array([_THRESHOLD]),
        products=limits.products[0],
        room=limits.entries,
        progress=progress.part(0.3, 1),
    )
    skipped = float(circuit.skipped[0])  # nearly all of it is harmless
    return min(all_fed(circuit, chance[circuit.elements], progress) + skipped, 1.0) if skipped <= TOLERANCE else None


@dataclass(frozen=True)
class Sampled:
    """For random orders of failure, how many links were down when the graph first fell apart."""

    links: int
    fatal: np.ndarray

    def reliability(self, r: np.ndarray) -> np.ndarray:
        """The chance that fewer links than the fatal number are down, averaged over the samples."""
        fatal, count = np.unique(self.fatal, return_counts=True)
        return special.bdtr(fatal - 1, self.links, 1 - r[:, None]) @ count / len(self.fatal)


def sample_count(links: int) -> int:
    """How many samples to draw when this many links are to be sampled in all."""
    return int(np.clip(_LINK_VISITS // max(links, 1), _FEWEST, _MOST))


def sampling_error(samples: int, graphs: int) -> float:
    """A bound on the error of the product of several graphs' estimates, at every r at once and at the links' own.

    The Dvoretzky–Kiefer–Wolfowitz inequality gives it for each; the risk of missing is shared among them.
    """
    return min(graphs * float(np.sqrt(np.log(4 * graphs / (1 - CONFIDENCE)) / (2 * samples))), 1.0)


def sample_block(a: np.ndarray, b: np.ndarray, samples: int, progress: Progress) -> Sampled:
    """Links fail at random until the graph falls apart. A link that is drawn again stays down."""
    ends = np.unique(np.concatenate([a, b]), return_inverse=True)[1].reshape(2, -1)
    generator, fatal = np.random.default_rng(len(a)), np.zeros(0, dtype=np.int64)
    while len(fatal) < samples:
        batch = min(max(_BATCH_LINKS // len(a), 8) if len(fatal) else 8, samples - len(fatal))
        enough = int(1.4 * fatal.mean()) if len(fatal) else 8  # failures that break most samples
        failed = generator.integers(len(a), size=(batch, enough))
        while len(failed):
            progress.update(len(fatal) / samples)
            counts = _fatal_counts(ends, failed)
            fatal, failed = np.append(fatal, counts[counts > 0]), failed[counts == 0]
            failed = np.hstack([failed, generator.integers(len(a), size=failed.shape)])
    return Sampled(len(a), fatal)


def sample_connected(a: np.ndarray, b: np.ndarray, down: np.ndarray, samples: int, progress: Progress) -> float:
    """The share of the samples in which the graph holds, with each link at its own chance of being down."""
    generator, broken, batch = np.random.default_rng(len(a)), 0, max(_BATCH_LINKS // len(a), 8)
    for done in range(0, samples, batch):
        progress.update(done / samples)
        failures = [np.flatnonzero(generator.random(len(a)) < down) for _ in range(min(batch, samples - done))]
        if failures := [failed for failed in failures if len(failed) > 1]:
            most = max(map(len, failures))
            broken += np.count_nonzero(
                _fatal_counts(np.array([a, b]), np.array([np.resize(f, most) for f in failures]))
            )
    return 1 - broken / samples


def _fatal_counts(ends: np.ndarray, failed: np.ndarray) -> np.ndarray:
    """For each row of links that fail in turn: how many different ones are down when the graph parts; 0 if it holds."""
    (samples, turns), links, vertices = failed.shape, ends.shape[1], int(ends.max()) + 1
    row = np.arange(samples)[:, None]
    turn = np.full((samples, links), turns, dtype=np.int32)  # at which each link fails
    cells, first_draw = np.unique(pair_keys(row, failed, links), return_index=True)
    turn.ravel()[cells] = first_draw % turns

    # The links that fail in no sample of a group are contracted once, which leaves a small graph for each sample.
    size = max(round((links / turns) ** 0.5), 1)
    fails = np.zeros((-(-samples // size), links), dtype=bool)
    fails[row // size, failed] = True
    group, link = np.nonzero(~fails)
    part = components(len(fails) * vertices, *(ends[:, link] + vertices * group)).reshape(len(fails), vertices)
    part -= part[:, :1]
    group, link = np.nonzero(fails)
    between = part[group, ends[:, link]]
    apart, width = between[0] != between[1], int(part.max()) + 1
    sample = (group[apart] * size + np.arange(size)[:, None]).ravel()
    real = sample < samples
    sample, link, between = sample[real], np.tile(link[apart], size)[real], np.tile(between[:, apart], size)[:, real]
    when, between = turn[sample, link], between + width * sample
    between = components(samples * width, *between[:, when == turns])[between]

    # Repair the links between the parts, last first: the one that makes them whole again was the fatal one.
    latest_first = np.flatnonzero(between[0] != between[1])
    latest_first = latest_first[np.argsort(-when[latest_first], kind="stable")]
    low, high = np.sort(between[:, latest_first], axis=0)
    first = np.unique(pair_keys(low, high, samples * width), return_index=True)[1]
    repairs = sparse.csr_matrix((first + 1.0, (low[first], high[first])), shape=(samples * width,) * 2)
    needed = latest_first[np.sort(csgraph.minimum_spanning_tree(repairs).data).astype(np.int64) - 1]
    fatal_turn = np.full(samples, -1)
    fatal_turn[sample[needed]] = when[needed]
    return np.bincount(cells[first_draw % turns <= fatal_turn[cells // links]] // links, minlength=samples)
