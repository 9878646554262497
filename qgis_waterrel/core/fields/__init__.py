"""Every field that WaterRel writes, by topic. `FIELDS` holds them all."""

from qgis_waterrel.core.fields import (
    causes,
    evidence,
    model,
    network,
    outages,
    planning,
    pressure,
    rates,
    report,
    results,
)
from qgis_waterrel.core.fields.registry import FIELDS, PREFIX, Field

__all__ = [
    "FIELDS",
    "PREFIX",
    "Field",
    "causes",
    "evidence",
    "model",
    "network",
    "outages",
    "planning",
    "pressure",
    "rates",
    "report",
    "results",
]
