"""Questions about the data: found in six languages, with the effect that `assess` gives, and not for good data."""

import math
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

import qgis_waterrel as wr
from benchmarks.strategies import montreux
from qgis_waterrel.checks import doubts as pricing
from qgis_waterrel.checks.doubts import check_data
from qgis_waterrel.files import meets
from qgis_waterrel.inputs.parameters import BY_NAME
from qgis_waterrel.reliability.opening import solve_network
from qgis_waterrel.report.doubts import data_check_report
from tests.support.drawings import drawn, untidy_town

RING = [[(0, 0), (500, 0), (500, 500)], [(0, 0), (0, 500), (500, 500)]]  # each arm alone costs 48 minutes
ENDS = [(1, 0), (0, 1), (500, 499), (499, 500)]
QUIET = wr.Progress().muted()


def ring(pipes=None, sources=None, valves=None):
    """The fields describe two pipes, two sources (the second at the consumer) or five valves (the first mid-arm)."""
    return (
        drawn(RING, **pipes or {}),
        drawn([(0, 0), (500, 500)], **sources) if sources else drawn([(0, 0)]),
        drawn([(250, 0), *ENDS], **valves or {}),
        drawn([(500, 500)]),
    )


def found(layers, **network):
    check = check_data(*layers, options=wr.AssessOptions(network=wr.BuildOptions(**network)), progress=QUIET)
    return {doubt.parameter: doubt for doubt in check.doubts}


def assessed(layers, options):
    indices = wr.assess(*layers, options=options, progress=QUIET).indices
    return indices.saidi if indices else math.nan


@pytest.mark.parametrize(
    ("parameter", "field", "odd", "usual"),
    [
        ("VALVE_CLOSED", "status", "Closed", "Open"),
        ("VALVE_CLOSED", "état", "Fermée", "ouverte"),
        ("VALVE_CLOSED", "Stellung", "zu", "auf"),
        ("VALVE_CLOSED", "posición", "CERRADA", None),
        ("VALVE_CLOSED", "стан", "закрита", "не закрита"),
        ("VALVE_CLOSED", "stan", "закрита".encode("cp1251").decode("cp1252"), None),
        ("VALVE_CLOSED", "etat", "fermée".encode().decode("cp1252"), None),
        ("VALVE_CLOSED", "IsClosed", True, False),
        ("VALVE_CLOSED", "NORMALLYOPEN", 0, 1),
        ("VALVE_CLOSED", "закрыта", "да", "нет"),
        ("VALVE_BROKEN", "OPERABLE", "N", "Y"),
        ("VALVE_BROKEN", "Zustand", "defekt", "gut"),
        ("VALVE_FILTER", "type", "Air Valve", "Gate Valve"),
        ("VALVE_FILTER", "Art", "Entlüftung", None),
        ("VALVE_FILTER", "valve", "bov", "wv"),
        ("VALVE_FILTER", "usage", "d'hydrant", "réseau"),
        ("PIPE_FILTER", "lifecycle", "abandoned", "in service"),
        ("PIPE_FILTER", "Betrieb", "außer Betrieb", "in Betrieb"),
        ("PIPE_FILTER", "стан", "проєктна", None),
        ("PIPE_FILTER", "functional", 0, 1),
        ("PIPE_FILTER", "not_in_use", 1.0, math.nan),
        ("PIPE_FILTER", "agua", "agua bruta\\", "potable"),
        ("SERVICE_PIPES", "Funktion", "Hausanschluss", "Versorgung"),
        ("SOURCE_FILTER", "kind", "PumpStation", "borehole pump"),
        ("SOURCE_FILTER", "тип", "камера", "резервуар"),
    ],
)
def test_a_telling_field_gives_an_expression_that_marks_just_those_features(parameter, field, odd, usual):
    role = BY_NAME[parameter].layer.lower()
    is_odd = np.arange(5 if role == "valves" else 2) == (role == "sources")
    layers = ring(**{role: {field: [odd if each else usual for each in is_odd]}})
    doubts, layer = found(layers), layers[("pipes", "sources", "valves").index(role)]
    assert [name for name in doubts if name in BY_NAME and BY_NAME[name].layer] == [parameter]
    assert f"'{field}'" in doubts[parameter].finding
    assert (meets(layer, doubts[parameter].value) == (~is_odd if parameter.endswith("FILTER") else is_odd)).all()
    if parameter in ("VALVE_CLOSED", "PIPE_FILTER"):
        assert doubts[parameter].saidi_after == pytest.approx(48, rel=0.005) and doubts[parameter].grave


