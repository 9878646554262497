"""Assess from a set-up."""

from __future__ import annotations

import json
import math
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingOutputString

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr, translatable

from . import assess, availability
from .support import setups
from .support.algorithm import ASSESS, Algorithm, plain_errors

if TYPE_CHECKING:
    from qgis_waterrel.setup.model import Setup
    from qgis_waterrel.setup.questions import Question

    from .support.run import Run

# With one of these, solving for isolation alone is not the whole job.
_BEYOND_ISOLATION = ("PRESSURE", "EVENTS", "PLANNED_RATE", "SWITCH_HOURS", "WRITE_BACK")


class AssessSetup(Algorithm):
    """Hands its set-up and its outputs to `assess`, so that the two can't differ."""

    TITLE = translatable("Assess from a set-up")
    GROUP = ASSESS
    HELP = (
        translatable(
            "Runs 'Assess network reliability' with the layers, fields and options of a set-up. Make one in the "
            "WaterRel panel, or with 'Guess set-up'. The report lists the answers that you have not confirmed."
        ),
        translatable(
            "The layers are read as they are now. One that is open in the project is read with its unsaved edits."
        ),
    )
    OUTPUT_FIELDS = assess.AssessNetworkReliability.OUTPUT_FIELDS

    def declare(self) -> None:
        text = tr("Empty: the set-up of this project.")
        self.add_file("SETUP", tr("Set-up file"), "JSON (*.json);;* (*)", optional=True, help=text)
        text = tr(
            "Only in a run that skips every output. Such a run is quick, and gives the indices and the questions."
        )
        self.add_boolean("PRICE_QUESTIONS", tr("Compute each question's effect on SAIDI"), advanced=True, help=text)
        self._assess = assess.AssessNetworkReliability()
        self._assess.declare()
        for definition in self._assess.destinationParameterDefinitions():
            self.addParameter(definition.clone())
        for output in self._assess.outputDefinitions():
            if self.outputDefinition(output.name()) is None:
                self.addOutput(type(output)(output.name(), output.description()))
        self.addOutput(QgsProcessingOutputString("QUESTIONS", tr("Questions about the data (JSON)")))
        self.addOutput(QgsProcessingOutputString("UNFED", tr("Largest parts with no source (JSON)")))

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        with plain_errors():
            setup = self._setup = self._read(parameters, context)
            outputs = {name: value for name, value in parameters.items() if name.startswith("OUT_")}
            self._values = {**setups.to_parameters(setup), **outputs}
            self._assess.setProvider(self.provider())
            self._assess.answers = setup.answers
            valid, message = self._assess.checkParameterValues(self._values, context)
            if not valid:
                raise InputError(message)
        return self._assess.prepareAlgorithm(self._values, context, feedback)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        wants_outputs = any(parameters.get(each.name()) for each in self.destinationParameterDefinitions())
        results = {} if wants_outputs else super().processAlgorithm(parameters, context, feedback)
        if wants_outputs or any(name in self._setup.inputs for name in _BEYOND_ISOLATION):
            results.update(self._assess.processAlgorithm(self._values, context, feedback))
        return results

    def execute(self, run: Run) -> None:
        """The indices and the questions alone, which is what the panel needs after each answer."""
        from qgis_waterrel.checks.unfed import unfed_parts
        from qgis_waterrel.setup.questions import questions_of, review_setup

        from .support.sources import LayerReader

        reader, priced = LayerReader(run), run.boolean("PRICE_QUESTIONS")
        reviewing, pricing = run.progress.split(1, 5 * priced)
        review = review_setup(self._setup, reader, reviewing)
        availability.write_indices(run, review.solved.indices)
        questions = questions_of(self._setup, reader, review, priced=priced, progress=pricing)
        run.result("QUESTIONS", json.dumps([_question_entry(each, run) for each in questions], ensure_ascii=False))
        run.result(
            "UNFED", json.dumps([_unfed_entry(each, run) for each in unfed_parts(review.built)], ensure_ascii=False)
        )

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        super().postProcessAlgorithm(context, feedback)
        return self._assess.postProcessAlgorithm(context, feedback)

    def _read(self, parameters: dict[str, Any], context: QgsProcessingContext) -> Setup:
        project = context.project()
        given = self.parameterAsString(parameters, "SETUP", context)
        if (setup := setups.given_setup(given, project) or setups.project_setup(project)) is None:
            raise InputError(tr("This project has no set-up. Choose a set-up file, or run 'Guess set-up' first."))
        if given and not given.lstrip().startswith("{"):
            self._assess.files_read = {tr("Set-up file"): Path(given)}
        setup.check()
        # A model's earlier step keeps its temporary layers in the context.
        stored = context.temporaryLayerStore().mapLayers()
        for name in setups.missing_layers(setup.with_layers(lambda layer: "" if layer in stored else layer), project):
            raise setups.removed_layer_error(name)
        return setup


def _question_entry(question: Question, run: Run) -> dict[str, Any]:
    doubt = question.doubt
    figures = {
        "saidi_no": doubt.saidi_before,
        "saidi_yes": doubt.saidi_after,
        "supplied_no": doubt.supplied_before,
        "supplied_yes": doubt.supplied_after,
    }
    return {
        "key": doubt.key,
        "question": doubt.question,
        "details": doubt.finding,
        "answer": asdict(question.answer),
        "answered": question.answered,
        "likely": bool(doubt.likely),
        "serious": bool(doubt.grave),
        **{name: _or_null(value) for name, value in figures.items()},
        "wkb": _wkb(doubt.shapes if len(doubt.shapes) else [doubt.point], run),
    }


def _unfed_entry(part: Any, run: Run) -> dict[str, Any]:
    import numpy as np

    (point,) = run.crs.from_metres(np.array([part.point], object))
    figures = {name: _or_null(getattr(part, name)) for name in ("length_m", "share", "consumers")}
    return {
        **figures,
        "cause": part.cause,
        "reason": part.reason,
        "x": point.x,
        "y": point.y,
        "wkb": _wkb(part.shapes, run),
    }


def _wkb(shapes: Any, run: Run) -> str | None:
    """As one collection in the CRS of the pipes' layer, in hexadecimal."""
    import numpy as np
    import shapely

    if not (drawn := [each for each in shapes if each is not None]):
        return None
    return str(
        shapely.to_wkb(
            shapely.geometrycollections(run.crs.from_metres(np.array(drawn, object))), hex=True, output_dimension=2
        )
    )


def _or_null(value: float) -> float | None:
    return None if math.isnan(value) else float(value)
