import pytest

from qgis_waterrel.hydraulic_model import faults
from tests.support.layered_town import Town


@pytest.fixture
def checked(tmp_path):
    return lambda *layers, **options: Town(tmp_path, *layers, **options)


@pytest.fixture
def town(checked, monkeypatch):
    """As without epanet-plus, which saves a process for each model."""
    monkeypatch.setattr(faults, "missing_package", lambda: "Install it.")
    return checked
