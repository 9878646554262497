"""Export EPANET model, in real QGIS."""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException, QgsVectorLayer

from qgis_waterrel import Progress
from qgis_waterrel.network.epanet.syntax import InpFile
from tests.support.qgis import layer, run, saved


def rows(path, section):
    return [line.words for line in InpFile(path, Progress()).lines(section)]


def network(**layers):
    built = run("buildnetwork", **layers)
    return {name: built.layer(f"OUT_{name}") for name in ("LINKS", "NODES")}


@pytest.fixture
def layers():
    """In Web Mercator, so that heights must come through a reprojection."""
    return {
        "PIPES": layer(["LINESTRING (3000000 6000000, 3002000 6000000)"], "EPSG:3857", mm=["DN150"]),
        "SOURCES": layer(["POINT (3000000 6000000)"], "EPSG:3857", level=["150,5"]),
        "CONSUMERS": layer(["POINT (3000500 6000010)", "POINT (3002000 6000000)"], "EPSG:3857", m3=[864, 432]),
    }


def test_heights_from_a_raster_in_another_crs(layers, tmp_path):
    raster = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "dem.tif"), 4, 1, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((26.947, 0.0055, 0, 47.4, 0, -0.1))  # the nodes are at 26.9495, 26.954 and 26.9674 east
    (degrees := osr.SpatialReference()).ImportFromEPSG(4326)
    raster.SetProjection(degrees.ExportToWkt())
    raster.GetRasterBand(1).SetNoDataValue(55)
    raster.GetRasterBand(1).WriteRaster(0, 0, 4, 1, np.array([120, 55, 110, 100], "f4").tobytes())
    del raster
    options = {"DIAMETER_FIELD": "mm", "LEVEL_FIELD": "level", "DEMAND_FIELD": "m3", "DEMAND_UNIT": 2}
    path = tmp_path / "Модель.inp"
    result = run("exportinp", **network(**layers), **layers, **options, ELEVATION=tmp_path / "dem.tif", OUTPUT=path)
    assert rows(path, "JUNCTIONS")[:2] == [["N2", "115", "10", "day"], ["N3", "100", "5", "day"]]
    assert [words[1] for words in rows(path, "JUNCTIONS")[2:]] == ["120", "110"]  # the far edges of two cells
    assert rows(path, "RESERVOIRS") == [["N1", "150.5"]]
    assert "With nothing broken, consumers have from" in result.log
    assert len(result.warnings) == 1 and "whose height is a guess" in result.warnings[0]


def test_heights_and_levels_from_z_with_a_reducing_valve(layers, tmp_path):
    for name, kind, shape in (
        ("PIPES", "LineStringZ", "LINESTRING Z (3000000 6000000 300, 3002000 6000000 100)"),
        ("SOURCES", "PointZ", "POINT Z (3000000 6000000 305)"),
    ):
        (tmp_path / f"{name}.csv").write_text(f'WKT,mm\n"{shape}",150\n')
        opened = QgsVectorLayer(f"{tmp_path / name}.csv|geometrytype={kind}", name)
        opened.setCrs(layers["CONSUMERS"].crs())
        layers[name] = saved(opened, tmp_path / f"{name}.gpkg")
    given = {**network(**layers), **layers, "DIAMETER_FIELD": "mm", "TOTAL_DEMAND": 100, "OUTPUT": tmp_path / "a.inp"}
    faults = run("exportinp", **given)["OUT_PROBLEMS"].query("wr_level == 'error'")
    assert list(faults.wr_kind) == ["high_pressure"] and "205 m below source" in faults.wr_message.iloc[0]
    valve = layer(["POINT (3001000 6000000)"], "EPSG:3857", setting=[20])
    result = run("exportinp", **given, REDUCING_VALVES=valve, SETTING_FIELD="setting")
    assert "consumers have from 55 to 120 m" in result.log


def test_all_that_is_lacking_is_said_at_once_and_nothing_is_written(layers, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"(?s)Diameters: .*Ground heights: .*Water levels: "):
        run("exportinp", **network(**layers), OUTPUT=tmp_path / "a.inp")
    assert not list(tmp_path.iterdir())
