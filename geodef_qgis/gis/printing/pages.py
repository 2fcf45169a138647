"""A PDF of a print layout's pages, followed by HTML that flows over as many pages as it needs."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsLayoutExporter, QgsPrintLayout
from qgis.PyQt.QtCore import QMarginsF, QRectF, QSizeF, Qt, QUrl
from qgis.PyQt.QtGui import QFont, QImage, QPageLayout, QPageSize, QPainter, QPdfWriter, QTextDocument

from ...common.language import tr
from ...formats.output import cut_short
from ...report.figures.plot import Plot, png_of
from ..outputs.styles import text_format

_A4, _DOTS_PER_INCH = QSizeF(210, 297), 300
# The text is set in pixels, so that it does not depend on the screen.
_PIXELS_PER_MM, _MARGIN, _LETTERS = 4.0, 12.0, 11
_STYLE = """
h1{font-size:large;margin-bottom:0}h2{font-size:medium;margin-top:16px;margin-bottom:4px}.page{page-break-before:always}
.note,.remark{color:#555}p{margin-top:0;margin-bottom:5px}th{font-weight:normal}
"""


class Pages:
    def __init__(self) -> None:
        self.document = QTextDocument()
        self.size = (_A4 - QSizeF(2 * _MARGIN, 2 * _MARGIN + 6)) * _PIXELS_PER_MM
        self._count = 0

    def pictures(self, plots: Sequence[Plot]) -> str:
        """As HTML for this document, two in a row."""
        rows = []
        for start in range(0, len(plots), 2):
            pair, self._count = plots[start : start + 2], self._count + 1
            image = QImage.fromData(png_of(pair, 2, 2.2))
            self.document.addResource(QTextDocument.ResourceType.ImageResource, QUrl(f"plot{self._count}"), image)
            width = (self.size.width() - 10) * len(pair) / 2
            height = width * image.height() / image.width()
            rows.append(f'<p><img src="plot{self._count}" width="{width:.0f}" height="{height:.0f}"></p>')
        return "".join(rows)

    def write(self, file: Path, layout: QgsPrintLayout, html: str, title: str, footer: str) -> None:
        font = QFont(text_format(8).font().family())
        font.setPixelSize(_LETTERS)
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        self.document.setDefaultFont(font)
        self.document.setUseDesignMetrics(True)
        self.document.setDefaultStyleSheet(_STYLE)
        self.document.setHtml(html.replace("<table ", '<table width="100%" '))
        self.document.setPageSize(self.size)
        sizes = [page.rect().size() for page in layout.pageCollection().pages()]
        first, total = len(sizes), len(sizes) + self.document.pageCount()
        writer, painter = QPdfWriter(str(file)), QPainter()
        writer.setTitle(title)
        writer.setResolution(_DOTS_PER_INCH)
        layout.renderContext().setDpi(_DOTS_PER_INCH)
        try:
            for number in range(total):
                paper = QPageSize(sizes[number] if number < first else _A4, QPageSize.Unit.Millimeter)
                writer.setPageLayout(QPageLayout(paper, QPageLayout.Orientation.Portrait, QMarginsF()))
                if not (writer.newPage() if number else painter.begin(writer)):
                    raise cut_short()
                painter.save()
                if number < first:
                    QgsLayoutExporter(layout).renderPage(painter, number)
                else:
                    place = tr("Page {number} of {total}", number=number + 1, total=total)
                    self._draw(painter, number - first, footer, place)
                painter.restore()
        finally:
            if painter.isActive():
                painter.end()

    def _draw(self, painter: QPainter, number: int, left: str, right: str) -> None:
        width, height, scale = self.size.width(), self.size.height(), _DOTS_PER_INCH / 25.4 / _PIXELS_PER_MM
        painter.scale(scale, scale)
        painter.translate(_MARGIN * _PIXELS_PER_MM, _MARGIN * _PIXELS_PER_MM)
        painter.setFont(self.document.defaultFont())
        foot = QRectF(4, height + 10, width - 8, 2 * _LETTERS)
        painter.drawText(foot, Qt.AlignmentFlag.AlignLeft, left[:90])
        painter.drawText(foot, Qt.AlignmentFlag.AlignRight, right)
        painter.translate(0, -number * height)
        self.document.drawContents(painter, QRectF(0, number * height, width, height))
