"""Reading and counting a log of interruptions, against figures worked by hand."""

import math

import numpy as np
import pandas as pd
import pytest

from qgis_waterrel.core.errors import InputError
from qgis_waterrel.evidence.outage_log.columns import read_counts, read_durations
from qgis_waterrel.evidence.outage_log.grouping import guess_group
from qgis_waterrel.evidence.outage_log.options import LogOptions
from qgis_waterrel.evidence.outage_log.study import analyse_log
from qgis_waterrel.report.outage_log import outage_log_report
from tests.support.pages import Read

# 400 + 2,400 + 500 customer-hours, in two years and among 1,000 customers: 99 minutes a year
ROWS = [
    ("2022-02-14 08:00", "2022-02-14 12:00", 100, "Burst main"),
    ("2022-09-20 22:00", "2022-09-21 00:00", 1000, "Power cut"),
    ("2023-06-15 09:00", "2023-06-15 11:00", 200, "Power cut"),
    ("2023-11-25 09:00", "2023-11-25 19:00", 50, "Planned renewal"),
]


def log(*more, rows=ROWS):
    return pd.DataFrame([*rows, *more], columns=["start", "end", "customers", "cause"])


def counted(table, **options):
    return analyse_log(table, options=LogOptions(**{"customers_served": 1000, **options}))


def said(result):
    return " ".join(result.problems["wr_message"])


def test_the_indices_by_cause_and_by_year():
    result = counted(log(), network_km=5)
    assert (result.saidi, result.saifi) == pytest.approx((99, 0.675))
    assert dict(zip(result.groups["wr_group"], result.groups["wr_saidi"])) == {
        "breaks": 12,
        "planned": 15,
        "events": 72,
    }
    assert result.years["wr_saidi"].tolist() == pytest.approx([144, 54])
    assert (result.planned.rate, result.planned.hours) == (0.1, 10)
    assert result.events[["stops", "per_year", "hours"]].to_numpy().tolist() == [["all pumps", 1, 2]]


def test_years_with_no_interruption_count():
    result = counted(log(), first_year=2021, last_year=2024)
    assert result.years["wr_saidi"].tolist() == pytest.approx([0, 144, 54, 0])
    assert result.saidi == pytest.approx(49.5)


def test_only_longer_interruptions_count_but_the_rates_are_of_all():
    result = counted(log(), shortest_hours=4)
    assert (result.saidi, result.saifi, result.breaks.per_year) == pytest.approx((15, 0.025, 0.5))
    assert "0 minutes" in Read(outage_log_report(counted(log(), shortest_hours=24))).text


def test_rows_of_one_interruption():
    table = log(ROWS[0], (*ROWS[0][:2], 25, "burst main"))
    once, added = counted(table), counted(table, add_equal_counts=True)
    assert (once.saidi, added.saidi, once.breaks.per_year) == pytest.approx((102, 114, 0.5))
    assert once.rows["wr_use"].tolist() == [*["counted"] * 4, "repeated", "counted"]
    districts = counted(table.assign(district=[*"ABBBCA"])).districts
    assert dict(zip(districts["wr_area"], districts["wr_saidi"])) == pytest.approx({"A": 9, "B": 87, "C": 6})
    apart = counted(table.assign(job_no=range(6)))
    assert (apart.saidi, apart.breaks.per_year) == pytest.approx((114, 1.5))


def test_staged_restoration_under_one_id():
    table = log((ROWS[0][0], "2022-02-14 18:00", 10, "Burst main")).assign(incident_id=[1, 2, 3, 4, 1])
    result = counted(table)
    assert (result.saidi, result.breaks.per_year, result.breaks.hours) == pytest.approx((102, 0.5, 10))


def test_what_is_no_interruption_of_water_is_left_out():
    times = "2023-03-13 08:00", "2023-03-13 12:00"
    table = log((*times, 70, "Sewer blockage"), (*times, 80, "Leak"), (*times, 0, "Burst"), ("Total", None, 1350, None))
    result = counted(table.assign(status=[*["Done"] * 5, "Cancelled", "Done", None]))
    assert result.saidi == pytest.approx(99)
    assert result.rows["wr_use"].tolist()[4:] == ["ignored", "cancelled", "no_effect", "no_date"]


def test_a_count_above_the_customers_served_takes_the_mean_of_its_group():
    result = counted(log(("2023-03-13 08:00", "2023-03-13 12:00", 50_000, "Burst main")))
    assert result.saidi == pytest.approx(111)
    assert "feature 4: field 'customers' holds '50000'" in said(result)


def test_a_forms_default_is_not_a_measurement():
    days = pd.date_range("2018-01-05", "2021-12-28", periods=96).strftime("%Y-%m-%d")
    table = pd.DataFrame({"break date": days, "duration": ["8-12 hours"] * 48 + ["2 h", "4 h"] * 24, "units": 10})
    table.loc[50:51, "duration"] = "3 h"
    table = pd.concat(
        [table, table[:24].assign(**{"break date": days[:24].str.replace("2018", "2017")})], ignore_index=True
    )
    for years in ({}, {"first_year": 2017}):
        result = counted(table, **years)
        assert result.breaks.hours == pytest.approx(3)
        assert "2017–2019" in said(result)


