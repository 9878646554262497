"""A plan as the sheets of a spreadsheet, with headings in words."""

from __future__ import annotations

import numpy as np
import pandas as pd

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.language import tr
from qgis_waterrel.planning.reinforce.plan import Reinforcement
from qgis_waterrel.planning.reinforce.summary import kind_name


def plan_sheets(found: Reinforcement) -> dict[str, pd.DataFrame]:
    """The sheets by title. A sheet that would have no rows is left out."""
    summary = found.summary
    about = [
        found.headline,
        tr("SAIDI (System Average Interruption Duration Index) is the minutes a year without water, per customer."),
        tr("Each saving counts the earlier measures as built."),
        tr("The gains are estimates.") if found.measures[plan.ESTIMATE].any() else "",
        summary.prices_used(),
        *summary.notes(),
    ]
    sheets = {
        tr("Measures"): _measures(found.measures, summary.currency),
        tr("About the plan"): pd.DataFrame({tr("About the plan"): list(filter(None, about))}),
        tr("Not chosen"): _measures(found.unchosen, summary.currency),
        tr("To check on site"): _places(found.gaps, plan.WHERE, tr("Street or district")),
        tr("Valves to open"): _places(found.openings, net.NAME, tr("Valve")),
    }
    return {title: sheet.dropna(axis=1, how="all") for title, sheet in sheets.items() if len(sheet)}


def _measures(rows: pd.DataFrame, currency: str) -> pd.DataFrame:
    unit = f" ({currency})" if currency else ""
    columns = {
        tr("No."): rows.get(plan.RANK),
        tr("Kind"): rows[plan.MEASURE].map(kind_name),
        tr("What to do"): rows[plan.WORK],
        tr("Street or district"): rows[plan.WHERE],
        tr("Length (m)"): rows[net.LENGTH].where(rows[net.LENGTH] > 0).round(1),
        tr("Diameter (mm)"): rows[net.DIAMETER].round(),
        tr("New valves"): rows[plan.NEW_VALVES],
        tr("Cost") + unit: rows[plan.COST].round(2),
        tr("Cost so far") + unit: _rounded(rows, plan.TOTAL_COST, 2),
        tr("SAIDI saved (minutes a year)"): -rows[plan.SAIDI_CHANGE].round(4),
        tr("SAIDI after (minutes a year)"): _rounded(rows, res.SAIDI, 4),
        tr("Breaks avoided (a year)"): rows[plan.BREAKS_AVOIDED].round(4),
        tr("Repairs saved (present value)") + unit: rows[plan.REPAIRS_SAVED].round(2),
        tr("Already decided"): np.where(rows[plan.FIXED], tr("yes"), None) if plan.FIXED in rows else None,
        tr("Measure's key"): rows[plan.KEY],
    }
    return pd.DataFrame(columns)


def _places(rows: pd.DataFrame, name: str, heading: str) -> pd.DataFrame:
    names = rows[name].fillna(rows[net.ID]) if net.ID in rows else rows[name]
    saved = -rows[plan.SAIDI_CHANGE].round(4)
    return pd.DataFrame(
        {
            tr("No."): rows[plan.RANK],
            heading: names,
            tr("SAIDI saved (minutes a year)"): saved,
            tr("Reason"): rows[plan.REASON],
        }
    )


def _rounded(rows: pd.DataFrame, name: str, decimals: int) -> pd.Series | None:
    return rows[name].round(decimals) if name in rows else None
