"""What a site does with each file that comes."""

import shutil

import numpy as np
import pandas as pd
import pytest
import robots

import geodef

from desktop import DAM
from samples import LEVEL
from sites import Job, date, levelling, news, sunk

pytestmark = pytest.mark.files


def codes(findings):
    return [finding.code for finding in findings]


def test_a_correction_replaces_and_the_old_file_stays(tmp_path):
    job = Job(tmp_path)
    job.add(0), job.month(1)
    assert job.month(2, M2=22).levels["M2"] == "red"
    assert codes(job.site.add(job.write(f"{date(2)} corrected.csv", levelling(2)))) == ["campaign_replaced"]
    state = job.site.update(date(2))
    assert len(state.dates) == 3 and news(state)["level_fell"] == news(state)["values_revised"] == ["M2"]
    assert not job.month(3).news
    job.site.decide("campaign_off", f"{date(2)} corrected.csv", "It was the wrong correction")
    assert 1000 * job.site.update().series.tracks["M2"].since_first.values[2, 2] == pytest.approx(-22, abs=1)


def test_a_corrected_earlier_month_is_told_once(tmp_path):
    job = Job(tmp_path)
    job.month(0, M3=4), job.month(1), job.month(2)
    job.add(0)
    state = job.month(3)
    assert news(state)["values_revised"][0] == "M3" and "campaign_replaced" in news(state)
    assert not job.month(4).news


def test_a_folder_is_taken_in_order_and_only_once(tmp_path):
    job = Job(tmp_path)
    for name, text in {
        f"{date(0)}.csv": levelling(0),
        f"{date(1)}_b.csv": levelling(1),
        f"{date(1)}.csv": levelling(1, M1=30),
    }.items():
        job.write(name, text)
    assert codes(job.site.add(tmp_path)) == ["campaign_replaced", "campaign_added"]
    assert job.site.update().status == "green"
    before = job.path.read_bytes()
    assert codes(job.site.add(tmp_path)) == ["delivery_known"] and job.path.read_bytes() == before
    saved_again = job.write(f"{date(1)}_c.csv", levelling(1).replace(",", ";"))
    assert codes(job.site.add(saved_again)) == ["delivery_known"]


def test_a_bad_file_is_refused_alone_and_is_a_doubt_in_a_folder(tmp_path):
    job = Job(tmp_path)
    job.add(0)
    before, bad = job.path.read_bytes(), job.write(f"in/{date(2)}.csv", levelling(2).replace("dh,M1", "dx,M1"))
    for file, words in ((bad, f"{date(2)}.csv, row 6"), (job.write("june.csv", levelling(1)), "has no date")):
        with pytest.raises(geodef.InputError, match=words):
            job.site.add(file)
    assert job.path.read_bytes() == before
    job.write(f"in/{date(1)}.csv", levelling(1))
    for _ in range(2):
        site = job.site
        site.add(tmp_path / "in")
        state = site.update(date(2))
        assert len(state.dates) == 2 and "row 6" in state.log.doubts[0] and "Green" not in state.verdict


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("job 20250215.txt", "2025-02-15"),
        ("Messung 15.02.2025.csv", "2025-02-15"),
        ("2025-02.csv", "2025-02-01"),
        ("2025-02-15_0630.csv", "2025-02-15 06:30"),
    ],
)
def test_dates_in_names(tmp_path, name, expected):
    job = Job(tmp_path)
    job.site.add(job.write(name, levelling(0)))
    assert job.site.update().date == expected


def test_rounds_of_one_day_are_campaigns(tmp_path):
    job = Job(tmp_path)
    for number, time in enumerate(("0600", "0615", "0630")):
        job.site.add(job.write(f"{date(0)}_{time}.csv", levelling(number, without=["M3", "M4"] * (number == 2))))
    assert len(job.site.update().dates) == 3


def test_a_copy_under_a_new_date_is_a_doubt(tmp_path):
    job = Job(tmp_path)
    job.add(0), job.add(1)
    job.site.add(shutil.copy(tmp_path / f"{date(1)}.csv", tmp_path / f"{date(2)}.csv"))
    assert "same_survey" in news(job.site.update())


