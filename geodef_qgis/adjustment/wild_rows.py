"""Finds errors so large that least squares would smear them over the network, or would not converge."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..common import thresholds
from ..common.numerics import diagonal, factorise
from ..common.progress import Progress
from ..network.data import Network
from ..network.kinds import DIRECTION
from ..network.units import wrap
from .equations import Weighting
from .shared_errors import Equations

_MOST_STEPS = 60


@dataclass(frozen=True)
class WildRows:
    """`errors` are those of the `rows`, and `coordinates` fit all the others."""

    rows: np.ndarray
    errors: np.ndarray
    coordinates: np.ndarray
    cost: float


def find_wild_rows(network: Network, starts: list[np.ndarray], progress: Progress) -> WildRows | None:
    """Least squares with Cauchy's weights, from each start.

    A start may rest on a wild row, which then fits it. So each is also tried with weights that begin wide.
    """
    tries = [(start, wide) for start in starts for wide in (False, True)]
    with np.errstate(all="ignore"):
        fits = [
            _robust_fit(network, *one, progress.part(*[number / len(tries)] * 2)) for number, one in enumerate(tries)
        ]
    best = min((fit for fit in fits if fit is not None), key=lambda fit: fit.cost, default=None)
    return (
        best
        if best is not None and 0 < len(best.rows) <= max(thresholds.MOST_WILD_ROWS * len(network.observations), 1)
        else None
    )


def _misfits(equations: Equations) -> np.ndarray:
    """Each set is oriented by its most central direction, which a wild one cannot turn."""
    observations = equations.network.observations
    misfits = observations.value - equations.computed
    rows = np.flatnonzero(observations.of(DIRECTION))
    rows = rows[np.argsort(observations.set[rows], kind="stable")]
    for members in np.split(rows, np.flatnonzero(np.diff(observations.set[rows])) + 1) if len(rows) else []:
        gaps = np.abs(wrap(misfits[members, None] - misfits[members[:50]]))
        misfits[members] -= misfits[members[np.argmin(np.sqrt(gaps).sum(axis=0))]]
    return np.where(observations.having("angular"), wrap(misfits), misfits)


def _scatter(network: Network, sizes: np.ndarray) -> np.ndarray:
    """For each row that of its group, in sigmas. The upper quartile, since the fit brings many rows to zero."""
    groups, scatter = network.observations.group, np.ones(len(sizes))
    for group in set(groups):
        members = groups == group
        typical = np.sort(sizes[members] if members.sum() > 7 else sizes)
        scatter[members] = max(typical[int(0.7 * (len(typical) - 1))], 1.0)
    return scatter


def _robust_fit(network: Network, start: np.ndarray, wide: bool, progress: Progress) -> WildRows | None:
    observations, coordinates, floor = network.observations, start.copy(), np.inf
    reach = float(np.ptp(np.nan_to_num(start - np.nan_to_num(start[0])), axis=0).max()) / 4
    for _ in range(_MOST_STEPS):
        progress()
        equations = Equations(network, coordinates)
        misfits = _misfits(equations)
        sizes = np.abs(misfits) / observations.sigma
        floor = min(floor, sizes.max() / 10) / 2 if wide else 0.0
        scatter = _scatter(network, sizes)
        sigmas = observations.sigma * np.hypot(1, sizes / (thresholds.ROBUST_WIDTH * np.maximum(scatter, floor)))
        try:
            weighting = Weighting.of(replace(network, observations=replace(observations, sigma=sigmas)))
            normal = weighting.normal_matrix(equations.design)
            right = equations.design.T @ (weighting.whitening.T @ weighting.reduce(misfits))
            step = factorise(normal + diagonal(1e-10 * normal.diagonal() + 1e-12)).solve(right)
        except (RuntimeError, np.linalg.LinAlgError):
            return None
        if not np.isfinite(step).all():
            return None
        if step @ right < 0.1 and floor <= scatter.min():
            break
        coordinates[network.axes] += np.clip(step, -reach, reach) if network.axes[:, 0].any() else step
    rows = np.flatnonzero(sizes > thresholds.WILD_ROW * scatter)
    return WildRows(rows, misfits[rows], coordinates, float(np.log1p((sizes / thresholds.ROBUST_WIDTH) ** 2).sum()))
