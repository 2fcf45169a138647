"""Bodies against hand calculations, a brute force, and simulated slopes."""

import math
from datetime import date, timedelta

import numpy as np
import pandas
import pytest
from deformed import epoch
from divisions import against_brute_force, costs_of_all, small_network
from simulate_slope import LOOSE_MM, body_of, movement_mm, points

import geodef
from geodef.geodef_qgis.common.progress import SILENT
from geodef.geodef_qgis.structure.bodies.division import Ground, Group
from geodef.geodef_qgis.structure.bodies.moved import moved_points

from desktop import ROOT, opened, rows, run, start

SLOPE = ROOT / "examples" / "slope"
CORNERS = {"R1": (-200, -200, 0), "R2": (500, -200, 0), "R3": (500, 400, 0), "R4": (-200, 400, 0)}


def grid(name, east, north, columns, rows, step=20):
    return {
        f"{name}{number}": (east + step * (number % columns), north + step * (number // columns), 0)
        for number in range(columns * rows)
    }


def compared(places, move, axes="east north", generator=None):
    """`move` gives millimetres from an id and a place. Each coordinate has a sigma of 1 mm."""
    places = {**CORNERS, **places}
    local = np.array(list(places.values()), float)
    moves = np.array([np.zeros(3) if name in CORNERS else move(name, *place[:2]) for name, place in places.items()])
    noise = generator(local.shape) if generator else np.zeros((2, 1, 1))
    first, second = (epoch(list(places), local + (share * moves + noise[share]) / 1000, axes) for share in (0, 1))
    return geodef.compare(first, second, "gct", alpha=0.01)


def noise(seed, sigma=1.0):
    return lambda shape: np.random.default_rng(seed).normal(0, sigma, (2, *shape))


def letters(found):
    return sorted("".join(sorted(name[0] for name in block.ids)) for block in found.blocks)


def words(found):
    return list(geodef.to_geodataframes(found)["BODIES"]["words"])


def test_two_bodies_and_their_slip_are_those_of_a_hand_calculation():
    """A turns by 0.5 mm/m about its middle at (20, 20), so it moves 15 mm to the south at the border, 30 m east."""

    def move(name, east, north):
        return {"A": (-30 + 0.5 * (north - 20), -40 - 0.5 * (east - 20), 0), "B": (-24, -63, 0), "L": (30, 0, 0)}[
            name[0]
        ]

    found = geodef.bodies(compared({**grid("A", 0, 0, 3, 3), **grid("B", 60, 0, 2, 3), "L": (200, 0, 0)}, move))
    (turning, sliding), (slip,) = found.blocks, geodef.to_geodataframes(found)["SLIPS"].to_dict("records")
    assert (turning.motion, sliding.motion, found.loose, found.proven) == ("rigid", "shift", ("L",), True)
    assert turning.parameters["rotation"] == pytest.approx((5e-4, 1e-3 * math.sqrt(2 / 4800)), rel=2e-3)
    assert sliding.parameters["shift_north"] == pytest.approx((-0.063, 1e-3 * math.sqrt(2 / 6)))
    assert words(found) == ["slid 50 mm towards 217°, and turned 0.5 mm/m clockwise", "slid 67 mm towards 201°"]
    assert [slip[name] for name in ("slip_mm", "open_mm", "shear_mm")] == pytest.approx([10, 6, 8], abs=0.1)
    assert slip["sopen_mm"] == pytest.approx(math.sqrt(2 / 9 + 2 / 6), rel=0.01)
    assert slip["sshear_mm"] == pytest.approx(math.sqrt(2 / 9 + 2 / 6 + 30**2 * 2 / 4800), rel=0.01)


@pytest.mark.parametrize(
    ("axes", "move", "motion", "said"),
    [
        ("east north", lambda e, n: (30 + 0.4 * (e - 30), 0, 0), "affine", "lengthened 0.4 mm/m along 90°"),
        ("east north", lambda e, n: (0, 40 - 0.4 * (n - 20), 0), "affine", "shortened 0.4 mm/m along 0°"),
        ("east north up", lambda e, n: (0, 0, -30 - 0.3 * (e - 30)), "rigid", "tilted 0.3 mm/m down towards 90°"),
        ("east north up", lambda e, n: (0, 0, 12), "shift", "rose 12 mm"),
    ],
)
def test_the_data_choose_the_motion(axes, move, motion, said):
    found = geodef.bodies(compared(grid("A", 0, 0, 4, 3), lambda _, east, north: move(east, north), axes))
    assert [block.motion for block in found.blocks] == [motion] and said in words(found)[0] and not found.loose


@pytest.mark.parametrize("aside", [0, 0.01])
def test_points_in_a_row_tilt_along_it(aside):
    row = {f"A{number}": (6 * number + aside * (number % 2), 8 * number, 0) for number in range(9)}
    found = geodef.bodies(compared(row, lambda _, east, north: (0, 0, -20 - east), "east north up"))
    assert words(found) == ["sank 44 mm, and tilted 0.6 mm/m down towards 37°"]


def test_levelled_marks_without_places_can_only_shift():
    sunk = {"A": -0.02, "B": -0.05, "L": 0.03, "R": 0.0}
    ids = ["R1", "R2", "A1", "A2", "A3", "B1", "B2", "B3", "B4", "L"]
    heights = np.array([[0, 0, sunk[name[0]]] for name in ids])
    found = geodef.bodies(geodef.compare(epoch(ids, 0 * heights, "up"), epoch(ids, heights, "up"), "gct"))
    assert words(found) == ["sank 50 mm", "sank 20 mm"] and found.loose == ("L",) and not found.slips


def test_a_body_need_not_be_compact_and_two_far_ones_are_not_joined_by_a_strain():
    places = {**grid("A", 0, 0, 3, 3, 5), **grid("B", 300, 0, 3, 3, 5), **grid("S", 150, -20, 1, 3)}
    for other, expected in ((20, ["A" * 9 + "B" * 9]), (26, ["A" * 9, "B" * 9])):
        shifts = {"A": (20, 0, 0), "B": (other, 0, 0), "S": (0, 0, 0)}
        found = geodef.bodies(compared(places, lambda name, *_, shifts=shifts: shifts[name[0]]))
        assert letters(found) == expected and not found.slips


def test_a_point_between_two_motions_could_belong_to_either():
    places = {**grid("A", 0, 0, 3, 3), **grid("B", 80, 0, 3, 3), "X": (60, 20, 0)}
    shifts = {"A": (20, 0, 0), "B": (20, 0, -8), "X": (20, 0, -3.8)}
    places["A9"], places["B9"] = (160, 20, 0), (-40, 20, 0)  # so that no tilt joins the two
    found = geodef.bodies(compared(places, lambda name, *_: shifts[name[0]], "east north up"))
    assert letters(found) == ["A" * 10 + "X", "B" * 10] and found.alternatives == {"X": ("2",)}
    assert "body_unsure" in {finding.code for finding in found.findings} and "elsewhere too: X." in found.verdict


def test_a_large_body_stays_whole_when_its_sigmas_are_too_small():
    found = geodef.bodies(compared(grid("A", 0, 0, 15, 12), lambda *_: (20, 10, 0), generator=noise(1, 1.3)))
    (body,) = found.blocks
    assert len(body.ids) > 170 and not body.fits and not found.proven
    assert {"block_does_not_fit", "division_not_proven"} <= {finding.code for finding in found.findings}


def test_many_points_that_went_their_own_ways_make_no_body():
    generator = np.random.default_rng(3)
    found = geodef.bodies(compared(grid("L", 0, 0, 12, 10), lambda *_: generator.normal(0, 60, 3), generator=noise(2)))
    assert len(found.loose) > 110 and not found.blocks


def test_a_smooth_trough_is_not_passed_off_as_bodies():
    def trough(_, east, north):
        return 0, 0, -10 - 60 * math.exp(-(((east - 110) / 70) ** 2))

    found = geodef.bodies(compared(grid("A", 0, 0, 23, 5, 10), trough, "east north up", noise(4)))
    assert len(found.blocks) > 1 and "ground_may_bend" in {finding.code for finding in found.findings}


@pytest.mark.parametrize("seed", range(12))
def test_the_division_is_that_of_a_brute_force_under_correlation(seed):
    assert against_brute_force(seed)[:2] == (True, True)


@pytest.mark.parametrize("seed", [0, 2, 4, 6])
def test_each_change_of_one_point_costs_what_the_brute_force_says(seed):
    result = small_network(seed)
    model, _ = moved_points(result, (0, 1), SILENT)
    ground, ids = Ground(model, np.zeros((0, 2), int)), model.design.ids
    division = (Group((0, 1, 2, 3), "shift"),)
    # The prices are left out, because the brute force counts the pieces too.
    costs, changes = costs_of_all(result, only_omega=True), ground.changes_of_home(division)
    now, loose = costs[frozenset({(frozenset(ids[:4]), "shift")})], len(ids) - 4
    joined = costs[frozenset({(frozenset(ids[:5]), "shift")})] - now - 16 - 2 * math.log(5 / loose)
    left = costs[frozenset({(frozenset(ids[1:4]), "shift")})] - now + 16 + 2 * math.log(4 / (loose + 1))
    assert (changes[4, 0], changes[0, 1]) == pytest.approx((joined, left), rel=1e-5)


@pytest.fixture(scope="module")
def series():
    """The head moves in the first half of the year, and the rest in the second."""
    generator, table = np.random.default_rng(5), []
    for month in range(9):
        for name, place in points().items():
            share = np.clip((month - 4 * (body_of(name) != "head")) / 4, 0, 1)
            seen = place + (share * movement_mm(name, place) + generator.normal(0, 0.5, 3)) / 1000
            if (name, month) != ("S9", 8):
                role = "reference" if name[0] == "R" else "object"
                table.append([date(2025, 1, 1) + timedelta(30 * month), name, role, *seen, 0.5])
    columns = ["date", "id", "role", "east", "north", "up", "sigma"]
    return geodef.series(geodef.read_series(pandas.DataFrame(table, columns=columns)))


def kinds(found):
    return [{body_of(name) for name in block.ids} for block in found.blocks]


def test_a_series_has_its_bodies_between_any_two_epochs(series):
    early, late = geodef.bodies(series, last=5), geodef.bodies(series, date(2025, 5, 1))
    assert kinds(early) == [{"head"}] and kinds(late) == [{"west"}, {"east"}] and late.epochs == (4, 8)
    assert kinds(geodef.bodies(series)) == [{"head"}, {"west"}, {"east"}]
    assert (late.absent, late.loose, early.loose) == (("S9",), ("S46",), ())
    assert geodef.to_geodataframes(late)["SUMMARY"]["date_from"][0] == "2025-05-01"


@pytest.mark.parametrize(
    ("first", "last", "said"), [(0, 3, "from 1 to 9"), ("2031-01-01", None, "no single"), (4, 4, "before")]
)
def test_an_epoch_that_the_series_lacks_is_refused(series, first, last, said):
    with pytest.raises(geodef.InputError, match=said):
        geodef.bodies(series, first, last)


def test_at_rest_there_is_no_body(tmp_path):
    found = geodef.bodies(compared(grid("A", 0, 0, 3, 3), lambda *_: (0, 0, 0)))
    geodef.write_report(found, tmp_path / "report.html")
    assert not found.blocks and "No point moved" in (tmp_path / "report.html").read_text("utf-8")


def test_the_algorithm_outlines_the_slope_and_prints(tmp_path):
    start()
    epochs = {f"OBSERVATIONS_{number}": SLOPE / f"epoch{number}.csv" for number in (1, 2)}
    outputs = {name: tmp_path / f"{name}.gpkg" for name in ("BODIES", "MEMBERS", "SLIPS", "VECTORS", "SCALE")}
    results = run("bodies", **epochs, **outputs, REPORT=tmp_path / "report.html")
    assert results["BODY_COUNT"] == 3 and results["LOOSE_IDS"] == ",".join(LOOSE_MM)
    assert {(row["body"], body_of(row["id"])) for row in rows(results["MEMBERS"]) if row["body"]} == {
        ("1", "head"),
        ("2", "west"),
        ("3", "east"),
    }
    outlines = {feature["body"]: feature.geometry() for feature in opened(results["BODIES"]).getFeatures()}
    members = [feature for feature in opened(results["MEMBERS"]).getFeatures() if feature["body"]]
    assert all(outlines[feature["body"]].contains(feature.geometry()) for feature in members)
    assert "mm/m clockwise" in (tmp_path / "report.html").read_text("utf-8") and len(rows(results["SLIPS"])) == 3
    run("layout", RESULT=results["BODIES"], PDF=tmp_path / "map.pdf")
    assert (tmp_path / "map.pdf").read_bytes().startswith(b"%PDF")
