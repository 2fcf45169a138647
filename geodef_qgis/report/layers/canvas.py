"""Where points, arrows and ellipses lie on the map, at one exaggeration."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy import spatial

from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.log import Log
from ...network.frame import Frame
from ...network.ids import natural_order
from .layer import LINE, Layer, fields_of

DIAGRAM = Frame()  # the frame of points that have no place; distances in it mean nothing
_CIRCLE = np.exp(2j * np.pi * np.append(np.arange(48), 0) / 48)


def round_down(value: float) -> float:
    """The largest of 1, 2, 5, 10, 20 and so on that does not exceed the value."""
    power = 10.0 ** math.floor(math.log10(value))
    return max(step * power for step in (1, 2, 5) if step * power <= value * (1 + 1e-9))


def plan_ellipse(covariances: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The semi-axes of the standard ellipse, and the azimuth of the longer one in radians. Of one point or of many."""
    east, north, both = covariances[..., 0, 0], covariances[..., 1, 1], covariances[..., 0, 1]
    root = np.hypot((north - east) / 2, both)
    major, minor = (np.sqrt(np.maximum((east + north) / 2 + sign * root, 0.0)) for sign in (1, -1))
    azimuth = np.arctan2(2 * both, north - east) / 2
    return major, minor, azimuth + np.pi * (azimuth < 0)  # NumPy 1.20 warns of the remainder of NaN


class Canvas:
    """`reach` is the longest thing to draw, in true metres."""

    def __init__(
        self, ids: Sequence[str], local: np.ndarray, frame: Frame, reach: float, exaggeration: float | None, log: Log
    ) -> None:
        if exaggeration is not None and not 0 < exaggeration < math.inf:
            raise InputError(tr("The exaggeration is {value}. Give a positive one, or none.", value=exaggeration))
        placed = np.isfinite(local[:, 0])
        if placed.sum() < min(2, len(ids)) or (len(ids) > 1 and not np.ptp(local[placed, :2], axis=0).any()):
            local = np.column_stack([_schematic(ids), local[:, 2]])
            frame, placed = DIAGRAM, np.ones(len(ids), bool)
            log.add(
                "map_is_diagram",
                tr(
                    "The points have no plan coordinates, so the map is a diagram with the points in the order of "
                    "their ids."
                ),
            )
        elif not placed.all():
            log.add(
                "not_on_map",
                tr(
                    "The points {ids} have no plan coordinates, and are in the tables only.",
                    ids=listing(np.array(ids)[~placed]),
                ),
                np.array(ids)[~placed],
            )
        self.local, self.frame, plan = local, frame, local[placed, :2]
        self.extent = float(np.ptp(plan, axis=0).max()) or 100.0
        spacing = float(np.median(spatial.cKDTree(plan).query(plan, 2)[0][:, 1]))
        room = float(np.clip(spacing, self.extent / 4.5 / max(1.0, len(plan) / 30) ** 0.5, self.extent / 4))
        self.reach = reach if reach > 1e-7 else 1e-3
        self.exaggeration = exaggeration or round_down(room / self.reach)
        self.width = room / 30
        # Heights are drawn up the screen, and the reference arrow across it, whichever way the map's axes point.
        self.right, self.up = (np.append(axis, 0.0) for axis in frame.axes.T)
        self.plan, self.scales = plan, self.exaggeration / frame.ground_scale(local)

    def add_centre(self, points: np.ndarray) -> int:
        """Make the middle of some points a place to draw at, and return its number."""
        members = np.flatnonzero(points)
        self.local = np.vstack([self.local, self.local[members].mean(axis=0)])
        self.scales = np.append(self.scales, self.scales[members].mean())
        return len(self.local) - 1

    def _around(self, points: np.ndarray, offsets: np.ndarray) -> np.ndarray:
        """The vertices (points, vertices, 3) of shapes whose offsets are true metres, as east + i north."""
        scaled = offsets * self.scales[points, None]
        return self.local[points, None] + np.stack([scaled.real, scaled.imag, np.zeros(scaled.shape)], axis=2)

    def arrows(self, points: np.ndarray, vectors: np.ndarray) -> np.ndarray:
        return self._around(points, np.outer(vectors[:, :2] @ [1, 1j], [0, 1]))

    def ellipses(
        self, points: np.ndarray, centres: np.ndarray, major: np.ndarray, minor: np.ndarray, azimuth: np.ndarray
    ) -> np.ndarray:
        upright = np.outer(major, _CIRCLE.real) + 1j * np.outer(minor, _CIRCLE.imag)
        turned = upright * np.exp(1j * (np.pi / 2 - azimuth))[:, None]
        return self._around(points, turned + (centres[:, :2] @ [1, 1j])[:, None])

    def bars(self, points: np.ndarray, heights: np.ndarray, aside: np.ndarray) -> np.ndarray:
        """Height changes. Beside a plan arrow, one stands a little to the right."""
        feet = self.local[points] + np.outer(aside * 2.2 * self.width, self.right)
        return feet[:, None] + np.outer(self.scales[points] * heights, [0, 1])[:, :, None] * self.up

    def intervals(self, points: np.ndarray, heights: np.ndarray, halves: np.ndarray, aside: np.ndarray) -> np.ndarray:
        across = np.outer([-1, 1, 1, -1, -1], 0.75 * self.width * self.right)
        along = np.outer(self.scales[points] * halves, [-1, -1, 1, 1, -1])[:, :, None] * self.up
        return self.bars(points, heights, aside)[:, 1:] + across + along

    def outline(self, points: np.ndarray) -> np.ndarray | None:
        """A rounded hull around some points."""
        centres = self.local[points][np.isfinite(self.local[points, 0])]
        if not len(centres):
            return None
        ring = 4 * self.width * np.column_stack([_CIRCLE.real, _CIRCLE.imag, 0 * _CIRCLE.real])[:-1:2]
        cloud = (centres[:, None] + ring).reshape(-1, 3)
        corners = spatial.ConvexHull(cloud[:, :2] - cloud[0, :2]).vertices
        return cloud[np.append(corners, corners[0])]

    def title(self, name: str) -> str:
        return f"{name} (×{self.exaggeration:,.10g})".replace(",", " ")

    def scale_layer(self, unit: str = "mm", depth: float = 1.0, share: float = 1.0) -> Layer:
        """The reference arrow, below the network's left corner. Its label counts a `share` of what it stands for."""
        layer = Layer(tr("Reference arrow"), fields_of("label", "length_mm factor"), LINE, self.frame, "scale")
        length = round_down(max(self.reach, self.extent / 12 / self.exaggeration) * 1000 * share) / share
        across, along = self.plan @ self.right[:2], self.plan @ self.up[:2]
        start = (
            across.min() * self.right + (along.min() - (1 + depth) * max(self.extent / 18, 7 * self.width)) * self.up
        )
        start[2] = np.nan_to_num(self.local[:, 2]).mean()
        shape = start + np.outer([0, length / 1000 * self.scales.mean()], self.right)
        layer.add(shape, label=f"{length * share:g} {unit}", length_mm=length, factor=self.exaggeration)
        return layer


def _schematic(ids: Sequence[str]) -> np.ndarray:
    columns = max(8, math.ceil(math.sqrt(3 * len(ids))))
    places = np.argsort(sorted(range(len(ids)), key=lambda index: natural_order(ids[index])))
    return np.column_stack([places % columns * 10.0, places // columns * -30.0])
