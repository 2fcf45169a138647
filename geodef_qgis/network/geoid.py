"""The geoid around a network: its height above the ellipsoid, and the deflections of the vertical."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.interpolate import RegularGridInterpolator

from .units import wrap

_RADIUS = 6.371e6  # metres, which is good enough for a slope


@dataclass(frozen=True, repr=False)
class Geoid:
    """The part of a geoid grid that a network needs. It travels with the network, so its file need not.

    Angles are in radians. The tables have a row for each latitude. `to_north` and `to_east` are the deflections.
    Where they are empty, they follow from the slope of the `heights`, which are metres.
    """

    name: str
    latitudes: tuple[float, ...]
    longitudes: tuple[float, ...]
    heights: tuple[float, ...]
    to_north: tuple[float, ...] = ()
    to_east: tuple[float, ...] = ()

    def __repr__(self) -> str:
        return f"Geoid({self.name!r}, {sum(self.heights + self.to_north + self.to_east + self.longitudes)!r})"

    @classmethod
    def from_plain(cls, facts: dict[str, Any]) -> Geoid:
        """As JSON has kept it."""
        return cls(facts["name"], **{key: tuple(value) for key, value in facts.items() if key != "name"})

    @cached_property
    def _interpolator(self) -> RegularGridInterpolator:
        axes, shape = (np.array(self.latitudes), np.array(self.longitudes)), (len(self.latitudes), len(self.longitudes))
        heights = np.reshape(self.heights, shape)
        if self.to_north:
            to_north, to_east = np.reshape(self.to_north, shape), np.reshape(self.to_east, shape)
        else:
            by_latitude, by_longitude = np.gradient(heights, *axes)
            to_north, to_east = -by_latitude / _RADIUS, -by_longitude / (_RADIUS * np.cos(axes[0]))[:, None]
        values = np.stack([heights, to_north, to_east], axis=2)
        return RegularGridInterpolator(axes, values, bounds_error=False, fill_value=None)

    def at(self, angles: np.ndarray) -> np.ndarray:
        """For each longitude and latitude: the height, ξ and η. A point without a place has those of the middle."""
        middle = np.array([np.mean(self.longitudes), np.mean(self.latitudes)])
        return self._interpolator((middle + wrap(np.nan_to_num(angles - middle)))[:, ::-1])

    def plumb_lines(self, angles: np.ndarray) -> np.ndarray:
        """The astronomical longitudes and latitudes."""
        _, to_north, to_east = self.at(angles).T
        return angles + np.column_stack([to_east / np.cos(angles[:, 1]), to_north])
