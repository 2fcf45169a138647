"""Sections and elevations in a print layout: the first beside the plan, and the others on pages of their own."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsPrintLayout

from ...common.language import tr
from ...report.figures.sections import HEIGHT, WIDTH
from .items import Box, drawing, label

_LEAST_MAP = 90  # mm, with its legend


def add_sections(layout: QgsPrintLayout, sections: Sequence[str], box: Box) -> Box:
    """Returns what is left of the box for the map."""
    height, others = box.width * HEIGHT / WIDTH, list(sections)
    if others and box.height - height >= _LEAST_MAP:
        drawing(layout, others.pop(0), box._replace(height=height))
        box = box._replace(top=box.top + height + 5, height=box.height - height - 5)
    paper = layout.pageCollection().page(0).rect()
    width = min(paper.width() - 20, 240.0)
    height = width * HEIGHT / WIDTH
    count = max(1, int((paper.height() - 30) // (height + 2)))
    for number, section in enumerate(others):
        if number % count == 0:
            layout.pageCollection().extendByNewPage()
            label(layout, tr("Sections"), 13, 10, 8, (width, 8), page=layout.pageCollection().pageCount() - 1)
        place = Box(10, 20 + number % count * (height + 2), width, height)
        drawing(layout, section, place, layout.pageCollection().pageCount() - 1)
    return box
