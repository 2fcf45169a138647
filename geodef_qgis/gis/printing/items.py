"""Short ways to put items on the pages of a print layout, in mm."""

from __future__ import annotations

import base64
import re
import textwrap
from typing import Any, NamedTuple

from qgis.core import (
    QgsLayoutItemLabel,
    QgsLayoutItemPicture,
    QgsLayoutItemPolyline,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsPrintLayout,
)
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPolygonF

from ...report.figures.svg import standalone
from ...report.palette import INK
from ..outputs.styles import text_format

_POINT = 25.4 / 72


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width


def place(
    layout: QgsPrintLayout, item: Any, x: float, y: float, size: tuple[float, float] | None = None, page: int = 0
) -> Any:
    layout.addLayoutItem(item)
    item.attemptMove(QgsLayoutPoint(x, y), page=page)
    if size:
        item.attemptResize(QgsLayoutSize(*size))
    return item


def _shortened(words: str) -> str:
    """A word of thousands of letters, such as a damaged id, would run on over the following pages."""
    return re.sub(r"\S{81,}", lambda word: f"{word[0][:27]}…{word[0][-12:]}", words)


def as_label_text(words: str) -> str:
    """A label would run [% … %] as an expression."""
    return _shortened(words).replace("[%", "[\u200b%").replace("%]", "%\u200b]")


def label(
    layout: QgsPrintLayout,
    words: str,
    size: float,
    x: float,
    y: float,
    box: tuple[float, float],
    colour: str = INK,
    page: int = 0,
) -> QgsLayoutItemLabel:
    item = QgsLayoutItemLabel(layout)
    item.setText(as_label_text(words))
    item.setHAlign(Qt.AlignmentFlag.AlignLeft)
    if hasattr(item, "setTextFormat"):
        text = text_format(size)
        text.setColor(QColor(colour))
        item.setTextFormat(text)
    else:
        item.setFontColor(QColor(colour))
        item.setFont(QFont(text_format(size).font().family(), int(size)))
    return place(layout, item, x, y, box, page)


def drawing(layout: QgsPrintLayout, svg: str, box: Box, page: int = 0) -> None:
    picture, content = QgsLayoutItemPicture(layout), base64.b64encode(standalone(svg)).decode()
    picture.setPicturePath(f"base64:{content}", QgsLayoutItemPicture.Format.FormatSVG)
    place(layout, picture, box.left, box.top, (box.width, box.height), page)


def height_of(words: str, size: float, width: float) -> float:
    """With some to spare: a letter is seldom wider than 0.57 of its size."""
    letters = int(width / (0.57 * size * _POINT))
    return 1.22 * size * _POINT * sum(len(textwrap.wrap(line, letters)) or 1 for line in words.split("\n"))


def arrow(layout: QgsPrintLayout, start: tuple[float, float], end: tuple[float, float]) -> QgsLayoutItemPolyline:
    item = QgsLayoutItemPolyline(QPolygonF([QPointF(*start), QPointF(*end)]), layout)
    item.setEndMarker(QgsLayoutItemPolyline.MarkerMode.ArrowHead)
    item.setArrowHeadWidth(2.2)
    item.setArrowHeadStrokeWidth(0.1)
    layout.addLayoutItem(item)
    return item
