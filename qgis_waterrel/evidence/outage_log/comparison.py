"""The record beside the prediction, and which input explains a gap: the number, the length or the size."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy import special

from qgis_waterrel.core.fields import outages as out
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.report import AREA
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.core.numbers import number
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.evidence.outage_log.grouping import BREAKS, COUNTED_GROUPS, PLANNED, TITLES
from qgis_waterrel.evidence.outage_log.places import ON_PIPES
from qgis_waterrel.evidence.outage_log.prediction import Expected
from qgis_waterrel.evidence.outage_log.record import Record, interruptions

NUMBER, LENGTH, SIZE = "number", "length", "size"
_RANGE, _SURE = (0.025, 0.975), (0.005, 0.995)  # several factors are tested, so a finding needs the wider range
_MATERIAL = 1.1  # a smaller gap is not worth the user's attention
_FEWEST_PAIRS, _FEWEST_FOR_MEANS = 10, 3
_MOST_COMPARED_DISTRICTS = 200

_GAPS = {
    NUMBER: translatable("{group}: the network predicts {predicted} interruptions a year, and the log has {recorded}."),
    LENGTH: translatable("{group}: the network predicts {predicted} h without water, and the log has {recorded} h."),
    SIZE: translatable("{group}: the network predicts {predicted} customers in each, and the log has {recorded}."),
}
_ADVICE = {
    (BREAKS, NUMBER): translatable("Fit the failure rates to your breaks, and check that the log has them all."),
    (BREAKS, LENGTH): translatable("Correct the repair time, or the switching time."),
    (PLANNED, NUMBER): translatable("Use the planned rate that the log implies."),
    (PLANNED, LENGTH): translatable("Use the planned hours that the log implies."),
}
_TOO_LARGE = translatable(
    "The network's shut-offs are too large. Valves or connections between pipes are probably missing from the layers."
)
_TOO_SMALL = translatable(
    "The network's shut-offs are too small. Valves may be stuck or buried, or customers lose pressure outside the "
    "shut-off."
)


@dataclass(frozen=True)
class Finding:
    """A gap that chance does not explain. `factor` is "number", "length" or "size"."""

    group: str
    factor: str
    predicted: float
    recorded: float
    text: str


def totals(rows: pd.DataFrame, by: pd.Series, years: float | pd.Series, served: float) -> pd.DataFrame:
    """The recorded figures for each value of `by`, which has one for each of these rows."""
    parts = rows[["event", "customers", "hours"]].assign(lost=rows["customers"] * rows["hours"]).groupby(by, sort=False)
    count, customers, lost = (
        parts["event"].nunique(),
        parts["customers"].sum(min_count=1),
        parts["lost"].sum(min_count=1),
    )
    return pd.DataFrame(
        {
            out.RECORDED: count,
            out.SHARE: lost / lost.sum(),
            res.SAIDI: 60 * lost / served / years,
            res.SAIFI: customers / served / years,
            out.PER_YEAR: count / years,
            out.AFFECTED: customers / count,
            res.DURATION: (lost / customers).fillna(parts["hours"].mean()),
        }
    )


def with_zeros(table: pd.DataFrame, index: object, *, has_indices: bool) -> pd.DataFrame:
    """The totals, with a row too for each value that the log does not have."""
    table = table.reindex(index)
    names = [out.RECORDED, out.PER_YEAR, *[out.SHARE] * int(table[out.SHARE].notna().any())]
    table = table.fillna(dict.fromkeys([*names, *[res.SAIDI, res.SAIFI] * has_indices], 0))
    return table.astype({out.RECORDED: np.int64})


def by_group(
    record: Record, served: float, expected: Mapping[str, Expected], draws: Mapping[str, np.ndarray]
) -> pd.DataFrame:
    """A row for each group that is recorded or predicted."""
    rows = record.counted
    table = totals(rows, rows["group"], record.years, served)
    groups = [group for group in COUNTED_GROUPS if group in table.index or group in expected]
    table = with_zeros(table, groups, has_indices=has_indices(record, served))
    if expected:
        predicted = {group: _predicted(each, draws[group], served) for group, each in expected.items()}
        table = table.join(pd.DataFrame(predicted).T)
    table.insert(0, out.GROUP, groups)
    table.insert(0, out.CAUSE, [tr(TITLES[group]) for group in groups])
    return table.reset_index(drop=True)


def has_indices(record: Record, served: float) -> bool:
    """Whether the recorded SAIDI and SAIFI can be known."""
    return not math.isnan(served) and bool(record.rows["customers"].notna().any())


def chance_range(saidi: np.ndarray) -> tuple[float, float]:
    """Where 95% of these random records lie."""
    low, high = np.quantile(saidi, _RANGE)
    return float(low), float(high)


def by_district(
    record: Record,
    served: float,
    of_rows: np.ndarray,
    of_links: np.ndarray | None,
    expected: Mapping[str, Expected],
    progress: Progress,
) -> pd.DataFrame | None:
    """What the interruptions in each district add to the whole network's indices. None if no district is known.

    Beside a prediction, only shut-offs of pipes count, and only as large a part of them as the log places.
    """
    rows, names = record.with_repeats_shared, pd.Series(of_rows)
    groups = [group for group in ON_PIPES if group in expected and of_links is not None]
    rows = rows[rows["group"].isin(groups)] if groups else rows
    placed = rows[names[rows.index] != ""]
    if placed.empty:
        return None
    table = totals(placed, names[placed.index], record.years, served)
    if of_links is not None and groups:
        table = with_zeros(table, sorted({*of_links, *table.index} - {""}), has_indices=has_indices(record, served))
        known = (names[rows.index] != "").groupby(rows["group"]).mean()
        parts = [replace(expected[group], per_year=expected[group].per_year * known.get(group, 1)) for group in groups]
        predicted = {}
        for name in table[out.RECORDED].nlargest(_MOST_COMPARED_DISTRICTS).index:
            progress.check()
            inside = of_links == name
            own = [replace(each, per_year=each.per_year * inside) for each in parts]
            draws = np.sum([each.records(record.years, seed) for seed, each in enumerate(own)], axis=0)
            arrays = (np.concatenate([getattr(each, a) for each in own]) for a in ("per_year", "share", "hours"))
            predicted[name] = _predicted(Expected(*arrays, variation=math.nan), draws, served)  # type: ignore[misc]
        table = table.join(pd.DataFrame(predicted).T)
    table = table.sort_values([out.SHARE, out.RECORDED], ascending=False, kind="stable")
    return table.rename_axis(AREA).reset_index()


def paired_sizes(record: Record, matches: pd.DataFrame, served: float) -> pd.DataFrame:
    """Each interruption whose pipe and customers are known: the `recorded` and `predicted` customers, and `larger`.

    That is 1 where the network's shut-off is larger, −1 where it is smaller, and 0 where the two agree. A band agrees
    with any number in it. Of the segments that a pipe spans, `nearest` is the one that fits the record best.
    """
    events = interruptions(record.of_any_length)
    events = events[np.isfinite(events["most"]) | (events["least"] > 0)].dropna(subset=["customers"])
    predicted, low, high = (matches[name].to_numpy()[events["row"]] * served for name in ("share", "low", "high"))
    least, most = events["least"].to_numpy(), events["most"].to_numpy()
    larger = (low > _MATERIAL * most + 1).astype(int) - (_MATERIAL * high + 1 < least)
    recorded = np.clip(predicted, least, most)
    pairs = events[["row", "start", "pipe", "group"]].assign(
        recorded=recorded, predicted=predicted, nearest=np.clip(recorded, low, high), larger=larger
    )
    return pairs[np.isfinite(predicted)].reset_index(drop=True)


def find_gaps(
    record: Record, table: pd.DataFrame, draws: Mapping[str, np.ndarray], pairs: pd.DataFrame, served: float
) -> list[Finding]:
    """Sizes are compared pipe by pipe where the log names enough, since that leaves out the chance of which broke."""
    findings, paired = [], len(pairs) >= _FEWEST_PAIRS
    if paired and (finding := _paired_gap(pairs)):
        findings.append(finding)
    events = interruptions(record.counted)
    for row in table[table[out.GROUP].isin(draws)].to_dict("records"):
        group = row[out.GROUP]
        per_year, saifi, saidi = draws[group]
        some, own = per_year > 0, events[events["group"] == group]
        factors = {NUMBER: (row[out.PREDICTED_PER_YEAR], row[out.PER_YEAR], per_year)}
        # Events differ too much for their means to say anything, unless the total is off as well.
        telling = group in ON_PIPES or not row[out.PREDICTED_LOW] <= row[res.SAIDI] <= row[out.PREDICTED_HIGH]
        if len(own) >= _FEWEST_FOR_MEANS and some.any() and telling:
            factors[LENGTH] = row[out.PREDICTED_HOURS], row[res.DURATION], saidi[some] / saifi[some] / 60
            in_bands = own["least"].mean() <= row[out.PREDICTED_AFFECTED] <= own["most"].fillna(np.inf).mean()
            if not (paired and group in ON_PIPES) and not (in_bands and np.isfinite(own["most"]).all()):
                factors[SIZE] = row[out.PREDICTED_AFFECTED], row[out.AFFECTED], served * saifi[some] / per_year[some]
        for factor, (predicted, recorded, random) in factors.items():
            low, high = np.quantile(random, _SURE)
            if recorded < min(low * (1 - 1e-9), predicted / _MATERIAL) or recorded > max(
                high * (1 + 1e-9), predicted * _MATERIAL
            ):
                gap = tr(_GAPS[factor], group=row[out.CAUSE], predicted=number(predicted), recorded=number(recorded))
                findings.append(
                    Finding(group, factor, predicted, recorded, f"{gap} {_advice(group, factor, predicted > recorded)}")
                )
    return findings


def _predicted(expected: Expected, draws: np.ndarray, served: float) -> dict[str, float]:
    per_year, (low, high) = float(expected.per_year.sum()), chance_range(draws[2])
    return {
        out.PREDICTED_SAIDI: expected.saidi,
        out.PREDICTED_LOW: low,
        out.PREDICTED_HIGH: high,
        out.PREDICTED_SAIFI: expected.saifi,
        out.PREDICTED_PER_YEAR: per_year,
        out.PREDICTED_AFFECTED: served * expected.saifi / (per_year or math.nan),
        out.PREDICTED_HOURS: expected.saidi / 60 / (expected.saifi or math.nan),
    }


def _paired_gap(pairs: pd.DataFrame) -> Finding | None:
    """A sign test, so that one very large shut-off does not decide."""
    predicted, recorded = pairs["predicted"].mean(), pairs["recorded"].mean()
    larger, smaller = (int((pairs["larger"] == side).sum()) for side in (1, -1))
    most, fewest = (larger, smaller) if predicted > recorded else (smaller, larger)
    if (
        not most
        or special.bdtr(fewest, most + fewest, 0.5) > _RANGE[0]
        or 1 / _MATERIAL < predicted / recorded < _MATERIAL
    ):
        return None
    text = tr(
        "At the pipes that the log names, the network cuts off {predicted} customers on average, and the log has "
        "{recorded}.",
        predicted=number(predicted),
        recorded=number(recorded),
    )
    return Finding(BREAKS, SIZE, predicted, recorded, f"{text} {_advice(BREAKS, SIZE, predicted > recorded)}")


def _advice(group: str, factor: str, too_high: bool) -> str:
    if group not in ON_PIPES:
        return tr("Compare your events table with the one that the log implies.")
    if factor != SIZE:
        return tr(_ADVICE[group, factor])
    return f"{tr(_TOO_LARGE if too_high else _TOO_SMALL)} {tr('Check too that both count customers in the same unit.')}"
