"""Ties stored results to all that they depend on, so that an edit never leaves an old figure looking new.

A fingerprint is a short digest of each kind of input. Each row is hashed with its id, and the rows are summed, so their
order is of no account. Geometry is left out, and numbers are rounded well above what a shapefile loses.
"""

from __future__ import annotations

import base64
import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from qgis_waterrel.core.fields import FIELDS
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields.causes import CauseKind
from qgis_waterrel.core.frames import booleans, floats, id_texts
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.inputs.text import tidy
from qgis_waterrel.network.model import Network

_LETTERS = 4  # of each digest: one edit in a million goes unseen
_INPUTS = (
    translatable("links, nodes or their kinds"),
    translatable("lengths"),
    translatable("failure rates or repair times"),
    translatable("customers or demands"),
)
_SUPPLY_END = 1 + len(_INPUTS) * _LETTERS


@dataclass(frozen=True)
class Inputs:
    """What a network's results depend on."""

    links: pd.DataFrame
    nodes: pd.DataFrame
    network: Network

    @cached_property
    def keys(self) -> np.ndarray:
        """A number for each place that stays with it in any row order."""
        network, node = self.network, _hashed(id_texts(self.nodes[net.ID]))
        own = _hashed(id_texts(self.links[net.ID])) if net.ID in self.links else _steps(network.length_m)
        return np.concatenate([_mixed(_mixed(_mixed(own) + node[network.start]) + node[network.end]), node])

    @cached_property
    def of_supply(self) -> str:
        """The part of the fingerprint that every result depends on. Its first letter keeps it text in a spreadsheet."""
        network, links = self.network, self.keys[: self.network.links]
        codes, kinds = pd.factorize(network.kind)
        hours = np.where(network.failures > 0, network.repair_h, 0)
        rates = np.where(network.failures > 0, floats(self.links, net.RATE), 0)
        return "f" + "".join(
            (
                _digest(self.keys, _hashed(kinds)[codes]),
                _digest(links, _steps(network.length_m)),
                _digest(links, _steps(rates), _steps(hours)),
                _digest(self.keys, _steps(network.weight)),
            )
        )

    def fingerprint(self, causes: Sequence[CauseKind] = (), tag: str = "") -> str:
        """Of results with these causes. `tag` tells apart two studies of one network, such as with other models."""
        if not causes:
            return self.of_supply
        names = sorted({name for kind in causes for name in kind.inputs})
        counted = _digest(self.keys, *map(self._column, names)) + " ".join(sorted(kind.name for kind in causes))
        return self.of_supply + _letters(counted.encode()) + (_letters(tag.encode()) if tag else "")

    def _column(self, name: str) -> np.ndarray:
        """A field of the places, the same whichever way a format stored it."""
        layers, kind = (self.links, self.nodes), FIELDS[name].type
        if kind is not str:
            return _steps(np.concatenate([(booleans if kind is bool else floats)(each, name) for each in layers]) * 1.0)
        values = pd.concat([each.get(name, pd.Series(None, each.index, object)).astype(object) for each in layers])
        codes, texts = pd.factorize(values)
        return _hashed([*(tidy(text) for text in texts), ""])[codes]

    def changes(self, stored: str) -> list[str]:
        """In words, what has changed since the supply with this fingerprint was computed."""
        starts = range(1, _SUPPLY_END, _LETTERS)
        changed = [stored[at : at + _LETTERS] != self.of_supply[at : at + _LETTERS] for at in starts]
        return [tr(_INPUTS[0])] if changed[0] else [tr(name) for name, differs in zip(_INPUTS, changed) if differs]


def counts_causes(fingerprint: str) -> bool:
    """Whether the results with this fingerprint had causes added."""
    return len(fingerprint) > _SUPPLY_END


def _hashed(texts: Sequence[str]) -> np.ndarray:
    return pd.util.hash_array(np.asarray(texts, dtype=object), categorize=False)


def _steps(values: np.ndarray) -> np.ndarray:
    """In steps of 0.001%, or of 0.0000001 near zero. The logarithm keeps round numbers off the edges of a step."""
    values = np.nan_to_num(values, nan=-1.0, posinf=-1.0, neginf=-1.0)
    return np.rint(np.sign(values) * np.log1p(100 * np.abs(values)) * 1e5).astype(np.int64).view(np.uint64)


def _mixed(keys: np.ndarray) -> np.ndarray:
    """The finishing step of SplitMix64."""
    keys = (keys ^ (keys >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    keys = (keys ^ (keys >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return keys ^ (keys >> np.uint64(31))


def _digest(keys: np.ndarray, *columns: np.ndarray) -> str:
    for column in columns:
        keys = _mixed(keys + column)
    return _letters(str(int(keys.sum(dtype=np.uint64))).encode())


def _letters(data: bytes) -> str:
    return base64.b32encode(hashlib.sha256(data).digest()).decode()[:_LETTERS].lower()
