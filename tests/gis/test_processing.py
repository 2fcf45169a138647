"""The algorithms in a running QGIS."""

import csv
import subprocess

import numpy as np
import pytest
from qgis.core import (
    QgsDateTimeRange,
    QgsFeatureRequest,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayerTemporalContext,
)
from qgis.PyQt.QtCore import QDateTime, QSize, Qt

import geodef

from desktop import DAM, MOVED, ROOT, SERIES, TWO_EPOCHS, algorithm, displaced, new_feedback, opened, rows, run
from surveys import NOWEL_ERRORS, NOWEL_LINES, OBSERVATION_HEADER, levelling, write_csv

MAP = ("CLASSIFICATION", "VECTORS", "ELLIPSES", "SCALE")
ONE_EPOCH = {"POINTS": DAM / "points.csv", "OBSERVATIONS": DAM / "epoch1.csv"}
LONG_RUNS = {
    "analyse": TWO_EPOCHS,
    "msplit": TWO_EPOCHS,
    "imprecision": {**TWO_EPOCHS, "RADIUS_SCALE": 2},
    **dict.fromkeys(("pairs", "profile", "strain", "surface", "bodies"), TWO_EPOCHS),
    "gauges": {"TABLE": ROOT / "examples/railway/readings.csv", "GAUGE_TABLE": ROOT / "examples/railway/gauges.csv"},
    "adjust": ONE_EPOCH,
    "detectable": ONE_EPOCH,
    "plan": {**ONE_EPOCH, "REQUIRED_MM": 2.2, "STATION_IDS": "R1, R2, C3, C6"},
    "successrate": {**ONE_EPOCH, "DRAWS": 20},
    "series": {"POINTS": SERIES / "points.csv", "TABLE": SERIES / "epochs.csv"},
    "epochfrompoints": {"POINTS": DAM / "points.csv", "SIGMA": 1},
}


def all_outputs(name, folder):
    return {
        definition.name(): folder / f"{definition.name().lower()}.{definition.defaultFileExtension()}"
        for definition in algorithm(name).destinationParameterDefinitions()
    }


def colours(layer):
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setOutputSize(QSize(300, 300))
    settings.setExtent(layer.extent().buffered(20))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return {image.pixelColor(x, y).name() for x in range(300) for y in range(300)}


@pytest.mark.parametrize("name", ["analyse", "gct", "cidia", "blockshift", "aicc", "penalised", "iwst", "msplit"])
def test_every_method_finds_the_dams_true_movements(name, tmp_path):
    results = run(name, **TWO_EPOCHS, **all_outputs(name, tmp_path))
    assert displaced(results) == MOVED and results["DISPLACED_COUNT"] == 9
    points = {row["id"]: row for row in rows(results["CLASSIFICATION"])}
    for truth in csv.DictReader((DAM / "truth.csv").read_text().splitlines()):
        for axis in "enu":
            assert (
                abs(points[truth["id"]][f"d{axis}_mm"] - float(truth[f"d{axis}_mm"]))
                < 3.5 * points[truth["id"]][f"s{axis}_mm"]
            )
    assert {opened(results[output]).crs().authid() for output in MAP} == {"EPSG:25832"}
    assert (
        results["VERDICT"] in (tmp_path / "report.html").read_text()
        and rows(results["TESTS"])[0]["decision"] == "rejected"
    )


@pytest.mark.parametrize("name", LONG_RUNS)
def test_every_declared_output_is_delivered(name, tmp_path):
    results = run(name, **LONG_RUNS[name], **all_outputs(name, tmp_path))
    assert set(results) == {output.name() for output in algorithm(name).outputDefinitions()}
    assert len(algorithm(name).shortHelpString()) > 200 and not algorithm(name).icon().isNull()


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_the_style_is_stored_with_the_file(tmp_path, suffix):
    for _ in range(2):
        results = run("gct", **TWO_EPOCHS, **{name: tmp_path / f"{name}.{suffix}" for name in MAP[:2]})
    points = opened(results["CLASSIFICATION"])
    assert points.labelsEnabled() and {"#0072b2", "#d55e00"} <= colours(points)
    assert len({rule.symbol().symbolLayer(0).shape() for rule in points.renderer().rootRule().children()}) == 4
    assert "#762a83" in colours(points) and colours(opened(results["VECTORS"])) & {"#d55e00", "#cc79a7"} == {"#d55e00"}


