"""Makes the checkout importable as the installed package is, and finds the optional real data."""

import gc
import os
from pathlib import Path

import pytest

import qgis_waterrel

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # with a test file on every core, its threads would only spin

gc.set_threshold(50_000, 20, 20)  # with QGIS and pandas loaded, each full collection is slow

ROOT = Path(__file__).parent.parent
qgis_waterrel.__path__.append(str(ROOT))  # algorithms/ is packaged inside qgis_waterrel


def pytest_collection_modifyitems(items):
    """The longest files start first, so that no core is left working alone at the end."""
    longest = ("test_desktop.py", "test_stores.py", "test_docs.py", "test_demo.py", "test_polynomials.py")
    items.sort(key=lambda item: item.path.name not in longest)


def _folder_or_skip(folder):
    if not folder.is_dir():
        pytest.skip(f"no real data at {folder}; set WATERREL_DATA to use a copy elsewhere")
    return folder


@pytest.fixture(scope="package")
def data():
    return _folder_or_skip(Path(os.environ.get("WATERREL_DATA", ROOT.parent / "shared" / "data")))


@pytest.fixture(scope="package")
def reference(data):
    return _folder_or_skip(data.parent / "reference")
