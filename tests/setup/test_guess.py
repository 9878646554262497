"""Guessing a set-up from the sample town's layers under other names, and among layers that don't belong."""

from dataclasses import replace

import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely

from qgis_waterrel.assessment import AssessOptions
from qgis_waterrel.cli.setups import assess_setup, guess_setup
from qgis_waterrel.core.errors import InputError
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.evidence.records.assessed import with_fitted_rates
from qgis_waterrel.evidence.records.options import RecordOptions
from qgis_waterrel.files import meets, write_geopackage
from qgis_waterrel.sample import sample_town
from qgis_waterrel.setup import vocabulary as words
from qgis_waterrel.setup.guess import Offer, guess
from qgis_waterrel.setup.model import Setup
from qgis_waterrel.setup.questions import questions_of, review_setup
from qgis_waterrel.setup.summary import guess_page

ROLES = ("PIPES", "VALVES", "SOURCES", "CONSUMERS", "BREAKS")


class Frames:
    """A reader of layers that are in memory."""

    def __init__(self, layers):
        self.layers = {name: frame.copy() for name, frame in layers.items()}
        for name, frame in self.layers.items():
            frame.attrs = {"name": name}
        self.layer = self.table = self.layers.__getitem__

    def meets(self, name, parameter, condition):
        return meets(self.layers[name], condition)


@pytest.fixture(scope="module")
def town():
    drawn = sample_town()
    return {role: getattr(drawn, role.lower()) for role in ROLES}


def guessed(layers, questions=False, **more):
    return guess([Offer(name, name) for name in layers], Frames(layers), questions=questions, **more)


def roles(setup):
    return [setup.value(role) for role in ROLES]


def shapes(geometry, **columns):
    frame = gpd.GeoDataFrame(geometry=gpd.array.from_shapely(np.asarray(geometry, object)))
    return frame.assign(**columns)


def nodes_of(pipes):
    ends = shapely.get_point(shapely.get_parts(np.asarray(pipes.geometry))[:, None], [0, -1])
    return shapes(shapely.points(np.unique(shapely.get_coordinates(ends), axis=0)))


@pytest.mark.parametrize(
    "names",
    [
        "wMain wSystemValve StorageTanks wServiceConnection Water_Main_Breaks",
        "canalisations_AEP vannes réservoirs abonnés fuites",
        "Wasserleitungen Absperrschieber Hochbehälter Wasserzähler Rohrbrüche",
        "tuberías válvulas depósitos abonados averías",
        "rede_agua válvulas reservatórios hidrômetros vazamentos",
        "condotte saracinesche serbatoi utenze rotture",
        "waterleidingen afsluiters bronnen klanten lekken",
        "wodociągi zasuwy ujęcia odbiorcy awarie",
        "Водопровідна_мережа Засувки Свердловини Споживачі Аварії",
        "трубы задвижки водозаборы абоненты порывы",
    ],
)
def test_layers_are_known_by_their_names(town, names):
    setup = guessed(dict(sorted(zip(names.split(), town.values()), key=lambda pair: pair[0]))).setup
    assert roles(setup) == names.split() and not setup.answers


@pytest.mark.parametrize(
    ("name", "file", "role"),
    [
        ("Sewer mains", "", words.OTHER_NETWORK),
        ("waste water pipes", "", words.OTHER_NETWORK),
        ("Abwasserleitungen", "", words.OTHER_NETWORK),
        ("Каналізаційні труби", "", words.OTHER_NETWORK),
        ("pipes", "gas", words.OTHER_NETWORK),
        ("pipes", "water_and_sewer", "PIPES"),
        ("water mains", "sewer", "PIPES"),
        ("River Street mains", "", "PIPES"),
        ("Main roads", "", words.BACKGROUND),
        ("Hydrant valves", "", words.FITTINGS),
        ("Break pressure tanks", "", words.FITTINGS),
        ("wAbandonedLine", "", words.OUT_OF_USE),
        ("Pressure reducing valves", "", "REDUCING_VALVES"),
        ("parameters", "", ""),
        ("Flood zones", "", words.BACKGROUND),
        ("Power plants", "", words.OTHER_NETWORK),
        ("WWTP treatment plant", "", words.OTHER_NETWORK),
        ("septic_tanks", "", words.OTHER_NETWORK),
        ("Private wells", "", words.UNRELATED),
        ("Пожежні резервуари", "", words.UNRELATED),
        ("traffic_incidents", "", words.UNRELATED),
        ("Valve repairs", "", words.UNRELATED),
        ("Main and valve repairs", "", "BREAKS"),
    ],
)
def test_names_that_mislead(name, file, role):
    assert words.role_by_name(name, file) == role


