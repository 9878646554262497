"""A network that has been read, segmented and solved: the one object that every later step takes."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from importlib import import_module
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import pick, ratio, sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CAUSES, PRESSURE, CauseKind
from qgis_waterrel.core.fields.evidence import SIMULATED, YEARS
from qgis_waterrel.core.frames import with_columns
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import HOURS_PER_YEAR, MINUTES_PER_YEAR
from qgis_waterrel.network.model import Network
from qgis_waterrel.network.segmentation import SegmentGraph
from qgis_waterrel.reliability.causes import AddedOutage, Cause, Costs, Event
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET, Budget
from qgis_waterrel.reliability.engine.dominators import FeedTree
from qgis_waterrel.reliability.engine.supply import Supply, solve_supply
from qgis_waterrel.reliability.fingerprint import Inputs
from qgis_waterrel.reliability.indices import Indices, is_wide, network_indices
from qgis_waterrel.reliability.packing import packed
from qgis_waterrel.reliability.stored import Connection, cause_fields


class _AllCauses(AddedOutage):
    """The sum of a network's causes."""


@dataclass(frozen=True)
class SolvedNetwork:
    """LINKS and NODES with what follows from them. Make it with `solve_network`; it never changes afterwards.

    The *places* are the rows of `links` and then those of `nodes`. `network` holds both as checked arrays, `graph` the
    valve segments, and `tree` what feeds what. `connection` is each place's isolation by pipe breaks, `causes` lists
    whatever else was counted, and `added` is their sum. `unavailability`, `frequency`, `lost` and `indices` are the
    totals. `supply` is the engine's answer by segment. With no sources, `connection`, `supply` and `indices` are None.
    """

    links: gpd.GeoDataFrame = field(repr=False)
    nodes: gpd.GeoDataFrame = field(repr=False)
    network: Network = field(repr=False)
    graph: SegmentGraph = field(repr=False)
    tree: FeedTree = field(repr=False)
    connection: Connection | None = field(default=None, repr=False)
    added: AddedOutage | None = field(default=None, repr=False)
    supply: Supply | None = field(default=None, repr=False)
    causes: tuple[Cause, ...] = ()

    def __post_init__(self) -> None:
        named = {cause.name: cause for cause in self.causes}
        if self.added and not isinstance(self.added, _AllCauses):
            named[PRESSURE.name] = Cause(PRESSURE, self.added)
        causes = tuple(named[name] for name in CAUSES if name in named)
        parts = zip(*((each.added.unavailability, each.added.frequency, each.added.lost) for each in causes))
        object.__setattr__(self, "causes", causes)
        object.__setattr__(self, "added", _AllCauses(*(np.sum(part, axis=0) for part in parts)) if causes else None)

    @cached_property
    def unavailability(self) -> np.ndarray:
        """Each place's share of time without water."""
        total = self._connected.unavailability + (self.added.unavailability if self.added else 0)
        return _read_only(total.clip(0, 1))

    @cached_property
    def frequency(self) -> np.ndarray:
        """Each place's interruptions a year."""
        return _read_only(self._connected.frequency + (self.added.frequency if self.added else 0))

    @cached_property
    def gap(self) -> np.ndarray:
        """The minutes a year between each place's bounds for isolation."""
        return _read_only((self._connected.high - self._connected.unavailability) * MINUTES_PER_YEAR)

    @cached_property
    def cut_off(self) -> np.ndarray:
        """The weight that has no path to a source while each segment alone is repaired."""
        return _read_only(np.where(self.tree.fed, self.tree.sum_downstream(self.graph.weight), np.nan))

    @cached_property
    def lost(self) -> np.ndarray:
        """The weight that has no water while each segment alone is repaired."""
        return _read_only(self.cut_off + (self.added.lost if self.added else 0))

    @cached_property
    def indices(self) -> Indices | None:
        """SAIFI, SAIDI and the rest, for the whole network."""
        if self.connection is None:
            return None
        weight, basis, connected = self.network.weight, self.network.basis, self.connection
        bounded = network_indices(weight, connected.unavailability, connected.high, connected.frequency, basis)
        if self.added is None:
            return bounded
        unproven = np.full(len(weight), np.nan)
        totals = network_indices(weight, self.unavailability, unproven, self.frequency, basis)
        by_cause = {}
        for cause in self.causes:
            added = (self._where_supplied(values) for values in (cause.added.unavailability, cause.added.frequency))
            by_cause[cause.name] = network_indices(weight, next(added), unproven, next(added), basis)
        return replace(totals, connection=bounded, causes=by_cause)

    @cached_property
    def fingerprint(self) -> str:
        """Of all that the results depend on. The layers hold it in `wr_inputs`."""
        studies = [(cause.name, cause.settings, f"{cause.added.unavailability.sum():.6g}") for cause in self.causes]
        return self._inputs.fingerprint([cause.kind for cause in self.causes], json.dumps(studies, sort_keys=True))

    @cached_property
    def place_segment(self) -> np.ndarray:
        """The segment whose supply each place has: a valve has that of its better side. −1 if out of service."""
        graph, of_segment = self.graph, np.zeros(self.graph.size + 1)
        of_segment[graph.segment] = self._connected.unavailability
        return _read_only(graph.segment_shown(of_segment[:-1]))

    def cause(self, name: str) -> Cause | None:
        """The cause of this name, if it was counted."""
        return next((cause for cause in self.causes if cause.name == name), None)

    def counted(
        self, kind: CauseKind, costs: Costs, events: Sequence[Event] = (), settings: Mapping[str, Any] | None = None
    ) -> Cause:
        """The cause that has these costs in this network. With no `events`, each segment's shut-off is one."""
        minutes, frequency = (
            costs.by_place(values, self.tree, self.place_segment) for values in (costs.minutes, costs.interruptions)
        )
        lost = np.zeros(self.graph.size)
        if kind.lost:
            lost = np.nan_to_num(ratio(self._losses(costs, self.graph.size), self.graph.down * MINUTES_PER_YEAR))
        return Cause(kind, AddedOutage(minutes / MINUTES_PER_YEAR, frequency, lost), costs, (*events,), settings or {})

    def recounted(self, kind: CauseKind, settings: Mapping[str, Any] | None, progress: Progress) -> Cause | None:
        """A cause of an earlier state of this network, counted again. None where that needs more than its settings."""
        if not (kind.recount and settings):
            return None
        module, _, function = kind.recount.partition(":")
        try:
            return getattr(import_module(module), function)(self, settings, progress)
        except InputError as error:  # such as a pump that is gone
            progress.warn(str(error))
            return None

    def event_losses(self, cause: Cause) -> np.ndarray | None:
        """The weight × minutes a year of each of a cause's events, or segments. None if that is known only in total."""
        if cause.costs is not None:
            return self._losses(cause.costs, len(cause.events) or self.graph.size)
        return cause.added.lost * self.graph.down * MINUTES_PER_YEAR if cause.of_repairs else None

    def event_minutes(self, cause: Cause, place: int) -> np.ndarray | None:
        """The minutes a year that each of a cause's events, or segments, costs one place. None without its table."""
        if (costs := cause.costs) is None:
            return None
        rows = costs.of_place(place, self.tree, self.place_segment)
        return sum_by(costs.event[rows], costs.minutes[rows], len(cause.events) or self.graph.size)

    def with_supply(self, budget: Budget = DEFAULT_BUDGET, progress: Progress = DEFAULT_PROGRESS) -> SolvedNetwork:
        """The same network with the engine's own answer, where it had only what the layers hold."""
        if self.supply or not self.graph.source.any():
            return self
        return self.with_answer(solve_graph(self.graph, budget, progress))

    def with_cause(self, cause: Cause) -> SolvedNetwork:
        """The same network with this cause, in place of any of the same name."""
        others = self.only(each.name for each in self.causes if each.name != cause.name)
        return replace(others, causes=(*others.causes, cause))

    def only(self, names: Iterable[str] = ()) -> SolvedNetwork:
        """The same network with just these of its causes. The others' fields leave the layers."""
        kept = set(names)
        gone = cause_fields([kind for kind in CAUSES.values() if kind.name not in kept])
        links, nodes = (_without(frame, gone) for frame in (self.links, self.nodes))
        return replace(self, links=links, nodes=nodes, causes=tuple(c for c in self.causes if c.name in kept))

    def with_added(self, added: AddedOutage | None) -> SolvedNetwork:
        """The same network with these totals for pressure. None takes every cause away."""
        return self.with_cause(Cause(PRESSURE, added)) if added else self.only()

    def with_fields(self, links: Mapping[str, object], nodes: Mapping[str, object]) -> SolvedNetwork:
        """The same network with more fields on its layers, such as zones. They must be none that it was solved from."""
        return replace(self, links=with_columns(self.links, links), nodes=with_columns(self.nodes, nodes))

    def with_results(self) -> SolvedNetwork:
        """The same network with its results written on its layers."""
        links, nodes = self.to_frames()
        return replace(self, links=links, nodes=nodes)

    def to_frames(self) -> tuple[gpd.GeoDataFrame, gpd.GeoDataFrame]:
        """LINKS and NODES with the segment and supply fields."""
        count, on_places = self.network.links, self.supply_fields()
        on_links, on_nodes = self.segment_fields()
        on_links.update({name: values[:count] for name, values in on_places.items()})
        on_nodes.update({name: values[count:] for name, values in on_places.items()})
        for fields, frame in ((on_links, self.links), (on_nodes, self.nodes)):
            fields[res.FINGERPRINT] = np.full(len(frame), self.fingerprint, dtype=object)
        if self.causes:
            data = packed(self.causes, self._inputs.keys, self.graph, self.fingerprint)
            on_links[res.CAUSE_DATA], on_nodes[res.CAUSE_DATA] = data[:count], data[count:]
        # An earlier simulation's fields would mark these figures as estimates.
        links, nodes = (_without(frame, [*SIMULATED, res.CAUSE_DATA]) for frame in (self.links, self.nodes))
        return with_columns(links, on_links), with_columns(nodes, on_nodes)

    def segment_fields(self) -> tuple[dict[str, object], dict[str, object]]:
        """For the links and for the nodes: the segment, and what its repair costs."""
        network, graph = self.network, self.graph
        none = graph.segment < 0  # working valves, and nodes where there are no valves
        none[network.links :] |= not graph.valved
        numbers = pd.Series(pd.arrays.IntegerArray(graph.segment.astype(np.int64) + 1, none))
        segment = graph.segment[: network.links]
        on_links = {
            res.SEGMENT: numbers.iloc[: network.links],
            net.WEIGHT: network.link_weight,
            res.LOST: pick(self.lost, segment),
        }
        if network.has_rates:
            on_links[res.RISK] = self.link_risk
            # These follow from the rates, which may have been edited.
            own = failure_figures(network.failures, network.downtime, network.length_m)
            on_links.update(
                {name: own[name] for name in (net.FAILURES, net.MTBF, net.OWN_AVAILABILITY) if name in self.links}
            )
        on_links.update({name: pick(values, segment) for name, values in self.repair_fields().items()})
        return on_links, {res.SEGMENT: numbers.iloc[network.links :]}

    def repair_fields(self) -> dict[str, np.ndarray]:
        """For each segment, the weight that each cause adds to what its repair cuts off."""
        return {c.kind.lost: np.where(self.tree.fed, c.added.lost, np.nan) for c in self.causes if c.kind.lost}

    def supply_fields(self) -> dict[str, np.ndarray]:
        """For each place, how well it is supplied. With no sources the fields are there, and empty."""
        connected, total = self._connected, self.unavailability
        code = np.where(self.network.kind == kinds.CLOSED_LINK, 2, np.isnan(total)) if self.connection else 3
        status = np.array([res.SUPPLIED, res.NEVER_SUPPLIED, res.LEFT_OUT, res.NO_SOURCES], dtype=object)
        fields = {
            res.STATUS: status[np.broadcast_to(code, len(total))],
            **supply_figures(total, connected.unavailability, connected.high, self.frequency),
            res.WIDE: is_wide(total * MINUTES_PER_YEAR, self.gap),
        }
        for cause in self.causes:
            fields[res.UNAVAILABILITY_HIGH] = np.full(len(total), np.nan)
            fields[cause.kind.minutes] = self._where_supplied(cause.added.unavailability * MINUTES_PER_YEAR)
            fields[cause.kind.frequency] = self._where_supplied(cause.added.frequency)
        return fields

    @property
    def link_risk(self) -> np.ndarray:
        """The weight × minutes a year that each link's own repairs cost."""
        per_downtime = self.lost / (1 + self.graph.downtime) * MINUTES_PER_YEAR
        return pick(per_downtime, self.graph.segment[: self.network.links]) * self.network.downtime

    @cached_property
    def _connected(self) -> Connection:
        return self.connection or Connection(*np.full((3, len(self.network.kind)), np.nan))

    @cached_property
    def _inputs(self) -> Inputs:
        return Inputs(self.links, self.nodes, self.network)

    def _where_supplied(self, values: np.ndarray) -> np.ndarray:
        return np.where(np.isnan(self._connected.unavailability), np.nan, values)

    def _losses(self, costs: Costs, events: int) -> np.ndarray:
        fed, weight = self.tree.fed, self.network.weight
        weights = costs.weights(
            weight * pick(fed, self.place_segment, False), self.graph.weight * fed, np.nan_to_num(self.cut_off)
        )
        return sum_by(costs.event, costs.minutes * weights, events)

    def with_answer(self, supply: Supply) -> SolvedNetwork:
        """The figure shown is the lower bound: what the engine skips is nearly all harmless."""
        shown = self.graph.segment_shown(supply.low)
        figures = (_read_only(pick(values, shown)) for values in (supply.low, supply.high, supply.frequency))
        return replace(self, connection=Connection(*figures), supply=supply)


