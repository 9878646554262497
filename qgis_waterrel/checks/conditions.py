"""Filters and conditions that the layers' own fields call for, as expressions that QGIS and the command both take."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import reduce
from itertools import chain

import numpy as np
import pandas as pd

from qgis_waterrel.checks.answers import FILTERS, ValueList, combined
from qgis_waterrel.checks.sources import too_many
from qgis_waterrel.checks.suggestion import GRAVE_SHARE, Doubt, counted, features_of, suggest, with_changes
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
    "VALVE_CLOSED": says.CLOSED.question,
    "VALVE_BROKEN": says.BROKEN.question,
    "SERVICE_PIPES": says.SERVICE.question,
    "PIPE_FILTER": translatable("Are these {count} pipes out of use, or not for drinking water?"),
    "VALVE_FILTER": translatable("Should these {count} valves be left out?"),
    "SOURCE_FILTER": translatable("Should these {count} sources be left out?"),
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

    only_sources = list(_only_sources(draft, sources))
    others = [field for field in sources if all(each.key != f"SOURCE_FILTER:{field.name}" for each in only_sources)]
    offers = (
        only_sources,
        _questions(
            "SOURCE_FILTER",
            draft,
            others,
            (says.SOURCE_OUT_OF_USE,) if only_sources else (says.NOT_A_SOURCE, says.SOURCE_OUT_OF_USE),
            among=only_sources[0].changes["source_filter"] if only_sources else None,
        ),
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


def one_for_each_parameter(doubts: Sequence[Doubt]) -> list[Doubt]:
    """The questions about one parameter as one, for users who paste its value: a second would replace the first."""
    groups: dict[str, list[Doubt]] = {}
    for doubt in doubts:
        groups.setdefault(doubt.parameter if doubt.values and doubt.parameter else doubt.key, []).append(doubt)
    return [reduce(_together, group) for group in groups.values()]


def _together(one: Doubt, other: Doubt) -> Doubt:
    name, changes = str(one.parameter), with_changes(one.changes, other)
    features = {
        layer: tuple(dict.fromkeys((*one.features.get(layer, ()), *other.features.get(layer, ()))))
        for layer in {**one.features, **other.features}
    }
    question = tr(_FOR_SEVERAL_REASONS[name]).format(count=number(sum(map(len, features.values()))))
    if name in FILTERS and any(each.values and not each.values.negated for each in (one, other)):
        question = counted(changes["source_filter"].sum(), says.A_SOURCE.about_one, says.A_SOURCE.question)
    return replace(
        one,
        key=f"{one.key}+{other.key}",
        question=question,
        finding=f"{one.finding} {other.finding}",
        value=f"{one.value} {'AND' if name in FILTERS else 'OR'} {other.values and other.values.condition}",
        changes=changes,
        values=None,
        features=features,
        shapes=(*one.shapes, *other.shapes),
        affected_m=one.affected_m + other.affected_m,
    )


def _only_sources(draft: Draft, fields: list[CodedField]) -> Iterator[Doubt]:
    """In a layer of all the nodes, no list of what to leave out is complete. So only what gives water is kept."""
    layer, parameter = draft.layers.sources, BY_NAME["SOURCE_FILTER"]
    used = layer.selected(draft.options.source_filter, True)[~layer.added]
    offers = []
    for field in fields:
        kept = field.rows_saying(says.A_SOURCE) & ~field.rows_saying(says.SOURCE_OUT_OF_USE)
        rest = used & ~kept
        fittings = (rest & field.rows_saying(says.FITTINGS)).sum()
        if (used & kept).any() and (too_many(rest.sum(), draft) or fittings > used.sum() / 2):
            offers.append((field, kept))
    if not offers:
        return
    field, kept = max(offers, key=lambda offer: offer[1].sum())
    values = ValueList.of(layer.parts[0], field.name, [field.values[code] for code in np.unique(field.codes[kept])])
    rows, written = np.flatnonzero(used & kept), condition_text(layer.parts[0], parameter)
    rest = tr("The other {count} are {values}.", count=number((used & ~kept).sum()), values=_shown(field, used & ~kept))
    yield suggest(
        counted(len(rows), says.A_SOURCE.about_one, says.A_SOURCE.question),
        f"{_what_it_holds(field, rows, layer)} {rest}",
        parameter.name,
        combined(parameter.name, written, values.condition),
        mask=used & kept,
        key=f"{parameter.name}:{field.name}",
        values=values,
        **features_of(layer, rows),
    )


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
        to_tick = ValueList.of(layer.parts[0], field.name, [field.values[each] for each in ticked], negated=is_filter)
        length = np.nan
        if layer is draft.layers.pipes:
            lengths = sum_by(draft.network.mesh.row, draft.length_m, len(draft.drawing.scale))[fresh]
            fresh, length = fresh[np.argsort(-lengths, kind="stable")], float(lengths.sum())
        finding = _what_it_holds(field, fresh, layer)
        if already.any() and not written:
            finding += " " + tr("This is in addition to what you have chosen already.")
        first = next(meaning for meaning, codes in said.items() if np.isin(field.codes[fresh], codes).any())
        yield suggest(
            counted(len(fresh), first.about_one, first.question if len(said) == 1 else _FOR_SEVERAL_REASONS[name]),
            finding,
            name,
            combined(name, written, to_tick.condition),
            mask=(already | rows) != is_filter,
            key=f"{name}:{field.name}",
            values=to_tick,
            # One who has set the parameter has looked at these fields, so only its effect can make this serious.
            suspicion=min(len(fresh) / count, GRAVE_SHARE) if already.any() else 1.0,
            affected_m=length,
            **features_of(layer, fresh),
        )


def _what_it_holds(field: CodedField, rows: np.ndarray, layer: Layer) -> str:
    return tr(
        "In layer '{layer}', field '{field}' is {values} for {count} of the features.",
        count=number(len(rows)),
        layer=layer.name,
        field=field.name,
        values=_shown(field, rows),
    )


def _shown(field: CodedField, rows: np.ndarray) -> str:
    texts = (field.shown[each] for each in np.unique(field.codes[rows]))
    return listed(sorted(f"'{shortened(text)}'" if text else "NULL" for text in texts), 6)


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
