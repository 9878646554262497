"""Blackouts in small EPANET models."""

import math

from qgis_waterrel.blackout.options import BlackoutOptions
from qgis_waterrel.blackout.study import study_blackout
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.network.epanet import import_inp
from qgis_waterrel.pressure.options import PressureOptions
from tests.support.hydraulics import model_file

QUIET = Progress().muted()


def blackout(path, schedule, districts=None, **options):
    built = import_inp(path, progress=QUIET)
    options = BlackoutOptions(**options, pressure=PressureOptions(workers=1))
    return study_blackout(
        built.links, built.nodes, path, schedule, districts=districts, options=options, progress=QUIET
    )


def pumped_town(folder, hours=2, lps=30, **changes):
    """A pump lifts `lps` into a full tank, 4 m deep, that holds so many hours of the town's 10 l/s."""
    sections = {
        "reservoirs": "Well 0",
        "junctions": "A 0 0 | B 0 0 | Town 0 10",
        "tanks": f"T 30 4 0 4 {math.sqrt(36 * hours / math.pi)} 0",
        "pumps": "P Well A HEAD C",
        "curves": "C 60 45",
        "valves": f"F A B 200 FCV {lps} 0",
        "pipes": "up B T 500 300 130 | down T Town 500 300 130",
        "coordinates": "Well 0 0 | A 10 0 | B 20 0 | T 520 0 | Town 520 500",
    }
    return model_file(folder, **{**sections, **changes})
