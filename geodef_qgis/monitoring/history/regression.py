"""One point's positions, fitted by some parts. The offset is free, which allows for the shared first epoch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .noise import Noise, Weights
from .parts import BAD_READING, CONSTANT, SWING, Calendar, Part

_RIDGE = 1e-13
_WIDTHS = {BAD_READING: 0, SWING: 2}  # columns; any other part has one
_STRETCHES = 16


@dataclass(frozen=True, eq=False)
class Record:
    """A point's positions along the principal axes of their covariance, which makes these series independent.

    `values` and `sigmas` are (series, epochs of the calendar), `seen` are those epochs' numbers, and `directions`
    (series, 3) turn the series back to east, north and up. `axes` marks the ones that were measured. Every history
    has the `known` events, and that of a moving point the `influences`.
    """

    calendar: Calendar
    seen: np.ndarray
    values: np.ndarray
    sigmas: np.ndarray
    directions: np.ndarray
    axes: np.ndarray
    known: tuple[Part, ...] = ()
    id: str = ""
    influences: tuple[Part, ...] = ()

    @property
    def vertical(self) -> np.ndarray:
        return np.abs(self.directions[:, 2]) > 0.7

    def turned(self, values: np.ndarray) -> np.ndarray:
        """From (…, series) to (…, 3), with NaN on missing axes."""
        return np.where(self.axes, values @ self.directions, np.nan)

    def turned_variances(self, variances: np.ndarray) -> np.ndarray:
        squares = (self.directions[:, :, None] * self.directions[:, None, :]).reshape(-1, 9)
        covariances = (variances @ squares).reshape(*variances.shape[:-1], 3, 3)
        return np.where(np.outer(self.axes, self.axes), covariances, np.nan)


def principal_series(values: np.ndarray, covariances: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Values, sigmas and directions. A direction in which the datum holds the point has no series."""
    present, blocks = np.isfinite(values), np.nan_to_num(covariances)
    mean = blocks.mean(axis=0)
    if (present[:, 0] != present[:, 2]).any():
        mean[:2, 2] = mean[2, :2] = 0.0
    variances, vectors = np.linalg.eigh(mean)
    directions = vectors.T[variances > max(1e-9 * variances[-1], 1e-20)]
    own = (directions[:, :, None] * directions[:, None, :]).reshape(-1, 9) @ blocks.reshape(-1, 9).T
    whole = (np.abs(directions) @ ~present.T < 1e-9) & (own > 1e-9 * own.mean(axis=1, keepdims=True))
    return directions @ np.nan_to_num(values).T * whole, np.where(whole, np.sqrt(np.abs(own)), np.inf), directions


class Weighting:
    """The weights of all series of a point, without its bad readings."""

    def __init__(self, record: Record, noises: Sequence[Noise], bad: Sequence[Part]) -> None:
        self.calendar, self.sigmas = record.calendar, record.sigmas.copy()
        self.sigmas[:, [record.calendar.index(part) for part in bad]] = np.inf
        self.noises, self._columns, self._lengths = (
            noises,
            dict[Part, tuple[np.ndarray, np.ndarray]](),
            dict[Part, np.ndarray](),
        )
        self.groups = [
            (
                own := np.flatnonzero([one == noise for one in noises]),
                Weights(noise, record.calendar.years, self.sigmas[own]),
            )
            for noise in dict.fromkeys(noises)
        ]
        self.values = self(record.values[:, :, None])[:, :, 0]

    def __call__(self, columns: np.ndarray) -> np.ndarray:
        weighted = np.empty((*self.sigmas.shape, columns.shape[-1]))
        for own, weights in self.groups:
            weighted[own] = weights(columns[own] if columns.ndim == 3 else columns)
        return weighted

    def lengths(self, columns: np.ndarray) -> np.ndarray:
        """Each column's weighted square, (series, columns)."""
        lengths = np.empty((len(self.sigmas), columns.shape[1]))
        for own, weights in self.groups:
            lengths[own] = weights.squares(columns)
        return lengths

    def of_part(self, part: Part) -> tuple[np.ndarray, np.ndarray]:
        """Its columns, plain and weighted. A search asks for the same ones again and again."""
        if part not in self._columns:
            columns = self.calendar.columns(part)
            self._columns[part] = columns, self(columns)
        return self._columns[part]

    def forget(self) -> None:
        """What only a search needs, which for thousands of points would fill the memory."""
        self._columns, self._lengths = {}, {}

    def lengths_of(self, parts: Sequence[Part], columns: np.ndarray) -> np.ndarray:
        if new := [place for place, part in enumerate(parts) if part not in self._lengths]:
            self._lengths.update(zip((parts[place] for place in new), self.lengths(columns[:, new]).T))
        return np.array([self._lengths[part] for part in parts]).T

    @cached_property
    def shared(self) -> tuple[np.ndarray, np.ndarray]:
        """The lengths of the calendar's candidates, and each epoch's own weight. Points often have the same ones."""
        lengths, diagonals = [], []
        for noise, sigmas in zip(self.noises, self.sigmas):
            size = sigmas.min() * noise.variance**0.5
            shape = noise.times(1 / noise.variance)
            key = round(shape.white, 9), np.round(shape.fading, 9).tobytes(), (sigmas.min() / sigmas).round(5).tobytes()
            if key not in self.calendar.memo:
                weights = Weights(shape, self.calendar.years, sigmas[None] / sigmas.min())
                if len(self.calendar.memo) > 200:
                    self.calendar.memo.clear()
                self.calendar.memo[key] = (
                    weights.squares(self.calendar.candidate_columns)[0],
                    weights.diagonal()[0],
                )
            lengths.append(self.calendar.memo[key][0] / size**2)
            diagonals.append(self.calendar.memo[key][1] / size**2)
        return np.array(lengths), np.array(diagonals)


