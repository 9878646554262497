"""Translation of everything that a user reads.

The Qt Linguist files in `translations/` are read as they are, so the plugin, the library and the command share them.
"""

from __future__ import annotations

from functools import cache
from numbers import Integral, Real
from pathlib import Path
from string import Formatter
from typing import Any

TRANSLATIONS = Path(__file__).parent.parent / "translations"

_SEPARATORS = {"uk": str.maketrans({",": "\u00a0", ".": ","})}

_language = "en"


def set_language(locale: str) -> None:
    """Choose the language of messages and reports.

    Parameters
    ----------
    locale : str
        A code such as "uk" or "uk_UA". One that has no translation gives English.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.set_language("uk")
    >>> wr.set_language("en")
    """
    global _language
    code = locale[:2].lower()
    _language = code if code.isalpha() and (TRANSLATIONS / f"waterrel_{code}.ts").is_file() else "en"


def language() -> str:
    """The two-letter code of the language in use."""
    return _language


def tr(text: str, /, **values: object) -> str:
    """`text` in the user's language, with its `{placeholders}` filled from `values`, now or by a later `format`.

    Numbers take the language's separators. A whole number with no format, such as a year or an id, stays as it is.
    """
    if _language != "en":
        text = catalogue(_language).get(text, text)
        if "{" in text:
            text = _Template(text)
    return text.format(**values) if values else text


def local_digits(text: str) -> str:
    """A number written the English way, with the separators of the language in use."""
    return text.translate(_SEPARATORS.get(_language, {}))


def translatable(text: str) -> str:
    """Mark a constant for translation. It is passed to `tr` where it is shown."""
    return text


@cache
def catalogue(code: str) -> dict[str, str]:
    """The finished translations of one language, by their English text."""
    from xml.etree import ElementTree  # nosec B405

    messages = ElementTree.parse(TRANSLATIONS / f"waterrel_{code}.ts").iter("message")  # nosec B314: our own file
    return {m.findtext("source", ""): text for m in messages if (text := m.findtext("translation"))}


class _LocalFormatter(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return (
            local_digits(text) if isinstance(value, Real) and (format_spec or not isinstance(value, Integral)) else text
        )


class _Template(str):
    """A translated text whose placeholders are still to be filled."""

    def format(self, *args: object, **values: object) -> str:
        return _LocalFormatter().vformat(self, args, values)
