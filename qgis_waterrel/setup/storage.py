"""A set-up as JSON: in a file, with paths relative to it and no password, or as text in a project."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Callable, Mapping
from dataclasses import asdict, fields, replace
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

from qgis_waterrel.checks.answers import Answer
from qgis_waterrel.core.drafts import Drafts, refusing
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.parameters import CHOICE
from qgis_waterrel.setup.model import Setup
from qgis_waterrel.setup.parameters import PARAMETERS, checked, choices_of

FORMAT = 1
LARGEST_MB = 10

_PROJECT_ID = re.compile(r"\w*[0-9a-f]{8}(_[0-9a-f]{4}){3}_[0-9a-f]{12}|\w*\d{17}")  # as QGIS 3 and QGIS 2 make them
_SERVER = re.compile(r"\w{2,}:|/vsi(?!zip/|gzip/|tar/)")  # but not a drive letter
_TEXT_FILE = re.compile(r"(delimitedtext://file:)(?://(?=/))?(?:/(?=[A-Za-z]:))?([^?]*)(.*)", re.DOTALL)
_FILE = re.compile(r"(/vsi\w+/|)([^|]*)(.*)", re.DOTALL)
_PRIVATE_OPTION = r"(?:password|passwd|pwd|\w*token|\w*secret|api_?key|key(?==[^'\s&]{20}))"
_PASSWORDS = (
    re.compile(r"(?i)(?:^|\s|(?<=[:/]))(?:password|pwd)\s*=\s*(?:'(?:\\.|[^'\\])*'|\"[^\"]*\"|[^\s;&,|']*)"),
    re.compile(rf"(?i)(?:(?<=[?&;,])|(?<=%26)|(?<=%3F)){_PRIVATE_OPTION}(?:=|%3D)(?:(?!%26)[^\s;&,|'])*"),
    re.compile(r"(?<=//)[^/@\s:]+:[^/\s]*@"),
    re.compile(r"(?i)(?<=^OCI:)[^@]*/[^@]*(?=@)"),
)


def read_setup(path: str | os.PathLike[str]) -> Setup:
    """Read a set-up file.

    Parameters
    ----------
    path : str or path
        A JSON file that `write_setup`, the plugin or the command has written.

    Returns
    -------
    Setup
        With the paths of its layers made absolute.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.write_setup(wr.Setup({"PIPES": "pipes.shp", "RATE": 0.3}), "town.json")
    >>> wr.read_setup("town.json").value("RATE")
    0.3
    """
    path = Path(path)
    try:
        if not path.is_file():
            raise InputError(tr("There is no file '{file}'.", file=path))
        with path.open("rb") as file:
            raw = file.read(LARGEST_MB * 1_000_000 + 1)
    except OSError as error:
        raise InputError(tr("File '{file}' can't be read: {cause}", file=path, cause=error.strerror)) from None
    if len(raw) > LARGEST_MB * 1_000_000:
        raise InputError(tr("File '{file}' is larger than the limit of {limit} MB.", file=path.name, limit=LARGEST_MB))
    folder = os.path.dirname(os.path.abspath(path))
    return from_json(_decoded(raw, path.name), path.name).with_layers(
        partial(_moved, lambda name: _absolute(name, folder))
    )


def write_setup(setup: Setup, path: str | os.PathLike[str]) -> None:
    """Write a set-up file. Paths are made relative to it, and passwords are left out.

    Parameters
    ----------
    setup : Setup
        Its relative paths are taken from the working folder.
    path : str or path
        The JSON file. One that exists is replaced.

    Returns
    -------
    None

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> wr.write_setup(wr.Setup({"PIPES": "town.gpkg|layername=pipes"}), "town.json")
    """

    def unwritable(cause: object) -> InputError:
        return InputError(tr("File '{file}' can't be written: {cause}", file=path, cause=cause))

    with Drafts() as drafts:
        draft = drafts.draft(Path(path), unwritable)
        with refusing(unwritable):
            draft.write_bytes(file_text(setup, path).encode())
        with drafts.published():
            pass


def file_text(setup: Setup, path: str | os.PathLike[str]) -> str:
    """What a set-up file in this place holds."""
    folder = os.path.dirname(os.path.abspath(path))
    return to_json(setup.with_layers(partial(_moved, lambda name: _relative(name, folder))))


def to_json(setup: Setup) -> str:
    """With the layers named as they are, but for passwords."""
    setup = setup.with_layers(without_password)
    answers = [
        {
            name: value
            for name, value in {**asdict(each), "replaced": setup.replaced.get(each.key)}.items()
            if value is not None and value != ()
        }
        for each in setup.answers
    ]
    document = {"format": FORMAT, "inputs": as_parameters(setup.inputs), "answers": answers}
    text = json.dumps(document, ensure_ascii=False, indent=2, default=lambda value: value.item())
    return text.replace("\ufffd", "\\ufffd") + "\n"  # a letter that the layer has lost, not this file


def from_json(text: str, name: str = "") -> Setup:
    """`name` is what errors call the text. Keys that a later version may add are passed over."""
    try:
        document = json.loads(text)
        if (version := int(document.get("format", FORMAT))) > FORMAT:
            later = tr("Set-up '{file}' has format {format}, from a later version. Update WaterRel.")
            raise InputError(later.format(file=name, format=version))
        entries = document.get("answers", ())
        replaced = {each["key"]: each["replaced"] for each in entries if "replaced" in each}
        return _reconciled(Setup(from_parameters(document["inputs"]), tuple(map(_answer, entries)), replaced))
    except json.JSONDecodeError as error:
        text = tr("Set-up '{file}' is not valid JSON: see line {line}. In a path, write / for each backslash.")
        raise InputError(text.format(file=name, line=error.lineno)) from None
    except (ValueError, OverflowError, TypeError, KeyError, AttributeError, RecursionError):
        raise InputError(tr("'{file}' is not a set-up file. Make one with 'Guess set-up'.", file=name)) from None


def as_parameters(values: Mapping[str, Any]) -> dict[str, Any]:
    """Values as Processing takes them, and as the file holds them: a choice is its position."""
    choices = {name: choices_of(name) for name in values if name in PARAMETERS and PARAMETERS[name].kind == CHOICE}
    return {**values, **{name: each.index(values[name]) for name, each in choices.items() if values[name] in each}}


def from_parameters(values: Mapping[str, Any]) -> dict[str, Any]:
    """The reverse of `as_parameters`. A value of the wrong kind is refused."""
    return {name: checked(name, value) if name in PARAMETERS else value for name, value in values.items()}


def is_project_layer(layer: str) -> bool:
    """Whether this is the id of a layer in a QGIS project, rather than where its data is kept."""
    return _PROJECT_ID.fullmatch(layer) is not None


def is_file(layer: str) -> bool:
    """Whether the layer is a file or a folder, with any options after a bar."""
    return not is_project_layer(layer) and not _SERVER.match(layer)


def text_file_of(layer: str) -> str | None:
    """The file of a layer that QGIS reads as delimited text."""
    return unquote(found[2]) if (found := _TEXT_FILE.fullmatch(layer)) else None


def without_password(layer: str) -> str:
    """QGIS asks for the password, or takes it from its own store or from the database's password file."""
    for pattern in () if is_file(layer) else _PASSWORDS:
        layer = pattern.sub("", layer)
    return layer


