"""Steps inside the QGIS window that try the set-up's form, and that its figure stays live. See test_desktop.py."""

import json
import sqlite3

from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtWidgets import QScrollArea

from tests.support.village import (
    PROJECT,
    SPOTS,
    add_layer,
    at,
    current,
    edit,
    open_tool,
    rows,
    saidi,
    show_all,
    tree,
    village,
)


def minutes(km_by_people, rate=0.1):
    """The village's SAIDI when single repairs of 8 h are all that counts. The ring adds under 0.1%."""
    return sum(km * people for people, km in km_by_people.items()) / 44 * rate * 480


# The km of pipe whose repair cuts off the bakery, the school and the chapel
AS_DRAWN = {3: 0.3 + 0.16 + 0.34, 40: 0.3 + 0.16 + 0.34 + 0.4, 1: 0.3 + 0.3}


def is_near(user, expected):
    return abs(float(saidi(user)) / expected - 1) < 0.01


def step_the_tutorial_leaves_a_tidy_project(user):
    names = [layer.name() for layer in PROJECT.mapLayers().values()]
    assert len(set(names)) == len(names) == sum(map(len, tree().values()))
    assert [name.partition(" of ")[0] for name in tree()] == ["Plan", "Assessment", "Sample town"]
    path, layout, figure = str(user.folder / "town.qgz"), tree(), saidi(user)
    assert PROJECT.write(path)
    user.iface.addProject(path)
    assert (saidi(user), tree()) == (figure, layout) and "Out of date" not in user.text_in_sight()
    assert not [each for each in PROJECT.mapLayers().values() if each.providerType() == "memory"]
    return str(user.folder / "crew sheet.pdf")


def step_every_page_fits_the_panel(user):
    panel, too_wide = user.panel, {}

    def measure(name, form):
        form.more.setChecked(True)
        user.pause(0.02)
        areas = [each for each in panel.findChildren(QScrollArea) if each.isVisible()]
        hidden = max(area.horizontalScrollBar().maximum() for area in areas)
        too_wide.update({name: hidden} if hidden or panel.widget().verticalScrollBar().maximum() else {})
        form.more.setChecked(False)

    panel.tabs.setCurrentWidget(panel.setup)
    for topic in panel.setup.topics:
        panel.setup.show_topic(topic)
        measure(topic, panel.setup.forms[topic])
    assert {name for form in panel.setup.forms.values() for name in form.editors} == set(
        user.module("setup_page").PARAMETERS
    )
    panel.open_page("reinforce", None)
    assert panel.page.form.editors["MEASURES"].widget.text() == "Not set"  # the budget is the limit
    measure("plan", panel.page.form)
    for action in panel.results.menu.actions()[:-3]:
        action.trigger()
        measure(action.text(), panel.page.form)
        panel.close_page()
    panel.setup.show_topic("layers")
    assert not too_wide, too_wide


def step_the_shut_off_needs_no_assessment(user):
    village(user, assess=False)
    page = open_tool(user, "SHUT_OFF")
    user.mouse(at(user, 900, 0), "click", "1")
    assert page.headline.text() == "Valves to close: 1. Cut off: 43 people." and "SAIDI" not in current(user).numbers
    user.press("Close", user.panel)


def step_a_field_appears_with_its_layer(user):
    editors = user.open_topic("customers")
    assert editors["WEIGHT_FIELD"].isVisible()
    user.choose(editors["CONSUMERS"].widget, "")
    assert not editors["WEIGHT_FIELD"].isVisible()
    user.choose(editors["CONSUMERS"].widget, "homes")
    user.settle()
    user.choose(editors["WEIGHT_FIELD"].widget, "people")
    user.press("Assess")
    assert is_near(user, minutes(AS_DRAWN)) and list(tree()) == ["Assessment"]


def step_ticked_values_make_a_condition(user):
    closed = user.open_topic("valves")["VALVE_FILTER"]
    user.choose(closed.widget, "name")
    user.tick(closed.lists[0], "V5")
    assert user.panel.live.setup.value("VALVE_FILTER") == """("name" IS NULL OR "name" <> 'V5')"""
    user.open_tab(user.panel.tabs, user.panel.results)
    assert "Out of date" in user.text_in_sight()
    user.press("Assess again")
    assert is_near(user, minutes({**AS_DRAWN, 3: AS_DRAWN[40]})) and "Out of date" not in user.text_in_sight()