class Regression:
    """Generalised least squares, for each series of the record. `more` are further columns after those of the parts."""

    def __init__(
        self, record: Record, weighting: Weighting, parts: Sequence[Part], more: np.ndarray | None = None
    ) -> None:
        self.record, self.weighting, self.parts = record, weighting, tuple(parts)
        pieces = [weighting.of_part(part) for part in (CONSTANT, *parts) if part.kind != BAD_READING]
        pieces += [] if more is None or not more.size else [(more, weighting(more))]
        self.design, self.weighted = (np.concatenate(columns, axis=-1) for columns in zip(*pieces))
        normal = self.design.T @ self.weighted
        roots = np.sqrt(np.maximum(np.einsum("sii->si", normal), 1e-30))
        scales = roots[:, :, None] * roots[:, None, :]
        # With the ridge, what the data cannot tell gets a huge variance, and not a small one.
        self.covariance = np.linalg.inv(normal / scales + _RIDGE * np.eye(len(roots[0]))) / scales
        self.parameters = np.einsum("sij,sj->si", self.covariance, weighting.values @ self.design)
        self.residuals = record.values - self.parameters @ self.design.T
        self.reciprocal = weighting.values - (self.weighted @ self.parameters[:, :, None])[:, :, 0]
        self.omega = max(float((self.residuals * self.reciprocal).sum()), 0.0)
        self.dof = int(np.maximum(np.isfinite(weighting.sigmas).sum(axis=1) - self.design.shape[1], 0).sum())

    def gains(self, columns: np.ndarray, lengths: np.ndarray | None = None) -> np.ndarray:
        """What each further column would take from Ω."""
        lengths = self.weighting.lengths(columns) if lengths is None else lengths
        return self._gains(self.reciprocal @ columns, columns.T @ self.weighted, lengths)

    def _gains(self, right: np.ndarray, coupling: np.ndarray, lengths: np.ndarray) -> np.ndarray:
        left = lengths - ((coupling @ self.covariance) * coupling).sum(axis=2)
        return (right**2 / np.where(left > 1e-8 * lengths, left, np.inf)).sum(axis=0)

    @cached_property
    def candidate_gains(self) -> np.ndarray:
        return self.gains(self.record.calendar.candidate_columns, self.weighting.shared[0])

    @cached_property
    def reading_gains(self) -> np.ndarray:
        """What leaving each epoch out would take from Ω."""
        return self._gains(self.reciprocal, self.weighted, self.weighting.shared[1])

    def likely_steps(self) -> np.ndarray:
        """The epochs at which a step looks best, among those that the scan of a long series passes over."""
        sums = np.cumsum(self.reciprocal[:, ::-1], axis=1)[:, ::-1] ** 2
        middle = sums.shape[1] // 2
        sizes = (sums / np.maximum(np.partition(sums, middle)[:, middle, None], 1e-30)).sum(axis=0)[1:]
        starts = np.arange(_STRETCHES) * len(sizes) // _STRETCHES
        # The stretches are of one length, and so overlap by an epoch at most.
        places = starts[:, None] + np.arange(len(sizes) - starts[-1])
        return 1 + starts + sizes[places].argmax(axis=1)

    def where(self, part: Part) -> slice:
        """The part's columns."""
        widths = [_WIDTHS.get(one.kind, 1) for one in self.parts]
        place = self.parts.index(part)
        return slice(1 + sum(widths[:place]), 1 + sum(widths[: place + 1]))

    def combined(self, shares: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Combinations (count, columns) of the parameters as east, north and up, with their covariances."""
        variances = np.einsum("snb,nb->ns", shares @ self.covariance, shares)
        return self.record.turned(shares @ self.parameters.T), self.record.turned_variances(np.abs(variances))

    def shares(self, parts: Sequence[Part], years: np.ndarray | None = None) -> np.ndarray:
        """The combinations that give the sum of some of the parts."""
        shares = np.zeros((self.record.calendar.count if years is None else len(years), self.design.shape[1]))
        for part in parts:
            shares[:, self.where(part)] = self.record.calendar.columns(part, years)
        return shares
