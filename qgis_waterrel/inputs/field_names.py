"""What a field holds, judged by its name in six languages, and the labels that stand for its codes."""

from __future__ import annotations

import re
from functools import cache

import numpy as np
import pandas as pd

from qgis_waterrel.core.fields import PREFIX
from qgis_waterrel.core.frames import column
from qgis_waterrel.inputs.text import distinct, tidy, words

# Patterns for whole words in lower case, without accents (so й is и, and ї is і); * stands for any ending.
MATERIAL = "mat|matl|matcat*|*mater*|werkstoff*|rohrart|матер*"
DIAMETER = "d|dn|dnom|dint|dext|dia|*diam*|*size|*durchmesser|nennweite|calibre|srednica|діам*|диам*|ду"
YEAR = (
    "year|yr|*year|laid*|*laid|built*|*built|inst|install*|construct*|*jahr|einbau*|verlege*|annee|pose|ano|anio|instalac*"
    "|рік|року|год|года|уклад*|проклад*|введен*"
)
WEIGHT = (
    "people|persons?|pop|population|residents?|inhabitants?|occupants?|users?|households?|dwellings?|properties"
    "|habitant*|personnes|logements?|einwohner*|personen|bewohner|haushalte|poblacion|personas|usuarios|viviendas"
    "|мешканц*|населен*|осіб|жител*|жильц*|человек|проживаю*"
)
DEMAND = "weight|demand*|*consumption|consommation|*verbrauch|consumo|споживан*|потреблен*|витрат*|расход*"
LENGTH = "len|leng|*length*|footage|longueur|*lange|longitud|довжин*|длин*"
STREET = "street|street ?name|road|road ?name|rue|strasse|strassenname|calle|вулиця|улица"
NAME = ("name", "nom", "nombre", "bezeichnung", "назва", "название", "наименование")
ASSET_ID = ("assetid", "facilityid", *NAME, "number", "id", "номер", "nummer", "numero", "code", "codigo")


@cache
def whole_words(spellings: str) -> re.Pattern[str]:
    """The pattern that finds any of these spellings in text that `plain_name` has made."""
    return re.compile(r"\b(?:" + spellings.replace("*", r"\w*") + r")\b")


def plain_name(name: object) -> str:
    """A field's name, or a value, as separate plain words: "PipeDiam_mm" gives "pipe diam mm"."""
    return " ".join(words(re.sub("(?<=[a-z])(?=[A-Z])", " ", str(name)[:200])))


def users_fields(frame: pd.DataFrame) -> list[str]:
    """The fields that are neither geometry nor WaterRel's."""
    return [
        name
        for name, kind in frame.dtypes.items()
        if isinstance(name, str) and str(kind) != "geometry" and not name.lower().startswith((PREFIX, "_wr", "_ground"))
    ]


def fields_named(frame: pd.DataFrame, spellings: str) -> list[str]:
    """The user's fields whose names hold one of these words."""
    pattern = whole_words(spellings)
    return [name for name in users_fields(frame) if pattern.search(plain_name(name))]


def labelled(frame: pd.DataFrame, field: str, layer: str) -> pd.Series:
    """A field as the user sees it: by its labels, if `attrs["labels"]` has its value map or coded-value domain."""
    values = column(frame, field, layer)
    labels = frame.attrs.get("labels", {}).get(field)
    if not labels:
        return values
    codes, found = distinct(values)
    shown = np.array([None if value is None else labels.get(tidy(value), value) for value in found], object)
    return pd.Series(shown[codes], index=values.index, name=field)