def step_a_measure_is_locked_struck_out_and_restored(user):
    def planned():
        user.settle()
        plan = user.module("runs").made_from(current(user), "reinforce")
        return [measure["wr_key"] for measure in plan.layer("OUT_MEASURES").getFeatures()]

    measures = user.panel.results.lists.measures
    user.press("Plan…")
    user.type_into(user.panel.page.form.editors["MEASURES"].widget, "2")
    user.press("Run")
    first = planned()
    user.click_row(measures.rows, 1)
    user.press("Lock")
    assert planned()[0] == first[1] and rows(measures.rows)[0].endswith("[locked]")
    user.click_row(measures.rows, 0)
    user.press("Strike out")
    assert first[1] not in planned()
    user.click_row(measures.rows, measures.rows.count() - 1)
    user.press("Restore")
    assert planned() == first


def step_a_no_is_kept_and_ticks_change_an_answer(user):
    layers, live = village(user, assess=False), user.panel.live
    valves = add_layer(
        "stopcocks", "Point", "field=status:string", zip(SPOTS, ["open"] * 4 + ["broken"] + ["open"] * 2)
    )
    PROJECT.removeMapLayer(layers["VALVES"])
    live.keep(live.setup.with_values(VALVES=valves))
    user.press("Assess")
    with_stuck_valve = minutes({**AS_DRAWN, 3: AS_DRAWN[40]})
    assert is_near(user, with_stuck_valve)
    row = user.panel.results.lists.questions.rows["VALVE_BROKEN:status"]
    assert row.yes.isChecked() and row.state.text() == "guessed"
    user.click(row.fold)
    user.press("Show on map")
    assert [band.numberOfVertices() for band in user.workspace.highlight.bands] == [1]
    user.tick(row.ticks, "broken")
    assert is_near(user, minutes(AS_DRAWN)) and row.no.isChecked() and not row.state.text()
    live.keep(live.setup.with_values(CONSUMERS=None))  # another set of layers has its questions guessed anew
    user.open_topic("layers")
    user.press("Assess")
    user.settle()
    assert live.setup.value("VALVE_BROKEN") is None and not live.setup.answer(row.key).yes


def step_sources_are_clicked_onto_the_map(user):
    village(user, assess=False, SOURCES=None)
    user.open_topic("layers")
    user.press("Place sources on the map")
    user.settle()
    page = user.panel.page
    assert len(rows(page.rows)) == 1 and rows(page.rows)[0].startswith("2.6 km")
    user.click_row(page.rows, 0)
    user.press("Place a source there")
    user.settle()
    (layer,) = PROJECT.mapLayersByName("Placed sources")
    assert not rows(page.rows) and user.panel.live.setup.value("SOURCES") == layer.id()
    show_all(user)
    (placed,) = layer.getFeatures()
    user.mouse(user.on_map(*placed.geometry().asPoint(), layer.crs()), "click", "1")
    assert not layer.featureCount() and user.panel.live.setup.value("SOURCES") is None
    user.mouse(at(user, -5, 8), "click", "1")
    user.press("Assess")
    assert is_near(user, minutes(AS_DRAWN)) and user.panel.page is None


def in_a_file(user, layer_id):
    layer, options = PROJECT.mapLayer(layer_id), QgsVectorFileWriter.SaveVectorOptions()
    path = user.folder / f"{layer.name()}.gpkg"
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsCoordinateTransformContext(), options)
    stored = PROJECT.addMapLayer(QgsVectorLayer(str(path), layer.name())).id()
    PROJECT.removeMapLayer(layer_id)
    return stored


def is_fitted(user, km_by_people):
    user.settle()
    rates = [pipe["wr_rate"] for pipe in current(user).pipes.getFeatures()]
    return 0.45 < min(rates) <= max(rates) < 0.55 and is_near(user, minutes(km_by_people, sum(rates) / len(rates)))


