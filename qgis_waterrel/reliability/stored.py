"""The results that LINKS and NODES hold, and whether they can be believed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from qgis_waterrel.core.fields import evidence as ev
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CAUSES, CauseKind
from qgis_waterrel.core.frames import booleans, floats
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.units import HOURS_PER_YEAR, MINUTES_PER_YEAR
from qgis_waterrel.network.segmentation import SegmentGraph
from qgis_waterrel.reliability.causes import AddedOutage, Cause
from qgis_waterrel.reliability.fingerprint import Inputs, counts_causes
from qgis_waterrel.reliability.packing import Packed

SUPPLY_FIELDS = (
    res.STATUS,
    res.MINUTES,
    res.FREQUENCY,
    res.DURATION,
    res.SUPPLY,
    res.UNAVAILABILITY,
    res.UNAVAILABILITY_LOW,
    res.UNAVAILABILITY_HIGH,
    res.WIDE,
)
_ROUNDING = 1e-5  # of a stored figure


def cause_fields(kinds: Sequence[CauseKind] | None = None) -> list[str]:
    """Every field that these causes write, or that any cause does."""
    return [name for kind in (CAUSES.values() if kinds is None else kinds) for name in (*kind.totals, *kind.fields)]


def result_fields() -> list[str]:
    """Every field that holds supply, and that an edit to the network outdates."""
    return [*SUPPLY_FIELDS, *ev.SIMULATED, *cause_fields(), res.FINGERPRINT, res.CAUSE_DATA]


def fingerprint_of(*layers: pd.DataFrame) -> str | None:
    """The fingerprint of result layers. It is empty if they have several, and None if they have none."""
    found = {
        str(text).strip()
        for layer in layers
        for text in (layer[res.FINGERPRINT].dropna().unique() if res.FINGERPRINT in layer else ())
    } - {""}
    return None if not found else "" if len(found) > 1 else found.pop()


@dataclass(frozen=True)
class Connection:
    """How each place fares when supply means a path to a source. NaN where it never has one."""

    unavailability: np.ndarray
    high: np.ndarray
    frequency: np.ndarray


@dataclass(frozen=True)
class StoredResults:
    inputs: Inputs
    graph: SegmentGraph

    @property
    def layers(self) -> tuple[pd.DataFrame, pd.DataFrame]:
        return self.inputs.links, self.inputs.nodes

    @cached_property
    def present(self) -> bool:
        """Whether either layer has any figure of supply."""
        return any(name in layer for layer in self.layers for name in (res.UNAVAILABILITY, res.MINUTES)) or bool(
            self.kinds
        )

    @cached_property
    def fingerprint(self) -> str | None:
        """None on the layers of release 0.1, and empty where the two layers do not have the same."""
        on_links, on_nodes = map(fingerprint_of, self.layers)
        return on_links if on_links == on_nodes else ""

    @cached_property
    def kinds(self) -> list[CauseKind]:
        """The causes that have left a field."""
        return [kind for kind in CAUSES.values() if any(name in each for each in self.layers for name in kind.totals)]

    @cached_property
    def packed(self) -> Packed:
        return Packed(text for each in self.layers if res.CAUSE_DATA in each for text in each[res.CAUSE_DATA].dropna())

    @cached_property
    def causes(self) -> tuple[Cause, ...]:
        """With their tables, where those came along."""
        causes = [Cause(kind, self._added(kind)) for kind in self.kinds]
        if causes and self.fingerprint:
            causes = self.packed.onto(causes, self.inputs.keys, self.graph, self.fingerprint)
        return tuple(causes)

    @cached_property
    def connection(self) -> Connection | None:
        """None where a field is missing, or where causes have displaced upper bounds that matter."""
        lower = res.UNAVAILABILITY_LOW if self.kinds else res.UNAVAILABILITY
        if not self._on_both(lower, res.FREQUENCY) or (self.kinds and booleans(self.inputs.links, res.WIDE).any()):
            return None
        value = self._places(lower)
        frequency = self._places(res.FREQUENCY) - sum(cause.added.frequency for cause in self.causes)
        return Connection(value, np.fmax(self._places(res.UNAVAILABILITY_HIGH), value), frequency)

    def changes(self, link_risk: np.ndarray | None) -> list[str]:
        """In words, what has changed since the results were made. `link_risk` is what it would be if nothing had."""
        inputs, stored = self.inputs, self.fingerprint
        if stored == "":
            return [tr("the two layers do not hold the same results")]
        if stored is None:
            return [] if self._agree_with_inputs(link_risk) and self._add_up() else [tr("the network or its rates")]
        if changed := inputs.changes(stored):
            return changed
        if counts_causes(stored) != bool(self.kinds) or not stored.startswith(inputs.fingerprint(self.kinds)):
            return [tr("fields that an added cause depends on")]
        return [] if self._add_up() else [tr("fields that hold results")]

    def agree_with(self, fresh: Connection) -> bool:
        """Whether the stored bounds and those of a new calculation can both be true."""
        simulated = self._on_both(ev.EXACT_UNAVAILABILITY)
        name = ev.EXACT_UNAVAILABILITY if simulated else res.UNAVAILABILITY_LOW if self.kinds else res.UNAVAILABILITY
        if not self._on_both(name):
            return True
        low = self._places(name)
        high = self._places(res.UNAVAILABILITY_HIGH)
        # Where no upper bound was kept, the flag says whether the lower one was near.
        near = np.where(np.concatenate([booleans(each, res.WIDE) for each in self.layers]), 1, 1.01 * low + 2e-8)
        high = near if simulated else np.where(np.isnan(high), near, high)
        slack = _ROUNDING * low + 1e-12
        apart = (low > fresh.high + slack) | (fresh.unavailability > high + slack)
        return not (apart | (np.isnan(low) != np.isnan(fresh.unavailability))).any()

    def _places(self, name: str) -> np.ndarray:
        return np.concatenate([floats(layer, name) for layer in self.layers])

    def _on_both(self, *names: str) -> bool:
        return all(name in layer for layer in self.layers for name in names)

    def _added(self, kind: CauseKind) -> AddedOutage:
        minutes, frequency = (np.nan_to_num(self._places(name)) for name in (kind.minutes, kind.frequency))
        links, lost = self.inputs.links, np.zeros(self.graph.size + 1)
        if kind.lost:
            lost[self.graph.segment[: len(links)]] = np.nan_to_num(floats(links, kind.lost))
        return AddedOutage(minutes / MINUTES_PER_YEAR, frequency, lost[:-1])

    def _add_up(self) -> bool:
        """Whether the fields still agree with each other: one that was typed over, or deleted, shows here."""
        for kind in self.kinds:
            if not self._on_both(kind.minutes, kind.frequency) or (kind.lost and kind.lost not in self.inputs.links):
                return False
        if not self._on_both(res.UNAVAILABILITY):
            return True
        share, frequency = self._places(res.UNAVAILABILITY), self._places(res.FREQUENCY)
        expected = {res.MINUTES: share * MINUTES_PER_YEAR}
        if self.kinds and self._on_both(res.UNAVAILABILITY_LOW):
            total = self._places(res.UNAVAILABILITY_LOW) + sum(cause.added.unavailability for cause in self.causes)
            if not _same(total.clip(0, 1) * MINUTES_PER_YEAR, expected[res.MINUTES]):
                return False
        if self._on_both(res.DURATION, res.FREQUENCY):
            hours = np.nan_to_num(self._places(res.DURATION) * frequency)
            if not _same(hours, np.where(frequency > 0, share, 0) * HOURS_PER_YEAR):
                return False
        return not self._on_both(res.MINUTES) or _same(self._places(res.MINUTES), expected[res.MINUTES])

    def _agree_with_inputs(self, link_risk: np.ndarray | None) -> bool:
        """For layers with no fingerprint: the fields that follow from each link's rate must still do so."""
        links, network = self.inputs.links, self.inputs.network
        if network.has_rates:
            working = self.graph.segment[: network.links] >= 0
            for name, values in ((net.FAILURES, network.failures), (net.OWN_AVAILABILITY, 1 / (1 + network.downtime))):
                stored = floats(links, name)
                known = working & ~np.isnan(stored)
                if not np.allclose(stored[known], values[known], rtol=0, atol=1e-9):
                    return False
            if res.RISK in links and link_risk is not None and not _same(floats(links, res.RISK), link_risk, 1e-6):
                return False
        # What the places lose is what the repairs cost, if the two layers hold the same study.
        return all(
            np.isclose(network.weight @ cause.added.unavailability, self.graph.down @ cause.added.lost, 1e-4, 1e-12)
            for cause in self.causes
            if cause.of_repairs
        )


def _same(these: np.ndarray, those: np.ndarray, least: float = 1e-4) -> bool:
    return bool(np.allclose(these, those, rtol=_ROUNDING, atol=least, equal_nan=True))
