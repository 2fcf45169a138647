"""Whether the targets that seem still may join the base. They may not if they moved together."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..common import thresholds
from ..common.statistics import p_value
from ..congruence.fit import Fit
from ..congruence.model import Model
from ..congruence.shifts import shift_columns

_ANY_SHIFT = 300.0  # times a point's sigma


@dataclass(frozen=True, eq=False)
class CommonMovement:
    """By how many metres some `targets` moved together. Unless it `is_clear`, an error of the survey may fit too."""

    targets: np.ndarray
    size: float
    is_clear: bool


@dataclass(frozen=True, eq=False)
class Targets:
    """`joined` marks those that join the base."""

    joined: np.ndarray
    movement: CommonMovement | None = None


def weigh_targets(model: Model, bare: Model, free: np.ndarray, apart: np.ndarray, level: float) -> Targets:
    """`model` allows for the errors of the instrument, and `bare` only for those that the references show.

    `free` marks the points outside the base, and `apart` those that cannot join it, such as the displaced.
    """
    objects, nobody = ~model.design.searched, model.design.mask([])
    quiet = _agreeing(model, free, objects & ~apart, level)
    if not _are_most(quiet, objects):
        return Targets(nobody)
    shift = shift_columns(model.design, quiet)
    as_still, as_bare = Fit(model, free & ~quiet), Fit(bare, free & ~quiet)
    if (chance := _chance(as_still, shift, model)) < thresholds.COMMON_MOVEMENT_LEVEL:
        is_clear = chance < thresholds.COMMON_MOVEMENT_LEVEL * thresholds.DECISIVE_ODDS
        return Targets(nobody, CommonMovement(quiet, _size(as_still, shift), bool(is_clear)))
    moved_without_errors = (as_bare.omega - as_bare.gain(shift)[0]) / model.factor
    fits_alike = moved_without_errors < as_still.omega / model.factor + thresholds.ALIKE
    if fits_alike and _chance(as_bare, shift, model) < thresholds.MOVED_TOGETHER_LEVEL:
        return Targets(nobody, CommonMovement(quiet, _size(as_bare, shift), is_clear=False))
    return Targets(quiet)


def _are_most(quiet: np.ndarray, objects: np.ndarray) -> bool:
    return bool(quiet.sum() > max(objects.sum() / 2, 1))


def _agreeing(model: Model, free: np.ndarray, quiet: np.ndarray, level: float) -> np.ndarray:
    """Those of the quiet targets that did not move against the others, whatever they did together."""
    design = model.design
    if not _are_most(quiet, ~design.searched):
        return quiet
    sigma = float(np.median(design.covariance.diagonal()) * model.factor) ** 0.5
    loose = model.widened(_ANY_SHIFT * sigma * shift_columns(design, quiet))
    while _are_most(quiet, ~design.searched):
        estimates = Fit(loose, free & ~quiet).estimates
        failing = quiet & (estimates.chances(loose) < level)
        if not failing.any():
            break
        # The worst smear over the others, so those wait for the next turn.
        quiet = quiet & ~(failing & (estimates.forms >= estimates.forms[failing].max() / 2))
    return quiet


def _chance(fit: Fit, shift: np.ndarray, model: Model) -> float:
    gain, degrees = fit.gain(shift)
    return float(p_value(gain / model.factor, degrees, model.dof)) if degrees else 1.0


def _size(fit: Fit, shift: np.ndarray) -> float:
    normal, right = fit.evidence(shift)
    return float(np.linalg.norm(np.linalg.pinv(normal, 1e-6) @ right))
