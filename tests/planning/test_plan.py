"""Further sights, against `detectable` run for each choice."""

import numpy as np
import pandas
import pytest
from plans import POWER, Scene, by_own_test, found_share, scene

import geodef
from geodef.geodef_qgis.common.numerics import largest_eigenvalues

from desktop import DAM, opened, rows, run, start
from surveys import network, point_rows, sampling_error, total_station

HEADER = ["type", "from", "to", "sigma", "cost"]


def loop(*further, required, **options):
    """P hangs on the benchmarks by two lines of 2 mm. A further line has its sigma and its cost."""
    lines = [["dh", "R1", "R2", "", 0.1], ["dh", "R1", "P", "", 2], ["dh", "P", "R2", "", 2]]
    places = {"R1": (0, 0, 0), "R2": (100, 0, 0), "P": (50, 50, 0)}
    given = network(lines, point_rows(places, {"R1": "reference", "R2": "reference"}), planned=True)
    table = pandas.DataFrame([["dh", *line] for line in further], columns=HEADER)
    return geodef.plan(given, table, required_mm=required, alpha=0.05, power=0.8, **options)


def test_the_cheapest_line_is_that_of_a_hand_calculation():
    """The size is 2.80 √(2 / weight): 5.60 mm now, 4.57 with one line of 2 mm, 3.96 with two, 3.23 with one of 1 mm."""
    weak = [["R1", "P", 2, 1], ["R2", "P", 2, 1]]
    dear, cheap = (loop(*weak, ["P", "R1", 1, cost], required=4) for cost in (2.5, 1.5))
    assert (dear.sights, dear.cost, cheap.sights, cheap.cost) == ((("R1", "P"), ("R2", "P")), 2, (("P", "R1"),), 1.5)
    assert not any(finding.code == "columns_unused" for finding in dear.findings)
    assert 1000 * dear.before.max() == pytest.approx(5.60, abs=0.01) and not dear.missing
    assert 1000 * max(point.semi_axes[-1] for point in dear.after.points) == pytest.approx(3.96, abs=0.01)
    assert loop(*weak, required=6).sights == ()


def test_a_size_out_of_reach_names_the_point_and_its_best():
    found = loop(["R1", "P", 2, 1], ["R2", "P", 2, 1], required=3)
    assert found.missing == ("P",) and len(found.sights) == 2 and "P (4.0 mm)" in found.verdict
    assert "size_out_of_reach" in {finding.code for finding in found.findings}


@pytest.mark.parametrize("seed", range(3))
def test_no_greedy_choice_is_shorter_and_no_choice_is_shorter_by_two(seed):
    site = scene(seed, 1 + seed, 6, 8)
    found = site.plan(required := site.required(0.75))
    assert site.sizes(found.sights).max() <= required < site.sizes().max()
    assert 1000 * found.before == pytest.approx(site.sizes(), rel=1e-5)
    assert all(len(found.sights) <= len(site.greedy(required, rule)) for rule in (np.max, np.linalg.norm))
    assert not site.is_enough(len(found.sights) - 2, required)


def test_the_spare_sights_can_go_together_and_leave_the_checks():
    site = scene(1, 2, 10, 20, sights=6)
    found = site.plan(required := site.required(0.3))
    assert len(found.spare) > 5 and site.sizes(found.sights, found.spare).max() <= required
    sights = [ends for ends in site.given if ends not in found.spare] + list(found.sights)
    lean = network(total_station(site.positions, sights), point_rows(site.positions, site.roles))
    assert geodef.adjust(lean, "free").residuals.redundancy.min() > 0.099


def with_a_far_point():
    """Four pillars see each other, and P from far away. The station N would be near it."""
    places = {"A": (0, 0), "B": (100, 0), "C": (100, 100), "D": (0, 100), "P": (600, 50), "N": (500, 200)}
    roles = {**dict.fromkeys("ABCD", "reference"), "P": "object"}
    given = [(start, end) for start in "ABC" for end in "ABCDP" if start != end]
    possible = [("N", end) for end in "ABCDP"] + [("D", "P"), ("D", "B"), ("A", "P"), ("B", "P"), ("C", "P")]
    return Scene(
        {name: np.array([*place, np.nan]) for name, place in places.items()},
        roles,
        given,
        possible,
        ("direction", "distance"),
    )


