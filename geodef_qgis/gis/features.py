"""A plain layer as the features of a sink, and the check that a file holds them all."""

from __future__ import annotations

import csv
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPolygon,
    QgsWkbTypes,
)

from ..formats.output import cut_short
from ..network.ids import guard_formula
from ..progress import Progress, allow_cancel
from ..report.layers.layer import LINE, POINT, Layer
from .versions import make_field, qt_value

_SPREADSHEETS = (".csv", ".tsv", ".txt", ".xlsx", ".ods")
_COUNTABLE = (".gpkg", ".shp", ".geojson", ".json", ".geojsonl", ".gml", ".sqlite", ".tab")
_NO_SYSTEM = 'WKT:LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]]'  # or GDAL would take the metres for degrees


def sink_layout(layer: Layer, suffix: str) -> tuple[QgsFields, Any, QgsCoordinateReferenceSystem]:
    fields, crs, own = QgsFields(), QgsCoordinateReferenceSystem(), layer.frame.crs
    for field, kind in layer.fields.items():
        fields.append(make_field(field, kind))
    if own is not None:
        crs = QgsCoordinateReferenceSystem(f"EPSG:{own.epsg}" if own.epsg else f"WKT:{own.wkt}")
    elif suffix == ".gpkg":
        crs = QgsCoordinateReferenceSystem(_NO_SYSTEM)
    return (
        fields,
        QgsWkbTypes.parseType(layer.geometry + "Z" * layer.frame.geocentric if layer.geometry else "NoGeometry"),
        crs,
    )


def fill(sink: QgsFeatureSink, fields: QgsFields, layer: Layer, suffix: str, progress: Progress) -> str | None:
    """The sink's complaint, if it has one."""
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
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            return sink.lastError()
    return None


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
