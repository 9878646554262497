"""Assess from a set-up."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr, translatable

from . import assess
from .support.algorithm import ASSESS, Algorithm, plain_errors

if TYPE_CHECKING:
    from qgis_waterrel.setup.model import Setup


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
        self.add_file("SETUP", tr("Set-up file"), "JSON (*.json)", optional=True, help=text)
        self._assess = assess.AssessNetworkReliability()
        self._assess.declare()
        for definition in self._assess.destinationParameterDefinitions():
            self.addParameter(definition.clone())
        for output in self._assess.outputDefinitions():
            if self.outputDefinition(output.name()) is None:
                self.addOutput(type(output)(output.name(), output.description()))

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> bool:
        from .support import setups

        with plain_errors():
            setup = self._read(parameters, context)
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
        return self._assess.processAlgorithm(self._values, context, feedback)

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        return self._assess.postProcessAlgorithm(context, feedback)

    def _read(self, parameters: dict[str, Any], context: QgsProcessingContext) -> Setup:
        from qgis_waterrel.setup.storage import from_json, read_setup

        from .support import setups

        project = context.project()
        if (text := self.parameterAsString(parameters, "SETUP", context)).lstrip().startswith("{"):
            setup = from_json(text)
        elif path := self.parameterAsFile(parameters, "SETUP", context):
            setup = setups.with_project_layers(read_setup(path), project)
            self._assess.files_read = {tr("Set-up file"): Path(path)}
        elif (kept := setups.project_setup(project)) is not None:
            setup = kept
        else:
            raise InputError(tr("This project has no set-up. Choose a set-up file, or run 'Guess set-up' first."))
        setup.check()
        # A model's earlier step keeps its temporary layers in the context.
        stored = context.temporaryLayerStore().mapLayers()
        for name in setups.missing_layers(setup.with_layers(lambda layer: "" if layer in stored else layer), project):
            raise setups.removed_layer_error(name)
        return setup