def test_a_new_free_station_comes_with_the_sights_that_fix_it():
    site = with_a_far_point()
    site.roles["N"] = "station"
    required = 0.99 * site.sizes(site.possible[5:]).max()
    del site.roles["N"]
    found = site.plan(required)
    site.roles["N"] = "station"
    assert "N" in found.set_ups and not found.missing and site.sizes(found.sights).max() <= required
    assert "N" not in {point.name for point in found.after.points}
    assert all(site.sizes(set(found.sights) - {ends}).max() > required for ends in found.sights if ends[0] != "N")


def test_a_new_set_up_costs_more_than_a_sight():
    """The distances from A and B fix P badly across them. One from C mends that; two more from A and B do a little."""
    places = {"A": (0, 0), "B": (100, 0), "C": (150, 150), "D": (0, 100), "P": (50, 900)}
    positions = {name: np.array([*place, np.nan]) for name, place in places.items()}
    given = [("A", "B"), *((start, end) for start in "AB" for end in "CDP"), ("D", "C")]
    roles = {**dict.fromkeys("ABCD", "reference"), "P": "object"}
    site = Scene(positions, roles, given, [("C", "P"), ("A", "P"), ("B", "P")], ("distance",))
    required = 1.001 * site.sizes(site.possible[1:]).max()
    assert site.plan(required, setup_cost=0.5).sights == site.plan(required).sights == (("C", "P"),)
    assert site.plan(required, setup_cost=1.5).sights == (("A", "P"), ("B", "P"))


def test_shared_centring_and_mixed_axes_count_as_in_detectable():
    site = scene(2, 3, 7, 9)
    site.positions["H"], site.roles["H"] = np.array([50.0, 50.0, 1.0]), "reference"
    lines = [["dh", start, "H", "", 1.0] for start in ("1", "3")]
    instrument = geodef.Instrument(centring_mm=0.5, height_mm=0.8)
    given = network(
        [*site.rows(site.given), *lines], point_rows(site.positions, site.roles), planned=True, instrument=instrument
    )
    sizes = [point.semi_axes[-1] for point in geodef.detectable(given, power=POWER).points]
    found = geodef.plan(given, site.table(), required_mm=970 * max(sizes), power=POWER)
    assert found.before == pytest.approx(sizes, rel=1e-4) and found.sights and not found.missing


def test_a_measured_network_makes_its_own_candidates():
    dam = geodef.read_network(DAM / "epoch1.csv", DAM / "points.csv")
    found = geodef.plan(dam, required_mm=1.7, stations="R1, C3, C7", longest_m=100)
    lengths = geodef.to_geodataframes(found)["SIGHTS"]["length_m"]
    assert set(found.set_ups) == {"C3", "C7"} and 0 < lengths.max() <= 100 and not found.missing
    assert found.before == pytest.approx([point.semi_axes[-1] for point in geodef.detectable(dam).points], rel=1e-3)
    assert (
        geodef.plan(geodef.adjust(dam), required_mm=1.7, stations=["R1", "C3", "C7"], longest_m=100).sights
        == found.sights
    )


def test_levelling_without_places_can_repeat_its_lines_and_an_unused_point_does_no_harm():
    lines = [["dh", "R1", "R2", 0.1, 0.1], ["dh", "R1", "P", 1.0, 2], ["dh", "P", "R2", -0.9, 2]]
    given = network(
        lines, [["R1", "", "", 0, "reference", ""], ["R2", "", "", 0.1, "reference", ""], ["X", "", "", 5, "", ""]]
    )
    found = geodef.plan(given, required_mm=4, alpha=0.05, power=0.8)
    assert set(found.sights) == {("R1", "P"), ("P", "R2")} and not found.missing
    assert set(geodef.to_geodataframes(found)["FIELD_LIST"]["status"]) == {"again"}


