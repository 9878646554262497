import re
from pathlib import Path

import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from qgis_waterrel.algorithms import styles
from qgis_waterrel.algorithms.styles.catalogue import STYLES
from qgis_waterrel.core.fields import FIELDS
from qgis_waterrel.core.fields.causes import CAUSES
from qgis_waterrel.report import palette, themes
from tests.support.pages import HOSTILE
from tests.support.qgis import layer, run

SHAPES = ("POINT (5 5)", "LINESTRING (0 0, 9 9)", "POLYGON ((0 0, 9 0, 9 9, 0 0))")
ALL_FIELDS = {
    **dict.fromkeys(("wr_min_yr", "wr_min_prs", "wr_rate", "wr_fail_yr", "wr_risk", "wr_saidi", "wr_d_min"), 12.0),
    **dict.fromkeys(("wr_saved", "wr_extra", "wr_found"), 0.4),
    "wr_seg": 3,
    "wr_rank": 1,
    "wr_zone": "z",
    "wr_area": "n",
    "wr_kind": "source",
    "wr_level": "error",
    "wr_effect": "inside",
    "wr_measure": "loop",
    "status": "open",
    "wr_id": "i",
    "wr_action": "open",
    "wr_dry_h": 2.0,
}


def lines(count, **columns):
    return layer([f"LINESTRING (0 {y}, 9 {y})" for y in range(count)], **columns)


def colours(styled):
    """The colours that each feature is drawn in."""
    context, renderer = QgsRenderContext(), styled.renderer().clone()
    context.expressionContext().appendScopes(QgsExpressionContextUtils.globalProjectLayerScopes(styled))
    renderer.startRender(context, styled.fields())
    found = []
    for feature in styled.getFeatures():
        context.expressionContext().setFeature(feature)
        found.append([symbol.color().name() for symbol in renderer.symbolsForFeature(feature, context)])
    renderer.stopRender(context)
    return found


def tips(styled):
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(styled))
    for feature in styled.getFeatures():
        context.setFeature(feature)
        yield QgsExpression.replaceExpressionText(styled.mapTipTemplate(), context)


@pytest.mark.parametrize("name", [*STYLES, *CAUSES])
def test_every_style_draws_every_kind_of_geometry(name):
    for shape in SHAPES:
        styled = layer([shape], **{field: [value] for field, value in ALL_FIELDS.items()})
        styles.apply_style(styled, name)
        settings = QgsMapSettings()
        settings.setLayers([styled])
        settings.setOutputSize(QSize(40, 40))
        settings.setExtent(styled.extent().buffered(5))
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        image = job.renderedImage()
        assert len({image.pixel(x, y) for x in range(40) for y in range(40)}) > 1, shape
        assert "[%" not in next(tips(styled))


def test_the_algorithms_name_only_styles_that_exist():
    code = "".join(path.read_text("utf-8") for path in Path(styles.__file__).parent.parent.glob("*.py"))
    named = set(re.findall(r'run\.write(?:_onto)?\(.*, "([a-z_]+)"', code))
    assert len(named) > 20
    for name in named:
        styles.apply_style(lines(1), name)


def test_each_value_has_one_class_and_never_supplied_its_own():
    status = ["supplied"] * 4 + ["never_supplied", "left_out"]
    styled = lines(6, wr_min_yr=[0.0, 10.0, 599.9, 1e5, None, None], wr_status=status)
    styles.apply_style(styled, "pipes")
    ramp = palette.SUPPLY_RAMP
    assert colours(styled) == [[c] for c in (ramp[0], ramp[1], ramp[4], ramp[5], "#000000", palette.NO_VALUE)]
    assert styled.renderer().legendSymbolItems()[1].label() == "10–30 min a year without water"
    assert "Never supplied" in list(tips(styled))[4]


def test_with_no_supply_pipes_show_their_rates():
    styled = lines(1, wr_min_yr=[None], wr_rate=[0.3])
    styles.apply_style(styled, "pipes")
    assert colours(styled) == [[palette.FAILURE_RAMP[4]]]


def test_a_geopackage_opens_styled_and_offers_the_named_styles(tmp_path):
    path = tmp_path / "out.gpkg"
    run("assess", PIPES=lines(1), SOURCES=layer(["POINT (0 0)"]), OUT_PIPES=path, OUT_REPORT=None)
    opened = QgsVectorLayer(str(path))
    assert colours(opened) == [[palette.SUPPLY_RAMP[0]]]
    assert opened.attributeAlias(opened.fields().indexOf("wr_min_yr")) == "Minutes without water a year"
    assert {"WaterRel: Supply", "WaterRel: Failure flow", "WaterRel: Risk", "WaterRel: Segments"} <= set(
        opened.listStylesInDatabase()[2]
    )


def test_named_styles_leave_the_users_own_current():
    own = lines(1, **{field: [value] for field, value in ALL_FIELDS.items()})
    before, current = colours(own), own.styleManager().currentStyle()
    for _ in range(2):
        styles.add_named_styles(own)
    assert (colours(own), own.styleManager().currentStyle()) == (before, current)
    assert len(own.styleManager().styles()) == 8
    assert own.styleManager().setCurrentStyle("WaterRel: Supply")
    assert colours(own) == [[palette.SUPPLY_RAMP[1]]]


def test_hostile_names_stay_text_in_rules_legends_and_tips():
    styled = lines(len(HOSTILE), wr_zone=HOSTILE, wr_mater=HOSTILE)
    styles.apply_style(styled, "zones")
    assert len({tuple(each) for each in colours(styled)} - {(palette.NO_VALUE,), ()}) == len(HOSTILE)
    for item in styled.renderer().legendSymbolItems()[:-1]:
        assert QgsExpression.replaceExpressionText(item.label(), None).replace("\u2060", "") in HOSTILE
    shown = list(tips(styled))
    assert "&lt;script&gt;" in shown[0] and "<script" not in shown[0] and HOSTILE[3] in shown[3]


def test_each_cause_has_a_style_and_one_that_saves_time_is_green():
    added, saved = CAUSES["planned"], CAUSES["switching"]
    styled = lines(2, wr_min_yr=[50.0] * 2, **{added.minutes: [0.0, 40.0], saved.minutes: [0.0, -40.0]})
    styles.apply_style(styled, "pipes")
    for cause, ramp in ((added, palette.ADDED_RAMP), (saved, palette.SAVING_RAMP)):
        assert styled.styleManager().setCurrentStyle(f"WaterRel: {cause.title}")
        assert colours(styled) == [[ramp[0]], [ramp[3]]]
        assert FIELDS[cause.minutes].alias in next(tips(styled))


def test_zones_have_no_labels_until_they_are_asked_for():
    zones = layer([SHAPES[2]], wr_zone=["Source 36130"])
    styles.apply_style(zones, "zones")
    assert not zones.labelsEnabled()
    assert zones.styleManager().setCurrentStyle("WaterRel: Zones with names") and zones.labelsEnabled()


def test_no_symbol_that_is_drawn_over_the_map_stands_for_two_things():
    overlays = (themes.node_kinds, themes.problem_levels, themes.shutoff, themes.measures)
    looks = [(each.colour, each.marker) for theme in overlays for each in theme().classes]
    on_lines = [each.colour for theme in overlays[2:] for each in theme().classes]
    assert len(set(looks)) == len(looks) and len(set(on_lines)) == len(on_lines)
