"""Least-squares estimates under one hypothesis (Velsink 2015, eq. 42), and the path of greedy eliminations."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..common.language import tr
from ..common.memory import require_memory
from ..common.numerics import block_inverses, blocks_of_product, diagonal_blocks, invert, quadratic_forms
from ..common.progress import SILENT, Progress, allow_cancel
from ..common.statistics import p_value
from .model import Design, Model

_LOST_DIGITS = 1e-6


@dataclass(frozen=True)
class Estimates:
    """For each point: its displacement, the a priori covariance, and the quadratic form with its degrees."""

    values: np.ndarray
    covariances: np.ndarray
    forms: np.ndarray
    degrees: np.ndarray

    @classmethod
    def of(cls, design: Design, values: np.ndarray, covariances: np.ndarray) -> Estimates:
        covariances = covariances * design.present[:, :, None] * design.present[:, None, :]
        observed = covariances
        if design.unseen_above < np.inf:
            variances, directions = np.linalg.eigh(covariances)
            kept = directions * (variances < design.unseen_above)[:, None, :]
            values = np.einsum("nik,njk,nj->ni", kept, kept, values)
            observed = (kept * variances[:, None, :]) @ kept.transpose(0, 2, 1)
        scales = np.einsum("nii->n", observed)
        inverses, degrees = block_inverses(observed, np.maximum(scales, 1e-6 * scales.max()))
        return cls(values, covariances, quadratic_forms(inverses, values), degrees)

    def chances(self, model: Model) -> np.ndarray:
        """The p-value of each point's test."""
        return np.where(self.degrees > 0, p_value(self.forms / model.factor, np.maximum(self.degrees, 1), model.dof), 1)


