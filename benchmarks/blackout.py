"""A blackout: the time to place generators, and the hours without water beside a plain EPANET run."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks import plain_loop
from benchmarks.measure import DATA, Row, timed
from qgis_waterrel.blackout.options import BlackoutOptions
from qgis_waterrel.blackout.study import study_blackout
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.network.epanet import import_inp

SCHEDULE = "00:00-08:00, 12:00-22:00"  # long enough for both networks to lose water
_LIMIT_S, _PLAIN_STEP_S = 30, 60
_QUIET = Progress().muted()


def speed() -> Iterator[Row]:
    for name in ("CTOWN.INP", "ky4.inp"):
        path, options = DATA / "epanet" / name, BlackoutOptions(days=3, generators=3)
        built = import_inp(path, progress=_QUIET)
        given = built.links, built.nodes, path, SCHEDULE
        found, seconds = timed(lambda: study_blackout(*given, options=options, progress=_QUIET))  # noqa: B023
        hours = (
            f"{found.dry_hours:.1f} h without water, {found.dry_hours_after:.1f} h with {len(found.generators)} placed"
        )
        work = f"`blackout` on {path.stem}: 3 days, up to 3 generators"
        yield Row(work, f"{seconds:.1f} s; {hours}", f"{_LIMIT_S} s", seconds <= _LIMIT_S)


def agreement() -> Iterator[Row]:
    for name in ("Net3.inp", "CTOWN.INP"):
        ours, plain = day_without_pumps(DATA / "epanet" / name)
        work = f"A day with no pumps on {Path(name).stem}: hours without water, beside plain EPANET at 1-minute steps"
        yield Row(work, f"{ours:.2f} h; {plain:.2f} h", "10%", abs(ours - plain) <= 0.1 * plain)


def day_without_pumps(path: Path, step_s: int = _PLAIN_STEP_S) -> tuple[float, float]:
    """The mean hours without water, by demand: ours, and those of the plain loop."""
    built = import_inp(path, progress=_QUIET)
    found = study_blackout(built.links, built.nodes, path, "0-24", options=BlackoutOptions(days=1), progress=_QUIET)
    pumps = built.links["wr_id"][built.links["wr_kind"] == "pump"].tolist()
    ids, hours = plain_loop.dry_hours(path, [pumps], starts=(0,), hours=24, step_s=step_s)
    plain = pd.Series(hours[0], ids)[built.nodes["wr_id"]]
    return found.dry_hours, float(np.average(plain, weights=built.nodes["wr_weight"]))
