"""Layers as the plain tables that every reader takes."""

from __future__ import annotations

import math
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..errors import InputError
from ..formats.options import ReadOptions
from ..formats.tables.delimited import read_table
from ..formats.tables.header import with_header_found
from ..formats.tables.table import Table
from ..formats.tables.workbook import SHEET
from ..formats.text import require_rows
from ..language import tr
from ..progress import Progress
from .versions import plain_value

_WORKBOOKS = ("XLSX", "XLS", "ODS")
_NOWHERE = (math.nan,) * 3


def crs_definition(crs: QgsCoordinateReferenceSystem) -> str | None:
    """A GeoPackage has no way to say "none", and names a placeholder instead."""
    if not crs.isValid() or crs.description().startswith("Undefined") or '["Undefined ' in crs.toWkt()[:30]:
        return None
    return (
        crs.authid()
        if crs.authid().startswith("EPSG:")
        else crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    )


def file_of(layer: QgsVectorLayer) -> tuple[Path, str] | None:
    """The layer's file, and its table within it."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path = plain_value(parts.get("path"))
    return (Path(str(path)), str(plain_value(parts.get("layerName")) or "")) if path else None


def untouched_sheet(source: QgsProcessingFeatureSource, layer: QgsVectorLayer | None) -> str | None:
    """A workbook's sheet that is as it was saved. GeoDef then reads it itself, and knows of the other sheets."""
    found = file_of(layer) if layer is not None and layer.storageType() in _WORKBOOKS else None
    if layer is None or found is None or not _is_untouched(layer) or layer.subsetString():
        return None
    return f"{found[0]}{SHEET * bool(found[1])}{found[1]}" if source.featureCount() == layer.featureCount() else None


def _is_untouched(layer: QgsVectorLayer) -> bool:
    return not layer.isModified() and len(layer.fields()) == len(layer.dataProvider().fields())


def features_of(source: QgsProcessingFeatureSource) -> Any:
    """A sight from a point to itself has an invalid geometry, and must reach the reader all the same."""
    return source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def table_of(
    source: QgsProcessingFeatureSource, layer: QgsVectorLayer | None, options: ReadOptions, progress: Progress
) -> Table:
    """The features, with the layer's selection and filter respected."""
    found = file_of(layer) if layer is not None else None
    name = source.sourceName() if found is None or found[1] else found[0].name
    require_rows(name, source.featureCount())
    points = QgsWkbTypes.geometryType(source.wkbType()) == QgsWkbTypes.GeometryType.PointGeometry
    rows: list[list[object]] = []
    numbers, geometry = [], []
    for feature in features_of(source):
        if len(rows) % 2000 == 0:
            progress()
        rows.append([plain_value(value) for value in feature.attributes()])
        numbers.append(feature.id())
        geometry.append(_position(name, feature) if points else _NOWHERE)
    crs = crs_definition(source.sourceCrs())
    table = Table(
        name, source.fields().names(), rows, numbers, "feature", geometry if points else None, crs if points else None
    )
    if layer is None or found is None:
        return table
    if layer.storageType() in _WORKBOOKS:
        return with_header_found(table, options.mapping)
    return _as_typed(table, layer, found[0], options)


def _as_typed(table: Table, layer: QgsVectorLayer, file: Path, options: ReadOptions) -> Table:
    """For a text file, the cells as they were typed: QGIS would turn the id 0101 into 101, or miss the header."""
    delimited = layer.providerType() == "delimitedtext"
    whole = not layer.subsetString() and len(table.rows) == layer.featureCount()
    if not _is_untouched(layer) or not (delimited or (layer.storageType() == "CSV" and whole)):
        return table
    encoding = layer.dataProvider().encoding() if delimited else ""
    try:
        typed = read_table(
            file,
            options.mapping,
            options.encoding or (None if encoding.upper() in ("", "UTF-8", "SYSTEM") else encoding),
        )
    except InputError:
        if delimited:
            return table
        raise
    if whole and table.geometry is None:
        return typed
    where = {number: index for index, number in enumerate(typed.numbers)}
    if not delimited or not set(table.numbers) <= set(where):
        return table
    return replace(typed.select([where[number] for number in table.numbers]), geometry=table.geometry, crs=table.crs)


def _position(name: str, feature: Any) -> tuple[float, float, float]:
    vertices = list(feature.geometry().vertices()) if feature.hasGeometry() else []
    if len(vertices) > 1:
        raise InputError(
            tr("{file}, feature {number}: it has several points. Keep one.", file=name, number=feature.id())
        )
    return (vertices[0].x(), vertices[0].y(), vertices[0].z()) if vertices else (math.nan, math.nan, math.nan)
