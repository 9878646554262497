"""The groups of causes: guessed from the utility's own words in six languages, and corrected by the user's table."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

import pandas as pd

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.frames import layer_name
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.field_names import plain_name, whole_words
from qgis_waterrel.inputs.spreadsheets import read_table, row_name, without_title
from qgis_waterrel.inputs.values import wrong_value

BREAKS, PLANNED, MAINTENANCE, EVENTS, OTHER, IGNORE = "breaks", "planned", "maintenance", "events", "other", "ignore"
TITLES = {
    BREAKS: translatable("Pipe breaks"),
    PLANNED: translatable("Planned work on pipes"),
    MAINTENANCE: translatable("Planned work on tanks and stations"),
    EVENTS: translatable("Stops of pumps, sources and power"),
    OTHER: translatable("Other or not stated"),
    IGNORE: translatable("Not counted"),
}
COUNTED_GROUPS = (BREAKS, PLANNED, MAINTENANCE, EVENTS, OTHER)
BETWEEN = " / "  # the values of several fields, in one cause

# Spellings as `whole_words` takes them
CANCELLED = "cancel*|void*|duplicate|annul*|anulad*|storn*|скасов*|відмін*|отмен*"
UNPLANNED = (
    "un ?planned|un ?scheduled|(?:not|non|no) (?:plan|sched|program)*|emergenc*|reactive|imprevu*|imprevist*|urgen*"
    "|ungeplant*|(?:поза|не|вне) ?план*|аваріин*|авариин*"
)
SCHEDULED = "planned|scheduled|program*|planifi*|prevue?s?|geplant*|планов*|заплан*"
BREAK = (
    "breaks?|broken?|bursts?|leak*|ruptur*|crack*|damage*|third party|corrosion|casses?|fuites?|*bruch|*bruche|leck*"
    "|rotur*|fugas?|tercero*|порив*|прорив*|розрив*|витік|виток*|теч*|пошкодж*|порыв*|прорыв*|утечк*|поврежд*"
)
POWER = (
    "power|electri*|blackout|substation|feeder|strom*|energia|*електр*|*электр*|*живлен*|знеструм*|обесточ*|підстанц*"
)
PUMP = "pump*|booster*|pomp*|bomba*|bombeo|насос*|внс"
_SEWER = "sewer*|sewage|waste ?water|egout*|assainis*|abwasser*|alcantarill*|colector*|desague*|каналіз*|канализ*"
_DRINKING = "water ?main|potable|trinkwasser*|водопров*"
_PIPE = (
    "pipes?|pipeline|mains?|conduites?|*rohr*|*leitung*|tuberia*|linea|red|труб*|водо[вг]*|водопров*|мереж*|сет[иья]"
)
_FAULT = "fail*|fault*|repair*|repara*|*schaden|averia*|аварі*|авари*|ремонт*"
_SERVICE = (
    "service (?:pipe|line|leak|connection|break)s?|laterals?|meters?|branchements?|hausanschluss*|conexion*|acometida*"
    "|ввід|ввод[иыуіе]?|лічильник*"
)
_STATION = (
    f"{PUMP}|wells?|boreholes?|tanks?|reservoi*|towers?|treatment|water ?works|plant|wtw|wtp|sources?|intake|stations?"
    "|forages?|usine|*behalter*|brunnen*|wasserwerk*|pozos?|reservorio*|cisterna*|tanques?|ptap|planta|captacion"
    "|свердловин*|скважин*|резервуар*|бак[аиіу]?в?|рчв|башт*|башн*|водозаб*|станці*|станци*|джерел*"
)
_WORK = (
    "maint[ea]n*|clean*|flush*|renew*|replac*|rehab*|upgrad*|inspect*|tie in|new connection|entretien|nettoyage|travaux"
    "|wartung*|reinigung*|spulung*|erneuerung*|mantenim*|limpieza|sustitucion|empalme|промив*|промыв*|*чищен*|чистк*"
    "|замін*|замен*|профілакт*|профилакт*|дезінф*|дезинф*|врізк*|врезк*"
)
_plain = lru_cache(maxsize=256)(plain_name)  # each text is searched for many words in turn


def says(spellings: str, text: object) -> bool:
    """Whether a heading or a value holds one of these words."""
    return whole_words(spellings).search(_plain(text)) is not None


def guess_group(cause: str, *, of_breaks: bool = False) -> str:
    """`of_breaks` is for a log that holds only breaks, where a cause such as "Age" says why the pipe broke."""
    unplanned = says(UNPLANNED, cause)
    scheduled = says(SCHEDULED, cause) and not unplanned
    work = scheduled or (says(_WORK, cause) and not unplanned and not says(f"{BREAK}|{_FAULT}", cause))
    broken_pipe = says(_PIPE, cause) and says(BREAK, cause)
    if says(_SEWER, cause) and not says(_DRINKING, cause):
        return IGNORE
    if not (broken_pipe or of_breaks):
        if says(POWER, cause):
            return EVENTS
        if says(_STATION, cause):
            return MAINTENANCE if work else EVENTS
    if scheduled or (work and not of_breaks):
        return PLANNED
    if says(_SERVICE, cause) or "service" in map(plain_name, cause.split(BETWEEN)):
        return OTHER  # the network predicts only the breaks of mains
    of_pipe = says(_FAULT, cause) and (says(_PIPE, cause) or says("аварі[яі]|авари[яи]", cause))
    return BREAKS if of_breaks or of_pipe or says(BREAK, cause) else OTHER


def corrected_group(cause: str, corrections: Mapping[str, str]) -> str | None:
    """The user's group for the whole cause, or else for the value of one of its fields."""
    keys = map(cause_key, (cause, *reversed(cause.split(BETWEEN))))
    return next((corrections[key] for key in keys if key in corrections), None)


def cause_key(cause: object) -> str:
    """Causes that differ only in letter case, accents or punctuation are the same."""
    return plain_name(str(cause).lower()) or str(cause)


def read_groups(source: Any, progress: Progress) -> dict[str, str]:
    """The user's table, or a mapping, as the group of each `cause_key`."""
    if source is None:
        return {}
    if isinstance(source, Mapping):
        source = pd.DataFrame({"cause": list(source), "group": list(source.values())})
    if isinstance(source, (str, os.PathLike)):
        table = read_table(Path(source), lambda cells: len(_columns(cells)), progress)
    else:
        table = without_title(pd.DataFrame(source), lambda cells: len(_columns(cells)), layer_name(source, "GROUPS"))
    if len(found := _columns(list(table.columns))) < 2:
        text = tr("Table '{table}' needs the columns cause and group. Start from the output 'Causes and their groups'.")
        raise InputError(text.format(table=table.attrs["name"]))
    causes, groups = (table.iloc[:, position] for position in found)
    known = {cause_key(name): group for group, title in TITLES.items() for name in (group, title, tr(title))}
    known.update({"break": BREAKS, "event": EVENTS, "planned work": PLANNED})
    for row, group in enumerate(groups):
        if group and cause_key(group) not in known:
            remedy = tr("Use one of: {known}.", known=", ".join(TITLES))
            raise wrong_value(groups, row, row_name(table, row), remedy)
    return {cause_key(cause): known[cause_key(group)] for cause, group in zip(causes, groups) if group}


def _columns(headings: Sequence[str]) -> list[int]:
    """The positions of the cause and the group, as far as they are found."""
    group = [at for at, each in enumerate(headings[:200]) if says("group|груп*", each)][:1]
    return [at for at, each in enumerate(headings[:200]) if says("cause|причина", each) and at not in group][:1] + group
