"""A network that is kept in several line layers: further pipes, and pumps and reducing valves drawn as lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.selection import read_selection
from qgis_waterrel.inputs.field_names import labelled
from qgis_waterrel.inputs.projection import geometries
from qgis_waterrel.inputs.text import tidy
from qgis_waterrel.network.topology.features import MERGED, check_size, feature_ids
from qgis_waterrel.network.topology.options import BuildOptions

# The selections of pipes, and what each says of a layer that it does not cover.
_SELECTIONS = {"pipe_filter": True, "consumer_pipes": True, "service_pipes": False}


def merge_pipes(pipes: gpd.GeoDataFrame, more: Sequence[gpd.GeoDataFrame]) -> gpd.GeoDataFrame:
    """The line layers as one frame, in the CRS of the first. Fields of the same name, in any letter case, are one.

    `wr_layer` and `wr_feature` say where each feature is from. The first layer keeps its feature ids, and the others'
    follow a round number: feature 12 of the second layer may become 10012.

    Parameters
    ----------
    pipes : GeoDataFrame
        The first layer.
    more : sequence of GeoDataFrame
        Further lines of the same network, in any CRS.

    Returns
    -------
    GeoDataFrame
        Every feature of every layer, in order. A field that is numbers in one layer and text in another is text.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> pipes = wr.sample_town().pipes
    >>> len(wr.merge_pipes(pipes.iloc[:5], [pipes.iloc[5:8]]))
    8
    """
    if not len(more):
        return pipes
    parts = [pipes, *more]
    names = [
        layer_name(part, f"PIPES {position}" if position > 1 else "PIPES") for position, part in enumerate(parts, 1)
    ]
    for part, name in zip(parts, names):
        check_size(part, name)
        if part is not pipes and len(part) and not (shapely.get_dimensions(geometries(part)) == 1).any():
            raise InputError(tr("Layer '{layer}' has no lines with a length. Choose the pipe layer.", layer=name))
    spellings = [_spellings(part, pipes) for part in parts]
    columns, labels = {}, {}
    for key in dict.fromkeys(key for spelled in spellings for key in spelled):
        fields = [spelled.get(key) for spelled in spellings]
        name = next(field for field in fields if field is not None)
        columns[name], labels[name] = _one_field(parts, fields)
    ids = [feature_ids(part) for part in parts]
    step = 10 ** len(str(2 * max(int(abs(each).max(initial=0)) for each in ids)))
    columns[net.LAYER] = pd.Series(np.repeat(np.array(names, object), list(map(len, parts))), dtype=object)
    columns[net.FEATURE] = pd.Series(np.concatenate(ids))
    same_crs = (part if None in (part.crs, pipes.crs) else part.to_crs(pipes.crs) for part in parts)
    shapes = gpd.array.GeometryArray(np.concatenate([geometries(part) for part in same_crs]), crs=pipes.crs)
    merged = gpd.GeoDataFrame(pd.DataFrame(columns), geometry=shapes)
    merged.index = pd.Index(np.concatenate([position * step + each for position, each in enumerate(ids)]))
    merged.attrs = {**pipes.attrs, "labels": {name: found for name, found in labels.items() if found}, MERGED: True}
    return merged


def with_more_pipes(pipes: gpd.GeoDataFrame, options: BuildOptions) -> tuple[gpd.GeoDataFrame, BuildOptions]:
    """All the pipes as one frame, and the options that go with it: no `more_pipes`, and masks that cover it."""
    if not len(options.more_pipes):
        return pipes, options
    merged, parts = merge_pipes(pipes, options.more_pipes), [pipes, *options.more_pipes]
    masks: dict[str, Any] = {
        name: _covering(parts, merged, selection, default)
        for name, default in _SELECTIONS.items()
        if (selection := getattr(options, name)) is not None
    }
    return merged, replace(options, more_pipes=(), **masks)


def with_line_stations(options: BuildOptions, model: Any) -> BuildOptions:
    """The options with the pumps and reducing valves of these `ModelOptions` that are drawn as lines."""
    stations = dict(options.line_stations)
    for kind, role, layer, selection in (
        (kinds.PUMP, "PUMPS", model.pumps, model.pump_filter),
        (kinds.FITTING, "REDUCING_VALVES", model.reducing_valves, model.reducing_filter),
    ):
        if isinstance(layer, gpd.GeoDataFrame):
            chosen = read_selection(layer, selection, role, default=True)
            if (lines := chosen & (shapely.get_dimensions(geometries(layer)) == 1)).any():
                stations[kind] = layer[lines]
                stations[kind].attrs = {**layer.attrs, "name": layer_name(layer, role)}
    return replace(options, line_stations=stations)


def _spellings(part: gpd.GeoDataFrame, first: gpd.GeoDataFrame) -> dict[Any, Any]:
    """A layer's fields, by the name that they have in the first layer or else in lower case."""
    known = {str(name).casefold(): name for name in reversed(first.columns)}
    own = [name for name in part if name not in (part.geometry.name, "geometry", net.LAYER, net.FEATURE)]
    return {name if name in first else known.get(str(name).casefold(), str(name).casefold()): name for name in own}


