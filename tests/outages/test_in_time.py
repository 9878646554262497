"""Random small networks against a simulation that plays each outage through in time, and shares no code with ours."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from tests.support.networks import frames

DRAWS = 4000  # of each event's duration


def random_town(rng):
    """A branched network with a few rings, valves, pumps and a tank that a source fills."""
    count = int(rng.integers(5, 11))
    edges = [(int(rng.integers(max(i - 3, 0), i)), i, ["valve", "pump", "pipe"]) for i in range(1, count)]
    for _ in range(rng.integers(1, 5)):
        edges.append((*map(int, rng.choice(count, 2, replace=False)), ["closed_valve", "closed_valve", "valve"]))
    others = rng.choice(np.arange(1, count), 2, replace=False).tolist()
    kinds, links = {0: "source", others[0]: "source", others[1]: rng.choice(["source", "junction", "junction"])}, []

    def pipe(a, b):
        return a, b, rng.uniform(200, 1500), "pipe", rng.uniform(0.01, 0.1), rng.uniform(1, 10)

    for number, (a, b, choices) in enumerate(edges):
        kind, middle = rng.choice(choices, p=[0.6, 0.3, 0.1]), f"m{number}"
        if kind == "pipe":
            links.append(pipe(a, b))
        elif kind == "pump" or rng.random() < 0.3:
            links += [(a, middle, 0.0, str(kind)), pipe(middle, b)]
        else:
            kinds[middle] = str(kind)
            links += [pipe(a, middle), pipe(middle, b)]
    links, nodes = frames([*links, pipe(0, "v"), pipe("v", "end")], {**kinds, "v": "valve"})
    weight = np.where(nodes.wr_id.str.isdigit(), rng.integers(1, 9, len(nodes)), 0)
    demand = weight * rng.uniform(0.5, 2, len(nodes))
    volume = nodes.wr_id.map({str(others[0]): 3.6 * demand.sum() * rng.uniform(0.3, 3)})
    locked = [rng.random(len(layer)) < 0.2 for layer in (links, nodes)]
    nodes = nodes.assign(wr_weight=weight.astype(float), wr_demand=demand, wr_volume=volume, wr_locked=locked[1])
    return links.assign(wr_locked=locked[0]), nodes


def random_events(rng, links, nodes):
    stoppable = [*nodes.wr_id[nodes.wr_kind == "source"], *links.wr_id[links.wr_kind == "pump"], links.wr_id[1]]
    for row in range(4):
        stops = {*rng.choice(stoppable, rng.integers(1, 3)), *["0"] * (row == 0)}
        event = {"stops": ", ".join(sorted(stops)), "per_year": rng.uniform(0.2, 3), "hours": rng.uniform(1, 12)}
        event["law"] = rng.choice(["fixed", "exponential"])
        if rng.random() < 0.6:
            event.update(backup_after_h=rng.uniform(0, 2), backup_fails=rng.uniform(0, 0.5))
            event["backup_hours"] = rng.choice([np.nan, rng.uniform(1, 6)])
        yield event


class Simulation:
    def __init__(self, links, nodes, switch_h):
        self.switch_h, self.graph = np.inf if switch_h is None else switch_h, nx.Graph()
        self.rows = pd.concat([pd.DataFrame(links), pd.DataFrame(nodes)]).set_index("wr_id")
        self.graph.add_edges_from([*zip(links.wr_id, links.wr_from), *zip(links.wr_id, links.wr_to)])
        self.customers = self.rows.index[self.rows.wr_weight > 0].tolist()
        self.closed = set(self.rows.index[self.rows.wr_kind == "closed_valve"])
        self.locked = self.closed & set(self.rows.index[self.rows.wr_locked.astype(bool)])
        self.sources = set(self.rows.index[self.rows.wr_kind == "source"])
        self.tanks = self.rows.wr_volume.dropna().to_dict()

    def parts(self, without):
        return list(nx.connected_components(self.graph.subgraph(set(self.graph) - without)))

    def fed(self, without, sources):
        reached = set().union(*(part for part in self.parts(without) if part & sources))
        return np.array([each in reached for each in self.customers])

    def shut_offs(self, per_year, hours):
        """Each customer's hours and interruptions a year, when each pipe's segment is shut so often for so long."""
        total = np.zeros((2, len(self.customers)))
        for segment in self.parts(self.closed | set(self.rows.index[self.rows.wr_kind == "valve"])):
            off = ~self.fed(segment | self.closed, self.sources)
            still_off = ~self.fed(segment | self.locked, self.sources)
            for pipe in (each for each in segment if per_year[each] > 0):
                length = np.where(still_off, hours[pipe], min(hours[pipe], self.switch_h))
                total += per_year[pipe] * off * np.array([length, np.ones(len(off))])
        return total

    def event(self, row, rng):
        """The same for one event: many of them are played side by side, half a minute at a time."""
        stopped = set(row["stops"].split(", "))
        shut, endless = stopped - self.sources, self.sources - stopped - set(self.tanks)
        if not (parts := [part for part in self.parts(shut | self.closed) if not part & endless]):
            return np.zeros((2, len(self.customers)))
        member = np.array([[each in part for each in self.customers] for part in parts])
        draw = np.array([3.6 * self.rows.wr_demand[list(part)].sum() for part in parts])
        full = np.array([sum(self.tanks.get(each, 0) for each in part - stopped) for part in parts], float)
        switched = member @ self.fed(shut | self.locked, endless)

        evenly = (np.arange(DRAWS) + rng.random(DRAWS)) / DRAWS
        lasts = np.full(DRAWS, row["hours"]) if row["law"] == "fixed" else -row["hours"] * np.log(evenly)
        after, fuel = row.get("backup_after_h", np.inf), np.nan_to_num(row.get("backup_hours", np.nan), nan=1e9)
        total, step = np.zeros((2, len(parts))), 1 / 120
        time = np.arange(step / 2, lasts.max(), step)
        going_on = (DRAWS - np.searchsorted(np.sort(lasts), time)) / DRAWS
        for starts, chance in ((False, row.get("backup_fails", 1)), (True, 1 - row.get("backup_fails", 1))):
            down = ~(starts & (time > after) & (time < after + fuel))
            cut_off = down[:, None] & ~(switched & (down.cumsum() * step > self.switch_h)[:, None])
            dry = cut_off & (full - cut_off.cumsum(axis=0) * draw * step < 0)
            total += chance * np.array([going_on @ dry * step, (going_on[:, None] * dry).max(axis=0)])
        return row["per_year"] * total @ member


@pytest.mark.parametrize("seed", range(30))
def test_every_customer_agrees_with_the_simulation(counted, seed):
    rng = np.random.default_rng(seed)
    links, nodes = random_town(rng)
    events, switch_h = list(random_events(rng, links, nodes)), [None, rng.uniform(0.5, 3)][seed % 3 > 0]
    result = counted((links, nodes), *events, planned_rate=0.3, planned_hours=4, switch_hours=switch_h)
    world = Simulation(links, nodes, switch_h)
    found, km = result.nodes.set_index("wr_id").loc[world.customers], world.rows.wr_len_m.fillna(0) / 1000

    planned = world.shut_offs(0.3 * km, pd.Series(4.0, km.index))
    assert np.array([found.wr_min_pln / 60, found.wr_frq_pln]) == pytest.approx(planned, abs=1e-9)
    stops = sum(world.event(row, rng) for row in events)
    assert np.array([found.wr_min_evt / 60, found.wr_frq_evt]) == pytest.approx(stops, rel=0.01, abs=0.03)
    breaks = world.shut_offs(world.rows.wr_rate * km, world.rows.wr_mttr_h)
    of_breaks = (found.wr_min_yr - found.wr_min_pln - found.wr_min_evt).to_numpy() / 60
    assert of_breaks == pytest.approx(breaks[0], rel=0.002, abs=0.002)
    totals = np.average(breaks + planned + stops, axis=1, weights=found.wr_weight)
    assert (result.indices.saidi / 60, result.indices.saifi) == pytest.approx(totals, rel=0.01)
