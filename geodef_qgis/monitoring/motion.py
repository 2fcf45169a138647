"""Which motion explains one point's positions: none, a velocity, an acceleration, a step, or the onset of a velocity.

The positions are fitted with a free offset. That is the same as fitting the displacements since the first epoch
with the full correlation that they get from sharing it.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..numerics import block_inverses, quadratic_forms
from ..statistics import Test, critical_value, p_value

STABLE, VELOCITY, ACCELERATION, STEP, ONSET, IRREGULAR = (
    "stable",
    "velocity",
    "acceleration",
    "step",
    "onset",
    "irregular",
)
_RICHER = 0.01  # the level at which a richer motion must beat a plain velocity
_POOR_FIT = 0.001


@dataclass(frozen=True, eq=False)
class Motion:
    """In metres and years, with NaN on missing axes. `velocity` is that at the last epoch, whatever the kind.

    `since` is the first epoch that shows the motion, counted from 0. `curve` and `curve_sigmas` are the fitted
    displacements at all epochs, from the fitted position at the first.
    """

    kind: str
    since: int | None
    velocity: np.ndarray
    velocity_covariance: np.ndarray
    size: np.ndarray
    size_sigmas: np.ndarray
    curve: np.ndarray
    curve_sigmas: np.ndarray
    offset: np.ndarray
    test: Test | None


class _Regression:
    def __init__(self, values: np.ndarray, weights: np.ndarray, columns: list[np.ndarray]) -> None:
        self.size, design = values.shape[1], np.column_stack([np.ones(len(values)), *columns])
        order = design.shape[1] * self.size
        normal = np.einsum("ta,tb,tij->aibj", design, design, weights).reshape(1, order, order)
        inverses, ranks = block_inverses(normal, np.einsum("nii->n", normal) * 1e-2)
        self.covariance, self.rank = inverses[0], int(ranks[0])
        self.parameters = (self.covariance @ np.einsum("ta,tij,tj->ai", design, weights, values).ravel()).reshape(
            -1, self.size
        )
        self.omega = float(quadratic_forms(weights, values - design @ self.parameters).sum())

    def combined(self, shares: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Values and covariances of combinations (count, columns) of the parameters, the offset aside."""
        count = len(self.parameters)
        blocks = self.covariance.reshape(count, self.size, count, self.size)[1:, :, 1:]
        return shares @ self.parameters[1:], np.einsum("na,aibj,nb->nij", shares, blocks, shares)


def _gains(shapes: np.ndarray, values: np.ndarray, weights: np.ndarray, still: _Regression) -> np.ndarray:
    """What each time shape takes from Ω."""
    first = np.tensordot(shapes, weights, 1)
    normals = np.tensordot(shapes**2, weights, 1) - first @ still.covariance @ first
    rights = shapes @ np.einsum("tij,tj->ti", weights, values - still.parameters)
    return quadratic_forms(block_inverses(normals, np.einsum("nii->n", first) * 1e-2)[0], rights)


def effective_tests(paths: list[np.ndarray], weights: np.ndarray, degrees: int, level: float) -> float:
    """How many independent tests the correlated ones are worth, at most.

    Neighbouring shapes differ by an angle. Rice's formula bounds the chance that the statistic crosses its limit on
    the way from one to the next, which is far less than Bonferroni's where they are alike.
    """
    limit = critical_value(level, degrees)
    density = (degrees - 1) / 2 * math.log(limit / 2) - limit / 2 - special.gammaln(degrees / 2)
    rate, count = math.exp(density) / math.sqrt(math.pi) / level, 0.0
    for shapes in paths:
        units = (shapes - (shapes @ weights / weights.sum())[:, None]) * np.sqrt(weights)
        units /= np.linalg.norm(units, axis=1, keepdims=True)
        angles = np.arccos(np.clip((units[1:] * units[:-1]).sum(axis=1), -1, 1))
        count += 1 + np.minimum(rate * angles, 1.0).sum()
    return count


