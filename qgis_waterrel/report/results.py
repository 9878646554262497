"""One set of results as the reports read it, with the words and table columns that they share."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.arrays import sum_by
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.report import NEVER
from qgis_waterrel.core.frames import floats, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import MISSING, at_least, brief, brief_percent, fixed, number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.core.units import METRES_PER_KM, MINUTES_PER_YEAR
from qgis_waterrel.inputs.projection import Projection, geometries, projection_for
from qgis_waterrel.network.model import Network
from qgis_waterrel.network.segmentation import SegmentGraph
from qgis_waterrel.planning.features import counts_people
from qgis_waterrel.reliability.availability import log_supply
from qgis_waterrel.reliability.engine.budget import DEFAULT_BUDGET
from qgis_waterrel.reliability.indices import Indices, indices_by_group, weighted_means
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.solved import SolvedNetwork, is_simulated
from qgis_waterrel.reliability.stored import fingerprint_of
from qgis_waterrel.report.cartography import Box, without_strays
from qgis_waterrel.report.maps import BaseMap, Lines, Map, distance, point_xy
from qgis_waterrel.zones.zoning import Zoning, read_zoning

LOSS = "loss"  # a group's share of all the time without water
TITLE = "title"  # what a reader calls a zone
_NEAR = 0.1  # of the customers' extent; a source no farther out is shown too
_FEWEST_TO_FRAME = 50  # nodes with customers
TINY = 0.1  # of the mean weight of the zones or districts


@dataclass(frozen=True)
class Results:
    """The frames are in metres. Arrays over *places* hold the links and then the nodes.

    `districts` names each place's district, where some were given, and `zone_titles` each zone. `base_map` lies
    beneath every map. `edited` says that the layers had changed since they were assessed, so their companions are old.
    """

    solved: SolvedNetwork
    projection: Projection
    districts: np.ndarray | None = None
    base_map: BaseMap | None = None
    zone_titles: np.ndarray | None = None
    edited: bool = False

    @property
    def links(self) -> gpd.GeoDataFrame:
        return self.solved.links

    @property
    def nodes(self) -> gpd.GeoDataFrame:
        return self.solved.nodes

    @property
    def network(self) -> Network:
        return self.solved.network

    @cached_property
    def zoning(self) -> Zoning:
        return read_zoning(self.links, self.nodes, self.network)

    @cached_property
    def place_zone(self) -> np.ndarray:
        """Each place's zone, or −1. A tie is in the zone that holds most of it."""
        zoning = self.zoning
        return np.append(np.where(zoning.split >= 0.5, zoning.start, zoning.end), zoning.node)

    @property
    def graph(self) -> SegmentGraph:
        return self.solved.graph

    @cached_property
    def lines(self) -> Lines:
        return Lines(geometries(self.links), self.network.length_m)

    @cached_property
    def xy(self) -> np.ndarray:
        """The x and y of each place, a link's at its middle; NaN where it has no geometry."""
        return np.concatenate([self.lines.middles(), point_xy(geometries(self.nodes))])

    @cached_property
    def sources(self) -> np.ndarray:
        """The rows of the nodes that are sources."""
        return np.flatnonzero(self.network.node_kind == kinds.SOURCE)

    @property
    def source_count(self) -> int:
        """A source that feeds several pipe ends has a node on each, and counts once."""
        rows = self.nodes.iloc[self.sources]
        drawn = pd.DataFrame({"feature": floats(rows, net.FEATURE), "layer": cells(rows, net.LAYER)})
        return int((~drawn.duplicated() | drawn["feature"].isna()).sum())

    @property
    def source_xy(self) -> np.ndarray:
        return self.xy[self.network.links + self.sources]

    @property
    def unavailability(self) -> np.ndarray:
        return self.solved.unavailability

    @property
    def frequency(self) -> np.ndarray:
        return self.solved.frequency

    @property
    def indices(self) -> Indices | None:
        """None when no weight is supplied."""
        found = self.solved.indices
        return None if found is None or np.isnan(found.saidi) else found

    @property
    def by_length(self) -> bool:
        return self.network.basis == res.BY_LENGTH

    @cached_property
    def counts_consumers(self) -> bool:
        """False where the weights can't be a number of consumers: they are lengths, or demands such as EPANET's."""
        return not self.by_length and (counts_people(self.network) or not (self.network.weight % 1).any())

    @property
    def simulated(self) -> bool:
        return is_simulated(self.solved)

    @property
    def wide(self) -> bool:
        """Whether the bounds are far enough apart to change the figure that a reader sees."""
        indices = self.indices
        if indices is None or self.simulated or not indices.wide:
            return False
        return brief(indices.saidi) != brief(indices.saidi + indices.gap)

    @property
    def minutes_text(self) -> str:
        """SAIDI as every page gives it: a range, if the bounds are wide."""
        low, gap = (self.indices.saidi, self.indices.gap) if self.indices else (np.nan, 0)
        return f"{brief(low)} – {brief(low + gap)}" if self.wide else brief(low)

    def nearest_links(self, xy: np.ndarray) -> np.ndarray:
        """The pipe's link that is nearest to each point. None at all, unless every point has its place."""
        if self.lines.box is None or not np.isfinite(xy).all():
            return np.empty(0, dtype=np.int64)
        return self._pipe_index.nearest(shapely.points(xy))

    @cached_property
    def _pipe_index(self) -> shapely.STRtree:
        shapes = geometries(self.links)
        return shapely.STRtree(
            np.where(shapely.length(shapes) > 0, shapes, None) if shapely.length(shapes).any() else shapes
        )

    @cached_property
    def focus(self) -> np.ndarray:
        """The points that a map must show: the customers, so that long mains from far springs don't shrink the town."""
        customers = without_strays(self.xy[self.network.weight > 0])
        if self.by_length or len(customers) < _FEWEST_TO_FRAME:
            return self.lines.vertices
        low, high, sources = customers.min(axis=0), customers.max(axis=0), self.source_xy
        near = abs(sources - (low + high) / 2) < (0.5 + _NEAR) * (high - low)
        return np.vstack([customers, sources[near.all(axis=1)]])

    @cached_property
    def served(self) -> np.ndarray:
        """The weight of each place that has supply figures, and 0 for the others."""
        return np.where(np.isnan(self.unavailability), 0, self.network.weight)

    def new_map(self, box: Box | None = None, **sizes: Any) -> Map:
        """An empty map of a box, or of the `focus`."""
        return Map(box or self.focus, base=self.base_map, **sizes)

    @cached_property
    def by_zone(self) -> pd.DataFrame:
        """A row for each zone, in the order of `zoning`, with its TITLE."""
        return self.summed_by(self.zoning).assign(
            **{TITLE: self.zoning.names if self.zone_titles is None else self.zone_titles}
        )

    def of_places(self, name: str) -> np.ndarray:
        """A numeric field of the links and then of the nodes."""
        return np.concatenate([floats(self.links, name), floats(self.nodes, name)])

    def summed_by(self, zoning: Zoning) -> pd.DataFrame:
        """Totals and indices of these zones. A tie counts in both of its zones, each for its share."""
        links, places = np.arange(self.network.links), np.arange(len(self.network.kind))
        share = np.concatenate([zoning.split, 1 - zoning.split, np.ones(self.network.nodes)])
        group = np.concatenate([zoning.start, zoning.end, zoning.node])
        table = self.summed(group, zoning.count, np.append(links, places), share)
        return table.assign(**{res.ZONE: zoning.names})

    def summed(self, group: np.ndarray, count: int, place: np.ndarray, share: np.ndarray) -> pd.DataFrame:
        """Totals and indices of groups, each of which holds a share of some places. Group −1 is left out."""
        place, share, group = (values[group >= 0] for values in (place, share, group))
        none = np.zeros(self.network.nodes)
        totals = {
            name: sum_by(group, share * np.append(values, none)[place], count)
            for name, values in ((net.LENGTH, self.network.length_m), (net.FAILURES, self.network.failures))
        }
        weight = share * self.network.weight[place]
        return pd.DataFrame(
            {**totals, **supply_of(group, count, weight, self.unavailability[place], self.frequency[place])}
        )


