"""What each command does. Each returns the text for standard output."""

from __future__ import annotations

import json
import math
import os
import re
import shlex
from argparse import Namespace
from contextlib import AbstractContextManager
from dataclasses import asdict, fields, replace
from pathlib import Path
from typing import Any

from pyproj import CRS
from pyproj.exceptions import CRSError

from qgis_waterrel.assessment import Assessment, assess, assess_inp
from qgis_waterrel.checks.doubts import Doubt, check_data
from qgis_waterrel.cli.arguments import ONLY_IN_QGIS, flag_of, is_inp
from qgis_waterrel.cli.setups import FileReader, guess_setup, parse_source
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.fields.causes import CAUSES
from qgis_waterrel.core.language import local_digits, tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.evidence.records.assessed import with_fitted_rates
from qgis_waterrel.files import drafted_together, layer_names, write_geopackage
from qgis_waterrel.inputs import TEXT_SUFFIXES
from qgis_waterrel.inputs.parameters import LAYER, LAYERS
from qgis_waterrel.reliability.indices import Indices
from qgis_waterrel.sample import EPSG, sample_town
from qgis_waterrel.setup import storage, summary
from qgis_waterrel.setup.inputs import read_inputs, step_values
from qgis_waterrel.setup.model import Setup
from qgis_waterrel.setup.parameters import PARAMETERS

_RESULT_LAYERS = ("pipes", "consumers", "zones", "problems", "links", "nodes", "segments", "boundaries", "events")


def run_setup(arguments: Namespace, progress: Progress) -> str:
    """Guess a set-up from any files."""
    outputs = [path for path in (arguments.report, arguments.output) if path]
    _check_outputs(outputs, [parse_source(name)[0] for name in arguments.files], arguments.overwrite)
    with drafted_together(outputs) as drafts:
        found = guess_setup(arguments.files, crs=_crs(arguments.crs), encoding=arguments.encoding, progress=progress)
        drafts[arguments.output].write_bytes(storage.file_text(found.setup, arguments.output).encode())
        if arguments.report:
            drafts[arguments.report].write_bytes(summary.guess_page(found).encode())
    for text in summary.missing_layers(found):
        progress.warn(text)
    return "\n".join([*summary.guess_lines(found), *_written(outputs)])


def run_sample(arguments: Namespace, progress: Progress) -> str:
    """Write the sample town's layers."""
    _check_outputs([arguments.output], [], arguments.overwrite)
    layers = {name: layer.set_crs(EPSG) for name, layer in vars(sample_town()).items()}
    write_geopackage(arguments.output, layers, progress=progress)
    return f"{arguments.output}: {', '.join(layers)}"


def run_assess(arguments: Namespace, progress: Progress) -> str:
    """Assess a network, and write all of the outputs or none."""
    report = _report_path(arguments)
    outputs = [path for path in (report, arguments.polynomials, arguments.model, arguments.output) if path]
    assessing, reporting, writing = progress.split(7, 2 * bool(report), 2)
    setup = _setup_of(arguments, progress)
    reader = FileReader(_crs(arguments.crs), arguments.encoding, progress)
    with _drafts(outputs, setup, arguments) as drafts:
        result = _assess(setup, reader, arguments, assessing)
        if report:
            keywords = {**step_values("report", setup, reader), "title": _title_of(setup)}
            drafts[report].write_bytes(result.report(**keywords, progress=reporting).encode())
        if arguments.polynomials:
            drafts[arguments.polynomials].write_bytes(json.dumps(result.polynomials, ensure_ascii=False).encode())
        if arguments.model and result.model is not None:
            drafts[arguments.model].write_bytes(result.model.encode())
        elif arguments.model:
            progress.warn(tr("No EPANET model could be made, so '{file}' was not written.", file=arguments.model))
            outputs.remove(arguments.model)
        layers = {name: getattr(result, name, None) for name in _RESULT_LAYERS}
        write_geopackage(drafts[arguments.output], layers, progress=writing)
    if arguments.json:
        return _as_json(result.indices)
    return "\n".join([*_as_lines(result.indices), *_written(outputs)])


