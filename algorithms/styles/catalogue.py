"""The styles by name. Each falls back on a plainer one when the layer lacks its field."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from qgis.core import QgsFeatureRenderer, QgsFeatureRequest, QgsMapLayerStyle, QgsRuleBasedRenderer, QgsVectorLayer

from qgis_waterrel.core.fields import network as net
from qgis_waterrel.core.fields import planning as plan
from qgis_waterrel.core.fields import results as res
from qgis_waterrel.core.fields.causes import CAUSES
from qgis_waterrel.core.fields.report import AREA
from qgis_waterrel.core.language import tr, translatable
from qgis_waterrel.report import palette, themes
from qgis_waterrel.report.themes import MapClass, Theme

from ..support.compat import is_null
from ..support.threads import unwatched
from .symbols import is_lines, is_points, is_polygons, patchwork, single, symbol, themed
from .text import label_with, map_tip

_MOST_ZONES_IN_LEGEND = 20
_VALVE_NAME = f"coalesce(attribute($currentfeature, '{net.NAME}'), {net.ID})"  # the utility's own, where it is known


@dataclass(frozen=True)
class Style:
    """`needs` is the field that must hold a value, and `label` the expression that features are labelled with."""

    renderer: Callable[[QgsVectorLayer], QgsFeatureRenderer]
    needs: str = ""
    label: str = ""


def apply_style(layer: QgsVectorLayer, name: str) -> None:
    """Style an output. Pipes, links and segments also get every other style that suits them, by name."""
    if not layer.isSpatial():
        return
    wanted = (*_FIRST_CHOICES.get(name, (name,)), "node_kinds" if is_points(layer) else "link_kinds")
    chosen = next(each for each in wanted if _suits(layer, each))
    _dress(layer, chosen)
    if name in (*_WITH_NAMED_STYLES, *CAUSES) and _named_styles(layer):
        manager = layer.styleManager()
        if chosen in _named_styles(layer) and _title(chosen) not in manager.styles():
            manager.renameStyle(manager.currentStyle(), _title(chosen))
        add_named_styles(layer)


def add_named_styles(layer: QgsVectorLayer) -> None:
    """Add or refresh our styles in the layer's Styles menu. The current style stays current, and as it is."""
    manager = layer.styleManager()
    current = QgsMapLayerStyle()
    current.readFromLayer(layer)
    # An empty copy takes the styles, so that the user's layer is never redrawn in one of them.
    blank = _blank_copy(layer)
    for name in _named_styles(layer):
        if _title(name) != manager.currentStyle() and _suits(layer, name):
            current.writeToLayer(blank)
            _dress(blank, name, layer)
            style = QgsMapLayerStyle()
            style.readFromLayer(blank)
            manager.removeStyle(_title(name))
            manager.addStyle(_title(name), style)


def print_style(layer: QgsVectorLayer, name: str) -> None:
    """A style for the print layout, whose legend names the unit once, in its title."""
    if name in _PRINTED:
        layer.setRenderer(themed(layer, replace(_PRINTED[name](), unit="")))
    else:
        _dress(layer, name)


def restricted_style(layer: QgsVectorLayer, condition: str) -> str:
    """The layer's rules as a style in XML, with the features that fail the condition greyed."""
    blank, renderer = _blank_copy(layer), layer.renderer().clone()
    for rule in renderer.rootRule().children():
        rule.setFilterExpression(f"({rule.filterExpression()}) AND ({condition})")
    grey = symbol(layer, MapClass("", palette.RULE, 0.3))
    renderer.rootRule().appendChild(QgsRuleBasedRenderer.Rule(grey, 0, 0, f"NOT coalesce({condition}, false)"))
    blank.setRenderer(renderer)
    style = QgsMapLayerStyle()
    style.readFromLayer(blank)
    return style.xmlData()


def _blank_copy(layer: QgsVectorLayer) -> QgsVectorLayer:
    return unwatched(layer.materialize(QgsFeatureRequest().setFilterFids([])))


def _dress(layer: QgsVectorLayer, name: str, data: QgsVectorLayer | None = None) -> None:
    style = _style(name)
    layer.setRenderer(style.renderer(layer if data is None else data))
    label_with(layer, style.label)
    layer.setMapTipTemplate(map_tip(layer))


def _title(name: str) -> str:
    return f"WaterRel: {tr(_TITLES[name]) if name in _TITLES else CAUSES[name].title}"


def _style(name: str) -> Style:
    """Each cause of outage has a style of its own name."""
    if name not in CAUSES:
        return STYLES[name]
    cause = CAUSES[name]

    def renderer(layer: QgsVectorLayer) -> QgsFeatureRenderer:
        least = layer.minimumValue(layer.fields().indexOf(cause.minutes))
        saves = not is_null(least) and -least > _largest(layer, cause.minutes)
        return themed(layer, themes.added_by(cause, saves=saves))

    return Style(renderer, cause.minutes)


def _named_styles(layer: QgsVectorLayer) -> tuple[str, ...]:
    """Those that the layer's Styles menu may offer."""
    if is_lines(layer):
        return ("supply", *CAUSES, "failure_flow", "failures", "risk", "segments", "zones")
    return ("zones", "named_zones") if is_polygons(layer) else ()


def _suits(layer: QgsVectorLayer, name: str) -> bool:
    needs = _style(name).needs
    if not needs or needs not in layer.fields().names():
        return not needs
    request = QgsFeatureRequest().setFilterExpression(f'"{needs}" IS NOT NULL').setLimit(1)
    return any(True for _ in layer.getFeatures(request))


def _largest(layer: QgsVectorLayer, field: str) -> float:
    value = layer.maximumValue(layer.fields().indexOf(field))
    return math.nan if is_null(value) else float(value)


