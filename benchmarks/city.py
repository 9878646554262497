"""`assess` as a user runs it: the packaged plugin, through qgis_process, from layers to a GeoPackage and the report."""

from __future__ import annotations

import json
import shutil
import sqlite3
import sys
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any

import pandas as pd

from benchmarks import grid
from benchmarks.datasets import assess_parameters
from benchmarks.measure import DATA, WORK, Finished, Row, released, require, run_process
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from tools.headless import ScratchQgis
from tools.package import ROOT, build_zip

_LAYERS = ("PIPES", "LINKS", "NODES", "SEGMENTS", "ZONES", "CONSUMERS", "PROBLEMS")
_RESULTS = WORK / "results"
_TIMED = """
import json, sys, time
import geopandas, matplotlib.figure
import qgis_waterrel as wr
from benchmarks import grid
assess, quiet = wr.assess, wr.Progress().muted()
{}
start = time.perf_counter()
result = assess(*layers, options=options, progress=quiet)
{}
powers = [each and each["powers"] for zone in result.polynomials["zones"] for each in (zone, zone["core"])]
print(json.dumps(dict(seconds=time.perf_counter() - start, powers=powers)))
"""
_GRID = """
layers = [grid.street_grid({}, {})[name] for name in ("pipes", "sources", "valves")]
options = wr.AssessOptions(rates=wr.RateOptions(rate=grid.RATE))
"""
_MONTREUX = """
names = "pipes", "installations", "valves", "subscribers"
layers = pipes, sources, valves, _ = [geopandas.read_file({!r}, layer=name) for name in names]
masks = dict(pipe_filter=pipes.functional == 1, source_filter=sources.kind == "tank", valve_closed=valves.closed == 1)
masks.update(valve_filter=~valves.function.isin(["ventouse", "vidange"]))
rates = wr.RateOptions(material_field="material", diameter_field="diameter", year_field="year")
options = wr.AssessOptions(network=wr.BuildOptions(**masks), rates=rates)
"""


@dataclass(frozen=True)
class Assessed:
    process: Finished
    pipes: int
    widest_min: float  # the widest gap between a link's bounds, in minutes a year
    close: float  # the share of the supplied length whose bounds are within 1% of the value
    report_mb: float

    def times_faster(self, other: Assessed) -> float:
        return other.process.seconds / self.process.seconds

    def row(self, work: str, target: str, met: bool, before: Assessed | None = None) -> Row:
        measured = (
            f"{self.process.seconds:.1f} s; bounds within 1% for {100 * self.close:.1f}% of the length, "
            f"widest {self.widest_min:.2g} minutes a year; report {self.report_mb:.1f} MB"
        )
        if before:
            measured += f"; the last release {before.process.seconds:.1f} s and {before.process.peak_mb:,.0f} MB"
        return Row(f"`assess` on {work} ({self.pipes:,} pipes)", measured, target, met, self.process.peak_mb)


def montreux() -> Iterator[Row]:
    script = _TIMED.format(_MONTREUX.format(str(DATA / "montreux" / "montreux.gpkg")), "result.report(progress=quiet)")
    yield _beside_release("Montreux, with the report", script, 2)
    done, before = (_assess(assess_parameters("montreux"), release) for release in (False, True))
    yield done.row("Montreux", "2 times faster", done.times_faster(before) >= 2, before)


def rwanda() -> Iterator[Row]:
    done = _assess(assess_parameters("rwanda"))
    yield done.row("rural Rwanda", "30 s", done.process.seconds <= 30)


def towns() -> Iterator[Row]:
    """The library's own `assess`, where the polynomials are most of the work."""
    for pipes, extra in product((2_500, 10_000), (0.2, 0.45)):
        yield _beside_release(
            f"a grid +{extra:.0%} of {pipes:,} pipes", _TIMED.format(_GRID.format(pipes, extra), ""), 3
        )


def _beside_release(what: str, script: str, wanted: float) -> Row:
    """The quicker of two runs each, taken in turn."""
    runs = [run_process([sys.executable, "-c", script], folder=folder) for folder in (ROOT, released()) * 2]
    results = [json.loads(run.output) for run in runs]
    for new, old in zip(results[0]["powers"], results[1]["powers"]):
        require(old in (None, new), "an exact polynomial has changed, or is lost")
    now, before = (min(each["seconds"] for each in results[first::2]) for first in (0, 1))
    measured = f"{now:.1f} s; the last release {before:.1f} s, {before / now:.1f} times as long"
    return Row(
        f"The library's `assess` on {what}", measured, f"{wanted} times", before >= wanted * now, runs[0].peak_mb
    )


