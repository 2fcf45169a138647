"""The given sights that a plan can do without."""

from __future__ import annotations

import numpy as np

from ...common import thresholds
from ...common.progress import Progress
from .precision import Precision, Watch

_AT_ONCE = 40


def _in_parts(sights: np.ndarray) -> list[np.ndarray]:
    return [sights[start : start + _AT_ONCE] for start in range(0, len(sights), _AT_ONCE)]


def spare_sights(
    state: Precision, watch: Watch, targets: np.ndarray, sights: np.ndarray, progress: Progress
) -> list[int]:
    """All of them can go together: each point keeps its target, and each observation its check."""
    lines, points = state.lines, np.arange(len(targets))

    def strains(some: np.ndarray) -> np.ndarray:
        return np.asarray((watch.sizes_if(state, some, -1, points) / targets).max(axis=1))

    alone = np.concatenate([[], *map(strains, _in_parts(sights))])
    order = sights[np.argsort(alone, kind="stable")][: int((alone <= 1).sum())]
    if not len(order):
        return []
    state = state.copy()
    # An epoch is adjusted with no point held, and its redundancies are smaller for that.
    free, unknowns = Precision(lines, np.zeros(len(state.held), bool), state.used), np.arange(len(state.held))
    redundancies = 1 - np.asarray(lines.design.multiply(lines.design @ free.swept).sum(axis=1)).ravel()
    needed, spare = np.minimum(redundancies, thresholds.STILL_CHECKED) - 1e-4, []
    needed[lines.rows[~state.used]] = -np.inf
    # A sight that is needed stays so while others go, so many are ruled out at once.
    for done, sight in enumerate(sight for part in _in_parts(order) for sight in part[strains(part) <= 1]):
        progress(done / len(order))
        one = np.array([sight])
        if strains(one)[0] > 1 or free.redundancies(one)[0] < 1e-3:
            continue
        left = redundancies - ((lines.design @ free.effects(one, unknowns, -1)[0].T) ** 2).sum(axis=1)
        left[lines.rows[sight]] = np.inf
        if (left >= needed).all():
            state, free, redundancies = state.change(one, -1), free.change(one, -1), left
            spare.append(int(sight))
    return spare
