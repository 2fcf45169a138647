"""Layers as input, and field files turned into layers."""

import json

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

import geodef

from desktop import algorithm, new_feedback, opened, rows, run, start
from public_data import GAMA_NAMES
from samples import CLEAN, FORMS

LOOP = [["dh", "101", "102", 1.0, 1.0], ["dh", "102", "103", 1.0, None], ["dh", "103", "101", -1.997, 1.0]]
FIELDS = "field=type:string&field=from:string&field=to:string&field=value:double&field=sigma:double"


def memory_layer(definition, values, shapes=()):
    start()
    layer = QgsVectorLayer(definition, "typed", "memory")
    for number, row in enumerate(values):
        feature = QgsFeature(layer.fields())
        feature.setAttributes(row)
        feature.setGeometry(QgsGeometry.fromWkt(shapes[number]) if shapes else QgsGeometry())
        layer.dataProvider().addFeatures([feature])
    return layer


def saved(layer, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsCoordinateTransformContext(), options)[0]
    return path


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "xlsx", "ods", "csv"])
def test_tables_in_any_format_with_null(tmp_path, suffix):
    path = saved(memory_layer(f"None?{FIELDS}", LOOP), tmp_path / f"loop.{suffix}")
    feedback = new_feedback()
    results = run("adjust", feedback, OBSERVATIONS=path.with_suffix(".dbf") if suffix == "shp" else path)
    assert results["VTPV"] == pytest.approx(3) and any("without a sigma: 1" in text for text in feedback.warnings)


def test_a_sheet_with_a_title_above_its_header(tmp_path):
    from osgeo import ogr

    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "loop.xlsx"))
    sheet = book.CreateLayer("loop", geom_type=ogr.wkbNone)
    for number in range(1, 6):
        sheet.CreateField(ogr.FieldDefn(f"Field{number}"))
    for row in (["Dam levelling"], ["type", "from", "to", "value", "sigma"], *LOOP):
        feature = ogr.Feature(sheet.GetLayerDefn())
        for column, value in enumerate(filter(None, row)):
            feature.SetField(column, str(value))
        sheet.CreateFeature(feature)
    del book
    assert run("adjust", OBSERVATIONS=tmp_path / "loop.xlsx")["VTPV"] == pytest.approx(3)


@pytest.mark.parametrize("kind", ["integer", "double"])
def test_numeric_ids_match_text_and_the_geometry_gives_the_place(kind):
    shapes = [f"MultiPointZ(({500000 + 10 * number} 5400000 {50 + number}))" for number in range(3)]
    points = memory_layer(
        f"MultiPointZ?crs=EPSG:25832&field=id:{kind}&field=fixed:string",
        [[101, "yes"], [102, None], [103, None]],
        shapes,
    )
    adjusted = run("adjust", POINTS=points, OBSERVATIONS=memory_layer(f"None?{FIELDS}", LOOP), ADJUSTED="memory:")[
        "ADJUSTED"
    ]
    assert [(row["id"], row["east"], row["up"]) for row in rows(adjusted)][1] == (
        "102",
        pytest.approx(500010),
        pytest.approx(50.999),
    )
    assert adjusted.crs().authid() == "EPSG:25832"


@pytest.mark.parametrize("provider", ["gpkg", "csv", "delimitedtext"])
def test_selections_and_filters_are_respected(tmp_path, provider):
    path = saved(
        memory_layer(f"None?{FIELDS}", [["dh", "101", "102", 7.0, 1.0], *LOOP]),
        tmp_path / ("loop.gpkg" if provider == "gpkg" else "loop.csv"),
    )
    layer = (
        QgsVectorLayer(f"{path.as_uri()}?type=csv&geomType=none", "loop", provider)
        if provider == "delimitedtext"
        else opened(path)
    )
    QgsProject.instance().addMapLayer(layer)
    layer.selectByExpression('"value" < 5')
    assert run("adjust", OBSERVATIONS=layer)["DOF"] == 2
    assert run("adjust", OBSERVATIONS=QgsProcessingFeatureSourceDefinition(layer.id(), True))["VTPV"] == pytest.approx(
        3
    )
    layer.setSubsetString("\"value\" NOT LIKE '7%'" if provider == "csv" else '"value" < 5')
    assert run("adjust", OBSERVATIONS=layer)["VTPV"] == pytest.approx(3)
    QgsProject.instance().clear()


def test_a_text_layer_keeps_the_leading_zeros_that_qgis_drops(tmp_path):
    start()
    (tmp_path / "loop.csv").write_text(CLEAN.replace("Süd", "101").replace("B", "7"))
    layer = QgsVectorLayer(
        f"{(tmp_path / 'loop.csv').as_uri()}?type=csv&geomType=none&detectTypes=yes", "loop", "delimitedtext"
    )
    assert [row["id"] for row in rows(run("adjust", OBSERVATIONS=layer, ADJUSTED="memory:")["ADJUSTED"])] == [
        "101",
        "7",
        "0101",
    ]