def _basis(layer: QgsVectorLayer) -> str | None:
    """Lines weigh something only in a network with no consumers."""
    if (index := layer.fields().indexOf(res.BASIS)) >= 0:
        return str(layer.maximumValue(index))
    if is_lines(layer) and {net.WEIGHT, net.PIPE} <= set(layer.fields().names()):
        return res.BY_LENGTH if _largest(layer, net.WEIGHT) > 0 else res.BY_CONSUMERS
    return None


def _fixed(theme: Callable[[], Theme], needs: str = "", label: str = "") -> Style:
    return Style(lambda layer: themed(layer, theme()), needs, label)


def _loss(field: str, label: str = "") -> Style:
    return Style(lambda layer: themed(layer, themes.loss(field, _largest(layer, field), _basis(layer))), field, label)


def _plain(colour: str, width_mm: float, marker: str = "circle", label: str = "") -> Style:
    return Style(lambda layer: single(layer, MapClass("", colour, width_mm, marker=marker)), label=label)


def _supply(layer: QgsVectorLayer) -> QgsFeatureRenderer:
    is_link_or_segment = {net.FROM, res.VALVES} & set(layer.fields().names())
    return themed(layer, themes.supply(drawn_pipes=is_lines(layer) and not is_link_or_segment))


def _zones(layer: QgsVectorLayer) -> QgsFeatureRenderer:
    found = layer.uniqueValues(layer.fields().indexOf(res.ZONE), _MOST_ZONES_IN_LEGEND + 2)
    names = sorted(str(name) for name in found if not is_null(name))
    if len(names) > _MOST_ZONES_IN_LEGEND:
        return patchwork(layer, f"ascii(md5({res.ZONE}))")
    theme = themes.zones(names)
    return themed(layer, Theme(theme.title, theme.classes) if is_polygons(layer) else theme)


def _town_valves() -> Theme:
    classes = themes.valve_classes("status", ("open", "closed", "broken"))
    return Theme("", [replace(look, close_up=False) for look in classes])


def _ranks_up_to(last: int) -> str:
    return f"if({plan.RANK} <= {last}, {plan.RANK}, NULL)"


STYLES = {
    "supply": Style(_supply, res.MINUTES),
    "failures": _fixed(themes.failure_rate, net.RATE),
    "failure_flow": Style(
        lambda layer: themed(layer, themes.failure_flow(_largest(layer, net.FAILURES))), net.FAILURES
    ),
    "risk": _loss(res.RISK),
    "segments": Style(lambda layer: patchwork(layer, res.SEGMENT), res.SEGMENT),
    "zones": Style(_zones, res.ZONE),
    "named_zones": Style(_zones, res.ZONE, res.ZONE),
    "areas": _fixed(themes.area_supply, label=AREA),
    "change": _fixed(themes.change),
    "link_kinds": _fixed(themes.link_kinds),
    "node_kinds": _fixed(themes.node_kinds),
    "boundaries": _plain(palette.INK, 0.5),
    "problems": _fixed(themes.problem_levels),
    "shutoff": _fixed(themes.shutoff),
    "valves_to_close": Style(lambda layer: single(layer, themes.valve_to_close()), label=_VALVE_NAME),
    "valves_to_open": _fixed(themes.switching, label=_VALVE_NAME),
    "blackout": _fixed(themes.blackout, "wr_dry_h"),
    "generators": Style(lambda layer: single(layer, themes.generator()), label=plan.RANK),
    "criticality": _loss(plan.SAVED, _ranks_up_to(10)),
    "pairs": _loss(plan.EXTRA, _ranks_up_to(10)),
    "critical_valves": _loss(plan.EXTRA, f"{_ranks_up_to(10)} || ': ' || {_VALVE_NAME}"),
    "measures": _fixed(themes.measures, label=plan.RANK),
    "new_valves": Style(lambda layer: single(layer, MapClass("", palette.LEAF, 1.6, marker="diamond", halo=True))),
    "openings": _plain(palette.SKY, 1.4, "square"),  # ranks would be taken for the measures'
    "gaps": Style(lambda layer: single(layer, MapClass("", palette.YELLOW, 2.4, halo=True)), label=plan.RANK),
    "unchosen": Style(lambda layer: single(layer, MapClass("", palette.MUTED, 1.0, dashed=True))),
    "search_order": _fixed(themes.search_order, label=_ranks_up_to(30)),
    "plain_points": _plain(palette.MUTED, 0.2),
    "sources": Style(lambda layer: single(layer, themes.source())),
    "costly_repairs": Style(lambda layer: single(layer, themes.costly_repair()), label=net.NAME),
    "town_sources": Style(lambda layer: single(layer, themes.source()), label="name"),
    "town_valves": _fixed(_town_valves),
    "town_breaks": _plain(palette.RED, 0.4, "cross2"),
    "town_districts": _plain(palette.MUTED, 0.3, label="name"),
}
_PRINTED = {"supply": themes.supply, "failures": themes.failure_rate}
_FIRST_CHOICES = {
    "pipes": ("supply", "failures"),
    "links": ("supply", "zones", "segments", "failures"),
    "nodes": (),
    "consumers": ("supply", "plain_points"),
}
_WITH_NAMED_STYLES = ("pipes", "links", "supply", "failures", "risk", "segments", "zones")
_TITLES = {
    "supply": translatable("Supply"),
    "failure_flow": translatable("Failure flow"),
    "failures": translatable("Failure rate"),
    "risk": translatable("Risk"),
    "segments": translatable("Segments"),
    "zones": translatable("Zones"),
    "named_zones": translatable("Zones with names"),
    "pressure": translatable("Added by pressure"),  # projects hold it under this name
}
