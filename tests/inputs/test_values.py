"""Numbers, diameters, years and dates as they are stored."""

import datetime as dt

import numpy as np
import pandas as pd
import pytest

from qgis_waterrel import InputError
from qgis_waterrel.inputs.dates import parse_years, read_dates
from qgis_waterrel.inputs.diameters import parse_diameters, unit_warning
from qgis_waterrel.inputs.text import decode
from qgis_waterrel.inputs.values import parse_numbers, read_amounts


def field(*values):
    return pd.Series(values, dtype=object)


def dates(*values, **options):
    return [
        str(date) for date in read_dates(pd.DataFrame({"date": field(*values)}), "date", "breaks", **options).values
    ]


@pytest.mark.parametrize(
    ("typed", "numbers"),
    [
        (["0,5", " 12 ", "1e-3", "'7", 3, "−2"], [0.5, 12, 0.001, 7, 3, -2]),
        (["1 234,5", "1\xa0234", "1'234.5", "1,234.5", "1.234,5", "1,234,567"], [1234.5, 1234, *[1234.5] * 3, 1234567]),
        (["1,234", "0,5"], [1.234, 0.5]),
        (["1,234", "0.5"], [1234, 0.5]),
        (["1.234", "0,5"], [1234, 0.5]),
        (["1.234", "0,125"], [1234, 0.125]),
        (["1.234"], [1.234]),
    ],
)
def test_numbers(typed, numbers):
    assert list(parse_numbers(field(*typed)).values) == numbers


def test_number_that_can_be_read_two_ways_is_refused():
    with pytest.raises(InputError, match=r"feature 1: field 'length' holds '1,234'\. That can mean 1\.234 or 1234"):
        read_amounts(pd.DataFrame({"length": ["12", "1,234"]}), "length", "pipes")


@pytest.mark.parametrize(
    ("typed", "mm"),
    [
        *[(text, 50) for text in ("DN50", "dn 50", "Ду50", "Ду-50", "50 мм", "5 cm", "0,05 m", "50,0", 50, 50.0)],
        *[(text, 31.75) for text in ('1.25"', '1 1/4"', "1-1/4 in", "1¼″", "1,25''")],
        *[
            (text, 110)
            for text in ("Ø110", "ø 110", "⌀110", "110x6,6", "110 х 6.6", "d=110", "110 PN10", "Ø110x6,6 SDR17")
        ],
        *[(text, 1200) for text in ("1 200", "1,200", "DN 1200")],
        ("160/63", 160),
        ('3/4"', 19.05),
        (999, 999),
    ],
)
def test_diameters(typed, mm):
    assert parse_diameters(field(typed)).values[0] == mm


def test_unit_applies_only_to_plain_numbers():
    assert list(parse_diameters(field(6, "DN50", "100 mm"), "in").values) == [152.4, 50, 100]


@pytest.mark.parametrize(
    ("values", "unit", "doubt"),
    [
        ((2, 6, 8, 12), "mm", "inches"),
        ((0.1, 0.15), "mm", "metres"),
        ((100, 300), "in", "millimetres"),
        ((16, 24, 30, 36), "mm", "inches"),
        ((10, 15, 25, 7.5, 10), "mm", "centimetres"),
    ],
)
def test_doubtful_units(values, unit, doubt):
    assert f"look like {doubt}" in unit_warning(field(*values), unit, "size")


@pytest.mark.parametrize(
    ("values", "unit"),
    [
        ((13, 25, 63), "mm"),
        ((16, 20, 20, 25), "mm"),
        (("DN50", '6"', "DN80", 4), "mm"),
        ((2, 6, 48), "in"),
        ((None,), "mm"),
    ],
)
def test_likely_units(values, unit):
    assert unit_warning(field(*values), unit, "size") is None


@pytest.mark.parametrize("parse", [parse_diameters, parse_years])
def test_unknown_is_told_from_unreadable(parse):
    unknown, nonsense = [0, -1, 9999, "0", "-1.0", "9999,0", "NA", "", None, np.nan], ["soon", -50, np.inf, 6000]
    found = parse(field(*unknown, *nonsense))
    assert np.isnan(found.values).all()
    assert list(found.unreadable) == [False] * len(unknown) + [True] * len(nonsense)


@pytest.mark.parametrize(
    "typed",
    [
        *(
            1975,
            1975.0,
            "1975",
            "1975,0",
            "1 975",
            "1975 р.",
            "c. 1975",
            "05/03/1975",
            "1975-03-05T10:00:00Z",
            19750305,
        ),
        *(dt.date(1975, 3, 5), pd.Timestamp("1975-03-05", tz="UTC"), np.datetime64("1975-03-05")),
        *(27458, 163209600000),  # a spreadsheet's days, and ArcGIS's milliseconds
    ],
    ids=str,
)
def test_years(typed):
    assert parse_years(field(typed)).values[0] == 1975


def test_span_of_years_and_century_are_not_guessed():
    assert parse_years(field("1960-1970", "05.03.25", 75)).unreadable.all()


@pytest.mark.parametrize(
    "typed",
    ["2021-03-25", "25.03.2021", "3/25/2021", "25 березня 2021", "March 25, 2021", "25-Mar-21", 44280, 20210325],
)
def test_dates(typed):
    assert dates(typed) == ["2021-03-25T00:00:00"]


def test_day_and_month():
    assert dates("01/02/2024 1:30 PM", "25/02/2024")[0] == "2024-02-01T13:30:00"
    assert dates("01/02/2024", "02/25/2024")[0] == dates("01/02/2024", order="mdy")[0] == "2024-01-02T00:00:00"
    with pytest.raises(InputError, match=r"feature 0: .* either way"):
        dates("01/02/2024")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *[
            ("Матеріал;rate\nчавун;0,5\nЛіс;1", each)
            for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251")
        ],
        ("matériau;taux\nbéton;0,5\nà déterminer;1", "cp1252"),
        ("Ліс", "cp1251"),  # its first two bytes are valid UTF-8
    ],
)
def test_encodings(text, encoding):
    assert decode(text.encode(encoding))[0] == text


def test_stray_byte_spoils_only_itself():
    assert decode("béton, чавун".encode() + b"\x92") == ("béton, чавун\ufffd", "UTF-8")