def step_fit_edit_rerun_save_reopen_rerun(user):
    """Every pipe has had 0.5 breaks per km a year for ten years, so each gets about that, whichever are left."""
    layers, live = village(user, assess=False), user.panel.live
    places = [*["100 0"] * 1, *["400 0"] * 2, *["400 400"] * 6, *["1100 0"] * 4]
    years = [2010, 2019, 2011, 2012, 2013, 2014, 2015, 2016, 2017, 2018, 2010, 2019, 2014]
    dates = [f"{year}-{'01-02' if year == 2010 else '12-30' if year == 2019 else '06-15'}" for year in years]
    layers["BREAKS"] = add_layer("bursts", "Point", "field=date:string", zip(places, dates))
    layers = {name: in_a_file(user, layer) for name, layer in layers.items()}
    live.keep(live.setup.with_values(**layers, WEIGHT_FIELD="people", BREAK_DATE_FIELD="date"), reviewed=True)
    user.open_topic("layers")
    user.press("Assess")
    assert is_fitted(user, AS_DRAWN)

    edit(layers["PIPES"], lambda layer: layer.deleteFeature(3), save=False)  # the ring
    user.press("Assess again")
    no_ring = {3: 0.25 + 0.3 + 0.11 + 0.34, 40: 1.4, 1: 0.55}
    assert is_fitted(user, no_ring)

    path, layout = str(user.folder / "village.qgz"), tree()
    assert PROJECT.mapLayer(layers["PIPES"]).commitChanges() and PROJECT.write(path)
    user.iface.addProject(path)
    assert is_fitted(user, no_ring) and tree() == layout and "Out of date" not in user.text_in_sight()
    first = current(user)
    assert first.pipes.featureCount() == 3 and first.file("OUT_REPORT").parent.parent.name == "village_waterrel"

    user.iface.newProject(False)
    with sqlite3.connect(user.folder / "valves.gpkg") as database:  # as another program would
        database.execute("DELETE FROM valves WHERE name = 'V5'")
    database.close()
    user.iface.addProject(path)
    user.settle()
    assert "Out of date" in user.text_in_sight()
    user.press("Assess again")
    assert is_fitted(user, {**no_ring, 3: 1.4})
    assert PROJECT.write()
    assert [each.name for each in (user.folder / "village_waterrel").iterdir()] == [current(user).folder_name]


def step_a_copy_of_the_project_has_its_own_results(user):
    path = str(user.folder / "copy.qgs")
    assert PROJECT.write(path)
    user.iface.addProject(path)
    user.settle()
    run = current(user)
    assert all("copy_waterrel" in layer.source() for _, layer in run.present) and run.pipes.featureCount() == 3
    assert "copy_waterrel" in str(run.file("OUT_REPORT")) and "Out of date" not in user.text_in_sight()


def step_the_set_up_travels_as_a_file(user):
    page, path, setup = user.panel.setup, user.folder / "village.json", user.panel.live.setup
    user.open_topic("layers")
    user.pick(page, "Save the set-up as a file…")
    user.name_file(page.chooser, path)
    assert json.loads(path.read_text(encoding="utf-8"))["inputs"]["PIPES"] == "mains.gpkg"
    user.pick(page, "Discard the set-up, and guess again")
    assert user.panel.live.stored is None and user.panel.live.setup.value("PIPES") == setup.value("PIPES")
    user.pick(page, "Open a set-up file…")
    user.name_file(page.chooser, path)
    assert user.panel.live.setup == setup


def step_a_project_from_before_set_ups_keeps_its_settings(user):
    layers, settings = village(user, assess=False), user.module("settings")
    user.panel.live.keep(None)
    earlier = {**layers, "MTTR": 12.0, "LENGTH_UNIT": 1, "VALVE_CLOSED": "name = 'V7'", "RATE_FIELD": None}
    PROJECT.writeEntry("WaterRel", "settings/data", settings.to_text(earlier))
    assert user.open_topic("rates")["MTTR"].widget.value() == 12
    (ticks,) = user.open_topic("valves")["VALVE_CLOSED"].lists
    assert ticks.singled_out == ("V7",) and user.panel.live.setup.value("LENGTH_UNIT") == "ft"


def step_a_closed_valve_brings_water_back(user):
    village(user, assess=False, VALVE_CLOSED=""""name" = 'V7'""")
    page, sheet = open_tool(user, "SHUT_OFF"), user.folder / "switching.pdf"
    user.mouse(at(user, 400, 0), "click", "1")
    assert rows(page.rows)[2:] == [
        "Close V1",
        "Then close V2, so that no water runs back into the repair",
        "Then open V7: water comes back to 43 people",
    ]
    user.press("Crew sheet…")
    user.name_file(page.printer.chooser, sheet)
    user.wait(lambda: str(sheet) in user.opened)
    user.press("Close", user.panel)
    return str(sheet)


def step_an_event_is_drafted_edited_and_blamed(user):
    village(user, assess=False)
    user.open_topic("causes")
    user.press("Draft the events table")
    user.settle()
    events = user.panel.setup.events
    while events.table.rowCount() > 1:
        events.table.setCurrentCell(1, 0)
        user.press("Remove the row")
    for column, text in enumerate(("The well", "2", "3,0")):
        events.table.item(0, column).setText(text)
    user.press("Assess")
    assert abs(float(saidi(user).lstrip("≈")) - minutes(AS_DRAWN) - 2 * 3 * 60) < 2, saidi(user)
    page = open_tool(user, "WHY")
    user.mouse(at(user, 1200, 20), "click", "1")
    user.settle()
    assert rows(page.rows)[0].startswith("360 min") and "The well" in rows(page.rows)[0], rows(page.rows)
    user.press("Close", user.panel)
