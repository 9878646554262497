"""The command's reading of an elevation raster."""

import zipfile

import numpy as np
import pytest

from qgis_waterrel import InputError
from qgis_waterrel.cli.elevation import raster_heights

gdal = pytest.importorskip("osgeo.gdal")
CELLS = np.arange(300 * 400, dtype="f4").reshape(300, 400)


def drawn(placed=True):
    raster = gdal.GetDriverByName("MEM").Create("", 400, 300, 1, gdal.GDT_Float32)
    if placed:
        raster.SetGeoTransform((1000, 10, 0, 5000, 0, -10))
    raster.GetRasterBand(1).SetNoDataValue(0)
    raster.GetRasterBand(1).WriteRaster(0, 0, 400, 300, CELLS.tobytes())
    return raster


@pytest.mark.parametrize("form", ["file", "folder", "archive"])
def test_each_point_gets_its_own_cell(tmp_path, form):
    driver, path = ("Zarr", tmp_path / "dem.zarr") if form == "folder" else ("GTiff", tmp_path / "dem.tif")
    gdal.GetDriverByName(driver).CreateCopy(str(path), drawn())
    assert path.is_dir() == (form == "folder")
    if form == "archive":
        with zipfile.ZipFile(tmp_path / "dem.zip", "w") as archive:
            archive.write(path, "dem.tif")
        path = f"/vsizip/{tmp_path / 'dem.zip'}/dem.tif"
    row, column = np.random.default_rng(1).integers(1, (300, 400), (500, 2)).T
    xy = np.vstack([np.column_stack([1003 + 10 * column, 4997 - 10 * row]), [(1005, 4995), (999, 4000)]])
    np.testing.assert_array_equal(raster_heights(path, None)(xy), [*CELLS[row, column], np.nan, np.nan])


def test_what_gives_no_heights_is_refused(tmp_path):
    gdal.GetDriverByName("GTiff").CreateCopy(str(tmp_path / "photo.tif"), drawn(placed=False))
    for name, message in (("photo.tif", "not georeferenced"), ("none.tif", "There is no file"), ("", "can't be read")):
        with pytest.raises(InputError, match=message):
            raster_heights(tmp_path / name, None)
