"""What a run leaves in QGIS, and the PDF that is made of it."""

import re
import subprocess
import unicodedata

import numpy as np
import pytest
from qgis.core import (
    NULL,
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsGeometry,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsPointXY,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from geodef.geodef_qgis.gis.printing.layout import export_pdf

from desktop import DAM, MOVED, SERIES, TWO_EPOCHS, displaced, opened, rows, run, start
from surveys import OBSERVATION_HEADER, write_csv

MAP = ("CLASSIFICATION", "VECTORS", "ELLIPSES", "SCALE")
IN_MEMORY = dict.fromkeys(MAP, "memory:")


@pytest.fixture
def project():
    start()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def printed(tmp_path, *pages, **parameters):
    run("layout", **parameters, PDF=tmp_path / "map.pdf")
    command = ["pdftotext", *pages, tmp_path / "map.pdf", "-"]
    text = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    return " ".join(unicodedata.normalize("NFKC", text).split())


def point_layer(name, places, field="id", crs="EPSG:25832"):
    start()
    layer = QgsVectorLayer(f"Point?crs={crs}&field={field}:string", name, "memory")
    for label, place in places.items():
        feature = QgsFeature(layer.fields())
        feature.setAttributes([label])
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*place)))
        layer.dataProvider().addFeature(feature)
    return layer


def line_of_points(shift=0.0, count=9, name="P"):
    """They run 15° east of north, and the fourth moves east."""
    return {
        f"{name}{n}": (500000 + 20 * n * 0.268 + shift * (n == 3), 5400000 + 20 * n + 3 * (n % 2)) for n in range(count)
    }


def layout_of(project, results):
    project.addMapLayers([results[name] for name in MAP])
    run("layout", RESULT=results["SCALE"])
    return project.layoutManager().layouts()[0]


def items(layout, kind):
    return [item for item in layout.items() if isinstance(item, kind)]


def test_one_geopackage_takes_a_run_and_any_of_its_map_layers_prints(tmp_path):
    results = run("analyse", **TWO_EPOCHS, SITE="Weir", AUTHOR="Survey office", GEOPACKAGE=tmp_path / "run.gpkg")
    assert len(rows(results["CLASSIFICATION"])) == 19 and rows(results["TESTS"]) and rows(results["FINDINGS"])
    (tmp_path / "sent").mkdir()
    moved = (tmp_path / "run.gpkg").rename(tmp_path / "sent" / "run.gpkg")
    text = printed(tmp_path, "-l", "1", RESULT=f"{moved}|layername=ellipses")
    expected = (
        "Weir",
        "Prepared by Survey office",
        "GeoDef 1.",
        "9 of the 19",
        "C5, C6: moved",
        "What was not checked",
    )
    assert all(words in text for words in (*expected, "10 mm", "Confidence level", "Displaced reference point"))


def test_a_layer_with_its_own_file_is_in_the_geopackage_too(tmp_path):
    results = run("gct", **TWO_EPOCHS, VECTORS=tmp_path / "arrows.shp", GEOPACKAGE=tmp_path / "run.gpkg")
    assert len(rows(results["VECTORS"])) == len(rows(f"{tmp_path}/run.gpkg|layername=vectors")) == 38
    assert results["VECTORS"].endswith(".shp") and "9 of the 19" in printed(tmp_path, RESULT=results["VECTORS"])


@pytest.mark.lengthy
def test_layers_of_two_runs_or_two_kinds_are_not_printed_together(tmp_path):
    first, second = (run("gct", **TWO_EPOCHS, **IN_MEMORY, EXAGGERATION=factor) for factor in (500, 5000))
    with pytest.raises(QgsProcessingException, match="do not belong together"):
        printed(tmp_path, CLASSIFICATION=first["CLASSIFICATION"], VECTORS=first["VECTORS"], SCALE=second["SCALE"])
    series = run(
        "series",
        POINTS=SERIES / "points.csv",
        TABLE=SERIES / "epochs.csv",
        GEOPACKAGE=tmp_path / "run.gpkg",
        ALARM=20.0,
    )
    with pytest.raises(QgsProcessingException, match="do not belong together"):
        printed(tmp_path, CLASSIFICATION=series["CLASSIFICATION"], VECTORS=series["VELOCITIES"], SCALE=series["SCALE"])
    text = printed(tmp_path, RESULT=series["SERIES"])
    assert all(words in text for words in ("Alarm", "5 mm/a", "Horizontal velocity now", "(alarm)", "Appendix: plots"))


def test_a_file_that_a_later_run_replaced_is_not_taken(tmp_path):
    first = run("gct", **TWO_EPOCHS, CLASSIFICATION=tmp_path / "points.gpkg", VECTORS=tmp_path / "arrows.gpkg")
    run("gct", **TWO_EPOCHS, CLASSIFICATION=tmp_path / "points.gpkg")
    with pytest.raises(QgsProcessingException, match="was not found"):
        printed(tmp_path, RESULT=first["VECTORS"])


