"""The owner's page of a report, and how its map fits a site."""

import json
import re

import numpy as np
import pytest

import geodef
from geodef.geodef_qgis.common.version import VERSION
from geodef.geodef_qgis.report.figures.labels import place_labels
from geodef.geodef_qgis.report.figures.plot import Plot
from geodef.geodef_qgis.report.figures.views import views_of
from geodef.geodef_qgis.report.palette import VERMILION, halos, looks
from geodef.geodef_qgis.report.summary import Summary

from desktop import DAM, ROOT

SIGMAS = {"se_mm": 0.5, "sn_mm": 0.5, "su_mm": 0.5, "status": "displaced"}


def dam():
    return [geodef.read_network(DAM / f"epoch{number}.csv", DAM / "points.csv") for number in (1, 2)]


def test_the_report_begins_for_the_owner_and_shows_no_raw_value(tmp_path):
    geodef.write_report(geodef.analyse(*dam()), tmp_path / "report.html", site="Weir <1>", author="Survey office")
    text = (tmp_path / "report.html").read_text()
    order = (
        "Weir &lt;1&gt;",
        "Survey office",
        f"border-color:{VERMILION}",
        "C5, C6: moved",
        ">Map<",
        "What was not checked",
        "Appendix",
        "Residuals of epoch1",
    )
    assert (places := [text.index(words) for words in order]) == sorted(places)
    assert not re.findall(r"\b[a-z]+_[a-z]+\b", re.sub(r"<code>.*?</code>|<[^>]*>", " ", text))
    assert f"version={VERSION}" in (ROOT / "metadata.txt").read_text()
    assert f'version = "{VERSION}"' in (ROOT / "pyproject.toml").read_text()


def test_without_radii_imprecision_claims_nothing_and_counts_no_chance_outlier(tmp_path):
    geodef.write_report(geodef.imprecision(*dam(), []), tmp_path / "report.html")
    text = (tmp_path / "report.html").read_text()
    assert "No radii were given" in text and "cannot explain" not in text and "beyond chance: 0 of" in text


def test_discs_colour_by_sign_and_leave_noise_alone():
    rows = [{**SIGMAS, "du_mm": up} for up in (9.0, 2.5, 0.8, -5.0)] + [{"status": "stable", "du_mm": -3.0}]
    found = [[disc.label for disc in halos("classification", rows) if disc.matches(row)] for row in rows]
    assert found == [["Rose ≥ 6 mm"], ["Rose < 4 mm"], [], ["Sank 4–6 mm"], []]


def test_what_is_grave_lies_on_top_and_an_alarm_is_never_blue():
    assert looks("classification", [{"status": "stable"}, {"status": "displaced"}])[0].colour == VERMILION
    assert [look.colour for look in looks("state", [{"status": "stable", "alert": "alarm"}])] == [VERMILION]


@pytest.mark.parametrize(("length", "width", "count", "strips"), [(100, 90, 50, 1), (900, 9, 9, 1), (900, 9, 200, 4)])
def test_a_long_site_is_turned_and_a_crowded_one_cut(length, width, count, strips):
    along = np.random.default_rng(0).random((count, 2)) * [length, width]
    points = along @ np.array([[0.28, 0.96], [-0.96, 0.28]])
    views = views_of(list(points[:, None]), points, 900, 600, 20)
    assert len(views.heights) == strips and views.heights.sum() <= 600.001
    assert views.angle == pytest.approx(np.arctan2(0.96, 0.28) * (length > 100), abs=0.02)
    for point, strip in zip(points, views.strips):
        assert (np.abs(views.on_page(point[None], strip)) < [450, views.heights[strip] / 2]).all()


def test_labels_never_collide_and_the_urgent_win():
    points = np.random.default_rng(0).random((150, 2)) * 300
    placed = place_labels([(point, f"P{number:03}", number) for number, point in enumerate(points)], 300, 300)
    gaps = np.abs(np.array([one for one, *_ in placed])[:, None] - [one for one, *_ in placed])
    assert 30 < len(placed) < 150 and (gaps < [28, 13]).all(axis=2).sum() == len(placed)
    assert np.mean([urgency for _, _, urgency, _ in placed]) > 85


def test_a_stored_plot_keeps_its_last_value_and_a_summary_opens_with_unknown_fields():
    plot, days = Plot("P", "", "mm"), np.arange("2020-01-01", "2025-01-01", dtype="datetime64[D]")
    plot.add("dots", days, np.arange(len(days)), "#000")
    ((_, x, y, *_),) = Plot.from_plain(json.loads(json.dumps(plot.to_plain()))).entries
    assert len(x) <= 400 and (x[-1], y[-1]) == (days[-1], len(days) - 1)
    assert Summary.from_json('{"site": "Weir", "later": 1}').site == "Weir"