def test_layers_with_no_names_are_known_by_fields_and_place_among_others(town):
    pipes = town["PIPES"]
    beside = shapely.transform(np.asarray(pd.concat([pipes, pipes]).geometry), lambda xy: xy + 3)
    layers = {
        "layer 1": shapes(beside, highway="residential"),
        "layer 2": shapes(beside, material="PVC", diameter=300, us_invert=101.5),
        "layer 3": nodes_of(pipes),
        "layer 4": pipes.assign(wr_rate=0.1, wr_pipe=1),
        "layer 5": shapes(shapely.transform(np.asarray(town["CONSUMERS"].geometry), lambda xy: xy + 1e5), customer=1),
        **{f"layer {number}": layer for number, layer in enumerate(town.values(), 6)},
    }
    found = guessed(layers)
    assert roles(found.setup) == [f"layer {number}" for number in range(6, 11)]
    assert [name for name, _ in found.left_out] == [f"layer {number}" for number in range(1, 6)]
    assert {each.parameter for each in found.setup.unconfirmed} == set(ROLES)


def test_bare_points_are_known_by_how_they_lie_on_the_pipes(town):
    bare = {name: town[role][["geometry"]] for name, role in zip("abcd", ROLES)}
    assert roles(guessed(bare).setup) == [*"abcd", None]


def test_one_layer_of_all_nodes_is_split_by_its_values(town):
    kinds = {"junction": nodes_of(town["PIPES"]), "gate valve": town["VALVES"], "well": town["SOURCES"]}
    nodes = pd.concat([shapes(layer.geometry, kind=kind) for kind, layer in kinds.items()], ignore_index=True)
    setup = guessed({"pipes": town["PIPES"], "nodes": nodes}).setup
    assert set(nodes.kind[meets(nodes, setup.value("SOURCE_FILTER"))]) == {"well"}
    assert set(nodes.kind[meets(nodes, setup.value("VALVE_FILTER"))]) == {"gate valve"}


def test_further_pipes_are_added_and_a_copy_is_not(town):
    pipes = town["PIPES"]
    layers = {"mains": pipes.iloc[:300], "trunk mains": pipes.iloc[300:], "mains copy": pipes.iloc[:250]}
    assert guessed(layers).setup.inputs == {"PIPES": "mains", "MORE_PIPES": ["trunk mains"]}


def test_meters_come_before_buildings_and_a_booster_is_no_source(town):
    houses = shapes(shapely.buffer(np.asarray(town["CONSUMERS"].geometry), 5))
    layers = {"pipes": town["PIPES"], "buildings": houses, "boosters": town["SOURCES"][["geometry"]]}
    assert roles(guessed(layers).setup) == ["pipes", None, None, "buildings", None]
    layers = {**layers, "meters": town["CONSUMERS"].iloc[:100], "pumping stations": layers["boosters"]}
    assert roles(guessed(layers).setup) == ["pipes", None, "pumping stations", "meters", None]


def test_a_table_of_calls_is_matched_by_id_without_cancelled_records_and_repeats(town):
    breaks = pd.DataFrame({"main_ref": town["BREAKS"].pipe_id, "reported": pd.to_datetime(town["BREAKS"].date)})
    calls = [breaks.assign(reported=breaks.reported + pd.Timedelta(hours=hours), state="done") for hours in (8, 9)]
    table = pd.concat([*calls, breaks.iloc[:7].assign(state="Cancelled")], ignore_index=True)
    table = table.assign(id=table.index + 1990, last_edit_date="2020-05-05", repair_date=table.reported)
    setup = guessed({"pipes": town["PIPES"], "leaks": table}).setup
    wanted = {"BREAK_DATE_FIELD": "reported", "BREAK_PIPE_FIELD": "main_ref", "PIPE_ID_FIELD": "pipe_id"}
    assert wanted.items() <= setup.inputs.items() and setup.value("REPEAT_DAYS") == 3
    assert (~meets(table, setup.value("BREAK_FILTER"))).sum() == 7


def test_break_records_with_serial_numbers_for_dates_are_left_out(town):
    found = guessed({"pipes": town["PIPES"], "leaks": town["VALVES"].assign(date=lambda rows: rows.index + 1700)})
    assert "BREAKS" not in found.setup.inputs and "no field that holds the date" in dict(found.left_out)["leaks"]


def moved(layer, metres):
    return shapes(shapely.transform(np.asarray(layer.geometry), lambda xy: xy + metres))


