"""A village to click on inside the QGIS window, and ways to look at what the panel has made of it.

D────────V7────────C
│                  │
V6                 V3
S───A──V1──────V2──B──V4────a────V5────b────      a and b are consumers, and c is between V1 and V2
"""

import processing
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsLayerTree,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

PROJECT = QgsProject.instance()
UTM = QgsCoordinateReferenceSystem("EPSG:32636")
X, Y = 500_000, 5_500_000
SPOTS = ("250 0", "550 0", "600 50", "660 0", "1000 0", "200 50", "400 400")  # of the valves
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


def village(user, *, assess=True, **inputs):
    """Gives the layers' ids."""
    user.iface.newProject(False)
    lines = ("0 0, 200 0", "200 0, 600 0", "600 0, 600 400, 200 400, 200 0", "600 0, 1400 0")
    names = ["V1", "V2", "V3", HOSTILE, "V5", "V6", "V7"]
    people = [("800 20", "Bakery", 3), ("1200 20", "Школа № 2", 40), ("400 20", "Chapel", 1)]
    values = {
        "PIPES": add_layer("mains", "LineString", "field=n:int&field=kind:string", zip(lines, range(4), "aaab")),
        "SOURCES": add_layer("well", "Point", "field=n:int", [("0 0", 1)]),
        "VALVES": add_layer("valves", "Point", "field=name:string", zip(SPOTS, names)),
        "CONSUMERS": add_layer("homes", "Point", "field=name:string&field=people:int", people),
    }
    user.pause()
    PROJECT.setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    live = user.desktop.show_panel().live
    setup = user.module("live_setup").Setup().with_values(**{**values, "WEIGHT_FIELD": "people", **inputs})
    live.keep(setup.with_values(TOLERANCE=0.3, SUGGEST=False), reviewed=True)
    if assess:
        live.assess()
    user.settle()
    show_all(user)
    return values


def show_all(user):
    user.iface.messageBar().clearWidgets()
    user.canvas.zoomToFullExtent()
    user.settle()


def saidi(user):
    """As the panel shows it."""
    user.settle()
    return user.panel.results.indices.itemAtPosition(0, 1).widget().text()


def edit(layer_id, change, *, save=True):
    layer = PROJECT.mapLayer(layer_id)
    layer.startEditing()
    layer.beginEditCommand("")
    assert change(layer)
    layer.endEditCommand()
    assert not save or layer.commitChanges()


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
    user.click(user.desktop.toolbar.widgetForAction(user.desktop.actions[getattr(user.module("network"), kind)]))
    user.settle()
    return user.panel.page


def opened_with(user, tool):
    """What a tool's dialog holds when the toolbox opens it."""
    dialog = processing.createAlgorithmDialog(f"waterrel:{tool}")
    values = {name: wrapper.parameterValue() for name, wrapper in dialog.mainWidget().wrappers.items()}
    dialog.close()
    return values
