"""Everything that one report is about."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import geopandas as gpd
import pandas as pd

from qgis_waterrel.reliability.likely import LikelyRange
from qgis_waterrel.report import MOST_ZONES
from qgis_waterrel.report.areas import AreaSums
from qgis_waterrel.report.comparison import Comparison
from qgis_waterrel.report.results import Results

STUCK_CHANCE = 0.1


@dataclass(frozen=True)
class Contents:
    """Layers that are drawn are in the metres of `results`. Only `most_zones` zones get a page.

    `suggested` is true where the `measures` are the report's own, at the default prices. `stuck_saidi` is SAIDI when
    each valve sticks with STUCK_CHANCE. The rest is as `gather` takes it.
    """

    results: Results
    polynomials: dict[str, Any]
    title: str = ""
    consumers: pd.DataFrame | None = None
    problems: gpd.GeoDataFrame | None = None
    valves: gpd.GeoDataFrame | None = None
    measures: gpd.GeoDataFrame | None = None
    suggested: bool = False
    comparison: Comparison | None = None
    areas: AreaSums | None = None
    most_zones: int = MOST_ZONES
    likely: LikelyRange | None = None
    stuck_saidi: float | None = None
    target: float | None = None
    date: datetime.date | None = None
    settings: Sequence[tuple[str, str]] = ()
