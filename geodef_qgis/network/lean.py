"""A covariance that takes memory in proportion to the points. Its parts are worked out when they are asked for."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
from scipy import sparse

from ..common.numerics import factorise

_MOST_REMEMBERED = 128  # numbers for each coordinate


@dataclass(frozen=True, eq=False)
class SparseInverse:
    """The covariance of the coordinates, as the sparse `normal` matrix of all unknowns. They stand at `places` in it.

    That matrix is regular because anchors hold it. `motions` and `estimator` lead from those to the datum.
    """

    normal: sparse.csc_matrix
    places: np.ndarray
    motions: np.ndarray
    estimator: np.ndarray

    @classmethod
    def of(cls, normal: sparse.csc_matrix, motions: np.ndarray, estimator: np.ndarray) -> SparseInverse:
        """From a matrix that begins with the coordinates. To find a good order takes longer than to factorise."""
        places = factorise(normal).perm_c.copy()
        order = np.argsort(places)
        return cls(normal[order][:, order].tocsc(), places[: len(motions)], motions, estimator)

    def __matmul__(self, right: np.ndarray) -> np.ndarray:
        padded = np.zeros((self.normal.shape[0], right.shape[1]), order="F")
        padded[self.places] = right - self.estimator.T @ (self.motions.T @ right)
        solved = factorise(self.normal, "NATURAL").solve(padded)[self.places]
        return solved - self.motions @ (self.estimator @ solved)


@dataclass(eq=False)
class _Latest:
    """A series asks many times for the covariance of its reference points. All forms of one epoch share this."""

    rows: np.ndarray = field(default_factory=lambda: np.zeros(0, int))
    square: np.ndarray = field(default_factory=lambda: np.zeros((0, 0)))


@dataclass(frozen=True, eq=False)
class Lean:
    """`turn @ core @ turn.T + root @ root.T`, for the coordinates that `axes` marks.

    `core_blocks` (points, 3, 3) are each point's own part of the core, and `turn` is the same for every point.
    """

    core: SparseInverse | np.ndarray
    core_blocks: np.ndarray
    axes: np.ndarray
    root: np.ndarray
    turn: np.ndarray = field(default_factory=lambda: np.eye(3))
    _latest: _Latest = field(default_factory=_Latest)

    @property
    def blocks(self) -> np.ndarray:
        root = self._by_point(self.root)
        return self.turn @ self.core_blocks @ self.turn.T + root @ root.transpose(0, 2, 1)

    def widened(self, root: np.ndarray) -> Lean:
        return replace(self, root=np.hstack([self.root, root]))

    def turned(self, turn: np.ndarray) -> Lean:
        return replace(self, turn=turn @ self.turn, root=self._turned(turn, self.root))

    def columns(self, chosen: np.ndarray) -> np.ndarray:
        units = np.zeros((len(self.root), len(chosen)))
        units[chosen, range(len(chosen))] = 1.0
        columns = self._turned(self.turn, self.core @ self._turned(self.turn.T, units))
        return columns + self.root @ self.root[chosen].T

    def square(self, rows: np.ndarray) -> np.ndarray:
        points = np.nonzero(self.axes)[0]
        whole = np.flatnonzero(np.isin(points, points[rows]))  # a turn mixes the coordinates of a point
        latest = self._latest
        if np.isin(whole, latest.rows).all():
            places = np.searchsorted(latest.rows, whole)
            square = latest.square[np.ix_(places, places)]
        else:
            square = replace(self, root=self.root[:, :0], turn=np.eye(3)).columns(whole)[whole]
            if len(whole) ** 2 <= _MOST_REMEMBERED * len(points):
                latest.rows, latest.square = whole, square
        own, places = replace(self, axes=self.axes[np.unique(points[rows])]), np.searchsorted(whole, rows)
        square = own._turned(self.turn, own._turned(self.turn, square).T)[np.ix_(places, places)]
        return (square + square.T) / 2 + self.root[rows] @ self.root[rows].T

    def _by_point(self, columns: np.ndarray) -> np.ndarray:
        spread = np.zeros((*self.axes.shape, columns.shape[1]))
        spread[self.axes] = columns
        return spread

    def _turned(self, turn: np.ndarray, columns: np.ndarray) -> np.ndarray:
        return columns if np.array_equal(turn, np.eye(3)) else (turn @ self._by_point(columns))[self.axes]
