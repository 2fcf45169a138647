"""How to fit a site on a page: north up, turned to lie along it, or cut into strips."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

_WORTH_TURNING, _WORTH_A_CUT = 1.35, 1.2  # how much larger the scale must get
_POINTS_PER_STRIP, _MOST_STRIPS = 10, 4


@dataclass(frozen=True, eq=False)
class Views:
    """Strips at one `scale`, in page units per metre. `angle` leads anticlockwise from the x axis to the page's right.

    Each strip has its centre on the ground and its height on the page. `strips` has the strip of each shape.
    """

    angle: float
    scale: float
    centres: np.ndarray
    heights: np.ndarray
    strips: np.ndarray

    def on_page(self, vertices: np.ndarray, strip: int) -> np.ndarray:
        """From the strip's centre, to the right and down."""
        return (vertices[:, :2] - self.centres[strip]) @ _turn(self.angle) * [self.scale, -self.scale]


def _turn(angle: float) -> np.ndarray:
    return np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])


def views_of(
    shapes: Sequence[np.ndarray], anchors: np.ndarray, width: float, height: float, margin: float, turn: bool = True
) -> Views:
    """The fit with the largest scale. A shape stays whole, in the strip of its anchor: the point that it belongs to."""
    vertices, points = np.vstack([shape[:, :2] for shape in shapes]), np.unique(anchors, axis=0)
    owners = np.repeat(np.arange(len(shapes)), [len(shape) for shape in shapes])
    centred = points - points.mean(axis=0)
    axis = np.linalg.eigh(centred.T @ centred)[1][:, 1]
    along = (math.atan2(axis[1], axis[0]) + math.pi / 2) % math.pi - math.pi / 2
    most = min(_MOST_STRIPS, 1 + len(points) // _POINTS_PER_STRIP) if turn else 0
    fits: list[tuple[float, Views]] = []
    for angle, count in [(0.0, 1), *((along, count) for count in range(1, most + 1))]:
        chainage, turned = anchors @ _turn(angle)[:, 0], vertices @ _turn(angle)
        strips = np.minimum((chainage - chainage.min()) / (np.ptp(chainage) or 1.0) * count, count - 1).astype(int)
        strips = np.unique(strips, return_inverse=True)[1]
        parts = [turned[strips[owners] == strip] for strip in range(strips.max() + 1)]
        low, high = (np.array([end(part, axis=0) for part in parts]) for end in (np.min, np.max))
        spans = np.maximum(high - low, 1e-3 * (high - low).max() or 100.0)
        scale = min((width - 3 * margin) / spans[:, 0].max(), (height - 2 * margin * len(parts)) / spans[:, 1].sum())
        views = Views(angle, scale, (low + high) / 2 @ _turn(angle).T, spans[:, 1] * scale + 2 * margin, strips)
        fits.append((scale / (_WORTH_TURNING if fits else 1) / _WORTH_A_CUT ** (count - 1), views))
    return max(fits, key=lambda fit: fit[0])[1]
