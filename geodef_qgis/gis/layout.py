"""A print layout of a result: map, legend, scale bar, reference arrow and table, on A4."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsLayoutExporter,
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutMultiFrame,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor, QFont

from ..errors import InputError
from ..findings import DOUBT
from ..formats.output import replacing, unwritable
from ..language import listing, tr
from ..report.palette import INK, VERMILION, looks
from ..report.words import field_title, value_word
from .styles import apply_style, text_format
from .versions import plain_value

_COLUMNS = ("de_mm", "dn_mm", "du_mm", "length_mm", "se_mm", "sn_mm", "su_mm")


def styled_copy(layer: QgsVectorLayer, style: str) -> QgsVectorLayer:
    copy, names = layer.clone(), layer.fields().names()
    rows = [dict(zip(names, map(plain_value, feature.attributes()))) for feature in copy.getFeatures()]
    apply_style(copy, style, looks(style, rows))
    return copy


def _place(layout: QgsPrintLayout, item: Any, x: float, y: float, size: tuple[float, float] | None = None) -> Any:
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(x, y))
    if size:
        item.attemptResize(QgsLayoutSize(*size))
    return item


def _label(
    layout: QgsPrintLayout, words: str, size: float, x: float, y: float, box: tuple[float, float], colour: str = INK
) -> None:
    label = QgsLayoutItemLabel(layout)
    # A label would run [% … %] as an expression.
    label.setText(words.replace("[%", "[\u200b%"))
    if hasattr(label, "setTextFormat"):
        text = text_format(size)
        text.setColor(QColor(colour))
        label.setTextFormat(text)
    else:
        label.setFontColor(QColor(colour))
        label.setFont(QFont(text_format(size).font().family(), int(size)))
    _place(layout, label, x, y, box)


def doubts_of(points: QgsVectorLayer) -> list[str]:
    """The codes of the doubts that a result's layer carries."""
    values = points.uniqueValues(points.fields().indexOf("doubts"))
    return sorted({code for value in values for code in str(plain_value(value) or "").split(", ") if code})


def build_layout(
    project: QgsProject, layers: dict[str, QgsVectorLayer], title: str, findings: QgsVectorLayer | None = None
) -> QgsPrintLayout:
    """`layers` are by style, from top to bottom, and belong to the project."""
    points = layers["classification"]
    for layer, needed in ((points, {"id", "status", *_COLUMNS[:4]}), (findings, {"severity", "text"})):
        if layer is not None and (missing := needed - set(layer.fields().names())):
            raise InputError(
                tr("{file} has no field “{name}”. Choose one that it has.", file=layer.name(), name=min(missing))
            )
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(title)
    _label(layout, title, 16, 10, 5, (277, 9))
    doubts = doubts_of(points)
    if doubts:
        notice = tr(
            "This result is in doubt ({codes}). Read its findings before you rely on it.", codes=listing(doubts)
        )
        _label(layout, notice, 10, 10, 13, (277, 7), VERMILION)
        rows = [] if findings is None else [row for row in findings.getFeatures() if row["severity"] == DOUBT]
        _label(layout, "\n".join(str(row["text"]) for row in rows[:3]), 7, 214, 112, (75, 60), VERMILION)
    extent = QgsRectangle(points.extent())
    for layer in layers.values():
        extent.combineExtentWith(layer.extent())
    extent.grow(0.07 * max(extent.width(), extent.height()))
    chart = _place(layout, QgsLayoutItemMap(layout), 10, 20, (200, 180))
    chart.setCrs(points.crs())
    chart.setLayers(list(layers.values()))
    chart.setKeepLayerSet(True)
    half, centre = max(extent.width() / 200, extent.height() / 180) / 2, extent.center()
    chart.setExtent(
        QgsRectangle(centre.x() - 200 * half, centre.y() - 180 * half, centre.x() + 200 * half, centre.y() + 180 * half)
    )
    chart.setFrameEnabled(True)
    _legend(layout, chart, [layer for style, layer in layers.items() if style != "scale"])
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(chart)
    bar.applyDefaultSize(
        QgsUnitTypes.DistanceUnit.DistanceMeters
        if points.crs().isValid()
        else QgsUnitTypes.DistanceUnit.DistanceUnknownUnit
    )
    bar.setStyle("Line Ticks Up")
    bar.setNumberOfSegmentsLeft(0)
    bar.setUnitLabel("m")
    bar.setTextFormat(text_format(8))
    _place(layout, bar, 214, 186)
    arrows = layers.get("vectors")
    if arrows is not None and "factor" in arrows.fields().names() and (first := next(arrows.getFeatures(), None)):
        note = tr("Arrows and ellipses are drawn {factor} times their true size.", factor=f"{first['factor']:.10g}")
        _label(layout, note, 8, 215, 174, (74, 10))
    _table(layout, points)
    return layout


