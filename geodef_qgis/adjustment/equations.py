"""The observation equations: sparse, and with the orientations of direction sets eliminated."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from scipy import sparse

from ..common.numerics import block_roots, diagonal
from ..network.data import Network
from ..network.epoch import number_coordinates
from ..network.kinds import DIRECTION, KINDS
from ..network.sights import plane_sights, select, turned
from ..network.units import wrap


def derivatives_of(
    network: Network, coordinates: np.ndarray, *, heights: bool = True, turns: np.ndarray | None = None
) -> np.ndarray:
    """For each row; for its origin, target and backsight; for each axis."""
    observations = network.observations
    sights = turned(plane_sights(network, coordinates, heights=heights), turns)
    derivatives = np.zeros((len(observations), 3, 3))
    for code in np.unique(observations.kind):
        rows = np.flatnonzero(observations.kind == code)
        kind, chosen = KINDS[code], select(sights, rows)
        derivatives[rows, 1] = kind.gradient(chosen)
        if (back := kind.back_gradient(chosen)) is not None:
            derivatives[rows, 2] = back
    derivatives[:, 0] = -derivatives[:, 1] - derivatives[:, 2]
    return derivatives if turns is None else derivatives @ turns


def design_matrix(
    network: Network, coordinates: np.ndarray, *, heights: bool = True, turns: np.ndarray | None = None
) -> sparse.csr_matrix:
    """Derivatives of the observations by all coordinates of the network, fixed ones included."""
    observations, derivatives = network.observations, derivatives_of(network, coordinates, heights=heights, turns=turns)
    columns = np.vstack([number_coordinates(network.axes), np.full(3, -1)])[observations.ends]
    used = (columns >= 0) & observations.uses[:, None, :]
    shape = (len(observations), int(network.axes.sum()))
    return sparse.csr_matrix((derivatives[used], (np.nonzero(used)[0], columns[used])), shape=shape)


def misclosures(network: Network, computed: np.ndarray) -> np.ndarray:
    """Observed minus computed, with each set of directions turned to its mean orientation."""
    observations = network.observations
    result = observations.value - computed
    rows = observations.of(DIRECTION)
    sets = observations.set[rows]
    result[rows] -= np.arctan2(np.bincount(sets, np.sin(result[rows])), np.bincount(sets, np.cos(result[rows])))[sets]
    return np.where(observations.having("angular"), wrap(result), result)


class Weighting:
    """Turns equations into ones of unit weight without correlation, and takes the orientations out of them.

    `whitening` is the inverse of `root`, the Cholesky factor of the observations' covariance.
    """

    def __init__(self, network: Network, root: sparse.csr_matrix, whitening: sparse.csr_matrix) -> None:
        self.network, self.root, self.whitening = network, root, whitening

    @classmethod
    def of(cls, network: Network) -> Weighting:
        sigmas = network.observations.sigma
        root, inverse = block_roots(network.observations.correlation + diagonal(np.ones(len(sigmas))))
        return cls(network, diagonal(sigmas) @ root, inverse @ diagonal(1 / sigmas))

    @classmethod
    def by_geometry(cls, network: Network, design: sparse.csr_matrix) -> Weighting:
        """Weights that make all equations equally strong, so that a rank can be told from mere weakness."""
        lengths = np.sqrt(np.asarray(design.multiply(design).sum(axis=1)).ravel())
        return cls(network, diagonal(lengths), diagonal(1 / lengths))

    @cached_property
    def orientations(self) -> sparse.csr_matrix:
        """Orthonormal columns that span the effect of the orientations on the weighted equations."""
        observations = self.network.observations
        rows = np.flatnonzero(observations.of(DIRECTION))
        if not len(rows):
            return sparse.csr_matrix((len(observations), 0))
        _, sets = np.unique(observations.set[rows], return_inverse=True)
        shape = (len(observations), sets.max() + 1)
        columns = self.whitening @ sparse.csr_matrix((np.ones(len(rows)), (rows, sets)), shape=shape)
        return (columns @ block_roots(columns.T @ columns)[1].T).tocsr()

    def reduce(self, equations: np.ndarray | sparse.spmatrix) -> np.ndarray:
        weighted = self.whitening @ equations
        return weighted - self.orientations @ (self.orientations.T @ weighted)

    def normal_matrix(self, design: sparse.csr_matrix) -> sparse.csc_matrix:
        weighted = self.whitening @ design
        turned = self.orientations.T @ weighted
        return (weighted.T @ weighted - turned.T @ turned).tocsc()


def without_fixed(network: Network, design: sparse.csr_matrix) -> sparse.csr_matrix:
    """The design matrix with zero columns for fixed coordinates, which keeps one numbering throughout."""
    fixed = network.points.fixed[network.axes]
    return design @ diagonal(1.0 * ~fixed) if fixed.any() else design