def _one_field(parts: list[gpd.GeoDataFrame], fields: list[Any]) -> tuple[pd.Series, dict[str, str]]:
    """The values of all the layers, and the labels of their codes. Numbers beside text become text."""
    given = {index: (part, field) for index, (part, field) in enumerate(zip(parts, fields)) if field is not None}
    lists = [part.attrs.get("labels", {}).get(field, {}) for part, field in given.values()]
    labels = {code: label for each in lists for code, label in each.items()}
    values = {index: part[field] for index, (part, field) in given.items()}
    if any(labels[code] != label for each in lists for code, label in each.items()):  # the layers' codes disagree
        values, labels = {index: labelled(part, field, "") for index, (part, field) in given.items()}, {}
    filled = {index: each for index, each in values.items() if each.notna().any()} or values
    sorts = {"i" if each.dtype.kind in "iuf" else each.dtype.kind for each in filled.values()}
    if len(sorts) > 1:
        filled = {index: _as_one_sort(each, sorts) for index, each in filled.items()}
    starts = np.cumsum([0, *map(len, parts)])
    pieces = [_nullable(each).set_axis(starts[index] + np.arange(len(each))) for index, each in filled.items()]
    whole = pd.concat(pieces).reindex(np.arange(starts[-1]))
    return whole.where(whole.notna(), None) if whole.dtype == object else whole, labels


def _as_one_sort(values: pd.Series, sorts: set[str]) -> pd.Series:
    if sorts == {"i", "b"}:
        return values.astype("Int64") if values.dtype.kind == "b" else values
    return values.astype(object).map(tidy, na_action="ignore").astype(object)


def _nullable(values: pd.Series) -> pd.Series:
    """So that whole numbers stay whole beside NULL."""
    return values.convert_dtypes() if isinstance(values.dtype, np.dtype) and values.dtype.kind in "iub" else values


def _covering(parts: list[gpd.GeoDataFrame], merged: gpd.GeoDataFrame, selection: Any, default: bool) -> np.ndarray:
    """A field's name holds in every layer that has the field. Ids, and a shorter mask, are about the first layer."""
    if isinstance(selection, str) and selection in merged:
        fields = [{str(name).casefold(): name for name in part}.get(selection.casefold()) for part in parts]
        masks = (read_selection(part, field, "PIPES", default=default) for part, field in zip(parts, fields))
        return np.concatenate(list(masks))
    if not isinstance(selection, str) and np.shape(selection) == (len(merged),):
        return read_selection(merged, selection, "PIPES")
    return np.append(read_selection(parts[0], selection, "PIPES"), np.full(len(merged) - len(parts[0]), default))