def test_innocent_fields_raise_nothing():
    pipes = {
        "street": ["Abandoned Mill St", "Main St"],
        "status": ["in service", "en service"],
        "grade": ["C", "A"],
        "active": [1, 1],
    }
    valves = {
        "turns_to_close": [1, 0, 1, 1, 0],
        "opens": ["left"] * 5,
        "note": ["not closed", "shut off valve", "partially closed", "C", None],
    }
    assert not [name for name in found(ring(pipes, valves=valves)) if BY_NAME[name].layer]


def test_codes_are_read_by_their_labels():
    layers = ring({"mat": [1, 1]}, valves={"st": [2, 1, 1, 1, 1]})
    layers[0].attrs["labels"] = {"mat": {"1": "Cast iron"}}
    layers[2].attrs["labels"] = {"st": {"1": "Open", "2": "Closed"}}
    doubts = found(layers)
    assert (doubts["VALVE_CLOSED"].value, doubts["MATERIAL_FIELD"].value) == ('"st" = 2', "mat")
    options = doubts["MATERIAL_FIELD"].applied_to(doubts["VALVE_CLOSED"].applied_to(wr.AssessOptions()))
    assert assessed(layers, options) == pytest.approx(480 * 0.324, rel=0.005)


def test_a_suggestion_keeps_what_the_user_has_written():
    layers = ring(valves={"a": ["x", "air", "x", "x", "x"], "b": [1, 1, 0, 1, 1]})
    layers[2].attrs["conditions"] = {"VALVE_FILTER": "b = 1 OR b = 2"}
    assert (
        found(layers, valve_filter="b")["VALVE_FILTER"].value == '(b = 1 OR b = 2) AND ("a" IS NULL OR "a" <> \'air\')'
    )


def test_a_hydrants_valve_is_doubted_only_where_its_lead_is_not_drawn():
    main, rest = [(0, 0), (1000, 0)], (drawn([(0, 0)]), drawn([(500, 1.2), (900, 0)], purpose=["hydrant", "line"]))
    assert "VALVE_FILTER" in found((drawn([main]), *rest))
    assert "VALVE_FILTER" not in found((drawn([main, [(500, 0), (500, 4)]]), *rest))


def test_a_closed_valve_at_a_tap_is_doubted_if_its_diameter_is_the_mains():
    _, source, valves, home = ring(valves={"dn": [150] * 5})
    layers = drawn([*RING, [(250, 0), (250, 8)]], diameter=[150, 150, 25]), source, valves, home
    doubt = found(layers, valve_closed=[1])["VALVE_DIAMETER_FIELD"]
    assert doubt.grave and doubt.saidi_after == pytest.approx(48, rel=0.005)


def test_outlets_and_too_few_valves():
    pipes, source, _, home = ring()
    outlets = found((pipes, source, drawn(ENDS[2:]), home))["OUTLET_VALVES"]
    assert outlets.grave and outlets.saidi_before == pytest.approx(96, rel=0.01) and outlets.saidi_after < 0.2
    few = found((drawn([*RING, [(500, 500), (520, 500)]]), source, drawn([(510, 500)]), home))["VALVES"]
    assert few.grave and few.saidi_after == pytest.approx(48**2 / 525600, rel=0.01)


def test_what_is_out_of_reach_is_priced():
    main = drawn([[(0, 0), (1000, 0)]])
    source = found((main, drawn([(-60, 0)]), None, drawn([(1000, 0)])))["SOURCE_TOLERANCE"]
    assert (source.value, source.grave, round(source.saidi_after)) == (61, True, 48)
    homes = drawn([(10, 2), (1000, 120)], people=[2, 998])
    far = found((main, drawn([(0, 0)]), None, homes), weight_field="people")["CONSUMER_TOLERANCE"]
    assert (far.value, far.supplied_before, far.supplied_after) == (130, pytest.approx(0.002), 1)


