"""The report's map."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..layers.canvas import DIAGRAM, round_down
from ..layers.layer import LINE, POINT, Layer
from ..palette import INK, Look, looks
from . import svg

_WIDTH, _MOST_HEIGHT, _MARGIN = 940, 640, 40
_MOST_LABELS = 80
_MOST_SHAPES = 12000


def map_figure(layers: Sequence[Layer], label: str) -> str:
    """The layers from bottom to top, with north up, a scale bar and a legend."""
    vertices = np.vstack([shape[:, :2] for layer in layers for shape in layer.shapes if shape is not None])
    turn = layers[0].frame.axes
    low, high = (vertices @ turn).min(axis=0), (vertices @ turn).max(axis=0)
    span = np.maximum(high - low, 1e-3 * (high - low).max() + 1e-9)
    scale = min((_WIDTH - 4 * _MARGIN) / span[0], _MOST_HEIGHT / span[1])
    height, left = span[1] * scale + 2 * _MARGIN, (_WIDTH - span[0] * scale) / 2
    parts, labels, legend = [], [], []
    for layer in layers:
        classes = looks(layer.style, layer.rows)
        legend += [(layer.geometry, look) for look in classes if layer.style != "scale"]
        for look in reversed(classes):
            chosen = [
                (row, shape)
                for row, shape in zip(layer.rows, layer.shapes)
                if shape is not None and next(other for other in classes if other.matches(row)) is look
            ]
            drawn = {shape.tobytes(): (row, shape) for row, shape in chosen}
            for row, shape in list(drawn.values())[:_MOST_SHAPES]:
                screen = (shape[:, :2] @ turn - [low[0], high[1]]) * [scale, -scale] + [left, _MARGIN]
                parts.append(_symbol(layer.geometry, look, screen))
                if words := _label(layer, row, len(drawn)):
                    x, y = screen[-1] + ([8, 4] if layer.style == "scale" else [-8, -8])
                    labels.append(svg.text(x, y, words, "start" if layer.style == "scale" else "end"))
    parts += labels
    bar = round_down(_WIDTH / 5 / scale)
    ends = np.array([[-bar * scale, -4], [-bar * scale, 0], [0, 0], [0, -4]]) + np.array([_WIDTH - 15, height - 8])
    if layers[0].frame is not DIAGRAM:
        parts += [svg.line(ends, INK), svg.text(ends[:, 0].mean(), height - 14, f"{bar:g} m", "middle")]
    for number, (geometry, look) in enumerate(legend):
        corner = np.array([12 + number % 3 * _WIDTH / 3, height + 20 + number // 3 * 20])
        sample = {POINT: [[12, 0]], LINE: [[0, 0], [24, 0]]}.get(geometry, [[2, -5], [22, -5], [22, 5], [2, 5]])
        parts += [
            _symbol(geometry, look, corner + np.array(sample)),
            svg.text(corner[0] + 32, corner[1] + 4, look.label),
        ]
    frame = svg.polygon([[1, 1], [_WIDTH - 1, 1], [_WIDTH - 1, height], [1, height]], "#fff", outline="#ccc")
    return svg.document(_WIDTH, height + 20 + 20 * math.ceil(len(legend) / 3), label, [frame, *parts])


def _label(layer: Layer, row: dict[str, Any], count: int) -> str:
    if layer.style == "scale":
        return row["label"]
    return row["id"] if layer.geometry == POINT and layer.style != "groups" and count <= _MOST_LABELS else ""


def _symbol(geometry: str, look: Look, screen: np.ndarray) -> str:
    if geometry == POINT:
        return svg.marker(screen[0], look.shape, look.colour, 5.5 * look.size)
    if geometry != LINE:
        return svg.polygon(screen, look.colour, 0.1)
    if look.shape in ("arrow", "bar"):
        return svg.arrow(screen[0], screen[-1], look.colour, look.size * (2.4 if look.shape == "bar" else 1.5))
    return svg.line(screen, look.colour, 1.5 * look.size, look.shape == "dashed")
