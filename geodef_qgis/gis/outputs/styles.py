"""The look of the result layers in QGIS, and its place in their files."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

from ...report.palette import BLUE, INK, POINT_STYLES, VERMILION, Halo, Look, crowding, halos, looks, marker_properties
from ..versions import play_in_time, save_default_style
from .attributes import in_words, make_readable

_STYLE_NAME = "GeoDef"
_OPTIONAL = "attribute($currentfeature, '{}')"  # NULL where the layer has no such field
_SIGNED = "if(\"du_mm\" > 0, '+', '') || format_number(\"du_mm\", 1)"
_EAST, _NORTH, _UP = (
    f'abs(coalesce("d{axis}_mm", 0)) / coalesce({_OPTIONAL.format(f"s{axis}_mm")}, 1)' for axis in "enu"
)
# As height_leads in the palette: 0.37 of the length is 0.4 of its part in plan.
_HEIGHT_LEADS = f'{_UP} >= max({_EAST}, {_NORTH}) AND abs("du_mm") >= 0.37 * "length_mm"'
_POINT_LABEL = (
    f"\"id\" || if(\"status\" IN ('displaced', 'explainable'), '\\n' || "
    f"if({_HEIGHT_LEADS}, {_SIGNED}, format_number(\"length_mm\", 1)) || ' mm', '')"
)
# The side of an outline that faces away from the others.
_OUTER_EDGE = (
    "closest_point($geometry, project(centroid($geometry), 3 * bounds_width($geometry) + 3 * bounds_height($geometry), "
    "coalesce(azimuth(centroid(collect($geometry)), centroid($geometry)), 0)))"
)
_LABELS = {
    "classification": _POINT_LABEL,
    "imprecision": _POINT_LABEL,
    "state": _POINT_LABEL,
    "sites": '"site"',
    "levels": '"id"',
    "adjusted": '"id"',
    "epoch": '"id"',
    "marks": '"id"',
    "detectable": "\"id\" || coalesce('\\n' || format_number(\"most_mm\", 1) || ' mm', '')",
    "members": 'if("status" = \'displaced\', "id", NULL)',
    "bodies": 'wordwrap("body" || \': \' || "words", 32)',
    "slips": """if("slipped" = 'yes', format_number("slip_mm", 1) || ' ± ' || """
    """format_number("sslip_mm", 1) || ' mm', NULL)""",
    "blocks": '"block"',
    "scale": '"label"',
    "contours": '"label"',
    "profile": 'if("current" = \'yes\', "id", NULL)',
    "gauges": "if(\"alert\" IN ('alarm', 'warning'), "
    '"name" || \': \' || format_number("value", 1) || \' \' || "unit", NULL)',
    "pairs": "if(\"current\" = 'yes' AND \"status\" = 'changed', "
    "coalesce('ΔL ' || format_number(\"dl_mm\", 1), 'ΔH ' || format_number(\"dh_mm\", 1)) || ' mm', NULL)",
}


@dataclass(frozen=True)
class Dress:
    """All that a layer is given besides its features. `properties` are custom ones."""

    style: str
    classes: list[Look]
    discs: list[Halo]
    properties: Mapping[str, str]

    @classmethod
    def of(cls, style: str, rows: list[dict[str, Any]], properties: Mapping[str, str] | None = None) -> Dress:
        classes = looks(style, rows) if style else []
        if style in POINT_STYLES:
            share = crowding(len({row["id"] for row in rows}))
            classes = [replace(look, size=look.size * share) if look.colour == BLUE else look for look in classes]
        return cls(style, classes, halos(style, rows), properties or {})

    def put_on(self, layer: QgsVectorLayer) -> None:
        if self.classes and layer.isSpatial():
            _apply_style(layer, self.style, self.classes, self.discs)
        make_readable(layer)
        for name, value in self.properties.items():
            layer.setCustomProperty(name, value)


def _apply_style(layer: QgsVectorLayer, style: str, classes: list[Look], discs: list[Halo]) -> None:
    geometry, names = layer.geometryType(), layer.fields().names()
    root = QgsRuleBasedRenderer.Rule(None)
    earlier: list[str] = []
    for number, look in enumerate(classes):
        own = " AND ".join(
            f"coalesce({QgsExpression.createFieldEqualityExpression(*pair)}, false)" for pair in look.where.items()
        )
        condition = " AND ".join([own or "true", *(f"NOT ({other})" for other in earlier)])
        earlier.append(own or "true")
        symbol = _symbol(geometry, look)
        symbol.symbolLayer(0).setRenderingPass(len(classes) - number)
        rule = QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=look.label)
        rule.setActive(look.shown)
        root.appendChild(rule)
    for disc in discs:
        height = '"du_mm"' if disc.least > 0 else '-"du_mm"'
        condition = f"{height} >= {abs(disc.least)}"
        if math.isfinite(disc.most):
            condition += f" AND {height} < {abs(disc.most)}"
        condition += f" AND \"status\" <> 'stable' AND {height} > 2 * coalesce({_OPTIONAL.format('su_mm')}, 0)"
        symbol = QgsMarkerSymbol.createSimple({"size": "6.2", "color": disc.colour, "outline_style": "no"})
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=disc.label))
    layer.setRenderer(QgsRuleBasedRenderer(root))
    if "end_date" in names:
        play_in_time(layer, "start_date", "end_date")
    elif style in _LABELS:
        layer.setLabeling(_labels(style, geometry))
        layer.setLabelsEnabled(True)
    layer.triggerRepaint()


def _symbol(geometry: Any, look: Look) -> Any:
    colour = QColor(look.colour)
    if geometry == QgsWkbTypes.GeometryType.PointGeometry:
        return QgsMarkerSymbol.createSimple(marker_properties(look))
    if geometry == QgsWkbTypes.GeometryType.PolygonGeometry:
        fill = f"{colour.red()},{colour.green()},{colour.blue()},28"
        outline = {
            "outline_color": look.colour,
            "outline_width": "0.25",
            "outline_style": "no" if look.shape == "patch" else "solid",
        }
        return QgsFillSymbol.createSimple({"color": fill, **outline})
    if look.shape in ("line", "dashed"):
        dashes = "dash" if look.shape == "dashed" else "solid"
        return QgsLineSymbol.createSimple({"color": look.colour, "width": str(0.4 * look.size), "line_style": dashes})
    arrow, width = QgsArrowSymbolLayer(), look.size * (0.75 if look.shape == "bar" else 0.42)
    arrow.setIsCurved(False)
    arrow.setArrowWidth(width)
    arrow.setArrowStartWidth(width)
    arrow.setHeadLength(1.0 + look.size * (0.4 if look.shape == "bar" else 1.0))
    arrow.setHeadThickness(0.4 + 0.7 * width)
    arrow.setSubSymbol(QgsFillSymbol.createSimple({"color": look.colour, "outline_style": "no"}))
    symbol = QgsLineSymbol()
    symbol.changeSymbolLayer(0, arrow)
    return symbol


def text_format(size: float) -> QgsTextFormat:
    """In a font that exists: without a screen, Qt's default names one that the desktop then reports as missing."""
    text = QgsTextFormat()
    text.setFont(QFont(QFontInfo(QFont()).family()))
    text.setSize(size)
    return text