def choose_motion(
    years: np.ndarray,
    values: np.ndarray,
    covariances: np.ndarray,
    level: float,
    dof: float,
    name: str,
    moved: bool | None,
) -> Motion:
    """`level` is for the whole choice. `moved` settles whether there is a motion, if that is known already."""
    axes = np.isfinite(values).any(axis=0)
    seen, span = np.flatnonzero(np.isfinite(values).any(axis=1)), years[-1] - years[0]
    blocks = np.nan_to_num(covariances[np.ix_(seen, axes, axes)])
    weights, ranks = block_inverses(blocks, np.einsum("nii->n", blocks))
    values, every = np.nan_to_num(values[np.ix_(seen, axes)]), (years - years[seen[0]]) / span
    times, still = every[seen], _Regression(values, weights, [])
    degrees, spare = still.rank, int(ranks.sum()) - still.rank
    ramps = np.maximum(every - times[: max(len(seen) - 2, 1), None], 0.0)
    steps = (every >= times[1:, None]) * 1.0
    shapes = np.vstack([ramps, steps])
    gains = _gains(shapes[:, seen], values, weights, still)
    curved = _Regression(values, weights, [times, times**2])
    price = critical_value(_RICHER, 1)
    best = int(np.argmax(gains - price * (np.arange(len(gains)) > 0)))
    kind = VELOCITY if best == 0 else ONSET if best < len(ramps) else STEP
    columns, since = [shapes[best]], int(seen[best + 1 if best < len(ramps) else best - len(ramps) + 1])
    if len(seen) > 3 and still.omega - curved.omega - critical_value(_RICHER, max(degrees, 1)) > gains[best] - price * (
        best > 0
    ):
        kind, columns, since = ACCELERATION, [every, every**2], int(seen[1])
    test = None
    if degrees and spare:
        trials = [(float(gains.max()), degrees), (still.omega, spare)]
        trials += (
            [(still.omega - curved.omega, curved.rank - degrees)] if len(seen) > 3 and curved.rank > degrees else []
        )
        count, strengths = 1.0, np.maximum(np.einsum("nii->n", weights), 1e-9)
        if len(seen) > 2:
            count = (
                effective_tests([ramps[:, seen], steps[:, seen]], strengths, degrees, level / len(seen))
                + len(trials)
                - 1
            )
        tests = [Test.of(name, omega, freedom, level / count, 1.0, dof) for omega, freedom in trials]
        test = min(tests, key=lambda trial: (trial.p_value, -trial.statistic))
    chosen = _Regression(values, weights, [column[seen] for column in columns])
    left = int(ranks.sum()) - chosen.rank
    structured = left < 1 or float(p_value(chosen.omega, left, dof)) > _POOR_FIT
    if not (bool(test and test.rejected) if moved is None else moved):
        kind = STABLE
    elif not structured:
        kind = IRREGULAR
    return _estimates(kind, since, columns, every, seen, axes, values, weights, int(ranks.sum()), span, test)


def _estimates(
    kind: str,
    since: int,
    columns: list[np.ndarray],
    every: np.ndarray,
    seen: np.ndarray,
    axes: np.ndarray,
    values: np.ndarray,
    weights: np.ndarray,
    redundancy: int,
    span: float,
    test: Test | None,
) -> Motion:
    """A stable, irregular or stepping point gets the velocity of a straight line, beside its step if it has one."""
    columns = [every] if kind in (STABLE, IRREGULAR) else columns
    fit = _Regression(values, weights, [column[seen] for column in columns])
    sloped = _Regression(values, weights, [columns[0][seen], every[seen]]) if kind == STEP else fit
    rates = {STEP: [0.0, 1.0], ACCELERATION: [1.0, 2 * every[seen[-1]]]}.get(kind, [1.0])
    # Scatter that the motion does not explain is part of the velocity's uncertainty.
    inflation = max(fit.omega / max(redundancy - fit.rank, 1), 1.0) if kind == IRREGULAR else 1.0
    velocity, covariance = sloped.combined(np.array([rates]) / span)
    shares = {STEP: [1.0], ACCELERATION: [0.0, 2 / span**2]}.get(kind, [math.nan])
    size, size_covariance = fit.combined(np.array([shares]))
    curve, curve_covariances = fit.combined(np.column_stack(columns))

    def widened(array: np.ndarray) -> np.ndarray:
        result = np.full((*array.shape[:-1], 3), np.nan)
        result[..., axes] = array
        return result

    def sigmas(covariances: np.ndarray) -> np.ndarray:
        return widened(np.sqrt(np.abs(np.einsum("nii->ni", covariances)) * inflation))

    full = widened(widened(covariance[0] * inflation).T)
    start = None if kind == STABLE else since
    parts = (
        widened(size[0]),
        sigmas(size_covariance)[0],
        widened(curve),
        sigmas(curve_covariances),
        widened(fit.parameters[0]),
    )
    return Motion(kind, start, widened(velocity[0]), full, *parts, test)
