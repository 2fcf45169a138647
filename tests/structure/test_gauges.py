"""Gauges against hand calculations, and their alerts against simulation."""

import math

import numpy as np
import pandas
import pytest
from deformed import epoch, ring_at_rest
from scipy.spatial.transform import Rotation
from simulate_railway import DAYS, movement, points

import geodef

from desktop import ROOT, rows, run, start
from surveys import sampling_error

RAILWAY = ROOT / "examples" / "railway"
TURN = Rotation.from_euler("z", 37, degrees=True)
# Along, to the left, and up; in metres, and the movements in mm.
SITE = {
    **{f"R{number}": (place, (0, 0, 0)) for number, place in enumerate([(-50, -50, 0), (70, -50, 0), (70, 60, 1)])},
    "R3": ((-50, 60, 2), (0, 0, 0)),
    "A": ((0, 0, 0), (1, 2, -10)),
    "B": ((4, 0, 0), (3, -7, -26)),
    "C": ((16, 0, 0), (0, 0, -25)),
    "D": ((20, 0, 0), (5, 12, -20)),
    "E": ((0, -1.5, 0), (0, 9, -13)),
    "F": ((4, -1.5, 0), (8, 0, -21)),
}
BY_HAND = [
    # The chord has sunk 12 mm at B and 18 mm at C. B lies 14 mm below it, on 20 m. Each height has a variance of 2.
    ("deflection", "A B C D", 0.7, math.sqrt(2 * (1 + 0.8**2 + 0.2**2)) / 20),
    ("cant", "A E", -3, 2),
    # The cant is −3 mm at A, and 5 mm at B, 4 m on.
    ("twist", "A E B F", 2, math.sqrt(8) / 4),
    # The chord has gone 4 mm to the left at B, and B 7 mm to the right.
    ("versine", "A B D", 11, math.sqrt(2 * (1 + 0.8**2 + 0.2**2))),
    ("versine_up", "A B D", -14, math.sqrt(2 * (1 + 0.8**2 + 0.2**2))),
    # A rectangle's warp of 8 mm leaves a quarter at each corner.
    ("out_of_plane", "A E B F", 2, math.sqrt(2 / 4)),
    ("length", "A D", 1000 * (math.sqrt(20.004**2 + 0.01**2 + 0.01**2) - 20), 2),
    ("height_difference", "A D", -10, 2),
    ("tilt", "A D", -0.5, 0.1),
]


def table(*lines, header="name,kind,points"):
    return pandas.DataFrame([line.split(",") for line in lines], columns=header.split(","))


def turned_site(datum=lambda places: places, **options):
    places = TURN.apply([place for place, _ in SITE.values()])
    later = places + TURN.apply([moved for _, moved in SITE.values()]) / 1000
    return geodef.compare(epoch(list(SITE), places), epoch(list(SITE), datum(later)), "gct", **options)


@pytest.mark.parametrize(("kind", "ids", "value", "sigma"), BY_HAND)
def test_each_kind_is_that_of_a_hand_calculation_on_a_turned_site(kind, ids, value, sigma):
    (row,) = geodef.to_geodataframes(geodef.gauges(turned_site(), table(f"G,{kind},{ids}")))["GAUGES"].to_dict(
        "records"
    )
    assert (abs(row["value"]) if kind == "out_of_plane" else row["value"]) == pytest.approx(value, abs=1e-6)
    assert row["sigma"] == pytest.approx(sigma) and row["name"] == "G"
    assert row["unit"] == ("mm/m" if kind in ("deflection", "twist", "tilt") else "mm")
    assert kind != "deflection" or (row["shape"], row["at"]) == ("sagging", "B")


def test_a_sum_takes_any_components():
    given = table("S,sum,A B D,1 -2 0.5,up", "Sum,sum,A D,1 1,east north", header="name,kind,points,weights,component")
    found = geodef.gauges(turned_site(), given).readings
    sine, cosine = math.sin(math.radians(37)), math.cos(math.radians(37))
    assert 1000 * found["S"].value == pytest.approx(-10 + 52 - 10)
    assert 1000 * found["S"].sigma == pytest.approx(math.sqrt(2 * 5.25))
    assert 1000 * found["Sum"].value == pytest.approx((cosine - 2 * sine) + (5 * sine + 12 * cosine))


def test_a_change_of_datum_changes_no_gauge():
    given = table(*(f"{kind},{kind},{ids}" for kind, ids, *_ in BY_HAND), "base,versine,R0 A R2")
    answers = []
    for datum in (
        lambda places: places,
        lambda places: Rotation.from_euler("z", 1.1).apply(places) + np.array([500, -20, 3]),
    ):
        readings = geodef.gauges(turned_site(datum, transformation="rigid"), given).readings.values()
        answers.append(np.array([(abs(one.value), one.sigma) for one in readings]))
    assert answers[0] == pytest.approx(answers[1], abs=1e-8)


