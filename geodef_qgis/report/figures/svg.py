"""The few SVG elements that the report's figures need."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

import numpy as np

from ..palette import INK

_HALO = 'stroke="#fff" stroke-width="3" paint-order="stroke"'
_CORNERS = {"triangle": (3, 90), "square": (4, 45), "diamond": (4, 0), "pentagon": (5, 90), "circle": (20, 0)}


def document(width: float, height: float, label: str, parts: Iterable[str]) -> str:
    head = f'width="{width:.0f}" height="{height:.0f}" viewBox="0 0 {width:.0f} {height:.0f}" font-size="12"'
    return f'<svg {head} role="img" aria-label="{escape(label)}">{"".join(parts)}</svg>'


def standalone(drawing: str) -> bytes:
    """As a file for Qt, which would draw the halo of a text over its letters."""
    named = drawing.replace("<svg ", '<svg xmlns="http://www.w3.org/2000/svg" font-family="sans-serif" ', 1)
    return named.replace(_HALO, 'stroke="none"').encode()


def _pairs(points: Iterable[Iterable[float]]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def line(points: Iterable[Iterable[float]], colour: str, width: float = 1.0, dashed: bool = False) -> str:
    dashes = ' stroke-dasharray="5 4"' if dashed else ""
    return f'<polyline points="{_pairs(points)}" fill="none" stroke="{colour}" stroke-width="{width:.2f}"{dashes}/>'


def polygon(points: Iterable[Iterable[float]], colour: str, opacity: float = 1.0, outline: str | None = None) -> str:
    return f'<polygon points="{_pairs(points)}" fill="{colour}" fill-opacity="{opacity}" stroke="{outline or colour}"/>'


def text(x: float, y: float, words: str, anchor: str = "start", colour: str = INK) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}" {_HALO}>{escape(words)}</text>'


def marker(centre: np.ndarray, shape: str, colour: str, radius: float) -> str:
    if shape == "halo":
        return f'<circle cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}" fill="{colour}"/>'
    if shape == "cross":
        return "".join(
            line(centre + 0.8 * radius * np.array([[-1, -sign], [1, sign]]), colour, 1.5) for sign in (1, -1)
        )
    count, start = _CORNERS[shape.split()[-1]]
    angles = np.radians(start + np.arange(count) * 360 / count)
    corners = centre + radius * (1.25 if shape == "square" else 1.0) * np.column_stack(
        [np.cos(angles), -np.sin(angles)]
    )
    return polygon(corners, colour, 0.0) if shape.startswith("ring") else polygon(corners, colour, outline="#fff")


def arrow(start: np.ndarray, end: np.ndarray, colour: str, width: float) -> str:
    length = float(np.hypot(*(end - start)))
    if length < 0.5:
        return ""
    along = (end - start) / length * min(5 + 2 * width, length)
    across = 0.4 * np.array([-along[1], along[0]])
    return line([start, end - 0.8 * along], colour, width) + polygon(
        [end, end - along + across, end - along - across], colour
    )
