"""Each decision does what it says, keeps its time and reason, and can be taken back."""

from datetime import datetime

import pytest

import geodef

from sites import Job, date, levelling, news, sunk


@pytest.fixture
def job(tmp_path):
    """M1 has sunk by 25 mm between the second campaign and the third."""
    job = Job(tmp_path)
    job.add(0), job.add(1), job.month(2, M1=25)
    return job


@pytest.mark.parametrize(
    ("kind", "subject", "when", "level", "value"),
    [
        ("replaced_mark", "M1", None, "green", 0),
        ("new_zero", "M1", None, "green", 0),
        ("new_zero", "M1", date(1), "red", 25),
        ("point_off", "M1", date(2), "green", 0),
        ("point_off", "M1", None, None, None),
        ("campaign_off", date(2), None, "green", 0),
        ("campaign_off", f"{date(2)}.csv", None, "green", 0),
    ],
)
def test_a_decision_and_its_undoing(job, kind, subject, when, level, value):
    decision = job.site.decide(kind, subject, "the reason", when)
    state = job.site.update(date(2))
    assert state.levels.get("M1") == level and (value is None or sunk(state, "M1") == pytest.approx(value, abs=1.5))
    assert {"decision_taken", "mark_replaced"} & set(news(state)) and ("level_fell" in news(state)) == (
        level == "green"
    )
    assert not [one for one in state.findings if one.code == "limits_unused"]
    job.site.undo(decision, "a mistake")
    state = job.site.update(date(2))
    assert state.levels["M1"] == "red" and sunk(state, "M1") == pytest.approx(25, abs=1)
    (kept,) = job.site.decisions
    assert (kept.reason, kept.undo_reason) == ("the reason", "a mistake")
    assert datetime.fromisoformat(kept.time) <= datetime.fromisoformat(kept.undone)
    with pytest.raises(geodef.InputError, match="in force"):
        job.site.undo(decision, "twice")


def test_movement_counts_on_from_a_new_zero(job):
    job.site.decide("new_zero", "M1", "underpinned")
    job.month(3, M1=27)
    state = job.month(4, M1=37)
    assert sunk(state, "M1") == pytest.approx(12, abs=1) and news(state)["level_rose"] == ["M1"]


def test_a_row_stays_off_when_a_corrected_file_moves_it(tmp_path):
    job, rows = Job(tmp_path, remedies=[]), levelling(1).splitlines()
    rows[5] = "dh,M1,M2,1.00900,0.2"
    job.add(0)
    job.site.add(job.write(f"{date(1)}.csv", "\n".join(rows)))
    job.site.decide("row_off", f"{date(1)}.csv", "staff not on the bolt", row=6)
    state = job.site.update()
    assert state.series.epochs[1].observation_count == 15 and not state.series.displaced
    job.site.add(job.write(f"{date(1)} b.csv", "\n".join(rows[:1] + rows[2:])))
    assert job.site.update().series.epochs[1].observation_count == 14


def test_a_later_file_counts_for_a_date_that_was_switched_off(job):
    job.site.decide("campaign_off", date(2), "wrong staff")
    job.site.add(job.write(f"{date(2)} again.csv", levelling(9, M1=12)))
    assert job.site.update().levels["M1"] == "amber"


def test_an_acknowledged_alarm_comes_back_once_when_it_gets_worse(job):
    job.site.decide("acknowledge", "M1", "The owner knows")
    state = job.month(3, M1=25)
    assert state.levels["M1"] == "red" and state.points["M1"].is_acknowledged and "alert_returned" not in news(state)
    state = job.month(4, M1=28)
    assert not state.points["M1"].is_acknowledged and news(state)["alert_returned"] == ["M1"]
    assert "alert_returned" not in news(job.month(5, M1=31))
    job.site.decide("acknowledge", "M1", "Seen again")
    assert job.site.update().points["M1"].is_acknowledged


def test_an_acknowledgement_covers_neither_a_higher_level_nor_a_later_alert(tmp_path):
    job = Job(tmp_path)
    job.add(0), job.add(1), job.month(2, M1=19.2, M2=15)
    for name in ("M1", "M2"):
        job.site.decide("acknowledge", name, "known")
    state = job.month(3, M1=21)
    assert news(state)["level_rose"] == ["M1"] and not state.points["M1"].is_acknowledged
    state = job.month(4, M1=21, M2=14)
    assert news(state)["level_rose"] == ["M2"] and not state.points["M2"].is_acknowledged


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("acknowledge", "M2", "why"), "neither amber nor red"),
        (("new_zero", "M9", "why"), "in no campaign"),
        (("new_zero", "M1", " "), "needs its reason"),
        (("new_zero", "M1", "why", "2031-01-01"), "no such campaign"),
        (("campaign_off", "2025", "why"), "no such campaign"),
        (("point_off", "M1", "why", "2025-03-16"), "no such campaign"),
        (("row_off", f"{date(1)}.csv", "why", None, 99), "row 99"),
        (("delete", "M1", "why"), "Choose one of"),
    ],
)
def test_a_decision_that_means_nothing_is_refused(tmp_path, arguments, words):
    job = Job(tmp_path)
    job.add(0), job.add(1)
    with pytest.raises(geodef.InputError, match=words):
        job.site.decide(*arguments)
    assert not job.site.decisions
