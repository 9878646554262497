"""What the print layout shows besides the report's own blocks: the layers of its maps, and a sheet for each zone."""

from __future__ import annotations

import base64
from dataclasses import dataclass

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import floats
from qgis_waterrel.core.geometry import collect
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.planning.features import new_layer
from qgis_waterrel.report import overview, themes
from qgis_waterrel.report.cartography import Box, box_around
from qgis_waterrel.report.contents import Contents
from qgis_waterrel.report.maps import members, shortened
from qgis_waterrel.report.polynomials import accounts, curve, has_curve, plain_formula
from qgis_waterrel.report.results import Results, cells
from qgis_waterrel.report.zones import ZonePage, zone_pages

# The fields of the atlas's layer, beside the zone
ORDER, HEADING, SUMMARY, DETAILS, CURVE = "page", "heading", "summary", "details", "curve"
CURVE_SIZE = (84.0, 68.0)  # millimetres
_LONGEST_HEADING = 60


@dataclass(frozen=True)
class Sheets:
    """`pipes` are coloured by supply if it is `supplied`, else by failure rate. With no `box` there is no map."""

    title: str
    credit: str
    supplied: bool
    box: Box | None
    to_scale: bool
    pipes: gpd.GeoDataFrame
    sources: gpd.GeoDataFrame
    first: gpd.GeoDataFrame | None
    atlas: gpd.GeoDataFrame


def print_sheets(contents: Contents, title: str, *, progress: Progress = DEFAULT_PROGRESS) -> Sheets:
    """The zones' sheets say what the HTML does, in the same words."""
    results, pages = contents.results, zone_pages(contents)
    rows: list[dict[str, object]] = []
    for zone in pages:
        progress.update(len(rows) / len(pages))
        rows.append({ORDER: len(rows) + 1, **_sheet(zone)})
    frames = np.array([shapely.box(*_padded(zone.box)) if zone.box else None for zone in pages], dtype=object)
    table = pd.DataFrame(rows, columns=[ORDER, res.ZONE, HEADING, SUMMARY, DETAILS, CURVE])
    first = overview.costly_repairs_xy(results)
    box = box_around(np.vstack([results.focus, first]))
    return Sheets(
        title=shortened(title, 90),
        credit=results.base_map.credit if results.base_map else "",
        supplied=results.indices is not None,
        box=box and _padded(box),
        to_scale=results.lines.to_scale,
        pipes=_merged_pipes(results),
        sources=new_layer(
            {net.ID: results.nodes[net.ID].to_numpy()[results.sources]},
            geometries(results.nodes)[results.sources],
            results.links,
        ),
        first=new_layer(
            {net.NAME: np.array(overview.letters(len(first)), object)}, shapely.points(first), results.links
        )
        if len(first) and np.isfinite(first).all()
        else None,
        atlas=new_layer({name: values.to_numpy() for name, values in table.items()}, frames, results.links),
    )


def _sheet(zone: ZonePage) -> dict[str, str]:
    details = [
        "\n".join(filter(None, [" ".join(filter(None, [title, *sentences])), plain_formula(powers) if powers else ""]))
        for title, powers, sentences in (accounts(zone.record) if zone.record else ())
    ]
    drawn = curve(zone.record) if zone.record and has_curve(zone.record) else None
    return {
        res.ZONE: zone.name,
        HEADING: shortened(zone.title, _LONGEST_HEADING),
        SUMMARY: " ".join(zone.summary),
        DETAILS: "\n\n".join(details),
        CURVE: f"base64:{base64.b64encode(drawn.drawing(*CURVE_SIZE).svg().encode()).decode()}" if drawn else "",
    }


def _padded(box: Box) -> Box:
    west, south, east, north = box
    margin = 0.05 * max(east - west, north - south)
    return west - margin, south - margin, east + margin, north + margin


def _merged_pipes(results: Results) -> gpd.GeoDataFrame:
    """One feature for each colour in each zone, with the worst figure in it, so that a city prints quickly."""
    theme, field = (themes.supply(), res.MINUTES) if results.indices else (themes.failure_rate(), net.RATE)
    links, zoning = results.links, results.zoning
    colour = np.select([members(links, look) for look in theme.classes], range(len(theme.classes)), -1)
    key = np.column_stack([zoning.start, zoning.end, colour])
    _, first, group = np.unique(key, axis=0, return_index=True, return_inverse=True)
    group = group.ravel()
    values = {name: zones[first] for name, zones in zoning.link_fields().items() if name != res.SPLIT}
    values[res.STATUS] = np.array(cells(links, res.STATUS), dtype=object)[first]
    values[field] = pd.Series(floats(links, field)).groupby(group).max().to_numpy()
    return new_layer(values, np.asarray(collect(geometries(links), group, len(first)), dtype=object), links)
