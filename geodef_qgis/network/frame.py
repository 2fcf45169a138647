"""The working frame: metres east, north and up, and the way there from the user's coordinates."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..common.errors import InputError
from ..common.language import tr
from . import crs as systems
from .chart import Chart, from_geocentric, horizon, to_geocentric
from .crs import Crs
from .geoid import Geoid

_LARGEST_EXTENT = 1e6


@dataclass(frozen=True)
class Reductions:
    """How raw observations relate to the curved Earth.

    Parameters
    ----------
    refraction
        The coefficient k: the Earth's radius over that of a sight.
    geoid_height
        In metres. It is added to the points' heights to get heights above the ellipsoid.
    distance_level
        The height at which a horizontal distance was taken, as a share of the way from the station (0) to the
        target (1).
    geoid
        The part of a geoid grid around the network. Readers make it from their argument `geoid`.
    """

    refraction: float = 0.13
    geoid_height: float = 0.0
    distance_level: float = 0.5
    geoid: Geoid | None = None

    @classmethod
    def from_plain(cls, facts: dict[str, Any]) -> Reductions:
        """As JSON has kept them."""
        return cls(**{**facts, "geoid": Geoid.from_plain(facts["geoid"]) if facts.get("geoid") else None})


@dataclass(frozen=True)
class Frame:
    """With a chart, work is done on it. Without one, the user's own grid serves, turned to east and north."""

    crs: Crs | None = None
    unit: float = 1.0
    height_unit: float = 1.0
    chart: Chart | None = None
    reductions: Reductions | None = None
    grid_scale: float = 1.0  # grid metres in one ground metre, at the centre

    @classmethod
    def around(cls, place: str, crs: Crs, points: np.ndarray, height_unit: float, reduce: Reductions | None) -> Frame:
        """The frame for points given in a CRS."""
        frame = cls(crs, crs.unit, height_unit)
        if crs.kind == "local":
            return frame
        points = points[np.isfinite(points[:, :2]).all(axis=1)]
        if not len(points):
            raise InputError(
                tr(
                    "{place}: no point has coordinates in {crs}. Give some, or choose no CRS.",
                    place=place,
                    crs=crs.name,
                )
            )
        angles, heights = frame._to_geodetic(points)
        possible = np.isfinite(angles).all() and np.abs(angles[:, 1]).max() <= np.pi / 2
        if possible and not (np.abs(heights) > 2e4).any():
            x, y, z = horizon(angles)[:, 2].mean(axis=0)
            height = float(np.nanmean(heights)) if np.isfinite(heights).any() else 0.0
            chart = Chart.at(crs, float(np.arctan2(y, x)), float(np.arctan2(z, np.hypot(x, y))), height)
            if np.abs(chart.project(angles)).max() < _LARGEST_EXTENT:
                frame = replace(frame, chart=chart, reductions=reduce)
                return frame._follow_grid(chart) if crs.kind == "projected" and not crs.web_mercator else frame
        raise InputError(
            tr(
                "{place}: the coordinates are not those of a survey network in {crs}. Set the right CRS, or none for "
                "local coordinates.",
                place=place,
                crs=crs.name,
            )
        )

    def _follow_grid(self, chart: Chart) -> Frame:
        steps = self.to_map(np.array([[10.0, 0, 0], [0, 10, 0], [-10, 0, 0], [0, -10, 0]]))[:, :2]
        jacobian = self.axes @ (steps[:2] - steps[2:]).T * self.unit / 20
        convergence = float(np.arctan2(jacobian[1, 0] - jacobian[0, 1], np.trace(jacobian)))
        return replace(
            self,
            chart=replace(chart, convergence=convergence),
            grid_scale=float(np.sqrt(abs(np.linalg.det(jacobian)))),
        )

    @property
    def axes(self) -> np.ndarray:
        """The matrix that turns the map's x and y to east and north."""
        return np.reshape(self.crs.axes, (2, 2)) if self.crs else np.eye(2)

    def axes_at(self, local: np.ndarray) -> np.ndarray:
        """The matrix that turns the three axes of the CRS to east, north and up, at one point or at each."""
        if self.geocentric:
            return horizon(self.angles(local.reshape(-1, 3))).reshape(*local.shape, 3)
        turn = np.eye(3)
        turn[:2, :2] = self.axes
        return turn

    @property
    def on_grid(self) -> bool:
        """The working coordinates are the user's own, but for unit and axis order."""
        if self.crs is None or self.chart is None:
            return True
        return self.reductions is None and self.crs.kind == "projected" and not self.crs.web_mercator

    @property
    def geocentric(self) -> bool:
        return self.crs is not None and self.crs.kind == "geocentric"

    @property
    def convergence(self) -> float:
        """What is added to a bearing in this frame to get an observed azimuth."""
        return self.chart.convergence if self.chart and self.reductions else 0.0

    def map_to_grid(self, points: np.ndarray) -> np.ndarray:
        plan = points[:, :2] @ self.axes.T * self.unit
        return np.column_stack([plan, points[:, 2] * self.height_unit])

    def grid_to_map(self, points: np.ndarray) -> np.ndarray:
        plan = points[:, :2] @ self.axes / self.unit
        return np.column_stack([plan, points[:, 2] / self.height_unit])

    def from_map(self, points: np.ndarray) -> np.ndarray:
        if self.on_grid or self.chart is None:
            return self.map_to_grid(points)
        angles, heights = self._to_geodetic(points)
        return np.column_stack([self.chart.project(angles), heights])

    def to_map(self, local: np.ndarray) -> np.ndarray:
        if self.on_grid or self.chart is None:
            return self.grid_to_map(local)
        return self._from_geodetic(self.chart.unproject(local[:, :2]), local[:, 2])

    def angles(self, local: np.ndarray) -> np.ndarray:
        """Longitudes and latitudes in radians."""
        if self.on_grid or self.chart is None:
            return self._to_geodetic(self.grid_to_map(local))[0]
        return self.chart.unproject(local[:, :2])

    def take_over(self, other: Frame, local: np.ndarray, year: float | None = None) -> np.ndarray:
        """Coordinates of another frame, in this one. Both must lie on the Earth. `year` is when they were measured.

        Heights stay as they are, unless both systems count them from their ellipsoid.
        """
        angles, heights = other.angles(local), local[:, 2]
        if not systems.share_a_datum(other.earth, self.earth):
            ellipsoidal = other.earth.has_ellipsoidal_heights and self.earth.has_ellipsoidal_heights
            above = np.nan_to_num(heights) * ellipsoidal
            places = to_geocentric(other.earth, angles, above) if other.geocentric else np.column_stack([angles, above])
            places = systems.change_datum(other.earth, self.earth, places, self.centre, year)
            angles, changed = from_geocentric(self.earth, places) if self.geocentric else (places[:, :2], places[:, 2])
            heights = heights + changed - above if ellipsoidal else heights
        plan = self.from_map(self._from_geodetic(angles, heights))[:, :2]
        return np.column_stack([plan, heights])

    def plan_in(self, crs: Crs, local: np.ndarray) -> np.ndarray:
        """x and y in another projected or geographic system, for a map. This frame must lie on the Earth."""
        angles = self.angles(np.nan_to_num(local))
        if not systems.share_a_datum(self.earth, crs):
            flat = np.zeros(len(angles))
            places = to_geocentric(self.earth, angles, flat) if self.geocentric else np.column_stack([angles, flat])
            centre = self.centre if self.chart else (float(angles[0, 0]), float(angles[0, 1]))
            angles = systems.change_datum(self.earth, crs, places, centre, None)[:, :2]
        return systems.from_geodetic(crs, angles)

    @property
    def geoid(self) -> Geoid | None:
        return self.reductions.geoid if self.reductions and self.chart else None

    def above_ellipsoid(self, angles: np.ndarray) -> np.ndarray:
        """What is added to the heights of points at these longitudes and latitudes, to count from the ellipsoid."""
        heights = np.full(len(angles), self.reductions.geoid_height if self.reductions else 0.0)
        return (
            heights + self.geoid.at(angles)[:, 0] if self.geoid and not self.earth.has_ellipsoidal_heights else heights
        )

    @property
    def is_on_earth(self) -> bool:
        return self.crs is not None and self.crs.kind != "local"

    def ground_scale(self, local: np.ndarray) -> np.ndarray:
        """For each point, the ground metres in one horizontal metre of this frame."""
        if self.on_grid or self.chart is None:
            return np.full(len(local), 1 / self.grid_scale)
        radius = self.chart.radius
        above = np.nan_to_num(local[:, 2] - self.chart.height)
        return (1 + above / radius) / (1 + np.nansum(local[:, :2] ** 2, axis=1) / (2 * radius) ** 2)

    @property
    def centre(self) -> tuple[float, float]:
        """Longitude and latitude in radians."""
        if self.chart is None:
            raise ValueError("a local frame has no place on the Earth")
        return self.chart.longitude, self.chart.latitude

    @property
    def earth(self) -> Crs:
        if self.crs is None or self.crs.kind == "local":
            raise ValueError("a local frame has no place on the Earth")
        return self.crs

    def _to_geodetic(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        if self.geocentric:
            return from_geocentric(self.earth, points * self.unit)
        return systems.to_geodetic(self.earth, points[:, :2]), points[:, 2] * self.height_unit

    def _from_geodetic(self, angles: np.ndarray, heights: np.ndarray) -> np.ndarray:
        if self.geocentric:
            return to_geocentric(self.earth, angles, np.nan_to_num(heights)) / self.unit
        return np.column_stack([systems.from_geodetic(self.earth, angles), heights / self.height_unit])
