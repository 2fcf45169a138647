"""The one solver: Gauss-Newton on sparse normal equations, then the full covariance."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy import sparse

from ..common import thresholds
from ..common.numerics import add_product, change_datum, diagonal, factorise, invert_sparse
from ..common.progress import Progress
from ..network.calibration import FREE, STATION_TILTS, SharedError
from ..network.data import Network
from ..network.lean import SparseInverse
from .datum import Defect, anchors, datum_coordinates
from .equations import Weighting
from .loose import loose_root, unseen_motions
from .shared_errors import Equations, modelled_errors

_MOST_ITERATIONS = 40
_SMALLEST_STEP = 1e-7  # metres
_LEAST_OWN_SHARE = 1e-7


class NoConvergenceError(Exception):
    pass


@dataclass(frozen=True)
class Solution:
    """`normal` is made regular by holding a few anchors; `estimator` moves a solution from there to the datum.

    The unknowns are the coordinates, and then those of the `errors` that are not held. `undetermined` were left out.
    """

    network: Network
    coordinates: np.ndarray
    weighting: Weighting
    design: sparse.csr_matrix
    normal: sparse.csc_matrix
    defect: Defect
    motions: np.ndarray
    estimator: np.ndarray
    weighted_residuals: np.ndarray
    errors: list[SharedError]
    undetermined: list[SharedError]

    @property
    def vtpv(self) -> float:
        priors = sum((error.value / error.prior) ** 2 for error in self.errors if error.prior > 0)
        return float(self.weighted_residuals @ self.weighted_residuals) + priors

    @property
    def dof(self) -> int:
        unknowns = int((self.network.axes & ~self.network.points.fixed).sum()) + self.weighting.orientations.shape[1]
        unknowns += sum(error.prior == FREE for error in self.errors)
        return len(self.network.observations) - unknowns + self.motions.shape[1]

    def sparse_inverse(self) -> Callable[[], SparseInverse] | None:
        """A way to the covariance in its sparse form, which holds on to little. Only a firm free network has one."""
        if self.network.calibration.loose or self.network.points.fixed[self.network.axes].any():
            return None
        count = int(self.network.axes.sum())
        datum = self.motions[:count], self.estimator[:, :count]
        return partial(_sparse_inverse, self.weighting, self.design, self.normal.diagonal(), *datum)

    def covariance(self, progress: Progress) -> np.ndarray:
        covariance = change_datum(invert_sparse(self.normal, progress), self.motions, self.estimator)
        fixed = np.flatnonzero(self.network.points.fixed[self.network.axes])
        covariance[fixed] = covariance[:, fixed] = 0.0
        if sigma := self.network.calibration.loose:
            datum = self.defect.motions(self.network, self.coordinates)
            root = loose_root(self.motions[: len(datum)], datum, sigma)
            root = np.pad(root, [(0, len(covariance) - len(root)), (0, 0)])
            covariance = add_product(covariance, root, root)
        return covariance


def _sparse_inverse(
    weighting: Weighting, design: sparse.csr_matrix, regular: np.ndarray, motions: np.ndarray, estimator: np.ndarray
) -> SparseInverse:
    """The orientations stay unknowns here, since to eliminate one ties all its targets together.

    `regular` is the diagonal of the normal matrix with its anchors and priors.
    """
    weighted = sparse.hstack([weighting.whitening @ design, weighting.orientations]).tocsc()
    normal, count = (weighted.T @ weighted).tocsc(), len(regular)
    reduced = normal.diagonal()[:count] - np.asarray(normal[count:, :count].power(2).sum(axis=0)).ravel()
    added = np.pad(regular - reduced, (0, normal.shape[0] - count))
    return SparseInverse.of((normal + diagonal(added)).tocsc(), motions, estimator)


def _regular(equations: Equations, weighting: Weighting, motions: np.ndarray) -> sparse.csc_matrix:
    """The normal matrix, with the fixed coordinates and a few anchors held, and with the errors' priors."""
    with np.errstate(all="ignore"):
        normal = weighting.normal_matrix(equations.design)
    fixed = equations.network.points.fixed[equations.network.axes]
    held, strengths, chosen = 1.0 * fixed, normal.diagonal()[: len(fixed)], anchors(motions)
    held[chosen] = np.maximum(strengths[chosen], np.median(strengths[~fixed])) if len(chosen) else 0.0
    return (normal + diagonal(np.append(held, equations.prior_weights))).tocsc()


