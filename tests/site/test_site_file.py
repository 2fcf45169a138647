"""The site's file: what it keeps, and what it survives."""

import shutil
import sqlite3
import subprocess
import sys
import zlib
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

import geodef

from desktop import DAM, ROOT
from sites import POINTS, Job, date, levelling, news, sunk

pytestmark = pytest.mark.files
ON_POSIX = pytest.mark.skipif(sys.platform == "win32", reason="Windows has neither fork nor a limit on a file's size")


def sql(path, *statements):
    with closing(sqlite3.connect(path)) as database, database:
        return [database.execute(statement).fetchall() for statement in statements][-1]


def dump(path):
    with closing(sqlite3.connect(path)) as database:
        return list(database.iterdump())


@pytest.fixture
def job(tmp_path):
    job = Job(tmp_path)
    job.add(0), job.month(1, M1=12)
    return job


def test_version_1_opens_whole(tmp_path):
    """The fixture is never written again. Its job is that of `sites`: M1 sank 12 and then 25 mm."""
    site = geodef.open_site(shutil.copy(ROOT / "tests" / "fixtures" / "site_version_1.gpkg", tmp_path))
    state = site.update(date(3))
    assert state.at_level("red") == ("M1",) and state.points["M1"].is_acknowledged and len(state.dates) == 4
    assert (sunk(state, "M1"), sunk(state, "M2"), sunk(state, "M3")) == pytest.approx((25, 0, 0), abs=1.5)
    assert "level_rose" not in news(state) and state.points["M1"].action == "Stop the works."
    assert [one.kind for one in site.decisions if not one.undone] == [
        "replaced_mark",
        "new_zero",
        "row_off",
        "acknowledge",
    ]
    contents = state.contents
    assert len(site.files) == 5 and contents.logo.startswith(b"<svg") and contents.template.startswith("<Layout")
    assert (contents.settings.reading.instrument.centring_mm, state.series.settings.alpha) == (0.3, 0.05)
    assert (contents.settings.name, contents.settings.interval_days) == ("Simulated house", 30)


def test_it_stands_alone_with_its_crs_and_its_files_as_delivered(tmp_path):
    shutil.copytree(DAM, tmp_path / "first")
    site = geodef.create_site(tmp_path / "first" / "dam.gpkg", tmp_path / "first" / "points.csv")
    for number in (1, 2):
        site.add(tmp_path / "first" / f"epoch{number}.csv", f"202{number}-04-01")
    before = site.update()
    copy = shutil.copy(site.path, tmp_path / "else where.gpkg")
    shutil.rmtree(tmp_path / "first")
    state = geodef.open_site(copy).update()
    assert state.frame.crs.epsg == 25832 and state.since_zero["C5"] == pytest.approx(before.since_zero["C5"])
    assert zlib.decompress(state.contents.deliveries[1].content) == (DAM / "epoch2.csv").read_bytes()
    assert sql(copy, "SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = 'site_status'") == [(25832,)]


def test_a_copy_is_up_to_date_while_another_program_holds_the_file(job, tmp_path):
    with closing(sqlite3.connect(job.path)) as viewer:
        viewer.execute("PRAGMA journal_mode = WAL")
        viewer.execute("SELECT * FROM site_status").fetchall()
        job.month(2, M1=25)
        copy = shutil.copy(job.path, tmp_path / "copy.gpkg")
    assert sql(copy, "SELECT colour FROM site_status WHERE id = 'M1'") == [("red",)]


def test_users_own_tables_are_never_touched(tmp_path):
    path = Path(shutil.copy(ROOT / "tests" / "fixtures" / "epoch_version_2.gpkg", tmp_path / "site.gpkg"))
    sql(path, "CREATE TABLE events (note TEXT)", "INSERT INTO events VALUES ('mine')")
    before, job = geodef.read_epoch(path), Job(tmp_path)
    job.month(0), job.month(1)
    assert sql(path, "SELECT * FROM events") == [("mine",)]
    assert geodef.read_epoch(path).local == pytest.approx(before.local, nan_ok=True)
    sql(
        path, "DELETE FROM gpkg_contents WHERE table_name = 'site_news'", "INSERT INTO site_news (text) VALUES ('mine')"
    )
    content = dump(path)
    with pytest.raises(geodef.InputError, match="site_news is not the site's"):
        job.site.update()
    assert dump(path) == content


def test_tables_that_are_edited_in_the_file_count(job):
    sql(job.path, "UPDATE site_limits SET amber_mm = '5', red_mm = '11'")
    assert job.site.update().levels["M1"] == "red"


def test_creating_overwrites_nothing_and_leaves_nothing_of_a_refusal(job, tmp_path):
    before, text = job.path.read_bytes(), job.write("notes.gpkg", "my notes")
    for path, options, words in (
        (job.path, {}, "holds a site already"),
        (text, {}, "was kept"),
        (tmp_path / "new.gpkg", {"limits": job.write("bad.csv", "id,red_mm\nM1,much\n")}, "bad.csv, row 2"),
        (tmp_path / "new.gpkg", {"alpha": 2}, "alpha"),
        (tmp_path / "new.gpkg", {"logo": text}, "logo"),
        (tmp_path / "new.gpkg", {"template": text}, "template"),
    ):
        with pytest.raises(geodef.InputError, match=words):
            geodef.create_site(path, tmp_path / "points.csv", **options)
    assert job.path.read_bytes() == before and text.read_text() == "my notes" and not (tmp_path / "new.gpkg").exists()


