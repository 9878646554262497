"""The reliability of water supply networks, from a utility's own pipe layers.

The names in `__init__.pyi` are the public API; everything else is private. They are imported on first use, so that
QGIS starts without loading numpy or pandas.
"""

from __future__ import annotations

import ast
from importlib import import_module
from pathlib import Path
from typing import Any

_STUB = ast.parse(Path(__file__).with_suffix(".pyi").read_text(encoding="utf-8"))
_PUBLIC = {
    each.name: line.module
    for line in _STUB.body
    if isinstance(line, ast.ImportFrom) and line.level
    for each in line.names
}

__all__ = list(_PUBLIC)


def __getattr__(name: str) -> Any:
    if name not in _PUBLIC:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_PUBLIC[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


def classFactory(iface: Any) -> Any:
    """QGIS's entry to the plugin."""
    return import_module(f"{__name__}.algorithms.plugin").WaterRelPlugin(iface)
