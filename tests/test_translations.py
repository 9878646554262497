import ast
import re
from string import Formatter

import pytest

from qgis_waterrel.core.language import catalogue, set_language, tr
from qgis_waterrel.core.problems import TITLES
from tools import translations

# Calls that show the user their argument at this position
SHOWN = {
    **dict.fromkeys(("warn", "info", "InputError", "LimitError", "QgsProcessingException"), 0),
    **dict.fromkeys(("add_layer", "add_field", "add_number", "add_boolean", "add_choice", "add_sink"), 1),
    **dict.fromkeys(("add_expression", "add_text", "add_file", "add_file_output", "add_result"), 1),
}


def placeholders(text):
    return sorted({name for _, name, _, _ in Formatter().parse(text) if name is not None})


def bare_texts(path):
    """Words that reach the user without passing through `tr`."""
    for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if not isinstance(call, ast.Call):
            continue
        name = getattr(call.func, "attr", None) or getattr(call.func, "id", "")
        if name in SHOWN:
            shown = call.args[SHOWN[name] :][:1] + [each.value for each in call.keywords if each.arg == "help"]
            for argument in shown:
                parts = argument.values if isinstance(argument, ast.JoinedStr) else [argument]
                if any(isinstance(part, ast.Constant) and re.search("[a-z]{3}", str(part.value)) for part in parts):
                    yield f"{path.name}:{argument.lineno}"


def test_every_text_has_a_ukrainian_translation_and_none_is_left_over():
    assert set(translations.texts()) == set(catalogue("uk"))


def test_a_translation_has_the_same_placeholders():
    assert [text for text, uk in catalogue("uk").items() if placeholders(text) != placeholders(uk)] == []


def test_a_sentence_is_not_left_in_english():
    sentences = {text: uk for text, uk in catalogue("uk").items() if len(re.findall(r"(?<!\S)[a-z]{3,}", text)) > 2}
    assert [text for text, uk in sentences.items() if not re.search("[а-я]", uk)] == []


def test_no_text_is_put_together_before_it_is_translated():
    built = (ast.JoinedStr, ast.BinOp)
    files = translations.source_files()
    assert [(f.name, text.lineno) for f in files for text in translations.marked(f) if isinstance(text, built)] == []


def test_no_message_or_label_skips_translation():
    assert [place for path in translations.source_files() for place in bare_texts(path)] == []


def test_a_bare_message_would_be_found(tmp_path):
    path = tmp_path / "bare.py"
    path.write_text('progress.warn(f"Lost {n}")\nprogress.warn(tr("Lost"))\nself.add_sink("OUT", "Links")')
    assert list(bare_texts(path)) == ["bare.py:1", "bare.py:3"]


@pytest.mark.parametrize("term", ["параметр потоку відмов", "коефіцієнт готовності", "гранична надійність"])
def test_the_papers_own_terms_are_used(term):
    assert any(term in text.lower() for text in catalogue("uk").values())


@pytest.mark.parametrize(("locale", "expected"), [("uk_UA", "Ланки"), ("fr", "Links"), ("", "Links"), ("..", "Links")])
def test_the_language_follows_the_locale(locale, expected):
    try:
        set_language(locale)
        assert tr("Links") == expected
    finally:
        set_language("en")


def test_every_kind_of_problem_has_a_title_to_translate():
    """A kind is the word that stands before a level in a call. Without a title, a report would show it in English."""
    kinds = {
        first.value
        for path in translations.source_files()
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(call, ast.Call)
        for first, second in zip(call.args, call.args[1:])
        if isinstance(first, ast.Constant) and re.search(r"\b(ERROR|WARNING|INFO|levels?)\b", ast.unparse(second))
    }
    assert len(kinds) > 50 and {kind for kind in kinds if re.fullmatch("[a-z_]+", str(kind))} <= set(TITLES)