@pytest.mark.parametrize("form", FORMS)
def test_every_ordinary_text_form_works_as_a_path(tmp_path, form):
    (tmp_path / "loop.csv").write_bytes(FORMS[form] if isinstance(FORMS[form], bytes) else FORMS[form].encode())
    assert run("adjust", OBSERVATIONS=tmp_path / "loop.csv")["VTPV"] == pytest.approx(9 / 4.25)


def test_a_bad_feature_is_named():
    with pytest.raises(QgsProcessingException, match="typed, feature 4: sigma is 0"):
        run("adjust", OBSERVATIONS=memory_layer(f"None?{FIELDS}", [*LOOP, ["dh", "101", "103", 2.0, 0.0]]))


@pytest.mark.parametrize("name", GAMA_NAMES)
def test_imported_gama_layers_read_back_equal(data, name):
    feedback, file = new_feedback(), data / "gama" / name
    imported = run("importnetwork", feedback, INPUT=file, POINTS="memory:", OBSERVATIONS="memory:")
    results, expected = (
        run("adjust", **{key: imported[key] for key in ("POINTS", "OBSERVATIONS")}, ADJUSTED="memory:"),
        geodef.adjust(geodef.read_network(file)),
    )
    assert results["DOF"] == expected.dof
    if not any("cannot carry" in text for text in feedback.warnings):
        assert results["VTPV"] == pytest.approx(expected.vtpv, rel=1e-5, abs=1e-6)
        heights = {row["id"]: row["up"] for row in rows(results["ADJUSTED"])}
        measured = np.flatnonzero(expected.axes[:, 2])
        assert [heights[expected.ids[index]] for index in measured] == pytest.approx(
            expected.coordinates[measured, 2], abs=1e-5
        )


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_the_gsi_network_imports_and_adjusts(data, tmp_path, suffix):
    files = {name: tmp_path / f"{name}.{suffix}" for name in ("POINTS", "OBSERVATIONS")}
    run("importnetwork", INPUT=data / "gsi" / "network.GSI", SIGMA_ZENITH=1.0, SIGMA_PPM=0.0, **files)
    observations = rows(files["OBSERVATIONS"])
    assert len(rows(files["POINTS"])) == 22 and len({(row["from"], row["to"]) for row in observations}) == 100
    assert sum(int(row["readings"]) for row in observations if row["type"] == "zenith") == 1400
    results = run("adjust", **files, DATUM=1)
    assert (results["DOF"], results["VTPV"]) == (216, pytest.approx(438.7, abs=0.1))


def test_two_tables_of_one_geopackage_go_by_their_own_names(tmp_path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    for name in ("spring", "autumn"):
        options.layerName, layer = name, memory_layer(f"None?{FIELDS}", LOOP)
        QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, str(tmp_path / "site.gpkg"), QgsCoordinateTransformContext(), options
        )
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    tables = [QgsVectorLayer(f"{tmp_path}/site.gpkg|layername={name}", "site") for name in ("spring", "autumn")]
    feedback = new_feedback()
    run("analyse", feedback, OBSERVATIONS_1=tables[0], OBSERVATIONS_2=tables[1])
    assert any("spring, autumn" in text for text in feedback.warnings)


def test_a_layer_is_read_as_it_was_when_the_run_was_prepared():
    """So the worker thread never touches the project's layer."""
    layer, context, feedback = memory_layer(f"None?{FIELDS}", LOOP), QgsProcessingContext(), new_feedback()
    adjust, parameters = algorithm("adjust").create(), {"OBSERVATIONS": layer, "ADJUSTED": "memory:"}
    assert adjust.prepare(parameters, context, feedback)
    layer.dataProvider().truncate()
    results = adjust.runPrepared(parameters, context, feedback)
    adjust.postProcess(context, feedback)
    assert len(rows(context.getMapLayer(results["ADJUSTED"]))) == 3


@pytest.mark.parametrize("suffix", ["geojson", "gpkg"])
def test_the_times_of_a_layer_keep_their_zone(tmp_path, suffix):
    """W2 sinks 5 mm every 40 minutes, while summer time ends."""
    stamps = ["01:10:00+02:00", "01:50:00+02:00", "02:30:00+02:00", "02:10:00+01:00", "02:50:00+01:00"]
    readings = [
        {"date": f"2024-10-27T{stamp}", "id": name, "up": 100 - 0.005 * number * (name == "W2"), "sigma": 0.5}
        for number, stamp in enumerate(stamps)
        for name in ("R1", "R2", "W2")
    ]
    features = [{"type": "Feature", "geometry": None, "properties": reading} for reading in readings]
    (tmp_path / "given.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    gdal.VectorTranslate(str(tmp_path / f"epochs.{suffix}"), str(tmp_path / "given.geojson"))
    results = run("series", TABLE=tmp_path / f"epochs.{suffix}", SERIES="memory:")
    assert [row["du_mm"] for row in rows(results["SERIES"]) if row["id"] == "W2"][-4:] == pytest.approx(
        [-5, -10, -15, -20]
    )
