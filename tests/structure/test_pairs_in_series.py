"""Pairs start from what their series measured: with its base, its causes, its events and its doubts."""

import numpy as np
import pandas
import pytest
from deformed import compared, epoch, site

import geodef

from surveys import moved, nearest_sights, network, point_rows, total_station

MONTHS = [f"2025-{month:02}-01" for month in range(1, 9)]
ROW = {f"P{number}": 10.0 * number for number in range(1, 6)}


def lists(sunk, noise=2e-4, sigma=0.2):
    """`sunk` gives the mm of a point in a month, or None if it is not measured."""
    generator = np.random.default_rng(3)
    lines = [
        (date, name, east, 0.0, 5 - sunk(name, month) / 1000 + generator.normal(0, noise))
        for month, date in enumerate(MONTHS)
        for name, east in ROW.items()
        if sunk(name, month) is not None
    ]
    return geodef.read_series(pandas.DataFrame(lines, columns=["date", "id", "east", "north", "up"]), sigma=sigma)


def now(found):
    """By name: the change of height in mm, and the state."""
    last = np.flatnonzero(found.last)
    return dict(zip(found.names(last), zip(1000 * found.values[last, 3], found.states[last])))


def test_a_declared_new_prism_is_no_change_and_hides_none():
    surveys = lists(lambda name, month: -14 * (name == "P3" and month >= 4) + 15 * (name == "P3" and month == 7))
    result = geodef.series(surveys, events=[geodef.KnownEvent(MONTHS[4], ["P3"], movement=False)])
    size, state = now(geodef.pairs(result, height_limit_mm=10))["P2–P3"]
    assert size == pytest.approx(-15, abs=1.5) and state == "above"
    assert set(
        geodef.pairs(result, height_limit_mm=10).epochs[geodef.pairs(result, height_limit_mm=10).states != ""]
    ) == {7}


def test_a_late_point_counts_from_its_first_epoch_and_a_lost_one_is_a_doubt():
    def sunk(name, month):
        if (name == "P5" and month < 2) or (name == "P1" and month > 4):
            return None
        return 3.0 * (month - 2) * (name == "P5")

    found = geodef.pairs(geodef.series(lists(sunk)), height_limit_mm=10)
    assert now(found)["P4–P5"] == (pytest.approx(-15, abs=1.2), "above")
    assert any("P1" in doubt for doubt in found.doubts)


def test_marks_that_are_found_again_less_well_do_not_change():
    surveys = lists(lambda name, month: 0, noise=8e-4, sigma=0.1)
    found = geodef.pairs(geodef.series(surveys, noise="stated", repeatability_mm=0.8))
    assert not found.changed[found.last].any() and 1000 * found.sigmas[:, 3].min() > 1.5


def test_a_pair_outlives_its_benchmarks():
    generator, surveys = np.random.default_rng(5), []
    for month in range(8):
        marks = ["A", "B", *["R1", "R2", "R3"] * (month < 6), *["R4", "R5", "R6"] * (month > 1)]
        heights = {name: -0.014 * (name == "B" and month > 5) for name in marks}
        lines = [(start, marks[(place + step) % len(marks)]) for step in (1, 2) for place, start in enumerate(marks)]
        surveys.append(
            network(
                [
                    ["dh", one, other, heights[other] - heights[one] + generator.normal(0, 2e-4), 0.2]
                    for one, other in lines
                ]
            )
        )
    result = geodef.series(surveys, MONTHS, [f"R{number}" for number in range(1, 7)])
    assert now(geodef.pairs(result, [("A", "B")], height_limit_mm=10))["A–B"] == (pytest.approx(-14, abs=0.7), "above")


def test_a_scale_error_that_the_series_found_is_no_change():
    ids, places = site(4, 2, 300.0)
    positions, generator, surveys = dict(zip(ids, places * [1, 1, np.nan])), np.random.default_rng(2), []
    for month in range(5):
        seen = total_station(moved(positions, {}), nearest_sights(positions, 7), generator, length_sigma=0.5)
        for row in seen:
            row[3] = float(row[3]) * (1 + 1e-5 * (month == 4 and row[0] not in ("direction", "zenith")))
        surveys.append(network(seen, point_rows(positions)))
    result = geodef.series(surveys, MONTHS[:5], ids[:4])
    found = geodef.pairs(result, [("P0", "P2"), ("R0", "R2")])
    assert found.lengths[-1] > 600 and not found.changed[found.last].any()
    assert np.abs(found.values[found.last, 0]).max() < 1e-3


def test_a_level_line_grows_when_one_end_sinks():
    ids, places = site(3)
    places[4:] = [[0, 0, 0], [2, 0, 0], [9, 9, 3]]
    result = compared(ids, places, lambda at: np.outer(at[:, 0] == 2, [0, 0, -0.12]))
    assert geodef.pairs(result, [("P0", "P1")]).values[0, 0] == pytest.approx(np.hypot(2, 0.12) - 2)


def test_a_closed_axis_keeps_its_last_side_and_a_corner_is_named():
    ids, places = site(5)
    places[4:] = [[0, 0, 0], [30, 0, 0], [30, 20, 0], [0, 20, 0], [0, 10, 0]]
    result = compared(
        ids, places, lambda at: np.outer(at[:, 1] == 10, [0.012, 0, 0]) + np.outer(at[:, 0] == 30, [0, 0.008, 0])
    )
    found = geodef.profile(result, ["P0", "P1", "P2", "P3", "P0"])
    inner = found.ids.index("P4")
    assert found.chainages[inner] == pytest.approx(90) and found.values[0, inner, :2] == pytest.approx([0, -0.012])
    forth, back = (
        geodef.profile(result, axis, ["P0", "P1", "P2"]) for axis in (["P0", "P1", "P2"], ["P2", "P1", "P0"])
    )
    assert forth.values[0, 1] == pytest.approx(-back.values[0, 1]) and forth.log.has("axis_corner")


def test_the_order_of_a_grids_rows_changes_no_triangle():
    ids, places = site(16)
    places[4:] = [[10 * east, 10 * north, 0] for east in range(4) for north in range(4)]
    later = places + np.random.default_rng(1).normal(0, 1e-3, places.shape)
    answers = []
    for order in (slice(None), slice(None, None, -1)):
        found = geodef.strain(geodef.compare(epoch(ids[order], places[order]), epoch(ids[order], later[order]), "gct"))
        answers.append({frozenset(found.ids[corner] for corner in triangle) for triangle in found.triangles})
    assert answers[0] == answers[1]


def test_a_surface_reaches_what_a_point_measured():
    ids, places = site(12)
    result = compared(ids, places, lambda at: np.outer(at[:, 0], [0, 0, -3e-4]))
    deepest = int(np.argmax(places[4:, 0]))
    assert f"reaches {-0.3 * places[4 + deepest, 0]:.1f} mm at P{deepest}." in geodef.surface(result).verdict
