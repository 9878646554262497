"""LINKS and NODES as checked arrays: the one reading of a network that every calculation shares."""

from __future__ import annotations

import hashlib
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import booleans, column, describe, floats, id_texts, layer_name, with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.units import HOURS_PER_YEAR, METRES_PER_KM

_ENDS_CHECKED = 2000
_MOST_ASTRAY = 0.2  # of the links: a few may have been moved by hand


@dataclass(frozen=True)
class Network:
    """One entry for each row of LINKS or NODES, in their order. `start` and `end` are positions in NODES.

    The links and then the nodes, taken together, are the network's *places*.
    """

    start: np.ndarray
    end: np.ndarray
    link_kind: np.ndarray
    node_kind: np.ndarray
    length_m: np.ndarray
    failures: np.ndarray  # a year; zeros when `has_rates` is false
    repair_h: np.ndarray
    link_weight: np.ndarray
    node_weight: np.ndarray
    basis: str  # what the weights are
    has_rates: bool
    weight_name: str = ""  # the field that gave the weights, or "demand"; none where each consumer counts 1

    @property
    def links(self) -> int:
        return len(self.start)

    @property
    def nodes(self) -> int:
        return len(self.node_kind)

    @cached_property
    def kind(self) -> np.ndarray:
        """The kind of each place."""
        return np.concatenate([self.link_kind, self.node_kind])

    @cached_property
    def weight(self) -> np.ndarray:
        """The weight of each place."""
        return np.concatenate([self.link_weight, self.node_weight])

    @property
    def downtime(self) -> np.ndarray:
        """Each link's ωτ: its failure flow times its repair time in years."""
        return self.failures * self.repair_h / HOURS_PER_YEAR

    def open_ends(self) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
        """The links that pass water, the vertices at their starts and ends, and each vertex's node.

        The vertices are the nodes and, after them, one more for each side of a closed valve, so that nothing passes it.
        """
        links = np.flatnonzero(~np.isin(self.link_kind, (kinds.CLOSED_LINK, kinds.CLOSED_VALVE)))
        ends = np.concatenate([self.start[links], self.end[links]])
        blocked = (self.node_kind == kinds.CLOSED_VALVE)[ends]
        node = np.concatenate([np.arange(self.nodes), ends[blocked]])
        ends[blocked] = np.arange(self.nodes, len(node))
        return links, ends[: len(links)], ends[len(links) :], node


def read_network(links: pd.DataFrame, nodes: pd.DataFrame, *, need_rates: bool = False) -> Network:
    """Check the two layers and turn them into arrays. Without rates, `need_rates` is an error and nothing fails."""
    check_same_network(links, nodes)
    start, end = _ends(links, nodes)
    _check_ends_meet(links, nodes, start)
    link_kind = _kinds(links, "LINKS", kinds.LINK_KINDS, kinds.PIPE)
    node_kind = _kinds(nodes, "NODES", kinds.NODE_KINDS, kinds.JUNCTION)
    in_service = ~np.isin(link_kind, (kinds.CLOSED_LINK, *kinds.VALVES))
    length = _amounts(links, net.LENGTH, "LINKS", needed=in_service, remedy=_build_first())

    has_rates = need_rates or (net.RATE in links and net.MTTR in links)
    failures = repair_h = np.zeros(len(links))
    if has_rates:
        remedy = tr("Run 'Assign failure rates' on the links first.")
        rate = _amounts(links, net.RATE, "LINKS", needed=in_service & (length > 0), remedy=remedy)
        failures = np.where(in_service, rate * length / METRES_PER_KM, 0.0)
        repair_h = _amounts(links, net.MTTR, "LINKS", needed=failures > 0, remedy=remedy)

    link_weight, node_weight, basis = _weights(links, nodes, np.where(in_service, length, 0.0))
    weights = link_weight, node_weight, basis
    name = min(_texts(nodes, res.WEIGHT_NAME), default="")
    return Network(start, end, link_kind, node_kind, length, failures, repair_h, *weights, has_rates, name)