def test_a_long_site_is_turned_over_its_background_with_a_true_reference_arrow(project):
    background, unseen = project.addMapLayers([point_layer(name, line_of_points()) for name in ("plan", "unseen")])
    project.layerTreeRoot().findLayer(unseen.id()).setItemVisibilityChecked(False)
    first, second = point_layer("a", line_of_points()), point_layer("b", line_of_points(0.02))
    layout = layout_of(
        project, results := run("analyse", OBSERVATIONS_1=first, OBSERVATIONS_2=second, SIGMA=1.0, **IN_MEMORY)
    )
    (chart,) = items(layout, QgsLayoutItemMap)
    assert (
        chart.mapRotation() == pytest.approx(75, abs=1)
        and background in chart.layers()
        and unseen not in chart.layers()
    )
    assert all(chart.visibleExtentPolygon().containsPoint(one.geometry().asQPointF(), 0) for one in first.getFeatures())
    (scale,), ends = rows(results["SCALE"]), layout.itemById("reference arrow").nodes()
    assert ends[1].x() - ends[0].x() == pytest.approx(scale["length_mm"] * scale["factor"] / chart.scale(), rel=0.01)
    tail, tip = layout.itemById("north arrow").nodes()
    assert np.degrees(np.arctan2(tip.x() - tail.x(), tail.y() - tip.y())) == pytest.approx(75, abs=1)


def test_a_diagram_has_no_scale_bar_and_says_how_far_a_point_sank(project, tmp_path):
    for epoch, sunk in enumerate((0, 0.0042)):
        lines = [["dh", f"B{a}", f"B{b}", sunk * ((a == 2) - (b == 2)), 0.2] for a in range(6) for b in range(a)]
        write_csv(tmp_path / f"{epoch}.csv", OBSERVATION_HEADER[:5], lines)
    results = run("analyse", OBSERVATIONS_1=tmp_path / "0.csv", OBSERVATIONS_2=tmp_path / "1.csv", **IN_MEMORY)
    layout = layout_of(project, results)
    assert (
        not items(layout, QgsLayoutItemScaleBar)
        and not layout.itemById("north arrow")
        and not layout.itemById("reference arrow")
    )
    text = printed(tmp_path, "-l", "1", RESULT=results["CLASSIFICATION"])
    assert all(words in text for words in ("B2: sank 4.2 mm", "Horizontal positions were not compared", "A diagram"))


def test_attributes_have_titles_and_a_tip_in_which_ids_stay_text(tmp_path):
    first, second = (point_layer(name, line_of_points(shift, name="<b>")) for name, shift in (("a", 0), ("b", 0.02)))
    results = run(
        "analyse", OBSERVATIONS_1=first, OBSERVATIONS_2=second, SIGMA=1.0, CLASSIFICATION=tmp_path / "points.gpkg"
    )
    layer, context = opened(results["CLASSIFICATION"]), QgsExpressionContext()
    field = layer.fields().field("de_mm")
    assert field.alias() == "East mm" and field.editorWidgetSetup().config()["Precision"] == 2
    context.setFeature(next(layer.getFeatures("status = 'displaced'")))
    tip = QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)
    assert tip.startswith("<b>&lt;b>3</b>: displaced<br>East mm: 20.0") and "Up" not in tip


def test_a_selection_names_the_reference_points_and_a_picker_the_ids(project, tmp_path):
    text = (DAM / "points.csv").read_text().replace("id,", "Pfeilerkennung,", 1).replace(",role", ",remark", 1)
    (tmp_path / "points.csv").write_text(text)
    marks = project.addMapLayer(point_layer("marks", {f"R{n}": (n, n) for n in range(1, 8)}, "Pfeilerkennung"))
    inputs = {
        **TWO_EPOCHS,
        "POINTS": tmp_path / "points.csv",
        "ID_FIELD": "Pfeilerkennung",
        "CLASSIFICATION": "memory:",
    }
    inputs["REFERENCE_POINTS"] = QgsProcessingFeatureSourceDefinition(marks.id(), True)
    with pytest.raises(QgsProcessingException, match="No reference point is selected"):
        run("analyse", **inputs)
    marks.selectByExpression("Pfeilerkennung <> 'R7'")
    results = run("analyse", **inputs)
    reference = {row["id"] for row in rows(results["CLASSIFICATION"]) if row["role"] == "reference"}
    assert reference == {f"R{n}" for n in range(1, 7)} and displaced(results) == MOVED


