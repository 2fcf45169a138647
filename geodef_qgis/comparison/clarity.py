"""The part of a displacement that stands clear of its noise."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..common import thresholds
from ..common.statistics import critical_value


class Clear(NamedTuple):
    """`up` and `plan` are zero unless they are significant. `compass` counts eighths clockwise from north.

    It is None if the direction could lie over 45° from that word. `plan` is then only the part along the direction in
    which the movement is surest, since the whole length could be mostly noise.
    """

    up: float
    plan: float
    compass: int | None

    @property
    def size(self) -> float:
        return math.hypot(self.up, self.plan)


def clear_part(vector: np.ndarray, covariance: np.ndarray) -> Clear:
    """Of east, north and up, with NaN on the axes that were not compared."""
    single = critical_value(thresholds.WORDS_LEVEL, 1)
    up = float(vector[2]) if vector[2] ** 2 > single * covariance[2, 2] else 0.0
    known = np.isfinite(vector[:2])
    plan, spread = vector[:2][known], np.nan_to_num(covariance[:2, :2][np.ix_(known, known)])
    if not plan.any():
        return Clear(up, 0.0, None)
    surest = np.linalg.solve(spread + 1e-12 * (plan @ plan) * np.eye(len(plan)), plan)
    if plan @ surest <= critical_value(thresholds.WORDS_LEVEL, len(plan)):
        return Clear(up, 0.0, None)
    if known.all():
        compass = round(math.atan2(*plan) / (math.pi / 4))
        # The edges of the quarter around that word are at right angles, so each is the other's normal.
        angles = (compass + np.array([-1, 1])) * math.pi / 4
        edges = np.column_stack([np.sin(angles), np.cos(angles)])
        if all((edge @ plan) ** 2 > single * (edge @ spread @ edge) for edge in edges):
            return Clear(up, float(np.hypot(*plan)), compass % 8)
    return Clear(up, float(plan @ surest / np.linalg.norm(surest)), None)
