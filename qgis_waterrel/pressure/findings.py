"""What the log and the problems layer say about a study: mismatches, faults of the model, and unsolved repairs."""

from __future__ import annotations

from collections import Counter

import geopandas as gpd
import numpy as np
import shapely

from qgis_waterrel.core import kinds
from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import pressure as prs
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.frames import id_texts, layer_name
from qgis_waterrel.core.language import tr
from qgis_waterrel.core.numbers import fixed, number, percent
from qgis_waterrel.core.problems import ERROR, INFO, WARNING, problems, work_list
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.core.units import MINUTES_PER_YEAR
from qgis_waterrel.inputs.values import listed, shortened
from qgis_waterrel.pressure.layout import Layout
from qgis_waterrel.pressure.matching import HELPER
from qgis_waterrel.pressure.normal import NormalRun
from qgis_waterrel.pressure.options import PressureOptions
from qgis_waterrel.pressure.outages import Outages
from qgis_waterrel.pressure.reasons import SIPHON_LIMIT_M
from qgis_waterrel.pressure.tanks import FOLLOWED_HOURS, Tank

HIGHEST_PRESSURE_M = 160.0  # that a real network has
_SERIOUS_SHARE = 0.1  # of customers: if more lack pressure in normal operation, the model says too little
_MOST_LISTED = 1000  # of the model's links that the layers lack
_SLIGHT_M = 0.5  # a measure may move a normal pressure this far past a limit


