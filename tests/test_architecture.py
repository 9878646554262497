"""The rules of docs/contributing.md that can be read off the source."""

import ast
import re
import sys
from importlib.util import resolve_name

import pytest

from tools.package import PACKAGE, ROOT, packaged_files

# A layer may import only those before it.
LAYERS = [
    *("core", "inputs", "network", "rates", "reliability", "pressure", "hydraulic_model"),
    *("outages", "blackout", "zones", "evidence", "planning", "checks", "report"),
    *("assessment", "sample", "setup", "files", "cli", "__main__", "algorithms"),
]
DEPENDENCIES = set(re.findall(r"(?m)^\w+", (ROOT / "requirements.txt").read_text()))
# What comes with geopandas, matplotlib or QGIS, and where it may be used
EXTRAS = {
    "pyproj": ("inputs.projection", "files", "cli"),
    "networkx": ("network.model",),
    "epanet": ("pressure.toolkit",),
    "PIL": ("report.charts",),
    "fiona": ("files",),
    "pyogrio": ("files",),
    "qgis": ("algorithms",),
    "osgeo": ("algorithms", "cli.elevation"),
    "processing": ("algorithms",),
}
SOURCES = {
    name.removesuffix(".py").replace("/", "."): ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))
    for name, path in packaged_files().items()
    if name.endswith(".py")
}


def imports():
    """Each module of ours, with each name that it imports anywhere in its body."""
    for module, tree in SOURCES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Import):
                yield from ((module, alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                origin = resolve_name("." * node.level + (node.module or ""), module.rpartition(".")[0])
                yield from ((module, f"{origin}.{alias.name}") for alias in node.names)


def within(module, *parts):
    return any(f"{module}.".startswith(f"{PACKAGE}.{part}.") for part in parts)


def rank(module):
    return LAYERS.index(module.split(".")[1])


def test_data_moves_one_way():
    ours = [(module, name) for module, name in imports() if name.startswith(f"{PACKAGE}.")]
    assert len(ours) > 500
    assert [(module, name) for module, name in ours if rank(name) > rank(module)] == []


def test_the_plugin_does_not_use_the_commands_file_handling():
    assert [pair for pair in imports() if within(pair[0], "algorithms") and within(pair[1], "files", "cli")] == []


@pytest.mark.skipif(sys.version_info < (3, 10), reason="Python 3.9 has no list of its own modules")
def test_only_the_declared_packages_are_imported():
    allowed = {PACKAGE, *DEPENDENCIES, *sys.stdlib_module_names}
    others = [(module, name.partition(".")[0]) for module, name in imports()]
    assert [(m, name) for m, name in others if name not in allowed and not within(m, *EXTRAS.get(name, ()))] == []


def test_the_engine_knows_no_geometry():
    engine = [pair for pair in imports() if within(pair[0], "reliability.engine")]
    assert engine
    assert [(module, name) for module, name in engine if name.startswith(("shapely", "geopandas"))] == []


def test_nothing_imports_pyplot():
    assert [module for module, name in imports() if "pyplot" in name] == []


def test_no_file_is_over_450_lines():
    assert [module for module, tree in SOURCES.items() if tree.body and tree.body[-1].end_lineno > 450] == []


def test_the_manual_lists_the_parts_in_their_order():
    rows = re.findall(r"(?m)^\| (`.+?) \|", (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8"))
    parts = {module.split(".")[1] for module in SOURCES} - {"__init__", "__main__"}
    assert re.findall(r"`(\w+)`", " ".join(rows)) == sorted(parts, key=LAYERS.index)
