"""The one solver: Gauss-Newton on sparse normal equations, then the full covariance."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ..network.data import Network
from ..numerics import change_datum, diagonal, invert_sparse
from ..progress import Progress
from .datum import Defect, anchors, datum_coordinates
from .equations import Weighting, design_matrix, misclosures, without_fixed

_MOST_ITERATIONS = 40
_SMALLEST_STEP = 1e-7  # metres


class NoConvergenceError(Exception):
    pass


def factorise(normal: sparse.spmatrix) -> Any:
    return splu(normal.tocsc(), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})


@dataclass(frozen=True)
class Solution:
    """`normal` is made regular by holding a few anchors; `estimator` moves a solution from there to the datum."""

    network: Network
    coordinates: np.ndarray
    weighting: Weighting
    design: sparse.csr_matrix
    normal: sparse.csc_matrix
    defect: Defect
    motions: np.ndarray
    estimator: np.ndarray
    weighted_residuals: np.ndarray

    @property
    def vtpv(self) -> float:
        return float(self.weighted_residuals @ self.weighted_residuals)

    @property
    def dof(self) -> int:
        unknowns = int((self.network.axes & ~self.network.points.fixed).sum()) + self.weighting.orientations.shape[1]
        return len(self.network.observations) - unknowns + self.defect.count

    def covariance(self, progress: Progress) -> np.ndarray:
        covariance = change_datum(invert_sparse(self.normal, progress), self.motions, self.estimator)
        fixed = self.network.points.fixed[self.network.axes]
        covariance[fixed] = covariance[:, fixed] = 0.0
        return covariance


def solve(network: Network, start: np.ndarray, progress: Progress) -> Solution:
    axes, fixed = network.axes, network.points.fixed[network.axes]
    weighting, coordinates = Weighting.of(network), start.copy()
    given = np.where(np.isfinite(network.points.coordinates), network.points.coordinates, start)[axes]
    defect = Defect.of(network, start)
    in_datum = datum_coordinates(network, defect.motions(network, start)) if defect.count else fixed
    misfit = weighting.reduce(misclosures(network, coordinates))
    for iteration in range(_MOST_ITERATIONS):
        progress(1 - 0.6**iteration)
        with np.errstate(all="ignore"):
            design = without_fixed(network, design_matrix(network, coordinates))
        motions = defect.motions(network, coordinates)
        normal = weighting.normal_matrix(design)
        held, strengths = 1.0 * fixed, normal.diagonal()
        chosen = anchors(motions)
        held[chosen] = np.maximum(strengths[chosen], np.median(strengths[~fixed])) if len(chosen) else 0.0
        normal = (normal + diagonal(held)).tocsc()
        right = design.T @ (weighting.whitening.T @ misfit)
        try:
            step = factorise(normal).solve(right)
        except RuntimeError:
            break
        if not np.isfinite(step).all():
            break
        gain = step @ right
        estimator = np.linalg.pinv(motions * in_datum[:, None]) if defect.count else motions.T
        drift = motions @ (estimator @ (coordinates[axes] - given + step))
        step -= drift
        if np.abs(step).max() < _SMALLEST_STEP or (gain < 1e-9 * (1 + misfit @ misfit) and np.abs(drift).max() < 1e-6):
            coordinates[axes] += step
            residuals = weighting.reduce(design @ step) - misfit
            return Solution(network, coordinates, weighting, design, normal, defect, motions, estimator, residuals)
        for share in (1.0, 0.3, 0.1, 0.02):
            trial = coordinates.copy()
            trial[axes] += share * step
            trial_misfit = weighting.reduce(misclosures(network, trial))
            # A change of datum may cost a little before the next step mends it; only a real overshoot is cut short.
            if np.abs(step).max() < 1.0 or trial_misfit @ trial_misfit < 2 * misfit @ misfit + 1e6:
                break
        coordinates, misfit = trial, trial_misfit
        if not np.abs(coordinates[axes] - given).max() < 1e8:
            break
    raise NoConvergenceError
