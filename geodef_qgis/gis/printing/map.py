"""The map of a print layout, with its legend, scale bar, north arrow and reference arrow."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsBearingUtils,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsException,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutMeasurement,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayerLegendUtils,
    QgsPointXY,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsRuleBasedRenderer,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont

from ...common.errors import InputError
from ...common.language import tr
from ...report.figures.views import Views, views_of
from ..inputs.sources import crs_definition
from ..outputs.styles import text_format
from ..versions import plain_value
from .items import Box, arrow, label, place

_BELOW = 46  # mm for the scale bar and the legend


def add_map(
    layout: QgsPrintLayout, layers: dict[str, QgsVectorLayer], background: list[Any], diagram: bool, box: Box
) -> None:
    """`layers` are by style, from top to bottom. A long site is turned, or cut into strips."""
    points = layers.get("classification") or next(iter(layers.values()))
    whole = max(box.height - _BELOW, 40.0)
    crs = _true_to_shape(points)
    drawn = {style: layer for style, layer in layers.items() if style != "scale" and _shapes(layer, crs)}
    shapes = [shape for layer in drawn.values() for shape in _shapes(layer, crs)]
    if not shapes:
        raise InputError(tr("{file} has no points to draw. Choose another layer.", file=points.name()))
    places = {name: vertices[0] for name, vertices in _shapes(points, crs) if name is not None}
    anchors = np.array([places.get(name, vertices[0]) for name, vertices in shapes])
    views = views_of([vertices for _, vertices in shapes], anchors, box.width, whole, 9, not diagram)
    top = box.top
    charts: list[QgsLayoutItemMap] = []
    for (x, y), height in zip(views.centres, views.heights + (whole - views.heights.sum()) / len(views.heights)):
        chart = place(layout, QgsLayoutItemMap(layout), box.left, top, (box.width, height))
        chart.setCrs(crs)
        chart.setLayers([*drawn.values(), *([] if diagram or not crs_definition(crs) else background)])
        chart.setKeepLayerSet(True)
        across, up = box.width / views.scale / 2, height / views.scale / 2
        chart.setExtent(QgsRectangle(x - across, y - up, x + across, y + up))
        chart.setMapRotation(math.degrees(views.angle))
        chart.setFrameEnabled(True)
        chart.setFrameStrokeWidth(QgsLayoutMeasurement(0.15))
        top, charts = top + height, [*charts, chart]
    layout.setReferenceMap(charts[0])
    if "scale" in layers and "vectors" in drawn:
        _reference_arrow(layout, layers["scale"], crs, views.scale, box.left, top + 6)
    if diagram:
        label(layout, tr("A diagram: the places are not true."), 8, box.right - 75, top + 3, (75, 6))
    else:
        if len(charts) > 1:
            label(layout, tr("Each strip goes on in the one below."), 7, box.right - 70, box.top - 4.5, (70, 4))
        _scale_bar(layout, charts[0], box.right - 73, top + 1)
        _north_arrow(layout, crs, views, box.right - 5, top + 6)
    _legend(layout, charts[0], list(drawn.values()), box.left - 1, top + 11)


def _true_to_shape(points: QgsVectorLayer) -> QgsCoordinateReferenceSystem:
    """In degrees, a circle would be no circle, and a scale bar true in one direction only."""
    if not points.crs().isGeographic():
        return points.crs()
    centre = points.extent().center()
    return QgsCoordinateReferenceSystem(
        f"PROJ:+proj=tmerc +lon_0={centre.x():.4f} +lat_0={centre.y():.4f} +ellps=GRS80"
    )


def _shapes(layer: QgsVectorLayer, crs: QgsCoordinateReferenceSystem) -> list[tuple[Any, np.ndarray]]:
    """Each id with its vertices, but for the bars of heights, which are switched off."""
    transform, shapes = QgsCoordinateTransform(layer.crs(), crs, QgsProject.instance()), []
    for feature in layer.getFeatures():
        row, geometry = dict(zip(layer.fields().names(), map(plain_value, feature.attributes()))), feature.geometry()
        if feature.hasGeometry() and row.get("component") != "height":
            geometry.transform(transform)
            shapes.append((row.get("id"), np.array([[vertex.x(), vertex.y()] for vertex in geometry.vertices()])))
    return shapes


def _reference_arrow(
    layout: QgsPrintLayout,
    scale: QgsVectorLayer,
    crs: QgsCoordinateReferenceSystem,
    millimetres: float,
    x: float,
    y: float,
) -> None:
    """Below the map, since on a turned one its own place could lie outside."""
    for feature, (_, ends) in zip(scale.getFeatures(), _shapes(scale, crs)[:1]):
        length = millimetres * float(np.linalg.norm(ends[-1] - ends[0]))
        arrow(layout, (x + 1, y), (x + 1 + length, y)).setId("reference arrow")
        label(layout, str(feature["label"]), 8, x + 3 + length, y - 2, (30, 5))


def _scale_bar(layout: QgsPrintLayout, chart: QgsLayoutItemMap, x: float, y: float) -> None:
    bar, units = QgsLayoutItemScaleBar(layout), QgsUnitTypes.DistanceUnit
    bar.setLinkedMap(chart)
    bar.applyDefaultSize(units.DistanceMeters if chart.crs().isValid() else units.DistanceUnknownUnit)
    bar.setStyle("Line Ticks Up")
    bar.setNumberOfSegmentsLeft(0)
    bar.setUnitLabel("m")
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(text_format(8))
    place(layout, bar, x, y)


def _north_arrow(layout: QgsPrintLayout, crs: QgsCoordinateReferenceSystem, views: Views, x: float, y: float) -> None:
    bearing = 0.0
    if crs_definition(crs):
        try:
            context = QgsProject.instance().transformContext()
            bearing = QgsBearingUtils.bearingTrueNorth(crs, context, QgsPointXY(*views.centres[0]))
        except QgsException:
            return
    angle = views.angle + math.radians(bearing)
    right, up = 4 * math.sin(angle), 4 * math.cos(angle)
    arrow(layout, (x - right, y + up), (x + right, y - up)).setId("north arrow")
    label(layout, "N", 8, x - 8, y - 2, (4, 5))


def _legend(layout: QgsPrintLayout, chart: QgsLayoutItemMap, layers: list[QgsVectorLayer], x: float, y: float) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(chart)
    legend.setAutoUpdateModel(False)
    legend.setColumnCount(3)
    legend.setSplitLayer(True)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        node = root.addLayer(layer)
        QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Hidden)
        if isinstance(layer.renderer(), QgsRuleBasedRenderer):
            rules = layer.renderer().rootRule().children()
            QgsMapLayerLegendUtils.setLegendNodeOrder(
                node, [index for index, rule in enumerate(rules) if rule.active()]
            )
            legend.model().refreshLayerLegend(node)
    legend.setStyleMargin(QgsLegendStyle.Style.Symbol, QgsLegendStyle.Side.Top, 0.8)
    style = legend.rstyle(QgsLegendStyle.Style.SymbolLabel)
    if hasattr(style, "setTextFormat"):
        style.setTextFormat(text_format(8))
    else:
        style.setFont(QFont(text_format(8).font().family(), 8))
    place(layout, legend, x, y)
