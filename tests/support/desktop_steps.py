"""Steps that run inside the QGIS window, one after another, once the tutorial is done. See test_desktop.py.

D────────V7────────C
│                  │
V6                 V3
S───A──V1──────V2──B──V4────a────V5────b────      a and b are consumers, and c is between V1 and V2
"""

import threading

import processing
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsLayerTree,
    QgsProject,
    QgsVectorLayer,
)
from qgis.gui import QgsCollapsibleGroupBox
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QDockWidget, QScrollArea, QToolBar

from tools.user import PLUGIN

PROJECT = QgsProject.instance()
UTM = QgsCoordinateReferenceSystem("EPSG:32636")
X, Y = 500_000, 5_500_000
HOSTILE = "<b>V4, [% 1+1 %]"


def at(user, x, y):
    return user.on_map(X + x, Y + y, UTM)


def add_layer(name, kind, fields, rows):
    """In degrees, while the map is in Web Mercator."""
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:4326&{fields}", name, "memory")
    for shape, *values in rows:
        feature, geometry = QgsFeature(layer.fields()), QgsGeometry.fromWkt(f"{kind}({shape})")
        geometry.translate(X, Y)
        geometry.transform(QgsCoordinateTransform(UTM, layer.crs(), PROJECT))
        feature.setGeometry(geometry)
        feature.setAttributes(values)
        layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return PROJECT.addMapLayer(layer).id()


def village(user):
    user.iface.newProject(False)
    lines = ("0 0, 200 0", "200 0, 600 0", "600 0, 600 400, 200 400, 200 0", "600 0, 1400 0")
    valves = ("250 0", "550 0", "600 50", "660 0", "1000 0", "200 50", "400 400")
    names = ["V1", "V2", "V3", HOSTILE, "V5", "V6", "V7"]
    people = [("800 20", "Bakery", 3), ("1200 20", "Школа № 2", 40), ("400 20", "Chapel", 1)]
    values = {
        "PIPES": add_layer("mains", "LineString", "field=n:int", [(line, 1) for line in lines]),
        "SOURCES": add_layer("well", "Point", "field=n:int", [("0 0", 1)]),
        "VALVES": add_layer("valves", "Point", "field=name:string", zip(valves, names)),
        "CONSUMERS": add_layer("homes", "Point", "field=name:string&field=people:int", people),
    }
    user.settle()
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    outputs = ("PIPES", "CONSUMERS", "ZONES", "PROBLEMS", "LINKS", "NODES")
    values.update({f"OUT_{name}": user.module("settings").temporary_layer() for name in outputs})
    user.desktop.run_tool("assess", "Assessment", {**values, "WEIGHT_FIELD": "people", "TOLERANCE": 0.3})
    user.settle()
    show_all(user)


def show_all(user):
    user.iface.messageBar().clearWidgets()
    user.canvas.zoomToFullExtent()
    user.settle()


def current(user):
    return user.module("runs").current_run()


def tree():
    groups = filter(QgsLayerTree.isGroup, PROJECT.layerTreeRoot().children())
    return {
        group.name(): [(node.name(), node.itemVisibilityChecked()) for node in group.children()] for group in groups
    }


def rows(widget):
    return [widget.item(row).text() for row in range(widget.count())]


def colour_at(user, x, y):
    user.settle()
    spot = at(user, x, y)
    return QColor(user.window.screen().grabWindow(0, spot.x(), spot.y(), 1, 1).toImage().pixel(0, 0)).name()


def open_tool(user, kind):
    user.click(user.desktop.toolbar.widgetForAction(user.desktop.actions[kind]))
    user.settle()
    return user.panel.page


def opened_with(user, tool):
    """What a tool's dialog holds when the toolbox opens it."""
    dialog = processing.createAlgorithmDialog(f"waterrel:{tool}")
    values = {name: wrapper.parameterValue() for name, wrapper in dialog.mainWidget().wrappers.items()}
    dialog.close()
    return values


def step_the_tutorial_leaves_a_tidy_project(user):
    names = [layer.name() for layer in PROJECT.mapLayers().values()]
    assert len(set(names)) == len(names) == sum(map(len, tree().values()))
    assert [name.partition(" of ")[0] for name in tree()] == [
        *("Report", "Plan", "Shut-off", "Fitted rates", "Assessment", "Data check", "Sample town")
    ]
    return str(user.folder / "crew sheet.pdf")