def test_several_outputs_share_one_geopackage(tmp_path):
    for _ in range(2):
        results = run(
            "gct", **TWO_EPOCHS, **{name: f"ogr:dbname='{tmp_path}/all.gpkg' table=\"{name}\" (geom)" for name in MAP}
        )
    layers = [opened(results[name]) for name in MAP]
    assert [layer.renderer().type() for layer in layers] == ["RuleRenderer"] * 4


def test_loaded_layers_are_styled_and_named(tmp_path):
    algorithm("gct")
    import processing

    processing.runAndLoadResults(
        "geodef:gct", {**TWO_EPOCHS, "CLASSIFICATION": "TEMPORARY_OUTPUT", "VECTORS": str(tmp_path / "arrows.gpkg")}
    )
    layers = {layer.name(): layer.renderer().type() for layer in QgsProject.instance().mapLayers().values()}
    QgsProject.instance().clear()
    assert layers == {"Stable and displaced points": "RuleRenderer", "Displacements (×5 000)": "RuleRenderer"}


def test_epoch_files_open_as_points_and_stand_for_their_surveys(tmp_path):
    for number in (1, 2):
        adjusted = run(
            "adjust",
            POINTS=DAM / "points.csv",
            OBSERVATIONS=DAM / f"epoch{number}.csv",
            EPOCH=tmp_path / f"{number}.gpkg",
        )
    layer = opened(adjusted["EPOCH"])
    assert (layer.featureCount(), layer.crs().authid(), layer.labelsEnabled()) == (19, "EPSG:25832", True)
    assert [part.split("!!::!!")[1] for part in layer.dataProvider().subLayers() if "layer_styles" not in part] == [
        "points"
    ]
    assert displaced(run("cidia", EPOCH_1=tmp_path / "1.gpkg", EPOCH_2=tmp_path / "2.gpkg")) == MOVED


def test_named_blocks_by_field_polygon_and_text(tmp_path):
    header, *points = csv.reader((DAM / "points.csv").read_text().splitlines())
    write_csv(
        tmp_path / "points.csv",
        [*header, "part"],
        [[*row, "middle" * (row[0] in ("C4", "C5", "C6"))] for row in points],
    )
    ring = [[x + 655200, y + 5201400] for x, y in [(-55, 60), (55, 60), (55, 99), (-55, 99), (-55, 60)]]
    crs = '"crs": {"type": "name", "properties": {"name": "EPSG:25832"}}'
    polygon = f'{{"type": "Polygon", "coordinates": [{ring}]}}'
    feature = f'{{"type": "Feature", "properties": {{"name": "middle"}}, "geometry": {polygon}}}'
    (tmp_path / "part.geojson").write_text(f'{{"type": "FeatureCollection", {crs}, "features": [{feature}]}}')
    for way in (
        {"BLOCK_FIELD": "part"},
        {"BLOCK_POLYGONS": tmp_path / "part.geojson", "BLOCK_NAME": "name"},
        {"BLOCK_IDS": "middle: C4, C5, C6"},
    ):
        results = run(
            "blockshift", **{**TWO_EPOCHS, "POINTS": tmp_path / "points.csv"}, CRS="EPSG:25832", BLOCKS="memory:", **way
        )
        (block,) = rows(results["BLOCKS"])
        assert (block["block"], block["points"], block["status"]) == ("middle", "C4, C5, C6", "displaced")
        assert block["dn_mm"] == pytest.approx(-12.7, abs=0.7)


