"""A site month by month: its levels, its values and its news."""

import csv
from datetime import datetime

import numpy as np
import pandas as pd
import pytest

import geodef

from desktop import ROOT
from sites import LIMITS, POINTS, Job, date, levelling, news, sunk

# What shared/cases/site says happens in each delivery: the levels, and the news beside new movers and broken trends.
EXCAVATION = {
    "2026-01-12": ({}, {"zero_survey": []}),
    "2026-02-09": ({}, {}),
    "2026-03-09": ({}, {"outlier_removed": ["W2", "S2"]}),
    "2026-04-13": ({}, {"mark_replaced": ["H10b"]}),
    "2026-05-11": ({}, {"reference_left": ["R4"], "point_new": ["H12d"]}),
    "2026-06-08": ({"W4": "amber"}, {"level_rose": ["W4"]}),
    "2026-07-13": ({"W4": "red", "H12c": "red"}, {"level_rose": ["W4", "H12c"], "point_lost": ["H14c"]}),
    "2026-07-13_corrected": (
        {"W4": "red"},
        {"level_rose": ["W4"], "level_fell": ["H12c"], "point_lost": ["H14c"], "campaign_replaced": []},
    ),
    "2026-08-10": ({"W4": "red"}, {"point_lost": ["W4"], "point_back": ["H14c"]}),
}


@pytest.mark.lengthy
def test_eight_months_beside_an_excavation(data, tmp_path):
    case, movers = data.parent / "cases" / "site", []
    truth = pd.read_csv(case / "truth.csv").set_index(["date", "id"])
    geodef.create_site(tmp_path / "pit.gpkg", case / "points.csv", case / "limits.csv", case / "events.csv")
    for name, (levels, expected) in EXCAVATION.items():
        site = geodef.open_site(tmp_path / "pit.gpkg")
        site.add(case / "campaigns" / f"{name}.csv")
        state = site.update()
        found = news(state)
        assert {point: level for point, level in state.levels.items() if level != "green"} == levels
        if name == "2026-07-13_corrected":
            assert found["values_revised"][0] == "H12c"
        else:
            movers += found.get("new_mover", [])
        gradual = ("new_mover", "trend_broken", "speeds_up", "values_revised", "reference_or_target")
        assert {code: ids for code, ids in found.items() if code not in gradual} == expected
        for point in set(state.levels) - set(state.overdue) - {"H12c" * (name == "2026-07-13")}:
            assert 1000 * state.since_zero[point] == pytest.approx(truth.loc[state.date, point].to_numpy(), abs=3)
    assert len(movers) == len(set(movers)) and {"W1", "W4", "H12b"} <= set(movers) and "R4" not in movers


@pytest.mark.lengthy
def test_the_example_in_one_go(tmp_path):
    example = ROOT / "examples" / "dam_site"
    site = geodef.create_site(tmp_path / "dam.gpkg", example / "points.csv", example / "limits.csv")
    site.add(example / "campaigns")
    state = site.update("2025-10-11")
    assert (state.at_level("red"), state.at_level("amber")) == (("C5",), ())
    assert news(state)["level_rose"] == ["C5"] and news(state)["point_back"] == ["F3"]
    assert "reference_left" not in news(state) and "Lower the reservoir" in state.news[0].text
    with (example / "truth.csv").open() as stream:
        for day, name, *vector in csv.reader(stream):
            if day == state.date:
                assert 1000 * state.since_zero[name] == pytest.approx(np.array(vector, float), abs=2)


