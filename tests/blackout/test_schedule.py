"""The hours with no power, as people write them."""

import random

import pytest

from qgis_waterrel import InputError
from qgis_waterrel.blackout.schedule import as_text, over_days, read_schedule


@pytest.mark.parametrize(
    "text",
    [
        "06:00-10:30, 18:00-22:00",
        " 18–22 ;6.00 — 10.30;\n",
        "6:00:00 to 10:30:00 and 18:00 to 22:00.",
        "6h-10h30 18h-22h",
        "6 am - 10:30 AM, 6pm-10pm",
        "6-9,8-10:30,18-20,20-22",
        "06:00\u00a0-\u00a010:30\r\n18:00-22:00",
    ],
)
def test_the_same_hours_in_any_spelling(text):
    assert read_schedule(text) == [("", ((360, 630), (1080, 1320)))]


@pytest.mark.parametrize(
    ("text", "hours"),
    [("22:00-04:00", "00:00–04:00, 22:00–24:00"), ("0-24", "00:00–24:00"), ("20-0", "20:00–24:00")],
)
def test_midnight(text, hours):
    assert as_text(read_schedule(text)[0].periods) == hours


def test_groups_whose_names_look_like_hours():
    groups = read_schedule("1-2; 10, 335: 06:00-10:00; 18-19\nPU-7:7:00-8:00; 1-2 = 3-4")
    assert [(names, as_text(periods)) for names, periods in groups] == [
        ("", "01:00–02:00"),
        ("10, 335", "06:00–10:00, 18:00–19:00"),
        ("PU-7", "07:00–08:00"),
        ("1-2", "03:00–04:00"),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (" ; ", "Give the hours"),
        ("evenings", "can't be read at 'evenings'. Write"),
        ("06:00-10:00, 18:00", "can't be read at '06:00-10:00, 18:00'"),
        ("6.5-10", "can't be read"),
        ("0600-1000", "can't be read"),
        ("from 06:00-10:00", "can't be read"),
        ("6-10-14", "can't be read"),
        ("P1:", "can't be read at 'P1:'"),
        ("P1: 6-10, P2: 10-14", "Put a semicolon"),
        ("18:00-25:00", "'18:00-25:00' has a time that is not from 00:00 to 24:00"),
        ("06:75-10:00", "not from 00:00 to 24:00"),
        ("6-10pm", "am or pm on both"),
        ("06:00-06:00", "ends when it starts"),
        ("6-7," * 6000, "longer than"),
    ],
    ids=range(14),
)
def test_what_cannot_be_read_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        read_schedule(text)


@pytest.mark.parametrize("seed", range(20))
def test_each_minute_of_the_run_is_off_when_the_clock_says_so(seed):
    dice = random.Random(seed)
    cuts, start = [dice.sample(range(1440), 2) for _ in range(dice.randint(1, 3))], dice.randrange(1440)
    text = ", ".join("-".join(f"{minute // 60}:{minute % 60:02}" for minute in cut) for cut in cuts)
    found = {minute for period in over_days(read_schedule(text)[0].periods, 2, start) for minute in range(*period)}
    assert found == {m for m in range(2880) if any((m + start - a) % 1440 < (b - a) % 1440 for a, b in cuts)}
