"""Noise that is correlated in time, and its weights, at a cost that grows only with the number of epochs."""

from __future__ import annotations

import copy
import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from scipy import linalg
from scipy.linalg import lapack

from ...common.statistics import KNOWN

_IN_CACHE = 30_000  # numbers
_COMB = 64  # epochs this far apart hardly share a weight


@dataclass(frozen=True)
class Noise:
    """Variances in units of the stated ones: a `white` part, and `fading` parts as (variance, years to fade to 1/e).

    One fading part is the autoregression of order one. Several stand for flicker noise (Williams 2003).
    """

    white: float = 1.0
    fading: tuple[tuple[float, float], ...] = ()
    dof: float = KNOWN

    @property
    def variance(self) -> float:
        return self.white + sum(variance for variance, _ in self.fading)

    def correlation(self, lag: float) -> float:
        return sum(variance * math.exp(-lag / time) for variance, time in self.fading) / self.variance

    def times(self, factor: float) -> Noise:
        return replace(
            self, white=self.white * factor, fading=tuple((size * factor, time) for size, time in self.fading)
        )


class Weights:
    """The inverse covariance of some series (series, epochs) with these sigmas, which are infinite where one has a gap.

    Each fading part has a tridiagonal inverse, so Woodbury's formula needs only a banded factor. That depends on the
    gaps and not on the sigmas, so most series share it.
    """

    def __init__(self, noise: Noise, years: np.ndarray, sigmas: np.ndarray) -> None:
        self.white, self.order, self.scales = noise.white, len(noise.fading), 1 / sigmas
        present, times = np.isfinite(sigmas), years.tobytes()
        self.log_determinants = present.sum(axis=1) * math.log(noise.white)
        self.factors: list[tuple[list[int], np.ndarray]] = []
        alike: dict[bytes, list[int]] = {}
        for number, own in enumerate(present if self.order else ()):
            alike.setdefault(own.tobytes(), []).append(number)
        for gaps, members in alike.items():
            factor, determinant = _factor(noise, times, gaps)
            self.factors.append((members, factor))
            self.log_determinants[members] += determinant

    def __call__(self, columns: np.ndarray) -> np.ndarray:
        """Of columns (series, epochs, count), or (epochs, count) for all series alike."""
        scaled = np.multiply(np.swapaxes(columns, -1, -2), self.scales[:, None] / self.white, order="C")
        for members, factor in self.factors:
            chosen = slice(None) if len(self.factors) == 1 else members
            right = scaled[chosen].reshape(-1, scaled.shape[2])
            if self.order == 1:
                states = lapack.dpttrs(factor[0], factor[1, :-1], right.T)[0].T
            else:
                states = lapack.dpbtrs(factor, np.repeat(right, self.order, axis=1).T, lower=True, overwrite_b=True)[
                    0
                ].T
                states = states.reshape(-1, self.order) @ np.ones(self.order)
            states /= self.white
            scaled[chosen] -= states.reshape(-1, *scaled.shape[1:])
        scaled *= self.scales[:, None]
        return np.swapaxes(scaled, 1, 2)

    def diagonal(self) -> np.ndarray:
        """Each epoch's own weight."""
        count = self.scales.shape[1]
        if self.order > 1:
            comb = np.arange(count)[:, None] % _COMB == np.arange(min(count, _COMB))
            return (self(comb * 1.0) * comb).sum(axis=2)
        states = np.zeros(self.scales.shape)
        for members, (pivots, lower) in self.factors:
            # The diagonal of a tridiagonal inverse follows from the pivots of the sweeps from both ends.
            beside = (lower * pivots)[:-1]
            middle = pivots + np.append(0.0, beside * lower[:-1])
            back = lapack.dpttrf(middle[::-1], beside[::-1])[0][::-1]
            states[members] = 1 / (pivots + back - middle)
        return self.scales**2 / self.white * (1 - states / self.white)

    def _first_for_all(self) -> tuple[Weights, np.ndarray] | None:
        """If the sigmas of all series keep one ratio: the weights of the first, and each one's factor on those."""
        sizes = np.maximum(self.scales.max(axis=1, keepdims=True), 1e-100)
        if len(sizes) == 1 or np.abs(self.scales / sizes - self.scales[0] / sizes[0]).max() >= 1e-9:
            return None
        first = copy.copy(self)
        first.scales, first.factors = self.scales[:1], [([0], factor) for _, factor in self.factors]
        return first, (sizes / sizes[0]) ** 2

    def alike(self, columns: np.ndarray) -> np.ndarray:
        """As a call with the same columns (epochs, count) for each of many series."""
        return shared[0](columns) * shared[1][:, :, None] if (shared := self._first_for_all()) else self(columns)

    def squares(self, columns: np.ndarray) -> np.ndarray:
        """Each column's weighted square, (series, count)."""
        if shared := self._first_for_all():
            return shared[0].squares(columns) * shared[1]
        # A step or a ramp is zero before its start, and its square needs only the factor from there on.
        starts, squares = (
            np.minimum(np.argmax(columns != 0, axis=0), len(columns) - 2),
            np.empty((len(self.scales), columns.shape[1])),
        )
        for chosen in np.array_split(np.argsort(starts), min(1 + columns.size // _IN_CACHE, len(starts))):
            start, later = starts[chosen[0]], copy.copy(self)
            later.scales = self.scales[:, start:]
            later.factors = [(members, factor[:, start * self.order :]) for members, factor in self.factors]
            piece = columns.T[chosen, start:].T
            squares[:, chosen] = np.einsum("stm,tm->sm", later(piece), piece)
        return squares


@lru_cache(maxsize=16)
def _factor(noise: Noise, years: bytes, present: bytes) -> tuple[np.ndarray, float]:
    """The banded factor, and what it adds to the logarithm of the determinant."""
    sizes, times = np.array(noise.fading).T
    order, seen = len(sizes), np.frombuffer(present, bool)
    kept = np.exp(-np.diff(np.frombuffer(years))[:, None] / times)
    fresh = np.vstack([np.ones(order), np.maximum(1 - kept**2, 1e-9)]) * sizes
    band = np.zeros((order + 1, len(seen), order))
    band[0] = 1 / fresh
    band[0, :-1] += kept**2 / fresh[1:]
    band[order, :-1] = -kept / fresh[1:]
    for offset in range(order):
        band[offset, :, : order - offset] += seen[:, None] / noise.white
    factor = linalg.cholesky_banded(band.reshape(order + 1, -1), lower=True, check_finite=False)
    determinant = float(2 * np.log(factor[0]).sum() + np.log(fresh).sum())
    # With one part, the form without square roots has a far quicker solver.
    return np.array([factor[0] ** 2, factor[1] / factor[0]]) if order == 1 else factor, determinant
