"""A local map of the ellipsoid around a network, in ground metres."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .crs import Crs


def horizon(angles: np.ndarray) -> np.ndarray:
    """For each longitude and latitude, the rows east, north and up as geocentric unit vectors."""
    sin_lon, sin_lat = np.sin(angles).T
    cos_lon, cos_lat = np.cos(angles).T
    rows = [
        [-sin_lon, cos_lon, np.zeros_like(sin_lon)],
        [-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat],
        [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat],
    ]
    return np.moveaxis(np.array(rows), 2, 0)


def to_geocentric(crs: Crs, angles: np.ndarray, heights: np.ndarray) -> np.ndarray:
    up = horizon(angles)[:, 2]
    radius = crs.semi_major / np.sqrt(1 - crs.eccentricity_squared * up[:, 2] ** 2)
    return up * (radius[:, None] * [1.0, 1.0, 1 - crs.eccentricity_squared] + heights[:, None])


def from_geocentric(crs: Crs, positions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    x, y, z = positions.T
    distance, latitude = np.hypot(x, y), np.zeros(len(x))
    for _ in range(10):
        root = np.sqrt(1 - crs.eccentricity_squared * np.sin(latitude) ** 2)
        latitude = np.arctan2(z + crs.eccentricity_squared * crs.semi_major / root * np.sin(latitude), distance)
    heights = distance * np.cos(latitude) + z * np.sin(latitude) - crs.semi_major * root
    return np.column_stack([np.arctan2(y, x), latitude]), heights


@dataclass(frozen=True)
class Chart:
    """The stereographic image of the ellipsoid's normals, true to scale at its centre and at `height`.

    The chart only has to be smooth and close to the ground: observations are modelled in geocentric space.
    `convergence` is the azimuth of the chart's north, which follows the grid of a projected CRS.
    """

    longitude: float
    latitude: float
    height: float
    east_radius: float
    north_radius: float
    convergence: float = 0.0

    @classmethod
    def at(cls, crs: Crs, longitude: float, latitude: float, height: float) -> Chart:
        square = 1 - crs.eccentricity_squared * np.sin(latitude) ** 2
        normal = crs.semi_major / np.sqrt(square)
        meridian = normal * (1 - crs.eccentricity_squared) / square
        return cls(longitude, latitude, height, float(normal + height), float(meridian + height))

    @property
    def radius(self) -> float:
        return float(np.sqrt(self.east_radius * self.north_radius))

    @property
    def turn(self) -> np.ndarray:
        """The rotation from true east, north and up to the chart's axes."""
        cos, sin = np.cos(self.convergence), np.sin(self.convergence)
        return np.array([[cos, -sin, 0.0], [sin, cos, 0.0], [0.0, 0.0, 1.0]])

    @property
    def horizon(self) -> np.ndarray:
        return horizon(np.array([[self.longitude, self.latitude]]))[0]

    def project(self, angles: np.ndarray) -> np.ndarray:
        normals = horizon(angles)[:, 2] @ self.horizon.T
        plan = 2 * normals[:, :2] / (1 + normals[:, 2:]) * [self.east_radius, self.north_radius]
        return plan @ self.turn[:2, :2].T

    def unproject(self, plan: np.ndarray) -> np.ndarray:
        half = plan @ self.turn[:2, :2] / [2 * self.east_radius, 2 * self.north_radius]
        x, y, z = (np.column_stack([2 * half, 1 - (half**2).sum(axis=1)]) @ self.horizon).T
        return np.column_stack([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])