def test_the_detectable_size_follows_a_blocks_motion():
    def block(motion):
        return rows(
            run("detectable", **ONE_EPOCH, BLOCK_IDS="C3, C4, C5, C6", BLOCK_MOTION=motion, TABLE="memory:")["TABLE"]
        )[-1]

    shift, rigid, affine = map(block, (0, 2, 3))
    assert [row["motion"] for row in (shift, rigid, affine)] == ["shift", "rigid", "affine"]
    assert shift["most_mm"] < rigid["most_mm"] < affine["most_mm"]
    assert not shift["rot_mgon"] and rigid["rot_mgon"] > 0 and not rigid["strain_ppm"] and affine["strain_ppm"] > 0


def test_the_series_plays_in_time_and_counts_its_alerts(tmp_path):
    header, *points = csv.reader((SERIES / "points.csv").read_text().splitlines())
    write_csv(tmp_path / "points.csv", [*header, "limit"], [[*row, "3" * (row[0] == "C3")] for row in points])
    inputs = {"POINTS": tmp_path / "points.csv", "TABLE": SERIES / "epochs.csv", "CRS": "EPSG:25832"}
    results = run(
        "series",
        **inputs,
        ALARM=20.0,
        ALARM_FIELD="limit",
        ALARM_VELOCITY=5.0,
        SERIES=tmp_path / "series.gpkg",
        ALERTS="memory:",
    )
    assert {row["id"] for row in rows(results["ALERTS"]) if (row["state"], row["current"]) == ("above", "yes")} >= {
        "C3",
        "C5",
    }
    assert results["ALARM_COUNT"] + results["POSSIBLE_ALARM_COUNT"] == 3 and results["EPOCH_COUNT"] == 12
    layer, context = opened(results["SERIES"]), QgsVectorLayerTemporalContext()
    context.setLayer(layer)
    layer.loadDefaultStyle()  # opening a file, QGIS resets the temporal part of its style
    moment = QgsDateTimeRange(
        *(QDateTime.fromString(f"2022-06-0{day}T00:00:00Z", Qt.DateFormat.ISODate) for day in (1, 2))
    )
    shown = layer.getFeatures(
        QgsFeatureRequest().setFilterExpression(layer.temporalProperties().createFilterString(context, moment))
    )
    assert layer.temporalProperties().isActive() and [feature["epoch"] for feature in shown] == [7] * 19


def test_a_series_from_dated_epoch_files(tmp_path):
    for number, date in ((1, "1.5.2020"), (2, "2021-05-01")):
        run(
            "adjust",
            POINTS=DAM / "points.csv",
            OBSERVATIONS=DAM / f"epoch{number}.csv",
            DATE=date,
            EPOCH=tmp_path / f"{number}.gpkg",
        )
    results = run("series", EPOCHS=[str(tmp_path / f"{number}.gpkg") for number in (2, 1)], CLASSIFICATION="memory:")
    assert displaced(results) == MOVED
    assert next(row for row in rows(results["CLASSIFICATION"]) if row["id"] == "C5")["vn_mm_a"] == pytest.approx(
        -14, abs=1
    )


def test_a_plan_without_values_and_a_table_of_influences(tmp_path):
    plan = write_csv(tmp_path / "plan.csv", ["type", "from", "to", "sigma"], [["dh", *line, 1] for line in NOWEL_LINES])
    results = run("detectable", OBSERVATIONS=plan, REQUIRED_MM=1.5, DISPLACEMENT="1: 0, 0, 3", DETECTABLE="memory:")
    assert {row["id"] for row in rows(results["DETECTABLE"]) if row["status"] == "misses"} == set(
        "1357"
    ) and 0.8 < results["GLOBAL_POWER"] < 1
    assert (
        len(
            rows(
                run("successrate", OBSERVATIONS=plan, DISPLACED="0, 1-2", METHODS=[0], DRAWS=20, RATES="memory:")[
                    "RATES"
                ]
            )
        )
        == 3
    )
    table = write_csv(tmp_path / "errors.csv", ["influence", "radius", "core"], [["scale", 3, 1], ["additive", -1, 0]])
    with pytest.raises(QgsProcessingException, match=r"errors.csv, row 3: .*radius of zero or more"):
        run("imprecision", **TWO_EPOCHS, INFLUENCES=table)


