"""Where links lie: the pressure zones that a plan must keep apart, and the street or district of a measure."""

from __future__ import annotations

from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import components, pick
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.model import HEIGHT
from qgis_waterrel.core.frames import floats, id_texts, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.field_names import NAME, fields_named, labelled
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.text import tidy
from qgis_waterrel.reliability.solved import SolvedNetwork

_PRESSURE_ZONE = (
    "pz|*press* ?zone*|zone (?:de )?pression|*druckzone*|zona (?:de )?presion|piso de presion|зона ?тиску"
    "|зона ?давления"
)
_GREATEST_HEIGHT_STEP_M = 40.0  # about the range of pressure that one zone allows


@dataclass(frozen=True)
class PressureZones:
    """For each link: the `zone` that the user gave or −1, the `part` of the network, and the ground `height_m`."""

    zone: np.ndarray
    part: np.ndarray
    height_m: np.ndarray

    def differ(self, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """Whether the links a[i] and b[i] lie in different zones. The user's zones decide where both have one."""
        apart = (self.part[a] != self.part[b]) | (abs(self.height_m[a] - self.height_m[b]) > _GREATEST_HEIGHT_STEP_M)
        return np.where((self.zone[a] >= 0) & (self.zone[b] >= 0), self.zone[a] != self.zone[b], apart)


def pressure_zones(
    solved: SolvedNetwork, field: str | None, polygons: gpd.GeoDataFrame | None, progress: Progress
) -> PressureZones:
    """From the links' field, then the polygons, and else from what closed valves, control valves and pumps part."""
    links, network = solved.links, solved.network
    if field is None and polygons is None:
        field = next((name for name in fields_named(links, _PRESSURE_ZONE) if links[name].notna().any()), None)
        if field:
            progress.info(tr("Pressure zones are taken from field '{field}'.", field=field))
    zone = np.full(network.links, -1)
    if field is not None:
        zone = pd.factorize(pd.Series(_texts(labelled(links, field, "LINKS"))).str.casefold())[0]
    if polygons is not None:
        inside = _containing(polygons, shapely.centroid(geometries(links)))
        if (inside < 0).all():
            text = tr("No pipe lies in a polygon of layer '{layer}'. Check that it is the right layer, and its CRS.")
            raise InputError(text.format(layer=layer_name(polygons, "PRESSURE_ZONES")))
        # Field and polygons name their zones differently, so the polygons stand in only for an empty field.
        zone = zone if (zone >= 0).any() else inside

    rows, start, end, node = network.open_ends()
    passing = ~np.isin(network.link_kind[rows], (kinds.PUMP, kinds.FITTING))
    part = np.full(network.links, -1)
    part[rows] = components(len(node), start[passing], end[passing])[start]
    height = floats(solved.nodes, HEIGHT)
    return PressureZones(zone, part, (height[network.start] + height[network.end]) / 2)


def district_name_field(districts: pd.DataFrame) -> str | None:
    """The field that seems to name the districts."""
    return next((found[0] for word in (*NAME, "district") if (found := fields_named(districts, word))), None)


def locations(
    links: gpd.GeoDataFrame, rows: np.ndarray, points: np.ndarray, districts: gpd.GeoDataFrame | None, field: str | None
) -> np.ndarray:
    """For points on these links: the street and the district, or with neither the supply zone; else None."""
    street, zone = (
        _texts(links.get(name, pd.Series([None] * len(links))).iloc[rows]) for name in (net.STREET, res.ZONE)
    )
    district = np.full(len(rows), None)
    if districts is not None:
        field = field or district_name_field(districts)
        names = labelled(districts, field, "DISTRICTS") if field else districts.index.to_series()
        district = pick(_texts(names), _containing(districts, points), None)
    return np.array(
        [", ".join(filter(None, both)) or last for *both, last in zip(street, district, zone)], dtype=object
    )


def _texts(values: pd.Series) -> np.ndarray:
    codes, found = pd.factorize(values)
    return pick(np.array([tidy(text) or None for text in id_texts(pd.Series(found))], dtype=object), codes, None)


def _containing(polygons: gpd.GeoDataFrame, points: np.ndarray) -> np.ndarray:
    """The row of the smallest polygon that holds each point, or −1."""
    shapes = shapely.make_valid(geometries(polygons))
    polygon, point = shapely.STRtree(points).query(shapes, predicate="intersects")
    largest_first = np.argsort(-shapely.area(shapes)[polygon], kind="stable")
    found = np.full(len(points), -1)
    found[point[largest_first]] = polygon[largest_first]
    return found
