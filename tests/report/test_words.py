"""The owner's words say what was measured, and no more."""

import re
from html import unescape

import numpy as np
import pandas as pd
import pytest

import geodef
from geodef.geodef_qgis.report.movements import in_plain_words, movements
from geodef.geodef_qgis.report.present import present

from field_work import pair, quarry, survey, tunnel

WAYS = ["north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west"]


def row(vector, sigmas=(0.5, 0.5, 0.5), name="P", correlation=0.0):
    sizes = dict(zip(("de_mm", "dn_mm", "du_mm", "se_mm", "sn_mm", "su_mm"), (*vector, *sigmas)))
    length = float(np.linalg.norm([value or 0 for value in vector]))
    return {**sizes, "id": name, "status": "displaced", "length_mm": length, "corr_en": correlation}


def owners_page(result, folder):
    geodef.write_report(result, folder / "report.html")
    html = (folder / "report.html").read_text("utf-8")
    return html, unescape(re.sub(r"<[^>]*>", " ", html.partition("</style>")[2].partition("Appendix")[0]))


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (row((None, None, -4.2)), "sank 4.2 mm."),
        (row((3, -4, 0.4)), "moved 5.0 mm to the south-east."),
        (row((-6, 1, 2)), "moved 6.1 mm to the west, rose 2.0 mm."),
        (row((0.3, 0.6, 5)), "rose 5.0 mm."),
        (row((0.2, 7, None)), "moved 7.0 mm to the north."),
        (row((-0.52, -0.86, 0.49), (0.26, 0.78, 0.12)), "rose 0.5 mm."),
        (
            row((-1.0, 0.0, 0), (0.1, 2.0, 1)),
            "moved 1.0 mm or more horizontally, in a direction that is not sure.",
        ),
        (row((0.5, 0.5, 0.5)), "moved, but too little to say how."),
    ],
)
def test_one_points_words(given, words):
    assert in_plain_words(given) == words


def test_points_that_moved_alike_share_a_sentence_and_none_is_lost():
    rows = [row((0, -12 - step / 3, -5), name=f"A{step}") for step in range(3)] + [row((0, 0, 3), name="B")]
    assert movements(rows) == ["A0, A1, A2: moved about 12.3 mm to the south, sank about 5.0 mm.", "B: rose 3.0 mm."]
    assert movements([row((0, 0, -up), name=f"A{up}") for up in (20, 24)]) == ["A20, A24: sank 20.0–24.0 mm."]
    text = " ".join(movements([row((0, 0, -(2.0**step)), name=f"P{step}.") for step in range(1, 16)]))
    assert all(f"P{step}." in text for step in range(1, 16)) and "too little" not in text


def compass_errors(sentences, truth):
    """In degrees, for each point that a compass word is said of."""
    for sentence in sentences:
        if way := re.search(r"to the ([a-z-]+)", sentence):
            for name in re.findall(r"[A-Z]\d+", sentence.partition(":")[0]):
                east, north = truth.get(name, (0, 0))[:2]
                error = abs((np.degrees(np.arctan2(east, north)) - 45 * WAYS.index(way[1]) + 180) % 360 - 180)
                yield error if east or north else 180.0


@pytest.mark.parametrize(
    ("site", "draws"),
    [
        (tunnel(), 12),
        pytest.param(tunnel(), 150, marks=pytest.mark.slow),
        pytest.param(quarry(3), 150, marks=pytest.mark.slow),
    ],
)
def test_a_compass_word_lies_within_45_degrees(site, draws):
    """Movements near the limit of detection, in any direction, and some in height alone. The sigmas are too hopeful."""
    rng, errors = np.random.default_rng(4), []
    for _ in range(draws):
        moved = rng.choice(site.objects, 5, replace=False)
        truth = {
            name: rng.normal(size=3) * rng.uniform(0.5, 4) * [number > 0, number > 0, 1]
            for number, name in enumerate(moved)
        }
        epochs = [survey(site, rng, moves, optimism=dict.fromkeys(site.sigmas, 1.3)) for moves in ({}, truth)]
        errors += compass_errors(present(geodef.analyse(*epochs)).summary.movements, truth)
    assert len(errors) > draws and np.mean(np.array(errors) <= 45) >= 0.95