def test_an_old_copy_is_passed_over_though_it_is_larger(town):
    layers = {"pipes": town["PIPES"].iloc[:400], "valves": town["VALVES"].iloc[:300], "tanks": town["SOURCES"].iloc[:2]}
    old = {"pipes_2009_old": town["PIPES"], "valves (copy)": town["VALVES"], "tanks backup": town["SOURCES"]}
    setup = guessed({**old, **layers}).setup
    assert set(setup.layers) == set(layers) and not setup.answers


@pytest.mark.parametrize("role", ["VALVES", "CONSUMERS", "BREAKS"])
def test_a_second_layer_for_one_role_is_not_dropped_in_silence(town, role):
    first, second, warnings = f"{role} north", f"{role} south", []
    layers = {"pipes": town["PIPES"], first: town[role].iloc[:150], second: town[role].iloc[150:200]}
    setup = guessed(layers, progress=Progress(warn=warnings.append)).setup
    assert setup.value(role) == first and f"'{second}'" in setup.answer(f"layer:{role}").details
    assert any("merge them" in warning for warning in warnings)


@pytest.mark.parametrize("sign", [{"us_invert": 101.5}, {"material": "VCP"}])
def test_sewers_that_are_called_pipes_are_neither_the_pipes_nor_more_of_them(town, sign):
    sewers = moved(town["PIPES"], 1.5).assign(diameter=300, **sign)
    assert guessed({"SS_pipes": sewers, "mains": town["PIPES"].iloc[:400]}).setup.inputs == {"PIPES": "mains"}
    assert guessed({"SS_pipes": sewers}).setup.answer("layer:PIPES").confirmed is False


def test_manholes_called_wells_are_no_sources_and_each_layer_of_sources_can_be_refused(town):
    layers = {"pipes": town["PIPES"], "wells": town["VALVES"].iloc[::4][["geometry"]]}
    layers |= {"sources": town["SOURCES"].iloc[:2], "towers": town["SOURCES"].iloc[2:]}
    setup = guessed(layers).setup
    assert setup.layers[1:] == ["sources", "towers"] and len(setup.unconfirmed) == 2
    refused = setup.answered(replace(setup.answer("layer:SOURCES"), yes=False))
    only_towers = Setup({"PIPES": "pipes", "SOURCES": "towers"})
    assert review_setup(refused, Frames(layers)).saidi == review_setup(only_towers, Frames(layers)).saidi


def test_a_source_is_not_filtered_out_by_its_proper_name(town):
    named = shapes(town["SOURCES"].geometry, f1=["West wells", "Hill reservoir", "Riverside"])
    assert guessed({"pipes": town["PIPES"], "x": named}).setup.inputs == {"PIPES": "pipes", "SOURCES": "x"}


def test_rates_are_not_fitted_to_any_dated_points_or_to_a_handful_of_breaks(town):
    dated = town["BREAKS"][["date", "geometry"]]
    for name, layer, reason in (("flushing", dated, "nothing says"), ("breaks", dated.iloc[::50], "too few")):
        found = guessed({"pipes": town["PIPES"], name: layer})
        assert "BREAKS" not in found.setup.inputs and reason in dict(found.left_out)[name]


@pytest.mark.parametrize(
    ("shut", "gone"),
    [("fechada", "desativada"), ("chiusa", "dismessa"), ("gesloten", "buiten gebruik"), ("zamknięta", "nieczynny")],
)
def test_states_are_read_in_each_language_in_which_layers_are_known(town, shut, gone):
    pipes = town["PIPES"].assign(f1=np.where(np.arange(len(town["PIPES"])) == 7, gone, "ok"))
    layers = {"pipes": pipes, "valves": town["VALVES"].replace({"status": {"closed": shut}})}
    setup = guessed(layers, questions=True).setup
    assert setup.answer("VALVE_CLOSED:status").ticked == (shut,) and setup.answer("PIPE_FILTER:f1").ticked == (gone,)


def test_outlet_valves_and_far_features_are_asked_about_and_not_assumed():
    lines = [[(0, 0), (-900, 0)], [(0, 0), (900, 0)], [(900, 0), (1800, 0)]]
    layers = {
        "pipes": shapes(shapely.linestrings(lines)),
        "tanks": shapes(shapely.points([(0, 0), (1800, 200)])),
        "valves": shapes(shapely.points([(800, 0)])),
        "customers": shapes(shapely.points([(-500, 5), (1500, 5), (500, 400)])),
    }
    setup = guessed(layers, questions=True).setup
    still_open = {doubt.key for doubt in review_setup(setup, Frames(layers)).doubts}
    assert not setup.answers and still_open >= {"OUTLET_VALVES", "SOURCE_TOLERANCE", "CONSUMER_TOLERANCE"}
    assert guessed({**layers, "tanks": layers["tanks"].iloc[1:]}, questions=True).setup.value("SOURCE_TOLERANCE") > 200


