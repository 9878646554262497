"""Filters and conditions that the layers' own fields call for, as expressions that QGIS and the command both take."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import chain

import numpy as np
import pandas as pd

from qgis_waterrel.checks.answers import FILTERS, ValueList, combined
from qgis_waterrel.checks.suggestion import GRAVE_SHARE, Doubt, features_of, suggest
from qgis_waterrel.core.arrays import sum_by
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.inputs import vocabulary as says
from qgis_waterrel.inputs.coded_fields import CodedField, coded_fields
from qgis_waterrel.inputs.parameters import BY_NAME
from qgis_waterrel.inputs.values import listed, shortened
from qgis_waterrel.network.build import Draft
from qgis_waterrel.network.topology.features import Layer, condition_text

_LONGEST_LEAD_M = 150.0  # the pipe beyond a hydrant's or a service's own valve
_MOST_LINKS_IN_A_LEAD = 40
_FOR_SEVERAL_REASONS = {
    "PIPE_FILTER": translatable("Are these {count} pipes out of use, or not for drinking water?"),
    "VALVE_FILTER": translatable("Do these {count} valves isolate no main?"),
    "SOURCE_FILTER": translatable("Do these {count} features supply no water of their own?"),
}


def condition_doubts(draft: Draft, progress: Progress) -> Iterator[Doubt]:
    """One question for each field that says something new about a parameter."""
    layers, options = draft.layers, draft.options
    pipes, sources, valves = (
        coded_fields(layer.parts[0], progress) for layer in (layers.pipes, layers.sources, layers.valves)
    )
    valves_used = layers.valves.selected(options.valve_filter, True)
    pipes_used = layers.pipes.selected(options.pipe_filter, True)

    def on_mains(rows: np.ndarray) -> bool:
        """Where hydrant leads and services are drawn, their valves stand on them, and do isolate them."""
        node_row = draft.network.valve_row
        nodes = np.flatnonzero(np.append(rows, False)[node_row])
        return bool(len(nodes)) and _on_short_dead_ends(draft)[nodes].mean() < 0.5

    offers = (
        _questions("SOURCE_FILTER", draft, sources, (says.NOT_A_SOURCE, says.SOURCE_OUT_OF_USE)),
        _questions("VALVE_CLOSED", draft, valves, (says.CLOSED,), among=valves_used),
        _questions("PIPE_FILTER", draft, pipes, (says.OUT_OF_USE, says.NOT_DRINKING_WATER)),
        _questions(
            "VALVE_FILTER",
            draft,
            valves,
            (says.NOT_ISOLATING, says.VALVE_OUT_OF_USE, says.OFF_THE_MAIN),
            on_mains=on_mains,
        ),
        _questions("VALVE_BROKEN", draft, valves, (says.BROKEN,), among=valves_used),
        _questions("SERVICE_PIPES", draft, pipes, (says.SERVICE,), among=pipes_used),
    )
    return chain.from_iterable(offers)


def _questions(
    name: str,
    draft: Draft,
    fields: list[CodedField],
    meanings: Sequence[says.Meaning],
    *,
    among: np.ndarray | None = None,
    on_mains: Callable[[np.ndarray], bool] = lambda rows: True,
) -> Iterator[Doubt]:
    """What the fields would add to one parameter. A filter leaves the marked features out; a condition takes them."""
    parameter, is_filter = BY_NAME[name], name in FILTERS
    layer: Layer = getattr(draft.layers, parameter.layer.lower())
    present, count = getattr(draft.options, parameter.option), len(layer.parts[0])
    already = layer.selected(present, is_filter)[:count] != is_filter
    if already.all():  # a condition that marks everything is a slip, and is replaced
        already = ~already
    relevant = np.ones(count, bool) if among is None else among[:count]
    marked = already.copy()
    chosen: dict[int, dict[says.Meaning, list[int]]] = {}
    for meaning in meanings:
        offers = []
        for position, field in enumerate(fields):
            values = field.saying(meaning)
            if meaning is says.OFF_THE_MAIN:
                values = [each for each in values if on_mains(field.codes == each)]
            offers.append((position, values, np.isin(field.codes, values)))
        # The field that says the most comes first, so that one which only repeats it adds nothing.
        for position, values, rows in sorted(offers, key=lambda offer: (-offer[2].sum(), len(offer[1]))):
            fresh = rows & ~marked & relevant
            leaves_none = (marked | rows).all() and (name in ("PIPE_FILTER", "SOURCE_FILTER", "SERVICE_PIPES"))
            if fresh.any() and not leaves_none:
                chosen.setdefault(position, {})[meaning] = values
                marked |= rows
    written = condition_text(layer.parts[0], parameter) if already.any() else ""
    for position, said in chosen.items():
        field, ticked = fields[position], sorted(set(chain(*said.values())))
        rows = np.isin(field.codes, ticked)
        fresh = np.flatnonzero(rows & ~already & relevant)
        values = ValueList.of(layer.parts[0], field.name, [field.values[each] for each in ticked], negated=is_filter)
        length = np.nan
        if layer is draft.layers.pipes:
            lengths = sum_by(draft.network.mesh.row, draft.length_m, len(draft.drawing.scale))[fresh]
            fresh, length = fresh[np.argsort(-lengths, kind="stable")], float(lengths.sum())
        finding = _what_it_holds(field, fresh, layer)
        if already.any() and not written:
            finding += " " + tr("This is in addition to what you have chosen already.")
        question = next(iter(said)).question if len(said) == 1 else _FOR_SEVERAL_REASONS[name]
        yield suggest(
            tr(question).format(count=number(len(fresh))),
            finding,
            name,
            combined(name, written, values.condition),
            mask=(already | rows) != is_filter,
            key=f"{name}:{field.name}",
            values=values,
            # One who has set the parameter has looked at these fields, so only its effect can make this serious.
            suspicion=min(len(fresh) / count, GRAVE_SHARE) if already.any() else 1.0,
            affected_m=length,
            **features_of(layer, fresh),
        )


def _what_it_holds(field: CodedField, rows: np.ndarray, layer: Layer) -> str:
    return tr(
        "In layer '{layer}', their field '{field}' is {values}.",
        layer=layer.name,
        field=field.name,
        values=listed(sorted(f"'{shortened(field.shown[each])}'" for each in np.unique(field.codes[rows])), 6),
    )


def _on_short_dead_ends(draft: Draft) -> np.ndarray:
    """For each node, whether it is on a branch that soon ends, found by stripping the network's tips in turn."""
    network = draft.network
    a, b = np.append(network.mesh.a, network.stub_a), np.append(network.mesh.b, network.stub_b)
    length, size = np.append(draft.length_m, np.zeros(len(network.stub_a))), network.mesh.nodes
    beyond, stripped = np.zeros(size), np.zeros(size, bool)
    for _ in range(_MOST_LINKS_IN_A_LEAD):
        tips = (
            (np.bincount(np.append(a, b), minlength=size) == 1)
            & (beyond <= _LONGEST_LEAD_M)
            & pd.isna(network.source_name)
        )
        if not tips.any():
            break
        stripped |= tips
        gone, tip, stem = tips[a] | tips[b], np.where(tips[a], a, b), np.where(tips[a], b, a)
        beyond += sum_by(stem[gone], (beyond[tip] + length)[gone], size)
        a, b, length = a[~gone], b[~gone], length[~gone]
    return stripped
