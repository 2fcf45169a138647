"""A series survives what a robot sends. W2 sinks 6 mm from round to round, and its alarm is at 20 mm."""

import threading

import numpy as np
import pandas as pd
import pytest
import robots

import geodef

LIMITS = geodef.Limits(10, 20)
ALL_CLEAR = "No limit is reached"


def follow(rows, points=None, **options):
    epochs = geodef.read_series(rows, robots.point_table() if points is None else points)
    return geodef.series(epochs, limits=LIMITS, **options)


def finding(result, code):
    return next(one for one in result.findings if one.code == code)


def only(rows, number, targets):
    return rows[(rows.date != robots.days(9)[number]) | rows.to.isin(targets)]


def sunk(result):
    track = result.tracks["W2"]
    return -1000 * track.since_first.values[track.epochs[-1], 2]


def spoilt(rows, generator):
    """Rows, points and epochs are dropped, repeated and shuffled."""
    for _ in range(generator.integers(1, 5)):
        ids = rows["to" if "to" in rows else "id"]
        day = rows.date == generator.choice(robots.days(7))
        some_ids = ids.isin(generator.choice(list(robots.PLACES), generator.integers(1, 7), replace=False))
        some_rows = generator.random(len(rows)) < generator.choice([0.05, 0.3, 0.8])
        one_kind = rows["type"] == generator.choice(["direction", "zenith", "slope"]) if "type" in rows else some_rows
        chosen = [
            day,
            day & some_ids,
            day & some_rows,
            day & one_kind,
            some_ids & some_rows,
            some_rows & some_ids & day,
        ]
        chosen = chosen[generator.integers(len(chosen))]
        fate = generator.choice(["dropped", "dropped", "dropped", "repeated", "shuffled"])
        if fate == "shuffled":
            rows = rows.iloc[generator.permutation(len(rows))]
        else:
            rows = rows[~chosen] if fate == "dropped" else pd.concat([rows, rows[chosen]])
    return rows


def spoilt_series(seed):
    generator = np.random.default_rng(seed)
    kinds = robots.sights, lambda own: robots.sights(own, stations=("S1", "S2")), robots.levellings, robots.lists
    rows = spoilt(kinds[seed % 4](generator), generator)
    epochs = geodef.read_series(rows, robots.point_table())
    epochs += epochs[: generator.integers(2)]
    options = {"transformation": "rigid"} if seed % 8 == 3 else {}
    order = generator.permutation(len(epochs))
    return rows, geodef.series([epochs[place] for place in order], limits=LIMITS, **options)


def check_spoilt(seed):
    try:
        rows, result = spoilt_series(seed)
    except geodef.InputError:
        return False
    named = rows.drop(columns="date").isin(["W2"]).any(axis=1)
    rounds = [robots.days(7).index(day) for day in rows.date[named]]
    if rounds and robots.SINKING * (max(rounds) - min(rounds)) > 0.023:
        assert ALL_CLEAR not in result.verdict, seed
        assert "W2" in (*result.alerted("alarm"), *result.alerted("alarm", "possible")) or result.doubts, seed
    assert set(result.alerted("warning")) <= {"W2"} or result.doubts, seed
    return True


@pytest.mark.parametrize("first", [0, 12, pytest.param(24, marks=pytest.mark.lengthy)])
def test_whatever_is_dropped_repeated_or_shuffled_a_point_over_its_limit_gets_no_all_clear(first):
    answered = [check_spoilt(seed) for seed in range(first, first + (200 if first == 24 else 12))]
    assert np.mean(answered) > 0.8


def test_a_round_without_reference_points_is_left_out_and_named():
    result = follow(only(robots.sights(np.random.default_rng(0)), 3, ["W1", "W2"]))
    assert len(result.epochs) == 6 and result.alerted("alarm") == ("W2",) and not result.doubts
    assert "2024-11-07" in finding(result, "epoch_left_out").text and sunk(result) == pytest.approx(36, abs=2.5)