@pytest.mark.parametrize(
    "text",
    [
        "Відключення 2022-2023\n\nПочаток;Кінець;Абонентів;Причина\n14.02.2022 08:00;14.02.2022 12:00;100;Порив\n"
        "20.09.2022 22:00;21.09.2022 00:00;1 000;Знеструмлення\n15.06.2023 09:00;15.06.2023 11:00;200;Знеструмлення\n"
        "25.11.2023 09:00;25.11.2023 19:00;50;Планові роботи\n",
        "Date,Time off,Time on,Properties affected,Planned,Reason\n2/14/2022,8:00 AM,12:00 PM,100,No,Burst\n"
        '9/20/2022,10:00 PM,12:00 AM,"1,000",No,Power\n6/15/2023,9:00,11:00,200,No,Power\n'
        "11/25/2023,9:00,19:00,50,Yes,\n",
        "Fecha\tDuración (min)\tConexiones\tCustomer minutes\tMotivo\n2022-02-14\t240\t50-150\t1\tRotura\n"
        "2022-09-20\t120\t1.000\t1\tEnergía\n2023-06-15\t2 h\t200\t1\tBombeo\n"
        "2023-11-25\t8-12 horas\t<100\t1\tProgramada\n",
    ],
)
def test_untidy_files_give_the_same_result(text, tmp_path):
    (path := tmp_path / "log.csv").write_bytes(text.encode("utf-16"))
    assert counted(path).groups["wr_saidi"].tolist() == pytest.approx([12, 15, 72])


def test_bands():
    counts, low, high = read_counts(pd.Series(["0-50", "100 to 10,000", "200+", "under 10", "12 homes", "many"]))
    assert counts.values[:5].tolist() == [25, 1000, 200, 5, 12]
    assert (low[2], high[2], counts.unreadable[5]) == (200, math.inf, True)
    assert read_durations(pd.Series(["4-8 hours", "<2 h", "> 1 day", "1:30"], name="x")).values.tolist() == [
        6,
        1,
        24,
        1.5,
    ]


@pytest.mark.parametrize(
    ("group", "causes"),
    [
        ("breaks", "Pumping main burst|Unplanned / main repair|Water main damaged by sewer works|Rohrbruch|Аварія"),
        ("planned", "Planned leak repair|Flushing|Mains renewal|Планові роботи|Planned / new connection"),
        ("maintenance", "Reservoir cleaning|Scheduled / pump|Промивка резервуара"),
        ("events", "Pump broken|Planned power cut|Treatment works failure|Аварія на насосній станції"),
        ("other", "Service pipe leak|Emergency / valve replacement|Drought|Позапланові роботи"),
        ("ignore", "Sewer collapse|Каналізація"),
    ],
)
def test_guessed_groups(group, causes):
    assert {cause: guess_group(cause) for cause in causes.split("|")} == dict.fromkeys(causes.split("|"), group)


def test_the_user_corrects_the_groups():
    causes = counted(log()).causes
    causes.loc[causes["wr_cause"] == "Power cut", "wr_group"] = "Ignore"
    assert counted(log(), groups=causes).saidi == pytest.approx(27)
    assert "does not have: flood" in said(counted(log(), groups={"Flood": "other"}))


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        (
            log(("2023-03-13 08:00", "2023-03-12 12:00", 5, "")),
            {},
            "feature 4: the end, 2023-03-12 12:00:00, is before",
        ),
        (log(("2023-03-13 08:00", "2023-03-13 12:00", -5, "")), {}, "feature 4: field 'customers' holds '-5'"),
        (log().drop(columns="end"), {}, "no field was found"),
        (log().assign(start="2023-03-13", end="2023-03-14"), {}, "no time of day"),
        (log()[:0], {}, "is empty"),
        (log(), {"start_field": "cause"}, "too few rows have a date"),
        (log(), {"customers_field": "cause"}, "no number of customers"),
        (log(), {"duration_field": "cause"}, "no usable end or duration"),
        (log(), {"end_field": "finish"}, "has no field 'finish'"),
        (log(), {"customers_served": 60}, "in the unit of the log"),
        (log(), {"first_year": 2010, "last_year": 2012}, "runs from 2022 to 2023"),
        (log(), {"first_year": 2023, "last_year": 2022}, "no later than the last"),
        (log(), {"groups": {"Power cut": "electric"}}, "Use one of: breaks"),
    ],
)
def test_bad_input(table, options, message):
    with pytest.raises(InputError, match=message):
        counted(table, **options)


@pytest.mark.parametrize("seed", range(3))
def test_random_logs_agree_with_the_definition_in_any_order(seed):
    rng = np.random.default_rng(seed)
    start = pd.Timestamp("2019-01-01") + pd.to_timedelta(rng.choice(3 * 8760, 80, replace=False), "h")
    hours, people = rng.integers(1, 20, 80), rng.integers(1, 900, 80)
    table = pd.DataFrame({"start": start, "end": start + pd.to_timedelta(hours, "h"), "people": people})
    table = pd.concat([table, table[:9]]).sample(frac=1, random_state=seed)
    result = counted(table, first_year=2019, last_year=2021, shortest_hours=3)
    assert result.saidi == pytest.approx(60 * (hours * people)[hours > 3].sum() / 3000)


def test_users_text_stays_text():
    page = Read(outage_log_report(counted(log().assign(cause="<script>pump $x^$", district="<b>"))))
    assert "<script>pump" in page.text
    assert "script" not in page.tags


def test_peru(data):
    result = analyse_log(data / "outages" / "peru.csv")
    share = dict(zip(result.groups["wr_group"], result.groups["wr_share"]))
    assert (share["breaks"], share["planned"] + share["maintenance"]) == pytest.approx((0.30, 0.34), abs=0.01)
    assert 0.02 < share["events"] < 0.04
    assert "line 1007: field 'conexiones' holds '1260000" in said(result)


def test_kitchener(data):
    result = analyse_log(data / "outages" / "kitchener.csv")
    assert result.record.period.label == "2020–2022"
    assert (round(result.breaks.hours, 1), result.breaks.median_hours) == (7.5, 6)
    assert round((result.record.counted["most"] <= 50).mean(), 2) == 0.96