def test_points_beside_the_pipes_come_before_a_few_areas_with_a_population(town):
    areas = sample_town().districts[["geometry"]].assign(population=[900, 800, 700, 600])
    setup = guessed({"pipes": town["PIPES"], "a": areas, "b": town["CONSUMERS"][["geometry"]]}).setup
    assert setup.value("CONSUMERS") == "b" and "'a'" in setup.answer("layer:CONSUMERS").details


@pytest.mark.parametrize("name", ["districts", "pressure zones"])
def test_districts_get_their_names(town, name):
    setup = guessed({"pipes": town["PIPES"], name: sample_town().districts}).setup
    assert (setup.value("DISTRICTS"), setup.value("DISTRICT_FIELD")) == (name, "name")


def test_records_of_one_district_are_noticed(town):
    def warnings(breaks):
        options = AssessOptions(records=RecordOptions(breaks=breaks, date_field="date"))
        found = with_fitted_rates(town["PIPES"], options.network, options.rates, options.records).fit.notes
        return [note for note in found if "cover only that area" in note]

    west = town["BREAKS"].geometry.x < town["BREAKS"].geometry.x.quantile(0.35)
    assert warnings(town["BREAKS"][west]) and not warnings(town["BREAKS"]) and not warnings(town["BREAKS"].iloc[::4])


@pytest.mark.parametrize(
    ("title", "date_format"), [("", "%m/%d/%Y"), ("Main breaks,,\n,,\n", "%Y-%m-%d"), ("sep=,\n", "%d.%m.%Y")]
)
def test_a_break_table_is_read_as_a_spreadsheet_saves_it(town, tmp_path, title, date_format):
    table = pd.DataFrame(town["BREAKS"].drop(columns="geometry"))
    table["date"] = pd.to_datetime(table.date).dt.strftime(date_format)
    (tmp_path / "breaks.csv").write_text(title + table.to_csv(index=False, lineterminator="\n"))
    write_geopackage(tmp_path / "town.gpkg", {"pipes": town["PIPES"].set_crs(32636)})
    setup = guess_setup([tmp_path]).setup
    assert (setup.value("BREAK_DATE_FIELD"), setup.value("BREAK_PIPE_FIELD")) == ("date", "pipe_id")


def test_what_the_user_chose_is_kept(town):
    layers = {"pipes": town["PIPES"], "valves": town["VALVES"], "x": town["VALVES"].iloc[:9], "y": town["BREAKS"]}
    setup = guessed(layers, known=Setup({"VALVES": "x", "BREAKS": "y"})).setup
    assert roles(setup) == ["pipes", "x", None, None, "y"] and setup.value("BREAK_DATE_FIELD") == "date"


def test_with_no_pipes_the_layers_are_named(town):
    with pytest.raises(InputError, match="No layer of water pipes was found among: roads, valves"):
        guessed({"roads": town["PIPES"], "valves": town["VALVES"]})


def test_the_page_keeps_names_as_text(town):
    page = guess_page(guessed({"pipes <b>": town["PIPES"], "<script>": town["VALVES"]}))
    assert "&lt;script&gt;" in page and "<script>" not in page and "No sources were found" in page


def test_the_figure_beside_a_question_is_the_one_that_its_other_answer_gives(town):
    layers = {name.lower(): layer for name, layer in town.items()}
    layers["pipes"] = layers["pipes"].assign(status=np.where(np.arange(len(town["PIPES"])) % 40, "active", "abandoned"))
    setup, reader = guessed(layers, questions=True).setup, Frames(layers)
    review = review_setup(setup, reader)
    questions = {each.answer.key: each.doubt for each in questions_of(setup, reader, review, priced=True)}
    for key in ("PIPE_FILTER:status", "VALVE_CLOSED:status", "MATERIAL_FIELD"):
        assert questions[key].saidi_after == review.saidi != questions[key].saidi_before
        assert questions[key].saidi_before == pytest.approx(review_setup(setup.without_answer(key), reader).saidi)


def test_montreux(data):
    setup = guess_setup([data / "montreux"]).setup
    names = [name.partition("=")[2] for name in (*roles(setup), setup.value("ZONES"))]
    assert names == ["pipes", "valves", "installations", "subscribers", "leaks", "pressurezones"]
    result = assess_setup(setup)
    assert result.pipes.wr_rate[result.pipes.functional == 0].isna().all()
    assert "of the 218 break records" in result.problems.wr_message[result.problems.wr_kind == "break_records"].item()
