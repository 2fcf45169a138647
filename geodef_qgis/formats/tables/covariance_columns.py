"""The sigma, covariance and correlation columns of a baseline, a position or a point."""

from __future__ import annotations

import math

import numpy as np

from ...language import tr
from ...network.data import AXES
from ...network.units import LENGTH_SIGMA_UNITS
from .columns import Row

TITLE_LENGTHS = {
    **LENGTH_SIGMA_UNITS,
    "cm": 1e-2,
    "km": 1e3,
    "mm2": 1e-3,
    "m2": 1.0,
    "um": 1e-6,
    "inch": 0.0254,
    "tenthmm": 1e-4,
    "hundredthmm": 1e-5,
}


def length_in(row: Row, key: str, unit: float, default: float = math.nan, power: int = 1) -> float:
    """A length in metres. A unit in the column's title goes before the general one."""
    return row.number(key, default) * TITLE_LENGTHS.get(row.columns.units.get(key) or "", unit) ** power


def read_covariance(row: Row, unit: float, default_sigma: float = math.nan) -> np.ndarray:
    """The 3 × 3 covariance in m², with NaN on the diagonal where no sigma is given."""
    common = length_in(row, "sigma", unit)
    covariance = np.zeros((3, 3))
    for axis, (name, letter) in enumerate(zip(AXES, "enu")):
        variance = length_in(row, f"cov_{letter}{letter}", unit, power=2)
        if math.isnan(variance):
            sigmas = (length_in(row, "sigma_" + name, unit), common, default_sigma)
            sigma = next((sigma for sigma in sigmas if not math.isnan(sigma)), math.nan)
            variance = sigma * abs(sigma)
        covariance[axis, axis] = variance
    for first, second, pair in ((0, 1, "en"), (0, 2, "eu"), (1, 2, "nu")):
        value, correlation = length_in(row, "cov_" + pair, unit, power=2), row.number("corr_" + pair)
        if not math.isnan(value) and not math.isnan(correlation):
            raise row.error(tr("both a covariance and a correlation are given. Keep one of them."))
        if math.isnan(value):
            value = correlation * math.sqrt(abs(covariance[first, first] * covariance[second, second]))
        covariance[first, second] = covariance[second, first] = 0.0 if math.isnan(value) else value
    return covariance