def test_two_halves_of_a_survey_join_to_the_whole(tmp_path):
    """In each half the first station is free and called S, though these are two places."""
    site = geodef.create_site(tmp_path / "dam.gpkg", DAM / "points.csv")
    site.add(DAM / "epoch1.csv", "2023-04-01")
    rows = pd.read_csv(DAM / "epoch2.csv").replace({"from": {"R1": "S", "R4": "T"}})
    first = rows["from"].isin(["S", "R2", "R3"])
    site.add(rows[first], "2024-04-01")
    assert codes(site.add(rows[~first].replace({"from": {"T": "S"}}), "2024-04-01")) == ["campaign_joined"]
    whole = geodef.series([geodef.read_network(table, DAM / "points.csv") for table in (DAM / "epoch1.csv", rows)])
    state = site.update()
    assert state.series.epochs[1].observation_count == whole.epochs[1].observation_count
    for name, track in whole.tracks.items():
        assert state.since_zero[name] == pytest.approx(track.since_first.values[-1], abs=2e-5)


def test_lists_of_coordinates_join_and_a_growing_table_adds_only_its_new_rows(tmp_path):
    rows, site = (
        robots.lists(np.random.default_rng(0)),
        geodef.create_site(tmp_path / "s.gpkg", None, geodef.Limits(10, 20)),
    )
    days = sorted(set(rows.date))
    site.add(rows[rows.date < days[-2]])
    assert codes(site.add(rows[rows.date < days[-1]])) == ["campaign_added"]
    last = rows[rows.date == days[-1]]
    site.add(last[last.id != "W2"])
    assert site.update().overdue == ("W2",)
    assert codes(site.add(last[last.id == "W2"])) == ["campaign_joined"]
    state, whole = site.update(), geodef.series(geodef.read_series(rows))
    assert state.at_level("red") == ("W2",) and not state.overdue
    assert state.since_zero["W2"] == pytest.approx(whole.tracks["W2"].since_first.values[-1], abs=1e-6)


def test_coordinates_every_ten_minutes_are_campaigns_if_they_cannot_be_one(tmp_path):
    rows = [[f"2025-01-15 10:{step}0", name, 100 - 0.02 * step * (name == "B")] for step in range(4) for name in "AB"]
    site = geodef.create_site(tmp_path / "s.gpkg", None, geodef.Limits(10, 20), sigma=1)
    site.add(pd.DataFrame(rows, columns=["date", "id", "up"]))
    assert sunk(site.update(), "B") == pytest.approx(60)


def test_observations_cannot_join_coordinates(tmp_path):
    job = Job(tmp_path, sigma=1)
    job.add(0)
    with pytest.raises(geodef.InputError, match="cannot join"):
        job.site.add(job.write("list.csv", "id,up\nM1,104\nM2,105\n"), date(0))


def test_a_column_for_each_date_and_a_field_file(tmp_path):
    site = geodef.create_site(tmp_path / "wide.gpkg", None, geodef.Limits(5, 9), sigma=0.3)
    (tmp_path / "all.csv").write_text(
        "id,2025-01-15,2025-02-15,2025-03-15\nA,101.0,101.0002,100.9999\nB,102.0,101.9951,101.9880\n"
    )
    site.add(tmp_path / "all.csv")
    assert site.update().levels == {"A": "green", "B": "red"}
    site = geodef.create_site(tmp_path / "field.gpkg", None, reference=["BM1", "SIDE"])
    for month, reading in enumerate(("180000", "181000")):
        (tmp_path / f"{date(month)}.gsi").write_text(LEVEL.replace("180000", reading))
        site.add(tmp_path / f"{date(month)}.gsi")
    assert sunk(site.update(), "ROOF") == pytest.approx(-10, abs=0.05)


def test_a_workbook_with_a_sheet_for_each_date(tmp_path):
    job = Job(tmp_path)
    with pd.ExcelWriter(tmp_path / "all.xlsx") as book:
        for month in range(3):
            table = pd.read_csv(job.write("sheet.csv", levelling(month, M1=6 * month)))
            table.to_excel(book, sheet_name=date(month), index=False)
    job.site.add(tmp_path / "all.xlsx")
    state = job.site.update()
    assert len(state.dates) == 3 and state.at_level("amber") == ("M1",)


def test_a_growing_table_is_in_doubt_while_its_latest_column_has_no_date(tmp_path):
    site = geodef.create_site(tmp_path / "wide.gpkg", None, geodef.Limits(5, 9), sigma=0.3)

    def delivered(text):
        (tmp_path / "all.csv").write_text(text)
        site.add(tmp_path / "all.csv")
        state = site.update()
        return state.levels["B"], any("2025-13-15" in doubt for doubt in state.log.doubts)

    table = "id,2025-01-15,2025-02-15,{}\nA,101.0,101.0002,100.9999\nB,102.0,102.0001,101.9880\n"
    assert delivered("id,2025-01-15,2025-02-15\nA,101.0,101.0002\nB,102.0,102.0001\n") == ("green", False)
    assert delivered(table.format("2025-13-15")) == ("green", True)
    assert delivered(table.format("2025-03-15")) == ("red", False)
