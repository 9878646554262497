"""What each command does. Each returns the text for standard output."""

from __future__ import annotations

import json
import math
import os
import re
import shlex
from argparse import Namespace
from collections.abc import Iterable
from contextlib import AbstractContextManager
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

import geopandas as gpd
from pyproj import CRS
from pyproj.exceptions import CRSError

from qgis_waterrel.assessment import Assessment, AssessOptions, assess, assess_inp
from qgis_waterrel.checks.doubts import Doubt, check_data
from qgis_waterrel.cli.arguments import flag_of, is_inp
from qgis_waterrel.cli.elevation import raster_heights
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import local_digits, tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.files import drafted_together, layer_names, meets, read_layer, write_geopackage
from qgis_waterrel.hydraulic_model.options import ModelOptions, read_pattern
from qgis_waterrel.hydraulic_model.parameters import MODEL
from qgis_waterrel.inputs import TEXT_SUFFIXES, parameters
from qgis_waterrel.inputs.parameters import ACCURACY, BUILDING, INPUT_LAYERS, POLYNOMIALS, RATES, ZONES, Parameter
from qgis_waterrel.network.build import BuildOptions
from qgis_waterrel.pressure.options import PressureOptions, parse_hours
from qgis_waterrel.pressure.parameters import PRESSURE
from qgis_waterrel.rates.assign import RateOptions
from qgis_waterrel.reliability.engine.budget import Budget
from qgis_waterrel.reliability.indices import Indices
from qgis_waterrel.sample import EPSG, sample_town
from qgis_waterrel.zones.assign import ZoneOptions
from qgis_waterrel.zones.polynomials import PolynomialOptions

_RESULT_LAYERS = ("pipes", "consumers", "zones", "problems", "links", "nodes", "segments", "boundaries")
_TEXT_READERS: dict[str, Any] = {"PATTERN": read_pattern, "START_HOURS": parse_hours}
_ALL_PARAMETERS = (*INPUT_LAYERS, *BUILDING, *RATES, *ZONES, *MODEL)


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
    with _drafts(outputs, arguments) as drafts:
        result = _assess(arguments, assessing)
        if report:
            title = arguments.title or _file_and_layer(arguments.pipes)[0].stem
            more = {"date": arguments.date, "target": arguments.target_saidi, "suggest": arguments.suggest}
            drafts[report].write_bytes(result.report(title=title, **more, progress=reporting).encode())
        if arguments.polynomials:
            drafts[arguments.polynomials].write_bytes(json.dumps(result.polynomials, ensure_ascii=False).encode())
        if arguments.model:
            if result.model is None:
                raise InputError(tr("No model could be made, since no source is attached to a pipe."))
            drafts[arguments.model].write_bytes(result.model.encode())
        layers = {name: getattr(result, name) for name in _RESULT_LAYERS}
        write_geopackage(drafts[arguments.output], layers, progress=writing)
    if arguments.json:
        return _as_json(result.indices)
    return "\n".join([*_as_lines(result.indices), *_written(outputs)])


def run_check(arguments: Namespace, progress: Progress) -> str:
    """Price every doubt about the layers. The log has the doubts, and the answer has the options that they suggest."""
    report = _report_path(arguments)
    outputs = [path for path in (report, arguments.output) if path]
    reading, checking = progress.split(1, 9)
    with _drafts(outputs, arguments) as drafts:
        layers, options = _read_inputs(arguments, reading)
        check = check_data(**layers, options=options, progress=checking)
        if report:
            from qgis_waterrel.report.doubts import data_check_report  # matplotlib is slow to import

            drafts[report].write_bytes(
                data_check_report(check, title=_file_and_layer(arguments.pipes)[0].stem).encode()
            )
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


COMMANDS = {"assess": run_assess, "check": run_check, "sample": run_sample}


def _report_path(arguments: Namespace) -> Path | None:
    beside = arguments.output and arguments.output.with_suffix(".html")
    return None if arguments.no_report else arguments.report or beside


def _drafts(outputs: list[Path], arguments: Namespace) -> AbstractContextManager[dict[Path, Path]]:
    """Entered before the work, so that a folder that can't be written to is found at once."""
    files = [each for each in _ALL_PARAMETERS if each.kind in (parameters.LAYER, parameters.TABLE, parameters.RASTER)]
    names = [*(getattr(arguments, each.name.lower(), None) for each in files), *(arguments.more_sources or ())]
    _check_outputs(outputs, [_file_and_layer(name)[0] for name in names if name], arguments.overwrite)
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


def _assess(arguments: Namespace, progress: Progress) -> Assessment:
    reading, working = progress.split(1, 6)
    layers, options = _read_inputs(arguments, reading)
    if not is_inp(arguments.pipes):
        return assess(**layers, options=options, progress=working)
    switches = {name: bool(getattr(arguments, name)) for name in ("tcv_as_valves", "use_patterns")}
    valves: dict[str, Any] = {"valves": layers.get("valves"), "valve_options": options.network}
    return assess_inp(arguments.pipes, options=options, progress=working, crs=_crs(arguments.crs), **valves, **switches)


