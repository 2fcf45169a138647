"""Each epoch against an earlier one, on the base of the whole series."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any, Optional

import numpy as np

from ...common.errors import InputError
from ...common.language import tr
from ...common.numerics import block_inverses, quadratic_forms
from ...common.progress import Progress
from ...common.statistics import KNOWN, Test, p_value
from ...congruence.estimation import on_the_ground
from ...congruence.fit import Fit
from ...congruence.pairing.pair import pair_epochs
from ...network.data import OBJECT, REFERENCE
from ..deferred import Deferrable
from ..timeline import Timeline
from .base import Positions
from .jumps import Jumps

_MOST_EXACT = 12  # epochs. Beyond, positions on the base are subtracted, which is the same for epochs of one design.
_MOST_HELD = 2_000_000  # readings


def _forms_of(values: np.ndarray, covariances: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    blocks = np.nan_to_num(covariances)
    inverses, ranks = block_inverses(blocks, np.einsum("nii->n", blocks))
    return quadratic_forms(inverses, np.nan_to_num(values)), ranks


class _Tests(Sequence[Optional[Test]]):
    """One for each epoch, made when it is asked for: a long series of many points has millions."""

    def __init__(self, name: str, values: np.ndarray, covariances: np.ndarray, level: float, dof: float) -> None:
        self.name, self.values, self.covariances, self.level, self.dof = name, values, covariances, level, dof

    @cached_property
    def _forms(self) -> tuple[list[float], list[int]]:
        forms, ranks = _forms_of(self.values, self.covariances)
        return forms.tolist(), ranks.tolist()

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, number: Any) -> Any:
        if isinstance(number, slice):
            return [self[one] for one in range(len(self))[number]]
        form, rank = (column[number] for column in self._forms)
        return Test.of(tr("{id} is stable", id=self.name), form, rank, self.level, 1.0, self.dof) if rank else None


@dataclass(frozen=True, eq=False)
class Changes(Deferrable):
    """One point's displacements (epochs, 3) in ground metres, NaN where there is none, and the test of each."""

    values: np.ndarray
    covariances: np.ndarray
    tests: Sequence[Test | None]
    level: float = math.nan
    dof: float = KNOWN

    @classmethod
    def of(cls, name: str, values: np.ndarray, covariances: np.ndarray, level: float, dof: float) -> Changes:
        return cls(values, covariances, _Tests(name, values, covariances, level, dof), level, dof)

    def p_values(self, numbers: np.ndarray) -> np.ndarray:
        """Those of some epochs' tests, and NaN where there is none."""
        forms, ranks = _forms_of(self.values[numbers], self.covariances[numbers])
        return np.where(ranks > 0, p_value(forms, np.maximum(ranks, 1), self.dof), np.nan)


def _differences(positions: Positions, previous: bool) -> tuple[np.ndarray, np.ndarray]:
    """Each coordinate against its first value, or against its last one before."""
    seen = np.isfinite(positions.values)
    count, points = seen.shape[:2]
    numbers = np.arange(count)[:, None, None]
    if previous:
        earlier = np.roll(np.maximum.accumulate(np.where(seen, numbers, -1)), 1, axis=0)
        earlier[0] = -1
    else:
        earlier = np.argmax(seen, axis=0)[None]
    rows = (earlier * points + np.arange(points)[:, None]) * 3 + np.arange(3)
    values = positions.values - np.take(positions.values, rows)
    values[(earlier < 0) | (earlier >= numbers)] = np.nan
    before = np.take(positions.covariances.reshape(-1, 3), rows, axis=0)
    before[earlier[..., :, None] != earlier[..., None, :]] = 0.0
    return values, positions.covariances + before


def last_seen(values: np.ndarray) -> np.ndarray:
    """For each of (epochs, 3), the last epoch up to it that has this coordinate, or else the first."""
    return np.maximum.accumulate(np.isfinite(values) * np.arange(len(values))[:, None])


def _since_last_seen(sums: np.ndarray, values: np.ndarray) -> np.ndarray:
    return np.diff(sums[last_seen(values), range(3)], axis=0, prepend=sums[:1])


