"""The pressure study on public networks: beside the last release, a plain loop, WNTR and the reference figures."""

from __future__ import annotations

import os
import re
import resource
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import numpy as np
import pandas as pd

from benchmarks import engine
from benchmarks.measure import DATA, WORK, Row, released, require, run_process, timed
from benchmarks.plain_loop import dry_hours
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.network.epanet import import_inp
from qgis_waterrel.pressure import model_file
from qgis_waterrel.pressure.options import PressureOptions
from qgis_waterrel.pressure.study import PressureStudy, open_study, study_pressure
from qgis_waterrel.reliability.opening import solve_network
from qgis_waterrel.reliability.solved import SolvedNetwork
from tools.package import ROOT

COMPARED = ("ky4", "ky8_v", "L-TOWN")
_WORKERS = 2
_SAMPLE, _WNTR_SAMPLE = 40, 3  # repairs, evenly spread, from which a slow loop's whole time is scaled up
_OPTIONS, _QUIET = PressureOptions(workers=_WORKERS), Progress().muted()
_TIME_STEP = re.compile(rb"hydraulic\s+timestep[^\r\n]*", re.IGNORECASE)
_RELEASE_ALLOWANCE = 6  # the last release is stopped after this many times the present one's time
_WHOLE_STUDY = """
import os, sys
import qgis_waterrel as wr
quiet, options = wr.Progress().muted(), wr.PressureOptions(seconds=float(sys.argv[2]), workers=int(sys.argv[3]))
built, study = wr.import_inp(sys.argv[1], progress=quiet), wr.pressure_availability
links, start = built.links.assign(wr_rate=0.5, wr_mttr_h=8.0), os.times()
tried = study(links, built.nodes, sys.argv[1], options=options, progress=quiet).segments.wr_tried
end = os.times()
print(end[4] - start[4], sum(end[:4]) - sum(start[:4]), (tried == "untried").sum())
"""


class Timed(NamedTuple):
    study: PressureStudy
    saidi: float
    seconds: float
    cpu_seconds: float


def speed() -> Iterator[Row]:
    for name in COMPARED:
        path, solved = _network(name)
        ours, repairs = _study(path, solved), _repairs(solved)
        sample, cpu = _spread(repairs, _SAMPLE), _cpu()
        seconds = timed(lambda: dry_hours(path, sample))[1] * len(repairs) / len(sample)  # noqa: B023
        cpu = (_cpu() - cpu) * len(repairs) / len(sample)
        yield Row(
            f"Pressure, all {len(repairs):,} repairs of {name}",
            f"{ours.seconds:.1f} s; a plain loop {seconds:.0f} s, scaled from {len(sample)} repairs; "
            f"{seconds / ours.seconds:.0f} times, or {cpu / ours.cpu_seconds:.0f} by CPU time",
            "10 times",
            seconds >= 10 * ours.seconds,
        )


def field_models() -> Iterator[Row]:
    """Utilities' own models, and the same with the file's time step set to 5 minutes."""
    for file in sorted((DATA / "field-models").glob("*.inp")):
        path, solved = _network(file.stem)
        ours = _study(path, solved)
        tried = Counter(each for each in ours.study.segment_fields["wr_tried"] if each)
        missing, repairs = tried["unsolved"] + tried["untried"], sum(tried.values())
        WORK.mkdir(parents=True, exist_ok=True)
        (changed := WORK / path.name).write_bytes(_TIME_STEP.sub(b"Hydraulic Timestep 0:05", path.read_bytes()))
        require(changed.read_bytes() != path.read_bytes(), "the time step was not found")
        short = _study(changed, solved).saidi
        yield Row(
            f"Pressure, all {repairs} repairs of {file.stem}",
            f"{ours.seconds:.1f} s, or {ours.cpu_seconds:.1f} s of CPU; unsolved: {missing}; "
            f"SAIDI {ours.saidi:.1f}, and {short:.1f} with the file's step at 5 minutes",
            "20 s; 1%; 5%",
            ours.seconds <= 20 and missing <= 0.01 * repairs and abs(short / ours.saidi - 1) <= 0.05,
        )


