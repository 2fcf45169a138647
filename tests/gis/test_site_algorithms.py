"""The two algorithms of a site, its PDF, and its layers as QGIS opens them."""

import subprocess
import unicodedata

import pytest
from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
    QgsProcessingException,
    QgsProject,
    QgsReadWriteContext,
    QgsRenderContext,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QImage

import geodef

from desktop import DAM, ROOT, TWO_EPOCHS, command, opened, results_of, rows, run, start
from sites import LIMITS, POINTS, Job, date, levelling

EXAMPLE = ROOT / "examples" / "dam_site"


def pages(file):
    text = subprocess.run(["pdftotext", "-layout", file, "-"], capture_output=True, text=True, check=True).stdout
    return [" ".join(unicodedata.normalize("NFKC", page).split()) for page in text.split("\f")[:-1]]


@pytest.mark.lengthy
def test_cron_gives_the_same_folder_each_night(tmp_path):
    site = tmp_path / "dam.gpkg"
    results_of(
        command("geodef:createsite", POINTS=EXAMPLE / "points.csv", LIMITS=EXAMPLE / "limits.csv", SITE_FILE=site)
    )
    given = {"SITE_FILE": site, "FOLDER": EXAMPLE / "campaigns", "TODAY": "2025-10-11"}
    first = results_of(command("geodef:updatesite", **given, PDF=tmp_path / "a.pdf", WORKBOOK=tmp_path / "a.xlsx"))
    assert [first[name] for name in ("STATUS", "RED_IDS", "RED_COUNT", "CAMPAIGN_COUNT", "CHANGED")] == [
        "red",
        "C5",
        1,
        8,
        True,
    ]
    assert first["NEWS"].startswith("C5 is red") and "Lower the reservoir" in pages(tmp_path / "a.pdf")[0]
    second = results_of(command("geodef:updatesite", **given))
    assert (second["CHANGED"], second["NEWS"], second["CAMPAIGN_OVERDUE"]) == (False, first["NEWS"], False)


def test_the_pdf_has_its_parts_in_order_and_users_words_stay_text(tmp_path):
    job = Job(tmp_path, LIMITS.replace("Stop the works.", "Stop [% 6*7 %] <b>now</b>."), title_block="A firm")
    job.add(0), job.month(1, M2=12)
    new = job.write("new.csv", levelling(2, M1=25, M2=12))
    results = run("updatesite", SITE_FILE=job.path, FILE=new, DATE=date(2), TODAY=date(2), PDF=tmp_path / "a.pdf")
    first, table, plots, surveyors, *_ = (page.replace("\u200b", "") for page in pages(results["PDF"]))
    assert all(
        words in first for words in ("A firm", "Red: M1. Amber: M2.", "6*7", "<b>now</b>", "M1: red", "Call the owner")
    )
    assert "10/20 red" in table and "through time" in plots and "For the surveyor" in surveyors
    assert not job.site.update(date(2)).changed


def test_news_that_do_not_fit_the_first_page_follow_it(tmp_path):
    job = Job(tmp_path, LIMITS.replace("Stop the works.", "Stop. " * 330 + "The end."))
    job.add(0), job.add(1, M1=25, M2=30, M3=35, M4=40)
    first, *others = pages(run("updatesite", SITE_FILE=job.path, PDF=tmp_path / "a.pdf")["PDF"])
    assert "The next page has them all." in first and " ".join(others).count("end.") == 4


def test_a_failed_output_leaves_the_news_untold(tmp_path):
    job = Job(tmp_path)
    job.month(0), job.add(1, M1=25)
    job.site.change(template=job.write("broken.qpt", "<Layout/>"))
    with pytest.raises(QgsProcessingException, match="template"):
        run("updatesite", SITE_FILE=job.path, PDF=tmp_path / "a.pdf")
    assert run("updatesite", SITE_FILE=job.path)["CHANGED"] and not (tmp_path / "a.pdf").exists()