def test_each_change_is_news_once(tmp_path):
    job = Job(tmp_path)
    zero = job.month(0, without=["M4"])
    assert zero.series is None and list(news(zero)) == ["zero_survey"] and "M4" not in zero.levels
    assert zero.since_zero["M1"][2] == 0 and set(zero.levels.values()) == {"green"}
    assert not job.month(1, without=["M4"]).news
    state = job.month(2, M1=6)
    assert (news(state)["new_mover"], news(state)["point_new"]) == (["M1"], ["M4"]) and not state.log.doubts
    state = job.month(3, M1=12)
    assert news(state)["level_rose"] == ["M1"] and "new_mover" not in news(state)
    assert state.news[0].text.endswith("Action: Call the owner.")
    assert (sunk(state, "M1"), 1000 * state.since_previous["M1"][2]) == pytest.approx((12, -6), abs=0.7)
    again = job.site.update(date(3))
    assert again.news == state.news and (state.changed, again.changed) == (True, False)
    state = job.month(4, without=["M1"])
    assert news(state) == {"point_lost": ["M1"]} and state.levels["M1"] == "amber" and state.overdue == ("M1",)
    assert sunk(state, "M1") == pytest.approx(12, abs=0.7) and np.isnan(state.since_previous["M1"]).all()
    assert not job.month(5, without=["M1"]).news
    state = job.month(6, M1=30, B3=-5)
    assert [news(state)[code] for code in ("level_rose", "point_back", "reference_left")] == [["M1"], ["M1"], ["B3"]]
    assert state.status == "red" and "Stop the works." in state.news[0].text


def test_the_news_of_a_month_without_an_update_is_not_lost(tmp_path):
    job = Job(tmp_path)
    job.month(0), job.month(1), job.add(2, M1=14)
    assert news(job.month(3, M1=14))["level_rose"] == ["M1"]


def test_a_campaign_is_overdue_by_the_set_interval_or_the_usual_one(tmp_path):
    job = Job(tmp_path)
    job.add(0)
    assert not job.site.update("2030-01-01").is_overdue
    job.add(1)
    assert not job.site.update("2025-03-25").is_overdue
    late = job.site.update("2025-04-10")
    assert late.is_overdue and late.changed and "due on 2025-03-18" in late.verdict and not late.news
    job.site.change(interval_days=90)
    assert job.site.update("2025-04-10").due == datetime(2025, 5, 16)


def test_limits_and_events_may_be_objects_and_an_event_may_lie_ahead(tmp_path):
    (tmp_path / "points.csv").write_text(POINTS)
    site = geodef.create_site(
        tmp_path / "site.gpkg",
        tmp_path / "points.csv",
        geodef.Limits(5, 8, component="up", alarm_action="Stop."),
        [geodef.KnownEvent(date(2), "M1", "new bolt", movement=False)],
        point_limits={"M3": geodef.Limits(20, 30)},
    )
    for month, moves in enumerate(({}, {}, {"M1": 14, "M2": 10, "M3": 10})):
        (tmp_path / "file.csv").write_text(levelling(month, **moves))
        site.add(tmp_path / "file.csv", date(month))
        state = site.update(date(month))
        assert "event_unused" not in [finding.code for finding in state.findings]
    assert state.at_level("red") == ("M2",) and state.points["M2"].action == "Stop." and not state.at_level("amber")
    assert sunk(state, "M1") == pytest.approx(0, abs=1.5)


def test_a_mistyped_id_in_the_limits_is_a_doubt_and_new_limits_count_at_once(tmp_path):
    job = Job(tmp_path, limits="id,red_mm\nM01,20\n")
    job.month(0)
    state = job.month(1, M1=25)
    assert "M01" in state.log.doubts[0] and "Green" not in state.verdict
    job.site.change(limits=job.write("new.csv", LIMITS))
    assert news(job.site.update(date(1)))["level_rose"] == ["M1"]
    with pytest.raises(geodef.InputError, match="garage"):
        job.site.change(limits=job.write("new.csv", "group,red_mm\ngarage,5\n"))
    assert job.site.update(date(1)).levels["M1"] == "red"


def test_a_campaign_that_cannot_be_used_ends_no_alarm(tmp_path):
    job = Job(tmp_path)
    job.add(0), job.add(1), job.month(2, M1=25)
    job.site.add(job.write(f"{date(3)}.csv", "type,from,to,value,sigma\ndh,M1,M2,1.0,0.2\n"))
    state = job.site.update(date(3))
    assert state.levels["M1"] == "red" and "epoch_left_out" in news(state) and len(state.overdue) == 8