def to_networkx(links: pd.DataFrame, nodes: pd.DataFrame) -> Any:
    """The network as a networkx graph. Closed valves and links are in it too: `wr_kind` tells them.

    Parameters
    ----------
    links, nodes : GeoDataFrame
        The network, from `build_network` or `import_inp`.

    Returns
    -------
    networkx.MultiGraph
        Nodes and edge keys are the `wr_id`s, and the fields are their attributes.

    Examples
    --------
    >>> from pathlib import Path
    >>> import qgis_waterrel as wr
    >>> text = "[OPTIONS]\\nUNITS LPS\\n[RESERVOIRS]\\nR 50\\n[JUNCTIONS]\\nA 0 5\\n[PIPES]\\nP R A 1000 150 130\\n"
    >>> _ = Path("town.inp").write_text(text)
    >>> built = wr.import_inp("town.inp")
    >>> wr.to_networkx(built.links, built.nodes)["R"]["A"]["P"]["wr_len_m"]
    1000.0
    """
    import networkx  # nothing else needs it

    network, graph = read_network(links, nodes), networkx.MultiGraph()
    ids = id_texts(nodes[net.ID])
    keys = id_texts(links[net.ID] if net.ID in links else links.index.to_series())
    if keys.has_duplicates:
        where = describe(links, int(keys.duplicated().argmax()), "LINKS")
        raise InputError(tr("{where}: another link has the same id. Give each link its own.", where=where))
    graph.add_nodes_from(zip(ids, pd.DataFrame(nodes).to_dict("records")))
    graph.add_edges_from(zip(ids[network.start], ids[network.end], keys, pd.DataFrame(links).to_dict("records")))
    return graph