class Findings:
    """Writes to the log, and gathers the problems."""

    def __init__(self, layout: Layout, normal: NormalRun, options: PressureOptions, progress: Progress) -> None:
        self._layout, self._normal, self._options, self._progress = layout, normal, options, progress
        self._solved, self._network = layout.solved, layout.solved.network
        self._found: list[gpd.GeoDataFrame] = []
        self._dry_anyway = layout.dry_anyway(normal)
        self.dry_anyway_share = _share(layout, self._dry_anyway)

    def problems(self) -> gpd.GeoDataFrame:
        found, crs = work_list(self._found), self._solved.links.crs
        return found.set_crs(crs) if crs else found

    def of_the_model(self) -> None:
        self._mismatches()
        self._normal_pressures()
        self._high_points()
        normal, links = self._normal, self._network.links
        if len(rows := np.setdiff1d(self._layout.matching.owner[normal.tanks[normal.tank_empties]], -1)):
            text = tr("Tank '{id}' runs empty in normal operation. Check its level, inflow and controls.")
            self._report(
                "tank_empties", WARNING, links + rows, [text.format(id=name) for name in self._ids(links + rows)]
            )
            text = tr("Tanks that run empty in normal operation: {ids}.")
            self._progress.warn(text.format(ids=listed(self._ids(links + rows))))
        if not any(base > 0 for node in self._layout.model.nodes.values() for base, _ in node.demands):
            text = tr("The model has no demand, so no pipe lacks capacity and no tank runs empty. Add demands.")
            self._progress.warn(text)
            self._found.append(problems("no_demand", ERROR, [text], layer=self._layout.model.name))
        if normal.unbalanced_h:
            text = tr("EPANET found no balance for {hours} h of normal operation. Those hours are left out.")
            self._progress.warn(text := text.format(hours=number(normal.unbalanced_h)))
            self._found.append(problems("unbalanced_model", WARNING, [text], layer=self._layout.model.name))

    def of_the_repairs(self, outages: Outages, tanks: list[Tank]) -> None:
        counts, progress = Counter(outages.how.tolist()), self._progress
        text = tr("Repairs simulated alone: {alone}. Found harmless in groups: {groups}. On dead ends: {dead}.")
        progress.info(text.format(alone=counts[prs.ALONE], groups=counts[prs.IN_GROUP], dead=counts[prs.DEAD_END]))
        at_most, segment = at_most_minutes(self._layout, outages), self._solved.graph.segment[: self._network.links]
        texts = {
            prs.UNSOLVED: (
                tr("EPANET could not solve segment {segment}'s repair. It could add up to {most} minutes to SAIDI."),
                tr(
                    "Repairs that EPANET could not solve: {count}. They could add up to {most} minutes a year to SAIDI."
                ),
            ),
            prs.UNTRIED: (
                "",
                tr(
                    "The time allowed ran out, with the riskiest repairs done. Not tried: {count}. They could add up "
                    "to {most} minutes a year to SAIDI."
                ),
            ),
            prs.NOT_IN_MODEL: (
                "",
                tr("Repairs that the model lacks: {count}. They could add up to {most} minutes a year to SAIDI."),
            ),
        }
        for how, (each, summary) in texts.items():
            if not len(segments := np.flatnonzero(outages.how == how)):
                continue
            progress.warn(summary := summary.format(count=len(segments), most=_rounded_up(at_most[segments].sum())))
            if each:
                present, first = np.unique(segment, return_index=True)
                messages = [each.format(segment=at + 1, most=_rounded_up(at_most[at])) for at in segments.tolist()]
                self._report(f"{how}_repair", WARNING, first[np.searchsorted(present, segments)], messages)
            else:
                self._found.append(problems(f"{how}_repair", WARNING, [summary], layer=self._layout.model.name))
        self._tanks(tanks)

    def _tanks(self, tanks: list[Tank]) -> None:
        for tank in sorted(tanks, key=lambda tank: np.nan_to_num(tank.hours, nan=np.inf))[:20]:
            text = (
                tr("Tank '{id}' outlasts {most} h in its worst repair, that of segment {segment}.")
                if np.isnan(tank.hours)
                else tr("Tank '{id}' lasts {hours} h in its worst repair: segment {segment}, which takes {repair} h.")
            )
            hours = {"hours": fixed(tank.hours, 1), "repair": number(tank.repair_hours), "most": number(FOLLOWED_HOURS)}
            self._progress.info(text.format(id=shortened(tank.name), segment=tank.segment + 1, **hours))

    def _mismatches(self) -> None:
        matching, model, network = self._layout.matching, self._layout.model, self._network
        absent = np.concatenate([matching.link, matching.node]) < 0
        # A valve or a joint that was laid on one of the model's pipes needs no node there.
        absent[network.links :] &= (network.node_weight > 0) | (network.node_kind == kinds.SOURCE)
        if len(places := np.flatnonzero(absent & matching.supplied)):
            texts = (
                tr("The model has no link '{id}', so its repair can't be tried. Add it, or correct the id."),
                tr("In the model, link '{id}' joins other nodes, so its repair can't be tried. Correct its ends."),
                tr("The model has no node '{id}', so it takes the pressure of the nearest node that the model has."),
            )
            case = np.concatenate([matching.misplaced, np.full(network.nodes, 2)])[places]
            ids = self._ids(places)
            self._report("not_in_model", WARNING, places, [texts[at].format(id=name) for at, name in zip(case, ids)])
            text = tr("Links and nodes that don't match the model: {count} ({ids}).")
            self._progress.warn(text.format(count=len(places), ids=listed(ids)))
        known = set(matching.link.tolist())
        unknown = [name for at, name in enumerate(model.links) if at not in known and not name.startswith(HELPER)]
        if unknown := [shortened(name) for name in unknown]:
            text = tr("The layers lack the model's link '{id}'. It carries water, and is taken never to fail.")
            messages = [text.format(id=name) for name in unknown[:_MOST_LISTED]]
            self._found.append(problems("only_in_model", WARNING, messages, layer=model.name))
            text = tr("Links that only the model has: {count} ({ids}).")
            self._progress.warn(text.format(count=len(unknown), ids=listed(unknown)))

    def _normal_pressures(self) -> None:
        layout, network, links = self._layout, self._network, self._network.links
        own = np.flatnonzero((layout.matching.node >= 0) & (network.node_kind != kinds.SOURCE)) + links
        lowest, highest = (layout.on_places(values)[:, 0] for values in (self._normal.lowest_m, self._normal.highest_m))
        if len(places := own[self._dry_anyway[own] & (network.kind[own] != kinds.CLOSED_VALVE)]):
            messages = [
                self._why_insufficient(name, *pressures)
                for name, *pressures in zip(self._ids(places), lowest[places].tolist(), highest[places].tolist())
            ]
            level = ERROR if self.dry_anyway_share > _SERIOUS_SHARE else WARNING
            self._report("dry_anyway", np.where(network.weight[places] > 0, level, INFO), places, messages)
            text = tr(
                "Nodes with insufficient pressure (under {least} m) in normal operation: {count}, with {share} {whom}. "
                "Low pressure and empty tanks add no minutes for them, so their results are a lower bound."
            )
            share = {"share": percent(self.dry_anyway_share), "whom": self._of_whom()}
            text = text.format(least=number(self._options.dry_pressure), count=len(places), **share)
            (self._progress.warn if self.dry_anyway_share else self._progress.info)(text)
        if len(places := own[(highest[own] > HIGHEST_PRESSURE_M) & (network.weight[own] > 0)]):
            text = tr(
                "Nodes with consumers and over {most} m of pressure: {count} ({ids}). The model may lack a "
                "pressure-reducing valve, and would then show too few of them without water."
            )
            text = text.format(most=number(HIGHEST_PRESSURE_M), count=len(places), ids=listed(self._ids(places)))
            self._progress.warn(text)
            self._report("high_pressure", WARNING, places[[highest[places].argmax()]], [text])

    def _why_insufficient(self, name: str, lowest: float, highest: float) -> str:
        if np.isnan(lowest):
            text = tr("In the model no water can reach node '{id}'. Check the direction of pumps and valves near it.")
        elif highest < self._options.dry_pressure:
            text = tr(
                "Node '{id}' never has more than {highest} m in normal operation. Check its elevation and the water "
                "levels that feed it."
            )
        else:
            text = tr(
                "Node '{id}' falls from {highest} m to {lowest} m in normal operation. Check the pipes, pumps and "
                "tanks that feed it."
            )
        return text.format(id=name, lowest=fixed(lowest, 1), highest=fixed(highest, 1))

    def _high_points(self) -> None:
        """One problem for each summit, at its node or, along a pipe, at the nearest node."""
        pressure, (start, end) = self._normal.lowest_m, self._layout.model.ends.T
        is_summit = pressure < SIPHON_LIMIT_M
        is_summit[start[pressure[end] < pressure[start]]] = is_summit[end[pressure[start] <= pressure[end]]] = False
        summits = np.flatnonzero(is_summit & (self._layout.matching.owner >= 0))
        if len(places := self._network.links + self._layout.matching.owner[summits]):
            text = tr(
                "At or near node '{id}' the pressure falls to {pressure} m in normal operation. No real pipe passes "
                "water there, but the model is allowed to. Check the elevation."
            )
            ids = self._ids(places)
            messages = [text.format(id=name, pressure=fixed(low, 1)) for name, low in zip(ids, pressure[summits])]
            self._report("high_point", WARNING, places, messages)
            text = tr("High points under {limit} m in normal operation, which still pass water: {count} ({ids}).")
            self._progress.warn(text.format(limit=number(SIPHON_LIMIT_M), count=len(places), ids=listed(ids)))

    def _of_whom(self) -> str:
        if self._network.basis == res.BY_LENGTH:
            return tr("of the pipe length")
        return tr("of the demand") if self._network.weight_name == "demand" else tr("of customers")

    def _ids(self, places: np.ndarray) -> list[str]:
        return _ids(self._layout, places)

    def _report(self, kind: str, level: object, places: np.ndarray, messages: list[str]) -> None:
        solved, links = self._solved, self._network.links
        texts, levels = np.array(messages, object), np.broadcast_to(np.asarray(level, object), len(places))
        for frame, layer, chosen, first in (
            (solved.links, "LINKS", places < links, 0),
            (solved.nodes, "NODES", places >= links, links),
        ):
            rows = places[chosen] - first
            self._found.append(
                problems(
                    kind,
                    levels[chosen],
                    texts[chosen],
                    layer=layer_name(frame, layer),
                    features=frame.index[rows],
                    points=shapely.point_on_surface(frame.geometry.to_numpy()[rows]),
                )
            )


