"""The words of a first page: the verdict in its box, and the blocks below it."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsLayoutItemLabel, QgsLayoutMeasurement, QgsPrintLayout
from qgis.PyQt.QtGui import QColor

from ...report.palette import GRAVITIES
from ...report.summary import Summary
from .items import Box, height_of, label

Block = tuple[str, Sequence[str], str]  # its title, its sentences and its colour


def _text(lines: Sequence[str]) -> str:
    return lines[0] if len(lines) == 1 else "\n".join(f"• {line}" for line in lines)


def column_height(verdict: str, blocks: Sequence[Block], size: float, width: float) -> float:
    below = sum(8 + height_of(_text(lines), size, width) for _, lines, _ in blocks if lines)
    return height_of(verdict, size + 1, width - 4) + 4 + below


def add_column(
    layout: QgsPrintLayout, summary: Summary, blocks: Sequence[Block], box: Box
) -> tuple[list[QgsLayoutItemLabel], float]:
    """The letters shrink until all fits. Returns the labels, and where they end."""
    fitting = (size for size in (9, 8, 7, 6) if column_height(summary.verdict, blocks, size, box.width) <= box.height)
    size, y, labels = next(fitting, 5), box.top, []
    if summary.verdict:
        height, (edge, fill) = height_of(summary.verdict, size + 1, box.width - 4) + 4, GRAVITIES[summary.gravity]
        verdict = label(layout, summary.verdict, size + 1, box.left, y, (box.width, height))
        verdict.setMargin(2)
        verdict.setBackgroundEnabled(True)
        verdict.setBackgroundColor(QColor(fill))
        verdict.setFrameEnabled(True)
        verdict.setFrameStrokeColor(QColor(edge))
        verdict.setFrameStrokeWidth(QgsLayoutMeasurement(0.7))
        labels.append(verdict)
        y += height
    for title, lines, colour in blocks:
        if lines:
            height = height_of(_text(lines), size, box.width)
            labels.append(label(layout, title, size + 2, box.left, y + 2.5, (box.width, 6), colour))
            labels.append(label(layout, _text(lines), size, box.left, y + 8, (box.width, height + 2), colour))
            y += 8 + height
    return labels, y
