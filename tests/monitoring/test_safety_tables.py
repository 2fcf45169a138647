"""Tables of limits and events: nothing in them is passed over in silence. W2 sinks 36 mm."""

import numpy as np
import pandas as pd
import pytest
import robots

import geodef

EPOCHS = geodef.read_series(robots.lists(np.random.default_rng(0)))


def follow(folder, **texts):
    for name, text in texts.items():
        (folder / f"{name}.csv").write_text(text, "utf-8")
    return geodef.series(EPOCHS, **{name: folder / f"{name}.csv" for name in texts})


@pytest.mark.parametrize(
    ("table", "alarms"),
    [
        ("Limits of the wall,,\nid,warning_mm,alarm_mm\nW1,40,60\nW2,10,20\n", ("W2",)),
        ("Location,warning_mm,alarm_mm\nW1,5,8\nW2,40,60\n", ()),
        ("id,warning_mm,Alarm\nW1,40,60\nW2,10,20\n", ("W2",)),
        ("Point;Amber [cm];Red [cm];Remark\nW2;2,5;3,0;agreed\n", ("W2",)),
        ("id,Red limit (mm/day)\nW2,4\n", ("W2",)),
        ("id,Red limit (mm/day)\nW2,8\n", ()),
        ("component,alarm_mm\nhorizontal,20\n", ()),
    ],
)
def test_limits_as_people_title_them(tmp_path, table, alarms):
    result = follow(tmp_path, limits=table)
    assert result.alerted("alarm") == alarms and not result.doubts


def test_a_points_own_row_goes_before_that_of_its_group(tmp_path):
    roles = "id,role,group\n" + "".join(
        f"{name},{'reference,' if 'R' in name else 'object,wall'}\n" for name in robots.PLACES
    )
    assert follow(tmp_path, roles=roles, limits="group,red_mm\nWall,20\n").alerted("alarm") == ("W2",)
    assert not follow(tmp_path, roles=roles, limits="id,group,red_mm\n,wall,20\nW2,,50\n").alerted("alarm")
    with pytest.raises(geodef.InputError, match=r"row 2.*“crest”.*wall"):
        follow(tmp_path, roles=roles, limits="group,red_mm\ncrest,20\n")


def test_a_column_that_is_not_understood_is_a_doubt(tmp_path):
    result = follow(tmp_path, limits="id,alarm_mm,Stop work\nW2,50,20\n")
    assert "Stop work" in result.doubts[0] and "No limit is reached" not in result.verdict


@pytest.mark.parametrize(("table", "named"), [("id,alarm_mm\n,20\nW2,n/a\n", "W2"), ("id,alarm_mm\n", "all points")])
def test_a_row_or_a_table_without_any_limit_is_named(tmp_path, table, named):
    assert any(f"no limit for {named}," in text for text in follow(tmp_path, limits=table).log.warnings)


@pytest.mark.parametrize(
    ("titles", "actions"),
    [("amber_action,Action at red", ("call", "stop")), ("Action,Maßnahme rot", ("call", "stop"))],
)
def test_each_limit_keeps_its_action(tmp_path, titles, actions):
    limits = follow(tmp_path, limits=f"amber_mm,red_mm,{titles}\n10,20,call,stop\n").tracks["W2"].limits
    assert (limits.warning_action, limits.alarm_action) == actions


def test_an_action_level_is_no_action(tmp_path):
    assert "Action level" in follow(tmp_path, limits="red_mm,Action level\n50,20\n").doubts[0]


def test_a_small_limit_without_a_unit_is_refused(tmp_path):
    with pytest.raises(geodef.InputError, match="could be metres"):
        follow(tmp_path, limits="id,Alarm\nW2,0.02\n")


def replaced(word, date="2024-11-07"):
    rows = robots.lists(np.random.default_rng(1)).query("id != 'W2'").copy()
    rows.loc[(rows.id == "W1") & (rows.date >= "2024-11-07"), "up"] += 0.026
    events = pd.DataFrame({"date": [date], "id": ["W1"], "name": ["new prism"], "movement": [word]})
    return geodef.series(geodef.read_series(rows), limits=geodef.Limits(10, 20), events=events)


@pytest.mark.parametrize(("word", "alarms"), [("N", ()), ("non", ()), ("ne", ()), ("Ja", ("W1",)), ("", ("W1",))])
def test_the_words_for_yes_and_no(word, alarms):
    assert replaced(word).alerted("alarm") == alarms


def test_an_unknown_word_and_a_date_outside_the_series_are_named():
    with pytest.raises(geodef.InputError, match="“perhaps” under “movement”"):
        replaced("perhaps")
    assert [one.ids for one in replaced("no", "2042-11-07").findings if one.code == "event_unused"] == [("W1",)]
