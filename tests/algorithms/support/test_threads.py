"""Each test of a CRS takes one that no other test uses, since QGIS's cache lasts as long as the process."""

import gc
import threading
import time
import weakref

import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsProcessingContext
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QDialog, QWidget

from qgis_waterrel.algorithms.styles import add_named_styles
from qgis_waterrel.algorithms.support.algorithm import Algorithm
from tests.support.probe import probe
from tests.support.qgis import Log, layer

LINE = "LINESTRING(500000 5500000, 500100 5500000)"


def in_a_thread_that_ends(work, meanwhile=lambda made: None):
    made, ready, finish = [], threading.Event(), threading.Event()
    thread = threading.Thread(target=lambda: (made.append(work()), ready.set(), finish.wait()))
    thread.start()
    assert ready.wait(60)
    meanwhile(made[0])
    finish.set()
    thread.join()
    time.sleep(0.2)  # QGIS tidies up after Python has let go of the thread
    return made[0]


@pytest.mark.parametrize(("zone", "used_elsewhere"), [(41, False), (42, True)])
def test_a_layer_whose_crs_has_died_is_still_measured_and_met(zone, used_elsewhere):
    def use(crs):
        if used_elsewhere:  # which keeps the dead CRS in the cache
            holder = threading.Thread(target=lambda: (crs.toWkt(), used.set(), over.wait()))
            holder.start()
            used.wait()

    used, over = threading.Event(), threading.Event()
    try:
        pipes = layer([LINE])
        pipes.setCrs(in_a_thread_that_ends(lambda: QgsCoordinateReferenceSystem(f"EPSG:326{zone}"), use))
        seen = probe(INPUT=pipes, OTHER=layer([f"POINT({6 * zone - 183} 49.65254292)"], "EPSG:4326")).seen
    finally:
        over.set()
    assert seen["INPUT"]["_ground_m"].iloc[0] == pytest.approx(100 / 0.9996)
    assert seen["INPUT"].geometry.iloc[0].distance(seen["OTHER"].geometry.iloc[0]) < 0.01


def test_an_outputs_crs_outlives_the_worker():
    class Fixed(Algorithm):
        CRS = "EPSG:32643"

        def declare(self):
            pass

    assert Fixed().prepare({}, QgsProcessingContext(), None)
    assert "UTM zone 43N" in in_a_thread_that_ends(lambda: QgsCoordinateReferenceSystem(Fixed.CRS)).toWkt()


class Dialog(QgsProcessingAlgorithmDialogBase):
    def __init__(self):
        super().__init__()
        self.itself = self  # as Processing's own dialog, it is freed only by the garbage collector


@pytest.mark.parametrize("name", ["sampletown", "layerstoreport"])
def test_a_dialog_that_is_closed_mid_run_is_not_collected(provider, name):
    dialog = Dialog()
    watched = weakref.ref(dialog)
    assert provider.algorithm(name).create().prepare({}, QgsProcessingContext(), Log())
    del dialog
    gc.collect()
    assert watched() is not None


def test_nor_is_the_widget_that_qgis_4_2_puts_inside_a_window(provider):
    class QgsProcessingAlgorithmWidgetBase(QWidget):
        pass

    window = QDialog()
    widget = QgsProcessingAlgorithmWidgetBase(window)
    watched = weakref.ref(widget)
    assert provider.algorithm("sampletown").create().prepare({}, QgsProcessingContext(), Log())
    widget.setParent(None)
    del widget
    gc.collect()
    assert watched() is not None


def test_a_layer_that_styling_leaves_behind_does_not_kill_a_later_one():
    """PyQt hears late of a layer that dies in a worker, and then blames whichever has taken its address."""
    later = []

    def work():
        pipes = layer(["LINESTRING(0 0, 9 0)"], wr_min_yr=[5.0])
        for _ in range(20):
            add_named_styles(pipes)
        later.extend(pipes.materialize(QgsFeatureRequest()) for _ in range(200))

    worker = threading.Thread(target=work)
    worker.start()
    worker.join()
    QgsApplication.processEvents()
    assert len(later) == 200 and not any(map(sip.isdeleted, later))
