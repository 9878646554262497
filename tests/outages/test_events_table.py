"""The events table as users write it, the names in it, and its draft."""

import math

import pytest

from qgis_waterrel.core.errors import InputError, LimitError
from qgis_waterrel.core.language import set_language
from qgis_waterrel.core.progress import Progress
from qgis_waterrel.outages.draft import draft_events
from qgis_waterrel.outages.event_study import study_events
from qgis_waterrel.outages.events import Backup, Event
from qgis_waterrel.outages.table import events_table, read_events
from qgis_waterrel.reliability.opening import open_network
from tests.support.networks import frames

HEADER = "name,cause,stops,per_year,hours,law,backup_after_h,backup_fails,backup_hours\n"
MEANT = [(0.5, 1.5, "fixed", Backup(0.5, 0.1, 48)), (2, 8, "exponential", None)]


def read(tmp_path, text, encoding="utf-8", **more):
    (path := tmp_path / "events.csv").write_bytes(text.encode(encoding))
    return read_events(path, **more)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (HEADER + "A,,P1,0.5,1.5,fixed,0.5,0.1,48\nB,,P2,2,8,,,,", "utf-8-sig"),
        (HEADER + "A,,P1,1/2,90 min,Fixed ,0:30,10%,2 days\n\nB,-,P2,2.0,8 h,exp,no,n/a,-\n,,,,", "utf-16"),
        (
            "Events 2025\n\nEvent;What stops;Stops per year;Duration (min);Distribution;Generator starts after (min);"
            "Generator fails to start (%);Generator fuel (days);Comment\nA;P1;0,5;90;constant;30;10;2;x\nB;P2;2;480",
            "cp1252",
        ),
        (
            "Назва\tЩо зупиняється\tРазів на рік\tТривалість, год\tРозподіл\tРезерв через, год\tВідмова резерву\t"
            "Робота резерву, год\nА\tP1\t0,5\t1,5\tфіксована\t30 хв\t0,1\t2 доби\nБ\tP2\t2\t8",
            "cp1251",
        ),
        ("STOPS,PER_YEAR,HOURS,LAW,BACKUP_AFT,BACKUP_FAI,BACKUP_HOU\nP1,.5,1:30:00,fixed,.5,.1,48\nP2,2,8", "ascii"),
    ],
    ids=["tidy", "units", "own headings", "Ukrainian", "shapefile"],
)
def test_an_untidy_table_reads_as_the_tidy_one(tmp_path, text, encoding):
    warnings = []
    events = read(tmp_path, text, encoding, progress=Progress(warn=warnings.append))
    assert [(each.per_year, each.hours, each.law, each.backup) for each in events] == MEANT
    assert [each.stops for each in events] == ["P1", "P2"] and not warnings
    assert events_table(read_events(events_table(events))).equals(events_table(events))


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("A,,P1,often,3", "field 'per_year' holds 'often'"),
        ("A,,P1,-1,3", "field 'per_year' holds '-1'"),
        ("A,,P1,,3", "per_year is empty"),
        ("A,,P1,1,", "duration is missing"),
        ("A,,P1,1,2-4", "field 'hours' holds '2-4'"),
        ("A,,P1,1,inf", "at most a year"),
        ("A,,,1,3", "stops is empty"),
        ("A,,P1,100,400", "more than a year"),
        ("A,,P1,1,3,weibull", "exponential or fixed"),
        ("A,,P1,1,3,,,10", "such as 10%"),
        ("A,,P1,P2,1,3", "field 'per_year' holds 'P2'"),
    ],
)
def test_a_wrong_cell_is_named_with_its_line(tmp_path, row, message):
    with pytest.raises(InputError, match=f"File 'events.csv', line 3: .*{message}"):
        read(tmp_path, f"{HEADER}B,,P2,1,1\n{row}")


def test_another_table_or_a_huge_one_is_refused(tmp_path):
    with pytest.raises(InputError, match="not an events table: it has no column stops, hours"):
        read(tmp_path, "material,year\nPVC,1990")
    with pytest.raises(LimitError):
        read(tmp_path, HEADER + "A,,P1,1,1\n" * 3000)


