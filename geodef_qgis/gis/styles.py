"""The look of the result layers in QGIS, and its place in their files."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingLayerPostProcessorInterface,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo

from ..report.palette import INK, VERMILION, Look
from .sources import crs_definition
from .versions import play_in_time

_STYLE_NAME = "GeoDef"
_SIGNED = "if(\"du_mm\" > 0, '+', '') || format_number(\"du_mm\", 1)"
_POINT_LABEL = (
    f"\"id\" || if(\"status\" IN ('displaced', 'explainable'), '\\n' || "
    f"if(\"de_mm\" IS NULL, {_SIGNED}, format_number(\"length_mm\", 1)) || ' mm', '')"
)
_LABELS = {
    "classification": _POINT_LABEL,
    "imprecision": _POINT_LABEL,
    "adjusted": '"id"',
    "epoch": '"id"',
    "detectable": "\"id\" || coalesce('\\n' || format_number(\"most_mm\", 1) || ' mm', '')",
    "blocks": '"block"',
    "scale": '"label"',
}


def apply_style(layer: QgsVectorLayer, style: str, classes: list[Look]) -> None:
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
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=look.label))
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
        hollow = look.shape.startswith(("ring", "cross"))
        return QgsMarkerSymbol.createSimple(
            {
                "name": {"cross": "cross2"}.get(look.shape, look.shape.split()[-1]),
                "size": str(3.0 * look.size),
                "color": "0,0,0,0" if hollow else look.colour,
                "outline_color": look.colour if hollow else "white",
                "outline_width": "0.45" if hollow else "0.25",
            }
        )
    if geometry == QgsWkbTypes.GeometryType.PolygonGeometry:
        fill = f"{colour.red()},{colour.green()},{colour.blue()},28"
        return QgsFillSymbol.createSimple({"color": fill, "outline_color": look.colour, "outline_width": "0.25"})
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
    settings.fieldName, settings.isExpression, settings.dist = _LABELS[style], True, 2.6
    settings.setFormat(text)
    if geometry == QgsWkbTypes.GeometryType.LineGeometry:
        settings.geometryGenerator, settings.geometryGeneratorEnabled = "end_point($geometry)", True
        settings.geometryGeneratorType, settings.displayAll = QgsWkbTypes.GeometryType.PointGeometry, True
        settings.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    elif _LABELS[style] is _POINT_LABEL:
        # A label keeps to the side that its arrow leaves free, and a displaced point's label is never dropped.
        settings.placement, properties = (
            QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint,
            settings.dataDefinedProperties(),
        )
        sides = "if(coalesce(\"dn_mm\", \"du_mm\") > 0, 'B,BL,L,BR,TL,R,TR,T', 'T,TL,L,TR,BL,R,BR,B')"
        moved, names = "\"status\" = 'displaced'", QgsPalLayerSettings.Property
        for name, expression in (
            (names.PredefinedPositionOrder, sides),
            (names.AlwaysShow, moved),
            (names.Bold, moved),
            (names.Color, f"if({moved}, darker('{VERMILION}', 130), '{INK}')"),
        ):
            properties.setProperty(name, QgsProperty.fromExpression(expression))
        settings.setDataDefinedProperties(properties)
    return QgsVectorLayerSimpleLabeling(settings)


def store_style(source: str, style: str, classes: list[Look]) -> bool:
    """Inside a GeoPackage, and otherwise in a .qml file beside the layer. qgis_process runs no post-processor."""
    layer = QgsVectorLayer(source, _STYLE_NAME, "ogr")
    if not layer.isValid() or not layer.isSpatial():
        return layer.isValid()
    apply_style(layer, style, classes)
    if layer.storageType() != "GPKG":
        return bool(layer.saveNamedStyle(layer.styleURI())[1])
    # QGIS 3.22 would open a dialog to ask before it replaces a style.
    count, ids, names, *_ = layer.listStylesInDatabase()
    for number, name in list(zip(ids, names))[: max(count, 0)]:
        if name == _STYLE_NAME:
            layer.deleteStyleFromDatabase(number)
    layer.saveStyleToDatabase(_STYLE_NAME, "", True, "")
    return layer.listStylesInDatabase()[0] > 0


class Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: str, classes: list[Look]) -> None:
        super().__init__()
        self.style, self.classes = style, classes
        _waiting.append(self)

    def postProcessLayer(self, layer: QgsVectorLayer, context: Any, feedback: Any) -> None:
        if layer.isSpatial():
            if crs_definition(layer.crs()) is None:
                layer.setCrs(QgsCoordinateReferenceSystem())
            apply_style(layer, self.style, self.classes)


# Without a reference from Python, a post-processor silently does nothing.
_waiting: list[Styler] = []
