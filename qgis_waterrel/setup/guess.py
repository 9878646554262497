"""Guessing a set-up from any layers. What could be wrong is kept as an answer that is not confirmed."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from qgis_waterrel.checks.answers import Answer, ValueList
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import DEFAULT_PROGRESS, Progress
from qgis_waterrel.evidence import codes
from qgis_waterrel.evidence.records.assessed import FEW_BREAKS, with_fitted_rates
from qgis_waterrel.evidence.records.breaks import LARGEST_FILE_MB, MOST_RECORDS
from qgis_waterrel.evidence.records.plausibility import REPEAT_WINDOW_DAYS
from qgis_waterrel.inputs.coded_fields import coded_fields
from qgis_waterrel.inputs.dates import DAY_FIRST, read_dates
from qgis_waterrel.inputs.projection import geometries, projection_for
from qgis_waterrel.inputs.spreadsheets import read_table, without_title
from qgis_waterrel.inputs.values import listed
from qgis_waterrel.rates.attributes import has_shapes
from qgis_waterrel.setup import fields, roles
from qgis_waterrel.setup import vocabulary as words
from qgis_waterrel.setup.inputs import Reader, read_inputs
from qgis_waterrel.setup.model import Setup
from qgis_waterrel.setup.parameters import PARAMETERS, choices_of
from qgis_waterrel.setup.questions import review_setup
from qgis_waterrel.setup.roles import Candidate, Pick

_ROUNDS = 4  # a Yes can uncover further questions
_FILTERS = {
    "SOURCES": "SOURCE_FILTER",
    "VALVES": "VALVE_FILTER",
    "PUMPS": "PUMP_FILTER",
    "REDUCING_VALVES": "REDUCING_FILTER",
}
_HEIGHT_SAMPLE = 50
_NOTHING = Setup()


@dataclass(frozen=True)
class Offer:
    """A layer to consider. `source` is what a set-up calls it, and `file` the name of the file that holds it."""

    source: str
    name: str
    file: str = ""
    is_raster: bool = False


@dataclass(frozen=True)
class Guess:
    """A guessed set-up.

    `names` has the name of each layer, by what the set-up calls it. `left_out` has the layers that have no role, each
    as its name and the reason.
    """

    setup: Setup
    names: dict[str, str] = field(default_factory=dict)
    left_out: tuple[tuple[str, str], ...] = ()


def guess(
    offers: Sequence[Offer],
    reader: Reader,
    *,
    known: Setup = _NOTHING,
    questions: bool = True,
    progress: Progress = DEFAULT_PROGRESS,
) -> Guess:
    """Complete the set-up that is `known`. With `questions`, each question about the data gets its likely answer."""
    reading, placing, asking, fitting = progress.split(3, 1, 5 * questions, 1)
    reasons: dict[str, str] = {}
    layers = _read([offer for offer in offers if not offer.is_raster], reader, known, reasons, reading)
    pipes = layers.get(known.value("PIPES")) or roles.pick_pipes(list(layers.values()))
    if pipes is None or pipes.drawn_as != roles.LINES:
        text = tr("No layer of water pipes was found among: {layers}. Add the pipes as a layer of lines.")
        raise InputError(text.format(layers=listed([offer.name for offer in offers], 30)))
    _to_metres(layers, pipes, reasons)
    free = [layer for layer in layers.values() if layer.source not in known.layers and layer.source not in reasons]
    picks, if_unused = roles.pick_others(free, pipes, placing)
    setup = _with_picks(known, picks, progress)
    setup = _with_fields(setup, layers)
    if "ELEVATION" not in setup.inputs:
        setup = setup.with_values(ELEVATION=_elevation([each for each in offers if each.is_raster], reader, pipes))
    if questions:
        setup = _with_likely_answers(setup, reader, asking)
    if breaks := setup.value("BREAKS"):
        try:
            fewest = 0 if "BREAKS" in known.inputs else FEW_BREAKS
            setup = _with_break_fields(setup, layers[breaks], pipes, reader, fewest, fitting.muted())
        except InputError as error:
            if "BREAKS" not in known.inputs:  # the user's own choice is refused by the run
                setup, reasons[breaks] = setup.without_answer("layer:BREAKS").with_values(BREAKS=None), str(error)
                progress.warn(tr("The break records were left out. {cause}", cause=error))
    for source, layer in layers.items():
        if source in setup.layers and _has_lost_letters(layer):
            text = tr(
                "Layer '{layer}' has letters that can't be read, so closed valves, abandoned pipes or materials may be "
                "missed. Set its encoding in the layer's properties, and guess again."
            )
            progress.warn(text.format(layer=layer.name))
        reasons.setdefault(source, if_unused.get(source) or roles.reason_to_leave_out(layer))
    unused = [offer for offer in offers if offer.source not in setup.layers]
    left_out = tuple((each.name, reasons.get(each.source) or tr("No role was found for it.")) for each in unused)
    progress.update(1)
    names = {source: layer.name for source, layer in layers.items()}
    return Guess(setup, {**names, **{offer.source: offer.name for offer in offers}}, left_out)


def _read(
    offers: list[Offer], reader: Reader, known: Setup, reasons: dict[str, str], progress: Progress
) -> dict[str, Candidate]:
    """The likely pipes come first, because the first layer decides the CRS."""
    named = {offer.source: words.role_by_name(offer.name, offer.file) for offer in offers}
    chosen = [known.inputs[name] for name in roles.SHAPES if name in known.inputs]
    sources = list(dict.fromkeys([*chosen, *sorted(named, key=lambda source: named[source] != "PIPES")]))
    layers = {}
    for done, source in enumerate(sources):
        progress.update(done / len(sources))
        if source not in chosen and (reason := roles.reason_by_name(named[source])):
            reasons[source] = reason
            continue
        try:
            frame = reader.layer(source)
        except InputError as error:
            if source in chosen:
                raise
            reasons[source] = str(error)
            progress.warn(str(error))
        else:
            layers[source] = Candidate(source, frame.attrs.get("name", source), named.get(source, ""), frame)
    return layers


def _has_lost_letters(layer: Candidate) -> bool:
    return any("\ufffd" in text for each in coded_fields(layer.frame) for text in each.shown)


def _to_metres(layers: dict[str, Candidate], pipes: Candidate, reasons: dict[str, str]) -> None:
    projection = projection_for(pipes.frame)
    for layer in layers.values():
        if has_shapes(layer.frame):
            try:
                layer.place(geometries(projection.to_metres(layer.frame[[layer.frame.geometry.name]])))
            except InputError as error:
                reasons[layer.source] = str(error)


def _with_picks(setup: Setup, picks: list[Pick], progress: Progress) -> Setup:
    """The surest layer takes each role. Sources and pipes may be in several."""
    sources = [pick for pick in picks if pick.parameter == "SOURCES"]
    # Only the first layer of sources can be filtered.
    first = next((pick for pick in sources if pick.only and not pick.layer.has_results), None)
    for pick in sorted(picks, key=lambda pick: pick is not first):
        is_further = pick.parameter == "SOURCES" and "SOURCES" in setup.inputs
        if is_further and pick.only is None and pick.evidence != roles.BY_PLACE:
            pick = replace(pick, parameter="MORE_SOURCES")
        if pick.parameter.startswith("MORE_") or pick.parameter not in setup.inputs:
            # Each of several layers of sources lowers SAIDI, so each can be refused.
            ask = (
                len(sources) > 1
                if pick.parameter == "SOURCES"
                else pick.parameter == "PIPES" and pick.layer.seems_sewer
            )
            setup = _with(setup, pick, ask=ask)
            if pick.rivals:
                progress.warn(_about_rivals(pick))
    return setup


def _about_rivals(pick: Pick) -> str:
    return tr(
        "'{option}' is taken from layer '{layer}' alone, but {others} may hold the same kind of features. Check that "
        "the right layer is used. If each holds a part, merge them first.",
        option=tr(PARAMETERS[pick.parameter].label),
        layer=pick.layer.name,
        others=listed([f"'{name}'" for name in pick.rivals], 4),
    )


def _with(setup: Setup, pick: Pick, *, ask: bool) -> Setup:
    """A layer whose name gives its role raises no question, if it is the only such layer."""
    name, layer = pick.parameter, pick.layer
    several = name.startswith("MORE_")
    key = f"layer:{name}:{layer.name}" if several else f"layer:{name}"
    if name not in PARAMETERS or setup.answer(key) is not None:
        return setup
    is_named = pick.evidence == roles.BY_NAME and layer.named not in (words.ADDRESSES, words.BUILDINGS)
    if (is_named and not (ask or several or pick.rivals)) or name in ("PUMPS", "REDUCING_VALVES"):
        setup = setup.with_values(**{name: layer.source})
    else:
        text = tr("Is '{layer}' the right layer for '{option}'?", layer=layer.name, option=tr(PARAMETERS[name].label))
        value, details = [layer.source] if several else layer.source, _about_rivals(pick) if pick.rivals else ""
        setup = setup.answered(Answer(key, text, True, False, name, value, details=details))
    if pick.only is None:
        return setup
    if name in ("PUMPS", "REDUCING_VALVES"):  # they count only with pressure, so they are not asked about
        return setup.with_values(**{_FILTERS[name]: pick.only.condition})
    text = tr("Do only the features marked {values} count as '{option}'?")
    text = text.format(values=_ticked_labels(pick.only), option=tr(PARAMETERS[name].label))
    return _assumed(setup, _FILTERS[name], text, pick.only)


def _ticked_labels(values: ValueList) -> str:
    return listed(list({each.label.casefold(): f"'{each.label}'" for each in values.values if each.ticked}.values()), 4)


def _assumed(setup: Setup, parameter: str, question: str, values: ValueList) -> Setup:
    key = f"{parameter}:{values.field}"
    answer = Answer(key, question, True, False, parameter).with_values(values)
    return setup if setup.answer(key) else setup.answered(answer)


def _with_fields(setup: Setup, layers: dict[str, Candidate]) -> Setup:
    """Those that pressure will need, and the names of zones. None of them changes a figure until pressure is on."""
    found: dict[str, Any] = {}
    if "TANKS" not in setup.inputs:
        feeding = [setup.value("SOURCES"), *(setup.value("MORE_SOURCES") or ())]
        tanks = (each for each in feeding if each in layers and fields.number_fields("TANKS", layers[each].frame))
        setup = setup.with_values(TANKS=next(tanks, None))
    for name in ("SOURCES", "CONSUMERS", "TANKS", "REDUCING_VALVES"):
        if (layer := layers.get(setup.value(name))) is not None:
            found.update(fields.number_fields(name, layer.frame))
    if (zones := layers.get(setup.value("ZONES"))) is not None:
        found["ZONE_NAME_FIELD"] = fields.name_field(zones.frame)
        if found["ZONE_NAME_FIELD"]:  # the report takes place names from them
            found["DISTRICTS"] = zones.source
    if (districts := layers.get(setup.value("DISTRICTS") or found.get("DISTRICTS", ""))) is not None:
        found["DISTRICT_FIELD"] = fields.name_field(districts.frame)
    return setup.with_values(**{name: value for name, value in found.items() if name not in setup.inputs})


def _elevation(rasters: list[Offer], reader: Reader, pipes: Candidate) -> str | None:
    """A raster that covers the pipes with what could be heights. One with no telling name must not be a picture."""
    xy = shapely.get_coordinates(geometries(pipes.frame))
    xy = xy[:: len(xy) // _HEIGHT_SAMPLE + 1]
    for offer in sorted(rasters, key=lambda each: not words.says(words.ELEVATION, each.name)):
        if words.says(words.NOT_ELEVATION, offer.name):
            continue
        with suppress(InputError):
            heights = np.asarray(reader.heights(offer.source, pipes.frame)(xy), float)
            known = heights[np.isfinite(heights)]
            is_picture = not (known % 1).any() and (known <= 255).all()
            if len(known) > len(xy) / 2 and (words.says(words.ELEVATION, offer.name) or not is_picture):
                return offer.source
    return None


def _with_likely_answers(setup: Setup, reader: Reader, progress: Progress) -> Setup:
    """Unlikely questions are left open. Questions about the drawing wait until the right features count."""
    for part in progress.muted().split(*[1] * _ROUNDS):
        review = review_setup(setup, reader, part, fit=False)
        likely = [doubt for doubt in review.doubts if doubt.likely_answer]
        of_features = [doubt for doubt in likely if doubt.values is not None]
        if of_features:
            likely = [doubt for doubt in likely if doubt.values is not None or doubt.key.endswith(("_FIELD", "_UNIT"))]
        if not likely:
            break
        for doubt in likely:
            setup = setup.answered(doubt.answer(True, confirmed=False))
    return setup


def _below_title(breaks: Candidate, reader: Reader, progress: Progress) -> Any:
    """The records under their true header, which in a file from a spreadsheet may stand below a title."""
    frame, score = breaks.frame, fields.break_header_score
    if breaks.drawn_as != roles.TABLE or score(frame.columns) == 2:
        return frame
    with suppress(InputError):
        given = reader.table(breaks.source)
        if isinstance(given, (str, Path)):
            table = read_table(Path(given), score, progress, most_rows=MOST_RECORDS, largest_mb=LARGEST_FILE_MB)
        else:
            table = without_title(given, score, breaks.name, most_rows=MOST_RECORDS)
        if score(table.columns) == 2:
            return table.loc[:, ~table.columns.duplicated()]
    return frame


def _with_break_fields(
    setup: Setup, breaks: Candidate, pipes: Candidate, reader: Reader, fewest: int, progress: Progress
) -> Setup:
    """A trial fit has the last word: it raises InputError for records that it can't use."""
    frame = _below_title(breaks, reader, progress)
    if not (date_field := setup.value("BREAK_DATE_FIELD") or fields.break_date_field(frame)):
        raise InputError(tr("Layer '{layer}' has no field that holds the date of each break.", layer=breaks.name))
    setup = setup.with_values(BREAK_DATE_FIELD=date_field)
    places = (breaks.placed, pipes.placed) if breaks.drawn_as != roles.TABLE else None
    ids = None if "BREAK_PIPE_FIELD" in setup.inputs else fields.break_id_fields(frame, pipes.frame, places)
    if ids and setup.value("PIPE_ID_FIELD") in (None, ids[1]):
        setup = setup.with_values(BREAK_PIPE_FIELD=ids[0], PIPE_ID_FIELD=ids[1])
    if places is None and "BREAK_PIPE_FIELD" not in setup.inputs:
        text = tr("Layer '{layer}' has no geometry, and none of its fields holds the ids of these pipes.")
        raise InputError(text.format(layer=breaks.name))
    for values in fields.records_to_leave_out(frame, services="SERVICE_PIPES" not in setup.inputs):
        text = tr("Should the break records marked {values} be left out?", values=_ticked_labels(values))
        setup = _assumed(setup, "BREAK_FILTER", text, values)
    try:
        read_dates(frame, date_field, breaks.name, order=setup.value("DATE_ORDER"))
    except InputError:
        text = tr("Does the day come before the month in field '{field}'?", field=date_field)
        day_first = choices_of("DATE_ORDER").index(DAY_FIRST)
        setup = setup.answered(Answer("DATE_ORDER", text, True, False, "DATE_ORDER", day_first))
    layers, options = read_inputs(setup, reader, steps=("network", "rates", "records"))
    fit = with_fitted_rates(layers["pipes"], options.network, options.rates, options.records, progress).fit
    if fit is not None and (counted := fit.tally[codes.COUNTED]) < fewest:
        text = tr("Layer '{layer}' has too few usable breaks to give failure rates: {count}.")
        raise InputError(text.format(layer=breaks.name, count=counted))
    if fit is not None and fit.likely_repeats and setup.answer("REPEAT_DAYS") is None:
        text = tr(
            "Are {count} of the break records repeated calls about the same break?", count=number(fit.likely_repeats)
        )
        setup = setup.answered(Answer("REPEAT_DAYS", text, True, False, "REPEAT_DAYS", REPEAT_WINDOW_DAYS))
    return setup
