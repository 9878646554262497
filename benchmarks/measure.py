"""What every benchmark shares: where the data is, how work is timed, and the form of a result."""

from __future__ import annotations

import io
import os
import statistics
import subprocess
import tarfile
import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from tools.package import ROOT

T = TypeVar("T")

DATA = Path(os.environ.get("WATERREL_DATA", ROOT.parent / "shared" / "data"))
WORK = ROOT / "build" / "bench"
LAST_RELEASE = "acbe0c8"


@dataclass(frozen=True)
class Row:
    work: str
    measured: str
    target: str
    met: bool
    peak_mb: float = 0  # by default, that of the process which made the row


@dataclass(frozen=True)
class Finished:
    output: str
    seconds: float
    peak_mb: float
    cpu_seconds: float


class DisagreementError(Exception):
    """Two answers that must be equal are not, so their times mean nothing."""


def require(agrees: bool, what: str) -> None:
    if not agrees:
        raise DisagreementError(what)


def timed(call: Callable[[], T], repeats: int = 1) -> tuple[T, float]:
    """The result, and the median of the seconds by the clock."""
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = call()
        seconds.append(time.perf_counter() - start)
    return result, statistics.median(seconds)


def released() -> Path:
    """The source of the last release, to run beside this one."""
    folder = WORK / LAST_RELEASE
    if not folder.is_dir():
        archive = subprocess.run(["git", "archive", LAST_RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder)
    return folder


def run_process(
    command: Sequence[object], environment: Mapping[str, str] | None = None, folder: Path = ROOT
) -> Finished:
    """Run a program to its end. Its messages go to a log, which is shown if it fails."""
    WORK.mkdir(parents=True, exist_ok=True)
    log = WORK / f"{os.getpid()}.log"
    start = time.perf_counter()
    with log.open("w") as messages:
        child = subprocess.Popen(
            list(map(str, command)), env=environment, cwd=folder, stdout=subprocess.PIPE, stderr=messages, text=True
        )
        output = child.stdout.read() if child.stdout else ""
        _, status, usage = os.wait4(child.pid, 0)
    seconds, errors = time.perf_counter() - start, log.read_text()
    log.unlink()
    if status:
        raise RuntimeError(f"{command} failed:\n{errors}{output}")
    return Finished(output, seconds, usage.ru_maxrss / 1024, usage.ru_utime + usage.ru_stime)
