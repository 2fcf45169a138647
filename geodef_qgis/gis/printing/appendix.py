"""The pages after the owner's: every point, every finding, and the plots."""

from __future__ import annotations

import base64

from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemAttributeTable,
    QgsLayoutItemPicture,
    QgsLayoutItemTextTable,
    QgsLayoutMultiFrame,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLayoutTable,
    QgsLayoutTableColumn,
    QgsPrintLayout,
    QgsVectorLayer,
)

from ...common.language import tr
from ...report.figures.plot import can_plot, png_of
from ...report.summary import Summary
from ...report.words import field_title, value_word
from ..outputs.attributes import in_words
from ..outputs.record import plots_in
from ..outputs.styles import text_format
from ..versions import plain_value
from .items import label, place

COLUMNS = ("de_mm", "dn_mm", "du_mm", "length_mm", "se_mm", "sn_mm", "su_mm")
# A column is as wide as its longest text, and would push the others off the page. Ids often differ only at their end.
_SHORT_ID = """if(length("id") > 40, left("id", 27) || '…' || right("id", 12), "id")"""
_NUMBERS = (
    *("chainage_m", "length_m", "dh_m", "dl_mm", "sl_mm", "dh_mm", "sh_mm", "along_mm", "across_mm"),
    *("e1_ppm", "e2_ppm", "shear_ppm", "tilt_mm_m", *COLUMNS, "speed_mm_a", "value", "sigma", "amber", "red"),
)
_NAMES = ("id", "name", "from", "to", "points")
_WORDS = (*_NAMES, "body", "also", "types", "kind", "unit", "role", "status", "state", "alert", "motion")
_PLOTS_PER_PAGE, _MOST_PLOTS, _MOST_COLUMNS = 6, 12, 14


def add_appendix(layout: QgsPrintLayout, points: QgsVectorLayer, summary: Summary) -> None:
    if "status" in points.fields().names():
        _points(layout, points)
    if summary.findings:
        _findings(layout, summary)
    plots = [plot for own in plots_in(points).values() for plot in own][:_MOST_PLOTS]
    for start in range(0, len(plots), _PLOTS_PER_PAGE):
        page, own = _new_page(layout, tr("Appendix: plots")), plots[start : start + _PLOTS_PER_PAGE]
        if not can_plot():
            label(layout, tr("The plots need the Python package matplotlib."), 9, 10, 20, (277, 8), page=page)
            break
        picture = QgsLayoutItemPicture(layout)
        content = base64.b64encode(png_of(own, 3 if len(own) > 4 else 2, 2.0)).decode()
        picture.setPicturePath(f"base64:{content}", QgsLayoutItemPicture.Format.FormatRaster)
        place(layout, picture, 10, 20, (277, 180), page)


def _new_page(layout: QgsPrintLayout, title: str) -> int:
    layout.pageCollection().extendByNewPage()
    page = layout.pageCollection().pageCount() - 1
    label(layout, title, 13, 10, 8, (277, 8), page=page)
    return page


def _points(layout: QgsPrintLayout, points: QgsVectorLayer) -> None:
    table = QgsLayoutItemAttributeTable.create(layout)
    layout.addMultiFrame(table)
    table.setVectorLayer(points)
    table.setMaximumNumberOfFeatures(max(points.featureCount(), 1))
    columns, names = [], points.fields().names()
    for name in (*_WORDS, *_NUMBERS):
        values = (
            {plain_value(value) for value in points.uniqueValues(names.index(name))} - {None}
            if name in names
            else set()
        )
        if values:
            column = QgsLayoutTableColumn(field_title(name))
            is_name = name in _NAMES
            translated = _SHORT_ID.replace('"id"', f'"{name}"') if is_name else in_words(name, tuple(map(str, values)))
            column.setAttribute(f'format_number("{name}", 2)' if name in _NUMBERS else translated)
            columns.append(column)
    table.setColumns(columns[:_MOST_COLUMNS])
    if "current" in names:
        table.setFeatureFilter("\"current\" = 'yes'")
        table.setFilterFeatures(True)
    table.refreshAttributes()  # QGIS crashes if it measures the old rows with the new columns
    orders = [QgsLayoutTableColumn(), QgsLayoutTableColumn()]
    for order, expression in zip(
        orders, ("\"status\" NOT IN ('displaced', 'changed', 'strained')", "id" if "id" in names else "$id")
    ):
        order.setAttribute(expression)
    table.setSortColumns(orders)
    _spread(layout, table, tr("Appendix: the points"))


def _findings(layout: QgsPrintLayout, summary: Summary) -> None:
    table = QgsLayoutItemTextTable(layout)
    layout.addMultiFrame(table)
    columns = [QgsLayoutTableColumn(field_title(name)) for name in ("severity", "code", "text")]
    for column, width in zip(columns, (24, 44, 200)):
        column.setWidth(width)
    table.setColumns(columns)
    table.setWrapBehavior(QgsLayoutTable.WrapBehavior.WrapText)
    table.setContents([[value_word(severity), code, text] for severity, code, text in summary.findings])
    _spread(layout, table, tr("Appendix: the findings"))


def _spread(layout: QgsPrintLayout, table: QgsLayoutTable, title: str) -> None:
    """On pages of its own, as many as it needs, so that no row is cut off."""
    table.setContentTextFormat(text_format(8))
    table.setHeaderTextFormat(text_format(8))
    table.setGridStrokeWidth(0.1)
    table.setHeaderMode(QgsLayoutTable.HeaderMode.AllFrames)
    frame = QgsLayoutFrame(layout, table)
    frame.attemptResize(QgsLayoutSize(277, 182))
    frame.attemptMove(QgsLayoutPoint(10, 18), page=_new_page(layout, title))
    table.addFrame(frame)
    table.setResizeMode(QgsLayoutMultiFrame.ResizeMode.RepeatUntilFinished)
    table.refreshAttributes()
    table.recalculateFrameSizes()
    # Or a later change of its size would take the pages that follow.
    table.setResizeMode(QgsLayoutMultiFrame.ResizeMode.UseExistingFrames)
