"""All outputs of a run are new, or all are old. No QGIS is needed, so these tests run on Windows too."""

import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

import geodef
from geodef.geodef_qgis.common.progress import SILENT
from geodef.geodef_qgis.formats.output import Staging, require_writable
from geodef.geodef_qgis.formats.results.epoch_file import store_epoch

from surveys import network

pytestmark = pytest.mark.files
WINDOWS = sys.platform == "win32"
TEXTS = ("report.html", "Przemieszczenia żółte.csv", "arrows.shp", "arrows.dbf", "arrows.qix")


def epoch(rise):
    return geodef.adjust(network([["dh", "A", "B", rise, 1], ["dh", "B", "A", -rise, 1]]))


def content(folder):
    heights = geodef.read_epoch(folder / "epoch.gpkg").local[:, 2]
    texts = {file.name: file.read_text() for file in folder.iterdir() if file.suffix != ".gpkg"}
    return round(heights[1] - heights[0], 6), texts


@pytest.fixture
def folder(tmp_path):
    geodef.write_epoch(epoch(1.0), tmp_path / "epoch.gpkg")
    for name in TEXTS:
        (tmp_path / name).write_text("old\n")
    return tmp_path


def staged(folder):
    """A rerun, up to the moment when it puts its files in place."""
    staging = Staging()
    store_epoch(epoch(2.0), staging.aside(folder / "epoch.gpkg"), "points", SILENT)
    for name in ("further.csv", *TEXTS[:3]):
        staging.aside(folder / name).write_text("new\n")
    staging.aside(folder / "arrows.shp").with_suffix(".dbf").write_text("new\n")
    return staging


def commit(staging):
    try:
        staging.commit()
    finally:
        staging.discard()


NEW = 2.0, dict.fromkeys(("further.csv", *TEXTS[:4]), "new\n")
OLD = 1.0, dict.fromkeys(TEXTS, "old\n")


@pytest.mark.parametrize("held", TEXTS)
def test_a_file_that_is_opened_during_the_run(folder, held):
    """Windows refuses to replace it. Other systems do not mind."""
    staging = staged(folder)
    with (folder / held).open():
        if WINDOWS:
            with pytest.raises(geodef.InputError, match=f"{held} is open"):
                commit(staging)
        else:
            commit(staging)
    assert content(folder) == (OLD if WINDOWS else NEW)


def test_a_geopackage_may_stay_open(folder):
    with closing(sqlite3.connect(folder / "epoch.gpkg")) as database:
        database.execute("SELECT * FROM gpkg_contents").fetchall()
        commit(staged(folder))
    assert content(folder) == NEW
    with closing(sqlite3.connect(folder / "epoch.gpkg")) as database:
        assert database.execute("PRAGMA journal_mode").fetchone() == ("delete",)


def test_a_failure_at_the_last_file_takes_the_others_back(folder):
    staging = staged(folder)
    (staging.aside(folder / "arrows.shp").parent / "earlier").write_text("in the way\n")
    with pytest.raises(geodef.InputError, match="shp cannot be written"):
        commit(staging)
    assert content(folder) == OLD


def test_a_folder_that_cannot_be_written_is_refused_at_once(tmp_path):
    (tmp_path / "file").write_text("")
    for folder in ("file", "absent"):
        with pytest.raises(geodef.InputError, match="cannot be written"):
            require_writable(tmp_path / folder / "report.html")


def test_a_kill_during_a_merge_leaves_a_file_that_opens_read_only(folder):
    code = f"""import conftest, os, pathlib
from geodef.geodef_qgis.formats import geopackages
with geopackages.writing(pathlib.Path({str(folder / "epoch.gpkg")!a})) as database:
    database.executescript("PRAGMA cache_size = 1; BEGIN; DROP TABLE points; CREATE TABLE big AS SELECT zeroblob(5e6)")
    os._exit(9)"""
    assert subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[1]).returncode == 9
    with closing(sqlite3.connect(f"{(folder / 'epoch.gpkg').as_uri()}?mode=ro", uri=True)) as database:
        assert database.execute("SELECT count(*) FROM points").fetchone() == (2,)


def test_the_readme_example_reaches_its_report(tmp_path, monkeypatch, capsys):
    root = Path(__file__).resolve().parents[2]
    code = (root / "README.md").read_text("utf-8").split("```python")[1].split("```")[0]
    monkeypatch.chdir(tmp_path)
    exec(code.replace("examples/", f"{root.as_posix()}/examples/"), {})
    assert "R5" in capsys.readouterr().out and "R5" in (tmp_path / "report.html").read_text("utf-8")
    assert sorted(os.listdir(tmp_path)) == ["dam.gpkg", "report.html"]
