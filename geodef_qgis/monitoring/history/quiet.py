"""Many points screened together. One that shows nothing at a lenient level needs no history of its own.

The screen asks what the full tests ask, as arrays (points, series, epochs). A point that might fail any of them is not
quiet, and is then followed as in a small series.
"""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ...common import thresholds
from ...common.batches import in_batches
from ...common.progress import Progress
from ...common.statistics import critical_value
from ..measured.base import Positions
from .noise import Noise, Weights
from .parts import STEP, SWING, Calendar, Part
from .scatter import MEDIAN_SQUARE, Scatter

_AT_ONCE = 150_000  # readings
_MARGIN = 0.7  # of a limit, for what the screen only approximates


@dataclass(frozen=True, eq=False)
class Screen:
    """Each array begins with the points. Most go on with their three series, whose `directions` are zero if unused.

    `ratio` is a point's variance over the common one. `speeds`, `places` at the time zero, and the speeds' `variances`
    are those of a straight line. `slopes` are its squared sizes under the stated white noise. `away` are the largest
    squared distances from the first reading, in its last epoch or in two running, in stated sigmas.
    """

    is_quiet: np.ndarray
    directions: np.ndarray
    ratio: np.ndarray
    omega: np.ndarray
    dof: np.ndarray
    speeds: np.ndarray
    places: np.ndarray
    variances: np.ndarray
    slopes: np.ndarray
    away: np.ndarray
    spans: np.ndarray
    widest: np.ndarray

    def passes_plain_tests(self, allowed: Scatter, found: Scatter, level: float) -> np.ndarray:
        """Those of the measured movement, under the noise that is `allowed` there."""
        vertical = np.abs(self.directions[:, :, 2]) > 0.7
        variances = np.where(vertical, allowed[1].variance, allowed[0].variance)
        is_found = np.where(
            vertical, allowed[1].fading == found[1].fading != (), allowed[0].fading == found[0].fading != ()
        )
        under_found = self.speeds**2 / np.where(self.variances > 0, self.variances, 1.0) * self.ratio[:, None]
        slopes = np.where(is_found, under_found, self.slopes / variances).sum(axis=1)
        limit = _MARGIN * critical_value(level, max(int(self.directions.any(axis=2).sum(axis=1).min()), 1))
        return (slopes < limit) & ((self.away / variances).sum(axis=1) < critical_value(level, 1))


class _Scan:
    """The parts that are tried, without their means. `lengths` are their weighted squares where all sigmas are one."""

    def __init__(self, calendar: Calendar, scatter: Scatter) -> None:
        self.calendar, reversible = calendar, calendar.reversible_after(())
        self.parts = [*calendar.candidates, *(part for part in reversible for _ in range(1 + (part.kind == SWING)))]
        columns = np.hstack([calendar.stacked(calendar.candidates), *map(calendar.columns, reversible)])
        self.columns, ones = columns - columns.mean(axis=0), np.ones((calendar.count, 1))
        self.shares = self.columns**2 / (self.columns**2).sum(axis=0)
        self.lengths = []
        for noise in scatter:
            weights = Weights(noise, calendar.years, ones.T)
            constant = weights(ones)[0, :, 0]
            self.lengths.append(weights.squares(self.columns)[0] - (constant @ self.columns) ** 2 / constant.sum())
        self.steps = [place for place, part in enumerate(self.parts) if part.kind == STEP]
        starts = [calendar.index(self.parts[place]) for place in self.steps]
        # A long series scans only some steps. The others get their lengths from their neighbours.
        self.between = np.array([np.interp(range(1, calendar.count), starts, row) for row in np.eye(len(starts))])

    def limit(self, part: Part, series: int) -> float:
        """Each column of a swing is asked alone, and may hold only half of it."""
        limit = critical_value(thresholds.QUIET_LEVEL / self.calendar.tries(part), series)
        return limit * (_MARGIN if part.kind == SWING else 1.0)


