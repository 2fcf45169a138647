"""The one mechanism of pairs and gauges: linear functions of points through the epochs, and their limits."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..common import thresholds
from ..common.language import listing, tr
from ..common.log import Log
from ..common.statistics import critical_value
from ..monitoring.alerts import MEASURED, Alert, Judge, Values
from ..monitoring.levels import Levels
from ..monitoring.limits import DISPLACEMENT, Limits
from ..monitoring.result import Series
from .field import Measured, Source


@dataclass(frozen=True, eq=False)
class Linear:
    """Groups of `points` (groups, members), each with some quantities by `factors` (groups, quantities, members, 3).

    With `lines` (groups, 3), the first quantity is the change of that line's length, and the next three its axes.
    `spatial` marks the axes that count for it.
    """

    points: np.ndarray
    factors: np.ndarray
    lines: np.ndarray | None = None
    spatial: np.ndarray | float = 1.0


@dataclass(frozen=True, eq=False)
class Course:
    """Arrays begin with (epochs, groups, quantities). A quantity counts from its `first` epoch, the first that has all
    its points. `values` are zero there, and NaN where it was not measured.

    `covariances` are those of the values. `stated` are the variances of single epochs, and `jumps` those of the jumps
    of replaced marks. `in_height` marks the quantities that depend more on heights than on the plan.
    """

    values: np.ndarray
    covariances: np.ndarray
    stated: np.ndarray
    jumps: np.ndarray
    first: np.ndarray
    in_height: np.ndarray

    @property
    def changes(self) -> np.ndarray:
        """The values without those of the first epoch, which are no measurement."""
        return np.where(np.arange(len(self.values))[:, None, None] > self.first, self.values, np.nan)


def courses_of(measured: Measured, functions: Sequence[Linear]) -> list[Course]:
    shapes = [(measured.count, *one.factors.shape[:2]) for one in functions]
    values, stated = [np.empty(shape) for shape in shapes], [np.empty((*shape, shape[2])) for shape in shapes]
    on_datum = [measured.in_base[one.points].any(axis=1) for one in functions]
    for number in range(measured.count):
        for only_datum in (False, True):
            if any((own == only_datum).any() for own in on_datum):
                field = measured.at(number, only_datum)
                for place, one in enumerate(functions):
                    if (own := on_datum[place] == only_datum).any():
                        values[place][number, own], stated[place][number, own] = field.derive(
                            one.points[own], one.factors[own]
                        )
    return [_course(measured, *parts) for parts in zip(functions, values, stated)]


def _course(measured: Measured, function: Linear, positions: np.ndarray, stated: np.ndarray) -> Course:
    first, squares = np.argmax(np.isfinite(positions), axis=0), np.nan_to_num(function.factors) ** 2
    groups, quantities = np.ogrid[: first.shape[0], : first.shape[1]]
    values = positions - positions[first, groups, quantities]
    if function.lines is not None:
        # A large movement across a line lengthens it too.
        since = np.nan_to_num(positions[:, :, 1:4] - positions[first[:, 0], groups[:, 0], 1:4])
        later = function.lines + since * function.spatial
        exact = np.linalg.norm(later, axis=2) - np.linalg.norm(function.lines, axis=1)
        values[:, :, 0] = np.where(np.isnan(values[:, :, 0]), np.nan, exact)
    at_first = stated[first, groups, quantities] * (first[:, :, None] == first[:, None, :])
    jumps = np.zeros(positions.shape)
    if measured.jumps.any():
        jumps = np.einsum("gqma,egma->egq", squares, measured.jumps[:, function.points])
        jumps = np.maximum(jumps - jumps[first, groups, quantities], 0.0)
    in_height = squares[..., 2].sum(axis=2) > squares[..., :2].sum(axis=(2, 3))
    factors = np.sqrt(measured.widening)[in_height.astype(int)]
    covariances = stated + np.nan_to_num(at_first) + jumps[..., None] * np.eye(first.shape[1])
    covariances *= factors[:, :, None] * factors[:, None, :]
    return Course(values, covariances, np.einsum("egqq->egq", stated), jumps, first, in_height)


def lines_between(measured: Measured, ground: np.ndarray, ends: np.ndarray) -> Linear:
    """The change of length, of east, north and height, and the tilt, from the first of two points to the second.

    The length is spatial where both points have all three axes, and else horizontal.
    """
    lines = ground[ends[:, 1]] - ground[ends[:, 0]]
    spatial = np.ones(lines.shape)
    spatial[:, 2] = measured.axes[ends].all(axis=(1, 2))
    lines = np.where(spatial > 0, lines, 0.0)
    lengths, factors = np.linalg.norm(lines, axis=1), np.zeros((len(ends), 5, 3))
    factors[:, 0] = lines / np.where(lengths > thresholds.SHORTEST_PAIR, lengths, np.nan)[:, None]
    factors[:, 1:4], factors[:, 4, 2] = np.eye(3), 1 / level_lengths(ground, ends)
    return Linear(ends, np.stack([-factors, factors], axis=2), lines, spatial)


def level_lengths(ground: np.ndarray, ends: np.ndarray) -> np.ndarray:
    level = np.linalg.norm(ground[ends[:, 1], :2] - ground[ends[:, 0], :2], axis=1)
    return np.where(level > thresholds.SHORTEST_PAIR, level, np.nan)


def judge_of(source: Source, alpha: float, count: int) -> Judge:
    """For so many quantities, by the rule that the points have."""
    layer, epochs = (source.layer, len(source.epochs)) if isinstance(source, Series) else (None, 2)
    return Judge(Levels(alpha, max(count, 1), epochs), source.variance.dof, layer.alert_rule if layer else MEASURED)


def alerts_of(
    judge: Judge, name: str, changes: np.ndarray, sigmas: np.ndarray, limits: Limits, moved: bool
) -> list[Alert]:
    """Of one quantity through the epochs, as if it were a point's height."""
    seen, sizes = np.flatnonzero(np.isfinite(changes)), limits.of(DISPLACEMENT)
    reach = critical_value(judge.levels.of_range, 1, judge.dof) ** 0.5
    if not sizes or not (np.abs(changes[seen]) + reach * sigmas[seen] > min(sizes.values())).any():
        return []
    return judge.alerts(name, values_of(changes, sigmas), limits, moved)


def values_of(changes: np.ndarray, sigmas: np.ndarray) -> Values:
    seen = np.flatnonzero(np.isfinite(changes))
    vectors, covariances = np.full((len(seen), 3), np.nan), np.zeros((len(seen), 3, 3))
    vectors[:, 2], covariances[:, 2, 2] = changes[seen], sigmas[seen] ** 2
    return Values(DISPLACEMENT, seen, vectors, covariances)


def tell_of_overdue(names: Sequence[str], points: Sequence[str], has_limits: bool, log: Log) -> None:
    if names:
        text = tr(
            "The last epoch lacks the points {ids}, so the state of {names} is an earlier one. Measure them again.",
            ids=listing(points),
            names=listing(names, 8),
        )
        log.add("missing_from_last_epoch", text, points, doubt=has_limits)


def missing_points(source: Source, ids: Sequence[str]) -> list[str]:
    """Those that the last epoch lacks, wholly or on an axis."""
    tracks = source.tracks if isinstance(source, Series) else {}
    seen = {name: np.isfinite(tracks[name].since_first.values) for name in dict.fromkeys(ids) if name in tracks}
    return [name for name, own in seen.items() if (own.any(axis=0) & ~own[-1]).any()]