def test_limits_have_their_unit_and_their_sign():
    given = table(
        "wall,deflection,A B C D,0.3,0.6,",
        "sags,deflection,A B C D,0.3,1.5,+",
        "hogs,deflection,A B C D,0.3,0.6,-",
        header="name,kind,points,amber [mm/m],red [mm/m],sign",
    )
    found = geodef.gauges(turned_site(), given)
    assert [one.alert for one in found.readings.values()] == ["alarm", "warning", ""]
    assert found.verdict.startswith("Alarm: wall. Warning: sags.")
    fine = geodef.gauges(turned_site(), table("G,cant,A E"), limits=geodef.Limits(1, 2))
    assert fine.readings["G"].alert == "possible alarm" and fine.log.has("limit_too_fine")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("G,camber,A B", "row 1.*camber"),
        ("G,twist,A B C", "needs 4 different points, and has 3"),
        ("G,cant,A X", "row 1.*X were not compared"),
        ("G,versine,A D B", "not its ends"),
        ("G,sum,A B", "weights"),
        ("G,track,A D", "spacing"),
    ],
)
def test_a_row_that_cannot_be_used_is_refused_with_its_place(line, words):
    with pytest.raises(geodef.InputError, match=words):
        geodef.gauges(turned_site(), table(line))


@pytest.mark.slow
@pytest.mark.parametrize("epochs", [2, 5])
def test_the_largest_of_many_alerts_no_more_often_than_alpha_at_rest(epochs):
    readings = [ring_at_rest(seed, epochs) for seed in range(200)]
    assert np.mean([abs(one.value) / one.sigma > 1.96 for one in readings]) > 0.3
    assert np.mean([one.changed or one.alert == "alarm" for one in readings]) <= 0.05 + sampling_error(0.05, 200)


@pytest.fixture(scope="module")
def railway():
    return geodef.series(geodef.read_series(RAILWAY / "readings.csv"))


def true_twist(at, day=DAYS - 1):
    heights = [movement(points()[f"{rail}{chainage}"], day)[2] for chainage in (at, at + 3) for rail in "LR"]
    return (heights[3] - heights[2] - heights[1] + heights[0]) / 3


def test_a_track_makes_its_own_gauges_with_their_histories(railway):
    found = geodef.gauges(railway, RAILWAY / "gauges.csv")
    assert len(found.readings) == 31 + 30 + 2 * 58 + 1 and found.alerted("alarm") == ["Platform"]
    assert found.readings["Twist 42"].gauge.points == ("L42", "R42", "L45", "R45")
    errors = np.array(
        [[found.readings[f"Twist {at}"].values[day] - true_twist(at, day) for at in range(0, 90, 3)] for day in (8, 13)]
    )
    assert np.abs(errors).max() < 3.5 * found.readings["Twist 42"].sigma
    assert found.readings["Twist 42"].alert == "warning" and not found.readings["Twist 3"].changed


def test_a_gauge_has_the_speed_and_the_speed_limit_of_a_point():
    generator = np.random.default_rng(1)
    lines = [
        (f"2025-{month + 1:02}-01", name, east, 0, generator.normal(0, 1e-4) - (name == "B") * month * 2e-3)
        for month in range(9)
        for name, east in (("A", 0), ("B", 5), ("C", 10), ("D", 20))
    ]
    surveys = geodef.read_series(pandas.DataFrame(lines, columns=["date", "id", "east", "north", "up"]), sigma=0.1)
    given = table("wall,deflection,A B C,2", "pair,cant,A C,2", header="name,kind,points,red [mm/a]")
    wall, pair = geodef.gauges(geodef.series(surveys), given).readings.values()
    assert 1000 * wall.speed == pytest.approx(2.4, abs=0.1) and (wall.alert, pair.alert) == ("alarm", "")
    assert 1000 * wall.values == pytest.approx(0.2 * np.arange(9), abs=0.06)
    two = geodef.gauges(geodef.series(surveys[::8]), table("wall,deflection,A B C")).readings["wall"]
    assert two.changed and 1000 * two.value == pytest.approx(1.6, abs=0.06)


def test_the_algorithm_takes_a_line_in_another_crs_and_prints(tmp_path):
    from pyproj import Transformer
    from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
    from simulate_railway import on_the_map

    start()
    ends = [Transformer.from_crs(25832, 4326, always_xy=True).transform(*on_the_map((at, 0, 0))[:2]) for at in (0, 90)]
    layer = QgsVectorLayer("LineString?crs=EPSG:4326&field=name&field=kind&field=spacing&field=red", "track", "memory")
    feature = QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt("LineString({} {}, {} {})".format(*ends[0], *ends[1])))
    feature.setAttributes(["Up line", "twist", "3", "1.2"])
    layer.dataProvider().addFeature(feature)
    inputs = {"TABLE": RAILWAY / "readings.csv", "GAUGES": "memory:", "REPORT": tmp_path / "report.html"}
    by_table, by_line = run("gauges", **inputs, GAUGE_TABLE=layer), run("gauges", **inputs, LINE=layer, KIND=3, RED=1.2)
    for results in (by_table, by_line):
        (row,) = (row for row in rows(results["GAUGES"]) if row["points"] == "L42 R42 L45 R45")
        assert row["value"] == pytest.approx(1000 * true_twist(42), abs=0.5) and row["alert"] == "alarm"
    assert "Up line 42" in by_table["ALARM_IDS"] and "twist 42" in (tmp_path / "report.html").read_text("utf-8")
