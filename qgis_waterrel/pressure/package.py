"""Whether the optional package is there, and what to type if it is not."""

from __future__ import annotations

import os
import sys
from importlib import invalidate_caches
from importlib.util import find_spec
from pathlib import Path

from qgis_waterrel.core.errors import WaterRelError
from qgis_waterrel.core.language import tr

REQUIREMENT = '"epanet-plus>=0.2.3" --prefer-binary'  # the newest has no wheel for some Macs
_OLDEST_PYTHON = (3, 10)


class MissingPackageError(WaterRelError):
    """EPANET can't be run here. The message says what to type."""


def missing_package() -> str:
    """What to install and how, or "" when `epanet-plus` is there."""
    invalidate_caches()  # it may have been installed since QGIS started
    if find_spec("epanet_plus") and find_spec("epanet"):
        return ""
    needs = tr("Counting pressure needs the free Python package epanet-plus, which is not installed.")
    if sys.version_info < _OLDEST_PYTHON:
        return f"{needs} {tr('It needs Python 3.10 or newer: install the current QGIS from qgis.org first.')}"
    system = "flatpak" if "FLATPAK_ID" in os.environ else sys.platform
    return f"{needs}\n{remedy(system, _profile_folder(), _terminal_python())}"


def require_package() -> None:
    """Stop with that message, if there is one."""
    if message := missing_package():
        raise MissingPackageError(message)


def remedy(system: str, profile: str | None, python: str) -> str:
    """`profile` is the folder in which QGIS looks for packages; None outside QGIS."""
    if profile is None:
        program = python if " " not in python else f'"{python}"'
        return tr("In a terminal, run: {command}", command=f"{program} -m pip install {REQUIREMENT}")
    # Without --no-deps, pip could add a numpy that QGIS was not built for.
    install = f'install -U --no-deps --target "{profile}" {REQUIREMENT}'
    if system == "win32":
        text = tr("In the OSGeo4W Shell, run: {command}", command=f"python -m pip {install}")
    elif system == "flatpak":
        text = tr("In a terminal, run: {command}", command=f"flatpak run --command=pip3 org.qgis.qgis {install}")
    else:
        needs_pip = system == "linux" and not find_spec("pip") and Path("/etc/debian_version").exists()
        first = "sudo apt install python3-pip && " if needs_pip else ""
        text = tr("In a terminal, run: {command}", command=f'{first}"{python}" -m pip {install}')
    return f"{text}\n{tr('Then restart QGIS.')}"


def pythons() -> list[str]:
    """The programs that may be this Python, the likeliest first. Inside QGIS, `sys.executable` can be QGIS itself."""
    version = "python{}.{}".format(*sys.version_info)
    names = ("python.exe", "python3.exe") if sys.platform == "win32" else (version, "python3", "python")
    own = Path(sys.executable or "")
    homes = [Path(sys.prefix), *([own.parent] if own.is_absolute() else []), Path(sys.base_prefix)]
    folders = [folder for home in homes for folder in (home / "bin", home)]
    folders += [Path(folder) for folder in os.get_exec_path() if os.path.isabs(folder)]
    found = [own] if own.name.lower().startswith("python") else []
    found += [folder / name for folder in folders for name in names]
    return [str(path) for path in dict.fromkeys(found) if os.path.isfile(path)]


def _terminal_python() -> str:
    """In QGIS for macOS, only the wrapper Contents/MacOS/python sets the PYTHONHOME that Python needs to start."""
    found = pythons()
    if sys.platform == "darwin":
        folders = [folder for path in (sys.executable or "", *found[:1]) for folder in Path(path).parents]
        wrappers = [folder / "MacOS" / "python" for folder in folders if folder.name == "Contents"]
        found = [*(str(path) for path in wrappers if path.is_file()), *found]
    return next(iter(found), "python3")


def _profile_folder() -> str | None:
    """Asked of QGIS only where it is already running: the library never imports it."""
    core = sys.modules.get("qgis.core")
    if core is None or core.QgsApplication.instance() is None:
        return None
    return str(Path(core.QgsApplication.qgisSettingsDirPath()) / "python")
