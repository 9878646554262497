"""The network as the map tools need it: what lies under the mouse, and each place's shape and name."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsRectangle

from qgis_waterrel.core.arrays import pick
from qgis_waterrel.core.fields import PREFIX
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.planning.features import is_pipe, place_ids, place_names
from qgis_waterrel.planning.options import ShutOffOptions
from qgis_waterrel.planning.picking import consumer_places
from qgis_waterrel.planning.shutoff import valve_names
from qgis_waterrel.reliability.opening import open_network
from qgis_waterrel.reliability.solved import SolvedNetwork

from ..support.crs import WorkingCrs
from ..support.reading import InputLayer, read_frame

_TELLING = (
    r"name|nom\b|nombre|owner|customer|kunde|назва|піб|абонент",
    r"addr|adr|street|stra(ss|ß)e|rue|calle|house|адрес|вулиц|будин",
    r"phone|^tel|mobile|mail|телефон",
    r"account|meter|(^|_)id$|рахун",
)
_MOST_FIELDS, _LONGEST_VALUE = 4, 120


class _LayerCrs(WorkingCrs):
    """Coordinates stay the links' own, even degrees: lengths are on the links already, and nothing is measured."""

    def ruler(self, crs: QgsCoordinateReferenceSystem) -> None:
        return None


class Picker:
    """Finds the shape nearest to the middle of a box that is square on the screen."""

    def __init__(self, shapes: np.ndarray, rows: np.ndarray) -> None:
        self._shapes, self._rows, self._tree = shapes, rows, shapely.STRtree(shapes[rows])

    def within(self, box: QgsRectangle) -> np.ndarray:
        corners = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        return self._rows[np.sort(self._tree.query(shapely.box(*corners)))]

    def at(self, box: QgsRectangle) -> int | None:
        if box.isEmpty() or not len(near := self.within(box)):
            return None
        middle, reach = np.array([box.center().x(), box.center().y()]), np.array([box.width(), box.height()]) / 2
        on_screen = shapely.transform(self._shapes[near], lambda xy: (xy - middle) / reach)
        distance = shapely.distance(on_screen, shapely.Point(0, 0))
        return int(near[distance.argmin()]) if distance.min() <= 1 else None


