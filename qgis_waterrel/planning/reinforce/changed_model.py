"""The user's EPANET file with a plan built. Every line that the plan does not change stays as it is."""

from __future__ import annotations

import itertools
import os
from pathlib import Path

from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs.text import read_text
from qgis_waterrel.network.epanet.syntax import LARGEST_FILE_MB, InpFile
from qgis_waterrel.pressure.model_file import ModelFile

_SECTIONS = ("PIPES", "TANKS", "CURVES")  # all that new pipes, wider pipes and storage change


def changed_model_text(path: str | os.PathLike[str], before: ModelFile, after: ModelFile, progress: Progress) -> str:
    """The file's text with the rows of `after` in place of those of `before`. New pipes and curves are Plan1, Plan2…"""
    file = InpFile(Path(path), progress)
    text = read_text(Path(path), LARGEST_FILE_MB, progress).split("\n")
    taken = {words[0].upper() for rows in before.rows.values() for words in rows}
    free = (name for number in itertools.count(1) if (name := f"Plan{number}").upper() not in taken)
    added = {section: after.rows[section][len(before.rows[section]) :] for section in _SECTIONS}
    names = dict(zip(dict.fromkeys(words[0] for rows in added.values() for words in rows), free))

    def written(words: list[str], comment: str) -> str:
        named = (names.get(word, word) for word in words)
        return " " + "\t".join(f'"{word}"' if " " in word else word for word in named) + f"\t;{comment}".rstrip(";\t")

    for section in _SECTIONS:
        lines = list(file.lines(section))
        for line, old, new in zip(lines, before.rows[section], after.rows[section]):
            if new != old:
                text[line.number - 1] = written(new, line.comment)
        for words in added[section]:
            text[lines[-1].number - 1] += "\n" + written(words, "")
    return "\n".join(text)