def test_sights_by_their_ends_alone_are_measured_as_the_given_ones():
    site = scene(3, 2, 8, 12, kinds=("direction",), sights=5)
    table = pandas.DataFrame(
        [[*ends, 1 + number / 8] for number, ends in enumerate(site.possible)], columns=["from", "to", "cost"]
    )
    found = geodef.plan(site.network(), table, required_mm=(required := site.required(0.7)), power=POWER)
    assert found.costs == tuple(1 + site.possible.index(ends) / 8 for ends in found.sights) != ()
    assert site.sizes(found.sights).max() <= required and not found.doubts
    with pytest.raises(geodef.InputError, match=r"row \d+: no given sight shows how to measure X-"):
        geodef.plan(site.network(), table.assign(**{"from": "X"}), required_mm=3)


@pytest.mark.lengthy
def test_the_planned_network_finds_the_size_with_its_power():
    site = scene(4, 2, 10, 20)
    share = found_share(site, site.plan(site.required(0.7)), 100, 0, by_own_test)
    assert share > POWER - 3 * sampling_error(POWER, 100)


@pytest.mark.parametrize(
    ("line", "options", "said"),
    [
        (["distance", "1", "X", 1, 1], {}, "row 1: an end of the distance 1-X has no coordinates"),
        (["distance", "1", "2", 1, -2], {}, "row 1: the cost is not positive"),
        (["distance", "1", "2", 1, "dear"], {}, "row 1"),
        (["distance", "1", "2", 1, 1], {"longest_m": 50}, "Leave one empty"),
        (None, {"stations": ["X"]}, "X are not among the points"),
        (None, {"longest_m": 1}, "0 sights within 1 m"),
        (None, {"required_mm": 0}, "positive"),
    ],
)
def test_what_cannot_be_used_is_refused(line, options, said):
    table = line and pandas.DataFrame([line], columns=HEADER)
    with pytest.raises(geodef.InputError, match=said):
        geodef.plan(scene(0, 2, 6, 1).network(), table, **{"required_mm": 3, **options})


@pytest.mark.parametrize("size", [1, 2, 3])
def test_the_largest_eigenvalues_are_lapacks(size):
    blocks = np.random.default_rng(size).normal(size=(200, size, size))
    blocks = np.vstack([blocks + blocks.transpose(0, 2, 1), [np.eye(size), np.zeros((size, size))]])
    assert largest_eigenvalues(blocks.T) == pytest.approx(np.linalg.eigvalsh(blocks)[:, -1], abs=1e-9)


def test_the_algorithm_gives_a_styled_layer_and_a_list(tmp_path):
    start()
    lines = [f"{kind},C5,C{end},{cost}" for end, cost in zip("2346", "1112") for kind in ("slope", "zenith")]
    lines += [
        f"{kind},{start},C{end}," for start in ("R1", "R6") for end in range(1, 10) for kind in ("slope", "zenith")
    ]
    (tmp_path / "possible.csv").write_text("\n".join(["type,from,to,cost", *lines]))
    inputs = {"POINTS": DAM / "points.csv", "OBSERVATIONS": DAM / "epoch1.csv", "CANDIDATES": tmp_path / "possible.csv"}
    outputs = {"SIGHTS": tmp_path / "sights.gpkg", "FIELD_LIST": tmp_path / "list.csv", "PLANNED": "memory:"}
    results = run("plan", **inputs, **outputs, REQUIRED_MM=1.85)
    listed, sights = pandas.read_csv(tmp_path / "list.csv"), rows(results["SIGHTS"])
    assert results["SIGHT_COUNT"] == len(listed) == len(sights) > 0 and set(listed["types"]) == {"slope zenith"}
    assert not results["IN_DOUBT"] and results["COST"] == listed["cost"].sum() + 3 * results["SETUP_COUNT"]
    assert results["MISSING_COUNT"] == sum(row["most_mm"] > 1.85 for row in rows(results["PLANNED"]))
    assert opened(results["SIGHTS"]).renderer().type() == "RuleRenderer"
