"""A question about the data: what was noticed, the setting that a Yes gives, and its effect on SAIDI."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from typing import Any

import geopandas as gpd
import numpy as np
import shapely

from qgis_waterrel.checks.answers import FILTERS, Answer, ValueList
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.frames import with_columns
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import brief, number, percent
from qgis_waterrel.core.problems import DOUBT, INFO, WARNING, problems
from qgis_waterrel.inputs.parameters import BY_NAME, CHOICE, NUMBER, RATES
from qgis_waterrel.network.topology.features import Layer, centres

GRAVE_SHARE = 0.1  # of SAIDI, or of the customers who are supplied
LEAST_MINUTES = 0.5  # a smaller change moves no decision, whatever share of SAIDI it is


@dataclass(frozen=True)
class Doubt:
    """A yes-or-no question about the data, which only the user can answer. It is never applied by itself.

    `question` is one line, and `finding` gives the details. `key` names the question, and stays the same when the
    layers are edited or the language changes.

    A Yes sets the Processing parameter `parameter` to `value`; `value` is None to clear it, and `parameter` is None
    where only the data can be corrected. `changes` is the same as attributes of the options classes, with masks for
    expressions. For a condition, `values` lists the values of the field, and `value` includes the user's own condition.

    `saidi_before` and `saidi_after` are minutes a year, counting only customers who are isolated. `supplied_before`
    and `supplied_after` are the share of the customers that has a path to a source. They are NaN where not known.
    `at_stake` is the part of SAIDI that the features in question cause. `suspicion` is a guess, from 0 to 1, at the
    share of the result that could change; it is used until the effect is computed. A question that is not `likely` is
    shown only for comparison. One that is not `assumed` matters, but a Yes is too bold to give for the user.

    `features` holds the ids of the features in question by the name of their layer, and `shapes` what to show on the
    map, in the CRS of the pipes. `layer`, `feature` and `point` give one example, and `affected_m` is the length of
    pipe concerned.
    """

    finding: str
    parameter: str | None = None
    value: Any = None
    changes: Mapping[str, Any] = field(default_factory=dict, repr=False, compare=False)
    suspicion: float = 1.0
    likely: bool = True
    layer: str = ""
    feature: int | None = None
    point: Any = None
    affected_m: float = math.nan
    at_stake: float = math.nan
    saidi_before: float = math.nan
    saidi_after: float = math.nan
    supplied_before: float = math.nan
    supplied_after: float = math.nan
    key: str = ""
    question: str = ""
    values: ValueList | None = None
    features: Mapping[str, tuple[int, ...]] = field(default_factory=dict, repr=False, compare=False)
    shapes: Sequence[Any] = field(default=(), repr=False, compare=False)
    assumed: bool = True

    @property
    def likely_answer(self) -> bool | None:
        """The answer to assume until the user gives one. None if a Yes would set nothing."""
        return None if self.parameter is None else self.likely and self.assumed

    def answer(self, yes: bool, *, ticked: Iterable[Any] | None = None, confirmed: bool = True) -> Answer:
        """The answer, to be stored. `ticked` replaces the values that are ticked in `values`."""
        answer = Answer(self.key, self.question, yes, confirmed, self.parameter, _as_processing_takes_it(self))
        if self.values is None:
            return replace(answer, details=self.finding)
        answer = replace(answer.with_values(self.values), details=self.finding)
        return answer if ticked is None else answer.with_values(self.values.with_ticked(ticked))

    @property
    def priced(self) -> bool:
        """Whether the network was solved again with the other reading."""
        return not math.isnan(self.supplied_after)

    @property
    def effect(self) -> float:
        """The share by which SAIDI, or else the weight supplied, changes. The guess, if it was not priced."""
        if not self.priced:
            return self.suspicion
        change = abs(self.saidi_after - self.saidi_before)
        of_saidi = change / max(self.saidi_before, LEAST_MINUTES / GRAVE_SHARE) if change > 0 else 0.0
        return max(of_saidi, abs(self.supplied_after - self.supplied_before))

    @property
    def grave(self) -> bool:
        """Whether it could change the result by over a tenth."""
        return self.likely and self.effect > GRAVE_SHARE

    @property
    def figures(self) -> tuple[str, str]:
        """SAIDI before and after as a report rounds it, or finer where that would hide the change."""
        shown = number if abs(self.saidi_after - self.saidi_before) < 1 and not self.grave else brief
        return shown(self.saidi_before), shown(self.saidi_after)

    @property
    def change(self) -> str:
        """The effect in a few characters, such as "31 → 21"; "" if it is not known."""
        return "{} → {}".format(*self.figures) if self.priced else ""

    @property
    def price(self) -> str:
        """What the other reading does to the figures, in words; "" if that is not known."""
        if not self.priced:
            if self.at_stake > 0:
                text = tr("Their breaks cause {minutes} of the {saidi} minutes of SAIDI.")
                return text.format(minutes=brief(self.at_stake), saidi=brief(self.saidi_before))
            return (
                "" if math.isnan(self.saidi_before) or not self.changes else tr("'Check data' says what this changes.")
            )
        before, after = self.figures
        if math.isnan(self.saidi_after):
            text = tr("With a Yes, nothing is supplied.")
        elif math.isnan(self.saidi_before) or before == after:
            text = (
                tr("With a Yes, SAIDI is {after} minutes a year.")
                if before != after
                else tr("With a Yes, SAIDI stays at {after} minutes a year.")
            )
        elif self.saidi_after > self.saidi_before:
            text = tr("With a Yes, SAIDI rises from {before} to {after} minutes a year.")
        else:
            text = tr("With a Yes, SAIDI falls from {before} to {after} minutes a year.")
        text = text.format(before=before, after=after)
        if abs(self.supplied_after - self.supplied_before) < 0.005:
            return text
        shares = {"before": percent(self.supplied_before, 3), "after": percent(self.supplied_after, 3)}
        return f"{text} {tr('The share that is supplied goes from {before} to {after}.', **shares)}"

    @property
    def message(self) -> str:
        """The question, the details, the effect and the setting, which comes last so that it is easy to copy."""
        advice = BY_NAME[self.parameter].advice(self.value) if self.parameter else ""
        return " ".join(filter(None, (self.question, self.finding, self.price, advice)))

    def applied_to(self, options: Any) -> Any:
        """These `AssessOptions` with the other reading. If `parameter` is VALVES, leave that layer out instead."""
        network, rates = split_changes(with_changes(vars(options.network), self))
        known = {name: value for name, value in network.items() if name in {f.name for f in fields(options.network)}}
        return replace(options, network=replace(options.network, **known), rates=replace(options.rates, **rates))


def suggest(
    question: str, finding: str, parameter: str, value: Any, *, mask: np.ndarray | None = None, **more: Any
) -> Doubt:
    """A question that one parameter settles. `mask` is what an expression marks. The key is the parameter's name."""
    changes = {BY_NAME[parameter].option: value if mask is None else mask}
    return Doubt(finding, parameter, value, changes, question=question, **{"key": parameter, **more})