def _labels(style: str, geometry: Any) -> QgsVectorLayerSimpleLabeling:
    text = text_format(8)
    text.setColor(QColor(INK))
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.dist = _LABELS[style], True, 3.3
    settings.setFormat(text)
    if style in ("pairs", "contours"):
        settings.placement, settings.dist = QgsPalLayerSettings.Placement.Line, 0.5
    elif style in ("bodies", "slips"):
        settings.geometryGenerator = _OUTER_EDGE if style == "bodies" else "centroid($geometry)"
        settings.geometryGeneratorEnabled, settings.priority, settings.dist = True, 10, 1.5
        settings.displayAll = style == "bodies"
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
        settings.placement = QgsPalLayerSettings.Placement.AroundPoint
    elif style == "gauges":
        settings.geometryGenerator, settings.geometryGeneratorEnabled = "centroid($geometry)", True
        settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
        settings.placement, properties = QgsPalLayerSettings.Placement.AroundPoint, settings.dataDefinedProperties()
        priority = QgsProperty.fromExpression("if(\"alert\" = 'alarm', 10, 7)")
        properties.setProperty(QgsPalLayerSettings.Property.Priority, priority)
        settings.setDataDefinedProperties(properties)
    elif geometry == QgsWkbTypes.GeometryType.LineGeometry:
        settings.geometryGenerator, settings.geometryGeneratorEnabled = "end_point($geometry)", True
        settings.geometryGeneratorType, settings.displayAll = QgsWkbTypes.GeometryType.PointGeometry, True
        settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    elif style == "levels":
        # An alert says its level in words, so that no neighbour's label can be taken for its own.
        is_alert, names = "\"colour\" IN ('amber', 'red')", QgsPalLayerSettings.Property
        settings.fieldName += f" || if({is_alert}, ': ' || {in_words('colour', ('amber', 'red'))}, '')"
        settings.dist, properties = 2.0, settings.dataDefinedProperties()
        for name, expression in (
            (names.Priority, f"if({is_alert}, 10, 3)"),
            (names.Bold, is_alert),
            (names.AlwaysShow, is_alert),
        ):
            properties.setProperty(name, QgsProperty.fromExpression(expression))
        settings.setDataDefinedProperties(properties)
    elif _LABELS[style] is _POINT_LABEL:
        # A label keeps to the side that its arrow leaves free, and where labels would collide, the displaced win.
        settings.placement, properties = (
            QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint,
            settings.dataDefinedProperties(),
        )
        sides = "if(\"dn_mm\" > 0, 'B,BL,L,BR,TL,R,TR,T', 'T,TL,L,TR,BL,R,BR,B')"
        moved, names = "\"status\" = 'displaced'", QgsPalLayerSettings.Property
        for name, expression in (
            (names.PredefinedPositionOrder, sides),
            (names.Priority, f"if({moved}, 10, 3)"),
            (names.Bold, moved),
            (names.Color, f"if({moved}, darker('{VERMILION}', 130), '{INK}')"),
        ):
            properties.setProperty(name, QgsProperty.fromExpression(expression))
        settings.setDataDefinedProperties(properties)
    return QgsVectorLayerSimpleLabeling(settings)


def store_style(source: str, dress: Dress) -> bool:
    """Inside a GeoPackage, and otherwise in a .qml file beside the layer. qgis_process runs no post-processor."""
    layer = QgsVectorLayer(source, _STYLE_NAME, "ogr")
    if not layer.isValid() or not layer.isSpatial():
        return layer.isValid()
    dress.put_on(layer)
    if layer.storageType() != "GPKG":
        return bool(layer.saveNamedStyle(layer.styleURI())[1])
    # QGIS 3.22 would open a dialog to ask before it replaces a style.
    count, ids, names, *_ = layer.listStylesInDatabase()
    for number, name in list(zip(ids, names))[: max(count, 0)]:
        if name == _STYLE_NAME:
            layer.deleteStyleFromDatabase(number)
    save_default_style(layer, _STYLE_NAME)
    return layer.listStylesInDatabase()[0] > 0
