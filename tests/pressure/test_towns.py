"""Whole networks: the short cuts lose nothing, and the figures are those of a plain loop and of the reference."""

import random
import re

import numpy as np
import pandas as pd
import pytest

from benchmarks.plain_loop import dry_hours
from qgis_waterrel.pressure import model_file
from qgis_waterrel.pressure.options import PressureOptions
from qgis_waterrel.pressure.reach import Reach
from qgis_waterrel.pressure.study import study_pressure
from tests.support.hydraulics import Studied, network_of, town


@pytest.mark.parametrize("seed", range(20))
def test_reach_is_that_of_a_fresh_search(seed):
    rng = random.Random(seed)
    arcs = [(rng.randrange(30), rng.randrange(30)) for _ in range(rng.randint(30, 90))]

    def fed(removed):
        found = {0, 1} - removed
        while more := {head for tail, head in arcs if tail in found} - found - removed:
            found |= more
        return found

    reach = Reach(30, arcs, [0, 1])
    for removed in (set(rng.sample(range(30), rng.randint(1, 4))) for _ in range(30)):
        assert reach.lost(removed) == fed(set()) - fed(removed)


@pytest.mark.parametrize(("seed", "tank"), [(1, True), (2, False)])
def test_groups_and_workers_change_nothing(tmp_path, seed, tank):
    path = town(tmp_path, random.Random(seed), tank=tank)
    quick, full, shared = Studied(path), Studied(path, exhaustive=True), Studied(path, workers=3)
    assert {"alone", "in_group", "dead_end"} == set(quick.links.wr_tried.dropna())
    assert set(full.links.wr_tried.dropna()) == {"alone"}
    assert len(set(full.study.table.segment)) >= 2
    for name in ("wr_min_prs", "wr_frq_prs", "wr_tank_h"):
        assert list(quick.nodes[name]) == pytest.approx(list(full.nodes[name]), nan_ok=True)
    # Shutting more can shift the pump's hours, which hides a dip at a node that has only just its full pressure.
    assert quick.nodes.wr_min_low.sum() == pytest.approx(full.nodes.wr_min_low.sum(), rel=0.01)
    pd.testing.assert_frame_equal(shared.nodes, quick.nodes, check_exact=True)
    pd.testing.assert_frame_equal(shared.links, quick.links, check_exact=True)


def test_stored_states_give_what_runs_from_time_0_do(tmp_path):
    path = town(tmp_path, random.Random(3), blocks=4)
    path.write_text(path.read_text().replace("3 0 4 14 0", "3 0 4 6 0"))  # a tank that the day's demand can empty
    solved = network_of(path)
    table = study_pressure(solved, path, PressureOptions(workers=1)).table
    pipes = [name for name in solved.links.wr_id if name != "pump" and not name.startswith("lane")]
    ids, expected = dry_hours(path, [[name] for name in pipes], step_s=300)
    found = np.zeros((solved.graph.size, len(solved.network.kind)))
    found[table.segment, table.place] = 8 * table.share
    found = pd.DataFrame(found[:, solved.network.links :], columns=solved.nodes.wr_id)
    found = found.iloc[solved.graph.segment[np.flatnonzero(solved.links.wr_id.isin(pipes))]]
    streets = [name for name in ids if name.startswith("n")]
    assert found[streets].to_numpy().max() > 2
    assert found[streets].to_numpy() == pytest.approx(expected[:, np.isin(ids, streets)], abs=0.1)


def against_reference(path, reference):
    theirs = pd.read_csv(reference / f"pressure_{path.stem}.csv", dtype={"node": str}, index_col="node")
    studied = Studied(path)
    ours = theirs.min_connection + studied.nodes.wr_min_prs[theirs.index]
    weight = theirs.weight_lps / theirs.weight_lps.sum()
    assert weight @ ours == pytest.approx(weight @ theirs.min_pressure, rel=0.1)
    return studied, weight, np.isclose(ours, theirs.min_pressure, rtol=0.1, atol=0.01)


@pytest.mark.parametrize("name", ["MOD", "ky3"])
def test_reference_figures(data, reference, name):
    _, weight, close = against_reference(data / "epanet" / f"{name}.inp", reference)
    assert weight[close].sum() >= 0.9


def test_net3_differs_from_the_reference_only_where_hourly_steps_overdraw_a_tank(data, reference, tmp_path):
    """There, the right answer is a plain loop's with steps of a minute. The reference does not repeat timers."""
    against_reference(data / "epanet" / "Net3.inp", reference)
    text = re.sub(r"Duration\s+24:00", "Duration 26:00", (data / "epanet" / "Net3.inp").read_text())
    (tmp_path / "Net3.inp").write_text(text)
    studied, weight, close = against_reference(tmp_path / "Net3.inp", reference)
    assert set(weight.index[~close & (weight > 0)]) == {"35", "101", "103", "185"}
    table, nodes = studied.study.table, ["35", "101", "103", "185"]
    segment = studied.nodes.wr_why_seg["101"]
    (pipe,) = studied.links.index[studied.links.wr_seg.fillna(0) == segment]
    ids, expected = dry_hours(data / "epanet" / "Net3.inp", [[pipe]], step_s=60)
    for node in nodes:
        place = len(studied.links) + studied.nodes.index.get_loc(node)
        (share,) = table.share[(table.place == place) & (table.segment == segment - 1)]
        assert 8 * share == pytest.approx(expected[0, ids.index(node)], rel=0.03)


@pytest.mark.parametrize("name", ["gacurama3", "kimana", "serea"])
def test_a_utilitys_model_is_solved_and_shorter_steps_change_little(data, monkeypatch, name):
    path = data / "field-models" / f"{name}.inp"
    usual = Studied(path)
    monkeypatch.setattr(model_file, "STEP_S", 300)
    short = Studied(path).result.indices
    assert not usual.study.uncounted_saidi
    assert short.saidi > 2 * short.saidi_connection
    assert usual.result.indices.saidi == pytest.approx(short.saidi, rel=0.05)