def short_steps() -> Iterator[Row]:
    """Runs choose their own steps, whatever the file says. Here they are held to 5 minutes, in a sample of repairs."""
    for file in sorted((DATA / "field-models").glob("*.inp")):
        path, solved = _network(file.stem)
        segments = np.flatnonzero(solved.graph.downtime)
        segments, saidi = segments[:: max(len(segments) // _SAMPLE, 1)], []
        for step_s in (model_file.STEP_S, 300):
            with mock.patch.object(model_file, "STEP_S", step_s), open_study(solved, path, _OPTIONS, _QUIET) as opened:
                lost = solved.with_cause(opened.redo(segments).table.cause(solved)).lost
            saidi.append(np.nansum((lost * solved.graph.down)[segments]))
        change = saidi[1] / saidi[0] - 1 if saidi[0] else 0.0
        work = f"Pressure on {file.stem} with steps of at most 5 minutes"
        yield Row(work, f"SAIDI of {len(segments)} repairs changes by {change:+.1%}", "5%", abs(change) <= 0.05)


def beside_release(names: Sequence[str] = ("CTOWN", "ky13", "ky15")) -> Iterator[Row]:
    for name in names:
        path = _path(name)

        def study(folder: Path, limit_s: float) -> list[float]:
            command = [sys.executable, "-c", _WHOLE_STUDY, path, limit_s, _WORKERS]  # noqa: B023
            return [float(word) for word in run_process(command, folder=folder).output.split()]

        seconds, cpu, _ = study(ROOT, 3600)
        old_seconds, old_cpu, untried = study(released(), _RELEASE_ALLOWANCE * seconds)
        stopped = f", stopped with {untried:.0f} repairs to go" if untried else ""
        yield Row(
            f"Pressure on {name}, beside the last release",
            f"{seconds:.1f} s and {old_seconds:.1f} s{stopped}; {old_seconds / seconds:.1f} times, "
            f"or {old_cpu / cpu:.1f} by CPU time ({cpu:.1f} s and {old_cpu:.1f} s)",
            "5 times",
            old_seconds >= 5 * seconds,
        )


def exhaustive() -> Iterator[Row]:
    for name in COMPARED:
        path, solved = _network(name)
        quick, full = _study(path, solved), _study(path, solved, exhaustive=True)
        missed = len(set(full.study.table.segment) - set(quick.study.table.segment))
        yield Row(
            f"Pressure on {name}, beside `EXHAUSTIVE`",
            f"SAIDI {quick.saidi:.3f} and {full.saidi:.3f}, from {quick.study.runs:,} and {full.study.runs:,} runs; "
            f"harmful repairs missed: {missed}",
            "2%",
            abs(quick.saidi / full.saidi - 1) <= 0.02,
        )


def wntr() -> Iterator[Row]:
    path, solved = _network("ky3")
    ours, repairs = _study(path, solved), _repairs(solved)
    sample = [name for (name,) in _spread(repairs, _WNTR_SAMPLE)]
    WORK.mkdir(parents=True, exist_ok=True)
    peer = [engine._PEER_PYTHON, "-I", ROOT / "benchmarks" / "wntr_loop.py", path, WORK / "wntr", *sample]
    own, epanet = (float(word) * len(repairs) / len(sample) for word in run_process(peer).output.split())
    yield Row(
        f"Pressure, all {len(repairs)} repairs of ky3",
        f"{ours.seconds:.1f} s; WNTR's solver at least {own:,.0f} s, scaled from {len(sample)} repairs; "
        f"{own / ours.seconds:.0f} times ({epanet / ours.seconds:.0f} with its EPANET 2.2, which drains empty tanks)",
        "100 times",
        own >= 100 * ours.seconds,
    )


def large() -> Iterator[Row]:
    ours = _study(*_network("BWSN_Network_2"))
    require("untried" not in set(ours.study.segment_fields["wr_tried"]), "the time ran out")
    own, worker = (resource.getrusage(who).ru_maxrss / 1024 for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    megabytes = own + _WORKERS * worker
    yield Row(
        "Pressure, BWSN Network 2, four start hours",
        f"{ours.seconds / 60:.1f} minutes, or {ours.cpu_seconds / 60:.1f} of CPU; {ours.study.runs:,} runs; "
        f"unsolved: {list(ours.study.segment_fields['wr_tried']).count('unsolved')}; SAIDI {ours.saidi:.1f}",
        "15 minutes; 2 GB",
        ours.seconds <= 900 and megabytes <= 2048,
        megabytes,
    )


def reference() -> Iterator[Row]:
    for file in sorted((DATA.parent / "reference").glob("pressure_*.csv")):
        name = file.stem.removeprefix("pressure_")
        path, solved = _network(name)
        theirs = pd.read_csv(file, dtype={"node": str}, index_col="node")
        added = _study(path, solved).study.added.unavailability[solved.network.links :] * MINUTES_PER_YEAR
        ours = theirs.min_connection + pd.Series(added, solved.nodes.wr_id.to_numpy())[theirs.index]
        weight = theirs.weight_lps / theirs.weight_lps.sum()
        close = weight[np.isclose(ours, theirs.min_pressure, rtol=0.1, atol=0.01)].sum()
        saidi, expected = weight @ ours, weight @ theirs.min_pressure
        yield Row(
            f"Pressure on {name}, beside brute force",
            f"SAIDI {saidi:.1f} and {expected:.1f}; nodes within 10% hold {close:.1%} of the demand",
            "10%; 90%",
            abs(saidi / expected - 1) <= 0.1 and close >= 0.9,
        )


def _path(name: str) -> Path:
    (path,) = (path for folder in ("epanet", "field-models") for path in (DATA / folder).glob(f"{name}.*"))
    return path


def _network(name: str) -> tuple[Path, SolvedNetwork]:
    path = _path(name)
    built = import_inp(path, tcv_as_valves=name.endswith("_v"), progress=Progress().muted())
    return path, solve_network(built.links.assign(wr_rate=0.5, wr_mttr_h=8.0), built.nodes)


def _study(path: Path, solved: SolvedNetwork, exhaustive: bool = False) -> Timed:
    options, cpu = PressureOptions(exhaustive=exhaustive, workers=_WORKERS), _cpu()
    study, seconds = timed(lambda: study_pressure(solved, path, options, Progress().muted()))
    indices = study.applied_to(solved).indices
    return Timed(study, indices.saidi if indices else np.nan, seconds, _cpu() - cpu)


def _repairs(solved: SolvedNetwork) -> list[list[str]]:
    """The links that each repair closes: a segment's own, and the valves round it."""
    graph, ids = solved.graph, solved.links.wr_id.to_numpy()
    segment = graph.segment[: len(ids)]
    return [
        [*ids[segment == each], *ids[graph.valve_place[graph.valve_side == each]]]
        for each in np.flatnonzero(graph.downtime)
    ]


def _spread(repairs: list[list[str]], count: int) -> list[list[str]]:
    return [repairs[int((at + 0.5) * len(repairs) / count)] for at in range(count)]


def _cpu() -> float:
    return sum(os.times()[:4])
