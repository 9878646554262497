"""The set-up itself: the parameters that have a value, and the answers that gave some of them theirs."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from typing import Any

from qgis_waterrel.checks.answers import Answer
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.inputs.parameters import CONDITION, LAYERS
from qgis_waterrel.setup.parameters import DEFAULTS, LAYER_KINDS, PARAMETERS, checked

_FIELD = re.compile(r"""'[^']*'|"((?:[^"]|"")*)"|(?<![$@\w])(\w+)\b(?!\s*\()""")
_TOKEN = re.compile(r"""'[^']*'|"[^"]*"|--[^\n]*|[()]""")


@dataclass(frozen=True)
class Setup:
    """One network's layers, fields, filters and options. It never changes: each method gives a new set-up.

    Parameters
    ----------
    inputs : mapping
        The parameters of 'Assess network reliability' that are not at their defaults, with every Yes applied. A layer
        is a path such as "town.gpkg|layername=pipes", a condition is SQL, and a choice is its value, such as "in".
    answers : tuple of Answer
        The questions that were answered, by the user or by a guess.
    replaced : mapping
        By the key of an answer, the value that its Yes replaced, so that the answer can be taken back.

    Examples
    --------
    >>> import qgis_waterrel as wr
    >>> setup = wr.Setup({"PIPES": "town.gpkg|layername=pipes"}).with_values(TOLERANCE=0.5)
    >>> setup.value("TOLERANCE"), setup.value("VALVE_TOLERANCE")
    (0.5, 2.0)
    """

    inputs: Mapping[str, Any] = field(default_factory=dict)
    answers: tuple[Answer, ...] = ()
    replaced: Mapping[str, Any] = field(default_factory=dict, repr=False)

    @property
    def unconfirmed(self) -> tuple[Answer, ...]:
        """The answers that were guessed, and that the user has not looked at."""
        return tuple(answer for answer in self.answers if not answer.confirmed)

    @property
    def layers(self) -> list[str]:
        """Every layer that the set-up names, once."""
        values = [value for name, value in self.inputs.items() if _kind(name) in LAYER_KINDS]
        return list(dict.fromkeys(each for value in values for each in _as_list(value)))

    def value(self, name: str) -> Any:
        """The parameter's value, or else its default."""
        return self.inputs.get(name, DEFAULTS[name])

    def answer(self, key: str) -> Answer | None:
        """The answer to this question, if it has one."""
        return next((answer for answer in self.answers if answer.key == key), None)

    def is_applied(self, answer: Answer) -> bool:
        """Whether the inputs are as a Yes would leave them."""
        return answer.parameter in PARAMETERS and _holds(answer, self.inputs)

    def with_values(self, **values: Any) -> Setup:
        """With these parameters set; None gives the default. Answers that no longer hold are dropped.

        Another layer starts with no fields and no conditions.
        """
        _refuse_unknown(values)
        swapped = {name for name, value in values.items() if value != self.inputs.get(name)}
        inputs = {name: value for name, value in self.inputs.items() if _layer_of(name) not in swapped}
        inputs = _without_defaults({**inputs, **values})
        kept = [
            answer
            for answer in self.answers
            if (name := answer.parameter or "") not in PARAMETERS
            or (_layer_of(name) not in swapped and _holds(answer, inputs) == answer.yes)
        ]
        keys = {answer.key for answer in kept}
        return Setup(inputs, tuple(kept), {key: value for key, value in self.replaced.items() if key in keys})

    def answered(self, answer: Answer) -> Setup:
        """With this answer, in place of any earlier one to the same question.

        A Yes sets its parameter. A condition is added to the one that is there, and so is a further layer.
        """
        earlier, setup = self.answer(answer.key), self
        if earlier is None or _effect(earlier) != _effect(answer):
            setup = self.without_answer(answer.key)
            if answer.yes and (name := answer.parameter):
                _refuse_unknown([name])
                before = setup.inputs.get(name)
                setup = setup.with_values(**{name: _added(name, before, checked(name, answer.value))})
                if before is not None and not (answer.value and _kind(name) in (CONDITION, LAYERS)):
                    setup = replace(setup, replaced={**setup.replaced, answer.key: before})
        order = {each.key: position for position, each in enumerate(self.answers)}
        answers = [*(each for each in setup.answers if each.key != answer.key), answer]
        return replace(setup, answers=tuple(sorted(answers, key=lambda each: order.get(each.key, len(order)))))

    def without_answer(self, key: str) -> Setup:
        """As if the question had never been answered."""
        answer = self.answer(key)
        setup = replace(self, answers=tuple(each for each in self.answers if each is not answer))
        if answer is None or not answer.yes or (name := answer.parameter or "") not in PARAMETERS:
            return setup
        value = _taken_out(name, self.inputs.get(name), checked(name, answer.value), self.replaced.get(key))
        return setup.with_values(**{name: value})

    def with_layers(self, rename: Callable[[str], str]) -> Setup:
        """The same set-up, with each layer called what `rename` calls it."""

        def renamed(name: str | None, value: Any) -> Any:
            if not value or _kind(name or "") not in LAYER_KINDS:
                return value
            return list(map(rename, value)) if isinstance(value, (list, tuple)) else rename(value)

        sets = {each.key: each.parameter for each in self.answers}
        return Setup(
            {name: renamed(name, value) for name, value in self.inputs.items()},
            tuple(replace(each, value=renamed(each.parameter, each.value)) for each in self.answers),
            {key: renamed(sets.get(key), value) for key, value in self.replaced.items()},
        )

    def check(self) -> None:
        """Raise InputError unless the set-up can be run."""
        _refuse_unknown(self.inputs)
        if not self.inputs.get("PIPES"):
            raise InputError(tr("The set-up names no pipes. Choose the layer of pipes."))
        for name in self.inputs:
            # The tanks' fields may be those of the sources.
            if (layer := _layer_of(name)) not in ("", "TANKS") and layer not in self.inputs:
                raise InputError(tr("{option} needs {other}.", option=name, other=layer))