def run_check(arguments: Namespace, progress: Progress) -> str:
    """The log has the questions about the data, and the answer has the options that their likely answers set."""
    report = _report_path(arguments)
    outputs = [path for path in (report, arguments.output) if path]
    reading, checking = progress.split(1, 9)
    setup = _setup_of(arguments, progress)
    with _drafts(outputs, setup, arguments) as drafts:
        reader = FileReader(_crs(arguments.crs), arguments.encoding, reading)
        layers, options = read_inputs(setup, reader, steps=("network", "rates", "records", "budget"))
        rated = with_fitted_rates(layers.pop("pipes"), options.network, options.rates, options.records, reading)
        options = replace(options, network=rated.network, rates=rated.rates)
        answered = {each.key for each in setup.answers}
        check = check_data(rated.pipes, **layers, options=options, answered=answered, progress=checking)
        if report:
            from qgis_waterrel.report.doubts import data_check_report  # matplotlib is slow to import

            drafts[report].write_bytes(data_check_report(check, title=_title_of(setup)).encode())
        if arguments.output:
            write_geopackage(drafts[arguments.output], {"problems": check.problems})
    if arguments.json:
        names = ("parameter", "value", "grave", "likely", "saidi_before", "saidi_after", "message")
        doubts = [{name.upper(): _or_null(getattr(doubt, name)) for name in names} for doubt in check.doubts]
        return json.dumps(
            {"SAIDI": _or_null(check.saidi), "SAIDI_IF_ALL": _or_null(check.saidi_if_all), "DOUBTS": doubts}
        )
    lines = [f"{tr('SAIDI (minutes a year)')}: {number(check.saidi)}"]
    lines += [
        f"{number(doubt.saidi_after):>8}  {_as_option(doubt)}"
        for doubt in check.doubts
        if doubt.likely and doubt.parameter
    ]
    return "\n".join([*lines, *_written(outputs)])


COMMANDS = {"setup": run_setup, "assess": run_assess, "check": run_check, "sample": run_sample}


def _report_path(arguments: Namespace) -> Path | None:
    beside = arguments.output and arguments.output.with_suffix(".html")
    return None if arguments.no_report else arguments.report or beside


def _setup_of(arguments: Namespace, progress: Progress) -> Setup:
    """The set-up file, if there is one, with the options of the command line in place of its values."""
    setup = storage.read_setup(arguments.setup) if arguments.setup else Setup()
    for name in sorted(set(ONLY_IN_QGIS) & set(setup.inputs)):
        progress.warn(tr("'{option}' works only in QGIS, and is not used.", option=tr(PARAMETERS[name].label)))
    inputs = {name: value for name, value in setup.inputs.items() if name not in ONLY_IN_QGIS}
    for name, parameter in PARAMETERS.items():
        if (value := getattr(arguments, name.lower(), None)) is None:
            continue
        if parameter.kind == LAYER and not is_inp(value):
            value = _with_layer_name(value, name.lower())
        elif parameter.kind == LAYERS:
            value = [_with_layer_name(each, name.lower().removeprefix("more_")) for each in value]
        inputs[name] = value
    setup = replace(setup, inputs=inputs).with_values()
    if not is_inp(arguments.pipes):
        setup.check()
    if arguments.setup and arguments.pipes is None and not (path := parse_source(setup.inputs["PIPES"])[0]).exists():
        text = tr(
            "The set-up names file '{file}', which is not there. Its paths start from its own folder, so move the "
            "set-up and the data together."
        )
        raise InputError(text.format(file=path))
    return setup


def _with_layer_name(name: str, role: str) -> str:
    """Of a file's several layers, the one that is named as the role is meant."""
    path, options = parse_source(name)
    is_meant = not options and path.suffix.lower() not in TEXT_SUFFIXES and role in layer_names(path)
    return f"{path}|layername={role}" if is_meant else name


def _title_of(setup: Setup) -> str:
    return setup.value("TITLE") or parse_source(setup.inputs["PIPES"])[0].stem


def _drafts(outputs: list[Path], setup: Setup, arguments: Namespace) -> AbstractContextManager[dict[Path, Path]]:
    """Entered before the work, so that a folder that can't be written to is found at once."""
    files = [
        parse_source(name)[0] for name in setup.layers if name != setup.value("ELEVATION") or storage.is_file(name)
    ]
    _check_outputs(outputs, [*files, *filter(None, [arguments.setup])], arguments.overwrite)
    return drafted_together(outputs)