def solve_graph(graph: SegmentGraph, budget: Budget, progress: Progress) -> Supply:
    """The engine's answer for each segment."""
    return solve_supply(graph.a, graph.b, graph.source, graph.down, graph.down_rate, budget=budget, progress=progress)


def is_simulated(solved: SolvedNetwork) -> bool:
    """Whether the supply is what a simulation left on the layers."""
    return solved.supply is None and YEARS in solved.links


def failure_figures(failures: np.ndarray, downtime: np.ndarray, length_m: np.ndarray) -> dict[str, np.ndarray]:
    """The fields that say how something fails, from its Σω, its Σωτ and its length."""
    return {
        net.RATE: ratio(failures * 1000, length_m),
        net.FAILURES: failures,
        net.MTBF: ratio(np.full(len(failures), HOURS_PER_YEAR), failures),
        net.MTTR: ratio(downtime * HOURS_PER_YEAR, failures),
        net.OWN_AVAILABILITY: 1 / (1 + downtime),
    }


def supply_figures(
    value: np.ndarray, low: np.ndarray, high: np.ndarray, frequency: np.ndarray
) -> dict[str, np.ndarray]:
    """The numeric supply fields, from an unavailability with its limits and a frequency."""
    return {
        res.MINUTES: value * MINUTES_PER_YEAR,
        res.FREQUENCY: frequency.copy(),
        res.DURATION: ratio(value * HOURS_PER_YEAR, frequency),
        res.SUPPLY: 1 - value,
        res.UNAVAILABILITY: value.copy(),
        res.UNAVAILABILITY_LOW: low.copy(),
        res.UNAVAILABILITY_HIGH: high.copy(),
    }


def _without(frame: gpd.GeoDataFrame, names: Sequence[str]) -> gpd.GeoDataFrame:
    held = [name for name in names if name in frame]
    return frame.drop(columns=held) if held else frame


def _read_only(values: np.ndarray) -> np.ndarray:
    values.flags.writeable = False
    return values
