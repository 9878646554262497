"""Every test in this folder runs in real QGIS. With no QGIS they fail; they never skip."""

import pytest
from osgeo import ogr
from qgis.core import QgsProject

from tests.support.qgis import start_qgis


@pytest.fixture(autouse=True, scope="package")
def provider():
    return start_qgis()[1]


@pytest.fixture(autouse=True)
def project(provider):
    ogr.SetNonLinearGeometriesEnabledFlag(True)  # a test that reads with pyogrio turns curves off for the whole process
    yield QgsProject.instance()
    QgsProject.instance().clear()
