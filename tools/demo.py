"""Assess the sample town with the packaged plugin, through qgis_process, and leave a project, a report and a PDF."""

from __future__ import annotations

import argparse
import os
import tempfile
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CAUSES
from qgis_waterrel.pressure.package import missing_package
from qgis_waterrel.sample import PLANNED_HOURS, PLANNED_RATE
from tools.headless import ScratchQgis
from tools.package import build_zip

TITLE = "Sample town"
_TOWN = ("pipes", "sources", "valves", "consumers", "breaks", "districts", "pumps", "events", "log")
_RESULTS = ("pipes", "consumers", "zones", "problems", "links", "nodes", "events")
_OPTIONS = {
    "MATERIAL_FIELD": "material",
    "DIAMETER_FIELD": "diameter",
    "YEAR_FIELD": "year",
    "WEIGHT_FIELD": "people",
    "SOURCE_GROUP_FIELD": "name",
    "VALVE_CLOSED": "\"status\" = 'closed'",
    "VALVE_BROKEN": "\"status\" = 'broken'",
    "DEMAND_FIELD": "demand",
    "TANK_VOLUME_FIELD": "volume",
    "PLANNED_RATE": PLANNED_RATE,
    "PLANNED_HOURS": PLANNED_HOURS,
    "SWITCH_HOURS": 1,
}
_PRESSURE = {
    "PRESSURE": True,
    "LEVEL_FIELD": "level",
    "HEIGHT_FIELD": "height",
    "TANK_DEPTH_FIELD": "depth",
    "PUMP_FLOW_FIELD": "flow",
    "PUMP_HEAD_FIELD": "head",
}
_ADDED = "Added by pressure"  # also the title of a style that the pipes' GeoPackage holds
# The project's layers from the top down: file, table, name, and whether it is ticked
_PROJECT = (
    ("town", "sources", "Sources", True),
    ("town", "pumps", "Pumps", True),
    ("results", "problems", "Problems", False),
    ("town", "valves", "Valves", False),
    ("results", "consumers", "Assessed consumers", False),
    ("results", "pipes", _ADDED, False),
    ("results", "pipes", "Assessed pipes", True),
    ("results", "zones", "Supply zones", False),
    ("districts", "districts", "Results by district", False),
)
_INDICES = {
    "SAIFI": "{:.3f} interruptions a year",
    "SAIDI": "{:.1f} minutes without water a year",
    "CAIDI": "{:.0f} minutes for each interruption",
    "ASAI": "{:.4%} of the time with water",
}


def assess_town(qgis: ScratchQgis, folder: Path) -> dict[str, Any]:
    """Run the three algorithms, and return the results of `assess`."""
    town = qgis.run("sampletown", **_tables(folder / "town.gpkg", _TOWN))
    layers = {name: town[f"OUT_{name}"] for name in ("PIPES", "SOURCES", "VALVES", "CONSUMERS", "PUMPS", "EVENTS")}
    pressure: dict[str, Any] = {} if missing_package() else {**_PRESSURE, "OUT_MODEL": folder / "town.inp"}
    found = qgis.run("assess", **layers, **_OPTIONS, **pressure, **_tables(folder / "results.gpkg", _RESULTS))
    qgis.run(
        "report",
        **{name: found[f"OUT_{name}"] for name in ("LINKS", "NODES", "PROBLEMS", "CONSUMERS")},
        DISTRICTS=town["OUT_DISTRICTS"],
        DISTRICT_FIELD="name",
        TITLE=TITLE,
        OUT_REPORT=folder / "report.html",
        OUT_PDF=folder / "report.pdf",
        **_tables(folder / "districts.gpkg", ("districts",)),
    )
    return found


def write_project(folder: Path) -> Path:
    """A project of the layers, each in the style that its GeoPackage holds. QGIS must have been started."""
    from qgis.core import QgsProject, QgsReferencedRectangle, QgsVectorLayer

    project, path = QgsProject(), folder / "sample-town.qgz"
    project.setTitle(TITLE)
    for file, table, name, ticked in _PROJECT:
        layer = QgsVectorLayer(f"{folder / file}.gpkg|layername={table}", name)
        if not layer.isValid():
            raise RuntimeError(f"{file}.gpkg has no layer '{table}'")
        if name == _ADDED and not _load_style(layer, f"WaterRel: {name}"):
            continue
        project.addMapLayer(layer, False)
        node = project.layerTreeRoot().addLayer(layer)
        node.setItemVisibilityChecked(ticked)
        node.setExpanded(ticked)
    project.setCrs(layer.crs())
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(layer.extent(), layer.crs()))
    if not project.write(str(path)):
        raise RuntimeError(project.error())
    project.clear()
    return path


def cause_lines(folder: Path) -> list[str]:
    """The minutes a year by cause, in the whole town and in each district."""
    consumers = gpd.read_file(folder / "results.gpkg", layer="consumers").dropna(subset=[res.MINUTES])
    areas = {"Whole town": consumers}
    for district in gpd.read_file(folder / "town.gpkg", layer="districts").itertuples():
        areas[district.name] = consumers[consumers.within(district.geometry)]

    def means(field: str) -> np.ndarray:
        return np.array([np.average(own[field], weights=own[net.WEIGHT]) for own in areas.values()])

    added = {kind.title: means(kind.minutes) for kind in CAUSES.values() if kind.minutes in consumers}
    total = means(res.MINUTES)
    rows = {"Isolation by pipe breaks": total - sum(added.values()), **added, "Total": total}
    lines = [f"  {'Minutes without water a year':<36}" + "".join(f"{name:>12}" for name in areas)]
    return lines + [f"  {name:<36}" + "".join(f"{each:>12.1f}" for each in row) for name, row in rows.items()]


def _load_style(layer: Any, name: str) -> bool:
    _, ids, names, *_ = layer.listStylesInDatabase()
    if name not in names:
        return False
    from qgis.PyQt.QtXml import QDomDocument

    style = QDomDocument()
    style.setContent(layer.getStyleFromDatabase(ids[names.index(name)])[0])
    return bool(layer.importNamedStyle(style)[0])


def _tables(file: Path, tables: tuple[str, ...]) -> dict[str, str]:
    quoted = str(file).replace("\\", "\\\\").replace("'", "\\'")
    return {f"OUT_{table.upper()}": f"ogr:dbname='{quoted}' table=\"{table}\" (geom)" for table in tables}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where the results go")
    folder = parser.parse_args().folder.absolute()
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        print("Assessing the sample town through qgis_process…", flush=True)
        found = assess_town(ScratchQgis(build_zip(), Path(scratch)), folder)
        os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=scratch)
        from qgis.core import QgsApplication

        application = QgsApplication([], False, scratch)
        application.initQgis()
        project = write_project(folder)
        application.exitQgis()
    for name, meaning in _INDICES.items():
        print(f"  {name:<6}{meaning.format(found[name])}")
    print("", *cause_lines(folder), *filter(None, [missing_package()]), "", sep="\n")
    print(f"QGIS project  {project}\nReport        {folder / 'report.html'}\nMaps to print {folder / 'report.pdf'}")


if __name__ == "__main__":
    main()
