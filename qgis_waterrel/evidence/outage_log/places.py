"""Where each interruption was: its pipe in the network, the customers whom that would cut off, and its district."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.model import INP_ID
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.notes import Notes
from qgis_waterrel.core.problems import INFO, WARNING
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.evidence.outage_log.columns import LAYER, read_texts
from qgis_waterrel.evidence.outage_log.grouping import BREAKS, PLANNED, cause_key
from qgis_waterrel.evidence.outage_log.record import ASSUMED, Record
from qgis_waterrel.evidence.records.inventory import read_ids
from qgis_waterrel.inputs.field_names import NAME, fields_named
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.rates.attributes import has_shapes
from qgis_waterrel.reliability.solved import SolvedNetwork

ON_PIPES = (BREAKS, PLANNED)
_FARTHEST_M = 50.0
_MANY_UNMATCHED = 0.2


def match_pipes(
    record: Record, solved: SolvedNetwork, links: pd.DataFrame, shares: np.ndarray, notes: Notes, progress: Progress
) -> pd.DataFrame:
    """For each row of the log: its `link` or −1, and the `share` of customers cut off, from `low` to `high`.

    A drawn pipe may span several segments. The row's position then tells which, and without one there is a range.
    `links` is that layer in metres.
    """
    rows, length = record.rows, solved.network.length_m
    own = read_ids(record.log, record.columns.pipe, LAYER)
    wanted = rows.index.isin(record.of_any_length.index) & rows["group"].isin(ON_PIPES).to_numpy()
    field, ids = _id_field(links, record.columns.pipe, own[wanted])
    weight = length * np.where(shares > 0, 1, 1e-9)  # it was logged, so it was where someone loses water
    pipes = pd.DataFrame({"weight": weight, "cut": weight * shares, "share": shares})[(ids != "") & (length > 0)]
    by_id = pipes.groupby(ids[pipes.index])
    found = pd.DataFrame(
        {
            "link": by_id["weight"].idxmax(),
            "share": by_id["cut"].sum() / by_id["weight"].sum(),
            "low": by_id["share"].min(),
            "high": by_id["share"].max(),
        },
        dtype=float,
    )
    found = found.reindex(own).reset_index(drop=True)
    points = np.where(wanted, rows["point"].to_numpy(), None)
    if has_shapes(links) and pd.notna(points).any():
        tree = shapely.STRtree(np.where(length > 0, geometries(links), None))
        row, link = progress.wait_for(lambda: tree.query_nearest(points, max_distance=_FARTHEST_M, all_matches=False))
        agrees = (ids[link] == own[row]) | (own[row] == "") | (field is None)
        row, link = row[agrees], link[agrees]
        found.iloc[row] = np.column_stack([link, *[shares[link]] * 3])
    found[~wanted] = np.nan
    if named := int((wanted & ((own != "") | pd.notna(points))).sum()):
        matched = int(found["link"].notna().sum())
        text = tr("Rows whose pipe was found in the network: {count} of {total}.", count=matched, total=named)
        text += " " + tr("The ids were looked up in field '{field}'.", field=field) if field else ""
        many = matched < (1 - _MANY_UNMATCHED) * named
        advice = tr("If the log covers a larger area than the network, filter it: the comparison needs the same area.")
        notes.add(ASSUMED, WARNING if many else INFO, f"{text} {advice}" if many else text)
    return found.assign(link=found["link"].fillna(-1).astype(np.int64))


def find_districts(
    record: Record, links: pd.DataFrame | None, link: np.ndarray, polygons: pd.DataFrame | None, name_field: str | None
) -> tuple[np.ndarray, np.ndarray | None]:
    """The district of each row and of each link, or "". The links' are None where the network has no such districts.

    They are the polygons, or else the links' field of the same name as the log's, or else the supply zones.
    """
    written = record.rows["district"].to_numpy()
    of_rows, of_links = np.full(len(written), "", object), None
    if polygons is not None:
        name_field = name_field or next(iter(fields_named(polygons, "|".join((*NAME, "district")))), None)
        names = read_texts(polygons, name_field)
        names = np.where(names == "", [tr("Feature {feature}", feature=each) for each in polygons.index], names)
        of_rows = _within(record.rows["point"].to_numpy(), polygons, names)
        if links is not None:
            of_links = _within(shapely.point_on_surface(geometries(links)), polygons, names)
            if (of_links == "").all():
                text = tr("No polygon of layer '{layer}' holds any of the network. Check its CRS.")
                raise InputError(text.format(layer=layer_name(polygons, "DISTRICTS")))
    elif links is not None and (field := next((f for f in (record.columns.district, res.ZONE) if f in links), None)):
        of_links = read_texts(links, field)
    if of_links is not None:
        spelling = {cause_key(name): name for name in set(of_links) - {""}}
        known = {name: spelling.get(cause_key(name), "") for name in set(written)}
        of_rows = np.where(of_rows == "", np.array([known[name] for name in written], object), of_rows)
        of_rows = np.where(link >= 0, pick(of_links, link, ""), of_rows)
        if len(spelling) > 1 and (of_rows != "").any():
            return of_rows, of_links
    return of_rows if polygons is not None and (of_rows != "").any() else written, None


def _id_field(links: pd.DataFrame, own_field: str | None, own: np.ndarray) -> tuple[str | None, np.ndarray]:
    """The links' field that holds most of the log's ids. `wr_id` must do far better, as numbers match by chance."""
    best: tuple[float, str | None, np.ndarray] = 0, None, np.full(len(links), "", object)
    for field in dict.fromkeys([own_field] if own_field == net.ID else [own_field, net.NAME, INP_ID, net.ID]):
        if field and field in links and (own != "").any():
            ids = read_ids(links, field, "LINKS")
            score = pd.Index(own[own != ""]).isin(ids).sum() * (0.4 if field == net.ID else 1)
            best = max(best, (score, field, ids), key=lambda each: each[0])
    return best[1:]


def _within(points: np.ndarray, polygons: pd.DataFrame, names: np.ndarray) -> np.ndarray:
    area, point = shapely.STRtree(points).query(shapely.make_valid(geometries(polygons)), predicate="intersects")
    found = np.full(len(points), "", object)
    found[point[::-1]] = names[area[::-1]]
    return found
