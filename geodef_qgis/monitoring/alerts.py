"""Warning and alarm limits on displacement and velocity."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..language import tr
from ..statistics import critical_value

ABOVE, POSSIBLE = "above", "possible"


@dataclass(frozen=True)
class Limits:
    """The sizes at which a series raises an alert. None means no limit.

    Parameters
    ----------
    warning_mm, alarm_mm
        On the length of a point's displacement since its first epoch, in millimetres.
    warning_mm_per_year, alarm_mm_per_year
        On the length of its velocity, in millimetres a year.

    Raises
    ------
    InputError
        If a limit is not positive, or a warning lies above its alarm.
    """

    warning_mm: float | None = None
    alarm_mm: float | None = None
    warning_mm_per_year: float | None = None
    alarm_mm_per_year: float | None = None

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if value is not None and not 0 < value < math.inf:
                raise InputError(
                    tr("The limit {name} is {value}. Give a positive one, or none.", name=name, value=value)
                )
        for quantity in ("displacement", "velocity"):
            limits = self.of(quantity)
            if limits.get("warning", 0) > limits.get("alarm", math.inf):
                raise InputError(tr("A warning limit lies above its alarm limit. Swap or correct them."))

    def of(self, quantity: str) -> dict[str, float]:
        """In metres, or metres a year."""
        values = (
            (self.alarm_mm, self.warning_mm)
            if quantity == "displacement"
            else (self.alarm_mm_per_year, self.warning_mm_per_year)
        )
        return {name: value / 1000 for name, value in zip(("alarm", "warning"), values) if value is not None}


@dataclass(frozen=True)
class Alert:
    """`state` is `above` if the whole confidence range lies above the limit, and `possible` if only part of it does.

    `current` marks the alerts of the last epoch in which the point was measured.
    """

    id: str
    epoch: int
    quantity: str
    limit: str
    threshold: float
    state: str
    value: float
    lower: float
    upper: float
    current: bool


def length_range(vector: np.ndarray, covariance: np.ndarray, level: float, dof: float) -> tuple[float, float, float]:
    """A vector's length, and bounds that hold for its whole confidence ellipsoid."""
    used = np.isfinite(vector)
    vector, covariance = vector[used], covariance[used][:, used]
    length, factor = float(np.linalg.norm(vector)), critical_value(level, int(used.sum()), dof) ** 0.5
    along = abs(vector @ covariance @ vector) ** 0.5 / max(length, 1e-30)
    widest = abs(np.linalg.eigvalsh(covariance)[-1]) ** 0.5
    upper = math.sqrt(length**2 + 2 * length * factor * along + (factor * widest) ** 2)
    return length, max(length - factor * along, 0.0), upper


def alerts_of(
    name: str, epoch: int, quantity: str, limits: Limits, sizes: tuple[float, float, float], current: bool
) -> list[Alert]:
    _, lower, upper = sizes
    return [
        Alert(name, epoch, quantity, limit, threshold, ABOVE if lower > threshold else POSSIBLE, *sizes, current)
        for limit, threshold in limits.of(quantity).items()
        if upper > threshold
    ]
