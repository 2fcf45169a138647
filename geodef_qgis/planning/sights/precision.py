"""What a network can detect, kept up to date by small ranks as sights come and go.

An object point is tested while the reference points are still, so its covariance is a block of N⁻¹ without their
rows. A reference point is tested while the other reference points are still, so its weight is a block of N reduced to
them. Sweeping N on all but the reference coordinates gives both in one matrix, the second with a minus. Rows `a`
change that matrix by −yᵀ (I + a N⁻¹ aᵀ)⁻¹ y, where `y` is what `a` becomes in the sweep.
"""

from __future__ import annotations

from copy import copy
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...adjustment.equations import Weighting
from ...adjustment.shared_errors import Equations
from ...common.memory import require_memory
from ...common.numerics import add_product, diagonal, invert, largest_eigenvalues
from ...common.progress import allow_cancel
from ...network.data import REFERENCE, Network
from ...network.epoch import Epoch, number_coordinates
from ...network.kinds import DIRECTION
from ...network.units import MILLIMETRE
from ..detectable import Detectability

_FAINT = 1e-9  # of a usual weight. With that, N is regular before any sight reaches a new station.
_LOST_DIGITS = 1e5


@dataclass(frozen=True, eq=False)
class Lines:
    """The equations of unit weight, for coordinates in ground millimetres, shared errors and orientations.

    `rows` has each sight's rows of the `design`, `columns` the unknowns in them, and `blocks` their entries. All three
    are filled up with the last row and the last unknown, which are empty.
    """

    design: sparse.csr_matrix
    priors: np.ndarray
    rows: np.ndarray
    columns: np.ndarray
    blocks: np.ndarray

    @classmethod
    def of(cls, epoch: Epoch, network: Network, sights: np.ndarray, count: int) -> Lines:
        """`sights` has the number of each observation's sight, below `count`."""
        observations, equations = network.observations, Equations(network, epoch.local, epoch.shared_errors)
        turned = np.flatnonzero(observations.of(DIRECTION))
        _, sets = np.unique(observations.set[turned], return_inverse=True)
        shape = len(observations), int(sets.max(initial=-1)) + 2
        design = sparse.hstack([equations.design, sparse.csr_matrix((np.ones(len(turned)), (turned, sets)), shape)])
        require_memory(network.name, design.shape[1], 6.0)
        units = np.full(network.axes.shape, MILLIMETRE)
        units[:, :2] /= network.frame.ground_scale(epoch.local)[:, None]
        units = np.append(units[network.axes], np.ones(design.shape[1] - network.axes.sum()))
        design = Weighting.of(network).whitening @ design.tocsr() @ diagonal(units)
        design = sparse.vstack([design, sparse.csr_matrix((1, design.shape[1]))], "csr")
        weights = np.asarray(design.power(2).sum(axis=0)).ravel()
        weights[: network.axes.sum()] = np.median(weights[: network.axes.sum()])
        priors = _FAINT * np.where(weights > 0, weights, 1.0)
        priors[network.axes.sum() + np.arange(len(equations.prior_weights))] += equations.prior_weights
        members = sparse.csr_matrix((np.ones(len(sights)), (sights, np.arange(len(sights)))), (count, design.shape[0]))
        rows, columns = _filled_up(members), _filled_up(members @ abs(design))
        places = [np.array(index) for index in np.broadcast_arrays(rows[:, :, None], columns[:, None, :])]
        blocks = np.asarray(design[places[0].ravel(), places[1].ravel()]).reshape(places[0].shape)
        return cls(design, priors, rows, columns, blocks)

    def of_sights(self, sights: np.ndarray) -> sparse.csr_matrix:
        rows = self.rows[sights].ravel()
        return self.design[rows[rows < self.design.shape[0] - 1]]


def _filled_up(pattern: sparse.csr_matrix) -> np.ndarray:
    """The columns of each row's entries."""
    counts = np.diff(pattern.indptr)
    columns = np.full((len(counts), counts.max()), pattern.shape[1] - 1)
    columns[np.arange(counts.max()) < counts[:, None]] = pattern.indices
    return columns


