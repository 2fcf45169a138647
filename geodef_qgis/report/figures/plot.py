"""Plots with axes that fit whatever is added."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..layers.canvas import round_down
from ..palette import GREY
from . import svg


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
