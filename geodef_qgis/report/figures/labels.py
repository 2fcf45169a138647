"""Places for the labels of a map, where they cover neither each other nor a point."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...common.progress import allow_cancel
from ..palette import GREY, INK
from . import svg

_LETTER, _LINE, _GAP, _MOST = 7.0, 13, 7, 1500
_FURTHER, _MOST_LED = (_GAP, *range(16, 130, 9)), 80
_SIDES = np.array([[-1, -1], [1, -1], [-1, 1], [1, 1], [0, -1.5], [0, 1.5], [-1.3, 0], [1.3, 0]])

Label = tuple[np.ndarray, str, float]


def drawn_labels(labels: Sequence[Label], width: float, height: float) -> list[str]:
    """As SVG. One that stands off its point has a line to it."""
    parts = []
    for (x, y), text, urgency, point in place_labels(labels, width, height):
        half = np.array([_LETTER * len(text), _LINE]) / 2
        nearest = np.clip(point, np.array([x, y - 4]) - half, np.array([x, y - 4]) + half)
        if np.abs(nearest - point).max() > 1.6 * _GAP:
            parts.append(svg.line([point, nearest], GREY, 0.7))
        parts.append(svg.text(x, y, text, "middle", "#a34800" if urgency else INK))
    return parts


def place_labels(
    labels: Sequence[Label], width: float, height: float
) -> list[tuple[np.ndarray, str, float, np.ndarray]]:
    """Each is a point in pixels, its text and its urgency. It comes back as the middle of its baseline, and its point.

    The most urgent are placed first, and may stand further off. One that finds no room is left out, and one without
    a text only keeps its place free.
    """
    centres, halves = np.array([point for point, *_ in labels]), np.full((len(labels), 2), 4.0)
    placed = []
    for rank, (point, text, urgency) in enumerate(
        sorted((one for one in labels if one[1]), key=lambda label: -label[2])[:_MOST]
    ):
        allow_cancel()
        half, tried = (
            np.array([_LETTER * len(text), _LINE]) / 2,
            _FURTHER if urgency and rank < _MOST_LED else _FURTHER[:1],
        )
        for centre in np.vstack([point + _SIDES * gap + np.sign(_SIDES) * half for gap in tried]):
            is_inside = half[0] < centre[0] < width - half[0] and half[1] < centre[1] < height - half[1]
            if is_inside and (np.abs(centres - centre) >= halves + half).any(axis=1).all():
                centres, halves = np.vstack([centres, centre]), np.vstack([halves, half])
                placed.append((centre + np.array([0, 4]), text, urgency, point))
                break
    return placed
