"""Each epoch against an earlier one, on the base of the whole series."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Optional

import numpy as np

from ..congruence.estimation import on_the_ground
from ..congruence.fit import Fit
from ..congruence.pairing.pair import pair_epochs
from ..errors import InputError
from ..language import tr
from ..network.data import OBJECT, REFERENCE
from ..numerics import block_inverses, quadratic_forms
from ..progress import Progress
from ..statistics import Test
from .base import Positions
from .timeline import Timeline

_MOST_EXACT = 12  # epochs. Beyond, positions on the base are subtracted, which is the same for epochs of one design.


class _Tests(Sequence[Optional[Test]]):
    """One for each epoch, made when it is asked for: a long series of many points has millions."""

    def __init__(self, name: str, values: np.ndarray, covariances: np.ndarray, level: float, dof: float) -> None:
        self.name, self.values, self.covariances, self.level, self.dof = name, values, covariances, level, dof

    @cached_property
    def _forms(self) -> tuple[list[float], list[int]]:
        blocks = np.nan_to_num(self.covariances)
        inverses, ranks = block_inverses(blocks, np.einsum("nii->n", blocks))
        return quadratic_forms(inverses, np.nan_to_num(self.values)).tolist(), ranks.tolist()

    def __len__(self) -> int:
        return len(self.values)

    def __getitem__(self, number: Any) -> Any:
        if isinstance(number, slice):
            return [self[one] for one in range(len(self))[number]]
        form, rank = (column[number] for column in self._forms)
        return Test.of(tr("{id} is stable", id=self.name), form, rank, self.level, 1.0, self.dof) if rank else None


@dataclass(frozen=True, eq=False)
class Changes:
    """One point's displacements (epochs, 3) in ground metres, NaN where there is none, and the test of each."""

    values: np.ndarray
    covariances: np.ndarray
    tests: Sequence[Test | None]

    @classmethod
    def of(cls, name: str, values: np.ndarray, covariances: np.ndarray, level: float, dof: float) -> Changes:
        return cls(values, covariances, _Tests(name, values, covariances, level, dof))


def changes_since(
    timeline: Timeline,
    base: np.ndarray,
    positions: Positions,
    widening: np.ndarray,
    level: float,
    previous: bool,
    progress: Progress,
) -> list[Changes]:
    """For each point. In a short series, this is exactly the comparison of the two epochs that have it.

    A point that came later, or comes back, is compared with its own first or last position. The noise widens the
    sigmas by `widening` (points, 3).
    """
    values, covariances = np.full_like(positions.values, np.nan), np.full_like(positions.covariances, np.nan)
    earlier, earlier_covariances = values[0].copy(), covariances[0].copy()
    where = {name: index for index, name in enumerate(timeline.ids)}
    roles = {**timeline.roles, **{name: REFERENCE if used else OBJECT for name, used in zip(timeline.ids, base)}}
    scales, count = timeline.epochs[0].frame.ground_scale(timeline.local), len(timeline.epochs)
    for number, epoch in enumerate(timeline.epochs):
        step = progress.part(number / count, (number + 1) / count)
        step()
        now, now_covariances = positions.values[number], positions.covariances[number]
        values[number], covariances[number] = now - earlier, now_covariances + earlier_covariances
        if number and base.any() and count <= _MOST_EXACT and not timeline.independent:
            # Two epochs may share too little of the base. Their positions in the whole series then serve.
            with suppress(InputError):
                other = timeline.epochs[number - 1 if previous else 0]
                model = pair_epochs(other, epoch, roles, timeline.parameters, timeline.variance, step).model
                index = np.array([where[name] for name in model.design.ids])
                exact = on_the_ground(scales[index], model, Fit(model, ~model.design.searched, progress=step).estimates)
                whole = (np.isfinite(exact[0]) == np.isfinite(values[number, index])).all(axis=1)
                values[number, index[whole]], covariances[number, index[whole]] = exact[0][whole], exact[1][whole]
        fresh = np.isfinite(now) & np.isnan(earlier)
        if not previous:
            new = fresh.any(axis=1) & np.isnan(earlier).all(axis=1)
            values[number, new], covariances[number, new] = 0 * now[new], 0 * now_covariances[new]
        taken = np.isfinite(now) if previous else fresh
        earlier = np.where(taken, now, earlier)
        touched, within = taken[:, :, None] | taken[:, None, :], taken[:, :, None] & taken[:, None, :]
        earlier_covariances = np.where(within, now_covariances, np.where(touched, 0.0, earlier_covariances))
    missing = np.isnan(values)
    covariances *= widening[:, :, None] * widening[:, None, :]
    covariances[missing[..., :, None] | missing[..., None, :]] = np.nan
    dof = timeline.variance.dof
    return [
        Changes.of(name, values[:, index], covariances[:, index], level, dof) for index, name in enumerate(timeline.ids)
    ]
