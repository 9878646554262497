"""What the names in an event's `stops` stand for: sources, pumps, pipes and valves, by their own names or their ids."""

from __future__ import annotations

import difflib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Hashable, Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from qgis_waterrel.core import kinds
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields.model import INP_ID
from qgis_waterrel.core.frames import id_texts
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.field_names import plain_name, whole_words
from qgis_waterrel.inputs.values import listed, shortened
from qgis_waterrel.network.model import Network
from qgis_waterrel.outages.equipment import Equipment
from qgis_waterrel.outages.events import Event

SOURCE, PUMP, PIPE, VALVE = "source", "pump", "pipe", "valve"
ALL_PUMPS = "all pumps"

# A word before a name, as in "pump 9", tells apart things that share an id.
_KIND_WORDS = {
    SOURCE: "source|tank|reservoir|well|node|джерело|резервуар|свердловина|вузол|источник|скважина|узел",
    PUMP: "pump|link|pompe|pumpe|bomba|насос",
    PIPE: "pipe|main|link|conduite|leitung|tuberia|труба|водовід|водовод",
    VALVE: "valve|link|node|vanne|schieber|valvula|засувка|задвижка|клапан",
}
_ALL_PUMPS = "all (the )?pumps?|every pump|[ув]сі насоси|все насосы|toutes les pompes|alle pumpen|todas las bombas"
_SEPARATOR = re.compile(r"([,;|])")
_MOST_COMMAS = 3  # within one name
_MOST_COMPARED = 2000


@dataclass(frozen=True)
class Asset:
    """One thing that can stop. `members` are places, or for pumps their positions in `Equipment.pump_link`."""

    kind: str
    members: tuple[int, ...]


