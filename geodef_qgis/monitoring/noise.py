"""Noise that is correlated in time, and its weights, at a cost that grows only with the number of epochs."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import linalg

from ..statistics import KNOWN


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

    Each fading part has a tridiagonal inverse, so Woodbury's formula needs only a banded factor.
    """

    def __init__(self, noise: Noise, years: np.ndarray, sigmas: np.ndarray) -> None:
        self.white, self.order, self.scales = noise.white, len(noise.fading), 1 / sigmas
        self.present = np.isfinite(sigmas)
        self.log_determinants = self.present.sum(axis=1) * math.log(noise.white)
        if not self.order:
            return
        sizes, times = np.array(noise.fading).T
        kept = np.exp(-np.diff(years)[:, None] / times)
        fresh = np.vstack([np.ones(self.order), np.maximum(1 - kept**2, 1e-9)]) * sizes
        band = np.zeros((self.order + 1, *sigmas.shape, self.order))
        band[0] = 1 / fresh
        band[0, :, :-1] += kept**2 / fresh[1:]
        band[self.order, :, :-1] = -kept / fresh[1:]
        for offset in range(self.order):
            band[offset, :, :, : self.order - offset] += self.present[:, :, None] / noise.white
        self.factor = linalg.cholesky_banded(band.reshape(self.order + 1, -1), lower=True, check_finite=False)
        self.log_determinants += 2 * np.log(self.factor[0]).reshape(len(sigmas), -1).sum(axis=1) + np.log(fresh).sum()

    def __call__(self, columns: np.ndarray) -> np.ndarray:
        """Of columns (series, epochs, count), or (epochs, count) for all series alike."""
        scaled = columns * (self.scales[:, :, None] / self.white)
        if self.order:
            right = np.repeat(scaled.reshape(-1, scaled.shape[2]), self.order, axis=0)
            states = linalg.cho_solve_banded((self.factor, True), right, check_finite=False)
            scaled = scaled - states.reshape(*scaled.shape[:2], self.order, -1).sum(axis=2) / self.white
        return scaled * self.scales[:, :, None]