def step_every_dialog_fits_the_screen(user):
    screen, too_large = user.window.screen().geometry(), {}
    for algorithm in QgsApplication.processingRegistry().providerById("waterrel").algorithms():
        dialog = processing.createAlgorithmDialog(algorithm.id())
        dialog.show()
        for box in dialog.findChildren(QgsCollapsibleGroupBox):
            box.setSaveCollapsedState(False)
            box.setCollapsed(False)
        user.pause(0.05)
        hidden = max(area.horizontalScrollBar().maximum() for area in dialog.findChildren(QScrollArea))
        if hidden or dialog.width() > screen.width() or dialog.height() > screen.height() - 64:
            too_large[algorithm.name()] = hidden, dialog.width(), dialog.height()
        dialog.close()
    assert not too_large, too_large


def step_a_run_is_one_group_in_drawing_order(user):
    village(user)
    assert tree() == {
        "Assessment": [
            *(("Problems", True), ("Nodes", True), ("Assessed pipes", True), ("Links", False)),
            *(("Assessed consumers", True), ("Supply zones", True)),
        ]
    }


def step_hover_and_click_show_a_shut_off(user):
    layers, page = set(PROJECT.mapLayers()), open_tool(user, "shutoff")
    user.mouse(at(user, 900, 0))
    assert colour_at(user, 730, 0) == "#f0e442" != colour_at(user, 1100, 0)
    user.mouse(at(user, 900, 0), "click", "1")
    user.mouse(at(user, 900, 200))
    assert page.headline.text() == "Valves to close: 1. Cut off: 43 people."
    assert rows(page.rows) == [
        "Inside the shut-off: 3 people (consumers: 1)",
        "Loses its only feed: 40 people (consumers: 1)",
        f"Close {HOSTILE}",
    ]
    assert (colour_at(user, 850, 0), colour_at(user, 1300, 0)) == ("#7a1fe0", "#d2b0ff")
    assert set(PROJECT.mapLayers()) == layers


def step_a_drag_moves_the_map_and_the_picture(user):
    before, start, end = user.canvas.center(), at(user, 900, 200), at(user, 850, 280)
    user.mouse(start, "mousedown", "1")
    user.mouse((start + end) / 2)
    user.mouse(end, "mouseup", "1")
    assert colour_at(user, 1300, 0) == "#d2b0ff" and user.canvas.center() != before
    show_all(user)