class Fit:
    """The `free` points move each in its own way, and the `columns` describe further motions, such as a block's."""

    def __init__(
        self, model: Model, free: np.ndarray, columns: np.ndarray | None = None, progress: Progress = SILENT
    ) -> None:
        allow_cancel()
        design = self.design = model.design
        self.free, self.rows = free, design.rows(free)
        self.columns = np.zeros((len(model.difference), 0)) if columns is None else columns
        self.coupling = design.weight[self.rows]
        if self.columns.size:
            self.coupling = np.vstack([np.asarray(self.coupling), self.columns.T @ design.weight])
        self.covariance = invert(self.project(self.coupling.T), progress)
        self.parameters = self.covariance @ self.project(model.reciprocal)  # eq. 42
        # From the remainder, not as Ω₀ - V, which loses its digits when a point has moved by metres.
        self.remainder = model.difference - self.spread(self.parameters)
        self.reciprocal = design.weight @ self.remainder
        self.omega = max(float(self.remainder @ self.reciprocal), 0.0)

    def project(self, values: Any) -> Any:
        """Cᵀ times the values."""
        return np.concatenate([values[self.rows], self.columns.T @ values]) if self.columns.size else values[self.rows]

    def spread(self, parameters: np.ndarray) -> np.ndarray:
        """C times the parameters."""
        values = self.columns @ parameters[len(self.rows) :]
        values[self.rows] += parameters[: len(self.rows)]
        return values

    def evidence(self, columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The normal matrix and the right side for further columns of C, beside this hypothesis."""
        coupled = self.coupling @ columns
        return (
            columns.T @ self.design.weight @ columns - coupled.T @ self.covariance @ coupled,
            columns.T @ self.reciprocal,
        )

    def gain(self, columns: np.ndarray) -> tuple[float, int]:
        """What further columns would take from Ω, and with how many degrees."""
        normal, right = self.evidence(columns)
        scales = np.sqrt(np.maximum((columns**2).T @ self.design.weight.diagonal(), 1e-300))
        values, vectors = np.linalg.eigh(normal / np.outer(scales, scales))
        seen = values > 1e-9
        return float((((right / scales) @ vectors[:, seen]) ** 2 / values[seen]).sum()), int(seen.sum())

    @cached_property
    def modelled(self) -> np.ndarray:
        return self.free | self.columns.reshape(self.design.count, -1).any(axis=1)

    def covariances_if_freed(self, points: np.ndarray) -> np.ndarray:
        """For each of the marked points, the covariance of its displacement if it were set free as well."""
        design = self.design
        own = diagonal_blocks(design.weight, design.size)[points]
        coupling = self.coupling if points.all() else np.asarray(self.coupling)[:, design.rows(points)]
        information = own - blocks_of_product(coupling, self.covariance @ coupling, design.size)
        return block_inverses(information, np.einsum("nii->n", own))[0]

    @cached_property
    def _freed_covariances(self) -> np.ndarray:
        return self.covariances_if_freed(np.ones(self.design.count, bool))

    def displacements(self, differences: np.ndarray) -> np.ndarray:
        """The estimates (points, axes, columns) that each column of coordinate differences would give."""
        design = self.design
        moved = self.spread(self.covariance @ (self.coupling @ differences))
        shape = (design.count, design.size, differences.shape[1])
        freed = self._freed_covariances @ (design.weight @ (differences - moved)).reshape(shape)
        return np.where(self.modelled[:, None, None], moved.reshape(shape), freed)

    @cached_property
    def estimates(self) -> Estimates:
        """A point outside the hypothesis gets the estimate that freeing it too would give."""
        design, count = self.design, len(self.rows)
        shape = (design.count, design.size)
        covariances = self._freed_covariances.copy()
        values = np.einsum("nij,nj->ni", covariances, self.reciprocal.reshape(shape))
        values[self.modelled] = self.spread(self.parameters).reshape(shape)[self.modelled]
        fields = self.columns.reshape(*shape, self.columns.shape[1])[self.modelled]
        covariances[self.modelled] = fields @ self.covariance[count:, count:] @ fields.transpose(0, 2, 1)
        covariances[self.free] = diagonal_blocks(self.covariance, design.size, count)
        return Estimates.of(design, values, covariances)


def eliminations(models: Sequence[Model], progress: Progress = SILENT) -> Iterator[tuple[int, np.ndarray, float]]:
    """Set free, one at a time, the point with the largest share of Ω. Yields it, all free points, and what is left.

    This is Gauss elimination on W. Only the eliminated columns are formed, so a step costs little.
    """
    states = [_Elimination(model) for model in models]
    free = np.zeros(models[0].design.count, bool)
    degrees = np.maximum(sum(model.design.point_degrees for model in models), 1)
    while True:
        progress(float(free.mean()))
        shares = np.where(free, -np.inf, sum(state.shares() for state in states) / degrees)
        point = int(np.argmax(shares))
        free = free.copy()
        free[point] = True
        if shares[point] == -np.inf or not admissible(models, free):
            return
        yield point, free, sum(state.eliminate(point, free) for state in states)


def greedy_path(models: Sequence[Model], progress: Progress) -> Iterator[tuple[np.ndarray, float]]:
    """Ever more free points, with what they leave of Ω. In a wide design, a step frees all that stand out most."""
    design = models[0].design
    if not design.is_wide:
        yield from ((free, omega) for _, free, omega in eliminations(models, progress))
        return
    free, degrees = design.mask([]), np.maximum(sum(model.design.point_degrees for model in models), 1)
    while admissible(models, free):
        omega, shares = 0.0, np.zeros(design.count)
        for model in models:
            progress(float(free.mean()))
            fit = Fit(model, free)
            omega, shares = omega + fit.omega, shares + fit.estimates.forms / degrees
        if free.any():
            yield free, omega
        shares[free] = -1.0
        worst = np.argsort(-shares, kind="stable")[: max(1, int((~free).sum()) // 5)]
        if free.all():
            return
        free = free | design.mask(worst[shares[worst] >= shares.max() / 2])


def admissible(models: Sequence[Model], free: np.ndarray) -> bool:
    """In a series, one epoch's base need only hold its datum; the others make up for the test."""
    designs = [model.design for model in models]
    return all(design.holds_datum(~free) for design in designs) and any(design.admits(free) for design in designs)


class _Elimination:
    def __init__(self, model: Model) -> None:
        self.model, self.design = model, model.design
        self.blocks = diagonal_blocks(self.design.weight, self.design.size)
        self.scales = np.einsum("nii->n", self.blocks)
        self.factor, self.used = np.empty((0, len(model.difference))), 0
        self.reciprocal = model.reciprocal
        self.omega = self.exact_at = model.omega

    def shares(self) -> np.ndarray:
        inverses, ranks = block_inverses(self.blocks, self.scales)
        forms = quadratic_forms(inverses, self.reciprocal.reshape(-1, self.design.size))
        return np.where(ranks == self.design.size, forms, -np.inf)

    def eliminate(self, point: int, free: np.ndarray) -> float:
        size = self.design.size
        rows, done = slice(point * size, (point + 1) * size), self.factor[: self.used]
        whitening = np.linalg.inv(np.linalg.cholesky(self.blocks[point]))
        new = whitening @ (np.asarray(self.design.weight[rows]) - done[:, rows].T @ done)
        if self.used == len(self.factor):
            if self.design.is_wide:
                require_memory(tr("This method"), new.shape[1], 4 * self.used / new.shape[1])
            self.factor = np.vstack([done, np.empty((self.used + 4 * size, new.shape[1]))])
        self.factor[self.used : self.used + size] = new
        self.used += size
        by_point = new.reshape(size, -1, size)
        self.blocks = self.blocks - np.einsum("kni,knj->nij", by_point, by_point)
        share = whitening @ self.reciprocal[rows]
        self.reciprocal = self.reciprocal - share @ new
        self.omega -= float(share @ share)
        if self.omega < _LOST_DIGITS * self.exact_at:
            fit = Fit(self.model, free)
            self.reciprocal, self.omega, self.exact_at = fit.reciprocal, fit.omega, fit.omega
        return self.omega
