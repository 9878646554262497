"""The plan against the best of every affordable set of measures."""

import itertools

import numpy as np
import pytest

from qgis_waterrel.core.progress import Progress
from qgis_waterrel.network.segmentation import segment_graph
from qgis_waterrel.planning.appraisal import appraise
from qgis_waterrel.planning.options import ReinforceOptions
from qgis_waterrel.planning.reinforce.measures import Measure, NewPipe, Site, rebuild
from qgis_waterrel.planning.reinforce.plan import reinforce
from qgis_waterrel.planning.reinforce.survey import GivenLayers, survey
from qgis_waterrel.reliability.engine.dominators import feed_tree
from qgis_waterrel.reliability.opening import open_network
from tests.support.plans import small_town

QUIET = Progress().muted()


def every_measure(solved, today, options):
    found = survey(solved, today, GivenLayers(), options, QUIET).candidates
    for spot in map(Site, found.site_link.tolist(), found.site_fraction.tolist()):
        yield Measure("valve", options.valve_cost, valves=(spot,))
    for job in range(found.job.max() + 1):
        rows = np.flatnonzero(found.job == job)
        cost = options.job_cost + options.renewal_cost_m * solved.network.length_m[rows].sum()
        yield Measure("renewal", cost, renewed=tuple(rows))
    for route, length in enumerate(found.routes.length_m):
        ends = tuple(map(Site, found.routes.link[:, route].tolist(), found.routes.fraction[:, route].tolist()))
        for valved in itertools.product([False, True], repeat=2):
            cost = options.job_cost + options.pipe_cost_m * length + options.valve_cost * sum(valved)
            yield Measure("loop", cost, pipe=NewPipe(route, ends, length, valved))


def affordable(measures, money):
    yield ()
    for index, measure in enumerate(measures):
        if measure.cost <= money:
            yield from ((measure, *rest) for rest in affordable(measures[index + 1 :], money - measure.cost))


def single_failure_loss(graph):
    return graph.down @ feed_tree(graph.a, graph.b, graph.source).sum_downstream(graph.weight)


def share_of_the_best_gain(seed, size=4, budgets=(5000, 9000)):
    links, nodes = small_town(seed, size=size)
    budget = np.random.default_rng(seed).uniform(*budgets)
    options = ReinforceOptions(budget=budget, job_cost=2000, pipe_cost_m=8, renewal_cost_m=12)
    solved = open_network(links, nodes)

    def graph(measures):
        return segment_graph(rebuild(solved.network, measures, options).network)

    today = appraise(graph(()), options.engine, QUIET)
    graphs = [graph(chosen) for chosen in affordable(list(every_measure(solved, today, options)), budget)]
    rough = np.array([single_failure_loss(each) for each in graphs])
    # Simultaneous failures are under a thousandth of these losses, so no other set can be the best.
    close = np.flatnonzero(rough <= rough.min() + 0.001 * rough[0])
    best = min(appraise(graphs[row], options.engine, QUIET).saidi for row in close)
    found = reinforce(links, nodes, options=options, progress=QUIET)
    assert found.cost <= budget
    return (today.saidi - found.saidi_after) / (today.saidi - best)


@pytest.mark.study
def test_within_5_percent_of_the_best_plan_in_95_percent_of_small_cases(monkeypatch):
    monkeypatch.setattr("qgis_waterrel.planning.reinforce.survey._BESIDE_THE_END", 0)  # the outlets are as drawn
    shares = np.array([share_of_the_best_gain(seed) for seed in range(20)])
    assert shares.max() < 1 + 1e-9
    assert (shares >= 0.95).mean() >= 0.95
