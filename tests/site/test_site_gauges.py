"""A site's pairs and gauges have levels, news and a place in the report."""

import pandas
import pytest

import geodef

from sites import Job, date, news

GAUGES = pandas.DataFrame(
    [["<Door>", "height_difference", "M1 M2", 3, 6, "Ease the door."], ["Wall", "deflection", "M1 M3 M4", 0.5, 1, ""]],
    columns=["name", "kind", "points", "amber", "red", "red_action"],
)


def test_a_gauge_goes_red_while_its_points_stay_green(tmp_path):
    job = Job(tmp_path, gauges=GAUGES)
    assert job.month(0).gauges == {} and job.month(1).is_clear
    state = job.month(2, M2=8)
    assert state.at_level("red") == ("<Door>",) and state.levels["M2"] == "green" and state.status == "red"
    assert news(state)["level_rose"] == ["<Door>"] and "Action: Ease the door." in state.news[0].text
    assert 1000 * state.gauges["<Door>"].reading.value == pytest.approx(-8, abs=0.7)
    geodef.write_report(state, tmp_path / "report.html")
    geodef.write_workbook(state, tmp_path / "report.xlsx")
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "&lt;Door&gt;" in page and "<Door>" not in page and "Gauge over its red limit" in page

    job.site.decide("acknowledge", "<Door>", "The joiner is ordered.")
    state = job.month(3, M2=8)
    assert state.gauges["<Door>"].is_acknowledged and "level_rose" not in news(state)
    assert news(job.month(4, M2=9.9))["alert_returned"] == ["<Door>"]
    state = job.month(5, without=["M2"])
    assert state.levels["<Door>"] == "red" and state.gauges["<Door>"].is_overdue


def test_a_gauge_that_lost_its_point_is_a_doubt_and_the_others_stand(tmp_path):
    job = Job(tmp_path, gauges=GAUGES)
    job.add(0), job.add(1, M2=8)
    job.site.decide("point_off", "M3", "Built over.")
    state = job.site.update(date(1))
    assert list(state.gauges) == ["<Door>"] and state.status == "red"
    assert [doubt for doubt in state.log.doubts if "Wall" in doubt and "M3" in doubt]


def test_a_gauge_may_not_take_a_points_name(tmp_path):
    job = Job(tmp_path)
    with pytest.raises(geodef.InputError, match="M1 are taken"):
        job.site.change(gauges=GAUGES.assign(name=["M1", "Wall"]))
