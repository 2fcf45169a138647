"""The jumps of marks that were declared as replaced, from the readings just before and after."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from ...common import thresholds
from ...common.statistics import p_value


@dataclass(frozen=True, eq=False)
class Jumps:
    """The sum of a point's jumps up to each epoch, (epochs, 3), and its variance."""

    sums: np.ndarray
    variances: np.ndarray


def estimate_jumps(
    years: np.ndarray,
    values: np.ndarray,
    covariances: np.ndarray,
    firsts: Sequence[int],
    widening: tuple[float, float] = (1.0, 1.0),
) -> Jumps:
    """`firsts` are the first epochs on each new mark. `widening` multiplies the variances in plan and in height."""
    jumps, bounds = Jumps(np.zeros(values.shape), np.zeros(values.shape)), [0, *sorted(firsts), len(years)]
    for axis in range(3):
        seen, variances = np.flatnonzero(np.isfinite(values[:, axis])), covariances[:, axis, axis]
        for start, first, end in zip(bounds, bounds[1:], bounds[2:]):
            before = seen[(seen >= start) & (seen < first)][-thresholds.READINGS_BESIDE_A_JUMP :]
            after = seen[(seen >= first) & (seen < end)][: thresholds.READINGS_BESIDE_A_JUMP]
            if not len(before):
                before = seen[seen < first][-1:]
            if len(before) and len(after):
                readings = values[:, axis] - jumps.sums[:, axis]
                near, shares = _parallel_lines(years, readings, variances * widening[axis // 2], before, after)
                jumps.sums[first:, axis] += shares @ readings[near]
                jumps.variances[first:, axis] += shares**2 @ variances[near]
    return jumps


def _parallel_lines(
    years: np.ndarray, readings: np.ndarray, variances: np.ndarray, before: np.ndarray, after: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The most readings that two parallel lines fit, and the share of each in their distance.

    A reading off the lines has moved, and its movement must not be taken out with the jump. Three always fit.
    """
    counts = product(range(len(before), 0, -1), range(len(after), 0, -1))
    for earlier, later in sorted(counts, key=lambda pair: -sum(pair)):
        near = np.append(before[-earlier:], after[:later])
        design = np.column_stack([near >= after[0], np.ones(len(near)), years[near] - years[after[0]]][: len(near)])
        estimator = np.linalg.pinv(design)
        misfit = (readings[near] - design @ estimator @ readings[near]) ** 2 / np.maximum(variances[near], 1e-30)
        if len(near) <= 3 or p_value(misfit.sum(), len(near) - 3, math.inf) > thresholds.JUMP_FIT_LEVEL:
            break
    return near, estimator[0]