def test_lists_of_coordinates_go_into_analyse_and_layers_into_series(tmp_path):
    for name, shift in (("a", 0), ("b", 0.02)):
        write_csv(
            tmp_path / f"{name}.csv",
            ["id", "east", "north"],
            [[key, *place] for key, place in line_of_points(shift).items()],
        )
    lists = {"OBSERVATIONS_1": tmp_path / "a.csv", "OBSERVATIONS_2": tmp_path / "b.csv"}
    results = run("analyse", **lists, SIGMA=1.0)
    assert displaced(results) == {"P3"} and results["MAX_DISPLACEMENT_MM"] == pytest.approx(20, abs=0.01)
    with pytest.raises(QgsProcessingException, match="sigma"):
        run("analyse", **lists)
    layers = [point_layer(f"survey {2020 + year}-05-01", line_of_points(0.01 * year)) for year in (3, 0, 1, 2, 4)]
    results = run("series", LAYERS=layers, SIGMA=1.0, CLASSIFICATION="memory:")
    speeds = {row["id"]: row["ve_mm_a"] for row in rows(results["CLASSIFICATION"])}
    assert displaced(results) == {"P3"} and speeds["P3"] == pytest.approx(10, abs=0.1)


def test_a_cleared_setting_keeps_its_default():
    cleared = dict.fromkeys(("ALPHA", "VARIANCE", "REDUCE", "REMEDY_SCALE", "SIGMA_PPM"), NULL)
    tests = [rows(run("analyse", **TWO_EPOCHS, **more, TESTS="memory:")["TESTS"]) for more in ({}, cleared)]
    assert tests[0] == tests[1]


def test_a_very_long_id_leaves_room_for_the_other_columns(project, tmp_path):
    for name, shift in (("a", 0), ("b", 0.02)):
        places = line_of_points(shift, name="P" * 3000)
        write_csv(tmp_path / f"{name}.csv", ["id", "east", "north"], [[key, *place] for key, place in places.items()])
    results = run("analyse", OBSERVATIONS_1=tmp_path / "a.csv", OBSERVATIONS_2=tmp_path / "b.csv", SIGMA=1, **IN_MEMORY)
    project.addMapLayers([results[name] for name in MAP])
    table = printed(tmp_path, RESULT=results["CLASSIFICATION"]).split("Appendix: the points")[1]
    assert "P" * 41 not in table.split("Appendix")[0] and "P3" in table and "20.00" in table


def test_a_report_and_its_layers_name_the_same_run(tmp_path):
    results = run("gct", **TWO_EPOCHS, CLASSIFICATION=tmp_path / "points.gpkg", REPORT=tmp_path / "report.html")
    code = re.search(r"run ([0-9a-f]{8})", (tmp_path / "report.html").read_text("utf-8"))[1]
    assert f"run {code}" in printed(tmp_path, RESULT=results["CLASSIFICATION"])


def load(project, file, *tables):
    return [project.addMapLayer(QgsVectorLayer(f"{file}|layername={table}", table, "ogr")) for table in tables]


@pytest.mark.lengthy
def test_one_loaded_table_is_printed_by_default_and_a_later_run_mixes_with_no_print(tmp_path, project):
    file = tmp_path / "all.gpkg"
    run("gct", **TWO_EPOCHS, GEOPACKAGE=file)
    load(project, file, "classification")
    assert "9 of the 19" in printed(tmp_path)
    assert project.write(str(tmp_path / "project.qgz")) and len(project.layerTreeRoot().findLayers()) == 1

    def kept():
        layout = project.layoutManager().layouts()[0]
        layout.refresh()
        export_pdf(layout, tmp_path / "kept.pdf")
        return " ".join(subprocess.check_output(["pdftotext", tmp_path / "kept.pdf", "-"], text=True).split())

    assert project.read(str(tmp_path / "project.qgz")) and "9 of the 19" in kept() and "replaced" not in kept()
    run("gct", **{**TWO_EPOCHS, "OBSERVATIONS_2": TWO_EPOCHS["OBSERVATIONS_1"]}, GEOPACKAGE=file)
    project.reloadAllLayers()
    assert "9 of the 19" not in kept() and "Another run has replaced this result" in kept()
    assert "None of the 19" in printed(tmp_path) and "9 of the 19" not in printed(tmp_path)


@pytest.mark.lengthy
@pytest.mark.parametrize(
    ("name", "table", "options", "words"),
    [
        ("pairs", "pairs", {}, "ΔL mm"),
        ("profile", "profile", {"AXIS_IDS": "C1,C5,C9"}, "Chainage"),
        ("strain", "strain", {}, "Strained triangle"),
        ("surface", "contours", {}, "Contour of"),
    ],
)
def test_what_is_derived_is_printed_too(tmp_path, name, table, options, words):
    verdict = run(name, **TWO_EPOCHS, **options, GEOPACKAGE=tmp_path / "all.gpkg")["VERDICT"]
    text = printed(tmp_path, RESULT=f"{tmp_path / 'all.gpkg'}|layername={table}")
    assert words in text and verdict[:20] in text