def test_likely_slips_are_said(tmp_path):
    warnings = []
    text = "name,stops,per_year,hours,backup_after_h,bakup_fails\nA,P1,1,3,0,0.1\nB,P1,1,3\nB,P1,1,3\nC,P1,,"
    assert len(read(tmp_path, text, progress=Progress(warn=warnings.append))) == 3
    assert [each in " ".join(warnings) for each in ("used: bakup_fails", "nothing: 'A'", "again: 'B'")] == [True] * 3


@pytest.fixture(scope="module")
def layers():
    """As in EPANET's first example, a pump and a reservoir share the id 9. Two pumps stand on the link L3."""
    links = [("9", "a", 0, "pump"), ("a", "t"), ("t", "b"), ("b", "w1"), ("b", "w2")]
    links, nodes = frames(links, dict.fromkeys(["9", "t", "w1", "w2"], "source"), weights={"a": 1, "b": 1})
    links = links.assign(wr_id=["9", "L2", "L3", "L4", "L5"], wr_pump=[None, None, "Duty; Spare", None, None])
    links = links.assign(wr_name=[None, None, None, "Main 7", "Main 7"], wr_pipe=[1, 2, 3, 4, 4])
    own = {"t": "Hill, upper", "w1": "Well", "w2": "Well"}
    nodes = nodes.assign(wr_name=nodes.wr_id.map(own), wr_source=nodes.wr_id.map({"w1": "Field", "w2": "Field"}))
    return links, nodes.assign(wr_volume=nodes.wr_id.map({"t": 10.0}), wr_demand=nodes.wr_weight)


def stopped(layers, text):
    (places,) = study_events(open_network(*layers), [Event("E", "", text, 1, 1, where="Row 1")]).places
    return [[*("link " + layers[0].wr_id), *layers[1].wr_id][place] for place in places]


@pytest.mark.parametrize(
    ("text", "places"),
    [
        ("pump 9", ["link 9"]),
        ("Reservoir 9;", ["9"]),
        ("hill,  UPPER, 'w1'", ["t", "w1"]),
        ("Field", ["w1", "w2"]),
        ("w1 w2", ["w1", "w2"]),
        ("main 7", ["link L4", "link L5"]),
        ("Duty", []),
        ("Duty,Spare", ["link L3"]),
        ("All pumps, w2", ["link 9", "link L3", "w2"]),
        ("усі насоси", ["link 9", "link L3"]),
    ],
)
def test_what_a_name_stops(layers, text, places):
    assert stopped(layers, text) == places


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("9", "'9' is the name of 2 things. Write the one that you mean: 'pump 9', 'source 9'"),
        ("Well", "'Well' is the name of 2 things. Write the one that you mean: 'w1', 'w2'"),
        ("w1, Spar", "no source, pump, pipe or valve is called 'Spar'.* Did you mean 'Spare'"),
        ("a", "is called 'a'"),
        (",", "names nothing"),
    ],
)
def test_a_name_that_matches_nothing_or_several_things(layers, text, message):
    with pytest.raises(InputError, match=f"Row 1: .*{message}"):
        stopped(layers, text)


@pytest.mark.parametrize("language", ["en", "uk"])
def test_a_draft_can_be_used_as_it_is_and_is_marked_as_default_values(layers, counted, language):
    set_language(language)
    try:
        draft = draft_events(*layers)
    finally:
        set_language("en")
    assert list(draft.stops) == [*["all pumps"] * 2, "pump 9", "Duty", "Spare", "source 9", "Hill, upper", "w1", "w2"]
    power, pump = draft.iloc[:2], draft.iloc[2]
    assert (power.per_year.sum(), power.per_year @ power.hours) == pytest.approx((1.4, 7.8))
    assert pump.per_year * pump.hours == pytest.approx(0.4 * 7.8 + 0.13 * 6.9, rel=0.005)
    assert math.isnan(draft.per_year[5]) and math.isnan(draft.per_year[6])
    result = counted(layers, *draft.to_dict("records"))
    assert len(result.events) == 7 and "still have default values" in result.warnings


def test_a_draft_does_not_guess_which_sources_need_power():
    layers = frames([("Spring-5", "a"), ("Well 2", "a")], {"Spring-5": "source", "Well 2": "source"})
    draft = draft_events(*layers)
    assert list(zip(draft.stops, draft.per_year > 0)) == [
        *[("Well 2", False)] * 2,
        ("Spring-5", False),
        ("Well 2", True),
    ]