def supply_of(
    group: np.ndarray, count: int, weight: np.ndarray, unavailability: np.ndarray, frequency: np.ndarray
) -> dict[str, np.ndarray]:
    """The weight of each group, its indices, and the share of it that has no supply figures."""
    return {
        net.WEIGHT: sum_by(group, weight, count),
        **indices_by_group(group, count, weight, unavailability, frequency),
        NEVER: weighted_means(group, count, weight, np.isnan(unavailability)),
    }


def read_results(
    links: gpd.GeoDataFrame,
    nodes: gpd.GeoDataFrame,
    *,
    projection: Projection | None = None,
    progress: Progress = DEFAULT_PROGRESS,
) -> Results:
    """The links need rates. `projection` is that of other results, with which these are to be compared."""
    if not len(links):
        raise InputError(
            tr(
                "Layer '{layer}' has no links to report on. Clear its filter or selection.",
                layer=layer_name(links, "LINKS"),
            )
        )
    solved = open_network(links, nodes, need_rates=True, progress=progress.part(0, 0.3))
    edited = fingerprint_of(links, nodes) != fingerprint_of(solved.links, solved.nodes)
    edited |= res.MINUTES in links and res.MINUTES not in solved.links
    if solved.graph.source.any() and solved.connection is None:
        progress.info(
            tr("Layer '{layer}' holds no supply figures yet: computing them.", layer=layer_name(links, "LINKS"))
        )
        solved = solved.with_supply(progress=progress.part(0.3, 1)).with_results()
        log_supply(solved, DEFAULT_BUDGET, progress)
    return replace(results_of(solved, projection), edited=edited)