def _written(outputs: list[Path]) -> list[str]:
    return [tr("Results: {files}", files=", ".join(map(str, outputs[::-1])))] if outputs else []


def _as_option(doubt: Doubt) -> str:
    """As it would be typed in the user's shell."""
    flag = flag_of(doubt.parameter or "")
    if doubt.value is None:
        return tr("without {option}", option=flag)
    words = (
        [flag] if doubt.value is True else [flag, doubt.value if isinstance(doubt.value, str) else f"{doubt.value:g}"]
    )
    if os.name == "nt":
        return " ".join('"' + word.replace('"', '\\"') + '"' if re.search(r"[^\w.-]", word) else word for word in words)
    return shlex.join(words)


def _check_outputs(outputs: list[Path], inputs: list[Path], overwrite: bool) -> None:
    taken = [path.resolve() for path in inputs]
    for path in outputs:
        if path.resolve() in taken or (path.exists() and any(map(path.samefile, filter(Path.exists, inputs)))):
            raise InputError(tr("File '{file}' is also an input or another output. Choose another name.", file=path))
        if path.exists() and not overwrite:
            raise InputError(tr("File '{file}' exists. Choose another name, or add --overwrite.", file=path))
        taken.append(path.resolve())


def _assess(setup: Setup, reader: FileReader, arguments: Namespace, progress: Progress) -> Assessment:
    if not is_inp(arguments.pipes):
        layers, options = read_inputs(setup, reader)
        return assess(**layers, options=options, progress=progress)
    layers, options = read_inputs(
        Setup({name: value for name, value in setup.inputs.items() if name != "PIPES"}), reader
    )
    switches = {name: bool(getattr(arguments, name)) for name in ("tcv_as_valves", "use_patterns")}
    valves: dict[str, Any] = {"valves": layers.get("valves"), "valve_options": options.network}
    return assess_inp(
        arguments.pipes, options=options, progress=progress, crs=_crs(arguments.crs), **valves, **switches
    )


def _crs(text: str | None) -> CRS | None:
    try:
        return CRS(text) if text else None
    except CRSError:
        raise InputError(tr("'{value}' is not a CRS. Give a code such as EPSG:32636.", value=text)) from None


def _as_json(indices: Indices | None) -> str:
    """Under the names of the Processing results, with null for what is not known."""
    values = asdict(indices) if indices else dict.fromkeys(field.name for field in fields(Indices))
    values["weighted_by"] = values.pop("basis")
    values["saidi_connection"] = indices and indices.saidi_connection
    del values["connection"], values["causes"]
    values.update({f"saidi_{name}": part.saidi for name, part in (indices.causes if indices else {}).items()})
    return json.dumps({name.upper(): _or_null(value) for name, value in values.items()})


def _or_null(value: Any) -> Any:
    return None if isinstance(value, float) and math.isnan(value) else value


def _as_lines(indices: Indices | None) -> list[str]:
    if indices is None:
        return []
    rows = {
        tr("SAIFI (interruptions a year)"): f"{indices.saifi:.4g}",
        tr("SAIDI (minutes a year)"): f"{indices.saidi:.2f}",
        **(
            {tr("SAIDI from isolation by pipe breaks (minutes a year)"): f"{indices.saidi_connection:.2f}"}
            if indices.connection
            else {tr("SAIDI, upper bound (minutes a year)"): f"{indices.saidi_high:.2f}"}
        ),
        **{
            tr("{cause}: part of SAIDI (minutes a year)", cause=CAUSES[name].title): f"{part.saidi:.2f}"
            for name, part in indices.causes.items()
        },
        tr("CAIDI (minutes)"): f"{indices.caidi:.1f}",
        tr("ASAI (share of time)"): f"{indices.asai:.8f}",
        tr("Never supplied (share of customers, or of pipe length)"): f"{indices.never_supplied:.4g}",
        tr("Weighted by"): indices.basis,
    }
    return [
        f"{label:<{max(map(len, rows))}}  {local_digits(value).replace('nan', '-')}" for label, value in rows.items()
    ]
