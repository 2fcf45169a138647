"""Many runs and many sites: their summaries, their CRS, and their overview."""

import base64
import shutil
import subprocess

import pyproj
import pytest
from qgis.core import QgsLayoutItemPicture, QgsProcessingException, QgsProject

import geodef

from desktop import DAM, MOVED, ROOT, SERIES, TWO_EPOCHS, command, opened, results_of, rows, run
from sites import POINTS, Job, date, levelling

SHARED_FIELDS = ["site", "method", "date_from", "date_to", "verdict", "displaced", "ids", "max_mm"]


def test_the_summaries_of_all_kinds_of_run_have_the_same_fields():
    series = {"POINTS": SERIES / "points.csv", "TABLE": SERIES / "epochs.csv", "ALARM": 20}
    one = {"POINTS": DAM / "points.csv", "OBSERVATIONS": DAM / "epoch1.csv"}
    runs = {"gct": {**TWO_EPOCHS, "SITE": "Weir"}, "series": series, "pairs": TWO_EPOCHS, "adjust": one}
    found = {name: run(name, **given, SUMMARY="memory:") for name, given in runs.items()}
    (gct,), (many,), (pairs,), (adjusted,) = (rows(results["SUMMARY"]) for results in found.values())
    assert list(gct) == list(many) == list(pairs) == list(adjusted) and list(gct)[:8] == SHARED_FIELDS
    assert (gct["site"], gct["method"], gct["verdict"], gct["in_doubt"]) == ("Weir", "gct", found["gct"]["VERDICT"], 0)
    assert set(gct["ids"].split(",")) >= MOVED and gct["max_mm"] == pytest.approx(14.3, abs=1.5)
    assert (many["site"], many["date_from"], many["displaced"], many["alarms"]) == ("dam_series", "2019-04-15", 3, 1)
    assert (pairs["method"], pairs["displaced"], pairs["changed"]) == ("pairs", 9, found["pairs"]["CHANGED_COUNT"])
    assert adjusted["method"] == "adjust"


def test_layers_name_their_run_and_come_in_another_crs(tmp_path):
    results = run("analyse", **TWO_EPOCHS, SITE="Weir", OUTPUT_CRS="EPSG:31254", GEOPACKAGE=tmp_path / "all.gpkg")
    assert {opened(results[name]).crs().authid() for name in ("CLASSIFICATION", "VECTORS", "ELLIPSES")} == {
        "EPSG:31254"
    }
    point = next(opened(results["CLASSIFICATION"]).getFeatures("id = 'C5'"))
    expected = pyproj.Transformer.from_crs(25832, 31254, always_xy=True).transform(655200, 5201480)
    assert (point.geometry().asPoint().x(), point.geometry().asPoint().y()) == pytest.approx(expected, abs=2)
    assert (point["site"], point["method"], point["height_m"]) == ("Weir", "analyse", pytest.approx(1650, abs=0.02))
    assert rows(results["TESTS"])[0]["site"] == "Weir"
    references = f"{results['CLASSIFICATION']}|subset=role = 'reference'"
    assert set(run("analyse", **TWO_EPOCHS, REFERENCE_POINTS=references)["DISPLACED_IDS"].split(",")) == MOVED


def test_a_local_site_cannot_be_given_a_crs(tmp_path):
    files = {name: shutil.copy(file, tmp_path) for name, file in TWO_EPOCHS.items()}
    with pytest.raises(QgsProcessingException, match="no place on the Earth"):
        run("gct", **files, OUTPUT_CRS="EPSG:4326", CLASSIFICATION=tmp_path / "points.gpkg")
    assert not (tmp_path / "points.gpkg").exists()


@pytest.mark.lengthy
def test_the_model_that_takes_a_verdict_in_degrees_into_zones_in_metres(tmp_path):
    """C5 alone moves, by 1e-7° or 11 mm."""
    for number in (1, 2):
        lines = (f"C{place},{11 + place / 1e4},{47 + (place == 5) * (number - 1) * 1e-7},1,1" for place in range(9))
        (tmp_path / f"{number}.csv").write_text("\n".join(["id,lon,lat,sigma_east,sigma_north", *lines]))
        (tmp_path / f"{number}.prj").write_text(pyproj.CRS(4326).to_wkt("WKT1_GDAL"))
    given = {
        "observations_1": tmp_path / "1.csv",
        "observations_2": tmp_path / "2.csv",
        "site": "Town",
        "crs": "EPSG:25832",
    }
    outputs = {"join:zones": tmp_path / "zones.gpkg", "filter:to_look_at": tmp_path / "look.csv"}
    results_of(command(ROOT / "models" / "zones_with_verdict.model3", **given, **outputs))
    (zone,) = opened(tmp_path / "zones.gpkg").getFeatures()
    assert zone["id"] == "C5" and zone["verdict"].startswith("1 of the 9") and 74 < zone.geometry().area() < 79
    assert [row["site"] for row in rows(tmp_path / "look.csv")] == ["Town"]


