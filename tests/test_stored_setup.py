"""A set-up that users stored opens whole in every later release. Never rewrite the files in tests/stored."""

import qgis_waterrel as wr
from tools.package import ROOT

FOLDER = ROOT / "tests" / "stored" / "setup-1"


def test_the_first_format_opens_whole():
    setup = wr.read_setup(FOLDER / "setup.json")
    setup.check()
    assert (len(setup.inputs), len(setup.answers), len(setup.unconfirmed)) == (22, 7, 5)
    assert setup.value("PIPES") == f"{FOLDER / 'town.gpkg'}|layername=pipes"
    assert setup.value("DEMAND_UNIT") == "m3/day"
    assert not setup.answer("VALVE_BROKEN:status").yes and "VALVE_BROKEN" not in setup.inputs
