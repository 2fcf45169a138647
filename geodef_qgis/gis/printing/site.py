"""The client's report of a site as a PDF: a QGIS layout as its first page, and then the tables and plots."""

from __future__ import annotations

import base64
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsLayoutItemLabel,
    QgsLayoutItemPage,
    QgsLayoutItemPicture,
    QgsMemoryProviderUtils,
    QgsPrintLayout,
    QgsProject,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...common.errors import InputError
from ...common.language import tr
from ...common.progress import SILENT
from ...report.client import ClientReport
from ...report.layers.layer import Layer
from ...report.layers.site import clients_map
from ...report.pages.site import body_html, byline, front_html
from ...report.palette import INK
from ...report.pictures import picture_type
from ...site.state import SiteState
from ..outputs.features import features_of, sink_layout
from ..outputs.styles import Dress
from .column import Block, add_column, column_height
from .items import Box, as_label_text, height_of, label, place
from .map import add_map
from .pages import Pages
from .sections import add_sections

_MARGIN, _LOGO, _LEAST_MAP, _SMALLEST_LETTERS = 12.0, (45.0, 18.0), 115.0, 7


def store_site_pdf(
    file: Path, state: SiteState, report: ClientReport, layers: dict[str, Layer], background: list[Any]
) -> None:
    project, pages = QgsProject(), Pages()
    drawn = {name.lower(): project.addMapLayer(_in_memory(layer)) for name, layer in clients_map(layers).items()}
    project.setCrs(drawn["classification"].crs())
    layout = _begun(project, state.contents.template)
    is_whole = _fill(layout, state, report, drawn, background)
    layout.renderContext().setTextRenderFormat(Qgis.TextRenderFormat.AlwaysText)
    html = ("" if is_whole else front_html(report.front)) + body_html(state, report, pages.pictures)
    pages.write(file, layout, html, report.title, f"{report.summary.site}  ·  {report.summary.period}")


def _in_memory(layer: Layer) -> QgsVectorLayer:
    fields, shape, crs = sink_layout(layer, "")
    made = QgsMemoryProviderUtils.createMemoryLayer(layer.title, fields, shape, crs)
    made.setCrs(crs)  # QGIS 3.22 would claim WGS 84 for none
    made.dataProvider().addFeatures(list(features_of(layer, fields, "", SILENT)))
    made.updateExtents()
    Dress.of(layer.style, layer.rows).put_on(made)
    return made


def _begun(project: QgsProject, template: str | None) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize("A4", QgsLayoutItemPage.Orientation.Portrait)
    if template is not None:
        document = QDomDocument()
        document.setContent(template)
        if not layout.loadFromTemplate(document, QgsReadWriteContext())[1] or not layout.pageCollection().pageCount():
            raise InputError(tr("QGIS cannot read the site's layout template. Give the site another."))
    return layout


def _fill(
    layout: QgsPrintLayout,
    state: SiteState,
    report: ClientReport,
    drawn: dict[str, QgsVectorLayer],
    background: list[Any],
) -> bool:
    """A template's items take their parts by their ids. Returns whether all the words found room."""
    page = layout.pageCollection().page(0).rect()
    width, bottom = page.width() - 2 * _MARGIN, page.height() - _MARGIN
    top = _head(layout, report, state.contents.logo, width)
    if page.width() > page.height():
        words = Box(_MARGIN, top, width / 3, bottom - top)
    else:
        words = Box(_MARGIN, top, width, bottom - top - _LEAST_MAP)
    words = _taken(layout, "news") or words
    blocks, is_whole = _fitting(report, words)
    end = add_column(layout, report.summary, blocks, words)[1] + 7
    if words.width < width / 2:
        chart = Box(words.right + 4, words.top, _MARGIN + width - words.right - 4, words.height)
    else:
        chart = Box(_MARGIN, end, width, min(bottom - end, width))
    chart = add_sections(layout, report.summary.sections, _taken(layout, "map") or chart)
    add_map(layout, drawn, background, report.summary.diagram, chart)
    return is_whole


def _head(layout: QgsPrintLayout, report: ClientReport, logo: bytes | None, width: float) -> float:
    """Returns where it ends."""
    y = _MARGIN
    room = width - _LOGO[0] if logo else width
    parts = (("title", report.title, 15), ("date", byline(report), 9), ("title_block", report.title_block, 9))
    for name, text, size in parts:
        if isinstance(own := layout.itemById(name), QgsLayoutItemLabel):
            own.setMode(QgsLayoutItemLabel.Mode.ModeFont)
            own.setText(as_label_text(text))
            y = max(y, own.sceneBoundingRect().bottom()) if own.pos().y() < _LEAST_MAP else y
        elif text:
            height = height_of(text, size, room) + 1.5
            label(layout, text, size, _MARGIN, y, (room, height), INK if name == "title" else "#555555")
            y += height
    if logo:
        box = _taken(layout, "logo") or Box(_MARGIN + room, _MARGIN, *_LOGO)
        picture, kinds = QgsLayoutItemPicture(layout), QgsLayoutItemPicture.Format
        kind = kinds.FormatSVG if "svg" in picture_type(logo) else kinds.FormatRaster
        picture.setPicturePath(f"base64:{base64.b64encode(logo).decode()}", kind)
        picture.setPictureAnchor(QgsLayoutItemPicture.ReferencePoint.UpperRight)
        place(layout, picture, box.left, box.top, (box.width, box.height))
        y = max(y, _MARGIN + _LOGO[1])
    return y + 2


def _taken(layout: QgsPrintLayout, name: str) -> Box | None:
    """The place of the template's item of this id, which gives way."""
    if (item := layout.itemById(name)) is None:
        return None
    box = Box(item.pos().x(), item.pos().y(), item.rect().width(), item.rect().height())
    layout.removeLayoutItem(item)
    return box


def _fitting(report: ClientReport, box: Box) -> tuple[Sequence[Block], bool]:
    """Each block is cut alike until it can be read. The next page then has all."""
    most = longest = max(len(lines) for _, lines in report.front)

    def blocks() -> list[Block]:
        more = [tr("The next page has them all.")]
        return [(title, lines[:most] + more * (len(lines) > most), INK) for title, lines in report.front]

    while most and column_height(report.summary.verdict, blocks(), _SMALLEST_LETTERS, box.width) > box.height:
        most = min(most - 1, 30)
    return blocks(), most == longest