def test_a_weight_field_with_a_telephone_number_in_it_is_not_recommended():
    homes = drawn([(5 * n, 3) for n in range(120)], users=[788123456] + [5] * 119)
    doubt = found((drawn([[(0, 0), (1000, 0)]]), drawn([(0, 0)]), None, homes))["WEIGHT_FIELD"]
    assert not doubt.likely and "feature 1: its value, 788,123,456" in doubt.finding


def careless_town(seed):
    layers, random = untidy_town(seed)[0], np.random.default_rng(seed)

    def some(layer, values, odds):
        return random.choice(np.array(values, object), len(layers[layer]), p=odds)

    pipes = layers["pipes"].assign(
        status=some("pipes", ["in use", "abandoned", None], [0.7, 0.2, 0.1]),
        kind=some("pipes", ["main", "service"], [0.8, 0.2]),
        material=some("pipes", ["fonte", "PE"], [0.5, 0.5]),
        diameter=some("pipes", [100, 500], [0.5, 0.5]),
        feet=lambda pipes: pipes.length / 0.3048,
    )
    valves = layers["valves"].assign(kind=some("valves", ["gate", "air", "stuck"], [0.6, 0.2, 0.2]))
    return pipes, layers["sources"], valves, layers["consumers"].assign(people=random.integers(1, 9, 15))


@pytest.mark.parametrize("seed", range(2))
def test_each_price_is_what_assess_gives_with_the_suggestion(seed, monkeypatch):
    layers = careless_town(seed)
    options = wr.AssessOptions(network=wr.BuildOptions(tolerance=0.01, consumer_tolerance=15, length_field="feet"))
    check = check_data(*layers, options=options, progress=QUIET)
    monkeypatch.setattr(pricing, "_ALLOWANCE", 0)
    priced = [doubt for doubt in check.doubts if doubt.priced]
    assert len(priced) >= 9 and check.saidi == assessed(layers, options)
    together = options
    for doubt in priced:
        if doubt.parameter == "VALVES":
            assert doubt.saidi_after == pytest.approx(assessed((*layers[:2], None, layers[3]), options), rel=1e-9)
            continue
        parameter = BY_NAME[doubt.parameter]
        if parameter.kind == "condition":  # from the text, as a user would
            mask = meets(layers[("PIPES", "SOURCES", "VALVES").index(parameter.layer)], doubt.value)
            doubt = replace(doubt, changes={parameter.option: mask})
        assert doubt.saidi_after == pytest.approx(assessed(layers, doubt.applied_to(options)), rel=1e-9)
        together = doubt.applied_to(together) if doubt.likely_answer else together
    assert check.saidi_if_all == pytest.approx(assessed(layers, together), rel=1e-9, nan_ok=True)


@pytest.mark.parametrize("allowance", [0, 1000])
def test_assess_says_a_grave_doubt_first_even_if_it_cannot_afford_the_price(allowance, monkeypatch):
    monkeypatch.setattr(pricing, "_ALLOWANCE", allowance)
    log = []
    result = wr.assess(
        *ring(valves={"closed": [1, 0, 0, 0, 0]}), progress=wr.Progress(info=log.append, warn=log.append)
    )
    assert log[0].endswith("Set 'Valves that are normally closed' to: \"closed\" = 1")
    assert ("to 48 minutes" if allowance else "'Check data' says") in log[0]
    row = result.problems.iloc[0]
    assert (row.wr_kind, row.wr_level, row.wr_param, row.wr_value) == (
        "doubt",
        "warning",
        "VALVE_CLOSED",
        '"closed" = 1',
    )
    assert pd.isna(row.wr_after) != bool(allowance) and row.geometry.coords[0] == (250, 0)