def grids() -> Iterator[Row]:
    for extra in (0.2, 0.45):
        done, before = (_assess_grid(100_000, extra, release) for release in (False, True))
        met = done.times_faster(before) >= 1 and done.process.peak_mb <= 2048 and done.close >= 0.99
        yield done.row(f"a street grid +{extra:.0%}", "no slower; 2 GB; 99%", met, before)
    yield _growth(10_000)


def million() -> Iterator[Row]:
    done, before = (_assess_grid(1_000_000, 0.2, release) for release in (False, True))
    met = done.times_faster(before) >= 1 and done.process.peak_mb <= 8 * 1024 and done.close >= 0.99
    yield done.row("a street grid +20%", "no slower; 8 GB; 99%", met, before)
    yield _growth(100_000)


@cache
def grid_parameters(pipes: int, extra: float) -> dict[str, Any]:
    """Save a street grid, and return what assesses it."""
    WORK.mkdir(parents=True, exist_ok=True)
    path = WORK / f"grid-{pipes}-{extra}.gpkg"
    path.unlink(missing_ok=True)
    parameters: dict[str, Any] = {"RATE": grid.RATE}
    for name, frame in grid.street_grid(pipes, extra).items():
        frame.set_crs(grid.EPSG).to_file(path, layer=name)
        parameters[name.upper()] = f"{path}|layername={name}"
    return parameters


def output_parameters() -> dict[str, Any]:
    """Every output that the interface names, in an emptied folder."""
    shutil.rmtree(_RESULTS, ignore_errors=True)
    _RESULTS.mkdir(parents=True)
    layers = {f"OUT_{name}": f"ogr:dbname='{_RESULTS}/all.gpkg' table=\"{name.lower()}\" (geom)" for name in _LAYERS}
    return {**layers, "OUT_REPORT": f"{_RESULTS}/report.html", "OUT_POLYNOMIALS": f"{_RESULTS}/polynomials.json"}


@cache
def installed_plugin(last_release: bool = False) -> ScratchQgis:
    if last_release:
        archive = run_process([sys.executable, "-m", "tools.package"], folder=released()).output.strip()
        qgis = ScratchQgis(Path(archive), WORK / "qgis-released")
    else:
        qgis = ScratchQgis(build_zip(WORK), WORK / "qgis")
    qgis.run("sampletown")  # Python compiles the plugin on its first run
    return qgis


def _growth(pipes: int) -> Row:
    small, large = (_assess_grid(size, 0.2, False).process for size in (pipes, 10 * pipes))
    slower, larger = large.seconds / small.seconds, large.peak_mb / small.peak_mb
    measured = f"{slower:.1f} times the time, {larger:.1f} times the memory"
    return Row(
        f"From {pipes:,} to {10 * pipes:,} pipes", measured, "15 times", max(slower, larger) <= 15, large.peak_mb
    )


@cache
def _assess_grid(pipes: int, extra: float, last_release: bool) -> Assessed:
    return _assess(grid_parameters(pipes, extra), last_release)


def _assess(parameters: dict[str, Any], last_release: bool = False) -> Assessed:
    qgis = installed_plugin(last_release)
    process = run_process(qgis.command("assess", **parameters, **output_parameters()), qgis.environment())
    results = json.loads(process.output[process.output.index("{") :])["results"]
    with closing(sqlite3.connect(_RESULTS / "all.gpkg")) as database:
        (pipes,) = database.execute("SELECT count(*) FROM pipes").fetchone()
        links = pd.read_sql("SELECT wr_len_m, wr_unav_lo, wr_unav_hi FROM links", database).dropna()
    gap = links.wr_unav_hi - links.wr_unav_lo
    require((gap >= 0).all() and 0 < results["SAIDI"] <= results["SAIDI_HIGH"], "the bounds are out of order")
    close = links.wr_len_m[gap <= 0.01 * links.wr_unav_lo].sum() / links.wr_len_m.sum()
    report_mb = (_RESULTS / "report.html").stat().st_size / 1e6
    return Assessed(process, pipes, gap.max() * MINUTES_PER_YEAR, close, report_mb)
