"""The kinds of observation: one class each, evaluated for many sights at once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Sights:
    """Vectors (east, north, up) from the instrument to the target and to the backsight.

    `axis` is the unit vector along which a baseline or a position is observed.
    """

    forward: np.ndarray
    back: np.ndarray
    axis: np.ndarray


class Kind:
    name = ""
    angular = False
    plan = False  # depends on east and north
    height = False  # depends on up
    from_instrument = True  # the `from` point is an instrument set-up, and not a target itself
    component = False  # one axis of a vector

    @property
    def code(self) -> int:
        return KINDS.index(self)

    def value(self, sights: Sights) -> np.ndarray:
        raise NotImplementedError

    def gradient(self, sights: Sights) -> np.ndarray:
        """Derivatives by the forward vector."""
        raise NotImplementedError

    def back_gradient(self, sights: Sights) -> np.ndarray | None:
        return None


def _bearing(vectors: np.ndarray) -> np.ndarray:
    return np.arctan2(vectors[:, 0], vectors[:, 1])


def _bearing_gradient(vectors: np.ndarray) -> np.ndarray:
    east, north, _ = vectors.T
    return np.column_stack([north, -east, np.zeros_like(east)]) / (east**2 + north**2)[:, None]


class HeightDifference(Kind):
    name, height, from_instrument = "dh", True, False

    def value(self, sights: Sights) -> np.ndarray:
        return sights.forward[:, 2]

    def gradient(self, sights: Sights) -> np.ndarray:
        return np.tile([0.0, 0.0, 1.0], (len(sights.forward), 1))


class Direction(Kind):
    """A reading of the horizontal circle, clockwise. Each set has its own unknown orientation."""

    name, angular, plan = "direction", True, True

    def value(self, sights: Sights) -> np.ndarray:
        return _bearing(sights.forward)

    def gradient(self, sights: Sights) -> np.ndarray:
        return _bearing_gradient(sights.forward)


class Azimuth(Direction):
    name = "azimuth"


class Angle(Direction):
    """Clockwise from the backsight to the target."""

    name = "angle"

    def value(self, sights: Sights) -> np.ndarray:
        return _bearing(sights.forward) - _bearing(sights.back)

    def back_gradient(self, sights: Sights) -> np.ndarray:
        return -_bearing_gradient(sights.back)


class HorizontalDistance(Kind):
    name, plan = "distance", True

    def value(self, sights: Sights) -> np.ndarray:
        return np.hypot(sights.forward[:, 0], sights.forward[:, 1])

    def gradient(self, sights: Sights) -> np.ndarray:
        return sights.forward * [1.0, 1.0, 0.0] / self.value(sights)[:, None]


class SlopeDistance(Kind):
    name, plan, height = "slope", True, True

    def value(self, sights: Sights) -> np.ndarray:
        return np.linalg.norm(sights.forward, axis=1)

    def gradient(self, sights: Sights) -> np.ndarray:
        return sights.forward / self.value(sights)[:, None]


class ZenithAngle(Kind):
    name, angular, plan, height = "zenith", True, True, True

    def value(self, sights: Sights) -> np.ndarray:
        east, north, up = sights.forward.T
        return np.arctan2(np.hypot(east, north), up)

    def gradient(self, sights: Sights) -> np.ndarray:
        east, north, up = sights.forward.T
        level = np.hypot(east, north)
        return np.column_stack([east * up / level, north * up / level, -level]) / (level**2 + up**2)[:, None]


class Baseline(Kind):
    """One component of a vector between two points: east, north or up."""

    name, component, from_instrument = "baseline", True, False

    def value(self, sights: Sights) -> np.ndarray:
        return np.einsum("ij,ij->i", sights.forward, sights.axis)

    def gradient(self, sights: Sights) -> np.ndarray:
        return sights.axis


class GeocentricBaseline(Baseline):
    """One component of a vector along the Earth-centred axes X, Y, Z."""

    name, plan, height = "geocentric", True, True


class Position(Baseline):
    """One observed coordinate. It has no `from` point."""

    name = "position"


class Control(Position):
    """A given coordinate with a sigma: the weighted datum. A free adjustment drops it."""

    name = "control"


KINDS = (
    DH := HeightDifference(),
    DIRECTION := Direction(),
    ANGLE := Angle(),
    AZIMUTH := Azimuth(),
    DISTANCE := HorizontalDistance(),
    SLOPE := SlopeDistance(),
    ZENITH := ZenithAngle(),
    BASELINE := Baseline(),
    GEOCENTRIC := GeocentricBaseline(),
    POSITION := Position(),
    CONTROL := Control(),
)
KIND_BY_NAME = {kind.name: kind for kind in KINDS}
SCALAR_TYPES = tuple(kind.name for kind in KINDS if not kind.component)