def at_most_minutes(layout: Layout, outages: Outages) -> np.ndarray:
    """What each segment's repair could add to SAIDI beyond what was counted."""
    whole = layout.solved.network.weight[layout.connected].sum()
    return outages.doubt * layout.solved.graph.down * MINUTES_PER_YEAR / (whole or 1)


def new_faults(layout: Layout, before: NormalRun, after: NormalRun, options: PressureOptions) -> list[str]:
    """What measures have spoilt in the normal run, for places with weight."""
    weighs = layout.solved.network.weight > 0
    (was_low, low), (was_high, high) = (
        [pick_one(*layout.on_places(getattr(run, name)).T) for run in (before, after)]
        for name, pick_one in (("lowest_m", np.fmin), ("highest_m", np.fmax))
    )
    dry = layout.dry_anyway(after) & ~layout.dry_anyway(before)
    fell = (low < options.full_pressure) & (low < was_low - _SLIGHT_M) & ~dry
    rose = (high > HIGHEST_PRESSURE_M) & (high > was_high + _SLIGHT_M)
    faults = [
        text.format(ids=listed(_ids(layout, np.flatnonzero(spoilt & weighs)), 5), pressure=number(limit))
        for spoilt, limit, text in (
            (dry, options.dry_pressure, tr("In normal operation, these would be without water: {ids}.")),
            (
                fell,
                options.full_pressure,
                tr("In normal operation, the pressure would fall under {pressure} m at: {ids}."),
            ),
            (rose, HIGHEST_PRESSURE_M, tr("In normal operation, the pressure would rise over {pressure} m at: {ids}.")),
        )
        if (spoilt & weighs).any()
    ]
    if emptied := [shortened(after.ids[node]) for node in after.tanks[after.tank_empties & ~before.tank_empties]]:
        faults.append(tr("In normal operation, these tanks would run empty: {ids}.", ids=listed(emptied, 5)))
    if after.unbalanced_h > before.unbalanced_h:
        faults.append(tr("EPANET can't balance the model with this change."))
    return faults


def _ids(layout: Layout, places: np.ndarray) -> list[str]:
    if not len(places):
        return []
    ids = id_texts(layout.solved.links[net.ID]).append(id_texts(layout.solved.nodes[net.ID]))
    return [shortened(name) for name in ids[places]]


def _share(layout: Layout, chosen: np.ndarray) -> float:
    weight = layout.solved.network.weight * layout.connected
    return float(weight[chosen].sum() / (weight.sum() or 1))


def _rounded_up(minutes: float) -> str:
    """To three figures, since it is an upper limit."""
    unit = 10.0 ** (np.floor(np.log10(minutes)) - 2) if minutes > 0 else 1.0
    return number(np.ceil(minutes / unit - 1e-9) * unit)
