"""A plain layer as the features of a sink, and the check that a file holds them all."""

from __future__ import annotations

import csv
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPolygon,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...common.progress import Progress, allow_cancel
from ...formats.output import cut_short
from ...network.ids import guard_formula
from ...report.layers.layer import LINE, POINT, Layer
from ..versions import make_field, qt_value

_BATCH = 10_000  # features whose spatial index takes a small part of a second
_SPREADSHEETS = (".csv", ".tsv", ".txt", ".xlsx", ".ods")
_COUNTABLE = (".gpkg", ".shp", ".geojson", ".json", ".geojsonl", ".gml", ".sqlite", ".tab")
_NO_SYSTEM = 'WKT:LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'  # or GDAL would take the metres for degrees


def sink_layout(layer: Layer, suffix: str) -> tuple[QgsFields, Any, QgsCoordinateReferenceSystem]:
    fields, crs, own = QgsFields(), QgsCoordinateReferenceSystem(), layer.crs
    for field, kind in layer.fields.items():
        fields.append(make_field(field, kind))
    if own is not None:
        crs = QgsCoordinateReferenceSystem(f"EPSG:{own.epsg}" if own.epsg else f"WKT:{own.wkt}")
    elif suffix == ".gpkg":
        crs = QgsCoordinateReferenceSystem(_NO_SYSTEM)
    geometry = layer.geometry or "NoGeometry"
    if layer.geometry and layer.frame.geocentric and layer.drawn_in is None:
        geometry += "Z"
    return fields, QgsWkbTypes.parseType(geometry), crs


def features_of(layer: Layer, fields: QgsFields, suffix: str, progress: Progress) -> Iterator[QgsFeature]:
    guarded = suffix in _SPREADSHEETS
    for number, (row, shape) in enumerate(zip(layer.rows, layer.map_shapes())):
        if number % 500 == 0:
            progress(number / len(layer.rows))
        feature = QgsFeature(fields)
        feature.setAttributes(
            [guard_formula(value) if guarded and isinstance(value, str) else qt_value(value) for value in row.values()]
        )
        if shape is not None and layer.geometry:
            feature.setGeometry(_geometry(layer.geometry, shape.tolist()))
        yield feature


def fill(sink: QgsFeatureSink, features: Iterator[QgsFeature], one_batch: bool) -> str | None:
    """The sink's complaint, if it has one."""
    taken = islice(features, _BATCH if one_batch else None)
    return None if all(sink.addFeature(one, QgsFeatureSink.Flag.FastInsert) for one in taken) else sink.lastError()


def append_in_batches(table: str, features: Iterator[QgsFeature]) -> str | None:
    """Add to a GeoPackage's table, whose spatial index then grows batch by batch. Complains as `fill` does."""
    layer = None
    while batch := list(islice(features, _BATCH)):
        layer = QgsVectorLayer(table, "", "ogr") if layer is None else layer
        # The table has one field more, its key, which stays empty.
        places = [batch[0].fields().indexOf(name) for name in layer.fields().names()]
        for feature in batch:
            values = feature.attributes()
            feature.setAttributes([None if place < 0 else values[place] for place in places])
        if not layer.dataProvider().addFeatures(batch, QgsFeatureSink.Flag.FastInsert)[0]:
            return layer.dataProvider().lastError()
    return None


@contextmanager
def gdal_silenced() -> Iterator[None]:
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def _geometry(kind: str, vertices: list[list[float]]) -> QgsGeometry:
    if kind == POINT:
        return QgsGeometry(QgsPoint(*vertices[0]))
    line = QgsLineString(*map(list, zip(*vertices)))
    if kind == LINE:
        return QgsGeometry(line)
    polygon = QgsPolygon()
    polygon.setExteriorRing(line)
    return QgsGeometry(polygon)


def require_whole(file: Path, table: str, layer: Layer) -> None:
    """Read the file back. Drivers write their last part on closing, when nobody hears of a failure."""
    suffix = file.suffix.lower()
    if suffix == ".csv":
        with file.open(newline="", errors="replace") as stream:
            if sum(1 for _ in csv.reader(stream)) < len(layer.rows) + 1:
                raise cut_short()
    elif suffix in _COUNTABLE and layer.rows:
        try:
            source = ogr.Open(str(file))
            written = source and (source.GetLayerByName(table) if table else source.GetLayer(0))
            placed = [_is_placed(feature) for feature in written or ()]
        except RuntimeError:  # where another plugin has turned GDAL's exceptions on
            raise cut_short() from None
        shapes = sum(shape is not None for shape in layer.shapes) if layer.geometry else 0
        if len(placed) != len(layer.rows) or sum(placed) < shapes:
            raise cut_short()


def _is_placed(feature: Any) -> bool:
    allow_cancel()
    return feature.GetGeometryRef() is not None