class Precision:
    """Of the network with the `used` sights. `held` marks the unknowns that are not swept."""

    def __init__(self, lines: Lines, held: np.ndarray, used: np.ndarray) -> None:
        self.lines, self.held, self.used = lines, held, used.copy()
        self._sweep()

    def _sweep(self) -> None:
        design, held, free = self.lines.of_sights(self.used), np.flatnonzero(self.held), np.flatnonzero(~self.held)
        swept = (design.T @ design + diagonal(self.lines.priors)).toarray()
        inverse, coupling = invert(swept[np.ix_(free, free)]), swept[np.ix_(free, held)]
        answer = inverse @ coupling
        swept[np.ix_(free, free)], swept[np.ix_(free, held)], swept[np.ix_(held, free)] = inverse, -answer, -answer.T
        swept[np.ix_(held, held)] = coupling.T @ answer - swept[np.ix_(held, held)]
        swept[-1, -1] = 0.0
        self.swept = swept

    def _gains(self, sights: np.ndarray) -> np.ndarray:
        """a N⁻¹ aᵀ of each."""
        columns = self.lines.columns[sights]
        blocks = self.lines.blocks[sights] * ~self.held[columns][:, None, :]
        return blocks @ self.swept[columns[:, :, None], columns[:, None, :]] @ blocks.transpose(0, 2, 1)

    def redundancies(self, sights: np.ndarray) -> np.ndarray:
        """The least that any mixture of a used sight's rows has."""
        return 1 - np.linalg.eigvalsh(self._gains(sights))[:, -1]

    def effects(self, sights: np.ndarray, unknowns: np.ndarray, sign: int) -> np.ndarray:
        """(sights, rows, unknowns): `z`, such that adding a sight (1) or taking it out (−1) adds −sign zᵀz."""
        return self._effects(sights, self._gains(sights), unknowns, sign)

    def _effects(self, sights: np.ndarray, gains: np.ndarray, unknowns: np.ndarray, sign: int) -> np.ndarray:
        allow_cancel()
        middle = np.eye(gains.shape[1]) + sign * gains
        if sign > 0:
            roots = np.linalg.inv(np.linalg.cholesky(middle))
        else:
            # The last sight of a new station leaves nothing of its redundancy but rounding.
            values, vectors = np.linalg.eigh(middle)
            roots = vectors.transpose(0, 2, 1) / np.sqrt(values.clip(0.1 / _LOST_DIGITS))[:, :, None]
        columns, blocks = self.lines.columns[sights], roots @ self.lines.blocks[sights]
        # Many sights share their unknowns, whose rows are then fetched once.
        needed, places = (
            np.unique(columns, return_inverse=True) if len(sights) > 1 else (columns[0], np.arange(columns.size))
        )
        answers = self.swept[needed][:, unknowns]
        answers[self.held[needed]] = needed[self.held[needed], None] == unknowns
        return blocks @ answers[places.reshape(columns.shape)]

    def copy(self) -> Precision:
        other = copy(self)
        other.used, other.swept = self.used.copy(), self.swept.copy()
        return other

    def change(self, sights: np.ndarray, sign: int) -> Precision:
        """Adds these sights (1), or takes them out (−1). Returns itself."""
        self.used[sights] = sign > 0
        gains = self._gains(sights[:1])
        largest = np.linalg.eigvalsh(gains[0])[-1]
        if len(sights) > 1 or largest > (_LOST_DIGITS if sign > 0 else 1 - 1 / _LOST_DIGITS):
            self._sweep()
        else:
            effect = self._effects(sights, gains, np.arange(len(self.swept)), sign)[0].T
            self.swept = add_product(self.swept, -sign * effect, effect)
        return self

    def changed(self, sights: np.ndarray, sign: int) -> Precision:
        return self.copy().change(sights, sign)


class Watch:
    """The points that `detectable` has `found` in an epoch, in its order."""

    def __init__(self, epoch: Epoch, found: Detectability) -> None:
        where = {name: index for index, name in enumerate(epoch.ids)}
        points = [where[point.name] for point in found.points]
        self.columns = number_coordinates(epoch.axes)[points][:, epoch.axes[points].any(axis=0)]
        self.are_references = np.array([point.role == REFERENCE for point in found.points])
        self.factor = 2 * found.noncentrality  # a displacement has the variances of two epochs

    def held(self, lines: Lines) -> np.ndarray:
        return np.isin(np.arange(len(lines.priors)), self.columns[self.are_references])

    def sizes(self, precision: Precision) -> np.ndarray:
        """In millimetres, in each point's worst direction."""
        points = np.arange(len(self.columns))
        return self._sizes(self._blocks(precision, points), points)

    def sizes_if(self, precision: Precision, sights: np.ndarray, sign: int, points: np.ndarray) -> np.ndarray:
        """(sights, points): if that one sight were added (1) or taken out (−1)."""
        effects = precision.effects(sights, self.columns[points].T.ravel(), sign)
        effects = effects.reshape(*effects.shape[:2], self.columns.shape[1], len(points))
        changes = np.einsum("skip,skjp->ijsp", effects, effects)
        return self._sizes(self._blocks(precision, points)[:, :, None] - sign * changes, points)

    def _blocks(self, precision: Precision, points: np.ndarray) -> np.ndarray:
        columns = self.columns[points].T
        return precision.swept[columns[:, None], columns[None]]

    def _sizes(self, blocks: np.ndarray, points: np.ndarray) -> np.ndarray:
        """From blocks (axes, axes, …, points)."""
        if (lacking := self.columns[points] < 0).any():
            # An axis that a point lacks must not be its worst.
            least = np.einsum("ii...->i...", blocks).min(axis=0)
            for axis, lacks in enumerate(lacking.T):
                blocks[axis, axis] = np.where(lacks, least, blocks[axis, axis])
        largest = largest_eigenvalues(blocks)
        variances = np.where(self.are_references[points], -1 / np.minimum(largest, -1e-20), largest)
        return np.sqrt(self.factor * np.abs(variances))