def _decoded(raw: bytes, name: str) -> str:
    from qgis_waterrel.inputs.text import decode  # it loads numpy

    if "\ufffd" in (text := decode(raw)[0]):  # a condition with a lost letter would silently match nothing
        raise InputError(
            tr("Set-up '{file}' has letters that can't be read. Correct them, and save it as UTF-8.", file=name)
        )
    return text


def _reconciled(setup: Setup) -> Setup:
    """The file may have been edited. A Yes that was changed to No is taken back; otherwise the inputs decide."""
    refused = [answer for answer in setup.answers if not answer.yes and setup.is_applied(answer)]
    setup = replace(
        setup, answers=tuple(replace(each, yes=True) if each in refused else each for each in setup.answers)
    )
    for answer in refused:
        setup = setup.answered(answer)
    return setup.with_values()


def _answer(entry: Mapping[str, Any]) -> Answer:
    known = {each.name: entry[each.name] for each in fields(Answer) if each.name in entry}
    if not all(isinstance(known[name], str) for name in ("key", "question")):
        raise TypeError(entry)
    return Answer(**{**known, "ticked": tuple(known.get("ticked", ()))})


def _moved(move: Callable[[str], str], layer: str) -> str:
    """The layer with the path in it changed."""
    if found := _TEXT_FILE.fullmatch(layer):
        path = move(unquote(found[2])).replace(os.sep, "/")
        return f"{found[1]}{'///' + quote(path.lstrip('/'), '/:') if os.path.isabs(path) else quote(path)}{found[3]}"
    found = _FILE.fullmatch(layer)
    return f"{found[1]}{move(found[2])}{found[3]}" if found and is_file(layer) else layer


def _absolute(name: str, folder: str) -> str:
    return os.path.normpath(os.path.join(folder, name.replace("\\", "/")))


def _relative(name: str, folder: str) -> str:
    try:
        return os.path.relpath(name, folder).replace(os.sep, "/")
    except ValueError:  # on another drive
        return os.path.abspath(name).replace(os.sep, "/")
