"""Steps that run inside the QGIS window, one after another, to try the runs and the map tools. See test_desktop.py."""

import sys
import threading

import processing
from qgis import utils
from qgis.core import QgsApplication, QgsCoordinateTransform, QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QPoint
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar

from tests.support.village import (
    HOSTILE,
    PROJECT,
    UTM,
    X,
    Y,
    add_layer,
    at,
    colour_at,
    current,
    edit,
    open_tool,
    opened_with,
    rows,
    show_all,
    tree,
    village,
)
from tools.user import PLUGIN

HIDDEN = "processing.gui.AlgorithmDialog"


def step_a_run_is_one_calm_group_in_drawing_order(user):
    village(user)
    assert tree() == {
        "Assessment": [
            *(("Problems", False), ("Nodes", True), ("Assessed pipes", True), ("Links", False)),
            *(("Assessed consumers", False), ("Supply zones", False)),
        ]
    }


def step_hover_and_click_show_a_shut_off(user):
    layers, page = set(PROJECT.mapLayers()), open_tool(user, "SHUT_OFF")
    user.mouse(at(user, 900, 0))
    assert colour_at(user, 730, 0) == "#f0e442" != colour_at(user, 1100, 0)
    user.mouse(at(user, 900, 0), "click", "1")
    user.mouse(at(user, 900, 200))
    assert page.headline.text() == "Valves to close: 1. Cut off: 43 people."
    assert rows(page.rows) == [
        "Inside the shut-off: 3 people (customers: 1)",
        "Isolated from every source: 40 people (customers: 1)",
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
    user.name_file(page.printer.chooser, sheet)
    user.wait(lambda: str(sheet) in user.opened)
    user.mouse(at(user, 900, 200), "click", "3")
    assert page.found is None and not page.picture.picture.isVisible()
    return str(sheet)


def step_a_customers_minutes_add_up(user):
    show_all(user)
    page = open_tool(user, "WHY")
    user.mouse(at(user, 1200, 20), "click", "1")
    user.settle()
    (school,) = current(user).layer("OUT_CONSUMERS").getFeatures("people = 40")
    assert abs(page.answer.total / school["wr_min_yr"] - 1) < 1e-9
    assert "Школа № 2" in page.who.text()
    assert [row.rpartition(": ")[2] for row in rows(page.rows)] == ["its own segment"] + [
        "on its only route to a source"
    ] * 3
    assert rows(page.rows)[0].startswith("19 min")  # 0.4 km × 0.1 a year × 8 h
    user.press("Close", user.panel)
    assert user.canvas.mapTool().action() is user.iface.actionPan()


def step_a_clicked_row_stays_marked(user):
    lists = user.panel.results.lists
    user.open_tab(lists, lists.pipes)
    user.click_row(lists.pipes, 0)
    user.workspace.changed()
    user.settle()
    centre = QgsCoordinateTransform(PROJECT.crs(), UTM, PROJECT).transform(user.canvas.center())
    assert centre.distance(X + 1000, Y) < 5 and lists.pipes.item(0).isSelected()
    marked = colour_at(user, 900, 0)
    user.open_tab(lists, lists.problems)
    assert colour_at(user, 900, 0) != marked and tree()["Assessment"][0] == ("Problems", True)
    user.open_tab(lists, lists.pipes)


def step_running_again_replaces_in_place(user):
    old, layout = current(user), tree()
    user.choose(user.panel.results.themes, "Risk")
    old.layer("OUT_ZONES").renderer().rootRule().children()[0].symbol().setColor(QColor("#123456"))
    user.type_into(user.open_topic("rates")["RATE"].widget, "0.2")
    user.press("Assess")
    user.settle()
    new = current(user)
    assert tree() == layout and not set(old.layers.values()) & set(PROJECT.mapLayers())
    assert new.pipes.styleManager().currentStyle() == "WaterRel: Risk"
    assert new.layer("OUT_ZONES").renderer().rootRule().children()[0].symbol().color().name() == "#123456"
    assert new.before["SAIDI"] == old.numbers["SAIDI"] and 1.99 < new.numbers["SAIDI"] / old.numbers["SAIDI"] < 2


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
    """Processing's own dialog is back from here on, and the toolbox opens it filled in."""
    sys.modules[HIDDEN] = user.hidden[HIDDEN]
    combo, newest = user.panel.results.runs, current(user)
    user.choose(combo, "Assessment (edited)")
    edited = current(user).layers["OUT_NODES"]
    assert opened_with(user, "shutoff")["NODES"] == edited != newest.layers["OUT_NODES"]
    user.choose(combo, "Assessment")
    assert opened_with(user, "report")["PROBLEMS"] == newest.layers["OUT_PROBLEMS"]
    compared = opened_with(user, "compare")
    assert (compared["BEFORE_NODES"], compared["NODES"]) == (edited, newest.layers["OUT_NODES"])
    assert opened_with(user, "checkdata")["TOLERANCE"] == 0.3
    sys.modules[HIDDEN] = None


def step_a_filtered_network_is_refused(user):
    links = current(user).layer("OUT_LINKS")
    links.setSubsetString("wr_len_m > 100")
    assert open_tool(user, "SHUT_OFF") is None and "has a filter" in user.text_in_sight()
    links.setSubsetString("")


def step_the_shut_off_follows_an_edit(user):
    (valves,) = PROJECT.mapLayersByName("valves")
    edit(valves.id(), lambda layer: layer.deleteFeature(4))
    user.settle()
    assert "Out of date" in user.text_in_sight()
    page = open_tool(user, "SHUT_OFF")
    show_all(user)
    user.mouse(at(user, 900, 0), "click", "1")
    assert sorted(rows(page.rows)[2:]) == ["Close V2", "Close V3"] and "Out of date" not in user.text_in_sight()


def step_removing_a_layer_ends_the_tool(user):
    with_tool = len(user.canvas.scene().items())
    PROJECT.removeMapLayer(current(user).layers["OUT_NODES"])
    user.settle()
    assert user.panel.page is None and len(user.canvas.scene().items()) == with_tool - 2
    user.desktop.start_tool(user.module("network").WHY)  # on the other run, and gone while it is being read
    PROJECT.removeAllMapLayers()
    user.settle()
    assert user.panel.page is None and user.workspace.network.loaded is None


def step_scripts_load_their_layers_as_ever(user):
    layers, run = village(user), current(user)
    values = {"LINKS": run.layers["OUT_LINKS"], "NODES": run.layers["OUT_NODES"]}
    made = processing.runAndLoadResults(
        "waterrel:availability", {**values, "OUT_LINKS": "memory:", "OUT_NODES": "memory:"}
    )
    assert list(tree()) == ["Assessment"] and current(user).key == run.key
    user.panel.live.assess()
    PROJECT.removeMapLayer(layers["CONSUMERS"])
    user.settle()
    assert current(user).key == run.key and "was stopped" in user.text_in_sight()
    user.press("Assess again")
    user.settle()
    assert current(user).key == run.key and "is not in this project" in user.text_in_sight()
    PROJECT.removeMapLayers(list(run.layers.values()))
    assert user.module("settings").opening_values_of("simulate")["NODES"] == made["OUT_NODES"]


def step_a_tool_lists_the_fields_of_a_titled_break_table(user):
    lines = "pipe;Дата;note\n" + "".join(f"1;{year}-06-15;Leak, mended\n" for year in range(2001, 2011))
    files = {"a.csv": ("utf-16", ""), "b.csv": ("utf-8", "Break log;;\n\n"), "c.txt": ("utf-16", "Log, all years\n")}
    for name, (encoding, title) in files.items():
        (user.folder / name).write_text(title + lines, encoding=encoding)
    sheet = QgsVectorLayer("None?field=Field1:string&field=Field2:string&field=Field3:string", "sheet", "memory")
    for line in ("Break log;;", *lines.splitlines()):
        (feature := QgsFeature(sheet.fields())).setAttributes(line.split(";"))
        sheet.dataProvider().addFeature(feature)
    pipes = add_layer("main", "LineString", "field=n:int", [("0 0, 900 0", 1)])
    user.panel.open_page("fitrates", {"PIPES": pipes, "PIPE_ID_FIELD": "n"})
    editors, offered = user.panel.page.form.editors, []
    for value in (PROJECT.addMapLayer(sheet).id(), *(str(user.folder / name) for name in files)):
        editors["BREAKS"].give(value)
        (dates := editors["DATE_FIELD"].widget).opening.emit()
        offered.append([dates.itemText(row) for row in range(1, dates.count())])
    assert offered == [["pipe", "Дата", "note"]] * 4, offered
    user.choose(dates, "Дата")
    editors["BREAK_PIPE_FIELD"].give("pipe")
    user.press("Run")
    user.settle()
    (fitted,) = PROJECT.mapLayersByName("Pipes with fitted rates")[0].getFeatures()
    assert fitted["wr_breaks"] == 10 and user.panel.page is None
    assert user.module("settings").opening_values_of("fitrates")["DATE_FIELD"] == "Дата"


def step_closing_the_project_stops_a_run(user):
    user.workspace.run_tool("sampletown", "Town", {"OUT_PIPES": user.module("settings").temporary_layer()})
    user.iface.newProject(False)
    user.settle()
    assert not PROJECT.mapLayers() and not tree() and "Add your network" in user.text_in_sight()


def step_unloading_leaves_nothing_behind(user):
    items = len(user.canvas.scene().items())
    village(user)
    open_tool(user, "SHUT_OFF")
    user.mouse(at(user, 900, 0), "click", "1")
    layers = set(PROJECT.mapLayers())
    user.panel.live.assess()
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
    assert utils.loadPlugin(PLUGIN) and utils.startPlugin(PLUGIN)
    assert open_tool(user, "WHY").run_record.name == "Assessment"  # and QGIS is closed with this tool open