def _refuse_unknown(names: Iterable[str]) -> None:
    for name in names:
        if name not in PARAMETERS:
            alike = get_close_matches(name.upper(), PARAMETERS, 1, cutoff=0.8)
            text = tr("The set-up has a parameter '{name}' that this version of WaterRel does not know.", name=name)
            raise InputError(f"{text} {tr('Did you mean {name}?', name=alike[0])}" if alike else text)


def _kind(name: str) -> str:
    return PARAMETERS[name].kind if name in PARAMETERS else ""


def _layer_of(name: str) -> str:
    return PARAMETERS[name].layer if name in PARAMETERS else ""


def _as_list(value: Any) -> list[str]:
    return list(value) if isinstance(value, (list, tuple)) else [value] if value else []


def _without_defaults(values: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value not in (None, "", [], (), DEFAULTS.get(name))}


def _effect(answer: Answer) -> tuple[Any, ...]:
    return answer.yes, answer.parameter, answer.value


def _holds(answer: Answer, inputs: Mapping[str, Any]) -> bool:
    """Whether the inputs are as Yes would leave them."""
    name = answer.parameter or ""
    present, value = inputs.get(name), checked(name, answer.value)
    if value and _kind(name) == CONDITION:
        return value.strip() in condition_terms(name, present)
    if value and _kind(name) == LAYERS:
        return set(_as_list(value)) <= set(_as_list(present))
    return present == _without_defaults({name: value}).get(name)


def _added(name: str, present: Any, value: Any) -> Any:
    if value and _kind(name) == CONDITION:
        return joined_condition(name, [*condition_terms(name, present), value.strip()])
    if value and _kind(name) == LAYERS:
        return list(dict.fromkeys([*_as_list(present), *_as_list(value)]))
    return value


def _taken_out(name: str, present: Any, value: Any, before: Any) -> Any:
    if value and _kind(name) == CONDITION:
        return joined_condition(name, [term for term in condition_terms(name, present) if term != value.strip()])
    if value and _kind(name) == LAYERS:
        return [each for each in _as_list(present) if each not in _as_list(value)]
    return before


def is_filter(name: str) -> bool:
    """A filter keeps what meets all of its terms. Any other condition marks what meets one."""
    return name.endswith("_FILTER") or name == "CONSUMER_PIPES"


def condition_for(name: str, condition: str, own: Iterable[Any], known: Iterable[Any]) -> str:
    """The condition as it holds in one of several layers; "" if it says nothing about this one.

    `own` are the layer's fields, and `known` those of all. A term that names only the others' fields is left out. In
    any other term, those fields are NULL.
    """
    ours = {str(field).casefold() for field in own}
    lacking = {str(field).casefold() for field in known} - ours

    def field_in(token: re.Match[str]) -> str:
        return (token[1] or token[2] or "").replace('""', '"').casefold()

    terms = []
    for term in condition_terms(name, condition):
        named = set(map(field_in, _FIELD.finditer(term)))
        if named & ours or not named & lacking:
            terms.append(_FIELD.sub(lambda token: "NULL" if field_in(token) in lacking else token[0], term))
    return joined_condition(name, terms)


def joined_condition(name: str, terms: list[str]) -> str:
    """One condition for this parameter from several."""
    terms = list(dict.fromkeys(terms))
    if len(terms) == 1:
        return terms[0]
    joiner = " AND " if is_filter(name) else " OR "
    return joiner.join(f"({term}\n)" if "--" in term else f"({term})" for term in terms)


def condition_terms(name: str, condition: str | None) -> list[str]:
    """What `joined_condition` made this condition from. Any other condition is one term."""
    text, terms, depth, start = (condition or "").strip(), [], 0, 0
    for token in _TOKEN.finditer(text):
        depth += (token[0] == "(") - (token[0] == ")")
        if token[0] == "(" and depth == 1:
            start = token.end()
        elif token[0] == ")" and depth == 0:
            terms.append(text[start : token.start()].strip())
    return terms if len(terms) > 1 and joined_condition(name, terms) == text else [text] if text else []
