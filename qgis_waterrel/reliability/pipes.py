"""From links back to the pipes that the user drew: the sum of what adds up, and the worst of the rest."""

from __future__ import annotations

import numpy as np
import pandas as pd

from qgis_waterrel.core.fields import PREFIX
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import pressure as prs
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CAUSES
from qgis_waterrel.core.fields.outages import LOCKED, PUMPS
from qgis_waterrel.core.frames import booleans
from qgis_waterrel.core.units import HOURS_PER_YEAR
from qgis_waterrel.reliability.solved import failure_figures

_OF_LINKS_ONLY = (
    *(net.ID, net.FROM, net.TO, net.KIND, net.PIPE, net.LAYER, net.FEATURE, LOCKED, PUMPS),
    *(res.NETWORK, res.FINGERPRINT, res.CAUSE_DATA, res.ZONE_TO, res.SPLIT),
)
_COMBINED = {
    **dict.fromkeys((net.LENGTH, net.FAILURES, net.WEIGHT, res.RISK), "sum"),
    **dict.fromkeys((res.LOST, res.MINUTES, res.FREQUENCY, res.DURATION), "max"),
    **dict.fromkeys((res.UNAVAILABILITY, res.UNAVAILABILITY_LOW, res.UNAVAILABILITY_HIGH), "max"),
    prs.LOW_MINUTES: "max",
    prs.DOUBT: "sum",
    **dict.fromkeys((res.SUPPLY, prs.PRESSURE), "min"),
}


def pipe_results(links: pd.DataFrame) -> pd.DataFrame:
    """The links' `wr_*` fields, with one row for each drawn pipe and its feature id as the index.

    The zone is the one that holds most of the pipe. Other fields are those of its worst supplied link. A pipe that is
    never supplied over part of its length keeps the figures of the rest, and its status says so.
    """
    names = [name for name in links.columns if str(name).startswith(PREFIX) and name not in _OF_LINKS_ONLY]
    drawn = links[net.PIPE].notna().to_numpy()
    pipe = links[net.PIPE].to_numpy()[drawn].astype(np.int64)
    table = pd.DataFrame(links[names])[drawn].set_axis(pipe)

    def numbers(name: str) -> pd.Series:
        return pd.to_numeric(table[name], errors="coerce").astype(float) if name in table else pd.Series(0.0, pipe)

    length = numbers(net.LENGTH)
    worst_last = np.lexsort((length, numbers(res.UNAVAILABILITY).fillna(-1), pipe))
    pipes = table.iloc[worst_last[np.diff(pipe[worst_last], append=np.iinfo(np.int64).min) != 0]].copy()
    of_causes = {name: "max" for kind in CAUSES.values() for name in kind.totals}
    for name, how in {**_COMBINED, **of_causes}.items():
        if name in table:
            grouped = numbers(name).groupby(level=0)
            pipes[name] = grouped.sum(min_count=1) if how == "sum" else grouped.agg(how)
    if net.FAILURES in table and net.MTTR in table:
        downtime = (numbers(net.FAILURES) * numbers(net.MTTR)).groupby(level=0).sum() / HOURS_PER_YEAR
        figures = failure_figures(pipes[net.FAILURES].to_numpy(), downtime.to_numpy(), np.zeros(len(pipes)))
        for name in (net.MTBF, net.OWN_AVAILABILITY):
            pipes[name] = figures[name]
    if res.ZONE in table:
        held = length.groupby([pipe, table[res.ZONE].to_numpy(object)]).sum().sort_values(kind="stable")
        zones = pd.Series(held.index.get_level_values(1), held.index.get_level_values(0), dtype=object)
        pipes[res.ZONE] = zones[~zones.index.duplicated(keep="last")].reindex(pipes.index)
    if res.WIDE in table:
        pipes[res.WIDE] = pd.Series(booleans(table, res.WIDE), pipe).groupby(level=0).any().astype("boolean")
    if res.STATUS in table:
        dry = (table[res.STATUS] == res.NEVER_SUPPLIED).groupby(level=0).any()
        pipes.loc[dry & (pipes[res.STATUS] == res.SUPPLIED), res.STATUS] = res.PARTLY_SUPPLIED
    return pipes
