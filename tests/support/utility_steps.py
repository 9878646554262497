"""Steps inside the QGIS window on utilities' own layers: from a project that holds only those, to a figure."""

from pathlib import Path

from qgis.core import QgsProviderRegistry, QgsVectorLayer

from tests.support.village import PROJECT, current


def open_project(user, *names):
    """With the panel closed. Gives the files."""
    user.iface.newProject(False)
    if user.panel is not None:
        user.panel.close()
    files = [str(Path((user.folder / "data.txt").read_text(encoding="utf-8"), name)) for name in names]
    for table in (table for file in files for table in QgsProviderRegistry.instance().querySublayers(file)):
        PROJECT.addMapLayer(QgsVectorLayer(table.uri(), table.name()))
    user.settle()
    user.clicks = 0
    user.click(user.desktop.toolbar.widgetForAction(user.desktop.actions["panel"]))
    user.settle()
    return files


def assess(user, files):
    user.press("Assess")
    run = user.wait(lambda: current(user) or user.panel.live.error)
    assert not user.panel.live.error, user.panel.live.error
    user.wait(lambda: not user.canvas.isDrawing())
    user.screenshot(user.folder / f"{Path(files[0]).parent.name}.png")
    names = {each.id(): each.name() for each in PROJECT.mapLayers().values()}
    inputs = user.panel.live.setup.with_layers(lambda layer: names[layer]).inputs
    fitted = "BREAKS" in inputs and "fitted to" in run.log
    return {"files": files, "clicks": user.clicks, "saidi": run.numbers["SAIDI"], "fitted": fitted, "inputs": inputs}


def step_montreux(user):
    return assess(user, open_project(user, "montreux/montreux.gpkg"))


def step_narok(user):
    return assess(user, open_project(user, "narok/narok.gpkg"))


def step_kitchener(user):
    return assess(user, open_project(user, "kitchener/district.gpkg"))


def step_forest_city(user):
    """It has no layer of sources."""
    files = open_project(user, "forest-city/waterLines.geojson", "forest-city/valves.geojson")
    user.press("Place sources on the map")
    user.settle()
    user.click_row(user.panel.page.rows, 0)
    user.settle()
    user.screenshot(user.folder / "forest-city-sources.png")
    user.press("Place a source there")
    return assess(user, files)
