"""Rows, files and field files that hold several epochs are split as the instrument worked."""

from datetime import datetime, timedelta

import numpy as np
import pandas as pd
import pytest
import robots

import geodef

START = datetime(2024, 11, 4, 6)


def dates(source, points=None, **options):
    return [survey.date[:16] for survey in geodef.read_series(source, points, **options)]


def codes(survey):
    return {entry.code for entry in survey.log.entries}


def two_faces(hours=3):
    """Each round takes two minutes: one for each face."""
    rows = robots.sights(np.random.default_rng(0), 4)
    other = rows.assign(
        value=np.select(
            [rows["type"] == "direction", rows["type"] == "zenith"],
            [(rows.value + 200) % 400, 400 - rows.value],
            rows.value,
        )
    )
    rounds = rows.date.map(robots.days(4).index)
    faces = [
        own.assign(
            date=[f"{START + timedelta(hours=hours * number, minutes=face):%Y-%m-%d %H:%M}" for number in rounds]
        )
        for face, own in enumerate((rows, other))
    ]
    return pd.concat(faces).sort_values("date", kind="stable")


def test_both_faces_belong_to_one_round():
    assert dates(two_faces(), robots.point_table()) == [f"2024-11-04T{hour:02}:00" for hour in (6, 9, 12, 15)]


def test_times_alone_take_the_date_of_the_file_or_ask_for_one(tmp_path):
    rows = two_faces().assign(date=lambda own: own.date.str[11:]).rename(columns={"date": "time"})
    with pytest.raises(geodef.InputError, match="times, but no date"):
        geodef.read_series(rows, robots.point_table())
    rows.to_csv(tmp_path / "log_2024-11-04.csv", index=False)
    assert dates(tmp_path / "log_2024-11-04.csv", robots.point_table())[-1] == "2024-11-04T15:00"


@pytest.mark.parametrize("hidden", list(robots.PLACES))
def test_a_point_that_misses_a_round_keeps_its_later_readings_in_theirs(hidden):
    rows = robots.lists(np.random.default_rng(1), 6)
    rounds, places = rows.date.map(robots.days(6).index), rows.id.map(list(robots.PLACES).index)
    stamps = [
        START + timedelta(hours=number**1.5 + 2 * number, minutes=7 * place) for number, place in zip(rounds, places)
    ]
    rows = rows.assign(date=[f"{stamp:%Y-%m-%d %H:%M}" for stamp in stamps])[(rounds != 4) | (rows.id != hidden)]
    assert [len(epoch.ids) for epoch in geodef.read_series(rows)] == [7, 7, 7, 7, 6, 7]


def test_a_campaign_may_take_several_days():
    rows = robots.levellings(np.random.default_rng(2), 3)
    rows["date"] = [f"{2020 + number // 9}-05-{10 + number % 9 // 3}" for number in range(len(rows))]
    assert dates(rows) == [f"{year}-05-10T00:00" for year in (2020, 2021, 2022)]


def test_the_end_of_summer_time_is_told_unless_the_times_have_their_zone():
    rows, stamps = (
        robots.lists(np.random.default_rng(3), 4),
        ["01:50+02:00", "02:30+02:00", "02:10+01:00", "02:50+01:00"],
    )
    rows["date"] = [f"2024-10-27T{stamps[robots.days(4).index(day)]}" for day in rows.date]
    assert [date[11:] for date in dates(rows)] == ["23:50", "00:30", "01:10", "01:50"]
    assert "time_zone_unclear" in codes(geodef.read_series(rows.assign(date=rows.date.str[:16]))[0])


@pytest.mark.files
def test_a_gsi_file_with_times_holds_a_series(tmp_path):
    lines, rows = (
        [],
        robots.sights(np.random.default_rng(4), 4).pivot(index=["date", "to"], columns="type", values="value"),
    )
    for (day, name), sight in rows.iterrows():
        if name == "R1":
            lines.append(f"11{len(lines):04}+000000S1 88..10+00000000")
        words = (
            f"21.322+{sight.direction * 1e5:08.0f} 22.322+{sight.zenith * 1e5:08.0f} 31..06+{sight.slope * 1e4:08.0f}"
        )
        lines.append(
            f"11{len(lines):04}+{name:0>8} {words} 18....+24000000 19....+{day[5:7]}{day[8:]}06{len(lines) % 8:02}"
        )
    (tmp_path / "rounds.gsi").write_text("\n".join(lines) + "\n")
    assert dates(tmp_path / "rounds.gsi") == [f"{day}T06:01" for day in robots.days(4)]
    assert "mixed_epochs" in codes(geodef.read_network(tmp_path / "rounds.gsi"))


@pytest.mark.files
def test_each_file_of_a_list_or_a_folder_is_one_campaign(tmp_path):
    for day, own in robots.sights(np.random.default_rng(5), 3).groupby("date"):
        own.drop(columns="date").to_csv(tmp_path / f"dam {day}.csv", index=False)
    files = sorted(tmp_path.iterdir())
    robots.point_table().to_csv(tmp_path / "points.csv", index=False)
    for source in (files[::-1], tmp_path):
        names = [survey.name for survey in geodef.read_series(source, tmp_path / "points.csv")]
        assert names == [file.name for file in files]


@pytest.mark.parametrize("prefix", ["", "D", "D_"])
def test_the_dates_in_the_titles_of_insar_products(prefix):
    values = {f"{prefix}2022{month:02}09": [0.0, -1.5 * month] for month in range(1, 5)}
    epochs = geodef.read_series(pd.DataFrame({"id": ["1", "2"], **values}), sigma=1, height_unit="mm")
    assert [epoch.date[:10] for epoch in epochs] == [f"2022-{month:02}-09" for month in range(1, 5)]
    assert epochs[3].local[1, 2] == pytest.approx(-0.006)