def test_a_later_version_is_refused_and_unchanged(job):
    site = job.site
    sql(job.path, "UPDATE geodef_site SET value = 2 WHERE key = 'format_version'")
    before = job.path.read_bytes()
    for use in (lambda: job.site, site.update, lambda: site.add(job.folder), lambda: site.undo(1, "why")):
        with pytest.raises(geodef.InputError, match=r"version 2.*Update GeoDef"):
            use()
    assert job.path.read_bytes() == before


def test_a_damaged_file_is_refused_or_gives_the_same_result(job):
    whole, expected, refused = job.path.read_bytes(), sunk(job.site.look(), "M1"), 0
    cuts = [whole[:size] for size in (0, 50, 5000, len(whole) // 2, len(whole) - 4096)]
    holes = [whole[:start] + bytes(4096) + whole[start + 4096 :] for start in range(0, len(whole), 3 * 4096)]
    for content in (*cuts, *holes, POINTS.encode()):
        job.path.write_bytes(content)
        try:
            assert sunk(job.site.look(), "M1") == expected
        except geodef.InputError as error:
            refused += "site.gpkg" in str(error) and job.path.read_bytes() == content
    assert refused > len(cuts) + len(holes) / 2
    job.path.write_bytes(whole)
    sql(job.path, f"UPDATE geodef_deliveries SET content = x'{zlib.compress(levelling(5).encode()).hex()}'")
    with pytest.raises(geodef.InputError, match="damaged"):
        geodef.open_site(job.path)


def test_two_writers_lose_nothing(job):
    files = [job.write(f"{date(month)}.csv", levelling(month, M1=12)) for month in (2, 3, 3, 4)]

    def work(file):
        site = job.site
        site.add(file)
        return site.update()

    with ThreadPoolExecutor(4) as pool:
        assert all(state.levels["M1"] == "amber" for state in pool.map(work, files))
    assert len(job.site.files) == 5 and sql(job.path, "PRAGMA integrity_check") == [("ok",)]
    assert sql(job.path, "SELECT DISTINCT date FROM site_status") == [(date(4),)]


# Each attempt is a child process. It is killed at the n-th SQL statement, or may write no file beyond n bytes.
_ATTEMPTS = """
import conftest, geodef, os, resource, shutil, signal, sqlite3, sys
way, original, new, *numbers = sys.argv[1:]
geodef.open_site(original).look()
connect = sqlite3.connect
for number in map(int, numbers):
    path = shutil.copy(original, f"{original}.{number}.gpkg")
    if os.fork() == 0:
        left = [number]
        def count(statement):
            left[0] -= 1
            if left[0] < 0:
                os.kill(os.getpid(), signal.SIGKILL)
        def counting(*arguments, **options):
            database = connect(*arguments, **options)
            database.execute("PRAGMA cache_size = 1")  # so that pages reach the disk before the commit
            database.set_trace_callback(count)
            return database
        if way == "kill":
            sqlite3.connect = counting
        else:
            resource.setrlimit(resource.RLIMIT_FSIZE, (number, number))
        try:
            site = geodef.open_site(path)
            site.add(new)
            site.update("2025-03-15")
        except geodef.InputError as error:
            os._exit(7 if "cannot be written" in str(error) else 8)
        os._exit(0)
    print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
"""


@ON_POSIX
@pytest.mark.lengthy
@pytest.mark.parametrize(
    ("way", "numbers", "failure"), [("kill", range(20, 420, 16), -9), ("full", range(100, 260_000, 16_000), 7)]
)
def test_a_kill_or_a_full_disk_at_any_stage_leaves_a_whole_step(job, way, numbers, failure):
    new = job.write(f"{date(2)}.csv", levelling(2, M1=25))
    command = [sys.executable, "-c", _ATTEMPTS, way, job.path, new, *map(str, numbers)]
    finished = subprocess.run(command, cwd=ROOT / "tests", capture_output=True, text=True)
    codes, stages = list(map(int, finished.stdout.split())), set()
    assert set(codes) == {failure, 0} and len(codes) == len(numbers), finished.stderr
    for number, code in zip(numbers, codes):
        path = Path(f"{job.path}.{number}.gpkg")
        site = geodef.open_site(path)
        stage = len(site.files), sql(path, "SELECT colour FROM site_status WHERE id = 'M1'")[0][0]
        assert stage in ({(3, "red")} if code == 0 else {(2, "amber"), (3, "amber"), (3, "red")})
        assert stage != (2, "amber") or dump(path) == dump(job.path)
        if stage not in stages:
            site.add(new)
            assert news(site.update())["level_rose"] == ["M1"]
        stages.add(stage)
    assert len(stages) == 3
