"""Materials as they are typed, turned into the codes of `material_names`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from qgis_waterrel.core.errors import LimitError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.inputs import material_names as names
from qgis_waterrel.inputs.field_names import whole_words
from qgis_waterrel.inputs.text import distinct_texts, is_blank, is_garbled, redecoded, words
from qgis_waterrel.inputs.values import listed, shortened

MOST_MATERIALS = 10_000  # different texts in one field

_PATTERNS = {material: whole_words(spellings) for material, spellings in names.SPELLINGS.items()}
_FRENCH_OR_SPANISH = whole_words(names.FRENCH_OR_SPANISH)
_PLAIN_IRON = re.compile(rf"(?:{names.PLAIN_IRON})(?: (?:pipe|dn|\d+|mm))*")
_COATING = re.compile(r"\b(?:\w+ (?:mortar )?(?:lined|coated|wrapped)|(?:lined|coated|wrapped) with .*)\b")
_NO_DATA = ("0", "-1", "9999", "-9999")
_LOOK_ALIKES = str.maketrans("aceiopxtb", "асеіорхтв")  # Latin letters typed inside a Cyrillic word
_LATIN_LOOK_ALIKES = str.maketrans("асеірх", "aceipx")


@dataclass(frozen=True)
class Materials:
    """One entry for each row, and warnings about what had to be assumed."""

    values: np.ndarray  # the material's code; the text itself if it isn't recognised; None if empty
    typed: np.ndarray  # the tidied text; "" if empty
    unreadable: np.ndarray  # text that isn't recognised
    notes: list[str]


def parse_materials(values: pd.Series, *, beside: Sequence[str] = ()) -> Materials:
    """Recognise a field of materials. `beside` are more texts of the same utility, to help tell what "AC" means."""
    codes, texts = distinct_texts(values)
    if len(texts) > MOST_MATERIALS + 1:
        text = tr("Field '{field}' has more than {limit} different values. Choose the field that holds the material.")
        raise LimitError(text.format(field=values.name, limit=number(MOST_MATERIALS)))
    texts, notes = _in_right_encoding(["" if text in _NO_DATA else text for text in texts], str(values.name))
    romance = any(_FRENCH_OR_SPANISH.search(spelling(text)) for text in (*texts, *beside))
    meaning_of_ac = names.STEEL if romance else names.ASBESTOS_CEMENT
    found = [recognise(text) for text in texts]
    doubtful = [row for row, text in enumerate(texts) if not found[row] and _is_ac(text)]
    for row in doubtful:
        found[row] = meaning_of_ac
    if doubtful:
        notes.append(
            tr(
                "'AC' can mean asbestos cement or steel (acier, acero). Judging by the other names it was read as: "
                "{material}. If that is wrong, write the name in full.",
                material=material_name(meaning_of_ac),
            )
        )
    return Materials(
        np.array([code or shortened(text, 200) or None for code, text in zip(found, texts)], dtype=object)[codes],
        np.array(texts, dtype=object)[codes],
        np.array([bool(text) and not code for code, text in zip(found, texts)])[codes],
        notes,
    )


def iron_by_year(materials: Materials, years: np.ndarray) -> Materials:
    """The materials with plain iron taken as grey or ductile, by when it was laid."""
    plain = [text for text in pd.unique(materials.typed) if _PLAIN_IRON.fullmatch(spelling(text))]
    dated = pd.Series(materials.typed, dtype=object).isin(plain).to_numpy() & ~np.isnan(years)
    late = dated & (years > names.LAST_GREY_IRON_YEAR)
    if late.any() and (materials.values == names.DUCTILE_IRON).any():
        # The utility has a name of its own for ductile iron, so the kinder reading is not ours to choose.
        note = tr(
            "{names} laid after {year} may be ductile iron, but other pipes are called so, and it was read as grey "
            "cast iron. If it is ductile, write that.",
            names=listed([f"'{shortened(text)}'" for text in sorted(set(materials.typed[late]))]),
            year=names.LAST_GREY_IRON_YEAR,
        )
        values = np.where(dated, names.CAST_IRON, materials.values)
        return Materials(values, materials.typed, materials.unreadable & ~dated, [*materials.notes, note])
    values = np.where(late, names.DUCTILE_IRON, np.where(dated, names.CAST_IRON, materials.values))
    if (values == materials.values).all():
        return materials
    note = tr(
        "{names} was read as grey cast iron up to {year}, and as ductile iron after it. Where that is wrong, write "
        "the name in full.",
        names=listed([f"'{shortened(text)}'" for text in sorted(set(materials.typed[dated]))]),
        year=names.LAST_GREY_IRON_YEAR,
    )
    return Materials(values, materials.typed, materials.unreadable & ~dated, [*materials.notes, note])


def recognise(text: str) -> str | None:
    """The code of the one material that the text names. None if it names none, or several ("HDPE in CI")."""
    plain = spelling(text[:200])
    for attempt in (_COATING.sub("", plain), plain, _in_one_alphabet(plain), plain.replace(" ", "")):
        found = {material for material, pattern in _PATTERNS.items() if pattern.search(attempt)}
        found -= {other for material in found for other in names.OVERRULES.get(material, ())}
        if found:
            return found.pop() if len(found) == 1 else None
    return names.WHOLE_TEXTS.get(plain)


def spelling(text: str) -> str:
    """Text in the form in which two spellings are compared: "PE-100" and "pe100" are the same."""
    return " ".join(words(text))


def material_name(material: str | None) -> str:
    """A value of `wr_mater` in the user's language."""
    if not isinstance(material, str):
        return tr("Not known")
    return tr(names.NAMES[material]) if material in names.NAMES else material


def _is_ac(text: str) -> bool:
    return re.fullmatch(r"a ?c( \d+| pipe)*", spelling(text)) is not None


def _in_one_alphabet(plain: str) -> str:
    if plain.isascii():
        return plain
    return f"{plain.translate(_LOOK_ALIKES)} {plain.translate(_LATIN_LOOK_ALIKES)}"


def _in_right_encoding(texts: list[str], field: str) -> tuple[list[str], list[str]]:
    """Undo a wrong code page, as of a shapefile with no .cpg file, if that makes materials out of nonsense."""
    doubtful = [text for text in texts if not text.isascii() and not recognise(text)]
    encoding = next((name for text in doubtful for other, name in redecoded(text) if recognise(other)), None)
    if encoding:
        mended = {text: other for text in doubtful for other, name in redecoded(text) if name == encoding}
        note = tr(
            "Field '{field}' is in {encoding} but was opened in another encoding. Its materials were read rightly; "
            "to correct the other fields, set the encoding in the layer's properties, under Source.",
            field=field,
            encoding=encoding,
        )
        return ["" if is_blank(text := mended.get(typed, typed)) else text for typed in texts], [note]
    if any(is_garbled(text) for text in doubtful):
        note = tr(
            "Field '{field}' has letters that can't be read, as in a shapefile with no .cpg file. Set the encoding "
            "(for Cyrillic, usually Windows-1251) in the layer's properties, under Source.",
            field=field,
        )
        return texts, [note]
    return texts, []
