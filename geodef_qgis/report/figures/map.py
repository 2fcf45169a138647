"""The report's map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...common.language import tr
from ...common.progress import allow_cancel
from ..layers.canvas import DIAGRAM, round_down
from ..layers.layer import LINE, POINT, Layer
from ..palette import INK, Look, crowding, halos, height_leads, looks
from ..words import value_word
from . import svg
from .labels import drawn_labels
from .views import Views, views_of

_WIDTH, _MOST_HEIGHT, _MARGIN = 940, 700, 36
_MOST_SHAPES, _LEGEND_COLUMN = 12000, 300
_SECOND_LINE = 24  # below a narrow map, the reference arrow has a line of its own

Item = tuple[str, Look, dict[str, Any], np.ndarray]


def map_figure(layers: Sequence[Layer], label: str, width: int = _WIDTH) -> str:
    """The layers from bottom to top, with a north arrow, a scale bar, the reference arrow and a legend."""
    items = [item for layer in layers if layer.style != "scale" for item in _items(layer)]
    diagram, count = layers[0].frame is DIAGRAM, len(layers[-1].rows)
    places = {row.get("id"): shape[0, :2] for geometry, _, row, shape in items if geometry == POINT}
    anchors = np.array([places.get(row.get("id"), shape[0, :2]) for *_, row, shape in items])
    views = views_of(
        [shape for *_, shape in items], anchors, width, min(_MOST_HEIGHT, width), min(_MARGIN, width / 14), not diagram
    )
    tops, size = np.append(0, np.cumsum(views.heights)), 5.5 * crowding(count)
    parts = [
        svg.polygon([[1, a], [width - 1, a], [width - 1, b], [1, b]], "#fff", outline="#ccc")
        for a, b in zip(tops + 1, tops[1:] + 1)
    ]
    named = []
    for (geometry, look, row, shape), strip in zip(items, views.strips):
        screen = views.on_page(shape, strip) + np.array([width / 2, (tops[strip] + tops[strip + 1]) / 2])
        allow_cancel()
        parts.append(_symbol(geometry, look, screen, size))
        if geometry == POINT and "model" not in row and look.shape != "halo":
            named.append((screen[0], _label(row), _urgency(row)))
        elif geometry == LINE and row.get("alert") in ("alarm", "warning"):
            named.append((screen.mean(axis=0), row["name"], 1e6 * (1 + (row["alert"] == "alarm"))))
        elif "words" in row:
            outermost = np.argmax(np.abs(screen - [width / 2, tops[-1] / 2]) @ [0.3, 1])
            named.append((screen[outermost], f"{row['body']}: {row['words']}", 2e6))
        elif row.get("slipped") == "yes":
            named.append((screen.mean(axis=0), f"{row['slip_mm']:.1f} ± {row['sslip_mm']:.1f} mm", 1e6))
        elif "level_mm" in row and len(screen) > 8:
            x, y = screen[7 * len(parts) % len(screen)]
            parts.append(svg.text(x, y, f"{row['level_mm']:g}", "middle", look.colour))
    parts += drawn_labels(named, width, tops[-1])
    height = tops[-1] + 44 + _SECOND_LINE * (width < _WIDTH)
    drawn = any(geometry != POINT and "factor" in row for geometry, _, row, _ in items)
    arrows = [layer for layer in layers if layer.style == "scale" and drawn]
    parts += _measures(views, arrows, diagram, width, height - 14)
    legend = list({look.label: (geometry, look) for geometry, look, *_ in reversed(items)}.values())
    columns = max(1, width // _LEGEND_COLUMN)
    for number, (geometry, look) in enumerate(legend):
        corner = np.array([12 + number % columns * width / columns, height + 14 + number // columns * 24])
        sample = {POINT: [[12, 0]], LINE: [[0, 0], [24, 0]]}.get(geometry, [[2, -5], [22, -5], [22, 5], [2, 5]])
        parts += [
            _symbol(geometry, look, corner + np.array(sample), 5.0),
            svg.text(corner[0] + 32, corner[1] + 4, look.label),
        ]
    return svg.document(width, height + 14 + 24 * math.ceil(len(legend) / columns), label, parts)


def _items(layer: Layer) -> list[Item]:
    placed = [(row, shape) for row, shape in zip(layer.rows, layer.shapes) if shape is not None]
    items = [
        (POINT, Look(halo.label, {}, halo.colour, "halo", 2.1), row, shape)
        for halo in reversed(halos(layer.style, layer.rows))
        for row, shape in placed
        if halo.matches(row)
    ]
    classes = looks(layer.style, layer.rows)
    for look in reversed(classes):
        allow_cancel()
        own = {
            shape.tobytes(): (layer.geometry, look, row, shape)
            for row, shape in placed
            if look.shown and next(other for other in classes if other.matches(row)) is look
        }
        items += list(own.values())[:_MOST_SHAPES]
    return items


def _measures(views: Views, arrows: list[Layer], diagram: bool, width: int, y: float) -> list[str]:
    parts = []
    for layer in arrows:
        length = views.scale * float(np.linalg.norm(np.diff(np.array(layer.shapes[0])[:, :2], axis=0)))
        parts += [
            svg.arrow(np.array([14, y - 4]), np.array([14 + length, y - 4]), INK, 1.8),
            svg.text(22 + length, y, layer.rows[0]["label"]),
        ]
    y -= _SECOND_LINE * (width < _WIDTH)
    if diagram:
        return [*parts, svg.text(width - 10, y, tr("A diagram: the places are not true."), "end")]
    if len(views.heights) > 1:
        parts.append(svg.text(width / 2, y - 17, tr("Each strip goes on in the one below."), "middle"))
    bar = round_down(width / 5 / views.scale)
    ends = np.array([[-bar * views.scale, -4], [-bar * views.scale, 0], [0, 0], [0, -4]]) + np.array([width - 90, y])
    centre, north = np.array([width - 32, y - 7]), 15 * np.array([math.sin(views.angle), -math.cos(views.angle)])
    return [
        *parts,
        svg.line(ends, INK),
        svg.text(ends[:, 0].mean(), y - 6, f"{bar:g} m", "middle"),
        svg.arrow(centre - north, centre + north, INK, 1.8),
        svg.text(width - 62, y - 2, "N"),
    ]


def _urgency(row: dict[str, Any]) -> float:
    # On a site's map, only an alert stands out.
    moved = row.get("status") in ("displaced", "explainable") and "colour" not in row
    return 1e6 * bool(row.get("alert")) + (row.get("length_mm") or 0.0) * moved


def _label(row: dict[str, Any]) -> str:
    if "colour" in row and row["colour"] in ("amber", "red"):
        return f"{row['id']}: {value_word(row['colour'])}"
    if not _urgency(row) or row.get("length_mm") is None or "colour" in row:
        return row["id"]
    return f"{row['id']} ({row['du_mm']:+.1f})" if height_leads(row) else f"{row['id']} ({row['length_mm']:.1f})"


def _symbol(geometry: str, look: Look, screen: np.ndarray, size: float) -> str:
    if geometry == POINT:
        return svg.marker(screen[0], look.shape, look.colour, size * look.size)
    if geometry != LINE:
        return svg.polygon(screen, look.colour, 0.1, "none" if look.shape == "patch" else None)
    if look.shape == "arrow":
        return svg.arrow(screen[0], screen[-1], look.colour, 1.5 * look.size)
    return svg.line(screen, look.colour, 1.5 * look.size, look.shape == "dashed")
