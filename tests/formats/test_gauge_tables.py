"""Tables of gauges with one value a date, as people save them."""

import pytest

import geodef

from field_work import codes, finding

pytestmark = pytest.mark.files

READINGS = [(f"2024-{month:02}-05", 1.2 + month % 2 / 10, 3.4 + month) for month in range(1, 8)]
TABLES = {
    "one gauge": "date,Crack B (mm)\n" + "".join(f"{date},{b}\n" for date, _, b in READINGS),
    "an unread day": "date,Crack A (mm),Crack B (mm)\n2024-03-20,,\n"
    + "".join("{},{},{}\n".format(*row) for row in READINGS),
    "rows": "id,date,opening (mm)\n" + "".join(f"Crack A,{date},{a}\nCrack B,{date},{b}\n" for date, a, b in READINGS),
    "a logger": "date,Crack B (mm),Water level (m),Temperature\n"
    + "".join(f"{date},{b},{400 + b},{a}\n" for date, a, b in READINGS),
}


def followed(tmp_path, text):
    (tmp_path / "gauges.csv").write_text(text)
    return geodef.series(geodef.read_series(tmp_path / "gauges.csv", sigma=0.2))


@pytest.mark.parametrize("name", TABLES)
def test_each_form_is_read(name, tmp_path):
    result = followed(tmp_path, TABLES[name])
    assert result.displaced == ("Crack B",) and len(result.epochs) == 7
    assert 1000 * result.tracks["Crack B"].since_first.values[-1, 2] == pytest.approx(6)


def with_last_column(tmp_path, title, **options):
    """Three months, and a last column in which B has opened by 5 mm."""
    (tmp_path / "dates.csv").write_text(
        f"id,2024-01-05,2024-02-05,2024-03-05,{title}\nA,1.2,1.3,1.1,1.2\nB,3.4,3.3,3.5,8.4\nC,2.0,2.1,2.2,2.1\n"
    )
    return geodef.series(geodef.read_series(tmp_path / "dates.csv", sigma=0.2, height_unit="mm", **options))


@pytest.mark.parametrize("title", ["2024-13-05", "2024-04-o5", "2024-03-051", "05.04.24 new", ""])
def test_a_latest_column_with_a_mistyped_date_gets_no_all_clear(title, tmp_path):
    result = with_last_column(tmp_path, title)
    assert result.doubts and "unused=5" in finding(result, "column_may_matter").text
    assert not with_last_column(tmp_path, title, columns="unused=5").doubts


@pytest.mark.parametrize("title", ["Speed", "Change since 2024-01-05"])
def test_a_column_that_is_derived_from_the_dates_raises_no_doubt(title, tmp_path):
    result = with_last_column(tmp_path, title)
    assert len(result.epochs) == 3 and not result.doubts


def test_what_is_left_out_is_named(tmp_path):
    assert "Water level (m), Temperature" in finding(followed(tmp_path, TABLES["a logger"]), "readings_unused").text
    assert "2024-03-20" in finding(followed(tmp_path, TABLES["an unread day"]), "epoch_left_out").text
    assert finding(followed(tmp_path, TABLES["one gauge"] + "2024-12-01,\n"), "epoch_left_out").severity == "doubt"


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("date,A (mm),B (mm),C (cm)\n2024-01-01,1,2,3\n2024-02-01,1,2,3\n", "C .cm."),
        ("id,date,left (mm),right (mm)\nA,2024-01-01,1,2\nA,2024-02-01,1,2\n", "left .mm., right"),
        ("id,date,opening\nA,2024-01-01,1\nA,2024-02-01,2\n", "“opening” has no unit"),
    ],
)
def test_what_is_unclear_is_refused_by_its_title(tmp_path, text, named):
    with pytest.raises(geodef.InputError, match=named):
        followed(tmp_path, text)


def test_a_gauge_may_repeat_a_reading_and_a_stuck_logger_may_not(tmp_path):
    assert "same_survey" not in codes(followed(tmp_path, TABLES["one gauge"] + "2024-08-05,10.4\n"))
    stuck = "".join(f"2024-{month:02}-05,10.4\n" for month in range(8, 13))  # five more, after the true one
    assert finding(followed(tmp_path, TABLES["one gauge"] + stuck), "same_survey").severity == "doubt"


@pytest.mark.parametrize("brackets", ["()", "（）"])
def test_the_date_may_come_last_and_brackets_may_be_wide(brackets, tmp_path):
    header = "Water level {0}m{1},Crack B {0}mm{1},Crack A {0}mm{1},date\n".format(*brackets)
    (tmp_path / "gauges.csv").write_text(header + "".join(f"400,{b},{a},{date}\n" for date, a, b in READINGS), "utf-8")
    last = geodef.read_series(tmp_path / "gauges.csv", sigma=0.2)[-1]
    assert dict(zip(last.ids, last.local[:, 2])) == pytest.approx({"Crack B": 0.0104, "Crack A": 0.0013})


def test_no_gauge_is_passed_over(tmp_path):
    with pytest.raises(geodef.InputError, match=r"“1\.3 mm”"):
        followed(tmp_path, "date,A (mm),B (mm)\n" + "".join(f"{date},{a} mm,{b}\n" for date, a, b in READINGS))
    days = [f"2024-{month:02}-{day:02}" for month in range(1, 4) for day in range(1, 21)]
    late = "".join(f"{date},{number / 100},{number if number > 55 else ''}\n" for number, date in enumerate(days, 1))
    (tmp_path / "late.csv").write_text("date,A (mm),B (mm)\n" + late)
    assert geodef.read_series(tmp_path / "late.csv", sigma=0.2)[-1].ids == ("A", "B")
