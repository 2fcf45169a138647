"""A layer of lines as an axis, as pairs of points, or as gauges."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsWkbTypes
from scipy import spatial

from ...common.errors import InputError
from ...common.language import tr
from ...common.log import Log
from ...formats.options import ReadOptions
from ...formats.tables.meaning.columns import Columns
from ...formats.tables.meaning.vocabulary import OBSERVATION_COLUMNS
from ...formats.tables.table import Table
from ...structure.field import Source, compared_points, frame_of
from ..run import Run
from .text_files import is_text_file

_SNAP = 0.1  # of the line's length


def _lines(run: Run, name: str, result: Source) -> list[np.ndarray]:
    """The vertices of each part, in the CRS of the points."""
    source, crs, lines = run.features(name), frame_of(result).crs, []
    target = QgsCoordinateReferenceSystem(f"WKT:{crs.wkt}") if crs and source.crs_text else source.crs
    transform = QgsCoordinateTransform(source.crs, target, run.context.transformContext())
    for feature in source.features():
        geometry = feature.geometry()
        if not geometry.isEmpty():
            geometry.convertToStraightSegment()
            try:
                geometry.transform(transform)
            except QgsCsException:
                raise InputError(
                    tr("{file} cannot be brought into the CRS of the points. Check its CRS.", file=source.name)
                ) from None
            lines += [
                np.array([[vertex.x(), vertex.y(), 0.0] for vertex in part.vertices()])
                for part in geometry.constParts()
            ]
    return lines


def axis_of(run: Run, name: str, result: Source) -> np.ndarray:
    lines = _lines(run, name, result)
    if len(lines) != 1:
        raise InputError(tr("The axis has {count} lines. Select one, or merge them.", count=len(lines)))
    return lines[0]


def ends_of(run: Run, name: str, result: Source, options: ReadOptions) -> list[tuple[str, str]]:
    """By the fields from and to, and else by the points at the ends of each line."""
    columns = Columns(run.table(name, ReadOptions(encoding=options.encoding)), OBSERVATION_COLUMNS, Log())
    if not _is_drawn(run, name) or ("from" in columns and "to" in columns):
        columns.require("from", "to")
        return [(row.required_text("from"), row.required_text("to")) for row in columns]
    ids, local = compared_points(result)
    placed = np.flatnonzero(np.isfinite(local[:, 0]))
    tree, ends = spatial.cKDTree(local[placed, :2]), []
    for number, line in enumerate(_lines(run, name, result), 1):
        places = frame_of(result).from_map(line[[0, -1]])[:, :2]
        gaps, nearest = tree.query(places, 2)
        # Points of a tunnel lie above one another, and a line in plan cannot say which is meant.
        if (
            not (gaps[:, 0] <= _SNAP * np.linalg.norm(places[1] - places[0])).all()
            or (gaps[:, 1] < 2 * gaps[:, 0] + 1e-3).any()
        ):
            raise InputError(
                tr(
                    "Line {number} does not end at one compared point on each side. Snap it to them, or give the "
                    "fields from and to.",
                    number=number,
                )
            )
        ends.append((ids[placed[nearest[0, 0]]], ids[placed[nearest[1, 0]]]))
    return ends


def gauge_table(run: Run, name: str) -> Table | None:
    """A layer of lines gives each row its line, as a column of WKT."""
    table = run.table(name, ReadOptions())
    if table is None or not _is_drawn(run, name):
        return table
    source, texts = run.features(name), []
    for feature in source.features():
        geometry = feature.geometry()
        geometry.convertToStraightSegment()
        texts.append(geometry.asWkt())
    rows = [[*row, text] for row, text in zip(table.rows, texts)]
    return replace(table, header=[*table.header, "wkt"], rows=rows, crs=source.crs_text)


def _is_drawn(run: Run, name: str) -> bool:
    return not is_text_file(run.parameters[name]) and run.features(name).shape == QgsWkbTypes.GeometryType.LineGeometry