@pytest.mark.parametrize("name", LONG_RUNS)
@pytest.mark.parametrize("percent", [1, 50, 94])
def test_cancelling_leaves_no_file(name, percent, tmp_path):
    feedback = new_feedback()
    feedback.progressChanged.connect(lambda done: done >= percent and feedback.cancel())
    assert run(name, feedback, **LONG_RUNS[name], **all_outputs(name, tmp_path)) == {}
    assert not list(tmp_path.iterdir())


def test_bad_input_has_the_engines_words_and_leaves_no_file(tmp_path):
    table = write_csv(
        tmp_path / "epoch2.csv", OBSERVATION_HEADER, levelling(NOWEL_LINES, {}, NOWEL_ERRORS[0], np.arange(11))
    )
    with pytest.raises(geodef.InputError) as plain:
        geodef.read_network(table)
    with pytest.raises(QgsProcessingException) as processed:
        run("gct", OBSERVATIONS_1=table, OBSERVATIONS_2=table, **all_outputs("gct", tmp_path))
    assert str(plain.value) in str(processed.value) and list(tmp_path.iterdir()) == [table]
    with pytest.raises(QgsProcessingException, match=r"exactly one of .*OBSERVATIONS_2.*EPOCH_2"):
        run("gct", OBSERVATIONS_1=DAM / "epoch1.csv")


def test_outputs_that_cannot_or_must_not_be_written(tmp_path):
    points = tmp_path / "points.csv"
    points.write_bytes((DAM / "points.csv").read_bytes())
    for outputs, words in (
        ({"REPORT": tmp_path / "missing" / "report.html"}, "cannot be written"),
        ({"TESTS": points}, "is an input"),
        ({"VECTORS": tmp_path / "points.gpkg"}, "Two outputs"),
    ):
        with pytest.raises(QgsProcessingException, match=words):
            run("gct", **{**TWO_EPOCHS, "POINTS": points}, CLASSIFICATION=tmp_path / "points.gpkg", **outputs)
    assert list(tmp_path.iterdir()) == [points] and points.read_bytes() == (DAM / "points.csv").read_bytes()


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
def test_text_never_becomes_a_formula(tmp_path, suffix):
    table = write_csv(tmp_path / "survey.csv", OBSERVATION_HEADER, [["dh", "=1+1", "@B", 1, 1]])
    results = run("adjust", OBSERVATIONS=table, ADJUSTED=tmp_path / f"points.{suffix}")
    assert [row["id"] for row in rows(results["ADJUSTED"])] == ["'=1+1", "'@B"]


@pytest.mark.parametrize(("example", "moved"), [(0, MOVED), (1, {"C3", "C5", "R5"})])
def test_the_example_gives_a_result_and_tables_to_copy(tmp_path, example, moved):
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    parameters = {"EXAMPLE": example, "FOLDER": str(tmp_path / "new"), "CLASSIFICATION": "memory:"}
    results, succeeded = algorithm("example").run(parameters, context, new_feedback())
    assert succeeded and displaced(results) == moved and (tmp_path / "new" / "truth.csv").exists()
    assert str(tmp_path / "new" / "points.csv") in context.layersToLoadOnCompletion()
    (tmp_path / "new" / "points.csv").write_text("edited")
    with pytest.raises(QgsProcessingException, match="differs from the example"):
        run("example", **parameters)


@pytest.mark.parametrize("in_project", [False, True])
def test_the_print_layout_exports_to_pdf(tmp_path, in_project):
    results = run("gct", **TWO_EPOCHS, **dict.fromkeys(MAP, "memory:"))
    layers = {name: results[name] for name in MAP}
    if in_project:
        QgsProject.instance().addMapLayers(list(layers.values()))
    run("layout", **layers, TITLE="Dam [% 1 + 1 %]", PDF=tmp_path / "map.pdf")
    assert len(QgsProject.instance().layoutManager().layouts()) == in_project
    QgsProject.instance().clear()
    text = subprocess.run(["pdftotext", tmp_path / "map.pdf", "-"], capture_output=True, text=True, check=True).stdout
    assert all(words in text for words in ("1 + 1", "Displaced reference point", "5000 times", "North mm", "C5"))
