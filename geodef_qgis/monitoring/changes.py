"""Each epoch against an earlier one, on the base of the whole series."""

from __future__ import annotations

from contextlib import suppress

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
from .result import Changes
from .timeline import Timeline


def changes_since(
    timeline: Timeline, base: np.ndarray, positions: Positions, level: float, previous: bool, progress: Progress
) -> list[Changes]:
    """For each point. Where both epochs have it, this is exactly their two-epoch comparison.

    A point that came later, or comes back, is compared with its own first or last position.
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
        if number and base.any():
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
    covariances[missing[..., :, None] | missing[..., None, :]] = np.nan
    return [
        _tested(name, values[:, index], covariances[:, index], level, timeline)
        for index, name in enumerate(timeline.ids)
    ]


def _tested(name: str, values: np.ndarray, covariances: np.ndarray, level: float, timeline: Timeline) -> Changes:
    blocks = np.nan_to_num(covariances)
    inverses, ranks = block_inverses(blocks, np.einsum("nii->n", blocks))
    hypothesis, forms = tr("{id} is stable", id=name), quadratic_forms(inverses, np.nan_to_num(values))
    tests = [
        Test.of(hypothesis, form, rank, level, 1.0, timeline.variance.dof) if rank else None
        for form, rank in zip(forms.tolist(), ranks.tolist())
    ]
    return Changes(values, covariances, tests)