def test_the_sample_town_raises_no_false_alarm():
    town = wr.sample_town()
    status = town.valves.status
    options = wr.AssessOptions(
        network=wr.BuildOptions(
            valve_closed=status == "closed", valve_broken=status == "broken", weight_field="people"
        ),
        rates=wr.RateOptions(material_field="material", diameter_field="diameter"),
    )
    check = check_data(town.pipes, town.sources, town.valves, town.consumers, options=options, progress=QUIET)
    assert check.doubts and [doubt.message for doubt in check.doubts if doubt.grave] == []


def test_montreux_with_only_its_layers_picked_leads_to_the_figure_of_one_who_knows_it(data, monkeypatch):
    names = ("pipes", "installations", "valves", "subscribers")
    layers = [wr.read_layer(data / "montreux" / "montreux.gpkg", name) for name in names]
    monkeypatch.setattr(pricing, "_ALLOWANCE", 0)
    options, built = wr.AssessOptions(), wr.build_network(*layers)
    solved = solve_network(wr.failure_rates(built.links).features, built.nodes)
    doubts = {doubt.parameter: doubt for doubt in pricing.find_doubts(options, built, solved)}
    for name in ("PIPE_FILTER", "VALVE_CLOSED", "VALVE_FILTER", "SOURCE_FILTER", "MATERIAL_FIELD", "YEAR_FIELD"):
        options = doubts[name].applied_to(options)
    assert assessed(layers, options) == pytest.approx(wr.availability(*montreux(data)).indices.saidi, rel=0.1)


def test_montreux_by_the_year_of_its_iron_and_the_hours_of_its_mains(data):
    """Each assumption's part in the figure. The hours compared are those that a repair schedule allows."""
    names = ("pipes", "installations", "valves", "subscribers")
    pipes, sources, valves, _ = layers = [wr.read_layer(data / "montreux" / "montreux.gpkg", name) for name in names]
    options = wr.BuildOptions(
        pipe_filter=pipes.functional == 1,
        source_filter=sources.kind == "tank",
        valve_filter=~valves.function.isin(["ventouse", "vidange"]),
        valve_closed=valves.closed == 1,
    )
    built = wr.build_network(*layers, options=options)
    rates = wr.RateOptions(material_field="material", diameter_field="diameter", year_field="year")
    links, nodes = wr.failure_rates(built.links, options=rates).features, built.nodes

    def saidi(links):
        return solve_network(links, nodes).indices.saidi

    all_grey = links.assign(wr_rate=links.wr_rate.mask(links.material.str.startswith("Fonte", na=False), 0.324))
    allowed = np.array([8.0, 13, 20, 24, 30])[np.searchsorted([219, 426, 720, 920], links.wr_diam_mm.fillna(0))]
    assert [saidi(links), saidi(all_grey), saidi(all_grey.assign(wr_mttr_h=allowed))] == pytest.approx(
        [42.65, 66.3, 73.4], abs=0.05
    )


def test_the_page_keeps_the_users_text_as_text():
    page = data_check_report(check_data(*ring({"<b>": ["<i>abandoned", "x"]}), progress=QUIET), title="<u>")
    assert "&quot;&lt;b&gt;&quot; &lt;&gt; &#x27;&lt;i&gt;abandoned&#x27;" in page and "<u>" not in page
    assert "SAIDI rises from" in page


def test_with_no_sources_doubts_are_listed_without_a_price():
    check = check_data(drawn(RING, status=["planned", "built"]), progress=QUIET)
    assert [(doubt.parameter, doubt.priced) for doubt in check.doubts] == [("PIPE_FILTER", False)]
    assert "could not be computed" in data_check_report(check)


def test_cancel_stops_the_pricing_and_progress_only_rises():
    shown = []
    check_data(*careless_town(0), progress=replace(QUIET, show=shown.append))
    assert np.diff(shown).min() > -1e-9 and shown[-1] == 1
    shown.clear()
    with pytest.raises(wr.CancelledError):
        check_data(
            *careless_town(0), progress=replace(QUIET, show=shown.append, cancelled=lambda: max(shown, default=0) > 0.5)
        )
    assert max(shown) < 0.7