def results_of(solved: SolvedNetwork, projection: Projection | None = None) -> Results:
    """The same, for a network whose layers hold its results."""
    projection = projection or projection_for(solved.links)
    links, nodes = projection.to_metres(solved.links), projection.to_metres(solved.nodes)
    return Results(replace(solved, links=links, nodes=nodes), projection)


def cells(frame: pd.DataFrame, name: str) -> list[Any]:
    """A field's values, or None throughout if it is missing."""
    return frame[name].tolist() if name in frame else [None] * len(frame)


def largest(values: np.ndarray, most: int) -> np.ndarray:
    """The positions of the largest values that are above 0, the largest first."""
    order = np.argsort(-values, kind="stable")[:most]
    return order[values[order] > 0]


def by_loss(sums: pd.DataFrame, results: Results) -> pd.DataFrame:
    """Groups of places with their LOSS, the greatest first. Where supply is not known, failures decide."""
    supplied = sums[net.WEIGHT] * (1 - sums[NEVER])
    whole = MINUTES_PER_YEAR * np.nansum(results.network.weight * results.unavailability)
    table = pd.DataFrame(sums).assign(**{LOSS: supplied * sums[res.SAIDI] / (whole or np.nan)})
    return table.sort_values([LOSS, net.FAILURES], ascending=False, kind="stable")


def is_tiny(sums: pd.DataFrame) -> np.ndarray:
    """The groups that serve so few that their averages would mislead beside the others'."""
    weight = floats(sums, net.WEIGHT)
    return weight < TINY * weight.sum() / max(np.count_nonzero(weight), 1)


def summary_columns(
    sums: pd.DataFrame, name: str, title: str, results: Results, *, short: bool = False
) -> dict[str, list[Any]]:
    """A table of what `by_loss` gave. Columns that can say nothing are left out, and so are the breaks if `short`."""
    columns = {
        title: sums[name].tolist(),
        tr("Pipe (km)"): [at_least(metres / METRES_PER_KM, 1) for metres in sums[net.LENGTH]],
        tr("Breaks a year"): [at_least(failures, 1) for failures in sums[net.FAILURES]],
    }
    if short and results.indices:
        del columns[tr("Breaks a year")]
    if not results.by_length:
        columns[weight_title(results)] = [weight_figure(weight, results) for weight in sums[net.WEIGHT]]
    if results.indices:
        columns[tr("Minutes without water a year")] = [brief(minutes) for minutes in sums[res.SAIDI]]
        columns[tr("Share of all time without water")] = [brief_percent(share) for share in sums[LOSS]]
        columns[tr("Interruptions")] = [how_often(count) for count in sums[res.SAIFI]]
        if (sums[NEVER] > 0).any():
            columns[tr("No path to a source")] = [brief_percent(share) for share in sums[NEVER]]
    return columns


def years_between(per_year: float) -> str:
    """The years from one event to the next."""
    return f">{number(1000)}" if 0 <= per_year < 0.001 else brief(1 / per_year)


def how_often(per_year: float) -> str:
    """The same in words, for a column that may hold rare events beside frequent ones."""
    if not per_year > 0:
        return MISSING
    if per_year >= 0.95:
        return tr("{count} a year", count=brief(per_year))
    return tr("every {count} years", count=years_between(per_year))


def weight_figure(weight: float, results: Results) -> str:
    """A weight alone: whole, unless it is a demand."""
    return fixed(weight, 0) if results.by_length or results.counts_consumers else number(weight)


def weight_phrase(weight: float, results: Results) -> str:
    """A weight with its unit."""
    if results.by_length:
        return tr("{length} of pipe", length=distance(weight))
    if not results.counts_consumers:
        return tr("demand: {amount}", amount=number(weight))
    text = tr("people: {count}") if counts_people(results.network) else tr("customers: {count}")
    return text.format(count=fixed(weight, 0))


def of_whom(results: Results) -> str:
    """What a share of the weight is a share of."""
    if results.by_length:
        return tr("of the pipe")
    if not results.counts_consumers:
        return tr("of the demand")
    return tr("of people") if counts_people(results.network) else tr("of customers")


def weight_title(results: Results) -> str:
    """The heading of a column of weights."""
    if results.by_length:
        return tr("Pipe (m)")
    if not results.counts_consumers:
        return tr("Demand")
    return tr("People") if counts_people(results.network) else tr("Customers")


def cut_off_title(results: Results) -> str:
    """The heading of a column of the weight that a repair leaves without water."""
    if results.by_length:
        return tr("Pipe cut off (m)")
    if not results.counts_consumers:
        return tr("Demand cut off")
    return tr("People cut off") if counts_people(results.network) else tr("Customers cut off")