class Screening:
    """`roughness` is that of the usual point, or None if no point may have a scatter of its own."""

    def __init__(self, positions: Positions, calendar: Calendar, scatter: Scatter, roughness: float | None) -> None:
        self.positions, self.years, self.scatter, self.roughness = positions, calendar.years, scatter, roughness
        self.scan = _Scan(calendar, scatter)
        self.limits = np.array(
            [[self.scan.limit(part, max(count, 1)) for part in self.scan.parts] for count in range(4)]
        )

    def run(self, progress: Progress) -> Screen:
        count, size = self.positions.values.shape[1], max(_AT_ONCE // len(self.years), 1)
        parts = list(in_batches(self._batch, count, size, progress))
        return Screen(*(np.concatenate([getattr(part, one.name) for part in parts]) for one in fields(Screen)))

    def _batch(self, points: slice) -> Screen:
        values, sigmas, directions = _series_of(self.positions.values[:, points], self.positions.covariances[:, points])
        used, vertical = directions.any(axis=2), np.abs(directions[:, :, 2]) > 0.7
        gains = np.zeros((*used.shape, len(self.scan.parts)))
        steps = np.zeros((*used.shape, len(self.years) - 1))
        lines, plain = np.zeros((4, *used.shape)), np.zeros((5, *used.shape))
        for in_height, noise in enumerate(self.scatter):
            if (own := used & (vertical == in_height)).any():
                lines[:, own], gains[own], steps[own] = self._fitted(values[own], sigmas[own], noise, in_height)
                plain[:, own] = self._plain(values[own], sigmas[own])
        (omega, speeds, places, variances), (rough, slopes, away, spans, widest) = lines, plain
        counts, dof = used.sum(axis=1), np.maximum(np.isfinite(sigmas).sum(axis=2) - 1, 0).sum(axis=1)
        ratio = self._ratio(rough.sum(axis=1) / np.maximum(counts, 1), dof + counts)
        omega, limits = omega.sum(axis=1), self.limits[counts] * ratio[:, None]
        is_long = self.roughness is not None
        most = _MARGIN * (thresholds.IRREGULAR_IF_LONG if is_long else thresholds.IRREGULAR_IF_SHORT)
        is_quiet = (
            (gains.sum(axis=1) < limits).all(axis=1)
            & (steps.sum(axis=1).max(axis=1) < limits[:, self.scan.steps[0]])
            & (np.maximum(omega / np.maximum(dof, 1), ratio) < most)
            # The scan's lengths are those of a point that is seen nearly always.
            & (dof + counts > _MARGIN * counts * len(self.years))
        )
        variances = variances * ratio[:, None]
        return Screen(
            is_quiet, directions, ratio, omega / ratio, dof, speeds, places, variances, slopes, away, spans, widest
        )

    def _fitted(
        self, values: np.ndarray, sigmas: np.ndarray, noise: Noise, in_height: int
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """For each series: its Ω and its line, what each part would take from Ω, and what each step would."""
        scan, times = self.scan, self.years - self.years.mean()
        weights = Weights(noise, self.years, sigmas)
        weighted = weights(values[:, :, None])[:, :, 0]
        constant, trend = np.moveaxis(weights.alike(np.column_stack([np.ones(len(times)), times])), 2, 0)
        total = constant.sum(axis=1)
        mean, centre = weighted.sum(axis=1) / total, trend.sum(axis=1) / total
        weighted -= constant * mean[:, None]
        variances = 1 / (trend @ times - centre**2 * total)
        speeds = weighted @ times * variances
        line = np.einsum("se,se->s", weighted, values), speeds, mean - speeds * (centre + self.years.mean()), variances
        # Sigmas that change make these lengths approximate. They are exact for sigmas that do not.
        lengths = np.maximum(sigmas**-2 @ scan.shares * scan.lengths[in_height], 1e-30)
        after = np.cumsum(weighted[:, :-1], axis=1)
        return (
            np.array(line),
            (weighted @ scan.columns) ** 2 / lengths,
            after**2 / (lengths[:, scan.steps] @ scan.between),
        )

    def _plain(self, values: np.ndarray, sigmas: np.ndarray) -> np.ndarray:
        """For each series, what needs no model: its roughness, its slope, its farthest reading, its span and sigma."""
        years, rows, seen, squares = self.years, np.arange(len(values)), np.isfinite(sigmas), sigmas**2
        later = (years[1:-1] - years[:-2]) / (years[2:] - years[:-2])
        spreads = squares[:, 1:-1] + (1 - later) ** 2 * squares[:, :-2] + later**2 * squares[:, 2:]
        bends = (values[:, 1:-1] - (1 - later) * values[:, :-2] - later * values[:, 2:]) ** 2 / spreads
        # Where a reading is missing, the bend counts as zero. The median lies so much higher.
        middles = np.minimum((len(later) + np.isinf(spreads).sum(axis=1)) // 2, len(later) - 1)
        bends.partition(np.unique(middles), axis=1)
        weights = 1 / squares
        times = years - (weights @ years / weights.sum(axis=1))[:, None]
        slopes = np.einsum("se,se,se->s", weights, times, values) ** 2 / np.einsum("se,se,se->s", weights, times, times)
        first, last = np.argmax(seen, axis=1), len(years) - 1 - np.argmax(seen[:, ::-1], axis=1)
        away = (values - values[rows, first, None]) ** 2 / (squares + squares[rows, first, None])
        # Beside a gap, a single reading may be one of two running.
        beside = np.where(seen, away, np.inf)
        running = np.minimum(beside[:, 1:], beside[:, :-1])
        running = np.maximum(running.max(axis=1, where=np.isfinite(running), initial=0.0), away[rows, last])
        spans = values.max(axis=1, where=seen, initial=-np.inf) - values.min(axis=1, where=seen, initial=np.inf)
        return np.array(
            [bends[rows, middles] / MEDIAN_SQUARE, slopes, running, spans, sigmas.max(axis=1, where=seen, initial=0.0)]
        )

    def _ratio(self, roughness: np.ndarray, readings: np.ndarray) -> np.ndarray:
        if self.roughness is None:
            return np.ones(len(roughness))
        return np.array([own_ratio(own / self.roughness, count) for own, count in zip(roughness, readings.tolist())])


def own_ratio(ratio: float, readings: int) -> float:
    """A point's roughness over the usual one, if that is clear. A median of bends is worth a fifth as many readings."""
    worth = readings // 5
    return ratio if worth and ratio * worth > critical_value(thresholds.OWN_SCATTER_LEVEL, worth) else 1.0


def _series_of(values: np.ndarray, covariances: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """As `principal_series`, for (epochs, points, …). A point that lacks single components gets no series."""
    present = np.isfinite(values)
    seen = present[:, :, 0] | present[:, :, 2]
    is_whole = (present.sum(axis=0) == present.any(axis=0) * seen.sum(axis=0)[:, None]).all(axis=1)
    blocks = covariances[:1] if covariances.strides[0] == 0 else covariances
    blocks = np.where(np.isnan(blocks), 0.0, blocks).reshape(*blocks.shape[:2], 9)
    variances, vectors = np.linalg.eigh(blocks.mean(axis=0).reshape(-1, 3, 3))
    used = (variances > np.maximum(1e-9 * variances[:, -1:], 1e-20)) & (is_whole & (seen.sum(axis=0) > 2))[:, None]
    directions = vectors.transpose(0, 2, 1) * used[:, :, None]
    squares = (directions[:, :, :, None] * directions[:, :, None, :]).reshape(-1, 3, 9) @ blocks.transpose(1, 2, 0)
    sigmas = np.where(seen.T[:, None] & (squares > 1e-20), np.sqrt(np.abs(squares)), np.inf)
    return directions @ np.where(present, values, 0.0).transpose(1, 2, 0), sigmas, directions