class Names:
    """The names and ids of everything in a network that can stop."""

    def __init__(self, links: pd.DataFrame, nodes: pd.DataFrame, network: Network, equipment: Equipment) -> None:
        self._network, self._equipment = network, equipment
        self._ids = np.append(_texts(links, net.ID), _texts(nodes, net.ID))
        # By name in lower case: the name as written, the kind, what tells one such thing from another, and a member
        self._known: dict[str, list[tuple[str, str, Hashable, int]]] = defaultdict(list)
        for member, (name, link) in enumerate(zip(equipment.pump_name, equipment.pump_link.tolist())):
            self._add(name, PUMP, member, member)
            if network.link_kind[link] == kinds.PUMP:
                self._add(self._ids[link], PUMP, (net.ID, link), member)
        own, groups = np.append(_texts(links, net.NAME), _texts(nodes, net.NAME)), _texts(nodes, net.SOURCE)
        for node, source in zip(equipment.outlet.tolist(), equipment.outlet_source.tolist()):
            place = network.links + node
            self._add(self._ids[place], SOURCE, source, place)
            self._add(own[place], SOURCE, source, place)
            self._add(groups[node], SOURCE, net.SOURCE, place)
        is_valve = np.isin(network.kind, kinds.VALVES)
        for place in np.flatnonzero(is_valve).tolist():
            self._add(self._ids[place], VALVE, place, place)
            self._add(own[place], VALVE, place, place)
        drawn, modelled = _texts(links, net.PIPE), _texts(links, INP_ID)
        for link in np.flatnonzero(~is_valve[: network.links] & (network.link_kind != kinds.PUMP)).tolist():
            self._add(self._ids[link], PIPE, link, link)
            self._add(modelled[link], PIPE, INP_ID, link)
            self._add(own[link], PIPE, drawn[link] or link, link)

    def pumps_and_places(self, event: Event) -> tuple[np.ndarray, np.ndarray]:
        """The pumps that the event stops, and the places. A link stays open while one of its pumps still runs."""
        assets, pump_link = list(self._assets(event)), self._equipment.pump_link
        if not assets:
            raise InputError(tr("{where}: column stops names nothing. Name what stops.", where=event.where))
        stopped = np.zeros(len(pump_link), bool)
        stopped[[member for each in assets if each.kind == PUMP for member in each.members]] = True
        places = np.array([member for each in assets if each.kind != PUMP for member in each.members], np.int64)
        return np.flatnonzero(stopped), np.union1d(places, np.setdiff1d(pump_link[stopped], pump_link[~stopped]))

    def name_for(self, kind: str, member: int, name: str) -> str:
        """The shortest text that stands for this source or pump alone."""
        own_id = self._ids[self._equipment.pump_link[member] if kind == PUMP else member]
        for text in (name, f"{kind} {name}", own_id, f"{kind} {own_id}"):
            found = self._find(text)
            is_one = len(found) == 1 and found[0].kind == kind and member in found[0].members
            if is_one and not text.isdecimal():  # a spreadsheet would turn "007" into 7
                return text
        return name

    def _add(self, name: str, kind: str, owner: Hashable, member: int) -> None:
        if name:
            self._known[_key(name)].append((name, kind, owner, member))

    def _find(self, text: str) -> list[Asset]:
        """Everything that the text can mean."""
        text = text.strip()
        entries = self._known.get(_key(text)) or self._known.get(_key(text := text.strip("'\"«»“”„‘’ ")))
        if not entries:
            word, _, text = text.partition(" ")
            wanted = [kind for kind, words in _KIND_WORDS.items() if whole_words(words).fullmatch(plain_name(word))]
            entries = [each for each in self._known.get(_key(text), ()) if each[1] in wanted]
        members = defaultdict(set)
        for _, kind, owner, member in [each for each in entries if each[0] == text] or entries:
            members[kind, owner].add(member)
        found = list(dict.fromkeys(Asset(kind, tuple(sorted(each))) for (kind, _), each in members.items()))
        whole = max(found, key=lambda each: len(each.members), default=None)
        # The first piece of a model's pipe may keep the id of the whole pipe.
        if whole and all(each.kind == PIPE and set(each.members) <= set(whole.members) for each in found):
            return [whole]
        return found

    def _assets(self, event: Event) -> Iterator[Asset]:
        parts, at = _SEPARATOR.split(event.stops), 0
        while at < len(parts):
            # A name may itself hold commas, so the longest that is known wins.
            ends = range(min(at + 2 * _MOST_COMMAS, len(parts) - 1), at, -2)
            end = next((end for end in ends if self._find("".join(parts[at : end + 1]))), at)
            text, at = "".join(parts[at : end + 1]).strip(), end + 2
            if text:
                yield from self._named(text, event)

    def _named(self, text: str, event: Event) -> list[Asset]:
        found = self._find(text)
        if len(found) > 1:
            raise self._ambiguous(text, found, event)
        if found:
            return found
        if whole_words(_ALL_PUMPS).fullmatch(plain_name(text)):
            if count := len(self._equipment.pump_link):
                return [Asset(PUMP, tuple(range(count)))]
            message = tr("{where}: the network has no pumps. Give the layer of pumps, or name the sources that stop.")
            raise InputError(message.format(where=event.where))
        words = text.split()  # line breaks within a cell arrive as spaces
        if len(words) > 1 and all(len(self._find(word)) == 1 for word in words):
            return [self._find(word)[0] for word in words]
        raise self._unknown(text, event)

    def _ambiguous(self, text: str, found: list[Asset], event: Event) -> InputError:
        choices = []
        for each in found[:6]:
            member = each.members[0]
            choices.append(self.name_for(each.kind, member, text))
        message = tr("{where}: '{name}' is the name of {count} things. Write the one that you mean: {choices}.")
        quoted = listed([f"'{shortened(each)}'" for each in choices], 5)
        return InputError(message.format(where=event.where, name=shortened(text), count=len(found), choices=quoted))

    def _unknown(self, text: str, event: Event) -> InputError:
        message = tr(
            "{where}: no source, pump, pipe or valve is called '{name}'. Write names or ids as the links and nodes "
            "have them, with commas between."
        ).format(where=event.where, name=shortened(text))
        stations = [each[0] for entries in self._known.values() for each in entries if each[1] in (SOURCE, PUMP)]
        names = {_key(name): name for name in stations[:_MOST_COMPARED]}
        if near := difflib.get_close_matches(_key(text)[:100], names, 3):
            message += " " + tr("Did you mean {names}?", names=listed([f"'{shortened(names[key])}'" for key in near]))
        elif not len(self._equipment.pump_link):
            message += " " + tr("If it is a pump, give the layer of pumps.")
        return InputError(message)


def _key(name: str) -> str:
    if not name.isascii():
        name = unicodedata.normalize("NFKC", name).replace("–", "-").replace("—", "-").replace("’", "'")
    return " ".join(name.casefold().split())


def _texts(frame: pd.DataFrame, field: str) -> np.ndarray:
    if field not in frame:
        return np.full(len(frame), "", object)
    return np.where(frame[field].notna().to_numpy(), id_texts(frame[field]).to_numpy(object), "")