def _read_inputs(arguments: Namespace, progress: Progress) -> tuple[dict[str, Any], AssessOptions]:
    """The four layers, by name, and the options of every step."""
    crs = _crs(arguments.crs)
    frames: dict[str, Any] = {}

    def value(parameter: Parameter, given: Any) -> Any:
        progress.check()
        if parameter.kind == parameters.LAYER:
            frames[parameter.name] = _layer(given, parameter.name.lower(), crs, arguments.encoding, progress)
            return frames[parameter.name]
        if parameter.kind == parameters.LAYERS:
            return [_layer(name, "sources", crs, arguments.encoding, progress) for name in given]
        if parameter.kind == parameters.TABLE:
            return _rate_table(given, progress)
        if parameter.kind == parameters.CONDITION:
            frame = frames[parameter.layer]
            frame.attrs.setdefault("conditions", {})[parameter.name] = given
            return meets(frame, given)
        if parameter.kind == parameters.RASTER:
            return raster_heights(Path(given), frames["PIPES"].crs)
        return _TEXT_READERS[parameter.name](given) if parameter.kind == parameters.TEXT else given

    def read(defined: Iterable[Parameter]) -> dict[str, Any]:
        given = {each: getattr(arguments, each.name.lower(), None) for each in defined}
        return {each.option: value(each, typed) for each, typed in given.items() if typed is not None}

    layers = read(INPUT_LAYERS[1:] if is_inp(arguments.pipes) else INPUT_LAYERS)
    options = AssessOptions(
        network=BuildOptions(**read(BUILDING)),
        rates=RateOptions(**read(RATES)),
        budget=Budget(**read(ACCURACY)),
        zones=ZoneOptions(**read(ZONES)),
        polynomials=PolynomialOptions(**read(POLYNOMIALS)),
        pressure=PressureOptions(**read(PRESSURE)) if getattr(arguments, "pressure", False) else None,
        model=ModelOptions(**read(MODEL)),
    )
    progress.update(1)
    return layers, options


def _crs(text: str | None) -> CRS | None:
    try:
        return CRS(text) if text else None
    except CRSError:
        raise InputError(tr("'{value}' is not a CRS. Give a code such as EPSG:32636.", value=text)) from None


def _file_and_layer(name: str) -> tuple[Path, str | None]:
    """FILE, FILE:LAYER, or FILE|layername=LAYER as QGIS writes it."""
    found = re.fullmatch(r"(.+\.\w+)(?::|\|layername=)([^/\\]+)", name)
    return (Path(found[1]), found[2]) if found and not Path(name).exists() else (Path(name), None)


def _layer(name: str, role: str, crs: CRS | None, encoding: str | None, progress: Progress) -> Any:
    path, layer = _file_and_layer(name)
    if layer is None and role in layer_names(path):
        layer = role
    frame = read_layer(path, layer, encoding=encoding, progress=progress)
    if isinstance(frame, gpd.GeoDataFrame) and frame.crs is None:
        if crs is not None:
            frame.set_crs(crs, inplace=True)
        elif role == "pipes":
            progress.warn(
                tr(
                    "Layer '{layer}' has no CRS, so its map units are taken as metres unless you choose another map "
                    "unit.",
                    layer=frame.attrs["name"],
                )
            )
        else:
            text = tr("Layer '{layer}' is taken to be in the first layer's CRS: one of them has none.")
            progress.warn(text.format(layer=frame.attrs["name"]))
    return frame


def _rate_table(name: str, progress: Progress) -> Any:
    path, layer = _file_and_layer(name)
    return path if path.suffix.lower() in TEXT_SUFFIXES else read_layer(path, layer, progress=progress)


def _as_json(indices: Indices | None) -> str:
    """Under the names of the Processing results, with null for what is not known."""
    values = asdict(indices) if indices else dict.fromkeys(field.name for field in fields(Indices))
    values["weighted_by"] = values.pop("basis")
    values["saidi_connection"] = indices and indices.saidi_connection
    del values["connection"]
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
            {tr("SAIDI by connection alone (minutes a year)"): f"{indices.saidi_connection:.2f}"}
            if indices.connection
            else {tr("SAIDI, upper bound (minutes a year)"): f"{indices.saidi_high:.2f}"}
        ),
        tr("CAIDI (minutes)"): f"{indices.caidi:.1f}",
        tr("ASAI (share of time)"): f"{indices.asai:.8f}",
        tr("Never supplied (share of the weight)"): f"{indices.never_supplied:.4g}",
        tr("Weighted by"): indices.basis,
    }
    return [
        f"{label:<{max(map(len, rows))}}  {local_digits(value).replace('nan', '-')}" for label, value in rows.items()
    ]