@pytest.mark.parametrize(("number", "words"), [(0, "count from a later epoch"), (3, "are not judged")])
def test_to_leave_out_the_zero_or_the_latest_reading_is_a_doubt(number, words):
    rows = only(robots.sights(np.random.default_rng(1), 4), number, ["W1", "W2"])
    result = geodef.series(geodef.read_series(rows, robots.point_table()), limits=geodef.Limits(alarm_mm=17))
    doubt = finding(result, "epoch_left_out")
    assert doubt.severity == "doubt" and words in doubt.text and "W2" in doubt.ids and ALL_CLEAR not in result.verdict


def test_one_reference_point_still_gives_the_heights():
    result = follow(only(robots.sights(np.random.default_rng(2), 5), 4, ["R1", "W2"]))
    assert result.alerted("alarm") == ("W2",) and sunk(result) == pytest.approx(24, abs=2.5)
    assert np.isnan(result.tracks["W2"].since_first.values[-1, :2]).all()


def test_a_short_round_does_not_keep_a_moved_reference_point_in_the_base():
    rows = only(robots.sights(np.random.default_rng(3)), 1, ["R1", "R2", "W1"])
    rows.loc[(rows.date >= robots.days(7)[4]) & (rows.to == "R2") & (rows["type"] == "slope"), "value"] += 0.015
    result = follow(rows)
    assert set(result.displaced) == {"R2", "W2"} and len(result.epochs) == 6


def test_two_epochs_that_are_left_are_compared():
    result = follow(only(robots.sights(np.random.default_rng(4), 3), 1, ["W3"]))
    assert result.displaced == ("W2",) and len(result.epochs) == 2 and sunk(result) == pytest.approx(12, abs=2.5)


def test_levelling_from_one_benchmark():
    result = follow(robots.levellings(np.random.default_rng(5)), reference=["R1"])
    assert result.displaced == ("W2",) and sunk(result) == pytest.approx(36, abs=1)


def test_distances_from_one_pillar_are_refused_for_their_geometry():
    rows = robots.sights(np.random.default_rng(6)).query("type == 'slope'").assign(type="distance")
    rows["value"] = [np.hypot(*np.subtract(robots.PLACES[name], robots.STATIONS["S1"])[:2]) for name in rows.to]
    rows["value"] += np.random.default_rng(6).normal(0, 5e-4, len(rows))
    with pytest.raises(geodef.InputError, match="distances alone from one pillar"):
        follow(rows, robots.point_table().assign(role=["object"] * 7 + ["reference", ""]))


def test_a_round_that_is_delivered_twice_counts_once():
    rows = robots.sights(np.random.default_rng(7), 4)
    once, epochs = follow(rows), geodef.read_series(rows, robots.point_table())
    for twice in (follow(pd.concat([rows, rows[-21:]])), geodef.series([*epochs, epochs[1]], limits=LIMITS)):
        assert twice.tracks["W2"].since_first.covariances == pytest.approx(once.tracks["W2"].since_first.covariances)
        assert not twice.doubts and {"rows_doubled", "same_survey"} & {one.code for one in twice.findings}


def test_a_corrected_delivery_does_not_cost_the_dates(tmp_path):
    rows = robots.lists(np.random.default_rng(8), 4)
    for day, own in rows.groupby("date"):
        own.drop(columns="date").to_csv(tmp_path / f"{day}.csv", index=False)
    assert geodef.series(geodef.read_series(tmp_path)).dates[1].isoformat()[:10] == "2024-11-05"
    own.drop(columns="date").assign(up=own.up + 0.001).to_csv(tmp_path / f"{day}_corrected.csv", index=False)
    with pytest.raises(geodef.InputError, match=f"{day}.csv and {day}_corrected.csv have the same date"):
        geodef.series(geodef.read_series(tmp_path))


@pytest.mark.files
def test_two_runs_at_once_on_one_store_both_give_the_result(tmp_path):
    epochs, results = geodef.read_series(robots.levellings(np.random.default_rng(9)), robots.point_table()), []
    runs = [threading.Thread(target=lambda: results.append(geodef.series(epochs, store=tmp_path))) for _ in range(2)]
    for step in (threading.Thread.start, threading.Thread.join):
        for run in runs:
            step(run)
    assert [result.displaced for result in results] == [("W2",)] * 2
    assert len(list(tmp_path.glob("*.gpkg"))) == 7 and not list(tmp_path.glob(".*"))