def stamped(links: pd.DataFrame, nodes: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """A new network's layers, marked as belonging together. Networks that are alike get the same stamp."""
    digest = hashlib.sha256()
    for frame, names in ((links, (net.ID, net.FROM, net.TO, net.KIND)), (nodes, (net.ID, net.KIND))):
        for name in names:
            digest.update("\n".join(map(str, frame[name].tolist())).encode(errors="replace"))
    digest.update(np.nan_to_num(floats(nodes, net.WEIGHT)).astype("<f4").tobytes())
    stamp = f"w{digest.hexdigest()[:9]}"  # the letter keeps a spreadsheet from reading it as a number
    links, nodes = (with_columns(frame, {res.NETWORK: np.full(len(frame), stamp, object)}) for frame in (links, nodes))
    return links, nodes


def same_network(frame: pd.DataFrame, nodes: pd.DataFrame) -> bool:
    """False if the layer's stamp shows that it was made with other nodes. Features added by hand have none."""
    ours, theirs = _texts(frame, res.NETWORK), _texts(nodes, res.NETWORK)
    return not (ours and theirs) or bool(ours & theirs)


def check_same_network(frame: pd.DataFrame, nodes: pd.DataFrame, layer: str = "LINKS") -> None:
    """Refuse a layer that was made with other nodes."""
    if not same_network(frame, nodes):
        raise _different_runs(frame, nodes, layer)


def _texts(frame: pd.DataFrame, name: str) -> set[str]:
    return {str(text).strip() for text in frame[name].dropna().unique()} - {""} if name in frame else set()


def _check_ends_meet(links: pd.DataFrame, nodes: pd.DataFrame, start: np.ndarray) -> None:
    """Layers with no stamp are told apart by their shapes: with another run's nodes, links don't touch their own."""
    drawn = isinstance(links, gpd.GeoDataFrame) and isinstance(nodes, gpd.GeoDataFrame)
    if not drawn or links.crs != nodes.crs or (res.NETWORK in links and res.NETWORK in nodes):
        return
    rows = np.arange(0, len(links), len(links) // _ENDS_CHECKED + 1)
    lines, points = (np.asarray(shapes) for shapes in (links.geometry.array[rows], nodes.geometry.array[start[rows]]))
    length, gap = shapely.length(lines), shapely.distance(lines, points)
    known = (length > 0) & ~np.isnan(gap)
    if known.any() and (gap > np.median(length[known]) / 2)[known].sum() > max(_MOST_ASTRAY * known.sum(), 1):
        raise _different_runs(links, nodes, "LINKS")


def _different_runs(frame: pd.DataFrame, nodes: pd.DataFrame, layer: str) -> InputError:
    return InputError(
        tr(
            "Layers '{layer}' and '{nodes}' come from different runs, and together would give wrong figures. Choose "
            "two that one run made.",
            layer=layer_name(frame, layer),
            nodes=layer_name(nodes, "NODES"),
        )
    )


def _build_first() -> str:
    return tr("Use the links and nodes that 'Build network' or 'Import EPANET file' made.")


def _ends(links: pd.DataFrame, nodes: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    ids = id_texts(column(nodes, net.ID, "NODES", _build_first()))
    if ids.has_duplicates:
        where = describe(nodes, int(ids.duplicated().argmax()), "NODES")
        raise InputError(tr("{where}: another node has the same id. Give each node its own.", where=where))
    ends = []
    for name in (net.FROM, net.TO):
        wanted = id_texts(column(links, name, "LINKS", _build_first()))
        found = ids.get_indexer(wanted)
        if (found < 0).any():
            row = int(found.argmin())
            raise InputError(
                tr(
                    "{where}: its node '{node}' is not in layer '{nodes}'. Use links and nodes from the same run, "
                    "with no filter or selection on the nodes.",
                    where=describe(links, row, "LINKS"),
                    node=wanted[row],
                    nodes=layer_name(nodes, "NODES"),
                )
            )
        ends.append(found.astype(np.int64))
    return ends[0], ends[1]


def _kinds(frame: pd.DataFrame, layer: str, known: tuple[str, ...], usual: str) -> np.ndarray:
    if net.KIND not in frame:
        return np.full(len(frame), usual, dtype=object)
    codes, typed = pd.factorize(frame[net.KIND])
    tidy = [str(kind).strip().lower() or usual for kind in typed]
    for code, kind in enumerate(tidy):
        if kind not in known:
            raise InputError(
                tr(
                    "{where}: '{kind}' is not a kind that belongs in this layer. Use one of: {known}.",
                    where=describe(frame, int((codes == code).argmax()), layer),
                    kind=kind,
                    known=", ".join(known),
                )
            )
    return np.array([*tidy, usual], dtype=object)[codes]  # an empty value has the code -1


def _amounts(
    frame: pd.DataFrame, name: str, layer: str, *, needed: np.ndarray | bool = False, remedy: str = ""
) -> np.ndarray:
    """A field of finite numbers that are not negative. An empty value is 0, except in the `needed` rows."""
    raw = column(frame, name, layer, remedy)
    values = pd.to_numeric(raw, errors="coerce").to_numpy(float, na_value=np.nan)
    bad = (values < 0) | np.isinf(values) | (np.isnan(values) & (needed | raw.notna().to_numpy()))
    if bad.any():
        row = int(bad.argmax())
        raise InputError(
            tr(
                "{where}: field '{field}' holds '{value}'. Enter a number that is 0 or more.",
                where=describe(frame, row, layer),
                field=name,
                value="NULL" if pd.isna(raw.iloc[row]) else raw.iloc[row],
            )
        )
    return np.nan_to_num(values)


def _weights(links: pd.DataFrame, nodes: pd.DataFrame, length: np.ndarray) -> tuple[np.ndarray, np.ndarray, str]:
    """The consumers' weights, which the nodes hold. In a network with none, each link weighs its length."""
    on_nodes = _amounts(nodes, net.WEIGHT, "NODES") if net.WEIGHT in nodes else np.zeros(len(nodes))
    if on_nodes.any():
        return np.zeros(len(links)), on_nodes, res.BY_CONSUMERS
    # A proposed pipe serves nobody new, so a plan is judged on the same weights as the network without it.
    return np.where(booleans(links, planning.PLANNED), 0.0, length), on_nodes, res.BY_LENGTH