def test_the_firms_template_and_logo(tmp_path):
    start()
    layout = QgsPrintLayout(QgsProject.instance())
    layout.initializeDefaults()
    for name, text, y in (("own", "The letterhead", 190), ("title", "to be replaced", 10)):
        item = QgsLayoutItemLabel(layout)
        item.setId(name), item.setText(text), layout.addLayoutItem(item)
        item.attemptMove(QgsLayoutPoint(12, y)), item.attemptResize(QgsLayoutSize(150, 10))
    frame = QgsLayoutItemShape(layout)
    frame.setId("map"), layout.addLayoutItem(frame)
    frame.attemptMove(QgsLayoutPoint(120, 40)), frame.attemptResize(QgsLayoutSize(165, 140))
    layout.saveAsTemplate(str(tmp_path / "firm.qpt"), QgsReadWriteContext())
    logo = QImage(90, 36, QImage.Format.Format_RGB32)
    logo.fill(QColor("#ff00ff")), logo.save(str(tmp_path / "logo.png"))
    job = Job(tmp_path, name="The house", logo=tmp_path / "logo.png", template=tmp_path / "firm.qpt")
    (tmp_path / "logo.png").unlink(), (tmp_path / "firm.qpt").unlink(), job.add(0)
    first = pages(run("updatesite", SITE_FILE=job.path, PDF=tmp_path / "a.pdf")["PDF"])[0]
    assert all(words in first for words in ("The letterhead", "report: The house", "zero survey", "M3"))
    subprocess.run(["pdftoppm", "-png", "-r", "25.4", "-singlefile", tmp_path / "a.pdf", tmp_path / "a"], check=True)
    page = QImage(str(tmp_path / "a.png"))
    assert page.width() > page.height() and "replaced" not in first
    assert page.pixelColor(265, 20).green() < 30 < 220 < page.pixelColor(265, 20).red()


def test_a_site_beside_the_users_layer_and_its_styles_in_qgis(tmp_path):
    start()
    (tmp_path / "p.csv").write_text(POINTS)
    address = f"{(tmp_path / 'p.csv').as_uri()}?xField=east&yField=north&zField=up&crs=EPSG:3857"
    options, file = QgsVectorFileWriter.SaveVectorOptions(), tmp_path / "mine.gpkg"
    options.layerName = "points"
    context = QgsProject.instance().transformContext()
    QgsVectorFileWriter.writeAsVectorFormatV3(
        QgsVectorLayer(address, "p", "delimitedtext"), str(file), context, options
    )
    (tmp_path / "limits.csv").write_text(LIMITS)
    run("createsite", POINTS=f"{file}|layername=points", LIMITS=tmp_path / "limits.csv", SITE_FILE=file)
    site = geodef.open_site(file)
    for month in (0, 1):
        (tmp_path / "new.csv").write_text(levelling(month, M1=25 * month))
        site.add(tmp_path / "new.csv", date(month))
    site.update()
    status = opened(f"{file}|layername=site_status")
    assert (
        len(rows(f"{file}|layername=points")) == 8 and status.crs().authid() == "EPSG:3857" and status.labelsEnabled()
    )
    renderer, drawing, colours = status.renderer(), QgsRenderContext(), {}
    renderer.startRender(drawing, status.fields())
    for feature in status.getFeatures():
        drawing.expressionContext().setFeature(feature)
        colours[feature["id"]] = [symbol.color().name() for symbol in renderer.symbolsForFeature(feature, drawing)]
    renderer.stopRender(drawing)
    assert (colours["M1"], colours["M2"], colours["B1"]) == (["#c1121f"], ["#009e73"], ["#0072b2"])
    assert next(status.getFeatures("id = 'M1'")).geometry().asPoint().x() == pytest.approx(40, abs=0.01)
    listed = opened(f"{file}|layername=site_points")
    listed.startEditing()
    listed.changeAttributeValue(6, listed.fields().indexOf("role"), "ignored")
    assert listed.commitChanges() and "M2" not in site.update().levels
    with pytest.raises(QgsProcessingException, match="site_points"):
        run("analyse", **TWO_EPOCHS, CLASSIFICATION=f"ogr:dbname='{file}' table=\"site_points\" (geom)")


def test_an_output_spares_the_users_table_of_its_name(tmp_path):
    start()
    file, options = tmp_path / "all.gpkg", QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = "tests"
    QgsVectorFileWriter.writeAsVectorFormatV3(
        opened(DAM / "truth.csv"), str(file), QgsProject.instance().transformContext(), options
    )
    for _ in range(2):
        results = run("gct", **TWO_EPOCHS, GEOPACKAGE=file)
    assert results["TESTS"].endswith("tests_result") and "hypothesis" in rows(results["TESTS"])[0]
    assert len(rows(f"{file}|layername=tests")) == 9 and results["CLASSIFICATION"].endswith("=classification")
