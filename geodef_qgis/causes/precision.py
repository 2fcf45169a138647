"""Sigmas that are too small, by group, and centring that nobody declared: both from the residuals of all epochs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..adjustment.quality.verdicts import variance_components
from ..adjustment.refinement import Refinement
from ..adjustment.shared_errors import offsets_of
from ..common import thresholds
from ..common.language import listing, tr
from ..common.statistics import KNOWN, p_value
from ..network.units import MILLIMETRE
from .cause import Cause

_MOST_STATIONS = 80
_MOST_EPOCHS = 12  # whose residuals tell the centring
_BY_EPOCH, _BY_GROUP = 0, 1  # the places in a cell


@dataclass(frozen=True)
class SharedFactor:
    """Groups of the epochs, as (epoch, group), that share one variance factor."""

    cells: tuple[tuple[int, str], ...]
    squares: float
    redundancy: float

    @property
    def factor(self) -> float:
        return self.squares / self.redundancy

    @property
    def chance(self) -> float:
        return float(p_value(self.squares, self.redundancy, KNOWN))


class Centring(NamedTuple):
    cause: Cause
    is_clear: bool


def _pooled(parts: Sequence[SharedFactor]) -> SharedFactor:
    cells = tuple(cell for part in parts for cell in part.cells)
    return SharedFactor(cells, sum(part.squares for part in parts), sum(part.redundancy for part in parts))


def _split(parts: Sequence[SharedFactor]) -> list[SharedFactor]:
    """One pool, unless Bartlett's test tells the groups apart, or one epoch from the others."""
    whole, least, best = _pooled(parts), thresholds.GROUPS_DIFFER_LEVEL, None
    for way in (_BY_EPOCH, _BY_GROUP):
        classes: dict[object, list[SharedFactor]] = {}
        for part in parts:
            classes.setdefault(part.cells[0][way], []).append(part)
        divisions = [list(classes.values())]
        if way == _BY_EPOCH and len(classes) > 2:
            ordered = sorted(classes.values(), key=lambda members: _pooled(members).factor)
            divisions = [[ordered[end], [part for part in parts if part not in ordered[end]]] for end in (0, -1)]
        for division in divisions if len(classes) > 1 else ():
            pools = map(_pooled, division)
            statistic = sum(
                pool.redundancy * math.log(max(whole.factor, 1e-9) / max(pool.factor, 1e-9)) for pool in pools
            )
            tries = len(classes) if len(divisions) > 1 else 1
            if (chance := tries * float(p_value(statistic, len(division) - 1, KNOWN))) < least:
                least, best = chance, division
    return [whole] if best is None else [pool for members in best for pool in _split(members)]


def _cells(refinements: Sequence[Refinement]) -> list[SharedFactor]:
    return [
        SharedFactor(((side, part.group),), max(part.factor, 0.0) * part.redundancy, part.redundancy)
        for side, refinement in enumerate(refinements)
        for part in variance_components(refinement.used, refinement.residuals)
        if part.redundancy > 0.5
    ]


def raise_sigmas(
    refinements: Sequence[Refinement], level: float = thresholds.PRECISION_ALLOWED_FOR
) -> list[SharedFactor]:
    """Returns the pools that were raised. Sigmas are never lowered, since residuals miss some of the errors."""
    cells = _cells(refinements)
    pools = _split(cells) if cells else []
    raised = [pool for pool in pools if pool.chance < level / len(pools)]
    if raised and len(pools) == 1:
        # Groups that nothing checks are taken to be as hopeful as the others.
        every = [(side, group) for side, one in enumerate(refinements) for group in set(one.used.observations.group)]
        raised = [replace(raised[0], cells=tuple(every))]
    _scale(refinements, [(pool, pool.factor) for pool in raised])
    for _ in range(3 if len(pools) > 1 else 0):
        # Raising one group shifts redundancy to it, so its factor is estimated again.
        now = {part.cells[0]: part for part in _cells(refinements)}
        again = [_pooled([now[cell] for cell in pool.cells if cell in now] or [pool]) for pool in raised]
        steps = [max(new.factor, 1 / old.factor) for old, new in zip(raised, again)]
        if all(abs(step - 1) < 0.05 for step in steps):
            break
        _scale(refinements, list(zip(raised, steps)))
        raised = [
            SharedFactor(old.cells, old.factor * step * new.redundancy, new.redundancy)
            for old, new, step in zip(raised, again, steps)
        ]
    return raised


def _scale(
    refinements: Sequence[Refinement], factors: Sequence[tuple[SharedFactor, float]], adjust: bool = True
) -> None:
    for side, refinement in enumerate(refinements):
        own = {group: factor**0.5 for pool, factor in factors for epoch, group in pool.cells if epoch == side}
        if own:
            refinement.scale_sigmas(own)
            if adjust:
                refinement.adjust()


def factors_by_group(raised: Sequence[SharedFactor], epochs: int) -> dict[str, float]:
    """By how much most of so many epochs had the sigmas of each group raised."""
    each: dict[str, np.ndarray] = {}
    for pool in raised:
        for epoch, group in pool.cells:
            each.setdefault(group, np.ones(epochs))[epoch] = pool.factor**0.5
    return {str(group): float(np.median(own)) for group, own in each.items()}


