"""After any edit to stored results, a later tool gives the true figure, or says what it left out."""

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest

import qgis_waterrel as wr
from qgis_waterrel.core.fields.causes import PRESSURE
from qgis_waterrel.core.numbers import brief
from qgis_waterrel.reliability import opening
from qgis_waterrel.reliability.causes import Costs
from tests.support.networks import enumerate_supply, frames
from tests.support.pages import Read
from tools.package import ROOT

MINUTES = 525_600
AS_THEY_ARE = wr.RateOptions(rate_field="wr_rate", mttr_field="wr_mttr_h", length_field="wr_len_m")
FORMATS = ["gpkg", "shp", "geojson", "fgb"]


def town(rng, with_pressure):
    """Twin trunk mains, a ring, and a spur. Most of its pipes are redundant, so their own risk is 0."""
    ways = [("s", "a"), ("s", "a"), ("a", "b"), ("b", "c"), ("c", "a"), ("c", "d")]
    rows = [(a, b, rng.uniform(500, 9000), "pipe", rng.uniform(0.3, 2), rng.uniform(4, 24)) for a, b in ways]
    layers = frames(rows, {"s": "source"}, weights={name: rng.uniform(1, 50) for name in "abcd"})
    solved = wr.solve_network(*(layer.set_crs(32636) for layer in layers))
    if with_pressure:
        dry = Costs([0], [len(rows) + 2], solved.graph.down[0] * MINUTES, solved.graph.down_rate[0])
        solved = solved.with_cause(solved.counted(PRESSURE, dry))
    return solved


def saved(layers, folder, suffix):
    folder.mkdir()
    for layer, name in zip(layers, ("links", "nodes")):
        layer.to_file(folder / f"{name}.{suffix}")
    return [gpd.read_file(folder / f"{name}.{suffix}") for name in ("links", "nodes")]


def change(layer, rng, field, value, among=None):
    row = rng.choice(layer.index if among is None else layer.index[layer.wr_id.isin(among)])
    layer = layer.copy()
    layer.loc[row, field] = value(layer.at[row, field]) if callable(value) else value
    return layer


def scaled(rng):
    return lambda value: value * rng.choice([0.1, 1.002, 10])


EDITS = {
    "rate": lambda rng, links, nodes: (change(links, rng, "wr_rate", scaled(rng)), nodes),
    "length": lambda rng, links, nodes: (change(links, rng, "wr_len_m", scaled(rng)), nodes),
    "repair time": lambda rng, links, nodes: (change(links, rng, "wr_mttr_h", scaled(rng)), nodes),
    "weight": lambda rng, links, nodes: (links, change(nodes, rng, "wr_weight", scaled(rng), ["b"])),
    "link closed": lambda rng, links, nodes: (change(links, rng, "wr_kind", "closed"), nodes),
    "new source": lambda rng, links, nodes: (links, change(nodes, rng, "wr_kind", "source", ["b", "c", "d"])),
    "end moved": lambda rng, links, nodes: (change(links, rng, "wr_to", "b", ["L1", "L2", "L6"]), nodes),
    "link deleted": lambda rng, links, nodes: (links.drop(index=rng.choice(links.index)), nodes),
    "link copied": lambda rng, links, nodes: (
        pd.concat([links, links.sample(random_state=rng.integers(99)).assign(wr_id="new")], ignore_index=True),
        nodes,
    ),
    "result typed over": lambda rng, links, nodes: (links, change(nodes, rng, "wr_unav", 0.5, ["a", "b"])),
}


def true_saidi(links, nodes):
    links, nodes = (layer.reset_index(drop=True) for layer in (links, nodes))
    share = enumerate_supply(links, nodes)[0][len(links) :]
    weight = nodes.wr_weight.to_numpy() * ~np.isnan(share)
    return np.nansum(weight * share) / weight.sum() * MINUTES


def of_nodes(nodes):
    supplied = nodes[nodes.wr_min_yr.notna()]
    return np.average(supplied.wr_min_yr, weights=supplied.wr_weight)


TOOLS = {
    "solve": lambda *net, **log: wr.solve_network(*net, **log).indices.saidi,
    "availability": lambda *net, **log: of_nodes(wr.availability(*net, **log).nodes),
    "segments": lambda *net, **log: of_nodes(wr.valve_segments(*net, **log).nodes),
    "zones": lambda *net, **log: of_nodes(wr.supply_zones(*net, **log).nodes),
    "polynomials": lambda *net, **log: wr.zone_polynomials(*net, **log).zones.wr_saidi.iloc[0],
    "criticality": lambda *net, **log: wr.criticality(*net, **log).saidi,
    "compare": lambda *net, **log: wr.compare(*net, *net, **log).after.saidi,
    "simulate": lambda *net, **log: wr.simulate(*net, options=wr.SimulationOptions(years=50), **log).exact.saidi,
    "reinforce": lambda *net, **log: (
        wr.reinforce(*net, options=wr.ReinforceOptions(measures=1, loops=False), **log).saidi_before
    ),
}


