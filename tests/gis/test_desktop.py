"""The QGIS desktop itself, in a window under Xvfb."""

import json
import subprocess

import pytest

from desktop import ROOT, environment, program

# No news feed, no download of fonts and no check for updates: a test stays on this machine.
SETTINGS = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
[qgis]
checkVersion=false
[fonts]
downloadMissingFonts=false
[plugin-manager]
automatically-check-for-updates=false
[PythonPlugins]
processing=true
"""


@pytest.mark.lengthy
def test_a_first_hour_in_the_desktop(tmp_path):
    (tmp_path / "plugins").mkdir()
    (tmp_path / "plugins" / "geodef").symlink_to(ROOT)
    (tmp_path / "settings.ini").write_text(SETTINGS)
    options = ["--nologo", "--noversioncheck", "--globalsettingsfile", tmp_path / "settings.ini"]
    finished = subprocess.run(
        [
            "xvfb-run",
            "-a",
            "-s",
            "-screen 0 1400x900x24",
            "timeout",
            "420",
            program("qgis"),
            *options,
            "--code",
            ROOT / "tests" / "in_the_desktop.py",
        ],
        env={**environment(tmp_path), "QT_QPA_PLATFORM": "xcb", "GEODEF_DESKTOP_FOLDER": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    assert (tmp_path / "seen.json").exists(), finished.stderr[-2000:]
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert "error" not in seen, seen["error"]

    assert len(seen["systems"]) > 12 and all("UTM" in text for text in seen["systems"])
    assert all("UTM" in (tmp_path / f"points{number}.prj").read_text() for number in range(3))
    name = "Simulated dam: 2023-04-01 to 2024-04-01"
    assert [group[:2] for group in seen["repeated"]] == [[f"{name} (3)", True], [f"{name} (2)", False], [name, False]]

    dam, series = seen["example 0"], seen["example 1"]
    assert dam["verdict"].startswith("9 of the 19") and "C5" in series["verdict"]
    shown = [[title.split(" (")[0] for title, on in example["tree"][0][2] if on] for example in (dam, series)]
    assert shown[0] == ["Stable and displaced points", "Displacements", "Reference arrow", "Confidence regions"]
    assert shown[1] == [
        "Motion of the points",
        "Velocities now",
        "Reference arrow",
        "Confidence regions of the velocities",
    ]
    assert 10 <= seen["frames"] <= 14

    assert "C5: displaced" in dam["clicked"] and "to the south" in dam["clicked"] and "Critical value" in dam["clicked"]
    assert "<img" in series["clicked"] and "<img" not in dam["clicked"]
    assert dam["selected"].startswith("R1: stable") and series["selected"].startswith("R1: stable")
    assert all((tmp_path / f"example{number}.pdf").exists() for number in (0, 1))
    assert seen["models"] == [[]] * 3 and "Use your own data" in seen["help text"] and seen["unloaded"]

    site = seen["site"]
    assert seen["site after .gpkg"]["Amber (1)"] == seen["site after .csv"]["Red (1)"] == site["red"] == ["C5"]
    assert site["steps"] == 4 and site["alive"] and "Lower the reservoir" in site["news"] and "<img" in site["plot"]
    assert "Red" in site["map"] and "Amber" not in site["map"]
    assert sorted(file.suffix for file in (tmp_path / "job" / "reports").glob("dam_2025-10-10.*")) == [
        ".html",
        ".pdf",
        ".xlsx",
    ]
    assert "The engineer knows" in site["decided"] and "truth.csv" in site["refused"]
    assert site["reopened"] == [seen["site after .csv"], 2]
    assert site["messages"] == []