def twelve_sites(folder):
    """Each lies a kilometre east of the one before. Site 7 is broken, 3 is red, 5 and 9 are amber, 11 lacks a point."""
    for number in range(1, 13):
        own, lines = folder / f"site {number}", [line.split(",") for line in POINTS.splitlines()]
        moved = [
            [name, str(500000 + 1000 * number + int(east)), str(5.5e6 + int(north)), *rest]
            for name, east, north, *rest in lines[1:]
        ]
        own.mkdir(parents=True)
        job = Job(
            own, points="\n".join(map(",".join, [lines[0], *moved])), crs="EPSG:25832", name=f"Simulated site {number}"
        )
        job.add(0), job.add(1)
        job.write(f"in/{date(2)}.csv", levelling(2, ["M4"] * (number == 11), M1={3: 25, 5: 12, 9: 15}.get(number, 0)))
    broken = folder / "site 7" / "site.gpkg"
    broken.write_bytes(broken.read_bytes()[:30000])
    shutil.copy(ROOT / "tests" / "fixtures" / "epoch_version_2.gpkg", folder)


@pytest.mark.lengthy
def test_a_batch_of_twelve_sites_with_one_broken(tmp_path):
    twelve_sites(tmp_path / "sites")
    outputs = {"SITES": tmp_path / "sites" / "all.gpkg", "REPORT": tmp_path / "overview.html"}
    for _ in range(2):
        results = results_of(
            command("geodef:overview", FOLDER=tmp_path / "sites", INBOX="in", TODAY=date(2), **outputs)
        )
    counts = [results[f"{name}_COUNT"] for name in ("SITE", "RED", "FAILED", "AMBER", "GREEN")]
    assert counts == [12, 1, 1, 2, 8] and results["IN_DOUBT"] and "All clear at 7 of 12" in results["VERDICT"]
    found = rows(outputs["SITES"])
    assert [(row["file"].split("/")[0], row["colour"]) for row in found[:5]] == [
        *(("site 3", "red"), ("site 7", "red"), ("site 5", "amber"), ("site 9", "amber"), ("site 11", "green"))
    ]
    assert "damaged" in found[1]["verdict"] and found[0]["red_ids"] == "M1"
    place = next(opened(outputs["SITES"]).getFeatures()).geometry().asPoint()
    expected = pyproj.Transformer.from_crs(25832, 4326, always_xy=True).transform(503035, 5500004)
    assert (place.x(), place.y()) == pytest.approx(expected, abs=2e-5)
    page = outputs["REPORT"].read_text("utf-8")
    assert (
        page.index("site 3: red")
        < page.index("Stop the works")
        < page.index("not updated")
        < page.index("site 5: amber")
    )


def test_a_site_that_fails_keeps_its_name_and_place_and_two_cannot_share_an_inbox(tmp_path):
    job = Job(tmp_path, crs="EPSG:3857", name="<b>Empty</b>")
    (row,) = (result := geodef.overview(tmp_path)).sites
    assert (row.name, row.status, row.failed) == ("<b>Empty</b>", "red", True) and "no campaign" in row.verdict
    assert row.place == pytest.approx((35 / 111319.5, 4 / 111319.5), abs=1e-6)
    geodef.write_report(result, tmp_path / "page.html")
    assert "<b>Empty" not in (tmp_path / "page.html").read_text("utf-8")
    shutil.copy(job.path, tmp_path / "other.gpkg"), job.write(f"in/{date(0)}.csv", levelling(0))
    assert all("several sites" in row.verdict for row in geodef.overview(tmp_path, "in").sites) and not job.site.files
    with pytest.raises(geodef.InputError, match="holds no site"):
        geodef.overview(tmp_path / "in")


@pytest.mark.lengthy
def test_the_print_of_a_tunnel_has_its_sections(data, tmp_path):
    epochs = {f"EPOCH_{phase + 1}": data / "gama" / f"2020-barta-phase_{phase}-2TK.gkf" for phase in (0, 1)}
    results = run(
        "analyse", **epochs, REFERENCE_IDS="101,102,103,104,111,112,113,114", GEOPACKAGE=tmp_path / "all.gpkg"
    )
    project = QgsProject.instance()
    points = project.addMapLayer(opened(results["CLASSIFICATION"]))
    try:
        run("layout", RESULT=points.id(), PDF=tmp_path / "map.pdf")
        items = project.layoutManager().layouts()[0].pageCollection().itemsOnPage(0)
        (picture,) = (item.picturePath() for item in items if isinstance(item, QgsLayoutItemPicture))
    finally:
        project.clear()
    assert b"24 (+0.7)" in base64.b64decode(picture.removeprefix("base64:"))
    page = subprocess.check_output(["pdftotext", "-l", "1", tmp_path / "map.pdf", "-"], text=True)
    assert "rose about" in page and "cause_or" not in page
