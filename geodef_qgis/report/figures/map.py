"""The report's map and plots."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..layers.canvas import DIAGRAM, round_down
from ..layers.layer import LINE, POINT, Layer
from ..palette import GREY, INK, Look, looks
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


class Plot:
    """Axes that fit whatever is added."""

    def __init__(self, title: str, x_label: str, y_label: str, width: int = 460, height: int = 270) -> None:
        self.title, self.x_label, self.y_label, self.width, self.height = title, x_label, y_label, width, height
        self.entries: list[tuple[str, np.ndarray, str]] = []
        self.legend: dict[str, str] = {}
        self.categories: Sequence[str] = ()

    def add(self, kind: str, x: Any, y: Any, colour: str, label: str = "") -> None:
        """`kind` is line, dashed, dots, area, or hidden for values that only the axes should include."""
        points = np.column_stack([x, y]).astype(float)
        self.entries.append((kind, points[np.isfinite(points).all(axis=1)], colour))
        if label:
            self.legend[label] = colour

    def band(self, x: np.ndarray, lower: np.ndarray, upper: np.ndarray, colour: str, label: str = "") -> None:
        self.add("area", np.append(x, x[::-1]), np.append(lower, upper[::-1]), colour, label)

    def svg(self) -> str:
        points = np.vstack([points for _, points, _ in self.entries])
        low, high = points.min(axis=0), points.max(axis=0)
        pad = np.where(high > low, 0.04 * (high - low), 0.5)
        low, high = low - pad, high + pad
        left, right, top, bottom = 52, self.width - 20, 38, self.height - 40

        def screen(values: Any) -> np.ndarray:
            return (np.array(values) - low) / (high - low) * [right - left, top - bottom] + [left, bottom]

        parts = [svg.text(left, 14, self.title), svg.text(4, top - 6, self.y_label, colour=GREY)]
        parts.append(svg.text((left + right) / 2, bottom + 33, self.x_label, "middle", GREY))
        for value in _ticks(low[1], high[1]):
            y = screen([0, value])[1]
            parts += [svg.line([[left, y], [right, y]], "#e4e4e4"), svg.text(left - 5, y + 4, f"{value:.6g}", "end")]
        for value, words in [(float(place), name) for place, name in enumerate(self.categories)] or [
            (tick, f"{tick:.7g}") for tick in _ticks(low[0], high[0])
        ]:
            x = screen([value, 0])[0]
            parts += [svg.line([[x, bottom], [x, bottom + 4]], GREY), svg.text(x, bottom + 17, words, "middle")]
        parts.append(svg.line([[left, top], [left, bottom], [right, bottom]], GREY))
        for kind, values, colour in self.entries:
            if kind == "area":
                parts.append(svg.polygon(screen(values), colour, 0.18, "none"))
            elif kind == "dots":
                parts += [f'<circle cx="{x:.0f}" cy="{y:.0f}" r="2.5" fill="{colour}"/>' for x, y in screen(values)]
            elif kind != "hidden":
                parts.append(svg.line(screen(values), colour, 1.6, kind == "dashed"))
        x, y = 8.0, self.height + 6
        for label, colour in self.legend.items():
            if x + 30 + 7 * len(label) > self.width:
                x, y = 8.0, y + 16
            parts += [svg.line([[x, y - 4], [x + 16, y - 4]], colour, 3), svg.text(x + 20, y, label)]
            x += 34 + 7 * len(label)
        return svg.document(self.width, y + 8, self.title, parts)


def _ticks(low: float, high: float) -> list[float]:
    step = round_down((high - low) / 3)
    return [round(number * step, 10) + 0.0 for number in range(math.ceil(low / step), math.floor(high / step) + 1)]
