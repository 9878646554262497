"""What `help()` tells a user of the library."""

import dataclasses
import doctest
import inspect
import re
import sys

import pytest

import qgis_waterrel as wr

PUBLIC = {name: getattr(wr, name) for name in wr.__all__}
OPTIONS = [name for name in PUBLIC if name.endswith("Options") or name in ("Budget", "TimeLaw")]


@pytest.mark.parametrize("name", OPTIONS)
def test_every_option_is_explained(name):
    words = set(re.findall(r"\w+", PUBLIC[name].__doc__))
    assert not PUBLIC[name].__doc__.startswith(f"{name}(")
    assert [field.name for field in dataclasses.fields(PUBLIC[name]) if field.name not in words] == []


def test_every_type_that_a_function_takes_or_gives_is_public():
    hidden = set()
    for function in filter(inspect.isfunction, PUBLIC.values()):
        assert function.__doc__
        for word in re.findall(r"\w+", " ".join(function.__annotations__.values())):
            if dataclasses.is_dataclass(vars(sys.modules[function.__module__]).get(word)) and word not in PUBLIC:
                hidden.add(word)
    assert hidden == set()


FUNCTIONS = [name for name, value in PUBLIC.items() if inspect.isfunction(value)]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_explains_each_parameter_and_its_result(name):
    text, signature = inspect.getdoc(PUBLIC[name]), inspect.signature(PUBLIC[name])
    listed = text.partition("Parameters\n---")[2].partition("\nReturns\n")[0].partition("\nExamples\n")[0]
    explained = {word for line in re.findall(r"(?m)^[\w*][^:\n]*", listed) for word in re.findall(r"\w+", line)}
    assert set(signature.parameters) - explained == set()
    assert signature.return_annotation == "None" or "Returns\n---" in text
    assert "Examples\n---" in text


@pytest.mark.parametrize("name", [name for name, value in PUBLIC.items() if ">>>" in (value.__doc__ or "")])
def test_the_example_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    example = doctest.DocTestParser().get_doctest(PUBLIC[name].__doc__, {}, name, None, None)
    try:
        assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(example) == (0, len(example.examples))
    finally:
        wr.set_language("en")
