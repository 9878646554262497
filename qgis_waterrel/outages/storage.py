"""Events with no hydraulic model: a part that has lost its sources lives on its tanks, and is then without water."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components, pick, ratio, sum_by
from qgis_waterrel.network.model import Network
from qgis_waterrel.outages.equipment import Equipment
from qgis_waterrel.outages.events import Spells
from qgis_waterrel.outages.switching import opening_order


class Storage:
    """The network merged into *groups* of places that no event parts, so that each event takes almost no time.

    `stopped` are all the places that any event stops, and `switchable` the closed valves that crews may open.
    """

    def __init__(self, network: Network, equipment: Equipment, stopped: np.ndarray, switchable: np.ndarray) -> None:
        self._network, self._equipment, kind = network, equipment, network.kind
        link = np.tile(np.flatnonzero(network.link_kind != kinds.CLOSED_LINK), 2)
        half = len(link) // 2
        node = network.links + np.concatenate([network.start[link[:half]], network.end[link[half:]]])
        # Water passes through a tank from its inlet to its outlets.
        of_tank = np.isfinite(equipment.volume_m3)[equipment.outlet_source]
        tank, outlet = equipment.first_outlet[equipment.outlet_source[of_tank]], equipment.outlet[of_tank]
        a, b = np.append(link, network.links + tank), np.append(node, network.links + outlet)

        closed = kind == kinds.CLOSED_VALVE
        apart = closed.copy()
        apart[stopped] |= kind[stopped] != kinds.SOURCE
        between = apart[a] | apart[b]
        self._vertex = vertex = components(len(kind), a[~between], b[~between])
        self.groups = int(vertex.max()) + 1
        self._a, self._b = vertex[a[between]], vertex[b[between]]
        self._closed, self._locked = (self._of_groups(places) for places in (closed, closed & ~switchable))
        self._demand = sum_by(vertex[network.links :], equipment.demand_m3_h, self.groups)
        self._outlet = vertex[network.links + equipment.outlet]

        part = self._parts(self._closed)
        self._fed = np.isin(part, part[self._outlet])
        self.unfilled = self._unfilled_tanks(a, b, ~(closed[a] | closed[b]), part)
        self._endless = np.isnan(equipment.volume_m3) | self.unfilled
        self.group = np.where(self._fed[vertex], vertex, -1)
        for valve, side in ((a, b), (b, a)):  # a closed valve fares as a side of it does
            shown = closed[valve] & self._fed[vertex[side]]
            self.group[valve[shown]] = vertex[side[shown]]

    def spells(
        self, places: np.ndarray, switch_h: float | None = None, more_m3: Mapping[int, float] | None = None
    ) -> Spells:
        """When each group is without water while these places are stopped. `more_m3` enlarges tanks, by node."""
        network, equipment = self._network, self._equipment
        stopped = np.asarray(places, np.int64)
        shut, running, feeding = self._left_by(stopped)
        volume = np.nan_to_num(equipment.volume_m3)
        for node, added in (more_m3 or {}).items():
            volume[np.unique(equipment.outlet_source[equipment.outlet == node])] += added
        held = (volume / np.bincount(equipment.outlet_source))[equipment.outlet_source] * running

        part = self._parts(self._closed | shut)
        stored, demand = sum_by(part[self._outlet], held, self.groups), sum_by(part, self._demand, self.groups)
        since = np.where(stored > 0, np.where(demand > 0, ratio(stored, demand), np.inf), 0.0)[part]
        since[np.isin(part, part[feeding]) | ~self._fed] = np.inf
        until = np.full(self.groups, np.inf)
        if switch_h is not None:
            joined = self._parts(self._locked | shut)
            until[np.isin(joined, joined[feeding])] = switch_h

        # The pipe that a stopped pump stands on still has water from either end.
        pumps = np.intersect1d(stopped, equipment.pump_link)
        whole = np.flatnonzero(~self._of_groups(pumps))
        ends = self._vertex[network.links + np.append(network.start[pumps], network.end[pumps])]
        group, read = np.append(whole, np.tile(self._vertex[pumps], 2)), np.append(whole, ends)
        share = np.append(np.ones(len(whole)), np.full(len(ends), 0.5))
        found = Spells(group, since[read], until[read], share, np.ones(len(group), bool))
        return found[found.since_h < found.until_h]

    def ties_to_open(self, places: Sequence[int], ties: np.ndarray) -> tuple[list[int], np.ndarray]:
        """Which of these closed valves bring a source back while the places are stopped, and to which places."""
        shut, _, feeding = self._left_by(np.asarray(places, np.int64))
        part = self._parts(self._closed | shut)
        side = np.where(np.isin(part, part[feeding]), -1, part)
        sides = np.full((2, self.groups), -1)
        valve, beside = np.append(self._a, self._b), np.append(self._b, self._a)
        sides[0, valve], sides[1, valve[::-1]] = beside, beside[::-1]
        a, b = sides[:, self._vertex[ties]]
        usable = ~(shut[a] | shut[b] | shut[self._vertex[ties]])
        opened = opening_order(ties[usable], side[a[usable]], side[b[usable]], part[self._fed])
        return list(opened.values()), pick(np.isin(part, list(opened)), self.group, False)

    def _left_by(self, stopped: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Whether each group is shut and each outlet still runs, and the groups with a source that never runs empty."""
        network, source = self._network, self._equipment.outlet_source
        running = ~np.isin(source, source[np.isin(network.links + self._equipment.outlet, stopped)])
        shut = self._of_groups(stopped[network.kind[stopped] != kinds.SOURCE])
        return shut, running, self._outlet[running & self._endless[source]]

    def _of_groups(self, places: np.ndarray) -> np.ndarray:
        marked = np.zeros(self.groups, bool)
        marked[self._vertex[places]] = True
        return marked

    def _parts(self, shut: np.ndarray) -> np.ndarray:
        passing = ~(shut[self._a] | shut[self._b])
        return components(self.groups, self._a[passing], self._b[passing])

    def _unfilled_tanks(self, a: np.ndarray, b: np.ndarray, is_open: np.ndarray, part: np.ndarray) -> np.ndarray:
        """Tanks whose feed is not drawn: no other kind of source reaches them, and no pump delivers to their zone."""
        network, equipment = self._network, self._equipment
        is_tank, node = np.isfinite(equipment.volume_m3), network.links + equipment.first_outlet
        alone = is_tank & ~np.isin(part[self._vertex[node]], part[self._vertex[node[~is_tank]]])
        pumps = np.flatnonzero(network.link_kind == kinds.PUMP)  # only these are known to face from start to end
        if not (alone.any() and len(pumps)):
            return alone
        passing = is_open & ~np.isin(a, pumps)
        zone = components(len(network.kind), a[passing], b[passing])
        before, behind = (zone[network.links + end[pumps]] for end in (network.start, network.end))
        unfilled = alone & ~np.isin(zone[node], behind[before != behind])
        return unfilled | (alone & ~np.isin(part[self._vertex[node]], part[self._vertex[node[unfilled]]]))
