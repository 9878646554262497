"""Run steps inside a real QGIS window, on a virtual screen and in a scratch profile."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from tools.headless import ScratchQgis
from tools.package import ROOT, build_zip

SCREEN = 1366, 768
_LONGEST_WAIT_S = 1500

_START = """
import sys
sys.path.append({root!r})
from tools.user import take_steps
take_steps({modules!r}, {folder!r})
"""
# QGIS would otherwise fetch its news and its list of plugins, and load plugins that only take time.
_SETTINGS = {
    "core/NewsFeed/httpsfeedqgisorg/disabled": True,
    "core/httpsfeedqgisorg/disabled": True,
    "app/plugin_installer/checkOnStart": False,
    "plugins/automatically-check-for-updates": False,
    "qgis/checkVersion": False,
    "PythonPlugins/processing": True,
    **{f"PythonPlugins/{name}": False for name in ("MetaSearch", "db_manager", "grassprovider", "sagaprovider")},
    "qgis/askToSaveProjectChanges": False,
    "app/minTaskLengthForSystemNotification": 3600,  # with no desktop to show it, it would cover our messages
    "app/askToSaveMemoryLayers": False,
    "qgis/useNativeFileDialogs": False,
}


class Window:
    """A QGIS that is taking its steps."""

    def __init__(self, process: subprocess.Popen[bytes], folder: Path) -> None:
        self._process, self._folder = process, folder

    def outcomes(self, until: str = "exit") -> dict[str, Any]:
        """Wait for a step. Gives, for each so far, what it returned under "value" or its traceback under "error"."""
        path, deadline = self._folder / "outcomes.json", time.monotonic() + _LONGEST_WAIT_S
        while True:
            status = self._process.poll()
            found = json.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
            if status is not None:
                said = (self._folder / "qgis.log").read_text(encoding="utf-8", errors="replace")[:3000]
                return {**found, "exit": {"error": f"status {status}\n{said}"} if status else {"value": 0}}
            if until in found:
                return found
            if time.monotonic() > deadline:
                self._process.kill()
            time.sleep(0.5)


@contextmanager
def open_window(
    modules: Sequence[str], folder: Path, *, language: str = "en", theme: str = "default"
) -> Iterator[Window]:
    """Start QGIS, and have it call each `step_*` function of these modules with a `tools.user.User`."""
    from qgis.PyQt.QtCore import QSettings

    qgis = ScratchQgis(build_zip(folder), folder / "qgis")
    settings = QSettings(str(qgis.profile / "QGIS" / "QGIS3.ini"), QSettings.Format.IniFormat)
    looks = {"locale/overrideFlag": True, "locale/userLocale": language, "UI/UITheme": theme}
    for name, value in {**_SETTINGS, **looks}.items():
        settings.setValue(name, value)
    settings.sync()
    start = folder / "start.py"
    start.write_text(_START.format(root=str(ROOT), modules=list(modules), folder=str(folder)), encoding="utf-8")
    (folder / "outcomes.json").unlink(missing_ok=True)
    with _screen() as display, (folder / "qgis.log").open("wb") as log:
        environment = {**qgis.environment(), "QT_QPA_PLATFORM": "xcb", "DISPLAY": display, "HOME": str(folder)}
        command = [shutil.which("qgis.bin") or "qgis", "--nologo", "--noversioncheck", "--code", str(start)]
        with subprocess.Popen(command, env=environment, stdout=log, stderr=log) as process:
            try:
                yield Window(process, folder)
            finally:
                process.kill()


def run_in_window(modules: Sequence[str], folder: Path, **looks: str) -> dict[str, Any]:
    """The outcomes of all the steps."""
    with open_window(modules, folder, **looks) as window:
        return window.outcomes()


@contextmanager
def _screen() -> Iterator[str]:
    reading, writing = os.pipe()
    command = ["Xvfb", "-displayfd", str(writing), "-nolisten", "tcp", "-screen", "0", "{}x{}x24".format(*SCREEN)]
    with subprocess.Popen(command, pass_fds=[writing], stderr=subprocess.DEVNULL) as server:
        os.close(writing)
        try:
            with os.fdopen(reading) as number:
                yield f":{int(number.readline())}"
        finally:
            server.terminate()