def _undetermined(equations: Equations, weighting: Weighting, motions: np.ndarray) -> list[SharedError]:
    """The free errors that the coordinates, or the errors before them, could stand in for."""
    free = [error for error in equations.errors if error.prior == FREE]
    if not free:
        return []
    others = Equations(equations.network, equations.coordinates, [one for one in equations.errors if one.prior != FREE])
    effects = equations.columns(free)
    columns = weighting.reduce(effects.toarray())
    right = others.design.T @ (weighting.whitening.T @ columns)
    try:
        information = columns.T @ columns - right.T @ factorise(_regular(others, weighting, motions)).solve(right)
    except RuntimeError:
        raise NoConvergenceError from None
    whole, lost = np.asarray((weighting.whitening @ effects).power(2).sum(axis=0)).ravel(), []
    for number, error in enumerate(free):
        own = information[number, number]
        if own > max(_LEAST_OWN_SHARE * whole[number], thresholds.USELESS_SIGMAS.get(error.kind, np.inf) ** -2):
            information -= np.outer(information[number], information[number]) / own
        else:
            lost.append(error)
    return lost


def _with_errors(equations: Equations, weighting: Weighting, motions: np.ndarray) -> np.ndarray:
    """The datum's motions of all unknowns. When the network turns, its stations' tilts turn along."""
    unknown = [error for error in equations.errors if error.prior > 0]
    tilts = np.flatnonzero([error.kind in STATION_TILTS for error in unknown]) + len(motions)
    extended = np.vstack([motions, np.zeros((len(unknown), motions.shape[1]))])
    if len(tilts) and motions.size:
        columns, seen = (
            weighting.reduce(part) for part in (equations.design[:, tilts].toarray(), equations.design @ extended)
        )
        extended[tilts] = -np.linalg.lstsq(columns, seen, rcond=None)[0]
    return extended


def _stepped(equations: Equations, step: np.ndarray) -> Equations:
    network, coordinates, values = equations.network, equations.coordinates.copy(), equations.values.copy()
    count = int(network.axes.sum())
    coordinates[network.axes] += step[:count]
    values[equations.unknown] += step[count:]
    errors = [replace(error, value=value) for error, value in zip(equations.errors, values.tolist())]
    return Equations(network, coordinates, errors)


def solve(network: Network, start: np.ndarray, progress: Progress, earlier: Sequence[SharedError] = ()) -> Solution:
    """`earlier` are the errors as another solution had them, to start from."""
    axes, fixed, count = network.axes, network.points.fixed[network.axes], int(network.axes.sum())
    weighting, defect = Weighting.of(network), Defect.of(network, start)
    given = np.where(np.isfinite(network.points.coordinates), network.points.coordinates, start)[axes]
    open_motions = partial(unseen_motions if network.calibration.loose else defect.motions, network)
    motions = open_motions(start)
    in_datum = datum_coordinates(network, motions) if motions.size else fixed
    errors, values = modelled_errors(network, start), {error.key: error.value for error in earlier}
    lost = _undetermined(Equations(network, start, errors), weighting, motions)
    errors = [replace(one, value=values.get(one.key, 0.0)) if one.prior else one for one in errors if one not in lost]
    equations = Equations(network, start, errors)
    misfit = weighting.reduce(equations.misclosures)
    for iteration in range(_MOST_ITERATIONS):
        progress(1 - 0.6**iteration)
        motions = open_motions(equations.coordinates)
        normal, design = _regular(equations, weighting, motions), equations.design
        right = design.T @ (weighting.whitening.T @ misfit)
        right[count:] -= equations.prior_weights * equations.values[equations.unknown]
        try:
            step = factorise(normal).solve(right)
        except RuntimeError:
            break
        if not np.isfinite(step).all():
            break
        gain = step @ right
        estimator = np.linalg.pinv(motions * in_datum[:, None]) if motions.size else motions.T
        motions = _with_errors(equations, weighting, motions)
        drift = motions @ (estimator @ (equations.coordinates[axes] - given + step[:count]))
        step -= drift
        if np.abs(step).max() < _SMALLEST_STEP or (gain < 1e-9 * (1 + misfit @ misfit) and np.abs(drift).max() < 1e-6):
            final, residuals = _stepped(equations, step), weighting.reduce(design @ step) - misfit
            estimator = np.hstack([estimator, np.zeros((len(estimator), len(step) - count))])
            parts = weighting, design, normal, defect, motions, estimator, residuals
            return Solution(network, final.coordinates, *parts, list(final.errors), lost)
        for share in (1.0, 0.3, 0.1, 0.02):
            trial = _stepped(equations, share * step)
            with np.errstate(all="ignore"):
                trial_misfit = weighting.reduce(trial.misclosures)
            # A change of datum may cost a little before the next step mends it; only a real overshoot is cut short.
            if np.abs(step).max() < 1.0 or trial_misfit @ trial_misfit < 2 * misfit @ misfit + 1e6:
                break
        equations, misfit = trial, trial_misfit
        if not np.abs(equations.coordinates[axes] - given).max() < 1e8:
            break
    raise NoConvergenceError
