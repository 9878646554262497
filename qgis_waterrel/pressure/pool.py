"""The worker processes, as the parent sees them: started on demand, fed in turn, and never left behind."""

from __future__ import annotations

import json
import math
import os
import queue
import shutil
import subprocess  # nosec B404
import sys
import tempfile
import threading
import time
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.pressure.package import MissingPackageError, pythons, require_package

HANG_S = 120.0  # a worker ends itself when one call into EPANET takes this long
_MOST_WORKERS = 8  # by default

# The search path comes by the pipe, since QGIS adds to it and an embedded Python ignores PYTHONPATH.
_START = (
    "import json, sys; version, path, hang_s = json.loads(sys.stdin.readline()); "
    "list(sys.version_info[:2]) == version or sys.exit('another version of Python'); sys.path[:] = path; "
    "from qgis_waterrel.pressure.worker import main; main(hang_s)"
)

Message = dict[str, Any]


class _Process:
    """One worker. A thread writes its requests and another reads its replies, so that the parent never blocks."""

    def __init__(self, python: str, folder: str, replies: queue.SimpleQueue[Any]) -> None:
        self.python, self.started = python, False
        self.setup: Message | None = None
        self.owed: deque[Any] = deque([None])  # the key of each reply to come; None for one that nobody needs
        self._requests: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._errors = tempfile.TemporaryFile(dir=folder)  # noqa: SIM115
        # The program is Python itself, and its text is our own.
        self.process: Any = subprocess.Popen(  # nosec B603
            [python, "-c", _START],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._errors,
            cwd=folder,
            env={**os.environ, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1", "TMP": folder},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        path = [*(os.path.abspath(each) for each in sys.path if isinstance(each, str)), str(Path(__file__).parents[2])]
        self._requests.put([sys.version_info[:2], path, HANG_S])
        threading.Thread(target=self._write, daemon=True).start()
        threading.Thread(target=self._read, args=(replies,), daemon=True).start()

    def ask(self, key: Any, request: Message) -> None:
        self.owed.append(key)
        self._requests.put(request)

    def stop(self) -> str:
        """End the process, and give the last line that it complained of."""
        self._requests.put(None)
        self.process.kill()
        self.process.wait()
        with self._errors:
            self._errors.seek(0)
            return self._errors.read().decode(errors="replace").strip().rpartition("\n")[2]

    def _write(self) -> None:
        with suppress(OSError), self.process.stdin as pipe:
            for request in iter(self._requests.get, None):
                pipe.write(json.dumps(request).encode() + b"\n")
                pipe.flush()

    def _read(self, replies: queue.SimpleQueue[Any]) -> None:
        with suppress(OSError), self.process.stdout as pipe:
            for line in pipe:
                if line.startswith(b"{") and line.endswith(b"\n"):
                    replies.put((self, line))
        replies.put((self, None))


class Pool:
    """Up to `size` workers; 0 is one for each core. Close it, or use it in a `with` statement."""

    def __init__(self, size: int = 0) -> None:
        require_package()
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
        self._size = size or min(cores or 1, _MOST_WORKERS)
        self._pythons, self._complaint = pythons(), ""
        self._proven = False  # whether the first of those has started a worker
        self._folder = tempfile.mkdtemp(prefix="waterrel-")
        self._replies: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._workers: list[_Process] = []

    def __enter__(self) -> Pool:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()

    def close(self) -> None:
        for worker in list(self._workers):
            self._stop(worker)
        for _ in range(10):  # Windows lets go of a killed process's folder a moment later
            shutil.rmtree(self._folder, ignore_errors=True)
            if not os.path.exists(self._folder):
                break
            time.sleep(0.1)

    def warm(self, count: int) -> None:
        """Start workers now, so that they load while the parent does something else."""
        while len(self._workers) < min(count, self._size):
            if not self._pythons:
                text = tr("EPANET could not be started: {cause}. Install the package epanet-plus again.")
                raise MissingPackageError(text.format(cause=self._complaint or tr("no Python program was found")))
            try:
                self._workers.append(_Process(self._pythons[0], self._folder, self._replies))
            except OSError as error:
                self._complaint = self._complaint or str(error)
                del self._pythons[0]

    def open(self, setup: Message, progress: Progress) -> Message | None:
        """Load a model in the workers that have started, and give its normal run; None if that crashed or hung."""
        for worker in self._workers[1:]:
            self._load(worker, setup)
        request = {"do": "open", "setup": setup, "report": True}
        return dict(self.run(setup, deque([(0, request)]), progress))[0]

    def run(
        self, setup: Message, tasks: deque[tuple[Any, Message]], progress: Progress, deadline: float = math.inf
    ) -> Iterator[tuple[Any, Message | None]]:
        """Each task's key with its reply, as they come; None where the worker crashed or hung.

        The caller may add tasks meanwhile. At the deadline, by `time.monotonic`, the rest are dropped.
        """
        running: dict[_Process, tuple[Any, Message]] = {}
        try:
            while (tasks or running) and time.monotonic() < deadline:
                progress.check()
                self.warm(len(tasks) + len(running))
                for worker in self._workers:
                    if tasks and worker not in running:
                        running[worker] = key, request = tasks.popleft()
                        if request["do"] == "open":
                            worker.setup = setup
                        self._load(worker, setup)
                        worker.ask(key, request)
                try:
                    worker, line = self._replies.get(timeout=0.1)
                except queue.Empty:
                    continue
                if worker not in self._workers:
                    continue
                if line is None:
                    task = running.pop(worker, None)
                    if self._died_at_work(worker) and task:
                        yield task[0], None
                    elif task:
                        tasks.appendleft(task)
                else:
                    worker.started = self._proven = True
                    if "fault" in (reply := json.loads(line)):
                        raise RuntimeError(reply["fault"])
                    if worker.owed.popleft() is not None:
                        yield running.pop(worker)[0], reply
        finally:
            for worker in running:
                self._stop(worker)

    def _load(self, worker: _Process, setup: Message) -> None:
        if worker.setup is not setup:
            worker.setup = setup
            worker.ask(None, {"do": "open", "setup": setup, "report": False})

    def _died_at_work(self, worker: _Process) -> bool:
        """If it never started, its Python is the wrong one, and the next is tried."""
        complaint = self._stop(worker)
        if worker.started or (self._proven and worker.python == self._pythons[0]):
            return True
        self._complaint = self._complaint or complaint
        self._pythons = [python for python in self._pythons if python != worker.python]
        return False

    def _stop(self, worker: _Process) -> str:
        if worker not in self._workers:
            return ""
        self._workers.remove(worker)
        return worker.stop()