class Places:
    """`shapes`, `ids`, `names` and `streets` are by place. A customer is a consumer or, with no such layer, a node."""

    def __init__(
        self, solved: SolvedNetwork, consumers: Any, crs: QgsCoordinateReferenceSystem, progress: Progress
    ) -> None:
        self.solved, self.consumers, self.crs = solved, consumers, crs
        self.warnings: list[str] = []
        links, nodes, network = solved.links, solved.nodes, solved.network
        self.shapes = np.concatenate([geometries(links), geometries(nodes)])
        self.ids, names = place_ids(links, nodes), place_names(links, nodes)
        self.names = np.where(pd.isna(names), self.ids, names)
        self.streets = np.full(len(self.ids), "", object)
        if net.STREET in links:
            named = np.flatnonzero(links[net.STREET].notna().to_numpy())
            for places in (named, network.links + network.start[named], network.links + network.end[named]):
                self.streets[places] = links[net.STREET].to_numpy(object)[named]
        progress.update(0.4)
        if consumers is not None:
            self.customer_place = consumer_places(solved, consumers, ShutOffOptions.consumer_tolerance, progress)
            self.customer_shapes = shapely.centroid(geometries(consumers))
        else:
            weighted = np.flatnonzero(network.node_weight) if network.basis == res.BY_CONSUMERS else np.empty(0, int)
            self.customer_place = network.links + weighted
            self.customer_shapes = self.shapes[self.customer_place]
        progress.update(0.7)
        self.pipes = Picker(self.shapes, np.flatnonzero(is_pipe(network)))
        self.customers = Picker(self.customer_shapes, np.arange(len(self.customer_place)))

    def links_in(self, segments: Any) -> np.ndarray:
        return np.flatnonzero(np.isin(self.solved.graph.segment[: self.solved.network.links], segments))

    def points(self, places: Any) -> np.ndarray:
        """A valve may be a short line."""
        return shapely.centroid(self.shapes[np.array(places, int)])

    def middles(self, links: Any) -> np.ndarray:
        return shapely.line_interpolate_point(self.shapes[np.array(links, int)], 0.5, normalized=True)

    @staticmethod
    def corners(shapes: np.ndarray) -> np.ndarray:
        """Two points that span the shapes."""
        return shapely.points(shapely.total_bounds(shapes).reshape(2, 2))

    def of_customers(self, by_place: np.ndarray) -> np.ndarray:
        return pick(by_place, self.customer_place, "")

    def title(self, place: int) -> str:
        """The utility's own name, with the street."""
        return f"{self.names[place]} ({self.streets[place]})" if self.streets[place] else str(self.names[place])

    def valve_names(self, valves: Any) -> list[str]:
        """One that is in no layer, such as the tap of a service, is named after its pipe."""
        return valve_names(self.solved, np.array(valves, np.int64))

    def valve_titles(self, valves: Any) -> list[str]:
        named = zip(self.valve_names(valves), self.streets[np.array(valves, int)])
        return [f"{name} ({street})" if street and street not in name else name for name, street in named]

    def longest_link(self, segment: int) -> int | None:
        links = self.links_in([segment])
        return int(links[self.solved.network.length_m[links].argmax()]) if len(links) else None

    def segment_title(self, segment: int) -> str:
        """Its number, with the street or else the name of its longest link."""
        title, link = tr("Segment {number}", number=segment + 1), self.longest_link(segment)
        return title if link is None else f"{title} ({self.streets[link] or self.names[link]})"

    def telling_fields(self) -> list[str]:
        """The user's fields that say who a consumer is and how to reach them, as far as their names tell."""
        own = [] if self.consumers is None else [n for n in self.consumers.columns if not n.startswith((PREFIX, "_"))]
        own = [name for name in own if name not in ("geometry", "fid") and self.consumers[name].notna().any()]
        found = [name for pattern in _TELLING for name in own if re.search(pattern, name.casefold())]
        texts = [name for name in own if self.consumers[name].dtype == object]
        return list(dict.fromkeys([*found, *texts]))[:_MOST_FIELDS]

    def customer_values(self, customer: int, fields: Sequence[str]) -> list[str]:
        """With no such fields, the feature's id or the node's."""
        if self.consumers is None:
            return [str(self.names[self.customer_place[customer]])]
        values = [self.consumers[name].iat[customer] for name in fields] or [self.consumers.index[customer]]
        return ["" if pd.isna(value) is True else str(value).removesuffix(".0")[:_LONGEST_VALUE] for value in values]

    def customer_title(self, customer: int) -> str:
        who = ", ".join(filter(None, self.customer_values(customer, self.telling_fields()[:2])))
        place = self.customer_place[customer]
        street = self.streets[place] if place >= 0 else ""
        return tr("Customer {name}", name=f"{who} ({street})" if street else who)


def read_places(layers: Sequence[Any], context: QgsCoordinateTransformContext, progress: Progress) -> Places:
    """From snapshots of the links, the nodes and perhaps the consumers."""
    warnings: list[str] = []
    progress = Progress(progress.show, progress.cancelled, progress.info, warnings.append)
    crs = _LayerCrs(context, progress.warn)
    crs.adopt(layers[0].sourceCrs())
    parts = progress.part(0, 0.8).split(*(layer.featureCount() for layer in layers))
    links, nodes, *consumers = (read_frame(InputLayer(layer, None), [], crs, p) for layer, p in zip(layers, parts))
    solved = open_network(links, nodes, progress=progress.part(0.8, 0.9))
    places = Places(solved, next(iter(consumers), None), crs.original, progress.part(0.9, 1))
    places.warnings = warnings
    return places