def _legend(layout: QgsPrintLayout, chart: QgsLayoutItemMap, layers: list[QgsVectorLayer]) -> None:
    legend = QgsLayoutItemLegend(layout)
    legend.setLinkedMap(chart)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.removeAllChildren()
    for layer in layers:
        QgsLegendRenderer.setNodeLegendStyle(root.addLayer(layer), QgsLegendStyle.Style.Hidden)
    style = legend.rstyle(QgsLegendStyle.Style.SymbolLabel)
    if hasattr(style, "setTextFormat"):
        style.setTextFormat(text_format(8))
    else:
        style.setFont(QFont(text_format(8).font().family(), 8))
    _place(layout, legend, 213, 19)


def _table(layout: QgsPrintLayout, points: QgsVectorLayer) -> None:
    """On pages of its own, as many as it needs, so that no point is cut off."""
    table = QgsLayoutItemAttributeTable.create(layout)
    layout.addMultiFrame(table)
    table.setVectorLayer(points)
    table.setMaximumNumberOfFeatures(max(points.featureCount(), 1))
    columns, names = [], points.fields().names()
    for name in ("id", "role", "status", *_COLUMNS):
        values = (
            {plain_value(value) for value in points.uniqueValues(names.index(name))} - {None}
            if name in names
            else set()
        )
        if values:
            column = QgsLayoutTableColumn(field_title(name))
            words = "".join(
                f"WHEN \"{name}\" = '{value}' THEN '{value_word(str(value))}' "
                for value in values
                if value_word(str(value)) != value
            )
            translated = f'CASE {words}ELSE "{name}" END' if words and name != "id" else name
            column.setAttribute(f'format_number("{name}", 2)' if name in _COLUMNS else translated)
            columns.append(column)
    table.setColumns(columns)
    table.refreshAttributes()  # QGIS crashes if it measures the old rows with the new columns
    orders = [QgsLayoutTableColumn(), QgsLayoutTableColumn()]
    for order, expression in zip(orders, ("\"status\" <> 'displaced'", "id")):
        order.setAttribute(expression)
    table.setSortColumns(orders)
    table.setContentTextFormat(text_format(8))
    table.setHeaderTextFormat(text_format(8))
    table.setGridStrokeWidth(0.1)
    table.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
    layout.pageCollection().extendByNewPage()
    frame = QgsLayoutFrame(layout, table)
    frame.attemptResize(QgsLayoutSize(277, 190))
    frame.attemptMove(QgsLayoutPoint(10, 10), page=1)
    table.addFrame(frame)
    table.setResizeMode(QgsLayoutMultiFrame.ResizeMode.RepeatUntilFinished)
    table.refreshAttributes()
    table.recalculateFrameSizes()


def export_pdf(layout: QgsPrintLayout, path: str | Path) -> None:
    with replacing(path) as temporary:
        settings = QgsLayoutExporter.PdfExportSettings()
        settings.textRenderFormat = Qgis.TextRenderFormat.AlwaysText
        outcome = QgsLayoutExporter(layout).exportToPdf(str(temporary), settings)
        if outcome != QgsLayoutExporter.ExportResult.Success:
            raise unwritable(path, outcome)