def test_the_limits_of_detection_of_height_and_plan_are_apart():
    """With sigmas of 2 and 0.5 mm on each axis, one limit is four times the other."""
    table = pd.DataFrame(
        {"id": ["A", "B"], "east": [0, 9], "north": 0, "up": 5, "sigma_east": 2, "sigma_north": 1, "sigma_up": 0.5}
    )
    result = geodef.analyse(*(geodef.epoch_from_points(table.assign(up=up)) for up in (5, 5.0001)))
    height, plan = (
        float(re.search(r"[\d.]+", text)[0]) for text in present(result).summary.unchecked if "missed" in text
    )
    assert plan == pytest.approx(1000 * result.points[0].detectable, abs=0.05) == pytest.approx(4 * height, abs=0.25)


def prague(data, number, named=True):
    epochs = [geodef.read_network(data / "gama" / f"2020-barta-phase_{phase}-{number}TK.gkf") for phase in (0, 1)]
    return *epochs, [name for name in epochs[0].points.ids if len(name) == 3] if named else None


def test_tunnel_2_rose_and_its_rings_are_drawn_with_every_label(data, tmp_path):
    result = geodef.analyse(*prague(data, 2))
    html, page = owners_page(result, tmp_path)
    assert re.search(r"All 10 points that moved \(.*\): rose about 0.6 mm", page) and "Method: Penalised search" in page
    assert not re.search("to the (north|south)", page) and "_" not in page.replace("phase_", "")
    assert all(f"<code>{finding.code}</code>" in html for finding in result.findings)
    (drawing,) = present(result).summary.sections
    assert drawing.count("Section, looking north") == 2 and all(f">{name}" in drawing for name in result.displaced)


def test_tunnel_1_without_references_says_why_the_methods_differ(data, tmp_path):
    html, page = owners_page(geodef.analyse(*prague(data, 1, named=False)), tmp_path)
    assert all(words in page for words in ("name 0–7 points", "No reference points were named", "Believe the verdict"))
    assert "shifted as one" in html


@pytest.mark.parametrize(("size", "is_doubt"), [(1.25, False), (1.45, True)])
def test_a_rejected_test_stands_in_the_verdict(size, is_doubt):
    """Each of 30 heights differs by so many sigmas: χ² is 47 or 63, where 40.3 and 50.9 are critical."""
    table = pd.DataFrame({"id": [f"P{number}" for number in range(30)], "up": 10.0, "role": "object"})
    changed = table.assign(up=10 + size * 2**0.5 / 1000 * (-1) ** np.arange(30))
    result = geodef.analyse(*(geodef.epoch_from_points(one, sigma=1) for one in (table, changed)), variance="known")
    assert not result.displaced and result.overall.rejected and bool(result.doubts) == is_doubt
    assert "rejected" in result.verdict or "further movement" in result.verdict


def test_a_wall_gets_an_elevation_and_open_ground_none():
    wall = pd.DataFrame(
        [(f"W{x}{z}", 4.0 * x, 0.02 * z, 2.0 * z) for x in range(9) for z in range(3)],
        columns=["id", "east", "north", "up"],
    )
    result = geodef.analyse(
        *(geodef.epoch_from_points(wall.assign(up=wall.up - sunk * (wall.east < 14)), sigma=0.5) for sunk in (0, 0.008))
    )
    (drawing,) = present(result).summary.sections
    assert "Elevation, looking north" in drawing and drawing.count("(-8.0)") == 12
    assert not present(geodef.analyse(*pair(quarry(3), np.random.default_rng(0)))).summary.sections
