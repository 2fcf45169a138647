"""What the observations would read at given coordinates, on a plane or on the curved Earth.

With reductions, each sight is formed in geocentric space and seen in its station's horizon. That takes in grid
scale, height, arc-to-chord, meridian convergence and curvature at once, in any projection and without a series.
"""

from __future__ import annotations

import numpy as np

from .chart import horizon, to_geocentric
from .data import Network
from .kinds import CONTROL, DH, DISTANCE, GEOCENTRIC, KINDS, POSITION, ZENITH, Sights

EARTH_RADIUS = 6_371_000.0


def plane_sights(network: Network, coordinates: np.ndarray, *, heights: bool = True) -> Sights:
    """The sights in the working frame. Without `heights`, they run from mark to mark."""
    observations = network.observations
    ends = np.vstack([np.nan_to_num(coordinates), np.zeros(3)])[observations.ends]
    forward = ends[:, 1] - ends[:, 0]
    if heights:
        forward[:, 2] += observations.to_height - observations.from_height
    return Sights(forward, ends[:, 2] - ends[:, 0], component_axes(network))


def component_axes(network: Network) -> np.ndarray:
    observations, frame = network.observations, network.frame
    axes = np.eye(3)[observations.axis]
    if frame.chart is not None:
        geocentric = observations.of(GEOCENTRIC)
        axes[geocentric] = axes[geocentric] @ (frame.chart.turn @ frame.chart.horizon).T
        if frame.reductions is not None:
            true_north = ~observations.of(GEOCENTRIC, POSITION, CONTROL)
            axes[true_north] = axes[true_north] @ frame.chart.turn.T
    return axes


def select(sights: Sights, rows: np.ndarray) -> Sights:
    return Sights(sights.forward[rows], sights.back[rows], sights.axis[rows])


def turned(sights: Sights, turns: np.ndarray | None) -> Sights:
    """The sights as instruments see them that are tilted by these rotations, one for each row."""
    if turns is None:
        return sights
    forward, back = (np.einsum("nij,nj->ni", turns, part) for part in (sights.forward, sights.back))
    return Sights(forward, back, sights.axis)


def computed_values(network: Network, coordinates: np.ndarray, turns: np.ndarray | None = None) -> np.ndarray:
    """The value of each observation; directions come without their set's orientation."""
    observations, frame = network.observations, network.frame
    plane = plane_sights(network, coordinates)
    on_earth = observations.of(GEOCENTRIC) if frame.reductions is None else ~observations.of(DH, POSITION, CONTROL)
    curved, heights = _earth_sights(network, coordinates) if on_earth.any() else (plane, np.zeros(0))
    reductions, radius = (frame.reductions, frame.chart.radius) if frame.chart else (None, EARTH_RADIUS)
    if frame.chart is None and network.calibration.curved:
        on_earth, reductions = observations.having("from_instrument"), network.calibration.earth
        curved, heights = _sphere_sights(network, coordinates, plane)
    plane, curved, values = turned(plane, turns), turned(curved, turns), np.empty(len(observations))
    for code in np.unique(observations.kind):
        kind, rows = KINDS[code], np.flatnonzero(observations.kind == code)
        sights = select(curved if on_earth[rows[0]] else plane, rows)
        values[rows] = kind.value(sights)
        if reductions is None:
            continue
        if kind is ZENITH:
            values[rows] -= reductions.refraction * DISTANCE.value(sights) / (2 * radius)
        elif kind is DH and frame.geoid and frame.earth.has_ellipsoidal_heights:
            # A level follows the geoid.
            undulations = frame.geoid.at(frame.angles(coordinates))[:, 0]
            values[rows] -= undulations[observations.target[rows]] - undulations[observations.origin[rows]]
        elif kind is DISTANCE:
            # In the station's horizon, the horizontal part of a sight is its length at the target's height.
            rise = heights[observations.target[rows]] - heights[observations.origin[rows]]
            values[rows] /= 1 + (1 - reductions.distance_level) * rise / radius
    return values


def _sphere_sights(network: Network, coordinates: np.ndarray, plane: Sights) -> tuple[Sights, np.ndarray]:
    """Without a CRS, heights count from a sphere, and plan coordinates are true at the points' middle height."""
    observations, known = network.observations, np.isfinite(coordinates[:, 2])
    heights = np.where(known, coordinates[:, 2] - (np.median(coordinates[known, 2]) if known.any() else 0.0), 0.0)
    radius = EARTH_RADIUS + heights[observations.target] + observations.to_height
    arc = DISTANCE.value(plane) / EARTH_RADIUS
    forward = plane.forward * (np.sinc(arc / np.pi) * radius / EARTH_RADIUS)[:, None]
    forward[:, 2] = plane.forward[:, 2] - 2 * radius * np.sin(arc / 2) ** 2
    return Sights(forward, plane.back, plane.axis), heights


def _earth_sights(network: Network, coordinates: np.ndarray) -> tuple[Sights, np.ndarray]:
    observations, frame = network.observations, network.frame
    angles = frame.angles(coordinates)
    heights = np.nan_to_num(coordinates[:, 2], nan=frame.chart.height if frame.chart else 0.0)
    # Instruments and poles stand along the plumb line.
    horizons = horizon(frame.geoid.plumb_lines(angles) if frame.geoid else angles)
    marks = to_geocentric(frame.earth, angles, heights + frame.above_ellipsoid(angles))
    origin, target = observations.origin, observations.target
    instrument = marks[origin] + horizons[origin, 2] * observations.from_height[:, None]
    forward = marks[target] + horizons[target, 2] * observations.to_height[:, None] - instrument
    axes = np.where(observations.of(GEOCENTRIC)[:, None, None], np.eye(3), horizons[origin])
    return Sights(
        np.einsum("nij,nj->ni", axes, forward),
        np.einsum("nij,nj->ni", axes, marks[observations.backsight] - instrument),
        np.eye(3)[observations.axis],
    ), heights
