"""Layers as the plain tables that every reader takes."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, timedelta, timezone
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
    QgsWkbTypes,
)

from ...common.errors import InputError
from ...common.language import tr
from ...common.progress import Progress
from ...formats.options import ReadOptions
from ...formats.tables.files.delimited import read_table
from ...formats.tables.files.header import with_header_found
from ...formats.tables.files.workbook import SHEET
from ...formats.tables.table import Table
from ...formats.text import require_rows
from ..versions import plain_value

_WORKBOOKS = ("XLSX", "XLS", "ODS")
_DELIMITED = "delimitedtext"
_UNCHECKED = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
_LOCAL_TIME, _UTC = 1, 100  # in GDAL, other zones count from UTC in quarters of an hour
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


class Source:
    """An input layer, as it was when the run began. It is made on the main thread, and may be read on any other."""

    def __init__(self, features: Any, layer: QgsVectorLayer | None, is_part: bool = False) -> None:
        """`features` are the layer's own, or those that Processing gives. `is_part` if they may be only some."""
        self.fields, self.crs = features.fields(), features.sourceCrs()
        self.crs_text = crs_definition(self.crs)
        self.shape = QgsWkbTypes.geometryType(features.wkbType())
        self.count = features.featureCount()
        found = None if layer is None else file_of(layer)
        self.file, self.table = found[0] if found else None, found[1] if found else ""
        self.name = features.sourceName() if self.file is None else self.table or self.file.name
        self._features = features if layer is None else QgsVectorLayerFeatureSource(layer)
        self._chosen = _ids_of(features) if is_part and layer is not None else None
        self.storage, self.encoding, self.is_untouched, self.is_whole = "", "", False, False
        if layer is not None:
            delimited = layer.providerType() == _DELIMITED
            self.storage = _DELIMITED if delimited else layer.storageType()
            self.encoding = layer.dataProvider().encoding() if delimited else ""
            self.is_untouched = not layer.isModified() and len(layer.fields()) == len(layer.dataProvider().fields())
            count = self.count if self._chosen is None else len(self._chosen)
            self.is_whole = not layer.subsetString() and count == layer.featureCount()

    def features(self) -> Iterable[Any]:
        """A sight from a point to itself has an invalid geometry, and must reach the reader all the same."""
        if isinstance(self._features, QgsProcessingFeatureSource):
            return self._features.getFeatures(QgsFeatureRequest(), _UNCHECKED)
        if self._chosen is None:
            return self._features.getFeatures(QgsFeatureRequest())
        found = self._features.getFeatures(QgsFeatureRequest().setFilterFids(self._chosen))
        return sorted(found, key=lambda feature: feature.id())

    @property
    def untouched_sheet(self) -> str | None:
        """A workbook's sheet that is as it was saved. GeoDef then reads it itself, and knows of the other sheets."""
        if self.file is None or self.storage not in _WORKBOOKS or not (self.is_untouched and self.is_whole):
            return None
        return f"{self.file}{SHEET}{self.table}" if self.table else str(self.file)


def _ids_of(features: QgsProcessingFeatureSource) -> list[int]:
    return [feature.id() for feature in features.getFeatures(QgsFeatureRequest(), _UNCHECKED)]


def table_of(source: Source, options: ReadOptions, progress: Progress) -> Table:
    """The features, with the layer's selection and filter respected."""
    require_rows(source.name, source.count)
    points = source.shape == QgsWkbTypes.GeometryType.PointGeometry
    rows: list[list[object]] = []
    numbers, geometry = [], []
    for feature in source.features():
        if len(rows) % 2000 == 0:
            progress()
        rows.append([plain_value(value) for value in feature.attributes()])
        numbers.append(feature.id())
        geometry.append(_position(source.name, feature) if points else _NOWHERE)
    table = Table(source.name, source.fields.names(), rows, numbers, "feature")
    if points:
        table = replace(table, geometry=geometry, crs=source.crs_text)
    if source.file is None:
        return table
    _restore_zones(rows, numbers, source)
    if source.storage in _WORKBOOKS:
        return with_header_found(table, options.mapping)
    return _as_typed(table, source, source.file, options)


def _restore_zones(rows: list[list[object]], numbers: list[int], source: Source) -> None:
    """Older QGIS drops the zone of a date and time, so that is read again from the file."""
    fields = {place: field.name() for place, field in enumerate(source.fields) if field.typeName() == "DateTime"}
    if not fields or source.storage == _DELIMITED or not source.is_untouched:
        return
    from osgeo import ogr

    file = ogr.Open(str(source.file))
    layer = file and (file.GetLayerByName(source.table) if source.table else file.GetLayer(0))
    row_of = dict(zip(numbers, rows))
    for feature in layer or ():
        for place, name in fields.items():
            if (row := row_of.get(feature.GetFID())) is not None and row[place]:
                *stamp, second, zone = feature.GetFieldAsDateTime(name)
                if zone > _LOCAL_TIME:
                    offset = timezone(timedelta(minutes=15 * (zone - _UTC)))
                    year, month, day, hour, minute = stamp
                    row[place] = datetime(year, month, day, hour, minute, int(second), tzinfo=offset).isoformat()


def _as_typed(table: Table, source: Source, file: Path, options: ReadOptions) -> Table:
    """For a text file, the cells as they were typed: QGIS would turn the id 0101 into 101, or miss the header."""
    delimited = source.storage == _DELIMITED
    if not source.is_untouched or not (delimited or (source.storage == "CSV" and source.is_whole)):
        return table
    encoding = None if source.encoding.upper() in ("", "UTF-8", "SYSTEM") else source.encoding
    try:
        typed = read_table(file, options.mapping, options.encoding or encoding)
    except InputError:
        if delimited:
            return table
        raise
    if source.is_whole and table.geometry is None:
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