def counted(count: int, about_one: str, about_several: str, **values: Any) -> str:
    """The translated question about one feature, or about {count} of them."""
    return tr(about_one if count == 1 else about_several).format(count=number(count), **values)


def with_changes(present: Mapping[str, Any], doubt: Doubt) -> dict[str, Any]:
    """The changes of a Yes. Its mask adds to one that another Yes has left among the `present` options."""
    changes = dict(doubt.changes)
    for name, mask in changes.items():
        other = present.get(name)
        if isinstance(mask, np.ndarray) and isinstance(other, np.ndarray) and other.shape == mask.shape:
            is_filter, other = doubt.parameter in FILTERS, other.astype(bool)
            if (other == is_filter).any():  # one that marks every feature is a slip, and is replaced
                changes[name] = mask & other if is_filter else mask | other
    return changes


def features_of(layer: Layer, rows: np.ndarray) -> dict[str, Any]:
    """The arguments of `Doubt` that show these rows on the map. The first is the example."""
    names, ids = layer.reporter.names[rows], layer.reporter.ids[rows]
    features = {name: tuple(ids[names == name].tolist()) for name in dict.fromkeys(names)}
    return {**example(layer, rows[0]), "features": features, "shapes": layer.shapes[rows]}


def example(layer: Layer, row: int) -> dict[str, Any]:
    """The arguments of `Doubt` that point at a feature."""
    shape = layer.shapes[row : row + 1]
    on_line = shapely.get_dimensions(shape[0]) == 1
    xy = centres(
        shapely.line_interpolate_point(shape, 0.5, normalized=True)
        if on_line and shapely.get_type_id(shape[0]) != 7
        else shape
    )[0]
    point = shapely.Point(xy) if np.isfinite(xy).all() else None
    return {"layer": layer.reporter.names[row], "feature": int(layer.reporter.ids[row]), "point": point}


def split_changes(changes: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """Those that are about building the network, and those that are about rates."""
    of_rates = {parameter.option for parameter in RATES}
    return (
        {name: value for name, value in changes.items() if name not in of_rates},
        {name: value for name, value in changes.items() if name in of_rates},
    )


def doubt_rows(doubts: Sequence[Doubt], *, crs: Any = None) -> gpd.GeoDataFrame:
    """The doubts as rows of the problems layer. `wr_value` is as Processing takes it, so a choice is its position."""

    def each(name: str) -> list[Any]:
        return [getattr(doubt, name) for doubt in doubts]

    rows = problems(
        DOUBT,
        [WARNING if doubt.grave else INFO for doubt in doubts],
        each("message"),
        layer=each("layer"),
        features=each("feature"),
        points=np.array([None, *each("point")], object)[1:],
        affected_m=each("affected_m"),
    )
    settings = {
        net.PARAMETER: np.array(each("parameter"), object),
        net.VALUE: np.array([_as_text(_as_processing_takes_it(doubt)) for doubt in doubts], object),
        net.BEFORE: np.array(each("saidi_before"), float),
        net.AFTER: np.array(each("saidi_after"), float),
    }
    rows = with_columns(rows, settings)
    return rows if crs is None else rows.set_crs(crs)


def _as_processing_takes_it(doubt: Doubt) -> Any:
    if doubt.parameter is None or doubt.value is None:
        return None
    parameter = BY_NAME[doubt.parameter]
    if parameter.kind == CHOICE:
        return [value for value, _ in parameter.choices].index(doubt.value)
    return float(doubt.value) if parameter.kind == NUMBER else doubt.value


def _as_text(value: Any) -> str | None:
    return value if value is None or isinstance(value, str) else "true" if value is True else f"{value:g}"