@pytest.mark.parametrize("released", [False, True], ids=["new", "with no fingerprint"])
@pytest.mark.parametrize("suffix", FORMATS)
@pytest.mark.parametrize("edit", EDITS)
def test_no_tool_gives_an_old_figure(edit, suffix, released, tmp_path):
    rng = np.random.default_rng([list(EDITS).index(edit), FORMATS.index(suffix), released])
    with_pressure = rng.random() < 0.5
    layers = list(town(rng, with_pressure).to_frames())
    if released:  # which had the fields that follow from the rates
        layers = [layer.drop(columns=["wr_inputs", "wr_causes"], errors="ignore") for layer in layers]
        layers[0] = wr.failure_rates(layers[0], options=AS_THEY_ARE, progress=wr.Progress().muted()).features
    edited = saved(EDITS[edit](rng, *layers), tmp_path / "edited", suffix)
    right = true_saidi(*edited)
    for tool in rng.choice(list(TOOLS), 3, replace=False):
        warnings = []
        found = TOOLS[tool](*edited, progress=wr.Progress(info=lambda text: None, warn=warnings.append))
        assert found == pytest.approx(right, rel=1e-5), tool
        assert with_pressure == any("insufficient pressure" in text for text in warnings), tool


def test_the_report_and_the_shut_off_follow_an_edit():
    links, nodes = town(np.random.default_rng(0), True).to_frames()
    links = links.assign(wr_rate=np.where(links.wr_from == "s", 50.0, links.wr_rate))
    warnings = []
    page = wr.assessment_report(links, nodes, suggest=False, most_zones=0, progress=wr.Progress(warn=warnings.append))
    assert f"{brief(true_saidi(links, nodes))} minutes" in Read(page).text
    assert any("insufficient pressure" in text for text in warnings)
    shut = wr.shut_off(links, nodes, links.wr_id == "L6")
    for layer in (each for each in vars(shut).values() if isinstance(each, pd.DataFrame)):
        assert "wr_min_prs" not in layer
    assert wr.availability(links.assign(wr_fail_yr=0.0), nodes).links.wr_fail_yr.tolist() == pytest.approx(
        list(links.wr_rate * links.wr_len_m / 1000)
    )
    warnings.clear()
    wr.failure_rates(
        wr.failure_rates(links).features.assign(wr_rate=2.0),
        options=AS_THEY_ARE,
        progress=wr.Progress(warn=warnings.append),
    )
    assert any("before its rates changed" in text for text in warnings)


@pytest.mark.parametrize("suffix", FORMATS)
def test_saving_sorting_and_reprojecting_change_nothing(suffix, tmp_path):
    solved = town(np.random.default_rng(1), True)
    moved = [layer.sample(frac=1, random_state=3).to_crs(4326).round(11) for layer in solved.to_frames()]
    lines = []
    opened = opening.open_network(
        *saved(moved, tmp_path / "a", suffix), progress=wr.Progress(info=lines.append, warn=lines.append)
    )
    assert lines == [] and opened.supply is None
    assert opened.indices.saidi == pytest.approx(solved.indices.saidi)
    assert len(opened.cause("pressure").costs) == 1


def test_links_and_nodes_of_two_studies_are_not_mixed():
    solved = town(np.random.default_rng(1), True)
    other = solved.with_cause(solved.counted(PRESSURE, Costs([1], [8], 100.0, 1.0)))
    warnings = []
    mixed = opening.open_network(
        solved.to_frames()[0], other.to_frames()[1], progress=wr.Progress(warn=warnings.append)
    )
    assert mixed.causes == () and "do not hold the same results" in warnings[0]


@pytest.mark.parametrize("field", ["wr_min_prs", "wr_lst_prs"])
def test_a_total_is_not_kept_without_its_parts(field):
    solved = town(np.random.default_rng(1), True)
    layers = [layer.drop(columns=field, errors="ignore") for layer in solved.to_frames()]
    assert opening.open_network(*layers).indices.saidi == pytest.approx(solved.indices.saidi_connection)


def test_segments_alone_follow_an_edit():
    parted = wr.valve_segments(*frames([("s", "a"), ("a", "b")], {"s": "source"}, weights={"b": 5}))
    assert wr.supply_zones(parted.links, parted.nodes.assign(wr_weight=[0, 2, 7])).links.wr_lost.tolist() == [9, 7]


def test_a_network_too_large_to_solve_unasked_loses_its_old_figures(monkeypatch):
    monkeypatch.setattr(opening, "QUICK_SEGMENTS", 3)
    links, nodes = town(np.random.default_rng(1), False).to_frames()
    warnings = []
    zoned = wr.supply_zones(links.assign(wr_rate=9.0), nodes, progress=wr.Progress(warn=warnings.append))
    assert "wr_min_yr" not in zoned.nodes and "wr_saidi" not in zoned.zones
    assert "old figures are left out" in warnings[0]


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_the_second_release_keeps_its_pressure_until_it_is_edited(suffix):
    folder = ROOT / "tests" / "stored" / "format-1-pressure"
    links, nodes = (
        gpd.read_file(folder / "results.gpkg", layer=name)
        if suffix == "gpkg"
        else gpd.read_file(folder / f"{name}.shp")
        for name in ("links", "nodes")
    )
    warnings = []
    indices = opening.open_network(links, nodes, progress=wr.Progress(warn=warnings.append)).indices
    assert (indices.saidi, warnings) == (pytest.approx(of_nodes(nodes)), [])
    assert indices.saidi_connection == pytest.approx(true_saidi(links, nodes)) and indices.saidi > 250
    links.loc[links.wr_id == "AD", "wr_rate"] = 3.0
    assert wr.compare(links, nodes, links, nodes).after.saidi == pytest.approx(true_saidi(links, nodes))
