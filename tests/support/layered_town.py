"""A model made from a few drawn layers."""

import geopandas as gpd
import numpy as np
import pandas as pd
from shapely import LineString, Point

from qgis_waterrel import BuildOptions, Progress, build_network
from qgis_waterrel.hydraulic_model.export import ModelOptions, export_inp
from qgis_waterrel.network.epanet.syntax import InpFile
from qgis_waterrel.pressure.normal import normal_run

FIELDS = {"level_field": "level", "height_field": "height", "demand_field": "demand", "diameter_field": "mm"}


def layer(shapes, **fields):
    shapes = [(Point if np.ndim(each) == 1 else LineString)(each) for each in shapes]
    return gpd.GeoDataFrame(fields, geometry=shapes, index=range(1, len(shapes) + 1))


def loss(metres, lps, mm=150, c=120):
    """Hazen-Williams, in metres."""
    return 10.667 * metres * (lps / 1000) ** 1.852 / (c**1.852 * (mm / 1000) ** 4.871)


MAIN = layer([[(0, 0), (1000, 0)]], mm=[150])
WORKS = layer([(0, 0)], level=[150])
HOME = layer([(1000, 0)], height=[100], demand=[10])


class Town:
    """By default a works, 1 km of main and one consumer, whose demand is the same all day."""

    def __init__(self, folder, pipes=MAIN, sources=WORKS, consumers=HOME, valves=None, build=None, **options):
        self.built = build_network(pipes, sources, valves, consumers, options=BuildOptions(**build or {}))
        self.log = []
        self.model = export_inp(
            self.built.links,
            self.built.nodes,
            pipes=pipes,
            sources=sources,
            consumers=self.built.consumers,
            valves=valves,
            options=ModelOptions(**{**FIELDS, "pattern": [1] * 24, **options}),
            progress=Progress(info=self.log.append, warn=self.log.append),
        )
        self.path = folder / "town.inp"
        self.model.write(self.path)
        grave = self.model.problems[self.model.problems.wr_level != "info"]
        self.problems = grave[grave.wr_kind != "not_checked"]

    def rows(self, section):
        return [line.words for line in InpFile(self.path, Progress()).lines(section)]

    def pressures(self, hours=1):
        """The lowest at each consumer."""
        run = normal_run(self.path, hours=hours)
        return list(pd.Series(run.lowest_m, run.ids)[self.built.consumers.wr_node])

    def at_consumers(self, field):
        return list(self.model.nodes.set_index("wr_id")[field][self.built.consumers.wr_node])
