"""A set-up's figure and its questions, open and answered, each with SAIDI for No and for Yes."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

from qgis_waterrel.assessment import AssessOptions
from qgis_waterrel.checks.answers import Answer
from qgis_waterrel.checks.doubts import DataReview, Doubt, ranked, review_data
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.evidence.records.assessed import with_fitted_rates
from qgis_waterrel.inputs.parameters import Parameter
from qgis_waterrel.network.topology.merging import with_line_stations
from qgis_waterrel.setup.inputs import Reader, read_inputs
from qgis_waterrel.setup.model import Setup
from qgis_waterrel.setup.parameters import LAYER_KINDS, PARAMETERS


@dataclass(frozen=True)
class Question:
    """`answer` is the present answer or, for an open question, its Yes.

    In `doubt`, "before" is with No and "after" is with Yes, whichever the present answer is.
    """

    answer: Answer
    answered: bool
    doubt: Doubt


def review_setup(
    setup: Setup, reader: Reader, progress: Progress = DEFAULT_PROGRESS, *, fit: bool = True
) -> DataReview:
    """The network solved for isolation alone, with its open questions. Without `fit`, break records are not used."""
    fitting, reviewing = progress.split(1, 3)
    layers, options = read_inputs(setup, reader, steps=("network", "rates", "budget", "model", *["records"] * fit))
    rated = with_fitted_rates(layers.pop("pipes"), options.network, options.rates, options.records, fitting)
    network = with_line_stations(rated.network, options.model)
    options = AssessOptions(network=network, rates=rated.rates, budget=options.budget, answers=setup.answers)
    answered = {each.key for each in setup.answers}
    return review_data(rated.pipes, **layers, options=options, answered=answered, progress=reviewing)


def questions_of(
    setup: Setup, reader: Reader, review: DataReview, *, priced: bool = False, progress: Progress = DEFAULT_PROGRESS
) -> list[Question]:
    """The most serious first. With `priced`, each has the figure that the other answer would give."""
    found = [Question(doubt.answer(True), False, doubt) for doubt in review.doubts]
    found += [Question(each, True, _as_doubt(each)) for each in setup.answers]
    if priced:
        parts = progress.muted().split(*[1] * len(found))
        found = [_priced(each, setup, reader, review, part) for each, part in zip(found, parts)]
    by_key = {each.doubt.key: each for each in found}
    return [by_key[doubt.key] for doubt in ranked(each.doubt for each in found)]


def _as_doubt(answer: Answer) -> Doubt:
    return Doubt(
        answer.details, answer.parameter, answer.value, suspicion=0.0, key=answer.key, question=answer.question
    )


def _priced(question: Question, setup: Setup, reader: Reader, review: DataReview, progress: Progress) -> Question:
    answer, is_yes = question.answer, question.answered and question.answer.yes
    if answer.parameter not in PARAMETERS:
        return question
    try:
        other = setup.answered(replace(answer, yes=not is_yes))
        other.check()
        outcome = _outcome(other, setup, reader, review, progress)
    except InputError:
        return question
    now = review.saidi, review.supplied
    no, yes = (outcome, now) if is_yes else (now, outcome)
    if math.isnan(no[0]) and math.isnan(yes[0]):
        return question
    figures: dict[str, Any] = {
        "saidi_before": no[0],
        "supplied_before": no[1],
        "saidi_after": yes[0],
        "supplied_after": yes[1],
    }
    return replace(question, doubt=replace(question.doubt, **figures))


def _outcome(other: Setup, setup: Setup, reader: Reader, review: DataReview, progress: Progress) -> tuple[float, float]:
    """The network is built again from its layers only if they change, or if the rates must be fitted again."""
    changed = [PARAMETERS[name] for name in {*setup.inputs, *other.inputs} if setup.value(name) != other.value(name)]
    if all(_is_quick(each, setup) for each in changed):
        options = read_inputs(other, reader, steps=("network", "rates"))[1]
        values = {**vars(options.network), **vars(options.rates)}
        if all(each.option in values for each in changed):
            return review.outcome_with({each.option: values[each.option] for each in changed}, progress)
    whole = review_setup(other, reader, progress)
    return whole.saidi, whole.supplied


def _is_quick(parameter: Parameter, setup: Setup) -> bool:
    of_pipes = parameter.layer == "PIPES" or parameter.name.endswith("_UNIT")
    return parameter.kind not in LAYER_KINDS and not (of_pipes and {"BREAKS", "MORE_PIPES"} & set(setup.inputs))