def _compare_exactly(
    timeline: Timeline,
    base: np.ndarray,
    values: np.ndarray,
    covariances: np.ndarray,
    previous: bool,
    progress: Progress,
) -> None:
    """Two epochs may share too little of the base. Their positions in the whole series then stay."""
    where = {name: index for index, name in enumerate(timeline.ids)}
    roles = {**timeline.roles, **{name: REFERENCE if used else OBJECT for name, used in zip(timeline.ids, base)}}
    scales, count = timeline.epochs[0].frame.ground_scale(timeline.local), len(timeline.epochs)
    for number, epoch in enumerate(timeline.epochs[1:], 1):
        step, other = (
            progress.part(number / count, (number + 1) / count),
            timeline.epochs[number - 1 if previous else 0],
        )
        with suppress(InputError):
            model = pair_epochs(other, epoch, roles, timeline.parameters, timeline.variance, step).model
            index = np.array([where[name] for name in model.design.ids])
            exact = on_the_ground(scales[index], model, Fit(model, ~model.design.searched, progress=step).estimates)
            whole = (np.isfinite(exact[0]) == np.isfinite(values[number, index])).all(axis=1)
            values[number, index[whole]], covariances[number, index[whole]] = exact[0][whole], exact[1][whole]


@dataclass(frozen=True, eq=False)
class Measurements:
    """All that the displacements are made from.

    `widening` multiplies the variances in plan and in height. The `jumps` of replaced marks, by point, are taken out.
    `levels` are those of each point's tests.
    """

    timeline: Timeline
    base: np.ndarray
    positions: Positions
    widening: tuple[float, float]
    jumps: Mapping[int, Jumps]
    levels: Sequence[float]


def changes_since(measurements: Measurements, previous: bool, progress: Progress) -> list[Changes]:
    """For each point. In a short series, this is exactly the comparison of the two epochs that have it.

    A point that came later, or comes back, is compared with its own first or last position.
    """
    timeline, levels, dof = measurements.timeline, measurements.levels, measurements.timeline.variance.dof
    if timeline.is_large:
        recent = _Recent(measurements, previous)
        return [Changes.deferred(partial(recent.of, index), level=level, dof=dof) for index, level in enumerate(levels)]
    values, covariances = _differences(measurements.positions, previous)
    base = measurements.base
    if base.any() and 2 < len(timeline.epochs) <= _MOST_EXACT and not (timeline.independent or timeline.is_lean):
        _compare_exactly(timeline, base, values, covariances, previous, progress)
    progress(1.0)
    return _completed(measurements, range(len(levels)), values, covariances, previous)


def _completed(
    measurements: Measurements, points: range, values: np.ndarray, covariances: np.ndarray, previous: bool
) -> list[Changes]:
    """From the differences of these points: with their zeros, without their jumps, and widened."""
    positions, timeline = measurements.positions.of(points), measurements.timeline
    if not previous:
        new = np.argmax(np.isfinite(positions.values).any(axis=2), axis=0), np.arange(len(points))
        values[new], covariances[new] = 0 * positions.values[new], 0 * positions.covariances[new]
    for place, index in enumerate(points):
        if jumps := measurements.jumps.get(index):
            sums, variances = jumps.sums, jumps.variances
            if previous:
                sums, variances = (_since_last_seen(part, positions.values[:, place]) for part in (sums, variances))
            values[:, place] -= sums
            covariances[:, place] += variances[:, :, None] * np.eye(3)
    in_plan, in_height = measurements.widening
    factors = np.sqrt([in_plan, in_plan, in_height])
    covariances *= np.outer(factors, factors)
    rows = np.nonzero(np.isnan(values))
    covariances[rows] = covariances.swapaxes(2, 3)[rows] = np.nan
    dof = timeline.variance.dof
    return [
        Changes.of(timeline.ids[index], values[:, place], covariances[:, place], measurements.levels[index], dof)
        for place, index in enumerate(points)
    ]


class _Recent:
    """The changes of the points that were last asked for."""

    def __init__(self, measurements: Measurements, previous: bool) -> None:
        self.measurements, self.previous, self.known = measurements, previous, dict[int, Changes]()

    def of(self, index: int) -> dict[str, Any]:
        if (changes := self.known.get(index)) is None:
            if len(self.known) * len(self.measurements.timeline.epochs) > _MOST_HELD:
                self.known.clear()
            point = range(index, index + 1)
            differences = _differences(self.measurements.positions.of(point), self.previous)
            changes = self.known[index] = _completed(self.measurements, point, *differences, self.previous)[0]
        return vars(changes)