def sigma_cause(pool: SharedFactor, refinements: Sequence[Refinement]) -> Cause:
    sides, groups = sorted({side for side, _ in pool.cells}), sorted({group for _, group in pool.cells})
    ratio, epoch = pool.factor**0.5, refinements[sides[0]].epoch.name if len(sides) == 1 else ""
    several = tr("both epochs") if len(refinements) == 2 else tr("the epochs")
    sigma = ratio / math.sqrt(2 * pool.redundancy)
    text = tr(
        "The scatter in {epochs} is {ratio:.2f} ± {sigma:.2f} times what the sigmas promise ({groups}).",
        epochs=epoch or several,
        ratio=ratio,
        sigma=sigma,
        groups=listing(map(str, groups), 6),
    )
    return Cause("sigmas", text, ratio, sigma, "times", epoch, ", ".join(map(str, groups)))


def is_clear(pool: SharedFactor) -> bool:
    return pool.chance < thresholds.PRECISION_NAMED


def _contrasts(refinement: Refinement, axes: tuple[int, ...]) -> tuple[np.ndarray, np.ndarray]:
    """Independent standard normal values from the residuals, and how much one m² of centring adds to their variances.

    Centring shows only on a mark that is set up on twice, or that is a target too.
    """
    network = refinement.used
    stations = network.ids_in(network.observations.having("from_instrument"), origins=True)
    chosen = set(stations[:: max(1, len(stations) // _MOST_STATIONS)])
    errors = [one for one in offsets_of(network, [axis in axes for axis in range(3)]) if one.point in chosen]
    if not errors:
        return np.zeros(0), np.zeros(0)
    normal, right = refinement.influence.evidence(refinement.influence.equations.columns(errors))
    strengths, directions = np.linalg.eigh(normal)
    seen = strengths > max(1e-9 * strengths[-1], 1.0)
    return right @ directions[:, seen] / np.sqrt(strengths[seen]), strengths[seen]


def _centring(refinements: Sequence[Refinement], axes: tuple[int, ...], least: float) -> tuple[float, float, float]:
    """Its sigma by restricted maximum likelihood beside a variance factor of at `least`; that sigma's sigma, and p."""
    values, strengths = map(np.concatenate, zip(*(_contrasts(refinement, axes) for refinement in refinements)))
    spare = sum(refinement.epoch.dof for refinement in refinements) - len(values)
    if len(values) < 2 or spare < 0:
        return 0.0, 0.0, 1.0
    rest = max(sum(refinement.epoch.vtpv for refinement in refinements) - values @ values, 0.0)
    sigmas = np.append(0.0, np.geomspace(1e-5, 3e-2, 160))[:, None]
    factors = np.unique(np.maximum(np.geomspace(0.5, 100, 40) * rest / max(spare, 1), least))
    factors = np.append(factors, max((rest + values @ values) / (spare + len(values)), least))
    misfits = np.full(len(sigmas), np.inf)
    for factor in (*factors, max(rest / max(spare, 1), least)):
        variances = factor + sigmas**2 * strengths
        misfit = (np.log(variances) + values**2 / variances).sum(axis=1) + spare * math.log(factor) + rest / factor
        misfits = np.minimum(misfits, misfit)
    near = sigmas[misfits < misfits.min() + 1, 0]
    chance = float(p_value(misfits[0] - misfits.min(), 1, KNOWN)) / 2  # the estimate cannot be negative
    return float(sigmas[np.argmin(misfits), 0]), float(np.ptp(near)) / 2, chance


def allow_for_centring(refinements: Sequence[Refinement], raised: Sequence[SharedFactor]) -> list[Centring]:
    """If there is any, the sigmas are put back as they were given."""
    found, least = [], 1 / max((pool.factor for pool in raised), default=1.0)
    for name, axes in (("centring", (0, 1)), ("height", (2,))):
        extra, sigma, chance = _centring(refinements[:: math.ceil(len(refinements) / _MOST_EPOCHS)], axes, least)
        if chance < thresholds.PRECISION_ALLOWED_FOR:
            for refinement in refinements:
                refinement.calibrate(**{name: math.hypot(extra, getattr(refinement.network.calibration, name) or 0.0)})
            sizes = {"size": extra / MILLIMETRE, "sigma": sigma / MILLIMETRE}
            text = (
                tr("Set-ups and targets are off centre by {size:.2f} ± {sigma:.2f} mm more than declared.", **sizes)
                if name == "centring"
                else tr(
                    "Instrument and target heights scatter by {size:.2f} ± {sigma:.2f} mm more than declared.", **sizes
                )
            )
            found.append(
                Centring(
                    Cause("centring", text, sizes["size"], sizes["sigma"], "mm", subject=name),
                    chance < thresholds.PRECISION_NAMED,
                )
            )
    if found:
        _scale(refinements, [(pool, 1 / pool.factor) for pool in raised], adjust=False)
        for refinement in refinements:
            refinement.adjust()
    return found