def step_a_stuck_valve_widens_it(user):
    page = user.panel.page
    user.click(page.drain, QPoint(8, page.drain.height() // 2))
    assert rows(page.rows)[2:] == [f"Close {HOSTILE}", "Close V5"]
    user.mouse(at(user, 660, 0), "click", "1")
    assert sorted(rows(page.rows)[2:]) == ["Close V2", "Close V3", "Close V5", f"Stuck: {HOSTILE}"]
    user.mouse(at(user, 400, 0), "keydown", "ctrl", "click", "1", "keyup", "ctrl")
    assert page.headline.text() == "Valves to close: 3. Cut off: 44 people."


def step_the_kept_layers_and_the_sheet_say_the_same(user):
    page, sheet = user.panel.page, user.folder / "village.pdf"
    user.press("Keep as layers")
    user.settle()
    kept = user.module("runs").all_runs()[0]
    assert sorted(each["wr_name"] for each in kept.layer("OUT_VALVES").getFeatures()) == ["V1", "V3", "V5"]
    assert kept.numbers["INSIDE"] + kept.numbers["DOWNSTREAM"] == 44
    user.press("Crew sheet…")
    user.save_as(page.printer.chooser, sheet)
    user.mouse(at(user, 900, 200), "click", "3")
    assert page.found is None and not page.picture.picture.isVisible()
    return str(sheet)


def step_a_customers_minutes_add_up(user):
    show_all(user)
    page = open_tool(user, "why")
    user.mouse(at(user, 1200, 20), "click", "1")
    user.settle()
    (school,) = current(user).layer("OUT_CONSUMERS").getFeatures("people = 40")
    assert abs(page.answer.total / school["wr_min_yr"] - 1) < 1e-9
    assert "Школа № 2" in page.who.text()
    assert [row.rpartition(": ")[2] for row in rows(page.rows)] == ["its own segment"] + [
        "on its only way to a source"
    ] * 3
    assert rows(page.rows)[0].startswith("19 min")  # 0.4 km × 0.1 a year × 8 h
    user.press("Close", user.panel)
    assert user.canvas.mapTool().action() is user.iface.actionPan()


def step_a_list_zooms_to_its_row(user):
    user.click_row(user.panel.overview.lists.pipes, 0)
    user.settle()
    centre = QgsCoordinateTransform(PROJECT.crs(), UTM, PROJECT).transform(user.canvas.center())
    assert centre.distance(X + 1000, Y) < 5


def step_running_again_replaces_in_place(user):
    old, overview = current(user), user.panel.overview
    user.choose(overview.themes, overview.themes.findText("Risk"))
    old.layer("OUT_ZONES").renderer().rootRule().children()[0].symbol().setColor(QColor("#123456"))
    waiting, layout = processing.createAlgorithmDialog("waterrel:criticality"), tree()
    user.run_dialog(user.desktop.open_dialog("assess", {"RATE": 0.2, "OUT_REPORT": None}))
    new = current(user)
    assert tree() == layout and not set(old.layers.values()) & set(PROJECT.mapLayers())
    assert new.pipes.styleManager().currentStyle() == "WaterRel: Risk"
    assert new.layer("OUT_ZONES").renderer().rootRule().children()[0].symbol().color().name() == "#123456"
    assert new.before["SAIDI"] == old.numbers["SAIDI"] and 1.99 < new.numbers["SAIDI"] / old.numbers["SAIDI"] < 2
    assert waiting.mainWidget().wrappers["LINKS"].parameterValue() == new.layers["OUT_LINKS"]
    waiting.close()


def step_an_edited_run_is_spared(user):
    links = current(user).layer("OUT_LINKS")
    links.startEditing()
    links.changeAttributeValue(1, links.fields().indexOf("wr_rate"), 5.0)
    links.commitChanges()
    user.press("Run again")
    user.settle()
    assert {"Assessment", "Assessment (edited)"} <= set(tree()) and links.getFeature(1)["wr_rate"] == 5
    assert "kept as &#x27;Assessment (edited)" in user.text_in_sight()


def step_the_chosen_run_feeds_the_later_tools(user):
    combo, newest = user.panel.overview.runs, current(user)
    user.choose(combo, combo.findText("Assessment (edited)"))
    edited = current(user).layers["OUT_NODES"]
    assert opened_with(user, "shutoff")["NODES"] == edited != newest.layers["OUT_NODES"]
    user.choose(combo, combo.findText("Assessment"))
    assert opened_with(user, "report")["PROBLEMS"] == newest.layers["OUT_PROBLEMS"]
    compared = opened_with(user, "compare")
    assert (compared["BEFORE_NODES"], compared["NODES"]) == (edited, newest.layers["OUT_NODES"])


def step_a_filtered_or_outdated_network_is_not_trusted(user):
    links, (valves,) = current(user).layer("OUT_LINKS"), PROJECT.mapLayersByName("valves")
    links.setSubsetString("wr_len_m > 100")
    assert open_tool(user, "shutoff") is None and "has a filter" in user.text_in_sight()
    links.setSubsetString("")
    valves.startEditing()
    valves.beginEditCommand("")
    valves.deleteFeature(7)
    valves.endEditCommand()
    valves.commitChanges()
    assert "has changed since this run" in open_tool(user, "shutoff").notes.text()
    user.press("Close", user.panel)


def step_a_reopened_project_has_its_runs(user):
    run, layout = current(user), tree()
    lost, kept = (str(user.folder / name) for name in ("lost.qgz", "kept.qgz"))
    PROJECT.write(lost)
    PROJECT.write(kept)
    user.press("Keep them beside the project")
    user.settle()
    user.iface.addProject(lost)
    user.settle()
    assert "are empty now" in user.text_in_sight() and user.module("runs").current_network() is None
    user.iface.addProject(kept)
    show_all(user)
    assert tree() == layout and current(user).numbers == run.numbers and rows(user.panel.overview.lists.pipes)
    assert opened_with(user, "checkdata")["TOLERANCE"] == 0.3
    page = open_tool(user, "shutoff")
    user.mouse(at(user, 900, 0), "click", "1")
    assert page.headline.text() == "Valves to close: 1. Cut off: 43 people."


def step_removing_a_layer_ends_the_tool(user):
    with_tool = len(user.canvas.scene().items())
    PROJECT.removeMapLayer(current(user).layers["OUT_NODES"])
    user.settle()
    assert user.panel.page is None and len(user.canvas.scene().items()) == with_tool - 2
    user.desktop.start_tool("why")  # on the other run, and gone while it is being read
    PROJECT.removeAllMapLayers()
    user.settle()
    assert user.panel.page is None and user.desktop.network.loaded is None


def step_scripts_load_their_layers_as_ever(user):
    village(user)
    run = current(user)
    values = {"LINKS": run.layers["OUT_LINKS"], "NODES": run.layers["OUT_NODES"]}
    made = processing.runAndLoadResults(
        "waterrel:availability", {**values, "OUT_LINKS": "memory:", "OUT_NODES": "memory:"}
    )
    assert list(tree()) == ["Assessment"] and current(user).key == run.key
    user.desktop.run_again(run)
    PROJECT.removeMapLayer(PROJECT.mapLayersByName("homes")[0].id())
    user.settle()
    assert current(user).key == run.key and "was stopped" in user.text_in_sight()
    user.press("Run again")
    user.settle()
    assert current(user).key == run.key and "CONSUMERS" in user.text_in_sight()
    PROJECT.removeMapLayers(list(run.layers.values()))
    assert opened_with(user, "simulate")["NODES"] == made["OUT_NODES"]


def step_the_dialog_lists_the_fields_of_a_titled_break_table(user):
    rows = "pipe;Дата;note\n" + "".join(f"1;{year}-06-15;Leak, mended\n" for year in range(2001, 2011))
    files = {"a.csv": ("utf-16", ""), "b.csv": ("utf-8", "Break log;;\n\n"), "c.txt": ("utf-16", "Log, all years\n")}
    for name, (encoding, title) in files.items():
        (user.folder / name).write_text(title + rows, encoding=encoding)
    sheet = QgsVectorLayer("None?field=Field1:string&field=Field2:string&field=Field3:string", "sheet", "memory")
    for line in ("Break log;;", *rows.splitlines()):
        (feature := QgsFeature(sheet.fields())).setAttributes(line.split(";"))
        sheet.dataProvider().addFeature(feature)
    dialog = user.desktop.open_dialog("fitrates")
    wrappers, offered = dialog.mainWidget().wrappers, []
    for value in (PROJECT.addMapLayer(sheet).id(), *(str(user.folder / name) for name in files)):
        dialog.setParameters({"BREAKS": value})
        dates = wrappers["DATE_FIELD"].wrappedWidget()
        offered.append([dates.itemText(row) for row in range(dates.count())])
    assert offered == [["pipe", "Дата", "note"]] * 4, offered
    chosen = {"DATE_FIELD": "Дата", "BREAK_PIPE_FIELD": "pipe", "PIPE_ID_FIELD": "n", "OUT_REPORT": None}
    dialog.setParameters({"PIPES": add_layer("main", "LineString", "field=n:int", [("0 0, 900 0", 1)]), **chosen})
    user.run_dialog(dialog)
    (fitted,) = PROJECT.mapLayersByName("Pipes with fitted rates")[0].getFeatures()
    assert fitted["wr_breaks"] == 10 and opened_with(user, "fitrates")["DATE_FIELD"] == "Дата"


def step_closing_the_project_stops_a_run(user):
    user.desktop.run_tool("sampletown", "Town", {"OUT_PIPES": user.module("settings").temporary_layer()})
    user.iface.newProject(False)
    user.settle()
    assert not PROJECT.mapLayers() and not tree() and "Start with" in user.text_in_sight()


def step_unloading_leaves_nothing_behind(user):
    items = len(user.canvas.scene().items())
    village(user)
    open_tool(user, "shutoff")
    user.mouse(at(user, 900, 0), "click", "1")
    layers, dialog = set(PROJECT.mapLayers()), user.desktop.open_dialog("assess")
    dialog.runButton().click()
    assert utils.unloadPlugin(PLUGIN)
    user.wait(lambda: not QgsApplication.taskManager().countActiveTasks())
    user.pause(0.3)
    assert not [
        w for kind in (QDockWidget, QToolBar) for w in user.window.findChildren(kind) if "WaterRel" in w.objectName()
    ]
    assert "&WaterRel" not in [action.text() for action in user.iface.pluginMenu().actions()]
    assert not [each for each in QgsApplication.topLevelWidgets() if each.isVisible() and each is not user.window]
    assert "WaterRel" not in [thread.name for thread in threading.enumerate()]
    assert (len(user.canvas.scene().items()), set(PROJECT.mapLayers())) == (items, layers)
    PROJECT.removeMapLayer(PROJECT.mapLayersByName("well")[0].id())
    assert utils.loadPlugin(PLUGIN) and utils.startPlugin(PLUGIN)
    assert open_tool(user, "why").run.name == "Assessment"  # and QGIS is closed with this tool open
